# With N at the tension resistance of Table 2, the splitting formula gives each row of Table 7.
details:
  - id: 50x100x68
    kind: plate
    plate: SBKL 50x100x68
    concrete: C25/30
    thickness: 300
    attachment: {L: 100, B: 50}
    loads: [{id: ULS, N: 14.3}]
    expect: {verdict: pass, utilisation: 1, absolute: 0.51, values: {A_s_re: 16}}
  - id: 50x100x108
    kind: plate
    plate: SBKL 50x100x108
    concrete: C25/30
    thickness: 300
    attachment: {L: 100, B: 50}
    loads: [{id: ULS, N: 26.8}]
    expect: {verdict: pass, utilisation: 1, absolute: 0.51, values: {A_s_re: 31}}
  - id: 100x100x68
    kind: plate
    plate: SBKL 100x100x68
    concrete: C25/30
    thickness: 300
    attachment: {L: 100, B: 100}
    loads: [{id: ULS, N: 18.7}]
    expect: {verdict: pass, utilisation: 1, absolute: 0.51, values: {A_s_re: 22}}
  - id: 100x100x108
    kind: plate
    plate: SBKL 100x100x108
    concrete: C25/30
    thickness: 300
    attachment: {L: 100, B: 100}
    loads: [{id: ULS, N: 41.3}]
    expect: {verdict: pass, utilisation: 1, absolute: 0.51, values: {A_s_re: 47}}
  - id: 100x150x70
    kind: plate
    plate: SBKL 100x150x70
    concrete: C25/30
    thickness: 300
    attachment: {L: 150, B: 100}
    loads: [{id: ULS, N: 20.9}]
    expect: {verdict: pass, utilisation: 1, absolute: 0.51, values: {A_s_re: 24}}
  - id: 100x150x110
    kind: plate
    plate: SBKL 100x150x110
    concrete: C25/30
    thickness: 300
    attachment: {L: 150, B: 100}
    loads: [{id: ULS, N: 44.4}]
    expect: {verdict: pass, utilisation: 1, absolute: 0.51, values: {A_s_re: 51}}
  - id: 100x200x72
    kind: plate
    plate: SBKL 100x200x72
    concrete: C25/30
    thickness: 300
    attachment: {L: 200, B: 100}
    loads: [{id: ULS, N: 24.1}]
    expect: {verdict: pass, utilisation: 1, absolute: 0.51, values: {A_s_re: 28}}
  - id: 100x200x112
    kind: plate
    plate: SBKL 100x200x112
    concrete: C25/30
    thickness: 300
    attachment: {L: 200, B: 100}
    loads: [{id: ULS, N: 48.7}]
    expect: {verdict: pass, utilisation: 1, absolute: 0.51, values: {A_s_re: 56}}
  - id: 100x200x162
    kind: plate
    plate: SBKL 100x200x162
    concrete: C25/30
    thickness: 300
    attachment: {L: 200, B: 100}
    loads: [{id: ULS, N: 77.3}]
    expect: {verdict: pass, utilisation: 1, absolute: 0.51, values: {A_s_re: 89}}
  - id: 100x300x165
    kind: plate
    plate: SBKL 100x300x165
    concrete: C25/30
    thickness: 300
    attachment: {L: 300, B: 100}
    loads: [{id: ULS, N: 86.4}]
    expect: {verdict: pass, utilisation: 1, absolute: 0.51, values: {A_s_re: 99}}
  - id: 150x150x70
    kind: plate
    plate: SBKL 150x150x70
    concrete: C25/30
    thickness: 300
    attachment: {L: 150, B: 150}
    loads: [{id: ULS, N: 23.3}]
    expect: {verdict: pass, utilisation: 1, absolute: 0.51, values: {A_s_re: 27}}
  - id: 150x150x110
    kind: plate
    plate: SBKL 150x150x110
    concrete: C25/30
    thickness: 300
    attachment: {L: 150, B: 150}
    loads: [{id: ULS, N: 47.9}]
    expect: {verdict: pass, utilisation: 1, absolute: 0.51, values: {A_s_re: 55}}
  - id: 150x150x162
    kind: plate
    plate: SBKL 150x150x162
    concrete: C25/30
    thickness: 300
    attachment: {L: 150, B: 150}
    loads: [{id: ULS, N: 77.5}]
    expect: {verdict: pass, utilisation: 1, absolute: 0.51, values: {A_s_re: 89}}
  - id: 200x200x72
    kind: plate
    plate: SBKL 200x200x72
    concrete: C25/30
    thickness: 300
    attachment: {L: 200, B: 200}
    loads: [{id: ULS, N: 23.1}]
    expect: {verdict: pass, utilisation: 1, absolute: 0.51, values: {A_s_re: 27}}
  - id: 200x200x112
    kind: plate
    plate: SBKL 200x200x112
    concrete: C25/30
    thickness: 300
    attachment: {L: 200, B: 200}
    loads: [{id: ULS, N: 56.2}]
    expect: {verdict: pass, utilisation: 1, absolute: 0.51, values: {A_s_re: 65}}
  - id: 200x200x162
    kind: plate
    plate: SBKL 200x200x162
    concrete: C25/30
    thickness: 300
    attachment: {L: 200, B: 200}
    loads: [{id: ULS, N: 85.3}]
    expect: {verdict: pass, utilisation: 1, absolute: 0.51, values: {A_s_re: 98}}
  - id: 200x300x165
    kind: plate
    plate: SBKL 200x300x165
    concrete: C25/30
    thickness: 300
    attachment: {L: 300, B: 200}
    loads: [{id: ULS, N: 95.9}]
    expect: {verdict: pass, utilisation: 1, absolute: 0.51, values: {A_s_re: 110}}
  - id: 250x250x165
    kind: plate
    plate: SBKL 250x250x165
    concrete: C25/30
    thickness: 300
    attachment: {L: 250, B: 250}
    loads: [{id: ULS, N: 102.3}]
    expect: {verdict: pass, utilisation: 1, absolute: 0.51, values: {A_s_re: 118}}
  - id: 300x300x165
    kind: plate
    plate: SBKL 300x300x165
    concrete: C25/30
    thickness: 300
    attachment: {L: 300, B: 300}
    loads: [{id: ULS, N: 105.5}]
    expect: {verdict: pass, utilisation: 1, absolute: 0.51, values: {A_s_re: 121}}
