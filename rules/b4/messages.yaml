symbols:
  K: {unit: MPa, en: "Cube strength of the concrete", fi: "Betonin nimellislujuus"}
  class: {en: "Structure class", fi: "Rakenneluokka"}
  k_a: {en: "Share of the shear that adds tension", fi: "Leikkausvoiman lisävetovoiman kerroin"}
  k_b: {en: "Bond factor", fi: "Tartuntakerroin"}
  k_b_*: {en: "Bond factor in condition *", fi: "Tartuntakerroin tartuntatilassa *"}
  k_r: {en: "Smallest bend radius in bar diameters", fi: "Pienin taivutussäde tangon halkaisijoina"}
  k_h: {en: "What the hook adds, in bar diameters", fi: "Koukun lisäosuus tangon halkaisijoina"}
  F_bu: {unit: kN, en: "Force that the loop anchors, a leg", fi: "Lenkin ankkuroima voima leikettä kohti"}
  s_l: {unit: mm, en: "Spacing of the loops", fi: "Lenkkien väli"}
  k_j: {en: "Lap factor", fi: "Jatkoskerroin"}
  k_j_*: {en: "Lap factor in column *", fi: "Jatkoskerroin sarakkeessa *"}
  sigma_td: {unit: MPa, en: "Bearing stress under the cross bar", fi: "Poikkitangon pintapaine"}
  k_compression: {en: "Factor of transverse compression", fi: "Poikittaisen puristuksen kerroin"}
  a_j_wide: {unit: mm, en: "Clear spacing that column a needs", fi: "Sarakkeen a edellyttämä vapaa väli"}
  c_side_wide: {unit: mm, en: "Side cover that column a needs", fi: "Sarakkeen a edellyttämä sivupeite"}
  l_loop_I: {unit: mm, en: "Length that the loop is worth in the best bond", fi: "Lenkkiä vastaava pituus parhaassa tartuntatilassa"}
checks:
  cross-bar-size:
    en: "The cross bar is described"
    fi: "Poikkitanko on kuvattu"
    mend:
      en: "a cross bar on a bar over 12 mm needs its \"length\" and \"sigma_cc\""
      fi: "yli 12 mm:n tankoon hitsatulle poikkitangolle on annettava \"length\" ja \"sigma_cc\""
  tail:
    en: "Tail of the link"
    fi: "Haan pää"
    mend:
      en: "the dimensions of the thesis's Figure 23 are missing; check against B4 itself, or under EC2"
      fi: "opinnäytetyön kuvan 23 mitat puuttuvat; tarkista B4:stä tai EC2:n mukaan"
  loop-least:
    en: "Least length with a loop"
    fi: "Vähimmäispituus lenkin kanssa"
    mend:
      en: "the straight part and the loop together must be worth {l_min} mm: lengthen the bar"
      fi: "suoran osan ja lenkin on yhdessä vastattava pituutta {l_min} mm: pidennä tankoa"
notes:
  replaced:
    en: "B4 was replaced in 2014; it serves for existing structures"
    fi: "B4 on kumottu vuonna 2014; se soveltuu olemassa oleville rakenteille"
  unverified-class:
    en: "Unverified: the partial factors of structure class {class} were not checked against B4"
    fi: "Tarkistamaton: rakenneluokan {class} osavarmuuslukuja ei ole tarkistettu B4:stä"
  unverified-fcd:
    en: "Unverified: the result rests on f_cd = 0.7K/γ_c, which was not checked against B4"
    fi: "Tarkistamaton: tulos perustuu kaavaan f_cd = 0,7K/γ_c, jota ei ole tarkistettu B4:stä"
  unverified-loop:
    en: "Unverified: equation 44 is restored from damaged text, and f_cd = 0.7K/γ_c was not checked against B4"
    fi: "Tarkistamaton: kaava 44 on palautettu vioittuneesta tekstistä, eikä kaavaa f_cd = 0,7K/γ_c ole tarkistettu B4:stä"
  unverified-bearing:
    en: "Unverified: equations 47 and 48 are restored from damaged text, for normal-weight concrete, and f_cd = 0.7K/γ_c was not checked against B4"
    fi: "Tarkistamaton: kaavat 47 ja 48 on palautettu vioittuneesta tekstistä normaalipainoiselle betonille, eikä kaavaa f_cd = 0,7K/γ_c ole tarkistettu B4:stä"
  borrowed-radius:
    en: "Unverified: Table 4 does not list this grade, which by our reading takes the radii of A500HW"
    fi: "Tarkistamaton: taulukossa 4 ei ole tätä teräslaatua; tulkintamme mukaan sille käytetään teräksen A500HW säteitä"
  no-radius:
    en: "Table 4 gives no bend radius for this grade and diameter; take it from the steel's standard, or use a straight bar"
    fi: "Taulukko 4 ei anna taivutussädettä tälle laadulle ja halkaisijalle; katso se teräksen standardista tai käytä suoraa tankoa"
  no-cracks:
    en: "No transverse tension cracks the anchorage zone"
    fi: "Ankkurointialueella ei ole poikittaisen vedon aiheuttamaa halkeilua"
  link-hook:
    en: "The link's hook holds a bar at least as thick as the link, and has the dimensions of Figure 23"
    fi: "Haan koukun sisällä on vähintään haan paksuinen tanko, ja koukku täyttää kuvan 23 mitat"
  hook-shape:
    en: "The hook has the dimensions of Figure 20"
    fi: "Koukku täyttää kuvan 20 mitat"
  loop-steel:
    en: "Transverse steel of at least A_s.split crosses each loop"
    fi: "Kunkin lenkin poikki kulkee poikittaisraudoitus, vähintään A_s.halk"
  loops-touch:
    en: "No \"loop_spacing\" is given, so the loops are taken to touch, which gives the least resistance"
    fi: "Lenkkien väliä ei ole annettu, joten lenkkien oletetaan olevan kiinni toisissaan, mikä antaa pienimmän kestävyyden"
  transverse-compression:
    en: "Substantial transverse compression acts over the whole anchorage in every load case"
    fi: "Olennainen poikittainen puristus vaikuttaa koko ankkurointipituudella kaikissa kuormitustapauksissa"
  loop-spacing:
    en: "The loops' planes are at least {s_l} mm apart, and at least half of that from the concrete's face"
    fi: "Lenkkien taivutustasojen väli on vähintään {s_l} mm ja etäisyys betonin pinnasta vähintään puolet siitä"
  loops-capped:
    en: "The bars' spacing, {s} mm, is used for the loops, and not the given {s_loop} mm"
    fi: "Lenkkien välinä käytetään tankojen jakoväliä {s} mm annetun arvon {s_loop} mm sijaan"
  bearing-capped:
    en: "σ_cc = {sigma_cc} MPa is above the limit of local compression, so 3f_cd = {sigma_td} MPa is used"
    fi: "σ_cc = {sigma_cc} MPa ylittää paikallisen puristuksen rajan, joten käytetään arvoa 3f_cd = {sigma_td} MPa"
  in-corner:
    en: "Each lap lies in a corner of the links"
    fi: "Kukin jatkos on hakojen nurkassa"
