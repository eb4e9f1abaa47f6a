# The cone formula gives N_Rd of the SBKL manual's Table 2 within 2 %.
details:
  - id: SBKL 50x100x68
    kind: concrete-breakout
    concrete: C25/30
    thickness: 300
    diameter: 12
    h_ef: 65
    spacing: {L: 60, B: 0}
    eccentricity: {L: 15, B: 0}
    loads: [{id: ULS, N: 1, V: 0}]
    expect: {tolerance: 0.02, values: {N_Rd_c: 14.3}}
  - id: SBKL 50x100x108
    note: "The exception. Table 2 has 26.8, so another failure governs; this value is separately calculated."
    kind: concrete-breakout
    concrete: C25/30
    thickness: 300
    diameter: 12
    h_ef: 105
    spacing: {L: 60, B: 0}
    eccentricity: {L: 15, B: 0}
    loads: [{id: ULS, N: 1, V: 0}]
    expect: {values: {N_Rd_c: 34.6948}}
  - id: SBKL 100x100x68
    kind: concrete-breakout
    concrete: C25/30
    thickness: 300
    diameter: 12
    h_ef: 65
    spacing: {L: 60, B: 60}
    eccentricity: {L: 15, B: 0}
    loads: [{id: ULS, N: 1, V: 0}]
    expect: {tolerance: 0.02, values: {N_Rd_c: 18.7}}
  - id: SBKL 100x100x108
    kind: concrete-breakout
    concrete: C25/30
    thickness: 300
    diameter: 12
    h_ef: 105
    spacing: {L: 60, B: 60}
    eccentricity: {L: 15, B: 0}
    loads: [{id: ULS, N: 1, V: 0}]
    expect: {tolerance: 0.02, values: {N_Rd_c: 41.3}}
  - id: SBKL 100x150x70
    kind: concrete-breakout
    concrete: C25/30
    thickness: 300
    diameter: 12
    h_ef: 67
    spacing: {L: 90, B: 60}
    eccentricity: {L: 20, B: 0}
    loads: [{id: ULS, N: 1, V: 0}]
    expect: {tolerance: 0.02, values: {N_Rd_c: 20.9}}
  - id: SBKL 100x150x110
    kind: concrete-breakout
    concrete: C25/30
    thickness: 300
    diameter: 12
    h_ef: 107
    spacing: {L: 90, B: 60}
    eccentricity: {L: 20, B: 0}
    loads: [{id: ULS, N: 1, V: 0}]
    expect: {tolerance: 0.02, values: {N_Rd_c: 44.4}}
  - id: SBKL 100x200x72
    kind: concrete-breakout
    concrete: C25/30
    thickness: 300
    diameter: 12
    h_ef: 69
    spacing: {L: 120, B: 60}
    eccentricity: {L: 20, B: 0}
    loads: [{id: ULS, N: 1, V: 0}]
    expect: {tolerance: 0.02, values: {N_Rd_c: 24.1}}
  - id: SBKL 100x200x112
    kind: concrete-breakout
    concrete: C25/30
    thickness: 300
    diameter: 14
    h_ef: 109
    spacing: {L: 120, B: 60}
    eccentricity: {L: 20, B: 0}
    loads: [{id: ULS, N: 1, V: 0}]
    expect: {tolerance: 0.02, values: {N_Rd_c: 48.7}}
  - id: SBKL 100x200x162
    kind: concrete-breakout
    concrete: C25/30
    thickness: 300
    diameter: 14
    h_ef: 159
    spacing: {L: 120, B: 60}
    eccentricity: {L: 20, B: 0}
    loads: [{id: ULS, N: 1, V: 0}]
    expect: {tolerance: 0.02, values: {N_Rd_c: 77.3}}
  - id: SBKL 100x300x165
    kind: concrete-breakout
    concrete: C25/30
    thickness: 300
    diameter: 16
    h_ef: 161
    spacing: {L: 180, B: 60}
    eccentricity: {L: 20, B: 0}
    loads: [{id: ULS, N: 1, V: 0}]
    expect: {tolerance: 0.02, values: {N_Rd_c: 86.4}}
  - id: SBKL 150x150x70
    kind: concrete-breakout
    concrete: C25/30
    thickness: 300
    diameter: 12
    h_ef: 67
    spacing: {L: 90, B: 90}
    eccentricity: {L: 20, B: 0}
    loads: [{id: ULS, N: 1, V: 0}]
    expect: {tolerance: 0.02, values: {N_Rd_c: 23.3}}
  - id: SBKL 150x150x110
    kind: concrete-breakout
    concrete: C25/30
    thickness: 300
    diameter: 12
    h_ef: 107
    spacing: {L: 90, B: 90}
    eccentricity: {L: 20, B: 0}
    loads: [{id: ULS, N: 1, V: 0}]
    expect: {tolerance: 0.02, values: {N_Rd_c: 47.9}}
  - id: SBKL 150x150x162
    kind: concrete-breakout
    concrete: C25/30
    thickness: 300
    diameter: 14
    h_ef: 159
    spacing: {L: 90, B: 90}
    eccentricity: {L: 20, B: 0}
    loads: [{id: ULS, N: 1, V: 0}]
    expect: {tolerance: 0.02, values: {N_Rd_c: 77.5}}
  - id: SBKL 200x200x72
    kind: concrete-breakout
    concrete: C25/30
    thickness: 300
    diameter: 14
    h_ef: 57
    spacing: {L: 120, B: 120}
    eccentricity: {L: 20, B: 0}
    loads: [{id: ULS, N: 1, V: 0}]
    expect: {tolerance: 0.02, values: {N_Rd_c: 23.1}}
  - id: SBKL 200x200x112
    kind: concrete-breakout
    concrete: C25/30
    thickness: 300
    diameter: 14
    h_ef: 109
    spacing: {L: 120, B: 120}
    eccentricity: {L: 20, B: 0}
    loads: [{id: ULS, N: 1, V: 0}]
    expect: {tolerance: 0.02, values: {N_Rd_c: 56.2}}
  - id: SBKL 200x200x162
    kind: concrete-breakout
    concrete: C25/30
    thickness: 300
    diameter: 16
    h_ef: 158
    spacing: {L: 120, B: 120}
    eccentricity: {L: 20, B: 0}
    loads: [{id: ULS, N: 1, V: 0}]
    expect: {tolerance: 0.02, values: {N_Rd_c: 85.3}}
  - id: SBKL 200x300x165
    kind: concrete-breakout
    concrete: C25/30
    thickness: 300
    diameter: 16
    h_ef: 161
    spacing: {L: 180, B: 120}
    eccentricity: {L: 20, B: 0}
    loads: [{id: ULS, N: 1, V: 0}]
    expect: {tolerance: 0.02, values: {N_Rd_c: 95.9}}
  - id: SBKL 250x250x165
    kind: concrete-breakout
    concrete: C25/30
    thickness: 300
    diameter: 16
    h_ef: 161
    spacing: {L: 170, B: 170}
    eccentricity: {L: 20, B: 0}
    loads: [{id: ULS, N: 1, V: 0}]
    expect: {tolerance: 0.02, values: {N_Rd_c: 102.3}}
  - id: SBKL 300x300x165
    kind: concrete-breakout
    concrete: C25/30
    thickness: 300
    diameter: 16
    h_ef: 161
    spacing: {L: 180, B: 180}
    eccentricity: {L: 20, B: 0}
    loads: [{id: ULS, N: 1, V: 0}]
    expect: {tolerance: 0.02, values: {N_Rd_c: 105.5}}
