format: 1
id: pinion-bush-table
title: {en: Choosing among three plain bushes, fr: Choix d’un coussinet parmi trois}
topics: [bearings]
text:
  en: |
    One end of a slow pinion shaft is to run in a self-lubricating bush, which carries {{ Fr }} at {{ n }}.
    The catalogue has three lengths for its bore of {{ d }}. A bush is suitable if it meets both conditions:

    - it does not overheat: the product $pv$ of the pressure and the sliding speed is at most {{ pv_max }};
    - it lets the shaft tilt a little: its length $b$ is at most its bore $d$.

    Take the pressure as uniform over the projected area of the bore.
  fr: |
    On veut guider une extrémité d’un arbre de pignon lent par un coussinet autolubrifiant, qui porte {{ Fr }} à {{ n }}.
    Le catalogue propose trois longueurs pour son alésage de {{ d }}. Un coussinet convient s’il remplit deux conditions :

    - il ne chauffe pas trop : le produit $pv$ de la pression par la vitesse de glissement ne dépasse pas {{ pv_max }} ;
    - il tolère un léger rotulage : sa longueur $b$ ne dépasse pas son alésage $d$.

    On suppose la pression uniforme sur la surface projetée de l’alésage.
figure:
  file: pinion-plain-bush.svg
  alt:
    en: A shaft of diameter {{ d }} in a bush of length b, in section and from the end, under a radial load of {{ Fr }}.
    fr: Un arbre de diamètre {{ d }} dans un coussinet de longueur b, en coupe et en bout, sous une charge radiale de {{ Fr }}.
  let: {half: 40 * b2 / d}
  labels:
    bush: {en: Bush, fr: Coussinet}
    b: '?'
given:
  Fr: {from: 1000, to: 6000, by: 50, unit: N, symbol: F_r, label: {en: Radial load, fr: Charge radiale}}
  n: {from: 60, to: 240, by: 10, unit: rpm, label: {en: Speed of the shaft, fr: Vitesse de rotation de l’arbre}}
  sizes:
    columns:
      d: {unit: mm, label: {en: Bore of the bushes, fr: Alésage des coussinets}}
      b1: &length {unit: mm, show: false}
      b2: *length
      b3: *length
      ref1: {text: true, show: false, symbol: {en: '\text{bush 1}', fr: '\text{coussinet 1}'}}
      ref2: {text: true, show: false, symbol: {en: '\text{bush 2}', fr: '\text{coussinet 2}'}}
      ref3: {text: true, show: false, symbol: {en: '\text{bush 3}', fr: '\text{coussinet 3}'}}
    rows:
      - [20, 10, 15, 25, 2023-10, 2023-15, 2023-25]
      - [20, 12, 15, 18, 2023-12, 2023-15, 2023-18]
      - [25, 15, 20, 24, 2528-15, 2528-20, 2528-24]
      - [25, 12, 20, 35, 2528-12, 2528-20, 2528-35]
      - [30, 15, 20, 25, 3034-15, 3034-20, 3034-25]
      - [30, 25, 35, 45, 3034-25, 3034-35, 3034-45]
      - [35, 14, 18, 30, 3539-14, 3539-18, 3539-30]
      - [40, 20, 30, 50, 4044-20, 4044-30, 4044-50]
  pv_max:
    choose: [0.8, 1, 1.2, 1.6, 1.8]
    unit: MPa*m/s
    symbol: {en: '(pv)_\text{allow}', fr: '(pv)_\text{adm}'}
    label: {en: Allowable pressure-speed product, fr: Produit pression-vitesse admissible}
require:
  - p1 < "20 MPa"
  - abs(pv1 / pv_max - 1) > 0.06 and abs(pv2 / pv_max - 1) > 0.06 and abs(pv3 / pv_max - 1) > 0.06
  # At least one bush is suitable, and at least one is not.
  - (suits1 or suits2 or suits3) and not (suits1 and suits3) and pv1 > 0.6 * pv_max
steps:
  - id: v
    ask: {en: Sliding speed of the shaft in the bush, fr: Vitesse de glissement de l’arbre dans le coussinet}
    formula: bushes.sliding_speed(n, d)
    unit: m/s
    hint:
      en: In one turn, a point on the shaft’s surface slides once round the bore.
      fr: En un tour, un point de la surface de l’arbre parcourt une fois le tour de l’alésage.
  - id: comparison
    kind: table
    ask: {en: Compare the three bushes., fr: Comparez les trois coussinets.}
    points: 6
    hint:
      en: Seen along the load, the bore is a rectangle of sides $b$ and $d$.
      fr: Vu dans la direction de la charge, l’alésage est un rectangle de côtés $b$ et $d$.
    columns: [{en: Bush, fr: Coussinet}, $b/d$, $p$, $pv$, {en: Suitable, fr: Convient}]
    rows:
      - - '{{ ref1 }}, $b_1$ = {{ b1 }}'
        - {id: ratio1, symbol: b_1/d, formula: b1 / d}
        - id: p1
          formula: bushes.pressure(Fr, d, b1)
          unit: MPa
          mistakes:
            - formula: Fr / (pi * d * b1)
              say: &projected
                en: Use the projected area, not the curved surface.
                fr: Prenez la surface projetée, pas la surface cylindrique.
        - {id: pv1, symbol: (pv)_1, formula: 'bushes.pv(p1, v)', unit: MPa*m/s}
        - id: suits1
          kind: yes-no
          symbol: {en: '\text{bush 1 suits}', fr: '\text{le 1 convient}'}
          formula: pv1 <= pv_max and ratio1 <= 1
      - - '{{ ref2 }}, $b_2$ = {{ b2 }}'
        - {id: ratio2, symbol: b_2/d, formula: b2 / d}
        - {id: p2, formula: 'bushes.pressure(Fr, d, b2)', unit: MPa, mistakes: [{formula: Fr / (pi * d * b2), say: *projected}]}
        - {id: pv2, symbol: (pv)_2, formula: 'bushes.pv(p2, v)', unit: MPa*m/s}
        - id: suits2
          kind: yes-no
          symbol: {en: '\text{bush 2 suits}', fr: '\text{le 2 convient}'}
          formula: pv2 <= pv_max and ratio2 <= 1
      - - '{{ ref3 }}, $b_3$ = {{ b3 }}'
        - {id: ratio3, symbol: b_3/d, formula: b3 / d}
        - {id: p3, formula: 'bushes.pressure(Fr, d, b3)', unit: MPa, mistakes: [{formula: Fr / (pi * d * b3), say: *projected}]}
        - {id: pv3, symbol: (pv)_3, formula: 'bushes.pv(p3, v)', unit: MPa*m/s}
        - {id: suits3, kind: yes-no, formula: pv3 <= pv_max and ratio3 <= 1}
  - id: chosen
    kind: text
    ask: {en: Give the reference of the shortest suitable bush., fr: Donnez la référence du plus court des coussinets qui conviennent.}
    formula: ref1 if suits1 else ref2 if suits2 else ref3
examples:
  - given: {Fr: 4254 N, n: 100 rpm, d: 25 mm, b1: 15 mm, b2: 20 mm, b3: 24 mm, pv_max: 1.2 MPa*m/s}
    answers:
      v: 0.13 m.s⁻¹
      ratio1: '0.6'
      p1: 11.34 MPa
      pv1: 1.48 MPa.m.s⁻¹
      suits1: 'no'
      ratio2: '0.8'
      p2: 8.51 MPa
      pv2: 1.11 MPa.m.s⁻¹
      suits2: 'yes'
      ratio3: '0.96'
      p3: 7.09 MPa
      pv3: 0.93 MPa.m.s⁻¹
      suits3: 'yes'
      chosen: 2528-20
