symbols:
  n_re: {hidden: true}
  h_min_1: {unit: mm, en: "Least thickness", fi: "Pienin sallittu paksuus"}
  h_ef: {unit: mm, en: "Effective embedment", fi: "Tehollinen ankkurointisyvyys"}
  d_1: {unit: mm, en: "Dimension d in Figure 1", fi: "Kuvan 1 mitta d"}
  e_*: {unit: mm, en: "Eccentricity of the load along *", fi: "Kuorman epäkeskisyys *-suunnassa"}
  c_edge_min: {unit: mm, en: "Distance to the nearest edge", fi: "Etäisyys lähimpään reunaan"}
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
  A_s_re: {unit: mm², en: "Splitting steel needed", fi: "Tarvittava halkeiluraudoitus"}
  beta_N_*: {en: "Route *: tension and moments", fi: "Tapa *: veto ja momentit"}
  beta_V_*: {en: "Route *: shear and torsion", fi: "Tapa *: leikkaus ja vääntö"}
  eta_*_1: {en: "Route 1: equation *", fi: "Tapa 1: kaava *"}
  eta_*_2: {en: "Route 2: equation *", fi: "Tapa 2: kaava *"}
  u_*: {en: "Route *: utilisation", fi: "Tapa *: käyttöaste"}
  route: {en: "Interaction route taken (1: plain resistances, eqs. 1–5; 2: with bars, eqs. 1–6)", fi: "Valittu tarkistustapa (1: ilman lisäraudoitusta, kaavat 1–5; 2: lisäraudoitettuna, kaavat 1–6)"}
  beta_N: {en: "Tension and moments on the route taken", fi: "Veto ja momentit valitulla tavalla"}
  beta_V: {en: "Shear and torsion on the route taken", fi: "Leikkaus ja vääntö valitulla tavalla"}
checks:
  thickness:
    en: "Least thickness"
    fi: "Vähimmäispaksuus"
    mend:
      en: "h_c = {h_c} is below h_min.1 = {h_min_1} plus any cover over 20: thicken the member or take a lower plate"
      fi: "h_c = {h_c} alittaa arvon h_min.1 = {h_min_1} lisättynä 20 mm:n ylittävällä peitteellä: paksunna rakennetta tai valitse matalampi levy"
  edge-cover:
    en: "Cover of the anchors"
    fi: "Tartuntojen betonipeite"
    mend:
      en: "c = {c_edge_min} leaves the anchors less than {c_b} mm of cover: move the plate"
      fi: "c = {c_edge_min} jättää tartunnoille alle {c_b} mm:n betonipeitteen: siirrä levyä"
  splitting:
    en: "Splitting steel"
    fi: "Halkeiluraudoitus"
    mend:
      en: "{A_s_prov} mm² is given and {A_s_re} mm² is needed: add splitting steel"
      fi: "annettu {A_s_prov} mm², tarvitaan {A_s_re} mm²: lisää halkeiluraudoitusta"
  tension-group:
    en: "Tension and moments"
    fi: "Veto ja momentit"
    mend:
      en: "add tension links (4.10.1), move away from the edges, or take a larger or higher plate"
      fi: "lisää vetolenkkejä (4.10.1), siirrä levyä kauemmas reunoista tai valitse suurempi tai korkeampi levy"
  shear-group:
    en: "Shear and torsion"
    fi: "Leikkaus ja vääntö"
    mend:
      en: "add shear bars (4.10.2), move away from the edges or take a larger plate"
      fi: "lisää leikkausteräksiä (4.10.2), siirrä levyä kauemmas reunoista tai valitse suurempi levy"
  interaction-*:
    en: "Interaction"
    fi: "Yhteisvaikutus"
    mend:
      en: "move away from the edges, add bars (4.10) or take a larger plate"
      fi: "siirrä levyä kauemmas reunoista, lisää raudoitusta (4.10) tai valitse suurempi levy"
notes:
  too-near-N:
    en: "c = {c_min} < c_cr.N.min = {c_cr_N_min}: add tension links, 4.8 and 4.10.1. A moment needs two or more"
    fi: "c = {c_min} < c_cr.N.min = {c_cr_N_min}: lisää vetolenkit, kohdat 4.8 ja 4.10.1. Momentti vaatii vähintään kaksi"
  too-near-V:
    en: "c = {c_min} < c_cr.V.min = {c_cr_V_min}: add shear bars, 4.8 and 4.10.2. They must run along the shear; torsion needs two or more"
    fi: "c = {c_min} < c_cr.V.min = {c_cr_V_min}: lisää leikkausteräkset, kohdat 4.8 ja 4.10.2. Niiden on oltava leikkauksen suunnassa; vääntö vaatii vähintään kaksi"
  needs-graph-*:
    en: "The attachment, {a_L} along L by {a_B} along B, is below Table 4's {a_0_L} by {a_0_B}: enlarge it, or read * from the Appendix 2 graphs and give it under \"graph\" (4.3)"
    fi: "Kiinnityspinta-ala, L-suunnassa {a_L} ja B-suunnassa {a_B}, alittaa taulukon 4 mitat {a_0_L} ja {a_0_B}: suurenna sitä tai lue * liitteen 2 kuvaajista ja anna se kohdassa \"graph\" (4.3)"
  graph-read:
    en: "The values under \"graph\" are right for this attachment; the graphs assume Table 4's aspect ratio"
    fi: "Kohdan \"graph\" arvot pätevät tälle kiinnityspinta-alalle; kuvaajat olettavat taulukon 4 sivusuhteen"
  graph-from-maker:
    en: "The Appendix 2 graphs are for plain SBKL; for this type the values under \"graph\" must come from the maker"
    fi: "Liitteen 2 kuvaajat koskevat tavallista SBKL-levyä; tälle tyypille kohdan \"graph\" arvot on saatava valmistajalta"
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
