# Characteristic loads on a plate whose N_Rd is 182 kN in Table 3. The combinations are written out by hand.
consequence_class: CC2
actions:
  G: {type: permanent}
  S: {type: snow}
details:
  - id: snow-leads
    note: "6.10b: 1.15 · 50 + 1.5 · 30 = 102.5 kN"
    kind: plate
    plate: JKL 300x200
    concrete: C25/30
    thickness: 600
    attachment: {L: 200, B: 150}
    characteristic: [{action: G, N: 50}, {action: S, N: 30}]
    expect: {verdict: pass, tolerance: 0.0005, utilisation: 0.56319}
  - id: weight-alone
    note: "6.10a in CC3: 1.35 · 1.1 · 125 = 185.6 kN"
    kind: plate
    consequence_class: CC3
    plate: JKL 300x200
    concrete: C25/30
    thickness: 600
    attachment: {L: 200, B: 150}
    characteristic: [{action: G, N: 125}, {action: S, N: 5}]
    expect: {verdict: fail}
