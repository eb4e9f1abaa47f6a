symbols:
  F_others: {hidden: true}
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
  k_least_N: {en: "Factor for N and M at the least distance", fi: "N:n ja M:n kerroin pienimmällä etäisyydellä"}
  k_least_V: {en: "Factor for V and T at the least distance", fi: "V:n ja T:n kerroin pienimmällä etäisyydellä"}
checks:
  distance:
    en: "Least edge distance"
    fi: "Pienin reunaetäisyys"
    mend:
      en: "c = {c_min} < c_cr.N.min = {c_cr_N_min}: move the plate or take a smaller one; bars do not help"
      fi: "c = {c_min} < c_cr.N.min = {c_cr_N_min}: siirrä levyä tai valitse pienempi; lisäraudoitus ei auta"
  tension:
    en: "Tension"
    fi: "Veto"
    mend: {advice: [{use: mend-N}, {use: move-N}, {use: wider-attachment}, {use: stronger-plate}]}
  shear-*:
    en: "Shear along *"
    fi: "Leikkaus *-suunnassa"
    mend: {advice: [{use: "mend-V-{*}"}, {use: move-V}, {use: stronger-plate}]}
  moment-*:
    en: "Moment *"
    fi: "Momentti *"
    mend: {advice: [{use: "mend-M-{*}"}, {use: move-N}, {use: wider-attachment}, {use: stronger-plate}]}
  torsion:
    en: "Torsion"
    fi: "Vääntö"
    mend: {advice: [{use: mend-T}, {use: move-V}, {use: stronger-plate}]}
  interaction:
    en: "Interaction"
    fi: "Yhteisvaikutus"
    mend:
      advice:
        - {use: reinforce-V}
        - {use: reinforce-N}
        - {if: "beta_V > 0", use: move-V}
        - {if: "beta_N > 0", use: move-N}
        - {if: "beta_N > 0", use: wider-attachment}
        - {use: stronger-plate}
notes:
  too-near-N:
    en: "c = {c_min} < c_cr.N.min = {c_cr_N_min}: there is no tension or moment resistance; move the plate, 4.7 and 4.8"
    fi: "c = {c_min} < c_cr.N.min = {c_cr_N_min}: veto- ja momenttikestävyyttä ei ole; siirrä levyä, kohdat 4.7 ja 4.8"
  too-near-V:
    en: "c = {c_min} < c_cr.V.min = {c_cr_V_min}, so only shear bars can carry shear and torsion (4.7)"
    fi: "c = {c_min} < c_cr.V.min = {c_cr_V_min}, joten vain leikkausteräkset voivat ottaa leikkauksen ja väännön (4.7)"
    advice: [{use: lacking-V}]
  four-sides-*:
    en: "All four sides are nearer than c_cr.* = {c_cr_*}, and Table 7 stops at three"
    fi: "Kaikki neljä sivua ovat lähempänä kuin c_cr.* = {c_cr_*}, ja taulukko 7 kattaa enintään kolme"
    advice:
      - {use: "lacking-{*}"}
      - {en: "design to EN 1992-4", fi: "mitoita standardin EN 1992-4 mukaan"}
  weaker-class:
    en: "The class has no table of its own, so by our reading it takes the nearest weaker one's"
    fi: "Lujuusluokalla ei ole omaa taulukkoa, joten tulkintamme mukaan käytetään lähimmän heikomman luokan arvoja"
  wider-attachment:
    advice:
      - {if: "k_area < 1", en: "enlarge the attachment (4.3)", fi: "suurenna kiinnityspinta-alaa (4.3)"}
  stronger-plate:
    advice:
      - {if: "k_h < 1", en: "thicken the member (4.5)", fi: "paksunna rakennetta (4.5)"}
      - {use: larger-plate}
  add-links: {en: "add tension links (4.9.1)", fi: "lisää vetolenkit (4.9.1)"}
  add-bars-*: {en: "add shear bars along * (4.9.2)", fi: "lisää leikkausteräkset *-suuntaan (4.9.2)"}
  add-pairs: {en: "add shear bars in pairs (4.9.2)", fi: "lisää leikkausteräkset pareittain (4.9.2)"}
columns:
  name: {en: "Actions: N also for M; V also for T", fi: "Voimasuure: N myös M:lle, V myös T:lle"}
  k_1: {en: "Factor with one side near", fi: "Kerroin, kun yksi reuna on lähellä"}
  k_2: {en: "Factor with two sides near", fi: "Kerroin, kun kaksi reunaa on lähellä"}
  k_3: {en: "Factor with three sides near", fi: "Kerroin, kun kolme reunaa on lähellä"}
