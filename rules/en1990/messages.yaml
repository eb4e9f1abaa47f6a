symbols:
  n_actions: {hidden: true}
  is_permanent: {en: "It always acts (1)", fi: "Se vaikuttaa aina (1)"}
  is_joint: {en: "It leads with the others of its category (1)", fi: "Se on määräävä luokkansa muiden kuormien kanssa (1)"}
  is_weather: {en: "It is snow or wind (1)", fi: "Se on lunta tai tuulta (1)"}
  is_fair_weather: {en: "It never acts with snow or wind (1)", fi: "Se ei vaikuta lumen eikä tuulen kanssa (1)"}
  i_usual: {en: "Its usual duration, from permanent (0) to instantaneous (4)", fi: "Tavallinen aikaluokka pysyvästä (0) hetkelliseen (4)"}
  i_given: {en: "Its given duration, from permanent (0) to instantaneous (4)", fi: "Annettu aikaluokka pysyvästä (0) hetkelliseen (4)"}
  i_duration: {en: "Its duration, from permanent (0) to instantaneous (4)", fi: "Aikaluokka pysyvästä (0) hetkelliseen (4)"}
  i_lasting: {en: "How long it lasts, from instantaneous (0) to permanent (4)", fi: "Kesto hetkellisestä (0) pysyvään (4)"}
  k_relief: {en: "Share that is left out where it helps", fi: "Osuus, joka jätetään pois edullisena"}
  K_FI: {en: "Factor of the consequence class", fi: "Seuraamusluokan kerroin"}
  gamma_G_a: {en: "Partial factor of a permanent action in 6.10a", fi: "Pysyvän kuorman osavarmuusluku kaavassa 6.10a"}
  gamma_G_b: {en: "Partial factor of a permanent action in 6.10b", fi: "Pysyvän kuorman osavarmuusluku kaavassa 6.10b"}
  gamma_G_inf: {en: "Partial factor of a permanent action that helps", fi: "Edullisen pysyvän kuorman osavarmuusluku"}
  gamma_G_equ: {en: "Partial factor of a permanent action that lifts a support", fi: "Tukea nostavan pysyvän kuorman osavarmuusluku"}
  gamma_Q: {en: "Partial factor of a variable action", fi: "Muuttuvan kuorman osavarmuusluku"}
  gamma_alone: {en: "Factor with no variable action", fi: "Kerroin ilman muuttuvia kuormia"}
  gamma_among: {en: "Factor beside variable actions", fi: "Kerroin muuttuvien kuormien kanssa"}
  gamma_inf: {en: "Factor where it helps", fi: "Kerroin edullisena"}
  gamma_hold: {en: "Larger factor for a hold-down", fi: "Suurempi kerroin ankkuroinnille"}
  gamma_lift: {en: "Smaller factor for a hold-down", fi: "Pienempi kerroin ankkuroinnille"}
  gamma_lead: {en: "Factor when it leads", fi: "Kerroin määräävänä"}
  gamma_with: {en: "Factor when it accompanies", fi: "Kerroin muiden kuormien rinnalla"}
  gamma_service: {en: "Factor for deflections", fi: "Kerroin taipumille"}
  psi_0: {en: "Combination factor", fi: "Yhdistelykerroin"}
  psi_2: {en: "Share that lasts", fi: "Pitkäaikainen osuus"}
  k_free: {en: "Share that a bay may lack", fi: "Osuus, joka voi puuttua kentästä"}
checks:
  situation:
    en: "Design situation"
    fi: "Mitoitustilanne"
    mend:
      en: "only persistent and transient situations are formed"
      fi: "vain normaalisti vallitsevat ja tilapäiset tilanteet muodostetaan"
  no-duration:
    en: "A permanent action has no duration"
    fi: "Pysyvällä kuormalla ei ole aikaluokkaa"
    mend:
      en: "a permanent action always lasts: leave out its \"duration\""
      fi: "pysyvä kuorma on aina pysyvä: jätä \"duration\" pois"
  category:
    en: "An imposed load has a category"
    fi: "Hyötykuormalla on luokka"
    mend:
      en: "an imposed load needs its \"category\", from A to H"
      fi: "hyötykuorma tarvitsee luokan \"category\", A–H"
  no-category:
    en: "Only an imposed load has a category"
    fi: "Vain hyötykuormalla on luokka"
    mend:
      en: "only an imposed load has a \"category\""
      fi: "vain hyötykuormalla on luokka \"category\""
notes:
  favourable:
    en: "Unconfirmed: a permanent action that helps takes the factor {gamma_inf}"
    fi: "Vahvistamatta: edullisen pysyvän kuorman kerroin on {gamma_inf}"
  durations:
    en: "Unconfirmed: timber's usual durations other than those of snow and category A, and that category H acts with neither snow nor wind"
    fi: "Vahvistamatta: puun tavalliset aikaluokat lunta ja luokkaa A lukuun ottamatta sekä se, ettei luokka H vaikuta yhdessä lumen eikä tuulen kanssa"
  situations:
    en: "Accidental situations, fire and static equilibrium are checked separately"
    fi: "Onnettomuustilanteet, palo ja staattinen tasapaino tarkistetaan erikseen"
  shorter:
    en: "An action is given a shorter duration than its type usually has, which makes timber stronger under it"
    fi: "Kuormalle on annettu tyypilleen tavallista lyhyempi aikaluokka, mikä kasvattaa puun kestävyyttä"
