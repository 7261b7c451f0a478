# Changes to a figure that the case already has: "what if it's twice as heavy", 再加10公斤.

# The tags that show which answer is meant. A clause must point to just one.
keys:
  moving_mass: mass load in_mass of_weight
  stroke: stroke of_length
  max_speed: speed feed in_speed of_speed
  cutting_force: thrust in_force

factors: {doubled: 2, tripled: 3, halved: 0.5}

# With one of these in the clause, the step is another figure's, or no change to the axis.
not_beside: screw shaft nut span lead motor torque life diameter guide acceleration ramp cutting_feed revs not than why
  foreign

# One of these in the sentence shows that a change is meant, and not told of something else.
needs: question_mark whether what_then what_if if want correction change_to step_before
