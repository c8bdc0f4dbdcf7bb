format: 1
id: packer-guide-bushes
title: {en: Repairing the guide of a case packer, fr: Réparation du guidage d’une encaisseuse}
topics: [bearings, fits, mechanisms]
text:
  en: |
    The centring frame of a case packer slides on two parallel columns. The figure shows one of them. Parts 2 have
    been crushed at their edges, under a pressure of {{ p }}. They slide at up to {{ v }}.

    Read the drawing, then order new parts of the same size: the cheapest that stand both the pressure and the speed.
    A part is ordered by its series, bore, outside diameter and length, as in A 12x16x20.
  fr: |
    Le centreur d’une encaisseuse coulisse sur deux colonnes parallèles. La figure en montre une. Les pièces 2 ont été
    matées sur leurs bords, sous une pression de {{ p }}. Leur vitesse de glissement atteint {{ v }}.

    Lisez le dessin, puis commandez des pièces neuves de mêmes dimensions : les moins chères qui supportent la pression et la
    vitesse. Une pièce se désigne par sa série, son alésage, son diamètre extérieur et sa longueur, par exemple A 12x16x20.
figure:
  file: packer-guide-bushes.svg
  alt:
    en: >-
      Column 1, of X5CrNi18-10, runs along {{ up }}. Two thin rings 2, of CuSn8, each {{ b }} long, line slider 3. Their bore
      is marked {{ d }} {{ sliding }}, and their outside {{ D }} {{ pressed }}.
    fr: >-
      La colonne 1, en X5CrNi18-10, est dirigée suivant {{ up }}. Deux bagues minces 2, en CuSn8, longues de {{ b }}, garnissent le
      coulisseau 3. Leur alésage est coté {{ d }} {{ sliding }}, et leur extérieur {{ D }} {{ pressed }}.
  let:
    bore: d / "1 mm"
    outside: D / "1 mm"
    length: b / "1 mm"
tables:
  supplier:
    title: {en: 'The supplier’s range, cheapest first', fr: 'Gamme du fournisseur, par prix croissant'}
    columns:
      series: {text: true, label: {en: Series, fr: Série}}
      material: {text: true, label: {en: Material, fr: Matériau}}
      p_max: {unit: MPa, symbol: 'p_\text{max}'}
      v_max: {unit: m/s, symbol: 'v_\text{max}'}
    rows:
      - [A, Polyamide, 60, 0.6]
      - [B, {en: Wrapped bronze, fr: Bronze roulé}, 120, 1]
      - [C, {en: PTFE composite, fr: Composite PTFE}, 250, 2]
given:
  axes:
    columns:
      across: &words {text: true, show: false}
      up: {text: true, show: false, symbol: {en: '\text{axis of the columns}', fr: '\text{axe des colonnes}'}}
      out: *words
    rows: [[x, y, z], [y, z, x], [z, x, y]]
  size:
    columns:
      d: &length {unit: mm, show: false}
      D: *length
      b: *length
      in_A: {text: true, show: false, symbol: {en: '\text{series A}', fr: '\text{série A}'}}
      in_B: {text: true, show: false, symbol: {en: '\text{series B}', fr: '\text{série B}'}}
      in_C: {text: true, show: false, symbol: {en: '\text{series C}', fr: '\text{série C}'}}
    rows:
      - [20, 26, 30, A 20x26x30, B 20x26x30, C 20x26x30]
      - [25, 32, 35, A 25x32x35, B 25x32x35, C 25x32x35]
      - [30, 40, 45, A 30x40x45, B 30x40x45, C 30x40x45]
      - [35, 45, 50, A 35x45x50, B 35x45x50, C 35x45x50]
      - [40, 50, 60, A 40x50x60, B 40x50x60, C 40x50x60]
  sliding:
    choose: [H7/e7, H7/f7, H7/g6, H8/f7, H8/e8]
    show: false
    symbol: {en: '\text{fit marked on the bore}', fr: '\text{ajustement coté sur l’alésage}'}
  pressed: {choose: [H7/p6, H7/r6, H7/s6], show: false}
  p: {choose: [40, 45, 50, 80, 90, 100, 110, 140, 160], unit: MPa, label: {en: Pressure at the edges, fr: Pression sur les bords}}
  v: {choose: [0.3, 0.35, 0.4, 0.45, 0.5, 0.8, 1.2], unit: m/s, label: {en: Sliding speed, fr: Vitesse de glissement}}
steps:
  - id: freedoms
    kind: table
    ask: {en: 'With both columns, which motions can the frame make?', fr: 'Avec les deux colonnes, quels mouvements le centreur peut-il avoir ?'}
    points: 3
    intended: [guess-passes]  # the frame turns in no variant
    columns: [{en: Axis, fr: Axe}, Translation, Rotation]
    rows:
      - [$x$, {id: Tx, kind: yes-no, formula: up == "x"}, {id: Rx, kind: yes-no, formula: 'no'}]
      - [$y$, {id: Ty, kind: yes-no, formula: up == "y"}, {id: Ry, kind: yes-no, formula: 'no'}]
      - [$z$, {id: Tz, kind: yes-no, formula: up == "z"}, {id: Rz, kind: yes-no, formula: 'no'}]
    solution:
      en: Turning about one column would carry the other slider off its own. Only the translation is left.
      fr: Tourner autour d’une colonne écarterait l’autre coulisseau de la sienne. Il ne reste que la translation.
  - id: reading
    kind: table
    ask: {en: Read the drawing., fr: Lisez le dessin.}
    columns: [{en: Item, fr: Élément}, {en: Name or designation, fr: Nom ou désignation}]
    rows:
      - - {en: 'Joint of the frame, without its axis', fr: 'Liaison du centreur, sans son axe'}
        - id: joint
          kind: text
          formula: '"prismatic"'
          options:
            prismatic: {en: [prismatic joint, slider, slider joint, sliding joint, slideway, sliding pair], fr: [liaison glissière, glissière]}
            cylindrical: {en: [cylindrical joint], fr: [liaison pivot glissant, pivot glissant]}
      - - {en: Name of parts 2, fr: Nom des pièces 2}
        - id: part
          kind: text
          formula: '"bush"'
          options:
            bush:
              en: [bushes, bushings, plain bearings, plain bushes, sleeve bearings, guide bushes]
              fr: [coussinets, paliers lisses, bagues de guidage, bagues de frottement, coussinets cylindriques]
      - - {en: Usual name of the material of 1, fr: Nom usuel du matériau de 1}
        - id: column_material
          kind: text
          formula: '"stainless"'
          options: &materials
            stainless: {en: [stainless steel, austenitic stainless steel], fr: [acier inoxydable, inox, acier inox, acier inoxydable austénitique]}
            bronze: {en: [bronze, tin bronze, phosphor bronze], fr: [bronze, bronze à l’étain]}
            brass: {en: [brass], fr: [laiton]}
      - [{en: Usual name of the material of 2, fr: Nom usuel du matériau de 2}, {id: bush_material, kind: text, formula: '"bronze"', options: *materials}]
      - [{en: 'Fit of 1 in 2, without the size', fr: 'Ajustement de 1 dans 2, sans le diamètre'}, {id: fit, kind: text, formula: sliding, case: true}]
      - - {en: Kind of that fit, fr: Type de cet ajustement}
        - id: kind_of_fit
          kind: text
          formula: '"clearance"'
          options:
            clearance:
              en: [clearance fit, sliding fit, running fit, sliding, running]
              fr: [ajustement avec jeu, avec jeu, jeu, ajustement glissant, glissant, ajustement libre, libre]
            transition: {en: [transition fit], fr: [ajustement incertain, incertain]}
            interference: {en: [interference fit, press fit], fr: [ajustement avec serrage, ajustement serré, serré]}
          solution:
            en: An H hole is never below the nominal size, and a shaft from a to g is always below it.
            fr: Un alésage H n’est jamais sous la cote nominale, et un arbre de a à g l’est toujours.
  - id: material
    kind: text
    symbol: {en: '\text{material}', fr: '\text{matériau}'}
    ask: {en: Material of the new parts, fr: Matériau des pièces neuves}
    options:
      A: {en: [polyamide], fr: [polyamide]}
      B: {en: [wrapped bronze], fr: [bronze roulé]}
      C: {en: [PTFE composite, PTFE], fr: [composite PTFE]}
    formula: first(supplier.series, supplier.p_max >= p and supplier.v_max >= v)
    balance: true
    hint: {en: 'Go down the table, and stop at the first row that meets both limits.', fr: Descendez dans le tableau jusqu’à la première ligne qui respecte les deux limites.}
  - id: designation
    kind: text
    ask: {en: Their designation, fr: Leur désignation}
    formula: in_A if material == "A" else in_B if material == "B" else in_C
examples:
  - given: &paper {up: z, d: 30 mm, sliding: H7/e7, p: 110 MPa, v: 0.45 m/s}
    locale: fr
    answers:
      Tx: non
      Ty: non
      Tz: oui
      Rx: non
      Ry: non
      Rz: non
      joint: liaison glissière
      part: paliers lisses
      column_material: de l’inox
      bush_material: du bronze
      fit: H7e7
      kind_of_fit: GLISSANT
      material: Bronze roulé
      designation: B 30 × 40 × 45
  - given: *paper
    answers: {fit: h7/E7, material: polyamide, designation: A 30x40x45}
    verdicts: {fit: wrong, material: wrong, designation: carried}
