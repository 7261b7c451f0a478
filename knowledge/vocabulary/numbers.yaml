# Numbers in words. They count only before a unit.
words: {one: 1, two: 2, three: 3, four: 4, five: 5, six: 6, seven: 7, eight: 8, nine: 9, ten: 10, eleven: 11, twelve: 12,
        fifteen: 15, sixteen: 16, eighteen: 18, twenty: 20, thirty: 30, forty: 40, fifty: 50, sixty: 60, seventy: 70, eighty: 80,
        ninety: 90, hundred: 100, thousand: 1000, a hundred: 100, a thousand: 1000, half: 0.5, quarter: 0.25, half a: 0.5, half an: 0.5, and a half: 0.5,
        a quarter: 0.25, a quarter of a: 0.25, a quarter of an: 0.25, thirteen: 13, fourteen: 14, seventeen: 17, nineteen: 19}

# The two halves of "a tenth of a mm" and "three quarters of an inch".
counts: {a: 1, an: 1, a couple of: 2}
parts: {third: 3, quarter: 4, fifth: 5, eighth: 8, tenth: 10, sixteenth: 16, twentieth: 20, hundredth: 100, thousandth: 1000}

# Shares of a duty cycle, in percent.
shares: {half the time: 50, half of the time: 50, the other half: 50, a quarter of the time: 25, 一半时间: 50, 另一半: 50,
         一成: 10, 两成: 20, 二成: 20, 三成: 30, 四成: 40, 五成: 50, 六成: 60, 七成: 70, 九成: 90}

# Informal unit spellings, accepted in free text but not in a case file. A ton is taken as the metric one, the heavier of the two that it may be.
spoken_units: {of: no unit, ton: t, tons: t, "'": ft, u: µm, mic: µm, mics: µm, mtr: m, rpms: rpm, revs: rpm, "#": lb, 钟头: h, 个钟: h,
               '"/sec': in/s, '"/s': in/s, '"/min': ipm, 公分/秒: cm/s, 厘米/秒: cm/s, 公尺/分钟: m/min, 米/min: m/min, 米/s: m/s, 盎司英寸: oz·in,
               oz: oz·in, evenings: days, nights: days, afternoons: days, mornings: days,
               degrees c: °C, degree c: °C, degrees celsius: °C, degrees centigrade: °C, degrees f: °F, degree f: °F,
               degrees fahrenheit: °F, 度c: °C, centigrade: °C}

# Units that count as one after "a" or "an", as in "a metre and a half".
one_after_article: thou millimetre millimeter metre meter foot inch ton tonne kilo pound

# Each spelling is not read as a unit when one of these words follows it.
no_unit_before:
  in: a an the my our your this that it its each every one both all total there here place places stock use x y z mind front
    case time his her their some any most two terms order question service fact which what these those either about under
    less practice theory parallel series production operation general spec good ten twenty fifty hundred winter summer spring autumn january february july august december
  丝: 杠 杆 母 扛 缸 毫 锥 印 牙 扣 滑 不
  条: 丝 螺 导 线 滑 轨 皮 滚 纹 轴 同 直 硬 梯 光 指 程 件 痕 印 划 一 生 产 新 旧 长 短
  道: 工 纹 痕 题 例 习 计 作 考 选 大 小 印 划 线 沟 槽 杠 坎 裂 一 缝 门 手 程
  转: 速 矩 造 动 子 接 几
  牛: 油
  日: 本
  天: 花
  度: 数
  克: 服
  周: 期
  c: /
  o: "' clock"
  t: pulley pulleys gear gears htd gt tooth motor screw 带 同 齿

# Before these units the comma of 1,200 marks the thousands. Before others it may be a decimal comma.
never_in_thousandths: lb lbf N kgf rpm h mm/min ipm oz·in W

# Kinds of unit that tell nothing of the system a user prefers.
in_every_system: [time, calendar time, rotation, angle, ratio, power, volume]

# A number such as 1605 names a screw only if it is one of these diameters followed by one of these leads.
screw_sizes:
  diameters: 6 8 10 12 14 15 16 20 25 28 32 36 40 45 50 55 63 80
  leads: 1 2 3 4 5 6 8 10 12 15 16 20 25 32 40 50
  # These need no word such as "screw" beside them.
  unmistakable: 0802 1002 1004 1204 1205 1604 1605 1610 1616 2504 2505 2510 2525 3205 3206 3210 3232 4005 4010 5005 5010 6310

# Just before one of these words, a number with a minus sign is a temperature.
cold: winter january february december night overnight outside outdoors freezer mornings
