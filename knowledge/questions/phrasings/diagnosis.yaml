# Further phrasings of the questions in ../diagnosis.yaml. Model-written and model-labelled.

could_it_be:
  same: >-
    i suspect the motor | could a loose belt cause this | any chance the screw is bent | is it the encoder |
    do you think it's the rails | can dirt do that | would a bad cable explain it | how likely is misalignment |
    have you ruled out the lock nut | perhaps the bearings are shot | could this be whip | isn't it just worn out |
    is it electrical | my mate reckons it's the thrust bearing | is the ball nut worn out | has the nut gone |
    are the bearings bad | is the motor dying | is the coupler the problem |
    my friend says it is the thrust bearings, is he right | someone suggested the nut is worn, could that be it |
    any chance it is just loose gibs | I suspect the coupling, am I right | is it possibly the motor |
    would a loose lock nut do this | do you think it is the end bearings | can worn balls cause that |
    have you ruled out the rails | how likely is a bent screw | isnt it just the drive tuning |
    is lack of grease the reason | could misalignment explain it | are the bearings a suspect |
    could the motor be missing steps | is the stepper stalling perhaps | are you sure it isnt the coupling |
    you sure its not the nut | what about the thrust bearing | could the ballnut be the problem |
    is the coupler the culprit | maybe its the gibs | is it the bearings | might a worn screw be behind this |
    Could it be the coupler? | Is the coupling slipping on the motor shaft? | maybe a loose grub screw? |
    I've got one of those springy aluminium helical couplers. Might that be where the slop is? |
    Could the rubber spider have perished? | what about the Oldham disc | Any chance the keyway is wallowed out? |
    Would a cracked bellows coupling do this? | Is the ball nut worn? | Couldn't it just be the nut? |
    My money's on the ballnut | Has the nut lost its preload? |
    The nut came off the shaft once during assembly. Could missing balls be the cause? |
    Might a return tube be damaged? | broken deflector perhaps? | Could a ball be jammed in the recirculation path? |
    Do you think the balls are undersize? | Could the spacer between the two nuts have worked loose? |
    Is too much preload what makes it run hot? | I reballed it last month with bigger balls. Is that why it binds? |
    what about the nut mounting bolts | Could the nut housing be rocking on the carriage? |
    The bracket is 3D printed, could it be flexing? | Might the flange screws have backed out? |
    Is the yoke loose under the table? | Could it be the thrust bearings? | Is the BK12 to blame? |
    I read that cheap blocks ship with deep groove bearings. Is that my problem? |
    Could the angular contacts be in backwards? | Has the locknut backed off, do you think? |
    What about the floating end bearing? | might the BF block be seized |
    Is it possible the bearing block is shifting on the frame? | Would an overtightened lock nut cause the heat? |
    Could a missing circlip be behind the rattle? | End float in the motor bearings maybe? | Could it be the gibs? |
    Are my gibs too tight? | The machinist next door reckons the gib strips are loose. Is he right? |
    Might the dovetails be worn? | Is it stiction in the ways? | What about the linear rails? |
    Could a bad guide block make that crunching? | The rails might not be parallel. Would that give these symptoms? |
    Could the gantry be racking? | Is the way cover dragging, perhaps? | Could the cable chain be snagging? |
    Could it be dirt? | I cut a lot of MDF. Has dust got into the nut? | swarf in the ball track? |
    Might chips be packed behind the wiper? | Is contamination a likely cause here? |
    Coolant sprays right on it, could that be the reason? | Could rust be causing the rough spot? | Is it just dry? |
    Haven't greased it in two years. Could that be why it squeals? | Would lack of lube explain the stalling? |
    Might the oil line be blocked? | Could old hardened grease be making it stiff? |
    It started right after I lubed it. Is excess grease the culprit? | Are the seals causing the squeak? |
    The garage is freezing in the morning, might the cold be why it stalls? | Could it be misalignment? |
    Is the screw out of parallel with the rails? | It gets tight near the motor end. Alignment issue? |
    I suspect the bearing blocks are at different heights | Could the nut be cocked in its mount? |
    would an off-centre motor mount do that | We moved the machine last week. Could a twisted frame be behind it? |
    Is it whip? | Could the screw be hitting its critical speed? |
    The shaft is long and skinny, so is whipping the cause of the shaking? |
    Is the screw sagging in the middle, is that the trouble? | Could the shaft be bent? |
    It arrived in a crushed box. Might it be bowed? | Is runout on the machined end causing the wobble? |
    eccentric journal maybe? | Would a banana-shaped screw leave this repeating pattern? | Could it be the motor? |
    Is the stepper too weak and that's why it stalls? | Am I just losing steps? | Might it be mid-band resonance? |
    Is the motor overheating and dropping torque? | could a dying stepper cause this |
    The motor is scorching. Could its heat be travelling into the screw? | Could the driver be faulty? |
    Is the current set too low on the DM542? | What about the power supply sagging? |
    Could it be electrical interference from the VFD? | It only happens with the spindle on. EMI? |
    Might a broken wire in the motor cable be responsible? | Could a ground loop be adding pulses? |
    Is step pulse timing a possible cause? | Could the encoder be slipping? | Is the servo gain too high? |
    Might bad tuning be making it hunt? | Is the drive going into thermal shutdown? |
    Could idle current reduction be letting Z sink? | Is the brake worn out, is that why the head drops? |
    Could the brake be dragging? | Has the gas strut gone weak? | Might the counterweight be the issue? |
    Is the head simply back-driving the screw? | Could the brake be engaging too late at power off? |
    Could it be my settings? | Is my acceleration too aggressive? | Might steps per mm be wrong? |
    Every part is 2% small. Calibration error? | Could the microstepping DIP switches be the problem? |
    Is it a software thing rather than mechanical? | Might a wrong backlash comp value be causing it? |
    Did I set the rapids too high, is that it? | Could it be a metric and inch mixup in the config? |
    Would a flaky home switch account for the drift? | Is Mach3 at fault? | Could the crash have caused it? |
    I rammed the hard stop at full speed yesterday. Is that related? | Did the collision dent the raceway? |
    brinelling? | Could it be plain wear? | The machine is 20 years old, so is the screw worn in the middle? |
    Is the track pitted or flaking, do you reckon? | Might it be fatigue spalling? | Could it be thermal growth? |
    Sizes creep through the afternoon. Is heat expansion the explanation? |
    Is too much pretension cooking the bearings? | Could it be lead error in a cheap rolled screw? |
    Is the pitch off on this C7? | Could the timing belt be slack? | Is the pulley slipping on its shaft? |
    What about play in the gearbox? | Could the belt have jumped a tooth? | Might the frame be flexing? |
    Could it just be tool deflection? | Is spindle runout behind the poor finish? |
    Could the workpiece be moving in the vise? | Am I overloading the axis, is that the cause? |
    Would the heavier spindle I fitted have brought this on? |
    Someone on the forum said it's the support bearing. Plausible? | How likely is it that the nut is at fault? |
    Where does the coupling rank among the suspects? | Why not the coupling? | Why isn't lubrication on your list? |
    Shouldn't we be looking at the driver? | It's probably the nut, isn't it? | Surely that's an alignment problem |
    Does that sound like a bad bearing to you? | Is the motor still a suspect? |
    Should I be suspicious of the lock nut? | Has it got anything to do with the couplings? |
    is problem come from the nut? | My gut says something's up with the motor mount |
    Did I just get a defective nut from the factory? | Is the coupler the guilty party? |
    Is something wrong with the thrust bearing, is that it? | Should I blame the gibs? |
    Is a starved nut behind all this? | Are the rails the source of the noise? | Is my driver the problem? |
    Does this come down to a loose bracket? | Is the belt too slack, and that's the cause? | is it whipping |
    is the shaft whipping | could it be whipping | is it buckling | is it sagging | Could it be the coupling? |
    Maybe it just needs grease? | Can the motor make that noise? | bearings are like 2 months old, surely not them |
    could sloppy gibs be doing this | its been eating mdf dust for a year with no covers, could that be it |
    It appeared right after a crash. What should be inspected? | Would a damaged ball return sound different? |
    I'd have said the nut. Why not the nut? | Those bearings are two months old, it can't be them |
    Electrical? How would electrics make a mechanical noise? | Could a spider coupling account for that much slop? |
    Horrible growl at one particular feed rate only, mid-band resonance? |
    Could misalignment make it groan near the end of travel? | coupling? | dry nut maybe |
    We had a crash last week and it's been like this since. Could that have damaged the bearings? |
    The mill is fifteen years old and on its original screws. Is it just worn out? |
    It started right after I moved the machine to a new shed. Could something have gone out of line? |
    I changed the microstepping a few days ago. Might that be the cause? |
    I cut a lot of MDF and the screw is uncovered. Would dust in the nut sound like this? | might it just need grease |
    can loose gibs do this | is the screw bent maybe | why not the nut? | Is the ballnut knackered, then? |
    Might be a grub screw come loose, d'you think? | Could MDF dust have gummed up the nut? |
    Have I mounted it on the wonk, perhaps? | Could a Lovejoy be where the slop is? |
    It howls right around 150 ipm, is that resonance? | Would 10 thou of runout make that sound? |
    Bearings were changed last month, still your top suspect? | Could loose nut bracket bolts give that reading? |
    Any chance a return tube is cracked? | Would specifying a preloaded nut eliminate it? |
    Could deep groove bearings at the fixed end account for this? |
    Are we possibly operating near the first bending mode? | Would finer microstepping suppress it? |
    Can an axially over-constrained support end cause this? |
    The machine is only six months old. Can bearings really wear that quickly? |
    It started right after we moved the machine. Could something have shifted? |
    I haven't lubricated it since I bought it. Would that explain it? | Could the nut be worn out? |
    reckon it's just the gibs? | might just be out of line, no? | Can we rule out the linear guides? |
    Maybe the coupler set screw is loose? | The machine is new, bearing can be bad already? |
    Did I maybe overtighten something? | It clicks once at each reversal. Could something be loose? |
    Might the bit joining motor to screw be the culprit? | Could it just be thirsty? |
    Has the nut simply had its day? | Might it be the stepper singing rather than anything mechanical? |
    Could sawdust have got into its guts? | Any chance the gibs are to blame? |
    Is the shaft flapping about what I'm hearing? | Maybe the nut's rattling in its bracket? |
    Would a wonky install make that din? | Could running it bone dry have brought this on? |
    Has something just shaken loose, maybe? | Would a dollop of something slippery quiet it down? |
    I wonder if it's really the motor dropping steps | Perhaps the shaft's got a kink in it? |
    Might the rails be the ones grumbling? | Could a grub screw that's walked out explain it? |
    Am I simply driving it too hard? | Is the thread just worn hollow in the middle? |
    Could I have done the end nut up too enthusiastically? |
    I replaced the end bearings last spring, could it be the coupling? | The gibs are snug, so is the nut worn out? |
    Could it just be dry? | The rails got fresh grease yesterday, might the stepper be resonating? |
    Could loose gibs give this reading? | Is the screw whipping maybe? |
    The spindle is quiet, so could sawdust in the nut be doing it? | will greasing it make it go away |
    Would misalignment make a noise like this? | Might the thrust bearings be in backwards? |
    It has a 2:1 timing belt drive, can the belt be to blame? | Does a grinding sound mean the nut is shot? |
    The screw is 1200 long. Could a loose coupling be rattling? | Could a wrong controller parameter cause it? |
    Is squealing a sign of no lube? | The nut was repacked in March, is the end bearing the culprit? |
    Could the wipers be squeaking? | is too much preload a possibility | Could the VFD be making it? |
    Reckon it's the key in the pulley? | rattles on rapids only, whip? | maybe the gibs are loose |
    could the screw be bent | is the nut worn out | might be chips in the nut | will greasing quiet it down |
    跟驱动器有关系吗 | 难道是丝杠弯了 | 镶条松了会这样吗 | 编码器有问题吗 | 是缺油引起的吗 | 皮带的可能性大不大 |
    排除锁紧螺母了吗 | 该不会是电气问题吧 | 师傅说是轴承坏了，对吗 | 我怀疑是螺母磨损 | 是不是镶条松了 |
    跟电机有关系吗 | 锁紧螺母松了会这样吗 | 丝杠弯了的可能性大吗 | 联轴器排除了没有 | 会是缺油引起的吗 |
    会不会是电机丢步 | 确定不是联轴器吗 | 问题会不会出在螺母 | 轴承有没有问题 | 是螺母的原因吗 |
    会不会是联轴器的问题？ | 是不是联轴器顶丝松了 | 梅花垫磨坏了会这样吗 | 键槽滚键了有没有可能 | 是螺母磨损了吗 |
    我怀疑是丝母的毛病 | 螺母预压没了吧？ | 装的时候掉了几颗钢珠，是这个原因吗 | 会不会返向器坏了 |
    预紧太大导致发热的吗 | 螺母座螺丝松动有可能吗 | 是不是固定端轴承坏了 | 锁紧螺母退了会不会造成这个间隙 |
    角接触轴承装反了？ | BK12座子有问题吧 | 师傅说是尾端轴承，靠谱吗 | 会不会是镶条太紧 | 塞铁松了也会这样吧 |
    是导轨滑块的事吗 | 龙门两边不同步引起的？ | 平时切木头灰很大，是不是进灰了 | 有没有可能铁屑卡里面了 | 是缺油吗 |
    半年没打黄油了，异响跟这个有关系吗 | 油路堵了会不会这样 | 是不是生锈造成的卡顿 | 丝杠和导轨不平行导致的吗 |
    两头发紧，是不同心吧 | 会不会是丝杆弯了 | 高速才抖，是不是甩起来了 | 是电机扭矩不够才堵转的吗 | 难道是丢步？ |
    步进共振的可能性大吗 | 驱动器电流调小了会不会这样 | 是不是变频器干扰 | 电机线接触不良？ |
    伺服增益太高引起的啸叫吗 | 加速度设太大了是不是 | 尺寸都偏小，脉冲当量设错了吧 | 会不会是系统参数的问题 |
    前两天撞过机，是撞坏的吗 | 用了十年了，是不是丝杠中间磨损了 | 是热伸长造成的吗 | Z轴往下溜是抱闸不行了吗 |
    氮气弹簧没劲了？ | 同步带松了有没有可能 | 是螺距误差吗 | 机架刚性不够导致的振纹？ | 会不会是让刀 |
    为什么不是螺母呢 | 跟天气冷有关吗 | 电机还有嫌疑吗 | 八成是防护罩刮到了吧 | 黄油打多了才发烫的吗 |
    是不是原点开关不准 | 會不會是培林壞掉了？ | 是螺帽磨耗嗎 | 有可能是聯軸器鬆脫嗎 | 馬達失步造成的嗎 |
    螺桿是不是彎掉了 | 上禮拜撞機，跟這個有關嗎 | 我在猜是線性滑軌的問題 | 會是驅動器設定不對嗎 | 是不是太久沒上油 |
    切削液跑進螺帽裡會這樣嗎 | 煞車磨損才讓主軸頭下滑的嗎 | 該不會是雜訊干擾吧 | 支撐座沒對正有可能嗎 |
    熱變位是原因嗎 | 皮帶輪打滑？ | 伺服剛性調太高的關係嗎 | 迴流管破掉的機率高嗎 | 嵌條太鬆會造成這個背隙嗎 |
    螺帽座的螺絲鬆了齁？ | 毛病是出在联轴器上吗 | 是轴承有问题才这样的吧 | 根子在镶条上吗 | 是不是螺帽在作怪 |
    是不是在甩 | 是不是螺母坏了 | 手轉螺桿都很順耶，這樣還會是培林的問題喔？ | 一快移就嗡嗡的，是不是丝杆甩起来了 |
    细分调高点能不能安静些 | 鎖緊螺帽沒有鬆，是否就能排除軸承？ | 怎么就只列了轴承，联轴器松了不也会这样？ |
    我觉得就是缺油，你凭什么先怀疑轴承 | 異音 鋼珠破掉？ | 我發現高速時螺桿中間會晃。噪音跟這個有關嗎？ |
    會不會是螺帽磨損了？ | 是不是步进电机共振 | 会不会是进灰了 | 是我皮带轮没锁紧闹的吗 |
    5英尺长的杆子，是甩起来了才响的吗 | 兩端高低差0.02英吋會造成異音嗎？ | 是不是上次撞机撞出来的 |
    異音有沒有可能是驅動器參數跑掉？ | 螺母座刚性不足会表现成间隙吗 | 平行度超差会不会引起噪声 |
    这台铣床用了十多年了。会不会整根丝杠都磨了？ | 昨天刚换了驱动器，今天就开始响。跟这个有关吗？ |
    会不会是联轴器松了 | 是不是缺油了 | 有可能是馬達共振嗎 | 跟导轨有没有关系 | 丝杠弯了也会这样响吗 |
    會是灰塵跑進螺帽嗎？ | 八成是丝母磨秃噜了吧 | 嘎啦嘎啦的，是珠子碎了不 | 怼点黄油能压下去不 |
    螺母座刚性不足会表现成回程差吗 | 鍵槽連接的間隙是否也要懷疑 | 是否接近临界转速导致的异响 | 提高驱动器细分能改善吗 |
    电机与丝杠不同轴的可能性多大 | 有沒有可能是螺帽預壓跑掉 | 異音會是迴流管破掉嗎 | 線軌跟螺桿不平行也會有聲音吧 |
    是我装错了才这样的吗 | 上周撞过一次刀，之后才有的。会是撞坏了吗？ | 轴承上个月刚换过新的。还要怀疑它吗？ |
    搬过一次家以后才开始响。是不是哪里错位了？ | 平时切密度板，一年没清理过。会跟粉尘有关吗？ |
    会不会是珠子磨小了闹的 | 是不是缺油干磨才叫唤的 | 别是装歪了别着劲吧 | 电机和杆子中间那个接头松了有没有可能 |
    該不會是裡面的珠子破了吧 | 會是後面那顆鎖緊螺帽退出來了嗎 | 兴许是步进自己在那儿哼哼？ | 镶条松了也会这样吧 |
    是不是木头渣子钻进去了 | 搞不好是螺帽本身磨到鬆了？ | 会不会是连接的那个节子在咯噔 |
    上回撞了一下，是那次落下的病根吗 | 是太久沒上油在抗議嗎 | 会不会是锁紧螺母松了 | 是不是滚珠碎了 |
    轴承刚换过，有没有可能是丝杠磨损了？ | 控制器是新代的，螺帽座鬆掉也會這樣嗎？ | 导轨滑块没问题，是电机共振吗？ |
    导轨镶条调过了，是联轴器打滑吗 | 缺油会导致间隙变大吗 | 皮带轮是铝的，会不会是丝杠弯了才响？ |
    護罩剛換新，迴流管壞掉會有這種聲音嗎？ | 主轴没问题，间隙是撞机撞出来的吗？ |
    电机不发烫，是丝杠和导轨不平行造成的吗 | 凭什么说不是螺母的问题 | 是不是螺母磨损了 | 会不会是步进共振 |
    會是聯軸器鬆掉嗎 | 可能是螺母座螺丝松了吗 | 是不是沒對心 | 跟镶条有关系吗 | 是不是进灰了
  opposite: >-
    Can we rule out the coupling? | Are you sure it's not the nut? |
    I replaced the end bearings last year so it can't be them, right? | So the gibs are cleared? |
    Is the coupling innocent? | Can I cross the bearings off the list? | Is the nut in the clear? |
    So it's not the motor, right? | Is it safe to exclude misalignment? | Can I forget about the gibs as a cause? |
    Is a bent shaft unlikely? | Is the driver off the hook? | Has dirt been ruled out? |
    Am I wrong to suspect the lock nut? | Is the noise unrelated to lubrication? |
    Have you ruled out the linear rails? | Is the ball nut innocent, then? | its not the motor losing steps is it |
    联轴器刚换的，应该不是它吧 | 轴承能排除吗 | 培林才剛換，應該不是它吧 | 可以排除联轴器了吗 | 跟电机没关系吧 |
    螺母的嫌疑洗清了吗 | 轴承应该是好的吧 | 可以確定不是培林的問題嗎
  neither: >-
    I doubt it's the coupling, it's brand new | Have you considered a bent screw? | I don't think it's the bearings |
    Has the coupling been tested yet? | Is it the coupling or something else? |
    Is there a way to confirm it's the nut? | Did you think of the gibs? | Is a slipping coupler a common fault? |
    Would a bad bearing also make heat? | Does suspecting the motor depend on my last answer? | 我觉得不像轴承 |
    你考虑过电源的问题没有 | 联轴器这一项查过了吗 | 是螺母还是别的原因 | 有辦法確認是不是培林嗎

why_that_cause:
  same: >-
    why do you suspect that | what points to it | on what grounds | explain your reasoning |
    how did you get to that conclusion | what do we know so far | why is that the top suspect | what's that based on |
    convince me | what do you think is wrong | what's your best guess so far | what points you that way |
    what are you basing that on | why is that your top suspect | what leads you to believe so | how confident are you |
    which of my answers suggested it | how sure is that | what is your reasoning |
    what is pointing you in that direction | why do you think it is the bearings | why is the coupling the favourite |
    what makes the nut your first choice | Why do you suspect the bearings? | What makes you say that? |
    What's your evidence? | How did you arrive at the end bearing? | On what grounds do you blame the nut? |
    Why is the coupling at the top? | You haven't seen my machine. How can you know? | Is that just a guess? |
    How confident is this diagnosis? | What points to misalignment? | Which of my symptoms led you there? |
    Justify the first suspect | Nothing's been tested yet, so why name the fixed end? | What's the logic behind that? |
    Are you certain about that? | I'd like to know the basis before I strip the axis down |
    Why would slack bearings give backlash? | How come dryness ranks first? | What tipped you off? |
    Is that confirmed or only suspected? | Can I trust this diagnosis? | reasoning? |
    Walk me through how you got to that culprit | Why do you reckon it's whip? | What have you got to back that up? |
    Could you be wrong? | My boss will ask why we think it's the support unit. What do I tell him? |
    Why start by blaming the thrust bearing? | How solid is that conclusion? | What clues suggest resonance? |
    Why is that the prime suspect? | Tell me why you picked that cause | Seems a bit of a leap. How do you figure? |
    Do you have any proof? | What supports the idea that it's contamination? | why you think is bearing problem |
    How strong is the case against the nut? | What in my description says lost steps? |
    How does a worn bearing lead to that noise? | Parts are pricey, so how certain is it really? |
    Why's that most likely? | What's this verdict based on? | Is it definite? | Show me the evidence for and against |
    Why did you conclude the brake is failing? | What makes thermal growth the favourite? | How do you know? |
    Really? Why? | I only told you it was noisy. How did you get bearing damage from that? |
    Why does it say the end bearing is suspected? | What are the odds you're right? |
    Give the rationale for the top cause | How reliable is your hunch? | Why put the lock nut ahead of everything? |
    Which of my answers counted toward that? | Would you bet on it? |
    What's the link between my stalling and that cause? | Is this only because it's the most common failure? |
    Why did you switch to blaming the gibs? | I'm sceptical, explain how you narrowed it down |
    What leads you to believe the shaft is bent? | how positive are you on this | Why that diagnosis? |
    Is there enough to go on to say that? | What makes the motor the leading candidate? |
    Help me understand why it'd be that part | Why the bearings? | What is the evidence for the bearing at only 21? |
    How come a worn bearing makes noise? | How can you blame the bearings when nothing's been tested? | why bearing |
    What makes you so sure it's a crook bearing? | What is the ranking of causes based on? |
    What makes you say it's a bearing? | What makes you point the finger at the bearings? |
    Where's your evidence for blaming that end? | Is that a hunch or do you know? | Convince me it's that end |
    How sure are you, on a scale of guess to gospel? | Why pick on the bearing and let the nut off? |
    My money was on the nut, why isn't yours? | What led you down the bearing path? | are you sure it's the bearing |
    The screw is only two years old, is the bearing really the likeliest? | Why is electrical on the list? |
    why the bearings first | 凭什么这么说 | 有多大把握 | 怎么得出这个结论的 | 为啥怀疑它 | 说说理由 |
    你觉得是哪里的毛病 | 你怎么看出来的 | 为什么首先怀疑它 | 凭什么这么认为 | 这个结论怎么来的 | 为什么认为是轴承 |
    为什么怀疑联轴器 | 为什么怀疑是轴承？ | 你怎么判断出来的 | 依据是什么 | 凭什么说是螺母 | 你确定吗 |
    说说你的推理过程 | 还没测呢，怎么就认定固定端了 | 是猜的还是有证据 | 为啥联轴器排第一 | 哪个症状让你这么想 |
    这个诊断靠谱吗 | 会不会判断错了 | 轴承松为什么会有间隙 | 拆一次很麻烦，我想先知道理由 | 从哪看出来是缺油 |
    这算确诊了吗 | 给我解释下为什么是这个原因 | 有几成准 | 老板问我为啥是支撑座，我咋说 | 何以见得 |
    为什么首先想到共振 | 哪些证据指向不同心 | 这么肯定？ | 你咋知道的 | 為什麼覺得是培林？ | 判斷的根據是什麼 |
    你有幾分把握 | 怎麼會認為是螺帽磨耗 | 這個推論可信嗎 | 都還沒量，為何先懷疑馬達 | 請說明懷疑它的理由 |
    是哪一點讓你想到螺桿彎曲 | 這只是推測還是已經確認 | 還沒檢查怎麼就說是軸承？ | 你凭什么说是轴承 |
    为什么先怀疑轴承 | 凭啥赖轴承 | 啥都没测你凭啥赖轴承 | 你是看哪一點覺得培林掛了 | 咋就一口咬定是端头的毛病 |
    为啥先怀疑轴承 | 為何懷疑是培林 | 凭什么说是轴承

how_to_test:
  same: >-
    what tools do i need | where do i put the indicator | i don't know how to test this | what exactly should i do |
    what am i looking for | how is that done | what's the procedure | can you explain the test |
    how do i find that out | how do i set up the dial gauge | how do i check the end play | walk me through it |
    talk me through the check step by step | where do I put the dial | what tools do I need for that |
    I have never done this, what do I do | how do I set up the indicator | what exactly am I looking for |
    should the power be on for that | how hard should I push | I dont understand what you want me to do |
    can you explain the procedure | do I have to take anything apart to check | which part do I measure on |
    how am I meant to check that | how do I do this step | what do I need to do that test |
    what equipment does the check take | how is that measured | how do I test the coupling |
    how do I check the nut for play | how would I find that out | show me how |
    should the drives be enabled or off while I push | how hard do I lean on the table | How do I do this test? |
    How do I keep the screw from turning? | What tools do I need for the check? | Walk me through the measurement |
    How do I check the coupling for slip? | How do I test the nut for play? | How do I measure end float? |
    Where does the mag base go? | My frame is aluminium and the magnet won't stick. How do I mount the dial gauge? |
    Which end of the screw do I put the tip on? | Should the power be on or off for this test? |
    Do I need to take the motor off to check that? | step by step please | How do I measure backlash? |
    What's the procedure for checking the thrust bearings? | Can I use a pry bar to load the table? |
    The screw end has a centre hole. Where should the plunger sit? | Do I push the table or turn the handle? |
    Is it ok to hold the shaft with pliers while I measure? | How do I check the gibs? |
    How would I test for lost steps? | How can I check whether the screw is aligned with the rails? |
    Where do I aim the IR thermometer? | How long should I run it before taking the temperature? |
    What feed should I jog at for the listening test? | How do I do this test safely on a Z axis? |
    I've never used a DTI. How do I set it up? | Do I zero the clock first? |
    How many times should I repeat the reading? | At which point in the travel should I measure? |
    I don't understand the test instructions | What do you mean by push the slide each way? |
    How much force, roughly, in kilos? | The bearing is buried under a cover. How do I get at it to measure? |
    How to test motor driver | Explain how to mark the coupling and shaft | How do I feel for tight spots? |
    Should I uncouple the motor before turning it by hand? | How do I check the brake is holding? |
    Best way to verify steps per mm over a distance? | How do I inspect the nut bracket for movement? |
    Can I do the check alone or do I need a helper? | Will the steppers hold it still enough while I shove? |
    How do I clock the end of the shaft? | Show me how to run that check | ok how exactly |
    How long does the test take? | What's the setup for that measurement? | Indicator on the table or on the frame? |
    The table weighs 200 kg. How am I meant to push it? | How do I check for thermal drift? |
    Tell me how to test the far end bearing | How can I confirm the lock nut is loose? |
    How do you check belt tension on the drive? | Which direction should the stem point? |
    Does the machine need to be warm for the measurement? | How do I read the needle, total swing or one side? |
    how i make this checking | What's the method for finding electrical interference? |
    How should I examine the track for pitting? | Do I have to disassemble anything for the test? |
    Give me instructions for the push-pull check | How do I listen to the bearing while it's moving? |
    How do I measure drag torque with a spring scale? | Where do I stand while the axis is running for the test? |
    How do I see if the whip is speed related? | Could you describe the check more simply? |
    How do I go about testing that? | How much force should I apply to the slide for this test? |
    How long should I cycle the axis before taking temperatures? |
    Can I rule out the guide carriages without pulling the screw? |
    How I keep the screw from turning when power is off? | Keep the screw from turning, with what exactly? |
    I'm an operator, not a fitter. Can you walk me through that test? |
    It's the vertical axis that has the play. How do I test it safely? | how do I know if it's the nut |
    how long will the test take | how do I stop the screw turning while I push | Where do I stick the clock for this? |
    How hard do I shove the table, like 50 lbs? | What would a bad support bearing look like on the vibration pen? |
    How do I rule out the linear guides? | I've never used a dial gauge before. Can you take me through it slowly? |
    The workshop is loud and I can't tell where it's from. How do I pin it down? |
    How do I tell which end it's coming from? | what am I listening for exactly | How long does this checking take? |
    How do I stop the screw turning during the test? | Walk me through that needle business |
    Spell out the listening check like I'm five | How do I catch the shaft shuffling in and out? |
    What gear should I round up before checking? | Where do I aim the temperature gun? |
    I've never held a dial gauge, hold my hand | How do I pin down where it's coming from? |
    How hard do I heave on the table for that check? | What exactly do I stick the magnet base to? |
    Do I do the check with it live or dead? | My dust extractor is 85 dB, do I need to listen with the axis powered? |
    does the indicator go on the table | Do I need to take anything apart to find it? |
    My indicator has a magnetic base, where do I stick it? | I have NEMA 23s, how do I check for resonance? |
    Walk me through the test | The mill's a PM-25, what tools will I need? | How hard do I push on a 60 kg table? |
    Where do I aim the thermometer on a BF12? | There's a spider coupling on it, how do I check that? |
    How do I keep the screw from turning during the test? |
    My spindle does 24000 rpm, how can I hear the screw over it? |
    I've a 0.001 mm test indicator, how do I measure play in the nut alone? | where exactly do i put the indicator |
    how hard do i push the table | how long does the check take | 表打在哪里 | 我不会查这个 | 怎么看出来 |
    教我一下步骤 | 如何测量 | 怎么判断有没有 | 这一项怎么弄 | 窜动怎么量 | 具体步骤是什么 | 需要什么工具 |
    我不会测，教我一下 | 要通电测吗 | 用多大力推 | 要拆开才能查吗 | 没看懂要我做什么 | 表座吸在哪 | 这一步要怎么做 |
    这个怎么查 | 怎么查轴向窜动 | 联轴器怎么检查 | 螺母间隙怎么量 | 做这个检查要准备什么 | 这个怎么测？ |
    百分表打在哪里 | 要用多大力推 | 怎么让丝杠不转 | 需要准备什么工具 | 轴向窜动怎么量 | 联轴器打滑怎么检查 |
    表座吸在哪儿 | 机架是铝的吸不住，表怎么架 | 测的时候要断电吗 | 反向间隙怎么打表 | 具体步骤说一下 |
    螺母间隙如何检测 | 能用撬棍撬工作台测吗 | 测温枪对着哪里打 | 跑多久再量温度 | 丢步怎么验证 |
    没用过千分表，教我怎么操作 | 要不要先把电机拆下来再测 | 在行程哪个位置测 | 镶条松紧怎么查 |
    Z轴做这个测试怎么弄才安全 | 没看懂这个检查怎么做 | 表针顶轴头还是顶台面 | 要重复测几次 | 抱闸好坏怎么试 |
    量錶要架在哪裡？ | 培林的間隙要怎麼量 | 推的時候螺桿怎麼固定 | 請教一下背隙的量測方法 | 馬達有沒有失步要怎麼測試 |
    這項檢查需要哪些量具 | 螺帽鬆動如何確認 | 量之前要先歸零嗎 | 平台很重推不動，要怎麼施力 | 百分表顶在哪里 |
    脱开联轴器单独试电机，具体怎么操作？ | 说用力推，到底要多大力 | 表打哪 | 百分表应该打在哪里 |
    檢查前要準備什麼工具？ | 测温前要运行多久才算稳定 | 百分表怎么打 | 检查要准备什么工具 | 表头顶哪儿啊 |
    量錶要架在哪個位置 | 怎麼判斷是固定側的問題 | 这个测试能一步一步教我吗 | 聽完之後要怎麼把結果告訴你 |
    我只有一個人，沒人幫忙推。這個測試要怎麼做？ | 主軸一開就什麼都聽不到。要怎麼找聲音來源？ | 表头该怼在哪儿 |
    要怎麼聽才抓得到是哪一頭在叫 | 那个测温的活儿具体咋干 | 那個推來推去的檢查可以講白話一點嗎 | 怎么验才知道轴头在窜 |
    這個檢查需要把工作台拆掉嗎？ | 這個測試要做多久？ | 鋼珠磨損要怎麼判斷？ | 温度怎么测 | 怎麼聽出是哪一端

how_much_is_normal:
  same: >-
    what is the tolerance | how much movement is ok | what would a good one measure | what reading is bad |
    how much backlash is normal | how hot is too hot | what number am i looking for | how much is allowed |
    what's a typical value | where is the cut-off | how many thou is too much | how many microns are acceptable |
    what should i see on the dial | what should the indicator show | what reading counts as a pass |
    what number should I be seeing | how much is too much | at what point is it bad | what would a healthy one show |
    is a couple of hundredths acceptable | what is the tolerance on that | what is typical for a machine like mine |
    where is the cutoff | is 0.02 a lot | is 0.1 mm serious | is that much backlash bad | is my 0.2 excessive |
    how much end play is allowed | what is an acceptable backlash | how much slop is ok |
    what should a good one measure | How much play is normal? | What reading should I expect? | Is 0.05 mm bad? |
    What's the limit for this test? | How much end float is acceptable? | I get 3 thou. Is that too much? |
    What's a good number? | Should the needle move at all? | pass/fail threshold? |
    What's typical backlash for a cheap rolled screw? | Is 0.15 a lot for a mill? |
    How much needle movement counts as a yes? | What would a healthy axis show? |
    The housing is at 48 degrees. Is that within the normal range? | How much warmer than the frame is too warm? |
    What's the allowable axial play? | Is 20 microns within spec? | At what value should I worry? |
    My reading's right on the line at 0.01. Does that pass? | What tolerance am I looking for? | How many thou is ok? |
    Is half a millimetre of slop normal? | What do other hobby machines get? | What should it be when new? |
    max permissible lost motion | It's only a wood router. Is 0.1 mm acceptable? |
    Is a tiny flicker of the dial fine? | Is zero realistic? | Give me the acceptable range |
    What figure would be considered worn? | Is my measurement high? | How bad is 0.3 mm? | What's the cutoff? |
    How much drift over an hour is usual? | How much can the turning effort vary along the travel? |
    What's normal drag when I turn it by hand? | How much rock in the table is tolerable? |
    How far may the marks on the coupling shift? | Is a 15 K rise at the bearing excessive? |
    How much position error after twenty cycles is ok? | What's a reasonable reversal error on a VMC? |
    Is two tenths anything to be concerned about? | ballpark for a good bearing block? |
    Isn't 0.01 mm awfully strict? | Is some play to be expected? | What is the normal value please |
    How much should a single nut move on the shaft? | X shows 0.04 and Y 0.09. Are those decent? |
    What's the spec for shaft end movement? | How small does the reading have to be? |
    Z sinks 0.2 mm at power off. Is that amount normal? | How much wobble on the dial is allowed in this check? |
    Is that reading out of tolerance? | What counts as excessive backlash? |
    Where is the line between fine and faulty? | The seller says 0.08 is normal for these. True? |
    What temperature should the bearing housing read? | Is being 0.1 off over 300 mm typical? |
    Would 0.02 be considered good? | What number am I hoping to see? |
    How much difference between the middle and the ends is ok? | Is my backlash figure terrible? | normal range? |
    How many divisions on the gauge are permitted? | How much spring back is usual when I let go? |
    What backlash should a converted mini mill have? | Is .002" reasonable for a ten year old machine? |
    How tight should it measure if nothing is wrong? | Am I being fussy about 30 µm? | Is 0.15 a lot? |
    what sort of slop do you lot get on cheap C7 screws | block feels warmish but i can keep my hand on it, fine? |
    Motor-end housing is 14 K over the frame. Acceptable? |
    0.01 mm seems really strict, would a good bearing not move that much? |
    Is 0.15 even bad enough to bother with all this? |
    Six thou of backlash on a ballscrew mill, what's everyone else getting? |
    How hot is too hot for the end bearing blocks? | normal value | bearing temp limit |
    One bearing block reads 38 °C and the frame is 24. Is that too warm? | how hot is too hot for the bearing |
    What sort of figure would a decent hobby mill show? | That's about 6 thou. Is that awful for a benchtop mill? |
    My indicator reads in thousandths, what's the cutoff? | What's 20 K in Fahrenheit? |
    Justify the 0.01 mm threshold. | What's the basis for the 0.01 mm threshold? |
    After repair, what value should I see? | Is 0.15 par for the course? |
    How toasty is too toasty for the end block? | How much wiggle does a healthy one have? |
    What figure would let me stop worrying? | Six thou: shrug or panic? |
    What did these have when they left the factory? | Is warm to the touch anything to fret over? |
    Am I fussing over nothing at 0.15? | Where's the line between lived-in and worn out? |
    How much in-and-out at the tip is forgivable? | Is 0.15 mm normal? | is 0.02 at the screw end too much |
    X is fine at 0.02. Is this axis out of tolerance? |
    Gantry weighs 30 kg. Is a housing 10 degrees above the frame OK? | How much backlash should a mill have? |
    How warm is too warm? | What's a new C7 nut supposed to have? |
    The motor sits at 60 C, what should the housing read? | what should a good mill have |
    housing is 8 degrees warmer is that bad | 多大算有问题 | 几丝以内算好的 | 公差范围是多少 | 读数应该是多少 |
    间隙多少算合格 | 多少度算过热 | 超过多少就不行 | 一般有多大 | 多大算超标 | 合格的标准是多少 | 好的机器应该是多少 |
    两个丝算大吗 | 允许范围多少 | 量出来多少算有问题 | 读数多大算异常 | 0.1算严重吗 | 这个间隙算大吗 | 窜动允许多少 |
    背隙多少是合理的 | 多少算正常？ | 间隙5丝大不大 | 表针动多少算有问题 | 标准值是多少 | 0.15的反向间隙严重吗 |
    正常应该读到几丝 | 超过多少就不合格 | 木工雕刻机，十丝能接受吗 | 轴承座50度算高吗 | 温升多少以内没事 |
    新机一般多大间隙 | 两丝在范围内吗 | 表一点都不能动吗 | 这个读数算不算超差 | 合格线是多少 |
    加工中心反向间隙一般几个丝 | 我量的这个数偏大吗 | 卖家说8丝属于正常，是真的吗 | 手盘的阻力多大算正常 |
    来回跑完差多少可以接受 | 一丝的要求是不是太严了 | 中间和两头差多少算磨损 | 给个参考范围 | 有一点点旷量正常不 |
    判定界限是啥 | 背隙幾條算正常？ | 量到3條會太多嗎 | 培林的軸向間隙容許值是多少 | 螺帽晃動多少以內OK |
    指針跑多少才算異常 | 一般銑床的背隙大概多少 | 溫度比機台高15度算正常嗎 | 這個數值有超標嗎 |
    正常的螺桿量起來應該是多少 | 间隙多少算正常？ | 我們工廠這台每天都在做模具。背隙要壓到多少才算正常？ |
    反向间隙一般多少算正常 | 修好之後能壓到0.001英吋以內嗎？ | 轴承座到多少华氏度就该停机 |
    一般銑床的背隙規格訂在多少？ | 我们的零件公差是正负0.05。间隙得控制在多少？ | 轴承座多少度算烫 | 0.15算大吗 |
    差幾條以內算正常啦 | 验收时反向间隙一般卡多少 | 温升判据为什么取20K | 背隙十五條是不是太誇張了 |
    支撐座溫度比機台高十度正常嗎 | 全新的螺桿也會有間隙嗎 | 原廠手冊已經找不到了。這種銑床容許多少背隙？ |
    十五丝的旷量算离谱吗 | 摸起來多燙才算不對勁 | 一般銑床晃個幾條算合理 | 座子比床身热个十来度算事儿吗 |
    联轴器刚紧过，轴承座45度算正常吗？ | 15丝的间隙算大吗 | 螺母温度多少算正常 | 背隙多少算正常 | 15丝间隙正常吗 |
    軸承座幾度算正常

how_to_repair:
  same: >-
    what now | what's the remedy | how do i get rid of it | tell me how to mend it | what would you do |
    what needs doing | how do i put it right | what would the fix involve | if that is it, how do I put it right |
    what do I do next to sort it | what is the remedy | can it be adjusted out | how do I make it go away |
    what is the fix if the bearings are loose | how do I repair a worn nut | how do I fix a slipping coupling |
    what do I do if it is the gibs | how do I tighten up the end bearing | what is the cure for a loose lock nut |
    How do I fix this? | What's the fix? | How do I repair it? | What's the cure if it is the bearings? |
    How do I get rid of the backlash? | Tell me how to sort it out | remedy? |
    What do I do about a slipping coupling? | How do I fix a loose nut bracket? |
    OK so the screw end moves. How do I put that right? | How do I take up the end float? | What's the solution? |
    How do I adjust the gibs? | How can I stop the squealing? | How do I cure the binding at one end? |
    Give me the repair steps | How to fix lost steps | What should I change so it stops stalling? |
    How do I get the Z to stop dropping? | How do I deal with the resonance? | What can be done about a worn nut? |
    Say it's dirt in the nut. What's the remedy? | How do I correct the wrong dimensions? |
    How do I bring the temperature down? | What do I tighten? | Is there a quick fix? |
    I need it going by Monday. Any temporary repair? | How would you mend it? |
    What's the proper way to repair that fault? | How do I eliminate the slop? | How do I get rid of the vibration? |
    The grub screw keeps chewing the shaft. How do I fix it properly? | What's the corrective action? |
    How do I solve the interference problem? | How do I retune the servo to stop the buzzing? |
    What do I do if the test comes out yes? | Assuming you're right, what then needs doing? |
    how can repair this problem | How do I make it quiet again? | Fix for a dented track? |
    How do I free up the tight spot? | What's the treatment for a slack belt? |
    How do I sort out the misalignment you found? | Will snugging up the lock nut fix it? | Would shimming cure it? |
    Should I just tighten it or swap the coupler? | What's the repair for a weak brake? | Help me fix it |
    How do I undo the crash damage? | Now that we know the cause, how do I rectify it? |
    How do I get the play out of the fixed end? | What work does it need? | How do I cure the thermal drift? |
    How do I fix the ripple in the finish? |
    The bracket bolts were finger tight. What's the right way to put it right? | How can I reduce the lash? |
    How do I restore the accuracy? | what do i do about it | How do I resolve the driver fault? |
    Any tricks to tighten this axis up? | How do people usually fix that? | Describe the repair for the first suspect |
    How do I get it running smoothly again? | What's the way to deal with too much preload? |
    How should I fix the dry running? | Does turning up the current solve it? |
    The block is shifting on the frame, how do I secure it? | How do I overhaul it? | And the fix would be? |
    Can I flush a crunchy ballnut without taking it off? | locknut fix steps | how do I tighten the end bearing |
    how can I make it quieter | Can I just nip up the locknut and call it done? |
    How is the support bearing preload restored? | Would more grease take up the play? |
    How do I get the slop out for good? | What do I do to shut it up? | If it is that end block, what's the cure? |
    Is there something I can just nip up with a spanner? | Say you're right, what do I do with the spanners? |
    Any home remedy for the screeching? | What's the road back to a tight axis? | Could shims rescue it? |
    How do I get my peace and quiet back? | How do I cinch up that end? | What gets it purring again? |
    What's the recipe for putting it right? | Can I get away with swapping only the cheap bit at the end? |
    If it's the stepper humming, how do I hush it? | Can the nut be adjusted? |
    The motor's only a 3 Nm stepper, will tightening the locknut fix it? | Can I get it below 0.02 again? |
    My controller is a Masso, will changing microsteps quiet it down? |
    The coupling's a new Oldham, do I need to replace the bearings? | how do I tighten the fixed end |
    how do i make it quieter | How do I flush dirt out of the nut? |
    The table is 700 mm long, what's the quickest fix? | 有什么办法 | 维修方法是什么 | 怎样才能修好 |
    怎么排除这个故障 | 有什么处理办法 | 能不能调回来 | 确定是这个的话怎么弄 | 轴承松了怎么修 | 螺母磨损了怎么处理 |
    联轴器打滑怎么解决 | 如果是镶条的问题怎么调 | 怎么修？ | 怎么解决 | 这个间隙怎么消除 | 如果是轴承松了该怎么处理 |
    联轴器打滑怎么弄好 | 给个维修方案 | 窜动怎么调掉 | 丢步怎么解决 | 异响怎么消掉 | 镶条怎么调 | 一头发紧咋整 |
    Z轴下滑怎么修 | 有没有临时的处理办法 | 螺母磨损了有什么补救措施 | 该紧哪个螺丝 | 原因找到了，接下来怎么修复 |
    共振怎么治 | 发热问题如何处理 | 尺寸不准怎么调回来 | 加垫片能修好吗 | 维修步骤说一下 | 干扰怎么排除 |
    螺母里进了铁屑怎么办 | 堵转要改什么才能好 | 有啥办法把抖动弄掉 | 这毛病咋治 | 要怎麼修理？ | 背隙要如何消除 |
    培林鬆了該怎麼處理 | 馬達失步要怎麼改善 | 螺帽座鬆動怎麼修 | 請問有什麼解決對策 | 螺桿卡卡的要怎麼調整 |
    煞車咬不住怎麼修復 | 把鎖緊螺帽鎖緊就能修好嗎 | 聲音好像是從螺帽那邊來的，要拆開洗嗎 | 共振 咋办 |
    刚才打表，丝杠端头窜了0.1。接下来怎么修？ | 怎么把间隙消掉 | 不想花钱，有没有土办法修 | 嗡嗡响吵到邻居了，咋整 |
    我测了电机那头，比机架高25度。该怎么修？ | 軸承鬆了要怎麼修 | 怎么才能让它不响 | 把锁紧螺母拧紧能解决吗 |
    只换轴承就行了吧 | 共振要怎麼消除 | 背帽松了咋弄 | 改双螺母能否根治 | 楼下邻居来投诉了。有什么办法降噪？ |
    這個虛位要怎麼把它收掉 | 咋弄才能让它消停 | 真是那头坏了的话咋收拾 | 有啥土办法能把这空当消了 |
    电机是新换的，这个间隙还能修好吗？ | 軸承是7202，壞了要怎麼修？ | 丝杠是1610的，共振怎么消除？ | 轴承预紧怎么调 |
    这响声咋修 | 轴承松了怎么调 | 異音要怎麼排除

safe_to_run:
  same: >-
    can we run it till the parts arrive | can i live with it for now | is it alright to keep cutting |
    can i still use it | may i leave it as it is | is it fine to stay in production | am i ok to run it today |
    is it safe to use | can i run another batch | ok to keep machining | can it limp along until the weekend |
    I have orders to get out, can I keep going | can it wait until the next shutdown |
    is it ok to run it for a few more days | can I put off the repair | can I still make parts with it meanwhile |
    is it all right to run it slowly for now | can I live with it for a while | is it all right to use it as it is |
    can I go on using the mill | can I still work with it | is it ok to run the lathe like this |
    how long can I leave it | Can I keep using it? | Is it safe to run like this? | Can I finish the job first? |
    OK to carry on cutting? | Parts are two weeks away. Can I run it until they arrive? |
    Can I limp along at lower feed? | Is it alright to keep going with that noise? |
    Can the repair wait until the weekend? | still usable? | May I continue production? |
    We have an order due Friday. Will it hold out? | Can I ignore it? | Is it fine for light cuts in wood? |
    Am I ok to run it overnight? | Could I get away with another shift? | Is it harmless to keep machining? |
    Can I still use the machine while the nut runs hot? | The head creeps down a bit. Is it safe to operate? |
    is possible continue work with this problem | Can I put off fixing it? | Would it be safe if I halved the rapids? |
    How long can I keep running it? | When should I stop immediately? | How urgent is this? |
    What happens if I just keep going? | What's the risk of leaving it? | Which warning signs mean shut it down? |
    Run it or park it? | How serious is it? | Am I OK to do one more shift on it? |
    Is it harmless to keep milling with this play? | Can I put off the repair until the order ships? |
    Will it hold together for another week of use? | Can I skip the shutdown and carry on? |
    Is it still fit for service with that rumble? | No danger in running it meanwhile, right? |
    May the operator keep using the machine? | Can I keep using the machine? |
    Can we run production until the weekend shutdown? | You haven't said to stop the machine, so I can keep cutting? |
    job due tomorrow, can't strip it | safe to run | There's a batch of ±0.05 parts waiting. Can I run them as it is? |
    is it ok to keep using it? | She'll be right for a few more jobs, yeah? |
    Am I fine if I stay under 100 inches a minute? | Can it run till the weekend shutdown? |
    I'm halfway through a six hour carve. Can I let it finish? | Can I limp along until Friday like this? |
    OK to turn a deaf ear for a month? | Am I fine making chips in the meantime? |
    Can I leave it carving overnight sounding like that? | Do I down tools or soldier on? |
    Can it earn its keep on rough work for now? | No harm in just wearing earplugs and cracking on? |
    can I keep milling like this | ok to run it slower until parts arrive? |
    What happens if the bearing fails completely? | ok to finish todays job | 等配件期间能开机吗 | 这样还能生产吗 |
    先不修行不行 | 能撑到周末吗 | 带病运行可以吗 | 机器还能跑吗 | 赶工期能不能先用着 | 能撑到周末再修吗 |
    暂时不修可以吗 | 先凑合干活行吗 | 还能开机生产吗 | 降速继续跑可以吗 | 还能不能接着干活 | 这样用安全吗 |
    没查清之前接着干活有关系吗 | 继续加工要紧吗 | 带着毛病先干行不行 | 还能继续用吗？ | 这样接着干活安全吗 |
    配件还没到，先凑合用行不行 | 能不能把这批活干完再修 | 降速跑可以吧 | 带着异响还能开机吗 | 先不管它行吗 |
    撑到月底没问题吧 | 还能撑多久 | 出现什么情况必须马上停 | 一直这么用会有什么后果 | 這樣還可以繼續跑嗎？ |
    培林有聲音，先做完這批可以嗎 | 晚一點再修沒關係吧 | 這個狀況有多緊急 | 带着这个毛病再干一周行吗 |
    先不停机没问题吧 | 这批活干完再修可以吗 | 機台這樣還能繼續跑嗎 | 學校工廠的銑床，背隙這樣還能給同學用嗎？ |
    数控铣反向间隙15个丝，还能干活吗 | 这样还能继续干活吗 | 這樣還能繼續加工嗎？ | 先不管它可以吗 |
    旷了十五丝，还能对付着干活不 | 活儿急，撑到礼拜天没事吧 | 我有点怕，它不会突然断掉吧 |
    加工出来的东西尺寸都还对。继续用问题不大吧？ | 带着这声儿再干两天行不 | 吵歸吵，繼續跑應該不會怎樣吧 |
    响成这样还能接着干活吗 | 什麼情況要馬上停機？ | 还能继续干活吗 | 這樣還可以加工嗎
  opposite: >-
    will i damage it if i carry on | should i shut it down | will it get worse if i keep going | is this urgent |
    am i risking anything by running it | must i stop right now | will I wreck something if I keep going |
    will it get worse if I leave it | is it urgent | am I doing damage by running it | should I shut it down now |
    is there any harm in carrying on | does it do harm to keep using it like this | should I stop using the machine |
    do I need to take the lathe out of service | must I stop the mill now | Should I stop the machine? |
    Is it dangerous to keep running? | Do I need to shut it down right now? | Will I damage something if I carry on? |
    Is it risky to keep cutting? | Must I stop using it until it's fixed? |
    Will running it like this wreck the screw? | It's grinding. Should I pull the plug? |
    Does it need fixing right away? | Am I doing harm by using it? | Is it unsafe? |
    Should we take it out of service? | Would it be a bad idea to finish this batch? | Do I have to halt production? |
    Is the machine too far gone to keep operating today? | Is it a hazard to the operator? |
    Should I quit running jobs on it? | Will more use ruin the nut? | Is it reckless to leave it running unattended? |
    Any harm in doing one more shift? | Is carrying on a problem? | Must I take it out of service? |
    Is it too far gone to keep running? | Would it be reckless to finish the batch? |
    Should I tag the machine out today? | Is it unsafe to use with that rumble? |
    Would another day of cutting be asking for trouble? | Am I risking a crash by continuing? |
    Is it a bad idea to run it until the parts come? | Should I tell the operator to quit using it? |
    Is it dangerous to run like this? | sounds like a bag of gravel, am i killing it by finishing this job |
    I've got a six hour carve lined up tonight. Is it risky to go ahead? |
    Makes a hell of a racket, am I wrecking it by carrying on? | Should I tag the machine out now? |
    Is climb milling dangerous in this condition? | Am I courting disaster by finishing this job? |
    Do I need to hit the big red button right now? | Will I wreck anything by carrying on? |
    Is climb cutting asking for trouble in this state? | Is it about to let go on me? |
    Will every hour I run it make the bill bigger? | Should the machine be benched till it's sorted? |
    Is anyone going to get hurt if we keep using it? | Is it dangerous to finish today's job? |
    Is climb milling unsafe with this much play? | Should I stop using the mill? |
    Will it damage anything if I carry on? | will it break if i carry on | is it dangerous to climb mill with this |
    should i stop using it | 继续用会不会弄坏 | 要不要停下来 | 会越来越严重吗 | 必须立刻停吗 | 继续用会不会越来越严重 |
    要马上停机吗 | 不修会不会把别的搞坏 | 严重吗 | 就这样用有没有害处 | 需要停机吗 | 需要马上停机吗？ |
    继续用有危险吗 | 再跑会不会把丝杠搞坏 | 是不是必须立刻修 | 这样干下去会出事吗 | 要不要先停产 | 是不是不能再开了 |
    要立刻停機嗎？ | 繼續跑會傷到螺桿嗎 | 這樣操作會不會有危險 | 接着用有问题吗 | 要不要马上停机 |
    再跑下去会不会出事故 | 带病运行是不是太冒险了 | 繼續運轉會有危險嗎 | 異音持續但精度正常，需要立即停機嗎？ |
    不修的话会越来越严重吗 | 差6个thou，顺铣危险不 | 這個異音對壽命有影響嗎？ | 这个声音要紧吗 |
    設備照常出貨會不會有風險 | 需要馬上停機嗎 | 先這樣硬撐著做會出事嗎 | 带病上岗会不会越搞越糟 |
    要不要立马停下来别干了 | 背隙這麼大，繼續加工會有危險嗎？ | 不修接着用有事吗
  neither: >-
    Will it get worse? | Would going slower help? | Is it going to deteriorate quickly? |
    Does reducing the feed buy me time? | Will it go away on its own? | Could it fail suddenly? |
    Will the play keep growing? | Should I take lighter cuts in the meantime? |
    Are there signs that mean stop at once? | Will it give any warning before it lets go? |
    Should I slow the rapids until it's repaired? | Is there anything to watch while I keep using it? |
    Can it seize up mid job? | It's been like this for months. Will it stay the same? |
    Does this kind of fault spread? | Should I keep an eye on the temperature while running? |
    Will backing off the acceleration make it last till the repair? | Is it likely to break completely? |
    Does it matter how hard I run it for now? | Might it settle down with use? |
    I ran it all week like this. Did I already do harm? | Should I stop or carry on? |
    Is there a way to keep it going more gently? | Does whether I can run it depend on the cause? |
    Is shutting down an overreaction? | Will the noise get louder if I keep going? |
    Do people usually keep running with this fault? | Will going slower help? | Would slowing down help? |
    开慢点有用吗 | 会不会突然卡死 | 间隙还会继续变大吗 | 过段时间自己会好吗 | 修之前要不要减小吃刀量 |
    彻底坏之前有征兆吗 | 會不會越來越糟？ | 進給放慢有幫助嗎 | 螺帽會突然壞掉嗎 | 已经这样跑了一周，伤到机器了吗 |
    是停机还是接着干 | 能不能繼續跑跟轉速有關嗎

need_a_new_screw:
  same: >-
    do i have to buy a new ball screw | is the screw finished | will i need a new nut and screw |
    is it time to replace it | should i just replace the whole screw | is my ballscrew ruined |
    am i looking at a replacement | does this mean buying a whole new ballscrew | is it time for a replacement |
    am I looking at a new screw and nut | is it beyond repair | do I have to swap the entire assembly |
    do I have to replace the screw | should I replace the nut and screw | is a new ballscrew needed |
    Do I have to replace the ball screw? | Is the screw scrap? | Is it toast? | Do I need a new nut? |
    Should I just buy a new one? | Is the whole assembly shot? | It's fifteen years old. Time for a replacement? |
    Is it beyond saving? | Does this mean a new ballscrew? | Should I bin it? |
    The service tech wants to swap the screw. Is that really necessary? | Is my ballnut done for? |
    must i change the screw | Has it reached the end of its life? | Repair or replace? |
    When does a screw have to be replaced? | Am I looking at a whole new screw and nut? |
    Is it a write-off after that crash? | Is the ballscrew a write-off? | Must I order a replacement nut and shaft? |
    Is it too worn to keep? | Has this screw had it? | Is it past repair? | Is replacing the screw unavoidable? |
    Would keeping the old screw be a mistake? | Is the nut fit only for the skip? | Do I need a new screw? |
    At what backlash is replacement justified over reballing? | new screw time? | is the whole thing ruined |
    Do I bin the lot or only swap the bearing? | A dealer quoted me for a whole new screw. Should I pay for it? |
    Does this mean the screw is ruined? | Do I have to buy a whole new kit? |
    The dealer quoted me for a whole new screw. Is that justified? | Is the screw ready for the scrap bin? |
    Should I be getting my wallet out for a whole new one? | Has it bought the farm or can it be saved? |
    Should I have a replacement screw on order? | Is it curtains for the whole assembly? |
    Tell me I don't have to buy a new screw | Patch it up or start afresh? | Is it on borrowed time? |
    Is this a write-off? | Do I have to buy a new screw? | I run 1/8 microstepping. Is the screw done for? |
    When is a screw beyond saving? | New screw or just new bearings? | do i have to replace the whole thing |
    是不是要换一套新的 | 必须更换丝杆吗 | 该订新的了吗 | 得换丝杠螺母副吗 | 丝杠是不是废了 | 直接换新的好吗 |
    要整套换新吗 | 是不是该买新的了 | 非换不可吗 | 得换新的丝杠吗 | 螺杆是不是该换了 | 丝杠需要换吗？ | 是不是报废了 |
    要不要换新螺母 | 这根丝杆没救了吧 | 厂家让整套换，有必要吗 | 修还是换 | 是不是该买根新的了 | 螺桿需要換新嗎？ |
    螺帽是不是要整顆換掉 | 丝杠是不是彻底废了 | 这根杆要不要换新 | 磨成这样只能换了吧 | 螺桿是不是沒救了 |
    培林壞了要整支換掉嗎？ | 如果量錶指針沒動，是不是就代表螺桿報廢了 |
    机器才买了三个月。有这种响声是不是得换丝杠了？ | 要换丝杠吗 | 是不是整支都要換掉了啦 |
    机器用了十二年了。是修划算还是换新划算？ | 这动静是不是得整根扔了 | 这根是不是该寿终正寝了 |
    叫成這樣是不是整組都要報銷 | 是不是得花錢整支換掉了 | 有異音就一定要換螺桿嗎 | 丝杠用了五年，什么时候该换？ |
    丝杆是不是废了 | 丝杠要不要换
  opposite: >-
    is the screw itself ok | can i get away without replacing it | is the ballscrew still good | is it repairable |
    Can I keep the old screw? | Is the screw salvageable? | Can it be saved? | Is the screw itself still good? |
    Money's tight. Can I avoid replacing it? | Can the nut be reused? | Can I get by without buying a new screw? |
    Is there life left in this ballscrew? | So I don't need a new one, correct? | Is it repairable rather than scrap? |
    Will the existing screw be fine once this is fixed? | Can I skip buying a replacement? |
    Is the old screw good enough to stay in? | Will a repair do instead of a new screw? |
    Is a new ballscrew unnecessary? | Is the shaft still serviceable? | Am I spared a new screw? |
    Can I hang on to this nut? | Is it safe to reinstall the same screw? | Would a new screw be a waste of money? |
    Is the screw worth rescuing? | Can I cancel the order for the new one? | Can this one be nursed back to health? |
    Can I keep the old screw and change just the nut? | Is it worth repairing rather than replacing? |
    can i save the screw | 丝杠还有救吗 | 丝杠本身没坏吧 | 还有救吗 | 这根丝杠还有救吗 | 不换丝杆行不行 |
    旧螺母还能留着用吗 | 丝杠本身还是好的吧 | 螺桿還救得回來嗎 | 可以不用換螺帽嗎 | 旧丝杠还能留着用吗 |
    不换新的也行吧 | 修一修就够了，不用换吧 | 这根杆还有救吗 | 螺桿可以不用換新嗎 | 不用換整組螺桿吧？
  neither: >-
    Can you tell yet whether the screw needs replacing? | Is it too early to order a new screw? |
    Would a new screw even solve this? | If I replace it, do the nut and shaft go together? |
    Is there a way to know if it's scrap? | Should I test more before buying a replacement? |
    Do these faults usually end in a new screw? | Do I repair or replace the screw? |
    Does needing a new one depend on the next test? | Has the screw itself been checked for scrap? |
    Was it my fault that the screw needs replacing? | Would a replacement have to be the same brand? |
    Is there a test that decides on replacement? | Do screws this age often get replaced? |
    I must change all the screw or only small part? | Would just a fresh nut get me out of jail? |
    can i change only the nut | 现在能判断要不要换丝杠吗 | 换根新丝杠就能好吗 | 要换的话丝杠螺母得一起换吗 |
    有没有办法知道它报没报废 | 現在就訂新螺桿會太早嗎 | 丝杠是修还是换 | 换不换要看下一步检查吗 |
    有辦法判斷螺桿該不該報廢嗎 | 銑床背隙變大，換螺帽就好還是要整支換 | 光换个母能了事吗

compensate_instead:
  same: >-
    could i set a backlash value in mach3 instead | is compensation enough | can the controller take up the play |
    what if i just raise the backlash parameter | can i correct it with a parameter rather than repair it |
    would comp do as a stopgap | can i enter it in the backlash setting |
    why not put the figure in the controller's backlash setting |
    cant I just put the number in the backlash parameter | why not let mach3 take care of it |
    could the controller hide it | is software comp a proper fix | would entering a backlash value be good enough |
    can I tune it out with a parameter | Can I just compensate in software? | Will backlash comp take care of it? |
    Can't I dial it out in Mach3? | I'd rather not strip it. Can the controller make up for the play? |
    Is compensation good enough for my 0.15? | Could I put the figure in LinuxCNC's BACKLASH and be done? |
    software fix instead of repair? | Will bumping parameter 1851 do the trick? | I mostly drill holes. Will comp do? |
    Can I mask the slop with a setting? | Does compensation work for climb milling with this much lash? |
    Would the control's reversal offset get my circles round? | Why not just compensate? |
    How much backlash can be compensated? | What's wrong with using comp instead of fixing it? |
    Is it ok to cheat it out in the firmware? | can i use compensation and not repair |
    Could I program around the lash? | Can I skip the teardown and enter a backlash value? |
    Is a software offset enough for this slop? | Is it safe to rely on comp for now? |
    Is my play small enough to compensate? | Can I get away with the backlash setting in grblHAL? |
    Will the control's reversal correction sort it? | No problem just compensating, right? |
    Is it OK to tune it out instead of fixing it? | cant i just stick 0.15 in mach3 backlash comp and call it a day |
    Should I put .006 in backlash comp and forget it? | I have an urgent order due Friday. Is there a stopgap? |
    Can I just compensate for it in software? | Can't I just tell the controller to fudge it? |
    Can I just dial it out in software? | How much of it can Mach4 compensate? | can i just comp it in mach3 |
    直接改间隙参数行吗 | 不修只补偿可以吗 | 补偿管用吗 | 把背隙补正加大可以吗 | 靠补偿能顶一阵吗 | 能不能在控制器里补 |
    用补正就好吗 | 只做补正行吗 | 在系统里补一下不就行了 | 改反向间隙参数能解决吗 | 直接加补偿值可以吗 |
    用参数补掉行不行 | 直接加反向间隙补偿行吗？ | 不想拆，系统里补一下可以吗 | 用软件补偿能解决吗 |
    改个参数把间隙补掉行不 | 只钻孔的话补偿够用吗 | 间隙多大以内可以靠补偿 | 为啥不直接补偿 | 可以用背隙補正就好嗎？ |
    控制器補償能取代維修嗎 | 不拆机，填个反向间隙参数就行吧 | 光靠系统补偿够不够 | 这点间隙用软件补没问题吧 |
    直接用背隙補正可以解決嗎 | 可以直接用背隙補償就好嗎？ | 直接在系统里补0.15不就完了，有必要测吗 |
    发那科反向间隙补偿是哪个参数，最多能补多少 | 补偿 凑合用 | 先用參數補掉0.15有什麼風險 |
    手上有批活周五要交。能不能先补偿顶几天？ | 系统里填个数把它抵掉不就完了 | 線軌是新的，直接設背隙補償可以嗎？ |
    系统是广数的，间隙补偿怎么设？ | 直接系统补偿行吗
  opposite: >-
    Is backlash compensation a bad idea here? | Is my play too big to compensate? |
    Do I have to fix it mechanically rather than in software? | Is comp just a band-aid? | Is compensating pointless? |
    Should I avoid software compensation? | Must I repair it even with compensation on? |
    Will comp fail me when contouring? | Is it wrong to hide it with a parameter? |
    Would circles still show marks with compensation? | Any harm in just compensating? |
    Is relying on comp a problem? | Is software correction too weak for this much slop? |
    Must I tear it down rather than enter a backlash value? | Would tuning it out be a mistake? |
    Is 0.15 beyond what comp can handle? | Is it risky to mask the play in the control? |
    Is the backlash setting useless here? | Will the cutter still grab despite compensation? |
    Is a mechanical repair unavoidable, comp or no comp? | Is compensation insufficient for milling? |
    补偿是不是治标不治本 | 间隙太大补不了了吧 | 非得修机械，不能靠补偿吗 | 加补偿是不是没用 | 背隙補正是不是不建議 |
    有補正也還是得修嗎 | 只做补偿有问题吗 | 间隙这么大是不是补不过来 | 软件补偿是不是治标不治本 |
    不能光补偿，必须拆开修吗 | 只靠背隙補正會不會不夠
  neither: >-
    Is there a limit to what comp can hide? | Should I compensate what's left after the repair? |
    Does compensation have downsides? | Does the type of cut matter for compensation? |
    Should I find the play before setting comp? | Do other people just compensate for this? |
    Does comp behave differently in drilling and milling? | Is compensation the same as removing the play? |
    Should I compensate or repair? | I've used comp for months. Did that already do harm? |
    Does how well comp works depend on the controller? | Is there a way to set compensation in my control? |
    Did you take my compensation setting into account? | Is compensation applied at every reversal? |
    Should comp be off while I look for the play? | 补偿有上限吗 | 修完以后剩下的间隙还要补吗 | 用补偿有什么副作用吗 |
    补偿效果跟顺铣逆铣有关吗 | 補正之前要先找出鬆動的地方嗎 | 是补偿好还是拆修好 | 补偿效果跟系统有关系吗 |
    補正用了半年，已經傷到螺桿了嗎

no_dial_indicator:
  same: >-
    i don't own a test indicator | all i have is a caliper | is there a way without a dial gauge |
    i've no clock gauge | we don't have any measuring tools | my indicator is broken | i only have hand tools |
    i lack a dial indicator | all I have is calipers | I only own a ruler and a vernier | I havent any measuring gear |
    we dont own a clock gauge | can I do it without an indicator | I have nothing to measure that with |
    I don't own a dial indicator | no dial gauge here | I haven't got a DTI | Don't have a clock gauge, sorry |
    I have no indicator | There's no dial test indicator in the shop | Can't do that, no dial |
    I lent my indicator to a friend | I'm a woodworker, I don't have a gauge like that | no indicator, no mag base |
    I have nothing that measures hundredths | Never bought a dial gauge | i not have dial meter |
    We lack a plunger indicator | The dial indicator hasn't arrived yet | I dropped my DTI and it's dead |
    Unfortunately I'm without an indicator | I've no precision measuring gear | Not got one of those dial things |
    My gauge is at work and the machine's at home | I can't get hold of a dial indicator |
    That test needs an indicator and I have none | Dial gauge not available | I can't measure it, I've no dial |
    dont have a dial | All I own is a tape measure, no indicator | The battery's dead in my only digital indicator |
    I couldn't find my dial gauge | We don't keep indicators on site | I don't have the indicator or the stand |
    Haven't a test indicator to my name | An indicator isn't in my toolbox | Nope, no dial indicator |
    I can't afford a dial gauge right now | Skip the indicator tests, I don't have one |
    I don't have a dial indicator. What now? | no dial gauge | I don't have a dial indicator, what now |
    i dont have a dial indicator | 我只有卡尺 | 没有量具 | 没有杠杆表 | 表坏了 | 身边没有测量工具 | 没有千分表怎么查 |
    手边没有表 | 没有量具怎么办 | 我没有百分表 | 手头没千分表 | 没表 | 家里没有打表的工具 | 百分表坏了 |
    表被别人借走了 | 我这没有量具，打不了表 | 百分表还没买 | 磁力表座和表都没有 | 测不了，没百分表 | 表还在快递路上 |
    车间里找不到千分表 | 业余玩的，没那种表 | 只有卷尺，没有百分表 | 我沒有量錶 | 手邊沒有百分錶 | 千分錶摔壞了 |
    工廠裡沒有槓桿錶 | 沒有錶可以量

repair_outcome:
  same: >-
    i adjusted the gibs and nothing changed | already cleaned the screw | tried a new cable with no luck |
    i realigned it and it's the same | that didn't help | i did that and the fault is still there | that fixed it |
    it works now | tightening the coupling cured it | the problem is gone after i cleaned it | new bearings solved it |
    i put a new coupler on and it's the same thing | i turned up the current and it's fine now |
    new bearings went in and it is no better | fitted a new coupling, same as before |
    I tightened the coupling and it's still there | Already replaced the bearings, no change |
    Snugged the lock nut and the play is gone | I regreased it but it still squeals | Swapped the motor, same problem |
    Tried that already | New nut didn't help | I realigned the blocks and it's much smoother now |
    Lowered the acceleration, still stalls | Adjusted the gibs last week, made no difference |
    Cleaning it helped a little | The noise came back two days after I lubed it |
    I shimmed the bearings and backlash dropped to 0.03 | Did the repair, no luck |
    Changed the coupler, problem solved | We turned up the driver current and it got worse |
    I've retorqued all the bracket bolts, nothing changed | Reballed the nut, still sloppy |
    Fitted shielded cable and the drift stopped | been there, tightened that | After replacing the BK12 it runs quiet |
    I already did the grub screws with Loctite | It's better since the fix but not gone |
    Retuned the servo to no avail | Put a new brake on and the head stays up now |
    i change the bearing but same noise | Recalibrated the steps and sizes are spot on |
    The technician replaced the drive and it didn't cure it | Tensioning the belt did the trick |
    I flushed out the nut, still gritty | Your suggestion worked, the slop has vanished |
    Loosened and retightened everything, binds just as before | I've done the lock nut up already |
    Swapping drivers between axes didn't fix anything | Backed off the preload and it runs cool now |
    镶条调过了没改善 | 丝杠清洗过了 | 线换过了故障还在 | 照做了没效果 | 修好了 | 紧了以后就好了 | 问题解决了 |
    换了轴承就正常了 | 联轴器已经紧过了，还是一样 | 轴承换了没用 | 锁紧螺母拧紧后间隙没了 | 按你说的弄完好了 |
    加了油还是响 | 电机换过了，问题依旧 | 这个早试过了 | 重新校了同心度，顺多了 | 加速度降了照样丢步 |
    镶条调过，没啥变化 | 清洗以后好了一点 | 修完两天又犯了 | 换了新螺母，解决了 | 电流调大反而更严重 |
    加了垫片，间隙降到两丝 | 培林換過了還是有異音 | 聯軸器鎖緊之後就正常了 | 螺帽座重鎖過，沒有改善 |
    馬達換新的也沒效 | 上完油有比較好，但還是會卡 | 加了油还是响，怎么办

why_this_test:
  same: >-
    what has that got to do with it | what is this check for | why do you need to know | what would the result prove |
    is this test really necessary | what are you trying to find out | how does that help |
    what would it mean if it does move | what does a yes tell you | and if it does not, what then | Why this test? |
    What's the point of that check? | What will this measurement tell us? | Why do you want me to push the slide? |
    What is the test for? | Why check the screw end first? |
    It's a pain to get the covers off. What do I gain from this check? | What would a yes prove? |
    And if the needle doesn't move, what would that rule out? | Why are you asking about the temperature? |
    purpose of this step? | How does that help find the fault? | What are we trying to learn here? |
    Why should I bother measuring that? | What has the end of the screw got to do with it? |
    Why start with that one rather than an easier check? | Explain what this check is looking for |
    Why do you need to know that? | What does the push test show? | Which causes does this test separate? |
    Why listen at the ends? | Is that check worth 15 minutes? | What's the idea behind marking the coupling? |
    Why must the screw be held still for it? | How is this question relevant? | I don't see why this test matters |
    what this test is good for | What would either result mean? | Why'd you choose that as the next test? |
    Does this check actually narrow anything down? | What's the reason for turning it by hand? |
    What am I proving by doing this? | Why measure at several places along the travel? |
    What does running it slowly reveal? | Before I drag out the indicator, tell me what it's in aid of |
    Why start at the ends of all places? | Why that test ahead of all the others? | 这个检查一定要做吗 |
    查出来能证明什么 | 你想确认什么 | 为什么要做这个测试 | 如果有窜动说明什么 | 测出来没有又代表什么 | 测这个有什么用 |
    这一步的目的是什么 | 为啥先查轴端 | 推工作台能看出什么 | 这项检查有必要吗 | 拆护罩挺麻烦的，测了能知道啥 |
    如果表不动能排除什么 | 问温度干嘛 | 这个测试能区分哪些原因 | 为什么选这项先测 | 做这个跟故障有啥关系 |
    手盘丝杠是想看什么 | 画记号是为了验证啥 | 测出来是或否分别代表什么 | 為什麼要量這個？ | 這個測試的用意是什麼 |
    量培林座溫度是要確認什麼 | 為何要先檢查螺桿末端 | 做這項檢查能得到什麼資訊

other_suspects:
  same: >-
    what is the most likely cause | what are the possibilities | what is the most likely cause so far |
    what are you considering | what usually causes this | anything else that might do it | what is your best guess |
    which causes are still open | what normally causes this | what makes a ballscrew do that |
    what are the usual reasons for the noise | where does backlash usually come from | why is it doing this |
    apart from the bearings, what could it be | besides the coupling, what else | What else might it be? |
    Any other possibilities? | List the likely causes | What causes this? | What are the other suspects? |
    If it's not the bearings, then what? | Give me the full list | What usually causes backlash? |
    What could be making that noise? | other causes? | What's second on the list? |
    Suppose that test comes back clean. What's left? | Why would an axis bind like that? |
    What are the usual culprits? | Where else could the play be coming from? | Show all candidates |
    What makes a ball screw run hot? | Is there anything else that would do this? | Rank the possible faults for me |
    What are the top three causes? | Which causes are still in the running? | What can make it lose position? |
    Any alternative explanations? | I want to check everything while it's apart. What are all the possible sources? |
    What reasons are there for stalling on rapids? | Is that the only possibility? | What else gives these symptoms? |
    which other reason can be | What haven't we ruled out? | Common reasons for a Z axis dropping? |
    So what's wrong with it, most likely? | What might be behind the vibration? | Name the less likely ones too |
    Could it be something else entirely? | What are the remaining options? | Are we missing any cause? |
    Ballscrew sounds like gravel on rapids but fine when slow. Ideas? | what else could it be |
    If the test is negative, which hypothesis leads? | Rank the causes for me. |
    I've already checked the coupling and it's solid. What's left? | Who else is in the line-up? |
    Give me the full rogues' gallery | List the possible causes | Where does backlash actually come from? |
    what else can cause it | list all the suspects | whats the most likley cause | 目前最可能是什么原因 | 有哪些嫌疑 |
    你觉得是哪里坏了 | 可能的原因列一下 | 还剩哪些没排除 | 通常是哪些原因 | 为什么会这样 | 除了联轴器还可能是哪里 |
    轴承没问题的话还有什么原因 | 还有可能是什么原因？ | 还有别的可能吗 | 把可能的原因都列出来 | 不是轴承的话还能是啥 |
    反向间隙一般是什么引起的 | 异响都有哪些原因 | 排第二的是什么 | 还有哪些没排除 | 常见的故障原因有哪些 |
    间隙还可能出在哪 | 丝杠发热通常是为什么 | 只有这一种可能吗 | 按可能性排个序 | 到底是哪里的毛病 | 还剩哪些嫌疑 |
    還有其他可能的原因嗎？ | 如果不是培林，那會是什麼 | 螺桿卡卡的通常是什麼造成的 | 請列出所有可疑的地方 |
    馬達失步有哪些常見原因 | 除了轴承还有哪些可能的原因 | 雕刻机丝杆嗡嗡响是什么原因，怎么解决 | 其他原因 |
    去年量还只有两三丝。怎么一下变这么大？ | 还有哪些可能的原因 | 一直嘰嘰叫是哪裡在靠北 | 除了轴承还有谁有嫌疑 |
    还有哪些地方能藏着旷量 | 兇手還可能有誰 | 导轨刚上过油，异响还有哪些原因？ | 还有别的原因吗

tell_apart:
  same: >-
    is it mechanical or electrical | which is it, the gibs or the nut | what test separates the motor from the screw |
    how do I narrow it down to the nut or the end bearing | bearings or nut, how to find out |
    how to isolate the coupling from the bearings | How do I tell nut play from bearing play? |
    Is it the nut or the bearings? | coupling or nut, how do I know which? |
    How can I distinguish whip from a bent shaft? | How do I separate lost steps from backlash? |
    What test splits the gibs from the screw? |
    The noise carries everywhere. How do I know if it's the motor or the end bearing? |
    Mechanical or electrical, how can I tell? | How to differentiate misalignment and dirt? |
    Does a bad bearing sound different from a bad nut? | Which is it, the driver or the motor? |
    How do I isolate the rails from the ballscrew? |
    I only want to order one part. How do I decide between the nut and the support unit? |
    Thermal growth vs lead error: how to tell? | How would a slipping coupler look compared with missed steps? |
    Is the binding in the guides or in the nut? | How do I know whether it's wear or a loose bracket? |
    Tell me how to discriminate between resonance and whip | dry or damaged, how to tell |
    What's the giveaway between a loose lock nut and worn bearings? |
    How can I work out if it's the belt or the screw? | Fixed end or floating end, which one is noisy? |
    Is the heat from the preload or from the bearings? |
    One guy says gibs, another says thrust bearing. How do I settle it? |
    Can I tell servo hunting from mechanical looseness? |
    How do the symptoms of a bent screw and misalignment differ? | Settings or hardware, how do I find out? |
    how to know problem is nut or is coupling | Is there a check that separates frame flex from backlash? |
    Brake or counterbalance, which is failing? | How do I avoid confusing end float with nut lash? |
    Is the chatter from the spindle or the screw? | How much of the play is the nut and how much the bearings? |
    Interference versus stalling, how do I pin down which? |
    Could it be either the pulley or the key, and how would I tell? |
    Help me decide between contamination and pitting | How do I separate nut play from a loose nut housing? |
    How do you tell lost motion from tight gibs apart from real backlash? |
    How do I separate screw wear from bearing play? | How much of the 0.15 could be elastic rather than clearance? |
    How do I distinguish ball pass frequency from a bearing defect? |
    How do I tell nut from bearing without pulling it all apart? |
    It's a 2005 screw. How do I tell nut play from bearing play? | how do i tell nut noise from bearing noise |
    轴承和螺母哪个坏了怎么确定 | 电机和丝杠的问题怎么分开查 | 镶条还是螺母怎么辨别 | 有什么办法分清两者 |
    怎么区分是螺母还是轴承？ | 是联轴器还是丝母的问题 | 丢步和反向间隙怎么分辨 | 丝杠弯和甩动如何区别 |
    怎么判断是导轨卡还是丝杠卡 | 机械问题还是电气问题，咋分 | 声音到处传，分不清是电机还是轴承 |
    轴承响和螺母响有什么不一样 | 驱动器坏还是电机坏怎么确定 | 热伸长跟螺距误差怎么分开 |
    只想买一个件，螺母和支撑座到底哪个 | 镶条松还是丝杠间隙，有办法分吗 | 缺油还是磨损怎么看 |
    共振和不同心的表现有啥差别 | 是皮带还是丝杆的间隙 | 怎麼分辨是螺帽還是培林？ | 馬達的問題還是螺桿的問題 |
    滑軌跟螺桿哪一個在卡，要怎麼判斷 | 聯軸器打滑和失步如何區分 | 異音是固定端還是支撐端，怎麼分 |
    怎么判断是电机响还是丝杠响 | 用手转的时候感觉一卡一卡的。是轴承还是螺母的问题？ | 如何区分是螺母间隙还是轴承窜动 |
    如何隔離馬達端與機構端的噪音 | 怎么区分是螺母响还是轴承响

prevent_it:
  same: >-
    how do I avoid this next time | will it come back after the repair | how do I make the fix last |
    what should I change to stop a repeat | why does it keep happening | any preventive measures |
    How do I stop this happening again? | How can I prevent it in future? | What keeps it from coming back? |
    This is the third time. How do I make the fix last? | prevention tips? |
    How do I keep the lock nut from working loose again? | What should I do differently from now on? |
    How do I avoid a repeat? | How do I keep the new bearings from going the same way? |
    Any way to make sure it doesn't recur? | What habits would prevent this fault? |
    I don't want to do this job twice. What precautions should I take? | How do I keep the backlash from returning? |
    Should I use threadlocker so it stays put? | How can I guard against this on the other axes? |
    What preventive measures do you recommend? | How do I keep it from binding again? |
    It loosens every few months. How do I end that for good? | What could I have done to avoid this? |
    How do I protect the replacement nut from the same failure? | Give me a long term countermeasure |
    how to not have this problem again | Once it's fixed, how do I keep it that way? | Is this avoidable? |
    What stops the noise from reappearing? | How can I catch it earlier next time? |
    How do I make sure it never loses position again? | Any upgrade that would stop it recurring? |
    Tell me how to head this off in future | I need a preventive action for the failure report |
    How do I keep the coupling from slipping again? | What's the lesson for next time? |
    How do I stop killing bearings every year? | Can I do anything to reduce the chance of a relapse? |
    How do I keep the overheating from returning in summer? | How do we stop this coming back? |
    What design change prevents recurrence? | What design change would stop this recurring? |
    How do I stop it coming back? | Why would a bearing go after only 300 hours? | how to stop it coming back |
    why would a bearing go bad so soon | 平时要注意什么才不会再坏 | 有什么预防措施 | 为什么老是反复 | 下次怎么防止 |
    以后怎么避免？ | 怎么防止再犯 | 修好后还会复发吗 | 都第三回了，怎样才能不再坏 | 锁紧螺母怎么防松 |
    平时注意什么才不会再出这问题 | 新轴承怎么才能不重蹈覆辙 | 怎么让间隙不再变大 | 其他轴怎么提前预防 |
    要不要点螺纹胶防止再松 | 报告里要写预防对策，写什么 | 下次怎么早点发现 | 怎样杜绝这种故障 |
    不想再拆第二次，有啥长久之计 | 要怎麼預防再發生？ | 如何避免培林又壞掉 | 修好之後怎樣才不會復發 |
    螺帽老是鬆掉，怎麼防止 | 有什麼再發防止的做法 | 轴承为什么会坏啊

what_next:
  same: >-
    if the nut is fine, where do I look | What should I check next? | What's the next step? | next test please |
    Which check comes first? | OK, that was fine. What else do I test? |
    I've got an hour tonight. What should I look at first? | Give me the next thing to try |
    What do you want me to measure? | where to begin troubleshooting | Then what? |
    What's the quickest thing to check? | Done that. Next? | In what order should I test things? |
    Which test would narrow it down most? | I'm standing at the machine with an indicator. Tell me what to check |
    What should I look at after the bearings? | How do I proceed? | Is there another test I can do? |
    Let's move on to the next check | What's the first thing you'd inspect? |
    I can't do that one, give me a different test | what i must check now | Point me at something to test |
    Where do we go from here? | What's the easiest check to begin with? | Any more checks? |
    What else do you need from me to find it? | The coupling looks ok, so where do I look now? |
    Which part do I examine first? | Remind me which test is open | I'm stuck, what's my next move? |
    What can I check without taking it apart? | Keep going with the diagnosis | What's left to test? |
    Screw end float is 0.004 mm. What do I check next? | both ends are cold, what next |
    No end float on the screw. Next check? |
    The screw end is buried behind the motor. Is there another test I could do? |
    both ends are stone cold, where next | Should I disassemble the nut to look? |
    I greased it yesterday and nothing changed. What should I try now? | Where would you poke first? |
    And if the needle sits dead still? | What's my first move? | What should I check first? |
    What if the needle doesn't move? | What would you do in my place? | 下一步做什么 | 接下来该干什么 |
    下一步查什么？ | 先从哪里查起 | 接下来呢 | 然后测啥 | 这项没问题，再看哪里 | 第一步做什么 | 给我下一个检查项 |
    按什么顺序排查 | 哪个最好查，先查哪个 | 人就在机床边上，你说测哪 | 这个做不了，换一项测试 | 还需要我量什么 |
    继续排查 | 轴承看完了，下面看啥 | 现在该干嘛 | 接下來要檢查什麼？ | 要從哪邊開始查 | 下一個測試是什麼 |
    培林沒問題，再來呢 | 還有哪些項目要量 | 我是新手，第一步该做什么 | 我已经加过油了，还是响。下一步查哪里？ |
    先查哪里？ | 打了油还是响，接下来查什么 | 我應該先檢查哪裡？ | 给个排查顺序，我发给售后 | 我该先从哪儿下手 |
    头一步该查啥 | 檢查完軸承之後下一步呢 | 驱动器电流3A，这个噪音该怎么排查？ | 下一步测什么

what_it_shows:
  same: >-
    The needle moved 0.08. What does that mean? | What does that tell you? | So is that the culprit? |
    I got 0.05 at the screw end. Is that where my backlash comes from? | Does that change anything? |
    The end doesn't move at all. What does that say? | It's only tight near the motor. What does that indicate? |
    The marks on the coupling shifted, so have we found it? | What do you make of that? |
    The noise follows the nut. Meaning? | Interpret this: housing 55, frame 25 |
    It clicks once per revolution. What does that suggest? |
    With the motor off it turns freely. What can we conclude? | Does that result rule out the bearings? |
    I found metal flakes in the grease. What's that a sign of? |
    The fault moved when I swapped drivers. What does that prove? | Does my reading alter the ranking? |
    It goes away at half speed, is that significant? |
    I measured 0.04 of end float but total lash is 0.15. Does that account for it? |
    So what's the verdict after that test? | The error grows with distance. What does that imply? |
    I can see the bracket rocking. Is that it then? | What does this result mean |
    It's worse when cold. Is that a clue? | Needle springs back when I let go, what's that telling me? |
    dial shows zero, so what does it mean | I can wiggle the lock nut with my fingers. Smoking gun? |
    How should I interpret those numbers I gave you? |
    The drift is always in one direction. Does that narrow it down? |
    Now that you know it's one-sided, does your suspect change? |
    There's a shiny band on the track. What does it signify? | Test came out yes. So what have we learned? |
    Both housings stay cool, does that clear them? | It only shows on reversal. Does that help you? |
    I felt a notch at the same spot each pass. What's your read on that? |
    needle moves about 0.08 on the end of the screw, so thats my culprit? |
    only screams at one particular speed, still reckon its a bearing? |
    Lost motion is 0.15 mid-travel and 0.04 at the ends. Does that change your ranking? |
    The noise repeats once per screw revolution. Interpretation? | The needle not move. It is good? |
    the needle moved 0.04, so? | Housing's about as warm as a cuppa, is that bad? |
    Got .003 on the end of the screw, what's that tell you? | Bearing block reads 115 F in a 70 F garage. Problem? |
    Clicks once per rev, what does that point to? | Drive end is 12 degrees over the frame, pass or fail? |
    To me it sounds like it travels with the carriage. Why are you saying end bearing? |
    It only does it at high speed, does that matter? | clock shows three thou on the end, that bad? |
    Needle swung three hundredths, what's that telling me? | It only howls around 600 rpm, why? |
    Clicks once per turn, what's that? | The screw end moved 0.08, now what? |
    Started after I changed the coupling, any idea why? | needle moved 0.08 what now | 表动了8丝，说明什么？ |
    这说明啥 | 那就是它的问题了吗 | 轴端不窜，意味着什么 | 只有靠电机那头紧，代表什么 | 记号错位了，算找到原因了吧 |
    声音跟着螺母走，能得出什么结论 | 这个结果会改变排序吗 | 每转一圈响一下，这是什么征兆 |
    脱开电机就很顺，能说明问题吗 | 油里有铁粉，这表示什么 | 窜动4丝总间隙15丝，对得上吗 | 降速就没了，这算线索吗 |
    测完这个你怎么看 | 指針跑了5條，這代表什麼？ | 培林座不燙，這樣可以排除了嗎 | 對調馬達後問題跟著跑，表示什麼 |
    這個結果要怎麼解讀 | 螺帽座會晃，所以兇手就是它嗎 | 只在换向时有异响，可能是什么原因？ |
    声音是跟着螺母走的，跟你说的对不上啊 | 軸承座摸起來不燙，這樣就可以排除了吧？ |
    我剛剛推了工作台，指針完全沒動。那問題在哪？ | 早上冷機特別大聲，跑一陣子就好了。這是什麼原因？ |
    表针不动说明什么 | 座子摸着烫手是不是就废了 | 軸端量到兩條，接下來呢 | 只有某個速度才嗡嗡叫，代表什麼 |
    刚量了，电机那头55度，机架25度。算异常吗？ | 聲音好像跟著螺帽一起移動。那還是軸承嗎？ |
    推的时候针晃了五丝，说明啥 | 轴承座不烫就能排除轴承吗

read_the_scores:
  same: >-
    What do the scores mean? | What is the 29 next to end bearing? | Are those numbers percentages? |
    What do the bars beside the causes show? | How do I read the list of likeliest causes? | Is 21 a probability? |
    Why don't the scores add up to 100? | What's the scale on that ranking? | Does a longer bar mean more likely? |
    The top one only has 29. Is that a low score? | explain the numbers by each suspect |
    How are the scores calculated? | What does "suspected" mean in the table? | What score counts as confirmed? |
    Bearing 21, electrical 16: is that gap meaningful? | Out of what, a hundred? |
    What are those little blocks next to the faults? | Is higher worse? | Do the points show severity or likelihood? |
    Where do the cause weights come from? | I don't understand the chart of causes | Does 29 mean a 29% chance? |
    What unit is the number after the cause? | Two causes have the same score. How do I read that? |
    Why did the scores change? | How high does a score have to get before I believe it? |
    what is meaning of number in cause list | Is that figure the amount of wear? |
    What's the difference between suspected and found in the list? | Decode the likelihood bars for me |
    How seriously should I take those ratings? | What does the shading in the suspects list stand for? |
    Are these real statistics or just points? | What would a zero beside a cause mean? |
    The bars are all short. What does that say about the scoring? | How does the ranking work? |
    What does the number 29 mean? | 29 out of what? That doesn't sound very sure |
    21 against 16 is basically a coin toss, isn't it | what does the 21 mean |
    What's the 29 beside the bearing based on? | whats the 29 mean | 这些分数是什么意思？ | 轴承后面的29代表什么 |
    那个数字是概率吗 | 原因旁边的条形怎么看 | 为什么加起来不到100 | 满分是多少 | 分越高越可能吗 | 得分怎么算出来的 |
    多少分才算确定 | 21和16差别大吗 | 列表里的疑似是啥意思 | 这是严重程度还是可能性 | 原因排名那张表看不懂 |
    分数怎么变了 | 小方块表示什么 | 這些分數代表什麼？ | 培林旁邊的數字是百分比嗎 | 長條圖要怎麼看 |
    可能原因的評分是怎麼來的 | 29分算高還是低 | 那個29是什麼意思？ | 那個29代表什麼

normal_sound:
  same: >-
    What should a ball screw sound like? | Is this noise normal? | Is a light ticking ok? |
    Should I be able to hear the balls? | Mine makes a soft whirring. Is that how they are? |
    What does a healthy nut sound like? | Are ball screws supposed to be silent? |
    Is a hum at speed anything to worry about? | What noises are bad? |
    It's my first ballscrew and it sort of rattles quietly. Normal? | Is a zipper sound on rapids expected? |
    How loud is too loud? | Is a faint click on reversal usual? | normal noise vs bad noise? |
    Should it sound gravelly? | Do rolled screws always make a bit of racket? | Is squeaking ever normal? |
    Describe the sound of a good one | What does a failing screw sound like? |
    Brand new screw hisses a bit. Is it meant to? | Is it natural for it to get louder as it goes faster? |
    Should I worry about a gentle rumble? | Is a crunching sound ok? | What should I be listening for? |
    it make sound like small beads rolling, is normal? | Is a high pitched whine typical? |
    Do they all chirp like that? | How quiet ought it to be? |
    Is a slight grinding noise acceptable on a cheap SFU1605? | Which sounds can I ignore? |
    I hear a rhythmic tick tick as it travels. Is that just the balls recirculating? |
    Is buzzing part of normal operation? | Y is noisier than X. Is some difference in sound normal? |
    Is knocking something a good screw does? | Does a properly greased screw still make noise? |
    Am I paranoid or should it not swish like that? | aren't rolled screws always a bit noisy |
    are cheap screws just loud | What should it sound like? | Is a light clicking from the nut normal on a new screw? |
    what should a healthy one sound like | Expected dB(A) for a rolled screw in good order? |
    This is my first ball screw machine. Are they meant to hum? |
    This is my first ball screw machine. How loud are they normally? | Is a bit of a growl just how they are? |
    What does a happy one sound like? | Should a new one be whisper quiet? |
    Is a soft whirr and ticking part of the deal? | Is some hum normal for a ball screw? |
    Is 70 dB too loud for one of these? | What does a bad bearing sound like? | how loud is a healthy screw |
    is some whirring normal | 丝杠正常是什么声音？ | 这个声音正常吗 | 有轻微哒哒声没事吧 | 能听到钢珠滚动声正常不 |
    沙沙响是正常的吗 | 什么样的声音算异响 | 新丝杆嗡嗡的，本来就这样吗 | 滚珠丝杠应该完全没声吗 | 速度越快越响正常吗 |
    多大噪音算不正常 | 咯噔咯噔的声音要紧吗 | 第一次用，不知道该是啥动静 | 坏的丝杠听起来什么样 |
    换向时轻轻咔一下正常吗 | 哪些响声不用管 | 螺桿正常的聲音是怎樣？ | 螺帽有細細的喀喀聲正常嗎 |
    高速時咻咻叫是正常現象嗎 | 怎樣才算異音 | 轉造級的本來就比較吵嗎 | 声音多大算不正常呢 |
    雕刻機本來就很吵，你怎麼知道這不是正常的聲音 | 有點聲音算正常嗎？ | 正常应该是什么声音 | 噪音多少分贝以内算合格 |
    步进电机本来就这么吵吗 | 多大动静算正常范围 | 噪音会很大吗 | 换向时咔哒一声正常吗 | 多大声音算正常

other_tools:
  same: >-
    Can I test it without an indicator? | Will digital calipers do instead? |
    I have no IR thermometer. Can I just use my hand? | Could I use a feeler gauge? |
    Is a $15 dial gauge good enough? | Can I listen through a screwdriver? |
    What can I use instead of a dial indicator? | Is there a way to check it with no special tools? |
    All I've got is a ruler and a vernier. Can I still do the check? | Would a kitchen thermometer work? |
    Can I feel the play with a fingertip? | My indicator only reads 0.01 mm. Is that fine enough? |
    Can I use the DRO to measure it? | any low tech alternative? | Is a phone app ok for the vibration? |
    Could a laser pointer stand in for the gauge? | Do I really need to buy an indicator for this? |
    Will a lever type DTI work rather than a plunger? | Can I do it by eye? |
    No stethoscope here, what's a substitute? | Is my Harbor Freight indicator accurate enough? |
    Could I use the touch probe for this measurement? | How do I improvise without a magnetic stand? |
    Would a thermal camera do the job? | can i measure with micrometer instead |
    Is a slip of paper any use as a gauge? | How can I judge the temperature without a thermometer? |
    Can a luggage scale replace a torque gauge? | Would a multimeter thermocouple be ok? |
    Give me a way to do it with household stuff | Are calipers too coarse for this test? |
    Can I cut a test piece rather than use a gauge? | My gauge is in inches, will it serve? |
    Is the back of my hand good enough for the bearing check? | What's the poor man's version of this test? |
    Could I film it in slow motion instead of measuring? | does the old screwdriver to the ear trick work for this |
    Can I measure with normal caliper? | I don't own an IR thermometer, is my hand good enough? |
    I only have a cheap 0.01 mm indicator. Will that do for this? |
    My hearing isn't great. Is there another way to find where it's coming from? |
    Is a Harbor Freight temp gun good enough for the test? |
    I don't own one of those laser temperature guns, now what? | Does the screwdriver-to-the-ear trick work for this? |
    Can this test be done without a dial indicator? | Can I use my hand instead of an IR thermometer? |
    What's the screwdriver-to-ear trick? | no ir thermometer can i use my hand | 没表能测吗 | 没有百分表能测吗？ |
    用卡尺代替行不行 | 没测温枪，手摸可以吗 | 塞尺能量吗 | 几十块的表够用吗 | 拿螺丝刀顶着听行吗 |
    有没有不用表的土办法 | 可以用什么代替千分表 | 手头只有游标卡尺，能凑合测不 | 用数显尺看可以吗 |
    手机软件测振动准吗 | 非得买个表吗 | 杠杆表能替代吗 | 凭手感能判断间隙吗 | 没有表座怎么将就 | 沒有量錶可以怎麼測？ |
    用游標卡尺量可以嗎 | 沒有溫度槍，用手摸培林座行嗎 | 厚薄規能不能代替 | 便宜的百分錶夠準嗎 | 没有测温枪怎么测？ |
    沒有紅外線溫度計要怎麼量？ | 家里只有卡尺，能测出来吗 | 用手摸軸承座判斷可以嗎？ | 没有测温枪咋测 |
    拿改锥顶着听行不 | 可以用游标卡尺代替百分表吗 | 手邊沒有量錶還能怎麼查 | 百分表够用吗，还是得千分表才能测 |
    没有测温枪怎么办 | 沒有量表怎麼辦

repair_effort:
  same: >-
    what parts would I need for the repair | Can I fix it myself? | How hard is the repair? |
    How long will the fix take? | Is this a DIY job? | What will the repair cost me? |
    Which parts should I order now? | Do I need to call a technician? |
    I'm handy but no machinist. Is it within my reach? | How much downtime should I plan for? | Is it a big job? |
    Can it be done in an afternoon? | What spares should I have on hand before I open it up? |
    Is it an expensive fix? | Does it have to go to a specialist? | difficulty level? |
    Shipping takes three weeks here. Should I order bearings already? | Will I have to strip the whole axis? |
    Could a beginner manage this repair? | How many hours of labour? | Do I need special tools for the repair? |
    Is it a cheap fix or a painful one? | Should I send it out for rebuild or do it in house? |
    What do I need to buy to fix it? | is repair difficult | How much work is involved? | Can one person do it? |
    Will the machine be down for days? | Rough budget for putting it right? | Is it worth paying a service engineer? |
    Can our maintenance crew handle it? | What replacement parts will this take? |
    I've never changed a bearing. Am I out of my depth? | Can it be repaired on the machine? |
    Is it a five minute thing or a weekend? | How tricky is it to put right? | Give me a shopping list for the repair |
    Repair is expensive? I can do alone? | My manager wants to order parts today. What should we buy? |
    What parts should I order ahead? | How much downtime for the repair? |
    Parts take weeks to get here. What am I likely to have to replace? | Which part should I order? |
    Can it be fixed without new parts? | what will the repair cost |
    Which replacement bearings should I get for a 12 mm journal? | 修起来麻烦吗 | 要换什么零件 | 我自己能修吗？ |
    修起来难不难 | 要修多久 | 维修大概花多少钱 | 需要先买哪些配件 | 要不要请师傅来 | 得停机几天 | 新手搞得定吗 |
    是大修还是小修 | 需要返厂吗 | 半天能弄完不 | 快递慢，要不要先把轴承订了 | 要把整个轴拆掉吗 | 修这个要专用工具吗 |
    一个人干得了吗 | 可以自己動手修嗎？ | 維修費用會很貴嗎 | 需要找原廠來處理嗎 | 要先備哪些料 | 換培林這個工程大不大 |
    螺桿有異音，培林自己換會很難嗎 | 新手自己能修好吗 | 軸承壞了可以自己換嗎？ | 工作台800长，修这个要换哪些件？

fault_effects:
  same: >-
    Does this explain my bad parts? | Is that why my circles have flats? | Would this make my holes oval? |
    What does this fault do to the work? | Could that be why pockets come out undersize? |
    Will it affect the surface finish? | I get chatter when climb milling. Is that from the same fault? |
    How will it show up in my parts? | Does backlash cause marks at the quadrants? |
    Will my dimensions be off because of it? | Is this what's leaving ripples on the wall? | effect on accuracy? |
    My inlays don't fit. Would this much play do that? | Does it matter for the parts if I only drill? |
    Can that account for the steps between passes? | What defects should I expect from it? |
    Is it the reason my lettering looks wonky? | Would it ruin a bearing bore? |
    I keep snapping small end mills. Is this fault responsible? | How far out will my parts be? |
    Does a loose bearing leave witness marks on the cut? | Will corners come out rounded or overshot? |
    is this why my parts not correct size | Would it throw off my hole spacing? |
    The customer rejected a batch for roundness. Is this fault to blame? | Does the play hurt cut quality? |
    Will threads cut on the lathe suffer? | Can this give uneven depth? | What would it do to a 3D carving? |
    Is the banding on my prints a result of it? | Would I even notice it in wood? |
    Does it explain the dwell marks at direction changes? | Tell me how it affects machining |
    Are my scrapped parts down to this? | Is repeatability going to suffer? |
    Does that tie in with the tool digging in? |
    Circles come out with flats at the quadrants, is this the same problem? |
    My circles come out with flats on them. Is that the same fault? | Will this ruin my parts? |
    My circles come out with flats, is that related? | 工件做不好是这个故障造成的吗？ | 铣圆不圆就是因为它吗 |
    这毛病对加工有什么影响 | 会影响光洁度吗 | 孔变椭圆跟这个间隙有关吧 | 尺寸会因此差多少 | 过象限的刀痕是它引起的吗 |
    顺铣时震刀能用这个解释吗 | 在工件上会有什么表现 | 只钻孔的话有影响吗 | 刻字错位是不是这故障带来的 |
    老断刀也是因为它？ | 接刀有台阶是它导致的吗 | 孔距会不会跑 | 这批废品是不是它害的 | 這個問題會影響加工精度嗎？ |
    真圓度不好就是這個造成的嗎 | 背隙對工件會有什麼影響 | 表面的紋路是這個故障引起的嗎 | 培林鬆會讓尺寸跑掉嗎 |
    铣圆老是不圆，跟这15丝有关系不 | 銑圓不圓也是這個造成的嗎 | 0.15的间隙对加工有什么影响

lock_out:
  same: >-
    How do I make it safe to work on? | What does lock out mean? | Do I really have to unplug it? |
    Is hitting the e-stop enough before I reach in? | How do I lock out the power? | What's LOTO? |
    It's just a hobby router with a plug. How do I lock that out? | Can I touch the screw while it's turning? |
    What safety precautions before I start? | How do I support the Z so it doesn't fall on me? |
    Is it ok to feel the nut while the axis jogs? | Do I need to bleed the air too? | lockout procedure |
    How should I isolate the machine? | Is disabling the drives in software sufficient? |
    Can I hold a rag on the spinning shaft? | Where do I put the padlock? |
    Should I block up the head before working under it? |
    How long do I wait after switching off before putting my hands in? | Why do I need to lock out? |
    Can I work on it live? | Other people use this machine. How do I stop someone starting it while I'm inside? |
    Should I wear gloves near the rotating screw? | what is mean lock out the power |
    Could the axis move while my fingers are in there? | How do I avoid getting hurt doing this? |
    Is turning off the main switch enough? | What do you mean by support a vertical slide? |
    Tell me how to de-energise it | Is it dangerous to reach in with the motors on? |
    Can I leave the controller powered while I work? | What about the hydraulics, do they need shutting off? |
    Do I need a tag on the isolator? | Can I bypass the door switch to get my hand in? |
    What should I prop the spindle head with? | Any pinch hazards I should know of? |
    Lock out means only press the red button? | Can I touch it while it's moving to feel the heat? |
    do I have to turn the power off for this | My DRO reads to 5 microns. Do I have to kill the power for the test? |
    怎么操作才安全？ | 上锁挂牌是什么意思 | 一定要拔电源吗 | 按了急停就能伸手吗 | 丝杠转的时候能摸吗 |
    检修前要做哪些安全措施 | Z轴怎么垫住防止掉下来 | 气源也要关吗 | 家用小机器怎么断电锁定 | 能带电检修吗 |
    只关使能行不行 | 怎么防止别人误开机 | 断电后等多久才能动手 | 边转边用抹布擦可以吗 | 手伸进去会不会被夹 |
    上鎖掛牌要怎麼做？ | 保養前一定要關總電源嗎 | 螺桿在轉的時候可以用手碰嗎 | 主軸頭要怎麼撐住才安全 |
    馬達還通著電可以伸手進去嗎 | 量測的時候伺服要不要斷電？ | 推滑台的時候要先關電源嗎 |
    垂直軸量測時要注意什麼安全事項？
