# Details that meet the formulas but cannot be built as given, so none may pass.
# Expected values are from a separate calculation.
details:
  - id: thirty-links
    note: "Only twelve links fit beside four anchors"
    kind: plate
    plate: JKL 300x200
    concrete: C30/37
    thickness: 600
    attachment: {L: 200, B: 150}
    tension_bars: {count: 30, diameter: 6, bond: poor}
    loads: [{id: ULS, N: 213}]
    expect:
      verdict: fail
      utilisation: 1.03078
      tolerance: 0.0001
      unmet: [tension]
      warnings: [links-surplus]
      notes: [far-B1, far-B2, far-L1, far-L2, links-placed, minimum-steel, weaker-class]
      values: {F_re: 206.64, l_b: 310.559, l_room: 393.333, N_Rd: 206.64, V_RdL: 364, V_RdB: 364, M_RdL: 35.2, M_RdB: 23.8, T_Rd: 41.2}
  - id: one-link
    note: "One link is no help to four anchors"
    kind: plate
    plate: JKL 300x200
    concrete: C30/37
    thickness: 600
    attachment: {L: 200, B: 150}
    edges: {L1: 80, B1: 80, B2: 80}
    tension_bars: {count: 1, diameter: 12, bond: good}
    loads: [{id: ULS, N: 22}]
    expect:
      verdict: fail
      utilisation: 1.0675
      tolerance: 0.0001
      unmet: [tension]
      warnings: [links-few]
      notes: [far-L2, minimum-steel, weaker-class]
      values: {c_cover: 32.5, N_Rd: 20.6088, V_RdL: none, V_RdB: none, M_RdL: 3.98588, M_RdB: 2.695, T_Rd: none}
  - id: bar-stack
    note: "Twenty bars do not fit on the anchors"
    kind: plate
    plate: JKL 300x200
    concrete: C30/37
    thickness: 600
    attachment: {L: 200, B: 150}
    edges: {L1: 80}
    shear_bars: {count: 20, diameter: 12, bond: good, along: L, z: 100}
    loads: [{id: ULS, V_L: 176}]
    expect:
      verdict: fail
      utilisation: 1.03388
      tolerance: 0.0001
      unmet: [shear-L]
      warnings: [bars-surplus]
      notes: [bars-depth, bars-each-sense, bars-placed, cracked, far-B1, far-B2, far-L2, lever-arm-given, minimum-steel, weaker-class]
      values: {c_cover: 32.5, n_v_max: 15, z_max: 136, V_re: 170.233, T_re: 9.8067, N_Rd: 43.9209, V_RdL: 170.233, V_RdB: none, M_RdL: 8.49459, M_RdB: 5.7435, T_Rd: 9.8067}
  - id: lever-arm
    note: "The edge does not allow this z"
    kind: plate
    plate: JKL 300x200
    concrete: C30/37
    thickness: 600
    attachment: {L: 200, B: 150}
    edges: {L1: 80}
    shear_bars: {count: 3, diameter: 12, bond: good, along: L, z: 450}
    loads: [{id: ULS, V_L: 58}]
    expect:
      verdict: fail
      utilisation: 1.04287
      tolerance: 0.0001
      unmet: [shear-L]
      warnings: [lever-arm-lowered]
      notes: [bars-depth, bars-each-sense, bars-placed, cracked, far-B1, far-B2, far-L2, lever-arm-given, minimum-steel, weaker-class]
      values: {c_cover: 32.5, n_v_max: 15, z_max: 136, V_re: 55.6156, T_re: 2.30178, N_Rd: 43.9209, V_RdL: 55.6156, V_RdB: none, M_RdL: 8.49459, M_RdB: 5.7435, T_Rd: 2.30178}
  - id: bar-depth
    note: "This e_s is inside the plate"
    kind: plate
    plate: JKL 300x200
    concrete: C30/37
    thickness: 600
    attachment: {L: 200, B: 150}
    edges: {L1: 80}
    shear_bars: {count: 3, diameter: 12, bond: good, along: L, e_s: 1}
    loads: [{id: ULS, V_L: 62}]
    expect:
      verdict: fail
      utilisation: 1.04006
      tolerance: 0.0001
      unmet: [shear-L]
      warnings: [bars-depth-raised]
      notes: [bars-depth-given, bars-each-sense, bars-placed, cracked, far-B1, far-B2, far-L2, lever-arm, minimum-steel, weaker-class]
      values: {c_cover: 32.5, n_v_max: 15, V_re: 59.612, T_re: 2.38448, N_Rd: 43.9209, V_RdL: 59.612, V_RdB: none, M_RdL: 8.49459, M_RdB: 5.7435, T_Rd: 2.38448}
