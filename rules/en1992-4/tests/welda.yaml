# The cone resistances in Table 6 of Peikko's WELDA manual, second-hand, in C25/30 far from edges.
# The geometry is from memory, and the eccentricity of 20 mm was fitted.
details:
  - id: h_ef 61
    note: Four studs at 60 mm
    kind: stud-plate
    concrete: C25/30
    thickness: 400
    plate: {L: 100, B: 100, t: 10}
    studs: {diameter: 13, length: 59, rows: {L: 2, B: 2}, spacing: {L: 60, B: 60}}
    attachment: {L: 60, B: 60}
    loads: [{id: ULS, N: 10, M_L: 0.2}]
    expect: {values: {h_ef: 61, N_Rd_c: 16.5}, absolute: 0.1}
  - id: h_ef 103
    note: Four studs at 90 mm
    kind: stud-plate
    concrete: C25/30
    thickness: 400
    plate: {L: 130, B: 130, t: 10}
    studs: {diameter: 13, length: 101, rows: {L: 2, B: 2}, spacing: {L: 90, B: 90}}
    attachment: {L: 90, B: 90}
    loads: [{id: ULS, N: 10, M_L: 0.2}]
    expect: {values: {h_ef: 103, N_Rd_c: 45.8}, absolute: 0.1}
  - id: h_ef 104
    note: Four studs at 120 mm
    kind: stud-plate
    concrete: C25/30
    thickness: 400
    plate: {L: 160, B: 160, t: 10}
    studs: {diameter: 13, length: 102, rows: {L: 2, B: 2}, spacing: {L: 120, B: 120}}
    attachment: {L: 120, B: 120}
    loads: [{id: ULS, N: 10, M_L: 0.2}]
    expect: {values: {h_ef: 104, N_Rd_c: 53.4}, absolute: 0.1}
  - id: h_ef 154
    note: Four studs at 120 mm
    kind: stud-plate
    concrete: C25/30
    thickness: 400
    plate: {L: 160, B: 160, t: 10}
    studs: {diameter: 13, length: 152, rows: {L: 2, B: 2}, spacing: {L: 120, B: 120}}
    attachment: {L: 120, B: 120}
    loads: [{id: ULS, N: 10, M_L: 0.2}]
    expect: {values: {h_ef: 154, N_Rd_c: 82.8}, absolute: 0.1}
  - id: h_ef 157
    note: Four studs at 170 mm
    kind: stud-plate
    concrete: C25/30
    thickness: 400
    plate: {L: 210, B: 210, t: 10}
    studs: {diameter: 13, length: 155, rows: {L: 2, B: 2}, spacing: {L: 170, B: 170}}
    attachment: {L: 170, B: 170}
    loads: [{id: ULS, N: 10, M_L: 0.2}]
    expect: {values: {h_ef: 157, N_Rd_c: 99.6}, absolute: 0.1}
