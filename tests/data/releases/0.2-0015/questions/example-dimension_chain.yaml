# The question of the contract tests.
format: 1
id: example-dimension-chain
title: A gear on a shaft
text: A gear rests against a shoulder of its shaft. A ring retains it, with a small gap.
steps:
  - id: chain
    kind: dimension-chain
    ask: Draw the chain of dimensions for the gap
    faces: [a, b, c, d, e]
    parts: {shaft: [a, b, e], gear: [b, c], ring: [d, e]}
    names: {shaft: Shaft, gear: Gear, ring: Ring}
    condition: [c, d]
    sizes:
      - {part: shaft, between: [b, e], min: 32 mm, max: 32.1 mm}
      - {part: gear, between: [b, c], min: 29.9 mm, max: 30 mm}
      - {part: ring, between: [d, e], min: 1.44 mm, max: 1.5 mm}
examples:
  - answers:
      chain:
        - {part: gear, between: [b, c]}
        - {part: shaft, between: [b, e]}
        - {part: ring, between: [d, e]}
  - answers:
      chain: [{part: shaft, between: [a, e]}]
    verdicts: {chain: wrong}
