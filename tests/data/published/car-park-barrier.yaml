# X. Pessoles, ExercicesCompetences (github.com/xpessoles/ExercicesCompetences, commit d2f4b6c),
# "Barrière Sympact", C2_07_PFS/14_Sympact.
format: 1
id: car-park-barrier
title: {fr: Barrière à manivelle et coulisse}
text:
  fr: >-
    Une manivelle de rayon R, d’angle θ, reçoit le couple Cm en C. Son maneton B glisse dans la lisse, d’angle φ,
    à la distance λ du pivot A, et en reçoit l’effort FB suivant y2. La lisse porte le couple Cr d’un ressort
    et son poids, à la distance L de A.
symbols:
  R: m
  L: m
  lam: {unit: m, symbol: \lambda}
  M: kg
  g: m/s^2
  theta: rad
  phi: {unit: rad, symbol: \varphi}
  FB: {unit: N, symbol: F_B, sign: any}
  Cm: {unit: N*m, symbol: C_m, sign: any}
  Cr: {unit: N*m, symbol: C_r, sign: any}
frames:
  - {name: 1, about: z, by: theta}
  - {name: 2, about: z, by: phi}
places: {A: [0, 0, 0], B: {x2: lam}, C: {x2: lam, x1: -R}, G: {x2: L}}
steps:
  - {id: pin, kind: wrench, ask: {fr: Action de la lisse sur la manivelle}, unit: N, at: B, resultant: {y2: FB}}
  - {id: slot, kind: wrench, ask: {fr: Action de la manivelle sur la lisse}, unit: N, at: B, resultant: {y2: -FB}}
  - {id: weight, kind: wrench, ask: {fr: Poids de la lisse}, unit: N, at: G, resultant: {y: -M * g}}
  - id: balance
    kind: equation
    ask: {fr: Équilibre en rotation des deux pièces}
    formula: [Cm + R * FB * cos(phi - theta) == 0, Cr - lam * FB - M * g * L * cos(phi) == 0]
examples:
  - answers:
      pin: {at: B, resultant: F_B j⃗₂, moment: 0⃗}
      slot: {at: B, resultant: −F_B j⃗₂, moment: 0⃗}
      weight: {at: G, resultant: −Mg j⃗₀, moment: 0⃗}
      balance: [C_m + RF_B cos(φ − θ) = 0, C_r − λF_B − MgL cos φ = 0]
  - answers:
      pin: {at: C, resultant: F_B j⃗₂, moment: RF_B sin(φ − θ + π/2) k⃗₀}
      slot: {at: A, resultant: −F_B j⃗₂, moment: −λF_B k⃗₂}
      weight: {at: A, resultant: −Mg j⃗₀, moment: −MgL cos(φ) k⃗₀}
      balance: [F_B = (C_r − MgL cos φ)/λ, C_m + R ((C_r − MgL cos φ)/λ) cos(φ − θ) = 0]
  # The printed fraction is stacked. On one line it needs its brackets.
  - answers:
      balance: [C_m + R (C_r − MgL cos φ)/λ cos(φ − θ) = 0]
    verdicts: {balance: unreadable}
