# The examples in the thesis's appendices, which make its Tables 6 to 11.
details:
  - id: 1.1
    note: appendix 1.1
    kind: anchorage
    code: EC2
    concrete: C25/30
    bars: {count: 5, diameter: 16, steel: B500B}
    bond: good
    links: {theta: 21.8}
    c_d: 30
    loads: [{id: ULS, V: 129.9}]
    expect: {verdict: sized, values: {F_td: 162.38, l_b_rqd: 239, l_required: 208}}
  - id: 1.2
    note: appendix 1.2
    kind: anchorage
    code: EC2
    concrete: C25/30
    bars: {count: 5, diameter: 16, steel: B500B}
    bond: good
    links: {theta: 45}
    c_d: 30
    loads: [{id: ULS, V: 129.9}]
    expect: {verdict: sized, values: {F_td: 64.95, l_b_rqd: 96, l_required: 160}}
  - id: 1.4
    note: appendix 1.4
    kind: anchorage
    code: EC2
    concrete: C25/30
    bars: {count: 4, diameter: 8, steel: B500B}
    bond: good
    links: {theta: 21.8}
    c_d: 30
    loads: [{id: ULS, V: 32.12}]
    expect: {verdict: sized, values: {F_td: 40.15, l_b_rqd: 148, l_required: 104}}
  - id: 1.5
    note: appendix 1.5
    kind: anchorage
    code: EC2
    concrete: C25/30
    bars: {count: 4, diameter: 8, steel: B500B}
    bond: good
    links: {theta: 45}
    c_d: 30
    loads: [{id: ULS, V: 32.12}]
    expect: {verdict: sized, values: {F_td: 16.06, l_b_rqd: 59, l_required: 100}}
  - id: 1.7
    note: appendix 1.7
    kind: anchorage
    code: EC2
    concrete: C25/30
    bars: {spacing: 200, diameter: 10, steel: B500B}
    bond: good
    links: none
    c_d: 30
    loads: [{id: ULS, V: 24.7}]
    expect: {verdict: sized, values: {F_td: 37.05, l_b_rqd: 87.3, l_required: 100}}
  - id: 3.1-EC2-20
    note: "appendix 3.1; printed 239, but 15 diameters govern"
    kind: lap
    code: EC2
    concrete: C25/30
    bars: {count: 5, diameter: 16, steel: B500B}
    c_d: 16
    bond: good
    lapped_percent: 20
    loads: [{id: ULS, sigma_sd: 161.57}]
    expect: {verdict: sized, values: {l_required: 240}}
  - id: 3.1-EC2-33.3
    note: appendix 3.1
    kind: lap
    code: EC2
    concrete: C25/30
    bars: {count: 5, diameter: 16, steel: B500B}
    c_d: 16
    bond: good
    lapped_percent: 33.3
    loads: [{id: ULS, sigma_sd: 161.57}]
    expect: {verdict: sized, values: {l_required: 276}}
  - id: 3.1-EC2-50
    note: appendix 3.1
    kind: lap
    code: EC2
    concrete: C25/30
    bars: {count: 5, diameter: 16, steel: B500B}
    c_d: 16
    bond: good
    lapped_percent: 50
    loads: [{id: ULS, sigma_sd: 161.57}]
    expect: {verdict: sized, values: {l_required: 338}}
  - id: 3.1-EC2-100
    note: appendix 3.1
    kind: lap
    code: EC2
    concrete: C25/30
    bars: {count: 5, diameter: 16, steel: B500B}
    c_d: 16
    bond: good
    lapped_percent: 100
    loads: [{id: ULS, sigma_sd: 161.57}]
    expect: {verdict: sized, values: {l_required: 359}}
  - id: 2.1
    note: appendix 2.1; printed 327 with too short an arc
    kind: anchorage
    code: EC2
    concrete: C25/30
    bars: {count: 1, diameter: 16, steel: B500B}
    c_d: 30
    mandrel: 64
    bond: good
    shape: bend
    length: 239
    loads: [{id: ULS, sigma_sd: 161.57}]
    expect: {verdict: pass, values: {l_provided: 333.8}}
