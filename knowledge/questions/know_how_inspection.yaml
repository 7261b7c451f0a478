# Know-how: judging a screw in the hand. conversation/answering/kinds.py gives the format.
used_screw:
  ask: Is a second-hand screw worth buying?
  examples: [what should I check on a used ball screw, is a surplus ground screw a good buy,
    how do I tell if a salvaged one is worn out, are pulls from old machines any good]
  text: >-
    It can be, if you may test or return it: a sound used ground screw beats a new rolled one. Buy it with its nut on,
    and with its bearing blocks if you can.
  steps:
    - Read the part number for grade and preload, and check that its lead, thread length and ends suit you.
    - Look along the track for pits, flakes, dents and rust. Any damage there rules it out.
    - Run the nut from end to end. It should feel smooth, and no looser in the middle.
    - Measure the play of the nut and the run-out of the shaft.
  source: judgement

rusty_screw:
  ask: Can I use a rusty screw?
  examples: [how do I get rust off the shaft, does surface rust matter, the spare has some rust so is it scrap,
    is a pitted track still usable]
  text: >-
    You can if the rust is a stain that rubs off, or lies only on the crests. Rub it with oil and a fine non-woven pad,
    never emery, and keep the nut away until you have washed and greased the shaft. Pits that you can feel in the track,
    or rust inside the nut, mean a new screw.
  source: judgement

identify_screw:
  ask: How do I find the size of an unmarked screw?
  examples: [how do I measure the lead of my screw, how can I tell which screw I have,
    there is no part number so how do I identify it, how do I count the starts]
  text: "Measure its diameter and its lead: 16 mm and 5 mm make it a 1605."
  steps:
    - Measure over the crests with calipers, and round up to a usual size, such as 12, 16, 20, 25 or 32 mm.
    - Turn it ten times, and divide the nut's travel by ten for the lead. 5.08 mm means an inch screw.
    - Count the grooves that begin at the end, for the starts. Stood upright, a right-hand thread rises to the right.
    - Measure the nut's body, length and bolt circle, which tell its series.
  source: judgement

check_straightness:
  ask: How do I tell whether it is bent?
  examples: [how do I check the shaft for run-out, how straight should a new screw be, how much bow is acceptable,
    can I check it by rolling it on a table]
  text: >-
    Rest it on V-blocks near its ends, and turn it under a dial indicator with a flat tip on the crests at mid-length.
    PMI allows a C7 shaft to swing 0.08 mm if it is up to 40 diameters long, 0.12 mm up to 60, 0.2 mm up to 80 and 0.32
    mm up to 100. With no indicator, roll it on a flat table and watch for a gap that opens and closes.
  here:
    yours:
      when: known(stroke) and known(shaft_runout_um)
      text: For your screw that is {shaft_runout_um}.
  source: roton.straightness, pmi.tolerances, judgement
