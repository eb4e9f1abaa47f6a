title: {en: "Notch of a beam", fi: "Palkin lovi"}
like: kerto-beam
item: {notch: notches.left}
without: [members, place, size, drawing]
parts:
  End:
    each: {A: {}, B: {}}
  Stretch:
    each: {"0": {zone: 1, pulls: 0}, t: {zone: 2, pulls: 1}, c: {zone: 2, pulls: -1}}
    per_load: true
    if: zone <= n_zone
# A combination is tried under each arrangement of its loads that could govern here.
tries: {if: "0", each: [{i_try: 1}], count: n_try}
fields:
  number: {type: integer, required: true, en: "Which of them", fi: "Järjestysnumero"}
