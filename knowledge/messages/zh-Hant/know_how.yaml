source.thk.installation: THK 綜合型錄，支撐座及其安裝，A-802 至 A-809
source.thk.handling: THK 綜合型錄，使用注意事項，A-827 與 A-828
source.thk.covers: THK 綜合型錄，防塵，A-816
source.thk.rotary_nut: THK 綜合型錄，旋轉螺帽，A-773 與 A-774
source.thk.features: THK 綜合型錄，A-664
source.thk.accuracy: THK 綜合型錄，導程精度與軸向間隙，A-678 與 A-685
source.hiwin.mounting: HIWIN 滾珠螺桿技術手冊，第 4 章及附錄 A2、A3
source.rexroth.mounting: Bosch Rexroth 型錄 R310RU 3301，第 112、113 頁
source.thomson.training: Thomson 滾珠螺桿教育訓練與技術支援網頁
source.roton.straightness: Roton，螺桿直線度說明
source.gaojk.selection_steps: GAOJ-K 型錄，1-2 節，選型步驟
source.gaojk.recirculation: GAOJ-K 型錄，表 1.6.1，循環方式
asked.install_and_align: 怎麼安裝和校正？
asked.install_and_align.text: 讓滑軌來決定螺桿的位置，最後再鎖緊螺栓。裝好後，全行程轉動的手感應當一致。哪一端變緊，就是那端的支撐座沒對正：把螺帽移到附近，鬆開支撐座再重新鎖緊。
asked.install_and_align.step.1: 先校正滑軌，再裝上螺桿、支撐座和螺帽座，螺栓先不鎖緊。切勿敲打螺桿。
asked.install_and_align.step.2: 把工作台先移到固定端，再移到另一端，讓兩個支撐座各自對準螺帽。有間隙就加墊片。
asked.install_and_align.step.3: 用量錶看著軸端，依次鎖緊螺帽、螺帽座、固定端支撐座和另一端的支撐座。
asked.install_and_align.step.4: 旋緊軸端螺帽時，軸端偏移不應超過 0.01 mm；轉動時，軸向竄動不應超過 0.003 mm。
asked.install_and_align.step.5: 接上馬達，裝好限位擋塊，加油後低速磨合。
asked.install_and_align.here.upright: 這是垂直軸，鬆開任何零件之前先把滑台墊住。
asked.alignment_limits: 安裝精度要多高？
asked.alignment_limits.text: 螺桿與滑軌的平行度應在每公尺 0.2 mm 以內，預壓螺帽的偏心應在 0.02 mm 以內。這不是廠商的限值，但 HIWIN 的曲線顯示，每公尺只傾斜 0.2 至 1 mm，壽命就會下降。把量錶裝在滑台上，沿螺桿的頂面和側面各測一遍；調好後一直轉到兩端，手感都應一致。
asked.bolt_torque: 螺帽法蘭的螺栓鎖多緊？
asked.bolt_torque.text: 8.8 級螺栓鎖入鋼件，最多為：M4 2.7、M6 9.5、M8 23、M10 46 N·m。鎖入鋁件且旋合長度達 1.5 倍直徑時，分別為 2.4、8.5、20、41 N·m。
asked.take_nut_off: 螺帽怎麼拆下來？
asked.take_nut_off.text: 把螺帽旋到套管上，滾珠就不會掉出來；隨螺帽附帶的紙管就是做這個用的，請留著。要調頭，就連同套管一起轉過來再旋回去。Rexroth 不允許拆預壓螺帽和雙螺帽，THK 則一律不允許拆。
asked.take_nut_off.step.1: 準備一根比底徑小 0.2 至 0.4 mm、比螺帽長的套管，並去掉螺紋起始處的毛刺。
asked.take_nut_off.step.2: 把套管緊緊頂住螺紋，不要用力，將螺帽整個旋到套管上。
asked.take_nut_off.step.3: 把螺帽綁在套管上。裝回時方法相同，等螺帽完全旋上螺紋再取下套管。
asked.take_nut_off.here.size: 這根螺桿的底徑約為 {screw_root_diameter}。
asked.repack_nut: 怎麼把滾珠裝回螺帽？
asked.repack_nut.text: 便宜的單螺帽可以自己裝回去，但之後絕不能用它承受人員上方的重物。精密或帶預壓的螺帽請按廠商的要求寄回處理，因為裝錯會卡死。
asked.repack_nut.step.1: 清洗所有零件並清點滾珠。如有丟失，整套換成同一尺寸的滾珠。
asked.repack_nut.step.2: 裝好回流器，在內孔塗上潤滑脂，把滾珠平均分到各條迴路。每條迴路留一點空隙，迴路之間不能有滾珠。
asked.repack_nut.step.3: 輕輕旋入螺桿。一旦卡住就退出來，說明有滾珠跑到了迴路外面。
asked.machine_the_ends: 怎麼切斷和加工軸端？
asked.machine_the_ends.text: 可以自己做：用砂輪切斷，再在剛性好的車床上用碳化鎢刀車削。表層硬度為 58 至 62 HRC，心部較軟；用小車床時，先磨掉硬層或把軸端退火。
asked.machine_the_ends.step.1: 包好螺帽以防磨屑進入，並用濕布包住工作段以免受熱。
asked.machine_the_ends.step.2: 用筒夾夾住螺桿，並用量錶校正。
asked.machine_the_ends.step.3: 軸頸、軸肩和鎖緊螺紋要一次裝夾車出，根部留圓角。
asked.machine_the_ends.step.4: 一端的螺紋要通出，螺帽才裝得上。
asked.straighten: 螺桿彎了能校直嗎？
asked.straighten.text: 平緩的彎曲通常可以。把螺桿架在兩個 V 形塊上轉動，用量錶找出高點，墊上軟墊冷壓，每次只壓一點。不要加熱。新螺桿彎了應退貨，有死彎或裂紋的應報廢。
asked.clean_and_store: 怎麼清洗和存放？
asked.clean_and_store.text: 用煤油或溶劑油清洗，螺帽不必拆下，邊洗邊來回旋動，洗後立即擦乾並塗脂。新螺桿的防鏽油，THK 和 HIWIN 要求洗掉，Rexroth 則允許保留。存放時塗油、包好防潮，多點墊平，存放滿六個月要重新塗脂。
asked.oversize_balls: 換大一號的滾珠能消除間隙嗎？
asked.oversize_balls.text: 磨損均勻的螺桿可以：滾珠直徑每加大 1 µm，間隙約減少 2.8 µm，所以要一點一點地加。中段磨損的螺桿加大滾珠後，兩端會發緊。先排除支撐軸承的問題，那是更常見的原因。
asked.another_nut: 別家的螺帽能配我的螺桿嗎？
asked.another_nut.text: 不要指望。直徑和導程相同還不夠，滾珠大小、滾道形狀、旋向和頭數都要一致，而且預壓螺帽是與原配螺桿配好的。同一型號的螺帽，外徑也可能不同。螺桿和螺帽應成套購買。
asked.bearing_arrangement: 支撐軸承的方向怎麼裝？
asked.bearing_arrangement.text: 兩個軸承方向要相反：外圈寬邊相對是背對背（DB），窄邊相對是面對面（DF），不能同向。DB 抗傾斜的剛性較高；DF 較能容忍對心誤差，THK 的支撐座就是這種裝法。必須用斜角軸承並壓緊形成預壓；有些便宜的支撐座裝的是深溝滾珠軸承，會有軸向竄動。
asked.far_end: 另一端一定要支撐嗎？
asked.far_end.text: 只有又短又慢的螺桿可以懸空：懸空後容許轉速不到四分之一，挫屈負荷只剩八分之一。否則另一端要有支撐，而且軸承要能隨螺桿受熱伸長而滑動。
asked.far_end.here.needed: 這根螺桿必須支撐：轉速 {max_speed_rpm} 時，懸空的一端會甩動。
asked.far_end.here.buckles: 這支螺桿應當加支撐：一端懸空時，{max_load_n} 的壓力可能把它壓彎。
asked.far_end.here.spare: 這支螺桿可以懸空：轉速 {max_speed_rpm} 不會甩動，負荷 {max_load_n} 也不會把它壓彎。
asked.far_end.here.free_whips: 一端懸空時，這支螺桿的容許轉速只有 {permissible_speed_rpm}，而它要轉到 {max_speed_rpm}。
asked.far_end.here.free_runs: 一端懸空時，這支螺桿的容許轉速為 {permissible_speed_rpm}，高於所需的 {max_speed_rpm}。
asked.stretch_the_shaft: 螺桿要不要預拉？
asked.stretch_the_shaft.text: 只有發熱會影響精度、且兩端固定時才需要：預拉後，螺桿受熱只是拉力減小，不再伸長。拉伸量等於預計的熱伸長，通常為每公尺 0.02 至 0.03 mm。拉得過多會燒壞軸承；直徑超過 50 mm 時，HIWIN 不建議預拉。
asked.stretch_the_shaft.here.yours: 溫升 {temperature_rise} 時，這支螺桿伸長 {thermal_growth_mm}。
asked.coupling_kinds: 哪種聯軸器比較好？
asked.coupling_kinds.text: 伺服馬達用膜片或波紋管聯軸器，剛性最高；步進馬達用無間隙的梅花或十字滑塊聯軸器，能吸收振動。螺旋槽式受力會扭轉，剛性聯軸器則要求幾乎完全同心。要選夾緊式，不要用止付螺絲式，也不能讓聯軸器承受軸向推力。
asked.covers: 需要裝防護罩嗎？
asked.covers.text: 只要切屑、磨粒或切削液可能落到螺桿上，就要用蛇腹護套或伸縮護套把整根螺桿罩住。螺帽的密封只能擋住浮塵，異物進入螺帽後，壽命會降到約十分之一。省錢的做法是在螺桿上方加擋板；有磨蝕性粉塵時，用密封的蛇腹護套並通入潔淨空氣。
asked.covers.here.cuts: 這台機器會產生切屑或粉塵，應當加罩。
asked.screw_as_guide: 螺桿能兼作滑軌嗎？
asked.screw_as_guide.text: 滾珠螺桿只能承受軸向力。側向力和彎矩會使它運轉不順、壽命縮短，必須由滑軌來承受，並防止螺帽跟著轉。
asked.screw_or_rack: 用滾珠螺桿還是齒輪齒條？
asked.screw_or_rack.text: 行程約 2.5 m 以內用螺桿；更長，或為了不甩動而不得不把螺桿加粗很多時，用齒條。螺桿剛性高、間隙小，齒條則再長也不會甩動。
asked.screw_or_rack.here.short: 行程為 {stroke}，應選螺桿。
asked.screw_or_rack.here.middle: 行程為 {stroke}，兩者都可以：加工金屬選螺桿，追求速度選齒條。
asked.screw_or_rack.here.long: 行程為 {stroke}，應選齒條；若需要螺桿的精度，可用旋轉螺帽。
asked.screw_or_belt: 用滾珠螺桿還是時規皮帶？
asked.screw_or_belt.text: 需要切削、加壓、提升，或精度要優於約 0.1 mm 時，選螺桿：它剛性高、定位準，時規皮帶則受力會伸長。時規皮帶便宜、速度快、不會甩動，適合只做定位的輕載軸或長軸，如雷射機、3D 印表機和取放機構。
asked.screw_or_belt.here.pushes: 這根軸的工作推力約為 {cutting_force}，應選螺桿。
asked.ball_or_lead_screw: 用滾珠螺桿還是梯形螺桿？
asked.ball_or_lead_screw.text: CNC 的軸選滾珠螺桿：效率約 90%（梯形螺桿只有 30% 至 80%），背隙小，預壓後可以沒有，而且幾乎不磨損。梯形螺桿的間隙會隨螺帽磨損變大，但便宜、安靜，多數能自鎖；滾珠螺桿則會被負荷推著反轉。3D 印表機的 Z 軸等低速輕載軸，用梯形螺桿就夠了。
asked.roller_screw: 什麼時候該用行星滾柱螺桿？
asked.roller_screw.text: 它的接觸點多得多，同樣的尺寸能承受更大的力和衝擊，但價格高很多。壓機等行程短、負荷大、動作頻繁的場合可以考慮。
asked.rotating_nut: 要不要改用旋轉螺帽？
asked.rotating_nut.text: 只有又長又快、速度受甩動限制的軸才值得，因為螺桿不轉就不會甩動。旋轉螺帽自帶軸承和皮帶輪安裝面。但螺桿仍會下垂，螺帽的轉速限制仍然有效，馬達要跟著移動，加脂也更麻煩。
asked.rotating_nut.here.needless: 這根軸不需要：螺桿轉速為 {max_speed_rpm}，容許 {permissible_speed_rpm}。
asked.rotating_nut.here.whips: 這支螺桿轉速為 {max_speed_rpm}，容許只有 {permissible_speed_rpm}；請先考慮加大導程。
asked.rotating_nut.here.long: 行程為 {stroke}，值得考慮，齒條也是一個辦法。
asked.direct_or_reduction: 馬達直結還是加減速？
asked.direct_or_reduction.text: 只要有合適的導程就直結，剛性高、結構簡單。2:1 減速可使馬達扭矩減半、轉速加倍、折算慣量降到四分之一，馬達也可以側裝。皮帶必須用時規皮帶，其張力會壓在軸端上。
asked.direct_or_reduction.here.direct: 直結時，馬達轉速為 {motor_speed_rpm}，峰值扭矩需要 {needed_peak_torque_nm}。
asked.direct_or_reduction.here.geared: 減速比為 {gear_ratio} 時，馬達轉速為 {motor_speed_rpm}，峰值扭矩需要 {needed_peak_torque_nm}。
asked.direct_or_reduction.here.stepper: 步進馬達在這個轉速下扭矩已經下降，再加減速好處不大。
asked.one_screw_or_two: 龍門用一根螺桿還是兩根？
asked.one_screw_or_two.text: 窄龍門用一根，放在中間附近；寬龍門用兩根，否則會扭斜卡住。兩根能分擔質量，但每根都可能承受全部切削力，臨界轉速也不變，所以很少能因此改細。兩側各配馬達和原點開關，原點復歸時即可校正；任何一側警報，兩側都要停。
asked.one_screw_or_two.here.whip: 不論一根還是兩根，{screw_size} 的轉速都是 {max_speed_rpm}，容許 {permissible_speed_rpm}。
asked.handwheels: 能配手輪手動操作嗎？
asked.handwheels.text: 要小心。推力能使滾珠螺桿反轉，切削力會帶動手輪，把工件拉進刀具。不用的軸要鎖住或讓馬達保持通電，電動運行時會甩動的搖柄要拆掉。滾珠螺帽不能像開合螺帽那樣打開。
asked.backlash_compensation_in_general: 靠背隙補償行不行？
asked.backlash_compensation_in_general.text: 只有負荷不會把滑台推過間隙時，補償才管用。控制器在每次換向時多走一段，卻不知道切削力往哪邊推。鑽孔和輕切削可以，順銑不行，所以應先消除間隙。LinuxCNC 和 grblHAL 有此功能，原版 Grbl 沒有。
asked.mapping_and_scales: 節距補償或光學尺能代替高精度螺桿嗎？
asked.mapping_and_scales.text: 就導程誤差而言可以，所以精度等級能放寬。節距補償能消除從原點起可重複的誤差，但補不了發熱、磨損和間隙。光學尺還能消除螺桿的熱伸長，但有間隙時會來回振盪。兩者都仍需要剛性足夠的預壓螺帽和良好的軸承。
asked.rolled_or_ground: 該用轉造的還是研磨的？
asked.rolled_or_ground.text: 雕刻機、電漿切割機和業餘銑床用轉造的就夠了，精密工具機才用研磨的。轉造的珠槽由滾輪擠壓成形，通常為 C7，每 300 mm 導程誤差 50 µm。研磨的在淬火後磨出，可達 18 µm（C5）或更好，運轉更順，價格高出數倍。間隙取決於螺帽，所以錢應先花在預壓和軸承上。
asked.rolled_or_ground.here.coarse: 這根軸只需要 {grade}，轉造螺桿就夠了。
asked.rolled_or_ground.here.fine: 這根軸需要 {grade}，只有研磨螺桿能達到。
asked.rolled_or_ground.here.between: 這根軸需要 {grade}：選研磨螺桿，或最高等級的轉造螺桿。
asked.preload_methods: 螺帽怎麼預壓，預壓多少合適？
asked.preload_methods.text: 方法有三種：雙螺帽之間加墊片、單螺帽導程錯位、加大滾珠；雙螺帽之間用彈簧也可以，但只在彈簧力以內有效。預壓力取最大負荷的三分之一就夠了，再大只會增加發熱、縮短壽命。單螺帽不超過 Ca 的 5%，工具機不超過 8%，任何情況都不超過 10%。
asked.push_by_hand: 斷電後能用手推動嗎？
asked.push_by_hand.text: 滾珠螺桿不會自鎖，推力會使它反轉。導程越大越好推，5 mm 導程要用很大的力。請慢慢推，因為馬達會向驅動器回灌電流。
asked.push_by_hand.here.upright: 這根軸是垂直的，自重就能使它下滑。
asked.counterbalance: 加配重有用嗎？
asked.counterbalance.text: 對較重的垂直軸有用：能延長壽命、降低馬達扭矩。平衡掉約九成重量，剩下的壓在螺帽上，間隙就不會顯現。配重塊會使要加速的質量接近加倍，氣壓棒或平衡缸則不會。螺桿和煞車仍應能在配重失效時承受全部重量。
asked.counterbalance.here.upright: 這根軸的重量為 {weight_along_n}，氣壓棒的總推力應略小於此值。
asked.counterbalance.here.level: 這根軸是水平的，不需要配重。
asked.stepper_or_servo: 用步進還是伺服？
asked.stepper_or_servo.text: 轉速超過約 1500 rpm、重載或工業用途選伺服，其餘用步進即可。步進馬達便宜且不用調機，但轉速超過幾百轉扭矩就下降，過載還會失步。帶編碼器的步進能在失步時發出警報，力量卻差不多。
asked.stepper_or_servo.here.speed: 這根軸的馬達轉速為 {motor_speed_rpm}。
asked.supply_voltage: 步進馬達該用幾伏特的電源？
asked.supply_voltage.text: 步進馬達扭矩開始下降的轉速與電壓成正比。在驅動器容許的範圍內盡量取高：NEMA 17 通常用 24 V，NEMA 23 用 36 至 48 V，NEMA 34 用 60 至 80 V。告訴我馬達和電壓，我來檢核。
asked.thicker_screw: 螺桿越粗越好嗎？
asked.thicker_screw.text: 螺桿越粗，剛性越高，也越不易甩動。但慣量與直徑的四次方成正比，大一號的加速扭矩約為 2.4 倍，支撐座和安裝空間也要加大。告訴我規格，我來比較。
asked.grades: 各精度等級有什麼差別？
asked.grades.text: 數字越小，導程誤差越小。任意 300 mm 內，C3 為 8 µm，研磨 C5 為 18 µm，轉造 C5 或 ISO 5 級為 23 µm，C7 為 50 µm，C10 為 210 µm。等級與承載能力、背隙無關，間隙取決於預壓。雕刻機和搬運用 C7，工具機用 C3 至 C5。
asked.grades.here.yours: 這根軸需要 {design_grade}。
asked.cure_backlash: 怎樣減少背隙？
asked.cure_backlash.text: 先在固定端用一對預壓的斜角軸承並鎖緊，聯軸器也要無間隙。再選預壓螺帽：雙螺帽，或加大鋼珠的單螺帽。剩下的才由控制器補償。
asked.cure_backlash.here.loose: 這顆螺帽的間隙最大為 {axial_play_mm}。告訴我容許多少，我據此選型。
asked.fixed_end_place: 固定端該放在哪一頭？
asked.fixed_end_place.text: 固定端放在馬達一側，推力和熱伸長就不會傳到聯軸器。垂直軸把兩者都放在上端：螺桿受重量拉伸，不會挫屈。
asked.lock_nut: 軸承的鎖緊螺帽要鎖多緊？
asked.lock_nut.text: 鎖到軸端沒有竄動、用手轉動仍然順暢為止，再鎖上止付螺絲。有支撐座廠商的扭矩值就照著鎖，我沒有這個數值。鎖緊時軸端的偏移不應超過 0.01 mm。
asked.mounting_kinds: 各種支撐方式有什麼差別？
asked.mounting_kinds.text: 四種方式中，通常選固定-支撐。固定端有一對軸承，承受軸向力並限制螺桿偏轉；支撐端只有一個軸承，不限制偏轉；自由端沒有軸承。
asked.mounting_kinds.here.yours: 這支螺桿以{mounting}安裝，容許轉速為 {permissible_speed_rpm}。
asked.mounting_kinds.step.1: 固定-支撐：螺桿受熱可以自由伸長。
asked.mounting_kinds.step.2: 固定-固定：容許轉速為前者的 1.45 倍，挫屈負荷為 2 倍，螺桿軸剛性最多為 4 倍，但要求對心準確並做預拉。
asked.mounting_kinds.step.3: 支撐-支撐：容許轉速為 0.64 倍，用於輕載低速的軸。
asked.mounting_kinds.step.4: 固定-自由：容許轉速只有 0.23 倍，只用於短螺桿。
asked.cure_whip: 怎樣防止螺桿甩動？
asked.cure_whip.text: 導程加倍，轉速減半，這是最省錢的辦法。兩端固定可提速 45%，直徑加大一號約可提速 25%。隨動的中間支撐最多可提到四倍；改用旋轉螺帽則完全不會甩動。
asked.cure_whip.here.yours: 這支螺桿轉速為 {max_speed_rpm}，容許 {permissible_speed_rpm}。
asked.nut_way_round: 螺帽該朝哪個方向裝？
asked.nut_way_round.text: 兩個方向運轉都一樣。讓主要負荷把法蘭壓向螺帽座，並讓油孔便於加油。訂購時就註明朝向，因為事後只能借助套管調頭。
asked.running_in: 新螺桿需要跑合嗎？
asked.running_in.text: 先加脂，再空載走幾十個全行程，由慢到快。新的密封和預壓會帶來均勻的阻力，之後略有減輕。卡頓、沙礫感或兩端變緊是跑合不掉的，要查明原因。
asked.normal_warmth: 運轉溫度多高算正常？
asked.normal_warmth.text: 預壓螺帽高速運轉時，比室溫高 5 至 15 K 屬正常。如果燙得手放不住，請檢查加脂是否過多、預壓是否過大、安裝是否對心。一般螺桿不得超過 {max_screw_temperature_c}。

asked.measure_backlash: 怎麼量測軸的背隙？
asked.measure_backlash.text: 先關閉背隙補償，把量錶沿運動方向頂在滑台上。朝量錶的方向寸動後歸零，再前進 0.5 mm，然後下指令退回 0.5 mm。指針離零點的差值就是背隙。在兩端和中間各量一次，中間偏大表示有磨損。

asked.map_a_screw: 節距誤差補償怎麼做？
asked.map_a_screw.text: 先暖機並原點復歸，再用雷射干涉儀或光學尺每隔 10 至 50 mm 讀一次數，往返三遍。`ballscrew measure` 可評定等級並給出控制器用的補償表，輸入後再測一遍。誤差若隨行程均勻增加，就不必做表：把每 mm 脈衝數乘以指令距離與實測距離之比即可。

asked.uneven_backlash: 各處的背隙不一樣代表什麼？
asked.uneven_backlash.text: 常用的一段（多在中間）背隙偏大，表示那裡的珠槽或滑軌已磨損。各處背隙相同，則問題在支撐軸承、聯軸器、螺帽座或螺帽本身。背隙補償和加大鋼珠只適用於後一種。

asked.cover_kinds: 哪種防護罩好？
asked.cover_kinds.text: 蛇腹護套防細粉塵和切削液最好，但會被高溫或鋒利的切屑割破。螺旋鋼帶護套和伸縮護罩耐切屑，但細粉塵會鑽進去，還可能卡住。護罩收合後仍佔長度，螺桿要跟著加長。
asked.how_it_works: 滾珠螺桿是怎麼運作的？
asked.how_it_works.text: 滾珠在螺桿與螺帽之間的珠槽裡滾動，螺桿一轉，螺帽就沿軸向移動；滾珠再經回流器回到起點，不斷循環。因為是滾動，效率約 90%，精度高、磨損慢，適合工具機、機器人和壓床。但它需要滑軌、潤滑和防塵，而且不能自鎖。
asked.efficiency: 傳動效率是多少？
asked.efficiency.text: 約 90%：螺桿驅動負荷時為 85% 至 95%，負荷反過來驅動螺桿時為 75% 至 85%。預壓、密封和支撐軸承的阻力要另外算，在輕載的軸上，它們可能比負荷本身還耗扭矩。
asked.self_locking: 滾珠螺桿能自鎖嗎？
asked.self_locking.text: 滾珠的滾動摩擦太小，任何常用導程都鎖不住負荷，推力會使螺桿反轉。導程小只是減小了保持所需的扭矩。所以垂直軸要加煞車或配重。
asked.self_locking.here.upright: 這根軸的重量會產生 {back_driving_torque_nm} 的反轉扭矩。
asked.pitch_and_lead: 螺距和導程是一回事嗎？
asked.pitch_and_lead.text: 只有單頭螺桿才相同。螺距是相鄰溝槽的間距；導程是轉一圈的移動量，等於螺距乘以頭數。大導程螺桿多為兩頭以上，所以計算一律用導程。
asked.left_hand: 選左旋還是右旋？
asked.left_hand.text: 選標準的右旋：從軸端看，順時針轉動時螺帽朝你移動。要改變方向，在控制器裡把馬達反向即可。左旋的規格較少，用於手輪必須保持習慣轉向的場合，或做成左右旋螺桿，讓兩個螺帽同時開合。
asked.how_to_select: 螺桿選型有哪些步驟？
asked.how_to_select.text: 先確定移動質量、行程、最高速度、工作推力、安裝方向和精度。告訴我前三項，其餘由我來算。
asked.how_to_select.step.1: 定導程：最高速度除以馬達轉速。
asked.how_to_select.step.2: 由重量、摩擦、加速和切削力，算出最大負荷和平均負荷。
asked.how_to_select.step.3: 按臨界轉速、挫屈和 dn 值，定直徑和支撐方式。
asked.how_to_select.step.4: 按壽命和靜安全係數選螺帽。
asked.how_to_select.step.5: 按精度和剛性，定精度等級和預壓。
asked.how_to_select.step.6: 檢核馬達的扭矩和慣量。
asked.sources: 你的資料來自哪裡？
asked.sources.text: 來自廠商型錄：主要是 PMI、GAOJ-K、ABBA 和 GTEN，另參考 THK、HIWIN 和 Rexroth 的技術說明；無品牌的螺帽則用賣家的規格表。每條規則都註明出處，廠商沒有給出的標為我們自己的判斷，你沒有提供的標為假設。表格是轉錄的，可能有誤，訂購前請向廠商確認。
asked.nut_series: SFU、DFU、SFS 和 SFE 螺帽有什麼差別？
asked.nut_series.text: SFU 是普通單螺帽；DFU 是帶預壓的雙螺帽，長度約為兩倍。SFS 的滾珠在兩端回流，較安靜、轉速較高；SFE 用於 20×20 這類大導程。同規格的 SFU、DFU 和 SFS 通常能裝進同一個螺帽座，但要各配各的螺桿。SFU 後面的 -3 或 -4 是滾珠圈數，圈數多則承載大。
asked.return_kinds: 選內循環還是外循環？
asked.return_kinds.text: 要螺帽小巧、導程小，選內循環；重載又要經濟，選外循環；大導程、高速或要求低噪音，選端蓋式或端塞式。PMI 研磨螺桿的容許 dn 值為：內循環 70,000，外循環 80,000，端蓋式 120,000，端塞式 220,000。
asked.return_kinds.here.yours: 這支螺桿的 dn 值為 {dn}，容許 {dn_limit}。
asked.safety_nut: 需要安全螺帽嗎？
asked.safety_nut.text: 只要懸著的重物下方可能有人，就需要。安全螺帽沒有滾珠，平時不接觸珠槽，滾珠螺帽失效時由它接住負荷。煞車只能阻止螺桿轉動，所以兩者都要裝；到下方作業前，仍要先把滑台墊住。
asked.safety_nut.here.level: 這根軸是水平的，不需要。
asked.why_preload: 螺帽為什麼要預壓？
asked.why_preload.text: 預壓讓滾珠同時壓住珠槽兩側，從而消除背隙、提高剛性；加第二個螺帽就是做法之一。代價是阻力和發熱增加，壽命略減。負荷在預壓力的約三倍以內不會出現間隙，但零件仍有彈性變形，所以還會有少量失動。
asked.readjust_preload: 雙螺帽的預壓怎麼重新調整？
asked.readjust_preload.text: 更換兩個螺帽之間的墊片：靠墊片撐開的要加厚，用螺栓相互拉緊的要磨薄。這只適用於磨損均勻的螺桿，精密螺桿請交給廠商。
asked.readjust_preload.step.1: 斷電上鎖，墊住垂直的滑台，量測螺帽與螺桿之間的間隙。
asked.readjust_preload.step.2: 拆下鍵或螺栓，取出墊片。兩個螺帽都不要旋出螺紋。
asked.readjust_preload.step.3: 先按測得的間隙改變墊片厚度，之後每次只改幾 µm，兩面要保持平行。
asked.readjust_preload.step.4: 空轉扭矩達到廠商的數值即可，並確認磨損較少的兩端不會變緊。
asked.readjust_preload.here.drag: 不裝刮刷器時，這個螺帽的空轉扭矩應約為 {preload_torque_nm}。
asked.wipers: 只靠螺帽的刮刷器夠嗎？
asked.wipers.text: 刮刷器裝在螺帽兩端，能留住潤滑脂、擋住少量浮塵。切屑、木粉、磨粒和切削液擋不住，還要加防護罩。刮刷器開裂、鬆動，或走過之後珠槽裡仍有髒物，就要更換。
asked.wipers.here.dirty: 這種環境應當加罩。
asked.wipers.here.cuts: 這台機器會產生切屑或粉塵，應當加罩。
asked.lost_balls: 滾珠少了幾顆或多出幾顆要緊嗎？
asked.lost_balls.text: 每少一顆，其餘滾珠的受力就更大；有剩餘則說明某條迴路沒裝夠。請重新清點，使各迴路數量相同，切勿把滾珠放在迴路之間，否則會卡死。輕載的業餘機器少一兩顆還能用，其他情況應整套更換；腳踏車鋼珠之類的代用品，尺寸達不到幾 µm 以內的一致。
asked.nut_bracket: 螺帽該怎麼固定？
asked.nut_bracket.text: 用螺栓把法蘭固定在短而結實的金屬螺帽座上，安裝面要與螺桿垂直。座孔留零點幾 mm 的間隙，讓螺帽先自行對心再鎖緊，油孔要便於加油。列印的螺帽座會變形和蠕變，只適合不切削的輕載軸。徑向浮動的安裝能容忍螺桿彎曲，但軸向不能有間隙。
asked.nut_bracket.here.body: 這個螺帽的外徑為 {screw_nut_diameter_mm}。
asked.used_screw: 二手螺桿值得買嗎？
asked.used_screw.text: 能試或能退就值得：狀態好的二手研磨螺桿勝過新的轉造螺桿。要連著原配螺帽買，最好帶支撐座。
asked.used_screw.step.1: 按型號查精度等級和預壓，確認導程、螺紋長度和軸端合用。
asked.used_screw.step.2: 沿珠槽查看有無麻點、剝落、壓痕和鏽蝕，有損傷就不要買。
asked.used_screw.step.3: 把螺帽從頭旋到尾，應當順滑，中段不比兩端鬆。
asked.used_screw.step.4: 量測螺帽的間隙和螺桿的偏擺。
asked.rusty_screw: 生鏽的螺桿還能用嗎？
asked.rusty_screw.text: 如果只是擦得掉的浮鏽，或只鏽在牙頂，就還能用。用細菜瓜布沾油擦，不要用砂紙；洗淨並塗脂之前，別讓螺帽經過那一段。珠槽上有摸得出的鏽坑，或螺帽內部生鏽，就要換新。
asked.identify_screw: 沒有標記的螺桿怎麼確定規格？
asked.identify_screw.text: 量出直徑和導程即可：直徑 16 mm、導程 5 mm，就是 1605。
asked.identify_screw.step.1: 用游標卡尺量外徑，往上取到常用規格，如 12、16、20、25、32 mm。
asked.identify_screw.step.2: 轉十圈，螺帽的移動量除以十就是導程。量得 5.08 mm 的是英制螺桿。
asked.identify_screw.step.3: 在軸端數有幾條溝槽起頭，就是頭數。把螺桿豎起來看，螺紋向右上升的是右旋。
asked.identify_screw.step.4: 量螺帽的外徑、長度和螺栓孔中心圓，據此判斷系列。
asked.check_straightness: 怎麼判斷螺桿彎沒彎？
asked.check_straightness.text: 把螺桿兩端架在 V 形塊上，用平測頭的量錶頂住中段牙頂，轉動螺桿看偏擺。PMI 對 C7 的允許值為：長度在直徑的 40 倍以內 0.08 mm，60 倍以內 0.12 mm，80 倍以內 0.2 mm，100 倍以內 0.32 mm。沒有量錶時，放在平台上滾動，看縫隙是否時大時小。
asked.check_straightness.here.yours: 這支螺桿的允許值為 {shaft_runout_um}。
asked.support_kinds: BK、BF、FK 和 FF 支撐座有什麼差別？
asked.support_kinds.text: BK 和 FK 是固定端，內有一對斜角軸承，承受軸向力；BF 和 FF 是支撐端，只有一個可以滑動的軸承。BK 和 BF 用底面安裝，FK 和 FF 用法蘭裝在端板上，數字表示軸頸的規格。較大、帶鎖緊螺帽的那個是固定端，通常在馬達一側。
asked.fit_bearings: 支撐軸承怎麼更換？
asked.fit_bearings.text: 固定端的軸承要成對更換，或整個支撐座一起換；安裝時要壓入，錘擊會在軸承裡留下壓痕。螺桿本身通常不用換。
asked.fit_bearings.step.1: 斷電上鎖，墊住垂直的滑台。拆下聯軸器，先鬆開止付螺絲，再拆鎖緊螺帽。
asked.fit_bearings.step.2: 拉出支撐座，記下每個軸承和間隔環的朝向。
asked.fit_bearings.step.3: 新軸承塗脂後反向成對裝入，只對緊配合的那個套圈施力。
asked.fit_bearings.step.4: 旋緊鎖緊螺帽。如仍有竄動，背對背的在兩外圈之間加墊片，面對面的在兩內圈之間加墊片。
asked.fit_bearings.step.5: 校正支撐座，確認竄動小於 0.01 mm 且轉動輕快，再重設原點和背隙補償。
asked.coupling_misalignment: 聯軸器能容許多大的對心誤差？
asked.coupling_misalignment.text: 很小：一般約為偏心 0.1 mm、角度 1°，單膜片式和剛性聯軸器則幾乎不容許偏心。限值以產品資料為準，安裝時盡量調到 0.05 mm 以內。聯軸器只能補償馬達的位置，解決不了螺桿與滑軌不平行的問題。
asked.cooling: 螺桿需要冷卻嗎？
asked.cooling.text: 只有高速、帶預壓、整天運轉，又要保持約 0.01 mm 精度的螺桿才需要，做法是在中空螺桿或螺帽裡通冷卻液。先試較省錢的辦法：加大導程、減小預壓、先暖機、預拉或加光學尺。
asked.cooling.here.cool: 這支螺桿沒有預壓，轉速為 {max_speed_rpm}，不需要冷卻。
asked.cooling.here.warm: 這支螺桿轉速為 {max_speed_rpm}，溫升 {temperature_rise} 會使行程伸長 {stroke_growth_um}。
asked.screw_or_linear_motor: 用螺桿還是直線馬達？
asked.screw_or_linear_motor.text: 直線馬達沒有間隙、甩動和磨損，適合很快又很輕的軸。同樣的成本和發熱下，螺桿的推力大得多，也不需要光學尺。除非臨界轉速或螺帽的速度上限不允許，否則選螺桿。
