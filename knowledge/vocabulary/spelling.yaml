# An unknown word is corrected to one of `checked` if it has the same first letter and differs by one letter.
checked: >-
  backlash ballscrew ballscrews leadscrew ballnut bearing bearings coupling coupler vibration vibrations vibrates vibrating overheating overheats
  vertical horizontal diameter accuracy precision tolerance acceleration lubrication lubricant lubricate maintenance stroke travel weight weighs
  stepper gantry spindle router machining supported preload position positioning repeatability temperature squealing grinding binding
  stalling whipping dropping slipping drifting recommend friction revolution carriage diagnose overload schedule clunking rattling torque
  gritty notchy length mounting equivalent efficiency inertia capacity critical
# Real words that differ from a `checked` word by one letter, and must not be corrected.
not_slips: >-
  route strike shipping fiction beating wright roster supporter fraction lengthy bidding notch stoke drafting stalking slapping sipping whopping
  blinding grinning stopper beaming blaring inertial steeper strode weighty strobe strove overhead scheduler gravel dripping snipping whirring
  skipping stepped spindly
# Common misspellings that are too short, or too different, to be corrected that way.
common:
  noise: nosie noize nioise niose
  noisy: noisey nosiy noizy
  screw: scew srew screew scerw skrew
  speed: spead spped speeed
  loose: looose
  rough: ruff rought
  load: laod
  lead: leed
  lathe: lath lathee
  motor: moter motr mtoor
  grease: greese grese graese
  steps: stpes setps
  pitch: pich ptich
  servo: sevro
  crash: crahs carsh
  weight: wieght
  maintenance: maintainance maintanance maintainence
  vertical: verticle vert
  horizontal: horiz
  accuracy: acuracey
  tight: tigth thight
# Words that mean something other than their stem: a milled face is no milling machine.
without_stem: plumbed plumbing uprights roughing cmms stuffing milled milling machined tabled headed heading parted lasted driven leading pitched stroked
