# Rules firing, not firing and on their boundaries. Each note names a rule that the case pins.
# Expected values are from a separate calculation.
details:
  - id: 1
    note: "Kerto holes: a deep beam is weaker across the grain"
    kind: kerto-hole
    product: Kerto-S
    b: 51
    h: 600
    service_class: 2
    hole: {shape: round, d: 360, L_V: 630, L_A: 600}
    loads: [{id: ULS, duration: long, V: 1, M: -6}]
    expect:
      verdict: pass
      utilisation: 0.222272
      tolerance: 0.0001
      unmet: []
      warnings: [secondary-strengths]
      notes: [alone, centred, chord-free]
      values: {sigma_t_90_d: 0.0534489, tau_peak: 0.327515, sigma_m_d: 2.501, f_m_d: 23.6181, sigma_v_d: 0.122549, f_c_0_d: none}
  - id: 2
    note: "Kerto holes: a given moment at the hole's edge stands"
    kind: kerto-hole
    product: Kerto-S
    b: 24
    h: 360
    service_class: 1
    hole: {shape: round, d: 108, L_V: 720, L_A: 180, L_Z: 288}
    loads: [{id: ULS, duration: long, V: 40, M_edge: -9}]
    expect:
      verdict: fail
      utilisation: 7.70937
      tolerance: 0.0001
      unmet: [across-grain, shear]
      warnings: [handbook, secondary-strengths]
      notes: [centred, chord-free, edge-moment]
      values: {sigma_t_90_d: 2.56876, tau_peak: 18.7533, sigma_m_d: 0, f_m_d: 25.1112, sigma_v_d: 9.92063, f_c_0_d: none}
  - id: 3
    note: "Kerto holes: a hole is centred unless it is placed"
    kind: kerto-hole
    product: Kerto-S
    b: 21
    h: 400
    service_class: 1
    hole: {shape: round, d: 400, L_V: 401, L_A: 400}
    loads: [{id: ULS, duration: short, V: 0, M: -0.5}]
    expect: {error: does not fit inside}
  - id: 4
    note: "Kerto holes: a placed hole leaves wood on both sides"
    kind: kerto-hole
    product: Kerto-Q
    b: 20
    h: 400
    service_class: 2
    hole: {shape: round, d: 120, L_V: 800, L_A: 210, h_ro: 280}
    loads: [{id: ULS, duration: short, V: 12, M: 6}]
    expect: {error: does not fit inside}
  - id: 5
    note: "Kerto holes: a rectangular hole has a length, a depth and rounded corners"
    kind: kerto-hole
    product: Kerto-S
    b: 21
    h: 360
    service_class: 1
    hole: {shape: rectangular, a: 468, h_d: 30, radius: 15, L_V: 359, L_A: 179}
    loads: [{id: ULS, duration: long, V: 1, M: 6}]
    expect:
      verdict: fail
      utilisation: 0.575959
      tolerance: 0.0001
      unmet: [condition-1, condition-2]
      warnings: [secondary-strengths]
      notes: [alone, centred, chord-free]
      values: {sigma_t_90_d: 0.178076, tau_peak: 0.560301, sigma_m_d: 14.463, f_m_d: 25.1112, sigma_v_d: 0.21645, f_c_0_d: none}
  - id: 6
    note: "Kerto holes: round holes keep apart"
    kind: kerto-hole
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    hole: {shape: round, d: 60, L_V: 400, L_A: 200, L_Z: 200}
    loads: [{id: ULS, V: 2, duration: medium}]
    expect:
      verdict: pass
      utilisation: 0.104121
      tolerance: 0.0001
      unmet: []
      warnings: [secondary-strengths]
      notes: [centred, chord-free]
      values: {sigma_t_90_d: 0.028321, tau_peak: 0.25186, sigma_m_d: 0, f_m_d: 28.338, sigma_v_d: 0.17301, f_c_0_d: none}
  - id: 7
    note: "Kerto holes: the chords above and below"
    kind: kerto-hole
    product: Kerto-S
    b: 75
    h: 400
    service_class: 1
    hole: {shape: round, d: 294, L_V: 399, L_A: 400, h_ro: 53.00105}
    loads: [{id: ULS, duration: permanent, V: 40}]
    expect:
      verdict: fail
      utilisation: 12.7778
      tolerance: 0.0001
      unmet: [across-grain, condition-1, condition-3, condition-6, shear]
      warnings: [handbook, secondary-strengths]
      notes: [alone, chord-free]
      values: {sigma_t_90_d: 1.28161, tau_peak: 22.7779, sigma_m_d: 0, f_m_d: 21.2535, sigma_v_d: 7.54717, f_c_0_d: none}
  - id: 8
    note: "Kerto holes: the crack length and factors of a rectangular hole"
    kind: kerto-hole
    product: Kerto-S
    b: 26
    h: 50
    service_class: 1
    hole: {shape: rectangular, a: 50, h_d: 15, radius: 5, L_V: 100, L_A: 25}
    loads: [{id: ULS, duration: long, V: 1, M: -0.5}]
    expect:
      verdict: fail
      utilisation: 2.73432
      tolerance: 0.0001
      unmet: [across-grain, bending, radius]
      warnings: [handbook, secondary-strengths]
      notes: [alone, centred, chord-free]
      values: {sigma_t_90_d: 1.08462, tau_peak: 4.79376, sigma_m_d: 56.8537, f_m_d: 30.8, sigma_v_d: 1.64835, f_c_0_d: none}
  - id: 9
    note: "Kerto net section: a centred hole"
    kind: kerto-hole
    product: Kerto-Q
    b: 51
    h: 600
    service_class: 1
    hole: {shape: round, d: 360, L_V: 599, L_A: 299}
    loads: [{id: ULS, duration: long, V: 12, N: -30}]
    expect:
      verdict: fail
      utilisation: 0.560224
      tolerance: 0.0001
      unmet: [condition-1, condition-2]
      warnings: [buckling, handbook, secondary-strengths]
      notes: [alone, centred, chord-free]
      values: {tau_peak: 3.93019, sigma_m_d: 0, f_m_d: 17.1768, sigma_v_d: 1.47059, f_c_0_d: 15.1667}
  - id: 10
    note: "Kerto net section: a hole off centre moves the centroid"
    kind: kerto-hole
    product: Kerto-Q
    b: 26
    h: 50
    service_class: 2
    hole: {shape: round, d: 15, L_V: 49, L_A: 50, h_ro: 22.5}
    loads: [{id: ULS, duration: short, V: 0, M: 0.5}]
    expect:
      verdict: fail
      utilisation: 2.15771
      tolerance: 0.0001
      unmet: [bending, condition-1]
      warnings: [secondary-strengths]
      notes: [alone, between-widths, chord-free]
      values: {tau_peak: 0, sigma_m_d: 54.3744, f_m_d: 25.2, sigma_v_d: 0, f_c_0_d: none}
  - id: 11
    note: "Kerto net section: a hole off centre moves the centroid"
    kind: kerto-hole
    product: Kerto-Q
    b: 25
    h: 50
    service_class: 1
    hole: {shape: round, d: 30, L_V: 50, L_A: 24, h_ro: 15}
    loads: [{id: ULS, duration: long, V: 40, M: 6, N: -400}]
    expect:
      verdict: fail
      utilisation: 5304.9
      tolerance: 0.0001
      unmet: [bending, compression, compression-alone, condition-2, condition-6, shear]
      warnings: [buckling, handbook, secondary-strengths]
      notes: [alone, between-widths, chord-free]
      values: {tau_peak: 320.703, sigma_m_d: 1859.6, f_m_d: 19.6, sigma_v_d: 120, f_c_0_d: 11.0833}
  - id: 12
    note: "Kerto net section: compression acts with bending"
    kind: kerto-notch
    product: Kerto-S
    b: 51
    h: 50
    service_class: 3
    notch: {depth: 0, side: bottom, i: 9}
    loads: [{id: ULS, duration: short, V: 0, N: -0.5}]
    expect:
      verdict: out-of-scope
      utilisation: 0.011525
      tolerance: 0.0001
      unmet: [moment-given]
      warnings: [buckling, secondary-strengths]
      notes: []
      values: {sigma_m_d: 0, f_m_d: 30.8, sigma_v_d: 0, f_c_0_d: 17.014}
  - id: 13
    note: "Kerto net section: tension acts with bending"
    kind: kerto-notch
    product: Kerto-S
    b: 28
    h: 400
    service_class: 2
    notch: {depth: 0, side: top, i: 3}
    length: 5000
    loads: [{id: ULS, duration: medium, V: 0, N: 30}]
    expect:
      verdict: out-of-scope
      utilisation: 0.118369
      tolerance: 0.0001
      unmet: [moment-given]
      warnings: [secondary-strengths]
      notes: []
      values: {sigma_m_d: 0, f_m_d: 28.338, sigma_v_d: 0, f_t_0_d: 22.629, f_c_0_d: none}
  - id: 14
    note: "Kerto net section: tension acts with bending"
    kind: kerto-notch
    product: Kerto-Q
    b: 26
    h: 360
    service_class: 1
    notch: {depth: 0, side: top, i: 0}
    length: 5000
    loads: [{id: ULS, duration: long, V: 0, M: -6, N: 0.5}]
    expect:
      verdict: out-of-scope
      utilisation: 0.673546
      tolerance: 0.0001
      unmet: [exempt]
      warnings: [secondary-strengths]
      notes: [between-widths]
      values: {sigma_m_d: 10.6838, f_m_d: 15.9799, sigma_v_d: 0, f_t_0_d: 10.7488, f_c_0_d: none}
  - id: 15
    note: "Kerto notches: a notch at the bottom leaves a smaller section"
    kind: kerto-notch
    product: Kerto-S
    b: 51
    h: 200
    service_class: 3
    notch: {depth: 20, side: bottom, i: 9}
    loads: [{id: ULS, duration: short, V: 12}]
    expect:
      verdict: out-of-scope
      utilisation: 0.81984
      tolerance: 0.0001
      unmet: [moment-given]
      warnings: [secondary-strengths]
      notes: [taper]
      values: {sigma_m_d: 0, f_m_d: 26.9464, sigma_v_d: 1.96078, f_c_0_d: none}
  - id: 16
    note: "Kerto notches: a notch at the bottom leaves a smaller section"
    kind: kerto-notch
    product: Kerto-Q
    b: 24
    h: 400
    service_class: 1
    notch: {depth: 40, side: bottom, i: 9}
    loads: [{id: ULS, duration: long, V: -5, M: 40}]
    expect:
      verdict: fail
      utilisation: 4.89004
      tolerance: 0.0001
      unmet: [bending, exempt, taper-bound-0]
      warnings: [secondary-strengths]
      notes: [taper]
      values: {sigma_m_d: 77.1605, f_m_d: 15.7791, sigma_v_d: 0.868056, f_c_0_d: none}
  - id: 17
    note: "Kerto notches: a notch on the support's side needs its distance"
    kind: kerto-notch
    product: Kerto-S
    b: 26
    h: 360
    service_class: 2
    notch: {depth: 144, side: support, i: 9}
    loads: [{id: ULS, duration: long, V: 0}]
    expect: {error: "needs \"x\""}
  - id: 18
    note: "Kerto notches: a notch on the support's side needs its distance"
    kind: kerto-notch
    product: Kerto-Q
    b: 24
    h: 50
    service_class: 1
    notch: {depth: 0.5, side: support, i: 10}
    loads: [{id: ULS, duration: medium, V: 12}]
    expect: {error: "needs \"x\""}
  - id: 19
    note: "Kerto notches: a notch on the support's side starts a crack"
    kind: kerto-notch
    product: Kerto-S
    b: 27
    h: 50
    service_class: 3
    notch: {depth: 0.5, side: support, i: 9, x: 50}
    loads: [{id: ULS, duration: long, V: 0}]
    expect:
      verdict: pass
      utilisation: 0
      tolerance: 0.0001
      unmet: []
      warnings: [secondary-strengths]
      notes: [taper]
      values: {k_v: 1, V_k: 3.6531}
  - id: 20
    note: "Kerto notches: axial force, and bending that compresses the notch, cause no peak"
    kind: kerto-notch
    product: Kerto-Q
    b: 21
    h: 360
    service_class: 3
    notch: {depth: 36, side: top, i: 9}
    loads: [{id: ULS, duration: medium, V: 0, M: -0.5}]
    expect:
      verdict: out-of-scope
      utilisation: 0.0917114
      tolerance: 0.0001
      unmet: [exempt]
      warnings: [secondary-strengths]
      notes: [taper]
      values: {sigma_m_d: 1.36086, f_m_d: 14.8384, sigma_v_d: 0, f_c_0_d: none}
  - id: 21
    note: "Kerto notches: bending that pulls at the notch needs a gentle taper"
    kind: kerto-notch
    product: Kerto-S
    b: 28
    h: 200
    service_class: 1
    notch: {depth: 80, side: top, i: 0}
    loads: [{id: ULS, duration: short, V: 12, M: -6}]
    expect:
      verdict: fail
      utilisation: 2.57713
      tolerance: 0.0001
      unmet: [bending, exempt, notch-shear, shear]
      warnings: [secondary-strengths]
      notes: []
      values: {sigma_m_d: 89.2857, f_m_d: 34.6453, sigma_v_d: 5.35714, f_c_0_d: none}
  - id: 22
    note: "Kerto notches: bending that pulls at the notch needs a gentle taper"
    kind: kerto-notch
    product: Kerto-S
    b: 25
    h: 360
    service_class: 2
    notch: {depth: 36, side: bottom, i: 10}
    loads: [{id: ULS, duration: medium, V: -5, M: 40}]
    expect:
      verdict: fail
      utilisation: 3.18656
      tolerance: 0.0001
      unmet: [bending, taper-bound-0]
      warnings: [secondary-strengths]
      notes: [taper]
      values: {sigma_m_d: 91.4495, f_m_d: 28.6985, sigma_v_d: 0.925926, f_c_0_d: none}
  - id: 23
    note: "Kerto notches: the remaining section bends under the moment and the axial force's eccentricity"
    kind: kerto-notch
    product: Kerto-S
    b: 24
    h: 50
    service_class: 1
    notch: {depth: 0.5, side: bottom, i: 3}
    loads: [{id: ULS, duration: short, V: 1, N: -30}]
    expect:
      verdict: out-of-scope
      utilisation: 0.962001
      tolerance: 0.0001
      unmet: [moment-given]
      warnings: [buckling, secondary-strengths]
      notes: [taper]
      values: {sigma_m_d: 0.765228, f_m_d: 39.6, sigma_v_d: 1.26263, f_c_0_d: 26.25}
  - id: 24
    note: "Kerto notches: what the notch leaves"
    kind: kerto-notch
    product: Kerto-S
    b: 24
    h: 50
    service_class: 3
    notch: {depth: 50, side: support, i: 3, x: 150}
    loads: [{id: ULS, duration: medium, V: 12}]
    expect: {error: cuts through}
  - id: 25
    note: "Kerto strengths: Kerto-Q between the tabled widths takes the thinner panels' strengths"
    kind: kerto-notch
    product: Kerto-Q
    b: 25
    h: 400
    service_class: 3
    notch: {depth: 0, side: support, i: 3}
    loads: [{id: ULS, duration: medium, V: 0}]
    expect:
      verdict: pass
      utilisation: 0
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [between-widths]
      values: {k_v: 1, V_k: 30}
  - id: 26
    note: "Kerto strengths: a long member is weaker in tension"
    kind: kerto-notch
    product: Kerto-S
    b: 75
    h: 50
    service_class: 2
    notch: {depth: 0.5, side: top, i: 9}
    length: 400
    loads: [{id: ULS, duration: long, V: 12, N: 300}]
    expect:
      verdict: fail
      utilisation: 3.67764
      tolerance: 0.0001
      unmet: [moment-given, notch-shear, shear, tension]
      warnings: [secondary-strengths]
      notes: [taper]
      values: {sigma_m_d: 2.44873, f_m_d: 30.8, sigma_v_d: 4.84848, f_t_0_d: 22.4583, f_c_0_d: none}
  - id: 27
    note: "Kerto strengths: instantaneous load sets the design shear strength"
    kind: kerto-notch
    product: Kerto-S
    b: 25
    h: 400
    service_class: 2
    notch: {depth: 0, side: top, i: 0}
    loads: [{id: ULS, duration: instantaneous, V: -5}]
    expect:
      verdict: out-of-scope
      utilisation: 0.199557
      tolerance: 0.0001
      unmet: [moment-given]
      warnings: [secondary-strengths]
      notes: []
      values: {sigma_m_d: 0, f_m_d: 38.9647, sigma_v_d: 0.75, f_c_0_d: none}
  - id: 28
    note: "Kerto strengths: permanent load sets the design shear strength"
    kind: kerto-notch
    product: Kerto-S
    b: 25
    h: 400
    service_class: 2
    notch: {depth: 160, side: top, i: 0}
    loads: [{id: ULS, duration: permanent, V: 40}]
    expect:
      verdict: fail
      utilisation: 7.966
      tolerance: 0.0001
      unmet: [moment-given, notch-shear, shear]
      warnings: [secondary-strengths]
      notes: []
      values: {sigma_m_d: 0, f_m_d: 21.2535, sigma_v_d: 10, f_c_0_d: none}
  - id: 29
    note: "kerto/design-factors: service_class = 2"
    kind: kerto-notch
    product: Kerto-Q
    b: 27
    h: 200
    service_class: 2
    notch: {depth: 0.5, side: top, i: 0}
    loads: [{id: ULS, duration: short, V: 1}]
    expect:
      verdict: out-of-scope
      utilisation: 0.0825108
      tolerance: 0.0001
      unmet: [moment-given]
      warnings: [secondary-strengths]
      notes: []
      values: {sigma_m_d: 0, f_m_d: 25.1966, sigma_v_d: 0.278474, f_c_0_d: none}
  - id: 30
    note: "kerto/design-factors: service_class = 3"
    kind: kerto-notch
    product: Kerto-S
    b: 24
    h: 50
    service_class: 3
    notch: {depth: 5, side: opposite, i: 3}
    loads: [{id: ULS, duration: long, V: -5}]
    expect:
      verdict: out-of-scope
      utilisation: none
      tolerance: 0.0001
      unmet: [corner-given, notch-shear]
      warnings: [uplift]
      notes: [taper]
      values: {k_v: 1, V_k: 2.952}
  - id: 31
    note: "kerto/strengths: Kerto-Q, b < 27"
    kind: kerto-notch
    product: Kerto-Q
    b: 24
    h: 50
    service_class: 1
    notch: {depth: 20, side: opposite, i: 0}
    loads: [{id: ULS, duration: short, V: 0}]
    expect:
      verdict: out-of-scope
      utilisation: 0
      tolerance: 0.0001
      unmet: [corner-given]
      warnings: []
      notes: []
      values: {k_v: 1, V_k: 2.16}
  - id: 32
    note: "Kerto notches: a taper is cut at its whole length"
    kind: kerto-notch
    product: Kerto-S
    b: 45
    h: 400
    service_class: 1
    notch: {depth: 210, side: support, i: 0.5, x: 150}
    loads: [{id: ULS, duration: permanent, V: -6}]
    expect:
      verdict: fail
      utilisation: 1.52897
      tolerance: 0.0001
      unmet: [notch-depth, notch-shear]
      warnings: [secondary-strengths]
      values: {l_taper: 105, alpha: 0.475, sigma_m_d: 3.3241, f_m_d: 23.2395}
  - id: 33
    note: "Kerto notches: axial force, and bending that compresses the notch, cause no peak"
    kind: kerto-notch
    product: Kerto-S
    b: 75
    h: 600
    service_class: 2
    notch: {depth: 420, side: top}
    loads: [{id: ULS, duration: medium, V: 0, M: 0}]
    expect:
      verdict: pass
      utilisation: 0
      tolerance: 0.0001
      unmet: []
      warnings: [secondary-strengths]
      values: {l_taper: none, sigma_m_d: 0}
  - id: 34
    note: "Kerto notches: shear at the support is within the reduced strength"
    kind: kerto-notch
    product: Kerto-S
    b: 45
    h: 600
    service_class: 2
    notch: {depth: 0, side: opposite, x: 900}
    loads: [{id: ULS, duration: long, V: -0.5}]
    expect:
      verdict: pass
      utilisation: 0.0116144
      tolerance: 0.0001
      unmet: []
      warnings: []
      values: {l_taper: none, alpha: none}
  - id: 35
    note: "Kerto notches: a notch opposite the support needs its distance too"
    kind: kerto-notch
    product: Kerto-S
    b: 75
    h: 600
    service_class: 3
    notch: {depth: 0.5, side: opposite}
    loads: [{id: ULS, duration: short, V: -6}]
    expect:
      verdict: out-of-scope
      utilisation: none
      tolerance: 0.0001
      unmet: [corner-given, notch-shear]
      warnings: [uplift]
      values: {l_taper: none, alpha: 0.999167}
  - id: 36
    note: "Kerto holes: the given moment at the hole's edge is raised"
    kind: kerto-hole
    product: Kerto-S
    b: 45
    h: 400
    service_class: 3
    hole: {shape: round, d: 120, L_V: 900, L_A: 200}
    loads: [{id: ULS, duration: medium, V: 3, M_edge: 5, M: 15}]
    expect:
      verdict: pass
      utilisation: 0.610821
      tolerance: 0.0001
      unmet: []
      warnings: [edge-moment-raised, secondary-strengths]
      values: {M_edge: 15, F_t_90_d: 1.22505, tau_peak: 0.675121, sigma_m_d: 12.8469}
  - id: 37
    note: "Kerto notches: a notch opposite the support needs its distance too"
    kind: kerto-notch
    product: Kerto-S
    b: 45
    h: 600
    service_class: 2
    notch: {depth: 0, side: opposite}
    loads: [{id: ULS, duration: long, V: 0}]
    expect:
      verdict: pass
      utilisation: 0
      tolerance: 0.0001
      unmet: []
      warnings: []
      values: {l_taper: none, alpha: none}
  - id: 38
    note: "Kerto strengths: what a notch at a support leaves has the size factor of its own depth"
    kind: kerto-notch
    product: Kerto-S
    b: 45
    h: 200
    service_class: 3
    notch: {depth: 140, side: support, x: 0}
    loads: [{id: ULS, duration: short, V: -6}]
    expect:
      verdict: fail
      utilisation: 1.5054
      tolerance: 0.0001
      unmet: [notch-depth, notch-shear]
      warnings: [secondary-strengths]
      values: {l_taper: none, alpha: 0.3, sigma_m_d: 0, f_m_d: 30.8}
  - id: no-action
    note: "With no action given, there is nothing to check"
    kind: kerto-notch
    product: Kerto-S
    b: 45
    h: 300
    service_class: 1
    notch: {side: support, depth: 50, x: 80}
    loads: [{id: ULS, duration: medium}]
    expect: {verdict: out-of-scope, unmet: [actions]}
  - id: no-depth-with-corner
    note: "A notch of depth 0 takes 15 kN · 100 mm as a notch of any depth does: 1.5e6/(51·400²/6) = 1.103 MPa"
    kind: kerto-notch
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    notch: {depth: 0, side: support, x: 100}
    loads: [{id: ULS, duration: medium, V: 15}]
    expect: {verdict: pass, values: {M_x: 1.5, sigma_m_d: 1.103}}
