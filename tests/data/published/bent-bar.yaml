# D. Baker and W. Haynes, Engineering Statics: Open and Interactive
# (github.com/dantheboatman/EngineeringStatics, commit 3ca253a), chapter 5, "3D Bent Bar".
format: 1
id: bent-bar
title: A built-in bar and a cable
text: A bar is built in at C (0, 4, 0) ft. A cable pulls its end A (4, 4, 5) ft towards B (6, 0, 4) ft with {{ T }}.
given: {T: 500 lbf, a: 1 ft}
places: {A: [4 * a, 4 * a, 5 * a], C: [0, 4 * a, 0]}
steps:
  - {id: r, kind: vector, ask: Vector from C to A, unit: ft, components: [4 * a, 0, 5 * a]}
  - id: F
    kind: vector
    ask: Force of the cable
    unit: lbf
    components: [2 * T / sqrt(21), -4 * T / sqrt(21), -T / sqrt(21)]
  - id: support
    kind: wrench
    ask: Reaction of the support
    unit: lbf
    moment_unit: ft*lbf
    at: A
    resultant: [-F.x, -F.y, -F.z]
    reduce_at: C
examples:
  - answers:
      r: r_CA = (4î + 0ĵ + 5k̂) ft
      F: F = (218î − 436ĵ − 109k̂) lb
      support: {at: C, resultant: C = (−218î + 436ĵ + 109k̂) lb, moment: M = (−2182î − 1528ĵ + 1746k̂) ft·lb}
  - answers: {F: ((2î − 4ĵ − 1k̂)/√21) 500 lb}
  - answers: {F: (2î − 4ĵ − 1k̂) (500/√21) lb}
