# Further phrasings of the questions in ../know_how_drives.yaml. Model-written and model-labelled.

screw_or_rack:
  same: >-
    is this too long for a ball screw | helical rack compared with a screw | r&p or screws |
    would a rack be better here | should I just use rack and pinion instead |
    is a ball screw the right drive for this length | rack vs ballscrew for a long axis |
    is a screw or a rack the better choice | wouldnt a rack make more sense at this length |
    is a ballscrew even the right choice for such a long axis | would helical rack be better |
    when should I switch to rack and pinion | why not a rack | why not use rack and pinion instead |
    Should I go rack and pinion instead? | rack vs ballscrew | At what length does a rack make more sense? |
    I'm building a full-sheet 4x8 router. Screw or rack for the long axis? |
    Is helical rack as accurate as a ball screw? | Why do big plasma tables use racks? | Would R&P be better here? |
    Compare gear rack and screw drive | Is 3 metres too long for a screw, so that I need a rack? |
    Which has less backlash, pinion or ball nut? | Avid uses rack and pinion. Should I copy them? |
    pros and cons of a toothed rack | When do I give up on screws and use a rack? |
    gear and rack or screw for long travel what is better | I'm tempted by a rack since it can't whip |
    Which is stiffer, a rack drive or a ballscrew? | For fast rapids over a long bed, is a pinion drive the answer? |
    Could I use rack on Y and screws on the rest? | Talk me out of rack and pinion |
    What would I lose by switching to a rack? |
    The screw is getting very thick for this length. Would a rack be smarter? |
    Is a screw the right drive for this stroke or is it rack territory? | mod 1.5 rack or 2510 |
    Where's the crossover between screws and racks? | Is it worth converting my rack machine to ball screws? |
    Our gantry travels 6 m. Rack, I suppose? | rack better for woodworking? |
    Help me decide between a spur rack and a screw | Does a rack beat a screw on speed? |
    planning a full 8x4 sheet router, screws or rack for the long axis |
    At what length should I give up on screws and go rack and pinion? |
    Building a 4x8 plasma table, 25 kg gantry, 20 m/min. Ballscrews or not? | 3 m axis screw or rack |
    Would I be better off with rack and pinion, mate? | Screws or rack for a 4x8? |
    At what travel does rack and pinion win? | Teeth on a bar or a spinning screw for an eight-foot bed? |
    Where does a screw stop making sense and a rack take over? |
    Why do the big sheet machines all use gears on a rail? | Would rack and pinion be a better bet? |
    At what length should I switch to rack? | at 2 metres would rack and pinion be better | rack or ballscrew for 3m |
    齿排和螺杆怎么选 | 齿条传动跟丝杠的区别 | 这么长适合用丝杠吗 | 这么长是不是该用齿条 | 多长以上用齿条好 |
    斜齿条会不会更合适 | 为什么不用齿条 | 用丝杠还是齿条 | 齿轮齿条和滚珠丝杠哪个好 | 行程多长就该用齿条了 |
    做1325雕刻机，长轴用丝杆还是齿条 | 斜齿条精度比得上丝杠吗 | 为什么大型切割机都用齿条 | 三米行程是不是改齿条更合适 |
    齿条传动有什么优缺点 | 换成齿条会损失什么 | 丝杠越选越粗，不如上齿条？ | 齿条机改丝杆值不值 |
    高速长行程齿条是不是更强 | 螺桿跟齒條該選哪個 | 行程很長，改用齒排比較好嗎 | 齒條的背隙比螺桿大嗎 |
    龍門長軸用齒輪齒條好還是螺桿好 | 4米行程、60m/min，用丝杠还是齿轮齿条？ |
    我们要做一台三米长的切割机。用齿条还是丝杠？ | 滾珠螺桿跟齒條哪個好？ | 我们设备行程有四米。还适合用丝杠吗？ |
    改用齒條會比較好嗎？ | 三公尺行程適合用滾珠螺桿嗎 | 想做台等离子切割机，行程2.5米。丝杠还是齿条？ |
    三米的行程是上齿条还是接着用丝杠 | 大板开料机为啥都不用丝杠 | 电机是750W伺服，行程3米还适合用丝杠吗？ |
    齿条比丝杠更适合长行程吗 | 用齿条是不是更好

screw_or_belt:
  same: >-
    why not just use gt2 belts | belt drive compared with a screw for accuracy | would a belt drive be better |
    should I use belts instead | belt vs ballscrew for my axis | could I use belts instead |
    would a GT2 or HTD belt be good enough | why not a toothed belt | is a screw much better than a belt drive |
    why not belts | Would a belt do instead? | belt vs ballscrew | Is a GT2 belt good enough or do I need a screw? |
    I'm making a diode laser engraver. Are screws overkill compared to belts? | Why not just use a timing belt? |
    Is it worth upgrading my Shapeoko from belts to ball screws? | Which is more accurate, toothed belt or screw? |
    Can a belt-driven axis cut aluminium? | When is a belt drive the better choice? |
    Compare a belt actuator with a screw actuator | Do belts stretch too much for routing? |
    steel-core HTD belt or 1610 | The axis only moves a camera around. Belt or screw? |
    What would I lose by going belt driven? | belt is more cheap, can I use it in place of screw |
    Should a 3D printer's X and Y have belts or ballscrews? | I suspect a belt would be faster and cheaper here |
    pros and cons of belt drive for a linear axis | Can a belt hold 0.05 mm like a screw? |
    Is a belt okay for lifting, or is that a job for a screw? |
    We need a quick light pick-and-place. Is a belt module more suitable? | Help me choose between belts and screws |
    How much stiffer is a screw than a belt? | Do I even need a screw when a belt costs a tenth? |
    AT10 belt instead of the screw? | Why do lasers use belts while mills use screws? |
    My X-Carve flexes on its belts. Would screws be a real improvement? | belts or screws for a plotter |
    Is a wide belt a serious alternative? | Tell me where belts stop being adequate | Ball screw or belt? |
    Is a ball screw really any better than a belt on a wood router? |
    We're designing a pick and place with 2 m of travel at 2 m/s. Is a belt the better choice? |
    would a belt be better here? |
    I'm building a camera slider that must be silent. Would a belt suit better than a ball screw? |
    For laser cutter, belt or screw is suitable? | Rubber band or screw for a 1.5 m plasma table? |
    Honestly, would belts be less grief at this size? | Is a toothed belt too stretchy for cutting aluminium? |
    I have a 400 W servo lying around, is a belt better than a screw for a laser cutter? |
    The gantry has two motors, are belts less accurate than screws? | ball screw or belt for a 2 m plasma axis |
    why screws and not belts on this | 1.5 m/s over 2.5 m with 20 kg, screw or belt | could i just use a belt |
    belt or screw for a laser | 同步带精度够吗 | 时规皮带跟螺杆怎么选 | 用同步带行不行 | 皮带传动和丝杠哪个好 |
    换成皮带会差多少 | 为什么不用皮带 | 用同步带还是丝杠 | 皮带传动能代替丝杆吗 | 同步带模组和丝杠模组怎么选 |
    我做激光雕刻机，皮带够用吧 | 皮带和丝杠哪个精度高 | 同步带能铣铝吗 | 皮带机升级丝杆值得吗 |
    只是轻载搬运，用皮带是不是更划算 | 钢丝同步带会不会拉长，比丝杠差多少 | 为啥不直接用皮带 |
    3D打印机XY用丝杠好还是皮带好 | 什么场合适合同步带而不是丝杠 | 時規皮帶跟螺桿哪個好 | 用皮帶滑台取代螺桿可以嗎 |
    只是移動相機，需要螺桿還是皮帶就好 | 皮帶驅動跟螺桿比有什麼缺點 | 激光机用同步带就够了吧，有必要上丝杆吗 |
    請問時規皮帶和滾珠螺桿哪一種比較準？ | 請益 時規皮帶跟滾珠螺桿哪個定位比較準 | 小激光机用同步带还是丝杆 |
    滚珠丝杠和同步带哪个好 | 時規皮帶跑2米每秒，換螺桿做得到嗎 | 專題要做寫字機，有需要用到滾珠螺桿嗎 |
    皮带和丝杠，做写字机哪个更对路 | 用皮帶拉是不是就沒那麼準 | 同步带是不是更划算 |
    同步带模组和丝杠模组各适合什么场合 | 同步带和丝杆精度差多少 | 用皮帶傳動可以嗎

ball_or_lead_screw:
  same: >-
    is it worth upgrading from lead screws | advantages of ball screws over acme thread |
    ballscrew vs leadscrew, which one | should I use a trapezoidal screw instead |
    is it worth converting from acme to ballscrews | what do I gain over a plain leadscrew |
    could I stay with trapezoidal thread | would a T8 do instead | why a ball screw rather than threaded rod |
    why not an acme screw | Is an Acme screw good enough instead? | ballscrew vs leadscrew |
    What's the difference between a trapezoidal screw and a ball screw? |
    My printer has a T8 on Z. Would a ball screw be any better? |
    Why use a ball screw rather than a plain threaded one? | Should I swap the Acme screws on my mill for ballscrews? |
    Which wears faster, a bronze nut or a ball nut? | When is a sliding screw the better choice? | Tr16x4 or SFU1605 |
    Compare Acme and ball screws on efficiency | Could I get by with threaded rod? |
    The lift moves twice a day. Is a trapezoidal spindle sufficient? |
    Is a leadscrew with a Delrin anti-backlash nut comparable? | advantages of lead screws over ball screws |
    Which copes better with dirt, Acme or ball? |
    I wonder if a ball screw is wasted on such a slow axis when a leadscrew is so cheap |
    trapeze screw or ball screw what is best for me | Are lead screws quieter than ballscrews? |
    Is upgrading a 3018 from T8 to ball screws worth it? | What do I lose with an Acme thread? |
    I want it to hold position unpowered, so would a lead screw suit me better? |
    Help me pick between a power screw and a ball screw | igus dryspin or ballscrew | Is a leadscrew less accurate? |
    Why are ball screws dearer than trapezoidal and are they worth it? |
    It's just a height adjustment for a table. Do I need balls or will a normal screw do? | sliding vs rolling screw |
    Can I keep the original leadscrews for my CNC conversion? | How much more efficient is it than an Acme? |
    Are lead screw and ball screw the same thing? | any point swapping the T8 on my 3d printer Z for a ballscrew |
    Why trapezoidal screw is more cheap, it is bad? |
    Acme with an anti-backlash nut vs a cheap ballscrew for a first build? |
    My 3D printer uses T8 lead screws on Z. Would ball screws improve anything? |
    ball screw or lead screw for a 3d printer | What's wrong with M12 studding instead of a ballscrew? |
    Is it really a step up from 1/2-10 Acme? | Is a ball screw better than a lead screw? |
    Would a cheap T8 threaded rod work just as well? | My 3D printer has Z banding. Would ball screws cure it? |
    Is old-fashioned acme really so much worse? | Why would anyone pay for balls when threaded rod is pennies? |
    For a printer's up-and-down, are balls a waste of money? | Is a lead screw good enough for a 3D printer Z? |
    Would an Acme screw be safer for Z? |
    My lathe has a 1 hp motor. Is swapping the Acme for a ball screw worthwhile? |
    My printer uses T8 rods, what would ball screws improve? | Ball screw vs the T8 I had before? |
    ball screw vs lead screw | would acme be better here | 铜螺母丝杆能代替吗 | 有必要换成滚珠的吗 |
    滑动丝杠好还是滚珠好 | 梯形丝杠换滚珠的值得吗 | 普通丝杆和滚珠丝杆差别在哪 | 用T型丝杠可以吗 | 为什么不用梯形丝杠 |
    梯形丝杠和滚珠丝杠有什么区别 | 用T型丝杆行不行 | 滚珠的还是梯形的好 | 打印机Z轴是T8，有必要换滚珠丝杠吗 |
    普通丝杠够用吗 | 滑动丝杠有什么优势 | 升降台一天才动两次，梯形丝杆就可以吧 | 铜螺母丝杆和滚珠丝杆哪个耐磨 |
    改数控要不要把原来的梯形丝杠换掉 | 灰大的地方梯形是不是比滚珠合适 | 拿全牙螺杆代替滚珠丝杠可以吗 |
    两种丝杠效率差多少，梯形和滚珠 | 梯形螺桿跟滾珠螺桿差在哪 | 用艾克姆牙螺桿就夠了嗎 |
    速度很慢，用一般導螺桿還是滾珠螺桿 | 方牙螺桿換成滾珠的划算嗎 | 滾珠螺桿跟梯形螺桿哪個好？ |
    小車床想改CNC，原本的牙桿換滾珠的差很多嗎 | 滚珠丝杠和梯形丝杠的区别是什么？ |
    机构要求断电后停在原位。是不是该用梯形丝杠？ | 舊銑床的梯形牙改滾珠划得來嗎 | 愛克姆螺桿跟滾珠的哪種適合升降台 |
    傳統梯形牙跟滾珠的，差價花得值得嗎 | 普通T型的跟带珠子的到底差在哪 | 梯形丝杠是不是比滚珠的更容易自锁 |
    滾珠螺桿跟梯形螺桿差在哪？ | 梯形丝杠和滚珠哪个好

roller_screw:
  same: >-
    are satellite roller screws worth the money | would a roller screw be better for this force |
    how do satellite roller screws compare | is a planetary screw worth the price |
    Should I use a planetary roller screw? | roller screw vs ball screw | What's the advantage of roller screws? |
    I'm designing a servo press. Would a roller screw be more suitable? | At what load do people move to rollers? |
    Are roller screws worth the price? | Do satellite roller screws take shock better? |
    Compare planetary and ball screws | Why do humanoid robots use roller screws? | Rollvis or a big ballscrew? |
    The stroke is short and the force is huge, millions of cycles. Rollers? | Is a roller screw overkill for a mill? |
    when to choose planetary screw | Does a roller screw last longer? |
    We're replacing a hydraulic cylinder. Ball or roller? | What carries more than a ball screw in the same space? |
    Tell me about roller screws | downsides of a planetary roller screw |
    Is there a screw with rollers instead of balls, and is it better? |
    I doubt balls will survive the pounding. Would threaded rollers? |
    Why are roller screws so expensive and who needs them? | Would an inverted roller screw suit my actuator? |
    roller type screw is more strong? | Which applications call for roller screws? |
    A rep suggested an Ewellix roller screw. Is he right? |
    Can a roller screw handle more thrust at the same diameter? | Why not a roller screw? |
    riveting machine, roller or ball | Is it time to step up to a planetary? |
    Give me the case for rollers over balls | When does a roller screw become the better choice? |
    滚柱丝杠和滚珠丝杠有什么区别 | 行星滚柱丝杠好在哪 | 滚柱丝杠和滚珠丝杠怎么选 | 什么时候该用行星丝杠 |
    做伺服压机，要不要上滚柱丝杠 | 滚柱丝杠那么贵值吗 | 滚柱的抗冲击是不是更好 | 多大载荷才需要行星滚柱 |
    想替代液压缸，用滚珠还是滚柱 | 人形机器人为啥用滚柱丝杠 | 短行程重载高频，滚柱丝杆合适吗 | 滚柱丝杠有啥缺点 |
    同样直径滚柱能多扛多少 | 行星滾柱螺桿有什麼優點 | 滾柱螺桿跟滾珠螺桿差在哪 | 沖壓設備改用滾柱螺桿比較好嗎 |
    什麼場合才用得到滾柱螺桿

rotating_nut:
  same: >-
    pros and cons of spinning the nut | is a stationary screw better for long travel |
    could I hold the screw still and spin the nut | is a driven nut worth the trouble |
    would spinning the nut let me go faster | Would a rotating nut be better? | driven nut pros and cons |
    Can I keep the screw still and spin the nut? | My axis is 2.5 m long. Is a rotary nut the way to go? |
    How does a spinning nut design work? | Does a stationary screw still have a critical speed? |
    What are the drawbacks of driving the nut? | rotating nut vs rotating screw | Can I put a pulley on the ball nut? |
    Is there still a speed limit with a driven nut? |
    I've seen builds where the motor rides on the gantry and turns the nut. Should I do that? |
    When is a live nut worthwhile? | Do they sell nuts with a built-in bearing for belt drive? |
    Will a fixed shaft with a revolving nut still sag? | nut rotate and screw fixed is good idea? |
    Tell me about nut-driven axes | How do you grease a nut that spins? |
    I'm not sure a rotating nut is worth the complexity | Which should turn, shaft or nut? |
    What does a rotating ballnut assembly need? | The shaft is long and heavy to spin up. Why not rotate the nut? |
    DIY rotating nut, sensible? | Does the motor have to travel if the nut is driven? | non-rotating screw setup |
    Would a driven nut let me use a thinner screw on a long axis? | Explain the rotary nut option |
    Is a HIWIN R1 rotating nut the right idea for a long router? |
    Two carriages on one static screw, each with a driven nut. Feasible? | Why don't more machines spin the nut? |
    Should I clamp both ends solid and drive the nut with a belt? |
    When does a rotating nut become the better design? |
    Anyone running a rotating nut at this length, is it worth the hassle? |
    Is spinning the nut rather than the screw worth the bother? |
    Is spinning the nut instead a way round the floppiness? | Can I spin the nut instead of the screw? |
    if I spin the nut instead can I go faster | when is a rotating nut better | 长行程用螺帽旋转式好吗 |
    丝杠不转让螺母转行吗 | 螺母旋转式有什么好处 | 旋转螺母好不好 | 丝杠不转让螺母转可以吗 | 螺母驱动有什么优缺点 |
    行程两米五，要不要做成螺母旋转式 | 螺母转的话还有临界转速问题吗 | 转丝杆还是转螺母 | 旋转螺母结构是怎样的 |
    看别人把同步轮装螺母上，这方案靠谱吗 | 什么时候用螺母旋转型 | 螺母旋转电机是不是得跟着走 | 旋转螺母还受转速限制吗 |
    丝杠固定不动还会下垂吗 | 旋轉螺帽式適合我嗎 | 螺桿固定、馬達帶螺帽轉可行嗎 | 螺帽旋轉型有什麼缺點 |
    長行程改用自轉螺帽好不好 | 什么情况下考虑螺母旋转式

direct_or_reduction:
  same: >-
    what does a two to one reduction buy me | can i fold the motor back with a belt |
    should I use pulleys or couple it straight | would a 2 to 1 reduction help |
    can I fold the motor back with a timing belt | what gear ratio should I use | is direct coupling best |
    Should I couple the motor directly or use pulleys? | direct drive vs belt reduction |
    Is a 2:1 reduction a good idea? | There's no room for the motor in line. Can I fold it back with a timing belt? |
    Do I need a gearbox between motor and screw? | What does gearing down buy me? |
    Does a reduction help with inertia mismatch? | Is it better to gear down or pick a finer lead? |
    Will a belt between motor and screw add backlash? | pulley ratio or straight coupling |
    My servo does 3000 rpm and the screw only needs 1000. Should I gear it? |
    Any downside to driving the screw through a belt? | Can I use a V-belt from the motor to the screw? |
    motor connect direct or with reducer | Does the belt tension harm the screw's end? |
    Explain when a reduction is worthwhile | Inline or parallel motor mount? |
    I suspect direct coupling is stiffer than pulleys. Is it? | planetary gearhead on a ballscrew, needed? |
    Why do many mill conversions use pulleys on Z? | How does a ratio change torque and reflected inertia? |
    The motor is a bit weak, so would stepping it down make sense? | Is 1:1 by belt as good as a coupler? |
    Compare wrap-around and direct motor mounting | Could I overdrive the screw with pulleys? | should I gear it |
    What are the benefits of direct drive? |
    We want a compact axis with the motor tucked alongside. What's the catch? |
    Is an offset motor with HTD pulleys okay? | reduction stage yes or no | Direct drive or 2:1 belt reduction? |
    Any harm driving it through a 2:1 toothed belt? |
    The motor has to tuck under the table. Can it drive the screw via pulleys? |
    Can I attach the motor straight to the screw? | can i drive it through a 2:1 belt | direct drive or pulley |
    马达侧装用皮带可以吗 | 加减速器有什么好处 | 直连好还是用同步轮减速好 | 减速比取多少 | 电机侧装用皮带传过去行吗 |
    电机直连还是加减速 | 要不要加减速机 | 直联和同步带轮传动哪个好 | 空间不够，电机折返用同步带带丝杠行吗 |
    做个二比一减速有好处吗 | 减速能改善惯量比吗 | 加减速比好还是换小导程好 | 电机和丝杆之间用皮带有啥缺点 |
    伺服三千转用不完，要不要减速 | 皮带拉力对丝杠轴头有影响吗 | 电机侧装还是直装 | 能用三角带带丝杆吗 |
    馬達直結還是用皮帶輪減速 | 需要加裝減速機嗎 | 馬達想側折，用時規皮帶帶螺桿好嗎 | 直結傳動有什麼好處 |
    馬達可以直接連接嗎，還是要減速？ | 不加减速机带得动吗 | 这个能直连电机吗 | 直连和同步带传动哪个好

one_screw_or_two:
  same: >-
    how do i square a twin motor gantry | will the gantry rack with a single screw |
    two motors or link them with a belt | is driving the gantry from the middle ok |
    will a wide gantry rack with a single screw | should both sides be driven | do I need a motor on each side |
    how wide can a gantry be with one screw | will it skew if only one side is driven |
    how do I keep two screws in sync | Do I need two screws on the Y axis? | single centre screw or dual |
    Will one screw in the middle rack the gantry? | My gantry is 1.2 m wide. Can one screw drive it? |
    Can I drive the gantry from one side only? | With twin screws, one motor or two? |
    How is the load shared between dual screws? | dual drive gantry pros and cons |
    At what width should I go to a screw on each side? | How does auto-squaring work with two ballscrews? |
    There's no room under the bed for a central screw. Is off-centre okay? |
    Should each side have its own home switch? | Do I size each of the two screws for half the mass? |
    one or two screw for portal | What happens if one motor of a slaved pair stalls? |
    I worry the bridge will crab with a single screw | Is a second screw worth the cost? |
    Where should a single screw sit on a gantry? | Tandem screws linked by a belt or separate motors? |
    Most builds I see have a screw either side. Is that necessary? |
    Tell me how to lay out the drive for a wide gantry | Does each screw see the full cutting force in a twin setup? |
    How many screws does a moving gantry need? | master slave Y screws, good idea? |
    It's a small 400 mm desktop router. One screw enough? | Why do people use double Y screws? |
    Would the gantry twist if driven from one edge? | Compare centre drive and two-sided drive |
    a pair of screws or just one |
    thinking of running two of em, one each side of the gantry. does that chnage the size |
    Thinking of two screws, one each side of the gantry. Can I drop to 16 mm then? | Can two screws share one motor? |
    Y has two screws already, can one screw in the middle carry this axis? | one screw or two on the gantry |
    中间一根螺杆够吗 | 需要双边驱动吗 | 要不要双驱 | 中间一根丝杠会不会扭 | 两边各一根怎么同步 | 龙门多宽需要双丝杠 |
    龙门用单丝杠还是双丝杠 | Y轴要不要双驱 | 单边驱动龙门会不会扭 | 龙门跨度一米二，中间一根丝杆够吗 |
    双丝杠用一个电机还是两个 | 两根丝杠怎么同步 | 双驱每根丝杠按多少负载算 | 多宽的龙门就得两边各一根 |
    中间没位置，丝杆偏一边放行吗 | 双Y要装两个原点开关吗 | 双驱一边电机报警了怎么办 | 单驱双驱各有什么利弊 |
    龍門要用一支還是兩支螺桿 | 雙螺桿同動需要兩顆馬達嗎 | 單邊驅動龍門會不會歪斜 | 機台不寬，中央一支螺桿就夠了嗎 |
    龍門兩邊各用一支可以嗎？ | 龙门双驱两根丝杠如何同步 | 龙门比较宽，打算左右各放一根。规格能降一档吗？

handwheels:
  same: >-
    can i keep the half nuts | is manual machining safe with ball screws | can I still use the mill manually |
    will the table creep when I machine by hand | should I keep the hand cranks | is manual feed safe with ballscrews |
    after converting my mill with ballscrews and steppers, can I still machine by hand or will the cutter drag the table |
    Can I still machine manually after a ballscrew conversion? | ballscrews on a manual mill? |
    Will the cut spin the handwheel? | I'd like to keep the cranks on my Bridgeport. Any problem? |
    Is it safe to hand crank a ball screw while milling? | Can I put a ball screw on a manual lathe? |
    Do half nuts work with a ball screw? | keep handles after CNC conversion |
    Do I have to lock the other axes when cutting by hand? | Will the table get pulled into the cutter in manual use? |
    My steppers have dual shafts. Can I fit hand wheels on the back? |
    Are spinning crank handles dangerous on rapids? | manual and CNC on the same machine, doable with ballscrews? |
    Why do manual machines not use ball screws? | can I operate by hand wheel with ball screw |
    What precautions go with manual feed on ball screws? | I hear the dials won't stay put with ballscrews |
    Can the ball nut be disengaged for hand feeding the carriage? |
    For quick one-off jobs I want to just turn the handles. Still possible? | Should I remove the handwheels? |
    Is manual climb milling risky with free-turning ball screws? | hand cranked ballscrew table |
    Do the motors need to stay energised while I use the wheels? | Tell me what changes for manual machining |
    There will be no motor, just a crank. Is a ball screw suitable? | Would a folding handle be needed? |
    Does a ballscrew ruin the machine for manual work? | Can I retain the graduated dials and feed by hand? |
    Our toolroom wants a hybrid lathe with hand control. Do ball screws allow it? |
    handwheel creeps under cut with ballscrews? |
    I'm converting a mini lathe and still want to use the handwheels. Will ball screws be a problem? |
    还能用开合螺母吗 | 改了以后还能手摇吗 | 手动铣床能用滚珠丝杠吗 | 手摇的时候会不会自己跑 | 改滚珠丝杠后还能手摇吗 |
    手动铣床能用滚珠丝杆吗 | 手轮会不会被切削力带着转 | 改数控想保留手轮，有问题吗 |
    普通车床换滚珠丝杠，开合螺母还能用不 | 手摇加工时其他轴要锁住吗 | 手动数控两用可行吗 | 摇把要不要拆掉 |
    不装电机只用手轮摇行不行 | 手摇进给会不会拉刀 | 为什么手动机床不用滚珠丝杠 | 双出轴电机后面装个手轮可以吗 |
    滾珠螺桿可以搭配手輪嗎 | 傳統銑床改滾珠螺桿還能手動操作嗎 | 想保留搖柄，有什麼要注意 | 手搖切削時床台會不會被拖走 |
    保留手輪的話轉起來會很重嗎？

push_by_hand:
  same: >-
    does the screw spin if I push the carriage | can I slide the axis manually when unpowered |
    does thrust on the nut turn the shaft | can the load drive the screw backwards |
    Can I move the gantry by hand when it's switched off? | Will the table slide if I shove it? |
    How hard is it to push a 5 mm lead axis manually? |
    The power is out and the carriage is in the way. Can I just push it aside? |
    Is it okay to slide the axis around with the drivers off? | move axis by hand unpowered |
    Does pushing the slide make the screw turn? | Is a longer lead easier to push? |
    Can an operator drag the carriage manually for setup? | What happens to the drive when I push the gantry? |
    is possible to move with hand when no electricity |
    I like to position my laser head by hand. Will that work with a ball screw? |
    How fast may I shove it with the motors disabled? |
    Is it safe to push the table with the stepper still plugged in? |
    Why do the driver LEDs light up when I push the axis? | Could I pull the slide back manually after an e-stop? |
    For teaching positions we'd move it by hand. Possible? | Should I be able to push the carriage along? |
    Is it harmless to nudge the table along with the power off? |
    Can I roll the gantry back manually after a blackout? | Will the carriage give if I lean on it unpowered? |
    Is a 10 mm lead free enough to slide by hand? | Can I skip jogging and just shove the axis over? |
    Is it possible to reposition the slide by hand with the motor dead? |
    Could one person budge the gantry when it's off? | No problem pushing it slowly by hand, right? |
    can a ball screw be pushed backwards | Can leaning on the carriage spin the screw? |
    can the axis be pushed by hand with the motor off | Can a ball screw be back-driven by hand? |
    how much force to backdrive it | 用手推滑台会动吗 | 直线运动能变成旋转吗 | 断电后能用手推动吗 |
    关机了可以直接推龙门吗 | 五毫米导程用手推要多大劲 | 停电了，工作台能不能手动推开 | 导程大的是不是用手就推得动 |
    不通电推滑台丝杠会跟着转吗 | 關電之後可以用手推滑台嗎 | 馬達沒激磁時推得動嗎 | 没电的时候手能把滑台挪开吗 |
    慢慢用手推龙门没问题吧 | 十毫米导程徒手推得走吗 | 關機時可以徒手移動工作台嗎
  opposite: >-
    Is it impossible to move the slide by hand with the power off? | Will the table refuse to budge if I push it? |
    Is it too stiff to shove by hand? | Will pushing the gantry by hand fry my drivers? |
    Does the carriage stay put if someone leans on it unpowered? | Do I have to power up just to move the axis? |
    Is it bad to push the axis manually? | Should I avoid dragging the slide by hand? |
    Any harm in shoving the table with the power off? | Is the axis locked solid against a hand push when off? |
    Is a 5 mm lead too hard to move manually? | Must I jog it rather than push it? |
    Is pushing the gantry by hand a problem? | Is it forbidden to slide the carriage manually? |
    Will I break something by nudging it along unpowered? | Is the gantry immovable by hand with the motor dead? |
    Is it a mistake to reposition the slide by hand? | Is manual pushing out of the question? |
    Will the screw block me if I try to shove the slide? | 断电后是不是根本推不动 | 用手推会不会把驱动器烧了 |
    想挪一下工作台必须通电吗 | 手推滑台對馬達驅動器有傷害嗎 | 关机后手推龙门是不是不好 | 用手推工作台有问题吗 |
    断电后手推会不会推不动 | 关机以后是不是不能用手推 | 手推龙门会不会伤机器 | 沒通電時滑台是不是卡死推不動
  neither: >-
    Does the lead affect how hard it is to push by hand? | Does the motor generate voltage when I shove the table? |
    Should I push slowly when moving it manually? | Does it take much force to slide it by hand? |
    I shoved the gantry fast yesterday. Did I already hurt the drive? |
    Is it better to push the table or turn the coupling? | Is there a way to make it easier to push by hand? |
    Does the force to push it depend on preload? | Will it lose its position if I push it by hand? |
    Should I unplug the motor before pushing the slide? | Is it normal for the driver LEDs to light when I push it? |
    手推的时候电机会发电吗 | 用手推费不费劲跟导程有关吗 | 用手推的時候要慢慢推嗎 | 昨天推得太快，驱动器已经坏了吗 |
    是推台面好还是拧联轴器好 | 用手推過之後要重新回原點嗎

counterbalance:
  same: >-
    do I need a counterweight on the z | is an air cylinder to carry the weight a good idea |
    would a spring to offset gravity help | how do I take the head's weight off the screw |
    are gas struts worth fitting | what does counterbalancing gain me | Should I add a gas strut to the Z? |
    counterweight or gas spring | Is it worth balancing the weight of the head? |
    My mill head weighs 60 kg. Would a counterweight take the strain off the screw? |
    How much of the weight should the balance carry? | Does a counterweight hurt acceleration? |
    Could an air cylinder offset the load? | With a gas spring, can I size the screw smaller? |
    pros and cons of counterbalancing | Should I balance it 100%? | Does a counterbalance extend screw life? |
    The Z motor runs hot just holding the spindle up. Would a spring assist help? |
    What if the counterweight chain breaks? | Do I need a balancer on a vertical axis? |
    Will balancing the head bring the backlash back? | put contra weight for Z is good? |
    Explain weight compensation on a vertical slide | I doubt gas struts make much difference |
    Pneumatic balance or dead weight on a pulley? | How do I size a gas spring for the head? |
    Big machines have nitrogen balance cylinders. Should mine? | Would a constant force spring ease the lifting? |
    Can a counterweight lower the holding torque? | Any way to take gravity off the screw? |
    Z assist spring worthwhile? | What does a counterweight do to the moving mass? |
    We lift a heavy platen all day. Is offsetting its weight sensible? | Why leave some weight on the nut? |
    Tell me if a tailgate strut is a good way to unload Z | Is it better to go without a counterweight? |
    Can I skip the counterweight? | gas strut instead of a brake, yay or nay |
    Gas struts on the Z, worth it or not? What force? | can I skip the counterbalance | would a gas spring work |
    Could I bung a couple of tailgate struts on to take the weight? | How many pound gas strut should I get? |
    With 80% counterbalance, does the selection change? | Counterweight or brake, which is more suggested? |
    Would a gas strut take the curse off it? | Would a gas strut work as the counterbalance? |
    Brake or counterweight, which would you pick? | What gas spring force do I want? |
    for an 85 kg head what counterweight | gas strut or brake | 加个弹簧抵消重力行吗 | 配重有什么好处 |
    怎么减轻Z轴的重力负担 | 平衡块要不要加 | Z轴要不要加配重 | 配重块和气弹簧哪个好 | 加平衡缸有用吗 |
    主轴头六十公斤，加个配重能减轻丝杠负担吗 | 配重配多少合适 | 配重会影响加速度吗 | 加了氮气弹簧丝杆能选小一号不 |
    重量要不要完全平衡掉 | 配重链条断了怎么办 | 用气缸抵消自重可以吗 | 加配重能延长丝杠寿命吗 |
    电机老扛着机头发烫，加根拉簧有帮助吗 | 垂直軸需要配重嗎 | 加氣壓棒對螺桿有幫助嗎 | 主軸頭很重，用平衡缸還是配重塊 |
    配重有什麼缺點 | 加上40公斤配重後，馬達扭力可以降多少？ | Z轴断电往下溜，除了刹车电机还有啥办法 | 配重多少 |
    我打算加兩支氣壓棒撐住機頭。這樣還需要煞車馬達嗎？ | 小铣床改数控，挂个配重得多少公斤 |
    配重鏈條拆掉的話馬達拉得動嗎？ | 需要加配重吗 | 不整抱闸，顶俩气弹簧中不中 | 加平衡缸抵掉八成自重后扭矩降到多少 |
    挂个秤砣平衡一下是不是就省心了 | 立柱是铸铁的，还有必要加配重吗？ | 配重要配多少公斤

stepper_or_servo:
  same: >-
    would a servo be better than a stepper | should I go with steppers or servos |
    is closed loop better than open loop | do I really need servos for this |
    what is the advantage of a servo over a stepper | are clearpath motors worth the money | open or closed loop |
    would you pay extra for AC servos | why not a servo | Should I go with servos or steppers? | servo vs stepper |
    Are closed-loop steppers worth it? | It's a hobby router used at weekends. Do I need servos? |
    When does a servo become necessary? | Is a hybrid stepper stronger than an open-loop one? |
    Would ClearPath servos be a big improvement over steppers? | Compare open loop, closed loop and AC servo |
    At what rpm do steppers run out of puff compared with servos? | I'm scared of tuning. Can I stay with steppers? |
    Which motor type suits a ball screw better? | What do I gain from a servo? |
    step motor or servo motor which is more good | Is a closed-loop stepper as good as a real servo? |
    The machine runs two shifts in production. Are steppers the wrong technology? | pros and cons of steppers |
    Are servos overkill? | Why a stepper and not a servo? | I hate the idea of losing position. Does that mean servo? |
    Help me decide between easy servo and true servo | Is it worth upgrading to AC servos? |
    Do servos keep their torque at speed better than steppers? | Everyone tells me steppers are obsolete. Are they? |
    Can steppers do the job or is this servo territory? |
    Explain the practical difference between the two motor types |
    JMC integrated servo or a Leadshine stepper, which kind? |
    Prices are nearly the same now, so why would anyone pick a stepper? | Does an encoder on a stepper add torque? |
    what kind of drive tech, stepping or servo | should I go servo instead of stepper |
    I use a Makita trim router. Is a servo necessary here? | Is the motor speed a problem for a stepper? |
    Stepper or servo for driving a ball screw? | stepper ok or should i get servos | 开环还是闭环 |
    步进电机和伺服电机怎么选 | 换成伺服会不会更好 | 用闭环步进能代替伺服吗 | 要不要用伺服 | 为什么不用伺服 |
    用步进还是伺服 | 闭环步进值得买吗 | 伺服比步进好在哪 | 业余玩玩，有必要上伺服吗 | 转速多高就该用伺服 |
    闭环步进和真伺服差多少 | 开环还是闭环好 | 不会调参数，用步进可以吧 | 怕丢步是不是只能选伺服 |
    混合伺服比普通步进力气大吗 | 工厂天天生产用，步进合适不 | 步进换伺服提升大吗 | 步進馬達跟伺服馬達怎麼選 |
    閉迴路步進可以取代伺服嗎 | 預算不多，一定要用伺服馬達嗎 | 步進馬達比起伺服有什麼缺點 | 这里换成步进电机可以吗

supply_voltage:
  same: >-
    would 48 V make it faster | how many volts for the drivers | does a higher voltage help | will 36 V do |
    what voltage should I run the motors at | is a 12 V brick ok | 24V or 48V for my steppers? |
    What power supply voltage for a NEMA 23? | Does higher voltage make a stepper faster? |
    My drivers are DM542s. How many volts should I feed them? | Is 12 V enough for the steppers? |
    psu voltage nema 34 | Why does voltage matter for stepper torque at speed? |
    Would going from 36 to 48 volts help my rapids? | The motor label says 3 V. Why do people run it at 48? |
    How high can I go with the driver supply? | how many volt for step motor | Recommend a supply voltage |
    I have a spare 24 V brick. Will that do for a NEMA 23 or should I go higher? |
    Does doubling the volts double the top speed? | What bus voltage do NEMA 17s like? |
    Should I run the drive near its maximum voltage? | Is 60 V too much for a stepper? |
    Which PSU should I buy, 36 V or 48 V? | I doubt the supply voltage makes any real difference |
    How do I choose the DC voltage for the stepper drivers? | Will more volts give more holding torque or just speed? |
    The kit came with a 24 volt supply. Is that holding me back? | best voltage for closed loop steppers |
    Explain voltage versus torque fall-off | Any benefit from an 80 V toroidal supply? |
    What do I power the steppers with, voltage-wise? |
    Torque drops off early. Would a higher-voltage supply move the knee? |
    Is low voltage why steppers go weak when fast? | typical stepper voltages by frame size |
    Do bigger steppers want more volts? | Is 24 volts plenty to get the stepper to 1000 revs? | 开关电源买多大的 |
    供电电压多少合适 | 提高电压能跑更快吗 | 用12伏行不行 | 步进电机用多少伏电源 | 24V还是48V | 57步进配多大电压 |
    86电机供电电压多少合适 | 电压高了转速能上去吗 | 驱动器是DM542，给几伏好 | 12伏带步进够不够 |
    电机标3伏为啥要接48伏 | 开关电源选36伏还是48伏 | 电压对高速扭矩影响大吗 | 手头有个24伏电源，要不要换高压的 |
    42步进一般用几伏 | 步進馬達要用幾伏特 | 電源供應器電壓該選多少 | 提高電壓馬達高速會比較有力嗎 |
    驅動器的電壓可以給到多高

thicker_screw:
  same: >-
    what is the downside of a larger diameter | should I just oversize it | is there a penalty for a heavier screw |
    why not simply take the biggest that fits | would upsizing give peace of mind | can a screw be too thick |
    wouldnt a beefier one be safer | Is bigger always better with ball screws? | Any harm in going up a size? |
    downsides of an oversized screw | The next diameter costs almost the same. Why not just take it? |
    Does a fatter screw need a bigger motor? | Should I oversize to be safe? |
    What's the penalty for a larger diameter? | Will a beefier screw slow my acceleration? |
    I like to overbuild. Is there a catch with a heavier shaft? | more big diameter is more good? |
    What do I gain and lose with a thicker shaft? | Is a larger screw more accurate? |
    Why not buy the biggest that fits? | Does upsizing hurt anything? | How much does inertia grow with diameter? |
    People say you can never have too much screw. True? | Would a chunkier one be an improvement? |
    thick vs thin screw tradeoff | I'd sleep better with extra diameter. Any reason not to? |
    Can oversizing make a stepper stall? | Tell me why I shouldn't just go huge |
    Is it wise to size up for future upgrades? | Does a larger diameter always mean better performance? |
    go bigger just in case? | There's plenty of room in the frame. Should I fill it with a stouter screw? |
    Is there such a thing as too much diameter? | What goes wrong if the screw is heavier than needed? |
    Isn't a thicker one automatically the safer choice? | effect of increasing the diameter in general |
    Isn't a thicker screw always better? | Is a bigger diameter always better? | 往大了选行不行 | 丝杠太粗会怎样 |
    宁大勿小对吗 | 加粗有什么代价 | 丝杠是不是越粗越好 | 选大一号有坏处吗 | 丝杆太粗有什么问题 |
    价钱差不多，干脆买粗的行不 | 粗丝杠是不是更费电机 | 为了保险往大了选可以吗 | 直径加大惯量会大多少 |
    粗的精度会更高吗 | 宁大勿小对不对 | 加粗有什么利弊 | 地方够大，直接上最粗的好不好 | 选粗了会不会影响加速 |
    螺桿越粗越好嗎 | 外徑加大一號有什麼壞處 | 想保險一點選粗的，馬達會不會吃力 | 螺桿選太大支會怎樣

screw_or_linear_motor:
  same: >-
    linear motor or screw for a fast stage | should I use a linear motor instead | ball screw versus linear motor |
    would an ironcore linear motor beat this | what are the pros and cons of linear motors against screws |
    is a magnetic linear drive worth it | why not a linear motor | at what speed do linear motors take over |
    are linear motors more accurate than ball screws | we are weighing up linear motors for the X axis, thoughts? |
    Wouldn't a linear motor make more sense? | When does a linear motor beat a screw? |
    at 60 m/min would a linear motor make more sense | 直线电机和滚珠丝杠怎么取舍 | 用直线电机是不是更好 |
    直线电机比丝杠好在哪 | 要不要换成直线电机 | 什么时候该上直线电机 | 線性馬達跟螺桿差在哪 | 線性馬達會比較準嗎 |
    直线电机比丝杠精度高吗 | 直线电机和滚珠丝杠怎么选 | 線性馬達跟螺桿怎麼選
