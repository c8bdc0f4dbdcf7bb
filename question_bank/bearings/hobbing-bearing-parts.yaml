format: 1
id: hobbing-bearing-parts
title: {en: Parts and tolerances of a bearing unit, fr: Nomenclature et tolérances d’un montage de roulements}
topics: [bearings, fits]
text:
  en: |
    The figure shows how the bevel pinion 1 of a gear-hobbing machine is mounted. The shaft turns, and the
    tooth force keeps its direction relative to housing 9. Part 7 has slots round its edge, and a tab of part 6 is
    bent into one of them.
  fr: |
    La figure montre le montage du pignon conique 1 d’une machine à tailler les engrenages. L’arbre tourne, et l’effort de
    denture garde sa direction par rapport au carter 9. La pièce 7 est entaillée sur son pourtour, et une languette de la
    pièce 6 est rabattue dans une entaille.
figure:
  file: hobbing-bearing-assembly.svg
  alt:
    en: >-
      Section of the unit. Along the shaft from pinion 1 come bearing 2, sleeve 3, bearing 5, and parts 6 and 7 on the
      threaded end. The bearings have conical rolling elements, and sit in cartridge 4. A thin ring 8 lies between
      the cartridge’s flange and housing 9.
    fr: >-
      Coupe du sous-ensemble. Sur l’arbre, depuis le pignon 1, se suivent le roulement 2, le tube 3, le roulement 5, puis les
      pièces 6 et 7 sur le bout fileté. Les roulements, aux éléments roulants en tronc de cône, sont logés dans le boîtier 4. Un anneau
      mince 8 sépare la collerette du boîtier du carter 9.
tables:
  seats:
    title: {en: Tolerances that the bearing maker advises, fr: Tolérances conseillées par le fabricant de roulements}
    columns:
      ring: {text: true, label: {en: 'Relative to the load, the ring', fr: 'Par rapport à la charge, la bague'}}
      shaft: {text: true, label: {en: Shaft, fr: Arbre}}
      bore: {text: true, label: {en: Housing, fr: Logement}}
    rows:
      - [{en: turns, fr: tourne}, k6, N7]
      - [{en: is still, fr: est fixe}, g6, H7]
steps:
  - id: parts
    kind: table
    ask: {en: Complete the parts list., fr: Complétez la nomenclature.}
    columns: [{en: Part, fr: Repère}, {en: Full name, fr: Désignation complète}]
    rows:
      - - {en: 2 and 5, fr: 2 et 5}
        - id: bearing
          kind: text
          formula: '"tapered"'
          options:
            tapered:
              en: [tapered roller bearing, taper roller bearing, conical roller bearing, tapered rollers]
              fr: [roulement à rouleaux coniques, roulement conique, rouleaux coniques]
      - - '6'
        - id: washer
          kind: text
          formula: '"tab_washer"'
          options:
            tab_washer:
              en: [tab washer, lock washer, locking washer, tabbed washer, tab lock washer]
              fr: [rondelle frein, rondelle à languettes, rondelle frein à languettes, rondelle à languettes pliables, rondelle d’arrêt]
      - - '7'
        - id: nut
          kind: text
          formula: '"slotted_nut"'
          options:
            slotted_nut:
              en: [slotted nut, lock nut, bearing lock nut, slotted lock nut, slotted round nut, bearing nut, shaft nut]
              fr: [écrou à encoches, écrou de serrage à encoches, écrou cylindrique à encoches]
  - id: settings
    kind: table
    ask:
      en: Which part is ground to size for each setting? Give its number.
      fr: Quelle pièce rectifie-t-on pour chaque réglage ? Donnez son repère.
    columns: [{en: Setting, fr: Réglage}, {en: Part, fr: Pièce}]
    hint:
      en: One part sets the distance between the inner rings. Another moves the whole unit.
      fr: Une pièce fixe la distance entre les bagues intérieures. Une autre déplace tout le sous-ensemble.
    rows:
      - - {en: Preload of the bearings, fr: Précharge des roulements}
        - id: preload
          kind: text
          formula: '"spacer"'
          options: &ground
            spacer: {en: [spacer 3, '3', part 3, sleeve 3], fr: [entretoise 3, entretoise, pièce 3, tube 3]}
            shim: {en: [shim 8, '8', part 8, ring 8], fr: [cale 8, cale, pièce 8, anneau 8, cale de réglage, cale de réglage 8]}
      - - {en: Apex of the pitch cone, fr: Sommet du cône primitif}
        - {id: apex, kind: text, formula: '"shim"', options: *ground}
  - id: tolerances
    kind: table
    ask: {en: Give the tolerance class of each bearing seat., fr: Donnez la classe de tolérance de chaque portée de roulement.}
    columns: [{en: Seat, fr: Portée}, {en: Tolerance, fr: Tolérance}]
    hint: {en: 'Which ring turns relative to the tooth force?', fr: 'Quelle bague tourne par rapport à l’effort de denture ?'}
    solution:
      en: The inner rings turn relative to the load, so they must be tight, or they would creep. The outer rings can slide.
      fr: Les bagues intérieures tournent par rapport à la charge. Il faut les serrer, sinon elles rouleraient sur leur portée. Les bagues extérieures sont glissantes.
    rows:
      - [{en: On shaft 1, fr: Sur l’arbre 1}, {id: on_shaft, kind: text, formula: '"k6"', case: true}]
      - [{en: In cartridge 4, fr: Dans le boîtier 4}, {id: in_bore, kind: text, formula: '"H7"', case: true}]
examples:
  - locale: fr
    answers:
      bearing: roulements à rouleaux coniques
      washer: une rondelle à languettes pliables
      nut: écrou à encoches
      preload: l’entretoise 3
      apex: les cales de réglage
      on_shaft: k6
      in_bore: H7
  - answers: {nut: nut, preload: '3', in_bore: h7}
    verdicts: {nut: wrong, in_bore: wrong}
