format: 1
id: example-table
title: Two bushes
text: A bush carries the load {{ Fr }} on a shaft of diameter {{ d }}. It can bear {{ p_max }}.
given:
  Fr: {from: 4, to: 12, by: 0.1, unit: kN}
  d: {from: 20, to: 40, by: 1, unit: mm}
  b1: {from: 10, to: 20, by: 1, unit: mm}
  b2: {from: 25, to: 40, by: 1, unit: mm}
  p_max: 12 MPa
require:
  - abs(p1 / p_max - 1) > 0.03 and abs(p2 / p_max - 1) > 0.03
steps:
  - id: bushes
    kind: table
    ask: Check each bush.
    columns: [Bush, Pressure, Fits]
    intended: [guess-passes]
    rows:
      - ["Short, {{ b1 }}", {id: p1, formula: Fr / (b1 * d), unit: MPa}, {id: ok1, kind: yes-no, formula: p1 <= p_max}]
      - ["Long, {{ b2 }}", {id: p2, formula: Fr / (b2 * d), unit: MPa}, {id: ok2, kind: yes-no, formula: p2 <= p_max}]
  - id: margin
    ask: Safety factor of the long bush
    formula: p_max / p2
examples:
  - given: {Fr: 9 kN, d: 30 mm, b1: 15 mm, b2: 30 mm}
    answers: {p1: 20 MPa, ok1: no, p2: 10 MPa, ok2: yes, margin: 1.2}
  - given: {Fr: 9 kN, d: 30 mm, b1: 15 mm, b2: 30 mm}
    answers: {p1: 20 MPa, ok1: no, p2: 15 MPa, ok2: no, margin: 0.8}
    verdicts: {p2: wrong, ok2: carried, margin: carried}
