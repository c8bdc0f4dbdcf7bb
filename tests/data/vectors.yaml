# Vectors and wrenches, in numbers and in symbols, for the browser's tests and the fuzzer.
format: 1
id: turning-arm
title: A turning arm
text: A force {{ F }} pulls the end B of an arm, at {{ alpha }} above x. B is {{ L }} from A.
given:
  F: {from: 200, to: 900, by: 10, unit: N}
  L: {from: 200, to: 800, by: 10, unit: mm}
  alpha: {from: 15, to: 60, by: 5, unit: deg}
symbols:
  r: {unit: m, varies: true}
  theta: {unit: rad, varies: true}
frames:
  - {name: 1, about: z, by: theta}
places: {A: [0, 0, 0], B: [L, 0, 0], M: {x1: r}}
steps:
  - {id: R, kind: vector, ask: The force, unit: N, components: [F * cos(alpha), F * sin(alpha)]}
  - {id: T, kind: wrench, ask: Its wrench, unit: N, at: B, resultant: [R.x, R.y]}
  - {id: U, kind: wrench, ask: Its wrench at A, unit: N, at: B, resultant: [R.x, R.y], reduce_at: A}
  - id: V
    kind: vector
    ask: Velocity of a slider M
    unit: m/s
    components: {x1: r_dot, y1: r * theta_dot}
  - id: K
    kind: wrench
    ask: Twist of the arm, at M
    unit: rad/s
    at: A
    resultant: {z: theta_dot}
    reduce_at: M
