# Each SBKL plate as a stud-plate, under N_Rd of the manual's Table 2 at the manual's eccentricity. The heads are taken as 2φ.
details:
  - id: SBKL 50x100x68
    kind: stud-plate
    concrete: C25/30
    thickness: 400
    plate: {L: 100, B: 50, t: 8}
    studs: {diameter: 12, length: 60, head: 24, head_thickness: 3, rows: {L: 2, B: 1}, spacing: {L: 60, B: 0}}
    attachment: {L: 60, B: 30}
    loads: [{id: N_Rd, N: 14.3, M_L: 0.2145, M_B: 0.0}]
    expect: {tolerance: 0.02, utilisation: 1}
  - id: SBKL 50x100x108
    note: 'An exception: the table is lower than any failure that is checked. This figure is separately calculated.'
    kind: stud-plate
    concrete: C25/30
    thickness: 400
    plate: {L: 100, B: 50, t: 8}
    studs: {diameter: 12, length: 100, head: 24, head_thickness: 3, rows: {L: 2, B: 1}, spacing: {L: 60, B: 0}}
    attachment: {L: 60, B: 30}
    loads: [{id: N_Rd, N: 26.8, M_L: 0.402, M_B: 0.0}]
    expect: {tolerance: 0.002, utilisation: 0.772}
  - id: SBKL 100x100x68
    kind: stud-plate
    concrete: C25/30
    thickness: 400
    plate: {L: 100, B: 100, t: 8}
    studs: {diameter: 12, length: 60, head: 24, head_thickness: 3, rows: {L: 2, B: 2}, spacing: {L: 60, B: 60}}
    attachment: {L: 60, B: 60}
    loads: [{id: N_Rd, N: 18.7, M_L: 0.2805, M_B: 0.0}]
    expect: {tolerance: 0.02, utilisation: 1}
  - id: SBKL 100x100x108
    kind: stud-plate
    concrete: C25/30
    thickness: 400
    plate: {L: 100, B: 100, t: 8}
    studs: {diameter: 12, length: 100, head: 24, head_thickness: 3, rows: {L: 2, B: 2}, spacing: {L: 60, B: 60}}
    attachment: {L: 60, B: 60}
    loads: [{id: N_Rd, N: 41.3, M_L: 0.6195, M_B: 0.0}]
    expect: {tolerance: 0.02, utilisation: 1}
  - id: SBKL 100x150x70
    kind: stud-plate
    concrete: C25/30
    thickness: 400
    plate: {L: 150, B: 100, t: 10}
    studs: {diameter: 12, length: 60, head: 24, head_thickness: 3, rows: {L: 2, B: 2}, spacing: {L: 90, B: 60}}
    attachment: {L: 90, B: 60}
    loads: [{id: N_Rd, N: 20.9, M_L: 0.418, M_B: 0.0}]
    expect: {tolerance: 0.02, utilisation: 1}
  - id: SBKL 100x150x110
    kind: stud-plate
    concrete: C25/30
    thickness: 400
    plate: {L: 150, B: 100, t: 10}
    studs: {diameter: 12, length: 100, head: 24, head_thickness: 3, rows: {L: 2, B: 2}, spacing: {L: 90, B: 60}}
    attachment: {L: 90, B: 60}
    loads: [{id: N_Rd, N: 44.4, M_L: 0.888, M_B: 0.0}]
    expect: {tolerance: 0.02, utilisation: 1}
  - id: SBKL 100x200x72
    note: 'An exception: the plate is too thick to count in the depth. This figure is separately calculated.'
    kind: stud-plate
    concrete: C25/30
    thickness: 400
    plate: {L: 200, B: 100, t: 12}
    studs: {diameter: 12, length: 60, head: 24, head_thickness: 3, rows: {L: 2, B: 2}, spacing: {L: 120, B: 60}}
    attachment: {L: 120, B: 60}
    loads: [{id: N_Rd, N: 24.1, M_L: 0.482, M_B: 0.0}]
    expect: {tolerance: 0.002, utilisation: 1.291}
  - id: SBKL 100x200x112
    kind: stud-plate
    concrete: C25/30
    thickness: 400
    plate: {L: 200, B: 100, t: 12}
    studs: {diameter: 14, length: 100, head: 28, head_thickness: 3, rows: {L: 2, B: 2}, spacing: {L: 120, B: 60}}
    attachment: {L: 120, B: 60}
    loads: [{id: N_Rd, N: 48.7, M_L: 0.974, M_B: 0.0}]
    expect: {tolerance: 0.02, utilisation: 1}
  - id: SBKL 100x200x162
    kind: stud-plate
    concrete: C25/30
    thickness: 400
    plate: {L: 200, B: 100, t: 12}
    studs: {diameter: 14, length: 150, head: 28, head_thickness: 3, rows: {L: 2, B: 2}, spacing: {L: 120, B: 60}}
    attachment: {L: 120, B: 60}
    loads: [{id: N_Rd, N: 77.3, M_L: 1.546, M_B: 0.0}]
    expect: {tolerance: 0.02, utilisation: 1}
  - id: SBKL 100x300x165
    kind: stud-plate
    concrete: C25/30
    thickness: 400
    plate: {L: 300, B: 100, t: 15}
    studs: {diameter: 16, length: 150, head: 32, head_thickness: 4, rows: {L: 2, B: 2}, spacing: {L: 180, B: 60}}
    attachment: {L: 180, B: 60}
    loads: [{id: N_Rd, N: 86.4, M_L: 1.728, M_B: 0.0}]
    expect: {tolerance: 0.02, utilisation: 1}
  - id: SBKL 150x150x70
    kind: stud-plate
    concrete: C25/30
    thickness: 400
    plate: {L: 150, B: 150, t: 10}
    studs: {diameter: 12, length: 60, head: 24, head_thickness: 3, rows: {L: 2, B: 2}, spacing: {L: 90, B: 90}}
    attachment: {L: 90, B: 90}
    loads: [{id: N_Rd, N: 23.3, M_L: 0.466, M_B: 0.0}]
    expect: {tolerance: 0.02, utilisation: 1}
  - id: SBKL 150x150x110
    kind: stud-plate
    concrete: C25/30
    thickness: 400
    plate: {L: 150, B: 150, t: 10}
    studs: {diameter: 12, length: 100, head: 24, head_thickness: 3, rows: {L: 2, B: 2}, spacing: {L: 90, B: 90}}
    attachment: {L: 90, B: 90}
    loads: [{id: N_Rd, N: 47.9, M_L: 0.958, M_B: 0.0}]
    expect: {tolerance: 0.02, utilisation: 1}
  - id: SBKL 150x150x162
    kind: stud-plate
    concrete: C25/30
    thickness: 400
    plate: {L: 150, B: 150, t: 12}
    studs: {diameter: 14, length: 150, head: 28, head_thickness: 3, rows: {L: 2, B: 2}, spacing: {L: 90, B: 90}}
    attachment: {L: 90, B: 90}
    loads: [{id: N_Rd, N: 77.5, M_L: 1.55, M_B: 0.0}]
    expect: {tolerance: 0.02, utilisation: 1}
  - id: SBKL 200x200x72
    kind: stud-plate
    concrete: C25/30
    thickness: 400
    plate: {L: 200, B: 200, t: 12}
    studs: {diameter: 14, length: 60, head: 28, head_thickness: 3, rows: {L: 2, B: 2}, spacing: {L: 120, B: 120}}
    attachment: {L: 120, B: 120}
    loads: [{id: N_Rd, N: 23.1, M_L: 0.462, M_B: 0.0}]
    expect: {tolerance: 0.02, utilisation: 1}
  - id: SBKL 200x200x112
    kind: stud-plate
    concrete: C25/30
    thickness: 400
    plate: {L: 200, B: 200, t: 12}
    studs: {diameter: 14, length: 100, head: 28, head_thickness: 3, rows: {L: 2, B: 2}, spacing: {L: 120, B: 120}}
    attachment: {L: 120, B: 120}
    loads: [{id: N_Rd, N: 56.2, M_L: 1.124, M_B: 0.0}]
    expect: {tolerance: 0.02, utilisation: 1}
  - id: SBKL 200x200x162
    kind: stud-plate
    concrete: C25/30
    thickness: 400
    plate: {L: 200, B: 200, t: 12}
    studs: {diameter: 16, length: 150, head: 32, head_thickness: 4, rows: {L: 2, B: 2}, spacing: {L: 120, B: 120}}
    attachment: {L: 120, B: 120}
    loads: [{id: N_Rd, N: 85.3, M_L: 1.706, M_B: 0.0}]
    expect: {tolerance: 0.02, utilisation: 1}
  - id: SBKL 200x300x165
    kind: stud-plate
    concrete: C25/30
    thickness: 400
    plate: {L: 300, B: 200, t: 15}
    studs: {diameter: 16, length: 150, head: 32, head_thickness: 4, rows: {L: 2, B: 2}, spacing: {L: 180, B: 120}}
    attachment: {L: 180, B: 120}
    loads: [{id: N_Rd, N: 95.9, M_L: 1.918, M_B: 0.0}]
    expect: {tolerance: 0.02, utilisation: 1}
  - id: SBKL 250x250x165
    kind: stud-plate
    concrete: C25/30
    thickness: 400
    plate: {L: 250, B: 250, t: 15}
    studs: {diameter: 16, length: 150, head: 32, head_thickness: 4, rows: {L: 2, B: 2}, spacing: {L: 170, B: 170}}
    attachment: {L: 170, B: 170}
    loads: [{id: N_Rd, N: 102.3, M_L: 2.046, M_B: 0.0}]
    expect: {tolerance: 0.02, utilisation: 1}
  - id: SBKL 300x300x165
    kind: stud-plate
    concrete: C25/30
    thickness: 400
    plate: {L: 300, B: 300, t: 15}
    studs: {diameter: 16, length: 150, head: 32, head_thickness: 4, rows: {L: 2, B: 2}, spacing: {L: 180, B: 180}}
    attachment: {L: 180, B: 180}
    loads: [{id: N_Rd, N: 105.5, M_L: 2.11, M_B: 0.0}]
    expect: {tolerance: 0.02, utilisation: 1}
