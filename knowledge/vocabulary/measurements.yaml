# Readings that a whole statement names, where `quantities.yaml` needs a word beside the amount.

# A commanded move and its measured result. `says` gives the keys in the order of the two amounts.
- says: commanded_move measured_move
  when: commanded* > in_length/in_bare ... obtained/gauged .. in_length/in_bare,
    commanded* .. moves/goes/goes_by > in_length/in_bare ... obtained .. in_length/in_bare,
    in_length > commanded/moves ... obtained* > in_length/in_bare,
    in_length > dimension .. obtained* > in_length/in_bare, goes_by* > in_length/in_bare > obtained > in_length/in_bare,
    ought* > in_length/in_bare ... obtained .. in_length/in_bare
  not_beside: speed feed steps_per_mm
  nowhere: &design in_mass in_force select_word
- says: measured_move commanded_move
  when: obtained/dimension* > in_length/in_bare > instead_of > in_length/in_bare,
    obtained* > in_length/in_bare .. commanded/ought > in_length/in_bare
  not_beside: speed feed steps_per_mm lead
  nowhere: *design
# Two lengths that no word links. They count only if they are nearly equal.
- says: commanded_move measured_move
  when: in_length/in_bare* ... in_length/in_bare
  needs: cutting dimension obtained commanded gauged work
  anywhere: repeatably gauged output off why
  not_beside: speed feed steps_per_mm screw diameter balls span stroke from to
  nowhere: *design

# One reading, which is the pattern's main word. `nothing` leaves it unread.
- says: measured_backlash
  when: largest* > ends, ends > largest
  needs: used_zone
  anywhere: is_backlash
- says: nothing
  when: in_length/in_bare* > used_zone .. largest > ends, in_length/in_bare* > ends/unused_zone,
    in_length/in_bare* .. unused_zone, ends/unused_zone in_length/in_bare
  needs: used_zone work_zone
  anywhere: is_backlash
- says: nothing
  when: offsets_it .. in_length/in_bare, in_length* + pass_word, in_length* + unplaced + pass_word
- says: measured_backlash
  when: in_length/in_bare* > used_zone/work_zone, used_zone/work_zone in_length/in_bare,
    in_length/in_bare* > backlash/play > used_zone/work_zone
  anywhere: is_backlash
  not_beside: runout formerly stroke
- says: screw_end_play
  when: shaft_end ~ floats/shifts/gauged/reads in_length/in_bare, gauge/gauged .. shaft_end in_length,
    shaft_end ~ in_length* > of_movement/floats, in_length* > of_movement > shaft_end
  anywhere: screw_end_moves
  not_beside: runout backlash nut slide
- says: nut_play
  when: nut_and_screw ~ in_length/in_bare, in_length/in_bare* .. nut_and_screw
  not_beside: backlash slide shaft_end bearing
- says: housing_play
  when: housing ~ shifts/rocks/floats in_length/in_bare, housing ~ in_length* > of_movement
  anywhere: housing_moves
  not_beside: backlash
- says: slide_play
  when: slide_rocks .. in_length
  not_beside: backlash stroke
- says: shaft_runout
  when: screw/shaft ~ runout/wobble in_length/in_bare, screw/shaft ~ in_length/in_bare* > runout
  unless: journal shaft_end spindle coupling
- says: bearing_temperature_rise
  when: bearing ~ hotter/above_frame in_angle/in_temperature/in_temperature_rise,
    bearing ~ in_angle/in_temperature/in_temperature_rise* > hotter/above_frame
- says: nut_temperature_rise
  when: nut ~ hotter/above_frame in_angle/in_temperature/in_temperature_rise,
    nut ~ in_angle/in_temperature/in_temperature_rise* > hotter/above_frame
- says: measured_temperature_rise
  when: screw/shaft ~ hotter/above_frame/warms_by in_angle/in_temperature/in_temperature_rise,
    screw/shaft ~ in_angle/in_temperature/in_temperature_rise* > hotter/above_frame
- says: temperature
  when: nut .. heat ~ in_temperature
  not_beside: hotter rise above_frame weather
- says: turning_torque
  when: in_torque* .. turns/by_hand/breakaway, by_hand/breakaway/torque_wrench ... in_torque
  not_beside: motor frame allowed displayed formerly bolts lock_nut tightened
- says: slide_drag
  when: spring_scale ... in_force/in_mass, in_force/in_mass* .. spring_scale
  anywhere: slide
  not_beside: allowed formerly
- says: fault_spacing
  when: finish/marks/binds/noise/rough ... every > in_length, every > in_length* .. finish/marks/binds/noise/rough/tight
  unless: off drifts lost lubricant
- says: measured_drift
  when: dimension ~ changed/grew/drifts in_length/in_bare, afternoon .. in_length* > comparative/off
  anywhere: is_position_drift
  not_beside: reversal backlash stroke every
- says: measured_backlash
  when: backlash/play ... now .. in_length/in_bare
  anywhere: is_backlash
  not_beside: part dimension compensated backlash_comp setting allowed want aims_at
- says: screw_end_play
  when: in_length/in_bare* .. share_of_it .. shaft_end, in_length/in_bare* > at > shaft_end
  anywhere: screw_end_moves
  not_beside: runout
- says: shaft_runout
  when: on_v_blocks ... off/runout/wobble/reads in_length/in_bare
  unless: journal shaft_end
- says: measured_drift
  when: dimension > unsteady > in_length/in_bare
  anywhere: is_position_drift
- says: measured_backlash
  when: in_length* > reversal
  anywhere: is_backlash
  not_beside: shaft_end nut bearing housing stroke
- says: housing_play
  when: housing_moves ... roughly > in_length
- says: measured_temperature_rise
  when: screw/shaft ~ in_temperature_rise/in_temperature* > warms_by
- says: measured_drift
  when: in_length* > after
  anywhere: is_position_drift
  unless: backlash play reversal
- says: measured_backlash
  when: both_approaches ... in_length, shoves .. shifts > in_length, in_length* > of_movement/handle_is_dead
  anywhere: is_backlash
  not_beside: shaft_end nut bearing housing stroke slide_rocks screw
- says: measured_backlash
  when: reversal .. off > in_length/in_bare, axis_name > loose > in_length
  anywhere: is_backlash
- says: slide_play
  when: slide_rocks ... gauged > in_length/in_bare
  not_beside: backlash play
- says: fault_speed
  when: fault .. only > in_speed/in_rotation
- says: housing_play
  when: housing > slides_by > in_length/in_bare
- says: nut_temperature_rise
  when: nut_hot_or_noisy ... in_angle/in_temperature/in_temperature_rise* > above_frame
  unless: bearing motor
- says: measured_backlash
  when: reversal .. in_length* > gauge
  anywhere: is_backlash
- says: measured_backlash
  when: shoves > slide > in_length
  anywhere: is_backlash
  not_beside: slide_rocks
- says: measured_backlash
  when: axis_name > reversal > in_length
- says: nothing
  when: counted_steps > in_length
- says: fault_spacing
  when: in_length* + period, period > in_length
- says: housing_play
  when: housing_moves ... in_length* > gauge
- says: measured_backlash
  when: in_length/in_bare* > shy_of_zero, shoves slide .. in_length* > to_and_fro
  anywhere: is_backlash
- says: measured_drift
  when: changes_size > in_length/in_bare
  anywhere: is_position_drift
# The figure that a test gave, when the test itself was understood.
- says: screw_end_play
  when: screw_end_moves, screw_end_moves .. in_length/in_bare
  anywhere: screw_end_moves
  not_beside: backlash stroke runout
- says: slide_play
  when: slide_rocks .. in_length/in_bare, in_length* > slide_rocks
  not_beside: backlash stroke
- says: measured_drift
  when: axis_name > unsteady > in_length/in_bare, changes_size .. in_bare
  anywhere: is_position_drift
- says: measured_backlash
  when: reversal > in_length
  anywhere: is_backlash
  not_beside: part gauge
- says: measured_backlash
  when: in_length/in_bare* > of_reversal
