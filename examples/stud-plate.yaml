project: A workshop's own plates
details:
  - id: W1
    note: A bracket near the edge of a wall.
    kind: stud-plate
    concrete: C30/37
    thickness: 300
    plate: {L: 250, B: 200, t: 20}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 170, B: 120}}
    attachment: {L: 160, B: 120}
    edges: {L2: 200}
    loads:
      - {id: ULS1, N: 10, V_L: 15, M_L: -4}
      - {id: ULS2, N: 25, V_B: 12, T: 0.5}
  - id: W2
    note: A hanger, whose links replace the concrete cone.
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 300, B: 200, t: 25}
    studs: {diameter: 16, length: 175, rows: {L: 3, B: 2}, spacing: {L: 220, B: 120}}
    attachment: {L: 220, B: 120}
    edges: {B1: 120, B2: 120}
    tension_bars: {count: 12, diameter: 10, bond: good}
    loads:
      - {id: ULS1, N: 95, M_B: 1}
