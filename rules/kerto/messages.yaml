symbols:
  n_actions: {en: "Kinds of action given", fi: "Annettujen rasitusten määrä"}
  is_*: {hidden: true}
  f_m_k: {unit: MPa, en: "Bending strength", fi: "Taivutuslujuus"}
  f_t_0_k: {unit: MPa, en: "Tensile strength along the grain", fi: "Vetolujuus syiden suunnassa"}
  f_t_90_k: {unit: MPa, en: "Tensile strength across the grain", fi: "Vetolujuus syitä vastaan kohtisuoraan"}
  f_c_0_k: {unit: MPa, en: "Compressive strength along the grain", fi: "Puristuslujuus syiden suunnassa"}
  f_v_k: {unit: MPa, en: "Shear strength", fi: "Leikkauslujuus"}
  f_m_d: {unit: MPa, en: "Design bending strength", fi: "Taivutuslujuuden mitoitusarvo"}
  f_t_0_d: {unit: MPa, en: "Design tensile strength", fi: "Vetolujuuden mitoitusarvo"}
  f_t_90_d: {unit: MPa, en: "Design tensile strength across the grain", fi: "Poikittaisen vetolujuuden mitoitusarvo"}
  f_c_0_d: {unit: MPa, en: "Design compressive strength", fi: "Puristuslujuuden mitoitusarvo"}
  f_v_d: {unit: MPa, en: "Design shear strength", fi: "Leikkauslujuuden mitoitusarvo"}
  k_mod: {en: "Modification factor", fi: "Muunnoskerroin"}
  k_mod_permanent: {en: "Modification factor for permanent load", fi: "Pysyvän kuorman muunnoskerroin"}
  k_mod_long: {en: "Modification factor for long-term load", fi: "Pitkäaikaisen kuorman muunnoskerroin"}
  k_mod_medium: {en: "Modification factor for medium-term load", fi: "Keskipitkän kuorman muunnoskerroin"}
  k_mod_short: {en: "Modification factor for short-term load", fi: "Lyhytaikaisen kuorman muunnoskerroin"}
  k_mod_instantaneous: {en: "Modification factor for instantaneous load", fi: "Hetkellisen kuorman muunnoskerroin"}
  gamma_M: {en: "Partial factor", fi: "Materiaalin osavarmuusluku"}
  k_h: {en: "Size factor in bending", fi: "Taivutuksen kokokerroin"}
  k_l: {en: "Length factor in tension", fi: "Vedon pituuskerroin"}
  k_n: {en: "Notch constant of the product", fi: "Tuotteen lovivakio"}
  h_hole: {unit: mm, en: "Depth of the hole", fi: "Reiän korkeus"}
  l_hole: {unit: mm, en: "Length of the hole", fi: "Reiän pituus"}
  h_ro: {unit: mm, en: "Chord above the hole", fi: "Reiän yläpuolinen paarre"}
  h_ru: {unit: mm, en: "Chord below the hole", fi: "Reiän alapuolinen paarre"}
  h_r_min: {unit: mm, en: "Thinner chord", fi: "Ohuempi paarre"}
  e_hole: {unit: mm, en: "Distance of the hole from the beam's axis", fi: "Reiän etäisyys palkin keskilinjasta"}
  h_d_ef: {unit: mm, en: "Effective depth of the hole", fi: "Reiän tehollinen korkeus"}
  a_ef: {unit: mm, en: "Length of the hole, for a warning only", fi: "Reiän pituus, vain varoitusta varten"}
  l_t_90: {unit: mm, en: "Length that takes the tension across the grain", fi: "Poikittaista vetoa ottava pituus"}
  k_hole: {en: "Factor of the hole's size", fi: "Reiän koon kerroin"}
  k_space: {en: "Factor of the holes' spacing", fi: "Reikävälin kerroin"}
  k_t_90: {en: "Factor of the beam's depth", fi: "Palkin korkeuden kerroin"}
  h_r: {unit: mm, en: "Distance from the crack to the beam's edge", fi: "Halkeaman etäisyys palkin reunasta"}
  M_edge: {unit: kNm, en: "Moment at the hole's edge", fi: "Momentti reiän reunalla"}
  F_t_90_d: {unit: kN, en: "Tension across the grain", fi: "Poikittainen vetovoima"}
  sigma_t_90_d: {unit: MPa, en: "Stress across the grain", fi: "Poikittainen vetojännitys"}
  A_red: {unit: mm², en: "Net area", fi: "Nettopinta-ala"}
  I_red: {unit: mm⁴, en: "Net second moment of area", fi: "Nettopoikkileikkauksen neliömomentti"}
  y_c: {unit: mm, en: "Centroid from the top", fi: "Painopisteen etäisyys yläpinnasta"}
  y_max: {unit: mm, en: "Distance to the farthest fibre", fi: "Etäisyys uloimpaan syyhyn"}
  e_N: {unit: mm, en: "Eccentricity of the axial force", fi: "Normaalivoiman epäkeskisyys"}
  sigma_add_d: {unit: MPa, en: "Bending stress of the chords", fi: "Paarteiden taivutusjännitys"}
  sigma_m_d: {unit: MPa, en: "Bending stress", fi: "Taivutusjännitys"}
  sigma_v_d: {unit: MPa, en: "Shear stress", fi: "Leikkausjännitys"}
  sigma_t_d: {unit: MPa, en: "Tensile stress", fi: "Vetojännitys"}
  sigma_c_d: {unit: MPa, en: "Compressive stress", fi: "Puristusjännitys"}
  k_tau: {en: "Shear concentration, for a warning only", fi: "Leikkausjännityksen huippukerroin, vain varoitusta varten"}
  tau_peak: {unit: MPa, en: "Peak shear stress, for a warning only", fi: "Leikkausjännityksen huippu, vain varoitusta varten"}
  h_ef: {unit: mm, en: "Remaining depth", fi: "Tehollinen korkeus"}
  alpha: {en: "Share of the depth that remains", fi: "Tehollisen korkeuden osuus"}
  k_side: {en: "Sign of a moment that pulls at the notch", fi: "Loven puolelle vetoa aiheuttavan momentin merkki"}
  M_n: {unit: kNm, en: "Moment that pulls at the notch", fi: "Loven puolelle vetoa aiheuttava momentti"}
  k_v: {en: "Notch factor", fi: "Loven pienennyskerroin"}
  V_k: {unit: kN, en: "Characteristic shear capacity", fi: "Leikkausvoimakapasiteetin ominaisarvo"}
  tau_d: {unit: MPa, en: "Shear stress at the notch", fi: "Leikkausjännitys loven kohdalla"}
  M_edge_given: {unit: kNm, en: "Given moment at the hole's edge", fi: "Annettu momentti reiän reunalla"}
  k_v_up: {en: "Notch factor under uplift", fi: "Loven pienennyskerroin nosteelle"}
  h_n_max: {unit: mm, round: down, en: "Deepest notch that the leaflet covers", fi: "Korkein lovi, jonka tuotelehti kattaa"}
  l_taper: {unit: mm, round: up, en: "Length of the taper", fi: "Viisteen pituus"}
  M_x: {unit: kNm, en: "Moment at the notch's corner", fi: "Momentti loven nurkassa"}
  k_v_open: {en: "Notch factor where the reaction opens the notch", fi: "Lovikerroin, kun tukireaktio avaa lovea"}
  statics: {hidden: true}
  F_sum: {unit: kN, en: "Sum of the loads", fi: "Kuormien summa"}
  M_max: {unit: kNm, en: "Largest moment, by statics", fi: "Suurin momentti statiikasta"}
  V_max: {unit: kN, en: "Largest shear force, by statics", fi: "Suurin leikkausvoima statiikasta"}
  x_start: {unit: mm, en: "Left edge of the hole", fi: "Reiän vasen reuna"}
  x_end: {unit: mm, en: "Right edge of the hole", fi: "Reiän oikea reuna"}
  L_V: {unit: mm, en: "Clear distance to the beam's end", fi: "Vapaa etäisyys palkin päähän"}
  L_A: {unit: mm, en: "Clear distance to the support", fi: "Vapaa etäisyys tukeen"}
  L_Z: {unit: mm, en: "Clear distance to the nearest hole", fi: "Vapaa etäisyys lähimpään reikään"}
  V: {unit: kN, en: "Shear force there, by statics", fi: "Leikkausvoima kohdassa statiikasta"}
  M: {unit: kNm, en: "Moment at the centre, by statics", fi: "Momentti keskikohdassa statiikasta"}
  N: {unit: kN, en: "Axial force", fi: "Normaalivoima"}
  top_chord: {hidden: true}
  sheared: {hidden: true}
  bent: {hidden: true}
  piece_*: {hidden: true}
  worst_*: {hidden: true}
  n_zone: {hidden: true}
  k_inward: {hidden: true}
  f_c_90_k: {unit: MPa, en: "Compressive strength across the grain", fi: "Puristuslujuus syitä vastaan"}
  l_spread: {unit: mm, en: "Spread of the bearing past the support", fi: "Tukipaineen leviäminen tuen ohi"}
  k_wet: {en: "Divisor of the compressive strength for the service class", fi: "Puristuslujuuden jakaja käyttöluokan mukaan"}
  sigma_c_90_d_*: {unit: MPa, en: "Bearing stress at support *", fi: "Tukipaine tuella *"}
  x_n: {unit: mm, en: "Distance to the notch's corner that counts", fi: "Laskennassa käytettävä etäisyys loven nurkkaan"}
  x_n_*: {unit: mm, en: "Distance from support * to its notch's corner", fi: "Etäisyys tuelta * sen loven nurkkaan"}
  x_full_*: {unit: mm, en: "Distance from support * to where the full depth begins", fi: "Etäisyys tuelta * täyden korkeuden alkuun"}
  L_full: {unit: mm, en: "Clear distance to where the full depth begins", fi: "Vapaa etäisyys täyden korkeuden alkuun"}
  x_line: {unit: mm, en: "Place of the support's line", fi: "Tukilinjan sijainti"}
  x_corner: {unit: mm, en: "Place of the notch's corner", fi: "Loven nurkan sijainti"}
  V_down: {unit: kN, en: "Largest shear at the notch from downward load", fi: "Suurin leikkausvoima lovessa alaspäisestä kuormasta"}
  V_up: {unit: kN, en: "Largest shear at the notch from uplift", fi: "Suurin leikkausvoima lovessa nosteesta"}
  V_up_ef: {unit: kN, en: "Uplift as it counts against downward load", fi: "Noste alaspäiseen kuormaan verrattavana"}
  r_hole: {unit: mm, en: "Radius of the hole's corners", fi: "Reiän kulmien säde"}
  V_ch: {unit: kN, en: "The top chord's own shear", fi: "Yläpaarteen oma leikkausvoima"}
  h_ch_V: {unit: mm, en: "Depth of the chord there", fi: "Paarteen korkeus kohdassa"}
  sigma_v_ch: {unit: MPa, en: "Shear stress of the top chord", fi: "Yläpaarteen leikkausjännitys"}
  M_ch: {unit: kNm, en: "The top chord's own moment", fi: "Yläpaarteen oma momentti"}
  h_ch_M: {unit: mm, en: "Depth of the chord there", fi: "Paarteen korkeus kohdassa"}
  sigma_m_ch: {unit: MPa, en: "Bending stress of the top chord", fi: "Yläpaarteen taivutusjännitys"}
  l_near: {unit: mm, en: "Length of taper that the leaflet's tables cover", fi: "Viisteen pituus, jonka tuotelehden taulukot kattavat"}
  M_line: {unit: kNm, en: "Given moment that acts on the taper", fi: "Viisteeseen vaikuttava annettu momentti"}
  x_m_*: {unit: mm, en: "Place of the taper's worst section", fi: "Viisteen määräävän poikkileikkauksen sijainti"}
  h_m_*: {unit: mm, en: "Depth of that section", fi: "Tämän poikkileikkauksen korkeus"}
  M_m_*: {unit: kNm, en: "Moment at that section", fi: "Tämän poikkileikkauksen momentti"}
  sigma_m_alpha_*: {unit: MPa, en: "Bending stress on the taper", fi: "Viisteen taivutusjännitys"}
  f_m_h_*: {unit: MPa, en: "Bending strength at that depth", fi: "Taivutuslujuus tällä korkeudella"}
  k_m_alpha_*: {en: "Factor of the cut edge", fi: "Viistetyn reunan kerroin"}
  f_m_alpha_*: {unit: MPa, en: "Design bending strength of the taper", fi: "Viisteen taivutuslujuuden mitoitusarvo"}
  V_v: {unit: kN, en: "Shear at the taper's worst section", fi: "Leikkausvoima viisteen määräävässä kohdassa"}
  h_v: {unit: mm, en: "Depth of that section", fi: "Tämän poikkileikkauksen korkeus"}
  tau_v: {unit: MPa, en: "Shear stress on the taper", fi: "Viisteen leikkausjännitys"}
  M_closing: {unit: kNm, en: "Moment that keeps the notch closed", fi: "Momentti, joka pitää loven suljettuna"}
  W_edge: {unit: mm³, en: "Section modulus at the hole's edge", fi: "Taivutusvastus reiän reunalla"}
  sigma_m_edge: {unit: MPa, en: "Bending stress at the hole's edge", fi: "Taivutusjännitys reiän reunalla"}
  e_centred: {hidden: true}
  choices: {hidden: true}
  n_try: {hidden: true}
checks:
  actions:
    en: "Loads"
    fi: "Kuormat"
    mend:
      en: "no load case gives any force or moment, so nothing was checked; give them, or write 0 if there are none"
      fi: "yksikään kuormitustapaus ei anna voimaa eikä momenttia, joten mitään ei tarkistettu; anna ne tai kirjoita 0, jos niitä ei ole"
  width:
    en: "Width of the beam"
    fi: "Palkin leveys"
    mend:
      en: "no strengths are known for Kerto-Q thinner than 21 mm"
      fi: "alle 21 mm:n Kerto-Q:lle ei ole lujuusarvoja"
  hole-keys:
    en: "The hole is described"
    fi: "Reikä on kuvattu"
    mend:
      en: "a round hole needs \"d\"; a rectangular one needs \"a\", \"h_d\" and \"radius\""
      fi: "pyöreälle reiälle annetaan \"d\", suorakulmaiselle \"a\", \"h_d\" ja \"radius\""
  hole-fits:
    en: "The hole fits in the beam"
    fi: "Reikä mahtuu palkkiin"
    mend:
      en: "a hole {h_hole} mm deep, where it is placed, does not fit inside a beam {h} mm deep"
      fi: "{h_hole} mm korkea reikä ei annetussa kohdassa mahdu {h} mm korkean palkin sisään"
  corners-fit:
    en: "The corners fit in the hole"
    fi: "Kulmat mahtuvat reikään"
    mend:
      en: "a radius of {r} mm does not fit a hole of {a} by {h_d} mm"
      fi: "säde {r} mm ei mahdu reikään, jonka mitat ovat {a} ja {h_d} mm"
  notch-fits:
    en: "The notch leaves some of the beam"
    fi: "Lovi jättää palkkia jäljelle"
    mend:
      en: "a notch {h_n} mm deep cuts through a beam {h} mm deep"
      fi: "{h_n} mm korkea lovi katkaisee {h} mm korkean palkin"
  corner-distance:
    en: "The notch's corner is placed"
    fi: "Loven nurkan paikka on annettu"
    mend:
      en: "a notch on the support's side needs \"x\""
      fi: "tuen puoleiselle lovelle on annettava \"x\""
  member-length:
    en: "The member's length is known"
    fi: "Sauvan pituus tiedetään"
    mend:
      en: "tension needs the member's \"length\""
      fi: "vedolle on annettava sauvan pituus \"length\""
  condition-1:
    en: "Distance to the beam's end"
    fi: "Etäisyys palkin päähän"
    mend:
      en: "L_V = {L_V} < h = {h}: move the hole away from the end"
      fi: "L_V = {L_V} < h = {h}: siirrä reikää kauemmas päästä"
  condition-2:
    en: "Distance to the support"
    fi: "Etäisyys tukeen"
    mend:
      en: "L_A = {L_A} is too short for h = {h}: move the hole away from the support"
      fi: "L_A = {L_A} on liian pieni, kun h = {h}: siirrä reikää kauemmas tuesta"
  condition-3:
    en: "Diameter of the hole"
    fi: "Reiän halkaisija"
    mend:
      en: "d = {d} is too large for h = {h}: make the hole smaller or the beam deeper"
      fi: "d = {d} on liian suuri, kun h = {h}: pienennä reikää tai korota palkkia"
  condition-4: &apart
    en: "Distance between holes"
    fi: "Reikien välinen etäisyys"
    mend:
      en: "L_Z = {L_Z} is too short: move the holes apart"
      fi: "L_Z = {L_Z} on liian pieni: siirrä reikiä kauemmas toisistaan"
  condition-5: &chords
    en: "Depth of the chords"
    fi: "Paarteiden korkeus"
    mend:
      en: "a chord of {h_r_min} mm is too thin for h = {h}: centre the hole or make it smaller"
      fi: "{h_r_min} mm:n paarre on liian ohut, kun h = {h}: keskitä reikä tai pienennä sitä"
  condition-6: *chords
  condition-7:
    en: "Length of the hole"
    fi: "Reiän pituus"
    mend:
      en: "a = {a} is too long for h = {h}: shorten the hole"
      fi: "a = {a} on liian suuri, kun h = {h}: lyhennä reikää"
  condition-8:
    en: "Depth of the hole"
    fi: "Reiän korkeus"
    mend:
      en: "h_d = {h_d} is too deep for h = {h}: make the hole lower or the beam deeper"
      fi: "h_d = {h_d} on liian suuri, kun h = {h}: madalla reikää tai korota palkkia"
  condition-9: *chords
  condition-10: *apart
  radius:
    en: "Radius of the corners"
    fi: "Kulmien kaarevuussäde"
    mend:
      en: "r = {r} is too sharp: round the corners more"
      fi: "r = {r} on liian pieni: pyöristä kulmia enemmän"
  across-grain:
    en: "Tension across the grain"
    fi: "Poikittainen veto"
    mend:
      advice:
        - {en: "make the hole smaller", fi: "pienennä reikää"}
        - {if: "k_space < 1", en: "move the holes apart", fi: "siirrä reikiä kauemmas toisistaan"}
        - {if: "e_hole > e_centred", en: "centre it", fi: "keskitä se"}
        - {en: "move it to where the shear and the moment are less", fi: "siirrä se pienemmän leikkausvoiman ja momentin alueelle"}
        - {en: "take a deeper beam", fi: "käytä korkeampaa palkkia"}
        - {en: "use Kerto-Q", fi: "käytä Kerto-Q:ta"}
  bending:
    en: "Bending"
    fi: "Taivutus"
    mend: &stronger
      en: "cut away less or at another place, or use a wider or deeper beam"
      fi: "poista vähemmän puuta tai poista sitä toisesta kohdasta, tai käytä leveämpää tai korkeampaa palkkia"
  shear: {en: "Shear", fi: "Leikkaus", mend: *stronger}
  tension: {en: "Tension with bending", fi: "Veto ja taivutus", mend: *stronger}
  compression: {en: "Compression with bending", fi: "Puristus ja taivutus", mend: *stronger}
  compression-alone: {en: "Compression", fi: "Puristus", mend: *stronger}
  notch-shear:
    en: "Shear at the notch"
    fi: "Leikkaus loven kohdalla"
    mend:
      advice:
        - {if: "h_n > 0", en: "make the notch shallower", fi: "madalla lovea"}
        - {if: "k_v < 1 or k_v_up < 1 and V < 0 or is_in_span", use: stop-crack}
        - {en: "use a wider or deeper beam", fi: "käytä leveämpää tai korkeampaa palkkia"}
  exempt:
    en: "Exemption from the stress concentration"
    fi: "Vapautus jännityshuipun tarkastelusta"
    mend:
      en: "bending pulls at a notch steeper than 1:10, which the leaflet does not cover: taper it to i ≥ 10"
      fi: "taivutus aiheuttaa vetoa loveen, joka on jyrkempi kuin 1:10, eikä tuotelehti kata tätä: viistä lovi niin, että i ≥ 10"
  notch-bending:
    en: "Bending at the notch"
    fi: "Taivutus loven kohdalla"
    mend:
      en: "make the notch shorter or shallower, or use a wider beam"
      fi: "lyhennä tai madalla lovea tai käytä leveämpää palkkia"
  notch-depth:
    en: "Depth of the notch"
    fi: "Loven korkeus"
    mend:
      en: "the notch is {h_n} mm deep, and the leaflet ends at half the depth, {h_n_max} mm: make it shallower, or reinforce it and design it separately"
      fi: "loven korkeus on {h_n} mm, ja tuotelehti kattaa enintään puolet korkeudesta, {h_n_max} mm: madalla lovea tai vahvista se ja mitoita erikseen"
  corner-given:
    en: "Distance to the notch's corner"
    fi: "Etäisyys loven nurkkaan"
    mend: &no-corner
      en: "bending at the notch, and uplift, cannot be checked without the distance from the support line to its corner: give \"x\""
      fi: "taivutusta loven kohdalla ja nostetta ei voi tarkistaa ilman etäisyyttä tukilinjasta loven nurkkaan: anna \"x\""
  moment-given:
    en: "Moment at the notch"
    fi: "Momentti loven kohdalla"
    mend:
      en: "whether a notch in the span is exempt depends on the moment's sign: give \"M\", as 0 if there is none"
      fi: "jänteessä olevan loven vapautus riippuu momentin merkistä: anna \"M\", tarvittaessa nollana"
  notches-apart:
    en: "The notches fit the span"
    fi: "Lovet mahtuvat jänteelle"
    mend:
      en: "the notches with their tapers are longer than the span of {L} mm"
      fi: "lovet viisteineen ovat pidemmät kuin {L} mm:n jänne"
  points-whole:
    en: "Each point load is whole"
    fi: "Pistekuormat on annettu kokonaan"
    mend:
      en: "each point load needs both its force and its place, as in F1 and at1"
      fi: "jokainen pistekuorma tarvitsee sekä voiman että sijainnin, esimerkiksi F1 ja at1"
  equilibrium:
    en: "Equilibrium"
    fi: "Tasapaino"
    mend:
      en: "the reactions do not balance the loads; check the loads' sizes"
      fi: "tukireaktiot eivät ole tasapainossa kuormien kanssa; tarkista kuormien suuruus"
  full-bending:
    en: "Bending of the full section"
    fi: "Ehjän poikkileikkauksen taivutus"
    mend:
      en: "take a deeper or wider beam"
      fi: "valitse korkeampi tai leveämpi palkki"
  full-shear:
    en: "Shear of the full section"
    fi: "Ehjän poikkileikkauksen leikkaus"
    mend:
      en: "take a deeper or wider beam"
      fi: "valitse korkeampi tai leveämpi palkki"
  clear-of-supports:
    en: "The hole is clear of the supports"
    fi: "Reikä on irti tuista"
    mend:
      en: "the hole from {x_start} to {x_end} mm reaches over a support or past the beam"
      fi: "reikä välillä {x_start}–{x_end} mm ulottuu tuelle tai jänteen ulkopuolelle"
  clear-of-left:
    en: "The hole is clear of the left notch"
    fi: "Reikä on irti vasemmasta lovesta"
    mend:
      en: "the hole starts at {x_start} mm, within the left notch"
      fi: "reikä alkaa kohdasta {x_start} mm eli vasemman loven alueelta"
  clear-of-right:
    en: "The hole is clear of the right notch"
    fi: "Reikä on irti oikeasta lovesta"
    mend:
      en: "the hole ends at {x_end} mm, within the right notch"
      fi: "reikä päättyy kohtaan {x_end} mm eli oikean loven alueelle"
  clear-of-holes:
    en: "The hole is clear of the others"
    fi: "Reikä on irti muista rei'istä"
    mend:
      en: "the hole from {x_start} to {x_end} mm overlaps another"
      fi: "reikä välillä {x_start}–{x_end} mm menee päällekkäin toisen kanssa"
  full-depth:
    en: "The hole is in the full depth"
    fi: "Reikä on täyskorkeassa osassa"
    mend:
      en: "the leaflet does not cover a hole under a taper: move it into the full depth"
      fi: "tuotelehti ei kata viisteen kohdalla olevaa reikää: siirrä se täyskorkeaan osaan"
  chord-shear:
    en: "Shear of the top chord"
    fi: "Yläpaarteen leikkaus"
    mend:
      en: "move the load or the hole, or make the hole smaller"
      fi: "siirrä kuormaa tai reikää, tai pienennä reikää"
  chord-bending:
    en: "Bending of the top chord"
    fi: "Yläpaarteen taivutus"
    mend:
      en: "move the load or the hole, or make the hole smaller"
      fi: "siirrä kuormaa tai reikää, tai pienennä reikää"
  taper-0:
    en: "Bending on the taper, near the corner"
    fi: "Viisteen taivutus nurkan lähellä"
    mend:
      en: "cut away less, or use a wider or deeper beam"
      fi: "poista vähemmän puuta tai valitse leveämpi tai korkeampi palkki"
  taper-bound-0:
    en: "Bending on the taper, near the corner"
    fi: "Viisteen taivutus nurkan lähellä"
    mend:
      en: "the moment along the taper is not known, and the most that it can be is too much: enter the whole beam as a kerto-beam, or cut away less"
      fi: "momenttia viisteen matkalla ei tunneta, ja sen suurin mahdollinen arvo on liikaa: syötä koko palkki tai poista vähemmän puuta"
  taper-t:
    en: "Bending on the taper, with its edge in tension"
    fi: "Viisteen taivutus, reuna vedetty"
    mend:
      en: "cut away less, or use a wider or deeper beam"
      fi: "poista vähemmän puuta tai valitse leveämpi tai korkeampi palkki"
  taper-bound-t:
    en: "Bending on the taper, with its edge in tension"
    fi: "Viisteen taivutus, reuna vedetty"
    mend:
      en: "the moment along the taper is not known, and the most that it can be is too much: enter the whole beam as a kerto-beam, or cut away less"
      fi: "momenttia viisteen matkalla ei tunneta, ja sen suurin mahdollinen arvo on liikaa: syötä koko palkki tai poista vähemmän puuta"
  taper-c:
    en: "Bending on the taper, with its edge in compression"
    fi: "Viisteen taivutus, reuna puristettu"
    mend:
      en: "cut away less, or use a wider or deeper beam"
      fi: "poista vähemmän puuta tai valitse leveämpi tai korkeampi palkki"
  taper-bound-c:
    en: "Bending on the taper, with its edge in compression"
    fi: "Viisteen taivutus, reuna puristettu"
    mend:
      en: "the moment along the taper is not known, and the most that it can be is too much: enter the whole beam as a kerto-beam, or cut away less"
      fi: "momenttia viisteen matkalla ei tunneta, ja sen suurin mahdollinen arvo on liikaa: syötä koko palkki tai poista vähemmän puuta"
  taper-shear:
    en: "Shear on the taper"
    fi: "Viisteen leikkaus"
    mend:
      en: "cut away less, or use a wider or deeper beam"
      fi: "poista vähemmän puuta tai valitse leveämpi tai korkeampi palkki"
  joint-depth:
    en: "Depth of the notch"
    fi: "Loven korkeus"
    mend:
      en: "the notch factor is known only up to half the depth: make the notch shallower, or reinforce it and design it separately"
      fi: "lovikerroin tunnetaan vain puoleen korkeuteen asti: madalla lovea tai vahvista se ja mitoita erikseen"
  edge-bending:
    en: "Bending at the hole's edge"
    fi: "Taivutus reiän reunalla"
    mend:
      en: "use a wider or deeper beam"
      fi: "valitse leveämpi tai korkeampi palkki"
notes:
  secondary-strengths:
    en: "Unverified: the strengths other than shear come from secondary sources; compare them with the product's declaration"
    fi: "Tarkistamaton: muut lujuudet kuin leikkauslujuus ovat toissijaisista lähteistä; vertaa niitä tuotteen suoritustasoilmoitukseen"
  centred:
    en: "The hole is centred in the beam's depth"
    fi: "Reikä on palkin korkeuden keskellä"
  alone:
    en: "No other hole is near"
    fi: "Lähellä ei ole muita reikiä"
  buckling:
    en: "Buckling is not checked"
    fi: "Nurjahdusta ei tarkisteta"
  handbook:
    en: "The later check of the LVL Handbook Europe fails: the peak shear stress is {tau_peak} MPa and f_v.d is {f_v_d} MPa. The verdict follows the leaflet"
    fi: "LVL Handbook Europen myöhempi tarkistus ei täyty: leikkausjännityksen huippu on {tau_peak} MPa ja f_v.d on {f_v_d} MPa. Tulos noudattaa tuotelehteä"
  between-widths:
    en: "No strengths are given for this width, so by our reading it takes those of 21–24 mm"
    fi: "Tälle leveydelle ei ole lujuusarvoja, joten tulkintamme mukaan käytetään leveyksien 21–24 mm arvoja"
  no-corner: *no-corner
  stop-crack:
    advice:
      - {en: "shorten or taper it", fi: "lyhennä tai viistä sitä"}
      - {if: "is_cross_banded == 0", en: "use Kerto-Q", fi: "käytä Kerto-Q:ta"}
  edge-moment:
    en: "The given M_edge is the largest moment anywhere over the hole's length"
    fi: "Annettu M_reuna on suurin momentti koko reiän pituudella"
  edge-moment-raised:
    en: "The given M_edge, {M_edge_given} kNm, is less than the moment at the centre, so {M_edge} kNm is used"
    fi: "Annettu M_reuna, {M_edge_given} kNm, on pienempi kuin keskikohdan momentti, joten käytetään arvoa {M_edge} kNm"
  uplift:
    en: "A negative V is uplift, which opens this notch as a reaction opens one on the support's side, so equation 33 reduces the strength. If the beam bears down, give V as positive"
    fi: "Negatiivinen V on nostetta, joka avaa tämän loven kuten tukireaktio tuen puoleisen, joten kaava 33 pienentää lujuutta. Jos palkki painaa tukea, anna V positiivisena"
  taper:
    en: "The taper is cut at 1:{i} over its whole length, {l_taper} mm, and no hole or other notch lies there"
    fi: "Viiste on kaltevuudessa 1:{i} koko pituudeltaan, {l_taper} mm, eikä sen kohdalla ole reikää tai toista lovea"
  under-taper:
    en: "The leaflet does not cover a hole under a taper: move it into the full depth"
    fi: "Tuotelehti ei kata viisteen kohdalla olevaa reikää: siirrä se täyskorkeaan osaan"
  corner-moved:
    en: "At x = {x} mm the full depth would stand on the support, so the corner is taken at its edge, {x_n} mm"
    fi: "Kun x = {x} mm, täysi korkeus olisi tuen päällä, joten nurkka oletetaan tuen reunaan, {x_n} mm"
  chord-free:
    en: "No point load stands over the hole. If one does, enter the whole beam"
    fi: "Reiän päällä ei ole pistekuormaa. Jos on, syötä koko palkki"
  longest:
    en: "No length is given, so the member is taken as 25 m long in tension"
    fi: "Pituutta ei ole annettu, joten vedetyn sauvan pituudeksi oletetaan 25 m"
