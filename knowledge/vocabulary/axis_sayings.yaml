# Phrases about an axis's figures and its upkeep that, like those of sayings.yaml, hide none of their words.

buckling_length: (from|between) (the |)nut (to|and) (the |)(thrust |fixed |)(bearing|support|end|block),
  (from|between) (the |)(thrust |fixed |)(bearing|support|end|block) (to|and) (the |)nut,
  nut to (thrust |fixed |)bearing, bearing to nut, (螺母|螺帽)(到|至|与|和|距|离)(固定端|轴承|支撑端|推力轴承)
  (固定端|轴承|推力轴承)(到|至|与|和)(螺母|螺帽)
serviced:
  last (did|had|gave|topped|filled|pumped|regreased|relubed|got|saw|greasing|oiling|lube|grease|shot|fill|pm|maintenance),
  (most recent|previous|latest) (service|greasing|lube|pm),
  (were|got|been) (greased|oiled|lubed|serviced|regreased|done),
  (regreased|relubed|lubricated|topped up|did) (it |them |the screw |the screws |the nut |)on,
  (greased|oiled|lubed|serviced|done) last, 前一次 前次 最后一次 (保养|润滑)过 保养的 做的保养
  (加|打|上|注)(了|过|的)(一次|)(油|脂|黄油|油脂|润滑脂)
salvaged:
  (left|left over|leftover|leftovers|salvaged|scavenged|rescued|harvested|recovered|reclaimed|borrowed|pulled|robbed|surplus) (from|off|out of),
  (came|comes) (off|out of) (a|an), (from|off|out of) (a|an) (old|dead|scrap|scrapped|broken|junked|retired),
  (scale|dro|gauge|indicator) (off|from) (my|our), 拆机 上拆下来的 上拆的 拆下来的 用剩的 剩下的
step_size: at a time, per (click|increment|jog), (increments|steps|nudges) of, 每次进给 每次进刀 每格 一格 微调 步距
suffices: can (i|we|it) (still |)(hit|reach|get|make|manage|achieve|run),
  too (coarse|fine|fast|long|short|heavy|much|little) for, (the|a) (bottleneck|weak link|limiting factor)
gets_to: (gets|goes|drops|dips|falls|climbs|reaches) (down |up |)to, as (low|high|cold|hot) as, 能到 会到 最冷 最热
rapid: rapid, rapids, g 0, g 00, fast (approach|return|retract|traverse), (return|retract|traverse|jog) (at|speed), 快移
  快进 快退 快送 空程 空跑 空走 空行程 快速(移动|进给|定位|位移)
works_at: welds, welding, dispenses, dispensing, scans, scanning, engraving, engraves, grinding, sawing, printing, 焊接
  点胶 扫描 雕刻 切割 磨削
stock: bar stock, bar, tube, pipe, log, plank, board, beam, door, panel, rod, cylinder, roller, drum, 棒料 管子 管材
  钢管 木板 门板 气缸 油缸 滚筒
per_year: (a|per|each|every|/) (year|yr|annum|month), annually, yearly, 每年 一年 /年 每月
hot_process: oven, furnace, kiln, mould, mold, die, heater, melt, platen, nozzle, 烘箱 烤箱 炉子 炉温 炉内 模具 模温
  加热板
outside_it: next to, beside, outside (it|the|of), nearby, (screw|nut) (only |)(sees|stays|gets), 在外面 旁边 外侧 附近
laden: loaded, fully loaded, laden, when full, with (a |the |)(full load|heaviest), worst case, 满载 装满 带料 带工件
goes:
  (slides|opens|closes|lowers|drops|feeds|plunges|swings out|pushes it|pulls it|shoves it|carries it|takes it|runs it|drives it|positions it|shifts it|transfers it|strokes|tracks|steps) (about|over|through|by|roughly|some|only|just),
  slides, opens, 开门 打开 送进 推入 推进去 拉开 挪
move_time: (move|travel|stroke|transfer|lift|index) time, takes, to (open|close|extend|retract),
  (走|跑|推|升|移|送)(完|到) 到位 到顶 完成 用时 耗时 (移动|运动|行程|定位)时间 秒内
dwell: dwell, pause, waits, rests, holds for, settle, settling, stops for, 停留 停顿 保压 等待 暂停 停歇
changed_from: (switched|changed|moved|went|switching|changing) (over |)from
hour_meter: hour meter, hourmeter, hour counter, hour meters, 计时器 计时表 小时表
so_far: so far, to date, already, under its belt, 至今 到现在 到目前
covers: cover, covering, for the next, over the next, next, ahead, plan, schedule, 排 未来 接下来 保养表 计划表
a_stroke: (a|per|each|every|/) (stroke|pull|click|pump|shot), 一下 每次
pair: twin, dual, pair of, 两根 两支 两条 双
a_round_trip: (来回|往返|往复)一(趟|回|个) 一趟来回
in_general: when (would|do|should|does) (you|one|people|someone|anyone|a designer), at what point, rule of thumb,
  pros and cons, why (would|do) (you|one|people|anyone), in general, generally,
  (what|which) (book|books|software|standard|brand|brands|textbook|course), made (from|of),
  (what|which) (steel|material|alloy), normally, typically, basics, fundamentals, interview, (buy|buys|gain|gains) you,
  should i know, what (does|do) (a|an|the), how (does|do) (a|an|the|they),
  (good|best|decent|reputable) (ball screw |ballscrew |)(brand|make|manufacturer|maker), choose between, usually,
  as a rule, when (would|should|does) (a|an), essay, how do people, 什么(时候|情况|场合)(下|)(该|要|会|适合|)(用|选)
  一般(怎么|如何|用|选) 优缺点 什么(书|软件) 哪个牌子 哪家(好|的好) 什么(材料|材质|钢) 原理 基础知识 入门 面试 哪个品牌
  什么品牌 选型软件 通常
wants_no_backlash: (backlash|lash|play) (must|has to|needs to|should) be (zero|nil|none|0|eliminated),
  (can't|cannot|won't) (have|tolerate|accept|live with|afford|stand) (any |)(backlash|lash|play),
  (背隙|间隙|反向间隙)(必须|要|需|得|要求)(为|是|)(零|0) (不能|不允许|不可以|不容许)有(任何|)(背隙|间隙|反向间隙)
screw_step: step (motor|stepper)
reaches: (加|提|升)到 加速到
hangs: hang, hanging, hung, suspended, dangling, 吊着 挂着 悬挂 吊在
falls_without_power:
  (drop|fall|sink|creep down|slide down|come down|crash down) (when|if|with|on) (the |a |)(power|motor|drive|e stop),
  (断电|停电|掉电)(后|时|了|)(会不会|会|不能|不会|)(自己|往下|)(掉|下滑|下坠|溜)
required_accuracy: 能不能(保证|做到|达到) 能否(保证|做到|达到) 能(保证|做到|达到)
difference: difference between, differences between, 有(什么|啥|何)(区别|差别|不同|差异) 的(区别|差别|差异)
linearly: linearly, steadily, evenly, ramps from, 线性 均匀 逐渐
retracted: (i|we) (said|thought|guessed|estimated|assumed|wrote|posted|quoted),
  (i'd|i had|we had|we'd) (said|guessed|estimated|assumed|reckoned|figured),
  (my|our) (first |earlier |)(guess|estimate) (was|of), 之前(说|写|估)的 (原来|原先|本来)(以为|估计|估的) 刚才说
choose: settle on, decide on, settle the, 怎么定 如何定 咋定 怎么确定 如何确定 怎样确定 定多少 定多大
how_long: what (load|weight|force|thrust) (is|can|will|could|would) (it|this|that),
  (wears|wear|fails|fail|dies|die|go|goes) (out |)first, 能(承受|受|吃|扛)多(大|少|重) 先坏 先磨损
sees: sees, feels, resists, meets, fights, has to (resist|overcome|take), overcome, 承受 受力 克服
actuator: actuator, ram, piston, plunger, 作动器 活塞
at_that_speed: at (that|this|my|top|full|max) (speed|rpm), at the (speed|rpm) (i|we), (这个|该|那个|最高)转速(下|时)
direction: scan, sweep, traverse, pass, passes, opening, lift height
rising_travel: (adjust|motorise|motorize|set|change|vary) the height, height adjust, height adjustment,
  height adjustable, jack up, jacks up, winch up, 调高度 高度调节 高度调整
drills: drilling, boring, broaching, u drill, (big|large|spade|twist) drill, 钻孔 钻削
rises: rises and (sinks|drops|descends|lowers|falls), (comes|moves|travels|is pushed|is driven) up, 升起
  往上(走|升|推|顶)
upward: up
application=press:
  (stacking|assembly|joining|insertion|clinching|laminating|embossing|stamping|moulding|molding|briquette|hydraulic|heat|cheese|fruit|cider|coin|bending|swaging|compression|test|electric|servo) press,
  (nipping|book|printing|etching|arbor|pill|rosin|oil|juice|toggle|platen) press
to_slide: to (slide|shift|drag) (it|the table|the carriage|the saddle|the slide|the gantry),
  to (move|push|pull) (it|the table|the carriage|the saddle|the slide|the gantry) (by hand|along|unloaded|empty),
  才(推得动|拉得动) 空推
bearing_rating: (bearing|bearings|block|support|unit) (is |are |)(rated|listed|good for|has a rating),
  (bearing|block|support) (rating|ratings|datasheet), (bearing's|block's|support's) (dynamic|rating|ca|max),
  (轴承|支撑座)(的|)(额定|动载|动负荷|容许|许用|允许|极限)
too_long: too long (for|to), 太长
way_to_lubricate: (way|ways|how) to (lubricate|lube|grease|oil), 怎么润滑 如何润滑 怎样润滑
interval: interval, relube period, 周期 间隔
one_rev: 一圈 一转
environment=dusty: (plasma|grinding|blasting|blast) grit
pretension: stretch, prestretch, pre stretch, tension the screw, 预拉伸
cuts_against: cutting (force|load|resistance), 切削力 切削阻力 切削抗力
builder: datasheet, data sheet, 样本 型录 规格书
calculation: calculation, calcs, spreadsheet, fea, formula, homework, 计算书 公式 作业 先坏
of_the_stroke: 占(行程|全程|总行程)
positions: (i|we|it|can|must) position to, position (it |)to
in_steps_of: (increments|steps|nudges) of
was_greased: last (greased|regreased), was greased
moving_on: done with it, (not|isn't) worth (fixing|repairing|saving), beyond (repair|saving),
  (won't|not going to) (fix|repair), is (scrap|shot|toast|junk|finished),
  (swapping|swap|ripping|rip|throwing|throw|binning) out, the replacement,
  (on paper|design stage|drawing board|planning stage), nothing('s| is) wrong,
  no (problems|trouble|faults) (yet|so far), before (i|we) (cut metal|buy|order|commit|build),
  (haven't|have not|not yet) (built|bought|ordered), (screws|screw) (are|is) fine, the new one,
  replacing (a|an|the|my) (worn|old|tired|knackered|sloppy), converting from, upgrading from,
  (problem|issue|noise|that) (is|was|has been) (solved|fixed|sorted|cured), 不修了 不想修 不打算修 要报废 直接(改|换)
  画图阶段 设计阶段 还在(设计|画图|选型) 还没(做|装|买) 新的想用 已经解决 已解决 已经修好
to_turn: to (turn|spin|rotate) (it|the|by), just to turn, torque wrench, 才(转得动|能转动|拧得动)
advert: (listing|advert|ad|seller|brochure|description) (says|said|claims|promises), advertised, so called, 号称 宣传
application=lathe: toolpost, tool post, (mazak|okuma|doosan|haas) (qt|lb|lynx|puma|st|sl), quick turn
whole_stroke: (total|full|overall|max|maximum) (stroke|travel), 总行程 全行程 最大行程
of_two_kinds: which (is|one is) (more|better|quieter|cheaper|stronger), 哪个更 哪种更 哪一个更
balancer: gas (spring|strut), counterbalance, counterbalanced, counterweight, balance (cylinder|spring),
  氮气(缸|平衡|弹簧) 平衡缸 气弹簧 配重
replace_it: (replace|replacing|upgrade|upgrading|bin|ditch) (it|them|that|those),
  something (bigger|better|stronger|stiffer), previous owner, (screw|something|one) to replace, 换掉 换个(大|粗|好)
  换根(大|粗|好)
dust: dust
away_from: (away |out |)from the (screw|ballscrew|ball screw|shaft)
falls_short: what (next|instead), what (size|screw) instead, (next size|size) up do, (screw|something|one) to replace,
  换多大(的|) 换多粗(的|) 换什么(型号|规格) 改用多大
asks_a_method: how (do|can|should) (i|we|you) (set up|setup|configure|enable|calculate|work out),
  怎么(测|量|测量|设置|设定|算|计算) 如何(测|量|测量|设置|设定|计算)
mixes: mix, 混用 混合
upkeep: 多久(打|加|上|保养)一次
stations: positions, stations, nests, 工位 两点 两个位置
out_and_back: back and forth every, round trip every
to_one_side: (hang|hung) (off|out|over), overhang, 侧挂 挂在侧
copula: is, are, was, were, has, had, does, gives, runs, takes, rated, comes with, came with, 是 有 为
free_fall: g =, gravity, gravitational acceleration, g取 g= 重力加速度
stands_still: (machine|steel|welded|c) frame, frame, base, bench, stand, 机架 床身 机身 底座
owns: (i|we) (have|own|got|do have|also have), (i've|we've) got, access to, shop with, 我有 我们有 家里有 手头有 厂里有
makes_parts: (machine|turn|make|making|print|printing|mill|cut) (the|my|my own|all the) (ends|journals|brackets|mounts),
  (make|making|print|printing) (brackets|mounts), (brackets|mounts|plates) (made|milled|printed|cut) on, turn the ends,
  (自己|自行)(加工|车|铣) 加工(轴端|端头|支架)
accessory: loader, bar feeder, (door|window) opener, auto door, tool changer, part catcher, (take out|takeout) robot,
  router lift, attachment for, bar pusher, 取件 取出机 上下料 上料机 送料机 自动门 换刀机构 取出机械手
where_to_buy: where (can|do|to|should|would) (i |we |you |)(buy|get|order|find), who (sells|stocks), 哪里(买|有卖) 在哪买
so_as_not_to: so (it|they|that it|that they) (doesn't|don't|won't|can't), (doesn't|don't|won't) (bend|damage) (it|them),
  to (stop|keep) (it|them) (from |)(rusting|bending), 防止 免得 以免
proposed: second opinion
another_build: (my|our|the) (last|previous|first|earlier|other) (build|machine|router|project|rig) (had|has|used|uses|ran|was),
  on (my|our|the) (last|previous|other) (build|machine|router|project|rig), next to it,
  other (two |)axes, 上一台 前一台 另一台 隔壁
software: grbl, grblhal, fluidnc, marlin, klipper, linuxcnc, uccnc, duet, reprapfirmware, firmware, version, voron, python,
  usb, 固件 版本
finished: done, finished, sorted
number_sign: 号
collet: collet, 筒夹
not_that: (screw|nut) is nowhere near, (that's|that is|which is) (irrelevant|not relevant|beside the point),
  (that|which) has nothing to do with, ignore that, (跟|和|与)(丝杠|丝杆|螺杆)(无关|没关系) 不用(考虑|管|看)
builds_its_own: (building|making|designing) (a|an|my own|our own), 想做(个|一个) 自己做(个|一个)
of_force: of (pull|push|force|thrust)
