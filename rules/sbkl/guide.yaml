format: 3
name: SBKL
title: SBKL-kiinnityslevyt, käyttöohje
edition:
  en: "Semko Oy; its Appendix 2 is dated 27 January 2021"
  fi: "Semko Oy; liite 2 on päivätty 27.1.2021"
sources:
  - en: "EN 1992-1-1 with the factors of its Finnish national annex, for the strengths of concrete and of added bars"
    fi: "EN 1992-1-1 ja sen Suomen kansallisen liitteen kertoimet betonin ja lisäterästen lujuuksille"
uses:
  concrete: {classes: "4.2"}
  plates:
    actions: "4.2"
    attachment: "4.3"
    distances: "4.4"
    tension-links: "4.10.1"
    bar-stack: "4.10.2"
    shear-bars: "4.10.2"
    eccentricity: "4.10.2; 4"
    maxima: "4.11"
    cover: "4.9"
    limits: "5.2"
    least-cover: "4.9"
    bearing-strength: "4.2; ; EN 1992-1-1 6.7"
    compression: "4.2; ; EN 1992-1-1 6.7"
    along-edge: "4.10.2; ; EN 1992-4 7.2.2.5"
  en1992-4:
    "4.4.2": "4.8"
    "7.2.1.4": "4.8"
    "7.2.1.8": "4.8"
    "7.2.2.5": "4.8"
borrows: {ec2/national-factors: "4.10.1", ec2/bond-conditions: "4.10.1", ec2/table-3.1-tensile-strength: "4.10.1"}
kinds:
  plate:
    families: {SBKL: [], SBKLR: [], SBKLRH: [SBKLH], SBKLRr: []}
    materials: {SBKL: structural, SBKLR: stainless, SBKLRH: acid-proof, SBKLRr: all-stainless}
    size: [B, L, H]
    reports: [A_s_re]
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
    load_owes:
      - tension-group
      - shear-group
      - interaction-3 if beta_N > 0 and beta_V > 0
      - interaction-4 if beta_N > 0 and beta_V > 0
      - interaction-5 if beta_N > 0 and beta_V > 0
      - interaction-6 if beta_N > 0 and beta_V > 0 and route == 2
      - splitting if has(A_s_prov)
      - compression if N < 0
      - along-edge for RowLoad if is_leaning
manual: {known_by: SBKL}
published: [worked-examples, tables, table-07, every-variant]
clauses:
  "1": {status: informative, en: "A steel plate with headed studs, cast in for welding to. The member always has minimum reinforcement.", fi: "Betoniin valettava, tyssätapeilla varustettu hitsausalusta. Rakenteessa on aina vähimmäisraudoitus."}
  "2.1": {status: informative, en: "Materials: SBKL is structural steel, SBKLR and SBKLRH have a stainless plate, and SBKLRr is stainless throughout.", fi: "Materiaalit: SBKL on rakenneterästä, tyyppien SBKLR ja SBKLRH levy on ruostumaton, ja SBKLRr on kokonaan ruostumaton."}
  "2.2": {status: encoded, en: "Dimensions of the plates and their anchors.", fi: "Levyjen ja tartuntojen mitat."}
  "3.1": {status: informative, en: "How the plates are made, and their execution class.", fi: "Valmistustapa ja toteutusluokka."}
  "3.2": {status: informative, en: "Manufacturing tolerances.", fi: "Valmistustoleranssit."}
  "3.3": {status: informative, en: "Coatings.", fi: "Pintakäsittelyt."}
  "3.4": {status: informative, en: "Quality control.", fi: "Laadunvalvonta."}
  "4.1": {status: informative, en: "The standards behind the resistances.", fi: "Kestävyyksien perustana olevat standardit."}
  "4.2": {status: encoded, en: "Resistance to each action alone, in cracked C25/30, far from edges and without added bars.", fi: "Kestävyys kullekin voimasuureelle erikseen halkeilleessa betonissa C25/30, kaukana reunoista ja ilman lisäraudoitusta."}
  "4.3": {status: encoded, en: "An attachment below Table 4 needs the Appendix 2 graphs for tension and moments.", fi: "Taulukon 4 alittava kiinnityspinta-ala vaatii vedolle ja momenteille liitteen 2 kuvaajat."}
  "4.4": {status: encoded, en: "Distances that the full resistances need. A neighbour counts as an edge at half its spacing.", fi: "Täysien kestävyyksien vaatimat etäisyydet. Viereinen levy vastaa reunaa keskiöetäisyyden puolikkaan päässä."}
  "4.5": {status: encoded, en: "The member is at least h_min.1 thick.", fi: "Rakenteen paksuus on vähintään h_min.1."}
  "4.6": {status: encoded, en: "Splitting reinforcement for half of the anchors' tension.", fi: "Halkeiluraudoitus puolelle tartuntojen vetovoimasta."}
  "4.7": {status: encoded, en: "Actions together: equations 1 to 5, and equation 6 as well where bars are credited.", fi: "Samanaikaiset voimasuureet: kaavat 1–5 sekä lisäraudoitettuna myös kaava 6."}
  "4.8": {status: encoded, en: "Near edges the resistances follow EN 1992-4. Below the least distances, bars are mandatory.", fi: "Reunojen lähellä kestävyydet lasketaan standardin EN 1992-4 mukaan. Vähimmäisetäisyyksien alittuessa lisäraudoitus on pakollinen."}
  "4.9": {status: encoded, en: "The anchors keep their concrete cover at an edge.", fi: "Tartunnoilla on oltava betonipeite myös reunassa."}
  "4.10": {status: informative, en: "Added bars raise the resistances near edges; the two subclauses say how.", fi: "Lisäraudoitus parantaa kestävyyksiä reunojen lähellä; alakohdat kertovat, miten."}
  "4.10.1": {status: encoded, en: "Links for tension and moments: one link's value times their number, more in good bond.", fi: "Vedon ja momenttien lenkit: yhden lenkin arvo kerrottuna määrällä, hyvässä tartuntatilassa enemmän."}
  "4.10.2": {status: encoded, en: "Bars for shear and torsion, with the extra force from their eccentricity.", fi: "Leikkauksen ja väännön lisäteräkset sekä epäkeskisyyden aiheuttama lisävoima."}
  "4.11": {status: encoded, en: "No reinforcement raises a resistance above these maxima.", fi: "Mikään lisäraudoitus ei nosta kestävyyttä näiden enimmäisarvojen yli."}
  "5.1": {status: informative, en: "Service life and exposure classes.", fi: "Käyttöikä ja rasitusluokat."}
  "5.2": {status: encoded, en: "The resistances are for static loads, in C25/30 or stronger concrete.", fi: "Kestävyydet koskevat staattisia kuormia ja vähintään lujuusluokkaa C25/30."}
  "6": {status: informative, en: "Storage, transport and marking.", fi: "Säilytys, kuljetus ja merkinnät."}
  "7": {status: informative, en: "References.", fi: "Kirjallisuus."}
  A1: {status: not-encoded, en: "Appendix 1, graphs for near edges. We use EN 1992-4 instead, as 4.8 allows.", fi: "Liite 1, kuvaajat reunojen lähellä. Käytämme niiden sijaan standardia EN 1992-4, kuten kohta 4.8 sallii."}
  A2: {status: not-encoded, en: "Appendix 2, graphs for small attachments. The engineer may give the values read from them.", fi: "Liite 2, kuvaajat pienille kiinnityspinta-aloille. Suunnittelija voi antaa niistä luetut arvot."}
tables:
  table-01-dimensions:
    en: "Dimensions"
    fi: "Mitat"
    number: 1
    clause: "2.2"
    audit:
      columns: [s_B, s_L, t, phi, d_1]
      edits:
        - {printed: 50 100 68 -, read: 50 100 68 0, why: one-line}
        - {printed: 50 100 108 -, read: 50 100 108 0, why: one-line}
  table-02-resistances:
    en: "Resistances of SBKL, SBKLR and SBKLRH"
    fi: "Tyyppien SBKL, SBKLR ja SBKLRH kestävyydet"
    number: 2
    clause: "4.2"
    audit: {columns: [N_Rd_SBKL, V_Rd_SBKL, M_RdL_SBKL, M_RdB_SBKL, T_Rd_SBKL]}
  table-03-resistances-sbklrr:
    en: "Resistances of SBKLRr"
    fi: "Tyypin SBKLRr kestävyydet"
    number: 3
    clause: "4.2"
    audit: {columns: [N_Rd_SBKLRr, V_Rd_SBKLRr, M_RdL_SBKLRr, M_RdB_SBKLRr, T_Rd_SBKLRr]}
  table-04-attachment:
    en: "Least attachment"
    fi: "Pienin kiinnityspinta-ala"
    number: 4
    clause: "4.3"
    audit: {columns: [a_0_B_SBKL, a_0_L_SBKL, a_0_B_SBKLR, a_0_L_SBKLR]}
  table-05-edge-distances:
    en: "Distances for the full resistances"
    fi: "Täysien kestävyyksien reunaetäisyydet"
    number: 5
    clause: "4.4"
    audit: {columns: [c_cr_N, c_cr_V]}
  table-06-thickness:
    en: "Member thickness"
    fi: "Rakenteen paksuus"
    number: 6
    clause: "4.5"
    audit: {columns: [h_min_1]}
  table-07-splitting-steel:
    en: "Splitting steel at the full tension resistance"
    fi: "Halkeiluraudoitus täydellä vetokestävyydellä"
    number: 7
    clause: "4.6"
    audit: {columns: [A_s_full, d_s, n_s]}
  table-08-least-distances:
    en: "Least distances without bars"
    fi: "Pienimmät reunaetäisyydet ilman lisäraudoitusta"
    number: 8
    clause: "4.8"
    audit: {columns: [c_cr_N_min, c_cr_V_min]}
  table-09-links:
    en: "One tension link in poor bond"
    fi: "Yksi vetolenkki huonossa tartuntatilassa"
    number: 9
    clause: "4.10.1"
    blanks: true
    audit:
      columns: [N_s_T6, N_s_T8, N_s_T10, N_s_T12]
      edits:
        - {printed: 72 1.5 - - -, read: 72 1.5 - - - 108 1.5 - - -, why: height-108}
  table-10-shear-bars:
    en: "One shear bar"
    fi: "Yksi leikkausteräs"
    number: 10
    clause: "4.10.2"
    audit: {columns: [V_s_T6, V_s_T8, V_s_T10, V_s_T12], rows: [size]}
  table-11-maxima:
    en: "Maxima of SBKL"
    fi: "Tyypin SBKL enimmäiskestävyydet"
    number: 11
    clause: "4.11"
    audit: {columns: [N_Rd_max_SBKL, V_Rd_max_SBKL, M_RdL_max_SBKL, M_RdB_max_SBKL, T_Rd_max_SBKL]}
  table-12-maxima-sbklr:
    en: "Maxima of SBKLR and SBKLRH"
    fi: "Tyyppien SBKLR ja SBKLRH enimmäiskestävyydet"
    number: 12
    clause: "4.11"
    audit: {columns: [N_Rd_max_SBKLR, V_Rd_max_SBKLR, M_RdL_max_SBKLR, M_RdB_max_SBKLR, T_Rd_max_SBKLR]}
  table-13-maxima-sbklrr:
    en: "Maxima of SBKLRr"
    fi: "Tyypin SBKLRr enimmäiskestävyydet"
    number: 13
    clause: "4.11"
    audit: {columns: [N_Rd_max_SBKLRr, V_Rd_max_SBKLRr, M_RdL_max_SBKLRr, M_RdB_max_SBKLRr, T_Rd_max_SBKLRr]}
  two-studs: {clause: "4.2", en: "Steel of the two studs of 50x100", fi: "Levyn 50x100 kahden tapin teräs"}
  link-bond: {clause: "4.10.1", shown: true, en: "Bond factors of links", fi: "Lenkkien tartuntakertoimet"}
  families: {clause: "4.2", en: "Whose figures each type takes", fi: "Kunkin tyypin käyttämät arvot"}
  plate-steel: {clause: "4.2", also: EN 1993-1-4, en: "Steel of the plates", fi: "Levyjen teräs"}
ranges:
  H: [50, 400]
  s_B: [0, 400]
  s_L: [40, 400]
  t: [6, 30]
  phi: [8, 25]
  d_1: [2, 8]
  n_rows: [2, 4]
  N_Rd_*: [10, 250]
  V_Rd_*: [12, 180]
  M_Rd*: [0.2, 40]
  T_Rd_*: [0.5, 35]
  V_Rd_studs: [10, 60]
  T_Rd_studs: [0.4, 3]
  a_0_B_*: [3, 280]
  a_0_L_*: [30, 280]
  c_cr_N: [60, 500]
  c_cr_V: [300, 1500]
  h_min_1: [70, 450]
  A_s_full: [13, 150]
  d_s: [5, 16]
  n_s: [1, 6]
  c_cr_N_min: [30, 150]
  c_cr_V_min: [100, 400]
  N_s_*: [1, 12]
  V_s_*: [4, 35]
  k_bond_t: [1, 1.5]
  f_y: [150, 500]
invariants:
  - c_cr_N_min < c_cr_N
  - c_cr_V_min < c_cr_V
  - c_cr_N_min <= c_cr_V_min
  - H < h_min_1
  - s_L < L
  - s_B < B
  - a_0_L_SBKL <= a_0_L_SBKLR
  - a_0_B_SBKL <= a_0_B_SBKLR
  - N_Rd_SBKLRr <= N_Rd_SBKL
  - N_Rd_SBKL <= 2.5 * N_Rd_SBKLRr
  - N_Rd_SBKL <= N_Rd_max_SBKL
  - N_Rd_SBKL <= N_Rd_max_SBKLR
  - N_Rd_SBKLRr <= N_Rd_max_SBKLRr
  - max(N_Rd_max_SBKL, N_Rd_max_SBKLR, N_Rd_max_SBKLRr) <= 5 * N_Rd_SBKL
  - V_Rd_SBKLRr <= V_Rd_SBKL
  - V_Rd_SBKL <= 2.5 * V_Rd_SBKLRr
  - V_Rd_SBKL <= V_Rd_max_SBKL
  - V_Rd_SBKL <= V_Rd_max_SBKLR
  - V_Rd_SBKLRr <= V_Rd_max_SBKLRr
  - max(V_Rd_max_SBKL, V_Rd_max_SBKLR, V_Rd_max_SBKLRr) <= 5 * V_Rd_SBKL
  - M_RdL_SBKLRr <= M_RdL_SBKL
  - M_RdL_SBKL <= 2.5 * M_RdL_SBKLRr
  - M_RdL_SBKL <= M_RdL_max_SBKL
  - M_RdL_SBKL <= M_RdL_max_SBKLR
  - M_RdL_SBKLRr <= M_RdL_max_SBKLRr
  - max(M_RdL_max_SBKL, M_RdL_max_SBKLR, M_RdL_max_SBKLRr) <= 5 * M_RdL_SBKL
  - M_RdB_SBKLRr <= M_RdB_SBKL + 0.1
  - M_RdB_SBKL <= 2.5 * M_RdB_SBKLRr
  - M_RdB_SBKL <= M_RdB_max_SBKL + 0.1
  - M_RdB_SBKL <= M_RdB_max_SBKLR
  - M_RdB_SBKLRr <= M_RdB_max_SBKLRr
  - max(M_RdB_max_SBKL, M_RdB_max_SBKLR, M_RdB_max_SBKLRr) <= 5 * M_RdB_SBKL
  - T_Rd_SBKLRr <= T_Rd_SBKL
  - T_Rd_SBKL <= 2.5 * T_Rd_SBKLRr
  - T_Rd_SBKL <= T_Rd_max_SBKL
  - T_Rd_SBKL <= T_Rd_max_SBKLR
  - T_Rd_SBKLRr <= T_Rd_max_SBKLRr
  - max(T_Rd_max_SBKL, T_Rd_max_SBKLR, T_Rd_max_SBKLRr) <= 5 * T_Rd_SBKL
  - N_Rd_SBKL <= V_Rd_SBKL
  - c_cr_N < c_cr_V
  - H < c_cr_N
  - a_0_B_SBKLR <= a_0_B_SBKL + 30
  - s_B * (s_B - 2 * phi) >= 0
  - a_0_L_SBKLR < L
  - a_0_B_SBKLR < B
  - s_B >= B - 2 * (L - s_L)
  - N_s_T6 <= 1.25 * N_s_T8
  - N_s_T8 <= N_s_T10
  - N_s_T10 <= N_s_T12
  - V_s_T6 <= V_s_T8
  - V_s_T8 <= V_s_T10
  - V_s_T10 <= V_s_T12
readings:
  one-line:
    clause: "2.2"
    en: "The 50x100 plate has one line of anchors, so s_B = 0."
    fi: "Levyssä 50x100 on yksi tartuntalinja, joten s_B = 0."
  splitting-force:
    clause: "4.6"
    en: "The splitting force is the anchors' whole tension, moments included. With one line of anchors, half the plate's side is the lever arm."
    fi: "Halkaisuvoimaksi lasketaan tartuntojen koko vetovoima momentteineen. Kun tartuntalinjoja on yksi, vartena on puolet levyn sivusta."
  two-routes:
    clause: "4.7"
    en: "A plate with bars may also be checked as if it had none; the lower utilisation stands."
    fi: "Lisäraudoitetun levyn saa tarkistaa myös raudoittamattomana; pienempi käyttöaste on voimassa."
  embedment:
    clause: "4.8"
    en: "The manual gives no embedment. We take it from c_cr.N = 1.5·h_ef, which gives Table 2's tension resistances within 2 % for 18 of the 19 sizes."
    fi: "Ohje ei anna ankkurointisyvyyttä. Laskemme sen ehdosta c_cr.N = 1,5·h_ef, mikä antaa taulukon 2 vetokestävyydet 2 %:n tarkkuudella 18 koolle 19:stä."
  shear-near-edges:
    clause: "4.8"
    en: "Near edges, shear is the least of pry-out, which follows the cone, and each near edge loaded straight at it. Torsion falls in the same ratio."
    fi: "Reunojen lähellä leikkauskestävyys on pienin kartiota seuraavasta kampeamisesta ja kunkin läheisen reunan kestävyydestä kohtisuoralle kuormalle. Vääntökestävyys pienenee samassa suhteessa."
  height-108:
    clause: "4.10.1"
    en: "Table 9 has no row for H = 108, which takes the row of H = 72."
    fi: "Taulukossa 9 ei ole riviä korkeudelle H = 108; sille käytetään korkeuden H = 72 riviä."
  two-studs:
    clause: "4.2"
    en: "By their steel, the two studs of 50x100 carry less shear and torsion than Tables 2 and 3 give. The tables come out if the whole spacing is taken for the radius. The verdict follows the manual, and a load above our figure gets a warning."
    fi: "Levyn 50x100 kaksi tappia kestävät teräksensä puolesta vähemmän leikkausta ja vääntöä kuin taulukot 2 ja 3 antavat. Taulukoiden arvot saadaan, jos säteeksi otetaan koko tappiväli. Tulos noudattaa ohjetta, ja meidän arvomme ylittävästä kuormasta varoitetaan."
errata:
  type-names:
    clause: "2.1"
    en: "SBKLH in some tables is SBKLRH, and SBKLRR is SBKLRr."
    fi: "Joidenkin taulukoiden SBKLH tarkoittaa tyyppiä SBKLRH ja SBKLRR tyyppiä SBKLRr."
  two-fours:
    clause: "4.10.2"
    en: "Two equations are numbered 4, one in 4.7 and one in 4.10.2."
    fi: "Kahden kaavan numero on 4: toinen on kohdassa 4.7 ja toinen kohdassa 4.10.2."
  shifted-rows:
    en: "The last rows of several tables are shifted by a column in the manual's text. The figures are in their usual order."
    fi: "Useiden taulukoiden viimeiset rivit ovat ohjeen tekstissä siirtyneet sarakkeen verran. Luvut ovat tavallisessa järjestyksessään."
not_checked:
  member: {en: "The concrete member itself, punching included.", fi: "Itse betonirakenne, lävistys mukaan lukien."}
  weld: {en: "The attached part and its weld.", fi: "Liitettävä osa ja sen hitsi."}
  bars: {en: "That added bars and the splitting steel are placed and anchored as the result's conditions say.", fi: "Se, että lisäteräkset ja halkeiluraudoitus on sijoitettu ja ankkuroitu tuloksen ehtojen mukaisesti."}
  other: {en: "Fire, durability, and loads further off centre than 10 % of the side or 15 mm.", fi: "Palo, säilyvyys ja kuormat, joiden epäkeskisyys ylittää 10 % sivusta tai 15 mm."}
  blow-out: {en: "Blow-out, since the size of the anchors' heads is not published.", fi: "Sivulohkeaminen, koska tartuntojen kantojen kokoa ei ole julkaistu."}
  direction: {en: "The gain from shear that acts along an edge or away from it.", fi: "Hyöty siitä, että leikkausvoima on reunan suuntainen tai poispäin reunasta."}
exceptions:
  both-groups:
    clause: "4.7"
    breaks: [cliff]
    at: [interaction-3, interaction-4, interaction-6, beta_N, beta_V]
    en: "Equations 3 to 6 apply as soon as both groups of actions do, and a group that needs bars brings equation 6."
    fi: "Kaavat 3–6 tulevat voimaan heti, kun kumpikin rasitusryhmä vaikuttaa, ja teräksiä vaativa ryhmä tuo kaavan 6."
  graph:
    clause: "4.3"
    breaks: [cliff]
    at: [limit]
    en: "Below the table's least attachment, the resistance is the one read from the manual's graph."
    fi: "Taulukon pienintä kiinnityspintaa pienemmällä kestävyys luetaan ohjeen kuvaajasta."
  shear-bond:
    clause: "4.10.2"
    breaks: [unused]
    at: [shear_bars.bond]
    en: "The manual's resistance of shear bars is the same in any bond. The bond sets only their anchorage length, which a warning gives where an edge is near."
    fi: "Ohjeen leikkausterästen kestävyys ei riipu tartuntatilasta. Se määrää vain ankkurointipituuden, jonka varoitus antaa, kun reuna on lähellä."
