# Rules firing, not firing and on their boundaries. Each note names a rule that the case pins.
# Expected values are from a separate calculation.
details:
  - id: 1
    note: "B4 4.1: links that carry much of the shear lower the factor"
    kind: anchorage
    code: B4
    concrete: K20-3
    bars: {diameter: 25, steel: A500HW, count: 1}
    bond: good
    links: {alpha: 90}
    loads: [{id: ULS, V: 100, V_s: 8}]
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: [replaced, unverified-class]
      notes: [links-designed, no-moment, spaced]
      values: {f_bd: 1.86141, F_td: 100, sigma_sd: 203.718, l_b_rqd: 684.021, l_required: 684.021, l_provided: none, F_bd: none}
  - id: 2
    note: "B4 4.1: with links the shear counts once"
    kind: anchorage
    code: B4
    concrete: K20-3
    bars: {diameter: 8, steel: A500HW, count: 1}
    bond: good
    links: {alpha: 90}
    loads: [{id: ULS, V: 100}]
    expect:
      verdict: fail
      utilisation: none
      tolerance: 0.0001
      unmet: [yield]
      warnings: [replaced, unverified-class]
      notes: [links-designed, no-moment, spaced]
      values: {f_bd: 1.86141, F_td: 100, sigma_sd: 1989.44, l_b_rqd: 2137.56, l_required: 2137.56, l_provided: none, F_bd: none}
  - id: 3
    note: "B4 4.2: other bars are in bond condition II"
    kind: anchorage
    code: B4
    concrete: K30-2
    bars: {diameter: 16, steel: A500HW, count: 4}
    pour: {depth: 400, level: 350}
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: [replaced]
      notes: [at-yield, spaced]
      values: {f_bd: 2.18844, F_td: 335.103, sigma_sd: 416.667, l_b_rqd: 761.577, l_required: 761.577, l_provided: none, F_bd: none}
  - id: 4
    note: "B4 4.2: steep bars and low bars are in bond condition I"
    kind: anchorage
    code: B4
    concrete: K30-2
    bars: {diameter: 20, steel: B500K, count: 4}
    pour: {depth: 600, level: 550, angle: 47}
    length: 800
    expect:
      verdict: pass
      utilisation: 0.842891
      tolerance: 0.0001
      unmet: []
      warnings: [replaced]
      notes: [at-yield, no-cracks, spaced]
      values: {f_bd: 3.08957, F_td: 523.599, sigma_sd: 416.667, l_b_rqd: 674.313, l_required: 674.313, l_provided: 800, F_bd: 155.299}
  - id: 5
    note: "B4 4.2: steep bars and low bars are in bond condition I"
    kind: anchorage
    code: B4
    concrete: K20-3
    bars: {diameter: 10, steel: B600KX, count: 1}
    pour: {depth: 601, level: 302, angle: 45}
    length: 2000
    expect:
      verdict: pass
      utilisation: 0.29846
      tolerance: 0.0001
      unmet: []
      warnings: [replaced, unverified-class]
      notes: [at-yield, no-cracks, spaced]
      values: {f_bd: 1.86141, F_td: 34.9066, sigma_sd: 444.444, l_b_rqd: 596.921, l_required: 596.921, l_provided: 2000, F_bd: 116.956}
  - id: 6
    note: "B4 4.2: steep bars and low bars are in bond condition I"
    kind: anchorage
    code: B4
    concrete: K45-1
    bars: {diameter: 10, steel: B700K, spacing: 60}
    pour: {depth: 600, level: 300, angle: 44}
    length: 2000
    expect:
      verdict: pass
      utilisation: 0.176834
      tolerance: 0.0001
      unmet: []
      warnings: [replaced, unverified-class]
      notes: [at-yield, no-cracks, per-metre]
      values: {f_bd: 4.49831, F_td: 832.998, sigma_sd: 636.364, l_b_rqd: 353.668, l_required: 353.668, l_provided: 2000, F_bd: 282.637}
  - id: 7
    note: "B4 4.2: steep bars and low bars are in bond condition I"
    kind: anchorage
    code: B4
    concrete: K30-2
    bars: {diameter: 16, steel: B500B, spacing: 100}
    pour: {depth: 400, level: 315}
    shape: hook
    length: 300
    loads: [{id: ULS, F: 20}]
    expect:
      verdict: pass
      utilisation: 0.36036
      tolerance: 0.0001
      unmet: []
      warnings: [borrowed-radius, replaced]
      notes: [hook-shape, least-mandrel, per-metre]
      values: {f_bd: 2.18844, F_td: 20, sigma_sd: 9.94718, l_b_rqd: 18.1813, l_required: 160, l_provided: 444, F_bd: 48.8414}
  - id: 8
    note: "B4 4.2: transverse compression raises the bond factor of condition I"
    kind: anchorage
    code: B4
    concrete: K30-2
    bars: {diameter: 8, steel: A500HW, spacing: 60}
    bond: good
    length: 300
    transverse_compression: true
    expect:
      verdict: pass
      utilisation: 0.599389
      tolerance: 0.0001
      unmet: []
      warnings: [replaced]
      notes: [at-yield, per-metre, transverse-compression]
      values: {f_bd: 4.63435, F_td: 349.066, sigma_sd: 416.667, l_b_rqd: 179.817, l_required: 179.817, l_provided: 300, F_bd: 34.9422}
  - id: 9
    note: "B4 4.2: transverse compression raises the bond factor of condition II"
    kind: anchorage
    code: B4
    concrete: K30-2
    bars: {diameter: 25, steel: B500K, count: 4}
    bond: poor
    length: 800
    transverse_compression: true
    expect:
      verdict: pass
      utilisation: 0.991636
      tolerance: 0.0001
      unmet: []
      warnings: [replaced]
      notes: [at-yield, spaced, transverse-compression]
      values: {f_bd: 3.28266, F_td: 818.123, sigma_sd: 416.667, l_b_rqd: 793.309, l_required: 793.309, l_provided: 800, F_bd: 206.256}
  - id: 10
    note: "B4 4.3.1: a full hook adds fifteen diameters"
    kind: anchorage
    code: B4
    concrete: K45-1
    bars: {diameter: 20, steel: S235JRG2, spacing: 100}
    bond: poor
    shape: hook
    mandrel: 140
    expect:
      verdict: out-of-scope
      utilisation: none
      tolerance: 0.0001
      unmet: [mandrel]
      warnings: [bent-length, replaced, unverified-class]
      notes: [at-yield, bend-room, hook-shape, per-metre]
      values: {f_bd: 1.31201, F_td: 671.158, sigma_sd: 213.636, l_b_rqd: 814.159, l_required: 814.159, l_provided: none, F_bd: none}
  - id: 11
    note: "B4 4.3.1: a full hook in a lap adds fifteen diameters"
    kind: lap
    code: B4
    concrete: K45-1
    bars: {diameter: 25, steel: B600KX, spacing: 60}
    bond: good
    shape: hook
    lapped_percent: 30
    clear_spacing: 250
    expect:
      verdict: fail
      utilisation: none
      tolerance: 0.0001
      unmet: [clear-spacing, lap-spacing, mandrel]
      warnings: [laps-capped, replaced, unverified-class]
      notes: [at-yield, lap-share, least-mandrel, per-metre]
      values: {f_bd: 4.49831, F_td: 4462.49, sigma_sd: 545.455, l_b_rqd: 757.861, l_required: 1212.58, l_provided: none}
  - id: 12
    note: "B4 4.3.1: a full hook in a lap adds fifteen diameters"
    kind: lap
    code: B4
    concrete: K30-2
    bars: {diameter: 25, steel: B500B, count: 1}
    bond: good
    shape: hook
    length: 2000
    lapped_percent: 33.4
    clear_spacing: 249
    side_cover: 125
    loads: [{id: ULS, sigma_sd: 450}]
    expect:
      verdict: fail
      utilisation: 0.728258
      tolerance: 0.0001
      unmet: [yield]
      warnings: [borrowed-radius, replaced]
      notes: [lap-share, least-mandrel, spaced]
      values: {f_bd: 3.08957, F_td: 220.893, sigma_sd: 450, l_b_rqd: 910.322, l_required: 1456.52, l_provided: 2000}
  - id: 13
    note: "B4 4.3.1: a link's hook around a bar counts double"
    kind: anchorage
    code: B4
    concrete: K30-2
    bars: {diameter: 16, steel: B500B, count: 1}
    bond: poor
    shape: hook
    link_hook: true
    length: 800
    expect:
      verdict: pass
      utilisation: 0.643223
      tolerance: 0.0001
      unmet: []
      warnings: [borrowed-radius, replaced]
      notes: [at-yield, hook-shape, least-mandrel, link-hook, spaced]
      values: {f_bd: 2.18844, F_td: 83.7758, sigma_sd: 416.667, l_b_rqd: 761.577, l_required: 761.577, l_provided: 1184, F_bd: 130.244}
  - id: 14
    note: "B4 4.3.1: a loop bears on the concrete inside it"
    kind: anchorage
    code: B4
    concrete: K45-1
    bars: {diameter: 8, steel: B600KX, spacing: 200}
    bond: poor
    shape: loop
    loop_spacing: 400
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: [bent-length, loops-capped, replaced, unverified-class, unverified-loop]
      notes: [at-yield, least-mandrel, loop-spacing, loop-steel, per-metre]
      values: {A_s_split: 25.1327, f_bd: 3.1863, F_td: 137.088, sigma_sd: 545.455, l_b_rqd: 342.375, l_required: 342.375, l_provided: none, F_bd: none}
  - id: 15
    note: "B4 4.3.1: a loop bears on the concrete inside it"
    kind: anchorage
    code: B4
    concrete: K30-2
    bars: {diameter: 12, steel: B500B, count: 4}
    bond: poor
    shape: loop
    loop_spacing: 400
    length: 800
    loads: [{id: ULS, F: 20}]
    expect:
      verdict: pass
      utilisation: 0.109636
      tolerance: 0.0001
      unmet: []
      warnings: [borrowed-radius, replaced, unverified-loop]
      notes: [least-mandrel, loop-spacing, loop-steel, spaced]
      values: {A_s_split: 6, f_bd: 2.18844, F_td: 20, sigma_sd: 44.2097, l_b_rqd: 60.6043, l_required: 120, l_provided: 1094.54, F_bd: 90.3017}
  - id: 16
    note: "B4 4.3.1: a loop needs its spacing"
    kind: anchorage
    code: B4
    concrete: K45-1
    bars: {diameter: 16, steel: B500B, count: 4}
    bond: good
    shape: loop
    length: 800
    links: none
    loads: [{id: ULS, V: -40, M: 5, z: 400, V_s: 200, F: 3}]
    expect: {error: only one of}
  - id: 17
    note: "B4 4.3.1: with no spacing given, the loops touch"
    kind: anchorage
    code: B4
    concrete: K30-2
    bars: {diameter: 8, steel: B600KX, count: 1}
    pour: {depth: 400, level: 300}
    shape: loop
    mandrel: 32
    length: 800
    links: {alpha: 45}
    loads: [{id: ULS, V: 10}]
    expect:
      verdict: fail
      utilisation: 0.161166
      tolerance: 0.0001
      unmet: [mandrel]
      warnings: [replaced, unverified-loop]
      notes: [bend-room, links-designed, loop-steel, loops-touch, no-cracks, no-moment, spaced]
      values: {A_s_split: 10, f_bd: 3.08957, F_td: 10, sigma_sd: 198.944, l_b_rqd: 128.784, l_required: 128.784, l_provided: 799.078, F_bd: 62.0478}
  - id: 18
    note: "B4 4.3.2: a cross bar on a large bar needs its length and bearing stress"
    kind: anchorage
    code: B4
    concrete: K45-1
    bars: {diameter: 32, steel: B500B, spacing: 60}
    bond: poor
    welded_bars: {diameter: 15, F_wd: 500, length: 300}
    expect: {error: "needs its \"length\""}
  - id: 19
    note: "B4 4.3.2: a cross bar on a large bar needs its length and bearing stress"
    kind: anchorage
    code: B4
    concrete: K45-1
    bars: {diameter: 13, steel: A500HW, spacing: 200}
    bond: poor
    length: 2000
    welded_bars: {diameter: 7.8, F_wd: 500, sigma_cc: 30}
    loads: [{id: ULS, sigma_sd: 300}]
    expect: {error: "needs its \"length\""}
  - id: 20
    note: "B4 4.3.2: a pair of cross bars is at most ten diameters apart"
    kind: anchorage
    code: B4
    concrete: K20-3
    bars: {diameter: 12, steel: A500HW, count: 4}
    pour: {depth: 400, level: 350}
    welded_bars: {diameter: 7.2, F_wd: 5, sigma_cc: 30, arrangement: same-side, spacing: 36}
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: [replaced, unverified-class, unverified-fcd]
      notes: [at-yield, spaced, weld-strength]
      values: {F_btd: 7, f_bd: 1.3185, F_td: 167.552, sigma_sd: 370.37, l_b_rqd: 701.884, l_required: 701.884, l_provided: none, F_bd: none}
  - id: 21
    note: "B4 4.3.2: a pair of cross bars is at most ten diameters apart"
    kind: lap
    code: B4
    concrete: K45-1
    bars: {diameter: 8, steel: A500HW, spacing: 200}
    bond: good
    shape: hook
    welded_bars: {diameter: 4.8, F_wd: 5, arrangement: same-side, spacing: 81}
    lapped_percent: 30
    clear_spacing: 17
    side_cover: 40
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: [no-pair, replaced, unverified-class, unverified-fcd]
      notes: [at-yield, lap-share, least-mandrel, per-metre, weld-strength]
      values: {F_btd: 5, f_bd: 4.49831, F_td: 114.24, sigma_sd: 454.545, l_b_rqd: 157.87, l_required: 252.592, l_provided: none}
  - id: 22
    note: "B4 4.3.2: on a large bar the weld and the bearing limit a cross bar"
    kind: anchorage
    code: B4
    concrete: K20-3
    bars: {diameter: 16, steel: A700HW, count: 1}
    bond: poor
    welded_bars: {diameter: 8, F_wd: 5, length: 30, sigma_cc: 30, arrangement: opposite-sides}
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: [bearing-capped, replaced, unverified-class]
      notes: [at-yield, outer-cover, spaced, weld-strength]
      values: {F_btd: 10, f_bd: 1.3185, F_td: 104.254, sigma_sd: 518.519, l_b_rqd: 1422.17, l_required: 1422.17, l_provided: none, F_bd: none}
  - id: 23
    note: "B4 4.3.2: on a small bar the weld and the concrete limit a cross bar"
    kind: anchorage
    code: B4
    concrete: K30-2
    bars: {diameter: 10, steel: A500HW, count: 4}
    bond: good
    shape: loop
    loop_spacing: 40
    welded_bars: {diameter: 15, F_wd: 500, sigma_cc: 30}
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: [bent-length, replaced, unverified-fcd, unverified-loop]
      notes: [at-yield, least-mandrel, loop-spacing, loop-steel, spaced, weld-strength]
      values: {F_btd: 26.3894, A_s_split: 39.2699, f_bd: 3.08957, F_td: 130.9, sigma_sd: 416.667, l_b_rqd: 65.2735, l_required: 100, l_provided: none, F_bd: none}
  - id: 24
    note: "B4 4.3.2: on a small bar the weld and the concrete limit a cross bar"
    kind: anchorage
    code: B4
    concrete: K30-2
    bars: {diameter: 13, steel: A700HW, count: 4}
    bond: good
    shape: hook
    transverse_compression: true
    welded_bars: {diameter: 8, F_wd: 500, length: 300, sigma_cc: 30}
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: [bent-length, replaced]
      notes: [at-yield, hook-shape, least-mandrel, spaced, transverse-compression, weld-strength]
      values: {F_btd: 9.82103, f_bd: 4.63435, F_td: 309.709, sigma_sd: 583.333, l_b_rqd: 357.194, l_required: 357.194, l_provided: none, F_bd: none}
  - id: 25
    note: "B4 4.4.1: the formulas for local compression are unverified"
    kind: local-compression
    code: B4
    concrete: K40-1
    loaded: {b: 100, d: 100}
    distribution: {b: 200, d: 100}
    depth: 80
    loads: [{id: ULS, F: 0}]
    expect:
      verdict: pass
      utilisation: 0
      tolerance: 0.0001
      unmet: []
      warnings: [replaced, unverified-bearing, unverified-class]
      notes: [centred, splitting-steel]
      values: {F_Rdu: 207.407, F_t_b: 0, F_t_d: 0, A_s_split: 0}
  - id: 26
    note: "B4 4.5: a link's end cannot be checked"
    kind: link-anchorage
    code: B4
    diameter: 6
    shape: hook
    expect:
      verdict: out-of-scope
      utilisation: none
      tolerance: 0.0001
      unmet: [tail]
      warnings: []
      notes: []
      values: {}
  - id: 27
    note: "B4 4.6: a lap in compression is no longer than its anchorage"
    kind: lap
    code: B4
    concrete: K45-1
    bars: {diameter: 40, steel: B500B, count: 1}
    pour: {depth: 600, level: 550, angle: 44}
    action: compression
    shape: hook
    lapped_percent: 20
    clear_spacing: 400
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: [borrowed-radius, replaced, unverified-class, unverified-fcd]
      notes: [at-yield, lap-share, least-mandrel, spaced]
      values: {f_bd: 3.1863, F_td: 571.199, sigma_sd: 454.545, l_b_rqd: 1206.87, l_required: 1206.87, l_provided: none}
  - id: 28
    note: "B4 4.6: in compression the bar's end bears too"
    kind: lap
    code: B4
    concrete: K30-2
    bars: {diameter: 40, steel: A500HW, count: 4}
    bond: good
    action: compression
    length: 2000
    lapped_percent: 51
    clear_spacing: 84
    side_cover: 200
    loads: [{id: ULS, F: 90}]
    expect:
      verdict: pass
      utilisation: 0.2
      tolerance: 0.0001
      unmet: []
      warnings: [replaced, unverified-fcd]
      notes: [lap-share, spaced]
      values: {f_bd: 3.08957, F_td: 90, sigma_sd: 17.9049, l_b_rqd: 0, l_required: 400, l_provided: 2000}
  - id: 29
    note: "B4 4.6: neighbouring laps are two diameters apart"
    kind: lap
    code: B4
    concrete: K20-3
    bars: {diameter: 16, steel: S235JRG2, spacing: 200}
    bond: poor
    shape: bend
    mandrel: 64
    length: 2000
    lapped_percent: 33.4
    clear_spacing: 32
    expect:
      verdict: fail
      utilisation: 1.02602
      tolerance: 0.0001
      unmet: [length, mandrel]
      warnings: [replaced, unverified-class]
      notes: [at-yield, bend-room, lap-share, per-metre]
      values: {f_bd: 0.54291, F_td: 174.998, sigma_sd: 174.074, l_b_rqd: 1282.53, l_required: 2052.04, l_provided: 2000}
  - id: 30
    note: "Bars: a given force stands"
    kind: anchorage
    code: B4
    concrete: K45-1
    bars: {diameter: 25, steel: A500HW, count: 4}
    bond: poor
    loads: [{id: ULS, F: 90}]
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: [replaced, unverified-class]
      notes: [spaced]
      values: {f_bd: 3.1863, F_td: 90, sigma_sd: 45.8366, l_b_rqd: 89.9095, l_required: 250, l_provided: none, F_bd: none}
  - id: 31
    note: "Bars: a spacing gives the area a metre"
    kind: anchorage
    code: B4
    concrete: K20-3
    bars: {diameter: 8, steel: A500HW, spacing: 8}
    bond: poor
    shape: loop
    mandrel: 32
    loop_spacing: 40
    expect: {error: do not fit at a spacing}
  - id: 32
    note: "Bars: an axial tension comes on top"
    kind: anchorage
    code: B4
    concrete: K20-3
    bars: {diameter: 8, steel: B500B, count: 4}
    bond: good
    links: none
    loads: [{id: ULS, V: 10, N: 15, V_s: 30}]
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: [replaced, unverified-class]
      notes: [no-moment, spaced]
      values: {f_bd: 1.86141, F_td: 30, sigma_sd: 149.208, l_b_rqd: 160.317, l_required: 160.317, l_provided: none, F_bd: none}
  - id: 33
    note: "Bars: poor bond is given"
    kind: anchorage
    code: B4
    concrete: K20-3
    bars: {diameter: 16, steel: B500B, spacing: 100}
    bond: poor
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: [replaced, unverified-class]
      notes: [at-yield, per-metre]
      values: {f_bd: 1.3185, F_td: 744.674, sigma_sd: 370.37, l_b_rqd: 1123.62, l_required: 1123.62, l_provided: none, F_bd: none}
  - id: 34
    note: "Bars: shear and moment put the bars in tension"
    kind: anchorage
    code: B4
    concrete: K30-2
    bars: {diameter: 16, steel: A500HW, count: 1}
    bond: good
    action: compression
    length: 300
    loads: [{id: ULS, V: -40, N: -15}]
    expect: {error: needs the detail's}
  - id: 35
    note: "Bars: the length holds at least the bend"
    kind: anchorage
    code: B4
    concrete: K45-1
    bars: {diameter: 12, steel: A500HW, count: 4}
    bond: good
    shape: hook
    mandrel: 84
    length: 54
    expect:
      verdict: fail
      utilisation: 1.68414
      tolerance: 0.0001
      unmet: [least-length, length, mandrel]
      warnings: [replaced, unverified-class]
      notes: [at-yield, bend-room, hook-shape, spaced]
      values: {f_bd: 4.49831, F_td: 205.632, sigma_sd: 454.545, l_b_rqd: 303.144, l_required: 303.144, l_provided: 180, F_bd: 30.5248}
  - id: 36
    note: "Bars: the length holds at least the bend"
    kind: anchorage
    code: B4
    concrete: K30-2
    bars: {diameter: 40, steel: A500HW, count: 1}
    bond: good
    action: compression
    shape: loop
    length: 300
    loads: [{id: ULS, sigma_sd: 450}]
    expect: {error: shorter than the bend}
  - id: 37
    note: "Bars: the load spreads as far as the concrete, the depth and three times its size allow"
    kind: local-compression
    code: B4
    concrete: K30-2
    loaded: {b: 150, d: 200}
    distribution: {b: 750, d: 1000}
    depth: 1000
    loads: [{id: ULS, F: 900}]
    expect:
      verdict: pass
      utilisation: 0.714286
      tolerance: 0.0001
      unmet: []
      warnings: [replaced, unverified-bearing]
      notes: [centred, splitting-steel]
      values: {F_Rdu: 1260, F_t_b: 180, F_t_d: 180, A_s_split: 432}
  - id: 38
    note: "Bars: the member's largest moment is at least the section's"
    kind: anchorage
    code: B4
    concrete: K30-2
    bars: {diameter: 16, steel: A500HW, spacing: 200}
    bond: good
    links: {alpha: 90}
    loads: [{id: ULS, V: -40, M: -20, M_max: 20, z: 400, V_s: 200}]
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: [replaced]
      notes: [links-designed, moments-given, per-metre]
      values: {f_bd: 3.08957, F_td: 50, sigma_sd: 49.7359, l_b_rqd: 64.3921, l_required: 160, l_provided: none, F_bd: none}
  - id: 39
    note: "Bars: the moment's share of the force"
    kind: anchorage
    code: B4
    concrete: K45-1
    bars: {diameter: 25, steel: B700K, count: 4}
    bond: poor
    links: none
    loads: [{id: ULS, V: 10, M: -20, z: 400, V_s: 200}]
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: [replaced, unverified-class]
      notes: [moments-given, spaced]
      values: {f_bd: 3.1863, F_td: 65, sigma_sd: 33.1042, l_b_rqd: 64.9347, l_required: 250, l_provided: none, F_bd: none}
  - id: 40
    note: "Bars: the splitting steel provided is enough"
    kind: local-compression
    code: B4
    concrete: K30-2
    loaded: {b: 100, d: 200}
    distribution: {b: 500, d: 200}
    depth: 80
    splitting_area: 0
    loads: [{id: ULS, F: 0}]
    expect:
      verdict: pass
      utilisation: 0
      tolerance: 0.0001
      unmet: []
      warnings: [replaced, unverified-bearing]
      notes: [centred]
      values: {F_Rdu: 280, F_t_b: 0, F_t_d: 0, A_s_split: 0}
  - id: 41
    note: "Bars: two cross bars at another spacing count as one"
    kind: anchorage
    code: B4
    concrete: K30-2
    bars: {diameter: 32, steel: A500HW, count: 4}
    bond: poor
    welded_bars: {diameter: 14, F_wd: 500, length: 30, sigma_cc: 30, arrangement: same-side, spacing: 95}
    loads: [{id: ULS, F: 20}]
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: [no-pair, replaced]
      notes: [spaced, weld-strength]
      values: {F_btd: 12.6, f_bd: 2.18844, F_td: 20, sigma_sd: 6.21699, l_b_rqd: 0, l_required: 320, l_provided: none, F_bd: none}
  - id: 42
    note: "Bars: two cross bars on the same side work as a pair"
    kind: anchorage
    code: B4
    concrete: K45-1
    bars: {diameter: 6, steel: A500HW, count: 4}
    bond: good
    welded_bars: {diameter: 3.78, F_wd: 500, length: 30, arrangement: same-side, spacing: 60}
    loads: [{id: ULS, F: 20}]
    expect:
      verdict: sized
      utilisation: none
      tolerance: 0.0001
      unmet: []
      warnings: [replaced, unverified-class, unverified-fcd]
      notes: [spaced, weld-strength]
      values: {F_btd: 9.31017, f_bd: 4.49831, F_td: 20, sigma_sd: 176.839, l_b_rqd: 0, l_required: 63.78, l_provided: none, F_bd: none}
  - id: 43
    note: "B4 4.3.1: a full hook on a lapped bar is worth fifteen diameters, which the lap does not count"
    kind: lap
    code: B4
    concrete: K30-2
    bars: {spacing: 150, diameter: 12, steel: A500HW}
    length: 720
    shape: hook
    bond: poor
    transverse_compression: true
    lapped_percent: 50
    clear_spacing: 126
    side_cover: 12
    links: none
    loads: [{id: ULS, V: 151, M_max: 30.16, N: 5, z: 500}]
    expect:
      verdict: pass
      utilisation: 0.3
      tolerance: 0.0001
      unmet: []
      warnings: [replaced, small-moment]
      values: {a_clear: 126, k_h: 15, f_bd: 3.28266, F_td: 65.32, l_required: 216, l_provided: 720}
  - id: 44
    note: "B4 4.3.1: a full hook adds fifteen diameters"
    kind: anchorage
    code: B4
    concrete: K30-2
    bars: {spacing: 80, diameter: 40, steel: B500B}
    length: 1600
    shape: hook
    mandrel: 224
    bond: poor
    transverse_compression: true
    welded_bars: {diameter: 8, arrangement: single, length: 80, F_wd: 200, sigma_cc: 200}
    expect:
      verdict: fail
      utilisation: 0.608148
      tolerance: 0.0001
      unmet: [mandrel]
      warnings: [bearing-capped, borrowed-radius, replaced]
      values: {a_clear: 40, F_btd: 9.82103, k_h: 15, f_bd: 3.28266, F_td: 6544.98, l_required: 1245.49, l_provided: 2048}
  - id: 45
    note: "B4 4.3.2: the given bearing stress is capped"
    kind: lap
    code: B4
    concrete: K40-1
    bars: {spacing: 46, diameter: 13, steel: B500B}
    length: 520
    shape: hook
    mandrel: 54.6
    bond: good
    transverse_compression: true
    welded_bars: {diameter: 13, arrangement: same-side, length: 43.7, spacing: 37.05, F_wd: 200, sigma_cc: 200}
    lapped_percent: 33
    clear_spacing: 20
    links: none
    loads: [{id: ULS, V: 721, M_max: 540.75, z: 500}]
    expect:
      verdict: fail
      utilisation: 0.4
      tolerance: 0.0001
      unmet: [lap-spacing, mandrel]
      warnings: [bearing-capped, borrowed-radius, no-pair, replaced, unverified-class]
      values: {a_clear: 20, F_btd: 32.969, k_h: 15, f_bd: 6.2379, F_td: 1081.5, l_required: 208, l_provided: 520}
  - id: corner
    note: "B4 4.6: a lap said to be in a corner lies there"
    kind: lap
    code: B4
    concrete: K30-2
    bars: {count: 2, diameter: 12, steel: A500HW}
    bond: good
    lapped_percent: 100
    clear_spacing: 120
    in_corner: true
    expect: {verdict: sized, notes: [at-yield, in-corner, spaced], values: {k_j: 1.5}}
  - id: 46
    note: "B4 4.6: a side cover of less than the bar's diameter fails"
    kind: lap
    code: B4
    concrete: K30-2
    bars: {spacing: 36, diameter: 8, steel: A500HW}
    length: 80
    shape: hook
    mandrel: 36
    pour: {depth: 900, level: 300, angle: 0}
    lapped_percent: 1.05
    clear_spacing: 21
    side_cover: 5.6
    in_corner: true
    links: none
    loads: [{id: ULS, V: -279, M: 55.85, M_max: 195.3, z: 500}]
    expect:
      verdict: fail
      utilisation: 2.71637
      tolerance: 0.0001
      unmet: [lap-cover, length, mandrel]
      warnings: [laps-capped, replaced, small-moment]
      values: {a_clear: 20, k_h: 15, f_bd: 3.08957, F_td: 390.6, l_required: 217.309, l_provided: 80}
  - id: small-bar-bearing
    note: "B4 4.3.2: a bar of 12 mm is a small one, whose bearing stress is not capped"
    kind: anchorage
    code: B4
    concrete: K30-2
    bars: {diameter: 12, steel: A500HW, count: 2}
    bond: good
    length: 600
    welded_bars: {diameter: 12, F_wd: 10, sigma_cc: 90}
    expect: {verdict: pass, warnings: [replaced, unverified-fcd]}
  - id: loop-least-poor
    note: "B4 4.3.1: F_bu = 224·32·14·0.5 = 50,176 N is worth 50,176/(π·32·1.5·3.0896) = 107.7 in the best bond, and 468 − 256 + 107.7 < 320"
    kind: anchorage
    code: B4
    concrete: K30-2
    bars: {diameter: 32, steel: A500HW, count: 2}
    bond: poor
    shape: loop
    loop_spacing: 8
    length: 468
    loads: [{id: ULS, F: 10}]
    expect: {verdict: fail, unmet: [loop-least], values: {l_loop_I: 107.7}}
  - id: loop-least-met
    note: "B4 4.3.1: 469 − 256 + 107.7 > 320"
    kind: anchorage
    code: B4
    concrete: K30-2
    bars: {diameter: 32, steel: A500HW, count: 2}
    bond: poor
    shape: loop
    loop_spacing: 8
    length: 469
    loads: [{id: ULS, F: 10}]
    expect: {verdict: pass}
  - id: loop-least-good
    note: "B4 4.3.1: good bond does no better than poor"
    kind: anchorage
    code: B4
    concrete: K30-2
    bars: {diameter: 32, steel: A500HW, count: 2}
    bond: good
    shape: loop
    loop_spacing: 8
    length: 468
    loads: [{id: ULS, F: 10}]
    expect: {verdict: fail, unmet: [loop-least]}
