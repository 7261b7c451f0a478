# Model-written after the manner of public fault reports, and model-labelled.
# ../test_messages.py describes the keys.
- say: "My Z sticks on my Geeetech A10. I've aligned and lubed the lead screw, swapped stepper motors and drivers, and checked the screw is straight."
  task: diagnose
  answers: {symptoms: [rough_motion], application: printer_3d, motor_type: stepper, observations: {shaft_runs_out: false,
      follows_swapped_drive: false}, axis: z, repairs: {misalignment.supports: false, lubrication.starved: false},
    screw_kind: plain}
- say: "I built a CNC router with a ball screw on Z. The distance it moves isn't what the drawing says, everything is scaled up by about 10%."
  task: diagnose
  answers: {symptoms: [position_error], application: router, observations: {error_proportional: true}, axis: z}
- say: "Just started testing my mini cnc and everything I cut is tiny. I've tried several files and haven't touched any settings."
  task: diagnose
  answers: {symptoms: [position_error], observations: {settings_changed: false}}
- say: "Sometimes during a cut the zero position will shift by half an inch and it carries on cutting over the top of the earlier cut. 8mm leadscrews, Nema 23 steppers, 24VDC supply."
  task: diagnose
  answers: {symptoms: [position_drift], motor_type: stepper, screw: {diameter: 8}, screw_kind: plain, motor_frame: nema23,
    supply_voltage: 24}
  missed: [screw.diameter]
- say: "When facing, the cross slide moves 6.29mm instead of 10mm. It's the same every time."
  task: diagnose
  answers: {symptoms: [position_error], measured_move: 6.29, commanded_move: 10}
- say: "The X axis stopped working mid job. The motor is turning but the screw isn't."
  task: diagnose
  answers: {symptoms: [position_drift], observations: {coupling_slips: true}, axis: x}
  missed: [symptoms.position_drift]
- say: "On a dry run the table moved erratically with lots of grunting and growling, and by hand the handles feel horrid and graunchy too."
  task: diagnose
  answers: {symptoms: [rough_motion, noise], observations: {rough_by_hand: true, only_when_cutting: false}}
- say: "I've got 0.086\" backlash on the Z of my SX3. When I bought it, it was 0.002\". I believe it comes from the coupler."
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 2.184, application: milling_machine, axis: z}
- say: "Backlash on X used to be 0.02 mm and now I measure 0.12 mm."
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.12, observations: {since_new: false}, axis: x}
  missed: [observations.since_new]
- say: "My prints have regular horizontal ribs every 8 mm and the first layers are squashed. Ender 5 with the stock T8 rod."
  task: diagnose
  answers: {symptoms: [surface_finish], application: printer_3d, fault_spacing: 8, screw_kind: plain}
- say: "The Y axis on my 6040 blocks about halfway along and the stepper just buzzes. I swapped the X and Y drivers and it stayed on Y."
  task: diagnose
  answers: {symptoms: [high_torque, noise], motor_type: stepper, application: router, observations: {follows_swapped_drive: false},
    axis: y}
- say: "I ask for 100 mm and get 50. Brand new build, 1610 screws and DM542 drivers."
  task: diagnose
  answers: {symptoms: [position_error], screw: '1610', observations: {since_new: true}, commanded_move: 100, measured_move: 50,
    motor_type: stepper}
- say: "Circles come out with little flats at 12 and 6 o'clock, and pockets measure 0.2 small in Y only."
  task: diagnose
  answers: {symptoms: [backlash], axis: y}
- say: "The hole pattern I drilled is off, each row starts a bit further to the left than the one before."
  task: diagnose
  answers: {symptoms: [position_drift]}
- say: "立式加工中心开机一会儿就咔咔响，震动明显，还报定位误差超限，零件尺寸飘忽不定"
  task: diagnose
  answers: {application: machining_center, symptoms: [noise, vibration, position_drift]}
- say: "手动走Y轴就报驱动失效，把电机和丝杠之间的同步带脱开以后手摇丝杠，丝杠有窜动"
  task: diagnose
  answers: {symptoms: [backlash], observations: {screw_end_moves: true}, axis: y}
- say: "Z轴走到行程终端反向间隙变大，拆了联轴器手动转丝杠，到终端阻力骤增"
  task: diagnose
  answers: {symptoms: [backlash, high_torque, rough_motion], observations: {tight_near_ends: true}, axis: z}
  missed: [symptoms.rough_motion]
- say: "雕刻机让X走100，实际只走了98.5，走200就差3毫米，每次都一样"
  task: diagnose
  answers: {application: router, symptoms: [position_error], observations: {error_proportional: true}, axis: x, commanded_move: 100,
    measured_move: 98.5}
- say: "3D打印机Z轴走到一半就不走了，电机嗡嗡响，T8丝杆铜螺母，电机换过了还是这样"
  task: diagnose
  answers: {application: printer_3d, symptoms: [high_torque, noise], axis: z, screw_kind: plain, repairs: {electrical.drive: false}}
- say: "车出来的外圆上有一道一道的印子，间隔正好一个螺距，X轴伺服跟Z轴对调过，故障还在X轴"
  task: diagnose
  answers: {symptoms: [surface_finish], motor_type: servo, observations: {once_per_turn: true, follows_swapped_drive: false},
    axis: x}
- say: "去年打表反向间隙才2丝，现在有15丝了"
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.15, observations: {since_new: false}}
  missed: [observations.since_new]
- say: "加工中心Z轴负载表静止时就有70%，一动就出436报警，电机烫手"
  task: diagnose
  answers: {application: machining_center, symptoms: [high_torque, overheating], axis: z}
- say: "数控车床Z轴移动时出现明显的机械抖动，CNC无报警，脱开电机与丝杠的连接后电机运转平稳"
  task: diagnose
  answers: {application: lathe, symptoms: [vibration], observations: {fault_with_motor_uncoupled: false}, axis: z}
- say: "铣出来的圆在过象限的地方有台阶，X轴补偿加了也没用"
  task: diagnose
  answers: {symptoms: [backlash, surface_finish], axis: x}
  missed: [symptoms.surface_finish]
- say: "There's a high resistance when I push the x gantry of my Ender from bottom to top, but hardly any on the way down."
  task: diagnose
  answers: {symptoms: [high_torque], application: printer_3d, axis: x}
- say: "A 20mm calibration cube measures 35mm in height when z-hop is on, as if the axis rises and doesn't go back. Tronxy with TMC2130 drivers."
  task: diagnose
  answers: {symptoms: [position_drift], application: printer_3d, motor_type: stepper}
  missed: [task, symptoms.position_drift, motor_type]
- say: "Third layer shift in a row at the exact same height. I checked every motor, pulley and bearing and found nothing, but I can hear something catching."
  task: diagnose
  answers: {symptoms: [position_drift, rough_motion], application: printer_3d}
- say: "My bed sometimes lags a bit when it goes down, then jumps. It hangs on a threaded rod."
  task: diagnose
  answers: {symptoms: [rough_motion], screw_kind: plain}
- say: "Losing steps on X even while cutting air. Z also isn't jogging as smoothly as yesterday, and it stutters when I flex the motor connector."
  task: diagnose
  answers: {symptoms: [position_drift, rough_motion], observations: {only_when_cutting: false, cable_sensitive: true}}
- say: "After six hours of routing the DRO says the cutter is at -1.75\" but it's actually at about -0.66\". It never sounded like it was skipping steps."
  task: diagnose
  answers: {symptoms: [position_drift]}
- say: "Finished my G0704 conversion and I'm measuring backlash of .012\" on X. I can feel the handwheel move before the table does."
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.3048, application: milling_machine, axis: x}
- say: "When I raise the max velocity on Z my NEMA 23 stops working and makes weird noises. The driver is set for 200 pulses/rev."
  task: diagnose
  answers: {symptoms: [high_torque, noise], motor_type: stepper, motor_frame: nema23, motor_steps_per_turn: 200, observations: {
      only_at_speed: true}, axis: z}
  missed: [observations.only_at_speed]
- say: "Told X to go 300mm and it went 297.2. $100 is 320 steps/mm. I don't have a dial indicator, only a tape."
  task: diagnose
  answers: {symptoms: [position_error], commanded_move: 300, measured_move: 297.2, steps_per_mm_set: 320, has_dial_indicator: false}
- say: "Y axis hums loudly at around 1200 mm/min but is quiet if I go faster."
  task: diagnose
  answers: {symptoms: [noise], fault_speed: 20 mm/s, observations: {only_at_speed: true, quiet_above_band: true}, axis: y}
- say: "Haas VF2 throws a Z servo overload a few seconds after I enable it, even without moving. We put in a new amplifier, same alarm."
  task: diagnose
  answers: {symptoms: [high_torque], motor_type: servo, application: machining_center, repairs: {electrical.drive: false},
    axis: z}
  missed: [repairs.electrical.drive]
- say: "My lathe turns diameters that wander by 0.05 over a batch. Already tightened the coupling and the gibs."
  task: diagnose
  answers: {symptoms: [position_drift], application: lathe, repairs: {coupling.loose: false, guideway.loose: false}, measured_drift: 0.05}
- say: "There are evenly spaced lines on the side of everything I mill, about 5 mm apart."
  task: diagnose
  answers: {symptoms: [surface_finish], fault_spacing: 5}
- say: "The gantry on my router gets hung up in the same place every time and one side keeps going."
  task: diagnose
  answers: {symptoms: [high_torque], application: router, observations: {tight_at_one_spot: true, sides_out_of_step: true}}
  missed: [observations.sides_out_of_step]
- say: "Letters in my v-carves are doubled and the start and end of a profile don't meet."
  task: diagnose
  answers: {symptoms: [position_drift]}
- say: "The stepper driver gets too hot to touch and after twenty minutes X starts missing steps."
  task: diagnose
  answers: {symptoms: [position_drift], motor_type: stepper, observations: {driver_hot: true, changes_with_warm_up: true}}
  missed: [observations.changes_with_warm_up]
- say: "I swapped the X and Y motors and the noise moved to Y."
  task: diagnose
  answers: {symptoms: [noise], observations: {follows_swapped_drive: true}}
- say: "Table stalls in rapids. The screw turns freely uncoupled and the motor runs fine on the bench."
  task: diagnose
  answers: {symptoms: [high_torque], observations: {fault_with_motor_uncoupled: false, rough_by_hand: false}}
- say: "一台数控车床，加工时Z向尺寸逐渐变小，回零后又正常，检查发现联轴器锥套松动"
  task: diagnose
  answers: {application: lathe, symptoms: [position_drift], observations: {coupling_slips: true}, axis: z}
- say: "某加工中心Y轴低速进给时工作台出现爬行，快速时正常，导轨润滑检查过没问题"
  task: diagnose
  answers: {application: machining_center, symptoms: [rough_motion], axis: y}
- say: "西门子802D的铣床，X轴停止时电机来回摆动，有尖叫声，增益调低了还是这样"
  task: diagnose
  answers: {application: milling_machine, symptoms: [vibration, noise], observations: {hunts_at_rest: true}, repairs: {
      electrical.tuning: false}, axis: x}
- say: "雕刻机刻出来的字大小不对，图上是100，刻出来只有80"
  task: diagnose
  answers: {application: router, symptoms: [position_error], commanded_move: 100, measured_move: 80}
- say: "換了新螺桿以後Z軸負載變很高，螺帽座螺絲放鬆就變輕"
  task: diagnose
  answers: {symptoms: [high_torque], observations: {after_reassembly: true, frees_when_bolts_loosened: true}, axis: z}
- say: "镗出来的孔是椭圆的，45度方向差了4丝"
  task: diagnose
  answers: {symptoms: [backlash]}
  missed: [symptoms.backlash]
- say: "列印出來的東西側面有一圈一圈的橫紋，Z軸螺桿轉的時候會晃"
  task: diagnose
  answers: {symptoms: [surface_finish, vibration], application: printer_3d, axis: z}
- say: "机床Z轴每次开机都比关机前低两三毫米"
  task: diagnose
  answers: {symptoms: [axis_drops], observations: {only_with_power_off: true}, axis: z}
  missed: [task, symptoms.axis_drops, observations.only_with_power_off]
- say: "X轴移动时出现跟随误差过大报警，用手盘丝杠很费力，拆开防护发现丝杠上全是铁屑"
  task: diagnose
  answers: {symptoms: [high_torque], observations: {debris_on_track: true}, axis: x}
- say: "My X2 mill has started cutting slots wider at one end and I can wiggle the table about 0.3mm along X with the motor locked. Gibs are fine."
  task: diagnose
  answers: {application: milling_machine, symptoms: [backlash], measured_backlash: 0.3, axis: x}
- say: "After about an hour of carving, my Z is a millimetre or so higher than where it began. Happens on 3D jobs with lots of ups and downs. Lowered the acceleration, didn't help."
  task: diagnose
  answers: {symptoms: [position_drift], repairs: {electrical.lost_steps: false}, axis: z}
- say: "Got my new ballscrew today and the nut doesn't run down under its own weight, it needs quite a bit of force and feels like there's sand in it."
  task: diagnose
  answers: {symptoms: [rough_motion, high_torque], observations: {since_new: true, rough_by_hand: true}}
  missed: [observations.since_new, observations.rough_by_hand]
- say: "Prusa MK3 Z axis won't go above 150mm, the left motor starts clicking and the X gantry tilts. I've re-seated the trapezoidal nuts."
  task: diagnose
  answers: {application: printer_3d, symptoms: [high_torque, noise], screw_kind: plain, observations: {sides_out_of_step: true}}
- say: "Okuma lathe, Z axis sounds like a freight train in rapid and the end near the motor is getting warm. No alarms and sizes are still good."
  task: diagnose
  answers: {application: lathe, symptoms: [noise, overheating], axis: z}
- say: "Every part comes out 2mm short over 200mm in X, and 1mm short over 100. Y is perfect."
  task: diagnose
  answers: {symptoms: [position_error], observations: {error_proportional: true}, axis: x}
- say: "My bed moves down fine but going up the motor just vibrates in place. If I help it with my hand it goes."
  task: diagnose
  answers: {symptoms: [high_torque]}
- say: "I'm getting a repeating wave in the side of my aluminium parts. It isn't chatter, changing the spindle speed makes no difference, and it matches the 5mm screw pitch."
  task: diagnose
  answers: {symptoms: [surface_finish], observations: {once_per_turn: true}, screw: {lead: 5}}
- say: "X axis is dragging. It used to glide when I pushed it with the power off, now it takes both hands."
  task: diagnose
  answers: {symptoms: [high_torque, rough_motion], axis: x}
- say: "When I jog 0.1mm at a time the first three or four clicks do nothing after I change direction."
  task: diagnose
  answers: {symptoms: [backlash]}
- say: "The cnc was fine until we moved workshop. Now Y faults out with a following error whenever it gets near the front."
  task: diagnose
  answers: {symptoms: [high_torque], observations: {since_new: false, after_change: true}, axis: y}
  missed: [observations.after_change]
- say: "My prints are all about 20% too tall since I put in new lead screws."
  task: diagnose
  answers: {symptoms: [position_error], application: printer_3d, screw_kind: plain, observations: {after_reassembly: true,
      error_proportional: true}}
- say: "The machine won't hold Z height, surfacing the spoilboard leaves steps between passes and each one is deeper."
  task: diagnose
  answers: {symptoms: [position_drift, surface_finish]}
- say: "There is a knocking from the ballnut that I can feel through the table, and tiny bits of metal in the grease."
  task: diagnose
  answers: {symptoms: [noise], observations: {nut_hot_or_noisy: true, debris_on_track: true}}
- say: "广数980的车床，X轴车出来的直径一会大一会小，差个三五丝，刀架查过了没问题，丝杠轴承也换了"
  task: diagnose
  answers: {application: lathe, symptoms: [position_drift], repairs: {support_bearing.damaged: false}, axis: x}
- say: "三菱系统立加，Z轴往上走就报过负载，往下走没事，把电机拆下来单独转是好的"
  task: diagnose
  answers: {application: machining_center, symptoms: [high_torque], observations: {fault_with_motor_uncoupled: false},
    axis: z}
- say: "龙门铣X轴在全行程的某一段有规律地咯噔一下，加工面上对应位置有一条痕"
  task: diagnose
  answers: {application: milling_machine, symptoms: [noise, surface_finish], axis: x}
- say: "机床回参考点每次位置都不一样，有时差一个螺距"
  task: diagnose
  answers: {symptoms: [position_drift]}
- say: "手轮摇X轴，屏幕上坐标在变，拖板却不动，电机是转的"
  task: diagnose
  answers: {symptoms: [position_drift], observations: {coupling_slips: true}, axis: x}
  missed: [observations.coupling_slips]
- say: "雕刻机Y轴两边丝杆不同步，龙门走着走着就歪了然后卡死"
  task: diagnose
  answers: {application: router, symptoms: [high_torque, position_drift], observations: {sides_out_of_step: true}, axis: y}
- say: "加工中心早上第一件尺寸是对的，干到中午Y向就涨了3丝"
  task: diagnose
  answers: {application: machining_center, symptoms: [position_drift], observations: {changes_with_warm_up: true}, axis: y,
    measured_drift: 0.03}
- say: "车锥面的时候表面粗糙度很差，有明显的台阶感，X轴低速走不匀"
  task: diagnose
  answers: {symptoms: [surface_finish, rough_motion], axis: x}
- say: "滑台模組用了半年，現在推起來很澀，還有沙沙聲，黃油都變黑了"
  task: diagnose
  answers: {symptoms: [rough_motion, noise]}
- say: "Z轴一松急停就往下溜十几毫米，然后报警，抱闸线圈电压正常"
  task: diagnose
  answers: {symptoms: [axis_drops], axis: z, observations: {only_with_power_off: true}}
- say: "丝杠螺母不小心转出来了，珠子还能装回去吗"
  task: diagnose
  missed: [task]
- say: "Our Shapeoko HDM started making a chirping sound on X, only in one direction, and today it lost about 3mm partway through a job."
  task: diagnose
  answers: {application: router, symptoms: [noise, position_drift], axis: x, measured_drift: 3}
- say: "A 50 mm square measures 50.0 in X and 49.7 in Y, and a 100 mm square is 99.7, so it's always 0.3 under."
  task: diagnose
  answers: {symptoms: [backlash, position_error], commanded_move: 50.0, measured_move: 49.7}
  missed: [symptoms.backlash]
- say: "Horizontal bands on my Anycubic prints, evenly spaced. I've replaced the coupler and cleaned the lead screw with no improvement."
  task: diagnose
  answers: {symptoms: [surface_finish], application: printer_3d, screw_kind: plain, repairs: {coupling.loose: false,
      contamination.debris: false}}
- say: "The Y axis runs fine at 2000 mm/min but screams and stops at 3000. The controller thinks it's still moving."
  task: diagnose
  answers: {symptoms: [high_torque, noise], observations: {only_at_speed: true}, axis: y}
- say: "Table on my mill gets stiffer the closer it gets to the left hand bearing block. I rebuilt it last week."
  task: diagnose
  answers: {symptoms: [high_torque], application: milling_machine, observations: {tight_near_ends: true, after_reassembly: true}}
  missed: [observations.after_reassembly]
- say: "Each time I home the machine the work zero is somewhere else in X, anything up to 2 mm."
  task: diagnose
  answers: {symptoms: [position_drift], axis: x}
- say: "My Z axis creeps down overnight and the bit is resting on the bed in the morning."
  task: diagnose
  answers: {symptoms: [axis_drops], observations: {only_with_power_off: true}, axis: z}
- say: "After updating GRBL the machine moves 25 mm when I ask for 10."
  task: diagnose
  answers: {symptoms: [position_error], commanded_move: 10, measured_move: 25, motor_type: stepper, observations: {settings_changed: true,
      after_change: true}}
- say: "There's a rhythmic rubbing noise from the X screw, once every turn, and you can see the middle of it bobbing up and down."
  task: diagnose
  answers: {symptoms: [noise, vibration], observations: {once_per_turn: true, shaft_runs_out: true}, axis: x}
  missed: [observations.shaft_runs_out]
- say: "Servo on X sits there buzzing and the handle jitters back and forth when nothing is commanded. New retrofit."
  task: diagnose
  answers: {symptoms: [noise, vibration], motor_type: servo, observations: {hunts_at_rest: true, since_new: true}, axis: x}
  missed: [observations.hunts_at_rest]
- say: "The gantry jams when it goes to the back of the machine and I have to free it by hand."
  task: diagnose
  answers: {symptoms: [high_torque]}
- say: "Engraved text has gaps and the lines don't join where the direction changes."
  task: diagnose
  answers: {symptoms: [backlash]}
- say: "数控车Z轴车台阶长度总是短0.1左右，反向走的时候打表有0.1不走，补偿加上去过几天又变大"
  task: diagnose
  answers: {application: lathe, symptoms: [backlash], measured_backlash: 0.1, axis: z}
  missed: [measured_backlash]
- say: "FANUC系统X轴一移动就411报警，脱开联轴器电机运转正常，用扳手转丝杠转不动"
  task: diagnose
  answers: {symptoms: [high_torque], motor_type: servo, observations: {fault_with_motor_uncoupled: false}, axis: x}
- say: "雕刻机刻着刻着就错位了，Z轴越刻越深，驱动器很烫，速度降了也一样"
  task: diagnose
  answers: {application: router, symptoms: [position_drift], observations: {driver_hot: true, only_at_speed: false},
    repairs: {electrical.lost_steps: false}, axis: z}
- say: "铣平面的时候表面有规律的波纹，间距跟丝杠导程差不多"
  task: diagnose
  answers: {symptoms: [surface_finish], observations: {once_per_turn: true}}
- say: "撞机以后X轴走起来咯噔咯噔的，尺寸也不稳了"
  task: diagnose
  answers: {symptoms: [noise, position_drift], observations: {after_crash: true}, axis: x}
- say: "機台Y軸移動到靠近馬達那端負載就飆到120%，中間只有30%"
  task: diagnose
  answers: {symptoms: [high_torque], observations: {tight_near_ends: true}, axis: y}
- say: "步进电机带丝杆，发1000个脉冲应该走5毫米，实际走了4毫米"
  task: diagnose
  answers: {symptoms: [position_error], motor_type: stepper, commanded_move: 5, measured_move: 4}
- say: "工作台移动时一抖一抖的，手摇也发涩，导轨和丝杠都没油了"
  task: diagnose
  answers: {symptoms: [rough_motion], observations: {rough_by_hand: true, track_dry: true}}
- say: "My 3018's X axis only gets about two thirds of the way across and then the motor growls and goes nowhere. Going back is no problem."
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [high_torque, noise], application: router, axis: x}
- say: "The Z on my Voron sometimes doesn't come all the way back after a hop, so layers get squashed and the print ends up short."
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [position_drift], axis: z, application: printer_3d}
- say: "I cut a 100mm circle and it came out 100 by 96. Steps per mm are the same on both axes."
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [position_error]}
  missed: [task, symptoms.position_error]
- say: "Since changing to ballscrews my mill leaves a faint herringbone on every faced surface."
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [surface_finish], application: milling_machine}
- say: "The cross slide feeds in fine but when I wind back out there's almost a quarter turn before anything moves."
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [backlash]}
- say: "Y axis is very hard going in cold weather and the drive trips until the shop warms up."
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [high_torque], axis: y, observations: {changes_with_warm_up: true}}
- say: "The nut catches every couple of turns, as if a ball is getting trapped."
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [rough_motion]}
- say: "The bed on my printer slowly lowers by itself when the print ends and the motors switch off."
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [axis_drops], application: printer_3d, observations: {only_with_power_off: true}}
- say: "Machine is cutting deeper on the second part than the first, and deeper again on the third. I re-probe between them."
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [position_drift]}
- say: "The whole gantry shudders at low feed rates and it shows in the cut as little ripples."
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [vibration, surface_finish]}
- say: "My engravings are mirrored fine but they're all stretched along Y, circles look like eggs."
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [position_error], observations: {error_proportional: true}, axis: y}
- say: "X motor gets so hot I can smell it, and the load meter sits at 80% doing nothing."
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [overheating, high_torque], axis: x}
- say: "I see a step on the wall of the pocket where the tool comes back round to the start point."
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [surface_finish]}
- say: "One of my two Z rods lags behind the other and after a few prints the X gantry is no longer level."
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [position_drift], observations: {sides_out_of_step: true}, application: printer_3d}
- say: "Ballscrew on Y is jumping up and down in the middle during rapids."
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [vibration], axis: y}
- say: "The table moves in little hops instead of sliding when I feed slowly."
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [rough_motion]}
- say: "Z moves up 10 but only comes down 9.6, and if I repeat it the tool keeps ending up higher."
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [position_drift], axis: z}
- say: "Parts are consistently bigger than the drawing, the longer the part the bigger the error."
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [position_error], observations: {error_proportional: true}}
- say: "My axis has become really sluggish and needs a lot more current than the others to move."
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [high_torque]}
- say: "First few millimetres of every print are squished, like an elephant foot, then it's normal."
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [surface_finish]}
- say: "Holes are not where they should be, a tenth or two out depending on which side I approach from."
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [backlash]}
- say: "数控车X轴对好刀以后干几个活就变了，要不停地改刀补"
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [position_drift], application: lathe, axis: x}
- say: "加工中心Z轴上下移动的时候有很大的摩擦声，电流比别的轴大一倍"
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [noise, high_torque], application: machining_center, axis: z}
- say: "铣圆的时候四个换向点有明显的刀痕，圆度超差"
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [surface_finish]}
- say: "雕刻机Z轴抬不起来，电机干响，用手帮一下才能上去"
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [high_torque, noise], application: router, axis: z}
- say: "机床X轴走100实际有100.3，走500多了1.5"
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [position_error], axis: x, commanded_move: 100, measured_move: 100.3, observations: {error_proportional: true}}
- say: "工作台正向走没问题，反向的时候要摇小半圈才开始动"
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [backlash]}
- say: "Y轴启动和停止的瞬间哐的一声，工作台有冲击"
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [noise], axis: y}
- say: "车螺纹乱扣，Z向每一刀的起点都不一样"
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [position_drift], axis: z}
- say: "X轴伺服经常出现位置偏差过大报警，空走也报，丝杠用手转比较费劲"
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [high_torque], axis: x, motor_type: servo}
- say: "磨出来的工件表面有等距的螺旋纹"
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [surface_finish]}
- say: "主轴箱在断电后慢慢往下溜，一晚上能下来好几公分"
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [axis_drops], observations: {only_with_power_off: true}}
- say: "滑台走到一半會頓一下，而且每次都在同一個地方"
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [rough_motion]}
- say: "鑽孔的孔距不對，每個孔都比前一個多偏一點"
  context: {task: diagnose}
  task: diagnose
  answers: {symptoms: [position_drift]}
