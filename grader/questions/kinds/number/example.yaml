format: 1
id: example-number
title: Bolted flange
text: A flange carries {{ F }}. Each bolt has a section of {{ A }}, and may carry {{ F_bolt }}.
given:
  F: {from: 20, to: 180, by: 0.5, unit: kN}
  F_bolt: {from: 4, to: 9, by: 0.5, unit: kN}
  A: {choose: [20.1, 36.6, 58], unit: mm^2}
steps:
  - id: bolts
    kind: integer
    ask: Number of bolts needed
    formula: ceil(F / F_bolt)
  - id: sigma
    ask: Stress in each bolt
    formula: F / (bolts * A)
    unit: MPa
    mistakes:
      - {formula: F / A, say: The bolts share the load.}
examples:
  - given: {F: 100 kN, F_bolt: 6 kN, A: 58 mm^2}
    answers: {bolts: 17, sigma: 101.4 MPa}
  - given: {F: 100 kN, F_bolt: 6 kN, A: 58 mm^2}
    answers: {bolts: 16, sigma: 1724 MPa}
    verdicts: {bolts: wrong, sigma: wrong}
