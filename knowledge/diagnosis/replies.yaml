# Figures for the answers to questions during a diagnosis. All are our own judgement.

# What a whole axis in good order loses on reversal.
preloaded_backlash_mm: 0.02
unloaded_backlash_mm: [0.05, 0.1]
# A cause that ranks below this place is called a rarer one.
last_likely_place: 12
# Evidence is quoted from this many points: that of a test, and that of a calculation.
least_quoted_points: {tested: 0.5, figure: 1.5}
# The repairs that may take a new part. Any other is an adjustment, unless it puts the screw itself in doubt.
takes_a_part: [support_bearing.end_play, support_bearing.damaged, support_bearing.wrong_type, support_bearing.not_clamped,
  support_bearing.tilted, support_bearing.pretension, coupling.key, coupling.belt_or_gear, misalignment.supports,
  misalignment.nut_tilted, misalignment.motor, mounting.no_dowels, mounting.seat_not_flat, mounting.weak_bracket,
  guideway.loose, guideway.binding, electrical.drive, electrical.cable, electrical.brake_on, electrical.feedback,
  electrical.encoder, backdrive.unheld, backdrive.brake_slips, thermal.no_cooling]
