format: 2
name: EN 1992-4
title: "EN 1992-4, Design of fastenings for use in concrete"
title_fi: "EN 1992-4, Betonissa käytettävien kiinnikkeiden suunnittelu"
edition:
  en: "2018; from secondary sources, not checked against the standard's own text"
  fi: "2018; toissijaisista lähteistä, ei tarkistettu standardin tekstistä"
uses:
  concrete: {classes: "4.4.2"}
  plates: {attachment: "1.3", distances: "1.3", bar-stack: "7.2.2.6", actions: unused, tension-links: unused, shear-bars: unused, eccentricity: unused, maxima: unused, limits: unused, cover: unused}
borrows: {ec2/national-factors: "1.3", plates/bar-steel: "7.2.1.7", ec2/table-3.1-tensile-strength: "7.2.1.9", ec2/bond-conditions: "7.2.1.9"}
kinds:
  concrete-breakout:
    clauses: ["4.4.2", "7.2.1.4", "7.2.1.8", "7.2.2.5"]
    owes: [actions if n_actions == 0, embedment, one-group, in-concrete if has(c_min)]
    load_owes:
      - cone
      - all-pulled-L if N > 0 and e_L > 0
      - all-pulled-B if N > 0 and e_B > 0
      - edge if has(V_Rd_c)
      - shear if has(V_Rd_c) == 0 and abs(V) > 0
      - combined if N > 0 and abs(V) > 0
  stud-plate:
    reports: [A_s_re]
    loads_only_if_met: true
    owes:
      - actions if n_actions == 0
      - [head-known, head-wider, head-shorter, steel-order, thickness, rows, depth, shank, stud-steel, class, loading]
      - [fits for Axis, on-plate for Axis, spaced for Axis]
      - steel-known if has(f_yk_in)
      - edge-cover if has(c_edge_min)
      - on-concrete for Side if has(c_edge)
      - clear for Side if has(k_t)
      - link-clear if has(a_t_in)
    load_owes:
      - [equilibrium, rigid, bearing, steel-tension, pull-out, steel-shear, pry-out]
      - torsion if n_stud == 1
      - middle-row for Axis if n == 3 and s > a and N > 0
      - cone if N_g > 0 and uses_links == 0
      - links if uses_links
      - splitting-area if N_g > 0 and has(A_s_prov)
      - blow-out for SideLoad if c_cb <= c_blow
      - edge for RowLoad if V_Ed > 0 and by_bars * uses_bars == 0
      - bars for RowLoad if by_bars and uses_bars
      - along-edge for RowLoad if by_bars and uses_bars and along is not both
      - edge-plate if V_max > 0 and is_reached and t >= 0.25 * h_ef
      - edge-spacing if V_max > 0 and is_reached and least(gap_L, gap_B) < 4 * phi
      - edge-together for Side if V_max > 0 and c_edge <= max(10 * h_ef, 60 * phi) and opposite.k_t < 3 * h_ef
      - steel-interaction if N_max > 0 and V_max > 0
      - interaction if N_max > 0 and V_max > 0
manual: {known_by: EN 1992-4}
published: [published-reports, sbkl-table-02, sbkl-as-studs]
clauses:
  "1.3": {status: encoded, en: "The studs, their effective depth and cover, and what the method covers.", fi: "Tapit, niiden tehollinen syvyys ja betonipeite sekä menetelmän soveltamisala."}
  "4.4.2": {status: encoded, en: "The partial factors for concrete and steel failure, in cracked concrete.", fi: "Betonin ja teräksen murtumisen osavarmuusluvut halkeilleessa betonissa."}
  "6.2": {status: encoded, en: "The forces in the studs of a rigid plate.", fi: "Jäykän levyn tappien voimat."}
  "6.2.1": {status: encoded, en: "The plate's rigidity, and the concrete that it bears on.", fi: "Levyn jäykkyys ja sen alla puristuva betoni."}
  "7.2.1.3": {status: encoded, en: "Steel failure in tension.", fi: "Teräksen vetomurto."}
  "7.2.1.4": {status: encoded, en: "Concrete cone failure of a group of headed anchors, and how edges reduce it.", fi: "Tyssäkantaisen tartuntaryhmän betonikartiomurto ja reunojen vaikutus siihen."}
  "7.2.1.5": {status: encoded, en: "Pull-out of a head.", fi: "Kannan ulosvetomurto."}
  "7.2.1.7": {status: encoded, en: "Splitting, which is met by steel.", fi: "Halkeaminen, joka estetään raudoituksella."}
  "7.2.1.8": {status: encoded, en: "Blow-out, within half the embedment of an edge. Where the head's size is not known, it is only warned of.", fi: "Sivulohkeaminen, kun reuna on enintään puolen ankkurointisyvyyden päässä. Jos kannan kokoa ei tunneta, siitä vain varoitetaan."}
  "7.2.1.9": {status: encoded, en: "Links that replace the cone.", fi: "Murtokartion korvaavat lenkit."}
  "7.2.2.3": {status: encoded, en: "Steel failure in shear.", fi: "Teräksen leikkausmurto."}
  "7.2.2.4": {status: encoded, en: "Pry-out, of the group or of each stud.", fi: "Ryhmän tai yksittäisen tapin kampeamismurto."}
  "7.2.2.5": {status: encoded, en: "Concrete edge failure.", fi: "Betonin reunamurto."}
  "7.2.2.6": {status: encoded, en: "Bars that replace edge failure.", fi: "Reunamurron korvaavat teräkset."}
  "7.2.3": {status: encoded, en: "Tension and shear together.", fi: "Vedon ja leikkauksen yhteisvaikutus."}
tables:
  partial-factors: {clause: "4.4.2", shown: true, en: "Partial factors", fi: "Osavarmuusluvut"}
  steel-factors: {number: "4.1", clause: "4.4.2", kinds: stud-plate, en: "Partial factors of studs", fi: "Tappien osavarmuusluvut"}
  stud-heads: {clause: "1.3", also: ISO 13918, en: "Heads of standard studs", fi: "Standarditappien kannat"}
  stud-steel: {clause: "1.3", also: ISO 13918, en: "Steel of standard studs", fi: "Standarditappien teräs"}
invariants:
  - d_h_ISO >= 1.5 * phi
  - d_h_ISO <= 2.2 * phi
  - t_h_ISO < phi
  - f_yk_ISO < f_uk_ISO
  - gamma_Ms_V_min <= gamma_Ms_V_max
  - k_Ms_N <= gamma_Ms_N_min
ranges:
  phi: [6, 30]
  d_h_ISO: [10, 60]
  t_h_ISO: [4, 20]
  f_yk_ISO: [200, 700]
  f_uk_ISO: [300, 800]
  k_Ms_N: [1.1, 1.6]
  gamma_Ms_*: [1.2, 2]
  gamma_Mc: [1.2, 2.1]
readings:
  moment-row:
    clause: "7.2.1.4"
    en: "A moment is reduced as the cone of its tension row alone is, at the worse of the two rows, and never less than the whole group's."
    fi: "Momenttia pienennetään kuten pelkän vetorivin kartiota, kahdesta rivistä huonomman mukaan, ja vähintään yhtä paljon kuin koko ryhmää."
  narrow-cap:
    clause: "7.2.2.5"
    en: "In a narrow, thin member the replaced edge distance is never larger than the real one."
    fi: "Kapeassa ja ohuessa rakenteessa korvaava reunaetäisyys ei koskaan ylitä todellista."
  rigid:
    clause: "6.2.1"
    en: "The plate counts as rigid while it stays elastic, at each face of the attachment and under each stud."
    fi: "Levy on jäykkä, kun se pysyy kimmoisena liitettävän osan jokaisella sivulla ja jokaisen tapin kohdalla."
  bearing:
    clause: "6.2.1"
    en: "The peak bearing stress may be up to three times f_cd, as far as the member has room to spread it."
    fi: "Puristusjännityksen huippu saa olla enintään kolminkertainen lujuuteen f_cd nähden, jos rakenteessa on tilaa sen leviämiselle."
  bearing-gain:
    clause: "7.2.1.4"
    en: "The gain ψ_M rises evenly between C = 0.8·N_g and C = N_g, so that more load never passes where less fails."
    fi: "Hyöty ψ_M kasvaa tasaisesti välillä C = 0,8·N_g ja C = N_g, jotta suurempi kuorma ei koskaan kelpaisi pienemmän hylkäytyessä."
  narrow-cone:
    clause: "7.2.1.4"
    en: "Unconfirmed: with three or more near edges the cone takes a smaller depth, h'_ef. No published figure reproduces it."
    fi: "Vahvistamaton: kun vähintään kolme reunaa on lähellä, kartiolle käytetään pienempää syvyyttä h'_ef. Sitä ei ole verrattu julkaistuun laskelmaan."
  blow-out:
    clause: "7.2.1.8"
    en: "Unconfirmed: no published figure reproduces the blow-out resistance."
    fi: "Vahvistamaton: sivulohkeamiskestävyyttä ei ole verrattu julkaistuun laskelmaan."
  edge-sharing:
    clause: "7.2.2.5"
    en: "Unconfirmed: how oblique shear and torsion are shared among the rows at an edge, and the gain from edge bars. The edge formula itself reproduces published figures."
    fi: "Vahvistamaton: vinon leikkauksen ja väännön jako reunan puoleisille riveille sekä reunaraudoituksen hyöty. Itse reunamurtokaava vastaa julkaistuja laskelmia."
  added-bars:
    clause: "7.2.1.9"
    en: "Unconfirmed: the resistances of added bars. They replace a failure mode, and are counted on only where that lowers the utilisation."
    fi: "Vahvistamaton: lisäterästen kestävyydet. Ne korvaavat murtotavan, ja ne otetaan huomioon vain, jos käyttöaste siitä pienenee."
  interaction:
    clause: "7.2.3"
    en: "Unconfirmed: no published figure reproduces the interaction of tension and shear."
    fi: "Vahvistamaton: vedon ja leikkauksen yhteisvaikutusta ei ole verrattu julkaistuun laskelmaan."
not_checked:
  welds: {kinds: [stud-plate], en: "The attached part, the welds, the concrete member itself, fire and durability.", fi: "Liitettävä osa, hitsit, itse betonirakenne, palo ja säilyvyys."}
  blow-out: {kinds: [plate, concrete-breakout], en: "Blow-out, since the size of the anchors' heads is not published.", fi: "Sivulohkeaminen, koska tartuntojen kantojen kokoa ei ole julkaistu."}
  direction: {kinds: [plate, concrete-breakout], en: "The gain from shear that acts along an edge or away from it.", fi: "Hyöty siitä, että leikkausvoima on reunan suuntainen tai poispäin reunasta."}
