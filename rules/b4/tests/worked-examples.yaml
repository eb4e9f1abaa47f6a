# The examples in the thesis's appendices, which make its Tables 6 to 11.
details:
  - id: 1.3
    note: appendix 1.3
    kind: anchorage
    code: B4
    concrete: K30-2
    bars: {count: 5, diameter: 16, steel: A500HW}
    bond: good
    links: {alpha: 90}
    loads: [{id: ULS, V: 136.5, V_s: 136.5}]
    expect: {verdict: sized, values: {F_td: 68.25, l_b_rqd: 88, l_required: 160}}
  - id: 1.6
    note: appendix 1.6
    kind: anchorage
    code: B4
    concrete: K30-2
    bars: {count: 4, diameter: 8, steel: A500HW}
    bond: good
    links: {alpha: 90}
    loads: [{id: ULS, V: 33.8, V_s: 33.8}]
    expect: {verdict: sized, values: {F_td: 16.9, l_b_rqd: 54.4, l_required: 80}}
  - id: 1.8
    note: appendix 1.8
    kind: anchorage
    code: B4
    concrete: K30-2
    bars: {spacing: 200, diameter: 10, steel: A500HW}
    bond: good
    links: none
    loads: [{id: ULS, V: 26.04}]
    expect: {verdict: sized, values: {F_td: 39.06, l_b_rqd: 80.5, l_required: 100}}
  - id: 3.1-B4a-20
    note: appendix 3.1
    kind: lap
    code: B4
    concrete: K30-2
    bars: {count: 5, diameter: 16, steel: A500HW}
    clear_spacing: 160
    side_cover: 80
    bond: good
    lapped_percent: 20
    loads: [{id: ULS, sigma_sd: 161.57}]
    expect: {verdict: sized, values: {l_required: 209}}
  - id: 3.1-B4b-20
    note: appendix 3.1
    kind: lap
    code: B4
    concrete: K30-2
    bars: {count: 5, diameter: 16, steel: A500HW}
    clear_spacing: 60
    side_cover: 30
    bond: good
    lapped_percent: 20
    loads: [{id: ULS, sigma_sd: 161.57}]
    expect: {verdict: sized, values: {l_required: 250}}
  - id: 3.1-B4a-33.3
    note: appendix 3.1
    kind: lap
    code: B4
    concrete: K30-2
    bars: {count: 5, diameter: 16, steel: A500HW}
    clear_spacing: 160
    side_cover: 80
    bond: good
    lapped_percent: 33.3
    loads: [{id: ULS, sigma_sd: 161.57}]
    expect: {verdict: sized, values: {l_required: 250}}
  - id: 3.1-B4b-33.3
    note: appendix 3.1
    kind: lap
    code: B4
    concrete: K30-2
    bars: {count: 5, diameter: 16, steel: A500HW}
    clear_spacing: 60
    side_cover: 30
    bond: good
    lapped_percent: 33.3
    loads: [{id: ULS, sigma_sd: 161.57}]
    expect: {verdict: sized, values: {l_required: 334}}
  - id: 3.1-B4a-50
    note: appendix 3.1
    kind: lap
    code: B4
    concrete: K30-2
    bars: {count: 5, diameter: 16, steel: A500HW}
    clear_spacing: 160
    side_cover: 80
    bond: good
    lapped_percent: 50
    loads: [{id: ULS, sigma_sd: 161.57}]
    expect: {verdict: sized, values: {l_required: 271}}
  - id: 3.1-B4b-50
    note: appendix 3.1
    kind: lap
    code: B4
    concrete: K30-2
    bars: {count: 5, diameter: 16, steel: A500HW}
    clear_spacing: 60
    side_cover: 30
    bond: good
    lapped_percent: 50
    loads: [{id: ULS, sigma_sd: 161.57}]
    expect: {verdict: sized, values: {l_required: 375}}
  - id: 3.1-B4a-100
    note: appendix 3.1
    kind: lap
    code: B4
    concrete: K30-2
    bars: {count: 5, diameter: 16, steel: A500HW}
    clear_spacing: 160
    side_cover: 80
    bond: good
    lapped_percent: 100
    loads: [{id: ULS, sigma_sd: 161.57}]
    expect: {verdict: sized, values: {l_required: 313}}
  - id: 3.1-B4b-100
    note: appendix 3.1
    kind: lap
    code: B4
    concrete: K30-2
    bars: {count: 5, diameter: 16, steel: A500HW}
    clear_spacing: 60
    side_cover: 30
    bond: good
    lapped_percent: 100
    loads: [{id: ULS, sigma_sd: 161.57}]
    expect: {verdict: sized, values: {l_required: 417}}
  - id: 2.2
    note: appendix 2.2
    kind: anchorage
    code: B4
    concrete: K30-2
    bars: {count: 1, diameter: 16, steel: A500HW}
    mandrel: 160
    bond: good
    shape: bend
    length: 239
    loads: [{id: ULS, sigma_sd: 161.57}]
    expect: {verdict: pass, values: {l_provided: 303}}
