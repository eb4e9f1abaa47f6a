# Studded plates that could pass wrongly, and the limits of each cure.
# Figures are from the separate calculation in src/test/java/fi/pykala/separate, or from the formula in the note.
details:
  - id: line-2-torsion
    note: A little shear along a line of studs does not hide their torsion
    kind: stud-plate
    concrete: C30/37
    thickness: 300
    plate: {L: 150, B: 80, t: 10}
    studs: {diameter: 16, length: 75, rows: {L: 2, B: 1}, spacing: {L: 80, B: 0}}
    attachment: {L: 100, B: 20}
    loads: [{id: ULS, T: 2.0, V_L: 0.1}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.202, unmet: [pry-out-torsion]}
  - id: far-edge-9
    note: A far edge is checked too
    kind: stud-plate
    concrete: C30/37
    thickness: 150
    plate: {L: 400, B: 400, t: 15}
    studs: {diameter: 16, length: 100, rows: {L: 3, B: 3}, spacing: {L: 300, B: 300}}
    attachment: {L: 300, B: 300}
    loads: [{id: ULS, V_L: 200}]
    edges: {L2: 1071}
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 2.06, unmet: [edge-L2]}
  - id: wide-cone
    note: The corner stud of separate cones holds its own share
    kind: stud-plate
    concrete: C30/37
    thickness: 300
    plate: {L: 360, B: 360, t: 12}
    studs: {diameter: 13, length: 75, rows: {L: 2, B: 2}, spacing: {L: 300, B: 300}}
    attachment: {L: 300, B: 300}
    loads: [{id: ULS, N: 44}]
    edges: {L1: 40, B1: 40}
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.503, unmet: [cone-s1]}
  - id: wide-pry-out
    note: And so in pry-out
    kind: stud-plate
    concrete: C30/37
    thickness: 300
    plate: {L: 360, B: 360, t: 12}
    studs: {diameter: 13, length: 75, rows: {L: 2, B: 2}, spacing: {L: 300, B: 300}}
    attachment: {L: 300, B: 300}
    loads: [{id: ULS, V_L: 40, V_B: 30}]
    edges: {L1: 40, B1: 40}
    shear_bars: {count: 2, diameter: 12, along: both}
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.196}
  - id: wide-edge
    note: And at an edge, where the corner stud breaks out alone
    kind: stud-plate
    concrete: C30/37
    thickness: 300
    plate: {L: 360, B: 360, t: 12}
    studs: {diameter: 13, length: 75, rows: {L: 2, B: 2}, spacing: {L: 300, B: 300}}
    attachment: {L: 300, B: 300}
    loads: [{id: ULS, V_L: -9}]
    edges: {L1: 60, B1: 40}
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.4, unmet: [edge-L1]}
  - id: wide-blow-out
    note: And in blow-out
    kind: stud-plate
    concrete: C30/37
    thickness: 500
    plate: {L: 360, B: 360, t: 12}
    studs: {diameter: 13, length: 300, rows: {L: 2, B: 2}, spacing: {L: 300, B: 300}}
    attachment: {L: 300, B: 300}
    loads: [{id: ULS, N: 50}]
    edges: {L1: 40, B1: 40}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.8154, values: {N_Rd_cb_L1: 30.66}}
  - id: wide-rows
    note: A row whose cone is apart from the other row's holds its own share
    kind: stud-plate
    concrete: C30/37
    thickness: 300
    plate: {L: 360, B: 140, t: 12}
    studs: {diameter: 13, length: 75, rows: {L: 2, B: 2}, spacing: {L: 300, B: 80}}
    attachment: {L: 300, B: 100}
    loads: [{id: ULS, N: 36}]
    edges: {L1: 50}
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.121, unmet: [cone-rL1]}
  - id: wide-rows-pry-out
    note: And so in pry-out
    kind: stud-plate
    concrete: C30/37
    thickness: 300
    plate: {L: 360, B: 140, t: 12}
    studs: {diameter: 13, length: 75, rows: {L: 2, B: 2}, spacing: {L: 300, B: 80}}
    attachment: {L: 300, B: 100}
    loads: [{id: ULS, V_L: 72}]
    edges: {L1: 50}
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.121, unmet: [pry-out-rL1]}
  - id: row-shares-1
    note: A row of two takes half of N, whether or not its studs are within 3h_ef
    kind: stud-plate
    concrete: C30/37
    thickness: 300
    plate: {L: 360, B: 300, t: 12}
    studs: {diameter: 13, length: 75, rows: {L: 2, B: 2}, spacing: {L: 300, B: 237}}
    attachment: {L: 300, B: 240}
    loads: [{id: ULS, N: 30}]
    edges: {L1: 50}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.6249, values: {N_sub_rL1: 15}}
  - id: row-shares-2
    note: A row of two takes half of N, whether or not its studs are within 3h_ef
    kind: stud-plate
    concrete: C30/37
    thickness: 300
    plate: {L: 360, B: 300, t: 12}
    studs: {diameter: 13, length: 75, rows: {L: 2, B: 2}, spacing: {L: 300, B: 238}}
    attachment: {L: 300, B: 240}
    loads: [{id: ULS, N: 30}]
    edges: {L1: 50}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.6249, values: {N_sub_rL1: 15}}
  - id: more-tension-26
    note: More tension does not pass where less fails
    kind: stud-plate
    concrete: C30/37
    thickness: 300
    plate: {L: 340, B: 160, t: 20}
    studs: {diameter: 16, length: 110, rows: {L: 2, B: 2}, spacing: {L: 280, B: 100}}
    attachment: {L: 300, B: 120}
    loads: [{id: ULS, N: 26, M_L: -4.6}]
    edges: {L1: 45}
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.087}
  - id: more-tension-30
    note: More tension does not pass where less fails
    kind: stud-plate
    concrete: C30/37
    thickness: 300
    plate: {L: 340, B: 160, t: 20}
    studs: {diameter: 16, length: 110, rows: {L: 2, B: 2}, spacing: {L: 280, B: 100}}
    attachment: {L: 300, B: 120}
    loads: [{id: ULS, N: 30, M_L: -4.6}]
    edges: {L1: 45}
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.164}
  - id: wide-plate-cone
    note: A wide plate bears only near its attachment
    kind: stud-plate
    concrete: C30/37
    thickness: 300
    plate: {L: 400, B: 400, t: 20}
    studs: {diameter: 16, length: 100, rows: {L: 2, B: 2}, spacing: {L: 120, B: 120}}
    attachment: {L: 100, B: 100}
    loads: [{id: ULS, M_L: 8}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.401, values: {c_bed: 52.767, N_g: 55.32}}
  - id: wide-plate-oblique
    note: The same on an oblong plate, with a tolerance
    kind: stud-plate
    concrete: C30/37
    thickness: 300
    plate: {L: 400, B: 300, t: 20}
    studs: {diameter: 16, length: 100, rows: {L: 2, B: 2}, spacing: {L: 120, B: 120}}
    attachment: {L: 100, B: 60}
    loads: [{id: ULS, N: -20, M_L: -4, M_B: 2}]
    tolerance: 15
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.6396, values: {N_g: 21.48, t_min: 9.554}}
  - id: middle-stud-links
    note: The middle stud needs its own links
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 400, B: 100, t: 20}
    studs: {diameter: 16, length: 175, rows: {L: 3, B: 1}, spacing: {L: 300, B: 0}}
    attachment: {L: 40, B: 80}
    loads: [{id: ULS, N: 45}]
    edges: {B1: 60, B2: 60}
    tension_bars: {count: 6, diameter: 8, bond: good}
    expect: {verdict: out-of-scope, tolerance: 0.0005, utilisation: 0.9504, unmet: [middle-row-L]}
  - id: middle-stud-light
    note: Which hold a lighter load
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 400, B: 100, t: 20}
    studs: {diameter: 16, length: 175, rows: {L: 3, B: 1}, spacing: {L: 300, B: 0}}
    attachment: {L: 40, B: 80}
    loads: [{id: ULS, N: 15}]
    edges: {B1: 60, B2: 60}
    tension_bars: {count: 6, diameter: 8, bond: good}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.3168, unmet: []}
  - id: centre-stud-1
    note: Of nine studs, the centre one holds the tension by its cone, 27.53 kN
    kind: stud-plate
    concrete: C30/37
    thickness: 300
    plate: {L: 400, B: 400, t: 25}
    studs: {diameter: 16, length: 100, rows: {L: 3, B: 3}, spacing: {L: 300, B: 300}}
    attachment: {L: 100, B: 100}
    loads: [{id: ULS, N: 27.5}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.2293, values: {N_Rd_mid_I: 27.53}, unmet: []}
  - id: centre-stud-2
    note: And no more
    kind: stud-plate
    concrete: C30/37
    thickness: 300
    plate: {L: 400, B: 400, t: 25}
    studs: {diameter: 16, length: 100, rows: {L: 3, B: 3}, spacing: {L: 300, B: 300}}
    attachment: {L: 100, B: 100}
    loads: [{id: ULS, N: 27.6}]
    expect: {verdict: out-of-scope, tolerance: 0.0005, utilisation: 0.2302, unmet: [middle-row-B, middle-row-L]}
  - id: middle-row-B
    note: An attachment that covers the middle row leaves it all three studs
    kind: stud-plate
    concrete: C30/37
    thickness: 300
    plate: {L: 400, B: 400, t: 25}
    studs: {diameter: 16, length: 100, rows: {L: 3, B: 3}, spacing: {L: 300, B: 300}}
    attachment: {L: 300, B: 100}
    loads: [{id: ULS, N: 50}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.417, values: {n_mid: 3}, unmet: []}
  - id: middle-by-links
    note: Links are counted on where the middle stud needs them
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 400, B: 400, t: 25}
    studs: {diameter: 16, length: 150, rows: {L: 3, B: 3}, spacing: {L: 300, B: 300}}
    attachment: {L: 100, B: 100}
    loads: [{id: ULS, N: 20}]
    tension_bars: {count: 27, diameter: 12, bond: good, distance: 30}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.05157, unmet: []}
  - id: plate-2mm-shear
    note: A plate too thin to weld the studs to
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 200, B: 200, t: 2}
    studs: {diameter: 22, length: 200, rows: {L: 2, B: 2}, spacing: {L: 120, B: 120}}
    attachment: {L: 60, B: 60}
    loads: [{id: ULS, V_L: 220}]
    expect: {verdict: out-of-scope, tolerance: 0.0005, utilisation: none, unmet: [weldable]}
  - id: weldable-1
    note: A stud is at most 2.5 times as thick as the plate
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 200, B: 200, t: 8.8}
    studs: {diameter: 22, length: 200, rows: {L: 2, B: 2}, spacing: {L: 120, B: 120}}
    attachment: {L: 60, B: 60}
    loads: [{id: ULS, V_L: 50}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.1902}
  - id: weldable-2
    note: A stud is at most 2.5 times as thick as the plate
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 200, B: 200, t: 8.7}
    studs: {diameter: 22, length: 200, rows: {L: 2, B: 2}, spacing: {L: 120, B: 120}}
    attachment: {L: 60, B: 60}
    loads: [{id: ULS, V_L: 50}]
    expect: {verdict: out-of-scope, tolerance: 0.0005, utilisation: none}
  - id: plate-bearing-1
    note: The plate bears 2.5·22·10·100/1.25 = 44 kN at a stud
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 200, B: 180, t: 10, f_y: 100}
    studs: {diameter: 22, length: 200, rows: {L: 2, B: 2}, spacing: {L: 120, B: 120}}
    attachment: {L: 120, B: 120}
    loads: [{id: ULS, V_L: 176}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.6648, values: {F_b_Rd: 44}, unmet: []}
  - id: plate-bearing-2
    note: And no more
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 200, B: 180, t: 10, f_y: 100}
    studs: {diameter: 22, length: 200, rows: {L: 2, B: 2}, spacing: {L: 120, B: 120}}
    attachment: {L: 120, B: 120}
    loads: [{id: ULS, V_L: 177}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 0.6686, unmet: [plate-bearing]}
  - id: plate-punching-1
    note: The plate holds π·22·10·100/√3 = 39.9 kN around a stud
    kind: stud-plate
    concrete: C50/60
    thickness: 400
    plate: {L: 200, B: 180, t: 10, f_y: 100}
    studs: {diameter: 22, length: 200, rows: {L: 2, B: 2}, spacing: {L: 120, B: 120}}
    attachment: {L: 120, B: 120}
    loads: [{id: ULS, N: 159}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.9305, values: {B_p_Rd: 39.904}, unmet: []}
  - id: plate-punching-2
    note: And no more
    kind: stud-plate
    concrete: C50/60
    thickness: 400
    plate: {L: 200, B: 180, t: 10, f_y: 100}
    studs: {diameter: 22, length: 200, rows: {L: 2, B: 2}, spacing: {L: 120, B: 120}}
    attachment: {L: 120, B: 120}
    loads: [{id: ULS, N: 160}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 0.9363, unmet: [plate-punching]}
  - id: tolerance-tension
    note: The tolerance moves the attachment off the studs
    kind: stud-plate
    concrete: C30/37
    thickness: 500
    plate: {L: 200, B: 200, t: 10}
    studs: {diameter: 22, length: 250, rows: {L: 2, B: 2}, spacing: {L: 120, B: 120}}
    attachment: {L: 120, B: 120}
    loads: [{id: ULS, N: 140}]
    tolerance: 20
    expect: {verdict: out-of-scope, tolerance: 0.0005, utilisation: 0.8986, values: {t_min: 17.83}, unmet: [rigid]}
  - id: in-line-slab
    note: A neighbour behind the plate breaks the same edge
    kind: stud-plate
    concrete: C30/37
    thickness: 160
    plate: {L: 200, B: 200, t: 12}
    studs: {diameter: 16, length: 125, rows: {L: 2, B: 2}, spacing: {L: 120, B: 120}}
    attachment: {L: 120, B: 120}
    loads: [{id: ULS, V_L: 95}]
    edges: {L2: 1200}
    neighbours: {L1: 400}
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.29, values: {c_L2_n: 1720}, unmet: [edge-L2_n]}
  - id: in-line-away
    note: But not with the shear aimed away from it
    kind: stud-plate
    concrete: C30/37
    thickness: 160
    plate: {L: 200, B: 200, t: 12}
    studs: {diameter: 16, length: 125, rows: {L: 2, B: 2}, spacing: {L: 120, B: 120}}
    attachment: {L: 120, B: 120}
    loads: [{id: ULS, V_L: -10}]
    edges: {L2: 1200}
    neighbours: {L1: 400}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.388, values: {V_Ed_L2_n: 0}, unmet: []}
  - id: in-line-bars
    note: Shear bars do not replace that check
    kind: stud-plate
    concrete: C30/37
    thickness: 160
    plate: {L: 200, B: 200, t: 12}
    studs: {diameter: 16, length: 125, rows: {L: 2, B: 2}, spacing: {L: 120, B: 120}}
    attachment: {L: 120, B: 120}
    loads: [{id: ULS, V_B: -95}]
    edges: {B1: 1200}
    neighbours: {B2: 400}
    shear_bars: {count: 5, diameter: 16, along: B}
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.29, unmet: [edge-B1_n]}
  - id: heads-touch
    note: Studs too close to weld
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 120, B: 120, t: 20}
    studs: {diameter: 22, length: 200, rows: {L: 3, B: 3}, spacing: {L: 70, B: 70}}
    attachment: {L: 100, B: 100}
    loads: [{id: ULS, N: 100}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: none, unmet: [stud-gap-B, stud-gap-L]}
  - id: gap-16-1
    note: Studs of 16 mm keep 50 mm apart
    kind: stud-plate
    concrete: C30/37
    thickness: 600
    plate: {L: 250, B: 200, t: 20}
    studs: {diameter: 16, length: 200, rows: {L: 2, B: 2}, spacing: {L: 150, B: 50}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.1496, unmet: []}
  - id: gap-16-2
    note: And no less
    kind: stud-plate
    concrete: C30/37
    thickness: 600
    plate: {L: 250, B: 200, t: 20}
    studs: {diameter: 16, length: 200, rows: {L: 2, B: 2}, spacing: {L: 150, B: 49}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: none, unmet: [stud-gap-B]}
  - id: gap-19-1
    note: Studs of 19 mm keep 70 mm apart
    kind: stud-plate
    concrete: C30/37
    thickness: 600
    plate: {L: 250, B: 200, t: 20}
    studs: {diameter: 19, length: 200, rows: {L: 2, B: 2}, spacing: {L: 150, B: 70}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.147, unmet: []}
  - id: gap-19-2
    note: And no less
    kind: stud-plate
    concrete: C30/37
    thickness: 600
    plate: {L: 250, B: 200, t: 20}
    studs: {diameter: 19, length: 200, rows: {L: 2, B: 2}, spacing: {L: 150, B: 69}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: none, unmet: [stud-gap-B]}
  - id: thin-cover
    note: Less than 20 mm of cover gets a warning
    kind: stud-plate
    concrete: C30/37
    thickness: 600
    plate: {L: 250, B: 200, t: 20}
    studs: {diameter: 16, length: 200, rows: {L: 2, B: 2}, spacing: {L: 150, B: 150}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20}]
    cover: 19
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.1305, warnings: [thin-cover]}
  - id: no-cover
    note: None at all fails
    kind: stud-plate
    concrete: C30/37
    thickness: 600
    plate: {L: 250, B: 200, t: 20}
    studs: {diameter: 16, length: 200, rows: {L: 2, B: 2}, spacing: {L: 150, B: 150}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20}]
    cover: 0
    expect: {verdict: fail, tolerance: 0.0005, utilisation: none, unmet: [no-cover]}
  - id: both-bars-corner
    note: Bars for both forces take the ordinary interaction
    kind: stud-plate
    concrete: C30/37
    thickness: 600
    plate: {L: 250, B: 250, t: 20}
    studs: {diameter: 16, length: 200, rows: {L: 2, B: 2}, spacing: {L: 150, B: 150}}
    attachment: {L: 170, B: 170}
    loads: [{id: ULS, N: 70, V_L: 28}]
    edges: {L2: 100, B1: 100}
    tension_bars: {count: 8, diameter: 12, bond: good}
    shear_bars: {count: 4, diameter: 12, along: both}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.7608, warnings: [], unmet: []}
  - id: both-bars-flank
    note: An edge that the bars run along keeps the stricter one
    kind: stud-plate
    concrete: C30/37
    thickness: 600
    plate: {L: 250, B: 250, t: 20}
    studs: {diameter: 16, length: 200, rows: {L: 2, B: 2}, spacing: {L: 150, B: 150}}
    attachment: {L: 170, B: 170}
    loads: [{id: ULS, N: 70, V_L: 28}]
    edges: {L2: 100, B1: 100}
    tension_bars: {count: 8, diameter: 12, bond: good}
    shear_bars: {count: 4, diameter: 12, along: L}
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.323, unmet: [interaction]}
  - id: both-bars-across
    note: And so does shear across the bars
    kind: stud-plate
    concrete: C30/37
    thickness: 600
    plate: {L: 250, B: 250, t: 20}
    studs: {diameter: 16, length: 200, rows: {L: 2, B: 2}, spacing: {L: 150, B: 150}}
    attachment: {L: 170, B: 170}
    loads: [{id: ULS, N: 70, V_L: 20, V_B: 8}]
    edges: {L2: 100}
    tension_bars: {count: 8, diameter: 12, bond: good}
    shear_bars: {count: 4, diameter: 12, along: L}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.9586}
  - id: token-bars
    note: A bar that cannot hold the shear earns nothing
    kind: stud-plate
    concrete: C30/37
    thickness: 900
    plate: {L: 250, B: 250, t: 20}
    studs: {diameter: 16, length: 200, rows: {L: 2, B: 2}, spacing: {L: 150, B: 150}}
    attachment: {L: 170, B: 170}
    loads: [{id: ULS, N: 70, V_L: 22}]
    edges: {B1: 100, B2: 100}
    tension_bars: {count: 8, diameter: 12, bond: good}
    shear_bars: {count: 1, diameter: 6, along: L}
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.168}
  - id: bars-no-room
    note: 'Shear bars need room behind the studs: 12/4·435/3 = 435 mm'
    kind: stud-plate
    concrete: C30/37
    thickness: 600
    plate: {L: 250, B: 250, t: 20}
    studs: {diameter: 16, length: 200, rows: {L: 2, B: 2}, spacing: {L: 150, B: 150}}
    attachment: {L: 170, B: 170}
    loads: [{id: ULS, N: 70, V_L: 28}]
    edges: {L1: 454, L2: 100}
    tension_bars: {count: 8, diameter: 12, bond: good}
    shear_bars: {count: 4, diameter: 12, along: both}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.7608, values: {l_b_v: 434.78}, warnings: [bars-room-L1, bars-room-L2]}
  - id: bars-room
    note: Which an edge at 455 mm gives
    kind: stud-plate
    concrete: C30/37
    thickness: 600
    plate: {L: 250, B: 250, t: 20}
    studs: {diameter: 16, length: 200, rows: {L: 2, B: 2}, spacing: {L: 150, B: 150}}
    attachment: {L: 170, B: 170}
    loads: [{id: ULS, N: 70, V_L: 28}]
    edges: {L1: 455, L2: 100}
    tension_bars: {count: 8, diameter: 12, bond: good}
    shear_bars: {count: 4, diameter: 12, along: both}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.7608, warnings: [bars-room-L2]}
  - id: narrow-neighbour-1
    note: Only a neighbour within 3h_ef switches h'_ef off
    kind: stud-plate
    concrete: C30/37
    thickness: 600
    plate: {L: 250, B: 200, t: 40}
    studs: {diameter: 16, length: 200, rows: {L: 2, B: 2}, spacing: {L: 150, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20}]
    edges: {L1: 100, B1: 100, B2: 100}
    neighbours: {L2: 576}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.4307, values: {h_prime_ef_N: 66.667, h_N: 66.667, h_sub: 66.667, N_Rd_c: 46.44}}
  - id: narrow-neighbour-2
    note: Only a neighbour within 3h_ef switches h'_ef off
    kind: stud-plate
    concrete: C30/37
    thickness: 600
    plate: {L: 250, B: 200, t: 40}
    studs: {diameter: 16, length: 200, rows: {L: 2, B: 2}, spacing: {L: 150, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20}]
    edges: {L1: 100, B1: 100, B2: 100}
    neighbours: {L2: 575}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.5919, values: {h_prime_ef_N: 192, h_N: 192, h_sub: 192, N_Rd_c: 33.79}}
  - id: thick-plate-1
    note: A thick plate is accepted while its edge is used up to 0.5
    kind: stud-plate
    concrete: C30/37
    thickness: 600
    plate: {L: 250, B: 200, t: 25}
    studs: {diameter: 16, length: 108, rows: {L: 2, B: 2}, spacing: {L: 150, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, V_L: 11.5}]
    edges: {L2: 150}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.4902, unmet: []}
  - id: thick-plate-2
    note: And is out of scope beyond
    kind: stud-plate
    concrete: C30/37
    thickness: 600
    plate: {L: 250, B: 200, t: 25}
    studs: {diameter: 16, length: 108, rows: {L: 2, B: 2}, spacing: {L: 150, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, V_L: 11.8}]
    edges: {L2: 150}
    expect: {verdict: out-of-scope, tolerance: 0.0005, utilisation: 0.503, unmet: [edge-plate]}
  - id: thick-plate-3
    note: A plate just under h_ef/4 is not
    kind: stud-plate
    concrete: C30/37
    thickness: 600
    plate: {L: 250, B: 200, t: 24.9}
    studs: {diameter: 16, length: 108, rows: {L: 2, B: 2}, spacing: {L: 150, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, V_L: 17}]
    edges: {L2: 150}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.7246, unmet: []}
  - id: thick-plate-bars
    note: Nor is one whose bars take the edge over
    kind: stud-plate
    concrete: C30/37
    thickness: 600
    plate: {L: 250, B: 200, t: 25}
    studs: {diameter: 16, length: 108, rows: {L: 2, B: 2}, spacing: {L: 150, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, V_L: 17}]
    edges: {L2: 150}
    shear_bars: {count: 2, diameter: 10, along: L}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.6003, unmet: []}
  - id: close-far
    note: Close studs are out of scope at a far edge that matters
    kind: stud-plate
    concrete: C30/37
    thickness: 250
    plate: {L: 250, B: 200, t: 20}
    studs: {diameter: 16, length: 200, rows: {L: 2, B: 2}, spacing: {L: 150, B: 60}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, V_L: 165}]
    edges: {L2: 2200}
    expect: {verdict: out-of-scope, tolerance: 0.0005, utilisation: 0.977, unmet: [edge-spacing]}
  - id: close-farther
    note: But not at one that does not
    kind: stud-plate
    concrete: C30/37
    thickness: 250
    plate: {L: 250, B: 200, t: 20}
    studs: {diameter: 16, length: 200, rows: {L: 2, B: 2}, spacing: {L: 150, B: 60}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, V_L: 60}]
    edges: {L2: 2200}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.3553, unmet: []}
  - id: searched-1
    note: A random plate whose result turns on a figure or a limit of 7.2.3
    kind: stud-plate
    concrete: C35/45
    thickness: 300
    plate: {L: 270, B: 80, t: 40}
    studs: {diameter: 13, length: 100, rows: {L: 2, B: 1}, spacing: {L: 190, B: 0}}
    attachment: {L: 243, B: 56}
    loads: [{id: a, N: 4.9, V_L: -15.0, M_L: 0.2}]
    edges: {B2: 60}
    shear_bars: {count: 2, diameter: 12, along: both}
    tolerance: 10
    expect: {verdict: out-of-scope, tolerance: 0.0005, utilisation: 0.98282}
  - id: searched-2
    note: A random plate whose result turns on a figure or a limit of 7.2.3
    kind: stud-plate
    concrete: C25/30
    thickness: 500
    plate: {L: 460, B: 250, t: 15}
    studs: {diameter: 19, length: 150, rows: {L: 3, B: 2}, spacing: {L: 380, B: 170}}
    attachment: {L: 271, B: 197}
    loads: [{id: a, N: 8.4, V_L: -34.8, V_B: 11.4, M_B: -1.6}]
    edges: {L1: 250, B1: 140}
    tension_bars: {count: 6, diameter: 10, bond: good}
    shear_bars: {count: 3, diameter: 10, along: L}
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.1616}
  - id: searched-3
    note: A random plate whose result turns on a figure or a limit of 7.2.1.4
    kind: stud-plate
    concrete: C25/30
    thickness: 300
    plate: {L: 400, B: 80, t: 20}
    studs: {diameter: 16, length: 200, rows: {L: 3, B: 1}, spacing: {L: 320, B: 0}}
    attachment: {L: 244, B: 45}
    loads: [{id: a, M_L: 0.4}]
    edges: {L1: 110, B1: 100, B2: 110}
    tolerance: 10
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.062499}
  - id: searched-4
    note: A random plate whose result turns on a figure or a limit of 7.2.3
    kind: stud-plate
    concrete: C25/30
    thickness: 500
    plate: {L: 200, B: 280, t: 25}
    studs: {diameter: 13, length: 200, rows: {L: 2, B: 2}, spacing: {L: 120, B: 200}}
    attachment: {L: 118, B: 142}
    loads: [{id: a, N: 50.9, V_L: -9.7, M_L: -2.2, M_B: 0.2}]
    shear_bars: {count: 4, diameter: 8, along: both}
    edges: {L1: 250, L2: 80, B1: 100}
    tension_bars: {count: 8, diameter: 8, bond: good}
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.3327}
  - id: searched-5
    note: A random plate whose result turns on a figure or a limit of 7.2.1.4
    kind: stud-plate
    concrete: C35/45
    thickness: 500
    plate: {L: 80, B: 260, t: 20}
    studs: {diameter: 16, length: 150, rows: {L: 1, B: 3}, spacing: {L: 0, B: 180}}
    attachment: {L: 44, B: 132}
    loads: [{id: a, N: 1.5, M_B: -0.3}]
    edges: {L2: 100}
    tension_bars: {count: 3, diameter: 8, bond: good}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.059953}
  - id: searched-6
    note: A random plate whose result turns on a figure or a limit of 7.2.2.6
    kind: stud-plate
    concrete: C30/37
    thickness: 220
    plate: {L: 270, B: 240, t: 40}
    studs: {diameter: 16, length: 100, rows: {L: 2, B: 2}, spacing: {L: 190, B: 160}}
    attachment: {L: 151, B: 192}
    loads: [{id: a, N: 11.5, V_L: -25.2, V_B: -9.4, M_L: 2.8}]
    edges: {L1: 144, B2: 542}
    neighbours: {L2: 899, B1: 530}
    shear_bars: {count: 3, diameter: 12, along: L}
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.7686}
  - id: bars-in-the-cover
    note: "A member no thicker than its cover leaves shear bars no lever arm, so they do not count"
    kind: stud-plate
    concrete: C30/37
    thickness: 20
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    shear_bars: {count: 2, diameter: 12, along: L}
    loads: [{id: ULS, V_L: 5}]
    expect: {verdict: fail, unmet: [thickness]}
