# Choices that need a pattern of several words. "in" lists the tasks in which one applies; None means no task yet.

- says: orientation=vertical in select check None
  when: lifts* > in_mass, up_and_down* > in_length, in_length > up_and_down, lifts* .. in_mass .. in_length,
    in_mass .. lifts* > in_length
- says: orientation=vertical in select check None
  when: lifts* > screw_size/screw, torque .. lifts*, axis=z > up_and_down*
  anywhere: in_mass
- says: orientation=vertical in select check None
  when: in_mass .. lifts*, in_mass .. up_and_down*
  anywhere: torque
- says: orientation=vertical in check None
  when: how_long .. lifts*
  anywhere: screw motor
- says: orientation=vertical in select check None
  when: rising_travel
- says: orientation=vertical in select check None
  when: rises* > in_length, rises* > in_mass .. in_length
  anywhere: in_mass
  not_beside: incline temperature
  nowhere: incline in_angle
- says: orientation=vertical in select check None
  when: up_and_down* > in_bare, up_and_down* > structure
  anywhere: in_mass
- says: orientation=vertical in select check None
  when: up_down_about* + in_length
  anywhere: in_mass
  nowhere: stroke accuracy
- says: motor_type=stepper
  when: frame
  nowhere: motor_type=servo
- says: motor_type=stepper in diagnose
  when: stepper_word
  nowhere: motor_type=servo
- says: motor_type=servo in diagnose
  when: servo_word
  nowhere: motor_type=stepper
- says: application=printer_3d in diagnose
  when: print_word
- says: screw_kind=plain in diagnose maintain
  when: plain_screw
  nowhere: ball_word balls screw_size part_number
# Those with an industrial machine often say "lead screw" for a ball screw.
- says: screw_kind=plain in diagnose maintain
  when: sliding_word
  nowhere: ball_word balls screw_size part_number motor_type=servo servo_word application=machining_center
- says: makers=HIWIN in select None
  when: hiwin
  not_beside: &not_a_filter guide motor bearing old screw_size part_number model_name lookup compare which_one
  unless: guide
- says: makers=THK in select None
  when: thk
  not_beside: *not_a_filter
  unless: guide
- says: makers=Rexroth in select None
  when: rexroth
  not_beside: *not_a_filter
  unless: guide
- says: makers=TBI-MOTION in select None
  when: tbi
  not_beside: *not_a_filter
  unless: guide
- says: machine_scale=hobby in select check
  when: hobby
  not_beside: motor guide lubricant
- says: machine_scale=industrial in select check
  when: industrial
  not_beside: motor guide lubricant
- says: machine_scale=miniature in select check
  when: miniature
  not_beside: motor guide bearing
- says: compensation=linear_scale in select check
  when: linear_scale
  not_beside: whether question_mark should
- says: compensation=pitch in select check
  when: screw_map
  not_beside: whether question_mark should
  nowhere: linear_scale
- says: compensation=none in select check
  only_clear: screw_map
  nowhere: linear_scale
- says: screw.process=ground
  when: ground* > in_length > screw, ground* > screw_size/part_number, ground* > grade=C3/grade=C5/grade=C1/grade=C2
- says: environment=dusty in maintain select check
  when: dust
  not_beside: whether
- says: environment=wet
  when: coolant .. splashes, splashes* .. coolant
- says: mounting=fixed-supported
  when: one_end_fixed ... other_end_supported, fixed_block ... floating_block
- says: mounting=fixed-free
  when: one_end_fixed/fixed_block ... other_end_free
- says: lubrication=oil in maintain select check None
  when: with/runs > oil
  not_beside: which or whether should how_often
- says: lubrication=grease in maintain select check None
  when: with/runs > grease
  not_beside: which or whether should
- says: lubrication=grease in maintain
  when: grease
  not_beside: or whether oil
- says: lubrication=oil in maintain
  when: oil
  not_beside: or whether grease which how_often should question_mark
- says: max_backlash=0 in select check
  when: not* > backlash/play, not* > want/sense > backlash/play, not* > want > sense > backlash/play, backlash_free
  not_beside: coupling bearing old problem rough
  unless: advert
- says: max_backlash=0 in None
  when: not* > backlash/play, not* > want/sense > backlash/play, not* > want > sense > backlash/play, backlash_free
  not_beside: coupling bearing old problem
  anywhere: want mass load stroke
- says: max_backlash=0 in select check
  only_clear: backlash
  not_beside: coupling bearing old problem matters amount fine sense
  needs: none_at_all
- says: max_backlash=0 in select
  when: want* > preload
  not_beside: amount should whether question_mark
- says: orientation=vertical in select check None
  when: table ... up_and_down*
  anywhere: in_mass
  nowhere: orientation=horizontal incline
- says: max_backlash=0 in select check None
  when: wants_no_backlash
  not_beside: coupling bearing old problem
- says: orientation=vertical in select check None
  when: in_mass > hangs*, hangs* > in_mass
  not_beside: to_one_side
  nowhere: orientation=horizontal incline guide
- says: orientation=vertical in select check None
  when: falls_without_power
  anywhere: in_mass
  nowhere: orientation=horizontal incline in_angle
- says: orientation=vertical in select check None
  when: in_mass + upward* + in_length
  nowhere: orientation=horizontal incline in_angle
- says: screw.process=ground
  when: screw_size ... ground*
  not_beside: amount machine part at
- says: orientation=vertical in select None
  when: lifts* ... in_mass
  not_beside: amount writer foreign
  nowhere: orientation=horizontal incline in_angle
- says: lubrication=grease in maintain
  when: was_greased
  anywhere: screw
  nowhere: oil
