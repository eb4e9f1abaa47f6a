project: Floor beam with services
details:
  - id: FB1
    note: The services engineer asks where a 160 mm duct may go.
    kind: kerto-beam
    product: Kerto-S
    b: 63
    h: 450
    service_class: 1
    span: 6000
    support_length: 100
    holes:
      - {at: 1200, shape: round, d: 125}
      - {at: 4300, shape: rectangular, a: 250, h_d: 100, radius: 20}
    notches:
      left: {depth: 80, side: support, x: 80, i: 3}
    new_hole: {shape: round, d: 160}
    loads:
      - {id: ULS1, duration: medium, q: 4.2, points: [{at: 2400, F: 6}]}
      - {id: ULS2, duration: permanent, q: 2.1}
