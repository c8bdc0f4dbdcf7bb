format: 1
id: shaft
title: A shaft with an overhung helical gear
text: The gear meshes at C, at the radius r along y1. The bush A takes the axial load.
given:
  F: {from: 1500, to: 4000, by: 10, unit: N}
  alpha: {from: 14, to: 25, by: 0.5, unit: deg}
  beta: {from: 10, to: 30, by: 1, unit: deg}
  phi: {from: 35, to: 80, by: 5, unit: deg}
  L: {from: 150, to: 250, by: 5, unit: mm}
  a: {from: 350, to: 450, by: 5, unit: mm}
  r: {from: 40, to: 90, by: 2, unit: mm}
  b: {from: 15, to: 30, by: 1, unit: mm}
  d: {from: 12, to: 30, by: 2, unit: mm}
  p_max: {from: 6, to: 12, by: 1, unit: MPa}
symbols:
  XA: {unit: N, sign: any}
  YA: {unit: N, sign: any}
  ZA: {unit: N, sign: any}
  YB: {unit: N, sign: any}
  ZB: {unit: N, sign: any}
frames: [{name: 1, about: x, by: phi}]
places: {A: [0, 0, 0], B: [L, 0, 0], C: {x: a, y1: r}}
steps:
  - id: R
    kind: vector
    ask: Force on the tooth
    unit: N
    components: {x1: F * cos(alpha) * sin(beta), y1: -F * sin(alpha), z1: F * cos(alpha) * cos(beta)}
  - {id: T, kind: wrench, ask: Its wrench at A, unit: N, at: C, resultant: [R.x, R.y, R.z], reduce_at: A}
  - id: balance
    kind: equation
    ask: Equations of equilibrium, apart from the torque
    formula:
      - XA + T.Rx == 0
      - YA + YB + T.Ry == 0
      - ZA + ZB + T.Rz == 0
      - T.My - L * ZB == 0
      - T.Mz + L * YB == 0
  - {id: UA, ask: YA, unit: N, formula: 'solve(balance, YA)'}
  - {id: VA, ask: ZA, unit: N, formula: 'solve(balance, ZA)'}
  - {id: UB, ask: YB, unit: N, formula: 'solve(balance, YB)'}
  - {id: VB, ask: ZB, unit: N, formula: 'solve(balance, ZB)'}
  - id: bushes
    kind: table
    ask: Is the pressure in each bush within {{ p_max }}?
    columns: [Bush, Pressure, Within the limit]
    rows:
      - [A, {id: pA, formula: 'hypot(UA, VA) / (b * d)', unit: MPa}, {id: okA, kind: yes-no, formula: pA <= p_max}]
      - [B, {id: pB, formula: 'hypot(UB, VB) / (b * d)', unit: MPa}, {id: okB, kind: yes-no, formula: pB <= p_max}]
  - id: material
    kind: text
    ask: Name the bush for A. Polymer takes 4 MPa, sintered bronze 8 MPa, composite 16 MPa, and a needle bearing more.
    options:
      polymer: {en: [polymer, plastic], fr: [polymère, plastique]}
      sintered: {en: [sintered bronze, porous bronze], fr: [bronze fritté]}
      composite: {en: [composite, lined steel], fr: [composite, acier revêtu]}
      needles: {en: [needle bearing], fr: [roulement à aiguilles]}
    formula: >-
      "polymer" if pA <= "4 MPa" else "sintered" if pA <= "8 MPa" else "composite" if pA <= "16 MPa" else "needles"
  - {id: fit, kind: text, ask: Give the usual sliding fit., formula: '"H7/g6"', case: true}
