format: 1
id: hoist-functions
title: {en: Functions of a hoist’s reducer and brake, fr: Fonctions du réducteur-frein d’un palan}
topics: [mechanisms, friction, gears]
text:
  en: |
    The diagram shows the drive of a hoist. Part 3 has a friction lining on each flat face, and turns with the motor.
    When the current is off, parts 1 push plate 2, which grips part 3 against the housing. When the current is on, part 4
    pulls the plate back. The plate slides on pin 5, which is fixed in the housing.

    Unit 6 runs for a few minutes at a time, in any position. Its housing has no filler plug, drain plug or level gauge.
  fr: |
    Le schéma montre l’entraînement d’un palan. La pièce 3, garnie sur ses deux faces planes, tourne avec le moteur.
    Hors tension, les pièces 1 poussent le plateau 2, qui pince la pièce 3 contre le carter. Sous tension, la pièce 4
    rappelle le plateau. Celui-ci coulisse sur le pion 5, fixé au carter.

    L’ensemble 6 ne tourne que quelques minutes de suite, dans toutes les positions. Son carter n’a ni bouchon de
    remplissage, ni bouchon de vidange, ni voyant de niveau.
figure:
  file: hoist-functions.svg
  alt:
    en: >-
      Along one axis come the brake, the motor, unit 6 and the drum. In the brake, wound part 4 and helical parts 1
      face plate 2, which slides on pin 5 towards the thin round part 3. In unit 6, a central pinion drives
      wheels on a turning carrier, inside a fixed toothed ring.
    fr: >-
      Sur un même axe se suivent le frein, le moteur, l’ensemble 6 et le tambour. Dans le frein, la pièce bobinée 4 et les
      pièces en hélice 1 font face au plateau 2, qui coulisse sur le pion 5 vers la pièce 3, ronde et mince. Dans l’ensemble 6, un
      pignon central mène des roues portées par un bras tournant, dans une couronne fixe.
  labels:
    motor: {en: Motor, fr: Moteur}
    drum: {en: Drum, fr: Tambour}
steps:
  - id: fast
    kind: table
    layout: tree
    ask:
      en: Complete the FAST diagram with the name of each solution, without its number.
      fr: Complétez le diagramme FAST par le nom de chaque solution, sans son repère.
    hint: {en: 'The load must be held during a power cut. What still acts then?', fr: 'La charge doit tenir pendant une coupure de courant. Qu’est-ce qui agit encore ?'}
    solution:
      en: Springs apply the brake and the current releases it, so a power cut cannot drop the load.
      fr: Des ressorts serrent le frein et le courant le desserre. Une coupure ne peut donc pas faire tomber la charge.
    rows:
      - - {en: Lift the load, fr: Lever la charge}
        - {en: Turn electrical power into rotation, fr: Convertir l’énergie électrique en rotation}
        - id: convert
          kind: text
          formula: '"motor"'
          options: &parts
            motor: {en: [motor, electric motor], fr: [moteur, moteur électrique]}
            reducer:
              en: [epicyclic reducer, epicyclic gear train, epicyclic train, epicyclic gears, planetary reducer, planetary gear train, planetary gears, planetary gearbox, gearbox, speed reducer]
              fr: [réducteur épicycloïdal, réducteur, train épicycloïdal, réducteur à train épicycloïdal, réducteur planétaire, train planétaire]
            drum: {en: [drum, rope drum, cable drum], fr: [tambour]}
            springs: {en: [springs, compression springs, helical springs, coil springs], fr: [ressorts, ressorts de compression, ressorts hélicoïdaux]}
            coil: {en: [electromagnet, solenoid, magnetic coil], fr: [électroaimant, bobine, bobine électromagnétique, solénoïde]}
      - [~, {en: Lower the speed, fr: Réduire la vitesse}, {id: reduce, kind: text, formula: '"reducer"', options: *parts}]
      - [~, {en: Wind the rope, fr: Enrouler le câble}, {id: wind, kind: text, formula: '"drum"', options: *parts}]
      - - {en: Hold the load, fr: Retenir la charge}
        - {en: Apply the brake, fr: Serrer le frein}
        - {id: apply, kind: text, formula: '"springs"', options: *parts}
      - [~, {en: Release the brake, fr: Desserrer le frein}, {id: release, kind: text, formula: '"coil"', options: *parts}]
  - id: pin
    kind: text
    ask: {en: 'Which motion of plate 2 does pin 5 prevent?', fr: 'Quel mouvement du plateau 2 le pion 5 supprime-t-il ?'}
    options:
      rotation:
        en: [rotation, its rotation, turning, rotation about its axis, rotation of the plate]
        fr: [rotation, sa rotation, rotation autour de son axe, rotation du plateau, mouvement de rotation, éliminer la rotation]
      translation: {en: [translation, sliding], fr: [translation, glissement]}
    formula: '"rotation"'
    solution:
      en: Friction would drag the plate round. The pin passes that torque on to the housing.
      fr: Le frottement entraînerait le plateau. Le pion transmet ce couple au carter.
  - id: brake
    kind: text
    ask: {en: 'Name this type of brake, by the shape of its rubbing part.', fr: 'Nommez ce type de frein, d’après la forme de sa pièce frottante.'}
    options:
      disc:
        en: [disc brake, disk brake, disk, single-disc brake, plate brake, electromagnetic disc brake]
        fr: [frein à disque, disque, frein monodisque, frein à disque à contact axial, frein électromagnétique à disque]
      drum: {en: [drum brake], fr: [frein à tambour]}
      cone: {en: [cone brake], fr: [frein conique]}
    formula: '"disc"'
  - id: lubricant
    kind: text
    ask: {en: 'What lubricates unit 6?', fr: 'Qu’est-ce qui lubrifie l’ensemble 6 ?'}
    options:
      grease: {en: [grease, greasing, by grease, with grease, grease lubrication], fr: [graisse, graissage, par graissage, à la graisse, lubrification à la graisse]}
      oil: {en: [oil, oil bath, splash], fr: [huile, bain d’huile, barbotage, par barbotage]}
    formula: '"grease"'
    solution:
      en: An oil bath would need plugs, a level and a fixed position. Grease stays in place, and short runs make little heat.
      fr: Un bain d’huile demanderait des bouchons, un niveau et une position fixe. La graisse reste en place, et un service bref chauffe peu.
examples:
  - locale: fr
    answers:
      convert: moteur électrique
      reduce: trains épicycloïdaux
      wind: le tambour
      apply: les ressorts
      release: électro-aimant
      pin: Éliminer la rotation
      brake: Frein à disque à contact axial.
      lubricant: Par graissage
  - answers: {apply: electromagnet, brake: a disk brake, lubricant: oil}
    verdicts: {apply: wrong, lubricant: wrong}
