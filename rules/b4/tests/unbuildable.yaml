# Details that meet the formulas but cannot be built as given, so none may pass.
# Expected values are from a separate calculation.
details:
  - id: short-hook
    note: "A hook does not make up the least length"
    kind: anchorage
    code: B4
    concrete: K30-2
    bars: {count: 2, diameter: 16, steel: A500HW}
    bond: good
    shape: hook
    length: 130
    loads: [{id: ULS, F: 10}]
    expect:
      verdict: fail
      utilisation: 0.583942
      tolerance: 0.0001
      unmet: [least-length]
      warnings: [replaced]
      values: {k_h: 15, f_bd: 3.08957, F_td: 10, l_required: 160, l_provided: 274}
