# Patterns that tell questions about lubrication apart, matched against lower-case, simplified text.
lubricant: ['greas|\blub|\boil', '[油脂]|润滑']
about_oil: ['\b(what|which|much|of|way|slideway) oil\b', '(什么|哪种|多少|几号)的?(润滑)?油(?!脂)|导轨油']
about_grease: ['\b(what|which|much|of) grease\b', '润滑脂|黄油|油脂|牛油']
own: ['\b(my|our) (grease|oil|lub)', '我的(润滑|黄?油)|现有的']
points_back: ['\b(that|it|this|those|ok|okay|fine|good|work|do|suitable|alright)\b', '可以|能用|行不|行吗|合适|适合']
mixing: ['\bmix|\bblend|compatib|on top of|over the (old|existing|factory)|together|\bcombin', '混|掺|兼容|相容|一起用']
no_nipple:
  - '\b(no|without|lacks?|missing|doesnt have|hasnt got|cant (find|reach|get to)|nowhere)\b.{0,24}\b(nipple|zerk|(grease|oil|lube) (fitting|port|hole|point|gun))'
  - '(没有?|无|找不到|不带|够不[到着]).{0,4}(油嘴|油孔|注油口|油杯|油枪)'
# With these a product is named, but the question is not whether it will do.
other_question: ['\bhow (much|many|often|long|do|to)\b|\bwhen\b|\bwhere\b', '(黄油|脂).*还是.*油|油.*还是.*(黄油|脂)|多少|多久|几下|怎么[加打涂]|哪里']
# The verdict is on lubricating the screw. It is no answer to these.
other_use:
  - '\b(clean(?! ?room)|wash|flush|degreas|remov|strip|rust|stor(e|age|ing)\b|contain|same as|better|worse|cheap|expir|toxic)'
  - '\b(rails?|guides?|spindle|motor|gearbox|plastic|rubber|thicker|thinner|equivalent|food[ -](safe|grade)|h1)\b|\bis .* an? (oil|grease)$'
  - '清洗|清洁|洗|除锈(?!剂)|防锈(?![油喷])|含|一样|更好|比|过期|主轴|导轨(?!油)|滑轨|线轨|塑料|食品级'
# A duty that the question may state without its being read. A yes for ordinary duty could then be false.
hard_duty: ['\b(food|vacuum|clean ?room|oven|freezer|hot|cold|winter|heavy|press|high[ -]speed|degrees?)\b|°', '食品|真空|无尘|洁净|[高低]温|重载|高速|零下|度']
# These words are struck out before conditions are looked for, so that "no coolant" supposes none.
denied: ['\b(no|not|without|never|dont|isnt|doesnt)\b( [\w.]+){1,4}', '(没有?|不用|不是|不会|无(?!尘))[^\s,.?]{1,4}']
frost: ['(?:(?<![\w.-])-|minus )(\d\d?)\b(?![.-]?\d)']
hours_a_day: ['(hours?|hrs?|h) ?((a|per|each|every) |/ ?)day', '(每天|一天|每日)(?!加|打|补)']
hours_a_week: ['(hours?|hrs?|h) ?((a|per|each|every) |/ ?)week', '(每周|一周|每星期)(?!加|打|补)']
stroke: ['\bstrokes? (is|of|under|are)|\b(short|mm|inch) (strokes?|moves|travel)|\btravel\b', '行程']
damp: ['humid|\bdamp\b|condensation|\brust', '潮|防锈']
early: ['\bearl(y|ier)\b|ahead of|sooner', '提早|提前|早[一点几]']
stretch: ['stretch|extend|once a year|yearly|annual|every year', '延[到长]|一年[才一]|每年|拉长']
first_fill: ['first (fill|time)|initial|\bnew\b', '第一次|首次|初次|新的']
yearly: ['(?<!half )\b(a|per|each|every) year|annual|yearly', '全年|一年|每年']
# The tasks of a plan that a question may name.
task_run_in: ['run[ -]?in\b|running[ -]in', '磨合|跑合']
task_wipers: ['wiper|cover', '刮屑|刮刷|护罩']
task_backlash: ['backlash', '间隙|背隙']
