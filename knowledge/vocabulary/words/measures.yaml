# Words that say what an amount measures, and words that ask for a task.

measure stroke: stroke, travel, stroke length, travel length, length of travel, range of motion,
  (work|working|cutting) area, envelope, s =, st =, travels, moves over, move distance, throw,
  (usable|useable|effective|working) (length|range|travel), range of (travel|movement), of movement, of motion,
  cutting (length|envelope), build (height|volume), smax, ls =, (lift|lifting|travel|moving|traverse) (height|distance),
  working stroke, daylight travel, (scan|scanning|move|cut) length, end to end,
  between (the |)(end stops|endstops|limits|limit switches|hard stops), limit to limit, stop to stop, course, corsa,
  carrera, verfahrweg, excursion, (cutting|working|carving|print) width, (piston|linear|total) displacement,
  (from |)fully (down|retracted|closed|in) to fully (up|extended|open|out), from (top to bottom|bottom to top), 行程
  有效行程 移动距离 移动量 冲程 运动距离 升降高度 提升高度 移动范围 加工范围 升高 抬高 走程 走的距离 移动长度 运行距离
  工作行程 总行程 最大行程 上下行程 走的长度 移动行程 加工长度 加工行程 雕刻范围 运动范围 运动行程
  (升降|移动|运动|行走|运行|移载|搬运|顶升|举升|推送|上下)(距离|高度|范围) 走距 行走长度 扫描长度 加工幅面 工作幅面
  从最低(点|)到最高(点|) 从最高(点|)到最低(点|) 位移量 伸缩量 升降量
moves: move, moving, moved, lift, raise, drive, 移动 提升 抬 推动 推 驱动 走
measure mass: mass, weight, weigh, moving mass, moving weight, heavy, m =, w =, 重 重量 质量 自重 总重 总重量 总质量
  载重 负重 承重 重力 总重力 工件重力
measure load: load, carry, carrying, payload, capacity, 负载 载荷 负荷 荷重 承载 总负载
measure thrust: thrust, force,
  (cutting|axial|push|pushing|pressing|press|machining|feed|process|external|clamping) force,
  (axial|cutting|thrust) load, 推力 切削力 轴向力 切削阻力 轴向负载 轴向载荷 轴向负荷 压力 压装力 外力 切削抗力 加工力
  力 (进给|铣削|车削|钻削|走刀|纵向切削|进给切削)(力|抗力|分力) 工作阻力 负载力 顶力 出力 拉力 夹紧力 挤压力 射出力
  注射力 锁模力 合模力 压紧力 顶出力 推拉力 试验力 钻孔力 磨削力
pushes: push, pull, shove, pusher, 推
measure drag: (guide|seal) (drag|resistance|friction), 导轨阻力 摩擦阻力 摩擦力 滑轨阻力 导向面(的|)阻力 导向阻力
  无负载(时|)(的|)阻力 空载阻力 密封阻力
measure friction: friction, friction (coefficient|coeff|factor), coefficient of friction, mu, μ, cof, 摩擦系数 摩擦因数
measure speed: speed, velocity, rapid, rapids, (top|max|maximum|rapid|travel|traverse|jog) speed, traverse,
  rapid traverse, vmax, v =, max speed, (fastest|maximum|max) (traverse|velocity|rate), jogging speed, approach,
  (approach|return|retract) speed, 速度 快移 快进 快速 快移速度 移动速度 快速进给 线速度 快送 最高速 最快速度 运行速度
  移速 最高速度 最大速度 运动速度 升降速度 空载速度 空行程速度 快移速率 快速移动速度 最快移动速度 快速进给速度 快进速度
  快退速度 提升速度 空行程 快速位移 快速位移速度 快速移动 快速定位 空跑速度 快下 快回 回程速度 空程速度 空走速度
  快速下行 空程 空跑 快退
measure feed: feed, feedrate, feed rate, 进给 进给速度 进给率
measure cutting_feed: cutting (feed|speed|feedrate|feed rate), cut at, cutting at,
  (machining|milling|working|work|plunge) (feed|speed|feedrate|feed rate), (carve|mill|machine) at, pressing speed,
  (weld|welding|scan|scanning|dispensing|grinding|drilling|print|printing|process|test) speed, 切削速度 切削进给
  加工速度 工进 切削进给速度 加工进给 工进速度 雕刻速度 切割速度 走刀速度 (工作|铣削|车削)(进给|进给速度) 压装速度
  加压速度 (焊接|扫描|点胶|磨削|钻孔|打印|工作)速度
measure revs: rpm, revs, motor speed, (mean|average|equivalent) (rpm|revs), tops out at, maxes out at, nmax,
  spins up to, 转速 最高转速 转数 (平均|当量|等效|工作)转速
measure rated_speed: rated speed, nominal speed, rated (rpm|revs), base speed, 额定转速 基速
measure ramp: ramp, ramp time, (accel|acceleration|deceleration) time, t 1 =, ta =, acc time,
  time to (full|top|max) speed, spin up time, (get|gets|up|ramp|accelerate) to (full|top|max) speed,
  reach (full|top|max) speed, (get|come|getting) up to speed, (accel|acceleration) (takes|in), ramp up,
  (get|gets|up|getting) to speed, up to speed in, 加速时间 加减速时间 加减速 加速 启动时间 起动时间 启动加速时间
  加速段时间 加到(最高速|全速) 达到(最高速|全速|最高速度)
measure acceleration: acceleration, accel, accelerate, decel, 加速度
measure cycles: cycle, round trip, trips, stroke rate, cpm, times, shots, picks,
  (strokes|lifts|presses) (a|per|/) (min|minute), reciprocations, double strokes,
  (parts|pieces|picks) (a|per|/) (min|minute),
  (holes|cuts|punches|indexes|moves|welds|hits|transfers|pushes|dips|insertions|placements|fills|operations) (a|per|/) (min|minute),
  往返 往复 来回 循环 次 趟 个循环 往返次数 往复次数 循环次数 个来回 个往返 个往复 次往返 次往复 次来回 模
per_min_count: cpm, (strokes|lifts|presses) (a|per|/) (min|minute), (parts|pieces|picks) (a|per|/) (min|minute),
  (holes|cuts|punches|indexes|moves|welds|hits|transfers|pushes|dips|insertions|placements|fills|operations) (a|per|/) (min|minute)
measure life: life, lifetime, lifespan, service life, life span, last, l 10, lh, lt =,
  (expected|required|design|desired|target) (life|lifetime), l 10 life, outlast, 寿命 使用寿命 设计寿命 要用 能用上 用上
  使用年限 用满 (预期|期望|要求|工作|希望)寿命 额定寿命
measure hours_run: has run, has done, hours on it, on the clock, already run, hour meter, clocked, clocked up,
  racked up, logged, on the (meter|hour meter|counter), on the hourmeter, meter (reads|shows|says), it's done,
  (its|it has|it's) (run|had|logged), meter's at, 已运行 已经运行 已经跑了 已经用了 用了 累计运行 跑了 已使用 已经使用
  累计 运行了 已跑 开了 工作了 已工作 运转了 已运转
measure accuracy: accuracy, accurate, precision, tolerance, positioning,
  (positioning|position|positional) (accuracy|tolerance), accurate to, good to, (accurate|precise|true) to within,
  (hit|land on) (the |a |)(position|mark|target) (to |)within, positioning (within|to), 精度 定位精度 定位 公差 精确度
  允许误差 误差范围 准到 准度 精度放宽到
measure unplaced: repeatability, repeatable, repeat, width, wide, deep, depth, price, budget, cost, current limit, bore,
  thick, radial load, side load, rated (for|to), (tooth|face) width, module, tooth count,
  (drill|drilling|hole|cutter|tool|workpiece|bar|stock|wheel) (diameter|dia|size), footprint, offset load, eccentricity,
  travel (variation|deviation|error), tall, thickness, ceiling, punching force, punch force, tonnage,
  (meant|designed|built|intended) for, off centre, off center, cantilevered out, lever arm, moment arm,
  (load|sits|hangs) offset, 重复定位精度 重复精度 重复定位 重现性 重现精度 宽 宽度 深度 厚度 价格 预算 电流 径向力
  径向载荷 内径 承载能力 齿宽 模数 齿数 背吃刀量 吃刀量 切深 铣削宽度 螺旋角 螺旋升角 摩擦角
  (钻孔|钻头|刀具|铣刀|工件|加工|回转|棒料|砂轮|孔)(直径|外径) 孔径 占地 偏心 偏心距 重复 重覆 行程(误差|偏差|变动量)
  冲力 冲压力 冲裁力 公称力 力臂 偏置
measure resolution: resolution, (per|/) (step|pulse), smallest (step|move|increment),
  (min|minimum) (step|move|increment), 分辨率 解析度 脉冲当量 每个脉冲 每步 /脉冲 /步
  最小(步距|移动量|进给量|位移|移动单位|步进量) 最小进给
measure span: span, unsupported, unsupported (length|span), (support|bearing) (span|spacing|distance),
  (distance |)between (the |)(bearings|supports|bearing blocks|blocks|mounts|centres|centers|ends|end bearings),
  bearing to bearing, free length, overhang, stick out, stickout, (bearing|support) (centres|centers),
  between (the |)(two |)(bearing|support) (centres|centers|units|housings),
  between (the |two |)(fixed|rigid|simple|pinned) (supports|bearings|ends), c / c, centre to centre, center to center,
  跨距 (支撑|支承|轴承|安装|支持)(间距|距离|跨距) 两端间距 轴承座间距 支撑座间距 间距 悬伸 悬伸长度 悬臂长 悬臂长度
  伸出长度 悬空长度 支撑长度 轴承距离 两轴承间距 两支撑间距 支点距离 工作长度 计算长度 (支承|支撑)(跨度|长度)
  (轴承|支撑|支承|支撑座|轴承座)(中心距|之间|间距离|之间距离|之间的距离) 安装距
  (轴承座|支撑座|支承座)(距离|间隔|相距|跨距) (两端|两头|两个|两)(轴承座|支撑座|轴承)(距离|间距|间隔|相距)
over: over, across
measure length: long, length, overall length, (screw|shaft|total) length, oal, l, länge, 长 长度 总长 全长 总长度 轴长
  杆长
measure thread_length: (thread|threaded) length, of thread, threaded, threaded (part|portion|section), 螺纹长度 螺纹长
  牙长 有效螺纹 有效螺纹长度 螺纹(部分|段) 有效牙长
measure buckling_length: (buckling|column) length, out from the (bearing|support|fixed end),
  (in|under) compression length, loaded length, 压杆长度 挫屈长度 受压长度 受压(段|段长度|距离) 最大受压长度
measure lead: lead, pitch, per (rev|revolution|turn), / (rev|r|turn), / revolution, ph =, ph, p =, l 0, 导程 螺距 牙距
  节距 导距 基本导程
measure diameter: diameter, dia, diam, od, ø, d, nominal diameter, (screw|shaft) (diameter|dia), d 0, d 1 =, d 0 =, 直径
  外径 轴径 公称直径 杆径 公称外径
measure root_diameter: root, (root|minor|core) (diameter|dia), root (dia |diameter |)ø, 底径 根径 小径 牙底直径 根部直径
  底径ø 根径ø
measure pitch_diameter: pitch (circle |)(diameter|dia), pcd, bcd, ball (circle|centre|center) (diameter|dia|),
  pitch circle, dpw, 节圆直径 中径 节圆径 钢球中心(圆|)直径 滚珠中心(圆|)直径 钢珠中心径 节径
measure ball_diameter: ball (diameter|dia|size), 珠径 球径 (钢珠|滚珠|钢球)直径
measure nut_length: nut length, 螺母长度 螺帽长度
measure nut_diameter: nut (diameter|dia|od), 螺母外径 螺帽外径 螺母直径
measure ca: ca, dynamic, dynamic (load|rating|load rating|capacity|load capacity), c =, c of, ca =, catalogue c, c is,
  动载荷 动负荷 额定动载荷 额定动负荷 动额定负荷 基本额定动载荷 动载 动额定载荷 基本动额定负荷 c值
measure c0: c 0 a, coa, co, c 0, static, static (load|rating|load rating|capacity|load capacity), 静载荷 静负荷
  额定静载荷 额定静负荷 静额定负荷 静载 静额定载荷 基本静额定负荷
measure preload: preload, pre load, preloaded, 预压 预紧 预紧力 预压力
measure pretension: pretension, pre tension, 预拉 预拉力 预拉伸力
measure load_factor: load factor, fw, service factor, 负荷系数 载荷系数 负载系数 运转系数
  (冲击|运转状态|运行状态|运动|工况|载荷性质|负荷性质|工作情况)系数 fm取 fw取 fm为
measure efficiency: efficiency, efficient, η, η =, 效率 传动效率 总效率 机械效率
measure reliability: reliability, 可靠度 可靠性
measure ratio: (gear|reduction|belt|pulley) ratio, reduction, gearing, geared, 减速比 传动比 齿轮比 速比 降速比
  齿轮减速比
measure incline: incline, inclined, slope, sloped, tilt, angle, angled, from horizontal,
  (to|from|above|off) (the |)horizontal, gradient, pitched (up |)at, uphill, chute, rake, slant, slanted, inclination,
  (to|from|off|above) (the |)(floor|ground|level), 倾斜 倾角 斜 坡度 斜面 角度 (与|跟|和)水平(面|方向|)(成|夹角|呈|)
  斜坡 坡道 斜着 斜装 斜置 斜度 仰角 斜床身 (与|跟|和)地面(成|夹角|呈|)
from_vertical: (from|off|to) (the |)vertical
measure temperature: temperature, temp, ambient, oven, 温度 环境温度 室温 工作温度 气温
measure rise: temperature rise, temp rise, above ambient, over ambient, rise, above (the |)(frame|casting|bed|base),
  over (the |)(frame|casting), swings by, growth at, 温升 升温 温差
measure inertia: inertia, 惯量 转动惯量 惯性矩
measure torque: torque, 扭矩 扭力 转矩 力矩
measure holding_torque: holding torque, holding, 保持扭矩 保持转矩 静力矩 保持力矩 静扭矩
measure peak_torque: (peak|max|maximum) torque, peak, (峰值|最大|瞬时)(扭矩|转矩|扭力)
measure rated_torque: (rated|continuous|nominal) torque, rated, continuous, 额定(扭矩|转矩|扭力) 额定
measure power: power, 功率
measure lost_motion: lost motion, 失动量 失位 无效行程
plan_length: plan, schedule, calendar, (greasing|maintenance|lubrication|lube|service|pm) (schedule|plan), timetable,
  rota, 计划 排程 (保养|润滑|维护)计划 保养计画 保养表 排程表 计划表 时程 时间表 日程 行事历
delivery: lead time, delivery, delivery time, to (arrive|come|get here|be delivered),
  to get (a|one) (spare|replacement), 交期 货期 交货期 到货 订货周期 采购周期 供货周期
measure grease_shot: per (pump|shot|squeeze|stroke), a (pump|shot|squeeze), (each|every|one|single) (pump|shot|squeeze),
  每下 每枪 每压一下 一枪 (压|打|按)一下 每一下 每打一下

select_word: select, selection, sizing, size a, size the, size my, size up, spec a, spec out, shortlist, 选型 选用 选择
  挑选 怎么选 如何选 咋选 选个 选一 帮我选 选什么 选哪 选多大 选啥
choose: choose, pick, recommend, recommendation, suggest, buy, order, purchase, go for, shop for, suggestion, advice on,
  options, 选 挑 推荐 建议 买 采购 订 该用 用哪 配什么 求推荐 配一下 配个 配一根 怎么配 咋配 如何配
which: which, what, what size, what kind of, what sort of, what type of, how big, how thick, which (one|is|has|of), 哪
  哪个 哪种 哪款 哪一 什么 啥 多大 多粗 多少 什么样 哪一个 哪一种
size: size, model, 规格 型号 尺寸
building: build, design, convert, conversion, retrofit, upgrade, 设计 改装 改造 做一台 做个 自制 搭 组一台 diy
suffices: ok, okay, enough, adequate, sufficient, suitable, suffice, overkill, handle, cope, hold up, be fine,
  do the job, up to the job, up to it, safe, get away with, (will|would|does|should) (it|that|this) (work|do), survive,
  too (small|thin|big|weak), undersized, good enough, too (skinny|light|slow|flimsy), be alright, any good, work for,
  asking for trouble, (bad|good|silly|stupid) idea, pushing it, marginal, any gotchas,
  any (issues|problems|concerns) with (that|this), see any problems, (seem|sound) (silly|sensible|reasonable), regret,
  (will|would) (it|that|this) (cope|manage|be up to), can (it|they|that|this) take, realistic, achievable, feasible,
  doable, crazy, (going to|gonna|will i|would i) (have|run into|get) (any |)(problems|issues|trouble),
  on the right track, (would|will|does) it suit, right for (me|this|my), good (choice|fit|match), make sense,
  be able to, strong enough, big enough, am i (ok|good|fine|mad), up to the task, any use, who's right, fit for purpose,
  be happy, live with (it|that), anything (daft|silly|wrong|stupid), 够 够用 够不够 行不行 行吗 可以吗 可不可以 能用
  能不能用 合适 适合 合不合适 可行 撑得住 扛得住 带得动 受得了 吃得消 能行 满足 够力 堪用 有问题吗 没问题吧 可以用
  够不够用 顶得住 吃得住 撑不撑得住 带不带得动 会不会太 靠谱 勉强 稳不稳 妥不妥 有没有问题 可以么 行么 行不 有问题没
  有没问题 会有问题 可行吗 带得起来 推得动 抬得动 现实吗 能达到吗 合理吗 能不能带动 能带动 带得起 撑得起 可以胜任 能胜任
  有没有风险 妥吗 能不能(保证|做到|达到) 能否(保证|做到|达到) 撑得了 够吗 够么
works: work, do, good, fine, right, last, whip, buckle, use, 可以 能 行 用
verify: verify, validate, sanity check, double check, sizing check, 校核 验算 核算 校验 验证 核对 检核 算一下 算算
  校核能过 能过吗 能通过吗
how_long: how (long|fast|much), critical speed, life, (the |)(fastest|max speed|maximum speed) (i|we|it) can,
  how much (weight|force|thrust|load), how heavy, (what's|what is) the (fastest|longest|heaviest),
  (max|maximum) (load|weight|thrust|force) (a|an|the|it|that|can|i), what (speed|feed|rapids) (can|could|will), 能用多久
  寿命 临界转速 能跑多快 危险速度 容许转速 危险转速 极限转速 能转多快 能跑多少 能撑多久 最快能 多重 多大的力 多大推力
  最高能 最多能 最大能 能跑到多少 能(推|抬|顶|带|承受)多
upkeep: maintain, maintenance, upkeep, servicing, service (interval|schedule|plan), look after, care for, take care of,
  relube, regrease, relubricate, relubrication, re grease,
  (lube|lubrication|grease|greasing|oiling|pm) (schedule|interval|plan), pm, inspection (routine|schedule|interval),
  (stop|keep|prevent|protect) (the |my |them |it |)(screws |ballscrews |screw |)(from |)rusting,
  rust (prevention|protection), run (a |the |my |)(ballscrew|ball screw|screw) dry,
  (greasing|maintenance) (schedule|plan), inspections,
  (greasing|lube|lubrication|oiling) (advice|tips|routine|regime|chart),
  (care|service|cleaning|weekly|monthly|daily|greasing|lube) (routine|checklist|regime|sheet),
  care (plan|schedule|instructions), keep (it|them) (healthy|alive|in good shape), preventive, preventative,
  keep (it|them|the screw|the screws) in (good|top) (nick|condition|order|shape), how (do|should) (i|we|you) clean,
  lay up, mothball, before (the |its |)first (run|use), plan to replace, 保养 维护 维保 养护 润滑周期 润滑计划 加油周期
  点检 防锈 防止生锈 巡检 (保养|维护)计划 保养计画 保养表 备货 怎么(伺候|照顾|打理) 日常(照顾|检查) 怎么(清洗|清洁|清理)
  如何(清洗|清洁) 长期停机 封存
how_often: how often, how frequently, how much, when to, when should, when do,
  how many (pumps|shots|squirts|grams|cc|ml), 多久 多长时间 几天 周期 频率 加多少 打多少 打几下 打几枪 几克 多少克
  多少油
diagnose_word: diagnose, diagnosis, troubleshoot, troubleshooting, fault finding, 诊断 排故 排除故障 故障排除 查故障
  找原因 检修 维修
grade_word: compensation (file|table|map), screw (map|mapping|comp file), map (the|my) (screw|ballscrew|ball screw),
  (laser|interferometer|position|measurement) (data|readings|measurements), measured positions, error map,
  grade (my|the|this), (pitch|lead|screw) (error |)(compensation|comp) (file|table|values), 补偿文件 补偿表 补偿档
  干涉仪数据 测量数据 量测数据 量测资料 螺补表 做(节距|螺距|螺距误差|导程)(补偿|补正) 做螺补
lookup: equivalent, interchangeable, interchange, cross reference, substitute, alternative, drop in replacement,
  datasheet, data sheet, specs, specification, dimensions, look up, lookup, decode, part number, rating,
  who (else |)(makes|sells), something like a, similar to, same as, compatible, what have i got, who made, 替代 代替
  互换 替换 对应 同等 等效 代用 参数 规格 查一下 查询 尺寸 对照 哪家有 哪些厂 通用 类似 哪一家 哪家的 哪个牌子 什么牌子
define: what is, what's, what are, what does, what do, define, definition, explain, meaning, mean, means, stand for,
  tell me about, meant by, 什么是 是什么 啥是 是啥 什么叫 啥叫 什么意思 啥意思 是什么意思 何谓 解释 意思 含义 定义 是指
  指什么 代表什么 介绍 怎么理解 干什么用 有什么用 作用
compare: difference, different from, differ, versus, vs, compare, compared, better, better than, 区别 差别 差异 有何不同
  有什么不同 差在哪 哪个好 比较好 有什么区别 有啥区别 有什么差别 差多少
or: 还是
backlash_free: backlash free, anti backlash, 零背隙 零间隙 零反向间隙
presses: press, pressing, clamp, squeeze, compress, crush, squash, 压 压装 顶 压缩 挤压 压合
lifts: lift, raise, hoist, lifting, jack up, jacks up, winch up, hoists, elevate, 抬 抬起 吊 举 提升 提起 举起 抬升 顶起
  顶起来 抬起来 举起来 抬高 举升 托起 托举
upkeep lubricant grease: regrease, re grease, greasing (schedule|interval|plan), overgrease, over grease, overgreasing,
  undergrease
holds: hold, 误差
measure every: every, each, per, 每 每走 每隔 每跑 每运行
builder: manual, handbook, builder, manufacturer, oem, factory, manual (says|said|calls for), the book, maker,
  machine builder, chart, 说明书 手册 厂家 厂商 原厂 厂家(说|要求|规定) 保养手册 操作手册 厂里规定
serviced: last (greased|oiled|lubed|lubricated|serviced|service|done|time), was (greased|serviced|lubed), 上次 上一次
  上回 最近一次
starting: start, starting, begin, from, commissioning, commissioned, go live, goes live, kick off, kicks off,
  kicking off, effective, as of, commence, commencing, into service, in service on, 开始 起 从 投产 启用 起算 上线
  投入使用
measure hardness: hardness, hrc, 硬度
measure steps: (steps|pulses|counts) (per|/) (rev|revolution|turn), ppr,
  (steps|pulses|counts) (a|each) (rev|revolution|turn), spr, p / r, 每转脉冲 每转脉冲数 每圈脉冲 脉冲(/|每)(转|圈)
  步(/|每)(转|圈) 每转步数
measure circuits: (loaded|effective) turns, turns of balls, 有效圈数 负荷圈数 珠卷数
measure nut_stiffness: stiffness, rigidity, 刚性 刚度
of_the_time: of the time, 时间
measure spacing: spacing, spaced, apart, 间距 间隔 相距 相隔
positions: to position, (position|locate|stop|land) (to |)within, 定位到 停准
instrument: interferometer, laser interferometer, renishaw, (glass|linear) scale, (gauge|gage) block, step gauge, 干涉仪
  激光干涉仪 雷射干涉仪 光栅尺 光学尺 步距规 量块 块规
data: readings, data, measurements, csv, 数据 报表 测量结果 量测结果 读数
grade_question: (what|which) (accuracy |)(grade|class), 几级 哪一级 哪个等级 什么等级 判定等级 精度等级
nonstop: nonstop, non stop, continuously, 不停机 不停 连续 不间断 连续运转 连续运行
each_way: each (way|direction), one way, 单程 单趟
set_at: (sit|sits|mounted|set|lies|runs|installed) at
reaches: to get up to, to get to, to reach, reach, up to speed, 达到 到达 升到
goes: go, goes, going, traverses, cover, covers, index, indexes, shuttles, sideways, shift, up the (slope|ramp|incline),
  forward, extend, slide across, stroking, reciprocates, scans, sweeps, advances, retracts, rolls, ferries, pulls out,
  reaches out, is driven, 走 横移 位移 推出 推出去 伸出 送料 前进 升 推进 拉 平移 移 横走 拉出 伸缩 进退 送出去 送出
  送进去 下行 上行 拉回
up_and_down: up and down, raise and lower, raises and lowers, lift and lower, (raise|lift) (it |)by,
  straight up and down, go up, goes up, 上下走 上下移动 上下运动 上下动 上下跑 上下行程
puts_on: put on, apply to, use on, put on (them|it), spray on, wipe on, 抹 涂 喷 擦
graded: (meet|meets|make|makes|within|pass|passes) (c 1|c 2|c 3|c 5|c 7|c 10|grade|spec), 达不达标 合不合格
other_drive: rack and pinion, belt drive, acme, trapezoidal, (acme|trapezoidal) (screw|thread|rod|leadscrew|lead screw),
  threaded rod, 齿条 梯形丝杠 梯形丝杆 t型丝杆 t型丝杠 梯形螺杆
stamped: stamped, marked, engraved, labelled, labeled, etched, 刻 刻着 刻的 刻有 打着 标着 写着 印着 铭牌
measure axial_load: (axial|thrust) load, (working|mean|average|equivalent|operating) (axial |)load, axial force,
  (air|aerodynamic|hinge|spring|process|external|resisting|reaction|opposing) load, resistive force,
  (rudder|wind|water|wave|tooling|ram|valve|gate|pressing|press|clamp|injection|test|tensile|compressive|pull|push|peak axial|side thrust|spring|drilling) load,
  (轴向|工作|平均|当量|等效|平均工作|平均轴向|最大工作|轴向工作)(载荷|负载|负荷) 轴向力 牵引力 进给牵引力 工作负荷
mean: average, 平均 当量 等效 (平均|当量|等效|工作)转速
measure tpi: tpi, (threads|turns) per inch, 每英寸牙数
starts: (two|three|four|five|2|3|4|5|multi) start, 头数 (双|两|四|多)头螺纹
measure step_angle: step angle, 步距角 步进角
measure pulses: 个脉冲 脉冲 步
work_out: calculate, work out, compute, determine, find the, what is the required, estimate, 求 试求 计算 算 怎么算
  如何计算 求解 多少(个|)脉冲 求出 试计算 试确定 估算
which_one: which (one|is|has|of), 哪个 哪种 哪一个 哪一种
measure volts: v, vdc, volt, v dc, 伏 伏特
mains: ac, mains, 交流
amps: a, amp, 安 安培
measure inductance: mh, inductance, 电感 毫亨
measure microsteps: microstep, micro step, microstepping, x microstep, 细分 微步 细分数
microsteps=2: 1 / 2 (th |)(microstep|micro step|stepping), 1/2(细分|微步)
microsteps=4: 1 / 4 (th |)(microstep|micro step|stepping), 1/4(细分|微步)
microsteps=8: 1 / 8 (th |)(microstep|micro step|stepping), 1 / 8 step, 1/8(细分|微步)
microsteps=16: 1 / 16 (th |)(microstep|micro step|stepping), 1 / 16 step, 1/16(细分|微步)
microsteps=32: 1 / 32 (th |)(microstep|micro step|stepping), 1/32(细分|微步)
microsteps=64: 1 / 64 (th |)(microstep|micro step|stepping), 1/64(细分|微步)
measure steps_per_mm: (steps|pulses|counts) (per|/) mm, step / mm, $ (100|101|102), $ (100|101|102) =, 每毫米脉冲数
  每毫米步数 (步|脉冲)(/|每)(mm|毫米)
motor_steps_per_turn=200: 1.8 (deg|degree|°), 1.8度
motor_steps_per_turn=400: 0.9 (deg|degree|°), 0.9度
overall: overall
step_size: steps, increments, step size
measure voltage: voltage, supply voltage, 电压 供电电压 电源电压
measure height: height, 高度
measure ohms: ohm, ω, (phase|winding|coil) resistance, 欧 欧姆 相电阻 电阻
phase: phase, phase current, rated current, 每相 相电流 额定电流
drive_set: (driver|drive) (current|set|is set), current (set|setting), 驱动电流 电流(设|调) 驱动器(电流|设|调)
supply: psu, power supply, supply, battery, 电源 电池
measure motor_shaft: (motor|stepper|servo) shaft( diameter|), (电机|马达)(轴径|出轴|轴直径) 出轴
range: range, 范围
suffices thin: too (thin|skinny), (thick|stiff) enough, 太细 够粗 会不会太细
compression: compression, tension, axially, axial, 受压 受拉 轴向
measure inertia rotor_inertia: rotor inertia, jm, 转子惯量 转子转动惯量
gear_ratio=1: direct (drive|driven|driving|coupled|coupling), directly (coupled|driven|connected), coupled directly,
  no (gearing|gearbox|reduction), (coupled|mounted|connected) straight (to|on|onto),
  straight (on|onto) the (screw|shaft), 直联 直连 直结 直接(连接|相连|联接) 不(带|加|用)减速(机|器|) 没有减速(机|器|)
  无减速 直驱
cutting_force=0: no (cutting|process|external|machining) (force|forces|load), (没有|无|不受)(切削力|外力)
centres: between (the |)(centres|centers)
gets_up_to limit: get up to
against: against
that_one: one, 那根 那支
room_for: (room|space) for, has to fit, must fit, 空间 装得下 塞得下
on_it: on (it|them), so far, to date
grease_gun: (grease |)gun, 黄油枪 油枪 牛油枪
good_for: good for, out of it, to survive
stored: in (stores|storage|stock), (be|are|is) (kept|stored), store (them|it|a|spare), storing, 存放 保管 库存
no_longer: no longer than
measure gantry_span: 跨度
reduces: reduction, geared down, 减速 降速 减速比 降速比 齿轮减速比 减速机 减速器
bore: bore, hole, 孔
out_and_back: out and back, there and back, 一来一回
measure cycle_time: cycle time, takt, takt time, 节拍 节拍时间 循环时间 循环周期
along: along
thread_word: thread, 螺纹
buckles: buckle, buckling, 失稳 挫屈 压杆 屈曲
measure resistance: resistance force, 阻力
nominal: nominal, 公称
named_torque: (rated|continuous|nominal|holding) torque, 额定(扭矩|转矩|扭力) 保持(扭矩|转矩|力矩) 静力矩
spare: spare, replacement, 备件 备品
measure run_hours: (running|run|operating|spindle|machine) hours
rises: rise, rises, rising and falling, rise and fall, lowers, descends, descend, plunges, climbs, ascends, goes down,
  raised, lowered, dives, dips, plunge, sinks, goes up by, drops by, 升 上升 下降 下压 抬
direction: front to back, side to side, left to right, top to bottom, fore and aft, in and out, sideways, horizontally,
  vertically, forward, forwards, and back, each way
extended: extension, extended, extends, fully out, sticking out, 伸出 全伸出 伸到最长
screw_step: step
long_days: day
curve: curve, torque curve, 曲线 矩频
drag_word: drag
mounted_at: (mounted|installed|leans|leaning|raked|canted|tipped) at
one_turn: (in|for|with) one (turn|rev|revolution), one (turn|rev|revolution) (gives|moves|advances), 转一圈走
thick: thick, 粗
in_between: in between, 中间 中间距离
site: site, ambient, climate, 现场 环境
teeth: tooth, teeth, toothed, 齿 个齿
tooth_count: tooth count, number of teeth, 齿数
belt_drive: belt drive, belt driven, htd, gt 2
rack: rack, rack and pinion, 齿条
above_ambient: above ambient, over ambient, temperature rise, temp rise, 温升
how_many_shots: how many (pumps|shots|squirts), 打几下 打几枪
main_axis: (long|longest|short|main) axis
corner_speed: knee, corner speed, corner frequency, 拐点 拐点转速 转折转速
suffices whether: 抖不抖 甩不甩 晃不晃 弯不弯 掉不掉 震不震 振不振
