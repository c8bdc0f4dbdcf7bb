format: 1
id: tapping-fast-diagram
title: {en: FAST diagram of a tapping unit, fr: Diagramme FAST d’une unité de taraudage}
topics: [mechanisms]
text:
  en: |
    In a tapping unit, one motor both turns the tap and feeds it. The whole unit moves along its fixed base.
    Gears B, C and E are keyed to one layshaft. In the torque limiter, a nut compresses a stack of Belleville
    washers against a plate and its two friction linings.

    Name the parts as the figure does, and a pair of gears by its two letters.
  fr: |
    Dans une unité de taraudage, un seul moteur fait tourner et avancer le taraud. Toute l’unité se déplace sur son
    socle fixe. Les roues B, C et E sont clavetées sur un même arbre intermédiaire. Dans le limiteur de couple, un écrou
    comprime des rondelles Belleville contre un plateau et ses deux garnitures.

    Nommez les composants comme sur la figure, et un engrenage par ses deux lettres.
figure:
  file: tapping-functions.svg
  alt:
    en: >-
      Diagram of the unit. The motor turns gear A through the limiter. A meshes with B, C with D on the tap’s
      spindle, and E with F on a lead screw whose nut is fixed to the base. The unit sits on a dovetail.
    fr: >-
      Schéma de l’unité. Le moteur entraîne la roue A par le limiteur. A engrène avec B, C avec D sur la broche du
      taraud, et E avec F sur une vis mère dont l’écrou est fixé au socle. L’unité repose sur une queue d’aronde.
  labels:
    motor: {en: Motor, fr: Moteur}
    limiter: {en: Limiter, fr: Limiteur}
    tap: {en: Tap, fr: Taraud}
    screw: {en: Lead screw, fr: Vis mère}
    dovetail: {en: 'Dovetail, end view', fr: Queue d’aronde}
    bearings: {en: Bearings, fr: Roulements}
steps:
  - id: fast
    kind: table
    layout: tree
    ask: {en: Complete the FAST diagram., fr: Complétez le diagramme FAST.}
    hint: {en: 'Follow the power from the motor. Where does its path divide?', fr: 'Suivez la puissance depuis le moteur. Où son chemin se sépare-t-il ?'}
    solution:
      en: >-
        All the power passes through the limiter and gears A and B, and divides on the layshaft. C and D turn
        the tap. E and F turn the screw, which draws the unit along the dovetail because its nut is fixed.
      fr: >-
        Toute la puissance traverse le limiteur et l’engrenage A–B, puis se partage sur l’arbre intermédiaire. C–D fait
        tourner le taraud. E–F fait tourner la vis qui, son écrou étant fixe, déplace l’unité sur la queue d’aronde.
    rows:
      - - {en: Drive the unit, fr: Entraîner l’unité}
        - {en: Turn electrical power into rotation, fr: Convertir l’énergie électrique en rotation}
        - id: convert
          kind: text
          formula: '"motor"'
          options: &parts
            motor: {en: [motor, electric motor], fr: [moteur, moteur électrique]}
            limiter: {en: [torque limiter, slip clutch], fr: [limiteur de couple, limiteur]}
            AB:
              en: [gears A and B, gears B and A, A and B, B and A, A-B, B-A, gears A-B, gear pair A-B, gear pair A and B]
              fr: [engrenage A-B, engrenage A et B, roues A et B, roues A-B, roues dentées A et B, A et B, B et A]
            CD:
              en: [gears C and D, gears D and C, C and D, D and C, C-D, D-C, gears C-D, gear pair C-D, gear pair C and D]
              fr: [engrenage C-D, engrenage C et D, roues C et D, roues C-D, roues dentées C et D, C et D, D et C]
            EF:
              en: [gears E and F, gears F and E, E and F, F and E, E-F, F-E, gears E-F, gear pair E-F, gear pair E and F]
              fr: [engrenage E-F, engrenage E et F, roues E et F, roues E-F, roues dentées E et F, E et F, F et E]
            screw:
              en: [lead screw and nut, lead screw, screw and nut, screw-nut system]
              fr: [système vis-écrou, vis-écrou, vis et écrou, vis mère, vis mère et écrou, vis]
            dovetail:
              en: [dovetail, dovetail slide, dovetail guide]
              fr: [queue d’aronde, forme en queue d’aronde, glissière en queue d’aronde, glissière à queue d’aronde]
            bearings: {en: [bearings], fr: [roulements]}
      - [~, {en: Protect the tap if it jams, fr: Protéger le taraud s’il se coince}, {id: protect, kind: text, formula: '"limiter"', options: *parts}]
      - [~, {en: Drive the layshaft, fr: Entraîner l’arbre intermédiaire}, {id: layshaft, kind: text, formula: '"AB"', options: *parts}]
      - - {en: Turn the tap, fr: Faire tourner le taraud}
        - {en: Drive the spindle, fr: Entraîner la broche}
        - {id: cut, kind: text, formula: '"CD"', options: *parts}
      - [~, {en: Guide the spindle in rotation, fr: Guider la broche en rotation}, {id: spindle, kind: text, formula: '"bearings"', options: *parts}]
      - - {en: Feed the tap, fr: Faire avancer le taraud}
        - {en: Take a rotation from the layshaft, fr: Prélever une rotation sur l’arbre intermédiaire}
        - {id: feed, kind: text, formula: '"EF"', options: *parts}
      - [~, {en: Turn it into a translation, fr: La transformer en translation}, {id: transform, kind: text, formula: '"screw"', options: *parts}]
      - [~, {en: Guide the unit in translation, fr: Guider l’unité en translation}, {id: guide, kind: text, formula: '"dovetail"', options: *parts}]
  - id: washers
    kind: text
    ask: {en: 'In the limiter, what do the Belleville washers create?', fr: 'Dans le limiteur, que créent les rondelles Belleville ?'}
    options:
      clamping:
        en: [clamping force, pressing force, axial force, normal force, axial load, preload, contact pressure, pressure, create the clamping force]
        fr: [effort presseur, force pressante, effort axial, effort normal, effort de serrage, précharge, précontrainte, pression de contact, pression, créer l’effort presseur]
    formula: '"clamping"'
    hint: {en: 'What do the linings need in order to carry a torque?', fr: 'Que faut-il aux garnitures pour transmettre un couple ?'}
    solution:
      en: The washers are springs. Their force presses the linings on the plate, and so sets the torque at which they slip.
      fr: Les rondelles sont des ressorts. Leur effort presse les garnitures sur le plateau, et fixe ainsi le couple de patinage.
examples:
  - locale: fr
    answers:
      convert: Moteur électrique
      protect: Limiteur de couple
      layshaft: engrenage (A,B)
      cut: les roues C et D
      spindle: roulements
      feed: E-F
      transform: Système vis – écrou
      guide: Forme en queue d’aronde
      washers: créer l’effort presseur
  - answers: {layshaft: gears A and B, cut: gears E and F, guide: a dovetial}
    verdicts: {cut: wrong}
