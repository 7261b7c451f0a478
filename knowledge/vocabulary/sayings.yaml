# Phrases that tag the word at which they start, and hide none of their words. "Rapided the mill table into" is a crash,
# and the mill and the table are still read. They are written as in words/, and serve in the same patterns.

now_other: now (the |)(x|y|z) (has|shakes|stalls|stutters|hums|is doing)
crash:
  (rapided|ran|drove|jogged|slammed|sent|rammed|fed|plunged|stuffed) (the|my|our) (mill|lathe|router|machine|x|y|z) (table|carriage|saddle|gantry|axis|head) into,
  (forklift|fork lift|crane|truck) (hit|clipped|bumped|backed into|caught),
  (took|had) a (big|hard|good|nasty|heavy) (hit|whack|smack|shunt),
  (hit|smacked|slammed|bottomed out on|bounced off) the (hard|end|mechanical|dead) stop,
  (overran|overshot|ran past|blew through|went past|ran through) the (limit|switch|end),
  (we|i|he|someone|operator) (clipped|clobbered|whacked|smacked) the, 被(叉车|堆高机|天车|行车)(撞|碰) 冲过限位
  顶到(死|硬)(挡|限位) 撞(到|上)(限位|挡块)
witness: (the|my) marks (stay|stayed|are|have|haven't|still|no longer|don't), marked (the|across the) (coupling|coupler)
bolts: (crack|cracked|cracking|eased|ease|slack|slacked|release|released) (off |)the (bolts|screws),
  (four|six|4|6|two) (nut|flange|housing) screws
in_the_nut: (behind|past|under|inside) the (wiper|seal)
other_speeds_fine:
  (feeds|feed moves|cutting feeds|slow moves|normal feeds|jogging|low speeds|slow feeds|feed rates) (are|is) (all |)(ok|okay|fine|good|quiet),
  (fine|ok|quiet|smooth) (at|on|in) (feed|feeds|cutting feeds|normal feeds),
  slow (retracts|moves|jogs|passes|speeds|feeds) (are|is) (fine|ok|okay),
  慢(走|跑|一点|点|速|了|的时候)(就|都|)(没事|正常|不会|不响|没问题|好) 低于这个(速度|转速|)(就|)(没事|正常|不会|没问题)
quiet_again: (quiet|smooth|fine|calm|ok) again (at|above|by|past|over),
  (clears|smooths|cleans) (up|out) (above|at higher|past|beyond), 再(快|高)(一点|些|)(反而|又|就)(不|没|好|安静|平稳)
  过了(这个|那个)(速度|转速|区间|段)(就|又)
from_the_cold: first (part|parts|few parts|piece|pieces|one) of the (day|morning|shift),
  after (an hour|two hours|three hours|a few hours|a couple of hours|half an hour) (of |)(running|run|use|work|cutting),
  back to normal (the next|next|in the|by) morning, 早上(第一件|头几件|开机)
  停(一会|一阵|机凉了|一晚)(儿|)(又|就)(回来|好|正常)
both_approaches:
  (coming|approaching|approached|drilled|fed|arrive|arriving) from the (left|right|front|back|other side),
  from (the |)opposite (sides|directions), approach from the (left|right|other side)
handle_is_dead:
  (doesn't|does not|won't|don't) (change|move|respond|count|register|react) (for|until|till) (the first|i've|i have|about),
  (first|initial) (few|couple of) (thou|clicks|divisions|degrees) (do|does) nothing,
  (spikes|steps|step|spike|blip|blips|jump) at (each|every|the) (reversal|quadrant|direction change)
much: (doubles|triples|climbs|soars) (over|at|near|in|toward|towards)
same_share: (twice|double) (that|as much|the error) (at|over|for|on),
  (grows|increases|scales|goes up) (with|in proportion to) (the |)(distance|length|travel|move),
  (error|it) is proportional, proportional to, in proportion, 成比例 成正比 按比例 等比例 走得越远差得?越多
  越远差(得|的|)越多
creeping:
  (keep|keeps|constantly|forever) (adjusting|moving|changing|tweaking|bumping|correcting) (the |my |our |)(wear |tool |work |)offset,
  (moved|adjusted|changed) the (wear |tool |work |)offset, 越(干|做|车|走|跑|加工)越(低|高|偏|深|浅)
application=press:
  (bearing|tablet|bushing|shop|little|bench|powder|pellet|crimping|staking|riveting|forming|compaction|lab|mini|screw|tonne|ton|kn) press,
  (a|our|my|the|this) press (for|that|with|to|has|is|needs), 压机
each_turn: (exactly|precisely|equals|is) one (turn|rev|revolution|lead|pitch) of the,
  once (a|per|every|each) (screw |ballscrew |)(turn|rev), in time with the (screw|rotation),
  same (pitch|spacing|period) as the (screw|lead|ballscrew|ball screw|leadscrew),
  (pitch|spacing) (matches|equals|is) the (screw|lead|screw's), 一圈跳一下 一圈(抖|顿|卡|晃|紧)一(下|次)
  转一圈(响|抖|顿|卡|晃|紧) 间距(正好|刚好|)(是|等于|就是)(丝杠|丝杆|螺杆|)(的|)(导程|螺距)
fault drops:
  (come|comes|came|coming|go|goes|went) (whizzing|rushing|racing|running|winding|spinning|shooting|creeping|drifting|gliding|thundering|hurtling) down,
  down (on its own|by itself|under gravity)
of_movement: of (movement|motion|give|shift|travel between)
work_zone: where (it|we|i) (does|do) (the|all the|most of the|its|our) (pressing|work|cutting|machining),
  where the (vise|vice|fixture|chuck) (lives|sits|is), where the nut (spends|sits|lives|works|runs),
  where (it|the machine|the axis) (spends|works|runs) (most|its life|all day),
  (working|work|busy|most used|worn) (zone|area|section|stretch),
  (平时|平常|经常|常)(干活|加工|工作|跑|用)的(位置|那段|地方|那一段|区域)
warm_up: (fine|ok|good|quiet) (when |while |from |)cold, (fine|ok) for the first (ten|twenty|half|hour|few|10|15|20|30),
  once (everything|it|the machine|things)( is| are|) (warm|hot|warmed), (everything's|everythings) warm,
  in the first (hour|half hour|twenty minutes|ten minutes), as it (warms|heats),
  (for|in|during) the first (ten|five|fifteen|twenty|thirty|few|5|10|15|20|30) minutes,
  (on|only on) cold (mornings|days|starts), 冷的时候(正常|没事|没问题) 机器热了 头(十|几|二十|半个)(分钟|小时)
goes_up_by: (goes|went|is|rises|climbs) up (by|about|around), (rises|climbs|increases|up) by, 增加了 大了
power_on: (drive|drives|servo|servos) (is |are )(on|enabled),
  with the (drive|drives|servo|motor|motors) (enabled|on|powered|energised|energized)
fault off: (总是|老是|每次都|都是|总|老)差
mounting=fixed-fixed: (bk|fk|ek) (10|12|15|17|20|25|30) (at |on |)(each|both) end, two (bk|fk) (10|12|15|17|20|25|30),
  (两端|两头)都(是|用)(bk|fk)
goes: (slides|feeds|glides|oscillates|strokes) (about|over|through|by|roughly|some|only|just), 往复走 来回走 来回跑
environment=clean: (clean|spotless) (and |)(quiet |dry |indoor |)(room|office|lab|laboratory|indoors), 实验室环境
cycles_per_minute=2: twice (a|per|every) minute
cycles_per_minute=1: once (a|per|every) minute
taken_out: (had|took|pulled) the (x |y |z |)(screw|ballscrew|ball screw|nut) (out|off)
motor_leads: motor (turns|moves|rotates) (a bit |a little |slightly |)before the screw,
  (电机|马达)先转(一点|一下|一些|半圈|)(丝杠|丝杆|螺杆)才
obtained: cuts, gives, produces, lands at, stops at,
  (calipers|caliper|tape|rule|ruler|dial|indicator|scale|laser) (say|says|read|reads|show|shows), 出来
commanded: reads, says, set to, set for, display shows
fine: looks (like new|new|perfect|mint), like new
proposed:
  (supplier|vendor|seller|dealer|rep|distributor) (offers|offered|quoted|recommends|recommended|suggests|suggested|proposed),
  (供应商|厂商|厂家|卖家|商家|代理商)(推荐|建议|报)(了|的|我|用) 初选了 已选 选了
ragged: 麻麻的
later_parts: 下午的(件|尺寸|工件|活)比(早上|上午) (早上|上午)的(件|尺寸|工件|活)比下午
only_cutting:
  only (does it|happens|occurs|shows up|there) (while|when|during|in|under) (a |)(milling|cutting|machining|turning|drilling|load|cut),
  (dry runs|air cuts) (come back|are|is|run) (to zero|fine|perfect|clean|ok), 只有(在|)(重|)(切削|加工|吃刀)(的时候|时)
 
fault finish: thread like (pattern|marks|finish), (layers|layer) (are |is |look |)(squashed|squished|compressed|uneven),
  spiral (pattern|marks|lines), record (groove|grooves), gramophone,
  (leaves|leaving) (a |)(fine |faint |visible |regular |)(pattern|ripple|witness|wave),
  (come|comes|came) out with (rings|lines|ridges|marks|a pattern|ripples)
homing_cures:
  (homing|rehoming|re homing|referencing|a rehome|re referencing) (clears|cures|fixes|resets|corrects|puts) it,
  重新(回零|回原点|对刀)(就|又)(好|准|对|正常)
right_here_wrong_there: (bang|spot|dead) on at, (right|correct|exact|perfect) at (the start|zero|home|one end)
slow: (half|halving|halved) (the |)(speed|feed), (速度|进给)(减半|降一半)
fault rough: feel a (click|tick|clunk|knock|thump), feel (it |)(click|clicking|ticking|catching)
of_the_stroke: of the (stroke|travel|move|way|cycle)
a_round_trip: (a|per|each) (cycle|round trip), 一个来回 一个往返 一个循环 一来回 往返一次 来回一次 往复一次
shifted: (have|had) (moved|shifted|separated), (don't|do not) line up
rising_travel: (lift|lifting|hoisting) (height|speed), 上下行程 上下(距离|高度|范围)
  (升降|顶升|举升|提升)(距离|高度|范围|行程|速度)
from_bearing: from the (fixed |)(bearing|support)
ends: at the (motor|bearing|far|drive) end
rise: (warms|warm|heats|heats up|warms up) by, swings
lube_pump: auto lube, autolube, lube system, central lube (pump|system), lube unit, 润滑站 自动润滑
carried: load it with, loaded with
buckles: 压弯
machines_it: (machine|turn|machining|turning|cut) (the |its |my own |both )(ends|journals),
  (cut|make|making|print|machine|mill|turn|drill) (the|my|our|all the|some) (brackets|parts for|plates|mounts|end plates|spacers),
  for making the parts, 加工(端头|轴端|两头|两端|轴头) 用来(做|加工)(支架|零件)
run_dry: ran out, was (off|unplugged|switched off)
tripled: three times (as|the)
pushes_with: (push|pull|shove|pushing|pulling) with
between_supports: between (the |)(two |)(bearings|supports|bearing blocks|blocks|end bearings)
speed: 跑到 只能跑
warms: (warms|heats) (about|roughly|some|around)
quoting: where (did|does|do), which formula, (is|what's|what is) behind the, how many years is,
  (was|is|were) (calculated|worked out|derived), (rpm|n) limit, (怎么|如何|哪里|从哪)(得出|算出|来的|算的|乘出)
  相当于多少
work_size: (工件|零件|产品|棒料)(直径|外径|长度|尺寸|长)
suppose: before it (whips|buckles), expected (lead|pitch|position|positioning) error, 有多少(旷量|间隙|背隙|误差)
 
motor_shaft: 电机轴 马达轴
serviced: (greased|oiled|lubed|serviced) (it |them |the screw |)on, 加的脂 打的油 打的脂 加的油
oiled: (lube|oil|grease)('s| is|) (getting|gets) (there|through|to the), watched it drip
fault floats: itself (walking|walks|shuttling|moving endways)
spins_the_coupling: (spin|turn|rotate|twist) the (coupling|coupler|pulley) on the (shaft|screw|motor)
chewed: (turned|gone|crumbled) to (dust|powder|bits), (has|is) (crumbled|disintegrated|missing)
fine_up_to: (quiet|fine|smooth|ok|happy|perfect) (up to|until|till|below|under)
afternoon: by (lunch|noon|midday|ten|eleven)
nut_off: (took|take|taking|with) the (ball |)nut bolts (out|off|undone|removed),
  (unbolted|unhooked|detached|dropped) the (ball |)nut
whole_refit: had (it|the axis|the nut|everything) (apart|in bits|in pieces)
fault backlash: loose as a goose
as_it_cuts: 一(加工|吃刀|切削|下刀|干活)就
environment=dusty: (lot|lots|loads) of (metal|plasma|abrasive) dust
of_cutting: of (actual |usable |real |)(cutting|cut|work area|reach)
accuracy: be (right|correct|exact) to
fault drifts: (a little|a bit|slightly) (more|further) (each|every|with each) (cycle|time|pass|part|run)
