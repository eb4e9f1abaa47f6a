format: 3
name: Kerto
title: Reikien ja lovien mitoitus
edition:
  en: "The leaflet on holes and notches in Kerto LVL; undated. Its sections have no numbers, so the clause names are ours"
  fi: "Kerto-tuotteiden reikiä ja lovia koskeva tuotelehti; päiväämätön. Sen jaksoja ei ole numeroitu, joten kohtien nimet ovat omiamme"
uses:
  en1995: {"5.1": beam, "6.1.5": whole, "6.1.6": whole, "6.1.7": whole, "6.3.3": whole, "7.2": whole}
kinds:
  kerto-hole:
    clauses: [strengths, hole-limits, hole-tension, net-section]
    owes: &hole
      - actions if n_actions == 0
      - width
      - hole-keys
      - hole-fits
      - corners-fit if shape is rectangular
      - condition-1
      - condition-2
      - condition-3 if shape is round
      - condition-4 if shape is round and has(L_Z)
      - condition-5 if shape is round and e_hole <= e_centred
      - condition-6 if shape is round and e_hole > e_centred
      - condition-7 if shape is rectangular
      - condition-8 if shape is rectangular
      - condition-9 if shape is rectangular
      - condition-10 if shape is rectangular and has(L_Z)
      - radius if shape is rectangular
    load_owes: [across-grain if is_cross_banded == 0, bending, shear, edge-bending if has(M_edge_in), member-length if N > 0, tension if N > 0, compression if N < 0, compression-alone if N < 0]
  kerto-notch:
    clauses: [strengths, net-section, span-notch, support-notch]
    owes: &notch
      - actions if n_actions == 0
      - width
      - notch-fits
      - notch-depth if is_in_span == 0
      - corner-given if side is opposite and h_n > 0 and has(x) == 0
    load_owes:
      - notch-shear if is_in_span == 0 or M_n > M_closing
      - joint-depth if M_n > M_closing
      - notch-bending if has(M_x) or is_in_span == 0 and h_n > 0 and has(x)
      - exempt if has(M) and is_in_span or has(M) and M_n > 0 and h_n > 0
      - moment-given if is_in_span and has(M) == 0
      - bending if is_in_span
      - shear if is_in_span
      - member-length if is_in_span and N > 0
      - tension if is_in_span and N > 0 or has(M_x) and N > 0
      - compression if is_in_span and N < 0 or has(M_x) and N < 0
      - compression-alone if is_in_span and N < 0 or has(M_x) and N < 0
      - taper-bound for Stretch
  kerto-beam:
    clauses: [strengths, beam, whole]
    reports: [F_up_1, F_up_2, F_up_3, F_up_4, F_up_5, F_up_6]
    owes:
      - actions if n_actions == 0
      - width
      - span-given
      - [supports-fit-1, supports-fit-2 if has(l_bay_2), supports-fit-3 if has(l_bay_3), supports-fit-4 if has(l_bay_4), supports-fit-5 if has(l_bay_5)]
      - [overhang-fits-A if has(l_over_A), overhang-fits-B if has(l_over_B)]
      - span-ratio
      - notches-apart
      - notch-overhang for End if has(h_n) and has(l_over)
      - left-in-span if has(h_n_A) and n_span > 1
      - right-in-span if has(h_n_B) and n_span > 1
    load_owes:
      - [points-whole, points-in-span, lines-whole, lines-in-span, lines-forward, equilibrium, full-bending, full-shear]
      - bearing for SupportLoad
      - buckling for EdgeLoad if M_Ed > 0 and k_crit < 1
      - instant for BayLoad if n_terms > 0 and has(n_inst)
      - final for BayLoad if n_terms > 0
      - rise-instant-A if n_terms > 0 and has(l_over_A) and has(n_inst)
      - rise-instant-B if n_terms > 0 and has(l_over_B) and has(n_inst)
      - rise-final-A if n_terms > 0 and has(l_over_A)
      - rise-final-B if n_terms > 0 and has(l_over_B)
  beam-hole:
    clauses: [strengths, beam, hole-limits, hole-tension, net-section]
    owes: [*hole, span-given, clear-of-supports, full-depth, clear-of-left if has(h_n_A), clear-of-right if has(h_n_B), clear-of-holes if has(L_Z)]
    load_owes: [across-grain if is_cross_banded == 0, bending, shear, chord-shear if V_ch > 0, chord-bending if V_ch > 0]
  beam-notch:
    clauses: [strengths, beam, support-notch]
    owes: [*notch, span-given]
    load_owes: [notch-shear, notch-bending, taper for Stretch, taper-shear if n_zone > 0]
manual:
  known_by: Kerto
  sections:
    strengths: TUEN KOHDALTA LOVETTU PALKKI
    hole-limits: REIKIEN GEOMETRISET REUNAEHDOT
    hole-tables: REIKIEN MITOITUSTAULUKOT
    hole-tension: REIÄLLISTEN KERTO-S -PALKKIEN MITOITUS
    net-section: REIÄLLISTEN KERTO-S -PALKKIEN MITOITUS
    span-notch: LOVIEN MITOITUS
    support-notch: TUEN KOHDALTA LOVETTU PALKKI
    notch-tables: TUEN KOHDALTA LOVETTU PALKKI
published: [worked-examples, tables-01-02, tables-03-04]
clauses:
  strengths: {status: encoded, name: {en: strengths, fi: lujuudet}, en: "Strengths and design factors (eq. 36). The leaflet gives only the shear strengths.", fi: "Lujuudet ja mitoituskertoimet (kaava 36). Tuotelehti antaa vain leikkauslujuudet."}
  beam: {status: encoded, name: {en: whole beam, fi: koko palkki}, en: "A whole beam: its statics, and the distances and forces of each cut. It is not in the leaflet.", fi: "Koko palkki: sen statiikka sekä kunkin reiän ja loven etäisyydet ja voimat. Se ei ole tuotelehdessä."}
  whole: {status: encoded, name: {en: full section, fi: ehjä poikkileikkaus}, en: "Bending, buckling, shear, bearing and deflection of a whole beam, by EN 1995-1-1. They are not in the leaflet.", fi: "Koko palkin taivutus, kiepahdus, leikkaus, tukipaine ja taipuma standardin EN 1995-1-1 mukaan. Ne eivät ole tuotelehdessä."}
  hole-limits: {status: encoded, name: {en: hole limits, fi: reikien reunaehdot}, en: "The ten conditions on a hole's size and place, and the corners' radius (eqs. 1–10).", fi: "Reiän kokoa ja sijaintia koskevat kymmenen ehtoa sekä kulmien säde (kaavat 1–10)."}
  hole-tables: {status: informative, name: {en: hole tables, fi: reikätaulukot}, en: "Tables 1 and 2 work those conditions out for usual depths. They are among the rule tests.", fi: "Taulukot 1 ja 2 antavat ehdot tavallisille korkeuksille. Ne ovat sääntötesteinä."}
  hole-tension: {status: encoded, name: {en: tension at a hole, fi: poikittainen veto}, en: "Tension across the grain at a hole, for Kerto-S (eqs. 11–21). Kerto-Q's cross veneers stop a crack.", fi: "Syitä vastaan kohtisuora veto reiän kohdalla Kerto-S:ssä (kaavat 11–21). Kerto-Q:n ristiviilut estävät halkeaman kasvun."}
  net-section: {status: encoded, name: {en: net section, fi: nettopoikkileikkaus}, en: "Bending, shear and axial stress in what remains of the section (eqs. 22–30).", fi: "Jäljelle jäävän poikkileikkauksen taivutus-, leikkaus- ja normaalijännitys (kaavat 22–30)."}
  span-notch: {status: encoded, name: {en: notch in the span, fi: lovi jänteessä}, en: "When the stress concentration at a notch in the span may be ignored.", fi: "Milloin jännityshuipun saa jättää huomiotta jänteessä olevassa lovessa."}
  support-notch: {status: encoded, name: {en: notch at a support, fi: lovi tuella}, en: "Shear at a notched support (eqs. 31–37), and bending of what the notch leaves.", fi: "Leikkaus lovetulla tuella (kaavat 31–37) ja jäljelle jäävän osan taivutus."}
  notch-tables: {status: informative, name: {en: notch tables, fi: lovitaulukot}, en: "Tables 3 and 4 give example capacities. They are among the rule tests.", fi: "Taulukot 3 ja 4 antavat esimerkkikapasiteetteja. Ne ovat sääntötesteinä."}
formulas:
  k_h: {clause: strengths, of: [h], is: "min((300 / h)^0.12, 1.2)"}
tables:
  strengths: {clause: strengths, unconfirmed: secondary-strengths, en: "Characteristic strengths", fi: "Ominaislujuudet"}
  design-factors:
    en: "Modification and partial factors"
    fi: "Muunnoskertoimet ja osavarmuusluku"
    clause: strengths
    also: EN 1995-1-1 Table 3.1
    sources: {gamma_M: EN 1995-1-1 Table 2.3}
  bearing: {clause: strengths, also: LVL Handbook Europe, en: "Strength in bearing", fi: "Tukipainelujuus"}
  wet-compression: {clause: strengths, reading: wet-compression, en: "Compression by service class", fi: "Puristuslujuus käyttöluokittain"}
ranges:
  b: [15, 100]
  service_class: [1, 3]
  k_mod_*: [0.3, 1.1]
  gamma_M: [1, 1.5]
  f_m_k: [15, 60]
  f_t_0_k: [10, 50]
  f_t_90_k: [0.4, 7.5]
  f_c_0_k: [10, 50]
  f_v_k: [2, 6]
  k_n: [3, 20]
  f_c_90_k: [2, 12]
  l_spread: [0, 30]
  k_wet: [1, 1.5]
invariants:
  - k_mod_permanent <= k_mod_long
  - k_mod_long <= k_mod_medium
  - k_mod_medium <= k_mod_short
  - k_mod_short <= k_mod_instantaneous
  - f_t_0_k <= f_m_k
  - f_c_0_k <= f_m_k
  # Cross veneers raise both.
  - f_t_90_k >= 0.1 * k_n
# The leaflet's tables of examples, which "rules audit" works out from the rules.
worked:
  "1":
    keys: {h: h}
    rows: &depths [200, 225, 260, 300, 360, 400, 450, 500, 600]
    detail: {kind: kerto-hole, product: Kerto-S, b: 45, service_class: 1, hole: {shape: round, d: 50, L_V: 900, L_A: 900}, loads: &load [{id: a, duration: medium, V: 1}]}
    columns:
      L_V: {limit: condition-1}
      L_A: {limit: condition-2}
      d, centred: {limit: condition-3}
      h_r, centred: {limit: condition-5}
      d, off centre: {limit: condition-6, with: {hole.h_ro: 20}, value: h - 2 * limit}
      h_r, off centre: {limit: condition-6, with: {hole.h_ro: 20}}
    edits:
      - {printed: 450 450 225 215, read: 450 450 225 315, why: table-1}
      - {printed: 500 500 250 250, read: 500 500 250 350, why: table-1}
  "2":
    keys: {h: h}
    rows: *depths
    detail: {kind: kerto-hole, product: Kerto-S, b: 45, service_class: 1, hole: {shape: rectangular, a: 50, h_d: 50, radius: 15, L_V: 900, L_A: 900, L_Z: 900}, loads: *load}
    columns:
      L_V: {limit: condition-1}
      L_A: {limit: condition-2}
      L_Z: {limit: condition-10}
      a: {limit: condition-7}
      h_d: {limit: condition-8}
      h_r: {limit: condition-9}
  "3": &notches
    keys: {b: b, h: h}
    rows: [51x200, 45x260, 45x300, 51x300, 45x360, 51x400, 57x450, 75x500]
    detail: {kind: kerto-notch, product: Kerto-S, service_class: 1, notch: {side: support, x: 100}, loads: *load}
    within: 0.1
    columns:
      no notch: {value: V_k, with: {notch.depth: 0}}
      50 mm, i = 0: {value: V_k, with: {notch.depth: 50}}
      50 mm, i = 3: {value: V_k, with: {notch.depth: 50, notch.i: 3}}
      100 mm, i = 0: {value: V_k, with: {notch.depth: 100}}
      100 mm, i = 3: {value: V_k, with: {notch.depth: 100, notch.i: 3}}
      h/2, i = 0: {value: V_k, with: {notch.depth: h / 2}}
      h/2, i = 3: {value: V_k, with: {notch.depth: h / 2, notch.i: 3}}
  "4":
    <<: *notches
    detail: {kind: kerto-notch, product: Kerto-Q, service_class: 1, notch: {side: support, x: 100}, loads: *load}
readings:
  thin-q:
    clause: strengths
    en: "Kerto-Q between 24 and 27 mm wide takes the thinner panels' strengths; below 21 mm it is out of scope."
    fi: "24–27 mm leveälle Kerto-Q:lle käytetään ohuempien levyjen lujuuksia; alle 21 mm on ohjeen ulkopuolella."
  off-centre:
    clause: net-section
    en: "Equations 22 to 30 are for centred holes. Off centre we use the net section about its own centroid, the axial force's eccentricity to it, and the thinner chord."
    fi: "Kaavat 22–30 koskevat keskeisiä reikiä. Epäkeskiselle reiälle käytämme nettopoikkileikkausta oman painopisteensä suhteen, normaalivoiman epäkeskisyyttä siihen ja ohuempaa paarretta."
  remaining-section:
    clause: span-notch
    en: "The exemptions waive only the stress concentration. The remaining section is still checked, with the axial force's eccentricity."
    fi: "Vapautukset koskevat vain jännityshuippua. Jäljelle jäävä poikkileikkaus tarkistetaan silti, normaalivoiman epäkeskisyys mukaan lukien."
  deep-notch:
    clause: support-notch
    en: "A notch at a support that is deeper than h/2, where Tables 3 and 4 end, is out of scope."
    fi: "Tuella oleva lovi, joka on korkeampi kuin h/2, mihin taulukot 3 ja 4 päättyvät, on ohjeen ulkopuolella."
  uplift:
    clause: support-notch
    en: "A negative V is uplift, which opens a notch on the side opposite the support. It then takes the k_v of equation 33."
    fi: "Negatiivinen V on nostetta, joka avaa tuen vastakkaisella puolella olevan loven. Silloin käytetään kaavan 33 kerrointa k_v."
  cuts:
    clause: beam
    en: "An end without an overhang is flush with its support. A notch on the support's side reaches at least to the support's edge. A hole takes the largest shear and moment along its length, and the distance to its nearest neighbour of any shape. Its L_V starts where the full depth does, after a notch and its taper."
    fi: "Ulokkeeton pää on tuen ulkoreunassa. Tuen puoleinen lovi ulottuu vähintään tuen reunaan. Reiälle otetaan suurin leikkausvoima ja momentti sen pituudelta sekä etäisyys lähimpään reikään muodosta riippumatta. Reiän L_V alkaa täyden korkeuden alusta, loven ja sen viisteen jälkeen."
  notch-shear:
    clause: beam
    en: "A notch takes the largest shear of each sense between the support's line and its corner."
    fi: "Lovelle otetaan kummankin suunnan suurin leikkausvoima tukilinjan ja loven nurkan väliltä."
  chord:
    clause: beam
    en: "The top chord over a hole is a beam with fixed ends under the loads that stand on it. Its shear and bending stresses add to those of the net section."
    fi: "Reiän yläpaarre on päistään jäykästi kiinnitetty palkki, jota kuormittavat sen päällä olevat kuormat. Sen leikkaus- ja taivutusjännitys lisätään nettopoikkileikkauksen jännityksiin."
  edge-moment:
    clause: hole-tension
    en: "The moment at the hole's edge is the one at its centre plus the shear times half its length. A given one stands, but is never less than that at the centre, and the section at the edge must hold it."
    fi: "Momentti reiän reunalla on keskikohdan momentti lisättynä leikkausvoimalla kertaa puolet reiän pituudesta. Annettu arvo pätee, mutta se ei alita keskikohdan momenttia, ja reunan poikkileikkauksen on kestettävä se."
  tongue:
    clause: support-notch
    en: "The section that a notch at a support leaves also carries the moment |V|·x, with the size factor of its own depth. So x is needed on both sides. A given M and N act on that section too."
    fi: "Tuella olevan loven jättämä poikkileikkaus kantaa myös momentin |V|·x, ja sen kokokerroin lasketaan sen omasta korkeudesta. Siksi x tarvitaan kummallakin puolella. Myös annetut M ja N kohdistuvat tähän poikkileikkaukseen."
  taper:
    clause: support-notch
    en: "Bending is checked all along a taper. Farther than 1.5h from the corner, where the leaflet's tables end, the strength is reduced by k_m,α of EN 1995-1-1 6.4.2. For a notch on its own the shear is taken not to fall along the taper."
    fi: "Taivutus tarkistetaan koko viisteen matkalta. Yli 1,5h:n päässä nurkasta, missä tuotelehden taulukot päättyvät, lujuutta pienennetään standardin EN 1995-1-1 kohdan 6.4.2 kertoimella k_m,α. Yksittäisessä lovessa leikkausvoiman ei oleteta pienenevän viisteen matkalla."
  half-joint:
    clause: span-notch
    en: "A notch in the span that is steeper than 1:10 takes k_v with x = 0. That is waived only where the moment compresses the notch and is at least V·h."
    fi: "Jänteessä oleva lovi, joka on jyrkempi kuin 1:10, saa kertoimen k_v arvolla x = 0. Tästä luovutaan vain, kun momentti puristaa lovea ja on vähintään V·h."
  wet-compression:
    clause: strengths
    en: "Unconfirmed: the tabled f_c,0,k is for service class 1, and is divided by 1.2 in the others."
    fi: "Vahvistamaton: taulukon f_c,0,k koskee käyttöluokkaa 1, ja muissa luokissa se jaetaan luvulla 1,2."
errata:
  round-depth:
    clause: hole-tension
    en: "For a round hole h_d is 0.7d; the leaflet prints 0.7h."
    fi: "Pyöreän reiän h_d on 0,7d; tuotelehdessä lukee 0,7h."
  table-1:
    clause: hole-limits
    en: "Table 1 has d = 215 and 250 for h = 450 and 500. Equation 3 gives 315 and 350."
    fi: "Taulukossa 1 on d = 215 ja 250 korkeuksille h = 450 ja 500. Kaava 3 antaa 315 ja 350."
  half-depth:
    clause: support-notch
    en: "The last columns of Tables 3 and 4 are for a notch of h/2, not b/2."
    fi: "Taulukoiden 3 ja 4 viimeiset sarakkeet koskevat lovea h/2, eivät b/2."
  taper:
    clause: support-notch
    en: "i is the taper's slope, 1:i, not its length."
    fi: "i on viisteen kaltevuus 1:i, ei sen pituus."
  one-fraction:
    clause: support-notch
    en: "Equation 33 is the smaller of 1 and one fraction. So read, it gives all 112 cells of Tables 3 and 4 within 0.1 kN."
    fi: "Kaava 33 on pienempi luvusta 1 ja yhdestä murtolausekkeesta. Näin luettuna se antaa taulukoiden 3 ja 4 kaikki 112 arvoa 0,1 kN:n tarkkuudella."
not_checked:
  beam: {kinds: [kerto-hole, kerto-notch], en: "The beam elsewhere, buckling, lateral torsional buckling, bearing at supports, deflection and fire.", fi: "Palkki muualla, nurjahdus, kiepahdus, tukipaine, taipuma ja palo."}
  reinforced: {en: "Reinforced holes and notches.", fi: "Vahvistetut reiät ja lovet."}
  apex: {kinds: [kerto-beam], en: "The apex of a beam whose two tapers meet (EN 1995-1-1 6.4.3).", fi: "Harjavyöhyke, kun palkin viisteet kohtaavat (EN 1995-1-1 6.4.3)."}
exceptions:
  limits-by-depth:
    clause: "hole-limits"
    breaks: [thinner-member]
    at: [condition-1, condition-2, condition-4, condition-5, condition-6, condition-9, condition-10]
    en: "The least distances and chords are shares of the depth, so a shallower beam asks for less."
    fi: "Vähimmäisetäisyydet ja paarteiden korkeudet ovat osia palkin korkeudesta, joten matalampi palkki vaatii vähemmän."
  centred:
    clause: "hole-limits"
    breaks: [larger-cut, thinner-member]
    at: [condition-6, e_hole]
    if: e_hole <= e_centred
    en: "A centred round hole may have thinner chords than one off centre, and a change of size can centre it."
    fi: "Keskeisellä pyöreällä reiällä saa olla ohuemmat paarteet kuin epäkeskeisellä, ja koon muutos voi keskittää reiän."
  point-load:
    clause: "beam"
    breaks: [cliff]
    at: [V, V_max, V_ch, V_down, V_up, V_v]
    if: has(F_1)
    en: "A point load has no length, so the shear steps at it. On a support's line it goes into bearing alone."
    fi: "Pistekuormalla ei ole pituutta, joten leikkausvoima hyppää sen kohdalla. Tukilinjalla se menee pelkästään tukipaineeksi."
  thin-kerto-q:
    clause: "strengths"
    breaks: [cliff]
    at: [f_m_k, f_t_0_k, f_c_0_k, E_mean, E_005]
    en: "Kerto-Q thinner than 27 mm has strengths of its own."
    fi: "Alle 27 mm:n Kerto-Q:lla on omat lujuutensa."
  size-factors:
    clause: "hole-tension"
    breaks: [thinner-member]
    at: [k_space, k_t_90, k_hole]
    up_to: 0.15
    en: "The factors on the strength across the grain rise as the beam gets shallower, by slightly more than the stress at a hole off centre."
    fi: "Poikittaisen vetolujuuden kertoimet kasvavat palkin madaltuessa hieman enemmän kuin jännitys epäkeskeisen reiän kohdalla."
  closed-notch:
    clause: "span-notch"
    breaks: [cliff, thinner-member]
    at: [notch-shear]
    if: has(M_closing)
    en: "A moment of V·h keeps a steep notch closed, and its shear is then not reduced."
    fi: "Momentti V·h pitää jyrkän loven kiinni, eikä sen leikkauskestävyyttä silloin pienennetä."
  long-taper:
    clause: "support-notch"
    breaks: [cliff]
    at: [n_zone]
    en: "The leaflet's tables end 1.5h from the corner. Beyond that a taper also takes k_m,α of EN 1995-1-1 6.4.2."
    fi: "Tuotelehden taulukot päättyvät 1,5h:n päähän nurkasta. Kauempana viiste saa myös kertoimen k_m,α (EN 1995-1-1 6.4.2)."
  load-on-chord:
    clause: "beam"
    breaks: [larger-cut]
    at: [V_ch, M_ch, h_ch_V, h_ch_M]
    if: has(F_1)
    en: "A point load that stands further from the hole's edge sends less of itself to that edge."
    fi: "Kauempana reiän reunasta oleva pistekuorma vie pienemmän osan itsestään sille reunalle."
  centroid:
    clause: "net-section"
    breaks: [larger-cut, thinner-member]
    at: [y_c]
    up_to: 0.05
    en: "A hole off centre that grows toward the middle brings the net section's centroid back, which can raise its modulus slightly."
    fi: "Keskelle päin kasvava epäkeskeinen reikä palauttaa nettopoikkileikkauksen painopistettä, mikä voi nostaa taivutusvastusta hieman."
  eccentric-force:
    clause: "span-notch"
    breaks: [larger-cut, thinner-member]
    at: [sigma_m_d]
    if: abs(N) > 0 and is_in_span and has(h_n)
    en: "A notch moves the section's centroid, and the axial force's eccentricity can then work against the moment."
    fi: "Lovi siirtää poikkileikkauksen painopistettä, jolloin normaalivoiman epäkeskisyys voi vaikuttaa momenttia vastaan."
  shared-forces:
    clause: "beam"
    breaks: [thinner-member, larger-cut]
    at: [EI, GA, frame, k_depth]
    if: n_span > 1
    up_to: 0.15
    en: "In a continuous beam the stiffness decides how the supports share the load, so a weaker beam can ease one of them."
    fi: "Jatkuvassa palkissa jäykkyys ratkaisee, miten kuorma jakautuu tuille, joten heikompi palkki voi keventää yhtä niistä."
  held-all-along:
    clause: "whole"
    breaks: [cliff]
    at: [lambda, k_crit]
    if: s_top == 0 or s_bottom == 0
    en: "An edge that is held all along cannot buckle. Between restraints, however near, its effective length is at least 2h."
    fi: "Jatkuvasti tuettu reuna ei voi kiepahtaa. Sivutukien välillä sen tehollinen pituus on vähintään 2h, olivat ne kuinka lähellä tahansa."
