# X. Pessoles, ExercicesCompetences (github.com/xpessoles/ExercicesCompetences, commit d2f4b6c),
# "Mouvement RT", B2_13_ModeliserCinematique/05_RT_02.
format: 1
id: rotation-translation
title: {fr: Coulisseau sur un bras tournant}
text: {fr: 'Un bras tourne de θ autour de z. Le point B y coulisse suivant x1, à la distance λ du pivot A.'}
symbols:
  lam: {unit: m, varies: true, symbol: \lambda}
  theta: {unit: rad, varies: true}
frames:
  - {name: 1, about: z, by: theta}
places: {A: [0, 0, 0], B: {x1: lam}}
steps:
  - {id: V, kind: vector, ask: {fr: Vitesse de B}, unit: m/s, components: {x1: lam_dot, y1: lam * theta_dot}}
  - id: twist
    kind: wrench
    ask: {fr: Torseur cinématique du coulisseau}
    unit: rad/s
    at: A
    resultant: {z: theta_dot}
    moment: {x1: lam_dot}
    reduce_at: B
  - id: Gamma
    kind: vector
    ask: {fr: Accélération de B}
    unit: m/s^2
    components: {x1: lam_ddot - lam * theta_dot^2, y1: 2 * lam_dot * theta_dot + lam * theta_ddot}
examples:
  - answers:
      V: V⃗(B,2/0) = λ̇(t) i⃗₁ + λ(t)θ̇(t) j⃗₁
      twist: {at: B, resultant: θ̇(t) k⃗₀, moment: λ̇(t) i⃗₁ + λ(t)θ̇(t) j⃗₁}
      # Erratum: the term λθ̈ is missing.
      Gamma: Γ⃗(B,2/0) = (λ̈(t) − λ(t)θ̇(t)²) i⃗₁ + (λ̇(t)θ̇(t) + λ̇(t)θ̇(t)) j⃗₁
    verdicts: {Gamma: partial}
  - answers: {V: '\dot{\lambda}(t)\vect{i_1}+\lambda(t)\dot{\theta}(t)\vect{j_1}'}
