# How near an edge a wall tie may go: pykala table edge.yaml
project: Hall B
details:
  - id: Tie
    kind: plate
    plate: JKL 150x150
    concrete: C30/37
    thickness: 300
    attachment: {L: 110, B: 110}
    loads: [{id: ULS1, N: 12, V_L: 9}]
    vary:
      edges.L1: {from: 100, to: 600, step: 50}
