# Questions that a check or a figure of the axis answers.

whip:
  ask: Will it whip?
  during: [none, select, check]
  offer: 6
  check: critical_speed
  named_by: whip
  yes_when: fail
  figure: [max_speed_rpm, permissible_speed_rpm]
  needs: [screw, support_span, max_speed unless max_speed_rpm]
  examples: [is whip going to be a problem, will the screw flail about at full speed,
    will a 1605 whip at 1500 mm between bearings at 5 m/min, does it whip at that speed]
  opposite: [is it safe from whip, is the critical speed ok]
  here:
    whips:
      when: fails
      text: >-
        The {screw_size} would whip: it turns at {max_speed_rpm}, and over a span of {support_span} it may do only
        {permissible_speed_rpm}. A longer lead, a thicker shaft or two fixed ends would cure that.
    steady:
      when: not fails
      text: >-
        The {screw_size} stays clear of whip: it turns at {max_speed_rpm}, and over a span of {support_span} it may do
        {permissible_speed_rpm}.
    no_speed:
      when: missing(fails)
      text: Over a span of {support_span}, the {screw_size} may turn at {permissible_speed_rpm} before it whips.

critical_speed:
  ask: What is the critical speed?
  during: [none, select, check]
  figure: [permissible_speed_rpm, critical_rpm]
  work: [critical_rpm = permissible_speed_rpm / 0.8]
  needs: [screw, support_span]
  examples: [at what rpm does it whip, at what speed will it start to whip,
    'calculate the critical speed of a screw with root diameter 20 mm and 1200 mm between bearings, fixed-fixed',
    how many rpm can the shaft take before whipping]
  text: >-
    It may turn at {permissible_speed_rpm}, which is 80% of the critical speed of {critical_rpm}: n = f·dr/L²·10⁷, with
    f = {speed_factor} ({mounting}), a root diameter of {screw_root_diameter} and a span of {support_span}.
  here:
    runs:
      when: known(max_speed_rpm) and known(permissible_speed_rpm)
      text: This axis turns it at {max_speed_rpm}.

buckle:
  ask: Will it buckle?
  during: [none, select, check]
  check: buckling
  named_by: buckle
  yes_when: fail
  work: [axial_n = given_force_n, axial_n = given_weight_n if is_vertical else given_force_n]
  figure: [max_load_n, permissible_buckling_n]
  needs: [screw, support_span unless buckling_length, moving_mass unless max_load_n, stroke unless max_load_n,
    max_speed unless max_load_n]
  examples: [is buckling a problem, could the shaft bow under compression, will it bend when it pushes,
    any risk of buckling]
  opposite: [is it safe from buckling, is buckling ok]
  here:
    buckles:
      when: fails
      text: >-
        The {screw_size} could buckle: the largest load is {max_load_n}, and it may carry only {permissible_buckling_n}
        in compression.
    holds:
      when: not fails
      text: >-
        The {screw_size} is safe from buckling: the largest load is {max_load_n}, and it may carry
        {permissible_buckling_n} in compression.
    only_a_load:
      when: missing(fails) and known(axial_n) and known(permissible_buckling_n)
      verdict: axial_n > permissible_buckling_n
      text: The load is {axial_n}, and it may carry {permissible_buckling_n} in compression, half its buckling load.

buckling_load:
  ask: What is the buckling load?
  during: [none, select, check]
  figure: [permissible_buckling_n, euler_load_n]
  work: [euler_load_n = 2 * permissible_buckling_n]
  needs: [screw, support_span unless buckling_length]
  examples: [at what load does it buckle, how much compression can the shaft take,
    'buckling load of a 25x5, 900 mm long, fixed-free', calculate the permissible compressive load]
  text: >-
    It may carry {permissible_buckling_n} in compression, half the buckling load of {euler_load_n}: P = m·dr⁴/L²·10³
    kgf, with m = {buckling_factor} ({buckling_mounting}), a root diameter of {screw_root_diameter} and a length of
    {buckling_length}.

sag:
  ask: Will it sag too much?
  during: [none, select, check]
  check: sag
  named_by: sag
  yes_when: fail
  figure: [sag_mm, max_sag_mm]
  needs: [screw, support_span]
  examples: [will it sag, how much will the screw sag, is droop a problem at this length,
    how far does it droop under its own weight]
  opposite: [is the sag ok, is the droop acceptable]

life:
  ask: How long will it last?
  during: [none, select, check, maintain]
  offer: 5
  handler: life.how_long
  needs: [screw, moving_mass unless duty, stroke unless duty, max_speed unless duty]
  examples: [what is the life, whats the expected service life, how many hours will I get out of it,
    how many years is it good for]

life_enough:
  ask: Will it last long enough?
  during: [select, check]
  offer: -1
  check: life
  figure: [life_h, target_life_h]
  needs: [screw, moving_mass unless duty, stroke unless duty, max_speed unless duty]
  examples: [is the life sufficient, will it reach the target life, does it meet the life I asked for,
    will it last 20000 hours]
  opposite: [will it wear out too soon, is life a problem]

strength:
  ask: Is the nut strong enough?
  during: [none, select, check]
  check: static_load
  figure: [max_load_n, screw_c0, static_safety]
  needs: [screw, moving_mass unless duty, stroke unless duty, max_speed unless duty]
  examples: [is the static load ok, can the nut take the peak load, is the static safety factor sufficient,
    will the balls survive the load]
  opposite: [will the load dent the track, is the nut overloaded]
  text: The largest load is {max_load_n} against a static rating of {screw_c0}, a safety factor of {static_safety}.

accuracy:
  ask: How accurate will it be?
  during: [none, select, check]
  offer: 4
  handler: accuracy.budget
  needs: [screw, stroke, moving_mass unless duty, max_speed unless duty]
  examples: [what accuracy can I expect, how precise is it, what tolerance can I hold, how far off will the position be]

backlash:
  ask: How much backlash will it have?
  during: [select, check]
  figure: [axial_play_mm, lost_motion_um]
  needs: [screw]
  examples: [how much play is in the nut, what backlash should I expect, will there be slop, whats the axial play]
  text: The nut has up to {axial_play_mm} of axial play.
  here:
    give:
      when: known(lost_motion_um)
      text: With the give of shaft, nut and bearings, a reversal loses {lost_motion_um}.

stiffness:
  ask: How stiff is it?
  during: [select, check]
  figure: [total_stiffness_n_per_um, full_load_deflection_um, shaft_stiffness_n_per_um, screw_stiffness]
  needs: [screw, stroke]
  examples: [what is the stiffness, what is the axial stiffness, how much will it deflect under load,
    how rigid will the axis be]
  text: >-
    Shaft, nut, bearings and housing together have {total_stiffness_n_per_um}, so the largest load of {max_load_n} moves
    the slide by {full_load_deflection_um}. The shaft alone has {shaft_stiffness_n_per_um}.
  here:
    shaft:
      when: missing(full_load_deflection_um)
      text: The shaft has {shaft_stiffness_n_per_um}, to which nut, bearings and housing add their own give.
    ringing: {when: known(axial_frequency_hz), text: "The axial natural frequency is {axial_frequency_hz} Hz."}

grade:
  ask: Which accuracy grade do I need?
  decides: [grade]
  during: [select, check]
  figure: [lead_error_um]
  needs: [screw, stroke]
  examples: [what grade should I order, what class of screw is it, which precision class, what grade is it]
  text: Order grade {design_grade}. Its lead error over this stroke is within ±{lead_error_um}.

screw_rpm:
  ask: How fast does the motor turn?
  during: [select, check]
  figure: [max_speed_rpm, motor_speed_rpm]
  needs: [screw, max_speed]
  examples: [what rpm will the screw run at, how many rpm at top speed, what motor speed do I need,
    how fast is the screw spinning during rapids]
  text: >-
    At {top_speed_mm_s}, a lead of {screw_lead} turns the screw at {max_speed_rpm} and the motor at {motor_speed_rpm}.

load:
  ask: What load does the nut see?
  during: [select, check]
  figure: [max_load_n, mean_load_n]
  needs: [moving_mass unless duty, stroke unless duty, max_speed unless duty]
  examples: [how much force is on the screw, what is the axial load, what thrust does the axis need,
    how big is the load on the nut]
  text: The largest axial load is {max_load_n}, and the mean that counts for fatigue is {mean_load_n}.

warming:
  ask: How much does it grow when warm?
  during: [select, check]
  figure: [stroke_growth_um, thermal_error_um]
  needs: [screw, stroke, temperature_rise]
  examples: [how much thermal expansion will there be, what about thermal growth, how far will it drift as it warms up,
    does heat affect the position]
  text: >-
    A rise of {temperature_rise} lengthens the stroke by {stroke_growth_um}, of which {thermal_error_um} shows as an
    error.

double_nut:
  ask: Do I need a double nut?
  yes_when: fail
  during: [none, select, check]
  handler: accuracy.double_nut
  examples: [should I get a double nut, is a double nut worth it, do I need a preloaded nut, single or double nut]
  opposite: [is a single nut enough, will a single nut do]

brake:
  ask: Do I need a brake?
  yes_when: fail
  during: [none, select, check]
  figure: [required_brake_torque_nm, back_driving_torque_nm]
  source: pmi.motor, judgement
  examples: [will it fall when the power is off, will the axis drop if the motor is off, does it back-drive,
    should the motor have a brake]
  opposite: [will it hold its position with the power off]
  text: A ball screw does not lock itself.
  here:
    upright:
      when: incline != 0
      verdict: "true"
      text: >-
        On an upright or sloping axis the weight turns it backwards when the power is off, so it needs a brake or a
        counterbalance.
    torque:
      when: known(required_brake_torque_nm)
      text: The weight gives {back_driving_torque_nm}; buy a brake of {required_brake_torque_nm}.
    level:
      when: known(stroke) and incline == 0
      verdict: "false"
      text: On a level axis, as I take this one to be, no weight drives it and it needs no brake.
    no_axis:
      when: missing(stroke) and incline == 0
      text: An upright axis needs a brake or a counterbalance; a level one does not.

tightest:
  ask: What is the weakest point?
  during: [select, check]
  handler: choosing.tightest
  needs: [screw]
  examples: [which check is the tightest, how much margin do I have, what limits this design, whats the bottleneck]

assumptions:
  ask: What did you assume?
  during: [select, check]
  handler: choosing.assumed
  needs: [screw]
  examples: [what assumptions did you make, what is this based on, which values are guesses, what defaults did you use]

ratings:
  ask: What is the nut rated for?
  during: [none, select, check, maintain]
  figure: [screw_ca, screw_c0]
  needs: [screw]
  examples: [whats Ca for this nut, what is its C0, what are the load ratings, dynamic and static rating of an SFU1605]
  text: The {screw_size} has a dynamic rating Ca of {screw_ca} and a static rating C0 of {screw_c0}.

dn:
  ask: Is the dn value within its limit?
  during: [none, select, check]
  check: dn
  figure: [dn, dn_limit]
  needs: [screw, max_speed unless max_speed_rpm]
  opposite: [does it exceed the dn limit, is the dn too high]
  text: Its dn, the diameter times {max_speed_rpm}, is {dn}. The limit for this nut is {dn_limit}.
  here:
    no_speed:
      when: missing(dn)
      text: >-
        The dn is the diameter in mm times the rpm. Ordinary nuts allow 50000 if rolled and 70000 if ground, and
        high-speed nuts 120000 to 220000.
  source: pmi.dn, thk.dn
  examples: [is the ball speed ok, what is the dn value, what dn does it run at,
    is the ball circulation speed acceptable]

load_inertia:
  ask: What inertia does the motor see?
  during: [select, check]
  figure: [load_inertia_kgm2, required_rotor_inertia_kgm2]
  needs: [screw, moving_mass unless duty, stroke unless duty, max_speed unless duty]
  text: >-
    The mass, the shaft and the coupling come to {load_inertia_kgm2} at the motor. For a ratio of at most
    {max_inertia_multiple}, the rotor needs {required_rotor_inertia_kgm2}.
  examples: [what is the reflected inertia, what is the inertia ratio, what is the load inertia,
    how much inertia is reflected to the motor shaft]

needed_torque:
  ask: How much torque does it take?
  during: [select, check]
  figure: [needed_peak_torque_nm, needed_rms_torque_nm, required_holding_torque_nm, required_rated_torque_nm,
    required_power_w]
  needs: [screw, moving_mass unless duty, stroke unless duty, max_speed unless duty]
  text: >-
    It takes {needed_peak_torque_nm} at the peak, and {needed_rms_torque_nm} as RMS over the cycle, with the drag of
    seals and bearings.
  here:
    stepper:
      when: known(required_holding_torque_nm)
      text: A stepper needs a holding torque of {required_holding_torque_nm} for that.
    servo:
      when: known(required_power_w)
      text: A servo needs a rating of {required_rated_torque_nm} and {required_power_w} for that.
  examples: [what is the peak torque, what is the rms torque, what torque is needed to accelerate it,
    how much torque at the screw]

grade_will_do:
  ask: Is C5 accurate enough?
  during: [select, check]
  offer: -1
  decides: [grade]
  handler: accuracy.grade_will_do
  needs: [screw, stroke]
  examples: [will a C7 do, can I drop to C10, what lead error would a C5 have]

preload_amount:
  ask: How much preload does it need?
  during: [select, check]
  figure: [preload_n, preload_torque_nm]
  needs: [screw]
  examples: [what preload goes on the order, what is the drag torque of the nut]
  here:
    some:
      when: preload_n > 0
      text: Order it with a preload of {preload_n}, which gives a drag torque of {preload_torque_nm}.
    none:
      when: preload_n == 0
      text: This nut has no preload, and up to {axial_play_mm} of play. Tell me if you can allow less.

move_time:
  ask: How long does a full stroke take?
  during: [select, check]
  work: ["move_s = move_time(stroke, max_speed, ramp_time)"]
  figure: [move_s]
  needs: [stroke, max_speed]
  examples: [how many seconds from end to end, what is the time for one move]
  text: A move of {stroke} takes {move_s}, at {max_speed} and with {ramp_time} for each ramp.

life_working:
  ask: How is the life worked out?
  during: [none, select, check]
  examples: [show the life formula, what does twice the load do to the life]
  text: The rated life is L = (Ca/(fw·Fm))³·10⁶ revolutions, so twice the load leaves an eighth of it.
  source: pmi.examples
  here:
    yours:
      when: known(life_h)
      text: >-
        With Ca = {screw_ca}, fw = {load_factor} and a mean load Fm of {mean_load_n}, that is {life_rev} revolutions,
        or {life_h} at a mean speed of {mean_speed_rpm}.

whip_scaling:
  ask: How does length change the critical speed?
  during: [none, select, check]
  examples: [what does twice the length do to the whip speed, how does the critical speed depend on the diameter]
  text: >-
    It falls with the square of the span, so twice the length leaves a quarter of the speed. It rises in proportion to
    the root diameter: n = f·dr/L²·10⁷.
  source: pmi.critical_speed
