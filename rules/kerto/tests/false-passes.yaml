# Holes, notches and beams that could pass wrongly, and the limits of each cure.
# A whole beam's utilisation is from the separate calculation in src/test/java/fi/pykala/separate. The other figures
# are from the formulas of the readings.
details:
  - id: taper-roof
    note: A long taper breaks well short of the full depth
    kind: kerto-beam
    product: Kerto-S
    b: 75
    h: 600
    service_class: 1
    span: 12000
    support_length: 150
    loads: [{id: ULS, q: 6.5, duration: medium}]
    notches: {left: {depth: 300, side: opposite, x: 0, i: 19.9}, right: {depth: 300, side: opposite, x: 0, i: 19.9}}
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.308}
  - id: taper-uplift
    note: Uplift pulls at its cut edge, which is weaker
    kind: kerto-beam
    product: Kerto-S
    b: 75
    h: 600
    service_class: 1
    span: 12000
    support_length: 150
    loads: [{id: ULS, duration: short, q: -4}]
    notches: {left: {depth: 300, side: opposite, x: 0, i: 19.9}, right: {depth: 300, side: opposite, x: 0, i: 19.9}}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.8251}
  - id: taper-short
    note: A short taper is within the leaflet's tables
    kind: kerto-beam
    product: Kerto-S
    b: 75
    h: 600
    service_class: 1
    span: 12000
    support_length: 150
    loads: [{id: ULS, duration: medium, q: 0.5}]
    notches: {right: {depth: 300, side: support, x: 900, i: 3}}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.5056, values: {'notch-right:l_near': 900}}
  - id: taper-shear
    note: A load on the taper shears it
    kind: kerto-beam
    product: Kerto-S
    b: 75
    h: 600
    service_class: 1
    span: 12000
    support_length: 150
    loads: [{id: ULS, duration: medium, points: [{at: 300, F: -40}, {at: 600, F: 40}]}]
    notches: {left: {depth: 300, side: opposite, x: 0, i: 10}}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.8647, values: {'notch-left:V_v': 39, 'notch-left:h_v': 330}}
  - id: notch-uplift-post
    note: A post on the support does not hide the uplift at the notch
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    span: 6000
    support_length: 100
    loads: [{id: ULS, q: -6, duration: short, points: [{at: 0, F: 18}]}]
    notches: {left: {depth: 180, side: opposite, x: 150, i: 0}}
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 2.261}
  - id: notch-load-on-tongue
    note: A load on the tongue leaves shear of both senses
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    span: 6000
    support_length: 100
    loads: [{id: ULS, duration: short, q: -1, points: [{at: 75, F: 9}]}]
    notches: {left: {depth: 180, side: opposite, x: 150, i: 0}}
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.3816, values: {'notch-left:V_up': 3.0375, 'notch-left:V_down': 5.9625}}
  - id: hole-joins-notch
    note: L_V starts where the full depth does
    kind: kerto-beam
    product: Kerto-Q
    b: 51
    h: 400
    service_class: 1
    span: 5000
    support_length: 100
    loads: [{id: ULS, q: 4.8, duration: medium}]
    notches: {left: {depth: 160, side: support, x: 400, i: 0}}
    holes: [{at: 550, shape: rectangular, a: 300, h_d: 120, radius: 15}]
    expect: {verdict: fail, tolerance: 0.0005, values: {'hole-1:L_V': 0}}
  - id: hole-after-notch-1
    note: A hole keeps h from there
    kind: kerto-beam
    product: Kerto-Q
    b: 51
    h: 400
    service_class: 1
    span: 5000
    support_length: 100
    loads: [{id: ULS, q: 4.8, duration: medium}]
    notches: {left: {depth: 160, side: support, x: 400, i: 0}}
    holes: [{at: 950, shape: rectangular, a: 300, h_d: 120, radius: 15}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.8605, values: {'hole-1:L_V': 400}}
  - id: hole-after-notch-2
    note: A hole keeps h from there
    kind: kerto-beam
    product: Kerto-Q
    b: 51
    h: 400
    service_class: 1
    span: 5000
    support_length: 100
    loads: [{id: ULS, q: 4.8, duration: medium}]
    notches: {left: {depth: 160, side: support, x: 400, i: 0}}
    holes: [{at: 949, shape: rectangular, a: 300, h_d: 120, radius: 15}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 0.8605, values: {'hole-1:L_V': 399}}
  - id: hole-in-notch
    note: A hole in the notch itself is bad input
    kind: kerto-beam
    product: Kerto-Q
    b: 51
    h: 400
    service_class: 1
    span: 5000
    support_length: 100
    loads: [{id: ULS, q: 4.8, duration: medium}]
    notches: {left: {depth: 160, side: support, x: 400, i: 0}}
    holes: [{at: 549, shape: rectangular, a: 300, h_d: 120, radius: 15}]
    expect: {error: notch}
  - id: hole-in-right-notch
    note: And so on the right
    kind: kerto-beam
    product: Kerto-Q
    b: 51
    h: 400
    service_class: 1
    span: 5000
    support_length: 100
    loads: [{id: ULS, q: 4.8, duration: medium}]
    notches: {right: {depth: 100, side: opposite, x: 50, i: 3}}
    holes: [{at: 4800.5, shape: rectangular, a: 300, h_d: 120, radius: 15}]
    expect: {error: notch}
  - id: hole-under-taper
    note: A hole under a taper is out of scope
    kind: kerto-beam
    product: Kerto-S
    b: 75
    h: 600
    service_class: 1
    span: 12000
    support_length: 150
    loads: [{id: ULS, duration: medium, q: 2}]
    notches: {left: {depth: 300, side: opposite, x: 0, i: 19.9}, right: {depth: 300, side: opposite, x: 0, i: 19.9}}
    holes: [{at: 3000, shape: round, d: 60}]
    expect: {verdict: out-of-scope}
  - id: corner-on-support-line
    note: The corner is no nearer than the support's edge
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    span: 4000
    support_length: 150
    loads: [{id: ULS, q: 5, duration: medium}]
    notches: {left: {depth: 100, side: support, x: 0, i: 0}}
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.051, values: {'notch-left:x_n': 75}}
  - id: corner-at-support-edge
    note: Which is as if it were given there
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    span: 4000
    support_length: 150
    loads: [{id: ULS, q: 5, duration: medium}]
    notches: {left: {depth: 100, side: support, x: 75, i: 0}}
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.051, warnings: [held-t1, secondary-strengths]}
  - id: load-over-round
    note: The top chord carries a load over the hole
    kind: kerto-beam
    product: Kerto-Q
    b: 75
    h: 400
    service_class: 1
    span: 4000
    support_length: 100
    loads: [{id: ULS, points: [{at: 2000, F: 26}], duration: medium}]
    holes: [{at: 2000, shape: round, d: 280}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 2.167, values: {'hole-1:V_ch': 13, 'hole-1:h_ch_V': 60}}
  - id: load-beside-round
    note: A load at the hole's edge is not on the chord
    kind: kerto-beam
    product: Kerto-Q
    b: 75
    h: 400
    service_class: 1
    span: 4000
    support_length: 100
    loads: [{id: ULS, duration: medium, points: [{at: 2140, F: 26}]}]
    holes: [{at: 2000, shape: round, d: 280}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.8929, values: {'hole-1:V_ch': 0}}
  - id: load-over-rectangle
    note: A long chord bends
    kind: kerto-beam
    product: Kerto-Q
    b: 75
    h: 400
    service_class: 1
    span: 4000
    support_length: 100
    loads: [{id: ULS, duration: medium, q: 5, points: [{at: 2100, F: 16}]}]
    holes: [{at: 2000, shape: rectangular, a: 500, h_d: 120, radius: 15}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.095}
  - id: post-on-support
    note: A post on the support's line is no shear
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    span: 4000
    support_length: 150
    loads: [{id: ULS, q: 3, points: [{at: 0, F: 25}], duration: medium}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.92097, values: {V_max: 6, sigma_c_90_d_1: 3.6839}}
  - id: post-bearing-1
    note: The support bears 4 MPa on 51 × 165 mm, which is 33.66 kN
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    span: 4000
    support_length: 150
    loads: [{id: ULS, duration: medium, q: 3, points: [{at: 4000, F: 27.66}]}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 1, unmet: []}
  - id: post-bearing-2
    note: The support bears 4 MPa on 51 × 165 mm, which is 33.66 kN
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    span: 4000
    support_length: 150
    loads: [{id: ULS, duration: medium, q: 3, points: [{at: 4000, F: 27.7}]}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.0012, unmet: [bearing-2]}
  - id: half-joint
    note: A steep notch in the span takes k_v with x = 0
    kind: kerto-notch
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    notch: {depth: 200, side: bottom, i: 0}
    loads: [{id: ULS, duration: medium, V: 18, M: 0}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.6141, unmet: [notch-shear]}
  - id: half-joint-closed
    note: Unless a moment of V·h compresses it
    kind: kerto-notch
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    notch: {depth: 200, side: bottom, i: 0}
    loads: [{id: ULS, duration: medium, V: -18, M: -7.2}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.96844, unmet: []}
  - id: half-joint-ajar
    note: Which a little less does not
    kind: kerto-notch
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    notch: {depth: 200, side: bottom, i: 0}
    loads: [{id: ULS, duration: medium, V: 18, M: -7.19}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.6141, unmet: [notch-shear]}
  - id: half-joint-gentle
    note: Nor does a slope of 1:10 take it
    kind: kerto-notch
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    notch: {depth: 200, side: bottom, i: 10}
    loads: [{id: ULS, duration: medium, V: 18, M: 0}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.96844, values: {k_v_open: none}, unmet: []}
  - id: half-joint-steep
    note: A slope of 1:9.9 does
    kind: kerto-notch
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    notch: {depth: 200, side: bottom, i: 9.9}
    loads: [{id: ULS, duration: medium, V: 18, M: 0}]
    expect: {verdict: pass, tolerance: 0.0005, values: {k_v_open: 1}, unmet: []}
  - id: half-joint-deep
    note: The factor is known to half the depth
    kind: kerto-notch
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    notch: {depth: 201, side: bottom, i: 0}
    loads: [{id: ULS, duration: medium, V: 5, M: 0}]
    expect: {verdict: out-of-scope, unmet: [joint-depth]}
  - id: notch-over-inner-support
    note: A moment at a support notch acts on what is left
    kind: kerto-notch
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    notch: {depth: 100, side: opposite, i: 0, x: 50}
    loads: [{id: ULS, duration: medium, V: 18, M: -40}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.8226, unmet: [exempt, notch-bending]}
  - id: support-moment-pulls
    note: A moment that pulls at a steep one is out of scope
    kind: kerto-notch
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    notch: {depth: 100, side: opposite, i: 0, x: 50}
    loads: [{id: ULS, duration: medium, V: 18, M: -5}]
    expect: {verdict: out-of-scope, unmet: [exempt]}
  - id: support-moment-presses
    note: One that compresses it is not
    kind: kerto-notch
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    notch: {depth: 100, side: opposite, i: 0, x: 50}
    loads: [{id: ULS, duration: medium, V: 5, M: 15}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.67959, unmet: []}
  - id: support-tension
    note: Tension acts on it too, in a member of 25 m unless a length is given
    kind: kerto-notch
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    notch: {depth: 100, side: opposite, i: 0, x: 50}
    loads: [{id: ULS, duration: medium, V: 5, N: 200}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.093, unmet: [tension]}
  - id: support-tension-length
    note: With a length
    kind: kerto-notch
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    notch: {depth: 100, side: opposite, i: 0, x: 50}
    loads: [{id: ULS, duration: medium, V: 5, N: 100}]
    length: 6000
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.52596, unmet: []}
  - id: support-compression-1
    note: Compression, with f_c divided by 1 in service class 1
    kind: kerto-notch
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    notch: {depth: 100, side: opposite, i: 0, x: 50}
    loads: [{id: ULS, duration: medium, V: 5, N: -100}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.31242, values: {f_c_0_d: 23.333}, unmet: []}
  - id: support-compression-2
    note: Compression, with f_c divided by 1.2 in service class 2
    kind: kerto-notch
    product: Kerto-S
    b: 51
    h: 400
    service_class: 2
    notch: {depth: 100, side: opposite, i: 0, x: 50}
    loads: [{id: ULS, duration: medium, V: 5, N: -100}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.34694, values: {f_c_0_d: 19.444}, unmet: []}
  - id: support-no-notch
    note: With no notch the whole section takes the moment
    kind: kerto-notch
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    notch: {depth: 0, side: support}
    loads: [{id: ULS, duration: medium, V: 5, M: -40}]
    expect: {verdict: fail, tolerance: 0.0005, utilisation: 1.0379, unmet: [notch-bending]}
  - id: support-no-notch-axial
    note: And the axial force
    kind: kerto-notch
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    notch: {depth: 0, side: support}
    loads: [{id: ULS, duration: medium, V: 1, N: -500}]
    expect: {verdict: fail}
  - id: span-taper-1
    note: At 1.5h from the corner a taper of 1:10 is 260 deep, and holds 9.26 kNm with its edge in tension
    kind: kerto-notch
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    notch: {depth: 200, side: bottom, i: 10}
    loads: [{id: ULS, duration: medium, V: 0, M: 9.2}]
    expect: {verdict: pass, tolerance: 0.0005, values: {k_m_alpha_t: 0.53979, h_m_t: 260}, unmet: []}
  - id: span-taper-2
    note: At 1.5h from the corner a taper of 1:10 is 260 deep, and holds 9.26 kNm with its edge in tension
    kind: kerto-notch
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    notch: {depth: 200, side: bottom, i: 10}
    loads: [{id: ULS, duration: medium, V: 0, M: 9.3}]
    expect: {verdict: out-of-scope, tolerance: 0.0005, values: {k_m_alpha_t: 0.53979, h_m_t: 260}, unmet: [taper-bound-t]}
  - id: support-long-taper
    note: A long taper on its own is out of scope where the most that it can get is too much
    kind: kerto-notch
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    notch: {depth: 200, side: opposite, x: 50, i: 20}
    loads: [{id: ULS, duration: medium, V: 15}]
    expect: {verdict: out-of-scope, unmet: [taper-bound-c]}
  - id: edge-round-1
    note: The section at the hole's edge holds 28.03 kNm
    kind: kerto-hole
    product: Kerto-Q
    b: 51
    h: 400
    service_class: 1
    hole: {shape: round, d: 100, L_V: 600, L_A: 500}
    loads: [{id: ULS, duration: medium, V: 1, M_edge: 28.0}]
    expect: {verdict: pass, unmet: []}
  - id: edge-round-2
    note: The section at the hole's edge holds 28.03 kNm
    kind: kerto-hole
    product: Kerto-Q
    b: 51
    h: 400
    service_class: 1
    hole: {shape: round, d: 100, L_V: 600, L_A: 500}
    loads: [{id: ULS, duration: medium, V: 1, M_edge: -28.1}]
    expect: {verdict: fail, unmet: [edge-bending]}
  - id: edge-rectangular-1
    note: The section at the hole's edge holds 27.59 kNm
    kind: kerto-hole
    product: Kerto-Q
    b: 51
    h: 400
    service_class: 1
    hole: {shape: rectangular, a: 200, h_d: 100, radius: 15, L_V: 600, L_A: 500}
    loads: [{id: ULS, duration: medium, V: 1, M_edge: 27.5}]
    expect: {verdict: pass, unmet: []}
  - id: edge-rectangular-2
    note: The section at the hole's edge holds 27.59 kNm
    kind: kerto-hole
    product: Kerto-Q
    b: 51
    h: 400
    service_class: 1
    hole: {shape: rectangular, a: 200, h_d: 100, radius: 15, L_V: 600, L_A: 500}
    loads: [{id: ULS, duration: medium, V: 1, M_edge: -27.6}]
    expect: {verdict: fail, unmet: [edge-bending]}
  - id: tongue-in-a-beam
    note: "The corner counts as l_s/2 from the line, so M = 10 · 0.1 and σ = 10^6/(51 · 300²/6)"
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    span: 4000
    support_length: 200
    holes: [{at: 2000, shape: round, d: 200}]
    notches: {left: {depth: 100, side: support, x: 60}}
    loads: [{id: ULS, duration: medium, q: 5}]
    expect:
      absolute: 0.0001
      values: {"notch-left:x_line": 0, "notch-left:x_n": 100, "notch-left:M_x": 1, "notch-left:sigma_m_d": 1.30719, "hole-1:r_hole": 100}
  - id: steep-roof
    note: "M/h^1.88 peaks where 200 + s/4 = 0.47 · (100 + s), and k_m,α follows from EN 1995-1-1 (6.40)"
    kind: kerto-notch
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    notch: {depth: 200, side: opposite, x: 100, i: 4}
    loads: [{id: ULS, duration: medium, V: 5}]
    expect: {tolerance: 0.0001, values: {x_m_c: 695.45, h_m_c: 373.86, k_m_alpha_c: 0.486, k_m_alpha_0: 1}}
  - id: steep-roof-with-moment
    note: "With M = 0.2 the moment is 5 · (140 + s), and the peak is where 200 + s/4 = 0.47 · (140 + s)"
    kind: kerto-notch
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    notch: {depth: 200, side: opposite, x: 100, i: 4}
    loads: [{id: ULS, duration: medium, V: 5, M: 0.2}]
    expect: {tolerance: 0.0001, values: {x_m_c: 610, M_m_c: 3.75}}
  - id: shallow-tongue
    note: "(300/50)^0.12 = 1.24, and the size factor stops at 1.2"
    kind: kerto-notch
    product: Kerto-S
    b: 51
    h: 50
    service_class: 1
    notch: {depth: 0, side: support}
    loads: [{id: ULS, duration: medium, V: 0.1, M: 0.1}]
    expect: {values: {k_h: 1.2}}
