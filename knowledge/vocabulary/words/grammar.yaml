# The small words that shape a sentence. Each key lists the tags that its phrases carry.
# Commas separate the phrases, and in Chinese so do spaces. `(a|b)` is either, and `(a|)` is optional.
# An English word also matches its -s, -ed and -ing forms. Chinese is written in simplified characters only.
# All the vocabulary is our own judgement of how people write.

filler: a, an, the, i, im, ive, id, we, weve, you, it, its, itll, this, that, thats, these, those, they, theyre, them,
  me, us, be, been, being, am, to, of, for, as, just, really, very, quite, pretty, rather, fairly, bit, a bit, a little,
  a lot, lot, lots, little, slight, slightly, some, somewhat, kind of, kinda, sort of, sorta, about, approx,
  approximately, roughly, around, circa, nearly, almost, more or less, or so, ish, like, there, theres, here, now,
  right now, then, also, all of a sudden, suddenly, get, gets, got, gotten, getting, become, became, keep, kept, make,
  made, making, start, began, begin, begun, ever, actual, total, definitely, clearly, obviously, noticeably, noticeable,
  visibly, visible, completely, totally, super, real, extremely, terribly, awful, terrible, horrible, nasty, weird,
  strange, odd, funny, damn, bloody, lately, recently, today, tonight, yesterday, constantly, basically, well, um, uh,
  oh, hmm, say, one, thing, stuff, going, go, goes, went, itself, up, axis, axes, mm, will be, would be, should be,
  is going to be, gonna, developed, develop, come, came, at all, anymore, any more, so far, not only, no doubt,
  no matter, can't get rid of, can't stop, won't stop, severe, severely, badly, already, simply, literally, even,
  anyway, anyhow, honestly, right, left, all the way, sometimes, occasionally, now and then, every now and then,
  once in a while, again, always, little bit, tiny, small, few, a few, a couple of, couple of, several, new, s, so, lol,
  tbh, imo, maybe about, or thereabouts, thereabouts, give or take, ballpark, call it, something like, somewhere around,
  in the region of, on the order of, best, proper, the other way, by the way, either way, some way, no way to,
  all the time, mainly, mostly, usually, often, finally, eventually, just about, have to keep, need to keep,
  having to keep, 的 地 得 了 着 过 啊 呀 吧 嘛 哦 喔 啦 耶 哈 嗯 欸 我 我们 咱 你 您 它 这 那 这个 那个 这台 那台 这根
  这条 这边 那边 这里 那里 一台 一个 一根 一支 一条 一套 一款 一种 一颗 一下 一些 一点 一点点 有点 有点儿 有些 有一点
  稍微 略 很 挺 蛮 满 超 非常 特别 十分 相当 比较 好 真 大概 大约 约 左右 上下 差不多 将近 接近 是 为 就 也 还 会 给 把
  被 对 个 台 根 支 轴 向 方向 现在 目前 最近 今天 昨天 这两天 这几天 近期 突然 忽然 开始 出现 发生 产生 发出 已经 已
  一直 老 老是 总 总是 经常 常常 不停 不断 不但 不仅 不光 明显 严重 厉害 得不行 起来 倒是 完全 根本 整个 一起 东西 情况
  现象 进行 来 去 变 变得 蛮大 是这样 其中 之类 等 呢 也是 就是说 居然 竟然 都是 直接 早就 偶尔 有时 有时候 时不时 好几
  几 那么 这么 那么一点 得很 死 贼 巨 挺大 会有 就会 都会 所 之 子 儿 越来越 慢慢 自己 自动 本身 两边都 咧 捏 哩 大致
  约莫 约为 大概是 估计有 左右吧 不到 那块儿 那儿 这儿 一回 最好 主要 只要 就要 还要 同时 平时 时常 怎么 多么 不止 可 取
  均为 已知 试 某 经
filler auxiliary: is, does, did, do, has, can
filler auxiliary both: are, were
filler auxiliary past: was
filler both: both, all, 都 均 全 全都
filler measured: has, have, had, got, there's, there is, show, showing, getting, 有 存在 达到 达
filler at: at, in, on, into, inside, within, from, near, by, along, between, coming from, comes from, come from, out of,
  在 于 从 处 上 里 里面 内 中 附近 那里 那边 这边 位置 部位 来自
filler own: my, our, mine, 我的 我这 我们的
filler with: with, using, use, used, uses, w/, 用 使用 采用 带 配
filler from: from, (grown|grew|risen|rose|increased|crept up|gone up|went up|gone|went) from, 从
filler dated: in, since, from, year, 从
filler too: too, way too, excessive, excessively, so much, a lot of, lots of, loads of, a ton of, tons of, huge,
  massive, 太 过于
filler slash: /
filler by: x, ×, *, by, 乘
filler what_then: 呢
courtesy: hi, hello, hey, hiya, thanks, thank you, thx, cheers, please, pls, guys, folks, everyone, good morning, ok,
  okay, sorry, in advance, tia, any ideas, any idea, any thoughts, any advice, any suggestions, help, 你好 您好 请问 请
  谢谢 感谢 多谢 麻烦 各位 大家 大家好 师傅 师傅们 老师 大神 大佬 前辈 先进 大大 请教 求助 帮忙 帮我 好的
help: help, any ideas, any idea, any thoughts, what do i do, what should i do, how do i fix, how to fix, what now,
  what gives, 怎么办 咋办 咋整 怎么处理 如何处理 怎么解决 如何解决 怎么修 求助
yes: yes, yeah, yep, yup, it does, it is, it did, correct, sure, 是的 对的 对啊 没错 有的 会的

and: and, plus, &, +, as well as, 和 跟 与 及 以及 加 并且 而且 且 又 加上 外加 另加
or: or, nor, 或 或者 或是 、
but: but, however, though, although, yet, except, whereas, so (i|we|you), because, cause it, otherwise, and then, 但
  但是 可是 不过 只是 却 然而 所以 因为 结果 然后
not: no, not, never, none, nope, nothing, without, neither, zero, isn't, aren't, wasn't, weren't, doesn't, don't,
  didn't, hasn't, haven't, hadn't, can't, cannot, couldn't, won't, no longer, free of, hardly, hardly any, barely,
  barely any, non, nil, nobody, no one, noone, 不 没 没有 无 未 不会 不是 并没有 并不 从没 从来没 从未 毫无 不再 不太
  不怎么 没什么 没啥 不见 不算 不存在 排除 不能 不要 不允许 不可以 不得 不用 听不到 听不见 看不到 感觉不到 摸不出
sense: any, sign, signs, trace, evidence, see, seen, saw, find, found, feel, felt, hear, heard, notice, detect,
  measurable, detectable, obvious, unusual, abnormal, other, real, much, even, 发现 看到 看见 见 听到 听见 感到 任何
  什么 啥 测到 摸到 摸
filler sense: feel, felt, feels, can feel, can hear, can see, could feel, could hear, could see, noticed, found, 发现
  感觉 摸着 摸起来 听着 听起来 看着 看得到 看得见 能看到 可以看到
fine: fine, ok, okay, good, normal, alright, all right, perfect, great, acceptable, in spec, within spec, minimal,
  negligible, no problem, no problems, no issue, no issues, spot on, dead on, checks out, checked out,
  in good (shape|condition), intact, (fine|ok|good) now, flawless, flawlessly, perfectly, faultlessly, sweet, sweetly,
  sweet as a nut, like new, like a dream, happy, happily, beautifully, lovely, 正常 没问题 没有问题 没毛病 没事 良好
  完好 还好 还行 还可以 好的 好好的 很好 挺好 无异常 没异常 没有异常 合格 不大 很小 不高 不明显 没什么问题 没啥问题
  没发现问题 都好 还不错 没坏 ok的 正常了 没问题了 一点事没有 一点问题没有 一点问题都没有 一点事都没有
gone: gone, went away, goes away, go away, gone away, disappear, vanish, cured, stopped, stops, 消失 没了 没有了 好了
  就好 就没
much: much, big, large, bad, high, loud, huge, excessive, through the roof, spikes, spike, climbs, pegged, maxed,
  goes up, went up, rises, higher, bigger, larger, increased, doubled, way up, gone up, is up, shot up,
  way (higher|up|more), much higher, twice as (high|much), triples, jumps up, shoots up, 大 高 多 很大 较大 太大 过大
  偏大 变大 增大 很高 太高 过高 偏高 升高 特大 超大 飙高 飙升 上升 爆表 加大 增加 超标 大了 高了 大一倍 高一倍 大很多
  高很多 大得多 高得多 飙到
problem: problem, issue, trouble, fault, faulty, wrong with, acting up, playing up, misbehave, failing, failed, worn,
  worn out, shot, bad, not right, something wrong, misbehaving, scrap, scrapping, scrapped, ruined,
  driving me (nuts|crazy|mad), out of round, oval, egg shaped, elliptical, not round, flats, flat spots,
  wrong (way|direction), 问题 毛病 故障 异常 不正常 坏 坏了 磨损 不对劲 怪怪的 不圆 椭圆 失圆 报废 乱牙 乱扣 出问题 不动
  不走 不转 象限
old: old, existing, current, currently, original, worn, stock, secondhand, second hand, it replaces, being replaced, 旧
  原来 原本 原厂 现有 二手 老的 旧的
checked: check, checked, inspect, looked at, look at, examined, tested, verified, marked, 检查 查 查过 看过 看了 确认
  检测 测过 试过 排查
measured gauged: measure, measured, ballbar, 测 量 测量 量测 实测 打表 用表打 量了一下 测了一下 打了一下表 表打 表顶
  用表 量到 测到 量出来 测出来 量得 测得
measured gauge: indicator, dial, dial gauge, dial indicator, dti, clock, needle, 百分表 千分表 量表 表针 表头

when barrier: when, whenever, while, if i, if you, as soon as, any time, every time, each time, during, once i,
  once the, 时 的时候 时候 一旦 每当 每次
after barrier: after, since, ever since, following, 后 之后 以后 自从 以来 过后
still barrier: still, 仍 仍然 依然 依旧 还是 照样 照旧 仍旧 还那样 还是这样 还是那样 还是不行
only: only, 只 只有 只在 仅 才
no_change: nor did, neither did, no change, no difference, no better, no luck, no effect, no improvement, no joy,
  (didn't|did not|doesn't|does not|hasn't) (help|fix|cure|change|work|solve), (did|does|changed|changes) nothing,
  (made|makes) no difference, same thing, same problem, same result, to no avail, persist, nothing changed,
  didn't do anything, didn't make (a|any) difference, hasn't made (a|any) difference, to no effect,
  without (success|luck), same issue, still the same, exactly the same, still there, still does it,
  (it's|it is|its) the same, does the same( thing|), same thing happens,
  (didn't|did not|doesn't) (make it better|eradicate|get rid of), no dice, nothing (helps|helped|works|worked), 没用
  没有用 无效 没效果 没有效果 没改善 没有改善 没变化 没有变化 不管用 也不行 还不行 老样子 还是一样 也一样 都一样 依旧
  没解决 没有解决 没好 没见好 不见好 故障依旧 问题还在 故障还在 没什么用 没啥用 没差 也没用 还是这样 还是那样 还是不行
  还是老样子 问题依旧 故障仍在 故障仍然存在 故障现象不变 无济于事 不起作用
worse: worse, worst, especially, particularly, more so, louder, 更 尤其 特别是 更严重 更明显 加重 最严重 最大

suppose if: if, in case, 如果 假如 要是 若 假设 万一 的话
suppose: would, wouldn't, whether, unless, avoid, prevent, worried, worry, afraid, concerned, risk, in order to,
  so that, so it doesn't, going to check, will check, haven't checked, have not checked, not checked, didn't check,
  haven't tried, yet to, how to check, how do i check, how do i measure, how to measure, how do i test, how can i tell,
  how do i know, used to, another machine, (i'd|would|i would) hate, don't want, do not want,
  (my|our|the) other (machine|mill|lathe|router), is it (gonna|going to), 担心 怕 避免 防止 以免 免得 预防 还没查 没检查
  还没检查 没查 怎么测 如何测 怎么判断 如何判断 怎么检查 别的(机床|机器|机台) 另一台 其他(机床|机器|机台)
suppose should: should, shall, ought, do i need, 应该 该 要不要 需不需要
want: want, need, needs, require, required, requirement, looking for, hoping for, hope, aim for, aiming for, target,
  must, like to, desired, plan, wish, prefer, has to, have to, spec, tolerate, allowable, allowed, can live with,
  need to, would like, after more, 要 想 想要 需要 需 要求 希望 目标 打算 计划 必须 准备 允许 容许 得用 想提到 想做到
perhaps: maybe, may, might, perhaps, possibly, possible, probably, could, suspect, guess, wonder, not sure, unsure,
  no idea if, don't know if, don't know whether, either, assume, no idea whether, can't tell (if|whether), wondering,
  likely, chances are, must be, in general, generally speaking, (haven't|have not|not yet) measured, in theory,
  (i'd|would|i would) have (thought|guessed|expected|said), i (assumed|figured|presume|imagine),
  thought (it was|it might be|i had|i was), 可能 也许 或许 怀疑 估计 猜 恐怕 不确定 不知道是 不知是 说不定 应该是 多半
  不知道是不是 不晓得是不是 八成 会是 难道 还没(量|测|看|打表|确认) 没(量|测)过 未测 待查 一般来说 一般情况 以为是 以为
hedge: think, seem, seems, apparently, believe, reckon, looks like, as if, feels like, sounds like (it|the|my|its|you),
  sounds to me, appears, appear to, 好像 似乎 像是 觉得 貌似 疑似 看起来 好象
hearsay: someone said, someone says,
  (he|she|they|people|guy|friend|mate|buddy|vendor|seller|supplier|dealer|tech|forum|boss|colleague|manual) (said|say|says|reckon|think|thought|claim|suggest),
  told me, was told, i'm told, i read, i've read, heard that, read that, according to, supposedly,
  (he|she|they) (said|say|says|think|thinks), service (guy|tech|engineer) (said|says|thinks), some say,
  (everyone|everybody|some people|others|the internet) (say|says|said|reckon), i hear that, i keep reading,
  (tells|tell) me, 听说 据说 有人说 (师傅|朋友|厂家|同事|别人|网上|厂商|卖家|老板|售后|他|他们)(说|讲|认为|觉得) 有人讲
  维修的说 人家说 都说 大家说
will filler: will, won't it
whether: is it because, 吗 是不是 是否 会不会 有没有 能不能 可不可以 行不行 够不够 能否 可否 行吗 可以吗 可行吗 行么
  可以么 能不能用 合不合适 够不够用 撑不撑得住 带不带得动 有问题吗 会不会太 能不能(保证|做到|达到) 能否(保证|做到|达到)
why: why, how come, what (causes|caused|is causing|could cause|would cause|can cause), what's causing, what's wrong,
  what is wrong, what's going on, what could (it|this|that) be, what might, 为什么 为何 为啥 什么原因 啥原因 怎么回事
  咋回事 什么问题 啥问题 哪里的问题 哪里有问题 什么情况 原因 怎么会 怎么了
is_it_normal: is (it|that|this) (normal|bad|a problem),
  should (it|the nut|the screw|they) (feel|sound|be this|get this|be so), is (it|that|this) supposed to,
  normal (for|on), 正常吗 正不正常 要紧吗
dont_know: don't know, do not know, dunno, no idea, not sure, unsure, can't tell, can't check, haven't checked, idk,
  unknown, 不知道 不清楚 不确定 不晓得 没法测 还没查

correction: actually, i mean, i meant, meant, sorry, oops, correction, no wait, wait, make that, make it, scratch that,
  my mistake, my bad, typo, should be, should have been, turns out, no it's, no it is, nope it's, 不对 不是 其实 其实是
  更正 说错了 打错了 写错了 搞错了 弄错了 错了 应该是 实际 实际上 抱歉 不好意思
instead_of: instead of, rather than, anything but, other than, apart from, 而不是 而非
change_to: change, change to, changed to, switch to, set, increase, raise, reduce, lower it, bump, try, go to, go with,
  (go|goes|going) up to, instead, switched (the order |)to, swapped (it |)for, went (with|for), ended up with, upped to,
  (say|if|suppose) (i|we) go, move to, upgrade to, step up to, convert to, 改 改成 改为 改到 改用 换成 换用 变成 调到
  调成 提高到 增加到 加到 降到 降低到 减到 减少到 缩短到 加长到 加大到 提到 换成了 改成了 改为了 改选 改订 换为 想提到
what_if: what if, what about, how about, what happens (if|with|at), what would happen (if|with), suppose, supposing,
  and if, and with, and at, and for, and what about, 假如 假设
what_then: 会怎样 会怎么样 会如何 怎么样 怎样
step_before: another, extra, add, additional, (increase|reduce|increased|reduced|up|down) by, take off, shave off,
  (extend|shorten) by, 再加 增加 减少 多加 减轻 再(长|重|快|多|短|轻|慢|少) 减掉 多出 多了 多个 再(叠|放|装|挂|载|上)
step_after: heavier, lighter, longer, shorter, faster, slower, more, less, ago, later, old, (/|per) (100|300) (mm|),
  (/|per) (foot|ft|meter|metre|m|inch), 前 以前 之前 /米 每米
limit: under, below, less than, no more than, not more than, at most, max, maximum, up to, within, top, tops, at least,
  minimum, min, better than, or less, or better, <, ≤,
  (can't|cannot|mustn't|must not) (be more than|be over|be bigger than|be longer than|exceed), not exceed,
  no (bigger|longer|larger|wider) than, flat out, 以内 以下 之内 小于 低于 不超过 不大于 不能超过 不要超过 不得超过 最大
  最高 最多 最快 至少 控制在 做到 以上 最低 不能大于 不可超过 不可以超过
total: total, in total, all in, all up, altogether, all together, combined, together, including, overall, in all, whole,
  entire, complete, includes, all told, the lot, in one lump, 总 总共 一共 共 合计 总重 总重量 总质量 加起来 总负载 含
  整个 整体 全部 总计 连 全部加起来 总的
counted: pcs, pieces, times, axes, off, units, 个 根 台 套 件 颗 支 只 把 号 寸
per_min: a minute, per minute, per min, a min, /min, / minute, each minute, every minute, 每分钟 每分 一分钟 1分钟 /分
  /分钟 分速
per_s: a second, per second, per sec, a sec, 秒速 每秒 每秒钟 一秒 一秒钟 1秒
per_day: a day, per day, each day, every day, daily, /day, /d, in day, in a day, in the day, every 24 h, 每天 一天 每日
  1天 /天 天天 每一天 一日 一天要
per_week: a week, per week, each week, every week, weekly, /week, /wk, a wk, per wk, in week, in a week, 每周 一周
  每星期 一星期 一个星期 每个星期 每礼拜 一个礼拜 一礼拜 /周 1周 每个礼拜 每一周
runs filler: run, running, ran, 跑 走 运行 运转 运作 开 要跑 要走 能跑 能走 跑到

filler introduces: a, an, the, my, for, on, with, 这根 一根 这支 一支 用
since_then: now, since then, ever since, from then on, afterwards, after that, since that, since, 现在 之后 以后 后来
  然后 就开始 从此 从那以后 结果 打那以后
define: advantage, benefit, point of, good for, 好处 优点 优缺点 有啥用 有什么好处 有啥好处
since_that: since then, ever since, after that, since that, from then on, 从此 从那以后 打那以后 那之后 那以后
filler emphasis: just, 就是 反正
until: until, till, 直到
filler axis_word: axis, 轴
joins: and, 和 跟 与 及 以及
plus: plus, +, another, add, additional, extra, a further, 加 加上 外加 另加 再加 再加上 另外还有
lessened: low, lower, minimal, less, least, little to no, reduce, minimise, minimize, 低 小 减小 降低 减少
matters: matters, is (important|critical|a concern|a priority), requirement, level, 要求 要小 要低 越小越好 很重要

# Words that contain a vocabulary word but mean something else. Listing them keeps that word from matching.
other: a couple, play with, play around, playing with, sounds good, hot rolled, no name, no brand, drop in, light,
  (backlash|lash) (comp|compensation|setting|parameter), anti backlash, no backlash (requirement|spec|limit),
  sounds (good|right|reasonable), safe and sound, chip (tray|pan|conveyor), a shot, drop of, few drops, play it safe,
  dry fit, out of (the|my) (budget|depth), find out, figure out, check out, rule out, turn out, out of ideas, short of,
  in short, off the shelf, first off, hot glue, heat treat, heat treated, heat sink, heatsink, ball park,
  rough (idea|guess|estimate|cut|figure), roughing, tight (budget|space|tolerance|on space), tick over, noise floor,
  (electrical|emi|signal) noise, thread lock, threadlocker, with a bang, (bangs|banged|banging) into, bang on,
  (i'm|i am|we're|we are|bit|really|totally) (stuck|struggling), stuck (on|between|with) (which|what|choosing),
  struggling (with|to (choose|decide|pick|find|work out|understand)), sound like, stick (with|to), sticking out,
  the catch, bump (it|up|the), jump (in|to), click (on|here), clearance (for|hole), (gantry|z|ground) clearance,
  hot (environment|shop|climate|weather), hunting (for|down), comes into play, plug and play, play a, shake down,
  lot of thought, dust (cover|collection|collector|extraction|boot|shoe), vibration (damping|dampening), anti whip,
  the last, last (week|month|year|night|time), pick and place, food (tray|container|box), hot end, hotend, hot wire,
  block (of|diagram), (v|gauge|1 2 3|terminal|riser) block, chip load, rough (cut|pass), shift (work|key),
  noise (level|rating), (cable|drag) chain, drag knife, sticky (note|tape), dry (lube|lubricant|ptfe|film), test print,
  z hop, (i|we|to|you) mill, jerk (setting|value|limit), (max|classic) jerk, stick (to|on) the bed, hot (bed|plate),
  (knock|knocked) (it |)off, bounce (an|some) idea, sounds (silly|stupid|dumb), (voltage|price|speed) drop, break in,
  (lunch|coffee) break, picked up, (first|few|two|three|four|several|couple of) clicks,
  (i|we) only (cut|mill|machine|carve), (a|the|each|every) hop, clearance (to|under|above|around),
  (plenty of|enough) clearance, tick (all |)the box, drag (my|our) feet, (use|apply|applied) heat,
  (use|apply|applied) some heat, sticky (shipping|stuff|oil|coating|goo|film|residue|preservative),
  (screw|it) hangs from, hangs from, hanging from, (map|mapping|compensate|compensating) (for |)the (pitch|lead) error,
  heated (platen|plate|chamber|roller|tool|die|nozzle|enclosure|shop), (a|per) year, (fracture|broken) (face|surface),
  beach marks, press brake, (uv|inkjet|flatbed|label|screen|pad|laser|large format|wide format|textile|dtg) printer,
  floating (far |)(end|side), shake table, shaker table, vibration (table|test|tester|rig), shaking table,
  (bandsaw|band saw|saw|lumber|paper|flour|feed|sugar|ball|hammer|wind|textile|chainsaw) mill, mill (scale|finish),
  new building, off (ebay|aliexpress|amazon|craigslist|marketplace|taobao|the internet|a friend|an old|a scrapped),
  grinding (wheel|machine|head|spindle|shop|cell|operation|room|debris), (plasma|laser|waterjet|router) cut,
  3 d printed, lathe turned,
  sounds (dear|expensive|pricey|cheap|sloppy|scary|kinda|odd|fishy|high|low|slow|small|big|excessive|optimistic|great|fine|ok|too|very low|very high|about right|fair|plausible),
  heavy (duty|shock|machinery|equipment|industry), safety factor, static safety, (power|voltage|mains) surge,
  surge protector, last (order|one|batch|lot|build|project|job|machine|supplier|resort|question|thing), at last,
  of course, (design|college|university|online|training|crash) course, course (project|work|notes|assignment),
  router (lift|bit|plate|collet), (trim|palm|plunge|hand|wifi) router,
  which is (a|an|about|around|roughly|why|what|all|only|just|fine|plenty),
  which (means|gives|makes|was|were|works out|puts|leaves|weighs|carries|drives|came|comes|i|we|they|seems|sounds),
  what (i|we) (have|got|had|bought|own), x ray, x rays, (dollars|money|bucks|quid|euros) buys,
  (coffee|pepper|spice|meat) (mill|grinder), vertical (wall|face|line|stripe|mark|band|surface),
  horizontal (line|stripe|mark|band|surface), food (truck|van|processor|chain),
  (aircraft|aerospace) (grade|aluminium|aluminum|ply|cable), maintenance free, low maintenance,
  (greased|lubricated|lubed) for life, (i|we) (dropped|missed|added) a zero, i hear (the|that|they|you), l / (s|min|h),
  影响 响应 松下 热处理 热爱 卡盘 卡尺 卡簧 卡片 控制卡 板卡 重新 重要 重点 不锈钢 不同 不少 不错 不久 不管 无论 无法
  未来 紧急 赶紧 轻松 长期 长时间 时间 小时 后面 后来 最后 前后 背后 干活 干了 干一会 干完 干出来 干嘛 能干 水平仪 断续
  判断 诊所 声明 叫做 转换 油漆 别人 别的 沉头 钢板 调试 温州 (每个|各个|不同)位置 加速器
  (反向间隙|间隙|背隙)(补偿|补正|参数) (没有|无)(背隙|间隙|反向间隙)要求 (背隙|间隙|反向间隙)(没有|无|不做|没|不作)要求
  一道一道 一道道 一条一条 一条条 一丝不 差点 出差 差别 少量 很少 震惊 甩锅 摆放 热情 叫人 叫我 叫他 名叫 卡座 打卡
  断开电源 不断电 干净利落 干扰 若干 干脆 破案 粗加工 粗车 粗铣 精加工 顺便 顺时针 顺序 顺着 动手 手动 传动 启动 驱动轴
  电动 气动 联动 点动 运动 活动 主动 直接 直到 直线 键盘 按键 关键 表盘 磨削 漂亮 加热 热门 热线 热心 三重 双重 伺服器
  卡车 卡住我 沉淀 破坏 突破 垄断 中断 修改 修正 许可 可见 可靠 可惜 可用 即可 不如 不必 不知 不然 不得不 不论 不易 没法
  无线 没想到 想到 想法 理想 想起 对不起 少数 后续 随后 先后 即时 实时 及时 临时 暂时 随时 当时 那时 此时 时机 号称 叫作
  声称 反响 音响 振兴 低碳 热轧 热胀冷缩 除锈 防震 减震 防尘 防松 防撞 降噪 隔音 散热 耐热 耐高温 干涉
  干(件|不了|到|的活|出|着|得|过|起活) 干了(一|两|三|几|半|十|好几|多) 越干 水泥 水冷 水准 今天(好|很|真|太)热
  水平(一般|有限|不高|不够) 卡在这(里|儿) 卡关 杠杆 连杆 镗杆 刀杆 光杆 拉杆 摇杆 推杆 拖链 干膜 卡扣 跳线 声光 干式
  热装 声学 横向 一格一格(摇|地摇) 表卡在 (uv|平板|喷墨|标签|激光)打印机 振动台 振动试验台 张得很紧 绷得很紧 爬文
  预算(比较|很|有点|太|)紧 时间(比较|很|太|)紧 空间(比较|很|太|)紧 不得跟 x光 x射线 x线 (调|校|找|打|测)(了|过|好|)水平
  水平(重新|也|都|)(调|校) 垂直度 水平度 航空铝 航空插头 免维护 免保养
placed: at
witnessed: (i'm|i am|we're|we are|i keep) (seeing|hearing|getting|feeling|having), i (see|get), mine (is|has|shows)
than: than, 比
label_before: $, £, €, ¥, nt$, usd, rmb, alarm, alarm (code|number|no), error (code|number), fault code, code, err, al,
  cost, price, priced at, paid, budget, spent, serial, serial number, parameter, param, version, fanuc, siemens, 报警
  警报 报警号 报警代码 故障代码 错误代码 代码 报 报错 花了 价格 报价 售价 单价 预算 卖 参数号 发那科 西门子 三菱
label_after: dollar, buck, quid, euro, pounds sterling, usd, rmb, yuan, €, alarm, 元 块 块钱 人民币 台币 报警 号报警
  警报 号警报 法兰 年
if: if i, if we, if you, say (i|we), assuming, 若是 假使 倘若
how_to: how (do|should|can) (i|we|you), how to, 怎么做 怎么弄 怎么搞 如何做 怎么安排 怎么加 怎么打 如何 注意什么 注意啥
  咋弄 咋搞
filler about: about, 关于
same: same, 一样 相同 同一个 也一样
twice: twice, 两次
scant: next to nothing, next to none, almost none, hardly any, barely any, much less, 几乎没有 基本没有 小很多 小得多
  基本上没有 基本没 几乎没 差不多没有
cannot: 不能 不敢
formerly: last year, years ago, previously, originally, at one (point|time), a while (back|ago),
  used to (be|have|measure|read|show), when (it was |)new, when (i|we) (bought|got|built) it, at first, initially,
  last (month|week|time), (months|weeks) ago, before that, back then, there used to be, used to, in the past,
  (was|were) (going|planning) to, had planned, to begin with, to start with, 以前 之前 去年 前年 原先 早先 原来 原本
  刚买(时|的时候|来时) 新的时候 上个月 上次 当初 一开始是 最初 起初 前阵子 前段时间 先前 本来
  (本来|原本|原来|原先)(想|打算|准备|要|计划)
modal: can, could, would, should, is, are
subject: i, we, a, an, the, my, there, this, that
now: now, today, currently, these days, at the moment, lately, 现在 目前 如今 今天 最近 这次 今年
grown_to grown: (grown|grew|risen|rose|increased|crept up|gone up|went up|opened up|worn|jumped) to,
  (涨|增大|增加|变大|扩大|加大|大|增)到 变成
grown: (grown|grew|risen|rose|increased|crept up|gone up|went up|gone|went) from
on_top: more, extra, on top
would_do: (would|will) do, is plenty, 就行 就够 就可以 即可
lasted: lasted, only managed, 只用了 才用了
someone_else suppose: (my|a) (buddy's|friend's|mate's|neighbour's|neighbor's|colleague's|brother's|dad's),
  someone else's, on his, 朋友的 别人的 同事的 隔壁的 朋友那台 别人家
refuses: don't want, do not want, can't afford, avoid, moving away from, 不想用 不想上 不考虑 不打算用
explained: turned out to be, traced (it |)to, 原来是 查出是
allowed: spec, specs, specification, allow, allowable, allowed, should be, supposed to be, meant to be,
  manual (says|said|calls for), 要求 允许 标准 规定 应该是 出厂值
filler changing_from: (go|going|change|switch|move|upgrade|up) from
filler to: to
writer: i, we, i'm, i am, we're, i've
anti: anti, 抗
step_up: another, extra, add, additional, (increase|increased|up|extend) by, heavier, longer, faster, more, 再加 增加
  多加 再(长|重|快|多) 加长 加重 提高 加快 多出 多了 多个 再(叠|放|装|挂|载|上)
step_down: take off, shave off, lighter, shorter, slower, less, (reduce|reduced|down|shorten) by, 减少 减轻 缩短 减掉
  再(短|轻|慢|少) 降低 放慢
of_weight: heavier, lighter, 再(重|轻) 减轻 加重
of_length: longer, shorter, as (long|far), 再(长|短) 加长 缩短
of_speed: faster, slower, fast, 再(快|慢) 加快 放慢 快 慢
doubled: double, twice, 一倍 翻倍 加倍 翻一倍 翻一番 两倍
tripled: triple, 三倍
halved: half, halve, half the, 减半 一半
later: later, later on, eventually, in future, in the future, down the (line|road), ultimately, 以后(要|想|会) 将来 后期
  日后 未来
own_guess: (i'd|i would) (guess|say), i (reckon|make it), more like, 我(估计|觉得|看)
given_up: (was|were) (going|planning) to, had planned, originally (planned|wanted|chose|picked|specced),
  first (thought|picked|chose), (本来|原本|原来|原先)(想|打算|准备|要|计划)
meant_for: for
per_hour: an hour, per hour, / h, / hr, / hour, 每小时 /小时
roughly: 大约 大概 大致
none_at_all: none, nil, zero
up_down_about: 上下
apiece: each, apiece, 每个 每件 每只 每块 每箱 单个 单件 各
aboard: aboard, on board, riding on, rides on, sitting on it, bolted to it, hanging off it
ordered: ordered, asked for, paid for, 订的是 买的是 下单的是 要的是
delivered: (shipped|sent|delivered|supplied) (me|us|), received, turned up, arrived, 发来 发成 发错 寄来 寄成 收到
  到货的是
proposed: i (chose|picked|selected), i've (chosen|picked|selected), we (chose|picked|selected),
  we've (chosen|picked|selected), 我选的 我选了 我们选的 我们选了 选定了 所选
