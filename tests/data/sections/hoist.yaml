format: 1
id: hoist-in-parts
title: {en: A hoist, fr: Un treuil}
text:
  en: A drum lifts a load. See [the maker's page](https://example.org/drums?a=1&b=2).
  fr: Un tambour lève une charge. Voir [la page du fabricant](https://example.org/drums?a=1&b=2).
figure: {file: bar.svg, let: {w: 230}}
given:
  F: {from: 2.01, to: 9, by: 0.01, unit: kN}
  r: {from: 101, to: 199, unit: mm}
  v: {from: 0.5, to: 2, by: 0.1, unit: m/s}
steps:
  - section: {en: The drum, fr: Le tambour}
  - {id: T, ask: Torque, formula: F * r, unit: N*m}
  - id: omega
    ask: Speed
    formula: v / r
    unit: rad/s
    figure: {file: bar.svg, alt: 'Radius of {{ r }}', let: {w: r / "1 mm"}}
    solution_figure:
      svg: <svg viewBox="0 0 240 30"><text y="20">Turns at {{ omega }}</text></svg>
  - section: {en: The brake, fr: Le frein}
    text: {en: 'Take a torque of {{ T }}.', fr: 'On prendra un couple de {{ T }}.'}
    figure: {file: bar.svg, let: {w: 120}}
    intended: [result-shown]
  - {id: P, ask: Power, formula: T * omega, unit: W}
  - {id: holds, kind: yes-no, ask: Does a brake of 800 N·m hold?, formula: T < "800 N*m", intended: [near-limit]}
  - id: lever
    kind: choice
    ask: Which lever?
    options: {short: Lever A, long: Lever B}
    option_figures:
      short: {file: bar.svg, let: {w: 90}}
      long: {file: bar.svg, let: {w: 200}}
    formula: '"long" if r > "150 mm" else "short"'
  - id: parts
    kind: matching
    ask: Match the parts.
    items: {a: Part 1, b: Part 2, c: Part 3}
    item_figures: {a: {file: bar.svg, let: {w: 90}}}
    options: {x: Rod, y: Pin, z: Key}
    option_figures: {x: {file: bar.svg, let: {w: 90}}, y: {file: bar.svg, let: {w: 90}}}
    right: {a: x, b: y, c: z}
  - id: order
    kind: ordering
    ask: Order of assembly
    items: {a: Shaft, b: Key, c: Drum, d: Nut}
    item_figures: {a: {file: bar.svg, let: {w: 200}}, b: {file: bar.svg, let: {w: 90}}}
