# What results and editors say of a firm's own tables, which every rule folder has without declaring them.
format: 3
name: Firm
title: The firm's own limits
title_fi: Yrityksen omat rajat
edition: {en: "decision-tables/firm/limits.drl.csv", fi: "decision-tables/firm/limits.drl.csv"}
clauses:
  limits:
    status: encoded
    en: "A row picks details by kind, product and tag, and bounds the utilisation, an input or a symbol. A dash is any, or none. The level is fail or warn."
    fi: "Rivi valitsee detaljit lajin, tuotteen ja tunnisteen mukaan ja rajaa käyttöasteen, lähtötiedon tai suureen. Viiva on mikä tahansa tai ei rajaa. Taso on fail tai warn."
  sources:
    status: informative
    en: "Where figures come from. To confirm an unconfirmed row, fill in what you compared it with, your name and the date. The record lapses when a figure changes."
    fi: "Lukujen lähteet. Vahvista tarkistamaton rivi kirjaamalla, mihin vertasit sitä, sekä nimesi ja päivämäärä. Merkintä raukeaa, kun jokin luku muuttuu."
tables:
  limits: {clause: limits, blanks: true, en: "Limits", fi: "Rajat"}
  sources: {clause: sources, blanks: true, en: "Sources", fi: "Lähteet"}
ranges:
  At*: [-1000000000, 1000000000]
