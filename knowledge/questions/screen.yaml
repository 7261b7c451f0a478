# Questions about a word, a figure or a mark on the screen.

what_is:
  ask: What does that word mean?
  offer: -1
  quotes: true
  handler: screen.meaning
  otherwise: figure_origin
  examples: [what does dn mean, explain fixed-supported, what is meant by lost motion]

figure_origin:
  ask: Where does that figure come from?
  during: [select, check, maintain]
  offer: -1
  quotes: true
  handler: screen.origin
  otherwise: assumptions
  examples: [where did the 210 N come from, how did you get 1329 rpm, what is the 17.8]

read_the_screen:
  ask: How do I read this result?
  during: [select, check]
  quotes: true
  handler: screen.marks
  examples: [what do the bars mean, why the exclamation mark, what is percent used]
  text: >-
    Each bar shows how much of a limit is used, and beyond 100% the check is missed. ✓ is a pass, ! a warning and ✗ a
    failure. “Fine up to” says how far a figure that I assumed may be off before a check fails.

convert:
  ask: What is 955 mm in inches?
  offer: -1
  quotes: true
  handler: screen.converted_figure
  examples: [convert 200 oz-in to Nm, how many ipm is 10 m/min, 500 N in kgf]

keep_the_result:
  ask: How do I get a report?
  examples: [I need the calculation on paper, can I print this, export it as a PDF]
  handler: courtesies.say
  text: Type “report” for a page to print, with every figure, formula and source. The case itself is saved as you go.
