# Parts of an axis, machines and other choices. A tag `key=value` gives that answer outright.

part screw: screw, ballscrew, ball screw, leadscrew, lead screw, screw shaft, ballscew, ball screw assembly,
  ballscrew assembly, kugelgewindetrieb, kugelumlaufspindel, 丝杠 丝杆 螺杆 滚珠丝杠 滚珠丝杆 滚珠螺杆 导螺杆 滚珠导螺杆
  丝杠副 滚珠丝杠副 螺杆轴 滚珠螺丝 螺丝杆 丝扛 丝缸 司杠 斯杠
part shaft: shaft, 杆子 杆身 轴身 杆
part track: track, ball track, groove, raceway, thread, 滚道 沟槽 珠槽 螺纹 牙 轨道面 珠沟 螺纹槽
part nut: nut, ballnut, ball nut, screw nut, (anti |)backlash (nut|block), (delrin|pom|brass|bronze|acme|plastic) nut,
  螺母 螺帽 丝母 (丝杠|丝杆|螺杆|滚珠)(螺母|螺帽) 螺母副 丝杠母 丝杆母 螺丝母 消隙螺母 消间隙螺母 消回差螺母 防回差螺母
  铜螺母 铜螺帽
part lock_nut: lock nut, locknut, (bearing|jam|retaining|locking|end|preload) nut, adjusting nut, 锁紧螺母 锁紧螺帽 锁母
  背帽 并帽 锁固螺帽 锁定螺帽 备母 圆螺母
part bearing: bearing, (end|support|thrust|fixed|fixed end|angular contact|ac|screw|top|bottom) bearing, support unit,
  end support, fixed end, thrust block, angular contact, ac bearing,
  (at|near|in|on) the (motor |far |fixed |)end (bearing|block|support), floating (bearing|block|support), floater, 轴承
  (支撑|支承|推力|止推|角接触|丝杠|丝杆|螺杆|端部|端)轴承 固定端 支撑端 固定侧 支撑侧 培林 培令 轴承室 两头的轴承
  两端轴承 两端的轴承 一头的轴承 浮动端 游动端
part bearing housing: bearing (block|housing|mount|support), pillow block, (bk|bf|fk) block, end block, support block,
  (bk|bf|fk|ff) (10|12|15|17|20|25|30), (that|fixed|fixed end|motor end|floating) block, fixed end (housing|support),
  轴承座 支撑座 支承座 固定座
part housing: housing, bracket, flange, nut (bracket|housing|mount|holder|block|flange|carrier),
  (ballnut|ball nut) (bracket|housing|mount|holder|block|flange), 螺母座 螺帽座 丝母座 法兰 螺母支架 螺母法兰 螺帽法兰
part coupling: coupling, coupler, (shaft|motor|flex|flexible|jaw|oldham|bellows|spider) (coupling|coupler), lovejoy,
  联轴器 连轴器 联轴节 连轴节 靠背轮 胀套 涨套 胀紧套
part coupling pulley: pulley, timing pulley, grub screw, set screw, setscrew, grubscrew, 带轮 皮带轮 同步轮 同步带轮
  顶丝 紧定螺钉 止付螺丝
part belt: belt, timing belt, belted, 皮带 同步带
part key: key, keyway, 键 平键 键槽
part bolts: bolt, (mounting|fixing|cap|flange) (bolt|screw), fastener, 螺丝 螺栓 螺钉 固定螺丝 安装螺丝
part slide table: table, slide, carriage, saddle, gantry, cross slide, platform, bed, stage, sled, x table, y table,
  cross table, heated bed, pallet, slider, cart, trolley, crosshead, shuttle, platen, cradle, carrier, 工作台 台面 拖板
  托板 滑台 滑座 滑板 溜板 鞍座 床鞍 横梁 平台 床台 中拖板 大拖板 滑枕 台子 台板 拖版 滑块座 移动部件 运动部件 横滑板
  小拖板 热床 滑鞍 动板 载台 托盘
part head table: head, headstock, spindle head, ram, gripper, torch, print head, printhead, laser head, cutting head,
  wheelhead, wheel head, paddle, deck, end effector, 主轴箱 主轴头 机头 头部 动力头 压头 打印头 切割头 激光头 喷头
  点胶头 焊枪 割炬 主轴座 动梁 抓手 夹爪
part guide: guide, guideway, rail, way, ways, gib, linear bearing, guide block, 导轨 滑轨 轨道 滑块 镶条 塞铁 斜铁 嵌条
part guide guides=rolling: linear (rail|guide|guideway), (profile|profiled|hiwin) rail, roller guide, ball guide,
  rolling guide, lm guide, (hiwin|thk|rexroth) (rail|guide|linear rail|linear guide|block|carriage),
  (hgr|hgh|hgw|mgn) (9|12|15|20|25|30), (round|supported|sbr|recirculating) (rail|guide|guideway), sbr (12|16|20|25),
  (hg|eg|rg|hsr|shs|ssr|msa|egh|hgh|hgw) (15|20|25|30|35|45|55), (ball|roller) (rail|carriage|slide|way),
  linear (ball|roller) (guide|rail|bearing), linear way, v wheel, linear slide, lm (guideway|rail|block),
  linear motion (guide|guideway|rail), (ball|roller) guideway, recirculating (ball|roller) (guide|way), 线轨 直线导轨
  线性滑轨 滚动导轨 线性导轨 滚柱导轨 (上银|银泰|力士乐)(导轨|线轨|滑轨|滑块|直线导轨) 直线滑轨 方轨 滚珠导轨 滚珠线轨
  滚柱线轨 直线滚动导轨 滚动直线导轨 线性轨道 直线轴承
part guide guides=sliding: box way, boxway, dovetail, dovetail way, sliding (guide|way|guideway), plain (way|guide),
  turcite, (cast iron|scraped|v|vee|flat|hardened|prismatic|square) way, slideway, plain (slide|bearing guide), rulon,
  moglice, (bronze|plastic|igus) (bushing|slide), (slides|sliding|rides|runs) on (its |the |)(ways|guideways|slideways),
  v flat (way|ways), 硬轨 滑动导轨 燕尾 燕尾槽 贴塑导轨 贴塑 铸铁导轨 矩形导轨 燕尾导轨 燕尾槽(滑轨|导轨) 三角形导轨
  山形导轨 方形硬轨 耐磨片 v平导轨 平v导轨
part motor: motor, 电机 马达 电动机
part motor motor_type=servo: servo, servo motor, servomotor, clearpath, 伺服 伺服电机 伺服马达
part motor motor_type=stepper: stepper, (stepper|step|stepping) motor, 步进 步进电机 步进马达
part motor frame: nema, nema (8|11|14|42), (110|130)(步进|步进电机|步进马达)
motor_type=stepper: stepper (drive|driver), stepper off
part drive: drive, driver, amp, amplifier, (servo|stepper|motor) (drive|driver|amp|amplifier), channel, driver channel,
  (control|controller|driver) board, stepstick, 驱动器 驱动 放大器 伺服驱动器 驱动板 驱动模块 伺服放大器
part cable: cable, wire, wiring, motor cable, connector, 电缆 线缆 电机线 动力线 马达线 编码器线 插头 接头
part spindle: spindle, spindle motor, spindle bearing, 主轴 电主轴 主轴电机 主轴马达 主轴轴承
part tool: tool, bit breaks, cutter, endmill, end mill, drill bit, the bit, tap, insert, chuck, vise, vice, fan, pump,
  turret, 刀 刀具 铣刀 钻头 刀片 刀架 刀塔 风扇 油泵
part balls: ball, steel ball, bearing ball, ball bearings, 滚珠 钢珠 钢球 珠子
part return: (return|ball return|recirculation|recirculating|transfer) (tube|pipe|cap|channel), ball return, deflector,
  end cap, endcap, recirculator, plastic (insert|plug|cap|bit|piece), tubes on the (outside|side) of the nut,
  (tube|pipe) on the (outside of the |side of the |)nut, (little|small|metal|steel|plastic|external) tube, 返向器 反向器
  回珠器 回珠管 回流管 循环器 循环管 弯管 插管 端盖 回流器 导珠管 塑料块 塑料件 塑胶件 循环(弯管|器端盖) 外循环管
  回珠(槽|盖|块)
part wiper: wiper, seal, cover, way cover, bellows, boot, scraper, (spiral|spring|telescopic) cover, gaiter, 防尘圈
  刮刷器 刮屑板 密封圈 防尘罩 防护罩 护罩 伸缩护罩 油封 防尘套 风琴罩 螺旋护套 丝杠护套 保护套
part shaft_end: (screw|shaft|ballscrew|ball screw) end, end of (the|my) (screw|shaft|ballscrew|ball screw), 轴端 轴头
  (丝杠|丝杆|螺杆)(端|端部|端面|头|轴端|末端|端头|尾端)
part journal: journal, shoulder, (where|at) (it|the screw|the shaft) (steps|necks|is turned) down, step down,
  machined end, turned down (end|part|section), 轴颈 轴肩 台阶
part brake: brake, holding brake, 抱闸 刹车 煞车 制动器
work: part, workpiece, work piece, work, job, payload, fixture, print, sheet, goods, cargo, billet, specimen, sample,
  工件 零件 活 产品 夹具 治具 物料 载重 负重 打印件 工件重 模型 板材 货物 货 物品 负载物 被加工件 工件重力
lubricant oil: oil, way oil, way lube, 油 润滑油 机油 导轨油 滑道油 稀油
lubricant grease: grease, h 1 grease, polyurea, lithium (complex|soap|based), 脂 油脂 润滑脂 黄油 牛油 锂基脂 黄甘油
  聚脲
lubricant: lube, lubricant, lubrication, lubricate, h 1 (lubricant|lube), 润滑 润滑剂 加油 上油 打油 注油 加一次油
  打一次油 上一次油
not_a_screw: extrusion, profile, aluminium, aluminum, steel, rpm, series, model, apart, 铝型材 型材 铝 年 款

axis_name axis=x filler: x, x axis, x轴 x向
axis_name axis=y filler: y, y axis, y轴 y向
axis_name axis=z filler: z, z axis, z轴 z向
orientation=vertical: vertical, vertically, upright, lifting axis, lift axis, lifts, elevator, hoist, straight up,
  (stood|standing|stand it|stands) on (its |)end, up and down axis,
  (lift|lifting|elevating) (platform|table|stage|column|mechanism), straight up and down, stand it (up|upright),
  stood up, rising and falling, rises and falls, rise and fall, against gravity,
  rises and (sinks|drops|descends|lowers), (goes|moves|travels) (straight |)(upward|upwards),
  (scissor|goods|platform|pallet|storage|shuttle|wheelchair|tv|monitor|stage|tray|car) lift, dumbwaiter, gravity loaded,
  (screw|axis) stands (up|upright), (is|runs|stands|dead) plumb, 垂直 竖直 立式 直立 立轴 升降 竖着 竖装 立装 竖向 立着
  垂直轴 举升 顶升 升降台 升降机 提升机 竖的 垂直的 立式的 抬升机构 提升机构 立起来 竖起来 竖直方向 铅垂 上下升降
  竖起来装 重力轴
orientation=horizontal: horizontal, horizontally, lies flat, lying flat, (dead|stays|sits|runs|is|mounted|kept) level,
  level on, on the level, on the flat, laid flat, sits flat, runs flat, (it's|its) flat,
  flat on the (floor|bench|table), parallel to the (floor|ground),
  level (rails|rail|track|tracks|floor|ground|guides|ways|bed|run|axis|travel), flat (rails|track|floor|ground), 水平
  卧式 平放 横着 平装 卧装 水平轴 平着 平着放 横着放 横放 平推 躺着 横向(安装|移动|放置|搬运|运动) 水平方向 水平面
  水平安装 平躺

machine: machine, cnc, cnc machine, rig, grinder, robot, boring (mill|machine), borer, bandsaw, band saw, planer,
  broach, palletizer, palletiser, tapping (centre|center|machine|head|unit), drill tap (centre|center), 机床 机台 机器
  设备 数控 数控机床 床子 磨床 机械手 搪床 镗床 镗铣床 刨床 插床 拉床 锯床 珩磨机 专机 专用机 组合机床 钻攻机 包装机
  灌装机 点胶机 绕线机 贴标机 焊接机 焊机 切割机 试验机 测试机 检测机 弯管机 折弯机 封口机 印刷机 叠片机 涂布机 锁螺丝机
  码垛机 输送机 攻牙机 攻丝机
machine application=router: router, cnc router, shapeoko, x carve, xcarve, onefinity, printnc, workbee, engraver,
  engraving machine, gantry router, maslow, longmill, altmill, queenbee, mpcnc, genmitsu, avid cnc, stepcraft,
  wood router, (3018|3040|6040|6090) (cnc|router), cnc (3018|3020|3040|6040|6090), (my|a|the) (3018|3040|6040|6090),
  (engraving|carving|routing) (gantry|table), (stone|wood) (carver|engraver|carving machine), carving machine, 雕刻机
  雕铣机 精雕机 木雕机 石雕机 刻字机 石材雕刻机 玉雕机 广告雕刻机
machine application=machining_center: (vertical |horizontal |)machining (center|centre), vmc, hmc, haas vf,
  vf (1|2|3|4), robodrill, fadal, (xh|vmc) (714|754|650|850|1060),
  (立式|卧式|龙门|)(加工中心|综合加工机|加工中心机|中心机) 立加 卧加 电脑锣
machine application=milling_machine: (vertical |horizontal |knee |mini |bench |benchtop |)mill,
  (vertical |horizontal |)milling machine, minimill, bridgeport, tormach, g 0704, pm 25, rf (30|31|40|45), sx 2, sx 3,
  pm (30|727|728|932|940), sherline mill, mill drill, (x|xk) (5032|6132|713|714), (立式|卧式|龙门|数控|)铣床 数控铣
  龙门铣 立铣 数铣 炮塔铣 (立式|卧式|龙门)数控铣床 数控(立式|卧式)铣床 数控铣床
machine application=lathe: (vertical |horizontal |mini |)lathe, turning (center|centre),
  (c|ca|ck|cak|cjk) (616|618|620|6132|6136|6140|6150|6163), colchester, myford, hardinge hlv, south bend, boxford,
  harrison m 300, emco compact, (立式|卧式|数控|)车床 数控车 数车 车削中心 立车 走心机 普车 仪表车 斜轨车 排刀机
  (立式|卧式)数控车床 数控(立式|卧式)车床
machine application=drilling_machine: drilling machine, drill press, drilling (rig|station|unit|head), drill head,
  pillar drill, bench drill, 钻床 钻孔机 钻孔专机 钻孔设备 打孔机 深孔钻 台钻 摇臂钻
machine application=surface_grinder: surface grinder, surface grinding machine, 平面磨床 平面磨 平磨
machine application=cylindrical_grinder: (cylindrical|od) grinder, cylindrical grinding machine, 外圆磨床 外圆磨
  圆筒磨床 内圆磨床
machine application=jig_borer: jig borer, jig bore, jig boring machine, 坐标镗床 座标镗床 治具搪床 坐标镗
machine application=edm: edm, sinker edm, die sinker, spark eroder, 电火花 火花机 放电加工机 放电机
machine application=wire_edm: wire edm, wire eroder, wire cut, wirecut, 线切割 线割 慢走丝 快走丝 中走丝
machine application=punch_press: punch press, turret punch, punching machine, 冲床 冲压机 数冲
machine application=laser_cutter: laser cutter, laser cutting machine, (fiber|fibre|co 2) laser, laser engraver,
  tube laser, laser tube cutter, 激光切割 激光切割机 雷射切割 雷射切割机 激光机 雷射加工机 雷切机 激光雕刻机 雷雕机
  雷射雕刻机 激光雕刻 激光切管机 雷射切管机
machine application=plasma_cutter: plasma, plasma (cutter|table), 等离子 等离子切割机 电浆切割机
machine application=woodworking: woodworking, woodworking machine, mortiser, tenoner, (panel|beam) saw, 木工机 木工机械
  开料机 木工(榫槽机|榫机|机床|设备|锯|钻|铣床|车床) 榫槽机 封边机 开榫机
machine application=printer_3d: 3 d printer, 3 d printing, printer, ender, ender (2|3|5|6), prusa, creality, voron,
  anycubic, geeetech, reprap, corexy, core xy, cr 10, anet, artillery, sovol, elegoo, bltouch, klipper, tronxy, flsun,
  bambu, ultimaker, lulzbot, 3d打印机 3d打印 3d列印机 3d印表机 3d列印 打印机
machine application=transfer: transfer (axis|unit|system|line|machine), material handling, shuttle (axis|table|unit),
  transfer, 搬运 移载 搬送 移载机 移栽 搬运机
machine application=cartesian_robot: (cartesian|gantry|xyz|linear) robot, 直角坐标机器人 直角座标机器人 直角坐标机械手
  桁架机械手 桁架机器人 (三|两|二)坐标(机械手|机器人) (直角|三)座标机械手 xyz机械手 龙门机械手
machine application=cartesian_assembly_robot: cartesian assembly robot, 直角坐标装配机器人
machine application=articulated_robot: articulated robot, robot arm, (six|6) axis (arm|robot), 关节机器人 多关节机器人
  六轴(机器人|机械臂|机械手臂)
machine application=articulated_assembly_robot: articulated assembly robot, 关节装配机器人
machine application=cylindrical_robot: cylindrical robot, 圆柱坐标机器人
machine application=lithography: lithography, wafer stepper, mask aligner, 光刻机 曝光机 光刻设备 曝光设备
machine application=chemical_processing: chemical processing, wet bench, 化学处理设备
machine application=wire_bonder: wire bonder, wire bonding, 焊线机 打线机 键合机
machine application=prober: prober, probe station, 探针台 针测机
machine application=pcb_drill: pcb (drill|driller|drilling machine), pcb钻孔机 电路板钻孔机
machine application=component_placement: (smt|pcb|smd) pick and place, chip mounter, smt machine, component placement,
  pick and place (head |machine |)for (smt|pcb|smd), smt (head|placement|placer|mounter),
  smt (parts|components|placement), smd (parts|components), (pnp|openpnp) (machine|head), openpnp, lumenpnp, 贴片机
  插件机 置件机 贴装头 smt贴片
machine application=measuring_machine: cmm, (coordinate |)measuring machine, 三坐标 三次元 测量机 量测机 三座标 测量仪
machine application=office_equipment: office equipment, photocopier, document scanner, office (product|machine), copier,
  办公设备 事务机器 复印机 扫描仪
machine application=image_processing: image processing, aoi, (vision|optical) inspection, 图像处理设备 影像处理设备
  aoi检测 视觉检测 影像检测
machine application=injection_molding: injection (molding|moulding|molder|moulder)( machine|),
  (all electric|electric|plastic|plastics) (molding|moulding) machine, 注塑机 射出机 射出成型机 射出成形机
machine application=steel_mill: steel mill, rolling mill, steelworks, strip mill, steel plant, 轧机 轧钢机 钢铁设备
machine application=nuclear_control_rod: control rod, 控制棒
machine application=nuclear_snubber: snubber, 核电阻尼器
machine application=aircraft: aircraft, flap actuator, 飞机 航空器

mounting=fixed-fixed: fixed (/ |)fixed, fixed (at |on |)(both|each) end, both ends (are |)fixed,
  (bk|fk|ek) (/|+|and|-|) (bk|fk|ek), (bk|fk) (at |on |)both end,
  (clamped|anchored|built in|rigid|angular contacts|angular contact pairs|thrust bearings|fixed bearings|fixed blocks|fixed supports) (at |on |)(both|each) end,
  fixed (block|bearing|support) at (both|each) end, both ends (are |)(clamped|anchored), double (fixed|anchored),
  between (the |two |)(fixed|rigid) (supports|bearings|ends), (fix|fixing|clamp|anchor) both ends, 两端固定 两头固定
  双端固定 两端都固定 固定(-|/|+|)固定 双固定 双推(-|)双推 两边固定 (两端|两头)(都是|都用|均为|均|都做|全)固定
mounting=fixed-supported: fixed (/ |and |)(supported|simple|floating|float|support|pinned), supported (/ |)fixed,
  (bk|fk|ek) (10|12|15|17|20|25|30|) (/|+|and|&|-|) (bf|ff|ef) (10|12|15|17|20|25|30|), bkbf,
  fixed (at |on |)one end (and |)(supported|floating),
  one end fixed (and |)(the other|other|one)( end|) (supported|floating), fixed (/ |and |)simply supported,
  一(端|头|边)固定(另|)一(端|头|边)(支撑|支承|支持|游动|浮动|简支) 固定(-|/|+|)(支撑|支承|支持|游动|简支) 一固一支
  双推(-|)(简支|支承) 一(端|头|边)固定(另|)一(端|头|边)(铰支|铰接) (bk|fk|ek)(加|配|和|跟)(bf|ff|ef)
mounting=supported-supported: supported (/ |)supported, simple (/ |)simple, simply supported,
  (pinned|supported|floating|simple supports|simple support) (at |on |)(both|each) end, pinned (/ |)pinned,
  both ends (are |)(simply supported|supported|pinned), between (the |two |)(simple|pinned) (supports|bearings|ends),
  (两端|两头|双端)(支撑|支承|支持|简支) (支撑|支承|支持)(-|/|+|)(支撑|支承|支持) (两端|两头)(都是|都|均)(支撑|支承|简支)
  (两端|两头)铰支
mounting=fixed-free: fixed (/ |and |)free, cantilever, cantilevered, fixed (at |on |)one end only,
  (far|other|one) end (is |)(free|unsupported), no (far end|end) (bearing|support),
  (unsupported|free|no bearing) (at|on) (one|the far|the other|the top|the bottom) end,
  (supported|held) (at|on) (only one end|one end only), only (supported|held|fixed) (at|on) one end,
  (only|just) (held|fixed|supported) (at|on|by) the (motor|top|drive|driven|bottom) end,
  (held|fixed|supported) (at|on|by) the (motor|top|drive|driven|bottom) (end |)only,
  (bottom|top|lower|upper|far|other|outer) end (is |)(left |hangs |hanging |just |)(free|unsupported),
  (bottom|top|far|other) end left loose, overhung, (no bearing|no support) (at|on) the (far|other|bottom|top) end,
  (far|other|bottom|top|lower) end (floating|hanging) with no (bearing|support),
  with no (far|end|tail) (bearing|support), (single|one) (bearing block|support) only,
  (unsupported|free) at the (tip|far end|nose), 一(端|头|边)固定(另|)一(端|头|边)(自由|悬空) 固定(-|/|+|)自由 悬臂
  (另|)一(端|头|边)(自由|悬空) 双推(-|)自由 单端固定 单边固定 单端支撑
  (下|上|尾|末|远)端(自由|悬空|不支撑|没有支撑|无支撑) 另一(端|头)(不支撑|没有支撑|无支撑|没支撑) 只(固定|支撑)一(端|头)
  (下|上|尾|末|另一)端不管
one_end_fixed: one end fixed, fixed (at |on |)one end,
  (fixed|angular contact|angular contact pair|thrust bearings|duplex pair|fixed bearing|fixed block|fixed support) (at|on) (one|the motor|the drive|the driven|the top) end,
  (motor|drive|top) end (is |)fixed, fixed (at|on) the (headstock|head|motor|top|drive|front|gearbox), festlager,
  一(端|头|边)固定 (电机|马达|上|前|驱动)(端|侧)固定
other_end_supported: (the other|other|one)( end|)( is|) (supported|floating), (supported|floating) (at|on) the other,
  (supported|floating|floater|floating bearing|radial|plain radial|radial bearing|deep groove|ball bearing|simple support|simple|plain bearing) (at|on) the (far|other|bottom|tail|opposite)( end|),
  (far|bottom|tail) end (is |)(supported|floating), (supported|floating) (at|on) the (tailstock|back|rear|end),
  floating far end, loslager, (另|)一(端|头|边)(支撑|支承|支持|游动|浮动|简支)
  (尾|末|下|后|远)(端|侧)(支撑|支承|支持|游动|浮动|简支) (另|)一(端|头|边)(铰支|铰接)

grade=C0: c 0
grade=C1: c 1
grade=C2: c 2
grade=C3: c 3
grade=C4: c 4
grade=C5: c 5
grade=C6: c 6
grade=C7: c 7
grade=C8: c 8
grade=C10: c 10
screw.process=rolled: rolled, 轧制 转造 冷轧 滚轧
screw.process=ground: ground (screw|ballscrew|ball screw), precision ground, 研磨级 磨制 研磨
screw part: ground (screw|ballscrew|ball screw)
screw.nut=double part nut: double nut, double ballnut, 双螺母 双螺帽
screw.nut=single part nut: single nut, 单螺母 单螺帽
maker: hiwin, thk, nsk, tbi, rexroth, misumi, skf, ewellix, thomson, nook, kuroda, bosch, bosch rexroth, tbi motion,
  pmi, abba, gaoj k, gaojk, gaoj, ntn, steinmeyer, isel, ktm, kss, iko, schaeffler, thomson saginaw, rockford, roton,
  eichenberger, comtop, gten, wti, hanjiang, zyltech, 上银 力士乐 米思米 黑田 全球传动 南京工艺 汉江 博世力士乐 银泰
  用上银 博特 启尖 凯特 台湾全球 黑田精工 直得
makers=ABBA: abba
makers=GAOJ-K: gaoj k, gaojk, gaoj

environment=cleanroom: cleanroom, clean room, iso (class |)(3|4|5|6|7|8) (room|area|lab),
  class (10|100|1000|10000) (room|area), iso class (3|4|5|6|7|8), class (10|100|1000) cleanroom, 无尘室 洁净室 无尘车间
  净化车间 洁净车间 洁净(间|区|厂房|环境) 无尘(间|环境|厂房) 净化(间|房) 百级 千级 万级
environment=vacuum: (in|under|high) vacuum, in a vacuum, vacuum (chamber|environment),
  vacuum (test |process |deposition |coating |)(chamber|vessel|system), thermal vacuum, uhv, hard vacuum, 真空环境
  真空腔 真空中 真空室 真空腔体 高真空 真空(箱|炉|镀膜|里|下)
environment=food: food, food grade, bakery, (food|dairy|meat|poultry) (plant|factory|line|processing),
  (nsf |)h 1 (lubricant|grease|oil|lube|rated|approved|registered), nsf h 1, food (safe|contact|zone), open product,
  食品 食品级 食品(厂|机械|设备|行业) 食品接触 食品线
environment=dusty: dusty, (lots of|lot of|heavy) (wood |mdf |stone |)dust, dirty (shop|environment),
  (lots of|lot of|heavy|full of) (cast iron|iron|graphite|carbon|concrete|ceramic|grinding|fine) dust,
  (cloud|clouds|storm|blizzard) of (mdf |wood |stone |fine |)dust, (air|place|shop) is full of (grit|dust),
  abrasive (dust|grit), gritty (air|environment), (mill scale|grit|sand|flour|powder|ash|lint) everywhere, very dirty,
  filthy (shop|environment|place), blowing (sand|dust), (lot|lots) of (metal|plasma|grinding|abrasive) dust,
  (metal|abrasive|ceramic) powder, 粉尘 多尘 灰尘大 灰尘多 灰大 木屑多 灰尘很大 灰尘很多 粉尘大 粉尘多 粉尘很大
  (石|木|铁|石墨|铸铁)粉(很|特别|比较|)(多|大) (灰|灰尘|粉尘|木屑)(特别|非常|比较|挺|超|蛮|较)(大|多)
  (金属|石墨|陶瓷|水泥|碳纤维|玻纤)粉尘 沙尘 扬尘 环境(脏|很脏|恶劣|较差) 粉末多
environment=wet: wet (environment|area|conditions|shop|room|process), gets wet, washdown, wash down, humid, damp,
  outdoor, (flood|lots of) coolant, coolant splash, hosed (down|off), hose down, pressure wash, salt spray,
  (under|in) (the |)(rain|coolant), (in|to) the (weather|elements), outdoors,
  (get|gets|be|is|getting) (splashed|sprayed|soaked|drenched|rained on), underwater, under water,
  (lot of|lots of|much|plenty of) water, water (everywhere|spray|splash|mist), very wet, wet all, condensation,
  seawater, salt water, steamy, (gets|is|get|be) hosed, (runs|cuts|cutting|grinding) wet, 潮湿 湿度大 水汽 户外 室外
  冲洗 切削液多 水很多 水洗 淋水 淋雨 水下 溅水 有水 (挺|很|比较|特别)(潮|湿) 喷水 水多 水气 湿气(重|大) 盐雾
  切削液(很多|到处|飞溅) 冷却液(很多|飞溅) 用水冲 水冲洗 冲水 露天(使用|环境|放|安装|作业|工作) 湿气很(重|大) 碰到水
  会沾水 接触水 带水(加工|作业|切割|雕刻|磨) 水磨 湿式 湿磨
environment=clean: clean (environment|shop|lab|conditions), 环境干净 环境清洁 干净环境 环境很干净
environment=normal: (normal|ordinary|typical) (environment|shop|workshop|conditions),
  (normal|ordinary|typical|regular|standard) (factory|plant|machine shop|indoor|industrial environment), 普通环境
  一般环境 环境一般 普通车间 普通(工厂|厂房) 一般(车间|工厂|厂房) 常规环境
lubrication=oil_bath: oil bath, bath of oil, submerged in oil, (in|sits in|runs in) a bath, immersed in oil,
  (runs|sits) in oil, oil sump, 油浴 浸油 油浴润滑 泡在油里 浸在油里 油池
lubrication=oil lubricant oil: oil (lubricated|lubrication|lube|lubed|fed|mist), oiled,
  (central|centralized|centralised|automatic|auto|one shot) (oil|oiler|oiling), oiler, drip oil, air oil, central lube,
  vactra, way oil, tonna, drip feed, drip fed, oil drip, oil pump fed, 油润滑 稀油润滑 油雾润滑 油气润滑 自动注油
  自动注油机 注油机 集中供油 滴油润滑 集中润滑 自动润滑泵 是打油的 打油的 用油润滑 油泵润滑 油泵供油
lubrication=grease lubricant grease: grease (lubricated|lubrication|lube|lubed|packed|gun|nipple), greased, zerk, 脂润滑
  油脂润滑 黄油润滑 打黄油 黄油枪 黄油嘴 打油脂 牛油润滑 打黄油的 打脂的 用脂润滑
grease_grade=000: nlgi (grade|#|) 000, 000号脂
grease_grade=00: nlgi (grade|#|) 00, 00号脂
grease_grade=0: nlgi (grade|#|) 0, ep 0, 0号(脂|锂基脂|润滑脂|黄油)
grease_grade=1: nlgi (grade|#|) 1, ep 1, 1号(脂|锂基脂|润滑脂|黄油)
grease_grade=2: nlgi (grade|#|) 2, ep 2, 2号(脂|锂基脂|润滑脂|黄油)
grease_grade=3: nlgi (grade|#|) 3, 3号(脂|锂基脂|润滑脂|黄油)
lubrication=grease lubricant: nlgi (grade|#|) (000|00|0|1|2|3), ep (0|1|2), (000|00|0|1|2|3)号(脂|锂基脂|润滑脂|黄油)
hours_per_day=8: (one|single|1) shift, (one|a single|1|an|a) (8|eight) (hour|hr|h) shift, day shift only, 单班 一班制
  单班制 长白班 每天一个班 一天一个班
hours_per_day=16: (two|double|2) shift, (two|2) (8|eight) (hour|hr|h) shift, 两班 两班倒 两班制 二班制 双班 2班 2班倒
  2班制 两个班 早晚班
hours_per_day=24: (three|3) shift, (round|around) the clock, 24 / 7, 24 x 7, 24 / 5, day and night,
  (three|3) (8|eight) (hour|hr|h) shift, (two|2) (12|twelve) (hour|hr|h) shift, 三班 三班倒 三班制 3班 3班倒 全天候
  昼夜不停
days_per_week=7: 24 / 7, 24 x 7, every day of the week, 全年无休
days_per_week=6: monday (to|through) saturday, mon sat, monday thru saturday, mon to sat, 单休 周一到周六 周一至周六
  做六休一 周一(到|至)六 星期一(到|至)(星期|)六
days_per_week=5: 24 / 5, weekdays, monday (to|through) friday, mon fri, monday thru friday, mon to fri, 双休 周休二日
  周一到周五 周一至周五 做五休二 周一(到|至)五 星期一(到|至)(星期|)五
days_per_week=2: weekends only, only (on|at) weekends, only (run|use|used) (it |)(on |at |)weekends, 只有周末 只在周末
frame_of_machine: frame, whole machine, machine, bench, 整台 整机 机床 机台 机器 机身 床身
motor_type=servo: servo (drive|driver|amp|amplifier), servo press, 伺服驱动器 伺服放大器 伺服(压机|压床|压力机)
support_unit=EK8: ek 8
support_unit=FK8: fk 8
support_unit=BK10: bk 10, bk 10 (/|+|and|&|) bf 10, bk / bf 10
support_unit=FK10: fk 10, fk 10 (/|+|and|&|) ff 10
support_unit=BK12: bk 12, bk 12 (/|+|and|&|) bf 12, bk / bf 12
support_unit=FK12: fk 12, fk 12 (/|+|and|&|) ff 12
support_unit=BK15: bk 15, bk 15 (/|+|and|&|) bf 15, bk / bf 15
support_unit=FK15: fk 15, fk 15 (/|+|and|&|) ff 15
support_unit=BK17: bk 17, bk 17 (/|+|and|&|) bf 17
support_unit=BK20: bk 20, bk 20 (/|+|and|&|) bf 20, bk / bf 20
support_unit=FK20: fk 20, fk 20 (/|+|and|&|) ff 20
support_unit=BK25: bk 25, bk 25 (/|+|and|&|) bf 25
support_unit=FK25: fk 25, fk 25 (/|+|and|&|) ff 25
support_unit=BK30: bk 30, bk 30 (/|+|and|&|) bf 30
support_unit=FK30: fk 30, fk 30 (/|+|and|&|) ff 30
support_unit=BK35: bk 35
support_unit=BK40: bk 40
oil_line: (oil|lube|grease|lubrication) (line|pipe|tube|hose), metering (valve|unit), 油管 油路 分油器 油排 计量件
coolant: coolant, water, 切削液 冷却液 切削水 乳化液 水
splashes: splash, spray, drench, soak, flood, gets everywhere, everywhere, all over, pours, pouring, sprays, drips,
  dripping, runs over, washes over, rains, gets on, 溅 溅到 喷到 淋到 冲到 泡 到处 浇 淋 滴到 流到
foreign: counterweight, counter weight, counterbalance, base plate, baseplate, base, (whole|entire|complete) machine,
  shipping, shipping (limit|weight), workshop, garage, shed, enclosure, sheet, plywood, mdf, chuck, swing, extrusion,
  wind, air speed, airflow, wind tunnel, conveyor belt, crate, crating, load cell, loadcell,
  force (sensor|gauge|transducer), brake itself, crane, forklift, truck, trailer, doorway, cabinet,
  (whole|entire) (thing|build|rig), 配重 配重块 平衡块 整机 整台机器 底座 底板 卡盘 回转 车间 板材 型材 风速 传感器
  力传感器 荷重元 吊车 天车 行车 叉车 腔体 (设备|机器|机床)(总重|自重|净重)
lube_pump: (lube|oil|lubrication|grease) (pump|reservoir|tank), lubricator, auto luber, 注油机 润滑泵 油泵 油壶 打油机
lead_screw: lead screw
gearbox: gearbox, gear box, reducer, gearhead, planetary, worm (box|gear|drive|gearbox|reducer), reduction box,
  harmonic drive, 减速机 减速器 减速箱 齿轮箱 蜗轮蜗杆 蜗轮箱 行星减速机 行星减速器
gear: gear, pinion, 齿轮 大齿轮 小齿轮
lubricant nipple: (no|without|without a|have a|have any) (grease|oil|lube|lubrication) (nipple|fitting|port|hole|zerk|gun|point),
  (没|没有|无|不带)(油嘴|黄油嘴|注油嘴|注油孔|油孔|加油孔|注油口|黄油枪|油枪)
lubricant named_product: 3-in-1, 3 in 1, 3-in-one, 3 in one, three in one, wd 40, 3-in-1 oil, 3 in 1 oil, 3-in-one oil,
  3 in one oil
dust: dust, sawdust, wood chips, grinding dust, 灰尘 粉尘 木屑 木粉 石墨粉
ground: ground, 磨削级
part motor frame motor_frame=nema17: nema 17, 42(步进|步进电机|步进马达|闭环步进|闭环步进电机|电机|马达)
part motor frame motor_frame=nema23: nema 23, 57(步进|步进电机|步进马达|闭环步进|闭环步进电机|电机|马达)
part motor frame motor_frame=nema24: nema 24, 60(步进|步进电机|步进马达|闭环步进|闭环步进电机)
part motor frame motor_frame=nema34: nema 34, 86(步进|步进电机|步进马达|闭环步进|闭环步进电机|电机|马达)
stepper_word: grbl, marlin, klipper, tmc (2100|2130|2208|2209|5160), a 4988, drv 8825, tb (6560|6600), dm (542|556|860),
  gecko, g 540, vref
servo_word: fanuc, sinumerik, heidenhain, 发那科 法兰克 海德汉
print_word: layer shift, z banding, z wobble, z (artifact|artefact), first layer, nozzle, extruder, hotend, hot end,
  prints, calibration cube, z hop, 打印件 喷嘴 层纹 打印出来 列印出来
plain_screw part screw: (acme|trapezoidal) (screw|thread|rod|leadscrew|lead screw), threaded rod, allthread, all thread,
  t 8, tr 8, t 8 (rod|screw|leadscrew|lead screw), (梯形|t型|t形|t8|滑动|普通)(丝杠|丝杆|螺杆) 梯形螺纹
plain_screw: acme, trapezoidal, (delrin|pom|brass|bronze|acme|plastic) nut, (anti |)backlash (nut|block), 铜螺母 铜螺帽
plain_screw part nut: (trapezoidal|t 8) nut
sliding_word: leadscrew, lead screw
ball_word: ballscrew, ball screw, ballnut, ball nut, ball screw assembly, 滚珠丝杠 滚珠丝杆 滚珠螺杆 滚珠丝杠副
has_dial_indicator=false: (no|without a|without) (dial indicator|dial gauge|dial test indicator|dti),
  (don't|do not|haven't|dont) (have|own|got) (a|an|any|) (dial indicator|dial gauge|dial test indicator|dti|indicator|dial|clock),
  (have|got) no (indicator|dial), (没有|没|无|手头没有|手上没有)(百分表|千分表|量表|杠杆表) 手(头|上|边)(没|没有)表
part encoder: encoder, resolver, 编码器 编码盘
setting: setting, parameter, config, configuration, 参数 设置 设定
firmware: firmware, marlin, grbl, klipper, 固件 韧体
drive_current: vref, (motor|driver|drive|stepper) current, current (limit|setting), amperage, current, 电流 驱动电流
hiwin: hiwin, 上银 用上银 能用上银
thk: thk
rexroth: rexroth, bosch rexroth, 力士乐 博世力士乐
perhaps screw part ball_word: why (do|does|are|is|can) (a |)(ballscrew|ball screw)
fixed_block: (bk|fk|ek) (10|12|15|17|20|25|30)
floating_block: (bf|ff|ef) (10|12|15|17|20|25|30)
machine presses application=press: (servo|electric|arbor|assembly|small|benchtop) press,
  press fit (machine|station|unit), (伺服|电动)(压机|压床|压力机) 压装机 压力机
linear_scale: (glass|linear) scale, linear encoder, (heidenhain|renishaw|optical|magnetic) (scale|linear scale),
  scale feedback, closed on (a |)scale, 光栅尺 光学尺 全闭环 磁栅尺 光栅反馈
screw_map: (pitch|lead|screw) (error |)(compensation|comp), screw mapping,
  (map|mapping|compensate|compensating) (for |)the (pitch|lead) error, map the screw, (error|pitch|screw) map,
  (compensation|comp) table, (pitch|lead|screw) error (mapping|map|correction), error mapping,
  laser (mapped|calibrated|compensated), pitch correction, leadscrew (comp|compensation|mapping),
  ballscrew (comp|compensation|mapping), 螺距(误差|)(补偿|补正) 螺补 节距(误差|)(补偿|补正) (软件|系统|控制器)补偿
hobby: hobby, hobbyist, home shop, 业余
industrial: industrial, production (machine|line), 工业级 工业用 产线
miniature: miniature, 微型
fixture: fixture, jig, vise, vice, tooling, 夹具 治具 工装 虎钳 台钳
supports: supports, support, 支撑 支承
elsewhere: video, photo, camera, software, computer, pc, laptop, mouse, hands, coolant, 视频 软件 电脑 手机
structure: frame, base, column, 机架 床身 立柱
assembly: assembly, assy, unit, plate, 总成 组件 模组 部件 整套
machines_it: end machining, 能车吗 能不能车 可以车吗 车(端头|轴端|两头|两端|轴头)
tbi: tbi, tbi motion, 全球传动
makers=PMI: pmi, 银泰
rotor: rotor, 转子
part nut nut_and_screw: between (the |)(ball |)nut and (the |)(ball |)(screw|shaft),
  between (the |)(ball |)(screw|shaft) and (the |)(ball |)nut, (螺母|螺帽|丝母)(和|与|跟)(丝杠|丝杆|螺杆)(之间|间)
  (丝杠|丝杆|螺杆)(和|与|跟)(螺母|螺帽|丝母)(之间|间)
screw.recirculation=tube part nut: (return tube|tube return|tube type) nut, (外循环|插管式)(螺母|螺帽)
screw.recirculation=deflector part nut: (deflector|internal return|deflector type) nut, 内循环(螺母|螺帽)
part nut nut_room: nut (pocket|cavity|recess|space|bore), (room|space|pocket) for the (ball |)nut,
  (螺母|螺帽)(安装|)(空间|孔)
carried: payload, 上面放 上放 上面装 再放 载物
other_end_free: (nothing|free|unsupported|no bearing|no support) (at|on) the other, nothing (at|on) the (far|bottom) end
prying: pry bar, prybar, crowbar, lever, levering, prying, 撬棍 撬杠
compensation=none: (no|without|without any) (mapping|pitch compensation|error compensation), 不做(螺距|)补偿 不做螺补
  没有螺距补偿 不能(做|)螺距补偿
other_mover: conveyor, conveyor belt, blade, saw blade, web, film, wind, belt version, 输送带 传送带 锯片 锯条 皮带线
  流水线
bystander: pump, fan, compressor, vacuum, extractor, sample, specimen, oven, chips, 水泵 风扇 空压机 吸尘器 铁屑
servo_maker: yaskawa, panasonic, mitsubishi, delta, kollmorgen, omron, sanyo denki, inovance, 安川 松下 三菱 台达 汇川
  禾川 东元 富士
actuator: actuator, electric cylinder, jack, 电缸 电动缸 推杆 电动推杆 执行器
part nut nut_body: nut body, 螺母本体
trade: seller, supplier, vendor, distributor, dealer, ships to, shipping to, stockist, customs, 卖家 供应商 经销商
  代理商 包邮 店铺 哪里买 哪买 哪家店
plus work: 加工件
days_per_week=1: (一|每)(周|星期|个星期|礼拜)(只|就|才|)(玩|用|开|跑|干)一天
support_unit=WBK15DF: wbk 15 df
support_unit=WBK17DF: wbk 17 df
support_unit=WBK20DF: wbk 20 df
support_unit=WBK25DF: wbk 25 df
support_unit=WBK25DFD: wbk 25 dfd
support_unit=WBK30DF: wbk 30 df
support_unit=WBK30DFD: wbk 30 dfd
support_unit=WBK35DF: wbk 35 df
support_unit=WBK35DFD: wbk 35 dfd
support_unit=WBK35DFF: wbk 35 dff
support_unit=WBK40DF: wbk 40 df
support_unit=WBK40DFD: wbk 40 dfd
support_unit=WBK40DFF: wbk 40 dff
support_unit=FK4: fk 4
support_unit=FK5: fk 5
support_unit=FK6: fk 6
screw.recirculation=tube: 外循环插管式 插管式 外循环式 弯管式
screw.recirculation=deflector: 内循环式
screw.recirculation=end_cap: 端盖式
