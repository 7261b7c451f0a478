# Know-how: fitting and handling a screw. conversation/answering/kinds.py gives the format.
install_and_align:
  ask: How do I install and align it?
  examples: [how do i mount a ball screw, what order do i tighten the bolts in, how to line up the screw with the rails,
    installation procedure for the screw and blocks]
  offer: 1
  text: >-
    Let the guides set the screw's position, and tighten the bolts last. It should then turn with the same effort along
    the whole travel. If it is tight near one end, that block is out of line: loosen it with the nut close by, and
    tighten it again.
  steps:
    - >-
      Align the guides first. Fit the screw, its blocks and the nut bracket with the bolts loose. Never strike the
      shaft.
    - Run the table to the fixed end and then to the far end, so that each block centres on the nut. Shim any gap.
    - >-
      Tighten the nut, its bracket, the fixed block and the far block, in that order, with a dial indicator on the
      shaft's end.
    - >-
      The end should move sideways at most 0.01 mm as the lock nut is tightened, and endwise at most 0.003 mm as it
      turns.
    - Couple the motor, fit end stops, lubricate, and run it in slowly.
  here:
    upright:
      when: is_vertical
      text: Your axis is vertical, so block the slide before you loosen anything.
  source: thk.installation, hiwin.mounting, judgement

alignment_limits:
  ask: How well must it be aligned?
  examples: [what alignment tolerance do i need, how parallel does the screw have to be to the rails,
    how much misalignment can it take, allowable offset between the nut and the bearings]
  text: >-
    Aim for the screw to be parallel to the guides within 0.2 mm a metre, and within 0.02 mm of offset for a preloaded
    nut. These are not a maker's limits, but HIWIN shows life falling at tilts of only 0.2 to 1 mm a metre. Run an
    indicator on the slide along the shaft's top and side; the screw should then turn with even effort right up to both
    ends.
  source: hiwin.mounting, judgement

bolt_torque:
  ask: How tight should the nut's bolts be?
  examples: [tightening torque for the flange bolts, what do i torque the mounting screws to,
    how hard do i tighten the m6 bolts, bolt torque spec for the ball nut]
  text: >-
    For class 8.8 bolts in steel, at most: M4 2.7, M6 9.5, M8 23 and M10 46 N·m. In aluminium, with 1.5 diameters of
    thread engaged: 2.4, 8.5, 20 and 41 N·m.
  source: rexroth.mounting

take_nut_off:
  ask: How do I take the nut off?
  examples: [how to remove the ball nut without losing the balls, can i unscrew the nut from the shaft,
    the flange faces the wrong way how do i flip the nut, how do i turn the nut around]
  text: >-
    Wind it onto a tube, which keeps the balls in; that is what the cardboard tube supplied with a nut is for, so keep
    it. To turn the nut round, reverse it on its tube and wind it back on. Rexroth forbids taking off preloaded and
    double nuts, and THK any of its nuts.
  steps:
    - Make a tube 0.2 to 0.4 mm under the root diameter and longer than the nut. Deburr the start of the thread.
    - Hold it hard against the thread, and wind the nut right across with no force.
    - Tie the nut to the tube. Refit it the same way, and remove the tube only when the whole nut is on the thread.
  here:
    size:
      when: screw_root_diameter > 0
      text: Your screw's root diameter is about {screw_root_diameter}.
  source: gaojk.fault_handling, hiwin.mounting, rexroth.mounting, thk.handling

repack_nut:
  ask: How do I put the balls back in the nut?
  examples: [how do i put the balls back in, ball bearings all over the floor can i reload the nut,
    how to reball a ballnut, how many balls go in each circuit]
  text: >-
    You can repack a cheap single nut yourself, but never trust it afterwards to hold a load over people. Send a
    precision or preloaded one back, as the makers ask, since a wrongly packed nut jams.
  steps:
    - Clean everything and count the balls. If some are lost, replace the whole set with balls of one size.
    - >-
      Fit the returns, grease the bore, and share the balls evenly among the circuits. Leave a little slack in each, and
      put none between them.
    - "Wind the shaft in gently. If it catches, back it out: a ball is outside its circuit."
  source: gaojk.fault_handling, judgement

machine_the_ends:
  ask: How do I cut it and machine the ends?
  examples: [can i shorten the screw myself, how do i turn the journals on a hardened screw,
    cutting a ballscrew to length, do i need to anneal the end]
  text: >-
    You can do it yourself: cut with an abrasive disc, and turn with carbide on a rigid lathe. The skin is 58 to 62 HRC
    and the core softer; on a small lathe, grind the skin off or anneal the end first.
  steps:
    - Keep grit out of the nut, and heat off the working thread with a wet rag.
    - Hold the shaft in a collet, and indicate it true.
    - Cut the journal, its shoulder and the lock-nut thread in one setting, and radius the corners.
    - Let the thread run out at one end, so that the nut can go on.
  source: hiwin.mounting, gaojk.shaft_ends, judgement

straighten:
  ask: Can a bent screw be straightened?
  examples: [how do i straighten a bent ballscrew, it arrived bent can i fix it]
  text: >-
    A gentle bow often can. Turn the shaft on two V-blocks under a dial indicator, then press the high spot cold through
    soft pads, a little at a time. Use no heat. Return a new screw that is bent, and scrap one that is kinked or
    cracked.
  source: roton.straightness, judgement

clean_and_store:
  ask: How do I clean and store it?
  examples: [should i wash off the oil it came in, do i need to clean a new screw before use,
    what solvent can i clean it with, how do i keep a spare screw]
  text: >-
    Wash it with kerosene or white spirit, leaving the nut on and running it to and fro, then dry and grease it at once.
    THK and HIWIN have a new screw's rust preventive washed off; Rexroth lets it stay. Store it oiled, wrapped and dry,
    level on several supports, and regrease it after six months in store.
  source: thk.handling, hiwin.mounting, rexroth.mounting, iai.lubrication, judgement

oversize_balls:
  ask: Can oversize balls take out the play?
  examples: [will bigger balls remove the backlash, reballing with larger balls,
    what ball size do i need to get preload, can i have the screw rebuilt or reground]
  text: >-
    They can, on a screw that is evenly worn: each µm of ball diameter removes about 2.8 µm of play, so go up in small
    steps. A screw worn in the middle will then bind at its ends. Rule out the end bearings first, as they are the
    commoner cause.
  source: thomson.training, judgement

another_nut:
  ask: Will another maker's nut fit my screw?
  examples: [can i replace just the nut, are ball nuts interchangeable between brands,
    can i buy a nut separately for my shaft, can i mix a nut and a shaft from different sellers]
  text: >-
    Do not count on it. The same diameter and lead is not enough: ball size, groove, hand and starts must match, and a
    preloaded nut is matched to its own shaft. Even nuts sold under one name differ in body diameter. Buy shaft and nut
    together.
  source: thomson.training, judgement

nut_way_round:
  ask: Which way round does the nut go?
  text: >-
    It runs the same either way. Turn it so that the main load presses the flange onto its bracket, and so that you can
    reach the oil hole. Say which way when you order, since it can be turned round only on a tube.
  source: judgement
  examples: [which way should the flange face, does the direction of the nut matter,
    should the flange point at the motor or away, flange up or flange down]

running_in:
  ask: Does a new screw need running in?
  text: >-
    Grease it, and run some dozens of full strokes unloaded, from slow up to full speed. New seals and preload give an
    even drag that eases a little. A catch, a gritty feel or a tight end does not run in: find its cause.
  source: thk.installation, judgement
  examples: [how do I break it in, is it normal for a new one to feel tight, should I bed it in first,
    is there a break-in period]

normal_warmth:
  ask: How warm may it run?
  during: [none, select, check, maintain]
  text: >-
    A preloaded nut at speed runs some 5 to 15 K above the room. If you cannot keep a hand on it, look for too much
    grease or preload, or for misalignment. An ordinary screw must stay under {max_screw_temperature_c}.
  source: thk.temperature, judgement
  examples: [is it normal for the nut to get warm, what temperature is too hot, how hot should the nut get,
    is 45 degrees too hot]
