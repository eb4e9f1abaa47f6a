symbols:
  alpha_cc: {en: "Long-term factor in compression", fi: "Puristuslujuuden pitkäaikaiskerroin"}
  alpha_ct: {en: "Long-term factor in tension", fi: "Vetolujuuden pitkäaikaiskerroin"}
  f_ctk: {unit: MPa, en: "Tensile strength of the concrete, 5 % fractile", fi: "Betonin vetolujuus, 5 %:n fraktiili"}
  k_m: {en: "Smallest mandrel in bar diameters", fi: "Pienin taivutustela tangon halkaisijoina"}
  l_arc: {unit: mm, en: "Length of the arc", fi: "Kaaren pituus"}
  eta_1: {en: "Factor of the bond condition", fi: "Tartuntatilan kerroin"}
  eta_2: {en: "Factor of the bar's size", fi: "Tangon koon kerroin"}
  c_d: {unit: mm, en: "Cover dimension", fi: "Betonipeitteen mitta"}
  alpha_1: {en: "Factor of the shape", fi: "Tangon muodon kerroin"}
  alpha_2: {en: "Factor of the cover", fi: "Betonipeitteen kerroin"}
  alpha_3: {en: "Factor of the transverse steel", fi: "Poikittaisraudoituksen kerroin"}
  alpha_4: {en: "Factor of welded cross bars", fi: "Hitsattujen poikkitankojen kerroin"}
  alpha_5: {en: "Factor of transverse pressure", fi: "Poikittaispaineen kerroin"}
  alpha_235: {en: "Product of α2, α3 and α5", fi: "Kertoimien α2, α3 ja α5 tulo"}
  alpha_6: {en: "Factor of the share lapped", fi: "Jatkettavien osuuden kerroin"}
  K: {en: "Effect of the transverse steel's place", fi: "Poikittaisraudoituksen sijainnin vaikutus"}
  lambda: {en: "Spare transverse steel over one bar's area", fi: "Ylimääräisen poikittaisraudoituksen suhde tangon alaan"}
  A_st_min: {unit: mm², en: "Transverse steel that does not count", fi: "Poikittaisraudoituksen vähimmäisala"}
  l_bd: {unit: mm, round: up, en: "Design anchorage length before the minimum", fi: "Ankkurointipituuden mitoitusarvo ennen vähimmäisarvoa"}
  l_0: {unit: mm, round: up, en: "Lap length before the minimum", fi: "Jatkospituus ennen vähimmäisarvoa"}
  x: {en: "Geometry of the cross bar's cover", fi: "Poikkitangon peitteen geometriakerroin"}
  y: {en: "Function of that geometry", fi: "Geometriakertoimen funktio"}
  sigma_td: {unit: MPa, en: "Bearing stress under the cross bar", fi: "Poikkitangon pintapaine"}
  c_d_0: {unit: mm, en: "Cover dimension before other inputs cap it", fi: "Betonipeitteen mitta ennen jakovälin rajaa"}
  k_m_FI: {en: "Mandrel of Finnish practice in bar diameters", fi: "Suomessa käytetty taivutustela tangon halkaisijoina"}
  phi_m_FI: {unit: mm, round: up, en: "Mandrel of Finnish practice", fi: "Suomessa käytetty taivutustela"}
  F_bt: {unit: kN, en: "Force in one bar at the bend", fi: "Yhden tangon voima taivutuksen kohdalla"}
  a_b: {unit: mm, en: "Width of concrete on each side of the bend's plane", fi: "Betonin leveys taivutustason kummallakin puolella"}
  f_cd_b: {unit: MPa, en: "Design strength of the concrete inside the bend", fi: "Betonin mitoituslujuus taivutuksen sisällä"}
  phi_m_req: {unit: mm, round: up, en: "Mandrel that the concrete inside the bend needs", fi: "Taivutuksen sisäpuolisen betonin vaatima taivutustela"}
  l_b_eq: {unit: mm, round: up, en: "Equivalent length, to the outside of the bend", fi: "Ekvivalentti ankkurointipituus taivutuksen ulkopintaan"}
  A_st_required: {unit: mm², round: up, en: "Transverse steel that the lap needs", fi: "Jatkoksen vaatima poikittaisraudoitus"}
  theta_arc: {unit: °, en: "Angle of the arc", fi: "Kaaren kulma"}
  h_top: {unit: mm, en: "Depth of the bar below the top of the pour", fi: "Tangon etäisyys valun yläpinnasta"}
  c_d_ample: {unit: mm, en: "Cover dimension above which a bend helps", fi: "Peitemitta, jonka ylittyessä taivutuksesta on hyötyä"}
  alpha_1_bent: {en: "α1 of a bent bar with ample cover", fi: "Taivutetun tangon α1 riittävällä peitteellä"}
  alpha_4_welded: {en: "α4 of a welded cross bar", fi: "Hitsatun poikkitangon α4"}
  alpha_least: {en: "Least value of α2, α3 and α5", fi: "Kertoimien α2, α3 ja α5 alaraja"}
  k_st_min: {en: "Least transverse steel over one bar's area", fi: "Poikittaisraudoituksen vähimmäisala suhteessa yhden tangon alaan"}
  phi_t_min: {unit: mm, en: "Diameter that a cross bar must exceed", fi: "Halkaisija, joka poikkitangon on ylitettävä"}
  k_tail: {en: "Tail in bar diameters", fi: "Suora osa tangon halkaisijoina"}
  l_tail_least: {unit: mm, en: "Least tail of any link", fi: "Haan suoran osan vähimmäispituus"}
  phi_large: {unit: mm, en: "Largest bar that is not a large bar", fi: "Suurin halkaisija, jota paksujen tankojen säännöt eivät koske"}
  c_d_t: {unit: mm, en: "Largest cover beside the cross bar", fi: "Suurin peite poikkitangon vieressä"}
  c_t_max: {unit: mm, en: "Largest cover of the cross bar", fi: "Poikkitangon suurin peite"}
  c_t_ef: {unit: mm, en: "Cover of the cross bar that counts", fi: "Laskennassa käytettävä poikkitangon peite"}
checks:
  ribbed:
    en: "Ribbed steel"
    fi: "Harjateräs"
    mend:
      en: "EC2 does not cover plain bars; use ribbed ones, or B4 for an existing structure"
      fi: "EC2 ei kata sileitä tankoja; käytä harjatankoja tai olemassa olevalle rakenteelle B4:ää"
  cover-dimension:
    en: "The cover dimension is known"
    fi: "Betonipeitteen mitta tiedetään"
    mend:
      en: "give either \"c_d\" or the covers and spacing under \"cover\""
      fi: "anna joko \"c_d\" tai peitteet ja tankoväli kohdassa \"cover\""
  strut-angle:
    en: "The strut angle is known"
    fi: "Puristussauvan kulma tiedetään"
    mend:
      en: "under EC2 a force from \"V\" needs \"links.theta\", from 21.8 to 45 degrees"
      fi: "EC2:ssa voiman laskeminen arvosta \"V\" vaatii kulman \"links.theta\", 21,8–45 astetta"
  cross-bar-size:
    en: "The cross bar is described"
    fi: "Poikkitanko on kuvattu"
    mend:
      en: "a cross bar of 14 to 32 mm with \"F_wd\" needs its \"length\" and \"cover\""
      fi: "14–32 mm:n poikkitangolle, jolla on \"F_wd\", on annettava \"length\" ja \"cover\""
  tail:
    en: "Tail of the link"
    fi: "Haan pää"
    mend:
      en: "the tail is {l_tail} mm and must be at least {l_required} mm"
      fi: "pää on {l_tail} mm, ja sen on oltava vähintään {l_required} mm"
  bend-concrete:
    en: "Concrete inside the bend"
    fi: "Betoni taivutuksen sisällä"
    mend:
      en: "the mandrel is {phi_m} mm, and with a tail beyond 5φ the concrete needs {phi_m_req} mm: use a larger mandrel or more side cover"
      fi: "taivutustela on {phi_m} mm, ja yli 5φ:n päällä betoni vaatii {phi_m_req} mm: käytä suurempaa telaa tai sivupeitettä"
  lap-steel:
    en: "Transverse steel at the lap"
    fi: "Jatkoksen poikittaisraudoitus"
    mend:
      en: "{A_st} mm² is given and {A_st_required} mm² is needed: add transverse steel, or lap under 25 % of the bars at one section"
      fi: "annettu {A_st} mm², tarvitaan {A_st_required} mm²: lisää poikittaisraudoitusta tai jatka samassa poikkileikkauksessa alle 25 % tangoista"
  large-bar:
    en: "Large bar"
    fi: "Paksu tanko"
    mend:
      en: "a bar above 32 mm needs the surface steel and links of 8.8, which are not checked: check them separately, or use thinner bars"
      fi: "yli 32 mm:n tanko vaatii kohdan 8.8 pintaraudoituksen ja haat, joita ei tarkisteta: tarkista ne erikseen tai käytä ohuempia tankoja"
notes:
  plain-bar:
    en: "EC2 gives no bond strength for a plain bar"
    fi: "EC2 ei anna tartuntalujuutta sileälle tangolle"
  strong-steel:
    en: "EC2's rules are for f_yk up to 600 MPa; see the national annex for this steel"
    fi: "EC2:n säännöt koskevat lujuuksia f_yk ≤ 600 MPa; tarkista tämän teräksen käyttö kansallisesta liitteestä"
  borrowed-factor:
    en: "Without links the force is 1.5V, borrowed from B4; EC2's own shift rule gives about 1.11V"
    fi: "Ilman hakoja voima on B4:stä lainattu 1,5V; EC2:n oma siirtosääntö antaa noin 1,11V"
  national-mandrel:
    en: "The mandrel, {phi_m} mm, is below the {phi_m_FI} mm of Finnish practice"
    fi: "Taivutustela {phi_m} mm on pienempi kuin Suomessa käytetty {phi_m_FI} mm"
  tail:
    en: "The bend ends in a straight tail of at least {l_tail} mm, which fits in the member within its cover"
    fi: "Taivutuksen jälkeen on vähintään {l_tail} mm:n suora pää, joka mahtuu rakenteeseen betonipeitteen sisälle"
  transverse-steel:
    en: "All {A_st} mm² of the transverse steel lies within the design length"
    fi: "Koko poikittaisraudoitus, {A_st} mm², on mitoituspituuden alueella"
  cross-bar:
    en: "The {phi_t} mm cross bar is welded within the anchorage, at least 5φ from its start"
    fi: "{phi_t} mm:n poikkitanko on hitsattu ankkurointipituudelle vähintään 5φ:n päähän sen alusta"
  no-bearing:
    en: "8.6 has no formula for a {phi_t} mm cross bar on a {phi} mm bar, so F_wd is not used"
    fi: "Kohdassa 8.6 ei ole kaavaa {phi_t} mm:n poikkitangolle {phi} mm:n tangossa, joten arvoa F_wd ei käytetä"
  bar-inside:
    en: "A bar lies inside the hook or bend"
    fi: "Koukun sisällä on tanko"
  lap-detailing:
    en: "Neighbouring laps are staggered by at least 0.3·l_0 between their ends. Where tension bars lie in several layers, at most 50 % are lapped at one section"
    fi: "Vierekkäisten jatkosten päiden väli on pituussuunnassa vähintään 0,3·l_0. Jos vedetyt tangot ovat useassa kerroksessa, samassa poikkileikkauksessa jatketaan enintään 50 %"
  lap-steel:
    en: "Transverse steel of at least {A_st_required} mm² crosses the lap, half of it in each outer third"
    fi: "Jatkoksen poikki kulkee vähintään {A_st_required} mm² poikittaisraudoitusta, puolet kummassakin reunakolmanneksessa"
  end-bars:
    en: "One transverse bar lies outside each end of the lap, within 4φ of it"
    fi: "Jatkoksen kummankin pään ulkopuolella on poikittaistanko enintään 4φ:n päässä"
  pressure:
    en: "The transverse pressure, {p} MPa, acts over the whole design length in every load case"
    fi: "Poikittaispaine {p} MPa vaikuttaa koko mitoituspituudella kaikissa kuormitustapauksissa"
  spacing-capped:
    en: "A spacing of {s} mm leaves a clear spacing of {a_clear} mm, so that is used and not the given {a} mm"
    fi: "Jakoväli {s} mm jättää vapaaksi väliksi {a_clear} mm, joten sitä käytetään annetun arvon {a} mm sijaan"
  below-equivalent:
    en: "The length to the outside of the bend, {l} mm, is below l_b.eq = {l_b_eq} mm. The verdict rests on the length along the centre line"
    fi: "Pituus taivutuksen ulkopintaan, {l} mm, alittaa arvon l_b.eq = {l_b_eq} mm. Tulos perustuu keskilinjaa pitkin mitattuun pituuteen"
  not-doubled:
    en: "Two cross bars on opposite sides count as one: only equation 8.8N may be doubled, not 8.9"
    fi: "Kaksi vastakkaisilla puolilla olevaa poikkitankoa lasketaan yhdeksi: vain kaavan 8.8N saa kaksinkertaistaa, ei kaavaa 8.9"
  c_d-capped:
    en: "The spacing and the other covers allow c_d = {c_d} mm at most, so that is used and not {c_d_0} mm"
    fi: "Tankoväli ja muut peitteet sallivat enintään arvon c_d = {c_d} mm, joten sitä käytetään arvon {c_d_0} mm sijaan"
  cross-cover-capped:
    en: "The bar's own cover leaves the cross bar {c_t_ef} mm at most, so that is used and not the given {c_t} mm"
    fi: "Tangon oma peite jättää poikkitangolle enintään {c_t_ef} mm, joten sitä käytetään annetun {c_t} mm:n sijaan"
