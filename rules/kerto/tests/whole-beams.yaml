# Whole beams. Expected values are from a separate calculation, which samples the diagrams.
details:
  - id: plain
    note: The full section bends, and the support governs
    kind: kerto-beam
    product: Kerto-S
    b: 57
    h: 360
    service_class: 1
    span: 5000
    support_length: 100
    loads: [{id: ULS, duration: medium, q: 4, points: [{at: 1250, F: 6}, {at: 3900, F: 2.5}]}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.57399, values: {R_A: 15.05, R_B: 13.45, M_max: 17.738, V_max: 15.05}}
  - id: short
    note: The full section shears
    kind: kerto-beam
    product: Kerto-S
    b: 57
    h: 360
    service_class: 1
    span: 1500
    support_length: 150
    loads: [{id: ULS, duration: short, q: 2, points: [{at: 1300, F: 40}]}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.85976, values: {R_A: 6.8333, R_B: 36.167, M_max: 7.1933, V_max: 36.167}}
  - id: under-load
    note: A point load over a hole gives it the larger shear
    kind: kerto-beam
    product: Kerto-S
    b: 57
    h: 360
    service_class: 1
    span: 5000
    support_length: 100
    loads: [{id: ULS, duration: medium, q: 4, points: [{at: 1250, F: 6}, {at: 3900, F: 2.5}]}]
    holes: [{at: 1240, shape: round, d: 100}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.84815, values: {R_A: 15.05, R_B: 13.45, M_max: 17.738, V_max: 15.05, 'hole-1:L_V': 1240, 'hole-1:L_A': 1140, 'hole-1:V': 10.29, 'hole-1:M': 15.587, 'hole-1:M_edge': 15.846}}
  - id: three
    note: Each hole has its own forces and its nearest neighbour
    kind: kerto-beam
    product: Kerto-S
    b: 57
    h: 360
    service_class: 1
    span: 5000
    support_length: 100
    loads: [{id: ULS, duration: medium, q: 4, points: [{at: 1250, F: 6}, {at: 3900, F: 2.5}]}]
    holes: [{at: 1100, shape: round, d: 120}, {at: 720, shape: round, d: 80}, {at: 3300, shape: rectangular, a: 240, h_d: 90, radius: 20}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.1564, values: {R_A: 15.05, R_B: 13.45, M_max: 17.738, V_max: 15.05, 'hole-1:L_V': 1090, 'hole-1:L_A': 990, 'hole-1:L_Z': 280, 'hole-1:V': 10.89, 'hole-1:M': 14.135, 'hole-1:M_edge': 14.767, 'hole-2:L_V': 730, 'hole-2:L_A': 630, 'hole-2:L_Z': 280, 'hole-2:V': 12.33, 'hole-2:M': 9.7992, 'hole-2:M_edge': 10.283, 'hole-3:L_V': 1630, 'hole-3:L_A': 1530, 'hole-3:L_Z': 2020, 'hole-3:V': 4.63, 'hole-3:M': 15.585, 'hole-3:M_edge': 16.054}}
  - id: cross-banded
    note: Kerto-Q, with a hole near the right support
    kind: kerto-beam
    product: Kerto-Q
    b: 57
    h: 360
    service_class: 1
    span: 5000
    support_length: 100
    loads: [{id: ULS, duration: medium, q: 4, points: [{at: 1250, F: 6}, {at: 3900, F: 2.5}]}]
    holes: [{at: 4400, shape: round, d: 200}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.69026, values: {R_A: 15.05, R_B: 13.45, M_max: 17.738, V_max: 15.05, 'hole-1:L_V': 550, 'hole-1:L_A': 450, 'hole-1:V': 11.45, 'hole-1:M': 7.35, 'hole-1:M_edge': 8.435}}
  - id: end-1
    note: A hole keeps its distance from the end
    kind: kerto-beam
    product: Kerto-S
    b: 57
    h: 360
    service_class: 1
    span: 5000
    support_length: 100
    loads: [{id: ULS, duration: medium, q: 4, points: [{at: 1250, F: 6}, {at: 3900, F: 2.5}]}]
    holes: [{at: 360, shape: round, d: 100}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.83176, values: {R_A: 15.05, R_B: 13.45, M_max: 17.738, V_max: 15.05, 'hole-1:L_V': 360, 'hole-1:L_A': 260, 'hole-1:V': 13.81, 'hole-1:M': 5.1588, 'hole-1:M_edge': 5.8343}}
  - id: end-2
    note: A hole keeps its distance from the end
    kind: kerto-beam
    product: Kerto-S
    b: 57
    h: 360
    service_class: 1
    span: 5000
    support_length: 100
    loads: [{id: ULS, duration: medium, q: 4, points: [{at: 1250, F: 6}, {at: 3900, F: 2.5}]}]
    holes: [{at: 359, shape: round, d: 100}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 0.8317, values: {R_A: 15.05, R_B: 13.45, M_max: 17.738, V_max: 15.05, 'hole-1:L_V': 359, 'hole-1:L_A': 259, 'hole-1:V': 13.814, 'hole-1:M': 5.1452, 'hole-1:M_edge': 5.8209}}
  - id: pair-1
    note: A pair meets the conditions of both
    kind: kerto-beam
    product: Kerto-S
    b: 57
    h: 360
    service_class: 1
    span: 5000
    support_length: 100
    loads: [{id: ULS, duration: medium, q: 4, points: [{at: 1250, F: 6}, {at: 3900, F: 2.5}]}]
    holes: [{at: 2000, shape: round, d: 100}, {at: 2690, shape: rectangular, a: 200, h_d: 80, radius: 20}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.57399, values: {R_A: 15.05, R_B: 13.45, M_max: 17.738, V_max: 15.05, 'hole-1:L_V': 2000, 'hole-1:L_A': 1900, 'hole-1:L_Z': 540, 'hole-1:V': 1.25, 'hole-1:M': 17.6, 'hole-1:M_edge': 17.648, 'hole-2:L_V': 2260, 'hole-2:L_A': 2160, 'hole-2:L_Z': 540, 'hole-2:V': 2.11, 'hole-2:M': 17.372, 'hole-2:M_edge': 17.523}}
  - id: pair-2
    note: A pair meets the conditions of both
    kind: kerto-beam
    product: Kerto-S
    b: 57
    h: 360
    service_class: 1
    span: 5000
    support_length: 100
    loads: [{id: ULS, duration: medium, q: 4, points: [{at: 1250, F: 6}, {at: 3900, F: 2.5}]}]
    holes: [{at: 2000, shape: round, d: 100}, {at: 2689, shape: rectangular, a: 200, h_d: 80, radius: 20}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 0.57399, values: {R_A: 15.05, R_B: 13.45, M_max: 17.738, V_max: 15.05, 'hole-1:L_V': 2000, 'hole-1:L_A': 1900, 'hole-1:L_Z': 539, 'hole-1:V': 1.25, 'hole-1:M': 17.6, 'hole-1:M_edge': 17.648, 'hole-2:L_V': 2261, 'hole-2:L_A': 2161, 'hole-2:L_Z': 539, 'hole-2:V': 2.106, 'hole-2:M': 17.374, 'hole-2:M_edge': 17.525}}
  - id: notches
    note: A notch takes its own support's reaction
    kind: kerto-beam
    product: Kerto-S
    b: 57
    h: 360
    service_class: 1
    span: 5000
    support_length: 100
    loads: [{id: ULS, duration: medium, q: 4, points: [{at: 1250, F: 6}, {at: 3900, F: 2.5}]}]
    notches: {left: {depth: 80, side: support, x: 90, i: 3}, right: {depth: 100, side: opposite, x: 70}}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.73036, values: {R_A: 15.05, R_B: 13.45, M_max: 17.738, V_max: 15.05, 'notch-left:V': 15.05, 'notch-right:V': 13.45}}
  - id: uplift
    note: Uplift opens a notch opposite the support
    kind: kerto-beam
    product: Kerto-S
    b: 57
    h: 360
    service_class: 1
    span: 5000
    support_length: 100
    loads: [{id: ULS, duration: short, q: -5, points: [{at: 1000, F: 3}]}]
    notches: {right: {depth: 100, side: opposite, x: 70}}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.73378, values: {R_A: -10.1, R_B: -11.9, M_max: 14.161, V_max: 11.9, 'notch-right:V': -11.9}}
  - id: overlap-1
    note: Holes that touch are bad input
    kind: kerto-beam
    product: Kerto-S
    b: 57
    h: 360
    service_class: 1
    span: 5000
    support_length: 100
    loads: [{id: ULS, duration: medium, q: 4, points: [{at: 1250, F: 6}, {at: 3900, F: 2.5}]}]
    holes: [{at: 2000, shape: round, d: 100}, {at: 2100, shape: round, d: 100}]
    expect: {error: hole}
  - id: overlap-2
    note: Holes that touch are bad input
    kind: kerto-beam
    product: Kerto-S
    b: 57
    h: 360
    service_class: 1
    span: 5000
    support_length: 100
    loads: [{id: ULS, duration: medium, q: 4, points: [{at: 1250, F: 6}, {at: 3900, F: 2.5}]}]
    holes: [{at: 2000, shape: round, d: 100}, {at: 2101, shape: round, d: 100}]
    expect: {verdict: fail}
  - id: support-1
    note: So is a hole over a support
    kind: kerto-beam
    product: Kerto-S
    b: 57
    h: 360
    service_class: 1
    span: 5000
    support_length: 100
    loads: [{id: ULS, duration: medium, q: 4, points: [{at: 1250, F: 6}, {at: 3900, F: 2.5}]}]
    holes: [{at: 99, shape: round, d: 100}]
    expect: {error: support}
  - id: support-2
    note: So is a hole over a support
    kind: kerto-beam
    product: Kerto-S
    b: 57
    h: 360
    service_class: 1
    span: 5000
    support_length: 100
    loads: [{id: ULS, duration: medium, q: 4, points: [{at: 1250, F: 6}, {at: 3900, F: 2.5}]}]
    holes: [{at: 100, shape: round, d: 100}]
    expect: {verdict: fail}
  - id: left-taper-1
    note: A hole under the left taper is out of scope, and one at its end is too near
    kind: kerto-beam
    product: Kerto-S
    b: 57
    h: 360
    service_class: 1
    span: 5000
    support_length: 100
    loads: [{id: ULS, duration: medium, q: 4, points: [{at: 1250, F: 6}, {at: 3900, F: 2.5}]}]
    notches: {left: {depth: 80, side: support, x: 100, i: 5}}
    holes: [{at: 549, shape: round, d: 100}]
    expect: {verdict: out-of-scope}
  - id: left-taper-2
    note: A hole under the left taper is out of scope, and one at its end is too near
    kind: kerto-beam
    product: Kerto-S
    b: 57
    h: 360
    service_class: 1
    span: 5000
    support_length: 100
    loads: [{id: ULS, duration: medium, q: 4, points: [{at: 1250, F: 6}, {at: 3900, F: 2.5}]}]
    notches: {left: {depth: 80, side: support, x: 100, i: 5}}
    holes: [{at: 550, shape: round, d: 100}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 0.84154, values: {R_A: 15.05, R_B: 13.45, M_max: 17.738, V_max: 15.05, 'hole-1:L_V': 0, 'hole-1:L_A': 450, 'hole-1:V': 13.05, 'hole-1:M': 7.6725, 'hole-1:M_edge': 8.31, 'notch-left:V': 15.05}}
  - id: right-taper-1
    note: And so on the right
    kind: kerto-beam
    product: Kerto-S
    b: 57
    h: 360
    service_class: 1
    span: 5000
    support_length: 100
    loads: [{id: ULS, duration: medium, q: 4, points: [{at: 1250, F: 6}, {at: 3900, F: 2.5}]}]
    notches: {right: {depth: 80, side: support, x: 100, i: 5}}
    holes: [{at: 4451, shape: round, d: 100}]
    expect: {verdict: out-of-scope}
  - id: right-taper-2
    note: And so on the right
    kind: kerto-beam
    product: Kerto-S
    b: 57
    h: 360
    service_class: 1
    span: 5000
    support_length: 100
    loads: [{id: ULS, duration: medium, q: 4, points: [{at: 1250, F: 6}, {at: 3900, F: 2.5}]}]
    notches: {right: {depth: 80, side: support, x: 100, i: 5}}
    holes: [{at: 4450, shape: round, d: 100}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 0.73953, values: {R_A: 15.05, R_B: 13.45, M_max: 17.738, V_max: 15.05, 'hole-1:L_V': 0, 'hole-1:L_A': 450, 'hole-1:V': 11.45, 'hole-1:M': 6.7925, 'hole-1:M_edge': 7.35, 'notch-right:V': 13.45}}
  - id: tapers-meet-1
    note: The tapers do not meet
    kind: kerto-beam
    product: Kerto-S
    b: 57
    h: 360
    service_class: 1
    span: 5000
    support_length: 100
    loads: [{id: ULS, duration: medium, q: 4, points: [{at: 1250, F: 6}, {at: 3900, F: 2.5}]}]
    notches: {left: {depth: 100, side: support, x: 100, i: 24}, right: {depth: 100, side: support, x: 100, i: 24}}
    expect: {error: notch}
  - id: tapers-meet-2
    note: The tapers do not meet
    kind: kerto-beam
    product: Kerto-S
    b: 57
    h: 360
    service_class: 1
    span: 5000
    support_length: 100
    loads: [{id: ULS, duration: medium, q: 4, points: [{at: 1250, F: 6}, {at: 3900, F: 2.5}]}]
    notches: {left: {depth: 100, side: support, x: 100, i: 24}, right: {depth: 100, side: support, x: 100, i: 23.9}}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.6952, values: {R_A: 15.05, R_B: 13.45, M_max: 17.738, V_max: 15.05, 'notch-left:V': 15.05, 'notch-right:V': 13.45}}
  - id: left-taper-alone-1
    note: One taper may all but fill the span
    kind: kerto-beam
    product: Kerto-S
    b: 57
    h: 360
    service_class: 1
    span: 5000
    support_length: 100
    loads: [{id: ULS, duration: medium, q: 4, points: [{at: 1250, F: 6}, {at: 3900, F: 2.5}]}]
    notches: {left: {depth: 100, side: support, x: 99.5, i: 49}}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.7447, values: {R_A: 15.05, R_B: 13.45, M_max: 17.738, V_max: 15.05, 'notch-left:V': 15.05}}
  - id: left-taper-alone-2
    note: One taper may all but fill the span
    kind: kerto-beam
    product: Kerto-S
    b: 57
    h: 360
    service_class: 1
    span: 5000
    support_length: 100
    loads: [{id: ULS, duration: medium, q: 4, points: [{at: 1250, F: 6}, {at: 3900, F: 2.5}]}]
    notches: {right: {depth: 100, side: support, x: 99.5, i: 49}}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.7003, values: {R_A: 15.05, R_B: 13.45, M_max: 17.738, V_max: 15.05, 'notch-right:V': 13.45}}
  - id: at-support
    note: A load beside the support shears the section
    kind: kerto-beam
    product: Kerto-S
    b: 57
    h: 360
    service_class: 1
    span: 5000
    support_length: 100
    loads: [{id: ULS, duration: medium, q: 1, points: [{at: 0.5, F: 20}]}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.85805, values: {R_A: 22.498, R_B: 2.502, M_max: 3.13, V_max: 22.498}}
  - id: no-axial
    note: A hole has no axial force
    kind: kerto-beam
    product: Kerto-S
    b: 57
    h: 360
    service_class: 1
    span: 5000
    support_length: 100
    loads: [{id: ULS, duration: medium, q: 4, points: [{at: 1250, F: 6}, {at: 3900, F: 2.5}]}]
    holes: [{at: 1500, shape: round, d: 100}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.57399, values: {R_A: 15.05, R_B: 13.45, M_max: 17.738, V_max: 15.05, 'hole-1:L_V': 1500, 'hole-1:L_A': 1400, 'hole-1:V': 3.25, 'hole-1:M': 16.575, 'hole-1:M_edge': 16.723, 'hole-1:N': 0}}
  - id: shallow
    note: The shallowest notch is checked like any other
    kind: kerto-beam
    product: Kerto-S
    b: 57
    h: 360
    service_class: 1
    span: 5000
    support_length: 100
    loads: [{id: ULS, duration: short, q: -5}]
    notches: {left: {depth: 1, side: opposite, x: 70}}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.39308, values: {R_A: -12.5, R_B: -12.5, M_max: 15.625, V_max: 12.5, 'notch-left:V': -12.5}}
  - id: supports
    note: The supports do not meet
    kind: kerto-beam
    product: Kerto-S
    b: 57
    h: 360
    service_class: 1
    span: 5000
    support_length: 5000
    loads: [{id: ULS, duration: medium, q: 4, points: [{at: 1250, F: 6}, {at: 3900, F: 2.5}]}]
    expect: {error: support}
  - id: load-outside-1
    note: A point load stands on the span
    kind: kerto-beam
    product: Kerto-S
    b: 57
    h: 360
    service_class: 1
    span: 5000
    support_length: 100
    loads: [{id: ULS, duration: medium, q: 1, points: [{at: 5001, F: 5}]}]
    expect: {error: beyond the beam}
  - id: load-outside-2
    note: A point load stands on the span
    kind: kerto-beam
    product: Kerto-S
    b: 57
    h: 360
    service_class: 1
    span: 5000
    support_length: 100
    loads: [{id: ULS, duration: medium, q: 1, points: [{at: 5000, F: 5}]}]
    expect: {verdict: pass}
