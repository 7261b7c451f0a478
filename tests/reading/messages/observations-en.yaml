# Model-written and model-labelled. ../test_messages.py describes the keys.
- say: "no idea"
  context: {task: diagnose, asked: observations.track_dry}
  answers: {observations: {track_dry: unknown}}
- say: "it's tight"
  context: {task: diagnose, asked: observations.coupling_slips}
  answers: {observations: {coupling_slips: false}}
- say: "yeah it moves"
  context: {task: diagnose, asked: observations.screw_end_moves}
  answers: {observations: {screw_end_moves: true}}
- say: "not dry at all"
  context: {task: diagnose, asked: observations.track_dry}
  answers: {observations: {track_dry: false}}
- say: "no, but the nut is really hot"
  context: {task: diagnose, asked: observations.track_rusty}
  task: diagnose
  answers: {observations: {track_rusty: false, nut_hot_or_noisy: true}, symptoms: [overheating]}
- say: "X axis has 0.08 backlash since a crash, coupling is tight"
  task: diagnose
  answers: {axis: x, measured_backlash: 0.08, symptoms: [backlash], observations: {after_crash: true, coupling_slips: false}}
- say: "about 5 thou of slop in Y, no play in the bearing"
  task: diagnose
  answers: {measured_backlash: 0.127, symptoms: [backlash], observations: {screw_end_moves: false}, axis: y}
- say: "The screw whips like crazy above 1500 rpm"
  task: diagnose
  answers: {symptoms: [vibration], observations: {only_at_speed: true}, fault_speed: 1500}
- say: "keeps loosing steps on rapids, fine at low speed"
  task: diagnose
  answers: {symptoms: [position_drift], observations: {only_at_speed: true}}
- say: "squealing from the end bearing and it gets hot"
  task: diagnose
  answers: {symptoms: [noise, overheating], observations: {bearing_hot_or_noisy: true}}
- say: "been grinding ever since I replaced the nut"
  task: diagnose
  answers: {symptoms: [noise], observations: {after_reassembly: true}}
- say: "checked the coupling, it's fine. backlash is worse in the middle of travel"
  task: diagnose
  answers: {symptoms: [backlash], observations: {coupling_slips: false, worse_in_used_zone: true}}
- say: "binds near the ends but frees up when I loosen the nut bolts"
  task: diagnose
  answers: {symptoms: [rough_motion], observations: {tight_near_ends: true, frees_when_bolts_loosened: true}}
- say: "there's a tick once per revolution"
  task: diagnose
  answers: {symptoms: [noise], observations: {once_per_turn: true}}
- say: "screw is bone dry and there's rust on the shaft, feels notchy by hand"
  task: diagnose
  answers: {observations: {track_dry: true, track_rusty: true, rough_by_hand: true}, symptoms: [rough_motion]}
- say: "the head creeps down when I switch the machine off"
  task: diagnose
  answers: {symptoms: [axis_drops], observations: {only_with_power_off: true}}
- say: "ripples in the finish, only when cutting aluminium"
  task: diagnose
  answers: {symptoms: [surface_finish], observations: {only_when_cutting: true}}
- say: "ball screw snapped at the journal"
  task: diagnose
  answers: {symptoms: [breakage], observations: {shaft_end_broken: true}}
- say: "return tube is cracked and balls fell out"
  task: diagnose
  answers: {symptoms: [breakage], observations: {return_damaged: true, balls_broken: true}}
- say: "swapped the X and Y drives and the problem followed the drive, it drifts"
  task: diagnose
  answers: {symptoms: [position_drift], observations: {follows_swapped_drive: true}}
- say: "with the motor uncoupled it still vibrates"
  task: diagnose
  answers: {symptoms: [vibration], observations: {fault_with_motor_uncoupled: true}}
- say: "Z shudders. Motor runs smooth when disconnected."
  task: diagnose
  answers: {symptoms: [vibration], observations: {fault_with_motor_uncoupled: false}, axis: z}
- say: "position drifts as it warms up"
  task: diagnose
  answers: {symptoms: [position_drift], observations: {changes_with_warm_up: true}}
- say: "unbolted the nut and the table is still stiff"
  task: diagnose
  answers: {symptoms: [high_torque], observations: {slide_stiff_without_nut: true}}
- say: "I can rock the table by hand and the finish is terrible"
  task: diagnose
  answers: {observations: {slide_rocks: true}, symptoms: [surface_finish]}
- say: "the nut bracket moves when it reverses, 0.15mm backlash"
  task: diagnose
  answers: {observations: {housing_moves: true}, symptoms: [backlash], measured_backlash: 0.15}
- say: "the screw moves in and out when I change direction"
  task: diagnose
  answers: {observations: {screw_end_moves: true}, symptoms: [backlash]}
- say: "track is pitted and full of chips, very noisy"
  task: diagnose
  answers: {observations: {track_damaged: true, debris_on_track: true}, symptoms: [noise]}
- say: "never crashed it, but it has been rough since day one"
  task: diagnose
  answers: {observations: {after_crash: false, since_new: true}, symptoms: [rough_motion]}
- say: "Accidentally ran the nut off the end and bearings went all over the garage. Repacked it but now it locks up every few turns."
  task: diagnose
  answers: {symptoms: [high_torque], observations: {balls_broken: true, after_reassembly: true}}
- say: "Y axis on our Haas has started to sound like a jet engine on rapids. No alarms, parts still in tolerance."
  task: diagnose
  answers: {symptoms: [noise], observations: {only_at_speed: true}, axis: y}
  missed: [observations.only_at_speed]
- say: "When the drives are off the head slowly winds itself down onto the table."
  task: diagnose
  answers: {symptoms: [axis_drops], observations: {only_with_power_off: true}}
- say: "Seeing evenly spaced lines on the walls of my pockets, 5mm apart, same as the screw pitch"
  task: diagnose
  answers: {fault_spacing: 5, symptoms: [surface_finish], observations: {once_per_turn: true}}
- say: "Had a nasty crash last week. Since then there's a knock every time X changes direction."
  task: diagnose
  answers: {observations: {after_crash: true}, symptoms: [noise], axis: x}
- say: "Indicator on the end of the screw shows no movement, but I still have .004\" lash"
  task: diagnose
  answers: {observations: {screw_end_moves: false}, symptoms: [backlash], measured_backlash: 0.1016}
- say: "Set screws on the coupler are tight and the gibs are adjusted, yet it loses position"
  task: diagnose
  answers: {observations: {coupling_slips: false}, symptoms: [position_drift]}
- say: "it's not the coupling, it's not loose. still getting a clunk"
  task: diagnose
  answers: {symptoms: [noise], observations: {coupling_slips: false}}
  missed: [observations.coupling_slips]
- say: "Machine sat in a damp barn for 3 years, screws have surface rust and feel like there's sand in them"
  task: diagnose
  answers: {observations: {track_rusty: true}, symptoms: [rough_motion], environment: wet}
- say: "I can feel a bump every turn when I spin the screw with my fingers"
  task: diagnose
  answers: {symptoms: [rough_motion], observations: {rough_by_hand: true, once_per_turn: true}}
- say: "Z gets really hard to crank in the top 2 inches of travel"
  task: diagnose
  answers: {symptoms: [high_torque], observations: {tight_near_ends: true}, axis: z}
  missed: [observations.tight_near_ends]
- say: "There's zero backlash cold, but after an hour the parts grow by 0.03"
  task: diagnose
  answers: {symptoms: [position_drift], observations: {changes_with_warm_up: true}, measured_drift: 0.03}
  missed: [observations.changes_with_warm_up]
- say: "Found a couple of tiny steel balls in the chip tray under the Y screw"
  task: diagnose
  answers: {symptoms: [breakage], observations: {balls_broken: true}, axis: y}
- say: "Ballnut is making a crunching noise and there's black paste with glitter in it coming out"
  task: diagnose
  answers: {symptoms: [noise], observations: {nut_hot_or_noisy: true}}
- say: "after putting new angular contacts in, the bearing block runs hot"
  task: diagnose
  answers: {observations: {after_reassembly: true, bearing_hot_or_noisy: true}, symptoms: [overheating]}
- say: "the motor turns but the screw doesn't"
  task: diagnose
  answers: {observations: {coupling_slips: true}}
- say: "Should the nut feel this rough? It's brand new"
  task: diagnose
  answers: {symptoms: [rough_motion], observations: {since_new: true}}
- say: "The noise isn't coming from the nut, it's at the motor end bearing"
  task: diagnose
  answers: {symptoms: [noise], observations: {nut_hot_or_noisy: false, bearing_hot_or_noisy: true}}
  missed: [observations.bearing_hot_or_noisy]
- say: "I dropped the feed to 1000 mm/min and it still misses steps"
  task: diagnose
  answers: {symptoms: [position_drift], observations: {only_at_speed: false}}
- say: "I'm getting .006 of backlash on X with brand new double nuts. Bearings are preloaded, no end play on the screw."
  task: diagnose
  answers: {symptoms: [backlash], observations: {screw_end_moves: false, since_new: true}, axis: x}
  doubts: [measured_backlash]
- say: "The ballscrew gets harder and harder to turn as the nut gets close to the motor end."
  task: diagnose
  answers: {symptoms: [high_torque], observations: {tight_near_ends: true}}
- say: "Nut came off the screw while I was cleaning it, lost some of the balls."
  task: diagnose
  answers: {symptoms: [breakage], observations: {balls_broken: true, nut_was_off_shaft: true}}
- say: "Head drops about 2mm as soon as I hit estop"
  task: diagnose
  answers: {symptoms: [axis_drops], observations: {only_with_power_off: true}}
- say: "It was fine until I ran it into the vise. Now X has a rough patch near the middle."
  task: diagnose
  answers: {observations: {after_crash: true, since_new: false}, symptoms: [rough_motion], axis: x}
- say: "swapped motors between X and Y, X still stutters"
  task: diagnose
  answers: {observations: {follows_swapped_drive: false}, symptoms: [rough_motion], axis: x}
- say: "With the belt off the screw spins nice and smooth, no grittiness, but under power it shudders"
  task: diagnose
  answers: {observations: {rough_by_hand: false}, symptoms: [vibration]}
  missed: [observations.rough_by_hand]
- say: "Thrust bearing locknut had backed off. Have about 0.3mm of end float."
  task: diagnose
  answers: {observations: {lock_nut_loose: true, screw_end_moves: true}, symptoms: [backlash], screw_end_play: 0.3}
- say: "Ball nut feels like it has square balls lol. only when turning by hand, can't hear anything under power"
  task: diagnose
  answers: {symptoms: [rough_motion], observations: {rough_by_hand: true}}
  missed: [symptoms.rough_motion, observations.rough_by_hand, task]
- say: "Z won't stay up when the steppers are idle"
  task: diagnose
  answers: {symptoms: [axis_drops], observations: {only_with_power_off: true}, motor_type: stepper, axis: z}
  missed: [motor_type]
- say: "the gibs are fine, no rocking"
  context: {task: diagnose, asked: observations.slide_rocks}
  answers: {observations: {slide_rocks: false}}
- say: "I can't turn the screw by hand at all once the bearing block is bolted down. Loose, it spins fine."
  task: diagnose
  answers: {symptoms: [high_torque], observations: {frees_when_bolts_loosened: true}}
  missed: [observations.frees_when_bolts_loosened]
- say: "My Z sags overnight by an inch or so with the machine powered down"
  task: diagnose
  answers: {symptoms: [axis_drops], observations: {only_with_power_off: true}, axis: z}
- say: "The long axis starts vibrating violently at around 4000mm/min, below that it's silky"
  task: diagnose
  answers: {symptoms: [vibration], observations: {only_at_speed: true}, fault_speed: 66.6666666667 mm/s}
- say: "Plastic deflector popped out of the nut and a few balls came with it"
  task: diagnose
  answers: {symptoms: [breakage], observations: {return_damaged: true, balls_broken: true}}
  missed: [observations.balls_broken]
- say: "Got 0.1mm play between the nut and the screw, bearing end is rock solid"
  task: diagnose
  answers: {symptoms: [backlash], observations: {nut_moves_on_screw: true}, nut_play: 0.1}
- say: "Just installed new Chinese ballscrews and there's a tight spot every revolution"
  task: diagnose
  answers: {symptoms: [rough_motion], observations: {once_per_turn: true, after_reassembly: true}}
- say: "Wood dust packed into the ball nut, X is now very stiff"
  task: diagnose
  answers: {observations: {debris_on_track: true}, symptoms: [high_torque], axis: x}
- say: "coupling keeps coming loose and the axis loses its place"
  task: diagnose
  answers: {observations: {coupling_slips: true}, symptoms: [position_drift]}
- say: "It only loses steps when cutting, air cuts are perfect"
  task: diagnose
  answers: {symptoms: [position_drift], observations: {only_when_cutting: true}}
- say: "End of the screw sheared off right where the pulley sits"
  task: diagnose
  answers: {symptoms: [breakage], observations: {shaft_end_broken: true}}
- say: "Squeaks when cold, quiet once it's warmed up"
  task: diagnose
  answers: {symptoms: [noise], observations: {changes_with_warm_up: true}}
- say: "Brand new build and the Y axis stalls about 100mm from each end. Middle is fine."
  task: diagnose
  answers: {observations: {since_new: true, tight_near_ends: true}, symptoms: [high_torque], axis: y}
- say: "After about an hour of running the Z depth is off by a few tenths and it comes back when it cools down"
  task: diagnose
  answers: {symptoms: [position_drift], observations: {changes_with_warm_up: true}, axis: z}
- say: "spindle head slams down if the breaker trips"
  task: diagnose
  answers: {symptoms: [axis_drops], observations: {only_with_power_off: true}}
  missed: [observations.only_with_power_off]
- say: "Axis squeaks like a mouse. Oiler is working, screw is wet with oil."
  task: diagnose
  answers: {symptoms: [noise], observations: {track_dry: false}, lubrication: oil}
- say: "It's noisy both cutting and just jogging, at any speed"
  task: diagnose
  answers: {symptoms: [noise], observations: {only_when_cutting: false, only_at_speed: false}}
- say: "There's a clunk and I can see the whole bearing block shift"
  task: diagnose
  answers: {symptoms: [noise], observations: {housing_moves: true}}
- say: "Turned the screw by hand with the motor removed and it's smooth as butter, so why does it judder?"
  task: diagnose
  answers: {observations: {rough_by_hand: false}, symptoms: [vibration]}
- say: "Put the machine back together after a move and now Z is binding near the top."
  task: diagnose
  answers: {symptoms: [rough_motion], observations: {after_reassembly: true, tight_near_ends: true}, axis: z}
- say: "With the power off the Z axis slides to the bottom on its own."
  task: diagnose
  answers: {symptoms: [axis_drops], observations: {only_with_power_off: true}, axis: z}
- say: "Nut feels lumpy as I run it down the screw, sort of catches and then lets go."
  task: diagnose
  answers: {symptoms: [rough_motion], observations: {rough_by_hand: true}}
  missed: [observations.rough_by_hand]
- say: "Took the nut off without a tube like an idiot and the balls are now in a cup."
  task: diagnose
  answers: {symptoms: [breakage], observations: {balls_broken: true, after_reassembly: true}}
  missed: [task, symptoms.breakage, observations.balls_broken, observations.after_reassembly]
- say: "Y motor stalls out at anything over 100 ipm but is happy below."
  task: diagnose
  answers: {symptoms: [high_torque], observations: {only_at_speed: true}, fault_speed: "42.3333333333 mm/s", axis: y}
- say: "The fixed end block is too hot to touch after ten minutes and there's a faint whine."
  task: diagnose
  answers: {symptoms: [overheating, noise], observations: {bearing_hot_or_noisy: true}}
- say: "X screw has a noticeable amount of axial movement, I can see the pulley going in and out."
  task: diagnose
  answers: {symptoms: [backlash], observations: {screw_end_moves: true}, axis: x}
- say: "screw is rusty in patches and the nut goes crunch when it gets there"
  task: diagnose
  answers: {observations: {track_rusty: true}, symptoms: [rough_motion]}
- say: "As soon as I disable the drives the spindle carriage comes crashing down."
  task: diagnose
  answers: {symptoms: [axis_drops], observations: {only_with_power_off: true}}
- say: "Bought a set of cheap 1204s and one of them is very notchy straight out of the box."
  task: diagnose
  answers: {screw: "1204", symptoms: [rough_motion], observations: {since_new: true}}
- say: "Long screw starts whipping and making a racket above about 6 m/min."
  task: diagnose
  answers: {symptoms: [vibration, noise], observations: {only_at_speed: true}, fault_speed: "100 mm/s"}
- say: "Since the crash on Friday the X axis groans and the load is way up."
  task: diagnose
  answers: {observations: {after_crash: true}, symptoms: [noise, high_torque], axis: x}
- say: "The ball nut's return tube got knocked and now balls are dribbling out."
  task: diagnose
  answers: {symptoms: [breakage], observations: {return_damaged: true, balls_broken: true}}
- say: "Ballscrew and nut get uncomfortably hot on long programs, no noise though."
  task: diagnose
  answers: {symptoms: [overheating], observations: {nut_hot_or_noisy: true}}
- say: "I checked the coupler and it isn't slipping, but X still doesn't come back to zero."
  task: diagnose
  answers: {observations: {coupling_slips: false}, symptoms: [position_drift], axis: x}
- say: "Lathe's X is sloppy, I can push the toolpost back and forth and see the screw moving with it."
  task: diagnose
  answers: {application: lathe, symptoms: [backlash], observations: {screw_end_moves: true}, axis: x}
  missed: [observations.screw_end_moves]
- say: "If the power goes out the head falls and smashes the tool."
  task: diagnose
  answers: {symptoms: [axis_drops], observations: {only_with_power_off: true}}
- say: "After repacking the nut with bigger balls it's tight and feels gritty."
  task: diagnose
  answers: {observations: {after_reassembly: true}, symptoms: [rough_motion]}
- say: "The end of the ballscrew broke off inside the coupling."
  task: diagnose
  answers: {symptoms: [breakage], observations: {shaft_end_broken: true}}
- say: "Support bearing is running hot, about 70C, nut stays cool."
  task: diagnose
  answers: {symptoms: [overheating], observations: {bearing_hot_or_noisy: true, nut_hot_or_noisy: false}}
- say: "No slop in the coupler or the bearings, but the table still has 0.1 of backlash."
  task: diagnose
  answers: {observations: {coupling_slips: false, screw_end_moves: false}, symptoms: [backlash], measured_backlash: 0.1}
- say: "It's been squeaking since I built it. Lube doesn't help."
  task: diagnose
  answers: {symptoms: [noise], observations: {since_new: true}}
- say: "The screw is covered in MDF dust and the axis has become jerky."
  task: diagnose
  answers: {observations: {debris_on_track: true}, symptoms: [rough_motion]}
- say: "Z goes down fine but stalls going up, even at slow speed."
  task: diagnose
  answers: {symptoms: [high_torque], observations: {only_at_speed: false}, axis: z}
- say: "There's a high pitched whine from the X nut whenever it moves."
  task: diagnose
  answers: {symptoms: [noise], observations: {nut_hot_or_noisy: true}, axis: x}
- say: "The head slowly sinks when the machine is switched off for the night."
  task: diagnose
  answers: {symptoms: [axis_drops], observations: {only_with_power_off: true}}
- say: "Reassembled the Y axis yesterday and now it's stiff as hell and the motor's getting warm."
  task: diagnose
  answers: {observations: {after_reassembly: true}, symptoms: [high_torque, overheating], axis: y}
- say: "Found bits of broken ball in the grease when I wiped the screw."
  task: diagnose
  answers: {symptoms: [breakage], observations: {balls_broken: true}}
- say: "Clunk on direction change. Gibs adjusted, coupling secure, no end float."
  task: diagnose
  answers: {symptoms: [noise], observations: {coupling_slips: false, screw_end_moves: false}}
- say: "The Y axis hesitates and stutters, but only when it's cold."
  task: diagnose
  answers: {symptoms: [rough_motion], observations: {changes_with_warm_up: true}, axis: y}
- say: "Drove the Z into the table last week and it hasn't sounded right since."
  task: diagnose
  answers: {observations: {after_crash: true}, symptoms: [noise]}
- say: "Why would a brand new ballscrew have this much play in the nut?"
  task: diagnose
  answers: {symptoms: [backlash], observations: {nut_moves_on_screw: true, since_new: true}}
- say: "Whenever the spindle box is left unpowered it creeps downward."
  task: diagnose
  answers: {symptoms: [axis_drops], observations: {only_with_power_off: true}}
- say: "Getting a washboard pattern on faced parts ever since we changed the X screw."
  task: diagnose
  answers: {symptoms: [surface_finish], observations: {after_reassembly: true, after_change: true}, axis: x}
- say: "Ran the nut too far and it spat a handful of balls on the floor."
  task: diagnose
  answers: {symptoms: [breakage], observations: {balls_broken: true}}
- say: "Both end bearings get hot within minutes of starting up."
  task: diagnose
  answers: {symptoms: [overheating], observations: {bearing_hot_or_noisy: true}}
- say: "At 5000 mm/min the screw starts shaking so hard the tools rattle off the bench. Slower is fine."
  task: diagnose
  answers: {symptoms: [vibration], observations: {only_at_speed: true}, fault_speed: 83.3333333333 mm/s}
- say: "The coupling isn't loose and there's no rust or dirt on the screw, but it still binds."
  task: diagnose
  answers: {observations: {coupling_slips: false, track_rusty: false, debris_on_track: false}, symptoms: [rough_motion]}
- say: "hit the hard stop at full rapid, now theres a click every rev"
  task: diagnose
  answers: {observations: {after_crash: true, once_per_turn: true}, symptoms: [noise]}
