# Further phrasings of the questions in ../know_how_supports.yaml. Model-written and model-labelled.

bearing_arrangement:
  same: >-
    do i need angular contact bearings | how are the thrust bearings preloaded | will skate bearings do |
    orientation of the two bearings in the fixed block | how do the angular contact bearings face |
    can I use ordinary deep groove bearings at the fixed end | what type of bearing takes the thrust |
    which way do the thrust bearings go in | Back to back or face to face? | DB vs DF for the fixed end |
    How should the angular contact pair be oriented? |
    I pulled the bearings out of my BK12 and forgot which way they faced. Which is right? |
    Can both bearings face the same way? | Why two bearings in the fixed block? | O or X arrangement |
    I'm making my own bearing housing. What goes inside to take the thrust? |
    Is tandem mounting okay for a ballscrew? | Which side does the wide outer ring face go? |
    Will skate bearings do for holding the screw axially? | bearing direction in fixed side how to put |
    Do cheap blocks really have plain radial bearings in them? | Explain how the thrust pair is arranged |
    My block has 6001s in it. Should they be 7001s? | Is a single angular contact bearing enough? |
    How are the fixed-end bearings preloaded against each other? | Should the markings face in or out on the pair? |
    I suspect my two bearings are stacked the same direction. Does that matter? | AC bearing orientation |
    How does THK arrange the bearings in its blocks? | What type of bearing belongs inside the fixed support? |
    Must the two bearings oppose one another? | Would radial ball bearings give end float? |
    Draw me the bearing stack for the fixed end in words |
    The duplex set has a V mark. Which way should they be paired? | Is one arrangement wrong, DF or DB? |
    deep groove vs angular contact for ballscrew | which way round do the angular contacts go, i forgot to take a pic |
    DB or DF for the fixed-end pair? | My BK12 came with ordinary deep groove bearings. That's not right, is it? |
    Which angular contact bearings for the fixed end, and back to back or face to face? |
    Thrust bearings back to back or face to face? |
    My block has two bearings that fell out. Which way round do they go? |
    My BK12 came with plain deep groove bearings. Should I swap them? |
    Back to back or face to face for the pair at the motor end? | Could skateboard-type bearings hold the driven end? |
    What angled bearings do people swap into a BK12? |
    My frame is welded 80x80 tube. Can I use ordinary deep groove bearings at the fixed end? |
    I bought a BK12. Which way round do the bearings face? | which way round do angular contacts go |
    一定要用角接触轴承吗 | 斜角轴承的方向 | 角接触轴承怎么配对 | 轴承正装还是反装 | 角接触轴承背靠背还是面对面 |
    固定端两个轴承怎么摆 | DB和DF装法选哪个 | 拆开BK12忘了轴承方向，哪面朝外 | 固定端用深沟球轴承行吗 |
    两个轴承同向装可以吗 | 为什么固定端要一对轴承 | 自己做轴承座，里面该放什么轴承 | 座子里是6001，要不要换7001 |
    角接触宽边朝哪 | 只装一个角接触够不够 | 便宜支撑座里是不是普通轴承 | 斜角培林要背對背還是面對面 |
    固定側的培林方向怎麼裝 | 用深溝培林當固定端可以嗎 | 兩顆培林裝同方向會怎樣 |
    轴承座里两个角接触轴承拆下来忘了方向。该怎么装回去？ | 角接触轴承装反了会怎样 | 角接触俩轴承脸对脸还是背靠背 |
    固定端那对轴承脸朝哪边 | 工作台重300公斤，固定端轴承要成对装吗

far_end:
  same: >-
    can the end hang free | should i clamp both ends | which end takes the thrust | can the other end just hang free |
    can I skip the BF block | is it ok to support it at one end only | does a short z screw need a bottom bearing |
    should the floating end be able to slide | can I cantilever it |
    do I need a bearing on the end away from the motor | is the second bearing block necessary |
    can I do without the support at the opposite end | why must the far bearing be free to slide |
    why is one end left floating | Can I leave the other end unsupported? | Do I need the BF block at all? |
    free end ok on a short Z? | There's no room for a bearing at the bottom. Can the screw just hang? |
    Should the far bearing be able to slide? | Is one bearing block enough? | Why does the tail end have to float? |
    Should I clamp the far end as well? | Can the screw be cantilevered? |
    My cross slide screw is only 250 mm. Does it need a tail bearing? | other side without bearing is possible? |
    What happens if the non-motor end is left loose? | Is it normal that the bearing slides in the floating block? |
    How should the end opposite the motor be held? | Can I skip the support bearing? | Do both ends need bearings? |
    I'd like to save on end machining by leaving one end bare. Okay? |
    Is a simple bushing needed at the outboard end? | overhung screw acceptable? |
    Is it worth fixing the second end too? | When may a screw run with one end free? |
    The original leadscrew had nothing at its far end. Does the ballscrew need something? |
    Tell me what the idle end needs | I doubt that little end bearing does anything |
    Should the floating end be locked axially? | What's the purpose of supporting the free end? |
    Can the nut alone steady the loose end? | no tail support, problem? |
    Could I put a second BK at the far end instead of the BF? | Does the back end need room to expand? |
    my kit only came with a BK12, can I leave the far end floating in the air | ok to leave the bottom end free |
    fine to skip the second block | Can I leave the bottom end of the Z screw floating? |
    Happy to leave the far end dangling, or is that daft? |
    There's no room for a bottom bearing. Can that end hang free? |
    Why does one end get clamped and the other left to roam? | Does the bottom end really need anything holding it? |
    What's the skinny end actually bringing to the party? | do i have to support the far end |
    Should both ends be fixed? | 两端固定有什么好处 | 尾端可以不装吗 | 另一头悬空可以吗 | 不装尾座行不行 |
    只固定一端可以吗 | 支撑端要留游动间隙吗 | 支撑端为什么要能滑动 | 尾端轴承为什么不固定死 | 浮动端可以锁紧吗 |
    另一端可以不支撑吗 | 尾端不装轴承行不行 | BF座能省掉吗 | Z轴很短，下端悬空可以吧 | 支撑端轴承为什么要能滑动 |
    只用一个固定座够吗 | 丝杆两头都要装轴承吗 | 尾部没地方装座子，悬着有问题吗 | 远端要不要也锁死 |
    浮动端轴承在座里能窜，正常吗 | 什么情况下可以一端自由 | 不靠电机那头该怎么支撑 | 螺桿尾端一定要有支撐座嗎 |
    另一頭懸空可以嗎 | 支撐側的培林需要浮動嗎 | 行程很短，尾端培林可以省略嗎 | 另一头不装轴承可以吗 |
    支承端可以省掉做成悬臂吗 | 一端不装轴承行不行 | 屁股那头悬着不管它咋样 | 支撐側的軸承可以滑動是正常的嗎 |
    为啥一头卡死一头让它活动 | 我用的是梅花联轴器，丝杠两端都固定有必要吗 |
    电机功率1千瓦，丝杠支撑端的轴承要留游动吗？ | 远端不装轴承可以吗 | 這麼短的螺桿，下端可以懸空嗎？

stretch_the_shaft:
  same: >-
    does tensioning help | what do i do about the screw growing when warm | does tensioning the screw help |
    would pulling it tight between two fixed ends stop thermal error | how much pre-tension do I apply |
    is prestretch needed here | why are screws stretched | what is pretension for |
    what is the purpose of stretching the shaft | Is pretensioning the shaft worthwhile? |
    How much should I stretch the screw? | screw pre-tension |
    Both my ends are fixed. Should I put the shaft under tension? | Why do machine builders stretch ball screws? |
    Does tensioning cancel thermal growth? | Can I pull it tight with the lock nuts at each end? |
    How many microns per metre of pre-stretch? | Will too much tension cook the bearings? |
    Can I pretension with a floating end? | need to pull the screw when install? |
    The service manual calls for stretching the screw 0.03. What's that for? | Explain how pre-stretching works |
    Should a hobby machine bother with shaft tension? | What are the risks of tensioning it like a guitar string? |
    Is stretching advised on large diameters? | Give me a rule for the amount of elongation to set |
    When does pre-tensioning pay off? | Our parts drift as the machine warms. Would a stretched screw help? |
    I doubt stretching the shaft does much | axial pretension of spindle shaft, yes or no |
    Does a tensioned screw still grow when warm? | What does the shaft need in order to be pre-stretched? |
    How do I decide on the pull for a fixed-fixed screw? | Should the screw be installed under tension? |
    Is 0.1 mm of stretch too much on a metre? | I'm refitting a VMC screw. Do I have to restore the stretch? |
    pros and cons of a stretched screw | Does HIWIN recommend pretension? | Can I overstretch it? |
    Do you recommend pretensioning, and by how much? | How much stretch do I put on it at assembly? |
    How to do pre-tension on the shaft? | Why do people stretch the screw on purpose? |
    Should we pull it taut to fight the warm-up? | is pretensioning required here |
    How much pretension would you apply? | for a 3 K rise how much should I stretch it |
    if it's pretensioned what load on the bearings | pretension force 40 mm screw for 3 C |
    how much to prestretch 1500 mm for 2 degrees | how much pretension | 拉伸丝杠有用吗 | 预拉伸量取多少 |
    有必要做预拉伸吗 | 把丝杠拉紧有好处吗 | 为什么要预拉伸 | 预拉有什么作用 | 丝杠要不要预拉伸 | 为什么要给丝杆做预拉 |
    两端都固定了，需要拉紧吗 | 预拉伸能抵消热伸长吗 | 拉得太多轴承会不会发烫 | 每米预拉几丝 | 一端浮动能做预拉伸吗 |
    业余机器有必要预拉吗 | 加工中心换丝杠，预拉要恢复吗 | 大直径丝杠适合预拉伸不 | 预拉伸的原理是啥 | 螺桿需要預拉嗎 |
    預拉量要抓幾條 | 熱機後尺寸會跑，做預拉有用嗎 | 預拉太大培林會不會燒掉 | 加工中心丝杠预拉伸量一般给多少？ |
    要不要做预拉伸 | 目标行程补偿值T取多少 | 需不需要预拉伸 | 尾巴那头要抻多少 |
    减速比是3比1，丝杠预拉伸能消除热伸长吗？ | 螺桿預拉量要怎麼抓？ | 改两端固定预拉伸量取多少 |
    螺桿1米 溫升2度 預拉多少 | 要不要预拉伸

coupling_kinds:
  same: >-
    do spider couplings have backlash | clamp or grub screw hubs | pros and cons of coupling types |
    flexible or solid coupling | is a rigid coupler ok | are spider couplings good enough |
    is a diaphragm coupling better | do flexible couplers add backlash | is the aluminium spiral one all right |
    clamp or grub screw coupling | Jaw or bellows coupling? | Are those spiral aluminium couplers any good? |
    Oldham vs Lovejoy | The kit came with a helical beam coupler. Should I bin it? | Can I use a rigid coupling? |
    Which coupling type is best for servos? | Clamp style or grub screws? | Compare the types of shaft couplings |
    Is a disc coupling better than a plum one? | what type of coupler is more good for stepper |
    Why do people hate beam couplings? | May the coupling take the axial load? |
    I'm choosing between diaphragm and elastomer couplers. What are the differences? |
    Which couplers are torsionally stiff? | zero backlash coupling types | Are set screw hubs reliable? |
    Give me a rundown of flexible couplings | Does a slit coupler wind up like a spring? | Solid or flexible coupler? |
    I've got some 3D printer couplers spare. Is that style suitable for a CNC? |
    Which coupling designs should I avoid? | Is a bellows worth it over a cheap jaw type? |
    Single or double disc pack? | I suspect the rubber insert makes it spongy. Are jaw couplings precise? |
    pros and cons of Oldham couplings | What style of coupler do industrial machines use? |
    Would a piece of hose work as a coupler? |
    My old couplers keep slipping on their grub screws. What style holds better? | Rank the coupling kinds for me |
    Which coupling type should I buy? | those springy spiral couplers any good or junk |
    Bellows or disc coupling for a servo feed axis? | which type of coupling is best |
    Oldham or spider coupling for a shed-built router? | Bellows or disc coupling for a high-bandwidth servo? |
    Bellows or disc coupling for a high-gain servo? | Spider, bellows or solid lump between motor and shaft? |
    Are those springy slit aluminium joiners junk? | Is bolting motor to screw with a solid sleeve daft? |
    The nut is preloaded, so is a rigid coupling a bad idea? | Are helical beam couplers fine for CNC? |
    Oldham or disc coupling? | jaw or disc coupling | 顶丝式还是夹紧式 | 联轴器有哪些种类 | 波纹管联轴器好不好 |
    绕线式联轴器能用吗 | 梅花的好还是膜片的好 | 刚性联轴器能用吗 | 顶丝的和夹紧的哪个好 |
    梅花联轴器和膜片联轴器哪个好 | 联轴器有哪几种，各有啥特点 | 弹性螺旋槽的那种能用吗 |
    套件送的是绕线联轴器，要不要换 | 刚性联轴器可以用不 | 夹紧式还是顶丝式 | 伺服适合哪类联轴器 |
    十字滑块联轴器怎么样 | 梅花的有没有间隙 | 波纹管联轴器值得买吗 | 联轴器能承受轴向力吗 | 哪种联轴器最好别用 |
    聯軸器哪一種比較好 | 撓性跟剛性聯軸器差在哪 | 步進馬達適合膜片式還是爪型 | 止付螺絲固定的聯軸器可靠嗎 |
    梅花 膜片 哪个 | 我們的伺服馬達要直接接螺桿。聯軸器用哪一種比較好？ | 聯軸器用哪一種比較好 |
    梅花的老碎，换膜片的咋样 | 剛性聯軸器是不是不建議用 | 套件里送的是那种铝的螺旋联轴器。需要换掉吗？ |
    梅花的和膜片的挑哪个 | 聯軸器百百種，步進該配哪一款 | 伺服电机配哪种联轴器好

covers:
  same: >-
    is it ok to leave the screw exposed | will mdf dust ruin it | how to shield it from coolant and swarf |
    how do I keep dust and chips off the screw | should I fit bellows | should I protect it from the dust |
    it will be cutting MDF, does it need protecting | how do I keep swarf out of the nut | will coolant harm it |
    is it ok left exposed | how do I shield it from grinding grit | does sawdust ruin ballscrews |
    are way covers necessary | can it run in a dirty environment | what about stone dust |
    Should I protect the screw from chips? | Can I run it exposed? | do I need bellows |
    I cut a lot of MDF. Does the screw have to be shielded? | How much does dust shorten its life? |
    Is a guard over the screw necessary? | What happens if swarf gets on an open screw? |
    Are way covers worth the trouble? | The screw sits under the table. Can I leave it bare? |
    Does coolant splash mean I have to enclose it? | screw need protection from dust? |
    Is it okay without any chip protection? | Should the whole length be covered? |
    Most hobby routers have naked screws. Is that a mistake? | When is a cover a must? |
    It's in a clean lab. Can I skip the boots? | Will sawdust hurt an uncovered ballscrew? | dust protection needed? |
    I doubt a cover makes much difference | Do I have to keep grinding grit off it? |
    Tell me if I should budget for screw covers | Plasma dust gets everywhere. Should I box the screw in? |
    How important is shielding? | Would gaiters be a good idea? |
    Does a screw on a wood router last without a shroud? | Can I add the covers later and run open for now? |
    We machine graphite and carbon fibre. Is an open screw asking for trouble? |
    What's the harm in leaving it unprotected? | Should I keep debris off the thread with something? |
    cover or no cover | Does it need a cover? | wont grease just turn into sawdust paste |
    how do ppl keep chips off these on a budget |
    Our machine grinds ceramic and the dust gets everywhere. How should the screw be protected? |
    do I need covers on it | Bellows is torn, can we run without it for a week? |
    The machine will cut stone, wet. How do I protect the screws? | How do I keep the crud off it? |
    Are those concertina sleeves worth the bother? | Can I leave it naked on a wood machine? |
    The spindle is a 2.2 kW water cooled one. Do I need to cover the screw? | Could I manage without bellows? |
    How do I keep chips off the screw? | Dust shoe is fitted, how should I protect the screw? |
    how do i keep sawdust off it | 丝杠露在外面行不行 | 需要风琴罩吗 | 铁屑和切削液怎么防 | 伸缩护套有必要吗 |
    粉尘大要不要加罩子 | 怎么防止铁屑进去 | 裸露着用行吗 | 切削液溅到上面有影响吗 | 木屑会不会弄坏丝杠 |
    需要做什么防护 | 灰多怎么保护 | 丝杠要不要加防护罩 | 裸露着用行不行 | 需要防尘吗 | 主要切密度板，丝杆得罩起来吗 |
    铁屑掉丝杠上有多大影响 | 不装护罩寿命会短多少 | 丝杆在台面底下，还用遮吗 | 有切削液溅到，必须加罩吗 |
    实验室很干净，护套可以省了吧 | 什么情况下一定要防护 | 加工石材粉尘大，不罩能行吗 | 防尘罩有必要全长都盖住吗 |
    螺桿需要裝防塵套嗎 | 不加護蓋會怎樣 | 木屑很多，螺桿要不要包起來 | 螺桿外露可以嗎 |
    木屑满天飞，要不要给它加个罩子 | 現場粉塵很多，這支撐得住嗎？ | 切削液溅上去有没有影响 | 需要装防尘罩吗 |
    切削液噴到螺桿要怎麼防護 | 工作室木屑滿天飛。這支需要包起來嗎？ | 線軌已經有防塵片了，螺桿不裝伸縮護罩可以嗎？ |
    防塵要怎麼做

screw_as_guide:
  same: >-
    can i skip the guides and hang the load on the nut | does the screw take a moment load |
    can the screw alone hold the carriage | will it tolerate a radial load | can I hang the load straight off the nut |
    could I leave out the rails | Can the ball screw carry the carriage without rails? |
    Can a ball nut take side load? | Could I skip the linear guides and use only the screw? |
    It's a very light slide. Can it ride on the screw alone? | How much radial load can the nut take? |
    Will the screw support the table's weight sideways? | Can the nut handle a tilting moment? |
    ballscrew without linear rail | Could two parallel screws act as the guides? |
    What happens if I hang an offset load on the nut? | screw only, no guide, is possible? |
    I want a simple push rod actuator. Can the screw guide itself? |
    What stops the nut from spinning if there's no rail? | Is a thick screw stiff enough to double as a guide rod? |
    Is a bit of lateral force on the nut okay? |
    To save space I'd bolt the platform straight to the nut with nothing else. Will that work? |
    effect of radial and moment loads on a ball nut | Is the screw alone enough to guide a light carriage? |
    Can I leave out the rods and let the nut steer the slide? |
    Is it safe to hang the platform off the nut with no rails? | Are linear guides optional with a ball screw? |
    Is a bit of side load on the nut harmless? | Is a fat screw stiff enough to double as the rail? |
    Can I get by with no guideway? | Will the nut cope with an overhung load by itself? |
    Is it permissible for the nut to carry radial load? | Ball screw can work without linear guide? |
    Can the nut take a 100 N radial load? | My motor shaft is 8 mm. Can a ball nut take side load? |
    can a ballscrew take side load | 不用滑轨可以吗 | 能承受偏载吗 | 能承受径向力吗 | 螺母能受侧向力吗 |
    不用导轨只用丝杠行吗 | 丝杠能承受径向力吗 | 负载很轻，丝杆兼做导向可以吧 | 螺母能扛多大侧向力 |
    两根丝杠并排能代替光轴吗 | 螺母可以受偏载力矩吗 | 螺桿可以直接當導軌用嗎 | 想省掉線軌，只靠螺桿撐得住嗎 |
    光靠丝杆导向够用吗 | 导轨可以省掉只留丝杠吗 | 螺母直接挂平台不加光轴没问题吧 | 不裝滑軌只用螺桿導向可以嗎 |
    螺桿可以承受徑向力嗎 | 丝杠能当导轨承受径向力吗
  opposite: >-
    must it have rails | Do I need linear rails as well as the screw? | Is a separate guide necessary? |
    Does a ball screw take axial load only? | Will side loads damage the nut? |
    It's only a small lift. Must I still add guide rods? | Is it a bad idea to let the screw carry the carriage? |
    Do I have to keep moment loads off the nut? | Are guideways required with a ballscrew? |
    Does the nut need something to stop it rotating? | Any harm in using the screw as the only guide? |
    Is running without rails a problem? | Must I add guideways next to the screw? |
    Is a ball nut too weak sideways to act as a bearing? | Would omitting the rods be a mistake? |
    Will the nut bind if it has to guide the carriage? | Is it wrong to hang an overhung load straight on the nut? |
    Are rails compulsory even on a tiny slide? | Should I avoid radial load on the ball nut? |
    Will the screw wear out quickly with no rails? | Is a screw-only slide unsafe? |
    I'm new to this, do I still need rails as well? | 有丝杠还必须配导轨吗 | 丝杠是不是只能受轴向力 |
    侧向力会把螺母弄坏吗 | 小升降台也得加导向杆吗 | 螺桿一定要搭配線性滑軌嗎 | 只用丝杠不装导轨有问题吗 |
    要不要另外加导向 | 拿丝杆当导轨会不会磨坏 | 螺母是不是扛不住侧向力 | 沒有滑軌螺桿會不會卡住
  neither: >-
    Does side load affect the life? | Is radial load different from thrust for a ball nut? |
    Do makers say anything about lateral loads on the nut? |
    Does it matter whether rails or the screw carry the overhang? |
    I ran it without rails for a week. Did I already damage the nut? |
    Should the rails or the screw take the side load? | Is there a way to tell if the nut is taking side load? |
    Does the side load it tolerates depend on diameter? | Are two rails beside the screw overkill? |
    Have people built slides guided by the screw alone? | Did you assume separate guides carry the side load? |
    径向力对丝杠寿命有影响吗 | 侧向力和轴向力对螺母来说有区别吗 | 廠商有提到螺帽的側向負荷嗎 |
    没装导轨跑了一周，螺母已经伤了吗 | 侧向力是导轨受还是丝杠受 | 能承受多少側向力跟螺桿粗細有關嗎 |
    负载偏心150mm对丝杠有无影响

fixed_end_place:
  same: >-
    can I drive it from the supported end | should the thrust block be at the top of the z |
    should the screw hang or stand | does it matter which side the BK is on | motor at the top or the bottom |
    which end takes the thrust bearing | Does the BK go at the motor end? | fixed bearing top or bottom on Z |
    Which side should the thrust bearing be on? | My Z is vertical. Where do I put the fixed support? |
    Can the motor be on the floating end? | Should the screw hang from the top or stand on the bottom bearing? |
    Does it matter which end is fixed? | Why is the fixed block usually next to the motor? |
    where to put fixed side, near motor or far | Can I drive it from the BF side? |
    For packaging reasons the motor has to go underneath. Where does the fixed bearing belong? |
    Is it better to have the shaft in tension or compression? | Motor at the top or the bottom of a lift? |
    Tell me where to locate the locating bearing | Can I swap the fixed and floating ends around? |
    BK and BF positions | I've put the fixed block opposite the motor. Is that wrong? |
    Where should the screw be anchored? | Which end should I attach the motor to? |
    Will thermal growth push into the coupling if the far end is the fixed one? |
    On a vertical axis should the weight pull on the screw? | best location for the fixed support |
    I doubt it matters whether the BK is up or down | Which block goes beside the coupling? |
    I'm laying out a column. Should the angular contacts go up top? | Front or rear for the fixed bearing? |
    Is a fixed end at the bottom a bad layout? | Should drive end and fixed end be the same? |
    The drawing shows the fixed end at the left. Must the stepper be on that side? |
    Should the fixed bearing be at the top or the bottom? |
    Should the fixed bearing go at the top or the bottom of the column? |
    Does the shaft see compression with the thrust bearing on top? | Which end should the fixed bearing go on? |
    Is the shaft in tension or compression here? | Should the fixed bearing go at the top? |
    The column is 900 tall. Which end gets the fixed bearing? | fixed bearing on top or bottom |
    竖直轴电机放上面好还是下面好 | 固定端要靠电机吗 | 丝杠吊着好还是顶着好 | 哪头做固定端 | 固定端放哪一头 |
    BK座要装在电机那边吗 | Z轴固定端在上还是在下 | 电机能装在支撑端吗 | 立式安装，丝杠吊着好还是顶着好 |
    为什么固定端都靠电机 | 固定端和浮动端能对调吗 | 电机只能放下面，固定座该放哪 |
    我把固定座装在远离电机那头了，有问题吗 | 丝杆受拉好还是受压好 | 升降机构电机放顶上还是底下 | 哪头固定有讲究吗 |
    固定側要放在馬達端嗎 | 垂直軸的固定座該在上面還是下面 | 馬達可以接在支撐側嗎 | 止推培林要放哪一端 |
    固定端要裝在上面還是下面？ | 死头搁上边还是搁下边 | 培林哪一邊要鎖死哪一邊要放它走

lock_nut:
  same: >-
    how tight should the lock nut be | can I overtighten the bearing nut | how do I adjust the thrust bearings |
    how do I keep the locknut from coming loose | should I loctite the lock nut | how snug does the retaining nut go |
    how do I take the end play out of the fixed block | What torque for the BK12 locknut? |
    How do I set the bearing lock nut? | locknut tightness |
    When I tighten the nut on the fixed block the shaft gets stiff. How tight should it be? |
    How do I adjust the preload on the end bearings with the shaft nut? |
    Is finger tight enough for the square nut on the end? | Do I tighten the little set screws in the lock nut? |
    How many Nm on the M12x1 nut? | I have no spec from the seller. How do I judge the locknut by feel? |
    how much tight the nut of bearing support | Why does the shaft end run out when I tighten the lock nut? |
    Give me the procedure for snugging the retaining nut | How do I stop the lock nut from backing off? |
    How far do I crank the nut that clamps the bearings? | KM nut torque on a ballscrew |
    Should the screw still spin freely after tightening the locknut? |
    I'm afraid of crushing the angular contacts with the clamp nut. When do I stop? |
    How do I know the bearing nut is tight enough? | precision locknut tightening |
    Do I tighten until the end float disappears? | What's the right setting for the jam nut at the fixed end? |
    There are brass pads and grub screws in the end nut. In what order do I tighten? |
    How much runout is allowed while doing up the lock nut? | Should I really lean on the spanner for the thrust nut? |
    Tight then back off, like a wheel bearing nut? | Is there a torque figure for the FK15 shaft nut? |
    We're reassembling the support unit. How much do we do up its nut? | adjusting the end nut |
    Does the locknut need a torque wrench? | how tight do i crank the little locknut on the bk block |
    How tight is the locknut on the fixed end supposed to be? | how tight should the locknut be |
    How many ft-lbs on the bearing nut? | I found the locknut finger tight. How do I set it properly? |
    How tight should the bearing locknut be? | loctite on the locknut, yay or nay |
    How snug should the ring on the end of the shaft be? |
    I'm using 8020 extrusion. How tight should the bearing locknut be? | how to tighten the locknut | 轴承怎么预紧 |
    锁紧螺母要锁多紧 | 锁太紧会不会坏轴承 | 固定座的螺母怎么锁 | 锁母要打胶吗 | 背帽要上多紧 | 锁紧螺母拧多紧 |
    BK12的锁母扭矩多少 | 轴承锁紧螺母怎么调 | 锁母一拧紧丝杆就转不动，该拧到什么程度 | 固定端那个方螺母手拧紧就行吗 |
    锁母上的顶丝要不要锁 | 并帽拧太紧会压坏轴承吗 | 卖家没给力矩，锁母凭手感怎么判断 | 锁紧时轴头跳动允许多少 |
    圆螺母怎么防松 | 是不是拧到没有窜动就行 | 压轴承的螺母上多大劲 | 鎖緊螺帽要鎖多緊 | 培林的精密螺帽扭力是多少 |
    固定座的鎖固螺帽怎麼調整 | 鎖緊螺帽上的止付螺絲何時鎖 | 固定端轴承预紧量该定多少 | 轴头那个锁母拧到啥份上

mounting_kinds:
  same: >-
    is fixed fixed better than fixed supported | is fixed-floating good enough |
    what is the difference between supported and fixed ends | which bearing arrangement is best |
    is two BK blocks better than BK and BF | how should the ends be mounted | pros and cons of fixed-fixed |
    is there any benefit in fixing both ends | would fixed at both ends be an improvement |
    Fixed-fixed vs fixed-supported? | What are the end mounting options? |
    How much faster can it go with both ends fixed? | Compare the four end fixity cases |
    Which support arrangement is the usual one? |
    I'm still at the CAD stage. Which way of holding the ends should I pick? | How much do I lose with fixed-free? |
    Is simple-simple ever used? | How does end fixity change the buckling load? |
    what mounting method is best for the screw | Give me the speed factors for each support type |
    Why is fixed-floating the standard? | The calculator asks for an end condition. How do the choices differ? |
    Is rigid at both ends always better? | Rank the bearing configurations by critical speed |
    supported-supported compared with fixed-supported | What difference does the mounting method make? |
    Explain the support configurations | My textbook lists four boundary conditions for screws. When is each used? |
    I doubt fixed-fixed is worth the hassle over the normal setup | Which end support scheme is stiffest? |
    What's the drawback of clamping both ends compared to one? | end fixity comparison |
    Which mounting lets the shaft expand, and what does it cost in speed? |
    How many ways are there to support a ballscrew? | BK plus BF versus two BKs, how do they compare? |
    We could do any bearing layout. What are the trade-offs? |
    Does the support style matter much for permissible rpm? | overview of mounting styles | why is only one end fixed |
    why does one bearing have to float | would fixing both ends help | Do I gain much by pinning both ends solid? |
    Would clamping the far end too buy me headroom? | Would propping both ends rigidly let it go quicker? |
    支撑方式怎么选 | 用两个BK可以吗 | 哪种支承形式最好 | 一端固定一端游动够不够 | 有几种支撑方式 | 两端都固定有必要吗 |
    两头都要用固定座吗 | 一端固定一端支撑够不够 | 丝杠有哪几种支撑方式 | 两端固定和一端固定一端支撑哪个好 |
    四种安装方式对比一下 | 两端固定转速能提高多少 | 最常用的是哪种支承形式 | 还在画图，两端支撑方式怎么选 |
    固定自由比固定支撑差多少 | 双推双推和双推简支有什么区别 | 支撑方式对压杆稳定影响多大 | 两端简支有人用吗 |
    各种安装方式的系数是多少 | 两端固定有啥利弊 | 螺桿的支撐方式有哪些 | 固定-固定跟固定-支撐差在哪 |
    哪一種安裝方式剛性最好 | 不同支撐方式的容許轉速差多少 | 丝杠的四种支承方式各有什么特点 |
    螺桿兩端都固定一定比較好嗎？我有點懷疑 | 四种支承方式各适用什么场合 | 固定-支撑和固定-固定各适合什么场合 |
    丝杠的四种支撑方式各有什么特点 | 兩端固定有什麼好處

cure_whip:
  same: >-
    is there a way to damp the whipping | would a steady in the middle cure it |
    how do people deal with whip on long screws | how do I keep a long screw from wobbling |
    what are my options against resonance | how to avoid reaching the critical speed | if it whips, what can be done |
    what do I do if it starts whipping | How can I raise the critical speed? | ways to prevent screw whip |
    What can I do about whipping on a long screw? | I need faster rapids but whip is the limit. What are my options? |
    Would a mid support stop the whip? | How do I keep a long shaft from flailing? | cheapest fix for whip |
    Does a coarser lead cure whipping? | How do I get more margin on critical speed? |
    Can I add a travelling steady to calm the screw? | how to avoid the screw vibrate like rope at high speed |
    Give me remedies for shaft whirl | The whip bar is nearly full. How do I bring it down? |
    Bigger diameter or longer lead to beat whip? | anti-whip supports, do they work |
    How do people run 2 m screws fast without wobble? |
    My frame is built and I can't shorten the span. How else do I tame the whip? |
    What's the most effective way to get rid of whirling? | Is there a way around the critical speed limit? |
    How to design against whip? | I don't want to slow down. How do I stop the skipping-rope effect? |
    Will fixing both ends solve the whipping? | reduce whip | What would I change so that it no longer whips? |
    Tell me how to push the whip limit higher | Would a sliding support in the middle help with the flapping? |
    It fails on critical speed. How do I fix that? | Any tricks to control the thrashing of a thin screw? |
    I doubt anything but a fatter shaft stops whip. Is there another way? | whip countermeasures |
    85% of critical is above our house limit of 70%. Options? | 有什么办法不让它甩 | 怎么避开共振 |
    甩得厉害有什么对策 | 加辅助托架行吗 | 万一甩了怎么办 | 怎么防止丝杠甩动 | 临界转速怎么提高 |
    长丝杆高速甩得厉害有什么办法 | 中间加个支撑能止甩吗 | 想跑快点又怕甩，有哪些方案 | 解决甩鞭最省钱的办法 |
    加大导程能不能解决甩动 | 机架做好了跨距改不了，怎么抑制抖动 | 临界转速不过关该改什么 | 加粗还是加导程更能防甩 |
    随动托架有用吗 | 不降速怎么让丝杠不晃 | 螺桿甩動要怎麼改善 | 如何提高危險轉速 | 長螺桿加中間支撐可以防甩嗎 |
    不想降速，有什麼方法避免螺桿偏擺 | 四英呎的螺桿中間需要加支撐嗎？

cover_kinds:
  same: >-
    way covers or telescopic spring | is a spring cover better than a boot | what sorts of screw covers are there |
    how much travel does a cover cost | bellows or a telescoping spring against fine dust |
    Bellows or spiral spring cover? | What type of cover should I use for wood dust? | telescopic vs accordion |
    I mill steel with hot chips. Will fabric bellows survive? | Are steel spiral covers any good? |
    How much travel does a cover eat up? | Compare the ways of covering a screw |
    Which protection works best against coolant? | Do spring covers jam with fine dust? |
    what type protection cover is better for screw | Do I need extra screw length for the compressed bellows? |
    It's a grinder with abrasive slurry. Which style of cover? | pros and cons of concertina covers |
    Rubber boot or metal sleeve? | Recommend a cover type | Will sharp swarf cut through a gaiter? |
    What seals best against MDF powder? | I've decided to cover it. What are my options? |
    Is a centry spring cover better than a bellows? | Which guard stands up to sparks? | types of ballscrew covers |
    I doubt cloth covers last in a mill. What does? | What are the drawbacks of telescoping steel covers? |
    Should I go with folded way covers or a coil type? | We get both chips and fine grit. Which cover handles that? |
    How do I allow for the closed length of the cover? | What material should the cover be? |
    best chip guard style for a lathe screw | Do spiral protectors keep dust out? |
    Help me pick between soft and hard covers | Bellows or spiral spring cover for cast iron dust? |
    bellows or spiral cover | Best way to keep swarf off a lathe ballscrew? |
    Chips fly at the 350 mm of exposed thread, what cover works? | What kind of cover keeps sawdust out? |
    伸缩护罩还是风琴罩 | 防护罩选哪种好 | 风琴罩和螺旋钢带保护套哪个好 | 木屑粉尘用什么罩子 |
    铣钢件铁屑很烫，布的风琴罩扛得住吗 | 钢板伸缩护罩有什么缺点 | 护罩压缩后占多少行程 | 防切削液用哪类护套 |
    螺旋弹簧罩会不会被细粉卡住 | 丝杠护罩有哪些类型 | 决定加罩了，软的好还是硬的好 | 装风琴罩丝杆要不要加长 |
    磨床上用什么材质的护罩 | 防塵套哪一種比較好 | 蛇腹跟伸縮護蓋怎麼選 | 鐵屑很利，伸縮布套會被割破嗎 |
    螺旋鋼帶護套擋得住粉塵嗎 | 铁屑老往杠上落，拿啥挡挡 | 防塵伸縮套的壓縮長度怎麼抓 | 铁屑老往上面落，拿啥挡挡 |
    木屑滿天飛，要幫它穿什麼衣服 | 风琴罩和钢带套哪个更顶事 | 螺桿防塵罩有哪幾種

support_kinds:
  same: >-
    what is the difference between the fixed and the floating end | What's the difference between BK and BF? |
    BK vs FK | Which block is the fixed one? | I got two blocks in the kit, a big one and a thin one. Which is which? |
    Flange mount or foot mount supports? | How do EK and BK differ? | What are FK and FF for? |
    Explain the support unit types | Is BF the floating end? | How can I tell the fixed end on my machine? |
    The screw has to mount through an end plate. Is that the FK style? | difference of BK12 and BF12 |
    Can a BF take thrust like a BK? | Why does one block have a lock nut and the other a circlip? |
    Which end of my screw is the fixed end? | bearing block naming BK BF FK FF EK EF |
    Is the round one any different inside from the square one? | Can I pair an FK with a BF? |
    Give me a rundown of end support housings | What's the K and the F in the block names? |
    I'm looking at the axis and can't tell which housing holds the thrust bearings |
    Pillow style or flanged, what's the practical difference? | Do FK and BK hold the same bearings? |
    Why do the supports come in pairs of different shapes? |
    what is different between fixed side and support side unit | Which support type bolts onto a flat base? |
    Are BK and FK interchangeable in function? |
    The catalogue has six families of support units. How do they compare? | How do I recognise the floating block? |
    FF vs BF | I assumed both blocks were the same. Aren't they? | Which one has two bearings in it? |
    What styles of end block exist? | Is the block nearest the motor always the fixed one on an existing machine? |
    Compare square and round support units | You say fixed-end bearings. Which of my two blocks is that? |
    Why are there two different bearing blocks in my kit? | What do BK and BF stand for in these kits? |
    My BF12 bearing slides in its housing, why is it made like that? | whats bk and bf | 固定端和支撑端有什么区别 |
    BK和BF有什么区别 | FK跟BK差在哪 | 哪个座是固定端 | 套件里一大一小两个座，分别是干嘛的 |
    法兰式和方形支撑座怎么区分 | EK和BK有啥不同 | BF是不是浮动端 | 怎么看我机器上哪头是固定端 | 支撑座都有哪些类型 |
    FK能和BF搭配用吗 | 为什么一个座带锁母一个带卡簧 | 要装在端板上，是用圆形那种座吗 | FF座是做什么的 |
    固定侧和支撑侧的座子里面一样吗 | 哪个座里有两个轴承 | BK跟BF支撐座差在哪 | 圓形和方形的培林座有什麼不同 |
    怎麼分辨哪一邊是固定側 | 支撐座的型式有哪幾種 | FK、FF是哪一種座 | BK12和BF12有啥区别 | BK12和BF12分别是什么 |
    固定端是哪一头？我分不清 | BK跟FK支撐座有何不同？

fit_bearings:
  same: >-
    do I need a shim between the two bearings | How do I replace the bearings in a BK12? |
    end bearing replacement steps | How do I get the old bearings off the screw? |
    The new angular contacts arrived. How do I fit them? | Can I hammer the bearing onto the journal? |
    Should I replace both bearings or just the bad one? | How do I shim a slack bearing pair? |
    Do I need a puller for the support bearings? | Walk me through rebuilding the fixed block |
    Which ring do I press on when fitting? | how to change bearing of support unit |
    What should I check after swapping the bearings? |
    The bearing is stuck on the shaft. How do I remove it without damage? |
    Where does the shim go, between the inner or the outer rings? |
    Give me the procedure for renewing the thrust bearings | How do I press bearings into the housing? |
    Can I warm the bearing to slide it on? | swap floating end bearing | Must they be changed as a matched set? |
    My cheap block has play even with the nut tight. How do I shim it? | How do I take the support unit apart? |
    What tools do I need to change the end bearings? |
    I've never changed a bearing. How do I avoid wrecking the new ones? |
    Can I change the bearings with the screw still in the machine? | How thick a shim takes out the bearing slack? |
    installing new support bearings | Is tapping them in with a socket acceptable? |
    How do I get the bearings out of the block? |
    I want to upgrade the kit's bearings to NSK ones. How is the swap done? |
    What's the disassembly order for the fixed end? | How do I verify the new bearings are seated right? |
    Tell me how to put fresh bearings in the BF block | Is it okay to renew only one of the pair? |
    We have a shutdown on Friday to change the screw's bearings. What are the steps? |
    bearing tight on the journal, how to mount | Any tips for re-bearing a ballscrew support? |
    How do I change the bearing? | Should the support bearings be replaced as a pair? |
    Is allowed to hit bearing with hammer for mounting? | Has anyone fixed this by shimming between the bearings? |
    Would a shim between the bearings sort it? | Walk me through pulling the bearings out of the block. |
    How do I swap the end bearing? | can I shim the bearings and call it done |
    How do I get the bearing onto the journal without murdering it? |
    Can I change the bearing without pulling the screw? | Can shims take the play out? |
    The blocks are BK12, how do I swap the bearings? | how to swap the end bearing | 两个轴承中间要加垫片吗 |
    两端轴承怎么换 | BK12里的轴承怎么拆 | 换轴承的步骤 | 新的角接触到了，怎么装进去 | 轴承能用锤子敲进去吗 |
    只换坏的那一个行不行 | 轴承对有间隙怎么加垫片 | 轴承卡在轴头上取不下来咋办 | 拆轴承要用拉马吗 |
    压轴承时压内圈还是外圈 | 换完轴承要检查什么 | 垫片垫在内圈还是外圈之间 | 不拆丝杠能换轴承吗 | 支撑座怎么拆开 |
    想把原配轴承换成进口的，怎么操作 | 培林要怎麼更換 | 固定座的培林怎麼拆下來 | 培林一定要整組一起換嗎 |
    培林有點鬆，墊片要怎麼加 | 新培林可以用敲的裝進去嗎 | 轴承中间垫个垫片能救不 | 更换固定端轴承后需要重做补偿吗？ |
    换轴承 步骤 | 轴承要成对换吗 | 培林要怎麼拔下來 | 培林用鐵鎚敲進去沒差吧 | 軸承要整組換還是換單顆就好 |
    轴承坏了怎么换

coupling_misalignment:
  same: >-
    Will a flexible coupling make up for misalignment? | How far off can the motor shaft be from the screw? |
    coupling offset tolerance | My motor mount is about 0.5 mm off centre. Will the coupler absorb that? |
    How much angular error can a jaw coupling handle? |
    Do I still need to align the motor if the coupler is flexible? | Can an Oldham soak up a millimetre of offset? |
    How concentric must motor and screw be? | What happens if the coupling runs misaligned? |
    Does a flex coupler fix a screw that isn't parallel to the rails? |
    motor and screw not in same line, coupling can compensate? |
    Give me the allowable radial misalignment for a disc coupling |
    The coupler visibly flexes each turn. Is that within its limits? | Which coupling forgives the most misalignment? |
    Can I rely on the spider to hide my sloppy drilling? | How well do I have to line up the stepper with the shaft? |
    permissible parallel offset bellows coupling | Will misalignment break a beam coupler? |
    I drilled the motor plate by hand. Can a softer coupling save me? |
    Is one degree of angle too much for the coupling? |
    Isn't taking up misalignment the whole point of a flexible coupling? |
    Does an offset motor load the bearings through the coupling? | How much axial float can the coupling take up? |
    motor to screw alignment tolerance | Would a double disc coupling cure the binding from a crooked screw? |
    Tell me how forgiving flexible couplers are | The shafts don't quite meet in line. Is that okay with a Lovejoy? |
    Can a universal joint get me out of aligning things? |
    I doubt the coupler can cope with this much runout. What's its limit? |
    What eccentricity is acceptable at the coupling? | Does a rigid coupler tolerate any offset at all? |
    Are a few tenths of mismatch between the shafts a problem? |
    Our couplings keep cracking. How much misalignment are they meant to stand? |
    flexible coupler instead of aligning? | How much skew between the two hubs is allowed? |
    Can the coupling correct for bearing blocks at different heights? |
    Won't a flexible coupling just take care of any misalignment? |
    How much off-centre will a flexible joiner forgive? | 联轴器能容许多大偏差 | 弹性联轴器能弥补不同心吗 |
    电机轴和丝杠允许偏多少 | 电机座偏了半毫米，联轴器能吃掉吗 | 梅花联轴器允许多大角度偏差 | 用了柔性联轴器还要对中吗 |
    联轴器不同心会有什么后果 | 丝杠装歪了靠联轴器能补偿吗 | 膜片联轴器径向偏差允许几丝 |
    电机板是手钻的孔，换软点的联轴器能救吗 | 哪种联轴器纠偏能力最大 | 联轴器转起来一扭一扭的，超限了吗 |
    电机和丝杆同轴度要求多少 | 十字滑块能补一毫米偏心吗 | 联轴器不就是用来补偿偏差的吗 | 聯軸器可以吸收多少偏心 |
    馬達跟螺桿沒對準，撓性聯軸器補得過來嗎 | 聯軸器的容許偏角是多少 | 有撓性聯軸器還需要校正馬達嗎 |
    馬達軸心差了二十條，聯軸器受得了嗎 | 膜片式聯軸器的容許偏心量是多少？ | 聯軸器對心容許偏差多少？ |
    电机轴和丝杠差了0.2不同心。弹性联轴器能吃掉吗？
