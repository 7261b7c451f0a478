# Model-written and model-labelled. ../test_messages.py describes the keys.
- say: "The router is just for making the parts; the machine I'm designing is a camera rig, 5 kg over 1 m travel."
  task: select
  answers: {moving_mass: 5, stroke: 1000}
- say: "I'll cut the brackets on a friend's laser cutter. The axis carries 12 kg over 400 mm of travel."
  task: select
  answers: {moving_mass: 12, stroke: 400}
- say: "It might end up vertical one day but for now it's horizontal. 30 kg, 400 stroke."
  task: select
  answers: {orientation: horizontal, moving_mass: 30, stroke: 400}
- say: "The spindle is a 1.5 kW servo. Axis is 25 kg, 300 stroke."
  task: select
  answers: {moving_mass: 25, stroke: 300}
- say: "The belt version did 2 m/s, but 500 mm/s is all I need. 6 kg, 800 stroke."
  task: select
  answers: {max_speed: 500, moving_mass: 6, stroke: 800}
- say: "The drill spins at 1800 rpm and feeds 60 mm deep. Head 12 kg, stroke 150."
  task: select
  answers: {moving_mass: 12, stroke: 150}
- say: "Ceiling is 2.4 m so the stroke can't be over 900 mm. Lift 50 kg."
  task: select
  answers: {stroke: 900, orientation: vertical, moving_mass: 50}
- say: "Shipping limit is 30 kg and 1.5 m. My gantry is 18 kg with 1 m travel."
  task: select
  answers: {moving_mass: 18, stroke: 1000}
- say: "工件直径200，长度500，重40公斤，行程600。"
  task: select
  answers: {moving_mass: 40, stroke: 600}
- say: "输送带速度每分钟10米，推板速度要300mm/s，行程250，负载6kg。"
  task: select
  answers: {max_speed: 300, stroke: 250, moving_mass: 6}
- say: "Which screw for 45 kg over 500 travel? The workshop swings 6 degrees."
  task: select
  answers: {moving_mass: 45, stroke: 500}
  doubts: [temperature_rise]
- say: "Gate drive, 70 kg, -12 in winter, travel 800. Which screw?"
  task: select
  answers: {moving_mass: 70, temperature: -12, stroke: 800}
- say: "The furnace beside it is at 300 C but the screw sees 55 C. 20 kg, 400 stroke. Which screw?"
  task: select
  answers: {temperature: 55, moving_mass: 20, stroke: 400}
- say: "It has an acme rod of 3 mm pitch. I want a ball screw for 25 kg, 450 travel."
  task: select
  answers: {moving_mass: 25, stroke: 450}
- say: "The pipe is 4 m long. The pusher strokes 500 mm with 60 kg. Which screw?"
  task: select
  answers: {stroke: 500, moving_mass: 60}
  doubts: [shaft_length]
- say: "The spindle is 65 mm diameter, 4 kg. Travel 120. Which screw?"
  task: select
  answers: {moving_mass: 4, stroke: 120}
  doubts: [screw.diameter]
- say: "X is sorted with a 1610. The other carries 50 kg over 700 travel: which screw?"
  task: select
  answers: {moving_mass: 50, stroke: 700}
- say: "I paid for a 1610 but they sent me a 1605. Is it OK for 5 m/min?"
  task: check
  answers: {screw: '1605', max_speed: 83.333}
- say: "I cut oak at 3 m/min. Gantry 20 kg, 1100 travel. What size?"
  task: select
  answers: {cutting_speed: 50, moving_mass: 20, stroke: 1100}
- say: "This 2505 was salvaged from a lathe. Can it lift 40 kg?"
  task: check
  answers: {screw: '2505', orientation: vertical, moving_mass: 40}
- say: "Which supplier do you recommend in Canada? My last order went missing."
- say: "When would you pick a belt over a ball screw?"
- say: "What is the difference between ISO class 7 and C7?"
  terms: [accuracy_grade]
- say: "螺杆和线轨怎么调平行？"
- say: "The base is cast (150 kg). The table is 30 kg with 400 travel. Which screw?"
  task: select
  answers: {moving_mass: 30, stroke: 400}
- say: "X-ray source, 20 kg, 600 travel. Which screw?"
  task: select
  answers: {moving_mass: 20, stroke: 600}
- say: "Can you recommend a podcast about ball screws?"
- say: "冲床送料，负载80kg，行程1000，冲力25吨，选多大丝杠？"
  task: select
  answers: {application: punch_press, moving_mass: 80, stroke: 1000}
- say: "A 10 kg load sits 150 mm from the screw. 500 stroke. Which size?"
  task: select
  answers: {moving_mass: 10, stroke: 500}
- say: "A gas spring of 300 N helps the 45 kg head. 400 travel. Which screw?"
  task: select
  answers: {moving_mass: 45, stroke: 400}
- say: "The cable is 4 m long. Is a 1605 OK with 20 kg?"
  task: check
  answers: {screw: '1605', moving_mass: 20}
- say: "We give the 2505 4 g of grease every week. Too much?"
  task: maintain
  answers: {screw: '2505', lubrication: grease}
- say: "Aircraft grade aluminium gantry, 16 kg, 800 travel. Which screw?"
  task: select
  answers: {moving_mass: 16, stroke: 800}
- say: "压装行程15mm，总行程180，推力20kN，选型"
  task: select
  answers: {stroke: 180, cutting_force: 20000}
- say: "Thread length 400 and 600 travel: is the 1605 OK?"
  task: check
  answers: {stroke: 600, screw: '1605'}
  doubts: [thread_length]
- say: "A 2010 screw rated 1100 kgf dynamic and 2400 static. Is it enough for 40 kg?"
  task: check
  answers: {screw: {diameter: 20, lead: 10, ca: 10787, c0: 23536}, moving_mass: 40}
