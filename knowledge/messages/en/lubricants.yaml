source.thk.grease_sheets: THK General Catalog, A-956 to A-968
source.hiwin.guides: HIWIN catalogue G99TE20-1808, section 2-15-3, for guides
source.rexroth.guides: Bosch Rexroth catalogue R999000357, lubrication notes, for guides
source.nsk.greases: NSK Rolling Bearings E1102e, A138 to A141, and Super Precision Bearings, table 6.2
source.ntn.greases: NTN catalogue 2203/E, grease table
source.skf.greases: SKF General Catalogue, grease table 2, and its maintenance products catalogue
source.urb.greases: URB Rolling Bearings General Catalogue (2017), table 5.7
source.product_name: read from the product's name
source.dealer_list: a dealer's list, which is weak evidence

product.meets: "{name} suits this duty. Clear out any other product first."
product.fluid: "{name} suits this duty, but it is a fluid grease: renew it twice as often as NLGI 2."
product.as_oil: "{name} serves as an oil, which runs off far sooner than grease: give it from a feed, or oil the screw by hand at least every {running_h} of running. Clear out the grease first."
product.grease_for_oil: "{name} is a grease, and this plan is for oil. It must not go into an oil feed. Change the lubrication to grease to see how often it would be due."
product.solids: "Do not use {name}: the makers bar solids such as MoS₂, graphite and metal powder, which build up in the balls' track."
product.solvent: "Do not lubricate with {name}: it washes the grease out, and leaves too thin a film to carry the balls."
product.household: "{name} is too thin: a light household oil runs off, and leaves too little film under the balls."
product.no_lubricant: "Do not use {name}: it is not made for steel rolling on steel, and its film fails under the balls."
product.ptfe: "{name} is second best: PTFE is a solid, which can gather in the balls' track."
product.aerosol: "{name} is doubtful: what is sprayed on the shaft hardly reaches the balls, and its solvent thins the grease."
product.other_oil: "{name} is made for other work, so it is a stopgap at best."
product.unlisted: "I have no data sheet for {name}, so its label must decide."
product.not_food: "Do not use {name} here: it is not listed as NSF H1, which a lubricant near food must be."
product.not_vacuum: "Do not use {name} here: it is not made for a vacuum, where ordinary oil evaporates."
product.not_cleanroom: "Do not use {name} here: it is not a low-particle product for clean rooms."
product.not_heavy: "I find no extreme-pressure (EP) rating for {name}, and this load needs one."
product.not_fretting: "{name} is not listed against fretting, which this short stroke invites."
product.not_fast: "I have no viscosity for {name}, and this fast screw needs a thin base oil."
product.only_vacuum: "{name} is a vacuum grease, which drags and does not mix with any ordinary one."
product.out_of_range: "Do not use {name} here: {temperature_c} is outside its temperature range."
product.no_range: "I have no temperature range for {name}, and it must cover {temperature_c}."
product.thin: "{name} is too thin for this duty, at {cst} cSt."
product.thick: "{name} is thick for this duty, at {cst} cSt, and may run warm."
product.label: "{reason} Look on the label for: {wanted}, made for rolling bearings, with no MoS₂, graphite or other solids."
product.label_of_oil: "{reason} Look on the label for slideway or bearing oil of ISO VG {vg}, with no solids. Oil is due at least every {running_h} of running."

lube.that: that product
lube.use: Use {wanted}.
lube.buy: "Any one of these will do, or another that meets that description: {products}."
lube.safe_choice: "Known to suit: {products}."
lube.ordinary_duty: This is for ordinary speed and load. Describe the axis, and I will check it.
lube.regrease: "Grease it {period}."
lube.check_oil: "Check the oil {period}."
lube.next: "The next date is {day}."
lube.use_assumed: "That counts on {travel_km} of travel in a working day of {running_h}."
lube.oil_rate: "Set the feed to {shot}, which is {oil_cm3_per_h}."
lube.oil_level: Keep the bath filled to its mark.
lube.no_oil_rate: The oil table does not cover this shaft, so its maker must give the rate.
lube.choose.grease: I would use grease.
lube.choose.oil: I would use an oil feed.
lube.grease_and_oil: Oil cools and flushes the nut, but needs a feed or daily oiling, and drips. Grease stays in for months. Use one, and clear out the other.
lube.other_tasks: "These fall due first:"
lube.late: Grease it now, and check the track for dry patches, rust and grit. Once late by a few weeks seldom does harm in light use, but do not make it the rule.
lube.early: "Early does no harm: give the usual dose, and count the next interval from that day."
lube.stretch: "I would not stretch it: grease ages and gathers dirt even at rest. PMI allows a year in ordinary use, but HIWIN only 2 months; if you can stop only yearly, fit an automatic lubricator."
lube.why.calendar: "The calendar decides here: grease is renewed within {days} days, and at {travel_km} a working day the limit of {limit_km} would take {working_days} working days, or {calendar_days} on the calendar."
lube.why.distance: "The distance decides here: at {travel_km} a working day, the limit of {limit_km} takes {working_days} working days, or {calendar_days} on the calendar."
lube.why.makers: HIWIN and THK give about 100 km, and the makers' times run from 2 months to a year, of which I take 6 months. Weekly suits oil, or an open screw in heavy dust.
lube.oil_instead: Use {wanted}, from a feed or by hand at least every {running_h} of running.
lube.clear_grease: Clear out any grease first.
lube.oil_from_maker: These surroundings call for a special lubricant, so ask the screw's maker before you change to oil.
lube.supposed: "I supposed: {facts}."
lube.at_the_nut: "What counts is the nut, which runs warmer than the room: above {warm_c} there, halve the interval."
lube.regrease_on: Grease it {period}, next on {day}.
lube.in_general: Regrease every {travel_km} of travel or {days} days, whichever comes first.
lube.refill: Each refill is {dose}.
lube.first_fill: The first fill is {dose}, as it must half fill a dry nut.
lube.gun: The strokes are rounded, for a gun that gives {stroke_cm3} each; more grease only makes it run warm.
lube.yearly: The coming year takes about {yearly_cm3}, with any first fill.
lube.where: The grease goes in at the nipple or oil hole on the nut's flange.
lube.task_on: "{task}, on {day}: {how}"
lube.damp: In damp air, choose one whose label claims rust protection, and keep a film on the whole shaft.
product.lithium: lithium grease
product.graded: NLGI {grade} {name}
product.with_base_oil: "{name} on {cst} cSt base oil"
product.with_vg: ISO VG {cst} {name}
product.meets_if_plain: "{name} suits this duty, provided that it holds no MoS₂, graphite or other solids. Clear out any other product first."
product.no_grade: "{name} will do if its label says NLGI 2, and names no MoS₂, graphite or other solids."
product.wheel_bearing: "{name} usually serves, if it is NLGI 2 on a base oil of up to 220 cSt. Avoid the grey or black kinds, which hold MoS₂."
product.stiff: "{name} serves as a stopgap, but it is stiffer than NLGI 2: it is harder to pump, and drags more when cold."
product.too_stiff: "Do not use {name}: it is too stiff to flow to the balls."
product.no_viscosity: "{name} comes in many viscosities, and not all suit this duty."
product.tacky: "Do not use {name}: it is made to be tacky, so it holds grit on the track, and its solvent thins the grease."
product.dry_film: "Do not use {name}: the balls need a film of oil, and soon wear through a dry one. Keep dust off with wipers and a cover."
