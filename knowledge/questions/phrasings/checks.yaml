# Further phrasings of the questions in ../checks.yaml. Model-written and model-labelled.

whip:
  same: >-
    should I worry about whip | any risk of whipping | am I over the critical speed |
    does it exceed its critical speed | will the shaft wobble on rapids | will it vibrate at top speed |
    is the screw too long for that rpm | is it spinning too fast for its length | do I get screw whip at this length |
    is there a danger of resonance | will it hit critical speed | is whip an issue here | what about whip |
    would it turn into a skipping rope | will the screw start bouncing around in the middle when it spins fast |
    is it going to shake at 10 m/min | could a 1610 whip over 1200 mm | is whipping a concern with such a long screw |
    will I have trouble with critical speed | how close is it to whipping | is it likely to whip |
    will the long screw whip when I jog fast | is the screw gonna flop around at full rapids |
    could the shaft start whirling | will it start to wobble when it goes quickly | is there any chance of whip |
    will I see whip on this axis | will the screw resonate | is it too slender to spin that fast |
    does the screw whip at max speed | am I going to run into whip | is screw whip something to be worried about |
    will it rattle about at high rpm | would whip be a problem with a 1605 | are we exceeding the critical rpm |
    is the rpm too high for the span | is it going to vibrate badly on fast moves | will it reach its whip speed |
    is there a whip risk at 1500 mm | will it start slapping around in rapids |
    is the shaft going to bounce about when I jog fast | am I spinning it too fast for its length |
    will it vibrate at full tilt | is it too long and thin for that speed | does it get near resonance |
    do I have to worry about the screw oscillating | will it turn into a jump rope |
    is there a risk of it whirling at top speed | would rapids make it wobble |
    could it shake the machine at high rpm | will it shake at 12 m/min | will a 2005 whip over 1.8 m |
    is whip an issue with a 1610 | do I need to worry about whirl | is it going to resonate when it runs at 2000 rpm |
    Is it going to whip at full speed? | Is whip a problem at this length? | Do I have to worry about screw whip? |
    Will the shaft flail around on rapids? | would it turn into a skipping rope at 1000 rpm | Any risk of whirling? |
    Will the middle of the screw wobble when it spins up? | Does a 1605 whip at 1500 mm and 1200 rpm? | whip risk? |
    It's a long skinny screw. Won't it thrash about? |
    My frame is welded already. Will I get whipping over that span? | Could the shaft hit resonance at top feed? |
    I saw a video of a long screw flapping like mad, will mine do that? |
    Should I be concerned that the whip bar is at 76%? | Are we too close to the whirl limit? |
    will screw shake when turn fast | Is whipping going to be an issue on the long axis? |
    Would it start to vibrate at 10 m/min? | Tell me if this thing whips |
    The Y is nearly two metres. Is that asking for whip? | Does it exceed the permissible rpm? |
    Will it bow out and slap around at high revs? |
    People on the forum say a 16 mm will jump rope at this length, true? |
    Is there a danger of the shaft going critical? | I plan to jog flat out a lot. Any chance it lashes around? |
    So it whips? | Does whip matter for my build? | Do I need a centre support to stop it whirling? |
    How bad is the whip going to be? | check it for whipping | How close am I to whipping? |
    Will an SFU2005 oscillate with 1.8 m between the blocks at 1500 rpm? |
    Am I likely to see any shaft wobble during G0 moves? | Will it start thrashing about on a G0 move? |
    Is the span too long to spin that fast? | Is the shaft too skinny for these revs? |
    Do I need a mid support to keep it from whipping? | Must I slow the rapids because of whirl? |
    Are we past the resonance limit of the shaft? | Could it lash around with the nut parked at one end? |
    Does it fail on critical speed? | My last screw shook the whole bench. Will this one do the same at top speed? |
    Am I in whip territory? | Is there any danger of the rod flinging outwards? | Would a free far end make it whip? |
    Should I be nervous about whirling on a 2 m axis? | Will I hit the first bending mode? |
    Is 1500 rpm too fast for a shaft this long? | Do I have to go thicker to avoid whip? |
    is screw shaking when turn fast | Does it get the wobbles near full feed? | Is whip going to bite me? |
    Any trouble with shaft resonance at that rpm? | Will it bow out like a jump rope? |
    Are my revs too close to critical? | Is it unsafe as regards whip? | It'll whip, won't it? | could it whip? |
    might it whip | can it whip | would it whip | 76% whip sounds kinda scary tbh, is it gonna flap about |
    will a 1605 at 1500 long whip at 1200rpm | 76% on whip looks awfully close. Won't it wobble? |
    is 85% on whip too close? | will it whip? | Is it going to flap about like a skipping rope on rapids? |
    Is that long rod going to turn into a skipping rope at full tilt? | 85% makes me twitchy, should it? |
    Do I need to worry about the middle doing the hula? |
    A metre and a half of thin steel at 1000 rpm, won't it shake the machine to bits? |
    That top bar's three-quarters full, should I lose sleep? | Is flailing even a thing on one this short? |
    Will it rattle like a car aerial on rapids? | Is it flirting with its natural frequency at rapid? |
    will it whip at full speed? | Is 85% on whip too close for comfort? |
    With a 36 V supply on the drivers, is 1000 rpm going to make the screw whip? |
    The spindle tops out at 6000 rpm, is the screw anywhere near its critical speed? |
    Spindle's 12000 rpm, is the screw running too fast? | stroke 1000 instead, how near is whip |
    at 8 m/min does it whip | at 12 m/min how much of the whip limit is used |
    12 mm screw 1000 long at 2000 rpm, whip? | is 85 percent whip too close | will it wobble at full speed |
    这么长会不会共振 | 转太快会不会晃 | 有没有甩动的风险 | 1605跨距1500mm跑5m/min会甩吗 | 需要担心丝杠甩动吗 |
    会不会达到危险速度 | 跑最高速会振动吗 | 甩动会有问题吗 | 丝杠这么细长，高速会抖吗 | 转速是不是太高了 |
    临界转速有问题吗 | 长丝杠中间会不会跳 | 快速移动时会抖得厉害吗 | 会不会有甩鞭的问题 | 高速运转会振动吗 |
    这个转速会甩吗 | 跑快了会不会晃得厉害 | 转速会不会太高 | 丝杠会发生共振吗 | 有甩动的可能吗 | 用1610会不会甩 |
    会不会到临界转速 | 跑快了丝杠会不会乱晃 | 这么细长高速会不会跳动 | 空跑最快的时候会不会共振 |
    转起来中间会不会甩开 | 会不会像跳绳一样 | 全速时有没有共振的危险 | 两米长的2005会甩吗 | 这个转速会不会出问题 |
    离临界转速还有多远 | 会不会甩？ | 丝杆这么长高速会甩起来吗 | 快移的时候中间会不会抖 | 有没有甩鞭的风险 |
    转速超过临界转速了吗 | 1605一米五长跑1000转会甩吗 | 机架已经焊好了，这个跨距会不会共振 | 会像跳绳一样晃吗 |
    细长丝杠转快了会发颤吧？ | 需要担心甩动问题吗 | 帮我看看甩不甩 | 甩动情况怎么样 | 全速跑会不会打摆 |
    螺桿這麼長會不會甩動？ | 馬達全速時螺桿會共振嗎 | 跑快的時候中段會不會晃得很厲害 | 會超過危險速度嗎 |
    快移的时候丝杆会不会甩得厉害 | 这么长转这么快，甩动有问题吗 | 是不是已经过了临界转速 | 为了防甩要不要换粗一号 |
    杆子太细，高速会抖起来吧 | 要不要降速才不会甩 | 会不会像跳绳一样晃 | 共振这一项是不是不合格 | 尾端不加支撑会甩吗 |
    螺桿高速時有甩動的風險嗎 | 轉速是不是超過危險速度了 | 跨距這麼長會不會共振 | 這支跑起來會不會甩？ |
    76%是不是太高了 | 这么老长一根，跑起来不得跟跳绳似的？ | 做浮雕太费时间，想提到8米。会抖吗？ |
    跑快了这根杆子会不会像跳绳一样抡起来 | 中間那段會不會甩得像麻花 | 这么细长一根，转起来不哆嗦吧 |
    龙门是钢结构的，这个丝杠高速会不会抖？ | 光轴是20的，丝杠中间需要加支撑吗？ | 轉速有超過上限嗎 |
    2505丝杠两米长转2000转会甩吗 | 速度提高到15米螺桿會不會甩 | 速度提到40米会不会共振甩动 | 加长到1米5会抖吗
  opposite: >-
    am I under the critical speed | is it clear of whip | will it run without whipping |
    does it stay below critical speed | is it stable at top speed | can it spin that fast without wobble | is whip ok |
    does it pass the critical speed check | is the rpm within the whip limit | will it avoid whip | can I ignore whip |
    is it free of whip at full speed | is the speed safe for this length of screw | can it handle that rpm |
    am I safely below the whip speed | is whip under control | will it run smoothly at top speed |
    is the critical speed high enough | are we fine on whip | is there enough margin on critical speed |
    does it stay clear of resonance | is it ok for whip at 1500 mm | will it stay steady at full speed |
    is 1500 rpm safe at this length | is that rpm all right for such a long shaft | can it spin that fast safely |
    Is it safe from whip? | Am I below the critical speed? | Is the whip margin OK? |
    Will the shaft stay steady at full rapids? | Can I ignore whip here? | Is it thick enough not to whirl? |
    It's a 1.4 m span. Is that fine as far as whip goes? | Can it spin at 1000 rpm without wobbling? |
    Are we clear of shaft resonance? | whip ok? | Is 76% on the whip bar acceptable? |
    I have no room for a mid support. Can I get away with that, whip-wise? | Will it stay stable at top rpm? |
    Is the screw whip-free at my feed? | Is there enough headroom before it starts flailing? |
    Will it turn smoothly at that speed with no shaking? | Is the rpm comfortably under the whirling limit? |
    Am I good on whip? | Can I trust it not to flap about at this length? |
    Is a 2010 safe against whipping over 1600 mm? | Will it spin true at top speed? |
    Is the shaft stout enough for these revs? | Can I run full rapids with no whirl? | Am I clear of the resonance? |
    Is the span short enough to keep it from whipping? | Can I skip the mid support and still have no whip? |
    Is whip a non-issue on this axis? | Are we out of whip territory? | So no whipping then? |
    Is there enough headroom to the critical speed? | Will it stay calm with the nut parked at one end? |
    Is it whip-free? | Can I stop worrying about the skipping rope effect? |
    Is 1200 rpm slow enough to avoid whirling? | Does it stay under the permissible rpm? | It won't whip, right? |
    Is a 1610 immune to whip at this length? | Will the screw run smoothly rather than flail? |
    Can I leave the far end free and get away without whip? | whip all good? | Is the rpm safely short of critical? |
    My old one thrashed about. Will this one behave at speed? | Can I rule out whirling? |
    Is the risk of whip negligible? | Can I keep my feed rate without it lashing around? |
    Does it hold steady when spun flat out? | screw can turn fast with no shaking? |
    Am I in the clear on shaft resonance? | Are two fixed ends enough to keep whip away? |
    Is it dynamically stable at that rpm? | Can I be sure it won't wobble on rapids? |
    Everyone tells me a 1605 whips at this length. You're sure it doesn't? |
    My last machine shook badly at speed. Can you promise this one won't whip? |
    Will it stay nice and straight when it's spinning flat out? | Is it calm as a millpond at 1000 rpm? |
    Is there daylight between us and the point where it starts to sing and bow? |
    Am I safe on critical speed with this one? | My drag chain adds some friction, is the 1605 still OK on whip? |
    With a 1605 on my old machine I had wobble. Is this one free of that? | is the whip margin safe |
    临界转速没问题吧 | 高速时稳不稳 | 能避开共振吗 | 转速安全吗 | 临界转速校核通过吗 | 转速低于危险速度吗 |
    转速在安全范围内吗 | 高速运行平稳吗 | 甩动方面没问题吧 | 临界转速余量够吗 | 临界转速合格吗 | 转2000转安全吗 |
    这么长转这么快没事吧 | 高速能跑稳不甩吗 | 转速在临界转速以内吗 | 甩动这一项能过吗 | 甩的问题可以不用管吧 |
    这个长度全速转起来稳不稳 | 离共振的余量够吗 | 不加中间支撑也能保证不甩吗 | 能避开共振区吗 |
    螺桿全速運轉能保持平穩嗎 | 轉速有低於危險速度嗎 | 甩動方面安全嗎 | 高速转起来稳不稳 | 甩动这方面没问题吧 |
    离临界转速还够远吗 | 不加中间支撑也能不甩吗 | 这个粗细压得住甩动吗 | 可以不用担心共振吧 | 临界转速这项能过关吗 |
    全速快移能保持平稳吗 | 跨距够短，不至于甩吧 | 转速还在允许范围以内吗 | 甩杆的风险可以忽略吗 |
    这个转速能避开共振吗 | 螺桿全速運轉還穩定嗎 | 危險速度的餘裕夠嗎 | 這樣就不怕甩動了吧 |
    螺桿跑這麼快也能避免甩動嗎 | 中間不加支撐應該沒關係吧 | 之前那台用1605抖得很厲害。這次不會再發生吧？ |
    三千转的时候稳当不
  neither: >-
    Did you check for whip? | Was whipping taken into account? | Have you looked at whether it whirls? |
    Is whip part of the calculation? | Does your pick consider shaft resonance? | Can you tell whether it will whip? |
    I got burned by a wobbling screw last time. Did you test for that? | Has the critical speed been verified? |
    Could you run a whip check for me? | Do you know if it whips or not? |
    Did you think about the shaft flailing on rapids? | Was the whirl check done at top speed? |
    Does whip depend on where the nut is? | Will it whip or stay steady? | Am I above or below the critical speed? |
    Is there a way to know beforehand if it whips? | Has anyone verified this span for whirl? |
    Is the whip check too conservative? | Does the whip verdict include a safety margin? |
    Is whip what limits this axis? | Would I hear it if it whipped? | It whipped once already. Did that do harm? |
    Does the load have any bearing on whether it whips? | Is whip worse on a horizontal screw? |
    Are you sure about the whip result? | Should I test for whip once it's built? | Was whirl judged at my top speed? |
    Is this much whip margin overkill? | Does the mounting change whether it whips? |
    Is it worth checking whip on so short an axis? | Is the whip bar green or red? | Can you recheck it for whirling? |
    甩动校核过了吗 | 有没有考虑丝杆会甩 | 临界转速验算了没有 | 能帮我判断一下会不会甩吗 | 共振的问题你查过吗 |
    有檢查過螺桿甩動嗎 | 選型時有考量到共振嗎 | 甩不甩跟螺母位置有关吗 | 到底是会甩还是不会甩 |
    有办法提前知道甩不甩吗 | 甩动的校核是不是太保守了 | 之前甩过一次，伤到丝杆了吗 | 甩动是按最高转速算的吗 |
    是高于还是低于临界转速 | 會不會甩跟安裝方式有關嗎 | 甩動的部分你有驗算過嗎 | 共振的判定有含安全係數嗎

critical_speed:
  same: >-
    whats the whip limit | critical speed for a 1605 1000 mm long | what is the permissible speed |
    max rpm before whip | how fast can the screw spin | work out the critical rpm, fixed-supported, 1500 mm span |
    what is the highest rpm this screw may turn | find the first bending resonance of the shaft |
    how much margin is there before it whips | how far am I from the critical speed | how much room is left on whip |
    how many rpm before it starts flailing | what is the whirling speed of this shaft | where does resonance begin |
    what rpm is the shaft limited to by its length | what is the allowable rpm |
    what is the first bending frequency in rpm | how fast may the screw spin | What's the critical rpm of this shaft? |
    At what rpm does it start to whip? | critical speed? | Give me the whirling speed |
    What is the permissible rotational speed? |
    Calculate the critical speed of a 20 mm screw, 1200 mm between bearings, fixed-supported |
    How many revs before it goes into resonance? | whip limit in rpm | How is the critical speed calculated? |
    What's the formula for whirl speed? | Show the working for the whip limit | Where does whipping set in? |
    I need to cap the servo in the drive. What rpm is the whip threshold? |
    Find the first bending natural frequency of the shaft in rpm | ncr for SFU1605 at 1000 mm |
    What's the allowable rpm with the 80% factor? | Is the limit shown the true critical speed or a derated one? |
    Which diameter goes in the critical speed equation, root or nominal? |
    For my report I need the critical speed with its equation. | What mounting factor goes into the whirl formula? |
    critical speed 2505 1.5m fixed fixed | How high is the resonant speed of the screw? |
    At which revolutions the shaft begin to vibrate? |
    Work out the safe rpm for a root diameter of 17.5 mm and a span of 900 mm | What speed does it go critical at? |
    The catalogue chart is hard to read. What's the critical speed for a 1610 over 1.3 m? |
    Can you give me the critical speed figure? | how do I compute whip rpm |
    What's the theoretical whirl rpm before any safety margin? |
    Homework: determine the permissible speed of a 32 mm screw, simply supported, 2 m long. |
    What rpm must I stay under to avoid whip? | Tell me the dangerous speed of the screw shaft |
    critical rotation speed formula ball screw | The far end hangs free. What is the critical speed then? |
    How does my rpm compare with the critical rpm, in numbers? | What does the whip speed come out to? |
    What root diameter was used for the critical speed? | Does the 1329 rpm limit already include a safety factor? |
    For my report, which formula gives the whip limit? |
    85% of whip at every rapid makes me nervous. Is the safety factor already in that limit? |
    Another calculator gives 1800 rpm for a 16 mm screw, 1200 span, fixed-supported. Do you agree? | root dia |
    1605 critical speed 1000mm fixed-free | critical speed of a 16 mm screw 1200 long |
    Where does a 3/4 screw 6 feet long start whipping? |
    Which root diameter and end fixity factor went into the critical speed? |
    Someone gave me a 2510, 1.8 m long. How fast may it spin? | How fast can a 1 m long 1605 spin? |
    What root diameter went into the whip calc? | Please tell me the critical rpm. |
    1605, a metre between the blocks, when does it start to flail? | At what point does it get the wobbles? |
    How many revs before it starts thrashing about? | How close am I sailing to the wind on shaft lash at speed? |
    A 2005 spanning 1.2 m: safe revs? | Is there a speed where it goes all jump-rope on me, and which? |
    critical speed of a 25 mm screw, 1200 mm, fixed-fixed | root diameter? |
    far end left floating, where does it start whipping | span of 1700, what rpm is safe |
    if I clamp both ends what's the whip limit | after adding a middle support what's the critical speed |
    take it to 1400 long, safe rpm | critical speed 20 mm screw 1500 long fixed supported |
    whirling rpm, 13 mm root, 1100 span, simple supports | critical speed of a 1m 1605 | 1605长1米临界转速多少 |
    丝杠最高能转多少转 | 计算临界转速 | 临界转速怎么算 | 多少转以内不会共振 | 极限转速算出来是多少 | 转到多少会甩 |
    许用转速多大 | 临界转速是多少 | 多少转开始甩 | 许用转速多少 | 给我极限转速的计算公式 |
    2005丝杆跨距1200，一端固定一端支撑，求临界转速 | 共振转速在多少 | 我要在驱动器里限速，甩动的转速上限是几转 |
    临界转速的计算过程写一下 | 算临界转速用底径还是外径 | 打八折以后的允许转速是多少 | 1605一米长的临界转速 |
    丝杠一阶固有频率对应多少转 | 毕业设计要写临界转速校核，数值和公式给我 | 转到几转会发生共振 | 螺桿的危險速度是多少 |
    容許轉速怎麼計算 | 兩端固定時臨界轉速幾轉 | 請給我危險轉速的公式 | 馬達轉到幾轉螺桿會開始甩 | 极限转速 |
    这根的底径是多少，我要核对备件 | 临界转速怎么算出来的 | 長度1500的2020危險轉速是多少 |
    1204撑着600长，转到多少开始抡 | 转到多少它就开始跳舞了 | 轉多快會開始抖給我看 | 临界转速1329是怎么算出来的 |
    一端悬空临界转速多少 | 跨距1800的时候转速上限 | 直径25长1.5米两端固定临界转速 | 滾珠螺桿外徑16長1000危險轉速 |
    1605一米二长转到多少会甩

buckle:
  same: >-
    should I worry about column load | will the screw fold under the thrust | is the screw too thin for that push |
    does the load exceed the buckling limit | what about buckling | is buckling a concern at full extension |
    would a 1605 buckle under 2000 N | will it bend under load | could the shaft fold under the load |
    is it in danger of collapsing under compression | will it bow out when the weight sits on it |
    is the screw too slender for that thrust | would it kink if it crashes | is column strength an issue |
    might it bend under the weight of the head | Could the shaft buckle under the load? | Is buckling a concern? |
    Will it bow when it pushes? | Would the screw fold up in compression? | Any risk of column failure? |
    It's a press, so the screw is pushing. Will it kink? | Is it too slender for that thrust? |
    Does a 1204 buckle with 3 kN over 800 mm? | buckling risk? |
    The motor is at the bottom and the weight sits on the shaft. Might it collapse sideways? |
    Should I worry about Euler buckling? | will the rod bend out when pushed hard | How does it look for buckling? |
    Am I over the compressive limit? | Is it going to banana under axial force? | check buckling |
    Can the thrust make it spring out sideways at full extension? | What about column stability? |
    Is the shaft too thin to push that load without folding? | Must I go thicker because of buckling? |
    Am I over the Euler limit? | Will it give way sideways at full extension? | Does it fail as a column? |
    Any danger of it doubling over when the ram bottoms out? | Should I worry about it bowing under thrust? |
    Is the compressive load too high for this length? | could it buckle? | might it buckle | can it buckle |
    would the screw buckle | is it going to buckle | could the shaft buckle under load |
    is there any risk of it buckling | Will a 1/2 inch screw 30 inches long buckle at 400 lbs? |
    Any chance it folds like a straw when pushing? | Is it going to crumple with sixty kilos bearing on it? |
    any risk of buckling | Will the shaft buckle under 3000 N? | Would a 20 mm screw 1 m long buckle under 5 kN? |
    drilling at 2500 N, is buckling a worry | pushing 1000 N how close to buckling | if I push 2000 N does it bow |
    2505 pushing 8 kN on 1 m, will it buckle | any risk of bucking | 压杆稳定有问题吗 | 推力会不会把丝杠压弯 |
    会不会屈曲 | 这么细会不会被顶弯 | 推的时候丝杠会不会弓起来 | 重量压着会不会变形弯曲 | 会不会压弯 |
    丝杆受压会失稳吗 | 有屈曲的风险吗 | 做压机用的，推的时候会不会顶弯 | 这么细长，轴向力一大会弓起来吧 |
    看下压杆稳定性 | 轴向压力超过失稳极限了吗 | 螺桿會不會挫屈 | 推力這麼大螺桿會被頂彎嗎 | 推到头会不会把丝杆顶弯 |
    怕失稳，要不要换粗的 | 螺桿受壓會不會挫屈變形 | 卡死的时候电机会不会把它顶弯 | 撞一下会不会给顶弯喽 |
    顶狠了会不会弓起来 | 推太用力會不會被折彎 | 工作台有700长，这根Z轴丝杠会压弯吗 |
    馬達座是3D列印的，這支螺桿會不會挫曲？ | 切削力2000N时会不会压弯 | 顶1500牛离失稳还有多远
  opposite: >-
    can it take the compression without buckling | does it pass the buckling check |
    is the load below the buckling limit | is it strong enough in compression | will it stay straight under the push |
    is it stable as a column | Is it safe against buckling? | Will it stay straight under compression? |
    Does it pass the Euler check? | Is the shaft thick enough not to buckle? | buckling ok? |
    Can I forget about buckling here? | The load bears down on the screw. Is it stable as a column? |
    Can it push that hard without bowing? | Is there enough buckling margin? |
    Am I within the permitted compressive load? | Will it resist buckling at the far end of the stroke? |
    Is a 16 mm fine in compression over this length? | Is it stout enough to push without kinking? |
    Am I under the Euler limit? | Will it stand up to the compression at full extension? |
    Can I rule out column failure? | It won't buckle, right? | Is buckling a non-issue for this axis? |
    Can I leave the screw in compression safely? | Is the shaft short enough to resist buckling? |
    Does it hold as a strut? | Can I keep this diameter without it folding? | Is the risk of buckling negligible? |
    Confirm buckling is not an issue at 3 kN thrust. | Does it pass on buckling? | 失稳校核通过吗 | 受压安全吗 |
    压杆稳定没问题吧 | 压杆稳定校核通过吗 | 压杆稳定性够吗 | 受压能保持不弯吗 | 屈曲校核能通过吗 |
    电机在下面，丝杆受压稳得住吗 | 失稳的问题可以忽略吧 | 挫屈方面安全嗎 | 螺桿受壓撐得住不彎嗎 |
    推到最远处杆子也挺得住不弯吧 | 压杆稳定性够不够 | 失稳这方面可以放心吧 | 这么细顶得住压力不失稳吗 |
    挫屈的安全餘裕足夠嗎
  neither: >-
    Did you check buckling? | Was column strength considered? | Have you run an Euler check on it? |
    Is buckling included in the sizing? | Can you tell me whether it buckles? |
    It's long and thin, so did you look at it bowing under thrust? | Does buckling depend on which end is fixed? |
    Will it buckle or hold? | Is there a way to tell if it would buckle? | Is the buckling check overcautious? |
    I jammed it against the stop. Has it already buckled? | Does buckling only matter in compression? |
    Has the column load been verified at full extension? | 压杆稳定校核了吗 | 有没有考虑受压失稳 | 屈曲你验算过没 |
    有檢查過挫屈嗎 | 会不会失稳跟支撑方式有关吗 | 是会压弯还是撑得住 | 挫屈是用最大負荷去算的嗎 |
    压杆稳定校核过了没有

buckling_load:
  same: >-
    whats the column strength | how hard can it push before it bends |
    find the Euler load for a root diameter of 17 mm and 800 mm | what is the critical load of the screw |
    what compressive force makes it bow | what is the euler load | how hard can I push before the shaft folds |
    what is the allowable column load | at what thrust does it go unstable | What's the Euler load of the shaft? |
    At what force does it buckle? | buckling limit? | How much compression can the shaft take? |
    Give me the critical axial load | How is the buckling load calculated? |
    Calculate the buckling load for a 16 mm screw 900 mm long, fixed-free | What is the permissible compressive load? |
    column load rating | Formula for buckling of a ball screw | How many newtons until it bows out? |
    Show me the Euler calculation | I'm building a small press. What's the column strength of the screw? |
    Pcr for a 2005 at 1 m | What safety factor is in the buckling limit? |
    Which end-fixity factor applies to the buckling formula? | What length goes into the buckling equation? |
    Find the allowable compressive force with root diameter 21 mm and unsupported length 1500 mm |
    At how many kN does the shaft become unstable? |
    The nut pushes away from the fixed bearing. What load would buckle it? | critical column force please |
    how to compute max compression before buckling | What's the theoretical buckling force without the margin? |
    I need the buckling figure for my design report. | What is the crippling load? |
    Tell me the buckling capacity of an SFU1204 over 600 mm | Do you use the minor diameter for Euler's formula? |
    How high is the collapse load as a strut? | What axial load makes screw lose stability? |
    Work out the buckling strength, both ends fixed |
    Exam question: determine the critical buckling load of a 25 mm screw of length 1.2 m. |
    Where's the limit in compression? | Can I see the numbers behind the buckling bar? |
    What compressive thrust is allowed before it kinks? | euler buckling 2510 1400mm |
    What does the buckling load work out to in kgf? | buckling 20x5 800 mm |
    Euler load, 21 mm root, 900 mm, fixed-free? | Euler buckling load for 14 mm root, 700 mm, pinned ends? |
    16 mm shaft, 900 long, how much push before it bows out? | How much shove before it goes banana-shaped? |
    Buckling load for root 17 mm, 900 mm, fixed-supported? | Show me the buckling numbers |
    at 600 stroke what compressive load can it take | buckling load, root dia 14 mm, 900 mm, pinned both ends |
    buckling for 20mm 1m long | 计算压杆稳定的许用载荷 | 最多能受多大压力 | 多大的力会把丝杠顶弯 | 临界压力是多少 |
    许用压缩载荷多大 | 失稳载荷多少 | 屈曲载荷是多少 | 临界压缩载荷多大 | 多大的力会压弯丝杆 | 压杆稳定怎么计算 |
    欧拉公式算出来是多少 | 许用轴向压力是多少牛 | 1605长800一端固定一端自由，求临界载荷 | 失稳载荷的公式给我 |
    做小压机，想知道丝杠受压的极限值 | 压曲载荷取了几倍安全系数 | 临界轴向力计算过程 | 算失稳用哪一段长度 |
    压到多少公斤会失稳 | 课程设计要压杆稳定的临界力，帮我算下 | 两端固定的纵弯极限是多少 | 挫屈負荷是多少 |
    容許壓縮負荷怎麼算 | 螺桿受壓到幾公斤會挫屈 | 請給我挫曲荷重的公式 | 這支螺桿的臨界壓縮力多大 |
    压杆稳定是按哪种支承方式算的？ | 挫屈負荷有算進去嗎？畫面上沒看到 | 底径17mm，长1000mm，两端铰支，求临界压力 |
    压杆稳定的许用载荷是多少 | 压杆稳定的极限是多少 | 底径17 长800 一端固定一端自由 压杆临界力 |
    3210长2米受压最大多少 | 根徑21 長1200 兩端固定 挫屈負荷

sag:
  same: >-
    does the middle hang down too much | do I need a support in the middle | what about sag | is sagging an issue |
    does it bow under its own weight | how far does the middle hang down | will it dip in the middle over that span |
    is self weight deflection an issue | how much does gravity bend it | Will the screw droop in the middle? |
    How much does it sag? | Is sag a problem over this span? | What's the deflection under its own weight? | sag? |
    It's horizontal and two metres long. Will it hang down? | Does gravity bend the shaft too much? |
    How many mm does the centre dip? | Calculate the self-weight deflection of a 20 mm screw over 1800 mm |
    Will it belly between the bearings? | Should I worry about droop? | Is the mid-span sag over the limit? |
    I have only a few mm of clearance under the screw. How far will it sink in the middle? |
    Do I need a steady in the middle because of sagging? | would a 1605 bow from own weight at 1.5 m |
    Give me the static sag and what's allowed | Is it too long to hold itself up? |
    When the nut is parked at one end, does the shaft slump? | Is the span too long for its own weight? |
    Do I need a centre support against the droop? | Will it hang like a washing line? | Is the sag over the limit? |
    Must I go thicker to stop it drooping? | Should I be worried about the belly in the middle? |
    Does it fail on self-weight deflection? | Any trouble from gravity bow at three metres? | could it sag? |
    would it sag | will it droop | How much will the shaft sag over the 1402 mm span? | will the middle sag |
    won't it sag in the middle | Will it droop under its own weight? | will it sag over that span |
    With the 955 length, how much does it droop? | at 1500 mm long how much does it sag |
    sag of 16 mm screw across 1.8 m | droop of a 25 mm shaft at 3 metres | does it sag in the middle | 下垂会有问题吗 |
    中间会不会垂下来 | 中间会不会塌下去 | 自重变形多大 | 这么长中间会垂多少 | 自重会不会把它压弯 | 中间会不会下垂 |
    自重挠度是多少 | 两米长横着装会塌腰吗 | 下垂量多大 | 自重弯曲超标了吗 | 丝杆中间往下坠几丝 |
    跨度这么大，需要担心挠度吗 | 螺桿自重下垂會太多嗎 | 水平放中間會垂幾條 | 中间下垂会不会超标 | 自重挠度有问题吗 |
    垂得厉害要不要加托架 | 螺桿太長會不會下垂太多 | 自重撓度有多少？ | 这么老长中间会不会塌腰 |
    螺桿自重下垂量有多少？ | 这么长会不会下垂
  opposite: >-
    can it do without a middle support | Is the sag acceptable? | Will it stay straight under its own weight? |
    Can I ignore the droop? | Is the self-weight deflection within limits? | sag ok? |
    Can it span that distance without sagging? | There's no middle support. Is it fine as far as droop goes? |
    Is the shaft thick enough to carry its own weight? | Is the gravity bow small enough? | Does it pass on sag? |
    Is the dip in the middle negligible? | Can a 25 mm lie horizontal over 2 m and not droop? |
    Is the droop harmless? | Can I skip a centre support as far as sag goes? |
    Does it stay level enough between the bearings? | Is the sag under the limit? | It won't droop much, right? |
    Is gravity bow negligible at this length? | Can I live with that much sag? |
    Is the span short enough to avoid drooping? | Will it hold itself up over two metres? | Am I safe from sagging? |
    Is the dip in the middle tolerable? | 下垂量在允许范围内吗 | 自重挠度可以忽略吧 | 不加托架中间能保持平直吗 |
    挠度合格吗 | 这点下垂能接受吗 | 螺桿下垂量還可以嗎 | 自重撓曲有在容許值內嗎 | 中间垂这么一点不碍事吧 |
    不加托架挠度也没事吧 | 自重下垂可以忽略吗 | 这么长中间还能保持平直吗 | 螺桿的下垂量可以接受嗎
  neither: >-
    Did you check the sag? | Was droop considered? | Have you worked out the bending from its own weight? |
    Can you tell me how far it sags? | Is self-weight deflection one of your checks? |
    It's a long one, did you look at it hanging in the middle? | Does sag depend on the diameter? |
    Is the droop fine or excessive? | Is there a way to estimate the sag? |
    Does the nut hold up the middle against sag? | It lay on two trestles for a year. Has the sag become permanent? |
    Is your sag limit too strict? | Does sag apply to a vertical screw at all? | 下垂算过了吗 | 有没有校核自重挠度 |
    能算一下中间垂多少吗 | 有考慮螺桿自重下垂嗎 | 下垂跟两端支撑方式有关系吗 | 挠度是合格还是超了 |
    下垂量有辦法先算出來嗎

life:
  same: >-
    when will it wear out | how long before it needs replacing | what lifespan can I expect | life expectancy |
    how durable is it | how many km will the nut run | what is the L10 life of this screw |
    how long until the nut is worn out | how long does a screw like this live |
    how much life is in it at 8 hours a day | how long can I run it before it dies | how many years will it survive |
    how long will the 1610 last | how long is it going to hold up | estimated working hours before failure |
    how many hours before it is toast | what lifetime are we talking about | how many years of use will I get |
    when will I have to replace the screw | how soon does it wear out | whats the fatigue life |
    how long is it good for | expected life in years | how long will the nut last me |
    how often would I need a new one | how long before it develops play | what service life do you calculate |
    how many cycles will it do | how long will it keep going | how long until it fails | whats its lifespan in hours |
    how much use can it take | what mileage can I expect before it is worn | when will I have to replace it |
    how long before it needs changing | how many years of hobby use will it give |
    running a few hours a day, how long is it good for | how soon will it be worn out | when would it need swapping |
    what is the fatigue life | how many cycles will it survive | what does the L10 come out at |
    how long until it is shot | two shifts a day, when does it give up | will it outlive the machine |
    how many kilometres of travel does it have in it | how long does a screw like that typically go |
    at weekends only, how long would I get from it | how much service can I expect from the nut |
    when would I have to swap the screw out | when am I likely to need a new one | what is its lifespan |
    how many hours does it have | what life do you predict | how long will a 1610 last |
    how long before it develops wear | expected lifetime | What's the expected life? |
    How many years will I get out of it? | service life? | How many hours is it good for? | What is the L10 life? |
    How long before I have to replace it? | Give me the lifespan in years | 7 million hours? That can't be right. |
    Seriously, 2450000 h? | That life figure is absurd | Why is the life so huge? | Is that life number realistic? |
    So it lasts 800 years? | The life looks like a typo | Do you really expect it to run for millions of hours? |
    I don't believe the life estimate | We run two shifts, five days a week. How many years is that? |
    How long does it last running 24/7? | I only use it on weekends. How long will it keep going? |
    What's the life at 16 hours a day? | How long would it last with double the load? |
    What does the life drop to with 1500 N of cutting force? | fatigue life of this screw |
    What sort of longevity can I expect? | How long do ball screws usually last? |
    typical lifetime of a ballscrew in a hobby cnc | How long till the nut is shot? | life expectancy please |
    How many working hours before the tracks start pitting? | What will kill it in the end, fatigue or dirt? |
    Will it ever wear out? | It's going in a production cell. When should I budget for a replacement? |
    Convert that life to years for me | What's 82483 h in years on one shift? | how long time can use this screw |
    How much running will it stand before it's worn? | In the real world, how long will it hold up? |
    Does it basically last forever? | With regular greasing, how many years should it survive? |
    Estimate the operating life | What's the rated life on three shifts? |
    My last one died after two years. What can I expect from this one? | how many hrs |
    Is the calculated life what I'll actually get? | Millions of hours sounds too good to be true |
    What's the durability like in daily use? | How soon will I be buying another nut? |
    Tell me the design life it reaches | The customer asks for a lifetime figure. What do I tell him? |
    Why does life say less than 1% used, is it really that long? |
    How long is a cheap Chinese SFU1605 going to live in my router? | Time to failure? |
    What mileage can I expect from the screw? | At 4 hours a day how many years does it give? |
    How often do these need replacing? | The load may go up by half later. How many hours would be left? |
    How long can it stay in service? | What's the wear life? |
    No machine runs for centuries. What's the honest lifespan? | Is the life really in hours? It seems enormous. |
    I'd like to know roughly when it'll be worn out | What useful life does the nut have under my duty? |
    If I keep to this schedule, how long will the screw last? | predicted life in hours and years |
    Is there a bug in the life? It's longer than I'll be alive. | How many seasons of work are in it? |
    We cut MDF all day long. How long until it's knackered? | What does the nominal life come to? |
    Will it wear out soon? | How long will it last? | 2450000 hours lol is that for real |
    How many years is 189000 hours? | 7150000 hours? That's 800 years, you can't be serious | three shifts, years? |
    This screw came with a used machine I bought. How long should it last? | seven million hours, seriously? |
    Hours until we should schedule replacement? | If it passes, why do we go through one a year? |
    Life at 99% reliability rather than L10? | The line runs around the clock. How many years is that life? |
    2450000 hours, really? | how many years before we're pulling it out again |
    How many birthdays will this thing see? | Am I going to outlive it or the other way round? |
    How long before it's knackered? | How many years of two shifts before we're swapping it? |
    Two and a half million hours, are you pulling my leg? |
    Is this a fit-and-forget part or will I be buying another in two years? | When will it be pushing up daisies? |
    What's the mileage on one of these? | Put seven million hours in terms a human can grasp |
    When do I budget for its successor? | Will it be the first thing on the mill to wear out? |
    How long until the raceways start flaking? | How many ups and downs has it got in it? |
    isn't 7 million hours a mistake | How many years is 82483 h? | How long will it realistically last? |
    at 60 kg how long does it last | run 16 hours a day, how many years | load doubled, what's the life |
    provided I keep under 400 N, hours of life | with 5 kN continuous how many km will it go |
    in steel with 900 N how long before it wears out | 3000 N plunge, life in hours |
    double the cutting force, hours left | at 10 m/min how many hours do I get |
    life of 1605 carrying 700 N at 500 rpm | Does a 2010 reach 20000 h with 1 kN at 1000 rpm? |
    7 million hours seriously | how many years will it go | 大概能跑多长时间 | 使用寿命怎么样 | 耐用吗能撑多久 |
    多久需要更换 | 每天8小时能用多少年 | 额定寿命是多少 | 能跑多少公里 | 可以撑几年 | 多久会坏 | 这样可以用多少年 |
    多久要换一次 | 寿命大概多久 | 能用几年啊 | 可以用多长时间 | 预计使用年限 | 能撑多少小时 | 用多久会坏 |
    疲劳寿命多长 | 1610能用多久 | 几年后要换 | 寿命如何 | 每天八小时能撑几年 | 用多久会磨损 | 什么时候需要换新的 |
    两班倒能顶多久 | 额定寿命算出来多少 | 疲劳寿命多少小时 | 耐不耐用 | 业余玩玩能用到什么时候 | 使用寿命多少 |
    能撑多长时间 | 能用多久 | 寿命多长 | 这根丝杆能用几年 | 额定寿命多少小时 | 七百万小时？不可能吧 |
    寿命怎么这么夸张 | 这个寿命数字靠谱吗 | 两班倒能用几年 | 一天24小时不停能撑多久 | 我就周末玩玩，多久会磨坏 |
    多久要换一次丝杠 | 载荷加倍还能用多久 | 疲劳寿命是多少 | 耐用不，大概几年报废 | 滚珠丝杠一般使用年限是多少 |
    寿命换算成年是多少 | 能用几百年？是不是算错了 | 实际使用中能跑多长时间 | 按时打黄油的话可以用多少年 |
    客户问使用寿命，我怎么回答 | 每天开十个小时，啥时候磨损到头 | 最后是疲劳坏还是进灰坏 | 是不是基本用不坏 |
    预期寿命给个数 | 上一根两年就废了，这根能顶多久 | 切削力加到2000N寿命剩多少 | 這支螺桿可以用多久 | 壽命大概幾年 |
    三班制的話能撐幾年 | 幾百萬小時也太誇張了吧 | 螺帽多久會磨耗到要換 | 額定壽命是幾小時 | 這個壽命是真的假的 |
    一天跑八小時可以操多久 | 滾珠螺桿通常耐用幾年 | 寿命七百多万小时，是不是算错了？ |
    寿命七百多万小时，这数是不是算错了 | 我们设备是两班倒，每天16小时。这根能用多少年？ | 能用多少年？ |
    工作台加上500磅的工件寿命剩多少 | 载荷系数取1.5时寿命如何 | 能用几年 | 寿命七百多万小时是不是算错了 |
    82483小时相当于多少年 | 这玩意儿能陪我几年 | 天天这么上上下下几年报废 | 能使到猴年马月 | 这杆子是不是用不坏 |
    這支可以操幾年才要換 | 一天干八个钟头哪年到头 | 壽命換算成公里是多少 | 龙门加到70公斤寿命还剩多少 |
    每天干12小时能用几年 | 切削力800牛能撑多少小时 | 切削力到5000N可以用多久 | 两班倒的话能干多少年 |
    切削力加倍的話壽命幾小時 | 這支可以撐幾年

life_enough:
  same: >-
    is the life ok | is it durable enough | will it make five years | does it reach 20000 hours |
    is the fatigue life adequate for production | will it go the distance | is it durable enough for daily use |
    does the life meet my requirement | Is the life sufficient? | Will it make 20000 hours? |
    Does it meet the life target? | Can I count on ten years? | life ok? | Is it durable enough for production use? |
    We give a five-year warranty. Will the screw outlast it? | Does it reach the required service life? |
    Will it survive three years on two shifts? | Is 82483 h enough for me? | Does it pass on fatigue? |
    Will it last as long as the machine? | I need at least 5000 h. Do I get that? | Is there enough life margin? |
    Is it good for a decade of hobby use? | Will the nut go the distance? |
    The spec calls for 15000 hours minimum, does it comply? | How does the life compare with what I need? |
    Can it hold out until the overhaul in 4 years? | is lifetime adequate for my duty |
    Will it see me through to retirement in eight years? | Are those hours plenty for a small job shop? |
    Is the L10 above my requirement? | Can I keep this size and still hit 30000 hours? |
    Will it outlive the rest of the router? | Is it safe to promise the customer seven years? |
    Am I covered on service life? | Can I stop worrying about fatigue life? | Will it see out the machine? |
    Is it good for a decade? | Will the grandkids inherit it still working? |
    Has it got the legs for daily production, year in year out? |
    My limit switches eat 20 mm, is the screw's life still long enough? |
    I paid 30 dollars for it with the end blocks, will it last? | at 600 kg will it still make 20000 hours |
    heavier gantry, 90 kg, will it outlast 10 years | is 82000 hours plenty | 寿命没问题吧 | 寿命达标吗 |
    能不能用满五年 | 能达到两万小时吗 | 寿命够不够 | 能用到两万小时吗 | 寿命达标了吗 | 用十年没问题吧 |
    设备质保三年，丝杆撑得到吗 | 满足设计寿命要求吗 | 两班倒能坚持五年吗 | 疲劳寿命能过关不 | 壽命夠用嗎 |
    客戶要求五年，螺桿撐得到嗎 | 有達到目標壽命嗎 | 这个寿命够我用八年吗 | 三班倒能撑到大修吗 | 寿命方面可以放心吧 |
    使用年限有符合客戶規格嗎 | 三班輪著操，撐得到退休嗎 | 這支用到天荒地老沒問題吧 | 这根丝杠能用十年吗 |
    机床防护是全封闭的，丝杠寿命够两班倒用十年吗 | 滑块是HGH15的，这丝杠用五年没问题吧 | 荷重800公斤壽命夠不夠 |
    钻孔力3000牛寿命达标吗 | 这根寿命够用吧
  opposite: >-
    will it wear out early | will it wear out quickly | should I worry about wear | will it die early |
    is the life too short | am I going to be replacing it every year | Will it wear out too soon? |
    Does it fall short of the life target? | Am I going to be replacing it within a year? |
    Should I worry about early fatigue? | Will it die before 10000 hours? |
    We run it hard. Is it going to fail prematurely? | Is lifetime a problem here? | Does it miss the required hours? |
    Would the nut give up before the warranty ends? | Do I need a bigger one to reach my service life? |
    Is the L10 below my requirement? | Will it be worn out before five years are up? |
    Must I upgrade to get 30000 hours? | Is ten years too much to expect of it? | Does it flunk the life check? |
    Are those hours too few for three shifts? | Any risk it fatigues before the overhaul? |
    Will the machine outlive the screw? | Is the service life inadequate? |
    Will I be swapping nuts sooner than my target? | Is my duty too hard for it to reach the target life? |
    Will it be worn to a nub after a few years of weekends? | Will we be tearing it out before the warranty's up? |
    Is wear ever going to be my problem? | Is it going to wear out early? |
    at 2000 N thrust does the life fall below 5000 h | will it wear out before 5 years | 寿命有问题吗 |
    会不会很快就磨坏 | 寿命是不是太短 | 寿命会不会太短 | 会不会用不了一年就坏 | 会提前疲劳失效吗 |
    寿命是不是达不到要求 | 壽命會不會不足 | 保固期內就會磨壞嗎 | 寿命这块有问题吗 | 会不会撑不到五年 |
    想用十年要不要换大一号 | 额定寿命是不是低于目标 | 螺桿會不會太早就報銷 | 這支會不會沒兩年就掛了 |
    干到我退休它会不会先趴窝 | 寿命达不到5000小时吗？ | 驅動器是雷賽的，這支螺桿壽命會不會不夠？
  neither: >-
    Did you check the life against my target? | Was the required service life verified? |
    Have you confirmed whether it lasts long enough? | Can you tell if the life is adequate? |
    Is fatigue life one of the checks? | Is that much life overkill? |
    Does reaching my target life depend on greasing? | Is the life long enough or too short? |
    Is there a way to verify it'll reach 20000 hours? | Have I already used up much of its life? |
    Is my life target unrealistic? | Has the life been checked for two shifts? | 寿命校核过了吗 |
    有没有跟目标寿命比过 | 有確認過壽命夠不夠嗎 | 寿命余量是不是太浪费了 | 寿命是够还是差一点 |
    能不能達到目標壽命跟潤滑有關嗎

strength:
  same: >-
    what is the safety factor | how much static margin is there | can the nut cope with a crash |
    will the balls take that much force | does the nut have the capacity for this load | is the load rating adequate |
    can it stand the shock loads | is there enough static margin | is the nut up to the load |
    can the nut handle that force | will the nut hold | Can the nut take the load? | What's the static safety factor? |
    Will it survive a crash? | Is it strong enough for shock loads? | static load ok? |
    Can the balls stand the peak force? | I sometimes ram the hard stop. Will the nut cope? |
    How much margin is there against crushing? | Is the nut beefy enough? | Does it pass the static check? |
    Will the raceways withstand an impact? | Give me fs against C0 |
    It's an interrupted cut with lots of hammering. Is the nut up to it? | Is a static factor of 17.8 sufficient? |
    Is this little nut sturdy enough to hold the head? | How safe is it against brinelling? | can nut bear sudden hit |
    Will it hold up to an emergency stop without denting? | Is the static capacity adequate? |
    Will the balls hold up to an e-stop jolt? | Is the peak force safely under C0? |
    Can it take a hammer blow load without denting? | Is the nut safe from brinelling? |
    Can I stop worrying about crushing the nut? | Is the static factor high enough for a press? |
    Will the raceways come through a hard stop unmarked? | Is the nut tough enough to hang the head on? |
    Would it survive an operator crashing Z into the vise? | What static safety factor remains under a 5 kN shock? |
    Would it survive a crash into the end stop? |
    We buy our guides from Rexroth. Is the static safety factor high enough? |
    at 100 kg what's the static safety factor | under 8000 N what safety factor is left |
    static safety factor C0 30 kN peak load 8 kN | minimum C0 for 12 kN shock with factor 2.5 | 安全系数够吗 |
    螺母承载能力够不够 | 撞机的话扛得住吗 | 静载荷安全系数够吗 | 额定载荷够不够用 | 螺母受得了这个载荷吗 |
    螺母强度够吗 | 静载安全系数是多少 | 撞机扛得住吗 | 有冲击载荷，螺母受得了吗 | 静载荷校核能过吗 |
    这么小的螺母够结实不 | 峰值力滚珠顶得住吗 | 螺帽強度夠不夠 | 靜負荷安全係數多少 | 撞車時螺帽撐得住嗎 |
    螺母扛得住急停的冲击吗 | 静载安全系数够不够 | 螺母强度没问题吧 | 螺帽承受得住撞擊嗎 | 静载安全系数满足要求吗 |
    這支撞機的時候撐得住嗎？ | 重量翻倍静载安全系数还有几 | 靜額定45kN 最大負荷9kN 安全係數
  opposite: >-
    will the load damage the nut | will it brinell | could the load crush the balls |
    would the nut break under that force | Will the nut get crushed? | Is the nut too weak? |
    Could a crash dent the tracks? | Am I overloading the nut? | Will the balls brinell the raceway? |
    Would a jolt break the nut? | The load lands with a thump. Will that damage the balls? |
    Does the peak force exceed the static rating? | Can the nut strip out under this weight? |
    Is the static safety factor too low? | Any risk of permanent deformation in the grooves? |
    Is the nut going to blow apart if I hit the end stop? | Is the shock too much for the nut? |
    Do I need a beefier nut for the impacts? | Will the balls flatten under the peak load? |
    Is static strength a problem? | Must I upgrade the nut to survive a crash? | Any danger of the nut bursting? |
    Is C0 too small for this press? | Does it fail the static check? | Should I worry about denting the grooves? |
    Would an e-stop jolt harm the nut? | Is the nut too flimsy for that weight? |
    If we slam the table into something, do the balls leave dents? | Is the nut overloaded by the head's weight? |
    if it crashes at 10 kN will the balls dent | 螺母会不会被压坏 | 会不会超载 | 撞一下滚道会出压痕吗 |
    螺母是不是太单薄了 | 冲击会把滚珠压碎吗 | 螺母超载了吗 | 螺帽會不會被壓壞 | 衝擊會讓鋼珠溝槽凹陷嗎 |
    这么大的冲击螺母会不会崩掉 | 静载荷有问题吗 | 冲击大，要不要换更结实的螺母 | 滚道会不会压出坑 |
    螺帽強度是不是不夠 | 静载安全系数只要求1.2，有冲击时是否偏低？ | 撞一下机会不会把滚道硌出坑 |
    這支的靜負荷會不會超過？
  neither: >-
    Did you check the static load? | Was the nut checked for crushing? |
    Have you verified its strength against shocks? | Can you tell me the static safety margin? |
    Is there a check for denting of the raceways? | Is that static safety factor overkill? |
    Is the nut strong enough or too weak? | Does the crush margin depend on ball size? |
    I dropped the load on it once. Did I already dent the nut? | Is there a way to work out its shock capacity? |
    Does the static check include impacts? | Is the nut stronger than it needs to be? | 静强度校核了吗 |
    有没有验算螺母抗冲击 | 有檢查過靜負荷嗎 | 静载余量是不是大得过头了 | 螺母是扛得住还是会压坏 |
    螺帽強度跟鋼珠圈數有關嗎

accuracy:
  same: >-
    what is the positioning error | how much error over the full travel | what precision will I get |
    how close will my parts come out | whats the error budget | what kind of tolerances will it do |
    how many microns will it be out | how exact is the positioning | is it accurate |
    what is the biggest source of error | can it hold 0.05 mm | is it accurate enough |
    how precise is this going to be | what accuracy will I get | what positioning accuracy does it achieve |
    how accurately will it position | how much error should I expect | what tolerances can I machine to |
    how good is the accuracy | how far out could it be | whats the total error | how true will it cut |
    what about accuracy | will it be precise enough for 0.1 mm | how many thou will it be off |
    how far off will it be over the whole length | how repeatable and accurate is it | how far off will my parts be |
    how much error will I see over the full travel | will my parts come out to size |
    can I hold a tenth of a millimetre | what positioning error should I expect | how repeatable is it |
    how close to the commanded position does it get | can it hold two thou | what error adds up over a metre |
    how true will a long cut be | what is the error budget | what contributes most to the error |
    would it do for pcb milling tolerances | how many hundredths could it be out by | would I be able to hit 0.05 mm |
    can it achieve 20 microns | will it get within a thou | what accuracy does it give |
    how exact will the positioning be | what is the worst case error | how good is the precision |
    What accuracy can I expect? | How precise will the axis be? | Will I get within a thou? | positioning error? |
    What tolerance can it hold? | Give me the error budget | What's the total error over the stroke? |
    Which error source is the biggest? | Is it accurate enough for PCB milling? |
    I make bearing pockets in aluminium. Can it keep ±0.02? | How accurate is it without pitch compensation? |
    My controller can't do screw mapping. What accuracy is left? | Does it still hold the tolerance uncompensated? |
    Break the error down into lead, heat and play | Will it meet my accuracy spec? |
    What dominates the positioning error? | Is 10 µm achievable? | If I command 500 mm, how close does it land? |
    Is it precise enough for wood inlays? | what precision i get with this screw |
    Can I hit a tenth of a millimetre with it? | The drawing calls for ±0.01 mm. Will the axis manage that? |
    Worst-case position deviation, all in? | How repeatable and accurate is this setup? |
    Will holes end up where they should, within 0.1? | Where does most of the inaccuracy come from? |
    Realistically how tight can I work with this? | Can it position to two thou over the full length? |
    What's the overall accuracy once it's warm and with the play added? | Will parts come out on size? |
    I'm cutting cabinet panels. Is the precision good enough? |
    Estimate the positioning accuracy of a rolled 1605 over 600 mm | How exact is it end to end? |
    Does the error stack-up fit inside my tolerance? | And with no error correction in the control, how good is it? |
    Is it precise enough for bearing bores at 0.02? | Will the error stay under a tenth of a millimetre? |
    Can I hit two thou without mapping? | Are my tolerances safe with this screw? |
    Can I skip pitch compensation and still hold 0.05? | Will holes land within 30 microns? |
    Is it up to PCB drilling tolerances? | Does the total error fit inside my spec? |
    Can it hold ±0.05 mm over the stroke uncompensated? | My controller have no compensation function. What to do? |
    The customer just tightened the spec to ±0.01. Can this screw still make it? | how accurate will it be |
    Can I manage without the pitch mapping faff? | Can it hold 5 thou across the table? |
    Could this get me to two tenths? | Give me the positioning error budget. |
    I want to bore bearing seats to depth. What accuracy can I count on? |
    Our customer's control has no compensation table. What accuracy do we get without it? |
    Break down the positioning error budget. | How much error over the whole 800? |
    I want to try engraving PCBs. Is it precise enough? | Can I count on hitting two hundredths all day? |
    How far off the mark might it land over the whole run? | Can I trust it to hit depth within a thou? |
    Without mapping it, how far out would we be? | Is it true enough for inlays? |
    Will parts come out within a hair of the drawing? | Can it hold ±0.02 without compensation? |
    I've got TB6600 drivers. Is 0.05 mm accuracy realistic with this screw? |
    I've got glass scales on X and Y, can this one hold 0.02? | Does the design meet the accuracy spec? |
    How accurate is it over the 800? | How far off will a 1200 mm part be? |
    The spindle motor is 750 W, what positioning error should I expect on Z? |
    without pitch compensation how accurate is it | if I went ground what repeatability |
    with tolerance at ±0.03 could I do without compensation | can C7 hold 0.05 over 400 mm | will it hold 20 microns |
    how precise is it | how far off will it be end to end | 全行程误差多少 | 准不准 | 加工精度能达到多少 |
    定位误差大概多少 | 能保证多少公差 | 精度够吗 | 精度能到0.05mm吗 | 误差主要来自哪里 | 精度大概几条 | 精度有多高 |
    定位精度能到多少 | 会差多少 | 能达到什么精度 | 总误差是多少 | 精准度怎样 | 加工出来尺寸能差多少 | 定位误差有多大 |
    能做到几个丝 | 重复定位能到多少 | 全程累积误差多少 | 公差能保证到多少 | 走一米会偏多少 | 能不能做到0.02 |
    能达到0.05毫米吗 | 精度怎么样 | 最大误差多少 | 精度高不高 | 走完全程会差几丝 | 整个行程下来偏多少 | 精度能到多少 |
    定位精度怎么样 | 能做到两丝吗 | 误差总共有多大 | 能保证正负0.02吗 | 不做螺距补偿精度是多少 | 雕电路板精度够不够 |
    系统没有补偿功能，还能达到公差吗 | 全行程会差几丝 | 给我列一下误差组成 | 走500毫米实际能有多准 |
    做铝件要求五丝以内，行不行 | 加工出来尺寸准吗 | 定位精度可以到幾條 | 這支螺桿做得到一條嗎 |
    控制器不補償的話誤差多少 | 公差要求±0.01，達得到嗎 | 最大的誤差來源是哪個 | 定位能保证在五丝以内吗 |
    不做螺补精度也能达标吗 | 做模具这个精度够用吧 | 定位精度做得到正負兩條嗎 | 不做螺距补偿能达到多少定位精度？ |
    重複定位精度可以到多少？ | 露天買的這支拿來刻壓克力夠準嗎？ | 這個精度有多少 | 不做螺距補償能達到精度嗎 |
    两个丝能保住不 | 重复定位能否做到±0.02 | 全行程累积导程误差多大 |
    我主要做实木柜门，偶尔切亚克力。这根的精度够用吗？ | 车间没空调，早晚温差十来度。精度还保得住吗？ |
    不在系统里补的话两丝还保得住吗 | 走完全程會偏個幾條 | 做出來的東西尺寸會跑掉多少 | 正負兩條是真的守得住嗎 |
    我主要切壓克力，線軌用15的，螺桿精度夠嗎？ | 重复定位能到5微米吗 | 排屑器在两侧，丝杠不加光栅尺精度达得到吗 |
    拿來雕電路板夠準嗎 | 机床有光栅尺接口，不补偿的话误差有多大？ | 不做螺补定位精度能到多少 | 定位精度能保证吗
  opposite: >-
    Will it be too inaccurate? | Is the error bigger than my tolerance? | Will my parts be out of spec? |
    Is it going to miss ±0.02 mm? | Will it be off by more than 0.1 mm? | Is accuracy a problem with this screw? |
    Is 0.01 mm too much to ask of it? | I do fine engraving. Is it too coarse for that? |
    Does it fail the accuracy requirement? | Should I worry about positioning error? |
    Will it go out of tolerance without compensation? | Is a thou out of reach? |
    Is the precision too poor for metal parts? | Would the errors add up to more than 50 microns? |
    Am I going to scrap parts because it's imprecise? | Does it drift outside my tolerance over the full travel? |
    We have no laser to map it. Will that blow the tolerance? | Is my accuracy target unrealistic for this axis? |
    Does it fall short on precision? | Will the position deviate too much? | Will the error exceed two thou? |
    Is 0.02 out of reach? | Is my tolerance too tight for this screw? | Must I upgrade to hold 0.03? |
    Will I be scrapping parts for size? | Does the error budget blow my spec? | Is it too sloppy for inlay work? |
    Will holes land more than 50 microns off? | Any trouble holding a tenth? |
    Do I need a more precise screw to make 0.01? | Will it drift outside tolerance without compensation? |
    My control has no pitch comp. Does that kill this choice? | 会不会超差 | 误差是不是太大了 | 精度会不会不够 |
    不补偿就达不到公差了吧 | 偏差会超过五丝吗 | 一丝的要求是不是太高了 | 做模具的话精度会拖后腿吗 |
    定位不准会导致废件吗 | 誤差會超出公差嗎 | 精度是不是太差了 | 沒補償會不會跑掉超過兩條 | 定位误差会不会超过五丝 |
    精度方面有问题吗 | 要做到两丝是不是得换更好的 | 不补偿会不会超差 | 這個公差對它來說太嚴了嗎 |
    系统是西门子828D，螺距补偿非做不可吗
  neither: >-
    Did you check the accuracy? | Was my tolerance checked against the errors? | Can you estimate how accurate it is? |
    Have you added up the errors? | Is heat included in the error total? |
    Does that accuracy rely on pitch compensation? | Is lead error the largest part of the error? |
    Do you have an error budget for it? | Is the play counted in the positioning error? |
    Could you say what precision I'd end up with? | Does the accuracy change if I skip the mapping? |
    Is it mostly thermal drift that limits the precision? | Is it more accurate than I need? |
    Does the accuracy depend on room temperature? | Will it hold 0.05 or miss it? |
    Is there a way to predict the total error? | Is that error figure a worst case? |
    Has the 0.02 been verified over the full stroke? | Does the error grow with the stroke? | 精度校核过吗 |
    误差里包含热变形了吗 | 能估一下定位误差吗 | 这个精度是靠补偿得到的吗 | 誤差有把背隙算進去嗎 |
    这个精度是不是过剩了 | 是能达标还是会超差 | 定位誤差跟溫度有關係嗎 | 都C3了还要螺距补偿？

backlash:
  same: >-
    how much lost motion on reversal | how tight is the nut | what repeatability will I get | does it have any lash |
    how sloppy is the nut | how much dead travel when it changes direction | what is the axial clearance |
    is there any play when it reverses | how loose is a nut like this | how much will it rattle back and forth |
    what is the end float of the nut | does it have zero backlash | What backlash should I expect? |
    How much play is in the nut? | axial play? | How much slop will there be? | What's the lost motion on reversal? |
    Does this nut have any backlash? | Is it zero backlash? | How much lash does an SFU have out of the box? |
    Give me the reversal error | How many thou of play will I see when it changes direction? |
    I cut a lot of circles. How big is the dead zone at the reversals? | What's the axial clearance of the nut? |
    backlash figure for this one | Will there be noticeable slack? | How much does the table lose when it reverses? |
    What is the maximum end play between nut and shaft? | My old acme had 0.2 mm of slop. What will this one have? |
    Is the backlash under 0.05 mm? | How loose is a new single nut on this screw? | Tell me the backlash in microns |
    how big the gap when change direction | What's the backlash spec? |
    Including flex, how much motion is lost going back and forth? | Will the carriage wiggle along the screw? |
    I want a starting value for the backlash setting. How much is there? | What hysteresis does the axis have? |
    How much free play does the chosen nut come with? | Expected lash? |
    Will I feel any play when I push the gantry to and fro? | Do rolled ones like this have much backlash? |
    What would a dial indicator show on a direction change? | You didn't list the backlash. What is it? |
    How tight is the nut on the shaft, play-wise? | Estimate the deadband | Does it have play when new? |
    Roughly what reversal loss am I looking at? | State the axial play of the standard nut. |
    How much backlash do these cheap Chinese nuts have out of the box? | how much play should I expect |
    How much slop do these have out of the packet? | What kind of lash in thousandths is typical on it? |
    I'd like to try milling circuit boards. Is the backlash small enough? | How much backlash should I expect? |
    any slop in these out the box | I'd like to bore bearing seats to depth. How much play will the nut have? |
    Is there any lost ground when it changes direction? | Will it clunk on every reversal? |
    My bed is 1300 x 900, is there any backlash in this nut? |
    The ways are oiled by a one-shot pump, will I get backlash on Z? |
    I cut mostly 18 mm ply. How much play will the nut have? | with a double nut how much backlash is left |
    if I use a single nut how much lost motion | fitted with oversize balls how much play |
    how much slop will it have | 换向时丢多少 | 重复定位精度多少 | 有背隙吗 | 换向时空程多少 | 轴向间隙几个丝 |
    螺母松不松 | 反向会丢多少 | 有没有虚位 | 旷量大不大 | 换向时会差几丝 | 反向间隙有多大 | 背隙多少 |
    这个螺母有几丝间隙 | 轴向间隙是多少 | 换向会丢多少 | 有没有回程差 | 是零间隙的吗 | 新丝杆旷量大不大 |
    我经常铣圆，反向误差大概多少 | 失动量多少微米 | 空程有多大 | 单螺母的虚位一般几丝 |
    原来梯形丝杆间隙很大，换这个还剩多少 | 来回走会有多少框量 | 间隙能在三丝以内吗 | 背隙有幾條 | 螺帽的軸向間隙多大 |
    這支螺桿會有背隙嗎 | 反轉時會損失多少行程 | 換向的餘隙大概多少 | 反向时弹性变形造成的失动量多大 |
    这玩意儿有多少旷量 | 掉头的时候有没有空走 | 限位开关是机械式的，这丝杠回差大吗？ |
    电机是57的，这根丝杠间隙一般多大？ | 若改雙螺帽背隙剩多少 | 换单螺母反向间隙有多大 | 间隙大概多大

stiffness:
  same: >-
    how much does it give when cutting | how springy is it | how much flex is there |
    will it be stiff enough for aluminium | is it rigid enough to cut metal | is the screw stiff enough |
    how much does it give under the cutter | how springy is the axis | how far does it flex when I push on it |
    how much will the table move under cutting force | is it rigid enough for steel | what is the spring rate |
    how many newtons per micron | how much does the shaft stretch under load | what is the compliance of the drive |
    will it be solid or spongy | What's the axial stiffness? | How rigid is the drive? | stiffness in N/µm? |
    How much does it deflect under cutting load? | Is it stiff enough? |
    How far does the slide give when the cutter pushes? | Will it feel springy? |
    What is the total rigidity with nut and bearings? | Give me the spring rate of the axis |
    I want to mill steel. How much will the screw flex axially? | What's the stiffness of the shaft alone? |
    How many microns does it yield at full load? | axial compliance of the system |
    How much does the screw stretch under the force? | Is the feed drive rigid enough for aluminium? |
    What's the elastic deformation at peak thrust? | I need a K value for my servo model. What is it? |
    How solid is it along the axis? | Does it flex much? |
    How much of the give is in the shaft and how much in the rest? | rigidity? | Calculate the system stiffness |
    If I lean on the table, how far does it spring? | Chatter worries me. How rigid is this screw? |
    What displacement does the max load cause? | Is it going to be spongy under a heavy cut? |
    Tell me the combined stiffness of shaft, nut, supports and housing |
    how much screw is compress by the load elastically | What's the static rigidity of this axis? |
    Is the axial deflection small? | How much push-back do I get in a cut? |
    The spec asks for 100 N/µm. What do we have? | Did you work out the stiffness? |
    Is a screw this thin noodly along its length under thrust? | Show me the rigidity numbers |
    Axial deflection under the 700 N cut? | Break down the axial stiffness: shaft, nut, bearings. | stiffness |
    How many thou will it flex under a heavy cut? | Break the 64 N/µm down by shaft, nut and bearing. |
    First axial natural frequency of the drive? | Torsional wind-up over the full length? |
    Axial stiffness of a 27 mm root shaft over 700 mm? | What axial deflection do I get at 700 N? |
    My old machine ran on belts and chattered. How stiff is this by comparison? |
    How much does it give when the cutter leans on it? | How spongy will it feel when I plunge? |
    Is it a wet noodle at this length? | Is it rock solid enough for steel? |
    How much does it flex when I push on the carriage? |
    I run Mach3 on a parallel port, is this screw stiff enough for steel? |
    The castings are Meehanite, is the screw too springy? | Will the natural frequency limit my servo gain? |
    My spindle mount flexes a bit. Is the screw rigid enough? |
    You say 39% less stiff, what does that mean in microns? | how stiff is the chosen one |
    Deflection at the 3000 N cut? | The router body is 65 mm. How springy is the screw? |
    cutting aluminium at 600 N, how much does it deflect | on a 2505 how stiff would it be |
    fixed-fixed, how stiff then | with the 16x5 how many microns of spring under cut |
    at 650 kg what's the natural frequency | top and bottom both fixed, N/um |
    when cutting at 400 N is it stiff enough | axial stiffness of 21 mm root shaft 700 mm long |
    deflection under 2500 N with 120 N/um | shaft 200, nut 500, bearing 800 N/um total stiffness |
    stretch of 16 mm screw 800 long under 1 kN | stiffness number please | how much does it flex | 弹性变形多大 |
    刚性够不够 | 切铝刚性够吗 | 受力后变形多少 | 切削时会让刀多少 | 系统刚度多大 | 弹性变形量是多少 | 够不够硬 |
    轴向刚性好不好 | 刚性怎么样 | 轴向刚度是多少 | 系统总刚度多少牛每微米 | 满载弹性变形几微米 |
    想铣钢件，这根丝杆硬不硬 | 丝杠轴本身的刚度多大 | 算上螺母和轴承的综合刚度 | 会不会发软 | 传动刚度给我算一下 |
    最大载荷下工作台退让多少 | 调伺服要用到刚度值，是多少 | 丝杆受力会被拉长多少 | 剛性好不好 | 螺桿的軸向剛性多少 |
    含螺帽跟培林的總剛性是多少 | 重切削時變形量幾條 | 這樣剛性夠嗎 | 16×5刚度是64，那你推荐的这根是多少？ |
    我主要雕实木，偶尔铣铝板。这根丝杠刚性够吗？ | 刚度是多少 | 刚性是多少 | 轴向固有频率有多高 |
    想銑中碳鋼，20的會太軟嗎 | 吃重刀的时候会让多少 | 铣钢件它会不会发软 | 导轨是35的滚柱线轨，这根丝杠刚性够吗？ |
    电机放在顶上，丝杠刚度会不会不足？ | 床身是矿物铸件，丝杠的固有频率多少？ | 用40的话刚度能到多少 |
    受力600N变形多少 | 下端不支撑刚性差多少 | 根徑27長900軸向剛性 | 刚度200N每微米 受力4000 变形量 | 剛性夠不夠

grade:
  same: >-
    is it C7 or better | is C7 what I should ask for | what tolerance class goes on the order |
    which lead accuracy class suits this | what grade is the one you picked | what IT class is needed |
    what is its lead error | What accuracy class should I order? | Which grade is right for this axis? |
    C5 or C7 for my machine? | grade? | What precision class do you recommend? | Which C number do I ask for? |
    What's the lowest grade I can get away with? | The seller wants to know the accuracy grade. What do I say? |
    What grade is the screw you picked? | Pick a tolerance class for me | What lead accuracy do I need? |
    How much lead error does the recommended grade have over my stroke? | What class of screw for ±0.03 mm? |
    I only cut plywood. What grade makes sense? | which precision level to buy | Should I go C3 or C5 here? |
    What ISO class fits my tolerance? | How good a grade does this job call for? |
    Tell me the required accuracy class | I don't want to overpay for precision. Which class is enough? |
    What's the travel deviation of the grade I should buy? | needed lead precision class |
    Which JIS grade goes on the order? | What grade did you choose and what's its pitch error? |
    Listings show C7, C5 and C3. Which one for this build? | How fine a class is necessary over this travel? |
    what quality grade screw i must take | Recommend a lead tolerance grade |
    Which class matches my positioning requirement? | Does the grade matter for this axis, and which then? |
    What's the minimum accuracy rating to specify? | It's for a mill conversion, so what grade? |
    What tolerance grade should go on the drawing? | Which accuracy tier suits me? | Not sure what C-class to select |
    What's the cheapest grade that still meets my tolerance? |
    Purchasing is pushing back on price. How do I justify C3? | Is C3 gilding the lily? |
    The spoilboard is 25 mm, should I pay extra for C5? | Why C3? | if I want 0.01 accuracy which grade |
    要买几级精度的 | 这根是什么等级 | 导程误差是多少 | 该选什么精度等级 | 要C几的 | 精度等级选哪个 |
    C5还是C7适合我这台 | 卖家问我要几级精度，怎么说 | 最低用什么等级就够 | 推荐的是什么精度级别 |
    只切木板，买哪个等级合适 | 这个行程需要多高的导程精度 | 国标要选P几级 | 要保证三丝得用几级丝杠 |
    推荐等级在全行程的导程误差是多少 | 不想多花钱，哪一档精度够用 | 帮我定个精度等级 | 下单时精度写什么 |
    精度等級要選哪一級 | 螺桿該買C幾 | 這台機器用C3還是C5 | 廠商問導程精度等級要怎麼回 | 建議用什麼級數 |
    每英尺导程误差有多大 | 為什麼等級要開到C3 | C3等級會不會太高了？ | 这根丝杠是什么精度等级 |
    精度放宽到0.05用什么等级 | 要求0.01的话得上C几 | c3有必要嗎

screw_rpm:
  same: >-
    whats the rpm | what rpm does the motor have to reach | how fast is the screw spinning in rapids |
    what speed does the shaft rotate at | how many revs is that at full feed |
    what rpm does the stepper have to reach | what does my feed work out to in rpm |
    how quickly will the motor be spinning | What rpm does the motor run at? |
    How fast is the screw spinning at top speed? | motor rpm? | How many revs at full rapid? |
    What speed must my stepper reach? | What's the shaft speed at my max feed? | Give me the operating rpm |
    How quickly will the screw rotate in this design? | I'm looking at the torque curve. Which rpm do I read it at? |
    rpm at rapids | What is the required motor speed? |
    With the belt reduction, how fast do motor and screw each turn? |
    How many revolutions per minute will it be doing? | Does the motor have to spin very fast? |
    What's the highest rpm this axis uses? | screw speed in rpm for my case |
    At what rate is the servo turning when the axis is flat out? | How fast motor must rotate for my speed? |
    Tell me the working speed of the shaft | The motor vendor asks for the rpm. What is it? |
    What revs does this lead need for my feed? | Do the motor and the screw turn at the same speed? |
    How many turns a second is that at the motor? | What rotational speed results here? |
    How hard is the stepper revving during a rapid? | peak motor speed | What rpm am I actually running? |
    So how fast does the thing spin? | My stepper fades at high revs. How many does this axis ask for? |
    What's n max in this application? | Show the screw and motor speeds |
    What rpm does my traverse speed correspond to? | How high do the revs get? | Actual rpm of the ballscrew? |
    What input speed does the axis need? | At full tilt, what's the motor doing in rpm? |
    How fast is the motor whirring during rapids? | Does the motor have to be screaming to make 30 m/min? |
    What rpm at 3 m/min? | Why must the motor reach 1000 rpm? | going to 20 lead, what rpm does the motor see |
    with a 3:1 pulley how fast must the stepper spin | at 16 mm lead how many rpm for 30 m/min |
    with 1:2 step up pulleys what motor speed | 15 m/min wanted, motor revs | rpm at full rapid |
    how many revs at top speed | 快移时转速是多少 | 快移时电机多少转 | 丝杠实际转速多少 | 这个速度对应每分钟几转 |
    电机得跑到多少转 | 电机要转多快 | 丝杆转速是多少 | 最高速时电机多少转 | 快移时每分钟几转 | 步进要跑到多少转 |
    工作转速多少 | 我要对矩频曲线，该看哪个转速 | 带减速以后电机和丝杠各多少转 | 这个方案电机转速高不高 |
    电机厂家问转速，是多少 | 实际运行转速 | 达到我的速度需要几转 | 全速时丝杠一秒转几圈 | 伺服需要的转速是多少 |
    电机和丝杆转速一样吗 | 馬達要轉多快 | 螺桿實際轉速多少 | 快速位移時馬達幾轉 | 步進馬達需要到幾轉 |
    這樣配的話轉速是多少 | 为什么电机非得到1000转？ | 只跑100 IPM的話馬達要幾轉？ |
    1000转是怎么得出来的，能写下步骤吗 | 换10导程电机要转多快 | 換成導程12馬達轉速多少 | 走8米每分电机多少转 |
    螺桿轉速是多少

load:
  same: >-
    what forces did you work with | whats the max load on the nut | what is the peak force on the nut |
    how hard is the nut being pushed | what force did you size it for | how many newtons go through the screw |
    what is the peak axial force | what is the average load on it | what push does it take to move the table |
    how big is the force while accelerating | what is the largest axial force in the cycle |
    what is the highest load that it sees | What's the axial load? | How much force is on the screw? |
    peak thrust on the nut? | What is the maximum force in my case? | What mean load did you get for this axis? |
    How many newtons does the nut carry? | Give me the working load | What forces act on the ball nut? |
    With cutting, friction and acceleration together, what's the total force? | axial force |
    How heavily is the screw loaded? | I'm designing the nut bracket. What force will it see? |
    What's the equivalent load for my duty? | How hard does the screw have to push here? |
    What thrust does this axis need? | Tell me the max and average load | What's the worst-case axial force? |
    How big is Fa? | The gantry is 35 kg. What does that come to at the nut? |
    What load goes into the end bearing along the shaft? | how much force nut is getting |
    What's the actual load in operation? | Which load counts for fatigue here? | Largest push or pull on the shaft? |
    What does the thrust peak at while accelerating? | The supplier's form asks for the axial load. What do I enter? |
    How many kilos of force are on the nut? | What is the design load? |
    Does the nut feel the whole weight of the table? | Show me the loads | Fmax and Fm? |
    How much force does it take to drive my slide? | What's the resulting load on the screw? |
    What load is it running under on average? | I'd like to know the real force the balls are carrying |
    What's the calculated thrust requirement? | Is gravity included in the mean load? |
    What's the load on the screw at rest? | with 500 N of cut what's the total axial load |
    once I add a 12 kg spindle how many newtons on the nut | with box ways how much force to move it | 负载有多大 |
    丝杠上的轴向载荷多大 | 按多大的力算的 | 最大受力多少牛 | 推动工作台要多大力 | 当量载荷是多少 |
    循环中最大的轴向力是多少 | 轴向载荷是多少 | 螺母受多大力 | 最大轴向力多少牛 | 这个轴的平均载荷是多少 |
    丝杆实际受力多大 | 切削加摩擦加惯性一共多大力 | 我要设计螺母座，受力按多少算 | 工作载荷给我 |
    需要多大推力才带得动工作台 | 当量载荷算出来多少 | 厂家选型表要填轴向负载，填多少 | 加速时峰值力多大 |
    螺母上相当于压了几公斤 | 最大和平均负载分别多少 | 受力情况怎么样 | 螺帽承受多少負荷 | 軸向負荷多大 |
    這一軸的最大推力需求是多少 | 螺桿實際受力幾公斤 | 我的平均負荷是多少 | 当量载荷是怎么取的 |
    轴向载荷里算上重力了吗 | 当量动载荷是多少，论文里要用 | 40公斤时轴向力多少 | 轴向力有多少

warming:
  same: >-
    what is the thermal error | will heat throw my dimensions off |
    how much longer does it get after an hour of running | does temperature affect the accuracy much |
    what happens when the shop heats up in summer | how big is the thermal drift |
    how much does it stretch as it gets hot | How much will my screw expand when it heats up? |
    What's the thermal growth on this axis? | thermal drift? | How much error does heat cause? |
    Will it get longer as it warms up? | Is thermal expansion an issue here? |
    How far does the position drift after warm-up? |
    My garage goes from cold to hot in a day. How much does the stroke change? | Give me the thermal error |
    How many microns of heat growth over my travel? | Does temperature affect my positioning? |
    What elongation do I get from running warm? | We run long jobs. Will the zero creep as the screw heats? |
    expansion over the stroke | How much of the growth shows up in the part? |
    Do I need to worry about the shaft lengthening with heat? | What's the difference between cold and warm? |
    how much screw become longer when hot | Will morning parts differ from afternoon parts because of heat? |
    What does the temperature rise do to my dimensions? | Calculate the thermal elongation for this design |
    How big is the heat-related shift? | Does the shaft grow enough to matter? |
    Tell me the thermal displacement at the end of travel |
    After an hour of rapids, how much has it stretched from heat? | heat growth in thou | What's the warm-up error? |
    How sensitive is this axis to temperature? |
    The shop has no air conditioning. How much will this screw move with temperature? |
    What thermal deformation should I expect? | How much does the lead drift as it gets toasty? |
    Is heat going to throw my stroke off? | How much longer is my travel at operating temperature? |
    What does warming cost me in microns? | Any thermal creep to expect on this screw? |
    Show the expansion figure for my axis | Thermal growth for a 3 K rise? |
    I don't see thermal growth anywhere. Doesn't that eat the whole 0.02? | growth at +5 °C |
    Our shop swings 8 degrees between morning and afternoon. How much error does that add? |
    how much will it grow when it warms up | How much drift will I cop when the shed hits 40 degrees? |
    How much longer does it get with a 10 F rise? |
    The shop isn't air conditioned. Will temperature eat the tolerance? | Will heat affect the accuracy? |
    How far does it creep once it's warmed through? |
    The pallet changer adds nothing to this axis, but will thermal growth spoil the tolerance? |
    How much will it grow when warm? | if the screw warms 5 degrees how much does it grow |
    shop swings 10 C, what drift do I see | if the garage goes from 5 to 30 C how much length change |
    how much does it grow when warm | 热误差多大 | 跑热了尺寸会漂多少 | 热变形影响大吗 | 温度升高会长多少 |
    夏天热胀多少 | 热伸长有多少 | 发热后丝杆会变长多少 | 热变形多大 | 温升带来的误差是多少 | 跑热了位置会漂多少 |
    热胀冷缩对我这个轴影响大吗 | 车间没空调，行程会变多少 | 冷机和热机差几丝 | 连续加工几个小时零点会热漂吗 |
    热误差给我算一下 | 全行程热膨胀量 | 需要担心受热伸长吗 | 早上和下午尺寸会因为温度差多少 | 热位移多少微米 |
    温度对这根丝杠有多大影响 | 螺桿熱伸長多少 | 溫升會造成幾條誤差 | 暖機後位置會跑多少 | 這一軸的熱變位多大 |
    跑久發熱行程會變長嗎 | 跑热了能涨出去几道 | 溫升三度熱伸長有幾條 | 跑一上午热起来会窜出去多少 |
    機台熱起來以後尺寸會飄多少 | 温升8度伸长多少 | 溫度上升4度會跑掉幾條 | 发热伸长有多少

double_nut:
  same: >-
    would a double nut help | is preload necessary here | do I need an anti-backlash nut | should I go for a DFU |
    do I have to preload it | do I want two nuts | should the nut be preloaded | is a zero backlash nut required |
    should I spend extra on a double nut | is a double nut needed | would you use a double nut |
    should I buy the double nut version | does this need two nuts | do I need preload |
    is it worth getting a preloaded nut | must I have a double nut | would I benefit from a double nut |
    should I use a double ball nut | is the anti-backlash version worth having | should I pay extra for a DFU |
    would two nuts be better | do I want preload on this axis | would I be sorry without a preloaded nut |
    should I go for a zero backlash nut | does this job call for preload | is the double nut upgrade worthwhile |
    SFU or DFU | why not a double nut | why the double nut | Should I get a double nut? | Single or double nut? |
    Is an anti-backlash nut necessary? | Does this axis need preload? | Is a DFU worth it for me? |
    Do I need a preloaded nut for milling aluminium? | double nut needed? |
    Should I pay extra for the zero-backlash nut? | I climb mill a lot. Does that call for two nuts? |
    Why did you pick a double nut? | Why only a single nut? | SFU or DFU for my build? |
    Would you recommend a preloaded nut here? | Must the nut be preloaded for this tolerance? |
    Is a twin nut required on the Z? | The seller is pushing the double ballnut. Do I really need it? |
    Would my router benefit from a double nut? | Which nut should I take, plain or preloaded? |
    is it must to use two nuts | Should I upgrade to a backlash-free nut? | It's a lathe cross slide. Double nut? |
    Do I want oversize-ball preload on this axis? | Is there any point in a second nut for my machine? |
    Tell me whether to order one nut or a pair | Does a plasma table need an anti-backlash nut? |
    I'm converting a G0704 and everyone fits double nuts. Should I? | Is the double nut really essential for ±0.02? |
    Ought I to spec a preloaded one? | one nut or two | Does my application demand a nut with no play? |
    Would I be better off with a dual nut? | Gravity loads the nut one way. Do I still need preload? |
    What's the reason this design has a double nut? | Is it advisable to go preloaded? |
    Do I have to buy the DFU version? | Is a spring-loaded second nut called for here? |
    Must I upgrade to a double nut? | Is a single nut too sloppy for this? | Would a plain nut be a problem here? |
    Do I have to go DFU for steel? | Is one nut insufficient for my tolerance? |
    Should I swap the SFU for a preloaded one? | Would skipping the double nut be a mistake? |
    Does my backlash limit demand preload? | Is a twin nut a must on a mill? |
    Any harm in going without the anti-backlash nut? | Will I regret a single nut? | Are two nuts called for? |
    Would you fit a double nut on this axis? | Is preload essential for what I cut? |
    Is an unpreloaded nut too loose for contouring? | my machine must have double nut? |
    Is the second nut worth the extra cost here? | Am I better off with a double nut? |
    Does PCB milling require a zero-play nut? | Is it risky to stay with one nut? |
    Should I spec a preloaded nut on the order? | Is a standard nut out of the question? |
    Does this job justify a DFU? | So I need the double nut, right? | is a dubble nut worth the extra cash on Z |
    Do I really have to pay for a double nut? | why a double nut |
    I'm converting a mini lathe. Do I need preloaded nuts? | Do I need preload nut for this Z? |
    Is a pair of nuts worth the extra dough? | X and Y already have double nuts. Does Z need preload? |
    Does it need a double nut? | is a double nut worth it | should i get a preloaded nut | why two nuts | 要不要预紧 |
    双螺母值得吗 | 是不是得用双螺母 | 需要消隙螺母吗 | 有必要用双螺帽吗 | 该不该选双螺母 | 双螺母有没有必要 |
    要加预压吗 | 用双螺母好吗 | 需不需要双螺母 | 要不要买消隙螺母 | 有必要加预压吗 | 多花钱上双螺母值不值 |
    要带预紧的吗 | 为什么要用双螺母 | 需要双螺母吗 | 单螺母还是双螺母 | 要不要上消隙螺母 | 这个轴有必要预紧吗 |
    铣铝用得着双螺母吗 | 为什么给我选双螺母 | 卖家推荐DFU，值得加钱吗 | 经常顺铣，是不是得用双母 |
    Z轴要不要带预压的螺母 | 我这台买SFU还是DFU | 木工雕刻机有必要用无间隙螺母吗 | 为啥只配单螺母 |
    车床改数控该不该用双螺母 | 需要用雙螺帽嗎 | 單螺帽還是雙螺帽比較適合 | 這一軸要不要預壓 |
    有必要加錢買零背隙螺帽嗎 | 要不要换成双螺母 | 用单螺母有问题吗 | 单螺母间隙是不是太大了 | 铣钢件必须上双螺母吗 |
    不带预压会不会不够用 | 这个精度非得消隙螺母不可吗 | 多花钱上双螺母值得吗 | 单螺母是不是满足不了要求 |
    我这个轴得加预紧吧 | 這軸有必要用雙螺帽嗎 | 單螺帽會不會不夠用 | 需要改成有預壓的螺帽嗎 | 需要用到雙螺帽嗎？ |
    为啥要双螺母 | 为啥非得俩螺母背靠背 | 床台是鋁擠型做的，這支螺桿需要預壓嗎？ | 必须用双螺母吗 |
    單螺帽和雙螺帽該選哪種？
  opposite: >-
    can I do without preload | is a single nut ok | can I get away with a single nut | is a double nut overkill |
    can I use a single nut | is one nut fine | can I skip the double nut | one nut is enough, right |
    is a single nut sufficient | will one nut be ok | is a plain single nut good enough |
    can I stick with a single nut | will a single nut work | is a double nut a waste of money |
    is a double nut unnecessary | can I make do with the plain nut | is the standard nut good enough |
    Is a single nut enough? | Will a plain nut do? | Can I get by without preload? |
    Is the anti-backlash nut a waste of money for me? | single nut ok? | Space is tight. Can I stay with one nut? |
    Is an unpreloaded nut fine for wood? | Could I drop the second nut? |
    Is the standard nut good enough, without preload? | Can I do without a zero-backlash nut? |
    Is preload unnecessary on this axis? | I already own the single-nut version. Can I stick with it? |
    Would one ordinary ballnut be sufficient for milling? | Is it OK to leave out the preload? |
    The weight keeps it seated, so a single nut is fine, right? | Can I save money and not buy the DFU? |
    Is a twin nut pointless here? | Will I get away with a regular nut that has some play? |
    Is the double nut optional? | Am I all right with just the one nut? | Can I stick with the SFU single nut? |
    Is one nut tight enough for my tolerance? | Am I safe without preload? | Is the double nut unnecessary? |
    Can I save the money and leave out the second nut? | Will a standard nut cut it for aluminium? |
    Is the DFU optional here? | No need for a double nut, right? | Does an ordinary nut meet my backlash limit? |
    Could I manage with no anti-backlash nut? | Is preload pointless on this axis? |
    Will I be happy with a single nut? | Is it OK to order it without preload? |
    Is a twin nut more than this job needs? | Can I do without the zero-play nut? |
    Is a lone nut adequate for a plasma table? | one nut only is enough for me? | Can I downgrade from DFU to SFU? |
    Does the weight on the Z make a double nut redundant? |
    Is the plain nut's play small enough for me to skip preload? | Can I forget about double nuts? |
    Would a single nut be acceptable for engraving? | Is paying for two nuts needless? |
    Can I get away with the cheap unpreloaded nut? | Does a single nut pass here? | Is a regular nut all I need? |
    Am I fine leaving the preload off the order? | Is the second nut dispensable? |
    There's no room for a long nut. Will the single one serve? | Is a double nut over the top for hobby work? |
    Can I avoid going to a preloaded nut? | Would one nut do the job just as well? |
    Could one nut do the work of two here? | Can we get by with a single nut? | 用单螺帽行不行 | 不预压可以吗 |
    双螺母是不是多余 | 单螺母没问题吧 | 普通螺母就可以了吧 | 单螺母够用吗 | 可以不用双螺母吗 | 不预紧行不行 |
    空间不够，只装一个螺母行吗 | 消隙螺母能省掉吗 | 切木头用单母没问题吧 | 上双螺母是不是浪费钱 | 單螺帽就夠了嗎 |
    不用預壓可以嗎 | 雙螺帽可以省下來嗎 | 单螺母就够了吧 | 双螺母可以省掉吗 | 不加预压也行吗 | 普通螺母能满足要求吗 |
    双螺母是不是多余的 | 雕木头用单螺母没问题吧 | 可以不上消隙螺母吗 | 继续用SFU单螺母可以吗 | 没必要上双螺母吧 |
    位置不够，只装一个螺母行不行 | 单螺母的间隙能接受吗 | 双螺母是不是白花钱 | 用單螺帽就可以了嗎 | 雙螺帽可以不用嗎 |
    沒有預壓的螺帽也夠用吧 | 一般的螺帽應付得來嗎 | 单螺母可以吗 | 单螺母将就一下成不成 | 单螺母够不够用 |
    单螺母够用不
  neither: >-
    Did you consider a double nut? | Is the one you picked a single or a double nut? |
    Have you checked whether it needs preload? | Can you tell me if a double nut is called for? |
    Was an anti-backlash nut looked at? | Does the choice of single or double nut depend on my tolerance? |
    Is there a reason for the double nut? | Do you have an opinion on preloading this axis? |
    Did you think about whether one nut suffices? | Could you advise on single versus twin nut for this? |
    Is it the accuracy that decides on the preloaded nut? | Has the need for a second nut been evaluated? |
    Does needing a double nut depend on what I cut? | Should I go single or twin? |
    Is there a way to tell if I need preload? | Has the single nut been checked against my backlash limit? |
    I've run a single nut for a year. Did that do any harm? | Do most people use double nuts on such a machine? |
    Can I add a second nut later? | Does a double nut take up more travel? |
    Is the double nut advice based on my tolerance? | Would a double nut change the order code? |
    Are you sure about the double nut verdict? | Is it SFU or DFU that I want? |
    Does orientation affect whether I need two nuts? | Is a double nut available in this size? |
    Do you need my backlash figure to decide on a double nut? | Was climb milling considered in the nut choice? |
    Is a double nut the only way to meet my limit? | Does the double nut need a bigger motor? |
    Can you decide between one nut and two for me? | Is preload necessary or optional? |
    Single nut with oversize balls or a double nut for a benchtop mill? | 考虑过双螺母吗 | 你判断过要不要预紧没有 |
    选双螺母是因为精度吗 | 能帮我看看该用单母还是双母吗 | 有評估過要不要雙螺帽嗎 | 是因為背隙才選預壓螺帽的嗎 |
    要不要双螺母跟加工材料有关吗 | 是用单螺母还是双螺母 | 有办法判断需不需要预压吗 | 以后还能再加一个螺母吗 |
    别人这种机器都用双螺母吗 | 单螺母的间隙你核对过吗 | 双螺母会多占行程吗 | 一直用单螺母，已经磨坏了吗 |
    這個尺寸有出雙螺帽嗎 | 該選單螺帽還是雙螺帽

brake:
  same: >-
    will the head slide down by itself | what size brake | will the load sink when I switch off |
    is a holding brake necessary | is there a risk of it dropping in a power cut | how much brake torque |
    will the head crash down in a power cut | does the spindle drop when I hit the estop |
    will the z sink when the drives are disabled | will gravity pull it down when I switch off |
    does the carriage run away when unpowered | should the motor have a holding brake | will it slide down overnight |
    what stops it falling when the power fails | will the weight wind the screw down |
    do I need something to hold it up when it is off | Will the Z drop when the power goes off? |
    Does the motor need a holding brake? | Will it back-drive? | Is the head going to fall in a power cut? |
    brake needed? | What size brake do I need? | How much brake torque to hold the load? |
    Will the spindle creep down overnight? | Does it come crashing down when I hit the e-stop? |
    Should I buy the servo with a brake? | The head weighs 60 kg. Will it run down by itself? |
    What happens to the vertical axis when the drives are disabled? | Will gravity spin the screw? |
    Does a horizontal axis need a brake? | Why do I need a brake? | What holds the load when the power fails? |
    Is a brake mandatory for this lift? | We get blackouts here. Could the carriage slide down onto the work? |
    Will the platform sink with the motor unpowered? | Give me the holding torque for the brake |
    will axis go down alone when switch off | Is a fail-safe brake required? |
    It's on a 30 degree slope. Will it roll back? | Even with a 5 mm lead, will it still fall? |
    Does the knee unwind under its own weight? | How many Nm should the electromagnetic brake have? |
    Why can't I rely on the stepper's detent torque? | Is there a risk of the load freewheeling down? |
    Do I have to fit something to stop the Z from dropping? | My spindle is only 4 kg. Does that still need a brake? |
    Will the cutter plunge into the table if the driver faults? | How do I keep the head from falling when it's off? |
    Would you put a brake on this axis? | Z falls on power loss? | Does the weight overhaul the screw here? |
    What's the back-driving torque I have to hold? | Must I upgrade to a braked motor? |
    Is it dangerous to go without a brake? | Will the head sink when the drives are disabled? |
    Is detent torque too weak to hold the Z? | Any harm in leaving the brake off? |
    Would skipping the brake be a mistake? | Will gravity wind the screw down in a blackout? |
    Is having no brake a problem? | Does the slide run away if the servo faults? |
    Will the cutter plunge into the table when I switch off? | Is a fail-safe brake compulsory here? |
    Should I add a power-off brake? | Is friction insufficient to keep the load up? |
    Is the head too heavy to stay up unpowered? | Could the platform slam down if a fuse blows? |
    z axis fall down when no electric? | Is it risky to rely on the stepper alone when it's off? |
    Does this axis call for a brake? | Will I find the spindle on the bed in the morning? |
    Would it freewheel downwards without current? | Should I worry about it dropping at shutdown? |
    So I need a brake, right? | Is a brake worth fitting on this Z? | Even with a 5 mm lead, will it slide down? |
    Will the head drop when I switch off? | How strong a brake? |
    Back-driving torque at standstill, for brake sizing? | Will it really fall on its own with the stepper attached? |
    You tell me to fit a brake but not how strong | brake Nm | power cut = head crash? |
    My kids sometimes come into the workshop. What stops the head dropping when it's switched off? |
    will the head fall when I switch off? | how big a brake? | Won't the head come crashing down in a power cut? |
    How many oz-in just to hold the head still? | Do I have to block the head before pulling the motor? |
    Minimum brake rating for the replacement motor? |
    My kids sometimes come into the workshop. How do I make sure the head can't drop? |
    how beefy a brake to hold the head up | If someone yanks the plug, does the head come down on my vise? |
    Does gravity win once the drivers go to sleep? | How strong a clamp on the shaft would keep the head up? |
    Blackout mid-cut: what becomes of the spindle? | What keeps the head from sinking? |
    Will it wind itself down like a yo-yo? | E-stop gets hit: does the cutter nosedive? |
    Do I have to chock the head with a block of wood when I shut down? |
    How much twist does the weight put back into the shaft? | What's the cheapest way to stop a guillotine moment? |
    Does a ball screw need a brake on a vertical axis? | We tap M16 regularly, does this axis need a brake? |
    Is a brake compulsory? | The cable chain is on the left, does the screw need a brake at all? |
    How do I stop it sinking overnight? | How fast would it fall if power failed? |
    stood on end would it need a brake | at 10 mm lead does it fall when switched off |
    if the power dies with 75 kg on it does it drop | turned vertical, what brake rating |
    belted 2:1, how big a brake on the motor | holding torque 80 kg vertical 5 mm lead | does 30 kg backdrive a 2010 |
    back driving torque 1500 N 20 mm lead | brake for 400 kg on 40x10 | will the head fall when i kill power |
    how much torque to hold it still | 刹车要多大 | Z轴会自己滑落吗 | 会不会溜车 | 停电时会不会砸下来 |
    关机后Z轴会不会往下溜 | 急停以后会掉吗 | 电机要不要带抱闸 | 松开使能会自己滑下去吗 | 不通电会不会下沉 |
    需要刹车吗 | 断电Z轴会掉下来吗 | 要不要带抱闸的电机 | 抱闸扭矩要多大 | 停电主轴会不会下滑 |
    机头六十公斤，关机会自己溜下来吗 | 按急停会不会砸下来 | 水平轴也要刹车吗 | 为什么要加制动器 | 掉电后靠什么保持住 |
    垂直安装会被重力带着反转吗 | 导程5的也会溜车吗 | 伺服掉使能会不会掉轴 | 升降台必须装抱闸吗 | 馬達需要附煞車嗎 |
    斷電時Z軸會往下掉嗎 | 煞車扭力要選多大 | 關機後主軸頭會不會慢慢滑落 | 要不要换带抱闸的电机 | 不装刹车有问题吗 |
    断电后机头会不会砸下来 | 光靠电机的定位力矩是不是撑不住 | 掉使能Z轴会往下溜吗 | 没有抱闸会不会有危险 |
    这个轴必须配制动器吗 | 急停的时候会掉下来吧 | 停电时负载会不会自己滑下去 | 馬達一定要附煞車嗎 |
    關電後主軸頭會不會下滑 | 沒裝煞車會不會出事 | 断电会不会掉下来？ | 一定要裝煞車嗎？ |
    机头60公斤，一断电会不会直接砸台面上啊 | 不加抱闸真的不行吗 | 小銑床Z軸想改用導程10的，會不會比較容易掉下來 |
    煞車 要嗎 | 机头经常停在半空过夜。早上会不会自己滑下来？ | 抱闸坏了主轴箱会掉多快 |
    我们这儿经常突然停电。机头会不会自己溜下来？ | 断电以后主轴头会掉下来吗 | 刹车需要多大扭矩 | 一拉闸机头出溜下来不 |
    抱闸保持力矩按多少选，含安全系数 | 跳電的時候機頭會不會往下滑 | 煞車馬達的保持扭力要抓多少 |
    我们这边经常停电。Z轴怎么防止砸下来？ | 一拉闸机头会不会自己出溜下来 | 立着装的话断电会不会溜车 |
    抱闸得选多大的才拉得住 | 半夜跳闸刀会不会扎进台面 | 聯軸器我打算用膜片式，馬達一定要帶煞車嗎？ |
    驱动器细分设的1600，这个轴不装抱闸会溜车吗？ | 煞車要選幾牛頓米的？ | 為什麼斷電會往下滑？ |
    主轴头80公斤的话抱闸要多大 | 加了氮气弹簧还会溜车吗 | 竖着装需要刹车吗 | 導程改10斷電會不會滑下來 |
    垂直50公斤导程10刹车扭矩 | 2510吊100公斤会自己下滑吗 | 断电会掉下来不
  opposite: >-
    can I do without a brake | will it stay put when the motor is off | will it hold the load unpowered |
    can I skip the brake | is it safe without a brake | will it stay up when switched off |
    does it stay where it is without power | Will it stay put with the power off? |
    Does it hold its position unpowered? | Is the stepper's detent torque enough to hold it? |
    Can I get away with no brake? | Will friction keep the Z up? | With such a fine lead it'll hold by itself, right? |
    Is a brake overkill for a light spindle? | Will the head stay up when I switch off? | no brake ok? |
    I already bought a motor without a brake. Is that fine? | Can the cogging of the motor hold the weight? |
    Will the load remain where it is in a blackout? | Is the brake optional? |
    The gibs are snug. Can I rely on them to hold the head? |
    Can I leave the axis raised overnight with the machine off? | Is a brake unnecessary on a level axis? |
    Will a 2 mm lead stop it from falling? | Does my Z support itself when the drive is disabled? |
    Could I leave out the holding brake to save money? | Is the preload drag sufficient to keep it from sliding down? |
    Is a motor without a brake enough? | Can I leave the brake off the order? |
    Will the head hang there when the drives are disabled? | Is the brake unnecessary here? |
    Am I safe in a blackout with no brake? | No need for a brake, right? | Can I trust cogging to keep the Z up? |
    Is the spindle light enough to stay up unpowered? | Does the slide remain where it is if the servo faults? |
    Is the brake optional on this axis? | Can I do without a holding brake? | Will the load hold when a fuse blows? |
    Is it OK to use my unbraked stepper? | Is the drag of the seals enough to stop it sinking? |
    Will the spindle still be up in the morning? | Can I save the cost of a brake? |
    Is a brake pointless on this slide? | z axis can stay when no electric? | It won't drop when I switch off, right? |
    Can I stop worrying about it falling? | Is a 5 mm lead fine enough to hold the head by itself? |
    Is the axis safe from back-driving? | Can I remove the brake? | Would a plain servo do, with no brake? |
    Is a brake a waste of money here? | Does it keep its height with the mains off? |
    Can I just turn it off and walk away without the head sinking? | Is it harmless to omit the brake? |
    Could I manage brakeless? | The axis is level, so can I forget the brake? |
    Will it resist gravity with the motor dead? | Is a braked motor more than I need? |
    wont the stepper detent hold the head up on its own? | It'll stay put with the drives off, right? |
    Will it stay put when I switch off? | Can the stepper's detent torque hold it unpowered? |
    Will it stay where I left it overnight with everything off? | Can I skip the brake and live to tell the tale? |
    Is it safe to have my hand under there with the juice off? | Would a finer thread stop it creeping down? |
    Is the stepper's own notchiness enough to keep it up unpowered? | Can I trust friction to do the holding? |
    Is the stepper's detent torque going to hold 60 kg? | Is it safe to put my hands under the head with power off? |
    Does it hold position unpowered? | The quill has 80 mm travel. Will the screw stay put if the driver faults? |
    with a counterweight can I skip the brake | if mounted upright will it hold itself |
    will a 1605 hold 15 kg with motor off | it wont creep down overnight will it | 不装刹车可以吗 | 断电能停得住吗 |
    不带抱闸行吗 | 断电能停在原位吗 | 不装刹车行吗 | 断电能停住不动吗 | 步进的自锁力矩能撑住吗 | 抱闸可以省掉吧 |
    小导程断电能自己保持住吧 | 电机已经买了不带抱闸的，能用吗 | 靠摩擦力挂得住机头吗 | 主轴很轻，刹车是不是多余 |
    關機後Z軸停得住嗎 | 不加煞車安全嗎 | 馬達沒電也撐得住重量嗎 | 不带抱闸的电机够用吗 | 刹车可以省掉吗 |
    断电后机头能停在原位吗 | 不装制动器也安全吧 | 靠步进的定位力矩撑得住吗 | 抱闸是不是多余的 | 停电了Z轴能保持住吗 |
    没必要加刹车吧 | 主轴很轻，不用抱闸行不行 | 导程小，断电也掉不下来吧 | 摩擦力够不够托住机头 |
    水平轴可以不要抱闸吗 | 馬達不附煞車可以嗎 | 關電後主軸頭停得住嗎 | 不裝煞車也沒問題吧 | 煞車是不是白花錢 |
    不带抱闸没问题吧 | 不裝煞車可以嗎？ | 馬達一直通電是不是就不會掉了 |
    这是台老钻铣床改的，原来是梯形丝杠。换了以后还能自己停住吗？ | 下班關電之後它會乖乖待在原位嗎 |
    没电的时候它自己挂得住吗 | 不装刹车赌一把行不行 | 断电以后主轴头能自己停住吗 | 水平軸是不是不用煞車？ |
    伺服带绝对值编码器，竖直轴断电不会掉吧？ | 配重40公斤后可以不装抱闸吧 | 当Z轴用断电能自锁吗 | 不装抱闸行不行
  neither: >-
    Did you check whether it back-drives? | Was a power failure considered? | Have you worked out the brake torque? |
    Can you size the brake for me? | Is the brake only for when the power is off? |
    Does the need for a brake depend on the lead? | Do you know if the Z will drop? |
    Did you think about the head falling? | Is 1 Nm the right size for the brake? |
    Could you tell me what happens to the load in an outage? | Does the weight decide how big the brake is? |
    Has anyone looked at holding the load unpowered? | Will it drop or stay put? |
    Does the brake torque depend on the weight? | Is there a way to test whether it back-drives? |
    The head fell once already. Did that do harm? | Has the power-off case been checked? |
    Do most people fit a brake on such a Z? | Can I add a brake later? |
    Should the brake go on the motor or the screw? | Does the brake torque include a margin? |
    Is a 5 Nm brake bigger than necessary? | Is a 2 Nm brake strong enough? | Does a brake release when powered? |
    Would it fall slowly? | Are you sure about the brake verdict? | Does the tilt affect whether I need a brake? |
    Is a brake necessary or optional? | Is a brake the only way to hold it? |
    Do you need the head's weight to decide on a brake? | Was detent torque counted in the holding check? |
    Will the brake hold it? | 断电下滑考虑过吗 | 抱闸扭矩算过没有 | 能帮我选个刹车规格吗 | 要不要刹车跟导程有关吗 |
    有考慮停電掉落的問題嗎 | 煞車扭力有幫我算嗎 | 断电是会掉还是停得住 | 要不要抱闸跟导程有关吗 |
    有办法试出来会不会下滑吗 | 机头掉过一次，已经摔坏了吗 | 抱闸以后还能加装吗 | 2牛米的抱闸够不够 |
    刹车装电机上还是丝杠上 | 抱闸力矩留余量了吗 | 斷電的情況你有確認過嗎 | 煞車是通電才放開的嗎 |
    步進馬達通電的時候就不會往下滑了吧？ | 滚珠丝杠可以竖着装吗

tightest:
  same: >-
    how close to the limit is it | what will fail first | how much headroom is there | what is the limiting factor |
    what are the margins | where is it closest to its limit | what would fail first | how close to the edge is this |
    what is the bottleneck | which margin is the thinnest | is anything borderline |
    what should I be most worried about | how much reserve does the design have | what is the critical check |
    how conservative is this | which check governs | what is the deciding criterion | what sets the limit here |
    Which check is closest to failing? | What's the bottleneck? | What gives out first? | How much margin do I have? |
    limiting factor? | Where is the design marginal? | How much headroom is there overall? |
    Which limit am I nearest to? | What's the weak link? | Am I cutting it close anywhere? |
    If I push the machine harder, what fails first? | Which criterion governs? | Give me the smallest safety margin |
    How much reserve is left in this design? | Is it a comfortable pass or a narrow one? |
    I may upgrade later. Where's the least room? | tightest check | What's the Achilles heel of this setup? |
    Which of the checks is most used up? | How close to the limits is it running? | What constrains this screw most? |
    Is there much to spare? | My boss will ask where the risk is. Which item is most critical? | worst margin? |
    Which one is the deciding constraint? | How much wiggle room have I got? |
    where is most weak place of this design | Does it only just scrape through? | What would break first? |
    Point out the most stressed aspect | How safe is the design overall, margin-wise? |
    Is it whip or load that's nearest the edge? | What has the highest utilisation? |
    My numbers are rough. How much leeway is there before something fails? |
    Which check governs, and with what margin? | It says passes, but by how much? What gives out first? |
    weakest link | what's closest to its limit | Which number is closest to the cliff edge? |
    What's the weakest link? | Does this leave enough safety margin? | Am I pushing it too hard? |
    What's the weakest point of this design? | How much margin have I got? | What would make it fail? |
    50 kg and 1000 stroke, which limit bites first | whats closest to failing | 离极限还有多远 | 裕度多大 |
    限制因素是什么 | 哪里最吃紧 | 最先出问题的会是哪项 | 还剩多少裕度 | 有没有哪项比较勉强 | 最薄弱的环节是什么 |
    安全余量大不大 | 哪一项起决定作用 | 最薄弱的环节是哪个 | 哪一项余量最小 | 瓶颈在哪 | 还有多少余量 |
    最先出问题的会是什么 | 哪项最接近极限 | 有没有勉强通过的项目 | 短板是什么 | 以后想加码，哪里先顶不住 |
    整体安全裕度大不大 | 起决定作用的是哪项校核 | 富余量多吗 | 最该担心哪一点 | 是不是卡着边过的 | 哪个指标最吃紧 |
    最弱的地方在哪裡 | 哪一項最接近上限 | 還剩多少餘裕 | 操下去的話哪裡先撐不住 | 這個設計的罩門是什麼 |
    下周要设计评审。这个方案最大的风险在哪？ | 还剩多少余量 | 哪一项最接近极限 | 哪一项最悬 | 还剩多少富余 |
    哪個環節會最先投降 | 哪一关过得最勉强 | 余量还有多少

assumptions:
  same: >-
    what does the result rest on | how sure are you | what did you guess | which numbers did you make up |
    what did you fill in for me | what defaults are you using | which inputs are not mine |
    what have you taken for granted | what would you need to know to be sure |
    what friction and load factor did you take | how sure are you of this pick |
    what value did you take for the friction | what cutting force did you assume |
    which acceleration did you calculate with | what did you use for the load factor |
    I gave no ramp time, so what did you put in | what efficiency went into the sums | What assumptions did you make? |
    Which values are defaults? | List everything you filled in for me | assumptions? |
    What cutting force did you use? | Did you include friction? | Was the weight of the spindle counted? |
    What acceleration is this based on? | Which end mounting did you assume? |
    Did you take it as horizontal or vertical? | What duty cycle did you use? |
    I never gave you a span. What did you take? | What friction coefficient went in? |
    Which inputs came from me and which from you? | What load factor did you apply? |
    Does this account for the cutting force? | Is gravity included? | What motor speed are you assuming? |
    How many hours a day did you reckon on? | What life target did you use? | What is this result based on? |
    Show me the inputs | Did you assume linear rails or dovetails? |
    I didn't mention acceleration. Did you make one up? | What temperature rise was assumed? |
    Have you allowed for the workpiece mass? | Are you presuming direct drive? | Is seal drag factored in? |
    What did you put for the things I left out? | default values used | Which numbers should I double check? |
    What mass did you calculate with? | Did you use my speed or a default? |
    What kind of environment did you suppose? | I gave you very little. What have you taken for granted? |
    Are there any hidden assumptions? | What stroke do you have down for me? |
    Was the acceleration force taken into account? | what data you used for calculation |
    Remind me what parameters we're working with | Did you figure on a stepper or a servo? |
    What guide type is in the model? | Which tolerance did you presume? | Are you treating both ends as fixed? |
    Recap the givens | What did you estimate rather than know? |
    My machine has box ways. Did the calculation know that? | Is the vise included in the moving mass? |
    What conditions does this hold for? | Tell me your premises | What ramp time did you plug in? |
    Did you factor in shock and vibration? | What safety factors are built in? |
    Before I order, which guesses need confirming? | Does the calc assume continuous running? |
    Which orientation was used? | Did you allow for overtravel? | what did u assume for the cutting load |
    Are these typical router values or mine? | What efficiency did you plug into my case? |
    Has a counterweight been assumed? | Which settings did you pick on my behalf? |
    You never asked about the supports. What did you go with? | What share of the time did you count as cutting? |
    Give me the boundary conditions of the calculation | Did you consider that it's a vertical axis? |
    What feed rate did you base it on? | Is anything in here just a placeholder? |
    I want to document the design. What input values went into it? | What duty cycle is behind the 82483 h? |
    Is the weight of the head already counted? | Did you count the weight of the head in that life figure? |
    what did you assume | Which assumption is the result most sensitive to? |
    The column has dovetails rather than rails. Did you allow for the extra friction? |
    Which bits did you pull out of thin air? | What did you take for granted? | Did you count the cutting force? |
    哪些是你猜的 | 哪些数是你估的 | 这个结果靠谱吗 | 计算的前提是什么 | 哪些参数不是我给的 | 还缺什么数据 |
    摩擦系数你取的多少 | 切削力是按多少算的 | 计算时加速度取了多少 | 效率按多少取的 | 负荷系数用的是多少 |
    你是按什么条件算的 | 你做了哪些假设 | 哪些是默认值 | 切削力按多少算的 | 摩擦力算进去了吗 | 加速度取的多少 |
    支撑方式按哪种算的 | 是按水平还是垂直算的 | 我没给跨距，你用的多少 | 摩擦系数取了多少 | 工件重量考虑了没有 |
    哪些参数是你猜的 | 计算的前提条件是什么 | 把输入参数列出来 | 载荷系数用的几 | 每天按几个小时算的 | 重力有没有计入 |
    电机转速你默认多少 | 我没说的那些你怎么填的 | 导轨是按线轨还是硬轨 | 目标寿命设的多少 | 温升假定几度 |
    下单前有哪些估计值要确认 | 主轴的重量包含在内吗 | 你是按直连算的吧 | 现在用的质量是多少 | 这个结果基于什么工况 |
    你假設了哪些條件 | 預設值有哪些 | 切削力是用多少去算的 | 有把摩擦算進去嗎 | 馬達轉速你抓多少 |
    培林支撐方式是假設哪一種 | 我沒提供的數據你怎麼帶 | 加速度是抓多少 | 治具重量有算在裡面嗎 |
    导轨摩擦系数按多少算的 | 寿命计算的载荷系数取的多少 | 我不知道切削力是多少，有影响吗 | 你替我拍脑袋定了哪些数 |
    切削力你按多少算的

ratings:
  same: >-
    what is the rated load of a 2005 | whats the catalogue rating | what is the dynamic load rating |
    what static capacity does the catalogue list | how many kgf is it rated at |
    what does the datasheet give for its capacity | what is the rated load of that nut |
    What's the dynamic load rating? | What is the static rating of this nut? | Ca and C0? | Give me the load ratings |
    What's the Ca of an SFU1605? | rated load 2005 | What does the datasheet say for capacity? |
    How many kN is the nut rated at? | Look up C0a for a 2510 |
    I need the catalogue load figures for my own calculation. | What are the basic load ratings? |
    What's the rated capacity of the ballnut? | dynamic capacity? | Tell me the static load capacity of a 1204 |
    What's the nut's load spec in kgf? | The listing gives no ratings. What are they for this size? |
    How high is Ca on the one you picked? | Which dynamic rating did the catalogue give? |
    what is nominal load of nut | Do you have the Coa value? | Cdyn and Cstat please |
    What load does the maker rate it for? | I'm comparing with a THK nut. What are this one's ratings? |
    Show the rated dynamic and static loads | What's the book capacity of a DFU2505? |
    How much is a 3210 nut rated to carry? | nut load specs | What's the published axial rating? |
    Can you give me its C value? | What are the load numbers on the spec sheet? | Is the dynamic rating above 10 kN? |
    What's the manufacturer's static limit for the nut? | For the documentation I need Ca. What is it? |
    What capacity is listed for my screw? | basic dynamic load of 1610 | How big is C0 here? | Ca C0a |
    List Ca and C0a for this nut. | What's the dynamic load rating of that nut? |
    The listing said 3.175 balls, what's the load rating? | max load on SFU2505 | rated load of a 3210 |
    whats the load rating | C0值多少 | 额定动载荷多少 | 额定静载荷是多大 | 样本上标的载荷是多少 | Ca值多少 |
    额定动载荷是多少 | 额定静载荷多大 | Ca和C0是多少 | 1605的额定载荷 | 这个螺母标称承载多少 | 样本上的动负荷是多少 |
    查一下2005的Ca值 | 商家页面没写额定负载，你有数据吗 | 螺母的载荷参数给我 | 动静载荷各多少千牛 |
    厂家标的承载能力多大 | SFU2505额定多少公斤力 | 我想自己验算，需要基本额定载荷 | C0a多少 | 手册里这个型号的负荷值 |
    螺帽的動額定負荷多少 | 靜額定負荷是幾公斤 | 型錄上的Ca值是多少 | 這顆螺帽額定荷重多大 | 請給我基本額定負荷 |
    这个螺母的额定动载荷和静载荷各是多少？ | 额定动载荷多大 | 螺母的额定动载荷多大 | SFU2005的额定载荷是多少 |
    4010最大承重

dn:
  same: >-
    is it inside the dn rating | what is the dmn figure | how close is it to the dn limit |
    can the ball returns take that speed | what is diameter times rpm here | what dn is the nut good for |
    what is the dn at rapid | what is the dn number at full speed | Is the dn OK? | What's the dn value? |
    Is the ball speed within limits? | dn check | Can the ball return handle this rpm? | How do I calculate dn? |
    What dn limit does this nut have? | Is the nut rated for that many revs? |
    Work out dn for a 32 mm screw at 3000 rpm | I'm using a fast servo. Can the recirculation keep up? |
    Are we under the DmN limit? | What's the allowable dn for a rolled screw? | Does it pass on ball speed? |
    Is a standard nut fine at this ball velocity? | diameter times rpm, what does it come to |
    Is 99000 an acceptable dn? | How high can dn go on ground screws? |
    Will the balls circulate properly at top speed? | Give me the speed factor of the nut and its limit |
    Are the balls slow enough for the deflectors? | Am I under the dn ceiling? |
    Is an ordinary nut fine at this ball speed? | Is the recirculation safe at full rapids? | Can I ignore dn here? |
    Do the balls circulate slowly enough to be safe? | Is there dn headroom left? |
    Can I skip the high-speed nut as far as dn goes? | Why is the DN limit only 50000? |
    at 4000 rpm is the DN still ok | dn value 32 mm at 2800 rpm | dn value | 反向器受得了这个转速吗 |
    这种螺母dn值上限多少 | 算一下dn值 | dn值合格吗 | dn值在范围内吗 | dn值是多少 | 滚珠线速度合格吗 | dn值怎么算 |
    这个螺母的dn上限多少 | 伺服三千转，返向器受得了吗 | 轧制丝杠允许的dn值多大 | 直径乘转速符合要求吗 |
    DN值有在容許範圍內嗎 | 螺帽的DmN值上限是多少 | dn值还在允许范围吗 | 滚珠速度没问题吧 | 返向器受得了这个转速吗 |
    DN值有符合螺帽的規格嗎 | 40丝杠3000转dn值
  opposite: >-
    are the balls going too fast for the returns | Is the dn too high? | Does it exceed the dn limit? |
    Are the balls going too fast? | Is ball speed a problem? | Will the return tubes get hammered at this rpm? |
    Am I overspeeding the nut? | It's a fat screw at high revs. Is dn an issue? | Do I need a high-speed nut? |
    Should I worry about the dn value? | Is the rpm too much for the ball recirculation? |
    Does it fail the ball speed check? | Am I over the dn ceiling? | Does it fail on ball speed? |
    Must I slow down because of dn? | Will the deflectors break at these revs? |
    Is diameter times rpm beyond what the nut allows? | Any danger to the ball returns at full rapids? |
    Do I have to upgrade the nut for that dn? | Is the dn out of spec? |
    Is this too quick for a rolled nut's returns? | Will the balls jam from circulating that fast? |
    Is dn going to be trouble? | Is the dn value exceeded anywhere? |
    Are the balls being hurried more than they like? | 25 mm screw at 2500 rpm, are the balls over the speed limit? |
    Are we over the ball speed limit? | with a 20 lead is ball speed any issue |
    is 25 mm at 3500 rpm over the ball speed limit for rolled | dn值超了吗 | 滚珠速度是不是太快 |
    转这么快循环器会打坏吗 | 需要换高速螺母吗 | dn值会不会偏高 | DN值有超標嗎 | 鋼珠速度會不會太快 | dn值是不是超了 |
    滚珠速度有问题吗 | dn这么高要不要换高速螺母 | 循环器会不会受不了这个转速 | DN值會不會太高 | DN值有没有超 |
    跑到10米dn值超不超
  neither: >-
    Did you check dn? | Was the ball speed considered? | Can you tell me the dn figure? |
    Is dn just diameter times rpm? | Does the dn limit differ between rolled and ground? |
    Have you looked at the nut's own speed limit? | Does dn depend on the length? |
    Is the dn under or over the limit? | Is a high-speed nut's dn rating overkill? |
    Is there a way to look up the dn limit? | I ran it over the dn limit once. Did I hurt it? |
    Is dn taken on the ball circle diameter? | Has the ball speed been verified at top rpm? | dn值校核了吗 |
    dn就是直径乘转速吗 | 有檢查過DN值嗎 | dn值跟导程有关系吗 | dn是超了还是没超 | DN值是用外徑去算的嗎

load_inertia:
  same: >-
    is the inertia matched | what is the inertia mismatch | what rotor inertia should the servo have |
    how much of the inertia is the screw | what is the total moment of inertia | give me the inertia for servo sizing |
    I need the inertia figure | the drive supplier is asking for the load inertia | What's the reflected inertia? |
    How big is the load inertia on this axis? | inertia at the motor shaft? | What's the inertia ratio? |
    How much rotor inertia do I need? | Give me the total J for servo sizing | Is the inertia mismatch a problem? |
    What's the combined inertia of table, screw and coupling? |
    The servo sizing tool asks for load inertia. What do I type? | J load |
    How much rotating mass does the motor have to spin up? | What moment of inertia is referred to the motor? |
    Minimum rotor inertia for a decent match? | Does the inertia figure include the shaft itself? |
    What's the equivalent inertia of my system? | I'm tuning the drive and need the load-to-motor inertia ratio. |
    How many kg·cm² does the motor drive? | Tell me the system inertia | Do I need a low or medium inertia motor? |
    What GD² does my axis have? | how much inertia motor feel from the load | Calculate the inertia for this design |
    What does the inertia add up to with this screw? | Is the load inertia high? |
    What rotor J keeps me under 5 to 1? | inertia matching | How much flywheel effect does the whole drivetrain have? |
    It's a long heavy screw. What inertia does that put on the stepper? | What's the total mass moment of inertia? |
    Have you worked out the reflected inertia? | What's JL here? | Show me the inertia numbers |
    What inertia ratio should I stay under for this axis? |
    Delta wants the load inertia before quoting. How much is it? |
    How heavy does the axis look to the motor, in kg m2? | What is the inertia of everything the motor turns? |
    Give me the reflected inertia at the motor shaft. | How do I work out reflected inertia for this axis? |
    inertia ratio | what's the inertia the motor sees | Load-to-rotor inertia ratio? |
    What's the inertia at the motor? | Will the drive feel like the tail is wagging the dog? |
    What's the lump of spinning mass the motor sees? | Our encoder is 23 bit. Is the inertia ratio acceptable? |
    Our drive allows a 5:1 mismatch, what's the reflected inertia? |
    through a 1.5:1 reduction what inertia does the motor see | going 25x10, how much inertia does that add |
    given a rotor of 20 kgcm2 what's the inertia ratio | inertia ratio ok | 转子惯量要多大 | 选伺服要的惯量数据 |
    丝杠本身惯量多少 | 等效惯量怎么算的 | 我需要惯量数据 | 负载惯量是多少 | 折算到电机轴的转动惯量多大 | 惯量比是多少 |
    电机转子惯量要多大 | 惯量匹配吗 | 选伺服要填负载惯量，填多少 | 丝杆加工作台加联轴器总惯量 | 这个轴的等效惯量 |
    该用低惯量还是中惯量电机 | 惯量里包含丝杠本身吗 | 系统惯量给我算一下 | 调驱动器需要惯量比，给个数 |
    负载惯量大不大 | 转子惯量至少多少才匹配 | 电机带的总转动惯量是多少 | 負載慣量多少 | 換算到馬達端的慣性矩多大 |
    馬達轉子慣量需要多少 | 慣量比會不會太大 | 這一軸的總慣量是多少 | 电机转子惯量选多大，惯量比才能在3以内？ |
    伺服惯量比控制在多少合适，这根该配多大惯量的电机 | 丝杠自身转动惯量是多少 | 折算到电机轴的负载惯量给一下 |
    惯量比控制在3以内需要多大转子惯量 | 负载和转子的分量般配吗 | 丝杠的转动惯量多大 | 按500公斤算负载惯量多大 |
    惯量多大

needed_torque:
  same: >-
    what is the running torque | what is the continuous torque | how much torque goes into moving it |
    what drive torque did you calculate | how much torque while cutting |
    what effort does it take to turn the screw under load | how much torque to hold it up |
    what torque holds the weight still | what is the static holding torque | What torque does this axis need? |
    How many Nm to drive it? | peak torque? | What's the RMS torque? | Give me the required drive torque |
    How much holding torque does a stepper need for this? | What torque is needed during acceleration? |
    What's the continuous torque demand? | I'm comparing torque curves. What torque does my axis ask for? |
    torque requirement | How much twist does it take to turn the screw under my load? |
    What's the torque at the screw in oz-in? | Does the torque include seal and bearing drag? |
    Tell me peak and effective torque | What's the worst-case torque in the cycle? |
    how many newton meter is necessary for my axis | What load torque will the motor see? |
    Calculate the driving torque for this design | The servo supplier wants peak and rms torque. What are they? |
    How hard is this screw to turn with everything on it? | What's the running torque? |
    How much torque to move my gantry? | needed Nm | What input torque does the selected screw require? |
    What does the torque come to, all in? | Is the torque demand high? | What's the minimum torque that will run it? |
    With the head going up, what torque is drawn? | Show the torque figures | What's the average torque over a cycle? |
    How much torque does it take to get going? | I'd like the torque numbers before I shop around. |
    What moment must be applied at the shaft end here? | Max torque needed at full acceleration and cut? |
    Did you calculate the torque? | what torque and rpm with a belt reduction | RMS and peak torque, please. |
    How much stepper torque to lift the head without a counterweight? | torque? |
    Our electrical engineer is picking the drive. What torque and speed should I give her? |
    Peak torque in inch-pounds, please. | Drive torque ascending versus descending? | RMS torque over the duty cycle? |
    Could you show the working for the torque? | How much muscle do I need to spin it? |
    What does it take to hoist that head? | What sort of grunt does the drive end call for? |
    What twist does the shaft need at the worst moment? | How many newton metres am I shopping for? |
    How hard does the stepper have to work? | How many ounce-inches are we talking? |
    What does the motor have to sustain hour after hour? |
    Since the Z is a 1204, am I going to lose steps on this axis? | Are the steppers going to struggle at 1000 rpm? |
    Is the preload drag included in the motor torque? | torque to raise the head? |
    The table is 900 by 500. What's the peak torque in rapids? | How much torque at the motor shaft? |
    RMS torque over a cycle? | with a 2:1 belt what torque then | two screws sharing the gantry, torque for each |
    if the head is 90 kg what holding torque | if I take the 40x10 how much more torque |
    take away 30 kg with a gas strut, torque needed | ramping up in 0.1 s, peak torque |
    table plus part 700 kg, rms torque | with 35 kg on it how much torque | direct drive at 1.5 m/s2, Nm required |
    add a 15 kg motor on top and what's the lifting torque | 1 g acceleration, peak motor torque |
    if I hang it vertically what torque to raise 20 kg | what torque does the stepper need | peak and rms torqe |
    电机扭矩需要多少 | 负载扭矩算出来多少 | 转动丝杠要多大力矩 | 切削时扭矩多少 | 均方根转矩多大 | 保持不动要多大扭矩 |
    需要多大扭矩 | 驱动力矩是多少 | 峰值扭矩多少 | 均方根扭矩多大 | 这个轴要几牛米 | 加速时要多大转矩 |
    步进保持力矩需要多少 | 伺服厂家要峰值和有效转矩，是多少 | 带动我的龙门要多少扭力 | 负载转矩算出来多少 |
    扭矩里含轴承和密封的阻力吗 | 切削时的扭矩多大 | 连续转矩需求 | 最少多大力矩能转得动 | 把所需扭矩列一下 |
    需要多少扭力 | 這一軸的尖峰扭力多大 | 馬達端的負載扭矩是多少 | 實效扭矩要多少 | 帶動這支螺桿要幾公斤扭力 |
    上升和下降时的驱动扭矩分别是多少？ | 额定扭矩 峰值扭矩 | 客户要求加速度0.5g。电机扭矩得多大？ | 电机要多大扭矩 |
    往上抬要多大力矩 | 加减速时间0.1s时峰值扭矩多少 | RMS扭矩是多少 |
    电气同事在等参数选驱动。额定和峰值扭矩各是多少？ | 往上提的时候要多大劲 | 我用的是6.35轴的电机，需要多大扭矩？ |
    下降的时候电机扭矩是多少 | 加个2比1同步带扭矩要多大 | 機頭變成100公斤扭力要多少 | 加速度给到2，电机得多大扭矩 |
    90公斤往上提需要几牛米 | 导程20时电机扭矩多大 | 加配重之後馬達扭力剩多少 | 馬達扭力要幾牛頓米 | 扭矩需要几牛米

grade_will_do:
  same: >-
    would C7 be precise enough here | Is C5 accurate enough? | Will C7 do? | is c7 ok for a router |
    Can I get away with C10? | The cheap ones are all C7. Is that good enough for my axis? |
    Would C3 meet my tolerance? | Does a C7 hold 0.1 mm over this stroke? | C5 sufficient? |
    Can I use C7 instead of C5? | I only cut wood, so C7 is fine, right? | How far off would a C7 be over my travel? |
    What error would C5 give me here? | Is a rolled C5 precise enough for this mill? |
    Is grade 7 acceptable for this job? | My supplier offers only C5. Can I take it? | Would T7 class be adequate? |
    Is C7 up to making aluminium parts? | can i drop to C10 on this axis |
    Can I stick with C7 and still meet tolerance? | Is a rolled C5 tight enough for moulds? | Am I safe ordering C7? |
    Does C10 cut it for a plasma table? | Can I skip C3 and settle for C5? |
    Is the lead error of C7 small enough for me? | No problem with C7 here, right? | Will grade 5 keep me in spec? |
    Expected lead error across the full stroke in C7? | C7 sounds sloppy, how far off can it be over my travel? |
    C5 enough | I want to cut inlays that fit snugly. Is this grade accurate enough? | would C5 do instead |
    Is C7 good enough for model engine bits? | Would C5 scrape through? |
    My gantry rides on HGR20 rails, is C7 accurate enough for cabinet parts? | would C5 be sufficient |
    in C5 what error would I get over the length | with a linear scale can I use C5 |
    if I accept 0.2 mm error is C7 fine | with C7 over just 300 mm how far off | is c7 accurate enough for cabinets |
    C7够不够用 | C7够用吗 | C5精度够不够 | 雕木头用C7可以吧 | C10能不能用 | 便宜的都是C7，能满足我的要求吗 |
    C7在我这个行程上误差多大 | 用C7代替C5行吗 | C5級的螺桿夠準嗎 | 廠商只有C7，這樣可以用嗎 | C3能達到我的公差嗎 |
    买C7就能达标吧 | 做模具C5等级够得上吗 | 等离子用C10没问题吧 | 選C7級就足夠了嗎 | C5够不够用 |
    铣床用轧制的C7，精度靠得住？ | 领导嫌C3太贵。降到C5行不行？ | 换成C5可以不 | 采购嫌C3太贵。降一级会差多少？ |
    降一档用C5能蒙混过关不 | 若是用C5累積誤差多大
  opposite: >-
    Is C7 too coarse? | Do I need better than C7? | Is C10 too sloppy for this? | Would C5 miss my tolerance? |
    Will a C7 ruin my accuracy? | I bought C7 already. Do I have to upgrade to a finer grade? |
    Is the lead error of C7 too large over this length? | Would C7 be a problem for PCB work? |
    Is C5 not precise enough here? | Must I go tighter than C5? | Will I regret buying just C7? |
    Is C7 a problem on this axis? | Must I pay for C3 rather than my C5? | Any harm in dropping to C10? |
    Will C7 put me out of tolerance? | Is grade 7 too crude for moulds? | Would ordering C7 be a mistake? |
    Is my tolerance beyond a C5? | Does C7 fall short over this stroke? | Should I avoid C10 here? |
    Is a rolled C7 inadequate? | Will I regret settling for C7? | C7是不是太差了 | 需要比C7更高的等级吗 |
    用C10会不会超差 | C5是不是还不够准 | 已经买了C7，得换更高精度的吗 | C7的螺桿會不會太粗糙 | 用C7有问题吗 |
    C7要不要换成C5 | C10等级是不是太低了 | C5会不会达不到我的公差 | C7級會不會不夠準
  neither: >-
    do I need C5 for this | Did you check C7 against my tolerance? | Is C7 enough or do I need C5? |
    Can you tell me whether C5 will do? | Would I notice the difference with a C7 on this axis? |
    Has C10 been evaluated for this stroke? | Do you know how much a C7 drifts over my travel? |
    Is C5 fine or too rough? | Is C3 overkill for this axis? | Is C5 finer than I need? |
    Does whether C7 will do depend on the stroke? | Should I order C5 or stay with C7 for this tolerance? |
    Is there a way to tell if C7 is sufficient? | Is C5 wasted on a wood router like mine? |
    Was C7 judged without compensation? | is C3 overkill | is C5 more than I need | is C3 too good for this |
    C3 vs C5 on a VMC retrofit, would I ever notice? | 需要C5吗 | C7你核算过没有 | C7是够了还是得上C5 |
    能帮我看看C5行不行吗 | 有確認過C7符不符合公差嗎 | 用C3是不是太浪费了 | C7够不够跟行程长短有关吗 |
    C5級是剛好還是過頭了 | C5是不是浪费了 | C3有点过剩吧

preload_amount:
  same: >-
    how much preload should it have | What preload should this nut have? | How many newtons of preload? |
    preload value? | What's the preload drag torque? | How much preload do I specify on the order? |
    What preload force did you work out? | Give me the preload and its torque |
    How tight should the double nut be set here? | The supplier asks what preload I want. What do I tell them? |
    What's the right preload for my load? | How much drag does the preload add? |
    Light or medium preload for this axis? | What percent of Ca should the preload be on this one? | preload in kgf |
    What no-load torque should I feel from the preloaded nut? | How big is Fpr? |
    What preload keeps the play closed under my cutting force? |
    I'm shimming two nuts together. What force should I aim for on this axis? |
    how many preload force is need for this nut | Recommended preload for this screw? |
    What's the idle torque caused by preloading? | Calculate the preload for my case |
    How much pre-tension between the two nuts? | What amount of preload is enough here? |
    Tell me the nut's preload figure | I'll check it with a spring scale. What drag torque should the preload give? |
    What preload level goes on the drawing? | How heavy a preload does my axis call for? |
    What's the minimum preload I can use on this? | How strongly is the chosen nut preloaded? | nut preload N and Nm |
    What spring force do I need between the nuts for my load? | What's the most preload I should put on this nut? |
    How much torque does the preload eat? | Which preload class fits my forces? | What should I set the preload to? |
    How much preload is typical on a double nut this size? | What drag torque should I read with the motor uncoupled? |
    Does preload lift off at peak thrust? | We'll be doing mould work with constant reversals. Is the preload enough? |
    How hard are the two nuts pinched together? | What preload should the nut have? |
    with 6000 N cutting what preload | if preload goes to 10% how much drag torque |
    drag torque from 1200 N preload on 32x10 | whats the preload | 预紧力要多大 | 这个螺母预压多少牛 | 预紧扭矩是多少 |
    厂家问预压要多少，怎么回 | 预紧力帮我算一下 | 双螺母该预紧到多少 | 预压带来多大阻力矩 |
    我这个轴用轻预压还是中预压 | 按我的载荷预紧量取多少合适 | 图纸上预紧力标多少 | 预紧后空转力矩多大 |
    自己加垫片，预紧力目标是多少 | 预压取额定动载的百分之几 | 最小预紧力多少够用 | 推荐的预加载荷 | 預壓力要多少 |
    這顆螺帽預壓幾公斤 | 預壓扭矩是多少 | 廠商問預壓等級要怎麼填 | 我的負荷該抓多少預壓 | 预压多大？ |
    預壓扭矩大約多少？進料檢驗要用。 | 预紧力 | 預壓要設多少？ | 预紧力合多少磅 | 預壓要多少？ | 空手拧着多大劲算对 |
    雙螺帽的預壓扭矩是多少？ | 外徑改40預壓要抓多少 | 预紧2000N 导程10 空载扭矩 | 预紧力多大合适

move_time:
  same: >-
    How many seconds from end to end? | What's the time for one move? | cycle time? |
    How long to cross the whole travel? | How long does a round trip take? |
    What's the traverse time including acceleration? | Give me the stroke time |
    How long will the gantry need to get to the other side? | The line has a 5 second takt. How long is one stroke? |
    seconds per stroke | How long does it take to go out and back? |
    How quickly does it complete a full-length rapid? | What's the duration of a move with the ramps? |
    How long to raise it all the way? | Time to travel 500 mm? | How many strokes a minute does that make? |
    how much time need for go from start to end | How long will I wait for it to return home from the far end? |
    Calculate the positioning time | Does a full move take under 3 seconds? | What's the travel time at my speed? |
    I'm estimating throughput. How long is each cycle? | How long is the Z retract from bottom to top? |
    Tell me how long one pass takes | full travel time | How many seconds does the actuator take to extend? |
    What does the move time come to? | How soon does it reach the other end? |
    With speeding up and slowing down, how long per trip? | How long does one back-and-forth last? |
    What's the point-to-point time? | The operator waits while it moves. How many seconds is that? |
    How much time does a rapid across the table eat? | Time for the lift to go from floor to top? |
    How long does it spend on a single stroke? | Estimate the time per index | How long does one full stroke take? |
    at 4 m/min how long for a full traverse | at 5 m/s2 how long does a 400 mm move take |
    time to move 600 mm at 300 mm/s with 2 m/s2 | cycle time 250 mm stroke 10 lead 1500 rpm | 走完全程要多久 |
    一个行程几秒 | 往返一次多长时间 | 节拍是多少 | 从一头到另一头要几秒 | 算上加减速单程多久 |
    产线节拍五秒，走一趟要多长时间 | 升到顶需要多久 | 移动500毫米用时多少 | 一分钟能跑几个来回 | 单次定位时间 |
    全程快移耗时 | 三秒内能走完吗 | 从最远端回零要等多久 | 一个循环多少秒 | 跑完全行程要幾秒 | 來回一趟要多久 |
    週期時間是多少 | 含加減速走一趟的時間 | 平台從底升到頂要花多久 | 加速到最高速需要多长时间 |
    單趟1250走完的節拍是幾秒 | 快移走完全程要几秒

life_working:
  same: >-
    what is the formula for ball screw life | How did you calculate the life? | What's the life formula? |
    Show the working for the life | L10 equation? | Walk me through the fatigue calculation |
    How does load affect life? | Why does doubling the load cut life to an eighth? | What goes into the life figure? |
    How do you get from revolutions to hours? | I need to put the life calculation in my report. Give me the steps. |
    Explain the cube law | Which numbers did you plug into the life equation? | How is ball screw life estimated? |
    life calculation method | Is life inversely proportional to load cubed? | How does Ca enter the life? |
    Derive the rated life step by step | What's the maths behind the lifetime? | how to compute lifetime of ballscrew |
    Why is life so sensitive to force? | Where does the load factor come into the life formula? |
    Is it the same formula as for ball bearings? | I'd like to verify the life by hand. How? |
    What exponent is used for life? | Does halving the load give eight times the life? |
    Break down the service life computation | What's the relation between load and life? |
    How do speed and load combine into the hours? | My lecturer wants the L10 derivation with values substituted. |
    By what method are the life hours arrived at? | Write out the L10h formula with my figures |
    What does the life depend on? | How would I reproduce the life result in Excel? | life vs load rule |
    Can you show how the fatigue life comes about? | Why the third power? | If the mass doubles, does the life halve? |
    how do you work out the life | Double the load and how much sooner does it die? |
    Does doubling the load halve the life? | load goes from 2 kN to 3 kN, life changes by how much |
    halve the load, life multiplier | life at 99% reliability if L10 is 30000 h | how was life calculated |
    formula for screw life | 寿命怎么算 | 寿命是怎么算出来的 | 寿命计算公式 | 把寿命的计算过程写出来 |
    载荷和寿命是什么关系 | 为什么载荷翻倍寿命只剩八分之一 | L10怎么算 | 转数怎么换算成小时寿命 |
    说明书里要写寿命校核步骤，给我代入数值 | 寿命跟载荷三次方成反比吗 | 寿命公式里代了哪些数 |
    想手算验证一下寿命，怎么算 | 寿命取决于哪些因素 | 载荷系数在寿命公式里怎么用 | 跟轴承寿命算法一样吗 |
    疲劳寿命推导一下 | 壽命是怎麼計算的 | 請列出壽命的算式 | 負荷減半壽命會變八倍嗎 | 螺桿壽命公式是什麼 |
    負荷對壽命的影響怎麼算 | 课程设计要写寿命校核过程，能列一下吗 |
    书上说寿命跟载荷三次方成反比，载荷翻倍真就只剩八分之一？ | 這是我的畢業專題，教授會問。壽命是怎麼算出來的？ |
    壽命公式為什麼是三次方 | 滚珠丝杠寿命怎么算 | 189000小時是怎麼估的？

whip_scaling:
  same: >-
    How does critical speed scale with length? | If I double the length, what happens to the whip speed? |
    Why do long screws whip so much sooner? | Does critical speed go with the square of the span? |
    How does diameter affect the critical speed? | length vs critical speed | Is whip speed proportional to diameter? |
    What's the relationship between span and allowable rpm? | Does halving the length quadruple the safe rpm? |
    Which matters more for whip, length or thickness? |
    My short axis is fine and the long one isn't. Why does length matter so much for whirling? |
    How much more rpm does twice the diameter buy? | Explain how whip depends on size |
    rule of thumb for whip and length | Is the critical speed linear in length? |
    Why does a thicker shaft spin faster before it whips? | How sensitive is the whirl speed to the span? |
    how critical rpm change when screw more long |
    By what factor does the critical speed fall at three times the length? | What does the critical speed depend on? |
    Is it an inverse square law? | I'm trying to get a feel for it. How do diameter and length trade off in whip? |
    Does 10% more span cost 20% of the whip limit? | How quickly does the rpm limit drop as screws get longer? |
    effect of diameter on whirling | Does a shorter screw have a higher critical speed? |
    If the length doubles, how much fatter must it be for the same critical speed? |
    What's the scaling law for shaft whip? | Tell me how span influences resonance speed |
    Why is a slender shaft more prone to whipping? | In general, does shortening the span help whip much? |
    For a class I need to explain why critical speed falls with length. |
    How does root diameter figure in the whip limit, proportionally? |
    Twice as long means half the critical rpm, right? | Does whip get worse with length? |
    How do L and d change the whirling rpm? | If I double the length, what happens to critical speed? |
    Does being twice as long halve the safe spin? | Does a longer screw whip sooner? | 长度对临界转速有什么影响 |
    长度加倍临界转速变多少 | 为什么丝杆越长越容易甩 | 临界转速跟长度平方成反比吗 | 直径和临界转速什么关系 |
    跨距减半转速能提高几倍 | 甩动主要看长度还是粗细 | 直径加一倍许用转速高多少 |
    短轴没事长轴就甩，长度影响为什么这么大 | 临界转速跟哪些因素有关 | 临界转速和直径成正比吗 |
    越粗越不容易甩是什么道理 | 跨距与极限转速的规律 | 长一倍要粗多少才能保持临界转速 | 临界转速随长度下降得多快 |
    長度怎麼影響危險速度 | 螺桿長一倍臨界轉速剩多少 | 外徑跟容許轉速成正比嗎 | 為什麼螺桿越長越會甩 |
    跨距縮短對危險轉速幫助多大 | 如果长度翻倍，临界转速会变成多少
