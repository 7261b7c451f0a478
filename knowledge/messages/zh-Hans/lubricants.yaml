source.thk.grease_sheets: THK 综合样本，A-956 至 A-968
source.hiwin.guides: HIWIN 样本 G99TE20-1808，2-15-3 节（直线导轨）
source.rexroth.guides: Bosch Rexroth 样本 R999000357，润滑说明（直线导轨）
source.nsk.greases: NSK 滚动轴承样本 E1102e，A138 至 A141；精密轴承样本，表 6.2
source.ntn.greases: NTN 样本 2203/E，润滑脂表
source.skf.greases: SKF 综合样本润滑脂表 2，及其维护产品样本
source.urb.greases: URB 滚动轴承综合样本（2017），表 5.7
source.product_name: 由产品名称判读
source.dealer_list: 经销商的清单，证据较弱

fact.product_kind: 现有润滑剂的种类
product_kind.grease: 润滑脂
product_kind.fluid_grease: 半流体润滑脂
product_kind.oil: 润滑油
fact.grease_duty: 润滑脂须适用的工况
grease_duty.general: 一般用途
grease_duty.heavy: 重负荷
grease_duty.fast: 高速
grease_duty.cold: 低温
grease_duty.fretting: 短行程
grease_duty.cleanroom: 洁净室
grease_duty.food: 食品
grease_duty.vacuum: 真空
fact.grease_least_cst: 润滑脂基础油黏度下限（cSt）
fact.grease_most_cst: 润滑脂基础油黏度上限（cSt）
fact.oil_least_cst: 润滑油黏度下限（cSt）
fact.oil_most_cst: 润滑油黏度上限（cSt）
rule.product.duty: 产品必须适用于决定润滑脂种类的那个工况。
rule.product.grease_viscosity: 高速或低温时基础油不超过 140 cSt，低速或高温时至少 100 cSt。各厂的通用润滑脂在 25 至 220 cSt 之间，重负荷用的可达 500。
rule.product.oil_viscosity: 高速或低温用 ISO VG 32 至 68；低速、高温或重负荷用 68 至 460。
rule.product.own_oil: 您现有的是润滑油，所以按油润滑来安排。
rule.product.own_fluid_grease: 您现有的是半流体润滑脂。
rule.product.unfit: 现有的润滑剂会与这个轴的需求比对，只有数据足以证明时才判定可用。

product.meets: "{name} 适合这个工况。若原先用的是别的产品，请先清除。"
product.fluid: "{name} 适合这个工况，但它是半流体润滑脂，补脂间隔只有 NLGI 2 的一半。"
product.as_oil: "{name} 可作油润滑使用，但油比脂流失得快得多：请用供油系统，或至少每运转 {running_h} 手动加一次油。请先清除旧脂。"
product.grease_for_oil: "{name} 是润滑脂，而这份计划用的是油，不可加进供油系统。把润滑方式改为润滑脂，就能看到补脂间隔。"
product.solids: "请勿使用 {name}：二硫化钼、石墨、金属粉等固体添加剂会堆积在滚道里，厂家禁止使用。"
product.solvent: "请勿用 {name} 润滑：它会洗掉润滑脂，留下的油膜太薄，撑不住滚珠。"
product.household: "{name} 太稀：家用轻质油很快流失，滚珠下的油膜不足。"
product.no_lubricant: "请勿使用 {name}：它不是为钢对钢滚动设计的，油膜会被滚珠压破。"
product.ptfe: "{name} 只是次选：PTFE 是固体，可能堆积在滚道里。"
product.aerosol: "{name} 不太可靠：喷在轴上很难到达滚珠，溶剂还会稀释润滑脂。"
product.other_oil: "{name} 是为其他用途配制的，最多只能应急。"
product.unlisted: "我没有 {name} 的数据，要看标签才能确定。"
product.not_food: "这里请勿使用 {name}：它未列为 NSF H1，而可能接触食品的润滑剂必须是。"
product.not_vacuum: "这里请勿使用 {name}：它不是真空用的，普通油分在真空中会挥发。"
product.not_cleanroom: "这里请勿使用 {name}：它不是洁净室用的低发尘产品。"
product.not_heavy: "查不到 {name} 有极压（EP）性能，而这个负荷需要。"
product.not_fretting: "{name} 未标明抗微动磨损，而这么短的行程容易发生。"
product.not_fast: "我没有 {name} 的黏度数据，而高速丝杠需要低黏度基础油。"
product.only_vacuum: "{name} 是真空用润滑脂，阻力大，也不能与普通润滑脂混用。"
product.out_of_range: "这里请勿使用 {name}：{temperature_c} 超出它的使用温度范围。"
product.no_range: "我没有 {name} 的使用温度范围，它必须涵盖 {temperature_c}。"
product.thin: "{name} 的黏度是 {cst} cSt，对这个工况太稀。"
product.thick: "{name} 的黏度是 {cst} cSt，对这个工况偏稠，可能发热。"
product.label: "{reason}请确认标签上写的是：{wanted}，滚动轴承用，且不含二硫化钼、石墨等固体添加剂。"
product.label_of_oil: "{reason}请确认标签上写的是 ISO VG {vg} 的导轨油或轴承油，且不含固体添加剂。用油时至少每运转 {running_h} 要加一次。"

lube.that: 这个产品
lube.use: 请用：{wanted}。
lube.buy: 以下任选一种即可，符合上述规格的其他品牌也行：{products}。
lube.safe_choice: "确定合用的有：{products}。"
lube.ordinary_duty: 这是按一般速度与负荷来说的。告诉我这个轴的情况，我再核对。
lube.regrease: "{period}补一次脂。"
lube.check_oil: "{period}检查油量。"
lube.next: "下一次是 {day}。"
lube.use_assumed: "这是按每个工作日运转 {running_h}、行走 {travel_km} 估算的。"
lube.oil_rate: "供油量设为{shot}，即 {oil_cm3_per_h}。"
lube.oil_level: 油位保持在刻线即可。
lube.no_oil_rate: 供油量表未涵盖这个轴径，请向厂家询问。
lube.choose.grease: 建议用润滑脂。
lube.choose.oil: 建议用供油系统。
lube.grease_and_oil: 油能冷却并冲洗螺母，但需要供油系统或每天加油，也会滴漏。脂可以维持数月。只用一种，并把另一种清干净。

asked.lubricant_to_use: 该买哪种润滑脂？
asked.lubricant_to_use.also: 用什么润滑脂|用什么油|买什么牌子的|推荐个品牌
asked.product_will_do: 可以用 WD-40 吗？
asked.product_will_do.also: Shell Gadus S2 V100 可以吗|白色锂基脂行不行|能用机油吗|二硫化钼润滑脂能用吗
asked.product_will_do.opposite.also: 用 WD-40 会伤丝杠吗|二硫化钼有害吗
asked.lubricate_when: 下次什么时候补脂？
asked.lubricate_when.also: 多久加一次油|多久打一次黄油|多长时间润滑一次|润滑周期是多少
asked.lubricate_when.text: 每行走 100 km 或每 6 个月补一次脂，以先到者为准。有粉尘、切削液、高温、重负荷或短行程时减半。告诉我丝杠型号和运转时数，我就能排出日期。
asked.lubricate_how_much: 要加多少润滑脂？
asked.lubricate_how_much.also: 每次加多少|黄油枪打几下|一次打多少黄油|加几克
asked.lubricate_how_much.text: 新螺母加到内部空间的一半，之后每次补其中的一半：约为轴径（mm）的平方乘以 0.003 cm³，16 mm 的丝杠是 0.8 cm³。告诉我丝杠型号，我就能算出用量。
asked.lubricate_how: 润滑脂要怎么加？
asked.lubricate_how.also: 怎么打黄油|丝杠怎么润滑|如何加油|加脂的步骤是什么
asked.no_grease_nipple: 螺母没有油嘴，要怎么加脂？
asked.no_grease_nipple.also: 没有油嘴怎么办|没有黄油嘴怎么打油|没注油孔怎么润滑|没有黄油枪怎么加
asked.no_grease_nipple.text: 先看法兰上有没有被堵住的油孔（常见为 M6），有就装上油嘴。没有的话，把轴擦干净，在螺母两侧的滚道薄薄刷一层润滑脂，再全行程来回几趟。防尘圈会刮掉不少，所以间隔要减半。切勿为了加脂而把螺母旋出轴外。
asked.has_no_grease_nipple: 螺母没有油嘴
asked.has_no_grease_nipple.also: 没有黄油嘴|螺母上没注油孔|找不到油嘴|我没有黄油枪
asked.has_no_grease_nipple.text: 先看法兰上有没有被堵住的油孔（常见为 M6），有就装上油嘴。没有的话，把轴擦干净，在螺母两侧的滚道薄薄刷一层润滑脂，再全行程来回几趟。防尘圈会刮掉不少，所以间隔要减半。切勿为了加脂而把螺母旋出轴外。
asked.end_bearing_upkeep: 两端的轴承呢？
asked.end_bearing_upkeep.also: 那轴承呢|支撑座要保养吗|轴承座怎么维护|两端轴承怎么办
asked.end_bearing_upkeep.text: 支承座的轴承通常是密封的，出厂的润滑脂可用到寿命结束，座上没有油嘴就不必加。有油嘴的话，每年加少量同一种润滑脂。每次检查时留意是否发热、卡顿，并检查锁紧螺母与轴向窜动。轴承卡顿或松动就更换。
asked.end_bearing_grease: 两端轴承需要加脂吗？
asked.end_bearing_grease.also: 轴承要加油吗|支撑座要打黄油吗|轴承座怎么润滑|轴承多久加一次脂
asked.end_bearing_grease.text: 支承座的轴承通常是密封的，出厂的润滑脂可用到寿命结束，座上没有油嘴就不必加。有油嘴的话，每年加少量同一种润滑脂。每次检查时留意是否发热、卡顿，并检查锁紧螺母与轴向窜动。轴承卡顿或松动就更换。
asked.grease_or_oil: 用脂还是用油？
asked.grease_or_oil.also: 用黄油还是润滑油|油润滑和脂润滑哪个好|加油好还是打黄油好
asked.mixing_greases: 不同的润滑脂可以混用吗？
asked.mixing_greases.also: 两种黄油能混吗|不同牌子可以混着用吗|锂基脂和聚脲脂能混合吗|油和脂能一起用吗
asked.mixing_greases.opposite.also: 混用有问题吗|混着用会损坏丝杠吗
asked.mixing_greases.text: 请只用一种。增稠剂或基础油不同的润滑脂混在一起会变软流失，油也会把脂冲掉。只有增稠剂、基础油和 NLGI 等级都相同才能混用。要更换时，先把轴擦干净，一边移动螺母一边打入新脂，直到挤出来的全是新脂，并在一半的间隔后再补一次。
asked.too_much_grease: 润滑脂加多了有害吗？
asked.too_much_grease.opposite.also: 加满可以吗|是不是越多越好
asked.too_much_grease.also: 加多了会怎样|打多了有没有坏处|加太勤有害吗|油脂溢出来要紧吗
asked.too_much_grease.text: 螺母里的脂太满会被搅动，阻力增大并发热，挤出来的脂还会粘灰。请分几次少量加入，其间移动螺母。加多了就慢速走几趟，擦掉多余的脂。
asked.old_grease: 要先清掉旧的润滑脂吗？
asked.old_grease.also: 旧油要擦掉吗|加之前要不要先清洗|脏的黄油怎么弄出来|每次都要洗螺母吗
asked.old_grease.text: 每次补脂前，先擦掉丝杠上的旧脂和污物。螺母不用清洗，新脂会把旧脂挤出来。只有挤出的脂带砂粒，或要换产品时，才多打一些把它冲净。
asked.idle_machine: 机器停用几个月怎么办？
asked.idle_machine.also: 长期不用要怎么保养|很少开机也要按时加吗|放假停机前要做什么|闲置一年了开机前要注意什么
asked.idle_machine.text: 润滑脂静置也会老化，所以仍按日期保养，至少每六个月补一次。长期停用前，整根丝杠涂一层脂防锈并罩好。重新使用前擦净、补脂，再慢速走几个全行程。
asked.grease_for_rails: 导轨能用同一种润滑脂吗？
asked.grease_for_rails.also: 导轨也用这个吗|滑块可以打一样的吗|线轨用什么润滑|丝杠和导轨能共用一种油吗
asked.grease_for_rails.text: 滚动导轨可以用同一种润滑脂，同一天保养即可，用量请查导轨厂家。滑动导轨则要用导轨油。
asked.signs_of_dryness: 怎么判断该补脂了？
asked.signs_of_dryness.also: 缺油有什么表现|怎么看润滑够不够|油脂发黑正常吗|怎么知道干了
asked.signs_of_dryness.text: 手指沿滚道摸过，应带一层滑腻的油膜。滚道发干或发褐、螺母变响或变热，就立即补脂。脂只是变黑很常见；若有砂粒或金属闪光，请冲净，并检查密封和滚道。
asked.grease_when_new: 新丝杠出厂时加过脂吗？
asked.grease_when_new.also: 新的要先加油吗|出厂带的油能直接用吗|买回来里面有脂吗|第一次用之前要润滑吗
asked.grease_when_new.text: 多数只涂了防锈油，它不是润滑剂。运转前请擦掉，并给螺母首次加脂。
asked.other_upkeep: 还要检查什么，何时检查？
asked.other_upkeep.also: 除了加油还要做什么|日常点检有哪些项目|多久测一次间隙|定期要检查什么
lube.other_tasks: 各项目最近的日期：
asked.lubricate_late: 补脂晚了或早了有关系吗？
asked.lubricate_late.also: 晚一个月加油没关系吧|保养过期两个月了|周期可以延到一年吗|提早上油可以吗
asked.why_this_interval: 为什么是这个周期？
asked.why_this_interval.also: 补脂周期的依据是什么|卖家让我每周加为什么你说半年|100公里是怎么换算成天数的|怎么知道跑够里程了
asked.oil_instead: 可以改用润滑油吗？
asked.oil_instead.also: 不打黄油改加油行吗|改成油润滑要加多少|能不能用油代替脂|换成稀油多久加一次
asked.measure_the_dose: 这么少的量要怎么量？
asked.measure_the_dose.also: 不到一克谁量得准|可以用注射器加脂吗|怎么知道黄油枪一下出多少|这么一点怎么称
asked.measure_the_dose.text: 用带 mL 刻度的注射器，1 mL 就是 1 cm³。也可以把黄油枪压十下，用厨房秤称重：润滑脂每 cm³ 重 0.92 g，所以 9 g 表示每下约 1 cm³。误差在三分之一左右以内就够了。
asked.wrong_lubricant: 用错润滑剂了，怎么办？
asked.wrong_lubricant.also: 一直喷WD-40会不会已经弄坏了|打错黄油了|用了几个月缝纫机油有没有伤到|已经把二硫化钼打进去了
asked.wrong_lubricant.text: 只要丝杠转起来仍然顺畅、反向间隙没有变大，多半没有造成永久损伤。断电上锁后擦净丝杠，分次少量打入正确的润滑脂，其间移动螺母，直到挤出的全是干净的新脂；过一半的周期再做一次。滚道若有锈斑、麻点或金属亮屑，就是已经受损。
asked.automatic_lubricator: 值得装自动润滑器吗？
asked.automatic_lubricator.also: 要不要装集中润滑|自动注脂杯好用吗|自润滑单元有用吗|加个自动油泵划算吗
asked.automatic_lubricator.text: 不到一周就要补脂、螺母不易够到，或常漏掉保养时，就值得装。注脂杯或自润滑单元供一个螺母，集中润滑泵供整台机器；不论哪一种，都要检查润滑剂是否确实送到。
asked.automatic_lubricator.here.often: 您的轴不到一周就要补脂，建议加装。
asked.automatic_lubricator.here.seldom: 您的轴 {interval_days} 天才补一次脂，用手动黄油枪就够了。
asked.backlash_trend: 反向间隙增加多少就该处理？
asked.backlash_trend.also: 间隙比记录大多少要修|点检时间隙的报警值定多少|间隙涨到什么程度要处理|间隙记录变大多少算异常
asked.backlash_trend.text: 比最初的记录增加 0.02 mm（预紧螺母为 0.01 mm）就要找原因。先查联轴器、锁紧螺母和支撑轴承；若只在最常用的那一段变大，就是磨损。量法：关掉补偿，点动滑台顶到百分表，再反向点动，记下滑台少走了多少。
lube.late: 请尽快补脂，并查看滚道有无干涸、锈斑或砂粒。使用不多时，偶尔晚几周通常无妨，但不要成为常态。
lube.early: 提早没有害处：照平常的量加，下一个周期从那天算起。
lube.stretch: 不建议延长：润滑脂即使静置也会老化、沾灰。PMI 在一般工况下容许一年，HIWIN 却只容许 2 个月；若一年只能停机一次，请加装自动润滑器。
lube.why.calendar: 这里由时间决定：{days} 天内要补脂；而每个工作日走 {travel_km}，要 {working_days} 个工作日，即 {calendar_days} 个日历天，才到 {limit_km} 的上限。
lube.why.distance: 这里由里程决定：每个工作日走 {travel_km}，{working_days} 个工作日，即 {calendar_days} 个日历天，就到 {limit_km} 的上限。
lube.why.makers: HIWIN 和 THK 给的里程约 100 km；各厂给的时间从 2 个月到一年不等，我取 6 个月。每周一次适用于油润滑，或粉尘很大又没有护罩的丝杠。
lube.oil_instead: 请用 {wanted}，由供油系统供给，或至少每运行 {running_h} 手动加一次。
lube.clear_grease: 原有的润滑脂要先清除。
lube.oil_from_maker: 这种环境需要专用的润滑剂，改用油之前请先询问厂家。
lube.supposed: 我假设：{facts}。
lube.at_the_nut: 要看的是螺母的温度，它比室温高：螺母超过 {warm_c} 时，周期减半。
lube.regrease_on: "{period}补一次脂，下一次是 {day}。"
lube.in_general: 每行走 {travel_km} 或每 {days} 天补一次脂，以先到者为准。
lube.refill: 每次补脂 {dose}。
lube.first_fill: 首次加脂 {dose}，因为要把无脂的螺母填到半满。
lube.gun: 次数是按黄油枪每下 {stroke_cm3} 取整的；加多了只会发热。
lube.yearly: 未来一年约需 {yearly_cm3}，已含首次加脂。
lube.where: 润滑脂从螺母法兰上的油嘴或油孔打入。
lube.task_on: "{task}（{day}）：{how}"
lube.damp: 环境潮湿时，请选标明有防锈性能的产品，并让整根丝杠保持一层油膜。
product.lithium: 锂基润滑脂
product.graded: NLGI {grade} {name}
product.with_base_oil: 基础油 {cst} cSt 的 {name}
product.with_vg: ISO VG {cst} {name}
product.meets_if_plain: "{name} 适合这个工况，前提是不含二硫化钼、石墨等固体添加剂。若原先用的是别的产品，请先清除。"
product.no_grade: "{name} 只要标签写的是 NLGI 2（2 号），且不含二硫化钼、石墨等固体添加剂，就可以用。"
product.wheel_bearing: "{name} 通常可以用，只要是 NLGI 2、基础油不超过 220 cSt。灰色或黑色的含二硫化钼，不要用。"
product.stiff: "{name} 可以暂用，但比 NLGI 2 硬：较难打入，低温时阻力也较大。"
product.too_stiff: 请勿使用 {name}：它太硬，流不到滚珠处。
product.no_viscosity: "{name} 的黏度有很多种，不是每一种都适合这个工况。"
product.tacky: 请勿使用 {name}：它黏性大，会把砂粒黏在滚道上，所含溶剂还会稀释润滑脂。
product.dry_film: 请勿使用 {name}：滚珠需要油膜，干膜很快就被磨穿。防尘要靠刮屑器和护罩。
asked.running_dry: 不润滑能用吗？
asked.running_dry.text: 滚珠需要一层油膜。没有油膜就会打滑擦伤，螺母发热，很快出现间隙。额定寿命只适用于润滑良好的丝杠。
