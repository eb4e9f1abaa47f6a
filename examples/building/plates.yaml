# The loads come from loads.csv. P3 also takes node 4 of reactions.csv, which is laid out as SAP2000
# exports them.
project: Hall A
combinations: [ULS*]
details:
  - &column
    id: P1
    kind: plate
    plate: JKL 300x200
    concrete: C30/37
    thickness: 600
    attachment: {L: 160, B: 100}
    edges: {B1: 400}
  - <<: *column
    id: P2
    edges: {L1: 250, B1: 250}
  - <<: *column
    id: P3
    support: {nodes: [4], normal: Z, along_L: X}
