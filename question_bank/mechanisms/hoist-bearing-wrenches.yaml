format: 1
id: hoist-bearing-wrenches
title: {en: Wrenches of two bearings in parallel, fr: Torseurs de deux roulements en parallèle}
topics: [mechanisms, statics, bearings]
text:
  en: |
    Two ball bearings, centred at $O$ and $A$, guide the output shaft of a hoist, with $\overrightarrow{OA} = a\,\overrightarrow{x}$.
    Each lets the shaft tilt a little. Bearing 2, at $A$, is held axially. Bearing 1, at $O$, can slide in the
    housing. Add their wrenches to find which single joint they make together.

    At its centre, a bearing acts on the shaft with the force $(X, Y, Z)$ and the moment $(L, M, N)$, with its number
    as a subscript. The axes are right-handed. Neglect friction, and write 0 for a component that the bearing cannot carry.
  fr: |
    Deux roulements à billes, de centres $O$ et $A$, guident l’arbre de sortie d’un palan, avec
    $\overrightarrow{OA} = a\,\overrightarrow{x}$. Chacun tolère un léger rotulage. Le roulement 2, en $A$, est arrêté axialement. Le
    roulement 1, en $O$, peut glisser dans le carter. Additionnez leurs torseurs pour trouver la liaison qu’ils forment ensemble.

    En son centre, un roulement exerce sur l’arbre la résultante $(X ; Y ; Z)$ et le moment $(L ; M ; N)$, avec son numéro
    en indice. La base est directe. Négligez le frottement, et écrivez 0 pour une composante qu’il ne peut pas transmettre.
figure:
  file: hoist-equivalent-joint.svg
  alt:
    en: >-
      A shaft along x in two ball bearings: bearing 1 at O, with its outer ring free, and bearing 2 at A, a distance a
      further on, with both rings held. The y axis points up and z out of the page.
    fr: >-
      Un arbre d’axe x sur deux roulements à billes : le roulement 1 en O, à bague extérieure libre, et le roulement 2 en A,
      à la distance a, aux deux bagues arrêtées. L’axe y est vers le haut et z sort de la page.
  labels:
    first: {en: Bearing 1, fr: Roulement 1}
    second: {en: Bearing 2, fr: Roulement 2}
    housing: {en: Housing, fr: Carter}
symbols:
  a: {unit: mm, label: {en: Distance between the bearings, fr: Distance entre les roulements}}
  X1: &force {unit: N, sign: any}
  Y1: *force
  Z1: *force
  # The moments are offered too, or the list of symbols would answer the first two steps.
  L1: &moment {unit: N*m, sign: any}
  M1: *moment
  N1: *moment
  X2: *force
  Y2: *force
  Z2: *force
  L2: *moment
  M2: *moment
  N2: *moment
places: {O: [0, 0, 0], A: [a, 0, 0]}
steps:
  - id: T1
    kind: wrench
    ask: {en: 'Wrench of bearing 1, at $O$', fr: 'Torseur du roulement 1, en $O$'}
    unit: N
    at: O
    resultant: [0, Y1, Z1]
    reduce_at: O
    symbols: [X1, Y1, Z1, L1, M1, N1]
    hint: &free
      en: A frictionless joint carries nothing along a motion that it allows.
      fr: Une liaison parfaite ne transmet rien suivant un mouvement qu’elle permet.
    solution:
      en: The shaft can turn every way about $O$ and slide along $x$, as a sphere does in a cylinder.
      fr: L’arbre peut tourner en tous sens autour de $O$ et glisser suivant $x$. C’est une liaison linéaire annulaire.
  - id: T2
    kind: wrench
    ask: {en: 'Wrench of bearing 2, at $A$', fr: 'Torseur du roulement 2, en $A$'}
    unit: N
    at: A
    resultant: [X2, Y2, Z2]
    reduce_at: A
    symbols: [X2, Y2, Z2, L2, M2, N2]
    hint: *free
    solution:
      en: The three rotations are free, and no translation is. This is a spherical joint.
      fr: Les trois rotations sont libres, et aucune translation ne l’est. C’est une liaison rotule.
  - id: T1_A
    kind: wrench
    symbol: T_1
    ask: {en: 'Wrench of bearing 1, moved to $A$', fr: 'Torseur du roulement 1, transporté en $A$'}
    unit: N
    at: O
    resultant: [T1.Rx, T1.Ry, T1.Rz]
    moment: [T1.Mx, T1.My, T1.Mz]
    reduce_at: A
    symbols: [a, X1, Y1, Z1, L1, M1, N1]
    points: 2
    hint:
      en: $\overrightarrow{M}_A = \overrightarrow{M}_O + \overrightarrow{AO} \times \overrightarrow{R}$
      fr: $\overrightarrow{M}_A = \overrightarrow{M}_O + \overrightarrow{AO} \wedge \overrightarrow{R}$
  - id: T_eq
    kind: wrench
    ask: {en: 'Wrench of the equivalent joint, at $A$', fr: 'Torseur de la liaison équivalente, en $A$'}
    unit: N
    at: A
    resultant: [T1_A.Rx + T2.Rx, T1_A.Ry + T2.Ry, T1_A.Rz + T2.Rz]
    moment: [T1_A.Mx + T2.Mx, T1_A.My + T2.My, T1_A.Mz + T2.Mz]
    reduce_at: A
    points: 2
    hint:
      en: The wrenches of joints in parallel add up, once they are at the same point.
      fr: Les torseurs de liaisons en parallèle s’additionnent, une fois réduits au même point.
  - id: joint
    kind: text
    ask: {en: 'Name the equivalent joint, without its axis.', fr: 'Nommez la liaison équivalente, sans préciser son axe.'}
    options:
      revolute:
        en: [revolute joint, pin joint, hinge, hinge joint, pivot joint, turning pair, revolute joint about x]
        fr: [liaison pivot, pivot, liaison pivot d’axe x, 'liaison pivot d’axe (O, x)', 'liaison pivot d’axe (A, x)', pivot d’axe x, 'pivot d’axe (O, x)', 'pivot d’axe (A, x)']
      cylindrical: {en: [cylindrical joint], fr: [liaison pivot glissant, pivot glissant]}
      spherical: {en: [spherical joint, ball joint], fr: [liaison rotule, rotule]}
    formula: '"revolute"'
    hint:
      en: A component that is always zero shows a motion that is left free.
      fr: Une composante toujours nulle révèle un mouvement resté libre.
    solution:
      en: Five components can take any value. Only the moment along $x$ is always zero, so the shaft can only turn about $x$.
      fr: Cinq composantes peuvent être quelconques. Seul le moment suivant $x$ est toujours nul, donc l’arbre ne peut que tourner autour de $x$.
examples:
  - locale: fr
    answers:
      T1: {at: O, resultant: (0 ; Y1 ; Z1), moment: '0'}
      T2: {at: A, resultant: (X2 ; Y2 ; Z2), moment: '0'}
      T1_A: {at: A, resultant: (0 ; Y1 ; Z1), moment: (0 ; aZ1 ; -aY1)}
      T_eq: {at: A, resultant: (X2 ; Y1 + Y2 ; Z1 + Z2), moment: (0 ; aZ1 ; -aY1)}
      joint: la liaison pivot d'axe (O, x)
  # The lever arm is taken the wrong way.
  - answers:
      T1_A: {at: A, resultant: Y1 y + Z1 z, moment: -a Z1 y + a Y1 z}
      T_eq: {at: A, resultant: (X2; Y1 + Y2; Z1 + Z2), moment: (0; -a Z1; a Y1)}
      joint: cylindrical joint
    verdicts: {T1_A: partial, T_eq: carried, joint: wrong}
