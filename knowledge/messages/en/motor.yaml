bill.title: Parts list
bill.item.screw: Screw
bill.item.fixed_support: "Supports"
bill.item.coupling: Coupling
bill.item.motor: Motor
bill.item.brake: Brake
bill.item.lubricant: Lubricant
bill.screw: "{diameter_mm:mm!} ball screw, {lead_mm:mm!} lead"
bill.screw_with_length: "{diameter_mm:mm!} ball screw, {lead_mm:mm!} lead, {overall_length_mm} overall"
bill.rated_bearings: angular contact bearings that permit {support_load_n}, with a Ca of {required_support_ca_n}
bill.floating_bearing: a deep-groove bearing that is free to slide
bill.coupling: "{coupling_kind:@coupling_kind}"
bill.belt: "{coupling_kind:@coupling_kind} of {times}:1"
bill.bores.motor_screw: "bores {coupling_motor_bore_mm:mm!} and {coupling_screw_bore_mm:mm!}"
bill.bores.motor: bored to {coupling_motor_bore_mm:mm!} and to the screw's end
bill.bores.screw: bored to {coupling_screw_bore_mm:mm!} and to the motor's shaft
bill.coupling_torque: for {coupling_torque_nm}
bill.stepper: "{frame:@motor_frame} stepper, {holding_torque_nm}"
bill.stepper_on_supply: "{frame:@motor_frame} stepper, {holding_torque_nm}, on {supply_v} V"
bill.servo: servo rated {rated_torque_nm}
bill.servo_with_power: "{rated_power_w} servo, rated {rated_torque_nm}"
bill.own: your {rating}
bill.example: "{rating}, such as {maker:@motor_maker} {model}"
motor_maker.Yaskawa: Yaskawa
motor_maker.Mitsubishi: Mitsubishi
motor_maker.Sanyo: Sanyo Denki
bill.servo_rating: servo rated {required_rated_torque_nm}, with a peak of {required_peak_torque_nm}, at {motor_speed_rpm}
bill.motor_rating: a motor with ample margin over {needed_peak_torque_nm}, up to {motor_speed_rpm}
bill.brake: spring-applied brake on the motor, for {required_brake_torque_nm} or more
drive.own.pass: Your motor is enough.
drive.own.warn: Your motor will do, but with little to spare.
drive.own.fail: Your motor is not enough.
drive.torque.stepper: "The stepper has {available_torque_nm} at {speed_rpm}, its tightest point, and needs {needed_torque_nm}."
drive.torque.servo: The cycle needs {rms_torque_nm} RMS of the servo's {rated_torque_nm}, and at {speed_rpm} a peak of {needed_torque_nm} of its {available_torque_nm}.
drive.inertia: The load has {inertia_multiple} times its rotor's inertia.
drive.customary: "Machines that cut carry {customary_holding_torque_nm} or more."
drive.rough_curve: That is a rough estimate; tell me the drive's voltage for a closer one.
drive.assumed_winding: I assumed a usual winding; its rated current and inductance would sharpen this.
drive.replacement: "This one would do: {motor}."
drive.no_stepper: No stepper that I list suits this torque, speed and inertia, so I name a servo.
drive.other_frame: No listed motor of the frame that you named will do.
drive.none_listed: No motor that I list suits this torque, speed and inertia. Ask a motor maker, or change the lead or the gear ratio.
drive.rotor: Its rotor should have at least {required_rotor_inertia_kgm2}.
drive.estimated: I estimated this model's rotor inertia and top speed, so confirm them.
drive.controller: "Controller: {settings}."
drive.controller_for_own: "Controller, if you keep your motor: {settings}."
drive.steps: "{steps} steps/mm"
drive.steps_at_microsteps: "{steps} steps/mm at {microsteps} microsteps"
drive.motion: top speed {per_minute} mm/min, acceleration {safe_acceleration_mm_s2:mm/s²!}
drive.slowed: That is less than you asked for, so that the checks pass.
drive.plot.title: Torque needed and available
drive.plot.torque: Torque
drive.plot.needed: Needed
drive.plot.available.stepper: Pull-out torque, estimated
drive.plot.available.servo: Peak torque, estimated
source.motor_examples: the data sheets of the listed Trinamic, StepperOnline and Sanyo Denki steppers
source.trinamic.steppers: Trinamic QSH motor manuals, on back EMF and spare torque
drive.own.assumed_cut: Your motor moves the axis, but is not enough for the cut that I assumed.
drive.own.short: Your motor looks too weak, on figures that I had to estimate; its data sheet would settle it.
