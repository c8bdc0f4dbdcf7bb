format: 1
id: equations-and-calculus
title: Equations and calculus
text: A bracket carries {{ F }}.
tables:
  t:
    title: Bearings
    columns: {name: {text: true, label: Bearing}, C: kN}
    rows: [[6204, 13.5], [6205, 14.8], [6206, 20.3], [6305, 23.4]]
given:
  F: {from: 200, to: 900, by: 10, unit: N}
  L: {from: 400, to: 800, by: 10, unit: mm}
  h: {from: 150, to: 350, by: 10, unit: mm}
symbols:
  XA: {unit: N, symbol: X_A, sign: any}
  YA: {unit: N, symbol: Y_A, sign: any}
  YB: {unit: N, symbol: Y_B, sign: any}
  x: m
  J: kg*m^2
  theta: {unit: rad, varies: true}
steps:
  - id: balance
    kind: equation
    ask: Write the equations of equilibrium.
    formula: XA + F == 0; YA + YB == 0; L * YB - h * F == 0
    symbols: [XA, YA, YB, F, L, h]
    points: 3
  - id: RB
    ask: Reaction at B
    formula: solve(balance, YB)
    unit: N
  - id: C_needed
    let: 20 * abs(RB)
    unit: kN
  - id: bearing
    kind: choice
    ask: Smallest bearing
    options: [6204, 6205, 6206, 6305]
    formula: first(t.name, t.C >= C_needed)
  - id: share
    ask: Its share of all the ratings
    formula: lookup(bearing, t.name, t.C) / sum(t.C)
  - id: M
    kind: formula
    ask: Bending moment
    formula: F * x * (L - x) / L
    unit: N*m
    symbols: [F, L, x]
  - id: area
    ask: Area of its diagram
    formula: integral(M, x, 0, L)
    unit: N*m^2
  - id: peak
    ask: Where it is greatest
    formula: solve(diff(M, x) == 0, x, 0, L)
    unit: mm
  - id: E
    kind: formula
    ask: Kinetic energy
    formula: J * theta_dot^2 / 2
    unit: J
    symbols: [J, theta]
  - id: motion
    kind: equation
    ask: Equation of motion
    formula: diff(diff(E, theta_dot), t) + F * L * sin(theta) == 0
    symbols: [J, theta, F, L]
