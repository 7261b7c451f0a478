# Further phrasings of the questions in ../choosing.yaml. Model-written and model-labelled.

which_screw:
  same: >-
    what diameter and lead should I pick | what screw would suit my router | how do I size a ball screw for my axis |
    which one should I buy | what size should I go for | which is the best one | what diameter do I need |
    what would you use | can you size a screw for me | any suggestions for a screw size |
    what would you put on this axis | so what do I get | what diameter and lead should I go for |
    which one would you buy in my place | what is the right size for my machine | help me pick a ballscrew |
    what size suits a small cnc | bottom line, which one | Which ball screw should I get? |
    what size do you recommend | So which one do I take? | pick one for me | What diameter should the screw be? |
    what size ballscrew for my router | Just tell me which one to buy | best screw for this axis? |
    What would you put on it if it were your machine? | I'm lost in all these numbers. Which screw is it in the end? |
    recommend a screw | What's your pick? | which model suits my application | How thick a screw do I need? |
    What ball screw does a 4x8 plasma table need? | Which screw for a G0704 Z axis with a 30 kg head? |
    I'm converting a mini lathe. What size ballscrew goes on the cross slide? |
    What size screw would lift 200 kg through 500 mm? |
    My gantry is 25 kg and travels 1200 mm at 8 m/min, which screw do I need? | right size for a PrintNC long axis? |
    bottom line, which screw | Remind me which one you chose | what was the recommended size again |
    Can you suggest a suitable ball screw? | which is the best choice here |
    I have to order tonight, so what size do I go with? |
    please advise which ballscrew is suitable for engraving machine | What diameter and lead should I be looking at? |
    What do people normally run on a hobby mill, size wise? | give me your top candidate | which one won |
    What screw did you come up with? | I need a size, not a lecture | what ballscrew goes in a Bridgeport conversion |
    We are designing a pick and place unit with 600 mm travel. What screw would you specify? |
    Which SFU should I use on the X? | what dia ballscrew for 1.5m of travel |
    Not sure what to buy for my laser cutter, any recommendation on the screw? |
    which spindle size is correct for 80 kg table | What is the appropriate screw for a 5 kN press? |
    your verdict on which size? | Which screw fits these requirements best? | name the screw I should use |
    what size would you go for | How big does the ballscrew have to be? |
    For my final year project I have a 10 kg slide moving 300 mm. Which ball screw is suitable? |
    What's the go-to screw for a desktop CNC? | which screw then | ok so what do I end up with |
    Is there one screw you'd recommend above the rest? | Which would be the safe bet for a wood router? |
    tell me the best match | what kind of ball screw do i need for a linear actuator |
    The rails are HGR20 and the bed is a metre long. What screw goes with that? | How many mm diameter I must choose? |
    which screw for the knee of my mill | What did the selection come out as? | Sum it up: what screw and why? |
    Which size is the sweet spot? | what's the ideal ballscrew for cutting aluminium on a 6090 |
    Could you tell me which one is right for my build? |
    I've never bought one before. What size should a beginner's router have? | suggested screw size? |
    Which ballscrew would you spec for a motion simulator? |
    What should I replace the T8 on my 3018 with, which ball screw size? |
    What screw does a vertical lift of 50 kg call for? | make the choice for me please | which one shall I go with |
    What size screw is needed to move 500 lb over 36 inches? | With all that in mind, what's the recommendation? |
    My boss wants one answer. Which screw? | screw recommendation for a surface grinder table |
    which ball screw is good for my Y axis | What have you selected? |
    What's the proper diameter for this load and stroke? | Any idea what size I should be shopping for? |
    I have 900 travel and a 2.2 kW spindle on the gantry, what ballscrew would suit? | which one is optimal |
    What screw would a pro use here? | so the answer is which size? |
    I need to move 25 kg over 600 mm at 4 m/min. Which screw? |
    plasma table, 15kg gantry, 1300 travel, want 12m/min, what screw do i get |
    Size a vertical axis: 250 kg, 600 mm stroke, 15 m/min, servo, ±0.03 mm. |
    Hello, I want lift 40 kg up 30 cm, slow is ok. What screw you advise? |
    I'm building a lift for a 40 kg TV with 700 mm of travel. Which screw would suit? |
    which screw for 25 kg over 600 mm at 8 m/min |
    Plasma table, 15 kilo gantry, 1300 travel, 12 m/min, what do you reckon? |
    Size me a screw: 60 lb gantry, 36 in travel, 250 ipm. |
    Vertical press axis, 12 kN, 200 mm stroke, 50 mm/s: propose a screw. |
    We're making a lift for 120 kg, 500 mm travel at 100 mm/s. Which screw? |
    What size screw for 25 kg over 600 mm at 6 m/min? | need to shove 200 kilo half a metre, what screw |
    Size a lift axis: 120 kg, 450 mm, 200 mm/s, servo. | First CNC build, which screw do most people use? |
    I'm building a sim racing actuator, 40 kg, 150 mm, 250 mm/s. What screw? |
    Need to shuttle 50 kg over 600 mm at 12 m/min, what do I buy? |
    What would you stick under a 15 kg laser head going 900 mm? |
    Converting a bench mill, 40 kg table, 450 of travel, point me at something |
    30 kg going straight up 300 mm, what fits the bill? | Foam cutter, 5 kg, 1 m, 8 m/min: do your thing |
    Which screw for 100 kg, 600 mm stroke, 12 m/min? | Sum it up in plain words |
    What screw for a mini lathe cross slide? | What ball screw for a 50 kg gantry, 1 m travel, 8 m/min? |
    sizing a screw for 5 kN press, 150 stroke, 20 mm/s | diameter needed to carry 20 kN compression over 1.2 m |
    500 lb table 36 inch travel 200 ipm screw size | 3d printer bed 6 kg 400 mm z which screw |
    need to raise 300 kg by 500 mm in 10 s, which ballscrew | laser cutter 1.3 m axis 12 kg 500 mm/s ballscrew spec |
    smallest diameter for 2400 rpm at 1.4 m span | telescope pier lift 90 kg 12 inch stroke slow, what size |
    need a screw for 30kg 700mm router | pick a screw for a mini lathe cross slide | 该用多大直径和导程 |
    你推荐哪一款 | 选哪个好 | 应该买什么规格的 | 到底买哪根 | 我该用多粗的丝杠 | 帮我选个型号 | 你推荐哪个规格 |
    用多大直径多大导程 | 我该用哪根丝杆？ | 选多大的丝杠合适 | 推荐个型号吧 | 到底买哪个 | 丝杆直径要多粗 |
    雕刻机一般配多大丝杆 | 你帮我定一个规格 | 行程一米二，龙门三十公斤，用什么丝杆好？ | 说了这么多，最后选的是哪款 |
    Z轴用啥型号的丝杠 | 小铣床改数控该上多大的丝杆 | 哪个最合适 | 直接告诉我选哪根 |
    垂直提升200公斤要用多粗的滚珠丝杠 | 你建议用什么规格 | 第一次做机器，不知道丝杆选啥型号好 | 换你你会选哪个 |
    首选是哪一款 | 6090用几号丝杆 | 求推荐丝杠规格 | 毕业设计的工作台重80kg，应该选什么丝杠？ | 这个工况配哪种丝杆 |
    刚才推荐的是哪根来着 | 选型结果是什么 | 等离子切割机用多大的丝杆 | 车床中拖板配什么丝杠 |
    今晚就要下单了，买多大的 | 直径和导程选多少的好 | 给个结论，用哪根 | 大佬们这种情况一般上多粗的杆 |
    螺桿要選哪一支？ | 請問建議用多大的滾珠螺桿 | 我的機台該配什麼規格的螺桿 | 幫我挑一支最適合的 |
    自組CNC的X軸用幾mm的螺桿比較好 | 載重五十公斤，螺桿外徑要抓多少？ | 所以最後是選哪個型號 | 你推薦哪一款螺桿 |
    點膠機適合用哪種尺寸的螺桿 | 老闆在等答案，到底用哪支 | 负载80公斤，行程500，水平，选哪个型号 |
    想攒台6040玩玩，龙门15公斤，丝杆用啥好 | 水平軸荷重150公斤、行程900、每秒500公釐，請建議規格。 |
    毕设做个小滑台，5公斤，走200毫米，用什么丝杠 | 水平负载200kg，行程600，速度0.5m/s，丝杠怎么选型 |
    立式 100kg 行程500 选型 | 我在做毕业设计，工作台80公斤，行程500，速度12米每分。该选多大的丝杠？ |
    垂直提升50公斤，行程300，选哪根 | 水平移载30kg，行程600，1.2秒到位，帮我选型 |
    點膠機Z軸5公斤行程100，用多大的螺桿 | 自組雕刻機，龍門18公斤行程700，螺桿怎麼挑 |
    我要做个升降台，80公斤，升400，每秒50毫米。用多大丝杠？ | 我想把小車床改成CNC，拖板15公斤行程450。該配哪支？ |
    兩百公斤走一米、每分鐘二十米，幫我挑一支 | 二十公斤跑半米，给我配一根 | 垂直舉升80公斤、行程400，該選哪支螺桿？ |
    100公斤水平 行程600 速度15米 选多大丝杠 | 行程300 載重40公斤 要用哪支螺桿 | 立式升降 200公斤 行程800 丝杆选型 |
    點膠機 8公斤 行程400 每秒300 螺桿怎麼挑 | 40公斤行程500用啥丝杆

works:
  same: >-
    will a 2010 do | could I get away with a 1204 | is the 1610 good enough for this | does a 2505 pass |
    can it do 20 m/min | can it handle 100 kg | would it still work with a 2 m stroke | is it ok at 15 m/min |
    will it work | is this screw suitable | can I run it at 12 m/min | would a 16 mm screw be sufficient |
    can it lift 80 kg | is a 1605 up to it | I have a 1610 lying around, can I use it | would SFU2005 be fine here |
    will it cope with 500 N | does it still pass if I go to 60 kg | is a 1605 big enough | is a 1610 strong enough |
    can I go with the 2010 instead | is that ok | would a 1605 be a good choice | is the 2005 an option |
    does a 1610 fit the bill | can a 1605 manage that | would an SFU2010 be alright | could a 1605 do the job |
    can I run 30 m/min with it | will a 1605 be adequate | is it possible to use a 2005 | does the 1610 work for me |
    can I make do with a 1605 | would the 2010 also pass | is 1605 viable | would a 1610 hold up |
    is a 2505 acceptable | can I fit a 1605 instead | could it carry 60 kg | is 15 m/min possible |
    will a 1610 be safe | could I get by with 1605 | is a 1610 any good for this | can I stretch it to 1500 mm |
    does a 2010 check out | does the 1605 pass all the checks | would a 1610 make it |
    can I get away with a 1605 if I slow down to 4 m/min | would a 2005 pass if the stroke were 900 mm |
    is a 1605 ok if I fix both ends | could the 2010 be used as well | can the 1605 be used too |
    I have a spare 1605, could I use it | there is a 2005 on the shelf, will it serve | could I reuse my old 1610 |
    the kit comes with a 1605, is that any good | the seller only stocks a 2510, is that all right |
    can I get by with a 1204 | is a 2505 up to this job | would you trust a 1610 here |
    a friend is giving me a 2005, any use | does a 3210 pass | is the 1605 viable | is this screw going to be fine |
    is this screw ok for the job | is it all right overall | does it pass | will this setup work |
    is it a good choice | is that screw suitable for my axis | would I be ok with a 2010 | how would a 1610 do |
    can a 2005 handle this | is a 1605 a good idea | is an SFU2005 adequate | Will it do the job? |
    Would a 1605 work? | is a 2005 ok | Can I use a 1610 here? | Will SFU1204 do? | so is mine ok? |
    Is 16 mm thick enough? | could I get away with a 12 mm screw | Is a 2510 suitable for this axis? |
    I have a 1605 lying around. Can I use it? | 1610 good enough? | Would it still work with a 60 kg gantry? |
    Is it still fine at 15 m/min? | Does it still pass if the stroke is 1500? | Can it handle 800 N of cutting force? |
    Will the same screw work vertically? | Is it ok with fixed-free mounting? | Would it cope with twice the weight? |
    My kit came with RM1605 screws. Are they up to it? | Is 20 mm adequate for a 1.4 m axis? | can a 1605 move 100 kg |
    Will a 2010 manage 20 m/min? | Am I good to go with this one? | Is my screw up to the task? |
    does the 2505 meet my requirements | The shop only has 2005 in stock, will that do? |
    Would a 25 mm one be alright? | Can I stick with the screw I've got? |
    I might add a heavier spindle later, about 12 kg more. Will it still hold up? | is this screw suitable yes or no |
    Can it do 2 m of travel? | Will it be happy at 400 ipm? | Is DFU1605 fine for my mill? | Does a 16 cut it? |
    Would a 1620 fly on this machine? | can i go with sfu2010 | Is HIWIN R20-5T4-FSI acceptable? |
    Will THK BNK1510 work in my application? | check if 1204 works | Tell me whether a 3205 passes |
    So no problems with my setup? | Everything within limits then? | Is the design sound? |
    My friend runs 1605 on his router. Would that be OK on mine as well? | Could the 1610 handle it? |
    Is a 5/8 inch screw enough? | would 3/4" ballscrew be sufficient | Can I run it at 12000 mm/min? |
    Will it take a 150 kg table? | Is it usable on a 30 degree incline? | If I lengthen it to 1800, is it still good? |
    Does the pick survive 1 g acceleration? | I've already bought the 2005. Is it going to be OK? |
    Can the same size serve for 900 mm travel too? | 1605 at 1000 mm, ok? | 2010 feasible? |
    Is it realistic to use a 1605 over 1.5 metres? | Can I make do with a 14 mm? | Is the 1605 a viable option? |
    will this ballscrew be sufficient for my cnc | Would I be fine with 16 mm diameter and 10 mm lead? |
    It is possible to use 2020 for this? | Does my choice check out? | Do you approve of the 2005? |
    The frame is drilled for a 16 mm screw. Will one pass? | Are we still safe at 50 kg? |
    still ok if I double the speed? | And with both ends only supported, does it pass? |
    Will it work with the far end left free? | Can it cope with cutting steel at 1500 N? | Is a 1204 capable of this? |
    Would an SFE2020 suit? | I found a cheap 2505 on eBay, would it work for me? | Is it good for 250 mm/s? |
    Can I reuse my old 1605 on the new gantry? | verify that 2010 is ok for 1300 stroke |
    Will that hold up if the load goes to 90 kg? | Is my existing screw adequate? | So I can keep it? |
    Does the 20 mm satisfy all the checks? | Would the next size down still pass? | Can I put a 1605 on the Z? |
    Is a 1605 big enough for a PM-25? | The customer now wants 1 m/s. Can this screw deliver? |
    Would it manage an extra 200 mm of stroke? | do you think 1610 will be alright |
    I'm hoping a 2005 will suffice. Will it? | Is 12 mm dia any good for this? | Will mine work upright as a lift? |
    Can this one be used with a 2 kN load? | Does that mean my screw is fine? | All good with SFU1605? |
    Is the 4010 a valid choice? | Would a 1605 still be OK if I slow down to 4 m/min? |
    If the gantry turns out at 45 kg, am I still covered? | Can a 16 mm handle a 1200 mm long axis? |
    Is it enough for a heavier vise, say 25 kg on top? | Will 1605 screws be OK for cutting hardwood? |
    does it hold at 3000 rpm and 1 m length | Is there a chance the 1204 passes? |
    Any chance I can use the 1610 I have in the drawer? | Green light for the 2010? |
    Would a 10 mm lead version pass too? | We stock 25x10 as standard. Can we use that on this axis? |
    Could I drop to 16 mm and still be OK? | Does a 32x10 qualify? | Is what I have fit for purpose? |
    is sfu1605 enough for 40kg gantry | Will it still be fine running three shifts at 20 m/min? |
    Can my screw deal with 70 kg? | Is 2005 a good fit for my lathe? | Would this work on a 1500 mm axis as well? |
    I plan to upgrade to faster rapids, 18 m/min. Is the screw good for that? | Can I substitute a 2005 for the 2010? |
    OK to use 2510 instead? | Should a 1605 be able to do it? | Am I right that a 1610 would do? |
    A 20 mm should be plenty, right? | The 1605 will work, won't it? | Does it work with 48 inches of travel? |
    Will it handle 200 lbs? | Is it alright to mount this one vertically with 30 kg on it? | confirm the 2005 is good |
    Is my 1605 going to make it? | Would the rolled 16x5 stand up to this duty? |
    The seller says 1605 is fine for 1.5 m. Is he right? | Can it still do the job when both ends are fixed? |
    Is 25 mm enough for 2.5 m travel? | Does it meet the spec at 600 mm/s? |
    I only have room for a 12 mm screw. Can that work? | pass with 100 kg? | Will a 0802 do for such a light slide? |
    Is the screw okay as it is? | Can I safely use a 1610 at this length? | Will the one you picked also do 14 m/min? |
    Would two metres be doable with this screw? | Is the 2010 still the right side of the limits with 55 kg? |
    Would a 2505 be sensible for a 90 kg saddle? | Is 18 m/min within its ability? |
    I'm moving it to a longer machine, 1400 travel. Will it carry over? | can 1610 do 1200mm at 10m/min |
    Does a 20 mm get the job done? | Is the SFU1605 rated for what I'm doing? | Would it survive a 3 kN push? |
    Can I trust a 1605 on this axis? | Is my current one a keeper? | Are 2010s OK on both sides of the gantry? |
    Can I load it to 120 kg? | Would it be acceptable hung upright with the head on it? |
    Someone gave me a 2510 for free. Is it any use for this build? | Does the smaller 16x10 scrape through? |
    Will I be alright at 300 ipm with a 1605? | Is it still a pass with the rotary table on top, 30 kg more? |
    Will that size be enough for granite engraving at 600 N? | So nothing fails and I can go ahead? |
    Is a 1605 man enough for this? | Can I stick with the 2005 I've got? | Am I safe with a 16 mm screw? |
    Will a 1610 cut it? | Can I skip upsizing and keep the 1204? | Does my screw still hold up at 75 kg? |
    Is the SFU2010 up to the task? | Does this screw get the green light? | Would a 2505 manage without trouble? |
    Can it cope with another 300 mm of travel? | Is my choice of 1605 sound? | Does the 20x5 clear every check? |
    No problem using a 1610, right? | Will the same screw serve if I stand the axis upright? |
    Is 12 m/min still within limits for it? | I've already paid for a 2005. Can I go ahead and fit it? |
    Is a 16 big enough for a 40 kg gantry? | 1605 can use for my machine? | Would you sign off on a 2510 here? |
    Does it tick all the boxes? | Is it adequate with a 900 N cut? | Can I get by on the kit's 1605? |
    Is it safe to put 100 kg on this screw? | Will a 3210 be fine as it is? | So I don't need to buy anything bigger? |
    is it ok for cutting aluminium | will it cope with aluminium | can it mill steel | will it still do? |
    does it still do the job | is it still good | will that still be all right | still ok? |
    Can I use the 16 mm one instead? | Could it do 40 m/min? | So mine is OK? |
    Is a 1204 enough for 10 kg and 300 mm travel? | seller only has 1500mm premachined, can i just use that as is |
    spotted a used 40x10 on ebay, would that drop in ok |
    wanna stretch the frame to 1200 travel next year, same screw size ok? |
    reckon a 2005 could work as a little press, 500kg ish? |
    Customer wants 5 m/s² acceleration. Does the selection hold? | Is fixed-free acceptable at this length? |
    Check a 2510 at 2500 rpm, 1300 mm span, fixed-supported. |
    In my country only 2505 is in shop. Is possible use it? | This screw is not too weak for 35 kilo? |
    Passes means I can use without problem? |
    You say fixed-supported. Does it still pass with just a plain bearing at each end? |
    700 N seems low for drilling steel, I'd guess 2500. Still ok? |
    You checked the -4 but my nut is a 3 circuit clone | I can't believe a 2005 at 1500 mm won't do 15 m/min |
    Doing a G0704 conversion. Is 1605 on Z fine like most kits use? | I have a 1610 in the drawer |
    no bottom bearing ok | I make signs and rarely go above 6 m/min. Could I use the 16 mm then? |
    With fixture and part the table could reach 650 kg. Is there still margin? |
    My 3D carvings take forever. Can I double the speed without trouble? | so I can keep the one I have? |
    could I get away with the 1605 | will a 2005 handle 80 kg over 1 m at 4 m/min |
    Fancy stretching it to take a full 2440 sheet, same screw? | Could I wind her up to 8 metres a minute? |
    Head on my PM-30 is closer to 175 lbs, still good? | Would a 3/4 inch 5 TPI screw work the same? |
    I'd like 1500 ipm rapids, doable? | Could this size go 48 inches without whipping? |
    Stores has a 2510 on the shelf, can I fit that instead? |
    Sales now wants a 1000 mm version. Does the 32 still cover it? |
    I'm thinking of reusing it on a lift. Would it cope with 20 kg vertically? | Can I go up to 15 m/min? |
    So there's nothing to worry about? | Will a 2010 handle 80 kg on a 900 mm stroke? |
    got a 2510 on the rack, can I bung that in instead | 16 mil would do it, surely | Does it still pass at 1 g? |
    Could I downsize to a 1204 to save space? | My gantry maybe becomes 50 kg, still OK? | No need to upgrade, right? |
    Please check 2505, 150 kg, stroke 600, 8 m/min. | So I can sleep easy with the one I've got? |
    I've a 1605 lying about, shame to waste it | Would a 2005 cope with 80 kg over 700 mm at 4 m/min? |
    Thumbs up or thumbs down? | Could I double the pace and get away with it? | Could I have gone down to a 1204? |
    Could I squeeze 13 m/min out of it? | Keep it or chuck it? | We've a shelf of 25s to use up, any hope? |
    Is it man enough for my little router? | Could I sit on the gantry, all 80 kg of me, and still move? |
    Will a 1204 do for 8 kg and 300 mm, nothing hurried? | So no need to go shopping? |
    could I get away with the 1610 | Wouldn't a 1605 do the job? | So my screw is fine? | can it go 8 m/min |
    Can a 1605 at 1500 mm between bearings spin 1500 rpm? | I'm on GRBL with an Uno, can this screw do 12 m/min? |
    could it take an 80 kg head | Can we run 36 m/min rapids on it? |
    Will an SFU1204 lift 50 kg over 300 mm at 2 m/min? | Can it cut aluminium too? | Can it manage 1 g? |
    Can I use the same screw vertically? | Have I got room to lengthen the stroke to 1100? |
    Is a 2510 OK for 200 kg, 1000 mm stroke, 15 m/min? | would a 1700 span still be ok |
    Is 600 kg on the table still within limits? | Would a 1204 have passed as well? | Is it ok for hardwood? |
    Would fixing both ends let me use a 16? | say the travel grows to 1500, does the 2010 still pass |
    if I settle for 2 m/min could I use a 1605 | plain bearings at both ends, still ok |
    at 3 m/min would a 1204 do the job | drop the rapids to 8 m/min, would the 16x10 have enough margin |
    head at 120 kg, same screw? | if I fix both ends could the 25x10 work | bump the travel to 1100 and does it pass |
    under 1000 N is there still a safe margin | were the stroke just 1000 would sixteen mil be enough |
    at 45 m/min does this same screw survive | 100 kg sitting on it, will it cope |
    for 400 mm travel could I step down to 12 mm | Is an SFU1204 OK for 10 kg over 500 mm at 4 m/min? |
    2005 on a 70 kg lathe carriage with 600 travel, good enough? | can i push it to 36 m min | can i run 14 m/min |
    can it cut aluminum | can i use the 1605 i already own | could i have gone with 12mm | is 1605 ok for 1500mm |
    换成2010行吗 | 能跑20m/min吗 | 带100公斤没问题吧 | 行程2米还能用吗 | 这个型号合适吗 | 1610能不能胜任 |
    手头有根1605能用上吗 | 1204扛得住吗 | 2505满足要求吗 | 这样可以吗 | 用16的够用吗 | 1610可行吗 | 我用2010可不可以 |
    1605撑得住吗 | 1610适合吗 | 能不能用1605 | 改用2005可以吗 | 1605能不能满足 | 2010也行吗 | 速度提到15m/min可以吗 |
    1610够力吗 | 1605安全吗 | 改用2005的话行不行 | 如果降到4m/min，1605可以吗 | 我有一根现成的1605能不能用 |
    仓库里有2005，拿来用行吗 | 卖家只有2510，可以吗 | 套件里配的是1605，合适吗 | 旧的1610还能接着用吗 | 1204顶得住吗 |
    手头的2505能凑合吗 | 3210校核能过吗 | 这根整体上合格吗 | 用这根没问题吧 | 2010适不适合 | 1610能满足要求吗 |
    1605能用吗 | 用2005行不行 | 这根丝杆够用吗 | 16的够不够粗 | 我手上有根1610，能装这台机器上吗？ | 那我这个没问题吧 |
    SFU1204可以吗 | 负载加到60公斤还行吗 | 速度提到15米每分还能用不 | 行程改成1500还能过吗 | 竖着装也可以吗 |
    一端固定一端自由能不能用 | 2510合适吗 | 校核通过了吗 | 店里只有2005现货，能凑合用吗 | 切削力800牛扛得住吗 |
    1605带100公斤带得了吗 | 20的杆跑一米五行吗 | 重量翻倍还顶得住不 | 套件自带的1605能胜任吗 |
    帮我看看1610是否满足要求 | 以后想换个重点的主轴，多十公斤，丝杆还吃得消吗 | 12的丝杆能不能上 |
    原来那根还能接着用吗 | 2010满足工况吗 | 这个方案可行吗 | 1605做Z轴靠谱不 | 卖家说1605跑一米五没事，真的可以吗 |
    换成小一号的还合格吗 | 已经买了2005了，应该够了吧 | 上银R20-5T4能不能用在这里 | 每秒500毫米跑得了吗 |
    位置只够装16的，能过不 | 用1620妥不妥 | 再加长两百还OK吗 | 斜着30度装能行吗 | 拿2005代替2010可以不 |
    各项都达标了吗 | 铣钢件的话这根杆撑得住吗 | 客户要求提速到30米，这根还能满足吗 | 3205用在这台车床上中不中 |
    我选的这个对不对 | 25的应该绰绰有余吧 | 两米行程用这根可以吗 | 两端都只做支撑也能过吗 |
    闲鱼淘的2505我这台能用上吗 | 1610搞得定吗 | 工件再重二十公斤也没事吧 | 现有丝杠符合要求吗 | 1605雕铝够使不 |
    這支螺桿可以用嗎 | 1605夠不夠用 | 請問2005適用嗎 | 荷重改成80公斤還撐得住嗎 | 手邊有一支1610，可以直接拿來用嗎 |
    外徑16的螺桿OK嗎 | 改成垂直軸也沒問題嗎 | 行程拉長到一米八還堪用嗎 | 我這樣的配置過得了嗎 |
    廠商只有2510，這支能用在我的機台嗎 | 速度加快一倍螺桿還行嗎 | 用銀泰的20x10符合需求嗎 |
    所以我原本那支可以繼續用囉 | 1204應付得來嗎 | 1610配这个行程能过关吗 | 台面上再放个四轴，多30公斤还可以吗 |
    朋友送了根2510，我这儿用得上吗 | 两边都上2010没毛病吧 | 1605顶得住吗 | 不换丝杆，继续用2005可以吗 |
    加到75公斤也没问题吧 | 1610能胜任吗 | 我这根各项都合格吗 | 用16的靠谱不 | 行程再加300它还吃得消吗 |
    2510可以放心用吧 | 套件里的1605凑合能用吗 | 這支2005堪用嗎 | 改成直立的螺桿還撐得住嗎 | 1610應付得來嗎 |
    切铝行不行 | 还行吗 | 这样还可以吗 | 行程改成1500还行吗 | 尾端懒得装轴承座了，悬空行不 |
    2010比2005还便宜，换它得了？ | 露天買的便宜2005裝Z軸應該不會怎樣吧 | 想換一顆2.2kW水冷主軸，多個6公斤撐得住嗎 |
    跨距加到1700，临界转速还满足吗？ | 换成更细的1204也能通过吗 | 20×20推力只剩一半，那还带得动吗 |
    商家说1204能竖着提80公斤，行程300，可信吗 | 請問各位前輩，這支螺桿行程加到1500還撐得住嗎 |
    台面想再加宽20公分。还能用这个型号吗？ | 用1605行不行 | 行程加到1500还能用这根吗 | 换成1204够用吗 |
    手头有根2505闲着，能凑合上吗 | 换个大主轴多了8公斤，还撑得住吧 | 想跑到600英寸每分钟，够得着吗 |
    龍門改成110磅還是這支嗎？ | 1g加速度下还满足吗 | 我主要做实木家具，吃刀比较深。切削力到800N还行吗？ |
    最近想把步进换成伺服。3000转它受得了吗？ | 那我这根能用是吧 | 改成直立安裝也可以嗎 | 1204能带10公斤跑400行程吗 |
    用2005代替可以吗 | 快移提到40米行吗 | 库里就剩根1610，凑合使成不 | 得嘞，直接往上装没毛病吧 |
    再疊個十五公斤上去撐得住嗎 | 倾斜30度布置结论还成立吗 | 压装5kN，速度50mm/s，2505够吗 |
    露天買的1605也適用這個結果嗎 | 有时要在钢件上钻16的孔，轴向力估计2500N。受得了吗？ |
    以后想把台面加长到一米二。还用1605行不行？ | 闲鱼看到一根2505，长一米。每分钟跑10米可以吗？ | 手里这根凑合能使不 |
    换个重点的主轴，整到90公斤还扛得住不 | 行程放到一米二它还顶得住吗 | 快送想拚到45米有機會嗎 |
    尾巴那端懸空不撐可以嗎 | 改成直立的來用行得通嗎 | 提到八米它吃得消吗 | 台子加到六百公斤还兜得住吗 |
    1605带三十公斤跑七百，靠谱不 | 主轴是800W的，这根丝杠切铝扛得住吗 | 换成2005也行吧？ | 能跑到每分钟8米吗 |
    机头加到100公斤还行吗 | 负载50公斤还能用吗 | 要是只要6米每分，1610够不够 | 尾端不裝軸承的話還過得了嗎 |
    100公斤的话这根还扛得住不 | 只有250公斤的话25的行不行 | 1204带15公斤走400行程可以吗 |
    2005用在80公斤700行程雕铣机合适不 | 竖起来用行吗 | 這樣有過關嗎
  opposite: >-
    is a 1204 too thin for this | would a 1605 be a problem | is 20 m/min too much for it |
    is 100 kg too heavy for it | is the 1605 undersized | would a 2005 struggle | do I need a bigger screw |
    is there anything wrong with a 1610 | is 2 m too long for it | should I go bigger | is a 1204 too flimsy |
    is a 1605 too weak | would a 1610 be a mistake | is the 1605 a bad idea | is a 1605 risky | is 30 m/min too fast |
    would a 1605 have trouble | Is a 1605 too small? | Is 16 mm too thin for this? | Would a 1204 fail? |
    Is my screw undersized? | Is 80 kg too heavy for it? | Would 20 m/min be too fast for this screw? |
    Is 1500 mm too long for a 1605? | Will I have problems with a 1610? | Do I need a bigger screw than my 1605? |
    Would I have to go up a size for 70 kg? | Is there anything wrong with my setup? |
    Am I pushing my luck with a 12 mm? | I already bought a 1605. Was that a mistake? | Does it fail at 2 m stroke? |
    Would 1000 N overload it? | Is a 2005 out of the question? | Will mounting it vertically be a problem? |
    Is a 16 too flimsy for a mill? | Would a 1605 struggle here? | If I add a 10 kg spindle, must I change the screw? |
    Is it a bad idea to use the 1204? | Am I asking too much of this screw? | Do I need to upgrade from what I have? |
    Is the 1610 inadequate at that speed? | Does the extra weight rule it out? |
    Any issue with running a 2005 at 12 m/min? | Would doubling the travel put it over the limit? |
    The gantry came out heavier, 55 kg. Is that trouble for the screw? | is 1605 too weak for my router |
    Should I worry about using a 16 mm at this length? | Will I regret going with a 1605? |
    Is it risky to keep the stock 1204? | Is a 1605 too weak for this? | Must I upgrade from the 2005? |
    Any harm in using a 1204 here? | Is a 16 mm screw asking for trouble? |
    Is there anything wrong with my screw for this job? | Will it be overloaded at 75 kg? |
    Does my screw flunk any check? | Is 12 m/min pushing it too far? |
    Should I steer clear of the 1605 for this axis? | Is the SFU2010 unsuitable? | Do I need a bigger one? |
    Would another 300 mm of travel be too much for it? | Is it risky to go with a 16? |
    Am I out of luck with the 1204 I own? | Will I regret fitting a 1605? | Is the 20x5 inadequate? |
    Is standing it upright a problem for this screw? | Do I have to send the 1610 back and order thicker? |
    Would a 900 N cut be beyond it? | Is my screw the wrong one for this machine? |
    Is it unsafe to put 100 kg on this screw? | 1605 is too little for my machine? |
    Does the extra weight rule out my 2005? | Will a 1204 struggle? | Am I asking too much of a 16 mm? |
    Is the kit's screw a bad fit for my numbers? | Should I swap it for something heavier duty? |
    Any reason not to use a 2010? | Would the 1605 let me down at that speed? | Is a 12 mm out of the question? |
    Are there any red flags with my 2005? | Is it too thin? |
    Our bearings are actually 1250 apart, so is this answer wrong? |
    Mine is 1000 long, not 955. Does that change the verdict? |
    I may add a heavier water-cooled spindle next year, about 8 kg more. Will I need a different screw? |
    We plan some heavy roughing at around 6 kN. Is that too much? |
    I'm replacing the plywood gantry with steel, around 45 kg. Do I have to change the screw too? |
    am I overloading it? | Is 200 ipm pushing my luck? | Production wants 20% more feed, any objection? |
    It came with a kit and I never checked it. Is it too weak for my router? |
    The boss now wants 40 m/min, does that upset the apple cart? | Did I buy a lemon? |
    Am I asking too much of this poor thing? | Is a 1610 out of its league on 1400 mm at 12 m/min with 25 kg? |
    Any red flags with what's already on my machine? | Would 1500 of travel be pushing my luck? |
    My supplier only stocks 2020, dealbreaker? | Is 40 kg too much for it? | Is there anything wrong with it? |
    is a 1605 realy too flimsy | 用1605会有问题吗 | 100公斤会不会太重 | 需要换大一号的丝杠吗 | 20m/min是不是太快了 |
    1605是不是太细了 | 16的会不会太小 | 80公斤对它来说太重了吗 | 用1204会不会出问题 | 跑20米是不是太快了 |
    加到70公斤需要换大一号吗 | 我这根是不是不够用 | 一米五用1605太勉强了吧 | 已经买了1610，是不是买错了 |
    竖着装会有问题吗 | 2005是不是过不了 | 切削力一千牛会超载吗 | 我这套配置有毛病吗 | 12的杆是不是有点悬 |
    行程加到两米就不行了吗 | 主轴换重的以后丝杆得换吗 | 1605會不會太細 | 這支螺桿是不是撐不住 | 荷重加倍就要換螺桿嗎 |
    用16的會不會太吃力 | 我的螺桿規格選太小了嗎 | 速度拉到15米會有問題嗎 | 用1605有问题吗 | 1204会不会扛不住 |
    我这根要不要换 | 2005是不是选小了 | 加到75公斤它会不会吃不消 | 16的用在这儿有风险吗 | 必须升级到2505吗 |
    1610是不是不合适 | 行程再加300就不行了吧 | 这根丝杆有哪项不合格吗 | 速度提到12米会出毛病吗 |
    套件里的1605是不是太单薄 | 這支螺桿會不會太細 | 需要換大一號的螺桿嗎 | 用1610有什麼不妥嗎 |
    荷重加倍它會不會撐不住 | 提到每分钟8米有问题吗 | 我的机器尾端没装轴承座，是悬空的。这样跑5米每分有问题吗？ |
    再快一倍会出问题吗 | 客户刚改了要求，工件再加200公斤。要重新选吗？ | 網友都說16的太細。真的不夠用嗎？ |
    2010架一米五，每分钟跑12米悬不悬 | 为了省俩钱用1610会翻车吗 | 我這樣配有踩到雷嗎 | 我这根1605是不是太细了 |
    1610真的不行吗
  neither: >-
    Did you check whether a 1605 passes? | Have you tried the 2005 against my numbers? | Can you check a 1610 for me? |
    Does it pass or fail? | Is the 1605 OK or too small? | Could you tell me whether it passes at 60 kg? |
    Do you know if a 16 mm would do? | Has my screw been verified for 12 m/min? | Does 10 kg more change the verdict? |
    Is a 2005 enough or do I need bigger? | Can you say if mine is alright? |
    Would going vertical affect whether it passes? | Is a 2505 overkill for this? | Is a 3210 more screw than I need? |
    Would a 20 mm be oversized here? | Has the 1605 been checked at 75 kg? |
    Does whether the 1610 passes depend on the mounting? | Should I keep the 2005 or upgrade? |
    Is there a way to find out if my screw is adequate? |
    I've been running the 1204 at that load. Did I already harm it? | Is mine a pass or a fail at 12 m/min? |
    Is the 1605 only just passing? | Would the verdict differ if it were vertical? |
    Do other people use a 1605 for this? | Are you certain about the verdict on my screw? |
    Do you need more data to judge the 2010? | Is a 2510 a waste of money on so light an axis? |
    Does the stroke matter for whether a 16 will do? | Is my screw too big, too small or about right? |
    Can you run the numbers on my SFU2005? | Was the extra weight included when you passed it? |
    Am I overbuilding with a 25 mm? | So my eBay cheapie isn't rubbish after all? |
    Nothing here I need to flag to the supervisor? | 1605你校核过没有 | 能帮我验算一下2005过不过吗 |
    1610是够用还是太小 | 到底是合格还是不合格 | 多十公斤会影响结论吗 | 60公斤的情况算过了吗 |
    你有確認過1605能不能用嗎 | 可以幫我看這支螺桿過不過嗎 | 這支是可以用還是要換 | 改垂直會影響判定嗎 |
    用3210会不会太浪费 | 1605过不过跟安装方式有关吗 | 2005是留着还是换掉 | 有办法知道我这根够不够吗 |
    之前超载用过，已经伤到丝杆了吗 | 1605是刚好压线过的吗 | 别人也用1610做这种机器吗 | 用25的螺桿是不是殺雞用牛刀 |
    這支螺桿有用新的荷重驗算過嗎

why_not:
  same: >-
    how come the 2010 isnt on the list | why was the 1605 rejected | what rules out a 1204 | why does the 1610 fail |
    why wont a 1605 work | why is the 2505 not first | everyone uses 1605, why not here |
    what is the problem with the 1610 | why not a 16 mm screw | why not a 5 mm lead |
    what have you got against the 2005 | why did you skip the SFU1605 | why does it fail |
    where does a 1610 fall short | reason for not choosing 1610 | any reason not to use a 1605 |
    why did you rule out the 1204 | why is the 1610 no good | why isnt the 1605 recommended | why not go with a 2005 |
    what stops me using a 1610 | why did the 1610 lose | how come you didnt choose 1605 | why shouldnt I use a 1610 |
    whats the matter with the SFU1605 | why was 2005 dropped | what is bad about a 1605 |
    why doesnt the 1605 make the cut | what disqualifies the 1610 | I expected a 1605, why isnt it there |
    why exclude the 2005 | whats the catch with a 1605 | whats the downside of the 1610 |
    what have you got against the 1605 | everybody uses a 1605, why not me | how come the 1610 isnt listed |
    what ruled out the 2005 | I expected a 1605, what happened to it | where does the 1610 fall short |
    what disqualifies a 1204 | why was the 2505 rejected | what is the objection to a 1610 |
    the kits all ship with 1605, what is the problem with it | why cant I use a 2005 | why wouldnt a 1605 do |
    why did the 1610 fail | why is a 2505 not recommended | why the 2010 rather than the 1610 |
    what stops me using a 1605 | why cant it be 16 mm | Why not a 1605? | why not 2005 | What's wrong with the 1610? |
    Why didn't you pick the 2505? | Everyone on the forum uses 1605. Why don't you recommend it? |
    how come the 1610 lost | What's the downside of the 25x10? | why was the 16 mm rejected |
    Where does the SFU1605 fall short? | What does the 2005 fail on? | Why can't I use a 1605? | reason against 2020? |
    What have you got against the 1610? | The 16x10 passes, so why isn't it the pick? |
    Why is the 2510 only an alternative? | What's the catch with a 20x20? |
    I expected a 1605. Why did it not come up? | explain why 1204 is no good | Which check kills the 1605? |
    why isn't 2005 in the list | What would I lose by taking the 16x10? | drawbacks of going with 2505 |
    Why skip the 12 mm? | My kit has 1605 in it. What's the problem with those? | Why wouldn't a 16 mm work? |
    What makes the 1610 unsuitable? | why no 3205 | What disqualified the SFU2005? | Why do you advise against 16x5? |
    The seller suggested 2005, why do you disagree? | cons of the 1620? | What stops me from using a 1605? |
    So what's so bad about 16 mm? | Why did you pass over the 25x5? | Why is 1605 not good for me? |
    why not just go 25 mm | why not the cheaper 1610 | Why not a DFU2005? | What's the objection to a 32x15? |
    I don't get why the 1605 doesn't make the cut | Tell me why the 2005 was dropped |
    In what way is the 16x10 worse? | Why does the 1204 fail? | for what reason you not choose 1605 |
    The PrintNC uses 1610 at this length, so why not here? | Why was 20x5 excluded? | What counts against the 40x10? |
    Why shouldn't I buy the 2020? | What's the disadvantage of the 25 mm one? | Why is the 1605 ranked lower? |
    and why not 16? | what's the issue with sfu1610 | I have a spare 2005 on the shelf. Why won't it do? |
    How does the 1605 miss the requirements? | Why did the 25x10 get a warning instead of being chosen? |
    Why are you steering me away from 1605? | Why not use a 5/8 inch screw? | Which limit does the 1605 exceed? |
    What is the trade-off if I take the 20x20 one? | You ignored the 2505. Why? | Why does 16x5 count as too thin? |
    why not the 1605 like everybody else | What's the snag with the smaller 1204? |
    My old machine ran a 1605 for years. Why is it suddenly not enough? | give me the reason 1610 is out |
    Why isn't a 2010 recommended for Z? | Why did you turn down the 16 mm screw? | What's holding the 2005 back? |
    why wasn't 1616 considered | 1605 is half the price, why not that | What speaks against a 25x25? |
    Why do you say no to the 1610? | Why not stay with my 1204? |
    What is the weakness of the 16x10 compared with your pick? |
    I was going to order 2505. What's the argument against it? | Why would the 1605 be a poor choice? |
    Why not go bigger, 3210? | 2005 got eliminated because of what? |
    Why is the common 1605 missing from the results? | Why not 1605? |
    everyone on the forum runs 1610 at this length, whats so wrong with it |
    If the 16x10 passes why are you making me buy a 20? |
    "thin for such a machine" isn't an engineering reason. What's wrong with a 1605? |
    You reject 25×10 and then list it as an option. Which is it? |
    A friend offered me his spare 2505 for free. Any downside to using it? |
    I have a design review on Friday. How do I justify 32 mm over 25? | why not the 16x10? |
    Bloke on the forum swears by 1610 at this length, is he wrong? | Why can't I run a 5/8 screw? |
    My colleague always goes up a size for safety. Is there a downside to the 40? | Why not go with the 20x20? |
    What did the 16 do to get the boot? | Everyone on YouTube runs a 1605, what's wrong with following the herd? |
    Give me the case against the 25 | The 16 technically passes, so what's the catch? |
    Sixteen's cheaper. Why am I being upsold? | How much do I lose by dropping to the thin one? | Why not the 16×10? |
    What's wrong with 25×10? | I like the 20×20, what's the catch? | Why is 16 called thin for such a machine? |
    why not the 1610 | why not 10 lead | whats wrong with 25x10 | 怎么没推荐1605 | 1605哪里不合格 |
    2010为什么被排除了 | 为何不用16的 | 1610差在哪 | 干嘛不用1605 | 为什么不通过 | 为什么不用5mm导程 | 为何不选1605 |
    为什么没有1610 | 1605为啥被淘汰 | 不用1610的原因是什么 | 1605哪里不好 | 为什么不推荐2005 | 1610怎么就不行了 |
    1605不行在哪里 | 为什么不能选1204 | 怎么不用1605 | 为什么不是1605 | 大家都用1605，为什么不行 | 1610差在哪里 |
    2005为什么被排除了 | 列表里怎么没有1610 | 1605哪项没过 | 2505有什么不好 | 为什么1610不合适 |
    为什么选2010而不是1610 | 1605不行的原因是什么 | 干嘛不用2005 | 为什么不选1605 | 1610有什么问题 | 为啥不用2005 |
    1204差在哪 | 别人都用1605，你怎么不推荐 | 2505为什么被淘汰了 | 16的为什么不行 | 1610不是也通过了吗，为何没选它 |
    2020有啥缺点 | 1605是哪一项没过 | 怎么没有2005 | 卖家推荐2005，你为什么不同意 | 用25的有什么坏处 |
    1605咋就不能用了 | 不选1610的理由是什么 | 为什么把1204排除掉 | 干嘛不直接上2510 |
    我以前的机器就是1605，这次为啥不够 | 1605卡在哪个指标上 | 2510为什么只是备选 | 说说16x10的短板 |
    1605便宜那么多，为什么不考虑 | 选2020会吃什么亏 | 3205哪里不合适 | 凭什么说16的不好 |
    手头正好有2005，为什么不让用 | 1610输在哪儿 | 1605不合格的原因 | 怎么不用常见的SFU1605 | 2505的弊端是啥 |
    為什麼不用1605 | 1610哪裡不好 | 為何沒有選2005這支螺桿 | 大家都裝1605，怎麼不建議 | 16的螺桿為什麼被刷掉 |
    選2510有什麼缺點嗎 | 1204是哪一項不符合 | 廠商建議2505，為什麼你沒挑它 | 請問不採用1610的原因 |
    外徑25的為啥不列第一 | 为什么不用2005？ | 2020导程大是不是更爽啊，有啥坑没 | 25的咋就不行了，差很多吗 |
    答辩时老师问为什么选32不选25，怎么回答 | 1605 不行？ | 25的为什么不行 | 朋友的机器用的都是2505。我为啥不能照搬？ |
    立柱里面空间很紧张。换16的有什么坏处？ | 为什么不用1610 | 1605不行吗 | 25的差在哪儿 | 16的明明有過，怎麼不推薦 |
    改導程10有什麼壞處 | 领导问为什么不沿用老机型的25丝杠。我怎么解释？ | 25的差在哪口气上 | 细一号的咋就落选了 |
    16的明明扛得动，为啥不让用 | 满大街都是2005，咋不给我推那个 | 为什么要用20的，16的不是也能承重吗 | 为啥不用2020

a_or_b:
  same: >-
    whats the difference between a 1605 and a 1610 | SFU1605 versus SFU2005 | torn between 1610 and 2010, which one |
    would you take a 2010 over a 2510 | is a 2010 better than a 1610 | how does the 2510 compare | 1204, 1605 or 2005 |
    how does a 1610 stack up against a 2010 | 2005 or 2010, what do you think | which would you go for, 1605 or 1610 |
    1605 vs 1610 pros and cons | better to use a 1610 or a 2010 | between the 2005 and 2505 which is best |
    put the 1610 and the 2010 side by side | is the 1605 or the 2005 the better choice |
    cant decide between 1610 and 2010 | torn between a 1605 and a 2005 | how does the 2505 stack up against the 2510 |
    is the 2010 better than the 1610 | of the 1605 and the 1610 which would you take |
    what do I gain with a 2510 over a 2010 | pros and cons of 1605 and 1610 | 1605 or 1610? | 2005 vs 2010 |
    Which is better, a 1610 or a 2010? | compare 1605 and 2005 | Should I take the 16 mm or the 20 mm? |
    I can get SFU2005 and SFU2505 for the same money. Which one? | 1204 versus 1605 for the Z |
    How does the 25x10 stack up against the 20x10? | put 2010 and 2020 side by side |
    What's the difference between 1605 and 1610 on my axis? | torn between 1610 and 2005 |
    Is 2010 better than 1610 here? | Would you go 20 or 25 diameter? | pros and cons of 16x10 against 20x10 |
    My supplier stocks only 2005 and 1610, so which of the two? | sfu1605 or sfu2005 for a mini mill |
    Which wins, 3210 or 4010? | help me decide between 1605 and 2010 | Am I better off with 2510 or 2010? |
    Which is stiffer and faster, the 1610 or the 2005? |
    The kit is offered with 1204 or 1605 screws. Which version do I order? | comparison table for 2005, 2505 please |
    What do I gain with a 2010 over a 1610? | 1616 or 2020 for plasma |
    Of the 16x5 and the 20x5, which would you prefer? | 12mm or 16mm ballscrew? |
    Is there much between a 2005 and a 2505? | I have both a 1605 and a 2005 in the drawer. Which goes on this axis? |
    weigh up 32x10 and 32x15 | which more suitable 1605 or 2005 | 1610 v 2010, your call |
    Half the forum says 1610 and half says 2010. Who's right? | HIWIN R25-10 or TBI SFS2010? |
    Does the 2020 beat the 2010 for my speed? | contrast the 25x5 with the 20x5 |
    either 1605 or 1204, which makes more sense | 2010 vs 2510 | should I go up to a 2005 |
    is it worth upgrading to a 2010 | do I need a 2505 | must I step up to a 2510 | would a 2010 be faster |
    would a 2505 be stiffer | is a 2005 an improvement | 2005 or 2505? | shoulda bought the 1610 shouldnt i |
    Compare 32×15 and 40×10 for this axis. |
    2010 vs 1610 for the long axis of a DIY router, which would you guys go with? |
    Is swapping to a 1610 a worthwhile upgrade? | 2005 v 2010 |
    The shop near me only stocks 2005 and 2020. Which of those should I take? | 2005 or 2010, which is better |
    is a 25 worth it? | would a 1610 be an upgrade | Would a 1610 be better? | Any benefit in going to 2505? |
    32x10 or 32x15, which would you pick? | gaffer wants a 40 in it, any harm |
    Toss-up between the 2005 and the 2010, call it | Talk me into or out of the 25 |
    What would going up to 40 buy me? | Ten per turn or twenty per turn, which would you have? |
    Would I notice anything by splashing out on a 2005? | Is there any point going beefier, like the 25? |
    Make the case for 15 lead over 10 | Stick with this or twist for a 1610? | Should I upgrade to a 2005? |
    My rails are 1500 long, would a 2020 be the better choice? | Is 2010 a worse pick than 2005 here? |
    Would a 1610 be faster? | 2005 vs 2505 here? | Compare it with the 40×10 | 1605 or 2005 for 1100 mm router axis |
    would 1610 be better | 2010 or 2510 which would you take | do i need to upgrade to 2005 |
    is 32x15 the smarter choice | 2010比1610好吗 | 1605与2005怎么选 | 用2005好还是2505好 | 1610跟2010哪个比较好 |
    1605和1610选哪个 | 2005还是2010更合适 | 1605和2005差在哪 | 1605和2005哪个更合适 | 在1610跟2010之间纠结 |
    2510比2010好在哪 | 2005与2505选谁 | 1605还是1610 | 2005和2010哪个好 | 16的和20的选哪个 | 对比一下1605跟2005 |
    1610与2010在我这台机上差别大吗 | 两个价钱差不多，2005和2505买哪根 | 纠结1204还是1605 | 1605、1610二选一 |
    2020比2010强在哪，该选谁 | 手里有1605和2005各一根，装哪根合适 | 3210和4010比较一下优缺点 | 用20的好还是25的好 |
    雕刻机1610和2005哪个更合适 | 把2005和2505放一起比比 | 1605跟1610哪一支比較好 | 螺桿要選16還是20的 |
    請幫我比較2005與2010 | 廠商報了2510和2010兩款，該挑哪個 | 1204或1605，Z軸用哪支 | 有必要换2505吗 | 需要上2510吗 |
    要不要升级到2005 | 2005和2505差价不大，有必要一步到位上25吗 | 自己在鐵皮屋組的，用2020會不會比較順？ |
    換成1.5英吋直徑的剛性會多多少？ | 把25×10和20×20列个对比 | 2010和2510选哪个好 | 升級成2005有感嗎 |
    朋友的同款机器用的是2505。我有必要跟他一样吗？ | 換成1610會比較吃香嗎 | 10的和15的导程你站哪边 |
    2010跟2510我纠结半天了，给句痛快话 | 2005和2010哪支比較合我用 | 直上40的會不會比較安心 | 加钱上25的值当吗 |
    导程翻一倍用2020划得来吗 | 早知道买2005是不是更好 | 40的会不会更保险 | 用2505有必要吗 | 2010和2510哪个更合适 |
    1610和2010 一米行程选哪个 | 40的和32的哪个合适 | 25的是不是更稳

which_lead:
  same: >-
    how do I choose the lead | why this lead | why such a long lead | what does a bigger lead change |
    higher or lower pitch | is a coarse pitch better than a fine one | what do I lose by going to a 10 mm lead |
    how does the lead affect torque and speed | does a bigger pitch hurt resolution |
    what is the downside of a high lead | should I go for a finer pitch | why that lead | how do I choose the pitch |
    would a finer pitch be more precise | is a 5 mm lead more accurate than a 10 | Which lead should I take? |
    5 or 10 mm lead? | what pitch should I go for | Is a longer lead better for a router? |
    fine or coarse pitch for this axis | What do I trade by going to a higher lead? | Why a 10 mm lead? |
    I'm running steppers. What lead suits them best? | best lead for Z |
    Should I go for 20 mm pitch to get more speed? | Does a smaller lead give more force and resolution? |
    why did you choose 5 mm pitch | What's the advantage of a short lead? |
    I mostly cut wood and want quick rapids. Which pitch? | lead recommendation please |
    How does lead affect speed and thrust? | Is 5 mm per rev or 10 mm per rev the better choice? |
    Will I lose precision with a bigger lead? | high lead vs low lead | What lead makes sense for a mill? |
    The diameter is settled, but I can't decide on the lead | Is there a rule of thumb for picking pitch? |
    would a steeper lead be wiser here | How many mm of lead is right for me? | pros and cons of a fast lead |
    Why such a coarse pitch? | My motor is weak, so should the lead be finer? | explain the choice of lead |
    Should X and Z have different leads? | which thread pitch is better for cnc, 4 or 5 or 10 |
    Is the lead too long for fine work? | What does doubling the lead buy me? | optimal lead for a long axis? |
    The shop asks which lead I want. What should I base that on? | Do I want a small pitch or a large one? |
    Surely a finer lead is always more accurate? |
    Mostly hardwood with the odd bit of aluminium, would 5 mm pitch be a better choice? |
    Trade-offs of moving to a 16 mm lead? | Why a 5 mm lead? | Why does doubling the lead halve the thrust? |
    How come ten a turn rather than the usual five? | Coarse or fine thread, what's the trade? |
    Why five a turn here? | Why a 10 mm lead rather than 5? | if my motor tops out at 700 rpm which lead do I need |
    should I go 20x20 if my stepper fades above 600 rpm | if I want 15 m/min what lead should I move to |
    5 vs 10 lead for 40 kg gantry with steppers | why 10mm lead | 导程大小有什么影响 | 螺距选多少合适 |
    导程大了有什么坏处 | 导程对推力有什么影响 | 5导程和10导程怎么选 | 为什么用这个导程 | 导程大会不会影响精度 |
    小导程精度更高吗 | 导程选多大 | 导程5还是10好 | 螺距怎么选 | 大导程和小导程各有什么利弊 | 为什么选10的导程 |
    步进电机配多大导程合适 | 导程大了推力是不是就小了 | 想跑快点，导程要不要选大些 | Z轴用几个导程的 |
    导程越小精度越高吗 | 直径定了，导程拿不准 | 导程对速度和推力有啥影响 | 木工雕刻用多少螺距好 | 选导程有什么原则 |
    干嘛用这么大的导程 | 導程要選多少 | 螺桿導程5跟10哪個比較適合 | 步進馬達搭配大導程好嗎 | 請問導程該怎麼決定 |
    導程加大有什麼好處跟壞處 | 为什么导程变大推力反而小了？ | 快移想做到48米，导程选12还是16 | 为什么选10导程不选5 |
    我们电机最高只有2000转。导程该改成多少？ | 我想做賽車模擬器的電動缸。導程該怎麼挑？ | 导程大好还是小好 |
    導程為何挑10而不是5 | 导程挑大的还是挑小的，各吃啥亏 | 导程越大推力越小对吗

what_if:
  same: >-
    suppose the gantry weighs 60 kg | what happens if I make it vertical | how about a 1610 |
    what changes with fixed-fixed | what if I slow down to 5 m/min | what would you pick for 1500 mm |
    and if it were 100 kg | what if I went with a servo | if I switch to a 2005, what happens |
    what if both ends are fixed | and with a 2010 | what if I double the speed | say I add 20 kg, what then |
    how about 60 kg | what happens at 20 m/min | suppose I made the travel 1800 | what if it weighed 80 kg |
    what about 2 m of travel | how about 15 m/min | what if I went up to a 2510 | what would change with a 2010 |
    and if I use a 2005 | what if the axis was upright | how would a 2010 do | what do I get with a 2510 |
    if the mass were 50 kg, which screw then | what if I only need 5 m/min | how does it look with a 2005 |
    what if I add a cut of 500 N | what would happen with a 2020 | lets say I use a 2005 |
    what happens if I take the 2510 | say it ends up at 60 kg, does that change anything |
    would the answer be different with a 2 m stroke | does the pick change if I go to 15 m/min |
    what happens if I double the speed to 20 m/min | suppose the table weighed 80 kg |
    how would it look with fixed-fixed ends | and if I slow it to 5 m/min |
    would you choose differently for 1500 mm of travel | what changes if it is vertical | and with a servo |
    if I only needed 6 m/min, what then | rerun it with 50 kg just to see | is it still the same screw at 20 m/min |
    how does the selection change with a heavier table of 100 kg | and if I lower the speed to 8 m/min |
    if I shorten the travel to 900 mm | and if the load doubles to 70 kg | at 12 m/min would the pick stay the same |
    would you still choose this one for 70 kg | What if the stroke were 2 m? | what if I use a 1610 |
    What happens at 15 m/min? | what about a 2505 | recheck with 1500 travel | And if it's vertical? |
    Suppose the gantry weighed twice as much | What would change with both ends fixed? | try it with a servo |
    Run the numbers again for 20 m/min, just to see | What happens if I leave the far end unsupported? |
    I may fit a bigger spindle later. What if the mass goes up by 15 kg? | and with a 20 mm lead? |
    Say the cutting force is 1000 N, what then? | How would it look with a 1605? | hypothetically, 3 m of travel |
    What would you pick if I only needed 5 m/min? | what if I halve the speed | How do the margins change at 80 kg? |
    show me the result for SFU2005 | Let's see it with 900 mm stroke |
    What does it come out to if the motor does 3000 rpm? | just curious, what about 30 m/min |
    What if I slow it down a bit, to 6 m/min? | My frame might end up 200 mm longer. What does that do to the result? |
    And at 0.5 g? | What difference would 100 kg make? | redo it assuming fixed-fixed |
    If I went to a 25 mm screw, what would happen? | what if it runs 24/7 |
    How would the answer change for a C5 screw? | Imagine it's tilted 45 degrees | What if I wanted 0.01 mm accuracy? |
    test a 2020 for comparison | What about at 400 ipm? | and for a 48 inch stroke? |
    What if I add a 2:1 belt reduction? | Without saving it, try 50 kg |
    What happens to the pick if the span is 1600? |
    The customer may ask for 1 m/s. What would that mean for the screw? | what if i go one size up |
    What if I was cutting steel instead? | recalculate for 1.8 m and show me | How does it fare with a 1204? |
    Where would we be with 200 kg on the table? | what would happen if the load doubled |
    plug in 12 m/min and see what comes out | If the stroke shrank to 600, which screw would it be? |
    How about fixed-free? | what if two screws share the gantry | In case the weight is 45 kg, what is result? |
    I'm not sure of the mass yet. What if it's nearer 70? | simulate 2000 N thrust |
    What do I get if I swap to a 16x10? | and if I used a double nut? | What if I need 40000 hours? |
    What changes if I lay it flat? | same thing but 1000 mm, what would that give |
    Out of interest, how does a 3205 do? | Supposing the acceleration was 5 m/s2? |
    rerun with the heavier table to compare, 120 kg | What if the temperature rises 10 degrees? |
    what would the bars look like at 8 m/min | Let's pretend it's a 1610. What do the checks say? |
    We might go to two shifts. How does that alter things? | What if the shop is very dusty? |
    how about if I only use it 2 hours a week | What if the backlash were 0.3? | What would the plan be for a 2505? |
    worst case scenario, 90 kg and 15 m/min? | What if my stepper only reaches 600 rpm? |
    And were the travel half that? | What size would it take at 2500 mm? | Give me a what-if for 25 m/min |
    How are things affected if I cut the force to 100 N? | what about going down to 12 mm |
    If I bumped the rapids to 14 m/min, what would you recommend then? |
    I'm toying with a longer bed, 1.6 m. How would that play out? | What's the effect of making it a ground screw? |
    What if the gantry is 50 kg? | And if I mount it upright? | say i get greedy and want 15m/min rapids |
    might bolt on a bigger spindle, head would be like 85kg then |
    was gonna belt it 2:1 off the motor, what does that do to the numbers |
    honestly id be happy with 15m/min, does it get any smaller then | 2005 instead | gantry might end up nearer 60 kg |
    fixed-fixed gain | boss wants 40 m/min | same screw, 1200 travel | stood upright? |
    I weighed the head again and it's 75 kg with the motor. Does the answer change? |
    I'm keeping the original dovetail ways. How much more torque will that take? |
    The motor has to sit beside the column with a 2:1 belt. What torque and speed does it need then? |
    what if the gantry ends up at 50 kg | what if I mount it upright |
    my motor only does 600 rpm, does that change things | say the head were 90 kilos |
    Suppose I settled for 0.05 mm, what then? | What happens if I bump travel to 60 inches? |
    Re-evaluate with supported-supported ends. |
    I just measured again and travel is really 420. Does the answer change? | What if the head weighs 85 kg? |
    What happens if I fix both ends? | Rerun it with a 3000 rpm servo. |
    My driver is only 24 V and fades above 600 rpm. Does that change the pick? |
    Say the gantry puts on weight and ends up at 55 kilos | Suppose I leave the far end flapping in the breeze |
    Suppose we nail down both ends | What if I stood it on end? | I might grow the table to 1600 of travel |
    What changes if I treat myself to servos? | If I settle for a lazier 6 m/min, does the pick shrink? |
    I'd like to zip up at 8 m/min for tool changes | My stepper runs out of steam at 600 rpm, then what? |
    Imagine the head slims down to 35 kg | Same axis but hanging on the column, what then? |
    Shrink the travel to 900 and what do you say then? | What if I hog with 2000 N? |
    Tolerance relaxed to 0.05, does anything get cheaper? | Try fixed-fixed | Suppose I double the speed |
    what if cutting force is 2000 N | What changes if I relax to ±0.05? | What happens with one end free? |
    And at 15 m/min? | Say the carriage were 35 kg instead | What if I go with a 4 mm lead? | Redo it for 48 m/min |
    Check it with 1200 travel | what if the gantry ends up 55 kg? | same thing but with a servo |
    raise rapids to 48 m/min and what do you pick | what happens at 12 m/min | and for an 8 foot bed? |
    try it with 1200 N cutting force and 80 kg | what changes if I ask for 5 micron | rerun for 30 kg and 7 m/min |
    what would you pick if it were a plasma table | supported-supported mounting, how does that come out |
    let's say it's 150 kg | how does the answer look at a tonne | and if one end is free | what if i go to 1m travel |
    what about 550kg | 速度提到20m/min会怎么样 | 改成两端固定呢 | 如果是垂直安装呢 | 换成伺服会怎样 |
    用1610的话怎么样 | 如果重量变成80公斤会怎样 | 行程2米呢 | 要是速度只要5m/min呢 | 换成2010会怎么样 |
    假设行程1500要选什么 | 那60公斤呢 | 如果用2005结果如何 | 重量变成60公斤结果会变吗 | 行程加到2米要换型号吗 |
    速度降到5米每分会怎样 | 要是竖着装呢 | 按80公斤再算一下看看 | 速度提高到30米还是这个型号吗 |
    负载加倍的话选型变不变 | 那速度降到6米每分呢 | 如果行程改成两米呢 | 要是用1610会怎样 | 速度15米的话呢 |
    假如是竖着装的呢 | 换成2505再算一遍看看 | 两端固定的话结果怎么样 | 假设负载翻一倍 | 试试伺服电机会是什么结果 |
    以后可能换大主轴，重量多15公斤会怎么样 | 切削力一千牛的情况下呢 | 导程换20会有什么变化 |
    先别保存，按1500行程算算看 | 速度降一半会选哪根 | 万一龙门做到80公斤呢 | 电机能跑3000转的话又如何 |
    好奇问下，三米行程会选到多大 | 加个2比1减速会怎样 | 要是一天24小时连着跑呢 | 精度要求提到一丝会怎么样 |
    大一号会是什么情况 | 用1605的话各项余量是多少 | 架子可能加长两百，结果会变成啥样 | 那一端悬空呢 |
    加速度按0.5g试算一下 | 倘若改铣钢件呢 | 粉尘很大的话会怎样 | 换双螺母看看效果 | 行程缩到600又该用哪根 |
    代入12米每分看看 | 如果改用2005螺桿會怎樣 | 那行程變成一米八呢 | 假設荷重加到一百公斤 | 馬達換成伺服的話結果如何 |
    試算看看速度20米的情形 | 若是兩端都固定會差多少 | 客戶可能要加快到每秒一米，那會變怎樣 | 要是改成垂直軸咧 |
    用1610重跑一次看看 | 螺帽換成雙螺帽的話呢 | 改用伺服，快移10m/min，型号要变吗？ | 切削力按500N重新校核一下。 |
    做專題用的，馬達轉不到1000轉會怎樣？ | 临界转速用了85%，改成两端固定能降到多少 | 想跑15米 | 2510呢 |
    速度提到40米每分钟会怎样 | 自己玩用不着30米，降到15米能选细点的吗 | 改成竖直安装润滑方案要调整吗 |
    我量過實際長度是1000，不是955。結果會差很多嗎？ | 速度降到3米能用细一点的吗 | 精度放寬到0.05會選哪支 |
    載重加到40公斤呢？ | 电机侧置，同步带2:1减速，选型有变化吗 | 改成兩端固定，剛性能提升多少 |
    想统一物料改用1610，校核一下 | 行程拉到一米八的話要換多粗 | 快送想做到48米，該改哪個規格 |
    卖家说2010缺货，只有2020。换了会有什么影响？ | 我要是心一横提到15米每分呢 | 行程再加个一百五呢 |
    行程要是改成一米整还是它吗 | 龍門加料變成50公斤，答案會變嗎 | 行程加到1500会怎样 | 換成32×15有什麼好處？ |
    改成1610會差多少？ | 切削力改成6000N再算一下 | 行程改成1600呢 | 如果改成立式结果怎样 | 假設導程改16會選哪一支 |
    改成双驱会选什么 | 行程1200、速度36米重新算一下 | 如果拿来做铣床会怎么样 | 那速度改成9米呢 | 换成伺服再选一次 |
    假设是卧式的呢 | 重量60行程1000再校核下 | 要是行程變600結果會不同嗎 | 换成40公斤呢

why_this_size:
  same: >-
    why that one | what sets the size | why did you choose this screw | that seems huge, why |
    does it really have to be that thick | why such a fat screw for a light load | what drives the diameter |
    why 20 mm | how come it is so beefy | is it oversized | whats wrong with the next size down |
    why is this the best pick | why the 2010 | justify the choice | do I really need one that big |
    why such a large one | why is it so thick | why do you recommend such a big screw |
    why does it need to be that size | why not a smaller diameter | what makes it need 20 mm | why did you pick that |
    why this screw | that is bigger than I expected, why | whats the reason for this size | why cant it be smaller |
    why is a thinner one not ok | why so heavy duty | what decided the size | why this diameter |
    what is forcing it to be this big | that seems huge for such a light machine |
    isnt 20 mm a bit much for a hobby router | 25 mm, seriously | what made you pick that one |
    that is bigger than I expected | do I really need it that fat | explain your choice |
    what is the reasoning behind this pick | why did that one win | that looks oversized to me |
    what forces it up to that size | how do you justify that diameter | what is the case for this size |
    is there a reason it has to be so large | seems like a lot of screw for such a small load |
    that is a lot of steel for 20 kg | I thought 16 mm would be plenty | I was expecting something thinner |
    surely a smaller one would do | isnt a 16 enough | why go up to a 25 | why that diameter |
    why does it need to be so beefy | which check decided the diameter | what led you to 20 mm |
    which limit pushed it to this size | what is the next size down | Why this size? | why so big |
    Isn't that overkill? | Why did you pick the 2010? | That seems huge for a hobby machine | What drove the choice? |
    Do I really need something that thick? | justify this selection | How did you arrive at this screw? |
    The load is tiny, so why such a fat screw? | What makes this the best pick? |
    Why do I need a 25 mm screw for only 30 kg? | explain your reasoning for the size |
    What's the deciding factor for the diameter? | seems over-engineered to me | Why not the next size down? |
    What does the smaller size fail on? | Life is under 1% used. Why is the screw so large then? | reason for 32 mm? |
    Aren't you being too conservative? | I have to defend this in a design review. Why this screw? |
    Why SFS2010 in particular? | What forces it up to 20 mm? | how come it's so beefy |
    Is a 2005 not a bit much for a little mill? | why you choose this diameter | Convince me I need this size |
    What's the logic behind the pick? | Commercial routers use thinner ones. Why is mine so heavy? |
    Is the size set by load or by whip? | Why did it jump to a bigger diameter? |
    That's a lot thicker than I expected | on what grounds was this one chosen | Why is that the recommendation? |
    Does it have to be that big? | What's so special about the 20x10? | 20 mm, really? |
    Isn't that a sledgehammer to crack a nut? | Everything shows lots of margin, so why this large? |
    Why did this one come out on top? | rationale for the chosen screw please |
    What requirement is dictating the size? | Why does such a light gantry need this diameter? |
    Am I overbuilding with this? | Walk me through why it's this size | why go so heavy |
    It's only for cutting MDF. Why such a serious screw? | Why is the 2005 the one? | Is all that diameter necessary? |
    What was the basis for choosing it? | Why did you settle on 25x10? |
    I thought it would be smaller. What happened? | Is this more screw than I need? |
    What pushes the selection to that size? | Why so chunky? | Why can't it be thinner? |
    tell me why this is the smallest that works | My teacher will ask why I chose this model. What do I say? |
    Why does the stroke call for a 20? | Are you upselling me? | Surely that's excessive for a Z axis? |
    Why did the size change from before? | how was this diameter decided |
    What's the reason for going with this one over the rest? | Isn't 32 mm too big for this? |
    Why is it sized for stiffness rather than load? | Buckling is only 6% used, so why 20 mm? |
    that looks way over spec | Why must the shaft be so large? | why this screw and not a smaller one |
    What would go wrong one size down? | Did you oversize it on purpose? | I'm surprised by the 25. Explain? |
    Why is this the right size for me? | Why so thick for so short a travel? | What's the thinking behind a 2010? |
    Why did you choose it? | Everything is under 10% except ball speed. Isn't this overkill? |
    Why so thick for such a short axis? | Bit overkill for a little Warco, isn't it? |
    What are you on about with too springy? | Is an inch and a quarter really necessary? |
    Why does it have to be so big? | Is this overkill? |
    Twenty mil for a stubby little axis seems like a sledgehammer for a nut |
    Everything's in single digits, aren't we overdoing it? | What tipped the scales to twenty millimetres? |
    How did a 32 end up on the ticket? | That's a lot of steel for cutting plywood, explain yourself |
    Is 20 mm overkill for a wood router? | My old machine had 1605s, why so thick this time? |
    at 80 kg is it overkill still | why 20mm for such a short axis | is it overkill | isnt 20mm a bit much for wood |
    为什么推荐这根 | 是什么决定了直径 | 有必要用这么粗的吗 | 怎么选了这么大 | 选它的理由是什么 | 为什么是2010 |
    会不会大材小用 | 干嘛选这么粗的 | 为什么要用这么大 | 为何是这个尺寸 | 为什么不能细一点 | 怎么这么粗 | 为什么选它 |
    这么大有必要吗 | 直径为什么这么大 | 怎么会需要这么大的丝杠 | 用得着这么粗吗 | 真的需要这么大吗 |
    这么小的机器要用这么粗的 | 是不是选得太大了 | 直径是由什么决定的 | 比我想的粗多了 | 有必要用这么大的吗 |
    凭什么是这根 | 20的会不会太大了 | 25的是不是大了点 | 用得着32的吗 | 我以为16的就够了 | 为什么要20的 |
    细一点的不行吗 | 为啥要上这么大的 | 是哪一项决定了规格 | 为什么选这个规格 | 是不是有点大材小用 | 为啥要20的 |
    选2010的理由是什么 | 负载这么轻，用得着这么粗的杆吗 | 是不是选大了 | 这个型号是怎么选出来的 | 杀鸡用牛刀了吧 |
    小一号差在哪 | 寿命才用了不到1%，为什么还要这么大 | 你是不是太保守了 | 真有必要上25的吗 |
    答辩时老师问为什么选这根，我怎么说 | 就雕个木头，至于这么粗吗 | 选型依据是啥 | 比我想的粗多了，为啥 |
    为什么偏偏是它 | 是哪项要求把直径顶上去的 | 余量这么大是不是浪费 | 解释下为什么推荐这款 | 性能过剩了吧 |
    非得这么大不可吗 | 凭啥是2005 | 别家的机器都没这么粗，怎么回事 | 细一档为什么就不行 | 32的也太夸张了 |
    怎么突然变大一号了 | 这根好在哪，为什么排第一 | 為什麼要用這麼粗的螺桿 | 會不會太大支了 | 選這個尺寸的原因是什麼 |
    才三十公斤，為何需要外徑25 | 這樣是不是過度設計 | 請說明為什麼挑這支 | 有需要用到這麼大嗎 |
    主管問我為何選這個規格，要怎麼解釋 | 小一級的螺桿是哪裡不夠 | 規格是不是抓太保守 | 2505是不是大材小用 |
    才35公斤就要用20的丝杠，太夸张了吧 | 寿命都够了为啥不选小一号 | 这么短一截用20的，杀鸡用牛刀了吧 |
    刻个木头而已，至于上这么粗的吗 | 32是不是有点小题大做 | 才走35公分幹嘛用到這麼粗 | 小一號的是輸在哪 |
    主轴电机1.5千瓦，2005是不是选大了 | 3013根都合格，为什么偏偏选这根？ | 為什麼要用到32

cheaper:
  same: >-
    can I go a size down | whats the cheapest that works | could I use a smaller screw | how do I cut the cost |
    too expensive, any alternative | what would I have to give up to use a thinner one | is there a budget version |
    what is the smallest screw I can get away with | can I downsize | lower cost alternative | any way to spend less |
    couldnt it be thinner | is there a more affordable choice | how could I make it cheaper | got anything cheaper |
    whats the low cost option | can I economise | is there a smaller one that would work |
    can we bring the price down | can I get by with less | is a cheaper screw possible | could it be smaller |
    money is tight, what can I do | is there a budget option | I cant afford that, what else |
    what is the cheapest that still passes | can I go down a size | what would I have to give up to use a smaller one |
    how do I get the cost down | is there a poor mans version | what is the minimum I could get away with |
    could I use a thinner one if I went slower | any way to do it for less | that is more than I wanted to spend |
    too expensive for me | that is over my budget | what would it take to get down to a 16 |
    what must I change to use the next size down | how could I make a 1605 work |
    what would let me use a thinner screw | is there a lower cost alternative | can I economise anywhere |
    Can I get something cheaper? | anything smaller? | That's over my budget. What can I do? |
    How can I bring the cost down? | cheapest screw that still works |
    I'm a student with no money, is there a more affordable way? | Can we downsize? | give me the low-cost version |
    Where can I save money here? | What's the smallest I can get away with? | too expensive |
    Could I relax something to get a thinner screw? | A ground screw is out of my price range. Any way around it? |
    How much slower must I go to drop a size? | is there a more economical choice | I'd like to spend less on this |
    What's the bare minimum that passes? | Purchasing wants the cost cut. Which requirement should we ease? |
    got anything less pricey | Can it be done on a shoestring? | a lighter, cheaper screw please |
    Which spec is costing me the most, and can I loosen it? | Space is tight. Is a slimmer one possible? |
    What needs to change so that a size down is enough? | poor man's option? |
    I don't want to pay for more than I need. Can you trim it? | have you cheaper variant |
    Value engineer this for me | Would lowering my speed let me buy a cheaper screw? |
    It's just a hobby, I can live with compromises to save a few bucks | Any corners I can cut? |
    find me a less costly one | What is the minimum diameter I could go down to? | Can I go one size smaller somehow? |
    anything cheaper that would still work | Smallest diameter that would still pass? |
    This is my first build and I'm on a tight budget. What's the cheapest option that works? |
    Couldn't I scrape by on something skinnier? | if I halve the speed can I drop a size |
    if I only need 6 m/min is there something cheaper | were it horizontal would a smaller one do? |
    if money's tight and 5 m/min is fine what can I save | only light cuts in plastic, can I go thinner |
    rapids of 20 only, anything less expensive | lighter table of 200 kg, could I go down a diameter |
    at half the mass could I get by with a cheaper screw | if stiffness didn't matter what's the smallest that works |
    relax stiffness to 70 N/um and can I downsize | anything cheaper | 能用小一号的吗 | 最便宜的是哪个 |
    太贵了有替代的吗 | 成本还能降吗 | 能不能用细一点的 | 最小能用多大的 | 有没有省钱一点的 | 有便宜的替代吗 |
    可以再便宜些吗 | 想省点钱怎么选 | 能降低成本吗 | 小一号可以吗 | 有没有更小的 | 太贵了有没有平替 | 能不能小一号 |
    最低配用什么 | 怎样降低成本 | 想省点钱可以降到多大 | 牺牲点速度能用细的吗 | 超出预算了 | 有点贵 |
    要怎样才能用16的 | 改什么条件可以用小的 | 有没有性价比高一点的 | 有没有便宜点的 | 能不能再小一号 | 预算不够怎么办 |
    怎么才能省点钱 | 最便宜的能用的是哪根 | 太贵了，换个实惠的 | 想用细一点的要牺牲什么 |
    学生党没钱，有没有经济点的方案 | 速度降多少才能用小一档的 | 老板要求降成本，哪里能砍 | 最小能用到多细 | 有平替吗 |
    研磨的买不起，有别的办法不 | 来个低配版 | 放宽哪个条件能便宜些 | 有比較便宜的螺桿嗎 |
    預算有限，可以選小支一點的嗎 | 想壓低成本該怎麼調整 | 有沒有CP值更高更省的選擇 | 最低限度可以用到多小 |
    预算比较紧。有没有更便宜又能用的规格？ | 有沒有便宜一點的選擇 | 换细一号也能过吗 | 速度降到5米能不能用细一号的 |
    要是只跑3米有没有更便宜的 | 机头减到30公斤能换小的吗 | 行程縮到900可以省點錢嗎 | 一半速度的话有没有省钱的方案 |
    兩端固定的話能不能降一號 | 能再便宜点吗

alternatives:
  same: >-
    what else could I use | is there another size that passes | whats the runner-up | what is the runner up |
    what if I cant get that one | is there a substitute from another maker | what other sizes pass |
    show me more candidates | what is plan b | which others made the list | What else would fit? | other options? |
    Show me the runners-up | What's the second best? | Are there other sizes that pass? | list more screws |
    That size is out of stock everywhere. What else can I use? | any alternatives |
    What are my choices besides this one? | give me the top five | Is that the only one that works? |
    I'd like a plan B | Which other diameters and leads are OK? | show the shortlist | what else have you got |
    I don't like that one, offer another | Which ones came close? |
    You say thousands of screws fit. Can I see some of them? | next best candidate |
    What could I substitute if I can't find that size? | more suggestions please |
    My supplier doesn't carry it. Which different size would also do? | Let me see all that qualify |
    Any other contenders? | what other models are possible | I need three options to show my manager |
    Is there a fallback size? | What's second and third on the list? | What other screws did you consider? |
    different size that would do the same job? | Which sizes are in the running? |
    I want to look at a few before deciding | anything else suitable | What range of sizes would work? |
    rank the other candidates | Apart from the 2010, what passes? | What's plan B if that one's out of stock? |
    show me the other options | 还能用什么规格 | 买不到的话用什么代替 | 有没有别的牌子的 | 备选方案是什么 |
    其他能用的型号有哪些 | 第二名是哪个 | 还有别的选择吗 | 其他规格还有哪些能用 | 备选方案有啥 | 第二名是哪根 |
    多列几个看看 | 这个规格没货，还能换什么尺寸 | 只有这一种能用吗 | 把符合条件的都列出来 | 再推荐几款 |
    除了2010还有啥合适的 | 给我前五个候选 | 不想用这根，换一个看看 | 领导要看三个方案 | 还有哪些直径导程也能过 |
    有没有替代规格 | 還有其他螺桿可以選嗎 | 請列出其他可用的尺寸 | 這支缺貨的話還有哪些規格能用 | 次佳的選項是什麼 |
    想多看幾個候選 | 還有哪些規格可以選？ | 有沒有更適合的型號

price:
  same: >-
    whats the delivery time | how much money will it be | is it in stock | how much will that set me back |
    what should I budget for it | what is the lead time | is it in stock anywhere | is aliexpress ok to buy from |
    what do they go for | where do I get one | how long is delivery | what will the whole set cost |
    What does it cost? | how much is it | price? | How much would a 2010 set me back? | Where can I buy it? |
    What's the lead time? | ballpark cost for the screw and nut | Can you give me a quote? |
    I have 200 dollars for this axis. Is that about what it costs? | How long does delivery take? |
    How much more is a ground screw than a rolled one? | Is it expensive? | what should I expect to pay on AliExpress |
    Any good suppliers in Europe? | Is 45 euros a fair price for an SFU1605? | send me a link to buy |
    What does end machining add to the bill? | I need it by next week. Who can ship that fast? | cost per metre |
    How pricey is a double nut? | What's the going rate for HIWIN screws? | total cost of the whole set? |
    Which shop do you recommend? | I'm putting a budget together, what figure should I pencil in? | do you sell these |
    How many bucks are we talking? | Can I get it on Amazon or eBay? | how much money for C5 version |
    What's shipping to Canada? | Any discount for ten pieces? | availability of the SFS2010? | Where do I order from? |
    The vendor quoted 900 for it. Am I being ripped off? | What is the price difference between the 16 and the 20? |
    How soon could I get one? | roughly what will this cost | What's the damage to my wallet? |
    roughly what will it cost me | 在哪买 | 有现货吗 | 大概什么价位 | 货期多久 | 一根多少钱 | 淘宝上买靠谱吗 |
    整套下来要花多少钱 | 得花多少 | 多少钱 | 这根丝杆什么价 | 哪里能买到 | 交期多久 | 大概要花多少银子 | 给报个价 |
    研磨的比轧制的贵多少 | 淘宝上卖一百二贵不贵 | 一米多少钱 | 有没有靠谱的店推荐 | 下周就要用，几天能到货 |
    整套下来预算得多少 | 发个购买链接 | 双螺母要加多少钱 | 這支螺桿價格多少 | 請問哪裡買得到 | 交貨要等幾週 |
    上銀的行情大概多少台幣 | 可以給我報價單嗎 | 这个大概多少钱 | 研磨級交期大概多久 | 这一套得掏多少银子 |
    这个型号淘宝上好买吗 | 大概多少钱

which_brand:
  same: >-
    which brand of ball screw should I buy | who makes the best ball screws | are the aliexpress ones junk |
    is HIWIN better than TBI | are Chinese ballscrews any good | is THK worth the premium |
    what manufacturer do you recommend for the screw | can I trust a no-name screw | is Wangong a decent make |
    never heard of this maker, are they reputable | genuine or clone, does the quality differ |
    which supplier's screws have the best reputation | It's a no-name one, do these numbers still apply? |
    do the ratings hold for a cheap clone | Are cheap AliExpress screws any good? |
    Our line runs three shifts, is THK better than HIWIN? | Who's Wangong? | are aliexpress screws any good |
    hiwin or tbi | 国产丝杠哪个牌子好 | 丝杠买什么品牌 | 上银和THK哪家质量好 | 杂牌丝杠靠谱吗 |
    国产的和进口的差距大吗 | 淘宝的丝杆质量行不行 | 螺桿哪個廠牌比較好 | 銀泰跟上銀品質誰比較好 |
    杂牌的也能达到这些数据吗 | 国产丝杠靠谱吗 | 上银和THK选哪家 | 上銀和銀泰哪一家比較好 | 哪个牌子好

next_axis:
  same: >-
    and for Y | on to Z | can we do the Y axis now | next axis | same machine, another axis | lets size the Z next |
    time for the Y axis | switch to the Z axis | do the other axis | now for Z | now lets do Y | ok, Z axis next |
    and now the X axis | lets look at the Z axis | moving on to Y | now size the Z | lets do the Y now |
    what about the Z axis next | on to the next axis | can we size the Z axis now | Now the Z axis | ok now Y |
    Let's do X next | on to the Z | That's X done. Moving on to Y. | I also need one for the vertical axis |
    same machine, other axis | Now for the cross slide | Can we do the Z now? | What about the Y axis? |
    switch to the X axis | Great, next up is the gantry axis | I've got two more axes to size | time for the knee |
    Let's move on to the head | another axis please | Y is sorted, so let's look at Z | and the Z? |
    now the long axis | Start on the second axis | go to the saddle next | The table is done, now the column |
    I want to size the other axis as well | proceed with axis Z | Keep this one and begin the Y | Thanks. Z next. |
    now do the same for X | One down, two to go. Y please | Let's tackle the short axis |
    The carriage screw of the lathe is next | we continue with third axis | new axis |
    Now I'd like to look at the up and down one | Next I need the screw for the spindle lift |
    Done with this axis, on to the following one | 下一个轴 | 接着算Y轴 | 再帮我选一下Z轴 | 同一台机器的另一个轴 |
    轮到Z轴了 | Y轴也帮我算一下 | Z轴也要选 | 再看看Z轴 | 下一个是Y轴 | 换Z轴 | 再来看X轴 | 接下来算Z轴 | 再看Y轴 |
    X轴搞定了，轮到Y轴 | 那Z轴呢 | 换一根轴 | 还有两个轴要选 | 现在来弄升降轴 | 继续，X轴 |
    这个先这样，开始选横梁那根 | 中拖板也帮我选一下 | 好，下面是Y | 转到第三轴 | Z轴也照样来一遍 | 接著換Z軸 |
    再來是Y軸的螺桿 | 這軸好了，換下一軸 | 同一台機台還有X軸要算 | 那我們來看垂直軸

thanks:
  same: >-
    that helps | perfect | much appreciated | brilliant | awesome | got it | very helpful | nice one |
    thanks for your help | many thanks | bye | goodbye | great | cool | appreciate it | ta | thats great |
    thats all I needed | good stuff | lovely | thanks, that is very clear | excellent | super helpful | ok thanks |
    you have been a great help | good job | perfect, that helps | that answers it | got it, cheers |
    makes sense, thank you | cool, bye | Thanks | thank you very much | ok | cheers mate | That's all I needed |
    perfect, ty | Great, that helps a lot | understood | makes sense | thx | Alright, I'll order it then |
    see you later | Brilliant, you saved me a headache | okay noted | I'm done for today | sounds good |
    Good, I'll go and try that | no more questions | fair enough | goodbye and have a nice day | I see |
    That clears it up | many thanks for your kind support | roger that | Will do |
    Very helpful, off to the workshop now | gotcha | good night | 👍 | ah right, that explains it | thanks thats all |
    好的谢谢 | 明白了 | 辛苦了 | 很有帮助 | 再见 | 收到 | 非常感谢 | 感恩 | 太好了，很有帮助 | 好的懂了 | 谢谢 | 好的 |
    多谢大佬 | 懂了懂了 | 辛苦了，帮大忙了 | 行，那我去下单了 | 没别的问题了 | 嗯嗯知道了 | 感谢解答 | OK就这样 |
    原来如此 | 好嘞，我去试试 | 謝謝你的幫忙 | 了解，感恩 | 好喔，掰掰 | 瞭解了，先這樣 | 太感謝了，很清楚

hello:
  same: >-
    what are you for | what questions can you answer | what are you able to help with | who are you |
    where do I start | what kind of questions can you answer | What can you do? | hi | hello there | hey |
    good morning | help | What is this tool for? | Are you a bot? | How do I use this? |
    I'm new here. Where do I start? | what can I ask you | Is anyone there? | Tell me about yourself |
    list your features | yo | What sort of things can you help with? | Are you ChatGPT? | how does this program work |
    A friend sent me this. What does it do? | Can you help me? | What do I type? | show me some example questions |
    good evening, I have a question | What are your capabilities? | howdy | Am I talking to a real person? |
    What's your name? | hello sir i need help | Do you speak Chinese? | usage instructions please |
    What topics do you cover? | hiya, first time using this | What are you good at? | Greetings |
    What commands are there? | hi there | what can you help with | 你有什么功能 | 在吗 | 你会些什么 |
    我可以问哪些问题 | 怎么开始 | 你好 | 你是谁 | 你能做什么 | 这个软件怎么用 | 有人吗 | 早上好 | 你是机器人吗 |
    第一次用，从哪开始 | 都有哪些功能 | 可以问你什么问题 | 帮助 | 介绍一下你自己 | 师傅好，请教个问题 | 这是干嘛用的 |
    哈囉 | 您好，請問你會什麼 | 這個程式要怎麼操作 | 早安 | 你可以幫我做哪些事 | 你能帮我做什么
