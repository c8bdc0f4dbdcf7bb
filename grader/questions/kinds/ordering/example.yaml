format: 1
id: example-ordering
title: Fitting a pinion
steps:
  - id: sequence
    kind: ordering
    ask: Order of assembly
    items:
      key: Seat the key
      pinion: Slide the pinion on
      circlip: Fit the circlip
      cover: Close the cover
examples:
  - answers: {sequence: [key, pinion, circlip, cover]}
  - answers: {sequence: [cover, circlip, pinion, key]}
    verdicts: {sequence: wrong}
