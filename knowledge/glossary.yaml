# The trade's terms. What people call each one is in vocabulary/terms.yaml.
ball_screw:
  title: Ball screw
  text: >-
    A screw whose nut runs on recirculating balls. Rolling takes a third or less of the torque of a sliding lead screw
    and wears little, but the screw will not hold a load by itself.
  source: pmi.features, judgement
preload:
  title: Preload
  text: >-
    A force built into the nut, by oversize balls, an offset lead or two nuts, so that the balls press on both flanks.
    It removes backlash and adds stiffness, at the cost of drag, heat and life. About a third of the greatest axial load
    is usual, and no more than 10% of Ca.
  source: pmi.preload, pmi.preload_methods
backlash:
  title: Backlash
  text: >-
    The distance the screw is driven on reversal before the slide follows. Clearance in the nut is one part of it; end
    bearings, the coupling and loose mounts add theirs. It does not matter where the load never reverses, as on most
    vertical axes.
  source: pmi.fault_backlash, thk.play
lost_motion:
  title: Lost motion
  text: >-
    Backlash plus the elastic give of shaft, nut, bearings and housings as the load reverses. A preloaded nut has no
    backlash but still has lost motion, and only more stiffness or less friction reduces it.
  source: pmi.machine_tool_example, abba.stiffness, judgement
lead:
  title: Lead and pitch
  text: >-
    The lead is how far the nut moves in one turn. The pitch is the distance between neighbouring grooves; the two are
    equal on a single-start screw. A longer lead gives more speed at the same rpm, but takes more torque and gives
    coarser steps.
  source: mechanics
starts:
  title: Starts
  text: >-
    The number of separate grooves that wind along the shaft. The lead is the pitch times the starts. Long-lead screws
    use two or more, so that a short nut still holds enough balls.
  source: mechanics
accuracy_grade:
  title: Accuracy grade (C0 to C10)
  text: >-
    How true the lead is; a lower number is finer. Within any 300 mm, C3 may vary by 8 µm, C5 by 18 µm, C7 by 50 µm and
    C10 by 210 µm. C5 and finer also limit the error over the whole thread: ±40 µm in a metre for C5. The grade says
    nothing of backlash. Take the coarsest that meets your accuracy.
  source: pmi.table_2, pmi.table_3, judgement
travel_deviation:
  title: Mean travel deviation (E)
  text: >-
    Fit a straight line through the measured lead error over the useful thread. E is how far that line ends from the
    travel that was specified. Being a steady slope, it is easy for a control to compensate.
  source: pmi.accuracy_terms, judgement
variation_300:
  title: Travel variation (e, e300)
  text: >-
    The width of the band in which the lead error wanders about its straight line: e over the whole thread, e300 over
    any 300 mm. C7 and C10 screws are graded by e300 alone.
  source: pmi.accuracy_terms, pmi.table_3
repeatability:
  title: Repeatability
  text: >-
    How closely an axis returns to the same place, whether or not that place is the commanded one. It depends on
    backlash, friction and temperature more than on the grade, so a cheap screw can repeat well and still be inaccurate.
  source: judgement
rolled_and_ground:
  title: Rolled and ground
  text: >-
    A rolled shaft has its groove pressed in by dies: cheap, quick to get, and usually C7 or C10, at best C5. A ground
    shaft is ground after hardening: it reaches C0, runs more smoothly and takes preload more evenly, and costs several
    times as much.
  source: pmi.rolled_accuracy, pmi.table_3, judgement
dynamic_load_rating:
  title: Dynamic load rating (Ca)
  text: >-
    The steady axial load under which 90% of like screws last a million turns without flaking. It is a figure for
    working out life, not a load to run at: life goes with the cube of Ca over the load. Makers rate on different bases,
    so compare them with care.
  source: gaojk.life, judgement
static_load_rating:
  title: Static load rating (C0)
  text: >-
    The axial load at rest that leaves a permanent dent of a ten-thousandth of the ball's diameter. Keep the greatest
    load, shocks included, well under it. It has nothing to do with accuracy grade C0.
  source: pmi.static_safety
static_safety:
  title: Static safety factor
  text: >-
    The static load rating divided by the greatest axial load. PMI asks for 1.2 to 2 in smooth running, and 1.5 to 3
    with shock or vibration.
  source: pmi.static_safety
life:
  title: Rated life (L10)
  text: >-
    The running that 90% of like screws complete before the track flakes: (Ca ÷ (load factor × mean load))³ million
    turns. Halving the load gives eight times the life. It assumes a clean, lubricated, well-aligned screw.
  source: gaojk.life, judgement
load_factor:
  title: Load factor (fw)
  text: >-
    A multiplier on the mean load, for the shock and vibration that a calculation leaves out. It is near 1 on slow,
    smooth axes and rises with speed and impact; a stroke under three nut lengths takes 3 to 5. Life falls with its
    cube.
  source: gaojk.load_factor, hiwin.short_stroke
mean_load:
  title: Mean load
  text: >-
    The steady load that would tire the screw as fast as the real, changing one. It is the cube root of the mean cubed
    load, weighted by turns, so short heavy phases count for much.
  source: pmi.mean_load
duty_cycle:
  title: Duty cycle
  text: >-
    The loads and speeds that an axis goes through, each with its share of the time. It gives the mean load and mean
    speed, and from them the life.
  source: pmi.mean_load
critical_speed:
  title: Critical speed (whip)
  text: >-
    The speed at which the shaft resonates and whips. It rises with the root diameter and falls with the square of the
    unsupported length. Stay under 80% of it; a longer lead, a thicker shaft or fixed ends give more room.
  source: pmi.critical_speed
dn:
  title: dn value
  text: >-
    The pitch diameter in mm times the rpm: a measure of how fast the balls strike their returns. Its limit depends
    mainly on the nut's design: PMI allows an ordinary rolled screw 50,000. PMI notes that this is only a guide, and that
    the permissible value also changes with the span and the mounting.
  source: pmi.dn, judgement
buckling:
  title: Buckling
  text: >-
    A long shaft under compression bows sideways before its steel is overloaded. The load at which it does goes with the
    fourth power of the root diameter and falls with the square of the length. Half of that load is permitted. A shaft
    in tension cannot buckle.
  source: pmi.buckling
mounting:
  title: Mounting (fixed, supported, free)
  text: >-
    A fixed end has paired bearings that take thrust and hold the shaft's angle; a supported end only holds it sideways;
    a free end has no bearing. Against fixed-supported, the usual choice, fixed-fixed permits 1.45 times the speed,
    supported-supported 0.64 and fixed-free 0.23.
  source: pmi.mounting, pmi.critical_speed, mechanics
support_unit:
  title: Support unit (BK, BF, FK, FF)
  text: >-
    A ready-made bearing block for a screw's end. BK, EK and FK are fixed ends that take the thrust; BF, EF and FF are
    supported ends. The number is the bearing's bore in mm. BK with BF makes a fixed-supported mounting.
  source: thk.support_units
angular_contact:
  title: Angular contact bearing
  text: >-
    A ball bearing made to carry thrust one way. A pair, clamped against each other by the lock nut, holds the screw's
    fixed end without play. Plain deep-groove bearings in their place leave end play that feels like backlash in the
    nut.
  source: judgement
support_span:
  title: Support span
  text: >-
    The unsupported length of the shaft, between its bearings or from a bearing to the nut at its furthest. It is longer
    than the stroke, and both the critical speed and the buckling load fall with its square.
  source: pmi.critical_speed, pmi.buckling, judgement
stroke:
  title: Stroke
  text: >-
    How far the slide travels, one way. The thread must be longer by the nut's length and a margin at each end, and the
    shaft longer again by its machined ends.
  source: pmi.examples
root_diameter:
  title: Root diameter
  text: >-
    The shaft's diameter at the bottom of the groove, close to the pitch diameter less one ball. It decides the critical
    speed, the buckling load and the shaft's stiffness.
  source: pmi.buckling, pmi.critical_speed
pitch_diameter:
  title: Pitch diameter
  text: >-
    The diameter of the circle through the balls' centres, usually a little over the nominal diameter. The dn value and
    the lead angle are worked out from it.
  source: pmi.dn
turns:
  title: Loaded turns
  text: >-
    How many turns of balls carry load in the nut: turns per circuit times circuits, as in 2.5 × 2. More turns raise the
    load ratings and stiffness, and make the nut longer.
  source: judgement
recirculation:
  title: Recirculation
  text: >-
    How the balls get back to the start of their circuit. Tubes outside the nut suit most sizes; deflectors inside it
    keep the nut slim and suit short leads; end caps and end deflectors suit long leads and high speeds.
  source: pmi.dn, abba.recirculation, judgement
double_nut:
  title: Single and double nuts
  text: >-
    A double nut is two nuts pushed apart or together by a spacer, which sets the preload and can be changed. A single
    nut is shorter and cheaper; it has some play unless oversize balls or an offset lead preload it.
  source: pmi.preload_methods, judgement
stiffness:
  title: Stiffness
  text: >-
    The axial force per µm of give: at 100 N/µm, a push of 1000 N moves the slide by 10 µm. Shaft, nut, bearings and
    housings act as springs in series, so the softest decides, and on a long axis that is usually the shaft.
  source: abba.stiffness, mechanics
pretension:
  title: Pretension
  text: >-
    Stretching a fixed-fixed shaft at assembly by as much as it will grow when warm, usually for a rise of 2 to 5 °C.
    Warming then eases the tension instead of moving the slide. It loads the end bearings, and is not the nut's preload.
  source: pmi.thermal, pmi.fault_heat
thermal_growth:
  title: Thermal growth
  text: >-
    A steel shaft grows about 12 µm per metre for each °C. A rise of 4 °C over a metre is thus more than the whole lead
    tolerance of C5. Less preload, pretension, cooling or a linear scale counter it.
  source: pmi.thermal_slope, pmi.table_2
efficiency:
  title: Efficiency
  text: >-
    The share of the motor's work that reaches the load: 0.85 to 0.95 when the screw drives, and 0.75 to 0.85 when the
    load drives the screw.
  source: hiwin.efficiency
back_driving:
  title: Back-driving
  text: >-
    A ball screw is not self-locking: an axial load turns it. A vertical axis therefore falls when its motor is off,
    unless a brake or a counterbalance holds it.
  source: hiwin.efficiency, judgement
preload_torque:
  title: Preload torque
  text: >-
    The torque that turns a preloaded screw with no outside load. The motor supplies it all the time, and it ends as
    heat. A fall over the years shows that the preload is wearing away.
  source: pmi.preload_torque, judgement
inertia_ratio:
  title: Inertia ratio
  text: >-
    The inertia of the load, shaft and coupling as the motor feels it, divided by the motor's own. A high ratio makes a
    servo hard to tune. PMI keeps it within 3 on a machine tool, and THK within 10 on a transfer axis.
  source: pmi.motor, thk.inertia_ratio
rms_torque:
  title: RMS torque
  text: >-
    The steady torque that would heat the motor as much as the real cycle, dwell included. It must stay under the
    motor's rated torque, while the peak must stay under its maximum.
  source: pmi.motor, judgement
runout:
  title: Run-out
  text: >-
    The swing of an indicator on the shaft as it turns. Along the thread it shows a bend; at a journal it shows an end
    machined off centre. Either gives a fault that repeats once a turn.
  source: pmi.tolerances, judgement
flaking:
  title: Flaking
  text: >-
    Fatigue of the track or balls, in which flakes of steel break out. It is how a well-kept screw's life ends; dirt,
    dryness and misalignment bring it early. It cannot be repaired.
  source: gaojk.life, judgement
brinelling:
  title: Brinelling
  text: >-
    Dents pressed into the track by the balls, in a crash or an overload at rest. They lie one ball apart, and are felt
    as notches at one place in the travel.
  source: pmi.static_safety, judgement
wiper:
  title: Wiper
  text: >-
    A ring at each end of the nut that sweeps the groove, keeping dirt out and lubricant in. Among chips, abrasive dust
    or coolant it is not enough, and the shaft needs a cover too.
  source: pmi.dust
grease_and_oil:
  title: Grease or oil
  text: >-
    Grease stays in place and needs topping up only every few months, so it suits most axes. Oil needs a pump that feeds
    it every few minutes, but carries off heat and dirt, so it suits fast or hard-worked machine tools. Keep to one
    kind.
  source: pmi.lubrication, thk.lubrication, judgement
nlgi:
  title: NLGI grade
  text: >-
    How stiff a grease is, from 000, which pours, to 3, which is firm. Grade 2 is usual for a grease gun, and 00 for
    central systems and miniature screws.
  source: rexroth.lubrication
compensation:
  title: Compensation
  text: >-
    A table or offset in the control that cancels measured lead error or backlash. It corrects only what repeats, and it
    does not stop a loose slide from being pushed about by the cut.
  source: judgement
shop_units:
  title: Shop units
  text: >-
    A thou is 0.001 inch, or 0.0254 mm. Shops in China and Taiwan count in hundredths of a millimetre, called si on the
    mainland and tiao in Taiwan.
  source: judgement
fixed_end:
  title: Fixed end
  text: >-
    The end of the screw whose bearings take the thrust, so that the screw cannot move along its length. It is nearly
    always the motor's end: look for the larger block (BK or FK) with a lock nut on the shaft.
  source: pmi.mounting, judgement
supported_end:
  title: Supported end
  text: >-
    The end that one plain ball bearing holds sideways only, in the smaller block (BF or FF). The bearing is free to
    slide, so that the screw can lengthen as it warms. It is also called the floating end.
  source: pmi.mounting, judgement
lock_nut:
  title: Lock nut
  text: >-
    The small nut on the screw's end that clamps the fixed bearings against the shoulder. If it backs off, the whole
    screw moves in and out, which feels like backlash in the ball nut.
  source: judgement
journal:
  title: Journal and shoulder
  text: >-
    A journal is the smooth, turned-down length at a screw's end on which a bearing or the coupling sits. The shoulder
    is the step that the bearing is clamped against.
  source: judgement
end_play:
  title: End play
  text: >-
    Movement of the whole screw along its length in its bearings. It adds to backlash, and comes from a loose lock nut
    or worn or unsuitable bearings, not from the ball nut.
  source: judgement
coupling:
  title: Coupling
  text: >-
    The part that joins the motor's shaft to the screw and takes up a little misalignment between them. One that slips
    loses position; one with a worn insert adds backlash.
  source: judgement
gib:
  title: Gib
  text: >-
    An adjustable strip in a dovetail or box way that takes up the slide's clearance. Too loose, the slide rocks; too
    tight, it drags and overloads the motor.
  source: judgement
guides:
  title: Rolling and sliding guides
  text: >-
    The guides carry the slide, and the screw only pushes it. Rolling guides are rails with ball or roller blocks.
    Sliding guides are dovetails or box ways, with ten or more times the friction.
  source: judgement
dial_indicator:
  title: Dial indicator
  text: >-
    A gauge whose needle shows how far its plunger is pushed, usually in steps of 0.01 mm. Held on a magnetic stand, it
    shows movements too small to see or feel.
  source: judgement
lead_screw:
  title: Plain lead screw
  text: >-
    A screw with a trapezoidal or ACME thread that slides in a brass or plastic nut, such as the T8 of a 3D printer. It
    is cheap and quiet, but takes more torque than a ball screw, and its nut wears.
  source: pmi.features, judgement
holding_torque:
  title: Holding torque
  text: >-
    The torque on a stepper's label: what it resists at rest with its full current. It has less as soon as it turns, and
    much less at speed, so the label alone does not say whether it will do.
  source: judgement
motor_frame:
  title: NEMA frame
  text: >-
    The width of a stepper's face in tenths of an inch: NEMA 17 is 42 mm, 23 is 57 mm and 34 is 86 mm. It says which
    mount fits. Motors of one frame differ several times over in torque.
  source: judgement
microsteps:
  title: Microsteps and steps per mm
  text: >-
    A stepper's drive divides each full step, usually 200 to a turn, into microsteps. Steps per mm is full steps times
    microsteps over the lead: 200 × 8 / 5 = 320 for a 5 mm lead, driven directly.
  source: mechanics
lost_steps:
  title: Lost steps
  text: >-
    A stepper asked for more torque than it has slips without telling the control. Every later position is then wrong by
    the same amount, until the axis is homed again.
  source: judgement
encoder:
  title: Encoder and linear scale
  text: >-
    An encoder on the motor counts its turns, so the control does not see the screw's errors. A linear scale on the
    slide measures the slide itself, and so corrects lead error and thermal growth too.
  source: judgement
ramp_time:
  title: Ramp time
  text: >-
    The time from rest to top speed. It is the top speed over the acceleration: 100 mm/s at 500 mm/s² takes 0.2 s.
  source: mechanics
grease_nipple:
  title: Grease nipple
  text: >-
    The small valve, screwed into the oil hole of the nut's flange, that a grease gun fits on. It lets grease reach the
    balls behind the wipers.
  source: judgement
safety_nut:
  title: Safety nut
  text: >-
    A second nut without balls that rides clear of the groove, and catches the load if the ball nut fails. It is needed
    wherever someone can be under a hanging load, since a brake only stops the shaft turning.
  source: rexroth.safety_nut, thomson.training
viscosity:
  title: Viscosity (cSt, ISO VG)
  text: >-
    How thick an oil is, in centistokes (cSt, or mm²/s) at 40 °C; ISO VG 68 is about 68 cSt. On a grease it describes
    the base oil, not the firmness. About 100 cSt suits most screws: thinner for speed or cold, thicker for slow, heavy
    loads.
  source: rexroth.lubrication, pmi.lubrication, judgement
base_oil:
  title: Base oil
  text: >-
    The mineral or synthetic oil that makes up most of a grease and does the lubricating. The thickener only holds it in
    place. PMI asks for one of 30 to 140 cSt at 40 °C.
  source: pmi.lubrication, judgement
thickener:
  title: Thickener
  text: >-
    What turns an oil into a grease, holding it like a sponge: usually lithium soap, sometimes calcium soap or urea.
    Greases with different thickeners may soften or harden when mixed, so keep to one kind.
  source: thk.lubrication, judgement
resonance:
  title: Resonance
  text: >-
    Strong vibration when something is shaken at its own natural frequency. A stepper does it in one band of speeds, and
    growls or stalls there; finer microsteps, a damper or another speed cures it. The shaft's own resonance is whip.
  source: mechanics, judgement
natural_frequency:
  title: Axial natural frequency
  text: >-
    The rate at which the slide would bounce along the screw, as a mass on a spring. It rises with the square root of
    stiffness over mass. The higher it is, the more tightly a servo can be tuned.
  source: mechanics
kelvin:
  title: Kelvin (K)
  text: >-
    A difference in temperature: 1 K is a step of 1 °C, or 1.8 °F. A bearing 20 K above a frame at 25 °C is at 45 °C.
  source: mechanics
positioning_accuracy:
  title: Positioning accuracy
  text: >-
    How near the slide comes to the commanded position, anywhere in the travel. Lead error, thermal growth, backlash and
    flexing all add to it. It is not repeatability, which is only how closely the slide returns to the same place.
  source: pmi.positioning, judgement
resolution:
  title: Resolution
  text: >-
    The smallest move that can be commanded: the lead over the pulses in a turn. A finer lead or more microsteps
    improves it, but not the accuracy, which depends on the grade, play and heat.
  source: mechanics
lock_out:
  title: Lock-out
  text: >-
    Switching off the main supply, locking the switch so that nobody can turn it on, and releasing air and oil pressure.
    The red stop button is not enough. Prop a vertical slide too, and try a start before you reach in.
  source: judgement
lead_angle:
  title: Lead angle
  text: >-
    The slope of the groove, also called the helix angle. Its tangent is the lead over π times the pitch diameter: about
    4.5° for a 5 mm lead on 20 mm. The steeper it is, the more easily a load turns the screw.
  source: mechanics
brake:
  title: Holding brake
  text: >-
    A brake, usually in the motor, that springs close and current opens. It holds a vertical axis when the power is off
    or fails. It is for holding at rest, not for slowing down.
  source: judgement
counterbalance:
  title: Counterbalance
  text: >-
    A weight, gas spring or air cylinder that carries most of a vertical slide's weight, so that the screw and the motor
    carry less.
  source: judgement
bellows:
  title: Bellows
  text: A pleated cover that stretches and folds with the slide, and keeps chips, dust and coolant off the whole shaft.
  source: pmi.dust
nut_housing:
  title: Nut bracket
  text: >-
    The block that joins the ball nut's flange to the slide. If it flexes or its bolts are loose, that shows as
    backlash.
  source: judgement
rapid:
  title: Rapid
  text: A move at top speed between cuts, with no cutting load. It sets the screw's highest rpm, and so decides whip.
  source: judgement
