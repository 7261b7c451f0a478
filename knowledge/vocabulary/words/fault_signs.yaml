# The words in which a test and its result are told: where, when, and whether all was well.
all_well: business as usual, 相安无事
as_bad: just as bad, no different, every bit as bad, 照样有 一样严重
behaves: calm, steady, stable, behaves, on size, on the money, dead nuts, bang on size, 很准 是准的 都准 挺准 准的 很稳
  稳稳的 稳得很 停得住
does_it: does it, did it, doing it, does this, does that, it does it, 这样 这样子 如此 这种情况 这个现象 这个问题
power_on: 送电 有送电 开着电 通着电 带着电 使能时 伺服on
torque_wrench: torque (wrench|screwdriver|gauge), (扭力|扭矩|力矩)(扳手|板手|计)
spring_scale: (fish|luggage|spring|pull) (scale|balance|gauge), force gauge, 弹簧秤 拉力计 推拉力计 弹簧称
other: sounds like a (lot|plan|good|bad|job|stupid|silly|dumb|bargain), (next to|beside|near) this machine,
  (five|six|ten|twenty|some|many|per|each|every|5|10|20) clicks, notch filter,
  (two|three|four|seven|eight|nine|twelve|fifteen) clicks, count (the |)clicks, wing flap, (mud|cat|rubber|cover) flap,
  (at|near|toward|towards) the end of (the|a|each|every|a long|the last) (job|program|programme|cut|move|day|shift|week|print|batch|cycle|pass),
  tapping (centre|center|machine|head|cycle), (dropped|drop|missed|lost) a (zero|decimal), (take|takes|taking) a knock,
  when roughing, for roughing, anti rust, rust (preventer|preventative|inhibitor|proofing|protection),
  i (missed|miss|skipped|skip|am missing) a step, (snap|spring) back, crack and pop, split (type|design|style),
  (space|room|budget|money|time|schedule) (is|is very|is a bit|is quite|is really) tight, bend it,
  straight (into|onto|on|through|from|away|off|back), straight to, cooking oil,
  knock (it|the rapids|the speed|the feed) (down|back), (left|free to|has to|have to|must) (float|floating), 改掉 忘掉
  省掉 卖掉 扔掉 擦掉 洗掉 补掉 消掉 有一项叫 有个叫 一种叫 被叫 陷波 干切 干式切削 防锈油 防锈剂 地方 价格差 价钱差
  价差 差在哪 差别在 热伸长 热变形 热膨胀 波纹管 叫什么 叫啥 手一抖 头一顿 最沉 防甩
mended renewed refit barrier: 换掉
material: ceramic, glass, carbide, granite, marble, stone, quartz, graphite, tiles, lenses, knives, blades, wafers,
  coffee
to_cure: to (kill|take up|get out|cut down)
ends: (in|over|for|during) the (last|final) (few|couple of|bit|stretch),
  near the (front|back|rear|left|right|far|other|top|bottom) end,
  (靠近|接近|快到|走到|到了|到|越到|越靠近|越往)(尾端|末端|尾部|后端|前端|远端|两端|两头|端头|最后一段|最左|最右|最里|最外|支撑端|固定端|尾座)
fine: not a (peep|sound|murmur|whisper), like a (champ|top|charm|swiss watch|sewing machine), trouble free,
  without a hitch, no (drama|trouble|bother|complaints), purr, nicely, as (it|they) should, as (good as |)new,
  nothing (to feel|to hear|wrong|amiss|untoward|unusual), (can't|cannot) fault, right as rain, good as gold, 一切正常
  都很正常 没有异状 没状况 没动静 没感觉 没异样 没有异样 没啥事 没任何问题 好得很 一点都不(响|抖|卡)
witness: (paint|sharpie|marker|pen|ink|felt tip|nail polish|alignment|index|reference) (dot|dab|stripe|line|mark),
  (drew|drawn|scribed|scratched|painted|put) a (line|mark|dot|stripe),
  (画|划|做|点)(了|的|过|个|上)(一条|一道|个|条|道|)(线|记号|标记) 油漆笔 记号笔 奇异笔
any_speed: 与快慢无关 跟快慢(无关|没关系)
not_in_step:
  (nothing to do with|not related to|not in time with|not in step with|not in sync with|not tied to) (the |)(screw |screw's |)(rotation|lead|pitch|revolution|turns)
tight_at_ends fault stiff: 两头紧 两端紧 两头紧中间松 两端紧中间松 两头偏紧
track: ball (groove|raceway|path|race|thread), gothic arch
part journal stub: stub, spigot, (drive|input|motor end) (journal|stub), undercut, (thread|grinding) relief,
  relief groove, circlip groove, 退刀槽 越程槽 卡簧槽 扣环槽 阶梯处 变径处 轴承位 轴承档
oil_line: (oil|lube|grease) (distributor|manifold|meter|restrictor|feed), metering (orifice|jet), bijur (meter|valve),
  (oiler|luber|lubricator|lube pump) (line|pipe|tube|hose), 分配器 分油阀 分油块 定量阀 注油管 油嘴 油孔
slow: 倍率(降到|打到|调到|开到) (降到|打到|调到)(25|30|50)%(倍率|的倍率|)
no_change: (made|makes) no odds, no help, not a (bit|scrap|jot) of difference,
  (didn't|did not) (touch it|shift it|stop it|improve), no good,
  (no|not any) (freer|easier|quieter|smoother|cooler|looser), just as (strong|deep|big|much), unchanged,
  (exactly|just|same) as before, as (bad|loud|noisy) as (ever|before), (did|does|done) nothing for, no different,
  none the better, (hasn't|didn't) (gone|go) away, same (story|deal|again|old thing), just the same, all the same,
  every bit the same, 没啥变化 没什么变化 没什么改善 没多大(用|改善|变化) 效果不大 还是没用 还是老问题
  跟(之前|原来|以前)一样 一点没变 没有任何改善 一个样 还那个样 老毛病 照样如此
way_oil: 导轨油
why: what (would|could|can|might) make, what makes
reversal: (the|each|every) (change|changes) of direction, (goes|go|going|comes|come|coming) back the other way, 两个方向
  正反方向 正反两个方向 换方向 变换方向 来回换向
got_rid_of: (got|gotten) rid of, took out (all |)the, 消除了 消掉了 解决掉
part coupling: shrink disc, shrink disk, taper lock, taperlock, (clamping|locking) (collar|ring|hub|element),
  trantorque, (coupling|coupler) (hub|clamp), 锁紧套 梅花联轴器 膜片 涨紧套 张紧套 胀紧套
part bearing housing: thrust (housing|bearing housing|cartridge), bearing (cartridge|pack|cap)
measured gauge: gauge, gage, comparator, test indicator, finger clock, plunger, 杠杆表 指示表
afternoon: evening, teatime, knocking off time, 晚上 收工
part wiper: 刮刷片 刮油片 刮屑器 防尘片 毛毡 风琴护罩 钣金护罩 盔甲罩
swap: crossed over, cross over, swapped over, traded, 换着试 互调 对掉
fault dry unoiled: (油脂|黄油|油|脂)(都|已经|全|)干(了|掉|透|涸)
crash: had a (bit of a|little|small|minor|slight|big|nasty) (bump|knock|prang|smash|shunt|oops), 碰了一下 怼了一下
  撞过一次 撞了一回
tightened: nipped up, cinched, locked down, retorqued, re torqued
to_and_fro: backwards and forwards
but: (which is|that's|that is|this is) why
lags: 才跟着走 才跟着转 才移动 才开始移动 才跟上
part screw shaft_end: (centre|center) (hole|drill) (of|in) the (screw|ballscrew|ball screw),
  (nose|tip|face|tail|butt|end face) of the (screw|ballscrew|ball screw), (screw|ballscrew) (nose|tip|tail),
  (back|rear) of the (screw|ballscrew|ball screw), end of the (x|y|z) (screw|ballscrew|ball screw),
  (丝杠|丝杆|螺杆)(的|)(中心孔|顶端|尾部|顶尖孔|端头|轴头|端面)
part screw shaft_end ends: (at|on) the (very |free |far |exposed |)(end|top) of the (screw|ballscrew|ball screw)
part return: ball (tube|pipe|channel|guide tube), (u|transfer|crossover) (tube|piece), 钢珠管 滚珠管 回珠通道 回流盖
  循环盖
suppose: so (they|it) (don't|won't), so that (they|it) (don't|doesn't|won't)
