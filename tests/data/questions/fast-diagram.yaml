format: 1
id: fast-diagram
title: {en: The functions of a hoist, fr: Les fonctions d’un palan}
text: {en: "The motor turns at {{ N }} and the drum at {{ n }}.", fr: "Le moteur tourne à {{ N }} et le tambour à {{ n }}."}
given:
  N: {from: 900, to: 1500, by: 10, unit: rpm}
  n: {from: 20, to: 40, by: 1, unit: rpm}
steps:
  - id: fast
    kind: table
    layout: tree
    ask: {en: Complete the FAST diagram., fr: Complétez le diagramme FAST.}
    points: 6
    hint: Follow the energy.
    solution: The ratio is {{ i }}.
    columns: [{en: Service function, fr: Fonction de service}, {en: Technical function, fr: Fonction technique}, Solution]
    rows:
      - - {en: Lift the load, fr: Lever la charge}
        - {en: Convert the energy, fr: Convertir l’énergie}
        - id: source
          kind: text
          options:
            motor: {en: [electric motor, motor], fr: [moteur électrique, moteur]}
            cylinder: {en: cylinder, fr: vérin}
          formula: motor
      - [~, {en: Reduce the speed, fr: Réduire la vitesse}, {id: part, kind: choice, options: [Gears, Chain], formula: Gears, intended: guess-passes}]
      - [~, ~, {id: i, ask: {en: Ratio, fr: Rapport}, formula: N / n, points: 2}]
      - [~, {id: function, kind: text, options: {hold: {en: hold the load, fr: retenir la charge}}, formula: hold, points: 2}, {en: Brake, fr: Frein}]
