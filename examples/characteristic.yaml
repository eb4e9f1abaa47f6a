# A canopy's bracket on a wall, under characteristic loads. Pykälä makes the combinations.
project: Canopy
consequence_class: CC2
actions:
  G: {type: permanent}
  S: {type: snow}
  W+: {type: wind, group: wind}
  W-: {type: wind, group: wind}
details:
  - id: C1
    kind: plate
    plate: JKL 250x250
    concrete: C30/37
    thickness: 600
    attachment: {L: 160, B: 160}
    characteristic:
      - {action: G, V_L: 8, M_L: 1.2}
      - {action: S, V_L: 10, M_L: 1.5}
      - {action: W+, N: 4, V_L: 3, M_L: 0.5}
      - {action: W-, N: 12, V_L: -9, M_L: -1.4}
