# Ten beams whose results come from a separate calculation.
consequence_class: CC2
actions:
  G: {type: permanent}
  Q: {type: imposed, category: B}
  W1: {type: wind, group: wind}
details:
  - id: beam-1
    note: 'Bays, cuts and loads of every sort together'
    kind: kerto-beam
    product: Kerto-S
    b: 45
    h: 360
    service_class: 2
    spans: [3800, 3900]
    support_length: 200
    use: purlin
    restraint: {top: 0, bottom: 1200}
    notches: {left: {depth: 45, side: support, x: 173}}
    characteristic: [{action: G, q: 1.8, points: [{at: 1011, F: 1}], lines: [{from: 500, to: 4300, q: 1}]}, {action: W1, q: -1.13, points: [{at: 825, F: -1}]}]
    expect: {verdict: pass, utilisation: 0.631, tolerance: 0.0005}
  - id: beam-2
    note: 'Bays, cuts and loads of every sort together'
    kind: kerto-beam
    product: Kerto-Q
    b: 45
    h: 400
    service_class: 1
    spans: [4000, 6000, 6100]
    support_length: 70
    use: roof
    restraint: {top: 600, bottom: 0}
    holes: [{at: 13673.25, shape: round, d: 232}]
    characteristic: [{action: G, q: 0.64, lines: [{from: 500, to: 13400, q: 1}]}, {action: W1, q: -1.86}, {action: Q, q: 1.32, points: [{at: 1274, F: 1}]}]
    expect: {verdict: pass, utilisation: 0.9739, tolerance: 0.0005}
  - id: beam-3
    note: 'Bays, cuts and loads of every sort together'
    kind: kerto-beam
    product: Kerto-S
    b: 75
    h: 300
    service_class: 2
    spans: [4100]
    support_length: 70
    use: floor
    overhangs: {left: 500}
    restraint: {top: 0, bottom: 0}
    holes: [{at: 2542.25, shape: round, d: 144}]
    loads: [{id: C0, duration: instantaneous, q: -0.89, points: [{at: 1819, F: -1}]}, {id: C1, duration: short, q: 2.85, points: [{at: 1869, F: 3}]}]
    expect: {verdict: pass, utilisation: 0.3468, tolerance: 0.0005}
  - id: beam-4
    note: 'Bays, cuts and loads of every sort together'
    kind: kerto-beam
    product: Kerto-Q
    b: 75
    h: 400
    service_class: 2
    spans: [6000, 6000, 5600]
    support_length: 200
    use: purlin
    restraint: {top: 600}
    holes: [{at: 16113.25, shape: round, d: 103}]
    loads: [{id: C0, duration: long, q: 2.49}, {id: C1, duration: permanent, q: 1.67, points: [{at: 2935, F: 2}]}]
    expect: {verdict: pass, utilisation: 0.703, tolerance: 0.0005}
  - id: beam-5
    note: 'Bays, cuts and loads of every sort together'
    kind: kerto-beam
    product: Kerto-Q
    b: 75
    h: 260
    service_class: 2
    spans: [3700, 4000, 3400]
    support_length: 100
    use: roof
    overhangs: {right: 1300}
    restraint: {top: 600, bottom: 1200}
    holes: [{at: 10105.25, shape: round, d: 108}]
    loads: [{id: C0, duration: instantaneous, q: 1.33}, {id: C1, duration: medium, q: 1.25, points: [{at: 1132, F: 4}], lines: [{from: 500, to: 7300, q: 2}]}]
    expect: {verdict: pass, utilisation: 0.3379, tolerance: 0.0005}
  - id: beam-6
    note: 'Bays, cuts and loads of every sort together'
    kind: kerto-beam
    product: Kerto-Q
    b: 51
    h: 260
    service_class: 1
    spans: [3900]
    support_length: 100
    use: floor
    restraint: {top: 0, bottom: 0}
    holes: [{at: 2606.25, shape: round, d: 61}]
    notches: {left: {depth: 50, side: opposite, x: 171}}
    loads: [{id: C0, duration: permanent, q: -0.73, points: [{at: 1145, F: -4}], lines: [{from: 500, to: 1500, q: -1}]}, {id: C1, duration: permanent, q: -0.5}]
    expect: {verdict: pass, utilisation: 0.5378, tolerance: 0.0005}
  - id: beam-7
    note: 'Bays, cuts and loads of every sort together'
    kind: kerto-beam
    product: Kerto-Q
    b: 63
    h: 360
    service_class: 1
    spans: [4000, 4200, 4700]
    support_length: 70
    use: floor
    overhangs: {left: 1300}
    restraint: {top: 0, bottom: 0}
    loads: [{id: C0, duration: short, q: 2.45, lines: [{from: 500, to: 5200, q: 2}]}, {id: C1, duration: long, q: 2.58}]
    expect: {verdict: pass, utilisation: 0.4023, tolerance: 0.0005}
  - id: beam-8
    note: 'Bays, cuts and loads of every sort together'
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 300
    service_class: 1
    spans: [4200, 4000]
    support_length: 70
    use: floor
    overhangs: {right: 1100}
    restraint: {top: 600, bottom: 1200}
    holes: [{at: 7032.25, shape: round, d: 178}]
    characteristic: [{action: G, q: 1.41}, {action: Q, q: 0.43, points: [{at: 1452, F: 3}]}, {action: W1, q: -1.41, points: [{at: 1652, F: -5}], lines: [{from: 500, to: 3000, q: -1}]}]
    expect: {verdict: pass, utilisation: 0.6587, tolerance: 0.0005}
  - id: beam-9
    note: 'Bays, cuts and loads of every sort together'
    kind: kerto-beam
    product: Kerto-Q
    b: 45
    h: 260
    service_class: 1
    spans: [3000]
    support_length: 150
    use: roof
    overhangs: {right: 700}
    restraint: {top: 1200, bottom: 0}
    holes: [{at: 2107.25, shape: round, d: 126}]
    notches: {left: {depth: 29, side: opposite, x: 155}}
    characteristic: [{action: G, q: 1.2}, {action: W1, q: -0.98, points: [{at: 854, F: -1}]}]
    expect: {verdict: pass, utilisation: 0.2914, tolerance: 0.0005}
  - id: beam-10
    note: 'Bays, cuts and loads of every sort together'
    kind: kerto-beam
    product: Kerto-S
    b: 51
    h: 450
    service_class: 1
    spans: [5900, 5500]
    support_length: 200
    use: roof
    overhangs: {right: 900}
    restraint: {top: 600, bottom: 0}
    characteristic: [{action: G, q: 1.16}, {action: Q, q: 1.38}, {action: W1, q: -1.97, lines: [{from: 500, to: 9700, q: -1}]}]
    expect: {verdict: pass, utilisation: 0.5102, tolerance: 0.0005}
