parts.title: 零件
parts.row: "第 {number} 列"
parts.headline.all: "型錄共有 {count} 個型號，來自 {makers}。"
parts.headline.one: "{id} 是 {maker} 的 {size} {process}螺桿。"
parts.headline.choices: "「{query}」可能是 {count} 個型號之一，最常見的是 {id}。"
parts.headline.listed: "「{query}」共有 {count} 個型號。"
parts.headline.nearest: "型錄中沒有「{query}」，以下是最接近的型號。"
parts.headline.none: "型錄中沒有「{query}」。請輸入型號（如 SFU1605）、尺寸（如 25x10）、系列或廠牌。"
parts.headline.commodity: "{id} 是 {size} 的通用型{process}螺桿，市售名稱為 {trade_name}。"
parts.narrow: 輸入系列、尺寸（如 25x10）或型號，即可查看個別零件。
parts.section.series: 系列
parts.section.parts: 型號
parts.section.decoded: 型號解讀
parts.section.nearest: 最接近的型號
parts.section.equivalents: "與 {id} 相當的他廠螺帽"
parts.section.stock: 庫存長度
parts.section.outline: "螺帽外形"
parts.section.provenance: "數據來源"
parts.section.differences: "各螺帽的差異"
parts.section.more: "其他數據"
parts.section.usual: "最常見的型號（完整清單見詳情）"
parts.derived: "{value}（型錄未列，為推算或假設值）"
parts.change: "{label} {theirs}（原為 {ours}）"
parts.changes: "差異：{changes}。"
parts.unknown_dimensions: "無法比對：{labels}。"
parts.fit.same_main_dimensions: "{maker} {id} 的主要尺寸相同。"
parts.fit.differs: "{maker} {id} 的尺寸不同。"
parts.fit.unknown: "{maker} {id} 未必裝得上：型錄的尺寸不全。"
parts.advice.open: "以下型號的數值仍有疑問，不會列入推薦：{ids}。請向原廠確認。"
parts.advice.unread: "型號結尾的「{text}」無法解讀，已略過。"
parts.advice.left_hand: 此型號為左旋螺紋，所列數值則是右旋品的；請向原廠確認此尺寸有無左旋品。
parts.advice.trade_name: "這裡的 {name_typed} 規格表沒有這款螺帽；同型式的系列是 {series}。別家工廠的螺桿額定負荷可能較低。"
parts.advice.ambiguous: 要分辨是哪一個，請量測螺帽的外徑與長度，或在型號中加上系列與圈數。
parts.advice.inferred: "{id} 的部分資料印得不清楚，屬於推定值，詳見備註。訂購前請先確認。"
parts.advice.rating_basis: "同樣的幾何尺寸，各廠的額定方式不同。{id} 標示 Ca {ca_n}，換成統一基準為 {common_ca_n}；跨廠牌比較請用統一基準。"
parts.advice.replacing: 螺桿與螺帽請整組更換，不同廠牌的螺帽未必能配同一支螺桿。螺絲孔位、法蘭厚度與油孔請以圖面核對。
parts.advice.commodity: "{trade_name} 有許多工廠按相同外形生產。額定負荷與螺帽長度因賣家而異，請向賣家確認。"
parts.column.size: 尺寸
parts.column.diameters: 外徑 (mm)
parts.column.count: 型號數
parts.column.loaded_turns: 圈數
parts.column.nut_diameter_mm: 螺帽外徑
parts.column.nut_length_mm: 螺帽長
parts.column.fit: "主要尺寸"
parts.field.id: 型號
parts.field.maker: 廠牌
parts.field.series: 系列
parts.field.process: 製程
parts.field.diameter_mm: 螺桿外徑
parts.field.lead_mm: 導程
parts.field.ball_diameter_mm: 鋼珠直徑
parts.field.loaded_turns: 負荷圈數
parts.field.root_diameter_mm: 根徑
parts.field.pitch_diameter_mm: 節圓直徑
parts.field.ca_n: Ca
parts.field.c0_n: C0
parts.field.status: 狀態
parts.field.source: 出處
parts.field.nut: 螺帽
parts.field.recirculation: 迴流方式
parts.field.flanged: 法蘭
parts.field.rating_basis: 額定基準
parts.field.common_ca_n: 統一基準的 Ca
parts.field.rated_turns: 額定值對應的圈數
parts.field.stiffness_n_per_um: 螺帽剛性
parts.field.nut_diameter_mm: 螺帽外徑
parts.field.nut_length_mm: 螺帽長度
parts.field.flange_diameter_mm: 法蘭外徑
parts.field.bolt_circle_mm: 螺絲孔節圓
parts.field.max_shaft_length_mm: 螺桿最大長度
parts.field.finest_grade: 最高精度等級
parts.field.code_diameter_mm: 型號中的外徑
parts.field.turns_code: 圈數代號
parts.field.starts: 螺紋數
parts.field.printed: 更正前的印刷值
parts.field.note: 備註
parts.field.hand: 旋向
parts.field.thread_length_mm: 螺紋長度
parts.field.overall_length_mm: 全長
parts.field.grade: 精度等級
parts.field.e300_mm: 任意 300 mm 的導程變動
parts.field.preload_class: 預壓等級
parts.field.unread: 無法解讀
parts.field.code: 訂購型號
parts.field.ends: 軸端
parts.field.flange_thickness_mm: "法蘭厚度"
parts.field.flange_width_mm: "法蘭切邊寬度"
parts.field.bolt_hole_mm: "螺絲孔直徑"
parts.field.bolt_count: "螺絲孔數"
parts.field.oil_port: "油孔"
parts.field.made_left_hand: "可製作左旋"
parts.field.max_speed_m_per_min: "最高速度（m/min）"
parts.field.max_axial_load_n: "容許軸向負荷"
parts.field.edition: "型錄版本"
parts.field.trade_name: "市售名稱"
parts.field.article: "螺帽料號"
parts.process.ground: 研磨級
parts.process.rolled: 轉造級
parts.status.readable: 照型錄
parts.status.inferred: 推得
parts.status.open: 有疑問
parts.nut.single: 單螺帽
parts.nut.double: 雙螺帽
parts.nut.offset: 偏位導程
parts.hand.right: 右旋
parts.hand.left: 左旋
parts.ends.finished: 已加工
parts.ends.unfinished: 未加工
parts.recirculation.deflector: 內循環
parts.recirculation.tube: 外循環
parts.recirculation.high_lead_tube: 高導程外循環
parts.recirculation.end_deflector: 端塞式
parts.recirculation.low_noise: 靜音型
parts.recirculation.end_cap: 端蓋式
parts.recirculation.heavy_load: 高負荷外循環
parts.recirculation.heavy_load_end_deflector: 高負荷端塞式
parts.recirculation.unknown: 未註明
parts.rating_basis.basic: 原廠基本額定
parts.rating_basis.iso_3408: 依 ISO 3408-5 修正
parts.rating_basis.din_69051: 依 DIN 69051 修正
parts.rating_basis.modified: 修正額定，未註明方法
parts.rating_basis.unstated: 未註明
parts.unknown_screw: "型錄中沒有「{query}」，最接近的是 {nearest}。也可以直接給螺桿的外徑、導程與額定負荷"
parts.not_a_part_number: "無法解讀型號「{query}」。請寫成 SFU1605、40-10B2-FDWC，或 25x10 這樣的尺寸"
parts.bad_cell: "「{cell}」不是有效的內容"
parts.wrong_columns: "下列欄位缺少或無法辨識：{columns}"
parts.ragged_row: 儲存格數目與標題列不同
parts.not_below: "{lower} 必須小於 {upper}"
parts.repeated_id: "型號 {id} 已在型錄中，請改用別的型號"
parts.missing_columns: "缺少 {columns} 欄。型錄至少要有型號、外徑、導程、Ca 與 C0"
parts.two_columns: "「{first}」與「{second}」兩欄意思相同，請只留一欄"
parts.no_rows: 沒有任何型號
parts.empty_cell: 沒有填寫
parts.not_a_choice: "「{cell}」不是下列之一：{choices}"
parts.unbelievable: "{value} 與同一型號的其他數值不符，合理範圍是 {low} 至 {high}。請檢查數值與單位"
parts.cited: "{maker} 型錄，{table} 規格表"
parts.fit_word.same_main_dimensions: "相同"
parts.fit_word.differs: "不同"
parts.fit_word.unknown: "不明"
parts.fit_word.length: "僅長度不同"
parts.maker.generic: "廠牌不明"
rule.parts.commodity: "通用型螺帽來自許多工廠，額定負荷與螺帽長度各不相同。"
parts.fit.length: '{maker} {id} 只有長度不同。'
