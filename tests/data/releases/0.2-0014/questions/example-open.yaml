format: 1
id: example-open
title: Mounting a bearing pair
text: A shaft of length {{ L }} runs on two angular contact bearings. It warms by {{ dT }}.
given:
  L: {from: 200, to: 600, by: 10, unit: mm}
  dT: {from: 20, to: 60, by: 5, unit: K}
  alpha: 12e-6 1/K
steps:
  - id: growth
    ask: How much does the shaft grow?
    formula: alpha * L * dT
    unit: mm
  - id: why
    kind: open
    ask: Explain how you would mount the bearings.
    takes: [text, file]
    rubric:
      preload: {points: 1, say: Names the preload}
      heat: {points: 0.5, say: "Allows for warming by {{ dT }}"}
    solution: Mount them back to back, with a light preload.
examples:
  - given: {L: 500 mm, dT: 40 K}
    answers: {growth: 0.24 mm, why: "Back to back, with a preload."}
    verdicts: {why: pending}
