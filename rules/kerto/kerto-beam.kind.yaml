title:
  en: "Kerto beam with holes and notches"
  fi: "Reiällinen ja lovettu Kerto-palkki"
like: kerto-hole
drawing: beam
without: [fields.hole, fields.length, loads.V, loads.M, loads.N, loads.M_edge, worse.nearer-edge, same.upside-down]
parts:
  End:
    each: {A: {}, B: {}}
fields:
  span: {symbol: L, unit: mm, above: 0, required: true, en: "Span, between the support lines", fi: "Jänneväli tukilinjojen välillä"}
  support_length: {symbol: l_s, unit: mm, above: 0, required: true, en: "Length of each support", fi: "Tukipituus"}
  holes:
    en: "Holes"
    fi: "Reiät"
    list: 200
    fields:
      at: {symbol: x_c, unit: mm, above: 0, required: true, en: "Centre, from the left support line", fi: "Keskipiste vasemmasta tukilinjasta"}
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
  q: {unit: kN/m, default: 0, en: "Even design load, the beam's weight included", fi: "Tasainen mitoituskuorma palkin paino mukaan lukien"}
  points:
    en: "Point loads"
    fi: "Pistekuormat"
    list: 200
    fields:
      at: {symbol: x, unit: mm, min: 0, required: true, en: "Place, from the left support line", fi: "Sijainti vasemmasta tukilinjasta"}
      F: {symbol: F, unit: kN, required: true, en: "Force, positive downward", fi: "Voima, alaspäin positiivinen"}
members:
  - {kind: beam-hole, of: holes, en: "Hole", fi: "Reikä"}
  - {kind: beam-notch, of: notches.left, number: 1, en: "Left notch", fi: "Vasen lovi"}
  - {kind: beam-notch, of: notches.right, number: 2, en: "Right notch", fi: "Oikea lovi"}
place: {item: new_hole, among: holes, along: at, up_to: span}
size:
  vary:
    - {key: holes.*.d, from: 3000, to: 10, gaps: true, if: {holes.*.shape: round}}
    - {key: holes.*.h_d, from: 3000, to: 30, gaps: true, if: {holes.*.shape: rectangular}}
    - {key: holes.*.a, from: 4000, to: 30, gaps: true, if: {holes.*.shape: rectangular}}
signs:
  en: "Loads are positive downward. Places are from the left support line. Under each cut is its largest utilisation in any load case."
  fi: "Kuormat ovat alaspäin positiivisia. Sijainnit mitataan vasemmasta tukilinjasta. Reiän tai loven alla on sen suurin käyttöaste kaikista kuormitustapauksista."
worse:
  more-load: {more: [loads.q, loads.points.*.F], together: true}
  larger-cut:
    more: [holes.*.d, holes.*.a, holes.*.h_d, notches.left.depth, notches.right.depth, notches.left.x, notches.right.x]
    less: [holes.*.radius]
    added: [holes.*, notches.left, notches.right]
same:
  mirror:
    swap: {notches.left: notches.right}
    set: {holes.*.at: "L - x_c_{*}", loads.points.*.at: "L - x_{*}"}
  hole-alone:
    member: beam-hole
    if: has(L_V)
    kind: kerto-hole
    keep: [product, b, h, service_class, loads.duration]
    set: {hole.shape: shape, hole.d: d, hole.a: a, hole.h_d: h_d, hole.radius: r, hole.h_ro: h_ro_in, hole.L_V: L_V, hole.L_A: L_A, hole.L_Z: L_Z,
      loads.V: V, loads.M: M, loads.M_edge: M_edge}
    checks: [across-grain, bending, shear, radius, condition-1, condition-2, condition-3, condition-4, condition-5, condition-6, condition-7, condition-8,
      condition-9, condition-10]
  notch-alone:
    member: beam-notch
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
    holes: [{at: 1200, shape: round, d: 100}]
    loads: [{id: ULS1, duration: medium, q: 4}]
  start:
    holes.*: {at: 2500, shape: round, d: 100, a: 200, h_d: 80, radius: 15}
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
