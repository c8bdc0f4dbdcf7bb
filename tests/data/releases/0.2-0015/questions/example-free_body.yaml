format: 1
id: example-free-body
title: A beam on two supports
text: A beam has a pin at A and a roller at B. It carries a force of {{ F }} at C.
given:
  F: {from: 200, to: 900, by: 10, unit: N}
  L: {from: 800, to: 1200, by: 50, unit: mm}
  a: {from: 150, to: 350, by: 10, unit: mm}
places: {A: [0, 0], C: [a, 0], B: [L, 0]}
steps:
  - id: body
    kind: free-body
    ask: Draw the free-body diagram of the beam.
    outline: [A, C, B]
    supports:
      A: pin
      B: {type: roller, along: 90}
    loads:
      F: {at: C, along: -90}
  - {id: balance, kind: equation, of: body, ask: Write its equations of equilibrium.}
  - {id: R, kind: reactions, of: body, unit: N, ask: Find the reactions.}
  - {id: M, formula: R.A.y * a, unit: N*m, ask: Bending moment at C}
examples:
  - given: {F: 800 N, L: 1000 mm, a: 300 mm}
    answers:
      body:
        - {name: Ax, at: A, along: 0}
        - {name: Ay, at: A, along: 90}
        - {name: By, at: B, along: 270}
        - {name: F, at: C, along: 270}
      balance: [Ax = 0, Ay - By - F = 0, L By + a F = 0]
      R: {Ax: 0 N, Ay: 560 N, By: -240 N}
      M: 168 N.m
  - given: {F: 800 N, L: 1000 mm, a: 300 mm}
    answers:
      body: [{name: Ay, at: A, along: 90}, {name: Bx, at: B, along: 0}]
    verdicts: {body: wrong}
