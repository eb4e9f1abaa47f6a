# The manual's examples, and separately calculated cases that go with them.
details:
  - id: 7.1-C25
    note: 7.1; printed 1.06 with the factor 0.14
    kind: plate
    concrete: C25/30
    plate: JKL 300x300
    thickness: 680
    attachment: {L: 160, B: 160}
    edges: {L1: 240, B1: 240, B2: 240}
    loads: [{id: ULS, V_L: 15, M_L: 4}]
    expect: {verdict: fail, utilisation: 1.073, values: {M_RdL: 18.13, V_RdL: 38.56}}
  - id: 7.1-C40
    note: 7.1; printed 0.98 with the factor 0.14
    kind: plate
    concrete: C40/50
    plate: JKL 300x300
    thickness: 680
    attachment: {L: 160, B: 160}
    edges: {L1: 240, B1: 240, B2: 240}
    loads: [{id: ULS, V_L: 15, M_L: 4}]
    expect: {verdict: pass, utilisation: 0.988, values: {M_RdL: 23.48}}
  - id: 7.2-plain
    note: 7.2; printed 1.53 with the factor 0.14
    kind: plate
    plate: JKL 300x300
    concrete: C25/30
    thickness: 380
    attachment: {L: 180, B: 180}
    edges: {L1: 200, B1: 200, B2: 200}
    loads: [{id: ULS, N: 15, V_L: 20, M_L: 1.5}]
    expect: {verdict: fail, utilisation: 1.553, values: {V_RdL: 20.89}}
  - id: 7.2-bars
    note: 7.2; printed 0.97 with the factor 0.14
    kind: plate
    shear_bars: {count: 3, diameter: 12, bond: poor, along: L, z: 340}
    plate: JKL 300x300
    concrete: C25/30
    thickness: 380
    attachment: {L: 180, B: 180}
    edges: {L1: 200, B1: 200, B2: 200}
    loads: [{id: ULS, N: 15, V_L: 20, M_L: 1.5}]
    expect: {verdict: pass, utilisation: 0.993, values: {V_RdL: 75.7}}
  - id: 7.2-default-z
    note: "separately calculated: z limited by the slab"
    kind: plate
    shear_bars: {count: 3, diameter: 12, bond: poor, along: L}
    plate: JKL 300x300
    concrete: C25/30
    thickness: 380
    attachment: {L: 180, B: 180}
    edges: {L1: 200, B1: 200, B2: 200}
    loads: [{id: ULS, N: 15, V_L: 20, M_L: 1.5}]
    expect:
      verdict: pass
      utilisation: 0.996
      values: {M_RdB: 12.693, M_RdL: 12.693, N_Rd: 65.107, T_Rd: 5.071, V_RdB: 20.887, V_RdL: 74.755}
  - id: bars-crosswise
    note: bars do not serve shear across them
    kind: plate
    shear_bars: {count: 6, diameter: 12, bond: good, along: B}
    plate: JKL 300x300
    concrete: C25/30
    thickness: 600
    attachment: {L: 180, B: 180}
    edges: {L1: 100}
    loads: [{id: ULS, V_L: 75}]
    expect: {verdict: fail}
  - id: 4.9.2-two
    note: "4.9.2, printed 112 %"
    kind: plate
    shear_bars: {count: 2, diameter: 12, bond: good, along: L, e_s: 35, z: 160}
    plate: JKL 300x300
    concrete: C25/30
    thickness: 600
    attachment: {L: 180, B: 180}
    edges: {L1: 100}
    loads: [{id: ULS, V_L: 75}]
    expect: {verdict: fail, utilisation: 1.126}
  - id: 4.9.2-three
    note: "4.9.2, printed 75 %"
    kind: plate
    shear_bars: {count: 3, diameter: 12, bond: good, along: L, e_s: 35, z: 160}
    plate: JKL 300x300
    concrete: C25/30
    thickness: 600
    attachment: {L: 180, B: 180}
    edges: {L1: 100}
    loads: [{id: ULS, V_L: 75}]
    expect: {verdict: pass, utilisation: 0.75}
  - id: 4.10-A
    note: "4.10, example A"
    kind: plate
    tension_bars: {count: 4, diameter: 10, bond: good}
    plate: JKL 200x200
    concrete: C25/30
    thickness: 500
    attachment: {L: 100, B: 100}
    edges: {L1: 100}
    loads: [{id: ULS, N: 150}]
    expect: {verdict: pass, values: {N_Rd: 157.2}}
  - id: 4.10-B
    note: "4.10, example B"
    kind: plate
    tension_bars: {count: 6, diameter: 12, bond: good}
    plate: JKL 200x200
    concrete: C25/30
    thickness: 500
    attachment: {L: 100, B: 100}
    edges: {L1: 100}
    loads: [{id: ULS, N: 150}]
    expect: {verdict: pass, values: {N_Rd: 267}}
  - id: bars-mandatory
    note: "4.7: shear with c below c_cr.V.min and no bars"
    kind: plate
    plate: JKL 300x300
    concrete: C25/30
    thickness: 600
    attachment: {L: 180, B: 180}
    edges: {L1: 100}
    loads: [{id: ULS, V_L: 75}]
    expect: {verdict: fail}
  - id: too-thin
    note: "4.5: below h_min.cb"
    kind: plate
    plate: JKL 200x200
    concrete: C25/30
    thickness: 240
    attachment: {L: 100, B: 100}
    edges: {}
    loads: [{id: ULS, N: 150}]
    expect: {verdict: fail}
  - id: four-sides
    note: Table 7 has no column for four sides
    kind: plate
    plate: JKL 300x300
    concrete: C25/30
    thickness: 380
    attachment: {L: 180, B: 180}
    edges: {L1: 300, L2: 300, B1: 300, B2: 300}
    loads: [{id: ULS, N: 15, V_L: 20, M_L: 1.5}]
    expect: {verdict: out-of-scope}
  - id: weak-concrete
    note: "5.2: below C25/30"
    kind: plate
    plate: JKL 300x300
    concrete: C20/25
    thickness: 380
    attachment: {L: 180, B: 180}
    edges: {L1: 200, B1: 200, B2: 200}
    loads: [{id: ULS, N: 15, V_L: 20, M_L: 1.5}]
    expect: {verdict: out-of-scope}
  - id: fatigue
    note: "5.2: static loads only"
    kind: plate
    loading: fatigue
    plate: JKL 300x300
    concrete: C25/30
    thickness: 380
    attachment: {L: 180, B: 180}
    edges: {L1: 200, B1: 200, B2: 200}
    loads: [{id: ULS, N: 15, V_L: 20, M_L: 1.5}]
    expect: {verdict: out-of-scope}
  - id: oblong
    note: "separately calculated: sides must not be swapped"
    kind: plate
    plate: JKLR 500x300
    concrete: C35/45
    thickness: 400
    attachment: {L: 200, B: 170}
    edges: {B1: 300}
    neighbours: {L2: 700}
    tension_bars: {count: 4, diameter: 12, bond: poor}
    loads: [{id: ULS, N: 10, M_L: 3, M_B: 1, V_B: 4, T: 0.5}]
    expect:
      verdict: pass
      utilisation: 0.824
      values: {M_RdB: 16.574, M_RdL: 23.127, N_Rd: 172.76, T_Rd: 7.203, V_RdB: 50.135, V_RdL: 50.135}
