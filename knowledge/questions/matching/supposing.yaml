# How a question about a selected or checked screw names another size. Patterns match lower-case, simplified
# text, and those of one list are alternatives.

# A screw named by its diameter alone, unless the message speaks of something else that has such a size.
diameter:
  - '\b(?:the|an?|to|with|not|about|over|than|use|or|vs|does) (\d\d) ?(?:mm)?(?: (?:one|screw|ballscrew|ball screw|dia|diameter|version|size|instead|then|be|do|work|ok|enough|still|worth|buy|stop|or|vs|which|what|how|when)\b|$|,|\.(?!\d))'
  - '(?<![\d.])(\d\d) ?(?:mm|毫米)? ?(?:的|粗|直径|丝[杠杆]|螺杆)'
  - '(?:不选|不用|改用|换成|换|上) ?(\d\d)(?![\d.]| ?[a-z公毫米转伏度丝])'
no_diameter: ['\b(?:lead|pitch|shaft|bore|drill|cutter|belt|journal|coupl\w+|rails?|microstep\w*)\b', '导程|螺距|轴径|孔|钻|刀|导轨|细分|电机轴']

# Opens with a condition. If no value is found in it, the answer says so.
conditional: ['^(?:if|with|suppose|supposing|say|given|were|provided) (?!(?:this|that|these|my|your)\b)', '^(?:如果|假如|要是|假设|若)']

# The choices that an answer repeats when it supposes them, beside every number; and those that need no label.
told: mounting orientation motor_type
told_by_value: guides compensation
