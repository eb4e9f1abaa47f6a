format: 2
name: EN 1992-4
title: "EN 1992-4, Design of fastenings for use in concrete"
edition:
  en: "2018; from secondary sources, not checked against the standard's own text"
  fi: "2018; toissijaisista lähteistä, ei tarkistettu standardin tekstistä"
uses:
  concrete: {classes: "4.4.2"}
kinds:
  concrete-breakout:
    owes: [actions if n_actions == 0, embedment, one-group, in-concrete if has(c_min)]
    load_owes:
      - cone
      - all-pulled-L if N > 0 and e_L > 0
      - all-pulled-B if N > 0 and e_B > 0
      - edge if has(V_Rd_c)
      - shear if has(V_Rd_c) == 0 and abs(V) > 0
      - combined if N > 0 and abs(V) > 0
manual: {known_by: EN 1992-4}
published: [published-reports, sbkl-table-02]
clauses:
  "4.4.2": {status: encoded, en: "The partial factor for concrete failure, in cracked concrete.", fi: "Betonin murtumisen osavarmuusluku halkeilleessa betonissa."}
  "7.2.1.3": {status: not-encoded, en: "Steel failure in tension. For a plate, the maker's table covers it.", fi: "Teräksen vetomurto. Kiinnityslevyllä valmistajan taulukko kattaa sen."}
  "7.2.1.4": {status: encoded, en: "Concrete cone failure of a group of headed anchors, and how edges reduce it.", fi: "Tyssäkantaisen tartuntaryhmän betonikartiomurto ja reunojen vaikutus siihen."}
  "7.2.1.5": {status: not-encoded, en: "Pull-out. For a plate, the maker's table covers it.", fi: "Ulosvetomurto. Kiinnityslevyllä valmistajan taulukko kattaa sen."}
  "7.2.1.8": {status: encoded, en: "Blow-out can govern within half the embedment of an edge. We warn, and do not check it.", fi: "Sivulohkeaminen voi olla määräävä, kun reuna on enintään puolen ankkurointisyvyyden päässä. Varoitamme siitä, mutta emme tarkista sitä."}
  "7.2.2.4": {status: not-encoded, en: "Pry-out. For a plate, the table's shear resistance is reduced like the cone.", fi: "Kampeamismurto. Kiinnityslevyllä taulukon leikkauskestävyyttä pienennetään kuten kartiota."}
  "7.2.2.5": {status: encoded, en: "Concrete edge failure, with the shear straight at each near edge.", fi: "Betonin reunamurto, kun leikkausvoima suuntautuu kohtisuoraan kutakin läheistä reunaa kohti."}
tables:
  partial-factors: {clause: "4.4.2", shown: true, en: "Partial factors", fi: "Osavarmuusluvut"}
ranges:
  gamma_Mc: [1.2, 2.1]
readings:
  moment-row:
    clause: "7.2.1.4"
    en: "A moment is reduced as the cone of its tension row alone is, at the worse of the two rows, and never less than the whole group's."
    fi: "Momenttia pienennetään kuten pelkän vetorivin kartiota, kahdesta rivistä huonomman mukaan, ja vähintään yhtä paljon kuin koko ryhmää."
  narrow-cap:
    clause: "7.2.2.5"
    en: "In a narrow, thin member the replaced edge distance is never larger than the real one."
    fi: "Kapeassa ja ohuessa rakenteessa korvaava reunaetäisyys ei koskaan ylitä todellista."
not_checked:
  blow-out: {en: "Blow-out, since the size of the anchors' heads is not published.", fi: "Sivulohkeaminen, koska tartuntojen kantojen kokoa ei ole julkaistu."}
  direction: {en: "The gain from shear that acts along an edge or away from it.", fi: "Hyöty siitä, että leikkausvoima on reunan suuntainen tai poispäin reunasta."}
