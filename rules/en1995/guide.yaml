format: 3
name: EN 1995-1-1
title: "EN 1995-1-1, Design of timber structures"
title_fi: "EN 1995-1-1, Puurakenteiden suunnittelu"
edition:
  en: "As the LVL Handbook Europe (2025) gives it; not checked against the standard's own text"
  fi: "LVL Handbook Europen (2025) mukaan; ei tarkistettu standardin tekstistä"
clauses:
  "5.1": {status: encoded, en: "The beam's bays, its elastic model and the arrangements of its loads.", fi: "Palkin kentät, kimmoinen malli ja kuormien sijoittelut."}
  "6.1.5": {status: encoded, en: "Bearing at each support, and the force that lifts it.", fi: "Tukipaine kullakin tuella ja tukea nostava voima."}
  "6.1.6": {status: encoded, en: "Bending of the full section.", fi: "Ehjän poikkileikkauksen taivutus."}
  "6.1.7": {status: encoded, en: "Shear of the full section.", fi: "Ehjän poikkileikkauksen leikkaus."}
  "6.3.3": {status: encoded, en: "Lateral torsional buckling of each compressed edge.", fi: "Kunkin puristetun reunan kiepahdus."}
  "7.2": {status: encoded, en: "Instantaneous and final deflection in each bay.", fi: "Hetkellinen ja lopullinen taipuma kussakin kentässä."}
  "7.3": {status: not-encoded, en: "Vibration.", fi: "Värähtely."}
tables:
  stiffness: {clause: "5.1", also: LVL Handbook Europe, en: "Stiffness", fi: "Jäykkyydet"}
  model: {clause: "5.1", reading: model, en: "Figures of the model", fi: "Mallin luvut"}
  sections: {clause: "5.1", kinds: kerto-beam, en: "Sections in stock, which size --section tries", fi: "Varastopoikkileikkaukset, joita size --section kokeilee"}
  bearing-factor: {clause: "6.1.5", en: "Factor in bearing", fi: "Tukipainekerroin"}
  buckling: {clause: "6.3.3", en: "Figures of lateral buckling", fi: "Kiepahduksen luvut"}
  creep: {clause: "7.2", also: EN 1995-1-1 Table 3.2, en: "Creep", fi: "Viruma"}
  deflection-limits: {clause: "7.2", reading: limits, blanks: true, en: "Limits of deflection", fi: "Taipumarajat"}
ranges:
  b: [15, 400]
  h: [60, 2500]
  service_class: [1, 3]
  E_*: [5000, 20000]
  G_*: [200, 1000]
  k_shear: [1, 1.5]
  k_long: [0.5, 3]
  n_ratio: [1.5, 5]
  k_over: [1, 2]
  k_tor: [0.5, 0.8]
  k_load: [0.5, 4]
  lambda_*: [0.5, 2]
  k_start: [1.2, 2]
  k_slope: [0.5, 1]
  k_c_90: [0.8, 1.75]
  k_def: [0.4, 3]
  n_*_use: [100, 800]
  w_rise: [5, 40]
  is_stock: [1, 1]
invariants:
  - E_005 <= E_mean
  - G_005 <= G_mean
  - lambda_stocky < lambda_slender
  - k_start - k_slope * lambda_stocky <= 1
  - n_fin_use <= n_inst_use
readings:
  model:
    clause: "5.1"
    en: "One elastic model on rigid point supports, with shear deformation, gives forces and deflections. It has the full section, or the real one at a taper longer than 1.5h. A span of less than a third of its neighbour is out of scope."
    fi: "Voimat ja taipumat lasketaan yhdellä kimmoisella mallilla, jossa on jäykät pistetuet ja leikkausmuodonmuutos. Siinä on ehjä poikkileikkaus tai yli 1,5h pitkän viisteen kohdalla todellinen. Jänne, joka on alle kolmasosan viereisestä, on soveltamisalan ulkopuolella."
  arrangements:
    clause: "5.1"
    en: "An imposed action stands on every choice of bays, and may also end at the far edge of the hole that is being checked. Snow stands in full on every choice, and at half on the rest, which is unconfirmed. Other actions and design loads stand as given."
    fi: "Hyötykuorma sijoitetaan kenttiin kaikin tavoin, ja se voi myös päättyä tarkistettavan reiän kauempaan reunaan. Lumi sijoitetaan täytenä kaikin tavoin ja puolikkaana muihin kenttiin, mitä ei ole vahvistettu. Muut kuormat ja mitoituskuormat ovat annetuilla paikoillaan."
  posts:
    clause: "6.1.5"
    en: "A point load on a support's line goes into bearing alone, and the shear is taken beside the line."
    fi: "Tukilinjalla oleva pistekuorma menee pelkästään tukipaineeksi, ja leikkausvoima otetaan linjan vierestä."
  hold-down:
    clause: "6.1.5"
    en: "For the force that lifts a support, permanent actions are also tried bay by bay, at 1.1·K_FI or 0.9."
    fi: "Tukea nostavaa voimaa varten pysyvät kuormat kokeillaan myös kentittäin kertoimella 1,1·K_FI tai 0,9."
  effective-length:
    clause: "6.3.3"
    en: "The effective length is the spacing of the restraints, at most the bay's length, plus 2h. The bay's largest moment is taken to act all along it."
    fi: "Tehollinen pituus on sivutukien väli, enintään kentän pituus, lisättynä mitalla 2h. Kentän suurimman momentin oletetaan vaikuttavan koko matkalla."
  overhang:
    clause: "7.2"
    en: "Unconfirmed: an overhang counts as a bay of twice its length, and may always rise 20 mm."
    fi: "Vahvistamatta: uloke lasketaan kentäksi, jonka pituus on kaksinkertainen, ja se saa aina nousta 20 mm."
  limits:
    clause: "7.2"
    en: "Unconfirmed: no published deflection was found to compare with, and the purlin's limit is from memory of Finnish practice."
    fi: "Vahvistamatta: vertailuun ei löytynyt julkaistua taipumaa, ja orren raja perustuu muistinvaraiseen suomalaiseen käytäntöön."
not_checked:
  beam: {kinds: [kerto-beam], en: "Bearing under posts, the concentrated load Q_k, vibration, fire and the cuts' effect on the stiffness. Deflection, where the loads are design loads.", fi: "Tukipaine pilarien alla, pistekuorma Q_k, värähtely, palo sekä reikien ja lovien vaikutus jäykkyyteen. Taipuma, kun kuormat ovat mitoituskuormia."}
