title:
  en: "Action"
  fi: "Kuorma"
fact: Action
fields:
  consequence_class: {choices: table, required: true, en: "Consequence class", fi: "Seuraamusluokka"}
  type:
    en: "Type"
    fi: "Tyyppi"
    required: true
    choices:
      permanent: {en: "permanent", fi: "pysyvä"}
      imposed: {en: "imposed", fi: "hyötykuorma"}
      snow: {en: "snow", fi: "lumi"}
      ice: {en: "ice", fi: "jää"}
      wind: {en: "wind", fi: "tuuli"}
      temperature: {en: "temperature", fi: "lämpötila"}
  category: {choices: table, en: "Category of an imposed load", fi: "Hyötykuorman luokka"}
  duration:
    en: "Duration for timber, if not the usual one"
    fi: "Aikaluokka puulle, jos ei tavallinen"
    choices:
      permanent: {en: "permanent", fi: "pysyvä"}
      long: {en: "long-term", fi: "pitkäaikainen"}
      medium: {en: "medium-term", fi: "keskipitkä"}
      short: {en: "short-term", fi: "lyhytaikainen"}
      instantaneous: {en: "instantaneous", fi: "hetkellinen"}
worse:
  higher-class: {more: [consequence_class]}
form:
  only:
    category: {type: [imposed]}
    duration: {type: [imposed, snow, ice, wind, temperature]}
