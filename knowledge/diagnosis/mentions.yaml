# The words by which a question names a suspect, or reports a repair. Each choice between `|` is a regular expression.
# A part lists its causes, the one that its usual repair cures first, and the test that looks at it. The first record to
# match a word takes it. `heard` is the test to use where the fault is heard or felt as heat, and is no play. The words
# of a `vague` record count only if no other part is named: a "worn bearing" is a bearing.
parts:
  - {causes: [electrical.drive, electrical.any], test: fault_with_motor_uncoupled,
     words: "uncoupl\\w+|(?:disconnect|remov)\\w* the (?:coupling|motor)|motor (?:alone|on its own)|[脫脱拆][開开掉下][聯联][軸轴]器|[單单][獨独].?(?:[電电][機机]|[馬马][達达])"}
  - {causes: [support_bearing.lock_nut_loose], test: lock_nut_loose,
     words: "lock ?nuts?(?: (?:on|of|at) the (?:fixed end|bearings?|[bf]k\\d*))?|bearing nuts?|[鎖锁][緊紧]螺[帽母]|[圓圆]螺母|背帽"}
  - {causes: [guideway.loose, guideway.any], test: slide_rocks, words: "gibs?|[鑲镶][條条]|塞[鐵铁]|斜[鐵铁]"}
  - {causes: [guideway.binding, guideway.any], test: slide_stiff_without_nut,
     words: "rails?|guides?|guideways?|the ways|worn ways|loose ways|tight ways|slideways?|carriages?|linear bearings?|[導导滑線线][軌轨]|滑[塊块]"}
  - {causes: [support_bearing.end_play, support_bearing.any], test: screw_end_moves, heard: bearing_hot_or_noisy,
     words: "bearings?(?: preload| blocks?)?|(?:end|support) (?:blocks?|units?)|end ?play|end float|fixed end|[bf]k ?\\d+|培林|支[撐撑承]座|[軸轴]承|[竄窜][動动]|固定端"}
  - {causes: [coupling.belt_or_gear], test: belt_or_gear_play, words: "belts?|gears?|gearbox|皮[帶带]|同步[帶带]|[齒齿][輪轮]"}
  - {causes: [coupling.loose, coupling.any], test: coupling_slips,
     words: "(?:motor )?couplings?|(?:motor )?couplers?|[電电馬马][機机達达]的?(?=[聯联連连][軸轴])|spiders?|oldham|lovejoy|梅花[墊垫]|pulleys?|set ?screws?|grub ?screws?|[聯联連连][軸轴][器節节]|[帶带][輪轮]|[頂顶][絲丝]"}
  - {causes: [coupling.key], test: key_loose, words: "keys?|keyway|[鍵键]槽|平[鍵键]"}
  - {causes: [mounting.loose_bolts, mounting.any], test: housing_moves,
     words: "bolts?|(?:nut )?(?:brackets?|housings?|mounts?)|螺栓|螺[帽母]座|支架|螺[絲丝釘钉]"}
  - {causes: [misalignment.supports, misalignment.any], test: tight_near_ends,
     words: "\\w*align\\w*|out of line|out of square|不同心|同[軸轴]度|[對对]中|校正|不平行"}
  - {causes: [lubrication.starved, lubrication.any], test: track_dry,
     words: "\\w*greas\\w+|oil\\w*|lub\\w+|dry|[潤润]滑|缺油|[加打上]了?[黃黄]?油|油脂"}
  - {causes: [contamination.debris], test: debris_on_track,
     words: "dirt\\w*|chips|(?:saw)?dust|grit|debris|swarf|clean\\w*|flush\\w*|wash\\w*|粉[塵尘]|木屑|[進进]灰|[開开]洗|[髒脏]|[鐵铁切]屑|[異异]物|灰[塵尘]|清[潔洁洗理]"}
  - {causes: [corrosion.rust], test: track_rusty, words: "rust\\w*|corro\\w+|[鏽銹锈]"}
  - {causes: [bent_shaft.bent], test: shaft_runs_out, words: "bent|bowed|straighten\\w*|run-?out|[彎弯]|校直"}
  - {causes: [whip.critical_speed], test: only_at_speed, words: "whip\\w*|critical speed|甩|中[間间].{0,2}[晃抖]|[臨临]界"}
  - {causes: [electrical.resonance], test: quiet_above_band, words: "resona\\w+|共振"}
  - {causes: [thermal.growth, thermal.any], test: changes_with_warm_up, vague: true,
     words: "thermal|expansion|warm\\w*|[熱热](?:伸|[脹胀]|膨|[變变])|[溫温]度"}
  - {causes: [electrical.brake_on, backdrive.brake_slips], test: brake_stays_on, words: "brakes?|[煞剎刹][車车]|抱[閘闸]|制[動动]器"}
  - {causes: [electrical.encoder, electrical.feedback], test: count_jumps,
     words: "encoders?|feedback|linear scales?|[編编][碼码]器|光[學学柵栅]尺"}
  - {causes: [electrical.cable, electrical.feedback], test: cable_sensitive,
     words: "cables?|wir\\w+|plugs?|connectors?|interference|[電电][纜缆線线]|接[線线]|插[頭头]|干[擾扰]"}
  - {causes: [electrical.low_current], test: motor_weak_at_rest, words: "(?:driver |motor )?current|vref|[電电]流"}
  - {causes: [electrical.scale, electrical.resonance], test: error_proportional, heard: only_at_speed,
     words: "micro-? ?step\\w*|[細细]分|微步"}
  - {causes: [electrical.scale], test: error_proportional, words: "steps? ?(?:per|/) ?mm|\\w*calibrat\\w+|[脈脉][衝冲][當当]量"}
  - {causes: [electrical.tuning], test: hunts_at_rest, words: "gains?|\\w*tun[ei]\\w*|pid|增益"}
  - {causes: [electrical.lost_steps], test: only_at_speed, words: "accel\\w*|(?:lost|losing|missed|missing) steps|加速度|[丟丢失]步"}
  - {causes: [electrical.lost_steps, electrical.resonance, whip.critical_speed], test: only_at_speed, vague: true,
     words: "too fast|slow\\w+|speeds?|速度|太快|降速|慢一?[點点]"}
  - {causes: [electrical.settings, electrical.scale], test: settings_changed,
     words: "the settings|firmware|[韌韧]體|固件|[參参][數数](?:[錯错]|不[對对]|的)"}
  - {causes: [electrical.drive, electrical.any], test: follows_swapped_drive, heard: fault_with_motor_uncoupled,
     words: "motors?(?![- ](?:end|side))|steppers?|servos?|drives?|drivers?|electr\\w+|board|[馬马][達达](?![端側侧])|[電电][機机氣气](?![端側侧])|[驅驱][動动]|伺服"}
  - {causes: [process.cutting, process.any], test: only_when_cutting,
     words: "spindle|cutters?|end ?mills?|the tool|collet|turret|主[軸轴]|刀[具架塔]"}
  - {causes: [preload.too_low, preload.any], test: nut_moves_on_screw, words: "preload|[預预][壓压緊紧]"}
  - {causes: [recirculation.return_broken, recirculation.any], test: return_damaged,
     words: "ball returns?|return (?:tubes?|caps?)|deflectors?|recirculat\\w+|[返反]向器|循[環环][器管]|回珠"}
  - {causes: [recirculation.return_broken, lubrication.balls_cracked, handling.nut_run_off], test: balls_broken,
     words: "(?:broken|cracked|lost|missing) balls?|[鋼钢滾滚]珠(?:破|碎|裂|掉)"}
  - {causes: [wear.track_worn], test: worse_in_used_zone,
     words: &worse_in_the_middle "(?:worse|worst|more|bigger) (?:in|at) (?:the )?(?:middle|mid|cent[re]+)|中[間间段](?:比.{1,4}|更|最|[較较])大"}
  - {causes: [wear.track_worn, preload.too_low], test: nut_moves_on_screw, words: "re-?ball\\w*|oversized? balls|[換换]大?[鋼钢滾滚]珠"}
  - {causes: [wear.track_worn, wear.any, preload.any, recirculation.any], test: nut_moves_on_screw, heard: nut_hot_or_noisy,
     words: "(?:ball ?)?nuts?|balls(?! ?screw)|[螺絲丝]母|螺帽|[鋼钢]珠"}
  - {causes: [wear.track_worn, wear.any], test: nut_moves_on_screw, heard: track_damaged, vague: true, words: "worn|wear|磨[損损]"}
heard_symptoms: [noise, overheating, vibration, rough_motion]
# What else a question may speak of.
subjects:
  play: play|backlash|slop|slack|loose|float|lost motion|[間间背]隙|[竄窜鬆松]|[虛虚]位
  backlash: backlash|lash|slop|lost motion|reversal error|背隙|反向[間间]隙|^[間间]隙|[虛虚]位
  heat: hot|heat|warm\w*|temp\w*|degrees?|°|[熱热燙烫溫温]
  above: over|above|warmer|hotter|rise|more than|高出?|[溫温]升
  frame: frame|bed|room|ambient|casting|[機机床]身|室[溫温]|[環环]境
  grinding: (?<!no )(?<!not )(?:grind(?:s|ing)|gravel\w*|crunch\w*)|嘎嘎|咔啦|喀啦|磨砂|碎石
  needle: needle|dial|indicator|指[針针]|[錶表][針针]
  movement: move\w*|budge\w*|jump\w*|swings?|[動动走跳]
  middle_then_ends: mid\w*.{1,40} ends|中[間间段].{1,20}[兩两][端頭头]
  no_movement: (?:not|\w+n.?t|no|never) (?:move\w*|budge\w*)|[沒没不]有?[動动]
  supposing: if|suppose|如果|要是|假如
# Words that answer a test with a yes, where they are asked about and so were not saved.
reports:
  only_at_speed: only .{0,30}(?:speed|rapids?|feed ?rate)|on rapids|只.{0,6}(?:快移|高速|速度)|一快移
  nut_hot_or_noisy: (?:sound|noise) .{0,20}(?:with|follows) the (?:table|nut|slide|carriage|gantry)|跟[著着].{0,4}[走動动]
  worse_in_used_zone: *worse_in_the_middle
# Advice for a question that holds these words; each is a message `fault_reply.tip.<name>`. It is given `with` one kind of
# answer, and only `about` these tests or causes if any are listed. One that is `always` given needs no words.
tips:
  push: {with: method, always: true, about: [screw_end_moves, nut_moves_on_screw, housing_moves],
    words: "hard|force|lean|[多用]大?力|力[道氣气度]"}
  hold: {with: method, always: true, about: [screw_end_moves, nut_moves_on_screw],
    words: "from turning|hold|stop it turning|不[讓让].{0,3}[轉转]|固定住|不[轉转]"}
  warm_up: {with: method, always: true, about: [bearing_hot_or_noisy, nut_hot_or_noisy], words: "how long|多久|多[長长]"}
  young_bearings: {with: standing, about: [support_bearing.end_play, support_bearing.lock_nut_loose],
    words: "new|(?:months?|weeks?) old|just (?:replaced|changed|fitted)|新|[剛刚才][換换]"}
  smooth_bearings: {with: standing, about: [support_bearing.end_play], words: "smooth\\w*|freely|[順顺]"}
  microsteps: {with: standing, about: [electrical.resonance], words: "micro-? ?step\\w*|[細细]分|微步"}
  slower: {with: standing, about: [electrical.resonance, whip.critical_speed], words: "slow\\w+|降速|慢一?[點点]"}
  lock_nut_torque: {with: repair, about: [support_bearing.lock_nut_loose, support_bearing.end_play],
    words: "how tight|torque|多[緊紧]|扭[矩力]"}
  reversal: {with: meaning, words: "(?:noise|knock|clunk|click)\\w* .{0,20}revers\\w+|[換换反]向[時时].{0,4}[響响音聲声]"}
  wind_up: {with: tell_apart, words: "tight (?:gibs?|ways)|stiction|wind-?up|friction|[鑲镶][條条]太?[緊紧]"}
  caliper: {with: tools, words: "call?ipers?|verniers?|卡尺"}
  cheap_indicator: {with: tools, words: "(?:cheap|0.01) .{0,12}(?:indicator|dial|gauge)|便宜的?.{0,2}[錶表]"}
  feeler: {with: tools, words: "feelers?|塞尺|厚薄[規规]"}
  stethoscope: {with: tools, words: "screwdriver|stethoscope|phone|螺[絲丝](?:刀|起子)|[聽听][診诊]|手[機机]"}
  hearing: {with: tools, words: "hearing|deaf|[聽听]力|耳朵|[聽听]不"}
  touch: {with: tools, words: "thermometer|temp\\w* gun|my hand|touch|[測测][溫温]|[溫温]度[計计]|手摸"}
# What tells "I have no indicator" from "I have an indicator".
lacking: no|not|\w+n.?t|without|lack|only|just|all i|all we|broken?|[沒没無无缺壞坏]|不用|只有
outcomes:
  repaired: >-
    \w*tightened|snugged|new .{1,30} went in|replaced|changed|renewed|adjusted|\w*greased|oiled|lubed|lubricated|cleaned|\w*aligned|
    straightened|\w*calibrated|\w*tuned|repaired|shimmed|lowered|reduced|slowed|raised|increased|turned up|fitted|
    (?:tried|put|put in|put on|installed) (?:a )?new|
    [緊紧換换調调修洗理潔洁滑正油][過过]|[鎖锁擰拧][緊紧]了|[換换]了|加了油|[調调][緊紧高低大小]了
  cured: >-
    fixed it|cured|solved|sorted it|did the trick|that worked|it worked|works now|is gone|has gone|went away|fine now|
    ok now|好了|解[決决]了|消失了|正常了|不[響响抖卡]了
  did_not_help: >-
    didn.?t help|did not help|didn.?t work|did not work|no difference|no luck|no change|nothing changed|not cured|
    not solved|\w+n.?t (?:been )?cured|\w+n.?t (?:been )?solved|\w+n.?t fixed it|not fixed it|
    [沒没]有?用|[沒没]有?效|[沒没]有?改善|[沒没]有?好
  still_there: still|the same|came back|is back|but|[還还]是|[還还]在|仍|照[樣样]|一[樣样]|又
  # A question, a wish or the story of how the fault began is no report of a repair.
  supposed: >-
    should|could|would|shall|if|haven.?t|have not|never|not yet|since|began|started|do i|can i|\?|？|[嗎吗]|要不要|
    是不是|[會会]不[會会]|如果|[沒没]有?[緊紧換换調调修洗]|[後后]才|[後后]就?[開开]始
