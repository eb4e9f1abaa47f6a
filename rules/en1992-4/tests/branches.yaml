# Rules firing, not firing and on their boundaries. Each note names a rule that the case pins.
# Expected values are from a separate calculation.
details:
  - id: 1
    note: "EN 1992-4 4.4.2: a group on its own is checked for two failures only"
    kind: concrete-breakout
    concrete: C70/85
    thickness: 120
    diameter: 16
    h_ef: 120
    spacing: {L: 0, B: 360}
    eccentricity: {L: 20, B: 10}
    loads: [{id: ULS, N: 0, V: 0.5}]
    expect: {error: does not fit in a member}
  - id: 2
    note: "EN 1992-4 7.2.1.4: the cone of a group"
    kind: concrete-breakout
    concrete: C20/25
    thickness: 80
    diameter: 10
    h_ef: 60
    spacing: {L: 189, B: 0}
    eccentricity: {L: 0, B: 0}
    loads: [{id: ULS, N: 0, V: 60}]
    expect: {error: do not share a cone}
  - id: 3
    note: "EN 1992-4 7.2.2.5: a narrow, thin member brings edge L1 nearer"
    kind: concrete-breakout
    concrete: C20/25
    thickness: 80
    diameter: 10
    h_ef: 60
    spacing: {L: 180, B: 0}
    eccentricity: {L: 20, B: 0}
    edges: {L1: 200, B1: 300, B2: 120}
    loads: [{id: ULS, N: 0, V: 1}]
    expect:
      verdict: pass
      utilisation: 0.16567
      tolerance: 0.0001
      unmet: []
      warnings: [two-failures]
      notes: [cracked, no-edge-L2]
      values: {V_Rd_c_L1: 6.0361, V_Rd_c_B1: 11.1441, V_Rd_c_B2: 9.05262, N_Rd_c: 16.144, V_Rd_c: 6.0361}
  - id: 4
    note: "EN 1992-4 7.2.2.5: edge L1 is taken at its distance"
    kind: concrete-breakout
    concrete: C70/85
    thickness: 149
    diameter: 20
    h_ef: 100
    spacing: {L: 0, B: 0}
    eccentricity: {L: 0, B: 0}
    edges: {B2: 100, L1: 160, L2: 120}
    loads: [{id: ULS, N: 0, V: 0}]
    expect:
      verdict: pass
      utilisation: 0
      tolerance: 0.0001
      unmet: []
      warnings: [two-failures]
      notes: [cracked, no-edge-B1]
      values: {V_Rd_c_L1: 14.0475, V_Rd_c_L2: 12.8352, V_Rd_c_B2: 13.9447, N_Rd_c: 31.0226, V_Rd_c: 12.8352}
  - id: 5
    note: "EN 1992-4 7.2.2.5: edge L1 is taken at its distance"
    kind: concrete-breakout
    concrete: C20/25
    thickness: 300
    diameter: 16
    h_ef: 60
    spacing: {L: 0, B: 0}
    eccentricity: {L: 0, B: 0}
    edges: {L1: 200, B1: 240, B2: 300}
    loads: [{id: ULS, N: 0, V: -8}]
    expect:
      verdict: pass
      utilisation: 0.473285
      tolerance: 0.0001
      unmet: []
      warnings: [two-failures]
      notes: [cracked, no-edge-L2]
      values: {V_Rd_c_L1: 18.0733, V_Rd_c_B1: 16.9031, V_Rd_c_B2: 18.3987, N_Rd_c: 9.86576, V_Rd_c: 16.9031}
  - id: 6
    note: "EN 1992-4 7.2.2.5: edge L1 is too far to fail"
    kind: concrete-breakout
    concrete: C20/25
    thickness: 900
    diameter: 10
    h_ef: 60
    spacing: {L: 0, B: 180}
    eccentricity: {L: 0, B: 10}
    edges: {B1: 600}
    loads: [{id: ULS, N: 0, V: 0.5}]
    expect:
      verdict: pass
      utilisation: 0.00521007
      tolerance: 0.0001
      unmet: []
      warnings: [two-failures]
      notes: [cracked, no-edge-B2, no-edge-L1, no-edge-L2]
      values: {V_Rd_c_B1: 95.968, N_Rd_c: 17.7584, V_Rd_c: 95.968}
  - id: 7
    note: "EN 1992-4 7.2.2.5: how far an edge matters"
    kind: concrete-breakout
    concrete: C20/25
    thickness: 470
    diameter: 10
    h_ef: 150
    spacing: {L: 449, B: 450}
    eccentricity: {L: 0, B: 0}
    edges: {L2: 200, B2: 300}
    loads: [{id: ULS, N: 200, V: 1}]
    expect:
      verdict: fail
      utilisation: 1.09263
      tolerance: 0.0001
      unmet: [combined, cone]
      warnings: [two-failures]
      notes: [cracked, no-edge-B1, no-edge-L1]
      values: {V_Rd_c_L2: 39.005, V_Rd_c_B2: 39.5079, N_Rd_c: 183.044, V_Rd_c: 39.005}
  - id: 8
    note: "EN 1992-4 7.2.2.5: shear that no edge limits needs checks that are not encoded"
    kind: concrete-breakout
    concrete: C70/85
    thickness: 300
    diameter: 16
    h_ef: 120
    spacing: {L: 0, B: 0}
    eccentricity: {L: 0, B: 0}
    loads: [{id: ULS, N: 0, V: 1}]
    expect:
      verdict: out-of-scope
      utilisation: 0
      tolerance: 0.0001
      unmet: [shear]
      warnings: [two-failures]
      notes: [cracked, no-edge-B1, no-edge-B2, no-edge-L1, no-edge-L2]
      values: {N_Rd_c: 60.4152, V_Rd_c: none}
  - id: 9
    note: "EN 1992-4 7.2.2.5: tension with shear needs an interaction that is not encoded"
    kind: concrete-breakout
    concrete: C70/85
    thickness: 80
    diameter: 10
    h_ef: 60
    spacing: {L: 0, B: 100}
    eccentricity: {L: 0, B: 0}
    loads: [{id: ULS, N: 10, V: 0.5}]
    expect:
      verdict: out-of-scope
      utilisation: 0.376204
      tolerance: 0.0001
      unmet: [combined, shear]
      warnings: [two-failures]
      notes: [cracked, no-edge-B1, no-edge-B2, no-edge-L1, no-edge-L2]
      values: {N_Rd_c: 26.5813, V_Rd_c: none}
  - id: 10
    note: "EN 1992-4 7.2.2.5: tension with shear needs an interaction that is not encoded"
    kind: concrete-breakout
    concrete: C70/85
    thickness: 80
    diameter: 10
    h_ef: 60
    spacing: {L: 180, B: 100}
    eccentricity: {L: 20, B: 0}
    loads: [{id: ULS, N: 0.5, V: -8}]
    expect:
      verdict: out-of-scope
      utilisation: 0.0114951
      tolerance: 0.0001
      unmet: [combined, shear]
      warnings: [two-failures]
      notes: [cracked, no-edge-B1, no-edge-B2, no-edge-L1, no-edge-L2]
      values: {N_Rd_c: 43.4967, V_Rd_c: none}
  - id: 11
    note: "EN 1992-4 7.2.2.5: tension with shear needs an interaction that is not encoded"
    kind: concrete-breakout
    concrete: C20/25
    thickness: 315
    diameter: 20
    h_ef: 100
    spacing: {L: 0, B: 0}
    eccentricity: {L: 20, B: 0}
    loads: [{id: ULS, N: 200, V: 1}]
    expect:
      verdict: fail
      utilisation: 8.54228
      tolerance: 0.0001
      unmet: [all-pulled-L, combined, cone, shear]
      warnings: [two-failures, uneven-L]
      notes: [cracked, no-edge-B1, no-edge-B2, no-edge-L1, no-edge-L2]
      values: {N_Rd_c: 23.4129, V_Rd_c: none}
  - id: 12
    note: "EN 1992-4 7.2.2.5: the spacing sets the distance in a narrow member"
    kind: concrete-breakout
    concrete: C25/30
    thickness: 130
    diameter: 16
    h_ef: 120
    spacing: {L: 0, B: 360}
    eccentricity: {L: 0, B: 0}
    edges: {L1: 200, B1: 140, B2: 140}
    loads: [{id: ULS, N: 0, V: 2}]
    expect:
      verdict: pass
      utilisation: 0.159641
      tolerance: 0.0001
      unmet: []
      warnings: [two-failures]
      notes: [cracked, no-edge-L2]
      values: {V_Rd_c_L1: 19.0861, V_Rd_c_B1: 12.5281, V_Rd_c_B2: 12.5281, N_Rd_c: 64.7075, V_Rd_c: 12.5281}
  - id: 13
    note: "EN 1992-4 4.4.2: the anchors of a group on its own are inside the concrete"
    kind: concrete-breakout
    concrete: C70/85
    thickness: 130
    diameter: 25
    h_ef: 100
    spacing: {L: 0, B: 160}
    eccentricity: {L: 0.5, B: 80}
    edges: {L1: 12.5, B1: 150, B2: 210}
    loads: [{id: ULS, N: 5, V: 5}]
    expect:
      verdict: fail
      utilisation: 8.04527
      tolerance: 0.0001
      unmet: [all-pulled-L, combined, edge, in-concrete]
      warnings: [blow-out, two-failures, uneven-B, uneven-L]
      notes: [cracked, no-edge-L2]
      values: {N_Rd_c: 17.9887, V_Rd_c_L1: 0.621483, V_Rd_c_B1: 8.3016, V_Rd_c_B2: 10.6984}
  - id: 14
    note: "EN 1992-4 7.2.1.4: an eccentric tension stays between the anchors"
    kind: concrete-breakout
    concrete: C70/85
    thickness: 130
    diameter: 24
    h_ef: 100
    spacing: {L: 160, B: 1}
    eccentricity: {L: 0.5, B: 10}
    edges: {L2: 1008}
    loads: [{id: ULS, V: -10}]
    expect:
      verdict: pass
      utilisation: 0.0888629
      tolerance: 0.0001
      unmet: []
      warnings: [close-anchors-B, two-failures]
      notes: [cracked, no-edge-B1, no-edge-B2, no-edge-L1]
      values: {N_Rd_c: 66.0666, V_Rd_c_L2: 112.533}
  - id: 15
    note: "EN 1992-4 7.2.1.4: an eccentric tension stays between the anchors"
    kind: concrete-breakout
    concrete: C40/50
    thickness: 250
    diameter: 16
    h_ef: 100
    spacing: {L: 1, B: 100}
    eccentricity: {L: 0.25, B: 70}
    edges: {L1: 1000}
    loads: [{id: ULS, N: 20}]
    expect:
      verdict: out-of-scope
      utilisation: 0.585291
      tolerance: 0.0001
      unmet: [all-pulled-B]
      warnings: [close-anchors-L, two-failures, uneven-B]
      notes: [cracked, no-edge-B1, no-edge-B2, no-edge-L2]
      values: {N_Rd_c: 34.171, V_Rd_c_L1: 121.981}
  - id: 16
    note: "EN 1992-4 7.2.2.5: the length of a thick anchor that carries shear"
    kind: concrete-breakout
    concrete: C70/85
    thickness: 550
    diameter: 40
    h_ef: 400
    spacing: {L: 1, B: 1}
    edges: {L2: 210, B1: 210}
    loads: [{id: ULS, N: 90}]
    expect:
      verdict: pass
      utilisation: 0.665738
      tolerance: 0.0001
      unmet: []
      warnings: [close-anchors-B, close-anchors-L, two-failures]
      notes: [cracked, no-edge-B2, no-edge-L1]
      values: {N_Rd_c: 135.188, V_Rd_c_L2: 47.887, V_Rd_c_B1: 47.887}
  - id: 17
    note: "EN 1992-4 7.2.2.5: the anchors are nearer each other"
    kind: concrete-breakout
    concrete: C70/85
    thickness: 430
    diameter: 25
    h_ef: 400
    spacing: {L: 100, B: 1}
    edges: {L2: 600, B1: 5600}
    loads: [{id: ULS, N: 0.5}]
    expect:
      verdict: pass
      utilisation: 0.00125424
      tolerance: 0.0001
      unmet: []
      warnings: [close-anchors-B, two-failures]
      notes: [cracked, no-edge-B2, no-edge-L1]
      values: {N_Rd_c: 398.647, V_Rd_c_L2: 151.55}
  - id: 18
    note: "EN 1992-4 7.2.1.4: the tension is shared unevenly"
    kind: concrete-breakout
    concrete: C70/85
    thickness: 750
    diameter: 24
    h_ef: 150
    spacing: {L: 1, B: 0}
    eccentricity: {L: 0.5, B: 0.5}
    loads: [{id: ULS, N: 0.5}]
    expect:
      verdict: out-of-scope
      utilisation: 0.00593503
      tolerance: 0.0001
      unmet: [all-pulled-B]
      warnings: [two-failures, uneven-B, uneven-L]
      notes: [cracked, no-edge-B1, no-edge-B2, no-edge-L1, no-edge-L2]
      values: {N_Rd_c: 84.2456}
  - id: 19
    note: "EN 1992-4 7.2.1.4: no eccentricity is given, and none is checked"
    kind: concrete-breakout
    concrete: C30/37
    thickness: 300
    diameter: 16
    h_ef: 100
    spacing: {L: 100, B: 160}
    loads: [{id: ULS, N: 20}]
    expect:
      verdict: pass
      utilisation: 0.30102
      tolerance: 0.0001
      unmet: []
      warnings: [two-failures]
      notes: [cracked, no-edge-B1, no-edge-B2, no-edge-L1, no-edge-L2]
      values: {e_even_L: none, N_Rd_c: 66.4408}
  - id: no-action
    note: "With no action given, there is nothing to check"
    kind: concrete-breakout
    concrete: C25/30
    thickness: 300
    diameter: 16
    h_ef: 100
    spacing: {L: 100, B: 160}
    loads: [{id: ULS}]
    expect: {verdict: out-of-scope, unmet: [actions]}
  - id: narrow
    note: "EN 1992-4 7.2.1.4: three near edges make the cone shallower"
    kind: concrete-breakout
    concrete: C30/37
    thickness: 400
    diameter: 16
    h_ef: 200
    spacing: {L: 100, B: 60}
    edges: {L1: 100, B1: 120, B2: 80}
    loads: [{id: ULS, N: 20, V: 0}]
    expect: {tolerance: 0.0005, values: {N_Rd_c: 30.2300}}
