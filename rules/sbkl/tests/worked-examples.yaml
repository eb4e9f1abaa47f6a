# The manual's examples, and separately calculated cases that go with them.
details:
  - id: table-2
    note: "Table 2, far from edges"
    kind: plate
    plate: SBKL 200x300x165
    concrete: C30/37
    thickness: 250
    attachment: {L: 200, B: 100}
    loads: [{id: ULS, N: 15, V_L: 10, M_L: 1}]
    expect: {verdict: pass, values: {N_Rd: 95.9, V_RdL: 144.6, M_RdL: 16.8, M_RdB: 12.2, T_Rd: 18.5}}
  - id: edge
    note: "separately calculated: one edge, by EN 1992-4"
    kind: plate
    plate: SBKL 200x300x165
    concrete: C30/37
    thickness: 250
    attachment: {L: 200, B: 100}
    edges: {L1: 160}
    loads: [{id: ULS, N: 15, V_L: 10, M_L: 1}]
    expect:
      verdict: pass
      utilisation: 0.548
      values: {M_RdB: 9.606, M_RdL: 12.535, N_Rd: 75.512, T_Rd: 3.375, V_RdB: 26.38, V_RdL: 26.38}
  - id: narrow
    note: "separately calculated: narrow thin member"
    kind: plate
    plate: SBKL 200x300x165
    concrete: C30/37
    thickness: 250
    attachment: {L: 200, B: 100}
    edges: {L1: 600, B1: 160, B2: 200}
    loads: [{id: ULS, N: 15, V_L: 10, M_L: 1}]
    expect:
      verdict: pass
      utilisation: 0.688
      values: {M_RdB: 8.71, M_RdL: 11.994, N_Rd: 68.465, T_Rd: 2.445, V_RdB: 19.114, V_RdL: 19.114}
  - id: reinforced
    note: "separately calculated: both kinds of bars, eq. 6 applies"
    kind: plate
    plate: SBKL 200x300x165
    concrete: C30/37
    thickness: 250
    attachment: {L: 200, B: 100}
    edges: {B1: 100}
    tension_bars: {count: 8, diameter: 12, bond: good}
    shear_bars: {count: 3, diameter: 12, bond: poor, along: L}
    loads: [{id: ULS, N: 15, V_L: 10, M_L: 1}]
    expect:
      verdict: pass
      utilisation: 0.750688
      values: {M_RdB: 7.103, M_RdL: 10.588, N_Rd: 72.704, T_Rd: 2.48436, V_RdL: 60.3173}
  - id: bars-mandatory
    note: "4.8: shear with c below c_cr.V.min and no bars"
    kind: plate
    plate: SBKL 200x300x165
    concrete: C30/37
    thickness: 250
    attachment: {L: 200, B: 100}
    edges: {B1: 100}
    loads: [{id: ULS, N: 15, V_L: 10, M_L: 1}]
    expect: {verdict: fail}
  - id: small-attachment
    note: "4.3: needs the Appendix 2 graphs"
    kind: plate
    plate: SBKL 200x300x165
    concrete: C30/37
    thickness: 250
    attachment: {L: 120, B: 80}
    loads: [{id: ULS, N: 15, V_L: 10, M_L: 1}]
    expect: {verdict: out-of-scope}
