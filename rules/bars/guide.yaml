format: 3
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
  bends: {status: encoded, en: "The mandrel of a bent bar.", fi: "Taivutetun tangon taivutustela."}
  welded-bars: {status: encoded, en: "Pairs of welded cross bars, and the stress that they leave.", fi: "Hitsatut poikkitankoparit ja jäljelle jäävä jännitys."}
  bearing: {status: encoded, en: "Local compression.", fi: "Paikallinen puristus."}
  splitting: {status: encoded, en: "The splitting force and its steel.", fi: "Halkaisuvoima ja sen raudoitus."}
  bent-length: {status: encoded, en: "The straight part of a bent bar.", fi: "Taivutetun tangon suora osa."}
  least-length: {status: encoded, en: "The least length of a bent bar.", fi: "Taivutetun tangon vähimmäispituus."}
  bond-force: {status: encoded, en: "The force that bond anchors.", fi: "Tartunnalla ankkuroituva voima."}
  truss: {status: encoded, en: "The force from moment and shear.", fi: "Momentin ja leikkauksen aiheuttama voima."}
  spacing: {status: encoded, en: "The clear spacing of the bars.", fi: "Tankojen vapaa väli."}
  cover: {status: encoded, en: "The cover that bond needs.", fi: "Tartunnan vaatima betonipeite."}
  lap-gap: {status: encoded, en: "The gap between two lapped bars.", fi: "Jatkettavien tankojen väli."}
tables:
  steel-grades: {clause: steel, named: [f_yk], en: "Steel grades", fi: "Teräslaadut"}
ranges:
  f_yk: [200, 800]
  is_ribbed: [0, 1]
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
  clear-spacing:
    en: "Inputs must agree. A spacing s leaves s − φ between bars and s − 2φ, less any gap, between laps. No other input may claim more room than that."
    fi: "Lähtötietojen on sovittava yhteen. Jakoväli s jättää tankojen väliin s − φ ja jatkosten väliin s − 2φ vähennettynä jatkettavien tankojen välillä, eikä mikään muu lähtötieto saa olettaa enempää tilaa."
  overlap:
    en: "A lap is its overlap. A bent end adds no length to it, though under EC2 it earns α1."
    fi: "Jatkospituus on limityksen pituus. Taivutettu pää ei lisää sitä, vaikka EC2:ssa se oikeuttaa kertoimeen α1."
  least-length:
    en: "A bent end never makes up the least anchorage: the length to the outside of the bend must reach it."
    fi: "Taivutettu pää ei korvaa vähimmäisankkurointipituutta: pituuden taivutuksen ulkopintaan on täytettävä se."
  within-length:
    en: "Two cross bars on the same side count as a pair only if both lie within the length."
    fi: "Kaksi samalla puolella olevaa poikkitankoa lasketaan pariksi vain, jos kumpikin on ankkurointipituudella."
  other-code:
    en: "A key of the other code still describes the same bar, and is read wherever it could show a failure. So B4 takes EC2's limits on the tail, the covers and a lap's gap, and EC2 takes a lap's clear spacing and side cover."
    fi: "Toisen normin lähtötieto kuvaa samaa tankoa, joten se luetaan aina, kun se voi osoittaa virheen. B4 käyttää siksi EC2:n rajoja suoralle päälle, peitteille ja jatkettavien tankojen välille, ja EC2 käyttää jatkosten vapaata väliä ja sivupeitettä."
exceptions:
  bond-condition:
    clause: "bond"
    breaks: [cliff]
    at: [good_bond]
    en: "Bond is either good or poor, by the bar's angle and its place in the pour."
    fi: "Tartunta on joko hyvä tai huono tangon kulman ja valukorkeuden mukaan."
  lap-gap:
    clause: "lap-gap"
    breaks: [cliff]
    at: [l_gap]
    en: "A gap over its limit is added to the lap whole, and a smaller one not at all."
    fi: "Rajan ylittävä väli lisätään jatkospituuteen kokonaan, pienempää ei lainkaan."
  pair:
    clause: "welded-bars"
    breaks: [cliff]
    at: [is_pair, F_btd]
    en: "Two cross bars count as a pair only at the given spacings, and where both lie within the length."
    fi: "Kaksi poikittaistankoa lasketaan pariksi vain annetuilla väleillä ja kun molemmat ovat pituuden sisällä."
  cross-bar-formula:
    clause: "welded-bars"
    breaks: [cliff]
    at: [F_btd_1]
    en: "Each code has one formula for cross bars on small bars, and another for large ones."
    fi: "Kummassakin normissa on ohuiden tankojen poikittaistangoille yksi kaava ja paksujen toinen."
  room:
    clause: "spacing"
    breaks: [fewer-bars]
    at: [clear-spacing, lap-spacing]
    en: "Bars must keep a least distance, so fewer of them can fit where more do not."
    fi: "Tangoilla on vähimmäisväli, joten harvemmat tangot voivat mahtua, vaikka tiheämmät eivät mahdu."
