# Which screw to take, and why not another.

which_screw:
  ask: Which screw should I use?
  during: [none, select]
  offer: 3
  handler: choosing.pick
  starts: true
  examples: [what size ball screw do I need, 'which screw for 80 kg, 600 mm stroke, 12 m/min', what do you recommend,
    can you help me choose a screw]

works:
  ask: Will it do the job?
  during: [none, select, check]
  offer: -1
  handler: choosing.would_work
  names: true
  needs: [screw, moving_mass unless duty, stroke unless duty, max_speed unless duty]
  examples: [would a 1610 work, can I use a 1605, is a 2005 ok, is a 1605 enough]
  opposite: [is a 1605 too small, would a 1610 fail]

why_not:
  ask: Why not a 1605?
  during: [select, check]
  offer: -1
  handler: choosing.why_not
  names: true
  needs: [screw, moving_mass unless duty, stroke unless duty, max_speed unless duty]
  examples: [why not the 1610, whats wrong with a 2005, why didnt you pick the 1605, why cant I use a 1610]

a_or_b:
  ask: 1605 or 1610?
  during: [none, select, check]
  offer: 2
  handler: choosing.one_or_other
  otherwise: alternatives
  cue: choosing.weighs_two_screws
  examples: [1610 vs 2010, 'which is better, 1605 or 2005', should I get the 2005 or the 2010, compare 1605 and 2010]

which_lead:
  ask: Which lead should I take?
  during: [none, select, check]
  source: mechanics, judgement
  examples: [5 mm or 10 mm lead, is a longer lead better, what pitch is best, fine or coarse pitch]
  text: >-
    Twice the lead halves the rpm, which keeps a long shaft from whipping and a stepper in its strong range. It also
    halves the thrust and the resolution from the same motor. Take the shortest lead that reaches your speed.
  here:
    now:
      when: known(permissible_speed_rpm) and known(max_speed_rpm)
      text: Here a lead of {screw_lead} turns at {max_speed_rpm}, and the shaft may do {permissible_speed_rpm}.

what_if:
  ask: What if the stroke were 2 m?
  offer: -1
  handler: choosing.what_if
  supposes: true
  names: true
  examples: [what if I use a 2010 instead, what if the stroke is 2 m, what about a 2510, and at 20 m/min]

why_this_size:
  ask: Why this size?
  during: [select]
  offer: 8
  handler: choosing.why_this_size
  examples: [why so big, why do I need such a large screw, isnt that overkill, why not something smaller]

cheaper:
  ask: Can I get something cheaper?
  during: [select, check]
  offer: 3
  handler: choosing.cheaper
  examples: [is there a cheaper option, how can I save money, anything less expensive,
    'I am on a tight budget, what can I do']

alternatives:
  ask: What else would fit?
  during: [select]
  handler: choosing.others
  examples: [what are the alternatives, any other options, what is the second choice, show me other screws that work]

price:
  ask: What does it cost?
  offer: -1
  source: judgement
  examples: [how much is it, what is the price, where can I buy it, who sells these]
  text: >-
    I have no prices, stock or delivery times. Send the order sheet to two or three suppliers. A rolled screw in a stock
    size costs least, and grinding, preload and special ends each add to it.

which_brand:
  ask: Which make of screw is best?
  examples: [are cheap unbranded screws any good, is a branded one worth the money]
  text: >-
    I do not rank makers. A named maker states the grade and the preload, and can supply an inspection sheet. An
    unbranded screw is often good enough for a hobby machine, but varies, so check its straightness and play on arrival.
  source: judgement

next_axis:
  ask: Now the Z axis
  during: [select, check, maintain, diagnose]
  handler: courtesies.next_axis
  states: true
  examples: [now do the Z axis, next the Y axis, lets move on to the X axis, what about the Z axis]

thanks:
  ask: Thanks
  offer: -1
  handler: courtesies.say
  states: true
  examples: [thank you very much, thanks a lot, 'great, thanks', cheers mate]
  text: You are welcome. Ask me anything else about it, or type “new” for another case.

hello:
  ask: What can you do?
  offer: -1
  handler: courtesies.say
  examples: [hi, hello, good morning, what can I ask, how does this program work]
  text: >-
    I select and check ball screws, find the cause of a fault, and plan lubrication. Describe your axis or its fault in
    your own words, or ask a question.
