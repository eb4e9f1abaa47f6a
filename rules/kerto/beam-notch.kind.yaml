title: {en: "Notch of a beam", fi: "Palkin lovi"}
like: kerto-beam
item: {notch: notches.left}
without: [members, place, size, drawing]
parts:
  Stretch:
    each: {"0": {zone: 1, pulls: 0}, t: {zone: 2, pulls: 1}, c: {zone: 2, pulls: -1}}
    per_load: true
    if: zone <= n_zone
fields:
  number: {type: integer, required: true, en: "Which of them", fi: "Järjestysnumero"}
