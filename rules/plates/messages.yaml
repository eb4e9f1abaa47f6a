symbols:
  n_actions: {en: "Kinds of action given", fi: "Annettujen rasitusten määrä"}
  good_bond: {hidden: true}
  valid: {hidden: true}
  is_*: {hidden: true}
  H: {unit: mm, en: "Height of the plate with its anchors", fi: "Levyn korkeus tartuntoineen"}
  t: {unit: mm, en: "Thickness of the steel plate", fi: "Teräslevyn paksuus"}
  phi: {unit: mm, en: "Diameter of the anchors", fi: "Tartuntojen halkaisija"}
  s_*: {unit: mm, en: "Distance between the outer anchors along *", fi: "Uloimpien tartuntojen väli *-suunnassa"}
  n_rows: {en: "Rows of anchors along L", fi: "Tartuntarivejä L-suunnassa"}
  a_0_*: {unit: mm, en: "Least attachment for the full resistance (*)", fi: "Täyden kestävyyden vaatima kiinnitysmitta (*)"}
  c_*: {unit: mm, en: "Distance that counts on side *", fi: "Sivulla * käytettävä etäisyys"}
  c_min: {unit: mm, en: "Smallest distance", fi: "Pienin etäisyys"}
  c_cr_N: {unit: mm, en: "Distance for the full tension and moment resistance", fi: "Täyden veto- ja momenttikestävyyden vaatima reunaetäisyys"}
  c_cr_V: {unit: mm, en: "Distance for the full shear and torsion resistance", fi: "Täyden leikkaus- ja vääntökestävyyden vaatima reunaetäisyys"}
  c_cr_N_min: {unit: mm, en: "Least distance for tension and moments", fi: "Pienin reunaetäisyys vedolle ja momenteille"}
  c_cr_V_min: {unit: mm, en: "Least distance for shear and torsion without bars", fi: "Pienin reunaetäisyys leikkaukselle ja väännölle ilman lisäraudoitusta"}
  N_Rd_*: {unit: kN, en: "Tension resistance in the table (*)", fi: "Taulukon vetokestävyys (*)"}
  V_Rd_*: {unit: kN, en: "Shear resistance in the table (*)", fi: "Taulukon leikkauskestävyys (*)"}
  M_RdL_*: {unit: kNm, en: "Moment resistance L in the table (*)", fi: "Taulukon momenttikestävyys L (*)"}
  M_RdB_*: {unit: kNm, en: "Moment resistance B in the table (*)", fi: "Taulukon momenttikestävyys B (*)"}
  T_Rd_*: {unit: kNm, en: "Torsion resistance in the table (*)", fi: "Taulukon vääntökestävyys (*)"}
  N_Rd_0: {unit: kN, en: "Tension resistance before reductions", fi: "Vetokestävyys ennen pienennyksiä"}
  V_Rd_0: {unit: kN, en: "Shear resistance before reductions", fi: "Leikkauskestävyys ennen pienennyksiä"}
  M_RdL_0: {unit: kNm, en: "Moment resistance L before reductions", fi: "Momenttikestävyys L ennen pienennyksiä"}
  M_RdB_0: {unit: kNm, en: "Moment resistance B before reductions", fi: "Momenttikestävyys B ennen pienennyksiä"}
  T_Rd_0: {unit: kNm, en: "Torsion resistance before reductions", fi: "Vääntökestävyys ennen pienennyksiä"}
  N_Rd_red: {unit: kN, en: "Tension resistance without reinforcement", fi: "Vetokestävyys ilman lisäraudoitusta"}
  V_Rd_red: {unit: kN, en: "Shear resistance without reinforcement", fi: "Leikkauskestävyys ilman lisäraudoitusta"}
  M_Rd*_red: {unit: kNm, en: "Moment resistance * without reinforcement", fi: "Momenttikestävyys * ilman lisäraudoitusta"}
  T_Rd_red: {unit: kNm, en: "Torsion resistance without reinforcement", fi: "Vääntökestävyys ilman lisäraudoitusta"}
  N_Rd_cap: {unit: kN, en: "Cap on the reinforced tension resistance", fi: "Lisäraudoitetun vetokestävyyden yläraja"}
  V_Rd_cap: {unit: kN, en: "Cap on the reinforced shear resistance", fi: "Lisäraudoitetun leikkauskestävyyden yläraja"}
  M_Rd*_cap: {unit: kNm, en: "Cap on the reinforced moment resistance *", fi: "Lisäraudoitetun momenttikestävyyden * yläraja"}
  T_Rd_cap: {unit: kNm, en: "Cap on the reinforced torsion resistance", fi: "Lisäraudoitetun vääntökestävyyden yläraja"}
  N_Rd_re: {unit: kN, en: "Tension resistance with links", fi: "Vetokestävyys lisäraudoitettuna"}
  V_Rd*_re: {unit: kN, en: "Shear resistance along * with bars", fi: "Leikkauskestävyys *-suunnassa lisäraudoitettuna"}
  M_Rd*_re: {unit: kNm, en: "Moment resistance * with links", fi: "Momenttikestävyys * lisäraudoitettuna"}
  T_Rd_re: {unit: kNm, en: "Torsion resistance with bars", fi: "Vääntökestävyys lisäraudoitettuna"}
  N_Rd: {unit: kN, en: "Tension resistance", fi: "Vetokestävyys"}
  V_Rd*: {unit: kN, en: "Shear resistance along *", fi: "Leikkauskestävyys *-suunnassa"}
  M_Rd*: {unit: kNm, en: "Moment resistance *", fi: "Momenttikestävyys *"}
  T_Rd: {unit: kNm, en: "Torsion resistance", fi: "Vääntökestävyys"}
  N_s_*: {unit: kN, en: "Resistance of one link in the table (*)", fi: "Yhden lenkin kestävyys taulukossa (*)"}
  V_s_*: {unit: kN, en: "Resistance of one bar in the table (*)", fi: "Yhden teräksen kestävyys taulukossa (*)"}
  N_Rd_s: {unit: kN, en: "Resistance of one link", fi: "Yhden lenkin kestävyys"}
  V_Rd_s: {unit: kN, en: "Resistance of one shear bar", fi: "Yhden leikkausteräksen kestävyys"}
  k_bond_t: {en: "Bond factor of the links", fi: "Lenkkien tartuntakerroin"}
  k_bond_v: {en: "Bond factor of the shear bars", fi: "Leikkausterästen tartuntakerroin"}
  F_re: {unit: kN, en: "Resistance of all the links", fi: "Lenkkien yhteenlaskettu kestävyys"}
  M_re_*: {unit: kNm, en: "Moment * that the links carry", fi: "Lenkkien ottama momentti *"}
  e_s: {unit: mm, en: "Eccentricity of the shear bars", fi: "Leikkausterästen epäkeskisyys"}
  e_s_T: {unit: mm, en: "Eccentricity of the bars that carry torsion", fi: "Vääntöä ottavien terästen epäkeskisyys"}
  n_v_T: {en: "Bars that carry torsion", fi: "Vääntöä ottavien terästen määrä"}
  s_T: {unit: mm, en: "Lever arm of the couple", fi: "Voimaparin varsi"}
  z: {unit: mm, en: "Inner lever arm", fi: "Sisäinen momenttivarsi"}
  V_re: {unit: kN, en: "Shear that the bars carry", fi: "Lisäterästen ottama leikkausvoima"}
  V_re_T: {unit: kN, en: "Shear that the couple's bars carry", fi: "Voimaparin terästen ottama leikkausvoima"}
  T_re: {unit: kNm, en: "Torsion that the bars carry", fi: "Lisäterästen ottama vääntömomentti"}
  N_Ed: {unit: kN, en: "Design tension", fi: "Vetovoiman mitoitusarvo"}
  V_Ed*: {unit: kN, en: "Design shear along *", fi: "Leikkausvoiman mitoitusarvo *-suunnassa"}
  M_Ed*: {unit: kNm, en: "Design moment *", fi: "Momentin * mitoitusarvo"}
  T_Ed: {unit: kNm, en: "Design torsion", fi: "Vääntömomentin mitoitusarvo"}
  c_plate_*: {unit: mm, round: up, en: "Reach of the plate past its anchors along *", fi: "Levyn ulottuma tartuntojen yli *-suunnassa"}
  c_edge_min: {unit: mm, en: "Distance to the nearest edge", fi: "Etäisyys lähimpään reunaan"}
  c_cover: {unit: mm, round: up, en: "Edge distance that gives the anchors their cover", fi: "Tartuntojen betonipeitteen vaatima reunaetäisyys"}
  h_c_min: {unit: mm, round: up, en: "Least thickness under this cover", fi: "Pienin sallittu paksuus tällä betonipeitteellä"}
  n_a: {en: "Number of anchors", fi: "Tartuntojen määrä"}
  n_t_min: {en: "Fewest links that count", fi: "Pienin huomioon otettava lenkkimäärä"}
  n_t_max: {en: "Most links that can be placed", fi: "Suurin asennettavissa oleva lenkkimäärä"}
  n_t_ef: {en: "Links that count", fi: "Huomioon otettavat lenkit"}
  l_1: {unit: mm, en: "Length of a link inside the cone", fi: "Lenkin pituus murtokartion sisällä"}
  l_1_min: {unit: mm, round: up, en: "Least length inside the cone", fi: "Vähimmäispituus murtokartion sisällä"}
  k_cover: {en: "Cover factor of the links", fi: "Lenkkien betonipeitekerroin"}
  f_bd: {unit: MPa, en: "Bond strength of the links", fi: "Lenkkien tartuntalujuus"}
  l_b: {unit: mm, round: up, en: "Anchorage that a link needs beyond the cone", fi: "Lenkin tarvitsema ankkurointipituus murtokartion ulkopuolella"}
  l_room: {unit: mm, en: "Straight room beyond the cone", fi: "Suora tila murtokartion ulkopuolella"}
  n_way: {en: "Directions in which the shear bars run", fi: "Leikkausterästen suuntien määrä"}
  e_top: {unit: mm, en: "Top of the stack of shear bars", fi: "Leikkausteräspinon yläreuna"}
  e_bottom: {unit: mm, en: "Greatest depth of a shear bar", fi: "Leikkausteräksen suurin syvyys"}
  n_v_max: {en: "Most shear bars that fit, each way", fi: "Suurin mahtuva leikkausterästen määrä suuntaa kohti"}
  n_v_ef: {en: "Shear bars that can be placed, each way", fi: "Asennettavissa olevat leikkausteräkset suuntaa kohti"}
  z_max: {unit: mm, round: down, en: "Largest lever arm allowed", fi: "Suurin sallittu momenttivarsi"}
  f_yk: {unit: MPa, en: "Yield strength of the added bars", fi: "Lisäterästen myötölujuus"}
  gamma_c: {en: "Partial factor of the concrete", fi: "Betonin osavarmuusluku"}
  gamma_s: {en: "Partial factor of the steel", fi: "Teräksen osavarmuusluku"}
  alpha_cc: {en: "Long-term factor in compression", fi: "Puristuslujuuden pitkäaikaiskerroin"}
  alpha_ct: {en: "Long-term factor in tension", fi: "Vetolujuuden pitkäaikaiskerroin"}
  eta_1: {en: "Factor of the links' bond condition", fi: "Lenkkien tartuntatilan kerroin"}
  f_y: {unit: MPa, en: "Yield strength of the plate", fi: "Levyn myötölujuus"}
  k_spread_*: {en: "Room for the bearing to spread along *", fi: "Puristuksen leviämisvara *-suunnassa"}
  f_cd: {unit: MPa, en: "Design strength of the concrete", fi: "Betonin mitoituslujuus"}
  sigma_max: {unit: MPa, en: "Largest bearing stress allowed", fi: "Suurin sallittu puristusjännitys"}
  c_bed: {unit: mm, en: "Reach of the bearing past the attachment", fi: "Puristuksen ulottuma liitettävän osan ohi"}
  l_bed_*: {unit: mm, en: "Side of the bearing area along *", fi: "Puristuspinnan sivu *-suunnassa"}
  F_Rdu: {unit: kN, en: "Compression resistance", fi: "Puristuskestävyys"}
  F_cd: {unit: kN, en: "Compression that needs no splitting steel", fi: "Puristus, joka ei vaadi halkaisuraudoitusta"}
  F_c: {unit: kN, en: "Compression, with that of the moments", fi: "Puristus momenttien osuus mukaan lukien"}
  h_ef: {unit: mm, en: "Effective embedment", fi: "Tehollinen ankkurointisyvyys"}
  e_L: {unit: mm, en: "Eccentricity of the load along L", fi: "Kuorman epäkeskisyys L-suunnassa"}
  e_B: {unit: mm, en: "Eccentricity of the load along B", fi: "Kuorman epäkeskisyys B-suunnassa"}
  V_Rd_t_*: {unit: kN, en: "Edge *: resistance to shear along it", fi: "Reuna *: kestävyys reunan suuntaiselle leikkaukselle"}
  V_Rd_t_min: {hidden: true}
  V_par_*: {unit: kN, en: "Edge *: force along it", fi: "Reuna *: reunan suuntainen voima"}
  beta_V_plain: {en: "Share of the plain shear resistance that is used", fi: "Raudoittamattoman leikkauskestävyyden käyttöaste"}
  eta_1_v: {en: "Factor of the shear bars' bond condition", fi: "Leikkausterästen tartuntatilan kerroin"}
  f_bd_v: {unit: MPa, en: "Bond strength of the shear bars", fi: "Leikkausterästen tartuntalujuus"}
  l_b_v: {unit: mm, round: up, en: "Anchorage that a shear bar needs", fi: "Leikkausteräksen tarvitsema ankkurointipituus"}
  l_room_v_*: {unit: mm, en: "Straight room for the shear bars toward side *", fi: "Leikkausterästen suora tila kohti sivua *"}
  n_lines: {hidden: true}
  phi_most: {hidden: true}
  l_1_any: {hidden: true}
  l_1_least: {hidden: true}
  phi_least: {hidden: true}
checks:
  fits-*:
    en: "The attachment fits on the plate"
    fi: "Liitettävä osa mahtuu levylle"
    mend:
      en: "the attachment is {a_*} mm along *, but the plate is only {*} mm"
      fi: "liitettävä osa on *-suunnassa {a_*} mm, mutta levy vain {*} mm"
  cover:
    en: "The cover fits in the member"
    fi: "Betonipeite mahtuu rakenteeseen"
    mend:
      en: "the thickness, {h_c} mm, must be more than the cover, {c_b} mm"
      fi: "paksuuden {h_c} mm on oltava suurempi kuin betonipeite {c_b} mm"
  lever-arm:
    en: "The lever arm fits in the member"
    fi: "Momenttivarsi mahtuu rakenteeseen"
    mend:
      en: "the lever arm z = {z_in} mm does not fit in a member {h_c} mm thick"
      fi: "momenttivarsi z = {z_in} mm ei mahdu {h_c} mm paksuun rakenteeseen"
  actions:
    en: "Loads"
    fi: "Kuormat"
    mend:
      en: "no load case gives any force or moment, so nothing was checked; give them, or write 0 if there are none"
      fi: "yksikään kuormitustapaus ei anna voimaa eikä momenttia, joten mitään ei tarkistettu; anna ne tai kirjoita 0, jos niitä ei ole"
  loading:
    en: "Type of loading"
    fi: "Kuormituksen laatu"
    mend:
      en: "the resistances are for static loads; design for dynamic or fatigue loading case by case"
      fi: "kestävyydet koskevat staattisia kuormia; mitoita dynaamiselle tai väsyttävälle kuormalle tapauskohtaisesti"
  concrete:
    en: "Concrete class"
    fi: "Betonin lujuusluokka"
    mend:
      en: "the resistances need C25/30 or stronger; use stronger concrete or ask the maker"
      fi: "kestävyydet edellyttävät vähintään lujuusluokkaa C25/30; käytä lujempaa betonia tai kysy valmistajalta"
  on-concrete-L*:
    en: "The plate lies on the concrete, side L*"
    fi: "Levy on betonin päällä, sivu L*"
    mend:
      en: "the edge is {c_edge_L*} mm from the anchors, and the plate reaches {c_plate_L} mm past them: move the plate or take a smaller one"
      fi: "reuna on {c_edge_L*} mm:n päässä tartunnoista, ja levy ulottuu {c_plate_L} mm niiden yli: siirrä levyä tai valitse pienempi"
  clear-L*:
    en: "The plate is clear of its neighbour, side L*"
    fi: "Levy on irti viereisestä, sivu L*"
    mend:
      en: "the anchors are {k_t_L*} mm apart, and each plate reaches {c_plate_L} mm past its own: move the plates apart"
      fi: "tartuntojen väli on {k_t_L*} mm, ja kumpikin levy ulottuu {c_plate_L} mm omiensa yli: siirrä levyt erilleen"
  on-concrete-B*:
    en: "The plate lies on the concrete, side B*"
    fi: "Levy on betonin päällä, sivu B*"
    mend:
      en: "the edge is {c_edge_B*} mm from the anchors, and the plate reaches {c_plate_B} mm past them: move the plate or take a smaller one"
      fi: "reuna on {c_edge_B*} mm:n päässä tartunnoista, ja levy ulottuu {c_plate_B} mm niiden yli: siirrä levyä tai valitse pienempi"
  clear-B*:
    en: "The plate is clear of its neighbour, side B*"
    fi: "Levy on irti viereisestä, sivu B*"
    mend:
      en: "the anchors are {k_t_B*} mm apart, and each plate reaches {c_plate_B} mm past its own: move the plates apart"
      fi: "tartuntojen väli on {k_t_B*} mm, ja kumpikin levy ulottuu {c_plate_B} mm omiensa yli: siirrä levyt erilleen"
  edge-cover:
    en: "Cover of the anchors"
    fi: "Tartuntojen betonipeite"
    mend:
      en: "the edge is {c_edge_min} mm from the anchors' centres, and {c_b} mm of cover needs {c_cover} mm: move the plate"
      fi: "reuna on {c_edge_min} mm:n päässä tartuntojen keskeltä, ja {c_b} mm:n betonipeite vaatii {c_cover} mm: siirrä levyä"
  thickness:
    en: "Least thickness"
    fi: "Vähimmäispaksuus"
    mend:
      en: "the member is {h_c} mm thick, and with {c_b} mm of cover this plate needs {h_c_min} mm: thicken the member or take a lower plate"
      fi: "rakenteen paksuus on {h_c} mm, ja {c_b} mm:n betonipeitteellä tämä levy vaatii {h_c_min} mm: paksunna rakennetta tai valitse matalampi levy"
  no-cover:
    en: "Concrete cover"
    fi: "Betonipeite"
    mend:
      en: "anchors and bars need some cover; give the member's own"
      fi: "tartunnat ja teräkset tarvitsevat betonipeitteen; anna rakenteen oma peite"
  compression:
    en: "Compression under the plate"
    fi: "Puristus levyn alla"
    mend:
      en: "take a larger attachment or plate, or stronger concrete"
      fi: "valitse suurempi liitettävä osa tai levy, tai lujempi betoni"
  along-edge-*:
    en: "Shear along edge *"
    fi: "Reunan * suuntainen leikkaus"
    mend:
      en: "run the shear bars both ways, or move the plate from that side"
      fi: "asenna leikkausteräkset kumpaankin suuntaan tai siirrä levyä kauemmas sivusta"
notes:
  no-resistance:
    en: "The manual gives no resistance for this loading or concrete (5.2)"
    fi: "Ohje ei anna kestävyyttä tälle kuormitukselle tai betonille (kohta 5.2)"
  far-*:
    en: "Side * is far from any edge or neighbour"
    fi: "Sivu * on kaukana reunoista ja viereisistä levyistä"
  links-cover:
    en: "The links get no credit: {c_b} mm of cover leaves {l_1} mm of them inside the cone, and a T{phi_t} needs {l_1_min} mm"
    fi: "Lenkkejä ei oteta huomioon: {c_b} mm:n betonipeite jättää niistä {l_1} mm murtokartion sisään, ja T{phi_t} vaatii {l_1_min} mm"
  links-untabled:
    en: "The links get no credit: the table has no value for {phi_t} mm links on this plate"
    fi: "Lenkkejä ei oteta huomioon: taulukossa ei ole arvoa {phi_t} mm:n lenkeille tällä levyllä"
  bars-untabled:
    en: "The shear bars get no credit: the table has no value for {phi_v} mm bars"
    fi: "Leikkausteräksiä ei oteta huomioon: taulukossa ei ole arvoa {phi_v} mm:n teräksille"
  bars-depth:
    en: "The shear bars lie stacked right under the plate and the cover: e_s = {e_s} mm"
    fi: "Leikkausteräkset ovat päällekkäin heti levyn ja betonipeitteen alla: e_s = {e_s} mm"
  lever-arm:
    en: "The lever arm is z = {z} mm"
    fi: "Sisäinen momenttivarsi on z = {z} mm"
  lever-arm-given:
    en: "The lever arm z = {z} mm suits the member's own depth and reinforcement"
    fi: "Momenttivarsi z = {z} mm sopii rakenteen omaan korkeuteen ja raudoitukseen"
  links-placed:
    en: "The links are B500B or equal, lie close to the plate and within 0.5H of an anchor, are shared evenly between the anchors, and are anchored outside the failure cone for their full strength, which takes {l_b} mm of straight bar"
    fi: "Lenkit ovat B500B-terästä tai vastaavaa, lähellä levyä ja enintään 0,5H:n päässä tartunnasta, jaettu tasan tartunnoille ja ankkuroitu täydelle lujuudelleen murtokartion ulkopuolelle, mihin tarvitaan {l_b} mm suoraa tankoa"
  bars-placed:
    en: "The shear bars are B500B or equal, touch the anchors close under the plate, run against the shear, and are anchored outside the failure cone for their full strength"
    fi: "Leikkausteräkset ovat B500B-terästä tai vastaavaa, koskettavat tartuntoja heti levyn alla, suuntautuvat leikkausvoimaa vastaan ja on ankkuroitu täydelle lujuudelleen murtokartion ulkopuolelle"
  minimum-steel:
    en: "The member has the minimum reinforcement of EN 1992-1-1 at the plate, and is itself designed for the plate's loads"
    fi: "Rakenteessa on levyn kohdalla standardin EN 1992-1-1 vähimmäisraudoitus, ja rakenne on mitoitettu levyn kuormille"
  thin-cover:
    en: "The cover, {c_b} mm, is less than the 20 mm that the manual assumes; the exposure class must allow it"
    fi: "Betonipeite {c_b} mm on pienempi kuin ohjeen olettama 20 mm; rasitusluokan on sallittava se"
  links-few:
    en: "The links get no credit: {n_a} anchors need at least {n_t_min}, and the count is {n_t}"
    fi: "Lenkkejä ei oteta huomioon: {n_a} tartuntaa vaatii vähintään {n_t_min}, ja määrä on {n_t}"
  links-surplus:
    en: "Only {n_t_ef} of the {n_t} links count: the rest cannot be placed beside {n_a} anchors"
    fi: "Vain {n_t_ef} lenkkiä annetuista {n_t}:stä otetaan huomioon: loput eivät mahdu {n_a} tartunnan viereen"
  links-scaled:
    en: "The link table is for 20 mm of cover. For {c_b} mm the manual asks for a calculation case by case; ours scales the table's value by the length inside the cone, to {k_cover} of it"
    fi: "Lenkkitaulukko koskee 20 mm:n betonipeitettä. Peitteelle {c_b} mm ohje vaatii tapauskohtaisen laskelman; me kerromme taulukon arvon murtokartion sisään jäävän pituuden suhteella {k_cover}"
  links-room:
    en: "The member is too thin to hold the links straight: they need {l_b} mm beyond the cone, and there is {l_room} mm. Bend them, or close them around bars at the far face"
    fi: "Rakenne on liian ohut suorille lenkeille: ne tarvitsevat {l_b} mm murtokartion ulkopuolella, ja tilaa on {l_room} mm. Taivuta ne tai sulje ne vastapinnan tankojen ympäri"
  bars-no-room:
    en: "The shear bars get no credit: there is no room for T{phi_v} bars on the anchors, between the depths {e_top} and {e_bottom} mm"
    fi: "Leikkausteräksiä ei oteta huomioon: T{phi_v}-teräkset eivät mahdu tartuntoja vasten syvyyksien {e_top} ja {e_bottom} mm väliin"
  bars-too-deep:
    en: "The shear bars get no credit: at e_s = {e_s_in} mm they lie below {e_bottom} mm, the depth down to which the anchors bear on them"
    fi: "Leikkausteräksiä ei oteta huomioon: syvyydellä e_s = {e_s_in} mm ne ovat alempana kuin {e_bottom} mm, johon asti tartunnat tukeutuvat niihin"
  bars-surplus:
    en: "Only {n_v_ef} of the {n_v} shear bars count: the rest do not fit on the anchors, between the depths {e_top} and {e_bottom} mm"
    fi: "Vain {n_v_ef} leikkausterästä annetuista {n_v}:stä otetaan huomioon: loput eivät mahdu tartuntoja vasten syvyyksien {e_top} ja {e_bottom} mm väliin"
  bars-each-sense:
    en: "A hairpin works in one sense only: the shear bars are anchored against each sense in which the shear or torsion acts"
    fi: "U-lenkki toimii vain yhteen suuntaan: leikkausteräkset on ankkuroitu kaikkia niitä suuntia vastaan, joihin leikkaus tai vääntö vaikuttaa"
  bars-depth-given:
    en: "The centre of all the shear bars is at most e_s = {e_s} mm below the plate's face"
    fi: "Kaikkien leikkausterästen painopiste on enintään e_s = {e_s} mm:n päässä levyn pinnasta"
  bars-depth-raised:
    en: "The given e_s = {e_s_in} mm would put a bar inside the plate or the cover, so {e_s} mm is used"
    fi: "Annettu e_s = {e_s_in} mm veisi teräksen levyn tai betonipeitteen sisään, joten käytetään arvoa {e_s} mm"
  lever-arm-lowered:
    en: "The given z = {z_in} mm is more than the manual's 0.85·min(2H, 2c), so {z_max} mm is used"
    fi: "Annettu z = {z_in} mm ylittää ohjeen rajan 0,85·min(2H; 2c), joten käytetään arvoa {z_max} mm"
  mend-links:
    advice:
      - {if: "has(tension_bars) == 0 and l_1_any >= l_1_least", use: add-links}
      - if: "has(tension_bars) == 0 and l_1_any < l_1_least"
        en: "reduce the cover, since under {c_b} mm no link would count on this plate"
        fi: "pienennä betonipeitettä, sillä {c_b} mm:n peitteellä mikään lenkki ei kelpaa tälle levylle"
      - if: "has(tension_bars) and has(N_Rd_s) == 0"
        en: "use links of a diameter that the table has for this plate, since T{phi_t} gets no credit"
        fi: "käytä lenkkikokoa, jolle taulukossa on arvo tällä levyllä, sillä T{phi_t} ei kelpaa"
      - if: "n_t < n_t_min"
        en: "use at least {n_t_min} links, since fewer get no credit on {n_a} anchors"
        fi: "käytä vähintään {n_t_min} lenkkiä, sillä pienempää määrää ei oteta huomioon {n_a} tartunnalla"
      - if: "has(N_Rd_s) and l_1 < l_1_min"
        en: "reduce the cover, since under {c_b} mm the T{phi_t} links get no credit"
        fi: "pienennä betonipeitettä, sillä {c_b} mm:n peitteellä T{phi_t}-lenkkejä ei oteta huomioon"
  more-links:
    advice:
      - {if: "n_t < n_t_max", en: "use more links, up to {n_t_max}", fi: "käytä useampia lenkkejä, enintään {n_t_max}"}
      - {if: "phi_t < phi_most and has(N_s_T12) or phi_t < phi_most and has(N_s_C25_T12)", en: "use thicker links", fi: "käytä paksumpia lenkkejä"}
      - {if: "k_cover < 1", en: "reduce the cover, which weakens the links", fi: "pienennä lenkkejä heikentävää betonipeitettä"}
  mend-N:
    advice:
      - {use: mend-links}
      - {if: "F_re < N_Rd_cap", use: more-links}
  mend-M-*:
    advice:
      - {if: "s_{*} > 0", use: mend-links}
      - {if: "s_{*} > 0 and M_re_{*} < M_Rd{*}_cap", use: more-links}
  mend-bars:
    advice:
      - if: "has(shear_bars) and has(V_Rd_s) == 0"
        en: "use shear bars of a diameter that the table has, since T{phi_v} gets no credit"
        fi: "käytä leikkausteräskokoa, jolle taulukossa on arvo, sillä T{phi_v} ei kelpaa"
      - if: "n_v_max == 0"
        en: "use thinner shear bars or less cover, since no T{phi_v} fits on the anchors"
        fi: "käytä ohuempia leikkausteräksiä tai pienempää peitettä, sillä T{phi_v} ei mahdu tartuntoja vasten"
      - if: "e_s_in > e_bottom"
        en: "raise the shear bars to within {e_bottom} mm of the face, since they get no credit below it"
        fi: "nosta leikkausteräkset enintään {e_bottom} mm:n syvyyteen, sillä alempana niitä ei oteta huomioon"
  more-bars:
    advice:
      - {if: "n_v < n_v_max", en: "use more shear bars, up to {n_v_max}", fi: "käytä useampia leikkausteräksiä, enintään {n_v_max}"}
      - {if: "phi_v < phi_most", en: "use thicker shear bars", fi: "käytä paksumpia leikkausteräksiä"}
  mend-V-*:
    advice:
      - {if: "has(shear_bars) == 0", use: "add-bars-{*}"}
      - {use: mend-bars}
      - if: "has(V_re) and has(V_Rd{*}_re) == 0"
        en: "turn the shear bars along *, or place them both ways, since they carry no shear across themselves"
        fi: "käännä leikkausteräkset *-suuntaan tai asenna ne molempiin suuntiin, sillä ne eivät ota poikittaista leikkausta"
      - {if: "V_Rd{*}_re < V_Rd_cap", use: more-bars}
  mend-T:
    advice:
      - {if: "has(shear_bars) == 0", use: add-pairs}
      - {use: mend-bars}
      - if: "has(V_re) and s_T == 0"
        en: "turn the shear bars along B, since along one line of anchors they make no couple"
        fi: "käännä leikkausteräkset B-suuntaan, sillä yhden tartuntalinjan suunnassa ne eivät muodosta voimaparia"
      - {if: "s_T > 0 and T_re < T_Rd_cap", use: more-bars}
  move-*:
    advice:
      - {if: "c_min < c_cr_{*}", en: "move away from the edges and neighbours", fi: "siirrä levyä kauemmas reunoista ja viereisistä levyistä"}
  reinforce-N:
    advice:
      - {if: "N_Ed > 0", use: mend-N}
      - {if: "M_EdL > 0", use: mend-M-L}
      - {if: "M_EdB > 0", use: mend-M-B}
  reinforce-V:
    advice:
      - {if: "V_EdL > 0", use: mend-V-L}
      - {if: "V_EdB > 0", use: mend-V-B}
      - {if: "T_Ed > 0", use: mend-T}
  lacking-N:
    advice:
      - {if: "N_Ed > 0 and has(N_Rd) == 0", use: mend-N}
      - {if: "M_EdL > 0 and has(M_RdL) == 0", use: mend-M-L}
      - {if: "M_EdB > 0 and has(M_RdB) == 0", use: mend-M-B}
      - {use: move-N}
  lacking-V:
    advice:
      - {if: "V_EdL > 0 and has(V_RdL) == 0", use: mend-V-L}
      - {if: "V_EdB > 0 and has(V_RdB) == 0", use: mend-V-B}
      - {if: "T_Ed > 0 and has(T_Rd) == 0", use: mend-T}
      - {use: move-V}
  larger-plate: {en: "take a larger plate", fi: "valitse suurempi levy"}
  shape-link:
    en: "U-links beside the anchors, with straight legs that run with them into the member"
    fi: "U-lenkit tartuntojen viereen, suorat leikkeet niiden suuntaisesti rakenteen sisään"
  shape-link-bent:
    en: "U-links beside the anchors. The member is too thin for straight legs: bend them, or close them around bars at the far face"
    fi: "U-lenkit tartuntojen viereen. Rakenne on liian ohut suorille leikkeille: taivuta ne tai sulje ne vastapinnan tankojen ympäri"
  shape-hairpin:
    en: "Hairpins against the anchors under the plate, with straight legs that run against the shear"
    fi: "U-lenkit tartuntoja vasten levyn alle, suorat leikkeet leikkausvoimaa vastaan"
  shape-hairpin-bent:
    en: "Hairpins against the anchors under the plate. An edge is too near for straight legs: bend them down, or close them around bars at that edge"
    fi: "U-lenkit tartuntoja vasten levyn alle. Reuna on liian lähellä suorille leikkeille: taivuta ne alas tai sulje ne reunan tankojen ympäri"
  shape-bearing:
    en: "By EN 1992-1-1 6.7. No rule here gives its area"
    fi: "Standardin EN 1992-1-1 kohdan 6.7 mukaan. Mikään sääntö ei anna sen alaa"
  bearing-steel:
    en: "The concrete under the plate has the splitting steel of EN 1992-1-1 6.7"
    fi: "Levyn alla on standardin EN 1992-1-1 kohdan 6.7 mukainen halkaisuraudoitus"
  bars-room-*:
    en: "Edge * is too near to hold the shear bars straight: they need {l_b_v} mm behind the anchors, and there is {l_room_v_*} mm. Bend them down, or close them around bars at that edge"
    fi: "Reuna * on liian lähellä suorille leikkausteräksille: ne tarvitsevat tartuntojen takana {l_b_v} mm, ja tilaa on {l_room_v_*} mm. Taivuta ne alas tai sulje ne reunan tankojen ympäri"
