# D. Baker and W. Haynes, Engineering Statics: Open and Interactive
# (github.com/dantheboatman/EngineeringStatics, commit 3ca253a), chapter 5, "Pin and Roller".
format: 1
id: pin-and-roller
title: A frame on a pin and a roller
text: >-
  The pin A pushes a frame with Ax to the left and Ay upwards. The roller is {{ b }} to the left of A and {{ h }} above it,
  and pushes with B at 30° above x. A load {{ C }} hangs {{ c }} to the left of A, and a couple {{ D }} acts anticlockwise.
given: {C: 250 lbf, D: 500 ft*lbf, b: 7 ft, c: 4 ft, h: 3 ft}
symbols:
  Ax: {unit: lbf, symbol: A_x, sign: any}
  Ay: {unit: lbf, symbol: A_y, sign: any}
  B: {unit: lbf, sign: any}
steps:
  - id: balance
    kind: equation
    ask: Equations of equilibrium
    formula:
      - Ax == B * sin("60 deg")
      - Ay + B * cos("60 deg") == C
      - B * (h * sin("60 deg") + b * cos("60 deg")) == c * C + D
  - id: at_A
    kind: vector
    ask: Force of the pin
    symbol: \vec{A}
    unit: lbf
    components: {x: '-solve(balance, Ax)', y: 'solve(balance, Ay)'}
  - id: at_B
    kind: vector
    ask: Force of the roller
    symbol: \vec{B}
    unit: lbf
    components: {x: 'solve(balance, B) * sin("60 deg")', y: 'solve(balance, B) * cos("60 deg")'}
examples:
  - answers:
      balance: [A_x = B sin 60°, A_y = C − B cos 60°, B(3 sin 60° + 7 cos 60°) = 4C + D]
      at_A: A⃗ = 248.0 lb ∡ 149.2°
      at_B: B⃗ = 246.0 lb ∡ 30°
  - answers:
      balance: [A_x = B sin 60° (1), A_y = C − B cos 60° (2), B = (4C + D)/6.098 (3)]
  # Erratum: one line of the moment equation swaps the sine and the cosine.
  - answers:
      balance: [A_x = B sin 60°, A_y = C − B cos 60°, 3B cos 60° + 7B sin 60° = 4C + D]
    verdicts: {balance: partial}
