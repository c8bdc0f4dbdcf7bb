format: 1
id: example-equation
title: A bracket on two supports
text: >-
  A bracket has a pin at A and a roller at B, {{ L }} to the right of A. A force of {{ F }} pushes
  it to the right, {{ h }} above A. Reactions are positive to the right and upwards.
given:
  F: {from: 200, to: 900, by: 10, unit: N}
  L: {from: 400, to: 800, by: 10, unit: mm}
  h: {from: 150, to: 350, by: 10, unit: mm}
symbols:
  XA: {unit: N, symbol: X_A, sign: any}
  YA: {unit: N, symbol: Y_A, sign: any}
  YB: {unit: N, symbol: Y_B, sign: any}
steps:
  - id: balance
    kind: equation
    ask: Write the equations of equilibrium.
    formula: [XA + F == 0, YA + YB == 0, L * YB - h * F == 0]
    points: 3
  - id: RB
    ask: Reaction at B
    symbol: Y_B
    formula: solve(balance, YB)
    unit: N
examples:
  - given: {F: 500 N, L: 400 mm, h: 300 mm}
    answers:
      balance: [XA = -F, YA + YB = 0, 0.4 m * YA + 150 N.m = 0]
      RB: 375 N
  - given: {F: 500 N, L: 400 mm, h: 300 mm}
    answers:
      balance: [XA = F, YA = YB, L YB + h F = 0]
      RB: -375 N
    verdicts: {balance: wrong, RB: carried}
