title:
  en: "Kerto beam with holes and notches"
  fi: "Reiällinen ja lovettu Kerto-palkki"
like: kerto-hole
drawing: beam
without: [fields.hole, fields.length, loads.V, loads.M, loads.N, loads.M_edge, worse.nearer-edge, same.upside-down]
parts:
  End:
    each: {A: {}, B: {}}
  # The overhangs are the bays A and B.
  Bay:
    each: &bays {A: {number: 0}, "1": {number: 1}, "2": {number: 2}, "3": {number: 3}, "4": {number: 4}, "5": {number: 5}, B: {number: 0}}
  BayLoad: {each: *bays, per_load: true, if: has(l_bay)}
  # The top and the bottom edge of each bay. Sagging compresses the top.
  Edge:
    each: &edges
      tA: {bay: Bay A, sense: 1}
      bA: {bay: Bay A, sense: -1}
      t1: {bay: Bay 1, sense: 1}
      b1: {bay: Bay 1, sense: -1}
      t2: {bay: Bay 2, sense: 1}
      b2: {bay: Bay 2, sense: -1}
      t3: {bay: Bay 3, sense: 1}
      b3: {bay: Bay 3, sense: -1}
      t4: {bay: Bay 4, sense: 1}
      b4: {bay: Bay 4, sense: -1}
      t5: {bay: Bay 5, sense: 1}
      b5: {bay: Bay 5, sense: -1}
      tB: {bay: Bay B, sense: 1}
      bB: {bay: Bay B, sense: -1}
  EdgeLoad: {each: *edges, per_load: true, if: has(k_crit)}
  Support:
    each: &supports {"1": {number: 1}, "2": {number: 2}, "3": {number: 3}, "4": {number: 4}, "5": {number: 5}, "6": {number: 6}}
  SupportLoad: {each: *supports, per_load: true, if: has(l_bear)}
fields:
  span: {symbol: L_in, unit: mm, above: 0, en: "Span, between the support lines", fi: "Jänneväli tukilinjojen välillä"}
  spans: {symbol: L, unit: mm, above: 0, list: 5, en: "Spans from the left, instead of one span", fi: "Jännevälit vasemmalta, yhden jännevälin sijaan"}
  overhangs:
    en: "Overhangs, from the end support's line"
    fi: "Ulokkeet reunatuen tukilinjasta"
    fields:
      left: {symbol: l_over_A, unit: mm, above: 0, en: "Left overhang", fi: "Vasen uloke"}
      right: {symbol: l_over_B, unit: mm, above: 0, en: "Right overhang", fi: "Oikea uloke"}
  support_length: {symbol: l_s, unit: mm, above: 0, required: true, en: "Length of each support", fi: "Tukipituus"}
  restraint:
    en: "Spacing of the lateral restraints; 0 is all along, and an edge with none is held at the supports"
    fi: "Sivutukien väli; 0 on jatkuva tuenta, ja ilman väliä reuna on tuettu vain tuilla"
    fields:
      top: {symbol: s_top, unit: mm, min: 0, en: "At the top edge", fi: "Yläreunassa"}
      bottom: {symbol: s_bottom, unit: mm, min: 0, en: "At the bottom edge", fi: "Alareunassa"}
  use:
    en: "Use, for the limits of deflection"
    fi: "Käyttökohde taipumarajoja varten"
    default: floor
    choices:
      floor: {en: "floor", fi: "välipohja"}
      roof: {en: "roof", fi: "yläpohja"}
      purlin: {en: "purlin", fi: "orsi"}
  deflection:
    en: "Other limits of deflection, as divisors of the length"
    fi: "Muut taipumarajat pituuden jakajina"
    fields:
      instant: {symbol: n_inst_in, min: 50, max: 5000, en: "Instantaneous", fi: "Hetkellinen"}
      final: {symbol: n_fin_in, min: 50, max: 5000, en: "Final", fi: "Lopullinen"}
  holes:
    en: "Holes"
    fi: "Reiät"
    list: 200
    fields:
      at: {symbol: x_c, unit: mm, required: true, en: "Centre, from the first support's line", fi: "Keskipiste vasemmasta tukilinjasta"}
      <<: &hole
        shape:
          en: "Shape"
          fi: "Muoto"
          symbol: shape
          required: true
          choices:
            round: {en: "round", fi: "pyöreä"}
            rectangular: {en: "rectangular", fi: "suorakulmainen"}
        d: {symbol: d, unit: mm, above: 0, en: "Diameter of a round hole", fi: "Pyöreän reiän halkaisija"}
        a: {symbol: a, unit: mm, above: 0, en: "Length of a rectangular hole", fi: "Suorakulmaisen reiän pituus"}
        h_d: {symbol: h_d, unit: mm, above: 0, en: "Depth of a rectangular hole", fi: "Suorakulmaisen reiän korkeus"}
        radius: {symbol: r, unit: mm, min: 0, en: "Radius of its corners", fi: "Kulmien kaarevuussäde"}
        h_ro: {symbol: h_ro_in, unit: mm, above: 0, en: "Depth above the hole, if it is off centre", fi: "Korkeus reiän yläpuolella, jos reikä on epäkeskinen"}
  notches:
    en: "Notches at the supports"
    fi: "Lovet tuilla"
    fields:
      left:
        en: "Notch at the left support"
        fi: "Lovi vasemmalla tuella"
        suffix: A
        fields: &notch
          depth: {symbol: h_n, unit: mm, above: 0, required: true, en: "Depth of the notch", fi: "Loven korkeus"}
          side:
            en: "Place of the notch"
            fi: "Loven sijainti"
            symbol: side
            required: true
            choices:
              support: {en: "on the support's side", fi: "tuen puolella"}
              opposite: {en: "on the opposite side", fi: "vastakkaisella puolella"}
          x: {symbol: x, unit: mm, min: 0, required: true, en: "Distance from the support line to the notch's corner", fi: "Etäisyys tukilinjasta loven nurkkaan"}
          i: {symbol: i, min: 0, default: 0, en: "Slope of the taper, 1:i", fi: "Viisteen kaltevuus 1:i"}
      right: {suffix: B, fields: *notch, en: "Notch at the right support", fi: "Lovi oikealla tuella"}
  new_hole: {suffix: "0", fields: *hole, en: "A new hole to find places for", fi: "Uusi reikä, jolle etsitään paikkaa"}
loads:
  q: {unit: kN/m, default: 0, en: "Even load on every bay, the beam's weight included", fi: "Tasainen kuorma kaikissa kentissä, palkin paino mukana"}
  points:
    en: "Point loads"
    fi: "Pistekuormat"
    list: 200
    fields:
      at: {symbol: x, unit: mm, required: true, en: "Place, from the first support's line", fi: "Sijainti vasemmasta tukilinjasta"}
      F: {symbol: F, unit: kN, required: true, en: "Force, positive downward", fi: "Voima, alaspäin positiivinen"}
      term: &term {internal: true, en: "Its action", fi: "Sen kuorma"}
  lines:
    en: "Line loads on a part of the beam"
    fi: "Viivakuormat palkin osalla"
    list: 30
    fields:
      from: {symbol: x_from, unit: mm, required: true, en: "Start, from the first support's line", fi: "Alku ensimmäisen tuen tukilinjasta"}
      to: {symbol: x_to, unit: mm, required: true, en: "End, from the first support's line", fi: "Loppu ensimmäisen tuen tukilinjasta"}
      q: {symbol: q, unit: kN/m, required: true, en: "Line load, positive downward", fi: "Viivakuorma, alaspäin positiivinen"}
      term: *term
  terms:
    en: "Actions of a combination"
    fi: "Yhdistelmän kuormat"
    internal: true
    list: 16
    fields:
      q: {en: "Its even load", fi: "Sen tasainen kuorma"}
      factor: {en: "Its factor", fi: "Sen kerroin"}
      service: {en: "Its factor for deflections", fi: "Sen kerroin taipumille"}
      lasting: {en: "Its share that lasts", fi: "Sen pitkäaikainen osuus"}
      free: {en: "Its share that a bay may lack", fi: "Sen osuus, joka voi puuttua kentästä"}
      reach: {en: "Whether it may end at a hole", fi: "Voiko se päättyä reiän kohdalle"}
      low: {en: "Its smaller factor for a hold-down", fi: "Sen pienempi kerroin ankkuroinnille"}
      high: {en: "Its larger factor for a hold-down", fi: "Sen suurempi kerroin ankkuroinnille"}
members:
  - {kind: beam-hole, of: holes, en: "Hole", fi: "Reikä"}
  - {kind: beam-notch, of: notches.left, number: 1, en: "Left notch", fi: "Vasen lovi"}
  - {kind: beam-notch, of: notches.right, number: 2, en: "Right notch", fi: "Oikea lovi"}
place: {item: new_hole, among: holes, along: at, up_to: span, between: [x_first, x_last]}
size:
  vary:
    - {key: holes.*.d, from: 3000, to: 10, gaps: true, if: {holes.*.shape: round}}
    - {key: holes.*.h_d, from: 3000, to: 30, gaps: true, if: {holes.*.shape: rectangular}}
    - {key: holes.*.a, from: 4000, to: 30, gaps: true, if: {holes.*.shape: rectangular}}
  sections:
    table: en1995/sections
    under: {product: [Kerto-S, Kerto-Q]}
    weight: b * h
    needs: [restraint]
    label: {en: "{product} {b} × {h}", fi: "{product} {b} × {h}"}
    cautions:
      - if: use is floor
        en: "vibration is not checked, and it often governs a floor beam"
        fi: "värähtelyä ei tarkisteta, ja se on usein välipohjapalkissa määräävä"
signs:
  en: "Loads are positive downward. Places are from the first support's line. The diagrams are the envelopes of this load case's arrangements. Under each cut is its largest utilisation in any load case."
  fi: "Kuormat ovat positiivisia alaspäin. Paikat mitataan ensimmäisen tuen tukilinjasta. Kuviot ovat tämän kuormitustapauksen sijoittelujen verhokäyrät. Kunkin reiän ja loven alla on sen suurin käyttöaste."
combines:
  by: action
  adds: [q, points, lines]
  duration: duration
  needs: [restraint]
  terms:
    list: terms
    mark: term
    gets: {factor: factor, service: service, lasting: psi_2, free: k_free, reach: is_joint, low: gamma_lift, high: gamma_hold}
  effects: {of: SupportLoad, most: R, least: R_min, en: "Reactions", fi: "Tukireaktiot"}
worse:
  more-load: {more: [loads.q, loads.points.*.F, loads.lines.*.q], together: true}
  less-restraint: {more: [restraint.top, restraint.bottom], dropped: [restraint.top, restraint.bottom], if: has(restraint)}
  tighter-limits: {more: [deflection.instant, deflection.final], less: [use]}
  larger-cut:
    more: [holes.*.d, holes.*.a, holes.*.h_d, notches.left.depth, notches.right.depth, notches.left.x, notches.right.x]
    less: [holes.*.radius]
    added: [holes.*, notches.left, notches.right]
same:
  mirror:
    swap: {notches.left: notches.right, overhangs.left: overhangs.right}
    reverse: [spans]
    set: {holes.*.at: "L - x_c_{*}", loads.points.*.at: "L - x_{*}", loads.lines.*.from: "L - x_to_{*}", loads.lines.*.to: "L - x_from_{*}"}
  hole-alone:
    member: beam-hole
    if: has(L_V) and n_terms == 0
    kind: kerto-hole
    keep: [product, b, h, service_class, loads.duration]
    set: {hole.shape: shape, hole.d: d, hole.a: a, hole.h_d: h_d, hole.radius: r, hole.h_ro: h_ro_in, hole.L_V: L_V, hole.L_A: L_A, hole.L_Z: L_Z,
      loads.V: V, loads.M: M, loads.M_edge: M_edge}
    checks: [across-grain, bending, shear, radius, condition-1, condition-2, condition-3, condition-4, condition-5, condition-6, condition-7, condition-8,
      condition-9, condition-10]
  notch-alone:
    member: beam-notch
    if: n_terms == 0
    kind: kerto-notch
    keep: [product, b, h, service_class, loads.duration]
    set: {notch.depth: h_n, notch.side: side, notch.x: x_n, notch.i: i, loads.V: V}
    checks: [notch-shear, notch-depth]
form:
  example:
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    span: 5000
    support_length: 100
    restraint: {top: 0}
    holes: [{at: 1200, shape: round, d: 100}]
    loads: [{id: ULS1, duration: medium, q: 4}]
  start:
    holes.*: {at: 2500, shape: round, d: 100, a: 200, h_d: 80, radius: 15}
    spans.*: 4000
    new_hole: {shape: round, d: 125, a: 200, h_d: 80, radius: 15}
    notches.left: {depth: 60, side: support, x: 80}
    notches.right: {depth: 60, side: support, x: 80}
  lists:
    service_class: [1, 2, 3]
  only:
    holes.*.d: {holes.*.shape: [round]}
    holes.*.a: {holes.*.shape: [rectangular]}
    holes.*.h_d: {holes.*.shape: [rectangular]}
    holes.*.radius: {holes.*.shape: [rectangular]}
    new_hole.d: {new_hole.shape: [round]}
    new_hole.a: {new_hole.shape: [rectangular]}
    new_hole.h_d: {new_hole.shape: [rectangular]}
    new_hole.radius: {new_hole.shape: [rectangular]}
