title: {en: "Notch of a beam", fi: "Palkin lovi"}
like: kerto-beam
item: {notch: notches.left}
without: [members, place, size, drawing]
fields:
  number: {type: integer, required: true, en: "Which of them", fi: "Järjestysnumero"}
