# Further phrasings of the questions in ../maintenance.yaml. Model-written and model-labelled.

lubricant_to_use:
  same: >-
    what oil should I use | which oil goes in the tank | what kind of grease does it take | recommend a grease |
    name a product | any particular brand | what brand of grease is best | what's a good lube for ball screws |
    which make of lubricant | what should I put in the grease gun | what do I ask for at the shop |
    give me a product name | what NLGI grade do I need | what viscosity of oil | best grease for a ballscrew |
    which product should I get | what do people grease these with | what type of lubrication does it need |
    can you suggest a specific grease | what tube of grease do I order | what should I lubricate the screw with |
    which lube | what goes in the nut | what weight oil | any brands you'd recommend | just tell me what to buy |
    what do I get from the hardware store | what sort of lube does it want | which NLGI grade | what goes in the gun |
    what should it say on the tube | what is the best stuff for it | what viscosity oil |
    which tube do I pick up online | What grease should I use? | Which lube is best for a ball screw? |
    What do I lubricate it with? | what kind of grease | Which NLGI grade do I want? |
    What base oil viscosity should I look for? | Which brand do you recommend? |
    I can't get Mobilux here. What's an equivalent? | What should I ask for at the hardware store? |
    Give me the grease spec | Lithium or polyurea? | EP or non-EP grease? | What oil should I buy for it? |
    Which ISO VG for the oiler? | My shop drops to minus 15 in winter. What grease suits that? |
    What lubricant for an axis next to an oven? | Which grease is food safe? |
    It's going in a cleanroom. What do I lube it with? | Best grease for wet conditions? |
    What holds up against coolant washout? | What lubricant for vacuum? | Which grease for high rpm? |
    What's good for heavy loads and low speed? | Short oscillating strokes, what grease prevents fretting? |
    What does HIWIN recommend for lubricant? | What do people use on an SFU1605? |
    Any cheap substitute for the THK grease? | Name a few products I can buy | Synthetic or mineral? |
    What thickener should it have? | What should the label on the tube say? |
    I cut MDF all day. Which lube is best with dust? | what grease i need buy | Suggest a lubricant for outdoor use |
    What's the right stuff to put on it? | Which Shell product matches? | Does Klüber make something suitable? |
    What can I get on Amazon for this? | Is there a special ball screw grease? | Does the type of grease matter? |
    Which of the three you list is best? | What replaces Alvania S2? | Alternatives to HIWIN G05? |
    What consistency of grease does it need? | grease type for ballnut | Which cartridge do I put in the gun? |
    What low temperature grease do you suggest? | The axis gets washed down daily. What should I lubricate with? |
    I need an H1 lubricant, which one? | What's the best low-drag grease for a tiny screw? |
    Purchasing wants a specification for the lubricant | Which grease for a mill's Z screw? |
    What do the pros run in their ballnuts? | What should I look for when choosing a grease? |
    Which additives should I seek or avoid? | What's available in Europe that meets this? |
    Is there a DIN code for the right grease? | Grade 1 or grade 2 for my screw? | What lube will survive 100 °C? |
    Pick a grease for me | What's the recommended lubricant? |
    We're by the sea. Which grease protects best against salt? | Low outgassing grease suggestions? |
    Do I need anything fancy or is there a budget option? | What weight of oil do ball screws take? |
    Which semi-fluid grease should go in the pump? | Best lube for a 3D printer ballscrew? |
    I've no idea what to buy to grease this | What else has the same spec as those greases? |
    Which of the three is best? | shed gets down to -10 in winter, diffrent grease needed? |
    We need NSF H1. What should we use? | I cannot find these marks in my city, which other grease is good? |
    I need buy all three? | Does it have to be one of those three greases? | unheated garage, -10 |
    We make chopping boards, so I'd prefer food-safe grease. Is that possible? |
    Garage drops to 10 F in January, need a different grease? | Need an H1 food grade option. |
    Specify a lubricant for an ISO 5 cleanroom. | Are EP additives mandatory? | Can ball screws operate in vacuum? |
    None of those brands is sold locally. What do I look for on the label? | What tub do I ask for at the counter? |
    Shop hasn't got any of those three, what else flies? | Garage drops below freezing, same stuff? |
    Name me a cartridge and I'll go get it | What should I feed a ball screw, generally? |
    What's so special about the ones you named? | What should it say on the tin? |
    Of those three, which would you grab? | Can a ball screw run dry? | Is HIWIN G05 the only option? |
    what grease and how often | What do I buy? | The rails use Alvania S2, what else is equivalent? |
    What about an unheated garage at minus 10? | Why lithium? | What lubricant for a cleanroom screw? |
    with flood coolant what grease should I use | what grease does it take | which grease do i buy | 丝杠打什么黄油 |
    哪个牌子的润滑脂好 | 该加什么润滑油 | 润滑剂怎么选 | 有推荐的型号吗 | 用几号锂基脂 | 加几号导轨油 | 用啥润滑 |
    要上哪种油 | 黄油买哪款 | 给个具体的产品 | 油脂有什么推荐 | 用多少号的油 | 拿什么润滑比较好 | 哪个厂牌 | 用几号脂 |
    推荐一款 | 该加什么油 | 五金店买哪种 | 用多少号的导轨油 | 用什么润滑脂？ | 丝杠打什么油好 | 推荐一款黄油 |
    该买几号脂 | 哪个牌子的好 | 基础油粘度选多少 | 买不到美孚，有什么替代的 | 国产的有什么型号可以用 |
    东北冬天零下二十度用什么脂 | 高温环境选哪种润滑脂 | 食品设备要用什么油 | 无尘室用哪款 | 经常有切削液冲，用啥脂 |
    高速丝杆用什么脂合适 | 锂基的还是聚脲的好 | 去五金店该说买什么 | 润滑脂规格给我 | 油泵里加多少号的油 |
    上银推荐用什么脂 | 有没有便宜点的平替 | 重载低速选什么脂 | 真空里用什么润滑 | 木工雕刻机丝杆抹啥 |
    要不要带极压添加剂的 | 淘宝搜什么润滑脂 | 选脂要看哪些指标 | 螺桿要用哪一種黃油？ | 請推薦潤滑脂的廠牌 |
    螺帽該打幾號牛油 | 台灣買得到哪些適合的油脂 | 無塵室的螺桿用什麼油脂 | 潮濕環境要選哪種潤滑脂 |
    注油機要加什麼番數的油 | 有沒有跟G05同等級的產品 | 滾珠螺桿有專用的潤滑脂嗎 | 無塵室用的滾珠螺桿該選哪種潤滑脂？ |
    锂基脂2号和3号哪个适合丝杠 | 我在南方，车间很潮。需要换防锈的脂吗？ | 这种脂的适用温度范围是多少 |
    我在东北，冬天车间零下十几度。这个脂还合适吗？ | 設備要放在無塵室。螺桿有什麼要注意的？ | 要買哪一牌的潤滑脂 |
    放在無塵室使用有問題嗎 | 食品线要H1级，有替代型号吗 | 环境零下20度这款脂还适用吗 | 基礎油黏度一定要100嗎 |
    G05跟Alvania哪個比較推 | 三种都要买吗 | 我在东北，车库冬天零下十几度。要换别的脂吗？ | 去五金行要跟老闆說買哪一罐 |
    照着哪个牌子买不踩坑 | 那三款都買不到，還有什麼能代打 | 这丝杠不需要润滑吧？ | 买哪个牌子的润滑脂 |
    主轴2.2千瓦，丝杠用什么润滑脂合适？ | 台灣買得到哪一款潤滑脂？ | 黃油要買哪一牌

product_will_do:
  same: >-
    can I use 3-in-1 oil | would Mobilux EP 2 work | is moly grease alright | what about motor oil |
    how about way oil | is WD-40 any good | can I just spray it with WD40 | will wheel bearing grease do the job |
    is Super Lube suitable | is this grease good enough | would that be ok | will that do | is my grease fine |
    is Alvania safe to use | can I lube it with vaseline | could I put silicone spray on the screw |
    does PTFE dry lube work on a ball screw | can I use graphite | is chain lube acceptable |
    can I get away with sewing machine oil | should I use engine oil | can I grease the nut with marine grease |
    is Kluber Isoflex NBU 15 the right stuff | would THK AFB be a good choice | can I use HIWIN G05 instead |
    is SKF LGEP 2 ok for this | I've got a tub of Castrol grease lying around is it usable |
    is NSK AS2 right for this axis | can I run Shell Tonna 68 | does Dynalub 510 suit | will hydraulic oil be enough |
    is ordinary automotive grease okay | can I use molybdenum disulfide grease | is teflon spray fine |
    can I use Lucas Red n Tacky | is it ok to use 3 in one | can I use lithium grease | is Multemp or Krytox allowed |
    there is silicone spray on the shelf, is it any good | will automotive wheel bearing grease do | is chain lube ok |
    could I use vaseline | would motor oil work | how about ptfe dry lube | is sewing machine oil suitable |
    I have some marine grease, is that all right | can I put way oil in it | is the stuff I use on my bike fine |
    is it suitable | would that be suitable | would 3 in 1 be ok | can I use lithium spray |
    is bearing grease suitable | will engine oil do | can I just use any grease | is EP2 ok | Can I use WD-40 on it? |
    Is white lithium spray ok? | Will wheel bearing grease do? |
    I have a tub of Lucas Red N Tacky. Any good for this? | Can I use 3-in-1? | moly grease ok? |
    Would Vactra 2 work? | Is 10W-30 motor oil fine? | What about Vaseline? | Can I get away with silicone spray? |
    Does PTFE dry lube work on a ballscrew? | Is NLGI 3 acceptable? | Will Mobil XHP 222 do the job? |
    The shop only stocks Shell Gadus S2 V220. Is that alright? | Can I put bike chain lube on it? |
    Is sewing machine oil good enough? | graphite powder? | Could I use marine grease? |
    Is Kluber Isoflex NBU 15 compatible with a ball screw? | Would ATF or hydraulic oil be adequate? |
    Is SKF LGMT 2 a good choice? | Can I use CV joint grease left over from my car? | Will ISO 68 way oil serve? |
    Is ordinary multipurpose EP2 fine? | How about chainsaw bar oil? | Would olive oil do in a pinch? |
    Is THK AFB right for my nut? | Is copper anti-seize usable? | can i use Castrol LM grease |
    Is a calcium sulfonate grease with 220 cSt base oil ok? | Does 80W-90 gear oil work? |
    Is Ballistol or gun oil safe to use on it? | Will 00 grease do? | Can I lube it with paraffin wax? |
    Is Krytox appropriate? | Is Mobil XHP 222 good enough for the nut? | Am I safe with Castrol LM? |
    Can I stick with the marine grease I have? | Will Shell Gadus S2 V220 serve? | Is NLGI 1 thick enough? |
    Can I skip the special stuff and use tractor grease? | Is bicycle grease harmless to a ball screw? |
    Does SKF LGMT 2 suit it? | No problem with Kluber Isoflex NBU 15, right? |
    Would ISO 68 hydraulic oil be acceptable? | Is THK AFB suitable for another maker's nut? |
    Can I get away with chainsaw bar oil? | Is Ballistol up to the job? | Does Molykote BR2 qualify? |
    Is calcium sulfonate grease all right here? | May I put ATF on it? |
    Is plain EP2 from the hardware store adequate? | can use butter grease number 3? |
    Will Tri-Flow protect it well enough? | Is it safe to lube it with lanolin? | Would you approve NSK LR3? |
    Could CV joint grease stand in? | Is a dry PTFE lube sufficient? | I've got gun oil at hand. Does that work? |
    Is Mobil XHP 222 all right instead of the ones listed? | is Castrol LMX ok in place of those |
    would Lucas Red n Tacky do instead of the three you name | Is WD-40 OK? |
    got a tub of the black moly CV stuff, that do? | what about super lube, the ptfe one |
    Site standard is SKF LGEP 2. Is it an acceptable substitute? | Vaseline is possible? |
    Super Lube with PTFE any good here? | Would white lithium spray from the hardware store do? |
    Would dry lube be better so sawdust doesn't stick? | Alvania S2 ok | NLGI 0? | all I have is chain lube |
    graphite | We have SKF LGMT 2 in the stores already. Is it suitable? | can I use WD-40 |
    does white lithium spray count | Will the tub of Castrol LM from Halfords do? |
    Got some Inox in the ute, any good for this? | Lucas Red N Tacky okay? |
    I have a gallon of Vactra 2, can that replace the grease? | We stock Gadus S2 V220 2, acceptable substitute? |
    Would Klüber Isoflex NBU 15 be compliant? |
    I look after a boat, so I have marine grease around. Is it usable here? | Is WD-40 okay for this? |
    Will white lithium spray do? | only got red wheel bearing grease in the van, that do? |
    Is Kluber Isoflex NBU 15 an acceptable substitute? | We have Shell Gadus S2 V220, can use? |
    Is silicone grease the same as lithium? | My local shop only stocks Super Lube with PTFE. Any good? |
    Would the stuff I put in my trailer hubs do? | Is a quick spritz of WD-40 any good? | Vaseline, yay or nay? |
    The blue marine gunk is lithium too, so we're good? | Does the 3-in-One on my shelf earn a place? |
    There's leftover 10W-40 in the shed, fair game? | Bike shop gave me some green paste, will it agree with the nut? |
    Silicone's what I have to hand | Copper anti-seize is slippery, right? | Is Super Lube on the guest list? |
    Would graphite powder keep things cleaner? | Will white lithium grease do? | is WD-40 okay |
    My rails take Mobilux EP 2, can the screw have the same? | Is Shell Gadus S2 V220 2 suitable? |
    Would chain oil work in a pinch? | Is Mobilux EP 2 the right stuff? |
    I've a tub of red wheel bearing grease, any good? | Can I use dry PTFE spray so dust won't stick? |
    Is Super Lube synthetic acceptable? | I've got Lucas Red N Tacky on the shelf, will that do |
    Is marine grease fine | Kluber Isoflex NBU 15, yes or no | is wd40 ok | can i use white lithum |
    will mobil xhp 222 work | 3 in 1 oil any good | shell gadus s2 instead of alvania | is ptfe spray fine |
    red wheel bearing grease ok | 普通黄油可以吗 | 缝纫机油行吗 | 我有美孚 Vactra 2，能用吗 | 68号导轨油合适吗 |
    喷 WD40 可不可以 | 用凡士林行不行 | 这个油能不能用 | 美孚 EP2 适合吗 | 液压油可以代替吗 | 汽车黄油能凑合吗 |
    壳牌佳度怎么样 | 用硅油没问题吧 | THK AFB 够用吗 | 长城锂基脂好不好 | 针车油可以拿来用吗 | 石墨粉能润滑丝杠吗 |
    链条油呢 | 能用吗 | 齿轮油能加吗 | 汽车用的黄油能用吗 | 机油可以吗 | 缝纫机油行不行 | 二硫化钼的能不能加 |
    家里有罐锂基脂能用吗 | 喷点除锈剂可以吗 | 用锂基脂行不行 | 液压油能用吗 | 可以用WD-40吗？ | 普通黄油行不行 |
    3号锂基脂能用吗 | 家里有汽车机油，能加吗 | 缝纫机油可以吗 | 二硫化钼的能不能用 | 长城7008合适吗 | 昆仑2号脂可以不 |
    68号导轨油行吗 | 凡士林能代替吗 | 美孚EP2能用吧 | 自行车链条油凑合用行吗 | 46号液压油可以吗 | 食用油能应急吗 |
    可以噴矽油嗎？ | 國光牌黃油能用在螺桿上嗎 | 機車齒輪油可以嗎 | NSK的LR3適合嗎 | 长城2号锂基脂能用吧 |
    用昆仑的黄油没问题吧 | 美孚EP2合适不 | 32号液压油顶得上吗 | 汽车轮毂脂拿来用可以吗 | 缝纫机油凑合行不行 |
    壳牌佳度可以放心用吗 | 3号脂也适用吗 | 二硫化钼脂对丝杆安全吗 | 用國光牌黃油可以嗎 | 針車油拿來潤滑螺桿行嗎 |
    68號滑道油適合嗎 | 普通黄油能用吗 | 家里有罐长城3号锂基脂，凑合用行不 | 機車用的鏈條油可以拿來噴嗎 |
    能否用THK的AFB-LF代替？ | 这三个牌子都不好买，昆仑2号锂基脂不行吗 | 基础油100 cSt这个要求很严格吗，220的能不能用 |
    丝杆上抹点机油行不行 | 螺桿保養噴WD-40可以嗎 | 二硫化钼 | 家里有一罐长城的通用锂基脂。能直接用吗？ |
    二硫化钼的能用吗 | 缝纫机油滴几滴顶用吗 | 修车剩的轮毂脂能对付不 | 機車用的鏈條油能拿來噴嗎？ |
    美国买的Mobil 1合成脂合适吗 | 长城2号锂基脂能代替美孚吗 | 廠內只有0號的，可以先頂著用嗎？ | 二硫化钼的行不行 |
    车间那桶3号锂基脂能使不 | 滑道油加減用可以吧 | THK AFB-LF能否替代 | 中油的多效滑脂能不能用 | 凡士林可以吗 |
    腳踏車鏈條油能拿來用嗎 | 家里有半罐长城2号锂基脂。可以直接用吗？ | 家里缝纫机用的那瓶能顶上不 |
    修车铺那种黄油使得吗 | 喷点除锈剂糊弄一下成不 | 機車鏈條噴的那種可以拿來頂嗎 | 长城的2号锂基能平替吗 |
    汽车换下来剩的机油能废物利用吗 | 美孚那个蓝色的222对它胃口吗 | 含二硫化鉬的黃油可以用嗎？ | 3号锂基脂可不可以 |
    长城的2号锂基脂能代替吗 | 用針車油保養可以嗎 | 美孚XHP222能用不 | 昆仑2号脂行不行 | 普通黄油能用不 |
    二硫化钼的行吗 | 长城锂基脂可以吧 | 用机油代替行不 | 噴防鏽油就好了嗎
  opposite: >-
    would 3-in-1 oil hurt | is lithium grease a problem | should I avoid graphite grease |
    is it wrong to use motor oil | will silicone spray ruin the nut | is Vactra a bad idea | is that oil too thin |
    Is WD-40 bad for a ball screw? | Will moly grease damage the nut? | Should I avoid graphite? |
    Is NLGI 3 too thick? | Is sewing machine oil too thin? | Would automotive grease harm it? |
    Is silicone grease a no-no? | Will PTFE spray ruin the balls? | Is it a mistake to use engine oil? |
    Is there anything wrong with Mobilux EP 2? | I heard white lithium is unsuitable. Is it? |
    Should I stay away from chain lube? | Does marine grease cause problems? | Is 460 cSt too viscous for it? |
    Would Super Lube hurt anything? | Is Red N Tacky too sticky for a ballnut? | Is Vaseline a bad idea? |
    Do I need something better than plain lithium grease? | Is penetrating oil harmful here? |
    Is cheap chassis grease the wrong stuff? | Any harm in using Castrol LM? | Is marine grease a problem? |
    Is NLGI 00 too runny? | Must I buy something better than tractor grease? | Will bicycle grease gum up the nut? |
    Is Ballistol unsuitable? | Would copper anti-seize wreck the raceways? | Is ATF too light for a ball screw? |
    Should I stay away from chainsaw bar oil? | Is CV joint grease the wrong stuff? |
    Is it risky to use Molykote BR2? | Will WD-40 strip it and leave it dry? | Is Vaseline too weak a lubricant? |
    Do I need a better grease than hardware store EP2? | Is dry PTFE lube inadequate? |
    Would cooking oil be a terrible idea? | Does graphite powder hurt the balls? | Is Mobil XHP 222 too tacky for it? |
    Any reason not to use SKF LGMT 2? | Will silicone spray cause wear? | Is ISO 220 gear oil too heavy? |
    Should I throw out my calcium grease and get the proper kind? | Will I regret using chain lube? |
    number 3 grease is bad for screw? | Is lanolin off limits? | Would Tri-Flow let it wear? |
    Are there issues with Red N Tacky in a ball nut? | Is gun oil unsafe for the screw? |
    Does Gadus S2 fall short of the spec? | Will brake grease attack the seals? |
    Is it wrong to put hydraulic oil on it? | Do I have to switch away from Super Lube? |
    Is moly grease a no-no for ball nuts? | I've got a tub of red wheel bearing grease, any reason not to? |
    Anything wrong with Super Lube with PTFE? | Is 68 cSt base oil too thin? |
    I've got a tube of the black moly stuff, any objection? | Number 3 is all I have, too thick? |
    Is the white stuff for garage doors off limits? | Would Red N Tacky be a sin? | Would silicone grease harm it? |
    is moly grease bad | 用机油有问题吗 | 普通黄油会损坏螺母吗 | 缝纫机油是不是太稀 | WD-40会伤丝杠吗 |
    二硫化钼是不是不能用 | 3号脂会不会太稠 | 缝纫机油太稀了吧 | 用机油有坏处吗 | 钙基脂是不是不合适 | 石墨粉要避免吗 |
    用一般黃油會傷螺帽嗎 | 針車油是不是太稀 | 用长城锂基脂有问题吗 | 3号黄油是不是太稠了 | 缝纫机油会不会太稀 |
    二硫化钼会伤滚道吗 | 现在用的钙基脂要不要换 | WD-40是不是不能用 | 拿机油润滑有害处吗 | 凡士林是不是不顶用 |
    用链条油会不会把螺母搞坏 | 石墨脂是不是得避开 | 液压油是不是不合适 | 用食用油有风险吗 | 用針車油會不會傷螺桿 |
    汽車用的黃油有什麼不妥嗎 | 矽油是不是不適合 | 國光牌黃油需要換掉嗎 | 針車油會不會太稀 |
    带二硫化钼的那种黑膏子犯忌讳吗 | 凡士林拿來抹會不會害到它
  neither: >-
    Is WD-40 even a lubricant? | Have you heard of Mobil Polyrex EM? | Does Gadus S2 contain solids? |
    Is Super Lube a lithium grease? | Do people use way oil on these? | Does it matter that my grease has moly in it? |
    Is Lucas X-Tra the same type as what you recommend? | Do makers say anything about PTFE greases? |
    Is there a difference between my EP2 and the one you list? | Does the graphite in my tub make any difference? |
    Is Mobil 1 synthetic grease on your list? | Do you know whether Tri-Flow has been tried on ballscrews? |
    Is 3-in-1 thinner than the spec? | Does white lithium spray count as NLGI 2? |
    Is Kluber Isoflex overkill for a hobby router? | Is THK AFB better than I need? |
    Does whether NLGI 1 will do depend on temperature? | Is Castrol LM fine or harmful? |
    Is there a way to tell if my marine grease is suitable? | Has Mobil XHP 222 been checked against the spec? |
    Is Gadus S2 lithium or calcium based? | Does SKF LGMT 2 have EP additives? | Is Ballistol an oil or a solvent? |
    Is NSK LR3 on your list? | Do other builders use tractor grease? | Would I have to apply Tri-Flow more often? |
    Is the dose the same with Red N Tacky? | Does Mobilux EP 2 go off in the tub? |
    Is food grade Super Lube a waste of money here? | I've had CV grease in it for a month. Did it already do harm? |
    Do you know Molykote BR2? | Does the colour of my EP2 mean anything? | Is ATF thinner than way oil? |
    Will Castrol LM go through a small grease gun? | Surely a dab of copper slip wouldn't hurt? |
    Dry PTFE spray wouldn't catch dust, so why not that? | WD-40算润滑油吗 | 你知道长城尚博这款脂吗 |
    我这罐脂含二硫化钼，有区别吗 | 有人用导轨油加丝杠吗 | 美孚XHP222是锂基的吗 | 高溫黃油跟你建議的是同一類嗎 |
    AFB有在你的清單裡嗎 | 這罐鐵氟龍油脂含固體添加物嗎 | 用克鲁勃是不是太浪费了 | 1号脂能不能用跟温度有关吗 |
    长城这款是锂基还是钙基 | 美孚EP2里含二硫化钼吗 | 有办法判断我这桶黄油合不合适吗 | 别人也用液压油吗 |
    用缝纫机油得加得更勤吗 | 壳牌佳度你查过没有 | 國光牌黃油是能用還是不能用

lubricate_when:
  same: >-
    what's the greasing interval | how frequently does it need lubricating | how long between greasings | how often |
    how long does the grease last | when should I regrease | how many hours between lubes | how often do I oil it |
    after how many km do I relubricate | what's the lubrication schedule | when do I have to top it up |
    next grease date | do I grease it every week | how long can I go before regreasing |
    how regularly should it be serviced | when's the next lube | how many times a year do I grease it |
    how often does it need maintenance | should I oil it daily or monthly | when do I need to do it again |
    how long can I go between services | is once a year enough | when is it next due |
    how frequently does it need doing | do I have to do it every week | what is the interval |
    how many running hours between top-ups | when should I next give it some | how regularly should I service it |
    How often should I grease it? | When is the next greasing due? | What's the lube interval? |
    How many hours between regreasing? | greasing schedule? | When do I lubricate next? |
    How frequently does a ball screw need lube? | I only use it at weekends. How often then? |
    We run two shifts. How often should we grease? | How often if it's cutting MDF all day? |
    With flood coolant, how often does it need doing? | Does heat shorten the interval? |
    What's the interval at 24/7? | After how many km of travel do I regrease? | Is once a month about right? |
    Do I need to grease it daily? | Give me the next date | I greased it in March. When again? |
    How long does one greasing last? | Should I lube it before every job? | How many times a year? |
    It runs maybe two hours a week. When should I top up? | What if I ran it 16 hours a day, how often then? |
    In a dusty shop should I grease more often? | What date do I put in the calendar for grease? |
    How soon after the first fill do I regrease? | Weekly or monthly? | how much time between grease | When's it due? |
    Tell me the relubrication period | How often do I oil the screw? | Do I go by hours or by months? |
    How long can it go between lubes? | What interval for a hobby router? | How regularly should the nut get a shot? |
    It's a stone cutting machine with lots of grit. Greasing frequency? | Does light use mean less frequent greasing? |
    How often in a hot foundry? | How many days until the next top-up? | When should the SFU1605 get fresh grease? |
    relube frequency for a production mill | Is every 500 hours a good rule? | How often do you lube yours? |
    The machine lives in a damp garage. How often should I regrease? | How often does the Z screw need grease? |
    What's the service interval for lubrication? | Would covers let me grease less often? |
    We're adding a night shift. Does the greasing date move? | At what mileage does it need relubing? |
    Remind me when to grease | How often with short fast strokes? | When will it need grease again? |
    Every how many weeks? | Do I have to regrease regularly or just once? | How many cycles between greasings? |
    I cut aluminium with mist. How frequently should I lube? | What's a sensible greasing routine, time-wise? |
    In a clean lab, how long between applications? | Should the interval change in summer? |
    When's the first regrease? | Is twice a year the right frequency? | How often should operators hit the zerk? |
    Set me a regreasing interval | Three hours a day, five days a week: when's grease due? |
    How many running hours does a fill last? | next lube? | How often must grease be renewed? |
    Does a heavily loaded axis need greasing more frequently? | How often for a plasma table? |
    By what date must I have regreased it? | When is the next greasing? | I only use it on weekends. Same schedule? |
    machine's gonna be running 16hrs a day for an etsy rush, when do i regrease |
    How does the interval change at 55 °C ambient? | Any special measures for repeated strokes under 10 mm? |
    26 weeks is how many months | I only run weekends, not 8 hours a day. Still 26 weeks? | next due | 24/7 interval |
    I've started using mist coolant for aluminium. Should I grease more often? | when do I grease it next |
    what if I only use it on weekends | Remind me what date goes on the calendar? |
    How many miles of travel between lubes? | Lube interval once it's in service? |
    Does daily washdown change the schedule? | Does short-stroke oscillation alter the interval? |
    We cut MDF all day long. Should I shorten the interval? | What if I only use it at weekends? |
    Does wood dust change the schedule? | When do I start? |
    We're moving to two shifts next month. When is greasing due then? | When's its next feed? |
    It lives in a blizzard of MDF, does that change the calendar? | What date do I circle on the fridge? |
    I only fire it up on Sundays, can I stretch things out? | How long can I leave it alone between top-ups? |
    Is this a weekly chore? | Do I go by the calendar or the odometer? |
    How soon do I have to get my hands dirty again? | Coolant splashes it all day, does the rhythm change? |
    What should I set my phone reminder to? | How many hours of cutting does one shot buy me? |
    The shed hits 45 degrees in summer, more often then? |
    The end bearings are sealed, does the nut still need greasing? | Do I have to grease every week? |
    Is it due before June? | The steppers run at 50 C. Should I grease more often if I cut MDF? |
    Does the interval shrink on 16 hour days? | When's the next greasing? |
    I only use it on weekends, how often then? | if I use it only weekends how often to grease |
    relube interval 2005 running 2 km a day | i only run it sundays still 6 months |
    its really dusty here does that change things | how often do i lube it | how many km between greasings |
    下次保养是什么时候 | 多久保养一次 | 隔多久补一次脂 | 几个月加一次 | 跑多少公里要加油 | 什么时候该加润滑脂 |
    加油间隔多长 | 每天都要加油吗 | 一年打一次黄油够吗 | 润滑脂能撑多久 | 多久上一次油 | 下一次是哪天 |
    保养频率是多少 | 多久一次 | 多长时间保养一回 | 一年加一次够吗 | 下次是哪天 | 每天都要加吗 | 跑多少小时补一次 |
    保养周期多长 | 几个月打一次 | 多久加一次油？ | 下次什么时候打黄油 | 润滑周期是多长 | 跑多少小时加一次脂 |
    只有周末用，多久加一回 | 两班倒的话几天打一次 | 粉尘大要不要加勤一点 | 有切削液的情况下多长时间补一次 |
    24小时不停机周期多少 | 走多少公里补脂 | 一个月一次合适吗 | 需要每天加油吗 | 三月份加过，下回是几月 |
    打一次能管多久 | 一年保养加脂几次 | 按小时算还是按月算 | 温度高周期要缩短吗 | 首次加完隔多久再加 |
    雕刻机丝杆多长时间上一次油 | 给我下次加脂的日期 | 用得少可以隔多久 | 切石材的机器加油频率 | 每次开机前都要抹油吗 |
    啥时候该补油 | 加夜班以后周期怎么变 | 几个礼拜打一回 | 螺桿多久要上一次油？ | 下次打黃油是什麼時候 |
    螺帽的潤滑週期多長 | 一天跑十六小時要多久補一次 | 粉塵很多的話多久保養上油 | 每個禮拜都要打油嗎 |
    偶爾才開機，多久上油一次 | 運轉幾小時要補充油脂 | 環境潮濕的話注油頻率要多少 | 粉尘大要不要勤加点？ |
    有切削液飞溅，周期应缩短到多少？ | 滚珠丝杠多久打一次黄油？ | 夏天车间四十度，加脂周期要不要缩短 | 粉尘大 周期 |
    最近订单多，每天要开16个小时。多久加一次合适？ | 粉尘大的话多久加一次 | 每天开16小时周期怎么变 |
    一个月就玩两三回，也得这么勤快？ | 一天走2000英尺的话隔多久打一次 | 车库夏天100华氏度，要加得更勤吗 |
    這支多久要保養一次？ | 按运行小时算是多少小时一次 | 下次保养是哪天 | 這支平常要怎麼保養 | 一天开16小时的话多久加 |
    這支油要多久補一次 | 下一趟啥時要來打油 | 日行程5公里时周期怎么调整 | 行程只有20mm高频往复，润滑上要注意啥 |
    台灣這麼潮濕，週期要縮短嗎 | 最近改切石材了，粉特别多。间隔该缩到多久？ |
    我是三月一號上的油。下一回排在什麼時候？ | 隔多久喂它一回 | 下回伺候它是哪天 | 车间灰大得呛人，是不是得勤快点 |
    幾個月要餵一次牛油 | 一天连轴转十六个钟头的话多久弄一次 | 跑够多少里程就该补了 | 是不是每次开机都得抹一把 |
    一年得折腾几回 | 行事曆上下一次該記哪天 | 半年加一次会不会太少 | 导轨每月加一次，丝杠也要这么勤吗 |
    跑滿一百公里就該加油了嗎？ | 每天干12个小时的话多久保养一回 | 主轴是R8的，Z轴丝杠多久加一次油？ |
    下次保養是幾月幾號？ | 100公里和182天以哪个为准 | 切石材的话保养要怎么改 | 線軌三個月保養一次，螺桿隔多久？ |
    每天跑20小時多久要打一次黃油 | 下次保養是哪天 | 多久保養一次

lubricate_how_much:
  same: >-
    what's the dose | how many grams of grease | how many cc per refill | what quantity of lubricant |
    how much do I put in | how many squirts | how much for the first fill | how many pumps |
    what amount of grease goes in the nut | how many strokes of the gun | how many ml of oil |
    how full should the nut be | how much should I pump in | do I pump until grease comes out | how much each time |
    is one squirt enough | what is the dose | how many grams each time | do I keep pumping until it comes out |
    how many cc does the nut hold | how do I know when I have put in enough | how many drops of oil |
    how many squeezes of the gun is that | what is that in grams | does a dry nut take more than a refill |
    is the first fill the same amount as a top-up | How much grease do I put in? | How many pumps of the gun? |
    How many grams per refill? | grease quantity for a 2005 nut | My gun gives 0.8 g a stroke. How many strokes? |
    Do I pump until it comes out of the seals? | What volume of grease each time? |
    Is the initial charge bigger than a top-up? | Give me the amount in grams | Is 0.7 cm³ really all it takes? |
    How many shots? | A pea-sized blob or more? | It's a double nut. How much does that take? |
    What's the right amount of lube? | How much grease will I get through in a year? | how many ml i put |
    What's the refill quantity? | Does a longer screw take more grease? |
    I've just washed the nut out. How much goes back in? | How much is that in ounces? |
    Should I fill it a third or half? | Two or three pumps? | How much should I apply? |
    That seems tiny. Is the quantity right? | What's the grease capacity of an SFU1605? |
    How generous should I be with it? | Tell me how much to inject | How much per nut? |
    Does a 32 mm screw need a bigger dose? | amount per service? | How little can I get away with per greasing? |
    0.71cc is naff all, you sure thats enough | Our gun delivers 0.4 cm³ per stroke. How many strokes? |
    Why is the first fill bigger than the refill? | 0.71 cc for half a year? That's nothing. Sure? |
    How is 0.71 one stroke and 1.4 also one stroke? | grams | pumps |
    My mini gun gives 0.3 cc per pump. How many pumps is that? | how many pumps is that |
    How long will a 14 oz tube last me? | My gun puts out 0.3 cc a squeeze. How many squeezes? |
    Why first fill is double? | The Z axis has the same screw but shorter. Same dose? |
    How many squeezes of the trigger? | Fresh out of the box, how big is its first helping? |
    Are we talking a pea or a walnut? | What does that come to on a kitchen scale? |
    I'm using a syringe, which line do I fill to? | My gun spits half a cc a go, so how many? |
    Is one pump really all it wants? | Why is the first serving double? | Do I keep going until it oozes? |
    How generous should I be? | Will a single cartridge see me through the year? | Is one pump really enough? |
    My shop gets down to 5 C in winter, is 0.71 cm³ too little? |
    My gun has a flex hose, would three strokes be overdoing it? |
    The screw is 1 m long, is 1.4 cm³ sufficient for the first fill? | how many grams |
    My gun gives 0.5 cc a shot, how many shots? | Why is the first fill double? |
    How much grease will I use in a year? | grease quantity for a 2510 nut | 0.7cc seems tiny is that right |
    how much in grams | 注脂量是多少 | 要加多少油 | 加多少毫升 | 首次加多少脂 | 用量多大 | 油量怎么设定 | 要不要加满 |
    打多少合适 | 每次挤多少 | 加多了会怎样 | 一次几cc | 要按几下 | 每次加几克 | 打到冒出来为止吗 | 压几下就够了 |
    一次的量是多少 | 折合多少克 | 一回打多少 | 首次加脂和补脂的量一样吗 | 一次加多少脂？ | 黄油枪打几下 | 每次几克 |
    第一次要加多少 | 1605螺母的注脂量 | 螺母里能装多少毫升 | 打一枪够不够 | 要打到冒出来为止吗 | 补脂量是多少 |
    加到内部空间的几分之一 | 0.7毫升这么点就够？ | 双螺母要加多少 | 刚洗干净，该填多少进去 | 一年大概用多少油脂 |
    用量给我说下 | 一次要打多少黃油？ | 黃油槍要壓幾下 | 螺帽初次填充量是幾cc | 每次補充幾公克 |
    螺桿比較長，油量要多一點嗎 | 第一次加多少 | 全年耗脂量大概多少克？ | 首次 加多少 | 一次加几克 |
    一年大概會用掉多少潤滑脂？ | 加脂量换成立方英寸是多少 | 黃油槍一下出0.05盎司，要打幾下？ |
    初装量为什么是补脂量的两倍 | 我們廠裡還有一台用2005的。加的量一樣嗎？ | 每次打多少？ | 0.71毫升是几克 |
    油枪压几下子 | 牛油打到噴出來才算飽嗎 | 全年耗脂量大概多少 | 用針筒的話要打幾cc |
    我的油枪一下只出0.4克。那要按几下？ | 一回挤多大一坨 | 枪压几下算够 | 头一顿给它吃多少 | 黄豆粒那么大够不够 |
    一次要給它吃幾克 | 拿针管推的话推到哪个刻度 | 第一次要打比較多嗎 | 油脂打到溢出来才算够吗 |
    导轨是HGR20的，丝杠一次打多少油？ | 首次注脂量是多少 | 油嘴是M6的，黄油枪压几下？ | 3205螺帽黃油要打幾cc |
    一次打几克

lubricate_how:
  same: >-
    walk me through greasing it | what's the lubrication procedure | how do I get grease into the nut |
    where does the grease go | where do I put the lube | how should I oil it | what are the steps for greasing |
    how do I use the grease gun on it | should I move the axis while greasing | best way to lube it |
    how is the grease put in | explain how to relubricate | should the axis be moving while I pump |
    do I put it on the shaft or in the nut | what is the procedure | where does the grease go in |
    should I run it back and forth afterwards | what kind of gun do I need |
    should the axis be still or moving when I pump it in | what is the best way to get it in |
    how do I get the grease into the nut | where is the grease nipple |
    Where do I find the grease nipple on the machine? | How do I grease a ball screw? |
    What's the greasing procedure? | Walk me through lubing it | How do I apply it? | Where's the grease nipple? |
    I've never used a grease gun. How's it done? | Do I switch off before greasing? | greasing steps |
    Should I jog it back and forth afterwards? | How do I spread the grease along the whole screw? |
    Can I just brush it on? | All at once or in several shots? | What's the correct way to relube the nut? |
    Do I need to take anything apart to grease it? | How do I get grease into the ballnut? |
    Which fitting do I connect the gun to? | Write a short work instruction for regreasing |
    How far do I move the carriage between doses? | Is smearing it on with a finger ok? | how to put grease in screw |
    What do I do after pumping it in? | Where should the table be when I grease? | How do I do the first fill? |
    The Z is vertical. Any trick to greasing it? | What kind of gun do I need to grease it? |
    Teach me to lubricate it properly | Do I wipe the zerk first? | What's the technique? |
    How should I work the grease in? | Which hole is for lubrication? | Got the grease. Now how do I get it in there? |
    Do I run it slowly after lubing? | Best method for applying lube? | Should the axis be traversed while greasing? |
    How many inches should I jog it after a shot? |
    A student will be doing this for me. What steps should I tell him? | do I jog it while I'm pumping |
    Where does the goo actually go in? | Do I run it back and forth after pumping? |
    Can I just slather it along the thread? | Talk me through doing the deed |
    Do I need to take the nut off to grease it? | The nut has an M6 nipple, how do I get the grease in? |
    Mine's a single nut, where does the grease go in? | There's 800 mm of travel, how far do I jog after greasing? |
    do i move the axis while pumping | do i have to take the nut off to lube it | 黄油从哪里打进去 | 怎么给螺母注脂 |
    润滑的正确方法 | 怎样上油 | 油加在哪里 | 补脂怎么操作 | 打油的时候要移动螺母吗 | 打的时候要不要移动 |
    直接抹在杆上行吗 | 从哪里加进去 | 加完要来回跑吗 | 具体怎么操作 | 用什么工具加 | 怎么把脂弄进螺母里 | 油嘴在哪里 |
    怎么给丝杠加脂？ | 加油步骤是什么 | 抹在丝杆上还是打进螺母里 | 打的时候轴要动吗 | 注油嘴在哪 |
    没用过黄油枪，怎么操作 | 加脂前要断电吗 | 加完要来回跑几趟吗 | 直接用刷子刷行吗 | 一次打完还是分几次 |
    需要拆开才能加吗 | 怎么让油脂分布均匀 | 写个注脂作业指导 | 正确的润滑方法 | 螺桿要怎麼上油？ | 黃油要從螺帽哪裡打 |
    請教打油的步驟 | 上完油需要來回移動嗎 | 打牛油之前需要先關電源嗎？ | 我是第一次保养。打脂的时候轴要不要来回走？ |
    润滑油口在螺母什么位置 | 注脂时设备必须停机吗 | 油从哪里加进去 | 注油前要把螺帽拆下來嗎 | 黄油枪怎么用 |
    加油的孔長在哪裡 | 从哪个眼儿往里灌 | 加脂的时候要移动螺母吗 | 黄油从哪打进去

no_grease_nipple:
  same: >-
    can I just smear it on with a finger | how do I grease it if I can't reach the nipple |
    can I just smear grease on the shaft | can I brush the grease on the thread | how to lubricate with no oil hole |
    can I wipe grease on by hand | there's no grease port so how does it get in | what size is the grease nipple |
    I cant find anywhere to attach the gun, what now |
    there is only a little hole in the flange, how do I get grease in |
    I cant reach the fitting, is there another way | what if the nut has no port | how do I do it with no grease gun |
    How do I grease a nut with no nipple? | There's no zerk on my ballnut. How do I lube it? |
    No grease fitting, what do I do? | How can I get grease in without a port? | Can I add a nipple to the nut? |
    My nut just has a tiny threaded hole. How do I grease through that? |
    What thread is the oil hole, so I can fit a zerk? |
    The nipple is missing. Can I brush grease on the shaft instead? | lubing without a grease fitting? |
    Should I take the nut off to pack it, since there's no nipple? | I can't find any grease point. Where does it go? |
    There's a grub screw in the flange where the nipple should be. Do I remove it? |
    How do you lubricate those cheap nuts that lack a fitting? |
    The bracket blocks the nipple. How else can I grease it? |
    Is wiping grease on the thread enough if there's no port? | The zerk snapped off, how do I lube it now? |
    nut have no oil hole, how to grease | What size nipple fits the plugged hole? |
    Without a nipple, do I have to grease more often? | My 1204 has no lube hole. Any tips? |
    I can't reach the fitting with a gun. Is there another way? |
    Is there a workaround for a nut without a grease inlet? | Where would I attach the gun if there's no nipple? |
    Can I drill the nut for a grease fitting? | Tell me how to lubricate a nippleless nut |
    The kit came without zerks. How should I grease? |
    Will grease on the shaft get past the wipers when there's no fitting? | Is that M6 plug where a nipple goes? |
    How to lube if the oil port is blanked off? | No lube point on the nut, so how does the grease get in? |
    Do I need to install a fitting or can I manage without? | What if my nut doesn't have a nipple? |
    Mine's got nowhere to plug a grease gun. Now what? | Can I retrofit a grease port? |
    How do I regrease by hand when there's no zerk? | What's the method for nuts lacking an oiler hole? |
    no grease gun here, can i just smear it on with a finger | No zerk on my nut, how do I get grease in? |
    I don't own a grease gun. Can I just smear it on with a finger? |
    Can't get at the nipple, alright to smear it on the thread? | Does a standard 1/8 NPT zerk fit the nut? |
    What thread is the grease port? | No gun here, will a finger do? | can i smear it on the shaft with a finger |
    可以直接抹在丝杠上吗 | 用刷子涂行吗 | 油嘴够不到怎么办 | 能用手涂黄油吗 | 找不到注油口怎么加油 |
    找不到注油口怎么加 | 油嘴够不着怎么办 | 只有个小孔怎么打 | 直接用手塗在螺桿上可以嗎 | 螺母没有油嘴怎么加脂？ |
    没黄油嘴咋打油 | 找不到注油孔怎么办 | 能自己装个油嘴吗 | 法兰上只有个小螺纹孔，怎么加 | 没油嘴直接抹丝杆上行吗 |
    油嘴被座子挡住了，怎么加油 | 油嘴断了怎么润滑 | 没有注油口要把螺母拆下来加吗 | 那个堵头是装油嘴的吗 |
    配多大螺纹的油嘴 | 没油嘴是不是要加得勤一些 | 小螺母不带油孔，有啥办法 | 黄油枪没地方接怎么弄 |
    不带油杯的丝母如何保养 | 螺帽沒有油嘴要怎麼上油？ | 沒有黃油嘴可以直接塗螺桿嗎 | 可以自己加裝油嘴嗎 |
    找不到注油孔該怎麼打油 | 油孔被塞住了，要從哪裡加 | 油嘴被挡住了怼不上枪，咋整 | 黃油嘴是幾號牙的？ |
    螺母上那个孔被堵头封着。该从哪儿加进去？ | 油嘴打不进去咋整 | 直接拿手往杠上抹得了呗 |
    螺母装在里面够不着油嘴。有别的加法吗？ | 没有枪，拿手往上糊行吗 | 没有黄油枪也能加吗 | 螺母上没有油嘴怎么加油

has_no_grease_nipple:
  same: >-
    it came without a nipple | there's no oil hole | I don't have a grease gun | I can't reach the grease nipple |
    the nipple is missing | mine hasn't got a grease point | I cant find anywhere to put the gun on |
    there is no port on my nut | I see no nipple on it | My nut has no grease nipple | There's no zerk on it |
    no grease fitting | The ballnut doesn't have a lube port | I can't find a nipple anywhere |
    Mine came without a grease fitting | It only has a plugged hole | There isn't an oil hole in the flange |
    No nipple on this one | I looked and there's nowhere to attach a grease gun | The zerk broke off |
    nut is without grease nipple | It's a cheap nut with no fitting | I don't see any grease point |
    The kit didn't include zerks | There's just a set screw where the nipple would be | This nut lacks a grease inlet |
    Mine hasn't got one of those nipples | The flange is blank, no port | Note that the nut has no lubrication hole |
    The grease nipple was never fitted | I removed the nipple because it hit the bracket |
    We have no fittings on any of the nuts | Just an empty threaded hole, no zerk |
    Can't use a gun, there's no nipple | FYI no lube fitting on the Z nut | The oil port is blanked off |
    My SFU1204 has no grease hole | There is nothing on the nut to pump grease into | It doesn't come with an oiler |
    The seller shipped it minus the nipple | I lost the grease nipple | Actually the nut is the type with no zerk |
    No greasing point that I can see | The nut's plain, without any fitting | There's no nipple on mine |
    theres no nipple on my nut | 螺母不带油嘴 | 没有注油口 | 油嘴够不着 | 上面没油孔 | 买来就没有油嘴 | 无油嘴 |
    找不到加油的地方 | 螺母上没有注油口 | 螺母没有油嘴 | 我的没黄油嘴 | 上面没有注油孔 | 找不到加油口 |
    买来就不带油嘴 | 法兰上只有一个堵头 | 油嘴断了 | 丝母上没地方打黄油 | 只有个螺纹孔，没装嘴 | 这款不带油杯 |
    油嘴弄丢了 | 卖家没配油嘴 | 看了一圈没见注油口 | 油嘴碍事被我拆了 | 没嘴，黄油枪用不上 | 螺帽沒有油嘴 |
    我的螺帽上沒有注油孔 | 這顆沒附黃油嘴 | 找不到打油的地方 | 油孔是封起來的

end_bearing_upkeep:
  same: >-
    what about the bearings | how about the thrust bearings | should I service the fixed end bearing |
    and the bearings at the ends | what do I do with the support units | do the bearings need attention too |
    do the blocks at the ends need attention | is there anything to do on the supports |
    are the end bearings maintenance free | And the support bearings? | What upkeep do the bearing blocks need? |
    Is there any maintenance for the BK12? | How do I look after the end supports? |
    Does the plan cover the bearings too? | bearing block maintenance |
    What should I check on the fixed end at each service? |
    You only mention the nut. What about the bearings at each end? | Do the support units need any attention? |
    How do I inspect the end bearings? | When should the support bearings be replaced? |
    Anything to do for the BF end? | Are the bearing housings maintenance free? |
    How often should I check the thrust bearings? | Should I check the lock nut as part of the routine? |
    What care do the pillow blocks want? | Do I service the bearings at the same time? |
    Add the end bearings to my routine | How do I know the support bearings are still healthy? |
    and the blocks at the ends? | Should end float be on the checklist? |
    What's the service life routine for the angular contacts? | Can I just leave the end bearings alone? |
    While the covers are off, should I do anything to the bearing units? | how maintain the support seat |
    Do the FK and FF units need looking after? | Is there a schedule for the end bearings? |
    What do I feel for at the bearing housings? | Should the bearings be changed preventively? |
    Tell me about caring for the screw's supports | Do I need to retighten the bearing nut now and then? |
    What about the motor end bearing? | Any periodic checks on the floating bearing? |
    The bearings aren't in the schedule. Why? | What's needed to keep the end blocks in good shape? |
    Do the support bearings need separate relubrication? | do the end bearings need doing too |
    Do the end bearings need grease too? | The bearings at each end, what do they need? | BK 和 BF 要管吗 |
    固定端轴承需要保养吗 | 支承轴承呢 | 轴承要检查什么 | 端部轴承怎么保养 | 支撑座呢 | 轴承座要保养吗 |
    两头的座子要管吗 | 两端轴承呢？ | 支撑座要怎么保养 | 轴承座需要维护吗 | BK12平时要检查什么 |
    计划里只有螺母，那轴承呢 | 固定端保养要做啥 | 端部轴承多久检查一次 | 支撑轴承什么时候该换 | 轴承座是免维护的吗 |
    锁紧螺母要定期看吗 | 两头的座子不用管吗 | 轴承要不要一起保养 | 尾端轴承有啥要注意的 | 怎么知道支撑轴承状态还好 |
    把轴承的保养也说一下 | 那兩端的培林呢？ | 支撐座需要保養嗎 | 培林平常要檢查哪些 | 固定側培林多久要換 |
    保養螺桿時培林座要做什麼

end_bearing_grease:
  same: >-
    what grease goes in the support units | do the bearings need oiling | how do I lubricate the end supports |
    do the thrust bearings need lubrication | are the bearings maintenance free |
    does the bearing block take the same grease | Do the end bearings need greasing? | Should I lube the BK12? |
    Are the support bearings sealed for life? | How do I grease the bearing blocks? |
    My fixed block has a nipple. Do I pump grease in? | What grease goes in the end bearings? |
    How often do the support bearings need grease? | grease the BF12 too? | Do bearing blocks come pre-greased? |
    Can I use the same grease in the thrust bearings? | Should I oil the bearings at the ends? |
    There's no fitting on the bearing housing. Does it need lube? | How much grease for the support unit? |
    Do I need to repack the angular contact bearings? | Should I pop the seals and add grease to the bearings? |
    Does the floating end need any lubrication? | Are the pillow blocks lubed for life? |
    I grease the nut regularly but never the bearings. Is that ok? | Will the end bearings dry out? |
    Do FK blocks take grease? | is necessary grease the support bearing |
    When I do the nut, do the bearings get a shot too? | What's the zerk on the bearing block for? |
    Lubrication of the fixed end bearing? | Can I skip greasing the end supports? |
    Do 2RS bearings in the blocks need relubing? | Is once a year enough for greasing the bearing housing? |
    Should I put a drop of oil on the shaft bearings? | Do new support units need a fill before use? |
    Tell me whether the end blocks want lube | Does the motor side bearing get greased? |
    How do you lubricate the screw's support bearings? | Is the factory grease in the bearings enough? |
    Must the 7001s be regreased? | Do both ends need grease? |
    Does grease from the nut reach the end bearings or do they need their own? |
    Do the support bearings want grease too? | do the end bearings need greasing too | BK12 要不要润滑 |
    轴承是免维护的吗 | 两端轴承用什么润滑脂 | 支承轴承也要上油吗 | 轴承能用同一种黄油吗 | 固定端要加润滑脂吗 |
    两端轴承要加油吗？ | BK12需要打黄油吗 | 支撑座轴承是终身润滑的吗 | 轴承座上有油嘴，要不要打 | 轴承用什么脂 |
    支撑轴承多久加一次脂 | 轴承座出厂带油吗 | 固定端轴承能用同一种脂吗 | 要撬开密封盖加油吗 | 尾端轴承需不需要润滑 |
    只给螺母加油，轴承不加行吗 | 角接触轴承要补脂吗 | 支撑座加多少油 | 轴承里的油会干吗 | 轴承座怎么注脂 |
    兩端培林需要上油嗎？ | 支撐座要打黃油嗎 | 密封培林還要補油脂嗎 | 培林座的油嘴多久打一次 |
    培林可以用跟螺帽一樣的油嗎

grease_or_oil:
  same: >-
    why grease and not oil | why oil rather than grease | do ball screws want oil or grease |
    can I grease it instead of oiling | what's the difference between oil and grease |
    would oil be better than grease here | is it better to oil it or grease it | Grease or oil? |
    Which is better for a ball screw, oil or grease? | Should I oil it or grease it? | oil vs grease |
    What are the pros and cons of grease and oil? | For a wood router, is grease or oil the better pick? |
    Why grease rather than oil? | When is oil preferred over grease? | Is grease better than oil? |
    Do ball screws take oil or grease? | Half the forum says oil and half says grease. Who's right? |
    Which attracts less dust, oil or grease? | At high speed, oil or grease? | Compare oil and grease lubrication |
    What's the difference between oiling and greasing it? | Which lasts longer, grease or oil? |
    Does oil run cooler than grease? | Why do industrial machines use oil and hobby ones grease? |
    With flood coolant, should I go grease or oil? | I can't decide between oil and grease |
    For a vertical screw, which stays on better, grease or oil? | Liquid lube or grease for this axis? |
    what is more good, oil or grease | Which is less maintenance, oil or grease? |
    Is oil the superior lubricant here? | Which would you choose on a mill, way oil or grease? |
    Is there any advantage to oil? | Is it meant to be greased or oiled? | Which is cleaner, oil or grease? |
    I'm designing the axis now. Should I plan for oil or grease? | Does the screw live longer on grease or on oil? |
    Help me choose: grease gun or oil can | What do manufacturers prefer, oil or grease? |
    In the cold, is oil or grease the way to go? | Trade-offs of oil against grease? |
    Does it matter whether it's oil or grease? | Grease or way oil, what do you all use on ballscrews? |
    Grease or oil on this vertical? | Runny or thick, which does it prefer? | Is grease adequate at this speed? |
    grease or oil, which is better here | oil or grease for this | 为什么用脂不用油 | 油和脂有什么区别 |
    要不要装集中润滑 | 该用润滑油还是润滑脂 | 能用脂代替油吗 | 加油好还是加脂好 | 黄油和机油哪个合适 |
    油润滑和脂润滑怎么选 | 用脂还是用油？ | 丝杠加黄油好还是机油好 | 油润滑和脂润滑哪个好 | 油和脂各有什么优缺点 |
    木工机用油还是脂 | 为什么选脂不选油 | 什么情况下用油更合适 | 高速的话稀油还是干油 | 哪个不容易粘灰，油还是脂 |
    网上有说油有说脂，听谁的 | 立式轴用油好还是脂好 | 油跟脂哪个省事 | 比较一下两种润滑方式 | 加工中心为啥用油不用脂 |
    到底该上油还是打黄油 | 用黃油還是潤滑油比較好？ | 螺桿適合油潤滑還是脂潤滑 | 滑道油跟黃油該選哪個 |
    油和油脂差在哪裡 | 有切削液的話用油還是用脂 | 润滑脂和润滑油有什么不一样，该用哪个 | 润滑脂和润滑油不是一回事吗

mixing_greases:
  same: >-
    can I mix oil and grease | are different greases compatible | is mixing greases safe |
    how do I switch to another grease | how do I change grease brands | what happens if I mix greases |
    can I blend two kinds of lube | can I use two different greases together |
    what if I don't know what grease is in there | I dont know what is in there, can I put mine on top |
    can I top up with a different make | the previous owner used something else, can I just add mine |
    are lithium and polyurea compatible | can I change brand without cleaning it out | can oil go in on top of grease |
    Can I mix greases? | Is it ok to put a different grease on top of the old? | Can lithium and polyurea be mixed? |
    I don't know what the factory used. Can I just add mine? | Are different brands compatible? |
    Can I top up Mobilux with Alvania? | Is it fine to add oil to a greased nut? |
    My old tube ran out. Can I carry on with another brand without flushing? | mix two lithium greases ok? |
    Can I alternate between two greases? | Will calcium grease get along with lithium? |
    Can I thin the grease with some oil? | Can synthetic go in over mineral? | How do I switch to a different grease? |
    What happens if two greases get mixed? | Which greases are compatible with each other? |
    What's the procedure for changing brands? | is possible mix NLGI 1 and 2 |
    Is it safe to pump Gadus in over the factory grease? | Can I skip flushing when I change brand? |
    Is blending two EP2s harmless? | Will calcium and lithium greases get along? |
    No problem topping up with a different tube, right? | Can I get away with a mix of old and new types? |
    May I combine synthetic with mineral grease? | Are red and blue grease fine together? |
    Is polyurea grease compatible with the existing fill? | Can I put Mobilux on top of whatever the factory used? |
    I don't know what the last owner used. Safe to top up over it? | Can new go straight on top of mystery old? |
    Can I mix two brands of grease? | How do I change over from moly grease? | can i mix two brands | 换润滑脂怎么换 |
    新旧润滑脂混在一起行不行 | 混用会怎样 | 想换个牌子的黄油怎么做 | 不同的油脂兼容吗 | 掺着用没问题吧 |
    不知道原来加的什么，能直接加吗 | 换个牌子可以直接打吗 | 两种脂能掺着用吗 | 油和脂可以一起用吗 |
    不同的润滑脂能混用吗？ | 锂基脂和聚脲脂可以混吗 | 不知道原来是什么脂，直接加新的行吗 | 两个牌子掺着用可以吗 |
    黄油里能兑机油吗 | 想换一种脂该怎么换 | 混了会怎么样 | 不同廠牌的黃油可以混用嗎？ | 舊的用完了，直接補別款可以嗎 |
    两个牌子的黄油掺着用没事吧 | 不清洗直接加另一种脂行吗 | 锂基和钙基能兼容吗 | 不同廠牌的黃油可以混著打嗎 |
    潤滑脂 混用 | 不同牌子的黃油可以混著用嗎？ | 两种牌子能混着用吗 | 軸承座用的是NSK的油脂，螺帽混著用沒關係嗎？ |
    不同油脂能混吗
  opposite: >-
    will mixing lubricants damage it | do I need to clean out the old grease before switching |
    must I flush the old grease when changing brand | should I avoid mixing greases | Is mixing greases bad? |
    Do I have to stick to one grease? | Will two different greases react? | Are lithium and polyurea incompatible? |
    Must I purge the old type before changing brands? | Is it harmful to oil over grease? |
    Should I avoid combining brands? | Will mixing make it go runny? |
    Does it have to be the same product every time? | Is there a risk in topping up with another kind? |
    Would blending red and blue grease cause trouble? | Any harm in pumping Gadus over the factory grease? |
    Is blending two brands a problem? | Will calcium and lithium greases fight each other? |
    Would mixing synthetic with mineral be a mistake? | Is it unsafe to combine two types? |
    Do I need to flush before using a different grease? | Will a mixture separate and leak out? |
    Is mixing thickeners forbidden? | Could two greases together harden in the nut? |
    Should I keep different greases apart? | Are polyurea and lithium too different to mix? |
    Last guy used polyurea, do I have to purge? | Will two different brands fight in there? | 换牌子需要把旧脂清掉吗 |
    换润滑脂必须先清洗吗 | 混用润滑脂有害吗 | 必须一直用同一种脂吗 | 两种脂会不会起反应 |
    换牌子一定要把原来的排干净吗 | 油和脂是不是不能混 | 混到不同的油脂會變質嗎 | 一定要用同一款黃油嗎 |
    两种黄油混用有问题吗 | 掺着用会不会变质 | 换牌子要不要先洗干净 | 不同的脂是不是不能混 | 黃油混用會不會傷螺帽 |
    新的跟旧的不是一个牌子，掺一块儿要紧吗
  neither: >-
    Does the thickener matter when mixing? | Is there a way to tell if two greases are compatible? |
    Does the same colour mean the same grease for mixing purposes? |
    Should I regrease sooner after switching products? | Is there a rule for changing grease types? |
    Does base oil play a part in compatibility? | Can I change to another grease later? |
    I already mixed two greases. Did that do harm? | Should I mix them or flush first? |
    Does compatibility depend on the NLGI number? | Is there a chart for which greases mix? |
    Is a full solvent wash overkill when changing grease? | Do people mix greases in practice? |
    Would I notice if two greases had reacted? | 混用跟稠化剂有关系吗 | 有办法判断两种脂兼不兼容吗 |
    换脂以后要提前补一次吗 | 以后能改用别的脂吗 | 換油脂有什麼要注意的嗎 | 已经混着加了，螺母伤到了吗 |
    是直接混还是先冲掉 | 能不能混跟基礎油有關嗎 | 之前一直滴机油。改用脂之前要洗吗？

too_much_grease:
  same: >-
    does it matter if I pump in extra | I put in far too much, is that harmful | will excess grease cause trouble |
    is there any harm in greasing it too often | it is oozing out of the seals, have I overfilled it |
    can overfilling make it run hot | does it hurt to put in more than you say | is extra grease bad, just to be safe |
    Can you overgrease a ball screw? | Is too much grease bad? | Does overfilling hurt the nut? |
    I pumped in ten strokes. Is that a problem? | Will excess grease make it run hot? |
    Is there such a thing as too much lube? | Can extra grease cause drag? |
    Grease is oozing out of both ends. Did I overdo it? | Could I blow the seals by pumping too much? |
    Is packing the nut solid harmful? | Does surplus grease attract dirt? | What happens if I put too much in? |
    I overgreased it, what now? | How do I get excess grease out? | overgreasing symptoms |
    It's flinging grease everywhere after I filled it. What should I do? | too many grease is problem? |
    Is a thick coat on the shaft a bad thing? | Any harm in a double dose? | Is a brim-full nut a problem? |
    Can too many pumps make the motor work harder? | Is it a mistake to keep pumping until it oozes? |
    Is it possible to overdo the lube? | Will surplus grease attract dirt? |
    Should I avoid stuffing the nut with grease? | Is overlubrication a real risk? |
    What happens if I put in too much? | How can you tell when you've overgreased? | can too much grease hurt it |
    How would I know if I've put too much in? | Can you have too much of a good thing here? |
    I got carried away and gave it five pumps | does too much grease hurt | How do I know I've overfilled it? |
    what happens if i overfill | 加过量会发热吗 | 不小心打多了怎么办 | 过量有什么影响 | 多打一点保险行不行 |
    黄油加多了有害吗？ | 润滑脂会不会加过量 | 打太多会发热吗 | 一下打了十几枪，有问题吗 |
    油从两头挤出来了，是不是加多了 | 加多了怎么办 | 脂太多会有什么后果 | 黃油打太多會不好嗎？ | 油脂過量會增加阻力嗎 |
    黄油打太多有问题吗 | 加过量会不会发热 | 脂塞满了有坏处吗 | 黃油打過頭會傷螺帽嗎 | 打太多從兩邊溢出來怎麼辦？ |
    加多了有坏处吗 | 打到往外冒是不是过了 | 手一抖打多了咋整
  opposite: >-
    Is more grease always better? | Is it ok to fill the nut completely? | Is extra grease harmless? |
    Can I just pump in loads to be safe? | I gave it triple the dose. Is that fine? | Can I slather it on? |
    It can't hurt to add more, right? | Is it safe to pack it full? | Can I leave the excess where it is? |
    Will it be alright with way more than the plan says? | Is being generous with the gun a good thing? |
    Is a double dose safe? | Can I skip measuring and pump until it oozes? |
    Is it impossible to overgrease a ball nut? | A few extra pumps are no problem, right? |
    Will the nut be happy stuffed with grease? | Can I get away with overfilling? |
    Is erring on the generous side fine? | Can I stop worrying about too much lube? |
    Is it good to fill it to the brim? | Does it tolerate any amount of grease? |
    Will it run cool even when overpacked? | Wouldn't pumping in extra be safer? | 黄油是不是越多越好 |
    把螺母打满可以吗 | 多加点没关系吧 | 加了三倍的量，没事吧 | 多出来的不擦行吗 | 黃油多打一點沒差吧 |
    整顆螺帽灌滿可以嗎 | 多打几枪黄油没事吧 | 脂是不是越多越好 | 加到溢出来也可以吗 | 把螺母灌满安全吗 |
    黃油多打一點沒關係吧
  neither: >-
    Will the excess work its way out by itself? | Should I wipe off what squeezes out? |
    Do I need to run it slowly after overfilling? | Is there a way to tell that I've overgreased? |
    Will the extra drag from overfilling go away? | Do I have to take it apart after too much grease? |
    Is overgreasing a common mistake? | I overfilled it last month. Did I already do damage? |
    Is too much or too little grease worse? | Does the harm of overgreasing depend on speed? |
    Is there a way to get the surplus out? | Is stripping the nut overkill after overfilling? |
    Does your dose allow for overfilling? | Will it cool down once the excess is gone? |
    I pumped in five strokes before reading this. Have I done any harm? | 多余的脂会自己排出来吗 | 挤出来的要擦掉吗 |
    加多了需要慢速跑一会吗 | 能看出来是不是加过头了吗 | 打太多之後需要拆開清嗎 | 加多了和加少了哪个更糟 |
    打多的黄油有办法弄出来吗 | 上個月打太多，已經傷到了嗎 | 剛剛手滑多打了三下。需要清出來嗎？

old_grease:
  same: >-
    can I add fresh over the dirty grease | how do I get the old grease out of the nut |
    does it need cleaning before each service | should I wipe the shaft down beforehand | do I purge the used grease |
    is a full strip and clean needed | Do I need to clean off the old grease first? |
    Should I wipe the screw before regreasing? | Can I just add new grease over the old? |
    Does the nut need flushing each time? | How do I remove the old grease? | Do I have to degrease before relubing? |
    There's a black film on the shaft. Wipe it before I add more? | Will fresh grease push the old out? |
    clean first or just top up? | Should I wash the nut with solvent at each service? |
    What do I do with the spent grease on the thread? | Is a rag enough to get the used grease off? |
    Must the nut come off to clear out old grease? | Should I purge until it runs clean? |
    The old stuff is caked with sawdust. Does it need to come off first? | Can I skip the wipe down? |
    Do I need brake cleaner before regreasing? | Is it bad to leave the old grease in? |
    When does the nut need a flush? | need remove old grease before new? | Does stale grease have to be washed out? |
    How clean must the shaft be before a refill? | Should I scrape the dried grease out of the groove? |
    Is topping up enough or is a full change needed? |
    What about the dirty grease that collects at the ends of travel? |
    Tell me how to get rid of the previous grease before refilling | Do I clean it every time I lube? |
    Same product as before. Do I still need to clear the old? | Where does the old grease go when I pump in new? |
    Is there any prep, like wiping, before greasing? | Should the gunk be cleaned away before a fresh dose? |
    Do I have to strip it and wash it for a routine regrease? | How do I flush out used grease? |
    Does old grease build up inside the nut? | Wipe before or after? | Is it worth cleaning out last year's grease? |
    Do I have to clean off the old grease? | I've no idea what the previous owner put in. Should I flush it out? |
    Does the old muck have to come out first? |
    I'm changing the stepper next week anyway, must I clean out the old grease? | should i clean it first |
    要先擦掉旧油吗 | 能直接加在旧脂上吗 | 要先把丝杠擦干净吗 | 老的油脂要排掉吗 | 换脂要拆洗吗 |
    加新脂前要把旧的清掉吗？ | 打油之前要先擦丝杆吗 | 直接在旧黄油上加行吗 | 每次都要清洗螺母吗 | 旧油脂怎么清除 |
    新脂能把旧脂顶出来吗 | 丝杠上一层黑油泥，先擦掉再加吗 | 要用煤油洗了再加吗 | 用抹布擦一下就够了吧 |
    老油不清有影响吗 | 什么时候需要冲洗螺母 | 要拆下来洗旧脂吗 | 干掉的黄油要不要抠掉 | 只补不换可以吗 |
    废脂怎么排出来 | 上油前要先清掉舊黃油嗎？ | 舊的油脂要怎麼清 | 螺帽每次都要洗過再打油嗎 | 螺桿上的油垢要先擦嗎 |
    不清舊油直接補可以嗎 | 旧油脂要先洗掉吗 | 旧油要不要先清掉 | 陈年黑泥用啥洗掉 | 旧油脂怎么清理 | 旧油脂怎么清

idle_machine:
  same: >-
    what do I do before a long shutdown | it has been standing for a year, what should I do before starting |
    does grease go off when the machine is not used | how do I mothball it |
    we close for the holidays, any precautions | it lives in a cold garage and is rarely used, what then |
    must I regrease if it has not run for half a year | What if the machine sits unused for months? |
    Do I still grease it if it isn't running? | How do I prepare the screw for winter shutdown? |
    It's been standing for a year. What should I do before starting? | Does grease go off when the machine is idle? |
    I'm away for six months. Anything to do first? | mothballing the mill, what about the screws? |
    How do I keep it from rusting while it's not in use? | Does the schedule still apply during downtime? |
    Should I regrease after a long layoff? | The school shop closes all summer. How do we leave the machine? |
    Do I need to move the axes now and then while it's parked? | What do I do before a long stop? |
    Can I skip greasing while it's laid up? | It hasn't been switched on since last spring. Can I just run it? |
    How do I wake it up after sitting? | Will the grease dry out if I don't use it? |
    Should I coat the shaft before leaving it for the season? | machine not work for long time, what to do with screw |
    Does the clock keep running when it's not used? |
    We shut down for three weeks over the holidays. Any precautions? | How long can it sit without attention? |
    What's the restart routine after months of standing? |
    The router will be in an unheated shed until April. What should I do? | Is idle time bad for a ball screw? |
    Should I cover it while it's out of use? | Give me a lay-up procedure |
    We only run it at harvest. What about the rest of the year? | Grease before or after a long break? |
    It's a spare machine that hardly ever moves. Does it need care? |
    Production is paused indefinitely. How do we preserve the axes? | Do I need to exercise it when dormant? |
    Recommissioning after two years off, what does the screw need? | Does standing still count toward the interval? |
    Should I warm it up slowly after a long idle? | What happens to the lube during a long standstill? |
    machine sat idle all winter | The machine is going into storage for a year. What should I do to the screw first? |
    Machine sits idle all winter, still want doing every six months? | How do I keep the rust off in a damp shed? |
    What's needed before six months in storage? | It's being mothballed for the winter, anything to do? |
    It barely moves for months, does the clock still tick? | I'm storing the machine for 8 months, what should I do? |
    不用的时候油脂会干吗 | 怎么封存 | 偶尔用一次怎么维护 | 停机很久要处理吗 | 几个月没开机还要加油吗 |
    停了半年需要补脂吗 | 机器一直没动要不要打黄油 | 机器长期不用怎么办？ | 停机几个月还要加油吗 |
    放了一年了，开机前要做什么 | 闲置时油脂会变质吗 | 春节放假停一个月要怎么处理 | 长时间不开怎么防锈 |
    停用期间保养周期还算吗 | 久放之后要重新打油吗 | 设备封存前丝杠怎么弄 | 不用的时候要定期动一动吗 |
    学校暑假没人用，要注意啥 | 半年没开了能直接跑吗 | 冬天停工丝杆要涂油吗 | 备用机基本不动，需要保养吗 |
    复工前丝杠怎么恢复 | 機台長期停機要怎麼保養？ | 好幾個月沒開，螺桿要先上油嗎 | 過年停工前要做什麼 |
    閒置的時候黃油會乾掉嗎 | 放很久沒用，重新開機要注意什麼 | 机器吃灰大半年了，开机前要补油不 |
    实验室的机器很少开，不加可以吗 | 停产三个月要怎么封存 | 過年停機兩週需要先處理嗎 | 寒暑假沒在用也要照表加嗎 |
    機器放了快兩年沒開。重新啟用前要做什麼？ | 放假停俩月，走之前要干点啥 | 機台很少開，也要半年補一次油嗎？ |
    联轴器旁边有点锈，丝杠停机时要涂防锈油吗？

grease_for_rails:
  same: >-
    is one grease ok for both the screw and the slides | what do I put on the ways | how about the linear bearings |
    do the rails need a different lubricant | should I grease the guideways too | what lube for the sliders |
    Can I use the same grease on the rails? | Does this grease work for the linear guides too? |
    What about the carriages? | One grease for screw and rails? | Should I lube the guide blocks at the same time? |
    I have HGR20 rails. Same stuff? | Do the linear bearings take the same lubricant? |
    Can I put it on the dovetail ways as well? | What do I use on the slideways? | same lube for MGN12? |
    I'd like to keep only one cartridge. Will it cover the guideways? | Do the rails need a different grease? |
    How much goes in each rail block? | Are the rails on the same schedule? | Is ball screw grease ok for box ways? |
    And the round rails with SBR blocks? | Should the ways get oil while the screw gets grease? |
    Can one gun serve both the nut and the trucks? | What grease for the linear rails? |
    guide rail can use same grease? | Do profile rails need greasing too? | While I'm at it, do I do the sliders? |
    Will Mobilux EP 2 suit the guides as well as the screw? | Do LM guides and ballscrews share a lubricant? |
    Is it a problem to use the screw's grease on the bed ways? |
    My mill has cast iron slides. Does the same grease apply? | What about lubricating the guides? |
    Can the leftover go on the linear bushings? | Do I need to buy a separate product for the rails? |
    Is the plan good for the runner blocks too? | How often do the rails get done compared with the screw? |
    Does the advice carry over to my Hiwin carriages? | Tell me if the guideways can have this too |
    Would roller guides take it too? | Rails and screw on the same day? |
    Is way oil needed for the slides or will this grease do? | same gunk ok for the linear rails too? |
    can the rails have the same stuff | Can the rails share the same tube? | 导轨要不要一起加 | 直线轴承呢 |
    硬轨加什么 | 滑轨要另外买脂吗 | 导轨能用同一种脂吗？ | 滑块也打这个油行吗 | 线轨和丝杠可以共用润滑脂吗 | 那导轨呢 |
    燕尾槽也能抹这个吗 | 硬轨用什么润滑 | 只想买一罐，导轨丝杆通用吗 | 直线轴承也用这个？ | 滑块每个加多少 |
    导轨的周期跟丝杠一样吗 | 导轨需要另外买油吗 | 光轴能不能用同款黄油 | HGR20滑块用一样的脂可以吧 | 线轨该用什么脂 |
    線性滑軌可以用同一種黃油嗎？ | 滑塊也要一起打油嗎 | 螺桿跟滑軌的油脂能共用嗎 | 硬軌也能用這個油脂嗎 |
    滑軌需要用不同的油嗎 | 导轨也用同一种脂吗

running_dry:
  same: >-
    Do ball screws work without any lubrication? | can I run it dry | is it ok to never grease it |
    could I skip lubrication altogether | can a ball nut be used dry | what happens if I never lubricate it |
    丝杠不加油能用吗 | 干跑行不行 | 一直不润滑会怎样 | 螺桿可以不上油嗎
  opposite: >-
    does a ball screw need lubricating at all | must it be greased | 丝杠必须润滑吗 | 一定要加油吗

signs_of_dryness:
  same: >-
    how can I see whether there is enough in it | the grease has gone dark, is that bad |
    what are the warning signs of too little lube | what should the shaft look like when properly greased |
    how do I check the lubrication | would I hear it if it needed some | How can I tell it needs grease? |
    What are the signs of a dry screw? | How do I know if there's enough lube? | What should the film look like? |
    The grease has turned black. Is that bad? | Is dark grease normal? |
    What does an under-lubricated nut look or feel like? | There's glitter in the grease. Does it need changing? |
    The shaft feels dry to the touch. Time to regrease? | symptoms of lack of lubrication |
    How do I check the grease is still good? | Should the screw look wet? |
    The track has gone brownish. Is it starved? | Can I judge by running a finger along it? |
    Does getting louder mean it wants grease? | How can I see whether grease is reaching the balls? |
    What colour should used grease be? | It feels gritty between my fingers. Is the grease done? |
    Is there a quick test for lubrication? | how to know grease is finish | What tells me it's running dry? |
    I can barely see any grease on it. Is that enough? | When is grease worn out, by the look of it? |
    The lube's gone milky. Should I renew it? | What warning does it give when it's low on lube? |
    Is a thin shiny film sufficient? | Can I go by condition rather than the calendar, and what do I look for? |
    My grease went grey after a week. Normal? | How do I spot lubricant starvation? |
    Would the nut get warm if it needed grease? | The grease looks crusty and hard. Does that mean it's due? |
    Describe a properly lubricated screw | Bought the machine used. How do I tell if it's been kept greased? |
    Is it too dry? | What should I see on a white rag when I wipe it? | Any telltale signs that I should lube early? |
    I wiped the screw and the grease came off black. Does that mean change it early? |
    how can I tell it's running dry | Found metal glitter in the old grease, what now? |
    I saw shiny flecks in the old grease. Should I be worried? | How would I know it's running hungry? |
    It's coming out black, bad omen? | Is black grease coming out of the nut a bad sign? |
    My stepper's a 2 Nm, how will I notice the screw is running dry? | how do i know its running dry |
    grease came out black | 润滑不良有哪些迹象 | 正常的油膜是什么样 | 黄油变色了要紧吗 | 怎么检查润滑状态 |
    怎么看出来缺油了？ | 缺油有什么表现 | 怎么判断润滑够不够 | 油膜应该是什么样 | 黄油变黑了正常吗 |
    脂里有亮晶晶的东西要换吗 | 丝杆摸着干干的，该加了吗 | 滚道发黄发褐是缺油吗 | 用手摸能判断吗 |
    声音变大是不是该加油了 | 怎么知道油脂失效了 | 表面几乎看不到油，够吗 | 油脂发白乳化了还能用吗 |
    搓着有沙粒感要紧吗 | 润滑良好是啥样子 | 怎麼知道螺桿該上油了？ | 黃油變黑是正常的嗎 | 缺油會有哪些徵兆 |
    螺桿表面要看起來油油的嗎 | 油脂乾掉變硬是不是該補了 | 打出来的油黑乎乎的，正常吗 | 油脂发黑正常吗 |
    怎么看出来该加油了 | 挤出来的油黢黑，有事没 | 油脂變乳白色是怎麼回事 | 咋看出来它饿了 | 黃油變黑是什麼原因

grease_when_new:
  same: >-
    do they ship pre-greased | is the oily coating a lubricant | does a brand new nut need filling |
    do I lube it before installing | is the shipping oil good enough to run on | what about the initial fill |
    Does a new screw come greased? | Is it pre-lubricated from the factory? |
    Do I need to grease it before first use? | It arrived covered in a thin oil. Is that the lubricant? |
    Can I run it straight out of the box? | new ballscrew, lube first? | Should I wipe off the factory coating? |
    Is there grease inside a new nut? | Just unpacked my SFU1605. Does it need lubing before I install it? |
    What's the sticky stuff on my new screw? | Do the AliExpress ones ship dry? |
    Does HIWIN fill the nut before delivery? | Is rust preventive a lubricant? |
    Why does a brand new nut need a first fill? | Can I skip the initial greasing? |
    It looks oily already. Must I still add grease? | Are they supplied ready to run? |
    new screw have grease inside or no | What lubrication does it need on arrival? |
    Is the anti-rust oil ok for the first few weeks? | Should I trust the grease it came with? |
    The machine is new from a kit. Are the screws already lubed? | Do I grease before or after the first test run? |
    Does the supplier lubricate it? | My new nut seems bone dry. Is that how they come? |
    Is initial lubrication my job? | Can I jog it a bit before it's had any grease? |
    Does the protective film have to come off before greasing? | Is a replacement nut packed with grease? |
    What do I do about lube on a fresh screw? | Do they come with only cosmoline on them? |
    Is factory lube just for storage? | Tell me if it needs grease from day one |
    Will the oil from the bag do for commissioning? | Are ground screws delivered greased? |
    screw turned up covered in some oily stuff, wash it off first or what |
    The nut came oily already, so can't I skip the first fill? |
    The nut arrived with some oily stuff on it. Do I still need the first fill? |
    Is the film it shipped with enough to start on? | It came with oily stuff on it, what do I do before first use? |
    do new screws come greased | 表面那层防锈油算润滑吗 | 装机前要打黄油吗 | 初次要加脂吗 | 拆封就能跑吗 |
    新丝杠出厂带脂吗？ | 新的要先加油再用吗 | 到货上面有层油，是润滑油吗 | 拆箱直接装上跑行吗 | 防锈油能当润滑用吗 |
    新螺母里面有黄油吗 | 淘宝买的丝杆是干的吗 | 出厂那层油要擦掉吗 | 首次使用前要不要注脂 | 看着油乎乎的，还用加吗 |
    厂家发货前润滑过没有 | 新机器的丝杠加过油了吗 | 没加脂先试跑一下可以吗 | 新买的为啥还要打油 | 原厂带的油能用多久 |
    新的螺桿有先上好油嗎？ | 全新螺帽裡面有黃油嗎 | 防鏽油可以直接當潤滑嗎 | 第一次使用前要先打油嗎 |
    上銀出貨時有封油脂嗎 | 出厂的防锈油要洗掉吗 | 新的螺桿也要先上油嗎 | 新丝杠不加脂直接跑行吗

other_upkeep:
  same: >-
    how often should I measure the backlash | what do I look at during a service | what are the periodic inspections |
    when do the wipers need replacing | any daily checks | what else keeps it healthy | What else should I check? |
    Is there any maintenance besides greasing? | What do I inspect at each service? | What's the run-in check? |
    Give me a maintenance checklist | When should I check the backlash? | What other tasks are in the plan? |
    What does "inspect the screw and lubricant" involve? | How often do I check the wipers and covers? |
    Is greasing all there is to it? | routine inspections? | What should I look at on the six month visit? |
    What's due in February? | I'm writing a PM sheet. What goes on it? | Any daily or weekly checks? |
    What does the annual service include? | Why do I record the backlash at the start? |
    List all the upkeep jobs with dates | What should I keep an eye on between greasings? |
    When is the next inspection? | Do bolts need retightening periodically? |
    What should operators look for at shift start? | what other maintenance must do |
    Anything else to keep it healthy? | What do I write in the maintenance log? |
    Apart from lube, what does the screw need? | Show the rest of the schedule | What happens at the 60 day check? |
    While I have the covers off, what should I look over? | How often should I measure the play? |
    What preventive maintenance does a ball screw need? | Should the coupling be checked regularly? |
    What's on the calendar other than regreasing? | Have I missed any service item? |
    What do I do on each of those dates? | How do I make it last, besides grease? |
    Nothing to do until February, right? | what am I supposed to do at a run-in check |
    I'm putting reminders in my phone. Which dates do I need? | Give me a checklist for the CMMS. |
    There's a date in February on the list. What am I meant to do then? |
    what goes on the job sheet for the six monthly | What should I cast an eye over while I'm down there? |
    What's that February appointment about? | Give me the whole year's to-do list |
    How often should I see whether play has crept in? | When do the little scrapers on the nut need a look? |
    What am I meant to be looking for at the two-month visit? | Is the run-in check necessary? |
    What happens at the run-in check? | What should I look for when inspecting the screw? |
    Give me a checklist to pin on the wall | whats the run in check | what do i look for when inspecting |
    can i skip the run in check | 刮屑器多久换 | 保养清单有哪些 | 平时还要注意什么 | 年度检查做什么 |
    除了加油还要保养什么？ | 还有哪些要检查的 | 每次保养看哪些项目 | 磨合检查是干什么 | 给我一份点检表 |
    反向间隙多久测一次 | 计划里还有什么任务 | 防尘圈和护罩多久看一回 | 光打黄油就够了吗 | 日常点检做什么 |
    年度保养包括啥 | 下次检查是哪天 | 螺丝需要定期紧吗 | 保养记录要记什么 | 半年那次要做哪些事 |
    除了上油還要做什麼保養？ | 定期檢查有哪些項目 | 背隙多久要量一次 | 請給我螺桿的保養清單 | 每天開機前要巡檢什麼 |
    平常保養要檢查哪些地方？ | 帮我整理成说明书里的保养表 | 保養表可以匯出給客戶嗎 |
    我记性不好。能把日期导到日历里吗？ | 平时除了抹油还得瞅哪些地方 | 主軸每天開八小時，螺桿需要天天擦嗎？ |
    丝杠是C7的，每次保养都得测间隙吗？ | 保養項目有哪些 | 刮刷片多久檢查一次？

lubricate_late:
  same: >-
    is once a year enough for greasing | is monthly too often | Does it matter if I grease it late? |
    I'm two months overdue. Is that bad? | I missed the last greasing, what now? | Can I stretch it to once a year? |
    Is it ok to grease early? | How strict is the date? | I forgot to lube it for a year. Have I done damage? |
    What happens if I skip one? | Can it wait another couple of weeks? | overdue for grease |
    Should I double the dose since I missed one? | I'll be travelling on the due date. Before or after? |
    Is there any harm in doing it sooner than scheduled? | How much leeway do I have? |
    It's never been greased since I bought it. How bad is that? | Can I postpone until the summer shutdown? |
    What if I go past 100 km? | We're 300 hours over the interval. Problem? | Does greasing early reset the schedule? |
    Can I push the interval out a bit? | i forget grease long time, is problem? |
    What's the consequence of neglecting the greasing? | Is a week late a big deal? |
    The grease hasn't arrived and it's due today. Can I delay? | Could I bring it forward to match our other service? |
    How do I catch up after missing a few? | Will being late shorten its life? | Do I have to hit the day exactly? |
    What if I never regrease it? | It still looks wet, so can I put it off? | Is annual greasing too seldom? |
    Can I do it ahead of time? | How far past due is too far? |
    Nobody did the lube while I was off. What should I do? | Does it hurt to grease more often than the plan says? |
    Can I extend the interval to nine months? |
    The router only runs about three hours a week. Can I stretch it to once a year? | what happens if I miss one |
    Can I roll this into the quarterly PM? | I'll be abroad next June. Can the regrease wait until August? |
    Can I leave it for a year? | missed the last one by two months, big deal? | Is it bad to add every week? |
    I'm three months overdue, have I done it harm? | Would once a year be neglect? |
    What's the worst that happens if I never bother? | Would a little every week hurt? |
    I missed the date by a month, is that serious? | What goes wrong if I never grease it? |
    missed it by two months problem | 晚点加油有关系吗？ | 超期两个月了要紧吗 | 上次忘了加怎么办 | 能拖到一年加一次吗 |
    提前加可以吗 | 日期必须卡那么准吗 | 一年多没打油，伤到了吗 | 漏一次会怎样 | 漏加了要补双倍吗 | 最多能推迟多久 |
    买来就没加过油，严重不 | 脂还没到货，晚几天行吗 | 提前加了周期要重算吗 | 一直不加会有什么后果 | 周期能不能延长点 |
    晚一點上油有關係嗎？ | 已經過期三個月沒打黃油了怎麼辦 | 提早保養上油可以嗎 | 可以延到歲修再一起打油嗎 |
    忘記上油會傷螺桿嗎 | 晚一個月上油沒關係吧？ | 歲修一年才一次，保養週期可以延到一年嗎？ | 过期俩月没加 |
    我下個月要出國，會錯過保養日。提早上油可以嗎？ | 我已經一年多沒上油了。現在補還來得及嗎？ | 从来不加会怎么样 |
    放著一整年不理它會怎樣 | 忘了大半年没管，要紧不

why_this_interval:
  same: >-
    Why that interval? | Why 26 weeks? | What is the interval based on? | Why every 100 km? |
    Others say grease weekly. Why do you say six months? | Six months seems awfully long. How come? |
    How did you work out the regreasing period? | My manual says monthly, so why the difference? | Why so seldom? |
    Why so often? | What's behind the 182 days? | Why is there both a time and a distance limit? |
    Is it the months or the kilometres that set my date? | Who says twice a year is enough? |
    reason for the interval? | YouTubers oil theirs every day. Are they wrong? |
    I barely use it, so why does it still need grease every half year? | Explain the greasing schedule's logic |
    What decides how long the grease lasts in your plan? | Why does dust cut the interval? |
    Is that interval from a manufacturer? | Why go by travel rather than hours? | How do you justify such a long gap? |
    THK says 100 km, Rexroth says more. Why did you choose this? | why grease only each 6 month |
    Why did the interval get shorter? | Can I really trust half a year between greasings? |
    How does 1111 hours relate to the interval? | What assumptions drive that frequency? |
    Our old machine needed it every shift. Why is this one different? | Is that interval conservative? |
    Why not every month? | What's the rationale for that due date? | Why the six month cap? |
    The seller told me every 40 hours. Why don't you agree? | How come the calendar limit comes first for me? |
    How I know when it did 100 km? | 100 km at 0.72 a day is 139 days, not 182. Explain? |
    Which governs here, calendar time or distance? | Is the interval driven by time or distance? |
    100 km equals how many working days? | Why does grease need replacing at all? |
    Twice a year sounds stingy, where's that from? | 为什么是这个周期？ | 为啥是26周 | 周期是根据什么定的 |
    为什么按100公里算 | 别人都说每周加，你怎么说半年 | 半年一次也太久了吧，依据呢 | 说明书写一个月，为什么不一样 |
    怎么这么频繁 | 为什么又有天数又有里程 | 182天是怎么推出来的 | 用得很少为啥也要半年一加 | 这个间隔是厂家规定的吗 |
    周期怎么变短了 | 为什么不按运行小时定 | 这个周期偏保守吗 | 為什麼是半年上一次油？ | 這個週期的根據是什麼 |
    師傅說每天都要打，為何你說不用 | 間隔這麼長的理由是什麼 | 為什麼粉塵多週期就縮短 | 半年才加一次，不会太少了吗 |
    100公里的补脂周期依据是什么？ | 半年才加一次？卖家让我每周加 | 潤滑週期是參考哪家原廠的資料？ |
    我看别人每周都抹油。半年一次真的够吗？ | 为什么是26周 | 半年才喂一回，不得干磨啊 | 半年才管一次，不会渴着它吧

oil_instead:
  same: >-
    how much oil does it need | what oil flow rate do I set | Can I use oil instead of grease? |
    Is oil ok in place of grease? | Could I just oil it? | My mill has a one-shot oiler. Can the screw run off that? |
    Can I switch from grease to oil? | Will oil alone do? | I hate grease guns. May I use an oil can instead? |
    Can a ball screw run on oil? | oil rather than grease ok? |
    Is a few drops of oil on the shaft an acceptable substitute? | If I go with oil, how often and how much? |
    What viscosity if I oil it instead? | How do I convert it to oil lubrication? | What would the plan be with oil? |
    How many drops an hour if I use oil? | I'm out of grease. Will oil tide me over? | can replace grease by oil? |
    Would an oil drip feed work instead? | Is oil enough on its own, with no grease? |
    Can I skip the grease and feed it from the oiler? | Is it safe to go over to oil? |
    Is oiling a valid alternative to greasing? | No problem running it on oil only, right? |
    Can I get by with an oil drip rather than grease? | Will the nut be happy on oil in place of grease? |
    Is grease optional if I oil it regularly? | Can I use oil instead? |
    Convert this to central oil lubrication: dose and interval. | is oil ok instead? |
    Equivalent flow rate if we convert to oil? |
    There's a mist coolant nozzle on the spindle. Can I use oil rather than grease? |
    We have a central oil system at 15 bar, what dose does the screw want? | if I switch to oil how much per hour |
    could i run oil insted | 能改成油润滑吗 | 可以用油代替脂吗？ | 不打黄油，加油行不行 |
    机床有手动油泵，丝杠能接上用油吗 | 能从脂润滑改成油润滑吗 | 改用油的话多久加一次、加多少 | 换成油要多大粘度 |
    没黄油了，先滴点油可以吗 | 可以改用潤滑油取代黃油嗎？ | 螺桿只上油不打黃油可以嗎 | 不打黄油只加油没问题吧 |
    改成油润滑够用吗 | 用油代替脂安全吗 | 可以不用黃油改用潤滑油嗎 | 為什麼是打黃油，不能用滑道油嗎 |
    集中润滑每小时给多少油 | 机器上本来就有手动油泵。直接接导轨油行不行？ | 可以改用機油嗎？ |
    改集中供油，每次定量多少 | 导轨油顺手浇上去行不行 | 导轨用的是68号油，丝杠也打这个油可以吗？ |
    改用油润滑的话多久加一次 | 可以改用滑道油嗎
  opposite: >-
    Does it have to be grease? | Is oil a bad substitute for grease? | Must I use grease rather than oil? |
    Will oil instead of grease damage it? | Is oil alone insufficient? | Is grease mandatory? |
    Would switching to oil be a mistake? | Should I avoid oiling in place of greasing? |
    Is oil too thin to replace the grease? | Will it wear out faster if I only oil it? |
    Any harm in oiling instead of greasing? | Is going over to oil a problem? |
    Is oil too weak to stand in for grease? | Do I still need grease if I oil it? |
    Is it risky to drop grease for oil? | Is oil-only lubrication forbidden on ball screws? |
    Will I regret swapping the grease for oil? | Should I stick to grease and not oil? |
    Is it wrong to feed it oil when the plan says grease? | Will the nut starve on oil alone? |
    Is oil unsuitable as a replacement for grease? | Would it mind a diet of way oil instead? | 必须用脂不能用油吗 |
    用油代替会伤丝杠吗 | 只加油是不是不够 | 非得打黄油吗 | 改成油润滑是不是不好 | 一定要用黃油不能用油嗎 |
    改用油會磨損比較快嗎 | 用油代替黄油有问题吗 | 只加油会不会润滑不够 | 是不是非得用脂不能用油 |
    改成油润滑会伤丝杠吗 | 只上油不打黃油會不會不行
  neither: >-
    Would I have to lube more often with oil? | Do I need to wash the grease out before going to oil? |
    Does the dose change if I use oil? | Would I need a pump to run it on oil? |
    Is daily oiling needed if I drop the grease? | Does viscosity matter if I swap to oil? |
    Can the oil go in through the same nipple? | Will oil drip off if I use it instead? |
    I've been oiling instead of greasing. Did I already do harm? | If I change to oil, is it daily or weekly? |
    Does using oil instead depend on the speed? | Is there a way to convert the nut to oil feed? |
    Is an oil pump overkill if I drop the grease? | Is oil messier when used in place of grease? |
    Did you work out a dose for oil too? | 改用油要加得更勤吗 | 换成油之前要把脂洗掉吗 | 用油的话需要装泵吗 |
    改用油以後每天都要加嗎 | 改用油是每天加还是每周加 | 能不能改用油跟转速有关吗 | 一直用油代替黃油，已經傷到了嗎

measure_the_dose:
  same: >-
    How do I measure such a small amount? | How can I meter 0.7 cm³? | How do I know how much my gun puts out? |
    Can I use a syringe? | How do I calibrate a grease gun? | What does 0.66 g of grease look like? |
    My gun gives more than the dose in one stroke. How do I give less? | Can I weigh it on a kitchen scale? |
    How much is one pump of a typical gun? | measuring tiny grease doses | How do I do half a stroke accurately? |
    Is there a mini grease gun for small amounts? | I've no idea what my gun delivers per shot. How do I find out? |
    How big a blob is a cubic centimetre? | Do I need to be exact with the dose? | How am I supposed to measure that? |
    Can I eyeball it? | What tool dispenses under a gram? | Should I weigh ten strokes and divide? |
    How do I convert grams to pumps for my gun? | how to measure 1 cc grease |
    Are all grease gun strokes the same size? | How do I load grease into a syringe? |
    The hose swallows some. How do I know what really went in? | Is there an easy way to portion it? |
    How long a bead is that from the tube? | Mine's a push type gun with no markings. How do I gauge the quantity? |
    How can I check the output per stroke? | Is a pea about the right size to judge by? |
    Tell me how to dose it precisely | Would a measuring spoon work? |
    How do I control the amount with a pneumatic gun? | What's a practical way to get 1.4 cm³? |
    I don't have a scale that fine. How else can I measure the grease? | Do I need a grease meter? |
    How accurate must the measuring be? | How can I measure such a small amount? | I've no grease gun, how else |
    What's 0.71 cc in teaspoons or blobs? | What's 0.71 cm³ look like, a pea? | Which grease gun should I get? |
    没有黄油枪怎么办 | 这么少的量怎么量？ | 0.7毫升怎么控制 | 怎么知道黄油枪一下出多少 | 能用注射器打吗 |
    黄油枪怎么标定 | 0.66克大概多大一坨 | 一枪就超量了，怎么少打点 | 用电子秤称行吗 | 有没有小剂量的注脂工具 |
    半枪怎么打得准 | 凭眼睛估可以吗 | 每把枪出油量一样吗 | 克数怎么换算成我这把枪的下数 | 没有秤怎么定量 |
    剂量需要很精确吗 | 這麼少的油量要怎麼量？ | 可以用針筒打黃油嗎 | 黃油槍壓一下是幾cc要怎麼測 | 一公克油脂大概多大 |
    有什麼方法可以準確定量 | 0.66克这么点，谁量得准啊 | 拿针筒往里打行吗 | 沒有黃油槍怎麼辦 |
    0.71立方厘米大概是多大一坨

wrong_lubricant:
  same: >-
    I used the wrong grease. What now? | I've been spraying WD-40 on it for months. Have I ruined it? |
    Already put moly grease in, do I need to get it out? | I oiled it with 3-in-1 by mistake |
    Did the silicone spray I used do any harm? | The previous owner used chassis grease. What should I do? |
    Oops, pumped in the wrong cartridge | How do I undo using graphite on it? |
    I lubed it with cooking oil and it's gone sticky. Help | Have I damaged the nut with white lithium spray? |
    How do I recover from the wrong lube? | My apprentice filled it with copper paste. How bad is that? |
    I only found out now that PTFE spray isn't right. Is it too late? | wrong grease in nut, flush? |
    It's had nothing but motor oil for two years. Any damage done? |
    I put NLGI 3 in before reading this. Should I redo it? |
    Sprayed it with chain lube yesterday. Do I have to clean it off? |
    What should I check after running it on the wrong stuff? | i already use vaseline, what to do now |
    I hosed it with penetrating oil and washed the grease out. What next? |
    Will one application of WD-40 have hurt it? | We accidentally greased it with the spindle's anti-seize |
    Can I just pump the right grease through after my mistake? | How do I get the dry lube I applied out of the nut? |
    I've been using the wrong product all along. Is the screw ok? |
    Someone squirted cutting oil on it. Is that a problem? |
    Turns out my grease has solids in it and it's already in. Now what? |
    Do I need to strip the nut after using an unsuitable grease? | I messed up and used plumber's grease |
    Is the harm from the wrong lubricant permanent? | I ran a week on sewing machine oil. Should I worry? |
    Tell me how to put it right after the wrong lube |
    Grabbed the wrong tub and only noticed afterwards. What do I do? | I sprayed brake cleaner thinking it was lube |
    How soon must I replace the incorrect grease I put in? | Used bike grease last time, did I screw up? |
    been squirting 3 in 1 on it for months, have i wrecked it | 加错油了怎么办？ | 一直喷的WD-40，丝杠是不是伤了 |
    已经打了二硫化钼，要清掉吗 | 不小心加了缝纫机油 | 之前用的普通钙基脂，现在咋补救 | 抹了食用油，变黏了怎么处理 |
    徒弟打错脂了，严重吗 | 用错润滑脂要拆开洗吗 | 喷过一次除锈剂有影响吗 | 用了两年机油，有没有损伤 |
    打完才发现是3号脂，要重来吗 | 加错了直接用对的顶出来行吗 | 上一任机主乱加油，我该怎么弄 | 误喷了硅油要紧不 |
    用错油以后要检查什么 | 上錯油了該怎麼辦？ | 之前都噴WD-40，螺桿會不會壞了 | 不小心打到別種黃油要怎麼補救 |
    已經用了針車油，需要洗掉嗎 | 用錯油脂對螺帽造成傷害了嗎 | 已經噴了一個月WD-40，螺桿傷到了嗎

automatic_lubricator:
  same: >-
    Is an automatic lubricator worth it? | Should I fit a central lube system? | What about self-lubricating nuts? |
    Are single point lubricator cartridges any good? | Do I need an auto oiler? | Is a one-shot pump worth adding? |
    auto lube for a hobby CNC? | What does HIWIN's E2 unit do for me? |
    We run three shifts. Does centralised lubrication pay off? |
    The nut is hard to reach. Should I plumb a lube line? | How do I set up a timed lubrication pump? |
    What are the downsides of automatic lubrication? | is automatic grease pump good idea |
    When does it make sense to automate lubrication? | Recommend an automatic greaser |
    Is a manifold with lines to each nut worthwhile? | How reliable are electric lubricators? |
    Tell me about progressive lube systems | The machine runs unattended. How can it lubricate itself? |
    Is an oil-impregnated felt unit worth the money? | Must I upgrade to automatic lubrication? |
    Is hand greasing too unreliable for three shifts, so I need a pump? | Would skipping the auto luber be a mistake? |
    Does a lube pump earn its keep? | Is having no central lube a problem? |
    Should I spend on a cartridge lubricator? | Is an auto greaser justified on this machine? |
    Will I regret not fitting an oiler system? | Is an auto luber worth fitting? | is an auto luber worth it |
    需要自动注油器吗 | 要不要装自动油泵 | 有必要装自动润滑吗？ | 要不要上集中供油 | 自润滑螺母好用吗 |
    单点自动注脂器怎么样 | 小雕刻机装电动油泵值不值 | 三班倒上自动润滑划算吗 | 自动润滑有什么缺点 |
    上银E2自润模块有用吗 | 润滑泵间隔怎么设 | 想加装油路和分配器，值得吗 | 需要裝自動注油機嗎？ |
    集中潤滑系統值得裝嗎 | 要不要换成自动注油 | 不装自动润滑有问题吗 | 加个润滑泵能回本吗 | 自動注油機值得投資嗎 |
    滑軌有接注油機，螺桿也值得接上去嗎？ | 自動注油器要設定多少量 | 有必要装自动注油吗
  opposite: >-
    Is a Bijur system overkill? | Can I skip the automatic lubricator? | Is greasing by hand enough, with no pump? |
    Is central lube a waste of money for me? | Is an auto oiler unnecessary on a hobby machine? |
    No need for a lube pump, right? | Am I fine without automatic lubrication? |
    Can I do without a cartridge lubricator? | Is an automatic greaser more trouble than it's worth? |
    Are self-lubricating units just a gimmick? | Can I stick with the grease gun instead of automating? |
    Is a timed lube system over the top for weekend use? | Can I do without a central lube pump? | 自动润滑可以省掉吗 |
    手动打油就够了，不用上油泵吧 | 集中供油是不是白花钱 | 小机器没必要装自动注脂器吧 | 不裝自動注油機也可以嗎 |
    主轴是水冷的，丝杠不装自动注油器没关系吧？
  neither: >-
    Can I automate the greasing? | I keep forgetting to grease. Is there something that does it for me? |
    Would a Perma cartridge work on the nut? | Is THK's QZ lubricator maintenance free? |
    Manual greasing or an automatic pump? | Can one pump feed all three axes? |
    Do I need metering valves for each nut? | Can I retrofit an oiling system? | Do NSK K1 units replace regreasing? |
    Is there a maintenance-free lubrication option? | Would a spring loaded grease cup do? |
    With an auto luber, can I forget about it? | Should the controller trigger the lube pump? |
    Are gas driven cartridges suitable for such small doses? | Would automatic lubrication extend the life? |
    Does an auto luber's worth depend on my hours? | Should the automatic system pump oil or grease? |
    Is there a way to tell that the lubricator is delivering? | My lube pump ran empty. Did that already do harm? |
    Did the plan assume an automatic lubricator? | Can an auto greaser overfill the nut? |
    Do cartridge lubricators need power? | 能不能自动加脂 | 老忘记加油，有自动的吗 | 手动加好还是自动泵好 |
    一个泵能带三个轴吗 | 装了油泵就不用管了吗 | 自潤式螺帽真的免保養嗎 | 螺帽很難打到油，可以改自動給油嗎 |
    自動注油器有推薦的嗎 | 自动润滑是用油还是用脂 | 值不值得装油泵跟开机时间有关吗 | 自動注油機需要接電嗎

backlash_trend:
  same: >-
    How much backlash calls for action? | At what backlash should I do something? |
    How much can the play grow before I worry? | It was 0.02 when new and now it's 0.05. Should I act? |
    What increase over the baseline is too much? | When does rising backlash mean trouble? | backlash action limit |
    What do I compare the recorded backlash against? | My log shows it creeping up each check. When do I intervene? |
    Is doubling since the first reading a concern? | What's the threshold at the backlash check? |
    How fast should backlash grow with normal wear? | At what play do I plan a replacement? |
    What should I do if the backlash has gone up at the inspection? | Is 0.01 more per year ok? |
    What alarm value should go on the PM sheet for backlash? |
    How much change in lash is acceptable between services? | When is the wear limit reached, going by backlash? |
    It jumped suddenly since the last check. Is that a red flag? | What reading means the preload is gone? |
    how much backlash increase is bad | Give me a trigger level for lost motion | Is a slow rise in play normal? |
    How far may it drift from the figure I wrote down? |
    When should I stop just logging the backlash and investigate? |
    We recorded 2 thou at install. What number means service? | What counts as a significant change in backlash? |
    Does a small increase after run-in matter? | Is there a percentage rise to watch for? |
    How do I interpret the backlash trend? | At what point is the slop too much to leave? |
    What's the pass mark for the six monthly backlash check? | The play hasn't changed in a year. Anything to do? |
    How much extra reversal error is tolerable over time? | When does growing backlash need repair? |
    What limit do I set for the play? | What backlash increase should trigger action at the six-month check? |
    At what wear do we condemn it? | 间隙大到多少需要处理？ | 反向间隙涨多少要注意 | 新的时候2丝现在5丝，要管吗 |
    比初始值大多少算超标 | 间隙的报警值定多少 | 每次测都在变大，什么时候该修 | 翻了一倍要紧吗 | 一年涨一丝正常吗 |
    保养时发现间隙变大怎么办 | 间隙到多少该计划更换 | 记录的间隙拿来跟什么比 | 突然变大是不是危险信号 |
    间隙增长趋势怎么看 | 点检表上间隙上限写多少 | 磨合后稍微大了点有事吗 | 背隙增加多少就要處理？ |
    背隙比當初記錄多了3條要緊嗎 | 背隙到多少該換螺帽 | 定期量的背隙管制值是多少 | 背隙慢慢變大算正常嗎 |
    背隙超過幾個thou就該處理？ | 保養為何還要記錄背隙 | 间隙涨到多少就该修了
