# The kinds of figure, one a line, that mark a message as a design.
design_figures:
  - in_mass
  - stroke
  - in_speed
  - in_force
  - in_acceleration ramp
  - load_factor life ca in_stiffness
  - in_torque in_power
  - work_out calculation
  - lead
  - which choose select_word suffices verify

# Any of these keeps a message a complaint, however many figures it gives.
signs_of_a_fault: problem why is_it_normal help after old still measured now worse from_new above displayed
