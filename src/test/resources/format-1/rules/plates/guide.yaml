format: 1
name: Plates
title: What the JKL and SBKL manuals have in common
edition:
  en: "Each result cites its own manual's clause"
  fi: "Kukin tulos viittaa oman ohjeensa kohtaan"
shared: true
clauses:
  actions: {status: encoded, en: "How actions are counted.", fi: "Miten voimasuureet otetaan huomioon."}
  attachment: {status: encoded, en: "The attachment must fit on the plate.", fi: "Liitettävän osan on mahduttava levylle."}
  distances: {status: encoded, en: "The distance that counts on each side.", fi: "Kullakin sivulla käytettävä etäisyys."}
  tension-links: {status: encoded, en: "Tension and moments carried by links.", fi: "Lenkkien ottama veto ja momentit."}
  shear-bars: {status: encoded, en: "Shear and torsion carried by bars.", fi: "Lisäterästen ottama leikkaus ja vääntö."}
  eccentricity: {status: encoded, en: "The extra force from the bars' depth.", fi: "Lisäterästen epäkeskisyyden aiheuttama lisävoima."}
  maxima: {status: encoded, en: "Caps on the reinforced values, and the final resistances.", fi: "Lisäraudoitettujen arvojen ylärajat ja lopulliset kestävyydet."}
  limits: {status: encoded, en: "Static loads and the least concrete class.", fi: "Staattiset kuormat ja pienin lujuusluokka."}
readings:
  cover:
    en: "The least thickness is given for 20 mm of cover, so a larger cover raises it by the excess."
    fi: "Vähimmäispaksuus on annettu 20 mm:n betonipeitteelle, joten suurempi peite kasvattaa sitä ylityksen verran."
  moment-links:
    en: "The manual gives no formula for a moment with links. We count the links at the outer tension row, with the compression at the attachment's edge."
    fi: "Ohje ei anna kaavaa lenkeillä raudoitetun levyn momentille. Laskemme uloimman vetorivin lenkit ja oletamme puristuksen liitettävän osan reunaan."
  torsion-bars:
    en: "The manual gives no formula for torsion with bars. We take a force couple on the anchors, from an even count of bars."
    fi: "Ohje ei anna kaavaa lisäraudoitetun levyn väännölle. Oletamme tartuntoihin voimaparin, johon lasketaan parillinen määrä teräksiä."
  lever-arm:
    en: "The manual limits the depth d to 2H and to twice the edge distance. We also keep it within the member."
    fi: "Ohje rajaa korkeuden d arvoon 2H ja kaksinkertaiseen reunaetäisyyteen. Rajaamme sen lisäksi rakenteen sisään."
