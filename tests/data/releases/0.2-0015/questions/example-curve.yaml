# The question of the contract tests.
format: 1
id: example-curve
title: Shear and moment in a beam
text: >-
  A beam of length {{ L }} rests on a support at each end. It carries {{ q }} all along, and a force of {{ F }}
  at {{ a }} from its left end. Upward forces to the left of a section give a positive shear force.
given:
  L: {from: 5, to: 8, by: 1, unit: m}
  a: {from: 1.5, to: 3, by: 0.5, unit: m}
  q: {from: 2, to: 5, by: 1, unit: kN/m}
  F: {from: 8, to: 20, by: 1, unit: kN}
steps:
  - id: V
    kind: curve
    ask: Draw the shear force
    unit: kN
    variable: {x: m}
    pieces:
      - {to: a, formula: q * (L / 2 - x) + F * (L - a) / L}
      - {to: L, formula: q * (L / 2 - x) - F * a / L}
  - id: M
    kind: curve
    ask: Draw the bending moment
    unit: kN*m
    variable: {x: m}
    integral_of: V
    sign: either
examples:
  - given: {L: 6 m, a: 2 m, q: 2 kN/m, F: 12 kN}
    answers:
      V: [{start: 14 kN, end: 10 kN, shape: line}, {start: -2 kN, end: -10 kN, shape: line}]
      M: [{start: 0 kN*m, end: 24 kN*m, shape: arch}, {start: 24 kN*m, end: 0 kN*m, shape: arch}]
  - given: {L: 6 m, a: 2 m, q: 2 kN/m, F: 12 kN}
    answers:
      V: [{start: 5 kN, end: 5 kN, shape: line}, {start: 5 kN, end: 5 kN, shape: line}]
    verdicts: {V: wrong}
