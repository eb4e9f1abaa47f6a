title:
  en: "Plate with headed studs"
  fi: "Tyssätapillinen kiinnityslevy"
like: plate
first: [concrete, thickness, plate, studs, attachment]
without: [chosen_by, curve, fields.graph, worse.smaller-attachment]
drawing: studs
parts:
  Side:
    each: &sides
      L1: {axis: Axis L, parallel: Axis B, opposite: Side L2, number: 1}
      L2: {axis: Axis L, parallel: Axis B, opposite: Side L1, number: 2}
      B1: {axis: Axis B, parallel: Axis L, opposite: Side B2, number: 3}
      B2: {axis: Axis B, parallel: Axis L, opposite: Side B1, number: 4}
  Axis:
    # "turn" is the sense, along the other axis, in which torsion pushes a stud that lies out along this one.
    each:
      L: {across: Axis B, number: 1, turn: 1, start: 1, finish: 2}
      B: {across: Axis L, number: 2, turn: -1, start: 3, finish: 4}
    symbols: {length: "*", c_start: "c_*1", c_end: "c_*2"}
  Stud:
    each: &studs {"1": {number: 1}, "2": {number: 2}, "3": {number: 3}, "4": {number: 4}, "5": {number: 5}, "6": {number: 6}, "7": {number: 7}, "8": {number: 8}, "9": {number: 9}}
  # The rows of studs that face each side. Rank 0 is the nearest to it. The last four are those of a neighbour behind the plate.
  Row:
    each: &rows
      L1: {side: Side L1, axis: Axis L, parallel: Axis B, sign: -1, rank: 0, whose: own}
      L1_2: {side: Side L1, axis: Axis L, parallel: Axis B, sign: -1, rank: 1, whose: own}
      L1_3: {side: Side L1, axis: Axis L, parallel: Axis B, sign: -1, rank: 2, whose: own}
      L2: {side: Side L2, axis: Axis L, parallel: Axis B, sign: 1, rank: 0, whose: own}
      L2_2: {side: Side L2, axis: Axis L, parallel: Axis B, sign: 1, rank: 1, whose: own}
      L2_3: {side: Side L2, axis: Axis L, parallel: Axis B, sign: 1, rank: 2, whose: own}
      B1: {side: Side B1, axis: Axis B, parallel: Axis L, sign: -1, rank: 0, whose: own}
      B1_2: {side: Side B1, axis: Axis B, parallel: Axis L, sign: -1, rank: 1, whose: own}
      B1_3: {side: Side B1, axis: Axis B, parallel: Axis L, sign: -1, rank: 2, whose: own}
      B2: {side: Side B2, axis: Axis B, parallel: Axis L, sign: 1, rank: 0, whose: own}
      B2_2: {side: Side B2, axis: Axis B, parallel: Axis L, sign: 1, rank: 1, whose: own}
      B2_3: {side: Side B2, axis: Axis B, parallel: Axis L, sign: 1, rank: 2, whose: own}
      L1_n: {side: Side L1, axis: Axis L, parallel: Axis B, sign: -1, rank: 0, whose: neighbour}
      L2_n: {side: Side L2, axis: Axis L, parallel: Axis B, sign: 1, rank: 0, whose: neighbour}
      B1_n: {side: Side B1, axis: Axis B, parallel: Axis L, sign: -1, rank: 0, whose: neighbour}
      B2_n: {side: Side B2, axis: Axis B, parallel: Axis L, sign: 1, rank: 0, whose: neighbour}
  # Each stud alone, the row at each side, and the middle studs. Only a row has an axis that it runs along.
  Subgroup:
    each: &subgroups
      s1: {what: stud, number: 1, parallel: none}
      s2: {what: stud, number: 2, parallel: none}
      s3: {what: stud, number: 3, parallel: none}
      s4: {what: stud, number: 4, parallel: none}
      s5: {what: stud, number: 5, parallel: none}
      s6: {what: stud, number: 6, parallel: none}
      s7: {what: stud, number: 7, parallel: none}
      s8: {what: stud, number: 8, parallel: none}
      s9: {what: stud, number: 9, parallel: none}
      rL1: {what: row, number: 1, parallel: Axis B}
      rL2: {what: row, number: 2, parallel: Axis B}
      rB1: {what: row, number: 3, parallel: Axis L}
      rB2: {what: row, number: 4, parallel: Axis L}
      m: {what: middle, number: 0, parallel: none}
  SubgroupLoad: {each: *subgroups, per_load: true, if: is_checked}
  StudLoad: {each: *studs, per_load: true, if: number <= n_stud}
  RowLoad: {each: *rows, per_load: true, if: has(c_reach)}
  SideLoad: {each: *sides, per_load: true, if: c <= c_blow}
  # The cone of the studs in tension, and that of all of them in pry-out.
  Cone:
    each: {N: {}, cp: {}}
    per_load: true
    symbols: {c_L1: c_*_L1, c_L2: c_*_L2, c_B1: c_*_B1, c_B2: c_*_B2, s_L: s_*_L, s_B: s_*_B, e_L: e_*_L, e_B: e_*_B}
  ConeSide:
    each:
      N_L1: {cone: Cone N}
      N_L2: {cone: Cone N}
      N_B1: {cone: Cone N}
      N_B2: {cone: Cone N}
      cp_L1: {cone: Cone cp}
      cp_L2: {cone: Cone cp}
      cp_B1: {cone: Cone cp}
      cp_B2: {cone: Cone cp}
    per_load: true
    if: is_narrow
  # The ways to count on the added bars.
  Route:
    each:
      I: {links: 0, bars: 0, order: 1}
      II: {links: 1, bars: 0, order: 3}
      III: {links: 0, bars: 1, order: 2}
      IV: {links: 1, bars: 1, order: 4}
    per_load: true
    alternatives: true
    if: links <= is_linked and bars <= is_sheared
# With a tolerance, a load case is tried at the centre and at four corners.
tries:
  if: e_tol > 0
  each: [{i_L: 0, i_B: 0}, {i_L: -1, i_B: -1}, {i_L: -1, i_B: 1}, {i_L: 1, i_B: -1}, {i_L: 1, i_B: 1}]
fields:
  plate:
    en: "Steel plate"
    fi: "Teräslevy"
    required: true
    fields:
      L: {symbol: L, unit: mm, above: 0, required: true, en: "Side along L", fi: "Sivu L-suunnassa"}
      B: {symbol: B, unit: mm, above: 0, required: true, en: "Side along B", fi: "Sivu B-suunnassa"}
      t: {symbol: t, unit: mm, above: 0, required: true, en: "Thickness of the plate", fi: "Levyn paksuus"}
      f_y: {symbol: f_y, unit: MPa, min: 100, max: 700, default: 355, en: "Yield strength of the plate", fi: "Levyn myötölujuus"}
  studs:
    en: "Studs"
    fi: "Tapit"
    required: true
    fields:
      diameter: {symbol: phi, unit: mm, above: 0, max: 60, required: true, en: "Diameter of the studs", fi: "Tappien halkaisija"}
      length: {symbol: l_n, unit: mm, above: 0, required: true, en: "Length of the studs; below the plate, head included", fi: "Tappien pituus; levyn alapinnasta, kanta mukaan lukien"}
      rows:
        en: "Studs in a line"
        fi: "Tappeja rivissä"
        required: true
        fields:
          L: {symbol: n_L, type: integer, min: 1, max: 12, required: true, en: "Studs along L", fi: "Tappeja L-suunnassa"}
          B: {symbol: n_B, type: integer, min: 1, max: 12, required: true, en: "Studs along B", fi: "Tappeja B-suunnassa"}
      spacing:
        en: "Distances between the outer studs"
        fi: "Uloimpien tappien välit"
        required: true
        fields:
          L: {symbol: s_L, unit: mm, min: 0, required: true, en: "Spacing along L", fi: "Väli L-suunnassa"}
          B: {symbol: s_B, unit: mm, min: 0, required: true, en: "Spacing along B", fi: "Väli B-suunnassa"}
      head: {symbol: d_h_in, unit: mm, above: 0, en: "Diameter of the head; if it is not the standard one", fi: "Kannan halkaisija; jos se ei ole standardin mukainen"}
      head_thickness: {symbol: t_h_in, unit: mm, above: 0, en: "Thickness of the head", fi: "Kannan paksuus"}
      f_yk: {symbol: f_yk_in, unit: MPa, above: 0, en: "Yield strength of the studs; if it is not the standard one", fi: "Tappien myötölujuus; jos se ei ole standardin mukainen"}
      f_uk: {symbol: f_uk_in, unit: MPa, above: 0, en: "Tensile strength of the studs", fi: "Tappien murtolujuus"}
  tension_bars:
    en: "Tension links"
    fi: "Vedon lisäraudoitus"
    fields:
      count: {symbol: n_t, type: integer, min: 1, required: true, en: "Number of legs", fi: "Leikkeiden määrä"}
      diameter: {symbol: phi_t, unit: mm, above: 0, required: true, en: "Diameter of the links", fi: "Lenkkien halkaisija"}
      bond:
        en: "Bond of the links"
        fi: "Lenkkien tartuntatila"
        symbol: bond_t
        required: true
        choices:
          good: {en: "good", fi: "hyvä"}
          poor: {en: "poor", fi: "huono"}
      distance: {symbol: a_t_in, unit: mm, above: 0, en: "Distance of a leg from its stud", fi: "Leikkeen etäisyys tapista"}
  shear_bars:
    en: "Shear bars"
    fi: "Leikkauksen lisäraudoitus"
    fields:
      count: {symbol: n_v, type: integer, min: 1, required: true, en: "Number of bars, each way", fi: "Terästen määrä suuntaa kohti"}
      diameter: {symbol: phi_v, unit: mm, above: 0, required: true, en: "Diameter of the bars", fi: "Terästen halkaisija"}
      along:
        en: "Direction of the shear that they carry"
        fi: "Suunta, jonka leikkauksen ne ottavat"
        symbol: along
        required: true
        choices:
          L:
          B:
          both: {en: "both", fi: "molemmat"}
  splitting_area: {symbol: A_s_prov, unit: mm², min: 0, en: "Splitting steel provided", fi: "Halkeiluraudoituksen ala"}
  tolerance: {symbol: e_tol, unit: mm, min: 0, default: 0, en: "Tolerance of the load's place", fi: "Kuorman sijaintitoleranssi"}
  sparse_reinforcement: {type: flag, default: false, en: "The member's bars are far apart", fi: "Rakenteen raudoitus on harva"}
  edge_reinforcement: {type: flag, default: false, en: "The edges have a bar and close links", fi: "Reunoissa on pieliteräs ja tiheät haat"}
loads:
  V_L: {unit: kN, default: 0, en: "Shear along L, positive toward L2", fi: "Leikkausvoima L-suunnassa, positiivinen kohti sivua L2"}
  V_B: {unit: kN, default: 0, en: "Shear along B, positive toward B2", fi: "Leikkausvoima B-suunnassa, positiivinen kohti sivua B2"}
  M_L: {unit: kNm, default: 0, en: "Moment that pulls at side L2", fi: "Momentti, joka vetää sivua L2"}
  M_B: {unit: kNm, default: 0, en: "Moment that pulls at side B2", fi: "Momentti, joka vetää sivua B2"}
  T: {unit: kNm, default: 0, en: "Torsion, positive from L2 toward B2", fi: "Vääntömomentti, positiivinen sivulta L2 kohti sivua B2"}
support: {N: F normal, V_L: F L, V_B: F B, M_L: -M B, M_B: M L, T: M normal}
signed: true
size:
  # The shortest studs of ISO 13918 come first, then the thinnest, and then the thinnest plate.
  order:
    studs.length: [50, 75, 100, 125, 150, 175, 200, 225, 250, 275, 300, 325, 350]
    studs.diameter: [10, 13, 16, 19, 22, 25]
    plate.t: [8, 10, 12, 15, 20, 25, 30, 35, 40]
  drop: [studs.head, studs.head_thickness, studs.f_yk, studs.f_uk]
  label: {en: "studs {studs.diameter} × {studs.length} mm, plate {plate.t} mm", fi: "tapit {studs.diameter} × {studs.length} mm, levy {plate.t} mm"}
# The rules give a link's length inside the cone but not beyond it, so the links have no mass.
schedule:
  label:
    en: "Plate {plate.L} × {plate.B} × {plate.t}, {studs.rows.L} × {studs.rows.B} studs {studs.diameter} × {studs.length} over {studs.spacing.L} × {studs.spacing.B}"
    fi: "Levy {plate.L} × {plate.B} × {plate.t}, {studs.rows.L} × {studs.rows.B} tappia {studs.diameter} × {studs.length} alalla {studs.spacing.L} × {studs.spacing.B}"
  mass: 0.00000785 * (L * B * t + n_stud * pi * phi^2 / 4 * l_n)
  items:
    links:
      en: "Legs of tension links"
      fi: "Vetolenkkien leikkeet"
      if: has(n_t)
      number: n_t
      diameter: phi_t
      shapes: {shape-legs: has(n_t)}
      lengths: [l_1]
    bars-L: &bars
      en: "Shear bars along L"
      fi: "Leikkausteräkset L-suuntaan"
      if: along is L or along is both
      number: n_v
      diameter: phi_v
      senses: {+L: V_L > 0 or abs(T) > 0, −L: V_L < 0 or abs(T) > 0}
      shapes: {shape-touching: has(n_v)}
      lengths: [l_b_v]
      mass: 0.00000785 * pi * phi_v^2 / 4 * 2 * l_b_v
    bars-B:
      <<: *bars
      en: "Shear bars along B"
      fi: "Leikkausteräkset B-suuntaan"
      if: along is B or along is both
      senses: {+B: V_B > 0 or abs(T) > 0, −B: V_B < 0 or abs(T) > 0}
worse:
  # Compression relieves the studs. A moment or a torsion may move force away from the studs that an edge weakens.
  one-more-load: {more: [loads.N], if: N >= 0}
  more-shear: {more: [loads.V_L, loads.V_B], together: true, if: T == 0 and e_tol == 0}
  one-more-shear: {more: [loads.V_L, loads.V_B, loads.T], if: has(c_min) == 0 and e_tol == 0 and M_L == 0 and M_B == 0}
  more-moment: {more: [loads.M_L], if: M_B == 0 and N <= 0 and e_tol == 0}
  poorer-bond: {more: [tension_bars.bond]}
  # A thinner plate and shorter studs are not strictly worse, since they fit a thinner member and more of the method covers them.
  # Nor is a smaller attachment, whose walls may stand nearer the studs.
  weaker-plate: {less: [plate.f_y]}
  weaker-studs: {less: [studs.f_yk, studs.f_uk]}
  more-tolerance: {more: [tolerance]}
  less-reinforced: {less: [sparse_reinforcement, edge_reinforcement]}
same:
  turn:
    swap:
      plate.L: plate.B
      studs.rows.L: studs.rows.B
      studs.spacing.L: studs.spacing.B
      attachment.L: attachment.B
      edges.L1: edges.B1
      edges.L2: edges.B2
      neighbours.L1: neighbours.B1
      neighbours.L2: neighbours.B2
      loads.V_L: loads.V_B
      loads.M_L: loads.M_B
    negate: [loads.T]
    become: {shear_bars.along: {L: B, B: L}}
form:
  example:
    concrete: C30/37
    thickness: 300
    plate: {L: 250, B: 200, t: 20}
    studs: {diameter: 16, length: 150, rows: {L: 2, B: 2}, spacing: {L: 170, B: 120}}
    attachment: {L: 160, B: 120}
    loads: [{id: ULS1, N: 20, V_L: 15, M_L: 2}]
  start:
    tension_bars: {count: 8, diameter: 10, bond: poor}
    shear_bars: {count: 2, diameter: 12, along: L}
  lists:
    tension_bars.diameter: [6, 8, 10, 12, 16]
    shear_bars.diameter: [6, 8, 10, 12, 16]
