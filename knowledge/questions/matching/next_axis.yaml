# A message starts the next axis only if it has one of these words.
moving_on: '\b(now|next|on to|onto|move on|another|other|about|and|switch|time for|do the|lets?|new|second|more|start)\b|现在|再|接|那|换|下一|另一|轮到|也|呢|继续|新|第二'
an_axis: 'axis|axes|轴'
# The answers that hold for the whole machine, and that the next axis keeps.
kept: application environment temperature guides motor_type supply_voltage microsteps makers target_life reliability
  lubrication hours_per_day days_per_week working_days screw_kind has_dial_indicator
