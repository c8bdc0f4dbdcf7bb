# D. Baker and W. Haynes, Engineering Statics: Open and Interactive
# (github.com/dantheboatman/EngineeringStatics, commit 3ca253a), chapter 4, "3D Moment about a Point".
format: 1
id: plate-and-cable
title: Moment of a cable on a plate
intended: [few-variants, given-passes, guess-passes, neighbour-passes]  # only the printed values
text: A cable runs from B (−0.9, 1.1, 0) m to D (0.4, 0, 1) m. It pulls on B with {{ T }}.
given: {T: 2 kN, xB: -0.9 m, yB: 1.1 m, xD: 0.4 m, zD: 1 m}
steps:
  - {id: BD, kind: vector, ask: Vector from B to D, unit: m, components: {x: xD - xB, y: -yB, z: zD}}
  - {id: length, ask: Its length, unit: m, formula: sqrt(BD.x^2 + BD.y^2 + BD.z^2)}
  - {id: u, kind: vector, ask: Its unit vector, components: [BD.x / length, BD.y / length, BD.z / length]}
  - {id: F, kind: vector, ask: Force on B, unit: kN, components: [T * u.x, T * u.y, T * u.z]}
  - id: M
    kind: vector
    ask: Its moment about the origin
    symbol: M_O
    unit: kN*m
    components: [yB * F.z, -xB * F.z, xB * F.y - yB * F.x]
examples:
  - answers:
      BD: ⟨1.3, −1.1, 1⟩ m
      length: BD = 1.975 m
      u: ⟨0.658, −0.557, 0.506⟩
      F: ⟨1.317, −1.114, 1.013⟩ kN
      M: M_O = ⟨1.114, 0.911, −0.446⟩ kN·m
  - answers:
      F: 2 kN ⟨0.658, −0.557, 0.506⟩
      # Erratum: the worked solution ends with the unit of a force.
      M: ⟨1.114, 0.911, −0.446⟩ kN
    verdicts: {M: partial}
