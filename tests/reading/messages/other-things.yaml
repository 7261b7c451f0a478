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
