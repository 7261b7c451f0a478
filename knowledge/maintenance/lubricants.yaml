# Lubricants by name, in the order in which they are offered. Model-labelled: the greases of THK, HIWIN and Rexroth come
# from their catalogues, most others second-hand from bearing makers' tables. A field that is left out was not found.
#
# spelt: a pattern for the lower-case name, in which a space stands for any or no separator. It does not match if another
#        grade follows, so that a relative which we do not list is never taken for this product.
# cst:   base oil at 40 °C.  range_c: of the product, not of the screw.
# suits: general, heavy (extreme-pressure additives), fast, cold, fretting, cleanroom, food (NSF H1), vacuum, slideway.
# flaw:  what rules it out on any screw.  doubt: what keeps us from a yes. Both name a message `product.<word>`.
# is_a_class: it stands for many products, and takes its grade and viscosity from the user's words (label_words.yaml).
#        usual_cst is the span of its viscosity, which is our own judgement.
mobilux_ep2: {name: Mobil Mobilux EP 2, spelt: "mobilux ep 2|(mobil|美孚) (力士)? ep 2", kind: grease, thickener: lithium,
  nlgi: [2], cst: 150, range_c: [-30, 120], suits: [general, heavy], source: "urb.greases, product_name"}
alvania_s2: {name: Shell Alvania S2, spelt: "(alvania|爱万利) (grease)? s 2", kind: grease, thickener: lithium, nlgi: [2],
  cst: 130, range_c: [-10, 110], suits: [general], source: "nsk.greases, thk.lubrication"}
hiwin_g05: {name: HIWIN G05, spelt: "g 05", kind: grease, thickener: lithium, nlgi: [2], cst: 200, range_c: [-15, 120],
  suits: [general], source: hiwin.greases}
dynalub_510: {name: Rexroth Dynalub 510, spelt: "dynalub 510", kind: grease, thickener: lithium, nlgi: [2], cst: 100,
  range_c: [-20, 80], suits: [general, heavy, fretting], source: rexroth.lubrication}
skf_lgep2: {name: SKF LGEP 2, spelt: "lgep 2", kind: grease, thickener: lithium, nlgi: [2], cst: 200, range_c: [-20, 110],
  suits: [general, heavy], source: skf.greases}
skf_lgmt2: {name: SKF LGMT 2, spelt: "lgmt 2", kind: grease, thickener: lithium, nlgi: [2], range_c: [-30, 120],
  usual_cst: [60, 220], suits: [general], source: "dealer_list, product_name"}
thk_afb: {name: THK AFB-LF, spelt: "afb( lf)?", kind: grease, thickener: lithium, nlgi: [2], range_c: [-15, 100],
  suits: [general, heavy], source: thk.grease_sheets}
nsk_as2: {name: NSK AS2, spelt: "as2|nsk as 2", kind: grease, thickener: lithium, nlgi: [2], cst: 130, range_c: [-10, 110],
  suits: [general], source: nsk.greases}
alvania_ep2: {name: Shell Alvania EP 2, spelt: "(alvania|爱万利) ep( lf)? 2", kind: grease, thickener: lithium, nlgi: [2],
  range_c: [0, 80], suits: [general, heavy], source: nsk.greases}
# The table lists grade 3. Grade 2 is the same grease, softer.
gadus_v100: {name: Shell Gadus S2 V100, spelt: "(gadus|佳度) (s 2)? v 100( [23])?", kind: grease, thickener: lithium,
  nlgi: [2, 3], cst: 100, range_c: [-20, 130], suits: [general], source: "urb.greases, product_name"}
gadus_v220: {name: Shell Gadus S2 V220 2, spelt: "(gadus|佳度) s 2 v 220( 2)?", kind: grease, nlgi: [2], cst: 220,
  suits: [general], source: product_name}
longtime_pd2: {name: Castrol Longtime PD 2, spelt: "longtime pd 2", kind: grease, nlgi: [2], suits: [general],
  source: rexroth.guides}
hiwin_g04: {name: HIWIN G04, spelt: "g 04", kind: grease, thickener: lithium, nlgi: [2], cst: 25, range_c: [-35, 120],
  suits: [fast], source: hiwin.greases}
multemp_ps2: {name: Kyodo Yushi Multemp PS No. 2, spelt: "(multemp|nsk) ps (no)? 2", kind: grease, thickener: lithium,
  nlgi: [2], cst: 16, range_c: [-50, 110], suits: [fast, cold], source: "nsk.greases, thk.greases"}
thk_afa: {name: THK AFA, spelt: afa, kind: grease, thickener: urea, nlgi: [2], cst: 25, range_c: [-45, 160],
  suits: [general, fast, cold], source: thk.grease_sheets}
thk_afc: {name: THK AFC, spelt: afc, kind: grease, thickener: urea, nlgi: [2], range_c: [-54, 177],
  suits: [fretting, cold], source: thk.grease_sheets}
thk_afg: {name: THK AFG, spelt: afg, kind: grease, thickener: urea, nlgi: [2], range_c: [-45, 160], suits: [fast, cold],
  source: thk.grease_sheets}
multemp_srl: {name: Kyodo Yushi Multemp SRL, spelt: "multemp srl", kind: grease, thickener: lithium, nlgi: [2, 3], cst: 24.1,
  range_c: [-40, 150], suits: [fast, cold], source: "ntn.greases, thk.greases"}
multemp_lrl: {name: Kyodo Yushi Multemp LRL No. 3, spelt: "multemp lrl( (no)? 3)?", kind: grease, thickener: lithium, cst: 37,
  range_c: [-30, 130], suits: [fast], source: "nsk.greases, thk.greases"}
isoflex_nbu15: {name: Klüber Isoflex NBU 15, spelt: "nbu 15", kind: grease, thickener: barium, nlgi: [2], cst: 20,
  range_c: [-30, 120], suits: [fast], source: "nsk.greases, thk.greases"}
isoflex_nb52: {name: Klüber Isoflex Topas NB 52, spelt: "nb 52", kind: grease, thickener: barium, nlgi: [2],
  range_c: [-40, 130], suits: [cold], source: nsk.greases}
staburags_nbu8: {name: Klüber Staburags NBU 8 EP, spelt: "nbu 8( ep)?", kind: grease, thickener: barium, cst: 105,
  range_c: [-30, 130], suits: [heavy], source: "nsk.greases, product_name"}
hiwin_g01: {name: HIWIN G01, spelt: "g 01", kind: grease, thickener: urea, nlgi: [1], cst: 500, range_c: [-15, 115],
  suits: [heavy], source: hiwin.greases}
hiwin_g02: {name: HIWIN G02, spelt: "g 02", kind: grease, thickener: calcium, nlgi: [2], cst: 100, range_c: [-30, 140],
  suits: [cleanroom], source: hiwin.greases}
hiwin_g03: {name: HIWIN G03, spelt: "g 03", kind: grease, thickener: calcium, nlgi: [2], cst: 30, range_c: [-45, 125],
  suits: [cleanroom, fast, cold], source: hiwin.greases}
hiwin_g06: {name: HIWIN G06, spelt: "g 06", kind: grease, thickener: lithium, nlgi: [2], cst: 32, range_c: [-45, 130],
  suits: [fretting], source: hiwin.guides}
hiwin_g07: {name: HIWIN G07, spelt: "g 07", kind: grease, nlgi: [1], cst: 14, range_c: [-50, 80], suits: [cold],
  source: hiwin.guides}
thk_afe: {name: THK AFE-CA, spelt: "afe( ca)?", kind: grease, thickener: urea, range_c: [-40, 160], suits: [cleanroom],
  source: thk.grease_sheets}
thk_aff: {name: THK AFF, spelt: aff, kind: grease, thickener: lithium, nlgi: [1], range_c: [-40, 120],
  suits: [cleanroom, fretting], source: thk.grease_sheets}
nsk_lg2: {name: NSK LG2, spelt: "lg 2", kind: grease, thickener: lithium, range_c: [-40, 130], suits: [cleanroom],
  source: nsk.greases}
skf_lgfp2: {name: SKF LGFP 2, spelt: "lgfp 2", kind: grease, thickener: aluminium, nlgi: [2], cst: 130, range_c: [-20, 110],
  suits: [food], source: skf.greases}
klubersynth_uh1: {name: Klübersynth UH1 14-151, spelt: "uh 1 14 151", kind: grease, thickener: aluminium,
  range_c: [-45, 120], suits: [food, cold], source: dealer_list}
barrierta: {name: NOK Klüber Barrierta IEL/V, spelt: "iel v", kind: grease, suits: [vacuum], source: thk.greases}
dynalub_520: {name: Rexroth Dynalub 520, spelt: "dynalub 520", kind: grease, thickener: lithium, nlgi: ["00"], cst: 100,
  range_c: [-20, 80], suits: [general, heavy], source: rexroth.lubrication}
longtime_pd00: {name: Castrol Longtime PD 00, spelt: "longtime pd 00", kind: grease, nlgi: ["00"], suits: [general],
  source: rexroth.guides}

vactra_2: {name: Mobil Vactra No. 2, spelt: "(vactra|威达) (oil)? (no|number)? 2 s?", kind: oil, cst: 68,
  suits: [general, slideway], source: "thk.lubrication, dealer_list"}
tonna_68: {name: Shell Tonna S3 M 68, spelt: "(tonna|通拿) (s [23])? m? 68", kind: oil, cst: 68, suits: [general, slideway],
  source: "thk.lubrication, product_name"}
super_multi_68: {name: Idemitsu Super Multi 68, spelt: "super multi (oil)? 68", kind: oil, cst: 68, suits: [general],
  source: "thk.lubrication, product_name"}
tonna_32: {name: Shell Tonna S3 M 32, spelt: "(tonna|通拿) (s [23])? m? 32", kind: oil, cst: 32, suits: [general, slideway],
  source: "thk.lubrication, product_name"}
tonna_220: {name: Shell Tonna S3 M 220, spelt: "(tonna|通拿) (s [23])? m? 220", kind: oil, cst: 220,
  suits: [general, slideway], source: "rexroth.guides, product_name"}

# Products and whole classes that are never offered. A class's name is the user's own word for it.
skf_lgem2: {name: SKF LGEM 2, spelt: "lgem 2", flaw: solids, source: "skf.greases, rexroth.lubrication"}
krytox: {name: Krytox, spelt: "krytox( gpl)?( \\d+)?", doubt: ptfe, source: "nsk.greases, judgement"}
super_lube: {name: Super Lube, spelt: "super lube( \\d+)?", doubt: ptfe, source: judgement}
wd40_specialist: {name: WD-40 Specialist, spelt: "wd 40 (specialist|white lithium|lithium|白锂)", doubt: aerosol, source: judgement}
wd40: {name: WD-40, spelt: "wd 40", flaw: solvent, source: judgement}
three_in_one: {name: 3-IN-ONE, spelt: "(3|three) in (1|one)( oil)?|三合一", flaw: household, source: judgement}
solids: {flaw: solids, source: rexroth.lubrication, spelt: "(?<!no )(?<!without )(?<!不含)(?<!无)(moly|molybdenum|mos 2|\
  graphite|二硫化钼|石墨)(?! free)|anti seize|(?<!no )(?<!without )copper( (grease|paste|slip))?(?! free)|cv (joint)? grease|铜膏|防卡剂"}
penetrant: {flaw: solvent, source: judgement,
  spelt: "penetrating (oil|spray|fluid)|penetrant|pb blaster|liquid wrench|gt 85|除锈剂|松动剂|防锈喷剂|防锈油"}
household: {flaw: household, source: judgement, spelt: "(sewing machine|singer|gun|clipper|baby|household) oil|缝纫机油|针车油|衣车油"}
no_lubricant: {flaw: no_lubricant, source: judgement, spelt: "vaseline|petroleum jelly|(cooking|vegetable|olive|coconut|canola) oil|\
  silicone( (spray|grease|oil|lube))?|dielectric grease|cutting (oil|fluid)|凡士林|食用油|菜籽?油|色拉油|沙拉油|猪油|[硅矽][油脂]|切削[油液]"}
dry_film: {flaw: dry_film, source: judgement, spelt: "dry (film|ptfe|teflon)? (lube|lubricant)|干[膜性式]润滑剂?"}
chain_lube: {flaw: tacky, source: judgement, spelt: "chain (lube|oil|wax)|链条油"}
ptfe: {doubt: ptfe, source: judgement, spelt: "ptfe|teflon|特氟龙|铁氟龙|聚四氟乙烯"}
aerosol: {doubt: aerosol, source: judgement,
  spelt: "spray (on)? (grease|lube|can)|(grease|lithium) spray|aerosol|喷雾|喷罐|喷式"}
other_oil: {doubt: other_oil, source: judgement, spelt: "(motor|engine|gear|hydraulic|chainsaw|bar) oil|hydraulic fluid|atf|\
  transmission fluid|\\d+ w \\d0|(?<!纫)机油|齿轮油|液压油"}
way_oil: {kind: oil, is_a_class: true, usual_cst: [32, 220], suits: [general, slideway], source: "thk.lubrication, judgement",
  spelt: "(slide)? way (oil|lube)|导轨油|滑道油"}
some_oil: {kind: oil, is_a_class: true, doubt: unlisted, source: judgement,
  spelt: "(machine|spindle) oil|(iso|vg) (vg)? \\d+|vactra|tonna|机械油"}
white_grease: {kind: grease, is_a_class: true, doubt: unlisted, source: judgement,
  spelt: "white lithium( grease)?|白色?锂基?(润滑)?脂"}
wheel_bearing: {kind: grease, is_a_class: true, doubt: wheel_bearing, source: judgement,
  spelt: "(wheel bearing|wheel|hub) grease|轮毂(轴承)?(润滑)?脂"}
lithium: {kind: grease, is_a_class: true, thickener: lithium, usual_cst: [60, 220], suits: [general],
  source: "rexroth.lubrication, judgement", spelt: "lithium( grease)?|锂基?(润滑)?脂|锂基(黄油)?"}
some_grease: {kind: grease, is_a_class: true, doubt: unlisted, source: judgement, spelt: "(bearing|marine|automotive|car|\
  chassis|axle|bike|bicycle|red|blue|calcium|urea|polyurea|synthetic|ep|purpose|ordinary|regular|normal) grease|ep 2|red n tacky|\
  calcium|(poly)?urea|barium|bentonite|alumin[iu]+m complex|\
  钙基脂?|聚脲脂?|(普通|一般|汽车|白色?|长城|昆仑)牌?的?(黄油|牛油|润滑脂)"}
