symbols:
  plain: {hidden: true}
  frame: {hidden: true}
  envelope: {hidden: true}
  lifted: {hidden: true}
  instant_loads: {hidden: true}
  final_loads: {hidden: true}
  n_terms: {hidden: true}
  n_support: {hidden: true}
  x_first: {hidden: true}
  x_last: {hidden: true}
  x_start_*: {hidden: true}
  x_end_*: {hidden: true}
  L: {unit: mm, en: "Length between the end supports", fi: "Reunatukien väli"}
  n_span: {en: "Number of spans", fi: "Jänteiden määrä"}
  E_mean: {unit: MPa, en: "Mean modulus of elasticity", fi: "Kimmokertoimen keskiarvo"}
  E_005: {unit: MPa, en: "Characteristic modulus of elasticity", fi: "Kimmokertoimen ominaisarvo"}
  G_mean: {unit: MPa, en: "Mean shear modulus", fi: "Liukukertoimen keskiarvo"}
  G_005: {unit: MPa, en: "Characteristic shear modulus", fi: "Liukukertoimen ominaisarvo"}
  k_shear: {en: "Divisor of the shear stiffness", fi: "Leikkausjäykkyyden jakaja"}
  k_long: {en: "Length of a long taper, in depths", fi: "Pitkän viisteen pituus korkeuksina"}
  n_ratio: {en: "Largest ratio of neighbouring spans", fi: "Vierekkäisten jänteiden suurin suhde"}
  k_over: {en: "Length of an overhang's bay, in overhangs", fi: "Ulokkeen kentän pituus ulokkeina"}
  k_spans: {en: "Smallest ratio of neighbouring spans", fi: "Vierekkäisten jänteiden pienin suhde"}
  EI: {unit: kNmm², en: "Stiffness in bending", fi: "Taivutusjäykkyys"}
  GA: {unit: kN, en: "Stiffness in shear", fi: "Leikkausjäykkyys"}
  l_long: {unit: mm, en: "Length from which a taper is in the model", fi: "Pituus, josta alkaen viiste on mallissa"}
  l_slope_*: {unit: mm, en: "Length of the taper at end *", fi: "Viisteen pituus päässä *"}
  k_depth_*: {en: "Share of the depth in the model at end *", fi: "Korkeuden osuus mallissa päässä *"}
  l_bay_*: {unit: mm, en: "Length of bay *", fi: "Kentän * pituus"}
  l_inward: {unit: mm, en: "Spread of bearing toward a span", fi: "Tukipaineen leviämä jänteeseen päin"}
  l_bear_*: {unit: mm, en: "Length that bears at support *", fi: "Tehollinen tukipituus tuella *"}
  k_c_90: {en: "Factor in bearing", fi: "Tukipainekerroin"}
  f_c_90_d: {unit: MPa, en: "Design strength in bearing", fi: "Tukipainelujuuden mitoitusarvo"}
  R_*: {unit: kN, en: "Largest reaction of support *, by statics", fi: "Tuen * suurin tukireaktio statiikasta"}
  R_min_*: {unit: kN, en: "Smallest reaction of support *, by statics", fi: "Tuen * pienin tukireaktio statiikasta"}
  F_up_*: {unit: kN, round: up, en: "Force that lifts support *", fi: "Tukea * nostava voima"}
  F_up_max: {unit: kN, round: up, en: "Largest force that lifts a support", fi: "Suurin tukea nostava voima"}
  k_tor: {en: "Factor of the torsion constant", fi: "Vääntövakion kerroin"}
  k_load: {en: "Length added for a load on the top edge, in depths", fi: "Yläreunan kuorman lisäpituus korkeuksina"}
  lambda_stocky: {en: "Slenderness up to which nothing buckles", fi: "Hoikkuus, johon asti kiepahdusta ei ole"}
  lambda_slender: {en: "Slenderness from which buckling is elastic", fi: "Hoikkuus, josta alkaen kiepahdus on kimmoinen"}
  k_start: {en: "Constant of the buckling factor", fi: "Kiepahduskertoimen vakiotermi"}
  k_slope: {en: "Slope of the buckling factor", fi: "Kiepahduskertoimen kulmakerroin"}
  k_slender: {en: "Buckling factor where it turns elastic", fi: "Kiepahduskerroin kimmoisen alueen rajalla"}
  I_z: {unit: mm⁴, en: "Second moment about the weak axis", fi: "Jäyhyysmomentti heikon akselin suhteen"}
  I_tor: {unit: mm⁴, en: "Torsion constant", fi: "Vääntövakio"}
  W_y: {unit: mm³, en: "Section modulus", fi: "Taivutusvastus"}
  Ml_crit: {unit: Nmm², en: "Critical moment times the effective length", fi: "Kriittinen momentti kertaa tehollinen pituus"}
  k_def: {en: "Creep factor", fi: "Virumaluku"}
  n_inst_use: {en: "Divisor of the instantaneous limit, by use", fi: "Hetkellisen taipumarajan jakaja käyttökohteen mukaan"}
  n_fin_use: {en: "Divisor of the final limit, by use", fi: "Lopullisen taipumarajan jakaja käyttökohteen mukaan"}
  n_inst: {en: "Divisor of the instantaneous limit", fi: "Hetkellisen taipumarajan jakaja"}
  n_fin: {en: "Divisor of the final limit", fi: "Lopullisen taipumarajan jakaja"}
  w_rise: {unit: mm, en: "Rise that an overhang may always have", fi: "Ulokkeen aina sallittu nousu"}
  w_inst_*: {unit: mm, en: "Instantaneous deflection of bay *, by statics", fi: "Kentän * hetkellinen taipuma statiikasta"}
  w_fin_*: {unit: mm, en: "Final deflection of bay *, by statics", fi: "Kentän * lopullinen taipuma statiikasta"}
  w_up_inst_*: {unit: mm, en: "Instantaneous rise of overhang *", fi: "Ulokkeen * hetkellinen nousu"}
  w_up_fin_*: {unit: mm, en: "Final rise of overhang *", fi: "Ulokkeen * lopullinen nousu"}
  s_held_t*: {unit: mm, en: "Spacing of restraints at the top of bay *", fi: "Sivutukien väli, kentän * yläreuna"}
  l_ef_t*: {unit: mm, en: "Effective length of the top of bay *", fi: "Tehollinen pituus, kentän * yläreuna"}
  sigma_crit_t*: {unit: MPa, en: "Critical stress of the top of bay *", fi: "Kriittinen jännitys, kentän * yläreuna"}
  lambda_t*: {en: "Slenderness of the top of bay *", fi: "Hoikkuus, kentän * yläreuna"}
  k_crit_t*: {en: "Buckling factor of the top of bay *", fi: "Kiepahduskerroin, kentän * yläreuna"}
  M_Ed_t*: {unit: kNm, en: "Largest moment that compresses the top of bay *", fi: "Suurin puristava momentti, kentän * yläreuna"}
  sigma_m_t*: {unit: MPa, en: "Bending stress at the top of bay *", fi: "Taivutusjännitys, kentän * yläreuna"}
  u_m_t*: {hidden: true}
  lambda_max_t*: {hidden: true}
  s_max_t*: {unit: mm, round: down, en: "Largest spacing that serves the top of bay *", fi: "Suurin riittävä sivutukien väli, kentän * yläreuna"}
  s_held_b*: {unit: mm, en: "Spacing of restraints at the bottom of bay *", fi: "Sivutukien väli, kentän * alareuna"}
  l_ef_b*: {unit: mm, en: "Effective length of the bottom of bay *", fi: "Tehollinen pituus, kentän * alareuna"}
  sigma_crit_b*: {unit: MPa, en: "Critical stress of the bottom of bay *", fi: "Kriittinen jännitys, kentän * alareuna"}
  lambda_b*: {en: "Slenderness of the bottom of bay *", fi: "Hoikkuus, kentän * alareuna"}
  k_crit_b*: {en: "Buckling factor of the bottom of bay *", fi: "Kiepahduskerroin, kentän * alareuna"}
  M_Ed_b*: {unit: kNm, en: "Largest moment that compresses the bottom of bay *", fi: "Suurin puristava momentti, kentän * alareuna"}
  sigma_m_b*: {unit: MPa, en: "Bending stress at the bottom of bay *", fi: "Taivutusjännitys, kentän * alareuna"}
  u_m_b*: {hidden: true}
  lambda_max_b*: {hidden: true}
  s_max_b*: {unit: mm, round: down, en: "Largest spacing that serves the bottom of bay *", fi: "Suurin riittävä sivutukien väli, kentän * alareuna"}
checks:
  span-given:
    en: "The spans are given"
    fi: "Jännevälit on annettu"
    mend:
      en: "give either \"span\", or \"spans\" as a list"
      fi: "anna joko \"span\" tai luettelo \"spans\""
  "supports-fit-*":
    en: "The supports fit span *"
    fi: "Tuet mahtuvat jänteeseen *"
    mend:
      en: "supports {l_s} mm long leave nothing of a span of {l_bay_*} mm"
      fi: "{l_s} mm pitkät tuet eivät jätä mitään {l_bay_*} mm:n jänteestä"
  "overhang-fits-*":
    en: "Overhang * covers its support"
    fi: "Uloke * peittää tukensa"
    mend:
      en: "an overhang is measured from the support's line, so it is at least half of the support's {l_s} mm"
      fi: "uloke mitataan tukilinjasta, joten se on vähintään puolet tuen pituudesta {l_s} mm"
  span-ratio:
    en: "Ratio of neighbouring spans"
    fi: "Vierekkäisten jänteiden suhde"
    mend:
      en: "one span is only {k_spans} of its neighbour, so the least slip of a support changes every force: leave a support out, or analyse the beam with springs"
      fi: "yksi jänne on vain {k_spans} viereisestä, joten pienikin tuen painuma muuttaa kaikki voimat: jätä tuki pois tai laske palkki jousituilla"
  "notch-overhang-*":
    en: "Notch beside overhang *"
    fi: "Lovi ulokkeen * vieressä"
    mend:
      en: "a notch is covered only at a flush end: check it as a kerto-notch, with its moment"
      fi: "lovi kuuluu soveltamisalaan vain ulokkeettomassa päässä: tarkista se lajina kerto-notch momentteineen"
  left-in-span:
    en: "The left notch is in the first span"
    fi: "Vasen lovi on ensimmäisessä jänteessä"
    mend:
      en: "the notch and its taper reach past the next support: shorten them"
      fi: "lovi ja sen viiste ulottuvat seuraavan tuen yli: lyhennä niitä"
  right-in-span:
    en: "The right notch is in the last span"
    fi: "Oikea lovi on viimeisessä jänteessä"
    mend:
      en: "the notch and its taper reach past the next support: shorten them"
      fi: "lovi ja sen viiste ulottuvat seuraavan tuen yli: lyhennä niitä"
  points-in-span:
    en: "The point loads are on the beam"
    fi: "Pistekuormat ovat palkilla"
    mend:
      en: "a point load lies beyond the beam, which runs from {x_first} to {x_last} mm"
      fi: "pistekuorma on palkin ulkopuolella; palkki on välillä {x_first}…{x_last} mm"
  lines-whole:
    en: "Each line load is whole"
    fi: "Kukin viivakuorma on kokonainen"
    mend:
      en: "each line load needs its start, its end and its size, as in from1, to1 and q1"
      fi: "kukin viivakuorma tarvitsee alun, lopun ja suuruuden, kuten from1, to1 ja q1"
  lines-in-span:
    en: "The line loads are on the beam"
    fi: "Viivakuormat ovat palkilla"
    mend:
      en: "a line load reaches beyond the beam, which runs from {x_first} to {x_last} mm"
      fi: "viivakuorma ulottuu palkin ulkopuolelle; palkki on välillä {x_first}…{x_last} mm"
  lines-forward:
    en: "Each line load has a length"
    fi: "Kullakin viivakuormalla on pituus"
    mend:
      en: "a line load must end to the right of its start"
      fi: "viivakuorman on päätyttävä alkunsa oikealle puolelle"
  restraint-given:
    en: "The restraints are given"
    fi: "Sivutuenta on annettu"
    mend:
      en: "with \"spans\" or \"overhangs\", give \"restraint\": the spacing of the lateral restraints at the top and the bottom"
      fi: "kun \"spans\" tai \"overhangs\" on annettu, anna \"restraint\": sivutukien väli ylä- ja alareunassa"
  "bearing-*":
    en: "Bearing at support *"
    fi: "Tukipaine tuella *"
    mend:
      en: "lengthen the support, or take a wider beam or Kerto-Q"
      fi: "pidennä tukea tai käytä leveämpää palkkia tai Kerto-Q:ta"
  "buckling-t*":
    en: "Lateral buckling of the top of bay *"
    fi: "Kiepahdus, kentän * yläreuna"
    mend:
      advice:
        - {if: "has(s_max_t{*})", en: "restrain that edge at most {s_max_t*} mm apart", fi: "tue reuna sivusuunnassa enintään {s_max_t*} mm:n välein"}
        - {en: "take a wider beam", fi: "käytä leveämpää palkkia"}
  "buckling-b*":
    en: "Lateral buckling of the bottom of bay *"
    fi: "Kiepahdus, kentän * alareuna"
    mend:
      advice:
        - {if: "has(s_max_b{*})", en: "restrain that edge at most {s_max_b*} mm apart", fi: "tue reuna sivusuunnassa enintään {s_max_b*} mm:n välein"}
        - {en: "take a wider beam", fi: "käytä leveämpää palkkia"}
  "instant-*":
    en: "Instantaneous deflection of bay *"
    fi: "Kentän * hetkellinen taipuma"
    mend:
      en: "take a deeper beam, or a shorter bay"
      fi: "käytä korkeampaa palkkia tai lyhyempää kenttää"
  "final-*":
    en: "Final deflection of bay *"
    fi: "Kentän * lopullinen taipuma"
    mend:
      en: "take a deeper beam, or a shorter bay"
      fi: "käytä korkeampaa palkkia tai lyhyempää kenttää"
  "rise-instant-*":
    en: "Instantaneous rise of overhang *"
    fi: "Ulokkeen * hetkellinen nousu"
    mend:
      en: "take a deeper beam, or a shorter bay"
      fi: "käytä korkeampaa palkkia tai lyhyempää kenttää"
  "rise-final-*":
    en: "Final rise of overhang *"
    fi: "Ulokkeen * lopullinen nousu"
    mend:
      en: "take a deeper beam, or a shorter bay"
      fi: "käytä korkeampaa palkkia tai lyhyempää kenttää"
notes:
  loads-on-top:
    en: "The loads act on the top edge, none acts along the beam or about its weak axis, and the supports keep it from twisting"
    fi: "Kuormat vaikuttavat yläreunassa, mikään niistä ei vaikuta palkin suunnassa tai heikon akselin ympäri, ja tuet estävät kiertymisen"
  support-below:
    en: "What lies under the beam carries the reactions too"
    fi: "Myös palkin alla oleva rakenne kestää tukireaktiot"
  hold-down:
    en: "A support that lifts is held down for its force F_up"
    fi: "Nouseva tuki ankkuroidaan voimalleen F_up"
  no-deflection:
    en: "Deflection is checked separately, since design loads do not give it"
    fi: "Taipuma tarkistetaan erikseen, koska mitoituskuormista sitä ei saada"
  "held-t*":
    en: "Lateral buckling is not checked, since no \"restraint\" is given. The top edge needs restraints at most {s_max_t*} mm apart"
    fi: "Kiepahdusta ei tarkisteta, koska sivutuentaa ei ole annettu. Yläreuna tarvitsee sivutuet enintään {s_max_t*} mm:n välein"
  "held-b*":
    en: "Lateral buckling is not checked, since no \"restraint\" is given. The bottom edge needs restraints at most {s_max_b*} mm apart"
    fi: "Kiepahdusta ei tarkisteta, koska sivutuentaa ei ole annettu. Alareuna tarvitsee sivutuet enintään {s_max_b*} mm:n välein"
  looser:
    en: "A given limit of deflection is looser than the usual one for this use"
    fi: "Annettu taipumaraja on väljempi kuin tämän käyttökohteen tavallinen raja"
  as-given:
    en: "The design loads stand as given, so the load cases must include the worst arrangements of the imposed load and the snow"
    fi: "Mitoituskuormat ovat annetuilla paikoillaan, joten kuormitustapauksissa on oltava hyöty- ja lumikuorman pahimmat sijoittelut"
