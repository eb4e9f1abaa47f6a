# Details that could pass wrongly, and the limits of each cure. Figures are from the formulas of the readings.
details:
  - id: crushed
    note: 'Compression is checked: f = 2·14.17 MPa over a square of 50 + 2·8·√(355/3f)'
    kind: plate
    concrete: C25/30
    plate: SBKL 100x100x68
    thickness: 100
    attachment: {L: 50, B: 50}
    loads: [{id: ULS, N: -5000}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 25.804, values: {F_Rdu: 193.77}, unmet: [compression]}
  - id: compression-1
    note: Just within it
    kind: plate
    concrete: C25/30
    plate: SBKL 100x100x68
    thickness: 100
    attachment: {L: 50, B: 50}
    loads: [{id: ULS, N: -193}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.99602, warnings: [], notes: [bearing-steel, far-B1, far-B2, far-L1, far-L2, minimum-steel, splitting-placed]}
  - id: compression-2
    note: Just past it
    kind: plate
    concrete: C25/30
    plate: SBKL 100x100x68
    thickness: 100
    attachment: {L: 50, B: 50}
    loads: [{id: ULS, N: -194}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.0012}
  - id: compression-light
    note: Within f_cd no splitting steel is asked for
    kind: plate
    concrete: C25/30
    plate: SBKL 100x100x68
    thickness: 100
    attachment: {L: 50, B: 50}
    loads: [{id: ULS, N: -96}]
    expect: {verdict: pass, notes: [far-B1, far-B2, far-L1, far-L2, minimum-steel, splitting-placed]}
  - id: compression-SBKLR
    note: Stainless plates spread less, with f_y = 210
    kind: plate
    concrete: C25/30
    plate: SBKLR 100x100x68
    thickness: 100
    attachment: {L: 50, B: 50}
    loads: [{id: ULS, N: -100}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.62497}
  - id: compression-SBKLRH
    note: Stainless plates spread less, with f_y = 220
    kind: plate
    concrete: C25/30
    plate: SBKLRH 100x100x68
    thickness: 100
    attachment: {L: 50, B: 50}
    loads: [{id: ULS, N: -100}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.61524}
  - id: compression-SBKLRr
    note: Stainless plates spread less, with f_y = 210
    kind: plate
    concrete: C25/30
    plate: SBKLRr 100x100x68
    thickness: 100
    attachment: {L: 50, B: 50}
    loads: [{id: ULS, N: -100}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.62497}
  - id: bars-along-edge
    note: Bars along an edge leave it to the concrete; the same plate as a stud-plate gives 1.40
    kind: plate
    plate: SBKL 100x150x110
    concrete: C25/30
    thickness: 310
    attachment: {L: 140, B: 90}
    edges: {L1: 80}
    shear_bars: {count: 4, diameter: 10, bond: good, along: B}
    loads: [{id: ULS, V_B: 52}]
    expect: {verdict: fail, tolerance: 0.005, utilisation: 1.4, unmet: [along-edge-L1]}
  - id: bars-along-light
    note: Which holds 52/1.4 = 37 kN
    kind: plate
    plate: SBKL 100x150x110
    concrete: C25/30
    thickness: 310
    attachment: {L: 140, B: 90}
    edges: {L1: 80}
    shear_bars: {count: 4, diameter: 10, bond: good, along: B}
    loads: [{id: ULS, V_B: 37}]
    expect: {verdict: pass, unmet: []}
  - id: bars-along-torsion
    note: Torsion adds T/s to the row
    kind: plate
    plate: SBKL 100x150x110
    concrete: C25/30
    thickness: 310
    attachment: {L: 140, B: 90}
    edges: {L1: 80}
    shear_bars: {count: 4, diameter: 10, bond: good, along: B}
    loads: [{id: ULS, V_B: 20, T: 0.9}]
    expect: {tolerance: 0.0005, values: {V_par_L1: 20.0}}
  - id: bars-both-ways
    note: Bars both ways cross that crack
    kind: plate
    plate: SBKL 100x150x110
    concrete: C25/30
    thickness: 310
    attachment: {L: 140, B: 90}
    edges: {L1: 80}
    shear_bars: {count: 3, diameter: 10, bond: good, along: both}
    loads: [{id: ULS, V_B: 40}]
    expect: {tolerance: 0.0005, values: {V_par_L1: none}}
  - id: bars-along-line
    note: A single line of anchors has all the shear along it
    kind: plate
    plate: SBKL 50x100x108
    concrete: C25/30
    thickness: 310
    attachment: {L: 90, B: 45}
    edges: {B1: 60}
    shear_bars: {count: 4, diameter: 10, bond: good, along: L}
    loads: [{id: ULS, V_L: 20}]
    expect: {tolerance: 0.0005, values: {V_par_B1: 20}}
  - id: no-cover
    note: No cover at all fails
    kind: plate
    concrete: C25/30
    plate: SBKL 100x100x68
    thickness: 100
    attachment: {L: 50, B: 50}
    loads: [{id: ULS, V_L: 1}]
    cover: 0
    expect: {verdict: fail, unmet: [no-cover]}
