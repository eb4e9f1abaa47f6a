symbols:
  f_ck: {unit: MPa, en: "Cylinder strength of the concrete", fi: "Betonin lieriölujuus"}
