# Bodies with every support and every load.
format: 1
id: example-bodies
title: Bodies
text: Draw each free body.
given:
  F: {from: 200, to: 900, by: 10, unit: N}
  P: {from: 1, to: 4, by: 0.5, unit: kN}
  q: {from: 2, to: 6, by: 0.5, unit: kN/m}
  M0: {from: 20, to: 90, by: 5, unit: N*m}
  L: {from: 800, to: 1200, by: 50, unit: mm}
  a: {from: 250, to: 350, by: 10, unit: mm}
  h: {from: 400, to: 600, by: 10, unit: mm}
  alpha: {from: 50, to: 65, by: 1, unit: deg}
places:
  A: [0, 0]
  C: [a, 0]
  B: [L, 0]
  D: [0, h]
  E: [L, h]
  G: [L / 2, h / 2]
  T: [L * cos(alpha), L * sin(alpha)]
  S: [L * cos(alpha) / 2, L * sin(alpha) / 2]
steps:
  - {id: beam, kind: free-body, ask: Beam, outline: [A, B], supports: {A: pin, B: {type: roller, along: 120}},
     loads: {F: {at: C, along: 180 + alpha}}}
  - {id: cantilever, kind: free-body, ask: Cantilever, outline: [A, B], supports: {A: fixed},
     loads: {q: {from: A, to: C, along: -90}, M0: {at: B, turn: -1}, F: {at: B, along: -90}}}
  - {id: boom, kind: free-body, ask: Boom, outline: [A, B], supports: {A: {type: pin, along: 0}, B: {type: cable, along: 150}},
     loads: {q: {from: A, to: B, along: -90, shape: falling}}}
  - {id: ladder, kind: free-body, ask: Ladder, outline: [A, T], supports: {A: {type: rough, along: 90}, T: {type: roller, along: 180}},
     loads: {P: {at: S, along: -90}}}
  - {id: frame, kind: free-body, ask: Frame, outline: [A, D, E], supports: {A: {type: slider, along: 0}, E: {type: roller, along: 90}},
     loads: {F: {at: D, along: 0}, P: {at: D, along: -90}}}
  - {id: plate, kind: free-body, ask: Plate, outline: [A, B, E, D, A], supports: {A: pin, D: {type: roller, along: 0}},
     loads: {P: {at: G, along: -90}, F: {at: E, along: 30}}}
