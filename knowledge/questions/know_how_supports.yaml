# Know-how: bearings, couplings and covers. conversation/answering/kinds.py gives the format.
bearing_arrangement:
  ask: Which way round do the end bearings go?
  examples: [back to back or face to face, db or df for the angular contact pair, what bearings are inside a bk block,
    can i use ordinary deep groove bearings at the fixed end]
  text: >-
    Opposed: back to back (DB), with the wide faces of the outer rings together, or face to face (DF), with the narrow
    ones together, but never both the same way. DB is stiffer against tilt; DF, as in THK's blocks, forgives more
    misalignment. They must be angular contact bearings, clamped so that they are preloaded: the deep-groove ones in
    some cheap blocks give end play.
  source: thk.installation, hiwin.mounting, judgement

far_end:
  ask: Must the far end be supported?
  examples: [can i leave one end unsupported, do i need a bearing at the other end, should the far bearing float,
    fixed at both ends or just one]
  text: >-
    Only a short, slow screw may hang free: that leaves under a quarter of the speed and an eighth of the buckling load.
    Otherwise support the far end in a bearing that can slide as the shaft warms.
  here:
    needed:
      when: >-
        mounting == 'fixed-supported' and max_speed_rpm > permissible_speed_rpm * speed_coefficient('fixed-free') /
        speed_coefficient('fixed-supported')
      text: "Yours must be: at {max_speed_rpm} a free end would whip."
    buckles:
      when: >-
        mounting == 'fixed-supported' and max_speed_rpm <= permissible_speed_rpm * speed_coefficient('fixed-free') /
        speed_coefficient('fixed-supported') and max_load_n > permissible_buckling_n *
        buckling_coefficient('fixed-free') / buckling_coefficient(buckling_mounting)
      text: "Yours should be: with a free end, a push of {max_load_n} could buckle it."
    spare:
      when: >-
        mounting == 'fixed-supported' and max_speed_rpm <= permissible_speed_rpm * speed_coefficient('fixed-free') /
        speed_coefficient('fixed-supported') and max_load_n <= permissible_buckling_n *
        buckling_coefficient('fixed-free') / buckling_coefficient(buckling_mounting) and support_span <= 30 *
        screw_diameter
      text: "Yours may hang free: it would neither whip at {max_speed_rpm} nor buckle under {max_load_n}."
    free_whips:
      when: mounting == 'fixed-free' and max_speed_rpm > permissible_speed_rpm
      text: With a free end, yours may do only {permissible_speed_rpm}, and it must turn at {max_speed_rpm}.
    free_runs:
      when: mounting == 'fixed-free' and max_speed_rpm <= permissible_speed_rpm and max_load_n <= permissible_buckling_n
      text: With a free end, yours may do {permissible_speed_rpm}, which covers its {max_speed_rpm}.
  source: hiwin.mounting, pmi.critical_speed, pmi.buckling, judgement

stretch_the_shaft:
  ask: Should I pre-stretch the screw?
  examples: [how do i pretension the shaft, is it worth putting the screw under tension,
    how much should i stretch it between the bearings, how do i deal with thermal expansion of the screw]
  text: >-
    Only where warming spoils the accuracy, and both ends are fixed: a stretched shaft loses tension as it warms,
    instead of growing. Stretch it by the growth that you expect, usually 0.02 to 0.03 mm a metre. More than that
    overheats the bearings, and HIWIN advises against it above 50 mm diameter.
  here:
    yours:
      when: known(stroke) and known(thermal_growth_mm)
      text: For a rise of {temperature_rise}, yours grows by {thermal_growth_mm}.
  source: hiwin.mounting, pmi.thermal

coupling_kinds:
  ask: Which kinds of coupling are good?
  examples: [jaw or disc coupling, are the cheap helical couplers any good, oldham versus bellows,
    can i use a rigid coupler]
  text: >-
    Take a disc or bellows coupling for a servo, as they are stiffest, and a preloaded jaw or an Oldham for a stepper,
    as they damp it. A helical beam winds up under load, and a rigid one needs near-perfect alignment. Use clamp hubs,
    not set screws, and let no coupling carry the thrust.
  source: judgement

covers:
  ask: Does it need a cover?
  examples: [do i need bellows, how do i keep chips off the screw, how should i protect it from dust]
  text: >-
    Wherever chips, grit or coolant can reach it, cover the whole shaft with bellows or a telescopic cover. The nut's
    seals stop only airborne dust, and debris in the nut cuts its life to about a tenth. A sheet shield over the screw
    is the cheap way; for abrasive dust, use sealed bellows fed with clean air.
  here:
    cuts:
      when: >-
        application in ['router', 'woodworking', 'machining_center', 'milling_machine', 'lathe', 'drilling_machine',
        'surface_grinder', 'cylindrical_grinder', 'plasma_cutter', 'laser_cutter']
      text: Your machine makes chips or grit, so cover it.
  source: gaojk.fault_dust, thk.covers, hiwin.mounting, judgement

screw_as_guide:
  ask: Can the screw be the guide too?
  examples: [can it take side load, can i use it without linear rails,
    can the nut carry the weight of the carriage sideways, will it handle a radial load]
  opposite: [do i need linear rails as well, are separate guides necessary]
  verdict: "false"
  text: >-
    A ball screw takes thrust only. Side and tilting loads make it run badly and shorten its life, so rails or ways must
    carry them and stop the nut from turning.
  source: hiwin.mounting, gaojk.fault_offset_load

fixed_end_place:
  ask: Which end should be the fixed one?
  text: >-
    Put it at the motor, so that neither thrust nor thermal growth reaches the coupling. On a vertical axis put both at
    the top: the weight then pulls on the shaft, which cannot buckle in tension.
  source: judgement
  examples: [fixed bearing at the top or the bottom, does the BK go at the motor end, where does the fixed bearing go,
    should the motor be on the fixed or the floating side]

lock_nut:
  ask: How tight should the bearing's lock nut be?
  text: >-
    Tighten it until the shaft has no end play and still turns smoothly by hand, then lock its set screws. Use the block
    maker's torque if you have it; I have no figure. The shaft's end should move sideways at most 0.01 mm as you
    tighten.
  source: hiwin.mounting, judgement
  examples: [what torque for the locknut, how do I set the bearing preload, how hard do I do up the nut on the BK block,
    how much should I tighten the end nut]

mounting_kinds:
  ask: How do the ways of holding the ends compare?
  text: >-
    Fixed-supported is the usual choice of the four. A fixed end has a pair of bearings that take thrust and hold the
    shaft's angle, a supported end has one that lets it tilt, and a free end has none.
  steps:
    - "Fixed-supported: the shaft can grow freely as it warms."
    - >-
      Fixed-fixed: 1.45 times its speed, twice its buckling load and up to four times its shaft stiffness, but it needs
      true alignment and a stretched shaft.
    - "Supported-supported: 0.64 times its speed, for light, slow axes."
    - "Fixed-free: 0.23 times its speed, for short screws only."
  here:
    yours:
      when: known(permissible_speed_rpm)
      text: Held {mounting}, yours may turn at {permissible_speed_rpm}.
  source: pmi.mounting, pmi.critical_speed, pmi.buckling, pmi.positioning, judgement
  examples: [fixed-fixed or fixed-supported, which end fixity is best, should I fix both ends,
    what do I gain by clamping both ends]

cure_whip:
  ask: How do I stop it whipping?
  text: >-
    Twice the lead halves the rpm, and is the cheapest cure. Fixing both ends allows 45% more speed, and the next
    diameter about 25% more. A travelling mid support allows up to four times as much, and a driven nut avoids whip
    altogether.
  here:
    yours:
      when: known(permissible_speed_rpm)
      text: Yours turns at {max_speed_rpm}, and may do {permissible_speed_rpm}.
  source: pmi.critical_speed, judgement
  examples: [how can I raise the critical speed, would a mid support help, what can I do about whip,
    how do I get more speed without it flailing]

cover_kinds:
  ask: Which kind of cover is best?
  examples: [bellows or a telescopic cover, fabric bellows versus a steel spiral, which cover stands hot chips,
    what type of cover suits wood dust]
  text: >-
    Bellows seal best against fine dust and coolant, but hot or sharp chips cut them. A steel spiral or a telescopic
    cover stands chips, but lets fine dust in and can jam on it. Each takes up length when closed, so add that to the
    screw.
  source: judgement

support_kinds:
  ask: How do BK, BF, FK and FF blocks differ?
  examples: [what is the difference between a BK and a BF, FK or BK, how do I tell which block is the fixed one,
    foot or flange bearing block]
  text: >-
    BK and FK are fixed ends, with a pair of angular contact bearings that take the thrust; BF and FF are floating ends,
    with one bearing that can slide. BK and BF stand on a foot, FK and FF bolt into a plate by a flange, and the number
    is the size of the journal. The fixed one is the larger block with a lock nut, usually at the motor.
  source: thk.installation, thk.support_units, judgement

fit_bearings:
  ask: How do I change the end bearings?
  examples: [what are the steps to replace the thrust bearings, may I hammer a bearing on,
    must the bearings be replaced as a pair, how do I shim a slack pair of bearings]
  text: >-
    Replace the fixed end's bearings as a matched pair, or the whole block, and press them on: a hammer dents their
    tracks. The screw itself can usually stay.
  steps:
    - Lock out, and prop a vertical slide. Take off the coupling, and loosen the set screws before the lock nut.
    - Draw the block off. Note which way each bearing and spacer faces.
    - Fit the new pair greased and opposed, pressing only on the ring that is tight.
    - >-
      Tighten the lock nut. If play remains, shim between the outer rings of a back-to-back pair, or the inner rings of
      a face-to-face one.
    - >-
      Align the block. Check for end play under 0.01 mm and easy turning, then set the home and the backlash
      compensation again.
  source: thk.installation, hiwin.mounting, judgement

coupling_misalignment:
  ask: How much misalignment can a coupling take?
  examples: [what offset does a disc coupling allow, how well must the motor line up with the screw,
    how far can a flexible coupling make up for bad alignment, what angle can a bellows coupling run at]
  text: >-
    Very little: as a rule about 0.1 mm of offset and 1°, and next to no offset for a single disc or a rigid one. Take
    the limit from its data sheet, and aim for under 0.05 mm. It forgives only the motor's position, and does nothing
    for a screw that is out of line with its guides.
  source: judgement
