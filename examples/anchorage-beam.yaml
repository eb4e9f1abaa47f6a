project: Bars at a beam's end
details:
  - id: A1
    note: Straight bars at an end support. With no length, the result is the length required.
    kind: anchorage
    code: EC2
    concrete: C25/30
    bars: {count: 5, diameter: 16, steel: B500B}
    bond: good
    c_d: 30
    links: {theta: 21.8}
    loads:
      - {id: ULS1, V: 129.9}
  - id: A2
    note: The same bars bent, in an existing structure.
    kind: anchorage
    code: B4
    concrete: K30-2
    bars: {count: 5, diameter: 16, steel: A500HW}
    bond: good
    shape: bend
    mandrel: 160
    length: 239
    loads:
      - {id: ULS1, sigma_sd: 161.57}
  - id: L1
    kind: lap
    code: EC2
    concrete: C30/37
    bars: {spacing: 150, diameter: 12, steel: B500B}
    pour: {depth: 220, level: 180}
    cover: {c: 25, c1: 40, a: 126}
    lapped_percent: 50
    length: 600
  - id: E1
    note: An anchor plate is checked as local compression.
    kind: local-compression
    code: EC2
    concrete: C30/37
    loaded: {b: 100, d: 150}
    distribution: {b: 300, d: 400}
    depth: 400
    loads:
      - {id: ULS1, F: 450}
  - id: H1
    kind: link-anchorage
    code: EC2
    diameter: 8
    shape: hook
    tail: 60
