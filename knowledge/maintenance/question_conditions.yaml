# What a question about lubrication supposes when it names a condition in words. The patterns are matched against
# lower-case, simplified text, and the first record to set a key wins. The figures are our own judgement.
- {supposes: {environment: food}, words: ['\bfood|\bnsf\b|\bh1\b|bakery', '食品|食物']}
- {supposes: {environment: vacuum}, words: ['\b(in|under|for) (a )?vacuum', '真空(?!吸)']}
- {supposes: {environment: cleanroom}, words: ['clean ?room', '无尘|洁净']}
- {supposes: {environment: wet}, words: ['coolant|\bwet\b|wash ?down|splash|\bmist\b', '切削液|冷却液|乳化液|溅|淋']}
- {supposes: {environment: dusty}, words: ['dust|\bmdf\b|\bdirty (shop|place)', '粉尘|灰尘|木屑|灰大|灰多']}
- {supposes: {temperature: -10.0}, words: ['freez|\bfrost|sub-?zero', '零下|冷库|结冰']}
- {supposes: {temperature: 0.0}, words: ['\bcold\b|winter|unheated', '低温|冬天|冬季|很冷|寒冷']}
- {supposes: {temperature: 40.0}, words: ['summer|\bhot (shop|workshop|garage|shed|climate|weather)', '夏天|夏季|天热']}
- {supposes: {temperature: 70.0}, words: ['\bhot\b|\bheat\b|\boven|high temp', '高温|很热|很烫']}
- {supposes: {hours_per_day: 24.0, days_per_week: 7.0}, words: ['24 ?[/x] ?7|(a)?round the clock|non-?stop', '全天候|不停机|连轴转']}
- {supposes: {hours_per_day: 24.0}, words: ['(three|3) shifts', '三班']}
- {supposes: {hours_per_day: 16.0}, words: ['(two|2|double) shifts?', '两班']}
- {supposes: {days_per_week: 2.0}, words: ['weekends|weekend (use|hobby|only|machine)', '(?<![这下本个])周末']}
- {supposes: {hours_per_day: 2.0, days_per_week: 1.0},
   words: ['light use|\b(hardly|rarely|seldom|barely) (ever )?(use|run)|occasional|now and then', '很少[开用]|偶尔|不常[开用]|用得少']}
