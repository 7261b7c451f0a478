# Know-how: the kinds of nut and their parts. conversation/answering/kinds.py gives the format.
nut_series:
  ask: How do SFU, DFU, SFS and SFE nuts differ?
  examples: [is an SFS the same as an SFU, which nut series should I take, can an SFU replace an SFS,
    does it matter whether the nut has three circuits or four]
  text: >-
    SFU is the plain single nut, and DFU two of them preloaded, about twice as long. SFS returns its balls at the ends,
    so it is quieter and faster; SFE is for long leads, such as 20×20. SFU, DFU and SFS of one size usually fit the same
    bracket, but buy each with its own shaft. The -3 or -4 on an SFU counts its ball circuits: more carry more load.
  source: commodity.tables, judgement

return_kinds:
  ask: Internal or external ball return?
  examples: [return tube or deflector, which recirculation suits high speed, is an end-cap nut quieter,
    how do the kinds of ball return compare]
  text: >-
    Take internal deflectors for a slim nut and a short lead, external tubes for heavy loads at low cost, and end caps
    or end deflectors for long leads, high speed and less noise. On its ground screws PMI allows a dn of 70,000 with
    deflectors, 80,000 with tubes, 120,000 with end caps and 220,000 with end deflectors.
  here:
    yours:
      when: known(dn) and known(dn_limit)
      text: Yours runs at a dn of {dn}, and may do {dn_limit}.
  source: gaojk.recirculation, pmi.dn, judgement

safety_nut:
  ask: Do I need a safety nut?
  yes_when: fail
  examples: [when is a backup nut required, what catches the load if the balls come out,
    people work under the load so what must I add, must I fit a catch nut as well as a brake]
  text: >-
    You need one wherever someone can be under a hanging load. It is a second nut without balls that rides clear of the
    groove and catches the load if the ball nut fails. A brake only stops the shaft turning, so you need both; still
    prop the slide before working under it.
  here:
    level:
      when: given(orientation) and incline == 0
      verdict: "false"
      text: Your axis is level, so it needs none.
  source: rexroth.safety_nut, thomson.training, judgement

why_preload:
  ask: Why preload a nut?
  examples: [what is the second nut for, what do I gain from preload, is a preloaded nut really free of play,
    what is the point of preloading]
  text: >-
    Preload removes backlash and stiffens the nut, by pressing the balls against both flanks of the groove; a second nut
    is one way to do it. It costs drag, heat and some life. The play stays closed up to about three times the preload,
    but the parts still flex, so a little lost motion remains.
  source: pmi.features, pmi.preload, pmi.preload_methods

readjust_preload:
  ask: How do I restore the preload of a double nut?
  examples: [how do I change the spacer between the nuts, should the shim be thicker or thinner,
    my double nut has gone slack so how do I reset it, how do I grind the spacer to take out play]
  text: >-
    Change the spacer between the two nuts: thicker if it pushes them apart, thinner if they are bolted together across
    it. This works only on an evenly worn screw. Leave a precision one to its maker.
  steps:
    - Lock out, prop a vertical slide, and measure the play between nut and shaft.
    - Free the key or bolts and take out the spacer. Keep both nuts on the thread.
    - Change its thickness by the play, then by a few µm at a time, keeping its faces parallel.
    - Stop when the drag torque reaches the maker's figure. Check that it does not bind at the less worn ends.
  here:
    drag:
      when: preload_torque_nm > 0
      text: This nut should drag with about {preload_torque_nm}, without its wipers.
  source: pmi.preload_methods, pmi.preload_torque, judgement

wipers:
  ask: Are the nut's wipers enough?
  examples: [will the seals keep sawdust out, what do the wipers stop, how do I check the wipers,
    how can I tell that a nut seal is worn]
  text: >-
    Wipers, the rings at each end of the nut, keep grease in and light dust out. Chips, sawdust, grit and coolant get
    past them, so those call for a cover too. Replace a wiper that is cracked, loose or leaves dirt in the groove behind
    it.
  here:
    dirty:
      when: environment in ['dusty', 'wet']
      verdict: "false"
      text: In your surroundings, fit a cover.
    cuts:
      when: >-
        environment not in ['dusty', 'wet'] and application in ['router', 'woodworking', 'machining_center',
        'milling_machine', 'lathe', 'drilling_machine', 'surface_grinder', 'cylindrical_grinder', 'plasma_cutter',
        'laser_cutter']
      verdict: "false"
      text: Your machine makes chips or grit, so fit a cover.
  source: pmi.dust, thk.covers, judgement

lost_balls:
  ask: Does it matter if some balls are missing or left over?
  yes_when: fail
  examples: [is it bad that I lost a few balls, three balls are left after repacking so is that a problem,
    will two missing balls do harm, where should the spare balls go]
  opposite: [can I top up with bicycle balls, is it fine to leave a few balls out]
  verdict: "true"
  text: >-
    Each missing ball loads the others more, and leftovers mean that a circuit is short. Recount the circuits to equal
    numbers, and never put a ball between them, where it jams. A light hobby axis can run one or two short; otherwise
    replace the whole set, since odd balls, such as a bicycle's, do not match to the few µm needed.
  source: judgement

nut_bracket:
  ask: How should the nut be mounted?
  examples: [how is the nut best mounted, will a printed nut bracket do, should the nut be tight in its mount,
    should the nut be mounted rigidly or floating]
  text: >-
    Bolt its flange to a short, stiff metal bracket whose face is square to the screw. Leave a few tenths of a
    millimetre of clearance in the bore, so that the nut centres itself before you tighten it, and keep the oil hole in
    reach. A printed bracket flexes and creeps, so it suits only light axes that do not cut. A mount that floats
    sideways forgives a bent screw, but must have no end play.
  here:
    body:
      when: known(screw_nut_diameter_mm)
      text: This nut's body is {screw_nut_diameter_mm} across.
  source: thk.installation, gaojk.fault_offset_load, judgement
