format: 1
id: screw-table-joints
title: {en: Joints of a screw-driven table, fr: Liaisons d’une table à vis}
topics: [mechanisms, screws]
text:
  en: |
    A motor moves a table along $x$, through a pair of gears and a screw. The table is guided in two places.

    - At **A**, a self-aligning ball bearing holds the screw in the frame. It also stops the screw along its axis.
    - At **B**, a second self-aligning bearing holds the screw. It is free to slide in its housing.
    - At **C**, the screw runs in a long nut that is fixed to the table.
    - At **D**, a long bush of the table slides on a round column that is parallel to the screw.
    - At **E**, a rounded pad of the table rests on a flat rail. The rail is parallel to the plane of the diagram.

    The motor’s joint and the gears are already drawn. The teeth count as one joint, a sphere on a plane.
  fr: |
    Un moteur déplace une table suivant $x$, par un engrenage et une vis. La table est guidée en deux endroits.

    - En **A**, un roulement à rotule sur billes tient la vis dans le bâti. Il l’arrête aussi suivant son axe.
    - En **B**, un second roulement à rotule tient la vis. Il est libre de glisser dans son logement.
    - En **C**, la vis est engagée dans un écrou long, fixé à la table.
    - En **D**, une douille longue de la table glisse sur une colonne cylindrique parallèle à la vis.
    - En **E**, un patin bombé de la table s’appuie sur un rail plat. Ce rail est parallèle au plan du schéma.

    La liaison du moteur et l’engrenage sont déjà dessinés. Le contact des dents compte pour une liaison ponctuelle.
figure:
  file: screw-table-joints.svg
  alt:
    en: >-
      A motor and two gears drive a level screw, with bearings A and B at its ends. The table has a nut C on the screw, a bush D on
      a column above it, and at the top a pad E on a rail behind the table.
    fr: >-
      Un moteur et un engrenage entraînent une vis horizontale, portée par les roulements A et B. La table a un écrou C sur la vis,
      une douille D sur une colonne au-dessus, et en haut un patin E sur un rail placé derrière elle.
  labels:
    rail: Rail
    table: Table
    column: {en: Column, fr: Colonne}
    screw: {en: Screw, fr: Vis}
    motor: {en: Motor, fr: Moteur}
given:
  N: {from: 900, to: 1500, by: 50, unit: rpm, label: {en: Speed of the motor, fr: Vitesse du moteur}}
  z1: {from: 17, to: 25, by: 1, label: {en: Teeth of the pinion, fr: Nombre de dents du pignon}}
  z2: {from: 31, to: 45, by: 1, label: {en: Teeth of the wheel, fr: Nombre de dents de la roue}}
  p: {choose: [3, 4, 5, 6], unit: mm, label: {en: Lead of the screw, fr: Pas de la vis}}
  # The grid of the diagram, and the radius of the wheel on it.
  u: {value: 10, unit: mm, show: false}
  r: {formula: 10 * u * z2 / (z1 + z2), unit: mm, show: false}
places:
  wheel: [0, 0]
  A: [6 * u, 0]
  C: [17 * u, 0]
  B: [28 * u, 0]
  screw_end: [31 * u, 0]
  pinion: [0, -10 * u]
  M: [6 * u, -10 * u]
  motor_end: [9 * u, -10 * u]
  below_A: [6 * u, -3.5 * u]
  below_B: [28 * u, -3.5 * u]
  below_M: [6 * u, -13.5 * u]
  D: [17 * u, 7 * u]
  column_start: [8 * u, 7 * u]
  column_end: [26 * u, 7 * u]
  E: [17 * u, 14 * u]
  rail: [23 * u, 14 * u]
steps:
  - id: diagram
    kind: joint-graph
    ask: {en: Complete the kinematic diagram., fr: Complétez le schéma cinématique.}
    points: 5
    bodies: &bodies
      frame: {en: Frame, fr: Bâti}
      motor: {en: Motor shaft, fr: Arbre moteur}
      screw: {en: Screw, fr: Vis}
      table: Table
    outlines:
      frame: [A, below_A, /, B, below_B, /, M, below_M, /, column_start, D, column_end, /, E, rail]
      motor: [pinion, M, motor_end]
      screw: [wheel, A, C, B, screw_end]
      table: [C, D, E]
    wheels:
      - {body: screw, at: wheel, radius: r, axis: x}
      - {body: motor, at: pinion, radius: 10 * u - r, axis: x}
    joints:
      - {between: [frame, motor], type: revolute, axis: x, at: M, given: true}
      - &teeth {between: [motor, screw], type: sphere-plane, given: true}
      - {between: [frame, screw], type: spherical, at: A}
      - {between: [frame, screw], type: sphere-cylinder, axis: x, at: B}
      - {between: [screw, table], type: helical, axis: x, at: C}
      - {between: [frame, table], type: cylindrical, axis: x, at: D}
      - {between: [frame, table], type: sphere-plane, axis: z, at: E}
    hint:
      en: Take each contact alone. Which of the three rotations and three translations does it allow?
      fr: Prenez chaque contact seul. Lesquelles des trois rotations et des trois translations permet-il ?
    solution:
      en: A self-aligning bearing allows all three rotations. At B, the translation along the axis is free too.
      fr: Un roulement à rotule permet les trois rotations. En B, la translation suivant l’axe est libre aussi.
  - id: Ns
    kind: integer
    symbol: N_s
    ask:
      en: Number of static unknowns in your diagram, with the motor’s joint and the teeth
      fr: Nombre d’inconnues statiques de votre schéma, avec la liaison du moteur et les dents
    formula: diagram.unknowns
    # The counts belong to the mechanism, which is the same for every student.
    intended: &fixed [guess-passes, neighbour-passes]
    hint:
      en: A joint has one static unknown for each of the six freedoms that it takes away.
      fr: Une liaison a une inconnue statique par degré de liberté supprimé, sur les six.
  - id: h
    kind: integer
    ask: {en: 'Degree of overconstraint, for one mobility', fr: 'Degré d’hyperstatisme, pour une mobilité'}
    formula: Ns + 1 - 6 * (diagram.bodies - 1)
    intended: *fixed
    hint: {en: 'Each body, apart from the frame, gives six equations.', fr: 'Chaque solide, sauf le bâti, donne six équations.'}
    solution:
      en: The screw must be parallel to the column (two angles) and pass through the nut (two offsets).
      fr: La vis doit être parallèle à la colonne (deux angles) et passer par l’écrou (deux décalages).
  - id: graph
    kind: joint-graph
    ask:
      en: Complete the minimal joint graph. Replace the joints between the same two bodies by one equivalent joint.
      fr: Complétez le graphe minimal des liaisons. Remplacez les liaisons entre deux mêmes solides par une liaison équivalente.
    points: 3
    bodies: *bodies
    joints:
      - {between: [frame, motor], type: revolute, axis: x, given: true}
      - *teeth
      - {between: [frame, screw], type: revolute, axis: x}
      - {between: [screw, table], type: helical, axis: x}
      - {between: [frame, table], type: prismatic, axis: x}
    hint:
      en: Two joints in parallel leave only the motions that both allow.
      fr: Deux liaisons en parallèle ne laissent que les mouvements que toutes deux permettent.
    solution:
      en: A and B leave only the rotation about $x$. The pad at E stops the table from turning about the column.
      fr: A et B ne laissent que la rotation autour de $x$. Le patin en E empêche la table de tourner autour de la colonne.
  - id: v
    ask: {en: Speed of the table, fr: Vitesse de la table}
    formula: N * z1 / z2 * p / "1 rev"
    unit: mm/s
    hint: {en: The table moves by one lead for each turn of the screw., fr: La table avance d’un pas à chaque tour de la vis.}
examples:
  - given: {N: 1200 rpm, z1: 20, z2: 40, p: 5 mm}
    answers:
      diagram:
        - {at: A, type: spherical}
        - {at: B, type: sphere-cylinder, axis: x}
        - {at: C, type: helical, axis: x}
        - {at: D, type: cylindrical, axis: x}
        - {at: E, type: sphere-plane, axis: z}
      Ns: 21
      h: 4
      graph:
        - {between: [screw, frame], type: revolute, axis: x}
        - {between: [table, screw], type: helical, axis: x}
        - {between: [table, frame], type: prismatic, axis: x}
      v: 50 mm/s
