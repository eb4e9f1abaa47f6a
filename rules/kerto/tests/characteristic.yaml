# Each combination has the duration of its shortest action. Expected values are from a separate calculation.
consequence_class: CC2
actions:
  G: {type: permanent}
  W: {type: wind}
details:
  - id: hole-weight
    note: "The weight alone governs: 1.5 · 1.35 · 10 kN / (51 · 300) against 0.6 · 4.5 / 1.2"
    kind: kerto-hole
    product: Kerto-Q
    b: 51
    h: 400
    service_class: 1
    hole: {shape: round, d: 100, L_V: 600, L_A: 500}
    characteristic: [{action: G, V: 10}, {action: W, V: 5}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.58824}
  - id: notch-wind
    note: "The wind governs: 1.5 · (1.15 · 4 + 1.5 · 10) kN / (51 · 300) against 1.1 · 4.1 / 1.2"
    kind: kerto-notch
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    notch: {depth: 100, side: opposite, x: 60}
    characteristic: [{action: G, V: 4}, {action: W, V: 10}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.51128}
