# Which key an amount fills. Each word near the amount is tried against these slots, and the first that fits is used.
#   cue         tags of the word that says what the amount is; a slot with no cue matches by the unit alone
#   of          what the amount's unit measures; `bare` is a number without a unit
#   keys        the key; with several the user is asked which, and `nothing` leaves the amount unread
#   beside      one of these tags must be in the clause, and none of `not_beside`
#   anywhere    one of these tags must be in the message, and none of `nowhere`
#   whose       the last part named before the amount, in its sentence, must have one of these tags
#   within      bounds in the key's unit, for when its usual range is too wide to tell keys apart
#   only        `fault` or `design`: the kind of conversation; `weak`: gives way to any other cue; `ask`: always confirmed;
#               `cue_before`, `cue_after`, `adjacent`: where the cue stands; `plus_minus`: the amount has a ± sign;
#               `lowest`: a range gives its lower end; `known_words`: the vocabulary has every word of the clause;
#               `listed`: the amount stands alone in a list of the axis's figures; `reduction`: 1:3 means 3;
#               `after_screw`: it comes straight after a screw's name
#   divides     the key's value is this number divided by the amount, as a lead is 25.4 over the threads per inch
#   times       the key's value is the amount times this number
slots:
  - {cue: bore diameter, of: length, beside: nut_room, keys: max_nut_diameter, only: design}
  - {cue: bore, of: length, beside: nut, not_beside: screw shaft, anywhere: want, keys: max_nut_diameter, within: 20 200,
     only: design}
  - {cue: bore, of: length, anywhere: nut_body nut_room, not_beside: screw shaft bearing coupling, keys: max_nut_diameter,
     within: 20 200, only: design}
  - {cue: drive_set, of: bare, beside: amps, not_beside: supply motor_type=servo, keys: drive_current, within: 0.3 12,
     only: design adjacent}
  - {cue: thick, of: length, beside: screw shaft, keys: screw.diameter, within: 6 125, only: adjacent}
  - {cue: unplaced from_vertical, of: length bare force mass angle, keys: nothing}
  - {cue: diameter length, of: length bare, beside: gear, not_beside: screw, keys: nothing}
  - {cue: spindle tool, of: rotation power torque bare, keys: nothing}
  - {cue: revs speed, of: rotation bare, beside: spindle tool other_mover, keys: nothing}

  - {cue: accuracy unplaced good_for, of: rotation, beside: screw, not_beside: motor, keys: nothing, only: adjacent cue_before}
  - {cue: free_fall, of: acceleration, keys: nothing, only: adjacent cue_before}
  - {cue: balancer, of: force, keys: nothing}
  - {cue: curve, of: torque, beside: at_that_speed, keys: motor_torque_at_speed, only: design}
  - {cue: curve, of: torque rotation, keys: nothing}
  - {cue: every, of: time calendar_time, beside: builder, not_beside: guide spindle, keys: builder_interval}
  - {cue: every, of: length, beside: builder, keys: builder_distance, within: 1 100000}
  - {cue: every, of: length, beside: marks finish noise rough binds, keys: fault_spacing, within: 0.5 60,
     only: fault adjacent cue_before}
  - {cue: every, of: time, beside: cycles out_and_back, not_beside: lubricant upkeep lube_pump, keys: cycles_per_minute, divides: 60,
     within: 0.05 300, only: design adjacent cue_before}
  - {cue: cycle_time, of: time, keys: cycles_per_minute, divides: 60, within: 0.05 300, only: design}
  - {cue: a_round_trip, of: time, keys: cycles_per_minute, divides: 60, within: 0.05 300, only: design adjacent}
  - {cue: every, of: length time calendar_time bare, keys: nothing, only: adjacent cue_before}

  # Readings taken on a faulty axis.
  - {cue: of_movement, of: length, beside: housing, keys: housing_play, only: fault}
  - {cue: goes_up_by, of: ratio, beside: effort, anywhere: tight_near_ends, not_beside: from, keys: end_torque_rise, only: fault}
  - {cue: shifts, of: length bare, beside: housing_moves, keys: housing_play, only: fault}
  - {cue: screw_end_moves, of: length bare, keys: screw_end_play, only: fault}
  - {cue: nut_moves_on_screw, of: length bare, keys: nut_play, only: fault}
  - {cue: housing_moves, of: length, keys: housing_play, only: fault}
  - {cue: slide_rocks, of: length, keys: slide_play, only: fault}
  - {cue: rocks, of: length, beside: guide, keys: slide_play, only: fault}
  - {cue: backlash play, of: length bare, not_beside: coupling belt compensated backlash_comp, keys: measured_backlash, only: fault}
  - {cue: off lags lost, of: length bare, beside: reversal, keys: measured_backlash, only: fault}
  - {cue: runout bent, of: length bare, beside: journal shaft_end, keys: journal_runout, only: fault}
  - {cue: runout bent, of: length bare, not_beside: spindle tool coupling, keys: shaft_runout, only: fault}
  - {cue: rise, of: temperature temperature_rise angle bare, beside: bearing, keys: bearing_temperature_rise, only: fault}
  - {cue: rise, of: temperature temperature_rise angle bare, beside: nut, keys: nut_temperature_rise, only: fault}
  - {cue: rise, of: temperature temperature_rise angle, beside: weather site foreign,
     not_beside: screw shaft nut above_ambient, keys: temperature_rise, only: design ask}
  - {cue: warm_up warms, of: temperature temperature_rise angle, not_beside: motor, keys: temperature_rise, within: 0.5 15,
     only: design}
  - {cue: rise hotter, of: temperature temperature_rise angle, beside: screw shaft, keys: measured_temperature_rise, only: fault}
  - {cue: rise, of: temperature temperature_rise angle bare, not_beside: motor, keys: temperature_rise, only: design}
  - {cue: rise, of: temperature temperature_rise angle, anywhere: nut_hot_or_noisy, nowhere: bearing motor,
     keys: nut_temperature_rise, only: fault}
  - {cue: rise, of: temperature temperature_rise angle, anywhere: bearing_hot_or_noisy, nowhere: nut motor,
     keys: bearing_temperature_rise, only: fault}
  - {cue: rise, of: temperature temperature_rise angle, keys: nothing}
  - {cue: much, of: temperature angle, beside: than, whose: nut, keys: nut_temperature_rise, only: fault adjacent cue_before}
  - {cue: temperature heat, of: temperature angle bare, beside: nut screw, keys: temperature, only: fault}
  - {cue: drifts grew lost, of: length, anywhere: is_position_drift morning warm_up, not_beside: reversal backlash play,
     keys: measured_drift, within: 0.002 5, only: fault}
  - {cue: off, of: length bare, anywhere: is_position_drift warm_up morning, not_beside: reversal backlash play,
     keys: measured_drift,
     within: 0.002 5, only: fault}
  - {cue: hotter, of: temperature temperature_rise angle, beside: bearing, keys: bearing_temperature_rise, only: fault}
  - {cue: hotter, of: temperature temperature_rise angle, beside: nut, keys: nut_temperature_rise, only: fault}
  - {cue: hotter, of: temperature temperature_rise angle, beside: structure, anywhere: nut_hot_or_noisy,
     keys: nut_temperature_rise, only: fault}
  - {cue: spacing, of: length, keys: fault_spacing, within: 0.5 60, only: fault}
  - {cue: by_hand, of: torque, keys: turning_torque, only: fault}
  - {cue: above, of: rotation speed, beside: fault, keys: fault_speed, only: fault adjacent}

  - {cue: revs, of: bare rotation, anywhere: vibration noise whip, not_beside: spindle motor fine quiet, keys: fault_speed,
     within: 100 6000, only: fault lowest adjacent}
  - {cue: steps_per_mm, of: bare, not_beside: instead_of should, keys: steps_per_mm_set, only: fault}
  - {cue: steps_per_mm, of: bare, keys: nothing}

  # The axis.
  - {cue: stroke, of: length, not_beside: accuracy positions holds, keys: stroke, times: 2, within: 10 15000,
     only: design plus_minus adjacent}
  - {cue: stroke, of: length, keys: stroke, within: 0 0.9, only: design ask}
  - {cue: stroke, of: length bare, keys: stroke, only: design}
  - {cue: stroke, of: length bare, not_beside: fault, keys: stroke, within: 100 15000, only: adjacent cue_before}
  - {cue: height, of: length bare, anywhere: orientation=vertical lifts, nowhere: stroke, not_beside: machine nut work,
     keys: stroke, within: 50 15000, only: design adjacent}
  - {cue: height, of: length bare, keys: nothing}
  - {cue: of_force, of: mass, keys: cutting_force, only: design adjacent cue_after}
  - {cue: mass, of: mass force bare, keys: moving_mass}
  - {cue: ca, of: force mass, whose: bearing, anywhere: bearing_rating, keys: support_ca}
  - {cue: axial_load compression limit, of: force, whose: bearing, anywhere: bearing_rating,
     beside: limit rated_torque unplaced, keys: support_max_load, only: design}
  - {cue: good_for, of: force, beside: bearing, not_beside: screw nut ca, keys: support_max_load, only: design ask}
  - {cue: axial_load, of: force, keys: cutting_force, only: design}
  - {cue: load, of: mass, keys: moving_mass}
  - {cue: load, of: bare, not_beside: displayed motor, keys: moving_mass, only: design}
  - {cue: load, of: force, beside: compression, keys: cutting_force, only: design}
  - {cue: load, of: force, anywhere: torque ca life, nowhere: in_mass friction mass lifts orientation=vertical table,
     keys: cutting_force, only: design}
  - {cue: load, of: force, anywhere: actuator application=press, nowhere: in_mass mass table, keys: cutting_force, only: design}
  - {cue: load, of: force, keys: cutting_force moving_mass, only: design}
  - {cue: thrust, of: force mass bare, keys: cutting_force}
  - {cue: drag friction, of: force mass, keys: guide_drag}
  - {cue: resistance, of: force, keys: guide_drag cutting_force, only: design}
  - {cue: drag_word drag friction, of: torque, not_beside: motor preload, keys: drag_torque, only: design}
  - {cue: drag, of: bare, keys: friction_coefficient, within: 0.001 0.4}
  - {cue: friction, of: bare, keys: friction_coefficient}
  - {cue: feed cutting_feed, of: length, beside: lead each_turn, not_beside: screw, keys: nothing, only: cue_before}
  - {cue: cutting_feed, of: speed bare, keys: cutting_speed, only: design}
  - {cue: feed, of: speed, beside: thrust, not_beside: limit, keys: cutting_speed, only: design}
  - {cue: feed, of: speed bare, beside: speed, keys: cutting_speed, only: design}
  - {cue: corner_speed, of: rotation, keys: motor_corner_speed, only: design}
  - {cue: rated_speed, of: rotation bare, not_beside: screw, keys: motor_rated_speed, only: design}
  - {cue: rated_torque, of: bare, anywhere: in_torque in_power, not_beside: amps volts, keys: motor_rated_speed,
     within: 1000 6000, only: design adjacent}
  - {cue: rated_torque, of: rotation, anywhere: motor, keys: motor_rated_speed, only: design adjacent}
  - {cue: speed revs, of: rotation, beside: belt ratio, not_beside: motor, keys: motor_max_speed, only: design ask}
  - {cue: speed, of: bare, beside: motor, keys: motor_max_speed, within: 500 8000, only: design}
  - {cue: speed feed, of: speed bare, keys: max_speed, only: design}
  - {cue: speed feed, of: length, keys: max_speed, within: 50 2500, only: design adjacent cue_before}
  - {cue: speed, of: length, not_beside: length stroke, keys: max_speed, within: 30 50, only: design adjacent cue_before}
  - {cue: speed revs, of: rotation bare, keys: motor_max_speed, only: design}
  - {cue: per_s, of: bare, keys: max_speed, within: 20 3000, only: design adjacent cue_before}
  - {cue: ramp acceleration, of: time, keys: ramp_time}
  - {cue: limit, of: time, beside: in_speed, anywhere: gets_up_to reaches, keys: ramp_time, within: 0.005 2, only: design adjacent}
  - {cue: reaches, of: time, beside: in_speed speed, keys: ramp_time, within: 0.005 5, only: design}
  - {cue: through, of: time, beside: in_speed, keys: ramp_time, within: 0.005 1, only: design adjacent cue_after}
  - {cue: limit, of: time, beside: in_speed, not_beside: stroke in_length dwell, keys: ramp_time, within: 0.005 0.5,
     only: design adjacent cue_before}
  - {cue: ramp, of: bare, keys: ramp_time, within: 0.01 3}
  - {cue: acceleration ramp, of: acceleration mass bare, keys: acceleration, within: 20 50000}
  - {cue: cycles, of: bare, beside: per_min per_min_count, keys: cycles_per_minute}
  - {cue: cycles, of: bare, beside: per_hour, keys: cycles_per_minute, times: 0.01666666667, within: 0.05 300, only: design}
  - {cue: per_day, of: time, keys: hours_per_day, within: 0.2 24}
  - {cue: per_day, of: length, keys: travel_per_day, within: 0.05 200}
  - {cue: long_days, of: time, keys: hours_per_day, within: 1 24, only: adjacent cue_after}
  - {cue: nonstop runs, of: time, not_beside: every, keys: hours_per_day, within: 24 24}
  - {cue: per_week, of: calendar_time, keys: days_per_week}
  - {cue: per_year, of: time, keys: nothing, only: adjacent}
  - {cue: run_hours, of: bare, not_beside: want life every, keys: hours_run, within: 100 300000, only: adjacent}
  - {cue: hours_run, of: time, not_beside: per_day, keys: hours_run, within: 100 300000}
  - {cue: hours_run, of: bare, beside: hour_meter, keys: hours_run, within: 100 300000}
  - {cue: on_it, of: time, keys: hours_run, within: 100 300000, only: adjacent cue_after}
  - {cue: life, of: time calendar_time bare, keys: target_life, within: 100 1000000, only: design}
  - {cue: life, of: length, keys: target_life, within: 10 1000000, only: design}
  - {cue: good_for, of: time length, keys: target_life, within: 100 1000000, only: design adjacent}
  - {cue: accuracy, of: length bare, keys: positioning_accuracy, within: 0.0001 10, only: design}
  - {cue: lost_motion, of: length, not_beside: old, keys: max_lost_motion, only: design}
  - {cue: backlash play, of: length bare, not_beside: old, keys: max_backlash, within: 0 2, only: design}
  - {cue: resolution, of: length bare, keys: resolution}
  - {cue: centres, of: length bare, anywhere: application=lathe, not_beside: bearing screw, keys: nothing}
  - {cue: centres, of: length bare, nowhere: screw diameter, not_beside: bearing, keys: support_span, only: ask}
  - {cue: gantry_span, of: length bare, anywhere: diameter screw_size part_number, nowhere: machine slide, keys: support_span,
     within: 100 15000}
  - {cue: gantry_span, of: length bare, not_beside: screw bearing, keys: support_span stroke}
  - {cue: span, of: length bare, beside: table, not_beside: screw bearing between_supports, keys: support_span stroke}
  - {cue: span spacing, of: length bare, beside: guide, not_beside: screw bearing supports, keys: nothing}
  - {cue: span gantry_span, of: length bare, keys: support_span, within: 30 20000, only: design}
  - {cue: span, of: length bare, not_beside: marks finish spacing, keys: support_span, within: 200 20000}
  - {cue: thread_length, of: length bare, keys: thread_length}
  - {cue: buckling_length, of: length bare, keys: buckling_length}
  - {cue: length, of: length bare, beside: limit room_for, anywhere: nut, not_beside: screw shaft stroke, keys: max_nut_length,
     within: 15 250, only: design}
  - {cue: no_longer, of: length bare, beside: nut nut_diameter, not_beside: screw, keys: max_nut_length, only: design}
  - {cue: length, of: length bare, beside: nut_room, keys: max_nut_length, only: design}
  - {cue: length, of: length bare, beside: nut, not_beside: screw shaft stroke want, anywhere: screw_size diameter,
     nowhere: room_for nut_room limit, keys: screw.nut_length, within: 15 300}
  - {cue: length, of: length bare, beside: nut, not_beside: screw shaft stroke, keys: screw.nut_length, within: 15 300, only: ask}
  - {cue: length, of: length bare, beside: thread_word, not_beside: overall total, keys: thread_length}
  - {cue: length, of: length bare, beside: guide, anywhere: stroke, not_beside: screw shaft stroke, keys: nothing}
  - {cue: length, of: length bare, beside: stroke, not_beside: screw shaft guide, keys: stroke, only: design}
  - {cue: length, of: length bare, beside: slide work guide machine axis_name axis_word, not_beside: screw shaft,
     keys: stroke shaft_length, only: design}
  - {cue: length, of: length bare, not_beside: screw shaft, keys: nothing, only: fault}
  - {cue: length, of: length bare, beside: foreign, keys: nothing}
  - {cue: length, of: length bare, keys: shaft_length, within: 60 16000}
  - {cue: load_factor, of: bare, keys: load_factor}
  - {cue: efficiency, of: ratio bare, keys: efficiency}
  - {cue: reliability, of: ratio bare, keys: reliability}
  - {cue: ratio gearbox, of: bare, beside: reduces gearbox, anywhere: as_ratio, keys: gear_ratio, only: reduction adjacent}
  - {cue: ratio, of: bare, keys: gear_ratio}
  - {cue: reduces, of: bare, beside: as_ratio, keys: gear_ratio, only: reduction}
  - {cue: belt pulley gearbox gear, of: bare, beside: as_ratio, keys: gear_ratio, only: weak}
  - {cue: incline, of: angle, not_beside: from_vertical, keys: orientation}
  - {cue: ramp, of: angle, not_beside: from_vertical temperature, keys: orientation, within: 2 90, only: design adjacent}
  - {cue: mounted_at, of: angle, not_beside: from_vertical temperature, keys: orientation, within: 2 90, only: design adjacent}
  - {cue: set_at, of: angle, beside: slide screw axis_word, not_beside: from_vertical temperature, keys: orientation,
     within: 2 90, only: design adjacent}
  - {cue: temperature heat, of: temperature angle bare, beside: hot_process, not_beside: screw nut,
     anywhere: site outside_it, keys: nothing}
  - {cue: temperature heat, of: temperature angle bare, beside: hot_process, not_beside: screw nut, keys: temperature,
     only: design ask}
  - {cue: temperature heat, of: temperature angle bare, keys: temperature, only: design}

  # The screw.
  - {cue: screw_step, of: length, beside: screw, keys: lead, within: 2 50, only: adjacent cue_before}
  - {cue: lead, of: length bare, beside: round_thing, not_beside: screw nut, keys: nothing}
  - {cue: lead, of: length bare, anywhere: marks finish, nowhere: screw nut, keys: lead fault_spacing, within: 0.5 60,
     only: fault}
  - {cue: lead, of: length bare, keys: lead, within: 0.5 120}
  - {cue: tpi, of: bare, not_beside: starts, keys: lead, divides: 25.4, within: 0.5 51, only: adjacent}
  - {cue: limit, of: length bare, beside: nut_body, not_beside: length, keys: max_nut_diameter, within: 15 200,
     only: design adjacent}
  - {cue: diameter over, of: length bare, beside: room_for, anywhere: nut, not_beside: screw shaft, keys: max_nut_diameter,
     within: 15 200, only: design}
  - {cue: diameter over, of: length bare, beside: limit, anywhere: nut nut_length, not_beside: screw shaft stroke accuracy,
     keys: max_nut_diameter, within: 15 200, only: design}
  - {cue: diameter, of: length bare, not_beside: coupling tool work, keys: screw.diameter, within: 3 200}
  - {cue: root_diameter, of: length bare, keys: screw.root_diameter, within: 2 200}
  - {cue: pitch_diameter, of: length bare, keys: screw.pitch_diameter, within: 3 210}
  - {cue: balls, of: length, keys: screw.ball_diameter, within: 1 10, only: design adjacent}
  - {cue: balls, of: bare, anywhere: diameter, keys: screw.ball_diameter, within: 1.1 10, only: design adjacent cue_before}
  - {cue: ball_diameter, of: length bare, keys: screw.ball_diameter, within: 0.5 30}
  - {cue: nut_length, of: length bare, beside: limit, keys: max_nut_length}
  - {cue: nut_length, of: length bare, keys: screw.nut_length}
  - {cue: nut_diameter, of: length bare, beside: limit, keys: max_nut_diameter}
  - {cue: nut_diameter, of: length bare, keys: nothing}
  - {cue: ca, of: force mass bare, keys: screw.ca}
  - {cue: c0, of: force mass, keys: screw.c0}
  - {cue: preload, of: force mass, keys: screw.preload}
  - {cue: turns, of: bare, beside: balls, keys: screw.turns, within: 1 20, only: design adjacent cue_after}
  - {cue: circuits, of: bare, keys: screw.turns, within: 1 20}
  - {cue: housing nut_stiffness, of: stiffness, beside: housing, not_beside: screw, keys: housing_stiffness}
  - {cue: bearing supports, of: stiffness, not_beside: housing nut, keys: support_stiffness}
  - {cue: nut_stiffness, of: stiffness, beside: bearing supports, not_beside: housing nut, keys: support_stiffness}
  - {cue: nut_stiffness nut, of: stiffness, not_beside: bearing housing, keys: screw.stiffness}
  - {cue: hardness, of: bare, keys: hardness}
  - {cue: steps, of: bare, keys: motor_steps_per_turn}
  - {cue: pulses, of: bare, beside: each_turn one_rev, keys: motor_steps_per_turn, only: adjacent cue_after}
  - {cue: motor_type=stepper screw_step, of: bare, beside: screw_step, keys: motor_steps_per_turn, within: 200 400,
     only: design adjacent cue_after}
  - {cue: step_angle, of: angle bare, keys: motor_steps_per_turn, divides: 360, within: 24 1000}
  - {cue: cutting of_the_stroke, of: ratio, beside: of_the_time of_the_stroke, keys: cutting_share, only: design}
  - {cue: pretension, of: force mass, keys: pretension}

  # The motor, and upkeep.
  - {cue: inertia, of: inertia bare, beside: coupling, keys: coupling_inertia}
  - {cue: rotor_inertia, of: inertia bare, keys: motor_inertia}
  - {cue: inertia, of: inertia bare, beside: motor, keys: motor_inertia}
  - {cue: holding_torque, of: torque, not_beside: brake, keys: motor_holding_torque}
  - {cue: peak_torque, of: torque, keys: motor_peak_torque, only: design}
  - {cue: peak_torque, of: bare, anywhere: in_torque, not_beside: amps speed thrust load, keys: motor_peak_torque,
     within: 0.1 300, only: design adjacent}
  - {cue: limit, of: bare, anywhere: in_rotation rated_torque,
     not_beside: stroke length speed load thrust mass life span ca c0, keys: motor_max_speed, within: 2000 6500,
     only: design adjacent known_words}
  - {cue: limit, of: torque, beside: rated_torque, keys: motor_peak_torque, only: design adjacent}
  - {cue: rated_torque, of: bare, beside: named_torque, keys: motor_rated_torque, within: 0.1 100, only: design adjacent}
  - {cue: holding_torque, of: bare, beside: named_torque, keys: motor_holding_torque, within: 0.1 30, only: design adjacent}
  - {cue: rated_torque, of: torque, keys: motor_rated_torque}
  - {cue: volts, of: bare, not_beside: spindle mains brake, keys: supply_voltage, within: 11 100, only: adjacent cue_after}
  - {cue: voltage, of: bare, not_beside: spindle mains brake, keys: supply_voltage, within: 11 100, only: adjacent}
  - {cue: amps, of: bare, beside: drive drive_set, not_beside: rated_torque supply limit motor_type=servo, keys: drive_current,
     within: 0.3 12, only: design adjacent cue_after}
  - {cue: amps, of: bare, beside: rated_torque phase, not_beside: drive supply spindle, nowhere: motor_type=servo,
     keys: motor_rated_current, within: 0.3 12, only: design adjacent cue_after}
  - {cue: amps, of: bare, beside: stepper_word, not_beside: supply, keys: drive_current, within: 0.3 12,
     only: design adjacent cue_after}
  - {cue: ohms, of: bare, not_beside: brake spindle, keys: motor_resistance, within: 0.1 40, only: design adjacent}
  - {cue: motor_shaft, of: length bare, keys: motor_shaft_diameter, within: 3 60, only: design}
  - {cue: shaft, of: length, beside: motor, not_beside: screw, keys: motor_shaft_diameter, within: 3 42,
     only: design adjacent}
  - {cue: amps, of: bare, beside: frame motor_type=stepper, not_beside: drive drive_current, keys: motor_rated_current,
     within: 0.3 12, only: design adjacent cue_after}
  - {cue: amps, of: bare, anywhere: inductance, nowhere: drive drive_set supply motor_type=servo, not_beside: spindle,
     keys: motor_rated_current, within: 0.3 12, only: design adjacent cue_after}
  - {cue: inductance, of: bare, keys: motor_inductance}
  - {cue: microsteps, of: bare, keys: microsteps, within: 1 256}
  - {cue: torque, of: torque, beside: brake, keys: brake_torque}
  - {cue: brake, of: torque, keys: brake_torque}
  - {cue: plan_length, of: calendar_time, not_beside: step_before per_week, keys: plan_length, within: 1 120}
  - {cue: delivery, of: calendar_time, anywhere: spare upkeep lubricant, keys: spare_lead_time}
  - {cue: grease_shot, of: volume, keys: grease_per_stroke}

  # A part's name serves as the cue only when no word such as "weight" or "length" does.
  - {cue: runs, of: length, beside: screw, keys: nothing, only: adjacent cue_before}
  - {cue: guide tool coupling frame, of: length, keys: nothing, only: weak adjacent cue_after}
  - {cue: tool, of: length, keys: nothing, only: weak adjacent cue_before}
  - {cue: nut, of: length, not_beside: length, keys: screw.diameter, within: 12 63, only: weak adjacent cue_after}
  - {cue: axis_word axis_name, of: length, not_beside: screw length, nowhere: stroke, keys: stroke, within: 150 15000,
     only: weak design adjacent cue_after}
  - {cue: want, of: length, beside: axis_name, not_beside: screw guide, nowhere: stroke, keys: stroke, within: 80 15000,
     only: weak design adjacent cue_before}
  - {cue: range, of: length, nowhere: stroke, keys: stroke, within: 10 15000, only: weak design adjacent}
  - {cue: overall, of: bare, anywhere: screw, not_beside: stroke moves mass, keys: shaft_length, within: 200 16000,
     only: weak adjacent cue_after}
  - {cue: over, of: length, beside: in_mass, not_beside: screw span, nowhere: stroke, keys: stroke, within: 20 15000,
     only: weak design adjacent cue_before}
  - {cue: that_one, of: length, keys: screw.diameter, within: 12 80, only: weak design adjacent cue_after}
  - {cue: maker, of: length, not_beside: guide, keys: screw.diameter, within: 12 80, only: weak adjacent cue_before}
  - {cue: thin, of: length, keys: screw.diameter, within: 8 80, only: weak design adjacent cue_after}
  - {cue: compression, of: force, keys: cutting_force, only: weak design}
  - {cue: overall, of: length, not_beside: stroke moves, keys: shaft_length, within: 100 16000, only: weak adjacent cue_after}
  - {cue: step_size, of: length, keys: resolution, within: 0.0001 0.1, only: weak design adjacent}
  - {cue: dated, of: time, beside: in_speed, keys: ramp_time, within: 0.01 1.5, only: weak design adjacent cue_before}
  - {cue: to_and_fro, of: length, not_beside: screw_size, nowhere: stroke, keys: stroke, within: 20 15000,
     only: weak design adjacent cue_after}
  - {cue: to_and_fro, of: length, beside: moves goes only, nowhere: stroke, keys: stroke, within: 1 20,
     only: weak design adjacent cue_after}
  - {cue: main_axis, of: length, not_beside: screw guide, nowhere: stroke, keys: stroke, within: 150 15000, only: weak design}
  - {cue: rises, of: length, not_beside: screw length temperature, nowhere: stroke, keys: stroke, within: 20 15000,
     only: weak design adjacent}
  - {cue: direction, of: length, not_beside: screw length foreign, nowhere: stroke, anywhere: in_mass in_speed in_force,
     keys: stroke,
     within: 20 15000, only: weak design adjacent cue_after}
  - {cue: lifts, of: length, not_beside: screw length, nowhere: stroke, keys: stroke, within: 20 15000,
     only: weak design adjacent cue_after}
  - {cue: every, of: length, anywhere: cycles, nowhere: stroke, keys: stroke, within: 20 15000,
     only: weak design adjacent cue_after}
  - {cue: each_way, of: length bare, keys: stroke, within: 20 15000, only: weak design}
  - {cue: lead_screw, of: length, anywhere: in_force in_rotation, nowhere: lead, keys: lead, within: 1 10,
     only: weak design adjacent cue_after}
  - {cue: screw shaft, of: length, keys: screw.diameter, within: 11.5 125, only: weak adjacent}
  - {cue: screw, of: bare, keys: screw.diameter, within: 12 80, only: weak adjacent cue_after}
  - {cue: screw, of: bare, anywhere: lead, nowhere: diameter, keys: screw.diameter, within: 12 63,
     only: weak adjacent cue_before known_words}
  - {cue: grade=C3 grade=C5 grade=C7, of: length, beside: screw, not_beside: lead, keys: screw.diameter,
     within: 12 80, only: weak adjacent cue_after}
  - {cue: nominal, of: length, anywhere: lead, keys: screw.diameter, within: 6 125, only: weak adjacent}
  - {cue: ball_word, of: length, keys: screw.diameter, within: 6 8, only: weak adjacent cue_after}
  - {cue: screw, of: length, anywhere: lead, not_beside: lead_screw, keys: screw.diameter, within: 6 11.5, only: weak adjacent}
  - {cue: screw, of: length, keys: screw.diameter lead, within: 4 11.5, only: weak adjacent}
  - {cue: screw shaft, of: length, beside: away_from, keys: nothing, only: weak adjacent cue_after}
  - {cue: screw shaft, of: length, keys: shaft_length, within: 150 16000, only: weak adjacent}
  - {cue: spacing, of: length bare, beside: bearing supports, not_beside: guide, keys: support_span, within: 100 15000,
     only: design}
  - {cue: spacing, of: length bare, beside: mounting=fixed-fixed mounting=fixed-supported mounting=supported-supported,
     keys: support_span, within: 100 15000, only: design}
  - {cue: spacing, of: length bare,
     anywhere: mounting=fixed-fixed mounting=fixed-supported mounting=supported-supported bearing,
     not_beside: guide screw bolts, keys: support_span, within: 200 15000, only: design adjacent cue_after}
  - {cue: spacing, of: length bare, beside: stations, not_beside: bearing, nowhere: stroke, keys: stroke, within: 30 15000,
     only: design}
  - {cue: in_between, of: length bare, anywhere: fixed_block supports bearing, keys: support_span, within: 200 15000,
     only: weak design adjacent}
  - {cue: over, of: length, beside: screw_size, nowhere: span, keys: support_span, within: 100 15000,
     only: weak design adjacent cue_before}
  - {cue: over, of: length, beside: mounting=fixed-fixed mounting=fixed-supported mounting=fixed-free mounting=supported-supported,
     keys: support_span, within: 100 15000, only: weak design adjacent cue_before}
  - {cue: goes, of: length, not_beside: per_day screw length, keys: stroke, within: 80 15000, only: weak design adjacent}
  - {cue: goes up_and_down, of: bare, beside: up_and_down, keys: stroke, within: 50 3000, only: weak design adjacent cue_before}
  - {cue: goes, of: bare, anywhere: in_mass in_force, nowhere: stroke, keys: stroke, within: 100 3000,
     only: weak design adjacent cue_before}
  - {cue: out_and_back along, of: length, not_beside: screw, keys: stroke, within: 20 15000, only: weak design adjacent}
  - {cue: over, of: length, anywhere: in_mass accuracy, nowhere: stroke, not_beside: screw shaft span bearing nut foreign,
     keys: stroke, within: 100 15000, only: weak design adjacent cue_before}
  - {cue: moves, of: length, not_beside: per_day, keys: stroke, within: 20 15000, only: weak design cue_before}
  - {cue: over, of: length, beside: moves in_force step_size, keys: stroke, within: 20 15000, only: weak design adjacent cue_before}
  - {cue: over, of: length, beside: in_speed, nowhere: stroke, not_beside: whip, keys: stroke, within: 50 15000,
     only: weak design adjacent cue_before}
  - {cue: over, of: bare, beside: in_mass, not_beside: screw span mass, nowhere: stroke, keys: stroke, within: 150 4000,
     only: weak design adjacent cue_before}
  - {cue: holds, of: length, not_beside: backlash play, keys: positioning_accuracy, within: 0.001 0.5,
     only: design weak adjacent cue_before}
  - {cue: over, of: length, beside: accuracy positions, keys: stroke, within: 20 15000, only: weak design adjacent cue_before}
  - {cue: pushes, of: mass, beside: pushes_with, keys: cutting_force, within: 200 5000000, only: weak design adjacent cue_before}
  - {cue: pushes, of: mass, anywhere: ca, nowhere: table friction mass, keys: cutting_force moving_mass,
     only: weak design adjacent cue_before}
  - {cue: pushes presses against, of: force, keys: cutting_force, only: weak design}
  - {cue: presses, of: mass, not_beside: orientation=vertical lifts, keys: cutting_force, only: weak design adjacent cue_before}
  - {cue: gauged, of: force, beside: pushes, anywhere: in_mass, not_beside: cutting presses, keys: guide_drag, only: design}
  - {cue: sees, of: force, not_beside: bearing mass, keys: cutting_force, only: weak design adjacent cue_before}
  - {cue: cutting, of: force, keys: cutting_force, only: weak design}
  - {cue: cutting, of: speed, keys: cutting_speed, only: weak design adjacent}
  - {cue: motor rotor, of: inertia, keys: motor_inertia, only: weak}
  - {cue: coupling, of: inertia, keys: coupling_inertia, only: weak}
  - {cue: table work fixture, of: force, anywhere: mass, not_beside: thrust cutting pushes presses,
     keys: moving_mass, only: weak adjacent}
  - {cue: table, of: mass, keys: moving_mass, only: weak}
  - {cue: machine, of: mass, not_beside: table work moves axis_name, keys: moving_mass, within: 200 1000000,
     only: weak adjacent ask}

  # By the unit alone.
  - {of: length, beside: to_and_fro can_shove shoves lags, anywhere: slide head,
     not_beside: shaft_end bearing coupling spindle tool vibration
     guide,
     keys: measured_backlash, within: 0.005 3, only: fault}
  - {of: speed rotation, beside: noise vibration whip stalls happens, not_beside: quiet fine gone spindle not below,
     keys: fault_speed, within: 2 12000, only: fault lowest}
  - {of: length, anywhere: is_position_drift, nowhere: is_backlash is_surface_finish is_position_error runout,
     not_beside: measure part every commanded limit fine formerly, keys: measured_drift, within: 0.002 5, only: fault weak}
  - {of: length, beside: randomly, anywhere: is_position_drift, not_beside: stroke backlash play lead, keys: measured_drift,
     within: 0.002 5, only: fault}
  - {of: speed rotation, beside: above only, anywhere: noise vibration whip stalls, not_beside: quiet fine gone spindle not below
     smooth, keys: fault_speed, within: 2 12000, only: fault lowest}
  - {of: force, beside: pushes, anywhere: unbolted, keys: slide_drag, only: fault}
  - {of: length, beside: accumulates, keys: measured_drift, within: 0.002 5, only: fault}
  - {of: length, anywhere: which_side, nowhere: backlash_comp, not_beside: nut bearing shaft_end moves stroke,
     keys: measured_backlash,
     within: 0.002 1, only: fault}
  - {of: length, beside: slide_rocks, keys: slide_play, within: 0.005 3, only: fault}
  - {of: length bare, anywhere: is_backlash, nowhere: screw_end_moves nut_moves_on_screw is_position_drift is_position_error runout
     compensated backlash_comp formerly used_zone allowed, not_beside: measure part machine setting fine dimension commanded limit,
     keys: measured_backlash, within: 0.002 0.95, only: fault weak}
  - {of: mass, not_beside: presses pushes shoves gauged gauge prying, keys: moving_mass, within: 1 50000, only: fault weak}
  - {of: speed rotation, beside: fine_up_to, anywhere: noise vibration whip stalls, keys: fault_speed, within: 2 12000,
     only: fault weak}
  - {of: temperature, beside: nut, not_beside: hotter rise, keys: temperature, only: fault}
  - {of: torque, beside: turns, not_beside: motor frame, keys: turning_torque, only: fault}
  - {of: calendar_time, anywhere: hours_per_day=8 hours_per_day=16 hours_per_day=24 per_day, not_beside: every limit,
     keys: days_per_week, within: 4 7, only: weak known_words}
  - {of: length, beside: builder, anywhere: every interval upkeep, keys: builder_distance, within: 5 10000}
  - {of: calendar_time, beside: spare, not_beside: every per_week, keys: spare_lead_time, within: 3 400}
  - {of: stiffness, beside: housing, not_beside: screw bearing, keys: housing_stiffness}
  - {of: volume, beside: a_stroke, anywhere: how_many_shots lubricant grease_gun, keys: grease_per_stroke, within: 0.1 4}
  - {of: volume, beside: grease_gun, keys: grease_per_stroke, within: 0.1 4}
  - {of: time, beside: runs, not_beside: per_week every, anywhere: days_per_week=5 days_per_week=6 days_per_week=2 per_week,
     keys: hours_per_day, within: 1 24}
  - {of: length, not_beside: per_day every upkeep lubricant, keys: target_life, within: 100 1000000, only: design}
  - {of: mass, keys: acceleration, within: 100 50000, only: design}
  - {of: mass, not_beside: presses, keys: moving_mass, within: 0.05 200000, only: design}
  - {of: mass, beside: orientation=vertical lifts, keys: moving_mass, within: 0.05 200000, only: design}
  - {of: mass, keys: moving_mass cutting_force, only: design}
  - {of: speed, keys: max_speed, within: 0.001 5000, only: design}
  - {of: torque, beside: at_that_speed, anywhere: curve motor, not_beside: work_out, keys: motor_torque_at_speed, only: design}
  - {of: rotation torque, beside: curve, keys: nothing}
  - {of: rotation, beside: spindle tool other_mover, keys: nothing}
  - {of: rotation, beside: belt ratio, not_beside: motor, keys: motor_max_speed, only: design ask}
  - {of: rotation, beside: rated_torque, anywhere: motor, not_beside: limit, keys: motor_rated_speed, only: design}
  - {of: rotation, keys: motor_max_speed, within: 5 8000, only: design}
  - {of: acceleration, keys: acceleration, only: design}
  - {of: length, nowhere: stroke, keys: stroke, times: 2, within: 30 15000, only: design plus_minus}
  - {of: length bare, keys: positioning_accuracy, within: 0.0001 10, only: design plus_minus}
  - {of: length, beside: positions, not_beside: backlash play, keys: positioning_accuracy, within: 0.0001 2, only: design}
  - {of: length, anywhere: in_steps_of, nowhere: accuracy backlash play, keys: resolution, within: 0.00001 0.05, only: design}
  - {of: length, beside: step_size, not_beside: accuracy backlash play, keys: resolution, within: 0.00001 0.05, only: design}
  - {of: length, anywhere: accuracy, nowhere: backlash play resolution unplaced, keys: positioning_accuracy,
     within: 0.002 0.9, only: design}
  - {of: length, keys: positioning_accuracy max_backlash, within: 0.0001 0.9, only: design}
  - {of: length, beside: screw, not_beside: lead stroke length moves play backlash, nowhere: diameter screw_size part_number,
     anywhere: lubricant upkeep, keys: screw.diameter, within: 12 80, only: design}
  - {of: length, beside: suffices, keys: screw.diameter, within: 12 80, only: design ask}
  - {of: length, beside: presses, not_beside: screw, nowhere: stroke, anywhere: in_mass in_force, keys: stroke,
     within: 20 80, only: design known_words}
  - {of: length, beside: up_and_down, not_beside: screw, nowhere: stroke, keys: stroke, within: 20 80, only: design}
  - {of: length, nowhere: stroke lead diameter suffices, keys: stroke, within: 20 80, only: design listed}
  - {of: length, beside: one_turn, keys: lead, within: 1 50, only: design}
  - {of: length, beside: lone_length, anywhere: in_speed cycles in_time, nowhere: screw_size part_number diameter span whip lead,
     not_beside: screw, keys: stroke, within: 30 16000, only: design weak}
  - {of: length, keys: lead screw.diameter stroke, within: 1 80, only: design}
  - {of: length, anywhere: stroke, nowhere: length overall, not_beside: stroke, keys: shaft_length, within: 150 8000,
     only: design after_screw}
  - {of: length, beside: too_long, anywhere: screw, not_beside: stroke span, keys: shaft_length, within: 150 16000, only: design}
  - {of: length, beside: moves, not_beside: stroke, keys: stroke, within: 80 16000, only: design}
  - {of: length, beside: rising_travel, nowhere: stroke, not_beside: screw, keys: stroke, within: 80 16000, only: design}
  - {of: length, beside: up_and_down, not_beside: stroke screw, keys: stroke, within: 80 16000, only: design}
  - {of: length, beside: pushes lifts rises goes orientation=vertical, anywhere: in_mass, nowhere: stroke, keys: stroke,
     not_beside: screw length span, within: 80 16000, only: design}
  - {of: length, keys: stroke, within: 80 16000, only: design listed weak}
  - {of: length, beside: buckling_length, keys: buckling_length, within: 50 20000, only: design}
  - {of: ratio, beside: of_the_stroke, anywhere: cutting, keys: cutting_share, only: design}
  - {of: length, beside: from_bearing, anywhere: buckles, keys: buckling_length, only: design}
  - {of: length, beside: in_mass, nowhere: stroke screw shaft length span diameter, not_beside: machine guide table work,
     keys: stroke, within: 80 16000, only: design known_words}
  - {of: length, beside: extended, anywhere: buckles, keys: buckling_length, only: design}
  - {of: length, beside: in_speed per_min per_min_count, nowhere: stroke, not_beside: screw shaft length span bearing whip diameter,
     keys: stroke, within: 40 16000, only: design weak}
  - {of: length, beside: of_cutting, nowhere: stroke, keys: stroke, within: 80 16000, only: design}
  - {of: length, keys: stroke support_span shaft_length, within: 80 16000, only: design}
  - {of: force, beside: balancer, keys: nothing}
  - {of: force, beside: pretension, anywhere: mounting=fixed-fixed rise, keys: pretension, only: design}
  - {of: force, beside: to_slide, keys: guide_drag, only: design}
  - {of: force, beside: presses pushes cutting, keys: cutting_force, only: design}
  - {of: force, not_beside: table work load mass lifts moves machine screw nut, keys: cutting_force, only: design}
  - {of: force, not_beside: load bearing preload pretension, nowhere: in_mass mass table lifts orientation=vertical friction,
     keys: cutting_force, only: design}
  - {of: force, keys: cutting_force moving_mass, only: design}
  - {of: temperature, beside: table tool motor spindle foreign print_word, not_beside: screw nut weather site, keys: nothing}
  - {of: temperature, beside: hot_process, not_beside: screw nut, anywhere: site outside_it, keys: nothing}
  - {of: temperature, beside: hot_process, not_beside: screw nut, keys: temperature, only: design ask}
  - {of: temperature, keys: temperature, only: design}
  - {of: angle, beside: weather site, not_beside: rise, keys: temperature, only: design}
  - {of: angle, anywhere: lubricant upkeep, not_beside: motor slide screw, keys: temperature, only: design}
  - {of: angle, beside: nut, not_beside: rise, keys: temperature, only: design}
  - {of: angle, not_beside: motor from_vertical, keys: orientation, within: 2 90, only: design ask}
  - {of: time, beside: mon tue wed thu fri sat sun, anywhere: apiece, not_beside: per_week lubricant total,
     keys: hours_per_day, within: 1 24}
  - {of: time, beside: from_new so_far, not_beside: every want per_year, keys: hours_run, within: 100 300000}
  - {of: time, beside: runs mon tue wed thu fri sat sun, anywhere: upkeep lubricant, nowhere: per_day,
     not_beside: every per_week per_year builder, keys: hours_per_day, within: 2 24}
  - {of: calendar_time time, beside: builder, anywhere: every interval,
     not_beside: old step_after delivery per_day per_week life hours_run, keys: builder_interval}
  - {of: calendar_time, beside: upkeep, anywhere: how_to plan_length,
     not_beside: every old step_after delivery per_week per_year builder cycles hours_run lubricant, keys: plan_length,
     within: 3 120}
  - {of: calendar_time, beside: covers, anywhere: plan_length, not_beside: every old step_after delivery per_week per_year,
     keys: plan_length, within: 1 120}
  - {of: time, beside: have_done, anywhere: upkeep lubricant, not_beside: every want, keys: hours_run, within: 100 300000}
  - {of: time, not_beside: upkeep lubricant have_done per_year, nowhere: upkeep how_often, keys: target_life,
     within: 1000 500000, only: design}
  - {of: time, beside: speed moves, keys: ramp_time, within: 0.01 1, only: design ask}
  - {of: torque, beside: to_turn, keys: turning_torque, only: fault}
  - {of: torque, beside: to_turn, keys: nothing}
  - {of: torque, beside: motor_type=stepper frame, not_beside: motor_type=servo, keys: motor_holding_torque}
  - {of: torque, beside: motor_type=servo, keys: motor_rated_torque}
  - {of: torque, anywhere: in_power, nowhere: motor_type=stepper frame brake named_torque spindle, not_beside: want work_out limit,
     keys: motor_rated_torque, only: design}
  - {of: torque, anywhere: motor_type=stepper frame microsteps, nowhere: motor_type=servo brake,
     not_beside: want in_rotation work_out bolts nut coupling bearing, keys: motor_holding_torque, only: design}
  - {of: torque, keys: motor_rated_torque motor_holding_torque, only: design}
  - {of: power, beside: motor_type=servo, keys: motor_rated_power}
  - {of: power, beside: servo_maker motor, anywhere: servo_maker in_torque, nowhere: spindle motor_type=stepper,
     keys: motor_rated_power, only: design}
  - {of: inertia, keys: motor_inertia coupling_inertia, only: design}

# Running hours in a year at one shift, two shifts, and round the clock. For a life in years, the user is asked which.
hours_a_year: 2000 4000 8760

# An rpm below this, with no motor named, is taken as the screw's running speed and not a motor's limit.
slowest_motor_limit: 400

# A nut, screw, bearing or motor said to be this hot, in °C, is a complaint of heat (judgement).
too_hot_to_hold: 55

# Parts whose own weight or size is seldom the key's value. For "the motor weighs 3 kg", the user is asked to confirm.
# For these keys, a figure that belongs to anything tagged `foreign` is left unread.
other_owners:
  moving_mass: motor coupling screw nut machine frame_of_machine
  shaft_length: guide belt cable work tool motor coupling
  lead: belt pulley tool bolts cable
  screw.diameter: guide pulley bearing motor spindle bolts work tool
  stroke: ""
  support_span: guide

# A length beside one of these is not taken for the stroke merely because it is the only one.
things: part machine work foreign stock measure other by model_name structure

# A length or a diameter is that of the last of these to be named in its sentence.
things_with_a_size: screw shaft nut lead spindle tool guide pulley belt cable work foreign stock

# Many things have an rpm or a temperature. After an unknown word, one of these must be in the sentence, or the user is asked.
own_owners:
  motor_max_speed: motor screw nut drive screw_size lead
  temperature: screw nut weather site gets_to environment=vacuum environment=food upkeep lubricant

# A figure known only by its unit may be said of anything: "the rails are rated 20 kN". If its subject is an unknown word
# or one of `other_subjects`, its clause must have one of these tags, or the user is asked.
subjects:
  cutting_force: cutting presses pushes shoves thrust load against drills resistance
  max_speed: table moves goes axis_name axis_word lifts
  acceleration: table moves axis_name axis_word
  target_life: life nut
  stroke: table moves goes axis_name axis_word lifts rises up_and_down
  positioning_accuracy: accuracy positions holds table axis_name axis_word
  motor_rated_torque: motor
  motor_holding_torque: motor
  gear_ratio: motor drive axis_name axis_word
other_subjects: foreign guide bearing coupling spindle tool gearbox belt brake other_mover

# A sentence is an aside if it has none of the tags `of_the_axis`, and has an unknown word or one of `other_things`:
# "The granite weighs 900 kg." Its figure for one of `keys` is asked about.
asides:
  keys: moving_mass max_speed cutting_force shaft_length lead screw.diameter motor_max_speed motor_holding_torque
    motor_rated_torque gear_ratio target_life acceleration
  of_the_axis: screw nut table work moves lifts stroke load want limit axis_name axis_word motor question_mark life thrust
    cutting speed rapid span building rises pushes presses ca compression orientation=horizontal orientation=vertical
  other_things: foreign machine frame_of_machine stands_still material fixture cable tool bolts lock_nut other_mover

# A choice that stands straight before one of these tags describes that thing, and not the axis.
described_by: {orientation: machine marks finish, grade: machine bearing collet}

# Many things have a voltage. Beside a part or an unknown word, one of these must be in the sentence, or the user is asked.
said_with:
  supply_voltage: motor drive supply microsteps stepper_word screw

# In talk of upkeep or a fault, a weight is the moving mass only beside one of these.
carriers: mass load table work moves lifts on_it screw axis_name axis_word spindle orientation=vertical
  orientation=horizontal

# What a new screw is meant to achieve. A figure for one of these that is told of the old axis is asked about.
aims: max_speed target_life positioning_accuracy max_backlash

# Of two values for one of these keys, the one that follows one of these tags is meant.
prevails_after: {stroke: whole_stroke, temperature: nut screw}

# A figure that is less than the other key's cannot be right, so the user is asked.
never_below:
  shaft_length: stroke
  thread_length: stroke
  support_span: stroke
  screw.diameter: screw.root_diameter
  motor_peak_torque: motor_rated_torque

# The words that give a date its key. The first entry with a tag in the date's clause decides.
dates:
  - {key: last_service, beside: serviced}
  - {key: start_date, beside: starting}
  - {key: last_service, beside: lubed}

# The units that a bare number may be in, where there is more than the key's own. The first is assumed;
# if another gives a usual value too, the reader asks.
bare:
  stroke: mm m
  support_span: mm m
  shaft_length: mm m
  max_speed: mm/s m/min mm/min
  cutting_speed: mm/s m/min mm/min
  acceleration: mm/s² m/s²
  cutting_force: N kgf
  screw.ca: N kgf kN
bare_among_inches: {mm: in, kg: lb, mm/s: ipm, N: lbf}

# A reading this large is a fault on any machine. A smaller one is left for the diagnosis rules to judge.
plainly_abnormal:
  screw_end_play: {observation: screw_end_moves, from: 0.02}
  nut_play: {observation: nut_moves_on_screw, from: 0.05}
  housing_play: {observation: housing_moves, from: 0.02}
  slide_play: {observation: slide_rocks, from: 0.03}
  shaft_runout: {observation: shaft_runs_out, from: 0.3}
