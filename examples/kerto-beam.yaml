project: Kerto floor beam
details:
  - id: K1
    kind: kerto-hole
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    hole: {shape: round, d: 100, L_V: 600, L_A: 500}
    loads:
      - {id: ULS1, V: 12, M: 15, duration: medium}
  - id: K2
    kind: kerto-hole
    product: Kerto-Q
    b: 51
    h: 400
    service_class: 1
    hole: {shape: rectangular, a: 300, h_d: 120, radius: 15, L_V: 600, L_A: 500}
    loads:
      - {id: ULS1, V: 12, M: 15, duration: medium}
  - id: K3
    kind: kerto-notch
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    notch: {depth: 100, side: support, x: 100, i: 3}
    loads:
      - {id: ULS1, V: 12, duration: medium}
