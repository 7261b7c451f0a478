# How people quote a lubricant's label. The patterns are matched against lower-case, simplified text.
grade:
  - '\bnlgi[ -]?(?:grade |no\.? ?|#)?(0{1,3}|[1-6])(?![\d.]\d|\d)'
  - '(?:\bgrade |\bno\.? ?|\bnumber |#|(?<![a-z])ep[ -]?)(0{1,3}|[1-6])(?![\d.]\d|\d)(?=.*(?:greas|lithium|脂))'
  - '(?:grease|lithium),? (?:grade |no\.? ?|number |#|ep[ -]?)(0{1,3}|[1-6])(?![\d.]\d|\d)'
  - '(?<![\d.])(0{1,3}|[1-6]) ?[号#](?=.*(?:脂|黄油|牛油))'
  - '(?<=脂) ?(0{1,3}|[1-6]) ?[号#]'
  - '(?<=号[和或跟与])(0{1,3}|[1-6])号'
cst: ['(?<![\d.])(\d{2,4}) ?(?:cst|centistokes?|mm2/s|厘斯)', '(?:base oil|基础油(?:[黏粘]度)?) ?(?:of |is |是)?(\d{2,4})(?!\d)',
      '(?<=[吗,] )(\d{2,3})(?=的能|的可|的行)']
vg: ['(?:iso|vg)[ -]?(\d{2,3})(?!\d)', '(?<![\d.a-z])(32|46|68|100|150|220|320|460)(?![\d.]| ?(?:mm|kg|km|rpm|h\b))']
extreme_pressure: ['(?<![a-z])ep(?![a-z])|extreme[ -]pressure', '极压']
# With these, a lithium grease may be on a much thicker oil or hold solids.
unusual: ['complex|black|gr[ae]y|(?<![\d.])[1-9]\d0(?![\d.])|\b1[05]00\b', '复合|黑|灰色']
