format: 3
name: Concrete
title: Concrete strength classes, as several guides use them
edition:
  en: "The classes of EN 1992-1-1:2004, Table 3.1"
  fi: "Standardin EN 1992-1-1:2004 taulukon 3.1 lujuusluokat"
shared: true
clauses:
  classes: {status: encoded, en: "The cylinder strength of each class.", fi: "Kunkin lujuusluokan lieriölujuus."}
tables:
  strength-classes: {clause: classes, named: [f_ck], also: "EN 1992-1-1 Table 3.1", en: "Strength classes", fi: "Lujuusluokat"}
ranges:
  f_ck: [10, 100]
