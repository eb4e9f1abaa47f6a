format: 3
name: JKL
title: JKL-kiinnityslevyt, käyttöohje
edition:
  en: "Rakennusteollisuus RT, 9 September 2019"
  fi: "Rakennusteollisuus RT, 9.9.2019"
sources:
  - en: "EN 1992-1-1 with the factors of its Finnish national annex, for the strengths of concrete and of added bars"
    fi: "EN 1992-1-1 ja sen Suomen kansallisen liitteen kertoimet betonin ja lisäterästen lujuuksille"
uses:
  concrete: {classes: "4.2"}
  plates:
    actions: "4.2"
    attachment: "4.3"
    distances: "4.4"
    tension-links: "4.9.1"
    bar-stack: "4.9.2"
    shear-bars: "4.9.2"
    eccentricity: "4.9.2; 4"
    maxima: "4.10"
    cover: "5.1"
    limits: "5.2"
    least-cover: "5.1"
    bearing-strength: "4.2; ; EN 1992-1-1 6.7"
    compression: "4.2; ; EN 1992-1-1 6.7"
    along-edge: "4.9.2; ; EN 1992-4 7.2.2.5"
  en1992-4:
    "4.4.2": "4.9.2"
    "7.2.2.5": "4.9.2"
borrows: {ec2/national-factors: "4.9.1", ec2/bond-conditions: "4.9.1", ec2/table-3.1-tensile-strength: "4.9.1"}
kinds:
  plate:
    families: {JKL: [], JKLR: [], JKLH: []}
    materials: {JKL: structural, JKLR: stainless, JKLH: acid-proof}
    size: [L, B]
    owes:
      - actions if n_actions == 0
      - fits-L
      - fits-B
      - cover
      - lever-arm if has(z_in)
      - loading
      - concrete
      - thickness
      - no-cover if c_b == 0
      - edge-cover if has(c_edge_min)
      - on-concrete-L1 if has(c_edge_L1)
      - on-concrete-L2 if has(c_edge_L2)
      - on-concrete-B1 if has(c_edge_B1)
      - on-concrete-B2 if has(c_edge_B2)
      - clear-L1 if has(k_t_L1)
      - clear-L2 if has(k_t_L2)
      - clear-B1 if has(k_t_B1)
      - clear-B2 if has(k_t_B2)
      - distance if has(c_min)
    load_owes:
      - [tension, shear-L, shear-B, moment-L, moment-B, torsion]
      - interaction if F_others > 0
      - compression if N < 0
      - along-edge for RowLoad if is_leaning
manual: {known_by: JKL}
published: [worked-examples, tables]
clauses:
  "1": {status: informative, en: "A steel plate with headed anchors, cast in for welding to. The member always has minimum reinforcement.", fi: "Betoniin valettava, tyssätartunnoilla varustettu hitsausalusta. Rakenteessa on aina vähimmäisraudoitus."}
  "2.1": {status: informative, en: "Materials: JKL is structural steel, JKLR stainless and JKLH acid-proof. All have ribbed anchors.", fi: "Materiaalit: JKL on rakenneterästä, JKLR ruostumatonta ja JKLH haponkestävää. Tartunnat ovat harjaterästä."}
  "2.2": {status: encoded, en: "Dimensions of the plates and their anchors.", fi: "Levyjen ja tartuntojen mitat."}
  "3.1": {status: informative, en: "How the plates are made, and their execution class.", fi: "Valmistustapa ja toteutusluokka."}
  "3.2": {status: informative, en: "Manufacturing tolerances.", fi: "Valmistustoleranssit."}
  "3.3": {status: informative, en: "Coatings.", fi: "Pintakäsittelyt."}
  "3.4": {status: informative, en: "Quality control.", fi: "Laadunvalvonta."}
  "4.1": {status: informative, en: "The standards behind the resistances.", fi: "Kestävyyksien perustana olevat standardit."}
  "4.2": {status: encoded, en: "Resistance to each action alone, in cracked concrete, far from edges and without added bars.", fi: "Kestävyys kullekin voimasuureelle erikseen halkeilleessa betonissa, kaukana reunoista ja ilman lisäraudoitusta."}
  "4.3": {status: encoded, en: "A small attachment reduces the tension and moment resistances.", fi: "Pieni kiinnityspinta-ala pienentää veto- ja momenttikestävyyttä."}
  "4.4": {status: encoded, en: "Distances that the full resistances need. A neighbour counts as an edge at half its spacing.", fi: "Täysien kestävyyksien vaatimat etäisyydet. Viereinen levy vastaa reunaa keskiöetäisyyden puolikkaan päässä."}
  "4.5": {status: encoded, en: "A member thinner than h_min reduces every resistance, and one thinner than h_min.cb is not allowed.", fi: "Arvoa h_min ohuempi rakenne pienentää kaikkia kestävyyksiä, eikä arvoa h_min.cb ohuempaa sallita."}
  "4.6": {status: encoded, en: "Two or more actions together must meet the interaction formula.", fi: "Kahden tai useamman samanaikaisen voimasuureen on täytettävä yhteisvaikutusehto."}
  "4.7": {status: encoded, en: "Near edges the resistances fall linearly, by the number of near sides. Below the least distances, bars are mandatory.", fi: "Reunojen lähellä kestävyydet pienenevät suoraviivaisesti läheisten sivujen määrän mukaan. Vähimmäisetäisyyksien alittuessa lisäraudoitus on pakollinen."}
  "4.8": {status: encoded, en: "Even a reinforced plate keeps the distance c_cr.N.min.", fi: "Lisäraudoitetunkin levyn reunaetäisyys on vähintään c_cr.N.min."}
  "4.9": {status: informative, en: "Added bars raise the resistances near edges; the two subclauses say how.", fi: "Lisäraudoitus parantaa kestävyyksiä reunojen lähellä; alakohdat kertovat, miten."}
  "4.9.1": {status: encoded, en: "Links for tension and moments: one link's value times their number, less in poor bond.", fi: "Vedon ja momenttien lenkit: yhden lenkin arvo kerrottuna määrällä, huonossa tartuntatilassa vähemmän."}
  "4.9.2": {status: encoded, en: "Bars for shear and torsion, with the extra force from their eccentricity.", fi: "Leikkauksen ja väännön lisäteräkset sekä epäkeskisyyden aiheuttama lisävoima."}
  "4.10": {status: encoded, en: "No reinforcement raises a resistance above these maxima.", fi: "Mikään lisäraudoitus ei nosta kestävyyttä näiden enimmäisarvojen yli."}
  "5.1": {status: encoded, en: "The steel parts keep the concrete cover of their exposure class, at an edge too.", fi: "Teräsosilla on oltava rasitusluokan vaatima betonipeite myös reunassa."}
  "5.2": {status: encoded, en: "The resistances are for static loads, in C25/30 or stronger concrete.", fi: "Kestävyydet koskevat staattisia kuormia ja vähintään lujuusluokkaa C25/30."}
  "6": {status: informative, en: "Storage, transport and marking.", fi: "Säilytys, kuljetus ja merkinnät."}
  "7.1": {status: informative, en: "Worked example: a plate at the top of a column. It is among the rule tests.", fi: "Esimerkki: levy pilarin yläosassa. Se on sääntötestinä."}
  "7.2": {status: informative, en: "Worked example: a plate in a slab, without and with shear bars. It is among the rule tests.", fi: "Esimerkki: levy laatassa ilman leikkausteräksiä ja niiden kanssa. Se on sääntötestinä."}
  "8": {status: informative, en: "References.", fi: "Kirjallisuus."}
tables:
  table-01-dimensions:
    en: "Dimensions"
    fi: "Mitat"
    number: 1
    clause: "2.2"
    audit:
      columns: [H, s_L, s_B, t, phi]
      edits:
        - {printed: 400 400 280 285, read: 400 400 280, why: two-heights}
        - {printed: 500 500 280 285, read: 500 500 280, why: two-heights}
        - {printed: 600 600 280 285, read: 600 600 280, why: two-heights}
        - {printed: 500 300 280 285 200 3 140, read: 500 300 280 420 200, why: long-plate}
  table-02-resistances-c25:
    en: "Resistances in C25/30"
    fi: "Kestävyydet betonissa C25/30"
    number: 2
    clause: "4.2"
    audit: {columns: [N_Rd_C25, V_Rd_C25, M_RdL_C25, M_RdB_C25, T_Rd_C25]}
  table-03-resistances-c40:
    en: "Resistances in C40/50"
    fi: "Kestävyydet betonissa C40/50"
    number: 3
    clause: "4.2"
    audit: {columns: [N_Rd_C40, V_Rd_C40, M_RdL_C40, M_RdB_C40, T_Rd_C40]}
  table-04-attachment:
    en: "Least attachment"
    fi: "Pienin kiinnityspinta-ala"
    number: 4
    clause: "4.3"
    audit: {columns: [a_0_L_JKL, a_0_B_JKL, a_0_L_JKLR, a_0_B_JKLR]}
  table-05-edge-distances:
    en: "Distances for the full resistances"
    fi: "Täysien kestävyyksien reunaetäisyydet"
    number: 5
    shown: true
    clause: "4.4"
    audit: {columns: [c_cr_N, c_cr_V]}
  table-06-thickness:
    en: "Member thickness"
    fi: "Rakenteen paksuus"
    number: 6
    clause: "4.5"
    audit: {columns: [h_min, h_min_cb]}
  table-07-edge-factors:
    en: "Factors at the least distance"
    fi: "Pienennyskertoimet pienimmällä reunaetäisyydellä"
    number: 7
    clause: "4.7"
    audit:
      columns: [k_1, k_2, k_3]
      rows: [N, N, V] # the manual's rows for N and for M are one row here
  table-08-least-distances:
    en: "Least distances"
    fi: "Pienimmät reunaetäisyydet"
    number: 8
    clause: "4.7"
    audit: {columns: [c_cr_N_min, c_cr_V_min]}
  table-09-links-c25:
    en: "One tension link in C25/30"
    fi: "Yksi vetolenkki betonissa C25/30"
    number: 9
    clause: "4.9.1"
    audit:
      columns: [N_s_C25_T6, N_s_C25_T8, N_s_C25_T10, N_s_C25_T12]
      edits:
        - {printed: 200 250 23.6 31.5 39.3 47.2 150 200, read: 200 250 23.6 31.5 39.3 47.2 250 250, why: sixth-row}
  table-10-links-c40:
    en: "One tension link in C40/50"
    fi: "Yksi vetolenkki betonissa C40/50"
    number: 10
    clause: "4.9.1"
    audit: {columns: [N_s_C40_T6, N_s_C40_T8, N_s_C40_T10, N_s_C40_T12]}
  table-11-shear-bars:
    en: "One shear bar"
    fi: "Yksi leikkausteräs"
    number: 11
    clause: "4.9.2"
    audit: {columns: [V_s_T6, V_s_T8, V_s_T10, V_s_T12]}
  table-12-maxima:
    en: "Maximum resistances with reinforcement"
    fi: "Enimmäiskestävyydet lisäraudoitettuna"
    number: 12
    clause: "4.10"
    audit: {columns: [N_Rd_max, V_Rd_max, M_RdL_max, M_RdB_max, T_Rd_max]}
  link-bond: {clause: "4.9.1", shown: true, en: "Bond factors of links", fi: "Lenkkien tartuntakertoimet"}
  shear-bar-bond: {clause: "4.9.2", shown: true, en: "Bond factors of shear bars", fi: "Leikkausterästen tartuntakertoimet"}
  families: {clause: "4.3", en: "Whose figures each type takes", fi: "Kunkin tyypin käyttämät arvot"}
  plate-steel: {clause: "4.2", also: EN 1993-1-4, en: "Steel of the plates", fi: "Levyjen teräs"}
ranges:
  H: [100, 600]
  s_*: [60, 800]
  t: [10, 60]
  phi: [10, 40]
  n_rows: [2, 6]
  N_Rd_*: [70, 900]
  V_Rd_*: [70, 900]
  M_Rd*: [5, 250]
  T_Rd_*: [5, 250]
  a_0_*: [45, 480]
  c_cr_N: [150, 900]
  c_cr_V: [500, 2500]
  h_min: [200, 1200]
  h_min_cb: [120, 700]
  k_1: [0.05, 0.4]
  k_2: [0.05, 0.4]
  k_3: [0.04, 0.3]
  c_cr_N_min: [30, 150]
  c_cr_V_min: [100, 800]
  N_s_*: [12, 110]
  V_s_*: [6, 55]
  k_bond_*: [0.5, 1]
  f_y: [150, 500]
invariants:
  - c_cr_N_min < c_cr_N
  - c_cr_V_min < c_cr_V
  - c_cr_N_min <= c_cr_V_min
  - h_min_cb <= h_min
  - H < h_min_cb
  - a_0_L_JKL <= a_0_L_JKLR
  - a_0_B_JKL <= a_0_B_JKLR
  - a_0_L_JKLR < s_L
  - a_0_B_JKLR < s_B
  - s_L < L
  - s_B < B
  - k_2 <= k_1
  - k_3 <= k_2
  - N_Rd_C25 <= N_Rd_C40
  - N_Rd_C40 <= 1.5 * N_Rd_C25
  - N_Rd_C40 <= N_Rd_max
  - N_Rd_max <= 3 * N_Rd_C40
  - V_Rd_C25 <= V_Rd_C40
  - V_Rd_C40 <= 1.5 * V_Rd_C25
  - V_Rd_C40 <= V_Rd_max
  - V_Rd_max <= 3 * V_Rd_C40
  - M_RdL_C25 <= M_RdL_C40
  - M_RdL_C40 <= 1.5 * M_RdL_C25
  - M_RdL_C40 <= M_RdL_max
  - M_RdL_max <= 3 * M_RdL_C40
  - M_RdB_C25 <= M_RdB_C40
  - M_RdB_C40 <= 1.5 * M_RdB_C25
  - M_RdB_C40 <= M_RdB_max
  - M_RdB_max <= 3 * M_RdB_C40
  - T_Rd_C25 <= T_Rd_C40
  - T_Rd_C40 <= 1.5 * T_Rd_C25
  - T_Rd_C40 <= T_Rd_max
  - T_Rd_max <= 3 * T_Rd_C40
  - (L - B) * (M_RdL_C25 - M_RdB_C25) >= 0
  - (L - B) * (M_RdL_C40 - M_RdB_C40) >= 0
  - (L - B) * (M_RdL_max - M_RdB_max) >= 0
  - N_Rd_C25 <= V_Rd_C25
  - V_Rd_max <= N_Rd_max
  - H < c_cr_N
  - c_cr_N < c_cr_V
  - phi <= t
  - N_s_C25_T6 <= N_s_C25_T8
  - N_s_C25_T8 <= N_s_C25_T10
  - N_s_C25_T10 <= N_s_C25_T12
  - N_s_C40_T6 <= N_s_C40_T8
  - N_s_C40_T8 <= N_s_C40_T10
  - N_s_C40_T10 <= N_s_C40_T12
  - V_s_T6 <= V_s_T8
  - V_s_T8 <= V_s_T10
  - V_s_T10 <= V_s_T12
  - N_s_C25_T6 <= N_s_C40_T6
  - N_s_C25_T8 <= N_s_C40_T8
  - N_s_C25_T10 <= N_s_C40_T10
  - N_s_C25_T12 <= N_s_C40_T12
readings:
  two-heights:
    clause: "2.2"
    en: "Where Table 1 gives two heights, 280 and 285, we take the smaller."
    fi: "Kun taulukko 1 antaa kaksi korkeutta, 280 ja 285, käytämme pienempää."
  long-plate:
    clause: "2.2"
    en: "The 500x300 plate has four rows of anchors, three spaces of 140 along its long side: s_L = 420 and s_B = 200."
    fi: "Levyssä 500x300 on neljä tartuntariviä, kolme 140 mm:n väliä pitkän sivun suunnassa: s_L = 420 ja s_B = 200."
  between-classes:
    clause: "4.2"
    en: "A class between or above the two tabled ones takes the values of the nearest weaker one."
    fi: "Taulukoitujen luokkien välissä tai yläpuolella oleva lujuusluokka saa lähimmän heikomman luokan arvot."
  two-directions:
    clause: "4.3"
    en: "Equation 1 is for one direction. We take the smaller of the two directions' factors, for the caps too."
    fi: "Kaava 1 koskee yhtä suuntaa. Käytämme kahden suunnan kertoimista pienempää, myös ylärajoille."
  unequal-sides:
    clause: "4.7"
    en: "Table 7 is for sides at equal distances. We count the sides nearer than c_cr, and put them all at the smallest distance."
    fi: "Taulukko 7 koskee yhtä kaukana olevia sivuja. Laskemme arvoa c_cr lähemmät sivut ja oletamme ne kaikki pienimmälle etäisyydelle."
errata:
  example-factor:
    clause: "4.7"
    en: "Both examples use 0.14 for N and M with three near sides, where Table 7 has 0.10. The table is the safer and stands; the examples' verdicts are the same."
    fi: "Molemmat esimerkit käyttävät kolmen läheisen sivun N- ja M-kertoimena arvoa 0,14, vaikka taulukossa 7 on 0,10. Taulukko on varmemmalla puolella ja pätee; esimerkkien lopputulokset eivät muutu."
  example-shear:
    clause: "7.1"
    en: "Example 7.1 shows 20 kN in equation 3, but its results need the stated 15 kN."
    fi: "Esimerkin 7.1 kaavassa 3 on 20 kN, mutta tulokset vastaavat annettua arvoa 15 kN."
  example-depth:
    clause: "4.9.2"
    en: "Example 7.2 takes d = 400 in a slab 380 thick. Give z = 340 to reproduce it."
    fi: "Esimerkki 7.2 käyttää arvoa d = 400, vaikka laatan paksuus on 380. Esimerkin saa toistettua antamalla z = 340."
  sixth-row:
    clause: "4.9.1"
    en: "The sixth row of Table 9 repeats 150x200. Every other table has 250x250 there."
    fi: "Taulukon 9 kuudes rivi toistaa koon 150x200. Kaikissa muissa taulukoissa sillä paikalla on 250x250."
  bond-factor:
    clause: "4.9.2"
    en: "The factor 0.7 under Table 11 names Table 9. It is for Table 11, as example 7.2 shows."
    fi: "Taulukon 11 alla oleva kerroin 0,7 viittaa taulukkoon 9. Se koskee taulukkoa 11, kuten esimerkki 7.2 osoittaa."
  cross-references:
    en: "Several cross-references are one table off. We cite the table that holds the figure."
    fi: "Useat viittaukset osoittavat viereiseen taulukkoon. Viittaamme taulukkoon, jossa luku on."
not_checked:
  member: {en: "The concrete member itself, punching included.", fi: "Itse betonirakenne, lävistys mukaan lukien."}
  weld: {en: "The attached part and its weld.", fi: "Liitettävä osa ja sen hitsi."}
  bars: {en: "That added bars are placed and anchored as the result's conditions say.", fi: "Se, että lisäteräkset on sijoitettu ja ankkuroitu tuloksen ehtojen mukaisesti."}
  other: {en: "Fire, durability, and loads placed more than 20 mm off the plate's centre.", fi: "Palo, säilyvyys ja kuormat, jotka ovat yli 20 mm sivussa levyn keskeltä."}
exceptions:
  several-actions:
    clause: "4.6"
    breaks: [cliff]
    at: [interaction, F_others]
    en: "Equation 3, with its factor 1.8 on moments, applies as soon as a second action does."
    fi: "Kaava 3 ja sen momenttien kerroin 1,8 tulevat voimaan heti, kun toinen rasitus vaikuttaa."
  near-sides:
    clause: "4.7"
    breaks: [cliff]
    at: [n]
    en: "The reduction is chosen by how many sides are near, and a side is near or it is not."
    fi: "Pienennys valitaan lähellä olevien sivujen määrän mukaan, ja sivu joko on lähellä tai ei ole."
