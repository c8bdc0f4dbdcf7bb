# X. Pessoles, ExercicesCompetences (github.com/xpessoles/ExercicesCompetences, commit d2f4b6c),
# "Système bielle manivelle", C2_06_DeterminerLoisES/12_BielleManivelle.
format: 1
id: slider-crank
title: {fr: Bielle et manivelle}
text: {fr: 'La manivelle R fait l’angle θ avec x, et la bielle L l’angle φ. Le piston est sur l’axe y, à l’ordonnée λ.'}
symbols:
  R: {unit: mm, from: 8, to: 12}
  L: {unit: mm, from: 20, to: 30}
  lam: {unit: mm, varies: true, sign: any, symbol: \lambda}
  theta: {unit: rad, varies: true}
  phi: {unit: rad, varies: true, sign: any, symbol: \varphi}
steps:
  - id: closure
    kind: equation
    ask: {fr: Équations de la fermeture géométrique}
    formula: [R * cos(theta) == L * cos(phi), R * sin(theta) == L * sin(phi) + lam]
examples:
  - answers:
      closure: [R cos θ(t) − L cos φ(t) = 0, R sin θ(t) − L sin φ(t) − λ(t) = 0]
  - answers:
      closure: [R cos θ(t) = L cos φ(t), R sin θ(t) − λ(t) = L sin φ(t)]
  # The next printed line squares both. That is true, but it would be for the wrong signs too.
  - answers:
      closure: [R² cos²θ(t) = L² cos²φ(t), (R sin θ(t) − λ(t))² = L² sin²φ(t)]
    verdicts: {closure: wrong}
  # One equation of the two.
  - answers:
      closure: [R² cos²θ(t) + (R sin θ(t) − λ(t))² = L²]
    verdicts: {closure: partial}
