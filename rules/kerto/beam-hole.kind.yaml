title: {en: "Hole of a beam", fi: "Palkin reikä"}
like: kerto-beam
item: {hole: holes}
without: [members, place, size, drawing]
parts:
  End:
    each: {A: {}, B: {}}
# A combination is tried under each arrangement of its loads that could govern here.
tries: {if: "0", each: [{i_try: 1}], count: n_try}
fields:
  number: {type: integer, required: true, en: "Which of them", fi: "Järjestysnumero"}
