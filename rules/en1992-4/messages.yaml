symbols:
  n_actions: {en: "Kinds of action given", fi: "Annettujen rasitusten määrä"}
  gamma_Mc: {en: "Partial factor for concrete failure", fi: "Betonin murtumisen osavarmuusluku"}
  f_ck_c: {unit: MPa, en: "Concrete strength that may be used", fi: "Laskennassa käytettävä betonin lujuus"}
  c_min: {unit: mm, en: "Smallest distance", fi: "Pienin etäisyys"}
  c_cr_N: {unit: mm, en: "Reach of the failure cone", fi: "Murtokartion ulottuma"}
  c_far: {unit: mm, en: "Distance beyond which an edge does not fail", fi: "Etäisyys, jota kauempana reuna ei murru"}
  g_*: {en: "Share of the cone that the edges leave, along *", fi: "Reunojen jättämä osuus kartiosta *-suunnassa"}
  r_*: {en: "Share of the cone of the tension row at side *", fi: "Sivun * puoleisen vetorivin kartion osuus"}
  psi_s_N: {en: "Disturbance of the cone's stresses by an edge", fi: "Reunan aiheuttama kartion jännitysten häiriö"}
  psi_re_N: {en: "Factor for shell spalling", fi: "Pintakerroksen lohkeilun kerroin"}
  psi_ec_N: {en: "Factor for eccentric tension", fi: "Vedon epäkeskisyyden kerroin"}
  k_N: {en: "Edge factor of the cone", fi: "Kartion reunakerroin"}
  k_M*: {en: "Edge factor of moment *", fi: "Momentin * reunakerroin"}
  k_A: {en: "The group's cone area over one anchor's", fi: "Ryhmän ja yhden tartunnan kartioalojen suhde"}
  N_Rk_c_0: {unit: kN, en: "Cone resistance of one anchor", fi: "Yhden tartunnan kartiokestävyys"}
  N_Rd_c: {unit: kN, en: "Cone resistance of the group", fi: "Ryhmän kartiokestävyys"}
  l_f: {unit: mm, en: "Anchor length that carries shear", fi: "Leikkausta siirtävä tartunnan pituus"}
  c_1_*: {unit: mm, en: "Edge *: distance in the formula", fi: "Reuna *: kaavassa käytettävä etäisyys"}
  alpha_*: {en: "Edge *: exponent of the diameter", fi: "Reuna *: halkaisijan eksponentti"}
  beta_*: {en: "Edge *: exponent of the length", fi: "Reuna *: pituuden eksponentti"}
  V_Rk_0_*: {unit: kN, en: "Edge *: resistance of one anchor", fi: "Reuna *: yhden tartunnan kestävyys"}
  A_V_*: {unit: mm², en: "Edge *: area of the breakout body", fi: "Reuna *: murtokappaleen ala"}
  psi_s_*: {en: "Edge *: disturbance by the flanking edges", fi: "Reuna *: viereisten reunojen vaikutus"}
  psi_h_*: {en: "Edge *: thickness factor", fi: "Reuna *: paksuuskerroin"}
  psi_ec_*: {en: "Edge *: eccentricity factor", fi: "Reuna *: epäkeskisyyskerroin"}
  V_Rd_c_*: {unit: kN, en: "Edge *: resistance to edge failure", fi: "Reuna *: reunamurtokestävyys"}
  V_Rd_c: {unit: kN, en: "Resistance of the weakest edge", fi: "Heikoimman reunan kestävyys"}
  s_min: {unit: mm, round: up, en: "Least spacing of the anchors in the edge formula", fi: "Reunamurtokaavan edellyttämä tartuntojen vähimmäisväli"}
  e_even_*: {unit: mm, en: "Eccentricity along * beyond which a warning is given", fi: "Epäkeskisyys *-suunnassa, jonka ylittyessä varoitetaan"}
  c_blow: {unit: mm, en: "Distance within which blow-out can govern", fi: "Etäisyys, jota lähempänä sivulohkeaminen voi olla määräävä"}
  c_reach_*: {unit: mm, en: "Edge *: reach of the breakout body", fi: "Reuna *: murtokappaleen ulottuma"}
  b_V_*: {unit: mm, en: "Edge *: width of the breakout body", fi: "Reuna *: murtokappaleen leveys"}
  group: {hidden: true}
  plane: {hidden: true}
  members_*: {hidden: true}
  front_*: {hidden: true}
  alone_*: {hidden: true}
  is_*: {hidden: true}
  uses_*: {hidden: true}
  d_h_ISO: {unit: mm, en: "Diameter of the standard head", fi: "Standardin mukainen kannan halkaisija"}
  t_h_ISO: {unit: mm, en: "Thickness of the standard head", fi: "Standardin mukainen kannan paksuus"}
  f_yk_ISO: {unit: MPa, en: "Yield strength of standard studs", fi: "Standarditappien myötölujuus"}
  f_uk_ISO: {unit: MPa, en: "Tensile strength of standard studs", fi: "Standarditappien murtolujuus"}
  d_h: {unit: mm, en: "Diameter of the head", fi: "Kannan halkaisija"}
  t_h: {unit: mm, en: "Thickness of the head", fi: "Kannan paksuus"}
  f_yk_s: {unit: MPa, en: "Yield strength of the studs", fi: "Tappien myötölujuus"}
  f_uk: {unit: MPa, en: "Tensile strength of the studs", fi: "Tappien murtolujuus"}
  f_ctk: {unit: MPa, en: "Tensile strength of the concrete", fi: "Betonin vetolujuus"}
  l_over_*: {unit: mm, en: "Reach of the plate past its studs, along *", fi: "Levyn ulottuma tappien yli *-suunnassa"}
  gap_*: {unit: mm, en: "Gap between studs along *", fi: "Tappien väli *-suunnassa"}
  gap_min: {unit: mm, en: "Smallest gap between studs", fi: "Pienin tappien väli"}
  n_stud: {en: "Number of studs", fi: "Tappien määrä"}
  A_s: {unit: mm², en: "Area of a stud", fi: "Tapin poikkipinta-ala"}
  t_thick: {unit: mm, en: "Thickness from which the plate is no part of the depth", fi: "Paksuus, josta alkaen levyä ei lasketa syvyyteen"}
  l_wide: {unit: mm, en: "Reach beyond which the plate is no part of the depth", fi: "Ulottuma, jonka ylittyessä levyä ei lasketa syvyyteen"}
  h_ef: {unit: mm, en: "Effective embedment", fi: "Tehollinen ankkurointisyvyys"}
  k_Ms_N: {en: "Factor on the ratio of the strengths, in tension", fi: "Lujuuksien suhteen kerroin vedossa"}
  gamma_Ms_N_min: {en: "Least partial factor of a stud in tension", fi: "Tapin pienin osavarmuusluku vedossa"}
  gamma_Ms_V_min: {en: "Least partial factor of a stud in shear", fi: "Tapin pienin osavarmuusluku leikkauksessa"}
  gamma_Ms_V_max: {en: "Partial factor of a strong or brittle stud in shear", fi: "Lujan tai hauraan tapin osavarmuusluku leikkauksessa"}
  gamma_Ms_N: {en: "Partial factor of a stud in tension", fi: "Tapin osavarmuusluku vedossa"}
  gamma_Ms_V: {en: "Partial factor of a stud in shear", fi: "Tapin osavarmuusluku leikkauksessa"}
  k_yield: {en: "Yield strength over tensile strength", fi: "Myötö- ja murtolujuuden suhde"}
  I_p: {unit: mm², en: "Sum of the studs' squared distances from the centre", fi: "Tappien keskiöetäisyyksien neliösumma"}
  x_*: {unit: mm, en: "Stud *: place along L", fi: "Tappi *: sijainti L-suunnassa"}
  y_*: {unit: mm, en: "Stud *: place along B", fi: "Tappi *: sijainti B-suunnassa"}
  V: {unit: kN, en: "Resultant shear", fi: "Leikkausvoiman resultantti"}
  N_g: {unit: kN, en: "Tension of all the studs, by a rigid plate", fi: "Tappien kokonaisveto jäykän levyn mukaan"}
  C: {unit: kN, en: "Bearing force, by a rigid plate", fi: "Puristusvoima jäykän levyn mukaan"}
  M_i*: {unit: kNm, en: "Moment of the studs and the bearing, along *", fi: "Tappien ja puristuksen momentti *-suunnassa"}
  w_T: {unit: kN/mm, en: "Shear from torsion, for each mm from the centre", fi: "Väännön leikkausvoima etäisyyden millimetriä kohti"}
  F_N_*: {unit: kN, en: "Stud *: tension", fi: "Tappi *: veto"}
  F_V_*: {unit: kN, en: "Stud *: shear", fi: "Tappi *: leikkaus"}
  N_max: {unit: kN, en: "Largest tension in a stud", fi: "Tapin suurin veto"}
  V_max: {unit: kN, en: "Largest shear in a stud", fi: "Tapin suurin leikkaus"}
  b_face_*: {unit: mm, en: "Width of plate that bends along *", fi: "*-suunnassa taipuva levyn leveys"}
  m_x_*: {unit: mm, en: "Stud *: reach past the attachment along L", fi: "Tappi *: ulottuma liitettävän osan yli L-suunnassa"}
  m_y_*: {unit: mm, en: "Stud *: reach past the attachment along B", fi: "Tappi *: ulottuma liitettävän osan yli B-suunnassa"}
  m_*: {unit: mm, en: "Stud *: distance from the attachment's outline", fi: "Tappi *: etäisyys liitettävän osan reunasta"}
  M_face_*: {unit: kNm, en: "Moment in the plate at the attachment's face, along *", fi: "Levyn momentti liitettävän osan reunassa *-suunnassa"}
  t_face: {unit: mm, round: up, en: "Thickness that stays elastic at the faces", fi: "Paksuus, joka pysyy kimmoisena reunoissa"}
  t_stud_*: {unit: mm, round: up, en: "Stud *: thickness that stays elastic under it", fi: "Tappi *: paksuus, joka pysyy kimmoisena sen kohdalla"}
  t_min: {unit: mm, round: up, en: "Least thickness of a rigid plate", fi: "Jäykän levyn vähimmäispaksuus"}
  sigma_c: {unit: MPa, en: "Peak bearing stress", fi: "Puristusjännityksen huippu"}
  N_Rd_s: {unit: kN, en: "Steel resistance of a stud in tension", fi: "Tapin teräksen vetokestävyys"}
  V_Rd_s: {unit: kN, en: "Steel resistance of a stud in shear", fi: "Tapin teräksen leikkauskestävyys"}
  A_h: {unit: mm², en: "Bearing area of a head", fi: "Kannan kantava pinta-ala"}
  N_Rd_p: {unit: kN, en: "Pull-out resistance of a stud", fi: "Tapin ulosvetokestävyys"}
  beta_N_p: {was: "u_p", en: "Utilisation in pull-out", fi: "Ulosvedon käyttöaste"}
  A_s_re: {unit: mm², round: up, en: "Splitting steel", fi: "Halkeiluraudoitus"}
  c_cr_0: {was: "c_free", unit: mm, en: "Distance from which a side leaves the cone whole", fi: "Etäisyys, josta alkaen sivu ei leikkaa kartiota"}
  n_near_*: {en: "Edges that cut the cone", fi: "Kartiota leikkaavien reunojen määrä"}
  c_max_*: {unit: mm, en: "Farthest of the edges that cut the cone", fi: "Kaukaisin kartiota leikkaavista reunoista"}
  h_prime_ef_N: {was: "h_N", unit: mm, en: "Depth of the cone, h'_ef", fi: "Kartion syvyys h'_ef"}
  h_prime_ef_cp: {was: "h_cp", unit: mm, en: "Depth of the pry-out cone, h'_ef", fi: "Kampeamiskartion syvyys h'_ef"}
  c_cr_cp: {unit: mm, en: "Reach of the pry-out cone", fi: "Kampeamiskartion ulottuma"}
  N_Rk_c_0_*: {unit: kN, en: "Cone resistance of one stud", fi: "Yhden tapin kartiokestävyys"}
  psi_ec_cp: {en: "Factor for torsion in pry-out", fi: "Väännön kerroin kampeamisessa"}
  psi_s_cp: {en: "Disturbance of the pry-out cone by an edge", fi: "Reunan aiheuttama kampeamiskartion häiriö"}
  psi_re_N_ef: {was: "psi_re_c", en: "Factor for shell spalling", fi: "Pintakerroksen lohkeilun kerroin"}
  c_N_*: {unit: mm, en: "From the tensioned studs to side *", fi: "Vedetyistä tapeista sivulle *"}
  c_cp_*: {unit: mm, en: "From the studs to side *", fi: "Tapeista sivulle *"}
  s_N_*: {unit: mm, en: "Between the outer tensioned studs, along *", fi: "Uloimpien vedettyjen tappien väli *-suunnassa"}
  s_cp_*: {unit: mm, en: "Between the outer studs, along *", fi: "Uloimpien tappien väli *-suunnassa"}
  e_N_*: {unit: mm, en: "Eccentricity of the tension, along *", fi: "Vedon epäkeskisyys *-suunnassa"}
  e_cp_*: {unit: mm, en: "Eccentricity of the shear, along *", fi: "Leikkauksen epäkeskisyys *-suunnassa"}
  A_c_*: {unit: mm², en: "Projected area of the cone", fi: "Kartion projektioala"}
  N_Rk_c_N: {unit: kN, en: "Characteristic resistance of the cone", fi: "Kartion ominaiskestävyys"}
  N_Rk_c_cp: {unit: kN, en: "Characteristic resistance of the pry-out cone", fi: "Kampeamiskartion ominaiskestävyys"}
  z_N: {unit: mm, en: "Lever arm between the tension and the bearing", fi: "Vedon ja puristuksen välinen momenttivarsi"}
  k_C: {en: "Share of the gain from bearing", fi: "Puristuksen hyödyn osuus"}
  psi_M_N: {was: "psi_M", en: "Gain from bearing beside the cone", fi: "Kartion viereisen puristuksen hyöty"}
  beta_N_c: {was: "u_c", en: "Utilisation of the cone", fi: "Kartion käyttöaste"}
  c_cb_*: {unit: mm, en: "Side *: distance of the nearest tensioned studs", fi: "Sivu *: lähimpien vedettyjen tappien etäisyys"}
  n_cb_*: {en: "Side *: number of those studs", fi: "Sivu *: näiden tappien määrä"}
  N_cb_*: {unit: kN, en: "Side *: their tension", fi: "Sivu *: niiden veto"}
  s_cb_*: {unit: mm, en: "Side *: the gap between them that counts", fi: "Sivu *: niiden laskennallinen väli"}
  c_2a_*: {unit: mm, en: "Side *: distance to the first flank", fi: "Sivu *: etäisyys ensimmäiseen viereiseen reunaan"}
  c_2b_*: {unit: mm, en: "Side *: distance to the second flank", fi: "Sivu *: etäisyys toiseen viereiseen reunaan"}
  c_cr_cb_*: {unit: mm, en: "Side *: reach of the blow-out", fi: "Sivu *: lohkeaman ulottuma"}
  b_cb_*: {unit: mm, en: "Side *: width that blows out", fi: "Sivu *: lohkeavan alueen leveys"}
  A_cb_*: {unit: mm², en: "Side *: area that blows out", fi: "Sivu *: lohkeavan alueen ala"}
  psi_s_cb_*: {en: "Side *: disturbance by the flanks", fi: "Sivu *: viereisten reunojen vaikutus"}
  psi_g_cb_*: {en: "Side *: group factor", fi: "Sivu *: ryhmäkerroin"}
  psi_ec_cb_*: {en: "Side *: eccentricity factor", fi: "Sivu *: epäkeskisyyskerroin"}
  N_Rk_cb_*: {unit: kN, en: "Side *: blow-out resistance of one stud", fi: "Sivu *: yhden tapin sivulohkeamiskestävyys"}
  N_Rd_cb_*: {unit: kN, en: "Side *: blow-out resistance", fi: "Sivu *: sivulohkeamiskestävyys"}
  beta_N_cb_*: {was: "u_cb_*", en: "Side *: utilisation in blow-out", fi: "Sivu *: sivulohkeamisen käyttöaste"}
  a_t: {unit: mm, en: "Distance of a leg from its stud", fi: "Leikkeen etäisyys tapista"}
  a_t_max: {unit: mm, round: down, en: "Largest such distance", fi: "Leikkeen enimmäisetäisyys"}
  n_leg: {en: "Legs for each stud", fi: "Leikkeitä tappia kohti"}
  l_room_min: {unit: mm, round: up, en: "Least length of a leg beyond the cone", fi: "Leikkeen vähimmäispituus kartion ulkopuolella"}
  N_Rd_leg: {unit: kN, en: "Resistance of a leg, by steel or bond", fi: "Leikkeen kestävyys teräksen tai tartunnan mukaan"}
  N_Rd_re: {unit: kN, en: "Resistance of a stud's legs", fi: "Yhden tapin leikkeiden kestävyys"}
  k_6: {en: "Shear factor of the steel", fi: "Teräksen leikkauskerroin"}
  k_8: {en: "Pry-out factor", fi: "Kampeamiskerroin"}
  c_one_*: {unit: mm, en: "Stud *: distance to the nearest side", fi: "Tappi *: etäisyys lähimmälle sivulle"}
  A_one_*: {unit: mm², en: "Stud *: area of its own cone", fi: "Tappi *: oman kartion ala"}
  psi_one_*: {en: "Stud *: disturbance by an edge", fi: "Tappi *: reunan aiheuttama häiriö"}
  N_Rk_one_*: {unit: kN, en: "Stud *: resistance of its own cone", fi: "Tappi *: oman kartion kestävyys"}
  V_Rd_one_*: {unit: kN, en: "Stud *: pry-out resistance", fi: "Tappi *: kampeamiskestävyys"}
  beta_V_one_*: {was: "u_one_*", en: "Stud *: utilisation in pry-out", fi: "Tappi *: kampeamisen käyttöaste"}
  V_Ed_cp: {unit: kN, en: "Shear that pries", fi: "Kampeava leikkausvoima"}
  V_Rd_cp: {unit: kN, en: "Pry-out resistance", fi: "Kampeamiskestävyys"}
  t_edge: {unit: mm, en: "Thickness from which the edge formula does not hold", fi: "Paksuus, josta alkaen reunamurtokaava ei päde"}
  k_t_edge: {unit: mm, en: "Spacing within which two plates break an edge together", fi: "Väli, jota lähempänä kaksi levyä murtaa reunan yhdessä"}
  c_L1_*: {unit: mm, en: "Edge L1: distance of row *", fi: "Reuna L1: rivin * etäisyys"}
  c_L2_*: {unit: mm, en: "Edge L2: distance of row *", fi: "Reuna L2: rivin * etäisyys"}
  c_B1_*: {unit: mm, en: "Edge B1: distance of row *", fi: "Reuna B1: rivin * etäisyys"}
  c_B2_*: {unit: mm, en: "Edge B2: distance of row *", fi: "Reuna B2: rivin * etäisyys"}
  h_ef_min: {was: "h_barred", unit: mm, en: "Depth that reaches past the edge bar", fi: "Syvyys, joka ulottuu pieliteräksen ohi"}
  psi_re_V_*: {en: "Edge *: gain from edge bars", fi: "Reuna *: reunaraudoituksen hyöty"}
  V_Rd_c_0_*: {unit: kN, en: "Edge *: resistance to shear straight at it", fi: "Reuna *: kestävyys kohtisuoralle leikkaukselle"}
  x_row_*: {unit: mm, en: "Edge *: place of the row", fi: "Reuna *: rivin sijainti"}
  V_Ed_a_*: {was: "v_*", unit: kN, en: "Edge *: a stud's share of the shear toward it", fi: "Reuna *: tapin osuus reunaa kohti suuntautuvasta leikkauksesta"}
  V_T_a_*: {was: "w_*", unit: kN, en: "Edge *: torsion's force on an end stud", fi: "Reuna *: väännön voima päätytapissa"}
  psi_T_*: {was: "k_w_*", en: "Edge *: factor for studs pushed opposite ways", fi: "Reuna *: vastakkaisiin suuntiin työntyvien tappien kerroin"}
  V_perp_*: {was: "V_n_*", unit: kN, en: "Edge *: force toward it", fi: "Reuna *: voima reunaa kohti"}
  V_par_*: {was: "V_t_*", unit: kN, en: "Edge *: force along it", fi: "Reuna *: reunan suuntainen voima"}
  V_Ed_*: {unit: kN, en: "Edge *: resultant force of the row", fi: "Reuna *: rivin voimien resultantti"}
  e_V_*: {unit: mm, en: "Edge *: eccentricity of that force", fi: "Reuna *: resultantin epäkeskisyys"}
  psi_alpha_*: {en: "Edge *: factor for the force's direction", fi: "Reuna *: voiman suunnan kerroin"}
  beta_V_c_*: {was: "u_edge_*", en: "Edge *: utilisation", fi: "Reuna *: käyttöaste"}
  V_Rd_re: {unit: kN, en: "Resistance of the shear bars", fi: "Leikkausterästen kestävyys"}
  V_re_*: {unit: kN, en: "Edge *: force on the bars", fi: "Reuna *: terästen voima"}
  V_Rd_t_*: {unit: kN, en: "Edge *: resistance to shear along it", fi: "Reuna *: kestävyys reunan suuntaiselle leikkaukselle"}
  beta_V_re_*: {was: "u_re_*", en: "Edge *: utilisation with the bars", fi: "Reuna *: käyttöaste terästen kanssa"}
  beta_s_*: {was: "u_s_*", en: "Stud *: steel under both forces", fi: "Tappi *: teräksen yhteisvaikutus"}
  k_re_*: {en: "Factor on pry-out for added bars", fi: "Lisäterästen kerroin kampeamiselle"}
  beta_N_*: {en: "Largest ratio in tension, route *", fi: "Vedon suurin käyttöaste, tapa *"}
  beta_V_*: {en: "Largest ratio in shear, route *", fi: "Leikkauksen suurin käyttöaste, tapa *"}
  beta_NV_*: {en: "Tension and shear together, route *", fi: "Vedon ja leikkauksen yhteisvaikutus, tapa *"}
  u_*: {en: "Utilisation by route *", fi: "Käyttöaste tavalla *"}
  contact: {hidden: true}
  core: {hidden: true}
  pulls_*: {hidden: true}
  c_cut_*: {hidden: true}
  route: {hidden: true}
  best_order_*: {hidden: true}
  u_serving_*: {hidden: true}
  u_least: {hidden: true}
  u_least_serving: {hidden: true}
  gap_least: {unit: mm, en: "Least distance between studs", fi: "Tappien vähimmäisväli"}
  k_weld: {en: "Largest ratio of a stud's diameter to the plate's thickness", fi: "Tapin halkaisijan ja levyn paksuuden suurin suhde"}
  gamma_M0: {en: "Partial factor of the plate in yielding", fi: "Levyn osavarmuusluku myötäämisessä"}
  gamma_M2: {en: "Partial factor of the plate in bearing", fi: "Levyn osavarmuusluku reunapuristuksessa"}
  t_weld: {unit: mm, round: up, en: "Least thickness that the studs can be welded to", fi: "Pienin paksuus, johon tapit voi hitsata"}
  F_b_Rd: {unit: kN, en: "Bearing resistance of the plate at a stud", fi: "Levyn reunapuristuskestävyys tapin kohdalla"}
  B_p_Rd: {unit: kN, en: "Punching resistance of the plate at a stud", fi: "Levyn lävistyskestävyys tapin kohdalla"}
  e_a_*: {unit: mm, en: "Shift of the attachment along *", fi: "Liitettävän osan siirtymä *-suunnassa"}
  m_a_*: {unit: mm, en: "Stud *: distance from the attachment's outline as it is placed", fi: "Tappi *: etäisyys liitettävän osan reunasta siirtymän jälkeen"}
  m_a_x_*: {unit: mm, en: "Stud *: reach past the shifted attachment along L", fi: "Tappi *: ulottuma siirtyneen osan yli L-suunnassa"}
  m_a_y_*: {unit: mm, en: "Stud *: reach past the shifted attachment along B", fi: "Tappi *: ulottuma siirtyneen osan yli B-suunnassa"}
  n_mid: {en: "Number of middle studs", fi: "Keskitappien määrä"}
  N_Rd_studs: {unit: kN, en: "Resistance of the middle studs' steel and heads", fi: "Keskitappien teräksen ja kantojen kestävyys"}
  N_Rd_mid_*: {unit: kN, en: "Resistance of the middle studs, route *", fi: "Keskitappien kestävyys, tapa *"}
  n_near: {en: "Sides that cut the cone of all the studs", fi: "Kaikkien tappien kartiota leikkaavien sivujen määrä"}
  s_cr_0: {unit: mm, en: "Spacing within which a neighbour cuts the cone", fi: "Väli, jota lähempänä viereinen levy leikkaa kartiota"}
  k_t_min: {unit: mm, en: "Spacing to the nearest neighbour", fi: "Väli lähimpään viereiseen levyyn"}
  h_sub: {unit: mm, en: "Depth of a subgroup's cone", fi: "Osaryhmän kartion syvyys"}
  c_cr_sub: {unit: mm, en: "Reach of a subgroup's cone", fi: "Osaryhmän kartion ulottuma"}
  s_cr_sub: {unit: mm, en: "Spacing within which studs share a cone", fi: "Väli, jota lähempänä tapeilla on yhteinen kartio"}
  c_sub_*: {unit: mm, en: "Subgroup *: distance to the nearest side", fi: "Osaryhmä *: etäisyys lähimmälle sivulle"}
  A_sub_*: {unit: mm², en: "Subgroup *: projected area of its cone", fi: "Osaryhmä *: kartion projektioala"}
  psi_s_sub_*: {en: "Subgroup *: disturbance by an edge", fi: "Osaryhmä *: reunan aiheuttama häiriö"}
  N_Rk_sub_*: {unit: kN, en: "Subgroup *: characteristic resistance of its cone", fi: "Osaryhmä *: kartion ominaiskestävyys"}
  N_sub_*: {unit: kN, en: "Subgroup *: tension", fi: "Osaryhmä *: veto"}
  e_sub_*: {unit: mm, en: "Subgroup *: eccentricity of the tension", fi: "Osaryhmä *: vedon epäkeskisyys"}
  N_Rd_sub_*: {unit: kN, en: "Subgroup *: cone resistance", fi: "Osaryhmä *: kartiokestävyys"}
  beta_N_sub_*: {en: "Subgroup *: utilisation of the cone", fi: "Osaryhmä *: kartion käyttöaste"}
  beta_N_sub_max: {en: "Utilisation of the worst subgroup's cone", fi: "Huonoimman osaryhmän kartion käyttöaste"}
  V_sub_*: {unit: kN, en: "Subgroup *: shear", fi: "Osaryhmä *: leikkaus"}
  V_Rd_sub_*: {unit: kN, en: "Subgroup *: pry-out resistance", fi: "Osaryhmä *: kampeamiskestävyys"}
  beta_V_sub_*: {en: "Subgroup *: utilisation in pry-out", fi: "Osaryhmä *: kampeamisen käyttöaste"}
  beta_V_sub_max: {en: "Utilisation of the worst subgroup in pry-out", fi: "Huonoimman osaryhmän kampeamisen käyttöaste"}
  b_cb_one_*: {unit: mm, en: "Side *: width that the end stud blows out alone", fi: "Sivu *: päätytapin yksin lohkaiseman alueen leveys"}
  V_back_*: {unit: kN, en: "Stud *: torsion's force against the shear", fi: "Tappi *: väännön voima leikkausta vastaan"}
  V_back_max: {unit: kN, en: "Largest force of torsion against the shear", fi: "Väännön suurin voima leikkausta vastaan"}
  V_share: {unit: kN, en: "A stud's share of the shear", fi: "Tapin osuus leikkauksesta"}
  V_T_*: {unit: kN, en: "Stud *: force from torsion alone", fi: "Tappi *: pelkän väännön voima"}
  beta_V_T_*: {en: "Stud *: utilisation in pry-out under torsion alone", fi: "Tappi *: kampeamisen käyttöaste pelkässä väännössä"}
  beta_V_T_max: {en: "Largest utilisation in pry-out under torsion alone", fi: "Kampeamisen suurin käyttöaste pelkässä väännössä"}
  V_Ed_T: {unit: kN, en: "Largest force of a stud from torsion alone", fi: "Tapin suurin voima pelkästä väännöstä"}
  V_Rd_T: {unit: kN, en: "Pry-out resistance to that force", fi: "Kampeamiskestävyys tälle voimalle"}
  beta_V_group: {en: "Utilisation of the group in pry-out", fi: "Ryhmän kampeamisen käyttöaste"}
  beta_V_cp: {en: "Largest utilisation in pry-out", fi: "Kampeamisen suurin käyttöaste"}
  V_Rk_c_*: {unit: kN, en: "Edge *: characteristic resistance", fi: "Reuna *: ominaiskestävyys"}
  b_V_row_*: {unit: mm, en: "Edge *: width of the row's body", fi: "Reuna *: rivin murtokappaleen leveys"}
  b_V_one_*: {unit: mm, en: "Edge *: width of the end stud's own body", fi: "Reuna *: päätytapin oman murtokappaleen leveys"}
  V_Ed_h_*: {unit: kN, en: "Edge *: force toward it at the more loaded end", fi: "Reuna *: voima reunaa kohti enemmän kuormitetussa päässä"}
  V_Ed_l_*: {unit: kN, en: "Edge *: force toward it at the less loaded end", fi: "Reuna *: voima reunaa kohti vähemmän kuormitetussa päässä"}
  c_*_n: {unit: mm, en: "Edge *: distance of the neighbour's nearest row", fi: "Reuna *: viereisen levyn lähimmän rivin etäisyys"}
  beta_V_minor: {en: "Utilisation up to which an edge does not matter", fi: "Käyttöaste, johon asti reunalla ei ole merkitystä"}
  beta_V_left_*: {en: "Edge *: utilisation of the concrete beside the bars", fi: "Reuna *: betonin käyttöaste terästen rinnalla"}
  beta_V_edge_*: {en: "Largest ratio of a concrete edge, route *", fi: "Betonireunan suurin käyttöaste, tapa *"}
  beta_V_plain_*: {en: "Ratio of the shear that no bar takes", fi: "Ilman teräksiä siirtyvän leikkauksen käyttöaste"}
  V_with_*: {unit: kN, en: "Shear along the bars", fi: "Terästen suuntainen leikkaus"}
  V_cross_*: {unit: kN, en: "Shear across the bars", fi: "Leikkaus kohtisuoraan teräksiä vastaan"}
  k_re: {en: "Factor on pry-out for added bars", fi: "Lisäterästen kerroin kampeamiselle"}
checks:
  embedment:
    en: "The anchors fit in the member"
    fi: "Tartunnat mahtuvat rakenteeseen"
    mend:
      en: "h_ef = {h_ef} mm does not fit in a member {h_c} mm thick"
      fi: "h_ef = {h_ef} mm ei mahdu {h_c} mm paksuun rakenteeseen"
  one-group:
    en: "The anchors form one group"
    fi: "Tartunnat muodostavat yhden ryhmän"
    mend:
      en: "anchors more than 3·h_ef apart do not share a cone; check them one by one"
      fi: "yli 3·h_ef:n päässä toisistaan olevilla tartunnoilla ei ole yhteistä kartiota; tarkista ne yksitellen"
  cone:
    en: "Concrete cone"
    fi: "Betonikartiomurto"
    mend:
      advice:
        - {if: "h_prime_ef_N >= h_ef", en: "embed the anchors deeper", fi: "pidennä tartuntoja"}
        - {if: "c_min < c_cr_N", en: "move the anchors away from the edges", fi: "siirrä tartunnat kauemmas reunoista"}
        - {if: "psi_ec_N < 1", en: "centre the load", fi: "keskitä kuorma"}
        - {en: "reinforce the cone", fi: "raudoita murtokartio"}
  edge:
    en: "Concrete edge"
    fi: "Betonin reunamurto"
    mend:
      en: "move the anchors away from the edge, or reinforce it"
      fi: "siirrä tartunnat kauemmas reunasta tai raudoita reuna"
  shear:
    en: "Shear far from edges"
    fi: "Leikkaus kaukana reunoista"
    mend:
      en: "steel failure and pry-out govern, and they are not encoded; check them separately"
      fi: "teräksen murto ja kampeamismurto ovat määrääviä, eikä niitä ole koodattu; tarkista ne erikseen"
  actions:
    en: "Loads"
    fi: "Kuormat"
    mend:
      en: "no load case gives any force or moment, so nothing was checked; give them, or write 0 if there are none"
      fi: "yksikään kuormitustapaus ei anna voimaa eikä momenttia, joten mitään ei tarkistettu; anna ne tai kirjoita 0, jos niitä ei ole"
  combined:
    en: "Tension with shear"
    fi: "Yhtäaikainen veto ja leikkaus"
    mend:
      en: "their interaction (7.2.3) is not encoded; check it separately"
      fi: "yhteisvaikutusta (7.2.3) ei ole koodattu; tarkista se erikseen"
  in-concrete:
    en: "The anchors are inside the concrete"
    fi: "Tartunnat ovat betonin sisällä"
    mend:
      en: "an anchor {phi} mm thick, with its centre {c_min} mm from the edge, breaks the surface: move the anchors"
      fi: "{phi} mm paksu tartunta, jonka keskipiste on {c_min} mm:n päässä reunasta, ulottuu pintaan: siirrä tartuntoja"
  all-pulled-*:
    en: "Every anchor is pulled, along *"
    fi: "Kaikki tartunnat ovat vedettyjä *-suunnassa"
    mend:
      en: "an eccentricity of {e_*} mm is beyond the outer anchors, which are {s_*} mm apart, so some are not pulled and the plate bears on the concrete: check it as a stud-plate"
      fi: "epäkeskisyys {e_*} mm on uloimpien tartuntojen ulkopuolella, kun niiden väli on {s_*} mm, joten osa ei ole vedettyjä ja levy tukeutuu betoniin: tarkista se tyssätapillisena kiinnityslevynä"
  head-known:
    en: "The head is known"
    fi: "Kanta tunnetaan"
    mend:
      en: "give both head and head_thickness, or a standard diameter with neither"
      fi: "anna sekä kannan halkaisija että paksuus, tai standardin mukainen tapin halkaisija ilman kumpaakaan"
  steel-known:
    en: "The steel is known"
    fi: "Teräs tunnetaan"
    mend:
      en: "give both f_yk and f_uk, or neither"
      fi: "anna sekä f_yk että f_uk tai ei kumpaakaan"
  head-wider:
    en: "The head is wider than the shank"
    fi: "Kanta on vartta leveämpi"
    mend:
      en: "a head of {d_h} mm is not wider than the stud's {phi} mm"
      fi: "{d_h} mm:n kanta ei ole {phi} mm:n vartta leveämpi"
  head-shorter:
    en: "The stud is longer than its head"
    fi: "Tappi on kantaansa pidempi"
    mend:
      en: "a stud {l_n} mm long is no longer than its head of {t_h} mm"
      fi: "{l_n} mm pitkä tappi ei ole {t_h} mm:n kantaansa pidempi"
  steel-order:
    en: "The steel yields before it breaks"
    fi: "Teräs myötää ennen murtumista"
    mend:
      en: "f_yk = {f_yk_s} MPa is above f_uk = {f_uk} MPa"
      fi: "f_yk = {f_yk_s} MPa ylittää arvon f_uk = {f_uk} MPa"
  on-plate-*:
    en: "The studs stand on the plate"
    fi: "Tapit ovat levyllä"
    mend:
      en: "studs {phi} mm thick and {s_*} mm apart do not fit on a plate of {*} mm"
      fi: "{phi} mm paksut tapit eivät mahdu {s_*} mm:n välein {*} mm:n levylle"
  spaced-*:
    en: "The spacing suits the rows"
    fi: "Väli sopii rivien määrään"
    mend:
      en: "{n_*} in a line along * cannot be {s_*} mm apart: a single stud has the spacing 0, and heads may not overlap"
      fi: "{n_*} kpl *-suunnassa ei sovi väliin {s_*} mm: yhden tapin väli on 0, eivätkä kannat saa mennä päällekkäin"
  link-clear:
    en: "The legs are clear of the studs"
    fi: "Leikkeet ovat irti tapeista"
    mend:
      en: "a leg {a_t_in} mm from the stud's centre would be inside it"
      fi: "{a_t_in} mm:n päässä tapin keskeltä oleva leike olisi tapin sisällä"
  rows:
    en: "Rows of studs"
    fi: "Tappirivien määrä"
    mend:
      en: "the method covers at most three rows each way"
      fi: "menetelmä kattaa enintään kolme riviä kumpaankin suuntaan"
  depth:
    en: "Least embedment"
    fi: "Vähimmäissyvyys"
    mend:
      en: "h_ef = {h_ef} mm is below what the method covers; take longer studs"
      fi: "h_ef = {h_ef} mm on menetelmän soveltamisalan alapuolella; valitse pidemmät tapit"
  shank:
    en: "Least diameter"
    fi: "Vähimmäishalkaisija"
    mend:
      en: "studs of {phi} mm are thinner than the method covers"
      fi: "{phi} mm:n tapit ovat menetelmälle liian ohuita"
  stud-steel:
    en: "Strength of the studs"
    fi: "Tappien lujuus"
    mend:
      en: "f_uk = {f_uk} MPa is above what the method covers"
      fi: "f_uk = {f_uk} MPa ylittää menetelmän soveltamisalan"
  class:
    en: "Concrete class"
    fi: "Betonin lujuusluokka"
    mend:
      en: "the method needs C20/25 or stronger"
      fi: "menetelmä edellyttää vähintään lujuusluokkaa C20/25"
  equilibrium:
    en: "Equilibrium"
    fi: "Tasapaino"
    mend:
      en: "no forces were found that balance the load, so nothing can be relied on; check the load's size"
      fi: "kuorman tasapainottavia voimia ei löytynyt, joten tuloksiin ei voi luottaa; tarkista kuorman suuruus"
  torsion:
    en: "Torsion on one stud"
    fi: "Yhden tapin vääntö"
    mend:
      en: "one stud alone takes no torsion, nor shear off its centre; use two or more"
      fi: "yksi tappi ei ota vääntöä eikä epäkeskistä leikkausta; käytä vähintään kahta"
  rigid:
    en: "Rigidity of the plate"
    fi: "Levyn jäykkyys"
    mend:
      en: "a plate {t} mm thick would yield, so the studs' forces do not hold; {t_min} mm would serve, or a larger attachment"
      fi: "{t} mm paksu levy myötäisi, joten tappien voimat eivät päde; {t_min} mm riittäisi, tai suurempi liitettävä osa"
  middle-row-*:
    en: "Middle row along *"
    fi: "Keskirivi *-suunnassa"
    mend:
      en: "the outer rows lie past the attachment, and the middle studs alone cannot hold the tension; enlarge the attachment or stiffen the plate"
      fi: "uloimmat rivit ovat liitettävän osan ulkopuolella, eivätkä keskitapit yksin kestä vetoa; suurenna liitettävää osaa tai jäykistä levy"
  bearing:
    en: "Bearing under the plate"
    fi: "Puristus levyn alla"
    mend:
      en: "the peak stress of {sigma_c} MPa is above {sigma_max} MPa; take a thicker or larger plate or a larger attachment, or move it from the edges"
      fi: "jännityshuippu {sigma_c} MPa ylittää arvon {sigma_max} MPa; valitse paksumpi tai suurempi levy tai suurempi liitettävä osa, tai siirrä levyä reunoilta"
  steel-tension:
    en: "Steel in tension"
    fi: "Teräksen veto"
    mend:
      en: "take thicker or more studs"
      fi: "valitse paksummat tapit tai lisää niitä"
  steel-shear:
    en: "Steel in shear"
    fi: "Teräksen leikkaus"
    mend:
      en: "take thicker or more studs"
      fi: "valitse paksummat tapit tai lisää niitä"
  steel-interaction:
    en: "Steel in tension and shear"
    fi: "Teräksen veto ja leikkaus"
    mend:
      en: "take thicker or more studs"
      fi: "valitse paksummat tapit tai lisää niitä"
  pull-out:
    en: "Pull-out"
    fi: "Ulosveto"
    mend:
      en: "take larger heads or more studs"
      fi: "valitse suuremmat kannat tai lisää tappeja"
  splitting-area:
    en: "Splitting steel"
    fi: "Halkeiluraudoitus"
    mend:
      en: "{A_s_prov} mm² is given, and {A_s_re} mm² is needed"
      fi: "annettu ala on {A_s_prov} mm², ja tarvitaan {A_s_re} mm²"
  blow-out-*:
    en: "Blow-out at side *"
    fi: "Sivulohkeaminen sivulla *"
    mend:
      en: "move the studs from side *, or take larger heads"
      fi: "siirrä tapit kauemmas sivusta * tai valitse suuremmat kannat"
  links:
    en: "Tension links"
    fi: "Vetolenkit"
    mend:
      en: "add legs, take thicker ones or bring them nearer the studs"
      fi: "lisää leikkeitä, valitse paksummat tai tuo ne lähemmäs tappeja"
  pry-out:
    en: "Pry-out"
    fi: "Kampeaminen"
    mend:
      en: "take longer studs, or set them farther apart and from the edges"
      fi: "valitse pidemmät tapit tai sijoita ne kauemmas toisistaan ja reunoista"
  edge-*:
    en: "Concrete edge *"
    fi: "Betonin reunamurto *"
    mend:
      en: "move the plate from that side, or add shear bars across it"
      fi: "siirrä levyä kauemmas sivusta tai lisää sitä vastaan leikkausteräkset"
  bars-*:
    en: "Shear bars at edge *"
    fi: "Leikkausteräkset reunalla *"
    mend:
      en: "add bars or take thicker ones"
      fi: "lisää teräksiä tai valitse paksummat"
  edge-plate:
    en: "Thickness of the plate at an edge"
    fi: "Levyn paksuus reunan lähellä"
    mend:
      en: "the edge formula needs a plate thinner than {t_edge} mm; take a thinner plate or longer studs"
      fi: "reunamurtokaava edellyttää alle {t_edge} mm paksua levyä; valitse ohuempi levy tai pidemmät tapit"
  edge-spacing:
    en: "Spacing of the studs at an edge"
    fi: "Tappien väli reunan lähellä"
    mend:
      en: "the edge formula needs the studs at least {s_min} mm apart"
      fi: "reunamurtokaava edellyttää vähintään {s_min} mm:n tappiväliä"
  edge-together-*:
    en: "A neighbour behind edge *"
    fi: "Viereinen levy reunan * takana"
    mend:
      en: "the plate opposite is nearer than {k_t_edge} mm, so the two break the edge together; check them as one"
      fi: "vastakkaisella puolella oleva levy on alle {k_t_edge} mm:n päässä, joten levyt murtavat reunan yhdessä; tarkista ne yhtenä"
  interaction:
    en: "Tension with shear"
    fi: "Vedon ja leikkauksen yhteisvaikutus"
    mend:
      en: "take longer studs, move the plate from the edges or add bars"
      fi: "valitse pidemmät tapit, siirrä levyä reunoilta tai lisää teräksiä"
  weldable:
    en: "Thickness of the plate for its studs"
    fi: "Levyn paksuus tappeihin nähden"
    mend:
      en: "studs of {phi} mm need a plate of {t_weld} mm, unless tests show their strength on a thinner one"
      fi: "{phi} mm:n tapit vaativat {t_weld} mm:n levyn, ellei niiden kestävyyttä ohuemmassa levyssä ole osoitettu kokein"
  stud-gap-*:
    en: "Distance between studs along *"
    fi: "Tappien väli *-suunnassa"
    mend:
      en: "the studs are {gap_*} mm apart, and need {gap_least} mm: spread them, or use fewer"
      fi: "tappien väli on {gap_*} mm, ja tarvitaan {gap_least} mm: harvenna tai vähennä tappeja"
  plate-bearing:
    en: "Bearing of the plate at a stud"
    fi: "Levyn reunapuristus tapin kohdalla"
    mend:
      en: "take a thicker or stronger plate"
      fi: "valitse paksumpi tai lujempi levy"
  plate-punching:
    en: "Punching of the plate at a stud"
    fi: "Levyn lävistys tapin kohdalla"
    mend:
      en: "take a thicker or stronger plate"
      fi: "valitse paksumpi tai lujempi levy"
  cone-s*:
    en: "Cone of stud * alone"
    fi: "Tapin * oma kartio"
    mend:
      en: "move the plate from the edges, or take longer studs; or add links"
      fi: "siirrä levyä reunoilta tai valitse pidemmät tapit; tai lisää lenkit"
  cone-r*:
    en: "Cone of the row at side *"
    fi: "Sivun * rivin kartio"
    mend:
      en: "move the plate from the edges, or take longer studs; or add links"
      fi: "siirrä levyä reunoilta tai valitse pidemmät tapit; tai lisää lenkit"
  cone-m:
    en: "Cone of the middle studs"
    fi: "Keskitappien kartio"
    mend:
      en: "move the plate from the edges, or take longer studs"
      fi: "siirrä levyä reunoilta tai valitse pidemmät tapit"
  pry-out-s*:
    en: "Pry-out of stud * alone"
    fi: "Tapin * kampeaminen"
    mend:
      en: "move the plate from the edges, or take longer studs"
      fi: "siirrä levyä reunoilta tai valitse pidemmät tapit"
  pry-out-r*:
    en: "Pry-out of the row at side *"
    fi: "Sivun * rivin kampeaminen"
    mend:
      en: "move the plate from the edges, or take longer studs"
      fi: "siirrä levyä reunoilta tai valitse pidemmät tapit"
  pry-out-m:
    en: "Pry-out of the middle studs"
    fi: "Keskitappien kampeaminen"
    mend:
      en: "move the plate from the edges, or take longer studs"
      fi: "siirrä levyä reunoilta tai valitse pidemmät tapit"
  pry-out-torsion:
    en: "Pry-out under torsion alone"
    fi: "Kampeaminen pelkästä väännöstä"
    mend:
      en: "take longer studs, or set them farther apart"
      fi: "valitse pidemmät tapit tai sijoita ne kauemmas toisistaan"
  edge-*_n:
    en: "Concrete edge *, with the neighbour behind"
    fi: "Betonin reunamurto * takana olevan levyn kanssa"
    mend:
      en: "the two plates break the edge together: move them from it, or thicken the member"
      fi: "levyt murtavat reunan yhdessä: siirrä niitä kauemmas reunasta tai paksunna rakennetta"
  bars-whole:
    en: "Shear bars under the whole shear"
    fi: "Leikkausteräkset koko leikkaukselle"
    mend:
      en: "add bars or take thicker ones"
      fi: "lisää teräksiä tai valitse paksummat"
notes:
  cracked:
    en: "The concrete is cracked and has no edge reinforcement. The EN 1992-4 formulas come from secondary sources"
    fi: "Betoni on halkeillutta, eikä reunaraudoitusta ole. Standardin EN 1992-4 kaavat ovat toissijaisista lähteistä"
  two-failures:
    en: "Only cone and edge failure are checked. Steel failure, pull-out, splitting and pry-out are not"
    fi: "Vain kartio- ja reunamurto tarkistetaan. Teräksen murtoa, ulosvetoa, halkeamista ja kampeamista ei tarkisteta"
  blow-out:
    en: "c = {c_min} is at most half of h_ef = {h_ef}: blow-out may govern and is not checked, since the head's size is not published"
    fi: "c = {c_min} on enintään puolet arvosta h_ef = {h_ef}: sivulohkeaminen voi olla määräävä, eikä sitä tarkisteta, koska kannan kokoa ei ole julkaistu"
  no-edge-*:
    en: "Side * is far from any edge or other anchors"
    fi: "Sivu * on kaukana reunoista ja muista tartunnoista"
  close-anchors-*:
    en: "The anchors are {s_*} mm apart along *, nearer than 4φ = {s_min} mm, which is outside the edge formula's range"
    fi: "Tartuntojen väli *-suunnassa on {s_*} mm eli alle 4φ = {s_min} mm, mikä on reunamurtokaavan pätevyysalueen ulkopuolella"
  uneven-*:
    en: "The eccentricity along *, {e_*} mm, is more than a quarter of the spacing, so the anchors' forces differ much: check the plate as a stud-plate"
    fi: "Epäkeskisyys *-suunnassa, {e_*} mm, on yli neljäsosa tartuntavälistä, joten tartuntojen voimat eroavat paljon: tarkista levy tyssätapillisena kiinnityslevynä"
  always-cracked:
    en: "The concrete is cracked. The EN 1992-4 formulas come from secondary sources"
    fi: "Betoni on halkeillutta. Standardin EN 1992-4 kaavat ovat toissijaisista lähteistä"
  onward:
    en: "The member carries the plate's load onward to its supports (Annex A)"
    fi: "Rakenne siirtää levyn kuorman edelleen tuilleen (liite A)"
  splitting-steel:
    en: "Splitting steel of at least A_s.re crosses the planes through the studs, close to the face"
    fi: "Tappien kautta kulkevien tasojen poikki on lähellä pintaa halkeiluraudoitus, vähintään A_s.re"
  sparse-bars:
    en: "The member's bars are at least 150 mm apart, or 100 mm if they are 10 mm or thinner"
    fi: "Rakenteen tankojen väli on vähintään 150 mm, tai 100 mm, jos ne ovat enintään 10 mm paksuja"
  edge-bar-*:
    en: "Edge * has an edge bar, and links at no more than 100 mm or twice the edge distance"
    fi: "Reunassa * on pieliteräs ja haat, joiden väli on enintään 100 mm ja enintään kaksi kertaa reunaetäisyys"
  links-idle:
    en: "The links get no credit. Each stud needs a leg of at most 16 mm within {a_t_max} mm, with {l_1_min} mm inside the cone and {l_room_min} mm beyond it; there are {n_leg} for each, at {a_t} mm, with {l_1} and {l_room} mm"
    fi: "Lenkkejä ei oteta huomioon. Jokainen tappi tarvitsee enintään {a_t_max} mm:n päähän enintään 16 mm:n leikkeen, jota on kartion sisällä {l_1_min} mm ja ulkopuolella {l_room_min} mm; nyt niitä on {n_leg} tappia kohti {a_t} mm:n päässä, ja pituudet ovat {l_1} ja {l_room} mm"
  links-near:
    en: "Each stud has {n_leg} legs T{phi_t} of B500B within {a_t} mm. They are anchored l_bd beyond the cone, and lap the member's bars"
    fi: "Jokaisella tapilla on enintään {a_t} mm:n päässä {n_leg} leikettä T{phi_t} (B500B). Ne ankkuroidaan pituudella l_bd kartion ulkopuolelle ja limitetään rakenteen tankoihin"
  bars-idle:
    en: "The shear bars get no credit: they must be at most 16 mm thick, and fit on the studs between the depths {e_top} and {e_bottom} mm"
    fi: "Leikkausteräksiä ei oteta huomioon: niiden on oltava enintään 16 mm paksuja ja mahduttava tappeja vasten syvyyksien {e_top} ja {e_bottom} mm väliin"
  bars-touching:
    en: "{n_v_ef} shear bars T{phi_v} of B500B touch the studs close under the plate, hold each sense of the shear, and are anchored l_bd beyond the breakout body"
    fi: "{n_v_ef} leikkausterästä T{phi_v} (B500B) koskettaa tappeja heti levyn alla, ottaa leikkauksen kumpaankin suuntaan ja on ankkuroitu pituudella l_bd murtokappaleen ulkopuolelle"
  thin-cover:
    en: "The cover, {c_b} mm, is less than 20 mm; the exposure class must allow it"
    fi: "Betonipeite {c_b} mm on alle 20 mm; rasitusluokan on sallittava se"
  shape-legs:
    en: "Legs beside the studs, running with them into the member, and anchored beyond the cone"
    fi: "Leikkeet tappien viereen niiden suuntaisesti rakenteen sisään, ankkuroituina murtokartion ulkopuolelle"
  shape-touching:
    en: "Hairpins against the studs under the plate, with legs that run against the shear"
    fi: "U-lenkit tappeja vasten levyn alle, leikkeet leikkausvoimaa vastaan"
