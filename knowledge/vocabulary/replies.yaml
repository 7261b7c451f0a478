# What a word means as the reply to a test, when its subject goes unsaid: "it's tight".
tests:
  screw_end_moves: {seen: shifts floats play, clear: secure fine unmoved}
  nut_moves_on_screw: {seen: shifts floats play loose backlash, clear: secure fine unmoved}
  housing_moves: {seen: shifts rocks loose play, clear: secure fine unmoved}
  coupling_slips: {seen: slips loose shifts shifted broken, clear: secure fine unmoved in_line}
  slide_rocks: {seen: rocks loose play shifts wobble, clear: secure fine unmoved}
  slide_stiff_without_nut: {seen: stiff tight binds stalls rough, clear: smooth fine}
  fault_with_motor_uncoupled: {seen: noise vibration heat stalls drifts no_change, clear: fine smooth quiet gone}
  follows_swapped_drive: {seen: follows, clear: no_change stays still}
  rough_by_hand: {seen: rough noise binds jerky, clear: smooth fine}
  tight_near_ends: {seen: tight stiff binds, clear: all_along smooth fine}
  frees_when_bolts_loosened: {seen: smooth gone, clear: no_change tight stiff binds}
  once_per_turn: {seen: each_turn, clear: randomly}
  shaft_runs_out: {seen: bent wobble runout, clear: straight fine}
  worse_in_used_zone: {seen: worse, clear: all_along no_change}
  only_at_speed: {seen: only_fast, clear: any_speed no_change same}
  only_when_cutting: {seen: fine gone, clear: no_change still}
  changes_with_warm_up: {seen: worse gone, clear: no_change hot_or_cold}
  bearing_hot_or_noisy: {seen: heat noise, clear: cool quiet fine}
  nut_hot_or_noisy: {seen: heat noise, clear: cool quiet fine}
  track_dry: {seen: dry unoiled, clear: oiled wet fine}
  debris_on_track: {seen: debris torn, clear: clean fine}
  track_damaged: {seen: pitted dented, clear: fine smooth}
  track_rusty: {seen: rusty, clear: clean fine}
  return_damaged: {seen: dented broken bent, clear: fine}
  balls_broken: {seen: broken spilled, clear: fine}
  shaft_end_broken: {seen: broken, clear: fine}
  after_crash: {seen: crash}
  lock_nut_loose: {seen: loose, clear: secure fine}
  bolts_loose: {seen: loose, clear: secure fine}
  key_loose: {seen: loose play, clear: secure fine}
  belt_or_gear_play: {seen: loose play, clear: secure fine}
  error_proportional: {seen: scaled twice, clear: same no_change}
  quiet_above_band: {seen: quiet gone smooth fine, clear: worse still no_change}
  driver_hot: {seen: heat, clear: cool fine}
  tight_everywhere: {seen: all_along, clear: one_place ends}
  tight_at_one_spot: {seen: one_place, clear: all_along}
  hunts_at_rest: {seen: noise vibration, clear: quiet fine}

# The same for the reply to "try this, and tell me".
to_a_repair: {seen: cured gone fine, clear: no_change still came_back worse}

# Observations with two signs, true if either is seen: a bearing that is cool but noisy still counts.
either_of_two: [bearing_hot_or_noisy, nut_hot_or_noisy, debris_on_track]

# General choices, dropped when the same message names a more exact one.
vaguer_choices:
  application: [transfer, woodworking, edm]
  environment: [wet, clean, normal]

