# Details that meet the formulas but cannot be built as given, so none may pass.
# Expected values are from a separate calculation.
details:
  - id: edge-moment
    note: "The moment at the edge is given below that at the centre"
    kind: kerto-hole
    product: Kerto-S
    b: 51
    h: 360
    service_class: 1
    hole: {shape: round, d: 150, L_V: 700, L_A: 600}
    loads: [{id: ULS, duration: medium, V: 6, M: 25, M_edge: 1}]
    expect:
      verdict: fail
      utilisation: 1.05812
      tolerance: 0.0001
      unmet: [across-grain]
      warnings: [edge-moment-raised, secondary-strengths]
      values: {M_edge: 25, F_t_90_d: 2.84391, tau_peak: 1.84863, sigma_m_d: 24.4639}
  - id: uplift
    note: "Uplift opens a notch on the upper side"
    kind: kerto-notch
    product: Kerto-S
    b: 51
    h: 360
    service_class: 1
    notch: {side: opposite, depth: 120, x: 120}
    loads: [{id: ULS, duration: medium, V: -15}]
    expect:
      verdict: fail
      utilisation: 1.5852
      tolerance: 0.0001
      unmet: [notch-shear]
      warnings: [secondary-strengths, uplift]
      values: {l_taper: none, alpha: 0.666667, sigma_m_d: 3.67647, f_m_d: 30.1294}
  - id: long-tongue
    note: "What the notch leaves breaks in bending"
    kind: kerto-notch
    product: Kerto-S
    b: 51
    h: 360
    service_class: 1
    notch: {side: opposite, depth: 170, x: 900}
    loads: [{id: ULS, duration: medium, V: 14}]
    expect:
      verdict: fail
      utilisation: 1.32519
      tolerance: 0.0001
      unmet: [notch-bending]
      warnings: [secondary-strengths]
      values: {l_taper: none, alpha: 0.527778, sigma_m_d: 41.0624, f_m_d: 30.986}
  - id: deep-notch
    note: "The notch is deeper than half of the beam"
    kind: kerto-notch
    product: Kerto-S
    b: 51
    h: 360
    service_class: 1
    notch: {side: opposite, depth: 200, x: 60}
    loads: [{id: ULS, duration: medium, V: 3}]
    expect:
      verdict: out-of-scope
      utilisation: 0.201758
      tolerance: 0.0001
      unmet: [notch-depth]
      warnings: [secondary-strengths]
      values: {l_taper: none, alpha: 0.444444, sigma_m_d: 0.827206, f_m_d: 31.6316}
