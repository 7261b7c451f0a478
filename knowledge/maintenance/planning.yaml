# Our own judgement throughout.

# What the chat may ask after the screw, in this order. Every other input is assumed unless the user offers it.
questions: [lubrication, hours_per_day, days_per_week, environment, cycles_per_minute, travel_per_day, last_service]

# A task that comes round at least this often is shown once, as recurring.
recurring_up_to_weeks: 4

# No order date is given for a spare that is needed later than this.
spare_horizon_years: 50

# The share by which a table's diameter or lead may differ from the part number beside it.
size_tolerance: 0.05

# Tasks that are part of running the machine, so that the date of the last service says nothing about them.
never_overdue: [long_strokes]

products_offered: 3

# °C at which a product serves although we have no range for it.
any_lubricant_range_c: [0, 60]

# From this temperature in °C, an answer warns that the nut runs warmer than the room.
warm_room_c: 35

# An unlisted grease of this NLGI grade is a stopgap, and a stiffer one is refused.
stiff_grade: 3

# The most running hours between two oilings by hand. This figure is Rexroth's (R310RU 3301, pages 112–117).
hand_oiling_h: 10

# A dose in gun strokes: under the first it needs a syringe, and under the second half a stroke.
least_gun_strokes: 0.3
half_stroke_up_to: 0.65

# The axes in one table. More would take minutes, and more memory than a small machine has.
most_axes: 20000
