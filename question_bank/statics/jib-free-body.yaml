format: 1
id: jib-free-body
title: {en: Free body of a wall jib, fr: Isolement d’une potence murale}
topics: [statics]
text:
  en: |
    The level beam of a wall jib has a pin at A. A cable holds it at C, at {{ alpha }} to the beam.
    The beam’s weight $W$ acts at its middle G, and a hoist hangs a load $F$ from its end B.

    Isolate the beam and find the forces that hold it. Then find the force that the pin must be sized for.
  fr: |
    La flèche horizontale d’une potence murale est articulée en A. Un câble la retient en C, à {{ alpha }} de la flèche.
    Le poids $W$ de la flèche agit en son milieu G, et un palan suspend une charge $F$ à son extrémité B.

    Isolez la flèche et trouvez les actions qui la retiennent. Cherchez ensuite l’effort qui dimensionne l’axe.
figure:
  file: jib-free-body.svg
  alt:
    en: >-
      A level beam of {{ L }} is pinned to a wall at A. A cable rises from C, {{ a }} from A, back to the wall.
      The weight acts downwards at the middle G, and the load at the end B.
    fr: >-
      Une flèche horizontale de {{ L }} est articulée sur un mur en A. Un câble monte de C, à {{ a }} de A, vers le mur.
      Le poids agit vers le bas au milieu G, et la charge à l’extrémité B.
  let:
    c: 60 + 320 * a / L
    top: 200 - 320 * a / L * tan(alpha)
given:
  F: {from: 4, to: 12, by: 0.5, unit: kN, label: {en: Load, fr: Charge}}
  W: {from: 0.8, to: 1.6, by: 0.1, unit: kN, label: {en: Weight of the beam, fr: Poids de la flèche}}
  L: {from: 3, to: 3.4, by: 0.1, unit: m, label: {en: Length AB, fr: Longueur AB}}
  a: {from: 2.2, to: 2.4, by: 0.05, unit: m, label: {en: Distance AC, fr: Distance AC}}
  alpha: {from: 24, to: 34, by: 2, unit: deg, label: {en: Angle of the cable, fr: Angle du câble}}
places: {A: [0, 0], G: [L / 2, 0], C: [a, 0], B: [L, 0]}
steps:
  - id: beam
    kind: free-body
    ask: {en: Draw the free-body diagram of the beam., fr: "Isolez la flèche, et tracez les actions qu’elle subit."}
    outline: [A, G, C, B]
    supports:
      A: {type: pin, along: 0}
      C: {type: cable, along: 180 - alpha}
    loads:
      W: {at: G, along: -90}
      F: {at: B, along: -90}
    points: 2
    hint:
      en: For each support, ask which motions it prevents.
      fr: Pour chaque liaison, cherchez les mouvements qu’elle empêche.
  - id: balance
    kind: equation
    of: beam
    ask: {en: Write its equations of equilibrium., fr: Écrivez ses équations d’équilibre.}
    points: 3
    hint:
      en: Take moments about the point through which the most unknowns pass.
      fr: Prenez les moments au point par lequel passent le plus d’inconnues.
  - id: R
    kind: reactions
    of: beam
    ask: {en: Solve them for your unknowns., fr: Résolvez-les pour trouver vos inconnues.}
    unit: kN
    points: 3
  - id: P
    symbol: F_A
    ask: {en: Size of the force on the pin at A, fr: Norme de l’effort sur l’axe en A}
    formula: hypot(R.A.x, R.A.y)
    unit: kN
examples:
  - given: {F: 8 kN, W: 1 kN, L: 3.2 m, a: 2.4 m, alpha: 30 deg}
    answers:
      beam:
        - {name: H, at: A, along: 0}
        - {name: V, at: A, along: 270}
        - {name: T, at: C, along: 150}
        - {name: W, at: G, along: 270}
        - {name: F, at: B, along: 270}
      balance: [H = T cos(alpha), T sin(alpha) = V + W + F, a T sin(alpha) = W L/2 + F L]
      R: {H: 19.63 kN, V: 2.333 kN, T: 22.67 kN}
      P: 19.77 kN
