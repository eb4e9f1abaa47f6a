# The manual's examples, and separately calculated cases that go with them.
details:
  - id: S-51x400
    note: Table 3
    kind: kerto-notch
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    notch: {depth: 100, side: support, x: 100, i: 0}
    loads: [{id: ULS, V: 5, duration: medium}]
    expect: {verdict: pass, values: {V_k: 20.6}}
  - id: S-75x500
    note: Table 3
    kind: kerto-notch
    product: Kerto-S
    b: 75
    h: 500
    service_class: 1
    notch: {depth: 50, side: support, x: 100, i: 3}
    loads: [{id: ULS, V: 5, duration: medium}]
    expect: {verdict: pass, values: {V_k: 80.2}}
  - id: Q-45x300
    note: Table 4
    kind: kerto-notch
    product: Kerto-Q
    b: 45
    h: 300
    service_class: 1
    notch: {depth: 150, side: support, x: 100, i: 0}
    loads: [{id: ULS, V: 5, duration: medium}]
    expect: {verdict: pass, values: {V_k: 20.3}}
  - id: round
    note: "separately calculated: eq. 11 governs"
    kind: kerto-hole
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    hole: {shape: round, d: 150, L_V: 600, L_A: 500, L_Z: 320}
    loads: [{id: ULS, V: 12, M: 15, duration: medium}]
    expect: {verdict: fail, utilisation: 1.293}
  - id: rectangular
    note: "separately calculated: net section"
    kind: kerto-hole
    product: Kerto-Q
    b: 51
    h: 400
    service_class: 1
    hole: {shape: rectangular, a: 300, h_d: 120, radius: 15, L_V: 600, L_A: 500}
    loads: [{id: ULS, V: 12, M: 15, duration: medium}]
    expect: {verdict: pass, utilisation: 0.812}
  - id: too-large
    note: eq. 3
    kind: kerto-hole
    product: Kerto-Q
    b: 51
    h: 400
    service_class: 1
    hole: {shape: round, d: 290, L_V: 600, L_A: 500}
    loads: [{id: ULS, V: 12, M: 15, duration: medium}]
    expect: {verdict: fail}
