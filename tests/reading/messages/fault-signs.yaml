# Model-written and model-labelled. ../test_messages.py describes the keys.
- say: "Clock on the end of the ballscrew shows 0.07 when I jog back and forth."
  task: diagnose
  answers: {observations: {screw_end_moves: true}, symptoms: [backlash], screw_end_play: 0.07}
- say: "Got some slop in Y. You can actually watch the whole screw slide through the fixed bearing when it changes direction."
  task: diagnose
  answers: {symptoms: [backlash], axis: y, observations: {screw_end_moves: true}}
- say: "Backlash on Z. The screw itself has no axial movement at all."
  task: diagnose
  answers: {symptoms: [backlash], axis: z, observations: {screw_end_moves: false}}
- say: "Backlash is 0.09, and 0.07 of that shows up on the end of the screw."
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.09, screw_end_play: 0.07, observations: {screw_end_moves: true}}
- say: "X轴反向间隙8丝，表顶在丝杠端头，正反转的时候表针动了5丝。"
  task: diagnose
  answers: {axis: x, symptoms: [backlash], measured_backlash: 0.08, observations: {screw_end_moves: true}, screw_end_play: 0.05}
- say: "背隙有3條，量錶頂螺桿端面完全不動，聯軸器也鎖得很緊。"
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.03, observations: {screw_end_moves: false, coupling_slips: false}}
- say: "丝杠轴向窜动0.04，锁紧螺母已经紧过了。"
  task: diagnose
  answers: {observations: {screw_end_moves: true}, symptoms: [backlash], screw_end_play: 0.04, repairs: {support_bearing.lock_nut_loose: false}}
- say: "With the screw held still I can push the nut back and forth about 0.1 mm."
  task: diagnose
  answers: {observations: {nut_moves_on_screw: true}, symptoms: [backlash], nut_play: 0.1}
- say: "Lost motion of 4 thou. Indicator base on the screw, tip on the nut, and it reads zero."
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.1016, observations: {nut_moves_on_screw: false}}
- say: "螺母在丝杠上能前后晃，间隙明显。"
  task: diagnose
  answers: {observations: {nut_moves_on_screw: true}, symptoms: [backlash]}
- say: "The nut bracket visibly shifts on the underside of the table at each reversal."
  task: diagnose
  answers: {observations: {housing_moves: true}}
- say: "I can see oil squeezing in and out between the bearing block and the casting when X reverses, backlash is 0.1."
  task: diagnose
  answers: {observations: {housing_moves: true}, axis: x, symptoms: [backlash], measured_backlash: 0.1}
- say: "换向的时候看到轴承座跟着动，反向间隙0.12。"
  task: diagnose
  answers: {observations: {housing_moves: true}, symptoms: [backlash], measured_backlash: 0.12}
- say: "螺母座螺丝都是紧的，打表也不动，但是间隙还有5丝。"
  task: diagnose
  answers: {observations: {housing_moves: false, bolts_loose: false}, symptoms: [backlash], measured_backlash: 0.05}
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
- say: "馬達有轉但螺桿沒跟著轉，聯軸器螺絲是鬆的。"
  task: diagnose
  answers: {observations: {coupling_slips: true}}
- say: "If I grab the ends of the table I can twist it side to side on the ways, and I get chatter."
  task: diagnose
  answers: {observations: {slide_rocks: true}, symptoms: [vibration]}
- say: "Finish is poor. Gibs are snug and I can't rock the table at all."
  task: diagnose
  answers: {symptoms: [surface_finish], observations: {slide_rocks: false}}
- say: "工作台用手能左右晃，镶条好像松了，铣出来有振纹。"
  task: diagnose
  answers: {observations: {slide_rocks: true}, symptoms: [surface_finish]}
- say: "Servo overloads. With the nut disconnected the table slides with one hand."
  task: diagnose
  answers: {motor_type: servo, symptoms: [high_torque], observations: {slide_stiff_without_nut: false}}
- say: "X stalls. Pulled the screw out completely and the saddle is still a pig to move."
  task: diagnose
  answers: {axis: x, symptoms: [high_torque], observations: {slide_stiff_without_nut: true}}
- say: "过载报警，把螺母脱开以后推工作台很轻松。"
  task: diagnose
  answers: {symptoms: [high_torque], observations: {slide_stiff_without_nut: false}}
- say: "馬達過載，螺帽拆開後滑台用手推還是很重。"
  task: diagnose
  answers: {symptoms: [high_torque], observations: {slide_stiff_without_nut: true}}
- say: "There's a whine on Z. Motor sitting on the bench makes exactly the same noise."
  task: diagnose
  answers: {symptoms: [noise], axis: z, observations: {fault_with_motor_uncoupled: true}}
- say: "X vibrates badly. Disconnected the coupling and ran the motor by itself, perfectly smooth."
  task: diagnose
  answers: {axis: x, symptoms: [vibration], observations: {fault_with_motor_uncoupled: false}}
- say: "Y轴抖动，把电机拆下来单独转也抖。"
  task: diagnose
  answers: {axis: y, symptoms: [vibration], observations: {fault_with_motor_uncoupled: true}}
- say: "有異音，聯軸器拆掉讓馬達空轉就沒聲音了。"
  task: diagnose
  answers: {symptoms: [noise], observations: {fault_with_motor_uncoupled: false}}
- say: "Z stalls. I plugged the Z motor into the X driver and it runs fine there, and the X motor stalls on the Z driver."
  task: diagnose
  answers: {symptoms: [high_torque]}
- say: "Y jitters. Swapped the amps over and the jitter went with the amp."
  task: diagnose
  answers: {axis: y, symptoms: [vibration], observations: {follows_swapped_drive: true}}
- say: "X轴丢步，X和Y驱动器对调以后还是X丢。"
  task: diagnose
  answers: {axis: x, symptoms: [position_drift], observations: {follows_swapped_drive: false}}
- say: "X軸會抖，跟Y軸的驅動器對調後變成Y軸在抖。"
  task: diagnose
  answers: {axis: x, symptoms: [vibration], observations: {follows_swapped_drive: true}}
- say: "Swapping the motor cables between X and Y made no difference, X still loses steps."
  task: diagnose
  answers: {observations: {follows_swapped_drive: false}, axis: x, symptoms: [position_drift]}
- say: "Motor off, winding it with my fingers, it feels like there's sand in it."
  task: diagnose
  answers: {observations: {rough_by_hand: true}, symptoms: [rough_motion]}
- say: "Noisy under power but turns like silk by hand."
  task: diagnose
  answers: {symptoms: [noise], observations: {rough_by_hand: false}}
- say: "斷電手轉很順，沒有卡卡的感覺，但一跑就有異音。"
  task: diagnose
  answers: {observations: {rough_by_hand: false}, symptoms: [noise]}
- say: "手拧丝杠咯噔咯噔的，不顺畅。"
  task: diagnose
  answers: {symptoms: [noise, rough_motion], observations: {rough_by_hand: true}}
- say: "Easy in the middle but it gets harder and harder to turn as the nut approaches the motor bracket."
  task: diagnose
  answers: {observations: {tight_near_ends: true}, symptoms: [high_torque]}
- say: "The last 100 mm at the far end is really stiff. If I crack the bolts on the end bearing it spins free."
  task: diagnose
  answers: {observations: {tight_near_ends: true, frees_when_bolts_loosened: true}, symptoms: [high_torque]}
- say: "走到靠近尾端就很吃力，把支撑座的螺丝松开就轻了。"
  task: diagnose
  answers: {observations: {tight_near_ends: true, frees_when_bolts_loosened: true}, symptoms: [high_torque]}
- say: "丝杠很紧，松了螺母座螺丝也一样紧。"
  task: diagnose
  answers: {symptoms: [high_torque], observations: {frees_when_bolts_loosened: false}}
- say: "There's a tick exactly once for each turn of the screw."
  task: diagnose
  answers: {symptoms: [noise], observations: {once_per_turn: true}}
- say: "Ticking noise, but it's random, nothing to do with screw rotation."
  task: diagnose
  answers: {symptoms: [noise], observations: {once_per_turn: false}}
- say: "每轉一圈就叩一聲。"
  task: diagnose
  answers: {observations: {once_per_turn: true}, symptoms: [noise]}
- say: "Put the screw on V blocks and the middle is out by 0.4 mm."
  task: diagnose
  answers: {observations: {shaft_runs_out: true}, shaft_runout: 0.4}
- say: "It shakes, and you can see the screw wobbling even at a crawl."
  task: diagnose
  answers: {symptoms: [vibration], observations: {only_at_speed: false}}
- say: "丝杠放V型块上打表，中间跳了0.5，走起来会抖。"
  task: diagnose
  answers: {observations: {shaft_runs_out: true}, shaft_runout: 0.5, symptoms: [vibration]}
- say: "Backlash is 0.05 no matter where on the travel I check it."
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.05, observations: {worse_in_used_zone: false}}
- say: "反向间隙中间0.08，两头只有0.02。"
  task: diagnose
  answers: {observations: {worse_in_used_zone: true}, symptoms: [backlash], measured_backlash: 0.08}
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
- say: "The vibration is there even with no tool in the spindle."
  task: diagnose
  answers: {symptoms: [vibration], observations: {only_when_cutting: false}}
- say: "空跑没问题，一吃刀就抖。"
  task: diagnose
  answers: {observations: {only_when_cutting: true}, symptoms: [vibration]}
- say: "空跑也會有異音，跟切削無關。"
  task: diagnose
  answers: {observations: {only_when_cutting: false}, symptoms: [noise]}
- say: "Head falls 10 mm as soon as the servos are disabled. Never moves when they're on."
  task: diagnose
  answers: {symptoms: [axis_drops], observations: {only_with_power_off: true}}
- say: "Z轴通电状态下也会慢慢往下溜。"
  task: diagnose
  answers: {axis: z, observations: {only_with_power_off: false}, symptoms: [axis_drops]}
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
- say: "Fixed end housing reads 70 C after an hour."
  task: diagnose
  answers: {observations: {bearing_hot_or_noisy: true}, symptoms: [overheating]}
- say: "The squeal moves up and down the screw with the carriage."
  task: diagnose
  answers: {symptoms: [noise], observations: {nut_hot_or_noisy: true}}
- say: "声音是从螺母那里传出来的，两头轴承不响。"
  task: diagnose
  answers: {observations: {nut_hot_or_noisy: true, bearing_hot_or_noisy: false}, symptoms: [noise]}
- say: "螺帽摸起來很燙，比機身高20度。"
  task: diagnose
  answers: {observations: {nut_hot_or_noisy: true}, symptoms: [overheating], nut_temperature_rise: 20.0}
- say: "Squealing X. Oil comes out at the ways but none at the ball nut."
  task: diagnose
  answers: {symptoms: [noise], axis: x, observations: {track_dry: true}}
- say: "有异响，丝杠上一点油都看不到。"
  task: diagnose
  answers: {symptoms: [noise], observations: {track_dry: true}}
- say: "Noisy, although the screw is clean and well greased."
  task: diagnose
  answers: {symptoms: [noise], observations: {debris_on_track: false, track_dry: false}}
- say: "螺桿上卡了很多鋁屑，走起來卡卡的。"
  task: diagnose
  answers: {symptoms: [rough_motion], observations: {debris_on_track: true}}
- say: "Under a loupe there are small flakes missing from the groove, and it rumbles."
  task: diagnose
  answers: {observations: {track_damaged: true}, symptoms: [noise]}
- say: "It's noisy but the raceway looks bright and smooth, no pitting or rust."
  task: diagnose
  answers: {symptoms: [noise], observations: {track_damaged: false, track_rusty: false}}
- say: "Machine sat in a barn and the screw has surface rust along half its length. Moves roughly."
  task: diagnose
  answers: {observations: {track_rusty: true}, symptoms: [rough_motion]}
- say: "One of the plastic deflectors has popped out of the nut and it clicks."
  task: diagnose
  answers: {observations: {return_damaged: true}, symptoms: [breakage, noise]}
- say: "回珠管被撞扁了，钢珠卡住走不动。"
  task: diagnose
  answers: {observations: {return_damaged: true}, symptoms: [breakage, high_torque]}
- say: "Opened the nut and two of the balls were in halves."
  task: diagnose
  answers: {observations: {balls_broken: true}, symptoms: [breakage]}
- say: "The screw sheared right where it steps down for the bearing."
  task: diagnose
  answers: {observations: {shaft_end_broken: true}, symptoms: [breakage]}
- say: "丝杠在电机端轴肩那里断了。"
  task: diagnose
  answers: {observations: {shaft_end_broken: true}, symptoms: [breakage]}
- say: "Night shift buried the turret in the chuck and X has been noisy ever since."
  task: diagnose
  answers: {observations: {after_crash: true}, axis: x, symptoms: [noise]}
- say: "It has never been crashed, but the backlash is 0.05."
  task: diagnose
  answers: {observations: {after_crash: false}, symptoms: [backlash], measured_backlash: 0.05}
- say: "没撞过机，也没拆过，突然就有异响了。"
  task: diagnose
  answers: {observations: {after_crash: false, after_reassembly: false}, symptoms: [noise]}
- say: "Was fine until I took the screw out to clean it, now it's notchy."
  task: diagnose
  answers: {observations: {since_new: false, after_reassembly: true}, symptoms: [rough_motion]}
- say: "保養時把螺桿拆下來洗，裝回去就變很緊。"
  task: diagnose
  answers: {observations: {after_reassembly: true}, symptoms: [high_torque]}
- say: "It's done this since the day I finished the build: Y binds."
  task: diagnose
  answers: {observations: {since_new: true}, axis: y, symptoms: [rough_motion]}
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
- say: "How much backlash is normal for a rolled screw?"
- say: "I don't want the head to drop when the power goes off."
- say: "Do ball screws get noisy as they age?"
- say: "My last machine had terrible backlash, so this time I want preloaded nuts."
- say: "客户要求不能有异响，温升不能太高。"
- say: "The shop gets really hot in summer."
- say: "The press shakes the floor next to this machine."
- say: "Noise isn't a big deal for me."
- say: "A bit of backlash is fine for woodworking."
  answers: {application: woodworking}
- say: "It has to hold without sinking overnight."
- say: "怎么防止丝杠生锈？"
- say: "The seller says the screw may arrive slightly bent."
