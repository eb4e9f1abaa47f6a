# Tables 2, 3, 9 and 11 to 13, at exactly the least attachment and thickness of Tables 4 and 6.
details:
  - id: SBKL 50x100x68
    kind: plate
    plate: SBKL 50x100x68
    concrete: C25/30
    thickness: 88
    attachment: {L: 50, B: 5}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 14.3, V_Rd_red: 28.5, M_RdL_red: 0.8, M_RdB_red: 0.3, T_Rd_red: 1, N_Rd_cap: 15.8, V_Rd_cap: 38.5, M_RdL_cap: 1.6, M_RdB_cap: 0.3, T_Rd_cap: 2.9, N_Rd_s: 1.4}
  - id: SBKLR 50x100x68
    kind: plate
    plate: SBKLR 50x100x68
    concrete: C25/30
    thickness: 88
    attachment: {L: 60, B: 15}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 14.3, V_Rd_red: 28.5, M_RdL_red: 0.8, M_RdB_red: 0.3, T_Rd_red: 1, N_Rd_cap: 21.1, V_Rd_cap: 38.5, M_RdL_cap: 1.7, M_RdB_cap: 0.4, T_Rd_cap: 2.9, N_Rd_s: 1.4}
  - id: SBKLRr 50x100x68
    kind: plate
    plate: SBKLRr 50x100x68
    concrete: C25/30
    thickness: 88
    attachment: {L: 60, B: 15}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 14.3, V_Rd_red: 19, M_RdL_red: 0.8, M_RdB_red: 0.3, T_Rd_red: 1, N_Rd_cap: 15.8, V_Rd_cap: 19, M_RdL_cap: 1.7, M_RdB_cap: 0.5, T_Rd_cap: 1.4, N_Rd_s: 1.4}
  - id: SBKL 50x100x108
    kind: plate
    plate: SBKL 50x100x108
    concrete: C25/30
    thickness: 128
    attachment: {L: 60, B: 20}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 26.8, V_Rd_red: 38.5, M_RdL_red: 2, M_RdB_red: 0.6, T_Rd_red: 2.3, N_Rd_cap: 26.8, V_Rd_cap: 38.5, M_RdL_cap: 2.3, M_RdB_cap: 0.5, T_Rd_cap: 2.9, N_Rd_s: 1.5}
  - id: SBKLR 50x100x108
    kind: plate
    plate: SBKLR 50x100x108
    concrete: C25/30
    thickness: 128
    attachment: {L: 70, B: 30}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 26.8, V_Rd_red: 38.5, M_RdL_red: 2, M_RdB_red: 0.6, T_Rd_red: 2.3, N_Rd_cap: 26.8, V_Rd_cap: 38.5, M_RdL_cap: 2, M_RdB_cap: 0.6, T_Rd_cap: 2.9, N_Rd_s: 1.5}
  - id: SBKLRr 50x100x108
    kind: plate
    plate: SBKLRr 50x100x108
    concrete: C25/30
    thickness: 128
    attachment: {L: 70, B: 30}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 15.8, V_Rd_red: 19, M_RdL_red: 2, M_RdB_red: 0.6, T_Rd_red: 1.4, N_Rd_cap: 15.8, V_Rd_cap: 19, M_RdL_cap: 2, M_RdB_cap: 0.6, T_Rd_cap: 1.4, N_Rd_s: 1.5}
  - id: SBKL 100x100x68
    kind: plate
    plate: SBKL 100x100x68
    concrete: C25/30
    thickness: 88
    attachment: {L: 45, B: 45}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 18.7, V_Rd_red: 37.3, M_RdL_red: 1.1, M_RdB_red: 1.1, T_Rd_red: 1.8, N_Rd_cap: 34.9, V_Rd_cap: 71.2, M_RdL_cap: 1.8, M_RdB_cap: 1.8, T_Rd_cap: 4.1, N_Rd_s: 1.4}
  - id: SBKLR 100x100x68
    kind: plate
    plate: SBKLR 100x100x68
    concrete: C25/30
    thickness: 88
    attachment: {L: 55, B: 55}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 18.7, V_Rd_red: 37.3, M_RdL_red: 1.1, M_RdB_red: 1.1, T_Rd_red: 1.8, N_Rd_cap: 36.6, V_Rd_cap: 71.2, M_RdL_cap: 2, M_RdB_cap: 2, T_Rd_cap: 4.1, N_Rd_s: 1.4}
  - id: SBKLRr 100x100x68
    kind: plate
    plate: SBKLRr 100x100x68
    concrete: C25/30
    thickness: 88
    attachment: {L: 55, B: 55}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 18.7, V_Rd_red: 35.1, M_RdL_red: 1.1, M_RdB_red: 1.1, T_Rd_red: 1.8, N_Rd_cap: 36.6, V_Rd_cap: 35.1, M_RdL_cap: 2, M_RdB_cap: 2, T_Rd_cap: 2, N_Rd_s: 1.4}
  - id: SBKL 100x100x108
    kind: plate
    plate: SBKL 100x100x108
    concrete: C25/30
    thickness: 128
    attachment: {L: 70, B: 70}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 41.3, V_Rd_red: 71.2, M_RdL_red: 2.8, M_RdB_red: 2.8, T_Rd_red: 3.8, N_Rd_cap: 71.4, V_Rd_cap: 71.2, M_RdL_cap: 4.6, M_RdB_cap: 4.6, T_Rd_cap: 4.1, N_Rd_s: 1.5}
  - id: SBKLR 100x100x108
    kind: plate
    plate: SBKLR 100x100x108
    concrete: C25/30
    thickness: 128
    attachment: {L: 75, B: 75}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 41.3, V_Rd_red: 71.2, M_RdL_red: 2.8, M_RdB_red: 2.8, T_Rd_red: 3.8, N_Rd_cap: 42.2, V_Rd_cap: 71.2, M_RdL_cap: 3.2, M_RdB_cap: 3.2, T_Rd_cap: 4.1, N_Rd_s: 1.5}
  - id: SBKLRr 100x100x108
    kind: plate
    plate: SBKLRr 100x100x108
    concrete: C25/30
    thickness: 128
    attachment: {L: 75, B: 75}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 41.3, V_Rd_red: 35.1, M_RdL_red: 2.8, M_RdB_red: 2.8, T_Rd_red: 2, N_Rd_cap: 42.2, V_Rd_cap: 35.1, M_RdL_cap: 2.9, M_RdB_cap: 2.9, T_Rd_cap: 2, N_Rd_s: 1.5}
  - id: SBKL 100x150x70
    kind: plate
    plate: SBKL 100x150x70
    concrete: C25/30
    thickness: 90
    attachment: {L: 80, B: 30}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 20.9, V_Rd_red: 41.8, M_RdL_red: 1.8, M_RdB_red: 1.3, T_Rd_red: 2.7, N_Rd_cap: 31.9, V_Rd_cap: 70.3, M_RdL_cap: 3, M_RdB_cap: 2, T_Rd_cap: 5.2, N_Rd_s: 1.4}
  - id: SBKLR 100x150x70
    kind: plate
    plate: SBKLR 100x150x70
    concrete: C25/30
    thickness: 90
    attachment: {L: 90, B: 40}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 20.9, V_Rd_red: 41.8, M_RdL_red: 1.8, M_RdB_red: 1.3, T_Rd_red: 2.7, N_Rd_cap: 25, V_Rd_cap: 70.3, M_RdL_cap: 2.4, M_RdB_cap: 1.7, T_Rd_cap: 5.2, N_Rd_s: 1.4}
  - id: SBKLRr 100x150x70
    kind: plate
    plate: SBKLRr 100x150x70
    concrete: C25/30
    thickness: 90
    attachment: {L: 90, B: 40}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 20.9, V_Rd_red: 34.7, M_RdL_red: 1.8, M_RdB_red: 1.3, T_Rd_red: 2.6, N_Rd_cap: 25, V_Rd_cap: 34.7, M_RdL_cap: 2.4, M_RdB_cap: 1.7, T_Rd_cap: 2.6, N_Rd_s: 1.4}
  - id: SBKL 100x150x110
    kind: plate
    plate: SBKL 100x150x110
    concrete: C25/30
    thickness: 130
    attachment: {L: 100, B: 50}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 44.4, V_Rd_red: 70.3, M_RdL_red: 4.3, M_RdB_red: 3.1, T_Rd_red: 5.2, N_Rd_cap: 63.4, V_Rd_cap: 70.3, M_RdL_cap: 6.3, M_RdB_cap: 4.5, T_Rd_cap: 5.2, N_Rd_s: 2.9}
  - id: SBKLR 100x150x110
    kind: plate
    plate: SBKLR 100x150x110
    concrete: C25/30
    thickness: 130
    attachment: {L: 115, B: 65}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 44.4, V_Rd_red: 70.3, M_RdL_red: 4.3, M_RdB_red: 3.1, T_Rd_red: 5.2, N_Rd_cap: 66, V_Rd_cap: 70.3, M_RdL_cap: 6.8, M_RdB_cap: 4.3, T_Rd_cap: 5.2, N_Rd_s: 2.9}
  - id: SBKLRr 100x150x110
    kind: plate
    plate: SBKLRr 100x150x110
    concrete: C25/30
    thickness: 130
    attachment: {L: 115, B: 65}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 44.4, V_Rd_red: 34.7, M_RdL_red: 4.3, M_RdB_red: 2.9, T_Rd_red: 2.6, N_Rd_cap: 54.9, V_Rd_cap: 34.7, M_RdL_cap: 4.3, M_RdB_cap: 2.9, T_Rd_cap: 2.6, N_Rd_s: 2.9}
  - id: SBKL 100x200x72
    kind: plate
    plate: SBKL 100x200x72
    concrete: C25/30
    thickness: 92
    attachment: {L: 105, B: 20}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 24.1, V_Rd_red: 48.2, M_RdL_red: 2.6, M_RdB_red: 1.6, T_Rd_red: 3.9, N_Rd_cap: 38.3, V_Rd_cap: 74.2, M_RdL_cap: 4.7, M_RdB_cap: 2.9, T_Rd_cap: 6.5, N_Rd_s: 1.5}
  - id: SBKLR 100x200x72
    kind: plate
    plate: SBKLR 100x200x72
    concrete: C25/30
    thickness: 92
    attachment: {L: 120, B: 30}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 24.1, V_Rd_red: 48.2, M_RdL_red: 2.6, M_RdB_red: 1.6, T_Rd_red: 3.9, N_Rd_cap: 29.5, V_Rd_cap: 74.2, M_RdL_cap: 3.9, M_RdB_cap: 2.4, T_Rd_cap: 6.5, N_Rd_s: 1.5}
  - id: SBKLRr 100x200x72
    kind: plate
    plate: SBKLRr 100x200x72
    concrete: C25/30
    thickness: 92
    attachment: {L: 120, B: 30}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 24.1, V_Rd_red: 36.6, M_RdL_red: 2.6, M_RdB_red: 1.6, T_Rd_red: 3.2, N_Rd_cap: 29.5, V_Rd_cap: 36.6, M_RdL_cap: 3.9, M_RdB_cap: 2.4, T_Rd_cap: 3.2, N_Rd_s: 1.5}
  - id: SBKL 100x200x112
    kind: plate
    plate: SBKL 100x200x112
    concrete: C25/30
    thickness: 132
    attachment: {L: 145, B: 30}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 48.7, V_Rd_red: 97.3, M_RdL_red: 5.9, M_RdB_red: 3.2, T_Rd_red: 7.3, N_Rd_cap: 55.6, V_Rd_cap: 101, M_RdL_cap: 8.5, M_RdB_cap: 3.8, T_Rd_cap: 8.8, N_Rd_s: 2.9}
  - id: SBKLR 100x200x112
    kind: plate
    plate: SBKLR 100x200x112
    concrete: C25/30
    thickness: 132
    attachment: {L: 150, B: 50}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 48.7, V_Rd_red: 97.3, M_RdL_red: 5.9, M_RdB_red: 3.2, T_Rd_red: 7.3, N_Rd_cap: 58.2, V_Rd_cap: 101, M_RdL_cap: 8.7, M_RdB_cap: 4.5, T_Rd_cap: 8.8, N_Rd_s: 2.9}
  - id: SBKLRr 100x200x112
    kind: plate
    plate: SBKLRr 100x200x112
    concrete: C25/30
    thickness: 132
    attachment: {L: 150, B: 50}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 48.7, V_Rd_red: 49.8, M_RdL_red: 5.9, M_RdB_red: 3.3, T_Rd_red: 4.3, N_Rd_cap: 58.2, V_Rd_cap: 49.8, M_RdL_cap: 7.7, M_RdB_cap: 3.8, T_Rd_cap: 4.3, N_Rd_s: 2.9}
  - id: SBKL 100x200x162
    kind: plate
    plate: SBKL 100x200x162
    concrete: C25/30
    thickness: 182
    attachment: {L: 155, B: 52}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 77.3, V_Rd_red: 101, M_RdL_red: 9.9, M_RdB_red: 5.5, T_Rd_red: 8.8, N_Rd_cap: 106.5, V_Rd_cap: 101, M_RdL_cap: 13.1, M_RdB_cap: 6, T_Rd_cap: 8.8, N_Rd_s: 4.7}
  - id: SBKLR 100x200x162
    kind: plate
    plate: SBKLR 100x200x162
    concrete: C25/30
    thickness: 182
    attachment: {L: 165, B: 65}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 77.3, V_Rd_red: 101, M_RdL_red: 9.9, M_RdB_red: 5.5, T_Rd_red: 8.8, N_Rd_cap: 95, V_Rd_cap: 101, M_RdL_cap: 13.1, M_RdB_cap: 6.2, T_Rd_cap: 8.8, N_Rd_s: 4.7}
  - id: SBKLRr 100x200x162
    kind: plate
    plate: SBKLRr 100x200x162
    concrete: C25/30
    thickness: 182
    attachment: {L: 165, B: 65}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 77.3, V_Rd_red: 49.8, M_RdL_red: 8.1, M_RdB_red: 4.1, T_Rd_red: 4.3, N_Rd_cap: 77.6, V_Rd_cap: 49.8, M_RdL_cap: 8.1, M_RdB_cap: 4.1, T_Rd_cap: 4.3, N_Rd_s: 4.7}
  - id: SBKL 100x300x165
    kind: plate
    plate: SBKL 100x300x165
    concrete: C25/30
    thickness: 185
    attachment: {L: 200, B: 42}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 86.4, V_Rd_red: 141.5, M_RdL_red: 14.1, M_RdB_red: 5.5, T_Rd_red: 16.3, N_Rd_cap: 124.8, V_Rd_cap: 141.5, M_RdL_cap: 21, M_RdB_cap: 5.7, T_Rd_cap: 16.3, N_Rd_s: 4.8}
  - id: SBKLR 100x300x165
    kind: plate
    plate: SBKLR 100x300x165
    concrete: C25/30
    thickness: 185
    attachment: {L: 225, B: 60}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 86.4, V_Rd_red: 141.5, M_RdL_red: 14.1, M_RdB_red: 5.5, T_Rd_red: 16.3, N_Rd_cap: 148.4, V_Rd_cap: 141.5, M_RdL_cap: 18.2, M_RdB_cap: 7.2, T_Rd_cap: 16.3, N_Rd_s: 4.8}
  - id: SBKLRr 100x300x165
    kind: plate
    plate: SBKLRr 100x300x165
    concrete: C25/30
    thickness: 185
    attachment: {L: 225, B: 60}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 86.4, V_Rd_red: 69.7, M_RdL_red: 14.1, M_RdB_red: 4.8, T_Rd_red: 8, N_Rd_cap: 105.6, V_Rd_cap: 69.7, M_RdL_cap: 14.5, M_RdB_cap: 4.8, T_Rd_cap: 8, N_Rd_s: 4.8}
  - id: SBKL 150x150x70
    kind: plate
    plate: SBKL 150x150x70
    concrete: C25/30
    thickness: 90
    attachment: {L: 50, B: 50}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 23.3, V_Rd_red: 46.6, M_RdL_red: 1.9, M_RdB_red: 1.9, T_Rd_red: 3.6, N_Rd_cap: 32.5, V_Rd_cap: 73.3, M_RdL_cap: 2.5, M_RdB_cap: 2.5, T_Rd_cap: 6.1, N_Rd_s: 1.4}
  - id: SBKLR 150x150x70
    kind: plate
    plate: SBKLR 150x150x70
    concrete: C25/30
    thickness: 90
    attachment: {L: 65, B: 65}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 23.3, V_Rd_red: 46.6, M_RdL_red: 1.9, M_RdB_red: 1.9, T_Rd_red: 3.6, N_Rd_cap: 25.9, V_Rd_cap: 73.3, M_RdL_cap: 2.1, M_RdB_cap: 2.1, T_Rd_cap: 6.1, N_Rd_s: 1.4}
  - id: SBKLRr 150x150x70
    kind: plate
    plate: SBKLRr 150x150x70
    concrete: C25/30
    thickness: 90
    attachment: {L: 65, B: 65}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 23.3, V_Rd_red: 36.1, M_RdL_red: 1.9, M_RdB_red: 1.9, T_Rd_red: 3, N_Rd_cap: 25.9, V_Rd_cap: 36.1, M_RdL_cap: 2.1, M_RdB_cap: 2.1, T_Rd_cap: 3, N_Rd_s: 1.4}
  - id: SBKL 150x150x110
    kind: plate
    plate: SBKL 150x150x110
    concrete: C25/30
    thickness: 130
    attachment: {L: 100, B: 100}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 47.9, V_Rd_red: 73.3, M_RdL_red: 4.6, M_RdB_red: 4.6, T_Rd_red: 6.1, N_Rd_cap: 98.9, V_Rd_cap: 73.3, M_RdL_cap: 7.2, M_RdB_cap: 7.2, T_Rd_cap: 6.1, N_Rd_s: 2.9}
  - id: SBKLR 150x150x110
    kind: plate
    plate: SBKLR 150x150x110
    concrete: C25/30
    thickness: 130
    attachment: {L: 110, B: 110}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 47.9, V_Rd_red: 73.3, M_RdL_red: 4.6, M_RdB_red: 4.6, T_Rd_red: 6.1, N_Rd_cap: 66, V_Rd_cap: 73.3, M_RdL_cap: 7.2, M_RdB_cap: 7.2, T_Rd_cap: 6.1, N_Rd_s: 2.9}
  - id: SBKLRr 150x150x110
    kind: plate
    plate: SBKLRr 150x150x110
    concrete: C25/30
    thickness: 130
    attachment: {L: 110, B: 110}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 47.9, V_Rd_red: 36.1, M_RdL_red: 4.4, M_RdB_red: 4.4, T_Rd_red: 3, N_Rd_cap: 58.5, V_Rd_cap: 36.1, M_RdL_cap: 4.4, M_RdB_cap: 4.4, T_Rd_cap: 3, N_Rd_s: 2.9}
  - id: SBKL 150x150x162
    kind: plate
    plate: SBKL 150x150x162
    concrete: C25/30
    thickness: 182
    attachment: {L: 100, B: 100}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 77.5, V_Rd_red: 99.8, M_RdL_red: 7.9, M_RdB_red: 7.9, T_Rd_red: 8.3, N_Rd_cap: 134.6, V_Rd_cap: 99.8, M_RdL_cap: 9.9, M_RdB_cap: 9.9, T_Rd_cap: 8.3, N_Rd_s: 4.7}
  - id: SBKLR 150x150x162
    kind: plate
    plate: SBKLR 150x150x162
    concrete: C25/30
    thickness: 182
    attachment: {L: 115, B: 115}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 77.5, V_Rd_red: 99.8, M_RdL_red: 7.9, M_RdB_red: 7.9, T_Rd_red: 8.3, N_Rd_cap: 95, V_Rd_cap: 99.8, M_RdL_cap: 10, M_RdB_cap: 10, T_Rd_cap: 8.3, N_Rd_s: 4.7}
  - id: SBKLRr 150x150x162
    kind: plate
    plate: SBKLRr 150x150x162
    concrete: C25/30
    thickness: 182
    attachment: {L: 115, B: 115}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 77.5, V_Rd_red: 49.2, M_RdL_red: 6.1, M_RdB_red: 6.1, T_Rd_red: 4.1, N_Rd_cap: 79.6, V_Rd_cap: 49.2, M_RdL_cap: 6.1, M_RdB_cap: 6.1, T_Rd_cap: 4.1, N_Rd_s: 4.7}
  - id: SBKL 200x200x72
    kind: plate
    plate: SBKL 200x200x72
    concrete: C25/30
    thickness: 92
    attachment: {L: 40, B: 40}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 23.1, V_Rd_red: 23.1, M_RdL_red: 1.9, M_RdB_red: 1.9, T_Rd_red: 2.4, N_Rd_cap: 37.7, V_Rd_cap: 106.1, M_RdL_cap: 2.5, M_RdB_cap: 2.5, T_Rd_cap: 11.1, N_Rd_s: 1.5}
  - id: SBKLR 200x200x72
    kind: plate
    plate: SBKLR 200x200x72
    concrete: C25/30
    thickness: 92
    attachment: {L: 55, B: 55}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 23.1, V_Rd_red: 23.1, M_RdL_red: 1.9, M_RdB_red: 1.9, T_Rd_red: 2.4, N_Rd_cap: 26.4, V_Rd_cap: 106.1, M_RdL_cap: 2.6, M_RdB_cap: 2.6, T_Rd_cap: 11.1, N_Rd_s: 1.5}
  - id: SBKLRr 200x200x72
    kind: plate
    plate: SBKLRr 200x200x72
    concrete: C25/30
    thickness: 92
    attachment: {L: 55, B: 55}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 23.1, V_Rd_red: 23.1, M_RdL_red: 1.9, M_RdB_red: 1.9, T_Rd_red: 2.4, N_Rd_cap: 26.4, V_Rd_cap: 52.3, M_RdL_cap: 2.2, M_RdB_cap: 2.2, T_Rd_cap: 5.5, N_Rd_s: 1.5}
  - id: SBKL 200x200x112
    kind: plate
    plate: SBKL 200x200x112
    concrete: C25/30
    thickness: 132
    attachment: {L: 120, B: 120}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 56.2, V_Rd_red: 106.1, M_RdL_red: 6.8, M_RdB_red: 6.8, T_Rd_red: 10.7, N_Rd_cap: 144.5, V_Rd_cap: 106.1, M_RdL_cap: 12.4, M_RdB_cap: 12.4, T_Rd_cap: 11.1, N_Rd_s: 2.9}
  - id: SBKLR 200x200x112
    kind: plate
    plate: SBKLR 200x200x112
    concrete: C25/30
    thickness: 132
    attachment: {L: 135, B: 135}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 56.2, V_Rd_red: 106.1, M_RdL_red: 6.8, M_RdB_red: 6.8, T_Rd_red: 10.7, N_Rd_cap: 95, V_Rd_cap: 106.1, M_RdL_cap: 12.4, M_RdB_cap: 12.4, T_Rd_cap: 11.1, N_Rd_s: 2.9}
  - id: SBKLRr 200x200x112
    kind: plate
    plate: SBKLRr 200x200x112
    concrete: C25/30
    thickness: 132
    attachment: {L: 135, B: 135}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 56.2, V_Rd_red: 52.3, M_RdL_red: 6.8, M_RdB_red: 6.8, T_Rd_red: 5.5, N_Rd_cap: 85.5, V_Rd_cap: 52.3, M_RdL_cap: 7.9, M_RdB_cap: 7.9, T_Rd_cap: 5.5, N_Rd_s: 2.9}
  - id: SBKL 200x200x162
    kind: plate
    plate: SBKL 200x200x162
    concrete: C25/30
    thickness: 182
    attachment: {L: 120, B: 120}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 85.3, V_Rd_red: 138.6, M_RdL_red: 10.4, M_RdB_red: 10.4, T_Rd_red: 14.5, N_Rd_cap: 160.6, V_Rd_cap: 138.6, M_RdL_cap: 15.3, M_RdB_cap: 15.3, T_Rd_cap: 14.5, N_Rd_s: 4.7}
  - id: SBKLR 200x200x162
    kind: plate
    plate: SBKLR 200x200x162
    concrete: C25/30
    thickness: 182
    attachment: {L: 135, B: 135}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 85.3, V_Rd_red: 138.6, M_RdL_red: 10.4, M_RdB_red: 10.4, T_Rd_red: 14.5, N_Rd_cap: 95, V_Rd_cap: 138.6, M_RdL_cap: 12.8, M_RdB_cap: 12.8, T_Rd_cap: 14.5, N_Rd_s: 4.7}
  - id: SBKLRr 200x200x162
    kind: plate
    plate: SBKLRr 200x200x162
    concrete: C25/30
    thickness: 182
    attachment: {L: 135, B: 135}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 85.3, V_Rd_red: 68.3, M_RdL_red: 9.9, M_RdB_red: 9.9, T_Rd_red: 7.2, N_Rd_cap: 95, V_Rd_cap: 68.3, M_RdL_cap: 9.9, M_RdB_cap: 9.9, T_Rd_cap: 7.2, N_Rd_s: 4.7}
  - id: SBKL 200x300x165
    kind: plate
    plate: SBKL 200x300x165
    concrete: C25/30
    thickness: 185
    attachment: {L: 200, B: 100}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 95.9, V_Rd_red: 144.6, M_RdL_red: 16.8, M_RdB_red: 12.2, T_Rd_red: 18.5, N_Rd_cap: 195.9, V_Rd_cap: 144.6, M_RdL_cap: 25.1, M_RdB_cap: 16.8, T_Rd_cap: 18.5, N_Rd_s: 4.8}
  - id: SBKLR 200x300x165
    kind: plate
    plate: SBKLR 200x300x165
    concrete: C25/30
    thickness: 185
    attachment: {L: 225, B: 125}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 95.9, V_Rd_red: 144.6, M_RdL_red: 16.8, M_RdB_red: 12.2, T_Rd_red: 18.5, N_Rd_cap: 148.4, V_Rd_cap: 144.6, M_RdL_cap: 25.4, M_RdB_cap: 16.9, T_Rd_cap: 18.5, N_Rd_s: 4.8}
  - id: SBKLRH 200x300x165
    kind: plate
    plate: SBKLRH 200x300x165
    concrete: C25/30
    thickness: 185
    attachment: {L: 225, B: 125}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 95.9, V_Rd_red: 144.6, M_RdL_red: 16.8, M_RdB_red: 12.2, T_Rd_red: 18.5, N_Rd_cap: 148.4, V_Rd_cap: 144.6, M_RdL_cap: 25.4, M_RdB_cap: 16.9, T_Rd_cap: 18.5, N_Rd_s: 4.8}
  - id: SBKLRr 200x300x165
    kind: plate
    plate: SBKLRr 200x300x165
    concrete: C25/30
    thickness: 185
    attachment: {L: 225, B: 125}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 95.9, V_Rd_red: 71.3, M_RdL_red: 15.8, M_RdB_red: 10.5, T_Rd_red: 9.1, N_Rd_cap: 115.9, V_Rd_cap: 71.3, M_RdL_cap: 15.8, M_RdB_cap: 10.5, T_Rd_cap: 9.1, N_Rd_s: 4.8}
  - id: SBKL 250x250x165
    kind: plate
    plate: SBKL 250x250x165
    concrete: C25/30
    thickness: 185
    attachment: {L: 150, B: 150}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 102.3, V_Rd_red: 146.9, M_RdL_red: 15.8, M_RdB_red: 15.8, T_Rd_red: 20.6, N_Rd_cap: 187.9, V_Rd_cap: 146.9, M_RdL_cap: 22, M_RdB_cap: 22, T_Rd_cap: 20.6, N_Rd_s: 4.8}
  - id: SBKLR 250x250x165
    kind: plate
    plate: SBKLR 250x250x165
    concrete: C25/30
    thickness: 185
    attachment: {L: 170, B: 170}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 102.3, V_Rd_red: 146.9, M_RdL_red: 15.8, M_RdB_red: 15.8, T_Rd_red: 20.6, N_Rd_cap: 148.4, V_Rd_cap: 146.9, M_RdL_cap: 22, M_RdB_cap: 22, T_Rd_cap: 20.6, N_Rd_s: 4.8}
  - id: SBKLRr 250x250x165
    kind: plate
    plate: SBKLRr 250x250x165
    concrete: C25/30
    thickness: 185
    attachment: {L: 170, B: 170}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 102.3, V_Rd_red: 72.4, M_RdL_red: 13.7, M_RdB_red: 13.7, T_Rd_red: 10.2, N_Rd_cap: 119.1, V_Rd_cap: 72.4, M_RdL_cap: 13.7, M_RdB_cap: 13.7, T_Rd_cap: 10.2, N_Rd_s: 4.8}
  - id: SBKL 300x300x165
    kind: plate
    plate: SBKL 300x300x165
    concrete: C25/30
    thickness: 185
    attachment: {L: 190, B: 190}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 105.5, V_Rd_red: 148, M_RdL_red: 18.6, M_RdB_red: 18.6, T_Rd_red: 21.8, N_Rd_cap: 203.1, V_Rd_cap: 148, M_RdL_cap: 25.8, M_RdB_cap: 25.8, T_Rd_cap: 21.8, N_Rd_s: 4.8}
  - id: SBKLR 300x300x165
    kind: plate
    plate: SBKLR 300x300x165
    concrete: C25/30
    thickness: 185
    attachment: {L: 215, B: 215}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 105.5, V_Rd_red: 148, M_RdL_red: 18.6, M_RdB_red: 18.6, T_Rd_red: 21.8, N_Rd_cap: 148.4, V_Rd_cap: 148, M_RdL_cap: 25.8, M_RdB_cap: 25.8, T_Rd_cap: 21.8, N_Rd_s: 4.8}
  - id: SBKLRr 300x300x165
    kind: plate
    plate: SBKLRr 300x300x165
    concrete: C25/30
    thickness: 185
    attachment: {L: 215, B: 215}
    tension_bars: {count: 2, diameter: 6, bond: poor}
    shear_bars: {count: 2, diameter: 6, bond: good, along: B}
    loads: [{id: ULS, N: 1}]
    expect:
      verdict: pass
      values: {N_Rd_red: 105.5, V_Rd_red: 73, M_RdL_red: 15.9, M_RdB_red: 15.9, T_Rd_red: 10.7, N_Rd_cap: 120.1, V_Rd_cap: 73, M_RdL_cap: 15.9, M_RdB_cap: 15.9, T_Rd_cap: 10.7, N_Rd_s: 4.8}
