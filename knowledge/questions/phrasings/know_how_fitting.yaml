# Further phrasings of the questions in ../know_how_fitting.yaml. Model-written and model-labelled.

install_and_align:
  same: >-
    best way to get the bearing blocks aligned | steps for fitting a new ballscrew |
    how do i get it parallel to the guides | any tips for assembly so it does not bind |
    how do i indicate the screw in | how should i shim the nut bracket | assembly sequence |
    how do I mount the screw so that it does not bind | what is the procedure for aligning a ball screw |
    how do I line the screw up with the rails | steps for fitting a new ball screw |
    how should the screw be installed | any tips for fitting it | how do I get it lined up with the guides |
    what is the assembly sequence | how do I set it up so that it doesnt bind | how do I shim the nut bracket |
    how do I get both bearing blocks in line | how do I indicate it in | what should I watch for when bolting it on |
    which end do I tighten first | what is the right way to fit one | how should a ballscrew be fitted |
    how do I make sure it runs parallel to the guides | how do I get it running true |
    What's the right order to tighten everything when fitting the screw? | ballscrew installation steps |
    How do I get the screw parallel to the rails? | The parts arrived today. How do I put the axis together? |
    Walk me through mounting the screw and its blocks | How do I line up the bearing blocks with the nut? |
    Which do I bolt down first, the fixed block or the nut? | Do I align the rails or the screw first? |
    how to assemble so it doesn't bind | Give me an alignment procedure |
    Should I leave the bolts loose and run the table to each end? | There's a gap under the BF block. Do I shim it? |
    how to mounting the ball screw correct | Any tips for a first-time install? |
    How do I centre the supports on the nut? | I'm swapping in a new screw. How do I set it up true? |
    How do I dial in the screw to the guideways? | Can I tap the shaft into place with a mallet during assembly? |
    What mistakes should I avoid when fitting it? | realign ballscrew how |
    How do I get both ends at the same height? | I've never fitted one and I'm nervous about getting it crooked |
    Describe the assembly sequence | How can I align it without fancy instruments? |
    After moving the machine I need to redo the screw alignment. What's the method? |
    What's the trick to a smooth-running installation? | How do I put it in the machine? |
    fitting instructions please | How do I make the three points coaxial? |
    My frame is aluminium extrusion. How do I position the screw on it? | How do I line it up with the rails? |
    gets real tight near the motor end but fine in the middle, whatd i do wrong |
    Best way to get a screw parallel to the linear rails? | gets tight at one end after assembly |
    I'm mounting my first screw this weekend. In what order do I tighten everything? |
    Which gets tightened first, nut housing or bearing blocks? | best way to clock a screw in? |
    How do I get it running true with the rails? | What order do I bolt everything down in? |
    What's the trick to getting three blocks in a dead straight line? |
    Rails first or screw first when building up an axis? |
    The rails are parallel within 0.02, does the screw need aligning as well? |
    Does the nut have to be aligned before the bolts are tightened? |
    My rails are 20 mm. How do I line the screw up with them? |
    My nut bracket is a DSG16H, how do I install everything straight? | How do I realign the end blocks? |
    how to mount it so it doesnt bind | 两端轴承座怎么对中 | 装配时要注意什么 | 螺杆要怎么校正 | 怎么找正才不会憋劲 |
    如何调同心 | 安装方法和注意事项 | 怎么组装 | 安装有什么要注意的 | 怎么跟导轨调平行 | 装配顺序是什么 |
    两个轴承座怎么调同心 | 怎么装才不别劲 | 先锁哪一头 | 怎么打表找正 | 正确的安装方法是什么 | 怎么保证和导轨平行 |
    丝杠怎么安装 | 安装步骤说一下 | 丝杆和导轨怎么调平行 | 东西到货了，先装哪个后装哪个 | 两端轴承座和螺母怎么找正 |
    螺丝按什么顺序拧紧 | 支撑座下面有缝要垫铜皮吗 | 三点同心怎么调 | 第一次装丝杠，有啥要注意的 |
    先校导轨还是先校丝杠 | 重新对中怎么操作 | 螺桿要怎麼組裝校正 | 支撐座跟螺帽怎麼對心 | 螺桿跟線軌的平行要怎麼調 |
    換新螺桿，安裝順序是什麼 | 新手發問，兩邊支撐座對不準要怎麼喬 | 螺母座和轴承座的螺栓应按什么顺序拧紧？ |
    新装的丝杠中间顺、两头紧。是哪里没装好？ | 丝杠安装步骤 | 铝型材架子上怎么把两头装同心 | 换这根丝杠的步骤说一下 |
    丝杠怎么和导轨调平行 | 装的时候先紧哪头啊 | 装完两头紧中间松是咋回事 | 組立時線軌和螺桿誰先裝 |
    東西今天剛到貨。安裝有哪些要注意的？ | 螺帽座鎖緊之後就變很難轉。是哪裡沒弄好？ | 装上去一头紧一头松咋调 |
    怎么才能跟导轨摆得一顺儿 | 第一次自己裝，先鎖哪裡後鎖哪裡 | 鎖上去以後手轉卡卡的是哪裡沒喬好 |
    轴承座俩不一般高咋垫 | 底座已经铣平了，装丝杠还需要打表吗？ | 立柱导轨是燕尾的，丝杠怎么安装找正？ |
    手头有个BK15，丝杠安装顺序是怎样的？ | 丝杠怎么安装找正

alignment_limits:
  same: >-
    what are the mounting tolerances | how square must the nut bracket be |
    is a tenth of a millimetre out of line too much | how accurate does the mounting need to be |
    how far out of line can it be | how much offset between nut and bearings is tolerable |
    is 0.1 mm out of parallel acceptable | how critical is the alignment | what coaxiality is required |
    How parallel does the screw have to be to the rails? | alignment tolerance |
    How much offset between nut and bearings is acceptable? |
    I'm out by 0.1 mm over the length. Is that close enough? | What's the permissible tilt of the nut? |
    How much does misalignment shorten life? | Does it need to be perfectly aligned? |
    Give me a number for parallelism | What concentricity should I put on the drawing for the bearing seats? |
    My frame is welded and not machined. How much error can the screw tolerate? |
    max allowed misalignment of screw to guide | How do I know the alignment is good enough? |
    Is a preloaded nut fussier about alignment? | how much precise must be the alignment |
    Is half a millimetre of height difference between the blocks too much? |
    What does HIWIN allow for mounting error? | Are a few thou off going to matter? |
    How critical is alignment really? | What angular error can a ball nut live with? |
    I can only drill to about 0.2 mm. Will that be accurate enough for lining up the screw? |
    coaxiality spec for supports and nut | What should I aim for when indicating the screw in? |
    Is eyeballing the alignment adequate? | How far off centre may the nut sit? |
    I doubt I can get within 0.02. Do I have to? | acceptable skew per metre |
    Is even turning effort a sufficient sign of alignment? |
    QA wants an acceptance limit for screw-to-rail parallelism | How forgiving are ballscrews of mounting errors? |
    What tolerance on centre height? | Parallelism tolerance between screw and guideway at installation? |
    How bang on does it need to be to the rails? | Is .004 out of parallel close enough on install? |
    What runout do I accept at install? | how true's it got to be to the rails |
    How near is near enough when lining up the blocks? | How parallel must it be to the 35 mm guides? |
    if the nut sits 0.1 mm off line how much life do I lose | alignment tolerence for install | 螺母座垂直度要求 |
    和导轨平行要在几丝以内 | 安装公差是多少 | 偏心多少算超差 | 平行度要求多少 | 同轴度允许差多少 | 偏个十丝要紧吗 |
    安装误差允许多大 | 丝杠和导轨平行度要求多少 | 安装误差多大可以接受 | 全长偏了十丝，要紧吗 |
    两端座子高度差允许几丝 | 不对中对寿命影响多大 | 螺母倾斜允差是多少 | 架子是焊的没加工，丝杆能容忍多少偏差 |
    调到什么程度算合格 | 预压螺母对安装精度要求更高吗 | 图纸上平行度该标多少 | 必须调得特别准吗 |
    螺桿平行度要在幾條以內 | 螺帽跟培林座偏心容許多少 | 組裝精度要求有多高 | 差了五條算不算對準 | 螺桿 線軌 平行度 |
    图纸上轴承座同轴度标多少

bolt_torque:
  same: >-
    torque wrench setting for the nut flange | how tight do the fixing screws go |
    how much do I torque the flange screws | what torque for the M5 cap screws on the nut |
    how tight do the mounting bolts go | what is the torque spec for the block bolts |
    What torque for the flange bolts? | M6 tightening torque for the ball nut |
    How hard do I tighten the screws holding the nut? |
    The bracket is aluminium. How much torque before I strip the threads? | torque spec nut flange screws |
    How many Nm on the M5 cap screws? | Give me a bolt torque table |
    What should the torque wrench be set to for the nut housing? | Is hand tight enough for the flange screws? |
    How tight do the mounting bolts of the support blocks go? |
    Does the bolt torque differ between steel and aluminium? | I'm using 8.8 M8s. What's the maximum? |
    how much force to tight the screws of flange | Can I overtighten the nut's fixing bolts? |
    Is 10 N·m too much for M6 into alloy? | recommended fastener torques |
    How much thread engagement do the bolts need in aluminium for full torque? |
    I snapped an M4 last time. What's the proper torque? | What do I torque the six Allen bolts to? |
    Should I just crank the flange bolts down? | M10 bolts, how tight |
    Tell me the tightening values for the mounting hardware |
    Our work instruction needs a torque for the nut-to-bracket screws | socket head screw torque for ballnut |
    What's the clamp-up torque for the nut mount? | How snug should the bolts be? |
    Do the flange screws need a torque wrench, and at what setting? |
    I'm afraid of pulling the threads out of the housing. How far can I tighten? | ft-lbs for the ball nut bolts? |
    Which torque for the hold-down screws? | 扭力扳手调多少 | 螺栓紧固扭矩 | 法兰螺丝打多少扭力 | M6螺栓拧多紧 |
    固定螺钉的拧紧力矩 | 螺母法兰的螺丝拧多大扭矩 | M6螺栓拧紧力矩是多少 | 固定螺丝要拧多紧 |
    螺母座是铝的，拧多大力不会滑牙 | 给个螺栓扭力表 | 扭力扳手调到多少 | 8.8级M8打几牛米 | 法兰上六颗内六角上多大劲 |
    钢件和铝件的拧紧力矩一样吗 | 安装螺钉手拧紧就行吗 | 支撑座的固定螺栓扭矩多少 | 上次拧断一颗M4，到底该用多大力 |
    螺帽法蘭的螺絲要鎖幾磅 | 固定螺絲的鎖付扭力是多少 | 鎖在鋁座上扭力要多少才不會崩牙 | 內六角螺絲要鎖多緊 |
    螺母法兰螺丝拧多大力矩

take_nut_off:
  same: >-
    what size tube do i need to transfer the nut | how do i put the nut on the screw from its cardboard tube |
    reversing the ballnut | how do i get the nut onto the shaft | safe way of removing a ballnut |
    how do I get the nut off without losing the balls | can I remove the nut from the shaft |
    I need to get the nut off, how do I keep the balls in | how do I remove the nut without spilling the balls |
    what happens if I run the nut off the end | can I turn the nut around | how do I use the cardboard sleeve |
    is it safe to wind the nut off the shaft | how do I do it without losing the balls |
    how do I get the nut off the shaft without spilling the balls |
    is there a trick to removing the nut so that no balls drop out | Can I remove the nut from the screw? |
    How do I get the ballnut off without losing the balls? | nut removal tube size |
    I need to machine the ends, so the nut has to come off. How? |
    What happens if I just unscrew the nut off the end? | What diameter should the transfer sleeve be? |
    Will the balls fall out if I wind it off? | How do I put the nut back on from its cardboard tube? |
    Can I 3D print a mandrel to hold the balls? | Walk me through removing a ball nut |
    Is it okay to take a double nut off the shaft? |
    The nut came separately on a plastic sleeve. How do I get it onto the screw? | how to dismount nut from the shaft |
    What's a dummy shaft and how do I use it? | Safest way to separate nut and screw? |
    Do makers allow removing the nut? |
    It won't pass through the hole in the casting with the nut on. Can I slip it off and back on? |
    How long must the keeper tube be? | transfer ball nut to arbor |
    Give me the steps for unthreading and refitting the nut |
    I'm scared to run the nut off the end. Is there a trick? | Can a piece of PVC pipe hold the balls in? |
    How do I keep the bearings inside the nut while it's off? | Do I need a special tool to pull the nut? |
    When may I withdraw the tube when refitting? | take ballnut off safely |
    How do I slide the nut onto a retaining tube? |
    The machinist wants the bare shaft. How do I strip the nut from it? |
    Should I deburr the thread before threading the nut back on? | Is the nut removable? | How do I get the nut off? |
    whats the cardboard tube in the nut for, can i bin it | What sleeve OD do I need to transfer a 32×10 nut? |
    The manual says never take the nut off. Is it really that dramatic? |
    My new screw came with a cardboard tube in the bag. What's that for? |
    What OD should the dummy shaft be for pulling a 4010 nut? |
    I need to get the nut through a bracket. How do I take it off without losing balls? |
    How do I take the nut off without losing balls? | I need to slide the nut off without it raining steel |
    What's the cardboard tube in my new nut for? | is it OK to screw the nut off the shaft |
    How do I get a ball nut off without losing balls? |
    The nut came on a cardboard tube, how do I get it onto the shaft? | how to take the nut off safely | 转换管要多粗 |
    单独买的螺母怎么装到丝杠上 | 假轴怎么用 | 螺母怎么换方向 | 取下螺母滚珠会掉吗 | 怎么取下螺母不掉珠子 |
    螺母能旋出来吗 | 想把螺母调个头怎么弄 | 退螺母要用多大的套管 | 螺母怎么拆下来 | 螺母能从丝杠上拧下来吗 |
    怎么取螺母才不掉珠子 | 要加工轴端，得先把螺母退下来，咋弄 | 假轴做多大直径 | 直接旋出来钢珠会掉吗 |
    螺母套在纸管上，怎么装到丝杆上 | 退螺母用的套管要多长 | 双螺母可以拆下来吗 | 用3D打印的管子接螺母行吗 |
    卸螺母需要什么工具 | 拆下来以后怎么旋回去 | 螺帽要怎麼從螺桿上退下來 | 拆螺帽鋼珠會不會掉出來 | 假軸的外徑要多少 |
    螺帽附了一支套管，要怎麼轉上螺桿 | 丝杠螺母装反了，怎么拆下来掉头不掉珠子 | 螺母怎么拆下来不掉珠 |
    螺帽上那根塑膠管可以丟掉嗎？ | 没套筒咋把丝母退下来 | 假軸要做多大的外徑 | 螺帽可以直接轉下來看看嗎 |
    螺桿要送去車軸端。螺帽該怎麼先取下？ | 想把螺母撸下来又怕掉珠 | 螺帽想拿下來洗，怎樣才不會天女散花 |
    螺帽拆下來鋼珠會掉出來嗎 | 螺母怎么拆不掉珠 | 螺帽要怎麼拆下來

repack_nut:
  same: >-
    can i refill the nut myself | repacking procedure | the nut ran off the end how do i reassemble it |
    how do i rebuild the nut with new balls | the balls fell out, what now | I spilled the balls, can it be saved |
    how do I reassemble a ball nut | I wound the nut off by accident and the balls came out, what do I do |
    how do I refill the nut with its balls | The balls fell out. How do I get them back in? | repack ballnut |
    How do I reload a ball nut? | I ran the nut off the end and there are balls all over the floor. Can I fix it? |
    Can a ball nut be reassembled at home? | How do I share the balls between the circuits? |
    Should I use grease to stick the balls in place? | Walk me through reballing |
    Do balls go in the gap between the circuits? | Is repacking a nut hard? |
    balls came out from nut how to put again | Should I send it back to be repacked or do it myself? |
    I took the nut apart to clean it. How does it go back together? |
    How full should each circuit be when I refill it? | Give me the steps to rebuild the nut |
    Is a nut ruined once the bearings spill? | How do I refit the deflectors and load the balls? |
    oops nut came off, bearings everywhere, now what | What's the trick for stuffing the little balls back? |
    My repacked nut jams. What's the right way to load it? | Can I trust a nut I've repacked myself? |
    How do I feed the balls into the return tubes? | reassembling SFU1605 nut |
    I caught all the balls in a tray. What next? | Is there a technique for re-balling without special tools? |
    I doubt I can get these beads back in. Can it be done? | Which tracks in the nut get balls? |
    How do I wind the shaft in after loading the balls? |
    My kid unscrewed the nut and it emptied itself. How to restore it? | ball reloading guide |
    The balls fell out. Can I put them back? |
    welp. wound the nut off the end and now theres balls all over the garage floor |
    Ran the nut off the end and now there's balls all over the bench. How do I get them back in? | repack nut howto |
    the balls fell out of my nut, help | Wound the nut off the end like a wally, balls all over the floor. Fixable? |
    Do spacer balls go in every other position? | The little balls are all over my floor. Help |
    The nut ran off the end. Is it game over? | How do I coax the balls to stay put while I reload them? |
    Do spacer balls have to alternate? | Can I reuse balls that fell on the floor? | How many balls go in a 1605 nut? |
    balls fell out of my nut how do i get them back | 自己能不能装珠子 | 螺帽脱出钢珠掉满地 | 回珠怎么填 | 装珠的方法 |
    珠子掉出来了还能装回去吗 | 钢珠散了怎么办 | 每圈装多少颗 | 螺母滑出来滚珠撒了怎么装 | 钢珠掉出来了怎么装回去 |
    螺母怎么重新装珠 | 滚珠散了一地，还能救吗 | 自己能装滚珠吗 | 每圈钢珠怎么分配 | 装珠子要用黄油粘住吗 |
    不小心把螺母拧出头了，珠子全掉了咋办 | 两个回路之间能放珠子吗 | 拆开清洗后怎么复原螺母 |
    装完珠子卡死了，正确装法是啥 | 返向器和钢球怎么装 | 装珠教程 | 鋼珠掉出來要怎麼裝回螺帽 | 螺帽可以自己重新填珠嗎 |
    螺帽脫離螺桿珠子散了，怎麼辦 | 塞鋼珠有什麼訣竅 | 螺母里的珠子掉出来了怎么装回去 | 母子拧过头珠子撒一地，咋塞回去 |
    清洗时滚珠混在一起了，发现有大有小。该怎么排？ | 珠子撒了一地还有救吗 | 鋼珠要一顆顆塞回去有什麼撇步 |
    珠子回填的时候怎么知道每圈放几颗 | 螺母里的钢珠能自己装回去吗 | 1605的螺母钢珠掉了怎么装回去 | 滚珠掉了怎么装回去

machine_the_ends:
  same: >-
    what tooling for end machining | how hard is the shaft to machine | can i cut it with an angle grinder |
    diy end machining on my lathe | can I turn the ends on my own lathe | how do I get through the hard skin |
    should I anneal the end first | it is too long, can I chop it down | what tooling cuts a hardened screw |
    can I buy a long one and cut it down myself | could I trim it to size at home |
    Can I cut a ball screw to length myself? | How do I turn the ends on my lathe? |
    What tooling gets through the hardened skin? | My screw is 200 mm too long. Can I chop it with an angle grinder? |
    How hard is a ballscrew? | Should I anneal the end before turning? | Will a hacksaw cut it? |
    carbide or CBN for ballscrew ends | How do I protect the nut while cutting the shaft? |
    I only have a mini lathe. Is DIY end machining realistic? | Is the core softer than the surface? |
    how to shorten the screw | Give me tips for turning the bearing journals |
    How do I cut the lock nut thread true to the shoulder? | how make machining of the end, is very hard steel |
    Will heat from cutting ruin the thread? | HSS just skates off it. What should I use? |
    Can I grind off the case first and then turn? | Do I need a radius at the shoulder? |
    Should the journal and thread be done in one setup? |
    I bought plain stock with no ends. How do I go about machining them? | cutting hardened ballscrew |
    Is a bandsaw any use on this shaft? | What's the procedure for turning down the end? |
    I doubt my inserts will survive the interrupted cut. How do others do it? |
    Must the thread run out at one end so the nut can go on? | Can I trim it down and remachine the floating end? |
    how to part off a ball screw | Our shop has never turned one. What should the machinist watch out for? |
    Is it possible to saw off the excess? | Can I cut one shorter myself? |
    can i turn the ends on my mini lathe, heard theyre hard as glass |
    Can I turn the ends myself on a hobby lathe or is it too hard? | can I cut a ball screw shorter |
    Can I turn the ends myself on a Myford? | What material and hardness are typical for the shaft? |
    Can you cut a ball screw shorter? | Can I take an angle grinder to one that's too long? |
    Can I cut a ball screw with an angle grinder? | I only own a mini lathe, can I machine the ends myself? |
    How do I soften the end for turning? | can i cut one shorter with a grinder | 用什么刀车丝杠头 | 可以用砂轮切吗 |
    太长了怎么锯短 | 螺杆肩部怎么加工 | 太长了能自己锯短吗 | 轴端能自己车吗 | 要不要先退火 | 表面太硬车不动怎么办 |
    买长的回来自己截行吗 | 丝杠能自己截短吗 | 轴端怎么车 | 丝杆太硬车不动怎么办 | 长了二十公分，用角磨机切行吗 |
    车轴头前要不要退火 | 用什么刀加工淬硬层 | 丝杠表面硬度多少，里面软吗 | 切割时怎么保护螺母 |
    家里只有小车床，能加工两头吗 | 钢锯锯得动吗 | 轴肩和锁紧螺纹要一次装夹吗 | 切的时候发热会不会伤滚道 |
    螺桿可以自己裁短嗎 | 肩部加工要用什麼刀具 | 螺桿很硬，軸端要怎麼車 | 用砂輪機切斷螺桿可以嗎 | 没有车床，轴端咋弄 |
    长出一截拿角磨机剌了行吗 | 杠头太硬车不动咋办 | 买长了自己能锯吗

straighten:
  same: >-
    can i press out the bow | fixing a banana shaped screw | should i heat it to take the bend out |
    it wobbles when I roll it on the bench, can it be saved | the shaft has a bow in it, what can I do |
    can I press the bend out | it got bent in shipping, should I send it back | how straight should a new screw be |
    How do I straighten a ball screw? | fix a bowed screw |
    It arrived with a slight banana. Straighten it or send it back? | Should I use heat to take the bend out? |
    Is a bent screw scrap or can it be saved? | Can I true it up in a hydraulic press? |
    Will it crack if I try bending it back? | Walk me through straightening on V-blocks |
    screw is curved, can repair it? | Can I hammer it straight? |
    There's 0.4 mm of bow in the middle. Can that be corrected? | How do I protect the thread while pressing? |
    Is a kinked shaft repairable? | How do I get the runout out of a bent shaft? |
    We crashed and the screw took a set. Any way to bring it back? | DIY ballscrew straightening |
    Where do I press, on the high spot? | Could I just bend it back over my knee? | Does straightening really work? |
    Give me a method to unbend it | The courier bent my new screw. Is it worth trying to correct? |
    How far do I overbend to remove a bow? | Can a warped screw be made true again? | cold straightening or torch |
    I doubt hardened steel can be pushed straight. Can it? | Will an arbor press do for taking out the curve? |
    Can a machine shop straighten it? | The end journal is tweaked. Can I nudge it back? |
    What can be done about a crooked shaft? | Screw arrived with a 0.5 mm bow. Straighten it or send it back? |
    New screw turned up like a banana, can it be straightened? | Mine came out of the parcel like a banana |
    Can a slightly bent screw be straightened? | can a bent screw be straightend | 能不能压直 | 可以加热矫直吗 |
    弯曲怎么修 | 新买的丝杠有点弯怎么办 | 怎么检查直不直 | 弯了能压回来吗 | 运输压弯了还能用吗 | 丝杠弯了能校直吗 |
    怎么校直丝杆 | 弯了还能修不 | 新买的到手就有点弯，自己校还是退货 | 能用火烤校直吗 | 用压力机压直行不行 |
    中间弯了四十丝，能调回来吗 | 校直会不会压断 | 拿锤子敲直可以吗 | 撞机把丝杠顶弯了，有办法救吗 |
    校直时怎么垫才不伤滚道 | 有死弯的还能用压的办法修吗 | 螺桿彎掉可以校直嗎 | 螺桿整直要怎麼做 |
    運送途中被壓彎了，救得回來嗎 | 校直螺桿可以加熱嗎 | 快递把丝杠摔弯了一点，能自己校直不 | 螺桿彎了可以校直嗎？

clean_and_store:
  same: >-
    storing a ballscrew for a year | how to flush dirt out of the nut | how do i stop it rusting on the shelf |
    can i use brake cleaner to wash it | how should I keep a spare | can I wash it in diesel |
    is brake cleaner ok to degrease it | should it be stored flat or hanging | how do I get the gunk off it |
    it wont be fitted for months, how do I keep it | how do I look after it until I install it |
    What solvent should I wash it with? | How do I store a spare ball screw? | cleaning a ballscrew |
    The build is delayed a year. How should I keep the screws until then? | Should I wash off the shipping oil? |
    Can I clean it with kerosene? | Store it upright or lying flat? | Is brake cleaner okay for degreasing it? |
    What's the proper way to wash a dirty screw? | It's covered in sticky anti-rust goo. How do I get that off? |
    how to keep screw in warehouse long time | Can I lean it against the wall for a few months? |
    Do I need to regrease a screw in storage? | Give me storage instructions | White spirit or acetone? |
    My garage is damp. How do I pack the spare away? | Do I have to dry it after washing? |
    Can I dunk the whole assembly in a parts washer? | How should it be wrapped? | shelf storage of ballscrews |
    I pulled the screw out and it's filthy. How do I clean it before putting it away? |
    Is diesel all right as a cleaning bath? | What do the makers say about removing the preservative? |
    Best way to degrease the shaft? | We keep spares in the stores. Any rules for them? |
    How long can one sit in its box? | Should I oil it right after cleaning? |
    I'm not sure water and detergent are safe for washing it | mothballing a removed screw |
    How should spare screws be stored for two years? | how should I store a spare |
    Is white spirit safe for getting the old muck off? | What solvent for degreasing a new screw? |
    How do I clean the screw? | alright to blast it off with the airline? |
    new one's covered in sticky stuff, wash it off? | How do I give a gritty nut a bath? |
    Is brake cleaner too harsh for wiping it down first? | Can I clean the screw with brake cleaner? |
    How should spare screws be stored? | 长期不用怎么保管 | 可以用煤油洗吗 | 存放时怎么防锈 | 螺帽里面脏了怎么洗 |
    能用汽油洗吗 | 怎么防锈 | 平放还是吊着放 | 脏了用什么洗 | 暂时不装要怎么放 | 丝杠怎么清洗 | 备用丝杆怎么存放 |
    用煤油洗可以吗 | 机器半年后才装，丝杠先怎么保管 | 平放还是竖着放 | 用什么溶剂洗比较好 |
    南方潮湿，库存的丝杠怎么防锈 | 能泡柴油里洗不 | 洗完要马上上油吗 | 靠墙立着放会不会变形 | 化油器清洗剂能洗丝杆吗 |
    螺桿要怎麼清潔保存 | 可以用去漬油洗螺桿嗎 | 備品螺桿放倉庫要注意什麼 | 拆下來的螺桿要怎麼包起來收 |
    旧油发黑了用柴油洗还是煤油洗 | 拿柴油涮涮行吗 | 備品要在倉庫放很久。平放還是吊著好？ | 丝杠可以泡柴油清洗吗

oversize_balls:
  same: >-
    is it worth refurbishing a worn screw | can i add preload to a single nut |
    fitting oversized bearings in the ballnut | would fitting larger balls tighten it up |
    can I reball it to get rid of the play | how much bigger should the new balls be |
    is it worth putting in oversized bearings balls | Will bigger balls fix the backlash? | reball with oversize |
    How much larger should the new balls be? | My nut has 0.05 mm of play. What ball size would close it? |
    Is reballing with larger bearings worth trying? | How much play does each micron of ball diameter remove? |
    Can I tighten a cheap nut with slightly fatter balls? | Will oversize balls bind at the ends of a worn screw? |
    put more big balls for remove gap, works? | Should I go from 3.175 to 3.19? |
    I saw a video of someone swapping in plus-size balls. Does it work? |
    What are the risks of going up in ball size? | What increments should I buy the oversized balls in? |
    Can a worn nut be revived with larger balls? | upsizing ball bearings in the nut |
    The screw is worn mostly in the middle. Would bigger balls still help? |
    Is a ball swap a cheap alternative to a double nut? | Tell me how to choose the oversize |
    Would half a thou over be too tight? | I'm sceptical that larger balls cure slop |
    Can I preload my SFU1605 by fitting bigger balls? | What should I rule out before ordering oversize balls? |
    graded balls to kill lash | How do I work out ball diameter from measured play? |
    A rebuilder offers to reload it with the next size up. Good idea? | Do larger balls make the nut run tight? |
    What if the replacement balls are a few microns bigger? | Does going oversize on the balls last? |
    Can I get zero clearance just by changing ball size? | plus size steel balls for loose nut |
    read somwhere you can stuff oversize balls in the nut, worth a go? |
    Can I reball with oversize balls to get rid of it? | would bigger balls fix it |
    Would fatter balls take up the slack? | Can bigger marbles tighten up a cheap nut? | Would bigger balls cure it? |
    How do I fit oversize balls? | 单螺母怎么加预紧 | 可以重新研磨配珠吗 | 配大号钢珠 | 换大点的钢珠有用吗 |
    钢珠加大多少合适 | 能不能换珠子来消隙 | 换大一号钢珠能消间隙吗 | 加大滚珠管用不 | 钢珠要加大多少 |
    间隙五丝，该换多大的珠子 | 珠子每大一微米能消多少间隙 | 换大珠子两头会不会卡 | 磨损的螺母换大钢球能恢复吗 |
    网上有人换加大珠消隙，靠谱吗 | 3.175换成3.19行不行 | 中间磨得多，配大珠还有用吗 | 换大滚珠有什么风险 |
    配珠消隙怎么选尺寸 | 換大顆鋼珠可以消背隙嗎 | 鋼珠要加大幾條 | 螺帽鬆了，改用加大鋼珠有效嗎 | 換大珠會不會變太緊 |
    自己換大一號的鋼珠有用嗎？ | 钢珠加大0.001英寸能解决吗 | 換大一點的鋼珠有用嗎 | 送回去重新配珠可以救嗎 |
    换大一号钢珠有用吗

another_nut:
  same: >-
    will any nut of the same size go on | swap only the ballnut and keep the screw |
    can I put a hiwin nut on a tbi shaft | will any 1605 nut fit any 1605 screw |
    can I swap only the nut and keep the shaft | could I add a double nut to my existing screw later |
    are nuts from different makes compatible | Can I buy just a replacement nut? |
    Will a HIWIN nut run on a TBI shaft? | mix nut and screw brands |
    I have a no-name 1605 shaft. Will any 1605 nut screw onto it? |
    Are ball nuts interchangeable between manufacturers' shafts? | Do I have to buy nut and screw as a set? |
    Same diameter and lead, so it should fit, right? | Can I put an AliExpress nut on a THK screw? |
    What has to match for a nut to fit my shaft? |
    The original maker is gone. Can I use a different brand's nut on the old screw? |
    nut from other factory can use on my screw? | Is the groove profile standard across brands? |
    Can I order the shaft from one seller and the nut from another? | Are ballnuts universal? |
    I found a bare screw at a flea market. Can I get a nut for it? | Would a generic nut work on a Rexroth spindle? |
    Can I swap nuts between two of my screws? | Is a preloaded nut matched to its own shaft? |
    aftermarket nut on existing screw |
    I'd rather not pull the shaft. Can I renew only the nut with a third-party one? |
    Does ball size have to be the same for a different nut to fit? |
    Tell me the risk of pairing parts from two suppliers | I doubt a clone nut will suit my NSK shaft. Will it? |
    Can I keep my screw and fit a better brand of nut? | Will a new nut from another shop thread on properly? |
    cross-brand nut compatibility with my shaft | Our spare nut is PMI but the shaft is ABBA. Usable? |
    Are nuts and shafts sold as matched pairs for a reason? |
    Can I add a second nut from a different source to my screw? | Will somebody else's nut go on this shaft? |
    Will a HIWIN nut go on a TBI shaft? | Can I change only the nut next time? | HIWIN and TBI nuts can interchange? |
    Can I put a TBI nut on a HIWIN shaft? | 螺母和丝杠能混用吗 | 只换螺帽不换螺杆 | 只换螺母不换杆可以吗 |
    能单独买个螺母配上吗 | 别的牌子的螺母能配我的丝杠吗 | 可以只买螺母不换丝杆吗 | 上银的螺母能拧到TBI的杆上吗 |
    手里有根杂牌1605，随便买个螺母能用不 | 不同厂家的螺母和丝杠通用吗 | 直径导程一样就能配上吧 | 丝杠螺母必须成套买吗 |
    原厂不做了，配个国产螺母行吗 | 杆和母分两家买可以吗 | 两根丝杆的螺母能对调吗 | 配螺母要哪些参数一致 |
    捡了根光杆，能单配个螺母吗 | 他牌螺帽可以裝在我的螺桿上嗎 | 只換螺帽不換螺桿行不行 | 螺桿是THK的，能配台製螺帽嗎 |
    螺帽跟螺桿一定要同一家嗎 | 英制螺母能配公制丝杠吗

nut_way_round:
  same: >-
    can the nut be mounted backwards | which side should the flange be on | does it matter how the nut is oriented |
    is there a right way up for the nut | should the oil hole face up | which end does the flange go towards |
    Should the flange face the motor? | ball nut orientation | Does it matter which direction the nut points? |
    The nut came with its flange toward the wrong end. Is that a problem? | Flange up or down on a Z axis? |
    Is there a front and a back to a ball nut? | Does the nut work the same if reversed? |
    Which way should the grease hole face? | Do I need to specify nut direction when ordering? |
    flange toward BK or BF | The seller asks which way the nut should face. What do I tell him? |
    Can I flip the nut around? | nut direction is important? |
    Should the load push the flange against the bracket or pull on the bolts? | I think mine is on backwards |
    Will reversing the nut change the direction of travel? | Tell me how to orient the nut |
    Is a ballnut directional? | On a lift, should the weight sit on the flange? |
    What decides which end the flange points to? |
    The oil port ends up against the wall. Should the nut go the other way? | nut facing fixed end or floating end |
    Is there a wrong way to have the nut on the shaft? | Can it run with the flange on the far side? |
    My bracket needs the nut turned 180 degrees. Does that matter? | Which orientation is standard for the flange? |
    Does the nut carry load equally both ways round? | ballnut backwards ok? |
    Where should the nipple point when I fit the nut? | does it matter which way the nut faces |
    can I flip the nut round so the flange faces the other way | can i mount the nut either way round | 油孔要朝哪边 |
    法兰面对着哪一头 | 螺母方向有讲究吗 | 螺母分前后吗 | 螺母法兰朝哪边 | 螺母分正反吗 | 法兰朝电机还是朝尾端 |
    Z轴的螺母法兰朝上还是朝下 | 到货发现螺母方向反了，有影响吗 | 油嘴该朝哪个方向 | 卖家问我螺母朝向，怎么回答 |
    螺母能掉个头用吗 | 下单要注明螺母方向吗 | 螺母反着装行不行 | 受力应该压着法兰还是拉着螺丝 |
    法兰对着固定端还是支撑端 | 螺帽有方向性嗎 | 螺帽法蘭要朝馬達側嗎 | 螺帽裝反了有沒有關係 |
    訂貨時螺帽方向要怎麼指定 | 螺帽裝反了可以自己轉向嗎 | 注油孔朝哪個方向設計比較好？ | 螺帽有分正反面嗎

running_in:
  same: >-
    can I run it at full speed straight away | will a stiff new nut loosen up |
    how should I run it for the first time | what do I do at first start-up | does it need to wear in |
    how long is the run-in | Is there a break-in procedure? | How do I run in a new ball screw? | bedding in |
    It's brand new and feels a little stiff. Will it loosen up with use? |
    Can I go straight to full speed on day one? | How many strokes should I do before cutting? |
    Will the gritty feel wear off? | Do ballscrews need to be broken in like an engine? |
    What's the run-in check in the plan? | Give me a first start-up routine for the screw |
    Does the drag drop after a few hours? | new screw must do running without load first? |
    I just finished assembly. Should I cycle it for a while before real work? |
    Will a tight spot go away by itself on a new screw? | How long does wearing in take? |
    Should the first runs be slow? | Is some initial stiffness from new seals to be expected? |
    The seller says the notchiness will bed in. Is that believable? | burn-in cycle for new axis |
    Can I skip the break-in? | What speed should I run it in at? | Do I run it in loaded or unloaded? |
    Does a fresh nut get smoother over time? | We're commissioning tomorrow. Anything to do to ease the screw in? |
    Should I exercise the axis end to end when it's new? | Does preload settle during the first hours? |
    I doubt running in does anything for a hardened screw | How should I treat it in the first days? |
    Is a shakedown run needed after fitting? | Will a catch in a new nut smooth out? |
    brand new ali screw and it clicks a bit, do they bed in | Should a brand new nut feel notchy? | 第一次开机怎么跑 |
    用一段时间会变顺吗 | 试运行怎么做 | 怎么跑合 | 新丝杠需要磨合吗 | 新丝杆有点紧，跑跑会松吗 |
    刚装好能直接全速干活吗 | 磨合要空跑多少个来回 | 磨合期多长 | 卖家说有点卡顿跑几天就好，可信吗 | 跑合用什么速度 |
    新的有沙沙的颗粒感能磨掉吗 | 不磨合直接用行不行 | 明天试机，丝杠要先空走一阵吗 | 磨合后阻力会变小吗 |
    新螺桿需要先跑合嗎 | 剛換的螺桿要空跑多久 | 新螺帽有點緊，用久會順嗎 | 磨合的步驟是什麼 |
    新买的丝杆转起来一卡一卡的咋回事 | 换上去以后要不要跑合 | 磨合期要注意什么

normal_warmth:
  same: >-
    what temperature rise is acceptable | should it be warm to the touch | what is the maximum working temperature |
    is some heat normal | how hot is too hot for a ballscrew | what temperature range can it work in |
    How hot is too hot for a ball nut? | normal operating temperature | Is it normal for the nut to get warm? |
    After an hour the nut is at 40 °C. Is that okay? | What temperature rise should I expect? |
    What's the maximum temperature for a ball screw? | Should I be able to keep my hand on it? |
    Do preloaded nuts run warmer? | The shaft feels lukewarm after rapids. Should I worry? |
    how many degree is normal for nut | Is 15 degrees above ambient acceptable? |
    At what temperature should I get concerned? | Give me a temperature limit for the nut | Can it stand 80 C? |
    Is a bit of heat expected at speed? | My IR gun shows 110 F on the ballnut. Within reason? |
    allowable temperature rise | Should a healthy screw stay cold? | Is too hot to touch ever normal? |
    How warm do these usually get? | I want to set an alarm on a nut thermocouple. What threshold? |
    Surely it shouldn't heat up at all? | What's a typical running temp for a double nut? |
    How much heat is harmless? | nut warm to the touch ok? |
    It will sit beside an oven. How high a temperature may the screw reach? |
    What does it suggest if it runs hotter than usual? | Is hand-warm fine? |
    What's the safe temperature range in service? | Tell me how much warming is within spec |
    What nut temperature is normal in production? | how warm's too warm on a ball nut |
    Will it run a fever at this duty? | The gantry plates are 12 mm aluminium, will the screw get hot? |
    Will it run without overheating at full duty? | How much heat does the nut make? | at 24 m/min would it run hot |
    五十度算高吗 | 工作温度范围是多少 | 多烫算不正常 | 允许温升多大 | 丝杠温度多少算正常 | 螺母发热正常吗 |
    温升多少度以内没问题 | 跑一小时螺母四十度，要紧不 | 丝杆最高能耐多少度 | 摸着温温的有事吗 | 烫手算不算正常 |
    预压螺母是不是本来就会热 | 到多少度就该担心了 | 想设个温度报警，设多少合适 | 比室温高十五度可以吗 |
    正常工作温度范围 | 螺桿運轉溫度幾度算正常 | 螺帽摸起來溫溫的正常嗎 | 容許溫升是多少 | 螺帽最高可以到幾度 |
    丝杠螺母发烫是什么原因 | 丝杠3000转的时候温升有多少？ | 丝杠发热严重一般是什么原因
