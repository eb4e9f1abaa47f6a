title:
  en: "Fastening plate"
  fi: "Kiinnityslevy"
fact: Plate
parts:
  Side:
    each:
      L1: {axis: Axis L, opposite: Side L2}
      L2: {axis: Axis L, opposite: Side L1}
      B1: {axis: Axis B, opposite: Side B2}
      B2: {axis: Axis B, opposite: Side B1}
  Row:
    each: &rows {L1: {parallel: Axis B}, L2: {parallel: Axis B}, B1: {parallel: Axis L}, B2: {parallel: Axis L}}
  RowLoad: {each: *rows, per_load: true, if: has(V_Rd_t)}
  Axis:
    each:
      L: {across: Axis B}
      B: {across: Axis L}
    symbols:
      length: "*"
      c_start: "c_*1"
      c_end: "c_*2"
      r_start: "r_*1"
      r_end: "r_*2"
      k_M: "k_M*"
      V_Rd_re: "V_Rd*_re"
      M_Rd_re: "M_Rd*_re"
      M_Rd_cap: "M_Rd*_cap"
  ActionGroup:
    each: {N: {}, V: {}}
    symbols: {c_cr_min: "c_cr_*_min", k_1: "k_*_1", k_2: "k_*_2", k_3: "k_*_3"}
  BarSize:
    each: {T6: {diameter: 6}, T8: {diameter: 8}, T10: {diameter: 10}, T12: {diameter: 12}}
  Resistance:
    each: {N_Rd: {}, M_RdL: {}, M_RdB: {}}
    symbols: {tabled: "*_0", from_graph: "*_graph", limit: "*_area"}
  Route:
    each: {"1": {number: 1}, "2": {number: 2}}
    per_load: true
    alternatives: true
drawing: plate
curve: {x: beta_V, y: beta_N}
chosen_by: plate
fields:
  plate: {type: product, required: true, en: "Plate", fi: "Kiinnityslevy"}
  concrete: {choices: table, required: true, en: "Concrete class", fi: "Betonin lujuusluokka"}
  thickness: {symbol: h_c, unit: mm, above: 0, required: true, en: "Thickness of the member", fi: "Rakenteen paksuus"}
  cover: {symbol: c_b, unit: mm, min: 0, default: 20, en: "Concrete cover", fi: "Betonipeite"}
  loading:
    en: "Type of loading"
    fi: "Kuormituksen laatu"
    default: static
    choices:
      static: {en: "static", fi: "staattinen"}
      dynamic: {en: "dynamic", fi: "dynaaminen"}
      fatigue: {en: "fatigue", fi: "väsyttävä"}
  attachment:
    en: "Footprint of the welded part"
    fi: "Kiinnityspinta-ala"
    required: true
    fields:
      L: {symbol: a_L, unit: mm, above: 0, required: true, en: "Attachment along L", fi: "Liitettävän osan mitta L-suunnassa"}
      B: {symbol: a_B, unit: mm, above: 0, required: true, en: "Attachment along B", fi: "Liitettävän osan mitta B-suunnassa"}
  edges:
    en: "Edge distances, from the outer anchor's centre"
    fi: "Reunaetäisyydet uloimman tartunnan keskeltä"
    fields:
      L1: {symbol: c_edge_L1, unit: mm, above: 0, en: "Edge distance L1", fi: "Reunaetäisyys L1"}
      L2: {symbol: c_edge_L2, unit: mm, above: 0, en: "Edge distance L2", fi: "Reunaetäisyys L2"}
      B1: {symbol: c_edge_B1, unit: mm, above: 0, en: "Edge distance B1", fi: "Reunaetäisyys B1"}
      B2: {symbol: c_edge_B2, unit: mm, above: 0, en: "Edge distance B2", fi: "Reunaetäisyys B2"}
  neighbours:
    en: "Distances to the next plate's anchors"
    fi: "Keskiöetäisyydet viereisen levyn tartuntoihin"
    fields:
      L1: {symbol: k_t_L1, unit: mm, above: 0, en: "Neighbour spacing L1", fi: "Keskiöetäisyys L1"}
      L2: {symbol: k_t_L2, unit: mm, above: 0, en: "Neighbour spacing L2", fi: "Keskiöetäisyys L2"}
      B1: {symbol: k_t_B1, unit: mm, above: 0, en: "Neighbour spacing B1", fi: "Keskiöetäisyys B1"}
      B2: {symbol: k_t_B2, unit: mm, above: 0, en: "Neighbour spacing B2", fi: "Keskiöetäisyys B2"}
  tension_bars:
    en: "Tension links"
    fi: "Vedon lisäraudoitus"
    fields:
      count: {symbol: n_t, type: integer, min: 1, required: true, en: "Number of links", fi: "Lenkkien määrä"}
      diameter: {symbol: phi_t, unit: mm, above: 0, required: true, en: "Diameter of the links", fi: "Lenkkien halkaisija"}
      bond:
        en: "Bond of the links"
        fi: "Lenkkien tartuntatila"
        symbol: bond_t
        required: true
        choices: &bond
          good: {en: "good", fi: "hyvä"}
          poor: {en: "poor", fi: "huono"}
  shear_bars:
    en: "Shear bars"
    fi: "Leikkauksen lisäraudoitus"
    fields:
      count: {symbol: n_v, type: integer, min: 1, required: true, en: "Number of bars, each way", fi: "Terästen määrä suuntaa kohti"}
      diameter: {symbol: phi_v, unit: mm, above: 0, required: true, en: "Diameter of the bars", fi: "Terästen halkaisija"}
      bond: {symbol: bond_v, required: true, choices: *bond, en: "Bond of the bars", fi: "Terästen tartuntatila"}
      along:
        en: "Direction of the shear that they carry"
        fi: "Suunta, jonka leikkauksen ne ottavat"
        symbol: along
        required: true
        choices:
          L:
          B:
          both: {en: "both", fi: "molemmat"}
      e_s: {symbol: e_s_in, unit: mm, above: 0, en: "Depth of the bars below the plate's face", fi: "Terästen etäisyys levyn pinnasta"}
      z: {symbol: z_in, unit: mm, above: 0, en: "Inner lever arm of the member", fi: "Rakenteen sisäinen momenttivarsi"}
  splitting_area: {symbol: A_s_prov, unit: mm², min: 0, guides: [sbkl], en: "Splitting steel provided", fi: "Halkeiluraudoituksen ala"}
  graph:
    en: "Values read from the Appendix 2 graphs"
    fi: "Liitteen 2 kuvaajista luetut arvot"
    guides: [sbkl]
    fields:
      N_Rd: {symbol: N_Rd_graph, unit: kN, above: 0, en: "Tension resistance from the graph", fi: "Vetokestävyys kuvaajasta"}
      M_RdL: {symbol: M_RdL_graph, unit: kNm, above: 0, en: "Moment resistance L from the graph", fi: "Momenttikestävyys L kuvaajasta"}
      M_RdB: {symbol: M_RdB_graph, unit: kNm, above: 0, en: "Moment resistance B from the graph", fi: "Momenttikestävyys B kuvaajasta"}
loads:
  N: {unit: kN, default: 0, en: "Axial force, tension positive", fi: "Normaalivoima, veto positiivinen"}
  V_L: {unit: kN, default: 0, en: "Shear along L", fi: "Leikkausvoima L-suunnassa"}
  V_B: {unit: kN, default: 0, en: "Shear along B", fi: "Leikkausvoima B-suunnassa"}
  M_L: {unit: kNm, default: 0, en: "Moment with its lever arm along L", fi: "Momentti, jonka varsi on L-suunnassa"}
  M_B: {unit: kNm, default: 0, en: "Moment with its lever arm along B", fi: "Momentti, jonka varsi on B-suunnassa"}
  T: {unit: kNm, default: 0, en: "Torsion", fi: "Vääntömomentti"}
# Each action as the force (F) or moment (M) of a reaction, along or about one of the plate's axes.
support: {N: F normal, V_L: F L, V_B: F B, M_L: M B, M_B: M L, T: M normal}
size:
  weight: 0.00000785 * (L * B * t + n_rows * n_lines * pi * phi^2 / 4 * (H - t))
  # The edges and the neighbours stay put, so each distance follows the anchors' spacing.
  follow:
    edges.L1: s_L / 2
    edges.L2: s_L / 2
    edges.B1: s_B / 2
    edges.B2: s_B / 2
    neighbours.L1: s_L / 2
    neighbours.L2: s_L / 2
    neighbours.B1: s_B / 2
    neighbours.B2: s_B / 2
  drop: [graph]
  unfit:
    when: l_room < l_b
    en: "Links that the member is too thin to hold straight were not counted as an answer"
    fi: "Lenkkejä, jotka eivät mahdu rakenteeseen suorina, ei hyväksytty vastaukseksi"
  plain: {en: "no bars", fi: "ei lisäraudoitusta"}
  # Reinforcement to try. A bond that the case gives is kept. Few bars come first, and of equally many the thinnest.
  # T6 is seldom stocked, so it counts threefold.
  groups:
    tension_bars:
      try: {count: [2, 4, 6, 8, 10, 12, 16, 24], diameter: [6, 8, 10, 12]}
      keep: {bond: poor}
      amount: count * (1 + 2 * has(diameter_6)) + diameter / 100
      label: {en: "links {count} T{diameter}", fi: "lenkit {count} T{diameter}"}
    shear_bars:
      try: {count: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10], diameter: [6, 8, 10, 12], along: [L, B, both]}
      # Where nothing else passes, up to the most that fit on any plate.
      further: {count: [11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36]}
      keep: {bond: poor}
      amount: count * (1 + 2 * has(diameter_6)) * (1 + has(along_both)) + diameter / 100
      label: {en: "shear bars {count} T{diameter} {along}", fi: "leikkausteräkset {count} T{diameter} {along}"}
      words:
        L: {en: "along L", fi: "L-suuntaan"}
        B: {en: "along B", fi: "B-suuntaan"}
        both: {en: "each way", fi: "kumpaankin suuntaan"}
  instead:
    up_to: {attachment.L: a_0_L, attachment.B: a_0_B}
    step: 10
    many: 8
    en: "an attachment of {attachment.L} × {attachment.B} mm"
    fi: "liitettävä osa {attachment.L} × {attachment.B} mm"
# A bar's mass is that of the two legs whose lengths the rules give. No rule gives its bend.
schedule:
  mark: KL
  items:
    links:
      en: "Tension links"
      fi: "Vetolenkit"
      if: has(n_t)
      group: tension_bars
      number: n_t
      diameter: phi_t
      shapes: {shape-link: has(n_t), shape-link-bent: l_room < l_b}
      lengths: [l_1, l_b]
      mass: 0.00000785 * pi * phi_t^2 / 4 * 2 * (l_1 + l_b)
    bars-L: &bars
      en: "Shear bars along L"
      fi: "Leikkausteräkset L-suuntaan"
      if: along is L or along is both
      group: shear_bars
      number: n_v
      diameter: phi_v
      senses: {+L: V_L > 0 or abs(T) > 0, −L: V_L < 0 or abs(T) > 0}
      shapes: {shape-hairpin: has(n_v), shape-hairpin-bent: l_room_v_L1 < l_b_v or l_room_v_L2 < l_b_v}
      lengths: [l_b_v]
      mass: 0.00000785 * pi * phi_v^2 / 4 * 2 * l_b_v
    bars-B:
      <<: *bars
      en: "Shear bars along B"
      fi: "Leikkausteräkset B-suuntaan"
      if: along is B or along is both
      senses: {+B: V_B > 0 or abs(T) > 0, −B: V_B < 0 or abs(T) > 0}
      shapes: {shape-hairpin: has(n_v), shape-hairpin-bent: l_room_v_B1 < l_b_v or l_room_v_B2 < l_b_v}
    bearing:
      en: "Splitting steel under the plate"
      fi: "Halkaisuraudoitus levyn alla"
      if: F_c > F_cd
      shapes: {shape-bearing: F_c > F_cd}
signs:
  en: "Tension is positive. An edge distance is from the centre of the outer anchors; a dashed side is halfway to a neighbour's anchors."
  fi: "Veto on positiivinen. Reunaetäisyys mitataan uloimpien tartuntojen keskeltä; katkoviiva on puolivälissä viereisen levyn tartuntoihin."
combines: {by: action, adds: [N, V_L, V_B, M_L, M_B, T]}
worse:
  more-load: {more: [loads.N, loads.V_L, loads.V_B, loads.M_L, loads.M_B, loads.T], together: true}
  one-more-load: {more: [loads.N, loads.V_L, loads.V_B, loads.M_L, loads.M_B, loads.T]}
  nearer-edge:
    less: &edges [edges.L1, edges.L2, edges.B1, edges.B2]
    added: *edges
  nearer-neighbour:
    less: &neighbours [neighbours.L1, neighbours.L2, neighbours.B1, neighbours.B2]
    added: *neighbours
  thinner-member: {less: [thickness]}
  weaker-concrete: {less: [concrete], by: [f_ck]}
  smaller-attachment: {less: [attachment.L, attachment.B]}
  fewer-bars:
    less: [tension_bars.count, shear_bars.count, splitting_area]
    dropped: [tension_bars, shear_bars]
  poorer-bond: {more: [tension_bars.bond, shear_bars.bond]}
  harder-loading: {more: [loading]}
same:
  mirror-L:
    swap: {edges.L1: edges.L2, neighbours.L1: neighbours.L2}
    negate: [loads.V_L, loads.M_L, loads.T]
  mirror-B:
    swap: {edges.B1: edges.B2, neighbours.B1: neighbours.B2}
    negate: [loads.V_B, loads.M_B, loads.T]
  turn:
    if: L == B and s_L == s_B
    swap:
      attachment.L: attachment.B
      edges.L1: edges.B1
      edges.L2: edges.B2
      neighbours.L1: neighbours.B1
      neighbours.L2: neighbours.B2
      graph.M_RdL: graph.M_RdB
      loads.V_L: loads.V_B
      loads.M_L: loads.M_B
    negate: [loads.T]
    become: {shear_bars.along: {L: B, B: L}}
form:
  example:
    plate: JKL 200x200
    concrete: C30/37
    thickness: 400
    attachment: {L: 120, B: 120}
    loads: [{id: ULS1, N: 20, V_L: 15, M_L: 1}]
  start:
    tension_bars: {count: 4, diameter: 10, bond: poor}
    shear_bars: {count: 2, diameter: 10, bond: poor, along: L}
  lists:
    tension_bars.diameter: [6, 8, 10, 12]
    shear_bars.diameter: [6, 8, 10, 12]
