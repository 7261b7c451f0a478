# Model-written and model-labelled. ../test_messages.py describes the keys.
- say: "A 16 tooth pulley on the motor and 32 on the screw. Is a 1610 enough for 30 kg?"
  task: check
  answers: {gear_ratio: 2, screw: '1610', moving_mass: 30}
- say: "45T on the screw, 15T on the motor, HTD belt. Is a 2005 OK?"
  task: check
  answers: {gear_ratio: 3, screw: '2005'}
- say: "电机端18齿，丝杠端36齿，负载90kg，行程450，选丝杆"
  task: select
  answers: {gear_ratio: 2, moving_mass: 90, stroke: 450}
- say: "The screw has a 15 tooth pulley and the motor a 30 tooth one. Is a 1605 OK?"
  task: check
  answers: {gear_ratio: 0.5, screw: '1605'}
- say: "An 11 kg carriage with a 4 kg scanner on it, 900 travel. Which screw?"
  task: select
  answers: {moving_mass: 15, stroke: 900}
- say: "Table 30 kg plus 4 trays at 5 kg each, stroke 300. Which screw?"
  task: select
  answers: {moving_mass: 50, stroke: 300}
- say: "滑台12公斤，上面放两个6公斤的工件，行程350，选丝杆"
  task: select
  answers: {moving_mass: 24, stroke: 350}
- say: "Two screws, 70 kg each, stroke 300. Which size?"
  task: select
  answers: {moving_mass: 70, stroke: 300}
- say: "空载25公斤，满载110公斤，行程550，选丝杆"
  task: select
  answers: {moving_mass: 110, stroke: 550}
- say: "Move 40 kg 600 mm in 2 seconds. Which screw?"
  task: select
  answers: {moving_mass: 40, stroke: 600}
  doubts: [max_speed]
- say: "负载18kg，行程300，1.5秒走完，选什么丝杆"
  task: select
  answers: {moving_mass: 18, stroke: 300}
  doubts: [max_speed]
- say: "每天16小时，一年250天，要用6年，负载90kg，行程400，选型"
  task: select
  answers: {hours_per_day: 16, target_life: 24000, moving_mass: 90, stroke: 400}
- say: "They want to raise the load from 200 kg to 320 kg. Will the 3210 cope?"
  task: check
  answers: {moving_mass: 320, screw: '3210'}
