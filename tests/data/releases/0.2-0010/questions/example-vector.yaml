format: 1
id: example-vector
title: A towed sledge
text: A rope pulls a sledge of weight {{ W }} with a force {{ F }}, at {{ alpha }} above the ground.
given:
  F: {from: 100, to: 300, by: 5, unit: N}
  alpha: {from: 15, to: 40, by: 1, unit: deg}
  W: {from: 300, to: 600, by: 10, unit: N}
frames:
  - {name: 1, about: z, by: alpha}
steps:
  - id: R
    kind: vector
    ask: Sum of the pull and the weight
    unit: N
    components: {x1: F, y: -W}
examples:
  - given: {F: 200 N, alpha: 30 deg, W: 400 N}
    answers: {R: (173.2; -300; 0) N}
  - given: {F: 200 N, alpha: 30 deg, W: 400 N}
    answers: {R: 100 i - 227 j N}
    verdicts: {R: wrong}
