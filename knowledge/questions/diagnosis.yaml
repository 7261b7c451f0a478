# What people ask and tell during a diagnosis. conversation/answering/kinds.py gives the format.
could_it_be:
  ask: Could it be the coupling?
  examples: [might it be the end bearings, is the nut to blame, what about the gibs, maybe it's the driver,
    i suspect the motor, could a loose belt cause this, any chance the screw is bent, is it the encoder,
    do you think it's the rails, can dirt do that, would a bad cable explain it, how likely is misalignment,
    have you ruled out the lock nut, perhaps the bearings are shot, could this be whip, isn't it just worn out,
    is it electrical, my mate reckons it's the thrust bearing, is the ball nut worn out, has the nut gone,
    are the bearings bad, is the motor dying, is the coupler the problem,
    "my friend says it is the thrust bearings, is he right", "someone suggested the nut is worn, could that be it",
    any chance it is just loose gibs, "I suspect the coupling, am I right", is it possibly the motor,
    would a loose lock nut do this, do you think it is the end bearings, can worn balls cause that,
    have you ruled out the rails, how likely is a bent screw, isnt it just the drive tuning,
    is lack of grease the reason, could misalignment explain it, are the bearings a suspect,
    could the motor be missing steps, is the stepper stalling perhaps, are you sure it isnt the coupling,
    you sure its not the nut, what about the thrust bearing, could the ballnut be the problem,
    is the coupler the culprit, maybe its the gibs, is it the bearings, might a worn screw be behind this]
  during: [diagnose]
  offer: 3
  handler: diagnosis.standing
  cue: diagnosis.names_a_suspect

why_that_cause:
  ask: Why do you think that?
  examples: [what makes you say so, what is the evidence, how do you know, how sure are you, why do you suspect that,
    what points to it, on what grounds, explain your reasoning, how did you get to that conclusion,
    what do we know so far, why is that the top suspect, what's that based on, convince me,
    what is the most likely cause, what do you think is wrong, what's your best guess so far, what points you that way,
    what are you basing that on, why is that your top suspect, what leads you to believe so, how confident are you,
    which of my answers suggested it, how sure is that, what is your reasoning, what is pointing you in that direction,
    why do you think it is the bearings, why is the coupling the favourite, what makes the nut your first choice]
  during: [diagnose]
  offer: 6
  handler: diagnosis.evidence

how_to_test:
  ask: How do I do that?
  examples: [how do i check that, how can i tell, how would i measure it, walk me through this test,
    what tools do i need, where do i put the indicator, i don't know how to test this, what exactly should i do,
    what am i looking for, how is that done, what's the procedure, can you explain the test, how do i find that out,
    how do i set up the dial gauge, how do i check the end play, walk me through it,
    talk me through the check step by step, where do I put the dial, what tools do I need for that,
    "I have never done this, what do I do", how do I set up the indicator, what exactly am I looking for,
    should the power be on for that, how hard should I push, I dont understand what you want me to do,
    can you explain the procedure, do I have to take anything apart to check, which part do I measure on,
    how am I meant to check that, how do I do this step, what do I need to do that test,
    what equipment does the check take, how is that measured, how do I check the end play, how do I test the coupling,
    how do I check the nut for play, how would I find that out, show me how,
    should the drives be enabled or off while I push, how hard do I lean on the table]
  during: [diagnose]
  handler: shop_tests.method

how_much_is_normal:
  ask: How much is normal?
  examples: [what's the limit, how much play is acceptable, what should it read, what counts as too much,
    what is the tolerance, how much movement is ok, what would a good one measure, what reading is bad,
    how much backlash is normal, how hot is too hot, what number am i looking for, how much is allowed,
    what's a typical value, where is the cut-off, how many thou is too much, how many microns are acceptable,
    what should i see on the dial, what should the indicator show, what reading counts as a pass,
    what number should I be seeing, how much is too much, at what point is it bad, what would a healthy one show,
    is a couple of hundredths acceptable, what is the tolerance on that, what is typical for a machine like mine,
    where is the cutoff, is 0.02 a lot, is 0.1 mm serious, is that much backlash bad, is my 0.2 excessive,
    how much end play is allowed, what is an acceptable backlash, how much slop is ok, what should a good one measure]
  during: [diagnose]
  handler: readings.limit

how_to_repair:
  ask: How do I fix it?
  examples: [what's the repair, what should i do about it, how can i cure this, what do i try next, what now,
    what's the remedy, how do i get rid of it, tell me how to mend it, what would you do,
    what needs doing, how do i put it right, what would the fix involve, "if that is it, how do I put it right",
    what do I do next to sort it, what parts would I need for the repair,
    what is the remedy, how do I get rid of it, can it be adjusted out,
    how do I make it go away, what is the fix if the bearings are loose, how do I repair a worn nut,
    how do I fix a slipping coupling, what do I do if it is the gibs, how do I tighten up the end bearing,
    what is the cure for a loose lock nut]
  during: [diagnose]
  handler: diagnosis.repair

safe_to_run:
  ask: Is it safe to keep running?
  examples: [can i keep using the machine, can i finish this job first, is it ok to carry on like this,
    can it wait until the weekend, can we run it till the parts arrive, can i live with it for now,
    is it alright to keep cutting, can i still use it, may i leave it as it is, is it fine to stay in production,
    am i ok to run it today, is it safe to use, can i run another batch, ok to keep machining,
    can it limp along until the weekend, "I have orders to get out, can I keep going",
    can it wait until the next shutdown, is it ok to run it for a few more days, can I put off the repair,
    can I still make parts with it meanwhile, is it all right to run it slowly for now, can I live with it for a while,
    is it all right to use it as it is, can I go on using the mill, can I still work with it,
    is it ok to run the lathe like this, how long can I leave it]
  opposite: [do i have to stop the machine, is it dangerous, will i damage it if i carry on, should i shut it down,
    will it get worse if i keep going, is this urgent, am i risking anything by running it, must i stop right now,
    will I wreck something if I keep going, will it get worse if I leave it, is it urgent,
    am I doing damage by running it, should I shut it down now, is there any harm in carrying on,
    does it do harm to keep using it like this, should I stop using the machine,
    do I need to take the lathe out of service, must I stop the mill now]
  during: [diagnose]
  offer: 5
  handler: diagnosis.safety
  source: judgement
  here:
    unsafe:
      when: unsafe_to_run
      text: With that damage the nut can jam or let go. Do not run it.
      verdict: "false"
    broken:
      when: "'breakage' in symptoms"
      text: Something has broken, so leave it off until you know what.
      verdict: "false"
    drops:
      when: "'axis_drops' in symptoms"
      text: The slide can fall. Block it, and keep everyone out from under it.
      verdict: "false"
    strained:
      when: "'overheating' in symptoms or 'high_torque' in symptoms"
      text: Heat and binding ruin a nut, a bearing or a motor quickly, so run it only for the tests.
      verdict: "false"
    rough:
      when: "'rough_motion' in symptoms or 'noise' in symptoms or 'vibration' in symptoms"
      text: >-
        Run it only lightly and briefly: dirt, dryness or a bad bearing damages the track with every stroke. Lubricate
        it, keep the speed down, and stay beside it.
    play:
      when: "'backlash' in symptoms"
      text: >-
        Until you find the cause, take only light cuts and do not climb mill: play hammers itself larger, and a loose
        part can come undone.
    tolerance:
      when: "'backlash' in symptoms and measured_backlash > 0"
      text: Sizes can be out by {measured_backlash} unless you approach each from the same side.
    position:
      when: "'position_drift' in symptoms or 'position_error' in symptoms"
      text: An axis that loses its place can crash and spoil work, so home it often and stay beside it.

need_a_new_screw:
  ask: Do I need a new screw?
  examples: [does the ballscrew have to be replaced, is the screw shot, should i order a new one, is it scrap,
    do i have to buy a new ball screw, is the screw finished, will i need a new nut and screw, is it time to replace it,
    should i just replace the whole screw, is my ballscrew ruined, am i looking at a replacement,
    does this mean buying a whole new ballscrew, is it time for a replacement, am I looking at a new screw and nut,
    is it beyond repair, do I have to swap the entire assembly, do I have to replace the screw,
    should I replace the nut and screw, is a new ballscrew needed]
  opposite: [can i keep the screw, can the screw be saved, is the screw itself ok, can i get away without replacing it,
    is the ballscrew still good, can I get away without replacing it, is it repairable]
  during: [diagnose]
  offer: 4
  handler: diagnosis.new_screw

compensate_instead:
  ask: Can I just use backlash compensation?
  examples: [can't i fix it in software, why not dial it out in the control, can i compensate for it,
    will backlash comp hide it, could i set a backlash value in mach3 instead, is compensation enough,
    can the controller take up the play, what if i just raise the backlash parameter,
    can i correct it with a parameter rather than repair it, would comp do as a stopgap,
    can i enter it in the backlash setting, why not put the figure in the controller's backlash setting,
    cant I just put the number in the backlash parameter, why not let mach3 take care of it,
    could the controller hide it, is software comp a proper fix, would entering a backlash value be good enough,
    can I tune it out with a parameter]
  during: [diagnose]
  text: >-
    Compensation hides a steady play when positioning, as in drilling. It cannot hold the slide against a cut, so climb
    milling still grabs and circles keep their marks. Nor does it stop a loose part from getting worse. Find the play
    first, and compensate what is left.
  source: judgement
  here:
    large:
      when: measured_backlash > most_compensated_mm
      text: Your {measured_backlash} is over the {most_compensated_mm} or so that is worth compensating.
    drifts:
      when: "'position_drift' in symptoms"
      text: It does nothing for an error that adds up.
      verdict: "false"

no_dial_indicator:
  ask: I don't have a dial indicator
  examples: [i have no dial gauge, no indicator here, i haven't got a dti, can i do it without an indicator,
    i don't own a test indicator, all i have is a caliper, is there a way without a dial gauge, i've no clock gauge,
    we don't have any measuring tools, my indicator is broken, i only have hand tools, i lack a dial indicator,
    all I have is calipers, I only own a ruler and a vernier, I havent any measuring gear, we dont own a clock gauge,
    can I do it without an indicator, I have nothing to measure that with]
  during: [diagnose]
  states: true
  handler: shop_tests.without_indicator

repair_outcome:
  ask: I already tightened the coupling
  examples: [i've already replaced the bearings, tightened the lock nut and it made no difference,
    i greased it but it's still there, we changed the motor already, i adjusted the gibs and nothing changed,
    already cleaned the screw, tried a new cable with no luck, i realigned it and it's the same, that didn't help,
    i did that and the fault is still there, that fixed it, it works now, tightening the coupling cured it,
    the problem is gone after i cleaned it, new bearings solved it, i put a new coupler on and it's the same thing,
    i turned up the current and it's fine now, new bearings went in and it is no better,
    "fitted a new coupling, same as before"]
  during: [diagnose]
  states: true
  handler: diagnosis.repair_outcome
  cue: diagnosis.tells_of_a_repair

why_this_test:
  ask: What does this test tell?
  during: [diagnose]
  handler: shop_tests.purpose
  examples: [why do you ask that, what is the point of this check, what will we learn from that, why does that matter,
    what has that got to do with it, what is this check for, why do you need to know, what would the result prove,
    is this test really necessary, what are you trying to find out, how does that help,
    what would it mean if it does move, what does a yes tell you, "and if it does not, what then"]

other_suspects:
  ask: What else could it be?
  during: [diagnose]
  handler: diagnosis.suspects
  examples: [what are the other causes, list the suspects, "if it is not that, what is next",
    what other explanations are there, what are the possibilities, what is the most likely cause so far,
    what are you considering, what usually causes this, anything else that might do it, what do you think is wrong,
    what is your best guess, which causes are still open, what normally causes this, what makes a ballscrew do that,
    what are the usual reasons for the noise, where does backlash usually come from, why is it doing this,
    "apart from the bearings, what could it be", "besides the coupling, what else",
    "if the nut is fine, where do I look"]

tell_apart:
  ask: How do I tell the nut from the bearings?
  during: [diagnose]
  handler: shop_tests.tell_apart
  cue: diagnosis.names_two_suspects
  examples: [how can I tell which it is, is it the nut or the coupling,
    how do I know whether it is the screw or the bearings, how can I distinguish a worn nut from a loose coupling,
    is it mechanical or electrical, "which is it, the gibs or the nut", what test separates the motor from the screw,
    how do I narrow it down to the nut or the end bearing, "bearings or nut, how to find out",
    how to isolate the coupling from the bearings]

prevent_it:
  ask: How do I stop it coming back?
  during: [diagnose]
  handler: diagnosis.prevention
  examples: [how do I prevent this in future, will it happen again, how do I keep it from recurring,
    what can I do so it doesnt happen again, how do I avoid this next time, will it come back after the repair,
    how do I make the fix last, what should I change to stop a repeat, why does it keep happening,
    any preventive measures]

what_next:
  ask: What do I check next?
  during: [diagnose]
  handler: shop_tests.next_step
  examples: [which test comes first, where do I start, what should be inspected now, what is the next check]

what_it_shows:
  ask: What does that tell you?
  during: [diagnose]
  handler: readings.meaning
  examples: [does that change your ranking, so is that my culprit, what do you make of that reading,
    does that result rule it out]

read_the_scores:
  ask: What do the scores mean?
  during: [diagnose]
  handler: diagnosis.scores
  examples: [what is the number beside each cause, is that score a percentage, 29 out of what,
    what do the bars beside the causes show]

normal_sound:
  ask: What should it sound like?
  text: >-
    A healthy screw gives an even, low hum that rises with speed, and often a light, steady ticking as the balls pass
    the returns; a new one may quieten a little as its grease spreads. Grinding, squealing, a knock on reversal, or a
    click that you can feel as a catch is not normal. A change in the sound tells more than its loudness, so compare it
    with another axis at the same speed.
  source: judgement
  examples: [is this noise normal, is a light ticking from a new nut normal, how loud is a healthy ball screw,
    which sounds are a bad sign]

other_tools:
  ask: Can I test it without that tool?
  during: [diagnose]
  handler: shop_tests.other_tools
  examples: [will a caliper do for this test, is my hand good enough without a thermometer,
    does a screwdriver work as a stethoscope, is my cheap indicator good enough]

repair_effort:
  ask: Can I repair it myself?
  during: [diagnose]
  handler: diagnosis.effort
  examples: [is the repair expensive, how long does the repair take, is it a hard job to do alone,
    which spares should we order for the repair today]

fault_effects:
  ask: Does this fault explain my bad parts?
  during: [diagnose]
  handler: diagnosis.effects
  source: judgement
  here:
    play:
      when: "'backlash' in symptoms"
      text: >-
        Backlash leaves flats or steps on a circle where the axis reverses, puts sizes out by up to the play, and lets
        the cutter grab and chatter.
    amount:
      when: "'backlash' in symptoms and measured_backlash > 0"
      text: Errors of up to your {measured_backlash} fit that, and larger ones have a second cause.
    adds_up:
      when: "'position_drift' in symptoms"
      text: An error that adds up shifts each pass or part further than the last.
    repeats:
      when: "'position_error' in symptoms"
      text: An error that repeats puts the same wrong size on every part.
    shakes:
      when: "'noise' in symptoms or 'vibration' in symptoms or 'rough_motion' in symptoms or 'surface_finish' in symptoms"
      text: >-
        A rough or shaking drive can leave ripples in the finish. Marks one lead apart come from the screw, its bearings
        or the coupling, and marks that change with spindle speed from the tool.
    warms:
      when: "'overheating' in symptoms"
      text: A warm screw grows by about 12 µm per metre for each °C, so sizes drift as the machine warms.
    stops:
      when: "'high_torque' in symptoms or 'axis_drops' in symptoms or 'breakage' in symptoms"
      text: An axis that stalls, slips or drops leaves a gouge, and may be out of place for the rest of the job.
  examples: [is this why my circles have flats, could it be why my sizes are off, what does the fault do to the work,
    is the chatter on my parts the same problem]

lock_out:
  ask: How do I make it safe to work on?
  during: [diagnose, maintain]
  text: >-
    Switch off at the main isolator and padlock it, or pull the plug and keep it with you: a stop button is not a
    lock-out. Block a vertical or inclined slide first, release any air or oil pressure, and try a start to prove that
    it is dead. Never touch or wipe a screw while it turns.
  source: judgement
  examples: [what does lock out mean, is pressing the emergency stop enough, can I touch it while it is moving,
    must I isolate the power before I reach in]
