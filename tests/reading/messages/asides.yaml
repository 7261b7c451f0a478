# Model-written and model-labelled. ../test_messages.py describes the keys.
- say: "The carriage is 70 kg and travels 800 mm. Our robot has a 12 kg payload. Which screw?"
  task: select
  answers: {stroke: 800}
  doubts: [moving_mass]
- say: "The granite weighs 700 kg. Stroke 250, 80 mm/s. Which screw for the stage?"
  task: select
  answers: {stroke: 250, max_speed: 80}
  doubts: [moving_mass]
- say: "焊接机架重900kg，行程250，速度80mm/s，选丝杠"
  task: select
  answers: {stroke: 250, max_speed: 80}
- say: "The rails are rated 18 kN. Load is 45 kg, stroke 450. Which screw?"
  task: select
  answers: {moving_mass: 45, stroke: 450}
  doubts: [cutting_force]
- say: "The warranty is 4000 hours. 15 kg, 350 stroke, which screw?"
  task: select
  answers: {moving_mass: 15, stroke: 350}
  doubts: [target_life]
- say: "Bottles arrive at 0.4 m/s. Pusher is 4 kg, 250 stroke. Which screw?"
  task: select
  answers: {moving_mass: 4, stroke: 250}
  doubts: [max_speed]
- say: "The turntable is a direct drive. SFU1605, 20 kg, 400 stroke, is that ok?"
  task: check
  answers: {screw: SFU1605, moving_mass: 20, stroke: 400}
- say: "The locknut gets 25 Nm. NEMA 23 on a 1605, 18 kg, 400 stroke. OK?"
  task: check
  answers: {motor_frame: nema23, motor_type: stepper, screw: '1605', moving_mass: 18, stroke: 400}
- say: "My last build used a 1204. This one is 70 kg, 1100 travel, 9 m/min. Which screw?"
  task: select
  answers: {moving_mass: 70, stroke: 1100, max_speed: 150}
- say: "上一台用的1605，这台负载80kg，行程1300，丝杠选多大？"
  task: select
  answers: {moving_mass: 80, stroke: 1300}
- say: "I have a lathe so I can turn the ends. Need a screw for a slider, 4 kg, 800 mm stroke."
  task: select
  answers: {moving_mass: 4, stroke: 800}
- say: "Loader for a CNC lathe, 12 kg gripper, 1100 mm stroke. Which screw?"
  task: select
  answers: {moving_mass: 12, stroke: 1100}
- say: "给注塑机做取件机构，负载6kg，行程700，选什么丝杠？"
  task: select
  answers: {moving_mass: 6, stroke: 700}
- say: "The gantry with Z comes to 42 kg and travels 1100 mm. Which screw?"
  task: select
  answers: {moving_mass: 42, stroke: 1100}
- say: "I may go servo later. 25 kg, 350 stroke, which screw?"
  task: select
  answers: {moving_mass: 25, stroke: 350}
- say: "A cleanroom it is not. 6 kg, 200 stroke, which screw?"
  task: select
  answers: {moving_mass: 6, stroke: 200}
- say: "A 50 kg slide travels 400 mm. Take g = 9.8 m/s² and select a screw."
  task: select
  answers: {moving_mass: 50, stroke: 400}
- say: "I get 0.3 Nm for 400 N on a 1605. Have I dropped a zero?"
  task: check
  answers: {cutting_force: 400, screw: '1605'}
- say: "What lead accuracy do dental scanners usually have?"
- say: "Any tips for posting a long screw so the courier doesn't bend it?"
- say: "The ways get Vactra 2. How often should the 2005 be greased?"
  task: maintain
  answers: {screw: '2005', lubrication: grease}
- say: "My screw is an SFU2005, 50 kg, 600 stroke. Tell me what bolts to order."
  task: check
  answers: {screw: SFU2005, moving_mass: 50, stroke: 600}
- say: "FluidNC 3.8 microsteps at 8, 20 kg, 1605 ok?"
  task: check
  answers: {microsteps: 8, moving_mass: 20, screw: '1605'}
- say: "工件长700，直径50，重12kg，行程800，选丝杠"
  task: select
  answers: {moving_mass: 12, stroke: 800}
  doubts: [screw.diameter]
- say: "The X axis is horizontal and done. Now I need the Z, 18 kg, 200 travel. Which screw?"
  task: select
  answers: {axis: z, moving_mass: 18, stroke: 200}
- say: "Need a screw to replace the 1605, 35 kg, 900 stroke, 12 m/min"
  task: select
  answers: {moving_mass: 35, stroke: 900, max_speed: 200}
- say: "Oven runs at 160 C. 30 kg, 600 stroke, which screw?"
  task: select
  answers: {moving_mass: 30, stroke: 600}
  doubts: [temperature]
- say: "It's a Sieg C2 lathe. The saddle is 5 kg, 300 travel. Which screw?"
  task: select
  answers: {application: lathe, moving_mass: 5, stroke: 300}
- say: "The heater element is 36 V. Carriage 3 kg, 700 travel. Which screw?"
  task: select
  answers: {moving_mass: 3, stroke: 700}
  doubts: [supply_voltage]
- say: "The slide weighs 14 kg and carries a 24 V fan. 500 stroke, which screw?"
  task: select
  answers: {moving_mass: 14, stroke: 500}
  doubts: [supply_voltage]
- say: "I bought a 5 kg tub. How often should I grease a 2005?"
  task: maintain
  answers: {lubrication: grease, screw: '2005'}
- say: "The whole rig weighs 90 kg. The carriage is 11 kg, 600 travel. Which screw?"
  task: select
  answers: {moving_mass: 11, stroke: 600}
- say: "The pusher is 30 kg, travels 400 mm at 200 mm/s. Packers bang the cartons against it. Screw size?"
  task: select
  answers: {moving_mass: 30, stroke: 400, max_speed: 200}
- say: "Is a ground screw worth it? The price jumps a lot."
- say: "Rent is $1,200 so it has to last. How often do I grease a 3210?"
  task: maintain
  answers: {lubrication: grease, screw: '3210'}
- say: "油泵每20分钟打一次，3210丝杠每小时要多少油？"
  task: maintain
  missed: [task]
  answers: {screw: '3210'}
- say: "How fast can a 2005 turn over a 900 mm span? The other axes do 25 m/min."
  task: check
  answers: {screw: '2005', support_span: 900}
- say: "Sealing head, 9 kg, 90 mm stroke. The film is welded at 170 °C. Which screw?"
  task: select
  answers: {moving_mass: 9, stroke: 90}
  doubts: [temperature]
- say: "X轴负载60kg，行程400，丝杠选多大？Z轴行程250那根不用管。"
  task: select
  answers: {axis: x, moving_mass: 60, stroke: 400}
- say: "We have a shop with a VMC, and we are building our own test rig. 35 kg, 900 stroke. Which screw?"
  task: select
  answers: {moving_mass: 35, stroke: 900}
- say: "Fed up with the 10 TPI leadscrews. 20 lb table, 14 inch travel. What ball screw should I buy?"
  task: select
  answers: {moving_mass: 9.0718, stroke: 355.6}
- say: "1.1 m between bearings at 9 m/min on a 1605. Any whip issue?"
  task: check
  answers: {support_span: 1100, max_speed: 150, screw: '1605'}
- say: "How do people measure backlash? I have a 0.01 mm dial gauge."
- say: "The gate takes 60 kg of pull and moves 300 mm. Which screw?"
  task: select
  answers: {cutting_force: 588.4, stroke: 300}
- say: "工作台重量250kgf，工件350kgf，行程600mm，請選螺桿。"
  task: select
  answers: {moving_mass: 600, stroke: 600}
- say: "The lens magnifies 5x. 2 kg load, 80 mm travel, which screw?"
  task: select
  answers: {moving_mass: 2, stroke: 80}
