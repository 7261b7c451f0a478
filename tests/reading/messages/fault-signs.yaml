# Model-written and model-labelled. ../test_messages.py describes the keys.
- say: "Clock on the end of the ballscrew shows 0.07 when I jog back and forth."
  task: diagnose
  answers: {observations: {screw_end_moves: true}, symptoms: [backlash], screw_end_play: 0.07}
- say: "Got some slop in Y. You can actually watch the whole screw slide through the fixed bearing when it changes direction."
  task: diagnose
  answers: {symptoms: [backlash], axis: y, observations: {screw_end_moves: true}}
- say: "Backlash is 0.09, and 0.07 of that shows up on the end of the screw."
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.09, screw_end_play: 0.07, observations: {screw_end_moves: true}}
- say: "With the screw held still I can push the nut back and forth about 0.1 mm."
  task: diagnose
  answers: {observations: {nut_moves_on_screw: true}, symptoms: [backlash], nut_play: 0.1}
- say: "Lost motion of 4 thou. Indicator base on the screw, tip on the nut, and it reads zero."
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.1016, observations: {nut_moves_on_screw: false}}
- say: "螺母在丝杠上能前后晃，间隙明显。"
  task: diagnose
  answers: {observations: {nut_moves_on_screw: true}, symptoms: [backlash]}
- say: "I can see oil squeezing in and out between the bearing block and the casting when X reverses, backlash is 0.1."
  task: diagnose
  answers: {observations: {housing_moves: true}, axis: x, symptoms: [backlash], measured_backlash: 0.1}
- say: "I drew a line across the coupler and the shaft and after one job they no longer line up."
  task: diagnose
  answers: {observations: {coupling_slips: true}}
- say: "Y loses position. Put a paint dot across the coupling and it hasn't moved."
  task: diagnose
  answers: {axis: y, symptoms: [position_drift], observations: {coupling_slips: false}}
- say: "The motor shaft turns a few degrees before the screw starts to follow."
  task: diagnose
  answers: {observations: {coupling_slips: true}}
- say: "联轴器上画的线跑了，X轴尺寸越来越偏。"
  task: diagnose
  answers: {observations: {coupling_slips: true}, axis: x, symptoms: [position_drift]}
- say: "If I grab the ends of the table I can twist it side to side on the ways, and I get chatter."
  task: diagnose
  answers: {observations: {slide_rocks: true}, symptoms: [vibration]}
- say: "工作台用手能左右晃，镶条好像松了，铣出来有振纹。"
  task: diagnose
  answers: {observations: {slide_rocks: true}, symptoms: [surface_finish]}
- say: "Servo overloads. With the nut disconnected the table slides with one hand."
  task: diagnose
  answers: {motor_type: servo, symptoms: [high_torque], observations: {slide_stiff_without_nut: false}}
- say: "X stalls. Pulled the screw out completely and the saddle is still a pig to move."
  task: diagnose
  answers: {axis: x, symptoms: [high_torque], observations: {slide_stiff_without_nut: true}}
- say: "There's a whine on Z. Motor sitting on the bench makes exactly the same noise."
  task: diagnose
  answers: {symptoms: [noise], axis: z, observations: {fault_with_motor_uncoupled: true}}
- say: "Easy in the middle but it gets harder and harder to turn as the nut approaches the motor bracket."
  task: diagnose
  answers: {observations: {tight_near_ends: true}, symptoms: [high_torque]}
- say: "走到靠近尾端就很吃力，把支撑座的螺丝松开就轻了。"
  task: diagnose
  answers: {observations: {tight_near_ends: true, frees_when_bolts_loosened: true}, symptoms: [high_torque]}
- say: "丝杠很紧，松了螺母座螺丝也一样紧。"
  task: diagnose
  answers: {symptoms: [high_torque], observations: {frees_when_bolts_loosened: false}}
- say: "Ticking noise, but it's random, nothing to do with screw rotation."
  task: diagnose
  answers: {symptoms: [noise], observations: {once_per_turn: false}}
- say: "Put the screw on V blocks and the middle is out by 0.4 mm."
  task: diagnose
  answers: {observations: {shaft_runs_out: true}, shaft_runout: 0.4}
- say: "丝杠放V型块上打表，中间跳了0.5，走起来会抖。"
  task: diagnose
  answers: {observations: {shaft_runs_out: true}, shaft_runout: 0.5, symptoms: [vibration]}
- say: "Backlash is 0.05 no matter where on the travel I check it."
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.05, observations: {worse_in_used_zone: false}}
- say: "背隙頭中尾量起來都差不多，都是0.04。"
  task: diagnose
  answers: {symptoms: [backlash], observations: {worse_in_used_zone: false}, measured_backlash: 0.04}
- say: "Howls in rapids, not a peep at feed rates."
  task: diagnose
  answers: {symptoms: [noise], observations: {only_at_speed: true}}
- say: "It rumbles whether I jog slow or fast."
  task: diagnose
  answers: {symptoms: [noise], observations: {only_at_speed: false}}
- say: "G00的时候响，G01就没声音。"
  task: diagnose
  answers: {symptoms: [noise], observations: {only_at_speed: true}}
- say: "不管速度快慢都有异响。"
  task: diagnose
  answers: {observations: {only_at_speed: false}, symptoms: [noise]}
- say: "Loses steps in oak but if I run the same file in the air it comes back to zero."
  task: diagnose
  answers: {symptoms: [position_drift], observations: {only_when_cutting: true}}
- say: "空跑也會有異音，跟切削無關。"
  task: diagnose
  answers: {observations: {only_when_cutting: false}, symptoms: [noise]}
- say: "Parts grow 0.03 over the first two hours then level off."
  task: diagnose
  answers: {symptoms: [position_drift], measured_drift: 0.03, observations: {changes_with_warm_up: true}}
- say: "The noise goes away after it has been running twenty minutes."
  task: diagnose
  answers: {symptoms: [noise], observations: {changes_with_warm_up: true}}
- say: "Backlash is the same cold as it is after a full shift."
  task: diagnose
  answers: {symptoms: [backlash], observations: {changes_with_warm_up: false}}
- say: "开机前半小时尺寸一直在变，之后就稳定了。"
  task: diagnose
  answers: {observations: {changes_with_warm_up: true}, symptoms: [position_drift]}
- say: "The growl is definitely coming from the far end support, the nut's quiet."
  task: diagnose
  answers: {symptoms: [noise], observations: {bearing_hot_or_noisy: true, nut_hot_or_noisy: false}}
- say: "The squeal moves up and down the screw with the carriage."
  task: diagnose
  answers: {symptoms: [noise], observations: {nut_hot_or_noisy: true}}
- say: "螺帽摸起來很燙，比機身高20度。"
  task: diagnose
  answers: {observations: {nut_hot_or_noisy: true}, symptoms: [overheating], nut_temperature_rise: 20.0}
- say: "Squealing X. Oil comes out at the ways but none at the ball nut."
  task: diagnose
  answers: {symptoms: [noise], axis: x, observations: {track_dry: true}}
- say: "有异响，丝杠上一点油都看不到。"
  task: diagnose
  answers: {symptoms: [noise], observations: {track_dry: true}}
- say: "It's noisy but the raceway looks bright and smooth, no pitting or rust."
  task: diagnose
  answers: {symptoms: [noise], observations: {track_damaged: false, track_rusty: false}}
- say: "Machine sat in a barn and the screw has surface rust along half its length. Moves roughly."
  task: diagnose
  answers: {observations: {track_rusty: true}, symptoms: [rough_motion]}
- say: "回珠管被撞扁了，钢珠卡住走不动。"
  task: diagnose
  answers: {observations: {return_damaged: true}, symptoms: [breakage, high_torque]}
- say: "Opened the nut and two of the balls were in halves."
  task: diagnose
  answers: {observations: {balls_broken: true}, symptoms: [breakage]}
- say: "保養時把螺桿拆下來洗，裝回去就變很緊。"
  task: diagnose
  answers: {observations: {after_reassembly: true}, symptoms: [high_torque]}
- say: "Ran like a champ for six years, then started to growl last week."
  task: diagnose
  answers: {observations: {since_new: false}, symptoms: [noise]}
- say: "用了五年都好好的，最近开始响。"
  task: diagnose
  answers: {observations: {since_new: false}, symptoms: [noise]}
- say: "Error is 0.1 at 100 mm, 0.2 at 200 and 0.3 at 300, always the same."
  task: diagnose
  answers: {symptoms: [position_error], observations: {error_proportional: true}}
- say: "走100差0.1，走200差0.2，每次都一样。"
  task: diagnose
  answers: {observations: {error_proportional: true}, symptoms: [position_error]}
- say: "Buzzes between 800 and 1000 rpm, and is quiet either side of that."
  task: diagnose
  answers: {symptoms: [noise], fault_speed: 800.0, observations: {quiet_above_band: true, only_at_speed: true}}
- say: "There's a knock on reversal, what is it?"
  task: diagnose
  answers: {symptoms: [noise]}
- say: "I keep hearing that knock when it reverses."
  task: diagnose
  answers: {symptoms: [noise]}
- say: "I've heard a rumble from the nut for a week."
  task: diagnose
  answers: {observations: {nut_hot_or_noisy: true}, symptoms: [noise]}
- say: "Finished the build and the gantry judders."
  task: diagnose
  answers: {observations: {since_new: true}, symptoms: [vibration]}
- say: "It usually squeals for a minute and then stops."
  task: diagnose
  answers: {symptoms: [noise]}
- say: "丝杠容易卡死。"
  task: diagnose
  answers: {symptoms: [high_torque]}
- say: "一般开半小时丝杠就很烫。"
  task: diagnose
  answers: {symptoms: [overheating]}
- say: "改装的铣床丝杠有异响。"
  task: diagnose
  answers: {application: milling_machine, symptoms: [noise]}
- say: "Machine generally runs well but the table shudders at low feed."
  task: diagnose
  answers: {symptoms: [vibration]}
- say: "It rumbles. Last time this happened the screw was dry, but not now."
  task: diagnose
  answers: {symptoms: [noise]}
- say: "X is loud. Y had a bent screw two years ago."
  task: diagnose
  answers: {symptoms: [noise]}
- say: "I wind the handle a good eighth of a turn before the table wakes up."
  task: diagnose
  answers: {symptoms: [backlash]}
- say: "Go +10 then -10 and the dial is 0.06 shy of zero."
  task: diagnose
  answers: {measured_backlash: 0.06, symptoms: [backlash]}
- say: "With the servo holding I can shunt the saddle 0.2 mm fore and aft."
  task: diagnose
  answers: {motor_type: servo, measured_backlash: 0.2, symptoms: [backlash]}
- say: "After a long job the machine thinks it's at zero but it's 3 mm to the left."
  task: diagnose
  answers: {symptoms: [position_drift], measured_drift: 3.0}
- say: "Each layer is a little further over than the one below, so the print leans."
  task: diagnose
  answers: {symptoms: [position_drift]}
- say: "Everything I cut measures 1.5% large in X."
  task: diagnose
  answers: {symptoms: [position_error], axis: x}
- say: "The laser plot has a hump of 25 microns in the middle, same on every pass."
  task: diagnose
  answers: {symptoms: [position_error]}
- say: "I can't wind it by hand any more."
  task: diagnose
  answers: {symptoms: [high_torque]}
- say: "The spindle ends up resting on the vise if I leave it off overnight."
  task: diagnose
  answers: {symptoms: [axis_drops], observations: {only_with_power_off: true}}
- say: "Kill the power and the platform winds itself to the bottom."
  task: diagnose
  answers: {observations: {only_with_power_off: true}, symptoms: [axis_drops]}
- say: "Z loses height whenever the drives are disabled."
  task: diagnose
  answers: {axis: z, symptoms: [axis_drops], observations: {only_with_power_off: true}}
- say: "Faces look like a vinyl record."
  task: diagnose
  answers: {symptoms: [surface_finish]}
- say: "Turned parts have faint rings every 6 mm."
  task: diagnose
  answers: {symptoms: [surface_finish], fault_spacing: 6.0}
- say: "I can't hold my hand on the nut after ten minutes."
  task: diagnose
  answers: {observations: {nut_hot_or_noisy: true}, symptoms: [overheating]}
- say: "The end of the screw came away with the coupling still on it."
  task: diagnose
  answers: {observations: {shaft_end_broken: true}, symptoms: [breakage]}
- say: "走起来有“滋滋”的声音，像缺油一样。"
  task: diagnose
  answers: {symptoms: [noise]}
- say: "手轮反过来摇要摇三四格工作台才跟着走。"
  task: diagnose
  answers: {symptoms: [backlash]}
- say: "正向走到位再退回来，表回不到零，差3丝。"
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.03}
- say: "雕到後面整個圖案都移位了。"
  task: diagnose
  answers: {symptoms: [position_drift]}
- say: "走1000实际只走了998，每次都是这样。"
  task: diagnose
  answers: {commanded_move: 1000.0, symptoms: [position_error], measured_move: 998.0}
- say: "电机光嗡嗡就是不走。"
  task: diagnose
  answers: {symptoms: [noise, high_torque]}
- say: "下班關電後Z軸會自己降到底。"
  task: diagnose
  answers: {observations: {only_with_power_off: true}, axis: z, symptoms: [axis_drops]}
- say: "工件表面不光，有规律的纹。"
  task: diagnose
  answers: {symptoms: [surface_finish]}
- say: "低速的时候走一下停一下。"
  task: diagnose
  answers: {symptoms: [rough_motion]}
- say: "停下来的时候工作台还要晃几下。"
  task: diagnose
  answers: {symptoms: [vibration]}
- say: "It growls. Balls and tracks look perfect, return tubes intact."
  task: diagnose
  answers: {symptoms: [noise], observations: {track_damaged: false, return_damaged: false}}
- say: "It growls, and the grease that comes out is full of glitter."
  task: diagnose
  answers: {symptoms: [noise], observations: {debris_on_track: true}}
- say: "We had a bit of a bump on Friday and X hasn't sounded right since."
  task: diagnose
  answers: {observations: {after_crash: true}, axis: x, symptoms: [noise]}
- say: "It's been tight ever since I swapped the support bearings."
  task: diagnose
  answers: {symptoms: [high_torque], observations: {after_reassembly: true}}
- say: "New nut went in last week and it has squealed from then on."
  task: diagnose
  answers: {observations: {after_reassembly: true}, symptoms: [noise]}
- say: "Second-hand kit, and Y has juddered from the first time I powered it."
  task: diagnose
  answers: {axis: y, symptoms: [vibration], observations: {since_new: true}}
- say: "The growl is the same at 100 mm/min as at full rapid."
  task: diagnose
  answers: {symptoms: [noise], observations: {only_at_speed: false}}
- say: "有異音，螺桿沒有生鏽，油也有到。"
  task: diagnose
  answers: {symptoms: [noise], observations: {track_rusty: false, track_dry: false}}
- say: "倍率打到25%就不响了。"
  task: diagnose
  answers: {observations: {only_at_speed: true}}
- say: "轻切没事，重切就抖。"
  task: diagnose
  answers: {observations: {only_when_cutting: true}, symptoms: [vibration]}
- say: "异响在电机这头的轴承座。"
  task: diagnose
  answers: {symptoms: [noise], observations: {bearing_hot_or_noisy: true}}
- say: "I regreased it and the squeak is exactly as before."
  task: diagnose
  answers: {repairs: {lubrication.starved: false}, symptoms: [noise]}
- say: "Nipped up the bearing locknut, backlash unchanged at 0.1."
  task: diagnose
  answers: {repairs: {support_bearing.lock_nut_loose: false}, symptoms: [backlash], measured_backlash: 0.1}
- say: "The coupling sheared so I fitted a new one, and now X has 0.1 backlash."
  task: diagnose
  answers: {symptoms: [breakage, backlash], observations: {after_change: true}, axis: x, measured_backlash: 0.1}
  missed: [observations.after_change]
- say: "It stalls at the end of the job."
  task: diagnose
  answers: {symptoms: [high_torque]}
- say: "It stalls near the end of a long program."
  task: diagnose
  answers: {symptoms: [high_torque]}
- say: "X squeals. The spindle is quiet at low speed."
  task: diagnose
  answers: {axis: x, symptoms: [noise]}
- say: "Y vibrates. Z is fine at low speed."
  task: diagnose
  answers: {axis: y, symptoms: [vibration]}
- say: "X stalls when cutting. Jogging the Y axis is fine."
  task: diagnose
  answers: {axis: x, symptoms: [high_torque]}
- say: "This morning it was fine, this afternoon it crashed and now it grinds."
  task: diagnose
  answers: {observations: {after_crash: true}, symptoms: [noise]}
- say: "The screw is noisy and the vise is rusty."
  task: diagnose
  answers: {symptoms: [noise]}
- say: "Backlash is 0.08, now I need to hold 0.02."
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.08}
- say: "I slowed the spindle and the chatter is still there."
  task: diagnose
  answers: {symptoms: [vibration]}
- say: "反向间隙5丝，现在想调到1丝。"
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.05}
- say: "每转进给0.1，表面有振纹。"
  task: diagnose
  answers: {symptoms: [surface_finish]}
- say: "Y has picked up 0.12 of lost motion. Clock on the tail of the screw: 0.10 when I rock the handwheel."
  task: diagnose
  answers: {axis: y, measured_backlash: 0.12, symptoms: [backlash], observations: {screw_end_moves: true}, screw_end_play: 0.1}
- say: "Reversal is 40 microns. The screw doesn't move axially, nor does the nut housing."
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.04, observations: {screw_end_moves: false, housing_moves: false}}
- say: "With a finger bridging the nut and the thread I can feel them move relative to each other."
  task: diagnose
  answers: {observations: {nut_moves_on_screw: true}}
- say: "Position creeps. The sharpie line across the coupling is now two lines."
  task: diagnose
  answers: {symptoms: [position_drift], observations: {coupling_slips: true}}
- say: "I can hold the screw and still turn the motor shaft a few degrees."
  task: diagnose
  answers: {observations: {coupling_slips: true}}
- say: "There's a good 0.1 mm of rock in the saddle if I lever it, and the finish is awful."
  task: diagnose
  answers: {slide_play: 0.1, observations: {slide_rocks: true}, symptoms: [surface_finish]}
- say: "Overload alarms. Free of the screw, the table still needs two of us to shove it."
  task: diagnose
  answers: {symptoms: [high_torque], observations: {slide_stiff_without_nut: true}}
- say: "It stalls, but with the ballnut unbolted the gantry rolls from end to end with a fingertip."
  task: diagnose
  answers: {symptoms: [high_torque], observations: {slide_stiff_without_nut: false}}
- say: "Z growls. Uncoupled, the servo purrs."
  task: diagnose
  answers: {axis: z, symptoms: [noise], motor_type: servo, observations: {fault_with_motor_uncoupled: false}}
- say: "Z growls, and the servo growls just the same with nothing on its shaft."
  task: diagnose
  answers: {axis: z, symptoms: [noise], motor_type: servo, observations: {fault_with_motor_uncoupled: true}}
- say: "X jerks. Put the Y driver on it, same story."
  task: diagnose
  answers: {axis: x, symptoms: [rough_motion], observations: {follows_swapped_drive: false}}
- say: "It whines under power. By hand there's nothing to feel."
  task: diagnose
  answers: {symptoms: [noise], observations: {rough_by_hand: false}}
- say: "It's free in the centre and tightens noticeably in the last few inches either way."
  task: diagnose
  answers: {observations: {tight_near_ends: true}}
- say: "It binds at the motor end until I ease the four screws on the nut, then it's lovely."
  task: diagnose
  answers: {observations: {tight_near_ends: true, frees_when_bolts_loosened: true}, symptoms: [rough_motion]}
- say: "No trouble at 2000 mm/min, but at 4000 it stalls every time."
  task: diagnose
  answers: {observations: {only_at_speed: true}, symptoms: [high_torque]}
- say: "It knocks even when I creep along at 10 mm/min."
  task: diagnose
  answers: {symptoms: [noise], observations: {only_at_speed: false}}
- say: "Without the tool touching anything it's smooth, but in the cut it judders."
  task: diagnose
  answers: {observations: {only_when_cutting: true}, symptoms: [vibration]}
- say: "The rumble's there whether or not I'm cutting."
  task: diagnose
  answers: {symptoms: [noise], observations: {only_when_cutting: false}}
- say: "It sinks even with the drive enabled."
  task: diagnose
  answers: {symptoms: [axis_drops], observations: {only_with_power_off: false}}
- say: "Sizes are good for the first hour, then Z grows about 0.03."
  task: diagnose
  answers: {observations: {changes_with_warm_up: true}, axis: z, symptoms: [position_drift], measured_drift: 0.03}
- say: "The squeak is no different hot than cold."
  task: diagnose
  answers: {symptoms: [noise], observations: {changes_with_warm_up: false}}
- say: "Screwdriver to the ear puts the rumble squarely at the fixed bearing."
  task: diagnose
  answers: {symptoms: [noise], observations: {bearing_hot_or_noisy: true}}
- say: "It grinds. The wipers are long gone and the grooves are packed with MDF."
  task: diagnose
  answers: {symptoms: [noise], observations: {debris_on_track: true}}
- say: "It came out of storage with orange freckles on the thread and runs rough."
  task: diagnose
  answers: {observations: {track_rusty: true}, symptoms: [rough_motion]}
- say: "It snapped at the thread for the locknut."
  task: diagnose
  answers: {observations: {shaft_end_broken: true}, symptoms: [breakage]}
- say: "Nobody has hit anything, it just started to knock."
  task: diagnose
  answers: {observations: {after_crash: false}, symptoms: [noise]}
- say: "过载，丝杠脱开后两个人都推不动工作台。"
  task: diagnose
  answers: {symptoms: [high_torque], observations: {slide_stiff_without_nut: true}}
- say: "X轴抖，把Y轴的驱动器换过来，故障依旧。"
  task: diagnose
  answers: {axis: x, symptoms: [vibration], repairs: {electrical.drive: false}, observations: {follows_swapped_drive: false}}
- say: "很紧，螺母座螺丝一松就轻快了。"
  task: diagnose
  answers: {symptoms: [high_torque], observations: {frees_when_bolts_loosened: true}}
- say: "異音的頻率跟螺桿轉速同步，一圈一聲。"
  task: diagnose
  answers: {symptoms: [noise], observations: {once_per_turn: true}}
- say: "丝杠肉眼就能看出来是弯的。"
  task: diagnose
  answers: {observations: {shaft_runs_out: true}}
- say: "F3000以下都正常，再快就丢步。"
  task: diagnose
  answers: {observations: {only_at_speed: true}, symptoms: [position_drift]}
- say: "手輪慢慢搖也會有異音。"
  task: diagnose
  answers: {observations: {only_at_speed: false}, symptoms: [noise]}
- say: "自己拆开洗过一次，装好就发卡。"
  task: diagnose
  answers: {observations: {after_reassembly: true}, symptoms: [rough_motion]}
- say: "There's slop in X. Indicator on the bearing block doesn't stir, nor does the one on the screw end."
  task: diagnose
  answers: {symptoms: [backlash], axis: x, observations: {housing_moves: false, screw_end_moves: false}}
- say: "A drumming at rapid, gone at cutting feed."
  task: diagnose
  answers: {symptoms: [noise], observations: {only_at_speed: true}}
- say: "X drifts about 1 mm an hour. The marks I made on the coupling still agree."
  task: diagnose
  answers: {axis: x, symptoms: [position_drift], measured_drift: 1.0, observations: {coupling_slips: false}}
- say: "The spindle slowly descends once I cut the mains."
  task: diagnose
  answers: {symptoms: [axis_drops], observations: {only_with_power_off: true}}
- say: "The whine is louder once it's warmed through."
  task: diagnose
  answers: {symptoms: [noise], observations: {changes_with_warm_up: true}}
- say: "The nut squawks. Screw looks parched."
  task: diagnose
  answers: {observations: {nut_hot_or_noisy: true, track_dry: true}, symptoms: [noise]}
- say: "Feels like gravel when I twirl the shaft with the motor removed."
  task: diagnose
  answers: {observations: {rough_by_hand: true}, symptoms: [rough_motion]}
- say: "I see a band on the work for each revolution of the Z screw."
  task: diagnose
  answers: {symptoms: [surface_finish], observations: {once_per_turn: true}, axis: z}
- say: "Backlash is bigger in the first 200 mm, where all our jobs sit."
  task: diagnose
  answers: {symptoms: [backlash], observations: {worse_in_used_zone: true}}
- say: "It chatters in steel but not when it's just moving about."
  task: diagnose
  answers: {symptoms: [vibration], observations: {only_when_cutting: true}}
- say: "The ball tube is squashed flat and X jams."
  task: diagnose
  answers: {observations: {return_damaged: true}, symptoms: [breakage, high_torque], axis: x}
- say: "Y轴换向有6丝的空量，表顶丝杠头不动。"
  task: diagnose
  answers: {axis: y, symptoms: [backlash], measured_backlash: 0.06, observations: {screw_end_moves: false}}
- say: "工作台抬一下有0.1的间隙。"
  task: diagnose
  answers: {observations: {slide_rocks: true}, slide_play: 0.1, symptoms: [backlash]}
- say: "I expected the coupling to be loose but it wasn't. X loses position."
  task: diagnose
  answers: {axis: x, symptoms: [position_drift]}
- say: "I looked for rust on the screw and found none. It rumbles."
  task: diagnose
  answers: {symptoms: [noise]}
- say: "I checked the screw for pitting. It rumbles."
  task: diagnose
  answers: {symptoms: [noise]}
- say: "X grinds. The wiper stops swarf getting into the nut."
  task: diagnose
  answers: {axis: x, symptoms: [noise]}
- say: "X grinds. I put anti-rust oil on the screw."
  task: diagnose
  answers: {axis: x, symptoms: [noise]}
- say: "It was noisy before I replaced the bearings, and it's noisy now."
  task: diagnose
  answers: {symptoms: [noise]}
- say: "The controller is brand new but the screws are 20 years old and they rumble."
  task: diagnose
  answers: {symptoms: [noise]}
- say: "I've just built a new enclosure and now I notice a whine."
  task: diagnose
  answers: {symptoms: [noise]}
- say: "It rumbles. A brand new screw costs 900 dollars."
  task: diagnose
  answers: {symptoms: [noise]}
- say: "Z drops with the power on and holds with the power off."
  task: diagnose
  answers: {axis: z, symptoms: [axis_drops]}
- say: "Backlash is 0.02 in the middle and 0.1 at the ends."
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.1}
- say: "有异响，分不清是螺母还是轴承响。"
  task: diagnose
  answers: {symptoms: [noise]}
- say: "系统是全新的，丝杠是旧的，有异响。"
  task: diagnose
  answers: {symptoms: [noise]}
- say: "X rumbles. Pumped fresh grease through the nut, made no difference."
  task: diagnose
  answers: {axis: x, symptoms: [noise], repairs: {lubrication.starved: false}}
- say: "Y loses steps. Turning the current up didn't help."
  task: diagnose
  answers: {axis: y, symptoms: [position_drift], repairs: {electrical.low_current: false}}
- say: "Y loses steps. I've cut the acceleration in half, no better."
  task: diagnose
  answers: {axis: y, symptoms: [position_drift], repairs: {electrical.lost_steps: false}}
- say: "There's 0.1 of lash. Retorqued the nut flange bolts with no improvement."
  task: diagnose
  answers: {measured_backlash: 0.1, symptoms: [backlash], repairs: {mounting.loose_bolts: false}}
- say: "It vibrates. We had the servo retuned and it's just as bad."
  task: diagnose
  answers: {symptoms: [vibration], motor_type: servo, repairs: {electrical.tuning: false}}
- say: "It binds. I've washed the nut out with solvent twice to no avail."
  task: diagnose
  answers: {symptoms: [rough_motion], repairs: {contamination.debris: false}}
- say: "丢步，电流调大了还是丢。"
  task: diagnose
  answers: {symptoms: [position_drift], repairs: {electrical.low_current: false}}
- say: "有间隙，锁紧螺母重新锁过了，没用。"
  task: diagnose
  answers: {symptoms: [backlash], repairs: {support_bearing.lock_nut_loose: false}}
- say: "有间隙，镶条调过了，没效果。"
  task: diagnose
  answers: {symptoms: [backlash], repairs: {guideway.loose: false}}
- say: "抖動，伺服參數調過也沒改善。"
  task: diagnose
  answers: {symptoms: [vibration], repairs: {electrical.tuning: false}, motor_type: servo}
- say: "The table won't stop dead, it overshoots and rings."
  task: diagnose
  answers: {symptoms: [vibration]}
- say: "We have to re-home it every hour to keep it honest."
  task: diagnose
  answers: {symptoms: [position_drift]}
- say: "机器一跑起来就跟拖拉机似的。"
  task: diagnose
  answers: {symptoms: [noise]}
- say: "銑出來的側面一條一條的。"
  task: diagnose
  answers: {symptoms: [surface_finish]}
- say: "It squeaks, and I've not oiled it since I got it."
  task: diagnose
  answers: {symptoms: [noise]}
- say: "Lash reads 0.12 in the middle and 0.03 at the ends."
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.12, observations: {worse_in_used_zone: true}}
- say: "It's stiff, and frees up if I back off the bearing block bolts."
  task: diagnose
  answers: {symptoms: [high_torque], observations: {frees_when_bolts_loosened: true}}
- say: "There's about 0.03 of reversal, and a gauge on the back of the screw sits dead still."
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.03, observations: {screw_end_moves: false}}
