# The question of the contract tests.
format: 1
id: example-joint-graph
title: A screw slide
text: A screw along x turns in the frame. Its nut slides in the frame, and cannot turn.
steps:
  - id: links
    kind: joint-graph
    ask: Draw the joint graph
    bodies: {frame: Frame, screw: Screw, nut: Nut}
    joints:
      - {between: [frame, screw], type: revolute, axis: x}
      - {between: [screw, nut], type: helical, axis: x}
      - {between: [nut, frame], type: prismatic, axis: x}
examples:
  - answers:
      links:
        - {between: [frame, nut], type: prismatic, axis: x}
        - {between: [screw, frame], type: revolute, axis: x}
        - {between: [screw, nut], type: helical, axis: x}
  - answers:
      links: [{between: [frame, nut], type: spherical}]
    verdicts: {links: wrong}
