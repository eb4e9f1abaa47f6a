title:
  en: "Lap splice"
  fi: "Limijatkos"
like: anchorage
drawing: lap
without: [fields.link_hook]
fields:
  lapped_percent: {symbol: rho_1, unit: "%", above: 0, max: 100, required: true, en: "Share of the bars lapped at one section", fi: "Samassa poikkileikkauksessa jatkettavien osuus"}
  gap: {symbol: a_gap, unit: mm, min: 0, default: 0, en: "Clear gap between the two lapped bars", fi: "Jatkettavien tankojen vapaa väli"}
  clear_spacing: {symbol: a_lap, unit: mm, min: 0, required: [b4], en: "Clear spacing between neighbouring laps", fi: "Vierekkäisten jatkosten vapaa väli"}
  side_cover: {symbol: c_side, unit: mm, above: 0, en: "Cover to the side", fi: "Betonipeite sivusuunnassa"}
  in_corner: {type: flag, default: false, guides: [b4], en: "The lap is in a link's corner", fi: "Jatkos on haan nurkassa"}
worse:
  more-lapped: {more: [lapped_percent, gap], less: [clear_spacing, side_cover]}
form:
  example:
    code: EC2
    concrete: C30/37
    bars: {count: 3, diameter: 16, steel: B500B}
    bond: good
    cover: {c: 35, c1: 35, a: 80}
    lapped_percent: 50
    length: 800
  lists:
    bars.diameter: [6, 8, 10, 12, 16, 20, 25, 32, 40]
    welded_bars.diameter: [6, 8, 10, 12, 16, 20, 25, 32, 40]
  only:
    mandrel: {shape: [bend, hook, loop]}
    tail: {shape: [bend, hook]}
    loop_spacing: {shape: [loop]}
    welded_bars.spacing: {welded_bars.arrangement: [same-side]}
