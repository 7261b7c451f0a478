# Model-written and model-labelled. ../test_messages.py describes the keys.
- say: "end play is 0.002 mm"
  task: diagnose
  answers: {screw_end_play: 0.002, symptoms: [backlash]}
- say: "no noise or vibration, just lots of lash"
  task: diagnose
  answers: {symptoms: [backlash]}
- say: "no noise, heat or play, but the servo trips on overload"
  task: diagnose
  answers: {symptoms: [high_torque], motor_type: servo}
- say: "Axis is noisy. Could it be the bearings?"
  task: diagnose
  answers: {symptoms: [noise]}
- say: "got some backlash, maybe the coupling is loose"
  task: diagnose
  answers: {symptoms: [backlash]}
- say: "my buddy says the screw is bent, all I know is it vibrates"
  task: diagnose
  answers: {symptoms: [vibration]}
- say: "replaced the bearings but no change, still rumbles"
  task: diagnose
  answers: {symptoms: [noise], repairs: {support_bearing.damaged: false}}
- say: "coupler was loose so I tightened it, still have slop"
  task: diagnose
  answers: {symptoms: [backlash], repairs: {coupling.loose: false}}
- say: "parts come out 0.2 short, same amount every time"
  task: diagnose
  answers: {symptoms: [position_error]}
- say: "bad vibraton and backlsh on my lathe"
  task: diagnose
  answers: {symptoms: [vibration, backlash], application: lathe}
- say: "it doesn't run smoothly"
  task: diagnose
  answers: {symptoms: [rough_motion]}
- say: "My X carriage sounds like a coffee grinder whenever it rapids left, quiet going right."
  task: diagnose
  answers: {symptoms: [noise], axis: x}
- say: "Circles are coming out egg shaped with little flats where the axis turns around."
  task: diagnose
  answers: {symptoms: [backlash]}
- say: "If I grab the table I can shove it back and forth about 10 thou with the motor locked."
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.254}
- say: "Handwheel turns a good quarter turn before the table starts to move."
  task: diagnose
  answers: {symptoms: [backlash]}
- say: "Every job ends up a couple of mm further left than it started and it gets worse the longer the program."
  task: diagnose
  answers: {symptoms: [position_drift]}
- say: "I command 100mm and get 99.4, every single time."
  task: diagnose
  answers: {symptoms: [position_error], commanded_move: 100, measured_move: 99.4}
- say: "New ballscrew from aliexpress, nut barely turns. Took the wipers out and no difference."
  task: diagnose
  answers: {symptoms: [high_torque]}
- say: "The Z stepper is too hot to hold after 20 mins and occasionally it just buzzes and doesn't move"
  task: diagnose
  answers: {symptoms: [overheating, noise, high_torque], motor_type: stepper, axis: z}
- say: "Gantry jumps and stutters at low feed, smooth when going fast"
  task: diagnose
  answers: {symptoms: [rough_motion]}
- say: "Screw visibly wobbles in the middle when it spins and the whole frame shakes"
  task: diagnose
  answers: {symptoms: [vibration]}
- say: "Load meter on X sits at 120% just jogging around. Way lube tank is full."
  task: diagnose
  answers: {symptoms: [high_torque], axis: x}
- say: "Not sure if it's backlash or flex, but holes come out undersized"
  task: diagnose
  answers: {symptoms: [position_error]}
- say: "lathe cross slide won't hold size, diameters wander a thou or two part to part"
  task: diagnose
  answers: {application: lathe, symptoms: [position_drift]}
- say: "No grinding or anything, it simply stops halfway with a following error"
  task: diagnose
  answers: {symptoms: [high_torque]}
- say: "Servo hums and oscillates at standstill. Lowering gain helped a bit."
  task: diagnose
  answers: {motor_type: servo, symptoms: [noise, vibration], observations: {hunts_at_rest: true}}
- say: "X is fine. Y has a ton of play."
  task: diagnose
  answers: {symptoms: [backlash], axis: y}
- say: "Z axis on my PM-25 makes a horrible screech going down, fine going up."
  task: diagnose
  answers: {application: milling_machine, symptoms: [noise], axis: z}
- say: "Y randomly stalls during long 3D carves, and then everything after is shifted over."
  task: diagnose
  answers: {symptoms: [high_torque, position_drift], axis: y}
- say: "Anyone know why my table would jerk along instead of gliding at slow jog speeds?"
  task: diagnose
  answers: {symptoms: [rough_motion]}
- say: "There is a rhythmic thump from X that speeds up with the feed."
  task: diagnose
  answers: {symptoms: [noise], axis: x}
- say: "Bought a used VMC, Z growls like a bad wheel bearing and the cover was full of coolant sludge."
  task: diagnose
  answers: {application: machining_center, symptoms: [noise], axis: z}
- say: "my z keeps plunging deeper every pass even tho the gcode is right"
  task: diagnose
  answers: {symptoms: [position_drift], axis: z}
- say: "A 100 mm square comes out 100.0 in X and 99.7 in Y. Always."
  task: diagnose
  answers: {symptoms: [position_error], commanded_move: 100.0, measured_move: 99.7}
- say: "The screw has a visible wobble and I can see it in the print as bands."
  task: diagnose
  answers: {symptoms: [surface_finish]}
- say: "Servo faults with overcurrent as soon as I try to jog Z up. Down is ok."
  task: diagnose
  answers: {motor_type: servo, symptoms: [high_torque], axis: z}
- say: "X axis motor is getting crazy hot while Y and Z stay cool"
  task: diagnose
  answers: {symptoms: [overheating]}
- say: "there's no slop that I can feel but it chatters badly in climb cuts"
  task: diagnose
  answers: {symptoms: [vibration]}
- say: "Haven't checked the coupling yet. Axis has lost motion on reversal."
  task: diagnose
  answers: {symptoms: [backlash]}
- say: "The dealer reckons the ballscrew is worn out. Symptoms are poor surface finish and a whine at high rpm."
  task: diagnose
  answers: {symptoms: [surface_finish, noise]}
- say: "greased it and the squeak went away, but the backlash remains"
  task: diagnose
  answers: {symptoms: [backlash], lubrication: grease}
- say: "Home position creeps by a few thou every cycle, always in the same direction"
  task: diagnose
  answers: {symptoms: [position_drift]}
- say: "Something let go with a bang and now the motor spins but nothing moves"
  task: diagnose
  answers: {symptoms: [breakage]}
  missed: [symptoms.breakage]
- say: "My X axis isn't repeating. Indicator comes back to a different number each time."
  task: diagnose
  answers: {symptoms: [position_drift], axis: x}
- say: "gantry racks and binds on one side, wont move unless I help it"
  task: diagnose
  answers: {symptoms: [rough_motion, high_torque]}
- say: "0.03 on the indicator"
  context: {task: diagnose, asked: screw_end_play}
  answers: {screw_end_play: 0.03}
- say: "Lately the Y axis sounds rough, kind of a gravelly rumble, mostly toward the back of the machine."
  task: diagnose
  answers: {symptoms: [noise], axis: y}
- say: "When I reverse the X the DRO counts 3 thou before the table actually moves."
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.0762, axis: x}
- say: "Second op never lines up with the first, Y is off by a different amount each run."
  task: diagnose
  answers: {symptoms: [position_drift], axis: y}
- say: "Router has started leaving wavy edges on straight cuts. Tightened everything I could find."
  task: diagnose
  answers: {application: router, symptoms: [surface_finish]}
- say: "ballnut locks solid in one direction but runs free the other way"
  task: diagnose
  answers: {symptoms: [high_torque]}
- say: "x axis skipping, makes a rrrrr sound and stops, lowering accel didnt fix"
  task: diagnose
  answers: {symptoms: [position_drift, noise, high_torque], axis: x}
- say: "Screw gets warm enough that I can't keep my hand on it after a 30 minute job"
  task: diagnose
  answers: {symptoms: [overheating]}
- say: "Over 500mm the axis comes up 0.4 long, and over 250 it's 0.2, so it scales"
  task: diagnose
  answers: {symptoms: [position_error], observations: {error_proportional: true}}
- say: "we replaced the servo amp and the encoder cable, still get the same jitter when stationary"
  task: diagnose
  answers: {symptoms: [vibration], motor_type: servo, repairs: {electrical.drive: false}, observations: {hunts_at_rest: true}}
- say: "the clicking is gone now but Z still isn't accurate"
  task: diagnose
  answers: {symptoms: [position_error], axis: z}
- say: "No backlash, no noise. The only issue is the motor running hot."
  task: diagnose
  answers: {symptoms: [overheating]}
- say: "I don't think the screw is bent. It just howls at speed."
  task: diagnose
  answers: {symptoms: [noise]}
- say: "Is it normal for a new ballscrew to feel a bit notchy?"
  task: diagnose
  answers: {symptoms: [rough_motion]}
- say: "lathe Z leaves a pattern like a fine thread on the part, repeats every 5mm"
  task: diagnose
  answers: {application: lathe, symptoms: [surface_finish], axis: z, fault_spacing: 5.0}
- say: "X has developed a loud knocking when changing direction, you can feel it through the table."
  task: diagnose
  answers: {symptoms: [noise], axis: x}
- say: "I measured 0.12 mm of backlash on Z which seems like a lot for a C7 screw"
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.12, grade: C7, axis: z}
- say: "my cnc is cutting everything about 1% too small in X"
  task: diagnose
  answers: {symptoms: [position_error], axis: x, observations: {error_proportional: true}}
- say: "The carriage moves in little hops instead of smoothly"
  task: diagnose
  answers: {symptoms: [rough_motion]}
- say: "Got a used THK screw off ebay. It's got a gritty spot and what looks like pitting in the groove."
  task: diagnose
  answers: {symptoms: [rough_motion]}
- say: "table has noticeable play along X even with the servo holding"
  task: diagnose
  answers: {symptoms: [backlash], motor_type: servo, axis: x}
- say: "Y ballscrew flops around like a skipping rope at full speed"
  task: diagnose
  answers: {symptoms: [vibration], axis: y}
- say: "I keep breaking couplers on the X axis, third one this year"
  task: diagnose
  answers: {symptoms: [breakage], axis: x}
- say: "Motor gets hot and the drive alarms out on I2t after a few minutes of cycling"
  task: diagnose
  answers: {symptoms: [overheating, high_torque]}
- say: "Holes are drifting further out of position as the job goes on. No missed steps according to the closed loop driver."
  task: diagnose
  answers: {symptoms: [position_drift]}
- say: "Facing cuts look like a vinyl record"
  task: diagnose
  answers: {symptoms: [surface_finish]}
- say: "Z axis intermittently goes the wrong direction or doesn't go as far as it should, ruining parts"
  task: diagnose
  answers: {symptoms: [position_drift], axis: z, observations: {runs_wrong_way: true}}
- say: "nut was a pain to get on and now it wont spin freely, feels like its grinding"
  task: diagnose
  answers: {symptoms: [rough_motion, high_torque]}
- say: "Y on my converted RF45 has roughly 8 thou of play that I can't get rid of. Tried new bearings already."
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.2032, axis: y, application: milling_machine, repairs: {support_bearing.damaged: false}}
- say: "The X ballscrew on our 1998 Fadal has gotten really loud over the past month, especially in rapids."
  task: diagnose
  answers: {symptoms: [noise], axis: x, application: machining_center}
- say: "Every so often X just loses a few mm and the rest of the job is cut in the wrong place."
  task: diagnose
  answers: {symptoms: [position_drift], axis: x}
- say: "I get faint vertical lines on every part and can't work out where they come from."
  task: diagnose
  answers: {symptoms: [surface_finish]}
  missed: [symptoms.surface_finish, task]
- say: "The gantry shakes like mad when it accelerates."
  task: diagnose
  answers: {symptoms: [vibration]}
- say: "Asked for 10 inches of travel and measured 9.985. It's the same both ways."
  task: diagnose
  answers: {symptoms: [position_error], commanded_move: 254, measured_move: 253.619}
- say: "Machine's only 3 months old and the Z already sounds like a bag of marbles."
  task: diagnose
  answers: {symptoms: [noise], axis: z}
- say: "It takes two hands to turn the Y screw now that everything is bolted up."
  task: diagnose
  answers: {symptoms: [high_torque], axis: y}
- say: "My Z height changes during a job, it ends up higher than it started."
  task: diagnose
  answers: {symptoms: [position_drift], axis: z}
- say: "No alarms and no unusual sounds, the table just shudders in one direction."
  task: diagnose
  answers: {symptoms: [vibration]}
- say: "There's a dead spot when I reverse the handwheel, about 15 degrees."
  task: diagnose
  answers: {symptoms: [backlash]}
- say: "Cleaned and regreased the screw, made no difference, still squeals."
  task: diagnose
  answers: {symptoms: [noise], repairs: {contamination.debris: false, lubrication.starved: false}}
- say: "Noticed today that the X table clicks twice whenever it reverses, and circles have a little step in them."
  task: diagnose
  answers: {symptoms: [noise]}
- say: "The Z axis on my mill has 0.15 mm of backlash, the other two are under 0.03."
  task: diagnose
  answers: {application: milling_machine, symptoms: [backlash], measured_backlash: 0.15, axis: z}
- say: "My Y axis is really hard to move, the stepper can barely push it and sometimes stalls."
  task: diagnose
  answers: {symptoms: [high_torque], motor_type: stepper, axis: y}
- say: "Engraving is offset more and more as the job runs, always toward the front."
  task: diagnose
  answers: {symptoms: [position_drift]}
  missed: [symptoms.position_drift]
- say: "Pockets consistently measure 0.1 mm under in Y only."
  task: diagnose
  answers: {symptoms: [position_error], axis: y}
- say: "There's a repeating ripple in the surface when I face with the X axis, spacing about 5mm."
  task: diagnose
  answers: {symptoms: [surface_finish], fault_spacing: 5, axis: x}
- say: "Table moves in jerks at low feed rates. Gibs aren't overtight as far as I can tell."
  task: diagnose
  answers: {symptoms: [rough_motion]}
- say: "The Z motor makes a horrible grinding sound halfway down and the axis stops."
  task: diagnose
  answers: {symptoms: [noise, high_torque], axis: z}
- say: "could a bent screw cause the vibration I'm seeing on Y?"
  task: diagnose
  answers: {symptoms: [vibration], axis: y}
- say: "Swapped the ballnut for a new one, backlash is exactly the same as before."
  task: diagnose
  answers: {symptoms: [backlash]}
- say: "Our router's Y axis has started to rumble and you can feel it buzzing in the frame."
  task: diagnose
  answers: {application: router, symptoms: [noise, vibration], axis: y}
  missed: [symptoms.vibration]
- say: "Dial indicator says 0.004\" lost when I reverse X. Was under a thou last year."
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.1016, axis: x}
- say: "The Z slide gets stuck about halfway and the driver faults out."
  task: diagnose
  answers: {symptoms: [high_torque], axis: z}
- say: "At the end of a long cut the machine is never back where it started, X is out by a millimetre or two."
  task: diagnose
  answers: {symptoms: [position_drift], axis: x}
- say: "X travel is always 0.5% longer than commanded."
  task: diagnose
  answers: {symptoms: [position_error], axis: x, observations: {error_proportional: true}}
- say: "Walls of my parts have a wavy look in one axis only."
  task: diagnose
  answers: {symptoms: [surface_finish]}
- say: "Y sticks and then jumps forward when I jog in small increments."
  task: diagnose
  answers: {symptoms: [rough_motion], axis: y}
- say: "Terrible resonance at mid speeds, the whole table rings."
  task: diagnose
  answers: {symptoms: [vibration]}
- say: "Someone told me my nut is worn, but all I get is an occasional missed step on Z."
  task: diagnose
  answers: {symptoms: [position_drift], axis: z}
- say: "X on my benchtop mill feels like it has sand in it about a third of the way along."
  task: diagnose
  answers: {application: milling_machine, symptoms: [rough_motion], axis: x}
- say: "We're seeing about 30 microns of lost motion on the Y of an older machining centre."
  task: diagnose
  answers: {application: machining_center, symptoms: [backlash], measured_backlash: 0.03, axis: y}
- say: "My lathe loses its X zero by a few hundredths over a batch of parts."
  task: diagnose
  answers: {application: lathe, symptoms: [position_drift]}
- say: "I can see the middle of the screw flapping about during rapids."
  task: diagnose
  answers: {symptoms: [vibration]}
- say: "Parts have been measuring 0.05 oversize in X, every one of them."
  task: diagnose
  answers: {symptoms: [position_error], axis: x}
- say: "Surface finish has gone downhill, lots of chatter marks on the side walls."
  task: diagnose
  answers: {symptoms: [surface_finish]}
- say: "steppers keep missing steps on the gantry, i dont think its binding anywhere"
  task: diagnose
  answers: {symptoms: [position_drift], motor_type: stepper}
- say: "Got a grinding noise from the Y axis that wasn't there last month. It's worst at the front of the table."
  task: diagnose
  answers: {symptoms: [noise], axis: y}
- say: "My converted mill has about 6 thou backlash in Z even with ballscrews."
  task: diagnose
  answers: {application: milling_machine, symptoms: [backlash], measured_backlash: 0.1524, axis: z}
- say: "X motor just sits there and hums, the screw won't budge."
  task: diagnose
  answers: {symptoms: [noise, high_torque], axis: x}
- say: "The nut runs smooth for most of the screw and then there's a notchy section near one end."
  task: diagnose
  answers: {symptoms: [rough_motion]}
- say: "Second pass never matches the first, it's like Y is losing a bit on every move."
  task: diagnose
  answers: {symptoms: [position_drift], axis: y}
  missed: [task, symptoms.position_drift]
- say: "Told it to move 300 mm and it moved 301.2. Repeats perfectly."
  task: diagnose
  answers: {symptoms: [position_error], commanded_move: 300, measured_move: 301.2}
- say: "Not a backlash problem as far as I can see, the axis simply vibrates when it's holding position."
  task: diagnose
  answers: {symptoms: [vibration]}
