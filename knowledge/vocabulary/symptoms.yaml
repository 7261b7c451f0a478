# How symptoms are stated. The first pattern to match a word decides it, and `nothing` means it is no symptom.
# `only_clear` patterns name a symptom by denying its opposite, as "not smooth" does.
# `alone` patterns count only if no other symptom is named: beside one, their words more often tell of its cause.

- says: overheating
  when: cannot_touch
  needs: part
  not_beside: spindle tool work
- says: nothing
  when: stalls* .. own_weight, spindle/tool > noise/heat/vibration/broken/stalls/wobble/chatter,
    broken* > tool/work/belt/cable/bolts,
    coupling/belt/bolts/guide/lock_nut/housing/key/bearing tight,
    limit/lessened > noise/backlash/play/vibration/heat, noun* > matters, drops* > tool/work/balls/speed/feed,
    coupling/belt/guide/key play, speed/torque/power/load/accuracy/temperature/unplaced > drops,
    balls/bolts/wiper drops, heat* > or > cool, rough* > noise, sounds > rough, coupling drifts, drive > heat,
    gauge/shaft_end > jerky, will > whip, jerky* > lubricant/debris, lubricant > jerky,
    size_word* > part/backlash_comp, size_word* > in_length > part,
    screw/shaft/motor/nut/balls/bolts > size_word, screw/shaft/motor/nut/bolts > in_length > size_word
- says: nothing
  when: tool/work > drops
  unless: power_off
- says: nothing
  when: oil_line/cable/wiper .. broken, balls/balls_out/debris > stuck, speed + finish,
    since_word .. drops* .. head/slide/spindle
# A fault's word that is the writer's own doing, praise for a structure, or said of something else.
- says: nothing
  when: writer + noise/jerky/heat/rough/whip/stuck, anti + fault, fault* + elsewhere, elsewhere + fault,
    stiff* + frame_of_machine/guide, work/structure > stiff, writer + stalls* > frame_of_machine/lock_nut
- says: nothing
  when: noun* > still > fine, noun* .. and .. both > fine, noun* .. and .. both > still > fine, noun* .. found_none
- says: nothing
  when: stalls
  needs: motor_locked
# A question about the method reports no fault, unless it is about the writer's own axis.
- says: nothing
  when: adjusts > backlash/play, backlash/play* > how_to_measure, how_to .. backlash_comp
  nowhere: own axis_name amount too much
# What a repair was meant to cure, when the complaint is about what followed.
- says: nothing
  when: to_cure > fault* ... now .. fault
  unless: still also worse
- says: nothing
  when: motor/screw > turns ... slide > unmoved*, motor/screw > turns ... nothing_moves*, brake > rough, rough* > stalls
# A reading that is given to rule backlash out.
- says: nothing
  when: backlash/play* .. only > amount
  needs: not fine
  unless: formerly now ends used_zone reversal
- says: nothing
  when: slide/housing > unshaken*, slide/housing > also > unshaken*
- says: nothing
  when: crash + stalls*
- says: nothing
  when: moves_it, grinds* > material/work/not_a_screw, if .. scaled*, writer + scaled*, whip* + limit/speed/checked,
    to_cure > backlash/play* ... now, got_rid_of > fault
- says: nothing
  when: sound_verb
  unless: part axis_name axis_word machine when fast slow by_hand reversal dry rough gravel
  nowhere: problem why is_it_normal
- says: nothing
  when: vibration/floats* > in_length
  anywhere: test_rig
- says: nothing
  when: no_change
  not_beside: handle_is_dead
- says: nothing
  when: hedge .. will > fault*
# A part that "is sound" makes no noise.
- says: nothing
  when: coupling/housing/belt/guide/key > is_sound
  not_beside: sound_verb when at rough
- says: nothing
  when: heavy_or_sinks
  anywhere: drops
- says: nothing
  when: reversal .. rough* > lags
# A fault's word that only says what kind of machine or process it is.
- says: nothing
  when: vibration/heat/noise* + test_word/presses/process_word
- says: nothing
  when: hot_or_cold
- says: nothing
  when: how_to .. without_word .. fault*, allowed .. stalls*, stalls* + torque, noise* + gauged
# Heat or noise in a clause that names no part of the axis, but something else.
- says: nothing
  when: elsewhere/weather/bystander .. heat/noise*
  not_beside: screw nut bearing motor slide head axis_name axis_word machine drive when
# Slight warmth, the heat of the cut, and a marker line that is "broken".
- says: nothing
  when: only > amount > hotter*, work .. heat*, heat* + debris/elsewhere, witness ~ broken
  not_beside: nut bearing motor when
# 精度差多少 asks for a difference in accuracy.
- says: nothing
  when: inaccurate* + which
# A price that "jumps".
- says: nothing
  when: label_before + jerky/drops/off*
# A share of the whip limit, quoted from a result.
- says: nothing
  when: in_ratio > whip*
- says: position_error
  when: off* ... with_distance
  anywhere: repeatably
  nowhere: drifts reversal warm_up accumulates
- says: axis_drops
  when: ends_up_low
  needs: only_with_power_off
- says: position_drift
  when: sinks
  anywhere: up_and_down started mid_job
  nowhere: power_off at_rest
- says: position_error
  when: scaled, output > tiny
  nowhere: randomly drifts unsteady
  not_beside: speed feed effort backlash play noise heat steps_per_mm
- says: backlash
  when: round_thing .. quadrant*, quadrant* .. round_thing/marks/journal
- says: backlash
  when: unmoved* .. in_length, reversal .. in_length* > unmoved
  needs: reversal
- says: nothing
  when: weather .. heat, heat* > weather, measured .. jerky* > amount, unmoved* > axially, measured .. unmoved,
    shaft_end/housing/bearing/coupling/marks unmoved
- says: surface_finish
  when: surface poor*, surface > gone > poor*, poor* > surface, surface rough, rough* > surface,
    marks* at work/surface/cutting, work/surface .. marks, surface chatter, chatter* at > surface/work,
    cutting .. marks, work .. marks, leaves marks, leaves .. marks, marks* .. work/side_of,
    surface/work/cutting/leaves .. ragged, ragged* > surface/cutting, ledge* > at > surface, surface > at > ledge,
    ledge* .. round_thing/side_of
  only_clear: surface fine/smooth/flat
  not_beside: track rusty witness
- says: surface_finish
  when: finish
  not_beside: rusty pitted balls
- says: surface_finish
  when: surface .. all_well ... rough/poor*, work > looks > poor*
# Balls fall out of a sound nut that is wound off its screw.
- says: breakage
  alone: balls .. spilled, spilled* > balls, balls_out
  anywhere: run_off
- says: breakage
  when: return dented
  anywhere: stalls
- says: breakage
  alone: return dented
- says: breakage
  when: balls broken/dented, balls .. spilled, return spilled/torn, balls_out, spilled* > balls,
    screw/shaft/shaft_end/nut/journal/return/coupling/bearing/housing broken,
    broken* .. journal, broken* > screw/shaft/shaft_end/nut/journal/return/balls/coupling, nut .. sheds* > balls
  unless: witness
- says: breakage
  when: shaft_end_broken, balls_broken
  needs: broken came_away
# An error that "adds up" along the travel, and repeats, is no drift.
- says: position_error
  when: accumulates* .. off
  anywhere: same_share
  nowhere: drifts unsteady warm_up
- says: position_drift
  when: accumulates* .. off, each_one_ends .. bit_further*
- says: nothing
  when: to_and_fro* .. off, to_and_fro .. off*
  anywhere: accumulates
  not_beside: accumulates
- says: backlash
  when: backlash, play, screw/shaft/shaft_end/slide floats, reversal .. off/lags, off/lost/inaccurate* .. reversal,
    reversal .. gap/dead, gap/dead* ... reversal, slide/nut > gap, lost* .. reversal, reversal > lost*,
    backlash_comp .. change_to/much, change_to > backlash_comp*, screw/axis_word > loose, slide .. can_shove,
    shoves .. shifts* > in_length
- says: backlash
  when: shoves .. to_and_fro* .. in_length, shoves slide .. to_and_fro
  unless: slide_rocks
- says: backlash
  when: reversal* > in_length, not_round ... reversal*
  not_beside: moves speed lead stroke commanded
  anywhere: measured not_round
  nowhere: fine secure unmoved
- says: backlash
  when: backlash/play .. amount ... gauged/witnessed/obtained* > amount
  needs: allowed
- says: backlash
  when: rocks* > slide .. to_and_fro
  needs: in_length reversal
  not_beside: fast runs when
- says: backlash
  when: in_length > reversal*
  not_beside: moves speed lead stroke commanded gauge
  nowhere: in_mass select_word
- says: backlash
  when: lags
  unless: crooked
  needs: turns by_hand motor screw reversal amount
- says: backlash
  when: floats
  needs: measured in_length
  not_beside: when shifts moves
- says: rough_motion
  when: feels > gravel
- says: noise
  when: motor chatter, noise
- says: vibration
  when: vibration, whip, chatter, slide wobble, frame_of_machine rocks/wobble
  alone: screw/shaft wobble
- says: backlash
  when: rocks* > slide .. along_travel
- says: backlash
  when: in_length .. nut_moves_on_screw*
  not_beside: unmoved all_well only
- says: backlash
  when: screw_end_moves/nut_moves_on_screw* .. in_length/in_bare, in_length/in_bare > nut_moves_on_screw*
  not_beside: unmoved fine only
- says: backlash
  when: both_approaches* ... off/differs/in_length/in_bare, off/differs .. both_approaches*, handle_is_dead
  nowhere: in_mass
- says: backlash
  when: in_length > of_movement* .. housing/nut/bearing/shaft_end
- says: backlash
  when: ledge* .. reversal, lifts* > head/slide .. in_length
  anywhere: measured power_on reversal
  unless: prying
- says: vibration
  when: slide/axis_name/head/screw/shaft .. rocks/wobble
  needs: fast runs turns moves
  unless: by_hand shoves
# Every screw warms as it runs, and the figure is mostly given to explain a drift.
- says: nothing
  when: screw/shaft .. amount > hotter*
  anywhere: dimension
  not_beside: nut bearing motor much too
- says: overheating
  alone: screw/shaft .. amount > hotter*
  not_beside: nut bearing motor
- says: overheating
  when: heat, temperature/rise much, temperature/rise .. climbs, bearing/nut/screw/motor > burnt
  not_beside: warm_up
- says: overheating
  when: bearing/nut > heat
- says: overheating
  when: bearing/nut/screw .. in_angle/in_temperature/in_temperature_rise > rise*
- says: rough_motion
  when: rough, jerky, binds, tight/stiff* ... each_turn, tight/stiff* .. used_zone/one_place, one_place .. tight/stiff,
    section .. tight/stiff, each_turn/used_zone .. tight/stiff
  only_clear: glides
- says: rough_motion
  alone: tight* .. ends/last_stretch, ends .. tight
- says: high_torque
  when: stalls, stiff, screw/nut/shaft/slide/axis_name/by_hand/turns/pushes tight, tight* ... loosen,
    effort much,
    screw/nut/motor/axis_name/axis_word/slide/machine > blocks*, motor/axis_name/slide > quits* > and .. noise,
    noise > and > quits*, drive/motor > trips*, much* > effort, twice* > effort, noise .. unturned
- says: high_torque
  when: effort* .. in_ratio
  not_beside: only fine in_force
- says: high_torque
  when: ends .. tight*
  anywhere: loosen
- says: high_torque
  when: in_ratio > effort*
  needs: motor drive
  unless: only fine
- says: axis_drops
  when: drops* .. power_off, power_off ... drops
  not_beside: balls
- says: axis_drops
  when: head/spindle/slide/axis_name .. drops, orientation=vertical .. drops,
    brake .. drops, gravity* .. head/spindle/slide/axis_name
  not_beside: off balls
- says: position_drift
  when: drifts, dimension .. unsteady, off* .. accumulates, accumulates* > off, origin > differs,
    origin ... dimension > differs, mid_job .. shifts* > amount, dimension > changed, comparative* > than > previous,
    repeatability poor/off, axis_name/cutting .. further* > randomly, unsteady* > dimension,
    further/comparative/much* .. than > previous/started, than > previous .. further/comparative/off*, out_of_step,
    axis_name/dimension .. grew* > in_length, origin > shifts*, origin > dimension > shifts*, origin .. will > shifts*
  alone: dimension/off ... unsteady
  not_beside: noise vibration effort speed
- says: position_drift
  when: drifts, motor > skips, dimension > runs_away, not* > returns .. origin/same/witness/started,
    not* .. same > dimension, dimension .. not* > same .. twice
- says: position_drift
  when: wrong_way
  anywhere: randomly
  not_beside: bolts nut bearing
- says: position_drift
  when: lost* in_length, lost* .. randomly, lost* > mm_word
  anywhere: randomly
  nowhere: reversal balls
# A wrong size is a drift if it varies or adds up, and an error if it repeats. If the words don't tell, the reader asks.
- says: position_drift
  when: &wrong_size dimension/axis_name .. off*, off* > in_length, in_length > off*, off* > dimension,
    dimension* .. further, dimension .. comparative* > in_length, dimension .. amount > comparative*,
    dimension .. differs*, off* > mm_word, output > amount > comparative*, dimension .. comparative* > in_bare
  anywhere: randomly drifts unsteady warm_up origin
  nowhere: repeatably
  not_beside: &not_a_size alarm backlash play wiper power_off runout balls lubricant
- says: position_error
  when: *wrong_size
  anywhere: repeatably
  nowhere: reversal randomly drifts unsteady warm_up
  not_beside: *not_a_size
- says: position_error
  when: inaccurate, commanded* > amount ... obtained amount, commanded* moves > amount ... obtained amount,
    obtained* > in_length/in_bare > instead_of > in_length/in_bare, dimension/work .. missized*, missized* > work,
    commanded* .. goes_by > amount ... obtained .. amount, dimension .. displayed .. off/differs*,
    comparative* > than > displayed/commanded
  nowhere: randomly drifts unsteady warm_up origin
  not_beside: *not_a_size
- says: position_error
  only_clear: accurate
  nowhere: randomly drifts unsteady warm_up origin in_mass
  not_beside: *not_a_size
- says: position_error
  when: commanded* > amount .. measured .. amount, repeatably .. off,
    amount > off* ... repeatably, off* > amount ... repeatably, gcode_move .. obtained* > amount,
    in_ratio > off/missized*, moves .. twice* .. far, obtained .. commanded/displayed comparative*
  nowhere: randomly drifts unsteady reversal warm_up
  not_beside: *not_a_size
- says: position_error
  when: moves > in_length .. off* > amount
  nowhere: randomly drifts unsteady reversal
- says: position_error
  when: same_share
  anywhere: off inaccurate missized commanded
  nowhere: randomly drifts unsteady effort
- says: position_drift
  when: displayed* .. amount ... but .. obtained .. amount
  anywhere: after randomly mid_job
- says: position_drift
  when: creeping
- says: position_drift
  when: later_parts, homing_cures, axis_name/slide > lost* > in_length
  unless: reversal
- says: position_drift
  when: as_it_cuts .. off*, axis_name > lost* > in_length
- says: position_drift
  when: when_warm ... in_length > comparative/off*, when_warm ... dimension .. changed/grew/off/comparative*
  anywhere: changes_with_warm_up
  not_beside: backlash play noise heat hotter
- says: backlash
  when: shoves .. shifts* > in_length
  unless: slide_rocks guide
- says: overheating
  when: nut/bearing .. burnt
- says: backlash
  when: at_every_turn_back* .. reversal, only_returns* > in_length/in_bare
  not_beside: noise
- says: backlash
  when: axis_name > loose* > in_length, rod > floats, can_shove, reversal .. in_length* > gauge
  unless: slide_rocks
- says: position_drift
  when: off > accumulates*
- says: position_error
  when: off* ... repeatably, repeatably ... off* > amount, error_proportional
  needs: amount
  nowhere: randomly drifts unsteady reversal warm_up accumulates both_approaches backlash play in_mass
  not_beside: *not_a_size
- says: high_torque
  when: done_up ... solid*
- says: high_torque
  when: motor > gives_up*
- says: position_drift
  when: in_length* > every > reversal
  anywhere: randomly accumulates
- says: surface_finish
  when: marks* .. each_turn/is_the_lead
  nowhere: inaccurate
- says: position_error
  when: repeatably > in_length/in_bare > too_close/comparative*,
    every > in_length > comparative/off* > in_length/in_bare
  nowhere: randomly drifts unsteady reversal warm_up
- says: backlash
  when: screw_held ... shoves* > slide > in_length
- says: high_torque
  when: in_ratio > rated_torque*
  anywhere: from_new problem why
- says: backlash
  when: axis_name > reversal* > in_length
- says: vibration
  when: axis_name > wobble
- says: backlash
  when: handle/by_hand/a_turn .. before_word* > slide, reversal .. slide > only* > follows/goes/shifts,
    out_and_back_again ... shy_of_zero*, shoves slide .. in_length > to_and_fro*
  unless: slide_rocks
- says: position_drift
  when: thinks_it_is* ... but .. in_length, dimension .. gradually > changes_size*,
    gradually > dimension > changes_size*,
    chases
  not_beside: backlash play noise
- says: position_error
  when: output/dimension .. in_ratio > by_share*, instrument .. in_length* ... repeatably
  nowhere: drifts unsteady reversal warm_up in_mass backlash
- says: high_torque
  when: tight* > since_word/since_that/after
  not_beside: bolts coupling lock_nut guide belt
- says: backlash
  when: reversal* > in_length
  not_beside: moves speed lead stroke commanded gauge
  anywhere: shaft_end housing nut coupling unmoved
  nowhere: in_mass select_word
- says: axis_drops
  when: drops
  needs: power_on
- says: backlash
  when: in_length/in_bare > of_reversal*
- says: position_drift
  when: dimension > changes_size*
  anywhere: morning when_warm afternoon randomly
- says: position_drift
  when: dimension .. shifts* > in_length .. morning/afternoon/when_warm
- says: position_error or position_drift
  when: dimension .. off*, in_length > off*, off* > in_length, dimension .. comparative* > in_length
  nowhere: drifts unsteady grade_word
  not_beside: *not_a_size
