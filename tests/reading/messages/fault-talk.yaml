# Model-written and model-labelled. ../test_messages.py describes the keys.
# Each names a fault and reports none.
- say: "How much backlash is normal for a rolled screw?"
- say: "My last machine had terrible backlash, so this time I want preloaded nuts."
- say: "The press shakes the floor next to this machine."
- say: "It's for a rock crusher, so there's a lot of shock and vibration."
- say: "The forum is buzzing about these cheap double nuts."
- say: "Reviews of this screw mention rough running and bent shafts."
- say: "Rolled screws are said to be noisier than ground ones."
- say: "Cheap screws often come bent, apparently."
- say: "To stop it whipping I plan to spin the nut instead."
- say: "With too much preload the nut overheats, right?"
- say: "A long screw tends to whip, so I'm limiting the speed."
- say: "Accuracy doesn't matter much and some noise is acceptable."
- say: "I can put up with a little slop."
- say: "预压太大会发热吧？"
- say: "噪音大一点无所谓，便宜就行。"
- say: "有点间隙没关系，木工用的。"
- say: "丝杠一般多久会出现间隙？"
- say: "Positioning error must stay under 0.02."
- say: "Thermal drift has to be under 10 microns over a shift."
- say: "The floating end lets the screw move axially as it heats."
- say: "How do I get the nut off without the balls falling out?"
- say: "What stops the balls from dropping out?"
- say: "hmm the motor is struggling in that result"
- say: "then it'll shake itself to bits"
- say: "冲击比较大，有振动，载荷系数取多少？"
- say: "电机堵转扭矩3牛米，够不够？"
- say: "定位误差要求在0.02以内。"
- say: "这样会甩吧"
- say: "反向间隙怎么测？"
- say: "轻微冲击，中等振动。"
- say: "can't be, I fitted them in spring"
  context: &end_play {task: diagnose, asked: observations.screw_end_moves, answers: {symptoms: [backlash]}}
- say: "not yet"
  context: *end_play
- say: "不会吧"
  context: *end_play
- say: "多热才算有问题？"
  context: {task: diagnose, answers: {symptoms: [noise]}}
- say: "that sounds bonkers"
  context: &design {task: select, answers: {stroke: 500, moving_mass: 20}}
- say: "at what speed does it begin to thrash?"
  context: *design
