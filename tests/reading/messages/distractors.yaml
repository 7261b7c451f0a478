# Messages with a figure or a fault that is not the one wanted: an old one, another's, or a part of a sum.
# Model-written and model-labelled. ../test_messages.py describes the keys.

# What the axis does now, and what it should do.
- say: "Currently getting 3 m/min out of the acme screws, would like 10. Gantry 35 kg, 1200 travel."
  task: select
  answers: {max_speed: 166.67, moving_mass: 35, stroke: 1200}
- say: "My router does 100 ipm now. I'm hoping to double that. 30 lb gantry, 36\" of travel"
  task: select
  answers: {application: router, moving_mass: 13.608, stroke: 914.4}
  doubts: [max_speed]
- say: "The air cylinder it replaces has a 200 mm stroke, but I need 320. Load is 22 kg."
  task: select
  answers: {stroke: 320, moving_mass: 22}
- say: "500mm/s isn't needed, 200 would do. 15 kg, 350 mm travel"
  task: select
  answers: {max_speed: 200, moving_mass: 15, stroke: 350}
- say: "I get 0.1 mm accuracy now, need 0.02. 40 kg, 600 mm travel"
  task: select
  answers: {positioning_accuracy: 0.02, moving_mass: 40, stroke: 600}
- say: "The old screw lasted 4000 hours. 90 kg, 500 mm stroke, what should I fit?"
  task: select
  answers: {moving_mass: 90, stroke: 500}
  doubts: [target_life]
- say: "原来用皮带只能跑5米每分钟，想提到15米，横梁25公斤，行程1300"
  task: select
  answers: {max_speed: 250, moving_mass: 25, stroke: 1300}
- say: "導程5的太慢，想改導程10，馬達3000轉，荷重50公斤，行程700"
  task: select
  answers: {lead: 10, motor_max_speed: 3000, moving_mass: 50, stroke: 700}
- say: "I don't want to use servos, too expensive. 20 kg, 500 mm travel."
  task: select
  answers: {moving_mass: 20, stroke: 500}
- say: "Replacing the steppers with 750W servos, table 150 kg, 650 travel"
  task: select
  answers: {motor_type: servo, motor_rated_power: 750, moving_mass: 150, stroke: 650}

# Masses that add up, and masses that do not move.
- say: "The spindle is 6 kg, the plate 3 kg and the mount another 1.5 kg. Travel 180 mm. Which screw?"
  task: select
  answers: {moving_mass: 10.5, stroke: 180}
- say: "Table 50 kg, workpiece 50 kg, stroke 800"
  task: select
  answers: {moving_mass: 100, stroke: 800}
- say: "Grinder table 65kg + magnetic chuck 22kg, 480 stroke"
  task: select
  answers: {moving_mass: 87, stroke: 480}
- say: "工作台自重80kg，工件最重120kg，夹具20kg，行程600"
  task: select
  answers: {moving_mass: 220, stroke: 600}
- say: "My mill weighs 300 lb and its table 40, with 19 inches of travel"
  task: select
  answers: {application: milling_machine, moving_mass: 18.144, stroke: 482.6}
- say: "板材重30kg，吸盘架重15kg，横移1.8米"
  task: select
  answers: {stroke: 1800}
  doubts: [moving_mass]
- say: "A friend runs 2010s on his 60 kg gantry, mine is only 25 kg with 800 mm travel. What should I use?"
  task: select
  answers: {moving_mass: 25, stroke: 800}

# Sizes and speeds of other things.
- say: "Lathe, 750 mm between centres, carriage 15 kg, 500 mm of Z travel"
  task: select
  answers: {application: lathe, moving_mass: 15, stroke: 500, axis: z}
- say: "钻孔直径20mm，轴向力4500N，动力头重90kg，行程250"
  task: select
  answers: {cutting_force: 4500, moving_mass: 90, stroke: 250}
- say: "It has to move a 200 mm wafer, 4 kg with the holder, at 100 mm/s"
  task: select
  answers: {moving_mass: 4, max_speed: 100}
  doubts: [stroke]
- say: "Torch carriage 18 kg. Weld speed 8 mm/s, return at 200 mm/s. 2 m long seam."
  task: select
  answers: {moving_mass: 18, cutting_speed: 8, max_speed: 200}
- say: "The catalogue says max 3000 rpm for this nut. I've got 40 kg moving 700 mm at 400 mm/s on a 1610"
  task: check
  answers: {screw: "1610", moving_mass: 40, stroke: 700, max_speed: 400}
- say: "我這台是臥式搪床，移動重量1.2噸，行程600"
  task: select
  answers: {moving_mass: 1200, stroke: 600}

# Faults that are over, and readings that are not today's.
- say: "The old screw was noisy so I replaced it. Now the axis loses position."
  task: diagnose
  answers: {symptoms: [position_drift]}
- say: "It was stalling, turned out to be the driver. Still have 0.1 backlash though."
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.1}
- say: "I tightened the gibs to get rid of the backlash and now the motor stalls"
  task: diagnose
  answers: {symptoms: [high_torque]}
- say: "It was squeaking so I cleaned it. Now it squeaks and also stalls."
  task: diagnose
  answers: {symptoms: [noise, high_torque]}
- say: "間隙本來有5條，調過預壓以後沒了，可是現在螺帽會發燙"
  task: diagnose
  answers: {symptoms: [overheating], observations: {nut_hot_or_noisy: true}}
- say: "Spec says backlash under 0.01 but I'm seeing 0.07 on Y"
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.07, axis: y}
- say: "说明书要求间隙小于0.01，实测0.06"
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.06}
- say: "Backlash is 0.05 at the ends and 0.18 in the middle"
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.18, observations: {worse_in_used_zone: true}}
  missed: [observations.worse_in_used_zone]

# Words of a fault that mean something else here.
- say: "If I jog the axis it doesn't move the requested distance."
  task: diagnose
  answers: {symptoms: [position_error]}
- say: "Z drops about 2 mm when I hit estop, then the brake catches it"
  task: diagnose
  answers: {symptoms: [axis_drops], observations: {only_with_power_off: true}, axis: z}
- say: "The rails are oiled and it still squeaks"
  task: diagnose
  answers: {symptoms: [noise]}
- say: "The nut gets to 140°F in half an hour"
  task: diagnose
  answers: {symptoms: [overheating], temperature: 60, observations: {nut_hot_or_noisy: true}}
- say: "It clunks. I stuck a gauge on it, sorry for the shaky video. The frame is stiff and sits on anti-vibration feet."
  task: diagnose
  answers: {symptoms: [noise]}
- say: "It squeals, but I haven't noticed any vibration, heat or backlash."
  task: diagnose
  answers: {symptoms: [noise]}
- say: "It ticks. I looked for play and heat and found neither."
  task: diagnose
  answers: {symptoms: [noise]}
- say: "有间隙，听不到什么声音，工件比较重"
  task: diagnose
  answers: {symptoms: [backlash]}
- say: "The short screw squeaks where the backlash nut runs"
  task: diagnose
  answers: {symptoms: [noise], screw_kind: plain}
- say: "It knocks. I swapped the motors over and it stayed put."
  task: diagnose
  answers: {symptoms: [noise], observations: {follows_swapped_drive: false}}
