# Know-how: grades, preload and compensation. conversation/answering/kinds.py gives the format.
backlash_compensation_in_general:
  ask: Will backlash compensation do?
  examples: [can software take care of the backlash, does grbl have backlash compensation, how does backlash comp work,
    can i compensate for play in the controller]
  during: [none, select, check, maintain]
  text: >-
    It hides play only where the load does not push the slide across it. The control adds a move at each reversal, but
    cannot know which way the cut pushes. That serves for drilling and light cuts, not for climb milling, so cure the
    play first. LinuxCNC and grblHAL offer it; stock Grbl does not.
  source: judgement

mapping_and_scales:
  ask: Can mapping or linear scales stand in for a better screw?
  examples: [can i map out the lead error, does pitch error compensation make a cheap screw accurate,
    would glass scales fix the accuracy, closed loop with linear encoders instead of a ground screw]
  text: >-
    For lead error they can, so a coarser grade will do. A map removes error that repeats from a home position, but not
    heat, wear or play. A linear scale also removes the screw's thermal growth, but a loop closed around backlash hunts.
    Both still need a stiff, preloaded nut and sound bearings.
  source: judgement

rolled_or_ground:
  ask: "Rolled or ground: which do I need?"
  decides: [grade]
  examples: [is a rolled screw good enough, is c7 ok or should i pay for c5, are ground screws worth the money,
    do i need a precision ground screw]
  text: >-
    Rolled is enough for routers, plasma tables and hobby mills; take ground for precision machine tools. A rolled
    groove is pressed in by dies, and is usually C7: 50 µm of lead error in 300 mm. A ground one is cut after hardening,
    holds 18 µm (C5) or better, runs more smoothly and costs several times as much. Play depends on the nut, so spend on
    preload and bearings first.
  here:
    coarse:
      when: grade in ['C7', 'C8', 'C10']
      text: Your axis needs only {grade}, so a rolled screw will do.
    fine:
      when: grade in ['C0', 'C1', 'C2', 'C3', 'C4']
      text: Your axis needs {grade}, which only a ground screw gives.
    between:
      when: grade in ['C5', 'C6']
      text: "Your axis needs {grade}: a ground screw, or the best rolled ones."
  source: thk.accuracy, pmi.table_3, pmi.rolled_accuracy, judgement

preload_methods:
  ask: How is a nut preloaded, and by how much?
  examples: [what are the ways of preloading a ball nut, how does a double nut work, spring loaded double nut or spacer]
  text: >-
    By a spacer between two nuts, an offset lead in one nut, or oversize balls; a spring between two nuts also works, up
    to its own force. A third of the largest load is enough, and more only adds heat and shortens life. Keep it within
    5% of Ca in a single nut, 8% on a machine tool, and never above 10%.
  source: pmi.preload_methods, pmi.preload, gaojk.preload, hiwin.preload, thomson.training

grades:
  ask: How do the accuracy grades differ?
  decides: [grade]
  text: >-
    The lower the number, the smaller the lead error. Over any 300 mm it is 8 µm for C3, 18 µm for a ground C5, 23 µm
    for a rolled C5 or ISO class 5, 50 µm for C7 and 210 µm for C10. A grade says nothing of load or backlash, which
    depends on preload. C7 suits routers and handling, and C3 to C5 machine tools.
  here:
    yours:
      when: known(stroke) and known(design_grade)
      text: Your axis needs {design_grade}.
  source: pmi.table_3, pmi.rolled_accuracy, judgement
  examples: [what is the difference between C5 and C7, what does C3 buy me, 'what do C3, C5 and C7 mean in practice',
    how much better is C5 than C7]

cure_backlash:
  ask: How do I get less backlash?
  during: [none, select, check, maintain]
  text: >-
    First clamp a preloaded pair of angular contact bearings at the fixed end, and use a coupling without play. Then
    take a preloaded nut: a double nut, or a single one with oversize balls. Compensate in the control only for what is
    left.
  here:
    loose:
      when: axial_play_mm > 0
      text: This nut has up to {axial_play_mm} of play. Tell me how much you allow, and I select for it.
  source: hiwin.mounting, pmi.preload_methods, judgement
  examples: [how can I take out the play, how do I make it backlash free, how do I get rid of the slop,
    what can be done to eliminate backlash]

measure_backlash:
  ask: How do I measure the backlash of an axis?
  cue: diagnosis.asks_to_measure_the_axis
  examples: [how is backlash measured, how do I get a figure for the backlash with a dial indicator,
    what is the procedure for measuring lost motion, how do I measure reversal error]
  text: >-
    Turn compensation off, and set a dial indicator against the slide, along the travel. Jog toward it, zero it, go on
    0.5 mm, and command 0.5 mm back. What the needle lacks of zero is the backlash. Repeat at both ends and in the
    middle: more in the middle points to wear.
  source: judgement

map_a_screw:
  ask: How do I map a screw?
  examples: [how does lead error compensation work, what do I need to make a compensation table,
    how is pitch error measured, how do I build a screw map]
  text: >-
    Warm the axis up, home it, and read a laser or a glass scale every 10 to 50 mm, out and back, three times.
    `ballscrew measure` grades the readings and writes the table of corrections for the controller; load it and measure
    again. An error that grows evenly needs no table: multiply the steps per mm by the commanded distance over the
    measured one.
  source: judgement

uneven_backlash:
  ask: What does it mean if the backlash differs along the travel?
  during: [diagnose, none, maintain]
  examples: ['there would be more play in the middle than at the ends, what does that tell',
    why is backlash worse at mid travel, what if the play is the same everywhere,
    what does equal backlash at every position point to]
  text: >-
    More play where the axis works most, usually the middle, means a worn track or worn guides there. Play that is the
    same everywhere lies in the end bearings, the coupling, the bracket or the nut itself. Compensation and oversize
    balls suit only the second kind.
  source: judgement

cooling:
  ask: Does the screw need cooling?
  yes_when: fail
  examples: [is a hollow cooled shaft necessary, when does a screw need coolant through it, should I get a cooled nut,
    is forced cooling worth it at this speed]
  text: >-
    Only a fast, preloaded screw that runs all day and must hold about 0.01 mm does. Coolant then flows through a hollow
    shaft or the nut. Try the cheaper cures first: a longer lead, less preload, a warm-up, a stretched shaft or a linear
    scale.
  here:
    cool:
      when: not is_preloaded and max_speed_rpm <= 1500
      verdict: "false"
      text: Yours has no preload and turns at {max_speed_rpm}, so it needs none.
    warm:
      when: is_preloaded or max_speed_rpm > 1500
      text: Yours turns at {max_speed_rpm}, and a rise of {temperature_rise} lengthens its stroke by {stroke_growth_um}.
  source: pmi.cooling, pmi.thermal, judgement
