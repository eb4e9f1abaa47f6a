format: 3
name: EN 1990
title: "EN 1990, Basis of structural design, with its Finnish national annex"
title_fi: "EN 1990, Rakenteiden suunnitteluperusteet, ja sen kansallinen liite"
edition:
  en: "The annex of 2007; the one in force, of 2016, was not seen"
  fi: "Vuoden 2007 kansallinen liite; voimassa olevaa, vuoden 2016 liitettä ei ole nähty"
kinds:
  action:
    owes: [situation]
    # A change that lowers any of these is kinder.
    reports: [gamma_alone, gamma_among, gamma_lead, gamma_with, gamma_hold, k_relief, psi_0, psi_2, k_free, i_lasting]
clauses:
  "6.10a": {status: encoded, en: "The combination of permanent actions alone.", fi: "Pelkkien pysyvien kuormien yhdistelmä."}
  "6.10b": {status: encoded, en: "The combination in which each variable action leads in turn.", fi: "Yhdistelmä, jossa kukin muuttuva kuorma on vuorollaan määräävä."}
  "6.14b": {status: encoded, en: "The characteristic combination, for deflections.", fi: "Ominaisyhdistelmä taipumia varten."}
  "A1.1": {status: encoded, en: "The types of action, their factors ψ, their durations for timber, and how they may stand on a beam.", fi: "Kuormien tyypit, niiden ψ-kertoimet, aikaluokat puulle ja sijoittelu palkille."}
  "B3": {status: encoded, en: "The factor K_FI of each consequence class.", fi: "Kunkin seuraamusluokan kerroin K_FI."}
tables:
  partial-factors: {clause: "6.10b", reading: favourable, en: "Partial factors of actions", fi: "Kuormien osavarmuusluvut"}
  consequence-classes: {clause: "B3", en: "Consequence classes", fi: "Seuraamusluokat"}
  imposed: {clause: "A1.1", reading: durations, en: "Imposed loads by category", fi: "Hyötykuormat luokittain"}
  variable: {clause: "A1.1", reading: durations, without: [permanent, imposed], en: "Other variable actions", fi: "Muut muuttuvat kuormat"}
  durations: {clause: "A1.1", also: EN 1995-1-1 Table 2.1, en: "The order of the durations", fi: "Aikaluokkien järjestys"}
ranges:
  gamma_G_a: [1.2, 1.6]
  gamma_G_b: [1, 1.5]
  gamma_G_inf: [0.8, 1]
  gamma_G_equ: [1, 1.3]
  gamma_Q: [1.3, 1.8]
  K_FI: [0.8, 1.3]
  psi_0: [0, 1]
  psi_2: [0, 1]
  i_usual: [1, 4]
  i_given: [0, 4]
  k_free: [0, 1]
  is_*: [0, 1]
invariants:
  - gamma_G_b <= gamma_G_a
  - psi_2 <= psi_0
  - psi_0 * (psi_0 - 0.4) >= 0
  - psi_2 * (psi_2 - 0.15) >= 0
  - k_free * (k_free - 0.4) >= 0
  - i_usual == floor(i_usual)
  - i_given == floor(i_given)
  - is_weather * (1 - is_weather) == 0
  - is_fair_weather * (1 - is_fair_weather) == 0
readings:
  favourable:
    clause: "6.10b"
    en: "Unconfirmed: a permanent action that helps takes the factor 0.9. One action takes one factor on all its forces, and every choice is tried."
    fi: "Vahvistamatta: edullisen pysyvän kuorman kerroin on 0,9. Yhden kuorman kaikilla voimilla on sama kerroin, ja kaikki vaihtoehdot kokeillaan."
  durations:
    clause: "A1.1"
    en: "Unconfirmed: the durations other than those of snow and of category A, and that category H acts with neither snow nor wind."
    fi: "Vahvistamatta: muut aikaluokat kuin lumen ja luokan A sekä se, ettei luokka H vaikuta yhdessä lumen eikä tuulen kanssa."
not_checked:
  situations: {en: "Accidental situations, fire and static equilibrium (EQU): their combinations are not formed.", fi: "Onnettomuustilanteet, palo ja staattinen tasapaino (EQU): niiden yhdistelmiä ei muodosteta."}
