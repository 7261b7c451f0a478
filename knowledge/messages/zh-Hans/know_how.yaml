source.thk.installation: THK 综合样本，支撑座及其安装，A-802 至 A-809
source.thk.handling: THK 综合样本，使用注意事项，A-827 与 A-828
source.thk.covers: THK 综合样本，防尘，A-816
source.thk.rotary_nut: THK 综合样本，旋转螺母，A-773 与 A-774
source.thk.features: THK 综合样本，A-664
source.thk.accuracy: THK 综合样本，导程精度与轴向间隙，A-678 与 A-685
source.hiwin.mounting: HIWIN 滚珠丝杠技术手册，第 4 章及附录 A2、A3
source.rexroth.mounting: Bosch Rexroth 样本 R310RU 3301，第 112、113 页
source.thomson.training: Thomson 滚珠丝杠培训与技术支持网页
source.roton.straightness: Roton，丝杠直线度说明
source.gaojk.selection_steps: GAOJ-K 样本，1-2 节，选型步骤
source.gaojk.recirculation: GAOJ-K 样本，表 1.6.1，循环方式
asked.install_and_align: 怎么安装和校正？
asked.install_and_align.also: 滚珠丝杠怎么安装|丝杠安装步骤|怎么调丝杠和导轨的平行度|螺丝按什么顺序锁紧
asked.install_and_align.text: 让导轨来决定丝杠的位置，最后再锁紧螺栓。装好后，全行程转动的手感应当一致。哪一端发紧，就是那端的支承座没对正：把螺母移到附近，松开支承座再重新锁紧。
asked.install_and_align.step.1: 先校正导轨，再装上丝杠、支撑座和螺母座，螺栓先不锁紧。切勿敲打丝杠。
asked.install_and_align.step.2: 把工作台先移到固定端，再移到另一端，让两个支撑座各自对准螺母。有间隙就加垫片。
asked.install_and_align.step.3: 用百分表看着轴端，依次锁紧螺母、螺母座、固定端支撑座和另一端的支撑座。
asked.install_and_align.step.4: 锁紧轴端螺母时，轴端偏移不应超过 0.01 mm；转动时，轴向窜动不应超过 0.003 mm。
asked.install_and_align.step.5: 接上电机，装好限位挡块，加油后低速跑合。
asked.install_and_align.here.upright: 这是垂直轴，松开任何零件之前先把滑台垫住。
asked.alignment_limits: 安装精度要多高？
asked.alignment_limits.also: 平行度要求是多少|允许多大的不同心|安装误差允许多少|同轴度要调到多少
asked.alignment_limits.text: 丝杠与导轨的平行度应在每米 0.2 mm 以内，预紧螺母的偏心应在 0.02 mm 以内。这不是厂家的限值，但 HIWIN 的曲线显示，每米只倾斜 0.2 至 1 mm，寿命就会下降。把百分表装在滑台上，沿丝杠的顶面和侧面各测一遍；调好后一直转到两端，手感都应一致。
asked.bolt_torque: 螺母法兰的螺栓锁多紧？
asked.bolt_torque.also: 法兰螺丝的锁紧扭矩|固定螺栓要拧多大力矩|安装螺钉的拧紧力矩是多少|螺丝要锁几牛米
asked.bolt_torque.text: 8.8 级螺栓拧入钢件，最多为：M4 2.7、M6 9.5、M8 23、M10 46 N·m。拧入铝件且旋合长度达 1.5 倍直径时，分别为 2.4、8.5、20、41 N·m。
asked.take_nut_off: 螺母怎么拆下来？
asked.take_nut_off.also: 螺母能不能旋出来|怎么拆螺母才不掉珠|螺母方向装反了怎么调头|螺帽要怎么退出来
asked.take_nut_off.text: 把螺母旋到套管上，滚珠就不会掉出来；随螺母附带的纸管就是做这个用的，请留着。要调头，就连同套管一起转过来再旋回去。Rexroth 不允许拆预紧螺母和双螺母，THK 则一律不允许拆。
asked.take_nut_off.step.1: 准备一根比底径小 0.2 至 0.4 mm、比螺母长的套管，并去掉螺纹起始处的毛刺。
asked.take_nut_off.step.2: 把套管紧紧顶住螺纹，不要用力，将螺母整个旋到套管上。
asked.take_nut_off.step.3: 把螺母绑在套管上。装回时方法相同，等螺母完全旋上螺纹再取下套管。
asked.take_nut_off.here.size: 这根丝杠的底径约为 {screw_root_diameter}。
asked.repack_nut: 怎么把滚珠装回螺母？
asked.repack_nut.also: 钢珠掉了怎么装|螺母散架了怎么装珠|怎么重新装滚珠|每圈要装多少颗
asked.repack_nut.text: 便宜的单螺母可以自己装回去，但之后绝不能用它承受人员上方的重物。精密或带预紧的螺母请按厂家的要求寄回处理，因为装错会卡死。
asked.repack_nut.step.1: 清洗所有零件并清点滚珠。如有丢失，整套换成同一尺寸的滚珠。
asked.repack_nut.step.2: 装好返向器，在内孔涂上润滑脂，把滚珠平均分到各条回路。每条回路留一点空隙，回路之间不能有滚珠。
asked.repack_nut.step.3: 轻轻旋入丝杠。一旦发卡就退出来，说明有滚珠跑到了回路外面。
asked.machine_the_ends: 怎么切断和加工轴端？
asked.machine_the_ends.also: 丝杠能自己截短吗|轴端怎么车|淬硬的丝杠怎么加工|端部要不要退火
asked.machine_the_ends.text: 可以自己做：用砂轮切断，再在刚度好的车床上用硬质合金刀车削。表层硬度为 58 至 62 HRC，心部较软；用小车床时，先磨掉硬层或把轴端退火。
asked.machine_the_ends.step.1: 包好螺母以防磨屑进入，并用湿布包住工作段以免受热。
asked.machine_the_ends.step.2: 用筒夹夹住丝杠，并用百分表校正。
asked.machine_the_ends.step.3: 轴颈、轴肩和锁紧螺纹要一次装夹车出，根部留圆角。
asked.machine_the_ends.step.4: 一端的螺纹要通出，螺母才装得上。
asked.straighten: 丝杠弯了能校直吗？
asked.straighten.also: 怎么校直丝杠|螺杆弯了怎么调直|新买的就是弯的怎么办
asked.straighten.text: 平缓的弯曲通常可以。把丝杠架在两个 V 形块上转动，用百分表找出高点，垫上软垫冷压，每次只压一点。不要加热。新丝杠弯了应退货，有死弯或裂纹的应报废。
asked.clean_and_store: 怎么清洗和存放？
asked.clean_and_store.also: 新丝杠要不要先清洗|防锈油要洗掉吗|用什么清洗丝杠|备件怎么保存
asked.clean_and_store.text: 用煤油或溶剂油清洗，螺母不必拆下，边洗边来回旋动，洗后立即擦干并涂脂。新丝杠的防锈油，THK 和 HIWIN 要求洗掉，Rexroth 则允许保留。存放时涂油、包好防潮，多点垫平，存放满六个月要重新涂脂。
asked.oversize_balls: 换大一号的滚珠能消除间隙吗？
asked.oversize_balls.also: 加大钢珠能不能消隙|换大珠子有用吗|滚珠要加大多少|磨损的丝杠能修复吗
asked.oversize_balls.text: 磨损均匀的丝杠可以：滚珠直径每加大 1 µm，间隙约减少 2.8 µm，所以要一点一点地加。中段磨损的丝杠加大滚珠后，两端会发紧。先排除支承轴承的问题，那是更常见的原因。
asked.another_nut: 别家的螺母能配我的丝杠吗？
asked.another_nut.also: 可以只换螺母吗|不同品牌的螺母通用吗|单买螺帽能配上吗|同规格的螺母能互换吗
asked.another_nut.text: 不要指望。直径和导程相同还不够，滚珠大小、滚道形状、旋向和头数都要一致，而且预紧螺母是与原配丝杠配好的。同一型号的螺母，外径也可能不同。丝杠和螺母应成套购买。
asked.bearing_arrangement: 支承轴承的方向怎么装？
asked.bearing_arrangement.also: 角接触轴承背对背还是面对面|轴承正反怎么分|固定座里面是什么轴承|固定端能用深沟球轴承吗
asked.bearing_arrangement.text: 两个轴承方向要相反：外圈宽边相对是背对背（DB），窄边相对是面对面（DF），不能同向。DB 抗倾斜的刚度较高；DF 较能容忍对中误差，THK 的支承座就是这种装法。必须用角接触轴承并压紧形成预紧；有些便宜的支承座装的是深沟球轴承，会有轴向窜动。
asked.far_end: 另一端一定要支撑吗？
asked.far_end.also: 一端悬空可以吗|尾端要不要装轴承|支撑端要不要浮动|两端固定还是一端固定
asked.far_end.text: 只有又短又慢的丝杠可以悬空：悬空后许用转速不到四分之一，压杆失稳的载荷只剩八分之一。否则另一端要有支承，而且轴承要能随丝杠受热伸长而滑动。
asked.far_end.here.needed: 这根丝杠必须支撑：转速 {max_speed_rpm} 时，悬空的一端会甩动。
asked.far_end.here.buckles: 这根丝杠应当加支承：一端悬空时，{max_load_n} 的压力可能把它压弯。
asked.far_end.here.spare: 这根丝杠可以悬空：转速 {max_speed_rpm} 不会甩动，载荷 {max_load_n} 也不会把它压弯。
asked.far_end.here.free_whips: 一端悬空时，这根丝杠的许用转速只有 {permissible_speed_rpm}，而它要转到 {max_speed_rpm}。
asked.far_end.here.free_runs: 一端悬空时，这根丝杠的许用转速为 {permissible_speed_rpm}，高于所需的 {max_speed_rpm}。
asked.stretch_the_shaft: 丝杠要不要预拉伸？
asked.stretch_the_shaft.also: 预拉伸怎么做|预拉量给多少|需要施加预拉吗|怎么解决丝杠热伸长
asked.stretch_the_shaft.text: 只有发热会影响精度、且两端固定时才需要：预拉伸后，丝杠受热只是拉力减小，不再伸长。拉伸量等于预计的热伸长，通常为每米 0.02 至 0.03 mm。拉得过多会烧坏轴承；直径超过 50 mm 时，HIWIN 不建议预拉伸。
asked.stretch_the_shaft.here.yours: 温升 {temperature_rise} 时，这根丝杠伸长 {thermal_growth_mm}。
asked.coupling_kinds: 哪种联轴器比较好？
asked.coupling_kinds.also: 梅花联轴器和膜片哪个好|弹性联轴器有间隙吗|可以用刚性联轴器吗|十字滑块联轴器怎么样
asked.coupling_kinds.text: 伺服电机用膜片或波纹管联轴器，刚度最高；步进电机用无间隙的梅花或十字滑块联轴器，能吸收振动。螺旋槽式受力会扭转，刚性联轴器则要求几乎完全同心。要选夹紧式，不要用紧定螺钉式，也不能让联轴器承受轴向推力。
asked.covers: 需要装防护罩吗？
asked.covers.also: 要不要加防尘罩|怎么防尘|木屑会不会进螺母
asked.covers.text: 只要切屑、磨粒或切削液可能落到丝杠上，就要用风琴罩或伸缩护套把整根丝杠罩住。螺母的密封只能挡住浮尘，异物进入螺母后，寿命会降到约十分之一。省钱的做法是在丝杠上方加挡板；有磨蚀性粉尘时，用密封的风琴罩并通入洁净空气。
asked.covers.here.cuts: 这台机器会产生切屑或粉尘，应当加罩。
asked.screw_as_guide: 丝杠能兼作导轨吗？
asked.screw_as_guide.also: 丝杠能承受径向力吗|不装导轨只用丝杠行吗|可以受侧向力吗|螺母能不能承受弯矩
asked.screw_as_guide.text: 滚珠丝杠只能承受轴向力。侧向力和弯矩会使它运转不顺、寿命缩短，必须由导轨来承受，并防止螺母跟着转。
asked.screw_as_guide.opposite.also: 一定要配导轨吗|还需要装滑轨吗
asked.screw_or_rack: 用滚珠丝杠还是齿轮齿条？
asked.screw_or_rack.also: 齿条和丝杠哪个好|多长该改用齿条|长行程是不是用齿条更好|要不要换成齿轮齿条
asked.screw_or_rack.text: 行程约 2.5 m 以内用丝杠；更长，或为了不甩动而不得不把丝杠加粗很多时，用齿条。丝杠刚度高、间隙小，齿条则再长也不会甩动。
asked.screw_or_rack.here.short: 行程为 {stroke}，应选丝杠。
asked.screw_or_rack.here.middle: 行程为 {stroke}，两者都可以：加工金属选丝杠，追求速度选齿条。
asked.screw_or_rack.here.long: 行程为 {stroke}，应选齿条；若需要丝杠的精度，可用旋转螺母。
asked.screw_or_belt: 用滚珠丝杠还是同步带？
asked.screw_or_belt.also: 同步带和丝杠哪个好|皮带传动行不行|用皮带代替丝杠可以吗|皮带模组和丝杠模组的区别
asked.screw_or_belt.text: 需要切削、加压、提升，或精度要优于约 0.1 mm 时，选丝杠：它刚度高、定位准，同步带则受力会伸长。同步带便宜、速度快、不会甩动，适合只做定位的轻载轴或长轴，如激光机、打印机和取放机构。
asked.screw_or_belt.here.pushes: 这根轴的工作推力约为 {cutting_force}，应选丝杠。
asked.ball_or_lead_screw: 用滚珠丝杠还是梯形丝杠？
asked.ball_or_lead_screw.also: 梯形丝杠和滚珠丝杠的区别|普通丝杆够用吗|梯形牙螺杆跟滚珠螺杆哪个好
asked.ball_or_lead_screw.text: CNC 的轴选滚珠丝杠：效率约 90%（梯形丝杠只有 30% 至 80%），反向间隙小，预紧后可以没有，而且几乎不磨损。梯形丝杠的间隙会随螺母磨损变大，但便宜、安静，多数能自锁；滚珠丝杠则会被载荷推着反转。打印机的 Z 轴等低速轻载轴，用梯形丝杠就够了。
asked.roller_screw: 什么时候该用行星滚柱丝杠？
asked.roller_screw.also: 行星滚柱丝杠和滚珠丝杠的区别|压机要不要用滚柱丝杠|滚柱丝杠有什么优势|滚柱螺杆比较好吗
asked.roller_screw.text: 它的接触点多得多，同样的尺寸能承受更大的力和冲击，但价格高很多。压机等行程短、载荷大、动作频繁的场合可以考虑。
asked.rotating_nut: 要不要改用旋转螺母？
asked.rotating_nut.also: 螺母旋转丝杠不转行不行|旋转螺母有什么好处|螺母驱动式怎么样|丝杠固定螺母转
asked.rotating_nut.text: 只有又长又快、速度受甩动限制的轴才值得，因为丝杠不转就不会甩动。旋转螺母自带轴承和带轮安装面。但丝杠仍会下垂，螺母的转速限制仍然有效，电机要跟着移动，加脂也更麻烦。
asked.rotating_nut.here.needless: 这根轴不需要：丝杠转速为 {max_speed_rpm}，许用 {permissible_speed_rpm}。
asked.rotating_nut.here.whips: 这根丝杠转速为 {max_speed_rpm}，许用只有 {permissible_speed_rpm}；请先考虑加大导程。
asked.rotating_nut.here.long: 行程为 {stroke}，值得考虑，齿条也是一个办法。
asked.direct_or_reduction: 电机直连还是加减速？
asked.direct_or_reduction.also: 要不要加减速机|电机用同步带轮带丝杠好吗|直联好还是皮带轮好|需要减速比吗
asked.direct_or_reduction.text: 只要有合适的导程就直连，刚度高、结构简单。2:1 减速可使电机扭矩减半、转速加倍、折算惯量降到四分之一，电机也可以侧装。皮带必须用同步带，其张力会压在轴端上。
asked.direct_or_reduction.here.direct: 直连时，电机转速为 {motor_speed_rpm}，峰值扭矩需要 {needed_peak_torque_nm}。
asked.direct_or_reduction.here.geared: 减速比为 {gear_ratio} 时，电机转速为 {motor_speed_rpm}，峰值扭矩需要 {needed_peak_torque_nm}。
asked.direct_or_reduction.here.stepper: 步进电机在这个转速下扭矩已经下降，再加减速好处不大。
asked.one_screw_or_two: 龙门用一根丝杠还是两根？
asked.one_screw_or_two.also: 双丝杠还是单丝杠|龙门单边驱动行不行|两根丝杠怎么同步|双驱怎么回零找正
asked.one_screw_or_two.text: 窄龙门用一根，放在中间附近；宽龙门用两根，否则会扭斜发卡。两根能分担质量，但每根都可能承受全部切削力，临界转速也不变，所以很少能因此改细。两侧各配电机和原点开关，回零时即可校正；任何一侧报警，两侧都要停。
asked.one_screw_or_two.here.whip: 不论一根还是两根，{screw_size} 的转速都是 {max_speed_rpm}，许用 {permissible_speed_rpm}。
asked.handwheels: 能配手轮手动操作吗？
asked.handwheels.also: 手动铣床能换滚珠丝杠吗|改装后还能用手摇吗|普通车床装滚珠丝杠|手轮会不会自己转
asked.handwheels.text: 要小心。推力能使滚珠丝杠反转，切削力会带动手轮，把工件拉进刀具。不用的轴要锁住或让电机保持通电，电动运行时会甩动的摇柄要拆掉。滚珠螺母不能像开合螺母那样打开。
asked.backlash_compensation_in_general: 靠反向间隙补偿行不行？
asked.backlash_compensation_in_general.also: 软件补偿反向间隙有用吗|背隙补偿的原理|能用系统参数补间隙吗|间隙补偿能代替预紧吗
asked.backlash_compensation_in_general.text: 只有载荷不会把滑台推过间隙时，补偿才管用。控制器在每次换向时多走一段，却不知道切削力往哪边推。钻孔和轻切削可以，顺铣不行，所以应先消除间隙。LinuxCNC 和 grblHAL 有此功能，原版 Grbl 没有。
asked.mapping_and_scales: 螺距补偿或光栅尺能代替高精度丝杠吗？
asked.mapping_and_scales.also: 螺距误差补偿有用吗|加光栅尺能提高精度吗|全闭环可以用便宜丝杠吗|激光补偿后能达到多少
asked.mapping_and_scales.text: 就导程误差而言可以，所以精度等级能放宽。螺距补偿能消除从原点起可重复的误差，但补不了发热、磨损和间隙。光栅尺还能消除丝杠的热伸长，但有间隙时会来回振荡。两者都仍需要刚度足够的预紧螺母和良好的轴承。
asked.rolled_or_ground: 该用轧制的还是研磨的？
asked.rolled_or_ground.also: 轧制丝杠够用吗|转造级和研磨级怎么选|有必要上研磨的吗
asked.rolled_or_ground.text: 雕刻机、等离子切割机和业余铣床用轧制的就够了，精密机床才用研磨的。轧制的滚道由滚轮挤压成形，通常为 C7，每 300 mm 导程误差 50 µm。研磨的在淬火后磨出，可达 18 µm（C5）或更好，运转更顺，价格高出数倍。间隙取决于螺母，所以钱应先花在预紧和轴承上。
asked.rolled_or_ground.here.coarse: 这根轴只需要 {grade}，轧制丝杠就够了。
asked.rolled_or_ground.here.fine: 这根轴需要 {grade}，只有研磨丝杠能达到。
asked.rolled_or_ground.here.between: 这根轴需要 {grade}：选研磨丝杠，或最高等级的轧制丝杠。
asked.preload_methods: 螺母怎么预紧，预紧多少合适？
asked.preload_methods.also: 预紧方式有哪几种|双螺母的原理|两个单螺母能拼成双螺母吗
asked.preload_methods.text: 方法有三种：双螺母之间加垫片、单螺母导程错位、加大滚珠；双螺母之间用弹簧也可以，但只在弹簧力以内有效。预紧力取最大载荷的三分之一就够了，再大只会增加发热、缩短寿命。单螺母不超过 Ca 的 5%，机床不超过 8%，任何情况都不超过 10%。
asked.push_by_hand: 断电后能用手推动吗？
asked.push_by_hand.also: 关机后能推得动工作台吗|推螺母丝杠会跟着转吗|不通电可以手推龙门吗
asked.push_by_hand.text: 滚珠丝杠不能自锁，推力会使它反转。导程越大越容易推，5 mm 导程要用很大的力。请慢慢推，因为电机会向驱动器反送电。
asked.push_by_hand.here.upright: 这根轴是垂直的，自重就能使它下滑。
asked.counterbalance: 加配重有用吗？
asked.counterbalance.also: 要不要装气弹簧|需要加平衡缸吗|主轴箱要配重吗|用氮气缸平衡重量好不好
asked.counterbalance.text: 对较重的垂直轴有用：能延长寿命、降低电机扭矩。平衡掉约九成重量，剩下的压在螺母上，间隙就不会显现。配重块会使要加速的质量接近加倍，气弹簧或平衡缸则不会。丝杠和抱闸仍应能在配重失效时承受全部重量。
asked.counterbalance.here.upright: 这根轴的重量为 {weight_along_n}，气弹簧的总推力应略小于此值。
asked.counterbalance.here.level: 这根轴是水平的，不需要配重。
asked.stepper_or_servo: 用步进还是伺服？
asked.stepper_or_servo.also: 步进和伺服哪个好|有必要上伺服吗|闭环步进值得买吗|伺服比步进好在哪
asked.stepper_or_servo.text: 转速超过约 1500 rpm、重载或工业用途选伺服，其余用步进即可。步进电机便宜且不用调机，但转速超过几百转扭矩就下降，过载还会丢步。带编码器的步进能对丢步报警，力量却差不多。
asked.stepper_or_servo.here.speed: 这根轴的电机转速为 {motor_speed_rpm}。
asked.supply_voltage: 步进电机该用多少伏的电源？
asked.supply_voltage.also: 24伏电源够吗|电源选多少伏|电压高一点有好处吗|驱动器用36V还是48V
asked.supply_voltage.text: 步进电机扭矩开始下降的转速与电压成正比。在驱动器允许的范围内尽量取高：NEMA 17 通常用 24 V，NEMA 23 用 36 至 48 V，NEMA 34 用 60 至 80 V。告诉我电机和电压，我来校核。
asked.thicker_screw: 丝杠越粗越好吗？
asked.thicker_screw.also: 选粗一点有坏处吗|保险起见加大一号好不好|直径大了有什么缺点|是不是越大越保险
asked.thicker_screw.text: 丝杠越粗，刚度越高，也越不易甩动。但惯量与直径的四次方成正比，大一号的加速扭矩约为 2.4 倍，支承座和安装空间也要加大。告诉我规格，我来比较。
asked.grades: 各精度等级有什么区别？
asked.grades.also: C5和C7有什么区别|C7精度是多少|C3比C5好多少|精度等级是怎么分的
asked.grades.text: 数字越小，导程误差越小。任意 300 mm 内，C3 为 8 µm，研磨 C5 为 18 µm，轧制 C5 或 ISO 5 级为 23 µm，C7 为 50 µm，C10 为 210 µm。等级与承载能力、反向间隙无关，间隙取决于预紧。雕刻机和搬运用 C7，机床用 C3 至 C5。
asked.grades.here.yours: 这根轴需要 {design_grade}。
asked.cure_backlash: 怎样减小反向间隙？
asked.cure_backlash.also: 间隙怎么消除|怎么做到零背隙|有什么办法减小反向间隙|螺母旷量怎么去掉
asked.cure_backlash.text: 先在固定端用一对预紧的角接触轴承并锁紧，联轴器也要无间隙。再选预紧螺母：双螺母，或加大滚珠的单螺母。剩下的才由控制系统补偿。
asked.cure_backlash.here.loose: 这个螺母的间隙最大为 {axial_play_mm}。告诉我允许多少，我据此选型。
asked.fixed_end_place: 固定端该放在哪一头？
asked.fixed_end_place.also: 电机装固定端还是支撑端|固定座放上面还是下面|BK装在哪一侧|能从支撑端驱动吗
asked.fixed_end_place.text: 固定端放在电机一侧，推力和热伸长就不会传到联轴器。垂直轴把两者都放在上端：丝杠受重量拉伸，不会失稳。
asked.lock_nut: 轴承的锁紧螺母要拧多紧？
asked.lock_nut.also: 锁母拧多紧|轴端螺母扭力多少|轴承预紧怎么调|锁紧螺母老松怎么办
asked.lock_nut.text: 拧到轴端没有窜动、用手转动仍然顺畅为止，再锁上紧定螺钉。有支承座厂家的扭矩值就照着锁，我没有这个数值。拧紧时轴端的偏移不应超过 0.01 mm。
asked.mounting_kinds: 各种支承方式有什么区别？
asked.mounting_kinds.also: 两端固定好还是一端固定一端支撑好|安装方式怎么选|两端固定有什么好处|固定和支撑有什么不同
asked.mounting_kinds.text: 四种方式中，通常选固定-支承。固定端有一对轴承，承受轴向力并限制丝杠偏转；支承端只有一个轴承，不限制偏转；自由端没有轴承。
asked.mounting_kinds.here.yours: 这根丝杠按{mounting}安装，许用转速为 {permissible_speed_rpm}。
asked.mounting_kinds.step.1: 固定-支承：丝杠受热可以自由伸长。
asked.mounting_kinds.step.2: 固定-固定：许用转速为前者的 1.45 倍，压杆失稳的载荷为 2 倍，丝杠轴刚度最多为 4 倍，但要求对中准确并做预拉伸。
asked.mounting_kinds.step.3: 支承-支承：许用转速为 0.64 倍，用于轻载低速的轴。
asked.mounting_kinds.step.4: 固定-自由：许用转速只有 0.23 倍，只用于短丝杠。
asked.cure_whip: 怎样防止丝杠甩动？
asked.cure_whip.also: 丝杠甩动怎么解决|怎么提高临界转速|中间加个支撑有用吗|长丝杠怎么防抖
asked.cure_whip.text: 导程加倍，转速减半，这是最省钱的办法。两端固定可提速 45%，直径加大一号约可提速 25%。随动的中间支承最多可提到四倍；改用旋转螺母则完全不会甩动。
asked.cure_whip.here.yours: 这根丝杠转速为 {max_speed_rpm}，许用 {permissible_speed_rpm}。
asked.nut_way_round: 螺母该朝哪个方向装？
asked.nut_way_round.also: 法兰朝电机还是朝外|螺母有正反吗|法兰朝上还是朝下|螺母装反了有影响吗
asked.nut_way_round.text: 两个方向运转都一样。让主要载荷把法兰压向螺母座，并让油孔便于加油。订货时就注明朝向，因为事后只能借助套管调头。
asked.running_in: 新丝杠需要跑合吗？
asked.running_in.also: 新丝杠要磨合吗|刚装好能直接全速跑吗|新的有点紧正常吗|磨合要多久
asked.running_in.text: 先加脂，再空载走几十个全行程，由慢到快。新的密封和预紧会带来均匀的阻力，之后略有减轻。卡顿、沙砾感或两端发紧是跑合不掉的，要查明原因。
asked.normal_warmth: 运转温度多高算正常？
asked.normal_warmth.also: 螺母发热正常吗|温升多少算正常|最高能耐多少度|摸着温温的要紧吗
asked.normal_warmth.text: 预紧螺母高速运转时，比室温高 5 至 15 K 属正常。如果烫得手放不住，请检查加脂是否过多、预紧是否过大、安装是否对中。普通丝杠不得超过 {max_screw_temperature_c}。

asked.measure_backlash: 怎么测量轴的反向间隙？
asked.measure_backlash.also: 反向间隙怎么测|背隙如何测量|怎么用百分表测反向间隙|反向间隙补偿值怎么测出来
asked.measure_backlash.text: 先关闭间隙补偿，把百分表沿运动方向顶在滑台上。朝表的方向点动后对零，再前进 0.5 mm，然后指令退回 0.5 mm。指针离零点的差值就是反向间隙。在两端和中间各测一次，中间偏大说明有磨损。

asked.map_a_screw: 螺距误差补偿怎么做？
asked.map_a_screw.also: 螺距补偿的原理是什么|补偿表怎么做|螺距误差怎么测|做螺补需要什么仪器
asked.map_a_screw.text: 先热机并回零，再用激光干涉仪或光栅尺每隔 10 至 50 mm 读一次数，往返三遍。`ballscrew measure` 可评定等级并给出控制器用的补偿表，输入后再测一遍。误差若随行程均匀增加，就不必做表：把每 mm 脉冲数乘以指令距离与实测距离之比即可。

asked.uneven_backlash: 各处的反向间隙不一样说明什么？
asked.uneven_backlash.also: 中间间隙大两头小是什么原因|全程间隙都一样说明什么|要不要在几个位置分别测|为什么中段松两端紧
asked.uneven_backlash.text: 常用的一段（多在中间）间隙偏大，说明那里的滚道或导轨已磨损。各处间隙相同，则问题在支承轴承、联轴器、螺母座或螺母本身。间隙补偿和加大滚珠只适用于后一种。

asked.cover_kinds: 哪种防护罩好？
asked.cover_kinds.also: 风琴罩和螺旋钢带护套哪个好|防护罩有哪几种|热铁屑用什么罩子|木粉用哪种护套
asked.cover_kinds.text: 风琴罩防细粉尘和切削液最好，但会被高温或锋利的切屑割破。螺旋钢带护套和伸缩护罩耐切屑，但细粉尘会钻进去，还可能卡住。护罩收拢后仍占长度，丝杠要相应加长。
asked.how_it_works: 滚珠丝杠是怎么工作的？
asked.how_it_works.also: 滚珠丝杠的工作原理|滚珠丝杠用在哪些地方|它有什么优缺点|滚珠在里面是怎么循环的
asked.how_it_works.text: 滚珠在丝杠与螺母之间的滚道里滚动，丝杠一转，螺母就沿轴向移动；滚珠再经返向器回到起点，不断循环。因为是滚动，效率约 90%，精度高、磨损慢，适合机床、机器人和压机。但它需要导轨、润滑和防尘，而且不能自锁。
asked.efficiency: 传动效率是多少？
asked.efficiency.also: 滚珠丝杠的效率有多高|效率真有百分之九十吗|正效率和逆效率各是多少|计算时效率取多少
asked.efficiency.text: 约 90%：丝杠驱动载荷时为 85% 至 95%，载荷反过来驱动丝杠时为 75% 至 85%。预紧、密封和支承轴承的阻力要另外算，在轻载的轴上，它们可能比载荷本身还耗扭矩。
asked.self_locking: 滚珠丝杠能自锁吗？
asked.self_locking.also: 导程小就能自锁吗|滚珠丝杠有没有自锁性|为什么滚珠丝杠不自锁|它像普通螺纹那样锁得住吗
asked.self_locking.text: 滚珠的滚动摩擦太小，任何常用导程都锁不住载荷，推力会使丝杠反转。导程小只是减小了保持所需的扭矩。所以垂直轴要加抱闸或配重。
asked.self_locking.here.upright: 这根轴的重量会产生 {back_driving_torque_nm} 的反转扭矩。
asked.pitch_and_lead: 螺距和导程是一回事吗？
asked.pitch_and_lead.also: 导程和螺距有什么区别|螺距等于导程吗|多头丝杠的导程怎么算|单头和双头有什么不同
asked.pitch_and_lead.text: 只有单头丝杠才相同。螺距是相邻沟槽的间距；导程是转一圈的移动量，等于螺距乘以头数。大导程丝杠多为两头以上，所以计算一律用导程。
asked.left_hand: 选左旋还是右旋？
asked.left_hand.also: 什么时候要用左旋丝杠|顺时针转螺母往哪边走|正反牙丝杠有什么用|旋向有影响吗
asked.left_hand.text: 选标准的右旋：从轴端看，顺时针转动时螺母朝你移动。要改变方向，在控制系统里把电机反向即可。左旋的规格较少，用于手轮必须保持习惯转向的场合，或做成左右旋丝杠，让两个螺母同时开合。
asked.how_to_select: 丝杠选型有哪些步骤？
asked.how_to_select.also: 选型要先算哪些项目|选型流程是怎样的|选丝杠需要哪些参数|选型要校核什么
asked.how_to_select.text: 先确定移动质量、行程、最高速度、工作推力、安装方向和精度。告诉我前三项，其余由我来算。
asked.how_to_select.step.1: 定导程：最高速度除以电机转速。
asked.how_to_select.step.2: 由重量、摩擦、加速和切削力，算出最大载荷和平均载荷。
asked.how_to_select.step.3: 按临界转速、压杆失稳和 dn 值，定直径和支承方式。
asked.how_to_select.step.4: 按寿命和静安全系数选螺母。
asked.how_to_select.step.5: 按精度和刚度，定精度等级和预紧。
asked.how_to_select.step.6: 校核电机的扭矩和惯量。
asked.sources: 你的数据来自哪里？
asked.sources.also: 这些数据有什么依据|你参考了哪些资料|算出来的结果可信吗|是查样本还是估的
asked.sources.text: 来自厂家样本：主要是 PMI、GAOJ-K、ABBA 和 GTEN，另参考 THK、HIWIN 和 Rexroth 的技术说明；无品牌的螺母则用卖家的规格表。每条规则都注明出处，厂家没有给出的标为我们自己的判断，你没有提供的标为假设。表格是转录的，可能有误，订货前请向厂家确认。
asked.nut_series: SFU、DFU、SFS 和 SFE 螺母有什么区别？
asked.nut_series.also: SFS和SFU能互换吗|各系列螺母有什么不同|SFE是什么类型的螺母|三圈和四圈的螺母差在哪
asked.nut_series.text: SFU 是普通单螺母；DFU 是带预紧的双螺母，长度约为两倍。SFS 的滚珠在两端回流，较安静、转速较高；SFE 用于 20×20 这类大导程。同规格的 SFU、DFU 和 SFS 通常能装进同一个螺母座，但要各配各的丝杠。SFU 后面的 -3 或 -4 是滚珠圈数，圈数多则承载大。
asked.return_kinds: 选内循环还是外循环？
asked.return_kinds.also: 内循环和外循环有什么区别|高速用哪种循环方式|端盖式有什么好处|哪种回珠方式噪声小
asked.return_kinds.text: 要螺母小巧、导程小，选内循环；重载又要经济，选外循环；大导程、高速或要求低噪声，选端盖式或端塞式。PMI 研磨丝杠的许用 dn 值为：内循环 70,000，外循环 80,000，端盖式 120,000，端塞式 220,000。
asked.return_kinds.here.yours: 这根丝杠的 dn 值为 {dn}，许用 {dn_limit}。
asked.safety_nut: 需要安全螺母吗？
asked.safety_nut.also: 一定要装安全螺母吗|什么情况要加保险螺母|滚珠掉光了靠什么防坠|下面有人时要加什么保护
asked.safety_nut.text: 只要悬着的重物下方可能有人，就需要。安全螺母没有滚珠，平时不接触滚道，滚珠螺母失效时由它接住载荷。抱闸只能阻止丝杠转动，所以两者都要装；到下方作业前，仍要先把滑台垫住。
asked.safety_nut.here.level: 这根轴是水平的，不需要。
asked.why_preload: 螺母为什么要预紧？
asked.why_preload.also: 预紧有什么作用|第二个螺母是干什么用的|双螺母真的一点间隙都没有吗|加预紧有什么好处和代价
asked.why_preload.text: 预紧让滚珠同时压住滚道两侧，从而消除反向间隙、提高刚度；加第二个螺母就是做法之一。代价是阻力和发热增加，寿命略减。载荷在预紧力的约三倍以内不会出现间隙，但零件仍有弹性变形，所以还会有少量失动。
asked.readjust_preload: 双螺母的预紧怎么重新调整？
asked.readjust_preload.also: 双螺母垫片怎么重新配|磨垫片消间隙怎么弄|垫片该加厚还是磨薄|双螺母松了怎么调紧
asked.readjust_preload.text: 更换两个螺母之间的垫片：靠垫片撑开的要加厚，用螺栓相互拉紧的要磨薄。这只适用于磨损均匀的丝杠，精密丝杠请交给厂家。
asked.readjust_preload.step.1: 断电上锁，垫住垂直的滑台，测量螺母与丝杠之间的间隙。
asked.readjust_preload.step.2: 拆下键或螺栓，取出垫片。两个螺母都不要旋出螺纹。
asked.readjust_preload.step.3: 先按测得的间隙改变垫片厚度，之后每次只改几 µm，两面要保持平行。
asked.readjust_preload.step.4: 空转扭矩达到厂家的数值即可，并确认磨损较少的两端不会发紧。
asked.readjust_preload.here.drag: 不装防尘圈时，这个螺母的空转扭矩应约为 {preload_torque_nm}。
asked.wipers: 只靠螺母的防尘圈够吗？
asked.wipers.also: 刮刷器够用吗|防尘圈能挡住木屑吗|防尘圈怎么检查|螺母的密封坏了怎么看出来
asked.wipers.text: 防尘圈装在螺母两端，能留住润滑脂、挡住少量浮尘。切屑、木粉、磨粒和切削液挡不住，还要加防护罩。防尘圈开裂、松动，或走过之后滚道里仍有脏物，就要更换。
asked.wipers.here.dirty: 这种环境应当加罩。
asked.wipers.here.cuts: 这台机器会产生切屑或粉尘，应当加罩。
asked.lost_balls: 滚珠少了几颗或多出几颗要紧吗？
asked.lost_balls.also: 少了几颗钢珠有影响吗|装完多出三颗珠子要紧吗|丢了两颗滚珠有没有问题|剩下的钢珠该放哪里
asked.lost_balls.opposite.also: 能拿自行车的钢珠顶上吗|掉了几颗钢珠没关系吧
asked.lost_balls.text: 每少一颗，其余滚珠的受力就更大；有剩余则说明某条回路没装够。请重新清点，使各回路数量相同，切勿把滚珠放在回路之间，否则会卡死。轻载的业余机器少一两颗还能用，其他情况应整套更换；自行车钢珠之类的代用品，尺寸达不到几 µm 以内的一致。
asked.nut_bracket: 螺母该怎么固定？
asked.nut_bracket.also: 螺母座怎么设计|打印的螺母座能用吗|螺母座的孔要留间隙吗|螺母要不要浮动安装
asked.nut_bracket.text: 用螺栓把法兰固定在短而结实的金属螺母座上，安装面要与丝杠垂直。座孔留零点几 mm 的间隙，让螺母先自行对中再锁紧，油孔要便于加油。打印的螺母座会变形和蠕变，只适合不切削的轻载轴。径向浮动的安装能容忍丝杠弯曲，但轴向不能有间隙。
asked.nut_bracket.here.body: 这个螺母的外径为 {screw_nut_diameter_mm}。
asked.used_screw: 二手丝杠值得买吗？
asked.used_screw.also: 拆机丝杠能买吗|买二手的要检查什么|旧的研磨丝杠能捡吗|怎么看二手丝杠磨损了没有
asked.used_screw.text: 能试或能退就值得：状态好的二手研磨丝杠胜过新的轧制丝杠。要连着原配螺母买，最好带支承座。
asked.used_screw.step.1: 按型号查精度等级和预紧，确认导程、螺纹长度和轴端合用。
asked.used_screw.step.2: 沿滚道查看有无麻点、剥落、压痕和锈蚀，有损伤就不要买。
asked.used_screw.step.3: 把螺母从头旋到尾，应当顺滑，中段不比两端松。
asked.used_screw.step.4: 测量螺母的间隙和丝杠的跳动。
asked.rusty_screw: 生锈的丝杠还能用吗？
asked.rusty_screw.also: 丝杠有点锈还能用吗|锈迹怎么去除|备件生锈了还能装吗|滚道有锈坑要紧吗
asked.rusty_screw.text: 如果只是擦得掉的浮锈，或只锈在牙顶，就还能用。用细百洁布蘸油擦，不要用砂纸；洗净并涂脂之前，别让螺母经过那一段。滚道上有摸得出的锈坑，或螺母内部生锈，就要换新。
asked.identify_screw: 没有标记的丝杠怎么确定规格？
asked.identify_screw.also: 怎么量丝杠的导程|不知道型号怎么认|旧丝杠怎么测规格|怎么看是几头的
asked.identify_screw.text: 量出直径和导程即可：直径 16 mm、导程 5 mm，就是 1605。
asked.identify_screw.step.1: 用卡尺量外径，往上取到常用规格，如 12、16、20、25、32 mm。
asked.identify_screw.step.2: 转十圈，螺母的移动量除以十就是导程。量得 5.08 mm 的是英制丝杠。
asked.identify_screw.step.3: 在轴端数有几条沟槽起头，就是头数。把丝杠竖起来看，螺纹向右上升的是右旋。
asked.identify_screw.step.4: 量螺母的外径、长度和螺栓孔中心圆，据此判断系列。
asked.check_straightness: 怎么判断丝杠弯没弯？
asked.check_straightness.also: 怎么检查直不直|丝杠跳动怎么测|跳动多少算合格|新丝杠允许弯多少
asked.check_straightness.text: 把丝杠两端架在 V 形块上，用平测头的百分表顶住中段牙顶，转动丝杠看跳动。PMI 对 C7 的允许值为：长度在直径的 40 倍以内 0.08 mm，60 倍以内 0.12 mm，80 倍以内 0.2 mm，100 倍以内 0.32 mm。没有百分表时，放在平台上滚动，看缝隙是否时大时小。
asked.check_straightness.here.yours: 这根丝杠的允许值为 {shaft_runout_um}。
asked.support_kinds: BK、BF、FK 和 FF 支承座有什么区别？
asked.support_kinds.also: BK和BF有什么不同|FK和BK怎么选|怎么分辨哪头是固定端|方形座和法兰座哪个好
asked.support_kinds.text: BK 和 FK 是固定端，内有一对角接触轴承，承受轴向力；BF 和 FF 是支承端，只有一个可以滑动的轴承。BK 和 BF 用底面安装，FK 和 FF 用法兰装在端板上，数字表示轴颈的规格。较大、带锁紧螺母的那个是固定端，通常在电机一侧。
asked.fit_bearings: 支承轴承怎么更换？
asked.fit_bearings.also: 换轴承的步骤|轴承能用锤子敲进去吗|轴承要成对更换吗|轴承中间怎么加垫片
asked.fit_bearings.text: 固定端的轴承要成对更换，或整个支承座一起换；安装时要压入，锤击会在轴承里留下压痕。丝杠本身通常不用换。
asked.fit_bearings.step.1: 断电上锁，垫住垂直的滑台。拆下联轴器，先松开紧定螺钉，再拆锁紧螺母。
asked.fit_bearings.step.2: 拉出支承座，记下每个轴承和隔圈的朝向。
asked.fit_bearings.step.3: 新轴承涂脂后反向成对装入，只对紧配合的那个套圈施力。
asked.fit_bearings.step.4: 拧紧锁紧螺母。如仍有窜动，背对背的在两外圈之间加垫片，面对面的在两内圈之间加垫片。
asked.fit_bearings.step.5: 校正支承座，确认窜动小于 0.01 mm 且转动轻快，再重设原点和反向间隙补偿。
asked.coupling_misalignment: 联轴器能容许多大的不对中？
asked.coupling_misalignment.also: 膜片联轴器允许偏心多少|电机和丝杠要多同心|弹性联轴器能补偿多少偏差|联轴器允许的角度偏差
asked.coupling_misalignment.text: 很小：一般约为偏心 0.1 mm、角度 1°，单膜片式和刚性联轴器则几乎不容许偏心。限值以产品数据为准，安装时尽量调到 0.05 mm 以内。联轴器只能补偿电机的位置，解决不了丝杠与导轨不平行的问题。
asked.cooling: 丝杠需要冷却吗？
asked.cooling.also: 需要中空冷却吗|什么时候要用中空丝杠|螺母要不要通冷却液|这个转速要强制冷却吗
asked.cooling.text: 只有高速、带预紧、整天运转，又要保持约 0.01 mm 精度的丝杠才需要，做法是在中空丝杠或螺母里通冷却液。先试较省钱的办法：加大导程、减小预紧、先热机、预拉伸或加光栅尺。
asked.cooling.here.cool: 这根丝杠没有预紧，转速为 {max_speed_rpm}，不需要冷却。
asked.cooling.here.warm: 这根丝杠转速为 {max_speed_rpm}，温升 {temperature_rise} 会使行程伸长 {stroke_growth_um}。
asked.screw_or_linear_motor: 用丝杠还是直线电机？
asked.screw_or_linear_motor.text: 直线电机没有间隙、甩动和磨损，适合很快又很轻的轴。同样的成本和发热下，丝杠的推力大得多，也不需要光栅尺。除非临界转速或螺母的速度上限不允许，否则选丝杠。
