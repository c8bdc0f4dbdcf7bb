format: 1
id: example-choice
title: Lubricating a gear pair
text: The pitch line moves at {{ v }}. Grease serves up to 4 m/s, and an oil bath up to 12 m/s.
given:
  v: {from: 1, to: 20, by: 0.1, unit: m/s}
steps:
  - id: needs_oil
    kind: yes-no
    ask: Does the pair need oil?
    formula: v > "4 m/s"
    balance: true
  - id: method
    kind: choice
    ask: Which method suits it?
    options: {grease: Grease, bath: An oil bath, jet: An oil jet}
    formula: '"grease" if v <= "4 m/s" else "bath" if v <= "12 m/s" else "jet"'
examples:
  - given: {v: 8 m/s}
    answers: {needs_oil: yes, method: bath}
  - given: {v: 8 m/s}
    answers: {needs_oil: no, method: jet}
    verdicts: {needs_oil: wrong, method: wrong}
