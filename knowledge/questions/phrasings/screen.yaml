# Further phrasings of the questions in ../screen.yaml. Model-written and model-labelled.

what_is:
  same: >-
    What is preload? | what's backlash | What does whip mean? | define dn | What is Ca? | what does C0 stand for |
    What's NLGI? | cSt? | What is meant by the fixed end? | What does fixed-supported mean? |
    Explain buckling in simple terms | What kind of unit is N/µm? | What's a wiper? | what is a gib | What is C7? |
    I keep seeing the word lead. What is it? | What does critical speed mean? | meaning of axial play |
    What's lost motion? | What's the difference between dynamic and static rating? | accuracy vs repeatability |
    What does rolled mean? | What is a ground screw? | What do you mean by span? | What is stroke exactly? |
    What's the root diameter? | Sorry, English isn't my first language. What is "slide"? | What does ball speed mean? |
    what is L10 | What's RMS torque? | define holding torque | What is an inertia ratio? |
    What does back-driving mean? | What's an angular contact bearing? | Where is the lock nut? |
    Which part is the nut bracket? | What's a dial indicator? | You said end float. What's that? | What is runout? |
    What does EP mean on a grease? | What is base oil? | what's a thickener | What is pitch compensation? |
    What does moving mass mean? | What is duty cycle? | What's a journal? | ELI5 stiffness | What is lead error? |
    What does HRC mean? | What is brinelling? | what's flaking | What does stick-slip mean? |
    The test mentions the coupling. Where is that on my mill? | What's a double nut? | What is a floating end? |
    What does PCD stand for? | What is a µm? | What does K mean in 20 K warmer? | What is the load factor fw? |
    What's a static safety factor? | never heard of drag torque, what is it | What are ways? |
    What's the difference between backlash and lost motion? | stroke versus span, what's the difference |
    What is a circuit in a ball nut? | What is meant by cutting force? | What does rapids mean? | What's a bellows? |
    definition of rated life | What is resonance? | What's a run-in check? |
    I'm a software guy. What on earth is a support unit? | What does axial mean? | What is climb milling? |
    what is microstepping | What's detent torque? | What does fixed-free refer to? | Which bit is the housing? |
    What's a raceway? | what is the fixed end? | what's the floating end | what is the supported end |
    what is the root diameter exactly | what is the lock nut | what's the journal | what is the span |
    what is the lead | what do you mean by the fixed end | which bit is the gib | what is a wiper |
    what's a grease nipple | What's C7? | what is whip | Which end is the fixed end? | What's 20 K? |
    I not understand fixed-supported | What does N/µm tell me? | What is buckling, in simple words |
    Sorry, what is backlash exactly? | Where I find this end bearing on machine? | What is resonance of stepper? |
    What is NLGI 2? | Difference between dynamic and static load rating? | 20 K warmer, what's that in normal degrees |
    The stepper line is cut off. Resonance in one what? |
    What's the difference between dynamic and static load rating? |
    This is my first build and the terms are new. What does fixed-supported mean? | what's NLGI 2 |
    Define v300 and ep. | English isn't my first language. What does buckling mean here? | What causes whip? |
    sorry, what is whip? | What's a counterbalance? | What does ground mean here? | Is span the same thing as stroke? |
    What's cSt? | What is L10 life? | What's the dn thing everybody bangs on about? |
    Two load numbers in the catalogue, which do I believe? | What makes a long one go all noodly at speed? |
    Does L10 mean it drops dead on that day? | What's that third bar getting at? |
    Is the slop number the same thing as how true it is? | What does the 2 on the label signify? |
    Is static load rating the same as dynamic? | Does L10 mean that every screw lasts that long? |
    What does NLGI 2 mean? | What does ringing servo mean, I have steppers |
    My catalogue says dn 70000, what is that? | Why do ball screws whip? | What causes pitting on the raceway? |
    The drawing calls out Ca and C0a, what are they? | How is backlash different from repeatability? |
    what does fixed supported mean | whats nlgi 2 | dynamic vs static rating | 什么是预压 | 背隙是啥 | 甩动是什么意思 |
    dn值是什么 | Ca代表什么 | NLGI是啥意思 | cSt是什么单位 | 固定端指的是哪头 | 固定-支撑是什么意思 |
    压杆失稳怎么理解 | N/µm是啥单位 | 镶条是什么东西 | C7是什么意思 | 导程的定义 | 动载荷和静载荷有什么区别 |
    定位精度和重复定位精度的区别 | 什么叫临界转速 | 你说的跨距是指啥 | 轧制是什么意思 | 底径是啥 |
    锁紧螺母在机器哪个位置 | 百分表是什么 | 轴向窜动啥意思 | 新手不懂，惯量比是个啥 | 什么叫螺距补偿 |
    刮屑器是哪个零件 | 保持力矩是什么概念 | 爬行是指什么现象 | 反向间隙这个词怎么解释 | 一丝是多少 | 什麼是預壓 |
    請問背隙的意思 | 挫屈是什麼 | 培林座是指哪個零件 | 什麼叫轉造級 | 額定動負荷跟靜負荷差在哪 | 黃油嘴在機台的哪裡 |
    量錶是什麼東西 | 剛性是什麼意思 | 失位是指什麼 | 固定端是什么 | 什么叫支撑端 | 固定端是指哪一头 | 锁紧螺母是哪个 |
    请问临界转速是什么意思呀 | 定位精度和重复定位精度是一回事吗 | 100 cSt是什么意思 | 螺桿的dn值是什麼意思 |
    基本動額定負荷與靜額定負荷差在哪？ | NLGI 2是指什麼？ | 挫曲那一項是在看什麼 | 你列的電氣問題是指什麼 |
    「固定-支撐」是什麼樣的裝法 | N/µm这个单位怎么理解 | 螺距补偿是什么原理 | 雙螺帽是指要買兩顆嗎 |
    反向间隙到底是什么 | 20K是多少摄氏度 | 共振是什麼意思啊 | 磨合是什么意思 | 动载荷和静载荷有什么不一样 |
    定位精度跟重复定位精度一样吗 | 细长的转快了为啥会画圈 | 样本上Ca和C0a我该看谁 | 20 K是幾度？ |
    100 cSt指的是什麼？ | 固定端是哪一端 | 預壓是什麼意思

figure_origin:
  same: >-
    Where does that figure come from? | Where did 210 N come from? | what is the 21079 | How did you get 1329 rpm? |
    Why 5000 h? | What's the 1402 mm? | Who says the limit is 50000? | What unit is 21079 in? |
    I never entered 700 N. Where is it from? | how was 4559 N calculated | What is 262 N? | 17.8 what? |
    It says needs 1.2. Says who? | Where's the 1000 rpm from? | explain the 3340 N | What does the 1610 mm refer to? |
    source for the 100 N/µm? | How did you work out 64 N/µm? | What's that 99000 number? | Why does it say 220000? |
    show the maths behind 3562 rpm | My own sum gives something else. How do you get 2399? |
    What are the 5193 screws? | 3013 of what? | Where does 0.71 cm³ come from? | How did you arrive at 182 days? |
    What's the 1111 h? | who decided on 100 km | Where did you get 0.72 km a day? |
    I see 0.66 g in the plan, how was that derived? | What is the 30.9 next to static load? | Is 21079 rpm or what? |
    Why 160 N, I didn't say that | The screen shows 12240 rpm. What is that number? | where 20000 h is coming from |
    What's behind the 39%? | How do you get 97%? | the 193 N, what's it made of |
    Is the 50000 from a catalogue or your guess? | Which formula gives 82483? | What is the 2.5 it needs? |
    Where did the span of 1092 come from? | 75.4, how come? | Did you make up the 3000 N? | trace the 3740 N for me |
    My supervisor will ask about the 189000. How was it obtained? | What does the number 17079 represent? |
    On what basis 8070 N? | Why is the limit 1329 and not higher? | What's the 67% based on? |
    I can't reproduce your 4559. What went into it? | units of the 17.8? | What is this 1700 N figure? |
    Where is 1 cm³ a stroke taken from? | how come 1.4 cm3 | Reference for the 1.2 factor? |
    What is the 500 rpm in the last line? | That 3060 N, is it calculated or looked up? | derive 1180 mm please |
    What's the origin of the 5000 hours? | You wrote 8 h. Where did you take that from? |
    Is that 262 in newtons or kilos? | what's 43% of what, where's 21079 from |
    The result mentions 981. What is it counting? | How is the 76% computed? | Which standard gives 50000? |
    Where does the 100 cSt value come from? | I don't recognise the 1402. My stroke is 1250. | Why exactly 210? |
    What is meant by the number 99000 in ball speed row? | Back up that 100 N/µm claim |
    Can you show how 2450000 was reached? | Where'd you pull 700 N from? | this 3000 rpm, whose number is it |
    What quantity is 4841? | How did 35 kg turn into 262 N? | Is 1329 a measured value? |
    tell me where the 0.71 is from | There's a 20000 after needs. Who set it? |
    What's the calculation for that number, 3562? | Where does the 100 N/µm requirement come from? |
    Can you show how the 1000 rpm was calculated? | Why is the load 262 N when cutting is only 210 N? |
    static load says 17.8, it is kg? | What unit is ball speed 99000? | Why 955 when I wrote 800? |
    where did 210 N come from, I never said that | static load says 17.8, needs 1.2. 17.8 what? |
    Who says a machining centre needs 100 N/µm? | where does the 160 N come from | show me how you got 2399 |
    Is the 1329 rpm limit already derated? | Where does the 100 N/µm requirement originate? |
    How is the 0.71 cm³ derived? | What's the 17.8 next to static load? | Is 100 N/µm a hard requirement? |
    Which formula gives the 4559 N? | Where did 193 N come from? | Where did 700 N come from, I never said that |
    How did you get 0.72 km a day? | what's ball speed 17079 | What's the 262 N made of? | where did 700 n come from |
    whats 17.8 static mean | 210N是哪来的 | 21079是什么数 | 1329转怎么算出来的 | 为什么是5000小时 | 1402这个数指什么 |
    50000的限值谁规定的 | 21079单位是啥 | 我没输入过700牛，哪冒出来的 | 4559N的计算过程给我看看 | 17.8是什么东西 |
    1.2这个要求出自哪里 | 1000转是怎么来的 | 262牛是怎么得到的 | 我自己算的不一样，你的2399怎么来的 |
    0.71毫升有什么依据 | 1111小时是啥 | 每天0.72公里从哪得出的 | 5193是指什么 | 99000是转速吗 | 64N/µm用什么公式算的 |
    3000牛是查的还是猜的 | 97%这个数怎么得的 | 老师要问189000的出处，怎么说 | 3340这个数值代表什么 | 100公里是谁定的 |
    屏幕上的12240是个啥 | 39%是跟什么比出来的 | 220000有来源吗 | 30.9有单位吗 | 跨距1092是咋算的 |
    210N這個數字是從哪裡來的 | 請問1329rpm怎麼算的 | 畫面上的21079是什麼 | 50000是型錄上的數據嗎 |
    我沒給過160N，怎麼會有這個值 | 82483這個數字的根據是什麼 | 17.8的單位是什麼 | 0.66克是如何推算的 |
    20000小時是誰訂的 | 3562這個值的來源 | 切削力210N是哪里来的，我没有填 |
    挫屈那行的193 N是怎麼來的？切削力不是才160嗎 | 静载那个17.8是什么意思 | 安全係數1.2的依據為何？ |
    切削力210N是怎么来的 | 99000這個數字是怎麼乘出來的 | 700N的切削力是怎么来的？ | 静载安全系数17.8是什么意思 |
    1111小时是怎么得出的

read_the_screen:
  same: >-
    How do I read this result? | What do the bars mean? | what is % used | What does the tick mean? |
    Why is there an exclamation mark? | What does "fine up to" mean? | Is 76% used good or bad? |
    I'm new to this and the output is gibberish to me. Can you explain it? | Is a longer bar better or worse? |
    What is the warning about? | explain the table | What does "and no less" mean? |
    What are those blocks next to whip? | What happens when a bar reaches 100%? | Does the check mark mean it passed? |
    What does limit mean in each row? | put the result in plain words | There's a ! at the top. Should I be worried? |
    What does <1% used mean? | Used of what? | walk me through this screen |
    What's the difference between the tick and the exclamation? | What do the lines starting with Or mean? |
    how to interpret the percentages | Why does one row say needs and another say limit? |
    I see four bars with percentages. What am I looking at? | What would a cross mean? |
    legend for the symbols please | what means the grey part of bar | Does 43% used mean it's 43% worn out? |
    What is the bit in brackets telling me? | I don't understand the output | Which of these lines matter? |
    What is that caution message saying? | Should the percentages be high or low? |
    It says too little to spare. What does that wording mean? | Why there is exclamation mark, something is bad? |
    Why's there an exclamation mark instead of a tick? | Does the exclamation mark mean it failed? |
    What's the exclamation mark nagging about? | sum that up in plain english | 这个结果怎么看 |
    那几个进度条是什么意思 | 已用76%是啥意思 | 打勾代表什么 | 为什么有个感叹号 | 条越长越好还是越短越好 |
    看不懂这个输出，讲一下 | 这个警告说的是什么 | 括号里的最多可到是什么意思 | 百分比到100会怎样 |
    用大白话解释下这张表 | 已用43%是说磨损了43%吗 | 每行后面的限值怎么理解 | 这些符号都是啥意思 | 百分比高好还是低好 |
    這個畫面要怎麼看 | 長條圖代表什麼 | 驚嘆號是在警告什麼 | 使用率的百分比是什麼意思 | 結果看不太懂，可以說明一下嗎 |
    看不懂那些百分比，可以白話說明嗎 | 打勾就表示不會壞嗎 | 76%是什麼意思？

convert:
  same: >-
    what is 1448 mm in inches | how many Nm is 425 oz-in | what's that 3 Nm in oz-in | 200 ipm in m/min |
    convert 35 kg to pounds | how much is 150 kgf in newtons | 48 inches is how many mm | what is 2000 N in kilos |
    change 10 m/min into mm/s | 5 m/min equals how many inches per minute | express 1.2 Nm as kgf cm |
    what does 500 lbf come to in N | 0.15 mm in thou? | how many millimetres is 5 thou | 270 oz-in to newton metres |
    translate 254 mm/s to ipm | unit conversion: 80 lb to kg | how many inches is 300 mm | how many mm is 12 inches |
    how many pounds is 20 kg | how many kg is 100 lb | how many newtons is 50 kgf | how many oz-in is 2 Nm |
    what is 6 m/min in ipm | what is 100 mm/s in m/min | 600 mm in inches | 40 lb in kg please | 300 kgf to N |
    0.05 mm is how many thou | is 0.05 mm about two thou | Is 425 oz-in more than 3 Nm? | convert 200 ipm to mm/min |
    3 Nm in oz-in | 500 kgf to newtons | 5 TPI is what lead in mm | 400 ipm in m/min | 425 oz-in to Nm |
    0.003 in backlash in mm | 1200 kgf as kN | 300 ipm to mm per sec | 200 oz-in等于多少牛米 | 955毫米是几英寸 |
    10米每分换算成毫米每秒 | 500牛相当于多少公斤力 | 3牛米换算成公斤厘米是多少 | 48英寸合多少毫米 | 35公斤是多少磅 |
    每分鐘10公尺等於幾ipm | 2000N換算成kgf | 600毫米等于多少英寸 | 100磅等于几公斤 | 200ipm是多少米每分 |
    150公斤力等于多少牛 | 5丝是多少毫米

keep_the_result:
  same: >-
    I need a calculation report for the design review | can you write this up as a document | how do I save this |
    is there a printable version | give me a report to show my boss | can I export the results |
    send me a summary sheet | where is the case saved | make a pdf of the selection | I want to keep this for later |
    save this as a report | put the dates in my calender | print the schedule | 能导出计算书吗 | 给我一份选型报告 |
    结果怎么保存 | 可以打印出来吗 | 要一份校核报告交给客户 | 報告要怎麼輸出 | 可以存成檔案嗎 | 导出计算书
