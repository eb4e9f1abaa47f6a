format: 1
name: Bars
title: What anchorage under EC2 and under B4 have in common
edition:
  en: "Each result cites its own code's clause"
  fi: "Kukin tulos viittaa oman norminsa kohtaan"
shared: true
clauses:
  steel: {status: encoded, en: "Steel grades and their design strength.", fi: "Teräslaadut ja niiden mitoituslujuus."}
  force: {status: encoded, en: "The force to anchor, and the stress that it gives.", fi: "Ankkuroitava voima ja sen aiheuttama jännitys."}
  bond: {status: encoded, en: "The bond condition, as given.", fi: "Annettu tartuntatila."}
  basic-length: {status: encoded, en: "The basic anchorage length.", fi: "Ankkurointipituuden perusarvo."}
  length: {status: encoded, en: "The length provided against the length required.", fi: "Toteutuva pituus verrattuna vaadittuun."}
  lap-length: {status: encoded, en: "The lap provided against the lap required.", fi: "Toteutuva jatkospituus verrattuna vaadittuun."}
  bends: {status: encoded, en: "The straight part of a bent bar, and its mandrel.", fi: "Taivutetun tangon suora osa ja taivutustela."}
  welded-bars: {status: encoded, en: "Pairs of welded cross bars, and the stress that they leave.", fi: "Hitsatut poikkitankoparit ja jäljelle jäävä jännitys."}
  bearing: {status: encoded, en: "Local compression.", fi: "Paikallinen puristus."}
  splitting: {status: encoded, en: "The splitting force and its steel.", fi: "Halkaisuvoima ja sen raudoitus."}
tables:
  steel-grades: {clause: steel, en: "Steel grades", fi: "Teräslaadut"}
readings:
  axial-force:
    en: "The cap M_max/z does not cover an axial tension, and an axial compression is not deducted."
    fi: "Yläraja M_max/z ei kata vetävää normaalivoimaa, eikä puristavaa normaalivoimaa vähennetä."
  compressed-bend:
    en: "In compression a bend adds nothing: only the straight part before it counts."
    fi: "Puristettuna taivutus ei lisää ankkurointia: vain sitä edeltävä suora osa lasketaan."
  pair-spacing:
    en: "Two cross bars on the same side count as a pair from three times the larger diameter apart."
    fi: "Kaksi samalla puolella olevaa poikkitankoa lasketaan pariksi, kun niiden väli on vähintään kolme kertaa suurempi halkaisija."
  similar-area:
    en: "The distribution area keeps the loaded area's shape, so the direction with less room limits both."
    fi: "Jakautumisalue on kuormitetun alueen muotoinen, joten ahtaampi suunta rajoittaa molempia."
