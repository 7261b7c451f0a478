# Model-written and model-labelled. ../test_messages.py describes the keys.
- say: "I need it good to about a tenth of a mm"
  context: {task: select}
  answers: {positioning_accuracy: 0.1}
- say: "we push 12 kN for the last 5 mm of a 150 mm stroke at 10 mm/s, approach at 100 mm/s"
  context: {task: select}
  answers: {cutting_force: 12000, stroke: 150, cutting_speed: 10, max_speed: 100}
- say: "motor is belted 2 to 1"
  context: {task: select}
  answers: {gear_ratio: 2}
- say: "bearings will be 1350 apart, screw 1450 overall"
  context: {task: select}
  answers: {support_span: 1350, shaft_length: 1450}
- say: "I have a Hiwin 25 mm, 10 lead, ground C3 double nut"
  context: {task: select}
  answers: {screw: {maker: HIWIN, diameter: 25, lead: 10, process: ground, grade: C3, nut: double}}
- say: "压装力3吨，行程200，快下100mm/s，压装5mm/s"
  context: {task: select}
  answers: {cutting_force: 29420.0, stroke: 200, max_speed: 100, cutting_speed: 5}
- say: "电机和丝杆之间用同步带2比1减速"
  context: {task: select}
  answers: {gear_ratio: 2}
- say: "900 cycles an hour, 35 kg lifted 150 mm."
  task: select
  answers: {cycles_per_minute: 15, moving_mass: 35, orientation: vertical, stroke: 150}
- say: "Our band saw feed is 2 m long travel, pushes 1.5 kN while sawing at 100 mm/min, returns at 6 m/min."
  task: select
  answers: {stroke: 2000, cutting_force: 1500, cutting_speed: 1.6667, max_speed: 100}
- say: "The table's 180 kg bare and we load it with up to 400 kg of steel. 850 X travel."
  task: select
  answers: {moving_mass: 580, stroke: 850, axis: x}
- say: "I have a 2.4 m long 25 mm screw with 25 mm lead, floating far end, want 30 m/min. Whip?"
  task: check
  answers: {shaft_length: 2400, screw: {diameter: 25, lead: 25}, max_speed: 500}
- say: "Would an SFU2505 hold up a 400 kg lift table without buckling? Fully extended it's 900 mm from the bearing."
  task: check
  answers: {screw: SFU2505, moving_mass: 400, orientation: vertical, buckling_length: 900}
- say: "Motor has a 14 mm shaft and a 2 Nm brake. Z is 80 kg on a 2005. Will it hold?"
  task: check
  answers: {motor_shaft_diameter: 14, brake_torque: 2, axis: z, moving_mass: 80, screw: '2005'}
- say: "We need ±5 µm over 400 mm with a Heidenhain scale closing the loop. 30 kg granite stage."
  task: select
  answers: {positioning_accuracy: 0.005, stroke: 400, compensation: linear_scale, moving_mass: 30}
- say: "Runs in a freezer at minus 25, 50 kg, 1 m stroke, 200 mm/s."
  task: select
  answers: {temperature: -25, moving_mass: 50, stroke: 1000, max_speed: 200}
- say: "Customer first asked for 500 mm, now it's 750 mm stroke. 20 kg and 300 mm/s are unchanged."
  task: select
  answers: {stroke: 750, moving_mass: 20, max_speed: 300}
- say: "thinking 2010 for x and y and 1605 for z. gantry 30kg"
  task: check
  answers: {moving_mass: 30}
- say: "Supports are 980 apart and the thread is 900 long, BK15 on the motor side and nothing on the other. 2005."
  task: check
  answers: {support_span: 980, thread_length: 900, support_unit: BK15, mounting: fixed-free, screw: '2005'}
- say: "The screw will sit at about 60 degrees C next to the heated platen. 25 kg, 200 mm stroke."
  task: select
  answers: {temperature: 60, moving_mass: 25, stroke: 200}
- say: "台達400W伺服，經過1:3減速機接螺桿，導程10，要抬120公斤。"
  task: select
  answers: {motor_rated_power: 400, motor_type: servo, gear_ratio: 3, lead: 10, orientation: vertical, moving_mass: 120}
- say: "工况：强力切削6000N、60r/min占10%，一般切削3500N、80r/min占30%，精切2000N、100r/min占50%，快进500N、1500r/min占10%。"
  answers: {duty: [{load: 6000, speed: 60, share: 10}, {load: 3500, speed: 80, share: 30}, {load: 2000, speed: 100, share: 50},
      {load: 500, speed: 1500, share: 10}]}
- say: "载荷分别为3000、1500、500N，对应转速100、500、1200rpm，时间占比20%、50%、30%，求当量载荷。"
  answers: {duty: [{load: 3000, speed: 100, share: 20}, {load: 1500, speed: 500, share: 50}, {load: 500, speed: 1200,
        share: 30}]}
- say: "之前用1605太慢了，想换个快的，龙门22公斤，行程800，目标每分钟10米。"
  task: select
  answers: {moving_mass: 22, stroke: 800, max_speed: 166.67}
- say: "滑台自重8kg，上面放20kg的料，斜着装，和水平面成30度。"
  task: select
  answers: {moving_mass: 28, orientation: 30}
- say: "每小时600次，每次走150mm，推50公斤。"
  task: select
  answers: {cycles_per_minute: 10, stroke: 150, moving_mass: 50}
- say: "Beamline slit stage. Mass is under 5 kg, travel ±25 mm, resolution 0.5 µm, UHV."
  task: select
  answers: {moving_mass: 5, stroke: 50, resolution: 0.0005, environment: vacuum}
- say: "Purchasing found a cheaper screw, 25 mm with 5 lead, dynamic rating 1,250 kgf. Our average load is 180 kgf at 900 rpm. Does it make 10,000 hours?"
  task: check
  answers: {screw: {diameter: 25, lead: 5, ca: 12258.0}, duty: [{load: 1765.2, speed: 900, share: 100}], target_life: 10000}
- say: "We run an SFU3210 at 25 m/min, 1.9 m between the blocks, BK25 each end. It's been fine for a year but the auditor wants numbers."
  task: check
  answers: {screw: SFU3210, max_speed: 416.67, support_span: 1900, mounting: fixed-fixed, support_unit: BK25}
- say: "Shake table for a 100 kg model, ±75 mm, 0.5 m/s, 1.5 g."
  task: select
  answers: {moving_mass: 100, stroke: 150, max_speed: 500, acceleration: 14710.0}
- say: "We use Kluber Isoflex NBU 15 on the spindles, can it go on the ballscrews too? 32x12, 40 m/min."
  task: maintain
  answers: {product: Kluber Isoflex NBU 15, screw: {diameter: 32, lead: 12}, max_speed: 666.67}
- say: "現有一支PMI的螺桿，外徑32導程20，C5研磨，長1400，固定-支持，想跑40m/min會不會超過危險轉速？"
  task: check
  answers: {screw: {maker: PMI, diameter: 32, lead: 20, grade: C5, process: ground}, shaft_length: 1400, mounting: fixed-supported,
    max_speed: 666.67}
- say: "機台一天開10個鐘頭，週休二日，螺桿是R25-10，上次打油是2026/5/20，下次什麼時候？"
  task: maintain
  answers: {hours_per_day: 10, days_per_week: 5, screw: {diameter: 25, lead: 10}, last_service: '2026-05-20'}
- say: "Rack and pinion or ball screw for anything over 2 m, in general?"
  task: select
- say: "Dear sir, load is 2 ton, lifting height 1500mm, lifting speed 1 m/min, pls suggest suitable size."
  task: select
  answers: {moving_mass: 2000, orientation: vertical, stroke: 1500, max_speed: 16.667}
- say: "Accuracy: 20 microns. Backlash: none. Load: 50 kg. Length of travel: 600."
  task: select
  answers: {positioning_accuracy: 0.02, max_backlash: 0, moving_mass: 50, stroke: 600}
- say: "Two 1610s, one each side, drive a 50 kg gantry at 10 m/min with 1300 between the bearings. OK?"
  task: check
  answers: {screw: '1610', moving_mass: 50, max_speed: 166.67, support_span: 1300}
- say: "The nut carries 3 kN for 10 s at 300 rpm, then 1 kN for 20 s at 900 rpm. C is 20 kN. Life?"
  task: check
  answers: {duty: [{load: 3000, speed: 300, share: 10 s}, {load: 1000, speed: 900, share: 20 s}], screw: {ca: 20000}}
- say: "Encoder is 10000 counts/rev, servo direct on a 2010."
  answers: {motor_steps_per_turn: 10000, motor_type: servo, screw: '2010'}
- say: "We pretension the screw to 4 kN. It's 40 mm, 10 lead, fixed-fixed, warms about 3 °C."
  answers: {pretension: 4000, screw: {diameter: 40, lead: 10}, mounting: fixed-fixed, temperature_rise: 3}
- say: "負載大約三十公斤，行程六百，速度每秒兩百，水平擺，精度五條。"
  task: select
  answers: {moving_mass: 30, stroke: 600, max_speed: 200, orientation: horizontal, positioning_accuracy: 0.05}
- say: "Stage for a 4 lb microscope head, needs 4 inches of travel and steps no bigger than a tenth of a thou."
  task: select
  answers: {moving_mass: 1.8144, stroke: 101.6, resolution: 0.00254}
- say: "Is the SFU1204 going to wear out quickly carrying 25 kg vertically, 8 hours a day, 10 trips a minute of 200 mm?"
  task: check
  answers: {screw: SFU1204, moving_mass: 25, orientation: vertical, hours_per_day: 8, cycles_per_minute: 10, stroke: 200}
- say: "The motor is a Leadshine 3 Nm closed loop, 5 A, on 48 volts, 16 microsteps. With a 2005 and a 60 kg head, how quick can Z go?"
  task: check
  answers: {motor_holding_torque: 3, supply_voltage: 48, microsteps: 16, screw: '2005', moving_mass: 60, axis: z}
- say: "Q4: A ball screw with a basic dynamic load rating of 25 kN carries a constant 5 kN at 500 rev/min. Find its life in hours."
  task: check
  answers: {screw: {ca: 25000}, duty: [{load: 5000, speed: 500, share: 100}]}
- say: "I need the positioning to be better than 50 microns over the whole metre of travel. Load is light, 3 kg."
  task: select
  answers: {positioning_accuracy: 0.05, stroke: 1000, moving_mass: 3}
- say: "Our plasma runs one shift Monday to Saturday, screws are 25 x 25 and there's a lot of metal dust. What greasing interval?"
  task: maintain
  answers: {application: plasma_cutter, hours_per_day: 8, working_days: [mon, tue, wed, thu, fri, sat], days_per_week: 6,
    screw: {diameter: 25, lead: 25}, environment: dusty, lubrication: grease}
- say: "Greased it on 2026-08-14 with Alvania S2. It runs 4 hours daily. When next? SFU1605."
  task: maintain
  answers: {lubrication: grease, last_service: '2026-08-14', product: Alvania S2, hours_per_day: 4, screw: SFU1605}
- say: "设备上原装的是THK的，直径25，导程20，两端轴承距离1米3，现在转速2500，想知道离临界转速还有多远。"
  task: check
  answers: {screw: {maker: THK, diameter: 25, lead: 20}, support_span: 1300, max_speed: 833.33}
- say: "粗车时轴向力2500N转速50，占30%；精车800N转速100，占50%；快进200N转速1000，占20%。"
  answers: {duty: [{load: 2500, speed: 50, share: 30}, {load: 800, speed: 100, share: 50}, {load: 200, speed: 1000, share: 20}]}
- say: "丝杆水平装，上面驮着50公斤，来回跑800的距离，速度不要求。"
  task: select
  answers: {orientation: horizontal, moving_mass: 50, stroke: 800}
- say: "Give me a 12 month greasing plan starting 2027-01-04 for a 2510, we work Mon, Wed and Fri."
  task: maintain
  answers: {plan_length: 12, lubrication: grease, start_date: '2027-01-04', screw: '2510', working_days: [mon, wed, fri]}
- say: "Can I machine the ends myself on my lathe?"
- say: "負載30公斤，走1米2。"
  task: select
  answers: {moving_mass: 30, stroke: 1200}
- say: "Ends are fixed and simply supported, and the servo's rotor is 1.1e-4 kg m2"
  answers: {mounting: fixed-supported, motor_type: servo, motor_inertia: 0.00011}
- say: "can I put Mobilux EP 2 in the nut? we work Monday to Thursday"
  task: maintain
  answers: {product: Mobilux EP 2, grease_grade: "2", lubrication: grease, working_days: [mon, tue, wed, thu]}
- say: "TBI please, for 40 kg over a 500 stroke. which screw?"
  task: select
  answers: {makers: [TBI-MOTION], moving_mass: 40, stroke: 500}
- say: "Up a 20 degree ramp, 60 kg, 900 travel. Which screw?"
  task: select
  answers: {orientation: 20, moving_mass: 60, stroke: 900}
- say: "A 2505 with 950 mm from the nut to the fixed bearing. Will it buckle under 4 kN?"
  task: check
  answers: {screw: '2505', buckling_length: 950, cutting_force: 4000}
- say: "1204 or 1605 for the X on a router?"
  task: select
  answers: {axis: x, application: router}
- say: "The head is 20 kg, travel 200, and I feed 5 microns at a time. Which screw?"
  task: select
  answers: {moving_mass: 20, stroke: 200, resolution: 0.005}
- say: "The hatch is 30 kg and opens 450 mm. Which screw?"
  task: select
  answers: {moving_mass: 30, stroke: 450}
- say: "切割速度1.5米每分，空程18米每分，横梁120公斤，行程2米，选型"
  task: select
  answers: {cutting_speed: 25, max_speed: 300, moving_mass: 120, stroke: 2000}
- say: "Servo of 400 W, 1.27 Nm, 3000 rated and 5000 max. Check a 1610 with 20 kg."
  task: check
  answers: {motor_type: servo, motor_rated_power: 400, motor_rated_torque: 1.27, motor_rated_speed: 3000, motor_max_speed: 5000,
    screw: '1610', moving_mass: 20}
- say: "Backlash has to be zero. 8 kg, 200 travel. Which screw?"
  task: select
  answers: {max_backlash: 0, moving_mass: 8, stroke: 200}
- say: "No more than a thou of backlash, 50 lb table, 12\" travel. Which screw?"
  task: select
  answers: {max_backlash: 0.0254, moving_mass: 22.68, stroke: 304.8}
- say: "What top rpm for an SFU2505 that is 1.8 m long?"
  task: check
  answers: {screw: SFU2505, shaft_length: 1800}
- say: "SFU1204, 450 mm, for 300 travel and 6 kg. OK?"
  task: check
  answers: {screw: SFU1204, shaft_length: 450, stroke: 300, moving_mass: 6}
- say: "Would a 5/8 inch, 0.2 inch lead ballscrew be alright at 40 inches between supports?"
  task: check
  answers: {screw: {diameter: 15.875, lead: 5.08}, support_span: 1016}
- say: "A 0.75\" dia, 1/2\" lead screw with 200 lb on it. Is it enough?"
  task: check
  answers: {screw: {diameter: 19.05, lead: 12.7}, moving_mass: 90.718}
- say: "Will a 1 Nm brake hold 80 kg hanging on a 2005?"
  task: check
  answers: {brake_torque: 1, moving_mass: 80, orientation: vertical, screw: '2005'}
- say: "A new head takes the carriage from 15 to 24 kg. Is the 1610 still OK?"
  task: check
  answers: {moving_mass: 24, screw: '1610'}
- say: "I said 30 kg before but the gantry is 44 kg. 900 travel. Which screw?"
  task: select
  answers: {moving_mass: 44, stroke: 900}
- say: "It's set to 1500 mm/min and I want to go to 4000 with 300 mm/s² accel. Is the 1605 OK?"
  task: check
  answers: {max_speed: 66.667, acceleration: 300, screw: '1605'}
- say: "Is a Misumi BSS1210 OK for 9 kg?"
  task: check
  answers: {screw: BSS1210, moving_mass: 9}
- say: "The screw, which is a 2510, moves 90 kg. What torque do I need?"
  task: check
  answers: {screw: '2510', moving_mass: 90}
- say: "The table weighs 2 kN and the workpiece 1 kN. Travel 600. Which screw?"
  task: select
  answers: {moving_mass: 305.91, stroke: 600}
- say: "The bearing is rated 18 kN dynamic, max axial 22 kN. Will it outlast the 2505?"
  task: check
  answers: {support_ca: 18000, support_max_load: 22000, screw: '2505'}
- say: "It needs 60 N to slide it. Is a 1204 OK with 300 oz steppers?"
  task: check
  answers: {guide_drag: 60, screw: '1204', motor_holding_torque: 2.1185, motor_type: stepper}
- say: "Punch head, 12 kg, 90 mm stroke, 30 holes a minute. Which screw?"
  task: select
  answers: {moving_mass: 12, stroke: 90, cycles_per_minute: 30}
- say: "A 3 t on Turcite saddle, 1200 travel. Which screw?"
  task: select
  answers: {moving_mass: 3000, guides: sliding, stroke: 1200}
- say: "丝杠Ca=20kN，轴向载荷从800N线性增加到4000N，转速250r/min，寿命多少？"
  task: check
  answers: {screw: {ca: 20000}, duty: [{load: 800, end_load: 4000, speed: 250, share: 100}]}
- say: "负载30kg，行程800，0.1秒到300mm/s，直径和导程选多少合适？"
  task: select
  answers: {moving_mass: 30, stroke: 800, ramp_time: 0.1, max_speed: 300}
- say: "竖直顶60kg，行程100，螺母附近70度，请推荐丝杠"
  task: select
  answers: {orientation: vertical, moving_mass: 60, stroke: 100, temperature: 70}
- say: "我选的丝杠直径25、导程5，跨距800，帮忙校核"
  task: check
  answers: {screw: {diameter: 25, lead: 5}, support_span: 800}
- say: "抓手3kg加工件5kg，行程400，选型"
  task: select
  answers: {moving_mass: 8, stroke: 400}
- say: "Door tester. 800 N, 180 mm, 12 times a minute. Which screw?"
  task: select
  answers: {cutting_force: 800, stroke: 180, cycles_per_minute: 12}
- say: "The stepper's knee is at 500 rpm. Is a 1610 OK for 200 mm/s?"
  task: check
  answers: {motor_type: stepper, motor_corner_speed: 500, screw: '1610', max_speed: 200}
- say: "厂商把2505换成了2005，负载90kg，2005行吗？"
  task: check
  answers: {screw: '2005', moving_mass: 90}
- say: "Fixed-supported falls short, so say I go fixed-fixed. Is the 2505 OK then?"
  task: check
  answers: {mounting: fixed-fixed, screw: '2505'}
- say: "Quoted a rolled 16x16, 500 stroke, 10 kg. Is it enough?"
  task: check
  answers: {screw: {process: rolled, diameter: 16, lead: 16}, stroke: 500, moving_mass: 10}
- say: "We stretch the 3210 with 4 kN between fixed ends, on WBK25DF units. OK for a 2 K rise?"
  task: check
  answers: {screw: '3210', pretension: 4000, mounting: fixed-fixed, support_unit: WBK25DF, temperature_rise: 2}
- say: "0.75 x 0.200 ballscrew, 28 inches between the bearings. Good for 120 ipm?"
  task: check
  answers: {screw: {diameter: 19.05, lead: 5.08}, support_span: 711.2, max_speed: 50.8}
- say: "It lowers a 35 kg basket 600 mm. Which screw?"
  task: select
  answers: {orientation: vertical, moving_mass: 35, stroke: 600}
- say: "I measured 35 N to pull the 50 kg carriage. 900 travel. Which screw?"
  task: select
  answers: {guide_drag: 35, moving_mass: 50, stroke: 900}
- say: "切削占行程的三成，切削力900N，台面150kg，行程500，选型"
  task: select
  answers: {cutting_share: 30, cutting_force: 900, moving_mass: 150, stroke: 500}
- say: "2510丝杠，想把快移从15提到20米，吃得消吗？"
  task: check
  answers: {screw: '2510', max_speed: 333.33}
- say: "2010的丝杆，跨距1200，跑0.8m/s，甩不甩？"
  task: check
  answers: {screw: '2010', support_span: 1200, max_speed: 800}
- say: "The stop takes a knock from each board, so fw is 2. 40 kg, 800 stroke, 150 mm/s."
  task: select
  answers: {load_factor: 2, moving_mass: 40, stroke: 800, max_speed: 150}
- say: "Specimen lift, 15 kg, 300 travel. Which screw?"
  task: select
  answers: {orientation: vertical, moving_mass: 15, stroke: 300}
- say: "A 12 or a 16 mm screw for 10 kg over 400 travel?"
  task: select
  answers: {moving_mass: 10, stroke: 400}
  doubts: [screw.diameter]
- say: "mass (kg): 30, stroke (mm): 500, speed (m/min): 9"
  task: select
  answers: {moving_mass: 30, stroke: 500, max_speed: 150}
- say: "质量(kg):18 行程(mm):350 速度 12(m/min)"
  task: select
  answers: {moving_mass: 18, stroke: 350, max_speed: 200}
- say: "The stations are 380 mm apart. 14 kg, 250 mm/s. Which screw?"
  task: select
  answers: {stroke: 380, moving_mass: 14, max_speed: 250}
- say: "Z needs 6 inches and the head is 18 lb. Which screw?"
  task: select
  answers: {axis: z, stroke: 152.4, moving_mass: 8.1647}
