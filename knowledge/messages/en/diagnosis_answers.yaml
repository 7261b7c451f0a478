fault_reply.found: "The tests have confirmed this: {cause}."
fault_reply.standing.first: "It is the first suspect, but not yet confirmed: {cause}."
fault_reply.standing.possible: "It could be, and it ranks number {place}: {cause}."
fault_reply.standing.remote: "This is unlikely so far: {cause}. The first suspect is: {first}."
fault_reply.settled_by: "To check: {how}"
fault_reply.for: "For it: {text}."
fault_reply.against: "Against it: {text}."
fault_reply.runner_up: "The next suspect is: {cause}."
fault_reply.abnormal: "For “{test}”, this is abnormal: {abnormal}"
fault_reply.normal_backlash: A whole axis in good order loses under about {preloaded_mm} with a preloaded nut, and {least_mm} to {most_mm} with a rolled screw that has no preload.
fault_reply.screw.unknown: That is not yet known, so do not order one.
fault_reply.screw.if_stays: "The first suspect would leave the screw in place: {cause}."
fault_reply.screw.if_may_go: "The first suspect can often be repaired: {cause}."
fault_reply.screw.if_goes: "You will need one if the first suspect is confirmed: {cause}."
fault_reply.screw.stays: "The fault that was found does not call for one: {cause}."
fault_reply.screw.may_go: "It depends on how far this has gone: {cause}."
fault_reply.screw.goes: "This cannot be repaired on the machine: {cause}."
fault_reply.no_indicator: I will give ways that need no indicator, and leave out the tests that have none.
fault_reply.cured: "Good. I have noted the cause as found and mended: {causes}."
fault_reply.not_cured: "I have noted a repair that did not help, and will look elsewhere first: {causes}."
fault_reply.usual: It leads only because it is the commonest cause that still fits.
fault_reply.suspects: "These fit best so far, the likeliest first:"
fault_reply.tell_apart: "Each has a test of its own, and a yes points to that part:"
fault_reply.may_skip: "If you cannot do it, answer “?” and I go on without it."
fault_reply.stop_signs: Stop at once if balls or metal flakes come out, a grinding starts, a part is too hot to touch, or a vertical slide creeps down.
fault_reply.grinding: "Stop and look before you run it again: a grinding or gravelly sound means grit or damage where the balls run, and every stroke makes it worse. Lock out, check the track for dirt, dryness and flakes, and turn the screw by hand."
fault_reply.standing.rare: "Nothing rules it out, but it is a rarer cause of this fault: {cause}."
fault_reply.rival: "The one that you name ranks number {place}: {cause}."
fault_reply.backlash.much: A backlash of {backlash_mm} is too much for any ball screw axis.
fault_reply.backlash.depends: A backlash of {backlash_mm} is too much for a preloaded nut, but usual without preload.
fault_reply.backlash.little: A backlash of {backlash_mm} is normal, even for a preloaded nut.
fault_reply.backlash.plain: A plain lead screw has some play even when new, so judge it by what the work allows and by whether it grows.
fault_reply.reading.over: "{label}: {reading} is over the limit of {limit}."
fault_reply.reading.within: "{label}: {reading} is within the limit of {limit}."
fault_reply.heat.limit: A bearing housing or a nut is too hot at more than {limit_k} above the frame beside it; a difference of 1 K is one of 1 °C.
fault_reply.heat.partial: A cool part can still be damaged, so listen for where the noise is too.
fault_reply.shows.points_to: "That points to this, but does not yet prove it: {cause}."
fault_reply.shows.or: "It also fits this: {cause}."
fault_reply.shows.against: "That counts against this: {cause}."
fault_reply.shows.first: "The first suspect is now: {cause}."
fault_reply.shows.still_first: One normal result does not clear it, and it is still the first suspect.
fault_reply.shows.little: That changes little.
fault_reply.shows.rest: That leaves {rest_mm} of the {backlash_mm} to find in other joints.
fault_reply.next: "Check this next: {test}"
fault_reply.scores: A score out of 100 ranks how well a cause fits what is known so far; it is our judgement, not a probability.
fault_reply.scores.open: "The first has {first} and the next {second}, which proves nothing: it only sets the order of the tests."
fault_reply.effort.adjust: "This is usually an hour or two with hand tools, and costs little: {cause}."
fault_reply.effort.part: "A careful owner can usually mend this in about half a day, at worst with a new part that costs much less than a screw: {cause}."
fault_reply.effort.specialist: "This usually takes a repair shop or a new screw, so allow days for the work and perhaps weeks for delivery: {cause}."
fault_reply.effort.unconfirmed: No test has confirmed it, so order nothing yet.
fault_reply.screw.named_stays: "If it is this, the screw can stay: {cause}."
fault_reply.screw.named_may_go: "If it is this, it depends on how far it has gone: {cause}."
fault_reply.screw.named_goes: "If it is this, you will need a new screw: {cause}."
fault_reply.if_it_is: "Confirm this by a test before you buy any part: {cause}."
fault_reply.by_hand: "There is a cruder way: {how}"
fault_reply.tools_needed: This test takes only {tools}. If you cannot do it, answer “?” and I go on without it.
fault_reply.tip.push: "Push hard enough to shift the slide on its guides: about 100 N (10 kg) on a light machine, and 300 to 500 N with a padded bar on a mill. Read after you let go, as what springs back is only flex."
fault_reply.tip.hold: To keep the screw from turning, hold the coupling's hub on the motor side, or the pulley, with a strap wrench or padded locking pliers. Never grip the ball track.
fault_reply.tip.warm_up: Run it for 15 to 20 minutes at working speed before you take temperatures.
fault_reply.tip.young_bearings: New bearings can have play too, from a loose lock nut or a pair fitted the wrong way round.
fault_reply.tip.smooth_bearings: Bearings can turn smoothly and still have end play.
fault_reply.tip.microsteps: Finer microsteps can quieten a stepper's resonance, but do nothing for a bearing or a nut.
fault_reply.tip.slower: Going slower helps against whip, and any other speed against resonance, but it only hides a dry or damaged part.
fault_reply.tip.lock_nut_torque: The torque depends on the support unit, so take its maker's figure. Without one, tighten just until the end play is gone and the screw still turns smoothly by hand.
fault_reply.tip.reversal: A knock only on reversal is play being taken up, so check the coupling, the end bearings' lock nut and the nut's bolts.
fault_reply.tip.wind_up: "Push the slide each way with the screw held: play shows on the indicator and stays. If it shows little, yet the axis still loses motion under power, ease the gibs and measure again: what goes away was drag winding up the drive."
fault_reply.tip.caliper: A caliper finds play of about 0.05 mm or more if you clamp it between the frame and the part, but it is too coarse to clear a part at 0.01 mm.
fault_reply.tip.cheap_indicator: "An indicator that reads 0.01 mm will do on a firm stand: play that matters moves it by several divisions. Repeat the push three times, and call one division or less normal."
fault_reply.tip.feeler: "A feeler gauge finds a loose gib or joint: a 0.03 mm leaf should not enter. It cannot measure play in a nut or a bearing."
fault_reply.tip.stethoscope: Do not hold a screwdriver to your ear near a moving axis. Lock out and listen through it at each housing and the nut while a helper turns the screw by hand, or tape a phone near each in turn and record a run.
fault_reply.tip.hearing: "Use touch instead: after a run, lock out and feel which housing or nut is warmest, then rest a finger on each housing while you turn the screw by hand. Roughness is easy to feel."
fault_reply.tip.touch: "Your hand is a rough guide: stop, lock out, and compare each housing and the nut with the frame, using the back of a finger. Mildly warm is normal, and too hot to hold for a few seconds, about 55 °C, is not."
