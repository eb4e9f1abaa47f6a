# Details that could pass wrongly, and the limits of each cure. Figures are from the formulas of the readings.
details:
  - id: no-tail
    note: A bend with no tail is no bend
    kind: anchorage
    code: B4
    concrete: K30-2
    bond: good
    bars: {diameter: 16, steel: B500B, count: 1}
    shape: bend
    tail: 0
    length: 480
    expect: {verdict: fail, unmet: [bend-tail]}
  - id: tail-1
    note: It needs 5φ
    kind: anchorage
    code: B4
    concrete: K30-2
    bond: good
    bars: {diameter: 16, steel: B500B, count: 1}
    shape: bend
    tail: 80
    length: 480
    expect: {verdict: pass}
  - id: tail-2
    note: It needs 5φ
    kind: anchorage
    code: B4
    concrete: K30-2
    bond: good
    bars: {diameter: 16, steel: B500B, count: 1}
    shape: bend
    tail: 79
    length: 480
    expect: {verdict: fail}
  - id: covers-1
    note: EC2's covers and spacing are read
    kind: anchorage
    code: B4
    concrete: K30-2
    bond: good
    bars: {diameter: 16, steel: B500B, count: 1}
    length: 900
    cover: {c: 16, c1: 16, a: 20}
    expect: {verdict: pass, unmet: []}
  - id: covers-2
    note: And can fail
    kind: anchorage
    code: B4
    concrete: K30-2
    bond: good
    bars: {diameter: 16, steel: B500B, count: 1}
    length: 900
    cover: {c: 15, c1: 15, a: 19}
    expect: {verdict: fail, unmet: [face-cover, given-spacing, side-cover]}
  - id: lap-covers-1
    note: Covers that agree leave column a
    kind: lap
    code: B4
    concrete: K30-2
    bond: good
    bars: {diameter: 16, steel: B500B, count: 1}
    length: 1200
    lapped_percent: 50
    clear_spacing: 160
    side_cover: 80
    cover: {c: 30, c1: 80, a: 160}
    expect: {verdict: pass, tolerance: 0.0005, values: {k_j: 1.3}}
  - id: lap-covers-2
    note: A smaller side cover among them takes column b
    kind: lap
    code: B4
    concrete: K30-2
    bond: good
    bars: {diameter: 16, steel: B500B, count: 1}
    length: 1200
    lapped_percent: 50
    clear_spacing: 160
    side_cover: 80
    cover: {c: 30, c1: 79, a: 160}
    expect: {verdict: pass, tolerance: 0.0005, values: {k_j: 1.8}}
  - id: lap-covers-3
    note: And so does a smaller spacing
    kind: lap
    code: B4
    concrete: K30-2
    bond: good
    bars: {diameter: 16, steel: B500B, count: 1}
    length: 1200
    lapped_percent: 50
    clear_spacing: 160
    side_cover: 80
    cover: {c: 30, c1: 80, a: 159}
    expect: {verdict: pass, tolerance: 0.0005, values: {k_j: 1.8}}
  - id: lap-gap
    note: A wide gap is added to the lap
    kind: lap
    code: B4
    concrete: K30-2
    bond: good
    bars: {diameter: 16, steel: B500B, count: 1}
    length: 1200
    lapped_percent: 50
    clear_spacing: 160
    side_cover: 80
    gap: 51
    expect: {verdict: pass, tolerance: 0.0005, values: {l_required: 752.29}}
  - id: lap-gap-spacing
    note: And comes off the spacing
    kind: lap
    code: B4
    concrete: K30-2
    bond: good
    bars: {diameter: 16, steel: B500B, spacing: 100}
    length: 1200
    lapped_percent: 50
    clear_spacing: 160
    side_cover: 80
    gap: 37
    expect: {verdict: fail, unmet: [lap-spacing]}
