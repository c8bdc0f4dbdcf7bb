format: 1
id: packer-functions
title: {en: Functional analysis of a case packer, fr: Analyse fonctionnelle d’une encaisseuse}
topics: [mechanisms]
text:
  en: |
    At the end of a bottling line, a case packer puts bottles into cartons. It is wired to the mains and piped to
    a compressor. A belt brings the bottles, and another, at right angles to it, brings the empty cartons. A
    transfer head lifts six bottles, carries them over a carton and lowers them.

    Just before that, a centring frame comes down to guide the bottles into the carton. A cylinder moves it, through
    sprockets and chains, and its bushes slide on two columns.
  fr: |
    Au bout d’une ligne d’embouteillage, une encaisseuse met les bouteilles en cartons. Elle est raccordée au secteur et à un
    compresseur. Un tapis amène les bouteilles, et un autre, perpendiculaire, amène les cartons vides. Une tête de transfert
    soulève six bouteilles, les porte au-dessus d’un carton et les y descend.

    Juste avant, un centreur descend pour guider les bouteilles dans le carton. Un vérin le déplace, par des pignons et
    des chaînes, et ses coussinets glissent sur deux colonnes.
figure:
  file: packer-functions.svg
  alt:
    en: >-
      The bottle belt runs to the right, along {{ across }}, and {{ up }} points up. The carton is to the right of the
      bottles, under the centring frame. Its belt runs out of the page, along {{ out }}.
    fr: >-
      Le tapis des bouteilles va vers la droite, suivant {{ across }}, et {{ up }} est vers le haut. Le carton est à droite des
      bouteilles, sous le centreur. Son tapis sort de la page, suivant {{ out }}.
  labels:
    head: {en: Transfer head, fr: Tête de transfert}
    frame: {en: Centring frame, fr: Centreur}
    bottles: {en: Bottle belt, fr: Tapis des bouteilles}
    cartons: {en: Carton belt, fr: Tapis des cartons}
given:
  axes:
    columns:
      across: &axis {text: true, show: false}
      up: *axis
      out: *axis
    rows: [[x, y, z], [y, z, x], [z, x, y]]
steps:
  - id: system
    kind: table
    ask: {en: Describe the system as a whole., fr: Décrivez le système dans son ensemble.}
    columns: [{en: Item, fr: Élément}, {en: In a few words, fr: En quelques mots}]
    rows:
      - - {en: Name of the system, fr: Nom du système}
        - id: name
          kind: text
          formula: '"packer"'
          options:
            packer: {en: [case packer, bottle packer], fr: [encaisseuse, encaisseuse de bouteilles]}
      - - {en: Overall function (a verb and its object), fr: Fonction globale (verbe et complément)}
        - id: function
          kind: text
          formula: '"pack_bottles"'
          options:
            pack_bottles:
              en: [put bottles into cartons, put bottles in cartons, pack bottles into cartons, pack bottles in cartons, fill cartons, fill cartons with bottles]
              fr: [mettre les bouteilles en cartons, mettre les bouteilles dans des cartons, encaisser les bouteilles, emballer les bouteilles, conditionner les bouteilles, remplir les cartons]
      - - {en: What goes in, fr: Matière d’œuvre entrante}
        - id: input
          kind: text
          formula: '"bottles_and_cartons"'
          options: &matter
            bottles_and_cartons:
              en: [bottles and empty cartons, cartons and bottles, empty cartons and bottles, 'bottles, cartons', 'bottles, empty cartons']
              fr: [bouteilles et cartons vides, bouteilles et cartons, cartons et bouteilles, cartons vides et bouteilles, 'bouteilles, cartons', 'bouteilles, cartons vides']
            full_cartons:
              en: [full cartons, filled cartons, cartons of bottles, cartons of six bottles, cartons of 6 bottles, bottles in cartons, packed bottles]
              fr: [cartons pleins, cartons remplis, cartons remplis de bouteilles, cartons remplis de six bouteilles, cartons de bouteilles, cartons de six bouteilles, cartons de 6 bouteilles, bouteilles en cartons, bouteilles encaissées]
      - [{en: What comes out, fr: Matière d’œuvre sortante}, {id: output, kind: text, formula: '"full_cartons"', options: *matter}]
      - - {en: The two kinds of energy, fr: Les deux énergies}
        - id: energy
          kind: text
          formula: '"electric_and_pneumatic"'
          options:
            electric_and_pneumatic:
              en: [electrical and pneumatic, pneumatic and electrical, pneumatic and electric, 'electrical, pneumatic', 'electric, pneumatic', electrical and pneumatic energy, electricity and compressed air]
              fr: [électrique et pneumatique, pneumatique et électrique, 'électrique, pneumatique', 'pneumatique, électrique', énergies électrique et pneumatique, électricité et air comprimé]
  - id: motions
    kind: table
    ask:
      en: Tick the motions that each unit gives to what it carries. $T$ is a translation and $R$ a rotation.
      fr: Cochez les mouvements que chaque élément donne à ce qu’il porte. $T$ est une translation et $R$ une rotation.
    columns: [{en: Unit, fr: Élément}, {en: Motions, fr: Mouvements}]
    rows:
      - - {en: Bottle belt, fr: Tapis des bouteilles}
        - id: bottle_belt
          kind: choices
          options: &motions {Tx: $T_x$, Ty: $T_y$, Tz: $T_z$, Rx: $R_x$, Ry: $R_y$, Rz: $R_z$}
          right: {Tx: across == "x", Ty: across == "y", Tz: across == "z"}
      - - {en: Carton belt, fr: Tapis des cartons}
        - {id: carton_belt, kind: choices, options: *motions, right: {Tx: out == "x", Ty: out == "y", Tz: out == "z"}}
      - - {en: Transfer head, fr: Tête de transfert}
        - {id: transfer, kind: choices, options: *motions, right: {Tx: out != "x", Ty: out != "y", Tz: out != "z"}}
  - id: fast
    kind: table
    layout: tree
    ask: {en: Complete the FAST diagram of the centring frame., fr: Complétez le diagramme FAST du centreur.}
    rows:
      - - id: role
          kind: text
          ask: {en: Its function, fr: Sa fonction}
          formula: '"guide_bottles"'
          options:
            guide_bottles:
              en: [guide the bottles into the carton, guide the bottles in the carton, centre the bottles, center the bottles]
              fr: [guider les bouteilles dans le carton, guider les bouteilles, centrer les bouteilles, centrer les bouteilles dans le carton]
        - {en: Turn air pressure into a force, fr: Convertir la pression de l’air en effort}
        - id: actuator
          kind: text
          formula: '"cylinder"'
          options: &parts
            cylinder: {en: [cylinder, pneumatic cylinder, air cylinder], fr: [vérin, vérin pneumatique, vérin linéaire]}
            chains:
              en: [sprockets and chains, chains and sprockets, chain drive]
              fr: [pignons et chaînes, chaînes et pignons, pignons-chaîne, système pignons-chaîne, transmission par chaîne, chaînes]
            bushes:
              en: [bushes and columns, columns and bushes, bushes on columns, bushes on two columns, columns]
              fr: [coussinets et colonnes, colonnes et coussinets, coussinets sur colonnes, coussinets sur deux colonnes, colonnes + coussinets, coussinets + colonnes, coussinets, colonnes]
      - [~, {en: Pass the motion on, fr: Transmettre le mouvement}, {id: drive, kind: text, formula: '"chains"', options: *parts}]
      - [~, {en: Guide the frame in translation, fr: Guider le centreur en translation}, {id: guide, kind: text, formula: '"bushes"', options: *parts}]
examples:
  - given: {across: y, up: z, out: x}
    locale: fr
    answers:
      name: Encaisseuse
      function: Encaisser les bouteilles
      input: Bouteilles et cartons
      output: Carton rempli de six bouteilles
      energy: Energies électrique et pneumatique
      bottle_belt: [Ty]
      carton_belt: [Tx]
      transfer: [Ty, Tz]
      role: Guider les bouteilles dans les cartons
      actuator: Vérin linéaire
      drive: Système pignons - chaîne
      guide: colonnes + coussinets
