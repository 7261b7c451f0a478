# How far an input can go before a check fails.

fastest:
  ask: How fast can it go?
  during: [none, select, check]
  offer: 7
  limit: max_speed
  needs: [screw, stroke unless support_span]
  examples: [how fast can I go with a 1610, what is the top speed, whats the maximum feed rate I can run, max rapids]

longest:
  ask: What is the longest stroke it can do?
  during: [none, select, check]
  offer: 2
  limit: stroke
  needs: [screw, max_speed]
  examples: [whats the longest 1610 I could use, how long can the travel be, maximum stroke at this speed,
    how much travel can I get before it whips]

heaviest:
  ask: How much weight can it move?
  during: [none, select, check]
  offer: 2
  limit: moving_mass
  needs: [screw, stroke, max_speed]
  examples: [how much can it lift, what is the maximum load, how heavy can the gantry be, whats the most it can carry]

hardest_push:
  ask: How much cutting force can it take?
  during: [select, check]
  limit: cutting_force
  needs: [screw, moving_mass, stroke, max_speed]
  examples: [how hard can it push, what is the maximum thrust, how heavy a cut can I take, max cutting force]

quickest_ramp:
  ask: How hard can it accelerate?
  during: [select, check]
  limit: acceleration
  needs: [screw, moving_mass, stroke, max_speed]
  examples: [what is the maximum acceleration, how quickly can it get up to speed, max accel, how many g can it do]

longest_span:
  ask: How far apart may the bearings be?
  during: [none, select, check]
  limit: support_span
  needs: [screw, max_speed]
  examples: [what is the longest span, how much unsupported length can it have]
