parts.title: 零件
parts.row: "第 {number} 行"
parts.headline.all: "样本共有 {count} 个型号，来自 {makers}。"
parts.headline.one: "{id} 是 {maker} 的 {size} {process}丝杠。"
parts.headline.choices: "“{query}”可能是 {count} 个型号之一，最常见的是 {id}。"
parts.headline.listed: "“{query}”共有 {count} 个型号。"
parts.headline.nearest: "样本中没有“{query}”，以下是最接近的型号。"
parts.headline.none: "样本中没有“{query}”。请输入型号（如 SFU1605）、尺寸（如 25x10）、系列或品牌。"
parts.headline.commodity: "{id} 是 {size} 的通用型{process}丝杠，市售型号为 {trade_name}。"
parts.narrow: 输入系列、尺寸（如 25x10）或型号，即可查看具体零件。
parts.section.series: 系列
parts.section.parts: 型号
parts.section.decoded: 型号解读
parts.section.nearest: 最接近的型号
parts.section.equivalents: "与 {id} 相当的其他厂家的螺母"
parts.section.stock: 库存长度
parts.section.outline: "螺母外形"
parts.section.provenance: "数据来源"
parts.section.differences: "各螺母的差异"
parts.section.more: "其他数据"
parts.section.usual: "最常见的型号（完整清单见详情）"
parts.derived: "{value}（样本未列，为推算或假设值）"
parts.change: "{label} {theirs}（原为 {ours}）"
parts.changes: "差异：{changes}。"
parts.unknown_dimensions: "无法比对：{labels}。"
parts.fit.same_main_dimensions: "{maker} {id} 的主要尺寸相同。"
parts.fit.differs: "{maker} {id} 的尺寸不同。"
parts.fit.unknown: "{maker} {id} 未必装得上：样本的尺寸不全。"
parts.advice.open: "以下型号的数值仍有疑问，不会列入推荐：{ids}。请向厂家确认。"
parts.advice.unread: "型号结尾的“{text}”无法解读，已跳过。"
parts.advice.left_hand: 此型号为左旋螺纹，所列数值是右旋产品的；请向厂家确认此尺寸有无左旋产品。
parts.advice.trade_name: "这里的 {name_typed} 规格表没有这款螺母；同型式的系列是 {series}。别的厂家的丝杠额定载荷可能更低。"
parts.advice.ambiguous: 要分辨是哪一个，请测量螺母的外径与长度，或在型号中加上系列与圈数。
parts.advice.inferred: "{id} 的部分数据印得不清楚，属于推定值，详见备注。订货前请先确认。"
parts.advice.rating_basis: "同样的几何尺寸，各厂的额定方式不同。{id} 标示 Ca {ca_n}，换成统一基准为 {common_ca_n}；跨品牌比较请用统一基准。"
parts.advice.replacing: 丝杠与螺母请整组更换，不同品牌的螺母未必能配同一根丝杠。螺栓孔位、法兰厚度与油孔请以图纸核对。
parts.advice.commodity: "{trade_name} 有许多厂家按相同外形生产。额定载荷与螺母长度因卖家而异，请向卖家确认。"
parts.column.size: 尺寸
parts.column.diameters: 外径 (mm)
parts.column.count: 型号数
parts.column.loaded_turns: 圈数
parts.column.nut_diameter_mm: 螺母外径
parts.column.nut_length_mm: 螺母长
parts.column.fit: "主要尺寸"
parts.field.id: 型号
parts.field.maker: 品牌
parts.field.series: 系列
parts.field.process: 工艺
parts.field.diameter_mm: 丝杠外径
parts.field.lead_mm: 导程
parts.field.ball_diameter_mm: 滚珠直径
parts.field.loaded_turns: 载荷圈数
parts.field.root_diameter_mm: 底径
parts.field.pitch_diameter_mm: 节圆直径
parts.field.ca_n: Ca
parts.field.c0_n: C0
parts.field.status: 状态
parts.field.source: 出处
parts.field.nut: 螺母
parts.field.recirculation: 循环方式
parts.field.flanged: 法兰
parts.field.rating_basis: 额定基准
parts.field.common_ca_n: 统一基准的 Ca
parts.field.rated_turns: 额定值对应的圈数
parts.field.stiffness_n_per_um: 螺母刚度
parts.field.nut_diameter_mm: 螺母外径
parts.field.nut_length_mm: 螺母长度
parts.field.flange_diameter_mm: 法兰外径
parts.field.bolt_circle_mm: 螺栓孔分布圆
parts.field.max_shaft_length_mm: 丝杠最大长度
parts.field.finest_grade: 最高精度等级
parts.field.code_diameter_mm: 型号中的外径
parts.field.turns_code: 圈数代号
parts.field.starts: 螺纹头数
parts.field.printed: 更正前的印刷值
parts.field.note: 备注
parts.field.hand: 旋向
parts.field.thread_length_mm: 螺纹长度
parts.field.overall_length_mm: 全长
parts.field.grade: 精度等级
parts.field.e300_mm: 任意 300 mm 的导程变动
parts.field.preload_class: 预紧等级
parts.field.unread: 无法解读
parts.field.code: 订货型号
parts.field.ends: 轴端
parts.field.flange_thickness_mm: "法兰厚度"
parts.field.flange_width_mm: "法兰切边宽度"
parts.field.bolt_hole_mm: "螺栓孔直径"
parts.field.bolt_count: "螺栓孔数"
parts.field.oil_port: "注油孔"
parts.field.made_left_hand: "可做左旋"
parts.field.max_speed_m_per_min: "最高速度（m/min）"
parts.field.max_axial_load_n: "许用轴向载荷"
parts.field.edition: "样本版本"
parts.field.trade_name: "市售型号"
parts.field.article: "螺母物料号"
parts.process.ground: 磨制
parts.process.rolled: 轧制
parts.status.readable: 照样本
parts.status.inferred: 推得
parts.status.open: 有疑问
parts.nut.single: 单螺母
parts.nut.double: 双螺母
parts.nut.offset: 偏位导程
parts.hand.right: 右旋
parts.hand.left: 左旋
parts.ends.finished: 已加工
parts.ends.unfinished: 未加工
parts.recirculation.deflector: 内循环
parts.recirculation.tube: 外循环
parts.recirculation.high_lead_tube: 大导程外循环
parts.recirculation.end_deflector: 端塞式
parts.recirculation.low_noise: 静音型
parts.recirculation.end_cap: 端盖式
parts.recirculation.heavy_load: 重载外循环
parts.recirculation.heavy_load_end_deflector: 重载端塞式
parts.recirculation.unknown: 未注明
parts.rating_basis.basic: 厂家基本额定
parts.rating_basis.iso_3408: 按 ISO 3408-5 修正
parts.rating_basis.din_69051: 按 DIN 69051 修正
parts.rating_basis.modified: 修正额定，未注明方法
parts.rating_basis.unstated: 未注明
parts.unknown_screw: "样本中没有“{query}”，最接近的是 {nearest}。也可以直接给丝杠的外径、导程与额定载荷"
parts.not_a_part_number: "无法解读型号“{query}”。请写成 SFU1605、40-10B2-FDWC，或 25x10 这样的尺寸"
parts.bad_cell: "“{cell}”不是有效的内容"
parts.wrong_columns: "以下各列缺少或无法识别：{columns}"
parts.ragged_row: 单元格数目与表头不同
parts.not_below: "{lower} 必须小于 {upper}"
parts.repeated_id: "型号 {id} 已在样本中，请改用别的型号"
parts.missing_columns: "缺少 {columns} 列。样本至少要有型号、外径、导程、Ca 与 C0"
parts.two_columns: "“{first}”与“{second}”两列意思相同，请只留一列"
parts.no_rows: 没有任何型号
parts.empty_cell: 没有填写
parts.not_a_choice: "“{cell}”不是下列之一：{choices}"
parts.unbelievable: "{value} 与同一型号的其他数值不符，合理范围是 {low} 至 {high}。请检查数值与单位"
parts.cited: "{maker} 样本，{table} 规格表"
parts.fit_word.same_main_dimensions: "相同"
parts.fit_word.differs: "不同"
parts.fit_word.unknown: "不明"
parts.fit_word.length: "仅长度不同"
parts.maker.generic: "厂家不明"
rule.parts.commodity: "通用型螺母来自许多厂家，额定载荷与螺母长度各不相同。"
parts.fit.length: '{maker} {id} 只有长度不同。'
