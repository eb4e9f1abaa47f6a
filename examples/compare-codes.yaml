# Beam 1 of the thesis (its Table 6). Each code has its own concrete and design loads.
project: EC2 against B4
details:
  - id: Beam 1
    kind: anchorage
    code: EC2
    bars: {count: 5, diameter: 16, steel: B500B}
    bond: good
    codes:
      EC2:
        concrete: C25/30
        c_d: 30
        links: {theta: 21.8}
        loads: [{id: ULS, V: 129.9}]
      B4:
        concrete: K30-2
        bars: {count: 5, diameter: 16, steel: A500HW}
        links: {alpha: 90}
        loads: [{id: ULS, V: 136.5, V_s: 136.5}]
