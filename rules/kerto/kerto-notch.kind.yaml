title:
  en: "Notch in a Kerto beam"
  fi: "Lovi Kerto-palkissa"
like: kerto-hole
drawing: notch
without: [fields.hole, loads.M_edge, worse.nearer-edge, same.mirror]
parts:
  Stretch:
    each: {"0": {zone: 1, pulls: 0}, t: {zone: 2, pulls: 1}, c: {zone: 2, pulls: -1}}
    per_load: true
    if: zone <= n_zone
fields:
  notch:
    en: "Notch"
    fi: "Lovi"
    required: true
    fields:
      depth: {symbol: h_n, unit: mm, min: 0, required: true, en: "Depth of the notch", fi: "Loven korkeus"}
      side:
        en: "Place of the notch"
        fi: "Loven sijainti"
        symbol: side
        required: true
        choices:
          support: {en: "at a support, on its side", fi: "tuella, tuen puolella"}
          opposite: {en: "at a support, on the opposite side", fi: "tuella, vastakkaisella puolella"}
          top: {en: "in the span, at the top", fi: "jänteessä, yläpinnassa"}
          bottom: {en: "in the span, at the bottom", fi: "jänteessä, alapinnassa"}
      x: {symbol: x, unit: mm, min: 0, en: "Distance from the support line to the notch's corner", fi: "Etäisyys tukilinjasta loven nurkkaan"}
      i: {symbol: i, min: 0, default: 0, en: "Slope of the taper, 1:i", fi: "Viisteen kaltevuus 1:i"}
loads:
  V: {unit: kN, default: 0, en: "Shear force; at a support, a negative one is uplift", fi: "Leikkausvoima; tuella negatiivinen arvo on nostetta"}
  M: {unit: kNm, en: "Moment, sagging positive; at a support, the one on its line", fi: "Momentti, alapinnan veto positiivinen; tuella tukilinjan momentti"}
size:
  vary:
    - {key: notch.depth, from: 3000, to: 1, gaps: true}
signs:
  en: "Axial tension is positive, and so is a reaction that pushes the beam up. x is from the support line to the notch's corner."
  fi: "Normaalivoiman veto on positiivinen, samoin palkkia ylös painava tukireaktio. x mitataan tukilinjasta loven nurkkaan."
worse:
  more-load: {more: [loads.V, loads.M, loads.N], together: true}
  one-more-load: {more: [loads.V]}
  larger-cut: {more: [notch.depth, notch.x]}
same:
  upside-down:
    if: is_in_span
    negate: [loads.V, loads.M]
    become: {notch.side: {top: bottom, bottom: top}}
  # Shear splits a steep notch in the span as it does one at a support with its corner on the support's line.
  at-a-support:
    if: side is bottom and h_n > 0 and i < 10 and M >= 0 and V > 0
    become: {notch.side: {bottom: support}}
    set: {notch.x: "0"}
    checks: [notch-shear]
form:
  example:
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    notch: {depth: 100, side: support, x: 100, i: 3}
    loads: [{id: ULS1, duration: medium, V: 10}]
  start:
    notch: {x: 100}
  lists:
    service_class: [1, 2, 3]
  only:
    notch.x: {notch.side: [support, opposite]}
