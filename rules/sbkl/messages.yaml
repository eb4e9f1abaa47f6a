symbols:
  n_re: {hidden: true}
  h_min_1: {unit: mm, en: "Least thickness", fi: "Pienin sallittu paksuus"}
  h_ef: {unit: mm, en: "Effective embedment", fi: "Tehollinen ankkurointisyvyys"}
  d_1: {unit: mm, en: "Dimension d in Figure 1", fi: "Kuvan 1 mitta d"}
  e_*: {unit: mm, en: "Eccentricity of the load along *", fi: "Kuorman epäkeskisyys *-suunnassa"}
  N_Rd_area: {unit: kN, en: "Tension resistance under a small attachment", fi: "Vetokestävyys pienellä kiinnityspinta-alalla"}
  M_Rd*_area: {unit: kNm, en: "Moment resistance * under a small attachment", fi: "Momenttikestävyys * pienellä kiinnityspinta-alalla"}
  V_Rd_cp: {unit: kN, en: "Shear resistance to pry-out", fi: "Leikkauskestävyys kampeamismurrolle"}
  V_edge_*: {unit: kN, en: "Edge * is near enough to count", fi: "Reuna * on niin lähellä, että se otetaan huomioon"}
  V_gov_*: {unit: kN, en: "Edge * governs the shear resistance", fi: "Reuna * määrää leikkauskestävyyden"}
  V_gov_cp: {unit: kN, en: "No edge fails first: the table's value, reduced like the cone, governs the shear resistance", fi: "Mikään reuna ei murru ensin: kartion tavoin pienennetty taulukkoarvo määrää leikkauskestävyyden"}
  A_s_full: {unit: mm², en: "Splitting steel at the full tension resistance", fi: "Halkeiluraudoitus täydellä vetokestävyydellä"}
  d_s: {unit: mm, en: "Diameter of the example's splitting bars", fi: "Esimerkin halkeiluterästen halkaisija"}
  n_s: {en: "Number of the example's splitting bars", fi: "Esimerkin halkeiluterästen määrä"}
  z_B: {unit: mm, en: "Lever arm of moment B", fi: "Momentin B varsi"}
  N_split: {unit: kN, en: "The anchors' whole tension", fi: "Tartuntojen koko vetovoima"}
  A_s_re: {unit: mm², round: up, en: "Splitting steel needed", fi: "Tarvittava halkeiluraudoitus"}
  beta_N_*: {en: "Route *: tension and moments", fi: "Tapa *: veto ja momentit"}
  beta_V_*: {en: "Route *: shear and torsion", fi: "Tapa *: leikkaus ja vääntö"}
  eta_*_1: {en: "Equation * on route 1, without the added bars", fi: "Kaava * tavalla 1, ilman lisäraudoitusta"}
  eta_*_2: {en: "Equation * on route 2, with the added bars", fi: "Kaava * tavalla 2, lisäraudoitettuna"}
  u_*: {en: "Route *: utilisation", fi: "Tapa *: käyttöaste"}
  route: {en: "Interaction route taken (1: plain resistances, eqs. 1–5; 2: with bars, eqs. 1–6)", fi: "Valittu tarkistustapa (1: ilman lisäraudoitusta, kaavat 1–5; 2: lisäraudoitettuna, kaavat 1–6)"}
  beta_N: {en: "Tension and moments on the route taken", fi: "Veto ja momentit valitulla tavalla"}
  beta_V: {en: "Shear and torsion on the route taken", fi: "Leikkaus ja vääntö valitulla tavalla"}
  V_Rd_studs: {unit: kN, en: "Shear that the two studs' steel carries", fi: "Kahden tapin teräksen leikkauskestävyys"}
  T_Rd_studs: {unit: kNm, en: "Torsion that the two studs' steel carries", fi: "Kahden tapin teräksen vääntökestävyys"}
  V_Ed: {unit: kN, en: "Resultant shear", fi: "Leikkausvoiman resultantti"}
  V_Ed_edge: {unit: kN, en: "Shear and torsion as one force on an edge, for a warning only", fi: "Leikkaus ja vääntö yhtenä reunaan kohdistuvana voimana, vain varoitusta varten"}
  c_max: {hidden: true}
  N_Rd_table: {hidden: true}
  V_Rd_table: {hidden: true}
  M_RdL_table: {hidden: true}
  M_RdB_table: {hidden: true}
  T_Rd_table: {hidden: true}
  N_Rd_max: {hidden: true}
  V_Rd_max: {hidden: true}
  M_RdL_max: {hidden: true}
  M_RdB_max: {hidden: true}
  T_Rd_max: {hidden: true}
  H_high: {hidden: true}
  c_cr_high: {hidden: true}
  n_near_high: {hidden: true}
  is_higher_better: {hidden: true}
checks:
  splitting:
    en: "Splitting steel"
    fi: "Halkeiluraudoitus"
    mend:
      en: "{A_s_prov} mm² is given and {A_s_re} mm² is needed: add splitting steel"
      fi: "annettu {A_s_prov} mm², tarvitaan {A_s_re} mm²: lisää halkeiluraudoitusta"
  tension-group:
    en: "Tension and moments"
    fi: "Veto ja momentit"
    mend: {advice: [{use: reinforce-N}, {use: move-N}, {use: larger-plate}, {use: higher-plate}]}
  shear-group:
    en: "Shear and torsion"
    fi: "Leikkaus ja vääntö"
    mend: {advice: [{use: reinforce-V}, {use: move-V}, {use: larger-plate}]}
  interaction-*:
    en: "Interaction"
    fi: "Yhteisvaikutus"
    mend: {advice: [{use: move-V}, {use: move-N}, {use: reinforce-V}, {use: reinforce-N}, {use: larger-plate}]}
notes:
  too-near-N:
    en: "c = {c_min} < c_cr.N.min = {c_cr_N_min}, so only links can carry tension and moments (4.8)"
    fi: "c = {c_min} < c_cr.N.min = {c_cr_N_min}, joten vain lenkit voivat ottaa vedon ja momentit (4.8)"
    advice: [{use: lacking-N}]
  too-near-V:
    en: "c = {c_min} < c_cr.V.min = {c_cr_V_min}, so only shear bars can carry shear and torsion (4.8)"
    fi: "c = {c_min} < c_cr.V.min = {c_cr_V_min}, joten vain leikkausteräkset voivat ottaa leikkauksen ja väännön (4.8)"
    advice: [{use: lacking-V}]
  needs-graph-*:
    en: "The attachment, {a_L} along L by {a_B} along B, is below Table 4's {a_0_L} by {a_0_B}: enlarge it, or read * from the Appendix 2 graphs and give it under \"graph\" (4.3)"
    fi: "Kiinnityspinta-ala, L-suunnassa {a_L} ja B-suunnassa {a_B}, alittaa taulukon 4 mitat {a_0_L} ja {a_0_B}: suurenna sitä tai lue * liitteen 2 kuvaajista ja anna se kuvaajasta luettuna arvona (4.3)"
  graph-read:
    en: "The values under \"graph\" are right for this attachment; the graphs assume Table 4's aspect ratio"
    fi: "Kuvaajista luetut arvot pätevät tälle kiinnityspinta-alalle; kuvaajat olettavat taulukon 4 sivusuhteen"
  graph-from-maker:
    en: "The Appendix 2 graphs are for plain SBKL; for this type the values under \"graph\" must come from the maker"
    fi: "Liitteen 2 kuvaajat koskevat tavallista SBKL-levyä; tälle tyypille pienennetyt arvot on saatava valmistajalta"
  far-edge-*:
    en: "Edge * is beyond c_cr.V = {c_cr_V}, so the manual needs no reduction; yet by EN 1992-4 it holds only {V_Rd_c_*} kN aimed at it, which this load exceeds"
    fi: "Reuna * on kauempana kuin c_cr.V = {c_cr_V}, joten ohje ei vaadi pienennystä; standardin EN 1992-4 mukaan se kestää kuitenkin vain {V_Rd_c_*} kN, minkä tämä kuorma ylittää"
  splitting-placed:
    en: "Splitting steel of at least A_s.re lies along the edge in the top and side faces, within 1.5H of the anchors. At the plate's full tension resistance that is {A_s_full} mm², such as {n_s} T{d_s}"
    fi: "Ylä- ja sivupinnassa on reunan suuntainen halkeiluraudoitus, vähintään A_s.re, enintään 1,5H:n päässä tartunnoista. Levyn täydellä vetokestävyydellä se on {A_s_full} mm², esimerkiksi {n_s} T{d_s}"
  bar-in-bend:
    en: "A straight bar at least as thick as the link lies inside each link's bend"
    fi: "Kunkin lenkin taitteen sisällä on vähintään lenkin paksuinen suora tanko"
  borrowed-row:
    en: "Table 9 has no row for H = 108; by our reading the links take the values of H = 72"
    fi: "Taulukossa 9 ei ole riviä korkeudelle H = 108; tulkintamme mukaan lenkeille käytetään korkeuden H = 72 arvoja"
  graph-misread-N_Rd:
    en: "The value N_Rd = {N_Rd_graph} under \"graph\" is not below the table's {N_Rd_0}, so it is a misreading and counts as not given"
    fi: "Kuvaajasta luettu arvo N_Rd = {N_Rd_graph} ei ole pienempi kuin taulukon {N_Rd_0}, joten se on lukuvirhe, eikä sitä oteta huomioon"
  graph-misread-M_RdL:
    en: "The value M_RdL = {M_RdL_graph} under \"graph\" is not below the table's {M_RdL_0}, so it is a misreading and counts as not given"
    fi: "Kuvaajasta luettu arvo M_RdL = {M_RdL_graph} ei ole pienempi kuin taulukon {M_RdL_0}, joten se on lukuvirhe, eikä sitä oteta huomioon"
  graph-misread-M_RdB:
    en: "The value M_RdB = {M_RdB_graph} under \"graph\" is not below the table's {M_RdB_0}, so it is a misreading and counts as not given"
    fi: "Kuvaajasta luettu arvo M_RdB = {M_RdB_graph} ei ole pienempi kuin taulukon {M_RdB_0}, joten se on lukuvirhe, eikä sitä oteta huomioon"
  studs-shear:
    en: "The shear, {V_Ed} kN, is more than the {V_Rd_studs} kN that the two studs' steel carries by our calculation. The verdict follows the manual's higher figure; ask the maker"
    fi: "Leikkausvoima {V_Ed} kN ylittää arvon {V_Rd_studs} kN, jonka kahden tapin teräs laskelmamme mukaan kestää. Tulos noudattaa ohjeen suurempaa arvoa; kysy valmistajalta"
  studs-torsion:
    en: "The torsion, {T_Ed} kNm, is more than the {T_Rd_studs} kNm that the two studs' steel carries by our calculation. The verdict follows the manual's higher figure; ask the maker"
    fi: "Vääntömomentti {T_Ed} kNm ylittää arvon {T_Rd_studs} kNm, jonka kahden tapin teräs laskelmamme mukaan kestää. Tulos noudattaa ohjeen suurempaa arvoa; kysy valmistajalta"
  higher-plate:
    # A higher plate has a wider cone, which three near edges may cut by more than it gains.
    advice:
      - if: "has(is_higher_better)"
        en: "take a higher plate"
        fi: "valitse korkeampi levy"
  add-links: {en: "add tension links (4.10.1)", fi: "lisää vetolenkit (4.10.1)"}
  add-bars-*: {en: "add shear bars along * (4.10.2)", fi: "lisää leikkausteräkset *-suuntaan (4.10.2)"}
  add-pairs: {en: "add shear bars in pairs (4.10.2)", fi: "lisää leikkausteräkset pareittain (4.10.2)"}
