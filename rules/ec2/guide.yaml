format: 3
name: EC2
title: "EN 1992-1-1, Design of concrete structures"
title_fi: "EN 1992-1-1, Betonirakenteiden suunnittelu"
edition:
  en: "2004, with Finnish factors, as the thesis presents it"
  fi: "2004, Suomen kertoimin, opinnäytetyön esityksen mukaan"
sources:
  - en: "Thesis: a Tampere University of Applied Sciences thesis on bar anchorage by EC2 and B4. Our copy has no title page, so its author, title and year are not given"
    fi: "Opinnäytetyö: Tampereen ammattikorkeakoulun opinnäytetyö tankojen ankkuroinnista EC2:n ja B4:n mukaan. Käyttämästämme kappaleesta puuttuu nimiösivu, joten tekijää, nimeä ja vuotta ei mainita"
uses:
  concrete: {classes: "3.1"}
  bars:
    steel: "3.2; ; thesis 3.2"
    force: "6.2.3; ; thesis 3.1"
    truss: "6.2.3; ; thesis 3.1, eq. 8, 11"
    spacing: "8.2"
    cover: "4.4.1.2"
    lap-gap: "8.7.2; ; thesis 3.6, Figure 19"
    bent-length: "8.4.1; ; thesis 3.3.1, Figure 12"
    least-length: "8.4.4; 8.6–8.7; thesis 3.2, eq. 17–18"
    bond-force: "8.4.3; ; thesis 3.2, eq. 14"
    bond: "8.4.2; ; thesis 3.2, Figure 9"
    basic-length: "8.4.3; 8.3; thesis 3.2, eq. 15"
    length: "8.4.4; ; thesis 3.2, eq. 12"
    lap-length: "8.7.3; ; thesis 3.6"
    bends: "8.3; ; thesis 3.3.1, Table 2"
    welded-bars: "8.6; ; thesis 3.3.2"
    bearing: "6.7; 6.63; thesis 3.4.2, eq. 26–27"
    splitting: "6.5.3; 6.58; thesis 3.4.3, eq. 28–29"
kinds:
  anchorage:
    code: EC2
    clauses: ["2.4", "3.1", "3.2", "4.4.1.2", "6.2.3", "8.2", "8.3", "8.4.1", "8.4.2", "8.4.3", "8.4.4", "8.6", "8.8"]
    reports: [l_required, l_b_eq]
    owes:
      - count-or-spacing
      - spacing if has(s) > has(n)
      - clear-spacing if has(s)
      - given-spacing if has(cover)
      - face-cover if has(cover)
      - side-cover if has(cover)
      - bond-or-pour
      - in-pour if has(pour)
      - cover-dimension if action is tension
      - ribbed
      - large-bar if phi > phi_large
      - mandrel if shape is not straight
      - holds-bend if has(l_straight)
      - bend-tail if has(l_tail)
      - pair-spacing if has(F_btd_1) and arrangement is same-side
    load_owes:
      - one-source
      - with-shear
      - links-given if has(V)
      - lever-arm if has(V)
      - largest-moment if has(V) and has(M_max)
      - yield
      - length
      - bend-concrete if l_tail > l_tail_min
      - least-length if has(l) and shape is not straight
  lap:
    code: EC2
    clauses: ["2.4", "3.1", "3.2", "4.4.1.2", "6.2.3", "8.2", "8.3", "8.4.1", "8.4.2", "8.4.3", "8.4.4", "8.6", "8.7.2", "8.7.3", "8.7.4", "8.8"]
    reports: [l_required]
    owes:
      - count-or-spacing
      - spacing if has(s) > has(n)
      - clear-spacing if has(s)
      - given-spacing if has(cover)
      - face-cover if has(cover)
      - side-cover if has(cover)
      - bond-or-pour
      - in-pour if has(pour)
      - cover-dimension if action is tension
      - ribbed
      - large-bar if phi > phi_large
      - mandrel if shape is not straight
      - holds-bend if has(l_straight)
      - bend-tail if has(l_tail)
      - pair-spacing if has(F_btd_1) and arrangement is same-side
      - percentage
      - lap-spacing if has(a_j)
      - lap-cover if has(c_side)
      - lap-steel if has(A_st_required) and has(transverse_bars)
    load_owes:
      - one-source
      - with-shear
      - links-given if has(V)
      - lever-arm if has(V)
      - largest-moment if has(V) and has(M_max)
      - yield
      - length
      - bend-concrete if l_tail > l_tail_min
  local-compression:
    code: EC2
    clauses: ["2.4", "3.1", "3.2", "6.5.3", "6.7"]
    reports: [A_s_split]
    owes: [wider-b, wider-d, ribbed]
    load_owes: [bearing, splitting if has(A_s_prov)]
  link-anchorage:
    code: EC2
    clauses: ["8.5", "8.8"]
    owes: [tail, large-bar if phi > phi_large]
manual:
  known_by: ankkuroin
  sections: {"3.1": "3.2", "3.2": "3.2", "6.2.3": "3.1", "6.5.3": "3.4.3", "6.7": "3.4.2", "8.3": "3.3.1", "8.4.1": "3.3.1", "8.4.2": "3.2", "8.4.3": "3.2", "8.4.4": "3.2", "8.5": "3.5", "8.6": "3.3.2", "8.7.2": "3.6", "8.7.3": "3.6"}
published: [worked-examples]
clauses:
  "2.4": {status: encoded, en: "Partial and long-term factors, with the Finnish values.", fi: "Osavarmuusluvut ja pitkäaikaiskertoimet Suomen arvoin."}
  "3.1": {status: encoded, en: "Design strengths of the concrete.", fi: "Betonin mitoituslujuudet."}
  "3.2": {status: encoded, en: "The reinforcing steel: ribbed bars and their design strength.", fi: "Betoniteräs: harjatangot ja niiden mitoituslujuus."}
  "4.4.1.2": {status: encoded, en: "Bond needs a cover of at least the bar's diameter. The thesis leaves it out.", fi: "Tartunta vaatii vähintään tangon halkaisijan suuruisen betonipeitteen. Opinnäytetyö ei käsittele sitä."}
  "6.2.3": {status: encoded, en: "The force to anchor, from moment, shear and axial force (also 9.2.1.4; thesis 3.1).", fi: "Ankkuroitava voima momentista, leikkauksesta ja normaalivoimasta (myös 9.2.1.4; opinnäytetyö 3.1)."}
  "6.5.3": {status: encoded, en: "The splitting force under a concentrated load, and its steel (thesis 3.4.3).", fi: "Pistekuorman halkaisuvoima ja sen raudoitus (opinnäytetyö 3.4.3)."}
  "6.7": {status: encoded, en: "Local compression, which is how anchor plates are checked (thesis 3.3.3 and 3.4.2).", fi: "Paikallinen puristus, jolla myös ankkurointikappaleet tarkistetaan (opinnäytetyö 3.3.3 ja 3.4.2)."}
  "8.2": {status: encoded, en: "The least clear spacing of bars. The thesis leaves it out.", fi: "Tankojen pienin vapaa väli. Opinnäytetyö ei käsittele sitä."}
  "8.3": {status: encoded, en: "The smallest mandrel (thesis 3.3.1), and the concrete inside a bend with a long tail.", fi: "Pienin taivutustela (opinnäytetyö 3.3.1) ja betoni pitkäpäisen taivutuksen sisällä."}
  "8.4.1": {status: encoded, en: "The length that a bar provides, along its centre line (thesis 3.3.1).", fi: "Tangon toteutuva pituus keskilinjaa pitkin (opinnäytetyö 3.3.1)."}
  "8.4.2": {status: encoded, en: "Bond strength, by the bar's place in the pour and its size (thesis 3.2).", fi: "Tartuntalujuus tangon sijainnin ja koon mukaan (opinnäytetyö 3.2)."}
  "8.4.3": {status: encoded, en: "The basic anchorage length (thesis 3.2).", fi: "Ankkurointipituuden perusarvo (opinnäytetyö 3.2)."}
  "8.4.4": {status: encoded, en: "The design anchorage length: five factors and the minima (thesis 3.2).", fi: "Ankkurointipituuden mitoitusarvo: viisi kerrointa ja vähimmäisarvot (opinnäytetyö 3.2)."}
  "8.5": {status: encoded, en: "The tails of links (thesis 3.5).", fi: "Hakojen päät (opinnäytetyö 3.5)."}
  "8.6": {status: encoded, en: "Anchorage by welded cross bars (thesis 3.3.2).", fi: "Ankkurointi hitsatuilla poikkitangoilla (opinnäytetyö 3.3.2)."}
  "8.7.2": {status: encoded, en: "A wide gap between lapped bars lengthens the lap (thesis 3.6).", fi: "Jatkettavien tankojen suuri väli pidentää jatkosta (opinnäytetyö 3.6)."}
  "8.7.3": {status: encoded, en: "The lap length (thesis 3.6).", fi: "Jatkospituus (opinnäytetyö 3.6)."}
  "8.7.4": {status: encoded, en: "Transverse reinforcement at laps. The thesis leaves it out.", fi: "Jatkosalueen poikittaisraudoitus. Opinnäytetyö ei käsittele sitä."}
  "8.8": {status: encoded, en: "Bars above 32 mm need surface steel and links that we do not check, so they are out of scope.", fi: "Yli 32 mm:n tangot vaativat pintaraudoituksen ja haat, joita emme tarkista, joten ne ovat ohjeen ulkopuolella."}
formulas:
  f_ctd: {clause: "3.1", equation: "3.16", of: [alpha_ct, f_ctk, gamma_c], is: "alpha_ct * min(f_ctk, 3.1) / gamma_c"}
  f_bd: {clause: "8.4.2", equation: "8.2", of: [eta_1, eta_2, f_ctd], is: 2.25 * eta_1 * eta_2 * f_ctd}
tables:
  national-factors:
    en: "National factors"
    fi: "Kansalliset kertoimet"
    clause: "2.4"
    sources: {gamma_c: EN 1992-1-1 Table 2.1N, gamma_s: EN 1992-1-1 Table 2.1N, alpha_cc: EN 1992-1-1 3.1.6, alpha_ct: EN 1992-1-1 3.1.6}
  table-3.1-tensile-strength: {number: "3.1", clause: "3.1", en: "Tensile strength of the concrete", fi: "Betonin vetolujuus"}
  table-8.1n-mandrels: {number: 8.1N, clause: "8.3", also: "thesis 3.3.1, Table 2", en: "Smallest mandrels", fi: "Pienimmät taivutustelat"}
  finnish-mandrels: {clause: "8.3", also: "Betoni 2/2022", en: "Mandrels of Finnish practice", fi: "Suomessa käytetyt taivutustelat"}
  figure-12-bends: {clause: "8.4.1", also: "thesis 3.3.1, Figure 12", reading: centre-line, without: [straight], en: "Arcs of bent ends", fi: "Taivutettujen päiden kaaret"}
  bond-conditions: {clause: "8.4.2", keys: [1, 0], also: "thesis 3.2, eq. 13", en: "Factors of the bond condition", fi: "Tartuntatilan kertoimet"}
  table-8.2-factors: {number: "8.2", clause: "8.4.4", also: "thesis 3.2, Table 1", en: "Factors of the anchorage length", fi: "Ankkurointipituuden kertoimet"}
  table-8.2-members: {number: "8.2", clause: "8.4.4", kinds: anchorage, also: "thesis 3.2, Table 1", en: "Least transverse steel", fi: "Poikittaisraudoituksen vähimmäismäärä"}
  figure-10-confinement: {clause: "8.4.4", also: "thesis 3.2, Figure 10", en: "Effect of the transverse steel's place", fi: "Poikittaisraudoituksen sijainnin vaikutus"}
  figure-16-link-tails: {clause: "8.5", also: "thesis 3.5, Figure 16", en: "Tails of links", fi: "Hakojen päiden suorat osat"}
  large-bars: {clause: "8.8", en: "Limit of large bars", fi: "Paksujen tankojen raja"}
ranges:
  phi: [6, 50]
  good_bond: [0, 1]
  gamma_c: [1.2, 2]
  gamma_s: [1, 1.4]
  alpha_cc: [0.8, 1]
  alpha_ct: [0.8, 1]
  f_ctk: [0.8, 4]
  k_m: [3, 12]
  k_m_FI: [3, 15]
  theta_arc: [45, 180]
  eta_1: [0.5, 1]
  alpha_*: [0.7, 1]
  k_st_min: [0, 1]
  K: [0, 0.1]
  k_tail: [4, 15]
  l_tail_least: [40, 150]
  phi_large: [25, 40]
invariants:
  - f_ctk <= 0.23 * f_ck^(2/3)
  - f_ctk >= 0.17 * f_ck^(2/3)
  # Each of these is either 0, or of the size that the standard gives.
  - K * (K - 0.04) >= 0
  - k_st_min * (k_st_min - 0.15) >= 0
readings:
  no-links:
    clause: "6.2.3"
    en: "Without links the thesis borrows 1.5V from B4. We keep it; EC2's own shift rule gives about 1.11V."
    fi: "Ilman hakoja opinnäytetyö lainaa B4:stä arvon 1,5V. Käytämme sitä; EC2:n oma siirtosääntö antaa noin 1,11V."
  centre-line:
    clause: "8.4.1"
    en: "A bent bar is measured along its centre line: a 90° arc and the tail for a bend, 150° and the tail for a hook, and 90° with no tail for a loop's leg."
    fi: "Taivutettu tanko mitataan keskilinjaa pitkin: suorakulmakoukulla 90°:n kaari ja pää, täydellä koukulla 150° ja pää, lenkin leikkeellä 90° ilman päätä."
  weld-once:
    clause: "8.6"
    en: "A cross bar counts once: by its bearing where F_wd is given and its size is covered, otherwise by α4."
    fi: "Poikkitanko lasketaan kerran: kantavuutensa mukaan, kun F_wd on annettu ja koko kuuluu sääntöön, muuten kertoimella α4."
  lap-confinement:
    clause: "8.7.3"
    en: "At a lap, only transverse steel beyond one bar's area counts toward α3, which is the standard's value at full stress."
    fi: "Jatkoksessa kertoimeen α3 lasketaan vain yhden tangon alan ylittävä poikittaisraudoitus, mikä vastaa standardin arvoa täydellä jännityksellä."
  bend-concrete:
    clause: "8.3"
    en: "Equation 8.1 takes the whole force of one bar at the start of the bend, and a_b = c_d + φ/2."
    fi: "Kaavassa 8.1 taivutuksen alussa vaikuttaa yhden tangon koko voima, ja a_b = c_d + φ/2."
  cross-bar-cover:
    clause: "8.6"
    en: "A welded cross bar touches the bar, so their covers must agree. Its cover is at most the bar's plus φ, or the bar's less its own diameter where one lies on each side. With no covers given, c_d stands for the bar's."
    fi: "Hitsattu poikkitanko koskettaa tankoa, joten niiden peitteiden on sovittava yhteen. Sen peite on enintään tangon peite lisättynä φ:llä, tai tangon peite vähennettynä poikkitangon halkaisijalla, kun poikkitanko on kummallakin puolella. Jos peitteitä ei ole annettu, tangon peitteenä käytetään mittaa c_d."
errata:
  bent-cover:
    clause: "8.4.4"
    en: "In the thesis's Table 1, α2 of a bent bar is 1 − 0.15(c_d − 3φ)/φ; the text is damaged."
    fi: "Opinnäytetyön taulukossa 1 taivutetun tangon α2 on 1 − 0,15(c_d − 3φ)/φ; teksti on vioittunut."
  table-6:
    clause: "8.4.4"
    en: "The first row of the thesis's Table 6 prints the basic length, 239; the design length is 208."
    fi: "Opinnäytetyön taulukon 6 ensimmäisellä rivillä on perusarvo 239; mitoitusarvo on 208."
  example-1.5:
    clause: "6.2.3"
    en: "Example 1.5 prints 16.12 kN for 16.06."
    fi: "Esimerkissä 1.5 on 16,12 kN; oikea arvo on 16,06."
  example-2.1:
    clause: "8.4.1"
    en: "Example 2.1 takes the arc as 56 mm. It is 62.8, so the length is 334 mm and not 327."
    fi: "Esimerkki 2.1 laskee kaareksi 56 mm. Se on 62,8, joten pituus on 334 mm eikä 327."
  example-3.1:
    clause: "8.7.3"
    en: "The first row of example 3.1 overlooks the least lap, 240 mm."
    fi: "Esimerkin 3.1 ensimmäinen rivi sivuuttaa vähimmäisjatkospituuden 240 mm."
  summary:
    clause: "8.4.1"
    en: "The summary says that EC2's hook holds 10 % more. The thesis's own forces are 44.4 kN under EC2 and 47.2 kN under B4."
    fi: "Tiivistelmän mukaan EC2:n koukku kestää 10 % enemmän. Työn omat voimat ovat 44,4 kN (EC2) ja 47,2 kN (B4)."
not_checked:
  detailing: {en: "Where the laps and their transverse steel lie, the further rules for large bars, and bundles.", fi: "Jatkosten ja niiden poikittaisraudoituksen sijainti, paksujen tankojen lisäsäännöt ja tankoniput."}
  bends: {en: "The concrete inside a loop, or inside a bend whose tail is 5φ (8.3, equation 8.1).", fi: "Betoni lenkin sisällä tai sellaisen taivutuksen sisällä, jonka pää on 5φ (8.3, kaava 8.1)."}
  other: {en: "Welds, anchor plates themselves, welded link ends, fatigue and fire.", fi: "Hitsit, itse ankkurointikappaleet, hitsatut hakojen päät, väsyminen ja palo."}
exceptions:
  table-8-2:
    clause: "8.4.4"
    breaks: [cliff]
    at: [alpha_1, alpha_4]
    en: "Table 8.2 gives 0.7 or 1 for a bend, by its cover, and for a welded bar, by its diameter."
    fi: "Taulukko 8.2 antaa taivutukselle betonipeitteen ja hitsatulle tangolle halkaisijan mukaan kertoimen 0,7 tai 1."
  long-tail:
    clause: "8.3"
    breaks: [shorter]
    at: [bend-concrete]
    en: "The concrete inside a bend is checked only where the tail is longer than five diameters."
    fi: "Betoni taivutuksen sisällä tarkistetaan vain, kun suora pää on yli viisi halkaisijaa."
  lap-factors:
    clause: "8.7.3"
    breaks: [unused]
    at: [transverse_bars.member, welded_bars.arrangement, welded_bars.spacing, welded_bars.F_wd, welded_bars.length, welded_bars.sigma_cm, welded_bars.diameter, welded_bars.cover]
    if: has(rho_1)
    en: "A lap gets no credit for welded bars, and its least transverse steel is the same in a beam and in a slab."
    fi: "Jatkos ei saa hyvitystä hitsatuista tangoista, ja sen poikittaisraudoituksen vähimmäismäärä on sama palkissa ja laatassa."
