# The comparison in chapter 5 of the thesis. Run it with "pykala compare".
project: EC2 against B4, Tables 6 to 11
details:
  - &beam
    id: T6 21.8
    kind: anchorage
    code: EC2
    concrete: C25/30
    bars: {count: 5, diameter: 16, steel: A500HW}
    bond: good
    codes:
      EC2: {c_d: 30, links: {theta: 21.8}, loads: [{id: ULS, V: 129.9}]}
      B4: &beam-1 {concrete: K30-2, links: {alpha: 90}, loads: [{id: ULS, V: 136.5, V_s: 136.5}]}
  - <<: *beam
    id: T6 45
    codes:
      EC2: {c_d: 30, links: {theta: 45}, loads: [{id: ULS, V: 129.9}]}
      B4: *beam-1
  - <<: *beam
    id: T7 21.8
    bars: {count: 4, diameter: 8, steel: A500HW}
    codes:
      EC2: {c_d: 30, links: {theta: 21.8}, loads: [{id: ULS, V: 32.12}]}
      B4: &beam-2 {concrete: K30-2, links: {alpha: 90}, loads: [{id: ULS, V: 33.8, V_s: 33.8}]}
  - <<: *beam
    id: T7 45
    bars: {count: 4, diameter: 8, steel: A500HW}
    codes:
      EC2: {c_d: 30, links: {theta: 45}, loads: [{id: ULS, V: 32.12}]}
      B4: *beam-2
  - <<: *beam
    id: T8
    bars: {spacing: 200, diameter: 10, steel: A500HW}
    links: none
    codes:
      EC2: {c_d: 30, loads: [{id: ULS, V: 24.7}]}
      B4: {concrete: K30-2, loads: [{id: ULS, V: 26.04}]}
  - &bar
    <<: *beam
    id: T9 straight
    length: 239
    loads: &stress [{id: ULS, sigma_sd: 161.57}]
    codes: {EC2: {c_d: 30}, B4: {concrete: K30-2}}
  - <<: *bar
    id: T9 bent
    shape: bend
    codes: {EC2: {c_d: 30, mandrel: 64}, B4: {concrete: K30-2, mandrel: 160}}
  # Table 10's factors are the steps alpha_6 and k_j of these laps.
  - &a
    <<: *beam
    id: T11 a 20
    kind: lap
    lapped_percent: 20
    loads: *stress
    codes: {EC2: {c_d: 16}, B4: {concrete: K30-2, clear_spacing: 160, side_cover: 80}}
  - {<<: *a, id: T11 a 33, lapped_percent: 33.3}
  - {<<: *a, id: T11 a 50, lapped_percent: 50}
  - {<<: *a, id: T11 a 100, lapped_percent: 100}
  - &b
    <<: *a
    id: T11 b 20
    codes: {EC2: {c_d: 16}, B4: {concrete: K30-2, clear_spacing: 60, side_cover: 30}}
  - {<<: *b, id: T11 b 33, lapped_percent: 33.3}
  - {<<: *b, id: T11 b 50, lapped_percent: 50}
  - {<<: *b, id: T11 b 100, lapped_percent: 100}
