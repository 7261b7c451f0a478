# Know-how: a ball screw against other drives. conversation/answering/kinds.py gives the format.
screw_or_rack:
  ask: Ball screw or rack and pinion?
  examples: [should i go rack and pinion instead, at what length does a rack become better,
    would a rack be a better choice for this axis, rack vs ballscrew for a long gantry,
    is this too long for a ball screw, helical rack compared with a screw, r&p or screws, would a rack be better here,
    should I just use rack and pinion instead, is a ball screw the right drive for this length,
    rack vs ballscrew for a long axis, is a screw or a rack the better choice,
    wouldnt a rack make more sense at this length, is a ballscrew even the right choice for such a long axis,
    would helical rack be better, when should I switch to rack and pinion, why not a rack,
    why not use rack and pinion instead]
  text: >-
    Take a screw up to about 2.5 m of travel, and a rack beyond that, or wherever whip forces a much thicker screw than
    the load needs. A screw is stiffer and has less play, but a rack does not whip at any length.
  here:
    short:
      when: stroke <= 1800
      text: For your {stroke} of travel, take the screw.
    middle:
      when: 1800 < stroke <= 2500
      text: "At your {stroke} either will do: the screw for metal, the rack for speed."
    long:
      when: stroke > 2500
      text: For your {stroke} of travel, take a rack, or a driven nut if you need a screw's accuracy.
  source: judgement

screw_or_belt:
  ask: Ball screw or belt?
  examples: [would a timing belt drive do instead of a screw, belts versus ballscrews,
    is a belt driven axis stiff enough, should i upgrade from belts, why not just use gt2 belts,
    belt drive compared with a screw for accuracy, would a belt drive be better, should I use belts instead,
    belt vs ballscrew for my axis, could I use belts instead, would a GT2 or HTD belt be good enough,
    why not a toothed belt, is a screw much better than a belt drive, why not belts]
  text: >-
    Take a screw where the axis cuts, presses or lifts, or must hold better than about 0.1 mm: it is stiffer and more
    accurate, as a belt stretches under load. A belt is cheap, fast and free of whip, so it suits light or long axes
    that only position, such as lasers, printers and pick-and-place.
  here:
    pushes:
      when: cutting_force > 50
      text: Your axis pushes with about {cutting_force}, which calls for the screw.
  source: judgement

ball_or_lead_screw:
  ask: Ball screw or lead screw?
  examples: [is an acme screw good enough, ballscrew vs leadscrew,
    what is the difference between a ball screw and a trapezoidal screw, would a t8 with a brass nut do,
    is it worth upgrading from lead screws, advantages of ball screws over acme thread, why use a ball screw at all,
    "ballscrew vs leadscrew, which one", should I use a trapezoidal screw instead,
    is it worth converting from acme to ballscrews, what do I gain over a plain leadscrew,
    could I stay with trapezoidal thread, would a T8 do instead, why a ball screw rather than threaded rod,
    why not an acme screw]
  text: >-
    Take a ball screw for a CNC axis: it is about 90% efficient, against 30 to 80%, has little backlash or none if
    preloaded, and hardly wears. A lead screw's play grows as its nut wears, but it is cheaper, quieter and often
    self-locking, whereas a load can drive a ball screw backwards. For a printer's Z or another slow, light axis, a lead
    screw is enough.
  source: thomson.training, judgement

roller_screw:
  ask: When is a roller screw better?
  examples: [planetary roller screw or ball screw, should i use a roller screw for a press,
    what is the advantage of roller screws, roller screw compared with ballscrew,
    are satellite roller screws worth the money, would a roller screw be better for this force,
    how do satellite roller screws compare, is a planetary screw worth the price]
  text: >-
    It spreads the load over many more contacts, so it takes more force and shock in the same space, at a much higher
    price. Consider it for presses and other short, heavy, often repeated strokes.
  source: judgement

rotating_nut:
  ask: Should I turn the nut instead of the screw?
  examples: [what about a rotating nut design, would a driven nut get round the whip,
    fixed screw with a spinning ballnut, how does a rotary nut work, pros and cons of spinning the nut,
    is a stationary screw better for long travel, could I hold the screw still and spin the nut,
    is a driven nut worth the trouble, would spinning the nut let me go faster]
  text: >-
    Only where whip limits a long, fast axis, since a shaft that stands still does not whip. A driven nut is sold with
    its own bearing and a seat for a pulley. The shaft still sags, the nut's speed limit still holds, the motor must
    travel, and greasing is harder.
  here:
    needless:
      when: max_speed_rpm <= permissible_speed_rpm and stroke <= 2500
      text: "You do not need one: your screw turns at {max_speed_rpm}, and may do {permissible_speed_rpm}."
    whips:
      when: max_speed_rpm > permissible_speed_rpm and stroke <= 2500
      text: Your screw turns at {max_speed_rpm} but may do only {permissible_speed_rpm}; try a longer lead first.
    long:
      when: stroke > 2500
      text: At your {stroke} of travel it is worth considering, as is a rack.
  source: thk.rotary_nut, judgement

direct_or_reduction:
  ask: Direct drive or a reduction?
  examples: [should i gear the motor down, is a belt and pulley between motor and screw ok, do i need a gearbox,
    couple the motor directly or use pulleys, what does a two to one reduction buy me,
    can i fold the motor back with a belt, should I use pulleys or couple it straight, would a 2 to 1 reduction help,
    can I fold the motor back with a timing belt, what gear ratio should I use, is direct coupling best]
  text: >-
    Drive it directly if a lead suits the motor: that is stiffer and simpler. A 2:1 reduction halves the motor's torque,
    doubles its speed, quarters the inertia that it sees, and lets it fold back. The belt must be toothed, and its pull
    loads the shaft's end.
  here:
    direct:
      when: gear_ratio == 1 and known(motor_speed_rpm)
      text: Driven directly, your motor turns at {motor_speed_rpm} and needs {needed_peak_torque_nm} at the peak.
    geared:
      when: gear_ratio != 1 and known(motor_speed_rpm)
      text: >-
        At a ratio of {gear_ratio}, your motor turns at {motor_speed_rpm} and needs {needed_peak_torque_nm} at the peak.
    stepper:
      when: motor_kind == 'stepper' and gear_ratio == 1 and motor_speed_rpm > motor_corner_speed
      text: A stepper's torque is already fading at that speed, so a reduction gains little.
  source: hiwin.mounting, judgement

one_screw_or_two:
  ask: One screw or two on a gantry?
  examples: [do i need dual screws on the y axis, can i drive the gantry from one side only,
    single central screw or one each side, how do i keep two screws in sync, how do i square a twin motor gantry,
    will the gantry rack with a single screw, two motors or link them with a belt,
    is driving the gantry from the middle ok, will a wide gantry rack with a single screw, should both sides be driven,
    do I need a motor on each side, how wide can a gantry be with one screw, will it skew if only one side is driven,
    how do I keep two screws in sync]
  text: >-
    Use one near the middle of a narrow gantry, and two on a wide one, which otherwise twists and binds. Two share the
    mass, but each may meet the whole cutting force and whips at the same speed, so they can seldom be thinner. Give
    each its own motor and home switch, so that homing squares the gantry, and stop both if either faults.
  here:
    whip:
      when: known(max_speed_rpm) and known(permissible_speed_rpm) and not is_vertical
      text: With one or two, your {screw_size} turns at {max_speed_rpm} and may do {permissible_speed_rpm}.
  source: thomson.training, judgement

handwheels:
  ask: Can I use it with handwheels?
  examples: [ball screws on a manual mill, can i still crank it by hand after the conversion,
    will the handwheel spin under the cut, putting a ballscrew on a manual lathe, can i keep the half nuts,
    is manual machining safe with ball screws, can I still use the mill manually,
    will the table creep when I machine by hand, should I keep the hand cranks, is manual feed safe with ballscrews,
    "after converting my mill with ballscrews and steppers, can I still machine by hand or will the cutter drag the table"]
  text: >-
    With care. Thrust turns a ball screw, so the cut can spin a free handwheel and drag the work in. Lock idle axes or
    keep the motors holding, and take off crank handles that would spin under power. A ball nut cannot be opened like a
    half nut.
  source: thk.features, judgement

push_by_hand:
  ask: Can I push it by hand with the power off?
  verdict: "true"
  text: >-
    A ball screw does not lock itself, so thrust turns it. The longer the lead, the easier that is: a 5 mm lead takes a
    hard shove. Push slowly, since the motor then feeds current into its drive.
  here:
    upright:
      when: is_vertical
      text: Your axis is vertical, so its own weight can run it down.
  source: thk.features, judgement
  examples: [can it be back-driven, will pushing the table turn the screw,
    will I be able to shove the gantry when it is off, can the table be moved by hand,
    does the screw spin if I push the carriage, is it backdrivable, can I slide the axis manually when unpowered,
    does thrust on the nut turn the shaft, can the load drive the screw backwards]

counterbalance:
  ask: Would a counterbalance help?
  text: >-
    On a heavy vertical axis it does: it lengthens the life and lowers the motor's torque. Balance about nine tenths of
    the weight, so that the rest keeps the nut's play closed. A counterweight nearly doubles the mass to accelerate; a
    gas spring or an air cylinder does not. Size the screw and the brake to hold it all if the balance fails.
  here:
    upright:
      when: weight_along_n > 0
      text: Here the weight is {weight_along_n}, so gas springs should push a little less than that in all.
    level:
      when: given(orientation) and incline == 0
      text: Your axis is level, so there is nothing to balance.
  source: judgement
  examples: [should I add a counterweight, what about a gas spring, would a gas strut take the strain off,
    should I balance the weight of the head, do I need a counterweight on the z,
    is an air cylinder to carry the weight a good idea, would a spring to offset gravity help,
    how do I take the head's weight off the screw, are gas struts worth fitting, what does counterbalancing gain me]

stepper_or_servo:
  ask: Stepper or servo?
  text: >-
    Take a servo above about 1500 rpm, or for heavy or industrial work; otherwise a stepper will do. A stepper is cheap
    and needs no tuning, but its torque fades above some hundreds of rpm, and it loses its place if overloaded. A
    closed-loop stepper reports that, but is hardly stronger.
  here:
    speed:
      when: known(motor_speed_rpm)
      text: Here the motor turns at {motor_speed_rpm}.
  source: judgement
  examples: [are servos worth it, should I get closed-loop steppers, servo or stepper, steppers vs servos,
    would a servo be better than a stepper, should I go with steppers or servos, is closed loop better than open loop,
    do I really need servos for this, what is the advantage of a servo over a stepper,
    are clearpath motors worth the money, open or closed loop, would you pay extra for AC servos, why not a servo]

supply_voltage:
  ask: What supply voltage should the stepper have?
  text: >-
    The speed at which a stepper's torque fades is in proportion to the voltage. Take the highest that the drive safely
    allows: usually 24 V for NEMA 17, 36 to 48 V for NEMA 23, and 60 to 80 V for NEMA 34. Tell me your motor and
    voltage, and I check them.
  source: trinamic.steppers, judgement
  examples: [24 V or 48 V, which power supply, is a 24 volt supply enough, what psu should I get,
    would 48 V make it faster, how many volts for the drivers, does a higher voltage help, will 36 V do,
    what voltage should I run the motors at, is a 12 V brick ok]

thicker_screw:
  ask: Is a thicker screw always better?
  handler: choosing.thicker
  text: >-
    A thicker shaft is stiffer and whips later. But its inertia grows with the fourth power of the diameter, so one size
    up takes about 2.4 times the torque to spin up, and needs larger blocks and more room. Name the size, and I compare
    it.
  source: mechanics, judgement
  examples: [should I go a size up to be safe, any harm in oversizing it, is bigger always better,
    would it hurt to go fatter than needed, what is the downside of a larger diameter, should I just oversize it,
    is there a penalty for a heavier screw, why not simply take the biggest that fits,
    would upsizing give peace of mind, can a screw be too thick, wouldnt a beefier one be safer]
