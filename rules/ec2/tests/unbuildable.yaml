# Details that meet the formulas but cannot be built as given, so none may pass.
# Expected values are from a separate calculation.
details:
  - id: cover-cap
    note: "c_d is more than half of the clear spacing"
    kind: anchorage
    code: EC2
    concrete: C30/37
    bars: {spacing: 50, diameter: 16, steel: B500B}
    bond: good
    c_d: 60
    length: 430
    expect:
      verdict: fail
      utilisation: 1.33552
      tolerance: 0.0001
      unmet: [length]
      warnings: [c_d-capped]
      values: {a_clear: 34, c_d_min: 10, c_d: 17, f_bd: 3, F_td: 1748.36, l_required: 574.275, l_provided: 430}
  - id: crowded-lap
    note: "The laps leave no room for concrete"
    kind: lap
    code: EC2
    concrete: C30/37
    bars: {spacing: 45, diameter: 16, steel: B500B}
    bond: good
    c_d: 40
    lapped_percent: 50
    length: 2000
    expect:
      verdict: fail
      utilisation: 0.409917
      tolerance: 0.0001
      unmet: [clear-spacing, lap-spacing]
      warnings: [c_d-capped]
      values: {a_clear: 13, c_d_min: 10, c_d: 6.5, A_st_required: none, f_bd: 3, F_td: 1942.63, l_required: 819.834, l_provided: 2000}
  - id: hooked-lap
    note: "A hook adds no overlap"
    kind: lap
    code: EC2
    concrete: C30/37
    bars: {count: 2, diameter: 16, steel: B500B}
    bond: good
    c_d: 40
    shape: hook
    lapped_percent: 100
    length: 780
    expect:
      verdict: fail
      utilisation: 1.11483
      tolerance: 0.0001
      unmet: [length]
      warnings: [national-mandrel]
      values: {phi_m_FI: 72, c_d_min: 10, c_d: 40, A_st_required: none, f_bd: 3, F_td: 174.836, l_required: 869.565, l_provided: 780}
  - id: short-hook
    note: "A hook does not make up the least length"
    kind: anchorage
    code: EC2
    concrete: C30/37
    bars: {count: 2, diameter: 16, steel: B500B}
    bond: good
    c_d: 40
    shape: hook
    length: 110
    loads: [{id: ULS, F: 10}]
    expect:
      verdict: fail
      utilisation: 0.648509
      tolerance: 0.0001
      unmet: [least-length]
      warnings: [national-mandrel]
      values: {phi_m_FI: 72, c_d_min: 10, c_d: 40, f_bd: 3, F_td: 10, l_required: 160, l_provided: 246.72}
  - id: large-bar
    note: "The further rules for large bars are not checked"
    kind: anchorage
    code: EC2
    concrete: C30/37
    bars: {count: 2, diameter: 40, steel: B500B}
    bond: good
    c_d: 40
    length: 2500
    expect:
      verdict: out-of-scope
      utilisation: 0.63012
      tolerance: 0.0001
      unmet: [large-bar]
      warnings: []
      values: {c_d_min: 20, c_d: 40, f_bd: 2.76, F_td: 1092.73, l_required: 1575.3, l_provided: 2500}
