asked.whip: 会甩动吗？
asked.whip.also: 丝杠会不会甩|高速时会不会抖|会不会超过临界转速|快移的时候会甩起来吗
asked.whip.opposite.also: 临界转速够吗|转速在临界转速以内吗
asked.whip.here.whips: "{screw_size} 会甩动：转速 {max_speed_rpm}，而跨距 {support_span} 时只容许 {permissible_speed_rpm}。可加大导程、加粗丝杠或改为两端固定。"
asked.whip.here.steady: "{screw_size} 不会甩动：转速 {max_speed_rpm}，跨距 {support_span} 时容许 {permissible_speed_rpm}。"
asked.whip.here.no_speed: 跨距 {support_span} 时，{screw_size} 在 {permissible_speed_rpm} 以内不会甩动。
asked.critical_speed: 临界转速是多少？
asked.critical_speed.also: 危险速度多少|多少转会开始甩|容许转速是多少|求底径20mm跨距1200mm两端固定的丝杠的临界转速
asked.critical_speed.text: 容许转速为 {permissible_speed_rpm}，即临界转速 {critical_rpm} 的 80%：n = f·dr/L²·10⁷，其中 f = {speed_factor}（{mounting}），底径 {screw_root_diameter}，跨距 {support_span}。
asked.critical_speed.here.runs: 此轴的实际转速为 {max_speed_rpm}。
asked.buckle: 会压弯失稳吗？
asked.buckle.also: 会不会挫屈|丝杠会被顶弯吗|受压会不会弯|有没有失稳的风险
asked.buckle.opposite.also: 压杆稳定性够吗|挫屈负荷够不够
asked.buckle.here.buckles: "{screw_size} 可能压弯：最大载荷 {max_load_n}，而受压时只容许 {permissible_buckling_n}。"
asked.buckle.here.holds: "{screw_size} 不会压弯：最大载荷 {max_load_n}，受压时容许 {permissible_buckling_n}。"
asked.buckling_load: 失稳载荷是多少？
asked.buckling_load.also: 挫屈负荷多少|多大的力会压弯|容许压缩载荷是多少|求丝杠的临界载荷
asked.buckling_load.text: 容许压缩载荷为 {permissible_buckling_n}，即失稳载荷 {euler_load_n} 的一半：P = m·dr⁴/L²·10³ kgf，其中 m = {buckling_factor}（{buckling_mounting}），底径 {screw_root_diameter}，长度 {buckling_length}。
asked.sag: 下垂会太大吗？
asked.sag.also: 丝杠会下垂吗|自重下垂多少|挠度有多大|中间需要加支撑吗
asked.sag.opposite.also: 下垂量可以接受吗，没问题吧|挠度合格吗
asked.life: 寿命有多长？
asked.life.also: 能用多久|可以用几年|寿命多少小时|多久会磨坏
asked.life_enough: 寿命够吗？
asked.life_enough.also: 寿命够不够|能达到目标寿命吗|寿命满足要求吗|能用到20000小时吗
asked.life_enough.opposite.also: 会不会很快磨坏|寿命会不会太短
asked.strength: 螺母强度够吗？
asked.strength.also: 静载荷够不够|静安全系数是多少|螺母扛得住吗|静负荷没问题吧
asked.strength.opposite.also: 螺母会不会过载|滚道会被压出压痕吗
asked.strength.text: 最大载荷 {max_load_n}，额定静载荷 {screw_c0}，安全系数为 {static_safety}。
asked.accuracy: 精度能到多少？
asked.accuracy.also: 定位精度怎么样|误差有多大|能做到几丝|精度如何
asked.backlash: 反向间隙有多大？
asked.backlash.also: 背隙多少|螺母间隙有多大|会有多少回差|轴向间隙是多少
asked.backlash.text: 螺母的轴向间隙最大 {axial_play_mm}。
asked.backlash.here.give: 加上丝杠、螺母和轴承的弹性变形，换向时的失动量为 {lost_motion_um}。
asked.stiffness: 刚度有多大？
asked.stiffness.also: 刚性怎么样|受力会变形多少|轴向刚度多少|切削时让多少
asked.stiffness.text: 丝杠、螺母、轴承和座的总刚度为 {total_stiffness_n_per_um}，最大载荷 {max_load_n} 使滑台位移 {full_load_deflection_um}。丝杠本身的刚度为 {shaft_stiffness_n_per_um}。
asked.grade: 该选哪个精度等级？
asked.grade.also: 精度等级选几级|要订什么等级|用C几的|这是什么精度等级
asked.grade.text: 订 {design_grade} 级即可，全行程的导程误差在 ±{lead_error_um} 以内。
asked.screw_rpm: 电机要转多快？
asked.screw_rpm.also: 丝杠转速多少|最高速时多少转|电机转速要多少|马达需要几转
asked.screw_rpm.text: 速度 {top_speed_mm_s}、导程 {screw_lead} 时，丝杠转速为 {max_speed_rpm}，电机转速为 {motor_speed_rpm}。
asked.load: 螺母受多大的力？
asked.load.also: 轴向载荷多大|丝杠受力多少|需要多大推力|轴向力是多少
asked.load.text: 最大轴向载荷为 {max_load_n}，计算疲劳用的平均载荷为 {mean_load_n}。
asked.warming: 热伸长有多少？
asked.warming.also: 发热会伸长多少|热变形多大|温升对精度影响多少|热膨胀有多少
asked.warming.text: 温升 {temperature_rise} 使行程伸长 {stroke_growth_um}，其中 {thermal_error_um} 成为误差。
asked.double_nut: 需要双螺母吗？
asked.double_nut.also: 要不要用双螺母|有必要上双螺帽吗|单螺母还是双螺母|需要预压吗
asked.double_nut.opposite.also: 单螺母够吗|单螺母可以吗
asked.brake: 需要刹车吗？
asked.brake.also: 断电会不会掉下来|要不要带抱闸|停电后会下滑吗|电机需要带刹车吗
asked.brake.opposite.also: 断电后能保持位置吗
asked.brake.text: 滚珠丝杠不能自锁。
asked.brake.here.upright: 垂直或倾斜的轴断电后会被重量反向驱动，所以需要刹车或配重。
asked.brake.here.torque: 重量产生的反驱扭矩为 {back_driving_torque_nm}，刹车请选 {required_brake_torque_nm}。
asked.brake.here.level: 此轴按水平计，没有重量驱动它，不需要刹车。
asked.brake.here.no_axis: 垂直轴需要刹车或配重，水平轴则不需要。
asked.tightest: 哪一项余量最小？
asked.tightest.also: 余量有多少|瓶颈在哪|哪一项最紧张|最薄弱的是什么
asked.assumptions: 你做了哪些假设？
asked.assumptions.also: 假设了什么|哪些数值是假设的|用了哪些默认值|这个结果的前提是什么
asked.ratings: 螺母的额定值是多少？
asked.ratings.also: Ca是多少|额定动载荷多大|1605的额定负荷是多少|动负荷和静负荷各是多少
asked.ratings.text: "{screw_size} 的 Ca 为 {screw_ca}，C0 为 {screw_c0}。"
asked.fastest: 最快能跑多快？
asked.fastest.also: 最高速度是多少|用1610最快能多快|速度上限是多少|快移能到多少
asked.longest: 行程最长能做多长？
asked.longest.also: 1610最长能用多长|最大行程是多少|行程还能加长多少|这个速度下最长能到多少
asked.heaviest: 最多能带多重？
asked.heaviest.also: 能举起多重|最大负载是多少|能承重多少公斤|最多能载多重
asked.hardest_push: 最大能承受多大切削力？
asked.hardest_push.also: 最大推力是多少|能承受多大的力|切削力上限多少|最多能推多大力
asked.quickest_ramp: 加速度最大能到多少？
asked.quickest_ramp.also: 最大加速度多少|加速能多快|加速度上限是多少|能做到几个G
asked.which_screw: 该选哪根丝杠？
asked.which_screw.also: 选多大的丝杠|帮我选一根丝杠好吗|推荐什么型号|用什么规格合适
asked.works: 这根丝杠能用吗？
asked.works.also: 1610能用吗|用1605可以吗|2005行不行|1605够不够
asked.works.opposite.also: 1605会不会太细|1610是不是太小了
asked.why_not: 为什么不用 1605？
asked.why_not.also: 为什么不选1610|1605为什么不行|为啥不能用2005|1610有什么问题
asked.a_or_b: 1605 还是 1610？
asked.a_or_b.also: 1605和2005哪个好|选1610还是2010|1605跟1610有什么区别|对比一下2005和2010
asked.which_lead: 导程该选多大？
asked.which_lead.also: 导程选5还是10|大导程好还是小导程好|为什么选这个导程|导程怎么选
asked.which_lead.text: 导程加倍，转速减半，长丝杠不易甩动，步进电机也能留在扭矩大的区间；但同一电机的推力和分辨率也减半。在达到速度的前提下，选最小的导程。
asked.which_lead.here.now: 此轴用导程 {screw_lead} 时转速为 {max_speed_rpm}，丝杠容许 {permissible_speed_rpm}。
asked.what_if: 如果行程是 2 米呢？
asked.what_if.also: 如果换成2010呢|要是行程改成2米会怎样|假如重量是60公斤呢|那2510呢
asked.why_this_size: 为什么选这个规格？
asked.why_this_size.also: 为什么要这么粗|为啥选这么大的|是不是太大了|为什么不选小一号的
asked.cheaper: 有更便宜的吗？
asked.cheaper.also: 能不能便宜点|怎么省钱|有没有经济一点的方案|预算有限怎么办
asked.alternatives: 还有哪些可选？
asked.alternatives.also: 还有别的选择吗|其他方案有哪些|第二选择是什么|备选型号有哪些
asked.price: 要多少钱？
asked.price.also: 价格多少|哪里有卖|多少钱一根|交期多久
asked.price.text: 我没有价格、库存和交期的资料，请把订货单发给两三家供应商询价。常备规格的轧制丝杠最便宜，磨制、预紧和特殊轴端都会加价。
asked.next_axis: 接下来算 Z 轴
asked.next_axis.also: 现在做Z轴|再来选Y轴|那Z轴呢|换X轴
asked.thanks: 谢谢
asked.thanks.also: 多谢|感谢帮忙|谢谢你|太好了
asked.thanks.text: 不客气。还有问题可以接着问，或输入“新案例”。
asked.hello: 你能做什么？
asked.hello.also: 你好|您好|你是谁|可以问什么
asked.hello.text: 我可以做滚珠丝杠的选型和校核、查找故障原因、制定润滑计划。请用自己的话描述轴或故障，也可以直接提问。
asked.motor: 电机要多大？
asked.motor.also: 配什么电机|用多大的马达|需要多大扭矩|步进电机选多大
asked.motor_enough: 我的电机够用吗？
asked.motor_enough.also: 3Nm的57步进够吗|400W伺服带得动吗|2牛米够不够|57电机能用吗
asked.motor_enough.opposite.also: 电机会不会太小|会不会丢步
asked.steps_per_mm: 每毫米脉冲数设多少？
asked.steps_per_mm.also: 脉冲当量是多少|每毫米多少步|一毫米要几个脉冲|1605配16细分每毫米多少脉冲
asked.controller: 控制器参数怎么设？
asked.controller.also: 加速度设多少合适|系统参数怎么填|控制卡里速度和加速度设多少|驱动参数如何设置
asked.supports: 两端用什么支撑座？
asked.supports.also: 配什么轴承座|支撑座选哪个型号|用BK12还是BK15|两端轴承怎么配
asked.coupling: 联轴器用哪种？
asked.coupling.also: 配什么联轴器|联轴器选多大|联轴器孔径多少|电机和丝杠怎么连接
asked.parts_list: 需要买哪些东西？
asked.parts_list.also: 给我采购清单|物料清单|还要买什么|配件有哪些
asked.order_code: 订货型号是什么？
asked.order_code.also: 完整型号怎么写|跟供应商怎么说|下单写什么型号|市面上叫什么
asked.length: 丝杠要订多长？
asked.length.also: 丝杠总长多少|要买多长的|行程600mm丝杠要多长|螺纹长度要多少
asked.bolt_pattern: 螺母的安装孔尺寸是多少？
asked.bolt_pattern.also: 螺母法兰尺寸|安装孔距多少|螺母外径多大|法兰有几个孔
asked.bolt_pattern.text: "{screw_id} 的螺母外径 {screw_nut_diameter_mm}，长 {screw_nut_length}。"
asked.bolt_pattern.here.flange: 法兰直径 {screw_flange_diameter_mm}，厚 {screw_flange_thickness_mm}。
asked.bolt_pattern.here.holes: 有 {screw_bolt_count} 个 {screw_bolt_hole_mm} 的孔，分布圆直径 {screw_bolt_circle_mm}。
asked.bolt_pattern.here.circle: 螺栓孔分布圆直径 {screw_bolt_circle_mm}。
asked.bolt_pattern.here.unlisted: 我的表中没有 {screw_id} 的安装孔尺寸，请查厂家的图纸。
asked.drawing: 给我加工图
asked.drawing.also: 出一张图纸|有轴端加工图吗|导出DXF|画个图
asked.torque_for_load: 导程 10 mm 提升 100 kg 要多大扭矩？
asked.torque_for_load.also: 轴向力5000N导程10mm需要多大扭矩|求驱动扭矩|推力换算扭矩的公式|顶起200公斤要多少牛米
asked.torque_for_load.text: 匀速时需要 {torque_nm}：T = F·导程/(2π·η)，其中 F = {force_n}，导程 {given_lead_mm}，效率 {efficiency}。加速、预紧和轴承的扭矩另计。
asked.torque_for_load.here.level: 这里按水平轴计，F 是导轨的摩擦力，μ = {friction_coefficient}。若是垂直提升，则需要 {lifting_torque_nm}。
asked.torque_for_load.here.formula: 扭矩 T = F·导程/(2π·η)，效率 η 约为 {efficiency}。
asked.thrust_from_torque: 2 N·m 配 5 mm 导程有多大推力？
asked.thrust_from_torque.also: 3Nm的电机配1605能产生多大推力|扭矩换算推力|求轴向推力|2牛米能推多少公斤
asked.thrust_from_torque.text: 推力为 {thrust_n}，相当于 {lifted_kg} 的重量：F = 2π·η·T/导程，其中 T = {given_torque_nm}，导程 {given_lead_mm}，效率 {efficiency}。步进电机转起来后的扭矩小于保持扭矩。
asked.thrust_from_torque.here.formula: 推力 F = 2π·η·T/导程，效率 η 约为 {efficiency}。
asked.rpm_for_speed: 导程 5 mm 跑 10 m/min 要多少转？
asked.rpm_for_speed.also: 速度200mm/s导程10mm转速是多少|求丝杠转速|进给15m/min电机要几转|线速度换算转速
asked.rpm_for_speed.text: 丝杠转速为 {speed_rpm}：n = v/导程，其中 v = {given_speed_mm_s}，导程 {given_lead_mm}。
asked.speed_from_rpm: 导程 10 mm、3000 rpm 时速度是多少？
asked.speed_from_rpm.also: 1000转导程5mm每分钟走多少|求直线速度|转速换算进给速度|电机1500转1610能跑多快
asked.speed_from_rpm.text: 速度为 {speed_mm_s}，即 {speed_m_min}：v = n·导程，其中 n = {given_rpm}，导程 {given_lead_mm}。
asked.lead_for_speed: 3000 rpm 要跑 30 m/min，导程要多大？
asked.lead_for_speed.also: 电机2000转速度20m/min求导程|最小导程是多少，转速1500rpm速度15m/min|电机1500转想跑15米每分用多大导程|最高1000转要200mm/s导程至少多少
asked.lead_for_speed.text: 导程至少要 {least_lead_mm}：导程 = v/n，其中 v = {given_speed_mm_s}，n = {given_rpm}。
asked.life_from_rating: Ca 12 kN、载荷 2 kN 时寿命是多少？
asked.life_from_rating.also: 额定动载荷20kN轴向载荷3kN求寿命|动负荷1500kgf平均负荷200kgf转速500rpm寿命多少小时|计算额定寿命
asked.life_from_rating.text: 额定寿命为 {life_rev} 转：L = (Ca/(fw·F))³·10⁶，其中 Ca = {given_ca_n}，F = {force_n}，载荷系数 fw = {fw}。
asked.life_from_rating.here.hours: 转速 {given_rpm} 时为 {life_h}。
asked.life_from_rating.here.distance: 折合行走 {life_km}。
asked.life_from_rating.here.no_factor: 实际机器的 fw 在 1.2 以上，寿命会更短。
asked.life_from_rating.here.formula: 额定寿命 L = (Ca/(fw·F))³·10⁶ 转。
asked.rating_for_life: 载荷 2 kN、500 rpm 用 20000 小时，Ca 要多大？
asked.rating_for_life.also: 求所需的额定动载荷|寿命15000小时载荷1000N转速300rpm需要多大动负荷|载荷800N转速600要用一万小时，额定动载荷至少多少|求所需的额定动负荷
asked.rating_for_life.text: 需要 Ca = {required_ca_n}：Ca = fw·F·(60·n·Lh/10⁶)^⅓，其中 F = {given_force_n}，n = {given_rpm}，Lh = {given_life_h}，载荷系数 fw = {fw}。
asked.mean_load: 平均载荷怎么算？
asked.mean_load.also: 求平均载荷|2000N转速100rpm占30%，500N转速1000rpm占70%，平均负荷是多少|计算当量载荷|等效负荷多少
asked.mean_load.text: 平均载荷为 {mean_load_n}：Fm = (Σ F³·n·t / Σ n·t)^⅓。
asked.mean_load.here.speed: 平均转速为 {mean_speed_rpm}。
asked.mean_load.here.formula: 平均载荷 Fm = (Σ F³·n·t / Σ n·t)^⅓。请把每段的载荷、转速和时间百分比写在问题里，我来计算。
asked.growth_from_warming: 1 米丝杠温升 5 K 伸长多少？
asked.growth_from_warming.also: 丝杠长1500mm温升3度热伸长多少|求热变形量|温度升高5℃会变长多少|热膨胀怎么算
asked.growth_from_warming.text: 伸长 {growth_um}：ΔL = α·L·ΔT，其中 α 为每米每度 12 µm，L = {given_length_mm}，ΔT = {given_rise_k}。
asked.growth_from_warming.here.formula: 钢每米每升高 1 度伸长 12 µm。
asked.inertia_of_load: 50 kg 配 10 mm 导程，惯量是多少？
asked.inertia_of_load.also: 求折算到电机轴的转动惯量|工作台200公斤导程5mm负载惯量多少|丝杠直径20mm长1000mm的惯量|惯量怎么算
asked.inertia_of_load.here.mass: 质量折算到丝杠上为 {mass_inertia_kgm2}：J = m·(导程/2π)²，其中 m = {given_mass_kg}，导程 {given_lead_mm}。
asked.inertia_of_load.here.shaft: 钢制丝杠本身为 {shaft_inertia_kgm2}：J = π·ρ·L·d⁴/32。
asked.inertia_of_load.here.both: 合计 {inertia_kgm2}。
asked.inertia_of_load.here.no_shaft: 丝杠本身的惯量另计，而且往往更大。
asked.dn: dn 值在限值以内吗？
asked.dn.opposite.also: dn值超了吗|dn值会不会太高
asked.dn.also: dn值是多少|dmn值校核过了吗|钢珠循环速度没问题吧|dn值还有多少余量
asked.dn.text: dn 值是直径乘以转速 {max_speed_rpm}，等于 {dn}。这种螺母的限值是 {dn_limit}。
asked.dn.here.no_speed: dn 值是直径（mm）乘以转速（rpm）。普通螺母的限值为轧制 50000、研磨 70000，高速螺母为 120000 至 220000。
asked.load_inertia: 折算到电机轴的惯量是多少？
asked.load_inertia.also: 负载惯量多大|惯量比是多少|惯量匹配吗|总转动惯量多少
asked.load_inertia.text: 移动质量、丝杠和联轴器折算到电机轴共 {load_inertia_kgm2}。惯量比不超过 {max_inertia_multiple} 时，转子惯量至少要 {required_rotor_inertia_kgm2}。
asked.needed_torque: 需要多大的驱动扭矩？
asked.needed_torque.also: 峰值扭矩多少|加速时扭矩多大|匀速运行要多少扭矩|有效扭矩是多少
asked.needed_torque.text: 计入密封和轴承的阻力，峰值需要 {needed_peak_torque_nm}，整个循环的有效扭矩为 {needed_rms_torque_nm}。
asked.needed_torque.here.stepper: 步进电机的保持扭矩要有 {required_holding_torque_nm}。
asked.needed_torque.here.servo: 伺服电机的额定值要有 {required_rated_torque_nm}、{required_power_w}。
said.fixed_support: 固定端（电机侧）
said.floating_support: 支承端（可轴向游动）
asked.grade_will_do: C5 的精度够吗？
asked.preload_amount: 预紧力要多大？
asked.preload_amount.here.some: 订货时指定预紧力 {preload_n}，对应的预紧扭矩为 {preload_torque_nm}。
asked.preload_amount.here.none: 这个螺母没有预紧，间隙最大 {axial_play_mm}。若不允许这么大，请告诉我。
asked.move_time: 走完全程要多久？
asked.move_time.text: 以 {max_speed} 走 {stroke} 需要 {move_s}，加速和减速各 {ramp_time}。
asked.life_working: 寿命是怎么算的？
asked.life_working.text: 额定寿命 L = (Ca/(fw·Fm))³·10⁶ 转，所以载荷加倍，寿命只剩八分之一。
asked.life_working.here.yours: 代入 Ca = {screw_ca}、fw = {load_factor}、平均载荷 Fm = {mean_load_n}，得 {life_rev} 转；平均转速 {mean_speed_rpm} 时为 {life_h}。
asked.whip_scaling: 长度对临界转速有什么影响？
asked.whip_scaling.text: 它与跨距的平方成反比，长度加倍，转速只剩四分之一；与底径成正比：n = f·dr/L²·10⁷。
asked.longest_span: 两端轴承最多能隔多远？
asked.travel_per_turn: 转一圈走多远？
asked.travel_per_turn.text: 丝杠转一圈，螺母移动一个导程，即 {turn_mm}。
asked.travel_per_turn.here.distance: 走 {given_length_mm} 要转 {turns} 圈。
asked.lead_angle: 直径 20 mm、导程 5 mm 的导程角是多少？
asked.lead_angle.text: 导程角为 {angle_deg}：tan β = 导程/(π·d)，其中导程为 {given_lead_mm}，d = {screw_diameter}。
asked.lead_angle.here.formula: 导程角 β 由 tan β = 导程/(π·d) 求得。
asked.supports_will_do: 用 BK12 可以吗？
asked.end_machining: 轴端尺寸是多少？
asked.end_machining.text: 配 {support_unit} 时，固定端轴颈直径 {journal_diameter_mm}，连同锁紧螺母的螺纹长 {journal_length_mm}；联轴器段直径 {drive_end_diameter_mm}，长 {coupling_seat_length_mm}。
asked.end_machining.here.far: 另一端直径 {floating_bore_mm}，长 {floating_length_mm}。
asked.end_machining.here.drawing: 全部尺寸和公差，请输入“加工图”。
asked.other_makers: 还有哪些厂家生产？
asked.read_code: 型号是什么意思？
asked.read_code.text: 以 1605 为例，前两位是直径，后两位是导程，单位为 mm；其后的数字是螺母内滚珠的圈数。
asked.what_is: 这个词是什么意思？
asked.figure_origin: 这个数是怎么来的？
asked.read_the_screen: 这个结果怎么看？
asked.read_the_screen.text: 每根横条表示极限值用掉了多少，超过 100% 即不满足。✓ 是通过，! 是警告，✗ 是不合格。“不超过……即可”是我的假设值可以偏差到的范围。
asked.buckle.here.only_a_load: 载荷为 {axial_n}，受压时容许 {permissible_buckling_n}，即失稳载荷的一半。
asked.stiffness.here.shaft: 丝杠本身的刚度为 {shaft_stiffness_n_per_um}，螺母、轴承和座的变形另计。
asked.stiffness.here.ringing: 轴向固有频率为 {axial_frequency_hz} Hz。
asked.convert: 955 mm 是多少英寸？
asked.which_brand: 哪个牌子的丝杠好？
asked.which_brand.text: 我不给厂家排名。品牌产品会标明精度等级和预紧，并能提供检验报告。无品牌的丝杠用于业余机器通常够用，但质量不稳定，到货后请检查直线度和间隙。
asked.keep_the_result: 怎么导出计算书？
asked.keep_the_result.text: 输入“报告”，即可得到可打印的页面，含全部数据、公式和出处。案例本身会随时自动保存。
