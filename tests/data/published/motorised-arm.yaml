# X. Pessoles, ExercicesCompetences (github.com/xpessoles/ExercicesCompetences, commit d2f4b6c),
# "Mouvement R", C2_07_PFS/02_R.
format: 1
id: motorised-arm
title: {fr: Bras tenu par un moteur}
text: {fr: 'Un moteur en A tient, par le couple Cm, un bras incliné de θ. La masse m1 est en B, à la distance R de A.'}
symbols:
  R: m
  m1: kg
  g: m/s^2
  theta: rad
  Cm: {unit: N*m, symbol: C_m, sign: any}
  X01: {unit: N, sign: any}
  Y01: {unit: N, sign: any}
frames:
  - {name: 1, about: z, by: theta}
places: {A: [0, 0, 0], B: {x1: R}}
steps:
  - {id: pivot, kind: wrench, ask: {fr: Action du pivot}, unit: N, at: A, resultant: {x: X01, y: Y01}}
  - {id: motor, kind: wrench, ask: {fr: Action du moteur}, unit: N, at: A, moment: {z: Cm}}
  - {id: weight, kind: wrench, ask: {fr: Poids}, unit: N, at: B, resultant: {y: -m1 * g}}
  - id: balance
    kind: equation
    ask: {fr: Équations d’équilibre}
    formula: [X01 == 0, Y01 == m1 * g, Cm == R * m1 * g * cos(theta)]
examples:
  - answers:
      pivot: {at: A, resultant: X₀₁ i⃗₀ + Y₀₁ j⃗₀, moment: 0⃗}
      motor: {at: A, resultant: 0⃗, moment: C_m k⃗₀}
      weight: {at: B, resultant: −m₁g j⃗₀, moment: 0⃗}
      # Erratum, here and in the moment at A below: cos θ is missing.
      balance: [C_m − Rm₁g = 0, X₀₁ = 0, Y₀₁ = m₁g]
    verdicts: {balance: partial}
  - answers:
      weight: {at: A, resultant: −m₁g j⃗₀, moment: −Rm₁g k⃗₀}
    verdicts: {weight: partial}
