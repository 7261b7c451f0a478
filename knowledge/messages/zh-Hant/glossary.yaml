glossary.ball_screw: 滾珠螺桿
glossary.ball_screw.text: "螺帽靠循環的鋼珠在螺桿上滾動的傳動元件。所需扭矩是滑動螺桿的三分之一以下，磨耗也小，但本身撐不住負荷，不會自鎖。"
glossary.preload: 預壓
glossary.preload.text: "以加大鋼珠、導程偏移或雙螺帽在螺帽內預先施加的力，使鋼珠同時壓住溝槽兩側。它能消除背隙、提高剛性，代價是阻力、發熱和壽命。通常取最大軸向負荷的三分之一，且不超過 Ca 的 10%。"
glossary.backlash: 背隙
glossary.backlash.text: "反向時螺桿已經轉動、工作台卻還沒跟上的那段距離。螺帽的間隙只是其中一部分，支撐軸承、聯軸器和鬆動的安裝座也會造成。負荷不會反向時（多數垂直軸即是）就沒有影響。"
glossary.lost_motion: 失位（失動量）
glossary.lost_motion.text: "背隙再加上負荷反向時螺桿軸、螺帽、軸承和安裝座的彈性變形。有預壓的螺帽沒有背隙，仍然會有失位；只有提高剛性或降低摩擦才能減少。"
glossary.lead: 導程與螺距
glossary.lead.text: "導程是螺桿轉一圈時螺帽前進的距離；螺距是相鄰溝槽的間距，單線螺紋時兩者相等。導程大，同轉速下走得快，但需要較大扭矩，每一步也較粗。"
glossary.starts: 螺紋頭數
glossary.starts.text: "螺桿上各自獨立的溝槽數。導程等於螺距乘以頭數。大導程螺桿常用兩頭以上，讓較短的螺帽也裝得下足夠的鋼珠。"
glossary.accuracy_grade: 精度等級（C0 至 C10）
glossary.accuracy_grade.text: "表示導程有多準，數字越小越精密。任意 300 mm 內，C3 容許變動 8 µm，C5 為 18 µm，C7 為 50 µm，C10 為 210 µm。C5 以上還限制全長的累積誤差，C5 一公尺為 ±40 µm。等級與背隙無關。選能滿足精度的最粗等級即可。"
glossary.travel_deviation: 累積導程誤差（E）
glossary.travel_deviation.text: "在有效螺紋長度內，對實測的導程誤差配一條直線；這條直線的終點與基準導程之差就是 E。它是固定的斜率，控制器很容易補償。"
glossary.variation_300: 導程變動（e、e300）
glossary.variation_300.text: "導程誤差在其直線上下起伏的幅寬：e 看整段有效螺紋，e300 看任意 300 mm。C7 和 C10 只以 e300 分級。"
glossary.repeatability: 重複定位精度
glossary.repeatability.text: "軸每次回到同一位置的一致程度，不論該位置是否等於指令值。它主要取決於背隙、摩擦和溫度，而不是精度等級，所以便宜的螺桿也可能重複性好卻定位不準。"
glossary.rolled_and_ground: 轉造與研磨
glossary.rolled_and_ground.text: "轉造螺桿的溝槽由滾輪擠壓成形，便宜、交期短，通常是 C7 或 C10，最好到 C5。研磨螺桿在淬火後磨出溝槽，精度可達 C0，運轉較順、預壓較均勻，價格則高出數倍。"
glossary.dynamic_load_rating: 基本動額定負荷（Ca）
glossary.dynamic_load_rating.text: "同一批螺桿有 90% 能轉一百萬圈而不發生剝落的固定軸向負荷。它是計算壽命用的數值，不是工作負荷：壽命與 Ca 除以負荷的三次方成正比。各廠的額定基準不同，比較時要留意。"
glossary.static_load_rating: 基本靜額定負荷（C0）
glossary.static_load_rating.text: "靜止時使鋼珠與溝槽產生鋼珠直徑萬分之一永久變形的軸向負荷。最大負荷（含衝擊）必須遠低於它。它與精度等級 C0 無關。"
glossary.static_safety: 靜安全係數
glossary.static_safety.text: "基本靜額定負荷除以最大軸向負荷。PMI 要求平穩運轉時為 1.2 至 2，有衝擊或振動時為 1.5 至 3。"
glossary.life: 額定壽命（L10）
glossary.life.text: "同一批螺桿有 90% 在溝槽剝落前能達到的運轉量：（Ca ÷（負荷係數 × 平均負荷））³ 百萬轉。負荷減半，壽命變八倍。前提是清潔、有潤滑而且對心良好。"
glossary.load_factor: 負荷係數（fw）
glossary.load_factor.text: "乘在平均負荷上的係數，用來涵蓋計算中沒有算到的衝擊和振動。低速平穩時接近 1，速度和衝擊越大就越高；行程短於三倍螺帽長度時取 3 至 5。壽命與它的三次方成反比。"
glossary.mean_load: 平均負荷
glossary.mean_load.text: "與實際變動負荷造成相同疲勞的固定負荷。算法是把負荷的三次方依轉數加權平均後開立方，所以短暫的重負荷影響很大。"
glossary.duty_cycle: 運轉條件
glossary.duty_cycle.text: "軸在一個循環中經歷的各段負荷和轉速，以及各段所佔的時間比例。由它求出平均負荷和平均轉速，再算出壽命。"
glossary.critical_speed: 危險速度（臨界轉速）
glossary.critical_speed.text: "螺桿軸發生共振而甩動的轉速。它與根徑成正比，與支撐間距的平方成反比。轉速應在它的 80% 以下；加大導程、加粗螺桿或改用固定端都能增加餘裕。"
glossary.dn: dn 值
glossary.dn.text: "節圓直徑（mm）乘以轉速，反映鋼珠撞擊迴流件的快慢。上限主要取決於螺帽結構：PMI 對一般轉造級螺桿訂為 50,000。PMI 並註明此值僅供參考，容許值也隨支撐間距和安裝方式而變。"
glossary.buckling: 挫屈
glossary.buckling.text: "細長的螺桿受壓時，材料還沒過載就先向側面彎曲。這個負荷與根徑的四次方成正比，與長度的平方成反比，容許值取其一半。受拉的螺桿不會發生。"
glossary.mounting: 安裝方式（固定、支撐、自由）
glossary.mounting.text: "固定端用成對軸承承受推力並限制軸的傾角；支撐端只限制徑向；自由端沒有軸承。以最常用的固定－支撐為準，固定－固定的容許轉速是 1.45 倍，支撐－支撐是 0.64 倍，固定－自由是 0.23 倍。"
glossary.support_unit: 支撐座（BK、BF、FK、FF）
glossary.support_unit.text: "裝在螺桿端部的現成軸承座。BK、EK、FK 是承受推力的固定端，BF、EF、FF 是支撐端，數字是軸承內徑（mm）。BK 配 BF 就是固定－支撐。"
glossary.angular_contact: 斜角滾珠軸承
glossary.angular_contact.text: "專門承受單向推力的軸承。兩個成對，以鎖緊螺帽互相壓緊，使螺桿的固定端沒有間隙。若改用一般深溝軸承，會留下軸向竄動，很像螺帽的背隙。"
glossary.support_span: 安裝間距
glossary.support_span.text: "螺桿沒有支撐的那段長度，即兩端軸承之間，或軸承到螺帽最遠處的距離。它比行程長；危險速度和挫屈負荷都與它的平方成反比。"
glossary.stroke: 行程
glossary.stroke.text: "工作台單程移動的距離。螺紋長度要再加上螺帽長度和兩端的餘量，螺桿全長還要再加上兩端的軸頸。"
glossary.root_diameter: 牙底直徑
glossary.root_diameter.text: "螺桿溝槽底部的直徑，約等於節圓直徑減去鋼珠直徑。危險速度、挫屈負荷和螺桿軸的剛性都由它決定。"
glossary.pitch_diameter: 節圓直徑
glossary.pitch_diameter.text: "通過鋼珠中心的圓的直徑，通常比公稱直徑略大。dn 值和導程角都用它來計算。"
glossary.turns: 負荷圈數
glossary.turns.text: "螺帽內承受負荷的鋼珠圈數，等於每列圈數乘以列數，例如 2.5 × 2。圈數越多，額定負荷和剛性越高，螺帽也越長。"
glossary.recirculation: 循環方式
glossary.recirculation.text: "鋼珠回到迴路起點的方式。外循環的彎管適用多數尺寸；內循環的循環器使螺帽外徑小，適合小導程；端蓋式和端塞式適合大導程和高速。"
glossary.double_nut: 單螺帽與雙螺帽
glossary.double_nut.text: "雙螺帽以預壓片把兩個螺帽撐開或壓緊，預壓由預壓片決定，可以再調整。單螺帽較短也較便宜；除非以加大鋼珠或導程偏移施加預壓，否則會有間隙。"
glossary.stiffness: 剛性
glossary.stiffness.text: 每產生 1 µm 變形所需的軸向力：剛性為 100 N/µm 時，1000 N 的推力會使滑台退讓 10 µm。螺桿軸、螺帽、軸承和安裝座像串聯的彈簧，由最軟的一個決定；長軸通常是螺桿軸最軟。
glossary.pretension: 預拉
glossary.pretension.text: "組裝時把兩端固定的螺桿先拉長，拉長量等於溫升後的伸長量，通常按 2 至 5 °C 計算。發熱時只是拉力變小，工作台不會偏移。預拉會增加支撐軸承的負荷，和螺帽的預壓是兩回事。"
glossary.thermal_growth: 熱伸長
glossary.thermal_growth.text: "鋼製螺桿每升高 1 °C，每公尺約伸長 12 µm。一公尺長的螺桿升溫 4 °C，就超過 C5 的全部導程公差。對策有降低預壓、預拉、冷卻或改用光學尺。"
glossary.efficiency: 效率
glossary.efficiency.text: "馬達作的功傳到負荷上的比例：螺桿推動負荷時為 0.85 至 0.95，負荷反推螺桿時為 0.75 至 0.85。"
glossary.back_driving: 逆傳動（不自鎖）
glossary.back_driving.text: "滾珠螺桿不會自鎖，軸向負荷就能推動它旋轉。所以垂直軸在馬達斷電時會下滑，必須靠煞車或配重撐住。"
glossary.preload_torque: 預壓扭矩
glossary.preload_torque.text: "沒有外部負荷時，轉動有預壓的螺桿所需的扭矩。馬達必須一直提供，最後都變成熱。它逐年下降，表示預壓正在磨耗流失。"
glossary.inertia_ratio: 慣量比
glossary.inertia_ratio.text: "負荷、螺桿和聯軸器換算到馬達軸上的慣量，除以馬達本身的慣量。比值太高，伺服就難以調整。PMI 對工具機要求在 3 以內，THK 對搬運軸要求在 10 以內。"
glossary.rms_torque: 有效扭矩（均方根）
glossary.rms_torque.text: "與實際循環（含停止時間）使馬達發熱程度相同的固定扭矩。它必須小於馬達的額定扭矩，而峰值必須小於最大扭矩。"
glossary.runout: 偏擺（跳動）
glossary.runout.text: "螺桿轉動時，量錶讀數的擺動量。在螺紋上量到表示螺桿彎曲，在軸頸上量到表示軸端加工偏心。兩者都會造成每轉一次的異常。"
glossary.flaking: 剝落
glossary.flaking.text: "溝槽或鋼珠因疲勞而有金屬片脫落。保養良好的螺桿最後就是這樣達到壽命；異物、缺油和對心不良會使它提早發生。剝落無法修復。"
glossary.brinelling: 壓痕
glossary.brinelling.text: "撞機或靜止時過載，鋼珠在溝槽上壓出的凹痕。凹痕的間隔與鋼珠相同，在行程的某一處會感覺到一格一格的頓挫。"
glossary.wiper: 刮刷器
glossary.wiper.text: "裝在螺帽兩端、沿著溝槽清掃的環，可擋住異物並留住潤滑劑。有切屑、磨料粉塵或切削液時光靠它不夠，螺桿還要加護罩。"
glossary.grease_and_oil: 潤滑脂與潤滑油
glossary.grease_and_oil.text: "潤滑脂不易流失，幾個月補充一次即可，適合多數的軸。潤滑油要靠油泵每隔幾分鐘供給，但能帶走熱量和髒污，適合高速或重度使用的工具機。不要混用。"
glossary.nlgi: NLGI 稠度等級
glossary.nlgi.text: "表示潤滑脂的軟硬，從可以流動的 000 號到較硬的 3 號。用黃油槍通常選 2 號，集中潤滑和微型螺桿選 00 號。"
glossary.compensation: 誤差補償
glossary.compensation.text: "在控制器裡以補償表或補償量抵消實測的導程誤差或背隙。它只能修正會重複出現的誤差，也擋不住切削力推動有間隙的工作台。"
glossary.shop_units: 條與絲
glossary.shop_units.text: "台灣說的一條、大陸說的一絲，都是 0.01 mm，即 10 µm。英制現場常用的千分之一英寸則是 0.0254 mm。"
source.pmi.features: PMI 型錄，滾珠螺桿之特質
source.abba.recirculation: ABBA 型錄，4.3.1 節，循環方式
glossary.fixed_end: 固定端
glossary.fixed_end.text: "螺桿上承受軸向力的一端，靠軸承限制螺桿沿軸向移動。幾乎都在馬達側：較大的那個支撐座（BK 或 FK），軸上裝有鎖緊螺帽。"
glossary.supported_end: 支撐端
glossary.supported_end.text: "只由一個深溝滾珠軸承在徑向托住的一端，裝在較小的支撐座（BF 或 FF）裡。軸承可以軸向滑動，螺桿受熱後才能自由伸長。也叫浮動端。"
glossary.lock_nut: 鎖緊螺帽
glossary.lock_nut.text: "螺桿軸端的小螺帽，把固定端軸承壓緊在軸肩上。它一鬆，整支螺桿就會軸向竄動，看起來就像滾珠螺帽有背隙。"
glossary.journal: 軸頸與軸肩
glossary.journal.text: "軸頸是螺桿端部車細的光軸段，用來裝軸承或聯軸器。軸肩是軸承靠緊的那個段差。"
glossary.end_play: 軸向竄動
glossary.end_play.text: "整支螺桿在軸承裡沿軸向移動。它會計入背隙，原因是鎖緊螺帽鬆動、軸承磨損或選用不當，與滾珠螺帽無關。"
glossary.coupling: 聯軸器
glossary.coupling.text: "連接馬達軸和螺桿的零件，能吸收兩軸之間少量的偏差。打滑會造成位置跑掉，緩衝墊磨損則會增加背隙。"
glossary.gib: 嵌條
glossary.gib.text: "鳩尾導軌或方形硬軌裡用來調整間隙的條狀零件。太鬆滑座會晃，太緊則阻力大，馬達會過載。"
glossary.guides: 線軌與硬軌
glossary.guides.text: "導軌承載滑座，螺桿只負責推動。線軌的滑塊裡有鋼珠或滾柱；硬軌是鳩尾形或方形的滑動面，摩擦力要大十倍以上。"
glossary.dial_indicator: 量表
glossary.dial_indicator.text: "用指針顯示測桿位移的量具，每格通常是 0.01 mm。裝在磁性表座上，能量出眼看不見、手摸不出的微小移動。"
glossary.lead_screw: 梯形螺桿
glossary.lead_screw.text: "梯形牙在銅螺帽或塑膠螺帽裡滑動的螺桿，如 3D 印表機上的 T8。便宜、安靜，但所需扭矩比滾珠螺桿大，螺帽也會磨損。"
glossary.holding_torque: 保持扭矩
glossary.holding_torque.text: "步進馬達銘牌上的扭矩，即通以額定電流、靜止時能抵抗的扭矩。一轉起來就會下降，高速時降得更多，所以不能只看銘牌來判斷夠不夠用。"
glossary.motor_frame: NEMA 框號
glossary.motor_frame.text: "步進馬達端面的寬度，以十分之一英吋計：NEMA 17 是 42 mm，23 是 57 mm，34 是 86 mm。它只決定安裝尺寸，同一框號的馬達扭矩可以相差好幾倍。"
glossary.microsteps: 微步與每毫米脈衝數
glossary.microsteps.text: "驅動器把步進馬達的每個全步（通常每轉 200 步）再分成若干微步。每毫米脈波數 = 全步數 × 微步數 ÷ 導程：導程 5 mm 直結時為 200 × 8 ÷ 5 = 320。"
glossary.lost_steps: 失步
glossary.lost_steps.text: "步進馬達扭矩不夠時會滑步，而控制器並不知道。此後每個位置都差同樣的量，直到重新回原點。"
glossary.encoder: 編碼器與光學尺
glossary.encoder.text: "馬達上的編碼器只計馬達的轉角，控制器看不到螺桿的誤差。裝在滑座上的光學尺直接量測滑座位置，所以導程誤差和熱伸長也能一併修正。"
glossary.ramp_time: 加速時間
glossary.ramp_time.text: "從靜止加速到最高速度所需的時間，等於最高速度除以加速度：100 mm/s、500 mm/s² 時為 0.2 s。"
glossary.grease_nipple: 油嘴
glossary.grease_nipple.text: "鎖在螺帽法蘭油孔上的小單向閥，用來接黃油槍，讓潤滑脂越過刮刷器直接到達鋼珠。"
glossary.safety_nut: 安全螺帽
glossary.safety_nut.text: 沒有滾珠的備用螺帽，平時不接觸珠槽，滾珠螺帽失效時由它接住負荷。懸著的重物下方可能有人時就要裝，因為煞車只能阻止螺桿轉動。
glossary.viscosity: 黏度（cSt、ISO VG）
glossary.viscosity.text: 表示油有多稠，單位是 cSt（即 mm²/s），以 40 °C 為準；ISO VG 68 約為 68 cSt。潤滑脂標的是基礎油的黏度，不是脂的軟硬。多數螺桿用約 100 cSt；高速或低溫用稀一些的，低速重載用稠一些的。
glossary.base_oil: 基礎油
glossary.base_oil.text: 潤滑脂的主要成分，是礦物油或合成油，真正起潤滑作用的就是它，增稠劑只是把它留在原處。PMI 要求其 40 °C 黏度為 30 至 140 cSt。
glossary.thickener: 增稠劑
glossary.thickener.text: 像海綿一樣吸住基礎油、使它成為潤滑脂的成分，多為鋰皂，也有鈣皂或聚脲。增稠劑不同的脂混用可能變稀或變硬，所以應只用一種。
glossary.resonance: 共振
glossary.resonance.text: 激振頻率與自然頻率一致時產生的強烈振動。步進馬達會在某一段轉速發生共振，出現低吼或失步；提高微步、加阻尼器或避開該轉速即可。螺桿本身的共振就是甩動。
glossary.natural_frequency: 軸向自然頻率
glossary.natural_frequency.text: 把滑台看作質量、螺桿看作彈簧時，沿軸向振動的頻率，與剛性除以質量的平方根成正比。它越高，伺服增益就能調得越高。
glossary.kelvin: 溫差（K）
glossary.kelvin.text: K 在這裡表示溫度差：1 K 就是相差 1 °C，或 1.8 °F。機架為 25 °C 時，軸承高出 20 K 就是 45 °C。
glossary.positioning_accuracy: 定位精度
glossary.positioning_accuracy.text: 在整個行程內，滑台實際位置與指令位置的接近程度。導程誤差、熱伸長、背隙和彈性變形都會計入。它不同於重複定位精度，後者只看每次能否回到同一位置。
glossary.resolution: 解析度
glossary.resolution.text: 能指令的最小移動量，等於導程除以每轉脈衝數。減小導程或提高微步能使它更細，但不會提高精度；精度取決於等級、間隙和發熱。
glossary.lock_out: 斷電上鎖
glossary.lock_out.text: 切斷總電源並把開關鎖住，使別人無法送電，同時釋放氣壓和油壓。只按紅色停止按鈕是不夠的。垂直的滑台還要墊住，伸手之前先試一下確實無法啟動。
glossary.lead_angle: 導程角
glossary.lead_angle.text: 溝槽的傾斜角，其正切等於導程除以節圓周長：直徑 20 mm、導程 5 mm 時約為 4.5°。角度越大，負荷越容易推動螺桿反轉。
glossary.brake: 煞車
glossary.brake.text: 靠彈簧夾緊、通電才鬆開的制動器，通常裝在馬達裡。關機或停電時由它保持垂直軸不下滑。它用於靜止時保持，不用於減速。
glossary.counterbalance: 配重
glossary.counterbalance.text: 用配重塊、氣壓棒或平衡缸承擔垂直滑台的大部分重量，減輕螺桿和馬達的負擔。
glossary.bellows: 蛇腹護套
glossary.bellows.text: 隨滑台伸縮的摺疊式護罩，把整根螺桿罩住，擋開切屑、粉塵和切削液。
glossary.nut_housing: 螺帽座
glossary.nut_housing.text: 把螺帽法蘭連接到滑台上的零件。它若變形或螺栓鬆動，就會表現為背隙。
glossary.rapid: 快速進給
glossary.rapid.text: 兩次切削之間不帶切削負荷、以最高速度進行的移動。它決定螺桿的最高轉速，也就決定了會不會甩動。
