# How a task is asked for. The first entry that applies decides. The words after "if" are its conditions:
# `complaining` (a fault was named), `screw` (one is given), `one_screw` (just one is named), `idle` (no task is in
# progress), `maintaining` or `diagnosing` (that task is), or their opposites with `!`; and `stated`
# (the words are no question, wish or guess).

- says: measure
  when: grade_word, instrument/data ... graded, instrument ... grade_question, instrument ... data, data ... grade_question
  unless: fault choose
  nowhere: in_mass in_speed in_force required_accuracy
- says: diagnose
  when: diagnose_word
# The screw that is named has been found wanting.
- says: select if idle
  when: falls_short
  anywhere: in_mass in_speed in_force
  nowhere: why lubricant
# The old screw's fault is only the reason for choosing a new one.
- says: select if idle
  when: which > should > change_to
  anywhere: in_speed in_mass
  nowhere: why is_it_normal lubricant
  needs: question_mark
- says: diagnose if complaining
  when: why, is_it_normal, help
- says: parts if screw !complaining
  when: lookup .. screw_size/part_number, screw_size/part_number .. lookup, define > screw_size/part_number,
    screw_size/part_number .. define, screw_size/part_number ... ca/c0 > which, which > ca/c0 .. screw_size/part_number
  nowhere: stroke mass speed load suffices upkeep span
- says: parts if !complaining idle
  when: stamped .. screw_size/part_number/model_name
  anywhere: screw nut
  nowhere: stroke mass speed load in_mass suffices upkeep span lubricant select_word
- says: parts if !complaining
  when: lookup .. maker/model_name, maker/model_name .. lookup
  anywhere: maker screw nut
  nowhere: stroke mass speed load in_mass suffices upkeep span lubricant select_word motor machine
- says: select if !complaining
  when: amount + or > in_length + screw, screw_size/part_number or/compare > screw_size/part_number,
    screw_size/part_number or .. screw_size/part_number
- says: maintain if !complaining
  when: upkeep
  nowhere: select_word
- says: maintain
  when: how_often .. lubricant/upkeep, lubricant/upkeep .. how_often, which > lubricant, lubricant > which,
    lubricant ... how_often, way_to_lubricate
- says: maintain if !complaining idle
  when: plan_length, every
  anywhere: lubricant lubed serviced
  nowhere: select_word stroke in_mass choose term
- says: maintain if !complaining idle
  when: lubricant/lubed ... suffices
  nowhere: select_word stroke in_mass in_force in_speed in_rotation choose term
- says: maintain if !complaining idle
  when: how_many_shots
  nowhere: select_word stroke in_mass
- says: maintain if !complaining idle
  when: with/about > lubricant, which .. lubricant, mixes .. lubricant
  needs: question_mark
  nowhere: select_word choose stroke in_mass in_force in_speed in_rotation term
- says: maintain if !complaining
  when: product_name, brand > product_code, suffices .. lubed, brand .. suffices
  nowhere: select_word stroke in_mass
- says: maintain if !complaining
  when: how_often
  anywhere: lubricant
  nowhere: select_word stroke in_mass in_force torque pretension
- says: select if !complaining idle
  when: work_out .. ca
  not_beside: in_force
- says: check if !complaining idle
  when: verify > how_long
  nowhere: select_word
- says: check if screw !complaining
  when: verify, checked .. screw, suffices* .. screw, screw ... suffices
  nowhere: select_word upkeep lubricant
  unless: or
  needs: question_mark whether auxiliary will verify checked suppose
- says: check if one_screw !complaining idle
  when: suffices, how_long
  nowhere: select_word upkeep lubricant
  needs: question_mark whether which how_long
- says: check if !complaining idle
  when: define .. torque/inertia/life/thrust/speed
  anywhere: lead tpi ca diameter screw_size part_number
  needs: question_mark
  nowhere: select_word
- says: check if !complaining idle
  when: suffices, will .. frame .. works
  anywhere: tpi
  nowhere: select_word
- says: maintain if !complaining idle
  when: wiper, named_product, nipple, dust .. screw/nut
  anywhere: dust lubricant
  nowhere: stroke mass load in_mass select_word
- says: maintain if !complaining
  when: puts_on .. screw/nut
  anywhere: how_often
  nowhere: span preload pretension
- says: check if screw !complaining idle
  when: select_word > motor, motor > select_word
  not_beside: screw
- says: check if screw !complaining idle
  when: which/choose/select_word > coupling/motor/bearing/brake, coupling/motor/bearing/brake .. choose/select_word
  not_beside: lead diameter and
  anywhere: screw_size part_number
  nowhere: compare replace_it
- says: check if one_screw !complaining idle
  when: choose > screw_size/part_number
  anywhere: in_mass in_force in_speed stroke
  nowhere: or compare which_one replace_it lookup lubricant
# Someone else has chosen the screw, or it is a first choice that is to be confirmed.
- says: check if screw !complaining idle
  when: proposed
  nowhere: which_one or
- says: check if screw !complaining idle
  when: verify
  anywhere: proposed
- says: select
  when: select_word, which > screw/lead/diameter/size, choose .. screw/lead/diameter, screw/lead/diameter .. choose
  not_beside: problem why mended old past define
- says: select if !maintaining !diagnosing
  when: which .. choose, choose > which
  not_beside: problem why mended old past define
- says: select if !complaining
  when: screw > with > which, screw > which
  not_beside: problem why mended old past define fault subject
# A question about the drive takes the screw as given, even if only its lead is.
- says: check if !complaining idle
  when: which/work_out/how_often .. torque/motor/inertia/ratio/thrust/steps_per_mm/speed, how_long,
    torque/motor/inertia/ratio/thrust .. which
  anywhere: lead tpi screw_size part_number
  needs: question_mark whether work_out which
  nowhere: select_word upkeep lubricant
  not_beside: choose define
- says: check if screw !complaining !maintaining
  when: suffices, will/auxiliary/suppose .. screw .. works, how_long, screw .. works > whether,
    will .. whip/vibration/drops/stalls, whether .. whip/vibration, whip/vibration/stalls .. whether
  needs: question_mark whether auxiliary will suppose which how_long
  nowhere: what_if lubricant building
- says: check if !complaining idle
  when: whether .. whip/vibration/buckles, will .. whip/buckles
  anywhere: lead
  nowhere: choose building
- says: check if screw !complaining idle
  when: suffices
  anywhere: amount
  nowhere: building
- says: check if screw !complaining idle
  when: verify
  nowhere: which choose lookup
- says: maintain
  when: how_often
  anywhere: lubricant unoiled
  nowhere: stroke mass
- says: maintain if !complaining
  when: want/should .. lubricant, lubricant .. whether/should, lubricant > or > lubricant, lubricant > with > which,
    lubricant .. how_to, how_to .. lubricant
  nowhere: stroke mass load
- says: maintain if !complaining idle
  when: about > lubricant
  nowhere: stroke mass load in_mass
- says: select if !complaining !screw
  when: which screw/lead/diameter/size, want .. screw, mended > screw
- says: select if !complaining !screw idle stated
  when: building .. machine/axis_name/slide, machine .. building
- says: select if !complaining !screw idle
  when: which/which_one
  anywhere: in_mass
  needs: screw
  nowhere: lubricant upkeep term lead tpi
- says: select if !complaining !screw idle
  when: choose
  nowhere: compare instrument
- says: select if !complaining !screw idle
  when: other_drive ... screw, screw ... other_drive
  anywhere: want building in_mass in_force in_speed in_length
- says: maintain if !complaining idle
  when: lubricant .. screw/nut, screw/nut .. lubricant, puts_on
  anywhere: question_mark whether which should
  nowhere: stroke mass load in_mass in_speed span problem why after term
- says: check if !complaining idle
  when: torque/thrust/speed/inertia/power_off/brake/work_out/how_long
  anywhere: lead tpi screw_size part_number
  needs: question_mark whether which work_out how_long
  nowhere: lubricant building choose problem why what_if term
- says: diagnose if idle stated
  when: screw/nut/axis_name/machine/bearing/slide/work/dimension .. problem, problem .. screw/nut/axis_name/machine,
    alarm, not_round, part .. mended ... still,
    why .. fault, tight .. ends, dimension .. unsteady, runout .. screw/shaft, screw/shaft .. runout,
    part loose/slips/rocks/floats/broken/rusty/bent/pitted/wobble
  nowhere: stroke mass in_mass want in_stiffness calculation
- says: diagnose if idle stated
  when: part/axis_name/dimension .. fault, fault* .. part/axis_name/dimension
  nowhere: stroke mass load in_mass in_speed want building choose lubricant whether in_stiffness calculation
  not_beside: counted perhaps hedge question_mark
