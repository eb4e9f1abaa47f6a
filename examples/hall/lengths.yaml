# The general notes' table of anchorage and lap lengths: pykala table lengths.yaml --round 50
project: Hall B
details:
  - id: Anchorage
    note: straight bars at their full design strength
    kind: anchorage
    code: EC2
    bars: {count: 1, steel: B500B}
    c_d: 25
    vary: &mixes
      concrete: [C25/30, C30/37, C35/45, C40/50]
      bond: [good, poor]
      bars.diameter: [8, 10, 12, 16, 20, 25]
  - id: Laps
    note: straight bars, at most half of them lapped in one section
    kind: lap
    code: EC2
    bars: {spacing: 150, steel: B500B}
    c_d: 25
    lapped_percent: 50
    vary: *mixes
