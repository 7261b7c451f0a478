# Model-written and model-labelled. ../test_messages.py describes the keys.
- say: "A 3205 that runs 3500 hours a year. I need a maintenance plan."
  task: maintain
  answers: {screw: '3205'}
- say: "The gun gives 1.5 g a stroke. How much grease for a 2505?"
  task: maintain
  answers: {lubrication: grease, screw: '2505'}
- say: "We last did it on 2026-02-11. When do I grease the 2510 again?"
  task: maintain
  answers: {last_service: '2026-02-11', lubrication: grease, screw: '2510'}
- say: "Greasing should kick off 1 May 2026, and the plan should cover 9 months. 32x10."
  task: maintain
  answers: {lubrication: grease, start_date: '2026-05-01', plan_length: 9, screw: {diameter: 32, lead: 10}}
- say: "The manual says grease every 80 km or 3 months. 25x10."
  task: maintain
  answers: {builder_distance: 80, builder_interval: 91.312, screw: {diameter: 25, lead: 10}}
- say: "The hour meter shows 17,200 and delivery of a spare 4010 is 8 weeks."
  task: maintain
  answers: {hours_run: 17200, screw: '4010', spare_lead_time: 56}
- say: "Is Shell Gadus S3 V100 2 right for a 2505?"
  task: maintain
  answers: {product: Shell Gadus S3 V100 2, screw: '2505'}
- say: "The 40x10 runs in a bath. What maintenance does it need?"
  task: maintain
  answers: {screw: {diameter: 40, lead: 10}, lubrication: oil_bath}
- say: "3205的丝杆，两个月打一次黄油，够不够"
  task: maintain
  answers: {screw: '3205', lubrication: grease}
- say: "2505螺母要打几下？"
  task: maintain
  answers: {screw: '2505'}
- say: "Is sewing machine oil good enough for a 1204?"
  task: maintain
  answers: {product: sewing machine oil, lubrication: oil, screw: '1204'}
- say: "They say moly grease is bad, but we use Valvoline Moly EP on the 2505. How often?"
  task: maintain
  answers: {product: Valvoline Moly EP, screw: '2505'}
- say: "Shell Tonna S3 M 68 on a 4010: how much?"
  task: maintain
  answers: {product: Shell Tonna S3 M 68, lubrication: oil, screw: '4010'}
- say: "The OEM interval is 45 days. How should I grease the 3210?"
  task: maintain
  answers: {builder_interval: 45, lubrication: grease, screw: '3210'}
- say: "Write me a care routine for a 2505 that we use Mondays and Fridays for 3 hours."
  task: maintain
  answers: {screw: '2505', hours_per_day: 3, working_days: [mon, fri]}
