# Phrases that tag the word at which they start, and hide none of their words. "Rapided the mill table into" is a crash,
# and the mill and the table are still read. They are written as in words/, and serve in the same patterns.

now_other: now (the |)(x|y|z) (has|shakes|stalls|stutters|hums|is doing), 换(那|另一|另外一)(台|个|轴|根|边)
  (隔壁|那|另一)台(也|就|开始|变)
crash:
  (rapided|ran|drove|jogged|slammed|sent|rammed|fed|plunged|stuffed) (the|my|our) (mill|lathe|router|machine|x|y|z) (table|carriage|saddle|gantry|axis|head) into,
  (forklift|fork lift|crane|truck) (hit|clipped|bumped|backed into|caught),
  (took|had) a (big|hard|good|nasty|heavy) (hit|whack|smack|shunt),
  (hit|smacked|slammed|bottomed out on|bounced off) the (hard|end|mechanical|dead) stop,
  (overran|overshot|ran past|blew through|went past|ran through) the (limit|switch|end),
  (we|i|he|someone|operator) (clipped|clobbered|whacked|smacked) the,
  (it|nut|table|carriage|axis|gantry) (rammed|slammed|smashed|whacked|ran into|hit) the (bearing|end|block|stop|hard),
  (a|good|big) (whack|wallop|clout|smack) with, 被(叉车|堆高机|天车|行车)(撞|碰) 冲过限位 顶到(死|硬)(挡|限位)
  撞(到|上)(限位|挡块)
witness: (the|my) marks (stay|are|have|haven't|still|no longer|don't), marked (the|across the) (coupling|coupler),
  marks (i|we) (made|put|drew|scribed), marked (both|the two|each)
bolts: (crack|ease|slack|release) (off |)the (bolts|screws),
  (four|six|4|6|two) (nut|flange|housing) screws
in_the_nut: (behind|past|under|inside) the (wiper|seal)
other_speeds_fine:
  (feeds|feed moves|cutting feeds|slow moves|normal feeds|jogging|low speeds|slow feeds|feed rates) (are|is) (all |)(ok|okay|fine|good|quiet),
  (fine|ok|quiet|smooth) (at|on|in) (feed|cutting feeds|normal feeds),
  slow (retracts|moves|jogs|passes|speeds|feeds) (are|is) (fine|ok|okay),
  慢(走|跑|一点|点|速|了|的时候)(就|都|)(没事|正常|不会|不响|没问题|好) 低于这个(速度|转速|)(就|)(没事|正常|不会|没问题)
quiet_again: (quiet|smooth|fine|calm|ok) again (at|above|by|past|over),
  (clears|smooths|cleans) (up|out) (above|at higher|past|beyond),
  (quiet|smooth|fine|ok|calm|clean) (on |)(either|both) side, (above|faster) (and|or) (below|slower),
  (below|slower) (and|or) (above|faster), above (that|it|this) (it's |it is |)(quiet|fine|smooth|ok|clean|silent),
  (quiet|fine|smooth|silent) (above|beyond|past) (that|it|this),
  (push|go|get|drive|accelerate) (through|past) (it|that), (smooth|quiet|fine|calm|ok) again,
  再(快|高)(一点|些|)(反而|又|就)(不|没|好|安静|平稳) 过了(这个|那个)(速度|转速|区间|段)(就|又) (高于|超过)(或|和)低于
  (再快|快一点|快了)(或|和|)(再慢|慢一点|慢了)(都|就) 冲过去就 过了就(好|没|不)
from_the_cold: first (part|few parts|piece|one) of the (day|morning|shift),
  after (an hour|two hours|three hours|a few hours|a couple of hours|half an hour) (of |)(run|use|work|cutting),
  back to normal (the next|next|in the|by) morning, 早上(第一件|头几件|开机)
  停(一会|一阵|机凉了|一晚)(儿|)(又|就)(回来|好|正常)
both_approaches:
  (coming|approaching|approached|drilled|fed|arrive) from the (left|right|front|back|other side),
  from (the |)opposite (sides|directions), approach from the (left|right|other side),
  from (the |)(left and right|both sides|either side|each side|both directions|each direction|either direction),
  (plus|positive) (and|then|or) (the |)(minus|negative) direction, 退刀再进 退(回|)(去|来|)再进
  (正反|正反向|正向和反向|左右两边)(定位|过来|靠近|逼近)
handle_is_dead:
  (doesn't|does not|won't|don't) (change|move|respond|count|register|react) (for|until|till) (the first|i've|i have|about),
  (first|initial) (few|couple of) (thou|clicks|divisions|degrees) (do|does) nothing,
  (step|spike|blip|jump) at (each|every|the) (reversal|quadrant|direction change),
  of the move (doesn't|does not|never) happen
much: (doubles|triples|climbs|soars) (over|at|near|in|toward)
same_share: (twice|double) (that|as much|the error) (at|over|for|on),
  (grows|increases|scales|goes up) (with|in proportion to) (the |)(distance|length|travel|move),
  (error|it) is proportional, proportional to, in proportion, 成比例 成正比 按比例 等比例 走得越远差得?越多
  越远差(得|的|)越多
creeping:
  (keep|constantly|forever) (adjusting|moving|changing|tweaking|bumping|correcting) (the |my |our |)(wear |tool |work |)offset,
  (moved|adjusted|changed) the (wear |tool |work |)offset, 越(干|做|车|走|跑|加工)越(低|高|偏|深|浅)
application=press:
  (bearing|tablet|bushing|shop|little|bench|powder|pellet|crimping|staking|riveting|forming|compaction|lab|mini|screw|tonne|ton|kn) press,
  (a|our|my|the|this) press (for|that|with|to|has|is|needs), 压机
each_turn: (exactly|precisely|equals|is) one (turn|rev|revolution|lead|pitch) of the,
  once (a|per|every|each) (screw |ballscrew |)(turn|rev), in time with the (screw|rotation),
  same (pitch|spacing|period) as the (screw|lead|ballscrew|ball screw|leadscrew),
  (pitch|spacing) (matches|equals|is) the (screw|lead|screw's),
  per (turn|rev|revolution) of the (screw|ballscrew|ball screw|leadscrew),
  for (each|every) (revolution|turn|rev|rotation),
  (wave|cycle|bump|tick|click|pulse|thump|knock|one|ripple|peak) (per|a) (turn|rev|revolution|screw turn|lead),
  一圈跳一下 一圈(抖|顿|卡|晃|紧)一(下|次) 转一圈(响|抖|顿|卡|晃|紧)
  间距(正好|刚好|)(是|等于|就是)(丝杠|丝杆|螺杆|)(的|)(导程|螺距) 一圈(响|叫|咔|咯|跳|抖|顿|卡|紧|震|摆)
  一圈一(声|下|次|顿|跳) (跟|和|与)(丝杠|丝杆|螺杆)(的|)(转速|转动|旋转)同步
fault drops:
  (come|came|go|goes|went) (whizzing|rushing|racing|running|winding|spinning|shooting|creeping|drifting|gliding|thundering|hurtling) down,
  down (on its own|by itself|under gravity),
  coasts down,
  (run|ran|roll|wind) back down, let the (load|head|platform|table) (down|go|fall|run)
of_movement: of (movement|motion|give|shift|travel between)
work_zone: where (it|we|i) (does|do) (the|all the|most of the|its|our) (pressing|work|cutting|machining),
  where the (vise|vice|fixture|chuck) (lives|sits|is), where the nut (spends|sits|lives|works|runs),
  where (it|the machine|the axis) (spends|works|runs) (most|its life|all day),
  (work|busy|most used|worn) (zone|area|section|stretch), (near|by|at|close to|next to) the (chuck|headstock),
  under the (vise|vice|fixture), where (we|i) (always|usually|normally|mostly) (work|cut|run|machine|clamp),
  where (we|i|it) (do|does) (all|most|the), where (all|most of) the (work|cutting|drilling),
  where the (vise|vice|fixture|work|part|job) (has always|always|usually|normally),
  where (all|most of) (our|my|the) (jobs|parts|work),
  (平时|平常|经常|常)(干活|加工|工作|跑|用)的(位置|那段|地方|那一段|区域) (靠近|靠)(卡盘|夹头) (卡盘|夹头)附近
  (虎钳|台钳)(那|的位置|附近|下面)
warm_up: (fine|ok|good|quiet) (when |while |from |)cold, (fine|ok) for the first (ten|twenty|half|hour|few|10|15|20|30),
  once (everything|it|the machine|things)( is| are|) (warm|hot), (everything's|everythings) warm,
  in the first (hour|half hour|twenty minutes|ten minutes), as it (warms|heats),
  (for|in|during) the first (ten|five|fifteen|twenty|thirty|few|5|10|15|20|30) minutes,
  (on|only on) cold (mornings|days|starts),
  (over|during|in|for|through) the first (hour|two hours|couple of hours|few hours|three hours|quarter hour|half an hour|30 min|90 minutes),
  first hour's, warmed (through|up), up to temperature, thoroughly warm, 冷的时候(正常|没事|没问题) 机器热了
  头(十|几|二十|半个)(分钟|小时) (开机|早上)(后|)(的|)(前|头)(半|一|两|十|二十|三十)
goes_up_by: (goes|went|is|rises|climbs) up (by|about|around), (rises|climbs|increases|up) by, 增加了 大了
power_on: (drive|servo) (is |are )(on|enabled),
  with the (drive|servo|motor) (enabled|on|powered|energised|energized),
  (driver|motor|stepper|power|machine|amps) (is |are |stay )(on|enabled|energized|energised|powered|live),
  enabled, energized, energised, (when|while) (it's |it is |)(powered|on|running|live), under power,
  power (still |is still |stays |stayed |was |was still )on,
  (drive|servo|motor) still (on|enabled|powered|live), 开机(时|的时候|后|中) 有使能 伺服(开着|锁着|使能)
fault off: (总是|老是|每次都|都是|总|老)差
mounting=fixed-fixed: (bk|fk|ek) (10|12|15|17|20|25|30) (at |on |)(each|both) end, two (bk|fk) (10|12|15|17|20|25|30),
  (两端|两头)都(是|用)(bk|fk)
goes: (slides|feeds|glides|oscillates|strokes) (about|over|through|by|roughly|some|only|just), 往复走 来回走 来回跑
environment=clean: (clean|spotless) (and |)(quiet |dry |indoor |)(room|office|lab|laboratory|indoors), 实验室环境
cycles_per_minute=2: twice (a|per|every) minute
cycles_per_minute=1: once (a|per|every) minute
taken_out: (had|took|pulled) the (x |y |z |)(screw|ballscrew|ball screw|nut) (out|off)
motor_leads: motor (turns|moves|rotates) (a bit |a little |slightly |)before the screw,
  motor (shaft |)(turns|moves|rotates) (a few degrees|a fraction|a touch|a good bit|some way|several degrees) before the (screw|ballscrew),
  (电机|马达)先转(一点|一下|一些|半圈|)(丝杠|丝杆|螺杆)才
  (电机|马达)(转了|在转|有转)(丝杠|丝杆|螺杆)(没|不)(跟着|)(转|动)
obtained: cuts, gives, produces, lands at, stops at,
  (caliper|tape|rule|ruler|dial|indicator|scale|laser) (say|read|show), 出来
commanded: reads, says, set to, set for, display shows
fine: looks (like new|new|perfect|mint), like new
proposed:
  (supplier|vendor|seller|dealer|rep|distributor) (offers|offered|quoted|recommends|recommended|suggests|suggested|proposed),
  (供应商|厂商|厂家|卖家|商家|代理商)(推荐|建议|报)(了|的|我|用) 初选了 已选 选了
ragged: 麻麻的
later_parts: 下午的(件|尺寸|工件|活)比(早上|上午) (早上|上午)的(件|尺寸|工件|活)比下午
only_cutting:
  only (does it|happens|occurs|shows up|there) (while|when|during|in|under) (a |)(milling|machining|turning|drilling|load|cut),
  (dry runs|air cuts) (come back|are|is|run) (to zero|fine|perfect|clean|ok), 只有(在|)(重|)(切削|加工|吃刀)(的时候|时)
fault finish: thread like (pattern|marks|finish), layer (are |is |look |)(squashed|squished|compressed|uneven),
  spiral (pattern|marks|lines), record groove, gramophone,
  (leaves|leaving) (a |)(fine |faint |visible |regular |)(pattern|ripple|witness|wave),
  (come|came) out with (rings|lines|ridges|marks|a pattern|ripples),
  witness (line|mark) (at|on) (each|every|the) (quadrant|reversal|wall|side|bore|part|surface),
  (raised|little|tiny) pip, drunken thread, 表面不光 面不光洁
homing_cures:
  (homing|rehoming|re homing|referencing|a rehome|re referencing) (clears|cures|fixes|resets|corrects|puts) it,
  (power cycle|reboot|restart) (fixes|cures|clears), 重新(回零|回原点|对刀)(就|又)(好|准|对|正常)
slow: (half|halving|halved) (the |)(speed|feed), slower than (that|this),
  (at|in|on|during) (normal |cutting |)(feed|feed rates|feedrates), cutting (speeds|feeds), gentle (moves|speeds),
  back the (speed|feed) off, g 1, g 01, (cap|limit|keep|kept) the (speed|feed|rapids), creep along, creeping along,
  snail's pace, dead slow, inching, walking pace, (速度|进给)(减半|降一半) 慢的时候 进给速度下 工进 很慢 龟速 微动
  进给时 进给的时候
fault rough: feel a (click|tick|clunk|knock|thump), feel (it |)(click|ticking|catching),
  feels like a (pepper|coffee|salt), feel of a (pepper|coffee),
  feel like (winding|turning|cranking|stirring) a (coffee|pepper|bag|box|bucket)
of_the_stroke: of the (stroke|travel|move|way|cycle)
a_round_trip: (a|per|each) (cycle|round trip), 一个来回 一个往返 一个循环 一来回 往返一次 来回一次 往复一次
shifted: (have|had) (moved|shifted|separated), (don't|do not) line up,
  no longer (line up|match|aligned), (has|have|had) (walked|crept|drifted|rotated|turned),
  (is|are) now (apart|offset|out), two (lines|marks), (split|broken) (line|mark),
  (线|记号|标记)(都|已经|就|)(跑|错|偏|移|对不)
rising_travel: (lift|hoisting) (height|speed), 上下行程 上下(距离|高度|范围)
  (升降|顶升|举升|提升)(距离|高度|范围|行程|速度)
from_bearing: from the (fixed |)(bearing|support)
ends: at the (motor|bearing|far|drive) end,
  (approaches|nears|gets near|gets close to|reaches|gets to|approaching|nearing) (the |either |each |one )(motor|end|bearing|far end|top|bottom|limit|support),
  (last|final|first) (few|couple of|20|30|40|50|60|80|100|150|200|2|3|4|two|three|four) (mm|inch|cm),
  the closer (the nut|it|the table|the carriage|i) (comes|get), short of (each|either|the|both) end,
  (最后|最末)(几|一|两|十|二十|五十|50|100)(公分|厘米|毫米|mm|段)
rise: (warm|heats|heats up|warms up) by, swings
lube_pump: auto lube, autolube, lube system, central lube (pump|system), lube unit, 润滑站 自动润滑
carried: load it with, loaded with
buckles: 压弯
machines_it: (machine|turn|cut) (the |its |my own |both )(ends|journals),
  (cut|make|print|machine|mill|turn|drill) (the|my|our|all the|some) (brackets|parts for|plates|mounts|end plates|spacers),
  for making the parts, 加工(端头|轴端|两头|两端|轴头) 用来(做|加工)(支架|零件)
run_dry: ran out, was (off|unplugged|switched off)
tripled: three times (as|the)
pushes_with: (push|pull|shove) with
between_supports: between (the |)(two |)(bearings|supports|bearing blocks|blocks|end bearings)
speed: 跑到 只能跑
warms: (warms|heats) (about|roughly|some|around)
quoting: where (did|does|do), which formula, (is|what's|what is) behind the, how many years is,
  (was|is|were) (calculated|worked out|derived), (rpm|n) limit, (怎么|如何|哪里|从哪)(得出|算出|来的|算的|乘出)
  相当于多少
work_size: (工件|零件|产品|棒料)(直径|外径|长度|尺寸|长)
suppose: before it (whips|buckles), expected (lead|pitch|position) error, 有多少(旷量|间隙|背隙|误差)
motor_shaft: 电机轴 马达轴
serviced: (greased|oiled|lubed|serviced) (it |them |the screw |)on, 加的脂 打的油 打的脂 加的油
oiled: (lube|oil|grease)('s| is|) (getting|gets) (there|through|to the), watched it drip,
  (freshly|just|recently|regularly) (greased|oiled|lubed), wet with (oil|grease|lube),
  clean and (oiled|greased|lubed|wet), until it came out,
  (lube|oil) line (is|are|are all) (wet|flowing|clear|fine|working|ok), 油是(足|够)的
fault floats: itself (walking|walks|shuttling|moving endways)
spins_the_coupling: (spin|turn|rotate|twist) the (coupling|coupler|pulley) on the (shaft|screw|motor)
chewed: (turned|gone|crumbled) to (dust|powder|bits), (has|is) (crumbled|disintegrated|missing)
fine_up_to: (quiet|fine|smooth|ok|happy|perfect) (up to|until|till|below|under)
afternoon: by (lunch|noon|midday|ten|eleven)
nut_off: (took|take|with) the (ball |)nut bolts (out|off|undone|removed),
  (unbolted|unhooked|detached|dropped) the (ball |)nut,
  (removed|undid|unbolted|disconnected|unscrewed|detached) the (ball |)(nut|ballnut),
  (nut|ballnut) (unbolted|disconnected|undone|detached|removed), (without|minus) the (screw|nut|ballscrew|ball screw),
  (screw|ballscrew) (out|removed|disconnected), (pulled|took|removed) the (screw|ballscrew|ball screw) (out|off),
  (free|clear|disconnected|detached|separated|released|uncoupled) (of|from) the (screw|nut|ballscrew|ball screw|ballnut),
  (off|minus) the screw, no (screw|nut) (fitted|attached|connected|in),
  (separated|freed|released|split) the (ball |)(nut|screw) from,
  (拆|脱|卸)(开|掉|下|了)(丝杠|丝杆|螺杆|)(螺母|螺帽|丝母) (丝杠|丝杆|螺杆)(拆|脱|抽|卸)(掉|开|出|下)
  (跟|和|与)(工作台|滑台|拖板)(脱开|分开|分离) (不带|不装|没装|不连|去掉)(丝杠|丝杆|螺杆|螺母|螺帽)
  (螺母|螺帽|丝母)(座|)(螺丝|)(拆|脱|卸)
whole_refit: had (it|the axis|the nut|everything) (apart|in bits|in pieces),
  (came|come|got it) back from (being |)(regrinding|reballing|repair|rebuild|the rebuilder|reground|reballed|rebuilt)
fault backlash: loose as a goose, more backlash comp, (increase|upping|raise) the backlash comp,
  (反向间隙|间隙|背隙)(补偿|补正)(值|量|)(越来越大|越补越大|一直加)
as_it_cuts: 一(加工|吃刀|切削|下刀|干活)就
environment=dusty: (lot|loads) of (metal|plasma|abrasive) dust
of_cutting: of (actual |usable |real |)(cut|work area|reach)
accuracy: be (right|correct|exact) to
fault drifts: (a little|a bit|slightly) (more|further) (each|every|with each) (cycle|time|pass|part|run),
  (further|farther|more) (out|off|over|back|forward) (with |on |after |)(each|every),
  (slightly|a bit|a little|a hair|a touch) (lower|higher|deeper|shorter|longer|further) (each|every|with each|than the last),
  (a bit|a little|slightly) (more|further) (each|every) (hour|day|shift),
  further (over|across|along|left|right|out) than the (one|last|previous), 尺寸(也|就|都|)(跟着|慢慢|)(跑|变|偏)了
behaves: holds (fine|position|its position|perfectly|ok|solid|steady|still|up|size|all day|there|tolerance), it holds,
  stays (up|put|where), rock (solid|steady), solid as a rock, (is|are|cuts|runs) (accurate|true|clean|right|correct),
  (comes|returns|goes) (right |)back to zero, (run|go|goes) all day, all day( long|), stays (cool|quiet|calm),
  lets it (through|pass|go|turn|run|move), goes (through|past) (fine|easily), 就能(过|走|转|动) 就过去了
does_it: happens, occurs, still there, shows up
before_a_figure: i read, maybe, perhaps, probably, 可能 估计
impression:
  (seem|appears) to (be coming|come|follow|travel|move|be from|be loudest|be at|be worse|get worse|happen|repeat),
  (sounds|feels) like (it's|it is|its) coming from, (好像|似乎|像是)(是|)从 看起来没 看起来都 看起来很
rumour: keep (warning|saying), (warned|warns) (me|us), any truth, is it true, is (that|this) true,
  (i've|i have|we've) (heard that|heard of|heard they|been told|been warned), read somewhere, horror stories,
  (a|the) myth, have a reputation, mentioned in, warns (of|about|that), warning about,
  (people|guys|folks|everyone) (talk|mention|complain|go on), (forum|internet|group) is, 是真的吗 真的假的 真的会
  有人提醒 经常看到 常看到 (论文|报告|作业)(里|要)
asks_the_norm: how (hot|warm|loud|noisy|tight|stiff) (is too|should|can|does|do|will),
  how much (play|backlash|lash|slop|runout|noise|heat|drag|rust) (is|should|can|would|will|do), what counts as,
  when (does|will|would|do) (it|a|the|they), at what (speed|rpm|point|length|temperature), how (fast|long) (can|before),
  才算 多少算 多大算 多(烫|热|吵|紧)算 怎样算 怎么算是 (多快|多长|多少转)(会|才会|就会|开始) 多久会 多久才
  会(发热|甩|响|抖|有间隙)吧
perhaps: (can't|cannot|couldn't|won't|shouldn't) be (it|them|that|those|the), doubt (it|that|they), 不可能 不会是
  应该不是 应该不会 不至于 分不清 分不出 听不出是 搞不清
reads: reads, shows, showed, sees, see, saw, swings, kicks, jumps, get, got, 显示 读数 走了 跳了
replacing: (replacement|new) (screw|ballscrew|ball screw|one) (for|should|must|has to|needs|would),
  (need|want|looking for|pick|choose|spec|size|order) (a |the |)(replacement|new screw|new ballscrew|new ball screw),
  (want|going|time) to (replace|convert|upgrade|switch), the replacement, swapping out,
  (screw|ballscrew|ball screw|leadscrew) is (shot|scrap|toast|worn out), upsizing, upsize, going up a size,
  (old|original) (screw|ballscrew|ball screw) (snapped|broke|failed|died|wore out),
  (想|要|打算|准备)(换|改)(成|用|一根|一支|新|滚珠) 新的想 重新选 (直接|干脆|想|打算|准备)(改|换)(成|用|)滚珠 不修了
unused_zone: (by|near|at|toward) the tailstock,  everywhere else, elsewhere, 尾座
  其他(位置|地方) 别的(位置|地方) 不常用
above_frame: (above|over) (the |)(frame|casting|bed|base|ambient|room|machine|column|saddle),
  (hotter|warmer|higher) than, (比|高于|高出)(床身|机身|室温|环境|机架|铸件|底座|机台|周围|旁边|冷机)
warms_by: (warms|warmed|heats|heated|rises|rose|climbs|goes up|gains), of warming, warming, 温升 升温 升高 升了 上升
breakaway: (breakaway|break away|drag|turning|running|idle|no load|preload) torque,
  (空载|空转|启动|转动|摩擦|预紧|预压)(扭矩|扭力|力矩|转矩)
floats:
  (shuttle|move|sliding|slides|walks|walking|pumping|goes|going|jumping|shifting) in and out,
  (slide|move|shift) (through|in|inside|within) the (fixed |end |thrust |)(bearing|support|block),
  (pop|pokes|bobs|jumps|nods|breathes) in and out, (move|bobbing|going) up and down in the,
  进进出出 一进一出 一伸一缩 伸进伸出
fast: (跑|走|开|动)(得|)快 快(的时候|一点|时) 速度(拉高|调高|上去|加快|越快) 快速(移动|进给|定位|位移)
dry_run: (cut|run|moves) (in |)(air|dry|empty), air (cuts|moves|pass|runs),
  (off|clear of|out of) the (work|material|part|cut), nothing (in the spindle|on the table),
  no (wood|stock|material|work|workpiece|part|metal) (on|in), (router|spindle) (switched|turned) off,
  (without|with no) (any |)(load|material|stock|a cutter|a bit|a tool),
  without the (tool|cutter|bit) (touching|engaged|in), (tool|cutter|bit) (clear|not touching|in the air|lifted),
  not (touching|in) the (work|material|cut), just (moving|traversing|jogging|positioning), only (moving|traversing),
  不切 没切削 没加工 不带负载 没(有|)负载 没吃刀 不放(料|工件|材料) 没(放|装|夹)(料|工件|材料) 不开主轴
  刀(没|不)(碰|接触) 抬刀空走
when_cold: first (off|thing|part|piece|few parts), (when|while|from|stone) cold,
  (at|on) (startup|start up|switch on|power up), start of (the |)(day|shift), in the morning, morning parts, 早上 上午
  早晨 冷机 冷车 刚开机 首件 头几件
when_warm:
  after (an|one|two|three|four|a few|a couple of|half an|1|2|3|4|20|30|40|45|twenty|thirty|forty|several) (hour|minutes|min),
  by (nine|ten|eleven|mid morning|the afternoon|lunch|noon), (an|one|two|three) hour (in|later),
  by the (second|third|fourth|fifth) hour, as the (shift|day|morning) (goes|wears) on,
  with (the axis|the machine|it|everything) (warm|hot), over the (day|shift|morning), through the (day|shift),
  during the (day|shift),
  (been|after) (running|on) (for |)(about|ten|twenty|thirty|10|15|20|30|an|half an|a few|a while|two),
  (跑|干|开|加工|运行|运转)(了|上|个|)(一|两|三|半|1|2|3)小时 下午 中午 跑久了 连续(加工|运行|运转|跑|干)
  干了(一|半)(上午|下午|天|个班) (跑|干|开|加工|运行|运转|做)(了|)(一|两|三|几|半)个(小时|钟头|多)
  (运转|运行|跑)(了|)(十几|二十|三十|十|20|30|10)分钟
recovers: (come|goes|go|drifts) back (after|overnight|when|once|a bit|by|the next),
  (after|over) (lunch|a break|the break|a rest|cooling|it cools), back to (nominal|normal|size|zero|where it was),
  (恢复|回来|回去)(了|一点|一些|正常) 停(机|)(一会|一阵|半小时|一晚) 休息(一下|一会|后) 午休 又恢复 就恢复 又正常
  凉(了|下来|一晚)
from_new: (has|have) never (made it|worked|run right|been smooth|been quiet|moved freely),
  (got|put|bolted) (the|my|it) (gantry |machine |axis |frame |kit |all |)together,
  (finished|completed) (the|my) (build|conversion|machine|retrofit),
  never (run|ran|worked|moved) (properly|right|smoothly|well|correctly), commissioning (a|the|our) new,
  from the first time (i|we|it), (first time|moment) (i|we) (powered|switched|ran|turned),
  (买回来|买来|到货|到手|新的)(装上|装好|一装|一用)(就|去就)
  (装上|装好|装机|组好|组完|做好|交机)(后|以后|之后|)(就一直|一直) 从(新的|买来|装好|装上|装机|第一天)
  打(新|买来|一开始) 自(装机|交机|安装) 从来(就|)没(顺|好|正常|准)过 (调试|试机)(新|的时候就) 第一天就
new_part: (put|fitted|installed|packed|loaded|tried|swapped) (in |)(some |)(oversize|bigger|larger|new) balls,
  new (nut|screw|ballscrew|ballnut|bearings|ball screw|ball nut) (went|was put|was fitted|was installed),
  (换|装)(了|上|过|)(大一号|加大|大|新)(的|)(钢珠|滚珠|珠子)
fault stiff: (can't|cannot|couldn't|won't) even (turn|move|budge|spin),
  help (it|the gantry|the table|the axis|the carriage) (along|up|by hand)
fault balls_out: ball (turn|show|keep turning) up,
  ball (on|in|under) the (way cover|chip|tray|pan|floor|bench|sump|bed),
  balls (went|ended up|dropped) (into|in|all|down)
moves_it: (doesn't|does not|didn't|did not|won't) move (them|it|those|the marks|the pattern)
sound_verb: sounds, sounded
grinds: grinds, grinding, grind
is_the_lead:
  (is|be|equals|as|exactly|match) (the |my |our |one )(screw |screw's |ballscrew |ball screw |)(lead|pitch),
  (lead|pitch) (is|of the screw is) (also|the same), (导程|螺距)也是
  (跟|和|与)(丝杠|丝杆|螺杆)(的|)(导程|螺距)(一样|一致|相同|吻合|对得上)
  (是|等于)(丝杠|丝杆|螺杆|一个|丝杠的|丝杆的|螺杆的|)(导程|螺距)
with_distance: (with|to) (the |)(distance|travel|length), (随|跟|和|与)(着|)(距离|行程|长度)
other_axis_has_it: now (it's|it is|its) (the |)(x|y|z),
  (moved|went|jumped|switched|shifted) (over |across |)to (the |)(x|y|z|other), now (that|the other) (one|axis|machine),
  (跑|转|换|转移|移)到(了|)(x|y|z|另) 轮到(x|y|z) (变|换)成(x|y|z) (变|换)成(另|别)
not_only: (isn't|not|is not) (just|only), 不(只|光|仅|止)是
screw_held: (hold|held|lock|clamp) the (screw|shaft|ballscrew),
  (screw|shaft) (held|locked|clamped), (固定|锁住|按住|抓住|夹住)(丝杠|丝杆|螺杆) (丝杠|丝杆|螺杆)(固定|锁住|不转)
can_lift: (can|could) (lift|rock|tilt|twist|wiggle|waggle|pry|lever), (can|could) be (lifted|rocked|tilted|twisted),
  (能|可以)(抬|撬|翘|晃|扳|摇)(起|动) (抬|撬|晃|扳|摇)得(起|动)
motor_off_screw:
  (took|take|pulled|removed|unbolted|uncoupled|disconnected|dropped) the (coupler|coupling|belt|motor|stepper|servo),
  (coupler|coupling|belt|motor|stepper|servo) (off|removed|uncoupled|disconnected|undone|on the bench),
  nothing (on|attached to|connected to) (its|the|the motor) shaft,
  (not|isn't) (connected|coupled|attached) to (anything|the screw), out of the machine,
  (联轴器|皮带|同步带|电机|马达)(拆|脱|卸|松|断)(开|掉|下|了)
  (拆|脱|卸|松|断)(开|掉|下|了)(联轴器|皮带|同步带|电机|马达) 不带(丝杠|丝杆|螺杆|负载) 不接(丝杠|丝杆|螺杆|负载)
mpg: mpg, pendant, jog wheel, 手轮
under_limit: under, below, up to, slower than, less than, 低于
past_it: past, above, over, beyond, 过了 超过 高于 上了
comes_from: (come|came) from, (loudest|hottest|worst) (at|near|by|around),
  (traced|tracked|narrowed|pinned) (it |)(down |)to, 来自 出自 集中在 来源
another_machine: (my|our|the) (last|previous|first) (machine|build|router|mill|lathe|cnc|printer),
  (machine|press|mill|compressor) next (door|to), (next to|beside) this machine,
  (neighbouring|neighboring|adjacent) (machine|press), (my|our) (old|last|previous) (job|shop|place|employer),
  on (another|a different) (machine|mill|lathe|router), 上一台 前一台 以前那台 之前那台 (旁边|隔壁)(的|那台)
share_of_it: of (that|it|which|this), 其中
on_v_blocks: (on|in) (a pair of |two |)(v|vee) block, between (centres|centers),
  roll (it|the screw|the rod) (on|across), on (a|the) surface plate, v(型|形|)(块|铁|架|枕) 两顶尖
  放(在|)平台上
gauge: indicated, indicating, clocked, clocking, 架表 架了(个|块)表 表(顶|打|架|吸|靠)
unmoved: never (moved|moves|budged|budges|twitched|flickered),
  (shows|read|showed|stays at|sits at|sits on) (zero|nothing),
  (hasn't|haven't|has not|have not|doesn't|didn't) (budged|flicker|shifted), (barely|hardly) (moves|twitches|flickers),
  表(针|)(不|没)(动|走|跳) 没有(位移|变化)
nut_on_screw: (base|mag base|stand) on the (screw|nut), (from|between) (the |)(screw|nut) (to|and) (the |)(nut|screw),
  nut (relative to|against|with respect to) the (screw|shaft), (螺母|螺帽|丝母)(相对|对|在)(丝杠|丝杆|螺杆)
squeezing: (oil|grease|coolant) (squeezing|squeezes|winking|winks|pumping|weeping) (in and out|out|at|between|from),
  fretting
motor_alone:
  motor (sitting |running |lying |spinning |)(on the bench|in my hand|off the machine|unloaded|with nothing attached),
  just the (motor|stepper|servo), (stepper|servo) (alone|by itself|on its own), (单独|只)(转|跑|开|试|让)(电机|马达)
all_along: (from |)one end to the other, end to end, (no matter|regardless of|doesn't matter) where, wherever,
  (everywhere|anywhere) (on|along|in|i), (at|in) (every|any|all) (position|point|spot),
  (middle|centre|center) (and|as|as at) (the |both |)ends, end (and|as|as in) (the |)(middle|centre|center),
  头中尾 前中后 左中右 (每个|各个|各|任何|所有)(位置|点|地方)都 (中间|中段)(和|跟|与|)(两头|两端)(都|一样|差不多)
  (两头|两端)(和|跟|与|)(中间|中段)(都|一样|差不多)
loosen: (ease|crack|slacken|undo|loosen) (the|those|its) (four |six |two |)(screws|bolts),
  松了(螺母座|螺帽座|轴承座|支撑座|螺母|螺帽|法兰|固定座|尾端|螺丝) (螺丝|螺栓|螺钉)一松
no_change: just as (tight|stiff|bad|loud|noisy|hard), same (noise|fault|symptom|vibration|backlash),
  一样(紧|重|沉|响|抖)
not_in_step:
  (unrelated to|doesn't match|does not match|independent of) (the |)(screw |screw's |)(rotation|lead|pitch|revolution|turns),
  (no|without any) (rhythm|regular pattern), (导程|螺距|圈数|丝杠转动|螺杆转动)(无关|没关系|对不上|不符)
any_speed: (slow|slowly|fast|quickly) or (fast|slow|quickly|slowly),
  (speed|feed|feedrate|feed rate) (makes no|doesn't make|doesn't matter|has no), feed (and|or) (in |)rapid,
  rapid (and|or) (in |at |)feed, (low|slow) speed or (high|fast), (high|fast) speed or (low|slow),
  as at (full|top|high|low|rapid), as in (a |)rapid, 不(管|论)(速度|转速)(快慢|高低|多少) 快慢(都|一样) 快走慢走都
any_cut: whether or not (i'm|it's|we're|it is|i am) cutting, cutting or (in the air|in air|idle|just moving|jogging),
  (跟|和|与)(切削|加工|负载|吃刀)(无关|没关系)
cutting: in (oak|hardwood|aluminium|aluminum|steel|ply|plywood|mdf|brass|wood|stainless|the cut|the material|a cut),
  (bit|cutter|tool) (is in|touches|engages|bites), (铣|切|车|雕)(铝|钢|铁|硬木|木头|铜|料)
hot_or_cold: same (when |from |)(cold|warm|hot), (hot|warm|cold) (and|as) (cold|warm|hot),
  (temperature|warm up|warming it up) (makes no|doesn't|has no),
  (morning|morning and|morning or) (afternoon|evening) (alike|the same), (hot|warm) than cold, cold than (hot|warm),
  whether (it's |it is |)(hot|cold|warm), (冷机|冷车|冷)(和|跟|与|)(热机|热车|热)(都|一样|没差|没区别) 早晚都一样
travels_with: (moves|travels|runs|goes|tracks) (up and down|along|down|up) (the screw |the axis |)with,
  tracks (with |)the (nut|table|carriage), (goes|is) wherever the (nut|table|carriage|saddle),
  where the (nut|table|carriage) (is|goes), (ride|travelling|traveling|moving) along with,
  (跟着|随着|随)(螺母|螺帽|工作台|滑台|滑座|拖板|丝母) (螺母|螺帽|工作台)(走|跑|移)到哪
stays_behind: (doesn't|does not|don't) (follow|move with|travel with), stays (in one place|at one end|put wherever)
none_reaches:
  (none|nothing|no oil|no grease|not a drop) (at|reaches|gets to|getting to|reaching|on|comes out at) the (ball |)(nut|screw|ballscrew),
  (一点|一滴)油(都|也)(看不到|没有|没|不见|摸不到) (摸|看)不到油
  油(根本|完全|一直|都|)(没|没有|不)(到|进|打到|送到|供到) 油(到|进|打|送)不(了|到|进)
was_fine: (years|months) (of|with) (trouble free|no trouble|no problems|no issues),
  never (did|used to do) (it|this|that) before,
  (ran|worked|been|was) (like a champ|flawlessly|faultlessly|trouble free|sweetly|quiet|silent|happily|without trouble|reliable) (for|until),
  (年|个月)(来|)(都|一直|一直都)(好好的|正常|没问题|没事|很好|很正常|好用)
done_refit whole_refit: (装回去|装回来|装回|装上去|换上去|组回去)(就|之后|以后|后)
sideways: (左右|上下)(晃|摇|摆|扭)
comes_and_goes: goes away, disappears, vanishes, fades, clears up, stops (when|after|once|if|above|below)
no_guess: either (side|end|way|direction), could (put|fit|fry|see|feel|hear|drive|park|get a|watch|barely|hardly|smell),
  could not, either (bearing|support|limit|stop|motor|one of)
came_down_to: (came|went|dropped|got it|brought it) down to, (降|减|缩小)到
before_the_screw: before the (screw|ballscrew|ball screw|leadscrew)
by_hand: (when|as|if) (i|you) (turn|spin|wind|twirl|roll|rotate), between (my |)(fingers|finger and thumb),
  in my (hand|fingers)
unmarked: unmarked, unblemished, (bright|shiny|polished) and (smooth|clean|unmarked|even|shiny),
  mirror (bright|finish|smooth), look (pristine|mint|immaculate), 光亮 很亮 亮亮的 没有(伤|损伤|痕迹|磨痕)
scant: (about|almost|nearly|practically|virtually|basically|next to) (nil|zero|nothing|none), nil
fault inaccurate:
  (scale|dro|laser|indicator|encoder) and (the |)(control|controller|screen|readout|machine) (disagree|don't agree|differ),
  (disagrees|doesn't agree) with the (control|dro|scale|screen), cyclic error, periodic error, sinusoidal error,
  sawtooth error, sine wave error, 周期(性|)误差
fault jerky: all at once, all in one go, (in|with) (a|one) (jump|lurch|jerk), 突然(窜|跳|冲)一(下|段)
each_one_ends:
  (each|every) (peck|cycle|pass|stroke|index|move|part|tool change|retract) (leaves|ends|lands|finishes|puts),
  (each|every) peck
slides_by: slides, slips, creeps, settles, moves down, 滑 溜
bit_further: (slightly|a bit|a little|a hair|a touch) (lower|higher|deeper|shorter|longer|further)
mains_power: power, mains, enable, supply, juice, 电 电源 使能
goes_off: off, (come|go|goes|cut|drop|switch|click) (off|out), disabled, dies,
  releases, isolated, tripped out, de energised, de energized, 关 关掉 关闭 断 断开 切掉 切断
switches_off: disable, kill, (switch|turn|shut|power) (off|down),
  (cut|pull|drop) the (mains|supply|juice|enable), 关 关掉 关闭 切掉 切断
is_live: enabled, live, energized, energised, 使能 通电 有电 开着 带电 激磁
by_itself: by itself, on its own, alone, 单独 单推
acts_on: 把 将
an_end: end, limit, 端 尽头 极限
nearing: near, nearing, approaching, close to, toward, towards, 靠近 接近 快到
scarcely: (barely|hardly|scarcely) be, 几乎(转|推|盘|摇)
at_its_limit: at (its|the) (limit|maximum|max), maxed, pegged, 到顶 满了 打满 爆表
brand_new: new, fresh, replacement, 新
shoves: lean, leaning, tug, tugging, heave, haul, shunt, nudge, jiggle, wiggle, 顶
not_before: (no|never any) (problem|trouble|noise|overheating|issue) before,
  (fine|ok|quiet|smooth|perfect|good) before, (didn't|never) (do|did) (it|this|that) before,
  (换|拆)之前(都|是|)(好|正常|没|不)
fault vibration: (goes|go|is|gets|becomes|turns into) (a |all |)(blur|blurry),
  buzz (through|in) the (table|frame|handwheel|machine|floor), overshoots and rings, (看|晃)成(虚影|两根|一片)
test_rig: (fatigue|vibration|shaker|oscillation) (tester|rig|test|machine), 疲劳(试验|测试)
in_its_bearings: in (its|the) (bearing|support|block)
all_of_it: (all|most|the whole lot|nearly all) of (it|that), it's all, 全(在|是|都在) 都在
spilled: on the (bench|floor|table)
plentiful: 很足 够 充足 足够 有到
controller: controller, control, control box, 控制器 系统
since_word: since
a_turn: (a|half a|quarter of a|a quarter|an eighth of a|one) turn, a touch, 一圈 半圈 一点点 两圈
how_word: how, 靠什么 原理
unbuilt: (still|only|just) (at|in) the (design|planning|drawing|cad) (stage|phase), still (designing|planning|drawing),
  (haven't|have not|not yet) (built|bought|ordered|started building) (it|anything|the machine|the screw),
  before i (build|cut metal),
  (whether to|about to|plan to|going to) (start a build|build a|build my), on the drawing board,
  (nothing's|nothing is) wrong (yet|with it), no (problems|issues|faults) (yet|so far), on paper, in cad,
  (画图|设计|选型|方案|规划)阶段 还在(画图|设计|选型|规划) 还没(买|下单|采购|开始做) 目前(还|)没(有|)(问题|故障|毛病)
  还在纸上 验收标准是
hearsay:
  (datasheet|data sheet|catalogue|catalog|listing|brochure|spec sheet|advert) (says|lists|quotes|gives|states|shows),
  (总|常|老|老是|总是|一直|都)(说|讲) 跟我说 告诉我 提醒我 看(网上|帖子|文章|论坛)
  (样本|型录|规格书|手册|说明书)(上|里|)(写|说|标)
repeatably: (the same|identical) (on|in|for|across) (all|every|each), always (there|the same|in the same),
  every (run|pass) is the same, same on every, same (each|every) (run|pass)
at_every_turn_back:
  (jog|step|kink|notch|blip|bump|flat|nick|glitch|pause|hesitation|mark|gap|offset|dwell|ledge) (wherever|where|when|whenever|each time|every time|at each|at every|at the|on each|on every)
only_returns: only (returns|comes back|goes back|moves back|gets back), (comes|came) back (short|only), 只回(了|来|到)
done_up: (do|did|doing|done|nip|cinch|torque|snug) (up|down), tighten,
  (锁|拧|上|打)(紧|死|上)
solid: (it's|it is|goes|locks|turns) solid
worn_loose: wallowed, wallowed out, hammered out, worn oval, fretted, polished a (ring|groove), 滚键 磨出(沟|槽|一圈)
rises_with_travel:
  (climbing|climbs|rising|rises|growing|grows|increasing|increases|ramps|builds) (in a straight line|linearly|steadily|evenly),
  (线性|均匀)(增|变|累)
undamaged: (没|没有|无)(伤|损伤|剥落|麻点|压痕|坑)
rod: rod, ram, piston
has_to: have to, had to
gives_up: (give|gave) up
later_on: hours later, hours in, end of the (day|shift), all day, 几(个|)小时(后|以后) 下班
let_off: (i|we) (loosened|backed off|slackened|eased), (螺丝|螺栓|螺钉)一松
first_fitted: 装上以后 装上之后 装上后 装上去就 装好后 装上去以后 装上去之后
remains: 还剩 仍剩 还剩下
own_weight: under its own weight, 靠自重
fault broken: (处|那里|根部)断开
put_back: put the (x |y |z |cross slide |)(screw|ballscrew|ball screw|nut) back
started_when: (started|began) (the day|when|after|right after|once|the week|the moment), ever since, dates from
not_it: (isn't|not|it's not) (the|coming from the), 不是
too_close: too (close|far apart|near|wide apart)
swap: moved the (drive|driver|amp|motor|cable), (put|tried) the (drive|driver|amp) (on|in)
nut_housing: (nut|ballnut) (housing|flange|body|block|bracket), 螺母座 螺帽座
then_it_can: 就能 就可以 就好
there: there, 那里 那边
looks: look, looks, looking, 看起来 看着
is_sound: sound
when_chilly: in (the |)(cold|winter), when the (garage|shop|shed|workshop|weather) is (cold|below|freezing|chilly), 天冷
  冬天 气温低
counted_steps: clicks (at|of), divisions (at|of), 每格
period: period, wavelength, 周期
going_to: going to, gonna
mine_does: mine (does|is|has), ours (does|is|has)
replaced_thing: (old|worn out|original|previous) (screw|one|ballscrew|ball screw|nut|leadscrew), 旧的 原来的 旧丝杠
  旧螺杆
heavy_or_sinks: 沉 不沉
follows: (went|moved|goes|moves|travelled) over with
offsets_it: offset it (down|up|by)
as_a_rule: (is|are) (said|known|supposed|prone|liable|reputed) to, as a rule, in my experience, such as, for example,
  for instance, symptoms like, which symptoms, failure modes, reviews, (often|usually|always) (come|arrive), apparently,
  (cheap|rolled|ground|long|most|all|these) (screws|ballscrews|ball screws),
  (a|any) (long|thin|slender|rolled|cheap|preloaded) (screw|ballscrew|ball screw|nut), with too much,
  lets the (screw|shaft), allows the (screw|shaft), so (that |)the (screw|shaft) can, 比如 例如 失效形式 理论上 普遍
so_as_to: to (stop|keep|limit|damp|minimise|minimize|control), 为了 为防
tolerated: can (put up|live) with, (don't|do not|won't) mind, (don't|do not) care about, can (tolerate|accept|stand),
  is (acceptable|tolerable), (not|isn't) (a|an) (concern|big deal|issue for), 无所谓 (间隙|噪音|声音|背隙)没关系 不在意
  不介意 可以接受 能接受 不要紧
surroundings: shock and vibration, vibration and shock,
  (next to|near|beside|above|inside) (a|an|the) (furnace|oven|kiln|boiler|forge),
  (炉子|熔炉|烤箱|烘箱|加热炉)(旁|附近|边|里)
long_ago: year ago, last time, last year, previous time, 上次 上回 去年 前年 几年前
all_sorted: all (sorted|fixed|good) now, (problem|issue) (solved|fixed|resolved), 已经解决 解决了 已解决
test_word: test, tester, testing, 测试 试验 盘 筛 传感器
process_word: stamping, forging, forming, pressing, welding, sealing, staking, shrink, exchanger, lamp, gun, 压 锻 熔 封
to_and_fro: fore and aft, forward and back
simile: 像缺油 像没油 像是缺
ends_up_low: to the bottom, (resting|sitting|lying) on the, (lose|lost) height, (is|sits|ends up|are|it's) lower,
  lower (by|in the morning|every|each), (its way|itself|all the way) down, descend, 降到底 降下 变低 低了 到底了 落到
  压在 贴到
turned_down: (override|overide) (down |back |)to, 倍率
cannot_do: (can't|cannot|couldn't) (wind|turn|crank|spin), can no longer
before_word: before, 之前
handle: handle, handwheel, crank, dial, mpg, knob
shy_of_zero: (shy|short) of zero, 回不到零 回不了零 不回零 不归零
out_and_back_again: (then|and) (back|minus|-), 再退回 再回来 再返回 再往回
thinks_it_is: (thinks|believes|says|claims) (it's|it is|its) (at|back at|on|home)
gradually: gradually, progressively, slowly, steadily, bit by bit, little by little, 逐渐 渐渐 慢慢 一点点 越来越
changes_size: opens up, closes up,
  (get|go|going) (bigger|smaller|longer|shorter|deeper|shallower|larger|tighter|oversize|undersize),
  (get|getting) (steadily|slowly|gradually) (shorter|longer|bigger|smaller), 变(大|小|长|短|深|浅)
chases: chase (it|the size|size|the offset), (补|改|调)(好几次|几次|一次)刀补
by_share: large, small, big, long, short, over, under, 大 小 长 短
since_then: from then on
light_cut: light (cut|pass), (finishing|skim) (cut|pass), 轻切 小切深 精加工
marks: (faint|fine|concentric|visible) rings, a band, a ring, 一条一条 一道一道 一棱一棱
came_away: came (away|off), (has|had) parted, 掉下来了 分家
heavy_cut: heavy (cut|pass), deep (cut|pass), roughing, 重切 大切深 粗加工 开粗
float_word: float
cannot_touch: (can't|cannot|couldn't) (keep|hold|put|leave) (my|a|your) (hand|finger) on
on_stopping: 停下来的时候 停下来时 停的时候 停止的瞬间 停下来(还|会|就|要)
new_bearings: new (thrust |end |support |angular contact |)bearing
instrument: laser (plot|report|check|run|shows|says)
a_rate: feed per (rev|revolution)
casing: (motor|belt|coupling|pulley) (cover|guard|fan|lid|plug|cowl), (电机|马达|皮带)(罩|护罩|风扇|盖|线)
new_one: (fitted|installed|bought|got|put in|made) a new one, 换了(个|一个|)新的
aims_at: (need|want|like|have) to (hold|get|reach|be), (想|要|希望)(调|做|降|控制)(到|在)
pass_word: pass, depth of cut, doc, stepover, stepdown, 切深 吃刀量
dry_or_works: 干
borrows: (put|tried|used|borrowed|fitted|plugged in) the (x|y|z|other|spare|good), (换过来|换上去|拿过来|换到)
in_line: still (agree|meet|register|coincide), (记号|标记|线)(都|也|)(没|没有)(变|动|跑|偏|移)
relative: relative to (each other|the screw|the shaft|one another), against each other, 相对(移动|运动|位移)
tightens: tightens, stiffens, firms up, gets (tight|stiff|heavy|heavier|hard|harder), (变|发|越)(紧|沉|重)
fault rusty: (orange|brown|red|rust) (freckles|specks|spots|stains|bloom|patches|streaks), 红褐色 黄褐色
fault torn: long gone, worn (away|out|off), 磨光 磨没
no_crash: (nobody|no one) (has |)(hit|crashed|bumped), (haven't|hasn't|never|not) (hit|bumped) anything, 没(撞|碰)过
  没有(撞|碰)过
opened_up: (拆开|拆下来|拆了|拆过)(洗|清洗|保养|修|看)
ample: a good
power_off: (cut|kill|pull) the (mains|juice|supply), 关总电源 拉总闸
lifts_a_bit: (抬|撬|翘|扳)一下
corner: corner, one end, one side, 一角 一头
whether: 抖不抖 甩不甩 响不响 吵不吵 热不热 烫不烫 掉不掉 晃不晃
on_paper: according to, datasheet, data sheet, (that|the|this|your) (result|calculation|figure), fea, it'll,
  that one (is|would), (i'm|we're|i am|we are) (building|designing|making), 载荷系数 负荷系数
  (轻微|中等|较大|强烈)(冲击|振动) 算出来 正在(设计|做) 要(设计|做)一
how_to_measure: 怎么(测|量|检查) 如何(测|量|检查)
without_word: without
motor_mount: motor (mount|plate|bracket), 电机座 马达座
sought: (expected|expecting|hoping to find), (looked|looking|searched|hunted) for,
  stops (the |any |)(swarf|chips|dust|dirt), keep (the |any |all |)(swarf|chips|dust|dirt)
largest: largest, biggest
just_new: brand new, just (built|finished building|assembled), 全新 新买的 刚买的
aged: years old, second hand, secondhand, 旧的 二手
only_uses: (i|we) only (run|use|go|jog|feed|cut), 只(跑|开|用)
a_handful: handful, pile of, bunch of
lying_about: in the (chip|tray|pan|sump|swarf), lying, rolling (about|around), 掉出 漏出 滚出 跑出
untested: not yet, (haven't|have not|not) (got|gotten) (to|round|around),
  (didn't|haven't) (bother|look|check|try|test|tried), (can't|cannot|couldn't) be, should be (fine|ok|okay|good), 不会吧
  还没(有|)(测|看|试|查|量) 没(去|空|时间)(测|看|试|查|量)
only_fast: only (in|on|at|during|when) (rapids|rapid|speed|high speed|fast|going fast), 只有(快|高速)
wet: wet, plenty, glistening, 油很多 油很足 湿的
lubed: (pumped|put|packed|squirted|gave it) (in |)(some |fresh |new |more |a shot of )(grease|oil|lube),
  (good|thorough|fresh) (oiling|greasing)
raised: (turning|turned|turn|winding|wound|bumping|upping) the (motor |driver |)current
slowed: (cut|halving|halved|lowering|reducing|dropping) the (acceleration|accel), 加速度(减半|降了|减小)
cleaned: washed, flushed, washing, flushing, degreased, 洗过 洗了
tightened: 重新锁 锁过 调紧
retuned: (伺服|)参数(调|改)过 (调|改)过伺服参数
fault stalls: (excess|excessive|over) torque
fault noise: 跟(拖拉机|火车|飞机|打雷)
current_raised: 电流(调大|调高|加大)
readjusted: adjusted, adjusting, readjusted, 调过 调了 调整过
is_apt_to: tend to, typically, generally, 一般 通常 容易 往往
exasperated: badly, terribly, horribly, horrible, awful, dreadful, like mad, like crazy, keeps, has started, started to,
  异响 异音 起来 厉害 严重 老是 总是
of_reversal: of reversal
define: 指的是
run_off: (wound|ran|screwed|spun|took) the (ball |)nut (right |clean |)off
not_examined: (can't|cannot|couldn't) (get at|get to|reach|access), no access,
  (i'll|we'll|i will|we will) (put|check|try|look|measure|test|see|pull|take), (tomorrow|tonight|next) (i|we),
  should be (tight|secure|solid), 明天(再|去|)(查|量|测|拆|看|试) (回头|改天|等下)(再|)(查|量|测|拆|看|试) 够不着 拆不开
afterwards: afterwards, ever since, since then, after that, 之后 以后 后 以来
in_principle: why (do|are|would) (ball screws|ballscrews|screws|long|rolled|cheap|ground|preloaded),
  why (does|would|is) (preload|a ball screw|a ballscrew|a long|a rolled),
  (problem|trouble|issue) with (rolled|cheap|acme|ball screws|ballscrews|belts|leadscrews), in a (ball screw|ballscrew),
  (a leadscrew|a lead screw|an acme screw|a belt|a rack) (has|gives|will), (belts|leadscrews|racks) (stretch|have|wear),
  (my|our) (main |biggest |only |big |real |)(concern|worry|fear),
  why (does|is|do) (one|the) (end|bearing) (have to|left|need to), why (use|choose|pick),
  为什么(滚珠丝杠|滚珠丝杆|滚珠螺杆|预压|预紧)会
procedure: procedure, countermeasure, way to (measure|gauge|check|test|map|verify),
  (record|log|map|interpret) (the|out|a), design against, trigger level, wear limit, 测量方法 检测方法 多久(要|)(测|量)
  点检表 记录(背隙|间隙|反向间隙)
sets_a_limit: no more than, not (to |)exceed, keep (the |)(backlash|play|lash|error) (under|below|within), 允许 不超过
  不大于 上限
any_word: any
