# Further phrasings of the questions in ../know_how_nuts.yaml. Model-written and model-labelled.

nut_series:
  same: >-
    SFU or SFS, what's the difference? | What is a DFU nut compared with an SFU? | SFU vs SFE |
    The shop lists SFU, SFS, SFE and SFY. Which is which? | Is a -4 nut better than a -3? |
    Can I replace an SFU with a DFU in the same housing? | Are SFS and SFU nuts interchangeable? |
    Explain the Chinese nut series | Which series is the long-lead one? | What's special about SFS nuts? |
    difference 1605-3 and 1605-4 | My bracket is made for SFU. Will an SFE bolt in? | Is DFU simply two SFUs? |
    Which nut family is quieter and more compact? | what is different SFU and SFI | Give me an overview of nut types |
    Are the series just different shapes or do they perform differently? |
    I ordered a four-circuit nut and got a three-circuit. Does it differ much? |
    How much longer is a DFU than an SFU? | Why is it SFS here and not the usual SFU? | Do SFNU and SFU swap? |
    nut model families compared | Is SFE only for high leads? | Which series has preload built in? |
    AliExpress shows the same size with three different prefixes. How do I choose among them? |
    Does an SFS nut run on an SFU shaft? | Compare single, double and end-cap nut models |
    I doubt there's any real difference between SFU and SFS | Which nut style is the most common? |
    What kinds of ball nut are on the market? | SFK, SFU, DFU: sort them out for me |
    Do all the series share one flange? | Is the three-turn version weaker than the four-turn? |
    We stock SFU spares. Could they stand in for the SFS type? | Is it an upgrade to go from SFU to SFS? |
    TBI nut ranges, how do they differ | what does SFU stand for | what does DFU mean | what is an SFE nut |
    cant find SFS anywhere, is a plain sfu2010 the same deal | What's the difference between SFU, DFU and SFE? |
    My supplier lists SFU2010 but no SFS. Are they interchangeable? |
    The listing says DFU1605. How is that different from SFU? | SFU or SFS, what's the letter buying me? |
    SFU和SFS有什么区别 | DFU跟SFU差在哪 | SFE是什么类型的螺母，和SFU比呢 | 店里有SFU、SFS、SFY好几种，怎么区分 |
    三圈和四圈的螺母哪个好 | SFU能直接换成DFU吗 | 哪个系列是大导程的 | 螺母都有哪些系列 |
    我的螺母座是配SFU的，SFE装得上吗 | 1605-3和1605-4能互换不 | 静音型螺母和普通型有啥不一样 | DFU是不是就是两个SFU |
    SFI和SFU通用吗 | 各系列法兰尺寸一样吗 | 为啥这里用SFS不用常见的SFU | SFU跟SFS螺帽差在哪裡 | 螺帽型式有哪幾種 |
    三卷跟四卷的螺帽有什麼不同 | 原本用SFU，可以改裝SFS螺帽嗎 | DFU和SFE各是什麼系列 | SFU是什么意思 | DFU是啥 |
    SFS和SFU的螺母有什么区别，能互换吗 | SFS跟SFU的螺帽差別在哪邊 | SFS和SFU的螺母能通用吗

return_kinds:
  same: >-
    Tube return or deflector? | What are the types of ball recirculation? | Which return system is quietest? |
    internal vs external circulation |
    My nut has steel tubes on the outside and the new one has plastic buttons. What's the difference? |
    Is an end-cap return better for high speed? | Which recirculation gives the smallest nut? |
    Compare return tube, deflector and end cap designs | Does the ball return type affect noise? |
    Are external tubes outdated? | inner cycle or outer cycle nut which better |
    What are the pros of internal deflectors? | Space is tight around the nut. Which return style is slimmest? |
    Why do high-speed nuts use end deflectors? | Does the return method limit the rpm? |
    Explain the different ways the balls are returned | Is a crossover insert worse than a pipe? | ball return styles |
    Which circulation suits long leads? | The catalogue splits nuts by recirculation method. How should I choose? |
    Do tube-type nuts clatter more? | I doubt the return design matters for a hobby machine |
    What's the drawback of button returns? | Which return is best for heavy loads? |
    Give me the trade-offs between recirculation systems | tangential pickup vs deflector |
    Why do some nuts have pipes sticking out? | It's for a quiet medical device. Which ball return should I specify? |
    Are plastic returns as good as metal tubes? | How does end-cap recirculation differ from internal? |
    Should I care how the balls get back to the start? | flop-over or tube | Does an external return need more room? |
    Which type of return runs smoothest? |
    Our old screw was tube type. Is a deflector type an acceptable design instead? |
    Rank the ball return types by speed | Would a caged-ball nut be appreciably quieter? | 内循环和外循环哪个好 |
    滚珠循环方式有几种 | 插管式和反向器式的区别 | 端盖式是不是更适合高速 | 哪种循环方式噪音小 |
    旧螺母外面有弯管，新的没有，有啥不同 | 空间小，选哪种循环的螺母外径小 | 外循环是不是过时了 |
    循环方式对转速有影响吗 | 内循环有什么缺点 | 大导程用什么回珠结构 | 重载选插管还是内循环 |
    塑料返向器和金属导管哪个强 | 为什么有的螺母外面带管子 | 端部导流式好在哪 | 內循環跟外循環螺帽差在哪 |
    端蓋式循環比較安靜嗎 | 彎管式和迴流蓋式怎麼選 | 設備要求低噪音，該選哪種鋼珠迴流方式 | 螺帽的循環方式有哪些 |
    内循环和外循环在高速场合怎么选？ | 内循环和外循环哪种好 | 內循環與外循環各有什麼優缺點 | 内循环和外循环有什么区别

safety_nut:
  same: >-
    What is a safety nut? | When is a safety nut required? | backup nut for vertical axis |
    People will walk under the load. Do I need a catch nut? | What holds the load if the balls fail? |
    How does a safety nut work? | The warning mentions a safety nut. What's that about? |
    Is a secondary nut needed for a lift table? | what happen if the nut breaks and load is hanging |
    We're lifting a patient platform. What protects against nut failure? | Explain the purpose of a safety catch nut |
    safety nut vs brake | Nobody goes beneath it. Is a safety nut still called for? |
    Do stage lifts need a redundant nut? | Should I add an emergency nut? | Who needs a load-catching nut? |
    Tell me about fall protection for nut failure |
    An operator reaches under the head to load parts. Does that call for a safety nut? |
    What does the ball-less backup nut do? | safety nut necessary? | Why fit a safety nut as well as a brake? |
    Is a safety nut mandatory for overhead loads? | How do I guard against the nut collapsing on a hoist? |
    I'm building a car lift. Do I want a second, unloaded nut for safety? |
    In which cases can a safety nut be left out? | What's a safety nut for if the screw is strong enough? |
    Our risk assessment asks about a secondary load path in the nut | need security nut for lifting? |
    Must I add a safety nut with staff working below? | Is a brake alone too little when people stand under it? |
    Is it dangerous to omit the catch nut? | Would skipping the backup nut be a mistake? |
    Is having no safety nut a problem on this lift? | Does a hanging load call for an arrester nut? |
    Any harm in leaving off the safety nut? | Should I upgrade to a nut with a safety follower? |
    What's this extra nut for people underneath? |
    The column has dovetail ways, does the screw still need a safety nut? | is a safety nut mandatory on a lift |
    What's a safety nut? | if someone reaches under the head do I need a safety nut | whats a safety nut |
    需要安全螺母吗 | 安全螺母是干什么的 | 什么情况下必须装安全螺母 | 下面会站人，要不要加保险螺母 |
    有抱闸了还要安全螺母吗 | 钢珠碎了负载靠什么托住 | 安全螺母的工作原理 | 提示里说的安全螺母是啥 |
    做载人升降台，螺母失效怎么防护 | 安全螺母和刹车有什么区别 | 下面没人还需要备用螺母不 |
    工人要伸手到机头下面，得配安全螺母吗 | 安全螺帽是什麼 | 什麼時候需要加安全螺帽 | 馬達有煞車還需要安全螺帽嗎 |
    人員會經過下方，要裝防墜螺帽嗎 | 螺帽壞掉時有什麼保險機構 | 不装安全螺母有问题吗 | 下面有人干活，必须加防坠螺母吗 |
    光有抱闸没有安全螺母是不是不够 | 升降台沒裝安全螺帽會有危險嗎 | 機頭有裝氣壓棒，還需要加安全螺帽嗎？
  opposite: >-
    Isn't a brake enough without a safety nut? | Can I skip the safety nut on a small Z? |
    Can I leave out the catch nut? | Is the safety nut optional here? | Am I safe without a backup nut? |
    Is a safety nut overkill for a desktop Z? | No need for a safety nut, right? |
    Does the brake make a safety nut redundant? | Can I get by with no arrester nut if nobody is below? |
    Is the main nut alone enough, with no safety nut? | Is a safety nut pointless on a level axis? |
    Is it OK to order the lift without the follower nut? | Can I forget about the safety nut warning? |
    Can I leave out the safety nut? | 小雕刻机Z轴不装安全螺母行吧 | 安全螺母可以省掉吗 | 有抱闸就不用安全螺母了吧 |
    下面没人，不加防坠螺母可以吗 | 安全螺母是不是多余的 | 不裝安全螺帽也沒問題吧 |
    伺服馬達有煞車，垂直軸就不用安全螺帽了吧？
  neither: >-
    Does a follower nut carry load in normal running? | Is there a fail-safe in case the ball nut strips? |
    Is a double nut the same as a safety nut? | I doubt a hobby mill needs a safety nut |
    Can the load drop through if the nut loses its balls, even with the brake on? |
    Can I get a ballscrew with an arrester nut? | Does needing a safety nut depend on the weight? |
    Should I fit a safety nut or a guard? | Is there a way to test a safety nut? | Can a safety nut be retrofitted? |
    Does a safety nut add friction? | Did you consider a safety nut for this axis? |
    Is the safety nut ruined once it has caught the load? | 双螺母能当安全螺母用吗 | 防坠螺母平时受力吗 |
    安全螺母能后加吗 | 装安全螺母还是装防坠器 | 要不要安全螺帽跟荷重有關嗎

why_preload:
  same: >-
    does preload shorten the life | What's the point of preload? | What does a second nut actually do for me? |
    benefits of a preloaded nut | Is a preloaded nut really zero backlash? |
    The preloaded version costs twice as much. What am I paying for? | What are the downsides of preload? |
    Does preload make it stiffer? | Why do machine tools use double nuts? | Does preloading shorten the life? |
    Does a double nut carry twice the load? | why need pretension in the nut | Explain what preload achieves |
    Will a preloaded nut add friction and heat? | I doubt that zero-backlash nuts are truly zero |
    preloaded vs non-preloaded | What do I give up for having no play? |
    Why would anyone squeeze the balls on purpose? | Is there still lost motion with a preloaded nut? |
    My lecturer says preload raises rigidity. Why? | What's a double nut good for? |
    Does an anti-backlash ball nut remove all the play? | Give me the pros and cons of preloading |
    Does preload improve lead accuracy? | What's the purpose of two nuts on one screw? |
    The seller advertises "no backlash, preloaded". Can I believe that? | What difference would I feel with preload? |
    Why not preload every nut? | cost of preload in drag and wear | How does preload help on reversals? |
    Why is clearance in the nut removed by loading it? | Is preload only about backlash? |
    I see twin nuts on industrial machines. What's the reason? | Does a double nut have any play at all? |
    What good does preload do? | Tell me the trade-off of a tight, preloaded nut | Is there a catch to double nuts? |
    For what is the second nut? | What's the point of squeezing the balls on purpose? | Does preload shorten life? |
    Will a double nut remove all backlash? | What is preload for? | whats preload for | 螺母为什么要预紧 |
    预压有什么作用 | 双螺母的好处是什么 | 预压螺母真的零间隙吗 | 带预压的贵一倍，贵在哪 | 预紧有什么坏处 |
    预紧能提高刚性吗 | 加预压会不会缩短寿命 | 机床为啥都用双螺母 | 双螺母承载是不是翻倍 | 有预压和没预压差别在哪 |
    商家说双螺母完全没间隙，能信吗 | 预紧会增加阻力和发热吗 | 既然预紧好，为啥不都预紧 | 预紧的目的只是消隙吗 |
    螺帽為什麼要預壓 | 預壓的優缺點是什麼 | 雙螺帽真的完全沒有背隙嗎 | 多一顆螺帽有什麼用處 |
    預壓會讓螺桿比較容易發熱嗎 | 滚珠丝杠为什么要预紧？ | 都说双螺母没有间隙，真的一点都没有？ | 預壓是做什麼用的 |
    故意让珠子挤着点图个啥 | 一个螺母和俩螺母用起来差得多吗

readjust_preload:
  same: >-
    how do I adjust a double nut | how thick should the shim between the nuts be |
    My double nut has gone slack. How do I tighten it up again? | adjust double nut preload |
    Can the preload be reset? | How do I shim a DFU nut? |
    Do I need a thicker or thinner spacer to get the preload back? |
    After ten years the twin nut has play. Can it be readjusted? | How do I regrind the spacer? |
    How do I check the preload after adjusting? | Give me the steps to re-preload a double nut |
    how to adjust the gap of double nut | Can I slip foil between the two halves? |
    How much shim should I add between the nuts? | The double nut is too tight. How do I back off the preload? |
    Is a double nut adjustable for wear? | How do I measure the drag torque when setting the spacer? |
    re-shim ballnut pair | Can I take up the wear by changing the washer between the nuts? |
    There's a split ring between the nut halves. Do I swap that to remove the play? |
    How do I know when I've put enough preload back? | Walk me through retensioning the nut pair |
    Is restoring preload a DIY job? | My Bridgeport Boss has adjustable double nuts. How do I set them? |
    lost preload, how to recover | Do I have to separate the nuts to change the spacer? |
    Can I use a spring scale to set the nut's drag? | I doubt the preload can be brought back once it's gone. Can it? |
    How do I increase the preload on my existing DFU1605? |
    Should I set the preload at the worn middle or at the ends? |
    What's the procedure for replacing the preload spacer? |
    The two nuts can be rocked against each other. How do I take that up? | How to tune the tightness of a twin nut? |
    Can a worn double nut be snugged up instead of replaced? | spacer thickness adjustment |
    We're overhauling a lathe. How do we reset the ball nut preload? |
    Tell me how to get my double nut back to zero play | Does the spacer get ground or replaced when readjusting? |
    双螺帽怎么调间隙 | 双螺母垫片怎么调 | 双螺母松了怎么调 | 预紧力怎么恢复 | 双螺母间隙怎么调整 |
    用了十年双螺母有间隙了，还能调回来吗 | 垫片要加厚还是磨薄 | 两个螺母中间垫铜皮行不行 | 调完预紧怎么检查 |
    调整垫片怎么配磨 | 双螺母太紧了怎么放松一点 | 重新调预压的步骤 | 怎么用弹簧秤测预紧扭矩 | 半圆垫片怎么换 |
    DFU螺母预压没了咋办 | 垫片加多厚合适 | 机床大修，丝母预紧怎么重调 | 雙螺帽的預壓要怎麼重新調整 |
    預壓跑掉了可以恢復嗎 | 預壓片要換多厚的 | 雙螺帽用久鬆了，怎麼調緊 | 調好預壓後扭力要怎麼確認 |
    双螺母垫片预紧怎么重新调整？ | 双螺母磨垫片消间隙怎么弄 | 螺帽的預壓現場可以自己調嗎？ | 双母中间那垫片能自己磨不 |
    双螺母垫片预紧怎么调整

wipers:
  same: >-
    What do the wipers on the nut actually stop? | Can I rely on the nut seals alone? | How do I check the wipers? |
    The nut has plastic rings at each end. Will they keep MDF dust out? | Do the seals keep coolant out? |
    How can I tell if a wiper is worn? | Are the built-in scrapers sufficient against chips? |
    the dust ring of nut is enough? | How good are the end seals on a cheap nut? |
    The plan says to check the wipers. What am I looking for? | When should the wipers be replaced? |
    nut seals effective? | Tell me how to inspect the nut's seals | How well does a labyrinth seal protect the nut? |
    Is the nut dustproof as it comes? | What gets through a wiper? | signs of a failed wiper |
    The seller says the nut is sealed so dust is no issue. True? | Can the stock wipers cope with aluminium swarf? |
    How much protection do the end caps' seals give? | Are the stock seals adequate for a wood shop? |
    Am I safe with only the nut's scrapers? | Can I trust the wipers against cast iron dust? |
    Will the end rings keep the chips out by themselves? | Do the wipers give sufficient protection? |
    Can I get by on the built-in seals? | The wipers will handle sawdust, right? | Are the felt rings up to the job? |
    What stops swarf hitching a ride into the nut? |
    The router has a 4 kW vacuum table. Are the nut's wipers enough against MDF dust? |
    My plasma table has a water pan. Are wipers alone sufficient? | cutting MDF all day will the wipers be enough |
    are the stock wipers enough | 螺母自带的防尘圈够用吗 | 刮屑器能挡住什么 | 防尘圈怎么检查 |
    螺母两头的塑料圈能挡木粉吗 | 密封圈防得住切削液不 | 怎么看刮油片磨没磨坏 | 防尘圈多久该换 |
    卖家说螺母是密封的不怕灰，真的吗 | 保养表上说检查刮屑圈，看什么 | 光靠螺母的密封行不行 | 螺帽的刮刷器夠用嗎 |
    刮刷器要怎麼檢查 | 螺帽的防塵片擋得住鐵屑嗎 | 刮刷片磨損怎麼看得出來 | 只靠自带防尘圈没问题吧 |
    刮屑器挡得住铝屑吗 | 原装密封的防护足够吗 | 光靠螺帽的刮刷器就夠了嗎 | 机器装了吸尘罩，只靠螺母的防尘圈够吗？
  opposite: >-
    Will fine grit get past the seals? | Are the wipers too weak for MDF dust? | Do I need more than the nut's seals? |
    Is relying on the wipers alone a problem? | Will chips sneak past the scrapers? |
    Must I add protection beyond the wipers? | Are the stock seals useless against coolant? |
    Any harm in trusting just the end rings? | Is stone dust too much for the wipers? |
    Are the built-in seals inadequate? | Does dirt get into the nut despite the wipers? |
    Is it risky to have nothing but the wipers? | 细粉尘会不会钻过密封 | 只靠防尘圈有问题吗 | 刮屑器会不会挡不住铁屑 |
    自带的密封是不是不够 | 除了防尘圈还要另加防护吗 | 粉塵會不會穿過刮刷器
  neither: >-
    felt or plastic wipers | One wiper has cracked. Does that matter? | Can I run the nut without its seals? |
    Is a ball nut sealed? | Should the wiper touch the shaft? | Would brush wipers do better? |
    I doubt those flimsy rings stop anything | Do wipers keep the grease in as well? |
    There's a gap between the seal and the thread. Is that how it should be? | Can I add extra felt wipers? |
    Does the nut clean the screw as it travels? |
    Dirt builds up in a ring at the end of the nut. Are the wipers doing their job? |
    Are double-lip seals worth specifying? | Do the scrapers wear out? | My wiper fell out. Is it important? |
    Are double wipers overkill? | Do the wipers add drag? | Is there a way to replace the wipers? |
    I ran it with a torn wiper. Did that already do harm? | Does how well they seal depend on the wiper material? |
    Are the wipers rubber or plastic? | Did you assume the nut has wipers? | 防尘圈裂了一个要紧吗 | 不装密封圈能用吗 |
    毛毡的和塑料的防尘圈哪个好 | 密封圈和丝杆之间有缝正常吗 | 油封破了有沒有關係 | 防尘圈能单独换吗 |
    防尘圈是橡胶的还是塑料的 | 刮刷器會增加阻力嗎 | 电机一年没动过，丝杠的刮屑片需要定期换吗

lost_balls:
  same: >-
    i lost a few balls does it matter | I lost a few balls, does it matter |
    three balls left over after repacking, problem? |
    Two balls rolled under the bench and I can't find them. Does it matter? | Where do I get replacement balls? |
    How many balls can be missing before it matters? | I found a loose ball in the packaging. Should I worry? |
    What happens if a circuit is short of balls? |
    I've put it back together and have spares on the table. Is that bad? | missing ball bearings in nut |
    Does the exact ball count matter? | What grade of balls should I buy to replace lost ones? |
    I doubt one ball makes a difference. Does it? | extra balls after reassembly |
    How much load capacity do I lose with fewer balls? | Tell me what to do about a couple of lost balls |
    short a few balls | Does a nut need every single ball? | Any harm in being two balls short? |
    Is a missing ball a big deal? | Is it risky to run with fewer balls? | Are leftover balls a sign of trouble? |
    Will the nut suffer for the ones I lost? | Must I do something about the missing balls? |
    Is it unsafe with a few balls gone? | Should I care that four balls didn't go back in? |
    I've three balls left over after putting it back together | Three balls fell out of my nut, does that matter? |
    少了几颗钢珠还能用吗 | 少了几颗珠子有影响吗 | 装完多出来三颗珠子有问题吗 | 丢了一颗滚珠要紧不 |
    两颗珠子滚没了找不到，影响大吗 | 最多可以少几颗 | 包装袋里发现一颗钢珠，有事吗 | 补的钢球去哪买，要什么等级 |
    珠子数量必须一颗不差吗 | 鋼珠少了幾顆有關係嗎 | 裝回去後多出兩顆鋼珠怎麼辦 | 少两颗珠子有问题吗 |
    缺几颗钢珠会不会伤螺母 | 多出来几颗珠子严重吗 | 少了鋼珠會有影響嗎 | 鋼珠少了兩顆有關係嗎
  opposite: >-
    I lost a few balls. Can I still use the nut? | Can I run it with one ball missing? |
    some balls is lost, nut can work? | I counted 49 and there should be 51. Okay to run? |
    Is it safe to leave out the ones that won't fit? |
    A ball dropped out while I was fitting the nut. Can I ignore it? | Is it harmless to be two balls short? |
    Can I skip replacing the lost balls? | Are the remaining balls enough? | Is it fine that I have three left over? |
    One missing ball is no big deal, right? | Will the nut work normally with a few gone? |
    Can I get away with a short ball count? | Am I safe to reassemble without the one I dropped? |
    Can I forget about the spare balls on the bench? | Is losing a couple of balls negligible? |
    Will it be OK minus a ball or two? | I lost one ball, can I run without it? | lost 3 balls can i still use it |
    掉了一顆珠子，螺帽還能用嗎 | 少两颗珠子没事吧 | 丢的钢珠不补也行吗 | 剩下的珠子够用吗 | 多出来的几颗可以不管吧 |
    缺一顆鋼珠照樣能跑嗎 | 螺母法兰是六孔的，少了两颗滚珠还能用吗？ | 鋼珠少裝幾顆沒差吧？
  neither: >-
    Can I top up with bicycle bearing balls? | Is it okay to mix new balls with the old ones? |
    Should I squeeze the leftover balls in? | Will 1/8 inch balls do as substitutes? |
    Do I need to replace the whole set if I lose one? | Can I borrow balls from another nut? |
    Will a few missing balls cause backlash? | Is a gap in the row of balls normal? |
    Could I use airgun BBs to make up the number? | Is it worse to have too many balls or too few? |
    Can I just buy a handful of the same nominal size and add them? |
    The vacuum ate some of the balls. Is the nut done for? |
    Do substitute balls have to be exactly the same diameter? |
    Will ceramic or stainless balls do in place of the lost ones? |
    Is there a way to tell how many balls are missing? | Should I top up or replace all the balls? |
    Does the effect depend on which circuit lost them? | I ran it a month with balls missing. Did I already ruin it? |
    Is a whole new set of balls overkill for one lost? | Can I buy loose balls singly? |
    Is it common to have balls left over? | 能用自行车钢珠补上吗 | 新珠子和旧珠子能混用吗 | 剩下的珠子要不要硬塞进去 |
    丢一颗就得整套换吗 | 缺珠会不会产生间隙 | 从别的螺母里拿几颗凑数行吗 | 滚珠装多了和装少了哪个更糟 |
    可以拿培林的鋼珠來補嗎 | 新舊鋼珠可以混著裝嗎 | 有办法知道少了几颗珠子吗 | 是补几颗还是整套换珠 | 鋼珠可以單買嗎

nut_bracket:
  same: >-
    How do I attach the nut to the carriage? | Can I 3D print the nut housing? | ball nut mount design |
    I'm machining my own nut block. How much clearance should the bore have? |
    Should the nut be a tight fit in its housing? | Is a floating nut mount a good idea? |
    How stiff does the bracket have to be? | Is an aluminium nut holder good enough? |
    Does the mounting face need to be square to the screw? | Would a piece of angle iron do as a nut bracket? |
    how to fix the nut to the table | Give me design tips for the nut housing |
    I only have a printer and a drill. Will PETG hold the ballnut? | Are the cheap DSG housings okay? |
    Should I slot the holes in the nut mount for adjustment? | Can I clamp the nut by its body instead of the flange? |
    Rigid or compliant connection between nut and slide? | What makes a good nut bracket? |
    nut carrier material, steel or alu | Does the nut locate on its diameter or on its flange? |
    The nut sits 60 mm below the table. Is a tall bracket a problem? |
    Can I put rubber between the nut and the carriage? | How thick should the nut plate be? |
    Should the nut be pressed into the block? | I doubt a plastic mount is rigid enough. Is it? |
    What fit for the nut's pilot bore? | Is it okay to let the nut float sideways to avoid binding? |
    Tell me what matters when designing the nut seat | plywood bracket for ballnut? |
    The nut is loose in the housing bore before I bolt it. Is that intended? |
    Do I need a proper nut housing or can I bolt it to a plate? |
    How much does a flimsy bracket cost me in stiffness? | Should the nut mount be dowelled? |
    We're drawing the saddle now. How should it hold the ball nut? |
    What's the best way to connect the ballnut to the gantry? |
    Can the yoke from the old leadscrew carry the ball nut? |
    What housing bore tolerance should I put on the drawing? | Should the nut bracket be dowelled or left adjustable? |
    螺母座怎么设计 | 螺母怎么固定到工作台上 | 螺母座能用3D打印的吗 | 自己加工螺母座，内孔留多少间隙 |
    螺母和座孔要紧配吗 | 螺母做成浮动连接好不好 | 铝的螺母座刚性够不够 | 螺母安装面要和丝杠垂直吗 |
    拿角铁做螺母支架行不行 | 螺母座的孔要不要开成腰形 | 螺母靠外圆定位还是靠法兰 | 螺母离台面很远，支架做高有问题吗 |
    丝母座用什么材料好 | 螺母和滑台之间能垫橡胶吗 | 螺母放进座里有点旷，是故意的吗 | 螺帽座要怎麼設計 |
    螺帽座可以用3D列印嗎 | 螺帽跟座孔的配合要留多少 | 螺帽要怎麼鎖到滑台上 | 螺帽用浮動式固定好嗎 |
    3D打印的螺母座结实吗
