# What people call each entry of the glossary.
ball_screw: ball screw, ballscrew, 滚珠丝杠 滚珠螺杆 滚珠丝杆 丝杠 丝杆
preload: preload, pre load, preloaded, preloaded nut, p 0, p 1, p 2, p 3, 预压 预紧 预紧力 预压力
backlash: backlash, lash, axial play, slop, 背隙 反向间隙 轴向间隙 间隙
lost_motion: lost motion, 失动量 失位 失动
lead: lead, pitch, 导程 螺距 节距
starts: starts, multi start, number of starts, 头数 牙口数 多头 多线
accuracy_grade: c (0|1|2|3|4|5|6|7|8|10), grade, accuracy (grade|class), accuracy, lead accuracy, 精度等级 精度 等级
  导程精度
travel_deviation: travel deviation, lead error, mean travel deviation, cumulative lead error, 导程误差 累积导程误差
  行程偏差 螺距误差
variation_300: e 300, v 300, travel variation, variation, 变动量 行程变动量
repeatability: repeatability, 重复定位精度 重复精度 重现性
rolled_and_ground: rolled, ground, 轧制 转造 研磨 磨制 研磨级 转造级 冷轧
dynamic_load_rating: ca, dynamic (load|rating|load rating|capacity|load capacity), dynamic, 额定动载荷 动额定负荷 动负荷
  动载荷 额定动负荷 基本动额定负荷
static_load_rating: c 0 a, coa, co, static (load|rating|load rating|capacity|load capacity), static, 额定静载荷
  静额定负荷 静负荷 静载荷 额定静负荷
static_safety: static safety, (static |)safety factor, fs, 安全系数 静安全系数
life: l 10, l 10 life, (rated|fatigue|rating|nominal|service) life, life, 寿命 额定寿命 疲劳寿命
load_factor: load factor, fw, 负荷系数 载荷系数 负载系数
mean_load: (mean|equivalent|average) load, 平均负荷 平均载荷 当量载荷 等效负荷
duty_cycle: duty, duty cycle, 工作循环 工况 运转条件
critical_speed: critical speed, whip, screw whip, whirl, 临界转速 危险速度 危险转速 临界速度 甩动
dn: dn, dn (value|limit|number|factor), dmn, dm n, ball speed, dn值 dmn值
buckling: buckling, buckle, (buckling|column) load, 挫屈 压杆失稳 压杆稳定 屈曲 挫屈负荷 失稳
mounting: mounting, end fixity, fixity, fixed (fixed|supported|free), supported supported, 安装方式 支撑方式 支承方式
  两端固定 固定(-|)(固定|支撑|自由)
support_unit: bk, bf, fk, ff, ek, ef, (bk|bf|fk|ff) (10|12|15|20|25), support unit, bearing block, 支撑座 轴承座
angular_contact: angular contact, angular contact bearing, thrust bearing, 角接触轴承 斜角轴承 角接触球轴承
support_span: span, support span, unsupported length, 跨距 支撑间距 安装间距
stroke: stroke, travel, 行程
root_diameter: (root|minor) diameter, 底径 根径
pitch_diameter: pitch (circle |)diameter, pcd, bcd, 节圆直径 中径
turns: turns, circuits, loaded turns, ball circuits, 圈数 珠卷数 卷数 循环圈数
recirculation: recirculation, ball return, return tube, deflector, end cap,
  (internal|external) (circulation|recirculation), 循环方式 内循环 外循环 返向器 回流管 端盖式 循环器
double_nut: double nut, single nut, 双螺母 双螺帽 单螺母 单螺帽
stiffness: stiffness, rigidity, n/um, n/μm, 刚性 刚度
pretension: pretension, pre tension, pretensioning, 预拉 预拉伸 预拉力
thermal_growth: thermal (growth|expansion|drift), 热伸长 热变位 热膨胀 热变形
efficiency: efficiency, 效率 机械效率
back_driving: back drive, backdrive, self locking, 自锁 逆传动 逆效率 反驱
preload_torque: (preload|drag) torque, 预压扭矩 预紧扭矩 预压扭力 预紧力矩
inertia_ratio: inertia, inertia (ratio|mismatch), load inertia, 惯量 惯量比 负载惯量 转动惯量
rms_torque: rms, (rms|effective) torque, 有效扭矩 均方根扭矩 实效扭矩 有效转矩
runout: runout, run out, tir, 跳动 偏摆 径向跳动
flaking: flaking, spalling, pitting, 剥落 点蚀 剥离
brinelling: brinelling, 压痕
wiper: wiper, seal, 刮刷器 防尘圈
grease_and_oil: grease, oil, 润滑脂 润滑油 油脂 脂 油 黄油 脂润滑 油润滑
nlgi: nlgi, nlgi (grade|number), consistency, 稠度 稠度等级
compensation: (backlash|pitch|pitch error|lead error|screw) compensation, compensation, screw mapping, 螺距补偿 螺补
  反向间隙补偿 背隙补偿 补偿
shop_units: thou, 丝 条 一丝 一条
fixed_end: fixed (end|side|bearing|block), thrust end, 固定端 固定侧
supported_end: (supported|floating|support) (end|side), floating bearing, 支撑端 支承端 支撑侧 浮动端 游动端
lock_nut: lock nut, locknut, 锁紧螺母 锁紧螺帽 背帽
journal: journal, shoulder, 轴颈 轴肩
end_play: end play, endplay, end float, 窜动 轴向窜动
coupling: coupling, coupler, 联轴器 连轴器
gib: gib, gib strip, 镶条 塞铁 嵌条 斜铁
guides: guide, guideway, (rolling|sliding|linear) guide, linear rail, box way, 导轨 线轨 硬轨 滚动导轨 滑动导轨
dial_indicator: dial (indicator|gauge), indicator, dti, 百分表 千分表 量表
lead_screw: lead screw, leadscrew, acme, acme screw, trapezoidal, trapezoidal screw, t 8, 梯形丝杠 梯形丝杆 梯形螺杆
  滑动丝杠
holding_torque: holding torque, 保持转矩 保持扭矩 静力矩
motor_frame: nema, nema (17|23|24|34), frame size, 机座号
microsteps: microstep, microstepping, steps per mm, 细分 微步 每毫米脉冲数
lost_steps: (lost|missed|skipped) step, step loss, 丢步 失步
encoder: encoder, (linear|glass) scale, linear encoder, 编码器 光栅尺 光学尺
ramp_time: ramp, ramp time, acceleration time, 加速时间 加减速时间
grease_nipple: (grease|oil) (nipple|fitting), zerk, nipple, 油嘴 黄油嘴 注油嘴
safety_nut: (safety|backup|catch) nut, 安全螺母 安全螺帽 保险螺母
viscosity: viscosity, cst, centistoke, iso vg, vg, 粘度 黏度 厘斯
base_oil: base oil, 基础油 基油
thickener: thickener, lithium soap, 稠化剂 增稠剂 锂皂
resonance: resonance, (stepper|mid band) resonance, 共振 谐振
natural_frequency: (natural|axial) frequency, 固有频率 自然频率
kelvin: kelvin, 开尔文 温差
positioning_accuracy: (positioning|position|positional) accuracy, 定位精度
resolution: resolution, 分辨率 解析度 脉冲当量
lock_out: lock out, lockout, tagout, loto, 断电上锁 上锁挂牌 挂牌上锁
lead_angle: (lead|helix) angle, 导程角 螺旋升角 螺旋角
brake: (holding|motor) brake, 抱闸
counterbalance: counterbalance, counterweight, gas (spring|strut), 配重 平衡缸 气弹簧 气压棒
bellows: bellows, way cover, 风琴罩 蛇腹套 蛇腹护套
nut_housing: nut (bracket|housing), 螺母座 螺帽座
rapid: rapid traverse, rapid (move|feed), 快速进给
