# Example 7.2 of the JKL manual: a plate near three edges of a slab, with shear bars.
project: JKL plate in a slab
details:
  - id: P1
    kind: plate
    plate: JKL 300x300
    concrete: C25/30
    thickness: 380
    attachment: {L: 180, B: 180}
    edges: {L1: 200, B1: 200, B2: 200}
    # The manual takes z = 340. Without it, z stays within the slab and the result is 0.996.
    shear_bars: {count: 3, diameter: 12, bond: poor, along: L, z: 340}
    loads:
      - {id: ULS1, N: 15, V_L: 20, M_L: 1.5}
