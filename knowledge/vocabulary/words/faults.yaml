# What goes wrong. `noun` marks a fault that "is fine" can deny.

fault noun backlash: backlash, back lash, lash, slop, lost motion, reversal error, dead (band|zone|spot), deadband,
  reversing error, hysteresis, dead travel, dead space, free travel, reversal (spike|peak|step|gap),
  quadrant (glitch|spike|mark), looseness in the (x |y |z |)(drive|axis|screw),
  (depending|depends) on (which|the) (side|direction), free (movement|motion|wiggle|play), dead (motion|movement),
  (a|some|little) wiggle, 反向间隙 背隙 反向差 回差 空程 空回 回程间隙 反向误差 反向偏差 回程误差 失动 反向空隙 空行程
  反向空程 反向量 反间隙 反向偏移 换向误差 换向间隙 丝杠间隙 传动间隙 背间隙 反向死区 空转量 正走反走(差|不一样|差了)
  正反(差|走差) 换向差 反向丢步 空走量 空动 松旷量 丢动
fault noun play: play, end play, endplay, axial play, free play, slack, float, end float, clearance, wiggle room,
  freeplay, looseness in, 间隙 旷量 虚位 游隙 轴向间隙 空隙 框量 余隙 间细 晃量 松量 旷动 间隙量 空档 空位
fault play: sloppy, 旷 能空转 空转一段 空转一截 空转半圈 空摇
fault floats:
  (move|moves|moving|slide|shift|float|walk) (in and out|back and forth|axially|endways|lengthwise|end to end),
  axial (movement|motion|float), end play, endplay, end float,
  (slide|slides|shifts|moves|shuttles) in (the|its) bearing,
  (shunt|shunts|pump|pumps|jump|jumps|creep|hop|shuffle|go|goes) (in and out|axially|endways|lengthwise), 窜动 串动 窜
  轴向窜动 前后窜 来回窜 轴窜 窜量 轴向移动 前后(跑|动|移动) 轴向(跑|动|位移)
fault loose: loose, loosened up, (came|come|worked|working|work|coming) loose, backed off, backed out, looseness,
  finger tight, hand tight, not tight, (barely|hardly) tight, 松 松动 松了 松脱 松掉 松旷 没锁紧 没拧紧 没紧 未锁紧
  没锁好
fault slips: slip, slippage, spin on, spinning on, 打滑 滑动 滑移 错位 错开 滑了 相对转动
fault rocks: rock, wiggle, wobbly, twist, can be (rocked|lifted|wiggled), 晃 晃动 摇晃 摇动 能晃 扳得动
shifts: move, moves, moving, movement, shift, budge, tips, tilts, twists, flexes, cocks, 动 位移 移位 会动 在动 能动
  可以动 动了
secure: tight, secure, solid, snug, firm, rock solid, torqued, nice and tight, 紧 紧的 很紧 牢 牢固 紧固 锁紧 是紧的
  结实

fault noun noise: noise, noisy, sound, racket, loud, squeal, squeak, squeaky, screech, scream, whine, howl, growl,
  rumble, rattle, rattly, clunk, clunky, click, clicky, tick, knock, buzz, hum, groan, moan, clack, clatter, chirp,
  grinding, grinds, grind, thump, thud, whistle, creak, scraping, shriek, clank, whirr, sounds like a, sound like a,
  crunching (noise|sound), grating, grate, screeching, squawk, popping, ping, clang, clink, rasp, roar, drone, droning,
  singing, sings, ringing, whining, growly, clunking, banging, crackle, loudly, louder, noisier, squeaking, squeeking,
  squeek, squeel, screaming, tapping, crunches, grumble, warble, zing, twang, honk,
  (doesn't|hasn't|didn't|does not) sound (right|good|healthy|happy), din, bang, wail, hiss, scrape, tinkle, jingle,
  ding, thunk, clonk, whoosh, swish, whir, squealing, chirping, rattling, ratcheting (noise|sound), pinging, clicking,
  pop (noise|sound), crack (noise|sound), clattering, loudest, noisiest, deafening, audible,
  sounds (awful|terrible|horrible|bad|wrong|sick|dry), grunt, graunching, brrr, rumbling,
  like a (tractor|jet|train|cement mixer|coffee grinder|chainsaw|banshee|machine gun|dentist's drill|siren), yowl,
  squall, burble, chuff, graunches, thrum, clatters, tinny, rasping, zizz, whump, whomp, wub, thunking, chug, clickety,
  chirrup, screechy, whiney, whiny, rumbly, buzzy, crackling, tick tick, yelp, rings like, ring like, tuning fork,
  drumming, thrumming, rapping, pattering, gurgle, hammering, zinging, yowling, 异响 异音 噪音 噪声 响 响声 声响 声音
  怪声 杂音 怪音 啸叫 尖叫 叫 吵 很吵 嗡嗡 咔咔 咔哒 咔嗒 哒哒 吱吱 嘎嘎 咯咯 咯噔 沙沙 哗哗 哗啦 咣当 咚咚 嘎吱 喀喀
  叩叩 唧唧 叽叽 轰鸣 喀啦 咔啦 异声 摩擦声 撞击声 敲击声 金属声 声 哐 咣 嘎 咔 吱 嗡 哒 喀 叩 嘶 噔 哐当 哐啷 嘎啦 咯吱
  咯啦 嗒嗒 啪啪 咚 砰 当当 铛铛 呜呜 滋滋 动静 刺耳 鸣叫 蜂鸣 大声 有声音 响动 怪响 呲呲 嗞嗞 噪 闷响 发闷 啸声 哨声
  响得 吵死 吵人 异常声 异常响 咯噔咯噔 轰隆 隆隆 吭哧 吭吭 咕噜 咕咕 嘭 砰砰 咚咚响 叮当 叮叮 铿锵 锵锵 咻咻 嘶嘶 吱嘎
  嘎嘎叫 咯咯响 哒哒哒 呼呼响 呜呜叫 嗒 咯嗒 喀嗒 喀哒 扣扣 咔吧 嘎嘣 咯嘣 哧哧 刺啦 嚓嚓 轰轰 磨擦声 怪叫 异常声音
  异常响声 异常噪声 像(拖拉机|火车|飞机|打雷|炒豆|杀猪|电锯) 拖拉机一样 轰轰响 嗡嗡响 嘎嘎声 哨音 呜 呼呼 嗖嗖 吭 哐哐
  咣咣 咯咯叫 啪嗒 咔咔响 啾啾 嘀嘀 嘶吼 鬼叫 哀嚎 低鸣 高频音 共鸣
quiet: quiet, silent, quietly, (calms|quiets|quietens|settles|smooths|smoothes) (down|out), 安静 静音 就平稳 又平稳
fault chatter: chatter, 振刀 震刀 颤刀
fault noun vibration: vibration, vibrate, shake, shaky, shook, shudder, judder, oscillate, oscillation, resonate,
  resonance, tremble, jitter, jittery, hunting, shimmy, quiver, wobble about, bounce, bouncing, jiggle, vibe, vibes,
  twitch, dither, hunts, vibrations, pulsing, pulsates, feel (a|the) buzz, tremor, flutter, thrash, dance, shivers,
  shiver, vibrational, rings after, ringing after, throb, buffet, oscillating,
  (jump|jumps|jumping|bob|bobs|bobbing|hopping|flopping) (up and down|around|about), juddery, shuddery,
  walks off the (bench|table|desk), the shakes, rings for, ringing for,
  (rings|ringing) (at|on) (the end|stopping|each stop), wobbles on stopping, buzzes through the, 振动 震动 抖动 抖 震 振
  共振 振荡 震荡 颤动 颤抖 发抖 发颤 哆嗦 震颤 抖震 晃得厉害 颤 抖得 发震 发振 跳个不停 来回抖 抖抖 微震 晃个不停
  抖得厉害 直抖 直晃 振得 震得 震手 麻手 震感 振幅 发麻 晃悠 晃荡 来回晃 都在(摇|晃) 跟着(晃|摇) 跳得厉害 跳得很厉害
  打摆子 筛糠 抽搐 摇得厉害 摇个不停 振颤 抖起来 机械抖动 机械振动 振动大 低频振动 高频振动 来回摆动 来回振荡 上下跳
  余振 停下来(晃|抖) 晃几下 晃两下 抖几下 晃好几下 晃半天 摆几下
fault whip: whip, whippy, whirl, flail, flap, (jump|skipping) rope, bows and thrashes, (bows|bowing) out, bowing,
  whipping about, (like|into) a (skipping|jump) rope, slaps, slapping, slap, 甩 甩动 甩鞭 鞭打 甩尾 跳绳 弓起来 甩起来
  甩得
fault wobble: wobble, swing around, orbits, 摆动 摆 偏摆 摇摆
fault noun heat: heat, hot, overheat, over heat, heats up, heating up, scorching, burning hot, too hot to touch,
  (very|really|too|quite) warm, (run|get|getting|got) warm, too hot to (hold|handle), burning up, toasty, smoking,
  smokes, over temp, overtemp, overtemperature, thermal (alarm|trip|shutdown), hotter, warmer than, runs warm, cooking,
  cooked, roasting, boiling, red hot, baking,
  (can't|cannot|couldn't) (keep|hold|put|leave) (my|a|your) (hand|finger) on, (can't|cannot) touch,
  burn (my|your) (finger|hand), warm to the touch, warmer, running warm, heat build up, scalding, searing, sizzling,
  sizzle, blistering, piping hot, stinking hot, fry an egg, like an oven, 发热 发烫 烫 烫手 过热 很热 热 高温
  (温度|温升)(高|很高|过高|太高|偏高|升高|大|过大|很大|上升|异常) 烧手 滚烫 发烧 烫人 冒烟 温度报警 超温 热得 烫得
  温度偏高 温度太高 很烫 发热量大 手(都|)(放不上去|不敢摸|摸不得|不能摸) 热呼呼 热乎乎 温升(太快|很快|快) 烫烫 热热的
  升温(快|很快|太快|明显) 烫得(摸不了|不能摸|不敢摸|没法摸) 烫死 烫到 热到 能煎蛋 发高烧
cool: cool, cold, lukewarm, (barely|hardly|only just) warm, room temperature, cool to the touch, 凉 凉的 常温 温温的
  微温 不怎么热
fault rough: rough, roughness, roughly turning, gritty, grittiness, notchy, notchiness, crunchy, crunch, lumpy, bumpy,
  gravelly, grainy, coggy, cogging, catchy, catch, ratchety, like sand, sandy, bump, notch, notches, cog, detent,
  indexed feel, sand in, feels like (sand|gravel|grit), graunchy, graunch, scratchy, grabby, snag, hang up, hangs up,
  hitch, crunchiness, lumpiness, clicky feel, feels like (it is |its |)grinding, grinding (feel|feeling|sensation),
  (get|gets|getting|got) caught, hangs, hanging up, knobbly, nobbly, catches, crunching,
  feels like (there is|there's) (sand|grit|gravel), (moves|move|runs|turns|running|moving) roughly, cobblestones,
  cobbles, (bag|box|bucket) of (gravel|rocks|sand), speed bumps, rumble strip, 卡顿 卡滞 发卡 卡卡 卡卡的 顿挫 顿挫感
  颗粒感 沙粒感 一顿一顿 一卡一卡 一格一格 顿点 卡点 涩 发涩 阻滞 咯手 硌手 疙瘩 段落感 顿顿的 卡涩 卡阻 像有沙子 有沙子
  沙沙感 有颗粒 磨砂感 一顿一顿的 顿 顿感 卡一下 顿一下 卡住一下 不顺手 硌 一节一节 刮刮的 沙沙的感觉 异物感 阻滞感
  磕磕绊绊 疙里疙瘩 一坎一坎 有坎 坎坎的 卡卡顿顿 顿一顿 一顿一挫 卡一卡 拉锯感 沙粒 砂砾感 不丝滑 刮擦感 卡
  像(磨|碾)(沙子|砂子|石子) 像走石子路
fault jerky: jerk, jerky, stutter, stick slip, stiction, sticky, stick, sticking, hesitate, lurch, jumpy, drags,
  dragging, uneven (motion|movement), jumps, jumping, in jumps, in fits and starts, surge, surging, stop start,
  stops and starts, stick slipping, skip along, hop, hopping, in steps, in little steps, choppy, stagger, falter,
  stop and go, moves unevenly, erratic (motion|movement), snatch, snatchy, jerking, jolt,
  (move|moves|moved|moving|run|runs) (erratically|jerkily|unevenly), judderingly, jerkily,
  in (chunks|lumps|bursts|spurts|lurches|jerks), leap, (and|then) (lets go|breaks free|lunges), lunge, stickslip,
  bunny hop, kangaroo, 爬行 一冲一冲 一窜一窜 走走停停 忽快忽慢 不平稳 一蹿一蹿 一跳一跳 一耸一耸 一抽一抽 一走一停
  时快时慢 时走时停 不均匀 不匀 窜行 蠕动 爬 断断续续 不连续 不连贯 一抖一抖 一蹭一蹭 一拱一拱 一步一步地 一颠一颠 停顿
  一停一停 窜一下 运动不平稳 运行不平稳 拖滞 拖住 拽住 走一下停一下 动一下停一下 走一步停一步 一下一下地 一蹭一蹭地
  一耸一耸地
fault binds: bind, bound up, (tight|stiff|hard|sticky|rough) (spot|patch|section),
  (stiff|tight|hard) (then|and) (easy|loose|free), tight in (places|spots|one spot|one place), stiff in (places|spots),
  tight and loose, heavy spot, tight (then |)loose (then |)tight, loose (then |)tight (then |)loose, tight area,
  tight zone, tight point, stiff area, stiff (then |)free (then |)stiff, free (then |)stiff (then |)free,
  hard (then |)easy (then |)hard, 时紧时松 忽紧忽松 一紧一松 时松时紧 一松一紧 时轻时重 忽轻忽重 轻重不均 松紧不一 紧点
  半圈紧 一轻一重 松紧不均 有的地方紧 有一段紧 一段紧 局部紧 有个地方紧 一会紧一会松 一下紧一下松 有松有紧 紧一下松一下
  紧一下 一阵紧一阵松 松一段紧一段 有紧有松 时重时轻
smooth: smooth, smoothly, buttery, freely, easily, free, easy, frees up, free up, eases, loosens up, glide,
  with (one|a) finger, like butter, with two fingers, (freed|frees|free) (right|straight|itself) up, freed up,
  goes (light|free), with (one|a single) hand, (one|two) fingered, effortless, effortlessly, no effort, butter,
  like a hot knife, with a (fingertip|finger tip), with (my|a) little finger, like it's on (air|ice), 顺 顺畅 顺滑 平顺
  流畅 平稳 灵活 轻松 轻快 很轻 滑顺 顺利 变轻 轻了 就松了 好转了 一推就走 很好推 轻轻一推 就轻 就顺 就灵活 松快
  一只手就 单手就 一根手指 毫不费力 不费力 不费劲 很轻巧 轻飘飘 很溜 顺溜 很滑 很顺手
glides: smooth, smoothly, spin freely, turn freely, move freely, run freely, fluid, silky, silky smooth, buttery smooth,
  like glass, like silk, 顺 顺畅 顺滑 平顺 流畅 平稳 滑顺 顺溜 利索 丝滑
fault stiff: stiff, stiffen, (hard|difficult|tough|heavy|harder|impossible) to (turn|move|push|rotate|crank|spin|wind),
  (high|excessive|too much) (torque|friction|drag|resistance), stiffer, (barely|hardly) (turn|move|spin|rotate),
  can (barely|hardly) (turn|move|spin), take (a lot of|lots of|too much|real|both hands|some) (force|effort|torque),
  struggle, straining, labors, labours, labouring, laboring, lot of (resistance|drag|friction),
  lots of (resistance|drag|friction), heavy to (turn|move), sluggish, take (two|both) hands, take a (wrench|spanner),
  need a (wrench|spanner) to, need (both|two) hands, (a lot|much|way|far) more (effort|force|torque),
  more (effort|force) than, heavy (going|by hand), lots of effort, lot of effort, really heavy to,
  tight to (turn|move|push|wind), working (hard|harder|too hard), labored, strain, under strain,
  (a lot of|lots of|much more|more|noticeable|heavy|some) (friction|resistance|drag), (too|very|really|so) tight to,
  (need|needs|takes|without) pliers, (hard|harder|difficult) to (lift|raise|slide|thread on|jog),
  (will not|won't|wouldn't) (go|thread|screw|run) (on|onto|along), need a (shove|push|nudge|hand),
  (need|take|require) (quite |)(a bit of|a lot of|lots of|some|more|real) (force|effort), hard going, heavy going,
  hard work to, (take|need) a (pry bar|crowbar|crow bar|bar|lever|breaker bar),
  (take|need) two (men|people|of us),
  (got|gone|become|became|getting|feels|feel|felt) (so|very|really|quite|too|noticeably) heavy, treacle, molasses,
  like (it's |it is |)(in|through) (mud|glue|honey), hard to (drive|shift|budge|wind),
  (need|take) (a lot|far|much) more (torque|current|effort),
  a (pig|bear|struggle|fight|beast) to (move|turn|push|crank|shift),
  (take|need) a (real |good |proper |big |hefty |)(heave|haul),
  (draw|pull) (more|too much|high|a lot of|excess) (current|amps), 沉 很重 太重 特别重 变重 发沉 沉重
  费劲 费力 吃力 阻力(大|很大|太大|变大|过大|增大) (扭矩|扭力|转矩|力矩)(大|很大|过大|太大|偏大|变大|过高|偏高) 别劲
  别着劲 憋劲 发紧 变紧 太紧 过紧 偏紧 越紧 较紧 比较紧 很硬 死沉 很沉 好重 超重 蛮重 比较重 有点重 偏重 转起来重 很难转
  难转 不好转 转动困难 难推 很费力 使很大劲 有阻力 死紧 特别紧 超紧 死重 重多了 沉多了 紧多了
  起来(很|好|比较|特别|有点|太|非常|)重 很吃紧 吃紧 不好推 不好摇 难摇 摇着沉 使劲才 用很大力 用力才 阻力很大 阻力偏大
  阻力明显 负载重 阻力(骤增|剧增|突增|加大|增加|明显增大|越来越大) 摩擦力(大|很大|过大|太大) 转动不灵活 不灵活 拧不进去
  旋不进去 带不太动 拖不太动 有点吃力 变得很紧 紧得很 重得很 转起来很紧 摇起来很紧 像陷在泥里
  变(得|)(很|好|超|特别|非常)紧
fault tight: tight, tighter, tightens up, tighten up, tightening up, 紧 很紧 发紧 变紧 偏紧
fault stalls: stall, jam, seize, seized, stuck, lock up, locks up, locked up, locked solid, overload, over load,
  overcurrent, over current, bog down,
  (won't|wouldn't|doesn't|will not|can't|cannot) (move|turn|budge|go up|go down|rotate),
  (high|excessive) (current|load|motor load|servo load),
  (load|current)( meter|) (is |)(high|too high|spikes|pegged|climbs), stop (halfway|dead|partway|part way|mid),
  (refuses|refused) to (move|turn|budge), not moving at all, froze, frozen, freezes, wedged, bound solid, won't go,
  wouldn't go, (torque|overcurrent|load) (alarm|fault|limit), lock solid, lock hard, jam solid, i 2 t, stalled out,
  stall out, jam up, seize up, seized up, bind solid, (axis|table|motor|it) (just |)(stops|stopped) (moving|dead),
  (and|then) (the axis|the table|it) stops,
  (can't|cannot|won't|couldn't) get (it|the table|the axis) (moving|to move|going),
  won't (travel|go|move) (past|beyond), (can't|cannot|won't|doesn't|couldn't) (lift|raise) (the|it),
  run out of (torque|steam|grunt), overloading, over torque, overtorque, stalling out, stop turning, nothing turns,
  can't keep up,
  (doesn't|won't|does not|will not|can't|cannot|fails to|unable to) (budge|lift|rise|raise|climb|travel|jog|spin),
  (grind|ground|come|came) to a (halt|stop|standstill), stopped moving, (get|gets|got|getting) hung up, hung up,
  (vibrate|buzz|hum|shake|twitch|chatter) (in place|on the spot), (goes|going|went|gets) nowhere,
  (only|just) (gets|goes|makes it) (halfway|half way|part way|partway),
  (can't|cannot|won't|doesn't) (make it|get) (up|down|across|past|to the top|to the end), (and|but) nothing moves,
  (contour|standstill) monitoring, (current|torque) (at|hits|hitting|reaches) (its |the |)limit,
  max out the (drive|current|torque), (drive|driver|amp|servo) (faults|trips|alarms) out,
  (load|current)( meter|) (is |goes |)in the red, (just |)(sit|sits) there and, 过载 过负载 过负荷 过流 过电流 堵转 卡死
  卡住 抱死 憋死 憋停 闷车 转不动 走不动 推不动 拧不动 盘不动 摇不动 带不动 动不了 咬死 超载
  (负载|负荷|电流|负载率)(大|高|很大|很高|过大|过高|太大|太高|偏大|偏高|变大|升高|增大) 卡停 顶死 锁死 别死 憋住
  堵住不动 上不去 抬不起来 升不上去 走不了 转不了 拉不动 扭不动 过载报警 过负荷报警 热保护 跳闸 转不太动 动不起来
  卡着不动 卡得死死的 憋车 堵死 顿住 带不起来 带不了 抱住了 咬住 咬住了 咬合卡死 卡牢 跳ol 跳过载 转不起来 拖不动 顶不动
  举不动 提不起来 憋住了 闷住 走不过去 过不去 过扭矩 扭力不足 力不够 卡机 别住 不走了 走不了了 就不动了 停住不动
  走不起来 只响不转 只响不走 光响不转 光响不走 只震不转 原地(抖|响|震) 卡壳 卡着 走不上去 下不来 走不到头 驱动器跳
  带不上去 不会走 不会转 不会动 只叫不走 只叫不转 光叫不走 拧不太动 盘不太动 就是不走 就是不转 就是不动
fault drifts: drift, (lose|lost|loosing|loose|miss|drop|skip) (some |a few |its |)(step|position|zero|counts),
  (lose|lost|loosing|miss|drop|skip) a step,
  (step|position) loss, loss of (steps|position), wander, creep off,
  (doesn't|won't|does not|never|not|fails to) (return|come back|go back|get back|returning) to (zero|home|the same|0|origin),
  (doesn't|won't|does not|not) (repeat|repeatable), poor repeatability, layer shift,
  (won't|doesn't|can't|will not|does not|not) (hold|keep|holding|keeping) (size|position|zero|tolerance|depth|a size|its position),
  lose (its place|track|height|depth), losing (height|depth), (shifts|shifted|shifting) (over|sideways|position),
  out of position, gain steps, gaining steps, (deeper and deeper|further and further), zero (moves|shifts|changes),
  (isn't|not|doesn't|won't) repeating, loosing (steps|position), missing pulses, lost pulses, off position,
  lose (sync|register|registration|calibration), go off (course|track), off course,
  (lose|lost|gain) (a few|a couple of|several|some) (mm|thou|millimeters|millimetres),
  (never|not|isn't) (back |)where it (started|began),
  (doesn't|never|won't) (end|ends|finish|finishes) (up |)where it (started|began), lose track,
  (lose|lost) (its |the |my |)(x|y|z) (zero|position|home|reference), (shift|shifts|shifted|shifting) (in|on) (x|y),
  skipping, re (zero|home|zeroing|homing), rezero, rehome, chasing (offsets|the offset|size|sizes|dimensions),
  (gain|lose) height, (doesn't|don't|won't|didn't) line up with the (first|previous|last), (different|random) sizes,
  ghosting, double (image|lines), walks off,
  (zero|origin|home|position|offset) (keeps |is |)(walking|creeping|moving|changing|shifting),
  go out of (position|sync|register), out of (sync|register), get lost,
  steps (are |get |being |getting )(lost|missed|skipped|dropped), not repeatable, no repeatability, creeping error,
  cumulative error, (stagger|staggered|shifted) (layers|passes|cuts),
  (lose|loses|lost|losing) (its |the |my |)(origin|datum|reference|bearings), (doesn't|does not) know where it is,
  (layers|layer|print|cut|cuts|pattern|design|toolpath|image) (shifted|shifts|shifting|slid over),
  (dives|dived|dove|plunges|plunged|digs|dug) (through|too deep|deeper|into the spoilboard|into the wasteboard),
  (second|next|finishing) (pass|cut|layer) (doesn't|won't|does not) (line up|match),
  (don't|doesn't|didn't|do not) (meet|close|join) up, doubled (up|lines),
  (won't|doesn't|can't|not) (hold|holding|keep) (its |)(x|y|z) (height|depth|position|zero),
  each (one|pass|cut|layer) (is |gets |goes |)(deeper|shallower|lower|higher),
  (keeps|kept) (ending up|getting|going|cutting) (higher|lower|deeper|shallower|further),
  (each|every) (pass|layer|cut|part|cycle) (shifts|moves|is shifted|is offset), (don't|do not|didn't) meet,
  never lines up, (keep|keeps|have to keep) (touching off|re touching|re referencing), creeps out of position,
  creep out of position, (falls|fall|falling|fell|drops|dropping|gets|getting) (further |)behind,
  taught (point|position) (creep|drift|walk|move|shift),
  (lose|lost|losing) (a bit of|a little|some) (height|depth|position), never lands on, 丢步 失步 掉步 漂移 飘移 跑位
  走位 跑偏 偏移 丢位置 丢脉冲 漂 累积误差 累计误差 误差累积 回不到(原点|零点|原位|零位) 回零不准
  (重复定位|重复精度|重复定位精度)(不准|差|不好|很差|不稳) 尺寸跑 跑尺寸 跑掉 老跑 乱跑 漂了 错位越来越 越走越少
  越走越多 越切越深 越雕越深 越来越深 回不去 对刀老变 跑刀 跑点 丢数 丢位 零漂 错层 走丢 少步 错位 对不回 跳步 位置丢失
  位置跑 位置漂 坐标跑 坐标漂 越偏越多 误差越来越大 误差累加 漏步 丢步数 走偏 一个比一个(大|小|长|短)
  尺寸(就|会|老|总|又|都|)跑 越(干|车|做|铣)越(大|小|长|短) 重影 错位了 回不到(起点|起始点|起始位置|原处|原来位置)
  尺寸(抓不住|抓不准|拿不住|把不住|守不住|不好抓|乱变|乱跳|乱套|会飘|不一致) 一致性(差|不好)
  刀补(要|老要|得|老得|总要)(一直|不停|经常|)(改|补|调) 深浅不一 大小不一 长短不一
  (重复定位|重复性|重现性|重复精度)(不行|差|不好|很差|不佳) 跑坐标 走失 位置不对了 掉位置 失位了 累积偏差
  每(做|车|干|加工)一(个|件)就(偏|差|大|小|长|短) 层错位 层偏移 错刀 扎深 位置偏移 零点(偏移|漂移|跑) 原点(偏移|漂移|跑)
  回不到原来 (首尾|起点终点|起点和终点)(不重合|对不上|接不上) 不闭合 合不上口 乱扣 乱牙
  越(刻|铣|钻|切|打)越(深|浅|偏|歪) (走|雕|干|跑|刻|做)着(走|雕|干|跑|刻|做)着就偏 (点位|示教点)(偏|跑|漂) 移位了 跑位了
  偏位 跑掉了 位置(都|就|会)(偏|跑)
fault off: off, out, wrong, short, undersize, oversize, undersized, oversized, inaccurate, error, out of tolerance,
  not accurate, off by, too (long|short|small|big), incorrect, don't match, doesn't match,
  too (deep|shallow|wide|narrow), not to size, out of spec, overshoot, undershoot, not right, off size, offset, shifted,
  misaligned cuts, out by, (isn't|not) what, too (far|large|tall), too tall, 不准 不对 对不上 偏差 误差 超差 差 不准确
  偏 偏大 偏小 少 少走 多走 不符 不一致 有出入 变差 下降 不够 不到位 走不到位 走过头 过冲 不合格 不达标 不精确 差了 相差
  短了 长了 小了 大了 多了 少了 偏短 偏长 偏深 偏浅 失准 老差 总差 差蛮多 差很多 差好多 多出来 少了点
fault unsteady: inconsistent, unstable, all over the place, vary, varies, grow, grows, shrink, creep, keeps changing,
  different (each|every) time, never the same, different every, fluctuate, scatter, not consistent, unpredictable,
  changes during, changes over, changes from, grown, grew, shrunk, 不稳 不稳定 忽大忽小 时大时小 控制不住 乱跑 飘
  越走越偏 越来越偏 会跑 忽长忽短 时长时短 忽深忽浅 时深时浅 忽多忽少 时多时少 有大有小 有长有短 一会大一会小
  一下大一下小 每次都不一样 每次不一样 每次都不同 变来变去 变化 在变 会变 老变 飘忽 飘忽不定 波动 没准 不一 把握不住
  保证不了 难控制 不好控制 越来越大 越来越小 逐渐变大 逐渐变小 不一样大 时对时不对
dimension: dimension, size, position, positioning, distance, accuracy, hole, holes, measurement, part, parts, cut, zero,
  home, origin, depth, ends up, end up, comes up, come out, comes out, diameter, length, job, piece, bore, pocket, cuts,
  reading, dro, scale, coordinates, reference, repeatability, height, engraving, carving, toolpath, pattern, layer,
  circle, square, cube, letter, text, design, 尺寸 位置 定位 精度 定位精度 距离 孔距 坐标 座标 零点 原点 孔位 螺距 深度
  长度 直径 孔径 外径 回零 回原点 参考点 回参考点 对刀 行程 实际位置 移动量 重复定位 工件 零件 活 高度 图案 字 图形 圆
  方块 起点 起刀点
repeatably: (same|identical) (amount|error|distance|each time|every time), consistent, consistently, always, repeatable,
  repeatably, proportional, exactly, every single time, same every time, per (100|inch|foot|meter|metre), the further,
  every part, all the parts, it scales, scales with, linear, by the same, fixed amount, percent,
  repeats (perfectly|well|exactly|fine), same (percentage|proportion|ratio|factor), (comes|goes|returns) back to zero,
  the same (each|every) time, every time, (doesn't|does not|never|don't) (accumulate|add up|build up), non cumulative,
  not cumulative, identical, 规律 有规律 固定 每次都一样 每次一样 每次都差 每次都是 恒定 成比例 都是差 回回 次次 都这样
  每次都这样 总是差 老差 越远 老是 总是 都一样 每个件都 每件都 一样多 很固定 很稳定 线性 每次都 越往后 按比例 等比例
  回零(是|很|也|)准 回零正常 回零没问题 重复定位(没问题|正常|很好|是好的) 重复性(很好|好|没问题|还行) 每次都差这么多
  不累积 不会累积 不累计 不累加 没有累积 都是这个数 同样的误差
randomly: random, randomly, different (each|every) time, different amount, varies, vary, sometimes, accumulate, adds up,
  add up, builds up, cumulative, further and further, more and more, gradually, progressively, as much as, some moves,
  inconsistent, erratic, over time, intermittent, intermittently, (gets|getting) worse the longer, by the end of,
  after a (few|while|couple), part to part, run to run, each pass, every pass, each cycle, now and then, occasionally,
  once in a while, never the same, than it started, mid job, halfway through, partway through, same direction, each run,
  each job, every job, drifts, every so often, now and again, from time to time, here and there,
  after (an hour|a few hours|a couple of hours|two hours), by the end, as the job goes on, the longer it,
  per (job|run|hour|shift|cycle|pass|part), the longer the job, 干着干着 走着走着 做着做着 刻着刻着 跑着跑着 车着车着
  一天下来 还不一样 都不一样 都不同 一个方向 没规律 没有规律 无规律 随机 忽大忽小 时大时小 越来越 累积 累计 有时 有时候
  偶尔 时好时坏 逐渐 越走越 越做越 慢慢 不固定 没准 时不时 一会儿 每件 做几件 几件以后 跑久了 时间长了 一直往 一天比一天
  一个比一个 (跑|干|开)(一|两|三|几|半)个(小时|钟头) 一上午 一下午 越干越(大|小|长|短) 越车越(大|小) 过一会儿 几个件以后
  个件以后 件以后 件之后
fault finish: (poor|bad|rough|terrible|awful|wavy|ugly|lousy|crap|crappy) (surface |)(finish|surface), ripple, banding,
  z banding, (witness|tool) marks, waviness, wavy, scallop, ridges, striations, facets, faceting, chatter marks,
  wavy (lines|walls|edges|cuts), ribbing, stair stepping, scalloping, washboard, orange peel, bad finish,
  z (artifact|artefact|wobble|ribbing|banding), (uneven|inconsistent|squished|squashed|irregular) layer, layer lines,
  ribs, ribbed, moire, corduroy, (regular|periodic|repeating) (line|mark|band|ridge|pattern), artifact, artefact,
  (repeating|regular|periodic) wave, herringbone, elephant foot, elephant's foot,
  (squished|squashed|crushed) (first |bottom |)layer, fish scale, fish scaling, tiger stripes, zebra stripes,
  (ploughed|plowed) field, barber pole, (vinyl|gramophone|phonograph) record, record grooves, 振纹 震纹 刀纹 波纹 纹路
  条纹 刀痕 振刀纹 水波纹 鱼鳞纹 接刀痕 横纹 振痕 震刀纹 颤纹 震痕 水纹 波浪纹 丝杠纹 螺杆纹 斜纹 竖纹 暗纹 纹理不均
  刀路纹 花纹 面不光 不光滑 不光亮 粗糙度(差|大|不好|超差|不够) 光洁度(差|不好|不够|不行|上不去) 表面不良 面很花 面花
  有纹路 震刀痕 刀花 刀印 鱼鳞状 波浪形 搓板纹 颤刀纹 层纹 横条纹 周期性(纹路|纹|波纹|条纹) 啃刀 过切 凸痕
  象限(痕|纹|凸起|尖角) 象脚 螺旋纹 人字纹 斑马纹 虎纹 橘皮 麻面 阴阳面 刀纹不均 竹节纹 竹节 唱片纹
surface: finish, surface, surface finish, wall, edge, face, cut edge, sidewall,
  (faced|milled|turned|machined) (surface|face), 表面 光洁度 粗糙度 加工面 表面质量 光度 表面粗糙度 面粗度 平面 侧面
  侧壁 端面 外圆 光洁 面上 的面 加工表面 工件表面 铣面 车削面 底面 曲面 内孔
marks: marks, lines, pattern, waves, bands, grooves in, stripes, streaks, steps in,
  (vertical|horizontal|diagonal) (line|mark|band|ridge|stripe), ridge, bulge, blemish, wave, steps between, bars,
  spiral, 纹 痕 痕迹 印子 道子 条痕 线条 纹子 波浪 一圈一圈 纹理 印 印痕 花纹 道道 棱 棱子 台阶纹 凸起 凸台 接痕 螺旋
poor: poor, bad, awful, terrible, horrible, worse, rough, ugly, rubbish, sucks, crap, downhill, to hell, to pot,
  deteriorated, 差 不好 不行 粗糙 不佳 很差 变差 不良 粗 粗粗的
fault drops: drop, fall, fell, sink, sank, sag, droop, plummet,
  (creep|slide|slid|drift|run|wind|come|came|crash|slip) down, back drive, backdrive, free fall, under its own weight,
  (wind|winds|lower|lowers|work|works|let|lets) (itself|its way) down, unwinds, nose dive,
  (slam|slams|slip|slips|slid|glide|glides) down, won't (stay|hold) (up|its height|itself up), doesn't stay up,
  lower than, (slide|slid|run|ran|go|goes|glide|wind|creep|drift) (all the way |right |slowly |)to the bottom,
  bottoms out on its own, (creep|slide|slid|drift|move|sink|run|inch) (downward|downwards), freewheel,
  (doesn't|won't|can't) hold (itself|its own weight|the head), (comes|came) (crashing|sliding|flying) down,
  (winds|wound|spins|spun|unscrews) (itself |)down, back drives, backdriven, (slips|slides|slid) (back |)down,
  lower itself, ends up (on|resting on) the (table|bed|work), won't stay where,
  (lowers|descends|goes down|comes down|slides down|settles) (by itself|on its own), sunk, 下滑 下坠 下掉 掉落 下沉 下落
  溜车 下溜 滑落 坠落 往下(掉|滑|溜|沉|落|坠|降) 掉下来 滑下来 溜下来 掉下去 滑下去 自己下降 自动下降 自重下降 掉 滑下
  溜 自己掉 往下跑 往下走一截 下移 低了 矮了 降下来 沉下去 撑不住 停不住 刹不住 煞不住 砸下来 出溜 往下出溜 坠 下垂 点头
  自由落体 往下窜 抱不住 落下来 落下 往下垂 往下降 自己往下 下窜 溜刀 掉刀 锁不住 自锁不住 沉下来 塌下来 栽下来 自己下来
  自行下降 自己往下走
fault broken: broke, broken, break, snap, crack, shear, fracture, shatter, crushed, came apart, fell apart,
  disintegrated, exploded, blew apart, blown, destroyed, let go, in (two|2|several|three) pieces, twisted off,
  wrung off, blew up, gave way, broke off, sheared off, snapped off, busted, bust, grenaded, in bits,
  (twisted|wrung|torn|ripped) (clean|right|straight) off, fatigued through, in halves, in pieces, in fragments,
  split (in|into|open|apart|down|along|through), (has|have|had) split, (is|are|was) split, 断 断裂 断了 断掉 折断 裂
  裂纹 开裂 破裂 碎 碎裂 破损 破 崩 扭断 裂开 裂痕 散架 碎了 碎掉 崩了 断成两截 裂了 爆开 解体 两截 成两截 两段了 炸了
  炸开 爆了 磨碎 压碎 挤碎 崩裂 崩掉 扭断了 拧断 齐根断 碎成 断开了 断成 断在 成两半 裂成
fault dented: dent, damage, damaged, mangled, smashed, bashed, deformed, chipped,
  (got|was|been|get) (knocked|hit|bumped|whacked), squashed, flattened, crimped, kinked, caved in, stove in,
  a (ding|nick|bruise) in, 损坏 变形 压扁 撞坏 瘪 损伤 凹 撞凹 撞扁 碰扁 撞瘪 撞歪 撞变形 挤扁 磕扁 磕痕
  碰伤 磕伤 磕了
fault spilled: (fell|fall|came|come|drop|pop|spill|pour|leak) out, spilled, spilt, missing, all over the (bench|floor),
  everywhere, escaped, lost, all over, went everywhere, rolled out, rolling around,
  (dribble|trickle|tumble|roll|work their way|escape) out, escaping, in the (tray|pan), 掉出 掉出来 掉了 漏出 漏出来
  脱落 散落 跑出来 撒 散了 掉 掉落 掉下来 洒 掉了一地 撒了一地 滚出来 蹦出来 出来了 少了几颗 少了几个 漏了 掉了几颗 跑光
  掉光 漏光 飞掉 飞出来 喷出来 崩出来
fault balls_out: (lost|lose|losing|spit|spitting|shed|dropped|dropping|spat) (out |)(a few |some |its |the |a |)ball,
  loose balls, bearings (fell|came|went|spilled|popped|falling|coming|dropped) (out|everywhere|all over),
  found (a few |some |a couple of |two |three |several |a |)(tiny |little |small |loose |)(steel |)ball, 掉珠 掉珠子
  漏珠 掉钢珠 掉滚珠 碎珠 爆珠 捡到钢珠 捡到滚珠 发现钢珠
fault pitted: pit, pitting, flake, spall, spalling, brinelling, brinelled, scored, scoring, galled, galling, gouge,
  (grey|gray|frosted|dull) and (rough|pitted), frosted, cratered, peeling, crater, pockmark, pock mark, pocked, flaked,
  spalled, chunks (missing|out), pitted, divot, flaky, pockmarked, 点蚀 剥落 麻点 压痕 凹坑 剥离 起皮 坑 拉伤 凹痕 麻坑
  掉皮 麻麻点点 脱皮 起麻点 小坑 凹点 坑点 蚀坑 掉块 崩块 剥皮 掉渣
fault rusty: rust, rusty, corroded, corrosion, (brown|orange|red) (spot|stain|patch|speck|film),
  (are|is|gone|turned|look|looks) (orange|brown), 锈 生锈 锈蚀 锈斑 锈迹 腐蚀 铁锈 黄斑 锈点 返锈
fault dry: dry, bone dry, dried out, dried up, starved, unlubricated, parched, dry as a bone, dusty dry, 干 很干 干的
  干涩 干巴巴 干磨 干燥 发干 干掉 都干了 全干了 干干的 干得 干巴 干得发亮 干枯
fault unoiled: no (oil|grease|lube|lubricant|lubrication), (out of|lack of|without) (oil|grease|lube|lubrication),
  never (been |)(greased|oiled|lubed|lubricated), (oil|lube|grease) line (is |was |)(blocked|clogged|broken),
  no (oil|lube|grease) (is |was |)(getting|reaching|coming),
  (haven't|hasn't|have not|has not) (been |)(greased|oiled|lubed|lubricated), forgot to (grease|oil|lube),
  (not|never) getting (any |)(oil|lube|grease), 缺油 没油 没有油 无油 不上油 不出油 不来油 油路堵 油路堵塞 油管堵 没润滑
  没有润滑 润滑不良 (从没|从来没|没)(加|打|上)过油 油路不通 看不到油 没什么油 油不到 没加油 没打油 没上油
  很久没(加|打|上)油 忘了(加|打)油 打不上油 供不上油 油上不来 断油 一点油(都|也)没有
  油(都|全|被|)(冲|洗|流|漏)(没|掉|光|干净)了
oiled: well (oiled|greased|lubed|lubricated), plenty of (oil|grease|lube), oil film, oily, greasy, wet with oil,
  (oil|lube|grease) is (getting|reaching|flowing), lube is (fine|ok|good|working), 有油 油很足 油够 有油膜
  润滑(正常|良好|没问题|充分|很好) 供油正常 油路正常 不缺油 油是够的 油也够 不缺润滑 有上油 油路通畅 油路没堵 出油正常
  润滑(是|都|也)(正常|好的|没问题) 油路(是|)通的
fault debris: chip, swarf, debris, dirt, dirty, grit, dust, sawdust, crud, gunk, shavings, filings, filthy, muck,
  gunked up, metal (flakes|particles|dust), lint, fluff, old grease, gummed up,
  (bits|flakes|specks|slivers) of (metal|steel|brass), glitter, powder, black (paste|sludge), sludge,
  grinding (grit|dust|sludge|swarf|paste), abrasive, scale dust, fines, garnet, graphite dust,
  (stone|mdf|wood|carbon|ceramic) (dust|powder), slag, spatter, dross, slurry, grime, caked, resin, pine pitch, 铁屑
  切屑 碎屑 木屑 铝屑 灰尘 粉尘 脏 脏东西 异物 杂物 杂质 油泥 污垢 金属屑 铁粉 积屑 灰 灰沙 屑 铜屑 石墨粉 木粉 油垢
  粉末 黑泥 砂粒 铁末 铁末子 磨屑 砂轮灰 石粉 砂 泥沙 焊渣 熔渣 陶瓷粉 粉屑 渣 玻璃粉 塑料屑 铸铁粉 铸铁屑 砂轮粉 细粉
  毛屑 棉絮
fault torn: torn, ripped, tore, tear, split, missing, (came|come|fell|popped) off, ripped off, torn off, worn through,
  has a (hole|rip|tear|split), shredded, holed, in tatters, perished, cut open, (has|have|had) split,
  (is|are|was) split, 破 破了 破损 撕裂 裂开 脱落 烂了 坏了 撕破 磨破 破洞 掉了 破掉 裂了口子 坏掉
clean: clean, spotless, 干净 清洁
fault bent: bent, bend, bowed, bow, warped, banana, 弯 弯曲 弯了 打弯
fault noun runout: runout, run out, tir, 跳动 径向跳动 圆跳动 径跳 偏摆 摆了 摆动量 摆差
straight: straight, true, dead straight, 直 直的 很直 是直的
alarm: alarm, error code, faults out, trips, following error, 报警 警报 告警 报错 跳警报
fault inaccurate: inaccurate, not accurate, (poor|bad|lost|losing|lose) accuracy,
  (positioning|position|pitch|lead) error, wrong (distance|size|dimensions|length|height),
  (isn't|aren't|not) (the right|the correct|true to) (size|distance|length|dimensions),
  (move|moves|travel|travels|go|goes) too (far|little),
  (doesn't|does not|won't) (move|travel|go) (far enough|the right distance|the correct distance|the full distance),
  (doesn't|does not|won't|isn't|not) (move|travel|go) the (jogged|commanded|programmed|set|requested|same|amount|distance),
  (half|twice|double) the (jogged|commanded|programmed|requested) distance,
  (further|farther|less|more) than (it is |it's |i |)(commanded|told|asked|programmed), not as (much|far) as it should,
  (定位|尺寸|位置|精度|距离)(不准|不准确) (定位精度|精度)(差|不好|很差|变差|下降|超差|不够|不合格|不行) 定位误差
  螺距误差 走的距离不对 走不够 走不准 走多了 走少了 大小不对
fault stiff tight_at_ends: 两头重 两端重 一头重 两头沉 中间轻两头重 中间轻两端重
fault binds tight_at_ends: 中间松两头紧 中间松两端紧
unmoved: (won't|wouldn't|doesn't|didn't|will not|does not|did not|hasn't|has not) (move|budge), stays (put|still),
  (does not|doesn't|don't) (shift|flinch|twitch), no movement, dead still, stays (on|at) zero,
  (doesn't|does not|didn't|won't) (stir|flicker|register|react|wiggle), not a flicker, 不动 没动 纹丝不动 没有动
  一动不动 动都不动 没有任何(位移|动静)
runs_away: walk, wander, keeps (moving|shifting|walking), 跑 老是跑 总是跑 一直跑 一直在跑 会跑 在跑
mm_word: mm, millimeter, millimetre, thou, 几丝 几条 几毫米
blocked: blocked, clogged, pinched, kinked, plugged, crushed, cut through, 堵 堵了 堵死 堵塞 压扁 压瘪 塞住 不通 断了
unturned: 不转 没转 不跟着转
dead_straight: (dead|perfectly) straight, not bent at all
accumulates: accumulate, adds up, add up, builds up, build up,
  (stack|pile) up, compounds, 累加 累积 累计 叠加
  越积越多 积累 越差越多
changed: has changed, changes, changed, 变了 就变了 变掉
previous: the (last|previous) (one|part|), the one before, the (one|row|pass|layer|cut) before,
  the (last|previous) (row|pass|layer|cut), the first( one| part|), 上一个 上一件 前一个 前一件 上一刀 前一刀
repeatability: repeatability, 重复定位 重复定位精度 重复精度 重复性
gap: gap, give in it, some give, a bit of give, dead (area|stretch), 落差 空空的 一段空
dead: nothing happens, no response, do nothing, 不走 不动 没反应
backlash_comp: (backlash|lash) (comp|compensation), (反向间隙|间隙|背隙)(补偿|补正)
can_shove: 能(前后|来回|左右)(推动|晃动|拉动|撬动) (前后|来回|左右)(能|可以)(推动|拉动)
fault noun noise gravel: gravel, marbles
feels: feels like, feel like
climbs: climb, rising, keeps going up, shoots up, soar, 上涨 往上涨 往上升 一直升 一直涨 飙 一直往上涨 一直往上升
burnt: burnt, burned, blued, gone blue, 烧到变色 烧变色 烧蓝 发蓝
ragged: jagged, ragged, streaky, gone to (pot|hell), serrated, sawtooth, saw toothed, furry, fuzzy, torn look, 很花 花了
  发花 锯齿 毛糙 坑坑洼洼 拉毛 发毛 锯齿状
flat: 平整 光滑 光亮 亮
side_of: on the (side|sides|wall|walls) of
gravity: gravity (pulls|takes|drags|brings)
sheds: dump, shed, spit, spew, puke, lose, lost
gcode_move: g 0, g 1, g 01, g 00
far: as far
weather: weather, day, summer, outside, shop, workshop, room, climate, tip, winter, freezer, cold room, cold store,
  garage, shed, outdoors, 天气 夏天 车间 房间 室内 冬天 冬季 夏季 冷库 车库 厂房 冷冻库 冷藏库
axially: axially, endways, lengthwise, in and out, 轴向
chewed: chewed, chewed up, worn out, stripped, perished, 磨烂 滚键 磨损严重
run_dry: empty, ran dry, run dry, dead, failed, not (working|pumping), ran empty, run empty, not been filled, 坏了 空了
  不工作 不打油 打空了 停了
section: section, stretch, patch, one area, one spot
not_round: (aren't|isn't|not|never) (quite |perfectly |truly |)(round|circular), out of round, oval, egg shaped,
  elliptical, 不圆 椭圆 失圆
blocks: block, 堵住
sinks: (creep|slide|slid|drift|move|sink|run|inch) (downward|downwards), (creep|drift) down, lower than, 低了 矮了 下移
fault scaled: scaled (up|down|larger|smaller|wrong), (out of|off|wrong|not to) scale,
  (half|double|twice) (the |)(size|distance|length), (half|twice|double) as (far|big|long|much|large), half size,
  (stretched|squashed|compressed|shrunk|squished) (in|along|on|to),
  the (longer|bigger|further|farther) the (part|move|cut|distance),
  (half|double|twice) (of |)(what's|what is|what i|what was|what it should), 比例(不对|失调|不准) 按比例(放大|缩小)
  (大|小|长|短|多走|少走)(了|)(一倍|一半) 只有一半 只走一半 被(拉长|压扁|放大|缩小) 走得越远差得越多 距离越长误差越大
fault missized: undersize, oversize, undersized, oversized, wrong size
size_word: short, long, undersize, oversize, undersized, oversized, too (long|short|small|big)
tiny: tiny, huge, too (small|big|large|tall|short)
output: (everything|anything|whatever|all) i (cut|print|make|carve|engrave), finished (part|product|piece),
  (come|comes|came) out
quadrant: quadrant, (12|3) and (6|9) o'clock, (flats|flat spots|flat sides), 象限 过象限 换向处 换象限
round_thing: circle, bore, hole, round, arc, 圆 圆弧 孔
quits: (stop|stops|stopped|quit|quits) (working|running), stops, stopped, dies
fault grew: grown by, grew by, shrunk by, has (grown|shrunk), 涨了 涨 缩了 长了 伸长
ledge: a step, ledge, lip, (visible|small|little|tiny|noticeable) step, 台阶
fault trips: trips, tripped
nothing_moves: (and|but) nothing moves
skips: skip
stuck: stuck, stick
hotter: hotter, warmer, warmer than, 高出 高了
which_side: (depending|depends) on (which|the) (side|direction),
  (approach|approaching|approached|come in|coming in) from (the left|the right|one side|each side|either side|opposite|the other),
  从两(边|个方向)
unshaken: 摇不动 晃不动 撬不动 扳不动
stays_behind: (doesn't|does not|won't|don't) (move|travel|go) (along |)with, (doesn't|does not) follow,
  不(跟着|随着|跟|随)(螺母|螺帽|工作台)(走|跑|动|移动|)
