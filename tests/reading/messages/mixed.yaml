# Model-written and model-labelled. ../test_messages.py describes the keys.
- say: "Need a screw for a lift: 120 kg straight up, 600 mm of travel, 10 m/min, servo tops out at 3000 rpm"
  task: select
  answers: {moving_mass: 120, orientation: vertical, stroke: 600, max_speed: 166.67, motor_max_speed: 3000,
    motor_type: servo}
- say: "gantry weighs about 55 lbs, 48 inch travel, want 300 ipm. what size ballscrew?"
  task: select
  answers: {moving_mass: 24.95, stroke: 1219.2, max_speed: 127}
- say: "will a SFU2010 be ok at 1400mm between bearings, fixed-supported, 12 m/min?"
  task: check
  answers: {screw: SFU2010, support_span: 1400, mounting: fixed-supported, max_speed: 200}
- say: "it has to last 10 years"
  context: {task: select}
  doubts: [target_life]
- say: "壽命要5年"
  context: {task: select}
  doubts: [target_life]
- say: "X axis: 200 kg, 900 mm stroke. Y axis: 350 kg, 500 mm stroke."
  task: select
  doubts: [moving_mass, stroke]
- say: "X轴行程800，Y轴行程500"
  doubts: [stroke]
- say: "如果跨距是 1500 mm 呢"
  context: {task: select, answers: {support_span: 1200}}
  answers: {support_span: 1500}
  what_if: true
- say: "grinding noise from the nut and 0.2 mm of backlash"
  task: diagnose
  answers: {symptoms: [noise, backlash], measured_backlash: 0.2, observations: {nut_hot_or_noisy: true}}
- say: "Y keeps stalling near the end of travel ever since I swapped the nut. Turns fine once I slacken the nut bolts."
  task: diagnose
  answers: {axis: y, symptoms: [high_torque], observations: {tight_near_ends: true, after_reassembly: true, frees_when_bolts_loosened: true}}
- say: "the head sinks when I hit the e-stop and the drives power down"
  task: diagnose
  answers: {symptoms: [axis_drops], observations: {only_with_power_off: true}}
- say: "parts grow 30 microns over the morning as the machine warms up"
  task: diagnose
  answers: {symptoms: [position_drift], observations: {changes_with_warm_up: true}, measured_drift: 0.03}
- say: "indicator on the end of the screw jumps when I reverse; the coupler is not slipping"
  task: diagnose
  answers: {observations: {screw_end_moves: true, coupling_slips: false}}
- say: "thrust bearing block gets too hot to touch, nut stays cool"
  task: diagnose
  answers: {symptoms: [overheating], observations: {bearing_hot_or_noisy: true, nut_hot_or_noisy: false}}
- say: "found little steel balls in the chip tray and the return tube is cracked"
  task: diagnose
  answers: {symptoms: [breakage], observations: {balls_broken: true, return_damaged: true}}
- say: "screw wobbles like a jump rope above 1500 rpm, quiet below that"
  task: diagnose
  answers: {symptoms: [vibration], fault_speed: 1500, observations: {only_at_speed: true}}
- say: "no noise, no heat, just loses position a bit more every part"
  task: diagnose
  answers: {symptoms: [position_drift]}
- say: "how much grease for a 40x10 screw in a dusty wood shop, 8 hours a day, 5 days a week"
  task: maintain
  answers: {screw: {diameter: 40, lead: 10}, environment: dusty, hours_per_day: 8, days_per_week: 5, lubrication: grease}
- say: "sorry, the stroke is 750 not 700"
  context: {task: select, answers: {stroke: 700}}
  answers: {stroke: 750}
- say: "what does dn mean"
  terms: [dn]
- say: "卧式加工中心，工作台加工件800公斤，行程1000毫米，快移每分钟36米，两端固定"
  task: select
  answers: {application: machining_center, moving_mass: 800, stroke: 1000, max_speed: 600, mounting: fixed-fixed}
- say: "垂直軸，重量六十公斤，行程四百，速度每秒200mm，馬達最高3000轉"
  task: select
  answers: {orientation: vertical, moving_mass: 60, stroke: 400, max_speed: 200, motor_max_speed: 3000}
- say: "Z軸背隙有5條，撞機以後才這樣"
  task: diagnose
  answers: {axis: z, symptoms: [backlash], measured_backlash: 0.05, observations: {after_crash: true}}
- say: "丝杠中间磨损厉害，中间间隙比两头大"
  task: diagnose
  answers: {symptoms: [backlash], observations: {worse_in_used_zone: true}}
- say: "伺服老是过载报警，拆开联轴器电机空转正常"
  task: diagnose
  answers: {symptoms: [high_torque], motor_type: servo, observations: {fault_with_motor_uncoupled: false}}
- say: "螺桿生鏽了，走起來有沙沙聲"
  task: diagnose
  answers: {symptoms: [noise], observations: {track_rusty: true}}
- say: "SFU3205多久加一次黄油？每天开16小时"
  task: maintain
  answers: {screw: SFU3205, lubrication: grease, hours_per_day: 16}
- say: "工件表面有振纹，空跑没问题"
  task: diagnose
  answers: {symptoms: [surface_finish], observations: {only_when_cutting: true}}
- say: "無塵室用，搬運機構，荷重15kg，行程300mm，速度500mm/s"
  task: select
  answers: {environment: cleanroom, application: transfer, moving_mass: 15, stroke: 300, max_speed: 500}
- say: "什么是临界转速"
  terms: [critical_speed]
- say: "the needle jumps 0.05 mm on reversal"
  task: diagnose
  missed: [task]
- say: "the table jumps along at low feed"
  task: diagnose
  answers: {symptoms: [rough_motion]}
- say: "The old screw rattles and I'm done with it. Which one for 900 travel, 25 kg and 6 m/min?"
  task: select
  answers: {stroke: 900, moving_mass: 25, max_speed: 100}
- say: "原来那根有间隙，不修了，直接换SFU2505。行程400，工作台50公斤，可以吗？"
  task: check
  answers: {screw: SFU2505, stroke: 400, moving_mass: 50}
- say: "This is still on paper: will a 2510 be too noisy at 10 m/min with 40 kg?"
  task: check
  answers: {screw: '2510', max_speed: 166.67, moving_mass: 40}
- say: "Recommend a stepper for an SFU1605 with 12 kg."
  task: check
  answers: {motor_type: stepper, screw: SFU1605, moving_mass: 12}
- say: "2510丝杆配多大电机？负载90公斤"
  task: check
  answers: {screw: '2510', moving_mass: 90}
- say: "About to order an SFU2005 for 35 kg and 1100 travel."
  task: check
  answers: {screw: SFU2005, moving_mass: 35, stroke: 1100}
- say: "1204不够用，换多大的？负载60公斤，行程500"
  task: select
  answers: {screw: '1204', moving_mass: 60, stroke: 500}
- say: "How do I set up backlash compensation in the controller?"
- say: "Maintenance-free, please: 20 kg, 450 stroke."
  task: select
  answers: {moving_mass: 20, stroke: 450}
- say: "Can you name a good ball screw brand?"
