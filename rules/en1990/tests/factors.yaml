# The factors of single actions, from the Finnish annex's Tables A1.1 and A1.2(B).
details:
  - id: permanent-CC1
    note: 'K_FI raises what hurts, and never what helps'
    kind: action
    consequence_class: CC1
    type: permanent
    expect: {verdict: pass, tolerance: 0.0005, values: {gamma_alone: 1.215, gamma_among: 1.035, gamma_inf: 0.9, k_relief: 0.1, gamma_hold: 0.99, gamma_lift: 0.9, gamma_service: 1.0, psi_2: 1.0, i_duration: 0.0, i_lasting: 4.0, k_free: 0.0, is_permanent: 1.0, is_joint: 0.0}}
  - id: permanent-CC2
    note: 'K_FI raises what hurts, and never what helps'
    kind: action
    consequence_class: CC2
    type: permanent
    expect: {verdict: pass, tolerance: 0.0005, values: {gamma_alone: 1.35, gamma_among: 1.15, gamma_inf: 0.9, k_relief: 0.1, gamma_hold: 1.1, gamma_lift: 0.9, gamma_service: 1.0, psi_2: 1.0, i_duration: 0.0, i_lasting: 4.0, k_free: 0.0, is_permanent: 1.0, is_joint: 0.0}}
  - id: permanent-CC3
    note: 'K_FI raises what hurts, and never what helps'
    kind: action
    consequence_class: CC3
    type: permanent
    expect: {verdict: pass, tolerance: 0.0005, values: {gamma_alone: 1.485, gamma_among: 1.265, gamma_inf: 0.9, k_relief: 0.1, gamma_hold: 1.21, gamma_lift: 0.9, gamma_service: 1.0, psi_2: 1.0, i_duration: 0.0, i_lasting: 4.0, k_free: 0.0, is_permanent: 1.0, is_joint: 0.0}}
  - id: imposed-A
    note: Table A1.1
    kind: action
    consequence_class: CC2
    type: imposed
    category: A
    expect: {verdict: pass, tolerance: 0.0005, values: {gamma_lead: 1.5, gamma_with: 1.05, psi_2: 0.3, i_duration: 2.0, k_free: 1.0, is_joint: 1.0, is_permanent: 0.0, is_weather: 0.0, is_fair_weather: 0.0, gamma_hold: 0.0, gamma_lift: 0.0}}
  - id: imposed-B
    note: Table A1.1
    kind: action
    consequence_class: CC2
    type: imposed
    category: B
    expect: {verdict: pass, tolerance: 0.0005, values: {gamma_lead: 1.5, gamma_with: 1.05, psi_2: 0.3, i_duration: 2.0, k_free: 1.0, is_joint: 1.0, is_permanent: 0.0, is_weather: 0.0, is_fair_weather: 0.0, gamma_hold: 0.0, gamma_lift: 0.0}}
  - id: imposed-C
    note: Table A1.1
    kind: action
    consequence_class: CC2
    type: imposed
    category: C
    expect: {verdict: pass, tolerance: 0.0005, values: {gamma_lead: 1.5, gamma_with: 1.05, psi_2: 0.3, i_duration: 2.0, k_free: 1.0, is_joint: 1.0, is_permanent: 0.0, is_weather: 0.0, is_fair_weather: 0.0, gamma_hold: 0.0, gamma_lift: 0.0}}
  - id: imposed-D
    note: Table A1.1
    kind: action
    consequence_class: CC2
    type: imposed
    category: D
    expect: {verdict: pass, tolerance: 0.0005, values: {gamma_lead: 1.5, gamma_with: 1.05, psi_2: 0.6, i_duration: 2.0, k_free: 1.0, is_joint: 1.0, is_permanent: 0.0, is_weather: 0.0, is_fair_weather: 0.0, gamma_hold: 0.0, gamma_lift: 0.0}}
  - id: imposed-E
    note: Table A1.1
    kind: action
    consequence_class: CC2
    type: imposed
    category: E
    expect: {verdict: pass, tolerance: 0.0005, values: {gamma_lead: 1.5, gamma_with: 1.5, psi_2: 0.8, i_duration: 1.0, k_free: 1.0, is_joint: 1.0, is_permanent: 0.0, is_weather: 0.0, is_fair_weather: 0.0, gamma_hold: 0.0, gamma_lift: 0.0}}
  - id: imposed-F
    note: Table A1.1
    kind: action
    consequence_class: CC2
    type: imposed
    category: F
    expect: {verdict: pass, tolerance: 0.0005, values: {gamma_lead: 1.5, gamma_with: 1.05, psi_2: 0.6, i_duration: 2.0, k_free: 1.0, is_joint: 1.0, is_permanent: 0.0, is_weather: 0.0, is_fair_weather: 0.0, gamma_hold: 0.0, gamma_lift: 0.0}}
  - id: imposed-G
    note: Table A1.1
    kind: action
    consequence_class: CC2
    type: imposed
    category: G
    expect: {verdict: pass, tolerance: 0.0005, values: {gamma_lead: 1.5, gamma_with: 1.05, psi_2: 0.3, i_duration: 2.0, k_free: 1.0, is_joint: 1.0, is_permanent: 0.0, is_weather: 0.0, is_fair_weather: 0.0, gamma_hold: 0.0, gamma_lift: 0.0}}
  - id: imposed-H
    note: Table A1.1
    kind: action
    consequence_class: CC2
    type: imposed
    category: H
    expect: {verdict: pass, tolerance: 0.0005, values: {gamma_lead: 1.5, gamma_with: 0.0, psi_2: 0.0, i_duration: 3.0, k_free: 1.0, is_joint: 1.0, is_permanent: 0.0, is_weather: 0.0, is_fair_weather: 1.0, gamma_hold: 0.0, gamma_lift: 0.0}}
  - id: snow
    note: Table A1.1
    kind: action
    consequence_class: CC3
    type: snow
    expect: {verdict: pass, tolerance: 0.0005, values: {gamma_lead: 1.65, gamma_with: 1.155, psi_2: 0.2, i_duration: 2.0, k_free: 0.5, is_weather: 1.0, is_joint: 0.0, is_permanent: 0.0, is_fair_weather: 0.0}}
  - id: ice
    note: Table A1.1
    kind: action
    consequence_class: CC3
    type: ice
    expect: {verdict: pass, tolerance: 0.0005, values: {gamma_lead: 1.65, gamma_with: 1.155, psi_2: 0.0, i_duration: 2.0, k_free: 0.0, is_weather: 0.0, is_joint: 0.0, is_permanent: 0.0, is_fair_weather: 0.0}}
  - id: wind
    note: Table A1.1
    kind: action
    consequence_class: CC3
    type: wind
    expect: {verdict: pass, tolerance: 0.0005, values: {gamma_lead: 1.65, gamma_with: 0.99, psi_2: 0.0, i_duration: 4.0, k_free: 0.0, is_weather: 1.0, is_joint: 0.0, is_permanent: 0.0, is_fair_weather: 0.0}}
  - id: temperature
    note: Table A1.1
    kind: action
    consequence_class: CC3
    type: temperature
    expect: {verdict: pass, tolerance: 0.0005, values: {gamma_lead: 1.65, gamma_with: 0.99, psi_2: 0.0, i_duration: 2.0, k_free: 0.0, is_weather: 0.0, is_joint: 0.0, is_permanent: 0.0, is_fair_weather: 0.0}}
  - id: duration-permanent
    note: A given duration stands
    kind: action
    consequence_class: CC2
    type: snow
    duration: permanent
    expect: {verdict: pass, warnings: [], values: {i_duration: 0}}
  - id: duration-long
    note: A given duration stands
    kind: action
    consequence_class: CC2
    type: snow
    duration: long
    expect: {verdict: pass, warnings: [], values: {i_duration: 1}}
  - id: duration-medium
    note: A given duration stands
    kind: action
    consequence_class: CC2
    type: snow
    duration: medium
    expect: {verdict: pass, warnings: [], values: {i_duration: 2}}
  - id: duration-short
    note: A given duration stands
    kind: action
    consequence_class: CC2
    type: snow
    duration: short
    expect: {verdict: pass, warnings: [shorter], values: {i_duration: 3}}
  - id: duration-instantaneous
    note: A given duration stands
    kind: action
    consequence_class: CC2
    type: snow
    duration: instantaneous
    expect: {verdict: pass, warnings: [shorter], values: {i_duration: 4}}
  - id: permanent-duration
    note: A permanent action has no other duration
    kind: action
    consequence_class: CC2
    type: permanent
    duration: short
    expect: {error: duration}
  - id: no-category
    note: An imposed load needs its category
    kind: action
    consequence_class: CC2
    type: imposed
    expect: {error: category}
  - id: snow-category
    note: No other action has one
    kind: action
    consequence_class: CC2
    type: snow
    category: A
    expect: {error: category}
