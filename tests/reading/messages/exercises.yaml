# Model-written after the manner of public forum questions and coursework, and model-labelled.
# ../test_messages.py describes the keys.
- say: "某工作台用直流电机经丝杠螺母驱动，电机轴的转动惯量Jm=4×10-4kg·m2，工作台的质量m=50kg，丝杠导程t=5mm，齿轮减速比为i=5。求折算到电机轴上的总转动惯量。"
  task: check
  answers: {motor_inertia: 0.0004, moving_mass: 50, screw: {lead: 5}, gear_ratio: 5}
- say: "数控机床伺服进给系统，工作台及刀架质量m=600kg，滚珠丝杠d=50mm，导程L0=8mm，丝杠长度L=1840mm，齿宽b=25mm，试求负载折算到电机轴上的等效转动惯量"
  task: check
  answers: {motor_type: servo, moving_mass: 600, screw: {diameter: 50, lead: 8}, shaft_length: 1840}
- say: "试设计一数控机床工作台进给用滚珠丝杠副。已知平均工作载荷Fm=3800N，丝杠工作长度l=1.2m，平均转速nm=100r/min，使用寿命Lh=15000h，滚道硬度58HRC，传动精度要求±0.03mm。"
  task: select
  answers: {duty: [{load: 3800, speed: 100, share: 100}], target_life: 15000, hardness: 58, positioning_accuracy: 0.03,
    support_span: 1200}
- say: "设计供立式数控铣床用的XY工作台，X、Y方向的定位精度均为±0.01mm，夹具与工件质量M=30kg，工作台空载最快移动速度为3m/min，工作台进给最快移动速度为0.4m/min，立铣刀的最大直径d=20mm，最大铣削宽度20mm"
  task: select
  answers: {application: milling_machine, positioning_accuracy: 0.01, moving_mass: 30, max_speed: 50, cutting_speed: 6.667}
- say: "有一道题不会做：三相步进电机步距角1.5°，滚珠丝杠的基本导程l0=6mm，脉冲当量δ为0.005mm/脉冲，求减速比"
  task: check
  answers: {motor_type: stepper, motor_steps_per_turn: 240, screw: {lead: 6}, resolution: 0.005}
- say: "C6140车床数控改造，纵向溜板及刀架重量800N，快进速度2m/min，切削进给速度0.5m/min，启动加速时间30ms，运转系数取1.2，寿命15000小时，纵向丝杠怎么选？"
  task: select
  answers: {application: lathe, moving_mass: 81.58, max_speed: 33.33, cutting_speed: 8.333, ramp_time: 0.03, load_factor: 1.2,
    target_life: 15000}
- say: "工作台重量W1=5000N，工件及夹具最大重量W2=3000N，工作台最大行程1000mm，导轨动摩擦系数μ=0.1，快速进给速度Vmax=15m/min，定位精度20μm/300mm，要求寿命20000小时（两班制工作十年），选滚珠丝杠"
  task: select
  answers: {moving_mass: 815.8, stroke: 1000, friction_coefficient: 0.1, max_speed: 250, target_life: 20000, hours_per_day: 16}
- say: "丝杠转速1500转，导程10，水平推200公斤，要多大的伺服电机？"
  task: check
  answers: {max_speed: 250, screw: {lead: 10}, orientation: horizontal, moving_mass: 200, motor_type: servo}
- say: "想用上银R25-10T4-FSI，垂直提升80kg，行程600，配750W伺服3000转，行不行"
  task: check
  answers: {screw: R25-10T4-FSI, orientation: vertical, moving_mass: 80, stroke: 600, motor_rated_power: 750, motor_type: servo,
    motor_max_speed: 3000}
- say: "57步进电机2.2牛米，24V供电，16细分，带1605丝杆能推动多重的东西"
  task: check
  answers: {motor_type: stepper, motor_holding_torque: 2.2, screw: '1605', motor_frame: nema23, supply_voltage: 24, microsteps: 16}
- say: "請問銀泰的滾珠螺桿，負載120kg，水平，行程800mm，速度500mm/s，該選哪一支？"
  task: select
  answers: {makers: [PMI], moving_mass: 120, orientation: horizontal, stroke: 800, max_speed: 500}
- say: "轴向载荷5000N，丝杠转速300r/min，额定动载荷25kN，载荷系数1.2，寿命是多少小时？"
  task: check
  answers: {duty: [{load: 5000, speed: 300, share: 100}], screw: {ca: 25000}, load_factor: 1.2}
- say: "I'm building a D-bot style printer with a big bed, lifted by three 1204 ball screws off one belt. Bed is about 7Kg. Thinking of a 2.8A nema 23 on 24 volts, does that seem silly?"
  task: check
  answers: {application: printer_3d, screw: '1204', moving_mass: 7, motor_type: stepper, orientation: vertical, motor_rated_current: 2.8,
    motor_frame: nema23, supply_voltage: 24}
- say: "The screw on my Z is 1/2\" diameter with 5 TPI and the motor is a 425 oz-in stepper. My router is a heavy 2HP one. How much weight can it lift?"
  task: check
  answers: {screw: {diameter: 12.7, lead: 5.08}, motor_holding_torque: 3.001, motor_type: stepper, application: router,
    orientation: vertical, axis: z}
- say: "RF45 conversion, dovetail ways, the head weighs about 80 lbs. 5 TPI ballscrew with a 2:1 timing belt reduction. Will a 570 oz-in NEMA 23 do or should I go NEMA 34?"
  task: check
  answers: {application: milling_machine, guides: sliding, moving_mass: 36.29, screw: {lead: 5.08}, gear_ratio: 2, motor_holding_torque: 4.025,
    motor_type: stepper}
- say: "Planning an aluminium router with 1250 x 750 cutting area. The long axis has two 1500mm 1610s, driven by 3.1Nm steppers at 68V. I'd like 10m/min rapids and to cut at 4m/min. Am I going to get whip?"
  task: check
  answers: {application: router, screw: '1610', shaft_length: 1500, motor_holding_torque: 3.1, motor_type: stepper, max_speed: 166.67,
    cutting_speed: 66.67, supply_voltage: 68}
- say: "I need to push 500 N at 100 mm/s with a 5 mm lead ball screw, 90% efficient. What motor torque and rpm is that?"
  task: check
  answers: {cutting_force: 500, max_speed: 100, screw: {lead: 5}, efficiency: 0.9}
- say: "what torque lifts 100 kg on a 10 mm lead?"
  task: check
  answers: {orientation: vertical, moving_mass: 100, screw: {lead: 10}}
- say: "The screw will spin at 1200 rpm, it's a 2005, 1100 mm between the bearings, BK15 and BF15. OK for whip?"
  task: check
  answers: {screw: '2005', max_speed: 100, support_span: 1100, mounting: fixed-supported, support_unit: BK15}
- say: "Going from belts to ballscrews on a plasma table, gantry is 25 kg and 2.4 m travel. Max feed while cutting is 6000 mm/min, rapids 15000. What diameter should I get?"
  task: select
  answers: {application: plasma_cutter, moving_mass: 25, stroke: 2400, cutting_speed: 100, max_speed: 250}
- say: "Test rig for compressing springs, up to 2 kN over 150 mm at 5 mm/s. I have a 400 W servo rated 1.27 Nm with a 5:1 gearbox. Which ball screw?"
  task: select
  answers: {cutting_force: 2000, stroke: 150, max_speed: 5, motor_rated_power: 400, motor_type: servo, motor_rated_torque: 1.27,
    gear_ratio: 5}
- say: "Is a ballscrew overkill for a 3D printer Z axis? People say lead screws give less banding."
  answers: {application: printer_3d, axis: z}
- say: "Do I need a brake on my mill's Z if I switch to ballscrews, or will the head drop when the power is off?"
  answers: {application: milling_machine, axis: z}
- say: "What's the best way to get the balls back in a ballnut if they fall out? I need to flip it round."
- say: "Should I preload the angular contact bearings on my ballscrew, and how tight should the lock nut be?"
- say: "I have a Tormach with one-shot oiler, can I run way oil in the ball screws or do they need something else?"
  task: maintain
  answers: {application: milling_machine, lubrication: oil}
- say: "the nut has no grease nipple, how do I lube it"
  task: maintain
- say: "can I use 3-in-1 oil on my 1605"
  task: maintain
  answers: {screw: '1605'}
- say: "雕刻机丝杆平时用什么油保养？木屑很多，一天开六个小时"
  task: maintain
  answers: {application: router, environment: dusty, hours_per_day: 6}
- say: "I need a short, oversize nut bracket for my lathe's ballscrew, where do people get them?"
  answers: {application: lathe}
- say: "滚珠丝杠和梯形丝杠哪个噪音大？会不会自己掉下来？"
- say: "Designing a Z stage to raise a 30 kg camera rig 400 mm in 4 seconds. Was going to use a 1605 and a 1.9 Nm NEMA 23 at 36V with 1/8 microstepping. Is that enough?"
  task: check
  answers: {orientation: vertical, moving_mass: 30, stroke: 400, screw: '1605', motor_holding_torque: 1.9, motor_type: stepper,
    motor_frame: nema23, supply_voltage: 36, microsteps: 8, axis: z}
- say: "Steel framed router, 1200x800 working area, gantry around 60kg on HGR20 rails. 2010 or 1610 for the long axis? Planning on 400W servos."
  task: select
  answers: {application: router, moving_mass: 60, guides: rolling, motor_type: servo, motor_rated_power: 400}
- say: "My motors have 1.8 deg steps and the ball screws are 8 mm/revolution. What steps per mm do I need at 16 microsteps?"
  task: check
  answers: {motor_steps_per_turn: 200, screw: {lead: 8}, microsteps: 16}
- say: "For a uni project I need a linear actuator that pushes 1.5 kN, travels 200 mm and does it in 10 s. How do I pick the ball screw and the motor?"
  task: select
  answers: {cutting_force: 1500, stroke: 200, max_speed: 20}
  missed: [max_speed]
- say: "How fast can I spin a 16mm ballscrew that's 1000mm long, BK12 at one end and BF12 at the other?"
  task: check
  answers: {screw: {diameter: 16}, shaft_length: 1000, support_unit: BK12, mounting: fixed-supported}
- say: "I'm converting a PM-25 and the kit comes with 1605 screws, double nuts, C7. Worth paying extra for C5?"
  task: check
  answers: {application: milling_machine, screw: '1605'}
  missed: [task]
- say: "Motion sim actuator, each corner carries 50 kg, 100 mm stroke at 250 mm/s. SFU1605 with a 750W 80ST servo, how long will the screw last?"
  task: check
  answers: {moving_mass: 50, stroke: 100, max_speed: 250, screw: SFU1605, motor_rated_power: 750, motor_type: servo}
- say: "The ball screw has a dynamic load rating of 7.6 kN and sees an average axial load of 900 N at 600 rpm. What's the L10 life?"
  task: check
  answers: {screw: {ca: 7600}, duty: [{load: 900, speed: 600, share: 100}]}
- say: "I want to swap the T8 lead screw on my printer's Z for a 1204 ballscrew. Will the 3 kg bed fall when the motors turn off?"
  task: check
  answers: {application: printer_3d, screw: '1204', moving_mass: 3, axis: z, orientation: vertical}
- say: "Mini lathe retrofit. There's only room for a nut 22 mm across under the cross slide, travel is 75 mm. What's the biggest screw that will fit?"
  task: select
  answers: {application: lathe, stroke: 75, max_nut_diameter: 22}
- say: "请教各位，垂直升降，负载300kg，速度100mm/s，行程800，丝杆打算用3210，伺服要多大功率？"
  task: check
  answers: {orientation: vertical, moving_mass: 300, max_speed: 100, stroke: 800, screw: '3210', motor_type: servo}
- say: "已知工作台重量G=3000N，最大轴向切削力Fa=1500N，导轨摩擦系数0.15，丝杠导程Ph=6mm，传动效率η=0.85，求驱动转矩"
  task: check
  answers: {moving_mass: 305.9, cutting_force: 1500, friction_coefficient: 0.15, screw: {lead: 6}, efficiency: 0.85}
- say: "某滚珠丝杠公称直径40mm，底径33.9mm，两端固定，支承间距1500mm，最高转速1000r/min，校核临界转速"
  task: check
  answers: {screw: {diameter: 40, root_diameter: 33.9}, mounting: fixed-fixed, support_span: 1500}
- say: "毕业设计做小型数控钻床，Z轴主轴箱25公斤，钻削力800N，行程200mm，快速移动4m/min，工进0.2m/min，丝杠怎么选型"
  task: select
  answers: {application: drilling_machine, moving_mass: 25, cutting_force: 800, stroke: 200, max_speed: 66.67, cutting_speed: 3.333,
    axis: z}
- say: "自己做的小雕刻機，X軸用1204螺桿配42步進，24V，跑每分鐘3米會不會失步？"
  task: check
  answers: {application: router, screw: '1204', motor_type: stepper, motor_frame: nema17, supply_voltage: 24, max_speed: 50,
    axis: x}
- say: "伺服压机要压5吨，行程150，压装速度10mm/s，空行程100mm/s，选多大的丝杠"
  task: select
  answers: {cutting_force: 49033, stroke: 150, cutting_speed: 10, max_speed: 100, motor_type: servo, application: press}
- say: "滚珠丝杠的预紧力一般取多少？双螺母垫片怎么调间隙？"
- say: "How do I align the ballscrew to the rails so that it doesn't bind at the ends?"
- say: "Why do ballscrews back drive when acme screws don't?"
- say: "My new ballscrews came covered in sticky oil. Should I wash that off and what grease goes in afterwards?"
  task: maintain
  answers: {lubrication: grease}
- say: "We run a VMC two shifts, five days a week, and the auto luber died. Can I grease the ballscrews by hand instead and how often?"
  task: maintain
  answers: {application: machining_center, hours_per_day: 16, days_per_week: 5, lubrication: grease}
- say: "First build here. Fixed gantry mill for aluminium, moving table about 45kg with the vise, 450mm of Y travel. I was looking at 2005 rolled screws and 4.5Nm closed loop steppers on a 60V supply. Would 8 m/min be realistic?"
  task: check
  answers: {application: milling_machine, moving_mass: 45, stroke: 450, screw: '2005', motor_holding_torque: 4.5, motor_type: stepper,
    supply_voltage: 60, max_speed: 133.3, axis: y}
- say: "My X axis ballscrew is going to be about 2 metres between the supports. Everyone says 16mm will whip. Should I go 20 or 25 mm, or a rotating nut? I want 7500mm/min."
  task: select
  answers: {support_span: 2000, max_speed: 125, axis: x}
- say: "I need to lift a 200 lb platform 3 feet with a single ball screw, roughly an inch a second. What size screw and motor should I be looking at?"
  task: select
  answers: {orientation: vertical, moving_mass: 90.72, stroke: 914.4, max_speed: 25.4}
- say: "Trying to size a servo. Load is 150 kg horizontal on linear rails (friction 0.01), screw is 32 mm dia x 10 mm pitch x 1400 long, 0.5 m/s in 0.2 s. Is my 3.2 Nm figure right?"
  task: check
  answers: {motor_type: servo, moving_mass: 150, orientation: horizontal, guides: rolling, friction_coefficient: 0.01,
    screw: {diameter: 32, lead: 10}, shaft_length: 1400, max_speed: 500, ramp_time: 0.2}
- say: "I picked up a used NSK ground screw, 20mm diameter and 4mm lead, about 700mm overall. Can it take 3000N of drilling thrust?"
  task: check
  answers: {screw: {maker: NSK, process: ground, diameter: 20, lead: 4}, shaft_length: 700, cutting_force: 3000}
- say: "Z axis has a 2.2kW spindle, 9 kg with the plate, on a 1605 with a NEMA 23. Is it going to sink when I turn the machine off?"
  task: check
  answers: {moving_mass: 9, screw: '1605', motor_type: stepper, motor_frame: nema23, axis: z}
- say: "We're building a tensile tester for the lab, 10 kN max, crosshead speed 1 to 500 mm/min, 600 mm travel, twin screws. Which ball screws would you recommend?"
  task: select
  answers: {cutting_force: 10000, max_speed: 8.333, stroke: 600}
- say: "Bridgeport retrofit with 1\" ballscrews, 0.2\" lead, 2.5:1 pulleys and 850 oz-in servos. What rapids can I expect?"
  task: check
  answers: {application: milling_machine, screw: {diameter: 25.4, lead: 5.08}, gear_ratio: 2.5, motor_type: servo, motor_rated_torque: 6.002}
- say: "The listing says SFU1204-350mm with BK10/BF10. How much actual travel will that give me?"
  task: check
  answers: {screw: SFU1204-350MM, support_unit: BK10, mounting: fixed-supported}
- say: "I'm making a focus stacking rail and need 1 micron steps over 100mm. The camera and lens weigh 2.5kg. Ball screw or micrometer head?"
  task: select
  answers: {resolution: 0.001, stroke: 100, moving_mass: 2.5}
  missed: [moving_mass]
  doubts: [moving_mass]
- say: "Do I need to support the far end of a 250 mm long 1204 on Z or can it hang free?"
  task: check
  answers: {screw: '1204', shaft_length: 250, axis: z}
- say: "How many pumps of grease does a 2005 ball nut want? The router runs about 10 hours a week cutting MDF."
  task: maintain
  answers: {screw: '2005', lubrication: grease, application: router}
- say: "What's the difference between the BK and FK supports, and which end does the motor go on?"
  terms: [support_unit]
- say: "Can backlash compensation in Mach3 make up for cheap ballscrews or is it a waste of time?"
- say: "机电一体化作业：丝杠导程为5mm，工作台及工件总质量400kg，最大轴向载荷2500N，最高移动速度12m/min，加速时间0.1s，电机通过联轴器直连，求电机所需最大转矩"
  task: check
  answers: {screw: {lead: 5}, moving_mass: 400, cutting_force: 2500, max_speed: 200, ramp_time: 0.1, gear_ratio: 1}
- say: "CA6140横向进给改造，横向切削分力Fy=670N，移动部件重300N，横向行程230mm，最快进给1.2m/min，脉冲当量0.005mm，滚珠丝杠选多大？"
  task: select
  answers: {application: lathe, cutting_force: 670, moving_mass: 30.59, stroke: 230, max_speed: 20, resolution: 0.005}
- say: "卧式加工中心X轴，工作台加工件1.5吨，线轨，快移36米，加速度0.5g，行程1050，用5012的丝杠双螺母两端固定，帮忙校核一下"
  task: check
  answers: {application: machining_center, moving_mass: 1500, guides: rolling, max_speed: 600, acceleration: 4903, stroke: 1050,
    mounting: fixed-fixed, axis: x, screw: {diameter: 50, lead: 12, nut: double}}
- say: "滚珠丝杠的当量载荷为2200N，当量转速为230转/分，预期寿命20000h，负荷系数fw=1.3，求所需的额定动载荷"
  task: select
  answers: {duty: [{load: 2200, speed: 230, share: 100}], target_life: 20000, load_factor: 1.3}
- say: "做个升降台，四根丝杆同步，总重600公斤，升降高度500，20秒升到顶就行，用多粗的丝杆"
  task: select
  answers: {orientation: vertical, moving_mass: 600, stroke: 500}
- say: "400W伺服额定扭矩1.27N.m，直连导程5的丝杆，能产生多大推力？"
  task: check
  answers: {motor_rated_power: 400, motor_type: servo, motor_rated_torque: 1.27, screw: {lead: 5}, gear_ratio: 1}
- say: "點膠機的X軸，荷重8kg，行程400，重複精度0.02，速度每秒800mm，想用上銀的，請推薦型號"
  task: select
  answers: {moving_mass: 8, stroke: 400, max_speed: 800, makers: [HIWIN], axis: x}
- say: "开环数控工作台，步进电机步距角0.75度，丝杠螺距6mm，要求脉冲当量0.01mm，齿轮传动比应该是多少"
  task: check
  answers: {motor_type: stepper, motor_steps_per_turn: 480, screw: {lead: 6}, resolution: 0.01}
- say: "1米2长的2005丝杆，一端固定一端支撑，最快能跑多少转不甩？"
  task: check
  answers: {shaft_length: 1200, screw: '2005', mounting: fixed-supported}
- say: "磨床上的滚珠丝杠能不能和导轨共用68号导轨油？集中供油的"
  task: maintain
  answers: {lubrication: oil, product: 68号导轨油}
- say: "C3和C5的丝杠价格差很多，做雕刻机有必要上研磨的吗"
  answers: {application: router}
- say: "I'm designing a CNC for guitar bodies. Gantry comes to 28kg, Y travel 1100mm, two screws. I'd be happy with 6 m/min. Should I get 1605 or 1610?"
  task: select
  answers: {moving_mass: 28, stroke: 1100, max_speed: 100, axis: y}
- say: "Sizing check please. Vertical axis, 120 kg, 25mm screw with 10mm lead, 1 m stroke at 300 mm/s, 750W servo with brake, direct drive."
  task: check
  answers: {orientation: vertical, moving_mass: 120, screw: {diameter: 25, lead: 10}, stroke: 1000, max_speed: 300, motor_rated_power: 750,
    motor_type: servo, gear_ratio: 1}
- say: "I've got a pair of 1500mm SFU1605s from a cancelled project and 270 oz-in steppers. What's the fastest they can go before they start to whip?"
  task: check
  answers: {screw: SFU1605, shaft_length: 1500, motor_holding_torque: 1.907, motor_type: stepper}
- say: "Syringe pump for a lab, needs about 300 N at a very slow 0.5 mm/s over a 120 mm stroke. Is a ball screw the right choice, and which?"
  task: select
  answers: {cutting_force: 300, max_speed: 0.5, stroke: 120}
- say: "How much linear force will I get from a 2 Nm motor on a 5 mm pitch ballscrew?"
  task: check
  answers: {screw: {lead: 5}}
- say: "Converting a 7x14 mini lathe. People use 1605 on Z and 0802 on the cross slide. Is the 0802 strong enough for steel?"
  task: check
  answers: {application: lathe, axis: z}
- say: "My knee weighs roughly 600 lb and I want to power it with a 32mm x 5 ballscrew through a 3:1 belt. What torque does the motor need to raise it?"
  task: check
  answers: {moving_mass: 272.2, screw: {diameter: 32, lead: 5}, gear_ratio: 3, orientation: vertical}
- say: "Need a screw for a pick and place axis. 4 kg payload, 600 mm move, 1.5 m/s, 2g acceleration, 40 cycles a minute, 20,000 hours."
  task: select
  answers: {moving_mass: 4, stroke: 600, max_speed: 1500, acceleration: 19613, cycles_per_minute: 40, target_life: 20000}
- say: "What preload should I ask for on a 2505 in a benchtop mill? I want under 0.01 mm of backlash."
  task: check
  answers: {screw: '2505', application: milling_machine, max_backlash: 0.01}
  missed: [task]
- say: "Can I cut a ballscrew to length with an angle grinder without ruining the hardness?"
- say: "Would two nuts with a spring between them get rid of backlash as well as a proper double nut?"
- say: "How do you stop sawdust sticking to the ball screws on a wood router?"
  task: maintain
  answers: {application: router, environment: dusty}
- say: "已知某数控铣床工作台质量为200kg，工件最大质量300kg，快速进给速度为10m/min，电机最高转速2000r/min，定位精度0.02mm，行程800mm，试选择滚珠丝杠副"
  task: select
  answers: {application: milling_machine, moving_mass: 500, max_speed: 166.67, motor_max_speed: 2000, positioning_accuracy: 0.02,
    stroke: 800}
- say: "丝杠最大工作载荷Fm=2340N，切削时进给速度0.6m/min，初选导程6mm，寿命T=15000h，载荷系数fw=1.2，硬度系数fH=1，计算最大动载荷FQ"
  task: select
  answers: {cutting_force: 2340, cutting_speed: 10, lead: 6, target_life: 15000, load_factor: 1.2}
- say: "86步进8.5牛米配2510丝杆，竖直方向提100公斤够不够？电源48伏"
  task: check
  answers: {motor_type: stepper, motor_frame: nema34, motor_holding_torque: 8.5, screw: '2510', orientation: vertical,
    moving_mass: 100, supply_voltage: 48}
- say: "丝杠直径25，导程5，长度1000，负载50kg水平放置，电机惯量0.42kg·cm2，惯量比是多少"
  task: check
  answers: {screw: {diameter: 25, lead: 5}, shaft_length: 1000, moving_mass: 50, orientation: horizontal, motor_inertia: 4.2e-05}
- say: "激光切割机的Z轴，切割头6公斤，行程120，要求速度30米每分钟，加速度1.5g，丝杆选1605还是1610"
  task: select
  answers: {application: laser_cutter, moving_mass: 6, stroke: 120, max_speed: 500, acceleration: 14710, axis: z}
- say: "請問螺桿外徑20導程20，總長1800mm，馬達3000轉，這樣會不會甩？"
  task: check
  answers: {screw: {diameter: 20, lead: 20}, shaft_length: 1800, motor_max_speed: 3000}
- say: "车间的立加每天开16个小时，丝杠是脂润滑的，多长时间打一次油合适"
  task: maintain
  answers: {application: machining_center, hours_per_day: 16, lubrication: grease}
