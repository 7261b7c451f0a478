# Lubricants by name, and the days of the week.

brand: mobil, shell, castrol, kluber, klüber, lucas, fuchs, chevron, texaco, valvoline, idemitsu, kyodo yushi, molykote,
  nye, loctite, permatex, liqui moly, motul, totalenergies, dow corning, dupont, lubriplate, bel ray, esso, bp, caltex,
  petro canada, sinopec, rocol, 美孚 壳牌 嘉实多 克鲁勃 长城 昆仑 福斯 出光 协同 国光 国光牌 中油 道康宁 道达尔 埃索
  加德士 协同油脂
lubricant product_name: mobilux, mobilgrease, mobilith, alvania, gadus, vactra, tonna, dynalub, multemp, isoflex, topas,
  staburags, barrierta, klubersynth, klübersynth, krytox, super lube, superlube, longtime pd, spheerol, magnaglide,
  renolit, red n tacky, lgep 2, lgmt 2, lgfp 2, (thk |)(afa|afb|afb lf|afc|afe|afe ca|aff|afg|afj),
  nsk (as 2|lg 2|lgu|ps 2|lr 3|nf 2), (hiwin )g (01|02|03|04|05|06|07), wd 40, 3-in-1, 3 in 1, 3-in-one, 3 in one,
  three in one, braycote, fomblin, apiezon, molykote, rheolube, cassida, nevastane, mobilgear, mobil dte, tellus, omala,
  unirex, polyrex, beacon ep, retinax, multifak, tribol, optimol, microlube, centoplex, petamo, kluberfood, klüberfood,
  kluberplex, klüberplex, white lithium (grease|spray|), (lithium|silicone|ptfe|teflon) spray,
  (moly|marine|wheel bearing|axle|chassis|bike|silicone) grease, vaseline, petroleum jelly, 爱万利 佳度 威达 通拿 力士
  上银g(01|02|03|04|05|06|07) 得力士 凡士林 二硫化钼(脂|锂基脂|润滑脂) 钙基脂
product_code: ep, ep (0|1|2|3), xhp, shc, nbu, nb, ps, srl, lrl, hp, no (1|2|4), plus, ultra, ef, br, em, sp, ml, lt,
  rls, nh, uh, bem, nca, (0|00|1|2|3)号(脂|锂基脂|润滑脂|黄油)
mon: monday, mon, 周一 星期一 礼拜一
tue: tuesday, tue, tues, 周二 星期二 礼拜二
wed: wednesday, wed, 周三 星期三 礼拜三
thu: thursday, thu, thur, thurs, 周四 星期四 礼拜四
fri: friday, fri, 周五 星期五 礼拜五
sat: saturday, 周六 星期六 礼拜六
sun: sunday, 周日 周天 星期日 星期天 礼拜天 礼拜日
mon tue wed thu fri: weekdays, monday (to|through|thru) friday, mon (to |)fri, 周一(到|至)(周|)五 星期一(到|至)(星期|)五
mon tue wed thu fri sat: monday (to|through|thru) saturday, mon (to |)sat, 周一(到|至)(周|)六 星期一(到|至)(星期|)六
mon wed fri: 周一三五 星期一三五
sat sun: weekends, weekends only, only (on|at) weekends, only (run|use|used) (it |)(on |at |)weekends,
  sat (and|&|/) sun, 周末 周六日 六日
off_duty: off, idle, closed, shut, except, 休息 停机 休
through: to, through, thru, 到 至
lubricant product_name oil lubrication=oil:
  (sewing machine|chainsaw|chainsaw bar|bar and chain|chain|engine|gun|gear|hydraulic) oil,
  (32|46|68|100|150|220)(号|#)(导轨油|机油|机械油|液压油|齿轮油|滑道油) 缝纫机油 针车油 汽车机油 链条油
product_name: (0|00|1|2|3)号锂基脂
