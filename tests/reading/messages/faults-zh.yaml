# Model-written and model-labelled. ../test_messages.py describes the keys.
- say: "没松"
  context: {task: diagnose, asked: observations.coupling_slips}
  answers: {observations: {coupling_slips: false}}
- say: "很乾"
  context: {task: diagnose, asked: observations.track_dry}
  answers: {observations: {track_dry: true}}
- say: "X轴反向间隙有8个丝，联轴器没松"
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.08, observations: {coupling_slips: false}, axis: x}
- say: "撞機之後Z軸有異音，螺帽會燙"
  task: diagnose
  answers: {observations: {after_crash: true, nut_hot_or_noisy: true}, symptoms: [noise, overheating], axis: z}
- say: "Y轴走起来一顿一顿的，用手转丝杠有卡顿"
  task: diagnose
  answers: {symptoms: [rough_motion], observations: {rough_by_hand: true}, axis: y}
- say: "高速时丝杠甩得厉害，低速正常"
  task: diagnose
  answers: {symptoms: [vibration], observations: {only_at_speed: true}}
- say: "一断电主轴箱就往下掉"
  task: diagnose
  answers: {symptoms: [axis_drops], observations: {only_with_power_off: true}}
- say: "換了軸承還是有噪音"
  task: diagnose
  answers: {symptoms: [noise], repairs: {support_bearing.damaged: false}}
- say: "换完丝杠以后走到两头就发紧"
  task: diagnose
  answers: {observations: {after_reassembly: true, tight_near_ends: true}, symptoms: [rough_motion]}
- say: "没有异响也不发热，就是丢步"
  task: diagnose
  answers: {symptoms: [position_drift]}
- say: "加工面有振紋，間距跟導程一樣"
  task: diagnose
  answers: {symptoms: [surface_finish], observations: {once_per_turn: true}}
- say: "丝杠轴向窜动5丝"
  task: diagnose
  answers: {symptoms: [backlash], observations: {screw_end_moves: true}, screw_end_play: 0.05}
- say: "螺桿生鏽了，而且缺油，跑起來很吵"
  task: diagnose
  answers: {observations: {track_rusty: true, track_dry: true}, symptoms: [noise]}
- say: "螺母里的钢珠掉出来了，返向器也裂了"
  task: diagnose
  answers: {symptoms: [breakage], observations: {balls_broken: true, return_damaged: true}}
- say: "有异响，怀疑轴承松了"
  task: diagnose
  answers: {symptoms: [noise]}
- say: "师傅说丝杠弯了，反正走起来就抖"
  task: diagnose
  answers: {symptoms: [vibration]}
- say: "背隙變大，是不是聯軸器鬆了？"
  task: diagnose
  answers: {symptoms: [backlash]}
- say: "电机脱开单独转很正常，装上就过载报警"
  task: diagnose
  answers: {observations: {fault_with_motor_uncoupled: false}, symptoms: [high_torque]}
- say: "驱动器对调以后故障还在X轴，还是抖"
  task: diagnose
  answers: {observations: {follows_swapped_drive: false}, symptoms: [vibration], axis: x}
- say: "熱機後尺寸會慢慢漂移"
  task: diagnose
  answers: {observations: {changes_with_warm_up: true}, symptoms: [position_drift]}
- say: "每次都差两个丝，尺寸固定偏小"
  task: diagnose
  answers: {symptoms: [position_error]}
- say: "联轴器检查过了，没问题，噪音不大，但是间隙很大"
  task: diagnose
  answers: {observations: {coupling_slips: false}, symptoms: [backlash]}
- say: "空跑没事，一吃刀就震"
  task: diagnose
  answers: {symptoms: [vibration], observations: {only_when_cutting: true}}
- say: "轴承座很烫，螺母不热"
  task: diagnose
  answers: {symptoms: [overheating], observations: {bearing_hot_or_noisy: true, nut_hot_or_noisy: false}}
- say: "丝杠轴头断了"
  task: diagnose
  answers: {symptoms: [breakage], observations: {shaft_end_broken: true}}
- say: "滚道上有麻点，里面全是铁屑，声音很大"
  task: diagnose
  answers: {observations: {track_damaged: true, debris_on_track: true}, symptoms: [noise]}
- say: "间隙补偿设了也没用，工件尺寸忽大忽小"
  task: diagnose
  answers: {symptoms: [position_drift]}
- say: "数控车Z轴车出来的活一头大一头小，长度也忽长忽短。"
  task: diagnose
  answers: {application: lathe, symptoms: [position_drift], axis: z}
- say: "X轴换向的时候哐当一声，打表有十几个丝的间隙。"
  task: diagnose
  answers: {symptoms: [noise, backlash], axis: x}
- say: "铣圆不圆，过象限的地方有明显的台阶。"
  task: diagnose
  answers: {symptoms: [backlash]}
- say: "工作台低速走的时候一蹿一蹿的，快了反而好点。"
  task: diagnose
  answers: {symptoms: [rough_motion]}
- say: "Y轴走到行程末端就报警，说电流过大，中间没事。"
  task: diagnose
  answers: {symptoms: [high_torque], observations: {tight_near_ends: true}, axis: y}
- say: "机床大修完，Z轴电机烫得不敢摸，手盘丝杠死沉。"
  task: diagnose
  answers: {observations: {after_reassembly: true}, symptoms: [overheating, high_torque], axis: z}
- say: "每天早上开机发现主轴箱比昨晚低了好几毫米。"
  task: diagnose
  answers: {symptoms: [axis_drops]}
- say: "加工出来的平面有一道一道的印子，摸着都刮手。"
  task: diagnose
  answers: {symptoms: [surface_finish]}
- say: "X轴回零位置每次都不一样，差个两三丝。"
  task: diagnose
  answers: {symptoms: [position_drift], axis: x}
- say: "让它走100，实际只走了99.8，回回都这样。"
  task: diagnose
  answers: {symptoms: [position_error], commanded_move: 100, measured_move: 99.8}
- say: "丝杠转，工作台不动。"
  task: diagnose
- say: "手轮摇了好几格台子才动。"
  task: diagnose
  answers: {symptoms: [backlash]}
- say: "Z轴上下的时候嘎啦嘎啦的，像有沙子，防护罩早就破了。"
  task: diagnose
  answers: {symptoms: [noise, rough_motion], observations: {debris_on_track: true}, axis: z}
- say: "上礼拜撞了一下，之后车的尺寸就老跑。"
  task: diagnose
  answers: {observations: {after_crash: true}, symptoms: [position_drift]}
- say: "机子不抖也不响，就是定位老差那么一点，每次都一样。"
  task: diagnose
  answers: {symptoms: [position_error]}
- say: "伺服没报警，联轴器螺丝也是紧的，可反向就是差5丝。"
  task: diagnose
  answers: {motor_type: servo, observations: {coupling_slips: false}, symptoms: [backlash], measured_backlash: 0.05}
- say: "把电机拆下来空转还是抖。"
  task: diagnose
  answers: {symptoms: [vibration], observations: {fault_with_motor_uncoupled: true}}
- say: "快速移动时整台机床都在晃，声音也大。"
  task: diagnose
  answers: {symptoms: [vibration, noise], observations: {only_at_speed: true}}
  missed: [observations.only_at_speed]
- say: "機台跑久了螺桿會很燙，尺寸也跟著跑掉"
  task: diagnose
  answers: {symptoms: [overheating, position_drift], observations: {changes_with_warm_up: true}}
  missed: [observations.changes_with_warm_up]
- say: "X軸移動時有叩叩聲，培林換過了沒改善"
  task: diagnose
  answers: {symptoms: [noise], axis: x, repairs: {support_bearing.damaged: false}}
- say: "螺帽拆下來清洗再裝回去就卡卡的"
  task: diagnose
  answers: {observations: {after_reassembly: true}, symptoms: [rough_motion]}
- say: "滑台推起來很不順，螺桿上都是鐵屑"
  task: diagnose
  answers: {symptoms: [rough_motion], observations: {debris_on_track: true}}
- say: "按急停Z軸會掉個兩三mm"
  task: diagnose
  answers: {symptoms: [axis_drops], observations: {only_with_power_off: true}, axis: z}
- say: "新機試車，Y軸負載一直偏高，沒有異音"
  task: diagnose
  answers: {observations: {since_new: true}, symptoms: [high_torque], axis: y}
- say: "立加X轴走到中间那一段声音特别大，两头就没事。"
  task: diagnose
  answers: {application: machining_center, symptoms: [noise], axis: x}
- say: "这台车床Z向尺寸一天比一天不稳，早上对好刀下午就差五六丝。"
  task: diagnose
  answers: {application: lathe, symptoms: [position_drift], observations: {changes_with_warm_up: true}, axis: z}
- say: "Y轴一动就报410，手摇也摇不动。"
  task: diagnose
  answers: {symptoms: [high_torque], axis: y}
- say: "加工中心铣出来的圆是椭圆，45度方向差了0.05。"
  task: diagnose
  answers: {application: machining_center, symptoms: [position_error]}
  missed: [symptoms.position_error]
- say: "X轴来回走，百分表回不了零，每次多出一两丝，越走越多。"
  task: diagnose
  answers: {symptoms: [position_drift], axis: x}
- say: "工作台往负方向走到快到头的时候明显发抖，不报警。"
  task: diagnose
  answers: {symptoms: [vibration]}
- say: "Z轴伺服电机老是过热报警，摸着烫手，换了电机还那样。"
  task: diagnose
  answers: {motor_type: servo, symptoms: [overheating], axis: z, repairs: {electrical.drive: false}}
- say: "磨床砂轮架进给不均匀，有时候给了不走，有时候一下窜出去。"
  task: diagnose
  answers: {symptoms: [rough_motion]}
- say: "车出来的端面有一圈一圈的纹，光洁度很差。"
  task: diagnose
  answers: {symptoms: [surface_finish]}
- say: "丝杠那头的轴承座嗡嗡叫，还往外渗黑油。"
  task: diagnose
  answers: {symptoms: [noise], observations: {bearing_hot_or_noisy: true}}
- say: "关了机第二天来，Z轴自己溜下去把刀都压断了。"
  task: diagnose
  answers: {symptoms: [axis_drops], observations: {only_with_power_off: true}, axis: z}
  missed: [observations.only_with_power_off]
- say: "拆开防护一看，丝杠上一点油都没有，干得发亮，走起来吱吱响。"
  task: diagnose
  answers: {observations: {track_dry: true}, symptoms: [noise]}
- say: "反向间隙补了20丝还不够，而且每个位置都不一样。"
  task: diagnose
  answers: {symptoms: [backlash]}
- say: "机床用了八年了，X轴中间间隙大两头小。"
  task: diagnose
  answers: {symptoms: [backlash], observations: {worse_in_used_zone: true}, axis: x}
- say: "昨天操作工撞机了，今天发现Y轴定位不准。"
  task: diagnose
  answers: {observations: {after_crash: true}, symptoms: [position_error], axis: y}
- say: "松开螺母座螺丝就轻了，一锁紧就转不动。"
  task: diagnose
  answers: {observations: {frees_when_bolts_loosened: true}, symptoms: [high_torque]}
- say: "雕刻机刻着刻着就错位了，重新回零又好了。"
  task: diagnose
  answers: {application: router, symptoms: [position_drift]}
- say: "X轴电机空载不抖，连上丝杠就抖。"
  task: diagnose
  answers: {symptoms: [vibration], observations: {fault_with_motor_uncoupled: false}, axis: x}
- say: "螺桿轉起來會晃，看起來有點彎"
  task: diagnose
  answers: {symptoms: [vibration]}
- say: "Z軸下降時會有嘰嘰叫的聲音，上油之後好一陣子又來"
  task: diagnose
  answers: {symptoms: [noise], axis: z}
- say: "CNC銑床X軸背隙3條，螺帽跟軸承都沒有間隙"
  task: diagnose
  answers: {application: milling_machine, symptoms: [backlash], measured_backlash: 0.03, observations: {nut_moves_on_screw: false, screw_end_moves: false}, axis: x}
- say: "馬達一直跳過載，用手轉螺桿很重，鑲條放鬆也一樣"
  task: diagnose
  answers: {symptoms: [high_torque], repairs: {guideway.binding: false}}
- say: "螺桿斷在固定端那邊，已經第二次了"
  task: diagnose
  answers: {symptoms: [breakage], observations: {shaft_end_broken: true}}
- say: "機台精度跑掉了，每次歸原點位置都不同"
  task: diagnose
  answers: {symptoms: [position_drift]}
- say: "X轴一快移就咣咣响，慢点走听不出来。"
  task: diagnose
  answers: {symptoms: [noise], observations: {only_at_speed: true}, axis: x}
- say: "这两天车的外圆总是有大有小，差个三四丝，换了刀也不行。"
  task: diagnose
  answers: {symptoms: [position_drift]}
  missed: [symptoms.position_drift]
- say: "Z轴往上走很吃力，负载表到150%，往下走正常。"
  task: diagnose
  answers: {symptoms: [high_torque], axis: z}
- say: "手摇X轴，正反转有小半圈是空的。"
  task: diagnose
  answers: {symptoms: [backlash], axis: x}
- say: "工作台停下来以后还在那儿来回哆嗦。"
  task: diagnose
  answers: {symptoms: [vibration], observations: {hunts_at_rest: true}}
- say: "加工完一批件，发现Y轴零点偏了0.5，而且一直往一个方向偏。"
  task: diagnose
  answers: {symptoms: [position_drift], axis: y, measured_drift: 0.5}
- say: "丝母那块儿摸着烫手，声音倒是不大。"
  task: diagnose
  answers: {symptoms: [overheating], observations: {nut_hot_or_noisy: true}}
- say: "轴承是上个月新换的，换完就开始响。"
  task: diagnose
  answers: {symptoms: [noise], observations: {after_reassembly: true}}
- say: "镗的孔距老是比图纸小两丝，每个件都一样。"
  task: diagnose
  answers: {symptoms: [position_error]}
- say: "机床一停电，主轴头就咣一下掉下来。"
  task: diagnose
  answers: {symptoms: [noise, axis_drops], observations: {only_with_power_off: true}}
- say: "X轴移动时有周期性的响声，丝杠每转一圈响一下。"
  task: diagnose
  answers: {symptoms: [noise], observations: {once_per_turn: true}, axis: x}
- say: "拖板走起来不顺畅，像是有东西挡着。"
  task: diagnose
  answers: {symptoms: [rough_motion]}
- say: "联轴器、轴承都查了没发现松动，反向还是有0.1的误差。"
  task: diagnose
  answers: {symptoms: [backlash], observations: {coupling_slips: false}, measured_backlash: 0.1}
- say: "精铣侧面有规律的波浪，手能摸出来。"
  task: diagnose
  answers: {symptoms: [surface_finish]}
- say: "系统没有任何报警，但是Z轴实际走的距离跟屏幕上显示的不一样。"
  task: diagnose
  answers: {symptoms: [position_error], axis: z}
- say: "切削液进到丝杠里了，锈得厉害，现在走不动了。"
  task: diagnose
  answers: {observations: {track_rusty: true}, symptoms: [high_torque]}
- say: "驱动器换到Y轴以后Y轴也开始抖了"
  task: diagnose
  answers: {symptoms: [vibration], observations: {follows_swapped_drive: true}, axis: y}
- say: "Y軸跑到底的時候會有很大的震動跟噪音"
  task: diagnose
  answers: {symptoms: [vibration, noise], axis: y}
- say: "螺帽的迴流管被撞凹了，鋼珠卡住跑不動"
  task: diagnose
  answers: {symptoms: [breakage, high_torque], observations: {return_damaged: true}}
- say: "機台用了十幾年，現在X軸來回差蠻多的，大概5條"
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.05, axis: x}
- say: "冷機跟熱機尺寸差了3條"
  task: diagnose
  answers: {symptoms: [position_drift], observations: {changes_with_warm_up: true}, measured_drift: 0.03}
- say: "沒撞過機，也沒拆過，就突然變很大聲"
  task: diagnose
  answers: {observations: {after_crash: false, after_reassembly: false}, symptoms: [noise]}
- say: "Z轴最近走起来声音发闷，电机电流比以前大了不少。"
  task: diagnose
  answers: {symptoms: [noise, high_torque], axis: z}
- say: "数控车X轴进刀不准，进0.01不动，进到0.05一下就过去了。"
  task: diagnose
  answers: {application: lathe, symptoms: [rough_motion], axis: x}
  missed: [symptoms.rough_motion]
- say: "加工中心Y轴丝杠反向间隙越来越大，补偿过没两天又大了。"
  task: diagnose
  answers: {application: machining_center, symptoms: [backlash], axis: y}
- say: "X轴在某一个位置总是咯噔一下，别的地方都好。"
  task: diagnose
  answers: {symptoms: [noise], axis: x}
- say: "机床一加工就出振刀纹，主轴查过没问题。"
  task: diagnose
  answers: {symptoms: [surface_finish]}
- say: "工作台用撬棍一撬能动十来丝。"
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.1}
- say: "Z轴抱闸一松开头就往下出溜。"
  task: diagnose
  answers: {symptoms: [axis_drops], axis: z}
- say: "丝杠两头的轴承发热厉害，刚调过预紧。"
  task: diagnose
  answers: {symptoms: [overheating], observations: {bearing_hot_or_noisy: true}}
- say: "车螺纹的时候螺距不对，每次都长一点。"
  task: diagnose
  answers: {symptoms: [position_error]}
- say: "X轴运行中突然停住，报伺服过载，断电用手盘也盘不动。"
  task: diagnose
  answers: {symptoms: [high_torque], motor_type: servo, axis: x}
- say: "这机器干着干着Y向就偏了，一天下来能偏一毫米多。"
  task: diagnose
  answers: {symptoms: [position_drift], axis: y, measured_drift: 1}
- say: "开机不动的时候电机也在那儿嗡嗡地震。"
  task: diagnose
  answers: {symptoms: [noise, vibration], observations: {hunts_at_rest: true}}
- say: "丝杠螺母散架了，珠子撒了一地。"
  task: diagnose
  answers: {symptoms: [breakage], observations: {balls_broken: true}}
- say: "低速有爬行，导轨油是够的。"
  task: diagnose
  answers: {symptoms: [rough_motion]}
- say: "床台移動到某個位置就會頓一下，還有喀喀聲"
  task: diagnose
  answers: {symptoms: [rough_motion, noise]}
- say: "螺桿溫升太高，跑半小時就五十幾度"
  task: diagnose
  answers: {symptoms: [overheating]}
- say: "Y軸有背隙，量起來大約0.05，聯軸器有鎖緊"
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.05, observations: {coupling_slips: false}, axis: y}
- say: "工件表面有一條一條的紋路，轉速進給都調過了還是一樣"
  task: diagnose
  answers: {symptoms: [surface_finish]}
- say: "步進馬達常常失步，速度放慢就不會"
  task: diagnose
  answers: {motor_type: stepper, symptoms: [position_drift], observations: {only_at_speed: true}}
- say: "卧式加工中心X轴运动到行程中间时有明显的振动，没有报警。"
  task: diagnose
  answers: {application: machining_center, symptoms: [vibration], axis: x}
- say: "数控车床Z轴加工尺寸不稳定，误差在0.1到0.3之间没规律。"
  task: diagnose
  answers: {application: lathe, symptoms: [position_drift], axis: z}
- say: "Y轴丝杠一转就哗啦哗啦响，像里面有东西碎了。"
  task: diagnose
  answers: {symptoms: [noise], axis: y}
- say: "机床X轴走不到位，老差那么几丝，反向的时候更明显。"
  task: diagnose
  answers: {symptoms: [backlash], axis: x}
  missed: [symptoms.backlash]
- say: "Z轴电机温度特别高，运行十来分钟就报警停机。"
  task: diagnose
  answers: {symptoms: [overheating], axis: z}
- say: "急停一拍，Z轴就往下掉一截。"
  task: diagnose
  answers: {symptoms: [axis_drops], observations: {only_with_power_off: true}, axis: z}
- say: "加工的零件表面粗糙，有很明显的振纹，换刀调转速都没用。"
  task: diagnose
  answers: {symptoms: [surface_finish]}
- say: "工作台移动的时候一卡一卡的，手摇也能感觉到。"
  task: diagnose
  answers: {symptoms: [rough_motion], observations: {rough_by_hand: true}}
- say: "X轴正方向走没事，反方向走就过载。"
  task: diagnose
  answers: {symptoms: [high_torque], axis: x}
- say: "车出来的锥度件尺寸一个比一个大。"
  task: diagnose
  answers: {symptoms: [position_drift]}
- say: "丝杠保养完装上以后，间隙比原来还大。"
  task: diagnose
  answers: {observations: {after_reassembly: true}, symptoms: [backlash]}
- say: "滚珠丝杠副噪声大，用手摸螺母有点温，不烫。"
  task: diagnose
  answers: {symptoms: [noise]}
- say: "Y轴定位精度超差，激光打出来全程差了六丝，重复性倒是很好。"
  task: diagnose
  answers: {symptoms: [position_error], axis: y}
- say: "开机回参考点时X轴抖了几下就报警了。"
  task: diagnose
  answers: {symptoms: [vibration], axis: x}
- say: "只要一动Z轴就吱吱叫，加了油也不管用。"
  task: diagnose
  answers: {symptoms: [noise], axis: z, repairs: {lubrication.starved: false}}
- say: "机床老是啃刀，打表发现Z轴上下有0.15的窜动。"
  task: diagnose
  answers: {symptoms: [backlash, surface_finish], measured_backlash: 0.15, axis: z}
- say: "最近X軸跑起來聲音變很大，加工面也變差了"
  task: diagnose
  answers: {symptoms: [noise, surface_finish], axis: x}
- say: "螺桿用手轉到某個角度就會比較緊，每圈都一樣"
  task: diagnose
  answers: {symptoms: [rough_motion], observations: {once_per_turn: true}}
- say: "Z軸煞車放開就會慢慢往下滑"
  task: diagnose
  answers: {symptoms: [axis_drops], axis: z}
- say: "鋼珠從螺帽裡面掉出來好幾顆"
  task: diagnose
  answers: {symptoms: [breakage], observations: {balls_broken: true}}
- say: "加工中心Z轴上下走的时候有很大的嗡嗡声，负载也比以前高。"
  task: diagnose
  answers: {application: machining_center, symptoms: [noise, high_torque], axis: z}
- say: "X轴反向间隙有0.12，轴承锁母紧过了还是那样。"
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.12, axis: x, repairs: {support_bearing.lock_nut_loose: false}}
- say: "数控车床干一上午尺寸就跑了五六丝，得不停地改刀补。"
  task: diagnose
  answers: {application: lathe, symptoms: [position_drift]}
- say: "Y轴快速移动时振动很大，慢速没有问题。"
  task: diagnose
  answers: {symptoms: [vibration], observations: {only_at_speed: true}, axis: y}
- say: "刚换的丝杠，装上去手盘一段松一段紧。"
  task: diagnose
  answers: {observations: {after_reassembly: true, rough_by_hand: true}, symptoms: [rough_motion]}
- say: "机床断电以后Z轴会自己滑下来两三公分。"
  task: diagnose
  answers: {symptoms: [axis_drops], observations: {only_with_power_off: true}, axis: z}
- say: "铣平面的时候表面有规律的条纹，间距差不多10毫米。"
  task: diagnose
  answers: {symptoms: [surface_finish], fault_spacing: 10}
- say: "X轴一启动就报过载，电机嗡嗡响就是不转。"
  task: diagnose
  answers: {symptoms: [high_torque, noise], axis: x}
- say: "走200毫米实际少了0.1，走400就少0.2。"
  task: diagnose
  answers: {symptoms: [position_error], observations: {error_proportional: true}}
- say: "丝杠从电机那头的台阶处断了。"
  task: diagnose
  answers: {symptoms: [breakage], observations: {shaft_end_broken: true}}
- say: "螺母发烫，油路查了是通的。"
  task: diagnose
  answers: {symptoms: [overheating], observations: {nut_hot_or_noisy: true, track_dry: false}}
  missed: [observations.track_dry]
- say: "Y軸移動的時候會抖動，馬達拆下來單獨跑是正常的"
  task: diagnose
  answers: {symptoms: [vibration], observations: {fault_with_motor_uncoupled: false}, axis: y}
- say: "車床X軸尺寸抓不準，一下大一下小"
  task: diagnose
  answers: {application: lathe, symptoms: [position_drift], axis: x}
- say: "撞車後螺桿轉起來不太順，有喀啦喀啦的聲音"
  task: diagnose
  answers: {observations: {after_crash: true}, symptoms: [rough_motion, noise]}
- say: "机床没有异响，也没撞过，就是Z轴间隙偏大"
  task: diagnose
  answers: {observations: {after_crash: false}, symptoms: [backlash], axis: z}
- say: "立式加工中心Y轴走的时候一阵一阵地响，位置不固定。"
  task: diagnose
  answers: {application: machining_center, symptoms: [noise], axis: y}
- say: "数控车X轴有两丝多的反向间隙，车台阶的时候能看出来。"
  task: diagnose
  answers: {application: lathe, symptoms: [backlash], measured_backlash: 0.02, axis: x}
- say: "Z轴走着走着就不走了，驱动器报过流。"
  task: diagnose
  answers: {symptoms: [high_torque], axis: z}
- say: "同一个程序干出来的件，长度每次都有变化，最多差0.2。"
  task: diagnose
  answers: {symptoms: [position_drift], measured_drift: 0.2}
- say: "伺服一断使能，滑枕就往下溜。"
  task: diagnose
  answers: {motor_type: servo, symptoms: [axis_drops], observations: {only_with_power_off: true}}
- say: "X轴丝杠摸着很热，跑两个小时尺寸能差三丝。"
  task: diagnose
  answers: {symptoms: [overheating, position_drift], axis: x, measured_drift: 0.03}
- say: "机床低速进给时工作台爬行，加工面有波纹。"
  task: diagnose
  answers: {symptoms: [rough_motion, surface_finish]}
- say: "Y轴启动和停止的时候抖得很凶，联轴器没有松动。"
  task: diagnose
  answers: {symptoms: [vibration], observations: {coupling_slips: false}, axis: y}
- say: "丝母的回珠管掉了，滚珠漏了不少。"
  task: diagnose
  answers: {symptoms: [breakage], observations: {return_damaged: true, balls_broken: true}}
- say: "新装的机器，丝杠中间轻两头重。"
  task: diagnose
  answers: {observations: {since_new: true, tight_near_ends: true}, symptoms: [high_torque]}
- say: "螺桿在高速的時候會有很尖的聲音，低速就還好"
  task: diagnose
  answers: {symptoms: [noise], observations: {only_at_speed: true}}
- say: "X軸背隙越來越大，螺帽座螺絲檢查過沒有鬆"
  task: diagnose
  answers: {symptoms: [backlash], observations: {housing_moves: false, bolts_loose: false}, axis: x}
- say: "Z軸定位不準，每次都固定少0.05"
  task: diagnose
  answers: {symptoms: [position_error], axis: z}
- say: "数控铣床Y轴移动时噪声很大，越快越响。"
  task: diagnose
  answers: {application: milling_machine, symptoms: [noise], axis: y}
- say: "Z轴换向时有明显的空程，打表有七八丝。"
  task: diagnose
  answers: {symptoms: [backlash], axis: z}
  doubts: [measured_backlash]
- say: "X轴伺服电机电流一直很大，脱开丝杠电流就正常了。"
  task: diagnose
  answers: {motor_type: servo, symptoms: [high_torque], observations: {fault_with_motor_uncoupled: false}, axis: x}
- say: "加工尺寸一天下来漂了十几丝，冷机的时候是准的。"
  task: diagnose
  answers: {symptoms: [position_drift], observations: {changes_with_warm_up: true}}
- say: "机床一关电，Z轴就哐当砸下来。"
  task: diagnose
  answers: {symptoms: [axis_drops, noise], observations: {only_with_power_off: true}, axis: z}
- say: "精车外圆有明显的螺旋纹，手摸都能感觉到。"
  task: diagnose
  answers: {symptoms: [surface_finish]}
- say: "工作台运动到某一段就发涩，过了那段就好了。"
  task: diagnose
  answers: {symptoms: [rough_motion]}
- say: "丝杠支撑轴承那里温度很高，有焦糊味。"
  task: diagnose
  answers: {symptoms: [overheating], observations: {bearing_hot_or_noisy: true}}
- say: "X轴静止的时候都在高频振荡，增益降了也没用。"
  task: diagnose
  answers: {symptoms: [vibration], axis: x, observations: {hunts_at_rest: true}, repairs: {electrical.tuning: false}}
- say: "指令走10毫米，表上只有9.95，每次都是这个数。"
  task: diagnose
  answers: {symptoms: [position_error], commanded_move: 10, measured_move: 9.95}
- say: "螺帽端蓋破掉，鋼珠都跑出來了"
  task: diagnose
  answers: {symptoms: [breakage], observations: {return_damaged: true, balls_broken: true}}
- say: "機台Y軸走起來有異音，螺桿表面看得到剝落"
  task: diagnose
  answers: {symptoms: [noise], observations: {track_damaged: true}, axis: y}
- say: "X軸沒有背隙，可是常常失步"
  task: diagnose
  answers: {symptoms: [position_drift], axis: x}
- say: "加工中心X轴移动时有咔哒咔哒的声音，速度越快声音越密。"
  task: diagnose
  answers: {application: machining_center, symptoms: [noise], axis: x}
- say: "Y轴丝杠间隙大，用表打了一下有15丝。"
  task: diagnose
  answers: {symptoms: [backlash], measured_backlash: 0.15, axis: y}
- say: "Z轴电机带不动，一走就报警，手盘也很费劲。"
  task: diagnose
  answers: {symptoms: [high_torque], axis: z}
- say: "车床加工尺寸不稳，一会儿大一会儿小，刀架检查过没问题。"
  task: diagnose
  answers: {application: lathe, symptoms: [position_drift]}
- say: "下班关机以后主轴箱会往下沉。"
  task: diagnose
  answers: {symptoms: [axis_drops], observations: {only_with_power_off: true}}
- say: "侧面铣出来有竖条纹，光洁度不行。"
  task: diagnose
  answers: {symptoms: [surface_finish]}
- say: "X轴运动不平稳，时快时慢的。"
  task: diagnose
  answers: {symptoms: [rough_motion], axis: x}
- say: "工作台高速换向时抖动，电机和驱动器都换过了，还是抖。"
  task: diagnose
  answers: {symptoms: [vibration], repairs: {electrical.drive: false}}
- say: "丝杠螺母温度过高，润滑是正常的。"
  task: diagnose
  answers: {symptoms: [overheating], observations: {nut_hot_or_noisy: true, track_dry: false}}
- say: "螺桿彎掉了，轉起來整台都在震"
  task: diagnose
  answers: {observations: {shaft_runs_out: true}, symptoms: [vibration]}
- say: "Z軸換過軸承之後就一直有嗡嗡聲"
  task: diagnose
  answers: {observations: {after_reassembly: true}, symptoms: [noise], axis: z}
