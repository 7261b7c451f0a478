# Model-written and model-labelled. ../test_messages.py describes the keys.
- say: "上次保养是2026年3月1号，说明书要求每90天加一次油"
  task: maintain
  answers: {last_service: "2026-03-01", builder_interval: 90}
- say: "减速比1:5"
  answers: {gear_ratio: 5}
- say: "没有噪音和振动"
- say: "重复定位精度0.01，定位精度0.05"
  answers: {positioning_accuracy: 0.05}
- say: "間距1300 轉速1750"
  answers: {support_span: 1300, motor_max_speed: 1750}
- say: "两条导轨，行程600"
  answers: {stroke: 600}
- say: "水平安装，工作台加工件一共800公斤，行程一米二，快移24米每分钟，帮我选个丝杠"
  task: select
  answers: {orientation: horizontal, moving_mass: 800, stroke: 1200, max_speed: 400}
- say: "垂直軸，荷重50kg，行程400mm，速度每秒200毫米，請推薦螺桿"
  task: select
  answers: {orientation: vertical, moving_mass: 50, stroke: 400, max_speed: 200}
- say: "雕刻机用多大的丝杆？龙门三十公斤，行程一米五，电机两千转"
  task: select
  answers: {application: router, moving_mass: 30, stroke: 1500, motor_max_speed: 2000}
- say: "立式加工中心，工作台重500kg，工件300kg，定位精度正负一个丝"
  task: select
  answers: {application: machining_center, moving_mass: 800, positioning_accuracy: 0.01}
- say: "搬運軸選型：質量２５公斤、行程８００ｍｍ、每分鐘往返１０次、壽命兩萬小時"
  task: select
  answers: {application: transfer, moving_mass: 25, stroke: 800, cycles_per_minute: 10, target_life: 20000}
- say: "负载一吨半，行程两米，一分钟走十米，怎么选"
  task: select
  answers: {moving_mass: 1500, stroke: 2000, max_speed: 166.67}
- say: "伺服馬達3000轉，導程10，切削力200公斤，硬軌"
  answers: {motor_type: servo, motor_max_speed: 3000, lead: 10, cutting_force: 1961.3, guides: sliding}
- say: "要求无背隙，无尘室用，负载20公斤，行程300"
  task: select
  answers: {max_backlash: 0, environment: cleanroom, moving_mass: 20, stroke: 300}
- say: "行程500,负载两三百公斤"
  task: select
  answers: {stroke: 500}
  doubts: [moving_mass]
- say: "2510丝杠一端固定一端支撑，跨距1200，跑15米/分行不行"
  task: check
  answers: {screw: "2510", mounting: fixed-supported, support_span: 1200, max_speed: 250}
- say: "SFU2005帶100公斤夠不夠？垂直的"
  task: check
  answers: {screw: SFU2005, moving_mass: 100, orientation: vertical}
- say: "帮我校核一下，直径40，导程10，两端固定，额定动载荷52kN"
  task: check
  answers: {screw: {diameter: 40, lead: 10, ca: 52000}, mounting: fixed-fixed}
- say: "3205螺桿多久打一次黃油？每天10小時，一週五天"
  task: maintain
  answers: {screw: "3205", lubrication: grease, hours_per_day: 10, days_per_week: 5}
- say: "丝杠怎么保养，两班倒，车间粉尘大"
  task: maintain
  answers: {hours_per_day: 16, environment: dusty}
- say: "SFU1605有什么可以替代"
  task: parts
  answers: {screw: SFU1605}
- say: "什麼是預壓"
  terms: [preload]
- say: "C5和C7有什么区别"
  terms: [accuracy_grade]
- say: "导程是什么意思？"
  terms: [lead]
- say: "轉造還是研磨？"
  terms: [rolled_and_ground]
- say: "如果行程改成1500呢"
  context: {task: select, answers: {stroke: 1000}}
  answers: {stroke: 1500}
  what_if: true
- say: "不对，是120公斤"
  context: {task: select, answers: {moving_mass: 80}}
  answers: {moving_mass: 120}
- say: "不是500，是650"
  context: {task: select, answers: {stroke: 500}, asked: max_speed}
  answers: {stroke: 650}
- say: "三个丝"
  context: {task: select, asked: positioning_accuracy}
  answers: {positioning_accuracy: 0.03}
- say: "一米五左右"
  context: {task: select, asked: stroke}
  answers: {stroke: 1500}
- say: "想做个升降台，抬200斤的东西，升高60公分，10秒到顶，用啥丝杆"
  task: select
  answers: {orientation: vertical, moving_mass: 100, stroke: 600}
- say: "卧加Z轴，移动部件2.5吨，行程800，快移48米，精度5μ，求推荐"
  task: select
  answers: {application: machining_center, moving_mass: 2500, stroke: 800, max_speed: 800, positioning_accuracy: 0.005, axis: z}
- say: "點膠機，負載5公斤，行程300，速度500mm/s，重複精度±0.01，要選哪一支"
  task: select
  answers: {moving_mass: 5, stroke: 300, max_speed: 500}
- say: "1605的丝杆一米长，转速1500会不会甩"
  task: check
  answers: {screw: '1605', shaft_length: 1000, max_speed: 125}
- say: "我手上有支32的螺桿導程10，拿來推500公斤的台子可以嗎"
  task: check
  answers: {screw: {diameter: 32, lead: 10}, moving_mass: 500}
- say: "丝杠平时加什么油，多久加一回"
  task: maintain
- say: "機台一天開12個鐘頭，螺桿4010，用黃油，幫我排保養"
  task: maintain
  answers: {hours_per_day: 12, screw: "4010", lubrication: grease}
- say: "双螺母有啥好处"
  terms: [double_nut]
- say: "那速度提到30米每分呢"
  context: {task: select, answers: {max_speed: 250}}
  answers: {max_speed: 500}
  what_if: true
- say: "重量打错了，应该是260"
  context: {task: select, answers: {moving_mass: 200, stroke: 500}}
  answers: {moving_mass: 260}
- say: "龙门雕刻机Y轴双丝杠，跨度1米3，龙门80斤，想跑到每分钟12米，1610还是2010好"
  task: select
  answers: {application: router, moving_mass: 40, max_speed: 200, axis: y}
  doubts: [screw]
- say: "我要做一个垂直的模组，带20kg，行程600，速度0.5m/s，加速时间0.1秒，丝杠导程选多大"
  task: select
  answers: {orientation: vertical, moving_mass: 20, stroke: 600, max_speed: 500, ramp_time: 0.1}
- say: "射出機用的螺桿，推力15噸，行程200，速度150mm/s"
  task: select
  answers: {application: injection_molding, cutting_force: 147100, stroke: 200, max_speed: 150}
- say: "水平使用 負載:120KG 行程:1000MM 速度:20M/MIN 定位精度:0.02MM"
  task: select
  answers: {orientation: horizontal, moving_mass: 120, stroke: 1000, max_speed: 333.33, positioning_accuracy: 0.02}
- say: "2005的丝杠能承受多大的力？立着用，吊150公斤"
  task: check
  answers: {screw: "2005", orientation: vertical, moving_mass: 150}
- say: "丝杠直径25导程5，长1米8，一头固定一头悬空，能跑多快"
  task: check
  answers: {screw: {diameter: 25, lead: 5}, shaft_length: 1800, mounting: fixed-free}
- say: "滚珠丝杠用黄油还是导轨油好？"
  task: maintain
  terms: [grease_and_oil]
  missed: [task]
- say: "车床丝杠3206，三班倒，有切削液，多长时间保养一次"
  task: maintain
  answers: {application: lathe, screw: "3206", hours_per_day: 24}
- say: "临界转速怎么理解"
  terms: [critical_speed]
- say: "換成兩端固定會怎樣"
  context: {task: check, answers: {mounting: fixed-supported}}
  answers: {mounting: fixed-fixed}
  what_if: true
- say: "请教下，水平推一个两百公斤的小车，行程三米，速度不快，每秒一百毫米，丝杆选多粗的"
  task: select
  answers: {orientation: horizontal, moving_mass: 200, stroke: 3000, max_speed: 100}
- say: "小型雕銑機Z軸，主軸加滑台約15公斤，行程150mm，用57步進馬達，螺桿要用多大"
  task: select
  answers: {application: router, moving_mass: 15, stroke: 150, motor_type: stepper, axis: z, motor_frame: nema23}
- say: "工作台1000x500，重300kg，最大工件500kg，X行程800，快速24m/min，切削进给10m/min"
  task: select
  answers: {moving_mass: 800, stroke: 800, max_speed: 400, cutting_speed: 166.67, axis: x}
- say: "R40-10B2-FDWC 兩端固定 間距1300 轉速1750 幫我驗算"
  task: check
  answers: {screw: R40-10B2-FDWC, mounting: fixed-fixed, support_span: 1300, max_speed: 291.7}
- say: "1204的丝杠带30斤的主轴没问题吧"
  task: check
  answers: {screw: "1204", moving_mass: 15}
- say: "2505丝杠一次打多少黄油"
  task: maintain
  answers: {screw: "2505", lubrication: grease}
- say: "背隙跟失位差在哪"
  terms: [backlash, lost_motion]
- say: "要是负载变成500公斤还行吗"
  context: {task: check, answers: {moving_mass: 300, screw: "2505"}}
  answers: {moving_mass: 500}
  what_if: true
- say: "求助各位，自己攒的小铣床，Z轴机头大概25公斤，行程三百，丝杠用1605的行吗"
  task: check
  answers: {application: milling_machine, moving_mass: 25, stroke: 300, screw: "1605", axis: z}
- say: "激光切割机横梁150kg，行程3米，速度60米每分，加速度1G，能用丝杠吗"
  task: select
  answers: {application: laser_cutter, moving_mass: 150, stroke: 3000, max_speed: 1000, acceleration: 9806.65}
- say: "垂直升降，載重300kg，行程800mm，3秒內走完，精度不要求"
  task: select
  answers: {orientation: vertical, moving_mass: 300, stroke: 800}
- say: "精度要两丝，负载不到50公斤，行程40公分，平着放"
  task: select
  answers: {positioning_accuracy: 0.02, moving_mass: 50, stroke: 400, orientation: horizontal}
- say: "丝杠长期不用怎么防锈保养"
  task: maintain
- say: "一天开二十个小时，一周七天，5010的丝杠，自动注油，给个保养表"
  task: maintain
  answers: {hours_per_day: 20, days_per_week: 7, screw: "5010", lubrication: oil}
- say: "上銀的R32-10T4-FSI有沒有銀泰的對應型號"
  task: parts
  answers: {screw: R32-10T4-FSI, makers: [PMI]}
- say: "DN值是啥"
  terms: [dn]
- say: "刚才说错了，行程是1米2"
  context: {task: select, answers: {stroke: 1000}}
  answers: {stroke: 1200}
- say: "想选一根丝杠，水平推300公斤，走1米，速度10米一分钟，精度5丝就行"
  task: select
  answers: {orientation: horizontal, moving_mass: 300, stroke: 1000, max_speed: 166.67, positioning_accuracy: 0.05}
- say: "铣床Z轴机头80kg，行程450，伺服750W 3000转，配多大丝杠"
  task: select
  answers: {application: milling_machine, moving_mass: 80, stroke: 450, motor_type: servo, motor_rated_power: 750, motor_max_speed: 3000, axis: z}
- say: "請問2510的螺桿，長度1500，兩端固定，每分鐘跑20米會不會有問題"
  task: check
  answers: {screw: "2510", shaft_length: 1500, mounting: fixed-fixed, max_speed: 333.33}
- say: "自動化設備，水平搬運，工件10公斤治具5公斤，行程600，一分鐘來回15次"
  task: select
  answers: {application: transfer, orientation: horizontal, moving_mass: 15, stroke: 600, cycles_per_minute: 15}
- say: "我们厂的加工中心丝杠是4012的，用的稀油，每天干16个小时，该怎么维护"
  task: maintain
  answers: {application: machining_center, screw: "4012", lubrication: oil, hours_per_day: 16}
- say: "螺桿要多久上一次油"
  task: maintain
- say: "帮忙选个丝杠：卧式，移动重量600公斤，行程1200，最快30米/分，定位精度±0.01"
  task: select
  answers: {orientation: horizontal, moving_mass: 600, stroke: 1200, max_speed: 500, positioning_accuracy: 0.01}
- say: "做个小雕刻机，X轴行程六百，重量十来公斤，用什么丝杠合适"
  task: select
  answers: {application: router, stroke: 600, moving_mass: 10, axis: x}
- say: "立式的，荷重兩百公斤，行程八十公分，每分鐘六米，螺桿怎麼挑"
  task: select
  answers: {orientation: vertical, moving_mass: 200, stroke: 800, max_speed: 100}
- say: "3210丝杠支撑间距两米，转到一千五百转可以吗"
  task: check
  answers: {screw: "3210", support_span: 2000, motor_max_speed: 1500}
- say: "2005的螺桿用黃油，一天用4小時，多久要保養"
  task: maintain
  answers: {screw: "2005", lubrication: grease, hours_per_day: 4}
- say: "什么叫额定动载荷"
  terms: [dynamic_load_rating]
- say: "丝杠选型，垂直安装，负载120kg，有效行程700mm，最大速度300mm/s，重复定位0.02"
  task: select
  answers: {orientation: vertical, moving_mass: 120, stroke: 700, max_speed: 300}
- say: "木工雕刻机，Y轴两米五，龙门一百公斤，空程想跑25米每分钟，丝杠行不行"
  task: select
  answers: {application: router, moving_mass: 100, max_speed: 416.67, axis: y, stroke: 2500}
- say: "磨床工作台四百公斤，行程九百，要求沒有背隙，請幫我選螺桿"
  task: select
  answers: {moving_mass: 400, stroke: 900, max_backlash: 0}
- say: "SFU2505，一端固定一端支撐，跨距1100，負載80公斤，這樣可以嗎"
  task: check
  answers: {screw: SFU2505, mounting: fixed-supported, support_span: 1100, moving_mass: 80}
- say: "丝杠型号4010，脂润滑，每周六天每天两班，出个保养计划"
  task: maintain
  answers: {screw: "4010", lubrication: grease, days_per_week: 6, hours_per_day: 16}
- say: "預壓是幹什麼用的"
  terms: [preload]
- say: "哦不对，速度是20米每分"
  context: {task: select, answers: {max_speed: 250}}
  answers: {max_speed: 333.33}
- say: "我想给车床改滚珠丝杠，大拖板60公斤，行程750，快移6米每分钟"
  task: select
  answers: {application: lathe, moving_mass: 60, stroke: 750, max_speed: 100}
- say: "Z軸垂直，重量35kg，行程250mm，速度每秒100mm，精度±0.02，要用哪一種螺桿"
  task: select
  answers: {orientation: vertical, moving_mass: 35, stroke: 250, max_speed: 100, positioning_accuracy: 0.02, axis: z}
- say: "2010丝杠1.6米长跑2000转会共振吗"
  task: check
  answers: {screw: '2010', shaft_length: 1600, max_speed: 333.3}
- say: "3210的丝杠一天跑二十四小时，多久加一次润滑脂"
  task: maintain
  answers: {screw: "3210", hours_per_day: 24, lubrication: grease}
- say: "C3跟C5差在哪裡"
  terms: [accuracy_grade]
- say: "如果导程用20会怎么样"
  context: {task: select, answers: {lead: 10}}
  answers: {lead: 20}
  what_if: true
- say: "水平轴，负载80公斤，行程1米，速度每分钟20米，选什么丝杠"
  task: select
  answers: {orientation: horizontal, moving_mass: 80, stroke: 1000, max_speed: 333.33}
- say: "我要做升降機構，載重五十公斤，行程三十公分，請推薦"
  task: select
  answers: {orientation: vertical, moving_mass: 50, stroke: 300}
- say: "1610的丝杠，行程800，带40公斤，够用吗"
  task: check
  answers: {screw: "1610", stroke: 800, moving_mass: 40}
- say: "2505螺桿一天跑八小時，要多久潤滑一次"
  task: maintain
  answers: {screw: "2505", hours_per_day: 8}
- say: "挫屈是什麼意思"
  terms: [buckling]
