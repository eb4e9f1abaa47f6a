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
        - {if: "(c_L1 < c_cr_N) + (c_L2 < c_cr_N) + (c_B1 < c_cr_N) + (c_B2 < c_cr_N) < 3", en: "embed the anchors deeper", fi: "pidennä tartuntoja"}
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
      en: "an eccentricity of {e_*} mm is beyond the outer anchors, which are {s_*} mm apart, so some are not pulled and the plate bears on the concrete: work out each anchor's force"
      fi: "epäkeskisyys {e_*} mm on uloimpien tartuntojen ulkopuolella, kun niiden väli on {s_*} mm, joten osa ei ole vedettyjä ja levy tukeutuu betoniin: laske kunkin tartunnan voima"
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
    en: "The eccentricity along *, {e_*} mm, is more than a quarter of the spacing, so the anchors' forces differ much: check the most loaded one on its own"
    fi: "Epäkeskisyys *-suunnassa, {e_*} mm, on yli neljäsosa tartuntavälistä, joten tartuntojen voimat eroavat paljon: tarkista rasitetuin erikseen"
