# Model-written and model-labelled. ../test_messages.py describes the keys.
- say: "last greased 2026-03-01, start the plan on 5 January 2027, the manual says every 500 hours"
  task: maintain
  answers: {last_service: "2026-03-01", start_date: "2027-01-05", builder_interval: "500 h"}
- say: "2:1 belt reduction"
  answers: {gear_ratio: 2}
- say: "accuracy 0.05/300mm"
- say: "stroke 1.5"
  doubts: [stroke]
- say: "X 800 Y 600 Z 300 travel"
  doubts: [stroke]
- say: "0.5 m stroke at 0.5m/s, 0.2 s accel"
  task: select
  answers: {stroke: 500, max_speed: 500, ramp_time: 0.2}
- say: "load 50kg plus 20kg fixture"
  answers: {moving_mass: 70}
- say: "2 x 40 kg"
  answers: {moving_mass: 80}
- say: "bought in 2010, 2020 extrusion frame"
- say: "2510"
  context: {task: select, asked: stroke}
  answers: {stroke: 2510}
- say: "15 m"
  context: {task: select, asked: max_speed}
  doubts: [stroke]
- say: "80 kg"
  context: {task: select, asked: stroke}
  answers: {moving_mass: 80}
- say: "5000 km"
  context: {task: select, asked: target_life}
  answers: {target_life: "5000 km"}
- say: "Horizontal slide, 80 kg, 600 mm travel, 30 m/min. Which screw do I need?"
  task: select
  answers: {orientation: horizontal, moving_mass: 80, stroke: 600, max_speed: 500}
- say: "table is 200kg and the workpiece 150kg, stroke 900mm, rapids 24 m/min"
  task: select
  answers: {moving_mass: 350, stroke: 900, max_speed: 400}
- say: "Looking for a ballscrew for a plasma table, 8 ft of travel, 600 ipm, gantry about 60 lbs"
  task: select
  answers: {application: plasma_cutter, stroke: 2438.4, max_speed: 254, moving_mass: 27.216}
- say: "500mm stroke 10mm lead 40kg vertical"
  task: select
  answers: {stroke: 500, lead: 10, moving_mass: 40, orientation: vertical}
- say: "stroke 500 lead 10 mass 40"
  task: select
  answers: {stroke: 500, lead: 10, moving_mass: 40}
- say: "recommend a screw: two hundred kg, one and a half meters of travel, 250 mm per second"
  task: select
  answers: {moving_mass: 200, stroke: 1500, max_speed: 250}
- say: "need to lift half a ton 800 mm at 50mm/s, servo does 3000rpm"
  task: select
  answers: {orientation: vertical, moving_mass: 500, stroke: 800, max_speed: 50, motor_type: servo, motor_max_speed: 3000}
- say: "G0704 conversion, want zero backlash and 0.001\" accuracy over 18\" of travel"
  task: select
  answers: {application: milling_machine, max_backlash: 0, positioning_accuracy: 0.0254, stroke: 457.2}
- say: "what size screw for 23 1/2 inch travel and a 35 pound head?"
  task: select
  answers: {stroke: 596.9, moving_mass: 15.876}
- say: "transfer axis 25 kg, 1 m/s, accel 0.5g, 12 cycles per minute, 20,000 hours life"
  task: select
  answers: {application: transfer, moving_mass: 25, max_speed: 1000, acceleration: 4903.3, cycles_per_minute: 12, target_life: 20000}
- say: "VMC X axis, linear rails, 1.2 t moving, 36m/min, cutting force 300 kgf, C3"
  task: select
  answers: {application: machining_center, axis: x, guides: rolling, moving_mass: 1200, max_speed: 600, cutting_force: 2942, grade: C3}
- say: "which ballscrew for a slide inclined 30 degrees, 45kg, travel 700mm"
  task: select
  answers: {orientation: 30, moving_mass: 45, stroke: 700}
- say: "need a balscrew, verticle, wieght 60kg, strok 400mm"
  task: select
  answers: {orientation: vertical, moving_mass: 60, stroke: 400}
- say: "size a screw for a cleanroom stage, 12kg, travel 30cm, +/-5um"
  task: select
  answers: {environment: cleanroom, moving_mass: 12, stroke: 300, positioning_accuracy: 0.005}
- say: "I want low noise and backlash under 0.02 mm, 100 kg, 1000 mm stroke"
  task: select
  answers: {max_backlash: 0.02, moving_mass: 100, stroke: 1000}
- say: "router with a 24000 rpm spindle, 20 kg gantry, 1200mm travel, what screw should I use"
  task: select
  answers: {application: router, moving_mass: 20, stroke: 1200}
- say: "selection please: friction 0.1, load factor 1.5, ramp 150 ms, efficiency 90%"
  task: select
  answers: {friction_coefficient: 0.1, load_factor: 1.5, ramp_time: 0.15, efficiency: 0.9}
- say: "425 oz-in steppers, 200 ipm, 40 lb table. what ballscrew?"
  task: select
  answers: {motor_holding_torque: 3.0012, motor_type: stepper, max_speed: 84.667, moving_mass: 18.144}
- say: "750W servo, rated torque 2.4 Nm, rotor inertia 1.1e-4 kg·m² on the motor"
  answers: {motor_rated_power: 750, motor_type: servo, motor_rated_torque: 2.4, motor_inertia: 0.00011}
- say: "travel 800 x 600, 30kg gantry, pick a screw"
  task: select
  answers: {moving_mass: 30}
  doubts: [stroke]
- say: "80 kg, 1200 mm, 20 m/min, which screw"
  task: select
  answers: {moving_mass: 80, stroke: 1200, max_speed: 333.33}
- say: "mass 1,500 kg, stroke 1,200 mm"
  task: select
  answers: {stroke: 1200}
  doubts: [moving_mass]
- say: "load is 100-150 kg and speed 15"
  task: select
  doubts: [moving_mass, max_speed]
- say: "load 500 N, stroke 300 mm"
  task: select
  answers: {stroke: 300}
  doubts: [cutting_force, moving_mass]
- say: "Will an SFU1605 handle 50 kg at 5 m/min with 900mm between bearings?"
  task: check
  answers: {screw: SFU1605, moving_mass: 50, max_speed: 83.333, support_span: 900}
- say: "is 2010 enough for a 90kg gantry, BK/BF, 1500mm long"
  task: check
  answers: {screw: "2010", moving_mass: 90, mounting: fixed-supported, shaft_length: 1500}
- say: "check R25-10T4-FSI with 200 kg vertical"
  task: check
  answers: {screw: R25-10T4-FSI, moving_mass: 200, orientation: vertical}
- say: "I have a 25x10 screw, span 1400, fixed at both ends. will it whip at 20 m/min?"
  task: check
  answers: {screw: {diameter: 25, lead: 10}, support_span: 1400, mounting: fixed-fixed, max_speed: 333.33}
- say: "verify: diameter 32, lead 10, Ca 3300 kgf, C0 7100 kgf, preload 190 kgf"
  task: check
  answers: {screw: {diameter: 32, lead: 10, ca: 32362, c0: 69627, preload: 1863.3}}
- say: "can a 16mm ballscrew with 5mm pitch cope with 120 kg?"
  task: check
  answers: {screw: {diameter: 16, lead: 5}, moving_mass: 120}
- say: "1204 on a Z axis, far end unsupported, 250mm travel, ok?"
  task: check
  answers: {screw: "1204", mounting: fixed-free, stroke: 250, axis: z}
- say: "one end fixed, the other supported"
  answers: {mounting: fixed-supported}
- say: "how often should I grease a 2005 screw running 16 hours a day, 6 days a week?"
  task: maintain
  answers: {screw: "2005", lubrication: grease, hours_per_day: 16, days_per_week: 6}
- say: "maintenance plan for 3210, two shifts, dusty shop, NLGI 2"
  task: maintain
  answers: {screw: "3210", hours_per_day: 16, environment: dusty, grease_grade: "2", lubrication: grease}
- say: "40mm screw with an auto oiler, runs 24/7, what upkeep does it need"
  task: maintain
  answers: {screw: {diameter: 40}, lubrication: oil, hours_per_day: 24, days_per_week: 7}
- say: "what lube should I use on my ballscrews"
  task: maintain
- say: "what's an equivalent for SFU2005?"
  task: parts
  answers: {screw: SFU2005}
- say: "SFU1610"
  task: parts
  answers: {screw: SFU1610}
- say: "I have laser data and want a compensation file"
  task: measure
- say: "what is preload?"
  terms: [preload]
- say: "C3 or C5?"
  terms: [accuracy_grade]
- say: "whats the difference between rolled and ground screws"
  terms: [rolled_and_ground]
- say: "what does backlash mean"
  terms: [backlash]
- say: "explain critical speed please"
  terms: [critical_speed]
- say: "what is the critical speed of a 1605 with a 1000 mm span?"
  task: check
  answers: {screw: "1605", support_span: 1000}
- say: "what if the span were 1500?"
  context: {task: check, answers: {support_span: 1800}}
  answers: {support_span: 1500}
  what_if: true
- say: "what about 20 m/min"
  context: {task: select, answers: {max_speed: 250}}
  answers: {max_speed: 333.33}
  what_if: true
- say: "what if I use a 3210 instead?"
  context: {task: check, answers: {screw: "2505"}}
  answers: {screw: "3210"}
  what_if: true
- say: "what if it were 20 kg heavier?"
  context: {task: select}
- say: "actually 120 kg"
  context: {task: select, answers: {moving_mass: 80, stroke: 500}, asked: max_speed}
  answers: {moving_mass: 120}
- say: "sorry, I meant 650"
  context: {task: select, answers: {moving_mass: 80, stroke: 500}, asked: max_speed}
  answers: {stroke: 650}
- say: "stroke 500mm, no wait, 600mm"
  answers: {stroke: 600}
- say: "it's 120 kg not 80 kg"
  context: {task: select}
  answers: {moving_mass: 120}
- say: "horizontal, not vertical"
  context: {task: select}
  answers: {orientation: horizontal}
- say: "about 750"
  context: {task: select, asked: stroke}
  answers: {stroke: 750}
- say: "roughly 2 feet I think"
  context: {task: select, asked: stroke}
  answers: {stroke: 609.6}
- say: "0.05 mm would do"
  context: {task: select, asked: positioning_accuracy}
  answers: {positioning_accuracy: 0.05}
- say: "backlash 0.02"
  context: {task: select, asked: stroke}
  answers: {max_backlash: 0.02}
- say: "hello there"
- say: "Building a router for hardwood. 1250 x 1250 work area, gantry will be around 35kg, would like 10m/min. 1610 or 2010?"
  task: select
  answers: {application: router, stroke: 1250, moving_mass: 35, max_speed: 166.67}
  doubts: [screw]
- say: "What pitch do I want for a 3 Nm nema 24 pushing a 25kg Z?"
  task: select
  answers: {motor_holding_torque: 3, moving_mass: 25, axis: z, motor_type: stepper, motor_frame: nema24}
- say: "Is 16mm too skinny for a 1.5m long X axis?"
  task: check
  answers: {screw: {diameter: 16}, axis: x}
  doubts: [stroke]
- say: "I've got some 2005s lying around, 1100 long. Good enough for a 70 kg table at 6 m/min?"
  task: check
  answers: {screw: "2005", shaft_length: 1100, moving_mass: 70, max_speed: 100}
- say: "pressing application, 5 kN over a 150 mm stroke, slow, 10 mm/s"
  task: select
  answers: {cutting_force: 5000, stroke: 150, max_speed: 10}
- say: "need to move 300 lbs straight up 4 feet in 10 seconds"
  task: select
  answers: {moving_mass: 136.08, orientation: vertical, stroke: 1219.2}
- say: "camera slider, 3 kg, 90 cm, needs to be quiet, no vibration. suggestions?"
  task: select
  answers: {moving_mass: 3, stroke: 900}
- say: "Spec: M=450kg, S=1000mm, V=60m/min, life 25000h, accuracy 0.03"
  task: select
  answers: {moving_mass: 450, stroke: 1000, max_speed: 1000, target_life: 25000, positioning_accuracy: 0.03}
- say: "knee mill retrofit; table + saddle ~400#, X travel 30\", 150 IPM rapids, hold a thou"
  task: select
  answers: {application: milling_machine, moving_mass: 181.44, stroke: 762, max_speed: 63.5, positioning_accuracy: 0.0254, axis: x}
- say: "My 1605s are 2 years old and have never seen grease. How much do I pump in and how often?"
  task: maintain
  answers: {screw: "1605", lubrication: grease}
  missed: [lubrication]
- say: "is WD40 ok on ball screws or do they need proper oil"
  task: maintain
  answers: {product: WD40}
- say: "we run the mill about 6 hrs/day mon-fri, 32mm screws, grease nipples. give me a service schedule"
  task: maintain
  answers: {application: milling_machine, hours_per_day: 6, days_per_week: 5, screw: {diameter: 32}, lubrication: grease,
    working_days: [mon, tue, wed, thu, fri]}
- say: "who else makes something like a DFU2505"
  task: parts
  answers: {screw: DFU2505}
- say: "do I need preload for a plasma table?"
  answers: {application: plasma_cutter}
  terms: [preload]
  missed: [terms.preload]
- say: "what's dn"
  terms: [dn]
- say: "and with a 20 mm lead?"
  context: {task: select, answers: {stroke: 900, lead: 10}}
  answers: {lead: 20}
  what_if: true
- say: "oops the stroke is 750 not 570"
  context: {task: select, answers: {stroke: 570}}
  answers: {stroke: 750}
- say: "hi all, planning a steel frame router, Y axis 1500mm travel, gantry approx 60kg driven by two screws, target 15000 mm/min. Thoughts on diameter and pitch?"
  task: select
  answers: {application: router, stroke: 1500, moving_mass: 60, max_speed: 250, axis: y}
- say: "Need a ballscrew that can lift 2000 lbs 36 inches at 1 in/s"
  task: select
  answers: {moving_mass: 907.18, stroke: 914.4, max_speed: 25.4, orientation: vertical}
- say: "would a 1204 be strong enough for the cross slide of a 7x14 mini lathe"
  task: check
  answers: {screw: "1204", application: lathe}
- say: "RM1605-C7, 1000mm, BK12/BF12, how fast can I spin it?"
  task: check
  answers: {support_unit: BK12, screw: RM1605-C7, mounting: fixed-supported}
  doubts: [shaft_length]
- say: "pick and place, 8kg payload, 400 stroke, 1.5m/s, 2g, 40 cycles/min, 24/7"
  task: select
  answers: {moving_mass: 8, stroke: 400, max_speed: 1500, acceleration: 19613, cycles_per_minute: 40, hours_per_day: 24, days_per_week: 7}
- say: "20mm dia 5mm lead rolled screw, 1.2m between supports, simply supported, 3000 rpm. safe?"
  task: check
  answers: {screw: {diameter: 20, lead: 5, process: rolled}, support_span: 1200, mounting: supported-supported, motor_max_speed: 3000}
- say: "table 1200 x 400, weighs 180 kg, travel 850, feed 8 m/min"
  task: select
  answers: {moving_mass: 180, stroke: 850, max_speed: 133.33}
- say: "my budget is 200 dollars, the axis is 600mm long and carries 15 kilos"
  task: select
  answers: {moving_mass: 15}
  doubts: [stroke]
- say: "Do ballscrews need oiling? Mine are 1605 on a hobby mill, used maybe 2 hours a day"
  task: maintain
  answers: {screw: "1605", application: milling_machine, hours_per_day: 2}
- say: "whats the regrease interval for a 25mm ballscrew"
  task: maintain
  answers: {screw: {diameter: 25}, lubrication: grease}
- say: "is C7 good enough for a router or do I need C5"
  answers: {application: router}
  terms: [accuracy_grade]
- say: "make the stroke 2 m"
  context: {task: select, answers: {stroke: 1000}}
  answers: {stroke: 2000}
- say: "no it's vertical"
  context: {task: select, asked: stroke}
  answers: {orientation: vertical}
- say: "We need to drive a 1.5 tonne pallet horizontally 3 metres at 0.4 m/s, about 4 round trips a minute, 10 year life"
  task: select
  answers: {moving_mass: 1500, orientation: horizontal, stroke: 3000, max_speed: 400, cycles_per_minute: 4}
- say: "Z axis for a big 3D printer, bed 12kg, 500mm tall, only needs 20mm/s, what lead?"
  task: select
  answers: {application: printer_3d, moving_mass: 12, max_speed: 20, axis: z}
- say: "whats the smallest screw i can get away with for 25 lbs and 12\" of travel"
  task: select
  answers: {moving_mass: 11.34, stroke: 304.8}
- say: "surface grinder downfeed, head weighs 120kg, 1 micron resolution, no backlash allowed"
  task: select
  answers: {application: surface_grinder, moving_mass: 120, resolution: 0.001, max_backlash: 0}
- say: "I'd like to use SFU2005 at 1300mm unsupported with a 3000rpm servo. Any problem?"
  task: check
  answers: {screw: SFU2005, support_span: 1300, motor_max_speed: 3000, motor_type: servo}
- say: "How long will a 3210 last carrying 400kg at 10 m/min?"
  task: check
  answers: {screw: "3210", moving_mass: 400, max_speed: 166.67}
- say: "will a 16x10 buckle under 3 kN at 800 mm span"
  task: check
  answers: {screw: {diameter: 16, lead: 10}, support_span: 800, cutting_force: 3000}
- say: "need 0.05mm accuracy, 2 m travel, load about 80-ish kg"
  task: select
  answers: {positioning_accuracy: 0.05, stroke: 2000, moving_mass: 80}
- say: "how do i look after the screws on a wood router? very dusty, 4 hrs a day 5 days a week"
  task: maintain
  answers: {application: router, environment: dusty, hours_per_day: 4, days_per_week: 5}
- say: "how much grease goes in a 4010 double nut"
  task: maintain
  answers: {screw: "4010", lubrication: grease}
- say: "tell me about FSI2505"
  task: parts
  answers: {screw: FSI2505}
- say: "lead vs pitch?"
  terms: [lead]
- say: "can you try 150 kg"
  context: {task: select, answers: {moving_mass: 100}}
  answers: {moving_mass: 150}
- say: "80 kilos or thereabouts, and it's horizontal"
  context: {task: select, asked: moving_mass}
  answers: {moving_mass: 80, orientation: horizontal}
- say: "First time building one. 4x8 plasma, gantry maybe 50 lb, want 500 ipm rapids. Are ballscrews even an option at 100 inches?"
  task: select
  answers: {application: plasma_cutter, moving_mass: 22.68, max_speed: 211.67}
  doubts: [stroke]
- say: "what ballscrew and lead for a vertical test rig: 2 kN load, 300 mm travel, max 100 mm/s"
  task: select
  answers: {orientation: vertical, stroke: 300, max_speed: 100}
  doubts: [cutting_force]
- say: "Replacing the acme screws on my bridgeport. X travel is 36in, table is around 300lb."
  task: select
  answers: {application: milling_machine, stroke: 914.4, moving_mass: 136.08, axis: x}
- say: "Would 2510 be better than 2505 for 12 m/min with 1500 rpm motors?"
  task: select
  answers: {max_speed: 200, motor_max_speed: 1500}
  doubts: [screw]
- say: "SFU1204 400mm for a laser Z, 2kg. overkill?"
  task: check
  answers: {screw: SFU1204, shaft_length: 400, moving_mass: 2, axis: z}
- say: "have 32mm x 10mm pitch screw, 2400 between centres, fixed/floating, want 20m/min. too fast?"
  task: check
  answers: {screw: {diameter: 32, lead: 10}, support_span: 2400, mounting: fixed-supported, max_speed: 333.33}
- say: "When should I relube? 2010 screw, horizontal, one shift, clean shop"
  task: maintain
  answers: {screw: "2010", orientation: horizontal, hours_per_day: 8, environment: clean}
- say: "what does the 05 in 1605 mean"
  task: parts
  answers: {screw: "1605"}
- say: "why preload a nut?"
  terms: [preload]
  missed: [terms.preload]
- say: "speed's more like 20 m/min actually"
  context: {task: select, answers: {max_speed: 250}}
  answers: {max_speed: 333.33}
- say: "I'm designing a small gantry mill. Moving mass on Y is about 55 kg, 650 mm of travel, aiming for 8000 mm/min. What size ballscrew makes sense?"
  task: select
  answers: {application: milling_machine, moving_mass: 55, stroke: 650, max_speed: 133.33, axis: y}
- say: "need ballscrew for z axis lifting 30lb spindle, 8 inch travel, 100ipm"
  task: select
  answers: {orientation: vertical, moving_mass: 13.608, stroke: 203.2, max_speed: 42.333, axis: z}
- say: "Can I use a 1610 at 1.2 m with a stepper at 900 rpm or will it whip?"
  task: check
  answers: {screw: "1610", motor_type: stepper, motor_max_speed: 900}
  doubts: [support_span]
- say: "horizontal, 1200 kg, 2 m, 30 m/min, ±0.02, 20000 h"
  task: select
  answers: {orientation: horizontal, moving_mass: 1200, stroke: 2000, max_speed: 500, positioning_accuracy: 0.02,
    target_life: 20000}
- say: "Is 20 mm dia with 10 mm lead ok for 250kg vertical?"
  task: check
  answers: {screw: {diameter: 20, lead: 10}, moving_mass: 250, orientation: vertical}
- say: "What grease and how often for the 2005 screws on my mill? It runs about 3 hours a day."
  task: maintain
  answers: {screw: "2005", lubrication: grease, application: milling_machine, hours_per_day: 3}
- say: "looking to replace worn leadscrews on a 12x36 lathe with ballscrews, carriage about 40kg"
  task: select
  answers: {application: lathe, moving_mass: 40}
- say: "I'm stuck choosing, hoping for low backlash, 15kg, 400mm stroke"
  task: select
  answers: {moving_mass: 15, stroke: 400}
- say: "What ball screw should I get for a 900mm X axis moving around 25kg at up to 5000mm/min?"
  task: select
  answers: {moving_mass: 25, max_speed: 83.333, stroke: 900, axis: x}
- say: "Vertical lift for 75 kg, travel 1.1 m, 0.2 m/s, positioning within 0.5 mm. Recommendations?"
  task: select
  answers: {orientation: vertical, moving_mass: 75, stroke: 1100, max_speed: 200, positioning_accuracy: 0.5}
- say: "doing a cnc conversion on a mini lathe, 14 inches Z travel, 60 ipm is plenty"
  task: select
  answers: {application: lathe, stroke: 355.6, max_speed: 25.4, axis: z}
- say: "Is an SFU2010 going to be OK at 2500 rpm with 1400 mm between the bearings, fixed-supported?"
  task: check
  answers: {screw: SFU2010, support_span: 1400, mounting: fixed-supported, max_speed: 416.7}
- say: "got a 5/8\" ballscrew with .2\" lead, can it push 300 lbf?"
  task: check
  answers: {screw: {diameter: 15.875, lead: 5.08}, cutting_force: 1334.5}
- say: "How often should the 3205 in our grinder be lubricated? Single shift, oil."
  task: maintain
  answers: {screw: "3205", hours_per_day: 8, lubrication: oil}
- say: "what does C7 mean on a ballscrew"
  terms: [accuracy_grade]
- say: "what happens if I go to 2000 rpm"
  context: {task: select, answers: {motor_max_speed: 3000}}
  answers: {motor_max_speed: 2000}
  what_if: true
- say: "my mistake, the table is 45 kg"
  context: {task: select, answers: {moving_mass: 54}}
  answers: {moving_mass: 45}
- say: "Looking for advice on ballscrew size for a 1.3m gantry axis, 40kg, want 12m/min with NEMA34 steppers"
  task: select
  answers: {moving_mass: 40, max_speed: 200, motor_type: stepper, motor_frame: nema34}
  doubts: [stroke]
- say: "need to raise a 500 lb platform 24 inches, speed 30 ipm, what screw"
  task: select
  answers: {orientation: vertical, moving_mass: 226.8, stroke: 609.6, max_speed: 12.7}
- say: "horizontal test stand, load 150kg, stroke 750mm, 400mm/s, ramp 0.2s, 6 cycles a minute, life 15000 hours"
  task: select
  answers: {orientation: horizontal, moving_mass: 150, stroke: 750, max_speed: 400, ramp_time: 0.2, cycles_per_minute: 6, target_life: 15000}
- say: "will 1605 be fine for a 20kg Z with 300mm travel?"
  task: check
  answers: {screw: "1605", moving_mass: 20, stroke: 300, axis: z}
- say: "Checking a DFU3210: 2.1 m span, both ends fixed, 24 m/min, 600 kg"
  task: check
  answers: {screw: DFU3210, support_span: 2100, mounting: fixed-fixed, max_speed: 400, moving_mass: 600}
- say: "set up a lube schedule for a 20mm screw, grease, 10 hours per day"
  task: maintain
  answers: {screw: {diameter: 20}, lubrication: grease, hours_per_day: 10}
- say: "what's a fixed-supported mounting?"
  terms: [mounting]
- say: "and if it's vertical?"
  context: {task: select, answers: {orientation: horizontal}}
  answers: {orientation: vertical}
  what_if: true
- say: "Which ballscrews for a 600x900 router? Gantry is 18 kg and I'd be happy with 6 m/min."
  task: select
  answers: {application: router, moving_mass: 18, max_speed: 100}
- say: "vertical Z, 22 lb spindle assembly, 6\" stroke, 120 ipm. what lead do you recommend"
  task: select
  answers: {orientation: vertical, moving_mass: 9.979, stroke: 152.4, max_speed: 50.8, axis: z}
- say: "I need to position a 400 kg fixture to 0.02 mm over 1.6 m at 18 m/min."
  task: select
  answers: {moving_mass: 400, positioning_accuracy: 0.02, stroke: 1600, max_speed: 300}
  missed: [positioning_accuracy]
- say: "is a 2005 too thin for 1.5m unsupported at 1200rpm"
  task: check
  answers: {screw: '2005', support_span: 1500, max_speed: 100}
- say: "Please verify a 40x10 ground screw, fixed-fixed, span 1300 mm, table 1900 kg"
  task: check
  answers: {screw: {diameter: 40, lead: 10, process: ground}, mounting: fixed-fixed, support_span: 1300, moving_mass: 1900}
- say: "How do I maintain 1610 screws in a dusty woodshop?"
  task: maintain
  answers: {screw: "1610", environment: dusty}
- say: "what is meant by lead accuracy"
  terms: [accuracy_grade]
- say: "actually make it 30 m/min"
  context: {task: select, answers: {max_speed: 250}}
  answers: {max_speed: 500}
- say: "Which screw would you pick for a horizontal axis: 65kg, 1100mm stroke, 0.5m/s, 0.1mm accuracy?"
  task: select
  answers: {orientation: horizontal, moving_mass: 65, stroke: 1100, max_speed: 500, positioning_accuracy: 0.1}
- say: "plasma table build, 5 ft travel, 30 lb gantry, 800 ipm, stepper"
  task: select
  answers: {application: plasma_cutter, stroke: 1524, moving_mass: 13.608, max_speed: 338.67, motor_type: stepper}
- say: "Can a 1204 carry a 10 kg head vertically?"
  task: check
  answers: {screw: "1204", moving_mass: 10, orientation: vertical}
- say: "2505, 1000mm between supports, fixed-free. max rpm?"
  task: check
  answers: {screw: "2505", support_span: 1000, mounting: fixed-free}
- say: "Need a greasing schedule for 32mm screws, machine runs 20 hours a day"
  task: maintain
  answers: {screw: {diameter: 32}, lubrication: grease, hours_per_day: 20}
- say: "what's the difference between Ca and C0a"
  terms: [dynamic_load_rating, static_load_rating]
