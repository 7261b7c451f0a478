# Formulas worked on the figures in the question itself. `givens.py` names the facts that start with `given_`.

torque_for_load:
  ask: What torque lifts 100 kg on a 10 mm lead?
  during: [none]
  offer: 3
  work:
    - force_n = given_force_n
    - force_n = given_weight_n if incline != 0 else given_weight_n * friction_coefficient
    - torque_nm = force_n * given_lead_mm / (2000 * pi * efficiency)
    - lifting_torque_nm = given_weight_n * given_lead_mm / (2000 * pi * efficiency)
  figure: [torque_nm, force_n]
  needs: [lead unless given_lead_mm, cutting_force unless force_n]
  cue: givens.has_load_and_lead
  examples: [what torque pushes 5000 N with a 10 mm lead, how much torque to raise 50 kg with a 1605,
    'calculate the drive torque for an axial load of 2 kN, lead 5 mm', torque needed for 300 kgf of thrust]
  text: >-
    It takes {torque_nm} at a steady speed: T = F·lead/(2π·η), with F = {force_n}, a lead of {given_lead_mm} and an
    efficiency of {efficiency}. Acceleration, preload and bearings add to that.
  here:
    level:
      when: missing(given_force_n) and known(torque_nm) and incline == 0
      text: >-
        I took the axis as level, so F is the friction of the guides, at μ = {friction_coefficient}. To lift the same
        mass takes {lifting_torque_nm}.
    formula:
      when: missing(torque_nm)
      text: The torque is T = F·lead/(2π·η), with an efficiency η of about {efficiency}.

thrust_from_torque:
  ask: How much thrust does 2 N·m give on a 5 mm lead?
  during: [none]
  work:
    - thrust_n = 2000 * pi * efficiency * given_torque_nm / given_lead_mm
    - lifted_kg = thrust_n / kgf_to_n(1)
  figure: [thrust_n, lifted_kg]
  needs: [lead unless given_lead_mm, motor_holding_torque unless given_torque_nm]
  cue: givens.has_torque_and_lead
  examples: [what force do I get from 3 Nm with a 1605, how much can a 1.2 Nm motor push with a 10 mm lead,
    convert torque to linear force, calculate the axial force for 5 Nm of torque]
  text: >-
    It gives {thrust_n}, the weight of {lifted_kg}: F = 2π·η·T/lead, with T = {given_torque_nm}, a lead of
    {given_lead_mm} and an efficiency of {efficiency}. A stepper has less than its holding torque once it turns.
  here:
    formula:
      when: missing(thrust_n)
      text: The thrust is F = 2π·η·T/lead, with an efficiency η of about {efficiency}.

rpm_for_speed:
  ask: What rpm gives 10 m/min on a 5 mm lead?
  during: [none]
  work: [speed_rpm = 60 * given_speed_mm_s / given_lead_mm]
  figure: [speed_rpm]
  needs: [lead unless given_lead_mm, max_speed unless given_speed_mm_s]
  examples: [how fast must the screw turn for 200 mm/s with a 10 mm lead, rpm for 300 ipm on a 1605,
    calculate the screw speed for a feed of 15 m/min, what motor speed for 6 m/min]
  text: "The screw turns at {speed_rpm}: n = v/lead, with v = {given_speed_mm_s} and a lead of {given_lead_mm}."

speed_from_rpm:
  ask: How fast does it move at 3000 rpm on a 10 mm lead?
  during: [none]
  work: [speed_mm_s = given_rpm * given_lead_mm / 60, speed_m_min = speed_mm_s * 0.06]
  figure: [speed_mm_s]
  needs: [lead unless given_lead_mm, motor_max_speed unless given_rpm]
  cue: givens.has_only_rpm_and_lead
  examples: [what linear speed at 1000 rpm with a 1605, what feed rate do I get from 600 rpm, convert rpm to mm/s,
    'how fast will the nut travel at 1500 rpm, 5 mm pitch']
  text: "It moves at {speed_mm_s}, or {speed_m_min}: v = n·lead, with n = {given_rpm} and a lead of {given_lead_mm}."

lead_for_speed:
  ask: What lead gives 30 m/min at 3000 rpm?
  during: [none]
  work: [least_lead_mm = 60 * given_speed_mm_s / given_rpm]
  figure: [least_lead_mm]
  needs: [max_speed unless given_speed_mm_s, motor_max_speed unless given_rpm]
  examples: [what lead do I need for 500 mm/s with a 3000 rpm motor, minimum pitch to reach 10 m/min at 1000 rpm,
    calculate the lead from 20 m/min and 2000 rpm, what pitch gets me 15 m/min from 1500 rpm]
  text: "The lead must be at least {least_lead_mm}: lead = v/n, with v = {given_speed_mm_s} and n = {given_rpm}."

life_from_rating:
  ask: What life do Ca 12 kN and a load of 2 kN give?
  during: [none]
  work:
    - fw = given_load_factor
    - fw = 1
    - force_n = given_mean_cube ** (1 / 3)
    - force_n = given_force_n
    - life_rev = rated_life(given_ca_n, fw, force_n)
    - life_h = life_rev / (60 * given_rpm)
    - life_km = life_rev * given_lead_mm / 1e6
  figure: [life_rev, life_h, life_km]
  needs: [screw.ca unless given_ca_n, cutting_force unless force_n]
  cue: givens.has_rating_and_load
  examples: ['Ca is 12 kN, load 2 kN, 500 rpm, what is the life',
    calculate the L10 life for a dynamic rating of 1500 kgf and a mean load of 200 kgf,
    how many revolutions will it last under 3000 N, 'life in hours at 1000 rpm with 800 N, fw 1.2']
  text: >-
    The rated life is {life_rev} revolutions: L = (Ca/(fw·F))³·10⁶, with Ca = {given_ca_n}, F = {force_n} and a load
    factor fw of {fw}.
  here:
    hours:
      when: known(life_h)
      text: At {given_rpm} that is {life_h}.
    distance:
      when: known(life_km)
      text: It travels {life_km} in that time.
    no_factor:
      when: known(life_rev) and missing(given_load_factor)
      text: A real machine has an fw of 1.2 or more, which shortens it.
    formula:
      when: missing(life_rev)
      text: The rated life is L = (Ca/(fw·F))³·10⁶ revolutions.

rating_for_life:
  ask: What Ca lasts 20000 h under 2 kN at 500 rpm?
  during: [none]
  work:
    - fw = given_load_factor
    - fw = 1
    - required_ca_n = fw * given_force_n * (60 * given_rpm * given_life_h / 1e6) ** (1 / 3)
  figure: [required_ca_n]
  needs: [cutting_force unless given_force_n, motor_max_speed unless given_rpm, target_life unless given_life_h]
  examples: [what dynamic load rating do I need for 15000 hours at 1000 N and 300 rpm, calculate the required Ca,
    'required dynamic capacity for 3 kN, 200 rpm, 10000 h', what load rating gives 10000 hours at 800 N and 600 rpm]
  text: >-
    It needs a Ca of {required_ca_n}: Ca = fw·F·(60·n·Lh/10⁶)^⅓, with F = {given_force_n}, n = {given_rpm}, Lh =
    {given_life_h} and a load factor fw of {fw}.

mean_load:
  ask: How do I work out the mean load?
  during: [none]
  work: [mean_load_n = given_mean_cube ** (1 / 3), mean_speed_rpm = given_rpm]
  figure: [mean_load_n, mean_speed_rpm]
  examples: ['mean load of 2000 N at 100 rpm for 30%, 500 N at 1000 rpm for 70%',
    what is the equivalent load for 1 kN 50% of the time and 3 kN 50%,
    calculate the average axial load of this duty cycle, cubic mean of 300 kgf for 20% and 100 kgf for 80%]
  text: "The mean load is {mean_load_n}: Fm = (Σ F³·n·t / Σ n·t)^⅓."
  here:
    speed:
      when: known(mean_load_n) and known(mean_speed_rpm)
      text: The mean speed is {mean_speed_rpm}.
    formula:
      when: missing(mean_load_n)
      text: >-
        The mean load is Fm = (Σ F³·n·t / Σ n·t)^⅓. Ask again with each load, its rpm and its share of the time in %,
        and I work it out.

growth_from_warming:
  ask: How much does a 1 m screw grow for 5 K?
  during: [none]
  work:
    - growth_mm = thermal_growth(given_length_mm, given_rise_k)
    - growth_um = 1000 * growth_mm
  figure: [growth_mm, growth_um]
  needs: [shaft_length unless given_length_mm, temperature_rise unless given_rise_k]
  examples: [thermal expansion of a 1500 mm screw warming by 3 °C,
    how much longer does 800 mm of steel get at 10 degrees warmer, calculate the thermal growth,
    how much does a ball screw expand when it heats up]
  text: >-
    It grows by {growth_um}: ΔL = α·L·ΔT, with α = 12 µm per metre and kelvin, L = {given_length_mm} and ΔT =
    {given_rise_k}.
  here:
    formula:
      when: missing(growth_mm)
      text: Steel grows by 12 µm for each metre and kelvin.

inertia_of_load:
  ask: What inertia has 50 kg on a 10 mm lead?
  during: [none]
  work:
    - mass_inertia_kgm2 = screw_side_inertia(given_mass_kg, given_lead_mm, 0, 0)
    - shaft_inertia_kgm2 = screw_side_inertia(0, 0, screw_diameter, given_length_mm)
    - inertia_kgm2 = mass_inertia_kgm2 + shaft_inertia_kgm2
    - inertia_kgm2 = mass_inertia_kgm2
    - inertia_kgm2 = shaft_inertia_kgm2
  figure: [inertia_kgm2, mass_inertia_kgm2, shaft_inertia_kgm2]
  needs: [lead unless given_lead_mm, moving_mass]
  examples: [reflected inertia of a 200 kg table with a 5 mm lead, calculate the load inertia at the motor,
    moment of inertia of a 2005 screw 1000 mm long, what inertia does the motor see with 80 kg]
  here:
    mass:
      when: known(mass_inertia_kgm2)
      text: >-
        The mass counts as {mass_inertia_kgm2} at the screw: J = m·(lead/2π)², with m = {given_mass_kg} and a lead of
        {given_lead_mm}.
    shaft:
      when: known(shaft_inertia_kgm2)
      text: "The steel shaft has {shaft_inertia_kgm2}: J = π·ρ·L·d⁴/32."
    both:
      when: known(shaft_inertia_kgm2) and known(mass_inertia_kgm2)
      text: Together they make {inertia_kgm2}.
    no_shaft:
      when: missing(shaft_inertia_kgm2) and known(mass_inertia_kgm2)
      text: The shaft's own inertia comes on top, and is often the larger.

travel_per_turn:
  ask: How far does one turn move it?
  during: [none, select, check]
  work: [turn_mm = given_lead_mm, turns = given_length_mm / given_lead_mm]
  figure: [turn_mm, turns]
  needs: [lead unless given_lead_mm]
  examples: [what is the travel per revolution, how many turns for 240 mm on a 1604]
  text: One turn of the screw moves the nut by its lead, {turn_mm}.
  here:
    distance: {when: known(turns), text: "{given_length_mm} takes {turns} turns."}

lead_angle:
  ask: What is the lead angle of a 20 mm screw with a 5 mm lead?
  during: [none, select, check]
  offer: -1
  work: ["angle_deg = lead_angle(screw_diameter, given_lead_mm)"]
  figure: [angle_deg]
  needs: [screw.diameter, lead unless given_lead_mm]
  examples: [helix angle of a 1610, how is the lead angle worked out]
  text: "It is {angle_deg}: tan β = lead/(π·d), with a lead of {given_lead_mm} and d = {screw_diameter}."
  here:
    formula: {when: missing(angle_deg), text: The lead angle β follows from tan β = lead/(π·d).}
