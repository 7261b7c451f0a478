# Model-written messages that ask nothing, and questions on other subjects.

statement:
  same: >-
    stroke is 900 | make it vertical | only PMI | use the 2005 | it runs 16 hours a day | the needle moved 0.08 |
    it only happens on rapids | the nut is hot | The gantry weighs 42 kg | actually the travel is 1100, not 1250 |
    change the speed to 8 m/min | set cutting force to 400 N | It's a servo, not a stepper | both ends are fixed |
    far end is unsupported | I need 0.02 mm accuracy | no more than 0.03 backlash | HIWIN only please |
    no Chinese brands | I want a ground screw | rolled is fine | go with the 1610 | switch to SFU2505 |
    I'll take the 25x10 | lock the lead at 10 mm | diameter must not exceed 20 | Sorry, I meant 35 lb |
    my mistake, that was inches | the mass is more like 60 | bump it up to 15 m/min | drop the acceleration to 1 m/s2 |
    It has to last 20000 hours | ten years of service, two shifts | motor tops out at 3000 rpm |
    My stepper is 3 Nm on 48 V | I have a 750 W servo | there's a 2:1 belt between motor and screw | direct drive |
    two screws drive the gantry | It rides on linear rails | dovetail ways, cast iron | The axis is tilted 30 degrees |
    horizontal | it's the Z axis and it lifts the head | there is a gas strut taking 20 kg | bearings are 1380 apart |
    overall length can't be over 1500 | I cut mostly aluminium | just MDF and plywood | mild steel now and then |
    add 10 kg for the vise | forget the accuracy requirement | remove the brand filter | put it back to 1250 |
    undo that | We have no pitch compensation in the control | I'd like a double nut | needs to be C5 |
    make it left hand | about 400 ipm rapids | 48 inch travel, 80 pound gantry | 35 kg, 1250 mm, 10 m/min |
    mass 120 stroke 600 speed 250mm/s | it's a router | plasma table | It's for a lathe conversion |
    I'm building a CNC router with 1200 mm travel and a 30 kg gantry |
    I need a ball screw for a vertical lift, 150 kg, 500 mm stroke |
    Select a screw for a machining centre table, 400 kg, 30 m/min |
    Converting a G0704, the head is about 30 kg and moves 300 mm |
    We are designing a press axis: 8 kN, 100 mm stroke, 12 cycles a minute |
    Looking for a screw for a pick and place, 5 kg at 1 m/s | help me size a ballscrew | I want to select a screw |
    size the Y axis of my laser, 900 travel, light head |
    hello i make cnc machine for wood, table 1300x2500, need ballscrew |
    The slide must move 400 mm in 0.8 s and then dwell 2 s |
    I have an SFU1605, 1000 long, on a 20 kg router axis with steppers | check my screw: 2005, 700 mm stroke, 50 kg |
    My screw is a 1204 | the nut is rated Ca 7.6 kN | root diameter measures 12.9 |
    I need a lubrication plan for my mill | set up a grease schedule for a 1605 | weekends only, maybe 4 hours |
    It runs around the clock | five days a week | lots of wood dust in here | flood coolant gets on it |
    The shop is unheated and drops to -10 in winter | ambient is around 40 C | it's in a cleanroom |
    food packaging line | last greased in March | I greased it yesterday | installed it last week | I use Mobilux EP2 |
    we run it on an oil pump | my grease gun gives 0.8 cc per stroke | It travels about 2 km a day |
    the screw has bellows over it | no covers at all | My X axis has backlash |
    There's a grinding noise from the Y screw | My mill has 0.15 mm of play, help me find it |
    The screw wobbles at high speed | Z drops when I power off and it never used to | axis binds near one end |
    Circles come out oval | It keeps losing position | motor stalls halfway along | Something clicks every revolution |
    parts are coming out undersize and I can't figure out why | The servo throws an overload alarm since Monday |
    I hear a squeal when it reverses, please help me track it down | table feels notchy when I turn it by hand |
    There's a repeating pattern on the surface every 5 mm | dimensions drift as the machine warms up |
    I found little steel balls under the machine | grease comes out black with shiny flakes |
    help me diagnose a noisy ballscrew | my ballscrew is acting up | Vibration has been getting worse for a month |
    It started after a crash | began right after I replaced the motor | it came on gradually |
    The machine is eight years old | brand new screw, did it from day one | only in one direction |
    worse in the middle of the travel | same everywhere along the axis | the noise follows the nut |
    noise stays at the motor end | it goes away at low speed | only when cold | the end of the screw doesn't move |
    yes it moves, about 0.05 | no movement on the indicator | needle stayed at zero | I measured 3 thou |
    reading is 0.12 at the centre and 0.04 at the ends | bearing housing is 25 degrees above the frame |
    both housings are cool | The coupling is tight | marks on the coupling still line up | lock nut was loose |
    The bracket bolts are all snug | with the nut unbolted the slide moves freely | motor runs smooth when uncoupled |
    runout is 0.2 in the middle | The track looks pitted | the shaft is bone dry | there's some rust on the thread |
    I can't do that test | skip this test | not sure, couldn't tell | yes | no | I don't know the weight |
    I have no idea about the force, assume something | Correction: the backlash is 0.05, not 0.5 |
    Weighed it this morning and it's 52 kg with the spindle | The customer changed the spec, so stroke is now 1600 |
    keep everything else but halve the speed | Let's go with fixed-fixed then | ok make it 2 m | save that with 60 kg |
    speed doesn't matter much, 3 m/min is plenty | budget build, prefer stock sizes |
    People will be standing under the load | There are heavy shocks | repeatability within 10 microns |
    the screw warms up about 5 degrees | friction coefficient 0.1 |
    My frame is welded already and the span is fixed at 1300 | I've decided on the SFU2010 | it's a NEMA 23 |
    use inches | the workpiece adds up to 200 kg | The motor has a brake | supports are BK12 and BF12 |
    I put the indicator on the table and got 0.1 each way | Tightness appears only in the last 100 mm |
    the gibs are adjusted properly | start over with a new machine | The carriage plus motor comes to 18 kg all in |
    limit the search to TBI and HIWIN | travel should really be 750 | I'd rather have the 20x20, put that in |
    plain bushings on round rod | it indexes 30 times a minute |
    Our grinder table judders at slow feed and we need to find the cause | The slide creeps back after it stops |
    There's a clunk on every change of direction | I can rock the table by hand, about a tenth | the wiper is torn |
    it's outdoors and gets wet | New project: a camera slider, 2 m long, 3 kg |
    Z is a bit stiff going up but free going down | target life is five years | actually the gantry is nearer 42 kg |
    both ends are fixed after all | go with the 2510 | HIWIN only | it lives in a dusty shed | we use oil |
    my stepper is 3 Nm on 48 V and I'm keeping it | scratch that, travel is 650 | I got the weight wrong, it's 28 |
    typo, should be 1500 | that speed was in mm/min | the table is heavier than I said, call it 90 kg |
    knock the rapids down to 6 m/min | let's say 500 N for the cut | I'll settle for C7 | make that a single nut |
    put a double nut on it | THK or NSK, nothing else | leave out TBI | the motor end is fixed and the other floats |
    the nut is driven and the shaft stands still | a counterweight carries half the head | it slopes at 45 degrees |
    there's only room for a 40 mm nut body | I can't fit anything over 16 mm | the lead has to be 5 |
    we'll use the second option | stay with the 1605 | I ordered the 2010 this morning |
    I've changed to closed loop steppers | the supply is 36 volts | rotor inertia is 0.3 kg cm2 |
    there's a 5:1 planetary on the motor | acceleration should be half a g | it reaches speed in 0.2 s |
    the tolerance is plus or minus 0.05 | backlash must stay below two thou | we want 30000 hours out of it |
    the control does have pitch compensation | it has glass scales | I forgot the spindle, add 6 kg |
    the clamp force is 2 kN, held for 3 seconds | no cutting at all, it only positions | the ways are Turcite lined |
    it runs on V wheels | each side has its own screw and motor | nobody ever goes under it |
    we can live with a slower axis, 4 m/min | stainless is required | the machine sits near the sea |
    it's washed down every night | there's graphite dust everywhere | it works inside a vacuum chamber |
    the oven next to it keeps things at 60 C | we have a central oiler on it | I've bought Shell Alvania S2 |
    the last service was on 3 May | it has never been greased | I fitted bellows last month |
    we're moving to three shifts | my motor is enough for now so leave it as entered |
    whip worries me, so limit it to 800 rpm | I need a brake and have ordered one |
    what I meant was 800 of travel, not overall | when loaded it weighs 140 kg | can't go above 24 V |
    should be 20 kg, not 200 | will be mounted upright | do it with fixed-supported |
    how I use it is mostly light engraving | about 25 kilos | roughly 60 lbs | maybe 15 kg with the router |
    half a tonne | two hundred kilos loaded | under 5 kg | somewhere between 30 and 40 kg | never weighed it, say 20 |
    600 mm | a metre and a half | 24 inches | four feet of travel | 300 usable | just 80 mm | 2.4 m end to end |
    5 metres a minute | 200 mm/s | 150 ipm or so | 6000 mm/min on rapids | slow, 20 mm a second | as quick as 1 m/s |
    cutting at 2, rapids at 8 m/min | fixed and supported | BK at the motor, BF at the other | one end only |
    plain bearings at each end | fixed-free | it goes up and down | lying flat | on an incline | a benchtop mill |
    wood router | CO2 laser | surface grinder | it's a test rig | a dispensing robot | lathe cross slide |
    big 3D printer | an injection unit | steppers | AC servo | NEMA 34, 8.5 Nm | a 400 watt Delta | 425 oz-in |
    haven't picked a motor yet | integrated servo, 180 W | hand cranked for now | eight hours a day |
    a couple of evenings a week | 24/7 | two shifts, six days | ten hours a month at most | about 2000 hours a year |
    only now and again | whatever is typical | no preference | the needle jumps 0.04 when I heave on the table |
    screw end is rock solid | I see no end float at all | got 0.02 at the screw end and 0.14 at the table |
    the dial shows five thou each way | the pen line across the coupler has shifted | grub screws were finger tight |
    the spider is cracked | the nut rocks in its housing | two flange bolts had backed out |
    I can feel the block shift under my finger | the fixed bearing feels gritty by hand | far bearing spins sweetly |
    thermometer says 58 at the motor end block | the nut is barely warm | motor is too hot to touch |
    with the belt off the screw turns easily | it still binds with the motor removed |
    loosening the end block frees it up | the tight spot comes once a turn |
    it's stiff at both ends and free in between | rolled it on the surface plate and it's straight |
    the middle swings about a millimetre | shaking starts at about 900 rpm |
    halving the acceleration makes the stall go away | slowing down makes no difference |
    the fault followed the driver when I swapped X and Y | commanded 100 and got 99.2 | the error grows with distance |
    it comes back to zero every time | after fifty moves it's 0.6 short | it's worse with the spindle running |
    there's also a ticking on reversal | now it has started to squeak too | the sound is more a rumble than a whine |
    it's quiet for the first ten minutes | play is 0.03 cold and 0.08 warm | the gibs have no shake |
    the table twists when I push a corner | rail blocks feel smooth | I wiped the track and the rag came away brown |
    there are dents in the groove near the middle | the return tube is bent | no oil comes out of the line |
    there's sawdust caked round the nut | the drive shows a following error |
    load meter reads 70 percent at the end of travel | it hums while standing still |
    the brake clicks but the head still sinks | the belt has a few teeth missing |
    couldn't get the indicator in there | I checked and the lock nut is tight | nothing changed recently |
    it began after we moved shop | both directions equally | only on the way up | happens maybe once an hour |
    nope, no play there | yep, it stays at that end | hard to say, the needle just flickers |
    Building a 4x8 plywood router, gantry around 45 kg, want 12 m/min |
    PM-25 conversion, X axis, 500 travel, table and vise 40 kg |
    I need to raise a 70 kg platform 900 mm in ten seconds | Lab stage, 2 kg, 150 mm, five micron repeatability |
    Retrofit of a Bridgeport knee, about 200 kg, servo driven | Our servo press pushes 20 kN over the last 10 mm |
    Z axis for a plasma torch, 4 kg, 120 mm | Mini lathe carriage, 450 of travel, NEMA 23 |
    We have a transfer shuttle moving 80 kg two metres every six seconds |
    I'm designing a tensile tester for 10 kN at very low speed |
    Need something for a sim rig actuator, 150 stroke, 300 mm/s |
    Stone engraver, 100 kg bridge, 1800 long, wet and gritty | A student project: XY table, 300 by 300, 10 kg |
    want ballscrew for foam cutter 1 meter very light | Horizontal borer saddle, two tonnes, box ways, 10 m/min |
    My PrintNC Y has two screws, 1100 travel and a 38 kg gantry | Saw fence positioner, 2.5 m, hardly any load |
    Replacing the Acme on my mill's Y, 200 mm, 35 kg | Syringe pump drive, 400 N, 100 mm, creeping speed |
    An inspection camera travels 700 mm at half a metre a second |
    The kit came with a 1610, 1500 long, for a 25 kg gantry | Vertical palletiser axis, 120 kg, 1.2 m, three shifts |
    Wire EDM table, 250 stroke, needs 3 microns | Please size the X of a fibre laser, 60 kg, 1500 mm, 40 m/min |
    Grinder infeed, 150 kg wheelhead, 100 mm, ground screw wanted |
    I'm putting together a drilling unit with 1500 N thrust and 200 stroke |
    Telescope lift, 40 kg, straight up 600 mm, used twice a night |
    Got a surplus THK 2020 that I plan to put on a 1 m axis with 30 kg | My Y axis growls on fast moves |
    Holes end up 0.2 off depending on approach direction | The lathe cross slide has developed slop |
    Router Z jams on the way up | Our VMC's X screw gets hot within an hour |
    There's a knock each time the table reverses | The gantry shudders in the middle of its travel |
    Pockets come out small and bosses big | Axis stops with a buzz partway through a job |
    Since the crash there's a rough patch near home | Finish has ripples spaced like the lead |
    My zero wanders over the day | The new screw is really hard to turn after fitting |
    Balls are falling out of the nut | Ballscrew screeches like a banshee, need to find out why |
    machine make loud noise when x go fast please help | The head creeps down while the machine is idle |
    Circles have little flats at the quadrants | Servo current on Y has doubled since spring |
    The motor turns but the table lags behind | I get chatter when climb milling that wasn't there before |
    Nut sounds like it's full of sand | Carriage moves in jerks at low feed | Every cut is longer than programmed |
    The screw visibly flaps on long rapids | We keep burning out the fixed end bearing |
    Rust-coloured paste is coming out of the nut | Our pick and place misses position by a bit more every cycle |
    Troubleshoot a sticking Z with me | Coupling keeps working loose on the X axis |
    The axis oscillates when it should be holding still | Backlash went from 0.02 to 0.1 in a month |
    make the stroke 50 shorter | the fixture adds another 12 kg | we dropped the 30 m/min requirement |
    ground only, the customer insists | any maker is fine now | I measured again and the span is 1240 |
    the motor sits at the bottom | it pulls the load rather than pushing | the pulleys are 20 and 40 teeth |
    microstepping is set to 1600 a turn | the servo is rated 1.27 Nm and peaks at 3.8 |
    it rests five seconds between moves | most moves are only 20 mm | the room is air conditioned |
    we machine carbon fibre on it | it's parked all winter | the nipple is an M6 | I gave it two pumps on Friday |
    the screw is fully enclosed | my blocks are FK12 and FF12 | around 7 kilos, camera included | ninety centimetres |
    ten inches a second | supported at both ends | upright, motor on top | a pick and place head |
    hybrid stepper, 2.2 Nm | school hours only | every other weekend | one shift, Monday to Friday |
    the indicator springs back when I let go | with the gibs locked the play is unchanged |
    the shaft end wobbles 0.06 | I hear it loudest at the floating block | fresh grease quietened it for a day |
    the circlip is missing | the stall is always at the same spot | it's fine with the cover taken off |
    the wiring looks intact | the pulley key has some slop | there's blue discolouration on the journal |
    no alarms on the drive | the marks are 10 mm apart | Lifting a 25 kg monitor arm 400 mm, quietly |
    Waterjet bridge, 90 kg, three metres, abrasive everywhere |
    I've got a bottling line pusher doing 40 strokes a minute with 15 kg |
    Desktop PCB mill, 200 travel, 3 kg, needs 0.02 | Welding carriage, 30 kg, 1600 long, steady 10 mm/s |
    The saddle groans when it changes direction | My plasma gantry ends up out of square after each sheet |
    Z depth gets deeper with every pass | Something scrapes inside the nut on the return stroke |
    The table coasts past its position and creeps back | After the rebuild the axis trips on overcurrent |
    I'm an operator, not a fitter. | I'm not a machinist. | I only have a cheap indicator. | I have a dial indicator. |
    I don't have much time. | I am no expert. | I changed the microstepping a few days ago. |
    I moved the machine last week. | bearings will be 1350 apart, screw 1450 overall |
    the blocks sit 900 apart and the shaft is 1000 long | A bit of backlash is fine for woodworking. |
    some play doesn't matter to me | table and vise together weigh 48 kg | moving mass 22kg |
    the gantry is about 70 lbs with the spindle on | I weighed the carriage, it came to 13.5 kg |
    heaviest workpiece is 200 kg on a 90 kg table | payload 5 kg plus a 2 kg gripper | sorry, the weight is 85 not 58 |
    it has to lift 150 kilos | load is half a tonne | the head got heavier, 44 kg now | bump the mass up to 120 kg |
    it carries roughly 30 kg of tooling | that 60 was pounds, not kilograms | the slide is light, under 3 kg |
    stroke 650 | travel is 1.2 metres end to end | usable travel 24 inches | longest move is 900 mm |
    I measured again and the stroke is only 540 | shorten the travel to 300 mm | needs four feet of travel |
    each move is 80 mm out and 80 back | full stroke is 1500, I mistyped it | the nut has to cover 720 mm |
    change stroke to 2 m | working range 400 mm, 25 kg on it | rapids 8 m/min | top speed is 250 mm/s |
    it only needs to go 100 ipm | fastest it ever moves is half a metre a second |
    max feed in the controller is set to 6000 mm/min | slow it down to 4 m/min | I want 600 inches a minute on rapids |
    speed was wrong, it should be 15 m/min | we run it slow, 20 mm/s at most | traverse rate 36 m/min |
    a full stroke takes 2 seconds | it does 500 mm in 1.5 s | vertical | it lies flat |
    the screw stands upright with the motor on top | inclined 30 degrees | it's horizontal, nothing gets lifted |
    this one raises and lowers the spindle head | slant bed at 45° | you assumed horizontal but it goes up and down |
    mounted on a ramp, 15 deg from level | the load hangs from the nut, straight up and down |
    vertical lift, 40 kg, 300 stroke | cutting force 450 N | it has to push with 2 kN |
    drilling thrust is about 120 kgf | no cutting force, it only positions | pressing force peaks at 3 tons |
    the cut pushes back with around 80 lbf | your 210 N is too low, use 600 | axial process load 1500 newtons |
    it clamps the part with 5 kN at the end of the move | light cuts only, 50 N tops |
    thrust needed is 900 N at 30 mm/s | cutting feed 1200 mm/min | I cut at 40 ipm and rapid at 200 |
    feed while machining is 15 mm/s | cutting over 60% of the stroke |
    the tool is in the work for a third of the travel | only the last 10 percent is under load | accuracy ±0.05 |
    it has to hold 0.02 mm over the whole travel | tolerance is two thou |
    a tenth of a millimetre is accurate enough for me | positioning within 10 microns |
    the customer tightened the spec to ±0.01 mm | accuracy is not critical, half a mm will do |
    relax the tolerance to 0.1 | drawing calls for plus or minus 25 µm |
    I need it accurate to 0.03 with 700 of travel | zero backlash required | backlash allowed 0.03 mm |
    I can live with 0.1 of play | it must be a preloaded nut, no play at all | keep the backlash under a thou |
    lost motion 15 µm max | spec limits lost motion on reversal to 0.02 mm | stepper | driven by an AC servo |
    I have closed loop steppers already | open-loop stepper on a DM542 | the motor is a Delta 750 W servo |
    NEMA 23, 3 Nm | I bought the nema34 kit | little NEMA17 out of a printer | frame size is nema 24 |
    425 oz-in holding torque | holding torque on the label is 1.9 N·m | my motor is a 400 watt Yaskawa, 3000 rpm |
    we switched to servos on this machine | rated torque 2.39 Nm | servo gives 1.27 Nm continuous and 3.8 peak |
    peak torque 7.2 N·m | motor power 1.5 kW | rated speed 2000 rpm | the motor tops out at 1200 rpm |
    motor can turn 5000 rpm max | limit the motor to 800 rpm | rotor inertia 0.26e-4 kg·m² |
    datasheet gives the motor inertia as 480 g·cm² | coupling inertia 1.2e-5 |
    the bellows coupling adds 0.15 kg·cm² of inertia | 48 V supply | the drivers run off a 36 volt PSU |
    supply voltage is only 24V | I have a 60 VDC toroidal feeding the stepper | 4.2 A per phase |
    the stepper is rated 2.8 amps | driver set to 3.76 A peak | I turned the drive current down to 2 A |
    inductance 3.8 mH | coils are 9 millihenry wired in series | phase resistance 0.9 ohm |
    windings measure 1.4 Ω and 3 mH | 16 microsteps | 1/8 microstepping | the dip switches are set for 32 microsteps |
    running half step | 200 steps per rev | it is a 0.9 degree motor, 400 steps a turn |
    encoder has 10000 counts per revolution | driver is on 1600 pulses/rev | 17-bit encoder on the servo |
    resolution 0.005 mm | smallest move I need is one micron | motor shaft 8 mm |
    the stepper has a quarter inch shaft | coupling bore on the motor side is 14 mm | corner speed 450 rpm |
    torque stays flat up to 300 rpm and then fades | the curve shows 0.8 Nm at top speed |
    pull-out torque at my rapid speed is 1.1 N·m | 2:1 belt reduction | direct coupled, no reduction |
    3:1 planetary gearbox between motor and screw | 20 tooth pulley on the motor, 40 on the screw | gear ratio 1.5 |
    the motor is folded back with a 1:1 timing belt | there is a five to one reducer on the servo |
    motor turns twice for every turn of the screw | I dropped the belt, it is direct drive now |
    geared up 1:2 through HTD pulleys | belt driven screw, reduction 2.5 | brake torque 1.3 Nm |
    the motor has a 2 N·m holding brake | power-off brake fitted, rated 4 Nm | bearing and seal drag 0.08 Nm |
    allow 0.2 N·m for the drag of the end bearings | efficiency 0.9 | use 85% efficiency |
    the catalogue says this screw is 95 percent efficient | ramp time 0.1 s | it gets up to speed in 200 ms |
    acceleration 1500 mm/s² | accel is half a g | I have acceleration set at 300 in grbl |
    it brakes from full speed in a quarter second | 12 cycles a minute | one round trip every 5 seconds |
    cycle rate is 30 per minute with dwell at each end | duty: 2000 N at 100 rpm for 30%, 500 N at 1000 rpm for 70% |
    roughing 4 kN half the time, finishing 1 kN 35%, rapids the rest |
    the load climbs from 200 N to 6 kN over the pressing phase | return phase is -300 N at 200 mm/s for 2 s |
    load factor 1.5 | moderate shock, take fw as 1.3 | smooth running without impact, fw 1.0 |
    target life 20000 hours | it must last ten years on two shifts | life wanted 5000 km | design life is 8000 h |
    we need it to survive 30,000 operating hours | 2000 hours of life is plenty for a hobby machine | 99% reliability |
    work to a reliability of 95 percent | linear rails | it rides on HGR20 profile guides | dovetail ways with gibs |
    box ways lined with Turcite | the guides are round rails with ball bushings | mu is 0.005 for these carriages |
    guide drag 20 N | the rail wipers and way covers add 35 N of resistance | no compensation |
    pitch compensation is on in the control | closed loop on a glass scale | the screw is mapped in LinuxCNC |
    my controller cannot do error mapping | we have linear scales for feedback |
    there is a laser-calibrated lead error table loaded | C7 | grade C5 | the one I have is a C3 ground |
    make it C5 or better | rolled C7 is what the seller sent | it is stamped C10 | the spec demands accuracy class C1 |
    it's rolled, not ground | ground screw with a double nut | fixed-fixed | fixed-supported |
    both ends are fixed in angular contact pairs | the far end hangs free |
    fixed at the motor end, floating bearing at the other | simply supported at both ends |
    the bottom end has no bearing at all | change the mounting to fixed-fixed |
    for buckling treat it as fixed at both ends | buckling length 620 mm | at most 800 mm of shaft is in compression |
    span 1100 | the bearings are 1350 mm apart | unsupported length is 950 mm |
    distance between the end blocks is 42 inches | thread length 860 | threaded part is 1 m, overall 1120 mm |
    the shaft is 1500 long including the machined ends | overall length 700 mm | BK12 and BF12 |
    support unit is an FK15 | the kit came with BK15 blocks | end bearing is a WBK25DF | EK8 on the fixed side |
    use a BK20 support | the support takes 5.3 kN axial at most | bearing block permissible load 2100 N |
    support bearing dynamic rating 21.9 kN | Ca of the end bearings is 6600 N | support stiffness 100 N/µm |
    each bearing unit is 750 N/um stiff | housing stiffness 500 N/µm | FEA puts the nut bracket at 300 N per micron |
    temperature rise 3 K | the shaft warms by 5 degrees in normal running | allow for 2 °C of warming |
    pretension 2500 N | we pre-stretch the shaft with 4 kN | track hardness 58 HRC |
    stainless shaft, only 54 Rockwell C | dusty | lots of MDF dust in the shop | it runs under flood coolant |
    cleanroom, ISO 5 | food line with daily washdown | it goes inside a vacuum chamber | clean air-conditioned lab |
    ordinary workshop surroundings | chips and grit land on the screw, no cover | outdoors and gets wet |
    ambient 45 °C | it works in a freezer at minus 20 | about 70 C at the nut, next to an oven | lead 10 |
    5 mm lead only | I want the 20 mm lead | stick to a lead of 4 mm | we buy from THK or PMI |
    limit the makers to TBI | purchasing has approved only NSK and Rexroth | any maker is fine |
    nut diameter 40 mm max | the bracket bore takes a nut up to 28 mm | only 60 mm of room for the nut's length |
    nut no longer than 85 | SFU1605 | I'll take the 2510 | go with the 20x10 then | the screw fitted is a DFU2505 |
    part number on the nut is R25-10T4-FSI | I already own a 1204, 400 long | switch to the SFE1616 |
    my screw is 32 mm with a 10 mm lead | shaft diameter 16 | it moves 5 mm per turn | root diameter 17.2 mm |
    ball circle diameter 25.6 | pitch diameter is 41.4 and the balls are 6.35 | 3.175 mm balls |
    the nut is 50 mm long | 4 loaded turns | 2.5 turns, two circuits | Ca 11 kN, C0 24 kN |
    the nut is rated 1380 kgf dynamic | static rating is 32000 N | preload 400 N | nut is preloaded to 5% of Ca |
    no preload on this nut | nut stiffness 320 N/µm | catalogue K is 32 kgf/um | it's made by PMI | single nut |
    double nut with a spacer | offset-lead preloaded nut | internal deflector return |
    the nut has external return tubes | end cap recirculation | it's the low-noise type with end deflectors |
    heavy-load series nut | it's for a CNC router | mini lathe cross slide | this is a G0704 mill conversion |
    plasma table, 1250 travel | axis of a vertical machining centre | servo press | pick and place gantry robot |
    surface grinder downfeed | large 3D printer bed | wire EDM table | injection unit of a moulding machine |
    just a transfer shuttle | hobby machine in my garage | this is industrial production equipment |
    miniature stage for an instrument | it's the Y axis | I meant X, not Z | name it gantry-left |
    call this case Line 3 lifter | this is a check of an existing screw | the job is a maintenance plan for a 2005 |
    it's an ACME screw with a bronze nut | it is a ball screw, not trapezoidal | I do have a dial indicator |
    greased by hand | oil lubricated from a central pump | the nut runs in an oil bath | we use Mobilux EP 2 |
    the grease on my shelf is Shell Gadus S2 | currently on Vactra No. 2 way oil |
    lubricant in use is Kluber Isoflex NBU 15 | I have a tube of white lithium | THK AFB-LF is what's in the nut |
    NLGI 2 | the system takes 00 fluid grease | one pump of the gun is 1.2 cm³ | 16 hours a day |
    runs round the clock | about two hours each evening | three shifts, six days a week | 5 days a week |
    weekends only | we work Monday to Thursday | it is used on Tuesdays and Fridays | hour meter reads 6400 |
    it has already run 12000 hours | last greased on 3 March | last service was six months ago | I lubed it yesterday |
    serviced 2026-09-14 | start the plan next Monday | goes into service on 1 February | plan length 24 months |
    make the schedule cover three years | the machine manual says to grease every 500 hours |
    builder's interval is 90 days | the OEM specifies regreasing every 50 km | it travels 2 km a day |
    daily travel is around 600 m | a spare takes 6 weeks to arrive | delivery time for a replacement screw is 45 days |
    correction: 55 kg, vertical, servo | Z drops when I hit estop | the head sinks as soon as the power goes off |
    spindle falls onto the table when the drives are disabled |
    it creeps down overnight with the machine switched off | the brake clicks in but the axis still slides down |
    vertical slide dips 2 mm every time the servo alarms | the load back-drives the screw when I unplug it |
    it holds under power and runs down without | brake doesn't hold any more |
    the lift came crashing down in a power cut | with the power off it stays put | screw whips on rapids |
    the shaft flaps like a skipping rope above 900 rpm | I can see the middle of the screw blur at speed |
    whipping starts at 6 m/min | it shakes worst with the nut at the far end | no whip visible even at full speed |
    the whole gantry vibrates on fast moves | vibration goes away when I halve the feed |
    it buzzes in one narrow speed band and is smooth above it | the servo hums and hunts at standstill |
    lowering the gain makes the ringing stop | it shudders at any speed | balls spilt all over the floor |
    the nut ran off the end and the balls fell out | I found three little steel balls in the chip tray |
    return tube is cracked and balls are escaping | a plastic deflector popped out of the nut |
    some balls have flat spots | the nut has been jammed since it was repacked | the end cap broke off |
    screw snapped at the bearing shoulder | the journal sheared by the lock nut thread | the shaft buckled in a crash |
    motor spins and the table goes nowhere | flange has a crack through a bolt hole |
    handwheel has a quarter turn of play | I turn the handwheel ten divisions before the table moves |
    there's a dead spot in the crank when I reverse | backlash measures 0.12 mm | got four thou of lash on X |
    the slop has doubled since spring | table clunks back and forth when I shove it |
    climb cuts grab and pull the table in | the needle came back 0.07 short |
    backlash is the same all along the travel | 0.09 of play in the middle and 0.02 at the ends |
    the worn zone has 0.05 mm extra backlash | still loses motion on reversal with compensation on |
    the double nut has gone slack | preload is gone, the nut spins down under its own weight |
    screw end moves in and out 0.04 | end float is 0.06 mm at the fixed bearing |
    indicator on the shaft end stayed at zero | 0.03 between nut and screw | no play in the nut itself |
    the nut rocks on the shaft | bearing block shifts 0.05 on its seat | nut bracket bolts are finger tight |
    the housing is solid, needle didn't budge | the slide rocks 0.08 on its ways | gibs are visibly loose |
    lock nut has backed off | the lock nut is tight and its set screws are in | the rail carriages have no shake |
    coupling slips on the motor shaft | my pen marks across the coupling no longer line up |
    the marks on the hub stayed aligned | spider in the jaw coupling is chewed up | beam coupler has split |
    grub screw has scored a ring round the shaft | red dust under the coupling | coupling wobbles as it turns |
    I can see the coupler wind up before the screw moves | the timing belt is slack and jumps teeth |
    pulley rocks on its key | disc coupling ticks every revolution | the nut gets too hot to touch |
    bearing housing is 28 K above the frame | nut runs 18 degrees warmer than the casting |
    shaft warmed 7 °C in an hour | heat is all at the motor end block | both bearings stay cool |
    it has been running hot since I filled it with grease | smells of burnt grease after a long job |
    the stepper is scorching but the screw is cold | screw overheats on short fast strokes |
    it tightens up as it gets warm | IR gun shows 62 C on the nut | parts grow as the machine warms up |
    drifts 0.04 mm by lunchtime | size is back to normal after it cools overnight |
    drift is 50 µm at 800 mm from the fixed bearing | zero wanders a bit further with every cycle |
    it loses steps on fast moves | never comes back to the same home | the offset is there even from cold |
    position jumps when the spindle starts | DRO and dial disagree more as the day goes on |
    commanded 100 and it moved 99.2 | told it to go 10 inches, got 9.84 |
    it travels exactly twice as far as it should | steps per mm is now 320 and every part comes out short |
    $100 is 800, a 50 mm jog measures 49.6 | the error grows in proportion to distance |
    holes are off by the same amount each time | error repeats every 5 mm | it overshoots and then creeps back |
    the encoder count is right but the table is off | following error alarm on acceleration | rust on the shaft |
    brown spots in the track after the winter | the groove is pitted with rust |
    orange paste is coming out of the nut | light surface rust that wiped off |
    coolant has got in and the balls are corroded | raceway is flaking in the middle |
    I see dents in the track spaced like the balls | thread has turned blue in one stretch |
    the track looks bright and smooth | shiny worn band where the nut spends its time | fretting marks on the journal |
    the screw is bent | it arrived bowed like a banana | run-out 0.25 mm at mid span |
    on V-blocks the needle swings 0.15 | rolled it on the surface plate and it is straight | journal runout is 0.04 |
    the machined end is eccentric to the thread | the free end wobbles visibly | table sways once per turn |
    the long shaft sags and rubs on its cover | all this began after I crashed into the hard stop |
    no crash that I know of | the track is bone dry | grease has gone black and gritty |
    there's metal glitter in the old grease | grease is caked hard like wax | the lubricant looks milky |
    there is a clean film of grease all along | oil line to the nut is blocked |
    no oil comes out at the metering valve | grease oozes from both wipers | the nipple won't take grease |
    wiper is torn and chips are packed behind it | bellows has a split in it | thread is packed with sawdust |
    the seals look intact | it squeals where the shaft is dry | end bearing feels notchy | the fixed block rumbles |
    noise stays at the bearing wherever the table is | the sound travels with the nut |
    grinding noise in both directions | it clicks every 10 mm | loud knock at each reversal |
    sounds like gravel in the nut | high pitched whine above 1500 rpm | it is much louder than the other axis |
    rattles only on the way down | bearings turn smoothly out of the block |
    I opened the block and both bearings face the same way |
    there are plain deep groove bearings in it and they rattle | the floating bearing is seized in its bore |
    motor alone runs quiet with the coupling off | the noise is still there with the screw disconnected |
    it binds near the motor end | stiff at both ends and free in the middle | torque rises 60% toward the far bearing |
    takes 1.2 Nm to turn the unloaded screw | I can barely turn it by hand | frees up when I slacken the nut bolts |
    slide alone needs 180 N to pull | with the nut unbolted the carriage glides | motor stalls halfway up |
    servo load meter sits at 90% with no cut | drive trips on overload on cold mornings |
    it has been tight ever since installation | the screw is 0.4 mm out of parallel with the rails |
    effort is even over the whole stroke | feels gritty when I turn it | it catches at the same spot every pass |
    tight spot once a revolution | jerky stick-slip at low feed | the nut locks up then lets go when I back it off |
    new screw feels lumpy | the rough patch moves around | the axis stutters, help me track it down |
    circles come out with flats at the quadrants | ripples on the finish at the screw's pitch |
    chatter marks on every wall | bored holes are oval | a step shows wherever the axis changes direction |
    banding on my prints every 4 mm | finish got worse and the nut growls |
    the knee winds itself down when I let go of the crank | handwheel spins by itself during a heavy cut |
    gas spring has lost its charge and the head sags | Z loses height only on upward moves |
    I pulled the nut off without a tube and lost some balls | two balls were left on the bench and now it clicks |
    nut drips rusty water after washdown | the fault starts at 1100 rpm | it only acts up above 80 mm/s |
    it happens at slow jog too | the trouble began right after the bearings were changed |
    it got worse gradually over a year | the noise appeared overnight |
    swapped the X and Y drivers and the fault moved with the driver | wiggling the motor cable makes it stall |
    supply sags to 19 V when it accelerates | motor mount flexes at each reversal |
    the far bearing can't slide and the shaft bows when hot | grease has leaked out of the support block |
    I can feel the bearing click when I push and pull on the screw | drag torque is half what it was when new |
    play came back within a week | the lock nut bottoms out before it clamps the bearings |
    motor and screw shafts are visibly offset at the coupling |
    backlash grew from 0.02 to 0.06 since the last service | it gets quieter for a day after a shot of grease |
    the oil tank level hasn't dropped in a month | way surfaces are scored and dry |
    my fingernail catches on pits in the groove | test done, no movement at the bearing |
    the scale reads 0.03 less than the motor encoder after reversing |
    it runs hot, loud and rough, and I need to find the cause | I make mistake, the travel is 450 not 350 |
    My motor make maximum 2000 rpm only | The sound is moving together with the table |
    "Environment normal", ha. It's buried in MDF dust | needle moved 0.08 | only on rapids |
    haven't greased it since I bought it | laser, 5 kg, 600 mm, 30 m/min | it only does it at high speed |
    Axis trips on overload at one end of travel only. Ideas? | Raceway is flaking, repair or scrap? |
    Parts drift 0.04 between cold start and lunch, why? | Ballbar shows spikes at reversal, is that the screw? |
    I get stalls on long rapids. Is the screw to blame? | My axis gets tight near the motor end. What did I do wrong? |
    My axis keeps losing position, why? | nut goes notchy once a rev, what's that about |
    Nut gets hot after ten minutes, what reason? | My parts come out wavy every 5 mm. What's causing it? |
    The racket follows the carriage along | Fixture's ballooned, call it 650 kg all in |
    It only howls at one particular feed | We're going round the clock from next month |
    It turns sweetly mid-travel and fights me near the ends | Customer's tightened the screws on us: ten microns now |
    Bolting on a 2.2 kW spindle takes me to 32 kg | Both ends are cool as a cucumber |
    My circles come out with flats at the compass points | Mine's too hot to hold after an hour |
    Motor-end block is 30 degrees above the frame | Sounds like gravel in a blender all along the travel |
    Axis has started squealing like a pig | The tip didn't budge |
    Holes drift further off the further along the table I go | make it a servo | Why does my nut bind near one end? |
    Change the stroke to 450 | make the stroke 500 | my axis is squealing | screw end doesnt move |
    only happens on rapids | nut binds near one end after install | 行程900 | 改成垂直的 | 只要上银 | 就用2005 |
    每天开16个小时 | 表针动了8丝 | 只有快速移动的时候才响 | 螺母发烫 | 龙门重42公斤 | 说错了，行程是1100 |
    速度改成8米每分 | 切削力按400牛算 | 用的是伺服不是步进 | 两端固定 | 尾端悬空 | 精度要两丝 | 间隙不能超过0.03 |
    要研磨级的 | 不要进口的 | 换成2510吧 | 导程定10 | 直径不能大于20 | 寿命要两万小时 | 电机最高3000转 |
    我的电机是57步进，3牛米 | 中间有2比1同步带 | 双丝杆驱动 | 用的线轨 | 燕尾槽硬轨 | 主要加工铝件 | 再加十公斤夹具 |
    把精度要求去掉 | 改回原来的 | 我在做一台雕刻机，行程1200，龙门30公斤 | 帮我选根丝杆，垂直提升150公斤，行程500 |
    加工中心工作台400kg，快移30米 | 想给小车床改数控 | 我要选型 | 现在用的是1605，长一米，负载20公斤 |
    给我做个润滑保养计划 | 只有周末用 | 车间粉尘很大 | 有切削液溅到 | 上次打黄油是三月份 | 冬天零下十度 |
    X轴有反向间隙，帮我查查 | 丝杆有异响 | 高速的时候丝杆抖得厉害 | 走到一头就发紧 | 铣出来的圆不圆 |
    老是丢步，找不到原因 | 伺服总报过载 | 每转一圈咔哒一声 | 撞机以后开始的 | 越来越严重了 | 中间间隙大两头小 |
    声音跟着螺母走 | 丝杆端头没有窜动 | 打表是0.05 | 联轴器是紧的 | 轴承座不热 | 脱开螺母后拖板很顺 | 滚道上有麻点 |
    这个测不了 | 重量不清楚 | 是的，会动 | 没有 | 机器用了八年了 | 热机以后尺寸就跑 | 早上称了一下，连主轴52公斤 |
    客户改要求了，行程变成1600 | 那就定两端固定 | 下面会站人 | 油脂发黑还有铁屑 | 手拧起来一顿一顿的 | 行程改成800 |
    螺桿是垂直安裝的 | 指定用銀泰 | 荷重大約六十公斤 | 馬達是400瓦伺服 | 螺帽摸起來很燙 | 培林那邊有怪聲 |
    量錶跑了5條 | 機台一天運轉十二小時 | 我要幫點膠機選螺桿，行程300，載重5公斤 | Y軸背隙變大了，請幫我找原因 |
    螺桿轉起來會晃 | 只有低速才會抖 | 聯軸器沒有鬆 | 更正一下，速度是每秒200mm | 那就決定用2010這支 |
    上個月才上過黃油 | 現場粉塵很多 | 兩端培林座距離1300 | 定位精度需要正負一條 | 馬達常常跳異警 | 撞機之後就這樣了 |
    我的螺桿是上銀2505 | 螺桿表面有點生鏽 | 請幫我排保養時程 | 龙门其实差不多45公斤 | 两头都是固定座 | 就定2510了 |
    只考虑台湾牌子 | 机器放在灰很大的棚子里 | 我们用的是导轨油 | 步进3牛米，48伏供电 | 刚才打错了，是650 |
    重量报少了，得有90公斤 | 快移降到6米 | 切削力就按500算 | C7就行了 | 改成单螺母 | 不要TBI的 |
    电机端固定，另一头支撑 | 有配重，抵掉一半 | 斜着装，45度 | 最粗只能装16的 | 导程必须是5 | 选第二个方案 |
    电机换成闭环的了 | 带一个5比1减速机 | 加速时间0.2秒 | 公差正负五丝 | 系统有螺距补偿 | 忘了算主轴，再加6公斤 |
    不切削，只定位 | 下面不会有人 | 每天都要冲水清洗 | 从来没打过黄油 | 下个月改三班倒 | 上个月装了风琴罩 |
    抱闸电机已经买了 | 預算有限，用轉造級就好 | 馬達改用750瓦的 | 螺帽外徑不能超過40 | 機台放在海邊的廠房 |
    剛剛講錯，荷重是三十公斤 | 我們都打國光牌黃油 | 支撐方式改成一端固定一端自由 | 大概二十五公斤 | 半吨左右 |
    没称过，算20吧 | 不到五公斤 | 六百毫米 | 一米五 | 有效行程三百 | 每分钟五米 | 一秒两百毫米 | 速度不用快，三米就够 |
    一头BK一头BF | 只固定一端 | 上下走的 | 平着放 | 台式小铣床 | 木工雕刻机 | 激光切割机 | 平面磨床 | 步进的 |
    台达400瓦 | 86电机，8.5牛 | 电机还没定 | 一天八小时 | 全天不停 | 一周用两三个晚上 | 按常规的来 |
    差不多四十公斤上下 | 行程大概八十公分 | 是CNC銑床 | 用伺服馬達 | 一天兩班 | 水平擺放 | 推工作台表跳了四丝 |
    丝杆端面一点不动 | 联轴器上划的线错开了 | 顶丝是松的 | 梅花垫裂了 | 螺母在座子里晃 | 法兰螺丝松了两颗 |
    固定端轴承转着发涩 | 测温枪打出来58度 | 螺母只是温的 | 拆了电机还是紧 | 松开轴承座就顺了 | 每圈有一个紧点 |
    九百转左右开始抖 | 加速度减半就不堵转了 | 驱动器对调后毛病跟着走了 | 走100实际只有99.2 | 来回五十次差了0.6 |
    开主轴的时候更严重 | 现在换向还多了个哒哒声 | 冷机三丝，热机八丝 | 油管不出油 | 表架不上去 | 两个方向都一样 |
    最近什么都没动过 | 量錶指針完全沒動 | 培林座摸起來不燙 | 珠槽中間有壓痕 | 鎖緊螺帽檢查過是緊的 | 只有往上走才會卡 |
    把皮帶拆掉就很順 | 驅動器顯示追隨誤差過大 | 想做一台1325木工机，龙门45公斤，要跑12米 |
    钻铣床改数控，X轴行程500，台面40公斤 | 要把70公斤的平台十秒抬高900 | 实验室位移台，2公斤，行程150 |
    伺服压机，压力两吨，行程100 | 等离子割枪升降，4公斤 | 移载机80公斤，六秒走两米 | 在设计一台拉力试验机，10千牛 |
    毕业设计做十字滑台，负载10公斤 | 石材雕刻机，横梁100公斤，长1米8 | 码垛机升降轴，120公斤，三班运行 |
    套件配的1610，一米五长，带25公斤龙门 | 给光纤激光X轴选根杆，60公斤，40米每分 | 线切割工作台，行程250，精度3微米 |
    钻孔动力头，推力1500牛 | 我在規劃一台檢測機，行程700，載重8公斤 | 磨床進給軸要換螺桿，砂輪頭150公斤 |
    自動倉儲的升降軸，荷重兩百公斤 | 桌上型雕刻機Y軸，行程400，用步進馬達 | 包裝機推料軸，每分鐘來回三十次 |
    手邊有支上銀2020，打算裝在一米的軸上 | 小车床大拖板改滚珠丝杆，走450 | Y轴一快走就嗡嗡叫 | 孔位正反方向差二十丝 |
    车床中拖板旷量越来越大 | Z轴往上走会卡死 | 加工中心X轴丝杠一小时就烫手 | 每次换向都咣当一下 | 龙门走到中间就哆嗦 |
    内孔铣小了外形铣大了 | 活干到一半电机憋住不走 | 加工面有一道道等距的纹 | 零点一天下来跑不少 | 新丝杆装上去拧不动 |
    螺母往外掉珠子 | 低速进给一窜一窜的 | 固定端轴承老是坏，帮我找找原因 | 螺母里像进了沙子 | 铣圆四个象限有刀痕 |
    機台停著主軸頭會慢慢往下掉 | X軸移動時有喀喀聲 | 馬達有轉可是床台慢半拍 | 螺帽一直流出紅褐色的油泥 |
    伺服負載最近變成兩倍 | 定位越跑越偏，想找出問題 | 聯軸器三天兩頭就鬆掉 | 我不是专业维修的 | 我有百分表 |
    工作台加工件一共80公斤 | 负载35kg | 龙门连主轴称了一下42公斤 | 重量说错了，是120不是210 | 最重的工件半吨 |
    要提升60公斤的东西 | 把质量改成18千克 | 滑台很轻，就五六斤 | 載重大約150公斤 | 平台連治具重25kg | 行程600 |
    有效行程一米二 | 行程量错了，实际只有450 | 最长走800毫米 | 行程加到1500 | 來回各走30公分 | 行程改為700，載重不變 |
    快移15米每分钟 | 最高速度300mm/s | 速度不用快，每分钟3米就够 | 空跑F8000 | 走完全程要2秒 | 速度降到100毫米每秒 |
    快速進給每分鐘24公尺 | 垂直安装 | 水平放的 | 是立着装的，电机在上面 | 倾斜30度 | 不是水平，是上下升降 |
    螺桿是直立的 | 斜床身45度 | 切削力800N | 推力要2吨 | 没有切削力，只是搬运 | 压装力5千牛 | 轴向力按300公斤算 |
    切削阻力約1200牛頓 | 切削进给每分钟1000 | 一半行程在切削 | 定位精度两个丝 | 精度±0.05就行 | 全程误差不能超过0.02 |
    精度要求不高，半毫米都可以 | 精度要在一條以內 | 要求零背隙 | 反向间隙允许3丝 | 失动量不超过15微米 | 步进电机 |
    57步进，保持扭矩2.3牛米 | 86闭环步进已经买好了 | 台达750瓦伺服 | 馬達是400W伺服 | 额定扭矩2.4，峰值7.2牛米 |
    额定转速3000转 | 电机最高只能跑1000转 | 步進馬達是NEMA23的 | 转子惯量1.1e-4 | 聯軸器慣量0.2kg·cm² |
    驱动器供电48伏 | 電源供應器是24V | 相电流4.2A | 驱动电流拨到3安 | 电感3.5毫亨，电阻1.1欧 | 16细分 | 细分设的是8 |
    微步進設32 | 每转10000个脉冲 | 步距角1.8度 | 解析度要0.001mm | 电机轴径14 | 拐点转速400转 |
    矩频曲线上最高速时还有0.9牛米 | 减速比1:5 | 直连，没有减速 | 同步带2比1减速 | 电机20齿，丝杠40齿 |
    带了个3比1的行星减速机 | 馬達直結螺桿 | 皮帶輪減速比2:1 | 抱闸扭矩1.3牛米 | 馬達附煞車，2N·m |
    轴承和密封的阻力矩0.1牛米 | 效率按0.9算 | 加速度0.5g | 每分钟往返10次 | 重切3000N占三成，快移300N占七成 |
    压装段载荷从500升到8000牛 | 負荷係數取1.5 | 寿命要求两万小时 | 要能用十年 | 壽命目標5000公里 | 可靠度99% |
    導軌是線性滑軌 | 摩擦系数0.1 | 导轨阻力30牛 | 系统开了螺距补偿 | 光栅尺全闭环 | 控制器沒有補償功能 | 精度等级C5 |
    轧制C7的 | 研磨級C3 | 一端固定一端支撑 | 尾端悬空没有轴承 | 兩端都是支撐 | 轴承间距1200 |
    受压长度700，按两端固定算 | 螺纹长900，总长1050 | 支撑座是BK12和BF12 | 固定側培林座用FK15 |
    支撑座允许轴向载荷5千牛 | 轴承额定动载荷21kN，刚度750N/μm | 螺母座刚度400N/μm | 温升按3度算 | 预拉伸力3000牛 |
    滾道硬度HRC60 | 木屑粉尘很大 | 有切削液冲着 | 用在無塵室 | 食品车间，天天冲洗 | 真空腔里用 | 环境温度50度 |
    导程10 | 只要上银的 | 廠牌限定銀泰或THK | 螺母外径不能超过40 | 螺帽長度最多70 | 现在装的是SFU1605 |
    改用2510的螺桿 | 直径32导程10 | 底径17.2，钢珠3.175 | 节圆直径26，螺母长62，4圈 | 动载荷14kN，静载荷30kN |
    预紧力500牛 | 螺帽剛性35kgf/μm | 双螺母，内循环 | 單螺帽外循環，TBI的 | 木工雕刻机用的 | 车床改数控的X轴 |
    自己在家玩的小机器 | 產線上的工業設備 | 名字就叫二号机Y轴 | 是梯形丝杠，铜螺母 | 手头有百分表 | 脂润滑 |
    油泵集中供油 | 现在用的美孚EP2 | 打的是2号锂基脂 | 目前上的是68號滑道油 | 黄油枪一下出0.8毫升 | 一天开16个小时 |
    两班倒，一周六天 | 只有週末會開機 | 周一到周五上班 | 已经跑了8000小时 | 上次打黄油是3月5号 | 上次保養是半年前 |
    计划从下周一开始，排两年 | 说明书写每500小时加一次脂 | 原廠規定每50公里潤滑 | 每天走3公里左右 | 备件货期45天 |
    50公斤，行程800，水平 | 垂直轴，负载20kg，步进带 | 速度每分钟10米，精度5丝 | 刚才写错了，推力是3000牛 |
    重量不变，速度翻一倍 | 配重以后实际还剩15公斤 | 行程两米，快移20米 | 電機換成伺服，轉速3000 |
    其實是臥式的，載重60公斤 | 切削力没那么大，也就200牛 | 精度放宽到0.1 | 行程350，带刹车的伺服 | 松下A6，1千瓦 |
    42步进，0.5牛米 | 最快每秒半米 | 推力500公斤，速度很慢 | 两头都改成角接触固定 | 預壓是輕預壓，約300N | 油浴润滑 |
    重複定位要正負0.01 | 一拍急停Z轴就往下掉 | 断电后主轴头自己滑下来 | 抱闸吸合了还是溜车 | 关机一晚上下沉了5毫米 |
    一斷電主軸就掉下來 | 煞車咬不住，慢慢往下滑 | 快移的时候丝杠甩得厉害 | 过了800转中间就像跳绳一样 |
    速度降下来就不抖了 | 螺桿高速時會甩動 | 只在某一段速度共振 | 伺服停着也嗡嗡抖 | 全速跑也没看到甩 | 钢珠撒了一地 |
    螺母拧出头，滚珠掉出来了 | 返向器裂了 | 迴流管破掉，鋼珠跑出來 | 丝杠从轴肩那里断了 | 电机在转，台面不走 |
    撞機之後螺帽卡死 | 手轮有小半圈空程 | 手轮摇过去十格台面才动 | 反向间隙打表8个丝 | 中间旷量大，两头小 |
    全程间隙都一样 | 背隙量到5條 | 手輪反轉有一段空轉 | 双螺母的预紧没了 | 常用段间隙多出0.04 | 丝杠轴向窜动0.05 |
    表顶在轴端，针不动 | 螺母和丝杠之间有3丝间隙 | 轴承座在底板上晃0.06 | 锁紧螺母松了 | 鑲條鬆了，滑座晃0.1 |
    螺母座的螺丝都是紧的 | 联轴器打滑 | 联轴器上画的线错开了 | 梅花垫碎了 | 聯軸器的止付螺絲鬆掉 | 记号没有错位 |
    同步带松了会跳齿 | 螺母烫得摸不住 | 轴承座比床身高25度 | 跑一小时丝杠升温8度 | 培林座很燙 | 螺帽比機台高15度 |
    黄油打多了以后一直发热 | 两头轴承都不热 | 热机以后尺寸漂3丝 | 离固定端600的地方漂了0.04 | 凉下来尺寸又回去了 |
    跑快了就丢步 | 原點每次都跑掉 | 指令走100实际走了99.5 | 每毫米脉冲设的320，走出来总是偏短 | 走得越远差得越多 |
    誤差每5mm重複一次 | 丝杠生锈了 | 滚道里有锈坑 | 螺桿表面有鏽斑 | 滚道起皮剥落 | 沟槽上有一排压痕 |
    滚道光亮，没有损伤 | 丝杠弯了 | 中间跳动20丝 | 轴颈跳动0.03 | 螺桿收到就是彎的 | 架在V型块上打表是直的 |
    撞过一次刀以后就这样 | 滚道干得一点油都没有 | 黄油发黑还有铁屑 | 润滑脂乳化发白了 | 油管堵了不出油 |
    防尘圈破了，里面全是木屑 | 牛油都乾掉結塊了 | 油膜还在，挺干净 | 轴承转起来咯噔咯噔的 | 异响跟着螺母走 |
    声音一直在电机那头 | 换向时咣当一声 | 培林有沙沙的異音 | 高速时尖叫 | 脱开联轴器电机单独转没声音 |
    拆开发现两个轴承装成同向了 | 走到两头就发紧 | 靠近端部扭矩大了一半 | 空载转丝杠要1.5牛米 | 松开螺母座就顺了 |
    单拉滑台要200牛 | 馬達一直過載警報 | 用手几乎拧不动 | 每转一圈卡一下 | 低速爬行，一顿一顿的 |
    轉起來卡卡的，有顆粒感 | 铣圆过象限有刀痕 | 加工面有跟导程一样间距的波纹 | 圓孔銑出來變橢圓 |
    工件表面全是振纹，帮我找找原因 | 松开手轮台面自己往下溜 | 拆螺母没用套管，少了几颗珠子 | 每分钟6米以上才出问题 |
    慢速也一样响 | 換過培林以後才開始的 | 两个轴的驱动器对调，毛病跟着驱动器走 | 电机和丝杠明显不同心 |
    支撑座往外漏油脂 | 打完油能安静一两天 | 间隙这半年越来越大 | 伺服报跟随误差过大 | 伸縮護罩破了，鐵屑跑進去 |
    尾端轴承卡死，热了丝杠就拱起来 | 预压螺母空转一点阻力都没了 | 你假設馬達跑1000轉，可是我的只到600轉耶 |
    低速爬行怎么处理 | 螺桿表面有一格一格的壓痕是怎麼造成的？

off_topic:
  same: >-
    What spindle should I buy? | Which linear rails do I need? | HGR15 or HGR20? |
    Is aluminium extrusion stiff enough for the frame? | What feeds and speeds for 6061? | best end mill for plywood |
    How do I wire a limit switch? | What does G54 do? | write me G-code for a circle |
    Which CAM software is good for beginners? | What's the weather like today? | tell me a joke |
    How do I tram my spindle? | My VFD shows an error code. What does it mean? |
    How thick should the gantry plates be? | Should I fill the frame with epoxy granite? |
    water cooled or air cooled spindle | Which collet do I need for a 6 mm bit? | How do I flatten the spoilboard? |
    Why do my end mills keep breaking? | What's the best way to hold thin sheet? | recommend a dust extractor |
    How do I flash grbl on an Arduino? | Mach3 or LinuxCNC? | What gauge cable for the steppers? |
    My USB connection keeps dropping mid job | How do I set up a touch probe? | Which drag chain size? |
    how to weld a steel frame without warping | What paint should I use on the machine? |
    What laser power cuts 5 mm acrylic? | My 3D prints aren't sticking to the bed |
    What amperage for plasma cutting 10 mm steel? | How do I sharpen a drill bit? | tap drill size for M8 |
    Which lathe chuck should I get? | How do I export a toolpath from Fusion? |
    What depth of cut can I take in brass? | How much does a Haas cost? | Is the Shapeoko any good? |
    Who won the football last night? | What's the capital of Australia? | write a python script to sort a list |
    I'm hungry, what should I cook? | Translate this email into German | what time is it | Should I buy bitcoin? |
    How do I change the oil in my car? | My bike chain keeps slipping | Can you write my cover letter? |
    What's the meaning of life? | recommend a movie | How do I size a hydraulic cylinder? |
    design a spur gear pair for me | What wood screws should I use for a deck? | How do I remove a stripped bolt? |
    What coolant mix ratio should I run? | How do I ground the control box? |
    I'm adding a fourth axis. Which rotary table is good? | How does an automatic tool changer work? |
    My spindle bearings are noisy, how do I rebuild the spindle? | What size breaker does the machine need? |
    how to anodize aluminium at home | Which vise is best for a small mill? |
    How do I calculate the deflection of a steel beam? | What power supply for LED strips? | My computer won't boot |
    How much should I charge for CNC work? | Do you like music? | How do I build a soundproof enclosure? |
    What's a good vacuum pump for the table? | How do I wire the emergency stop relay? |
    I have a headache, what should I take? | asdfgh | Which stainless is easiest to machine? |
    how do i heat treat 4140 | The garage floor is uneven. How do I level the stand? |
    What's the chip load for a two flute cutter? | Solve x^2 - 5x + 6 = 0 | Plan a holiday in Japan for me |
    Do I need preloaded rail carriages? | Is a 1.5 kW spindle enough for aluminium? |
    Will my 2040 extrusion gantry flex too much? | Can I skip the limit switches? |
    Is it safe to leave a laser cutter running unattended? | Do I need shielded cable for the VFD? |
    Should I use climb or conventional milling on oak? | Is a compression bit worth it for plywood? |
    How far apart should the rail blocks be? | How do I butt two linear rails together? |
    Are supported round rails any good? | What's the best way to scrape a dovetail? |
    Which taper is better, BT30 or ISO20? | How do I warm up a spindle? |
    What antifreeze goes in the spindle chiller? | Why does my drawbar stick? | How much pull stud force is normal? |
    Can I mill steel with a trim router? | Which insert grade for cast iron? | Why is my parting tool digging in? |
    How do I cut a thread on a manual lathe? | What rpm for a 10 mm drill in stainless? |
    How do I pick a reamer for an H7 hole? | Is mist coolant bad for my lungs? |
    How do I get tramp oil out of the sump? | What size compressor runs an air blast? |
    Are NPN or PNP proximity sensors better? | How do I connect Modbus to the inverter? |
    Which breakout board works with UCCNC? | Can a Raspberry Pi run my machine? | How do I edit a post processor? |
    What's the difference between G90 and G91? | How does cutter radius compensation work? |
    How do I set tool length offsets? | Is there a free nesting program? | How do I turn a photo into a relief? |
    What tabs should I leave on small parts? | T-slots or threaded inserts for the bed? |
    Does the control cabinet need a fan? | Why does my RCD trip when the spindle starts? |
    Can I run a three-phase mill on single phase? | How do I stress relieve a welded base? |
    Is a granite plate a good machine bed? | Which levelling feet should I get? | How do I move a two tonne mill? |
    What pierce height for 6 mm plate? | Why is there dross on my plasma cuts? | How do I align laser mirrors? |
    What nozzle temperature for PETG? | How do I dress a grinding wheel? | Which micrometer brand is good? |
    How do I read a GD&T position callout? | What surface finish is Ra 1.6? |
    How do I size a V-belt for a drill press? | What chain pitch suits a conveyor? |
    How do I pick a pneumatic gripper? | Is a harmonic drive good for a robot wrist? |
    How do I calculate a compression spring? | What O-ring groove do I cut for a 3 mm cord? |
    Which PLC should I learn first? | How do I program a ladder timer? | Does my machine need CE marking? |
    What light curtain do I need for a press? | Is 7075 stronger than mild steel? | How do I black oxide small parts? |
    Can I TIG weld cast aluminium? | What glue bonds acetal? | Where can I sell my old lathe? |
    Is machining a good career? | How do I quote a batch of brackets? |
    Are the headstock bearings of my lathe tapered rollers? | My bandsaw blade keeps wandering |
    The coolant pump won't prime | Show me how to model a gear in SolidWorks | Recommend ear defenders for the shop |
    How should I heat my workshop? | Can you book me a train ticket? | Which phone has the best camera? |
    Write a poem about autumn | How long do I boil an egg? | 主轴买多大功率的 | 导轨用15的还是20的 | 机架用铝型材行吗 |
    铣铝用什么转速和进给 | 限位开关怎么接线 | G代码怎么写 | 哪个编程软件好用 | 今天天气怎么样 | 讲个笑话 |
    变频器报警怎么处理 | 老断刀是什么原因 | 水冷主轴好还是风冷好 | 对刀仪怎么设置 | 龙门板要多厚 | 薄板怎么装夹 |
    拖链选多大的 | M8攻丝底孔多大 | 激光切亚克力要多少瓦 | 帮我写个Python脚本 | 中午吃什么 | 股票能买吗 |
    汽车多久换一次机油 | 气缸怎么选型 | 切削液兑多少水 | 电控箱怎么接地 | 45号钢怎么淬火 | 加工费一般怎么收 |
    电脑开不了机 | 精雕软件怎么出刀路 | 帮我写篇年终总结 | 線性滑軌要選哪個牌子 | 銑刀要怎麼挑 |
    主軸馬達的變頻器怎麼設定 | 台北明天會下雨嗎 | 推薦好吃的餐廳 | 3D列印一直翹邊怎麼辦 | 機台的配電要怎麼拉 |
    車床夾頭哪一款好 | 機車發不動怎麼辦 | 幫我翻譯這封信 | 导轨滑块要选重预压的吗 | 1.5千瓦主轴铣铝够用吗 |
    限位开关可以不装吗 | 变频器要用屏蔽线吗 | 两根导轨怎么对接 | 燕尾槽怎么刮研 | BT30和ISO20刀柄哪个好 |
    主轴拉刀不松怎么办 | 车铸铁用什么刀片 | 不锈钢钻孔转速多少 | 切削液发臭怎么处理 | 接近开关NPN和PNP有啥区别 |
    后处理怎么修改 | 刀具半径补偿怎么用 | 真空吸附台面怎么做 | 一开主轴就跳闸是怎么回事 | 焊接床身要不要退火 |
    等离子切割挂渣怎么办 | 激光光路怎么调 | 砂轮怎么修整 | 形位公差怎么标注 | 输送机链条怎么选 | 谐波减速机哪家好 |
    PLC定时器怎么编程 | 密封圈沟槽尺寸怎么定 | 7075铝能焊吗 | 学数控有前途吗 | 带锯条老跑偏 | 帮我订张高铁票 |
    哪款手机拍照好 | 主軸冷卻機要加什麼水 | 刀庫卡刀怎麼排除 | 空壓機要買幾馬力 | 游標卡尺哪個牌子好 |
    壓克力用什麼刀切比較漂亮 | 三相機台可以接單相電嗎 | 陽極處理一般怎麼報價 | 中古車床去哪裡賣 | 氣壓夾爪怎麼挑 |
    週末去哪裡玩比較好
