asked.whip: 會甩動嗎？
asked.whip.here.whips: "{screw_size} 會甩動：轉速 {max_speed_rpm}，而跨距 {support_span} 時只容許 {permissible_speed_rpm}。可加大導程、加粗螺桿或改為兩端固定。"
asked.whip.here.steady: "{screw_size} 不會甩動：轉速 {max_speed_rpm}，跨距 {support_span} 時容許 {permissible_speed_rpm}。"
asked.whip.here.no_speed: 跨距 {support_span} 時，{screw_size} 在 {permissible_speed_rpm} 以內不會甩動。
asked.critical_speed: 危險速度是多少？
asked.critical_speed.text: 容許轉速為 {permissible_speed_rpm}，即危險速度 {critical_rpm} 的 80%：n = f·dr/L²·10⁷，其中 f = {speed_factor}（{mounting}），底徑 {screw_root_diameter}，跨距 {support_span}。
asked.critical_speed.here.runs: 此軸的實際轉速為 {max_speed_rpm}。
asked.buckle: 會挫屈嗎？
asked.buckle.here.buckles: "{screw_size} 可能挫屈：最大負荷 {max_load_n}，而受壓時只容許 {permissible_buckling_n}。"
asked.buckle.here.holds: "{screw_size} 不會挫屈：最大負荷 {max_load_n}，受壓時容許 {permissible_buckling_n}。"
asked.buckling_load: 挫屈負荷是多少？
asked.buckling_load.text: 容許壓縮負荷為 {permissible_buckling_n}，即挫屈負荷 {euler_load_n} 的一半：P = m·dr⁴/L²·10³ kgf，其中 m = {buckling_factor}（{buckling_mounting}），底徑 {screw_root_diameter}，長度 {buckling_length}。
asked.sag: 下垂會太大嗎？
asked.life: 壽命有多長？
asked.life_enough: 壽命夠嗎？
asked.strength: 螺帽強度夠嗎？
asked.strength.text: 最大負荷 {max_load_n}，靜額定負荷 {screw_c0}，安全係數為 {static_safety}。
asked.accuracy: 精度能到多少？
asked.backlash: 背隙有多大？
asked.backlash.text: 螺帽的軸向間隙最大 {axial_play_mm}。
asked.backlash.here.give: 加上螺桿、螺帽和軸承的彈性變形，換向時的失動量為 {lost_motion_um}。
asked.stiffness: 剛性有多大？
asked.stiffness.text: 螺桿、螺帽、軸承和座的總剛性為 {total_stiffness_n_per_um}，最大負荷 {max_load_n} 使滑座位移 {full_load_deflection_um}。螺桿本身的剛性為 {shaft_stiffness_n_per_um}。
asked.grade: 該選哪個精度等級？
asked.grade.text: 訂 {design_grade} 級即可，全行程的導程誤差在 ±{lead_error_um} 以內。
asked.screw_rpm: 馬達要轉多快？
asked.screw_rpm.text: 速度 {top_speed_mm_s}、導程 {screw_lead} 時，螺桿轉速為 {max_speed_rpm}，馬達轉速為 {motor_speed_rpm}。
asked.load: 螺帽受多大的力？
asked.load.text: 最大軸向負荷為 {max_load_n}，計算疲勞用的平均負荷為 {mean_load_n}。
asked.warming: 熱伸長有多少？
asked.warming.text: 溫升 {temperature_rise} 使行程伸長 {stroke_growth_um}，其中 {thermal_error_um} 成為誤差。
asked.double_nut: 需要雙螺帽嗎？
asked.brake: 需要煞車嗎？
asked.brake.text: 滾珠螺桿不能自鎖。
asked.brake.here.upright: 垂直或傾斜的軸斷電後會被重量反向驅動，所以需要煞車或配重。
asked.brake.here.torque: 重量產生的反驅扭矩為 {back_driving_torque_nm}，煞車請選 {required_brake_torque_nm}。
asked.brake.here.level: 此軸按水平計，沒有重量驅動它，不需要煞車。
asked.brake.here.no_axis: 垂直軸需要煞車或配重，水平軸則不需要。
asked.tightest: 哪一項餘裕最小？
asked.assumptions: 你做了哪些假設？
asked.ratings: 螺帽的額定值是多少？
asked.ratings.text: "{screw_size} 的 Ca 為 {screw_ca}，C0 為 {screw_c0}。"
asked.fastest: 最快能跑多快？
asked.longest: 行程最長能做多長？
asked.heaviest: 最多能帶多重？
asked.hardest_push: 最大能承受多大切削力？
asked.quickest_ramp: 加速度最大能到多少？
asked.which_screw: 該選哪支螺桿？
asked.works: 這支螺桿能用嗎？
asked.why_not: 為什麼不用 1605？
asked.a_or_b: 1605 還是 1610？
asked.which_lead: 導程該選多大？
asked.which_lead.text: 導程加倍，轉速減半，長螺桿不易甩動，步進馬達也能留在扭矩大的區間；但同一馬達的推力和解析度也減半。在達到速度的前提下，選最小的導程。
asked.which_lead.here.now: 此軸用導程 {screw_lead} 時轉速為 {max_speed_rpm}，螺桿容許 {permissible_speed_rpm}。
asked.what_if: 如果行程是 2 公尺呢？
asked.why_this_size: 為什麼選這個規格？
asked.cheaper: 有更便宜的嗎？
asked.alternatives: 還有哪些可選？
asked.price: 要多少錢？
asked.price.text: 我沒有價格、庫存和交期的資料，請把訂購單發給兩三家供應商詢價。常備規格的轉造螺桿最便宜，研磨、預壓和特殊軸端都會加價。
asked.next_axis: 接下來算 Z 軸
asked.thanks: 謝謝
asked.thanks.text: 不客氣。還有問題可以接著問，或輸入「新案例」。
asked.hello: 你能做什麼？
asked.hello.text: 我可以做滾珠螺桿的選型和校核、查找故障原因、制定潤滑計劃。請用自己的話描述軸或故障，也可以直接提問。
asked.motor: 馬達要多大？
asked.motor_enough: 我的馬達夠用嗎？
asked.steps_per_mm: 每 mm 脈衝數設多少？
asked.controller: 控制器參數怎麼設定？
asked.supports: 兩端用什麼支撐座？
asked.coupling: 聯軸器用哪種？
asked.parts_list: 需要買哪些東西？
asked.order_code: 訂購型號是什麼？
asked.length: 螺桿要訂多長？
asked.bolt_pattern: 螺帽的安裝孔尺寸是多少？
asked.bolt_pattern.text: "{screw_id} 的螺帽外徑 {screw_nut_diameter_mm}，長 {screw_nut_length}。"
asked.bolt_pattern.here.flange: 法蘭直徑 {screw_flange_diameter_mm}，厚 {screw_flange_thickness_mm}。
asked.bolt_pattern.here.holes: 有 {screw_bolt_count} 個 {screw_bolt_hole_mm} 的孔，分佈圓直徑 {screw_bolt_circle_mm}。
asked.bolt_pattern.here.circle: 螺栓孔分佈圓直徑 {screw_bolt_circle_mm}。
asked.bolt_pattern.here.unlisted: 我的表中沒有 {screw_id} 的安裝孔尺寸，請查廠商的圖面。
asked.drawing: 給我加工圖
asked.torque_for_load: 導程 10 mm 提升 100 kg 要多大扭矩？
asked.torque_for_load.text: 等速時需要 {torque_nm}：T = F·導程/(2π·η)，其中 F = {force_n}，導程 {given_lead_mm}，效率 {efficiency}。加速、預壓和軸承的扭矩另計。
asked.torque_for_load.here.level: 這裡按水平軸計，F 是滑軌的摩擦力，μ = {friction_coefficient}。若是垂直提升，則需要 {lifting_torque_nm}。
asked.torque_for_load.here.formula: 扭矩 T = F·導程/(2π·η)，效率 η 約為 {efficiency}。
asked.thrust_from_torque: 2 N·m 配 5 mm 導程有多大推力？
asked.thrust_from_torque.text: 推力為 {thrust_n}，相當於 {lifted_kg} 的重量：F = 2π·η·T/導程，其中 T = {given_torque_nm}，導程 {given_lead_mm}，效率 {efficiency}。步進馬達轉起來後的扭矩小於保持扭矩。
asked.thrust_from_torque.here.formula: 推力 F = 2π·η·T/導程，效率 η 約為 {efficiency}。
asked.rpm_for_speed: 導程 5 mm 跑 10 m/min 要多少轉？
asked.rpm_for_speed.text: 螺桿轉速為 {speed_rpm}：n = v/導程，其中 v = {given_speed_mm_s}，導程 {given_lead_mm}。
asked.speed_from_rpm: 導程 10 mm、3000 rpm 時速度是多少？
asked.speed_from_rpm.text: 速度為 {speed_mm_s}，即 {speed_m_min}：v = n·導程，其中 n = {given_rpm}，導程 {given_lead_mm}。
asked.lead_for_speed: 3000 rpm 要跑 30 m/min，導程要多大？
asked.lead_for_speed.text: 導程至少要 {least_lead_mm}：導程 = v/n，其中 v = {given_speed_mm_s}，n = {given_rpm}。
asked.life_from_rating: Ca 12 kN、負荷 2 kN 時壽命是多少？
asked.life_from_rating.text: 額定壽命為 {life_rev} 轉：L = (Ca/(fw·F))³·10⁶，其中 Ca = {given_ca_n}，F = {force_n}，負荷係數 fw = {fw}。
asked.life_from_rating.here.hours: 轉速 {given_rpm} 時為 {life_h}。
asked.life_from_rating.here.distance: 相當於行走 {life_km}。
asked.life_from_rating.here.no_factor: 實際機器的 fw 在 1.2 以上，壽命會更短。
asked.life_from_rating.here.formula: 額定壽命 L = (Ca/(fw·F))³·10⁶ 轉。
asked.rating_for_life: 負荷 2 kN、500 rpm 用 20000 小時，Ca 要多大？
asked.rating_for_life.text: 需要 Ca = {required_ca_n}：Ca = fw·F·(60·n·Lh/10⁶)^⅓，其中 F = {given_force_n}，n = {given_rpm}，Lh = {given_life_h}，負荷係數 fw = {fw}。
asked.mean_load: 平均負荷怎麼算？
asked.mean_load.text: 平均負荷為 {mean_load_n}：Fm = (Σ F³·n·t / Σ n·t)^⅓。
asked.mean_load.here.speed: 平均轉速為 {mean_speed_rpm}。
asked.mean_load.here.formula: 平均負荷 Fm = (Σ F³·n·t / Σ n·t)^⅓。請把每段的負荷、轉速和時間百分比寫在問題裡，我來計算。
asked.growth_from_warming: 1 公尺螺桿溫升 5 K 伸長多少？
asked.growth_from_warming.text: 伸長 {growth_um}：ΔL = α·L·ΔT，其中 α 為每公尺每度 12 µm，L = {given_length_mm}，ΔT = {given_rise_k}。
asked.growth_from_warming.here.formula: 鋼每公尺每升高 1 度伸長 12 µm。
asked.inertia_of_load: 50 kg 配 10 mm 導程，慣量是多少？
asked.inertia_of_load.here.mass: 質量折算到螺桿上為 {mass_inertia_kgm2}：J = m·(導程/2π)²，其中 m = {given_mass_kg}，導程 {given_lead_mm}。
asked.inertia_of_load.here.shaft: 鋼製螺桿本身為 {shaft_inertia_kgm2}：J = π·ρ·L·d⁴/32。
asked.inertia_of_load.here.both: 合計 {inertia_kgm2}。
asked.inertia_of_load.here.no_shaft: 螺桿本身的慣量另計，而且往往更大。
asked.dn: dn 值在限值以內嗎？
asked.dn.text: dn 值是直徑乘以轉速 {max_speed_rpm}，等於 {dn}。這種螺帽的限值是 {dn_limit}。
asked.dn.here.no_speed: dn 值是直徑（mm）乘以轉速（rpm）。一般螺帽的限值為轉造 50000、研磨 70000，高速螺帽為 120000 至 220000。
asked.load_inertia: 換算到馬達軸的慣量是多少？
asked.load_inertia.text: 移動質量、螺桿和聯軸器換算到馬達軸共 {load_inertia_kgm2}。慣量比不超過 {max_inertia_multiple} 時，轉子慣量至少要 {required_rotor_inertia_kgm2}。
asked.needed_torque: 需要多大的驅動扭矩？
asked.needed_torque.text: 計入密封和軸承的阻力，峰值需要 {needed_peak_torque_nm}，整個循環的實效扭矩為 {needed_rms_torque_nm}。
asked.needed_torque.here.stepper: 步進馬達的保持扭矩要有 {required_holding_torque_nm}。
asked.needed_torque.here.servo: 伺服馬達的額定值要有 {required_rated_torque_nm}、{required_power_w}。
said.fixed_support: 固定端（馬達側）
said.floating_support: 支撐端（可軸向游動）
asked.grade_will_do: C5 的精度夠嗎？
asked.preload_amount: 預壓力要多大？
asked.preload_amount.here.some: 訂購時指定預壓力 {preload_n}，對應的預壓扭矩為 {preload_torque_nm}。
asked.preload_amount.here.none: 這個螺帽沒有預壓，間隙最大 {axial_play_mm}。若不允許這麼大，請告訴我。
asked.move_time: 走完全程要多久？
asked.move_time.text: 以 {max_speed} 走 {stroke} 需要 {move_s}，加速和減速各 {ramp_time}。
asked.life_working: 壽命是怎麼算的？
asked.life_working.text: 額定壽命 L = (Ca/(fw·Fm))³·10⁶ 轉，所以負荷加倍，壽命只剩八分之一。
asked.life_working.here.yours: 代入 Ca = {screw_ca}、fw = {load_factor}、平均負荷 Fm = {mean_load_n}，得 {life_rev} 轉；平均轉速 {mean_speed_rpm} 時為 {life_h}。
asked.whip_scaling: 長度對危險速度有什麼影響？
asked.whip_scaling.text: 它與支撐間距的平方成反比，長度加倍，轉速只剩四分之一；與根徑成正比：n = f·dr/L²·10⁷。
asked.longest_span: 兩端軸承最多能隔多遠？
asked.travel_per_turn: 轉一圈走多遠？
asked.travel_per_turn.text: 螺桿轉一圈，螺帽移動一個導程，即 {turn_mm}。
asked.travel_per_turn.here.distance: 走 {given_length_mm} 要轉 {turns} 圈。
asked.lead_angle: 直徑 20 mm、導程 5 mm 的導程角是多少？
asked.lead_angle.text: 導程角為 {angle_deg}：tan β = 導程/(π·d)，其中導程為 {given_lead_mm}，d = {screw_diameter}。
asked.lead_angle.here.formula: 導程角 β 由 tan β = 導程/(π·d) 求得。
asked.supports_will_do: 用 BK12 可以嗎？
asked.end_machining: 軸端尺寸是多少？
asked.end_machining.text: 配 {support_unit} 時，固定端軸頸直徑 {journal_diameter_mm}，連同鎖緊螺帽的螺紋長 {journal_length_mm}；聯軸器段直徑 {drive_end_diameter_mm}，長 {coupling_seat_length_mm}。
asked.end_machining.here.far: 另一端直徑 {floating_bore_mm}，長 {floating_length_mm}。
asked.end_machining.here.drawing: 全部尺寸和公差，請輸入「加工圖」。
asked.other_makers: 還有哪些廠商生產？
asked.read_code: 型號是什麼意思？
asked.read_code.text: 以 1605 為例，前兩位是直徑，後兩位是導程，單位為 mm；其後的數字是螺帽內滾珠的圈數。
asked.what_is: 這個詞是什麼意思？
asked.figure_origin: 這個數是怎麼來的？
asked.read_the_screen: 這個結果怎麼看？
asked.read_the_screen.text: 每根橫條表示極限值用掉了多少，超過 100% 即不滿足。✓ 是通過，! 是警告，✗ 是不合格。「不超過……即可」是我的假設值可以偏差到的範圍。
asked.buckle.here.only_a_load: 負荷為 {axial_n}，受壓時容許 {permissible_buckling_n}，即挫屈負荷的一半。
asked.stiffness.here.shaft: 螺桿本身的剛性為 {shaft_stiffness_n_per_um}，螺帽、軸承和座的變形另計。
asked.stiffness.here.ringing: 軸向固有頻率為 {axial_frequency_hz} Hz。
asked.convert: 955 mm 是多少英吋？
asked.which_brand: 哪個牌子的螺桿好？
asked.which_brand.text: 我不給廠商排名。品牌產品會標明精度等級和預壓，並能提供檢驗報告。無品牌的螺桿用於業餘機器通常夠用，但質量不穩定，到貨後請檢查直線度和間隙。
asked.keep_the_result: 怎麼匯出計算書？
asked.keep_the_result.text: 輸入「報告」，即可得到可列印的頁面，含全部資料、公式和出處。案例本身會隨時自動儲存。
