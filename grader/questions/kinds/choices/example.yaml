format: 1
id: example-choices
title: Housing of a reducer
text: The gears run in an oil bath.
steps:
  - id: parts
    kind: choices
    ask: What does the housing need?
    options:
      seal: A lip seal
      plug: A drain plug
      vent: A breather
      nipple: A grease nipple
      belt: A belt guard
      brush: A carbon brush
    right: [seal, plug, vent]
examples:
  - answers: {parts: [seal, plug, vent]}
  - answers: {parts: [nipple, belt]}
    verdicts: {parts: wrong}
