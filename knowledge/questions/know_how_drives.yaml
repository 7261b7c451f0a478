# Know-how: a ball screw against other drives. conversation/answering/kinds.py gives the format.
screw_or_rack:
  ask: Ball screw or rack and pinion?
  examples: [should i go rack and pinion instead, at what length does a rack become better,
    would a rack be a better choice for this axis, rack vs ballscrew for a long gantry]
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
    is a belt driven axis stiff enough, should i upgrade from belts]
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
    what is the difference between a ball screw and a trapezoidal screw, would a t8 with a brass nut do]
  text: >-
    Take a ball screw for a CNC axis: it is about 90% efficient, against 30 to 80%, has little backlash or none if
    preloaded, and hardly wears. A lead screw's play grows as its nut wears, but it is cheaper, quieter and often
    self-locking, whereas a load can drive a ball screw backwards. For a printer's Z or another slow, light axis, a lead
    screw is enough.
  source: thomson.training, judgement

roller_screw:
  ask: When is a roller screw better?
  examples: [planetary roller screw or ball screw, should i use a roller screw for a press,
    what is the advantage of roller screws, roller screw compared with ballscrew]
  text: >-
    It spreads the load over many more contacts, so it takes more force and shock in the same space, at a much higher
    price. Consider it for presses and other short, heavy, often repeated strokes.
  source: judgement

rotating_nut:
  ask: Should I turn the nut instead of the screw?
  examples: [what about a rotating nut design, would a driven nut get round the whip,
    fixed screw with a spinning ballnut, how does a rotary nut work]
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
    couple the motor directly or use pulleys]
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
    single central screw or one each side, how do i keep two screws in sync]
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
    will the handwheel spin under the cut, putting a ballscrew on a manual lathe]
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
  examples: [will pushing the table turn the screw,
    will I be able to shove the gantry when it is off, can the table be moved by hand]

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
    should I balance the weight of the head]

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
  examples: [are servos worth it, should I get closed-loop steppers, servo or stepper, steppers vs servos]

supply_voltage:
  ask: What supply voltage should the stepper have?
  text: >-
    The speed at which a stepper's torque fades is in proportion to the voltage. Take the highest that the drive safely
    allows: usually 24 V for NEMA 17, 36 to 48 V for NEMA 23, and 60 to 80 V for NEMA 34. Tell me your motor and
    voltage, and I check them.
  source: trinamic.steppers, judgement
  examples: [24 V or 48 V, which power supply, is a 24 volt supply enough, what psu should I get]

thicker_screw:
  ask: Is a thicker screw always better?
  handler: choosing.thicker
  text: >-
    A thicker shaft is stiffer and whips later. But its inertia grows with the fourth power of the diameter, so one size
    up takes about 2.4 times the torque to spin up, and needs larger blocks and more room. Name the size, and I compare
    it.
  source: mechanics, judgement
  examples: [should I go a size up to be safe, any harm in oversizing it, is bigger always better,
    would it hurt to go fatter than needed]

screw_or_linear_motor:
  ask: Ball screw or linear motor?
  examples: [is a linear motor better, when does a direct linear drive pay]
  text: >-
    A linear motor has no play, whip or wear, and wins on very fast, light axes. A screw gives far more force for its
    cost and heat, and needs no linear scale. Take the screw unless whip or the nut's speed limit rules it out.
  source: judgement
