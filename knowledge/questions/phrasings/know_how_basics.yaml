# Further phrasings of the questions in ../know_how_basics.yaml. Model-written and model-labelled.

how_it_works:
  same: >-
    why use a ball screw at all | What is a ball screw? | Explain how a ballscrew works |
    ball screw working principle | I'm totally new to this. What does a ball screw actually do? |
    What goes on inside the nut? | Why are there balls in it? | How does it turn rotation into linear motion? |
    Where do the balls go when they reach the end of the nut? | What are ball screws used for? |
    What are the advantages and disadvantages of ball screws? | what is the function of ball screw |
    Explain it like I'm five | I have to give a class presentation. Can you describe the mechanism? |
    What are the main parts of a ball screw? | Why don't the balls fall out as it runs? | ballscrew basics |
    Why do CNC machines use ball screws? | How do the balls recirculate? |
    Give me a short introduction to ball screws | Is it basically a bolt with bearings in the nut? |
    What makes it so low in friction? | In which machines would I find one? |
    I'm a software person and have never seen one. What's the idea? | What are the weaknesses of ball screws? |
    How is a ball screw built? | I don't get how the nut moves along | What's so good about a ballscrew? |
    Describe a recirculating ball screw | typical applications of ball screws | Do the balls roll or slide? |
    My boss told me to buy one and I don't even know what it is | Teach me the fundamentals |
    How does the thing move the table? | What problem does a ball screw solve? | Tell me about ball screws in general |
    ball screws 101 | How does a ball screw work? | In plain words, what's going on inside the nut? |
    how does a ballscrew work | 滚珠丝杠是怎么工作的 | 滚珠丝杆是什么东西 | 讲讲滚珠丝杠的原理 |
    我是小白，这玩意儿到底干啥用的 | 螺母里面是什么结构 | 钢珠是怎么循环的 | 旋转怎么变成直线运动的 |
    滚珠丝杠有哪些优缺点 | 一般用在什么设备上 | 为什么数控机床都用滚珠丝杠 | 滚珠丝杠副由哪几部分组成 |
    里面的珠子起什么作用 | 要写课程报告，简单介绍下滚珠丝杠 | 通俗点解释一下滚珠丝杆 | 它摩擦为什么这么小 |
    滾珠螺桿的原理是什麼 | 什麼是滾珠螺桿 | 螺帽裡的鋼珠是怎麼跑的 | 我剛入門，可以介紹一下滾珠螺桿嗎 |
    滾珠螺桿通常應用在哪裡 | 滚珠丝杠的工作原理是什么

efficiency:
  same: >-
    What's the efficiency of a ball screw? | How much power is lost in the screw? | efficiency? |
    What eta should I use? | Is 90% efficiency realistic? | What's the reverse efficiency? |
    How efficient is it when back-driven? | Give me the forward and backward efficiency |
    What percentage of the motor's work reaches the load? |
    I'm doing a power budget. What efficiency do I take for the screw? | mechanical efficiency of ballscrew |
    How much is wasted as friction? | Are ball screws really that efficient? | What's a typical efficiency value? |
    Is it as efficient turning thrust into rotation? | How lossy is it? | Should I use 0.9 or 0.95 for efficiency? |
    how many percent efficiency have ball screw | What's the transmission efficiency? |
    It runs on a battery, so losses matter. How much does the screw eat? | Efficiency of an SFU1605? |
    Tell me the efficiency factor | How much of the torque becomes useful thrust, in percent? |
    Is efficiency the same in both directions? | Why is the efficiency so high? |
    What are the friction losses in the nut? | backdrive efficiency | How much input energy ends up as heat? |
    Is a cheap rolled screw still about 90% efficient? | What's the ratio of output to input power? |
    The catalogue claims over 90 percent. True? | How well does it convert rotary to linear motion? |
    What value of η is normal? | How good is the energy efficiency of this drive? |
    I want to use one to drive a generator from linear motion. What efficiency then? |
    What's the yield of the screw, power in versus power out? | 90% efficiency sounds like marketing. Is it real? |
    Reverse efficiency at this helix angle? | How efficient is a ball screw? |
    How much of what I put in comes out the other side with these? | when the nut is preloaded what efficiency |
    efficiency with lead angle 4.5 deg and mu 0.005 | 1 Nm in, 1100 N out, 5 mm lead, efficiency |
    how efficient are ball screws | 效率是多少 | 滚珠丝杠传动效率多高 | 效率一般取多少 | 逆效率是多少 |
    正反向效率一样吗 | 真有百分之九十吗 | 摩擦损耗占多少 | 算功率时机械效率按多少 | η取0.9还是0.95 |
    电池供电，丝杆会损失多少能量 | 反向驱动效率多高 | 为什么效率这么高 | 便宜的轧制丝杆效率有多少 |
    电机的功有几成用在负载上 | 1605的效率 | 滾珠螺桿效率多少 | 正效率跟逆效率各是多少 | 傳動效率要抓多少 |
    馬達的動力會損耗幾成 | 螺桿的機械效率高嗎 | 这根丝杠的传动效率是多少 | 這支螺桿的效率大概多少？ |
    這支的效率大概幾趴 | 滾珠螺桿的效率有到九成嗎？ | 效率有多少

self_locking:
  same: >-
    Are ball screws self locking? | Does a ball screw lock itself like an Acme? |
    Why isn't a ball screw self-locking? | Is there a lead fine enough to self-lock? | self locking or not |
    My old trapezoidal screw held by friction. Does a ball screw do the same? | Would a 2 mm lead be self-locking? |
    Does preload make it self-locking? | ball screw have self lock function? | Explain why ball screws back-drive |
    What is the condition for self-locking, and does a ballscrew meet it? | Can I buy a self-locking ball screw? |
    Is a ball screw irreversible like a worm gear? | I was told small leads don't back-drive. Is that right? |
    Does friction in the nut hold the screw by itself? | At what lead angle does it become self-locking? |
    Is a 1605 self-locking? | For my exam: are recirculating ball screws self-retaining? |
    What makes lead screws lock but not ball screws? | Is it a one-way drive, rotation to travel only? |
    Does a ball screw hold a load by friction alone? | Are ballscrews irreversible like a worm gear? |
    Is a ball screw immune to back-driving? | Can I count on a ball screw to lock under thrust? |
    Do fine-pitch ball screws self-hold? | Is there enough friction in a ball nut to self-lock? |
    Does a ball nut stay put like a jack screw? | Is a ballscrew a one-way drive? | Why it can fall if it is a screw? |
    The original Acme screw held the head fine. Why wouldn't this one? | Will one of these hold a load up on its own? |
    Are ball screws self-locking? | if it's a 2 mm lead is it self locking | why do ball screws backdrive |
    滚珠丝杠能自锁吗 | 滚珠丝杆为什么不能自锁 | 导程小一点能不能自锁 | 原来的梯形丝杠能自锁，滚珠的也行吗 |
    有没有带自锁的滚珠丝杠 | 加了预压会自锁吗 | 自锁条件是什么，滚珠丝杠满足吗 | 1605有自锁性不 | 滾珠螺桿會自鎖嗎 |
    為什麼滾珠螺桿沒有自鎖性 | 導程2的螺桿可以自鎖嗎 | 滚珠丝杠本身锁得住吗 | 滚珠丝杆像蜗轮一样有自锁吧 |
    小导程的滚珠丝杠能自己锁住吗 | 滾珠螺桿本身有自鎖功能嗎 | 导程小就能自锁，这说法对不对 | 自锁不 |
    这个丝杆能自锁吗 | 为什么滚珠丝杠不能自锁呢
  opposite: >-
    is it backdrivable | Can a ball screw be back-driven? | Are ballscrews reversible? |
    Will an axial force make the screw spin? | Do all ball screws backdrive? |
    Is it true that ball screws don't self-lock? | Can it turn linear motion into rotation? |
    I stood one upright and the nut spun down by itself. Is that normal? | Does even a fine lead overhaul? |
    Is a ball screw non-locking? | Can thrust on the nut rotate the shaft? | backdrivable? |
    Do ball screws lack self-locking? | Is the friction in a ball screw too low to self-lock? |
    Is self-locking impossible with a ball screw? | Do ball screws freewheel under thrust? |
    Is it wrong to assume a ball screw locks itself? | Will any ballscrew unwind under load? |
    Is a ball screw's self-locking a myth? | Does a ball screw work in both directions, thrust to torque too? |
    Is a ballscrew backdrivable even with preload? | Do I lose self-locking by changing from Acme to ball? |
    A ball screw doesn't lock itself, correct? | 能反向驱动吗 | 滚珠丝杠可以逆传动吗 | 滚珠丝杠是不是都不自锁 |
    轴向力能把丝杆推转吗 | 竖起来螺母自己往下转，正常吗 | 滾珠螺桿可以逆向驅動嗎 | 滚珠丝杠传动是可逆的吧 |
    滚珠丝杠是不是没有自锁能力 | 滚珠丝杆受力会自己反转吗 | 换成滚珠的就失去自锁了吗 | 摩擦太小所以锁不住对吧 |
    滾珠螺桿是不是無法自鎖 | 這種螺桿吊著東西會自己滑下來嗎
  neither: >-
    Does self-locking depend on the lead angle? | Is the lack of self-locking down to low friction? |
    Is efficiency related to self-locking? | Do ball and Acme screws differ in self-locking? |
    Does diameter matter for self-locking? | Is a ball screw self-locking or reversible? |
    Is there a way to make a ball screw self-locking? | Does grease affect self-locking? |
    Is there a formula for the self-locking condition? | Is an Acme screw self-locking, unlike a ball screw? |
    Do catalogues mention self-locking? | Is self-locking the same as having a brake? | 自锁跟螺旋升角有关系吗 |
    不自锁是因为摩擦小吗 | 自鎖跟效率有關嗎 | 滚珠丝杠是自锁的还是可逆的 | 有没有办法让滚珠丝杠自锁 |
    自鎖跟預壓大小有關嗎

pitch_and_lead:
  same: >-
    What's the difference between pitch and lead? | pitch vs lead | Is lead just another word for pitch? |
    The listing says 10 mm pitch but the grooves are 5 mm apart. How come? | What is a multi-start screw? |
    Does a two-start screw move twice the pitch per turn? | Do I enter pitch or lead in the calculation? |
    How do starts relate to lead? | single start or double start, what changes |
    Why do sellers say pitch when they mean lead? | When are lead and pitch equal? |
    I'm confused by pitch, lead and starts | Is thread spacing the same as travel per revolution? |
    Explain multi-start threads | My 1610 looks just like my 1605, same groove spacing. Why? |
    step and lead is same thing? | Can the lead be bigger than the pitch? |
    Is lead equal to pitch times number of starts? | What does 4-start mean? |
    One datasheet gives Ph and another gives P. Same quantity? | Why would a screw have more than one thread? |
    Are the two terms interchangeable? | My teacher marked me wrong for writing pitch instead of lead. Why? |
    Which one determines the distance per turn, pitch or lead? | lead = pitch? | Sort out pitch and lead for me |
    I thought a 20 mm lead would have grooves 20 mm apart | Do ball screws come in twin-start versions? |
    How do I convert pitch to lead? |
    The T8 on my printer is 2 mm pitch and 8 mm lead. Do ballscrews work that way too? |
    Does it matter if I mix up pitch and lead when ordering? | number of starts meaning |
    Is crest-to-crest distance the lead? | You keep saying lead. Do you mean pitch? |
    Are long-lead screws always multi-start? | Can two screws share a pitch and differ in lead? |
    Are lead and pitch the same? | Is pitch the same thing as lead? | is lead the same as pitch |
    What's the difference between lead and pitch? | Are lead and pitch two names for one animal? |
    Is lead the same thing as pitch? | 2 start thread 5 mm pitch, lead? | difference between pitch and lead |
    螺距和导程是一回事吗 | 导程跟螺距有啥区别 | 多头丝杠是什么意思 | 卖家写导程10，我量牙距只有5，怎么回事 |
    双头丝杆转一圈走几个螺距 | 计算时用螺距还是导程 | 导程等于螺距乘头数吗 | 单头和多头有什么不同 |
    什么时候导程等于螺距 | 你说的导程就是牙距吧 | 1610和1605看着牙一样密，为啥 | 线数和导程什么关系 |
    螺距怎么换算成导程 | 大导程都是多线的吗 | 螺距导程头数我分不清 | 節距跟導程一樣嗎 | 雙牙口螺桿是什麼意思 |
    牙距和導程差在哪裡 | 型錄寫導程，廠商講pitch，是同一個嗎 | 螺桿的牙口數跟導程有什麼關係 |
    英制丝杠的TPI和导程怎么换算 | 導程跟節距有什麼不一樣？

left_hand:
  same: >-
    Do I need a left-hand screw? | LH or RH thread | Which way does the nut move when the screw turns clockwise? |
    My lathe's cross slide had a left-hand thread. Must the ballscrew be left-hand too? |
    Does the hand of the thread matter on a CNC? | Are left-hand ball screws available? |
    Can I get one screw with both left and right threads? |
    I want two jaws to close toward the centre. What sort of screw does that? | Is right-hand the standard? |
    Can I just reverse the motor instead of buying left-hand? | left thread or right thread which I should buy |
    When would anyone use a left-hand screw? | What's a bidirectional ball screw? |
    The order form asks for thread direction. What do I put? | Should the two gantry screws be opposite hands? |
    Is there any performance difference between left and right hand? | twin-hand screw for a self-centring clamp |
    Explain thread handedness | Do left-hand ones cost more or take longer? |
    I got a left-hand screw by mistake. Can I still use it? | Which rotation moves the table away from the motor? |
    Does the helix direction change the direction of travel? | Can two nuts move in opposite directions on one shaft? |
    I want the handwheel to feed in when turned clockwise. Which hand? | reverse thread ballscrew |
    I assume right-hand is fine for everything. Is it? | Tell me how rotation and travel direction relate |
    Will the axis run backwards with an LH screw? | Is a right-and-left screw a stock item? |
    We need symmetric width adjustment of two guides from one motor. Opposite threads? |
    Why do left-hand screws exist? | clockwise or anticlockwise thread |
    Can a right-hand screw replace a left-hand one? | What's the default hand if I don't specify? |
    Does Z need a different hand from X? | Does flipping the screw end for end change its hand? |
    When is left-hand thread used? | Is it a right hand thread? | 选左旋还是右旋 | 需要用左旋丝杠吗 |
    丝杠顺时针转螺母往哪走 | 车床中拖板原来是反牙，滚珠丝杠也要反牙吗 | 数控上旋向有影响吗 | 有没有一根杆上正反牙的 |
    想让两个夹爪同时往中间走，用什么丝杆 | 默认都是右旋吧 | 电机反转不就不用左旋了吗 | 订货单上旋向怎么填 |
    左旋和右旋性能有区别吗 | 买错成左旋的还能用不 | 双驱两根丝杠要一正一反吗 | 左右旋双向丝杠是怎么回事 |
    什么场合才用左旋 | 螺桿要選左牙還是右牙 | 有左右牙的滾珠螺桿嗎 | 馬達正轉時螺帽往哪邊移動 |
    左牙螺桿可以用右牙取代嗎 | 要做對開機構，需要正逆牙螺桿嗎

how_to_select:
  same: >-
    How do I go about sizing a ball screw? | What information do you need to pick a screw? |
    ball screw selection procedure | I've never sized one. Where do I begin? | What do I calculate first? |
    Which parameters matter when choosing? | Do I choose lead or diameter first? | Give me a selection checklist |
    What checks does a ball screw have to pass? | Outline the sizing process |
    how to do the selection of ball screw step by step | What data should I gather before choosing? |
    For my design report I need the order of the calculations | What factors go into picking a ballscrew? |
    How do engineers normally spec one? | Teach me to size one myself | What's the method behind choosing a screw? |
    Which inputs are essential and which optional? | sizing workflow |
    The catalogue's flow chart confuses me. Can you simplify it? |
    What should I think about before buying a ball screw? | Is there a rule-of-thumb approach to choosing? |
    What are the selection criteria? | I don't know what numbers to give you | Do I look at load or speed first? |
    Walk me through how selection is done | What do I need to know about my machine to choose a screw? |
    How does one arrive at diameter, lead and grade? |
    Before I start the CAD, what facts must I pin down for the screw? | beginner's guide to choosing a ballscrew |
    What's the sequence: life, buckling, critical speed? | Surely there's more to selection than load. What else? |
    List the design steps for a screw drive | How would I do the selection by hand? |
    I'm training a junior. What's a good order to teach screw sizing in? |
    What questions should I ask myself when selecting? | Where do I even begin picking one? | 丝杠怎么选型 |
    滚珠丝杠选型步骤是什么 | 丝杆怎么选型 | 选型需要哪些参数 | 第一次选丝杠，从哪儿入手 | 先定导程还是先定直径 |
    选型要校核哪些项目 | 给我一个选型流程 | 选丝杠主要看什么 | 毕业设计要写选型计算，顺序是怎样的 |
    我需要提供什么数据给你 | 教我自己选丝杠的方法 | 选型时要考虑哪些因素 | 先算负载还是先算转速 |
    手册上的流程看不懂，简单说下思路 | 买丝杆之前要先搞清楚什么 | 螺桿選用的步驟有哪些 | 挑選螺桿需要哪些條件 |
    第一次選螺桿，要從哪裡開始 | 選用流程可以說明一下嗎 | 選螺桿要先計算什麼 |
    我是剛入行的機構工程師。選螺桿時要先算哪些項目？ | 我是机械专业大二的。丝杠选型一般分哪几步？ |
    课程设计要写强度校核，该写哪几项 | 毕设做个小十字滑台，不知道从哪开始选

sources:
  same: >-
    how far can I trust this result | What are your sources? | Where does your data come from? |
    How far can I trust these results? | I have to justify this to my boss. What is it based on? |
    Which catalogues do you use? | Are you making these numbers up? | references please |
    Is this from manufacturer data or your own guesses? | How reliable is your advice? |
    Do your formulas follow THK or ISO 3408? | from where you take the informations | Can I cite this in my thesis? |
    Has any of this been validated? | Why should I believe you? | Is your database of screws accurate? |
    I'm about to spend real money. Should I double-check with the maker? |
    What standards are the calculations based on? | Who supplied the ratings in your tables? |
    List the documents you rely on | Are these official figures? | data provenance | Is this just AI hallucination? |
    How much of this is rule of thumb? | Do you use HIWIN's handbook? |
    My colleague doubts the tool. Where did it get its knowledge? | How up to date is your catalogue data? |
    Can I rely on this for a production machine? | What's the basis for your recommendations in general? |
    Could your numbers be wrong? | Where can I verify what you tell me? | Is any of it your own judgement? |
    Show me your bibliography | An auditor will ask where the limits came from. What do I say? |
    Are the values measured or copied from datasheets? | how trustworthy is this tool |
    Whose engineering guidance do you follow? | Where do your numbers come from, catalogues or guesswork? |
    Is this calculated to ISO 3408? | Where do the load ratings come from? |
    Which standard is the refill quantity from? | Which standard are these calculations based on? |
    where are these numbers from | 你的数据从哪来的 | 这些结果可信吗 | 依据是什么资料 | 要给领导汇报，数据出处是哪里 |
    用的哪些厂家的样本 | 不会是瞎编的吧 | 公式是按THK手册还是国标 | 有参考文献吗 | 哪些是厂家数据哪些是你的经验 |
    论文里能引用吗 | 我凭什么相信你 | 马上要下单了，还用找厂家核实吗 | 你的数据库准不准 | 这些算法验证过没有 |
    资料是最新的吗 | 你的資料來源是什麼 | 這些數據可靠嗎 | 是參考哪幾家的型錄 | 主管會問根據，我該怎麼說明出處 |
    計算是依照什麼規範 | 参考文献应该引哪个标准
