format: 1
id: example-matching
title: Parts on a shaft
steps:
  - id: roles
    kind: matching
    ask: What does each part do?
    items: {key: Key, circlip: Circlip, seal: Lip seal}
    options:
      torque: Carries the torque
      stop: Stops the pinion axially
      oil: Keeps the oil in
      guide: Guides the shaft
    right: {key: torque, circlip: stop, seal: oil}
examples:
  - answers: {roles: {key: torque, circlip: stop, seal: oil}}
  - answers: {roles: {key: stop, circlip: guide, seal: torque}}
    verdicts: {roles: wrong}
