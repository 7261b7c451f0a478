# Model-written and model-labelled. ../test_messages.py describes the keys.
- say: "Bored holes measure 0.04 bigger at 45 degrees and the ballbar shows steps at each reversal."
  task: diagnose
  answers: {symptoms: [backlash]}
- say: "A 300 mm square comes out 299.1, a 600 one comes out 598.2."
  task: diagnose
  answers: {commanded_move: 300, observations: {error_proportional: true}, symptoms: [position_error], measured_move: 299.1}
- say: "Swapped X and Y drives and the problem stayed on X. It loses about 2 mm per job."
  task: diagnose
  answers: {observations: {follows_swapped_drive: false}, axis: x, symptoms: [position_drift], measured_drift: 2}
- say: "Backlash is 0.06 in the middle where the vise lives and 0.01 at the ends."
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.06, observations: {worse_in_used_zone: true}}
- say: "Nut is running at 65 C."
  task: diagnose
  answers: {observations: {nut_hot_or_noisy: true}, symptoms: [overheating], temperature: 65}
- say: "Laser says the axis is 40 microns long per 500 mm, and it repeats."
  task: diagnose
  answers: {symptoms: [position_error]}
- say: "指令走100实际走99.5，走200就是199，每次都一样。"
  task: diagnose
  answers: {symptoms: [position_error], observations: {error_proportional: true}, commanded_move: 100, measured_move: 99.5}
- say: "雕到一半圖就整個歪掉，回原點差了2mm。"
  task: diagnose
  answers: {symptoms: [position_drift], measured_drift: 2}
- say: "Marked the coupling with a paint pen and the marks stay aligned. Still drifts 0.5 mm per hour."
  task: diagnose
  answers: {observations: {coupling_slips: false}, symptoms: [position_drift], measured_drift: 0.5}
- say: "Backlash is the same all along the travel, 0.09."
  task: diagnose
  answers: {symptoms: [backlash], observations: {worse_in_used_zone: false}, measured_backlash: 0.09}
- say: "Pry bar under the saddle lifts it 0.15 mm and the finish is rubbish."
  task: diagnose
  answers: {observations: {slide_rocks: true}, slide_play: 0.15, symptoms: [surface_finish]}
- say: "Nobody has crashed it and nothing's been apart. It just began to howl last month."
  task: diagnose
  answers: {observations: {after_crash: false, after_reassembly: false}, symptoms: [noise]}
- say: "The first part of the day is on size and by ten o'clock we've moved the offset 0.05."
  task: diagnose
  answers: {observations: {changes_with_warm_up: true}, symptoms: [position_drift], measured_drift: 0.05}
- say: "The motor current doubles over the last 150 mm at each end."
  task: diagnose
  answers: {observations: {tight_near_ends: true}, symptoms: [high_torque]}
- say: "Drive trips on following error in rapids, feeds are OK."
  task: diagnose
  answers: {symptoms: [high_torque], observations: {only_at_speed: true}}
- say: "Holes drilled coming from the left are 0.1 off from those coming from the right."
  task: diagnose
  answers: {symptoms: [backlash]}
- say: "The DRO doesn't change for the first 8 thou of handle."
  task: diagnose
  answers: {symptoms: [backlash]}
- say: "Whole machine sings at 1800 rpm, quiet at 1500 and quiet again at 2200."
  task: diagnose
  answers: {symptoms: [noise], fault_speed: 1800, observations: {quiet_above_band: true, only_at_speed: true}}
- say: "IR gun reads 70 C on the fixed bearing, 30 on the nut."
  task: diagnose
  answers: {observations: {bearing_hot_or_noisy: true}, symptoms: [overheating]}
- say: "Since the forklift clipped the table the Y has a tight spot."
  task: diagnose
  answers: {observations: {after_crash: true}, axis: y, symptoms: [rough_motion]}
- say: "加工的孔距总是差两丝，每次都差这么多，回零是准的。"
  task: diagnose
  answers: {symptoms: [position_error]}
- say: "Z轴越干越低，一个班下来差0.3，重新回零就好。"
  task: diagnose
  answers: {axis: z, symptoms: [position_drift], measured_drift: 0.3}
- say: "把轴承座螺丝松开就轻了，一拧紧就转不动。"
  task: diagnose
  answers: {observations: {frees_when_bolts_loosened: true}, symptoms: [high_torque]}
- say: "油管不出油，丝杆上一点油都没有，螺母温度有60多度。"
  task: diagnose
  answers: {observations: {track_dry: true, nut_hot_or_noisy: true}, symptoms: [overheating], temperature: 60}
- say: "没撞过机，也没拆过，用了五年慢慢间隙就大了，现在有12丝。"
  task: diagnose
  answers: {observations: {after_crash: false, after_reassembly: false}, symptoms: [backlash], measured_backlash: 0.12}
- say: "I uncoupled the motor and ran it: dead smooth. Turning the screw with a spanner I feel a click-click-click."
  task: diagnose
  answers: {observations: {fault_with_motor_uncoupled: false, rough_by_hand: true}, symptoms: [noise]}
- say: "Only does it while milling. Dry runs come back to zero every time but under load it loses steps."
  task: diagnose
  answers: {observations: {only_when_cutting: true}, symptoms: [position_drift]}
- say: "Raceway's gone grey and rough where the nut spends its life, and the backlash there is 0.1, double what it is elsewhere."
  task: diagnose
  answers: {observations: {track_damaged: true, worse_in_used_zone: true}, symptoms: [backlash], measured_backlash: 0.1}
- say: "It squeals for the first ten minutes each morning and then shuts up."
  task: diagnose
  answers: {symptoms: [noise], observations: {changes_with_warm_up: true}}
- say: "Auto lube ran empty over the holidays. Now the nut's running hot."
  task: diagnose
  answers: {observations: {track_dry: true, nut_hot_or_noisy: true}, symptoms: [overheating]}
- say: "I tried half the acceleration and half the speed, it still loses position."
  task: diagnose
  answers: {observations: {only_at_speed: false}, symptoms: [position_drift]}
- say: "Loosening the four nut screws makes no difference, it's just as stiff."
  task: diagnose
  answers: {observations: {frees_when_bolts_loosened: false}, symptoms: [high_torque]}
- say: "Commanded 250, calipers say 247.5. Commanded 50, 49.5."
  task: diagnose
  answers: {symptoms: [position_error], observations: {error_proportional: true}, commanded_move: 250, measured_move: 247.5}
- say: "I've checked for end float and there's none. Coupling's tight. Bolts are tight. But I still see 6 thou."
  task: diagnose
  answers: {observations: {screw_end_moves: false, coupling_slips: false}}
- say: "Print layers are squashed every 4 mm."
  task: diagnose
  answers: {symptoms: [surface_finish], fault_spacing: 4}
- say: "The dispenser's dots land further off with each tray, and homing puts it right."
  task: diagnose
  answers: {symptoms: [position_drift]}
- say: "锯床送料老是送不准，设定500出来499.2，设定1000出来998.4。"
  task: diagnose
  answers: {symptoms: [position_error], observations: {error_proportional: true}, commanded_move: 500, measured_move: 499.2}
- say: "转速800到1000的时候共振，再快反而没事。"
  task: diagnose
  answers: {fault_speed: 800, symptoms: [vibration], observations: {quiet_above_band: true, only_at_speed: true}}
- say: "下午的件比早上的长0.02，机器热了就这样。"
  task: diagnose
  answers: {observations: {changes_with_warm_up: true}, symptoms: [position_drift]}
- say: "滚道上有一段掉皮了，正好是平时干活的位置，那里间隙也最大。"
  task: diagnose
  answers: {observations: {track_damaged: true, worse_in_used_zone: true}, symptoms: [backlash]}
- say: "螺桿很乾淨，油也夠，沒有生鏽，就是有嘰嘰聲。"
  task: diagnose
  answers: {observations: {debris_on_track: false, track_dry: false, track_rusty: false}, symptoms: [noise]}
- say: "轴承那头温度75度，螺母只有35度。"
  task: diagnose
  answers: {observations: {bearing_hot_or_noisy: true}, symptoms: [overheating]}
- say: "Y axis on the bed mill growls one way and is quiet the other. Lube's getting there, I watched it drip."
  task: diagnose
  answers: {axis: y, application: milling_machine, symptoms: [noise], observations: {track_dry: false}}
- say: "My dial shows the screw itself walking 0.004\" each time I reverse. The nut seems fine."
  task: diagnose
  answers: {observations: {screw_end_moves: true}, symptoms: [backlash], screw_end_play: 0.1016}
- say: "I can spin the coupling on the shaft with my fingers with the motor locked. Cuts are offset."
  task: diagnose
  answers: {observations: {coupling_slips: true}}
- say: "The jaw coupling spider has turned to dust, 0.3 mm backlash."
  task: diagnose
  answers: {observations: {coupling_slips: true}, measured_backlash: 0.3, symptoms: [backlash]}
- say: "It's whisper quiet up to 3 m/min and then starts to whip."
  task: diagnose
  answers: {observations: {only_at_speed: true}, fault_speed: 50 mm/s, symptoms: [vibration]}
- say: "A new nut didn't cure the play, still 0.15."
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.15}
- say: "I had it apart to fit wipers and now it rattles."
  task: diagnose
  answers: {observations: {after_reassembly: true}, symptoms: [noise]}
- say: "Z loses about a millimetre every time it retracts fast. Slow retracts are fine."
  task: diagnose
  answers: {axis: z, symptoms: [position_drift], measured_drift: 1, observations: {only_at_speed: true}}
- say: "It moves 10.2 when told 10 and 102 when told 100."
  task: diagnose
  answers: {observations: {error_proportional: true}, symptoms: [position_error], measured_move: 10.2, commanded_move: 10}
- say: "Nut gets to 60°C, bearings 35°C, after 30 min of rapids."
  task: diagnose
  answers: {observations: {nut_hot_or_noisy: true}, symptoms: [overheating], temperature: 60}
- say: "空跑一百次都準，一加工就偏。"
  task: diagnose
  answers: {observations: {only_when_cutting: true}, symptoms: [position_drift]}
- say: "联轴器是紧的，轴承座螺丝也都紧，导轨不晃，间隙还是0.1。"
  task: diagnose
  answers: {observations: {coupling_slips: false, housing_moves: false, bolts_loose: false, slide_rocks: false}, symptoms: [
      backlash], measured_backlash: 0.1}
