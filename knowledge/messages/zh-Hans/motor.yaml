bill.title: 零件清单
bill.item.screw: 滚珠丝杠
bill.item.fixed_support: "支承座"
bill.item.coupling: 联轴器
bill.item.motor: 电机
bill.item.brake: 抱闸
bill.item.lubricant: 润滑剂
bill.screw: 直径 {diameter_mm:mm!}、导程 {lead_mm:mm!} 的滚珠丝杠
bill.screw_with_length: 直径 {diameter_mm:mm!}、导程 {lead_mm:mm!} 的滚珠丝杠，全长 {overall_length_mm}
bill.rated_bearings: 角接触球轴承，许用轴向载荷 {support_load_n}，Ca {required_support_ca_n}
bill.floating_bearing: 可轴向游动的深沟球轴承
bill.coupling: "{coupling_kind:@coupling_kind}"
bill.belt: "{times}:1 的{coupling_kind:@coupling_kind}"
bill.bores.motor_screw: 孔径 {coupling_motor_bore_mm:mm!} 和 {coupling_screw_bore_mm:mm!}
bill.bores.motor: 孔径配 {coupling_motor_bore_mm:mm!} 和丝杠轴端
bill.bores.screw: 孔径配 {coupling_screw_bore_mm:mm!} 和电机轴
bill.coupling_torque: 许用扭矩 {coupling_torque_nm}
bill.stepper: "{frame:@motor_frame} 步进电机，{holding_torque_nm}"
bill.stepper_on_supply: "{frame:@motor_frame} 步进电机，{holding_torque_nm}，电源 {supply_v} V"
bill.servo: 伺服电机，额定 {rated_torque_nm}
bill.servo_with_power: "{rated_power_w} 伺服电机，额定 {rated_torque_nm}"
bill.own: 现有的 {rating}
bill.example: "{rating}，例如 {maker:@motor_maker} {model}"
motor_maker.Yaskawa: 安川
motor_maker.Mitsubishi: 三菱
motor_maker.Sanyo: 山洋电气
bill.servo_rating: 伺服电机，{motor_speed_rpm} 时额定 {required_rated_torque_nm}、峰值 {required_peak_torque_nm}
bill.motor_rating: 电机，{motor_speed_rpm} 以内的扭矩须明显高于 {needed_peak_torque_nm}
bill.brake: 电机端失电抱闸，{required_brake_torque_nm} 以上
drive.own.pass: 您的电机够用。
drive.own.warn: 您的电机勉强够用，余量偏小。
drive.own.fail: 您的电机带不动。
drive.torque.stepper: "{speed_rpm} 时余量最小：需要 {needed_torque_nm}，步进电机可输出 {available_torque_nm}。"
drive.torque.servo: 均方根扭矩为 {rms_torque_nm}，额定为 {rated_torque_nm}；{speed_rpm} 时最大需要 {needed_torque_nm}，电机可输出 {available_torque_nm}。
drive.inertia: 负载惯量是转子的 {inertia_multiple} 倍。
drive.customary: 考虑到局部卡滞和刀具磨钝，这类机床至少配 {customary_holding_torque_nm}。
drive.rough_curve: 这只是粗估；告诉我驱动器电压可以估得更准。
drive.assumed_winding: 绕组是按一般值假设的；提供额定电流和电感会更准。
drive.replacement: 可改用：{motor}。
drive.no_stepper: 我收录的步进电机都应付不了这样的扭矩、转速和惯量，因此改列伺服电机。
drive.other_frame: 我收录的电机中，您指定的机座号都不够用。
drive.none_listed: 我收录的电机都应付不了这样的扭矩、转速和惯量。请咨询电机厂家，或改变导程、减速比。
drive.rotor: 转子惯量至少应有 {required_rotor_inertia_kgm2}。
drive.estimated: 该型号的转子惯量和最高转速是估计值，请再确认。
drive.controller: 控制器设置：{settings}。
drive.controller_for_own: 若沿用您的电机，控制器设置：{settings}。
drive.steps: 每毫米 {steps} 脉冲
drive.steps_at_microsteps: "{microsteps} 细分时每毫米 {steps} 脉冲"
drive.motion: 最高速度 {per_minute} mm/min、加速度 {safe_acceleration_mm_s2:mm/s²!}
drive.slowed: 为通过各项校核，此设置低于您的要求。
drive.plot.title: 所需扭矩与可用扭矩
drive.plot.torque: 扭矩
drive.plot.needed: 所需扭矩
drive.plot.available.stepper: 牵出扭矩（估计）
drive.plot.available.servo: 峰值扭矩（估计）
source.motor_examples: 所收录的 Trinamic、StepperOnline 和山洋电气步进电机规格表
source.trinamic.steppers: Trinamic QSH 电机手册，反电动势与扭矩余量

coupling_kind.jaw: 无间隙梅花联轴器
coupling_kind.disc: 膜片或波纹管联轴器
coupling_kind.belt: 同步带或减速机
check.stepper_speed: 步进电机转速
fact.torques_by_speed: 各转速所需的扭矩
fact.customary_holding_torque_nm: 惯用的最小保持扭矩
fact.has_pull_out_model: 按绕组推算扭矩
fact.driven_stepper: 步进电机与驱动器
fact.tightest_speed_rpm: 扭矩余量最小的转速
fact.tightest_needed_torque_nm: 该转速所需的扭矩
fact.tightest_available_torque_nm: 该转速可用的扭矩
fact.coupling_kind: 联轴器种类
fact.coupling_torque_nm: 联轴器所需许用扭矩
fact.coupling_motor_bore_mm: 联轴器电机侧孔径
fact.coupling_screw_bore_mm: 联轴器丝杠侧孔径
fact.pulses_per_turn: 电机转一圈所需脉冲数
fact.steps_per_mm: 每毫米脉冲数
rule.motor.kind_by_frame: 以 NEMA 机座号而非功率标示的电机是步进电机。
rule.motor.kind_by_microsteps: 用细分驱动的电机是步进电机。
rule.motor.demands: 电机在高速时扭矩较小，所以循环中的每个扭矩都在各自的转速下校核。
rule.motor.customary_stepper: 切削机床会遇到发紧的位置、切屑和钝刀，这些都算不出来。这个规格的丝杠，一般至少配 {customary_holding_torque_nm}。
rule.motor.customary_stepper_to_buy: 请选所需扭矩的两倍，且不小于这类机床惯用的规格。
rule.motor.microstep_resolution_limit: 每个微步的移动量不得大于最小移动量。
rule.stepper.usual_frame: 这是该保持扭矩常见的机座号。
rule.stepper.usual_rotor: 转子惯量按同机座号已收录电机每 N·m 保持扭矩的惯量推算。
rule.stepper.modelled: 知道电源电压后，可由绕组推算各转速的扭矩。
rule.stepper.own_curve: 步进电机自身曲线上的扭矩，比任何模型都准。
rule.stepper.own_corner: 采用您提供的扭矩开始下降的转速，不由绕组推算。
rule.stepper.not_modelled: 须知道保持扭矩和电源电压，才能由绕组推算。
rule.stepper.mains_voltage: "{supply_voltage} V 看来是市电，因此未采用。请提供步进驱动器的直流电源电压。"
rule.stepper.current_from_inductance: 扭矩相同时，电感越大的绕组匝数越多，额定电流越小。
rule.stepper.current_from_drive: 额定电流取驱动器设定电流与该机座号常见电流中的较大者。
rule.stepper.usual_current: 这是同机座号已收录电机常见的额定电流。电流越大，高速时保有的扭矩越多。
rule.stepper.usual_winding: 电感和电阻取自同机座号已收录的电机，并按此扭矩和电流换算。
rule.stepper.full_current: 假设驱动器设定为步进电机的额定电流。
rule.stepper.pull_out: 低速时扭矩由电流决定；高速时则受电压限制。我只取电压理论上所允许扭矩的一半，结果接近或低于厂家公布的曲线。
rule.stepper.pull_out_limit: 步进电机在每个转速都须有足够的扭矩，否则会堵转。可降低速度或延长加速时间。高速时，提高电压或改用低电感绕组，比换大电机更有效。
rule.stepper.pull_out_margin: 扭矩余量不到五成时，步进电机遇到共振或发紧的位置可能丢步。
rule.stepper.modelled_speed: 超过 {most_modelled_stepper_speed} 时，我对步进电机扭矩的估计未经验证。请查它自身的曲线，或改用较大的导程。
rule.coupling.kind: 弹性体带预紧的梅花联轴器可抑制步进电机的振动；伺服电机则需要膜片或波纹管的刚性。顶丝会松动，请选夹紧式。
rule.coupling.for_stepper: 联轴器须承受堵转，因此许用扭矩取保持扭矩的两倍。
rule.coupling.for_servo: 联轴器须承受撞机，因此许用扭矩取伺服电机峰值扭矩的 1.5 倍。
rule.coupling.for_stepper_to_buy: 尚未选定步进电机时，联轴器许用扭矩取所需保持扭矩的两倍。
rule.coupling.for_servo_to_buy: 尚未选定伺服电机时，联轴器许用扭矩取所需峰值扭矩的 1.5 倍。
rule.coupling.bores: 联轴器的孔径就是电机轴和丝杠驱动端的直径。
rule.controller.usual_microsteps: 八细分运行平稳，脉冲频率也是一般控制器都能达到的。
rule.controller.microsteps_for_resolution: 这是能达到最小移动量的最低常用细分。
rule.controller.own_microsteps: 细分数由您提供的每转脉冲数求得。
rule.controller.pulses_per_turn: 每一步或每个计数对应驱动器的一个脉冲。
rule.controller.full_steps_given: 同时给出细分时，不超过电机整步数的每转步数按整步计，驱动器所需脉冲数为两者之积。
rule.controller.steps_per_turn: 1.8° 步进电机每转 {full_steps_per_turn} 整步，驱动器再把每一步细分。
rule.controller.steps_per_mm: 控制器的每 mm 脉冲数，等于电机每转脉冲数除以每转移动量。
rule.motor.drag_in_own_figures: 您已自行提供此轴的阻力，因此参照样本算例，伺服电机不另计轴承和密封的摩擦；如需计入，请提供该摩擦扭矩。
rule.motor.drag_in_duty: 参照样本算例，视工况表已含伺服电机的全部载荷；如需另计轴承和密封的摩擦，请提供该摩擦扭矩。
rule.ask.supply: 转速高到一定程度后，步进电机的扭矩取决于驱动器电压。
drive.own.assumed_cut: 您的电机带得动此轴，但不足以应付我假设的切削力。
fact.only_cut_is_in_doubt: 电机仅在假设的切削下不足
fact.stepper_feed_torque_nm: 步进电机在进给速度下的扭矩
rule.stepper.copes_with_moves: 步进电机足以快移，只在我假设的切削力 {cutting_force:N} 下不足。请提供切削力以便确定。
rule.servo.copes_with_moves: 伺服电机在额定内即可快移，只在我假设的切削力下不足。
rule.motor.judged_in_full: 扭矩不足若非假设的切削力所致，即为不合格。
rule.servo.rms_limit_in_assumed_cut: 在我假设的切削力 {cutting_force:N} 下，伺服电机会过热。请提供切削力以便确定。
rule.stepper.torque_at_feed: 这是步进电机在切削进给速度下的扭矩。
drive.own.short: 按我估算的数据，您的电机偏小；请以它的规格书为准。
