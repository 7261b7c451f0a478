# Further phrasings of the questions in ../ordering.yaml. Model-written and model-labelled.

motor:
  same: >-
    what motor would drive this | recommend a motor | nema 23 or nema 34 | how many Nm should the motor have |
    what wattage servo | motor size | what holding torque should I look for | what should I drive it with |
    how powerful must the motor be | which motor goes with it | what torque does the motor have to give |
    what frame size stepper | how strong a motor | what is the required motor torque | how much power does it need |
    what kind of stepper would you put on it | how many newton metres should I be shopping for |
    which motor do you recommend | what motor should I pair with it | how large a stepper is required |
    what nema size | how much motor does this need | what motor torque is necessary | what servo do I need |
    how many watts | what motor would you use | whats the right stepper for this | what motor will drive a 1610 |
    what size motor does the axis want | how many oz-in do I need | which nema frame |
    what torque rating should the stepper have | what about the motor | what is the smallest motor that will do |
    what motor for a 30 kg gantry | what motor for this axis | what should I turn it with | what do I drive it with |
    what goes on the end to power it | how beefy a stepper does that want | size the motor for me |
    which servo would you match to it | what do I look for when buying the motor | would you go nema 23 or bigger |
    how many kilowatts | suggest a drive motor | so which steppers do I get | what do I put on the end to turn it |
    What motor do I need? | which stepper should I buy | What size servo? | What holding torque should I shop for? |
    The screw is decided. What do I drive it with? | Which frame size for the stepper? |
    How big a motor for this screw? | What motor goes with a 2010? | 400 W or 750 W servo? |
    What stepper for a 35 kg gantry? | I haven't bought motors yet. What should I look for? | which nema |
    What oz-in rating should the stepper have? | suggest a closed loop stepper for it |
    What kW servo does this axis call for? | Which motor would you pair with it? | give me the motor spec |
    What do I need to turn this thing? | I'm ordering from StepperOnline, which Nm motor do I put in the cart? |
    pick a servo | What motor for the Z to lift the head? | required motor power? |
    what engine i need for this ball screw | Which stepper gets me to 10 m/min? | How strong a stepper should I get? |
    What rated torque and speed should the servo have? | motor recommendation for my router |
    What would be a good motor match? | I've got a 48 V supply. Which stepper should go with this screw? |
    57 or 86 stepper? | Which Delta servo size suits? | Should I buy the 2 Nm or the 3 Nm stepper? | And the motor? |
    What about the motor, which one? | Tell me what to drive it with | how many Nm motor should i order |
    What size motor do people use with a 1605? | The electrical guy needs the motor rating. What do I tell him? |
    select a drive motor | Which ClearPath would I need? | What class of servo are we looking at? |
    How much horsepower for this axis? | What's a suitable stepper for a mill conversion? |
    minimum motor rating please | Do you have a motor suggestion? | What flange size servo, 60 or 80? |
    I want some reserve. Which motor gives that? | what stepper do i need to lift 50 kg with this screw |
    Which motor is right for this? | How large should the steppers be? | Spec me a motor |
    What wattage should I order? | What kind of motor rating does the 32x10 need? |
    My old motor burnt out. What size should replace it on this axis? | best stepper for this build |
    What motor would move it at that speed? | Which motor size did you have in mind? | need motor sizing too |
    What torque class of stepper do I buy, 1.2, 2 or 3 Nm? | Help me choose the motor |
    How beefy does the stepper have to be? | What servo for a 400 kg table? |
    With two screws on the gantry, what motor goes on each? | what motor to purchase |
    Which hybrid servo should I get? | I know nothing about motors. Which one do I ask for? |
    What length NEMA 23 do I want? | Can you recommend a stepper to go with it? | What power motor is appropriate? |
    servo sizing for this axis? | Which actuator motor fits these loads? | What should the motor's nameplate say? |
    So what motor do I bolt on the end? | How many kW for the servo? |
    I doubt my stepper has any torque left at 1000 rpm | kW | what size stepper do I need |
    How many kW should the servo be? | What's that servo in horsepower? |
    We standardise on Yaskawa drives. What rated torque should I look for? |
    what size stepper am I bolting on this thing | How many watts does it take to move the table? |
    How many kilowatts should I pencil in? | Which stepper goes in my basket? |
    What's the least motor I can get away with? | How beefy does the thing on top have to be? |
    Would a NEMA 34 be overkill? | What rating plate should the axis drive have? |
    What size can should be turning it? | 1500 N at 0.2 m/s, how many watts at the shaft? | Size the servo for me |
    The driver is a DM860, which stepper should go with this screw? | What size stepper suits it? |
    at 0.5 g how many kW | assuming 50 kg what size stepper | moving 45 kg, watts needed |
    motor power for 3000 N at 0.25 m/s | stepper size for 25 kg on 1610 horizontal | watts for 4 Nm at 2500 rpm |
    servo for 250 kg 3210 at 20 m/min | how big a servo | 伺服要多少瓦 | 电机怎么选 | 推荐一款电机 | 57还是86步进 |
    马达扭力要多少 | 要几牛米的电机 | 电机功率多大 | 用什么驱动 | 配多大的步进合适 | 马达要选几牛顿米的 |
    该用什么电机 | 电机选哪个 | 需要几瓦的伺服 | 马达怎么配 | 要多大扭力的马达 | 用几号电机 | 那电机呢 |
    最小要多大的电机 | 用57还是86 | 帮我选电机 | 拿什么来驱动 | 步进要几牛米的 | 电机功率选多大 | 配多大电机 |
    用什么步进电机 | 57还是86 | 推荐个电机 | 电机买几牛米的 | 丝杆定了，电机怎么配 | 400瓦还是750瓦 | 2010配啥电机 |
    帮我把电机也选了 | Z轴要多大的电机才提得动 | 步进要多大保持力矩的 | 闭环步进选哪个型号 | 最小能用多大的电机 |
    电机还没买，该看哪种规格 | 60法兰还是80法兰的伺服 | 跑到10米每分得配什么电机 | 台达伺服选多大的 |
    龙门35公斤用几号步进 | 电机选型给一下 | 要几千瓦 | 57电机买多长机身的 | 电气那边问电机规格，怎么回 |
    拿什么电机带这根杆 | 想留点余量，电机上多大 | 双驱的话每边配多大电机 | 伺服额定扭矩和转速选多少 |
    雕刻机这个轴一般配啥电机 | 馬達要用多大的 | 請推薦步進馬達 | 伺服馬達要幾瓦 | 這支螺桿要搭配哪顆馬達 |
    馬達規格怎麼抓 | 還沒買馬達，該選多少扭力的 | 步進馬達要選幾號框 | 需要幾馬力的馬達 | 幫我挑一顆伺服 |
    垂直軸的馬達要買多大顆 | 這支螺桿要配多大的步進馬達？ | 电机要几牛米的 | 钻铣床改数控，Z轴用86电机多少牛米合适 |
    电机多大 | 电机要配多大的 | 伺服选几千瓦？ | 步進馬達要幾牛頓米才推得動龍門 | 轉一千轉步進會不會失步 |
    預算有限，馬達還沒買。最小要多大顆？ | 得配多大劲儿的才带得动 | 57的拽得动还是得上86 | 驱动那头得备多大的家伙 |
    要多夠力的才推得動它 | 要把這顆頭舉起來得用多大顆的 | 找个多大个头的来带它合适 | 换成伺服要多大功率 |
    拖链有点重，电机需要多少瓦？ | 工件再加200公斤电机功率要多少 | 如果改用伺服馬達要幾瓦 |
    重量60公斤時步進馬達要選多大 | 30公斤配多大步进 | 5000N 每秒100毫米 电机功率 | 60公斤 1米每秒 导程20 伺服选多大 |
    扭力5Nm 2000轉 是幾瓦 | 电机要多大 | 伺服要几千瓦

motor_enough:
  same: >-
    would a 400 W servo be ok | can I use a nema 34 | will my 425 oz-in motor work | is 1.2 Nm sufficient |
    does my stepper have enough torque | can a nema 23 handle it | is the motor strong enough |
    will a 750 W servo cope | can I get away with a nema 17 | is 3 Nm fine for this | would a 1.9 Nm motor move it |
    is a nema 23 big enough | will the motor manage | is a 2 Nm stepper going to cut it |
    I have a 3 Nm nema 23, will it do | will a 1.8 Nm nema 23 be ok | is 3 Nm enough torque |
    can my 2.2 Nm stepper handle this | would a nema 17 work | is a 200 W servo sufficient |
    can a 3 Nm motor on 48 V reach that speed | is a 270 oz-in stepper adequate | will a nema 23 drive it |
    is a 4 Nm motor suitable | can I drive it with a nema 23 | is my motor powerful enough |
    the kit has 425 oz-in motors, will they cope | can my existing steppers handle it |
    I have a 400 W servo lying around, will it do | are 2 Nm motors strong enough | could I reuse the old nema 23 |
    will a 750 W servo manage that | does my stepper have the grunt for it |
    I already bought 2 Nm steppers, were they a mistake | did I buy the wrong motors |
    are the ones I ordered going to work, 3 Nm nema 23 | will my 1.2 Nm motor turn it |
    is a 269 oz-in stepper big enough | can a nema 34 with 4 Nm run this | would a 200 W servo be sufficient |
    is 3 Nm ok | will 2 Nm be enough torque | Is my motor enough? | Will a NEMA 23 do? | is 3 Nm enough |
    Can a 400 W servo drive it? | I have 425 oz-in steppers. Are they OK? | Would a NEMA 17 manage? |
    1.9 Nm stepper ok? | Can I reuse my old motors? | Is a 750 W servo sufficient for this table? |
    Will my stepper turn this screw? | My kit came with 2.2 Nm motors, will they cope? |
    Does a 23HS45 have enough torque? | Can a 57 stepper lift the head? | Is the motor I've got up to it? |
    Would 200 watts do the job? | check my motor: 3 Nm at 36 V | Can I get away with a 1.2 Nm? |
    Will a 4.5 Nm closed loop reach 10 m/min? | Is NEMA 34 strong enough for a 2505? |
    I've a spare JMC 180 W servo on the shelf. Can it run this axis? | Has my stepper got enough grunt? |
    is 269 oz in adequate | Will a 1 kW Delta handle it? | Can the stock motor push a 35 kg gantry? |
    Is a 2 Nm motor on 24 V going to keep up? | Does my servo have the power for this? |
    Could a NEMA 24 move it at full speed? | my motor 1.26Nm is possible to use? | A 3 Nm should be plenty, right? |
    Would the ClearPath SDSK-2310 work? | The motors are already bought, 8.5 Nm. Are they suitable? |
    Can I keep my NEMA 23s with the bigger screw? | Will a 100 W motor accelerate it fast enough? |
    Tell me if 2.8 Nm holding torque suffices | Are two 2 Nm steppers enough for the gantry? |
    Is a 0.6 Nm printer motor usable here? | How does my 3 Nm stepper measure up? |
    Will 1.27 Nm rated torque cover it? | Has my 2 Nm stepper got the grunt for this? |
    Can I keep the NEMA 23s I have? | Will a 400 W servo run it without tripping? | Can I skip the motor upgrade? |
    Is 1.9 Nm plenty? | Will my stepper reach full speed without stalling? | Am I safe with a 3 Nm closed loop? |
    Is the kit motor up to it? | Does a 750 W have enough in reserve? | Can a 570 oz-in lift the head? |
    Will my motor keep its steps on rapids? | Is a 23HS45 strong enough? | Could I get by with a 200 W servo? |
    My 57 motor can pull this? | No problem driving it with 2.2 Nm, right? | Does my servo pass on torque? |
    Is a NEMA 34 powerful enough for the knee? | Would a ClearPath of 2 Nm handle it? |
    I run the stepper on 36 V. Will it cope? | Does the motor I own meet the demand? | Is it OK to stay with 1.2 Nm? |
    Will 4.5 Nm shift that table? | Are my printer motors adequate for this slide? |
    Is my motor big enough to accelerate the gantry? | Would a NEMA 17 turn it? |
    ive got some 3Nm nema23s sat in a drawer, will they push this or am i shopping again |
    got a 750w chinese servo kit lying about, any hope? | Motor of 2 Nm is enough or no? |
    Will a 425 oz-in NEMA 23 be enough or do I need to step up to 34s? |
    Would a 1 kW servo do, or am I looking at 2 kW? | NEMA 17 on this, crazy or doable? |
    there's a 3 Nm motor on my shelf | I already bought 2 Nm closed loop steppers. Are they up to it? |
    is a nema 17 enough | Reckon a 3 Nm NEMA 23 will shift that gantry? |
    Got a 1.8 kW servo off Gumtree, is it up to the job? | Will 425 oz-in steppers drive this? |
    I have a spare 4.5 Nm closed loop motor. Is that sufficient? | Is a NEMA 23 enough? |
    I have a 1.2 Nm stepper in the drawer, is it up to the job? | Would a garden-variety NEMA 23 cut the mustard? |
    Is 3 Nm enough oomph to haul it up? | Can I drive it with something pulled from a 3D printer? |
    Does a pancake stepper stand a chance? | is 3 Nm enough to lift it | Is a 1.5 kW servo big enough? |
    would a nema17 turn it | if I accelerate at 3 m/s2 will a 2 Nm stepper cope | if it's 45 kg is a nema 23 enough |
    for 500 kg is a 1.5 kW drive sufficient | on a nema 17 would it even move |
    will 1.9 Nm nema 23 lift 40 kg on a 1605 | is 200 W enough for 30 kg at 0.5 m/s on 10 lead |
    will my 3nm nema23 drive it | 用42步进可以吗 | 电机扭力够不够 | 750瓦的伺服行不行 | nema23推得动吗 |
    我的马达没问题吧 | 1.2Nm能不能带动 | 3牛米的步进带得动吗 | 57步进够不够力 | 2Nm的电机可以吗 | 用400瓦伺服够吗 |
    86步进能不能用 | 1.8Nm行吗 | 我的电机能带动吗 | 现有的57电机能用吗 | 400瓦伺服行不行 | 手上的3牛米步进推得动吗 |
    原来的电机还够力吗 | 1.2牛米行吗 | 86步进4牛米可以吗 | 200瓦伺服够不够 | 42电机能带动吗 | 我的电机够用吗 |
    57步进带得动吗 | 3牛米够不够 | 400瓦伺服能行吗 | 手上有个2.2牛的电机，能用不 | 42电机拖得动这根杆吗 |
    旧电机还能接着用吗 | 86闭环推得动吗 | 750W带400公斤的台面可以吗 | 套件配的1.8牛电机能跑到10米吗 |
    57电机提得起主轴箱吗 | 24伏供电2牛米的步进力气够吗 | 台达200瓦的能胜任不 | 我這顆馬達夠力嗎 |
    400瓦伺服馬達推得動嗎 | 手邊有2Nm的步進馬達，可以用嗎 | 原本的馬達帶得動這支螺桿嗎 | 三菱750W夠不夠 |
    我这个2牛的带得起来吧 | 不换电机也能跑吗 | 400瓦伺服扭矩足够吗 | 57电机能保证不丢步吗 | 3牛闭环用着没问题吧 |
    86电机提得动机头吗 | 原装电机劲儿够大吗 | 750瓦的功率有富余吗 | 36伏供电这个步进能胜任吗 | 這顆馬達夠力嗎 |
    200瓦伺服馬達推得動嗎 | 現有的步進馬達可以沿用嗎 | 老哥，手头有俩57步进，带得动这根不 |
    1204配42电机，竖着能提起8公斤不 | 自己攒雕刻机，57步进配这根丝杆能带动不？ |
    手头有个4.5牛米的86步进。拿来用够不够？ | 自己在车库攒的机器，这根配57电机带得动不 | 57步进带得动不 |
    86的馬達拉得起來齁 | 改400W伺服直连是否满足 | 台達1.5kW的伺服夠力嗎 | 用3D打印机上的42电机能转动吗 |
    手上有两个闲置的3牛米步进。拿来驱动够吗？ | 42的小电机拉得动它不 | 3牛米的够它喝一壶不 | 用57步進馬達推得動嗎？ |
    86步进够不够力 | 带3比1减速的话57步进带得动吗 | 用2kW伺服推得動600公斤嗎 | 750瓦伺服2005能不能顶起300公斤 |
    400W馬達帶1610推50公斤夠嗎 | 57电机带的动吗
  opposite: >-
    will the stepper lose steps | is 1 Nm too little | do I need a bigger motor | is my motor underpowered |
    would a 2 Nm stepper struggle | is a nema 23 too small | would a 0.5 Nm motor stall | is 1 Nm too weak |
    will a nema 17 miss steps | will a 2 Nm motor have trouble | will it lose steps with a 2 Nm motor |
    is a 200 W servo too small | Is my motor too weak? | Is a NEMA 17 too small for this? |
    Will a 1.2 Nm stepper stall? | Do I need a bigger motor than my 2 Nm? |
    Would my NEMA 23 lose steps at that speed? | Is 200 W underpowered? |
    I own 3 Nm steppers. Do I have to upgrade them? | Will the 400 W servo be overloaded? |
    Is the gantry too heavy for my 1.9 Nm motor? | Would a 270 oz-in struggle? | Must I replace my existing motor? |
    Is my stepper undersized for a 2010? | Will a 57 motor run out of torque? |
    Is 10 m/min too much for my 2 Nm stepper? | Am I short on torque with 1.5 Nm? |
    Will my little motor bog down in the cut? | Is a 100 W servo hopeless here? |
    The kit motors are only 1.26 Nm. Is that a problem? | Would the 750 W trip on overload? |
    Is it a mistake to keep the NEMA 17s? | Does my 23 frame fall short? | Should I worry that 2.2 Nm is too little? |
    Is the 25 mm screw too much for a NEMA 23? | Will it skip steps with my 3 Nm on 24 V? | is my servo too small |
    Do I have to go to NEMA 34 instead of my 23? | Will my stepper stall on rapids? | Must I upgrade my motor? |
    Do I need a bigger one than the NEMA 23? | Is 1.9 Nm too feeble? | Is my 400 W servo a problem? |
    Any harm in staying with the 1.2 Nm motor? | Will the servo trip on overload at 200 W? |
    Is the kit motor undersized? | Would a 570 oz-in bog down lifting the head? | Will it skip steps with my 2 Nm? |
    Does my stepper run out of torque at that rpm? | Is this axis too much for a NEMA 17? |
    Should I step up to a NEMA 34 from my 3 Nm? | Is my motor going to choke on that acceleration? |
    Am I short of torque with 2.2 Nm? | Is 750 W insufficient? | Would my old motors be a mistake here? |
    Is it risky to drive it with a 23HS30? | my motor power is too low? |
    Will the stepper I own just buzz and sit there? | Is my servo out of its depth? |
    Do I have to buy stronger motors? | Does my motor fall short? | Is 10 m/min beyond my 1.9 Nm stepper? |
    Should I worry about my 3 Nm losing position? | Anything wrong with using a 100 W servo? |
    Is the table too heavy for the motor I have? | Will my printer motors give up under this load? |
    Is my stepper too gutless on 24 V? | Does the 400 W fail the torque check? | Would I be overworking a 2 Nm? |
    Should I replace the motor with a beefier one? | My motors are 1.26 Nm. Will they stall? |
    Would a 1.5 kW unit be out of its depth? | Is my 2 Nm going to run out of puff? |
    Will a 425 oz-in stall on the way up? | Is a NEMA 23 too weak for this? | will 1.2 Nm stall |
    at 1 m/s2 is 1.26 Nm too weak | with dovetail slides would 3 Nm stall | is 1.2nm too small | 1Nm是不是太弱 |
    需要换更大的电机吗 | 马达会堵转吗 | 2牛米的会不会丢步 | 我的电机是不是太小了 | 42步进会不会带不动 |
    2牛米的会丢步吗 | 400瓦伺服会过载吗 | 现在是57电机，需要换大的吗 | 1.2牛是不是不够劲 | 跑10米我这电机会堵转吗 |
    200瓦是不是小马拉大车 | 龙门对我这个电机来说太重了吗 | 原来的电机必须换掉吗 | 我的馬達會不會太小顆 |
    2Nm的步進馬達會失步嗎 | 200瓦的馬達是不是不夠力 | 現有的馬達需要升級嗎 | 2牛的会不会带不动 | 我的电机要不要换 |
    用400瓦伺服有问题吗 | 57电机快移会失步吧 | 1.9牛是不是太弱了 | 得升级成86电机吗 | 200瓦会不会报过载 |
    这个负载我的电机吃不消吧 | 原装电机扭矩是不是差点意思 | 加速的时候我这步进会憋住吗 |
    机头这么重，3牛的会不会提不起来 | 继续用旧电机有风险吗 | 這顆馬達會不會不夠力 | 需要換大顆一點的馬達嗎 |
    400瓦馬達會不會跳過載 | 我的步進馬達會不會推不動 | 750瓦的是不是小马拉大车 |
    电源是48V的，3牛米的电机会不会带不动？ | 2千瓦伺服会不会偏小
  neither: >-
    Did you check my 3 Nm motor? | Is my stepper enough or too weak? | Can you check a 400 W servo against this? |
    Was my NEMA 23 verified for this speed? | Do you know whether 2 Nm will do? |
    Have you compared my motor with the torque needed? | Could you tell me if my 425 oz-in is OK? |
    Is 1.9 Nm fine or do I need more? | Will my motor cope or stall? |
    Can you look at whether my old steppers are usable? | Did the check include my 750 W servo? |
    Would you mind checking a NEMA 17 on it? | Should I keep my 2 Nm motor or buy a new one? |
    Is there a way to tell if my 3 Nm is sufficient? | Does 24 V or 48 V decide whether my 2 Nm motor makes it? |
    Have you tested my motor's torque at top speed? | Is a NEMA 34 overkill here? | Is 750 W more than I need? |
    Is my 12 Nm stepper oversized? | Has my motor been checked at top speed? |
    Does whether my stepper copes depend on the voltage? | Should I keep the 2 Nm or buy a 3 Nm? |
    Is there a way to tell if my motor is strong enough? | My stepper stalled a few times. Did I already damage it? |
    Is my motor only just enough? | Was my servo's rotor inertia included in the verdict? |
    Do others run a NEMA 23 on such an axis? | Do you need the torque curve to judge my motor? |
    Is a 1 kW servo a waste on this slide? | Will the 1.9 Nm make it or lose steps? |
    Does microstepping affect whether my motor is enough? | Are you sure about the verdict on my stepper? |
    Is my motor too big or too small? | Did you judge my 3 Nm by its holding torque? |
    Could you run my 425 oz-in through the numbers? | Does the lead change whether my motor manages? |
    nema 34 overkill here or nah | 我那个3牛的电机你核算过吗 | 57电机是够用还是偏小 | 能帮我校核下400瓦伺服吗 |
    我的电机扭矩验算了没有 | 2牛的电机是留着还是换掉 | 你知道86电机带不带得动吗 | 有幫我檢查這顆馬達嗎 |
    我的馬達是夠力還是要換 | 86电机是不是大马拉小车 | 750瓦会不会太浪费 | 带不带得动跟电压有关吗 |
    我的电机是偏大还是偏小 | 有办法判断我这电机够不够吗 | 堵转过几次，电机已经伤了吗 | 我的电机是按保持扭矩算的吗 |
    别人也用57电机带这种轴吗 | 用1千瓦的馬達會不會太大材小用 | 這顆馬達有用最高轉速驗算過嗎 |
    906 oz-in的电机是不是太大了

steps_per_mm:
  same: >-
    how many pulses per mm | what is the step scale for linuxcnc | steps per unit in mach3 |
    how far does one step move | what resolution do I get per step |
    calculate steps per mm for a 5 mm lead at 8 microsteps | what number goes in the controller for steps |
    steps per inch | what microstepping should I use | what do I enter for steps/mm | what should steps per mm be |
    how many steps make one mm | what steps/mm value for my controller | pulses per millimetre at 1600 steps per rev |
    how do I calculate steps per mm | what is the distance per step | steps per mm setting for marlin |
    how many microsteps per mm | what do I enter for steps per unit | what is the scale setting for linuxcnc |
    how many pulses make a millimetre | what is the resolution per step | how far does it move per step |
    what calibration number does the firmware need | what electronic gear ratio do I set | what should $101 be set to |
    what is $102 | with 1/8 microstepping how many steps is a millimetre |
    how many steps per mm at 3200 steps per rev | what step setting does the controller need |
    What steps per mm do I set? | steps/mm? | What value for $100? | how many pulses per millimetre |
    What's the resolution? | How far does one step move it? | steps per inch for Mach3 |
    I run 1/8 microstepping. What do I enter for steps per unit? | What's the smallest move it can make? |
    calculate steps per mm for a 1605 | What goes in M92? | My driver is at 1600 pulses per rev, so how many per mm? |
    travel per microstep | What is the pulse equivalent? | SCALE value for LinuxCNC? | How many microns per step? |
    give me $101 and $102 | 1.8 degree motor, 16 microsteps, 10 mm lead: steps per mm? |
    How do I work out the step calibration? | What microstep setting gives 0.005 mm resolution? |
    I swapped the T8 for this screw. What's the new steps/mm number? | counts per mm with a 2500 line encoder |
    How fine is a full step? | How many steps to go 1 mm? | rotation distance and steps per mm for the firmware |
    What's the formula for steps per mm? | With a 2:1 belt, what are the steps per mm? | pulses per unit for UCCNC |
    mm per pulse please | What increment can I position to with half stepping? |
    FluidNC asks for steps_per_mm. What do I put? | Is 320 steps/mm right for this lead? | how many step for one inch |
    What electronic gear gives 1 micron per pulse? | What step size do I get with a DM542 at 3200? |
    Does a 10 mm lead change my steps per mm, and to what? | What do I put in for steps per mm? | Steps per mm? |
    ok so what goes in $100 in grbl, drivers are on 1/8 step | How small a move can one motor step make? |
    What do I put in $100 in GRBL with 8 microsteps? | steps/mm 1600 ppr | how small a move can it make |
    What do I pop into Mach3 for steps per? | Steps per inch at 10 microsteps? |
    Does a metric screw mess up working in inches? | How do I calibrate travel using 1-2-3 blocks? |
    Old one was 4 mm lead, what parameter changes? | I'm running GRBL on an Arduino. What goes in $100? |
    I command 100 mm and get 99.2. How do I correct it? | GRBL wants something in $100, what goes there? |
    What do I punch into Mach3 so an inch is an inch? | 200 steps, 16 micro, 5 per rev: the magic number please |
    What's the tiniest nudge it can make? | I command 100 mm; what setting makes it really go 100? |
    Is 0.01 mm resolution possible with 10 mm lead? |
    The coupler is 6.35 to 10. Is 320 steps per mm right for 8 microsteps? |
    I have a 48 V supply. What steps per mm do I enter? | I run LinuxCNC with a Mesa 7i96, what's the scale value? |
    smallest move it can make? | The controller maxes at 100 kHz, what microstepping should I use? |
    at 1/16 microstepping how many steps per mm | using 4 mm pitch what's one full step |
    swap to a 1610 and what steps/mm | on the 20x20 what resolution do I end up with |
    geared down 3 to 1 what do I put in grbl | on 2000 pulses a rev what's the pulse rate at full rapid |
    on half stepping what's the smallest move | on tenth microstepping, steps per inch |
    on a 17 bit encoder what's the travel per count | with 32 microsteps what goes in $100 |
    steps per mm 5 mm pitch 1.8 deg 8 microsteps | resolution of 10 mm lead with 2500 line encoder |
    pulse frequency for 6 m/min, 5 lead, 1600 ppr | mach3 steps per for 2010 and 2000 pulse driver |
    distance per full step on 1204 | electronic gear for 1 micron per pulse, 10 lead, 131072 counts |
    20T to 40T pulleys on 1610, steps/mm at 1600 ppr | steps per mm for linuxcnc | smallest step it can make |
    steps per mm 1204 at 16x | 控制器里步数怎么设 | 一个脉冲走多少 | 细分设多少 | 导程5mm八细分脉冲当量多少 |
    每mm步数 | 脉冲数怎么设 | 每毫米步数是多少 | 走1mm要多少脉冲 | 脉冲当量怎么算 | 电子齿轮怎么设 |
    每转多少脉冲对应多少毫米 | 电子齿轮比怎么设 | 16细分的话填多少 | 分辨率是多少 | 16细分每毫米几个脉冲 | 步距怎么算 |
    每毫米多少步 | 脉冲当量是多少 | $100填多少 | 走一毫米要几个脉冲 | 8细分的话每毫米脉冲数怎么设 | 一步走多远 |
    分辨率能到多少 | Mach3里steps per填啥 | 驱动器拨的1600，脉冲当量怎么算 | 1605丝杆16细分每毫米步数 |
    最小移动量是多少 | 一个脉冲走几微米 | 加了2比1同步带，脉冲数设多少 | 电子齿轮比怎么设才是一个脉冲1微米 |
    维宏系统脉冲当量填几 | 每mm要幾個脈波 | 步進馬達一步走多少 | 解析度是多少 | 微步設1600，每公釐步數要填多少 |
    換了螺桿之後脈波數怎麼算 | 請問各位大大，Mach3的每公釐脈波數要填多少啊 | 导程5mm，步距角1.8度，16细分，求脉冲当量 |
    请教各位，Mach3里每毫米脉冲数怎么填，驱动器16细分 | 1605配1.8度电机，一个脉冲走多少 | 脉冲当量 8细分 |
    驱动器现在拨的是3200脉冲一圈。控制卡里该填多少？ | 我用的是GRBL控制板，16微步。每公釐步數要設多少？ |
    每毫米多少个脉冲？ | 一个整步走几个thou | 導程0.2英吋、1600細分，每英吋幾個脈波？ | 发那科柔性齿轮比怎么填 |
    編碼器解析度至少要多少？ | 我的驱动器设的是3200细分。脉冲当量是多少？ | 一個脈波會走多少 |
    1605配十六細分，每公釐幾步 | 17位编码器电子齿轮比怎么设 | PLC每轉脈波數建議設多少 | Mach3的每單位步數該填多少 |
    GRBL里$100填什么 | 步距角1.8度导程4mm，脉冲当量是多少 | 驱动器现在拨的是8细分。每毫米多少脉冲？ |
    指令走100，实际只走99.8。该怎么校正？ | 控制器裡走一公釐要給幾個脈波 | GRBL那格步數我該填啥 |
    每毫米该发多少个脉冲才对得上 | 系统里那个当量我填几 | 八细分、导程5，走一毫米几步 |
    控制卡是维宏的，脉冲当量填多少？ | 编码器是17位的，电子齿轮比怎么设？ | 16细分的话每毫米多少脉冲 |
    驱动器8细分的话脉冲当量是多少 | 换成2020以后每毫米多少脉冲 | 加上2比1皮帶輪解析度變多少 | 16细分时一个脉冲走多少 |
    1.8度电机16细分导程10脉冲当量 | 導程5 一圈10000脈波 解析度 | 2005 驱动器3200脉冲 走1毫米几个脉冲 | 脉冲当量怎么设 |
    每毫米脉冲数

controller:
  same: >-
    motor tuning values for mach3 | what max rate do I enter in the firmware |
    what do I put in for max rate and acceleration | how should I set up motor tuning in mach3 |
    what limits go in the ini file | what values for $110 and $120 | how do I configure the firmware for this axis |
    what should the max velocity be set to | What do I set in the controller? | max rate and acceleration for grbl? |
    What should $110 and $120 be? | What acceleration should I enter? | What max velocity do I put in the config? |
    give me the controller settings | I'm filling in the LinuxCNC ini. What are MAX_VELOCITY and MAX_ACCELERATION? |
    safe starting values for speed and accel | What rapid rate do I program as the limit? | grbl settings please |
    How should I configure the axis limits for feed and ramp? | What numbers go in the firmware? |
    The machine is wired up, so what speed and acceleration do I type in? | accel setting in mm/s2? |
    What do I use for M203 and M201? | Which parameters do I need to set in the CNC control? |
    what to put in FluidNC yaml for max rate | How do I set up the software for this screw? |
    What ramp time do I set on the drive? | What should I cap the speed at in the software? |
    UCCNC axis setup velocity and acceleration | I changed screws. Which speed settings need updating, and to what? |
    recommended $112 and $122 | What velocity in units per minute for the tuning page? |
    control parameters for this axis | Where should I set the G0 limit? |
    My Masso wants a maximum feedrate and an acceleration. Values? |
    what value of acceleration i must write in controller | Can you give me the config for the motion card? |
    What are sensible tuning numbers to begin with? | Is 500 a good acceleration setting in grbl for this? |
    What speed limit goes in the PLC axis block? | Centroid Acorn max rate and accel time? |
    How do I translate this result into machine settings? | soft limit on velocity, what figure |
    What's a sane acceleration value to start with in LinuxCNC? | What accel should I plug in, in/sec^2? |
    What rpm do I cap the drive at? | What acceleration should I set in GRBL? |
    Give me the Mach3 motor tuning numbers | what accel should i set | grbl settings for this |
    系统里最高速度和加速度填多少 | mach3电机调试怎么设 | 驱动器参数怎么配 | grbl参数给我一份 | 控制器里怎么设置 |
    最大速度和加速度填多少 | $110和$120设多少 | Mach3电机调试参数给一下 | 加速度参数设几 | 系统里速度上限设多少合适 |
    线都接好了，软件里的速度加速度怎么填 | grbl参数怎么配 | 加减速时间设多少 | G0速度该限制在多少 |
    换了丝杆后系统参数要怎么改 | 给个保守点的初始参数 | 运动控制卡的轴参数填什么 | 维宏里最高速度写多少 |
    PLC定位的速度和加速时间怎么给 | 控制器參數要怎麼設定 | 最高速度跟加速度要輸入多少 | 軟體裡的快速進給該設多少 |
    新代控制器的加減速要填什麼 | 韌體的速度上限建議值 | 加速度给多少不会丢步啊 |
    我正在設定LinuxCNC。加速度填多少合適？ | 控制器參數怎麼填

supports:
  same: >-
    which support units should I order | what holds the ends of the screw | what bearings for this screw |
    what do the ends sit in | which fixed end block | end supports | what bearings should I buy |
    which BK/BF set fits | what blocks hold the two ends | which bearing units do I need |
    what end supports should I get | what size bearing blocks | which bearings go on the ends |
    which support bearings do you recommend | what fixed and floating supports | what bearings do I need |
    which BK block | what mounts do I need for the screw ends | what about the end bearings |
    what supports should I use | which end supports for an SFU2005 | what bearing blocks fit a 1605 |
    what holds the ends | which pillow blocks fit it | what size end blocks | what mounts do I need for the shaft |
    which support units match this screw | FK or BK blocks | what bearing goes on the motor end |
    what bearings do I need on the ends | which end blocks should I order | what support units do you suggest |
    which fixed and floating blocks | Which end bearings? | What support blocks go with it? | which BK/BF size |
    What bearings do I need for the ends? | recommend end supports | What size bearing blocks for a 2010? |
    I've got the screw sorted. What holds it at each end? | support units? | Which fixed end block should I order? |
    What goes on the floating end? | Which pillow blocks match this screw? | BK12 or BK15? |
    what mounts do i need for sfu1605 | Tell me the bearing housings to buy | Which FK size suits? |
    I'm making my own housings. Which bearings go in them? | What thrust bearing for the motor end? |
    matching end blocks please | What angular contact bearings does it take? | And the bearing supports? |
    Which support set fits a 25 mm screw? | What model of fixed and supported unit do I need? |
    The listing lets me pick the blocks. Which ones do I tick? | bearing size for the screw ends |
    What do I mount the screw in? | which bearing seat is for this ballscrew | Pick the end supports for me |
    What EK/EF number goes with it? | Which bearing units did you assume I'd buy? |
    I need flange type supports, what size? | What's the right block for the drive end? | end bearing part numbers |
    What supports are normally used with a 1204? | Which bearings should carry this axial load? |
    My screw came bare. What blocks do I get for it? | what journals blocks should I buy with it |
    Which bearing blocks go with it? | BK/BF12 or BK/BF15 for this screw? | end blocks |
    which end bearings go with it | Which bearing numbers are in the fixed block? |
    The seller sent the shaft with no mounts. Which ones do I order? | Which bearing blocks fit it? |
    which blocks go on the ends then | Which TAC bearing should match it? |
    I'm detailing the bearing housings today. What supports go with it? | What holds each end of it? |
    Which pillow thingies go with it? | What do the ends ride in? | Which end blocks fit what I've got? |
    BK12 or BK15 on this one? | Which bearing blocks go with a 2010? |
    We standardise on NSK supports, what load do the bearings see? | if I go up to 25 mm which bearing blocks |
    going to 40 mm what support bearings then | end supports for 25 mm ballscrew | wich bearing blocks do i buy |
    what bearings for the fixed end | which supports go with it | 固定端用什么轴承 | 支撑单元用多大 | 轴承选什么 |
    BK BF用几号 | 两端要配什么轴承座 | 用哪种支撑座 | 支撑座要多大 | 两头用什么轴承 | 固定座和支撑座型号 |
    端部轴承选哪款 | 需要什么轴承 | 两端的支撑座怎么选 | 支撑座选多大的 | 两头用什么固定 | 固定座和支撑座的型号 |
    轴端轴承用哪个 | 两端的支撑座用哪款 | 轴承座选BK几 | 两端用什么轴承 | 支撑座配哪个型号 | BK BF选多大的 |
    2010配什么轴承座 | 固定端用啥座子 | BK12还是BK15 | 丝杆定了，两头的座怎么配 | 支撑端配什么 |
    自己做轴承座，里面装什么型号的轴承 | 推荐一套支撑单元 | 法兰式的座该买FK几 | 角接触轴承用多大的 |
    1605一般配啥支座 | 买的光杆没带座，该配哪款 | 那轴承座呢 | 兩端的培林要用哪種 | 螺桿支撐座要配幾號 |
    固定側軸承座選哪個型號 | 請推薦搭配的培林座 | 25的螺桿要用什麼支撐座 | 軸承座要用哪一型？ | 軸承 型號 |
    我第一次自己組雕刻機。兩端的支撐座要買哪一款？ | 配什么支撑座 | 自己DIY的話軸承座要配哪一款？ |
    兩端要用什麼支撐座？ | 两头座子拿几号的 | 培林要配哪一顆 | 頭尾兩個座要配哪一號 | 两头拿什么架着 |
    上头那个座用几号的 | 两端配啥支撑才不拖后腿 | 支撑轴承怎么选 | 机架是4080铝型材，丝杠用什么支撑座？ |
    电机法兰是86的，上端轴承座用哪个型号？ | 換成25的話支撐座用哪一款 | 20丝杠配BK几 | 支撐座要買哪個型號 |
    轴承怎么配

coupling:
  same: >-
    what goes between motor and screw | recommend a shaft coupler | coupling size | what coupling should I buy for it |
    what torque rating for the coupler | what coupler fits | which coupling do I buy | what coupling do you recommend |
    what type of coupling do I need | which shaft coupling goes with this motor |
    what bore sizes should the coupler have | what about the coupling | how big a coupling | flexible coupler size |
    what do I use to join the motor shaft to the screw | what joins the motor to the screw |
    how do I attach the motor | what joins the stepper to the shaft | what hole sizes does the coupler need |
    what goes between the motor and the screw | which coupling do I order | which coupling would you use |
    what size of coupler fits | what shaft coupling do I buy | What coupling should I use? | which coupler |
    What bore sizes for the coupling? | How do I connect the motor to this screw? |
    What torque rating must the coupling have? | My motor has an 8 mm shaft. Which coupler do I order? |
    recommend a shaft coupler for this axis | What coupling goes between a NEMA 23 and the 2010? |
    Is it 8x10 or 8x12 for the coupler? | which flex coupling fits | And the coupling? |
    What joins the servo to the screw? | give me the coupling spec |
    What hole diameters do I pick on the coupler listing? | Which jaw coupling size suits this? |
    I'm using a 750 W servo with a 19 mm shaft, what coupling fits? | coupler for sfu1605 |
    What size Lovejoy do I need? | Do I need a D25 or D30 coupler? | How many Nm should the coupler take? |
    Pick a coupling for me | what shaft connector i need to buy | What's the screw side bore of the coupling? |
    The kit had no coupler. What do I get? | Which disc coupling would match this screw and motor? |
    What type and size of coupling for my Z? | motor to screw adapter, which one | What Oldham size goes here? |
    I have a quarter inch motor shaft, so what coupler? | Which coupling did you have in mind for this? |
    How strong does the coupling need to be? | coupling bores and torque please |
    What should I put between the stepper and the shaft end? | Which coupling do I add to the order? |
    Would a 6.35 to 10 coupler be the right one? | which coupling? | what coupler | coupler bore |
    The motor shaft is 6.35 mm. Which coupling do I order? | What bore coupler do I want for the motor end? |
    My flexible coupler snapped last week. What should replace it? | What coupling do I need? |
    What torque rating should the coupling have? | Motor shaft is 14 mm, how to choose the coupler? |
    What goes between the stepper and the shaft? | What bore sizes for the shaft joiner? |
    What do I mate it to the servo with? | Is a jaw coupling OK on it? |
    I've a 10 mm bore coupler in the drawer, what type is best? | What coupling for a 14 mm motor shaft? |
    if the motor shaft is 14 mm what coupler | coupling for 2005 to 8 mm motor shaft | 连轴器怎么选 | 推荐一个联轴器 |
    联轴器买哪种 | 该用什么联轴器 | 联轴器规格是多少 | 联轴器要什么尺寸 | 需要多大的联轴器 | 联轴器孔径选多大 |
    联轴器买几变几的 | 中间用什么连 | 用多大的联轴器 | 联轴器选什么型号 | 联轴器用哪种 | 电机和丝杆怎么连 |
    电机轴8毫米，联轴器买几变几的 | 联轴器要多大扭矩 | 配个联轴器 | 57电机接2010用什么联轴器 | 梅花联轴器选多大外径 |
    那联轴器呢 | 8转10还是8转12 | 套件没带联轴器，该买啥规格 | 丝杆这头的联轴器内孔多少 | 750瓦伺服配哪款膜片联轴器 |
    联轴节型号给一下 | 1605用多大的连轴器 | 聯軸器要選哪一款 | 馬達跟螺桿之間用什麼接 | 聯軸器兩邊孔徑各多少 |
    馬達軸心14mm，該配什麼聯軸器 | 這軸的聯軸器扭力要多大 | 联轴器买多大的？ | 电机轴8毫米，联轴器买8转几的 |
    请问大佬联轴器买几变几的？ | 聯軸器要買多大的？ | 电机轴是1/4英寸的，联轴器选啥孔径 | 靠背轮买几变几的 |
    跟馬達中間那一顆要買哪種 | 接馬達那顆兩邊孔徑各多少 | 电机轴和它之间拿啥连 | 中间那个连轴的买几变几的 |
    主軸是BT40，這支螺桿用波紋管聯軸器合適嗎？ | 电机轴是8毫米的，联轴器买多大的？ | 馬達軸徑35mm，聯軸器扭力要多大？ |
    馬達軸12.7的話聯軸器怎麼配 | 联轴器选哪种 | 聯軸器用哪一種好

parts_list:
  same: >-
    list everything for this axis | BOM | what parts go with it | what else do I have to get |
    list all the bits I need | what goes in the basket | write me a BOM |
    what comes with it and what must I buy separately | what hardware does the whole axis need |
    What do I need to buy? | shopping list | give me a BOM | What else do I need besides the screw? |
    list all the parts | What goes in the complete kit? |
    I want to order everything in one go. What should be in the cart? | bill of materials please |
    Which components make up this axis? | Am I missing any parts? | What accessories go with it? |
    full parts list for the drive | Apart from screw and nut, what must I get? | What hardware is needed to fit it? |
    Purchasing needs a list of items | everything I need, in one list | What bits and pieces should I order? |
    Sum up what to purchase | Is the screw all I need to buy? |
    First build here, and I don't want to forget anything. What do I order? | make me a purchase list |
    what all do i have to get | What comes along with the screw: blocks, bracket, coupler? |
    itemize the whole assembly | What should a full set include? | which things I must buy for complete axis |
    Can I have a checklist of parts? | What other stuff do I have to source? |
    Shipping takes a month, so tell me all the parts now | parts needed? |
    Write out the screw, supports, coupling and motor together | What's on the buy list? |
    I'm starting from nothing. What parts does this axis take? | component list for procurement |
    Anything else to add to the order? | What extras will I need? | Which other parts I need buy together? |
    ok and what do I actually buy | Which spares should we hold for this axis? | Give me a BOM for this axis. |
    Sum up everything I need to put in the cart | give me a shopping list | 零件清单列一下 | 整套需要哪些零件 |
    给我一份采购清单 | 整套要配哪些零件 | 物料表 | 还要买什么配件 | 我需要买哪些东西 | 列个采购清单 |
    除了丝杆还要买啥 | 给我一份BOM | 全套都包括什么 | 配件有哪些 | 想一次买齐，都要下单什么 | 还缺什么零件吗 |
    这个轴的物料表 | 第一次装，怕漏买东西，帮我列一下 | 光买丝杆就够了吗 | 把要买的汇总一下 | 采购要明细 |
    整套传动需要哪些件 | 购物车里还得加点啥 | 我要準備哪些零件 | 請給我採購清單 | 除了螺桿跟螺帽還要買什麼 |
    整組需要的料件有哪些 | 幫我整理一份料表 | 老板明天就要我报采购单。除了丝杠还得买哪些件？ |
    除了丝杠我还得买哪些零件

order_code:
  same: >-
    whats the full model number | what name do shops use for it | how do I order it |
    what do I write on the purchase order | how do I specify it to the vendor | what is the full designation |
    what exactly do I ask the seller for | what model number is that | what do I put in the enquiry |
    What is the order code? | part number? | What do I tell the seller? | What exactly do I type into AliExpress? |
    give me the full model number | How do I specify it to the supplier? | What should I write on the purchase order? |
    I'm emailing the vendor now. What do I ask for? | ordering designation please | What's the SKU? |
    Which catalogue number do I order? | write the inquiry text for the shop | How do I order this screw? |
    What's the exact spec string? | Repeat the code to order |
    The seller wants the complete model with length and grade. What is it? |
    something I can copy and paste to the supplier | What name is it sold under? | What search term finds this screw? |
    order sheet please | What do I put on the RFQ? | what reference i give to the distributor |
    Our buyer needs an article number | What's the P/N of the one you picked? |
    How should I word the order so I get the right thing? | full type code with accuracy and length |
    Which details does the supplier need from me? | What is it called when ordering? |
    I'm on the phone with the dealer, what do I say I want? | Draft a message to the seller |
    item code for the screw and nut | How is the order number written out? | What do I ask for at the counter? |
    What goes in the order notes? | Can you give me the ordering info? | the exact thing to order, in one line |
    I'm about to place the order tonight. What exactly do I tell the seller? | Part number for the purchase req? |
    give us the part number for stores |
    I'm ordering from overseas and returns are a pain. What exactly do I ask for? |
    What do I paste into the AliExpress search box? | What do I write on the PO? |
    in case I extend to 1450 what's the part number | 料号是多少 | 网上搜什么型号 | 下单时怎么写 | 完整型号是什么 |
    跟供应商怎么描述 | 询价写什么规格 | 订货型号是什么 | 怎么跟卖家说 | 完整型号给我 | 淘宝上搜什么关键词 |
    下单写什么规格 | 采购单上型号怎么填 | 帮我写一段发给商家的话 | 订货号多少 | 卖家问我要具体型号，怎么回 |
    询价要提供哪些参数 | 给个能直接复制的型号 | 这根怎么下单 | 带精度和长度的全称是啥 | 物料编码怎么写 |
    订单备注写什么 | 訂購料號是什麼 | 要怎麼跟廠商講規格 | 請給我完整的螺桿型號 | 詢價單上要寫什麼 | 下訂的品號是哪個 |
    淘宝下单该跟卖家怎么说 | 訂購型號怎麼寫？ | 報給採購的那一串要怎麼寫 | 淘宝上搜啥能搜到它 |
    跟店家下單要報哪個料號

length:
  same: >-
    total length including the ends | how much thread do I need | how much longer than the stroke must the screw be |
    what length do I cut it to | how long is the shaft | screw length for 800 mm of travel |
    how long does the screw have to be | what is the threaded length | how long should the ballscrew be |
    how much extra length for nut and bearings | what total length should I ask the seller for |
    what length screw should I get | how long should I order it | what overall length do I need |
    how many mm of screw do I buy | what is the length to order | how long a ballscrew for 1000 mm of travel |
    what length including end machining | how much screw do I need for this travel |
    how long will the screw be overall | what shaft length | what overall length do I tell the seller |
    how much longer than the travel must it be | what is the total length with the machined ends |
    how much extra do I add for the nut and bearings | is a 1400 mm one long enough |
    what is the distance between the bearing blocks | what length of 2005 for 500 mm of travel |
    what size do I order for 800 mm of stroke, lengthwise | how long should the screw be | what is the shaft length |
    what size do I order lengthwise | how long is the finished screw | what length screw for 1000 mm travel |
    How long a screw do I order? | overall length? | What length should I buy? | Why is it longer than my travel? |
    I need 800 of travel. How long must the screw be? | How much extra over the stroke? | What's the threaded length? |
    break down the overall length | Does the length include the machined ends? |
    Is a 1000 mm screw long enough for 800 travel? | what length ballscrew for 1250 stroke |
    How much do I add for the nut and bearings? | The shop sells 1400 and 1500. Which length do I take? |
    cut length please | Why is the screw 200 mm more than the stroke? |
    How do I work out the screw length from the travel? | end to end, how long is it |
    How much overrun is allowed for at each end? | What makes up the total length? |
    Do I order by travel or by overall length? | length to order? | Sellers list L in mm. What L do I need? |
    Why so long? | How much travel does the nut eat up? | I asked for 350 stroke, so why is the screw so much longer? |
    thread length vs overall length for mine | What's the shortest screw that gives my full travel? |
    how many mm long i should order | Should I add some spare length? | What length in inches? |
    Where does the extra length go? | My frame is being cut tomorrow. How long will the screw be tip to tip? |
    Can I order it the same length as the stroke? | What's the OAL? | How long should the threaded part be? |
    Does that length count the nut? | Give me the length sum: stroke, nut, margins, ends |
    Which stock length should I round up to? | What size length do I need for a 600 mm axis? |
    How much longer than the travel should a ballscrew be? | Is the listed length the usable travel? |
    What length do I have it cut to? | screw length for 24 inches of travel |
    How much allowance for the journals in the length? |
    My rails are 1500. How long a screw goes with the travel I gave you? |
    Will a 1400 mm screw give me the whole stroke? | how is the total length calculated |
    Why can't the screw be just as long as the movement? | How much safety margin is in the thread length? |
    required shaft length | Tell me how long to order it | What is the effective thread length? |
    I don't want it to come up short. What length is safe to order? |
    Is the overall length with or without the bearing seats? | How long is it altogether? |
    What length do I enter in the custom length box? | Does a double nut make the screw longer, and by how much? |
    Do I need to add the nut length to the stroke? | how long does the rod need to be |
    The seller asks for total length and thread length. What are they? | What's the full length of the bar? |
    Could I order it a bit shorter? | Why the difference between stroke and order length? |
    What length for the Z screw? | How much room lengthwise does the screw take? | stroke plus what equals length? |
    Is 1500 overall enough or should I get 1550? | Remind me of the length | How many centimetres of screw do I buy? |
    What do the ends add to the length? | Explain the length you came up with |
    I measured 700 of movement. What do I order lengthwise? | Should the screw be longer than the travel? |
    What's the minimum overall length? | How long must the ballscrew be for my table? | and how long? |
    Which length should I select on the listing? | Is that length with the ends included? |
    508 long for only 350 travel?? where does the rest go | How much long screw I must to buy? |
    I asked for 1250 of travel and you give me 1448. What's the other 198 for? | cut length |
    My frame only has room for 1400 overall. How much travel would I lose? | Is 1448 mm the length I order? |
    How far apart do the bearing blocks sit? | Give me the overall length in inches. |
    How much extra screw do I need for 24 inches of travel? | How much overtravel is included in the length? |
    I've already bought the extrusion and the frame is 1400 long. Will the screw fit inside that? |
    Does the 1448 include the machined ends? | How much overtravel is built into that length? |
    Is 955 the thread length or total? | I remeasured and the travel is really 420. What length now? |
    What number do I tell the shop to chop it at? | Tip to tip, what does it measure? |
    Why is it two hundred longer than my travel? | How long is the bar, stem to stern? |
    How much bar does 800 of travel eat up? | How much stock do I ask them to send? |
    is 1448 mm really long enough for my travel | Will 508 overall give me the full 350? |
    where does the 1448 come from | The side plates are 15 mm thick, how far apart do the bearings sit? |
    How did you arrive at 508? | with 1300 travel what length do I order | for 400 of travel how long is the shaft |
    for 700 travel what do I cut it to | with 900 travel how much thread length | overall screw length for 650 travel |
    usable travel from a 1000 mm SFU1605 | why is it 508 long for 350 travel | total length to buy | 全长是多少 |
    丝杠要比行程长多少 | 长度怎么算 | 下料多长 | 订货长度多少 | 丝杠需要多长 | 螺杆总长要订多少 | 要订多长 |
    丝杠买多长合适 | 加上两端一共多长 | 需要多长的丝杠 | 行程800要订多长的 | 总长度怎么定 | 总长要多少 | 螺纹长度多少 |
    比行程要多留多少 | 含轴端一共多长 | 下料长度多少 | 买多长的合适 | 丝杠全长多少 | 行程500要多长的丝杠 |
    订货长度是多少 | 丝杆要订多长 | 总长多少 | 为什么比行程长这么多 | 螺纹长度要多少 | 行程800该买多长的杆 |
    长度包括两头加工的部分吗 | 要比行程多留多少 | 总长是怎么构成的 | 买一米的够走800行程吗 |
    店里有1400和1500的，拍哪个长度 | 下料长度是多少 | 螺母占掉多少行程 | 按行程买还是按总长买 | 两头各留多少余量 |
    丝杆长度怎么算 | 有效螺纹多长 | 卖家问总长和牙长，各是多少 | 怎么这么长 | 多出来的那一截是干嘛的 |
    最短订多长能走满行程 | 全长含不含轴头 | 明天要切型材了，丝杆头到尾多长 | 长度要不要多买一点 | 行程加多少等于总长 |
    Z轴的杆买多长 | 能不能订短一点 | 螺母长度要加进去吗 | 定制长度填多少 | 怕买短了，多长保险 | 把长度明细列一下 |
    螺桿要訂多長 | 全長是多少 | 為什麼螺桿比行程還長 | 牙長要抓多少 | 行程600的話總長要幾mm | 長度有包含軸端嗎 |
    螺帽的長度要另外加嗎 | 廠商問螺桿總長，我該回多少 | 兩端要預留多少長度 | 螺桿要裁到幾公分 |
    1164的總長好像不夠，軸端加工有算進去嗎 | 为什么总长比行程多这么多 | 行程改成18英寸要订多长 | 总长买多少 |
    師傅問一下，料要叫多長 | 508有含肩部加工的長度嗎 | 丝杠为什么比行程长那么多 | 跟卖家说截多长 | 连头带尾一共多长 |
    图纸上总长标多少 | 955的总长含两端加工吗 | 导轨长1500，丝杠该订多长？ | 行程做到450丝杆订多长 |
    有效行程1400的话总长多少 | 行程500的丝杠总长怎么定 | 丝杆订多长

bolt_pattern:
  same: >-
    what size bolts hold the nut | what bore for the nut housing | mounting hole spacing on the nut |
    how large is the nut | flange PCD | nut outer diameter and length | how many mounting holes does the flange have |
    dimensions for making the nut bracket | bolt pattern of an SFU1605 nut | whats the hole layout on the nut flange |
    how is the nut bolted on | what are the flange holes | what is the mounting pattern of the nut |
    how far apart are the nut's bolt holes | what screws fix the nut | how do I drill the nut mount |
    what size is the nut flange | nut mounting dimensions | what diameter is the nut body |
    what holes does the nut bracket need | how big a bore for the nut housing | what size screws hold the flange |
    how long is the nut | what is the outside diameter of the nut | what is the pcd of the flange holes |
    how much room does the nut take up | give me the mounting dimensions of the nut | how many mounting holes has it |
    what is the hole pattern on the flange | what are the flange dimensions | how do I drill the bracket for the nut |
    what is the nut body diameter | What is the nut's bolt pattern? | nut dimensions? | How big is the flange? |
    What's the hole spacing on the nut? | bolt circle diameter |
    I'm designing the nut bracket. What bore does it need? | outer diameter of the nut body |
    PCD of the SFU1605 flange | How thick is the flange? | I have only 45 mm under the table. How wide is the nut? |
    give me the nut's mounting dimensions | Are the flange holes M5 or M6? |
    What's the width across the flats of the flange? | What hole do I bore for the nut? | nut footprint for CAD |
    Where do I drill for the ballnut? | How much space does the nut take up? |
    What are the measurements of the 2005 nut? | I'm milling an adapter plate and need the hole positions |
    flange OD and thickness | What diameter are the flange holes? | what is size of nut | What's the nut's envelope? |
    Will the nut go in a 36 mm bore? | mounting hole layout please | How tall is the ball nut? |
    What spigot diameter does the nut have? | I need to model the nut in Fusion. Sizes? | Is it a six hole flange? |
    What are D, A and L of the nut? | centre distance of the fixing holes |
    What pocket do I machine in the saddle for the nut? | Tell me the interface dimensions of the nut |
    How big is the nut? | doing a g0704 type conversion and theres hardly any room in the column, how fat is the nut |
    printing a nut bracket, whats the bolt patern |
    Anybody have the flange size and bolt pattern for this nut? Need to make the mount | nut bolt holes |
    I'm drawing the nut bracket in Fusion. What bore does it need? |
    The column is narrow inside. How wide is the nut at the flange? | what's the bolt pattern on the flange |
    Not much room in the column, how fat's the nut? | Does the nut fit in a 1.5 inch pocket? |
    I'm drawing the bracket tonight. What are the nut's mounting dimensions? | what do I bore the nut bracket to |
    I'm about to print a nut mount. What's the hole pattern? | How big a hole do I bore for the nut to sit in? |
    I'm printing a bracket for the nut and need the numbers | What's the bolt pattern I'm drilling for? |
    How much room do I leave in the saddle for the nut? | Does the nut have a flange? |
    The frame leaves 60 mm under the gantry, is the nut a standard size? | nut bolt pattern please |
    My head casting has a 40 mm bore, how big is the nut? |
    The saddle pocket is 90 wide, what are the flange dimensions? | if I choose 2505 what's the nut flange size |
    SFU1605 nut bolt circle | SFU2510 nut length and OD | nut hole pattern | 螺母座要开多大的孔 | 螺母外形尺寸 |
    螺栓孔分布圆直径多少 | 固定螺母用多大螺丝 | 螺帽尺寸是多少 | 法兰孔位 | 螺帽的锁孔尺寸 | 法兰孔距是多少 |
    螺母的孔位怎么分布 | 螺母安装尺寸 | 螺母多大 | 法兰直径多少 | 螺母座孔开多大 | 法兰孔距多少 | 螺母有多长 |
    法兰用几个螺丝固定 | 法兰孔怎么分布 | 螺母的尺寸是多少 | 螺母座要怎么打孔 | 螺母安装孔尺寸是多少 | 法兰多大 |
    螺母外径多少 | 孔距是多少 | 要画螺母座，内孔开多大 | 法兰上几个孔 | 固定螺母用M几的螺丝 | 1605螺母的外形尺寸 |
    法兰厚度多少 | 安装孔分度圆直径 | 台面下面空间小，螺母最宽多少 | 法兰切边宽度是多少 | 转接板上的孔位怎么打 |
    丝母尺寸给一下 | 螺帽的尺寸是多少 | 螺帽法蘭的PCD多大 | 螺帽鎖付孔位在哪 | 要做螺帽座，需要螺帽外徑跟長度 |
    法蘭孔是鎖幾mm的螺絲 | 螺母安装孔距是多少 | 螺帽尺寸 | 螺帽外徑與法蘭PCD請提供 | 螺母的安装尺寸给我一下 |
    2005的螺帽外徑多大 | 丝母那几个眼儿孔距多少 | 螺母法兰外径和长度，我要画螺母座 | 螺帽鎖幾M的螺絲 |
    立柱里面空间很窄。螺母最大外形是多少？ | 座子上的孔我该照着啥尺寸打 | 螺帽那一塊佔多大位置 |
    法兰上那几个眼儿隔多远 | 给螺母做个窝得留多大 | 螺帽的身材數據給我一下 | 螺帽外徑多少 | 螺母长度多少，我要画图 |
    假如用2505螺母外径多大 | 螺帽尺寸給我 | 螺母安装孔多大

drawing:
  same: >-
    export the end machining drawing | do you have a CAD file | make a drawing of the screw |
    I need something to send to the machinist | can you sketch the end machining | export a cad file |
    make me a print | Show the drawing | Can I get a DXF? | drawing please | export the shaft drawing |
    I need a print to send to the machine shop | draw the screw | Is there a dimensioned sketch? |
    Let me see what the shaft looks like | generate a technical drawing | Where's the DXF saved? |
    The supplier asks for a drawing. Can you make one? | blueprint of the screw | download CAD |
    Can you give me a STEP model? | I want to import it into SolidWorks | make a 2D drawing with the ends |
    show me a diagram of the shaft | PDF drawing? | Can I have something to open in AutoCAD? | save it as dxf |
    My machinist won't start without a drawing | Sketch it for me | Got a picture with the dimensions on it? |
    production drawing for the screw shaft | please send drawing file | Can you output a DWG? |
    Display the shaft outline | I need a figure of the screw for my report | shop drawing | How do I get the drawing? |
    Plot the shaft with its dimensions | Is a drawing available for this one? | open the drawing again |
    I'd like a file for FreeCAD | print the shaft's plan | Is there a STEP model for the nut? | 给我CAD图 | 能出图吗 |
    出个轴端图 | 导出CAD图 | 给加工厂的图纸 | 看下图纸 | 能出DXF吗 | 给我一张丝杆图 | 有没有加工图 |
    厂家要图纸，能画一张吗 | 把丝杠画出来 | 有三维模型吗 | 生成零件图 | 图纸保存在哪 | 想导进SolidWorks |
    来张带尺寸的示意图 | 出个图 | 师傅说没图不干活 | 能下载dwg文件不 | 請給我螺桿圖面 | 有CAD圖檔嗎 | 可以匯出DXF檔嗎 |
    廠商要看工程圖 | 幫我出一張尺寸圖 | 有3D圖檔可以下載嗎

supports_will_do:
  same: >-
    will BK12 and BF12 fit | Will a BK12 do? | Can I use FK15 with it? | is BK15/BF15 right for a 2010 |
    Are the kit's blocks OK? | I have a BK12 and BF12 set already. Do they fit this screw? |
    Does an EK10 suit a 1204? | Would FK12 work on a 1605? | BK20 ok for 25 mm? | Can I reuse my old BK12 supports? |
    Is a BF15 the correct one for the far end? | The seller bundles BK15 blocks. Are those suitable? |
    Will a BK17 take the axial load? | Can a KP08 pillow block hold this screw? | Is the FK20 compatible? |
    Are the cheap bundled bearing blocks good enough? | does bk10 match sfu1204 |
    Could I get away with BK12 on the 20 mm screw? | My plates are drilled for FK12. Will that unit go with the pick? |
    Can I keep the BK12 I have? | Is an FK15 strong enough for the thrust? | Am I safe with the bundled blocks? |
    Does a BK15 match the journal of this screw? | No problem putting it in an EK12, right? |
    Can I skip new supports and use my BK10? | Is BK17 the proper size here? | Will the FF12 go on the far end? |
    came with bk12/bf12 in the kit, those alright? | Are BK15 and BF15 the right blocks for it? |
    Are pillow blocks from Bunnings alright for holding the ends? |
    The table is 18 mm MDF. Will a BK12 fit this screw? | do BK15 blocks suit it | BK12能配吗 | BK12能用吗 |
    FK15配这根丝杆合适不 | 套件带的支撑座可以用吗 | 手上有一套BK12和BF12，装得上吗 | 2010配BK15对不对 |
    EK10撑得住这个轴向力吗 | 旧的轴承座还能配这根杆吗 | BK12的支撐座可以用嗎 | FK12培林座跟這支螺桿合嗎 |
    廠商附的BK15適用嗎 | BK12不换也能配吧 | FK15和这根杆的轴端对得上吗 | 送的支撑座用着没问题吧 | EK12支撐座夠用嗎 |
    爬文看到1605都配BK12，我這支也是嗎 | 固定側改用FK法蘭型可行嗎 | 支撐座是買BK12那組對嗎 |
    驱动器用的是DM542，丝杠两头用BK15和BF15行不行？ | 支撑座用bk15吗
  opposite: >-
    Is a BK12 too small for this? | Do I need bigger blocks than BK12? | Would an FK10 be overloaded? |
    Must I replace the kit's supports? | Is BK15 the wrong size for a 1605? |
    I bought BK12s. Is that a problem with a 2005? | Are my EK10 blocks too weak? | Is BK20 too big for this screw? |
    Will the BF12 be a mismatch? | Do I have to swap my FK12 for something else? |
    Are the included blocks inadequate? | Is the BK12 a problem with this screw? | Must I upgrade from FK12? |
    Any harm in using the bundled blocks? | Is BK10 undersized for the thrust? | Would an EK12 be a mistake? |
    Is the bore of a BK15 wrong for this journal? | Are the kit's supports too flimsy? |
    Should I avoid the FK10 here? | Is this screw too fat for a BK12? | Did I order the wrong blocks with BK17? |
    Is my BF10 incompatible? | BK12是不是太小了 | 套件的座子需要换掉吗 | 1605配BK15是不是配错了 | FK10会不会扛不住 |
    要换比BK12大的座吗 | BK12培林座會不會太小 | 用BK12有问题吗 | FK12要不要换成大的 | BK15会不会装不上 |
    送的支撑座是不是太弱了 | EK10支撐座是不是不合
  neither: >-
    Did you check the BK12 for this screw? | Is BK12 fine or too small? | Can you tell me if FK15 fits? |
    Have you looked at whether the kit blocks suit? | Do you know if my BK15 matches? |
    Should I keep the BK12 or change it? | Was my FK12 block verified? | Is a premium BK15 overkill? |
    Does whether BK12 fits depend on the end machining? | Is the FK12 right or wrong for it? |
    Is there a way to tell if my BK12 suits? | I forced the BK12 on. Did I damage it? |
    Do most kits pair a BK12 with this screw? | Has the EK12 been checked for thrust? | BK12你核对过没有 |
    BK12是能用还是得换 | 能帮我看下FK15配不配吗 | 有確認過BK15支撐座合不合嗎 | BK12配不配跟轴端加工有关吗 |
    FK15是正好还是偏小 | 用進口的BK15支撐座會不會太浪費

end_machining:
  same: >-
    what do the journals look like | what dimensions do the shaft ends get | What size are the shaft ends? |
    journal diameters? | What thread is the lock nut? | What do I tell the machinist about the ends? |
    end machining dimensions | How long is the bearing seat? | What diameter is the drive end? |
    The seller asks how I want the ends machined. What do I answer? | Which end machining should I order? |
    dimensions for BK15/BF15 ends | What do I turn the floating end down to? | Is the lock nut thread M12x1 or M15x1? |
    I have a lathe and will do the ends myself. What sizes do I aim for? | How long is the stub for the coupling? |
    Where does the circlip groove go, and how wide? | What tolerance on the journals? | fixed end dimensions please |
    Should I ask for standard end machining? | What are the steps on the motor end? |
    What shaft diameter goes into the bearing? | I want a pulley on it, so how long and thick is the drive spigot? |
    give me the end specs for a 1605 | Does the end need a keyway or flat? |
    what size of the shaft head for machining | How big is the shoulder at the fixed end? |
    What do the ends have to measure? | Which end type do I choose in the listing? |
    length of the threaded bit for the locknut | My shop needs numbers for both ends of the shaft |
    What's the OD of the tail end? | What fit for the bearing seats, h6 or g6? | end journal sizes for a 20 mm screw |
    Are both ends machined the same? | What should the ends be turned to? | spec the shaft ends |
    How much of each end gets machined, and to what diameter? | Need the end machining sizes for my drawing. |
    give me the end sizes so I can draw it | What diameter are the journals, in decimal inches? |
    Locknut size on the fixed end? | What do the tips need turning down to? |
    I've already bought the couplings, so do the screw ends come machined? |
    I measured 10 mm at the drive end, what's the journal supposed to be? | with 25 mm shaft what end machining |
    journal sizes for BK12 on a 16 mm screw | end machining dims | 两头加工尺寸是多少 | 轴端尺寸是多少 | 两头车多大 |
    锁紧螺母的螺纹是M几 | 轴头加工怎么跟师傅说 | 轴承位直径和长度多少 | 卖家问两端怎么加工，我怎么回 | 固定端轴颈多粗 |
    装联轴器那段多长 | 卡簧槽开在哪，多宽 | 按BK15标准加工的尺寸给一下 | 自己有车床，轴头要车到多少 |
    轴承档公差取多少 | 支撑端车成几毫米 | 1605的端部加工尺寸 | 轴头要不要铣键槽 | 軸端加工尺寸是多少 |
    螺桿肩部要車多大 | 培林位的外徑跟長度 | 廠商問軸端要怎麼加工 | 鎖緊螺帽的牙是幾mm |
    淘宝店家问我两端咋加工，我该咋说 | 请给出两端轴颈尺寸。 | 我要找人车轴端。两头直径和长度各是多少？ |
    两端要怎么加工 | 轴端要加工成什么尺寸 | 頭車多大才塞得進軸承 | 明天要找店家加工轴端。该给他什么尺寸？ |
    两端轴头加工尺寸是多少 | 兩端要怎麼加工？ | 两头怎么加工

other_makers:
  same: >-
    is there an equivalent from another brand | Who else makes it? | other brands? | Does HIWIN make this size? |
    What's the THK equivalent? | TBI part number for the same screw |
    I can't get Wangong here. Which other manufacturers have it? | Is there a PMI version? | cross reference to NSK |
    Are the nuts the same dimensions between brands? | Can I buy the same size from Rexroth? |
    Which manufacturers offer a 20x10? | I'd prefer a name brand. Who has one like it? | second source for this screw |
    What does HIWIN call it? | Is the TBI one a drop-in for the Wangong? | any Japanese maker for this |
    Will another brand's version bolt into the same bracket? | equivalent from Misumi? |
    Our approved vendor is THK. What's their model? | list the makers of this size |
    Is it only made by that one company? | Never heard of that brand. Who else does it? |
    Does ABBA have a matching one? | same thing in a different make | Are there European manufacturers of it? |
    what other factory produce this model | Is the SFU2005 the same whoever makes it? |
    Show me the HIWIN and PMI codes for it | Can I swap brands without changing the mount? |
    Which Taiwanese brands carry this size? | My distributor only sells TBI. Do they have it? | LIMON counterpart? |
    Does it have to be that manufacturer? | What would the SKF or Thomson number be? |
    Do the HIWIN and THK versions interchange? | Which brand should I get it from? | Is there a THK one? |
    I need the HIWIN equivalent for the BOM. | Never heard of Wangong. Is the HIWIN one a drop-in? |
    purchasing only deals with THK | HIWIN quoted us twelve weeks. Who else makes an equivalent? |
    Whereabouts would I get hold of one in the UK? | Do Thomson or Nook make a drop-in? |
    Lead time on HIWIN is ten weeks, who else has one? | Is there a MISUMI equivalent? |
    Can I get this one from TBI in Taiwan? | Who else could sell me one if HIWIN drags its feet? | Whose do I buy? |
    Can I buy it from HIWIN? | Is there a THK equivalent? | Where can I get one? | thk equivalent |
    does it come in hiwin | 还有哪些厂家做这个 | 上银有这个规格吗 | THK对应型号是什么 | 别的牌子有没有 |
    TBI的同款叫什么 | 这个牌子没听过，还有谁家有 | 不同品牌的安装尺寸一样吗 | 有国产的同规格吗 |
    公司只能买银泰，对应哪个型号 | 换个品牌能直接装上吗 | 日本牌子有哪些能替 | 南京工艺有没有同样的 | 必须买这家的吗 |
    各家的型号对照给一下 | 米思米有对应的不 | 還有哪些廠牌有做 | 上銀的對應料號是什麼 | 銀泰有同規格的螺桿嗎 |
    不同廠牌的螺帽尺寸能互換嗎 | 想用台灣製的，有哪幾家 | 請問改用銀泰的對應型號為何？ | 上银和THK同规格的选哪个好 |
    有THK的对应型号吗 | 客户指定要日本品牌。有哪些可以替换？ | 有没有THK的对应型号 | 請問這支有上銀的料號嗎？ |
    銀泰有做同規格的嗎 | 公司長期配合的是銀泰。可以換成他們家的嗎？ | 不想用上銀的話還能找誰 |
    有沒有上銀以外的廠牌可以買？ | 有国产替代吗

read_code:
  same: >-
    What does the part number mean? | what does 1605 mean | What is the -4 in SFU2005-4? |
    decode SFS2010-3.8-C7-L1448 | What does 20x10 stand for? | Which number is the diameter and which the lead? |
    What's the L in the code? | explain the model number | What do the letters SFU stand for? |
    The listing says RM1605-C7-650. How do I read that? | What's the 3.8 in the name? |
    break down R32-10K5-FDC-1010-1164-0.008 | Is the 05 in 2005 the pitch? |
    What does the C7 at the end of the part number say? | how to read ballscrew codes | What is K5 in the HIWIN code? |
    Does 1610 mean 16 mm by 10 mm? | My nut is stamped 2505-3. What does that tell me? |
    meaning of the digits in 1204 | What's FDC in that designation? |
    I don't understand the order code, what is each part? | Why is it called a 2010? |
    What does T4 mean in the type number? | Is L508 the travel or the whole thing in that code? |
    translate this code into plain English | what is meaning of SFU1605-4 | How does the naming scheme work? |
    What do the four digits signify? | Is 20×10 the same as 2010? | What's the R at the start of the model for? |
    People keep saying 1605 and 2005. What are those numbers? | what's the suffix after the dash |
    What does the last field of the part number indicate? | Spell out DFU2510 for me | What is encoded in BNK1510? |
    32x10, what are the two numbers | decode that part number | break down the order code for me |
    whats all the gibberish in that hiwin part nubmer | Please, what is meaning of 20×10? |
    what's the 1010 and the 0.008 in that part number | what does SFU1204 mean | explain that part number |
    Tag says R40-10B2-FSW, what have I got? | Decode SFU1204 for me | Explain the code SFU2005-4-C7-L508 |
    what's the 3.8 in the part number | Decode R32-10K5-FDC for me | what does R25-10T4-FSI-800-950-0.018 mean |
    1605是什么意思 | 型号里的数字代表啥 | SFU2005-4后面的4是什么 | 20x10怎么理解 | 帮我解读一下这个型号 |
    L1448指的是什么 | SFU三个字母啥意思 | 哪个是直径哪个是导程 | 螺母上刻着2505-3，是什么含义 | 型号里的3.8是啥 |
    丝杆型号怎么看 | 命名规则是怎样的 | R32-10K5-FDC每一段代表什么 | 2010就是直径20导程10吗 | 订货号末尾的C7表示啥 |
    料號要怎麼解讀 | 螺桿型號1605代表什麼 | 型號裡的T4是什麼意思 | 請解釋這串編號的每個欄位 |
    螺帽上印的SFU2005是指什麼 | SFU2005-4后面的4代表什么 | 型号里那个-4是啥意思，别买错了 | 2005 含义 |
    图纸上写着DFU2505。这是什么意思？ | 型号后面的0.008代表什么 | FDC是哪一型的螺帽 | R25-5T4-FSI這串要怎麼解讀 |
    20×10这两个数字分别是啥意思呀 | 型號裡的C7是材質嗎 | 1605后面那个-4是啥 | 2005这四个数字都是啥意思 |
    螺帽上寫R20-5T4是什麼意思 | sfu1610是什么意思
