symbols:
  is_*: {hidden: true}
  f_yk: {unit: MPa, en: "Yield strength of the steel", fi: "Teräksen myötölujuus"}
  f_yd: {unit: MPa, en: "Design yield strength", fi: "Teräksen mitoituslujuus"}
  f_cd: {unit: MPa, en: "Design compressive strength of the concrete", fi: "Betonin puristuslujuuden mitoitusarvo"}
  f_ctd: {unit: MPa, en: "Design tensile strength of the concrete", fi: "Betonin vetolujuuden mitoitusarvo"}
  f_bd: {unit: MPa, en: "Bond strength", fi: "Tartuntalujuus"}
  gamma_c: {en: "Partial factor of the concrete", fi: "Betonin osavarmuusluku"}
  gamma_s: {en: "Partial factor of the steel", fi: "Teräksen osavarmuusluku"}
  good_bond: {en: "Good bond (1) or poor (0)", fi: "Hyvä (1) tai huono (0) tartuntatila"}
  A_1: {unit: mm², en: "Area of one bar", fi: "Yhden tangon ala"}
  A_s: {unit: mm², en: "Area of the bars", fi: "Tankojen ala"}
  F_M: {unit: kN, en: "Tension from the moment", fi: "Momentin aiheuttama vetovoima"}
  Delta_F: {unit: kN, en: "Tension from the shear", fi: "Leikkausvoiman aiheuttama lisävetovoima"}
  F_td: {unit: kN, en: "Force to anchor", fi: "Ankkuroitava voima"}
  sigma_sd: {unit: MPa, en: "Stress in the bars", fi: "Terästen jännitys"}
  sigma_net: {unit: MPa, en: "Stress past any cross bars", fi: "Jännitys mahdollisten poikkitankojen jälkeen"}
  sigma_b: {unit: MPa, en: "Stress that bond anchors", fi: "Tartunnalla ankkuroitava jännitys"}
  l_b_rqd: {unit: mm, en: "Basic anchorage length", fi: "Ankkurointipituuden perusarvo"}
  l_min: {unit: mm, round: up, en: "Least length", fi: "Vähimmäispituus"}
  l_required: {unit: mm, round: up, en: "Length required", fi: "Vaadittu pituus"}
  l_provided: {unit: mm, en: "Length provided", fi: "Toteutuva pituus"}
  F_bd: {unit: kN, en: "Force that bond anchors in one bar, before any factors", fi: "Yhden tangon tartunnalla ankkuroituva voima ilman kertoimia"}
  l_straight: {unit: mm, en: "Straight part before the bend", fi: "Suora osa ennen taivutusta"}
  phi_m: {unit: mm, en: "Mandrel diameter", fi: "Taivutustelan halkaisija"}
  phi_m_min: {unit: mm, round: up, en: "Smallest mandrel allowed", fi: "Pienin sallittu taivutustela"}
  F_btd_1: {unit: kN, en: "Force that one cross bar anchors", fi: "Yhden poikkitangon ankkuroima voima"}
  F_btd: {unit: kN, en: "Force that the cross bars anchor", fi: "Poikkitankojen ankkuroima voima"}
  l_td: {unit: mm, en: "Design length of the cross bar", fi: "Poikkitangon mitoituspituus"}
  s_t_min: {unit: mm, round: up, en: "Least spacing of a pair", fi: "Tankoparin pienin väli"}
  s_t_max: {unit: mm, en: "Largest spacing of a pair", fi: "Tankoparin suurin väli"}
  k_spread: {en: "How many times wider the load spreads", fi: "Kuorman leviämissuhde"}
  A_c0: {unit: mm², en: "Loaded area", fi: "Kuormitettu ala"}
  A_c1: {unit: mm², en: "Distribution area", fi: "Jakautumisala"}
  F_Rdu: {unit: kN, en: "Resistance to local compression", fi: "Paikallinen puristuskestävyys"}
  F_t_*: {unit: kN, en: "Splitting force along *", fi: "Halkaisuvoima suunnassa *"}
  F_t: {unit: kN, en: "Splitting force", fi: "Halkaisuvoima"}
  A_s_split: {unit: mm², round: up, en: "Splitting steel needed", fi: "Tarvittava halkaisuraudoitus"}
  a_clear: {unit: mm, en: "Clear spacing that the spacing leaves", fi: "Jakovälin jättämä vapaa väli"}
  a_min: {unit: mm, round: up, en: "Least clear spacing", fi: "Pienin sallittu vapaa väli"}
  F_max: {unit: kN, en: "Tension at the largest moment", fi: "Vetovoima suurimman momentin kohdalla"}
  k_opposite: {en: "Cross bars that count, of two on opposite sides", fi: "Huomioon otettavat poikkitangot kahdesta vastakkaisesta"}
  a_max: {unit: mm, en: "Largest gap that adds nothing", fi: "Suurin väli, joka ei pidennä jatkosta"}
  l_gap: {unit: mm, en: "Length added for the gap", fi: "Välin vaatima lisäpituus"}
  c_d_min: {unit: mm, round: up, en: "Least cover dimension that a bar can have", fi: "Pienin mahdollinen betonipeitteen mitta"}
  l_tail: {unit: mm, en: "Straight part past the bend", fi: "Suora pää taivutuksen jälkeen"}
  l_tail_min: {unit: mm, round: up, en: "Least straight part past the bend", fi: "Suoran pään vähimmäispituus"}
  a_j: {unit: mm, en: "Clear spacing of the laps", fi: "Jatkosten vapaa väli"}
  a_j_min: {unit: mm, round: up, en: "Least clear spacing of the laps", fi: "Jatkosten pienin vapaa väli"}
  l_pair: {unit: mm, round: up, en: "Length that a pair of cross bars takes", fi: "Poikkitankoparin viemä pituus"}
  l_welds: {unit: mm, round: up, en: "Length that the cross bars need", fi: "Poikkitankojen tarvitsema pituus"}
checks:
  count-or-spacing:
    en: "A count or a spacing"
    fi: "Määrä tai jakoväli"
    mend:
      en: "give either \"count\" or \"spacing\" under \"bars\""
      fi: "anna kohdassa \"bars\" joko \"count\" tai \"spacing\""
  spacing:
    en: "The bars fit side by side"
    fi: "Tangot mahtuvat vierekkäin"
    mend:
      en: "bars {phi} mm thick do not fit at a spacing of {s} mm"
      fi: "{phi} mm:n tangot eivät mahdu {s} mm:n jaolle"
  one-source:
    en: "One source of the force"
    fi: "Voima annetaan yhdellä tavalla"
    mend:
      en: "a load case gives only one of \"F\", \"sigma_sd\" and \"V\""
      fi: "kuormitustapauksessa annetaan vain yksi näistä: \"F\", \"sigma_sd\" tai \"V\""
  with-shear:
    en: "Moments come with a shear"
    fi: "Momentit annetaan leikkausvoiman kanssa"
    mend:
      en: "\"M\", \"M_max\", \"N\" and \"V_s\" go with \"V\"; give V, as 0 if there is none"
      fi: "\"M\", \"M_max\", \"N\" ja \"V_s\" annetaan voiman \"V\" kanssa; anna V, tarvittaessa nollana"
  links-given:
    en: "The links are described"
    fi: "Haat on kuvattu"
    mend:
      en: "a force from \"V\" needs the detail's \"links\": their angles, or none"
      fi: "voiman laskeminen arvosta \"V\" vaatii detaljille kohdan \"links\": kulmat tai none"
  lever-arm:
    en: "A moment has its lever arm"
    fi: "Momentilla on varsi"
    mend:
      en: "\"M\" and \"M_max\" need the lever arm \"z\""
      fi: "\"M\" ja \"M_max\" vaativat momenttivarren \"z\""
  shear-pulls:
    en: "Shear gives tension"
    fi: "Leikkaus aiheuttaa vetoa"
    mend:
      en: "a force from \"V\" is a tension; for compression give \"F\" or \"sigma_sd\""
      fi: "arvosta \"V\" laskettu voima on vetoa; anna puristukselle \"F\" tai \"sigma_sd\""
  largest-moment:
    en: "M_max is the largest moment"
    fi: "M_max on suurin momentti"
    mend:
      en: "\"M_max\" must not be zero or smaller than \"M\""
      fi: "\"M_max\" ei saa olla nolla eikä pienempi kuin \"M\""
  bond-or-pour:
    en: "The bond condition is known"
    fi: "Tartuntatila tiedetään"
    mend:
      en: "give either \"bond\" (good or poor) or the bar's place under \"pour\""
      fi: "anna joko \"bond\" (good tai poor) tai tangon sijainti kohdassa \"pour\""
  in-pour:
    en: "The bar lies in the member"
    fi: "Tanko on rakenteessa"
    mend:
      en: "a bar {h_bar} mm above the bottom is outside a member {h_pour} mm deep"
      fi: "{h_bar} mm:n korkeudella oleva tanko on {h_pour} mm korkean rakenteen ulkopuolella"
  holds-bend:
    en: "The length holds the bend"
    fi: "Taivutus mahtuu pituuteen"
    mend:
      en: "a length of {l} mm is shorter than the bend itself, with a {phi} mm bar on a {phi_m} mm mandrel"
      fi: "pituus {l} mm on lyhyempi kuin itse taivutus, kun tanko on {phi} mm ja tela {phi_m} mm"
  pair-spacing:
    en: "A pair has its spacing"
    fi: "Tankoparilla on väli"
    mend:
      en: "two cross bars on the same side need their \"spacing\""
      fi: "kahdelle samalla puolella olevalle poikkitangolle on annettava \"spacing\""
  wider-*:
    en: "The load fits on the concrete"
    fi: "Kuorma mahtuu betonille"
    mend:
      en: "the available side *, {*_1} mm, is smaller than the loaded one, {*_0} mm"
      fi: "jakautumisalueen sivu *, {*_1} mm, on pienempi kuin kuormitettu sivu {*_0} mm"
  yield:
    en: "Steel stress"
    fi: "Teräsjännitys"
    mend:
      en: "σ_sd = {sigma_sd} > f_yd = {f_yd} MPa: add bars or use thicker ones"
      fi: "σ_sd = {sigma_sd} > f_yd = {f_yd} MPa: lisää tankoja tai käytä paksumpia"
  length:
    en: "Length"
    fi: "Pituus"
    mend:
      en: "{l_required} mm is required and {l_provided} mm provided"
      fi: "vaaditaan {l_required} mm, toteutuu {l_provided} mm"
      advice:
        - {if: "has(rho_1) == 0", en: "lengthen the bar", fi: "pidennä tankoa"}
        - {if: "has(rho_1)", en: "lengthen the overlap", fi: "pidennä limitystä"}
        - if: "has(rho_1) == 0 and shape is straight and action is tension and l >= l_min"
          en: "bend its end"
          fi: "taivuta sen pää"
        - if: "has(F) and l_provided >= l_min or has(V) and l_provided >= l_min"
          en: "add bars to lower the stress"
          fi: "pienennä jännitystä lisäämällä tankoja"
        - if: "has(F) == 0 and has(V) == 0 and has(sigma_in) == 0 and l_provided >= l_min"
          en: "give the real force, if the bars are not at yield"
          fi: "anna todellinen voima, jos tangot eivät ole myötörajalla"
  mandrel:
    en: "Mandrel"
    fi: "Taivutustela"
    mend:
      en: "the mandrel is {phi_m} mm and must be at least {phi_m_min} mm"
      fi: "taivutustela on {phi_m} mm, ja sen on oltava vähintään {phi_m_min} mm"
  bearing:
    en: "Local compression"
    fi: "Paikallinen puristus"
    mend:
      en: "enlarge the loaded area or use stronger concrete"
      fi: "suurenna kuormitettua aluetta tai käytä lujempaa betonia"
  splitting:
    en: "Splitting steel"
    fi: "Halkaisuraudoitus"
    mend:
      en: "{A_s_prov} mm² is given and {A_s_split} mm² is needed: add splitting steel"
      fi: "annettu {A_s_prov} mm², tarvitaan {A_s_split} mm²: lisää halkaisuraudoitusta"
  clear-spacing:
    en: "Clear spacing"
    fi: "Tankojen vapaa väli"
    mend:
      en: "a spacing of {s} mm leaves {a_clear} mm for concrete, and {a_min} mm is needed: space the bars wider"
      fi: "jakoväli {s} mm jättää betonille {a_clear} mm, ja tarvitaan {a_min} mm: harvenna jakoa"
  percentage:
    en: "The share lapped is a percentage"
    fi: "Jatkettavien osuus on prosentteina"
    mend:
      en: "\"lapped_percent\" is {rho_1}, which could be a fraction. Give a percentage: 50 for half of the bars, 100 for all"
      fi: "\"lapped_percent\" on {rho_1}, mikä voi olla suhdeluku. Anna prosentteina: 50 puolelle tangoista, 100 kaikille"
  least-length:
    en: "Least length"
    fi: "Vähimmäispituus"
    mend:
      en: "the length to the outside of the bend is {l} mm and must itself be at least {l_min} mm: lengthen the bar"
      fi: "pituus taivutuksen ulkopintaan on {l} mm, ja sen on yksinään oltava vähintään {l_min} mm: pidennä tankoa"
  face-cover:
    en: "Cover to the face"
    fi: "Betonipeite pintaan"
    mend:
      en: "the cover is {c} mm, and bond needs the bar's diameter, {phi} mm"
      fi: "betonipeite on {c} mm, ja tartunta vaatii tangon halkaisijan {phi} mm"
  side-cover:
    en: "Cover to the side"
    fi: "Betonipeite sivulle"
    mend:
      en: "the cover is {c_1} mm, and bond needs the bar's diameter, {phi} mm"
      fi: "betonipeite on {c_1} mm, ja tartunta vaatii tangon halkaisijan {phi} mm"
  given-spacing:
    en: "Given clear spacing"
    fi: "Annettu vapaa väli"
    mend:
      en: "the clear spacing is {a} mm, and {a_min} mm is needed: space the bars wider"
      fi: "vapaa väli on {a} mm, ja tarvitaan {a_min} mm: harvenna tankoja"
  bend-tail:
    en: "Tail of the bend"
    fi: "Taivutuksen suora pää"
    mend:
      en: "the tail is {l_tail} mm and must be at least {l_tail_min} mm"
      fi: "pää on {l_tail} mm, ja sen on oltava vähintään {l_tail_min} mm"
  lap-spacing:
    en: "Spacing of the laps"
    fi: "Jatkosten väli"
    mend:
      en: "the clear spacing is {a_j} mm and must be at least {a_j_min} mm"
      fi: "vapaa väli on {a_j} mm, ja sen on oltava vähintään {a_j_min} mm"
  lap-cover:
    en: "Side cover of the lap"
    fi: "Jatkoksen sivupeite"
    mend:
      en: "the cover is {c_side} mm, and bond needs the bar's diameter, {phi} mm"
      fi: "peite on {c_side} mm, ja tartunta vaatii tangon halkaisijan, {phi} mm"
notes:
  per-metre:
    en: "The bars are given by spacing, so areas, forces and moments are per metre"
    fi: "Tangot on annettu jakovälillä, joten alat, voimat ja momentit ovat metriä kohti"
  at-yield:
    en: "No force is given, so the bars are at their design yield strength"
    fi: "Voimaa ei ole annettu, joten tangoissa oletetaan olevan mitoituslujuus"
  no-moment:
    en: "M = 0 at the section, as at an end support"
    fi: "Poikkileikkauksessa M = 0, kuten päätytuella"
  least-mandrel:
    en: "The mandrel is the smallest allowed, {phi_m} mm"
    fi: "Taivutustela on pienin sallittu, {phi_m} mm"
  bent-length:
    en: "The required length is not the one to the outside of the bend; \"pykala size\" finds that"
    fi: "Vaadittu pituus ei ole pituus taivutuksen ulkopintaan; sen saa mitoittamalla"
  outer-cover:
    en: "The outer cross bar has its full cover"
    fi: "Ulommalla poikkitangolla on täysi betonipeite"
  no-pair:
    en: "At a spacing of {s_t} mm the two cross bars count as one"
    fi: "{s_t} mm:n välillä kaksi poikkitankoa lasketaan yhdeksi"
  centred:
    en: "The force is uniform over the loaded area and centred on the distribution area, which no other load shares. The anchor plate itself is checked separately"
    fi: "Voima jakautuu tasan kuormitetulle alueelle ja on keskeinen jakautumisalueeseen nähden, eikä alue ole yhteinen muiden kuormien kanssa. Itse ankkurointikappale tarkistetaan erikseen"
  splitting-steel:
    en: "Splitting steel of at least A_s.split is provided each way"
    fi: "Molempiin suuntiin asennetaan halkaisuraudoitus, vähintään A_s.halk"
  spaced:
    en: "The bars fit side by side, with a clear spacing of at least their diameter and 20 mm"
    fi: "Tangot mahtuvat vierekkäin niin, että vapaa väli on vähintään halkaisija ja 20 mm"
  bend-room:
    en: "The member has room, within its cover, for a bend on a {phi_m} mm mandrel"
    fi: "Rakenteessa on betonipeitteen sisällä tilaa {phi_m} mm:n telalla tehdylle taivutukselle"
  lap-share:
    en: "At most {rho_1} % of the bars are lapped at one section; the other laps are staggered"
    fi: "Samassa poikkileikkauksessa jatketaan enintään {rho_1} % tangoista; muut jatkokset on porrastettu"
  moments-given:
    en: "z = {z} mm is the section's real lever arm, about 0.9d, and any M_max is the largest moment anywhere in the member"
    fi: "z = {z} mm on poikkileikkauksen todellinen momenttivarsi, noin 0,9d, ja mahdollinen M_max on koko rakenteen suurin momentti"
  small-moment:
    en: "M_max/z caps the force at {F_max} kN, below the {Delta_F} kN of the shear alone. That holds only for a load right beside the support: check M_max and z"
    fi: "M_max/z rajaa voimaksi {F_max} kN, mikä alittaa pelkän leikkauksen aiheuttaman {Delta_F} kN. Näin on vain, kun kuorma on aivan tuen vieressä: tarkista M_max ja z"
  links-designed:
    en: "The member's shear design has links with the angles, and any V_s, that are given here"
    fi: "Rakenteen leikkausmitoituksessa on haat, joiden kulmat ja mahdollinen V_s ovat tässä annetut"
  weld-strength:
    en: "Each cross bar is a {phi_t} mm bar within the anchorage, on a load-bearing weld that holds F_wd = {F_wd} kN, with the cover and the stresses that are given"
    fi: "Kukin poikkitanko on {phi_t} mm:n tanko ankkurointipituudella, sen voimaliitos kestää F_wd = {F_wd} kN, ja peite sekä jännitykset ovat annetut"
  cross-bar-capped:
    en: "The cross bar's length, {l_t} mm, counts only up to the bars' spacing, {s} mm"
    fi: "Poikkitangon pituudesta {l_t} mm otetaan huomioon vain tankojen jakoväli {s} mm"
  small-c_d:
    en: "c_d = {c_d_in} mm is below {c_d_min} mm. If that is real, the cover or the spacing is less than EN 1992-1-1 4.4.1.2 and 8.2 allow"
    fi: "c_d = {c_d_in} mm on alle {c_d_min} mm. Jos arvo on todellinen, betonipeite tai tankoväli alittaa kohtien 4.4.1.2 ja 8.2 vaatimukset"
  laps-capped:
    en: "The other inputs leave {a_j} mm between the laps, so that is used and not the given {a_lap} mm"
    fi: "Muut lähtötiedot jättävät jatkosten väliin {a_j} mm, joten sitä käytetään annetun {a_lap} mm:n sijaan"
  pair-outside:
    en: "The two cross bars take {l_pair} mm, and the length is {l} mm, so only one counts"
    fi: "Kaksi poikkitankoa vie {l_pair} mm, ja pituus on {l} mm, joten vain toinen lasketaan"
  not-deducted:
    en: "The axial compression is not deducted from the force in the bars"
    fi: "Puristavaa normaalivoimaa ei vähennetä tankojen voimasta"
columns:
  is_ribbed: {en: "Ribbed (1) or plain (0)", fi: "Harjatanko (1) tai sileä (0)"}
  is_listed: {en: "In the manual's table (1) or our reading (0)", fi: "Ohjeen taulukosta (1) tai oma tulkinta (0)"}
