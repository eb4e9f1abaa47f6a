# Rules firing, not firing and on their boundaries. Each note names a rule that the case pins.
# Expected values are from a separate calculation.
details:
  - id: 1
    note: "EN 1992-4 7.2.1.4: no edge cuts the cone"
    kind: plate
    plate: SBKLRH 50x100x108
    concrete: C25/30
    thickness: 128
    attachment: {L: 70, B: 30}
    edges: {L2: 158}
    splitting_area: 10
    loads: [{id: ULS, N: 0.54, V_L: 0.77, M_B: 0.01}]
    expect:
      verdict: pass
      utilisation: 0.0806877
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [cracked, far-B1, far-B2, far-L1, minimum-steel, splitting-placed]
      values: {psi_s_N: none, V_Rd_c_L2: 12.8313, V_gov_L2: 12.8313, V_gov_cp: none, N_Rd: 26.8, V_RdL: 12.8313, V_RdB: 12.8313, M_RdL: 2, M_RdB: 0.6, T_Rd: 0.766548, route: 1, u_1: none, beta_N_2: none, eta_3_1: 0.00495653, eta_4_1: 0.0217644, A_s_re: 1.081}
  - id: 2
    note: "EN 1992-4 7.2.2.5: a narrow, thin member brings edge B1 nearer"
    kind: plate
    plate: SBKL 300x300x165
    concrete: C40/50
    thickness: 700
    attachment: {L: 190, B: 190}
    edges: {L1: 330, L2: 300, B1: 1610}
    loads: [{id: ULS, N: 10.55, M_L: -0.5, M_B: 1.86, T: 2.18}]
    expect:
      verdict: pass
      utilisation: 0.36637
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [cracked, far-B2, minimum-steel, splitting-placed]
      values: {psi_s_N: none, V_Rd_c_L1: 78.1782, V_Rd_c_L2: 69.5613, V_Rd_c_B1: 51.3432, V_gov_L1: none, V_gov_L2: 69.5613, V_gov_cp: none, N_Rd: 105.5, V_RdL: 69.5613, V_RdB: 69.5613, M_RdL: 18.6, M_RdB: 18.6, T_Rd: 10.2462, route: 1, u_1: none, beta_N_2: none, eta_3_1: 0.096743, eta_4_1: 0.206207, A_s_re: 27.2103}
  - id: 3
    note: "EN 1992-4 7.2.2.5: a narrow, thin member brings edge B2 nearer"
    kind: plate
    plate: SBKLRr 50x100x68
    concrete: C25/30
    thickness: 89
    attachment: {L: 65, B: 14}
    edges: {L1: 310, L2: 300, B2: 240}
    loads: [{id: ULS, N: 0}]
    expect:
      verdict: pass
      utilisation: 0
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [cracked, far-B1, minimum-steel, splitting-placed]
      values: {psi_s_N: none, V_Rd_c_L1: 11.9596, V_Rd_c_L2: 11.8066, V_Rd_c_B2: 13.4064, V_gov_L1: none, V_gov_L2: 11.8066, V_gov_B2: none, V_gov_cp: none, N_Rd: none, V_RdL: 11.8066, V_RdB: 11.8066, M_RdL: none, M_RdB: none, T_Rd: 0.6214, route: 1, u_1: none, beta_N_2: none, eta_3_1: none, eta_4_1: none, A_s_re: 0}
  - id: 4
    note: "EN 1992-4 7.2.2.5: a narrow, thin member brings edge L2 nearer"
    kind: plate
    plate: SBKLRH 250x250x165
    concrete: C40/50
    thickness: 184
    attachment: {L: 169, B: 170}
    edges: {L1: 85, L2: 961, B1: 160, B2: 960}
    loads: [{id: ULS, V_B: -0.5, T: -0.5}]
    expect:
      verdict: fail
      utilisation: none
      tolerance: 0.0001
      unmet: [shear-group, thickness]
      warnings: []
      notes: [cracked, minimum-steel, splitting-placed]
      values: {psi_s_N: 0.805372, V_Rd_c_L1: 17.0538, V_Rd_c_L2: 36.7489, V_Rd_c_B1: 17.7407, V_Rd_c_B2: 33.5536, V_gov_L1: none, V_gov_B1: none, V_gov_cp: none, N_Rd: none, V_RdL: none, V_RdB: none, M_RdL: none, M_RdB: none, T_Rd: none, route: 1, u_1: none, beta_N_2: none, eta_3_1: none, eta_4_1: none, A_s_re: 0}
  - id: 5
    note: "EN 1992-4 7.2.2.5: edge L1 is taken at its distance"
    kind: plate
    plate: SBKLRH 150x150x70
    concrete: C35/45
    thickness: 90
    attachment: {L: 65, B: 65}
    edges: {L1: 200, B2: 300}
    neighbours: {B1: 480}
    loads: [{id: ULS, N: 6.99, V_L: 13.98}]
    expect:
      verdict: fail
      utilisation: 1.24533
      tolerance: 0.0001
      unmet: [interaction-3, interaction-4, interaction-5, shear-group]
      warnings: []
      notes: [cracked, far-L2, minimum-steel, splitting-placed]
      values: {psi_s_N: none, V_Rd_c_L1: 14.1018, V_Rd_c_B1: 13.2725, V_Rd_c_B2: 14.3363, V_gov_L1: none, V_gov_B1: 13.2725, V_gov_B2: none, V_gov_cp: none, N_Rd: 23.3, V_RdL: 13.2725, V_RdB: 13.2725, M_RdL: 1.9, M_RdB: 1.9, T_Rd: 1.02534, route: 1, u_1: none, beta_N_2: none, eta_3_1: 1.19945, eta_4_1: 1.24533, A_s_re: 8.0385}
  - id: 6
    note: "EN 1992-4 7.2.2.5: edge L1 is taken at its distance"
    kind: plate
    plate: SBKL 150x150x162
    concrete: C70/85
    thickness: 181
    attachment: {L: 105, B: 105}
    cover: 19
    edges: {L1: 150, B1: 79.5, B2: 240}
    loads: [{id: ULS, N: 7.75, M_B: -0.5}]
    expect:
      verdict: fail
      utilisation: 0.346985
      tolerance: 0.0001
      unmet: [thickness]
      warnings: [blow-out, thin-cover]
      notes: [cracked, far-L2, minimum-steel, splitting-placed]
      values: {psi_s_N: 0.799791, V_Rd_c_L1: 16.885, V_Rd_c_B1: 15.2519, V_Rd_c_B2: 24.9013, V_gov_L1: none, V_gov_B1: none, V_gov_B2: none, V_gov_cp: none, N_Rd: 37.5932, V_RdL: none, V_RdB: none, M_RdL: 3.69802, M_RdB: 3.55036, T_Rd: none, route: 1, u_1: none, beta_N_2: none, eta_3_1: none, eta_4_1: none, A_s_re: 15.3014}
  - id: 7
    note: "EN 1992-4 7.2.2.5: edge L1 is taken at its distance"
    kind: plate
    plate: SBKL 100x100x108
    concrete: C70/85
    thickness: 700
    attachment: {L: 67, B: 70}
    edges: {L1: 300, L2: 52.5, B1: 450}
    loads: [{id: ULS, N: 0.83, V_B: 1.42}]
    expect:
      verdict: fail
      utilisation: none
      tolerance: 0.0001
      unmet: [shear-group, tension-group]
      warnings: [blow-out]
      notes: [cracked, far-B2, minimum-steel, splitting-placed]
      values: {psi_s_N: 0.799684, V_Rd_c_L1: 69.6503, V_Rd_c_L2: 7.78406, V_Rd_c_B1: 25.5958, V_gov_L1: none, V_gov_L2: none, V_gov_B1: none, V_gov_cp: none, N_Rd: none, V_RdL: none, V_RdB: none, M_RdL: none, M_RdB: none, T_Rd: none, route: 1, u_1: none, beta_N_2: none, eta_3_1: none, eta_4_1: none, A_s_re: 0.9545}
  - id: 8
    note: "EN 1992-4 7.2.2.5: edge L2 is taken at its distance"
    kind: plate
    plate: SBKL 200x300x165
    concrete: C70/85
    thickness: 400
    attachment: {L: 199, B: 99}
    edges: {L2: 310, B2: 310}
    loads: [{id: ULS, N: 0}]
    expect:
      verdict: pass
      utilisation: 0
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [cracked, far-B1, far-L1, minimum-steel, splitting-placed]
      values: {psi_s_N: none, V_Rd_c_L2: 59.6813, V_Rd_c_B2: 63.6823, V_gov_L2: 59.6813, V_gov_B2: none, V_gov_cp: none, N_Rd: none, V_RdL: 59.6813, V_RdB: 59.6813, M_RdL: none, M_RdB: none, T_Rd: 7.63558, route: 1, u_1: none, beta_N_2: none, eta_3_1: none, eta_4_1: none, A_s_re: 0}
  - id: 9
    note: "EN 1992-4 7.2.2.5: how far an edge matters"
    kind: plate
    plate: SBKL 250x250x165
    concrete: C45/55
    thickness: 185
    attachment: {L: 147, B: 250}
    cover: 35
    edges: {L1: 1690}
    loads: [{id: ULS, V_L: -2.94}]
    expect:
      verdict: fail
      utilisation: 0.0200136
      tolerance: 0.0001
      unmet: [thickness]
      warnings: []
      notes: [cracked, far-B1, far-B2, far-L2, minimum-steel, splitting-placed]
      values: {psi_s_N: none, V_Rd_c_L1: none, V_gov_cp: 146.9, N_Rd: none, V_RdL: 146.9, V_RdB: 146.9, M_RdL: none, M_RdB: none, T_Rd: 20.6, route: 1, u_1: none, beta_N_2: none, eta_3_1: none, eta_4_1: none, A_s_re: 0}
  - id: 10
    note: "EN 1992-4 7.2.2.5: how far an edge matters"
    kind: plate
    plate: SBKL 150x150x70
    concrete: C25/30
    thickness: 700
    attachment: {L: 55, B: 50}
    edges: {L1: 200, L2: 310, B2: 756}
    loads: [{id: ULS, V_L: -0.5, M_L: -0.04, T: 0.5}]
    expect:
      verdict: pass
      utilisation: 0.275004
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [cracked, far-B1, minimum-steel, splitting-placed]
      values: {psi_s_N: none, V_Rd_c_L1: 25.3531, V_Rd_c_L2: 45.4639, V_Rd_c_B2: none, V_gov_L1: 25.3531, V_gov_L2: none, V_gov_cp: none, N_Rd: 23.3, V_RdL: 25.3531, V_RdB: 25.3531, M_RdL: 1.9, M_RdB: 1.9, T_Rd: 1.95861, route: 1, u_1: none, beta_N_2: none, eta_3_1: 0.0760706, eta_4_1: 0.147269, A_s_re: 0.511111}
  - id: 11
    note: "Plates: bars both ways on a single line of anchors make a couple along it"
    kind: plate
    plate: SBKL 50x100x108
    concrete: C25/30
    thickness: 400
    attachment: {L: 59, B: 20}
    cover: 21
    edges: {B1: 720, B2: 240}
    shear_bars: {count: 3, diameter: 16, bond: poor, along: both}
    loads: [{id: ULS, N: 0}]
    expect:
      verdict: pass
      utilisation: 0
      tolerance: 0.0001
      unmet: []
      warnings: [bars-untabled]
      notes: [bars-depth, cracked, far-L1, far-L2, lever-arm, minimum-steel, splitting-placed]
      values: {psi_s_N: none, V_Rd_c_B1: 91.1771, V_Rd_c_B2: 33.3487, V_gov_B2: 33.3487, V_gov_cp: none, N_Rd: none, V_RdL: 33.3487, V_RdB: 33.3487, M_RdL: none, M_RdB: none, T_Rd: 1.99226, route: 1, u_1: none, beta_N_2: none, eta_3_1: none, eta_4_1: none, A_s_re: 0}
  - id: 12
    note: "Plates: bars both ways on a single line of anchors make a couple along it"
    kind: plate
    plate: SBKLR 50x100x108
    concrete: C25/30
    thickness: 700
    attachment: {L: 100, B: 30}
    edges: {B1: 55}
    shear_bars: {count: 1, diameter: 6, bond: poor, along: both}
    loads: [{id: ULS, V_L: 11.55, M_L: -0.5}]
    expect:
      verdict: fail
      utilisation: 6.06879
      tolerance: 0.0001
      unmet: [interaction-3, interaction-4, interaction-5, interaction-6, shear-group]
      warnings: []
      notes: [bars-depth, bars-each-sense, bars-placed, cracked, far-B2, far-L1, far-L2, lever-arm, minimum-steel, splitting-placed]
      values: {psi_s_N: 0.80443, V_Rd_c_B1: 5.29899, V_gov_B1: none, V_gov_cp: none, V_re: 4.7728, N_Rd: 14.5317, V_RdL: 4.7728, V_RdB: 4.7728, M_RdL: 1.08445, M_RdB: 0.325336, T_Rd: none, route: 2, u_1: none, u_2: 6.06879, eta_3_2: 6.06879, eta_4_2: 4.07761, A_s_re: 9.58333}
  - id: 13
    note: "Plates: reinforcement that comes to zero gives no T_Rd"
    kind: plate
    plate: SBKLRr 200x200x72
    concrete: C40/50
    thickness: 400
    attachment: {L: 60, B: 60}
    shear_bars: {count: 1, diameter: 6, bond: poor, along: B}
    loads: [{id: ULS, N: -13.86}]
    expect:
      verdict: pass
      utilisation: 0.028647
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [bars-depth, bars-each-sense, bars-placed, far-B1, far-B2, far-L1, far-L2, lever-arm, minimum-steel, splitting-placed]
      values: {V_gov_cp: none, V_re: 5.13508, N_Rd: 23.1, V_RdL: 23.1, V_RdB: 23.1, M_RdL: 1.9, M_RdB: 1.9, T_Rd: 2.4, route: 1, u_1: 0, u_2: 0, eta_3_1: none, eta_4_1: none, A_s_re: 0}
  - id: 14
    note: "Plates: the resistances hold only within these limits, in a reinforced member"
    kind: plate
    plate: SBKLR 100x200x112
    concrete: C45/55
    thickness: 20
    attachment: {L: 147, B: 50}
    loads: [{id: ULS, V_L: 29.19, M_B: 0.96}]
    expect: {error: must be more than the cover}
  - id: 15
    note: "SBKL 4.10.1: a T10 link"
    kind: plate
    plate: SBKLRH 100x300x165
    concrete: C25/30
    thickness: 400
    attachment: {L: 230, B: 60}
    tension_bars: {count: 3, diameter: 10, bond: poor}
    loads: [{id: ULS, N: 1.73, M_L: 0.28}]
    expect:
      verdict: pass
      utilisation: 0.0398813
      tolerance: 0.0001
      unmet: []
      warnings: [links-room]
      notes: [bar-in-bend, far-B1, far-B2, far-L1, far-L2, links-placed, minimum-steel, splitting-placed]
      values: {V_gov_cp: none, F_re: 15.9, N_Rd: 86.4, V_RdL: 141.5, V_RdB: 141.5, M_RdL: 14.1, M_RdB: 5.5, T_Rd: 16.3, route: 1, u_1: 0.0398813, u_2: 0.0398813, eta_3_1: none, eta_4_1: none, A_s_re: 3.77839}
  - id: 16
    note: "SBKL 4.10.1: a T8 link"
    kind: plate
    plate: SBKLR 200x300x165
    concrete: C40/50
    thickness: 194
    attachment: {L: 224, B: 130}
    tension_bars: {count: 40, diameter: 8, bond: poor}
    loads: [{id: ULS, N: 9.59}]
    expect:
      verdict: out-of-scope
      utilisation: none
      tolerance: 0.0001
      unmet: [tension-group]
      warnings: [links-room, links-surplus]
      notes: [bar-in-bend, far-B1, far-B2, far-L1, far-L2, links-placed, minimum-steel, splitting-placed]
      values: {V_gov_cp: none, F_re: 51.6, N_Rd: none, V_RdL: 144.6, V_RdB: 144.6, M_RdL: none, M_RdB: none, T_Rd: 18.5, route: 1, u_1: none, beta_N_2: none, eta_3_1: none, eta_4_1: none, A_s_re: 11.0285}
  - id: 17
    note: "SBKL 4.10.1: other links have no value"
    kind: plate
    plate: SBKLRr 50x100x108
    concrete: C30/37
    thickness: 142
    attachment: {L: 70, B: 30}
    cover: 35
    tension_bars: {count: 3, diameter: 16, bond: poor}
    loads: [{id: ULS, M_B: -0.5}]
    expect:
      verdict: fail
      utilisation: 0.833333
      tolerance: 0.0001
      unmet: [thickness]
      warnings: [links-untabled]
      notes: [far-B1, far-B2, far-L1, far-L2, minimum-steel, splitting-placed]
      values: {V_gov_cp: none, N_Rd: 15.8, V_RdL: 19, V_RdB: 19, M_RdL: 2, M_RdB: 0.6, T_Rd: 1.4, route: 1, u_1: none, beta_N_2: none, eta_3_1: none, eta_4_1: none, A_s_re: 23}
  - id: 18
    note: "SBKL 4.10.2: a T10 shear bar"
    kind: plate
    plate: SBKLRH 300x300x165
    concrete: C70/85
    thickness: 186
    attachment: {L: 215, B: 300}
    cover: 21
    shear_bars: {count: 2, diameter: 10, bond: good, along: both, z: 80}
    loads: [{id: ULS, V_B: 0.5}]
    expect:
      verdict: pass
      utilisation: 0.00337838
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [bars-depth, bars-each-sense, bars-placed, far-B1, far-B2, far-L1, far-L2, lever-arm-given, minimum-steel, splitting-placed]
      values: {V_gov_cp: none, V_re: 22.6116, N_Rd: 105.5, V_RdL: 148, V_RdB: 148, M_RdL: 18.6, M_RdB: 18.6, T_Rd: 21.8, route: 1, u_1: 0.00337838, u_2: 0.00337838, eta_3_1: none, eta_4_1: none, A_s_re: 0}
  - id: 19
    note: "SBKL 4.10.2: a T8 shear bar"
    kind: plate
    plate: SBKL 100x150x70
    concrete: C45/55
    thickness: 700
    attachment: {L: 85, B: 35}
    shear_bars: {count: 40, diameter: 8, bond: good, along: L}
    loads: [{id: ULS, N: 0.42, M_L: -0.04, T: 0.05}]
    expect:
      verdict: pass
      utilisation: 0.050697
      tolerance: 0.0001
      unmet: []
      warnings: [bars-surplus]
      notes: [bars-depth, bars-each-sense, bars-placed, far-B1, far-B2, far-L1, far-L2, lever-arm, minimum-steel, splitting-placed]
      values: {V_gov_cp: none, V_re: 33.4735, N_Rd: 20.9, V_RdL: 41.8, V_RdB: 41.8, M_RdL: 1.8, M_RdB: 1.3, T_Rd: 2.7, route: 1, u_1: 0.050697, u_2: 0.191432, eta_3_1: 0.00213374, eta_4_1: 0.0112254, A_s_re: 0.994111}
  - id: 20
    note: "SBKL 4.10.2: other shear bars have no value"
    kind: plate
    plate: SBKLR 200x200x162
    concrete: C35/45
    thickness: 400
    attachment: {L: 135, B: 134}
    shear_bars: {count: 1, diameter: 16, bond: poor, along: B}
    loads: [{id: ULS, N: 51.18, M_B: 6.24}]
    expect:
      verdict: out-of-scope
      utilisation: none
      tolerance: 0.0001
      unmet: [tension-group]
      warnings: [bars-untabled]
      notes: [bars-depth, far-B1, far-B2, far-L1, far-L2, lever-arm, minimum-steel, splitting-placed]
      values: {V_gov_cp: none, N_Rd: none, V_RdL: 138.6, V_RdB: 138.6, M_RdL: none, M_RdB: none, T_Rd: 14.5, route: 1, u_1: none, beta_N_2: none, eta_3_1: none, eta_4_1: none, A_s_re: 118.657}
  - id: 21
    note: "SBKL 4.3: the graphs are not for stainless plates"
    kind: plate
    plate: SBKLRr 200x200x162
    concrete: C30/37
    thickness: 183
    attachment: {L: 135, B: 134}
    edges: {L2: 200}
    graph: {M_RdB: 0.25}
    loads: [{id: ULS, N: 25.59, T: 0.5}]
    expect:
      verdict: out-of-scope
      utilisation: none
      tolerance: 0.0001
      unmet: [tension-group]
      warnings: [graph-from-maker]
      notes: [cracked, far-B1, far-B2, far-L1, graph-read, minimum-steel, splitting-placed]
      values: {psi_s_N: 0.953165, V_Rd_c_L2: 26.7902, V_gov_L2: 26.7902, V_gov_cp: none, N_Rd: none, V_RdL: 26.7902, V_RdB: 26.7902, M_RdL: none, M_RdB: 0.223448, T_Rd: 2.82415, route: 1, u_1: none, beta_N_2: none, eta_3_1: none, eta_4_1: none, A_s_re: 29.4285}
  - id: 22
    note: "SBKL 4.3: the graphs are not for stainless plates"
    kind: plate
    plate: SBKLR 200x200x112
    concrete: C30/37
    thickness: 700
    attachment: {L: 135, B: 140}
    cover: 35
    edges: {B2: 310}
    graph: {N_Rd: 12, M_RdL: 0.7, M_RdB: 0.25}
    loads: [{id: ULS, M_L: 2.04}]
    expect:
      verdict: pass
      utilisation: 0.3
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [cracked, far-B1, far-L1, far-L2, minimum-steel, splitting-placed]
      values: {psi_s_N: none, V_Rd_c_B2: 55.2074, V_gov_B2: 55.2074, V_gov_cp: none, N_Rd: 56.2, V_RdL: 55.2074, V_RdB: 55.2074, M_RdL: 6.8, M_RdB: 6.8, T_Rd: 5.56757, route: 1, u_1: none, beta_N_2: none, eta_3_1: none, eta_4_1: none, A_s_re: 19.55}
  - id: 23
    note: "SBKL 4.3: the graphs are not for stainless plates"
    kind: plate
    plate: SBKLR 100x100x68
    concrete: C25/30
    thickness: 87
    attachment: {L: 100, B: 55}
    graph: {N_Rd: 12, M_RdL: 0.7, M_RdB: 0.25}
    loads: [{id: ULS, N: 11.22}]
    expect:
      verdict: fail
      utilisation: 0.6
      tolerance: 0.0001
      unmet: [thickness]
      warnings: []
      notes: [far-B1, far-B2, far-L1, far-L2, minimum-steel, splitting-placed]
      values: {V_gov_cp: none, N_Rd: 18.7, V_RdL: 37.3, V_RdB: 37.3, M_RdL: 1.1, M_RdB: 1.1, T_Rd: 1.8, route: 1, u_1: none, beta_N_2: none, eta_3_1: none, eta_4_1: none, A_s_re: 12.903}
  - id: 24
    note: "SBKL 4.3: the graphs hold at Table 4's aspect ratio"
    kind: plate
    plate: SBKL 200x200x112
    concrete: C25/30
    thickness: 700
    attachment: {L: 120, B: 120}
    cover: 35
    graph: {M_RdB: 0.25}
    loads: [{id: ULS, N: 0.5, T: 0.5}]
    expect:
      verdict: pass
      utilisation: 0.046729
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [far-B1, far-B2, far-L1, far-L2, minimum-steel, splitting-placed]
      values: {V_gov_cp: none, N_Rd: 56.2, V_RdL: 106.1, V_RdB: 106.1, M_RdL: 6.8, M_RdB: 6.8, T_Rd: 10.7, route: 1, u_1: none, beta_N_2: none, eta_3_1: 0.00226275, eta_4_1: 0.0109405, A_s_re: 0.575}
  - id: 25
    note: "SBKL 4.3: under a small attachment the graph's value limits M_RdL"
    kind: plate
    plate: SBKL 50x100x108
    concrete: C70/85
    thickness: 128
    attachment: {L: 60, B: 19}
    edges: {B1: 330}
    graph: {M_RdL: 0.7, M_RdB: 0.25}
    loads: [{id: ULS, N: 0}]
    expect:
      verdict: pass
      utilisation: 0
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [cracked, far-B2, far-L1, far-L2, graph-read, minimum-steel, splitting-placed]
      values: {psi_s_N: none, V_Rd_c_B1: 40.2846, V_gov_B1: none, V_gov_cp: 38.5, N_Rd: none, V_RdL: 38.5, V_RdB: 38.5, M_RdL: 0.7, M_RdB: 0.25, T_Rd: 2.3, route: 1, u_1: none, beta_N_2: none, eta_3_1: none, eta_4_1: none, A_s_re: 0}
  - id: 26
    note: "SBKL 4.3: under a small attachment the graph's value limits N_Rd"
    kind: plate
    plate: SBKL 50x100x68
    concrete: C25/30
    thickness: 400
    attachment: {L: 100, B: 4}
    cover: 19
    edges: {B2: 26}
    graph: {N_Rd: 12, M_RdB: 0.25}
    loads: [{id: ULS, T: 0.02}]
    expect:
      verdict: fail
      utilisation: none
      tolerance: 0.0001
      unmet: [shear-group]
      warnings: [blow-out, thin-cover]
      notes: [cracked, far-B1, far-L1, far-L2, graph-read, minimum-steel, splitting-placed]
      values: {psi_s_N: 0.779592, V_Rd_c_B2: 2.03326, V_gov_B2: none, V_gov_cp: none, N_Rd: none, V_RdL: none, V_RdB: none, M_RdL: none, M_RdB: none, T_Rd: none, route: 1, u_1: none, beta_N_2: none, eta_3_1: none, eta_4_1: none, A_s_re: 0}
  - id: 27
    note: "SBKL 4.3: under a small attachment the graph's value limits N_Rd"
    kind: plate
    plate: SBKLRH 300x300x165
    concrete: C25/30
    thickness: 700
    attachment: {L: 212, B: 215}
    edges: {L1: 160}
    graph: {M_RdL: 0.7}
    loads: [{id: ULS, N: -0.5, M_B: 5.58}]
    expect:
      verdict: out-of-scope
      utilisation: none
      tolerance: 0.0001
      unmet: [tension-group]
      warnings: [graph-from-maker]
      notes: [cracked, far-B1, far-B2, far-L2, graph-read, minimum-steel, splitting-placed]
      values: {psi_s_N: 0.898347, V_Rd_c_L1: 26.4897, V_gov_L1: 26.4897, V_gov_cp: none, N_Rd: none, V_RdL: 26.4897, V_RdB: 26.4897, M_RdL: 0.522303, M_RdB: none, T_Rd: 3.90186, route: 1, u_1: none, beta_N_2: none, eta_3_1: none, eta_4_1: none, A_s_re: 35.65}
  - id: 28
    note: "SBKL 4.3: under a small attachment the graph's value limits N_Rd"
    kind: plate
    plate: SBKL 200x200x72
    concrete: C45/55
    thickness: 700
    attachment: {L: 200, B: 40}
    graph: {N_Rd: 12, M_RdB: 0.25}
    loads: [{id: ULS, M_B: -0.04}]
    expect:
      verdict: pass
      utilisation: 0.0210526
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [far-B1, far-B2, far-L1, far-L2, minimum-steel, splitting-placed]
      values: {V_gov_cp: none, N_Rd: 23.1, V_RdL: 23.1, V_RdB: 23.1, M_RdL: 1.9, M_RdB: 1.9, T_Rd: 2.4, route: 1, u_1: none, beta_N_2: none, eta_3_1: none, eta_4_1: none, A_s_re: 0.383333}
  - id: 29
    note: "SBKL 4.5: more cover needs a thicker member"
    kind: plate
    plate: SBKLRr 150x150x162
    concrete: C70/85
    thickness: 400
    attachment: {L: 112, B: 114}
    cover: 21
    loads: [{id: ULS, N: 46.5}]
    expect:
      verdict: out-of-scope
      utilisation: none
      tolerance: 0.0001
      unmet: [tension-group]
      warnings: []
      notes: [far-B1, far-B2, far-L1, far-L2, minimum-steel, splitting-placed]
      values: {V_gov_cp: none, N_Rd: none, V_RdL: 49.2, V_RdB: 49.2, M_RdL: none, M_RdB: none, T_Rd: 4.1, route: 1, u_1: none, beta_N_2: none, eta_3_1: none, eta_4_1: none, A_s_re: 53.475}
  - id: 30
    note: "SBKL 4.6: the splitting steel provided is enough"
    kind: plate
    plate: SBKLR 150x150x110
    concrete: C70/85
    thickness: 700
    attachment: {L: 150, B: 109}
    splitting_area: 0
    loads: [{id: ULS, N: 28.74, T: 3.66}]
    expect:
      verdict: fail
      utilisation: none
      tolerance: 0.0001
      unmet: [splitting, tension-group]
      warnings: []
      notes: [far-B1, far-B2, far-L1, far-L2, minimum-steel, splitting-placed]
      values: {V_gov_cp: none, N_Rd: none, V_RdL: 73.3, V_RdB: 73.3, M_RdL: none, M_RdB: none, T_Rd: 6.1, route: 1, u_1: none, beta_N_2: none, eta_3_1: none, eta_4_1: none, A_s_re: 33.051}
  - id: 31
    note: "SBKL 4.6: the splitting steel provided is enough"
    kind: plate
    plate: SBKLR 50x100x108
    concrete: C30/37
    thickness: 700
    attachment: {L: 75, B: 35}
    cover: 35
    edges: {B1: 1050}
    splitting_area: 0
    loads: [{id: ULS, N: 0}]
    expect:
      verdict: pass
      utilisation: 0
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [cracked, far-B2, far-L1, far-L2, minimum-steel, splitting-placed]
      values: {psi_s_N: none, V_Rd_c_B1: 185.977, V_gov_cp: 38.5, N_Rd: 26.8, V_RdL: 38.5, V_RdB: 38.5, M_RdL: 2, M_RdB: 0.6, T_Rd: 2.3, route: 1, u_1: none, beta_N_2: none, eta_3_1: none, eta_4_1: none, A_s_re: 0}
  - id: 32
    note: "SBKL 4.7: the route with bars is taken when it is better, or the only one"
    kind: plate
    plate: SBKLRr 150x150x162
    concrete: C45/55
    thickness: 183
    attachment: {L: 115, B: 115}
    edges: {L1: 240, L2: 78.5}
    tension_bars: {count: 1, diameter: 6, bond: poor}
    loads: [{id: ULS, T: 2.49}]
    expect:
      verdict: fail
      utilisation: none
      tolerance: 0.0001
      unmet: [shear-group]
      warnings: [blow-out, links-few]
      notes: [cracked, far-B1, far-B2, minimum-steel, splitting-placed]
      values: {psi_s_N: 0.798536, V_Rd_c_L1: 35.4829, V_Rd_c_L2: 13.0242, V_gov_L1: none, V_gov_L2: none, V_gov_cp: none, F_re: none, N_Rd: 44.3992, V_RdL: none, V_RdB: none, M_RdL: 3.23549, M_RdB: 3.49465, T_Rd: none, route: 1, u_1: none, u_2: none, eta_3_2: none, eta_4_2: none, A_s_re: 0}
  - id: 33
    note: "SBKL 4.7: the route with bars is taken when it is better, or the only one"
    kind: plate
    plate: SBKL 100x100x108
    concrete: C25/30
    thickness: 200
    attachment: {L: 80, B: 80}
    edges: {L1: 26}
    tension_bars: {count: 4, diameter: 6, bond: good}
    loads: [{id: ULS, N: 2}]
    expect:
      verdict: pass
      utilisation: 0.234742
      tolerance: 0.0001
      unmet: []
      warnings: [blow-out, links-room]
      notes: [bar-in-bend, borrowed-row, cracked, far-B1, far-B2, far-L2, links-placed, minimum-steel, splitting-placed]
      values: {psi_s_N: 0.749367, V_Rd_c_L1: 2.35654, V_gov_L1: none, V_gov_cp: none, F_re: 8.52, N_Rd: 8.52, V_RdL: none, V_RdB: none, M_RdL: 0.2556, M_RdB: 0.2556, T_Rd: none, route: 2, u_1: none, u_2: 0.234742, eta_3_2: none, eta_4_2: none, A_s_re: 2.3}
  - id: 34
    note: "SBKL 4.7: the route with bars is taken when it is better, or the only one"
    kind: plate
    plate: SBKLRr 50x100x68
    concrete: C45/55
    thickness: 400
    attachment: {L: 100, B: 14}
    edges: {B2: 300}
    shear_bars: {count: 5, diameter: 10, bond: good, along: B}
    loads: [{id: ULS, V_L: -0.5, T: 0.02}]
    expect:
      verdict: pass
      utilisation: 0.0463158
      tolerance: 0.0001
      unmet: []
      warnings: [bars-surplus]
      notes: [bars-depth, bars-each-sense, bars-placed, cracked, far-B1, far-L1, far-L2, lever-arm, minimum-steel, splitting-placed]
      values: {psi_s_N: none, V_Rd_c_B2: 53.7433, V_gov_B2: none, V_gov_cp: 19, V_re: 39.3777, N_Rd: none, V_RdL: 19, V_RdB: 19, M_RdL: none, M_RdB: none, T_Rd: 1, route: 1, u_1: 0.0463158, u_2: 0.0463158, eta_3_2: none, eta_4_2: none, A_s_re: 0}
  - id: 35
    note: "SBKL 4.8: below c_cr.N.min there is no plain resistance"
    kind: plate
    plate: SBKL 300x300x165
    concrete: C25/30
    thickness: 400
    attachment: {L: 190, B: 190}
    edges: {L1: 27}
    loads: [{id: ULS, N: 0}]
    expect:
      verdict: fail
      utilisation: 0
      tolerance: 0.0001
      unmet: [edge-cover, on-concrete-L1]
      warnings: [blow-out]
      notes: [cracked, far-B1, far-B2, far-L2, minimum-steel, splitting-placed]
      values: {psi_s_N: 0.733471, V_Rd_c_L1: 3.31051, V_gov_L1: none, V_gov_cp: none, N_Rd: none, V_RdL: none, V_RdB: none, M_RdL: none, M_RdB: none, T_Rd: none, route: 1, u_1: none, beta_N_2: none, eta_3_1: none, eta_4_1: none, A_s_re: 0}
  - id: 36
    note: "SBKL 4.8: edge B1 governs the shear resistance"
    kind: plate
    plate: SBKL 100x200x112
    concrete: C30/37
    thickness: 140
    attachment: {L: 142, B: 30}
    cover: 21
    neighbours: {B1: 320}
    loads: [{id: ULS, N: 0}]
    expect:
      verdict: pass
      utilisation: 0
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [cracked, far-B2, far-L1, far-L2, minimum-steel, splitting-placed]
      values: {psi_s_N: 0.992683, V_Rd_c_B1: 18.3641, V_gov_B1: 18.3641, V_gov_cp: none, N_Rd: none, V_RdL: 18.3641, V_RdB: 18.3641, M_RdL: none, M_RdB: none, T_Rd: 1.37778, route: 1, u_1: none, beta_N_2: none, eta_3_1: none, eta_4_1: none, A_s_re: 0}
  - id: 37
    note: "SBKL 4.8: edge B1 is beyond c_cr.V, yet would fail by EN 1992-4"
    kind: plate
    plate: SBKL 250x250x165
    concrete: C25/30
    thickness: 700
    attachment: {L: 150, B: 250}
    edges: {L2: 961, B1: 1008}
    neighbours: {L1: 660}
    loads: [{id: ULS, V_L: 88.14, M_B: 9.48, T: 12.36}]
    expect:
      verdict: fail
      utilisation: 8.6358
      tolerance: 0.0001
      unmet: [interaction-3, interaction-4, interaction-5, shear-group]
      warnings: [far-edge-B1, far-edge-L2]
      notes: [cracked, far-B2, minimum-steel, splitting-placed]
      values: {psi_s_N: none, V_Rd_c_L1: 61.2771, V_Rd_c_L2: 134.416, V_Rd_c_B1: 68.7077, V_gov_L1: 61.2771, V_gov_cp: none, N_Rd: 102.3, V_RdL: 61.2771, V_RdB: 61.2771, M_RdL: 15.8, M_RdB: 15.8, T_Rd: 8.59297, route: 1, u_1: none, beta_N_2: none, eta_3_1: 8.6358, eta_4_1: 5.34406, A_s_re: 64.1294}
  - id: 38
    note: "SBKL 4.8: edge B2 governs the shear resistance"
    kind: plate
    plate: SBKL 200x200x112
    concrete: C25/30
    thickness: 132
    attachment: {L: 200, B: 125}
    edges: {B2: 310}
    loads: [{id: ULS, N: 16.86}]
    expect:
      verdict: pass
      utilisation: 0.3
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [cracked, far-B1, far-L1, far-L2, minimum-steel, splitting-placed]
      values: {psi_s_N: none, V_Rd_c_B2: 26.8514, V_gov_B2: 26.8514, V_gov_cp: none, N_Rd: 56.2, V_RdL: 26.8514, V_RdB: 26.8514, M_RdL: 6.8, M_RdB: 6.8, T_Rd: 2.70792, route: 1, u_1: none, beta_N_2: none, eta_3_1: none, eta_4_1: none, A_s_re: 19.389}
  - id: 39
    note: "SBKL 4.8: edge B2 is beyond c_cr.V, yet would fail by EN 1992-4"
    kind: plate
    plate: SBKLRr 100x200x162
    concrete: C35/45
    thickness: 400
    attachment: {L: 162, B: 65}
    cover: 19
    edges: {L2: 80.5, B1: 158, B2: 882}
    loads: [{id: ULS, N: -0.5, V_L: -30.3, V_B: 30.3, M_B: 1.65, T: 0.5}]
    expect:
      verdict: fail
      utilisation: none
      tolerance: 0.0001
      unmet: [shear-group, tension-group]
      warnings: [far-edge-B2, thin-cover]
      notes: [cracked, far-L1, minimum-steel, splitting-placed]
      values: {psi_s_N: 0.801046, V_Rd_c_L2: 11.1387, V_Rd_c_B1: 16.1833, V_Rd_c_B2: 54.9093, V_gov_L2: none, V_gov_B1: none, V_gov_cp: none, N_Rd: none, V_RdL: none, V_RdB: none, M_RdL: none, M_RdB: none, T_Rd: none, route: 1, u_1: none, beta_N_2: none, eta_3_1: none, eta_4_1: none, A_s_re: 31.625}
  - id: 40
    note: "SBKL 4.8: edge L1 is beyond c_cr.V, yet would fail by EN 1992-4"
    kind: plate
    plate: SBKLR 250x250x165
    concrete: C25/30
    thickness: 700
    attachment: {L: 170, B: 175}
    cover: 21
    edges: {L1: 960, B1: 160}
    shear_bars: {count: 1, diameter: 10, bond: poor, along: B, e_s: 35}
    loads: [{id: ULS, V_L: 44.07, V_B: 44.07, M_L: 4.74, T: 3.09}]
    expect:
      verdict: fail
      utilisation: 17.9808
      tolerance: 0.0001
      unmet: [interaction-3, interaction-4, interaction-5, shear-group]
      warnings: [far-edge-L1]
      notes: [bars-depth-given, bars-each-sense, bars-placed, cracked, far-B2, far-L2, lever-arm, minimum-steel, splitting-placed]
      values: {psi_s_N: 0.898347, V_Rd_c_L1: 73.2169, V_Rd_c_B1: 26.0884, V_gov_B1: 26.0884, V_gov_cp: none, V_re: 15.1505, N_Rd: 80.3782, V_RdL: 26.0884, V_RdB: 26.0884, M_RdL: 12.4142, M_RdB: 11.7891, T_Rd: 3.65841, route: 1, u_1: 17.9808, u_2: 17.9808, eta_3_1: 17.9808, eta_4_1: 8.91463, A_s_re: 32.0647}
  - id: 41
    note: "SBKL 4.8: edge L1 is beyond c_cr.V, yet would fail by EN 1992-4"
    kind: plate
    plate: SBKLR 50x100x68
    concrete: C25/30
    thickness: 88
    attachment: {L: 59, B: 14}
    cover: 21
    edges: {L1: 51, B1: 720}
    neighbours: {L1: 52}
    tension_bars: {count: 8, diameter: 8, bond: good}
    loads: [{id: ULS, M_B: 0.5, T: 0.6}]
    expect:
      verdict: fail
      utilisation: none
      tolerance: 0.0001
      unmet: [shear-group, tension-group, thickness]
      warnings: [blow-out, far-edge-B1, links-untabled]
      notes: [cracked, far-B2, far-L2, minimum-steel, splitting-placed]
      values: {psi_s_N: 0.779592, V_Rd_c_L1: 1.2665, V_Rd_c_B1: 15.2415, V_gov_L1: none, V_gov_cp: none, N_Rd: none, V_RdL: none, V_RdB: none, M_RdL: none, M_RdB: none, T_Rd: none, route: 1, u_1: none, beta_N_2: none, eta_3_1: none, eta_4_1: none, A_s_re: 23}
  - id: 42
    note: "SBKL 4.8: from c_cr.N.min up no bars are needed"
    kind: plate
    plate: SBKL 50x100x108
    concrete: C70/85
    thickness: 700
    attachment: {L: 57, B: 20}
    edges: {L1: 50, L2: 450}
    loads: [{id: ULS, V_L: 11.55, T: -0.5}]
    expect:
      verdict: fail
      utilisation: none
      tolerance: 0.0001
      unmet: [shear-group]
      warnings: [blow-out]
      notes: [cracked, far-B1, far-B2, minimum-steel, splitting-placed]
      values: {psi_s_N: 0.794937, V_Rd_c_L1: 5.56994, V_Rd_c_L2: 116.654, V_gov_L1: none, V_gov_L2: none, V_gov_cp: none, N_Rd: none, V_RdL: none, V_RdB: none, M_RdL: none, M_RdB: none, T_Rd: none, route: 1, u_1: none, beta_N_2: none, eta_3_1: none, eta_4_1: none, A_s_re: 0}
  - id: 43
    note: "SBKL 4.8: no edge governs the shear resistance"
    kind: plate
    plate: SBKL 50x100x68
    concrete: C45/55
    thickness: 400
    attachment: {L: 50, B: 4}
    edges: {B2: 330}
    loads: [{id: ULS, V_L: 0.5}]
    expect:
      verdict: pass
      utilisation: 0.0175439
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [cracked, far-B1, far-L1, far-L2, minimum-steel, splitting-placed]
      values: {psi_s_N: none, V_Rd_c_B2: 58.3958, V_gov_B2: none, V_gov_cp: 28.5, N_Rd: none, V_RdL: 28.5, V_RdB: 28.5, M_RdL: none, M_RdB: none, T_Rd: 1, route: 1, u_1: none, beta_N_2: none, eta_3_1: none, eta_4_1: none, A_s_re: 0}
  - id: 44
    note: "SBKL 4.9: the anchors keep their cover at an edge"
    kind: plate
    plate: SBKL 100x100x108
    concrete: C25/30
    thickness: 200
    attachment: {L: 80, B: 80}
    edges: {L1: 25.9}
    tension_bars: {count: 4, diameter: 6, bond: good}
    loads: [{id: ULS, N: 2}]
    expect:
      verdict: fail
      utilisation: 0.234742
      tolerance: 0.0001
      unmet: [edge-cover]
      warnings: [blow-out, links-room]
      notes: [bar-in-bend, borrowed-row, cracked, far-B1, far-B2, far-L2, links-placed, minimum-steel, splitting-placed]
      values: {psi_s_N: 0.749177, V_Rd_c_L1: 2.34736, V_gov_L1: none, V_gov_cp: none, F_re: 8.52, N_Rd: 8.52, V_RdL: none, V_RdB: none, M_RdL: 0.2556, M_RdB: 0.2556, T_Rd: none, route: 2, u_1: none, u_2: 0.234742, eta_3_2: none, eta_4_2: none, A_s_re: 2.3}
  - id: 45
    note: "Plates: bars stack on the anchors, from under the plate and the cover down to 0.75H"
    kind: plate
    plate: SBKLRH 200x200x72
    concrete: C50/60
    thickness: 292
    attachment: {L: 55, B: 55}
    cover: 35
    edges: {L2: 570}
    neighbours: {L1: 400, B1: 117.6}
    shear_bars: {count: 3, diameter: 6, bond: poor, along: B, e_s: 54}
    graph: {M_RdL: 2.66, M_RdB: 1.33}
    loads: [{id: ULS, N: 27.72, V_B: -4.62}]
    expect:
      verdict: fail
      utilisation: 2.28859
      tolerance: 0.0001
      unmet: [interaction-3, interaction-4, interaction-5, interaction-6, tension-group]
      warnings: []
      notes: [bars-depth-given, bars-each-sense, bars-placed, cracked, far-B2, lever-arm, minimum-steel, splitting-placed]
      values: {c_cover: 42, V_Rd_c_L1: 18.5339, V_Rd_c_L2: 35.7589, V_Rd_c_B1: 8.69266, n_v_max: 3, V_re: 11.8814, T_re: 0.475258, N_Rd: 18.9606, V_RdL: none, V_RdB: 11.8814, M_RdL: 1.55953, M_RdB: 1.44777, T_Rd: 0.475258, A_s_re: 31.878, V_Ed_edge: 4.62}
  - id: 46
    note: "SBKL 4.2: the two studs of a single line take the resultant shear"
    kind: plate
    plate: SBKL 50x100x108
    concrete: C55/67
    thickness: 900
    attachment: {L: 60, B: 20}
    cover: 21
    tension_bars: {count: 6, diameter: 12, bond: poor}
    shear_bars: {count: 6, diameter: 12, bond: good, along: L, z: 100}
    loads: [{id: ULS, V_L: 33}]
    expect:
      verdict: pass
      utilisation: 0.857143
      tolerance: 0.0001
      unmet: []
      warnings: [bars-surplus, links-untabled, studs-shear]
      notes: [bars-depth, bars-each-sense, bars-placed, far-B1, far-B2, far-L1, far-L2, lever-arm-given, minimum-steel, splitting-placed]
      values: {n_v_max: 5, z_max: 183.6, V_re: 81.457, T_re: 0, N_Rd: 26.8, V_RdL: 38.5, V_RdB: 38.5, M_RdL: 2, M_RdB: 0.6, T_Rd: 2.3, A_s_re: 0, V_Ed: 33}
  - id: 47
    note: "Plates: the plate is clear of its neighbour on side"
    kind: plate
    plate: SBKL 300x300x165
    concrete: C40/50
    thickness: 900
    attachment: {L: 300, B: 180.5}
    cover: 35
    edges: {L2: 229.9}
    neighbours: {B1: 120}
    shear_bars: {count: 3, diameter: 16, bond: poor, along: both}
    graph: {M_RdB: 18.6}
    loads: [{id: ULS, N: 5.275, V_L: 44.4}]
    expect:
      verdict: fail
      utilisation: none
      tolerance: 0.0001
      unmet: [shear-group, tension-group]
      warnings: [bars-untabled, blow-out, graph-misread-M_RdB]
      notes: [bars-depth, cracked, far-B2, far-L1, graph-read, lever-arm, minimum-steel, splitting-placed]
      values: {c_cover: 43, V_Rd_c_L2: 25.5975, V_Rd_c_B1: 12.6812, n_v_max: 2, N_Rd: none, V_RdL: none, V_RdB: none, M_RdL: none, M_RdB: none, T_Rd: none, A_s_re: 6.06625}
  - id: 48
    note: "Plates: links with less than four diameters inside the cone get no credit"
    kind: plate
    plate: SBKLRr 200x300x165
    concrete: C35/45
    thickness: 385
    attachment: {L: 225, B: 125}
    cover: 78
    tension_bars: {count: 2, diameter: 8, bond: good}
    loads: [{id: ULS, N: 5}]
    expect:
      verdict: pass
      utilisation: 0.0521376
      tolerance: 0.0001
      unmet: []
      warnings: [links-room, links-scaled]
      notes: [bar-in-bend, far-B1, far-B2, far-L1, far-L2, links-placed, minimum-steel, splitting-placed]
      values: {F_re: 4.34204, l_b: 263.505, l_room: 197, N_Rd: 95.9, V_RdL: 71.3, V_RdB: 71.3, M_RdL: 15.8, M_RdB: 10.5, T_Rd: 9.1, A_s_re: 5.75}
  - id: 49
    note: "Plates: bars stack on the anchors, from under the plate and the cover down to 0.75H"
    kind: plate
    plate: SBKLRH 150x150x70
    concrete: C50/60
    thickness: 900
    attachment: {L: 150, B: 150}
    cover: 35
    shear_bars: {count: 3, diameter: 12, bond: good, along: both, z: 100}
    loads: [{id: ULS, N: 6.99, V_B: 27.96, M_B: 0.095}]
    expect:
      verdict: pass
      utilisation: 0.791667
      tolerance: 0.0001
      unmet: []
      warnings: [bars-no-room]
      notes: [bars-depth, far-B1, far-B2, far-L1, far-L2, lever-arm-given, minimum-steel, splitting-placed]
      values: {n_v_max: 0, z_max: 119, N_Rd: 23.3, V_RdL: 46.6, V_RdB: 46.6, M_RdL: 1.9, M_RdB: 1.9, T_Rd: 3.6, A_s_re: 9.25239}
  - id: 50
    note: "Plates: the plate reaches past its outer anchors"
    kind: plate
    plate: SBKLRr 200x200x112
    concrete: C35/45
    thickness: 139.65
    attachment: {L: 135, B: 135}
    cover: 35
    edges: {L2: 172.2, B1: 28, B2: 1176}
    neighbours: {L1: 760, L2: 76, B1: 58.8}
    shear_bars: {count: 1, diameter: 8, bond: poor, along: L, e_s: 40, z: 100}
    graph: {N_Rd: 39.34, M_RdL: 6.8, M_RdB: 7.14}
    loads: [{id: ULS, V_B: 5.305, M_B: 4.08}]
    expect:
      verdict: fail
      utilisation: none
      tolerance: 0.0001
      unmet: [clear-B1, clear-L2, edge-cover, on-concrete-B1, shear-group, tension-group, thickness]
      warnings: [bars-room-L2, blow-out, lever-arm-lowered]
      notes: [bars-depth-given, bars-each-sense, bars-placed, cracked, lever-arm-given, minimum-steel, splitting-placed]
      values: {c_cover: 42, V_Rd_c_L1: 15.6929, V_Rd_c_L2: 3.94861, V_Rd_c_B1: 3.23195, n_v_max: 6, z_max: 64.6, V_re: 6.73174, T_re: 0, N_Rd: none, V_RdL: 6.73174, V_RdB: none, M_RdL: none, M_RdB: none, T_Rd: none, A_s_re: 39.1}
  - id: 51
    note: "Plates: links in bond are anchored beyond the cone for their full strength"
    kind: plate
    plate: SBKLRr 150x150x162
    concrete: C55/67
    thickness: 128.1
    attachment: {L: 115, B: 150}
    cover: 21
    edges: {B1: 42}
    tension_bars: {count: 12, diameter: 8, bond: good}
    loads: [{id: ULS, N: 5}]
    expect:
      verdict: fail
      utilisation: 0.0706667
      tolerance: 0.0001
      unmet: [thickness]
      warnings: [blow-out, links-room, links-scaled]
      notes: [bar-in-bend, cracked, far-B2, far-L1, far-L2, links-placed, minimum-steel, splitting-placed]
      values: {c_cover: 28, V_Rd_c_B1: 7.47266, F_re: 70.7547, l_b: 199.9, l_room: -0.9, N_Rd: 70.7547, V_RdL: none, V_RdB: none, M_RdL: 3.18396, M_RdB: 3.18396, T_Rd: none, A_s_re: 5.75}
  - id: 52
    note: "Plates: shear bars count, in the one sense that they are anchored against"
    kind: plate
    plate: SBKL 100x150x70
    concrete: C55/67
    thickness: 900
    attachment: {L: 80, B: 42}
    edges: {L1: 52.5, L2: 720, B1: 105, B2: 400}
    neighbours: {L1: 760}
    shear_bars: {count: 3, diameter: 10, bond: poor, along: both}
    graph: {M_RdL: 1.71, M_RdB: 0.91}
    loads: [{id: ULS, V_L: 12.54}]
    expect:
      verdict: pass
      utilisation: 0.979832
      tolerance: 0.0001
      unmet: []
      warnings: [bars-room-B1, bars-room-L1, bars-surplus]
      notes: [bars-depth, bars-each-sense, bars-placed, cracked, lever-arm, minimum-steel, splitting-placed]
      values: {c_cover: 26, V_Rd_c_L1: 6.71556, V_Rd_c_L2: 36.9165, V_Rd_c_B1: 9.79147, V_Rd_c_B2: 39.8766, n_v_max: 1, V_re: 12.7981, T_re: 0, N_Rd: 14.9178, V_RdL: 12.7981, V_RdB: 12.7981, M_RdL: 1.17077, M_RdB: 0.927904, T_Rd: none, A_s_re: 0, V_Ed_edge: 12.54}
  - id: 53
    note: "Plates: the edges limit the lever arm of bars that run that way"
    kind: plate
    plate: SBKLRH 50x100x68
    concrete: C30/37
    thickness: 900
    attachment: {L: 63, B: 15}
    edges: {L1: 102.9, L2: 157.5, B1: 25}
    tension_bars: {count: 1, diameter: 12, bond: good}
    shear_bars: {count: 4, diameter: 8, bond: good, along: B, z: 170}
    splitting_area: 50
    graph: {N_Rd: 14.3, M_RdL: 0.84, M_RdB: 0.42}
    loads: [{id: ULS, V_B: 34.2, M_L: 0.08}]
    expect:
      verdict: fail
      utilisation: none
      tolerance: 0.0001
      unmet: [along-edge-L1, along-edge-L2, edge-cover, shear-group, tension-group]
      warnings: [bars-surplus, blow-out, lever-arm-lowered, links-untabled, studs-shear]
      notes: [bars-depth, bars-each-sense, bars-placed, cracked, far-B2, lever-arm-given, minimum-steel, splitting-placed]
      values: {c_cover: 26, V_Rd_c_L1: 4.23076, V_Rd_c_L2: 7.16985, V_Rd_c_B1: 2.13563, n_v_max: 3, z_max: 42.5, V_re: 18.6544, T_re: 0.394255, N_Rd: none, V_RdL: none, V_RdB: 18.6544, M_RdL: none, M_RdB: none, T_Rd: 0.394255, A_s_re: 1.53333, V_Ed: 34.2}
  - id: 54
    note: "SBKL 4.2: the is more than the two studs' steel carries"
    kind: plate
    plate: SBKL 50x100x108
    concrete: C30/37
    thickness: 600
    attachment: {L: 84, B: 20}
    cover: 21
    loads: [{id: ULS, T: 1.45}]
    expect:
      verdict: pass
      utilisation: 0.630435
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [far-B1, far-B2, far-L1, far-L2, minimum-steel, splitting-placed]
      values: {N_Rd: 26.8, V_RdL: 38.5, V_RdB: 38.5, M_RdL: 2, M_RdB: 0.6, T_Rd: 2.3, A_s_re: 0, V_Ed: 0}
  - id: 55
    note: "SBKL 4.2: the two studs of a single line take the resultant shear"
    kind: plate
    plate: SBKLRr 50x100x108
    concrete: C30/37
    thickness: 328
    attachment: {L: 98, B: 30}
    edges: {L2: 150}
    loads: [{id: ULS, V_L: 24, V_B: 22}]
    expect:
      verdict: fail
      utilisation: 2.58425
      tolerance: 0.0001
      unmet: [shear-group]
      warnings: [studs-shear]
      notes: [cracked, far-B1, far-B2, far-L1, minimum-steel, splitting-placed]
      values: {c_cover: 26, V_Rd_c_L2: 17.8001, N_Rd: 15.2289, V_RdL: 17.8001, V_RdB: 17.8001, M_RdL: 1.91976, M_RdB: 0.578314, T_Rd: 1.31159, A_s_re: 0, V_Ed: 32.5576}
  - id: 56
    note: "Plates: a given depth stands, but no bar lies above the top of the stack"
    kind: plate
    plate: SBKL 100x200x162
    concrete: C35/45
    thickness: 296.8
    attachment: {L: 200, B: 100}
    cover: 50
    shear_bars: {count: 2, diameter: 6, bond: good, along: both, e_s: 50.35}
    loads: [{id: ULS, T: 2.64}]
    expect:
      verdict: pass
      utilisation: 0.3
      tolerance: 0.0001
      unmet: []
      warnings: [bars-depth-raised]
      notes: [bars-depth-given, bars-each-sense, bars-placed, far-B1, far-B2, far-L1, far-L2, lever-arm, minimum-steel, splitting-placed]
      values: {n_v_max: 5, V_re: 9.73939, T_re: 0.292182, N_Rd: 77.3, V_RdL: 101, V_RdB: 101, M_RdL: 9.9, M_RdB: 5.5, T_Rd: 8.8, A_s_re: 0}
  - id: 57
    note: "SBKL 4.8: a shear of exactly a far edge's resistance"
    kind: plate
    plate: SBKL 100x200x162
    concrete: C30/37
    thickness: 400
    attachment: {L: 160, B: 80}
    edges: {L1: 840}
    loads: [{id: ULS, V_L: 120.834864900601}]
    expect:
      verdict: fail
      utilisation: 1.19638
      tolerance: 0.0001
      unmet: [shear-group]
      warnings: []
      notes: [cracked, far-B1, far-B2, far-L2, minimum-steel, splitting-placed]
      values: {c_cover: 27, V_Rd_c_L1: 120.835, N_Rd: 77.3, V_RdL: 101, V_RdB: 101, M_RdL: 9.9, M_RdB: 5.5, T_Rd: 8.8, A_s_re: 0, V_Ed_edge: 120.835}
  - id: 58
    note: "Plates: links with less than four diameters inside the cone get no credit"
    kind: plate
    plate: SBKL 100x150x110
    concrete: C50/60
    thickness: 330
    attachment: {L: 70, B: 50}
    cover: 50
    edges: {L1: 720, L2: 380, B2: 78.4}
    tension_bars: {count: 1, diameter: 8, bond: poor}
    graph: {N_Rd: 44.4, M_RdL: 4.3, M_RdB: 3.26}
    loads: [{id: ULS, N: 5}]
    expect:
      verdict: out-of-scope
      utilisation: none
      tolerance: 0.0001
      unmet: [tension-group]
      warnings: [graph-misread-M_RdB, graph-misread-M_RdL, graph-misread-N_Rd, links-cover, links-few]
      notes: [cracked, far-B1, graph-read, minimum-steel, splitting-placed]
      values: {c_cover: 56, V_Rd_c_L1: 46.4751, V_Rd_c_L2: 29.2314, V_Rd_c_B2: 12.1148, N_Rd: none, V_RdL: none, V_RdB: none, M_RdL: none, M_RdB: none, T_Rd: none, A_s_re: 5.75, V_Ed_edge: 0}
  - id: 59
    note: "SBKL 4.2: the torsion is more than the two studs' steel carries"
    kind: plate
    plate: SBKLRH 50x100x108
    concrete: C25/30
    thickness: 600
    attachment: {L: 100, B: 50}
    cover: 19
    edges: {B1: 756}
    shear_bars: {count: 4, diameter: 6, bond: poor, along: B, z: 340}
    graph: {N_Rd: 37.52, M_RdL: 1.4, M_RdB: 0.6}
    loads: [{id: ULS, T: 1.5}]
    expect:
      verdict: pass
      utilisation: 0.652174
      tolerance: 0.0001
      unmet: []
      warnings: [lever-arm-lowered, studs-torsion, thin-cover]
      notes: [bars-depth, bars-each-sense, bars-placed, cracked, far-B2, far-L1, far-L2, lever-arm-given, minimum-steel, splitting-placed]
      values: {c_cover: 25, V_Rd_c_B1: 116.677, n_v_max: 10, z_max: 183.6, V_re: 20.8753, T_re: 0.626259, N_Rd: 26.8, V_RdL: 38.5, V_RdB: 38.5, M_RdL: 2, M_RdB: 0.6, T_Rd: 2.3, A_s_re: 0, V_Ed: 0, V_Ed_edge: 25.1087}
  - id: 60
    note: "SBKL 4.3: a graph's N_Rd that is not below the table's is a misreading"
    kind: plate
    plate: SBKL 50x100x108
    concrete: C55/67
    thickness: 328
    attachment: {L: 42, B: 20}
    cover: 25
    edges: {B1: 21.7}
    shear_bars: {count: 1, diameter: 6, bond: poor, along: B, z: 100}
    graph: {N_Rd: 26.8, M_RdB: 0.6}
    loads: [{id: ULS, N: 5}]
    expect:
      verdict: fail
      utilisation: none
      tolerance: 0.0001
      unmet: [edge-cover, on-concrete-B1, tension-group]
      warnings: [blow-out, graph-misread-M_RdB, graph-misread-N_Rd, lever-arm-lowered]
      notes: [bars-depth, bars-each-sense, bars-placed, cracked, far-B2, far-L1, far-L2, graph-read, lever-arm-given, minimum-steel, splitting-placed]
      values: {c_cover: 31, V_Rd_c_B1: 2.91897, n_v_max: 9, z_max: 36.89, V_re: 3.46785, T_re: 0, N_Rd: none, V_RdL: none, V_RdB: 3.46785, M_RdL: none, M_RdB: none, T_Rd: none, A_s_re: 5.75, V_Ed: 0}
  - id: 61
    note: "SBKL 4.3: a graph's M_RdL that is not below the table's is a misreading"
    kind: plate
    plate: SBKL 100x150x110
    concrete: C50/60
    thickness: 330
    attachment: {L: 70, B: 50}
    cover: 50
    edges: {L1: 720, L2: 380, B2: 78.4}
    tension_bars: {count: 1, diameter: 8, bond: poor}
    graph: {N_Rd: 44.4, M_RdL: 4.3, M_RdB: 3.26}
    loads: [{id: ULS, N: 5}]
    expect:
      verdict: out-of-scope
      utilisation: none
      tolerance: 0.0001
      unmet: [tension-group]
      warnings: [graph-misread-M_RdB, graph-misread-M_RdL, graph-misread-N_Rd, links-cover, links-few]
      notes: [cracked, far-B1, graph-read, minimum-steel, splitting-placed]
      values: {c_cover: 56, V_Rd_c_L1: 46.4751, V_Rd_c_L2: 29.2314, V_Rd_c_B2: 12.1148, N_Rd: none, V_RdL: none, V_RdB: none, M_RdL: none, M_RdB: none, T_Rd: none, A_s_re: 5.75, V_Ed_edge: 0}
  - id: 62
    note: "Plates: reinforcement that comes to zero gives no M_RdL"
    kind: plate
    plate: SBKL 50x100x108
    concrete: C30/37
    thickness: 400
    attachment: {L: 100, B: 50}
    tension_bars: {count: 1, diameter: 6, bond: good}
    loads: [{id: ULS, M_L: 0.5}]
    expect:
      verdict: pass
      utilisation: 0.25
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [bar-in-bend, borrowed-row, far-B1, far-B2, far-L1, far-L2, links-placed, minimum-steel, splitting-placed]
      values: {F_re: 2.13, l_b: 217.391, l_room: 308, N_Rd: 26.8, V_RdL: 38.5, V_RdB: 38.5, M_RdL: 2, M_RdB: 0.6, T_Rd: 2.3, A_s_re: 9.58333, V_Ed: 0}
  - id: edge-at-c_cr_V
    note: "SBKL 4.8: an edge at just c_cr.V leaves the shear resistance of Table 2"
    kind: plate
    plate: SBKL 200x300x165
    concrete: C25/30
    thickness: 200
    attachment: {L: 200, B: 100}
    edges: {L1: 960, B1: 960}
    loads: [{id: ULS, V_L: 10}]
    expect: {values: {V_Rd_red: 144.6, V_edge_L1: none}}
