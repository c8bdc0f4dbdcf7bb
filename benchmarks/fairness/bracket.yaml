format: 1
id: bracket
title: A bracket on a pin and a roller
text: A cable pulls the point C with the force F, along x1. The weight W hangs there too.
given:
  F: {from: 1500, to: 4000, by: 10, unit: N}
  W: {from: 100, to: 300, by: 5, unit: N}
  alpha: {from: 15, to: 70, by: 1, unit: deg}
  L: {from: 400, to: 600, by: 10, unit: mm}
  a: {from: 900, to: 1200, by: 10, unit: mm}
  h: {from: -250, to: -100, by: 10, unit: mm}
  b: {from: 15, to: 30, by: 1, unit: mm}
  d: {from: 12, to: 30, by: 2, unit: mm}
  p_max: {from: 6, to: 12, by: 1, unit: MPa}
symbols: {XA: {unit: N, sign: any}, YA: {unit: N, sign: any}, YB: {unit: N, sign: any}}
frames: [{name: 1, about: z, by: alpha}]
places: {A: [0, 0, 0], B: [L, 0, 0], C: [a, h, 0]}
steps:
  - {id: R, kind: vector, ask: Total force at C, unit: N, components: {x1: F, y: -W}}
  - {id: T, kind: wrench, ask: Its wrench, unit: N, at: C, resultant: [R.x, R.y, 0]}
  - id: balance
    kind: equation
    ask: Equations of equilibrium
    formula: [XA + T.Rx == 0, YA + YB + T.Ry == 0, L * YB + T.Mz + a * T.Ry - h * T.Rx == 0]
  - {id: UA, ask: XA, unit: N, formula: 'solve(balance, XA)'}
  - {id: VA, ask: YA, unit: N, formula: 'solve(balance, YA)'}
  - {id: VB, ask: YB, unit: N, formula: 'solve(balance, YB)'}
  - id: bushes
    kind: table
    ask: Is the pressure in each bush within {{ p_max }}?
    columns: [Bush, Pressure, Within the limit]
    rows:
      - [A, {id: pA, formula: 'hypot(UA, VA) / (b * d)', unit: MPa}, {id: okA, kind: yes-no, formula: pA <= p_max}]
      - [B, {id: pB, formula: 'abs(VB) / (b * d)', unit: MPa}, {id: okB, kind: yes-no, formula: pB <= p_max}]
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
