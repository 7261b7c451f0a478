# Further phrasings of the questions in ../exercises.yaml. Model-written and model-labelled.

torque_for_load:
  same: >-
    how do I convert force to torque | formula for ball screw torque |
    how many Nm to press 1000 N with a 5 mm pitch at 90% efficiency | find the torque required to move a 500 N load |
    what torque turns a screw against 800 N | how much torque would I need to push 3 kN with a 5 mm lead |
    what motor torque raises 200 kg on a 5 mm pitch | required torque for a vertical load of 80 kg, 10 mm lead |
    how much torque does a 1605 need to lift 30 kg | what torque does it take to push 800 N on a 5 mm pitch |
    I need 2 kN of thrust from a 10 mm lead, how much torque | torque required to hoist 30 kg with a 1204 |
    how many Nm to press with 500 kgf on a 2505 | find the input torque for 1500 N and a 4 mm lead |
    How much torque to lift 50 kg with a 5 mm lead? | What torque gives 2000 N of thrust on a 10 mm lead? |
    torque for 500 N, lead 5 | Calculate the drive torque for an axial load of 3 kN and a lead of 20 mm |
    How many Nm to raise 200 kg on a 1605? | What's the formula for ball screw torque? |
    How do I get torque from force and lead? | I need to push 1 ton with a 2510. What torque is that? |
    Torque to move 80 kg horizontally, 10 mm pitch |
    How much torque to slide a 300 kg table on linear rails with a 5 mm lead? |
    Convert 1500 N axial force to torque, lead 4 mm | What torque for 200 lbf on a 0.2 inch lead? |
    oz-in needed to lift 40 lb with 5 TPI | A screw with 10 mm lead and 90% efficiency carries 5 kN. Find the torque. |
    My platform weighs 120 kg and goes straight up. With an SFU2005, how much torque? | lifting torque 30kg 1204 |
    How hard do I have to turn a 5 mm lead screw to get 10 kN? | Give me the equation for driving torque |
    What input torque produces 800 N at the nut with 8 mm per rev? |
    I'm making a press for 2 tonnes. What torque on a 10 mm lead? | how much torque need for lift 100kg lead 5mm |
    Required moment for a 4000 N load, pitch 5 | What torque hoists 75 kg on a 20 mm lead? |
    Work out T for F = 1200 N, P = 10 mm, eta = 0.9 | force to torque, 600 N, 1610 |
    How is the torque to raise a load calculated? |
    Homework: a ball screw of lead 6 mm drives a 250 kg slide with friction 0.1. Determine the steady torque. |
    What does it take in Nm to clamp with 3 kN through a 1605? |
    Torque at constant speed for 60 kg on a level axis, lead 10? | How many kg·cm to lift 20 kg with a 4 mm lead? |
    What torque do I need to jack up 500 kg on a 3205? | I want 5000 N out of an actuator with a 5 mm lead. Torque? |
    T = F*L/2pi, is that right for a ball screw? | How much torque per kN with a 10 mm lead? |
    Find the torque needed to overcome 900 N cutting force at 5 mm lead |
    What's the torque to push 150 kg sideways with a 2010? | Nm for 1 kN at 5 mm |
    Estimate the turning moment to elevate a 45 kg head with 5 mm pitch |
    A TV lift carries 35 kg on a 10 mm lead. How much torque does the screw want? |
    What shaft torque corresponds to 2.5 kN of thrust with a 16 mm lead? |
    How do you calculate the torque to move a mass with a ballscrew? |
    Does lifting 100 kg on a 5 mm lead take less than 1 Nm? | inch-pounds to push 1000 pounds, half inch lead |
    What torque do I apply to pull 700 N with a 2 mm lead? |
    If the load is 400 kgf and the lead 10 mm, what's the torque? |
    Tell me the torque for raising 10 kg, 12 mm screw, 4 mm lead | thrust 8kN lead 10 torque? |
    I know my axial force. How do I turn it into motor torque? |
    What torque is required to drive a 1000 kg carriage on the flat with a 20 mm lead? |
    Two hundred kilos vertical, five millimetre lead, what torque? |
    How much effort at the shaft to press 300 kg with a 2005? |
    Compute the load torque: mass 40 kg, vertical, lead 10 mm |
    With 85% efficiency, what torque makes 6 kN on a 5 mm lead? | Quick one, torque to shift 25 kg on a 1605? |
    Which equation links axial load to the torque needed? |
    A valve stem needs 12 kN. What's the torque with a 6 mm lead ball screw? |
    What torque would a crank need to wind 90 kg up a 5 mm lead? |
    How much torque does a 50 kg gantry need on a 10 mm lead, ignoring acceleration? |
    Solve for torque given 350 N and 2.5 mm lead | torque calc ball screw 70 kg upward 2505 |
    What's the steady torque to keep 150 kg rising on a 10 mm lead? |
    I'm checking a textbook answer. Load 2 kN, lead 8 mm, what torque do you get? |
    How many newton metres make a tonne of push at 5 mm lead? | To generate 100 N with a 1 mm lead, how much torque? |
    What torque to raise a person of 90 kg on a 1610? | Need the torque for squeezing with 15 kN, lead 10 |
    How much moment for moving weight 200 kg horizontal, step of screw 5 mm? |
    My test rig must pull 4 kN. What torque goes into a 2005 for that? | drive torque formula with efficiency |
    What's the difference in torque between sliding and lifting 100 kg on a 5 mm lead? |
    Drive torque for 8 kN at 10 mm lead, 90% efficiency? | I get 0.88 Nm for 1000 N on a 5 mm lead. Did I mess up? |
    How do I calculate the torque to raise 50 kg with a 5 mm lead ball screw? |
    I need a small press to push 5 kN with a 10 mm lead. How much torque is that? |
    torque to push 500 N with a 5 mm lead? | Torque to lift 150 lb on a 0.200 lead? |
    This is for homework. A 10 mm lead screw at 90% lifts 2 kN, what torque? |
    A 10 mm lead screw pushes 500 N at 90% efficiency. Find the torque. |
    To shove 3 kN with a 10 mm lead, how hard must I twist? | Hoisting 100 kg on a 5 mm lead takes what at the shaft? |
    Torque to push 1500 N with a 10 mm lead? | Holding torque for 40 kg hanging on a 10 mm lead |
    torque to lift 200 kg with 10 mm lead | force to accelerate 120 kg at 4 m/s2, friction 0.01 |
    2:1 reduction, 1000 N, 10 mm lead, motor torque? |
    Find the driving torque for a 6 kN axial load, lead 12 mm, efficiency 0.9. |
    axial load of 45 kg going up at 2 m/s2 | two screws lifting 120 kg, 5 lead, Nm each |
    30 degree incline 60 kg force on the screw | handwheel effort 100 mm radius 2 kN load 5 mm lead |
    torque for 50kg vertical on 1605 | 导程5mm推1000N扭力多少 | 计算驱动转矩，效率0.9 | 扭矩怎么算 |
    推800牛导程5要多少扭矩 | 轴向力2000N导程10，求驱动力矩 | 1605顶50公斤需要几牛米 | 导程5提升100公斤要多大扭矩 |
    推力2000N导程10需要多少牛米 | 丝杆扭矩计算公式 | 已知轴向力怎么求扭矩 | 1605举起50kg要多大力矩 |
    水平推300公斤，导程10，扭矩多少 | 做个两吨的压机，导程10要多少扭矩 | 轴向载荷3kN，导程20，效率0.9，求驱动转矩 |
    500牛 导程5 扭矩 | 升降台重120公斤，用2005要几牛米 | 推力换算扭矩怎么算 | 要产生一吨推力，5毫米螺距得多大扭力 |
    垂直负载30kg导程4匀速上升的转矩 | 作业题：工作台250kg，摩擦系数0.1，导程6，求力矩 | 夹紧力3000N用1605需要多大扭矩 |
    顶起500公斤用3205扭矩多少 | 每千牛推力要多少扭矩，导程10 | 不算加速，拖动80公斤导程5要多少力矩 |
    电缸要出力5kN，导程5，输入扭矩多大 | 提升重物的转矩怎么计算 | 拉力700N导程2，算下扭矩 |
    两百公斤竖直往上抬，导程十，多大扭矩 | 克服900牛切削力，导程5，需要的转矩 | 平移一吨的东西导程20要几牛米 |
    由负载求驱动力矩的式子是什么 | 压装力8千牛，2510丝杠，求扭矩 | 導程10舉升100公斤要多少扭力 |
    螺桿驅動扭矩的公式是什麼 | 推力200公斤導程5，馬達要出多少扭力 | 水平移動60公斤，導程10，扭力多少 |
    軸向負荷怎麼換算成扭矩 | 用2005螺桿頂起150公斤需要幾牛頓米 | 要壓出一噸的力，導程10需多大扭力 |
    垂直荷重40公斤導程5，請算扭矩 | 治具80公斤要往上拉，1610螺桿扭力要多少 | 0.5英寸导程推100磅要多大扭矩 |
    2510推2000N要多大扭矩 | 導程10推三百公斤力需要多少扭力 | 導程5要頂起2000牛頓，得出多少力矩 |
    推500公斤，导程10，轴上要使多大劲 | 導程5mm、推力1000N，扭力1Nm夠嗎？ | 负载200公斤水平移动，导程10，要多大扭矩 |
    导程5 推力2000N 扭矩多少 | 80公斤加速度5摩擦系数0.02轴向力 | 導程20 荷重80公斤 垂直 馬達扭力 |
    提升500kg 导程10 效率0.9 求驱动转矩 | 推力300kgf 導程10 要幾牛頓米 | 1000牛导程5要多大扭矩 |
    導程5推100公斤扭力多少

thrust_from_torque:
  same: >-
    how much weight can 2 Nm lift on a 5 mm pitch | thrust from a 425 oz-in stepper | formula for thrust from torque |
    how hard will a 3 Nm motor push through a 2005 | what can 1.5 Nm lift on a 4 mm lead |
    with 2 Nm on a 1605 how many kilos of thrust | linear force from 425 oz-in and a 5 mm pitch |
    How much force does 3 Nm make on a 1605? | What can a 1.2 Nm motor lift with a 10 mm lead? |
    thrust from 4 Nm, lead 5 | Convert torque to linear force | What's the formula for thrust from torque? |
    How many kg will 425 oz-in push on a 5 mm pitch? |
    I have a NEMA 23 with 2.8 Nm. How hard will it push through a 2005? |
    Calculate the axial force for 10 N·m and a 20 mm lead | What linear force comes out of 0.5 Nm with a 2 mm lead? |
    How much can I press with 12 Nm on a 2510? | force per Nm on a 5 mm lead |
    Pounds of thrust from 20 in-lb with a 0.2 inch lead? |
    My servo gives 2.39 Nm rated. What's that in newtons at the nut, lead 10? |
    Find F if T = 5 Nm, lead 8 mm, efficiency 0.9 | How do I work out the push from motor torque? |
    What weight does 1 Nm raise on a 4 mm lead? | how many force i get from 8.5nm stepper and 10mm lead |
    What clamping force will 6 Nm produce at 5 mm per turn? |
    Give me the output force of an actuator with 0.45 Nm and a 1204 |
    If I put 20 Nm into a 3205, how many tonnes come out? | torque to thrust 1.9Nm 1610 |
    Exercise: a torque of 15 Nm acts on a screw with 10 mm lead. Determine the axial force. |
    What's the pulling force with 3 Nm at 16 mm lead? |
    I crank it by hand with about 5 Nm. What force is that on a 5 mm lead? |
    How strong is the shove from 2 Nm through an SFU1605? | What does 40 kg·cm give in thrust with 5 mm lead? |
    Stall force for 4.5 Nm on a 10 mm lead? | Which equation gives axial force from input torque? |
    How many kN from 30 Nm, pitch 10? | Does 1 Nm on a 5 mm lead really give over 100 kg? |
    Estimate the feed force available from 7 Nm with a 12 mm lead |
    The gearbox puts out 25 Nm. What thrust do I get on a 4010? | How much load can 0.6 Nm drive with a 5 mm lead? |
    What's the lifting capacity of 3 N·m on a 20 mm lead? | newtons out for 2 Nm in, 4 mm lead |
    Knowing torque and lead, how do I find the force? | Calculate the thrust from 2 Nm, lead 5 mm, efficiency 0.9. |
    thrust 2 Nm 5 mm lead | how much force from 2 Nm on a 1610 |
    I have a 2 Nm motor and a 4 mm lead. How much can it push? | 2 Nm into a 5 mm lead gives how much shove? |
    How big a kick from 0.5 Nm through a 1204? | Will 2 Nm on a 5 mm lead push 2000 N? |
    How much thrust from 1.9 Nm on a 1605? | thrust from 2 Nm on a 5 mm lead at 90% |
    400 W servo with 20 mm lead, how many newtons | clamping force with 10 Nm on 4 mm pitch |
    2nm on 10mm lead how much force | 扭力5Nm导程10mm出力多少 | 推力怎么算 | 2牛米通过1605能推多少公斤 |
    扭矩3Nm导程5能产生多大的力 | 1.2牛米能举多重 | 2牛米导程5能产生多大推力 | 扭矩怎么换算成推力 |
    3Nm的电机配1605能推多少公斤 | 推力计算公式 | 57步进2.8牛米，导程10能提多重 | 输入10N·m导程20，求轴向力 |
    每牛米能出多少力，导程5 | 伺服额定2.39牛米带2010有多大出力 | 12牛米配2510能压几吨 | 已知转矩和导程求推力 |
    手摇大概5牛米，导程5能顶多大力 | 0.45牛米 1204 推力 | 减速机输出25牛米，导程10，夹紧力多大 |
    1牛米导程4可以举起多少重量 | 电缸推力怎么由电机扭矩算出来 | 馬達扭力2牛頓米導程5推力多少 | 扭力換算推力的公式 |
    3Nm配1610螺桿可以推幾公斤 | 步進馬達20公斤扭力，導程5能舉多重 | 輸入扭矩8Nm導程10，軸向出力多大 |
    270盎司英寸的电机能出多少推力 | 750W伺服配10导程能出多大推力 | 作業：扭矩2 N·m、導程5、效率0.9，求推力 |
    1牛米配4毫米导程能顶起多少 | 3牛米配1605能推多少公斤 | 伺服2.39Nm 导程10 推力

rpm_for_speed:
  same: >-
    convert feed rate to rpm | how many revs per minute for 100 mm/s |
    a screw with a 10 mm lead must move at 250 mm/s, what is its rpm |
    what rpm does the motor need for 12 m/min with a 10 mm pitch | how fast does a 1605 spin at 5 m/min |
    how fast does a 1610 have to spin for 150 mm/s | what motor speed gives 6 m/min on a 4 mm lead |
    how many revs for 200 ipm with a 5 mm pitch | How many rpm for 100 mm/s with a 5 mm lead? |
    What rpm do I need for 6000 mm/min on a 1605? | rpm for 15 m/min, lead 10 | Convert feed rate to screw rpm |
    How fast must a 10 mm lead screw spin for 0.5 m/s? | 200 ipm on a 0.2 inch lead is how many rpm? |
    Calculate the rotational speed for 250 mm/s and a 20 mm lead |
    I want 8 m/min rapids with a 2005. What motor speed is that? | What's the formula for rpm from linear speed? |
    Find n if v = 12 m/min and P = 8 mm | revs needed for 50 mm/s, 4 mm pitch |
    How quickly does the stepper have to turn to move 3000 mm/min on a 1204? |
    What shaft speed gives 1 m/s with a 25 mm lead? | mm/s to rpm, 80 mm/s, 5 mm lead |
    A table must travel at 24 m/min on a 12 mm lead. Determine the screw speed. |
    How do I get revolutions per minute from feed and lead? |
    how many rotation per minute for 5 meter per minute lead 5 | Give me the rpm at F2000 with a 5 mm pitch |
    My lift should rise 20 mm a second on a 1605. How many revs? |
    What rpm corresponds to 400 inches a minute on a 10 mm lead? |
    To reach 30 m/min with a 3210, what does the servo have to spin at? | required rpm 300mm/s 1610 |
    How many turns per second for 100 mm/s at 10 mm lead? | Work out motor revs for a 2 m/min feed, 2 mm lead |
    What speed should I set the motor to for 10 mm/s with a 5 mm lead? | At 5 TPI, what rpm makes 100 ipm? |
    Is 10 m/min on a 5 mm lead 2000 rpm? |
    I'm picking a gearmotor. What output rpm moves the nut 15 mm/s on a 4 mm lead? |
    What's the screw rpm when the slide does 500 mm/s, lead 20? | Do I just divide the feed by the lead to get rpm? |
    Spin rate for 18 m/min with SFU2010? | Tell me the revs for 60 m/min at 30 mm lead | linear speed to rpm |
    How high must the rpm be to get 150 mm/s out of a 5 mm lead? |
    The cutting feed is 1200 mm/min and the lead 5. What's the screw turning at? |
    What angular speed is needed for 0.2 m/s with 10 mm per rev? | What rpm for 6 m/min with a 5 mm lead? |
    what rpm gives 6 m/min on a 10 mm lead | RPM for 300 ipm with 5 turns per inch? |
    One turn moves 5 mm; how many turns a minute for 4 m/min? | Is 10 m/min on a 10 mm lead 1000 rpm? |
    What rpm gives 6 m/min with a 4 mm lead? | rpm needed for 20 m/min with 10 lead |
    250 mm/s on a 5 mm screw, how many rpm is that | rpm for 12m/min on 5 lead | 1605跑5m/min转速多少 |
    1610走每秒150毫米要转多快 | 进给6米每分导程4电机几转 | 导程5跑10米每分要多少转 | 速度100mm/s导程10转速多少 |
    进给速度怎么换算成转速 | 1605要跑6000毫米每分钟电机得几转 | 已知速度和导程求转速 | 想要快移15米，2010丝杆要转多快 |
    线速度0.5m/s，导程20，求丝杠转速 | F2000螺距5对应多少转 | 每秒走50毫米 导程4 转速 | 转速计算公式是什么 |
    升降每秒20毫米用1605，电机该设几转 | 30米每分配导程10需要多少rpm | 转速是不是速度除以导程 |
    选减速电机，导程4要走15mm/s，输出转速多少 | 工作台24m/min导程12，丝杠每分钟几转 |
    導程10要跑每分鐘20米，馬達要幾轉 | 進給速度換算螺桿轉速 | 每秒200mm導程5需要多少轉速 | 1610螺桿跑12米要轉多快 |
    已知線速度怎麼算馬達轉速 | 作业题给的是导程8毫米，进给6米每分。丝杠转速是多少？ | 导程5，每分钟3米，电机要多少转 |
    导程10，想一分钟走15米，得转多快 | 每分钟24米 导程12 求转速 | 要400mm/s 导程20 电机几转

speed_from_rpm:
  same: >-
    calculate the table speed for 2000 rpm | how many m/min is 2000 rpm on a 2010 |
    if the motor does 800 rpm on a 5 mm lead, how fast does the table go | travel speed of a 1204 at 1200 rpm |
    What speed do I get at 1000 rpm with a 5 mm lead? | 1500 rpm on a 1610 is how many m/min? |
    feed at 600 rpm, lead 4 | Convert rpm to linear speed | How fast does the nut travel at 2000 rpm, 20 mm lead? |
    What's that in mm/s: 800 rpm and 5 mm pitch? | My stepper does 900 rpm. What feed is that on a 2005? |
    Calculate the table velocity for n = 2500 rpm and P = 12 mm | How many ipm at 500 rpm with 5 TPI? |
    What's the formula for linear speed from rpm? | travel speed 3000rpm 2510 |
    How quick is the carriage with a 10 mm lead turning 1200 rpm? |
    I have a 60 rpm gearmotor. How fast will it lift on a 5 mm lead? | rpm to mm/min, 750 rpm, lead 5 |
    A screw of 8 mm lead rotates at 1440 rpm. Find the velocity of the nut. |
    Give me the feed rate for 400 rpm on a 1204 | What does 10 revs a second come to on a 5 mm lead? |
    how many meter per minute if motor 3000 and lead 10 | How do I work out travel speed from motor speed and lead? |
    Is speed simply rpm times lead? | What linear velocity results from 4500 rpm and a 16 mm lead? |
    Driving a 1605 with a cordless drill at 1800 rpm, how fast does the nut go? | m/s at 3000 rpm with 20 mm lead |
    How far does it go per minute at 200 rpm, lead 10? | What traverse rate does 2000 rpm yield with 5 mm per rev? |
    Work out the actuator speed: 300 rpm, 2 mm lead | Inches per second for 1000 rpm on a half inch lead? |
    The servo is rated 3000 rpm. What axis speed does a 5 mm lead make of it? |
    Tell me the slide speed at 100 rpm, pitch 5 | Does 1000 rpm on a 10 mm lead give 10 m/min? |
    nut velocity from screw rpm | How many millimetres a second at 1400 rpm with a 6 mm lead? |
    What rapid does 1200 rpm translate to on a 25 mm lead? | Spinning an SFU2010 at 700 rpm moves it how fast? |
    Compute v for 50 rev/s and 4 mm lead | What pace does the platform rise at with 150 rpm and a 10 mm lead? |
    A screw with a 10 mm lead turns at 1500 rpm. Find the linear speed. |
    3000 rpm on a 10 lead gets me going how quick? | 1605 at 1500 rpm linear speed | 0.2 inch lead 900 rpm ipm? |
    2005 at 900rpm how fast | 螺母移动速度是多少 | 电机800转配1605能走多快 | 2000转导程10一分钟走几米 |
    3000转导程10速度是多少 | 1000转配1605每分钟走几米 | 转速怎么换算成线速度 | 电机600转导程5每秒走多少毫米 |
    已知转速和导程求移动速度 | 步进跑900转，2005丝杆进给多快 | 导程8转速1440，求螺母速度 | 直线速度计算公式 |
    1500转 导程20 速度 | 减速电机60转，导程5升得多快 | 速度是转速乘导程吗 | 每秒10圈导程4是多快 |
    伺服额定三千转配导程5，折合多少米每分 | 200转导程10一分钟走多远 | 800转螺距5对应F多少 | 馬達3000轉導程10速度多快 |
    轉速換算進給速度 | 1610螺桿轉1200轉每秒走幾mm | 導程5轉速2000，線速度多少 | 螺桿500轉時螺帽移動多快 |
    导程10mm，电机1500转，移动速度是多少 | 导程5 3000转 速度 | 导程5，转速1500，速度是多少 |
    导程6mm，转速1500r/min，求移动速度 | 1500轉配導程20，一分鐘跑多遠 | 导程10，转速1500，速度是多少 |
    2010丝杆1200转线速度 | 3000轉配導程16每秒跑幾mm | 导程4 电机600转 一分钟走多远 | 导程10转速1500速度多少

lead_for_speed:
  same: >-
    my motor tops out at 1000 rpm and I want 200 mm/s, which lead | smallest lead for 400 ipm at 2000 rpm |
    What lead do I need for 20 m/min at 2000 rpm? | Minimum lead for 500 mm/s with a 3000 rpm servo? |
    lead for 10 m/min, 1000 rpm | Calculate the lead from speed and rpm |
    My stepper tops out at 800 rpm and I want 8 m/min. What pitch does that take? |
    Which pitch reaches 1 m/s at 3000 rpm? | Find the required lead if v = 24 m/min and n = 2000 rpm |
    What's the formula for the lead? | How many mm per rev to get 200 mm/s from 1200 rpm? |
    What lead makes 400 ipm at 1000 rpm? | smallest lead 15m/min 1500rpm |
    How coarse must the screw be for 60 m/min at 3000 rpm? |
    The motor is rated 1500 rpm and the table must do 12 m/min. Determine the lead. |
    Give me the lead that turns 600 rpm into 100 mm/s | How do I work out lead from feed rate and motor speed? |
    what screw step need for 6 meter per minute with 600 rpm | Is lead just speed divided by rpm? |
    At 2500 rpm, how long a lead gets me 40 m/min? | I have a 300 rpm gearmotor and need 25 mm/s. Lead? |
    What's the least pitch for 5000 mm/min at 1000 rpm? | Solve for lead: 0.8 m/s, 2400 rpm |
    What TPI gives 120 ipm at 600 rpm? | How big does the lead have to be to hit 36 m/min without passing 3000 rpm? |
    required pitch for 250 mm/s at 1500 rpm | To stay under 1000 rpm at 10 m/min, what lead? |
    Work out the theoretical lead for 48 m/min and 4000 rpm |
    What travel per revolution is needed for 18 m/min at 1800 rpm? |
    Textbook problem: rapid traverse 15 m/min, motor 3000 rpm, direct drive. What lead? |
    Tell me the shortest lead that achieves 300 mm/s with 2000 rpm | lead = v/n for 9 m/min and 900 rpm |
    Which lead matches 50 mm/s to a 1400 rpm induction motor? |
    My drive allows just 500 rpm. What lead would deliver 5 m/min? | What lead is implied by 2 m/s at 3000 rpm? |
    Compute minimum screw lead, feed 7200 mm/min, motor 1200 rpm | From 3000 rpm I want 45 m/min. How much lead? |
    What must the pitch be so 750 rpm gives 60 mm/s? | I want 6 m/min from 600 rpm, how coarse a thread? |
    lead for 500 mm/s from 3000 rpm motor | pitch choice, stepper good to 800 rpm, target 8 m/min |
    3000转要跑30米导程得多大 | 速度20m/min电机2000转，求导程 | 导程怎么由速度和转速算 |
    步进最多800转，想跑8米要多大螺距 | 每秒500毫米 3000转 最小导程 | 导程计算公式 | 1000转达到10米每分需要几毫米导程 |
    快移15米，电机额定1500转直连，确定导程 | 导程是速度除以转速吗 | 减速电机300转要走25mm/s，导程多少 |
    转速不超过1000跑12米，导程至少多少 | 一米每秒配三千转要多大导程 | 已知进给速度和电机转速求螺距 |
    600转想达到100mm/s每圈得走多少 | 理论导程算一下，48米4000转 | 馬達3000轉要跑36米，導程要多少 |
    每秒300mm轉速1500，最小導程多大 | 由速度跟轉速怎麼求導程 | 步進馬達只有600轉，跑6米要幾mm導程 |
    2000轉達到20米需要多大的螺桿導程 | 电机2000转要到20米选几毫米导程 | 馬達3000轉想跑60米 導程要多少

life_from_rating:
  same: >-
    find the rated life of a 2005 carrying 1000 N | Ca 15 kN, axial load 3 kN, 600 rpm, how many hours will it last |
    how long will a screw rated 10 kN last under 1500 N | Calculate L10 for Ca 15 kN and a 3 kN load |
    How many revolutions with a dynamic rating of 7800 N under 900 N? | life for C = 20 kN, F = 4 kN, 600 rpm |
    A nut rated 1380 kgf carries 200 kgf at 1000 rpm. How many hours? |
    Find the rated life: Ca 25 kN, mean load 5 kN, fw 1.2 |
    The datasheet says Ca 11 kN and my load is 1.5 kN. What life is that? | Ca 9.5kN Fm 800N life? |
    How long does a 30 kN nut last under 6 kN at 300 rpm? |
    Work out the fatigue life in hours from Ca 18000 N, 2500 N and 1500 rpm |
    What's the life if the load is a tenth of the dynamic rating? |
    Exam question: dynamic capacity 42 kN, equivalent load 7 kN. Determine the nominal life. |
    Give me L10h for rating 14 kN, force 1 kN, speed 2000 rpm | How many million revs at 2 kN when C is 10 kN? |
    With load factor 1.5, Ca 16 kN and 2.2 kN, what life results? |
    dynamic load 5000 N applied load 500 N how long life |
    Turn a Ca of 13 kN and a thrust of 1.8 kN into service hours |
    My nut has a 1200 lbf dynamic rating and sees 150 lbf. Life? |
    What B10 life follows from 22 kN rated and 3.5 kN actual? |
    I got 216 million revolutions for Ca 12 kN and 2 kN. Can you check? |
    Estimate the lifetime of a screw with Ca = 6.8 kN working at 1.1 kN | Compute (Ca/F)^3 for 28 kN and 4 kN |
    Running at 500 rpm with 3 kN, how many hours does a 19 kN rating give? |
    rated 50 kN, loaded 10 kN, revolutions to failure |
    What life do I get from a catalogue rating of 980 kgf at 100 kgf? |
    A press nut with Ca 80 kN works at 30 kN. How many turns will it survive? |
    Solve for life given C 17 kN and P 2 kN | Hours of life, Ca 8 kN, 600 N mean, 1200 rpm mean |
    What's the expected life when a 10 kN nut is run at its full rating? |
    From dynamic rating 35 kN and axial load 4.5 kN, get the life in revs and hours |
    The supplier quotes Ca 21 kN. At 2.8 kN and 800 rpm how long will that run? |
    L10 calc: 12.5 kN / 1.4 kN / 750 rpm | How durable is a nut with 4 kN dynamic capacity pushing 1 kN? |
    Tell me the nominal life for Ca 33 kN under a constant 5 kN |
    If C is 15 kN and the load 5 kN, how many revolutions is that? |
    What endurance does a 26 kN rating have against 3 kN at 100 rpm? |
    life in hours please, basic dynamic load 1100 kgf, working load 120 kgf, 900 rpm |
    C = 12 kN, F = 2 kN. What is L10 in revolutions? | L10 Ca 10 kN load 2 kN |
    I'm revising for a machine design exam. What's the life of a screw rated 15 kN carrying 3 kN at 500 rpm? |
    Life in inches for 800 lb rated, 100 lb load? | L10 for Ca 25 kN, mean load 3 kN, 800 rpm? |
    Convert 300 million revs at 800 rpm into hours. | Ca 12 kN, carrying 2 kN, how many turns till it's toast? |
    500 million revs at 1000 rpm is how long on the clock? |
    With Ca 10 kN and a 2 kN load, do I get over 100 million revs? | Life in hours for Ca 12 kN, load 1.5 kN, 800 rpm |
    L10 for Ca 12 kN and load 2 kN | 300 million revs at 800 rpm in hours | C = 18 kN, F = 3 kN, n = 1000, hours? |
    life with 10kn rating and 1kn load | Ca为12kN载荷2kN寿命多少 | 额定动载荷15千牛，轴向力3千牛，求寿命 |
    动载荷7800N受力900N能转多少圈 | Ca=20kN F=4kN 600转 寿命几小时 | 样本上Ca是11kN，我的负载1.5kN，能用多久 |
    已知额定动载荷25kN平均载荷5kN，算L10 | 载荷是额定动载的十分之一时寿命多少转 |
    载荷系数1.5，Ca16千牛，受力2.2千牛，寿命多长 | 习题：动载荷42kN，当量载荷7kN，求额定寿命 |
    额定1380公斤力，实际200公斤，1000转，多少小时 | 30kN的螺母带6kN能跑几百万转 |
    帮我验算Ca 18000N载荷2500N的疲劳寿命 | Ca 9.5kN 负载800N 寿命 | 压机螺母额定80kN，工作30kN，寿命多少转 |
    由动载荷35kN和轴向力4.5kN求工作小时数 | 動額定負荷1200kgf，負荷150kgf，壽命多少 |
    Ca 14kN受力1kN轉速2000，壽命幾小時 | 型錄寫Ca 21kN，平均負荷2.8kN可以跑幾轉 | 螺帽額定10kN承受2kN，請算壽命 |
    已知Ca 33kN與荷重5kN求疲勞壽命 | Ca为25kN，当量载荷3kN，平均800转，寿命多少小时？ |
    已知Ca=12kN，载荷2kN，求额定寿命 | 额定一万牛，实际吃两千，能转多少圈 | 额定动载20kN 载荷4kN 求寿命 |
    動額定1500kgf 負荷300kgf 壽命幾轉 | Ca=32kN Fm=5kN 转速400 寿命小时数 | 壽命2億轉 每分鐘600轉 換算幾小時

rating_for_life:
  same: >-
    how big must Ca be for 5000 h under 3 kN at 100 rpm | minimum dynamic rating for a life of 20000 h |
    What dynamic rating do I need for 10000 hours at 3 kN and 800 rpm? | Required Ca for 15000 h, 1.5 kN, 1000 rpm |
    How big must C be to last 20000 hours under 5 kN at 300 rpm? |
    Calculate the necessary dynamic load rating from load, speed and life | min Ca 5000h 800N 1200rpm |
    I need five years, about 12000 h, at 2.5 kN and 600 rpm. What rating should the nut have? |
    Find the basic dynamic capacity for Lh = 25000 h, Fm = 4 kN, nm = 200 rpm | What's the formula for required Ca? |
    Which load rating gives 100 million revolutions at 2 kN? | How do I back out Ca from a target life? |
    With fw 1.2, 1800 N and 450 rpm, what Ca reaches 18000 hours? |
    What capacity should I look for in the catalogue for 8000 h at 1 kN and 1500 rpm? |
    Coursework: determine the required dynamic load for a life of 15000 h, mean load 3.2 kN, 150 rpm. |
    how much dynamic load rating necessary for 30000 hour, 600 N, 2000 rpm |
    Give me the Ca needed to survive 6000 hours pushing 10 kN at 100 rpm |
    Solve the life equation for C: 20000 h, 700 N, 900 rpm |
    What must the nut be rated at to run 40000 h with 1.2 kN at 500 rpm? |
    needed rating for 200 kgf, 1000 rpm, 10000 hours |
    The customer demands 20000 h. Load is 6 kN at 250 rpm. Minimum dynamic rating? |
    How many kN of Ca for 2000 hours at 4 kN and 60 rpm? |
    Work out the smallest C that achieves L10 of 10000 h at 900 N and 700 rpm |
    What rated load is required for a given life? | Ca requirement, 3 kN mean, 400 rpm mean, 16000 h |
    Is there an equation for the dynamic rating I need from hours and rpm? |
    To get 50000 hours at 500 N and 3000 rpm, how high a rating? |
    Size the dynamic capacity for 300 lbf, 600 rpm, 10000 h | What Cam do I need for 15000 hours, 2200 N, 120 rpm? |
    I know force, rpm and the hours I want. How do I get the rating to shop for? |
    Compute the required C for a billion revs at 1 kN |
    How strong a dynamic rating keeps it alive 25000 h under 7 kN at 350 rpm? |
    Tell me the least Ca for 12000 h with 350 kgf at 200 rpm | target life 20000 h, thrust 1.6 kN, 750 rpm, which Ca |
    What dynamic load number covers 9000 hours of 2 kN at 1100 rpm? |
    An actuator must do 3000 h at 8 kN and 400 rpm. What rating does that demand? |
    Reverse the L10 calculation for 14000 h, 1.3 kN, 650 rpm |
    What Ca should I specify for 10000 h with a 2 kN load turning 1000 rpm? |
    if I need 40000 hours what dynamic rating | required dynamic rating for 1500 N, 600 rpm, 20000 h |
    Ca to reach 500 million revolutions under 2.2 kN | 寿命20000小时载荷2kN转速500需要多大Ca |
    要用一万小时，3千牛800转，额定动载荷得多少 | 所需额定动载荷怎么算 | 由目标寿命反推Ca |
    平均载荷4kN，200转，寿命25000h，求动载荷 | 最小Ca 5000小时 800N 1200转 |
    客户要求两万小时，负载6kN转速250，螺母额定要多大 | 课程设计求最大动载荷，寿命15000h，受力3200N，150转 |
    一亿转寿命受力2kN要多大的额定值 | 预期额定动载荷的计算公式 | 载荷系数1.2，1800牛450转，18000小时要Ca多少 |
    查样本该找多大动载荷，8000小时1kN1500转 | 已知力、转速和寿命求Ca | 200公斤1000转跑一万小时需要的动负荷 |
    Cam怎么求，2200N，120转，15000小时 | 壽命要兩萬小時，負荷2kN轉速500，動額定負荷要多少 | 需要的Ca值怎麼計算 |
    負荷350kgf轉速200要撐12000小時，螺帽額定要多大 | 從壽命回推動額定負荷 | 一萬小時、1kN、1000轉，Ca至少多少 |
    载荷3000N 要一万小时 转速500 需要多大动载

mean_load:
  same: >-
    how is the equivalent load calculated | what is the cubic mean of 500 N and 1500 N |
    how do I average loads that vary over the cycle | What's the formula for Fm? |
    mean load for 2000 N 30% of the time and 500 N for 70% | How do I average the loads over a duty cycle? |
    Calculate the cubic mean of 1 kN, 3 kN and 5 kN for equal times |
    What's the equivalent load for 800 N at 1000 rpm for 2 s and 3000 N at 100 rpm for 8 s? |
    My load varies through the cycle. Which single value do I use for life? | How do I find the mean speed? |
    average axial load formula | Why is the load cubed when averaging? |
    Do I weight the loads by time or by revolutions? |
    Three phases: rapid 300 N at 2000 rpm 20%, finishing 1200 N at 400 rpm 50%, roughing 4000 N at 150 rpm 30%. Mean load? |
    Give me Fm and nm for a load spectrum | How do I combine cutting and rapid loads into one? |
    Is the mean load a simple average? | root mean cube load | Work out the effective load from several load steps |
    how to calculate average force when force is changing |
    What's the weighted load for 5 kN for 1 s and 1 kN for 9 s? |
    Homework: find the equivalent axial load and average rpm from the duty table. |
    Equation for equivalent speed and load under variable conditions? |
    How do accel, cruise and decel forces go into the mean? |
    It pushes 4 kN going out and 200 N coming back. What's the mean? | duty cycle load averaging |
    Show me how to get the cubic average | Find Fm: 1500 N 40%, 600 N 40%, 100 N 20% |
    How do I reduce a load profile to a constant load? |
    What is the mean rpm for 3000 rpm a quarter of the time and 500 rpm the rest? |
    I have a table of forces, speeds and time shares. What do I do with it? |
    Compute the fatigue-equivalent force for 2 kN and 6 kN half and half | Explain the mean load calculation |
    Is it RMS or cube mean for a ball screw's load? | Which average do I take for a fluctuating thrust? |
    equivalent dynamic axial load, how? | What's the method for stepwise varying loads? |
    Tell me the mean of 900 N at 600 rpm and 2500 N at 200 rpm, same duration |
    Mean load for 1000 N half the time and 3000 N the rest? | mean load: 1000 N 50%, 2500 N 30%, 4000 N 20% |
    equivalent load ramping from 500 to 3500 N | average speed: 200 rpm 60%, 1500 rpm 40% | 当量载荷的公式是什么 |
    变载荷怎么求平均 | 平均载荷怎么算 | 当量载荷的公式 | 2000N占三成500N占七成，平均载荷多少 | 变载荷怎么折算成一个值 |
    平均转速怎么求 | Fm的计算方法 | 快移300N2000转20%，精加工1200N400转50%，粗加工4000N150转30%，求当量载荷 |
    平均载荷是直接取平均吗 | 为什么要用三次方平均 | 按时间加权还是按转数加权 | 去程4kN回程200N，等效载荷多少 |
    有一张工况表，怎么求等效负载和等效转速 | 加速匀速减速三段的力怎么平均 | 载荷谱怎么处理 |
    1kN、3kN、5kN各占三分之一的立方平均 | 平均負荷怎麼計算 | 等效負荷的公式是什麼 | 負荷一直變動要怎麼取平均 |
    重切削3000N佔兩成，輕切削800N佔八成，平均負荷多少 | 平均轉速跟平均荷重怎麼求 | 平均载荷怎么计算 |
    三段载荷2k 4k 6k各占三分之一 当量载荷

growth_from_warming:
  same: >-
    elongation from 20 °C to 25 °C over 1200 mm | how much does 2 m of screw expand over 8 degrees |
    what is the expansion of steel per metre per degree | a 600 mm shaft warms by 4 K, how much longer is it |
    How much does a 1500 mm screw expand with a 10 degree rise? | Thermal expansion of 2 m of steel at 3 K? |
    growth 800 mm 5°C | What's the expansion coefficient of a ball screw? | How many microns per metre per degree? |
    Calculate the elongation of a 1200 mm shaft warmed by 8 °C | What's the formula for thermal growth? |
    My shop goes from 10 to 30 °C. How much longer does a 1 m screw get? | How much does steel grow per degree? |
    Find ΔL for L = 600 mm and ΔT = 4 K | A 48 inch screw heats up 15 °F. How many thou does it grow? |
    How much shorter is a 2 m screw when it's 10 degrees colder? | heat expansion 3m screw 6 degrees |
    How do I calculate the lengthening from temperature? | What does one kelvin do to a 500 mm screw? |
    If the shaft runs 7 K above ambient over 900 mm, what's the stretch? |
    how much longer become 1000mm screw if temperature up 20 degree | CTE of screw steel? |
    Give me the thermal elongation for 2500 mm and 2 °C |
    Lab question: a 700 mm ball screw warms from 20 to 26 °C. Determine the change in length. |
    I need to leave room at the floating end. How much does 1.8 m grow at 25 K? | Is it 12 µm per metre per degree? |
    What length change comes from 5 degrees on 400 mm? | Work out the dilation of a 1.4 m shaft for 12 K |
    alpha L delta T for 1100 mm, 9 K | How much drift does a 3 degree warm-up cause on a metre of screw? |
    Expansion in mm of a 4 m screw between winter and summer, 30 degrees apart? |
    How much do ball screws expand with heat in general? | Tell me the growth of a 300 mm screw at 15 K |
    rule of thumb for thermal expansion of a screw | A 1605 of 1000 mm gets 10 °C warmer. By how much does it extend? |
    What linear expansion value should I use for the shaft? | Compute heat growth, length 2200, rise 5 |
    How many hundredths does 750 mm gain over 8 degrees? | Does a metre of screw really grow 0.06 mm for 5 K? |
    Estimate the thermal stretch of six feet of screw at 10 K |
    A 1 m steel screw warms by 5 °C. How much does it grow? |
    A metre of steel screw gets 5 degrees warmer, how much does it gain? | thermal growth 1.2 m screw 6 degree rise |
    expansion of 2000 mm screw from 20 to 28 C | 两米的丝杠升温8度伸长多少 | 每米每度伸长多少 |
    一米丝杆升温5度伸长多少 | 热膨胀系数是多少 | 1500长温升10度变长多少 | 热伸长计算公式 | 每米每度伸长几微米 |
    车间从10度到30度，两米丝杠差多少 | 长度600温差4K求伸长量 | 钢每升一度涨多少 | 800mm 5℃ 热膨胀 |
    降温10度两米的会缩多少 | 支撑端要留间隙，1.8米升25度涨多少 | 热变形量怎么计算 |
    冬夏温差30度，四米丝杆长度变化多大 | 一米升一度是不是1.2丝 | 丝杠从20度升到26度，700长伸长几丝 |
    一米螺桿溫升5度會伸長多少 | 螺桿的熱膨脹係數多少 | 1200mm升溫8度伸長幾條 | 熱伸長量的公式是什麼 |
    兩米長溫差3度會差多少 | 溫升3度 1公尺 伸長 | 一米长的丝杠升温5度伸长多少 | 一米的钢丝杠升温5度伸长多少 |
    一米长的热了三度能长出几丝 | 底座是花崗岩的，螺桿溫度升高5度會伸長很多嗎？ | 1米长的丝杠升温3度伸长多少 |
    一米丝杠升温3度伸长量 | 温差10度 1.8米 热变形 | 两米丝杠升温5度长多少

inertia_of_load:
  same: >-
    formula for the inertia of a ball screw axis | What's the reflected inertia of 100 kg on a 5 mm lead? |
    Convert a 30 kg mass to rotary inertia, lead 10 | inertia 200 kg lead 20 |
    What's the formula for the inertia of a linear mass on a screw? | Calculate J for m = 80 kg and P = 10 mm |
    How does a table's mass translate into inertia at the shaft? |
    My gantry is 45 kg on a 1610. What inertia does that count as? |
    Equivalent moment of inertia of 500 kg with a 12 mm lead? | How many kg·cm² is 25 kg through a 5 mm pitch? |
    Find the load inertia referred to the screw: 150 kg, lead 8 mm | J = m(p/2π)² for 60 kg and 16 mm |
    How do I reflect a sliding mass to the motor? | 100 lb on a 0.2 inch lead, what inertia? |
    Assignment: a 300 kg carriage is driven by a 10 mm lead screw. Determine its equivalent inertia. |
    mass to inertia conversion ball screw | What does a 10 kg slide look like in kg m2 on a 4 mm lead? |
    Give me the inertia for a one tonne table, 20 mm lead | how calculate inertia of moving load 70kg pitch 5 |
    Does inertia go with the square of the lead? | I'm sizing a servo by hand. What J do 120 kg make on a 2510? |
    Work out the rotational equivalent of 15 kg at 2 mm per rev |
    How much inertia does each kilo add on a 10 mm lead? |
    What inertia does a 40 kg payload contribute with an SFU2005? | translational mass 250 kg, lead 25, J? |
    Compute the workpiece inertia for 90 kg on a 6 mm lead | Is 50 kg on a 5 mm lead much inertia? |
    Tell me the moment of inertia of a 35 kg load with a 20 mm pitch |
    Which equation turns kilograms and lead into inertia? | What's the flywheel equivalent of 400 kg on a 10 mm lead? |
    Reflected J of a 20 kg Z head, 1605 | The table plus part weigh 180 kg, lead 10. Inertia at the screw? |
    How is linear load inertia calculated? | load inertia from mass and lead |
    What's 75 kg worth in inertia on a 32 mm lead? | Check my number: 50 kg, 10 mm lead, 1.27e-4 kg·m²? |
    Estimate the inertia seen through a 5 mm lead from 600 kg | Reflected inertia of 200 kg through a 20 mm lead? |
    Screw inertia for 25 mm by 900 mm steel? | Inertia of a steel screw 25 mm by 1000 mm? |
    inertia of steel screw 25 mm x 1000 mm | reflected inertia 150 kg 20 mm lead | J of a 40 mm dia 1.5 m shaft |
    inertia ratio, 90 kg, 10 lead, rotor 1.1 kgcm2 | 50公斤导程10的惯量是多少 | 质量怎么折算成转动惯量 |
    100kg导程5折算惯量 | 直线运动负载的惯量公式 | 工作台300公斤导程10，求等效转动惯量 |
    龙门45公斤配1610相当于多大惯量 | m=80kg P=10mm 求J | 惯量跟导程的平方成正比吗 | 导程10每公斤增加多少惯量 |
    手算伺服，120公斤用2510惯量多少 | 一吨的台面导程20折到丝杠上惯量多大 | 平动质量的惯量怎么算 |
    25公斤螺距5是多少kg·cm² | 已知重量和导程求惯量 | 工件加台面180公斤 导程10 惯量 | 50公斤導程10的負載慣量多少 |
    質量換算慣性矩的公式 | 平台200公斤配導程20，慣量多大 | 直線移動的荷重怎麼換成馬達端慣量 |
    30公斤用1605螺桿等效慣量是多少 | 導程10公釐、負載50公斤，換算到馬達軸的慣量是多少？ | 200kg导程10折算惯量 |
    外徑20長600螺桿慣量 | 直径32长1200丝杠转动惯量

travel_per_turn:
  same: >-
    How far does the nut go per revolution? | mm per rev? | What's the travel for one rotation? |
    How many turns for 100 mm? | How much does a 1605 advance each turn? |
    How many revolutions to cover the full stroke? | One full turn of the motor moves the table how much? |
    distance per revolution 2010 | How many turns per inch? |
    I'm making a dial for the handwheel. How much is one rev? | What does half a turn move? |
    How far do ten turns take it? | Give me the advance per turn |
    How many times must the screw spin to go 300 mm with a 5 mm lead? | Does one turn move it 5 mm? |
    how many mm move when screw rotate one circle | What's the linear movement for 360 degrees? |
    How many revs end to end? | If I turn it by hand once, how far does the carriage shift? |
    Turns needed to lift 50 mm on a 1204? | How far does a quarter turn go? | inches per revolution |
    What displacement comes from 25 revolutions at 10 mm lead? |
    Klipper wants the rotation distance. How far is one turn? | How much travel do I get per crank? |
    Number of rotations for a metre? | Tell me the feed per screw revolution |
    How far does 90 degrees of rotation move the slide? |
    I want to check it with a ruler. How far should 20 turns move the nut? | How many turns is 1 mm? |
    What distance does the gantry cover each time the shaft goes round? | Count the revolutions for 750 mm of travel |
    Does a 1610 go twice as far per turn? | How much does the Z rise with each rev? |
    travel per rotation of this screw | How many winds to get from one end to the other? |
    How many turns to travel 240 mm with a 1604? | How many turns to go 300 mil on a 1605? |
    What travel per rev goes in the drive's parameters? | Seven turns of a 1605 takes me how far? |
    A screw of 8 mm lead turns 45 times. How far does the nut go? | km of travel for 80 million revs at 5 mm lead |
    turns needed for 175 mm at 5 lead | 转一圈走多少 | 一圈几毫米 | 走100毫米要转几圈 | 1605每转前进多少 |
    全行程要转多少圈 | 电机转一圈工作台移动多远 | 半圈走多少 | 想给手轮做刻度，一圈是多少 | 转十圈螺母走多远 |
    每转位移量 | 导程5走300要多少圈 | 转90度移动多少 | 是不是一圈走5毫米 | Z轴每圈升高多少 | 走一米需要几圈 |
    螺桿轉一圈走多遠 | 馬達一轉移動幾mm | 走50mm要轉幾圈 | 從頭到尾要轉多少圈 | 2010轉一圈螺帽前進多少 |
    轉一圈走幾公釐？ | 这个导程折成英寸是多少 | 3210一圈是走幾米厘 | 电机转一圈走多远呀 | 转一圈台面挪多远

lead_angle:
  same: >-
    What's the helix angle of a 1605? | How do I calculate the lead angle? | lead angle formula |
    Helix angle for 25 mm diameter and 10 mm lead? | Find the thread's lead angle: d = 32 mm, lead 5 mm |
    What angle does the groove make on a 2020? | How steep is the thread on a 16 mm screw with 16 mm lead? |
    helix angle 1204 | Is the lead angle arctan of lead over pi d? |
    I need it for an efficiency calculation. What's the lead angle of a 2510? |
    Give me the helix angle in degrees for an SFU2005 | Which diameter do I use for the lead angle? |
    What's the slope of the ball track on a 40 by 10? | Calculate lambda for pitch diameter 20.5 mm and lead 10 mm |
    how to find spiral angle of ball screw |
    Homework: determine the helix angle of a screw of 30 mm mean diameter and 6 mm lead. |
    What's the pitch angle of a 12 mm screw with a 2 mm lead? | How does lead relate to helix angle? |
    I'm modelling the screw in CAD. What's the helix angle for 16 x 10? | tan of the lead angle equals what? |
    What's the inclination of the thread for a 5/8 inch screw with 0.2 inch lead? | Work out the lead angle of a 3232 |
    How many degrees is the helix on a typical 5 mm lead screw of 16 mm? |
    Does a bigger diameter make the lead angle smaller? | thread rise angle 20mm 5mm |
    Equation for helix angle from circumference and lead? | What ramp angle does a 2505 thread unwrap to? |
    Tell me the lead angle for 8 mm diameter, 2 mm lead | Is the helix angle of a 1610 over 10 degrees? |
    Compute the angle of the helix, 50 mm shaft, 20 mm per turn | What lead angle does a high-helix 1632 have? |
    I have to tilt the grinding wheel to the groove. What's the angle on a 25 x 5? |
    How is the helix angle defined and worked out? | lead angle of 4005? |
    Convert 10 mm lead on 20 mm diameter to an angle | At what angle do the balls climb on a 1605? |
    what is helix angle for diameter 20 and lead 5 | What's the lead angle of a 20×5? |
    lead angle of a 16 mm screw with 10 mm lead | helix angle 25x25 | 导程角怎么算 | 1605的螺旋升角是多少 |
    直径20导程5的导程角 | 螺旋角计算公式 | 公称直径32导程10，求螺纹升角 | 2020的升角多少度 |
    算效率要用导程角，2510是多少 | 导程角用中径还是外径算 | 升角是不是arctan导程除以周长 |
    三维建模要螺旋角，16乘10的是几度 | 直径越大升角越小吗 | 滚道的倾斜角多大，直径25导程5 | 导程和螺旋升角什么关系 |
    1204 导程角 | 习题：中径30导程6求升角 | 導程角怎麼計算 | 外徑20導程10的螺桿導程角幾度 | 螺旋角的公式是什麼 |
    1610螺桿的螺旋角多少 | 節圓直徑25導程5，請算導程角 | 导程10、中径32，螺旋升角多少 | 螺旋升角是多少度 |
    公称直径32导程8螺旋升角
