title:
  en: "Local compression and splitting"
  fi: "Paikallinen puristus ja halkaisu"
fact: Bearing
parts:
  Direction:
    each: {b: {}, d: {}}
    symbols: {loaded: "*_0", available: "*_1"}
drawing: bearing
chosen_by: code
fields:
  code: {choices: [EC2, B4], required: true, en: "Design code", fi: "Normi"}
  concrete: {choices: table, required: true, en: "Concrete class", fi: "Betonin lujuusluokka"}
  depth: {symbol: h, unit: mm, above: 0, required: true, en: "Depth over which the load spreads", fi: "Korkeus, jolla kuorma jakautuu"}
  steel: {choices: table, default: B500B, en: "Grade of the splitting steel", fi: "Halkaisuraudoituksen teräslaatu"}
  splitting_area: {symbol: A_s_prov, unit: mm², min: 0, en: "Splitting steel provided, each way", fi: "Halkaisuraudoituksen ala suuntaa kohti"}
  loaded:
    en: "Loaded area, such as an anchor plate"
    fi: "Kuormitettu alue, kuten ankkurointikappale"
    required: true
    fields:
      b: {symbol: b_0, unit: mm, above: 0, required: true, en: "Loaded side b", fi: "Kuormitetun alueen sivu b"}
      d: {symbol: d_0, unit: mm, above: 0, required: true, en: "Loaded side d", fi: "Kuormitetun alueen sivu d"}
  distribution:
    en: "Concrete available, centred on the load"
    fi: "Käytettävissä oleva, kuorman suhteen keskeinen alue"
    required: true
    fields:
      b: {symbol: b_1, unit: mm, above: 0, required: true, en: "Available side b", fi: "Jakautumisalueen sivu b"}
      d: {symbol: d_1, unit: mm, above: 0, required: true, en: "Available side d", fi: "Jakautumisalueen sivu d"}
loads:
  F: {unit: kN, min: 0, required: true, en: "Compressive force", fi: "Puristava voima"}
compare:
  figures: [F_Rdu, A_s_split]
  equivalents:
    concrete: {C12/15: K15-2, C16/20: K20-2, C20/25: K25-2, C25/30: K30-2, C30/37: K35-2, C35/45: K45-2, C40/50: K50-2, C45/55: K55-2, C50/60: K60-2}
combines: {by: action, adds: [F], relieved: [F]}
worse:
  more-load: {more: [loads.F]}
  weaker-concrete: {less: [concrete], by: [f_ck, K]}
  fewer-bars: {less: [splitting_area]}
  smaller-area: {less: [loaded.b, loaded.d]}
  # A load that spreads less also splits less, so this speaks of the bearing alone.
  less-concrete: {less: [distribution.b, distribution.d, depth], if: has(A_s_prov) == 0}
same:
  turn: {swap: {loaded.b: loaded.d, distribution.b: distribution.d}}
form:
  example:
    code: EC2
    concrete: C30/37
    depth: 400
    loaded: {b: 100, d: 150}
    distribution: {b: 300, d: 400}
    loads: [{id: ULS1, F: 300}]
