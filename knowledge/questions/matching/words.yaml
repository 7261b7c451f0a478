# How the words of a question are compared. Chinese is written simplified; a `_` joins the words of a phrase.

# Words that count as one, in any language. English ones match in any inflection.
alike:
  screw: screw ballscrew ball_screw spindle 丝杠 丝杆 螺杆 滚珠丝杠 滚珠丝杆 滚珠螺杆
  nut: nut ballnut 螺母 螺帽
  motor: motor 电机 马达 电动机
  stepper: stepper step_motor stepping_motor stepper_motor 步进 步进电机 步进马达
  servo: servo servo_motor 伺服 伺服电机 伺服马达
  whip: whip unstable whirl flail flop fling whippy thrash whipping skipping_rope jump_rope flap 甩 甩动 甩尾 甩鞭 鞭打 甩起来 跳绳
  critical_speed: critical_speed critical_rpm whip_speed whipping_speed permissible_speed 临界转速 危险速度 危险转速
    临界速度 容许转速 许用转速 极限转速
  shake: vibrate vibration shake wobble resonate resonance 抖 抖动 振动 震动 共振 晃 晃动
  buckle: buckle buckling column_load euler 失稳 挫屈 屈曲 压弯 顶弯 压杆
  sag: sag droop 下垂 挠度 垂度
  years: years hours km 年 小时
  last: last survive hold_up 多久 多长时间 几年 多少年
  length: length 长度 总长 全长
  life: mileage life lifetime lifespan longevity durable durability l10 life_expectancy 寿命 耐用
  wear_out: toast kaput shot dies wear_out worn_out wears_out give_out 磨坏 用坏 报废
  fast: fast quick quickly rapid rapids faster quicker fastest quickest 快
  speed: speed velocity feedrate feed_rate 速度 速
  rpm: rpm revs rotational_speed 转速
  most: max maximum top highest greatest most at_most upper 最大 最高 最多 上限 极限
  limit: limit ceiling 限制
  stroke: stroke travel 行程
  mass: mass weight payload heavy heavier heaviest weigh kg kilo kilos kilograms 重 重量 质量 载重 承重 公斤
  load: load 负载 负荷 载荷
  lift: lift raise hoist 提升 举起 抬起 吊起 顶起 举 抬 提起 升起
  force: force thrust 推力 轴向力
  torque: newton_metre newton_meter nm 牛米 牛顿米 torque 扭矩 扭力 转矩 力矩
  accuracy: thou microns accuracy accurate accurately precise precision precisely 精度 精准 精确 准确
  backlash: backlash lash slop play 背隙 反向间隙 间隙 回差
  stiff: stiff stiffness rigid rigidity 刚性 刚度
  cheap: spend_less save_money pay_less lower_cost cheap cheaper cheapest inexpensive affordable economical less_expensive 便宜 省钱 经济 实惠 划算
  cost: cost price expensive pricey costly money 成本 价格 价钱 贵 预算
  big: big bigger large larger thick thicker fat fatter beefy beefier huge chunky massive hefty 粗
  small: flimsy puny tiny downsize size_down 小一号 small smaller thin thinner skinny skinnier slim slimmer 细
  support: block bk bf fk ff ek ef support_unit bearing_block end_support end_bearing pillow_block support_block end_block bearing_unit
    bearing_housing support_bearing 支撑座 轴承座 支承座 支撑单元 支座
  bearing: bearing 轴承
  coupling: coupling coupler 联轴器 连轴器 联轴节
  bolt: bolt 螺栓 螺丝 螺钉
  hole: hole drill 孔
  flange: flange 法兰
  order: shop_for order buy purchase 订 订购 订货 下单 买 购买 采购
  need: need require necessary needed required must have_to 需要 必要 必须 需
  enough: cut_it up_to_it up_to_the_job do_the_job do_the_trick 带得动 推得动 拉得动 扛得住 撑得住 胜任 enough sufficient adequate suffice 够 够用 足够
  fine: suitable 合适 适合 行不行 ok okay fine alright all_right acceptable 没问题 可行
  choose: choose pick select recommend suggest go_with go_for 选 选择 推荐 建议 选用 挑
  versus: v vs versus or 还是 或 或者
  compare: compare comparison difference differ 比较 对比 区别 差别 差异 相比
  why: why whyd whys how_come 为什么 为何 为啥 干嘛 怎么不
  what: what which whats 什么 啥 哪个 哪种 哪款 哪一 甚么
  how_much: how_much how_many 多少
  how: 怎么 如何 怎样 咋 怎么样
  if: if suppose supposing assuming 如果 假如 要是 假设 若 的话
  not: not dont doesnt isnt wont cant wouldnt shouldnt didnt arent cannot
  use: use using 用 使用 采用
  steps: steps pulses 脉冲 步数
  grow: grow growth expand expansion elongate elongation lengthen 伸长 膨胀 变长 热伸长
  warm: warm heat hot thermal temperature 温升 升温 发热 温度 热
  brake: brake 刹车 煞车 抱闸 制动器
  fall: fall backdrive back_drive slide_down creep_down sink 下滑 掉下 滑落 下坠 下掉 溜车
  double_nut: double_nut two_nuts twin_nut dual_nut second_nut 双螺母 双螺帽
  preload: preload 预压 预紧
  lead: lead pitch 导程 螺距
  grease: grease 润滑脂 黄油 油脂 牛油
  lubricate: lubricate lube lubricant lubrication 润滑
  dn: dn dmn
  inertia: inertia 惯量 转动惯量
  thanks: thanks thank thx ty cheers 谢谢 多谢 感谢 谢啦 谢了
  acceleration: acceleration accelerate accel 加速度 加速
  rack: rack pinion 齿条 齿排
  belt: belt 皮带 同步带
  plain_screw: leadscrew lead_screw acme trapezoidal 梯形丝杠 梯形螺杆 梯形 t型丝杠
  rolled: rolled 轧制 转造 冷轧
  ground: ground 研磨 磨制
  cover: cover bellows boot shield guard 防护罩 防尘罩 风琴罩 护罩 防尘
  align: align alignment misalignment parallel concentric 对中 找正 校正 同心 平行
  balls: balls 钢珠 钢球 珠子
  compensation: compensation compensate comp 补偿 补正
  straighten: straighten bent 矫直 校直
  remove: remove take_off unscrew 拆 拆下 取下 卸
  clean: clean wash 清洗 清洁
  drawing: drawing sketch dxf cad blueprint 图纸 图面 加工图 工程图
  indicator: dial_indicator dial_gauge dti indicator 百分表 千分表 量表
  replace: replace replacement 更换
  install: install mount installation assemble 安装 装配 组装

# The groups above that are no words of the trade, and so count for less.
grammar: what how how_much use need not screw choose order

# Words that say nothing about what is asked.
idle: supposed_to sorry a an the please pls just really actually hey hi um so well then also and me my our your this that these those it
  its thing one there here of to be is are am was do does did will would could should shall i we you going gonna like
  chance kind sort type put ever maybe probably possibly likely basically honestly already currently lot bit quite rather pretty
  right now setup case guys mate man think reckon say able need_to_know im ive id ill youd isit been being
  roughly approximately about exactly even still anyway tell know wonder wondering curious any some
  请问 请 一下 大概 大约 到底 究竟 那么 那 这个 这根 这支 这条 这 我的 我们 我 你 您 它 的 了 吗 呢 吧 啊 呀 嘛 么 哦 喔 啦 想问 应该 该
  这样 这种 这套 这台 东西 一点 一些 比较 才 就 得 还 有点 的话 帮我 告诉我 知道 觉得 来说 然后 所以

# What a question may hold beside the label of a fact or of a check, and still ask for just that.
beside_a_label:
  fact: what how how_much value figure give show get for in on at has have come out work big large high with screw 1605
    nut use axis 是 为 有 多大 值 算 出 来 查 看 给 轴
  check: check ok enough pass good margin 检查 校核 通过 合格 过 余量 行 可以

# Words that can turn a question round. A yes or no is given only if some example has the same ones.
senses:
  denial: not no never dont doesnt isnt wont cant wouldnt shouldnt didnt arent cannot unable 不 没 没有 无法 别 未
  good: ok okay fine alright all_right safe safely enough sufficient adequate suffice good acceptable within under_the below
    clear free pass survive cope handle withstand resist stable happy suitable straight cut_it up_to_it up_to_the_job do_the_job manage 带得动 推得动 拉得动 胜任 安全 够 足够 没问题 可行 合格 以内
    范围内 低于 通过 稳 撑得住 扛得住 受得了 合适 适合 没事 放心
  bad: problem issue trouble risk risky danger dangerous worry worried fear afraid concern concerned unsafe fail bad harm hurt damage ruin wreck destroy 弄坏
    downside drawback catch regret wrong mistake struggle stall lose miss 问题 风险 危险 担心 有害 伤 损坏 丢步 失步 堵转 吃力 隐患
  beyond: exceed above beyond over 超 超过 超出 高于
  lacking: weak underpowered undersized insufficient inadequate too_small too_little too_thin too_short too_flimsy too_weak marginal
    偏低 太低 太小 太弱 太细 不足 偏小 太短
  excess: overkill oversized excessive unnecessary needless pointless waste too_big too_much too_large too_strong
    太大 浪费 多余 过剩 太粗
  too: too 太
  without: without skip omit avoid prevent get_away do_without leave_out ignore rule_out forget 省掉 省略 避免 避开 免
    排除 省去
  need: need require necessary must have_to 需要 必要 必须
  other: bigger larger stronger upgrade different another 更大 大一点 换大 加大
  stop: stop quit shut_down 停机 停用 停下
  stay: stay_put hold_its hold_position hold_the_load self_locking 保持 停得住 自锁 锁住
  single: single one_nut 单螺母 单螺帽
# Phrases that hold one of those words, and turn nothing round.
no_sense: 危险速度 危险转速 不锈钢 失稳 over_time over_the_stroke fixed_free

# Patterns, matched against lower-case, simplified text.
patterns:
  # The two halves of 会不会 and 有没有 count as one.
  either_way: '(?P<verb>[\u4e00-\u9fff])[不没](?P=verb)|是否|(?<=能)否|(?<=可)否| or not\b'
  opener: '^(?:(?:ok|okay|so|and|but|well|hmm+|also|then|now|hey|hi|right|please|btw|sorry|um|quick question)\b[ ,:]*)+'
  open_question: >-
    ^(?:(?:at|for|with|in|on|by|up to|to) )?(?:what|whats|whatll|whatd|which|why|whyd|whys|how|hows|howd|where|wheres|who|whens|when (?:do|should|will|is|does))\b(?! (?:i|we|it) )
    |^(?:compare|explain|describe|calculate|compute|determine|estimate|find the|work out|tell me|any (?:idea|chance|risk|way|reason|need|point|danger))\b|\b(?:vs|versus)\b|\d v\.? \d|\b(?:i wonder|wondering|want to know|like to know)\b
    |(?<!matter )(?<!know )(?<!sure )(?<!see )(?<!idea )(?<!on )(?<!of )(?<!is )\b(?:how (?:many|much|fast|long|often|big)\b(?! (?:i|it|we|they|you|the) )|(?:how|what) (?:do|should|can|would) (?:i|we)\b)
    |^(?:if|with|at|on|for|under|given|provided|when)\b.* (?:whats?|which|how far)\b(?! (?:i|it|we|they|you|seems?|looks?|sounds?|feels?|is|was|means|makes)\b)
    |^(?:try|rerun|redo|recheck|recalculate)(?: it| that)? (?:with|at|for)\b|(?:重新|再)(?:算|校核|选一)
    |^(?:suppose|supposing|imagine|lets say|say (?:i|the|it|we))\b|^(?:如果|假如|要是|假设)|^求|^试?计算|试求|请问
    |为什么|为何|为啥|什么(?!.{0,4}[都也][没不]|都|也)|甚么|啥(?!.{0,4}[都也][没不]|都|也)|哪(?!里都|都)|怎么(?!都|也)|怎样|如何|咋|(?<![没不])差多少|(?<![差很许好不没])多(?:少|大|长|久|快|重|高|粗|远|准)|几.{1,5}(?<!就)算|几(?:年|号|转|牛|公斤|步|级|克|下|伏|瓦|变几|细分)|(?<![了差好十没有才大小偏就前这那换坏])几(?:个(?!丝|道|月|星期|小时)|毫米|米|枪)|^(?![还都也]?[没在正]).*呢$|\d ?还是 ?[a-z]*\d
  yes_no_question: >-
    ^(?:is|are|am|was|will|would|can|could|should|shall|do|does|did|must|may|might|has|isnt|arent|couldnt|wont|wouldnt|cant|dont|doesnt|shouldnt)
    [ ](?!(?:not|have|been|be|getting|the [xyz]|like|love|prefer|rather|want|need|use|run|cut|hold|reach|lift|carry|move|go|do|only|mostly|probably)\b)
    |(?<!nor )(?<!so )(?<!only )(?<!neither )\b(?:(?:will|would|could|should|can|does|must) (?:it|i|we|that|this)|do (?:i|we)|am i|(?:is|are) there)\b(?! is\b|$)(?! (?:when|every|all|on|in|at|if|too|again|only|twice|after|with)\b)
    |^(?:if|with|at|on|for|under|given|provided|say)\b.*\d.* (?:would an?|would \d|does the|is it|is that|is c\d)|^(?:ok|okay|safe|possible|alright) to\b
    |^have (?:i|we|you)\b|(?:吗|(?<![什怎这那多甚要])么|嘛)$|(?P<verb>[\u4e00-\u9fff])[不没](?P=verb)|是否|能否|可否|(?<![也都并就还又])不$|^(?!\d{1,3}(?!\d)).*(?:不会|够|可以|能|没问题|没事|没关系|不要紧|没影响|就好|就行|不用|不需要).*吧$|(?:了|过|有)没$
  # Opens like a question, but without a question mark it goes on telling: "won't move", "but is quiet at speed".
  run_on: >-
    ^(?:and|but|so) (?!(?:how|what|whats|why|where)\b|which (?!is|means|was|makes)|(?:will|would|can|is|do|should) (?:it|i|we|that)\b)
    |^(?:wont|cant|dont|doesnt|isnt|wouldnt|couldnt|was|has|must|did|might|may)
    [ ](?!(?:i|it|we|you|that|this|there|the|an?|my)\b)
  why: '\b(?:why|whyd|whys|how come)\b|为什么|为何|为啥|干嘛|怎么(?:不|没)'
  how_to: '\bhow (?:do|should|can|would|does) (?:i|you|one|we)\b|\bhow to\b|(?:怎么|如何|怎样)(?![样选挑配]|$)'
  # Asks for something other than a yes or a no, although it opens like such a question.
  wants_more: '^if (?!.*\b(?:will|would|is|are|can|could|do|does|should|still|ok)\b)|\bor (?:does|is|will|do|would|should|can)\b|\b(?:what|whats|which|why|how|where|vs|versus)\b|^(?:can|could|would|will) you\b|为什么|什么(?!问题|风险)|哪|怎么|如何|怎样|多[少大久长快重高]|几|还是|呢$|为何|啥'
  in_inches: '\b(?:in|into|many|of) (?:decimal )?(?:inch|inches|ipm|thou|thousandths|feet|pounds|lbs?|oz.?in|inch.?pounds)\b|(?:几|多少|成)(?:英[寸吋尺呎]|磅|盎司)'
  another_question: '^(?:and|also) (?:what|which|how|why|where|when)\b|^(?:还有|另外|然后)|^[^还還或]*(?:多少|多大|多久|什[么麼]|哪)'
  negative_opening: '^(?:wont|wouldnt|isnt|arent|doesnt|dont|shouldnt|cant|couldnt) (?=(?:i|it|we|that|this|the|an?|my)\b)'
  # Says that a thing is on the machine. Without this, "I have a 1610, would it do?" only offers it to be judged.
  fitted: '\b(?:motors?|steppers?|servos?|screw|supply|it|they) (?:is|are|has|uses)\b|\b(?:i|we|im|were) (?:use|using|run|running|fitted)\b|(?:用|装|配)的是|(?:电机|马达|丝[杠杆]|螺杆)是'
  # A statement that only airs an idea, or recalls another machine, for the question after it.
  tentative: >-
    \b(?:since|old|last|previous|might|maybe|may|perhaps|could|would|if|say|suppose|thinking|considering|tempted|wants? to|like to|plan to|planning|hoping)\b
    |[加提降改长重]到|既然|之前|以前|上一|想|打算|考虑|可能|也许|要不|如果|假如|要是|假设|的话|准备
  # A clause that supposes something, and states nothing.
  supposing: >-
    ^(?:if|with|at|for|on|say|suppose|assuming|given|using|instead|when|without|lets say|in case|going|switching|what)\b
    |\b(?:if|instead|were|would|maybe|thinking|considering)\b|如果|假如|要是|假设|的话|若|换成|换个|改成|改用|改为|换|加到|提到|提高到|想用|^用|时$
  only_supposing: '^(?:suppose|supposing|imagine|lets say|say|如果|假如|要是|假设)'
  asserting: >-
    \b(?:is|are|has|have|ive|im|weighs|its|my|our|actually|make|set|change|got|bought|needs?|wants?|runs?)\b|是|我|有|其实|实际|已经|重
  defining: '^(?:what|whats)(?: is| are)? (?!(?:is|are|do|does|can|should|will|would|the|my|its|our|if|about|that|this|it)\b)(?:an? )?[\w -]+$|\bmean(?:s|t|ing)?$|^what does .* mean\b|^define\b|\bexplain (?!how|why|the)|stands? for|meaning of|meant by|什么是|什么叫|啥是|啥叫|什么意思|啥意思|何谓|是指'

# An amount counts as what its unit measures.
amounts:
  speed: 'mm ?/ ?(?:s|sec|min)|m ?/ ?(?:s|sec|min)|ipm|(?:毫米|米)(?:/|每)(?:分钟|分|秒)|(?:metres|meters|m) (?:a|per) min(?:ute)?'
  torque: 'n[ .·*-]?m|oz[ .·-]?in|kgf?[ .·-]?cm|牛米|牛·米'
  force: 'kgf|kn|n|lbf|newtons?|牛顿|牛|公斤力'
  mass: 'kgs?|kilos?|lbs?|pounds?|tonnes?|tons?|公斤|千克|吨'
  rpm: 'rpm|r/min|转'
  length: 'mm|cm|m|metres?|meters?|inch(?:es)?|ft|feet|µm|μm|um|microns?|thou|毫米|厘米|公分|米|丝(?![杠杆])'
  power: 'k?w|watts?|瓦'
  warmth: '°c?|k|degrees?|deg|度|℃'
  time: 'h|hours?|years?|小时|年'

# The verb that a Chinese yes or no repeats: the name of its two messages, and its pattern. The first that fits wins.
echoes: {have: '有没有|有(?:问题|风险|影响)', need: '需要|必要|要不要|要(?!求).{1,6}吗', enough: 够, will: 会, may: '可以|行[吗不]', can: 能}
