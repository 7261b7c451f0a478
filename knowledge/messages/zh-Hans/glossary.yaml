glossary.ball_screw: 滚珠丝杠
glossary.ball_screw.text: "螺母靠循环的滚珠在丝杠上滚动的传动元件。所需扭矩是滑动丝杠的三分之一以下，磨损也小，但本身撑不住载荷，不会自锁。"
glossary.preload: 预紧
glossary.preload.text: "以加大滚珠、导程偏移或双螺母在螺母内预先施加的力，使滚珠同时压住沟槽两侧。它能消除反向间隙、提高刚度，代价是阻力、发热和寿命。通常取最大轴向载荷的三分之一，且不超过 Ca 的 10%。"
glossary.backlash: 反向间隙
glossary.backlash.text: "反向时丝杠已经转动、工作台却还没跟上的那段距离。螺母的间隙只是其中一部分，支承轴承、联轴器和松动的安装座也会造成。载荷不会反向时（多数垂直轴即是）就没有影响。"
glossary.lost_motion: 失动量
glossary.lost_motion.text: "反向间隙再加上载荷反向时丝杠轴、螺母、轴承和安装座的弹性变形。有预紧的螺母没有反向间隙，仍然会有失动量；只有提高刚度或降低摩擦才能减少。"
glossary.lead: 导程与螺距
glossary.lead.text: "导程是丝杠转一圈时螺母前进的距离；螺距是相邻沟槽的间距，单线螺纹时两者相等。导程大，同转速下走得快，但需要较大扭矩，每一步也较粗。"
glossary.starts: 螺纹头数
glossary.starts.text: "丝杠上各自独立的沟槽数。导程等于螺距乘以头数。大导程丝杠常用两头以上，让较短的螺母也装得下足够的滚珠。"
glossary.accuracy_grade: 精度等级（C0 至 C10）
glossary.accuracy_grade.text: "表示导程有多准，数字越小越精密。任意 300 mm 内，C3 允许变动 8 µm，C5 为 18 µm，C7 为 50 µm，C10 为 210 µm。C5 以上还限制全长的累积误差，C5 一米为 ±40 µm。等级与反向间隙无关。选能满足精度的最粗等级即可。"
glossary.travel_deviation: 累积导程误差（E）
glossary.travel_deviation.text: "在有效螺纹长度内，对实测的导程误差配一条直线；这条直线的终点与基准导程之差就是 E。它是固定的斜率，数控系统很容易补偿。"
glossary.variation_300: 导程变动（e、e300）
glossary.variation_300.text: "导程误差在其直线上下起伏的幅宽：e 看整段有效螺纹，e300 看任意 300 mm。C7 和 C10 只以 e300 分级。"
glossary.repeatability: 重复定位精度
glossary.repeatability.text: "轴每次回到同一位置的一致程度，不论该位置是否等于指令值。它主要取决于反向间隙、摩擦和温度，而不是精度等级，所以便宜的丝杠也可能重复性好却定位不准。"
glossary.rolled_and_ground: 轧制与磨制
glossary.rolled_and_ground.text: "轧制丝杠的沟槽由滚轮挤压成形，便宜、交货期短，通常是 C7 或 C10，最好到 C5。磨制丝杠在淬火后磨出沟槽，精度可达 C0，运转较顺、预紧较均匀，价格则高出数倍。"
glossary.dynamic_load_rating: 基本额定动载荷（Ca）
glossary.dynamic_load_rating.text: "同一批丝杠有 90% 能转一百万圈而不发生剥落的固定轴向载荷。它是计算寿命用的数值，不是工作载荷：寿命与 Ca 除以载荷的三次方成正比。各厂的额定基准不同，比较时要留意。"
glossary.static_load_rating: 基本额定静载荷（C0）
glossary.static_load_rating.text: "静止时使滚珠与沟槽产生滚珠直径万分之一永久变形的轴向载荷。最大载荷（含冲击）必须远低于它。它与精度等级 C0 无关。"
glossary.static_safety: 静安全系数
glossary.static_safety.text: "基本额定静载荷除以最大轴向载荷。PMI 要求平稳运转时为 1.2 至 2，有冲击或振动时为 1.5 至 3。"
glossary.life: 额定寿命（L10）
glossary.life.text: "同一批丝杠有 90% 在沟槽剥落前能达到的运转量：（Ca ÷（载荷系数 × 平均载荷））³ 百万转。载荷减半，寿命变八倍。前提是清洁、有润滑而且对中良好。"
glossary.load_factor: 载荷系数（fw）
glossary.load_factor.text: "乘在平均载荷上的系数，用来涵盖计算中没有算到的冲击和振动。低速平稳时接近 1，速度和冲击越大就越高；行程短于三倍螺母长度时取 3 至 5。寿命与它的三次方成反比。"
glossary.mean_load: 平均载荷
glossary.mean_load.text: "与实际变动载荷造成相同疲劳的固定载荷。算法是把载荷的三次方按转数加权平均后开立方，所以短暂的重载荷影响很大。"
glossary.duty_cycle: 运转条件
glossary.duty_cycle.text: "轴在一个循环中经历的各段载荷和转速，以及各段所占的时间比例。由它求出平均载荷和平均转速，再算出寿命。"
glossary.critical_speed: 临界转速
glossary.critical_speed.text: "丝杠轴发生共振而甩动的转速。它与底径成正比，与支承跨距的平方成反比。转速应在它的 80% 以下；加大导程、加粗丝杠或改用固定端都能增加余裕。"
glossary.dn: dn 值
glossary.dn.text: "节圆直径（mm）乘以转速，反映滚珠撞击返向器的快慢。上限主要取决于螺母结构：PMI 对普通轧制丝杠规定为 50,000。PMI 还注明此值仅供参考，许用值也随支承跨距和支承方式而变。"
glossary.buckling: 压杆失稳
glossary.buckling.text: "细长的丝杠受压时，材料还没过载就先向侧面弯曲。这个载荷与底径的四次方成正比，与长度的平方成反比，允许值取其一半。受拉的丝杠不会发生。"
glossary.mounting: 安装方式（固定、支承、自由）
glossary.mounting.text: "固定端用成对轴承承受推力并限制轴的倾角；支承端只限制径向；自由端没有轴承。以最常用的固定－支承为准，固定－固定的许用转速是 1.45 倍，支承－支承是 0.64 倍，固定－自由是 0.23 倍。"
glossary.support_unit: 轴承座（BK、BF、FK、FF）
glossary.support_unit.text: "装在丝杠端部的现成轴承座。BK、EK、FK 是承受推力的固定端，BF、EF、FF 是支承端，数字是轴承内径（mm）。BK 配 BF 就是固定－支承。"
glossary.angular_contact: 角接触球轴承
glossary.angular_contact.text: "专门承受单向推力的轴承。两个成对，以锁紧螺母互相压紧，使丝杠的固定端没有间隙。若改用一般深沟轴承，会留下轴向窜动，很像螺母的反向间隙。"
glossary.support_span: 支承跨距
glossary.support_span.text: "丝杠没有支承的那段长度，即两端轴承之间，或轴承到螺母最远处的距离。它比行程长；临界转速和压杆失稳载荷都与它的平方成反比。"
glossary.stroke: 行程
glossary.stroke.text: "工作台单程移动的距离。螺纹长度要再加上螺母长度和两端的余量，丝杠全长还要再加上两端的轴颈。"
glossary.root_diameter: 底径
glossary.root_diameter.text: "丝杠沟槽底部的直径，约等于节圆直径减去滚珠直径。临界转速、压杆失稳载荷和丝杠轴的刚度都由它决定。"
glossary.pitch_diameter: 节圆直径
glossary.pitch_diameter.text: "通过滚珠中心的圆的直径，通常比公称直径略大。dn 值和导程角都用它来计算。"
glossary.turns: 承载圈数
glossary.turns.text: "螺母内承受载荷的滚珠圈数，等于每列圈数乘以列数，例如 2.5 × 2。圈数越多，额定载荷和刚度越高，螺母也越长。"
glossary.recirculation: 循环方式
glossary.recirculation.text: "滚珠回到回路起点的方式。外循环的插管适用多数尺寸；内循环的返向器使螺母外径小，适合小导程；端盖式和端塞式适合大导程和高速。"
glossary.double_nut: 单螺母与双螺母
glossary.double_nut.text: "双螺母以垫片把两个螺母撑开或压紧，预紧由垫片决定，可以再调整。单螺母较短也较便宜；除非以加大滚珠或导程偏移施加预紧，否则会有间隙。"
glossary.stiffness: 刚度
glossary.stiffness.text: 每产生 1 µm 变形所需的轴向力：刚度为 100 N/µm 时，1000 N 的推力会使滑台退让 10 µm。丝杠轴、螺母、轴承和安装座像串联的弹簧，由最软的一个决定；长轴通常是丝杠轴最软。
glossary.pretension: 预拉
glossary.pretension.text: "组装时把两端固定的丝杠先拉长，拉长量等于温升后的伸长量，通常按 2 至 5 °C 计算。发热时只是拉力变小，工作台不会偏移。预拉会增加支承轴承的载荷，和螺母的预紧是两回事。"
glossary.thermal_growth: 热伸长
glossary.thermal_growth.text: "钢制丝杠每升高 1 °C，每米约伸长 12 µm。一米长的丝杠升温 4 °C，就超过 C5 的全部导程公差。对策有降低预紧、预拉、冷却或改用光栅尺。"
glossary.efficiency: 效率
glossary.efficiency.text: "电机做的功传到载荷上的比例：丝杠推动载荷时为 0.85 至 0.95，载荷反推丝杠时为 0.75 至 0.85。"
glossary.back_driving: 逆传动（不自锁）
glossary.back_driving.text: "滚珠丝杠不会自锁，轴向载荷就能推动它旋转。所以垂直轴在电机断电时会下滑，必须靠制动器或配重撑住。"
glossary.preload_torque: 预紧扭矩
glossary.preload_torque.text: "没有外部载荷时，转动有预紧的丝杠所需的扭矩。电机必须一直提供，最后都变成热。它逐年下降，表示预紧正在磨损流失。"
glossary.inertia_ratio: 惯量比
glossary.inertia_ratio.text: "负载、丝杠和联轴器换算到电机轴上的惯量，除以电机本身的惯量。比值太高，伺服就难以调整。PMI 对机床要求在 3 以内，THK 对搬运轴要求在 10 以内。"
glossary.rms_torque: 有效扭矩（均方根）
glossary.rms_torque.text: "与实际循环（含停止时间）使电机发热程度相同的固定扭矩。它必须小于电机的额定扭矩，而峰值必须小于最大扭矩。"
glossary.runout: 跳动
glossary.runout.text: "丝杠转动时，百分表读数的摆动量。在螺纹上量到表示丝杠弯曲，在轴颈上量到表示轴端加工偏心。两者都会造成每转一次的异常。"
glossary.flaking: 剥落
glossary.flaking.text: "沟槽或滚珠因疲劳而有金属片脱落。保养良好的丝杠最后就是这样达到寿命；异物、缺油和对中不良会使它提早发生。剥落无法修复。"
glossary.brinelling: 压痕
glossary.brinelling.text: "撞机或静止时过载，滚珠在沟槽上压出的凹痕。凹痕的间隔与滚珠相同，在行程的某一处会感觉到一格一格的顿挫。"
glossary.wiper: 防尘圈
glossary.wiper.text: "装在螺母两端、沿着沟槽清扫的环，可挡住异物并留住润滑剂。有切屑、磨料粉尘或切削液时光靠它不够，丝杠还要加护罩。"
glossary.grease_and_oil: 润滑脂与润滑油
glossary.grease_and_oil.text: "润滑脂不易流失，几个月补充一次即可，适合多数的轴。润滑油要靠油泵每隔几分钟供给，但能带走热量和脏污，适合高速或重度使用的机床。不要混用。"
glossary.nlgi: NLGI 稠度等级
glossary.nlgi.text: "表示润滑脂的软硬，从可以流动的 000 号到较硬的 3 号。用黄油枪通常选 2 号，集中润滑和微型丝杠选 00 号。"
glossary.compensation: 误差补偿
glossary.compensation.text: "在数控系统里以补偿表或补偿量抵消实测的导程误差或反向间隙。它只能修正会重复出现的误差，也挡不住切削力推动有间隙的工作台。"
glossary.shop_units: 丝与条
glossary.shop_units.text: "台湾说的一条、大陆说的一丝，都是 0.01 mm，即 10 µm。英制现场常用的千分之一英寸则是 0.0254 mm。"
source.pmi.features: PMI 样本，滚珠丝杠的特点
source.abba.recirculation: ABBA 样本，4.3.1 节，循环方式
glossary.fixed_end: 固定端
glossary.fixed_end.text: "丝杠上承受轴向力的一端，靠轴承限制丝杠沿轴向移动。几乎都在电机一侧：较大的那个轴承座（BK 或 FK），轴上装有锁紧螺母。"
glossary.supported_end: 支承端
glossary.supported_end.text: "只由一个深沟球轴承在径向托住的一端，装在较小的轴承座（BF 或 FF）里。轴承可以轴向滑动，丝杠受热后才能自由伸长。也叫游动端。"
glossary.lock_nut: 锁紧螺母
glossary.lock_nut.text: "丝杠轴端的小螺母，把固定端轴承压紧在轴肩上。它一松，整根丝杠就会轴向窜动，表现得像滚珠螺母有间隙。"
glossary.journal: 轴颈与轴肩
glossary.journal.text: "轴颈是丝杠端部车细的光轴段，用来装轴承或联轴器。轴肩是轴承靠紧的那个台阶。"
glossary.end_play: 轴向窜动
glossary.end_play.text: "整根丝杠在轴承里沿轴向移动。它会计入反向间隙，原因是锁紧螺母松动、轴承磨损或选型不对，与滚珠螺母无关。"
glossary.coupling: 联轴器
glossary.coupling.text: "连接电机轴和丝杠的零件，能补偿两轴之间少量的偏差。打滑会丢位置，弹性体磨损则会增加反向间隙。"
glossary.gib: 镶条
glossary.gib.text: "燕尾导轨或矩形导轨里用来调整间隙的条状零件，也叫塞铁。太松滑板会晃，太紧则阻力大，电机会过载。"
glossary.guides: 滚动导轨与滑动导轨
glossary.guides.text: "导轨承载滑板，丝杠只负责推动。滚动导轨（线轨）的滑块里有滚珠或滚柱；滑动导轨（硬轨）是燕尾形或矩形的滑动面，摩擦力要大十倍以上。"
glossary.dial_indicator: 百分表
glossary.dial_indicator.text: "用指针显示测杆位移的量具，每格通常是 0.01 mm。装在磁力表座上，能量出眼看不见、手摸不出的微小移动。"
glossary.lead_screw: 梯形丝杠
glossary.lead_screw.text: "梯形螺纹在铜螺母或塑料螺母里滑动的丝杠，如 3D 打印机上的 T8。便宜、安静，但所需扭矩比滚珠丝杠大，螺母也会磨损。"
glossary.holding_torque: 保持转矩
glossary.holding_torque.text: "步进电机铭牌上的转矩，即通以额定电流、静止时能抵抗的转矩。一转起来就会下降，高速时降得更多，所以不能只看铭牌来判断够不够用。"
glossary.motor_frame: NEMA 机座号
glossary.motor_frame.text: "步进电机端面的宽度，以十分之一英寸计：NEMA 17 是 42 mm，23 是 57 mm，34 是 86 mm。它只决定安装尺寸，同一机座号的电机转矩可以相差几倍。"
glossary.microsteps: 细分与每毫米脉冲数
glossary.microsteps.text: "驱动器把步进电机的每个整步（通常每转 200 步）再分成若干细分。每毫米脉冲数 = 整步数 × 细分数 ÷ 导程：导程 5 mm 直连时为 200 × 8 ÷ 5 = 320。"
glossary.lost_steps: 丢步
glossary.lost_steps.text: "步进电机转矩不够时会打滑，而控制系统并不知道。此后每个位置都差同样的量，直到重新回零。"
glossary.encoder: 编码器与光栅尺
glossary.encoder.text: "电机上的编码器只计电机的转角，系统看不到丝杠的误差。装在滑板上的光栅尺直接测量滑板位置，所以导程误差和热伸长也能一并修正。"
glossary.ramp_time: 加速时间
glossary.ramp_time.text: "从静止加速到最高速度所用的时间，等于最高速度除以加速度：100 mm/s、500 mm/s² 时为 0.2 s。"
glossary.grease_nipple: 注油嘴
glossary.grease_nipple.text: "拧在螺母法兰注油孔上的小单向阀，用来接黄油枪，让润滑脂越过防尘圈直接到达滚珠。"
glossary.safety_nut: 安全螺母
glossary.safety_nut.text: 没有滚珠的备用螺母，平时不接触滚道，滚珠螺母失效时由它接住载荷。悬着的重物下方可能有人时就要装，因为抱闸只能阻止丝杠转动。
glossary.viscosity: 粘度（cSt、ISO VG）
glossary.viscosity.text: 表示油有多稠，单位是 cSt（即 mm²/s），以 40 °C 为准；ISO VG 68 约为 68 cSt。润滑脂标的是基础油的粘度，不是脂的软硬。多数丝杠用约 100 cSt；高速或低温用稀一些的，低速重载用稠一些的。
glossary.base_oil: 基础油
glossary.base_oil.text: 润滑脂的主要成分，是矿物油或合成油，真正起润滑作用的就是它，稠化剂只是把它留在原处。PMI 要求其 40 °C 粘度为 30 至 140 cSt。
glossary.thickener: 稠化剂
glossary.thickener.text: 像海绵一样吸住基础油、使它成为润滑脂的成分，多为锂皂，也有钙皂或聚脲。稠化剂不同的脂混用可能变稀或变硬，所以应只用一种。
glossary.resonance: 共振
glossary.resonance.text: 激振频率与固有频率一致时产生的强烈振动。步进电机会在某一段转速发生共振，出现低吼或丢步；提高细分、加阻尼器或避开该转速即可。丝杠本身的共振就是甩动。
glossary.natural_frequency: 轴向固有频率
glossary.natural_frequency.text: 把滑台看作质量、丝杠看作弹簧时，沿轴向振动的频率，与刚度除以质量的平方根成正比。它越高，伺服增益就能调得越高。
glossary.kelvin: 温差（K）
glossary.kelvin.text: K 在这里表示温度差：1 K 就是相差 1 °C，或 1.8 °F。机架为 25 °C 时，轴承高出 20 K 就是 45 °C。
glossary.positioning_accuracy: 定位精度
glossary.positioning_accuracy.text: 在整个行程内，滑台实际位置与指令位置的接近程度。导程误差、热伸长、反向间隙和弹性变形都会计入。它不同于重复定位精度，后者只看每次能否回到同一位置。
glossary.resolution: 分辨率
glossary.resolution.text: 能指令的最小移动量，等于导程除以每转脉冲数。减小导程或提高细分能使它更细，但不会提高精度；精度取决于等级、间隙和发热。
glossary.lock_out: 断电上锁
glossary.lock_out.text: 切断总电源并把开关锁住，使别人无法送电，同时释放气压和油压。只按红色停止按钮是不够的。垂直的滑台还要垫住，伸手之前先试一下确实无法启动。
glossary.lead_angle: 螺旋升角
glossary.lead_angle.text: 沟槽的倾斜角，其正切等于导程除以节圆周长：直径 20 mm、导程 5 mm 时约为 4.5°。角度越大，载荷越容易推动丝杠反转。
glossary.brake: 抱闸
glossary.brake.text: 靠弹簧夹紧、通电才松开的制动器，通常装在电机里。关机或停电时由它保持垂直轴不下滑。它用于静止时保持，不用于减速。
glossary.counterbalance: 配重
glossary.counterbalance.text: 用配重块、气弹簧或平衡缸承担垂直滑台的大部分重量，减轻丝杠和电机的负担。
glossary.bellows: 风琴罩
glossary.bellows.text: 随滑台伸缩的折叠式护罩，把整根丝杠罩住，挡开切屑、粉尘和切削液。
glossary.nut_housing: 螺母座
glossary.nut_housing.text: 把螺母法兰连接到滑台上的零件。它若变形或螺栓松动，就会表现为反向间隙。
glossary.rapid: 快移
glossary.rapid.text: 两次切削之间不带切削载荷、以最高速度进行的移动。它决定丝杠的最高转速，也就决定了会不会甩动。
