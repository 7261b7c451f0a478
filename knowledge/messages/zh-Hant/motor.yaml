bill.title: 零件清單
bill.item.screw: 滾珠螺桿
bill.item.fixed_support: "支撐座"
bill.item.coupling: 聯軸器
bill.item.motor: 馬達
bill.item.brake: 煞車
bill.item.lubricant: 潤滑劑
bill.screw: 外徑 {diameter_mm:mm!}、導程 {lead_mm:mm!} 的滾珠螺桿
bill.screw_with_length: 外徑 {diameter_mm:mm!}、導程 {lead_mm:mm!} 的滾珠螺桿，全長 {overall_length_mm}
bill.rated_bearings: 斜角滾珠軸承，容許軸向負荷 {support_load_n}，Ca {required_support_ca_n}
bill.floating_bearing: 可軸向滑動的深溝滾珠軸承
bill.coupling: "{coupling_kind:@coupling_kind}"
bill.belt: "{times}:1 的{coupling_kind:@coupling_kind}"
bill.bores.motor_screw: 孔徑 {coupling_motor_bore_mm:mm!} 與 {coupling_screw_bore_mm:mm!}
bill.bores.motor: 孔徑配 {coupling_motor_bore_mm:mm!} 與螺桿軸端
bill.bores.screw: 孔徑配 {coupling_screw_bore_mm:mm!} 與馬達軸
bill.coupling_torque: 容許扭矩 {coupling_torque_nm}
bill.stepper: "{frame:@motor_frame} 步進馬達，{holding_torque_nm}"
bill.stepper_on_supply: "{frame:@motor_frame} 步進馬達，{holding_torque_nm}，電源 {supply_v} V"
bill.servo: 伺服馬達，額定 {rated_torque_nm}
bill.servo_with_power: "{rated_power_w} 伺服馬達，額定 {rated_torque_nm}"
bill.own: 現有的 {rating}
bill.example: "{rating}，例如 {maker:@motor_maker} {model}"
motor_maker.Yaskawa: 安川
motor_maker.Mitsubishi: 三菱
motor_maker.Sanyo: 山洋電氣
bill.servo_rating: 伺服馬達，{motor_speed_rpm} 時額定 {required_rated_torque_nm}、瞬間 {required_peak_torque_nm}
bill.motor_rating: 馬達，{motor_speed_rpm} 以內的扭矩須明顯高於 {needed_peak_torque_nm}
bill.brake: 馬達端無激磁煞車，{required_brake_torque_nm} 以上
drive.own.pass: 您的馬達夠用。
drive.own.warn: 您的馬達勉強夠用，餘裕偏小。
drive.own.fail: 您的馬達不夠力。
drive.torque.stepper: "{speed_rpm} 時餘裕最小：需要 {needed_torque_nm}，步進馬達可輸出 {available_torque_nm}。"
drive.torque.servo: 實效扭矩為 {rms_torque_nm}，額定為 {rated_torque_nm}；{speed_rpm} 時最大需要 {needed_torque_nm}，馬達可輸出 {available_torque_nm}。
drive.inertia: 負載慣量是轉子的 {inertia_multiple} 倍。
drive.customary: 考慮到局部卡滯與刀具磨鈍，這類機台至少配 {customary_holding_torque_nm}。
drive.rough_curve: 這只是粗估；告訴我驅動器電壓可估得更準。
drive.assumed_winding: 繞組是依一般值假設的；提供額定電流與電感會更準。
drive.replacement: 可改用：{motor}。
drive.no_stepper: 我收錄的步進馬達都無法應付這樣的扭矩、轉速與慣量，因此改列伺服馬達。
drive.other_frame: 我收錄的馬達中，您指定的框號都不夠用。
drive.none_listed: 我收錄的馬達都無法應付這樣的扭矩、轉速與慣量。請洽馬達廠商，或改變導程、減速比。
drive.rotor: 轉子慣量至少應有 {required_rotor_inertia_kgm2}。
drive.estimated: 此型號的轉子慣量與最高轉速是估計值，請再確認。
drive.controller: 控制器設定：{settings}。
drive.controller_for_own: 若沿用您的馬達，控制器設定：{settings}。
drive.steps: 每毫米 {steps} 脈波
drive.steps_at_microsteps: "{microsteps} 細分時每毫米 {steps} 脈波"
drive.motion: 最高速度 {per_minute} mm/min、加速度 {safe_acceleration_mm_s2:mm/s²!}
drive.slowed: 為通過各項校核，此設定低於您的要求。
drive.plot.title: 所需扭矩與可用扭矩
drive.plot.torque: 扭矩
drive.plot.needed: 所需扭矩
drive.plot.available.stepper: 脫出扭矩（估計）
drive.plot.available.servo: 瞬間最大扭矩（估計）
source.motor_examples: 所收錄的 Trinamic、StepperOnline 與山洋電氣步進馬達規格表
source.trinamic.steppers: Trinamic QSH 馬達手冊，反電動勢與扭矩餘裕

coupling_kind.jaw: 無背隙梅花聯軸器
coupling_kind.disc: 膜片或波紋管聯軸器
coupling_kind.belt: 時規皮帶或減速機
check.stepper_speed: 步進馬達轉速
fact.torques_by_speed: 各轉速所需的扭矩
fact.customary_holding_torque_nm: 慣用的最小保持扭矩
fact.has_pull_out_model: 依繞組推算扭矩
fact.driven_stepper: 步進馬達與驅動器
fact.tightest_speed_rpm: 扭矩餘裕最小的轉速
fact.tightest_needed_torque_nm: 該轉速所需的扭矩
fact.tightest_available_torque_nm: 該轉速可用的扭矩
fact.coupling_kind: 聯軸器種類
fact.coupling_torque_nm: 聯軸器所需容許扭矩
fact.coupling_motor_bore_mm: 聯軸器馬達側孔徑
fact.coupling_screw_bore_mm: 聯軸器螺桿側孔徑
fact.pulses_per_turn: 馬達轉一圈所需脈波數
fact.steps_per_mm: 每毫米脈波數
rule.motor.kind_by_frame: 以 NEMA 框號而非功率標示的馬達是步進馬達。
rule.motor.kind_by_microsteps: 以微步驅動的馬達是步進馬達。
rule.motor.demands: 馬達在高速時扭矩較小，所以循環中的每個扭矩都在各自的轉速下校核。
rule.motor.customary_stepper: 切削機台會遇到較緊的位置、切屑與鈍刀，這些都算不出來。這個尺寸的螺桿，一般至少配 {customary_holding_torque_nm}。
rule.motor.customary_stepper_to_buy: 請選所需扭矩的兩倍，且不小於這類機台慣用的規格。
rule.motor.microstep_resolution_limit: 每個微步的移動量不得大於最小移動量。
rule.stepper.usual_frame: 這是此保持扭矩常見的框號。
rule.stepper.usual_rotor: 轉子慣量依同框號已收錄馬達每 N·m 保持扭矩的慣量推算。
rule.stepper.modelled: 知道電源電壓後，可由繞組推算各轉速的扭矩。
rule.stepper.own_curve: 步進馬達本身曲線上的扭矩，比任何模型都準。
rule.stepper.own_corner: 採用您提供的扭矩開始下降的轉速，不由繞組推算。
rule.stepper.not_modelled: 須知道保持扭矩與電源電壓，才能由繞組推算。
rule.stepper.mains_voltage: "{supply_voltage} V 看來是市電，因此未採用。請提供步進驅動器的直流電源電壓。"
rule.stepper.current_from_inductance: 扭矩相同時，電感越大的繞組匝數越多，額定電流越小。
rule.stepper.current_from_drive: 額定電流取驅動器設定電流與該框號常見電流中的較大者。
rule.stepper.usual_current: 這是同框號已收錄馬達常見的額定電流。電流越大，高速時保有的扭矩越多。
rule.stepper.usual_winding: 電感與電阻取自同框號已收錄的馬達，並依此扭矩與電流換算。
rule.stepper.full_current: 假設驅動器設定為步進馬達的額定電流。
rule.stepper.pull_out: 低速時扭矩由電流決定；高速時則受電壓限制。我只取電壓理論上所容許扭矩的一半，結果接近或低於廠商公布的曲線。
rule.stepper.pull_out_limit: 步進馬達在每個轉速都須有足夠的扭矩，否則會堵轉。可降低速度或延長加速時間。高速時，提高電壓或改用低電感繞組，比換大馬達更有效。
rule.stepper.pull_out_margin: 扭矩餘裕不到五成時，步進馬達遇到共振或較緊的位置可能失步。
rule.stepper.modelled_speed: 超過 {most_modelled_stepper_speed} 時，我對步進馬達扭矩的估計未經驗證。請查它本身的曲線，或改用較大的導程。
rule.coupling.kind: 彈性體有預壓的梅花聯軸器可抑制步進馬達的振動；伺服馬達則需要膜片或波紋管的剛性。止付螺絲會鬆脫，請選夾緊式。
rule.coupling.for_stepper: 聯軸器須承受堵轉，因此容許扭矩取保持扭矩的兩倍。
rule.coupling.for_servo: 聯軸器須承受撞機，因此容許扭矩取伺服馬達瞬間最大扭矩的 1.5 倍。
rule.coupling.for_stepper_to_buy: 尚未選定步進馬達時，聯軸器容許扭矩取所需保持扭矩的兩倍。
rule.coupling.for_servo_to_buy: 尚未選定伺服馬達時，聯軸器容許扭矩取所需最大扭矩的 1.5 倍。
rule.coupling.bores: 聯軸器的孔徑就是馬達軸與螺桿驅動端的直徑。
rule.controller.usual_microsteps: 八細分運轉平順，脈波頻率也是一般控制器都能達到的。
rule.controller.microsteps_for_resolution: 這是能達到最小移動量的最低常用細分。
rule.controller.own_microsteps: 細分數由您提供的每轉脈波數求得。
rule.controller.pulses_per_turn: 每一步或每個計數對應驅動器的一個脈波。
rule.controller.full_steps_given: 同時給出細分時，不超過馬達整步數的每轉步數按整步計，驅動器所需脈波數為兩者之積。
rule.controller.steps_per_turn: 1.8° 步進馬達每轉 {full_steps_per_turn} 整步，驅動器再把每一步細分。
rule.controller.steps_per_mm: 控制器的每 mm 脈波數，等於馬達每轉脈波數除以每轉移動量。
rule.motor.drag_in_own_figures: 您已自行提供此軸的阻力，因此比照型錄範例，伺服馬達不另計軸承與油封的摩擦；如需計入，請提供「軸承與油封的摩擦扭矩」。
rule.motor.drag_in_duty: 比照型錄範例，視工況表已含伺服馬達的全部負荷；如需另計，請提供「軸承與油封的摩擦扭矩」。
rule.ask.supply: 轉速高到一定程度後，步進馬達的扭矩取決於驅動器電壓。
drive.own.assumed_cut: 您的馬達帶得動此軸，但不足以應付我假設的切削力。
fact.only_cut_is_in_doubt: 馬達僅在假設的切削下不足
fact.stepper_feed_torque_nm: 步進馬達在進給速度下的扭矩
rule.stepper.copes_with_moves: 步進馬達足以快速進給，只在我假設的切削力 {cutting_force:N} 下不足。請提供切削力以便確定。
rule.servo.copes_with_moves: 伺服馬達在額定內即可快速進給，只在我假設的切削力下不足。
rule.motor.judged_in_full: 扭矩不足若非假設的切削力所致，即為不合格。
rule.servo.rms_limit_in_assumed_cut: 在我假設的切削力 {cutting_force:N} 下，伺服馬達會過熱。請提供切削力以便確定。
rule.stepper.torque_at_feed: 這是步進馬達在切削進給速度下的扭矩。
drive.own.short: 按我估算的數據，您的馬達偏小；請以它的規格書為準。
