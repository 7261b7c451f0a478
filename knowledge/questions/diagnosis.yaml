# What people ask and tell during a diagnosis. conversation/answering/kinds.py gives the format.
could_it_be:
  ask: Could it be the coupling?
  yes_when: fail
  examples: [might it be the end bearings, is the nut to blame, what about the gibs, maybe it's the driver]
  during: [diagnose]
  offer: 3
  handler: diagnosis.standing
  otherwise: other_suspects
  cue: diagnosis.names_a_suspect

why_that_cause:
  ask: Why do you think that?
  examples: [what makes you say so, what is the evidence, how do you know, how sure are you]
  during: [diagnose]
  offer: 6
  handler: diagnosis.evidence

how_to_test:
  ask: How do I do that?
  examples: [how do i check that, how can i tell, how would i measure it, walk me through this test]
  during: [diagnose]
  handler: shop_tests.method

how_much_is_normal:
  ask: How much is normal?
  examples: [what's the limit, how much play is acceptable, what should it read, what counts as too much]
  during: [diagnose]
  handler: readings.limit

how_to_repair:
  ask: How do I fix it?
  examples: [what's the repair, what should i do about it, how can i cure this]
  during: [diagnose]
  handler: diagnosis.repair

safe_to_run:
  ask: Is it safe to keep running?
  examples: [can i keep using the machine, can i finish this job first, is it ok to carry on like this,
    can it wait until the weekend]
  opposite: [do i have to stop the machine, is it dangerous]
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
  yes_when: fail
  examples: [does the ballscrew have to be replaced, is the screw shot, should i order a new one, is it scrap]
  opposite: [can i keep the screw, can the screw be saved]
  during: [diagnose]
  offer: 4
  handler: diagnosis.new_screw

compensate_instead:
  ask: Can I just use backlash compensation?
  examples: [can't i fix it in software, why not dial it out in the control, can i compensate for it,
    will backlash comp hide it]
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
  examples: [i have no dial gauge, no indicator here, i haven't got a dti, can i do it without an indicator]
  during: [diagnose]
  states: true
  handler: shop_tests.without_indicator

repair_outcome:
  ask: I already tightened the coupling
  examples: [i've already replaced the bearings, tightened the lock nut and it made no difference,
    i greased it but it's still there, we changed the motor already]
  during: [diagnose]
  states: true
  handler: diagnosis.repair_outcome
  cue: diagnosis.tells_of_a_repair

why_this_test:
  ask: What does this test tell?
  during: [diagnose]
  handler: shop_tests.purpose
  examples: [why do you ask that, what is the point of this check, what will we learn from that, why does that matter]

other_suspects:
  ask: What else could it be?
  during: [diagnose]
  handler: diagnosis.suspects
  examples: [what are the other causes, list the suspects, what other explanations are there]

tell_apart:
  ask: How do I tell the nut from the bearings?
  during: [diagnose]
  handler: shop_tests.tell_apart
  cue: diagnosis.names_two_suspects
  examples: [how can I tell which it is, is it the nut or the coupling,
    how do I know whether it is the screw or the bearings, how can I distinguish a worn nut from a loose coupling]

prevent_it:
  ask: How do I stop it coming back?
  during: [diagnose]
  handler: diagnosis.prevention
  examples: [how do I prevent this in future, will it happen again, how do I keep it from recurring,
    what can I do so it doesnt happen again]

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
