format: 1
id: example-wrench
title: A cantilever
text: A beam is fixed at A. A force {{ F }} pushes its end B down, {{ L }} away along x.
given:
  F: {from: 200, to: 900, by: 10, unit: N}
  L: {from: 200, to: 800, by: 10, unit: mm}
places: {A: [0, 0, 0], B: [L, 0, 0]}
steps:
  - id: T
    kind: wrench
    ask: Wrench of the force
    at: B
    unit: N
    resultant: {y: -F}
examples:
  - given: {F: 500 N, L: 300 mm}
    answers:
      T: {at: A, resultant: (0; -500; 0) N, moment: (0; 0; -150) N.m}
  - given: {F: 500 N, L: 300 mm}
    answers:
      T: {at: A, resultant: (500; 0; 0) N, moment: (0; 0; 150) N.m}
    verdicts: {T: wrong}
