# Model-written and model-labelled. ../test_messages.py describes the keys.
- say: "如果再快一倍"
  context: {task: select, answers: {moving_mass: 30.0, stroke: 1200.0, max_speed: 160.0}}
  answers: {max_speed: 320}
  what_if: true
- say: "what if it's twice as heavy"
  context: {task: select, answers: {moving_mass: 30.0, stroke: 1200.0, max_speed: 160.0}}
  answers: {moving_mass: 60}
  what_if: true
- say: "and at half the speed?"
  context: {task: select, answers: {moving_mass: 30.0, stroke: 1200.0, max_speed: 160.0}}
  answers: {max_speed: 80}
  what_if: true
- say: "what if I double the stroke"
  context: {task: select, answers: {moving_mass: 30.0, stroke: 1200.0, max_speed: 160.0}}
  answers: {stroke: 2400}
  what_if: true
- say: "what if I add 20 kg"
  context: {task: select, answers: {moving_mass: 30.0, stroke: 1200.0, max_speed: 160.0}}
  answers: {moving_mass: 50}
  what_if: true
- say: "what about 300 mm longer"
  context: {task: select, answers: {moving_mass: 30.0, stroke: 1200.0, max_speed: 160.0}}
  answers: {stroke: 1500}
  what_if: true
- say: "再加10公斤呢"
  context: {task: select, answers: {moving_mass: 30.0, stroke: 1200.0, max_speed: 160.0}}
  answers: {moving_mass: 40}
  what_if: true
- say: "行程再长200呢"
  context: {task: select, answers: {moving_mass: 30.0, stroke: 1200.0, max_speed: 160.0}}
  answers: {stroke: 1400}
  what_if: true
- say: "重量翻倍还行吗"
  context: {task: select, answers: {moving_mass: 30.0, stroke: 1200.0, max_speed: 160.0}}
  answers: {moving_mass: 60}
- say: "what if it were 20% faster"
  context: {task: select, answers: {moving_mass: 30.0, stroke: 1200.0, max_speed: 160.0}}
  answers: {max_speed: 192}
  what_if: true
- say: "速度减半呢"
  context: {task: select, answers: {moving_mass: 30.0, stroke: 1200.0, max_speed: 160.0}}
  answers: {max_speed: 80}
  what_if: true
- say: "700 N seems low for drilling steel, I'd guess 2500. Still ok?"
  context: {task: select, answers: {moving_mass: 30.0, stroke: 1200.0, max_speed: 160.0}}
  answers: {cutting_force: 2500}
- say: "水平搬运，秒速400mm"
  task: select
  answers: {orientation: horizontal, application: transfer, max_speed: 400}
- say: "it has a fixed block at both ends"
  answers: {mounting: fixed-fixed}
- say: "why go up to a thicker one?"
