said.yes: 是的。
said.no: 不是。
said.yes.need: 需要。
said.no.need: 不需要。
said.yes.enough: 够。
said.no.enough: 不够。
said.yes.will: 会。
said.no.will: 不会。
said.yes.may: 可以。
said.no.may: 不行。
said.screw: 丝杠
said.fact: "{label} {value}"
said.figures: "{figures}。"
said.at_most: "{check}为 {value}，上限 {limit}"
said.at_least: "{check}为 {value}，至少要 {limit}"
said.meets: "{screw} 此项通过：{check}。"
said.misses: "{screw} 此项不合格：{check}。"
said.assumed: 假设条件：{facts}。
said.source: 出处：{source}
said.needs: 要回答这个问题，我还需要：{labels}。
said.not_known: "{label}：按现有条件还算不出来，或此处不适用。"
said.nothing_fits: 目前没有适合此轴的丝杠。请修改回答，或在问题里指明型号。
said.unknown: 我回答不了“{text}”。
said.nearest: 这些问题我可以回答：
said.offer: 可以问我：{questions}
said.passes: "{screw} 各项校核都通过。"
said.passes_so_far: 就目前能校核的项目来看，{screw} 没有不合格项。
said.fails: "{screw} 不合格：{check}。"
said.fails_too: 另外不合格的还有：{checks}。
said.warns: 有警告的项目：{checks}。
said.tightest: 余量最小的一项：{check}。
said.take: 建议选 {screw}。
said.take_neither: 都不合适。
said.both_pass: 两者都通过，按成本和余量，{screw} 排在前面。
said.longer_lead: "{long} 的转速只有 {short} 的 {share:%}，不易甩动，步进电机也不易掉扭矩。{short} 用同一电机，推力和分辨率是 {times} 倍。"
said.thicker: "{thick} 刚度更高，可以更长、更快而不甩动。{thin} 更便宜，惯量只有前者的 {share:%}。"
said.same_size: 两者直径和导程相同，只是螺母不同。
said.decided_by: 取决于行程和最高速度。
said.pick: 建议选{screw}，型号 {part}。
said.no_others: 没有其他值得考虑的规格，其余合格的都只是尺寸更大。
said.other: "{screw}：{trade}。"
said.no_smaller: 我的样本里没有比 {screw} 更小的规格。
said.next_down: 小一号是 {screw}。
said.no_assumptions: 没有影响结果的假设。
said.limit.max_speed: "{screw} 最快可到 {value}。"
said.limit.stroke: 在此速度下，{screw} 的行程最长可到 {value}。
said.limit.moving_mass: 在此轴上，{screw} 最多可带 {value}。
said.limit.cutting_force: "{screw} 最大可承受 {value} 的工作阻力。"
said.limit.acceleration: "{screw} 的加速度最大可到 {value}。"
said.limit.per_minute: 即 {speed_m_min}。
said.limit.set_by: 超过此值，{check}不合格。
said.limit.refused: 超过此值后，{reason}。
said.limit.none: "{screw} 的各项校核都不限制此值，上限取决于电机。"
said.limit.never: 无论此值多少，{screw} 的{check}都不合格。
said.limit.lifted: 垂直提升时最多 {mass_kg}。
said.limit.screw_only: 这是丝杠本身的极限，电机可能更早到达极限。
said.life: "{screw} 的额定寿命为 {life_h}，按每年 {hours_a_year} 小时计约 {years} 年。"
said.life.preloaded: 计入预紧后缩短为 {life_h}。
said.life.ample: 因此疲劳不是问题，脏污或缺脂才是主要的损坏原因。
said.life.short: 达不到要求的 {life_h}。
said.accuracy: 最坏情况下，全行程误差合计 {total_um}。最大的一项是{label}，为 {part_um}。导轨和控制的误差另计。
said.accuracy.wanted: 您的要求是 ±{wanted_mm}。
said.nut.general: 双螺母能消除间隙，但更贵、更长、阻力更大。载荷会换向、且单螺母的间隙超出允许值时才需要。
said.nut.is_double: '{screw} 用双螺母来消除间隙：单螺母的间隙最大 {play_mm}，而这根轴只允许 {allowed_mm}。'
said.nut.has_double: "{screw} 是双螺母，但您给的条件并不要求双螺母。"
said.nut.preloaded: 单螺母即可，但订货时要加 {preload_n} 的预紧以消除间隙。
said.nut.one_way: 重量使螺母始终单向受力，{play_mm} 的间隙不会显现。
said.nut.within: 单螺母的间隙最大 {play_mm}，在您允许的 {allowed_mm} 以内。
said.nut.beyond: 载荷会换向，单螺母的间隙最大 {play_mm}，而您只允许 {allowed_mm}。请选双螺母，或用加大滚珠预紧的螺母。
said.nut.no_limit: 您没有限定反向间隙；载荷换向时，单螺母的间隙最大 {play_mm}。若嫌大，请告诉我允许多少。
said.bill: "{item}：{part}。"
said.motor.least: 保持扭矩至少要 {least_nm}，建议选 {required_nm}。提供您电机的扭矩，即可校核。
said.steps: 每毫米设 {steps} 个脉冲：{microsteps} 细分时每转 {per_turn} 个脉冲，走 {travel_mm}。脉冲当量为 {step_um}。
said.steps.assumed: 细分数和 1.8° 步距角是我假设的。
said.steps.inch: 即每英寸 {steps} 个脉冲。
said.code: 订货型号：{code}。
said.code.trade: 市面上称为 {name}。
said.length: 请订总长 {overall_mm}、螺纹长 {thread_mm}。
said.length.sum: 螺纹长包含行程 {stroke_mm}、螺母长 {nut_mm} 和余程 {spare_mm}；两端轴颈另加 {ends_mm}。
said.length.example: 以上按 {screw} 计；告诉我您的型号，可得到准确的数值。
said.next_axis: 已为下一个轴开始新案例，并沿用机器的条件。上一个案例仍然保留。
said.limit.other: "{label}：{screw} 最多允许 {value}。"
said.marginal: "{screw} 很勉强：{check}；不过差距不大，而且部分数值是假设的。"
said.limit.warns: 建议不超过 {value}，再高这一项就有警告。
said.took_it_as: 我理解您问的是：{question}
said.cannot_tell: 凭这根丝杠现有的资料答不出来。请给出型号再问一次。
said.code.says: '{code} 表示：{fields}。'
said.makers: '{makers} 也生产 {screw}。'
said.makers.none: 我的资料里没有其他厂家的 {screw} 适用于此。
said.warning: 警告的内容是：{text}
said.share_used: '{share:%} 是极限值已用掉的比例：{check}。'
said.you_gave: 这是您给的数值。
said.yours_instead: 这是我的假设，知道实际值请告诉我。
said.holds_until: 这是假设值的容许范围，超出就有校核不合格：{reliance}。
said.is_a_limit: 这是一个限值：{check}。
said.grade: '{grade} 在此行程内的导程误差最大为 ±{error_um}，这根轴需要 {needed}。'
said.grade.no_accuracy: 您没有指定精度；要求更高时请告诉我。
said.support.misses: '{unit} 不合格：{check}。'
said.support.suits: '{unit} 适合 {screw}，轴颈为 {bore_mm}。'
said.support.other_bore: 轴端要按 {unit} 的内径 {bore_mm} 加工才能装上。
said.support.usual: 建议用 {unit}。
said.motor.frame: 我收录的 {frame} 步进电机，保持扭矩为 {weakest_nm} 至 {strongest_nm}。
said.saves: 能接受这一点的话，它更便宜。
said.motor_speed_assumed: 电机的 {speed_rpm} 是我的假设；您的电机更快的话请告诉我。
said.limit.support_span: 在此速度下，{screw} 两端轴承的间距最大可到 {value}。
said.no_change_found: 我没有从中读到新的数值，以下按现有条件回答。
said.still_my_pick: 首选仍是 {screw}。
said.accuracy.corrected: 经数控系统补偿后，全行程误差合计 {total_um}。计入的最大一项是{label}，为 {part_um}。导轨和控制的误差另计。
said.limit.motor_speed: 这是丝杠本身的极限，此时电机要转到 {speed_rpm}。
said.yes.can: 能。
said.no.can: 不能。
said.yes.have: 有。
said.no.have: 没有。
said.steps.full: 一个整步走 {step_um}。
said.not_kept: 您的案例没有改动。要采用某个数值，请单独输入它。
said.length.short: 螺纹长 {thread_mm} 不够：行程 {stroke_mm} 加螺母长 {nut_mm} 就要 {needed_mm}，还不算余程。
