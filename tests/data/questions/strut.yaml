format: 1
id: strut
title: A strut, with one step for each way to answer
symbols: {Y1: N, a: , alpha: deg, Z: , L: mm}
given: {m: 45.87 kg, g: 9.81 m/s^2, P: 900 N, D: 50 mm}
steps:
  - {id: N, kind: formula, ask: Normal force, formula: -a * Y1, unit: N}
  - {id: R, kind: formula, ask: Component, formula: Y1 * sin(alpha), unit: N}
  - {id: p, kind: formula, ask: Chord, formula: L * sin(pi / Z), unit: mm}
  - {id: beta, kind: formula, ask: Complement, formula: pi / 2 - alpha, unit: deg}
  - {id: s, kind: formula, ask: Arc, formula: L * alpha, unit: mm}
  - {id: F, ask: Force, formula: P / 2, unit: N}
  - {id: F1, ask: Force with its sign, formula: -P / 2, unit: N, symbol: 'F_{1}'}
  - {id: T, ask: Force in the unit shown, formula: '"25 kN"', unit: kN, units: shown}
  - {id: d, ask: Diameter, formula: D / 2, unit: mm}
  - {id: sigma, ask: Stress, formula: '"177 MPa"', unit: MPa, symbol: '\sigma_\text{max}'}
  - {id: M, ask: Torque, formula: '"35 N*m"', unit: N*m, symbol: {en: M_t, fr: C_m}}
  - {id: omega, ask: Speed, formula: '"1500 rpm"', unit: rpm}
  - {id: t, ask: Time, formula: '"5 min"', unit: min}
  - {id: theta, ask: Angle, formula: '"30 deg"', unit: deg}
  - {id: x, ask: Roughness, formula: '"3.25e-8 m"', unit: m}
  - {id: E, ask: Modulus, formula: '"2.1e11 Pa"', unit: Pa}
  - {id: k, ask: Safety factor, formula: '2.5'}
  - {id: q, ask: Relative load, formula: '0.2', symbol: F_a / C_0}
  - {id: n, kind: integer, ask: Bolts, formula: '6'}
  - {id: mod, kind: choice, ask: Module, formula: '"2 mm"', options: [1 mm, 2 mm, 4 mm]}
