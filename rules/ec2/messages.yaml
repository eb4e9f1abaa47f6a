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
  l_bd: {unit: mm, en: "Design anchorage length before the minimum", fi: "Ankkurointipituuden mitoitusarvo ennen vähimmäisarvoa"}
  l_0: {unit: mm, en: "Lap length before the minimum", fi: "Jatkospituus ennen vähimmäisarvoa"}
  a_max: {unit: mm, en: "Largest gap that adds nothing", fi: "Suurin väli, joka ei pidennä jatkosta"}
  l_gap: {unit: mm, en: "Length added for the gap", fi: "Välin vaatima lisäpituus"}
  x: {en: "Geometry of the cross bar's cover", fi: "Poikkitangon peitteen geometriakerroin"}
  y: {en: "Function of that geometry", fi: "Geometriakertoimen funktio"}
  sigma_td: {unit: MPa, en: "Bearing stress under the cross bar", fi: "Poikkitangon pintapaine"}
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
    en: "The smallest mandrel is EC2's recommended value; a national annex may ask for more"
    fi: "Pienin taivutustela on EC2:n suositusarvo; kansallinen liite voi vaatia suuremman"
  tail:
    en: "The bend ends in a straight tail of at least 5φ"
    fi: "Taivutuksen jälkeen on vähintään 5φ:n suora pää"
  transverse-steel:
    en: "The transverse steel lies within the design length"
    fi: "Poikittaisraudoitus on mitoituspituuden alueella"
  cross-bar:
    en: "The cross bar is welded within the anchorage, at least 5φ from its start"
    fi: "Poikkitanko on hitsattu ankkurointipituudelle vähintään 5φ:n päähän sen alusta"
  no-bearing:
    en: "8.6 has no formula for a {phi_t} mm cross bar on a {phi} mm bar, so F_wd is not used"
    fi: "Kohdassa 8.6 ei ole kaavaa {phi_t} mm:n poikkitangolle {phi} mm:n tangossa, joten arvoa F_wd ei käytetä"
  bar-inside:
    en: "A bar lies inside the hook or bend"
    fi: "Koukun sisällä on tanko"
  lap-detailing:
    en: "The laps are spaced, staggered and tied by transverse steel as 8.7.2 and 8.7.4 ask"
    fi: "Jatkosten välit, porrastus ja poikittaisraudoitus ovat kohtien 8.7.2 ja 8.7.4 mukaiset"
