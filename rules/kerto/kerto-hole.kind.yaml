title:
  en: "Hole in a Kerto beam"
  fi: "Reikä Kerto-palkissa"
fact: Beam
drawing: hole
fields:
  product: {choices: table, required: true, en: "Product", fi: "Tuote"}
  b: {unit: mm, above: 0, required: true, en: "Width of the beam", fi: "Palkin leveys"}
  h: {unit: mm, above: 0, required: true, en: "Depth of the beam", fi: "Palkin korkeus"}
  service_class: {type: integer, min: 1, max: 3, required: true, en: "Service class", fi: "Käyttöluokka"}
  length: {symbol: l, unit: mm, above: 0, en: "Length of the member, needed under tension", fi: "Sauvan pituus, tarvitaan vedolle"}
  hole:
    en: "Hole"
    fi: "Reikä"
    required: true
    fields:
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
      L_V: {symbol: L_V, unit: mm, min: 0, required: true, en: "Clear distance to the beam's end", fi: "Vapaa etäisyys palkin päähän"}
      L_A: {symbol: L_A, unit: mm, min: 0, required: true, en: "Clear distance to the support", fi: "Vapaa etäisyys tukeen"}
      L_Z: {symbol: L_Z, unit: mm, min: 0, en: "Clear distance to the next hole", fi: "Vapaa etäisyys seuraavaan reikään"}
      h_ro: {symbol: h_ro_in, unit: mm, above: 0, en: "Depth above the hole, if it is off centre", fi: "Korkeus reiän yläpuolella, jos reikä on epäkeskinen"}
loads:
  duration:
    en: "Load duration"
    fi: "Kuorman aikaluokka"
    required: true
    choices:
      permanent: {en: "permanent", fi: "pysyvä"}
      long: {en: "long-term", fi: "pitkäaikainen"}
      medium: {en: "medium-term", fi: "keskipitkä"}
      short: {en: "short-term", fi: "lyhytaikainen"}
      instantaneous: {en: "instantaneous", fi: "hetkellinen"}
  V: {unit: kN, default: 0, en: "Largest shear force there", fi: "Suurin leikkausvoima kohdassa"}
  M: {unit: kNm, default: 0, en: "Moment at the centre, sagging positive", fi: "Momentti keskikohdassa, alapinnan veto positiivinen"}
  N: {unit: kN, default: 0, en: "Axial force, tension positive", fi: "Normaalivoima, veto positiivinen"}
  M_edge: {symbol: M_edge_in, unit: kNm, en: "Moment at the hole's edge, if known", fi: "Momentti reiän reunalla, jos tiedossa"}
size:
  vary:
    - {key: hole.d, from: 3000, to: 10, gaps: true, if: {hole.shape: round}}
    - {key: hole.h_d, from: 3000, to: 30, gaps: true, if: {hole.shape: rectangular}}
    - {key: hole.a, from: 4000, to: 30, gaps: true, if: {hole.shape: rectangular}}
signs:
  en: "Axial tension is positive. Distances are clear ones, from the hole's edge to the beam's end, the support's edge and the next hole."
  fi: "Normaalivoiman veto on positiivinen. Etäisyydet ovat vapaita: reiän reunasta palkin päähän, tuen reunaan ja seuraavaan reikään."
combines: {by: action, adds: [V, M, N], duration: duration}
worse:
  more-load: {more: [loads.V, loads.M, loads.N, loads.M_edge]}
  longer-load: {less: [loads.duration]}
  wetter: {more: [service_class]}
  thinner-member: {less: [b, h]}
  larger-cut: {more: [hole.d, hole.a, hole.h_d], less: [hole.radius]}
  nearer-edge: {less: [hole.L_V, hole.L_A, hole.L_Z], added: [hole.L_Z]}
same:
  mirror: {negate: [loads.V]}
  upside-down:
    negate: [loads.V, loads.M, loads.M_edge]
    set: {hole.h_ro: "provided(h_ru, h_ro_in)"}
form:
  example:
    product: Kerto-S
    b: 51
    h: 400
    service_class: 1
    hole: {shape: round, d: 100, L_V: 600, L_A: 500}
    loads: [{id: ULS1, duration: medium, V: 10, M: 12}]
  start:
    hole: {d: 100, a: 200, h_d: 80, radius: 15}
  lists:
    service_class: [1, 2, 3]
  only:
    hole.d: {hole.shape: [round]}
    hole.a: {hole.shape: [rectangular]}
    hole.h_d: {hole.shape: [rectangular]}
    hole.radius: {hole.shape: [rectangular]}
