said.yes: 是的。
said.no: 不是。
said.yes.need: 需要。
said.no.need: 不需要。
said.yes.enough: 夠。
said.no.enough: 不夠。
said.yes.will: 會。
said.no.will: 不會。
said.yes.may: 可以。
said.no.may: 不行。
said.screw: 螺桿
said.fact: "{label} {value}"
said.figures: "{figures}。"
said.at_most: "{check}為 {value}，上限 {limit}"
said.at_least: "{check}為 {value}，至少要 {limit}"
said.meets: "{screw} 此項通過：{check}。"
said.misses: "{screw} 此項不合格：{check}。"
said.assumed: 假設條件：{facts}。
said.source: 出處：{source}
said.needs: 要回答這個問題，我還需要：{labels}。
said.not_known: "{label}：以現有條件還算不出來，或此處不適用。"
said.nothing_fits: 目前沒有適合此軸的螺桿。請修改回答，或在問題裡指明型號。
said.unknown: 我回答不了「{text}」。
said.nearest: 這些問題我可以回答：
said.offer: 可以問我：{questions}
said.passes: "{screw} 各項校核都通過。"
said.passes_so_far: 就目前能校核的項目來看，{screw} 沒有不合格項。
said.fails: "{screw} 不合格：{check}。"
said.fails_too: 另外不合格的還有：{checks}。
said.warns: 有警告的項目：{checks}。
said.tightest: 餘裕最小的一項：{check}。
said.take: 建議選 {screw}。
said.take_neither: 都不合適。
said.both_pass: 兩者都通過，按成本和餘裕，{screw} 排在前面。
said.longer_lead: "{long} 的轉速只有 {short} 的 {share:%}，不易甩動，步進馬達也不易掉扭矩。{short} 用同一馬達，推力和解析度是 {times} 倍。"
said.thicker: "{thick} 剛性更高，可以更長、更快而不甩動。{thin} 更便宜，慣量只有前者的 {share:%}。"
said.same_size: 兩者直徑和導程相同，只是螺帽不同。
said.decided_by: 取決於行程和最高速度。
said.pick: 建議選{screw}，型號 {part}。
said.no_others: 沒有其他值得考慮的規格，其餘合格的都只是尺寸更大。
said.other: "{screw}：{trade}。"
said.no_smaller: 我的型錄裡沒有比 {screw} 更小的規格。
said.next_down: 小一號是 {screw}。
said.no_assumptions: 沒有影響結果的假設。
said.limit.max_speed: "{screw} 最快可到 {value}。"
said.limit.stroke: 在此速度下，{screw} 的行程最長可到 {value}。
said.limit.moving_mass: 在此軸上，{screw} 最多可帶 {value}。
said.limit.cutting_force: "{screw} 最大可承受 {value} 的工作阻力。"
said.limit.acceleration: "{screw} 的加速度最大可到 {value}。"
said.limit.per_minute: 即 {speed_m_min}。
said.limit.set_by: 超過此值，{check}不合格。
said.limit.refused: 超過此值後，{reason}。
said.limit.none: "{screw} 的各項校核都不限制此值，上限取決於馬達。"
said.limit.never: 無論此值多少，{screw} 的{check}都不合格。
said.limit.lifted: 垂直提升時最多 {mass_kg}。
said.limit.screw_only: 這是螺桿本身的極限，馬達可能更早到達極限。
said.life: "{screw} 的額定壽命為 {life_h}，按每年 {hours_a_year} 小時計約 {years} 年。"
said.life.preloaded: 計入預壓後縮短為 {life_h}。
said.life.ample: 因此疲勞不是問題，髒污或缺油才是主要的損壞原因。
said.life.short: 未達到要求的 {life_h}。
said.accuracy: 最壞情況下，全行程誤差合計 {total_um}。最大的一項是{label}，為 {part_um}。滑軌和控制的誤差另計。
said.accuracy.wanted: 您的要求是 ±{wanted_mm}。
said.nut.general: 雙螺帽能消除間隙，但更貴、更長、阻力更大。負荷會換向、且單螺帽的間隙超出允許值時才需要。
said.nut.is_double: '{screw} 用雙螺帽來消除間隙：單螺帽的間隙最大 {play_mm}，而這根軸只允許 {allowed_mm}。'
said.nut.has_double: "{screw} 是雙螺帽，但您給的條件並不要求雙螺帽。"
said.nut.preloaded: 單螺帽即可，但訂購時要加 {preload_n} 的預壓以消除間隙。
said.nut.one_way: 重量使螺帽始終單向受力，{play_mm} 的間隙不會顯現。
said.nut.within: 單螺帽的間隙最大 {play_mm}，在您允許的 {allowed_mm} 以內。
said.nut.beyond: 負荷會換向，單螺帽的間隙最大 {play_mm}，而您只允許 {allowed_mm}。請選雙螺帽，或用加大鋼珠預壓的螺帽。
said.nut.no_limit: 您沒有限定背隙；負荷換向時，單螺帽的間隙最大 {play_mm}。若嫌大，請告訴我允許多少。
said.bill: "{item}：{part}。"
said.motor.least: 保持扭矩至少要 {least_nm}，建議選 {required_nm}。提供您馬達的扭矩，即可校核。
said.steps: 每 mm 設 {steps} 個脈波：{microsteps} 微步時每轉 {per_turn} 個脈波，走 {travel_mm}。每脈波移動量為 {step_um}。
said.steps.assumed: 微步數和 1.8° 步距角是我假設的。
said.steps.inch: 即每英吋 {steps} 個脈波。
said.code: 訂購型號：{code}。
said.code.trade: 市面上稱為 {name}。
said.length: 請訂全長 {overall_mm}、螺紋長 {thread_mm}。
said.length.sum: 螺紋長包含行程 {stroke_mm}、螺帽長 {nut_mm} 和餘程 {spare_mm}；兩端軸頸另加 {ends_mm}。
said.length.example: 以上按 {screw} 計；告訴我您的型號，可得到準確的數值。
said.next_axis: 已為下一個軸開始新案例，並沿用機器的條件。上一個案例仍然保留。
said.limit.other: "{label}：{screw} 最多容許 {value}。"
said.marginal: "{screw} 很勉強：{check}；不過差距不大，而且部分數值是假設的。"
said.limit.warns: 建議不超過 {value}，再高這一項就有警告。
said.took_it_as: 我理解您問的是：{question}
said.cannot_tell: 憑這支螺桿現有的資料答不出來。請給出型號再問一次。
said.code.says: '{code} 表示：{fields}。'
said.makers: '{makers} 也生產 {screw}。'
said.makers.none: 我的資料裡沒有其他廠商的 {screw} 適用於此。
said.warning: 警告的內容是：{text}
said.share_used: '{share:%} 是極限值已用掉的比例：{check}。'
said.you_gave: 這是您給的數值。
said.yours_instead: 這是我的假設，知道實際值請告訴我。
said.holds_until: 這是假設值的容許範圍，超出就有校核不合格：{reliance}。
said.is_a_limit: 這是一個限值：{check}。
said.grade: '{grade} 在此行程內的導程誤差最大為 ±{error_um}，這根軸需要 {needed}。'
said.grade.no_accuracy: 您沒有指定精度；要求更高時請告訴我。
said.support.misses: '{unit} 不合格：{check}。'
said.support.suits: '{unit} 適合 {screw}，軸頸為 {bore_mm}。'
said.support.other_bore: 軸端要按 {unit} 的內徑 {bore_mm} 加工才能裝上。
said.support.usual: 建議用 {unit}。
said.motor.frame: 我收錄的 {frame} 步進馬達，保持扭矩為 {weakest_nm} 至 {strongest_nm}。
said.saves: 能接受這一點的話，它更便宜。
said.motor_speed_assumed: 馬達的 {speed_rpm} 是我的假設；您的馬達更快的話請告訴我。
said.limit.support_span: 在此速度下，{screw} 兩端軸承的間距最大可到 {value}。
said.no_change_found: 我沒有從中讀到新的數值，以下按現有條件回答。
said.still_my_pick: 首選仍是 {screw}。
said.accuracy.corrected: 經控制器補償後，全行程誤差合計 {total_um}。計入的最大一項是{label}，為 {part_um}。滑軌和控制的誤差另計。
said.limit.motor_speed: 這是螺桿本身的極限，此時馬達要轉到 {speed_rpm}。
said.yes.can: 能。
said.no.can: 不能。
said.yes.have: 有。
said.no.have: 沒有。
said.steps.full: 一個整步走 {step_um}。
said.not_kept: 您的案例沒有改動。要採用某個數值，請單獨輸入它。
said.length.short: 螺紋長 {thread_mm} 不夠：行程 {stroke_mm} 加螺帽長 {nut_mm} 就要 {needed_mm}，還不算餘程。
