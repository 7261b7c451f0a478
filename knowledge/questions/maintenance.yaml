# Questions about lubrication and upkeep. A handler's `text` is the answer while no screw is known.
lubricant_to_use:
  ask: Which grease should I buy?
  during: &anywhere [maintain, select, check, diagnose, none]
  offer: 1
  handler: lubricants.which
  examples: [what grease should I use, which brand should I buy, what lubricant do you recommend,
    what do I lube it with, what oil should I use, which oil goes in the tank, what kind of grease does it take,
    recommend a grease, name a product, any particular brand, what brand of grease is best,
    what's a good lube for ball screws, which make of lubricant, what should I put in the grease gun,
    what do I ask for at the shop, give me a product name, what NLGI grade do I need, what viscosity of oil,
    best grease for a ballscrew, which product should I get, what do people grease these with,
    what type of lubrication does it need, can you suggest a specific grease, what tube of grease do I order,
    what should I lubricate the screw with, which lube, what goes in the nut, what weight oil,
    any brands you'd recommend, just tell me what to buy, what do I get from the hardware store,
    what sort of lube does it want, which NLGI grade, what goes in the gun, what should it say on the tube,
    what is the best stuff for it, what viscosity oil, which tube do I pick up online]

product_will_do:
  ask: Can I use WD-40?
  during: *anywhere
  handler: lubricants.will_it_do
  cue: lubricants.names_a_product
  examples: [is white lithium grease ok, "I have Mobil Vactra 2, can I use that", can I use that,
    will Shell Gadus S2 V100 do, can I use 3-in-1 oil, would Mobilux EP 2 work, is moly grease alright,
    what about motor oil, how about way oil, is WD-40 any good, can I just spray it with WD40,
    will wheel bearing grease do the job, is Super Lube suitable, is this grease good enough, would that be ok,
    will it work, will that do, is my grease fine, is Alvania safe to use, can I lube it with vaseline,
    could I put silicone spray on the screw, does PTFE dry lube work on a ball screw, can I use graphite,
    is chain lube acceptable, can I get away with sewing machine oil, should I use engine oil,
    can I grease the nut with marine grease, is Kluber Isoflex NBU 15 the right stuff, would THK AFB be a good choice,
    can I use HIWIN G05 instead, is SKF LGEP 2 ok for this, I've got a tub of Castrol grease lying around is it usable,
    is NSK AS2 right for this axis, can I run Shell Tonna 68, does Dynalub 510 suit, will hydraulic oil be enough,
    is ordinary automotive grease okay, can I use molybdenum disulfide grease, is teflon spray fine, any good,
    can I use Lucas Red n Tacky, is it ok to use 3 in one, can I use lithium grease, is Multemp or Krytox allowed,
    "there is silicone spray on the shelf, is it any good", will automotive wheel bearing grease do, is chain lube ok,
    could I use vaseline, would motor oil work, how about ptfe dry lube, is sewing machine oil suitable,
    "I have some marine grease, is that all right", can I put way oil in it, is the stuff I use on my bike fine,
    is it suitable, would that be suitable, would 3 in 1 be ok, can I use lithium spray, is bearing grease suitable,
    will engine oil do, can I just use any grease, is EP2 ok]
  opposite: [is WD-40 bad for it, will moly grease damage the screw, would 3-in-1 oil hurt, is lithium grease a problem,
    should I avoid graphite grease, is it wrong to use motor oil, will silicone spray ruin the nut, is Vactra a bad idea,
    is that oil too thin]

lubricate_when:
  ask: When do I grease it next?
  during: *anywhere
  offer: 1
  handler: maintenance.when
  text: >-
    Regrease every 100 km of travel or 6 months, whichever comes first. Dust, coolant, heat, a heavy load or a short
    stroke halves that. Name the screw and its hours, and I will give dates.
  source: hiwin.lubrication, thk.lubrication, iko.lubrication, judgement
  examples: [how often should I grease it, how often do I lube the screw, when is the next service, when is it due,
    what's the greasing interval, how frequently does it need lubricating, how long between greasings, how often,
    how long does the grease last, when should I regrease, how many hours between lubes, how often do I oil it,
    after how many km do I relubricate, what's the lubrication schedule, when do I have to top it up, next grease date,
    do I grease it every week, is once a year enough for greasing, how long can I go before regreasing,
    how regularly should it be serviced, when's the next lube, how many times a year do I grease it,
    how often does it need maintenance, should I oil it daily or monthly, when do I need to do it again,
    how long can I go between services, is once a year enough, when is it next due, how frequently does it need doing,
    do I have to do it every week, what is the interval, how many running hours between top-ups,
    when should I next give it some, is monthly too often, how regularly should I service it]

lubricate_how_much:
  ask: How much grease does it take?
  during: *anywhere
  handler: maintenance.how_much
  text: >-
    A new nut is filled half full, and a refill is half of that: about 0.003 cm³ times the diameter in mm squared, or
    0.8 cm³ for a 16 mm screw. Name the screw, and I will give its dose.
  source: pmi.lubrication, rexroth.lubrication, judgement
  examples: [how much grease should I put in, how many pumps of the grease gun, how many shots do I give it,
    how much lube each time, what's the dose, how many grams of grease, how many cc per refill,
    how much oil does it need, what quantity of lubricant, how much do I put in, how many squirts,
    how much for the first fill, how many pumps, what amount of grease goes in the nut, how many strokes of the gun,
    what oil flow rate do I set, how many ml of oil, how full should the nut be, how much should I pump in,
    do I pump until grease comes out, how much each time, is one squirt enough, what is the dose,
    how many grams each time, do I keep pumping until it comes out, how many cc does the nut hold,
    how do I know when I have put in enough, how many drops of oil, how many squeezes of the gun is that,
    what is that in grams, does a dry nut take more than a refill, is the first fill the same amount as a top-up]

lubricate_how:
  ask: How do I grease it?
  during: *anywhere
  handler: maintenance.how_to
  examples: [how do I apply the grease, how do I lubricate the ball screw, what's the right way to grease the nut,
    how to regrease, walk me through greasing it, what's the lubrication procedure, how do I get grease into the nut,
    where does the grease go, where do I put the lube, how should I oil it, what are the steps for greasing,
    how do I use the grease gun on it, should I move the axis while greasing, best way to lube it,
    how is the grease put in, explain how to relubricate, should the axis be moving while I pump,
    do I put it on the shaft or in the nut, what is the procedure, can I just smear it on with a finger,
    where does the grease go in, should I run it back and forth afterwards, what kind of gun do I need,
    should the axis be still or moving when I pump it in, what is the best way to get it in,
    how do I get the grease into the nut]

no_grease_nipple:
  ask: How do I grease a nut that has no nipple?
  during: *anywhere
  cue: maintenance.speaks_of_no_nipple
  text: &no_nipple >-
    Look for a plugged oil hole in the flange, often M6, and fit a nipple there. Failing that, wipe the shaft clean, brush
    a thin film of grease into the track on both sides of the nut, and run the full stroke several times. The wipers
    scrape much of it off, so do this twice as often. Never run the nut off the shaft to fill it.
  source: thk.lubrication, judgement
  examples: [what if there is no grease nipple, how do I lube it without a zerk, "no grease fitting, what do I do",
    can I grease it without a grease gun, how do I grease it if I can't reach the nipple, where is the grease nipple,
    can I just smear grease on the shaft, can I brush the grease on the thread, how to lubricate with no oil hole,
    can I wipe grease on by hand, there's no grease port so how does it get in, what size is the grease nipple,
    "I cant find anywhere to attach the gun, what now",
    "there is only a little hole in the flange, how do I get grease in",
    "I cant reach the fitting, is there another way", what if the nut has no port, how do I do it with no grease gun]

has_no_grease_nipple:
  ask: The nut has no grease nipple
  during: [maintain, select, check, none]
  states: true
  cue: maintenance.speaks_of_no_nipple
  text: *no_nipple
  source: thk.lubrication, judgement
  examples: [there is no grease nipple, my nut doesn't have a zerk, no grease fitting on the nut,
    I can't find a grease port, it came without a nipple, there's no oil hole, I don't have a grease gun,
    I can't reach the grease nipple, the nipple is missing, mine hasn't got a grease point,
    I cant find anywhere to put the gun on, there is no port on my nut, I see no nipple on it]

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
    what maintenance do the end supports need, what about the bearings, how about the thrust bearings,
    should I service the fixed end bearing, and the bearings at the ends, what do I do with the support units,
    do the bearings need attention too, do the blocks at the ends need attention,
    is there anything to do on the supports, are the end bearings maintenance free]

end_bearing_grease:
  ask: Do the end bearings need grease?
  during: *anywhere
  text: *end_bearings
  source: judgement
  examples: [do I grease the support bearings too, should I lube the BK12, how often do I grease the end bearings,
    are the bearing blocks sealed for life, what grease goes in the support units, do the bearings need oiling,
    how do I lubricate the end supports, do the thrust bearings need lubrication, are the bearings maintenance free,
    does the bearing block take the same grease]

grease_or_oil:
  ask: Grease or oil?
  during: *anywhere
  handler: lubricants.grease_or_oil
  examples: [should I use oil or grease, is oil better than grease, which is better grease or oil, oil vs grease,
    why grease and not oil, why oil rather than grease,
    do ball screws want oil or grease, can I grease it instead of oiling, what's the difference between oil and grease,
    would oil be better than grease here, is it better to oil it or grease it]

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
    can I mix lithium and urea grease, can I mix oil and grease, are different greases compatible,
    is mixing greases safe, how do I switch to another grease, how do I change grease brands,
    what happens if I mix greases, can I blend two kinds of lube, can I use two different greases together,
    what if I don't know what grease is in there, "I dont know what is in there, can I put mine on top",
    can I top up with a different make, "the previous owner used something else, can I just add mine",
    are lithium and polyurea compatible, can I change brand without cleaning it out, can oil go in on top of grease]
  opposite: [is mixing greases a problem, is it bad to mix greases, will mixing lubricants damage it,
    do I need to clean out the old grease before switching, must I flush the old grease when changing brand,
    should I avoid mixing greases]

too_much_grease:
  ask: Can I overgrease it?
  during: *anywhere
  verdict: "true"
  opposite: [is it ok to pack the nut full, is more always better]
  text: >-
    A full nut churns its grease, so it drags and runs warm, and what squeezes out collects dirt. Give small doses,
    moving the nut between them. After too much, run it slowly and wipe off the excess.
  source: pmi.lubrication, rexroth.basa, judgement
  examples: [is too much grease bad, does overfilling hurt, can you put in too much, what happens if I overdo it,
    does it matter if I pump in extra, "I put in far too much, is that harmful", will excess grease cause trouble,
    is there any harm in greasing it too often, "it is oozing out of the seals, have I overfilled it",
    can overfilling make it run hot, does it hurt to put in more than you say, "is extra grease bad, just to be safe"]

old_grease:
  ask: Must I clean off the old grease first?
  during: *anywhere
  text: >-
    Wipe the old grease and dirt off the shaft before each refill. The nut needs no washing, since the new grease pushes
    the old out. Flush it with more grease only if what comes out is gritty, or if you change the product.
  source: hiwin.lubrication, pmi.lubrication, judgement
  examples: [do I wipe the old grease off first, should I flush the nut each time, do I have to remove the old stuff,
    should I degrease it before regreasing, can I add fresh over the dirty grease,
    how do I get the old grease out of the nut, does it need cleaning before each service,
    should I wipe the shaft down beforehand, do I purge the used grease, is a full strip and clean needed]

idle_machine:
  ask: What if the machine stands idle for months?
  during: *anywhere
  text: >-
    Grease ages at rest too, so keep to the dates, and regrease at least every six months. Before a long stop, leave a
    film on the whole shaft against rust, and cover it. Afterwards wipe it, regrease, and run a few slow full strokes.
  source: iai.lubrication, judgement
  examples: [does it need grease if I hardly use it, how do I lay it up for the winter,
    "it sits unused for long stretches, anything I should do",
    "I only run it once a month, does the schedule still apply", what do I do before a long shutdown,
    "it has been standing for a year, what should I do before starting",
    does grease go off when the machine is not used, how do I mothball it, "we close for the holidays, any precautions",
    "it lives in a cold garage and is rarely used, what then", must I regrease if it has not run for half a year]

grease_for_rails:
  ask: Will the same grease do for the rails?
  during: *anywhere
  text: >-
    Rolling guides take the same kind of grease, and can be done on the same day; their maker gives the dose. Sliding
    ways need slideway oil instead.
  source: judgement
  examples: [can I use it on the linear guides too, what about the carriages, do the linear rails take the same stuff,
    can I do the guide blocks at the same time, is one grease ok for both the screw and the slides,
    what do I put on the ways, how about the linear bearings, do the rails need a different lubricant,
    should I grease the guideways too, what lube for the sliders]

signs_of_dryness:
  ask: How can I tell that it needs grease?
  during: *anywhere
  text: >-
    A finger run along the track should come away with a smooth film. Regrease at once if the track is dry or brown, or
    the nut has grown louder or warmer. Dark grease alone is common. If it is gritty or glitters, flush it out and check
    the seals and the track.
  source: hiwin.lubrication, judgement
  examples: [what are the signs of a dry screw, why has the grease turned black, how do I know if it is running dry,
    what does an underlubricated screw look like, how can I see whether there is enough in it,
    "the grease has gone dark, is that bad", what are the warning signs of too little lube,
    what should the shaft look like when properly greased, how do I check the lubrication,
    would I hear it if it needed some]

grease_when_new:
  ask: Does a new screw come greased?
  during: *anywhere
  text: >-
    Most come with only a rust preventive, which is no lubricant. Wipe that off, and give the nut its first fill before
    it runs.
  source: thk.handling
  examples: [is the oil it came in enough, must I grease it before first use, is it lubricated from the factory,
    can I run it straight out of the box, do they ship pre-greased, is the oily coating a lubricant,
    does a brand new nut need filling, do I lube it before installing, is the shipping oil good enough to run on,
    what about the initial fill]

other_upkeep:
  ask: What else should I check, and when?
  during: [maintain]
  offer: 2
  handler: maintenance.other_tasks
  examples: [what other maintenance is there, what do I inspect, is there anything besides greasing,
    what should be on my routine checklist, how often should I measure the backlash, what do I look at during a service,
    what are the periodic inspections, when do the wipers need replacing, any daily checks, what else keeps it healthy]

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
