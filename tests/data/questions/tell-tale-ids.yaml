# Every id starts with zq, so that a test can tell if a page shows one.
format: 1
id: zq-question
title: {en: A drum, fr: Un tambour}
given:
  zqforce: {from: 100, to: 900, by: 10, unit: N, symbol: F}
steps:
  - section: The drum
  - id: zqtorque
    symbol: C
    ask: {en: 'Torque under {{ zqforce }}', fr: 'Couple sous {{ zqforce }}'}
    formula: zqforce * "1 m"
    unit: N*m
    mistakes: [{formula: zqforce * "2 m", say: 'Apply {{ zqforce }} at the radius.'}]
  - {id: zqgone, symbol: G, ask: Twice the force, formula: 2 * zqforce, unit: N}
  - section: The mounting
  - id: zqtable
    kind: table
    ask: Loads
    columns: [Bearing, Load]
    rows: [[Left, {id: zqcell, symbol: A, formula: zqforce / 2, unit: N}]]
  - id: zqjoint
    kind: text
    ask: Name the joint
    options: {zqpivot: [pivot], zqslider: [slider]}
    formula: '"zqpivot"'
  - id: zqroles
    kind: matching
    ask: Roles
    items: {zqkey: Key, zqseal: Seal}
    options: {zqdrives: Drives, zqseals: Seals, zqguides: Guides}
    right: {zqkey: zqdrives, zqseal: zqseals}
  - id: zqorder
    kind: ordering
    ask: Order of assembly
    items: {zqshaft: Shaft, zqdrum: Drum, zqnut: Nut}
  - id: zqwhy
    kind: open
    ask: Explain
    rubric: {zqline: {points: 1, say: Names the preload}}
