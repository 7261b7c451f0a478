# Model-written and model-labelled. ../test_messages.py describes the keys.
# Each reports one fault, in words that could be taken for another fault or for a test's result.
- say: "It drifts. The paint mark across the two halves of the coupling no longer matches."
  task: diagnose
  answers: {symptoms: [position_drift], observations: {coupling_slips: true}}
- say: "联轴器两半划了线，跑一会线就错开了，位置也跑。"
  task: diagnose
  answers: {symptoms: [position_drift], observations: {coupling_slips: true}}
- say: "It has a split coupling and lots of backlash."
  task: diagnose
  answers: {symptoms: [backlash]}
- say: "The size drifts and the screw is 6 degrees warmer than at startup."
  task: diagnose
  answers: {symptoms: [position_drift], measured_temperature_rise: 6}
- say: "The screw runs 30 degrees hotter than the bed."
  task: diagnose
  answers: {symptoms: [overheating], measured_temperature_rise: 30}
- say: "It squeals. I wiped the screw and the rag came away clean."
  task: diagnose
  answers: {symptoms: [noise]}
- say: "I fitted a dial gauge and now I can see the backlash."
  task: diagnose
  answers: {symptoms: [backlash]}
- say: "It has backlash. I can't get at the bearing to check for play."
  task: diagnose
  answers: {symptoms: [backlash]}
- say: "It has backlash. The coupling should be tight."
  task: diagnose
  answers: {symptoms: [backlash]}
- say: "It is stiff. I took the belt off and the screw is still stiff."
  task: diagnose
  answers: {symptoms: [high_torque]}
- say: "It is noisy. The screw goes straight into the motor."
  task: diagnose
  answers: {symptoms: [noise]}
- say: "The head sinks during a job. I hit the e-stop."
  task: diagnose
  answers: {symptoms: [axis_drops]}
