# How observations are stated, as patterns of the tags in words/. docs/free-text.md describes the notation.
# A denied `seen` pattern gives false, and a denied `clear` one true. The `only_` kinds give nothing when denied.
# `a & b` is a and b in one clause, in either order. `a ~ b` is b said of the part a, with no other part named between.
# `all_well` is any word that says the fault is absent, and `as_bad` any that says it is there just the same.

# Steps toward an observation. Each gives its main word the tags under `means`, for the patterns further down.
- says: only_with_power_off
  means: power_off
  when: drive/motor/mains_power/controller > goes_off*, switches_off* > drive/motor/machine/mains_power,
    machine > goes_off*
  not_beside: coupling belt screw uncoupled
- says: only_with_power_off
  means: power_on
  when: drive/motor/machine/mains_power > is_live*
- says: slide_stiff_without_nut
  means: nut_off
  when: nut/screw > unbolted/uncoupled*, unbolted/uncoupled* > nut/screw, nut > bolts > unbolted/uncoupled*
  not_beside: motor coupling bearing balls
- says: slide_stiff_without_nut
  means: nut_off
  when: guide/slide > by_itself* > shoves, by_itself* > shoves > guide/slide, slide* > alone
- says: fault_with_motor_uncoupled
  means: motor_off_screw
  when: coupling/belt/motor > uncoupled/unbolted/off*, uncoupled/unbolted* > coupling/belt/motor
  not_beside: nut slide power_off cable
- says: fault_with_motor_uncoupled
  means: motor_alone
  when: motor* .. alone/by_itself, motor_off_screw ... motor*, uncoupled ... motor*
  not_beside: nut slide screw drops by_hand
  unless: casing cable nut_off
- says: frees_when_bolts_loosened
  means: loosen let_off
  when: acts_on .. part > loose*, bolts > loose* > then_it_can/smooth, loosen* > part,
    part > loose* > smooth/also/no_change, loose* + a_turn
- says: frees_when_bolts_loosened
  means: loosen let_off
  when: writer + loose* > part, loosen .. bolts > loose*
- says: frees_when_bolts_loosened
  means: bolts
  when: loosen .. bearing/housing/nut + screw*
- says: only_at_speed
  means: slow
  when: speed/feed > came_down_to/lessened/halved*, came_down_to/halved* > speed/feed,
    came_down_to* > in_speed/in_rotation
- says: tight_near_ends
  means: ends
  when: in_length > from* .. an_end, nearing* an_end
- says: tight_near_ends
  means: fault stiff
  when: scarcely* turns/pushes, effort > at_its_limit*
- says: after_reassembly
  means: new_part
  when: brand_new + screw/nut/bearing > refit/added*, refit/added* > brand_new + screw/nut/bearing
- says: nut_hot_or_noisy
  means: heat
  when: nut/bearing in_temperature_rise/in_temperature/in_angle > above_frame*
  not_beside: only all_well fine
- says: after_change
  means: diagnose_word
  when: tightened/renewed/lubed/realigned/retuned* ... no_change
  nowhere: select_word upkeep in_mass
- says: only_with_power_off
  means: fault drops
  when: ends_up_low
  needs: power_off
  anywhere: head spindle slide axis_name orientation=vertical actuator
  not_beside: speed temperature heat noise effort
- says: only_at_speed
  means: slow
  when: turned_down* .. in_ratio
- says: tight_near_ends
  means: fault stiff
  when: cannot_do* > by_hand
  unless: brake power_on wiper casing
  not_beside: sense
- says: once_per_turn
  means: a_rate
  when: in_length + lead*, each_turn* > feed/goes_by
- says: follows_swapped_drive
  means: swap
  when: borrows* drive, drive .. borrows*
  anywhere: axis_name
- says: balls_broken
  means: fault balls_out
  when: a_handful .. balls*, balls* > lying_about, lying_about .. balls*
  not_beside: bearing guide

# The observations themselves.
- says: screw_end_moves
  seen: screw/shaft/shaft_end floats, floats* > at > screw/shaft/shaft_end/bearing, play/backlash* > bearing/shaft_end,
    play/backlash* > at > part > or > bearing, shaft_end play/floats, shaft_end > shifts, bearing > backlash
- says: screw_end_moves
  seen: bearing play/floats
  not_beside: housing
- says: screw_end_moves
  seen: bearing play
- says: screw_end_moves
  only_seen: shaft_end .. floats, coupling > floats, screw > to_and_fro > runs_away/shifts, gauge .. shaft_end > jerky*
  only_clear: shaft_end unmoved, screw/shaft > unmoved* > axially
  not_beside: nut slide spindle
- says: screw_end_moves
  seen: end_play
  not_beside: nut slide spindle motor
- says: screw_end_moves
  only_clear: not* > at > shaft_end
  needs: backlash play measured
- says: screw_end_moves
  only_seen: gauge > shaft_end* .. in_length/in_bare
  needs: reversal shoves backlash play
  not_beside: only runout fine unmoved not
- says: screw_end_moves
  only_clear: gauge > shaft_end ... unmoved*
- says: screw_end_moves
  seen: shaft_end ~ floats, gauge/gauged .. shaft_end ~ shifts
  only_seen: gauge/gauged .. shaft_end ~ reads* in_length/in_bare, shaft_end ~ in_length > of_movement*,
    in_length > of_movement* > shaft_end, gauge/gauged .. shaft_end* > in_length,
    shaft_end > gauged* > in_length/in_bare
  only_clear: gauge/gauged .. shaft_end ~ unmoved/none_at_all, shaft_end secure/behaves,
    gauge/gauged .. shaft_end ~ all_well,
    shaft_end > gauged > all_well
  not_beside: runout wobble
- says: screw_end_moves
  only_seen: amount .. share_of_it .. shaft_end*
  anywhere: backlash play
  not_beside: not none_at_all only
- says: screw_end_moves
  only_clear: screw .. unmoved/secure/behaves* .. in_its_bearings, screw .. unmoved/secure* > axially
- says: screw_end_moves
  only_seen: all_of_it* .. shaft_end
- says: screw_end_moves
  only_clear: bearing/shaft_end ... not* > floats/end_play/float_word
  unless: nut slide
- says: screw_end_moves
  only_seen: gauge/gauged .. shaft_end ~ in_length/in_bare
  not_beside: runout wobble only all_well unmoved backlash stroke
  unless: runout
- says: screw_end_moves
  only_seen: screw/shaft .. to_and_fro* > at > bearing
- says: screw_end_moves
  only_clear: unmoved ... no_change/or .. shaft_end*
- says: nut_moves_on_screw
  seen: play/backlash/floats* > at > nut, nut play/backlash/floats, nut > and > screw play/backlash,
    screw > and > nut play/backlash, nut rocks/shifts/loose* > at > screw/shaft
  not_beside: to_cure
- says: nut_moves_on_screw
  only_seen: nut_and_screw* .. in_length/in_bare, in_length/in_bare > nut_and_screw*
  not_beside: only fine
- says: nut_moves_on_screw
  seen: play/backlash/shifts* > nut_and_screw, nut_and_screw play/backlash
- says: nut_moves_on_screw
  seen: play* .. at > nut
  not_beside: bearing coupling housing
- says: nut_moves_on_screw
  only_clear: nut > secure* > at > screw
- says: nut_moves_on_screw
  only_seen: nut_and_screw* ~ in_length, nut_and_screw* ~ reads/gauged in_bare, in_length .. nut_and_screw*,
    shoves/rocks* > nut .. at > screw/shaft, nut rocks/shifts/shoves* to_and_fro, nut > can_shove
  unless: only all_well
- says: nut_moves_on_screw
  only_clear: nut_and_screw & all_well, nut_and_screw unmoved/secure, not* > nut_and_screw
- says: nut_moves_on_screw
  only_seen: nut_on_screw ... rocks/floats/play/can_shove*, nut_on_screw .. shifts*,
    screw_held ... nut .. to_and_fro/play*
  unless: all_well unmoved
- says: nut_moves_on_screw
  only_clear: nut_on_screw/nut_and_screw/screw_held ... unmoved*
  unless: shaft_end housing
- says: nut_moves_on_screw
  only_clear: gauge .. nut .. screw > unmoved*
- says: nut_moves_on_screw
  only_seen: all_of_it* .. nut_and_screw
- says: nut_moves_on_screw
  seen: nut .. screw/track/shaft .. shifts* > relative, nut .. shifts* > relative
- says: housing_moves
  seen: housing shifts/rocks/loose/play, loose* > housing, shifts/play* > at > housing, housing > bolts loose,
    bolts > housing loose
  only_clear: housing secure, housing > bolts secure, housing > unmoved
  not_beside: let_off
- says: housing_moves
  only_seen: in_length > of_movement* .. housing
- says: housing_moves
  seen: gauge/gauged .. housing ~ shifts/floats, housing ~ shifts/rocks/floats* .. reversal, housing floats
  only_seen: housing ~ in_length > of_movement*, housing .. shifts/rocks* > in_length
  only_clear: gauge/gauged .. housing ~ unmoved, housing unmoved
  not_beside: noise follows travels_with
- says: housing_moves
  only_seen: squeezing* .. housing, housing .. squeezing*
- says: housing_moves
  only_seen: housing .. floats
  not_beside: screw shaft shaft_end
- says: housing_moves
  only_seen: housing > bolts > shifts
- says: housing_moves
  only_seen: housing > slides_by* > in_length/in_bare
- says: housing_moves
  only_clear: unmoved ... or > housing*
- says: coupling_slips
  seen: coupling loose/slips, loose/slips* > coupling, coupling > bolts/coupling loose,
    play/backlash/slips* > at > coupling, coupling play, belt slips
  only_seen: shaft > turns* > at > coupling, coupling chewed,
    witness .. coupling .. shifted, motor turns* ... screw > not/unturned, belt loose/play, loose/play* > belt,
    key loose/broken
  clear: coupling secure, coupling > bolts/coupling secure
  only_clear: coupling fine, ruled_out* > coupling, coupling > checked > locked,
    witness .. coupling .. unmoved/in_line, coupling .. witness .. unmoved/in_line
- says: coupling_slips
  only_clear: coupling ... witness .. in_line*, witness ... coupling ... in_line*
  unless: shifted
- says: coupling_slips
  only_seen: witness ... coupling ... shifted*
  unless: in_line
- says: coupling_slips
  seen: coupling > checked > and > slips*
- says: coupling_slips
  only_seen: motor_leads, motor turns ... screw > lags*, motor turns .. before_the_screw*
- says: coupling_slips
  only_seen: coupling broken
  not_beside: shaft_end journal screw shaft stub
- says: coupling_slips
  only_clear: coupling > checked .. in_line*
- says: coupling_slips
  only_seen: spins_the_coupling, coupling .. chewed*
- says: coupling_slips
  seen: coupling ~ slips, witness .. coupling ~ shifts
  only_seen: witness .. coupling ~ shifted/slips, coupling .. witness ~ shifted/slips
  only_clear: witness .. coupling ~ in_line/unmoved, coupling .. witness ~ in_line/unmoved
- says: coupling_slips
  only_seen: witness .. coupling ... shifted*, coupling .. shifted*
  unless: in_line unmoved
  anywhere: witness
- says: coupling_slips
  only_clear: witness .. coupling ... not* > shifted/shifts
- says: coupling_slips
  only_seen: coupling turns before_the_screw*, coupling/key .. worn_loose*
  only_clear: coupling marks .. in_line/unmoved
- says: coupling_slips
  only_seen: coupling .. witness > off*
- says: coupling_slips
  only_seen: screw_held .. turns* > motor/motor_shaft/coupling
  not_beside: not
- says: coupling_slips
  only_clear: coupling .. witness ... in_line*
- says: slide_rocks
  seen: slide/head rocks, rocks* > slide/head, play* > at > guide, guide play
  only_seen: guide loose, loose* > guide
  not_beside: let_off fast runs when to_and_fro each_turn
- says: slide_rocks
  only_seen: slide .. rocks* .. guide
- says: slide_rocks
  only_clear: slide > unshaken*, slide > also > unshaken*
- says: slide_rocks
  only_seen: prying .. slide/head .. lifts/shifts*, lifts* > slide/head .. prying
  unless: stiff unbolted
- says: slide_rocks
  seen: guide > rocks
- says: slide_rocks
  only_seen: can_lift* slide/head .. in_length/guide, slide/head ~ can_lift*, can_lift* > slide/head
  only_clear: slide/head secure* > guide, guide secure, guide > bolts > secure, slide/head ~ unshaken
  not_beside: along_travel axially unbolted
- says: slide_rocks
  only_seen: slide/head .. sideways*
  needs: by_hand shoves prying
  unless: fast when
- says: slide_rocks
  only_seen: assembly/slide/head > rocks* > at
  not_beside: fast runs to_and_fro
- says: slide_rocks
  only_seen: lifts* > an_end > slide .. in_length, lifts* slide .. in_length
  anywhere: measured backlash play guide
  nowhere: in_mass
- says: slide_rocks
  only_seen: rocks* > at > slide/head
  not_beside: to_and_fro along_travel
  unless: all_well unmoved only
- says: slide_rocks
  only_seen: slide + lifts* > in_length/in_bare, slide > lifts_a_bit* .. in_length/in_bare
  needs: corner play gauge prying shoves
  nowhere: in_mass
- says: slide_rocks
  only_seen: in_length > rocks* > at > slide/head
- says: slide_stiff_without_nut
  seen: nut_off ... stiff/binds/tight/stalls/rough, nut unbolted ... stiff/binds/tight/stalls/rough,
    unbolted nut/screw ... stiff/binds/tight/stalls/rough
  needs: slide head guide pushes
  unless: bolts
- says: slide_stiff_without_nut
  clear: nut_off ... smooth, nut unbolted ... smooth
  needs: slide head guide pushes
  unless: bolts stiff
- says: slide_stiff_without_nut
  only_clear: slide > smooth/glides* .. nut > unbolted
  unless: stiff
- says: slide_stiff_without_nut
  only_seen: slide .. stiff/binds/tight* .. nut > unbolted
  unless: smooth
- says: slide_stiff_without_nut
  only_seen: nut_off >> slide/pushes & stiff/binds/stalls*
  unless: all_well
- says: slide_stiff_without_nut
  only_clear: nut_off ... slide/pushes & smooth/glides*, slide & smooth/glides* .. nut_off
  unless: stiff
- says: slide_stiff_without_nut
  only_clear: nut_off ... slide & all_well
  unless: stiff binds
- says: slide_stiff_without_nut
  only_clear: nut_off shoves/slide .. all_well
  not_beside: stiff binds
- says: slide_stiff_without_nut
  only_seen: nut_off ... slide .. still* .. want/shoves
  unless: all_well
- says: slide_stiff_without_nut
  only_clear: nut_off ... slide .. smooth*
  unless: stiff binds
- says: fault_with_motor_uncoupled
  only_seen: fault* .. even .. motor > uncoupled, motor > fault* > alone, motor_alone still/also > fault,
    motor .. uncoupled ... still/also > fault
  unless: by_hand nut slide casing
- says: fault_with_motor_uncoupled
  only_clear: motor .. uncoupled ... fine/smooth/quiet/gone, uncoupled .. motor ... fine/smooth/quiet/gone,
    uncoupled ... motor fine/smooth/quiet, motor fine/smooth/quiet* .. uncoupled, motor_alone not* > fault,
    motor_alone fine/smooth/quiet, motor ... uncoupled screw/coupling .. fine/gone
  unless: by_hand
- says: fault_with_motor_uncoupled
  only_clear: uncoupled .. motor > fine/smooth*
  not_beside: by_hand
- says: fault_with_motor_uncoupled
  only_clear: turns/glides/fine* > uncoupled, turns > smooth/fine* > uncoupled, turns > smooth/fine* > when > uncoupled
  needs: motor
  unless: by_hand nut slide
- says: fault_with_motor_uncoupled
  only_seen: motor_alone > same/no_change* > fault
- says: fault_with_motor_uncoupled
  only_seen: motor > still* .. alone, motor > still* > happens
- says: fault_with_motor_uncoupled
  only_seen: fault* .. with > motor .. uncoupled
  unless: by_hand nut slide fine smooth quiet gone
- says: fault_with_motor_uncoupled
  only_seen: motor > no_change* > alone
- says: fault_with_motor_uncoupled
  only_clear: motor_alone > fine*
- says: fault_with_motor_uncoupled
  only_seen: motor_alone & as_bad, motor_off_screw >> motor & as_bad
  not_beside: by_hand slide nut swap power_off
  unless: casing
- says: fault_with_motor_uncoupled
  only_seen: motor_off_screw ... as_bad, as_bad* .. motor_off_screw
  unless: by_hand slide nut swap power_off casing
  not_beside: stiff
  nowhere: binds tight rough
- says: fault_with_motor_uncoupled
  only_clear: motor_alone & all_well, motor_off_screw >> motor & all_well, motor & all_well* .. motor_off_screw
  unless: by_hand slide nut swap as_bad
- says: fault_with_motor_uncoupled
  only_seen: motor_alone .. fault* .. alone/by_itself, motor_alone > fault*
  anywhere: motor_off_screw
  not_beside: all_well
- says: fault_with_motor_uncoupled
  only_seen: motor .. no_change* .. motor_off_screw
- says: fault_with_motor_uncoupled
  only_seen: motor_off_screw .. as_bad
  not_beside: by_hand slide nut swap power_off stiff tight rough binds
  unless: casing
- says: follows_swapped_drive
  seen: drive/motor/cable .. moved_to ... also* > fault, swap .. drive/motor/cable ... follows,
    swap .. drive/motor/cable ... now_other, drive/motor/cable .. swap ... now_other
- says: follows_swapped_drive
  only_clear: swap .. drive/motor/cable ... no_change/stays/still, drive/motor/cable .. swap ... no_change/stays/still
  unless: follows
# A swap that is only listed among the things tried changed nothing.
- says: follows_swapped_drive
  only_clear: swap* > drive/motor
  needs: already have_done
  anywhere: fault
  nowhere: follows now_other cured after since_then
- says: follows_swapped_drive
  only_seen: swap .. drive/motor/cable >> other_axis_has_it*, drive/motor/cable .. swap >> other_axis_has_it*,
    swap .. drive/motor/cable >> now > axis_name > fault*, swap .. drive/motor/cable >> fault/problem > follows*
  nowhere: no_change still stays
- says: follows_swapped_drive
  only_clear: swap .. drive/motor/cable >> stays/still* > axis_name
- says: rough_by_hand
  seen: by_hand ... rough, rough* .. by_hand, rough* ... by_hand > also
  not_beside: power_on fast
- says: rough_by_hand
  clear: by_hand ... glides, glides* .. by_hand
  unless: rough
  not_beside: slide
- says: rough_by_hand
  only_clear: by_hand > fine, fine* > by_hand, by_hand .. smooth, smooth* > by_hand
  unless: rough unbolted binds stiff stalls loosen until
- says: rough_by_hand
  only_clear: screw > glides* > uncoupled, screw > glides* > when > uncoupled
  unless: rough binds stiff nut
- says: rough_by_hand
  only_clear: glides* > uncoupled, glides* > when > uncoupled
  unless: rough binds stiff nut slide
  nowhere: motor
- says: rough_by_hand
  only_clear: screw > turns > smooth/fine*, screw > turns > fine* > smooth
  needs: unbolted uncoupled by_hand
  unless: rough binds
- says: rough_by_hand
  only_seen: by_hand ~ binds/jerky/gravel*, jerky/gravel* .. by_hand
  unless: slide power_on fast mpg each_turn
- says: rough_by_hand
  only_seen: by_hand > screw > poor*
- says: tight_near_ends
  seen: tight_at_ends, tight/stiff/binds/stalls* .. ends, ends .. tight/stiff/binds/stalls, ends ... effort* much
  not_beside: used_zone bolts lock_nut coupling gauge
- says: tight_near_ends
  only_seen: tight/stiff* .. last_stretch > in_length, ends > tight/stiff, tight/stiff* > ends
  not_beside: bolts lock_nut coupling also
- says: tight_near_ends
  only_seen: tight/stiff/binds* > ends
  not_beside: lock_nut coupling also
- says: tight_near_ends
  only_seen: effort > much* .. ends/last_stretch
- says: tight_near_ends
  only_seen: stiff/binds* > ends, stiff/binds* > last_stretch
- says: tight_near_ends
  only_seen: ends ~ stiff/tight*, stiff/tight/binds* & ends
  not_beside: bolts lock_nut coupling also all_along
  anywhere: by_hand turns used_zone smooth effort
- says: tight_near_ends
  only_clear: all_along* .. stiff/tight/effort
  anywhere: stiff tight
  nowhere: ends one_place each_turn
  unless: all_well backlash play bolts
- says: tight_near_ends
  only_seen: alarm/stalls .. only* .. ends/last_stretch, ends* .. alarm
  anywhere: effort stalls stiff tight
- says: tight_near_ends
  only_seen: effort ... much/warms_by/climbs* .. last_stretch/ends
  unless: all_along
- says: tight_near_ends
  only_seen: stalls/alarm ... only* .. ends/last_stretch
  anywhere: stalls
- says: tight_near_ends
  only_clear: not* > worse > ends
  anywhere: stiff tight effort stalls
- says: tight_near_ends
  only_seen: tightens* .. ends/last_stretch, ends/last_stretch .. tightens*
  not_beside: bolts lock_nut coupling
- says: frees_when_bolts_loosened
  seen: loosen .. bolts/housing/bearing/nut ... smooth, bolts/housing/bearing .. loosen ... smooth,
    smooth* .. loosen .. bolts/housing/bearing, turns > fine* .. loosen .. bolts/housing/bearing
  unless: guide
- says: frees_when_bolts_loosened
  only_clear: loosen .. bolts/housing/bearing ... no_change/still
  unless: guide lock_nut tightened
- says: frees_when_bolts_loosened
  only_seen: bolts/housing/bearing > loosen > smooth*, loosen .. bearing/housing/nut ... smooth*
  unless: guide no_change still
- says: frees_when_bolts_loosened
  only_seen: smooth* .. bolts > loosen
  unless: guide
- says: frees_when_bolts_loosened
  only_clear: loosen .. bolts ... no_change*
  unless: guide lock_nut tightened
- says: frees_when_bolts_loosened
  only_seen: loosen .. bolts/housing/bearing ... all_well, bolts/housing/bearing .. loosen ... all_well
  anywhere: stiff tight binds stalls
  unless: guide no_change still as_bad coupling
- says: frees_when_bolts_loosened
  only_clear: loosen .. bolts/housing/bearing ... as_bad, bolts .. loosen ... as_bad
  anywhere: stiff tight binds stalls
  not_beside: guide lock_nut tightened
- says: frees_when_bolts_loosened
  only_seen: smooth* .. until .. done_up .. bolts/housing, bolts/housing .. done_up* .. stiff/binds/stalls
  unless: guide lock_nut coupling still as_bad
  needs: until when after smooth loosen
- says: frees_when_bolts_loosened
  only_seen: let_off* .. then_it_can
  anywhere: bolts
- says: frees_when_bolts_loosened
  only_seen: until .. loosen* .. bolts/screw/nut/housing, loosen* > bolts/screw ... all_well
  anywhere: stiff tight binds stalls rough
  unless: guide no_change still as_bad coupling lock_nut
- says: once_per_turn
  seen: each_turn, spacing* .. lead, matches* .. lead
  needs: fault marks
  not_beside: off a_rate
- says: once_per_turn
  only_seen: is_the_lead
  anywhere: finish marks spacing every
  not_beside: commanded steps_per_mm setting
- says: once_per_turn
  only_clear: not_in_step
  anywhere: fault
- says: shaft_runs_out
  seen: screw/shaft bent, bent* > screw/shaft
  not_beside: fast whip in_rotation in_speed
- says: shaft_runs_out
  only_seen: screw/shaft runout much, too > runout* .. screw/shaft, screw/shaft too > runout,
    shaft_end wobble, screw/shaft runout* amount, screw/shaft amount > runout
  clear: screw/shaft > straight, screw/shaft .. dead_straight
- says: shaft_runs_out
  only_seen: on_v_blocks ... off/runout/wobble/reads* in_length/in_bare, on_v_blocks ... wobble/rocks/bent*
  unless: journal straight only all_well
- says: shaft_runs_out
  only_seen: screw/shaft ... gauge/gauged .. in_length/in_bare > runout*
  unless: journal shaft_end only spindle coupling
- says: shaft_runs_out
  only_clear: screw/shaft ... gauge/gauged > not* > bent/runout
- says: shaft_runs_out
  only_seen: screw ~ bent
  not_beside: fast whip in_rotation in_speed tool housing
- says: shaft_runs_out
  only_clear: gauge .. straight*
  anywhere: screw shaft
  not_beside: slide guide
- says: worse_in_used_zone
  only_seen: worse/much* > used_zone, used_zone worse/much, used_zone backlash/play worse/much, only > used_zone
  needs: backlash play off
- says: worse_in_used_zone
  only_clear: backlash/play .. all_along, all_along .. backlash/play
- says: worse_in_used_zone
  only_seen: used_zone ... backlash/play* ... ends > scant
- says: worse_in_used_zone
  only_seen: backlash/play .. amount > used_zone* ... amount > ends
  unless: all_along same no_change also
- says: worse_in_used_zone
  only_seen: fault ... work_zone*
  unless: all_along same no_change also
- says: worse_in_used_zone
  only_seen: work_zone* ... backlash/play
  unless: all_along same no_change
- says: worse_in_used_zone
  only_seen: backlash/play & used_zone/work_zone* ... ends/unused_zone & only/all_well/scant,
    backlash/play ... used_zone/work_zone* & amount ... ends/unused_zone & amount,
    backlash/play >> amount > used_zone/work_zone* ... amount > ends/unused_zone
  anywhere: backlash play
  unless: all_along same no_change also
- says: worse_in_used_zone
  only_clear: backlash/play ... all_along*
  unless: stiff tight rough noise differs
  nowhere: worse
- says: worse_in_used_zone
  only_clear: not* > worse .. used_zone/work_zone, used_zone/work_zone .. not* > worse
- says: worse_in_used_zone
  only_seen: fault .. used_zone .. work_zone*
  unless: all_along same no_change
- says: worse_in_used_zone
  only_clear: largest* > ends, ends > largest*
  needs: used_zone
  anywhere: backlash play
- says: only_at_speed
  only_seen: fine .. in_speed/in_rotation ... but* .. noise/vibration/whip/stalls .. amount,
    certain_speed, alarm .. above* > amount, below fine/smooth/quiet/gone, only fast, only when fast,
    only .. fast* .. fault, fast only, fast when only, slow + when fine/gone/quiet/smooth,
    fine/gone/quiet/smooth* when slow, only above > amount, slow fine/gone/quiet/smooth, fine/gone/quiet/smooth* slow,
    slow > not* > fault, whip/vibration/noise/stalls .. above* > in_speed/in_rotation/in_bare,
    above* > in_speed/in_rotation/in_bare .. whip/vibration/noise/stalls
  unless: any_speed no_change
  not_beside: spindle
  anywhere: fault
- says: only_at_speed
  only_clear: even* .. slow, slow & as_bad, no_change* .. slow, also* > slow
  not_beside: all_well
- says: only_when_cutting
  only_seen: cutting only, cutting when only, only when > cutting, dry_run fine/gone/quiet,
    fine/gone/quiet* dry_run, dry_run > not* > fault
  only_clear: at > dry_run* .. noise/jerky/vibration/stalls/drifts, even* .. dry_run, cutting and > dry_run*,
    cutting > or > dry_run*, also* > dry_run, also* > when > dry_run
- says: only_when_cutting
  only_seen: only cutting
  not_beside: along_travel
- says: only_when_cutting
  only_clear: any_cut
- says: only_when_cutting
  only_seen: only_cutting
  anywhere: fault
- says: only_when_cutting
  only_seen: as_it_cuts
  anywhere: dry_run
- says: only_when_cutting
  only_seen: dry_run & all_well, but > not* > dry_run
  anywhere: cutting as_it_cuts
  not_beside: motor_alone uncoupled
- says: only_when_cutting
  only_clear: dry_run & as_bad
  not_beside: motor_alone uncoupled
- says: only_when_cutting
  only_seen: light_cut & all_well
  anywhere: cutting heavy_cut
- says: only_when_cutting
  only_seen: not* > when > dry_run
  anywhere: cutting
- says: only_with_power_off
  only_seen: drops/slides_by ... power_off*
  unless: as_bad not_only crash
- says: only_with_power_off
  only_seen: power_off* ... drops
  unless: not_only crash also
  not_beside: since_word
- says: only_with_power_off
  only_clear: power_on* also .. drops, drops .. also > power_on*, power_on & as_bad, drops .. power_on*,
    not_only* .. power_off
  anywhere: drops
  not_beside: all_well only
- says: only_with_power_off
  only_seen: power_off* >> drops
  anywhere: power_on morning
  unless: also
- says: only_with_power_off
  only_clear: drops .. even > power_on*
- says: only_with_power_off
  only_seen: drops ... power_on* > not
- says: only_with_power_off
  only_seen: power_on & all_well
  anywhere: drops
- says: only_with_power_off
  only_clear: not > power_off > also*
  anywhere: drops
- says: only_with_power_off
  only_clear: drops ... power_on*
  nowhere: power_off all_well
- says: only_with_power_off
  only_clear: drops ... power_on*
  unless: all_well power_off
- says: changes_with_warm_up
  only_seen: warm_up, morning* ... afternoon
  needs: fault fine gone worse comparative
  not_beside: heat spindle
  unless: no_change as_bad hot_or_cold crash lubed
- says: changes_with_warm_up
  only_clear: hot_or_cold, no_change* .. warm_up, warm_up .. no_change, warm_up/when_cold ... later_on ... as_bad
- says: changes_with_warm_up
  only_seen: grew* ... morning
- says: changes_with_warm_up
  only_seen: from_the_cold
  anywhere: drifts grew creeping off unsteady
  unless: no_change hot_or_cold
- says: changes_with_warm_up
  only_seen: later_parts
- says: changes_with_warm_up
  only_seen: when_cold & all_well* >> when_warm, when_warm* >> recovers
  unless: no_change hot_or_cold crash lubed
  nowhere: homing_cures dry_run
- says: changes_with_warm_up
  only_seen: fault .. gone/worse* .. when_warm
  unless: no_change hot_or_cold heat
- says: changes_with_warm_up
  only_seen: when_cold ... when_warm* .. in_length
  unless: no_change hot_or_cold
  nowhere: homing_cures
- says: changes_with_warm_up
  only_seen: when_warm* .. amount ... when_cold .. only/all_well, when_cold .. only/all_well ... when_warm* .. amount
  unless: no_change hot_or_cold
- says: changes_with_warm_up
  only_seen: stalls/stiff/noise/jerky .. when_chilly*
- says: bearing_hot_or_noisy
  seen: bearing temperature much, bearing heat/noise, heat/noise* > at > bearing, heat/noise* + bearing
  only_clear: bearing cool/quiet
- says: bearing_hot_or_noisy
  only_seen: bearing .. in_angle/in_temperature/in_temperature_rise > rise*, noise* > stays > at > bearing
- says: bearing_hot_or_noisy
  only_seen: noise > stays .. bearing*, too_hot* > at > bearing, bearing .. too_hot*
- says: bearing_hot_or_noisy
  only_seen: noise/heat ... comes_from* .. bearing, bearing ~ too_hot*
  not_beside: nut spindle guide
- says: bearing_hot_or_noisy
  only_clear: not* > at > bearing, bearing > all_well, bearing ~ cool/quiet*
  anywhere: nut_hot_or_noisy
- says: bearing_hot_or_noisy
  only_seen: noise/heat > at + unused_zone/ends .. bearing*
  not_beside: nut spindle guide
- says: bearing_hot_or_noisy
  only_seen: noise/heat > at > motor + bearing*
- says: bearing_hot_or_noisy
  only_seen: bearing > noise/heat*, bearing .. comes_from/from > heat*
- says: bearing_hot_or_noisy
  only_clear: not_it* > bearing
  anywhere: quiet cool
  nowhere: question_mark
- says: bearing_hot_or_noisy
  only_seen: noise ... from .. bearing*
  not_beside: spindle guide nut not broken screw
- says: bearing_hot_or_noisy
  only_seen: comes_from* bearing, bearing + and + heat/noise, bearing > temperature .. much*
  anywhere: noise heat temperature
  not_beside: nut lubricant debris play backlash
- says: bearing_hot_or_noisy
  only_seen: noise .. placed > bearing*
  not_beside: nut spindle guide not
- says: nut_hot_or_noisy
  seen: nut temperature much, nut heat/noise, heat/noise* > at > nut, heat/noise* > nut, noise* ... follows > nut,
    noise* .. travels_with .. nut,
    noise* shifts > with > nut
  only_clear: nut cool/quiet
  not_beside: which
- says: nut_hot_or_noisy
  seen: noise/sounds .. travels_with* > slide
- says: nut_hot_or_noisy
  only_seen: too_hot* > at > nut, nut .. too_hot*
  nowhere: in_mass select_word
- says: nut_hot_or_noisy
  only_clear: noise > stays_behind*
- says: nut_hot_or_noisy
  only_seen: noise/heat ... comes_from* .. nut, nut ~ too_hot*, noise .. follows/travels_with* nut/slide,
    noise .. travels_with* .. nut/slide
  not_beside: bearing
  nowhere: in_mass select_word
- says: nut_hot_or_noisy
  only_clear: not* > at > nut, nut > all_well, noise ... stays_behind*
  anywhere: bearing_hot_or_noisy
- says: nut_hot_or_noisy
  only_seen: noise ... travels_with*, travels_with* .. noise
  needs: nut slide
- says: nut_hot_or_noisy
  only_seen: heat .. travels_with* .. nut
- says: nut_hot_or_noisy
  only_seen: nut_housing heat
- says: nut_hot_or_noisy
  only_seen: comes_from* nut, nut + and + heat/noise, nut > temperature .. much*
  anywhere: noise heat temperature
  not_beside: bearing lubricant debris balls
- says: track_dry
  seen: screw/track/nut/shaft dry, dry* > screw/track/nut
  only_seen: unoiled, lube_pump .. run_dry, oil_line .. blocked, blocked* > oil_line
  only_clear: oiled, lubricant > plentiful
  not_beside: guide spindle way_oil
- says: track_dry
  only_seen: screw/track/nut > unoiled
- says: track_dry
  only_seen: screw/track ~ dry*
  not_beside: dry_run guide amount cutting dry_or_works
- says: track_dry
  only_seen: none_reaches
  anywhere: lubricant unoiled
  not_beside: guide
- says: track_dry
  only_seen: screw/track ... dry*
  not_beside: dry_run guide amount part cutting dry_or_works
- says: track_dry
  only_seen: oil_line .. broken/blocked/torn/off*
  not_beside: guide spindle
- says: track_dry
  only_clear: lubricant > reaches* > nut/screw
- says: debris_on_track
  seen: debris* at > screw/track/nut/shaft, screw/track/nut/shaft debris, screw/track/nut/shaft at debris
  only_seen: screw/track/nut ... full_of > debris, debris* .. into > screw/track/nut, wiper torn, torn* > wiper,
    debris* > above > wiper, debris* > at > grease
  only_clear: screw/track > clean
- says: debris_on_track
  only_seen: wiper ... which > torn*
- says: debris_on_track
  only_seen: debris* .. in_the_nut, debris* .. wiper .. screw/nut
- says: debris_on_track
  only_seen: debris* .. into/at .. track, debris* .. wiper .. track
  not_beside: guide
- says: debris_on_track
  only_clear: not* > debris
  anywhere: screw track nut
  unless: guide
- says: debris_on_track
  only_seen: screw/track/nut .. full_of* .. debris, screw/track/nut .. full_of* ... debris, grease/oil .. debris*,
    wiper > chewed*
  not_beside: guide
- says: debris_on_track
  only_clear: not* > debris
  anywhere: uncoupled checked
  unless: guide
- says: debris_on_track
  only_seen: track/nut > full_of*
  not_beside: lubricant balls rusty pitted marks
- says: track_damaged
  seen: screw/track/shaft pitted, screw/track surface pitted, pitted* at > screw/track/shaft, pitted* > screw/track,
    track dented, dented* > at > track
- says: track_damaged
  only_clear: track > fine
- says: track_damaged
  only_seen: screw/track > surface .. pitted*
- says: track_damaged
  only_seen: screw/track ... pitted*
  not_beside: bearing guide work surface
- says: track_damaged
  seen: pitted
  needs: track
  not_beside: bearing guide work surface
- says: track_damaged
  only_clear: not* > rusty/debris > or > pitted, not* > pitted, track smooth/glides/flat
  unless: bearing guide
- says: track_damaged
  only_seen: dented/pitted* .. at > track
  not_beside: bearing guide work surface
- says: track_damaged
  only_clear: track .. unmarked
  unless: pitted dented
- says: track_damaged
  only_seen: pitted* .. track
  not_beside: bearing guide work surface
- says: track_damaged
  only_clear: undamaged
  needs: screw track
- says: track_damaged
  only_clear: not* > marks > at > track
- says: track_damaged
  only_seen: track ~ pitted
- says: track_damaged
  only_clear: track > looks > fine
- says: track_rusty
  only_seen: screw/track ~ rusty
  not_beside: guide slide bolts work tool
- says: track_rusty
  seen: screw/track/shaft/balls/nut rusty, rusty* at > screw/track/shaft/balls, rusty* > screw/track/balls
- says: track_rusty
  only_clear: not* > rusty
  anywhere: track screw
- says: track_rusty
  only_seen: rusty* .. screw/track
- says: track_rusty
  only_clear: not* > pitted/debris/dented > or > rusty
- says: track_rusty
  only_clear: screw/track .. not* > rusty
- says: track_rusty
  only_clear: not* > rusty
  anywhere: uncoupled checked
  unless: guide
- says: track_rusty
  only_seen: rusty* .. at > track/screw
- says: return_damaged
  seen: return broken/dented/bent, broken/dented/bent* > return
  only_seen: return torn/spilled, return .. nut .. spilled/broken/torn
  only_clear: return fine
- says: return_damaged
  only_seen: return chewed
- says: balls_broken
  seen: balls broken/spilled/dented, balls .. spilled, broken* > balls, balls_out
  only_seen: spilled* > balls, spilled* amount > balls
  not_beside: bearing guide
- says: balls_broken
  only_seen: nut .. sheds* > balls
- says: shaft_end_broken
  seen: shaft_end/journal broken, broken* at > shaft_end/journal/bearing/coupling, broken* > shaft_end/journal,
    screw/shaft broken* ends, broken* .. journal,
    journal .. broken
  needs: screw shaft shaft_end journal
- says: shaft_end_broken
  only_seen: screw/shaft > broken* ... at > journal
- says: shaft_end_broken
  only_seen: shaft_end > broken*
- says: shaft_end_broken
  only_seen: screw/shaft > broken* .. lock_nut/bearing/coupling
  needs: screw shaft
- says: shaft_end_broken
  only_seen: screw/shaft/shaft_end .. broken* & lock_nut/journal, journal .. broken*
  not_beside: tool belt bolts
- says: shaft_end_broken
  only_seen: shaft_end > came_away*
- says: shaft_end_broken
  only_seen: broken* .. at .. lock_nut/journal
  not_beside: tool belt bolts key
- says: after_crash
  only_seen: after .. crash*, crash* > after, crash* part/work/amount/counted after
  unless: no_change
  not_beside: elsewhere
- says: after_crash
  only_seen: crash* ... since_then, crash* > finished .. fault, until .. crash*
  unless: no_change
  not_beside: elsewhere
- says: after_crash
  only_seen: crash
  anywhere: since_that
  unless: no_change when
  not_beside: elsewhere
- says: after_crash
  only_seen: crash* >> fault
  unless: no_change when drops drifts stalls another_machine
  not_beside: fault elsewhere
- says: after_crash
  only_clear: not* > crash, not* sense > crash
- says: after_crash
  only_seen: crash* >> since_then .. fault
  unless: no_change
  not_beside: elsewhere
- says: after_crash
  only_seen: started_when .. crash*, fault .. when .. crash*
  unless: no_change
  not_beside: elsewhere drops drifts stalls
- says: after_crash
  only_clear: no_crash
- says: after_crash
  only_clear: fault .. before_word > crash*, crash > before_word* .. fault
  not_beside: all_well not
- says: after_reassembly
  only_seen: after refit* screw/nut/bearing, refit* screw/nut/bearing after, after > whole_refit*, whole_refit* > after,
    screw/nut/bearing refit* > after, after screw/nut/bearing refit*, refit* screw/nut/bearing ... since_then,
    whole_refit* ... since_then, just_refit* .. screw/nut/bearing, whole_refit* .. nut ... fault, done_refit* ... fault,
    after .. new_part*, new_part* > after
  unless: no_change still want building cured first_fitted
- says: after_reassembly
  only_seen: first_fitted* ... fault
  anywhere: refit renewed just_refit
  unless: no_change still want building cured
- says: after_reassembly
  only_clear: not* > opened
- says: after_reassembly
  only_seen: new_part* >> now .. fault
  unless: no_change still want building cured
  nowhere: still no_change
- says: after_reassembly
  only_seen: taken_out* >> now .. fault
  nowhere: still no_change
- says: after_reassembly
  only_seen: new_part* .. nut ... now .. fault
  nowhere: still no_change
- says: after_reassembly
  only_seen: new_part/whole_refit* >> not_before, not_before >> new_part/whole_refit*
  nowhere: still no_change
- says: after_reassembly
  only_seen: until > taken_out/whole_refit*, until > refit* screw/nut/bearing, was_fine > taken_out/whole_refit*,
    was_fine > refit* screw/nut/bearing
- says: after_reassembly
  only_seen: started_when .. put_back/whole_refit/new_part/taken_out*, started_when .. refit* screw/nut/bearing
  unless: no_change still
- says: after_reassembly
  only_seen: new_part* ... fault .. since_then
  unless: no_change still
- says: after_reassembly
  only_seen: opened_up* ... from_new/done_refit .. fault
- says: after_reassembly
  only_clear: fault .. before_word > refit*, refit .. before_word* .. fault
  not_beside: all_well not
- says: since_new
  only_seen: from_new
  nowhere: opened_up
  not_beside: just_new fine moved_to all_well lubed unoiled lubricant opened untouched cleaned upkeep
  anywhere: fault problem commanded
- says: since_new
  only_clear: was_fine, fine* > from_new
  anywhere: fault problem alarm
- says: since_new
  only_seen: just_new
  anywhere: fault problem commanded
  nowhere: aged opened_up
  not_beside: fine all_well controller foreign tool spindle drive label_before label_after

- says: lock_nut_loose
  seen: lock_nut loose, loose* > lock_nut
  not_beside: let_off
  clear: lock_nut secure
- says: bolts_loose
  seen: housing/nut/bearing > bolts loose
  not_beside: let_off
  clear: housing/nut/bearing > bolts secure
- says: key_loose
  seen: key loose/play
- says: belt_or_gear_play
  seen: belt loose/play, loose/play* > belt
  clear: belt secure

- says: settings_changed
  only_seen: recent_change* > firmware, recent_change* .. firmware, firmware > recent_change*,
    after > recent_change* .. setting, recent_change* > setting > after, setting > recent_change* > after
  unless: no_change still
  anywhere: after since_then
- says: settings_changed
  only_clear: untouched* .. setting, setting > untouched*
- says: after_change
  only_seen: after/until > added/recent_change*, added/recent_change* .. afterwards
  unless: no_change still
  not_beside: gauge tool
- says: error_proportional
  only_seen: scaled
  not_beside: if speed feed effort backlash play noise heat steps_per_mm
  nowhere: randomly drifts unsteady
- says: error_proportional
  only_seen: off/missized* ... in_ratio, in_ratio > off/missized/comparative*
  needs: dimension moves goes_by output print_word
  nowhere: randomly drifts unsteady effort
- says: error_proportional
  only_seen: same_share
  anywhere: off inaccurate missized commanded
  nowhere: randomly drifts unsteady effort
- says: error_proportional
  seen: off/inaccurate .. with_distance*
  nowhere: randomly drifts unsteady
- says: error_proportional
  only_seen: off/inaccurate .. rises_with_travel*
  nowhere: randomly drifts unsteady
- says: error_proportional
  only_clear: not* > same_share
  anywhere: off inaccurate
- says: quiet_above_band
  only_seen: faster/above* .. quiet/gone/smooth, quiet/gone/smooth* .. faster/above
  anywhere: noise vibration
  unless: slow below
- says: quiet_above_band
  only_seen: quiet_again
  anywhere: noise vibration
- says: quiet_above_band
  only_seen: noise/vibration >> past_it > in_speed/in_rotation/in_bare & all_well, noise/vibration >> faster & all_well
  unless: slow below
- says: quiet_above_band
  only_seen: noise/vibration .. in_speed/in_rotation .. comes_and_goes* > in_speed/in_rotation/in_bare
  unless: slow below under_limit
- says: quiet_above_band
  only_clear: faster .. worse, worse* .. faster
  anywhere: whip vibration
  nowhere: quiet quiet_again
- says: only_at_speed
  only_seen: quiet_above_band
- says: only_at_speed
  only_seen: other_speeds_fine, quiet_again
  anywhere: fault alarm lost
  unless: any_speed
- says: only_at_speed
  only_seen: above* > in_speed/in_rotation
  needs: whip vibration noise stalls
  unless: any_speed no_change still quiet gone smooth
- says: only_at_speed
  only_seen: fine_up_to* .. in_speed/in_rotation
  anywhere: fault
- says: only_at_speed
  only_seen: slow/below & all_well, under_limit > in_speed/in_rotation & all_well, slow .. and .. comes_and_goes
  anywhere: fault alarm lost gone
  unless: any_speed by_hand
  not_beside: fast spindle
- says: only_at_speed
  only_clear: any_speed
  not_beside: all_well spindle every
  unless: finish marks
- says: only_at_speed
  only_clear: slow ... as_bad
  unless: all_well mended lubed spindle
- says: only_at_speed
  only_seen: fault .. in_speed/in_rotation ... all_well* .. in_speed/in_rotation/in_bare
  unless: any_speed spindle
- says: only_at_speed
  only_seen: only .. in_rotation/in_speed
  anywhere: fault
  unless: any_speed no_change
  not_beside: only_uses spindle
- says: only_at_speed
  only_seen: in_speed/in_rotation > above* .. fault
  unless: any_speed no_change
- says: only_at_speed
  only_seen: not* > slow
  anywhere: fault alarm lost
  not_beside: writer change_to fast any_speed
- says: only_at_speed
  only_seen: all_well* .. in_speed/in_rotation ... amount .. fault, under_limit/limit & all_well* ... faster .. fault
  unless: any_speed spindle cutting
- says: driver_hot
  seen: drive heat
  only_clear: drive cool
- says: hunts_at_rest
  only_seen: noise/vibration* .. at_rest, at_rest .. noise/vibration*
  not_beside: spindle tool quiet fine gone on_stopping
- says: runs_wrong_way
  only_seen: wrong_way
  anywhere: randomly
  not_beside: bolts nut bearing
- says: sides_out_of_step
  only_seen: slide .. crooked*, crooked* > slide, out_of_step
- says: tight_everywhere
  only_seen: tight/stiff* .. all_along, all_along .. tight/stiff*
  not_beside: bolts coupling lock_nut
- says: tight_at_one_spot
  only_seen: tight/stiff/binds/stalls* .. one_place, one_place .. tight/stiff/binds/stalls*
  not_beside: bolts coupling lock_nut
  unless: each_turn
- says: brake_stays_on
  only_seen: brake > unreleased
- says: cable_sensitive
  only_seen: fault .. when .. flexes* > cable, fault .. when .. flexes* > motor > cable, flexes* > cable .. fault/gone
  unless: no_change
- says: count_jumps
  only_seen: count/encoder > jumps
- says: motor_weak_at_rest
  only_seen: motor > weak* .. at_rest, at_rest .. motor > weak
- says: load_increased
  only_seen: after > added* > heavier, added* > heavier .. since_then
- says: nut_was_off_shaft
  only_seen: nut .. run_off
  not_beside: balls
