# Details that meet the formulas but cannot be built as given, so none may pass.
# Expected values are from a separate calculation.
details:
  - id: overhang
    note: "The plate reaches past the edge"
    kind: plate
    plate: SBKL 300x300x165
    concrete: C30/37
    thickness: 400
    attachment: {L: 260, B: 260}
    edges: {B2: 55}
    tension_bars: {count: 6, diameter: 12, bond: good}
    loads: [{id: ULS, N: 8}]
    expect:
      verdict: fail
      utilisation: 0.146714
      tolerance: 0.0001
      unmet: [on-concrete-B2]
      warnings: [blow-out, links-room]
      notes: [bar-in-bend, cracked, far-B1, far-L1, far-L2, links-placed, minimum-steel, splitting-placed]
      values: {c_cover: 28, V_Rd_c_B2: 9.74163, F_re: 54.528, l_b: 434.783, l_room: 270, N_Rd: 54.528, V_RdL: none, V_RdB: none, M_RdL: 4.90752, M_RdB: 4.90752, T_Rd: none, A_s_re: 9.2}
  - id: overlap
    note: "The plate reaches into its neighbour"
    kind: plate
    plate: SBKL 300x300x165
    concrete: C30/37
    thickness: 400
    attachment: {L: 260, B: 260}
    neighbours: {B2: 110}
    tension_bars: {count: 6, diameter: 12, bond: good}
    loads: [{id: ULS, N: 8}]
    expect:
      verdict: fail
      utilisation: 0.146714
      tolerance: 0.0001
      unmet: [clear-B2]
      warnings: [blow-out, links-room]
      notes: [bar-in-bend, cracked, far-B1, far-L1, far-L2, links-placed, minimum-steel, splitting-placed]
      values: {V_Rd_c_B2: 9.74163, F_re: 54.528, l_b: 434.783, l_room: 270, N_Rd: 54.528, V_RdL: none, V_RdB: none, M_RdL: 4.90752, M_RdB: 4.90752, T_Rd: none, A_s_re: 9.2}
