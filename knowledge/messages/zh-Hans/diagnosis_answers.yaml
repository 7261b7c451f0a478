fault_reply.found: 检查已经证实：{cause}。
fault_reply.standing.first: 这正是首先怀疑的原因，但尚未证实：{cause}。
fault_reply.standing.possible: 有可能，目前排第 {place}：{cause}。
fault_reply.standing.remote: 目前看来不太可能：{cause}。首先怀疑的是：{first}。
fault_reply.settled_by: 检查方法：{how}
fault_reply.for: 支持的证据：{text}。
fault_reply.against: 反对的证据：{text}。
fault_reply.runner_up: 其次怀疑：{cause}。
fault_reply.abnormal: "“{test}”的异常标准：{abnormal}"
fault_reply.normal_backlash: 状况良好的轴，用预紧螺母时整轴反向间隙约在 {preloaded_mm} 以内；无预紧的轧制丝杠约 {least_mm} 到 {most_mm}。
fault_reply.screw.unknown: 现在还不能确定，请先别订货。
fault_reply.screw.if_stays: 若是首先怀疑的原因，丝杠不必换：{cause}。
fault_reply.screw.if_may_go: 首先怀疑的原因多半还能修：{cause}。
fault_reply.screw.if_goes: 若证实是首先怀疑的原因，就得更换：{cause}。
fault_reply.screw.stays: 查到的故障用不着换丝杠：{cause}。
fault_reply.screw.may_go: 要看严重到什么程度：{cause}。
fault_reply.screw.goes: 这在机器上修不好：{cause}。
fault_reply.no_indicator: 接下来我会改用不需要百分表的做法，非用不可的检查就跳过。
fault_reply.cured: 太好了，已记录为查到并修好：{causes}。
fault_reply.not_cured: 已记录这项修理没有效果，接下来先查别处：{causes}。
fault_reply.usual: 它排在最前，只因为在仍说得通的原因中它最常见。

asked.could_it_be: 会不会是联轴器的问题？
asked.why_that_cause: 为什么这样判断？
asked.how_to_test: 这要怎么检查？
asked.how_much_is_normal: 多少算正常？
asked.how_to_repair: 该怎么修？
asked.safe_to_run: 还能继续用吗？
asked.safe_to_run.here.unsafe: 有这种损伤，螺母可能卡死或脱开，不可再运行。
asked.safe_to_run.here.broken: 已有零件破损，查明之前请勿开机。
asked.safe_to_run.here.drops: 滑台可能落下。请撑住它，任何人都不可在其下方。
asked.safe_to_run.here.strained: 发热和卡滞很快就会毁掉螺母、轴承或电机，除了检查之外请不要运行。
asked.safe_to_run.here.rough: 只可轻负荷、短时间使用：脏污、缺油或坏轴承，每走一趟都在损伤滚道。请先润滑、降低速度，人不要离开。
asked.safe_to_run.here.play: 查明原因之前只宜轻切削，不要顺铣：间隙会越撞越大，松动的零件也可能脱落。
asked.safe_to_run.here.position: 位置不准可能撞机或做坏工件，请经常回原点，人不要离开。
asked.need_a_new_screw: 需要换丝杠吗？
asked.compensate_instead: 只用反向间隙补偿可以吗？
asked.compensate_instead.text: 补偿能在定位时掩盖固定的间隙，例如钻孔。但它挡不住切削力推动滑台，顺铣仍会扎刀，圆弧仍有接痕；松动的零件也会继续恶化。请先找出间隙，剩下的再补偿。
asked.compensate_instead.here.large: 您的 {measured_backlash} 已超过值得补偿的范围（约 {most_compensated_mm}）。
asked.compensate_instead.here.drifts: 对会累积的误差，补偿没有用。
asked.no_dial_indicator: 我没有百分表
asked.repair_outcome: 联轴器我已经锁紧过了

asked.could_it_be.also: 是不是轴承坏了|有没有可能是螺母磨损|会是电机的毛病吗|我怀疑是导轨
asked.why_that_cause.also: 你为什么这么认为|依据是什么|有什么证据|你怎么知道的
asked.how_to_test.also: 怎么测|具体怎么操作|这个怎么做|要用什么工具
asked.how_much_is_normal.also: 正常是多少|标准是多少|允许多大|多少算超差
asked.how_to_repair.also: 怎么解决|那怎么办|如何处理
asked.safe_to_run.also: 继续开安全吗|还能接着干活吗|能不能先凑合用|可以先把这批活干完吗
asked.safe_to_run.opposite.also: 需要马上停机吗|有危险吗
asked.need_a_new_screw.also: 丝杠是不是得换了|要买新丝杠吗|丝杠报废了吗|要不要整根换掉
asked.need_a_new_screw.opposite.also: 丝杠还能留着用吗|不换丝杠行不行
asked.compensate_instead.also: 加点反向间隙补偿行不行|能用参数补掉吗|系统里补偿一下可以吗|用软件补偿能解决吗
asked.no_dial_indicator.also: 没有百分表|手头没有千分表|没表怎么办
asked.repair_outcome.also: 轴承已经换过了|锁紧螺母紧过了还是一样|加过油了没用|电机换了也不行
asked.why_this_test: 这项检查能说明什么？
asked.why_this_test.also: 测这个有什么用|为什么要问这个|这跟故障有什么关系|这一步的目的是什么
asked.other_suspects: 还可能是什么原因？
asked.other_suspects.also: 如果不是这个还会是什么|还有别的可能吗|目前最可能是什么问题|一般是什么原因造成的
asked.tell_apart: 怎样分辨是螺母还是轴承？
asked.tell_apart.also: 怎么区分是丝杠还是轴承的问题|是机械问题还是电气问题|到底是联轴器还是螺母|如何判断是导轨还是丝杠
asked.prevent_it: 怎样防止再次发生？
asked.prevent_it.also: 以后怎么避免|修好了还会再犯吗|怎么预防|如何不再复发
fault_reply.suspects: "目前最吻合的原因，按可能性排列："
fault_reply.tell_apart: "每个部件各有一项检查，答“是”就指向它："
fault_reply.may_skip: "做不了就回答“?”，我会跳过它。"
asked.what_next: 接下来检查什么？
asked.what_next.also: 下一步查哪里|第一步该做什么|先从哪里查起|现在该测哪一项
asked.what_it_shows: 这个结果说明什么？
asked.what_it_shows.also: 这个读数代表什么|这样就可以排除了吧|那就是它的问题了吧|这会改变你的判断吗
asked.read_the_scores: 这些分数是什么意思？
asked.read_the_scores.also: 原因旁边的数字是什么|满分是多少|这个分数是概率吗|两个分数差不多说明什么
asked.normal_sound: 正常的声音是怎样的？
asked.normal_sound.also: 这个声音正常吗|声音多大算不正常|新螺母有轻微的嗒嗒声正常吗|哪些响声是坏兆头
asked.normal_sound.text: 正常的丝杠是均匀低沉的嗡嗡声，随速度升高，滚珠通过返向器时常有轻而规律的嗒嗒声；新丝杠在润滑脂散开后可能安静一些。磨砂声、尖叫声、换向时的撞击声，或手上感觉得到卡顿的喀喀声，都不正常。声音的变化比音量更能说明问题，可以用相同速度和另一个轴比较。
asked.other_tools: 没有那个工具也能检查吗？
asked.other_tools.also: 没有测温枪怎么测|用卡尺量行不行|拿螺丝刀听可以吗|便宜的百分表够用吗
asked.repair_effort: 我能自己修吗？
asked.repair_effort.also: 修起来贵不贵|维修要花多长时间|自己换会很难吗|现在要先订哪些备件
asked.fault_effects: 工件不良是这个故障造成的吗？
asked.fault_effects.also: 铣圆不圆跟这个有关系吗|尺寸不准是不是因为它|这个故障对加工有什么影响|表面的振纹是同一个问题吗
asked.fault_effects.here.play: 反向间隙会在圆弧的换向处留下平边或接痕，使尺寸偏差最多达间隙的大小，也会让刀具扎刀、产生振纹。
asked.fault_effects.here.amount: 误差在您量到的 {measured_backlash} 以内就说得通，更大则另有原因。
asked.fault_effects.here.adds_up: 会累积的误差，会让每一刀或每一件都比前一次偏得更多。
asked.fault_effects.here.repeats: 固定的误差，会让每一件都错同样的尺寸。
asked.fault_effects.here.shakes: 传动不顺或振动，可能在表面留下波纹。纹路间距等于导程，就来自丝杠、轴承或联轴器；随主轴转速改变，则来自刀具。
asked.fault_effects.here.warms: 丝杠每升温 1 °C，每米约伸长 12 µm，所以尺寸会随机器变热而漂移。
asked.fault_effects.here.stops: 轴卡住、打滑或下落会在工件上留下啃痕，之后的加工也可能全部错位。
asked.lock_out: 动手之前要怎样确保安全？
asked.lock_out.also: 断电上锁是什么意思|只按急停够不够|转的时候可以用手摸吗|伸手进去之前要拉闸吗
asked.lock_out.text: 关掉总开关并上锁，或拔下插头放在自己身边：只按急停按钮不算断电上锁。垂直或倾斜的滑台要先撑住，释放气压和油压，再试按启动，确认机器不会动。丝杠转动时，绝不可触摸或擦拭。
asked.safe_to_run.here.tolerance: 除非每个尺寸都从同一方向进刀，否则尺寸可能偏差 {measured_backlash}。
fault_reply.stop_signs: 一旦掉出滚珠或金属屑、出现摩擦异响、有零件烫得不能摸，或垂直滑台下滑，请立即停机。
fault_reply.grinding: 请先停机检查：磨砂声或碎石声表示滚珠滚动处有砂粒或损伤，每走一趟都会加重。断电上锁后，查看滚道有无脏污、缺油或剥落，再用手转动丝杠。
fault_reply.standing.rare: 还不能排除，但它是这种故障较少见的原因：{cause}。
fault_reply.rival: 您提到的原因排第 {place}：{cause}。
fault_reply.backlash.much: "{backlash_mm} 的反向间隙，对任何滚珠丝杠轴都太大了。"
fault_reply.backlash.depends: "{backlash_mm} 的反向间隙，对预紧螺母来说太大，对无预紧的螺母则属正常。"
fault_reply.backlash.little: "{backlash_mm} 的反向间隙很正常，即使是预紧螺母也合格。"
fault_reply.backlash.plain: 梯形丝杠全新时就有间隙，要看工件是否容许，以及间隙是否在变大。
fault_reply.reading.over: "{label}：{reading} 已超过 {limit} 的界限。"
fault_reply.reading.within: "{label}：{reading} 未超过 {limit} 的界限。"
fault_reply.heat.limit: 轴承座或螺母比旁边的机身高出 {limit_k} 以上就算过热；温差 1 K 就是 1 °C。
fault_reply.heat.partial: 不热的零件也可能已损坏，所以还要听异响在哪里。
fault_reply.shows.points_to: 这指向下面的原因，但尚未证实：{cause}。
fault_reply.shows.or: 也可能是：{cause}。
fault_reply.shows.against: 这表示不太像是：{cause}。
fault_reply.shows.first: 现在首先怀疑：{cause}。
fault_reply.shows.still_first: 但一次正常的结果还不能排除它，目前仍首先怀疑它。
fault_reply.shows.little: 这对判断影响不大。
fault_reply.shows.rest: "{backlash_mm} 之中还有 {rest_mm} 要到别处去找。"
fault_reply.next: 接下来请检查：{test}
fault_reply.scores: 分数满分 100，表示各原因与目前已知情况的吻合程度；它出自经验判断，并不是概率。
fault_reply.scores.open: 第一名 {first} 分，第二名 {second} 分，这还不能证明什么，只是用来决定检查的顺序。
fault_reply.effort.adjust: 这通常用手工具一两个小时就能处理，花费很少：{cause}。
fault_reply.effort.part: 细心一点通常自己半天左右就能修好，最多换个零件，比换丝杠便宜得多：{cause}。
fault_reply.effort.specialist: 这通常要送修或换新丝杠，施工要几天，交货可能要几周：{cause}。
fault_reply.effort.unconfirmed: 目前还没有检查证实，请先别订零件。
fault_reply.screw.named_stays: 若是这个原因，丝杠不必换：{cause}。
fault_reply.screw.named_may_go: 若是这个原因，要看严重到什么程度：{cause}。
fault_reply.screw.named_goes: 若是这个原因，就得换丝杠：{cause}。
fault_reply.if_it_is: 买零件之前，请先检查证实是这个原因：{cause}。
fault_reply.by_hand: 有个较粗略的做法：{how}
fault_reply.tools_needed: 这项检查只需要{tools}。做不了就回答“?”，我会跳过它。
fault_reply.tip.push: 力道要足以推动滑台：轻型机器约 100 N（10 kg），铣床用包了软垫的撬棒施 300 到 500 N。放手后再读数，会弹回的只是弹性变形。
fault_reply.tip.hold: 要让丝杠不转，可用皮带扳手或垫了布的大力钳夹住联轴器靠电机的一侧，或夹住皮带轮。不可夹滚道。
fault_reply.tip.warm_up: 量温度之前，先以工作速度来回运行 15 到 20 分钟。
fault_reply.tip.young_bearings: 新轴承也可能有间隙，例如锁紧螺母松了，或配对的方向装反。
fault_reply.tip.smooth_bearings: 轴承转起来很顺，仍然可能有轴向间隙。
fault_reply.tip.microsteps: 调高细分数能减轻步进电机的共振，但对轴承或螺母的异响没有用。
fault_reply.tip.slower: 降速能避免甩动，换个速度也能避开共振；但若是缺油或零件损坏，降速只是掩盖问题。
fault_reply.tip.lock_nut_torque: 锁紧扭矩因支承座而异，请以厂家数值为准。查不到时，锁到轴向窜动刚好消失、用手转丝杠仍然顺畅即可。
fault_reply.tip.reversal: 只在换向时响，是间隙被撞合的声音，请检查联轴器、固定端的锁紧螺母和螺母座的螺栓。
fault_reply.tip.wind_up: 固定丝杠后往两个方向推滑台：真正的间隙会显示在百分表上，而且不回弹。若推不出多少，通电换向却仍有失动，就把镶条放松再量：消失的那部分是摩擦造成的弹性变形。
fault_reply.tip.caliper: 把卡尺夹在机身和零件之间，能量出约 0.05 mm 以上的间隙；但它太粗，无法判定是否在 0.01 mm 以内。
fault_reply.tip.cheap_indicator: 刻度 0.01 mm 的百分表只要架得稳就够用：真正有问题的间隙会让指针走好几格。重复推三次，一格以内算正常。
fault_reply.tip.feeler: 塞尺能查出镶条或接合面松动：0.03 mm 的一片不应塞得进去。但它量不了螺母或轴承的间隙。
fault_reply.tip.stethoscope: 轴在移动时，不可拿螺丝刀贴着耳朵去听。请断电上锁，由别人用手转丝杠，再抵着各轴承座和螺母听；或把手机轮流固定在各处附近录音。
fault_reply.tip.hearing: 可以改用触觉：运行后断电上锁，摸哪个轴承座或螺母最热，再一边用手转丝杠，一边把手指放在各轴承座上，不顺的地方很容易摸出来。
fault_reply.tip.touch: 用手可以大致判断：停机并断电上锁后，用指背比较各轴承座、螺母和机身。微温是正常的；烫得放不住几秒（约 55 °C）就不正常。
