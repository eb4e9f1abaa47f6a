# Rules firing, not firing and on their boundaries. Each note names a rule that the case pins.
# Expected values are from a separate calculation.
details:
  - id: 1
    note: "Bars: in compression a bend adds nothing"
    kind: anchorage
    code: EC2
    concrete: C40/50
    bars: {diameter: 6, steel: A500HW, count: 1}
    bond: poor
    action: compression
    shape: loop
    length: 300
    c_d: 24
    expect:
      verdict: pass
      utilisation: 0.881018
      tolerance: 0.0001
      unmet: []
      warnings: [national-mandrel]
      notes: [at-yield, least-mandrel, spaced]
      values: {alpha_1: 1, alpha_4: 1, l_min: 149.068, f_bd: 2.625, F_td: 12.2932, sigma_sd: 434.783, l_b_rqd: 248.447, l_required: 248.447, l_provided: 282, F_bd: 13.9534}
  - id: 2
    note: "Bars: the bar lies within the pour"
    kind: lap
    code: EC2
    concrete: C25/30
    bars: {diameter: 12, steel: B500K, spacing: 100}
    pour: {depth: 640, level: 640}
    c_d: 6
    lapped_percent: 30
    gap: 48
    loads: [{id: ULS, sigma_sd: 150}]
    expect: {error: is outside a member}
  - id: 3
    note: "Bars: the length provided is at least the length required (lap)"
    kind: lap
    code: EC2
    concrete: C40/50
    bars: {diameter: 8, steel: A500HW, count: 4}
    bond: poor
    length: 2000
    c_d: 4
    lapped_percent: 100
    expect:
      verdict: pass
      utilisation: 0.248447
      tolerance: 0.0001
      unmet: []
      warnings: [small-c_d]
      notes: [at-yield, lap-detailing, spaced]
      values: {c_d: 4, alpha_2: 1, alpha_3: 1, alpha_5: 1, alpha_1: 1, l_min: 200, f_bd: 2.625, F_td: 87.4182, sigma_sd: 434.783, l_b_rqd: 331.263, l_required: 496.894, l_provided: 2000}
  - id: 4
    note: "Bars: the member's largest moment is at least the section's"
    kind: anchorage
    code: EC2
    concrete: C40/50
    bars: {diameter: 6, steel: B600KX, count: 4}
    bond: good
    c_d: 36
    links: none
    loads: [{id: ULS, V: -40, M_max: 60, z: 400, N: 15}]
    expect:
      verdict: fail
      utilisation: none
      tolerance: 0.0001
      unmet: [yield]
      warnings: [borrowed-factor]
      notes: [moments-given, no-moment, spaced]
      values: {c_d: 36, alpha_2: 0.7, alpha_3: 1, alpha_5: 1, alpha_1: 1, alpha_4: 1, l_min: 100, f_bd: 3.75, F_td: 75, sigma_sd: 663.146, l_b_rqd: 265.258, l_required: 185.681, l_provided: none, F_bd: none}
  - id: 5
    note: "Bars: the member's largest moment is at least the section's"
    kind: lap
    code: EC2
    concrete: C40/50
    bars: {diameter: 20, steel: B500K, count: 4}
    bond: good
    shape: bend
    mandrel: 280
    length: 800
    c_d: 63
    lapped_percent: 50
    links: none
    loads: [{id: ULS, V: 10, M_max: 0.001, z: 400, N: 0.5}]
    expect:
      verdict: pass
      utilisation: 0.375
      tolerance: 0.0001
      unmet: []
      warnings: [borrowed-factor, small-moment]
      notes: [bend-room, lap-detailing, lap-share, lap-steel, moments-given, no-moment, spaced, tail]
      values: {c_d: 63, alpha_2: 0.9775, alpha_3: 1, alpha_5: 1, alpha_1: 0.7, l_min: 300, f_bd: 3.75, F_td: 0.5025, sigma_sd: 0.399877, l_b_rqd: 0.533169, l_required: 300, l_provided: 800}
  - id: 6
    note: "EC2 6.2.3: the truss needs its strut angle"
    kind: lap
    code: EC2
    concrete: C80/95
    bars: {diameter: 8, steel: B700K, count: 1}
    bond: good
    length: 800
    cover: {c: 25, c1: 30, a: 200}
    lapped_percent: 50
    links: {alpha: 90}
    loads: [{id: ULS, V: 100, N: 15}]
    expect: {error: links.theta}
  - id: 7
    note: "EC2 6.7: local compression with its splitting steel"
    kind: local-compression
    code: EC2
    concrete: C30/37
    loaded: {b: 100, d: 100}
    distribution: {b: 500, d: 200}
    depth: 80
    splitting_area: 50
    loads: [{id: ULS, F: 200}]
    expect:
      verdict: fail
      utilisation: 0.653595
      tolerance: 0.0001
      unmet: [splitting]
      warnings: []
      notes: [centred]
      values: {F_Rdu: 306, F_t_b: 40, F_t_d: 25, A_s_split: 92}
  - id: 8
    note: "EC2 6.7: local compression with its splitting steel"
    kind: local-compression
    code: EC2
    concrete: C30/37
    loaded: {b: 100, d: 200}
    distribution: {b: 500, d: 400}
    depth: 80
    loads: [{id: ULS, F: 0}]
    expect:
      verdict: pass
      utilisation: 0
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [centred, splitting-steel]
      values: {F_Rdu: 476, F_t_b: 0, F_t_d: 0, A_s_split: 0}
  - id: 9
    note: "EC2 6.7: local compression with its splitting steel"
    kind: local-compression
    code: EC2
    concrete: C30/37
    loaded: {b: 100, d: 100}
    distribution: {b: 100, d: 100}
    depth: 80
    loads: [{id: ULS, F: 900}]
    expect:
      verdict: fail
      utilisation: 5.29412
      tolerance: 0.0001
      unmet: [bearing]
      warnings: []
      notes: [centred, splitting-steel]
      values: {F_Rdu: 170, F_t_b: 0, F_t_d: 0, A_s_split: 0}
  - id: 10
    note: "EC2 6.7: local compression with its splitting steel"
    kind: local-compression
    code: EC2
    concrete: C30/37
    loaded: {b: 150, d: 100}
    distribution: {b: 750, d: 500}
    depth: 1000
    splitting_area: 0
    loads: [{id: ULS, F: 900}]
    expect:
      verdict: fail
      utilisation: 1.17647
      tolerance: 0.0001
      unmet: [bearing, splitting]
      warnings: []
      notes: [centred]
      values: {F_Rdu: 765, F_t_b: 180, F_t_d: 180, A_s_split: 414}
  - id: 11
    note: "EC2 8.4.1: a bend in tension is measured along its centre line"
    kind: anchorage
    code: EC2
    concrete: C40/50
    bars: {diameter: 13, steel: B600KX, count: 1}
    bond: good
    shape: hook
    length: 800
    c_d: 78
    loads: [{id: ULS, F: 90}]
    expect:
      verdict: fail
      utilisation: 0.31605
      tolerance: 0.0001
      unmet: [yield]
      warnings: [national-mandrel]
      notes: [least-mandrel, spaced, tail]
      values: {c_d: 78, alpha_2: 0.7, alpha_3: 1, alpha_5: 1, alpha_1: 0.7, alpha_4: 1, l_min: 176.295, f_bd: 3.75, F_td: 90, sigma_sd: 678.057, l_b_rqd: 587.649, l_required: 287.948, l_provided: 911.085, F_bd: 139.535}
  - id: 12
    note: "EC2 8.4.1: a hook in tension is measured along its centre line"
    kind: anchorage
    code: EC2
    concrete: C40/50
    bars: {diameter: 10, steel: B500B, count: 4}
    bond: good
    shape: hook
    mandrel: 100
    c_d: 10
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: [bent-length]
      notes: [at-yield, bend-room, spaced, tail]
      values: {c_d: 10, alpha_2: 1, alpha_3: 1, alpha_5: 1, alpha_1: 1, alpha_4: 1, l_min: 100, f_bd: 3.75, F_td: 136.591, sigma_sd: 434.783, l_b_rqd: 289.855, l_required: 289.855, l_provided: none, F_bd: none}
  - id: 13
    note: "EC2 8.4.1: a loop in tension is measured along its centre line"
    kind: anchorage
    code: EC2
    concrete: C40/50
    bars: {diameter: 20, steel: B600KX, count: 1}
    bond: good
    shape: loop
    c_d: 20
    loads: [{id: ULS, F: 20}]
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: [bent-length, national-mandrel]
      notes: [least-mandrel, spaced]
      values: {c_d: 20, alpha_2: 1, alpha_3: 1, alpha_5: 1, alpha_1: 1, alpha_4: 1, l_min: 200, f_bd: 3.75, F_td: 20, sigma_sd: 63.662, l_b_rqd: 84.8826, l_required: 200, l_provided: none, F_bd: none}
  - id: 14
    note: "EC2 8.4.2: other bars have poor bond"
    kind: anchorage
    code: EC2
    concrete: C40/50
    bars: {diameter: 20, steel: S235JRG2, count: 4}
    pour: {depth: 640, level: 590}
    c_d: 80
    expect:
      verdict: out-of-scope
      utilisation: none
      tolerance: 0.0001
      unmet: [length, ribbed]
      warnings: []
      notes: [at-yield, spaced]
      values: {c_d: 80, alpha_2: 0.7, alpha_3: 1, alpha_5: 1, alpha_1: 1, alpha_4: 1, l_min: none, f_bd: none, F_td: 256.791, sigma_sd: 204.348, l_b_rqd: none, l_required: none, l_provided: none, F_bd: none}
  - id: 15
    note: "EC2 8.4.2: steep bars, low bars and bars well below the top have good bond"
    kind: lap
    code: EC2
    concrete: C40/50
    bars: {diameter: 13, steel: B500B, count: 4}
    pour: {depth: 900, level: 599}
    c_d: 26
    lapped_percent: 30
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [at-yield, lap-detailing, lap-share, spaced]
      values: {c_d: 26, alpha_2: 0.85, alpha_3: 1, alpha_5: 1, alpha_1: 1, l_min: 200, f_bd: 3.75, F_td: 230.839, sigma_sd: 434.783, l_b_rqd: 376.812, l_required: 350.86, l_provided: none}
  - id: 16
    note: "EC2 8.4.2: steep bars, low bars and bars well below the top have good bond"
    kind: anchorage
    code: EC2
    concrete: C25/30
    bars: {diameter: 12, steel: B600KX, count: 1}
    pour: {depth: 400, level: 350, angle: 45}
    length: 300
    c_d: 48
    expect:
      verdict: fail
      utilisation: 1.35266
      tolerance: 0.0001
      unmet: [length]
      warnings: []
      notes: [at-yield, spaced]
      values: {c_d: 48, alpha_2: 0.7, alpha_3: 1, alpha_5: 1, alpha_1: 1, alpha_4: 1, l_min: 173.913, f_bd: 2.7, F_td: 59.0073, sigma_sd: 521.739, l_b_rqd: 579.71, l_required: 405.797, l_provided: 300, F_bd: 30.5363}
  - id: 17
    note: "EC2 8.4.2: steep bars, low bars and bars well below the top have good bond"
    kind: anchorage
    code: EC2
    concrete: C80/95
    bars: {diameter: 20, steel: S235JRG2, count: 4}
    pour: {depth: 400, level: 250}
    length: 2000
    c_d: 40
    loads: [{id: ULS, sigma_sd: 300}]
    expect:
      verdict: fail
      utilisation: none
      tolerance: 0.0001
      unmet: [length, ribbed, yield]
      warnings: []
      notes: [spaced]
      values: {c_d: 40, alpha_2: 0.85, alpha_3: 1, alpha_5: 1, alpha_1: 1, alpha_4: 1, l_min: none, f_bd: none, F_td: 376.991, sigma_sd: 300, l_b_rqd: none, l_required: none, l_provided: 2000, F_bd: none}
  - id: 18
    note: "EC2 8.4.2: steep bars, low bars and bars well below the top have good bond"
    kind: lap
    code: EC2
    concrete: C40/50
    bars: {diameter: 12, steel: A500HW, count: 4}
    pour: {depth: 640, level: 300}
    c_d: 6
    lapped_percent: 50
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: [small-c_d]
      notes: [at-yield, lap-detailing, lap-share, spaced]
      values: {c_d: 6, alpha_2: 1, alpha_3: 1, alpha_5: 1, alpha_1: 1, l_min: 200, f_bd: 3.75, F_td: 196.691, sigma_sd: 434.783, l_b_rqd: 347.826, l_required: 491.9, l_provided: none}
  - id: 19
    note: "EC2 8.4.2: steep bars, low bars and bars well below the top have good bond"
    kind: anchorage
    code: EC2
    concrete: C80/95
    bars: {diameter: 16, steel: B700K, count: 1}
    pour: {depth: 900, level: 600}
    c_d: 49
    loads: [{id: ULS, sigma_sd: 450}]
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: [strong-steel]
      notes: [spaced]
      values: {c_d: 49, alpha_2: 0.7, alpha_3: 1, alpha_5: 1, alpha_1: 1, alpha_4: 1, l_min: 160, f_bd: 4.65, F_td: 90.4779, sigma_sd: 450, l_b_rqd: 387.097, l_required: 270.968, l_provided: none, F_bd: none}
  - id: 20
    note: "EC2 8.4.2: the factor of poor bond"
    kind: anchorage
    code: EC2
    concrete: C40/50
    bars: {diameter: 13, steel: B500B, count: 1}
    bond: poor
    c_d: 26
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [at-yield, spaced]
      values: {c_d: 26, alpha_2: 0.85, alpha_3: 1, alpha_5: 1, alpha_1: 1, alpha_4: 1, l_min: 161.491, f_bd: 2.625, F_td: 57.7097, sigma_sd: 434.783, l_b_rqd: 538.302, l_required: 457.557, l_provided: none, F_bd: none}
  - id: 21
    note: "EC2 8.4.4: a bent bar with ample cover is helped by its shape"
    kind: lap
    code: EC2
    concrete: C40/50
    bars: {diameter: 20, steel: B500B, count: 4}
    bond: good
    shape: hook
    c_d: 80
    lapped_percent: 51
    gap: 49
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: [national-mandrel]
      notes: [at-yield, lap-detailing, lap-share, lap-steel, least-mandrel, spaced, tail]
      values: {c_d: 80, alpha_2: 0.85, alpha_3: 1, alpha_5: 1, alpha_1: 0.7, l_min: 300, f_bd: 3.75, F_td: 546.364, sigma_sd: 434.783, l_b_rqd: 579.71, l_required: 492.655, l_provided: none}
  - id: 22
    note: "EC2 8.4.4: a welded cross bar shortens the anchorage"
    kind: anchorage
    code: EC2
    concrete: C80/95
    bars: {diameter: 8, steel: A700HW, spacing: 60}
    pour: {depth: 900, level: 850}
    c_d: 48
    welded_bars: {diameter: 4.8, length: 30, cover: 90}
    loads: [{id: ULS, sigma_sd: 300}]
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: [c_d-capped, strong-steel]
      notes: [per-metre]
      values: {F_btd: none, c_d: 26, alpha_2: 0.7, alpha_3: 1, alpha_5: 1, alpha_1: 1, alpha_4: 1, l_min: 100, f_bd: 3.255, F_td: 251.327, sigma_sd: 300, l_b_rqd: 184.332, l_required: 129.032, l_provided: none, F_bd: none}
  - id: 23
    note: "EC2 8.4.4: a welded cross bar shortens the anchorage"
    kind: anchorage
    code: EC2
    concrete: C40/50
    bars: {diameter: 16, steel: A500HW, count: 1}
    pour: {depth: 600, level: 550}
    length: 800
    c_d: 32
    welded_bars: {diameter: 10.08, F_wd: 500, length: 300, cover: 90}
    expect:
      verdict: pass
      utilisation: 0.492754
      tolerance: 0.0001
      unmet: []
      warnings: [no-bearing]
      notes: [at-yield, cross-bar, spaced]
      values: {F_btd: none, c_d: 32, alpha_2: 0.85, alpha_3: 1, alpha_5: 1, alpha_1: 1, alpha_4: 0.7, l_min: 198.758, f_bd: 2.625, F_td: 87.4182, sigma_sd: 434.783, l_b_rqd: 662.526, l_required: 394.203, l_provided: 800, F_bd: 105.558}
  - id: 24
    note: "EC2 8.4.4: cover, confinement and pressure do not help in compression"
    kind: anchorage
    code: EC2
    concrete: C40/50
    bars: {diameter: 25, steel: B600KX, spacing: 100}
    bond: good
    action: compression
    c_d: 50
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [at-yield, per-metre]
      values: {alpha_1: 1, alpha_4: 1, l_min: 521.739, f_bd: 3.75, F_td: 2561.08, sigma_sd: 521.739, l_b_rqd: 869.565, l_required: 869.565, l_provided: none, F_bd: none}
  - id: 25
    note: "EC2 8.4.4: how well transverse steel confines a bar placed corner"
    kind: anchorage
    code: EC2
    concrete: C25/30
    bars: {diameter: 40, steel: A500HW, spacing: 60}
    bond: poor
    c_d: 240
    transverse_bars: {area: 2400, position: corner}
    expect:
      verdict: fail
      utilisation: none
      tolerance: 0.0001
      unmet: [clear-spacing, large-bar]
      warnings: [c_d-capped]
      notes: [at-yield, per-metre, transverse-steel]
      values: {c_d: 10, alpha_2: 1, alpha_3: 0.834014, alpha_5: 1, alpha_1: 1, alpha_4: 1, l_min: 750.143, f_bd: 1.7388, F_td: 9106.07, sigma_sd: 434.783, l_b_rqd: 2500.48, l_required: 2085.43, l_provided: none, F_bd: none}
  - id: 26
    note: "EC2 8.4.4: how well transverse steel confines a bar placed inside"
    kind: anchorage
    code: EC2
    concrete: C25/30
    bars: {diameter: 10, steel: S235JRG2, count: 4}
    bond: good
    c_d: 60
    transverse_bars: {area: 150, position: inside}
    expect:
      verdict: out-of-scope
      utilisation: none
      tolerance: 0.0001
      unmet: [length, ribbed]
      warnings: []
      notes: [at-yield, spaced, transverse-steel]
      values: {c_d: 60, alpha_2: 0.7, alpha_3: 0.917007, alpha_5: 1, alpha_1: 1, alpha_4: 1, l_min: none, f_bd: none, F_td: 64.1978, sigma_sd: 204.348, l_b_rqd: none, l_required: none, l_provided: none, F_bd: none}
  - id: 27
    note: "EC2 8.4.4: how well transverse steel confines a bar placed outside"
    kind: anchorage
    code: EC2
    concrete: C80/95
    bars: {diameter: 32, steel: A500HW, spacing: 100}
    pour: {depth: 400, level: 100}
    c_d: 192
    transverse_bars: {area: 9216, position: outside}
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: [c_d-capped]
      notes: [at-yield, per-metre, transverse-steel]
      values: {c_d: 34, alpha_2: 0.990625, alpha_3: 1, alpha_5: 1, alpha_1: 1, alpha_4: 1, l_min: 320, f_bd: 4.65, F_td: 3496.73, sigma_sd: 434.783, l_b_rqd: 748.013, l_required: 741, l_provided: none, F_bd: none}
  - id: 28
    note: "EC2 8.4.4: the cover dimension of a bend or hook"
    kind: lap
    code: EC2
    concrete: C25/30
    bars: {diameter: 20, steel: A500HW, count: 1}
    bond: poor
    shape: bend
    cover: {c: 25, c1: 70, a: 44}
    lapped_percent: 100
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: [national-mandrel]
      notes: [at-yield, lap-detailing, lap-steel, least-mandrel, spaced, tail]
      values: {c_d: 22, alpha_2: 1, alpha_3: 1, alpha_5: 1, alpha_1: 1, l_min: 517.598, f_bd: 1.89, F_td: 136.591, sigma_sd: 434.783, l_b_rqd: 1150.22, l_required: 1725.33, l_provided: none}
  - id: 29
    note: "EC2 8.4.4: the cover dimension of a loop"
    kind: anchorage
    code: EC2
    concrete: C80/95
    bars: {diameter: 12, steel: B700K, count: 4}
    bond: good
    shape: loop
    mandrel: 48
    length: 300
    cover: {c: 25, c1: 70, a: 200}
    expect:
      verdict: fail
      utilisation: 1.26222
      tolerance: 0.0001
      unmet: [length]
      warnings: [below-equivalent, national-mandrel, strong-steel]
      notes: [at-yield, bend-room, spaced]
      values: {c_d: 25, alpha_2: 1, alpha_3: 1, alpha_5: 1, alpha_1: 1, alpha_4: 1, l_min: 120, f_bd: 4.65, F_td: 275.367, sigma_sd: 608.696, l_b_rqd: 392.707, l_required: 392.707, l_provided: 311.124, F_bd: 54.5403}
  - id: 30
    note: "EC2 8.4.4: the cover dimension of a straight bar"
    kind: anchorage
    code: EC2
    concrete: C40/50
    bars: {diameter: 13, steel: S235JRG2, count: 4}
    bond: good
    cover: {c: 60, c1: 30, a: 200}
    expect:
      verdict: out-of-scope
      utilisation: none
      tolerance: 0.0001
      unmet: [length, ribbed]
      warnings: []
      notes: [at-yield, spaced]
      values: {c_d: 30, alpha_2: 0.803846, alpha_3: 1, alpha_5: 1, alpha_1: 1, alpha_4: 1, l_min: none, f_bd: none, F_td: 108.494, sigma_sd: 204.348, l_b_rqd: none, l_required: none, l_provided: none, F_bd: none}
  - id: 31
    note: "EC2 8.4.4: the transverse steel that a slab has anyway"
    kind: anchorage
    code: EC2
    concrete: C25/30
    bars: {diameter: 16, steel: B500B, count: 1}
    bond: poor
    shape: bend
    mandrel: 64
    c_d: 96
    transverse_bars: {area: 2304, position: outside, member: slab}
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: [bent-length, national-mandrel]
      notes: [at-yield, bend-room, spaced, tail, transverse-steel]
      values: {c_d: 96, alpha_2: 0.7, alpha_3: 1, alpha_5: 1, alpha_1: 0.7, alpha_4: 1, l_min: 276.052, f_bd: 1.89, F_td: 87.4182, sigma_sd: 434.783, l_b_rqd: 920.175, l_required: 450.886, l_provided: none, F_bd: none}
  - id: 32
    note: "EC2 8.4.4: transverse pressure helps a bar in tension"
    kind: lap
    code: EC2
    concrete: C80/95
    bars: {diameter: 32, steel: A500HW, count: 1}
    bond: poor
    c_d: 16
    pressure: 12
    lapped_percent: 33.4
    gap: 51
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [at-yield, lap-detailing, lap-share, lap-steel, pressure, spaced]
      values: {c_d: 16, alpha_2: 1, alpha_3: 1, alpha_5: 0.7, alpha_1: 1, l_min: 480, f_bd: 3.255, F_td: 349.673, sigma_sd: 434.783, l_b_rqd: 1068.59, l_required: 915.594, l_provided: none}
  - id: 33
    note: "EC2 8.4.4: transverse steel confines a bar in tension"
    kind: lap
    code: EC2
    concrete: C40/50
    bars: {diameter: 32, steel: B700K, spacing: 200}
    bond: good
    c_d: 192
    transverse_bars: {area: 102, position: inside}
    lapped_percent: 30
    gap: 50
    expect:
      verdict: fail
      utilisation: none
      tolerance: 0.0001
      unmet: [lap-steel]
      warnings: [c_d-capped, strong-steel]
      notes: [at-yield, lap-detailing, lap-share, lap-steel, per-metre, transverse-steel]
      values: {c_d: 43, alpha_2: 0.9484, alpha_3: 1, alpha_5: 1, alpha_1: 1, l_min: 480, f_bd: 3.75, F_td: 2447.71, sigma_sd: 608.696, l_b_rqd: 1298.55, l_required: 1349.1, l_provided: none}
  - id: 34
    note: "EC2 8.4.4: transverse steel confines a bar in tension"
    kind: anchorage
    code: EC2
    concrete: C25/30
    bars: {diameter: 40, steel: A500HW, count: 4}
    pour: {depth: 601, level: 551}
    length: 300
    c_d: 160
    transverse_bars: {area: 14400, position: inside}
    expect:
      verdict: fail
      utilisation: 5.83444
      tolerance: 0.0001
      unmet: [large-bar, length]
      warnings: []
      notes: [at-yield, spaced, transverse-steel]
      values: {c_d: 160, alpha_2: 0.7, alpha_3: 0.7, alpha_5: 1, alpha_1: 1, alpha_4: 1, l_min: 750.143, f_bd: 1.7388, F_td: 2185.46, sigma_sd: 434.783, l_b_rqd: 2500.48, l_required: 1750.33, l_provided: 300, F_bd: 65.5512}
  - id: 35
    note: "EC2 8.5: the tail is long enough"
    kind: link-anchorage
    code: EC2
    diameter: 6
    shape: hook
    tail: 70
    expect:
      verdict: pass
      utilisation: 0.714286
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [bar-inside]
      values: {l_required: 50}
  - id: 36
    note: "EC2 8.5: the tail of a link's bend"
    kind: link-anchorage
    code: EC2
    diameter: 6
    shape: bend
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [bar-inside]
      values: {l_required: 70}
  - id: 37
    note: "EC2 8.5: the tail of a link's hook"
    kind: link-anchorage
    code: EC2
    diameter: 12
    shape: hook
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [bar-inside]
      values: {l_required: 60}
  - id: 38
    note: "EC2 8.5: the tail of a link's hook"
    kind: link-anchorage
    code: EC2
    diameter: 12
    shape: bend
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [bar-inside]
      values: {l_required: 120}
  - id: 39
    note: "EC2 8.6: a large cross bar bears on the concrete"
    kind: anchorage
    code: EC2
    concrete: C25/30
    bars: {diameter: 10, steel: B500B, count: 4}
    bond: poor
    length: 2000
    c_d: 5
    welded_bars: {diameter: 32, F_wd: 500, length: 300, cover: 20}
    expect:
      verdict: pass
      utilisation: 0.05
      tolerance: 0.0001
      unmet: []
      warnings: [cross-cover-capped, small-c_d]
      notes: [at-yield, spaced, weld-strength]
      values: {F_btd: 80.44, c_d: 5, alpha_2: 1, alpha_3: 1, alpha_5: 1, alpha_1: 1, alpha_4: 1, l_min: 100, f_bd: 1.89, F_td: 136.591, sigma_sd: 434.783, l_b_rqd: 0, l_required: 100, l_provided: 2000, F_bd: 118.752}
  - id: 40
    note: "EC2 8.6: a large cross bar bears on the concrete"
    kind: anchorage
    code: EC2
    concrete: C80/95
    bars: {diameter: 6, steel: B600KX, count: 1}
    bond: good
    shape: hook
    c_d: 24
    pressure: 12
    welded_bars: {diameter: 14, F_wd: 500, length: 300, cover: 90, arrangement: opposite-sides}
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: [bent-length, cross-cover-capped, national-mandrel]
      notes: [at-yield, least-mandrel, outer-cover, pressure, spaced, tail, weld-strength]
      values: {F_btd: 45.99, c_d: 24, alpha_2: 0.85, alpha_3: 1, alpha_5: 0.7, alpha_1: 0.7, alpha_4: 1, l_min: 100, f_bd: 4.65, F_td: 14.7518, sigma_sd: 521.739, l_b_rqd: 0, l_required: 100, l_provided: none, F_bd: none}
  - id: 41
    note: "EC2 8.6: a large cross bar bears on the concrete"
    kind: anchorage
    code: EC2
    concrete: C40/50
    bars: {diameter: 10, steel: B500B, count: 4}
    pour: {depth: 600, level: 550}
    shape: loop
    mandrel: 200
    length: 800
    c_d: 30
    welded_bars: {diameter: 14, F_wd: 500, length: 300, cover: 90, sigma_cm: 3}
    expect:
      verdict: pass
      utilisation: 0.116968
      tolerance: 0.0001
      unmet: []
      warnings: [cross-cover-capped]
      notes: [at-yield, bend-room, spaced, weld-strength]
      values: {F_btd: 39.0935, c_d: 30, alpha_2: 1, alpha_3: 1, alpha_5: 1, alpha_1: 1, alpha_4: 1, l_min: 100, f_bd: 2.625, F_td: 136.591, sigma_sd: 434.783, l_b_rqd: 0, l_required: 100, l_provided: 854.934, F_bd: 70.5036}
  - id: 42
    note: "EC2 8.6: a large cross bar needs its length and cover"
    kind: anchorage
    code: EC2
    concrete: C40/50
    bars: {diameter: 6, steel: B500B, count: 4}
    bond: poor
    length: 800
    cover: {c: 60, c1: 70, a: 200}
    welded_bars: {diameter: 32, F_wd: 5, cover: 20}
    expect: {error: "needs its \"length\""}
  - id: 43
    note: "EC2 8.6: a large cross bar needs its length and cover"
    kind: anchorage
    code: EC2
    concrete: C80/95
    bars: {diameter: 6, steel: B500B, count: 4}
    bond: poor
    shape: loop
    mandrel: 48
    length: 30
    c_d: 24
    welded_bars: {diameter: 14, F_wd: 5, length: 300}
    loads: [{id: ULS, sigma_sd: 300}]
    expect: {error: "needs its \"length\""}
  - id: 44
    note: "EC2 8.6: between small bars the weld decides"
    kind: anchorage
    code: EC2
    concrete: C80/95
    bars: {diameter: 8, steel: B500K, count: 4}
    bond: poor
    length: 300
    cover: {c: 60, c1: 70, a: 200}
    welded_bars: {diameter: 5.04, F_wd: 500, length: 300, cover: 90}
    expect:
      verdict: pass
      utilisation: 0.333333
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [at-yield, spaced, weld-strength]
      values: {F_btd: 22.9693, c_d: 60, alpha_2: 0.7, alpha_3: 1, alpha_5: 1, alpha_1: 1, alpha_4: 1, l_min: 100, f_bd: 3.255, F_td: 87.4182, sigma_sd: 434.783, l_b_rqd: 0, l_required: 100, l_provided: 300, F_bd: 24.5421}
  - id: 45
    note: "EC2 8.6: between small bars the weld decides"
    kind: anchorage
    code: EC2
    concrete: C40/50
    bars: {diameter: 10, steel: A500HW, count: 1}
    bond: poor
    cover: {c: 25, c1: 70, a: 44}
    transverse_bars: {area: 250, position: corner, member: slab}
    welded_bars: {diameter: 12, F_wd: 500, length: 300, cover: 20}
    loads: [{id: ULS, F: 20}]
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [spaced, transverse-steel, weld-strength]
      values: {F_btd: 34.1805, c_d: 22, alpha_2: 0.82, alpha_3: 0.7, alpha_5: 1, alpha_1: 1, alpha_4: 1, l_min: 100, f_bd: 2.625, F_td: 20, sigma_sd: 254.648, l_b_rqd: 0, l_required: 100, l_provided: none, F_bd: none}
  - id: 46
    note: "EC2 8.6: between small bars the weld decides"
    kind: anchorage
    code: EC2
    concrete: C80/95
    bars: {diameter: 10, steel: B500B, count: 1}
    bond: poor
    c_d: 30
    welded_bars: {diameter: 13, F_wd: 500, length: 300, cover: 20, arrangement: opposite-sides}
    loads: [{id: ULS, F: 90}]
    expect:
      verdict: fail
      utilisation: none
      tolerance: 0.0001
      unmet: [yield]
      warnings: [no-bearing]
      notes: [cross-bar, spaced]
      values: {F_btd: none, c_d: 30, alpha_2: 0.7, alpha_3: 1, alpha_5: 1, alpha_1: 1, alpha_4: 0.7, l_min: 264.036, f_bd: 3.255, F_td: 90, sigma_sd: 1145.92, l_b_rqd: 880.12, l_required: 431.259, l_provided: none, F_bd: none}
  - id: 47
    note: "EC2 8.6: between small bars the weld decides"
    kind: anchorage
    code: EC2
    concrete: C80/95
    bars: {diameter: 12, steel: A700HW, spacing: 60}
    pour: {depth: 600, level: 262}
    c_d: 72
    welded_bars: {diameter: 8, F_wd: 500, length: 300, cover: 90}
    links: none
    loads: [{id: ULS, V: -40, M: -20, z: 400}]
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: [borrowed-factor, c_d-capped, cross-bar-capped, strong-steel]
      notes: [moments-given, per-metre, weld-strength]
      values: {F_btd: 54.6888, c_d: 24, alpha_2: 0.85, alpha_3: 1, alpha_5: 1, alpha_1: 1, alpha_4: 1, l_min: 120, f_bd: 3.255, F_td: 110, sigma_sd: 58.3568, l_b_rqd: 0, l_required: 120, l_provided: none, F_bd: none}
  - id: 48
    note: "EC2 8.6: between small bars the weld decides"
    kind: anchorage
    code: EC2
    concrete: C80/95
    bars: {diameter: 13, steel: B700K, count: 1}
    bond: poor
    length: 300
    c_d: 26
    welded_bars: {diameter: 8, F_wd: 5, length: 30, cover: 20, arrangement: opposite-sides}
    expect:
      verdict: fail
      utilisation: 1.20539
      tolerance: 0.0001
      unmet: [length]
      warnings: [no-bearing, strong-steel]
      notes: [at-yield, cross-bar, spaced]
      values: {F_btd: none, c_d: 26, alpha_2: 0.85, alpha_3: 1, alpha_5: 1, alpha_1: 1, alpha_4: 0.7, l_min: 182.328, f_bd: 3.255, F_td: 80.7936, sigma_sd: 608.696, l_b_rqd: 607.761, l_required: 361.618, l_provided: 300, F_bd: 39.8809}
  - id: 49
    note: "EC2 8.6: other sizes have no bearing formula"
    kind: anchorage
    code: EC2
    concrete: C25/30
    bars: {count: 1, diameter: 16, steel: B500B}
    bond: good
    c_d: 30
    welded_bars: {diameter: 33, F_wd: 50}
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: [no-bearing]
      notes: [at-yield, cross-bar, spaced]
      values: {F_btd: none, c_d: 30, alpha_2: 0.86875, alpha_3: 1, alpha_5: 1, alpha_1: 1, alpha_4: 0.7, l_min: 193.237, f_bd: 2.7, F_td: 87.4182, sigma_sd: 434.783, l_b_rqd: 644.122, l_required: 391.707, l_provided: none, F_bd: none}
  - id: 50
    note: "EC2 8.7.2: the gap that a lap tolerates"
    kind: lap
    code: EC2
    concrete: C25/30
    bars: {diameter: 10, steel: B500B, count: 4}
    bond: good
    c_d: 10
    lapped_percent: 20
    gap: 42
    loads: [{id: ULS, F: 90}]
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: []
      notes: [lap-detailing, lap-share, spaced]
      values: {c_d: 10, alpha_2: 1, alpha_3: 1, alpha_5: 1, alpha_1: 1, l_min: 200, f_bd: 2.7, F_td: 90, sigma_sd: 286.479, l_b_rqd: 265.258, l_required: 307.258, l_provided: none}
  - id: 51
    note: "EC2 8.7.3: the transverse steel that a lap needs anyway"
    kind: lap
    code: EC2
    concrete: C80/95
    bars: {diameter: 6, steel: S235JRG2, count: 4}
    bond: poor
    c_d: 3
    pressure: 2
    transverse_bars: {area: 90, position: corner}
    lapped_percent: 51
    expect:
      verdict: out-of-scope
      utilisation: none
      tolerance: 0.0001
      unmet: [length, ribbed]
      warnings: [small-c_d]
      notes: [at-yield, lap-detailing, lap-share, pressure, spaced, transverse-steel]
      values: {c_d: 3, alpha_2: 1, alpha_3: 0.78169, alpha_5: 0.92, alpha_1: 1, l_min: none, f_bd: none, F_td: 23.1112, sigma_sd: 204.348, l_b_rqd: none, l_required: none, l_provided: none}
  - id: 52
    note: "ec2/table-8.1n-mandrels: phi > 16"
    kind: anchorage
    code: EC2
    concrete: C25/30
    bars: {diameter: 25, steel: S235JRG2, spacing: 100}
    bond: poor
    c_d: 150
    expect:
      verdict: out-of-scope
      utilisation: none
      tolerance: 0.0001
      unmet: [length, ribbed]
      warnings: [c_d-capped]
      notes: [at-yield, per-metre]
      values: {c_d: 37.5, alpha_2: 0.925, alpha_3: 1, alpha_5: 1, alpha_1: 1, alpha_4: 1, l_min: none, f_bd: none, F_td: 1003.09, sigma_sd: 204.348, l_b_rqd: none, l_required: none, l_provided: none, F_bd: none}
  - id: 53
    note: "EC2 8.7.4.1: the transverse steel that is given is enough"
    kind: lap
    code: EC2
    concrete: C70/85
    bars: {spacing: 150, diameter: 20, steel: B500B}
    length: 800
    shape: hook
    mandrel: 140
    tail: 140
    bond: good
    cover: {c: 40, c1: 20, a: 154}
    pressure: 2
    transverse_bars: {area: 439.82, position: corner}
    lapped_percent: 100
    loads: [{id: ULS, F: 418.9}]
    expect:
      verdict: pass
      utilisation: 0.375
      tolerance: 0.0001
      unmet: []
      warnings: [national-mandrel, spacing-capped]
      values: {a_clear: 110, phi_m_FI: 180, c_d: 20, phi_m_req: 117.606, A_st_required: 314.159, f_bd: 4.65, F_td: 418.9, l_required: 300, l_provided: 800}
  - id: 54
    note: "EC2 8.7.4.1: where many thick bars are lapped, transverse steel matches one bar"
    kind: lap
    code: EC2
    concrete: C70/85
    bars: {spacing: 200, diameter: 25, steel: A500HW}
    shape: loop
    bond: poor
    cover: {c: 40, c1: 50, a: 100}
    pressure: 10
    transverse_bars: {area: 343.61, position: corner}
    lapped_percent: 25
    loads: [{id: ULS, F: 490.9}]
    expect:
      verdict: fail
      utilisation: none
      tolerance: 0.0001
      unmet: [lap-steel]
      warnings: [national-mandrel]
      values: {a_clear: 150, phi_m_FI: 225, c_d: 40, A_st_required: 490.874, f_bd: 3.255, F_td: 490.9, l_required: 375, l_provided: none}
  - id: 55
    note: "Bars: the least clear spacing"
    kind: anchorage
    code: EC2
    concrete: C70/85
    bars: {spacing: 32, diameter: 12, steel: A500HW}
    length: 240
    bond: poor
    c_d: 60
    loads: [{id: ULS, F: 1413.7}]
    expect:
      verdict: fail
      utilisation: 1.53608
      tolerance: 0.0001
      unmet: [length]
      warnings: [c_d-capped]
      values: {a_clear: 20, c_d_min: 10, c_d: 10, f_bd: 3.255, F_td: 1413.7, l_required: 368.659, l_provided: 240}
  - id: 56
    note: "EC2 4.4.1.2: each cover is at least the bar's diameter"
    kind: anchorage
    code: EC2
    concrete: C70/85
    bars: {spacing: 64, diameter: 8, steel: A500HW}
    length: 320
    shape: loop
    pour: {depth: 640, level: 270, angle: 0}
    cover: {c: 8, c1: 50, a: 20}
    expect:
      verdict: pass
      utilisation: 0.571149
      tolerance: 0.0001
      unmet: []
      warnings: [national-mandrel]
      values: {a_clear: 56, phi_m_FI: 36, c_d: 8, f_bd: 4.65, F_td: 341.477, l_required: 187.003, l_provided: 327.416}
  - id: 57
    note: "EC2 8.2: the spacing caps the given clear spacing"
    kind: anchorage
    code: EC2
    concrete: C60/75
    bars: {spacing: 80, diameter: 10, steel: A500HW}
    length: 400
    shape: loop
    mandrel: 45
    bond: good
    cover: {c: 40, c1: 9.5, a: 70}
    loads: [{id: ULS, F: 49.1}]
    expect:
      verdict: fail
      utilisation: 0.243489
      tolerance: 0.0001
      unmet: [side-cover]
      warnings: [c_d-capped]
      values: {a_clear: 70, phi_m_FI: 45, c_d: 35, f_bd: 4.65, F_td: 49.1, l_required: 100, l_provided: 410.697}
  - id: 58
    note: "Bars: a bend never makes up the least length"
    kind: anchorage
    code: EC2
    concrete: C60/75
    bars: {spacing: 80, diameter: 10, steel: B500B}
    length: 100
    action: compression
    shape: hook
    mandrel: 70
    bond: good
    cover: {c: 14, c1: 50, a: 14}
    welded_bars: {diameter: 8, arrangement: opposite-sides, length: 300, F_wd: 20, cover: 20, sigma_cm: 5}
    expect:
      verdict: fail
      utilisation: 1.81818
      tolerance: 0.0001
      unmet: [given-spacing, length]
      warnings: [cross-bar-capped, not-doubled]
      values: {a_clear: 70, phi_m_FI: 45, F_btd: 20, f_bd: 4.65, F_td: 426.847, l_required: 100, l_provided: 55}
  - id: 59
    note: "EC2 8.8: a bar above 32 mm needs surface steel and links that are not checked"
    kind: lap
    code: EC2
    concrete: C70/85
    bars: {count: 4, diameter: 34, steel: A500HW}
    length: 100
    bond: good
    c_d: 60
    lapped_percent: 26
    expect:
      verdict: fail
      utilisation: 7.32177
      tolerance: 0.0001
      unmet: [large-bar, length]
      warnings: []
      values: {c_d_min: 17, c_d: 60, A_st_required: 907.92, f_bd: 4.557, F_td: 1578.99, l_required: 732.177, l_provided: 100}
  - id: 60
    note: "Bars: the share lapped is a percentage"
    kind: lap
    code: EC2
    concrete: C70/85
    bars: {spacing: 140, diameter: 10, steel: A500HW}
    length: 100
    action: compression
    shape: loop
    mandrel: 84
    bond: poor
    c_d: 30
    lapped_percent: 1.05
    expect:
      verdict: fail
      utilisation: 3.33934
      tolerance: 0.0001
      unmet: [length]
      warnings: []
      values: {a_clear: 120, phi_m_FI: 45, A_st_required: none, f_bd: 3.255, F_td: 243.912, l_required: 333.934, l_provided: 100}
  - id: 61
    note: "EC2 8.7.4.1: transverse steel of exactly one bar's area is enough"
    kind: lap
    code: EC2
    concrete: C30/37
    bars: {count: 2, diameter: 20, steel: B500B}
    bond: good
    c_d: 40
    lapped_percent: 50
    length: 1500
    transverse_bars: {area: 314.159265358979, position: inside}
    expect:
      verdict: pass
      utilisation: 0.580716
      tolerance: 0.0001
      unmet: []
      warnings: []
      values: {c_d_min: 10, c_d: 40, A_st_required: 314.159, f_bd: 3, F_td: 273.182, l_required: 871.074, l_provided: 1500}
  - id: 62
    note: "EC2 8.4.4: laps that all but touch leave no cover dimension"
    kind: lap
    code: EC2
    concrete: C30/37
    bars: {spacing: 24.5, diameter: 12, steel: B500B}
    bond: good
    c_d: 40
    lapped_percent: 50
    expect:
      verdict: fail
      utilisation: none
      tolerance: 0.0001
      unmet: [clear-spacing, lap-spacing]
      warnings: [c_d-capped]
      values: {a_clear: 0.5, c_d_min: 10, c_d: 0.25, A_st_required: none, f_bd: 3, F_td: 2007.05, l_required: 614.875, l_provided: none}
  - id: 63
    note: "EC2 8.3: a mandrel of exactly the size that the concrete needs"
    kind: anchorage
    code: EC2
    concrete: C30/37
    bars: {count: 2, diameter: 12, steel: B500B}
    bond: good
    c_d: 40
    shape: bend
    tail: 120
    length: 600
    mandrel: 183.402217628671
    expect:
      verdict: pass
      utilisation: 0.375608
      tolerance: 0.0001
      unmet: []
      warnings: []
      values: {phi_m_FI: 54, c_d_min: 10, c_d: 40, phi_m_req: 183.402, f_bd: 3, F_td: 98.3455, l_required: 289.13, l_provided: 769.767}
  - id: 64
    note: "EC2 8.4.4: a length of exactly the equivalent length"
    kind: anchorage
    code: EC2
    concrete: C30/37
    bars: {count: 2, diameter: 12, steel: B500B}
    bond: good
    c_d: 40
    shape: bend
    length: 304.347826086956
    expect:
      verdict: pass
      utilisation: 0.770046
      tolerance: 0.0001
      unmet: []
      warnings: [national-mandrel]
      values: {phi_m_FI: 54, c_d_min: 10, c_d: 40, f_bd: 3, F_td: 98.3455, l_required: 289.13, l_provided: 375.472}
  - id: fraction
    note: "Bars: the share lapped is a percentage"
    kind: lap
    code: EC2
    concrete: C30/37
    bars: {count: 2, diameter: 12, steel: B500B}
    bond: good
    c_d: 30
    lapped_percent: 1
    expect: {error: lapped_percent}
  - id: low-bar
    note: "EC2 8.4.2: a bar 250 mm above the bottom is still in good bond"
    kind: anchorage
    code: EC2
    concrete: C25/30
    bars: {diameter: 12, steel: B500B, count: 2}
    pour: {depth: 400, level: 250}
    c_d: 30
    expect: {values: {good_bond: 1, f_bd: 2.7}}
  - id: least-tail
    note: "EC2 8.4.1: a tail of just five diameters is enough"
    kind: anchorage
    code: EC2
    concrete: C25/30
    bars: {diameter: 12, steel: B500B, count: 2}
    bond: good
    c_d: 40
    shape: hook
    mandrel: 84
    tail: 60
    length: 600
    expect: {verdict: pass, unmet: []}
