format: 1
id: example-formula
title: Root of a gear tooth
text: A tooth is taken as a cantilever.
symbols:
  F: {unit: N, label: Force on the tooth}
  alpha: {unit: deg, label: Pressure angle}
  L: {unit: mm, label: Height of the tooth}
steps:
  - id: M
    kind: formula
    ask: Bending moment at the root
    formula: F * L * cos(alpha)
    unit: N*m
examples:
  - answers: {M: L F cos(alpha)}
  - answers: {M: F L tan(alpha)}
    verdicts: {M: wrong}
