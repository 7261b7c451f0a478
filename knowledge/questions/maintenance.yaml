# Questions about lubrication and upkeep. A handler's `text` is the answer while no screw is known.
lubricant_to_use:
  ask: Which grease should I buy?
  during: &anywhere [maintain, select, check, diagnose, none]
  offer: 1
  handler: lubricants.which
  examples: [what grease should I use, which brand should I buy, what lubricant do you recommend,
    what do I lube it with]

product_will_do:
  ask: Can I use WD-40?
  during: *anywhere
  handler: lubricants.will_it_do
  otherwise: lubricant_to_use
  cue: lubricants.names_a_product
  examples: [is white lithium grease ok, 'I have Mobil Vactra 2, can I use that', can I use that,
    will Shell Gadus S2 V100 do]
  opposite: [is WD-40 bad for it, will moly grease damage the screw]

lubricate_when:
  ask: When do I grease it next?
  during: *anywhere
  offer: 1
  handler: maintenance.when
  text: >-
    Regrease every 100 km of travel or 6 months, whichever comes first. Dust, coolant, heat, a heavy load or a short
    stroke halves that. Name the screw and its hours, and I will give dates.
  source: hiwin.lubrication, thk.lubrication, iko.lubrication, judgement
  examples: [how often should I grease it, how often do I lube the screw, when is the next service, when is it due]

lubricate_how_much:
  ask: How much grease does it take?
  during: *anywhere
  handler: maintenance.how_much
  text: >-
    A new nut is filled half full, and a refill is half of that: about 0.003 cm³ times the diameter in mm squared, or
    0.8 cm³ for a 16 mm screw. Name the screw, and I will give its dose.
  source: pmi.lubrication, rexroth.lubrication, judgement
  examples: [how much grease should I put in, how many pumps of the grease gun, how many shots do I give it,
    how much lube each time]

lubricate_how:
  ask: How do I grease it?
  during: *anywhere
  handler: maintenance.how_to
  examples: [how do I apply the grease, how do I lubricate the ball screw, what's the right way to grease the nut,
    how to regrease]

no_grease_nipple:
  ask: How do I grease a nut that has no nipple?
  during: *anywhere
  cue: maintenance.speaks_of_no_nipple
  text: &no_nipple >-
    Look for a plugged oil hole in the flange, often M6, and fit a nipple there. Failing that, wipe the shaft clean, brush
    a thin film of grease into the track on both sides of the nut, and run the full stroke several times. The wipers
    scrape much of it off, so do this twice as often. Never run the nut off the shaft to fill it.
  source: thk.lubrication, judgement
  examples: [what if there is no grease nipple, how do I lube it without a zerk, 'no grease fitting, what do I do',
    can I grease it without a grease gun]

has_no_grease_nipple:
  ask: The nut has no grease nipple
  during: [maintain, select, check, none]
  states: true
  cue: maintenance.speaks_of_no_nipple
  text: *no_nipple
  source: thk.lubrication, judgement
  examples: [there is no grease nipple, my nut doesn't have a zerk, no grease fitting on the nut,
    I can't find a grease port]

end_bearing_upkeep:
  ask: What about the end bearings?
  during: [maintain]
  offer: 3
  text: &end_bearings >-
    The bearings of a support unit are usually sealed and greased for life, so add nothing unless the housing has a
    nipple. If it has, give a little of the same grease once a year. At each inspection, feel them for heat and
    roughness, and check the lock nut and the screw's end float. Replace a rough or loose bearing.
  source: judgement
  examples: [and the support bearings, do the bearing blocks need anything, how do I look after the BK and BF blocks,
    what maintenance do the end supports need]

end_bearing_grease:
  ask: Do the end bearings need grease?
  during: *anywhere
  text: *end_bearings
  source: judgement
  examples: [do I grease the support bearings too, should I lube the BK12, how often do I grease the end bearings,
    are the bearing blocks sealed for life]

grease_or_oil:
  ask: Grease or oil?
  during: *anywhere
  handler: lubricants.grease_or_oil
  examples: [should I use oil or grease, is oil better than grease, which is better grease or oil, oil vs grease]

mixing_greases:
  ask: Can I mix greases?
  during: *anywhere
  cue: lubricants.speaks_of_mixing
  verdict: "false"
  text: >-
    Keep to one product. Greases of different thickeners or base oils can soften and run out, and oil washes grease out.
    Two mix only if thickener, base oil and NLGI grade are all alike. To change, wipe the shaft, pump the new grease
    through while moving the nut until only it comes out, and regrease again at half the interval.
  source: thk.lubrication, pmi.lubrication, judgement
  examples: [is it ok to mix two greases, can I mix brands, can I put new grease on top of the old different one,
    can I mix lithium and urea grease]
  opposite: [is mixing greases a problem, is it bad to mix greases]

too_much_grease:
  ask: Can I overgrease it?
  yes_when: fail
  during: *anywhere
  verdict: "true"
  opposite: [is it ok to pack the nut full, is more always better]
  text: >-
    A full nut churns its grease, so it drags and runs warm, and what squeezes out collects dirt. Give small doses,
    moving the nut between them. After too much, run it slowly and wipe off the excess.
  source: pmi.lubrication, rexroth.basa, judgement
  examples: [is too much grease bad, does overfilling hurt, can you put in too much, what happens if I overdo it]

old_grease:
  ask: Must I clean off the old grease first?
  during: *anywhere
  text: >-
    Wipe the old grease and dirt off the shaft before each refill. The nut needs no washing, since the new grease pushes
    the old out. Flush it with more grease only if what comes out is gritty, or if you change the product.
  source: hiwin.lubrication, pmi.lubrication, judgement
  examples: [do I wipe the old grease off first, should I flush the nut each time, do I have to remove the old stuff,
    should I degrease it before regreasing]

idle_machine:
  ask: What if the machine stands idle for months?
  during: *anywhere
  text: >-
    Grease ages at rest too, so keep to the dates, and regrease at least every six months. Before a long stop, leave a
    film on the whole shaft against rust, and cover it. Afterwards wipe it, regrease, and run a few slow full strokes.
  source: iai.lubrication, judgement
  examples: [does it need grease if I hardly use it, how do I lay it up for the winter,
    'it sits unused for long stretches, anything I should do',
    'I only run it once a month, does the schedule still apply']

grease_for_rails:
  ask: Will the same grease do for the rails?
  during: *anywhere
  text: >-
    Rolling guides take the same kind of grease, and can be done on the same day; their maker gives the dose. Sliding
    ways need slideway oil instead.
  source: judgement
  examples: [can I use it on the linear guides too, what about the carriages, do the linear rails take the same stuff,
    can I do the guide blocks at the same time]

running_dry:
  ask: Can it run without lubricant?
  during: [maintain, select, check, diagnose, none]
  verdict: "false"
  examples: [does a ball screw really run dry, can I leave it unlubricated, will it work with no grease at all]
  opposite: [does it have to be lubricated, is lubrication really necessary]
  text: >-
    The balls need a film of grease or oil. Without one they slide and scuff, so the nut runs hot and soon gains play.
    The rated life holds only for a lubricated screw.
  source: judgement

signs_of_dryness:
  ask: How can I tell that it needs grease?
  during: *anywhere
  text: >-
    A finger run along the track should come away with a smooth film. Regrease at once if the track is dry or brown, or
    the nut has grown louder or warmer. Dark grease alone is common. If it is gritty or glitters, flush it out and check
    the seals and the track.
  source: hiwin.lubrication, judgement
  examples: [what are the signs of a dry screw, why has the grease turned black, how do I know if it is running dry,
    what does an underlubricated screw look like]

grease_when_new:
  ask: Does a new screw come greased?
  during: *anywhere
  text: >-
    Most come with only a rust preventive, which is no lubricant. Wipe that off, and give the nut its first fill before
    it runs.
  source: thk.handling
  examples: [is the oil it came in enough, must I grease it before first use, is it lubricated from the factory,
    can I run it straight out of the box]

other_upkeep:
  ask: What else should I check, and when?
  during: [maintain]
  offer: 2
  handler: maintenance.other_tasks
  examples: [what other maintenance is there, what do I inspect, is there anything besides greasing,
    what should be on my routine checklist]

lubricate_late:
  ask: Does it matter if I grease it late or early?
  during: *anywhere
  handler: maintenance.late_or_early
  source: pmi.lubrication, hiwin.lubrication, judgement
  examples: [I missed the greasing date by a month, can I stretch the interval to a year, is it ok to grease it early,
    the service is overdue so is that bad]

why_this_interval:
  ask: Why that interval?
  during: [maintain]
  handler: maintenance.why_this_interval
  source: hiwin.lubrication, thk.lubrication, pmi.lubrication, judgement
  examples: [what is the interval based on, why every six months when the seller says weekly,
    how does 100 km become that many days, how do I know when it has done the distance]

oil_instead:
  ask: Can I use oil instead?
  during: *anywhere
  handler: lubricants.oil_instead
  source: pmi.lubrication, thk.lubrication, rexroth.lubrication
  examples: [could I oil it rather than grease it, convert this to oil lubrication, what dose and interval if I go over to oil,
    may I run it on oil in place of grease]

measure_the_dose:
  ask: How do I measure so small a dose?
  during: *anywhere
  text: >-
    Use a syringe marked in mL, which is the same as cm³. Or pump ten strokes of your gun onto a kitchen scale: grease
    weighs 0.92 g a cm³, so 9 g means about 1 cm³ a stroke. Within about a third of the dose is close enough.
  source: rexroth.lubrication, judgement
  examples: [how can I meter such a tiny amount, who can weigh out under a gram of grease, can I dose it with a syringe,
    how do I find what one stroke of my gun gives]

wrong_lubricant:
  ask: I used the wrong lubricant. What now?
  during: *anywhere
  text: >-
    It has probably done no lasting harm if the screw still turns smoothly and its backlash has not grown. Lock out,
    wipe the shaft, and pump the right grease through in small doses, moving the nut between them, until only clean
    grease comes out; do it again at half the usual interval. Rust, pits or metal glitter in the track mean damage.
  source: judgement
  examples: [I have been spraying it with WD-40 so have I wrecked it, I put the wrong grease in,
    has months of household oil done harm, I already pumped moly grease into the nut]

automatic_lubricator:
  ask: Is an automatic lubricator worth it?
  yes_when: fail
  during: *anywhere
  text: >-
    It pays where grease is due more often than weekly, the nut is hard to reach, or services get missed. A cartridge
    or a self-lubricating unit serves one nut, and a central pump a whole machine; with either, check that lubricant
    still arrives.
  source: judgement
  here:
    often:
      when: lubrication == 'grease' and interval_days < shortest_hand_greasing_days
      text: Yours is due more often than weekly, so fit one.
      verdict: "true"
    seldom:
      when: lubrication == 'grease' and interval_days >= shortest_hand_greasing_days
      text: Yours goes {interval_days} days between greasings, so a hand gun will do.
  examples: [should I fit central lubrication, are grease cartridges any good, do self-lubricating units work,
    would an auto luber pay for itself]

backlash_trend:
  ask: How much backlash calls for action?
  during: [maintain]
  text: >-
    Look for the cause once it has risen 0.02 mm over your first record, or 0.01 mm with a preloaded nut. Check the
    coupling, the lock nut and the end bearings first; a rise only where the axis works most is wear. To measure it,
    switch compensation off, jog onto a dial indicator, and note how much of a reverse jog the slide loses.
  source: judgement
  examples: [what rise in backlash should trigger a repair, how much may it grow over the recorded figure,
    when is the backlash record bad enough to act, what limit do I put on the backlash check]
