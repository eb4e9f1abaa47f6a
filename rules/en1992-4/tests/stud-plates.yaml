# Studded plates that between them take every branch and have every failure mode govern.
# Expected values are from a separate calculation, which solves the plate and the areas in its own way.
details:
  - id: mixed-1
    note: 'Governed by: interaction'
    kind: stud-plate
    concrete: C25/30
    thickness: 335
    plate: {L: 240, B: 260, t: 30}
    studs: {diameter: 25, length: 175, rows: {L: 3, B: 3}, spacing: {L: 180, B: 180}, f_yk: 235, f_uk: 400}
    attachment: {L: 168, B: 130}
    edges: {L1: 65, L2: 160, B1: 55, B2: 80}
    tension_bars: {count: 8, diameter: 12, bond: poor, distance: 50}
    shear_bars: {count: 9, diameter: 16, along: both}
    loads: [{id: ULS, N: 13.4, V_L: -7.8, M_L: 2.4, M_B: -2.3}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.3177, values: {h_ef: 193, N_Rd_s: 96.129, V_Rd_s: 69.213, N_Rd_p: 103.67, N_Rd_re: none, V_Rd_re: 71.489, sigma_max: 15.801, t_min: 7.1825, sigma_c: 2.1548, N_max: 9.0727, V_max: 0.86667, N_g: 26.813, C: 13.413, N_Rd_c: 25.869, A_s_re: 30.835, N_Rd_cb_L1: 31.941, N_Rd_cb_B1: 68.251, N_Rd_cb_B2: 63.055, V_Rd_cp: 65.402, V_Rd_c_L1: 11.215, V_Ed_L1: 7.8, V_Rd_c_L1_2: 11.787, V_Ed_L1_2: 2.6, V_Rd_c_L1_3: 12.62, V_Ed_L1_3: 2.6}}
  - id: mixed-2
    note: 'Governed by: cone'
    kind: stud-plate
    concrete: C30/37
    thickness: 130
    plate: {L: 480, B: 150, t: 30}
    studs: {diameter: 22, length: 50, rows: {L: 3, B: 2}, spacing: {L: 400, B: 90}, f_yk: 480, f_uk: 560}
    attachment: {L: 240, B: 105}
    edges: {L1: 80, L2: 240, B1: 900, B2: 55}
    shear_bars: {count: 1, diameter: 8, along: B}
    sparse_reinforcement: true
    loads: [{id: ULS, V_L: 2.5, M_B: -0.9, T: -0.0}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.3736, values: {h_ef: 40, N_Rd_s: 152.05, V_Rd_s: 70.958, N_Rd_p: 87.297, V_Rd_re: 7.2849, sigma_max: 19.833, t_min: 4.66, sigma_c: 0.8445, N_max: 2.924, V_max: 0.41667, N_g: 8.771, C: 8.771, N_Rd_c: 24.664, A_s_re: 10.09, V_Rd_cp: 41.082, V_Rd_c_L2: 10.347, V_Ed_L2: 2.5, V_Rd_c_L2_2: 15.112, V_Ed_L2_2: 0.83333, V_Rd_c_B2: 26.23, V_Ed_B2: 1.25}}
  - id: mixed-3
    note: 'Governed by: interaction'
    kind: stud-plate
    concrete: C70/85
    thickness: 490
    plate: {L: 50, B: 250, t: 10}
    studs: {diameter: 25, length: 350, rows: {L: 1, B: 2}, spacing: {L: 0, B: 200}, head: 55, head_thickness: 9}
    attachment: {L: 45, B: 225}
    edges: {L1: 110, L2: 65, B1: 55, B2: 110}
    tension_bars: {count: 16, diameter: 6, bond: poor, distance: 50}
    sparse_reinforcement: true
    loads: [{id: ULS, N: -3.5, V_L: -0.4, M_L: -0.5, M_B: 0.1, T: -0.1}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.66977, values: {h_ef: 351, N_Rd_s: 143.17, V_Rd_s: 103.08, N_Rd_p: 565.49, N_Rd_re: 36.88, sigma_max: 42.16, t_min: 7.1365, sigma_c: 11.342, N_max: 12.053, V_max: 0.7, N_g: 23.373, C: 26.873, N_Rd_c: 31.479, A_s_re: 26.879, N_Rd_cb_L1: 136.03, N_Rd_cb_L2: 157.45, N_Rd_cb_B1: 74.863, N_Rd_cb_B2: 54.91, V_Rd_cp: 10.814, V_Rd_c_L1: 14.51, V_Ed_L1: 0.875, V_Rd_c_L2: 9.876, V_Ed_L2: 0.625, V_Rd_c_B1: 20.693, V_Ed_B1: 0.7}}
  - id: mixed-4
    note: 'Governed by: interaction'
    kind: stud-plate
    concrete: C30/37
    thickness: 345
    plate: {L: 140, B: 250, t: 15}
    studs: {diameter: 16, length: 200, rows: {L: 2, B: 2}, spacing: {L: 60, B: 150}}
    attachment: {L: 126, B: 125}
    tension_bars: {count: 12, diameter: 10, bond: good, distance: 30}
    loads: [{id: ULS, N: 38.0, V_L: 23.6, V_B: 27.0, M_L: -7.6, M_B: -1.6, T: -4.2}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.089, values: {h_ef: 207, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 90.478, N_Rd_re: 47.218, sigma_max: 40.46, t_min: 17.21, sigma_c: 24.32, N_max: 57.5, V_max: 21.376, N_g: 116.5, C: 78.47, N_Rd_c: 118.6, A_s_re: 133.9, V_Rd_cp: 65.888}}
  - id: mixed-5
    note: 'Governed by: edge failure'
    kind: stud-plate
    concrete: C30/37
    thickness: 340
    plate: {L: 160, B: 230, t: 10}
    studs: {diameter: 22, length: 200, rows: {L: 2, B: 3}, spacing: {L: 110, B: 180}, f_yk: 640, f_uk: 900}
    attachment: {L: 144, B: 115}
    edges: {L1: 55, L2: 80, B1: 55, B2: 80}
    tension_bars: {count: 8, diameter: 10, bond: poor}
    shear_bars: {count: 1, diameter: 20, along: B}
    tolerance: 15
    edge_reinforcement: true
    cover: 30
    loads: [{id: ULS, N: -14.5, V_L: 1.5, V_B: 3.2}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.25217, values: {h_ef: 200, N_Rd_s: 202.74, V_Rd_s: 114.04, N_Rd_p: 87.297, N_Rd_re: 6.8173, V_Rd_re: none, sigma_max: 21.435, t_min: 1.783, sigma_c: 0.844, V_max: 0.71635, C: 14.5, V_Rd_cp: 48.383, V_Rd_c_L2: 18.917, V_Ed_L2: 2.0314, V_Rd_c_B2: 13.035, V_Ed_B2: 3.287, V_Rd_c_B2_2: 14.715, V_Ed_B2_2: 1.178}}
  - id: mixed-6
    note: 'Governed by: pull-out'
    kind: stud-plate
    concrete: C20/25
    thickness: 465
    plate: {L: 60, B: 50, t: 15}
    studs: {diameter: 25, length: 250, rows: {L: 1, B: 1}, spacing: {L: 0, B: 0}}
    attachment: {L: 54, B: 25}
    tension_bars: {count: 4, diameter: 6, bond: good}
    shear_bars: {count: 4, diameter: 16, along: B}
    splitting_area: 10
    loads: [{id: ULS, M_L: 1.6, M_B: -2.9, T: -0.7}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 2.0637, values: {h_ef: 253, N_Rd_s: 143.17, V_Rd_s: 103.08, N_Rd_p: 82.938, N_Rd_re: 18.916, V_Rd_re: 153.71, sigma_max: 34, t_min: 26.893, sigma_c: 379.53, N_max: 171.16, N_g: 171.16, C: 171.16, N_Rd_c: 208.12, A_s_re: 196.84}}
  - id: mixed-7
    note: 'Governed by: interaction'
    kind: stud-plate
    concrete: C30/37
    thickness: 340
    plate: {L: 170, B: 240, t: 10}
    studs: {diameter: 10, length: 200, rows: {L: 2, B: 3}, spacing: {L: 110, B: 180}}
    attachment: {L: 153, B: 216}
    edges: {L2: 65, B1: 65, B2: 160}
    edge_reinforcement: true
    loads: [{id: ULS, V_B: 9.2, M_B: 3.0}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.70781, values: {h_ef: 203, N_Rd_s: 22.907, V_Rd_s: 16.493, N_Rd_p: 30.748, sigma_max: 21.958, t_min: 6.4912, sigma_c: 3.9784, N_max: 6.3712, V_max: 1.5333, N_g: 18.149, C: 18.149, N_Rd_c: 35.006, A_s_re: 20.871, N_Rd_cb_L2: 44.369, V_Rd_cp: 77.972, V_Rd_c_L2: 27.364, V_Ed_L2: 4.6, V_Rd_c_L2_2: 38.101, V_Ed_L2_2: 4.6, V_Rd_c_B2: 19.092, V_Ed_B2: 9.2}}
  - id: mixed-8
    note: 'Governed by: steel in tension'
    kind: stud-plate
    concrete: C70/85
    thickness: 612
    plate: {L: 190, B: 60, t: 12}
    studs: {diameter: 25, length: 200, rows: {L: 2, B: 1}, spacing: {L: 90, B: 0}}
    attachment: {L: 95, B: 30}
    tension_bars: {count: 4, diameter: 10, bond: poor, distance: 90}
    shear_bars: {count: 4, diameter: 12, along: L}
    loads: [{id: ULS, M_L: 1.5, T: -0.8}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.1148, values: {h_ef: 200, N_Rd_s: 143.17, V_Rd_s: 103.08, N_Rd_p: 248.81, N_Rd_re: 24.542, V_Rd_re: 87.077, sigma_max: 102, t_min: 5.411, sigma_c: 7.725, N_max: 16.44, V_max: 8.8889, N_g: 16.44, C: 16.44, N_Rd_c: 220.5, A_s_re: 18.91, V_Rd_cp: 149.49}}
  - id: mixed-9
    note: 'Governed by: pry-out'
    kind: stud-plate
    concrete: C25/30
    thickness: 105
    plate: {L: 190, B: 500, t: 30}
    studs: {diameter: 10, length: 50, rows: {L: 2, B: 3}, spacing: {L: 90, B: 400}}
    attachment: {L: 95, B: 450}
    neighbours: {B1: 200}
    tension_bars: {count: 4, diameter: 20, bond: good}
    edge_reinforcement: true
    splitting_area: 10
    loads: [{id: ULS, V_L: 2.3, V_B: -6.4, M_B: -1.5, T: 1.4}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.8586, values: {h_ef: 43, N_Rd_s: 22.907, V_Rd_s: 16.493, N_Rd_p: 25.624, N_Rd_re: none, sigma_max: 17, t_min: 2.003, sigma_c: 0.55312, N_max: 1.4242, V_max: 2.4682, N_g: 4.1605, C: 4.1605, N_Rd_c: 12.915, A_s_re: 4.7846, V_Rd_cp: 3.659, V_Rd_c_B1: 9.9495, V_Ed_B1: 7.5576, V_Rd_c_B1_2: 20.925, V_Ed_B1_2: 2.2669, V_Rd_c_B1_3: 41.803, V_Ed_B1_3: 3.2761}}
  - id: mixed-10
    note: 'Governed by: edge failure'
    kind: stud-plate
    concrete: C25/30
    thickness: 275
    plate: {L: 160, B: 480, t: 20}
    studs: {diameter: 16, length: 125, rows: {L: 2, B: 3}, spacing: {L: 60, B: 400}, head: 36, head_thickness: 9}
    attachment: {L: 144, B: 336}
    edges: {L1: 55, L2: 65, B1: 400, B2: 110}
    shear_bars: {count: 2, diameter: 12, along: B}
    loads: [{id: ULS, N: 2.6, V_B: -3.7, M_L: 0.4}]
    expect: {verdict: out-of-scope, tolerance: 0.0005, utilisation: 0.616, values: {h_ef: 136, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 102.1, V_Rd_re: 36.635, sigma_max: 15.052, t_min: 3.566, sigma_c: 0.5386, N_max: 1.792, V_max: 0.61667, N_g: 6.577, C: 3.977, N_Rd_c: 26.07, A_s_re: 7.564, N_Rd_cb_L1: 137.02, N_Rd_cb_L2: 147.86, V_Rd_cp: 57.096, V_Rd_c_B1: 6.0065, V_Ed_B1: 3.7, V_Rd_c_B1_2: 6.0065, V_Ed_B1_2: 1.2333, V_Rd_c_B1_3: 6.0065, V_Ed_B1_3: 1.2333}}
  - id: mixed-11
    note: 'Governed by: interaction'
    kind: stud-plate
    concrete: C20/25
    thickness: 565
    plate: {L: 190, B: 150, t: 15}
    studs: {diameter: 22, length: 350, rows: {L: 2, B: 2}, spacing: {L: 110, B: 90}}
    attachment: {L: 171, B: 135}
    edges: {L1: 80, L2: 55, B1: 400, B2: 65}
    tension_bars: {count: 16, diameter: 10, bond: poor}
    shear_bars: {count: 9, diameter: 12, along: B}
    loads: [{id: ULS, N: -9.1, V_B: -14.9, M_L: -2.3, T: 0.1}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.9748, values: {h_ef: 355, N_Rd_s: 110.87, V_Rd_s: 79.828, N_Rd_p: 58.198, N_Rd_re: 32.162, V_Rd_re: 123.52, sigma_max: 13.123, t_min: 6.3038, sigma_c: 3.5679, N_max: 7.0011, V_max: 4.0035, N_g: 14.002, C: 23.102, N_Rd_c: 18.382, A_s_re: 16.103, N_Rd_cb_L1: 52.557, N_Rd_cb_L2: 63.979, N_Rd_cb_B2: 29.061, V_Rd_cp: 35.794, V_Rd_c_L1: 19.051, V_Ed_L1: 7.9994, V_Rd_c_B1: 10.374, V_Ed_B1: 14.907, V_Rd_c_B1_2: 10.348, V_Ed_B1_2: 7.4633}}
  - id: mixed-12
    note: 'Governed by: interaction'
    kind: stud-plate
    concrete: C30/37
    thickness: 312
    plate: {L: 80, B: 450, t: 12}
    studs: {diameter: 10, length: 250, rows: {L: 1, B: 3}, spacing: {L: 0, B: 400}}
    attachment: {L: 40, B: 315}
    edges: {L1: 400, L2: 80, B1: 900, B2: 55}
    neighbours: {B2: 300}
    tension_bars: {count: 2, diameter: 8, bond: poor}
    cover: 30
    loads: [{id: ULS, N: 29.9, M_B: 2.0, T: -1.3}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.438, values: {h_ef: 255, N_Rd_s: 22.907, V_Rd_s: 16.493, N_Rd_p: 30.748, N_Rd_re: none, sigma_max: 19.267, t_min: 11.592, N_max: 14.967, V_max: 3.25, N_g: 29.9, N_Rd_c: 55.401, A_s_re: 34.385, N_Rd_cb_L2: 34.231, N_Rd_cb_B2: 15.058, V_Rd_cp: 24.093, V_Rd_c_L1: 24.5, V_Ed_L1: 4.0625, V_Rd_c_L2: 5.548, V_Ed_L2: 4.0625, V_Rd_c_B2: 9.7601, V_Ed_B2: 3.25}}
  - id: mixed-13
    note: 'Governed by: steel in shear'
    kind: stud-plate
    concrete: C25/30
    thickness: 460
    plate: {L: 230, B: 150, t: 10}
    studs: {diameter: 16, length: 250, rows: {L: 2, B: 2}, spacing: {L: 150, B: 90}}
    attachment: {L: 161, B: 75}
    loads: [{id: ULS, N: -6.8, V_L: -37.0, M_B: -0.1}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.21907, values: {h_ef: 252, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 75.398, sigma_max: 42.5, t_min: 1.57, sigma_c: 0.3895, V_max: 9.25, C: 6.8, V_Rd_cp: 318.31}}
  - id: mixed-14
    note: 'Governed by: shear bars'
    kind: stud-plate
    concrete: C20/25
    thickness: 240
    plate: {L: 140, B: 120, t: 10}
    studs: {diameter: 10, length: 100, rows: {L: 2, B: 2}, spacing: {L: 60, B: 60}}
    attachment: {L: 126, B: 108}
    edges: {L1: 80, L2: 65, B1: 65, B2: 160}
    tension_bars: {count: 4, diameter: 6, bond: good}
    shear_bars: {count: 1, diameter: 12, along: both}
    loads: [{id: ULS, V_L: -2.8, V_B: 9.8}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.51924, values: {h_ef: 103, N_Rd_s: 22.907, V_Rd_s: 16.493, N_Rd_p: 20.499, N_Rd_re: 2.064, V_Rd_re: 19.065, sigma_max: 15.381, V_max: 2.548, V_Rd_cp: 32.023, V_Rd_c_L1: 8.5395, V_Ed_L1: 5.6436, V_Rd_c_B2: 5.4135, V_Ed_B2: 9.8995, V_Rd_c_B2_2: 5.5316, V_Ed_B2_2: 5.0961}}
  - id: mixed-15
    note: 'Governed by: interaction'
    kind: stud-plate
    concrete: C40/50
    thickness: 630
    plate: {L: 150, B: 140, t: 30}
    studs: {diameter: 25, length: 200, rows: {L: 2, B: 2}, spacing: {L: 90, B: 60}}
    attachment: {L: 105, B: 70}
    edges: {L2: 240, B1: 55, B2: 240}
    tension_bars: {count: 16, diameter: 8, bond: good}
    shear_bars: {count: 9, diameter: 8, along: both}
    loads: [{id: ULS, N: 32.0, V_L: 42.3, V_B: -5.4, M_L: -8.8, M_B: -1.5, T: 0.2}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: none, values: {h_ef: 218, N_Rd_s: 143.17, V_Rd_s: 103.08, N_Rd_p: 165.88, N_Rd_re: 35.437, V_Rd_re: 43.593, sigma_max: 27.524, t_min: none, sigma_c: none, N_max: none, V_max: none, N_g: none, C: none, N_Rd_c: none, A_s_re: none, N_Rd_cb_B1: none, V_Rd_cp: none, V_Rd_c_L2: none, V_Ed_L2: none, V_Rd_c_L2_2: none, V_Ed_L2_2: none, V_Rd_c_B1: none, V_Ed_B1: none}}
  - id: mixed-16
    note: 'Governed by: interaction'
    kind: stud-plate
    concrete: C70/85
    thickness: 580
    plate: {L: 120, B: 200, t: 30}
    studs: {diameter: 10, length: 150, rows: {L: 2, B: 2}, spacing: {L: 60, B: 150}}
    attachment: {L: 60, B: 100}
    edges: {L1: 900, L2: 55, B1: 110, B2: 65}
    neighbours: {B2: 700}
    tension_bars: {count: 16, diameter: 12, bond: good, distance: 90}
    shear_bars: {count: 9, diameter: 12, along: L}
    tolerance: 15
    loads: [{id: ULS, N: 39.7, V_B: -13.1, M_L: -0.7, M_B: -0.7}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.844, values: {h_ef: 143, N_Rd_s: 22.907, V_Rd_s: 16.493, N_Rd_p: 61.497, N_Rd_re: 33.132, V_Rd_re: 107.23, sigma_max: 47.6, t_min: 11.17, sigma_c: 11.46, N_max: 22.16, V_max: 3.5461, N_g: 47.56, C: 7.86, N_Rd_c: 27.13, A_s_re: 54.69, N_Rd_cb_L2: 36.01, N_Rd_cb_B2: 36.14, V_Rd_cp: 65.23, V_Rd_c_L2: 21.02, V_Ed_L2: 6.139, V_Rd_c_L2_2: 26.572, V_Ed_L2_2: 7.0372, V_Rd_c_B1: 11.72, V_Ed_B1: 13.149}}
  - id: mixed-17
    note: 'Governed by: steel in tension'
    kind: stud-plate
    concrete: C70/85
    thickness: 510
    plate: {L: 60, B: 210, t: 10}
    studs: {diameter: 10, length: 100, rows: {L: 1, B: 2}, spacing: {L: 0, B: 150}}
    attachment: {L: 30, B: 105}
    loads: [{id: ULS, M_B: -2.5}]
    expect: {verdict: out-of-scope, tolerance: 0.0005, utilisation: 0.8287, values: {h_ef: 103, N_Rd_s: 22.907, V_Rd_s: 16.493, N_Rd_p: 61.497, sigma_max: 102, t_min: 11.46, sigma_c: 14.58, N_max: 18.98, N_g: 18.98, C: 18.98, N_Rd_c: 55.14, A_s_re: 21.83}}
  - id: mixed-18
    note: 'Governed by: blow-out'
    kind: stud-plate
    concrete: C30/37
    thickness: 400
    plate: {L: 60, B: 400, t: 25}
    studs: {diameter: 19, length: 350, rows: {L: 1, B: 3}, spacing: {L: 0, B: 300}}
    attachment: {L: 30, B: 360}
    edges: {L2: 160, B2: 65}
    loads: [{id: ULS, N: 18.0, M_L: 0.9}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.66911, values: {h_ef: 365, N_Rd_s: 82.696, V_Rd_s: 59.541, N_Rd_p: 78.108, sigma_max: 18.275, t_min: 9.7137, sigma_c: 11.157, N_max: 18.237, N_g: 54.71, C: 36.71, N_Rd_c: 89.76, A_s_re: 62.917, N_Rd_cb_L2: 81.767, N_Rd_cb_B2: 29.903}}
  - id: mixed-19
    note: 'Governed by: steel under both'
    kind: stud-plate
    concrete: C70/85
    thickness: 587
    plate: {L: 210, B: 230, t: 12}
    studs: {diameter: 10, length: 175, rows: {L: 2, B: 2}, spacing: {L: 150, B: 150}}
    attachment: {L: 105, B: 115}
    cover: 30
    loads: [{id: ULS, N: 2.4, V_L: 16.9, V_B: 35.0, M_B: 6.6}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.434, values: {h_ef: 180, N_Rd_s: 22.907, V_Rd_s: 16.493, N_Rd_p: 61.497, sigma_max: 102, t_min: 13.1, sigma_c: 15.13, N_max: 23.88, V_max: 9.7166, N_g: 47.76, C: 45.36, N_Rd_c: 192.3, A_s_re: 54.92, V_Rd_cp: 362.43}}
  - id: mixed-20
    note: 'Governed by: steel in shear'
    kind: stud-plate
    concrete: C70/85
    thickness: 495
    plate: {L: 250, B: 140, t: 15}
    studs: {diameter: 13, length: 350, rows: {L: 2, B: 2}, spacing: {L: 200, B: 60}}
    attachment: {L: 125, B: 98}
    tension_bars: {count: 16, diameter: 8, bond: good, distance: 30}
    loads: [{id: ULS, V_B: 10.9, T: 0.9}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.17325, values: {h_ef: 357, N_Rd_s: 38.714, V_Rd_s: 27.874, N_Rd_p: 107.44, N_Rd_re: 65.564, sigma_max: 101.32, V_max: 4.8291, V_Rd_cp: 673.22}}
  - id: mixed-21
    note: 'Governed by: links'
    kind: stud-plate
    concrete: C70/85
    thickness: 537
    plate: {L: 120, B: 60, t: 12}
    studs: {diameter: 22, length: 125, rows: {L: 2, B: 1}, spacing: {L: 60, B: 0}}
    attachment: {L: 108, B: 54}
    edges: {L2: 110, B1: 110, B2: 80}
    tension_bars: {count: 8, diameter: 12, bond: poor}
    loads: [{id: ULS, N: -13.1, M_B: -0.9}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: none, values: {h_ef: 127, N_Rd_s: 110.87, V_Rd_s: 79.828, N_Rd_p: 174.59, N_Rd_re: 23.806, sigma_max: 79.333, t_min: none, sigma_c: none, N_max: none, N_g: none, C: none, N_Rd_c: none, A_s_re: none}}
  - id: mixed-22
    note: 'Governed by: edge failure'
    kind: stud-plate
    concrete: C70/85
    thickness: 390
    plate: {L: 110, B: 120, t: 15}
    studs: {diameter: 25, length: 350, rows: {L: 2, B: 2}, spacing: {L: 60, B: 60}}
    attachment: {L: 77, B: 84}
    edges: {L2: 400, B2: 80}
    tension_bars: {count: 4, diameter: 8, bond: good}
    loads: [{id: ULS, N: 6.1, V_L: 7.1, V_B: 6.3, T: -1.2}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: none, values: {h_ef: 353, N_Rd_s: 143.17, V_Rd_s: 103.08, N_Rd_p: 248.81, N_Rd_re: 21.855, sigma_max: 62.333, t_min: none, N_max: none, V_max: none, N_g: none, N_Rd_c: none, A_s_re: none, N_Rd_cb_B2: none, V_Rd_cp: none, V_Rd_c_L2: none, V_Ed_L2: none, V_Rd_c_B2: none, V_Ed_B2: none, V_Rd_c_B2_2: none, V_Ed_B2_2: none}}
  - id: mixed-23
    note: 'Governed by: interaction'
    kind: stud-plate
    concrete: C20/25
    thickness: 345
    plate: {L: 240, B: 300, t: 20}
    studs: {diameter: 10, length: 125, rows: {L: 3, B: 2}, spacing: {L: 180, B: 200}, head: 18, head_thickness: 3}
    attachment: {L: 168, B: 150}
    edge_reinforcement: true
    cover: 30
    loads: [{id: ULS, V_L: 38.6, V_B: -23.5, M_L: -8.8, M_B: 1.0, T: -2.1}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.146, values: {h_ef: 142, N_Rd_s: 22.907, V_Rd_s: 16.493, N_Rd_p: 17.593, sigma_max: 24.367, t_min: 11.47, sigma_c: 9.979, N_max: 18.61, V_max: 10.552, N_g: 52.72, C: 52.72, N_Rd_c: 88.07, A_s_re: 60.63, V_Rd_cp: 142.11}}
  - id: mixed-24
    note: 'Governed by: interaction'
    kind: stud-plate
    concrete: C20/25
    thickness: 780
    plate: {L: 280, B: 100, t: 30}
    studs: {diameter: 16, length: 350, rows: {L: 2, B: 1}, spacing: {L: 200, B: 0}}
    attachment: {L: 196, B: 50}
    edges: {L1: 80, L2: 110, B1: 160, B2: 80}
    shear_bars: {count: 2, diameter: 12, along: L}
    loads: [{id: ULS, V_L: 14.7, V_B: -9.3, M_L: -0.2, M_B: -0.9}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.9338, values: {h_ef: 372, N_Rd_s: 58.643, V_Rd_s: 42.223, N_Rd_p: 60.319, V_Rd_re: 37.57, sigma_max: 14.571, t_min: 5.0244, sigma_c: 6.9476, N_max: 11.05, V_max: 8.6974, N_g: 21.303, C: 21.303, N_Rd_c: 22.193, A_s_re: 24.498, N_Rd_cb_L1: 32.489, N_Rd_cb_L2: 30.926, N_Rd_cb_B1: 61.129, N_Rd_cb_B2: 59.601, V_Rd_cp: 45.424, V_Rd_c_L2: 7.6816, V_Ed_L2: 15.418, V_Rd_c_L2_2: 10.07, V_Ed_L2_2: 8.6974, V_Rd_c_B1: 18.471, V_Ed_B1: 17.395}}
  - id: mixed-25
    note: 'Governed by: interaction'
    kind: stud-plate
    concrete: C30/37
    thickness: 470
    plate: {L: 300, B: 250, t: 20}
    studs: {diameter: 19, length: 250, rows: {L: 2, B: 2}, spacing: {L: 200, B: 200}}
    attachment: {L: 210, B: 225}
    edges: {L1: 160, B1: 240, B2: 55}
    shear_bars: {count: 9, diameter: 8, along: B}
    cover: 30
    loads: [{id: ULS, N: -14.6, V_L: -1.1, V_B: 6.0, M_L: 1.0}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.2293, values: {h_ef: 260, N_Rd_s: 82.696, V_Rd_s: 59.541, N_Rd_p: 78.108, V_Rd_re: 57.651, sigma_max: 21.08, t_min: 2.7671, sigma_c: 0.47652, N_max: 0.016662, V_max: 1.525, N_g: 0.033325, C: 14.633, N_Rd_c: 61.957, A_s_re: 0.038323, N_Rd_cb_B2: 39.871, V_Rd_cp: 130.36, V_Rd_c_L1: 34.662, V_Ed_L1: 3.1953, V_Rd_c_B2: 14.35, V_Ed_B2: 6.0252, V_Rd_c_B2_2: 37.413, V_Ed_B2_2: 3.05}}
  - id: mixed-26
    note: 'Governed by: interaction'
    kind: stud-plate
    concrete: C25/30
    thickness: 290
    plate: {L: 160, B: 160, t: 15}
    studs: {diameter: 10, length: 250, rows: {L: 2, B: 2}, spacing: {L: 110, B: 60}}
    attachment: {L: 144, B: 112}
    edges: {B1: 900, B2: 80}
    neighbours: {B2: 700}
    tension_bars: {count: 8, diameter: 8, bond: poor, distance: 50}
    shear_bars: {count: 2, diameter: 16, along: B}
    loads: [{id: ULS, N: 32.1, V_B: 14.1, M_L: 0.4, M_B: 0.8, T: 1.5}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.7263, values: {h_ef: 258, N_Rd_s: 22.907, V_Rd_s: 16.493, N_Rd_p: 25.624, N_Rd_re: none, V_Rd_re: 69.121, sigma_max: 19.479, t_min: 9.6426, sigma_c: 6.0882, N_max: 14.239, V_max: 9.2358, N_g: 36.328, C: 4.2277, N_Rd_c: 69.227, A_s_re: 41.777, N_Rd_cb_B2: 33.116, V_Rd_cp: 15.206, V_Rd_c_B1: 115.11, V_Ed_B1: 8.7182, V_Rd_c_B2: 8.6394, V_Ed_B2: 15.221, V_Rd_c_B2_2: 17.226, V_Ed_B2_2: 12.382}}
