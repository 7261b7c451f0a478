parts.title: Parts
parts.row: "row {number}"
parts.headline.all: "The catalogue holds {count} parts from {makers}."
parts.headline.one: "{id} is a {process} {size} screw from {maker}."
parts.headline.choices: "“{query}” may mean {count} parts; {id} is the most usual."
parts.headline.listed: "“{query}” covers {count} parts."
parts.headline.nearest: "The catalogue has no “{query}”. These are the nearest."
parts.headline.none: "The catalogue has no “{query}”. Try a part number such as SFU1605, a size such as 25x10, a series or a maker."
parts.headline.commodity: "{id} is a {process} {size} commodity screw, sold as {trade_name}."
parts.narrow: "Name a series, a size such as 25x10 or a part number to see single parts."
parts.section.series: Series
parts.section.parts: Parts
parts.section.decoded: What the code says
parts.section.nearest: Nearest parts
parts.section.equivalents: "Other makers' nuts beside {id}"
parts.section.stock: Stock lengths
parts.section.outline: "Nut outline"
parts.section.provenance: "Where the figures come from"
parts.section.differences: "How each differs"
parts.section.more: "Further figures"
parts.section.usual: "The most usual; the details list all"
parts.derived: "{value} (not printed; worked out or assumed)"
parts.change: "{label} {theirs} (not {ours})"
parts.changes: "It has: {changes}."
parts.unknown_dimensions: "Not known for both: {labels}."
parts.fit.same_main_dimensions: "{maker} {id} has the same main dimensions."
parts.fit.differs: "{maker} {id} has other dimensions."
parts.fit.unknown: "{maker} {id} may not fit: the tables do not give every dimension."
parts.advice.open: "Still in doubt, so never recommended: {ids}. Ask the maker for the figures."
parts.advice.unread: "I could not read “{text}” at the end of the code, and left it out."
parts.advice.left_hand: The code is for a left-hand thread. These figures are for right-hand parts; ask the maker whether this size is made left-handed.
parts.advice.trade_name: "The {name_typed} tables here lack this nut; the series of the same form are {series}. A screw from another factory may be rated lower."
parts.advice.ambiguous: "To tell which one you have, measure the nut's diameter and length, or add the series and turns to the code."
parts.advice.inferred: "Part of the row for {id} was not printed clearly, and was inferred; its note says what. Confirm it before you order."
parts.advice.rating_basis: "Makers rate the same geometry differently. {id} prints Ca {ca_n}, which is {common_ca_n} on the common basis; compare makers on that."
parts.advice.replacing: "Change the screw and nut together, since one maker's nut need not run on another's shaft. Check the bolt pattern, flange thickness and oil port on the drawing."
parts.advice.commodity: "Many factories make {trade_name} to this outline. Ratings and nut length vary by seller, so ask yours."
parts.column.size: Size
parts.column.diameters: Diameters (mm)
parts.column.count: Parts
parts.column.loaded_turns: Turns
parts.column.nut_diameter_mm: Nut Ø
parts.column.nut_length_mm: Nut length
parts.column.fit: "Main sizes"
parts.field.id: Part
parts.field.maker: Maker
parts.field.series: Series
parts.field.process: Process
parts.field.diameter_mm: Shaft diameter
parts.field.lead_mm: Lead
parts.field.ball_diameter_mm: Ball diameter
parts.field.loaded_turns: Loaded turns
parts.field.root_diameter_mm: Root diameter
parts.field.pitch_diameter_mm: Pitch diameter
parts.field.ca_n: Ca
parts.field.c0_n: C0
parts.field.status: Status
parts.field.source: Source
parts.field.nut: Nut
parts.field.recirculation: Ball return
parts.field.flanged: Flange
parts.field.rating_basis: Rating basis
parts.field.common_ca_n: Ca on the common basis
parts.field.rated_turns: Turns that the ratings follow
parts.field.stiffness_n_per_um: Nut stiffness
parts.field.nut_diameter_mm: Nut diameter
parts.field.nut_length_mm: Nut length
parts.field.flange_diameter_mm: Flange diameter
parts.field.bolt_circle_mm: Bolt circle
parts.field.max_shaft_length_mm: Longest shaft
parts.field.finest_grade: Finest grade
parts.field.code_diameter_mm: Diameter in the part number
parts.field.turns_code: Turns code
parts.field.starts: Thread starts
parts.field.printed: Printed before correction
parts.field.note: Note
parts.field.hand: Hand
parts.field.thread_length_mm: Thread length
parts.field.overall_length_mm: Overall length
parts.field.grade: Grade
parts.field.e300_mm: Lead variation in 300 mm
parts.field.preload_class: Preload class
parts.field.unread: Not understood
parts.field.code: Order code
parts.field.ends: Ends
parts.field.flange_thickness_mm: "Flange thickness"
parts.field.flange_width_mm: "Flange across the flats"
parts.field.bolt_hole_mm: "Bolt hole diameter"
parts.field.bolt_count: "Bolt holes"
parts.field.oil_port: "Oil port"
parts.field.made_left_hand: "Also made left-handed"
parts.field.max_speed_m_per_min: "Top speed (m/min)"
parts.field.max_axial_load_n: "Permissible axial load"
parts.field.edition: "Edition"
parts.field.trade_name: "Trade name"
parts.field.article: "Article number of the nut"
parts.process.ground: ground
parts.process.rolled: rolled
parts.status.readable: as printed
parts.status.inferred: inferred
parts.status.open: in doubt
parts.nut.single: single
parts.nut.double: double
parts.nut.offset: offset lead
parts.hand.right: right
parts.hand.left: left
parts.ends.finished: finished
parts.ends.unfinished: unfinished
parts.recirculation.deflector: deflector
parts.recirculation.tube: tube
parts.recirculation.high_lead_tube: high-lead tube
parts.recirculation.end_deflector: end deflector
parts.recirculation.low_noise: low-noise tube
parts.recirculation.end_cap: end cap
parts.recirculation.heavy_load: heavy-load tube
parts.recirculation.heavy_load_end_deflector: heavy-load end deflector
parts.recirculation.unknown: not stated
parts.rating_basis.basic: the maker's basic rating
parts.rating_basis.iso_3408: "modified, to ISO 3408-5"
parts.rating_basis.din_69051: "modified, to DIN 69051"
parts.rating_basis.modified: "modified, method not stated"
parts.rating_basis.unstated: not stated
parts.unknown_screw: "the catalogue has no “{query}”. The nearest are {nearest}. Or give the screw's diameter, lead and ratings"
parts.not_a_part_number: "“{query}” is not a part number I can read. Write one like SFU1605 or 40-10B2-FDWC, or a size like 25x10"
parts.bad_cell: "“{cell}” is not a valid entry"
parts.wrong_columns: "these columns are missing or unknown: {columns}"
parts.ragged_row: has more or fewer cells than the header
parts.not_below: "{lower} must be less than {upper}"
parts.repeated_id: "the part number {id} is already in the catalogue; give this row another"
parts.missing_columns: "has no column for {columns}. A catalogue needs id, diameter, lead, ca and c0"
parts.two_columns: "the columns “{first}” and “{second}” say the same thing; keep one"
parts.no_rows: lists no parts
parts.empty_cell: is empty
parts.not_a_choice: "“{cell}” is not one of {choices}"
parts.unbelievable: "{value} does not fit the row's other figures, which allow {low} to {high}. Check the value and its unit"
parts.cited: "{maker} catalogue, {table} table"
parts.fit_word.same_main_dimensions: "same"
parts.fit_word.differs: "differ"
parts.fit_word.unknown: "not known"
parts.fit_word.length: "only length differs"
parts.maker.generic: "unknown make"
parts.fit.length: '{maker} {id} differs only in length.'
