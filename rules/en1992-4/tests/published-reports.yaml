# Edge resistances from two published design reports.
details:
  - id: corner
    kind: concrete-breakout
    concrete: C20/25
    thickness: 175
    diameter: 16
    h_ef: 120
    spacing: {L: 0, B: 125}
    eccentricity: {L: 0, B: 0}
    edges: {L1: 150, B1: 200, B2: 500}
    loads: [{id: ULS, V: 1}]
    expect: {absolute: 0.01, values: {V_Rd_c_L1: 16.88}}
  - id: narrow
    kind: concrete-breakout
    concrete: C20/25
    thickness: 300
    diameter: 14
    h_ef: 68.8
    spacing: {L: 0, B: 100}
    eccentricity: {L: 0, B: 0}
    edges: {L1: 650, B1: 600, B2: 600}
    loads: [{id: ULS, V: 1}]
    expect: {absolute: 0.01, values: {V_Rd_c_L1: 43.03}}
