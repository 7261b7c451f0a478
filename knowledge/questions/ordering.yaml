# What to buy with the screw, and what to set.

motor:
  ask: What motor do I need?
  during: [none, select, check]
  offer: 9
  handler: drive.which_motor
  needs: [screw, moving_mass unless duty, stroke unless duty, max_speed unless duty]
  examples: [what size motor, which stepper should I buy, how much torque do I need, how big a servo does it take]

motor_enough:
  ask: Is my motor enough?
  during: [none, select, check]
  offer: -1
  handler: drive.will_motor_do
  cue: drive.names_a_motor
  needs: [screw, moving_mass unless duty, stroke unless duty, max_speed unless duty]
  examples: [is a 3Nm nema 23 enough, will a nema 17 do, can a 2 Nm stepper drive it, is my nema 23 enough]
  opposite: [is a nema 17 too weak, will my motor stall]

steps_per_mm:
  ask: What steps per mm do I set?
  during: [none, select, check]
  offer: 3
  handler: drive.steps
  needs: [lead unless screw_lead]
  examples: [steps per mm, how many steps per millimetre, what do I put in grbl for $100,
    steps/mm for a 1605 with 1/16 microstepping]

controller:
  ask: What do I set in the controller?
  during: [select, check]
  handler: drive.controller
  needs: [screw, moving_mass unless duty, stroke unless duty, max_speed unless duty]
  examples: [what acceleration should I set, what settings for grbl, which velocity and acceleration do I configure,
    controller settings]

supports:
  ask: Which end bearings?
  during: [none, select, check]
  offer: 4
  handler: drive.supports
  needs: [screw]
  examples: [what bearing blocks do I need, which supports go with it, BK12 or BK15, what size BK and BF]

coupling:
  ask: What coupling should I use?
  during: [select, check]
  offer: 2
  handler: drive.coupling
  otherwise: coupling_kinds
  needs: [screw, moving_mass unless duty, stroke unless duty, max_speed unless duty]
  examples: [which coupler do I need, what size coupling, what bores for the coupling,
    how do I connect the motor to the screw]

parts_list:
  ask: What do I need to buy?
  during: [select, check]
  offer: 2
  handler: drive.parts_list
  needs: [screw, moving_mass unless duty, stroke unless duty, max_speed unless duty]
  examples: [give me the parts list, whats the bill of materials, shopping list, what else do I have to order]

order_code:
  ask: What is the order code?
  during: [select, check]
  handler: drive.order_code
  needs: [screw, stroke]
  examples: [what part number do I order, what do I tell the supplier, what do I search for online, what is it sold as]

length:
  ask: How long a screw do I order?
  during: [none, select, check]
  offer: 5
  handler: drive.length
  needs: [stroke]
  examples: [how long a screw do I need to order, what length should I buy,
    how long a screw do I order for 600 mm travel, whats the overall length]

bolt_pattern:
  ask: What is the nut's bolt pattern?
  during: [none, select, check, maintain]
  offer: 1
  handler: parts.nut_sizes
  figure: [screw_nut_diameter_mm, screw_nut_length, screw_flange_diameter_mm, screw_flange_thickness_mm,
    screw_flange_width_mm, screw_bolt_circle_mm, screw_bolt_hole_mm, screw_bolt_count]
  needs: [screw]
  examples: [what are the nut dimensions, how big is the flange, what is the bolt circle,
    what holes do I drill for the nut]
  text: The nut of {screw_id} has a body {screw_nut_diameter_mm} in diameter and {screw_nut_length} long.
  here:
    flange:
      when: known(screw_flange_diameter_mm)
      text: Its flange is {screw_flange_diameter_mm} in diameter and {screw_flange_thickness_mm} thick.
    holes:
      when: known(screw_bolt_count)
      text: It has {screw_bolt_count} holes of {screw_bolt_hole_mm} on a bolt circle of {screw_bolt_circle_mm}.
    circle:
      when: missing(screw_bolt_count)
      text: Its bolt circle is {screw_bolt_circle_mm}.
    unlisted:
      when: known(screw_id) and missing(screw_bolt_circle_mm)
      text: "My table has no bolt pattern for {screw_id}: take it from the maker's drawing."

drawing:
  ask: Show the drawing
  during: [select, check]
  offer: 1
  handler: courtesies.drawing
  examples: [can I get a drawing, draw the shaft ends, give me a DXF, I need a drawing for the machinist]

supports_will_do:
  ask: Will a BK12 do?
  during: [none, select, check]
  offer: -1
  handler: drive.supports_will_do
  needs: [screw]
  examples: [can I use the FK15 that I have, are the BK12 and BF12 from the kit all right]

end_machining:
  ask: What size are the shaft ends?
  during: [none, select, check]
  figure: [journal_diameter_mm, journal_length_mm, drive_end_diameter_mm, coupling_seat_length_mm, floating_bore_mm,
    floating_length_mm]
  needs: [screw]
  examples: [what journals do I have turned, what do I tell the machinist about the ends]
  text: >-
    For a {support_unit}, the fixed end has a journal of {journal_diameter_mm}, {journal_length_mm} long with its
    lock-nut thread, and then a coupling seat of {drive_end_diameter_mm}, {coupling_seat_length_mm} long.
  here:
    far: {when: known(floating_bore_mm), text: "The far end is {floating_bore_mm} in diameter and {floating_length_mm} long."}
    drawing: {when: known(stroke), text: Type “drawing” for every size and tolerance.}

other_makers:
  ask: Who else makes it?
  during: [select, check]
  handler: parts.other_makers
  needs: [screw]
  examples: [is there a THK one, what is the HIWIN equivalent, will another brand drop in]

read_code:
  ask: What does the part number mean?
  quotes: true
  handler: parts.read_code
  examples: [what does 1605 stand for, what is the 4 in SFU2005-4]
  text: >-
    In a size such as 1605, the first two digits are the diameter and the last two the lead, in mm. A figure after it
    counts the turns of balls in the nut.
