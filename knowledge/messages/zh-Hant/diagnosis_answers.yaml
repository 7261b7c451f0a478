fault_reply.found: 檢查已經證實：{cause}。
fault_reply.standing.first: 這正是首先懷疑的原因，但尚未證實：{cause}。
fault_reply.standing.possible: 有可能，目前排第 {place}：{cause}。
fault_reply.standing.remote: 目前看來不太可能：{cause}。首先懷疑的是：{first}。
fault_reply.settled_by: 檢查方法：{how}
fault_reply.for: 支持的證據：{text}。
fault_reply.against: 反對的證據：{text}。
fault_reply.runner_up: 其次懷疑：{cause}。
fault_reply.abnormal: 「{test}」的異常標準：{abnormal}
fault_reply.normal_backlash: 狀況良好的軸，用預壓螺帽時整軸背隙約在 {preloaded_mm} 以內；無預壓的轉造螺桿約 {least_mm} 到 {most_mm}。
fault_reply.screw.unknown: 現在還不能確定，請先別訂貨。
fault_reply.screw.if_stays: 若是首先懷疑的原因，螺桿不必換：{cause}。
fault_reply.screw.if_may_go: 首先懷疑的原因多半還能修：{cause}。
fault_reply.screw.if_goes: 若證實是首先懷疑的原因，就得更換：{cause}。
fault_reply.screw.stays: 查到的故障用不著換螺桿：{cause}。
fault_reply.screw.may_go: 要看嚴重到什麼程度：{cause}。
fault_reply.screw.goes: 這在機器上修不好：{cause}。
fault_reply.no_indicator: 接下來我會改用不需要量錶的做法，非用不可的檢查就跳過。
fault_reply.cured: 太好了，已記錄為查到並修好：{causes}。
fault_reply.not_cured: 已記錄這項修理沒有效果，接下來先查別處：{causes}。
fault_reply.usual: 它排在最前，只因為在仍說得通的原因中它最常見。

asked.could_it_be: 會不會是聯軸器的問題？
asked.why_that_cause: 為什麼這樣判斷？
asked.how_to_test: 這要怎麼檢查？
asked.how_much_is_normal: 多少算正常？
asked.how_to_repair: 該怎麼修？
asked.safe_to_run: 還能繼續用嗎？
asked.safe_to_run.here.unsafe: 有這種損傷，螺帽可能卡死或脫開，不可再運轉。
asked.safe_to_run.here.broken: 已有零件破損，查明之前請勿開機。
asked.safe_to_run.here.drops: 滑台可能落下。請撐住它，任何人都不可在其下方。
asked.safe_to_run.here.strained: 發熱和卡滯很快就會毀掉螺帽、軸承或馬達，除了檢查之外請不要運轉。
asked.safe_to_run.here.rough: 只可輕負荷、短時間使用：髒污、缺油或壞軸承，每走一趟都在損傷珠溝。請先潤滑、降低速度，人不要離開。
asked.safe_to_run.here.play: 查明原因之前只宜輕切削，不要順銑：間隙會越撞越大，鬆動的零件也可能脫落。
asked.safe_to_run.here.position: 位置不準可能撞機或做壞工件，請經常回原點，人不要離開。
asked.need_a_new_screw: 需要換螺桿嗎？
asked.compensate_instead: 只用背隙補償可以嗎？
asked.compensate_instead.text: 補償能在定位時掩蓋固定的間隙，例如鑽孔。但它擋不住切削力推動滑台，順銑仍會扎刀，圓弧仍有接痕；鬆動的零件也會繼續惡化。請先找出間隙，剩下的再補償。
asked.compensate_instead.here.large: 您的 {measured_backlash} 已超過值得補償的範圍（約 {most_compensated_mm}）。
asked.compensate_instead.here.drifts: 對會累積的誤差，補償沒有用。
asked.no_dial_indicator: 我沒有量錶
asked.repair_outcome: 聯軸器我已經鎖緊過了
asked.why_this_test: 這項檢查能說明什麼？
asked.other_suspects: 還可能是什麼原因？
asked.tell_apart: 怎樣分辨是螺帽還是軸承？
asked.prevent_it: 怎樣防止再次發生？
fault_reply.suspects: "目前最吻合的原因，依可能性排列："
fault_reply.tell_apart: "每個零件各有一項檢查，答「是」就指向它："
fault_reply.may_skip: "做不了就回答「?」，我會跳過它。"
asked.what_next: 接下來檢查什麼？
asked.what_it_shows: 這個結果說明什麼？
asked.read_the_scores: 這些分數是什麼意思？
asked.normal_sound: 正常的聲音是怎樣的？
asked.normal_sound.text: 正常的螺桿是均勻低沉的嗡嗡聲，隨速度升高，鋼珠通過循環器時常有輕而規律的嗒嗒聲；新螺桿在潤滑脂散開後可能安靜一些。磨砂聲、尖叫聲、換向時的撞擊聲，或手上感覺得到卡頓的喀喀聲，都不正常。聲音的變化比音量更能說明問題，可以用相同速度和另一個軸比較。
asked.other_tools: 沒有那個工具也能檢查嗎？
asked.repair_effort: 我能自己修嗎？
asked.fault_effects: 工件不良是這個故障造成的嗎？
asked.fault_effects.here.play: 背隙會在圓弧的換向處留下平邊或接痕，使尺寸偏差最多達間隙的大小，也會讓刀具扎刀、產生震紋。
asked.fault_effects.here.amount: 誤差在您量到的 {measured_backlash} 以內就說得通，更大則另有原因。
asked.fault_effects.here.adds_up: 會累積的誤差，會讓每一刀或每一件都比前一次偏得更多。
asked.fault_effects.here.repeats: 固定的誤差，會讓每一件都錯同樣的尺寸。
asked.fault_effects.here.shakes: 傳動不順或振動，可能在表面留下波紋。紋路間距等於導程，就來自螺桿、軸承或聯軸器；隨主軸轉速改變，則來自刀具。
asked.fault_effects.here.warms: 螺桿每升溫 1 °C，每公尺約伸長 12 µm，所以尺寸會隨機台變熱而漂移。
asked.fault_effects.here.stops: 軸卡住、打滑或下落會在工件上留下啃痕，之後的加工也可能全部錯位。
asked.lock_out: 動手之前要怎樣確保安全？
asked.lock_out.text: 關掉總開關並上鎖，或拔下插頭放在自己身邊：只按急停鈕不算斷電上鎖。垂直或傾斜的滑台要先撐住，釋放氣壓和油壓，再試按啟動，確認機台不會動。螺桿轉動時，絕不可觸摸或擦拭。
asked.safe_to_run.here.tolerance: 除非每個尺寸都從同一方向進刀，否則尺寸可能偏差 {measured_backlash}。
fault_reply.stop_signs: 一旦掉出鋼珠或金屬屑、出現摩擦異音、有零件燙得不能摸，或垂直滑台下滑，請立即停機。
fault_reply.grinding: 請先停機檢查：磨砂聲或碎石聲表示鋼珠滾動處有砂粒或損傷，每走一趟都會加重。斷電上鎖後，查看珠溝有無髒污、缺油或剝落，再用手轉動螺桿。
fault_reply.standing.rare: 還不能排除，但它是這種故障較少見的原因：{cause}。
fault_reply.rival: 您提到的原因排第 {place}：{cause}。
fault_reply.backlash.much: "{backlash_mm} 的背隙，對任何滾珠螺桿軸都太大了。"
fault_reply.backlash.depends: "{backlash_mm} 的背隙，對預壓螺帽來說太大，對無預壓的螺帽則屬正常。"
fault_reply.backlash.little: "{backlash_mm} 的背隙很正常，即使是預壓螺帽也合格。"
fault_reply.backlash.plain: 梯形螺桿全新時就有間隙，要看工件是否容許，以及間隙是否在變大。
fault_reply.reading.over: "{label}：{reading} 已超過 {limit} 的界限。"
fault_reply.reading.within: "{label}：{reading} 未超過 {limit} 的界限。"
fault_reply.heat.limit: 軸承座或螺帽比旁邊的機身高出 {limit_k} 以上就算過熱；溫差 1 K 就是 1 °C。
fault_reply.heat.partial: 不熱的零件也可能已損壞，所以還要聽異音在哪裡。
fault_reply.shows.points_to: 這指向下面的原因，但尚未證實：{cause}。
fault_reply.shows.or: 也可能是：{cause}。
fault_reply.shows.against: 這表示不太像是：{cause}。
fault_reply.shows.first: 現在首先懷疑：{cause}。
fault_reply.shows.still_first: 但一次正常的結果還不能排除它，目前仍首先懷疑它。
fault_reply.shows.little: 這對判斷影響不大。
fault_reply.shows.rest: "{backlash_mm} 之中還有 {rest_mm} 要到別處去找。"
fault_reply.next: 接下來請檢查：{test}
fault_reply.scores: 分數滿分 100，表示各原因與目前已知情況的吻合程度；它出自經驗判斷，並不是機率。
fault_reply.scores.open: 第一名 {first} 分，第二名 {second} 分，這還不能證明什麼，只是用來決定檢查的順序。
fault_reply.effort.adjust: 這通常用手工具一兩個小時就能處理，花費很少：{cause}。
fault_reply.effort.part: 細心一點通常自己半天左右就能修好，最多換個零件，比換螺桿便宜得多：{cause}。
fault_reply.effort.specialist: 這通常要送修或換新螺桿，施工要幾天，交貨可能要幾週：{cause}。
fault_reply.effort.unconfirmed: 目前還沒有檢查證實，請先別訂零件。
fault_reply.screw.named_stays: 若是這個原因，螺桿不必換：{cause}。
fault_reply.screw.named_may_go: 若是這個原因，要看嚴重到什麼程度：{cause}。
fault_reply.screw.named_goes: 若是這個原因，就得換螺桿：{cause}。
fault_reply.if_it_is: 買零件之前，請先檢查證實是這個原因：{cause}。
fault_reply.by_hand: 有個較粗略的做法：{how}
fault_reply.tools_needed: 這項檢查只需要{tools}。做不了就回答「?」，我會跳過它。
fault_reply.tip.push: 力道要足以推動滑台：輕型機台約 100 N（10 kg），銑床用包了軟墊的撬棒施 300 到 500 N。放手後再讀數，會彈回的只是彈性變形。
fault_reply.tip.hold: 要讓螺桿不轉，可用皮帶扳手或墊了布的大力鉗夾住聯軸器靠馬達的一側，或夾住皮帶輪。不可夾珠溝。
fault_reply.tip.warm_up: 量溫度之前，先以工作速度來回運轉 15 到 20 分鐘。
fault_reply.tip.young_bearings: 新軸承也可能有間隙，例如鎖緊螺帽鬆了，或配對的方向裝反。
fault_reply.tip.smooth_bearings: 軸承轉起來很順，仍然可能有軸向間隙。
fault_reply.tip.microsteps: 調高微步數能減輕步進馬達的共振，但對軸承或螺帽的異音沒有用。
fault_reply.tip.slower: 降速能避免甩動，換個速度也能避開共振；但若是缺油或零件損壞，降速只是掩蓋問題。
fault_reply.tip.lock_nut_torque: 鎖緊扭矩因支撐座而異，請以原廠數值為準。查不到時，鎖到軸向竄動剛好消失、用手轉螺桿仍然順暢即可。
fault_reply.tip.reversal: 只在換向時響，是間隙被撞合的聲音，請檢查聯軸器、固定端的鎖緊螺帽和螺帽座的螺栓。
fault_reply.tip.wind_up: 固定螺桿後往兩個方向推滑台：真正的間隙會顯示在量錶上，而且不回彈。若推不出多少，通電換向卻仍有失動，就把鑲條放鬆再量：消失的那部分是摩擦造成的彈性變形。
fault_reply.tip.caliper: 把卡尺夾在機身和零件之間，能量出約 0.05 mm 以上的間隙；但它太粗，無法判定是否在 0.01 mm 以內。
fault_reply.tip.cheap_indicator: 刻度 0.01 mm 的量錶只要架得穩就夠用：真正有問題的間隙會讓指針走好幾格。重複推三次，一格以內算正常。
fault_reply.tip.feeler: 厚薄規能查出鑲條或接合面鬆動：0.03 mm 的一片不應塞得進去。但它量不了螺帽或軸承的間隙。
fault_reply.tip.stethoscope: 軸在移動時，不可拿螺絲起子貼著耳朵去聽。請斷電上鎖，由別人用手轉螺桿，再抵著各軸承座和螺帽聽；或把手機輪流固定在各處附近錄音。
fault_reply.tip.hearing: 可以改用觸覺：運轉後斷電上鎖，摸哪個軸承座或螺帽最熱，再一邊用手轉螺桿，一邊把手指放在各軸承座上，不順的地方很容易摸出來。
fault_reply.tip.touch: 用手可以大致判斷：停機並斷電上鎖後，用指背比較各軸承座、螺帽和機身。微溫是正常的；燙得放不住幾秒（約 55 °C）就不正常。
