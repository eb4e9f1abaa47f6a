format: 3
name: B4
cited_as: B4, thesis
title: RakMK B4, Betonirakenteet
edition:
  en: "Replaced in 2014, so it serves for existing structures. Sections and equations are numbered as in the thesis"
  fi: "Kumottu 2014, joten se soveltuu olemassa oleville rakenteille. Kohdat ja kaavat on numeroitu opinnäytetyön mukaan"
sources:
  - en: "Thesis: a Tampere University of Applied Sciences thesis on bar anchorage by EC2 and B4. Our copy has no title page, so its author, title and year are not given"
    fi: "Opinnäytetyö: Tampereen ammattikorkeakoulun opinnäytetyö tankojen ankkuroinnista EC2:n ja B4:n mukaan. Käyttämästämme kappaleesta puuttuu nimiösivu, joten tekijää, nimeä ja vuotta ei mainita"
uses:
  bars:
    steel: "4"
    force: "4.1"
    truss: "4.1; 32, 35"
    spacing: "4.2; ; EN 1992-1-1 8.2"
    cover: "4.2; ; EN 1992-1-1 4.4.1.2"
    lap-gap: "4.6; ; EN 1992-1-1 8.7.2"
    bent-length: "4.3.1"
    least-length: "4.2; 40"
    bond-force: "4.2; 38"
    bond: "4.2"
    basic-length: "4.2; 39"
    length: "4.2; 36"
    lap-length: "4.6; 51"
    bends: "4.3.1"
    welded-bars: "4.3.2"
    bearing: "4.4.1; 47–48"
    splitting: "4.4.2; 49"
kinds:
  anchorage:
    code: B4
    clauses: ["4", "4.1", "4.2", "4.3.1", "4.3.2"]
    reports: [l_required, A_s_split]
    owes:
      - count-or-spacing
      - spacing if has(s) > has(n)
      - clear-spacing if has(s)
      - [given-spacing if has(cover), face-cover if has(cover), side-cover if has(cover)]
      - bond-or-pour
      - in-pour if has(pour)
      - mandrel if shape is not straight
      - holds-bend if has(l_straight)
      - bend-tail if has(l_tail_in) and action is tension and shape is not straight and shape is not loop
      - pair-spacing if has(F_btd_1) and arrangement is same-side
    load_owes: [one-source, with-shear, links-given if has(V), lever-arm if has(V), largest-moment if has(V) and has(M_max), yield, length, least-length if has(l) and shape is not straight,
      loop-least if has(l) and shape is loop and action is tension]
  lap:
    code: B4
    clauses: ["4", "4.1", "4.2", "4.3.1", "4.3.2", "4.6"]
    reports: [l_required, A_s_split]
    owes:
      - count-or-spacing
      - spacing if has(s) > has(n)
      - clear-spacing if has(s)
      - [given-spacing if has(cover), face-cover if has(cover), side-cover if has(cover)]
      - bond-or-pour
      - in-pour if has(pour)
      - mandrel if shape is not straight
      - holds-bend if has(l_straight)
      - pair-spacing if has(F_btd_1) and arrangement is same-side
      - lap-spacing
      - lap-cover if has(c_side)
      - percentage
    load_owes: [one-source, with-shear, links-given if has(V), lever-arm if has(V), largest-moment if has(V) and has(M_max), yield, length]
  local-compression:
    code: B4
    clauses: ["4", "4.4.1", "4.4.2"]
    reports: [A_s_split]
    owes: [wider-b, wider-d]
    load_owes: [bearing, splitting if has(A_s_prov)]
  link-anchorage:
    code: B4
    clauses: ["4.5"]
    owes: [tail]
manual: {known_by: ankkuroin}
published: [worked-examples]
clauses:
  "4": {status: encoded, en: "Design strengths, by the concrete's strength and the structure class.", fi: "Laskentalujuudet betonin lujuuden ja rakenneluokan mukaan."}
  "4.1": {status: encoded, en: "The force to anchor, from moment, shear and axial force.", fi: "Ankkuroitava voima momentista, leikkauksesta ja normaalivoimasta."}
  "4.2": {status: encoded, en: "Bond strength, and the anchorage length of a straight bar.", fi: "Tartuntalujuus ja suoran tangon ankkurointipituus."}
  "4.3.1": {status: encoded, en: "What hooks and loops add, and their bend radii.", fi: "Koukkujen ja lenkkien lisäosuus sekä taivutussäteet."}
  "4.3.2": {status: encoded, en: "Welded cross bars.", fi: "Hitsatut poikkitangot."}
  "4.3.3": {status: informative, en: "An anchor plate is checked as local compression, by 4.4.", fi: "Ankkurointikappale tarkistetaan paikallisena puristuksena kohdan 4.4 mukaan."}
  "4.4.1": {status: encoded, en: "Local compression.", fi: "Paikallinen puristus."}
  "4.4.2": {status: encoded, en: "The splitting force and its steel.", fi: "Halkaisuvoima ja sen raudoitus."}
  "4.5": {status: encoded, en: "Ends of links. The figure's dimensions are missing, so they are out of scope.", fi: "Hakojen päät. Kuvan mitat puuttuvat, joten ne ovat ohjeen ulkopuolella."}
  "4.6": {status: encoded, en: "Laps, by the share lapped and the spacing.", fi: "Limijatkokset jatkettavien osuuden ja välien mukaan."}
  "5": {status: informative, en: "The comparison of the two codes. Its Tables 6 to 11 are among the rule tests.", fi: "Normien vertailu. Sen taulukot 6–11 ovat sääntötesteinä."}
tables:
  strength-classes: {clause: "4", named: [K, class], en: "Strength and structure classes", fi: "Lujuus- ja rakenneluokat"}
  partial-factors: {clause: "4", unconfirmed: unverified-class, confirmed: [class = 2], en: "Partial factors", fi: "Osavarmuusluvut"}
  table-03-bond-factors: {number: 3, clause: "4.2", en: "Bond factors", fi: "Tartuntakertoimet"}
  table-04-bend-radii: {number: 4, clause: "4.3.1", blanks: true, en: "Bend radii of hooks", fi: "Koukkujen taivutussäteet"}
  table-05-lap-factors: {number: 5, clause: "4.6", en: "Lap factors", fi: "Jatkoskertoimet"}
  transverse-compression: {number: 3, clause: "4.2", en: "Effect of transverse compression", fi: "Poikittaisen puristuksen vaikutus"}
ranges:
  phi: [6, 50]
  rho_1: [10, 100]
  class: [1, 3]
  is_*: [0, 1]
  K: [10, 100]
  gamma_c: [1.2, 2.3]
  gamma_s: [1, 1.5]
  k_b_*: [0.5, 3]
  k_r: [2, 15]
  k_j_*: [1, 3]
  k_compression: [1, 1.5]
invariants:
  - k_b_II <= k_b_I
  - k_j_a <= k_j_b
  - gamma_s <= gamma_c
  - is_listed * (1 - is_listed) == 0
  - is_verified * (1 - is_verified) == 0
readings:
  unverified-strengths:
    clause: "4"
    en: "f_cd = 0.7K/γ_c, and the partial factors of classes 1 and 3, were not verified against B4."
    fi: "Kaavaa f_cd = 0,7K/γ_c ja rakenneluokkien 1 ja 3 osavarmuuslukuja ei ole tarkistettu B4:stä."
  bend-radius:
    clause: "4.3.1"
    en: "A hook starts one bar diameter plus the bend's radius from the end. The text says diameter, where example 2.2 rightly uses the radius."
    fi: "Koukku alkaa tangon halkaisijan ja taivutussäteen päässä tangon päästä. Tekstissä lukee halkaisija, mutta esimerkki 2.2 käyttää oikein sädettä."
  b500b:
    clause: "4.3.1"
    en: "Table 4 has no B500B, which takes the radii of A500HW."
    fi: "Taulukossa 4 ei ole terästä B500B; sille käytetään teräksen A500HW säteitä."
  loop-formula:
    clause: "4.3.1"
    en: "Equation 44 is restored from damaged text, and unverified. Its force is turned into a length at the bond strength. Toward the least length it counts only as much as in the best bond."
    fi: "Kaava 44 on palautettu vioittuneesta tekstistä, eikä sitä ole tarkistettu. Sen voima muunnetaan pituudeksi tartuntalujuudella. Vähimmäispituuteen se lasketaan vain sen verran kuin parhaassa tartuntatilassa."
  weld-inputs:
    clause: "4.3.2"
    en: "The weld term of equations 45 and 46, and σ_cc, are unreadable, so F_wd and sigma_cc are inputs. σ_cc counts up to 3f_cd, the limit of local compression."
    fi: "Kaavojen 45 ja 46 hitsitermi sekä σ_cc ovat lukukelvottomia, joten F_wd ja σ_cc ovat lähtötietoja. σ_cc otetaan huomioon enintään paikallisen puristuksen rajaan 3f_cd."
  always-splitting:
    clause: "4.4.2"
    en: "The waiver in equation 50 is unreadable, so the splitting steel is always given."
    fi: "Kaavan 50 vapautus on lukukelvoton, joten halkaisuraudoitus annetaan aina."
errata:
  example-1.3:
    clause: "4.1"
    en: "Example 1.3 prints 86.61 kN for 68.25."
    fi: "Esimerkissä 1.3 on 86,61 kN; oikea arvo on 68,25."
  example-3.1:
    clause: "4.6"
    en: "Example 3.1 shows a stray 0.25 in the formula, and 1.2 for 2.0 in its last line."
    fi: "Esimerkin 3.1 kaavassa on ylimääräinen 0,25 ja viimeisellä rivillä 1,2 arvon 2,0 sijaan."
not_checked:
  code: {en: "Anything against B4's own text: only the thesis was available.", fi: "Mitään ei ole verrattu B4:n omaan tekstiin: käytettävissä oli vain opinnäytetyö."}
  other: {en: "Link ends, welds, anchor plates themselves, lightweight concrete, fatigue and fire.", fi: "Hakojen päät, hitsit, itse ankkurointikappaleet, kevytbetoni, väsyminen ja palo."}
exceptions:
  radius:
    clause: "4.3.1"
    breaks: [cliff]
    at: [k_r]
    en: "Table 4 gives the least radius by ranges of the diameter."
    fi: "Taulukko 4 antaa pienimmän säteen halkaisija-alueittain."
  lap-factor:
    clause: "4.6"
    breaks: [cliff]
    at: [k_j, k_j_a, k_j_b]
    en: "Table 5 gives the lap factor by ranges of the share that is lapped, in two columns by the spacing and the cover."
    fi: "Taulukko 5 antaa jatkoskertoimen jatkettavan osuuden alueittain, kahdessa sarakkeessa välin ja peitteen mukaan."
  structure-class:
    clause: "4"
    breaks: [weaker-concrete]
    at: [gamma_c, gamma_s]
    en: "A better structure class has smaller partial factors, which can outweigh a lower strength."
    fi: "Paremmalla rakenneluokalla on pienemmät osavarmuusluvut, mikä voi painaa enemmän kuin pienempi lujuus."
  pour-depth:
    clause: "4.2"
    breaks: [unused]
    at: [pour.depth]
    en: "B4 takes the bond condition from the bar's height and angle. The depth only has to hold the bar."
    fi: "B4 määrää tartuntatilan tangon korkeusaseman ja kulman mukaan. Rakenteen korkeuden on vain riitettävä tangolle."
  lap-ends:
    clause: "4.6"
    breaks: [unused]
    at: [tail, loop_spacing]
    if: has(rho_1)
    en: "A lap gets no credit for a hook or a loop."
    fi: "Jatkos ei saa hyvitystä koukusta eikä lenkistä."
  links:
    clause: "4.5"
    breaks: [unused]
    at: [diameter, shape, tail]
    if: has(h_bar) == 0 and has(f_cd) == 0
    en: "The source gives no rule for the end of a link, so every one is out of scope."
    fi: "Lähde ei anna sääntöä haan päälle, joten jokainen on soveltamisalan ulkopuolella."
