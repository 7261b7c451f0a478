# Everyday words by the idea that they express, for `descriptions.yaml`. They are written as in words/, but a phrase
# counts even inside a longer one, unless it is a single character.

mover: axis, x, y, z, table, carriage, gantry, saddle, slide, bed, head, motor, stepper, servo, screw, ballscrew,
  leadscrew, nut, stage, platform, ram, machine, actuator, 轴 工作台 台面 拖板 滑台 滑座 横梁 龙门 电机 马达 丝杠 丝杆 螺杆
  螺母 螺帽 机床 机台 平台 刀架 主轴箱 机头 伺服
driver: motor, stepper, servo, screw, ballscrew, leadscrew, handwheel, handle, crank, dial, mpg, knob, 电机 马达 丝杠 丝杆
  螺杆 手轮 手柄
hanging: z, head, headstock, spindle, knee, quill, vertical, bed, gantry, platform, lift, ram, router, torch, nozzle,
  z轴 主轴 机头 垂直 升降 立轴 平台 热床 横梁 喷头 滑枕
result: part, piece, print, cut, pocket, hole, slot, boss, square, circle, cube, bore, thread, text, letter, engraving,
  carving, job, workpiece, model, dimension, size, diameter, length, depth, height, distance, spacing, pitch, pattern,
  everything, drawing, 工件 零件 件 尺寸 孔 槽 圆 字 图案 模型 直径 外径 内径 长度 深度 高度 距离 螺纹 产品 做出来
  车出来 铣出来 刻出来 切出来 打出来 加工出来
place: position, zero, home, origin, datum, offset, reference, height, depth, coordinate, location, start point,
  starting point, place, spot, 位置 零点 原点 坐标 座标 基准 对刀 刀补 高度 深度 起点 尺寸

downward: down, downward, downwards, lower, descend, sink, sunk, settle, creep, to the bottom, loses height,
  (toward|towards|onto|into|on) the (table|bed|work|vise|floor), touches the (table|bed|work), 往下 向下 朝下 下来 下去
  下降 降 变低 低了 到底 沉 滑 落
unpowered: power off, powered off, off overnight, overnight, estop, e stop, emergency stop, disable, unpowered, unplug,
  (switch|turn|shut|power|switched|turned) (it |the machine |the printer |the power |everything |)(off|down), no power,
  (power|motor|motors|drive|drives|steppers|servo|machine) (is |are |goes |gets |)(off|cut), time out, brake,
  next (morning|day), over (lunch|the weekend), (print|job) (ends|finishes|is done),
  (kill|cut|lose|lost|remove) (the |)power, 断电 关机 停电 急停 没电 关电 掉电 隔天 第二天 隔夜 一夜 刹车 煞车 抱闸 使能
  停机 打印完
unbidden: by itself, on its own, of its own accord, own weight, gravity, let go, without (being told|any command),
  uncommanded, 自己 自行 自动 自重 一松手 一放手

warmth: warm, hot, heat, temperature, temp, 热 烫 温度 温升 升温
very_warm: (so|how|too|very|really|awfully|unusually|uncomfortably|pretty|seriously|getting|gets) warm, blister,
  burn (you|me|my), (smell|smells) (hot|burnt|of burning|like burning), burning smell, too hot, discolour, discolor,
  melt, 五十(多|几)度 上百度 焦味 糊味 烧焦 手(都|)(放|摸|按|搁)不(住|了|得) 不敢(摸|碰) 没法(摸|碰) (六|七|八|九)十几度
body: motor, stepper, servo, nut, ballnut, bearing, block, screw, ballscrew, housing, support, 电机 马达 螺母 螺帽 丝母 轴承
  丝杠 丝杆 螺杆 支撑座

hears: (can|could) hear, (i|you|we) hear (a|an|it|something), hearing, heard a, sounds like, sounding,
  (makes|making|made|emits) a (loud|sharp|weird|horrible|high|low|funny|strange), high pitched, low pitched, 听到 听见
  听得到 能听 听起来像
shaking: (moves|moving|move|goes|going|rocks|swings|twitches) back and forth, feel it (in|through), flop, flopping,
  sway, won't (sit|stay|keep|hold) still, never settles, can't (sit|keep) still, rattles the, walks across, blurry,
  blurred, 来回动 来回(走|跑|转|窜) 停不稳 停不下来 定不住 站不稳 晃 摆 跳 晃眼
whole: whole (machine|thing|frame|bench|gantry|table|printer), entire, frame, bench, floor, 整台 整个 整机 机身 床身 桌子 地板
idle: standstill, at rest, stationary, idle, stopped, holding position, standing, enabled, 静止 停着 停止 不动的时候 使能
spinning_fast: rapid, fast, high speed, rpm, at speed, 高速 快速 快移 快了

effortful: muscle, cheater bar, breaker bar, pipe wrench, (need|takes) (vise grips|vice grips|pliers),
  both hands, two hands,
  brute force, all my (strength|weight), lean on, fight, wrestle, resist, labour, labor, strain,
  (real|serious|considerable|much) (effort|force), give it a (push|shove|nudge|hand), help it (along|by hand),
  with (some |a little |)help, hernia, all i can do, lean my weight, 管钳 加力杆 大力钳 两只手 双手 使劲 很大的力 很大力
  费好大劲 推一把 帮一把 用手帮 助力 较劲 吃奶的劲
gives_up: gives up, gave up, cuts out, conks out, bogs, dies, (and|then) stops, (and|then) stopped, comes to a stop, halts,
  (driver|drive|amp|servo|amplifier) (faults|faulted|trips|alarms|errors|shuts down), faults out,
  only (makes it|gets|goes|moves|travels|lifts|rises|climbs) (about |)(part|a few|a little|a short|a bit|partly|two thirds|a third),
  (can't|cannot|won't|doesn't|never|fails to|unable to) (reach|complete|finish the move|get past|get through|pull|push|carry),
  not at all, 就停 停住 停在半路 走一半 走到一半 走不完 到不了 就报警 走一点 动一下就 没劲 没力 无力 使不上劲
motionless: (doesn't|does not|won't|will not|didn't|not|never|isn't|without|can't) (actually |even |)(move|moving|turn|turning|spin|spinning|rotate|rotating|go anywhere|budge|follow),
  no (movement|motion), nothing (moves|happens), stays (where|put|still), stands still, sits there, just sits, 不动 不走 不转
  没动 没反应 不跟 原地
motor_noise: buzz, hum, whine, scream, grind, growl, vibrate, click, tick, stutter, twitch, noise, sound, squeal, rattle, 嗡 响
  叫 抖 震 振
turning: (motor|screw|ballscrew|leadscrew|stepper|servo|shaft) (still |is |just |keeps |)(spins|turns|turning|spinning|rotates|rotating),
  (丝杠|丝杆|螺杆|电机|马达)(在|能|会|还在|有|照|空|)转

uneven: bursts, spurts, fits, little (jumps|steps|hops|jerks), (tiny|small) (jumps|hops|jerks), lurches, in pulses,
  hiccup, speeds up and slows, (fast|faster) (then|and) (slow|slower), (not|isn't) (continuous|even|steady|fluid),
  unevenly, pauses, (hard|heavy|stiff) (then|and then) (easy|light), (easy|light) (then|and then) (hard|heavy|stiff),
  lumpy, kangaroo, bunny hop, jerkiness, stop go, 一(下|会|会儿|阵|段)轻一(下|会|会儿|阵|段)重
  一(下|会|会儿|阵|段)重一(下|会|会儿|阵|段)轻 一(下|会|会儿|阵)快一(下|会|会儿|阵)慢 有轻有重 轻重不一 不匀速 一截一截
  一段一段地 一蹦一蹦 不太顺 不是很顺 一窜一停 忽停忽走
grit: sand, gravel, grit, pebbles, rocks, marbles, sandpaper, bumps, ratchet, 沙 砂 石子 颗粒 东西(挡|卡|硌) 搓衣板
feeling: feel, felt, by hand, finger, 手感 感觉 摸 手摇 手转 用手
resistance: resistance, drag, harder, heavier, slows, slow down, friction, labour, labor, tighter, stiffer, 阻力 变慢 变重 变沉 吃力
locally: a spot, one (spot|place|point|area|section|part of), same (spot|place|point), certain (spot|place|point|height|position),
  in (places|spots), once (per|a|every) (rev|turn|revolution), (every|each) (rev|turn|revolution), 某个 某一 一处 有个点 有一段
  同一个 每圈 每转

reversing: reverse, reversal, (change|switch|changing|changed) (of |in |the |)direction, direction change, (other|opposite) (way|direction),
  (go|goes|going|turn|turning|wind|crank|jog|come|coming) back, 反向 换向 反过来 往回 反转 倒回 反方向 回摇 回头 正反 反着 倒退
idle_travel: nothing, (no|without any|without) (movement|motion|response), before (it|the|anything), dead, free (turn|spin|rotation),
  (quarter|half|eighth|third) (of |)(a |)turn, (few|several|couple of) (clicks|divisions|thou|degrees|steps), pause, hesitate, comes up short,
  (doesn't|does not|won't|don't) (move|respond|follow|register), ignore, swallow, eaten, 才动 才走 不动 不走 没反应 空 停一下 几格
  半圈 少走 吃掉
approach: approach, (which|either|each) (side|direction|way), from the (left|right|other side), from (above|below),
  climb (and|vs|versus|or) conventional, conventional (and|vs|versus|or) climb, 顺铣(和|跟|与|)逆铣 从(左|右|两)(边|侧|往|到) 两个方向
  正走 正向 不同方向 正着走
disagrees: differ, different, difference, disagree, mismatch, discrepancy, (don't|doesn't|do not|does not|never|won't) (match|agree|line up),
  (not|isn't|aren't|never) (at |in |)the same, off, error, 不一样 不同 差 对不上 不一致 不符 不重合
by_force: grab, push, pull, shove, tug, lift, pry, lever, yank, by hand, with my hand, 用手 手推 推 拉 撬 扳 掰
gives_way: (can|could) (be |)(move|moved|wiggle|wiggled|shift|shifted|push|pushed|jiggle), wiggle, (it|table|gantry|carriage) (gives|shifts|clunks),
  (has|is) (some|a little|a bit of) (give|movement), 能(推|拉|撬|扳|晃)动 (推|拉|晃|扳)得动 会(动|晃) 可以(推|拉|晃)动 有松动感
held: locked, holding, energized, energised, powered, enabled, thou, mm, millimeter, millimetre, back and forth, to and fro, 锁 通电 使能 丝
  条 毫米 mm 来回 前后
snatched: (pulled|dragged|sucked|yanked|snatched) into the (cutter|cut|tool|work), (grabs|snatches|jumps) (when|in|on|during) climb, 被刀(带|拉|拽)
circle: circle, hole, bore, round, arc, circular, 圆 孔
misshapen: egg, oval, ellipse, elliptical, flats, flat (spot|side), squarish, lopsided, out of round,
  (aren't|isn't|not|never) (quite |perfectly |)(round|circular), 扁 椭圆 不圆 失圆 鸡蛋 平边 尖角

moved: (has|have|had|is|was|gets|got|keeps) (moved|shifted|changed|wandered|crept|moving|shifting|changing), moves, shifts, changes,
  too (high|low), somewhere else, (higher|lower|deeper|shallower), (变|跑|偏|飘)了 变(大|小|长|短|深|浅) 会变 在变 跑掉 不在
  就(变|偏|跑|不对)
with_time: after (a|an|some|several|about|two|three|ten|each|every), after (cutting|running|homing|printing),
  over (time|the day|the course), gradually, slowly, progressively, by the end, through the (day|job|shift),
  as (it|the job|the day|the print) (goes|runs|progresses), morning, afternoon, later, 慢慢 逐渐 渐渐 越来越 个件 几件
  件以后 件之后 小时 久了 早上 上午 下午 一段时间 一会 一阵 走着走着
by_chance: sometimes, random, randomly, occasionally, now and then, at times, unpredictable, intermittent, never,
  (each|every) (time|run|job|cycle), (from|between) (one |)(run|part|job), 有时 偶尔 随机 不定 每次 每回 时而 没规律
each_next: (each|every) (line|row|pass|layer|part|copy|cycle|repeat|time|hole|one|letter), successive, subsequent, 每(一|)(行|刀|层|件|次|遍|排)
more_again: further, farther, more, a bit (higher|lower|deeper), deeper, 更 又 再 多(偏|差|走)
displaced: offset, shift, shifted, off, to the (left|right|side|front|back), starts, out, deeper, higher, lower, 偏 错 移 差 深
slanted: slanted, leaning, leans, skewed, staircase, stair step, sheared, diagonal shift, overlap, on top of each other, 斜了 歪了 歪的 斜的 叠在 重叠
  台阶状 阶梯状
one_side: one side, (left|right) (side|screw|leadscrew|motor), two (sides|screws|motors), 一边 一侧 左边 右边 两边
out_of_level: tilted, out of (level|square), crooked, lags, behind, racked, unlevel, 歪 斜 不平 高低不 不同步

wrong_size:
  (too|comes out|come out|came out|are|is|always|all|bit|slightly|mm|%|percent|thou) (small|big|large|short|long|tall|narrow|wide|deep|shallow),
  smaller, bigger, larger, shorter, longer, taller, narrower, wider, undersize, oversize, rather than, instead of,
  stretched, squashed, shrunk, (over|under) at, (偏|都|总是|老是|就|会|要)(大|小|长|短|深|浅)
  (大|小|长|短|深|浅|多|少)了 比(图纸|图面|设定|程序|程式|设计|实际|模型) 而不是 缩小 放大
steadily: always, consistently, every (part|time|one|print), all (my|the|of), same amount, %, percent, exactly, than (the |)(model|drawing|cad|design|file|programmed|commanded),
  than (it|they) should, 总是 老是 每次都 每件都 都 固定 % 百分之 比(图纸|图面|设定|程序|程式|设计|模型)
with_distance: the (further|farther|longer|bigger|more) (i|it|the|you|we), (per|over|in|every|across) (100|200|300|500|1000|a metre|a meter|a foot),
  (grows|increases|scales) with (distance|travel|length), proportional, 越(远|长|到后面|往后) 每(100|一百|米|300) 成比例 随(距离|行程|长度)
outer_and_inner: boss, outside, outer, external, 外形 外圆 凸台
inner: pocket, hole, inside, inner, internal, 内孔 内腔 槽

face: surface, finish, wall, side, face, facing, edge, cut, part, print, workpiece, floor of, 表面 面 壁 边 工件 外圆 光洁度
texture: pattern, line, band, ridge, ripple, wave, stripe, groove, rings, texture, rib, bump, corrugated, furry, fuzzy,
  washboard, fish scale, 纹 棱 痕 印 一圈圈 一圈一圈 一道道 一道一道 一条条 波浪 凹凸 高低不平 麻 毛
visible: see, visible, feel, fingernail, show, leave, get, getting, there, have, has, covered, regular, evenly, 有 看 摸 出现 留

apart: separate piece, (in|into) two (pieces|halves|parts), came (away|off) in, fell off,
  (hanging|lying) (loose|in the), in pieces, parted, 分家 成(两半|两段|两节) 脱落 掉下来
metal: screw, ballscrew, shaft, journal, nut, ballnut, coupler, coupling, return, 丝杠 丝杆 螺杆 轴头 螺母 螺帽 联轴器 返向器
beads: balls, bearings, bbs, beads, 钢珠 滚珠 珠子 钢球 小球
scattered: all over, everywhere, on the (floor|bench|ground|table), in the (tray|pan|sump), falling out, rolling, 一地
  地上 到处 满地 掉 洒 撒
surroundings: oven, furnace, ambient, chamber, environment, 环境 烤箱 烘箱 炉
