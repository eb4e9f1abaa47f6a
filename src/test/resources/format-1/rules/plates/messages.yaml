symbols:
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
notes:
  no-resistance:
    en: "The manual gives no resistance for this loading or concrete (5.2)"
    fi: "Ohje ei anna kestävyyttä tälle kuormitukselle tai betonille (kohta 5.2)"
  compression:
    en: "Compression counts as N = 0; bearing under the plate is not checked"
    fi: "Puristus lasketaan arvona N = 0; levyn alaista paikallista puristusta ei tarkisteta"
  far-*:
    en: "Side * is far from any edge or neighbour"
    fi: "Sivu * on kaukana reunoista ja viereisistä levyistä"
  links-cover:
    en: "The links get no credit: their table assumes 20 mm of cover, and the cover is {c_b} mm"
    fi: "Lenkkejä ei oteta huomioon: taulukko olettaa 20 mm:n betonipeitteen, ja peite on {c_b} mm"
  links-untabled:
    en: "The links get no credit: the table has no value for {phi_t} mm links on this plate"
    fi: "Lenkkejä ei oteta huomioon: taulukossa ei ole arvoa {phi_t} mm:n lenkeille tällä levyllä"
  bars-untabled:
    en: "The shear bars get no credit: the table has no value for {phi_v} mm bars"
    fi: "Leikkausteräksiä ei oteta huomioon: taulukossa ei ole arvoa {phi_v} mm:n teräksille"
  bars-depth:
    en: "The shear bars lie stacked right under the plate: e_s = {e_s} mm"
    fi: "Leikkausteräkset ovat päällekkäin heti levyn alla: e_s = {e_s} mm"
  lever-arm:
    en: "The lever arm is z = {z} mm"
    fi: "Sisäinen momenttivarsi on z = {z} mm"
  lever-arm-given:
    en: "The given lever arm z = {z} mm suits the member; the manual allows at most 0.85·min(2H, 2c)"
    fi: "Annettu momenttivarsi z = {z} mm sopii rakenteeseen; ohje sallii enintään 0,85·min(2H; 2c)"
  links-placed:
    en: "The links are B500B or equal, lie close to the plate and within 0.5H of an anchor, are shared evenly between the anchors, and are anchored outside the failure cone for their full strength"
    fi: "Lenkit ovat B500B-terästä tai vastaavaa, lähellä levyä ja enintään 0,5H:n päässä tartunnasta, jaettu tasan tartunnoille ja ankkuroitu täydelle lujuudelleen murtokartion ulkopuolelle"
  bars-placed:
    en: "The shear bars are B500B or equal, touch the anchors close under the plate, run against the shear, and are anchored outside the failure cone for their full strength"
    fi: "Leikkausteräkset ovat B500B-terästä tai vastaavaa, koskettavat tartuntoja heti levyn alla, suuntautuvat leikkausvoimaa vastaan ja on ankkuroitu täydelle lujuudelleen murtokartion ulkopuolelle"
  minimum-steel:
    en: "The member has the minimum reinforcement of EN 1992-1-1 at the plate, and is itself designed for the plate's loads"
    fi: "Rakenteessa on levyn kohdalla standardin EN 1992-1-1 vähimmäisraudoitus, ja rakenne on mitoitettu levyn kuormille"
