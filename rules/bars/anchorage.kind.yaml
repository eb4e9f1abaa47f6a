title:
  en: "Bar anchorage"
  fi: "Tangon ankkurointi"
fact: Bar
drawing: bar
chosen_by: code
without_loads: f_yd
fields:
  code: {choices: [EC2, B4], required: true, en: "Design code", fi: "Normi"}
  concrete: {choices: table, required: true, en: "Concrete class", fi: "Betonin lujuusluokka"}
  bars:
    en: "Bars"
    fi: "Tangot"
    required: true
    fields:
      count: {symbol: n, type: integer, min: 1, en: "Number of bars", fi: "Tankojen määrä"}
      spacing: {symbol: s, unit: mm, above: 0, en: "Spacing, instead of a count; forces are then per metre", fi: "Jakoväli määrän sijaan; voimat ovat tällöin metriä kohti"}
      diameter: {symbol: phi, unit: mm, min: 4, max: 50, required: true, en: "Diameter", fi: "Halkaisija"}
      steel: {symbol: steel, choices: table, required: true, en: "Steel grade", fi: "Teräslaatu"}
  length: {symbol: l, unit: mm, above: 0, en: "Length, to the outside of any bend; leave it out to size it", fi: "Pituus taivutuksen ulkopintaan; jätä pois mitoitusta varten"}
  action:
    en: "Sense of the force"
    fi: "Voiman suunta"
    default: tension
    choices:
      tension: {en: "tension", fi: "veto"}
      compression: {en: "compression", fi: "puristus"}
  shape:
    en: "Shape of the end"
    fi: "Pään muoto"
    default: straight
    choices:
      straight: {en: "straight", fi: "suora"}
      bend: {en: "right-angle bend", fi: "suorakulmakoukku"}
      hook: {en: "hook", fi: "täysi koukku"}
      loop: {en: "loop", fi: "lenkki"}
  mandrel: {symbol: phi_m_in, unit: mm, above: 0, en: "Mandrel diameter", fi: "Taivutustelan halkaisija"}
  tail: {symbol: l_tail_in, unit: mm, min: 0, en: "Straight part past a bend or hook; five diameters unless given", fi: "Suora pää taivutuksen jälkeen; viisi halkaisijaa, ellei anneta"}
  bond:
    en: "Bond condition"
    fi: "Tartuntatila"
    choices:
      good: {en: "good", fi: "hyvä"}
      poor: {en: "poor", fi: "huono"}
  c_d: {symbol: c_d_in, unit: mm, above: 0, guides: [ec2], en: "Cover dimension c_d", fi: "Betonipeitteen mitta c_d"}
  pressure: {symbol: p, unit: MPa, min: 0, guides: [ec2], en: "Transverse pressure", fi: "Poikittaispaine"}
  transverse_compression: {type: flag, default: false, guides: [b4], en: "Substantial transverse compression", fi: "Olennainen poikittainen puristus"}
  link_hook: {type: flag, default: false, guides: [b4], en: "A link's hook around a bar at least as thick", fi: "Haan koukku vähintään yhtä paksun tangon ympäri"}
  loop_spacing: {symbol: s_loop, unit: mm, above: 0, guides: [b4], en: "Distance between loops, at most twice that to the face", fi: "Lenkkien väli, enintään kaksi kertaa etäisyys pintaan"}
  pour:
    en: "Place in the pour, instead of the bond condition"
    fi: "Sijainti valussa tartuntatilan sijaan"
    fields:
      depth: {symbol: h_pour, unit: mm, above: 0, required: true, en: "Depth of the member", fi: "Rakenteen korkeus"}
      level: {symbol: h_bar, unit: mm, min: 0, required: true, en: "Height of the bar above the bottom", fi: "Tangon etäisyys alapinnasta"}
      angle: {symbol: alpha_bar, unit: °, min: 0, max: 90, default: 0, en: "Angle of the bar to the horizontal", fi: "Tangon kulma vaakatasosta"}
  cover:
    en: "Covers and spacing, instead of c_d"
    fi: "Peitteet ja tankoväli mitan c_d sijaan"
    fields:
      c: {symbol: c, unit: mm, above: 0, required: true, en: "Cover to the face", fi: "Betonipeite pintaan"}
      c1: {symbol: c_1, unit: mm, above: 0, required: true, en: "Cover to the side", fi: "Betonipeite sivulle"}
      a: {symbol: a, unit: mm, above: 0, required: true, en: "Clear spacing of the bars", fi: "Tankojen vapaa väli"}
  links:
    en: "Shear links, for a force from shear"
    fi: "Leikkausraudoitus, kun voima lasketaan leikkauksesta"
    choices:
      none: {en: "none", fi: "ei ole"}
    fields:
      theta: {symbol: theta, unit: °, min: 21.8, max: 45, guides: [ec2], en: "Angle of the compression strut", fi: "Puristussauvan kulma"}
      alpha: {symbol: alpha, unit: °, min: 45, max: 90, default: 90, en: "Angle of the links", fi: "Hakojen kulma"}
  transverse_bars:
    en: "Transverse bars that are not welded"
    fi: "Hitsaamaton poikittaisraudoitus"
    guides: [ec2]
    fields:
      area: {symbol: A_st, unit: mm², min: 0, required: true, en: "Their area along the length", fi: "Ala ankkurointipituudella"}
      position:
        en: "Place of the anchored bar"
        fi: "Ankkuroitavan tangon sijainti"
        symbol: position
        required: true
        choices:
          corner: {en: "in a link's corner", fi: "haan nurkassa"}
          inside: {en: "inside the transverse bars", fi: "poikittaistankojen sisäpuolella"}
          outside: {en: "outside the transverse bars", fi: "poikittaistankojen ulkopuolella"}
      member:
        en: "Type of member"
        fi: "Rakenneosa"
        symbol: member
        default: beam
        choices:
          beam: {en: "beam", fi: "palkki"}
          slab: {en: "slab", fi: "laatta"}
  welded_bars:
    en: "Welded cross bars"
    fi: "Hitsatut poikkitangot"
    fields:
      diameter: {symbol: phi_t, unit: mm, above: 0, required: true, en: "Diameter of the cross bar", fi: "Poikkitangon halkaisija"}
      arrangement:
        en: "Arrangement"
        fi: "Sijoitus"
        symbol: arrangement
        default: single
        choices:
          single: {en: "one bar", fi: "yksi tanko"}
          same-side: {en: "two on the same side", fi: "kaksi samalla puolella"}
          opposite-sides: {en: "two on opposite sides", fi: "kaksi vastakkaisilla puolilla"}
      spacing: {symbol: s_t, unit: mm, above: 0, en: "Distance between two on the same side", fi: "Samalla puolella olevien väli"}
      F_wd: {symbol: F_wd, unit: kN, above: 0, required: [b4], en: "Design strength of one weld", fi: "Yhden hitsin mitoituskestävyys"}
      length: {symbol: l_t, unit: mm, above: 0, en: "Length of cross bar for each anchored bar", fi: "Poikkitangon pituus ankkuroitavaa tankoa kohti"}
      cover: {symbol: c_t, unit: mm, above: 0, guides: [ec2], en: "Cover perpendicular to both bars", fi: "Betonipeite kohtisuoraan molempia tankoja vastaan"}
      sigma_cm: {symbol: sigma_cm, unit: MPa, min: 0, default: 0, guides: [ec2], en: "Compression perpendicular to both bars", fi: "Puristus kohtisuoraan molempia tankoja vastaan"}
      sigma_cc: {symbol: sigma_cc, unit: MPa, above: 0, guides: [b4], en: "Nominal bearing stress of the concrete", fi: "Betonin nimellinen pintapaine"}
loads:
  F: {unit: kN, min: 0, en: "Force in all the bars", fi: "Kaikkien tankojen voima"}
  sigma_sd: {symbol: sigma_in, unit: MPa, min: 0, en: "Stress in the bars", fi: "Terästen jännitys"}
  V: {unit: kN, en: "Shear force", fi: "Leikkausvoima"}
  M: {unit: kNm, en: "Moment at the section", fi: "Poikkileikkauksen momentti"}
  z: {unit: mm, above: 0, en: "Inner lever arm", fi: "Sisäinen momenttivarsi"}
  N: {unit: kN, en: "Axial force, tension positive", fi: "Normaalivoima, veto positiivinen"}
  M_max: {unit: kNm, en: "Largest moment of the member", fi: "Rakenteen suurin momentti"}
  V_s: {unit: kN, above: 0, resists: true, guides: [b4], en: "Shear that the links carry", fi: "Hakojen ottama leikkausvoima"}
size:
  vary:
    - {key: length, from: 1, to: 20000}
schedule:
  label: {en: "Bars of {bars.diameter} mm", fi: "Tangot {bars.diameter} mm"}
compare:
  figures: [F_td, l_required, l_provided, F_bd]
  # What a class becomes under the other code, unless "codes" says otherwise.
  equivalents:
    concrete: {C12/15: K15-2, C16/20: K20-2, C20/25: K25-2, C25/30: K30-2, C30/37: K35-2, C35/45: K45-2, C40/50: K50-2, C45/55: K55-2, C50/60: K60-2}
signs:
  en: "Lengths are from where the anchorage or the lap starts. Covers and gaps are clear distances, from the bar's surface."
  fi: "Pituudet mitataan ankkuroinnin tai jatkoksen alusta. Peitteet ja välit ovat vapaita etäisyyksiä tangon pinnasta."
combines: {by: action, adds: [F, V, N]}
worse:
  more-load: {more: [loads.F, loads.sigma_sd, loads.V, loads.M, loads.N, loads.M_max, loads.V_s], together: true}
  one-more-load: {more: [loads.F, loads.sigma_sd, loads.V, loads.M]}
  shorter: {less: [length, tail]}
  less-cover: {less: [c_d, cover.c, cover.c1, cover.a, loop_spacing]}
  weaker-concrete: {less: [concrete], by: [f_ck, K]}
  fewer-bars: {less: [bars.count], more: [bars.spacing], if: has(F)}
  poorer-bond: {more: [bond]}
  less-confined:
    less: [pressure, transverse_bars.area, transverse_compression, welded_bars.F_wd, welded_bars.length]
    dropped: [pressure]
same:
  reversed-shear: {negate: [loads.V]}
form:
  example:
    code: EC2
    concrete: C30/37
    bars: {count: 3, diameter: 16, steel: B500B}
    bond: good
    cover: {c: 35, c1: 35, a: 80}
    length: 600
  lists:
    bars.diameter: [6, 8, 10, 12, 16, 20, 25, 32, 40]
    welded_bars.diameter: [6, 8, 10, 12, 16, 20, 25, 32, 40]
  only:
    mandrel: {shape: [bend, hook, loop]}
    tail: {shape: [bend, hook]}
    loop_spacing: {shape: [loop]}
    welded_bars.spacing: {welded_bars.arrangement: [same-side]}
