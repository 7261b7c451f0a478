source.thk.grease_sheets: THK 綜合型錄，A-956 至 A-968
source.hiwin.guides: HIWIN 型錄 G99TE20-1808，2-15-3 節（線性滑軌）
source.rexroth.guides: Bosch Rexroth 型錄 R999000357，潤滑說明（線性滑軌）
source.nsk.greases: NSK 滾動軸承型錄 E1102e，A138 至 A141；精密軸承型錄，表 6.2
source.ntn.greases: NTN 型錄 2203/E，潤滑脂表
source.skf.greases: SKF 綜合型錄潤滑脂表 2，及其維護產品型錄
source.urb.greases: URB 滾動軸承綜合型錄（2017），表 5.7
source.product_name: 由品名判讀
source.dealer_list: 經銷商的清單，證據較弱

fact.product_kind: 現有潤滑劑的種類
product_kind.grease: 潤滑脂
product_kind.fluid_grease: 半流體潤滑脂
product_kind.oil: 潤滑油
fact.grease_duty: 潤滑脂須適用的工況
grease_duty.general: 一般用途
grease_duty.heavy: 重負荷
grease_duty.fast: 高速
grease_duty.cold: 低溫
grease_duty.fretting: 短行程
grease_duty.cleanroom: 無塵室
grease_duty.food: 食品
grease_duty.vacuum: 真空
fact.grease_least_cst: 潤滑脂基礎油黏度下限（cSt）
fact.grease_most_cst: 潤滑脂基礎油黏度上限（cSt）
fact.oil_least_cst: 潤滑油黏度下限（cSt）
fact.oil_most_cst: 潤滑油黏度上限（cSt）
rule.product.duty: 產品必須適用於決定潤滑脂種類的那個工況。
rule.product.grease_viscosity: 高速或低溫時基礎油不超過 140 cSt，低速或高溫時至少 100 cSt。各廠的通用潤滑脂在 25 至 220 cSt 之間，重負荷用的可達 500。
rule.product.oil_viscosity: 高速或低溫用 ISO VG 32 至 68；低速、高溫或重負荷用 68 至 460。
rule.product.own_oil: 您現有的是潤滑油，所以按油潤滑來安排。
rule.product.own_fluid_grease: 您現有的是半流體潤滑脂。
rule.product.unfit: 現有的潤滑劑會與這個軸的需求比對，只有資料足以證明時才判定可用。

product.meets: "{name} 適合這個工況。若原先用的是別的產品，請先清除。"
product.fluid: "{name} 適合這個工況，但它是半流體潤滑脂，補脂間隔只有 NLGI 2 的一半。"
product.as_oil: "{name} 可作油潤滑使用，但油比脂流失得快得多：請用給油系統，或至少每運轉 {running_h} 手動加一次油。請先清除舊脂。"
product.grease_for_oil: "{name} 是潤滑脂，而這份計畫用的是油，不可加進給油系統。把潤滑方式改為潤滑脂，就能看到補脂間隔。"
product.solids: "請勿使用 {name}：二硫化鉬、石墨、金屬粉等固體添加劑會堆積在珠溝裡，原廠禁止使用。"
product.solvent: "請勿用 {name} 潤滑：它會洗掉潤滑脂，留下的油膜太薄，撐不住鋼珠。"
product.household: "{name} 太稀：家用輕質油很快流失，鋼珠下的油膜不足。"
product.no_lubricant: "請勿使用 {name}：它不是為鋼對鋼滾動設計的，油膜會被鋼珠壓破。"
product.ptfe: "{name} 只是次選：PTFE 是固體，可能堆積在珠溝裡。"
product.aerosol: "{name} 不太可靠：噴在軸上很難到達鋼珠，溶劑還會稀釋潤滑脂。"
product.other_oil: "{name} 是為其他用途配製的，最多只能應急。"
product.unlisted: "我沒有 {name} 的資料，要看標籤才能確定。"
product.not_food: "這裡請勿使用 {name}：它未列為 NSF H1，而可能接觸食品的潤滑劑必須是。"
product.not_vacuum: "這裡請勿使用 {name}：它不是真空用的，普通油分在真空中會揮發。"
product.not_cleanroom: "這裡請勿使用 {name}：它不是無塵室用的低發塵產品。"
product.not_heavy: "查不到 {name} 有極壓（EP）性能，而這個負荷需要。"
product.not_fretting: "{name} 未標明抗微動磨損，而這麼短的行程容易發生。"
product.not_fast: "我沒有 {name} 的黏度資料，而高速螺桿需要低黏度基礎油。"
product.only_vacuum: "{name} 是真空用潤滑脂，阻力大，也不能與普通潤滑脂混用。"
product.out_of_range: "這裡請勿使用 {name}：{temperature_c} 超出它的使用溫度範圍。"
product.no_range: "我沒有 {name} 的使用溫度範圍，它必須涵蓋 {temperature_c}。"
product.thin: "{name} 的黏度是 {cst} cSt，對這個工況太稀。"
product.thick: "{name} 的黏度是 {cst} cSt，對這個工況偏稠，可能發熱。"
product.label: "{reason}請確認標籤上寫的是：{wanted}，滾動軸承用，且不含二硫化鉬、石墨等固體添加劑。"
product.label_of_oil: "{reason}請確認標籤上寫的是 ISO VG {vg} 的滑道油或軸承油，且不含固體添加劑。用油時至少每運轉 {running_h} 要加一次。"

lube.that: 這個產品
lube.use: 請用：{wanted}。
lube.buy: 以下任選一種即可，符合上述規格的其他品牌也行：{products}。
lube.safe_choice: "確定合用的有：{products}。"
lube.ordinary_duty: 這是按一般速度與負荷來說的。告訴我這個軸的情況，我再核對。
lube.regrease: "{period}補一次脂。"
lube.check_oil: "{period}檢查油量。"
lube.next: "下一次是 {day}。"
lube.use_assumed: "這是按每個工作日運轉 {running_h}、行走 {travel_km} 估算的。"
lube.oil_rate: "給油量設為{shot}，即 {oil_cm3_per_h}。"
lube.oil_level: 油位保持在刻線即可。
lube.no_oil_rate: 給油量表未涵蓋這個軸徑，請向原廠詢問。
lube.choose.grease: 建議用潤滑脂。
lube.choose.oil: 建議用給油系統。
lube.grease_and_oil: 油能冷卻並沖洗螺帽，但需要給油系統或每天加油，也會滴漏。脂可以維持數月。只用一種，並把另一種清乾淨。

asked.lubricant_to_use: 該買哪種潤滑脂？
asked.product_will_do: 可以用 WD-40 嗎？
asked.lubricate_when: 下次什麼時候補脂？
asked.lubricate_when.text: 每行走 100 km 或每 6 個月補一次脂，以先到者為準。有粉塵、切削液、高溫、重負荷或短行程時減半。告訴我螺桿型號和運轉時數，我就能排出日期。
asked.lubricate_how_much: 要加多少潤滑脂？
asked.lubricate_how_much.text: 新螺帽加到內部空間的一半，之後每次補其中的一半：約為軸徑（mm）的平方乘以 0.003 cm³，16 mm 的螺桿是 0.8 cm³。告訴我螺桿型號，我就能算出用量。
asked.lubricate_how: 潤滑脂要怎麼加？
asked.no_grease_nipple: 螺帽沒有油嘴，要怎麼加脂？
asked.no_grease_nipple.text: 先看法蘭上有沒有被堵住的油孔（常見為 M6），有就裝上油嘴。沒有的話，把軸擦乾淨，在螺帽兩側的珠溝薄薄刷一層潤滑脂，再全行程來回幾趟。刮刷器會刮掉不少，所以間隔要減半。切勿為了加脂而把螺帽旋出軸外。
asked.has_no_grease_nipple: 螺帽沒有油嘴
asked.has_no_grease_nipple.text: 先看法蘭上有沒有被堵住的油孔（常見為 M6），有就裝上油嘴。沒有的話，把軸擦乾淨，在螺帽兩側的珠溝薄薄刷一層潤滑脂，再全行程來回幾趟。刮刷器會刮掉不少，所以間隔要減半。切勿為了加脂而把螺帽旋出軸外。
asked.end_bearing_upkeep: 兩端的軸承呢？
asked.end_bearing_upkeep.text: 支撐座的軸承通常是密封的，出廠的潤滑脂可用到壽命結束，座上沒有油嘴就不必加。有油嘴的話，每年加少量同一種潤滑脂。每次檢查時留意是否發熱、卡頓，並檢查鎖緊螺帽與軸向竄動。軸承卡頓或鬆動就更換。
asked.end_bearing_grease: 兩端軸承需要加脂嗎？
asked.end_bearing_grease.text: 支撐座的軸承通常是密封的，出廠的潤滑脂可用到壽命結束，座上沒有油嘴就不必加。有油嘴的話，每年加少量同一種潤滑脂。每次檢查時留意是否發熱、卡頓，並檢查鎖緊螺帽與軸向竄動。軸承卡頓或鬆動就更換。
asked.grease_or_oil: 用脂還是用油？
asked.mixing_greases: 不同的潤滑脂可以混用嗎？
asked.mixing_greases.text: 請只用一種。增稠劑或基礎油不同的潤滑脂混在一起會變軟流失，油也會把脂沖掉。只有增稠劑、基礎油和 NLGI 等級都相同才能混用。要更換時，先把軸擦乾淨，一邊移動螺帽一邊打入新脂，直到擠出來的全是新脂，並在一半的間隔後再補一次。
asked.too_much_grease: 潤滑脂加多了有害嗎？
asked.too_much_grease.text: 螺帽裡的脂太滿會被攪動，阻力增大並發熱，擠出來的脂還會黏灰塵。請分幾次少量加入，其間移動螺帽。加多了就慢速走幾趟，擦掉多餘的脂。
asked.old_grease: 要先清掉舊的潤滑脂嗎？
asked.old_grease.text: 每次補脂前，先擦掉螺桿上的舊脂和污物。螺帽不用清洗，新脂會把舊脂擠出來。只有擠出的脂帶砂粒，或要換產品時，才多打一些把它沖淨。
asked.idle_machine: 機台停用幾個月怎麼辦？
asked.idle_machine.text: 潤滑脂靜置也會老化，所以仍按日期保養，至少每六個月補一次。長期停用前，整支螺桿塗一層脂防鏽並罩好。重新使用前擦淨、補脂，再慢速走幾個全行程。
asked.grease_for_rails: 滑軌能用同一種潤滑脂嗎？
asked.grease_for_rails.text: 線性滑軌可以用同一種潤滑脂，同一天保養即可，用量請查滑軌廠商。硬軌則要用滑道油。
asked.signs_of_dryness: 怎麼判斷該補脂了？
asked.signs_of_dryness.text: 手指沿滾道摸過，應帶一層滑順的油膜。滾道發乾或變褐、螺帽變吵或變熱，就立即補脂。脂只是變黑很常見；若有砂粒或金屬亮點，請沖淨，並檢查密封和滾道。
asked.grease_when_new: 新螺桿出廠時加過脂嗎？
asked.grease_when_new.text: 多數只塗了防鏽油，它不是潤滑劑。運轉前請擦掉，並給螺帽首次加脂。
asked.other_upkeep: 還要檢查什麼，何時檢查？
lube.other_tasks: 各項目最近的日期：
asked.lubricate_late: 補脂晚了或早了有關係嗎？
asked.why_this_interval: 為什麼是這個週期？
asked.oil_instead: 可以改用潤滑油嗎？
asked.measure_the_dose: 這麼少的量要怎麼量？
asked.measure_the_dose.text: 用有 mL 刻度的針筒，1 mL 就是 1 cm³。也可以把黃油槍壓十下，用廚房秤來秤：潤滑脂每 cm³ 重 0.92 g，所以 9 g 表示每下約 1 cm³。誤差在三分之一左右以內就夠了。
asked.wrong_lubricant: 用錯潤滑劑了，怎麼辦？
asked.wrong_lubricant.text: 只要螺桿轉起來仍然順暢、背隙沒有變大，多半沒有造成永久損傷。斷電上鎖後擦淨螺桿，分次少量打入正確的潤滑脂，其間移動螺帽，直到擠出的全是乾淨的新脂；過一半的週期再做一次。珠溝若有鏽斑、麻點或金屬亮屑，就是已經受損。
asked.automatic_lubricator: 值得裝自動潤滑器嗎？
asked.automatic_lubricator.text: 不到一週就要補脂、螺帽不易搆到，或常漏掉保養時，就值得裝。注脂杯或自潤單元供一個螺帽，集中潤滑泵供整台機器；不論哪一種，都要檢查潤滑劑是否確實送到。
asked.automatic_lubricator.here.often: 您的軸不到一週就要補脂，建議加裝。
asked.automatic_lubricator.here.seldom: 您的軸 {interval_days} 天才補一次脂，用手動黃油槍就夠了。
asked.backlash_trend: 背隙增加多少就該處理？
asked.backlash_trend.text: 比最初的記錄增加 0.02 mm（預壓螺帽為 0.01 mm）就要找原因。先查聯軸器、鎖緊螺帽和支撐軸承；若只在最常用的那一段變大，就是磨損。量法：關掉補償，點動滑台頂到量錶，再反向點動，記下滑台少走了多少。
lube.late: 請盡快補脂，並查看珠溝有無乾涸、鏽斑或砂粒。使用不多時，偶爾晚幾週通常無妨，但不要成為常態。
lube.early: 提早沒有害處：照平常的量加，下一個週期從那天算起。
lube.stretch: 不建議延長：潤滑脂即使靜置也會老化、沾灰。PMI 在一般工況下容許一年，HIWIN 卻只容許 2 個月；若一年只能停機一次，請加裝自動潤滑器。
lube.why.calendar: 這裡由時間決定：{days} 天內要補脂；而每個工作日走 {travel_km}，要 {working_days} 個工作日，即 {calendar_days} 個日曆天，才到 {limit_km} 的上限。
lube.why.distance: 這裡由里程決定：每個工作日走 {travel_km}，{working_days} 個工作日，即 {calendar_days} 個日曆天，就到 {limit_km} 的上限。
lube.why.makers: HIWIN 和 THK 給的里程約 100 km；各廠給的時間從 2 個月到一年不等，我取 6 個月。每週一次適用於油潤滑，或粉塵很大又沒有護罩的螺桿。
lube.oil_instead: 請用 {wanted}，由給油系統供給，或至少每運轉 {running_h} 手動加一次。
lube.clear_grease: 原有的潤滑脂要先清除。
lube.oil_from_maker: 這種環境需要專用的潤滑劑，改用油之前請先詢問原廠。
lube.supposed: 我假設：{facts}。
lube.at_the_nut: 要看的是螺帽的溫度，它比室溫高：螺帽超過 {warm_c} 時，週期減半。
lube.regrease_on: "{period}補一次脂，下一次是 {day}。"
lube.in_general: 每行走 {travel_km} 或每 {days} 天補一次脂，以先到者為準。
lube.refill: 每次補脂 {dose}。
lube.first_fill: 首次加脂 {dose}，因為要把無脂的螺帽填到半滿。
lube.gun: 次數是按黃油槍每下 {stroke_cm3} 取整的；加多了只會發熱。
lube.yearly: 未來一年約需 {yearly_cm3}，已含首次加脂。
lube.where: 潤滑脂從螺帽法蘭上的油嘴或油孔打入。
lube.task_on: "{task}（{day}）：{how}"
lube.damp: 環境潮濕時，請選標示有防鏽性能的產品，並讓整支螺桿保持一層油膜。
product.lithium: 鋰基潤滑脂
product.graded: NLGI {grade} {name}
product.with_base_oil: 基礎油 {cst} cSt 的 {name}
product.with_vg: ISO VG {cst} {name}
product.meets_if_plain: "{name} 適合這個工況，前提是不含二硫化鉬、石墨等固體添加劑。若原先用的是別的產品，請先清除。"
product.no_grade: "{name} 只要標籤寫的是 NLGI 2（2 號），且不含二硫化鉬、石墨等固體添加劑，就可以用。"
product.wheel_bearing: "{name} 通常可以用，只要是 NLGI 2、基礎油不超過 220 cSt。灰色或黑色的含二硫化鉬，不要用。"
product.stiff: "{name} 可以暫用，但比 NLGI 2 硬：較難打入，低溫時阻力也較大。"
product.too_stiff: 請勿使用 {name}：它太硬，流不到鋼珠處。
product.no_viscosity: "{name} 的黏度有很多種，不是每一種都適合這個工況。"
product.tacky: 請勿使用 {name}：它黏性大，會把砂粒黏在珠溝上，所含溶劑還會稀釋潤滑脂。
product.dry_film: 請勿使用 {name}：鋼珠需要油膜，乾膜很快就被磨穿。防塵要靠刮刷器和護罩。
asked.running_dry: 不潤滑能用嗎？
asked.running_dry.text: 滾珠需要一層油膜。沒有油膜就會打滑擦傷，螺帽發熱，很快出現間隙。額定壽命只適用於潤滑良好的螺桿。
