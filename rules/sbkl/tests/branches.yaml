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
    loads: [{id: ULS}]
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
      warnings: [blow-out]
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
    loads: [{id: ULS}]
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
    loads: [{id: ULS}]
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
      utilisation: 4.69088
      tolerance: 0.0001
      unmet: [interaction-3, interaction-4, interaction-5, interaction-6, shear-group]
      warnings: []
      notes: [bars-depth, bars-placed, cracked, far-B2, far-L1, far-L2, lever-arm, minimum-steel, splitting-placed]
      values: {psi_s_N: 0.80443, V_Rd_c_B1: 5.29899, V_gov_B1: none, V_gov_cp: none, V_re: 5.45789, N_Rd: 14.5317, V_RdL: 5.45789, V_RdB: 5.45789, M_RdL: 1.08445, M_RdB: 0.325336, T_Rd: none, route: 2, u_1: none, u_2: 4.69088, eta_3_2: 4.69088, eta_4_2: 3.39154, A_s_re: 9.58333}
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
      utilisation: 0
      tolerance: 0.0001
      unmet: []
      warnings: [compression]
      notes: [bars-depth, bars-placed, far-B1, far-B2, far-L1, far-L2, lever-arm, minimum-steel, splitting-placed]
      values: {V_gov_cp: none, V_re: 5.43406, N_Rd: 23.1, V_RdL: 23.1, V_RdB: 23.1, M_RdL: 1.9, M_RdB: 1.9, T_Rd: 2.4, route: 1, u_1: 0, u_2: 0, eta_3_1: none, eta_4_1: none, A_s_re: 0}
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
      warnings: []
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
      warnings: []
      notes: [bar-in-bend, far-B1, far-B2, far-L1, far-L2, links-placed, minimum-steel, splitting-placed]
      values: {V_gov_cp: none, F_re: 172, N_Rd: none, V_RdL: 144.6, V_RdB: 144.6, M_RdL: none, M_RdB: none, T_Rd: 18.5, route: 1, u_1: none, beta_N_2: none, eta_3_1: none, eta_4_1: none, A_s_re: 11.0285}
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
      warnings: [links-cover]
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
      notes: [bars-depth, bars-placed, far-B1, far-B2, far-L1, far-L2, lever-arm-given, minimum-steel, splitting-placed]
      values: {V_gov_cp: none, V_re: 26.0571, N_Rd: 105.5, V_RdL: 148, V_RdB: 148, M_RdL: 18.6, M_RdB: 18.6, T_Rd: 21.8, route: 1, u_1: 0.00337838, u_2: 0.00337838, eta_3_1: none, eta_4_1: none, A_s_re: 0}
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
      warnings: []
      notes: [bars-depth, bars-placed, far-B1, far-B2, far-L1, far-L2, lever-arm, minimum-steel, splitting-placed]
      values: {V_gov_cp: none, V_re: 179.529, N_Rd: 20.9, V_RdL: 70.3, V_RdB: 41.8, M_RdL: 1.8, M_RdB: 1.3, T_Rd: 5.2, route: 1, u_1: 0.050697, u_2: 0.166655, eta_3_1: 0.00213374, eta_4_1: 0.0112254, A_s_re: 0.994111}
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
    loads: [{id: ULS}]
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
      warnings: [blow-out]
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
      warnings: [compression, graph-from-maker]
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
    loads: [{id: ULS}]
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
      warnings: [blow-out]
      notes: [bar-in-bend, cracked, far-B1, far-B2, links-placed, minimum-steel, splitting-placed]
      values: {psi_s_N: 0.798536, V_Rd_c_L1: 35.4829, V_Rd_c_L2: 13.0242, V_gov_L1: none, V_gov_L2: none, V_gov_cp: none, F_re: 4.7, N_Rd: 44.3992, V_RdL: none, V_RdB: none, M_RdL: 3.23549, M_RdB: 3.49465, T_Rd: none, route: 2, u_1: none, u_2: none, eta_3_2: none, eta_4_2: none, A_s_re: 0}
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
      warnings: [blow-out]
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
      utilisation: 0.0406015
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [bars-depth, bars-placed, cracked, far-B1, far-L1, far-L2, lever-arm, minimum-steel, splitting-placed]
      values: {psi_s_N: none, V_Rd_c_B2: 53.7433, V_gov_B2: none, V_gov_cp: 19, V_re: 66.5128, N_Rd: none, V_RdL: 19, V_RdB: 19, M_RdL: none, M_RdB: none, T_Rd: 1.4, route: 2, u_1: 0.0463158, u_2: 0.0406015, eta_3_2: none, eta_4_2: none, A_s_re: 0}
  - id: 35
    note: "SBKL 4.8: below c_cr.N.min there is no plain resistance"
    kind: plate
    plate: SBKL 300x300x165
    concrete: C25/30
    thickness: 400
    attachment: {L: 190, B: 190}
    edges: {L1: 27}
    loads: [{id: ULS}]
    expect:
      verdict: fail
      utilisation: 0
      tolerance: 0.0001
      unmet: [edge-cover]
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
    loads: [{id: ULS}]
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
      warnings: [compression, far-edge-B2]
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
      notes: [bars-placed, cracked, far-B2, far-L2, lever-arm, minimum-steel, splitting-placed]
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
      warnings: [blow-out, far-edge-B1, links-cover]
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
      warnings: [blow-out]
      notes: [bar-in-bend, borrowed-row, cracked, far-B1, far-B2, far-L2, links-placed, minimum-steel, splitting-placed]
      values: {psi_s_N: 0.749177, V_Rd_c_L1: 2.34736, V_gov_L1: none, V_gov_cp: none, F_re: 8.52, N_Rd: 8.52, V_RdL: none, V_RdB: none, M_RdL: 0.2556, M_RdB: 0.2556, T_Rd: none, route: 2, u_1: none, u_2: 0.234742, eta_3_2: none, eta_4_2: none, A_s_re: 2.3}
