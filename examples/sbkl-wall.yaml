project: SBKL plates in a wall
details:
  - id: S1
    note: Near one edge, so EN 1992-4 reduces the resistances.
    kind: plate
    plate: SBKL 200x300x165
    concrete: C30/37
    thickness: 250
    attachment: {L: 200, B: 100}
    edges: {L1: 160}
    splitting_area: 157
    loads:
      - {id: ULS1, N: 15, V_L: 10, M_L: 1}
      - {id: ULS2, N: 40, V_B: 6}
  - id: S2
    note: So near the edge that shear bars are mandatory.
    kind: plate
    plate: SBKL 200x300x165
    concrete: C30/37
    thickness: 250
    attachment: {L: 200, B: 100}
    edges: {B1: 100}
    tension_bars: {count: 8, diameter: 12, bond: good}
    shear_bars: {count: 3, diameter: 12, bond: poor, along: L}
    loads:
      - {id: ULS1, N: 15, V_L: 10, M_L: 1}
