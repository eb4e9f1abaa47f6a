# Each limit of a studded plate, on its boundary and just past it.
# Expected values are from a separate calculation, which solves the plate and the areas in its own way.
details:
  - id: thick-1
    note: A plate of 0.2 of the length is left out of the depth
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 29.9}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.17455, values: {h_ef: 171.9, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 4.0313, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 114.58, A_s_re: 23, V_Rd_cp: 229.16}}
  - id: thick-2
    note: A plate of 0.2 of the length is left out of the depth
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 30}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.21413, values: {h_ef: 142, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 4.0313, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 93.402, A_s_re: 23, V_Rd_cp: 186.8}}
  - id: wide-L-1
    note: So is one that reaches more than half the length past its studs
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 310, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.18874, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 38.935, t_min: 4.0313, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 105.97, A_s_re: 23, V_Rd_cp: 211.93}}
  - id: wide-L-2
    note: So is one that reaches more than half the length past its studs
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 311, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.21413, values: {h_ef: 142, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 38.865, t_min: 4.0313, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 93.402, A_s_re: 23, V_Rd_cp: 186.8}}
  - id: wide-B-1
    note: The same along B
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 250, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.18874, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 44.2, t_min: 4.0313, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 105.97, A_s_re: 23, V_Rd_cp: 211.93}}
  - id: wide-B-2
    note: The same along B
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 251, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.21413, values: {h_ef: 142, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 44.092, t_min: 4.0313, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 93.402, A_s_re: 23, V_Rd_cp: 186.8}}
  - id: member-1
    note: The member holds the studs and their cover
    kind: stud-plate
    concrete: C30/37
    thickness: 188
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.18874, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 30.317, t_min: 4.0313, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 105.97, A_s_re: 23, V_Rd_cp: 211.93}}
  - id: member-2
    note: The member holds the studs and their cover
    kind: stud-plate
    concrete: C30/37
    thickness: 187.9
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {verdict: fail}
  - id: cover-1
    note: A head has its cover at an edge
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 140, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 10}]
    edges: {B1: 36}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.1954, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 20.886, t_min: 2.8506, N_max: 2.5, N_g: 10, N_Rd_c: 51.178, A_s_re: 11.5, N_Rd_cb_B1: 56.175}}
  - id: cover-2
    note: A head has its cover at an edge
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 140, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 10}]
    edges: {B1: 35.9}
    expect: {verdict: fail}
  - id: rows-1
    note: Three rows at most
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 300, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 3, B: 2}, spacing: {L: 240, B: 100}}
    attachment: {L: 240, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.16777, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 39.667, t_min: 3.9559, N_max: 3.3333, V_max: 1.424, N_g: 20, N_Rd_c: 119.21, A_s_re: 23, V_Rd_cp: 238.42}}
  - id: rows-2
    note: Three rows at most
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 300, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 4, B: 2}, spacing: {L: 240, B: 100}}
    attachment: {L: 240, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {verdict: out-of-scope}
  - id: depth-1
    note: The least depth
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 12}
    studs: {diameter: 16, length: 48, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 3, V_L: 2}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.14217, values: {h_ef: 40, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 1.5613, N_max: 0.75, V_max: 0.5, N_g: 3, N_Rd_c: 21.102, A_s_re: 3.45, V_Rd_cp: 21.102}}
  - id: depth-2
    note: The least depth
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 12}
    studs: {diameter: 16, length: 47.9, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 3, V_L: 2}]
    expect: {verdict: out-of-scope}
  - id: shank-1
    note: The least diameter
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 6, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}, head: 13, head_thickness: 5}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.6063, values: {h_ef: 163, N_Rd_s: 8.2467, V_Rd_s: 5.9376, N_Rd_p: 15.669, sigma_max: 45.333, t_min: 5.1389, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 108.11, A_s_re: 23, V_Rd_cp: 216.23}}
  - id: shank-2
    note: The least diameter
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 5.9, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}, head: 13, head_thickness: 5}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {verdict: out-of-scope}
  - id: strong-1
    note: The strongest steel
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}, f_yk: 700, f_uk: 1000}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.18874, values: {h_ef: 160, N_Rd_s: 117.29, V_Rd_s: 67.021, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 4.0313, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 105.97, A_s_re: 23, V_Rd_cp: 211.93}}
  - id: strong-2
    note: The strongest steel
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}, f_yk: 700, f_uk: 1001}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {verdict: out-of-scope}
  - id: class-1
    note: The weakest concrete
    kind: stud-plate
    concrete: C20/25
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.23116, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 60.319, sigma_max: 30.222, t_min: 4.0313, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 86.521, A_s_re: 23, V_Rd_cp: 173.04}}
  - id: class-2
    note: The weakest concrete
    kind: stud-plate
    concrete: C16/20
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {verdict: out-of-scope}
  - id: dynamic
    note: Only static loading
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    loading: dynamic
    expect: {verdict: out-of-scope}
  - id: brittle-1
    note: The factor in shear, by strength
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}, f_yk: 600, f_uk: 800}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.18874, values: {h_ef: 160, N_Rd_s: 100.53, V_Rd_s: 60.319, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 4.0313, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 105.97, A_s_re: 23, V_Rd_cp: 211.93}}
  - id: brittle-2
    note: The factor in shear, by strength
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}, f_yk: 600, f_uk: 801}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.18874, values: {h_ef: 160, N_Rd_s: 100.53, V_Rd_s: 53.684, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 4.0313, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 105.97, A_s_re: 23, V_Rd_cp: 211.93}}
  - id: yield-1
    note: The factor in shear and k_6, by the ratio and at 500 MPa
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}, f_yk: 400, f_uk: 500}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.18874, values: {h_ef: 160, N_Rd_s: 67.021, V_Rd_s: 48.255, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 4.0313, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 105.97, A_s_re: 23, V_Rd_cp: 211.93}}
  - id: yield-2
    note: The factor in shear and k_6, by the ratio and at 500 MPa
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}, f_yk: 401, f_uk: 500}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.18874, values: {h_ef: 160, N_Rd_s: 67.188, V_Rd_s: 40.212, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 4.0313, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 105.97, A_s_re: 23, V_Rd_cp: 211.93}}
  - id: k6
    note: k_6 past 500 MPa
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}, f_yk: 350, f_uk: 501}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.18874, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 35.186, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 4.0313, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 105.97, A_s_re: 23, V_Rd_cp: 211.93}}
  - id: k8-1
    note: k_8 at a depth of 60 mm
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 68, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 3, V_L: 9}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.12675, values: {h_ef: 60, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 1.5613, N_max: 0.75, V_max: 2.25, N_g: 3, N_Rd_c: 35.503, A_s_re: 3.45, V_Rd_cp: 71.007}}
  - id: k8-2
    note: k_8 at a depth of 60 mm
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 67.9, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 3, V_L: 9}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.25394, values: {h_ef: 59.9, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 1.5613, N_max: 0.75, V_max: 2.25, N_g: 3, N_Rd_c: 35.441, A_s_re: 3.45, V_Rd_cp: 35.441}}
  - id: gain-1
    note: The gain from bearing needs every side 1.5 h_ef away
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, M_L: 4}]
    edges: {B1: 240}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.22453, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 6.0374, sigma_c: 3.835, N_max: 11.215, N_g: 22.429, C: 22.429, N_Rd_c: 99.893, A_s_re: 25.794}}
  - id: gain-2
    note: The gain from bearing needs every side 1.5 h_ef away
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, M_L: 4}]
    edges: {B1: 239}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.28306, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 6.0374, sigma_c: 3.835, N_max: 11.215, N_g: 22.429, C: 22.429, N_Rd_c: 79.238, A_s_re: 25.794}}
  - id: narrow-1
    note: Three edges nearer than 1.5 h_ef
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 30}]
    edges: {L1: 100, B1: 120, B2: 239}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.55465, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 25.5, t_min: 4.9373, N_max: 7.5, N_g: 30, N_Rd_c: 54.089, A_s_re: 34.5}}
  - id: narrow-2
    note: Three edges nearer than 1.5 h_ef
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 30}]
    edges: {L1: 100, B1: 120, B2: 240}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.55384, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 25.5, t_min: 4.9373, N_max: 7.5, N_g: 30, N_Rd_c: 54.167, A_s_re: 34.5}}
  - id: narrow-L-1
    note: The same with the third along L
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 30}]
    edges: {L1: 200, L2: 90, B1: 120}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.60789, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 24.083, t_min: 4.9373, N_max: 7.5, N_g: 30, N_Rd_c: 49.351, A_s_re: 34.5}}
  - id: narrow-L-2
    note: The same with the third along L
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 30}]
    edges: {L1: 241, L2: 90, B1: 120}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.57384, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 24.083, t_min: 4.9373, N_max: 7.5, N_g: 30, N_Rd_c: 52.28, A_s_re: 34.5}}
  - id: narrow-4-1
    note: A fourth edge that is farther is not the largest
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 30}]
    edges: {L1: 250, L2: 230, B1: 120, B2: 100}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.62442, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 28.333, t_min: 4.9373, N_max: 7.5, N_g: 30, N_Rd_c: 48.045, A_s_re: 34.5}}
  - id: narrow-4-2
    note: A fourth edge that is farther is not the largest
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 30}]
    edges: {L1: 230, L2: 250, B1: 120, B2: 100}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.62442, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 28.333, t_min: 4.9373, N_max: 7.5, N_g: 30, N_Rd_c: 48.045, A_s_re: 34.5}}
  - id: narrow-4-3
    note: A fourth edge that is farther is not the largest
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 30}]
    edges: {L1: 120, L2: 100, B1: 250, B2: 230}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.58216, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 25.5, t_min: 4.9373, N_max: 7.5, N_g: 30, N_Rd_c: 51.532, A_s_re: 34.5}}
  - id: narrow-4-4
    note: A fourth edge that is farther is not the largest
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 30}]
    edges: {L1: 120, L2: 100, B1: 230, B2: 250}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.58216, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 25.5, t_min: 4.9373, N_max: 7.5, N_g: 30, N_Rd_c: 51.532, A_s_re: 34.5}}
  - id: blow-out-1
    note: Blow-out within half the depth
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 30}]
    edges: {L2: 80}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.47185, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 22.667, t_min: 4.9373, N_max: 7.5, N_g: 30, N_Rd_c: 63.579, A_s_re: 34.5, N_Rd_cb_L2: 105.25}}
  - id: blow-out-2
    note: Blow-out within half the depth
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 30}]
    edges: {L2: 80.1}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.47168, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 22.681, t_min: 4.9373, N_max: 7.5, N_g: 30, N_Rd_c: 63.603, A_s_re: 34.5, N_Rd_cb_L2: none}}
  - id: reach-1
    note: An edge is checked within reach and beyond
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    edges: {L2: 1600}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.18874, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 4.0313, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 105.97, A_s_re: 23, V_Rd_cp: 211.93, V_Rd_c_L2: 224.08, V_Ed_L2: 8.1394, V_Rd_c_L2_2: 252.95, V_Ed_L2_2: 4.272}}
  - id: reach-2
    note: An edge is checked within reach and beyond
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    edges: {L2: 1601}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.18874, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 4.0313, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 105.97, A_s_re: 23, V_Rd_cp: 211.93, V_Rd_c_L2: 224.2}}
  - id: edge-plate-1
    note: A thick plate at an edge that hardly matters
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 35.4}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    edges: {L2: 300}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.21413, values: {h_ef: 142, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 4.0313, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 93.402, A_s_re: 23, V_Rd_cp: 186.8, V_Rd_c_L2: 54.574, V_Ed_L2: 8.1394, V_Rd_c_L2_2: 78.878, V_Ed_L2_2: 4.272}}
  - id: edge-plate-2
    note: A thick plate at an edge that hardly matters
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 35.5}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    edges: {L2: 300}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.21413, values: {h_ef: 142, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 4.0313, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 93.402, A_s_re: 23, V_Rd_cp: 186.8, V_Rd_c_L2: 54.574, V_Ed_L2: 8.1394, V_Rd_c_L2_2: 78.878, V_Ed_L2_2: 4.272}}
  - id: edge-spacing-1
    note: Close studs at an edge
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 64}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    edges: {L2: 300}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.20123, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 4.0313, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 99.388, A_s_re: 23, V_Rd_cp: 198.78, V_Rd_c_L2: 53.584, V_Ed_L2: 8.1394, V_Rd_c_L2_2: 78.167, V_Ed_L2_2: 4.272}}
  - id: edge-spacing-2
    note: Close studs at an edge
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 63.9}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    edges: {L2: 300}
    expect: {verdict: out-of-scope, tolerance: 0.0005, utilisation: 0.20127, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 4.0313, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 99.37, A_s_re: 23, V_Rd_cp: 198.74, V_Rd_c_L2: 53.579, V_Ed_L2: 8.1394, V_Rd_c_L2_2: 78.162, V_Ed_L2_2: 4.272}}
  - id: edge-together-1
    note: Two plates that break one edge
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    edges: {L2: 300}
    neighbours: {L1: 480}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.18874, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 4.0313, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 105.97, A_s_re: 23, V_Rd_cp: 211.93, V_Rd_c_L1: 88.573, V_Ed_L1: 1.5, V_Rd_c_L2: 55.585, V_Ed_L2: 8.1394, V_Rd_c_L2_2: 80.116, V_Ed_L2_2: 4.272}}
  - id: edge-together-2
    note: Two plates that break one edge
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    edges: {L2: 300}
    neighbours: {L1: 479}
    expect: {verdict: out-of-scope, tolerance: 0.0005, utilisation: 0.18901, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.263, t_min: 4.0313, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 105.82, A_s_re: 23, V_Rd_cp: 211.63, V_Rd_c_L1: 88.35, V_Ed_L1: 1.5, V_Rd_c_L2: 55.585, V_Ed_L2: 8.1394, V_Rd_c_L2_2: 80.116, V_Ed_L2_2: 4.272}}
  - id: edge-together-far-1
    note: The same at the end of the reach
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    edges: {L2: 1600}
    neighbours: {L1: 400}
    expect: {verdict: out-of-scope, tolerance: 0.0005, utilisation: 0.21192, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 39.667, t_min: 4.0313, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 94.376, A_s_re: 23, V_Rd_cp: 188.75, V_Rd_c_L1: 71.308, V_Ed_L1: 1.5, V_Rd_c_L2: 224.08, V_Ed_L2: 8.1394, V_Rd_c_L2_2: 252.95, V_Ed_L2_2: 4.272}}
  - id: edge-together-far-2
    note: The same at the end of the reach
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    edges: {L2: 1601}
    neighbours: {L1: 400}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.21192, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 39.667, t_min: 4.0313, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 94.376, A_s_re: 23, V_Rd_cp: 188.75, V_Rd_c_L1: 71.308, V_Ed_L1: 1.5, V_Rd_c_L2: 224.21, V_Ed_L2: 8.1394, V_Rd_c_L2_2: 253.08, V_Ed_L2_2: 4.272}}
  - id: edge-bar-1
    note: An edge bar counts where the studs reach past it
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    edges: {L2: 300}
    edge_reinforcement: true
    cover: 64
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.18874, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 4.0313, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 105.97, A_s_re: 23, V_Rd_cp: 211.93, V_Rd_c_L2: 77.82, V_Ed_L2: 8.1394, V_Rd_c_L2_2: 112.16, V_Ed_L2_2: 4.272}}
  - id: edge-bar-2
    note: An edge bar counts where the studs reach past it
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    edges: {L2: 300}
    edge_reinforcement: true
    cover: 64.1
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.18874, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 4.0313, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 105.97, A_s_re: 23, V_Rd_cp: 211.93, V_Rd_c_L2: 55.585, V_Ed_L2: 8.1394, V_Rd_c_L2_2: 80.116, V_Ed_L2_2: 4.272}}
  - id: middle-row-1
    note: The middle row of three may get it all
    kind: stud-plate
    concrete: C60/75
    thickness: 400
    plate: {L: 240, B: 180, t: 40}
    studs: {diameter: 16, length: 150, rows: {L: 3, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 160, B: 120}
    loads: [{id: ULS, N: 120}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.90847, values: {h_ef: 142, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 180.96, sigma_max: 90.667, t_min: 9.69, N_max: 20, N_g: 120, N_Rd_c: 132.09, A_s_re: 138}}
  - id: middle-row-2
    note: The middle row of three may get it all
    kind: stud-plate
    concrete: C60/75
    thickness: 400
    plate: {L: 240, B: 180, t: 40}
    studs: {diameter: 16, length: 150, rows: {L: 3, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 159, B: 120}
    loads: [{id: ULS, N: 120}]
    expect: {verdict: out-of-scope, tolerance: 0.0005, utilisation: 0.90847, values: {h_ef: 142, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 180.96, sigma_max: 90.667, t_min: 9.69, N_max: 20, N_g: 120, N_Rd_c: 132.09, A_s_re: 138}}
  - id: one-stud-1
    note: One stud takes no torsion
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 100, B: 80, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 1, B: 1}, spacing: {L: 0, B: 0}}
    attachment: {L: 60, B: 50}
    loads: [{id: ULS, V_L: 5, T: 0}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.11842, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 51, V_max: 5, V_Rd_cp: 131.54}}
  - id: one-stud-2
    note: One stud takes no torsion
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 100, B: 80, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 1, B: 1}, spacing: {L: 0, B: 0}}
    attachment: {L: 60, B: 50}
    loads: [{id: ULS, V_L: 5, T: 0.1}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 0.11842, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 51, V_max: 5, V_Rd_cp: 121.42}}
  - id: link-size-1
    note: Links of 16 mm at most
    kind: stud-plate
    concrete: C30/37
    thickness: 500
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 100}]
    tension_bars: {count: 8, diameter: 16, bond: good}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.9437, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, N_Rd_re: 26.138, sigma_max: 51, t_min: 9.0143, N_max: 25, N_g: 100, N_Rd_c: 105.97, A_s_re: 115}}
  - id: link-size-2
    note: Links of 16 mm at most
    kind: stud-plate
    concrete: C30/37
    thickness: 500
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 100}]
    tension_bars: {count: 8, diameter: 17, bond: good}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.9437, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, N_Rd_re: none, sigma_max: 51, t_min: 9.0143, N_max: 25, N_g: 100, N_Rd_c: 105.97, A_s_re: 115}, warnings: [links-idle]}
  - id: link-count-1
    note: A leg for each stud
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 100}]
    tension_bars: {count: 4, diameter: 10, bond: good}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.9437, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, N_Rd_re: 8.1681, sigma_max: 45.333, t_min: 9.0143, N_max: 25, N_g: 100, N_Rd_c: 105.97, A_s_re: 115}}
  - id: link-count-2
    note: A leg for each stud
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 100}]
    tension_bars: {count: 3, diameter: 10, bond: good}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.9437, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, N_Rd_re: none, sigma_max: 45.333, t_min: 9.0143, N_max: 25, N_g: 100, N_Rd_c: 105.97, A_s_re: 115}, warnings: [links-idle]}
  - id: link-far-1
    note: A leg within 0.75 h_ef
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 100}]
    tension_bars: {count: 8, diameter: 10, bond: good, distance: 120}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.9437, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, N_Rd_re: 11.31, sigma_max: 45.333, t_min: 9.0143, N_max: 25, N_g: 100, N_Rd_c: 105.97, A_s_re: 115}}
  - id: link-far-2
    note: A leg within 0.75 h_ef
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 100}]
    tension_bars: {count: 8, diameter: 10, bond: good, distance: 120.1}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.9437, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, N_Rd_re: none, sigma_max: 45.333, t_min: 9.0143, N_max: 25, N_g: 100, N_Rd_c: 105.97, A_s_re: 115}, warnings: [links-idle]}
  - id: link-inside-1
    note: Four diameters inside the cone
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 100}]
    tension_bars: {count: 8, diameter: 10, bond: good, distance: 90}
    cover: 60
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.9437, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, N_Rd_re: 7.5398, sigma_max: 45.333, t_min: 9.0143, N_max: 25, N_g: 100, N_Rd_c: 105.97, A_s_re: 115}}
  - id: link-inside-2
    note: Four diameters inside the cone
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 100}]
    tension_bars: {count: 8, diameter: 10, bond: good, distance: 90}
    cover: 60.1
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.9437, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, N_Rd_re: none, sigma_max: 45.333, t_min: 9.0143, N_max: 25, N_g: 100, N_Rd_c: 105.97, A_s_re: 115}, warnings: [links-idle]}
  - id: link-room-1
    note: 100 mm beyond the cone
    kind: stud-plate
    concrete: C30/37
    thickness: 220
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 100}]
    tension_bars: {count: 8, diameter: 8, bond: good, distance: 90}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.9437, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, N_Rd_re: 12.064, sigma_max: 32.583, t_min: 9.0143, N_max: 25, N_g: 100, N_Rd_c: 105.97, A_s_re: 115}}
  - id: link-room-2
    note: 100 mm beyond the cone
    kind: stud-plate
    concrete: C30/37
    thickness: 219.9
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 100}]
    tension_bars: {count: 8, diameter: 8, bond: good, distance: 90}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.9437, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, N_Rd_re: none, sigma_max: 32.576, t_min: 9.0143, N_max: 25, N_g: 100, N_Rd_c: 105.97, A_s_re: 115}, warnings: [links-idle]}
  - id: link-room-12-1
    note: Ten diameters beyond the cone
    kind: stud-plate
    concrete: C30/37
    thickness: 240
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 100}]
    tension_bars: {count: 8, diameter: 12, bond: good, distance: 90}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.9437, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, N_Rd_re: 18.096, sigma_max: 34, t_min: 9.0143, N_max: 25, N_g: 100, N_Rd_c: 105.97, A_s_re: 115}}
  - id: link-room-12-2
    note: Ten diameters beyond the cone
    kind: stud-plate
    concrete: C30/37
    thickness: 239.9
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 100}]
    tension_bars: {count: 8, diameter: 12, bond: good, distance: 90}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.9437, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, N_Rd_re: none, sigma_max: 33.993, t_min: 9.0143, N_max: 25, N_g: 100, N_Rd_c: 105.97, A_s_re: 115}, warnings: [links-idle]}
  - id: bar-size-1
    note: Shear bars of 16 mm at most
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, V_L: 25}]
    edges: {L2: 90}
    shear_bars: {count: 1, diameter: 16, along: L}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.67664, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, V_Rd_re: 36.947, sigma_max: 24.083, V_max: 6.25, V_Rd_cp: 131.84, V_Rd_c_L2: 15.056, V_Ed_L2: 25, V_Rd_c_L2_2: 46.528, V_Ed_L2_2: 12.5}}
  - id: bar-size-2
    note: Shear bars of 16 mm at most
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, V_L: 25}]
    edges: {L2: 90}
    shear_bars: {count: 1, diameter: 17, along: L}
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.6605, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, V_Rd_re: none, sigma_max: 24.083, V_max: 6.25, V_Rd_cp: 131.84, V_Rd_c_L2: 15.056, V_Ed_L2: 25, V_Rd_c_L2_2: 46.528, V_Ed_L2_2: 12.5}, warnings: [bars-idle]}
  - id: bar-surplus-1
    note: Bars that do not fit on the studs
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, V_L: 25}]
    edges: {L2: 90}
    shear_bars: {count: 6, diameter: 16, along: L}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.25284, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, V_Rd_re: 181.56, sigma_max: 24.083, V_max: 6.25, V_Rd_cp: 131.84, V_Rd_c_L2: 15.056, V_Ed_L2: 25, V_Rd_c_L2_2: 46.528, V_Ed_L2_2: 12.5}, warnings: []}
  - id: bar-surplus-2
    note: Bars that do not fit on the studs
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, V_L: 25}]
    edges: {L2: 90}
    shear_bars: {count: 7, diameter: 16, along: L}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.25284, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, V_Rd_re: 181.56, sigma_max: 24.083, V_max: 6.25, V_Rd_cp: 131.84, V_Rd_c_L2: 15.056, V_Ed_L2: 25, V_Rd_c_L2_2: 46.528, V_Ed_L2_2: 12.5}, warnings: [bars-surplus]}
  - id: narrow-at-L1-1
    note: An edge at 1.5 h_ef is not near
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 30}]
    edges: {L1: 240, L2: 100, B1: 120}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.55384, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 25.5, t_min: 4.9373, N_max: 7.5, N_g: 30, N_Rd_c: 54.167, A_s_re: 34.5}}
  - id: narrow-at-L1-2
    note: An edge at 1.5 h_ef is not near
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 30}]
    edges: {L1: 240, L2: 100, B1: 120, B2: 90}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.68197, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 25.5, t_min: 4.9373, N_max: 7.5, N_g: 30, N_Rd_c: 43.99, A_s_re: 34.5}}
  - id: narrow-pulled-L1
    note: Nor is one that far from the tensioned studs
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, M_L: 2}]
    edges: {L1: 80, B1: 100, B2: 120}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.3807, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 22.667, t_min: 4.2691, sigma_c: 1.9175, N_max: 5.6073, N_g: 11.215, C: 11.215, N_Rd_c: 36.174, A_s_re: 12.897}}
  - id: narrow-at-L2-1
    note: An edge at 1.5 h_ef is not near
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 30}]
    edges: {L2: 240, L1: 100, B1: 120}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.55384, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 25.5, t_min: 4.9373, N_max: 7.5, N_g: 30, N_Rd_c: 54.167, A_s_re: 34.5}}
  - id: narrow-at-L2-2
    note: An edge at 1.5 h_ef is not near
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 30}]
    edges: {L2: 240, L1: 100, B1: 120, B2: 90}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.68197, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 25.5, t_min: 4.9373, N_max: 7.5, N_g: 30, N_Rd_c: 43.99, A_s_re: 34.5}}
  - id: narrow-pulled-L2
    note: Nor is one that far from the tensioned studs
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, M_L: -2}]
    edges: {L2: 80, B1: 100, B2: 120}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.3807, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 22.667, t_min: 4.2691, sigma_c: 1.9175, N_max: 5.6073, N_g: 11.215, C: 11.215, N_Rd_c: 36.174, A_s_re: 12.897}}
  - id: narrow-at-B1-1
    note: An edge at 1.5 h_ef is not near
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 30}]
    edges: {B1: 240, L1: 100, L2: 120}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.57796, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 25.5, t_min: 4.9373, N_max: 7.5, N_g: 30, N_Rd_c: 51.907, A_s_re: 34.5}}
  - id: narrow-at-B1-2
    note: An edge at 1.5 h_ef is not near
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 30}]
    edges: {B1: 240, L1: 100, L2: 120, B2: 90}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.68197, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 25.5, t_min: 4.9373, N_max: 7.5, N_g: 30, N_Rd_c: 43.99, A_s_re: 34.5}}
  - id: narrow-pulled-B1
    note: Nor is one that far from the tensioned studs
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, M_B: 2}]
    edges: {B1: 140, L1: 100, L2: 120}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.4421, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 25.5, t_min: 5.1113, sigma_c: 2.8646, N_max: 8.0378, N_g: 16.076, C: 16.076, N_Rd_c: 42.957, A_s_re: 18.487}}
  - id: narrow-at-B2-1
    note: An edge at 1.5 h_ef is not near
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 30}]
    edges: {B2: 240, L1: 100, L2: 120}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.57796, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 25.5, t_min: 4.9373, N_max: 7.5, N_g: 30, N_Rd_c: 51.907, A_s_re: 34.5}}
  - id: narrow-at-B2-2
    note: An edge at 1.5 h_ef is not near
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 30}]
    edges: {B2: 240, L1: 100, L2: 120, B1: 90}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.68197, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 25.5, t_min: 4.9373, N_max: 7.5, N_g: 30, N_Rd_c: 43.99, A_s_re: 34.5}}
  - id: narrow-pulled-B2
    note: Nor is one that far from the tensioned studs
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, M_B: -2}]
    edges: {B2: 140, L1: 100, L2: 120}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.4421, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 25.5, t_min: 5.1113, sigma_c: 2.8646, N_max: 8.0378, N_g: 16.076, C: 16.076, N_Rd_c: 42.957, A_s_re: 18.487}}
  - id: thin-head
    note: A thin head counts only to six times its thickness
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}, head: 40, head_thickness: 3}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.18256, values: {h_ef: 165, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 106.03, sigma_max: 45.333, t_min: 4.0313, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 109.56, A_s_re: 23, V_Rd_cp: 219.11}}
  - id: full-gain
    note: The gain from bearing is whole when the bearing outweighs the tension
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: -15, M_L: 6}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.2601, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 7.2183, sigma_c: 5.9247, N_max: 13.171, N_g: 26.342, C: 41.342, N_Rd_c: 101.28, A_s_re: 30.294}}
  - id: slight
    note: Slight forces count too
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 0.2, M_L: 0.05}]
    splitting_area: 0
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 0.0048408, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 0.79071, sigma_c: 0.042932, N_max: 0.19236, N_g: 0.38472, C: 0.18472, N_Rd_c: 79.474, A_s_re: 0.44243}}
  - id: splitting-1
    note: The splitting steel provided
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    splitting_area: 23
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.18874, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 4.0313, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 105.97, A_s_re: 23, V_Rd_cp: 211.93}}
  - id: splitting-2
    note: The splitting steel provided
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    splitting_area: 22.9
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 0.18874, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 4.0313, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 105.97, A_s_re: 23, V_Rd_cp: 211.93}}
  - id: splitting-idle
    note: With no tension none is asked for
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, V_L: 5}]
    splitting_area: 0
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.029605, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.333, V_max: 1.25, V_Rd_cp: 211.93, A_s_re: none, psi_M_N: none}}
  - id: bearing-steel-1
    note: A bearing stress above f_cd needs splitting steel
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: -700}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 12.952, sigma_c: 16.204, C: 700}}
  - id: bearing-steel-2
    note: A bearing stress above f_cd needs splitting steel
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: -740}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 13.316, sigma_c: 17.13, C: 740}}
  - id: slight-middle
    note: Any tension may go to a middle row
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 3, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 100, B: 120}
    loads: [{id: ULS, N: 0.5}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.0047185, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 0.74563, N_max: 0.083333, N_g: 0.5, N_Rd_c: 105.97, A_s_re: 0.575}}
  - id: no-shear
    note: With no shear, plates at an edge are within the method
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 40}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 0}]
    edges: {L2: 300}
    neighbours: {L1: 400}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.22307, values: {h_ef: 142, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 39.667, t_min: 4.0313, N_max: 5, N_g: 20, N_Rd_c: 89.658, A_s_re: 23}}
  - id: slight-shear
    note: With any they are not
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 0.4}]
    edges: {L2: 300}
    neighbours: {L1: 400}
    expect: {verdict: out-of-scope, tolerance: 0.0005, utilisation: 0.21192, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 39.667, t_min: 4.0313, N_max: 5, V_max: 0.1, N_g: 20, N_Rd_c: 94.376, A_s_re: 23, V_Rd_cp: 188.75, V_Rd_c_L2: 54.873, V_Ed_L2: 0.4, V_Rd_c_L2_2: 76.322, V_Ed_L2_2: 0.2}}
  - id: along
    note: Bars that run one way leave the force along the side to the concrete
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, V_L: 6, V_B: 14}]
    edges: {L2: 70}
    shear_bars: {count: 2, diameter: 16, along: L}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.29393, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, V_Rd_re: 67.115, sigma_max: 21.25, V_max: 3.8079, V_Rd_cp: 122.56, V_Rd_c_L2: 15.805, V_Ed_L2: 9.2195, V_Rd_c_L2_2: 69.516, V_Ed_L2_2: 7.6158}}
  - id: route
    note: The bars that give the lowest utilisation are counted on
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 35, V_L: 14}]
    edges: {L2: 200}
    shear_bars: {count: 3, diameter: 12, along: L}
    tension_bars: {count: 12, diameter: 12, bond: good}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.2976, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, N_Rd_re: 29.405, V_Rd_re: 64.718, sigma_max: 39.667, t_min: 5.3329, N_max: 8.75, V_max: 3.5, N_g: 35, N_Rd_c: 94.376, A_s_re: 40.25, V_Rd_cp: 188.75, V_Rd_c_L2: 35.654, V_Ed_L2: 14, V_Rd_c_L2_2: 62.978, V_Ed_L2_2: 7}}
  - id: route-plain
    note: Bars that make it better are
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 25, V_L: 10}]
    edges: {L2: 80}
    shear_bars: {count: 3, diameter: 14, along: both}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.81274, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, V_Rd_re: 68.958, sigma_max: 22.667, t_min: 4.5071, N_max: 6.25, V_max: 2.5, N_g: 25, N_Rd_c: 63.579, A_s_re: 28.75, N_Rd_cb_L2: 105.25, V_Rd_cp: 127.16, V_Rd_c_L2: 13.454, V_Ed_L2: 10, V_Rd_c_L2_2: 44.286, V_Ed_L2_2: 5}}
  - id: route-tie
    note: Bars that change nothing are not
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20}]
    shear_bars: {count: 3, diameter: 12, along: L}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.18874, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, V_Rd_re: 64.718, sigma_max: 45.333, t_min: 4.0313, N_max: 5, N_g: 20, N_Rd_c: 105.97, A_s_re: 23}}
  - id: route-tie-links
    note: Nor are they beside links
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 100}]
    tension_bars: {count: 8, diameter: 10, bond: good}
    edges: {L2: 100}
    shear_bars: {count: 3, diameter: 12, along: L}
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.4642, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, N_Rd_re: 16.336, V_Rd_re: 60.284, sigma_max: 25.5, t_min: 9.0143, N_max: 25, N_g: 100, N_Rd_c: 68.298, A_s_re: 115}}
  - id: bearing-at-1
    note: A bearing stress of just f_cd needs none
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: -734.4}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 13.266, sigma_c: 17, C: 734.4}, notes: [onward, always-cracked, far-L1, far-L2, far-B1, far-B2]}
  - id: bearing-at-2
    note: A bearing stress of just f_cd needs none
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: -735}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 13.271, sigma_c: 17.014, C: 735}, notes: [onward, always-cracked, far-L1, far-L2, far-B1, far-B2, bearing-steel]}
  - id: bearing-most-1
    note: The largest bearing stress
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 29}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: -1958.4}]
    expect: {verdict: pass}
  - id: bearing-most-2
    note: The largest bearing stress
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 29}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: -1959}]
    expect: {verdict: fail}
  - id: slight-gain
    note: The gain does not depend on the size of the load
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, M_L: 0.05}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.0028067, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 0.675, sigma_c: 0.047938, N_max: 0.14018, N_g: 0.28037, C: 0.28037, N_Rd_c: 99.893, A_s_re: 0.32242}}
  - id: reach-value
    note: The reach of an edge body
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, V_L: 10}]
    edges: {L2: 200}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.28047, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 39.667, V_max: 2.5, V_Rd_cp: 188.75, V_Rd_c_L2: 35.654, V_Ed_L2: 10, V_Rd_c_L2_2: 62.978, V_Ed_L2_2: 5, c_reach_L2: 300, c_reach_L2_2: 540}}
  - id: twist-at
    note: A stud that torsion just unloads does not twist the row
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, V_L: 10, T: 3.56}]
    edges: {L2: 400}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.25971, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.333, V_max: 10.966, V_Rd_cp: 52.983, V_Rd_c_L2: 96.427, V_Ed_L2: 18.868, V_Rd_c_L2_2: 130.73, V_Ed_L2_2: 18.544}}
  - id: twist-away
    note: Nor does one that it just brings to rest in a further row
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, V_L: -20, T: 3.56}]
    edges: {L2: 400}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.3033, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.333, V_max: 12.806, V_Rd_cp: 52.983, V_Rd_c_L2: 112.23, V_Ed_L2: 17.177, V_Rd_c_L2_2: 179, V_Ed_L2_2: 16}}
  - id: bars-away
    note: Bars take nothing of a shear that is aimed away
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, V_L: -25}]
    edges: {L2: 90}
    shear_bars: {count: 2, diameter: 12, along: L}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.18963, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, V_Rd_re: 40.667, sigma_max: 24.083, V_max: 6.25, V_Rd_cp: 131.84, V_re_L2: 0}}
  - id: bars-placed
    note: Bars that are counted on must be placed so
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, V_L: 25}]
    edges: {L2: 90}
    shear_bars: {count: 2, diameter: 16, along: L}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.35327, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, V_Rd_re: 70.767, sigma_max: 24.083, V_max: 6.25, V_Rd_cp: 131.84, V_Rd_c_L2: 15.056, V_Ed_L2: 25, V_Rd_c_L2_2: 46.528, V_Ed_L2_2: 12.5}, notes: [onward, always-cracked, far-L1, far-B1, far-B2, bars-touching]}
  - id: bars-tie
    note: Bars that change nothing are not asked for
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20}]
    shear_bars: {count: 3, diameter: 12, along: L}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.18874, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, V_Rd_re: 64.718, sigma_max: 45.333, t_min: 4.0313, N_max: 5, N_g: 20, N_Rd_c: 105.97, A_s_re: 23}, notes: [onward, always-cracked, far-L1, far-L2, far-B1, far-B2, splitting-steel]}
  - id: bars-tie-links
    note: Nor are they beside links
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 100}]
    tension_bars: {count: 12, diameter: 10, bond: good}
    edges: {L2: 100}
    shear_bars: {count: 3, diameter: 12, along: L}
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.0202, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, N_Rd_re: 24.504, V_Rd_re: 60.284, sigma_max: 25.5, t_min: 9.0143, N_max: 25, N_g: 100, N_Rd_c: 68.298, A_s_re: 115}, notes: [onward, always-cracked, far-L1, far-B1, far-B2, splitting-steel, links-near]}
  - id: links-tie
    note: Nor are links that change nothing
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: -20}]
    tension_bars: {count: 8, diameter: 10, bond: good}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, N_Rd_re: 16.336, sigma_max: 45.333, t_min: 2.1892, sigma_c: 0.46296, C: 20}, notes: [onward, always-cracked, far-L1, far-L2, far-B1, far-B2]}
  - id: steel-both
    note: Slight forces count in the steel interaction too
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 2, V_L: 2}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.018874, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 1.2748, N_max: 0.5, V_max: 0.5, N_g: 2, N_Rd_c: 105.97, A_s_re: 2.3, V_Rd_cp: 211.93, u_s_1: 0.00021293}}
  - id: route-one-force
    note: With one force alone, bars are chosen by its own ratio
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, V_L: 2}]
    edges: {L2: 150}
    shear_bars: {count: 2, diameter: 16, along: L}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.026108, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, V_Rd_re: 76.604, sigma_max: 32.583, V_max: 0.5, V_Rd_cp: 161.64, V_Rd_c_L2: 25.671, V_Ed_L2: 2, V_Rd_c_L2_2: 56.23, V_Ed_L2_2: 1}}
  - id: route-one-pull
    note: So are links
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 30}]
    tension_bars: {count: 12, diameter: 12, bond: good, distance: 30}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.18421, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, N_Rd_re: 40.715, sigma_max: 45.333, t_min: 4.9373, N_max: 7.5, N_g: 30, N_Rd_c: 105.97, A_s_re: 34.5}}
  - id: no-action
    note: No action is no pass
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS}]
    expect: {verdict: out-of-scope}
  - id: no-head
    note: A diameter with no standard head
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 12, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {error: head}
  - id: half-head
    note: A head needs its thickness
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}, head: 30}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {error: head}
  - id: half-steel
    note: Steel needs both strengths
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}, f_yk: 300}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {error: f_uk}
  - id: small-head-1
    note: A head is wider than its shank
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}, head_thickness: 8, head: 16}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {error: wider}
  - id: small-head-2
    note: A head is wider than its shank
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}, head_thickness: 8, head: 17}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.2861, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 3.8877, sigma_max: 45.333, t_min: 4.0313, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 105.97, A_s_re: 23, V_Rd_cp: 211.93}}
  - id: long-head
    note: A head is shorter than its stud
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}, head: 32, head_thickness: 150}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {error: head}
  - id: steel-order-1
    note: Steel yields before it breaks
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}, f_uk: 450, f_yk: 450}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.18874, values: {h_ef: 160, N_Rd_s: 64.627, V_Rd_s: 36.191, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 4.0313, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 105.97, A_s_re: 23, V_Rd_cp: 211.93}}
  - id: steel-order-2
    note: Steel yields before it breaks
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}, f_uk: 450, f_yk: 451}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {error: f_yk}
  - id: on-plate-1
    note: The studs stand on the plate
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 224, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.17158, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.333, t_min: 5.7093, N_max: 5, V_max: 2.136, N_g: 20, N_Rd_c: 116.56, A_s_re: 23, V_Rd_cp: 233.12}}
  - id: on-plate-2
    note: The studs stand on the plate
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 225, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {error: plate}
  - id: heads-apart-1
    note: Heads do not overlap
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 32}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: none, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, sigma_max: 45.333, t_min: none, N_max: none, V_max: none, N_g: none, N_Rd_c: none, A_s_re: none, V_Rd_cp: none}}
  - id: heads-apart-2
    note: Heads do not overlap
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 31}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {error: spacing}
  - id: one-row
    note: One row has no spacing
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 1}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 20, V_L: 8, V_B: -3}]
    expect: {error: spacing}
  - id: link-clear-1
    note: A leg is clear of its stud
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 100}]
    tension_bars: {count: 8, diameter: 10, bond: good, distance: 13}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.9437, values: {h_ef: 160, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, N_Rd_re: 24.756, sigma_max: 45.333, t_min: 9.0143, N_max: 25, N_g: 100, N_Rd_c: 105.97, A_s_re: 115}}
  - id: link-clear-2
    note: A leg is clear of its stud
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 240, B: 180, t: 18}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 160, B: 100}}
    attachment: {L: 170, B: 120}
    loads: [{id: ULS, N: 100}]
    tension_bars: {count: 8, diameter: 10, bond: good, distance: 12.9}
    expect: {error: inside it}
