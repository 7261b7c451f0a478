said.yes: Yes.
said.no: No.
said.yes.need: Yes.
said.no.need: No.
said.yes.enough: Yes.
said.no.enough: No.
said.yes.will: Yes.
said.no.will: No.
said.yes.may: Yes.
said.no.may: No.
said.screw: screw
said.fact: "{label} {value}"
said.figures: "{figures}."
said.at_most: "{check}, {value} against a limit of {limit}"
said.at_least: "{check}, {value} where {limit} is needed"
said.meets: The {screw} passes on {check}.
said.misses: The {screw} falls short on {check}.
said.assumed: "I assumed: {facts}."
said.source: "Source: {source}"
said.needs: "To answer that I need: {labels}."
said.not_known: "{label}: the answers so far do not give it, or it does not apply here."
said.nothing_fits: No screw fits this axis yet. Change an answer, or name a screw in your question.
said.unknown: I cannot answer “{text}”.
said.nearest: "I can answer these:"
said.offer: "Ask me: {questions}"
said.passes: The {screw} passes every check.
said.passes_so_far: The {screw} fails none of the checks that I can make so far.
said.fails: The {screw} fails on {check}.
said.fails_too: It also fails on {checks}.
said.warns: It has a warning on {checks}.
said.tightest: Its tightest check is {check}.
said.take: Take the {screw}.
said.take_neither: Neither will do.
said.both_pass: Both pass, and the {screw} ranks higher for its cost and margins.
said.longer_lead: The {long} turns at {share:%} of the rpm of the {short}, so it goes faster before it whips or a stepper fades. The {short} gives {times} times the thrust and the resolution from the same motor.
said.thicker: The {thick} is stiffer and may be longer or faster before it whips. The {thin} costs less, and has {share:%} of its inertia.
said.same_size: They have the same diameter and lead, and differ in the nut.
said.decided_by: The stroke and the top speed decide it.
said.pick: Take the {screw}, {part}.
said.no_others: "No other size is worth a look: the rest that fit are only larger."
said.other: "The {screw}: {trade}."
said.no_smaller: I list nothing smaller than the {screw}.
said.next_down: One size down is the {screw}.
said.no_assumptions: I assumed nothing that matters here.
said.limit.max_speed: The {screw} can go up to {value}.
said.limit.stroke: At this speed, the {screw} can have a stroke of up to {value}.
said.limit.moving_mass: On this axis, the {screw} can move up to {value}.
said.limit.cutting_force: The {screw} can work against up to {value}.
said.limit.acceleration: The {screw} can accelerate at up to {value}.
said.limit.per_minute: That is {speed_m_min}.
said.limit.set_by: Beyond that it fails on {check}.
said.limit.refused: Beyond that, {reason}.
said.limit.none: No check of the {screw} limits it; the motor does.
said.limit.never: The {screw} fails on {check} at any such value.
said.limit.lifted: Straight up, it can lift {mass_kg}.
said.limit.screw_only: "That is the screw's own limit: a motor may reach its own sooner."
said.life: The rated life of the {screw} is {life_h}, or {years} years at {hours_a_year} hours a year.
said.life.preloaded: Its preload shortens that to {life_h}.
said.life.ample: "So fatigue will not end it: dirt or a lack of grease will, long before."
said.life.short: That is short of the {life_h} wanted.
said.accuracy: At worst the errors add up to {total_um} over the stroke. The largest is {label}, at {part_um}. Guides and control come on top.
said.accuracy.wanted: You want ±{wanted_mm}.
said.nut.general: A double nut takes out the play, at more cost, length and drag. It is needed where the load reverses and a single nut has more play than you can allow.
said.nut.is_double: 'The {screw} has a double nut to take out the play: a single one has up to {play_mm}, and this axis allows {allowed_mm}.'
said.nut.has_double: The {screw} has a double nut, but nothing that you have told me calls for one.
said.nut.preloaded: A single nut does it, if it is ordered with a preload of {preload_n}, which takes out its play.
said.nut.one_way: The weight keeps the nut loaded one way, so its play of {play_mm} never shows.
said.nut.within: A single nut has up to {play_mm} of play, within the {allowed_mm} that you allow.
said.nut.beyond: The load reverses, and a single nut has up to {play_mm} of play where you allow {allowed_mm}. Take a double nut, or one preloaded with oversize balls.
said.nut.no_limit: You have set no limit on backlash, and a single nut has up to {play_mm} of play when the load reverses. If that is too much, tell me how much you allow.
said.bill: "{item}: {part}."
said.motor.least: It needs a holding torque of at least {least_nm}, and I would buy {required_nm}. Tell me your motor's torque, and I check it.
said.steps: "Set {steps} steps per mm: {per_turn} steps a turn, at {microsteps} microsteps, over {travel_mm} of travel. One step moves {step_um}."
said.steps.assumed: I assumed that setting, and a 1.8° stepper.
said.steps.inch: That is {steps} steps per inch.
said.code: Order {code}.
said.code.trade: Shops sell it as {name}.
said.length: Order {overall_mm} overall, with {thread_mm} of thread.
said.length.sum: The thread holds the stroke of {stroke_mm}, the nut's {nut_mm} and {spare_mm} of overrun. The two ends add {ends_mm}.
said.length.example: That is for an {screw}; name your screw for its own figures.
said.next_axis: A new case for the next axis, with what I know of the machine. The last one stays saved.
said.limit.other: "{label}: the {screw} allows up to {value}."
said.marginal: "The {screw} is marginal: it misses on {check}, though narrowly and on a figure that I assumed."
said.limit.warns: "I would stay under {value}: above it the check already warns."
said.took_it_as: "I take that to mean: {question}"
said.cannot_tell: What I know of this screw does not tell. Name one by its part number, and ask again.
said.fixed_support: At the fixed end, by the motor
said.floating_support: At the far end, free to slide
said.code.says: '{code} says: {fields}.'
said.makers: The {screw} is also made by {makers}.
said.makers.none: I list no other maker's {screw} that would do here.
said.warning: 'The warning is this: {text}'
said.share_used: '{share:%} is the share of a limit that is used: {check}.'
said.you_gave: You gave that.
said.yours_instead: It is my assumption; tell me yours if you know it.
said.holds_until: 'That is how far an assumption may be off before a check fails: {reliance}.'
said.is_a_limit: 'That is a limit: {check}.'
said.grade: A {grade} has a lead error of up to ±{error_um} over this stroke, and this axis needs {needed}.
said.grade.no_accuracy: You have named no accuracy; do so if you need better.
said.support.misses: A {unit} falls short on {check}.
said.support.suits: A {unit} suits the {screw}, whose journal is {bore_mm}.
said.support.other_bore: A {unit} fits only if the end is machined to its bore of {bore_mm}.
said.support.usual: Take a {unit}.
said.motor.frame: The {frame} steppers that I list hold {weakest_nm} to {strongest_nm}.
said.saves: It costs less, if you accept that.
said.motor_speed_assumed: I assumed the motor's {speed_rpm}; tell me if yours is faster.
said.limit.support_span: At this speed, the bearings of the {screw} can be up to {value} apart.
said.no_change_found: I found no new value in that, so this is for the case as it stands.
said.still_my_pick: My first pick is still the {screw}.
said.accuracy.corrected: With the control correcting them, the errors come to {total_um} over the stroke. The largest that enters is {label}, at {part_um}. Guides and control come on top.
said.limit.motor_speed: That is the screw's own limit, and the motor would have to reach {speed_rpm}.
said.yes.can: Yes.
said.no.can: No.
said.yes.have: Yes.
said.no.have: No.
said.steps.full: A full step moves {step_um}.
said.not_kept: Your case is unchanged. To keep a value, state it by itself.
said.length.short: 'A thread of {thread_mm} is too short: the stroke of {stroke_mm} and the nut''s {nut_mm} take {needed_mm}, before any overrun.'
