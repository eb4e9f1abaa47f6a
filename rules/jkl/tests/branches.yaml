# Rules firing, not firing and on their boundaries. Each note names a rule that the case pins.
# Expected values are from a separate calculation.
details:
  - id: 1
    note: "JKL 4.5: a thin member reduces every resistance"
    kind: plate
    plate: JKL 300x200
    concrete: C25/30
    thickness: 570
    attachment: {L: 154, B: 90}
    edges: {L2: 330}
    loads: [{id: ULS, M_L: -0.5, M_B: 14.28}]
    expect:
      verdict: fail
      utilisation: 1.2512
      tolerance: 0.0001
      unmet: [interaction]
      warnings: []
      notes: [far-B1, far-B2, far-L1, minimum-steel]
      values: {k_area_L: 0.978261, n_N: 1, n_V: 1, N_Rd: 143.77, V_RdL: 69.16, V_RdB: 69.16, M_RdL: 27.8061, M_RdB: 18.8007, T_Rd: 7.828}
  - id: 2
    note: "JKL 4.5: more cover needs a thicker member"
    kind: plate
    plate: JKLH 500x500
    concrete: C30/37
    thickness: 325
    attachment: {L: 350, B: 500}
    cover: 35
    loads: [{id: ULS, V_L: -0.5}]
    expect:
      verdict: pass
      utilisation: 0.00178988
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [far-B1, far-B2, far-L1, far-L2, minimum-steel, weaker-class]
      values: {k_area_L: 1, n_N: none, n_V: none, N_Rd: 192.349, V_RdL: 279.348, V_RdB: 279.348, M_RdL: 57.2969, M_RdB: 57.2969, T_Rd: 82.0372}
  - id: 3
    note: "JKL 4.5: more cover needs a thicker member"
    kind: plate
    plate: JKLH 500x300
    concrete: C30/37
    thickness: 324
    attachment: {L: 500, B: 170}
    cover: 35
    edges: {L1: 310}
    loads: [{id: ULS, V_L: -0.5, T: 6.12}]
    expect:
      verdict: fail
      utilisation: 0.895041
      tolerance: 0.0001
      unmet: [thickness]
      warnings: []
      notes: [far-B1, far-B2, far-L2, minimum-steel, weaker-class]
      values: {k_area_L: 1, n_N: 1, n_V: 1, N_Rd: 110.119, V_RdL: 50.8994, V_RdB: 50.8994, M_RdL: 31.3814, M_RdB: 22.4891, T_Rd: 7.31232}
  - id: 4
    note: "JKL 4.5: the member is at least h_min.cb thick"
    kind: plate
    plate: JKL 150x250
    concrete: C45/55
    thickness: 245
    attachment: {L: 59, B: 120}
    edges: {L2: 240}
    loads: [{id: ULS, N: 0}]
    expect:
      verdict: pass
      utilisation: 0
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [far-B1, far-B2, far-L1, minimum-steel, weaker-class]
      values: {k_area_L: 0.967742, n_N: 1, n_V: 1, N_Rd: 80.1712, V_RdL: 22.4572, V_RdB: 22.4572, M_RdL: 8.1143, M_RdB: 13.3133, T_Rd: 2.70836}
  - id: 5
    note: "JKL 4.6: count the actions"
    kind: plate
    plate: JKLH 150x200
    concrete: C35/45
    thickness: 400
    attachment: {L: 70, B: 105}
    loads: [{id: ULS, V_B: -0.5, M_L: 0.5}]
    expect:
      verdict: pass
      utilisation: 0.208644
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [far-B1, far-B2, far-L1, far-L2, minimum-steel, weaker-class]
      values: {k_area_L: 1, n_N: none, n_V: none, N_Rd: 108.164, V_RdL: 206.159, V_RdB: 206.159, M_RdL: 10.8164, M_RdB: 13.9597, T_Rd: 15.5313}
  - id: 6
    note: "JKL 4.6: count the actions"
    kind: plate
    plate: JKL 500x500
    concrete: C20/25
    thickness: 700
    attachment: {L: 305, B: 500}
    edges: {B1: 160}
    loads: [{id: ULS, M_L: 0.5, T: 0.5}]
    expect:
      verdict: fail
      utilisation: none
      tolerance: 0.0001
      unmet: [concrete, interaction, moment-L, torsion]
      warnings: []
      notes: [far-B2, far-L1, far-L2, minimum-steel]
      values: {k_area_L: 1, n_N: 1, n_V: none, N_Rd: none, V_RdL: none, V_RdB: none, M_RdL: none, M_RdB: none, T_Rd: none}
  - id: 7
    note: "JKL 4.7: Table 7 has no factor for N with four near sides"
    kind: plate
    plate: JKLH 300x300
    concrete: C25/30
    thickness: 700
    attachment: {L: 187, B: 190}
    edges: {L1: 199, L2: 300, B1: 75, B2: 75}
    shear_bars: {count: 3, diameter: 12, bond: poor, along: B, e_s: 35}
    loads: [{id: ULS, N: 118.8, V_L: 234.6, V_B: 234.6, M_L: 0.5, M_B: -0.5}]
    expect:
      verdict: fail
      utilisation: none
      tolerance: 0.0001
      unmet: [along-edge-L1, along-edge-L2, interaction, moment-B, moment-L, shear-B, shear-L, tension]
      warnings: [bars-room-B1, bars-room-B2]
      notes: [bars-depth-given, bars-each-sense, bars-placed, cracked, lever-arm, minimum-steel]
      values: {k_area_L: 0.769231, n_N: 4, n_V: none, V_re: 66.8963, N_Rd: none, V_RdL: none, V_RdB: 66.8963, M_RdL: none, M_RdB: none, T_Rd: 4.45975}
  - id: 8
    note: "JKL 4.7: below c_cr.N.min there is no plain resistance"
    kind: plate
    plate: JKL 400x400
    concrete: C20/25
    thickness: 700
    attachment: {L: 219, B: 220}
    edges: {L1: 74, B1: 200}
    loads: [{id: ULS, V_L: 4.04}]
    expect:
      verdict: fail
      utilisation: none
      tolerance: 0.0001
      unmet: [concrete, distance, shear-L]
      warnings: []
      notes: [far-B2, far-L2, minimum-steel]
      values: {k_area_L: 0.987654, n_N: none, n_V: none, N_Rd: none, V_RdL: none, V_RdB: none, M_RdL: none, M_RdB: none, T_Rd: none}
  - id: 9
    note: "JKL 4.7: count the sides nearer than c_cr.N"
    kind: plate
    plate: JKL 150x150
    concrete: C35/45
    thickness: 700
    attachment: {L: 47, B: 50}
    edges: {L1: 960, L2: 300}
    loads: [{id: ULS, V_B: 14.2, M_B: 1.11, T: 0.5}]
    expect:
      verdict: fail
      utilisation: 1.02395
      tolerance: 0.0001
      unmet: [interaction]
      warnings: []
      notes: [far-B1, far-B2, minimum-steel, weaker-class]
      values: {k_area_L: 0.930233, n_N: 1, n_V: 1, N_Rd: 97.7581, V_RdL: 37.8667, V_RdB: 37.8667, M_RdL: 9.60279, M_RdB: 9.60279, T_Rd: 2.82667}
  - id: 10
    note: "JKL 4.7: count the sides nearer than c_cr.N"
    kind: plate
    plate: JKLR 300x300
    concrete: C25/30
    thickness: 700
    attachment: {L: 300, B: 300}
    cover: 35
    edges: {L1: 200, L2: 415, B1: 200}
    loads: [{id: ULS, N: 0.5, V_L: 234.6, V_B: 117.3, M_L: 23.16, M_B: 23.16}]
    expect:
      verdict: fail
      utilisation: 8.57143
      tolerance: 0.0001
      unmet: [interaction, moment-B, moment-L, shear-B, shear-L]
      warnings: []
      notes: [far-B2, minimum-steel]
      values: {k_area_L: 1, n_N: 2, n_V: 3, N_Rd: 92.8271, V_RdL: 27.37, V_RdB: 27.37, M_RdL: 18.0966, M_RdB: 18.0966, T_Rd: 3.815}
  - id: 11
    note: "JKL 4.7: count the sides nearer than c_cr.N"
    kind: plate
    plate: JKL 150x200
    concrete: C25/30
    thickness: 400
    attachment: {L: 150, B: 74}
    edges: {L2: 330, B1: 1200}
    neighbours: {L2: 900}
    loads: [{id: ULS, N: 2.34, V_L: 4.46}]
    expect:
      verdict: pass
      utilisation: 0.272224
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [far-B2, far-L1, minimum-steel]
      values: {k_area_L: 1, n_N: none, n_V: 1, N_Rd: 105.813, V_RdL: 52.4234, V_RdB: 52.4234, M_RdL: 10.5813, M_RdB: 13.6562, T_Rd: 3.94939}
  - id: 12
    note: "JKL 4.7: count the sides nearer than c_cr.N"
    kind: plate
    plate: JKLH 300x300
    concrete: C30/37
    thickness: 598
    attachment: {L: 190, B: 195}
    edges: {L1: 240, B2: 1500}
    loads: [{id: ULS, V_B: 19.55, M_B: -0.5}]
    expect:
      verdict: pass
      utilisation: 0.649487
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [far-B1, far-L2, minimum-steel, weaker-class]
      values: {k_area_L: 1, n_N: 1, n_V: 1, N_Rd: 119.528, V_RdL: 49.9277, V_RdB: 49.9277, M_RdL: 23.3019, M_RdB: 23.3019, T_Rd: 6.95923}
  - id: 13
    note: "JKL 4.7: far from every edge nothing is reduced for N"
    kind: plate
    plate: JKLR 600x600
    concrete: C45/55
    thickness: 700
    attachment: {L: 439, B: 439}
    edges: {L2: 1500}
    loads: [{id: ULS, N: 0.5, M_L: 2.24}]
    expect:
      verdict: pass
      utilisation: 0.0955573
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [far-B1, far-B2, far-L1, minimum-steel, weaker-class]
      values: {k_area_L: 0.983607, n_N: none, n_V: none, N_Rd: 420, V_RdL: 415, V_RdB: 415, M_RdL: 142.23, M_RdB: 142.23, T_Rd: 151.2}
  - id: 14
    note: "JKL 4.9.1: other links have no value"
    kind: plate
    plate: JKLR 200x200
    concrete: C70/85
    thickness: 400
    attachment: {L: 97, B: 99}
    tension_bars: {count: 1, diameter: 16, bond: good}
    loads: [{id: ULS, N: 0}]
    expect:
      verdict: pass
      utilisation: 0
      tolerance: 0.0001
      unmet: []
      warnings: [links-few, links-untabled]
      notes: [far-B1, far-B2, far-L1, far-L2, minimum-steel, weaker-class]
      values: {k_area_L: 0.869565, n_N: none, n_V: none, N_Rd: 127.016, V_RdL: 216.329, V_RdB: 216.329, M_RdL: 16.4799, M_RdB: 16.4799, T_Rd: 20.8008}
  - id: 15
    note: "JKL 4.9.2: other shear bars have no value"
    kind: plate
    plate: JKL 150x150
    concrete: C25/30
    thickness: 700
    attachment: {L: 47, B: 150}
    cover: 35
    edges: {L2: 300}
    shear_bars: {count: 4, diameter: 16, bond: good, along: L}
    loads: [{id: ULS, N: 0}]
    expect:
      verdict: pass
      utilisation: 0
      tolerance: 0.0001
      unmet: []
      warnings: [bars-untabled]
      notes: [bars-depth, far-B1, far-B2, far-L1, lever-arm, minimum-steel]
      values: {k_area_L: 0.930233, n_N: 1, n_V: 1, N_Rd: 97.7581, V_RdL: 37.8667, V_RdB: 37.8667, M_RdL: 9.60279, M_RdB: 9.60279, T_Rd: 2.82667}
  - id: 16
    note: "Plates: a given lever arm stands"
    kind: plate
    plate: JKLR 300x200
    concrete: C70/85
    thickness: 400
    attachment: {L: 179, B: 104}
    shear_bars: {count: 4, diameter: 12, bond: poor, along: L, z: 400}
    loads: [{id: ULS, N: 18.2, V_B: 36.4}]
    expect: {error: does not fit in a member}
  - id: 17
    note: "Plates: bars both ways make a couple on the smaller spacing"
    kind: plate
    plate: JKL 500x300
    concrete: C40/50
    thickness: 400
    attachment: {L: 500, B: 130}
    shear_bars: {count: 3, diameter: 8, bond: poor, along: both}
    loads: [{id: ULS, M_L: -0.5}]
    expect:
      verdict: pass
      utilisation: 0.00814941
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [bars-depth, bars-each-sense, bars-placed, far-B1, far-B2, far-L1, far-L2, lever-arm, minimum-steel]
      values: {k_area_L: 1, n_N: none, n_V: none, V_re: 39.4026, N_Rd: 214.661, V_RdL: 429.323, V_RdB: 429.323, M_RdL: 61.3541, M_RdB: 43.869, T_Rd: 61.6664}
  - id: 18
    note: "Plates: bearing under compression is not checked"
    kind: plate
    plate: JKL 200x200
    concrete: C25/30
    thickness: 244
    attachment: {L: 200, B: 75}
    edges: {L1: 200, B1: 310}
    loads: [{id: ULS, N: -12.2}]
    expect:
      verdict: fail
      utilisation: 0.011278
      tolerance: 0.0001
      unmet: [thickness]
      warnings: []
      notes: [far-B2, far-L2, minimum-steel]
      values: {k_area_L: 1, n_N: 2, n_V: 2, N_Rd: 48.98, V_RdL: 19.2644, V_RdB: 19.2644, M_RdL: 6.30316, M_RdB: 6.30316, T_Rd: 1.63006}
  - id: 19
    note: "Plates: links that the table has no value for get no credit"
    kind: plate
    plate: JKL 500x300
    concrete: C25/30
    thickness: 700
    attachment: {L: 219, B: 130}
    cover: 21
    tension_bars: {count: 1, diameter: 16, bond: poor}
    loads: [{id: ULS, M_B: 0.5}]
    expect:
      verdict: pass
      utilisation: 0.0115517
      tolerance: 0.0001
      unmet: []
      warnings: [links-few, links-untabled]
      notes: [far-B1, far-B2, far-L1, far-L2, minimum-steel]
      values: {k_area_L: 0.995025, n_N: none, n_V: none, N_Rd: 211.94, V_RdL: 426, V_RdB: 426, M_RdL: 60.398, M_RdB: 43.2836, T_Rd: 61.2}
  - id: 20
    note: "Plates: links under more cover than the tables assume get no credit"
    kind: plate
    plate: JKL 300x300
    concrete: C25/30
    thickness: 700
    attachment: {L: 170, B: 170}
    cover: 21
    tension_bars: {count: 3, diameter: 10, bond: good}
    loads: [{id: ULS, N: 0}]
    expect:
      verdict: pass
      utilisation: 0
      tolerance: 0.0001
      unmet: []
      warnings: [links-scaled]
      notes: [far-B1, far-B2, far-L1, far-L2, links-placed, minimum-steel]
      values: {k_area_L: 1, n_N: none, n_V: none, N_Rd: 198, V_RdL: 391, V_RdB: 391, M_RdL: 38.6, M_RdB: 38.6, T_Rd: 54.5}
  - id: 21
    note: "Plates: reinforcement that comes to zero gives no M_RdL"
    kind: plate
    plate: JKLH 150x150
    concrete: C25/30
    thickness: 700
    attachment: {L: 70, B: 150}
    cover: 19
    tension_bars: {count: 1, diameter: 12, bond: good}
    loads: [{id: ULS, N: 67.8}]
    expect:
      verdict: pass
      utilisation: 0.6
      tolerance: 0.0001
      unmet: []
      warnings: [links-few, thin-cover]
      notes: [far-B1, far-B2, far-L1, far-L2, minimum-steel]
      values: {k_area_L: 1, n_N: none, n_V: none, F_re: none, N_Rd: 113, V_RdL: 142, V_RdB: 142, M_RdL: 11.1, M_RdB: 11.1, T_Rd: 10.6}
  - id: 22
    note: "Plates: links in bond are anchored beyond the cone for their full strength"
    kind: plate
    plate: JKL 200x250
    concrete: C30/37
    thickness: 600
    attachment: {L: 85, B: 125}
    cover: 25
    edges: {B1: 33.25}
    tension_bars: {count: 2, diameter: 12, bond: poor}
    shear_bars: {count: 20, diameter: 10, bond: good, along: both, z: 100}
    loads: [{id: ULS, M_L: -3.46, M_B: 26.4}]
    expect:
      verdict: fail
      utilisation: 5.2817
      tolerance: 0.0001
      unmet: [distance, edge-cover, interaction, moment-B, moment-L]
      warnings: [bars-surplus, lever-arm-lowered, links-room, links-scaled]
      notes: [bars-depth, bars-each-sense, bars-placed, far-B2, far-L1, far-L2, lever-arm-given, links-placed, minimum-steel, weaker-class]
      values: {c_cover: 35, F_re: 63.4716, l_b: 621.118, l_room: 428.333, n_v_max: 7, z_max: 56.525, V_re: 53.0091, T_re: 2.91881, N_Rd: 63.4716, V_RdL: 53.0091, V_RdB: 53.0091, M_RdL: 3.25292, M_RdB: 4.99839, T_Rd: 2.91881}
  - id: 23
    note: "Plates: the plate lies on the concrete on side"
    kind: plate
    plate: JKL 600x600
    concrete: C25/30
    thickness: 900
    attachment: {L: 390, B: 390}
    cover: 35
    edges: {L2: 50}
    loads: [{id: ULS, N: 99.3, V_B: 41.5, M_B: 134.28}]
    expect:
      verdict: fail
      utilisation: none
      tolerance: 0.0001
      unmet: [distance, interaction, moment-B, shear-B, tension]
      warnings: []
      notes: [far-B1, far-B2, far-L1, minimum-steel]
      values: {c_cover: 47.5, N_Rd: none, V_RdL: none, V_RdB: none, M_RdL: none, M_RdB: none, T_Rd: none}
  - id: 24
    note: "Plates: the given lever arm is lowered"
    kind: plate
    plate: JKL 300x300
    concrete: C30/37
    thickness: 600
    attachment: {L: 300, B: 165}
    cover: 155
    shear_bars: {count: 4, diameter: 6, bond: good, along: both, z: 476}
    loads: [{id: ULS, N: 59.4}]
    expect:
      verdict: pass
      utilisation: 0.3
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [bars-depth, bars-each-sense, bars-placed, far-B1, far-B2, far-L1, far-L2, lever-arm-given, minimum-steel, weaker-class]
      values: {n_v_max: 4, z_max: 476, V_re: 35.7545, T_re: 3.57545, N_Rd: 198, V_RdL: 391, V_RdB: 391, M_RdL: 38.6, M_RdB: 38.6, T_Rd: 54.5}
  - id: 25
    note: "Plates: every edge limits the lever arm of bars that run both ways"
    kind: plate
    plate: JKLH 250x250
    concrete: C60/75
    thickness: 900
    attachment: {L: 162.75, B: 250}
    cover: 21
    shear_bars: {count: 1, diameter: 12, bond: good, along: both, e_s: 165, z: 340}
    loads: [{id: ULS, T: 1.81}]
    expect:
      verdict: pass
      utilisation: 0.05
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [bars-depth-given, bars-each-sense, bars-placed, far-B1, far-B2, far-L1, far-L2, lever-arm-given, minimum-steel, weaker-class]
      values: {n_v_max: 5, z_max: 374, V_re: 25.9881, T_re: 0, N_Rd: 188, V_RdL: 249, V_RdB: 249, M_RdL: 31.1, M_RdB: 31.1, T_Rd: 36.2}
  - id: 26
    note: "Plates: the member just holds the links straight"
    kind: plate
    plate: JKL 300x200
    concrete: C30/37
    thickness: 568.985507246377
    attachment: {L: 200, B: 150}
    tension_bars: {count: 4, diameter: 10, bond: good}
    loads: [{id: ULS, N: 50}]
    expect:
      verdict: pass
      utilisation: 0.243191
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [far-B1, far-B2, far-L1, far-L2, links-placed, minimum-steel, weaker-class]
      values: {n_t_min: 2, F_re: 205.6, l_b: 362.319, l_room: 362.319, N_Rd: 205.6, V_RdL: 363.568, V_RdB: 363.568, M_RdL: 35.1582, M_RdB: 23.7718, T_Rd: 41.1511}
  - id: 27
    note: "Plates: shear bars given below 0.75H get no credit"
    kind: plate
    plate: JKLH 600x600
    concrete: C40/50
    thickness: 510
    attachment: {L: 308, B: 600}
    cover: 50
    edges: {L1: 210}
    shear_bars: {count: 2, diameter: 10, bond: poor, along: L, e_s: 294}
    loads: [{id: ULS, N: 397.2, V_B: 498, M_L: 5.595}]
    expect:
      verdict: fail
      utilisation: none
      tolerance: 0.0001
      unmet: [interaction, shear-B, tension]
      warnings: [bars-too-deep]
      notes: [bars-depth-given, far-B1, far-B2, far-L2, lever-arm, minimum-steel]
      values: {c_cover: 62.5, n_v_max: 16, N_Rd: 65.613, V_RdL: none, V_RdB: none, M_RdL: 22.2193, M_RdB: 22.2193, T_Rd: none}
  - id: no-action
    note: "With no action given, there is nothing to check"
    kind: plate
    plate: JKL 300x200
    concrete: C25/30
    thickness: 600
    attachment: {L: 200, B: 150}
    loads: [{id: ULS}]
    expect: {verdict: out-of-scope, unmet: [actions]}
