# Every size in both tabled classes, thin, near an edge and reinforced.
# Expected values are from a separate calculation on the manual's own figures.
details:
  - id: JKL 150x150 C25/30
    kind: plate
    plate: JKL 150x150
    concrete: C25/30
    thickness: 400
    attachment: {L: 50, B: 45}
    edges: {B1: 250}
    tension_bars: {count: 24, diameter: 6, bond: good}
    shear_bars: {count: 4, diameter: 6, bond: poor, along: L}
    loads: [{id: ULS, N: 5, V_L: 2, M_B: 0.2}]
    expect:
      verdict: pass
      utilisation: 0.356672
      tolerance: 0.0001
      values: {k_area_L: 1, n_N: 1, n_V: 1, F_re: 283.2, V_re: 22.8612, N_Rd: 122.442, V_RdL: 27.7139, V_RdB: 27.7139, M_RdL: 9.912, M_RdB: 9.558, T_Rd: 2.06878}
  - id: JKLR 150x150 C40/50
    kind: plate
    plate: JKLR 150x150
    concrete: C40/50
    thickness: 400
    attachment: {L: 50, B: 45}
    edges: {L1: 170}
    tension_bars: {count: 24, diameter: 8, bond: good}
    shear_bars: {count: 4, diameter: 10, bond: poor, along: B}
    loads: [{id: ULS, N: 5, V_L: 2, M_B: 0.2}]
    expect:
      verdict: pass
      utilisation: 0.521838
      tolerance: 0.0001
      values: {k_area_L: 0.5, n_N: 1, n_V: 1, F_re: 517.2, V_re: 36.8259, N_Rd: 61.2212, V_RdL: 16.0449, V_RdB: 36.8259, M_RdL: 5.95777, M_RdB: 5.95777, T_Rd: 1.65716}
  - id: JKLR 150x200 C25/30
    kind: plate
    plate: JKLR 150x200
    concrete: C25/30
    thickness: 400
    attachment: {L: 50, B: 45}
    edges: {B1: 250}
    tension_bars: {count: 24, diameter: 8, bond: good}
    shear_bars: {count: 4, diameter: 8, bond: poor, along: L}
    loads: [{id: ULS, N: 5, V_L: 2, M_B: 0.2}]
    expect:
      verdict: pass
      utilisation: 0.429007
      tolerance: 0.0001
      values: {k_area_L: 0.5, n_N: 1, n_V: 1, F_re: 378, V_re: 30.3123, N_Rd: 61.3856, V_RdL: 38.2867, V_RdB: 38.2867, M_RdL: 3.74723, M_RdB: 4.85661, T_Rd: 2.88438}
  - id: JKLH 150x200 C40/50
    kind: plate
    plate: JKLH 150x200
    concrete: C40/50
    thickness: 400
    attachment: {L: 50, B: 45}
    edges: {L1: 170}
    tension_bars: {count: 24, diameter: 10, bond: good}
    shear_bars: {count: 4, diameter: 12, bond: poor, along: B}
    loads: [{id: ULS, N: 5, V_L: 2, M_B: 0.2}]
    expect:
      verdict: pass
      utilisation: 0.479261
      tolerance: 0.0001
      values: {k_area_L: 0.5, n_N: 1, n_V: 1, F_re: 645.6, V_re: 43.8117, N_Rd: 61.3856, V_RdL: 24.1501, V_RdB: 43.8117, M_RdL: 3.74723, M_RdB: 4.85661, T_Rd: 2.14427}
  - id: JKLH 150x250 C25/30
    kind: plate
    plate: JKLH 150x250
    concrete: C25/30
    thickness: 400
    attachment: {L: 50, B: 45}
    edges: {B1: 250}
    tension_bars: {count: 24, diameter: 10, bond: good}
    shear_bars: {count: 4, diameter: 10, bond: poor, along: L}
    loads: [{id: ULS, N: 5, V_L: 2, M_B: 0.2}]
    expect:
      verdict: pass
      utilisation: 0.391617
      tolerance: 0.0001
      values: {k_area_L: 0.375, n_N: 1, n_V: 1, F_re: 471.6, V_re: 37.3557, N_Rd: 68.3479, V_RdL: 37.3557, V_RdB: 33.0571, M_RdL: 4.25899, M_RdB: 6.98781, T_Rd: 3.70296}
  - id: JKL 150x250 C40/50
    kind: plate
    plate: JKL 150x250
    concrete: C40/50
    thickness: 400
    attachment: {L: 50, B: 45}
    edges: {L1: 210}
    tension_bars: {count: 24, diameter: 12, bond: good}
    shear_bars: {count: 4, diameter: 6, bond: poor, along: B}
    loads: [{id: ULS, N: 5, V_L: 2, M_B: 0.2}]
    expect:
      verdict: pass
      utilisation: 0.355662
      tolerance: 0.0001
      values: {k_area_L: 0.75, n_N: 1, n_V: 1, F_re: 775.2, V_re: 22.8612, N_Rd: 119.609, V_RdL: 25.3793, V_RdB: 25.3793, M_RdL: 7.45324, M_RdB: 12.2287, T_Rd: 3.06077}
  - id: JKL 200x200 C25/30
    kind: plate
    plate: JKL 200x200
    concrete: C25/30
    thickness: 400
    attachment: {L: 50, B: 45}
    edges: {B1: 250}
    tension_bars: {count: 24, diameter: 12, bond: good}
    shear_bars: {count: 4, diameter: 12, bond: poor, along: L}
    loads: [{id: ULS, N: 5, V_L: 2, M_B: 0.2}]
    expect:
      verdict: pass
      utilisation: 0.266721
      tolerance: 0.0001
      values: {k_area_L: 0.642857, n_N: 1, n_V: 1, F_re: 566.4, V_re: 59.3209, N_Rd: 148.102, V_RdL: 59.3209, V_RdB: 40.1753, M_RdL: 11.3711, M_RdB: 11.3711, T_Rd: 3.55925}
  - id: JKLR 200x200 C40/50
    kind: plate
    plate: JKLR 200x200
    concrete: C40/50
    thickness: 400
    attachment: {L: 50, B: 45}
    edges: {L1: 170}
    tension_bars: {count: 24, diameter: 6, bond: good}
    shear_bars: {count: 4, diameter: 8, bond: poor, along: B}
    loads: [{id: ULS, N: 5, V_L: 2, M_B: 0.2}]
    expect:
      verdict: pass
      utilisation: 0.462772
      tolerance: 0.0001
      values: {k_area_L: 0.285714, n_N: 1, n_V: 1, F_re: 295.2, V_re: 39.7244, N_Rd: 65.8231, V_RdL: 25.3414, V_RdB: 39.7244, M_RdL: 5.05383, M_RdB: 5.05383, T_Rd: 2.43667}
  - id: JKLR 200x250 C25/30
    kind: plate
    plate: JKLR 200x250
    concrete: C25/30
    thickness: 400
    attachment: {L: 50, B: 45}
    edges: {B1: 250}
    tension_bars: {count: 24, diameter: 6, bond: good}
    shear_bars: {count: 4, diameter: 6, bond: poor, along: L}
    loads: [{id: ULS, N: 5, V_L: 2, M_B: 0.2}]
    expect:
      verdict: pass
      utilisation: 0.443703
      tolerance: 0.0001
      values: {k_area_L: 0.214286, n_N: 1, n_V: 1, F_re: 283.2, V_re: 30.6491, N_Rd: 53.2898, V_RdL: 33.7665, V_RdB: 33.7665, M_RdL: 4.43751, M_RdB: 5.64594, T_Rd: 4.1144}
  - id: JKLH 200x250 C40/50
    kind: plate
    plate: JKLH 200x250
    concrete: C40/50
    thickness: 400
    attachment: {L: 50, B: 45}
    edges: {L1: 210}
    tension_bars: {count: 24, diameter: 8, bond: good}
    shear_bars: {count: 4, diameter: 10, bond: poor, along: B}
    loads: [{id: ULS, N: 5, V_L: 2, M_B: 0.2}]
    expect:
      verdict: pass
      utilisation: 0.47298
      tolerance: 0.0001
      values: {k_area_L: 0.214286, n_N: 1, n_V: 1, F_re: 517.2, V_re: 49.8895, N_Rd: 53.2898, V_RdL: 25.9239, V_RdB: 49.8895, M_RdL: 4.43751, M_RdB: 5.64594, T_Rd: 3.27861}
  - id: JKLH 250x250 C25/30
    kind: plate
    plate: JKLH 250x250
    concrete: C25/30
    thickness: 400
    attachment: {L: 50, B: 45}
    edges: {B1: 250}
    tension_bars: {count: 24, diameter: 8, bond: good}
    shear_bars: {count: 4, diameter: 8, bond: poor, along: L}
    loads: [{id: ULS, N: 5, V_L: 2, M_B: 0.2}]
    expect:
      verdict: pass
      utilisation: 0.357579
      tolerance: 0.0001
      values: {k_area_L: 0.25, n_N: 1, n_V: 1, F_re: 378, V_re: 54.4131, N_Rd: 70.5156, V_RdL: 54.4131, V_RdB: 35.3271, M_RdL: 6.93999, M_RdB: 6.93999, T_Rd: 5.16924}
  - id: JKL 250x250 C40/50
    kind: plate
    plate: JKL 250x250
    concrete: C40/50
    thickness: 400
    attachment: {L: 50, B: 45}
    edges: {L1: 210}
    tension_bars: {count: 24, diameter: 10, bond: good}
    shear_bars: {count: 4, diameter: 12, bond: poor, along: B}
    loads: [{id: ULS, N: 5, V_L: 2, M_B: 0.2}]
    expect:
      verdict: pass
      utilisation: 0.348311
      tolerance: 0.0001
      values: {k_area_L: 0.428571, n_N: 1, n_V: 1, F_re: 645.6, V_re: 93.8437, N_Rd: 120.884, V_RdL: 27.1221, V_RdB: 93.8437, M_RdL: 11.8971, M_RdB: 11.8971, T_Rd: 8.91515}
  - id: JKL 300x200 C25/30
    kind: plate
    plate: JKL 300x200
    concrete: C25/30
    thickness: 400
    attachment: {L: 50, B: 45}
    edges: {B1: 250}
    tension_bars: {count: 24, diameter: 10, bond: good}
    shear_bars: {count: 4, diameter: 10, bond: poor, along: L}
    loads: [{id: ULS, N: 5, V_L: 2, M_B: 0.2}]
    expect:
      verdict: pass
      utilisation: 0.325694
      tolerance: 0.0001
      values: {k_area_L: 0.3, n_N: 1, n_V: 1, F_re: 616.8, V_re: 49.8895, N_Rd: 107.793, V_RdL: 49.8895, V_RdB: 38.6948, M_RdL: 10.8267, M_RdB: 7.36781, T_Rd: 4.37974}
  - id: JKLR 300x200 C40/50
    kind: plate
    plate: JKLR 300x200
    concrete: C40/50
    thickness: 400
    attachment: {L: 50, B: 45}
    edges: {L1: 220}
    tension_bars: {count: 24, diameter: 12, bond: good}
    shear_bars: {count: 4, diameter: 6, bond: poor, along: B}
    loads: [{id: ULS, N: 5, V_L: 2, M_B: 0.2}]
    expect:
      verdict: pass
      utilisation: 0.510492
      tolerance: 0.0001
      values: {k_area_L: 0.133333, n_N: 1, n_V: 1, F_re: 1012.8, V_re: 30.6491, N_Rd: 47.9079, V_RdL: 33.6238, V_RdB: 33.6238, M_RdL: 4.81185, M_RdB: 3.27458, T_Rd: 4.39627}
  - id: JKLR 300x300 C25/30
    kind: plate
    plate: JKLR 300x300
    concrete: C25/30
    thickness: 400
    attachment: {L: 50, B: 45}
    edges: {B1: 250}
    tension_bars: {count: 24, diameter: 12, bond: good}
    shear_bars: {count: 4, diameter: 12, bond: poor, along: L}
    loads: [{id: ULS, N: 5, V_L: 2, M_B: 0.2}]
    expect:
      verdict: pass
      utilisation: 0.558792
      tolerance: 0.0001
      values: {k_area_L: 0.0666667, n_N: 1, n_V: 1, F_re: 740.4, V_re: 98.706, N_Rd: 25.5248, V_RdL: 98.706, V_RdB: 41.565, M_RdL: 2.54739, M_RdB: 2.54739, T_Rd: 9.8706}
  - id: JKLH 300x300 C40/50
    kind: plate
    plate: JKLH 300x300
    concrete: C40/50
    thickness: 400
    attachment: {L: 50, B: 45}
    edges: {L1: 220}
    tension_bars: {count: 24, diameter: 6, bond: good}
    shear_bars: {count: 4, diameter: 8, bond: poor, along: B}
    loads: [{id: ULS, N: 5, V_L: 2, M_B: 0.2}]
    expect:
      verdict: pass
      utilisation: 0.632398
      tolerance: 0.0001
      values: {k_area_L: 0.0666667, n_N: 1, n_V: 1, F_re: 295.2, V_re: 54.4131, N_Rd: 25.5248, V_RdL: 35.1521, V_RdB: 54.4131, M_RdL: 2.54739, M_RdB: 2.54739, T_Rd: 5.44131}
  - id: JKLH 400x400 C25/30
    kind: plate
    plate: JKLH 400x400
    concrete: C25/30
    thickness: 400
    attachment: {L: 50, B: 45}
    edges: {B1: 250}
    tension_bars: {count: 24, diameter: 6, bond: good}
    shear_bars: {count: 4, diameter: 6, bond: poor, along: L}
    loads: [{id: ULS, N: 5, V_L: 2, M_B: 0.2}]
    expect:
      verdict: pass
      utilisation: 0.39412
      tolerance: 0.0001
      values: {k_area_L: 0.16, n_N: 1, n_V: none, F_re: 295.2, V_re: 30.477, N_Rd: 68.0794, V_RdL: 30.477, V_RdB: none, M_RdL: 9.50173, M_RdB: 9.50173, T_Rd: 4.57156}
  - id: JKL 400x400 C40/50
    kind: plate
    plate: JKL 400x400
    concrete: C40/50
    thickness: 400
    attachment: {L: 50, B: 45}
    edges: {L1: 320}
    tension_bars: {count: 24, diameter: 8, bond: good}
    shear_bars: {count: 4, diameter: 10, bond: poor, along: B}
    loads: [{id: ULS, N: 5, V_L: 2, M_B: 0.2}]
    expect:
      verdict: pass
      utilisation: 0.290673
      tolerance: 0.0001
      values: {k_area_L: 0.32, n_N: 1, n_V: 1, F_re: 524.4, V_re: 82.6811, N_Rd: 136.159, V_RdL: 36.2661, V_RdB: 82.6811, M_RdL: 19.0035, M_RdB: 19.0035, T_Rd: 12.4022}
  - id: JKL 500x500 C25/30
    kind: plate
    plate: JKL 500x500
    concrete: C25/30
    thickness: 400
    attachment: {L: 50, B: 45}
    edges: {B1: 250}
    tension_bars: {count: 24, diameter: 8, bond: good}
    shear_bars: {count: 4, diameter: 8, bond: poor, along: L}
    loads: [{id: ULS, N: 5, V_L: 2, M_B: 0.2}]
    expect:
      verdict: pass
      utilisation: 0.258808
      tolerance: 0.0001
      values: {k_area_L: 0.271429, n_N: 1, n_V: none, F_re: 493.2, V_re: 53.6758, N_Rd: 122.827, V_RdL: 53.6758, V_RdB: none, M_RdL: 22.7898, M_RdB: 22.7898, T_Rd: 10.7352}
  - id: JKLR 500x500 C40/50
    kind: plate
    plate: JKLR 500x500
    concrete: C40/50
    thickness: 400
    attachment: {L: 50, B: 45}
    edges: {L1: 420}
    tension_bars: {count: 24, diameter: 10, bond: good}
    shear_bars: {count: 4, diameter: 12, bond: poor, along: B}
    loads: [{id: ULS, N: 5, V_L: 2, M_B: 0.2}]
    expect:
      verdict: pass
      utilisation: 0.367999
      tolerance: 0.0001
      values: {k_area_L: 0.142857, n_N: none, n_V: 1, F_re: 819.6, V_re: 118.028, N_Rd: 64.6458, V_RdL: 37.3319, V_RdB: 118.028, M_RdL: 11.9947, M_RdB: 11.9947, T_Rd: 23.6056}
  - id: JKLR 600x600 C25/30
    kind: plate
    plate: JKLR 600x600
    concrete: C25/30
    thickness: 400
    attachment: {L: 50, B: 45}
    edges: {B1: 250}
    tension_bars: {count: 24, diameter: 10, bond: good}
    shear_bars: {count: 4, diameter: 10, bond: poor, along: L}
    loads: [{id: ULS, N: 5, V_L: 2, M_B: 0.2}]
    expect:
      verdict: pass
      utilisation: 0.304717
      tolerance: 0.0001
      values: {k_area_L: 0.133333, n_N: 1, n_V: none, F_re: 616.8, V_re: 82.6811, N_Rd: 62.6871, V_RdL: 82.6811, V_RdB: none, M_RdL: 14.8843, M_RdB: 14.8843, T_Rd: 20.6703}
  - id: JKLH 600x600 C40/50
    kind: plate
    plate: JKLH 600x600
    concrete: C40/50
    thickness: 400
    attachment: {L: 50, B: 45}
    edges: {L1: 520}
    tension_bars: {count: 24, diameter: 12, bond: good}
    shear_bars: {count: 4, diameter: 6, bond: poor, along: B}
    loads: [{id: ULS, N: 5, V_L: 2, M_B: 0.2}]
    expect:
      verdict: pass
      utilisation: 0.360966
      tolerance: 0.0001
      values: {k_area_L: 0.133333, n_N: none, n_V: 1, F_re: 1012.8, V_re: 30.477, N_Rd: 62.6871, V_RdL: 38.2253, V_RdB: 38.2253, M_RdL: 14.8843, M_RdB: 14.8843, T_Rd: 13.9269}
  - id: JKLH 500x300 C25/30
    kind: plate
    plate: JKLH 500x300
    concrete: C25/30
    thickness: 400
    attachment: {L: 50, B: 45}
    edges: {B1: 250}
    tension_bars: {count: 24, diameter: 12, bond: good}
    shear_bars: {count: 4, diameter: 12, bond: poor, along: L}
    loads: [{id: ULS, N: 5, V_L: 2, M_B: 0.2}]
    expect:
      verdict: pass
      utilisation: 0.2566
      tolerance: 0.0001
      values: {k_area_L: 0.405405, n_N: 1, n_V: 1, F_re: 1480.8, V_re: 118.028, N_Rd: 106.638, V_RdL: 118.028, V_RdB: 44.7637, M_RdL: 13.8542, M_RdB: 9.9059, T_Rd: 11.8028}
  - id: JKL 500x300 C40/50
    kind: plate
    plate: JKL 500x300
    concrete: C40/50
    thickness: 400
    attachment: {L: 50, B: 45}
    edges: {L1: 220}
    tension_bars: {count: 24, diameter: 6, bond: good}
    shear_bars: {count: 4, diameter: 8, bond: poor, along: B}
    loads: [{id: ULS, N: 5, V_L: 2, M_B: 0.2}]
    expect:
      verdict: pass
      utilisation: 0.238833
      tolerance: 0.0001
      values: {k_area_L: 0.540541, n_N: 1, n_V: 1, F_re: 590.4, V_re: 53.6758, N_Rd: 213.277, V_RdL: 48.8768, V_RdB: 53.6758, M_RdL: 27.7083, M_RdB: 19.8118, T_Rd: 11.2719}
