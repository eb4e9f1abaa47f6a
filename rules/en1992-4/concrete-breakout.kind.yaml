title:
  en: "Concrete cone and edge failure of an anchor group"
  fi: "Tartuntaryhmän kartio- ja reunamurto"
fact: Anchors
parts:
  Side:
    each: {L1: {}, L2: {}, B1: {}, B2: {}}
  Cone:
    each: {N: {}}
    symbols: {N_Rk_c_0: N_Rk_c_0}
  ConeSide:
    each: {L1: {cone: Cone N}, L2: {cone: Cone N}, B1: {cone: Cone N}, B2: {cone: Cone N}}
  Row:
    each:
      L1: {parallel: Axis B}
      L2: {parallel: Axis B}
      B1: {parallel: Axis L}
      B2: {parallel: Axis L}
  Axis:
    each: {L: {}, B: {}}
    symbols: {c_start: "c_*1", c_end: "c_*2"}
drawing: anchors
fields:
  concrete: {choices: table, required: true, en: "Concrete class", fi: "Betonin lujuusluokka"}
  thickness: {symbol: h_c, unit: mm, above: 0, required: true, en: "Thickness of the member", fi: "Rakenteen paksuus"}
  diameter: {symbol: phi, unit: mm, above: 0, max: 60, required: true, en: "Diameter of the anchors", fi: "Tartuntojen halkaisija"}
  h_ef: {unit: mm, min: 40, required: true, en: "Effective embedment", fi: "Tehollinen ankkurointisyvyys"}
  spacing:
    en: "Distances between the outer anchors"
    fi: "Uloimpien tartuntojen välit"
    required: true
    fields:
      L: {symbol: s_L, unit: mm, min: 0, required: true, en: "Spacing along L", fi: "Väli L-suunnassa"}
      B: {symbol: s_B, unit: mm, min: 0, required: true, en: "Spacing along B", fi: "Väli B-suunnassa"}
  eccentricity:
    en: "Eccentricity of the load"
    fi: "Kuorman epäkeskisyys"
    fields:
      L: {symbol: e_L, unit: mm, min: 0, default: 0, en: "Eccentricity along L", fi: "Epäkeskisyys L-suunnassa"}
      B: {symbol: e_B, unit: mm, min: 0, default: 0, en: "Eccentricity along B", fi: "Epäkeskisyys B-suunnassa"}
  edges:
    en: "Edge distances, from the outer anchor's centre"
    fi: "Reunaetäisyydet uloimman tartunnan keskeltä"
    fields:
      L1: {symbol: c_L1, unit: mm, min: 1, en: "Edge distance L1", fi: "Reunaetäisyys L1"}
      L2: {symbol: c_L2, unit: mm, min: 1, en: "Edge distance L2", fi: "Reunaetäisyys L2"}
      B1: {symbol: c_B1, unit: mm, min: 1, en: "Edge distance B1", fi: "Reunaetäisyys B1"}
      B2: {symbol: c_B2, unit: mm, min: 1, en: "Edge distance B2", fi: "Reunaetäisyys B2"}
loads:
  N: {unit: kN, min: 0, default: 0, en: "Tension", fi: "Vetovoima"}
  V: {unit: kN, default: 0, en: "Resultant shear", fi: "Leikkausvoiman resultantti"}
signs:
  en: "Tension is positive. An edge distance is from the centre of the outer anchors."
  fi: "Veto on positiivinen. Reunaetäisyys mitataan uloimpien tartuntojen keskeltä."
combines: {by: action, adds: [N, V], relieved: [N]}
worse:
  more-load: {more: [loads.N, loads.V, eccentricity.L, eccentricity.B]}
  nearer-edge:
    less: &edges [edges.L1, edges.L2, edges.B1, edges.B2]
    added: *edges
    # This kind checks shear only at an edge, so with none in reach it is out of scope.
    if: V == 0 or c_min <= c_far
  thinner-member: {less: [thickness]}
  weaker-concrete: {less: [concrete], by: [f_ck]}
same:
  mirror-L: {swap: {edges.L1: edges.L2}}
  mirror-B: {swap: {edges.B1: edges.B2}}
  turn:
    swap: {spacing.L: spacing.B, eccentricity.L: eccentricity.B, edges.L1: edges.B1, edges.L2: edges.B2}
form:
  example:
    concrete: C30/37
    thickness: 300
    diameter: 16
    h_ef: 150
    spacing: {L: 150, B: 100}
    loads: [{id: ULS1, N: 30}]
