# A floor beam over three spans with an overhang, under characteristic loads, with holes for ducts.
project: Floor beam
consequence_class: CC2
actions:
  G: {type: permanent}
  Q: {type: imposed, category: A}
  Q_balcony: {type: imposed, category: A}
  S: {type: snow}
  W: {type: wind}
details:
  - id: B3
    kind: kerto-beam
    product: Kerto-S
    b: 57
    h: 450
    service_class: 1
    spans: [5400, 4800, 4200]
    overhangs: {right: 900}
    support_length: 150
    restraint: {top: 0, bottom: 1200}
    use: floor
    notches: {left: {depth: 60, side: support, x: 90}}
    holes:
      - {at: 1800, shape: round, d: 125}
      - {at: 2900, shape: rectangular, a: 250, h_d: 100, radius: 20}
      - {at: 7300, shape: round, d: 160}
      - {at: 8300, shape: round, d: 100}
      - {at: 12400, shape: round, d: 125}
    characteristic:
      - {action: G, q: 1.3, points: [{at: 15300, F: 1.5}]}
      - {action: Q, lines: [{from: 0, to: 14400, q: 2.4}]}
      - {action: Q_balcony, lines: [{from: 14400, to: 15300, q: 3}]}
      - {action: S, points: [{at: 15300, F: 2.5}]}
      - {action: W, points: [{at: 15300, F: -1.2}]}
