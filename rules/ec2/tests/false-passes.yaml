# Details that could pass wrongly, and the limits of each cure. Figures are from the formulas of the readings.
details:
  - id: gap-midway
    note: 'The gap comes off the clear spacing: c_d = (150 − 32 − 59)/2'
    kind: lap
    code: EC2
    concrete: C25/30
    bond: good
    bars: {diameter: 16, steel: B500B, spacing: 150}
    c_d: 59
    length: 750
    lapped_percent: 100
    gap: 59
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.2039, values: {c_d: 29.5}}
  - id: laps-26-apart
    note: Laps keep 2φ apart
    kind: lap
    code: EC2
    concrete: C25/30
    bond: good
    bars: {diameter: 25, steel: B500B, spacing: 76}
    c_d: 13
    length: 1700
    lapped_percent: 100
    expect: {verdict: fail, unmet: [lap-spacing]}
  - id: laps-50-apart
    note: Which a spacing of 100 gives
    kind: lap
    code: EC2
    concrete: C25/30
    bond: good
    bars: {diameter: 25, steel: B500B, spacing: 100}
    c_d: 13
    length: 1700
    lapped_percent: 100
    expect: {verdict: pass, unmet: []}
  - id: laps-thin-1
    note: Thin bars keep 20 mm, also by B4's key
    kind: lap
    code: EC2
    concrete: C25/30
    bond: good
    bars: {diameter: 8, steel: B500B, count: 4}
    c_d: 30
    length: 1700
    lapped_percent: 100
    clear_spacing: 20
    expect: {verdict: pass, tolerance: 0.0005, values: {c_d: 10.0}}
  - id: laps-thin-2
    note: Thin bars keep 20 mm, also by B4's key
    kind: lap
    code: EC2
    concrete: C25/30
    bond: good
    bars: {diameter: 8, steel: B500B, count: 4}
    c_d: 30
    length: 1700
    lapped_percent: 100
    clear_spacing: 19.9
    expect: {verdict: fail, tolerance: 0.0005, values: {c_d: 9.95}}
  - id: laps-given-spacing
    note: And by the clear spacing among the covers
    kind: lap
    code: EC2
    concrete: C25/30
    bond: good
    bars: {diameter: 25, steel: B500B, count: 4}
    length: 1700
    lapped_percent: 100
    cover: {c: 30, c1: 30, a: 49}
    expect: {verdict: fail, unmet: [lap-spacing]}
  - id: side-cover-1
    note: B4's side cover caps c_d, and is at least φ
    kind: lap
    code: EC2
    concrete: C25/30
    bond: good
    bars: {diameter: 25, steel: B500B, spacing: 200}
    c_d: 60
    length: 1700
    lapped_percent: 100
    side_cover: 25
    expect: {verdict: pass, tolerance: 0.0005, values: {c_d: 25}}
  - id: side-cover-2
    note: B4's side cover caps c_d, and is at least φ
    kind: lap
    code: EC2
    concrete: C25/30
    bond: good
    bars: {diameter: 25, steel: B500B, spacing: 200}
    c_d: 60
    length: 1700
    lapped_percent: 100
    side_cover: 24.9
    expect: {verdict: fail, tolerance: 0.0005, values: {c_d: 24.9}}
  - id: cross-bar-off-the-end
    note: Of two cross bars 200 apart, one lies on 120 mm
    kind: anchorage
    code: EC2
    concrete: C25/30
    bond: good
    bars: {diameter: 12, steel: B500B, count: 1}
    c_d: 25
    length: 120
    welded_bars: {diameter: 12, arrangement: same-side, spacing: 200, F_wd: 24.5}
    loads: [{id: ULS, F: 47}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.5427, values: {F_btd: 24.5}, warnings: [pair-outside]}
  - id: cross-bars-1
    note: The pair takes 212 mm
    kind: anchorage
    code: EC2
    concrete: C25/30
    bond: good
    bars: {diameter: 12, steel: B500B, count: 1}
    c_d: 25
    length: 212
    welded_bars: {diameter: 12, arrangement: same-side, spacing: 200, F_wd: 24.5}
    loads: [{id: ULS, F: 47}]
    expect: {verdict: pass, tolerance: 0.0005, values: {F_btd: 34.3}}
  - id: cross-bars-2
    note: The pair takes 212 mm
    kind: anchorage
    code: EC2
    concrete: C25/30
    bond: good
    bars: {diameter: 12, steel: B500B, count: 1}
    c_d: 25
    length: 211
    welded_bars: {diameter: 12, arrangement: same-side, spacing: 200, F_wd: 24.5}
    loads: [{id: ULS, F: 47}]
    expect: {verdict: pass, tolerance: 0.0005, values: {F_btd: 24.5}}
  - id: cross-bars-sized
    note: Which a length that is found holds
    kind: anchorage
    code: EC2
    concrete: C25/30
    bond: good
    bars: {diameter: 12, steel: B500B, count: 1}
    c_d: 25
    welded_bars: {diameter: 12, arrangement: same-side, spacing: 200, F_wd: 24.5}
    loads: [{id: ULS, F: 47}]
    expect: {verdict: sized, tolerance: 0.0005, values: {l_required: 212}}
  - id: cross-cover
    note: 'A cross bar is no deeper than just inside the bar: 25 + 12'
    kind: anchorage
    code: EC2
    concrete: C25/30
    bond: good
    bars: {diameter: 12, steel: B500B, count: 1}
    c_d: 25
    length: 300
    welded_bars: {diameter: 16, F_wd: 90, length: 200, cover: 300}
    loads: [{id: ULS, F: 47}]
    expect: {verdict: pass, tolerance: 0.0005, values: {c_t_ef: 37, F_btd: 26.43}, warnings: [cross-cover-capped]}
  - id: cross-cover-agrees
    note: A cover that agrees stands
    kind: anchorage
    code: EC2
    concrete: C25/30
    bond: good
    bars: {diameter: 12, steel: B500B, count: 1}
    length: 300
    welded_bars: {diameter: 16, F_wd: 90, length: 200, cover: 52}
    loads: [{id: ULS, F: 47}]
    cover: {c: 40, c1: 25, a: 100}
    expect: {verdict: pass, tolerance: 0.0005, values: {F_btd: 29.95}, warnings: []}
  - id: cross-cover-opposite
    note: 'Of two on opposite sides, one is outside: 25 − 16'
    kind: anchorage
    code: EC2
    concrete: C25/30
    bond: good
    bars: {diameter: 12, steel: B500B, count: 1}
    c_d: 25
    length: 300
    welded_bars: {diameter: 16, F_wd: 90, length: 200, cover: 300, arrangement: opposite-sides}
    loads: [{id: ULS, F: 47}]
    expect: {verdict: pass, tolerance: 0.0005, values: {F_btd: 40.81}}
  - id: cross-cover-small
    note: 'A cross bar''s small cover caps the bar''s: 10 + 16'
    kind: anchorage
    code: EC2
    concrete: C25/30
    bond: good
    bars: {diameter: 12, steel: B500B, count: 1}
    c_d: 60
    length: 300
    welded_bars: {diameter: 16, F_wd: 90, length: 200, cover: 10}
    loads: [{id: ULS, F: 47}]
    expect: {verdict: pass, tolerance: 0.0005, values: {c_d: 26}, warnings: [c_d-capped]}
  - id: axial-compression
    note: An axial compression is left out on the safe side
    kind: anchorage
    code: EC2
    concrete: C25/30
    bond: good
    bars: {diameter: 12, steel: B500B, count: 1}
    c_d: 25
    length: 400
    loads: [{id: ULS, V: 40, N: -900}]
    links: {theta: 45}
    expect: {verdict: pass, tolerance: 0.0005, values: {F_td: 20}, notes: [links-designed, no-moment, not-deducted, spaced]}
