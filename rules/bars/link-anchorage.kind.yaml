title:
  en: "End of a link"
  fi: "Haan ankkurointi"
fact: Bar
drawing: link
chosen_by: code
fields:
  code: {choices: [EC2, B4], required: true, en: "Design code", fi: "Normi"}
  diameter: {symbol: phi, unit: mm, min: 4, max: 50, required: true, en: "Diameter of the link", fi: "Haan halkaisija"}
  shape:
    en: "Shape of the end"
    fi: "Pään muoto"
    required: true
    choices:
      hook: {en: "hook", fi: "täysi koukku"}
      bend: {en: "right-angle bend", fi: "suorakulmakoukku"}
  tail: {symbol: l_tail, unit: mm, above: 0, en: "Straight tail after the bend; leave it out to size it", fi: "Suora pää taivutuksen jälkeen; jätä pois mitoitusta varten"}
size:
  vary:
    - {key: tail, from: 1, to: 1000}
compare:
  figures: [l_required]
worse:
  shorter: {less: [tail]}
  thicker: {more: [diameter]}
form:
  example: {code: EC2, diameter: 8, shape: hook, tail: 60}
  lists:
    diameter: [6, 8, 10, 12, 16]
