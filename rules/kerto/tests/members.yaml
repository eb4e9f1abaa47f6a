# The beam around the cuts, by EN 1995-1-1. Expected values are from closed forms.
consequence_class: CC2
actions:
  G: {type: permanent}
  Q: {type: imposed, category: B}
details:
  - id: two-spans
    note: Shear deformation eases the support moment
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000, 4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    loads: [{id: ULS, duration: medium, q: 3}]
    expect: {verdict: pass, utilisation: 0.56138, values: {M_max: 5.7758, R_1: 4.556, R_2: 14.888, R_3: 4.556, V_max: 7.444, l_bear_1: 115.0, l_bear_2: 130.0, l_bear_3: 115.0}, tolerance: 0.0005}
  - id: five-spans
    note: The equation of three moments
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [3000, 3000, 3000, 3000, 3000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    loads: [{id: ULS, duration: medium, q: 3}]
    expect: {verdict: pass, values: {M_max: 2.7195, R_1: 3.5935, R_6: 3.5935, R_3: 8.8173}, tolerance: 0.0005}
  - id: overhangs
    note: 'Overhangs relieve the span, and widen the bearing'
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    loads: [{id: ULS, duration: medium, q: 3}]
    overhangs: {left: 1000, right: 58}
    expect: {verdict: pass, values: {R_1: 9.3737, l_bear_1: 130.0, l_bear_2: 123.0, l_bay_A: 2000.0, M_Ed_bA: 1.5}, tolerance: 0.0005}
  - id: overhang-short-1
    note: An overhang reaches the edge of its support
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    loads: [{id: ULS, duration: medium, q: 3}]
    overhangs: {left: 50, right: 50}
    expect: {verdict: pass}
  - id: overhang-short-2
    note: An overhang reaches the edge of its support
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    loads: [{id: ULS, duration: medium, q: 3}]
    overhangs: {left: 49}
    expect: {error: overhang}
  - id: overhang-short-3
    note: An overhang reaches the edge of its support
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    loads: [{id: ULS, duration: medium, q: 3}]
    overhangs: {right: 49}
    expect: {error: overhang}
  - id: part-load
    note: A line load on a part of the span
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    loads: [{id: ULS, duration: medium, lines: [{from: 0, to: 2000, q: 2}]}]
    expect: {verdict: pass, values: {R_A: 3.0, R_B: 1.0, M_max: 2.25, F_sum: 4.0}, tolerance: 0.0005}
  - id: line-outside
    note: A line load stands on the beam
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    loads: [{id: ULS, duration: medium, lines: [{from: 0, to: 4001, q: 2}]}]
    expect: {error: beyond the beam}
  - id: line-backward
    note: A line load ends after it starts
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    loads: [{id: ULS, duration: medium, lines: [{from: 2000, to: 1000, q: 2}]}]
    expect: {error: line load}
  - id: span-twice
    note: 'One span or a list, not both'
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    loads: [{id: ULS, duration: medium, q: 3}]
    span: 4000
    expect: {error: span}
  - id: span-ratio-1
    note: A span may be a third of its neighbour
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [3000, 1000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    loads: [{id: ULS, duration: medium, q: 3}]
    expect: {verdict: pass}
  - id: span-ratio-2
    note: But no less
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [3000, 999]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    loads: [{id: ULS, duration: medium, q: 3}]
    expect: {verdict: out-of-scope, unmet: [span-ratio]}
  - id: restraint-missing-1
    note: Several spans need the restraints
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    loads: [{id: ULS, duration: medium, q: 3}]
    expect: {error: restraint}
  - id: restraint-missing-2
    note: So does an overhang
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    support_length: 100
    loads: [{id: ULS, duration: medium, q: 3}]
    span: 4000
    overhangs: {left: 500}
    expect: {error: restraint}
  - id: notch-overhang
    note: A notch beside an overhang is not covered
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    loads: [{id: ULS, duration: medium, q: 3}]
    overhangs: {left: 500}
    notches: {left: {depth: 50, side: support, x: 80}}
    expect: {verdict: out-of-scope, unmet: [notch-overhang-A]}
  - id: left-in-span-1
    note: A taper ends within its span
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [1000, 1000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    loads: [{id: ULS, duration: medium, q: 1}]
    notches: {left: {depth: 50, side: support, x: 80, i: 18.4}}
    expect: {verdict: pass, unmet: []}
  - id: left-in-span-2
    note: A taper ends within its span
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [1000, 1000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    loads: [{id: ULS, duration: medium, q: 1}]
    notches: {left: {depth: 50, side: support, x: 80, i: 18.42}}
    expect: {verdict: out-of-scope, unmet: [left-in-span]}
  - id: right-in-span-1
    note: A taper ends within its span
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [1000, 1000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    loads: [{id: ULS, duration: medium, q: 1}]
    notches: {right: {depth: 50, side: support, x: 80, i: 18.4}}
    expect: {verdict: pass, unmet: []}
  - id: right-in-span-2
    note: A taper ends within its span
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [1000, 1000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    loads: [{id: ULS, duration: medium, q: 1}]
    notches: {right: {depth: 50, side: support, x: 80, i: 18.42}}
    expect: {verdict: out-of-scope, unmet: [right-in-span]}
  - id: long-taper-1
    note: A taper longer than 1.5h has its real stiffness
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    loads: [{id: ULS, duration: medium, q: 1}]
    notches: {left: {depth: 50, side: support, x: 80, i: 9}}
    expect: {verdict: pass, values: {k_depth_A: 1.0, k_depth_B: 1.0}, tolerance: 0.0005}
  - id: long-taper-2
    note: A taper longer than 1.5h has its real stiffness
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    loads: [{id: ULS, duration: medium, q: 1}]
    notches: {left: {depth: 50, side: support, x: 80, i: 9.02}}
    expect: {verdict: pass, values: {k_depth_A: 0.83333, k_depth_B: 1.0}, tolerance: 0.0005}
  - id: buckling-1
    note: 'Each range of k_crit, at its ends'
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 108}
    loads: [{id: ULS, duration: medium, q: 3}]
    expect: {verdict: pass, utilisation: 0.26738, values: {sigma_crit_t1: 78.306, lambda_t1: 0.7496, k_crit_t1: 1.0}, tolerance: 0.0005}
  - id: buckling-2
    note: 'Each range of k_crit, at its ends'
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 110}
    loads: [{id: ULS, duration: medium, q: 3}]
    expect: {verdict: pass, utilisation: 0.26818, values: {sigma_crit_t1: 78.086, lambda_t1: 0.75066, k_crit_t1: 0.99701}, tolerance: 0.0005}
  - id: buckling-3
    note: 'Each range of k_crit, at its ends'
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 1200}
    loads: [{id: ULS, duration: medium, q: 3}]
    expect: {verdict: pass, utilisation: 0.40293, values: {sigma_crit_t1: 30.8, lambda_t1: 1.1952, k_crit_t1: 0.66358}, tolerance: 0.0005}
  - id: buckling-4
    note: 'Each range of k_crit, at its ends'
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 1869}
    loads: [{id: ULS, duration: medium, q: 3}]
    expect: {verdict: pass, utilisation: 0.52414, values: {sigma_crit_t1: 22.455, lambda_t1: 1.3998, k_crit_t1: 0.51013}, tolerance: 0.0005}
  - id: buckling-5
    note: 'Each range of k_crit, at its ends'
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 1870}
    loads: [{id: ULS, duration: medium, q: 3}]
    expect: {verdict: pass, utilisation: 0.52414, values: {sigma_crit_t1: 22.446, lambda_t1: 1.4001, k_crit_t1: 0.51013}, tolerance: 0.0005}
  - id: buckling-6
    note: 'Each range of k_crit, at its ends'
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 4000}
    loads: [{id: ULS, duration: medium, q: 3}]
    expect: {verdict: pass, utilisation: 0.97613, values: {sigma_crit_t1: 12.052, lambda_t1: 1.9107, k_crit_t1: 0.27392}, tolerance: 0.0005}
  - id: buckling-7
    note: 'Each range of k_crit, at its ends'
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 9000}
    loads: [{id: ULS, duration: medium, q: 3}]
    expect: {verdict: pass, utilisation: 0.97613, values: {sigma_crit_t1: 12.052, lambda_t1: 1.9107, k_crit_t1: 0.27392}, tolerance: 0.0005}
  - id: buckling-bottom
    note: 'Uplift compresses the bottom, which is held at the supports alone'
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0}
    loads: [{id: ULS, duration: medium, q: -4}]
    expect: {verdict: fail, utilisation: 1.3015, unmet: [buckling-b1], values: {F_up_1: 8.0, s_max_b1: 2934.4}, tolerance: 0.0005}
  - id: buckling-spacing
    note: 'A beam of one span may leave the restraints out, and is told what would serve'
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    support_length: 100
    loads: [{id: ULS, duration: medium, q: 7}]
    span: 4000
    expect: {verdict: pass, warnings: [held-t1, secondary-strengths], values: {k_crit_t1: 1.0, s_max_t1: 1363.0}, tolerance: 0.0005}
  - id: buckling-q-45
    note: Kerto-Q has its own stiffness
    kind: kerto-beam
    product: Kerto-Q
    b: 45
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 600}
    loads: [{id: ULS, duration: medium, q: 1}]
    expect: {values: {sigma_crit_t1: 31.549, k_crit_t1: 0.80466}, tolerance: 0.0005}
  - id: buckling-q-24
    note: Kerto-Q has its own stiffness
    kind: kerto-beam
    product: Kerto-Q
    b: 24
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 600}
    loads: [{id: ULS, duration: medium, q: 1}]
    expect: {values: {sigma_crit_t1: 8.925, k_crit_t1: 0.31875}, tolerance: 0.0005}
  - id: deflection-floor
    note: 'Bending and shear deflect a simple span, and it creeps. The values are those of the first combination, G alone'
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    use: floor
    characteristic: [{action: G, q: 1}, {action: Q, q: 1.5}]
    expect: {verdict: pass, utilisation: 0.59811, values: {w_inst_1: 2.3664, w_fin_1: 3.7863, n_fin: 300.0}, tolerance: 0.0005}
  - id: deflection-roof
    note: 'Bending and shear deflect a simple span, and it creeps. The values are those of the first combination, G alone'
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 2
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    use: roof
    characteristic: [{action: G, q: 1}, {action: Q, q: 1.5}]
    expect: {verdict: pass, utilisation: 0.64958, values: {w_inst_1: 2.3664, w_fin_1: 4.2595, n_fin: 300.0}, tolerance: 0.0005}
  - id: deflection-purlin
    note: 'Bending and shear deflect a simple span, and it creeps. The values are those of the first combination, G alone'
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 3
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    use: purlin
    characteristic: [{action: G, q: 1}, {action: Q, q: 1.5}]
    expect: {verdict: pass, utilisation: 0.63893, values: {w_inst_1: 2.3664, w_fin_1: 7.0992, n_fin: 200.0}, tolerance: 0.0005}
  - id: deflection-q-45
    note: Kerto-Q has its own stiffness
    kind: kerto-beam
    product: Kerto-Q
    b: 45
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    characteristic: [{action: G, q: 1}]
    expect: {values: {w_inst_1: 3.4317}, tolerance: 0.0005}
  - id: deflection-q-24
    note: Kerto-Q has its own stiffness
    kind: kerto-beam
    product: Kerto-Q
    b: 24
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    characteristic: [{action: G, q: 1}]
    expect: {values: {w_inst_1: 6.7284}, tolerance: 0.0005}
  - id: limit-instant-1
    note: A given limit stands
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    deflection: {instant: 676}
    characteristic: [{action: G, q: 1}, {action: Q, q: 1.5}]
    expect: {verdict: pass, utilisation: 0.99981, tolerance: 0.0005}
  - id: limit-instant-2
    note: A given limit stands
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    deflection: {instant: 677}
    characteristic: [{action: G, q: 1}, {action: Q, q: 1.5}]
    expect: {verdict: fail, utilisation: 1.0013, tolerance: 0.0005}
  - id: limit-final-1
    note: A given limit stands
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    deflection: {final: 501}
    characteristic: [{action: G, q: 1}, {action: Q, q: 1.5}]
    expect: {verdict: pass, utilisation: 0.99885, tolerance: 0.0005}
  - id: limit-final-2
    note: A given limit stands
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    deflection: {final: 502}
    characteristic: [{action: G, q: 1}, {action: Q, q: 1.5}]
    expect: {verdict: fail, utilisation: 1.0008, tolerance: 0.0005}
  - id: rise-left-1
    note: An overhang may rise 20 mm
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    overhangs: {left: 2000}
    use: floor
    deflection: {instant: 300, final: 250}
    characteristic: [{action: G, lines: [{from: 0, to: 4000, q: 3.6}]}]
    expect: {verdict: pass, unmet: [], values: {w_up_inst_A: 12.125, w_up_fin_A: 19.399}, tolerance: 0.0005}
  - id: rise-left-2
    note: An overhang may rise 20 mm
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    overhangs: {left: 2000}
    use: floor
    deflection: {instant: 300, final: 250}
    characteristic: [{action: G, lines: [{from: 0, to: 4000, q: 3.8}]}]
    expect: {verdict: fail, unmet: [rise-final-A], values: {w_up_inst_A: 12.798, w_up_fin_A: 20.477}, tolerance: 0.0005}
  - id: rise-right-1
    note: An overhang may rise 20 mm
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    overhangs: {right: 2000}
    use: floor
    deflection: {instant: 300, final: 250}
    characteristic: [{action: G, lines: [{from: 0, to: 4000, q: 3.6}]}]
    expect: {verdict: pass, unmet: [], values: {w_up_inst_B: 12.125, w_up_fin_B: 19.399}, tolerance: 0.0005}
  - id: rise-right-2
    note: An overhang may rise 20 mm
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    overhangs: {right: 2000}
    use: floor
    deflection: {instant: 300, final: 250}
    characteristic: [{action: G, lines: [{from: 0, to: 4000, q: 3.8}]}]
    expect: {verdict: fail, unmet: [rise-final-B], values: {w_up_inst_B: 12.798, w_up_fin_B: 20.477}, tolerance: 0.0005}
  - id: hold-down
    note: A permanent load alone lifts the far support
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    overhangs: {left: 3000}
    characteristic: [{action: G, q: 0.1, points: [{at: -3000, F: 1}]}]
    expect: {values: {F_up_2: 0.89438}, tolerance: 0.0005}
  - id: hold-down-uneven
    note: 'The permanent load is 1.1 on the overhang and 0.9 on the span, which lifts a support that no combination lifts'
    kind: kerto-beam
    product: Kerto-S
    b: 75
    h: 500
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    overhangs: {left: 3900}
    characteristic: [{action: G, q: 1}]
    expect: {values: {F_up_2: 0.29138}, tolerance: 0.0005}
  - id: looser-1
    note: A looser limit gets a warning
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    deflection: {instant: 400, final: 300}
    characteristic: [{action: G, q: 1}, {action: Q, q: 1.5}]
    expect: {verdict: pass, warnings: [secondary-strengths]}
  - id: looser-2
    note: A looser limit gets a warning
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    deflection: {instant: 399}
    characteristic: [{action: G, q: 1}, {action: Q, q: 1.5}]
    expect: {verdict: pass, warnings: [looser, secondary-strengths]}
  - id: looser-3
    note: A looser limit gets a warning
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    deflection: {final: 299}
    characteristic: [{action: G, q: 1}, {action: Q, q: 1.5}]
    expect: {verdict: pass, warnings: [looser, secondary-strengths]}
  - id: section-51x200
    note: A section in stock
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 200
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    loads: [{id: ULS, duration: medium, q: 1}]
    expect: {verdict: pass, values: {sigma_m_d: 5.8824}, tolerance: 0.0005}
  - id: section-45x260
    note: A section in stock
    kind: kerto-beam
    product: Kerto-S
    b: 45
    h: 260
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    loads: [{id: ULS, duration: medium, q: 1}]
    expect: {verdict: pass, values: {sigma_m_d: 3.9448}, tolerance: 0.0005}
  - id: section-45x300
    note: A section in stock
    kind: kerto-beam
    product: Kerto-S
    b: 45
    h: 300
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    loads: [{id: ULS, duration: medium, q: 1}]
    expect: {verdict: pass, values: {sigma_m_d: 2.963}, tolerance: 0.0005}
  - id: section-45x360
    note: A section in stock
    kind: kerto-beam
    product: Kerto-S
    b: 45
    h: 360
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    loads: [{id: ULS, duration: medium, q: 1}]
    expect: {verdict: pass, values: {sigma_m_d: 2.0576}, tolerance: 0.0005}
  - id: section-51x400
    note: A section in stock
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    loads: [{id: ULS, duration: medium, q: 1}]
    expect: {verdict: pass, values: {sigma_m_d: 1.4706}, tolerance: 0.0005}
  - id: section-57x450
    note: A section in stock
    kind: kerto-beam
    product: Kerto-S
    b: 57
    h: 450
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    loads: [{id: ULS, duration: medium, q: 1}]
    expect: {verdict: pass, values: {sigma_m_d: 1.0396}, tolerance: 0.0005}
  - id: section-75x500
    note: A section in stock
    kind: kerto-beam
    product: Kerto-S
    b: 75
    h: 500
    service_class: 1
    spans: [4000]
    support_length: 100
    restraint: {top: 0, bottom: 0}
    loads: [{id: ULS, duration: medium, q: 1}]
    expect: {verdict: pass, values: {sigma_m_d: 0.64}, tolerance: 0.0005}
