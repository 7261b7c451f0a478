# Know-how: what a ball screw is, and how one is chosen. conversation/answering/kinds.py gives the format.
how_it_works:
  ask: How does a ball screw work?
  examples: [explain the working principle, what are ball screws used for, what are its advantages and drawbacks,
    how do the balls go round inside the nut]
  text: >-
    Balls roll in the groove between shaft and nut, so turning the shaft moves the nut along it; a return carries them
    back to go round again. Rolling makes it about 90% efficient, accurate and slow to wear, which suits machine tools,
    robots and presses. But it needs guides, lubricant and cleanliness, and it does not hold a load by itself.
  source: pmi.features, hiwin.efficiency, judgement

efficiency:
  ask: How efficient is it?
  examples: [what is the efficiency of a ball screw, is 90 percent efficiency realistic,
    how much power is lost to friction in the nut, what efficiency should I use in my sums]
  text: >-
    About 90%: 85 to 95% when the screw drives the load, and 75 to 85% when the load drives the screw. The drag of
    preload, seals and end bearings comes on top, and on a light axis it can take more torque than the load.
  source: hiwin.efficiency, judgement

self_locking:
  ask: Is a ball screw self-locking?
  examples: [does a ball screw lock itself, does a fine lead make it self-locking, why can it fall if it is a screw,
    why does it not hold like an ordinary thread]
  verdict: "false"
  text: >-
    Rolling balls have too little friction to hold a load at any usual lead, so thrust turns the screw. A fine lead only
    lowers the torque that it takes to hold. A vertical axis therefore needs a brake or a counterbalance.
  here:
    upright:
      when: back_driving_torque_nm > 0
      text: Here the weight turns it with {back_driving_torque_nm}.
  source: thk.features, thk.handling, judgement

pitch_and_lead:
  ask: Are pitch and lead the same?
  examples: [is pitch the same thing as lead, how does lead differ from pitch, what is a multi-start screw for,
    why are the grooves closer than the lead]
  text: >-
    Only on a single-start screw. The pitch is the distance between neighbouring grooves, and the lead, which is the
    travel in one turn, is the pitch times the number of starts. Long leads usually have two or more starts, so always
    calculate with the lead.
  source: mechanics

left_hand:
  ask: Left-hand or right-hand thread?
  examples: [when do I need a left-hand screw, which way does the nut move when it turns clockwise,
    can one shaft move two nuts in opposite directions, does the hand of the thread matter]
  text: >-
    Take right-hand, the standard: turned clockwise, it draws the nut toward the end that you look from. To reverse the
    travel, reverse the motor in the control. Left-hand is made in fewer sizes, and is for a handwheel that must turn
    the usual way, or a twin-hand shaft that moves two nuts together and apart.
  source: mechanics, judgement

how_to_select:
  ask: What are the steps in choosing a screw?
  examples: [what do I work out first when sizing one, what is the selection procedure,
    what facts do you need to size a screw, which checks go into a selection]
  text: >-
    Start from the moving mass, stroke, top speed, working force, orientation and accuracy. Give me the first three, and
    I do the rest.
  steps:
    - "Find the lead: the top speed over the motor's rpm."
    - Work out the largest and the mean load, from weight, friction, acceleration and cutting.
    - Choose the diameter and end bearings, against whip, buckling and the dn limit.
    - Choose the nut, for life and static safety.
    - Choose the grade and preload, for accuracy and stiffness.
    - Check the motor's torque and inertia.
  source: gaojk.selection_steps, pmi.examples, judgement

sources:
  ask: Where do your figures come from?
  examples: [are your numbers from catalogues or guesswork, what are your sources, how far can I trust these results,
    which references do you rely on]
  text: >-
    From makers' catalogues: mainly PMI, GAOJ-K, ABBA and GTEN, with guidance from THK, HIWIN and Rexroth, and sellers'
    tables for unbranded nuts. Each rule names its source; what no maker gives is marked as our own judgement, and what
    you did not tell me as assumed. The tables are copies and may hold errors, so confirm the part with its maker before
    you order.
  source: judgement
