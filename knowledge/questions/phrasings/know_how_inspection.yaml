# Further phrasings of the questions in ../know_how_inspection.yaml. Model-written and model-labelled.

used_screw:
  same: >-
    Should I buy a used ball screw? | What do I check on a second-hand ballscrew? | surplus screws any good |
    There's a used THK ground screw on eBay for the price of a new Chinese one. Worth it? |
    How do I tell if a used screw is worn out before I pay? | Is a pulled screw from a scrapped machine usable? |
    Used Japanese or new Chinese? | What are the risks of buying pre-owned? |
    Give me a checklist for inspecting a salvaged screw | second hand screw is ok to buy? |
    Can I reuse screws from old industrial equipment? | What should I ask the seller of a used one? |
    I'm going to look at one at an auction tomorrow. What are the red flags? | Is new old stock safe to buy? |
    How can I judge a used screw from photos? | Are Korean surplus ballscrews a bargain? |
    I doubt a used one has any life left | Would a refurbished screw be a sensible saving? |
    buying used, what to look for | A friend offered me the screws out of his old mill. Should I take them? |
    Does a second-hand ground screw keep its accuracy? | How do I test a junkyard screw by hand? |
    Is it false economy to go second hand? | What makes a used screw not worth having? |
    I scavenged one from a pick-and-place. How do I know it's still good? | Tell me how to vet an eBay ballscrew |
    pre-owned NSK worth a gamble? | Are take-outs from semiconductor gear a good buy? |
    Can I trust a screw with unknown history? | Should a used one come with its nut and bearing blocks? |
    My budget is tiny, so I'm browsing Craigslist for screws. Advice? |
    How much wear is acceptable on one I'm buying used? | Is a reclaimed screw fine for a hobby build? |
    What goes wrong with second-hand screws? | used vs new |
    The dealer says it's low hours. How can I check before buying? | 二手丝杠能买吗 | 买二手丝杆要看什么 |
    拆机丝杠靠谱不 | 闲鱼上有根二手THK研磨的，值得入手吗 | 二手进口的和全新国产的选哪个 | 怎么判断拆机件磨损大不大 |
    买旧丝杠有什么坑 | 报废机床上拆的还能用吗 | 库存老货可以买不 | 明天去看货，二手的怎么验 | 该问二手卖家哪些问题 |
    翻新丝杠值得买吗 | 二手研磨丝杠精度还在吗 | 朋友送了根旧的，怎么知道还好不好 | 预算少，淘个二手的行吗 |
    中古螺桿值得買嗎 | 買二手螺桿要檢查哪些地方 | 露天上的拆機螺桿可以買嗎 | 中古日製跟全新台製哪個划算 |
    舊機台拆下來的螺桿還堪用嗎 | 闲鱼上拆机的3210研磨杆能捡不 | 闲鱼收根二手研磨的靠谱吗 |
    二手日本螺桿買的時候要看哪裡 | 这根是从旧机器上拆的。怎么判断磨损严不严重？

rusty_screw:
  same: >-
    How do I get rust off a ball screw? | Is surface rust a problem? | rust on ballscrew |
    It sat in a damp shed all winter and has brown spots. Still usable? | Can I use steel wool on the rust? |
    Is a pitted track the end of it? | Will Evapo-Rust harm the screw? | How much corrosion is too much? |
    There's rust on the outside but the groove is shiny. Okay? | Can I sand the rust out of the thread? |
    screw have some rust, can still use? | Does rust ruin the nut? |
    My new screw arrived with orange stains. Should I accept it? | Can a corroded screw be saved? |
    Scotch-Brite and oil for light rust? | How do I tell staining from pitting? |
    Should I soak it in vinegar to derust? | Will the rust just wear off if I run the nut over it? |
    Give me a safe way to remove corrosion | Fingerprints have left rust marks on the shaft. Do they matter? |
    wire wheel on a rusty screw ok? | I can feel the rust spots with a fingernail. Is it scrap? |
    Does flash rust affect accuracy? | The workshop flooded and the screws rusted. What can I do? |
    I doubt a bit of tarnish hurts. Does it? | Is it okay to polish out oxidation on the raceway? |
    Rust only at the unused end, problem? | What do I do about a rusted shaft? |
    Can I use phosphoric acid rust remover on it? |
    Coolant has left dark corroded patches. Can I keep using the screw? | derusting a ballscrew |
    Is a rusty one worth cleaning up? | Will rust flakes damage the balls? |
    How should I treat specks of rust in the groove? |
    We're near the sea and the thread has gone brown. Is it recoverable? | When does rust mean replacement? |
    there's rust on my screw, can I save it | There's orange freckles on my screw | how to remove rust from the shaft |
    丝杠生锈了还能用吗 | 丝杆上的锈怎么除 | 有点浮锈要紧吗 | 放了一个梅雨季起了锈斑，还能救不 | 能用砂纸打磨锈迹吗 |
    滚道有锈坑是不是就废了 | 除锈剂会伤丝杠吗 | 外圆有锈滚道是亮的，有影响吗 | 新买的就带锈点，要不要退 |
    用钢丝球擦锈行不行 | 锈到什么程度就不能用了 | 直接跑一跑锈能磨掉吗 | 车间进水丝杠锈了怎么处理 |
    怎么区分浮锈和点蚀 | 泡白醋除锈可以吗 | 螺桿生鏽還可以用嗎 | 螺桿上的鏽要怎麼清 | 珠溝有鏽斑會不會傷到螺帽 |
    靠海潮濕，螺桿表面鏽了怎麼辦 | 可以用菜瓜布除鏽嗎 | 丝杠有点锈还能用吗 |
    倉庫裡的備品螺桿有一點生鏽。還能裝上機台嗎？ | 我們工作室在海邊，濕氣很重。需要做防鏽處理嗎？ |
    设备要放在海边厂房。丝杠怎么防锈？ | 丝杠表面生锈了怎么处理

identify_screw:
  same: >-
    How do I work out what ball screw I have? | no markings, what size is it | How do I measure the lead of my screw? |
    I bought a machine with no documents. How can I identify its screws? | Is mine a 1605 or a 1610, how can I tell? |
    Where do I put the calipers to get the diameter? | How do I count the starts? |
    How can I tell whether my screw is left or right handed? | identify unknown ballscrew |
    How do I know if it's metric or inch? | how to know the model of my screw, no label |
    The label has worn off. What do I measure to order a replacement? | Give me the steps to size up a mystery screw |
    Do I measure over the thread or at the root? | It measures 15.6 across. How do I figure out the nominal size? |
    Can I find the lead by turning it ten times and measuring? | I don't know what screw is in my router |
    Which dimensions identify a ball screw? | There's no part number on the nut. Now what? |
    How do I tell 5 mm from 0.2 inch lead? | measuring an existing screw | Can I identify it without taking it out? |
    You ask for my screw size but I've no idea. How do I find out? |
    How do I determine diameter and pitch with just a ruler? |
    I inherited a box of unlabelled screws. How do I sort out what they are? |
    Is there a trick with a marker pen to see the number of starts? | What's the easiest way to check the lead? |
    Help me figure out which size is fitted | How do I reverse engineer the spec of an old screw? |
    The manufacturer is out of business and nothing is stamped on it. How to get its specs? |
    find out lead and diameter | I'm not sure the seller sent the size I ordered. How do I verify it? |
    How do I recognise what's on my 6040? | Do I need to measure the nut too in order to identify it? |
    Tell me how to ID a no-name screw | What measurements tell me the size? |
    I found an unmarked screw at a scrapyard. How can I work out its size? | how do I find out what lead my screw has |
    Got one with no markings at a boot sale, how do I suss out what it is? |
    How do I measure an unknown screw to replace it? | how do i work out what screw i have | 丝杠没型号怎么确定规格 |
    怎么量丝杆的导程 | 怎么知道我的是1605还是1610 | 买的二手机没资料，丝杠型号怎么查 | 直径卡尺卡哪里 |
    怎么数丝杠是几头的 | 怎么看我这根是左旋还是右旋 | 字磨没了，要量哪些尺寸才能配新的 | 怎么分辨公制还是英制 |
    不拆下来能测出规格吗 | 我不知道机器上装的是什么丝杆 | 量出来15.6，怎么判断公称直径 | 旧丝杠怎么测绘 |
    转十圈量距离能算出导程吗 | 怕卖家发错规格，怎么核对 | 螺桿沒有標示，怎麼知道規格 | 導程要怎麼量 |
    螺帽上沒型號，要如何辨識 | 用游標卡尺怎麼量螺桿尺寸 | 不知道機台原本的螺桿是哪一種，怎麼查 |
    没标牌，咋量出来是啥型号

check_straightness:
  same: >-
    how do I check it for runout | How do I check a ball screw for straightness? | How much runout is acceptable? |
    roll test for bent screw | The box was damaged in shipping. How can I tell if the screw is still straight? |
    Can I roll it on a glass table to check? | How do I measure runout with V-blocks? |
    What's the straightness tolerance? | Where do I put the indicator to measure the bow? |
    Is 0.1 mm TIR in the middle okay? | Can I check for a bend without removing it? |
    how to know if screw is straight or curved | Give me a quick test for a bent shaft |
    It seems to wobble when it spins. How do I confirm it's bent? | How do I tell a bend from sag? |
    measuring ballscrew runout | How do I indicate on a threaded surface? |
    What's the allowed bow on a metre-long screw? | Can a straightedge show whether it's true? |
    I'd like to inspect it on arrival for straightness. What's the method? |
    How do I check the end journal runs true? | Could I use feeler gauges on a surface plate to find a bow? |
    Is some wobble normal on a cheap screw? | How do I find the high spot? |
    I suspect it's not straight but can't see it by eye | Walk me through a run-out check | How bent is too bent? |
    shaft straightness inspection | Should I support it at the ends when checking for a bend? |
    We dropped it on the floor. How do we verify it isn't warped? | What total runout do makers permit? |
    Can I spin it in a lathe to see if it's crooked? | Is there an easy way to spot a banana screw? |
    How can I prove to the seller that it's bent? | Tell me how to test the shaft for trueness |
    what tools to check if it's bowed | how do i tell if the things bent | How do I check whether the shaft is bent? |
    how do i check if a screw is straight | 怎么判断丝杠弯没弯 | 丝杆直线度怎么测 | 跳动多少算合格 |
    快递箱子破了，怎么检查有没有弯 | 放玻璃上滚一滚能看出来吗 | 用V型块怎么打跳动 | 中间跳动十丝正常吗 |
    不拆下来能查弯曲吗 | 表头打在螺纹哪里测径向跳动 | 一米长的允许弯多少 | 怎么区分是弯了还是自重下垂 |
    转起来看着有点晃，怎么确认是不是弯的 | 新丝杠到货怎么验直不直 | 轴头跳动怎么检查 | 有没有简单办法看直不直 |
    怎麼知道螺桿有沒有彎 | 螺桿偏擺要怎麼量 | 真直度容許值是多少 | 螺桿摔到地上，如何確認沒變形 | 偏擺幾條以內算正常 |
    到货怎么验收 | 丝杠跳动怎么打表 | 快递送来时箱子压坏了。怎么判断丝杠弯没弯？ | 螺桿偏擺幾條內可以收 |
    新买的丝杠放平板上滚，中间翘0.3。要退货吗？ | 轴承是P4级的，丝杠跳动允许多少？
