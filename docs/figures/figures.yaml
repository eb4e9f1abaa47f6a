# The details that the figures of the docs are drawn from.
details:
  - id: Plate
    kind: plate
    plate: JKL 300x200
    concrete: C30/37
    thickness: 400
    attachment: {L: 180, B: 120}
    edges: {L1: 250, B1: 200}
    neighbours: {L2: 700}
    loads: [{id: ULS, N: 20, V_L: 10, V_B: 5, M_L: 2}]
  - id: Bars
    kind: anchorage
    code: EC2
    concrete: C30/37
    bars: {count: 2, diameter: 20, steel: B500B}
    bond: good
    cover: {c: 35, c1: 45, a: 80}
  - id: Hole
    kind: kerto-hole
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    hole: {shape: round, d: 120, L_V: 600, L_A: 500, L_Z: 400, h_ro: 120}
    loads: [{id: ULS, duration: medium, V: 8, M: 6}]
  - id: Notch
    kind: kerto-notch
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    notch: {depth: 100, side: support, x: 150, i: 3}
    loads: [{id: ULS, duration: medium, V: 10}]
  - id: Beam
    kind: kerto-beam
    product: Kerto-S
    b: 63
    h: 450
    service_class: 1
    span: 6000
    support_length: 100
    holes: [{at: 1200, shape: round, d: 125}, {at: 4300, shape: rectangular, a: 250, h_d: 100, radius: 20}]
    notches: {left: {depth: 80, side: support, x: 80, i: 3}}
    new_hole: {shape: round, d: 160}
    loads: [{id: ULS, duration: medium, q: 4.2, points: [{at: 2400, F: 6}]}]
