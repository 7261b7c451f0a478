# Further phrasings of the questions in ../know_how_accuracy.yaml. Model-written and model-labelled.

backlash_compensation_in_general:
  same: >-
    is compensation as good as a preloaded nut | should i turn on backlash correction in linuxcnc |
    can the controller make up for the play | is software compensation as good as a preloaded nut |
    could I just set a backlash value in mach3 | does compensation work for milling circles |
    Does software backlash comp actually work? | Can the controller make up for the play in a plain nut? |
    does grbl have backlash compensation | I'm on Mach3. Is it fine to just type the lash into the backlash table? |
    Is compensating for slop a bad idea when climb milling? | backlash comp pros and cons |
    Explain what the control does at a reversal when compensation is on | Which firmwares can correct for lash? |
    I only drill PCBs. Could I get by with compensating the play? | Why do people say compensation is a band-aid? |
    Can LinuxCNC take out 0.05 of backlash for me? |
    Why pay for tight hardware when the software can cancel backlash? |
    Will my circles come out round with comp enabled? | grblHAL backlash setting any good? |
    Should I switch on reversal compensation? |
    Money is tight, so I was planning to dial the slop out in software. Reasonable? |
    What are the limits of compensating lost motion in the CNC? | is possible correct the backlash by parameter |
    Does comp hold the table when the cutter pulls on it? | I doubt a firmware setting can hide mechanical play |
    When is it acceptable to rely on backlash correction? |
    Can't the stepper just add a few extra steps on each direction change? | M425 instead of fixing the play? |
    Tell me whether electronic lash take-up is good enough for light cuts |
    My Masso has a field for backlash. Worth using? | Does compensation help in contouring or only in positioning? |
    any downside to leaving backlash comp on | Could I live with the axial play and offset it in UCCNC? |
    A friend says he programs his backlash away. Is that a real solution? | software fix for slack, yay or nay |
    Can software paper over the dead spot on reversal? | Where do I tell LinuxCNC about the lost bit on reversing? |
    控制器的背隙补正效果如何 | 间隙能不能靠软件补 | 系统补偿能代替预压吗 | 反向间隙补偿有用吗 | 反向间隙补偿管用吗 |
    系统里把间隙补掉行不行 | GRBL支持反向间隙补偿吗 | 我只是钻孔，靠软件补间隙够用吧？ | 顺铣的时候间隙补偿有没有效果 |
    Mach3的回差补偿靠谱不 | 间隙补偿的原理和局限讲一下 | 预算不够，想用参数把旷量补回来，可以吗 |
    为啥都说补偿治标不治本 | 开了反向补偿铣圆能圆吗 | 哪些控制器带间隙补偿功能 | 换向多走几个脉冲不就没间隙了？ |
    背隙用控制器補償就好了嗎 | 我用LinuxCNC，背隙補正有效嗎 | 軟體補背隙有什麼缺點 | 螺帽的間隙可以靠參數補正嗎 |
    西门子系统反向间隙补偿怎么设 | 反向间隙补偿在哪设 | 換方向那一下的空走可以靠軟體吃掉嗎 |
    反向那点空程在参数里咋找补 | 反向间隙能靠系统补偿掉吗

mapping_and_scales:
  same: >-
    what does screw mapping correct | is a compensation table worth it | should i add linear scales |
    would a linear encoder let me use a cheap screw | can I calibrate out the pitch error |
    is closing the loop on scales worth it | does screw mapping work | can a compensation table turn C7 into C5 |
    Can I use a cheap screw with a glass scale and get precision? | Will linear encoders make up for a C7? |
    Is error mapping as good as buying a ground screw? | full closed loop with sloppy screws, does it work |
    I have DRO scales on the mill already. If I feed them back to the control, does screw quality still matter? |
    What can pitch compensation not correct? | Does a linear scale get rid of thermal drift? |
    Why does an axis hunt when the loop is closed around backlash? | scales vs better screw |
    Can a correction table turn a rolled screw into a C3? |
    With magnetic strip feedback do I still need a preloaded nut? | Is it worth adding linear feedback? |
    Compare screw mapping with direct position measurement |
    My budget covers either scales or an upgrade in grade. Would the scales do the same job? |
    Does lead error compensation deal with wear and heat too? | semi-closed or fully closed loop? |
    I'm not convinced that software mapping replaces a precision screw |
    if I put optical ruler, the screw precision is not important? |
    Would a Renishaw encoder on the table fix the inaccuracy? | How much does mapping really buy me? |
    Do glass scales cancel the backlash? | LinuxCNC can do dual loop. Does that let me keep my cheap Chinese screws? |
    Can I calibrate my way out of a low grade? | Tell me which errors a scale removes and which remain |
    Is pitch error comp a substitute for accuracy class? | mapped rolled screw good enough instead of ground? |
    Should I fit Heidenhain scales rather than replace the screws? |
    We need ten microns over a metre. Could an encoder on the slide get us there with an ordinary screw? |
    Is there any point mapping a screw that has play? | benefits of a linear encoder on a ballscrew axis |
    linuxcnc can do screw mapping, is that the compensation its on about |
    With linear scales fitted, can we relax to C5? |
    If I'm fitting glass scales anyway, can I get away with a rolled screw? | do I need linear scales |
    Would closing the loop on a linear scale mask it? | Would a linear encoder hide this? |
    The control is a Fanuc 0i-MF, can I do without linear scales? |
    The stepper is 200 steps, does pitch compensation work on rolled screws? | do i need glass scales |
    导程误差能补掉吗 | 要不要装光学尺 | 做螺距补偿有用吗 | 全闭环是不是就不用好丝杠了 | 加光栅尺能不能弥补丝杠精度 |
    做了螺距补偿是不是就不用买高精度丝杠了 | 全闭环还需要预压螺母吗 | 机器上已经有磁栅了，丝杆差点没关系吧 |
    光栅尺能消除热伸长吗 | 螺补能补掉哪些误差，哪些补不了 | 半闭环和全闭环差多少 | 有间隙的轴上全闭环会不会来回振荡 |
    C7加补偿能当C3用吗 | 钱花在光栅上还是花在好丝杠上 | 便宜丝杠配光栅反馈可行不 | 误差补偿表能代替研磨丝杆吗 |
    裝光學尺可以取代高精度螺桿嗎 | 節距補正跟光學尺哪個有用 | 預算有限，轉造螺桿加光學尺行得通嗎 |
    全閉迴路之後螺桿等級還重要嗎 | 我們這台會加裝光學尺。螺桿等級可以放寬嗎？ | 需要加裝光學尺嗎？ |
    加裝光學尺的話可以用轉造級嗎

rolled_or_ground:
  same: >-
    are the cheap chinese screws accurate enough | would a better grade help | do I need a ground screw |
    C7 rolled or C5 ground | is it worth upgrading to ground | are the cheap chinese rolled screws any good |
    what do I gain with a ground screw | is rolled fine for woodworking | how much better is ground than rolled |
    do I need a precision ground one | is it worth moving up to a ground screw for wood | should I step up to ground |
    why not a ground one | why not rolled | Is a ground screw worth the money? | rolled vs ground |
    What's the difference between rolled and ground ballscrews? | I'm converting a G0704. Will rolled be good enough? |
    Do I really need precision ground for a wood router? | Does ground mean no backlash? |
    Should I pay extra for ground threads? | Are cold-rolled screws accurate enough for hobby milling? |
    The seller is pushing a ground one at triple the price. Should I bite? | When does it make sense to go ground? |
    why rolled and not ground | Convince me that a rolled screw isn't junk | grinded or rolled which is better |
    Is ground overkill on a plasma table? | Would I notice any difference in my parts with a ground shaft? |
    Better to spend on grinding or on preload and bearings? | Can I get away with a cheap rolled one? |
    Compare thread rolling and thread grinding for my use | I mostly cut aluminium brackets. Ground or rolled? |
    How much worse is a rolled screw? | Does this axis call for a ground screw? |
    precision rolled or ground, pick one | Everyone on the forum says only ground will do for steel. True? |
    Do rolled screws have more play than ground ones? | What do I gain by upgrading to ground? |
    Is a rolled C5 as good as a ground screw for me? | pros and cons of rolled ballscrews |
    It's for a pick and place, so I'm wondering if transport-grade rolled is okay |
    Which manufacturing type should I go for? | must it be ground | Do I really need a ground one? |
    Rolled or ground, what's the difference? | C3 ground, ouch my wallet. any way to get by with rolled |
    A seller's page says C7 with zero backlash. Can that be true? | does it have to be ground? |
    are cheap chinese ball screws any good | Crikey, ground C3 sounds dear. Won't rolled do? |
    Rolled type is accurate enough for acrylic? |
    Purchasing will grumble about ground, can we get away with the cheap kind? |
    Squeezed threads versus the fancy kind, does a hobbyist care? |
    Are the bargain-bin ones any good next to the posh ground ones? | Is rolled good enough for a hobby mill? |
    Could a rolled screw do this job? | is a ground screw worth the money on this |
    Rolled versus ground, what do I gain? | if 0.05 mm is good enough can I buy rolled | do i realy need ground |
    rolled or ground for a hobby mill | 冷轧的精度行不行 | 有必要买研磨级的吗 | 轧制的够不够用 | 冷轧和磨制差别大吗 |
    便宜的轧制丝杠能用吗 | 为什么不用研磨的 | 轧制的和研磨的选哪个 | 研磨丝杠值得多花钱吗 | 冷轧丝杆够用不 |
    我做木工雕刻机，有必要上磨制的吗 | 轧制和磨削丝杠有什么区别 | 研磨级是不是就没有间隙 |
    卖家一直推荐研磨的，贵三倍，要不要买 | 为什么选轧制不选研磨 | 小铣床改数控用滚轧丝杠行吗 |
    什么情况下必须用研磨丝杆 | 冷轧的比研磨的差在哪 | 钱花在研磨上还是预压上 | 轉造級跟研磨級差在哪裡 |
    我的機台用轉造螺桿就夠了嗎 | 研磨螺桿有需要嗎 | 只是切鋁件，該買轉造還是研磨 |
    轉造的跟研磨的差在哪？我這台需要研磨嗎 | 研磨级贵好几倍，真比轧制的强那么多？ | 轧制 可否 | 轉造 研磨 差別 |
    轧制和研磨有什么区别 | 一定要用研磨的吗 | 轉造跟研磨有什麼不同？ | 整根轧制的糊弄一下行不 | 轉造級做得到C5嗎 |
    搓出来的和磨出来的到底差哪儿 | 便宜的轧制货为啥入不了你的眼 | 轉造跟研磨，玩家等級有差嗎 | 自己玩玩有必要上C5吗 |
    雕刻机用轧制的就够了吗 | 研磨級一定比轉造級耐用嗎？ | 为什么非得是研磨的 | 研磨和轧制有啥区别 |
    轉造級精度大概多少

preload_methods:
  same: >-
    can i bolt two single nuts together | what happens with too much preload |
    difference between offset lead and oversize ball preload | what preload class do I order |
    what is the downside of heavy preload | What ways are there to preload a ball nut? |
    How do manufacturers put preload into a nut? | spacer vs oversize balls vs offset lead |
    Can I preload two single nuts with Belleville washers? | What's the rule of thumb for preload versus load? |
    I have two plain nuts lying around. How would I set them against each other? |
    How does a single nut get preloaded? | Why one third of the maximum load? |
    spring loaded double nut, how does that work | Explain lead-shift preloading | Is more preload always better? |
    Fixed-position or constant-pressure preload? | How strong should the spring between the nuts be? |
    DIY anti-backlash ball nut methods | At what force does the preload lift off? |
    My screw is rolled and a bit uneven. Would a sprung pair be more forgiving than a shim? |
    How is the preload generated in a double nut? | List the preloading techniques |
    how they make the nut with pretension | Do wave springs work for preloading ballnuts? |
    What fraction of the working load is normally used as preload? |
    light, medium or heavy preload, how do people decide | Which preload method is best? |
    The catalogue lists pitch offset and ball selection types. How do they differ? |
    What does the spacer between the two nuts do? | I suspect a spring preload gives way under a heavy cut. Does it? |
    How much preload is too much, generally? | types of nut preload | Can preload be had without a second nut? |
    We're designing our own nut pair and need to know how to apply the preload |
    Oversize-ball versus offset-lead preload: when to use which? | What preload class suits pick and place? |
    How do they get the rattle out of a nut at the factory? | preload for a nut rated 25 kN |
    5% preload on Ca 3400 kgf is what | 预压太大会怎样 | 弹簧预紧好不好 | 预紧力取多大 | 预压有哪几种方式 |
    预压太大有什么坏处 | 螺母预紧有哪几种方式 | 双螺母是怎么加预压的 | 单螺母怎么实现预紧 | 垫片预紧和弹簧预紧哪个好 |
    手头有两个单螺母，中间夹碟簧能消隙吗 | 预紧力为什么取最大载荷的三分之一 | 变位导程预压是什么原理 |
    预压是不是越大越好 | 定位预紧和定压预紧的区别 | 两个螺母中间的弹簧要多大力 | 预紧力一般按什么比例取 |
    想自己做消隙螺母，有啥办法 | 螺帽預壓的方式有哪些 | 雙螺帽中間的預壓片怎麼作用 | 偏位預壓跟大鋼珠預壓差在哪 |
    預壓通常抓負荷的幾成 | 预紧力一般取额定动载荷的百分之几？ | 滾珠螺桿的預壓等級要怎麼選 |
    兩顆螺帽夾彈簧能消背隙嗎？ | 單螺帽偏位預壓可以取代雙螺帽嗎 | 預壓是不是越緊越讚 | 动载荷30kN预紧力取多大

grades:
  same: >-
    c5 versus c7 | C7 versus C5 | what error does each class allow | how accurate is a C7 |
    what does the C number tell me | explain the accuracy classes | what tolerance is C10 |
    What's the difference between C5 and C7? | C3 vs C5 vs C7 | How much lead error does each grade allow? |
    Is a lower C number better? | The listing offers C7 or C10 at nearly the same price. What separates them? |
    Does the grade say anything about backlash? | Give me a table of tolerances per 300 mm |
    How much more accurate is C3 than C5? | Does a higher grade carry more load? |
    which grades are used for what machines | ballscrew precision classes overview |
    I keep seeing C numbers in catalogues. How do they rank? | What does the accuracy class actually guarantee? |
    Is rolled C5 the same tolerance as ground C5? | how many microns for every class |
    What do I get going from C7 to C5? | What class do machine tools normally have? |
    I assumed a better grade means less play. Doesn't it? | Rank the grades from best to worst |
    How bad is C10 next to C7? | what is different of C5 and C3 precision level |
    For my coursework I need the JIS lead accuracy grades compared | Which tolerance classes exist? |
    travel deviation by grade | Is the step between C5 and C7 a big one? |
    Do grades affect repeatability or only lead error? | How are ball screws graded? |
    My supplier quotes three classes and I can't tell them apart | Break down C3, C5, C7 and C10 for me |
    How does ISO 3408 class 5 relate to JIS C5? | Is C3 better than C7 or worse? | C7 tolerance |
    What does C7 work out to per foot? | The listing says C7 rolled. Is that fine for woodworking? |
    Is C7 good enough for woodworking? | JIS C5 allows how much per 300 mm? |
    What am I paying for going from C7 to C5? | How wrong is a C7 allowed to be per foot? |
    What's the pecking order of those C numbers? | Is C7 more accurate than C5? | C7 error over 900 mm |
    which grade for ±0.015 over 500 mm | tolerance on a C3 screw 1 m long | c5 vs c7 | c5和c7差多少 |
    买高一级精度值得吗 | C5每300毫米误差多少 | 等级数字代表什么 | C7跟C5差多少 | 各级的允许误差是多少 |
    C5和C7有什么区别 | 丝杠精度等级怎么分的 | C3比C5精度高多少 | 各等级每300毫米误差是多少 | 数字越小精度越高吗 |
    精度等级跟间隙有关系吗 | 店家有C7和C10两种，差别大不大 | 给我列个精度等级对照表 | 机床一般用几级的丝杠 |
    等级高是不是承载也大 | 轧制C5和研磨C5公差一样吗 | 精度等级到底管的是啥 | 螺桿精度等級怎麼區分 | C5跟C7差幾條 |
    型錄上有好幾種等級，導程誤差各是多少 | 各級精度分別用在什麼機台 | C7的精度大概幾條？ | 丝杠精度C5和C7差多少 |
    C3等級的誤差是多少？ | 定位精度0.01、行程500该选几级 | C7和C5差在哪 | ±0.01定位要選到哪個精度等級 |
    廠商報了C5和C7兩種價。做木工有必要多花錢嗎？ | 型号后头那个C7是啥讲究 | C7的丝杠300毫米误差是5丝吗 |
    丝杠精度等级怎么划分 | C5级700毫米误差多少 | 定位要正負2條 行程800 選哪個等級 | 轧制C7一米累计误差

cure_backlash:
  same: >-
    how can I tighten up the nut | any way to reduce the lost motion | how do I get zero backlash |
    what is the best way to remove play | how do I minimise the reversal error | tricks for cutting down the backlash |
    How can I get rid of the backlash? | ways to reduce play | What's the best way to a zero-backlash axis? |
    I want less slop. What should I change? | How do I tighten up the lost motion? |
    That much play is too much for inlays. How do I bring it down? | eliminate lash |
    What should I upgrade first to cut the backlash? | Give me some options for taking out the axial clearance |
    Can the reversal error be made smaller? | how to make no backlash | Is there any way to get the play near zero? |
    I'm designing from scratch and want to keep backlash out. What matters? |
    What gives the biggest drop in lost motion? | Cheapest way to minimise slack in the drive? |
    How do people kill the backlash on these Chinese screws? | Tips for a play-free drive train |
    I need bearing bores to come out round, so how do I remove the deadband? |
    What does it take to get under a thou of lash? | How to improve the backlash figure? |
    Anything I can do about the play in the nut? | I'm not happy with the backlash number, how do I shrink it |
    backlash remedies | Which parts make an axis tight on reversal? |
    Help me design out the wiggle on direction changes | How would I halve the play? |
    We'll be climb milling. What do we do to get the lash out mechanically? |
    How to avoid backlash in the first place? | Where do I start to lower the backlash, bearings or nut? |
    steps to remove end play from the axis | 如何消隙 | 想把虚位弄小点怎么做 | 怎么降低空程 | 间隙能调小吗 |
    怎么减小反向间隙 | 间隙怎么消除 | 想做到零背隙该怎么弄 | 这个间隙太大了，有什么办法降下来 | 消隙有哪些招 |
    回差想控制在一丝以内要怎么做 | 先改哪里最能减少旷量 | 设计的时候怎样避免空程 | 花钱最少的消间隙办法 |
    我要铣轴承孔，虚位怎么去掉 | 轴向窜动怎么才能小一点 | 反向误差还能再改善吗 | 背隙要怎麼消除 |
    有什麼方法讓螺桿間隙變小 | 想把背隙壓低，要從哪裡下手 | 如何做到無背隙

measure_backlash:
  same: >-
    how do I find the backlash value for the controller | what is the right way to clock the backlash of the table |
    how do I put a number on the lash | how do I measure total backlash | How do I check backlash with a dial gauge? |
    backlash measurement procedure | What's the right way to measure lost motion? |
    I just got a DTI. How do I find out how much play my X has? | Where do I put the indicator to read the lash? |
    Walk me through a reversal test | Should compensation be off while I measure? |
    How far should I jog before reversing to read the play? | how to know how many backlash my machine have |
    At how many positions should I take the backlash reading? | How can I put a number on the slop? |
    The plan says to record the backlash. How is that done? | Teach me to clock the backlash |
    Do I measure play at the middle or at the ends? | How is reversal error tested? |
    quick way to gauge the lash on an axis | Mach3 wants a backlash value. How do I obtain it? |
    When do I zero the dial in a backlash check? | How do you determine axis play accurately? |
    Give me the steps for measuring deadband |
    I don't trust my method of reading the backlash. What's the proper one? |
    Can I measure backlash by jogging forward and back? | What setup do I need to quantify backlash? |
    measuring slack on direction change | How do I take a baseline backlash reading? |
    Before I convert the mill I'd like to measure its play. How? | Do I read the backlash on the table or on the nut? |
    how do i test for lash | What moves do I command to see the backlash on the indicator? |
    Show me how to verify the backlash after assembly | You say record the backlash but not how |
    How do I take the baseline backlash reading? | How do I put a number on the slop in my axis? |
    How should I record the backlash? | how do i record the backlash | 回程差的测量方法 | 整轴背隙怎么量 |
    工作台的间隙怎么测 | 反向间隙怎么测 | 用百分表怎么打间隙 | 测回差的步骤 | 刚买了千分表，怎么量这根轴的旷量 |
    测间隙前要不要先关补偿 | 表头顶在哪儿测反向间隙 | 间隙要测几个位置 | 系统要填反向间隙值，这个数咋量出来 |
    打表测空程怎么操作 | 怎么知道我的机器间隙有几丝 | 教我测一下丝杠背隙 | 点动多少再反向读表 | 背隙要怎麼量 |
    用量錶量背隙的方法 | 計畫上寫要記錄背隙，該怎麼量測 | 量螺桿間隙時何時歸零 | 背隙 量法 | 回程的空量自己在家咋量 |
    反向间隙怎么测才准

map_a_screw:
  same: >-
    what equipment does mapping take | how do I measure the lead error along the travel |
    what is the procedure for pitch compensation | how far apart should the compensation points be |
    how do people map a screw so that the controller corrects it | how do I go about mapping it |
    How do I build a pitch error compensation table? | screw mapping procedure |
    How do I measure lead error along the travel? |
    I've borrowed a laser interferometer. How do I calibrate the axis with it? |
    What spacing should the mapping points have? | How do I make a comp file for LinuxCNC? |
    Do I need home switches for screw mapping? | Walk me through pitch compensation |
    Can I use a glass scale to record the error table? | Should the machine be warm before mapping? |
    How many passes do I take for an error map? | how to do the pitch error calibration |
    I have a column of commanded and actual positions. How do I turn it into corrections? |
    Give me the steps to calibrate lead deviation | Do I map in both directions? |
    How is leadscrew error compensation set up? | generate a correction table from readings |
    You assumed pitch compensation. How do I actually do it? | What does ballscrew measure do with my readings? |
    How can I chart the positioning error over the stroke? |
    My DRO could serve as the reference. How would I map against it? |
    Where do the numbers in the compensation table come from? |
    I've no idea how to get a screw map into the controller |
    How do I verify the lead accuracy of my screw and correct it? | laser calibration of a ballscrew, how |
    Is a reading every 25 mm enough for the map? | Teach me to map out the cumulative error |
    The control supports a position lookup table. How do I fill it? | error mapping how-to |
    Procedure for building a pitch error table with a laser interferometer? |
    I command 300 mm and measure 299.85 every time. How do I correct that? | Do we need to laser it after the swap? |
    How do I teach the control about the screw's little lies? |
    How do I set up the pitch compensation on a Heidenhain? | How do I map lead error with a glass scale? |
    how do i set up pitch comp | how to map lead error | 补偿点间隔取多少 | 螺距补偿的步骤 | 螺距补偿怎么做 |
    怎么测丝杠的螺距误差 | 激光干涉仪打螺补的步骤 | 补偿表怎么生成 | 螺补每隔多少毫米取一个点 |
    借了根光栅尺，怎么用它标定丝杠 | 做螺距补偿前要不要先热机 | 螺补需要先回零吗 | 误差表要来回测几遍 |
    LinuxCNC的丝杠补偿文件咋写 | 测了一组定位数据，怎么变成补偿值 | 全行程导程误差怎么校准 | 節距補正要怎麼做 |
    用雷射量螺桿誤差的流程 | 補正表要取幾個點 | 控制器有節距誤差補償，資料要怎麼建 | 螺距补偿 怎么做 |
    螺距補償要怎麼做？ | 補償那個是要怎麼打啦 | 新代控制器的節距補償要怎麼建表 |
    我们没有激光干涉仪。补偿还有别的办法做吗？ | 激光打完的误差表怎么喂给系统 | 有激光干涉仪，螺距误差补偿怎么做？ |
    螺距補償怎麼做

uneven_backlash:
  same: >-
    should I measure at several places along the axis | why would it be loose in the centre and tight at the ends |
    does it matter where in the travel I measure |
    There's more play in the middle than at the ends, what does that point to? |
    Why is there more play in the middle than at the ends? | backlash varies with position, meaning? |
    I get 0.03 at the ends and 0.12 in the centre. What does that point to? |
    What does it mean if the lash is the same everywhere? | Why would backlash change along the axis? |
    Is position-dependent play a sign of wear? | The slop is worst where the vise sits. Why? |
    Can I compensate backlash that isn't constant? | loose in the middle tight at the ends why |
    What does uniform play over the whole stroke indicate? | Should the backlash be equal all along the travel? |
    My readings differ from spot to spot. How do I interpret that? | Explain constant versus varying backlash |
    why the gap is different in different place of screw |
    One stretch of the table has much more lost motion. What causes that? | Does even backlash rule out a worn track? |
    inconsistent lash across the travel | Is it normal for the play to depend on where the table is? |
    We always work in the same 200 mm and it's sloppier there. Connected? |
    What can I learn from comparing backlash at three positions? | Why is one end tighter than the other on reversal? |
    I would have thought play is the same anywhere. How can it vary? |
    Which faults give equal play everywhere and which local play? |
    Backlash peaks mid-stroke, what's that a symptom of? | Could worn ways make the backlash differ along the bed? |
    non-uniform backlash cause | The comp value is right at one end and wrong in the middle. How come? |
    Tell me what a local increase in play means | Does it matter where along the screw the slack is biggest? |
    Why does the lash shrink toward the ends of travel? |
    Is the screw toast if it's worse in the middle of travel than at the ends? |
    It's worse mid travel than at the ends, meaning what? | 不同位置背隙不同代表什么 | 中间间隙比两头大是啥意思 |
    中间间隙大两头小是什么原因 | 各个位置反向间隙不一样说明什么 | 全程间隙都一样代表啥 |
    两头三丝中间十二丝，这是怎么回事 | 间隙不均匀还能补偿吗 | 常用的那一段旷量特别大，为什么 |
    间隙随位置变化是不是磨损了 | 不同位置测的回差不同正常吗 | 为啥一头紧一头间隙大 | 局部间隙大和整体间隙大有什么不同 |
    补偿值在这头合适到中间就不对了，咋回事 | 行程中段空程变大意味着什么 | 背隙每個位置都不同是什麼意思 |
    螺桿中段背隙比較大的原因 | 整個行程背隙都相同代表哪裡有問題 | 虎鉗那一段間隙特別大，為什麼 |
    中间间隙大两头小说明什么 | 我在中间量是0.15，两头只有0.05。这说明什么？

cooling:
  same: >-
    Do I need a hollow cooled screw? | When is screw cooling necessary? | ballscrew cooling |
    It runs flat out around the clock. Should I cool it? | Why do some machines pump oil through the screw? |
    Is a through-cooled shaft worth it? | What are the ways to keep a screw cool? |
    At what speed do people start chilling the screw? | must I cool the ball screw |
    Does a hobby mill need any screw cooling? |
    Our machining centre does 60 m/min rapids. Is core cooling called for? | Explain hollow shaft cooling |
    What's the benefit of a coolant bore in the shaft? | Should I put a chiller on the axis? |
    How do high-speed machines get the heat out of their screws? |
    The brochure boasts of core-cooled ballscrews. Do I need that? | Give me options for removing heat from the screw |
    When does heat justify active cooling? | liquid cooled ballscrew needed? | What's a hollow ball screw for? |
    We hold tight tolerances all shift. Should the screw be temperature controlled? |
    Do I need to add a heatsink or something to the nut? | How is a screw cooled? |
    Which applications use cooled screws? | High duty cycle, so do I have to plan for a cooling circuit? |
    Will it run too hot without cooling? | Must I upgrade to a hollow shaft? |
    Is having no cooling a problem at this duty? | Is still air too little to cool the screw? |
    Would skipping the chiller be a mistake? | Does this speed demand a cooled nut? |
    Any harm in running it uncooled? | Is forced cooling a must for mould work? |
    We have through-spindle coolant at 20 bar. Does the screw need cooling too? |
    The slide is on box ways, does a screw at 500 rpm need cooling? | running three shifts would it need cooling |
    does it need a cooled shaft | 丝杠需要冷却吗 | 要不要用中空冷却丝杠 | 什么情况下丝杆要通油冷却 |
    二十四小时高速跑，需要散热吗 | 空心丝杠是干什么用的 | 丝杠有哪些降温办法 | 速度多高才要强制冷却 |
    厂家宣传丝杆中心冷却，有必要不 | 要不要给丝杠配油冷机 | 高速机床的丝杠怎么散热 | 螺桿需要冷卻嗎 |
    中空冷卻螺桿有什麼好處 | 整天高速運轉，要不要加油冷機 | 什麼機台才需要中空螺桿 | 丝杠不加冷却有问题吗 |
    要不要换成中空通油的 | 自然散热是不是不够 | 螺桿一定要加冷卻嗎 | 台面是真空吸附的，丝杠要不要做冷却？ |
    24小时连续跑要不要中空冷却
  opposite: >-
    Can I do without forced cooling? | Is refrigerated oil through the centre overkill? |
    Is natural convection sufficient for the screw? | Can I skip cooling the screw? |
    Is a solid, uncooled shaft enough? | Is it safe to run without a chiller? |
    Is screw cooling unnecessary on a router? | No need to cool it, right? | Will it stay cool enough on its own? |
    Is a hollow cooled screw a waste of money for me? | Can I leave out the cooling circuit? |
    Am I fine with no cooling at these speeds? | Is core cooling optional? | Can I forget about chilling the nut? |
    The shop is air conditioned to 20 C, can we drop the hollow shaft cooling idea? | 家用小机器不用冷却吧 |
    自然散热够不够 | 丝杠冷却可以省掉吗 | 不加油冷机也没问题吧 | 实心丝杠不冷却够用吗 | 中空冷却是不是多余的 |
    螺桿不做冷卻也可以嗎 | 刀库是24把的，丝杠不做中空冷却可以吗？ | 不用冷却也没事吧
  neither: >-
    Would a fan on the nut help? | Can the nut be water cooled? | Is air cooling enough? |
    I doubt cooling matters at my speeds | cooled nut or cooled shaft | Would cooling improve accuracy? |
    Does oil lubrication help carry the heat away? | Could I blow compressed air on it to keep the temperature down? |
    Does needing cooling depend on the preload? | Should I cool with oil or water? |
    Is there a way to retrofit screw cooling? | Did you check whether it needs cooling? |
    I ran it hot with no cooling. Did I already do harm? | Is a hollow cooled shaft less stiff? |
    Do big machining centres cool their screws? | 加个风扇吹螺母有用吗 | 螺母能水冷吗 | 丝杠冷却对精度有帮助吗 |
    螺帽冷卻跟軸心冷卻哪個好 | 丝杠冷却用油还是用水 | 要不要冷却跟预压有关吗 | 螺桿冷卻可以事後加裝嗎
