# What results and editors say of a firm's own tables, which every rule folder has without declaring them.
format: 3
name: Firm
title: The firm's own limits
title_fi: Yrityksen omat rajat
edition: {en: "decision-tables/firm/limits.drl.csv", fi: "decision-tables/firm/limits.drl.csv"}
clauses:
  limits:
    status: encoded
    en: "The firm's own limits, which are no part of any manual."
    fi: "Yrityksen omat rajat, jotka eivät kuulu mihinkään ohjeeseen."
  sources:
    status: informative
    en: "Where figures come from, and who has confirmed them."
    fi: "Lukujen lähteet ja niiden tarkistajat."
tables:
  limits: {clause: limits, blanks: true, en: "Limits", fi: "Rajat"}
  sources: {clause: sources, blanks: true, en: "Sources", fi: "Lähteet"}
ranges:
  At*: [-1000000000, 1000000000]
