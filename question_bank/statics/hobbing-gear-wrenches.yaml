format: 1
id: hobbing-gear-wrenches
title: {en: Wrenches and equilibrium of a bevel gear, fr: Torseurs et équilibre d’une roue conique}
topics: [statics, bearings, gears]
text:
  en: |
    A bevel gear of a hobbing machine overhangs its two bearings and turns at a steady speed. Bearing A is a
    spherical joint. Bearing B is a sphere in a cylinder along $x$. The driven parts resist with a pure torque
    $C_r\,\overrightarrow{x}$. Ignore weight and friction.

    The axes are right-handed, with their origin at A. Bearing B is at $(-L, 0, 0)$. The mating pinion applies the
    force $(F_x, F_y, F_z)$ at C, whose coordinates are $(x_C, 0, z_C)$.

    All the actions are those **on the shaft**. At its centre, a bearing has the force $(X, Y, Z)$ and the moment
    $(L, M, N)$, with its letter as a subscript. Write 0 for a component that the bearing cannot carry.
  fr: |
    Une roue conique d’une machine à tailler, en porte-à-faux sur ses deux roulements, tourne à vitesse constante.
    Le palier A est une liaison rotule, et le palier B une liaison linéaire annulaire d’axe $x$. Les
    pièces entraînées exercent un couple résistant $C_r\,\overrightarrow{x}$. On néglige le poids et les frottements.

    Le repère est direct, d’origine A. Le palier B est en $(-L ; 0 ; 0)$. Le pignon exerce l’effort
    $(F_x ; F_y ; F_z)$ au point C, de coordonnées $(x_C ; 0 ; z_C)$.

    Toutes les actions sont celles exercées **sur l’arbre**. En son centre, un palier a pour résultante $(X ; Y ; Z)$ et pour
    moment $(L ; M ; N)$, avec sa lettre en indice. Écrivez 0 pour une composante qu’il ne peut pas transmettre.
figure:
  file: hobbing-bearing-reactions.svg
  alt:
    en: >-
      A shaft along x, with z upwards and y into the page. Bearing B is {{ L }} to the left of bearing A. The tooth
      force acts at C, {{ xC }} to the right of A and {{ zC }} above the axis.
    fr: >-
      Un arbre selon x, avec z vers le haut et y vers l’arrière. Le palier B est à {{ L }} à gauche du palier A.
      L’effort de denture s’applique en C, à {{ xC }} à droite de A et à {{ zC }} au-dessus de l’axe.
  let:
    b: 220 - 1.9 * L / "1 mm"
    c: 220 + 1.9 * xC / "1 mm"
    h: 1.9 * zC / "1 mm"
    u: 14 * cos(delta)
    w: 14 * sin(delta)
given:
  Fx:
    {formula: 'round(-abs(Fy) * tan("20 deg") * sin(delta), "10 N")', unit: N, symbol: F_x, label: {en: Axial tooth force, fr: Effort axial de denture}}
  Fy: {from: 2500, to: 6500, by: 50, unit: N, symbol: F_y, label: {en: Tangential tooth force, fr: Effort tangentiel de denture}}
  Fz:
    {formula: 'round(-abs(Fy) * tan("20 deg") * cos(delta), "10 N")', unit: N, symbol: F_z, label: {en: Radial tooth force, fr: Effort radial de denture}}
  delta: {from: 45, to: 70, by: 1, unit: deg, show: false, label: {en: Pitch cone angle, fr: Demi-angle du cône primitif}}
  xC: {from: 24, to: 36, by: 1, unit: mm, symbol: x_C, label: {en: Overhang of C, fr: Porte-à-faux de C}}
  zC: {from: 42, to: 58, by: 0.5, unit: mm, symbol: z_C, label: {en: Mean radius of the gear, fr: Rayon moyen de la roue}}
  L: {from: 48, to: 76, by: 2, unit: mm, label: {en: Distance between the bearings, fr: Distance entre les paliers}}
require:
  # Neither reaction along z is a small difference of large terms.
  - abs(R_A.z) > 0.3 * abs(Fz) and abs(R_B.z) > 0.3 * abs(Fz)
symbols:
  XA: {unit: N, sign: any, symbol: X_A}
  YA: {unit: N, sign: any, symbol: Y_A}
  ZA: {unit: N, sign: any, symbol: Z_A}
  # The components that are zero are offered too, or the list of symbols would answer the first steps.
  LA: {unit: N*m, sign: any, symbol: L_A}
  MA: {unit: N*m, sign: any, symbol: M_A}
  NA: {unit: N*m, sign: any, symbol: N_A}
  XB: {unit: N, sign: any, symbol: X_B}
  YB: {unit: N, sign: any, symbol: Y_B}
  ZB: {unit: N, sign: any, symbol: Z_B}
  LB: {unit: N*m, sign: any, symbol: L_B}
  MB: {unit: N*m, sign: any, symbol: M_B}
  NB: {unit: N*m, sign: any, symbol: N_B}
  Cr: {unit: N*m, sign: any, symbol: C_r}
places: {A: [0, 0, 0], B: [-L, 0, 0], C: [xC, 0, zC]}
steps:
  - id: T_A
    kind: wrench
    ask: {en: 'Wrench of bearing A, at A', fr: 'Torseur du palier A, en A'}
    unit: N
    at: A
    resultant: [XA, YA, ZA]
    reduce_at: A
    symbols: [XA, YA, ZA, LA, MA, NA]
    hint:
      en: A frictionless joint carries nothing along a motion that it allows.
      fr: Une liaison parfaite ne transmet rien suivant un mouvement qu’elle permet.
  - id: T_B
    kind: wrench
    ask: {en: 'Wrench of bearing B, moved to A, in terms of $L$', fr: 'Torseur du palier B, transporté en A, en fonction de $L$'}
    unit: N
    at: B
    resultant: [0, YB, ZB]
    reduce_at: A
    symbols: [XB, YB, ZB, LB, MB, NB, L]
    points: 2
    hint:
      - en: Write it at B first. The shaft can turn every way about B, and slide along $x$.
        fr: Écrivez-le d’abord en B. L’arbre peut tourner en tous sens autour de B, et glisser suivant $x$.
      - en: $\overrightarrow{M}_A = \overrightarrow{M}_B + \overrightarrow{AB} \times \overrightarrow{R}$
        fr: $\overrightarrow{M}_A = \overrightarrow{M}_B + \overrightarrow{AB} \wedge \overrightarrow{R}$
  - id: T_C
    kind: wrench
    ask: {en: 'Wrench of the pinion, moved to A, in numbers', fr: 'Torseur du pignon, transporté en A, en valeurs numériques'}
    unit: N
    at: C
    resultant: [Fx, Fy, Fz]
    reduce_at: A
    points: 2
    hint:
      en: The tooth force has no moment at C. Two of its components have a moment at A about $y$.
      fr: L’effort de denture n’a pas de moment en C. Deux de ses composantes ont un moment en A autour de $y$.
  - id: balance
    kind: equation
    ask: {en: Write the six equations of equilibrium., fr: Écrivez les six équations d’équilibre.}
    formula:
      - T_A.Rx + T_B.Rx + Fx == 0
      - T_A.Ry + T_B.Ry + Fy == 0
      - T_A.Rz + T_B.Rz + Fz == 0
      - Cr + T_C.Mx == 0
      - T_B.My + T_C.My == 0
      - T_B.Mz + T_C.Mz == 0
    unknowns: [XA, YA, ZA, YB, ZB, Cr]
    symbols: [XA, YA, ZA, XB, YB, ZB, Cr, Fx, Fy, Fz, L, xC, zC]
    points: 3
    hint:
      en: Add the four wrenches at A, that of the resisting torque included. Each of the six components is zero.
      fr: Additionnez les quatre torseurs en A, sans oublier le couple résistant. Chacune des six composantes est nulle.
  - id: R_B
    kind: vector
    ask: {en: Force of bearing B, fr: Résultante du palier B}
    unit: N
    components: {y: 'solve(balance, YB)', z: 'solve(balance, ZB)'}
    hint: {en: Each equation of moments has only one unknown., fr: Chaque équation de moment n’a qu’une inconnue.}
  - id: R_A
    kind: vector
    ask: {en: Force of bearing A, fr: Résultante du palier A}
    unit: N
    components: [-Fx, -Fy - R_B.y, -Fz - R_B.z]
  - id: FrA
    symbol: F_{rA}
    ask: {en: Radial load on bearing A, fr: Charge radiale du roulement A}
    formula: hypot(R_A.y, R_A.z)
    unit: N
    hint:
      en: It is the magnitude of the part of the force that is perpendicular to the shaft.
      fr: C’est la norme de la partie de la résultante perpendiculaire à l’arbre.
examples:
  - given: &paper {Fx: -1480 N, Fy: 4900 N, Fz: -1000 N, xC: 26 mm, zC: 46.7 mm, L: 48 mm}
    locale: fr
    answers:
      T_A: {at: A, resultant: (XA ; YA ; ZA), moment: (0 ; 0 ; 0)}
      T_B: {at: A, resultant: (0 ; YB ; ZB), moment: (0 ; L.ZB ; -L.YB)}
      T_C: {at: A, resultant: (-1480 ; +4900 ; -1000) N, moment: '(-228,83 ; -43,116 ; +127,4) N.m'}
      balance:
        - XA - 1480 = 0
        - YA + YB + 4900 = 0
        - ZA + ZB - 1000 = 0
        - Cr - 228,83 = 0
        - 48.10⁻³.ZB - 43,116 = 0
        - -48.10⁻³.YB + 127,4 = 0
      R_B: (0 ; 2654 ; 898) N
      R_A: (1480 ; -7554 ; 102) N
      FrA: FrA = 7555 N
  # The moment of the axial force is forgotten, and the rest follows from that.
  - given: *paper
    answers:
      T_C: {at: A, resultant: (-1480; 4900; -1000) N, moment: (-228.8; 26; 127.4) N.m}
      balance: [XA + Fx = 0, YA + YB + Fy = 0, ZA + ZB + Fz = 0, Cr = 228.8 N.m, L ZB + 26 N.m = 0, L YB = 127.4 N.m]
      R_B: (0; 2654; -542) N
      R_A: (1480; -7554; 1542) N
    verdicts: {T_C: partial, balance: carried, R_B: carried, R_A: carried}
  # Bearing B is given an axial force, which then stands in the first equation.
  - answers:
      T_B: {at: A, resultant: (XB; YB; ZB), moment: (0; L ZB; -L YB)}
      balance: [XA + XB + Fx = 0, YA + YB + Fy = 0, ZA + ZB + Fz = 0, Cr = zC Fy, L ZB = xC Fz - zC Fx, L YB = xC Fy]
    verdicts: {T_B: partial, balance: carried}
