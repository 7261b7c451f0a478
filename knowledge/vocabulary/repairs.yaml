# How a repair is stated, under the cause that it would have cured. The words after it tell whether it helped.

- says: coupling.loose
  when: tightened/renewed* > coupling, coupling > tightened/renewed*, coupling > also > tightened/renewed*,
    tightened* > bolts > coupling,
    tightened/renewed* > part > and > coupling, coupling > bolts > tightened*, coupling > loose ... tightened*
- says: coupling.belt_or_gear
  when: tightened/renewed/tensioned* > belt, belt > tightened/renewed/tensioned*
- says: support_bearing.lock_nut_loose
  when: tightened* > lock_nut, tightened* > bearing + lock_nut, lock_nut .. tightened*, lock_nut > tightened*,
    tightened* > part > and > lock_nut
- says: support_bearing.damaged
  when: renewed* > bearing, bearing > renewed*, renewed* > part > and > bearing
  not_beside: spindle guide
- says: mounting.loose_bolts
  when: tightened* > housing, tightened* > nut/bearing/housing > bolts, tightened* > bolts > housing,
    housing > bolts > tightened*
- says: guideway.loose
  when: tightened* > guide, guide > tightened/readjusted*, readjusted* > guide, tightened* > part > and > guide
- says: guideway.binding
  when: loosen* > guide, guide > loosen*
- says: lubrication.starved
  when: lubed
  not_beside: guide spindle
- says: contamination.debris
  when: cleaned* .. screw/nut/track, screw/nut/track > cleaned*
- says: misalignment.supports
  when: realigned
  not_beside: motor coupling guide spindle
  unless: motor_mount
- says: wear.track_worn
  when: renewed* > screw/nut, screw/nut > renewed*
  not_beside: bearing coupling housing cool wiper lubricant
- says: electrical.drive
  when: renewed* > motor/drive, motor/drive > renewed*, renewed* > part ... and > motor/drive
  not_beside: effort setting
- says: electrical.cable
  when: renewed* > cable, cable > renewed*, renewed* > part > and > cable, renewed* > part ... cable > and
- says: electrical.encoder
  when: renewed* > encoder, encoder > renewed*
- says: electrical.low_current
  when: raised* .. drive_current, drive_current > raised*, current_raised
- says: electrical.lost_steps
  when: slowed
- says: electrical.scale
  when: recalibrated
- says: electrical.tuning
  when: retuned
# "New bearings, and it still growls."
- says: support_bearing.damaged
  when: new_bearings* ... as_bad
  unless: &other_work lubed cleaned tightened spindle guide after since_word
- says: electrical.drive
  when: brand_new* + motor/drive ... as_bad
  unless: *other_work
- says: electrical.cable
  when: brand_new* + cable ... as_bad
  unless: *other_work
- says: coupling.loose
  when: brand_new* + coupling ... as_bad
  unless: *other_work
