title: {en: "Hole of a beam", fi: "Palkin reikä"}
like: kerto-beam
item: {hole: holes}
without: [members, place, size, drawing]
fields:
  number: {type: integer, required: true, en: "Which of them", fi: "Järjestysnumero"}
