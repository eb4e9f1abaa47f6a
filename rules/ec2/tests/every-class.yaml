# Every concrete class and steel grade, with the bar at yield.
# Expected values are from a separate calculation.
details:
  - {<<: &common {kind: anchorage, code: EC2, bond: good, shape: bend}, id: C12/15, concrete: C12/15, bars: {count: 2, diameter: 10, steel: B500B}, c_d: 30, expect: {verdict: sized, tolerance: 0.0001, values: {f_bd: 1.65, l_required: 658.762}}}
  - {<<: *common, id: C16/20, concrete: C16/20, bars: {count: 2, diameter: 10, steel: A500HW}, c_d: 30, expect: {verdict: sized, tolerance: 0.0001, values: {f_bd: 1.95, l_required: 557.414}}}
  - {<<: *common, id: C20/25, concrete: C20/25, bars: {count: 2, diameter: 10, steel: A700HW}, c_d: 30, expect: {verdict: sized, tolerance: 0.0001, values: {f_bd: 2.25, l_required: 676.329}}}
  - {<<: *common, id: C25/30, concrete: C25/30, bars: {count: 2, diameter: 10, steel: B500K}, c_d: 30, expect: {verdict: sized, tolerance: 0.0001, values: {f_bd: 2.7, l_required: 402.576}}}
  - {<<: *common, id: C30/37, concrete: C30/37, bars: {count: 2, diameter: 10, steel: B600KX}, c_d: 30, expect: {verdict: sized, tolerance: 0.0001, values: {f_bd: 3, l_required: 434.783}}}
  - {<<: *common, id: C35/45, concrete: C35/45, bars: {count: 2, diameter: 10, steel: B700K}, c_d: 30, expect: {verdict: sized, tolerance: 0.0001, values: {f_bd: 3.3, l_required: 461.133}}}
  - {<<: *common, id: C40/50, concrete: C40/50, bars: {count: 2, diameter: 10, steel: S235JRG2}, c_d: 30, expect: {verdict: out-of-scope, tolerance: 0.0001, values: {f_bd: none, l_required: none}}}
  - {<<: *common, id: C45/55, concrete: C45/55, bars: {count: 2, diameter: 12, steel: B500B}, c_d: 30, expect: {verdict: sized, tolerance: 0.0001, values: {f_bd: 4.05, l_required: 322.061}}}
  - {<<: *common, id: C50/60, concrete: C50/60, bars: {count: 2, diameter: 12, steel: A500HW}, c_d: 30, expect: {verdict: sized, tolerance: 0.0001, values: {f_bd: 4.35, l_required: 299.85}}}
  - {<<: *common, id: C55/67, concrete: C55/67, bars: {count: 2, diameter: 12, steel: A700HW}, c_d: 30, expect: {verdict: sized, tolerance: 0.0001, values: {f_bd: 4.5, l_required: 405.797}}}
  - {<<: *common, id: C60/75, concrete: C60/75, bars: {count: 2, diameter: 12, steel: B500K}, c_d: 30, expect: {verdict: sized, tolerance: 0.0001, values: {f_bd: 4.65, l_required: 280.505}}}
  - {<<: *common, id: C70/85, concrete: C70/85, bars: {count: 2, diameter: 12, steel: B600KX}, c_d: 30, expect: {verdict: sized, tolerance: 0.0001, values: {f_bd: 4.65, l_required: 336.606}}}
  - {<<: *common, id: C80/95, concrete: C80/95, bars: {count: 2, diameter: 12, steel: B700K}, c_d: 30, expect: {verdict: sized, tolerance: 0.0001, values: {f_bd: 4.65, l_required: 392.707}}}
  - {<<: *common, id: C90/105, concrete: C90/105, bars: {count: 2, diameter: 12, steel: S235JRG2}, c_d: 30, expect: {verdict: out-of-scope, tolerance: 0.0001, values: {f_bd: none, l_required: none}}}
