# Further phrasings of the questions in ../limits.yaml. Model-written and model-labelled.

fastest:
  same: >-
    how quick can I run this axis | what speed can it reach | how much faster could I go | what is the speed limit |
    fastest I can push it | what rapid speed is possible with this screw | how high can I set the speed |
    how many m/min can it do | up to what speed is it safe | what limits the speed | can it go any faster |
    how fast could a 2005 move it | whats the most speed I can get out of it |
    maximum velocity before something fails | how many ipm can I get | how far can I crank up the feed |
    how high could my rapids be | max feed with this setup | whats the quickest the 2010 could go |
    what is the highest speed it allows | how fast can it safely run | how fast can the axis move |
    what top speed could I reach with a 1605 | whats the speed ceiling | how much speed can I get |
    maximum traverse rate | how fast before it whips | what is the fastest safe feed | how fast may I drive it |
    at most how fast | whats the max speed of a 1610 over this length | how much headroom on speed |
    how fast will it go | what feed rate can it manage | how much faster could I push it |
    what rapids can I get out of it | what is the quickest it can traverse | where does the speed top out |
    how high can I set the feed before trouble | how many ipm is it good for | what is the speed ceiling |
    is there room to speed it up | what is the most m/min I could get | what speed can I reach with a 2010 |
    how quick can the axis be | what feed could a 1605 manage | how many mm/min at most | what rapid rate can I set |
    what stops me running it faster | could I run it twice as fast | can I double the speed |
    what keeps it from going quicker | What's the top speed? | What is the maximum feed rate? | max rapids? |
    How fast can I run this axis? | What's the highest speed this screw allows? | How many m/min can I get out of it? |
    Could it go any faster? | How much faster can I push it? | What's the speed ceiling? |
    Give me the max traverse rate | How quick can the gantry move safely? |
    What rapids can I expect from a 1605 at 1 m? | How fast could it go with both ends fixed? |
    With a 3000 rpm servo, what's the most speed I can have? | max ipm | What's the fastest feed before it whips? |
    I'd like shorter job times. How far can I raise the rapid speed? | How fast will it go flat out? |
    Is it the motor or the screw that caps the speed? | What's the speed limit in mm/s? |
    Top travel speed of a 2010 over 1500 mm? | how much maximum velocity is possible | What's the quickest I can jog? |
    How high can I crank the feed? | What speed does this screw max out at? |
    My stepper reaches 1200 rpm. What's the best rapid I can get on this axis? |
    What's the maximum safe linear speed? | Tell me the fastest it can travel | How fast is too fast for this axis? |
    What's holding the speed back? | Upper limit on feed? | What G0 speed is the screw good for? |
    If the motor weren't the limit, how fast could the screw drive it? | What's the most mm/min I can run? |
    I already have the screw mounted. What speed can it stand? | peak achievable speed |
    How fast can a 1204 move a slide over 500 mm? | What top speed would a 20 mm lead allow here? |
    How speedy can this thing get? | Plasma needs high feeds on thin sheet. What's the most this can deliver? |
    Up to what speed is it usable? | What's the permissible travel speed? |
    How fast can the Z go up and down at most? | Find the maximum speed for this setup |
    How much speed is left on the table? | What would the top feed be with the far end unsupported? |
    Where does the speed top out, and why? | How many inches a minute can it manage? |
    I'm upgrading to servos. How fast will the screw let me go? | fastest safe feed |
    What velocity can the carriage reach at best? | What's the redline for this axis in m/min? |
    Can you work out the highest possible rapid? | At most how quickly can the table be moved? |
    What kind of rapids is it capable of? | How far above my current speed can I go? |
    What's the max speed with an SFU2505? | Why can't it go faster? | How fast dare I run it? |
    Maximum positioning speed? | The span is fixed by my frame. What feed can I get away with? |
    What's the best speed I can squeeze out of this screw? | how fast can i drive it without trouble |
    Which limit stops it from going quicker, whip or ball speed? |
    I'd like to know the absolute speed limit of the axis | How rapid can the rapids be? |
    What's it good for, speed-wise? | Highest feedrate the mechanics will tolerate? | How fast can it go? |
    sweet it passes. how hard can i push the rapids before it turns into a skipping rope |
    Permissible speed with both ends fixed? | whip limit 12240 rpm, so I could run 60 m/min?? |
    What kind of rapids in IPM can I expect before it starts whipping? |
    Got the usual eBay 1605 kit. How hard can I push the feed before it whips? | max feed |
    I'd like to peck drill faster. What's the most this axis can do? |
    I tested my stepper and it stalls above 700 rpm. What feed does that leave me? | what's the top feed I can set |
    Flat out, how many metres a minute are we talking? | What's the max rapid in IPM? |
    Jobs take forever at the moment. How much quicker could I safely run? | motor tops out at 700 revs, am I stuffed |
    If I change to servo, how fast can it go? | Sales has been promising 36 m/min. What's the true ceiling? |
    What's the ceiling if I really put my foot down? | How much is left in the tank speed-wise? |
    What's the quickest it could bob up and down? | What's stopping me going quicker than 30? |
    Flat out, what are we looking at? | How far can I crank the rapids before something complains? |
    Where's the redline on this axis? | How many inches a minute is it good for, tops? |
    Is 5 m/min the most it can do? | How fast can it go before it whips? | top speed? | What limits the rapid speed? |
    How quick can an SFU2010 at 1800 mm go? | with both ends fixed how fast |
    motor limited to 600 rpm, what rapid do I get | if I stretch it to 1200 travel what's my max feed |
    bottom end unsupported, max speed | on a 4500 rpm motor what's the top feed |
    10 lead instead, how quick would it go | using the 25 what's the quickest it can safely move |
    with servo at 3000 rpm how fast could Z go | with a 600 rpm motor how many mm/min |
    fastest feed with 2005 1200 mm between bearings | 1610 x 900 mm top speed | how fast can this go before it whips |
    quickest z rapid possible | 还能再快多少 | 最大进给速度多少 | 速度最多能开到多少 | 能跑到每分钟几米 |
    极限速度是多少 | 还能更快吗 | 速度能提到多高 | 最快可以跑多少 | 速度最高可以拉到多少 | 2010最快能到多少 |
    能跑多快 | 最大速度是多少 | 最快每分钟多少米 | 最高能开多快 | 可以多快 | 快进速度最大多少 | 不甩的话最快多少 |
    最高移动速度 | 速度还能提高多少 | 快移上限是多少 | 最高能跑到每分钟几米 | 还能再快吗 | 空程速度最多开到多少 |
    2010的极限速度是多少 | 进给最高到多少 | 速度能不能翻倍 | 最快能跑多快 | 最高速度是多少 | 快移最大能到多少米 |
    极限进给速度多少 | 速度还能再提吗 | 是什么限制了速度 | 1605一米长最快能跑多少 | 两端固定的话最高能到多快 |
    换三千转伺服最快能跑几米 | 空跑速度上限 | 不甩的前提下最快多少 | 想缩短加工时间，速度最多加到多少 |
    每秒最多能走多少毫米 | 速度是卡在电机还是丝杆 | G0最大能开多少 | 这根丝杠速度封顶多少 | 安全的最高移动速度 |
    为什么不能再快了 | 还有多少提速空间 | 丝杆已经装好了，最多敢跑多快 | Z轴升降最快多少 | 用2010的话极速多少 |
    步进能到1200转，这个轴顶多跑多快 | 拉满能跑多少 | 允许的最大线速度 | F值最高能给到多少 | 最快可以跑多快 |
    這支螺桿極速多少 | 快速位移最高幾米 | 馬達3000轉的話最快能到多少 | 速度還可以再拉高嗎 | 進給上限是多少 |
    是什麼卡住最高速度 | 換成兩端固定能飆到多快 | 機台最高可以跑每分鐘幾公尺 | 最快能跑多少？ |
    两头都固定的话能飙到多快 | 我这电机过了600转就没劲了，那还能跑多快 | 以后想做刚性攻丝。Z轴最快能到多少？ |
    这根丝杠最快能跑多少？ | 阿這支催到底是可以多快 | 往死里跑能到几米 | 空跑最高可以設到F多少 |
    油門催到底可以衝到多少 | 撒开了跑能到多少 | 最猛能飙到每分钟几米 | 它的極速落在哪 | 抬刀最麻利能到多少 |
    快移的天花板在哪儿 | 最快能升多快 | 两端都固定的话最快能跑多少 | 行程拉到1公尺最高速剩多少 |
    电机只有500转时速度多少 | 换1610最高速度是多少 | 用2510最快能到几米 | 两端固定以后快移上限是多少 |
    馬達只到800轉的話進給多快 | 2505跨距2米最快多少 | 2520螺桿長1500最快能跑多少 | 最快能跑几米 | 最高進給能到多少

longest:
  same: >-
    how far can I stretch the axis | max length for a 1605 | how much longer could I make it |
    up to what length does this size work | what is the travel limit for this screw | how long can I go with a 2010 |
    longest axis possible | at what length does it stop working | how long can a 1605 be at 5 m/min |
    how far can I extend the travel | whats the max stroke | what is the greatest length a 1610 can span |
    how long an axis can I build with a 2005 | how long could the stroke be | longest travel for this screw |
    up to how many mm of travel | how far could I go in length before needing a bigger screw |
    whats the most travel I can have | max usable length of a 1610 | how big can I make the stroke |
    how long can the screw be before it whips | how long could the axis be | how long can I make it |
    how far could I extend the travel | how much longer could the axis be with this screw |
    what is the most travel I could get | could I make the axis longer, and by how much |
    could it do a 2 m bed, and where is the cutoff | what is the length limit for a 1605 |
    how long can a 1610 be before it whips | what is the biggest axis this screw would suit |
    What's the maximum travel? | How long can the stroke be? | max stroke? |
    How much further could I extend the axis? | What's the most travel I can get with this screw? |
    How long an axis can a 1605 drive? | Up to what stroke does this size work? |
    What's the stroke limit at my speed? | I may enlarge the machine later. How much travel could this size handle? |
    Give me the greatest usable travel | How far can I stretch the travel before I need a thicker screw? |
    longest travel for a 2010 at 10 m/min | At what stroke does it stop passing? |
    How big can I make the work area with this diameter? | What limits the stroke? | Is there room for more travel? |
    How much longer can the axis get? | Maximum travel with both ends fixed? |
    What's the furthest the carriage could go on this kind of screw? | how long stroke is possible maximum |
    What's the upper bound on travel? | I'd love to fit a full sheet. What's the most stroke this screw permits? |
    How many mm of travel can a 16 mm screw manage? | Tell me the largest stroke that still works |
    travel ceiling for this size | How long can I go? | What stroke does a 1204 max out at? |
    How far can I take the Y axis with the same screw? | What's the practical travel limit of a 25 mm ballscrew? |
    Keeping my feed, how much stroke can I have? | What's the longest axis I could build with it? |
    How much extra stroke can I add? | Beyond what travel do I have to go up a size? |
    Find the maximum stroke for this load and speed | The bed isn't cut yet. How long may the travel be? |
    max usable stroke SFU2005 | How many feet of travel is this good for? |
    What range of motion can it cover at most? | How tall can the lift stroke be? |
    What's the greatest distance it can move the table? | Could the travel be longer, and by how much? |
    At 5 m/min, what's the most travel a 1610 allows? | How much reach can I get out of this size? |
    Where's the cutoff in stroke for this screw? | What travel would be too long for it? |
    I want to reuse this size on a bigger router. Up to how much travel? | Longest possible run? |
    How long a move can this screw support? | What's the maximum working length of the axis? |
    Is my stroke near the longest it can do? | biggest travel before it fails a check |
    What's the permissible stroke? | How far can the stroke grow without changing anything else? |
    Work out the travel limit for me | With a stepper at 1000 rpm, how long can the axis travel be? |
    How wide a gantry travel can this screw serve? |
    The customer might ask for more stroke. What's the most I can offer? | What's the top end for travel on a 20 mm? |
    Till which stroke can I use this screw? | How much can I lengthen the X travel? | stroke limit |
    What's the most Z travel this would allow? | Up to how many metres of movement is this size OK? |
    How long can the slide's travel get before trouble starts? | Tell me how far I can push the stroke |
    What's the max effective stroke for a 3210? |
    I'm thinking of an extension kit. What's the longest travel this screw size will stand? |
    How much stroke headroom is there? | Greatest travel at these rapids? | What's the longest throw I can get? |
    What's the longest I can go with this screw? | how long could I go with this screw |
    How far could I stretch the bed before this one gives up? | How long a run could this same size manage? |
    What's the longest column this would serve? | Where does the road run out, travel-wise? |
    How long could this screw be at the same feed? | Longest travel I could have with it? |
    suppose I slow to 7 m/min, how long could the axis be | with a BK block each end how far can I extend it |
    keeping 2 m/min, longest I could get away with | if 20 m/min is acceptable how much stroke can I have |
    longest travel this screw allows | how much longer could i go | 行程上限多少 | 丝杠最长可以多长 |
    行程最多做到几米 | 1605能做多长的行程 | 行程最大能做多少 | 最长可以做到多少 | 行程可以拉到多长 | 最多能用到多长 |
    这根丝杠最长能跑多远 | 最大长度是多少 | 能支持多长的行程 | 这根最长能用到几米 | 多长以上就不行了 |
    1610最长能做到多少 | 最大行程能做多长 | 行程最长多少 | 这个规格最多能走多远 | 行程还能加多少 |
    1605最长能做多大行程 | 以后想加大机器，行程上限是多少 | 保持这个速度行程能到几米 | 行程超过多少就得换粗的 |
    两端固定最大行程多少 | 极限行程 | 是什么限制了行程 | 2010跑10米每分最长能做多少行程 | 加工范围最大能做到多大 |
    床身还没下料，行程最多可以留多长 | 有效行程最大多少 | Y轴还能再加长多少 | 升降高度最高能做多少 | 行程多长就不行了 |
    不换丝杆规格行程能放大到多少 | 这根丝杠适用的最长行程 | 16的丝杆顶多做几米行程 | 行程还有加长的余地吗 |
    客户可能要加行程，最多能给多少 | 允许的最大移动距离 | 帮我算下行程的上限 | 想做整张板，这个型号行程撑死多长 |
    最長行程可以到多少 | 這支螺桿行程極限多長 | 行程還能再加長多少 | 2005螺桿最大可以做幾米行程 |
    機台想加大，行程最多到哪 | 同樣速度下行程上限多少 | 行程超過多少要換大一號 | 最遠可以走多長 |
    不改馬達跟螺桿，行程能拉到多長 | 最长能做多长 | 我这根实际能走多长 | 最長可以做到幾英呎？ | 最长可以做到多少行程 |
    同一支最長能用到幾公分 | 再拉長到多少就不行了 | 台面最长能放到多大还不用换杆 | 同样粗细最远能跑多长 |
    快移降到20米行程最长能做多少 | 两头固定最长可以用到多长 | 降到3米的話行程可以做多長 | 最長可以做到多長 |
    行程还能加长多少

heaviest:
  same: >-
    max payload | how many kg can it handle | how much more weight could I add | what is the load capacity |
    heaviest table it will take | how much mass can a 1605 move | up to what weight is it ok |
    what weight limit does it have | how much can this screw hold | how heavy a workpiece can I put on |
    how big a load can this carry | whats the heaviest gantry that would still be ok | what is the max mass |
    how much weight can it take | how much load can it handle | how heavy can I go |
    whats the most weight it could raise | maximum lifting capacity | how many kilos can it push |
    how much can the screw carry | what payload is possible | how much heavier could the table be |
    how many pounds will it lift | how much can it move | how much more could I add to the gantry |
    how heavy a workpiece can go on the table | how much extra weight can it carry | what is the biggest payload |
    how heavy a spindle could I hang on it | how many kilos before it fails | how much can I load it up |
    what is the weight limit | how big a table could it move | how large a gantry can it handle |
    what size of load can this screw drive | how much load can it take | what is the most it can carry |
    what mass can it handle | how many kg can a 1605 lift | what is its lifting capacity |
    What's the maximum load in kg? | How heavy can the gantry be? | How much can it lift? |
    What's the heaviest workpiece I can put on the table? | How many kilos can this screw handle? |
    What's the weight limit? | How much more mass can I add? | How much weight can a 1605 lift vertically? |
    Give me the largest moving mass | I may fit a bigger spindle later. How much weight can the axis take? |
    How many pounds will it carry? | What's the most it can haul? | lifting capacity |
    Up to what mass does it still pass? | How heavy a table can a 2005 drive? | What limits the payload? |
    Is there room for more weight? | how many kg maximum can move | What's the carrying capacity of the axis? |
    How heavy is too heavy for this screw? | At what weight do I need the next size up? |
    I'm adding a vise and a rotary table. How many more kilos are allowed? | Max mass at this speed and acceleration? |
    What's the biggest load it can raise? | How much can I pile on the carriage? |
    Tell me the heaviest head it can hold and move | weight capacity SFU1204 | How many tonnes could a 4010 shift? |
    What's the top weight for the Z? | How massive can the slide be? | What payload is this good for? |
    Horizontally, how much mass can it push around? | My parts vary a lot. What's the heaviest one I can run? |
    Find the maximum permissible mass | How much could I load it up to? | What's the upper limit on moving weight? |
    Could it carry more, and how much? | How much heavier can the carriage get? |
    How big a spindle, in kg, can this Z screw lift? | heaviest load it'll move | What weight does it max out at? |
    How many kg can a 16 mm ballscrew take? |
    I might swap the aluminium gantry for steel. What weight can I go up to? | What's the safe working load in kilos? |
    How much stuff can ride on the platform? | What mass would overload it? | Work out the payload limit |
    How much weight will it hoist? | What's the greatest mass the screw can accelerate and move? |
    The customer wants a rated table load. What can I state? | kg limit? | How heavy a fixture can I bolt on? |
    What's the max weight if it stands upright? | How much weight headroom do I have? |
    Till what weight is this screw ok? | How many lbs can the lift take at most? |
    What's the most a 2510 can elevate? | How much load can I hang on it? | Maximum table load? |
    I don't know the final weight yet. Up to how much is fine? | How much mass can this design cope with? |
    What can it lug about, weight-wise? | Largest allowable workpiece mass? | How far can I raise the moving mass? |
    What's the heaviest thing it could lift? | How much weight can the screw bear before a check fails? |
    How much extra payload before it's over the limit? | What's the load limit of the slide in kg? |
    How much weight can it lift? | heaviest head | what's the most weight it can lift |
    How heavy a lump can go on the table before it complains? | How many lbs of gantry can it haul? |
    I may add a second spindle later on. How much mass is there room for? | What's the most weight I could put on it? |
    How many kg is the upper limit? | I may add a heavier spindle next year. How much mass can it take? |
    I guessed the 20 kg. Does it matter if I'm off? | How much iron can I hang off it before it cries uncle? |
    How porky can the carriage get? | How many bags of cement could ride on that gantry? |
    What's the fattest casting we could load? | What's the heaviest head this would take? |
    if cutting force is 1500 N how heavy can the head get | used as a Z how much can it lift |
    with a 4 Nm closed loop motor what's the most it lifts | at 6 m/min what's the max weight |
    how many kg can a 1204 lift | heaviest gantry it can take | could the head be heavier | 还能再加多少重量 |
    能带动多少公斤 | 载重上限多少 | 1605能提升多重 | 工件最重能放多少 | 承载能力多大 | 能扛多重 | 最多可以放多重 |
    最大能带多少公斤 | 能抬多重 | 最重能到多少 | 可以承受多大重量 | 负重极限多少 | 能拖动多重的负载 | 最大载重 |
    能推多重 | 承重上限多少公斤 | 主轴最重能挂多重 | 最多驮得动多少 | 能承受多重 | 1605能抬多少公斤 | 最大能带多重 |
    能承重多少公斤 | 最多能提升多重 | 负载上限是多少公斤 | 工件最重可以放多少 | 1605垂直能举多少公斤 |
    以后想换大主轴，重量最多到多少 | 龙门最重能做到多少 | 多重就带不动了 | 2005水平能拖几吨 | 超过多少公斤要换大一号 |
    要加虎钳和转台，还能加几公斤 | 这根丝杆能扛多重 | 台面最大承载多少 | 移动部分质量上限 | Z轴最多挂多重的机头 |
    重量还没定，多少以内都可以 | 能拉动多少斤 | 是什么限制了载重 | 升降台顶多能抬多重 | 允许的最大质量是多少 |
    载重还有多少富余 | 帮我算下极限负重 | 16的丝杠能吃多少重量 | 最大可以載多重 | 這支螺桿能舉幾公斤 | 荷重上限是多少 |
    工件最重能放到幾公斤 | 還可以再加多少重量 | 垂直使用最多能撐多重 | 想換大顆主軸馬達，重量能到多少 |
    平台最大載重量多少 | 2510螺桿推得動幾噸的東西 | 能带多重？ | 最大荷重 | 最多能带多重？ | 工件最沉能往上搁多少 |
    龙门最多能胖到多少斤 | 主軸頭最多可以掛到幾公斤 | 往上压多少分量就到头了 | 床台再重多少它就扛不住 |
    机头再沉能沉到啥地步 | 改成垂直最多能撐幾公斤 | 速度不变的话最重能带多少 | 用86电机4.5牛米最多提多重

hardest_push:
  same: >-
    how much force can it press with | whats the most force it can stand | how much thrust can the screw handle |
    how much force can I put through it | what is the most it can press with |
    how many newtons of cutting load before it fails | how aggressive can my cuts be | what is the limit on thrust |
    What's the maximum thrust? | How hard can it push? | max cutting force? | How many newtons can this axis take? |
    What's the largest axial force it can stand? | How heavy a cut can the screw handle? |
    I want to drill steel. How much feed force is allowed? | What's the force limit? |
    Give me the highest process force it tolerates | How much pressing force can I apply? |
    Up to what cutting load does it still pass? | How much harder can I push it? | thrust capacity of this axis |
    What limits the thrust? | How many pounds of force can it exert? | At what force is the screw overloaded? |
    I might take deeper passes later. How much tool force is there room for? | What's the most it can pull? |
    how big force can push maximum | How much clamping force could I get safely? |
    What's the permissible machining force? | Tell me the peak push it can deliver |
    How far can the cutting force go up? | kN limit? | How much resistance can it drive against? |
    I'd like to use it as a small press too. What force can it put out? | What's the ceiling on external force? |
    How aggressive can the cut be, in newtons? | Maximum allowable feed force? |
    What milling force would be too much? | How much shove has it got? |
    Find the greatest working force for this screw | How much plunge force can the Z take? |
    Is there room for a bigger cutting force, and how much? | What thrust does it max out at? |
    My cutting force is a guess. How high could it be and still be fine? |
    mostly mdf but id like to have a go at ally now and then, still good? |
    if i shove a 16mm drill into steel is the screw gonna care | Maximum allowable axial force on this screw? |
    how many kilos it can push | can it cut aluminium | How many pounds of cutting force before it gives up? |
    how hard can I lean on it in a cut | How hard can I lean on the cutter? |
    Will it shrug off the odd bit of aluminium? | How much push comes out the business end? |
    How much can I bear down on a drill? | How savage a roughing pass will it stomach? |
    How much of a fight can the bit put up before it matters? | Would hardwood and the odd brass plate overwhelm it? |
    My vise weighs 15 kg but sits on the table. Is the Z screw strong enough for drilling? |
    My spindle is 1.5 kW, how much thrust does the screw give? | How much cutting force before it gives up? |
    given 3 Nm at the screw how hard can it push | at 300 N how much cutting headroom remains |
    at 70 kg what's the hardest cut it tolerates | if I take the 20x10 what thrust from 2 Nm |
    how much thrust do i get | 能压多大的力 | 能吃多大切削力 | 最大推力能到多少 | 能吃多大的刀 | 最多能顶多大力 |
    切削力上限是多少 | 最大能承受多大切削力 | 最大推力是多少 | 最多能顶多大的力 | 切削力上限多少牛 |
    想钻钢件，进给力最大能到多少 | 轴向力极限是多少 | 吃刀抗力还能加多少 | 能压多大力 | 多大的力就超载了 |
    切削力是估的，最大到多少还没事 | 允许的最大加工力 | 是什么限制了推力 | 兼做压装的话能出几千牛 | 最大拉力多少 |
    重切削能扛多少力 | 最大可以承受多少切削力 | 這支螺桿推力極限多少 | 最多能推幾公斤力 | 切削阻力還能加到多大 |
    鑽孔的軸向力上限是多少 | 1605丝杆最大能推多少公斤？ | 准备拿这台机器切铝。切削力最多能到多少？ | 最大能推多少公斤 |
    钻孔往下压的时候顶得住不 | 這台之後要拿來加工模具鋼。切削力最多可以到多少？ | 推力能有多大 | 能切铝吗？ |
    吃刀狠点扛得住不 | 钻孔的时候最狠能往下摁多大力 | 這支最多能推幾公斤 | 电机1.2牛米的话推力有多大

quickest_ramp:
  same: >-
    whats the acceleration limit | how many g can it pull | how short can the ramp be | how snappy can I make it |
    how high can the acceleration go | what is the fastest it can start and stop | What's the maximum acceleration? |
    How quickly can it get up to speed? | max accel? | What's the shortest ramp time? | What limits the acceleration? |
    Give me the largest acceleration the screw can take |
    I do 3D carving with lots of short moves. How much acceleration will it stand? | How hard can I decelerate? |
    What's the accel limit in mm/s²? | Could it accelerate harder, and by how much? |
    How aggressive can the ramps be? | At what acceleration is the nut overloaded? | acceleration ceiling |
    How fast can it go from zero to full speed? | What's the steepest ramp allowed? |
    how much acceleration is possible maximum | Up to how many m/s² does it pass? |
    It's a pick and place, so cycle rate matters. What's the peak acceleration it can do? |
    How abruptly can it start and stop? | What's the permissible acceleration with this mass? |
    Tell me the highest safe accel | How much acceleration headroom is there? |
    How violently can I launch the gantry? | What acceleration would be too much for it? |
    Minimum time to reach top speed? | How sharply can it reverse? | Find the acceleration limit of the mechanics |
    How brisk can the starts be? | The servo has torque to spare. What acceleration will the screw tolerate? |
    What's the most g this axis is good for? | How far can I crank up the acceleration? | quickest possible ramp-up |
    What does the accel max out at? | We mostly do 3D reliefs with lots of tiny moves. How hard can I accelerate? |
    How briskly can it get off the line? | How snappy can I set the ramp? | Max acceleration? |
    I've ordered 3 Nm motors, how hard can I accelerate? | with a 750 W servo how quickly can it accelerate |
    with 3 Nm available what acceleration can I set | 35 kg at 3 Nm and 10 lead, achievable acceleration |
    最快多久能加到全速 | 能跑几个g | 加减速时间最短多少 | 加速度上限多少 | 最大加速度是多少 | 加速度能到几个G |
    加速度上限 | 加速度还能再提高吗 | 是什么限制了加速度 | 做浮雕短线段多，加速度最多能给多少 | 启停能有多猛 |
    减速最急能到多少 | 加速度多大丝杆会受不了 | 这个重量下允许的加速度 | 伺服扭矩有富余，丝杠能扛多大加速度 |
    起步最快能多快 | 极限加速度帮我算下 | 最大加速度可以到多少 | 這支螺桿能承受幾G | 加減速最短可以幾秒 |
    加速度還能拉多高 | 馬達夠力的話加速極限多少 | 加速度能设多大 | 加速度可以设到多大 | 电机3牛米时加速度能设多大

longest_span:
  same: >-
    what is the maximum span | up to what span is it usable | What's the maximum distance between the supports? |
    max unsupported length? | What's the largest bearing span? | How far apart can I put the BK and BF blocks? |
    Longest 1605 that can spin at 1000 rpm? | At what length does whip begin? | What span is allowed at my rpm? |
    I'm laying out the frame. How much distance can I leave between the end blocks? | Give me the critical length |
    How long a shaft can run without a middle support? | span limit |
    What's the greatest bearing-to-bearing distance? | How much free length can a 20 mm screw have at 1500 rpm? |
    How far can I move the far bearing out? | Maximum spacing of the end bearings, fixed-fixed? |
    how long can be screw between two bearing without vibration | Up to what span is it whip-free? |
    What's the longest screw I can use at this speed? |
    The mounting holes aren't drilled yet. How wide may the supports be set? |
    Beyond what length do I need an intermediate support? | permissible mounting distance |
    How long can it overhang with one end free? | Tell me the max centre distance of the bearing housings |
    What length makes a 1204 start to whirl? | How much can the span grow before it hits critical speed? |
    Find the longest unsupported span for 3000 rpm with a 25 mm shaft |
    How big a gap between the pillow blocks is OK? | What's the whip-limited length? |
    How long is too long for a 16 mm shaft at these revs? | Could the bearings sit further apart, and how far? |
    My blocks bolt to the ends of the extrusion. What's the most span the screw tolerates? |
    max length between bearings 2010 | What distance between supports must I stay under? |
    How many metres can it bridge and still spin at full speed? | Solve the critical speed for length |
    what distance should there be between the blocks |
    I'm detailing the bearing housings now. How far apart may they be at most? |
    At what span does 20 mm stop being viable? | Practical upper limit on slenderness ratio? |
    How much further apart can the blocks go? | How much longer can the span get? |
    how long can a 1610 be at 1000 rpm | longest unsupported 20 mm screw for 1500 rpm | 多长以内不会甩 |
    最大跨距能到多少 | 长度的上限在哪 | 两端轴承最远能隔多远 | 最大支撑跨距是多少 | 丝杆多长会开始甩 |
    不加中间支撑最长能多长 | BK和BF座间距最大多少 | 1605跑1000转最长能用多长 | 正在画机架，两个支撑座最多能拉开多少 |
    这个转速下允许的跨距 | 安装间距上限 | 超过多长要加中间托架 | 一端悬空最多能伸出多长 | 跨距还能加大多少 |
    两端固定时轴承距离最大多少 | 不甩的极限长度 | 20的丝杠1500转最大无支撑长度 | 兩端培林最遠可以距離多少 |
    支撐座間距上限多少 | 螺桿多長就會開始甩 | 最大安裝跨距是多少 | 這個轉速下螺桿最長能多長不共振 |
    兩端的支撐座距離要抓多少 | 两个轴承座应该隔多远 | 你说跨距最多1610，超过了会怎样？ |
    支撑跨距上限是多少，结构上想再留点空间 | 机架已经焊好了，两个轴承座之间是1550。还能用这根吗？
