format: 1
id: example-text
title: Naming a joint
text: A hub is mounted on a shaft. It can only {{ motion }}, and the designer wants a close running fit.
given:
  motion: {choose: [slide, turn]}
steps:
  - id: joint
    kind: text
    ask: Name the joint between them.
    options:
      prismatic: [prismatic joint, slider, glissière, liaison glissière]
      revolute: [revolute joint, pivot, liaison pivot]
    formula: '"prismatic" if motion == "slide" else "revolute"'
  - id: fit
    kind: text
    ask: Give the designation of the fit.
    formula: '"H7/g6"'
    case: true
examples:
  - given: {motion: slide}
    answers: {joint: une Glissiere, fit: H7 g6}
  - given: {motion: slide}
    answers: {joint: pivot, fit: h7/G6}
    verdicts: {joint: wrong, fit: wrong}
