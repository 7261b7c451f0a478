# When and where a fault shows, and what was done about it.

by_hand: by hand, manually turn, hand turn, hand crank, with my fingers, with a (wrench|spanner), handwheel, hand wheel,
  (turn|spin|wind|rotate|turning|spinning|winding) (it|the screw|the nut|the shaft|the ballscrew),
  (run|running) the nut (down|along|up), 用手 手转 手盘 手拧 手摇 手动(转|盘|转动|旋转) 盘 盘车 手感 徒手 手推 用扳手
  拿扳手 手轮
crash: crash, collision, collide, overtravel, over travel,
  (hit|ran into|run into|rammed|slammed into|drove into|smacked|plowed into|rapided into|bumped) (a|the|my) (clamp|vise|vice|fixture|chuck|hard stop|end stop|stop|table|part|work|tailstock),
  (ran|drove|rammed|slammed|sent|plunged|jogged) (it|the tool|the spindle|the head|the table|the axis|z|x|y) into,
  hit the (limit|limits|end), (ran|drove|rammed|slammed|plunged|jogged) the (x|y|z) into,
  (had|took|taken) a (bump|hit|knock|smash|prang|whack|big hit),
  (buried|planted|drove|rammed|crashed) (the|a) (tool|cutter|spindle|turret|head|bit|drill) (in|into),
  (rapided|rapid|ran|slammed|ploughed|plowed|smashed) into,
  (put|stuffed|ran|drove|sent) (the|a) (turret|tool|spindle|head|table|gantry|probe) (into|through),
  into the (hard stop|end stop|hardstop), prang,
  (rapided|ran|drove|jogged|slammed|sent|rammed) (the|my) (table|carriage|saddle|gantry|axis) into, 撞机 撞车 撞刀 碰撞
  撞 撞过 撞了 超程 过行程 撞到 撞上 撞击过 怼到 撞了一下 扎刀 撞了一次 撞了下 撞极限 撞限位 撞死挡 冲过限位
mended barrier: replace, swapped out, changed, renewed, tightened, retightened, snugged, torqued down, adjusted,
  fixed it, repaired, cleaned, regreased, shimmed, straightened, loctited, 换 更换 换了 换过 换新 紧了 紧过 拧紧 锁紧了
  调过 调了 调整 修 修过 修好 清理 清洗 校直 紧固过 上紧
refit: replace, rebuild, rebuilt, reassemble, reassembly, reinstall, refit, repack, reball, overhaul, remount,
  (took|take|taking|taken) (it |them |the nut |the screw |)(apart|off|out), (put|putting) (it |them |everything |)back,
  teardown, tear down, disassemble, stripped, changing, changed, install, fitted, fitting, swapping, swapped, removed,
  removing, putting (in |)new, put (in |)new, fitted new, new set of, bolting, refitted, reinstalled, 换 更换 换了 换过
  换完 换新 拆 拆装 拆过 重装 重新安装 重新装 装回 装回去 大修 拆修 拆卸 重新装配 重新组装 回装 装上新 换上 再装 装回来
  保养完 洗完 拆了
whole_refit: rebuild, rebuilt, reassemble, reassembly, overhaul, teardown, (took|take|taking) it apart,
  (put|putting) (it |everything |)back together, repack, repacked, reball, reballed,
  (put|putting) (the|my) (machine|axis|mill|lathe|table|router) back together,
  (took|take|taking|had) the (ball |)nut off, (reinstalled|refitted|remounted) the (table|saddle|slide|head|gantry),
  拆装 重装 重新装配 大修 装回去 重新组装 重新安装 大修完 装回来 装上以后 装上之后 装回去以后
from_new: (since|from) (new|day one|day 1|the start|the beginning|the get go|the first day|the outset|the factory),
  since (i|we|it was) (built|first built|assembled|bought it new), out of the box,
  brand new (machine|build|mill|router|lathe), new (build|machine), just (built|finished building|assembled),
  newly (built|assembled), (has|it's|its) always (been|done), always has, never (worked|been) right, brand new,
  first (run|power up|test), from the very (start|beginning), since i (got|bought) it,
  (just|only just) put (the|my|a) (kit|machine|thing|router) together, first time (powering|running|moving),
  has always (had|made|felt|sounded), ever since (it was |)new, since (delivery|installation|commissioning),
  from the (first one|very first|first print|first cut|first job), brand new build, since i built,
  new (retrofit|conversion), (from|since) the day (it|we|i), since the day,
  since (it was |)(delivered|installed|commissioned|built),
  ever since (i|we) (built|made|assembled|got|bought|installed|commissioned),
  since (i|we) (made|commissioned|installed) (it|the machine|this),
  (it's|its|it has|has) always been (that way|like this|like that|so),
  from the (very |)first (test |)(cut|run|move|day|part|print), 新机 新机床 新机台 新机器 新设备
  新买的(机床|机器|设备|机台|雕刻机|车床|加工中心) 刚装好 新装的 刚组装 刚组好 一开始就 从一开始 从新的时候 出厂就
  买来就 买回来就 装好就 装好后就 装机就 新做的 试车 新做好 刚装完 新装好 装完就 刚买的 新买的 刚做好 全新 刚到货 刚交机
  第一天就 交机就 从交机 装机以来 一装好 从新机 装好以来
  从(装好|买来|买回来|装机|交机|组好|装完)(那天|的那天|那天起|起|开始) 装好那天 从第一次(开机|试机|试切)
was_fine: (was|ran|worked|been|running|working) (fine|great|perfect|perfectly|ok|well) (for|until|before|till),
  used to be (fine|ok|quiet|smooth), (以前|之前|原来|原本|一直)(都|)(正常|好好的|没问题|很好|没事|不会)
power_off: power (off|down|loss|cut|failure|outage), powered (off|down),
  (kill|cut|lose|remove|switch off|turn off|shut off) (the |)power, power (is |goes |gets )(off|cut|out|removed|killed),
  e stop, estop, emergency stop, disable, de energize, de energise, deenergized, unpowered,
  (switch|turn|shut) (it |the machine |)(off|down), (motor|servo|drive|machine|stepper) (is |are |)off, shutdown,
  (drives|drivers|motors|servos|steppers|power) (is |are |go |goes |get |)(off|disabled), no power, without power,
  (drives|drivers|motors|servos|steppers) (release|relax|time out), overnight, power is removed,
  (steppers|motors|drives|servos) (are |is |go |)(idle|asleep|de energized), breaker trips, power (fails|drops|dies),
  lose power, brake (is |)released, if (the |)power (goes|is|gets|drops|cuts) (out|off|cut|lost), if (the |)power fails,
  power goes out, with (the |)power (removed|cut), (driver|drivers) (is |are |)off, powering (off|down), switched off,
  turned off, when (it's|it is) off, with the power off, unplug, unplugged, pull the plug, sto, safe torque off,
  servo (is |)(off|disabled), (drive|amp) (is |)(disabled|inhibited),
  (turn|switch|shut) (the |)(controller|control|drives|mains) off, end of (the |)(day|shift) shutdown,
  (red|mushroom|panic|stop) button, (door|guard) (opens|is opened|interlock),
  (cuts|kills|disables) the (servo|drive|drives|enable|motor power), 断电 掉电 停电 关机 急停 关电 下电 去使能 断使能
  失电 伺服关闭 关掉电源 切断电源 没电 紧急停止 关伺服 关闭电源 一关机 没通电 不通电 没上电 断了电 拍急停 按急停 伺服off
  隔夜 过夜 关了机 关掉电 断掉电 电一断 电一关 一没电 跳电 如果(断电|停电) 关机后 停机后 断气断电 拔掉电源 拔电 拔插头
  伺服(断开|掉使能|下使能|不使能|关掉) 松使能 断开使能 关总电 拉闸 关闸 按下急停 一按急停 一停机 停机就 停了机
  按(红色|急停)按钮
power_on: (with|under) (the |)power( on|), powered (on|up), while (powered|enabled|energized|energised), 通电 上电 带电
  开机状态 使能状态 上使能 有电 开着机 激磁
fast: high (speed|rpm|feed|feedrate), higher (speed|rpm|feed), (full|top|certain) (speed|rpm), at speed, rapid, fast,
  faster, speed up, g 0, g 00, 高速 快速 快移 快进 速度(快|高|一快|一高|快了|高了) 转速(高|一高) 跑快 走快 某个速度
  某一速度 特定速度 快了 快的
above: above, over, past, beyond, faster than, exceed, more than, anything over, north of, 超过 以上 高于 大于 一上 一过
  一超过 上到 超出
slow: (low|slow|lower|slower) (speed|rpm|feed), slow, slowly, slower, slow (it |)down,
  (reduce|lower|drop|halve) (the |)(speed|feed|feedrate), crawl, crawling,
  (drop|cut|lower|reduce|turn) the (feed|speed|feedrate|rapids) (by|to|down), turned (it|the speed) down,
  (lowered|reduced|halved|dropped) (the |my |)(speed|feed|feedrate|rapids), slowed (it |everything |)down, 低速 慢速 慢
  慢走 降速 速度(降下来|降低|放慢|慢) 放慢 降低速度 慢一点 慢点 慢慢(走|跑|动|移|摇) 调慢 速度调慢 走慢 跑慢 降了速
  倍率(降|调低|打低|调小) 速度调低 速度小 速度降了 速度一降 速度降下去
any_speed: (any|all|every) speed, regardless of (the |)(speed|feed), (no matter|whatever) (the|what) (speed|feed),
  fast or slow, slow or fast, just the same at (crawling|low|slow|any) speed,
  same (at|when going) (a crawl|slow|low speed), 快慢都 高低速都 高速低速都 低速高速都 (跟|和|与)速度(无关|没关系)
  不管快慢 无论快慢 任何速度
cutting: cutting, cut, machining, under load, milling, carving, heavy (roughing|cut|cuts|cutting|machining),
  roughing cut, 切削 加工 吃刀 铣削 切削负载 干活 下刀 重切削
dry_run: dry run, air cut, cutting air, in (the |)air, no load, unloaded, not cutting, without cutting, jogging,
  (with |)no (cutter|tool|bit|material|stock) (in|loaded), with the spindle off, above the (work|stock), 空跑 空运行
  空走 空载 不切削 不加工 空切 空车 不吃刀 不上刀 不装刀 不下刀 不干活
also: also, too, even, as well, 也 都
warm_up: (warm|warmed|warms|warming) up,
  (as|once|when) (it|the machine|things|the screw|machine) (warms|heats up|is warm|gets warm|gets hot|is hot|heats),
  (when|once) (warm|hot|cold), warmup, (from|on a) cold( start|), cold start, as the day goes on, warm machine,
  (when|once|after|as) it cools( down| off|), cools down, cooled down, (when|while|until) (it's|it is) (cold|warm|hot),
  by (lunch|lunchtime|the afternoon|noon|midday), first (part|parts|thing) (of|in) the morning,
  the (hotter|warmer) it gets, first thing in the morning, 热机 暖机 冷机 热车 冷车 机器热了 热了以后 热了之后 跑热
  刚开机 热起来 冷态 热态 冷却后 凉了 热了就 温度上来 冷了就 凉下来 冷下来 到下午 到了下午
  (机台|机器|机床|设备)(热了|一热|热起来|发热后)
hot_or_cold: (hot|warm) or cold, cold or (hot|warm), 冷热都 冷机热机都 热机冷机都 冷车热车都 (跟|和|与)温度(无关|没关系)
each_turn: once (per|a|every|each) (screw |)(rev|revolution|turn|rotation),
  (every|each) (half |full |screw |single |)(rev|revolution|turn|rotation),
  (same as|matches|match|equal to|equals) the (screw |)(lead|pitch), every turn, each turn, per (rev|revolution),
  period of (exactly |)one (screw |)(rev|revolution|turn|lead|pitch), 每转一圈 每圈 每一圈 每转 一圈一次 转一圈 每半圈
  每一转 一转一次 (跟|和|与)(导程|螺距)(一样|一致|相同) 等于(导程|螺距) 转一圈就 一圈一下 一圈响一次
  (每|正好|刚好|恰好)(走|)(一个|个)(螺距|导程) 间隔(正好|刚好|)(是|)一个(螺距|导程)
  (周期|间隔)(正好|刚好|)(是|为|等于)(一个导程|一圈|导程)
ends:
  (near|toward|towards|at|to|approaching|nearing|near to) (the |one |either |both |each |the far |the motor |the other )end,
  ends of (the |)(travel|stroke), end of (the |its |)(travel|stroke), extremes,
  (near|at|toward|towards) the (top|bottom), close to the (end|motor|bearing), near the (motor|bearing|bearing block),
  (from|of) (each|either|one) end, both ends, (top|bottom|last|first|final) (inch|few inches|bit) of,
  (top|bottom|last|first|final) part of (the |its |)(travel|stroke), (top|bottom) of (the |its |)(travel|stroke),
  fully (up|down|extended), at the (tailstock|headstock|chuck|column|front|back|left|right) end,
  (nearer|closer) (it gets |)to the (end|motor|bearing), 两端 两头 一端 一头 端部 末端 尽头 到头 行程末端
  靠近(电机|马达)端 头尾 两边 行程终端 终端 极限位置 快到头 靠近轴承座 最上面 最下面 顶端 底端
  越靠近(电机|马达|轴承|两端|两头|端部|轴承座) 越往(两头|两端|头上) 走到底 走到头 靠近(电机|马达) 到终端 行程两端
  行程尽头 到顶 到底 靠(电机|马达)(那|这|)(端|头|边|一端|一头|侧) (电机|马达)(那|这)(端|头|一端|一头)
  靠近(电机|马达)(那|这)(端|头|一端|一头)
used_zone: (middle|center|centre) of (the |its |)(travel|stroke|screw|table), (in|near) the (middle|center|centre),
  mid (travel|stroke), most used, where (i|it|we) (work|use|cut|run)( it|) most, where (i|we) do most,
  常用(段|区|位置|区域|行程|的那段|的位置|的地方) 中间 中段 中间段 经常加工的 行程中间
all_along: (same|even|equal|constant|uniform) (everywhere|all along|across|throughout|along|over the),
  (whole|entire|full) (travel|length|stroke), all the way along, along its (whole |entire |)length, from end to end,
  全程 全行程 整个行程 各处 哪里都 到处 从头到尾 整根
uncoupled: uncouple, decouple, disconnect, detach, off the (machine|screw), on the bench, on its own, by itself,
  (coupling|coupler|belt) (off|removed), (remove|removed|took off) the (coupling|coupler|belt), motor removed, 脱开 拆下
  拆下来 单独 断开 卸下 拆开 拆掉 卸掉 分开 脱离 拆了 拆除
unbolted: unbolt, disconnect, detach, removed, without the, 脱开 拆掉 拆下 松开 拆开 卸掉
loosen: loosen, loosened, slacken, back off, backing off, undo, undid, crack loose,
  (crack|cracked|cracking|eased|ease|slack|slacked|release|released) (off |)the (bolts|screws), slacken off, slack off,
  cracked loose, undone, 松开 拧松 放松 松一下 松掉 松一松 旋松
swap: swap, switch, exchange, interchange, 对调 互换 交换 调换 对换
follows: follow, (moved|moves|went|goes|move) (to|with|over), (went|goes|go|moved|came) (with it|along), 跟着 转移
  跟过去 随着 跑到 转到
stays: stay, remain, stayed (on|with|put), 还在 不变 没跟着 仍在 依然在
full_of: full of, covered in, covered with, packed with, caked (in|with), 全是 都是 满是 很多 沾满 积了 进了
effort: current, amps, load meter, load, torque, resistance, drag, friction, (motor|driver|drive|stepper) current, 电流
  负载 负荷 负载率 负载表 扭矩 扭力 转矩 阻力
commanded: command, tell it, told it, ask for, asked for, program, programmed, jog, dial in,
  (tell|told|ask|asked|command|commanded) (it|the machine|the axis|x|y|z) (to move|to go|to travel|for), request, enter,
  type in, told, 让它走 指令 命令 编程 输入 给定 程序走 设定 叫它走 下指令 让 设定走 指令走 输入走 图上 图纸上 画的
  程式走 程式 程式下 手轮走 设置走 要求走
obtained: only (moves|goes|travels|get|gets|move), get, got, moves, goes, travels, measure, actual, actually, moved,
  went, travelled, traveled, only (travels|travelled|traveled|went|moved), comes out, come out, came out, end up with,
  实际 实测 只走 才走 走了 量出来 只有 表上 实际移动 刻出来 打出来 做出来 切出来 实际量 实际走了 实际只有 实际是 实际走
  量到 量得 打表只有
reversal: reversal, reverse, reversing, (change|switch|changes|changing|reverse) (of |)direction, direction change,
  turns around, direction changes, turns round, turn round, turnaround, 反向 换向 反转 正反 正反向 正反转 变向 回程 掉头
  往回走 换个方向 改变方向 反过来走
lags:
  before (the |)(table|axis|slide|carriage|gantry|saddle|it|anything|head)( even|) (move|start|begin|follow|respond),
  lag, delay, before (the |)(table|axis|slide|carriage|gantry|saddle|it|anything|head) (actually|really) (move|start),
  before anything (happens|moves), before (the |)(dial|needle|indicator|dro|clock) (moves|reads|starts),
  before (the |)(table|axis|slide|carriage|gantry|saddle|head) (does anything|reacts|budges|picks up|goes anywhere|catches up),
  才动 才走 才开始动 才会动 滞后 慢半拍 是空的 空的 空走一段 空一段 没反应 才开始走 才有反应 才跟着动 才有动作
to_and_fro: back and forth, to and fro, side to side, in and out, 来回 前后 左右
shoves: shove, push, pull, wiggle, grab, yank, 推 拉 扳 撬 推拉
turns: turn, spin, rotate, run, 转 在转 转动 旋转 空转
done_refit whole_refit: 大修完 装回去就 装回来就 重装完 拆装完 换完就 换完以后 换完之后 换了以后 换了之后 装上以后
  装上之后 装回去以后 装回去之后 装上后 装上去就 装好后 装回后 装回去后 装上去以后 装上去之后 再装回去
further: further, farther, deeper, higher each, lower each
compensated: compensate, compensated, comp, dialed in, 补 补了 补偿 补偿了 补到
end_play: end play, endplay, end float
part motor motor_alone: motor (alone|by itself|on its own), bare motor,
  (电机|马达)(空载|空转|单独转|单独运转|单独跑|单独运行|单转|单独试)
accurate: accurate, precise
dimension origin: home, zero, origin, home position, work zero, 零点 原点 回零 回原点 归原点 参考点 回参考点
comparative: long, short, big, small, bigger, smaller, longer, shorter, over, under, 小 大 长 短 深 浅 多
differs: different, not the same, somewhere else, in a different (place|spot), 不一样 不同 不相同 都不一样 都不同
  都不一致
displayed: dro, display, readout, screen, commanded, programmed, drawing, 显示 屏幕 指令 程序 图纸 图面 数显 坐标值
sounds: sound, 声音 听起来 听着
leaves: leave, leaving, 留下 车出 铣出 切出 磨出 雕出 加工出 做出 干出来
to_and_fro reversal: 来回
gone: silky, fades, fade away, fades away, clears up, eases off, wears off, dies (away|down), 听不出来 听不到 就不会
  就不响 就不抖 不明显 好转
below: below that, under that, any slower, 低于这个速度 低于这个 低于这个转速 再低
just_refit: just (installed|fitted|replaced|swapped|changed|put in|upgraded to),
  recently (installed|fitted|replaced|changed), 刚换 刚换了 刚换的 新换 新换的 新换了 刚装了
opened: been (apart|opened|touched|disturbed), 拆过 拆装过
into: (packed|got|gets|getting|worked its way|found its way) (in|into|inside), 进了 进到 掉进 跑进 卡进
moved_to: moved to, 换到 调到 接到
one_place: in (one|a|certain|some) (spot|place|position), at (one|a certain) (spot|point|place|position), in places,
  in spots, (at|in) the same (spot|place|point|position|height|section), at (a certain|one) height,
  (one|the same) section of, 某个(位置|角度|地方) 某一(段|处|位置|个位置) 某处 有一段 有个地方 局部
  同一(个位置|位置|个地方|处) 固定位置 某个高度
lost: lost, lose, gains, gained, 丢 丢了
nut_off: (took|take|taking|had|with) the (ball |)nut (off|out of) the (table|slide|saddle|carriage|gantry|bracket)
certain_speed: (certain|particular|specific|one particular) (speed|feed|feedrate|feed rate|rpm), 某个速度 某一速度
  特定速度 某个转速 特定转速 某一转速 某段速度 某个进给
put_back: (put|putting) (it|them|everything) back, 装回 装回去 装回来
witness: (sharpie|witness|paint|marker|pen|scribe|scribed) (line|mark), my mark, paint pen, sharpie, marker, tippex,
  记号 标记 划线 画线 划的线 画的线 做的记号 画记号 做记号 划了线 画了线 记号线
in_line: (still|stays|stayed) (lined up|in line|aligned), lines up,
  (stay|stays|stayed|remain|remains|remained|are still|is still|still) (aligned|lined up|together|matched),
  still (match|matches|line up), (haven't|hasn't|have not|has not) (shifted|separated), 没错位 没错开 对齐 没滑 没有滑
  没跑 没移位 没(有|)(错|偏) 还是对齐的 对得上
shifted: has (moved|shifted), (no longer|doesn't) line up, (out of line|misaligned now), (is|are) offset now, 错开了
  记号错位 对不齐 对不上了
new_part: (put|fitted|installed|putting|fitting|installing) (in |)(a |the |)new (screw|ballscrew|ball screw|nut|ballnut|ball nut|bearing|thrust bearing)
last_stretch: (in|over|for) the (last|final)
returns: (come|go|get|end up) back, return, 回到 回
started: where it (started|began|was)
ruled_out: (ruled|rule|ruling) out, eliminated
locked: 锁紧了 锁好了 紧固了
even: even, even (when|with|while|at), 即使 就算 哪怕 不管多
finished: 完
taken_out: had the (screw|ballscrew|ball screw|nut|bearings) (out|off), new (bearings|screw|nut|ballscrew) went (in|on)
travels_with: (travels|moves|goes|runs) (along |)with
alone: on its own, by itself
now_other: now (x|y|z) does it, now (the |)(x|y|z) (does|has) (it|the problem|the same), 变成(x|y|z)
  换成(x|y|z)轴(抖|响|丢步|报警)
mid_job: (halfway|partway|part way|midway|half way) (through|into), mid (job|cut|carve|program),
  in the middle of (a|the) (job|cut|carve|program)
morning: morning, 早上 上午 早晨
afternoon: afternoon, after lunch, lunchtime, midday, 下午 中午 午后 傍晚
tightened: tightened, retightened, snugged, torqued down, loctited, tightened up, tightening, retightening, 紧了 紧过
  拧紧 锁紧了 紧固过 上紧
tightened mended barrier: snugged up, re tightened, nipped up, tried tightening, 锁紧过 重新(锁紧|拧紧|紧固) 紧了紧
  紧固了
renewed: replaced, changed, swapped out, renewed, replacing, changing, 换 更换 换了 换过 换新
renewed mended barrier: tried (a |)(new|another|different), tried (replacing|changing)
tensioned: tensioned, retensioned, 张紧 涨紧
lubed: lubed, relubed, lubricated, greased, regreased, oiled, tried (greasing|oiling|lubing|lubricating), oiling,
  greasing, lubing, lubricating, (加|打|上)(了|过)(油|黄油|润滑油|润滑脂) 油(加|打)(了|过) 润滑过
cleaned: cleaned, tried cleaning, cleaning, 清理 清洗
realigned: realigned, re aligned, aligned, realigning, 重新(校正|找正|对中|校准同轴度) 同轴度(调|校)过
raised: raised, increased, upped, turned up, bumped, tried (raising|increasing), 调大 调高 加大
slowed: (lowered|reduced|halved|dropped) (the |my |)(speed|feed|feedrate|acceleration|accel|rapids),
  slowed (it |everything |)down, slowing (it |)down, 速度(调慢|调低|降下来) 降了速 加速度(调小|调低|降低)
recalibrated: recalibrated, re calibrated, 重新(标定|校准)
retuned: retuned, re tuned, autotuned, (adjusted|lowered|changed) the (gain|gains|pid), 增益(调|改)(过|了) 调(过|了)增益
  (调低|调小|降低)(了|)增益 增益(调低|调小|降低|降)(了|过)
cured: (fixed|cured|solved|sorted) (it|that|the problem|the issue), did the trick, problem solved, gone, went away,
  cured, (fine|ok|good|quiet|smooth) now, that worked, 好了 就好 解决了 消失 正常了 没问题了
came_back: (came|comes|is|its) back again, came back, returned, 又(出现|来了|犯了|不行了|开始) 没多久又
already: already, tried (a |)(new|another|different),
  tried (replacing|changing|tightening|cleaning|raising|increasing|greasing|oiling|lubing|lubricating), 已经 已 紧过
  换过 紧固过 锁紧过 调过增益
have_done: ive, weve, have
ought: supposed to (be|move|go), meant to be, should (move|go|have moved|measure), should be, 应该(走|是) 本该走
goes_by: travel, go, 走 移动
happens: happen, occur, only does it, 发生在 出现在
at_rest: at rest, standing still, at standstill, stationary, sitting still, when (idle|stopped|parked), while idle, 静止
  静止时 停着 停着不动 不动的时候 停止时 停下来 待机
recent_change: (flashed|reflashed|updated|upgraded|updating|flashing|upgrading|installed new|changed), 刷了 升级 更新
  改了 改过 动过
untouched: (haven't|have not|didn't|did not|never|not) (touched|changed|touch|change|altered|messed with), 没(动|改)过
  没有(动|改)过
added: added, fitted, installed, upgraded, moved the machine, switched to, moved (workshop|shop|house), 加装 改装 搬
  搬家 移机
wrong_way: (wrong|opposite) (way|direction), backwards, (方向|走)反了 反着走 往反方向 乱走
crooked: out of (square|level|step with), crooked, skewed, racked, racking, lopsided,
  one side (lags|higher|lower|behind), tilts, 一边高一边低 歪了 歪斜
faster: faster, (higher|high) (speed|feed|rpm), speed up, double that, twice that, sped up, speeded up, 再快 更快
  速度(再高|再快|提高) 快一点 翻倍 提速
unreleased: (doesn't|won't|does not|isn't|not|never) (release|releasing|open|opening), stays (on|engaged), stuck on,
  (没|没有|不|未)(松开|打开|释放) 打不开 松不开
adjusts: adjust, set, measure, check, compensate for, test for, 调 调整 调节 消除 测量 测 检测
flexes: flex, wiggle, jiggle, waggle, tug, 晃 晃动 拉扯 扯 碰
count: (encoder|position|feedback) (count|reading|value), counts, 计数 编码器读数 反馈值
jumps: jump, skips, flicker, 跳变 跳数 乱跳 跳动
weak: weak, no (holding |)torque, 没劲 没力 无力 没力气 锁不住
heavier: (heavier|bigger|larger) (spindle|router|vise|vice|chuck|bed|head|table)
along_travel to_and_fro: in the direction of travel, along (its travel|the screw|the axis), 沿(丝杠|螺杆|轴)(方向|向)
matches: matches
out_of_step: (two|both) (sides|screws|motors) (are |get |go |)out of (sync|step), lags behind the other,
  (no longer|not|isn't) level with the other, (两边|两侧|双边|左右)(丝杠|丝杆|螺杆|电机|马达|)不同步
already renewed mended barrier: 也换(了|过)
along_travel to_and_fro filler axis_name axis=x: along x
along_travel to_and_fro filler axis_name axis=y: along y
along_travel to_and_fro filler axis_name axis=z: along z
slowed slow: 速度降了
run_off: (ran|run|wound|screwed|came|fell) off the (end|screw|shaft), (转|拧|旋|滑)(出来|出去|脱了) 脱出
to_cure: to (get rid of|take out|remove|cure|fix|eliminate|reduce), 为了(消除|去掉|解决|减小)
found_none: found (neither|none|nothing)
part motor motor_locked: motor (is |)(locked|holding), (电机|马达)(锁住|锁着|锁轴)
sorted_out: (is|are) (done|sorted), already (done|sorted|bought), 搞定 选好了 定好了 已经(定|选)了
any_cut: (whether|if) (it's|it is|i'm|we're) cutting or not, cutting or not, with or without (a |)(load|cut),
  (loaded|load) or (not|unloaded|no load), 不管(切不切|吃不吃刀|有没有负载) 切不切都
