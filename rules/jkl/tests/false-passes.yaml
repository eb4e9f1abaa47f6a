# Details that could pass wrongly, and the limits of each cure. Figures are from the formulas of the readings.
details:
  - id: compression-JKL
    note: f = 3·17 MPa over 100 + 2·25·√(355/3f) by the whole width
    kind: plate
    plate: JKL 300x200
    concrete: C30/37
    thickness: 600
    attachment: {L: 100, B: 160}
    loads: [{id: ULS, N: -1500}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.83479, values: {F_Rdu: 1796.9, l_bed_B: 200}}
  - id: compression-JKLR
    note: f = 3·17 MPa over 100 + 2·25·√(210/3f) by the whole width
    kind: plate
    plate: JKLR 300x200
    concrete: C30/37
    thickness: 600
    attachment: {L: 100, B: 160}
    loads: [{id: ULS, N: -1500}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.92736, values: {F_Rdu: 1617.5, l_bed_B: 200}}
  - id: compression-JKLH
    note: f = 3·17 MPa over 100 + 2·25·√(220/3f) by the whole width
    kind: plate
    plate: JKLH 300x200
    concrete: C30/37
    thickness: 600
    attachment: {L: 100, B: 160}
    loads: [{id: ULS, N: -1500}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.91937, values: {F_Rdu: 1631.6, l_bed_B: 200}}
  - id: compression-moments
    note: Each moment adds 2M/l
    kind: plate
    plate: JKL 300x200
    concrete: C30/37
    thickness: 600
    attachment: {L: 100, B: 160}
    loads: [{id: ULS, N: -1500, M_L: -20, M_B: 10}]
    expect: {verdict: fail, tolerance: 0.0005, values: {F_c: 1827.1}}
  - id: compression-edge
    note: An edge 50 mm from the plate leaves k = 1 + 2·50/200
    kind: plate
    plate: JKL 300x200
    concrete: C30/37
    thickness: 600
    attachment: {L: 100, B: 160}
    edges: {B1: 90}
    loads: [{id: ULS, N: -1100}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.0384}
  - id: bars-along-1
    note: Twice the edge formula at c = 90, against half of the shear
    kind: plate
    plate: JKL 300x200
    concrete: C30/37
    thickness: 600
    attachment: {L: 200, B: 150}
    edges: {B1: 90}
    shear_bars: {count: 6, diameter: 12, bond: good, along: L}
    loads: [{id: ULS, V_L: 100}]
    expect: {verdict: pass, tolerance: 0.0005, values: {V_Rd_t_B1: 50.093}}
  - id: bars-along-2
    note: Just past it
    kind: plate
    plate: JKL 300x200
    concrete: C30/37
    thickness: 600
    attachment: {L: 200, B: 150}
    edges: {B1: 90}
    shear_bars: {count: 6, diameter: 12, bond: good, along: L}
    loads: [{id: ULS, V_L: 101}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.0081, unmet: [along-edge-B1]}
  - id: bars-along-torsion
    note: Torsion adds T/s to the row
    kind: plate
    plate: JKL 300x200
    concrete: C30/37
    thickness: 600
    attachment: {L: 200, B: 150}
    edges: {B1: 90}
    shear_bars: {count: 6, diameter: 12, bond: good, along: L}
    loads: [{id: ULS, V_L: 10, T: 1.2}]
    expect: {tolerance: 0.0005, values: {V_par_B1: 15}}
  - id: bars-along-plain
    note: A load within the plain resistance does not lean on the bars
    kind: plate
    plate: JKL 300x200
    concrete: C30/37
    thickness: 600
    attachment: {L: 200, B: 150}
    edges: {B1: 400}
    shear_bars: {count: 6, diameter: 12, bond: good, along: L}
    loads: [{id: ULS, V_L: 10}]
    expect: {verdict: pass, tolerance: 0.0005, values: {V_par_B1: none}}
  - id: bars-room-1
    note: Poor T12 bars need 621.1 mm behind the anchors
    kind: plate
    plate: JKL 300x200
    concrete: C30/37
    thickness: 600
    attachment: {L: 200, B: 150}
    edges: {L1: 200, L2: 641}
    shear_bars: {count: 6, diameter: 12, bond: poor, along: L}
    loads: [{id: ULS, V_L: 10}]
    expect: {verdict: pass, tolerance: 0.0005, values: {l_b_v: 621.12}, warnings: [bars-room-L1, bars-room-L2]}
  - id: bars-room-2
    note: Which a millimetre more gives
    kind: plate
    plate: JKL 300x200
    concrete: C30/37
    thickness: 600
    attachment: {L: 200, B: 150}
    edges: {L1: 200, L2: 642}
    shear_bars: {count: 6, diameter: 12, bond: poor, along: L}
    loads: [{id: ULS, V_L: 10}]
    expect: {verdict: pass, warnings: [bars-room-L1]}
  - id: no-cover
    note: No cover at all fails
    kind: plate
    plate: JKL 300x200
    concrete: C30/37
    thickness: 600
    attachment: {L: 100, B: 160}
    cover: 0
    loads: [{id: ULS, V_L: 1}]
    expect: {verdict: fail, unmet: [no-cover]}
