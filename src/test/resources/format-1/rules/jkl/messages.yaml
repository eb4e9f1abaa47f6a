symbols:
  n_Ed: {hidden: true}
  beta_N: {en: "Tension and moments", fi: "Veto ja momentit"}
  beta_V: {en: "Shear and torsion", fi: "Leikkaus ja vääntö"}
  h_min: {unit: mm, en: "Thickness for the full resistances", fi: "Täysien kestävyyksien vaatima paksuus"}
  h_min_cb: {unit: mm, en: "Least thickness", fi: "Pienin sallittu paksuus"}
  k_h: {en: "Thickness factor", fi: "Paksuuden pienennyskerroin"}
  k_area: {en: "Attachment factor", fi: "Kiinnityspinta-alan pienennyskerroin"}
  k_area_*: {en: "Attachment factor along *", fi: "Kiinnityspinta-alan kerroin *-suunnassa"}
  n_*: {en: "Sides nearer than c_cr.*", fi: "Arvoa c_cr.* lähempien sivujen määrä"}
  k_N_*: {en: "Factor for N and M at the least distance; near sides: *", fi: "N:n ja M:n kerroin pienimmällä etäisyydellä; läheisiä sivuja *"}
  k_V_*: {en: "Factor for V and T at the least distance; near sides: *", fi: "V:n ja T:n kerroin pienimmällä etäisyydellä; läheisiä sivuja *"}
  k_edge_N: {en: "Edge factor for tension and moments", fi: "Reunaetäisyyden kerroin vedolle ja momenteille"}
  k_edge_V: {en: "Edge factor for shear and torsion", fi: "Reunaetäisyyden kerroin leikkaukselle ja väännölle"}
checks:
  thickness:
    en: "Least thickness"
    fi: "Vähimmäispaksuus"
    mend:
      en: "h_c = {h_c} is below h_min.cb = {h_min_cb} plus any cover over 20: thicken the member or take a lower plate"
      fi: "h_c = {h_c} alittaa arvon h_min.cb = {h_min_cb} lisättynä 20 mm:n ylittävällä peitteellä: paksunna rakennetta tai valitse matalampi levy"
  distance:
    en: "Least edge distance"
    fi: "Pienin reunaetäisyys"
    mend:
      en: "c = {c_min} < c_cr.N.min = {c_cr_N_min}: move the plate or take a smaller one; bars do not help"
      fi: "c = {c_min} < c_cr.N.min = {c_cr_N_min}: siirrä levyä tai valitse pienempi; lisäraudoitus ei auta"
  tension:
    en: "Tension"
    fi: "Veto"
    mend:
      en: "add tension links (4.9.1), move away from the edges or take a larger plate"
      fi: "lisää vetolenkkejä (4.9.1), siirrä levyä kauemmas reunoista tai valitse suurempi levy"
  shear-*:
    en: "Shear along *"
    fi: "Leikkaus *-suunnassa"
    mend:
      en: "add shear bars along * (4.9.2), move away from the edges or take a larger plate"
      fi: "lisää leikkausteräksiä *-suuntaan (4.9.2), siirrä levyä kauemmas reunoista tai valitse suurempi levy"
  moment-*:
    en: "Moment *"
    fi: "Momentti *"
    mend:
      en: "add tension links (4.9.1), enlarge the attachment (4.3) or take a larger plate"
      fi: "lisää vetolenkkejä (4.9.1), suurenna kiinnityspinta-alaa (4.3) tai valitse suurempi levy"
  torsion:
    en: "Torsion"
    fi: "Vääntö"
    mend:
      en: "add shear bars in pairs (4.9.2), move away from the edges or take a larger plate"
      fi: "lisää leikkausteräksiä pareittain (4.9.2), siirrä levyä kauemmas reunoista tai valitse suurempi levy"
  interaction:
    en: "Interaction"
    fi: "Yhteisvaikutus"
    mend:
      en: "add shear bars (4.9.2) or tension links (4.9.1), move away from the edges or take a larger plate"
      fi: "lisää leikkausteräksiä (4.9.2) tai vetolenkkejä (4.9.1), siirrä levyä kauemmas reunoista tai valitse suurempi levy"
notes:
  too-near-N:
    en: "c = {c_min} < c_cr.N.min = {c_cr_N_min}: there is no tension or moment resistance; move the plate, 4.7 and 4.8"
    fi: "c = {c_min} < c_cr.N.min = {c_cr_N_min}: veto- ja momenttikestävyyttä ei ole; siirrä levyä, kohdat 4.7 ja 4.8"
  too-near-V:
    en: "c = {c_min} < c_cr.V.min = {c_cr_V_min}: add shear bars, 4.7 and 4.9.2. They must run along the shear; torsion needs two or more"
    fi: "c = {c_min} < c_cr.V.min = {c_cr_V_min}: lisää leikkausteräkset, kohdat 4.7 ja 4.9.2. Niiden on oltava leikkauksen suunnassa; vääntö vaatii vähintään kaksi"
  four-sides-*:
    en: "All four sides are nearer than c_cr.* = {c_cr_*}, and Table 7 stops at three: add reinforcement (4.9) or design to EN 1992-4"
    fi: "Kaikki neljä sivua ovat lähempänä kuin c_cr.* = {c_cr_*}, ja taulukko 7 kattaa enintään kolme: lisää lisäraudoitus (4.9) tai mitoita standardin EN 1992-4 mukaan"
  weaker-class:
    en: "The class has no table of its own, so by our reading it takes the nearest weaker one's"
    fi: "Lujuusluokalla ei ole omaa taulukkoa, joten tulkintamme mukaan käytetään lähimmän heikomman luokan arvoja"
