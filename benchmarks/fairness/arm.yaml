format: 1
id: arm
title: An arm that a motor holds
text: The arm OM turns about z. At M, it carries the force Q along y1 and the weight P.
symbols:
  P: N
  Q: N
  r: m
  b: m
  theta: {unit: rad, sign: any}
  XO: {unit: N, sign: any}
  YO: {unit: N, sign: any}
  C: {unit: N*m, sign: any}
frames: [{name: 1, about: z, by: theta}]
places: {O: [0, 0, 0], M: {x1: r}, B: [-b, 0, 0]}
steps:
  - {id: R, kind: vector, ask: Total force at M, unit: N, components: {y1: Q, y: -P}}
  - {id: T, kind: wrench, ask: Its wrench, unit: N, at: M, resultant: [R.x, R.y, 0]}
  - id: balance
    kind: equation
    ask: Equations of equilibrium
    formula:
      - XO + T.Rx == 0
      - YO + T.Ry == 0
      - C + T.Mz + r * cos(theta) * T.Ry - r * sin(theta) * T.Rx == 0
    unknowns: [XO, YO, C]
  - {id: torque, kind: formula, ask: The motor's torque, unit: N*m, formula: 'solve(balance, C)'}
  - id: joint
    kind: text
    ask: Name the joint at O.
    options:
      revolute: {en: [revolute joint, hinge], fr: [liaison pivot, pivot]}
      prismatic: {en: [prismatic joint, slider], fr: [liaison glissière, glissière]}
      cylindrical: {en: [cylindrical joint], fr: [pivot glissant]}
      spherical: {en: [spherical joint, ball joint], fr: [rotule, liaison sphérique]}
      helical: {en: [helical joint], fr: [liaison hélicoïdale]}
      planar: {en: [planar joint], fr: [appui plan]}
    formula: '"revolute"'
