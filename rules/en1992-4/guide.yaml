format: 3
name: EN 1992-4
title: "EN 1992-4, Design of fastenings for use in concrete"
title_fi: "EN 1992-4, Betonissa käytettävien kiinnikkeiden suunnittelu"
edition:
  en: "2018; from secondary sources, not checked against the standard's own text"
  fi: "2018; toissijaisista lähteistä, ei tarkistettu standardin tekstistä"
sources:
  - en: "EN 1992-1-1 with the factors of its Finnish national annex, for the strengths of concrete and of added bars"
    fi: "EN 1992-1-1 ja sen Suomen kansallisen liitteen kertoimet betonin ja lisäterästen lujuuksille"
uses:
  concrete: {classes: "4.4.2"}
  plates: {attachment: "1.3", distances: "1.3", bar-stack: "7.2.2.6", least-cover: "1.3", bearing-strength: "6.2.1; ; EN 1992-1-1 6.7"}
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
      - [head-known, head-wider, head-shorter, steel-order, thickness, rows, depth, shank, stud-steel, class, loading, weldable]
      - stud-gap for Axis if n > 1
      - no-cover if c_b == 0
      - [fits for Axis, on-plate for Axis, spaced for Axis]
      - steel-known if has(f_yk_in)
      - edge-cover if has(c_edge_min)
      - on-concrete for Side if has(c_edge)
      - clear for Side if has(k_t)
      - link-clear if has(a_t_in)
    load_owes:
      - [equilibrium, rigid, bearing, plate-bearing, plate-punching, steel-tension, pull-out, steel-shear, pry-out]
      - torsion if n_stud == 1
      - middle-row for Axis if n == 3 and s > a and N > 0
      - cone if N_g > 0 and uses_links == 0
      - cone for SubgroupLoad if uses_links == 0 and beta_N_sub == beta_N_sub_max and beta_N_sub > beta_N_c
      - links if uses_links
      - splitting-area if N_g > 0 and has(A_s_prov)
      - blow-out for SideLoad if c_cb <= c_blow
      - pry-out for SubgroupLoad if beta_V_sub == beta_V_sub_max and beta_V_sub > beta_V_group
      - pry-out-torsion if beta_V_T_max > beta_V_group
      - edge for RowLoad if V_Ed > 0 and is_barred == 0 or V_Ed > 0 and uses_bars == 0
      - bars for RowLoad if is_barred and uses_bars
      - along-edge for RowLoad if is_barred and uses_bars and along is not both
      - bars-whole if uses_links and uses_bars
      - edge-plate for Route if order == route and t >= t_edge and beta_V_edge > beta_V_minor
      - edge-spacing if V_max > 0 and c_min <= c_far and gap_min < s_min
      - edge-together for Side if V_max > 0 and c_edge <= c_far and opposite.k_t < k_t_edge
      - steel-interaction if N_max > 0 and V_max > 0
      - interaction if N_max > 0 and V_max > 0
manual: {known_by: EN 1992-4}
published: [published-reports, welda, sbkl-table-02, sbkl-as-studs]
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
formulas:
  N_Rk_c_0: {clause: "7.2.1.4", equation: "7.2", of: [f_ck, h_ef], is: 8.9 * sqrt(f_ck) * h_ef^1.5 / 1000}
  beta_NV:
    clause: "7.2.3"
    equation: 7.55–7.56
    of: [beta_N, beta_V]
    is: min(beta_N^1.5 + beta_V^1.5, (beta_N + beta_V) / 1.2)
tables:
  partial-factors: {clause: "4.4.2", shown: true, en: "Partial factors", fi: "Osavarmuusluvut"}
  steel-factors: {number: "4.1", clause: "4.4.2", kinds: stud-plate, en: "Partial factors of studs", fi: "Tappien osavarmuusluvut"}
  stud-heads: {clause: "1.3", also: ISO 13918, en: "Heads of standard studs", fi: "Standarditappien kannat"}
  stud-steel: {clause: "1.3", also: ISO 13918, en: "Steel of standard studs", fi: "Standarditappien teräs"}
  stud-gaps: {clause: "1.3", kinds: stud-plate, reading: stud-gap, also: ETA-16/0430, en: "Least distances between studs", fi: "Tappien vähimmäisvälit"}
  plate-factors: {clause: "6.2.1", kinds: stud-plate, also: EN 1993-1-8, en: "Factors of the steel plate", fi: "Teräslevyn kertoimet"}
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
  gap_least: [30, 150]
  k_weld: [1.5, 3]
  gamma_M0: [1, 1.5]
  gamma_M2: [1, 1.5]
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
  bearing-gain:
    clause: "7.2.1.4"
    en: "The gain ψ_M rises evenly between C = 0.8·N_g and C = N_g, so that more load never passes where less fails."
    fi: "Hyöty ψ_M kasvaa tasaisesti välillä C = 0,8·N_g ja C = N_g, jotta suurempi kuorma ei koskaan kelpaisi pienemmän hylkäytyessä."
  narrow-cone:
    clause: "7.2.1.4"
    en: "Unconfirmed: with three or more near edges, and no neighbour within 3h_ef, the cone takes a smaller depth, h'_ef. No published figure reproduces it."
    fi: "Vahvistamaton: kun vähintään kolme reunaa on lähellä eikä viereinen levy ole alle 3h_ef:n päässä, kartiolle käytetään pienempää syvyyttä h'_ef. Sitä ei ole verrattu julkaistuun laskelmaan."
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
  contact:
    clause: "6.2"
    en: "An elastic plate still bends, so the concrete bears only within c = t·√(f_y/(3f_cd)) of the attachment's outline, after EN 1993-1-8 6.2.5. The tolerance moves that outline with the load."
    fi: "Kimmoinenkin levy taipuu, joten betoni puristuu vain etäisyydellä c = t·√(f_y/(3f_cd)) liitettävän osan reunasta, standardin EN 1993-1-8 kohtaa 6.2.5 mukaillen. Toleranssi siirtää reunaa kuorman mukana."
  middle:
    clause: "6.2.1"
    en: "Where three rows reach past the attachment, the middle row alone must hold the tension: by its steel, its heads, and its own cone or links. Where they do so both ways, the centre stud must."
    fi: "Kun kolme riviä ulottuu liitettävän osan ohi, keskirivin on yksin kestettävä veto teräksellään, kannoillaan sekä omalla kartiollaan tai lenkeillään. Jos näin on kumpaankin suuntaan, keskimmäisen tapin on kestettävä se."
  plate-at-stud:
    clause: "6.2.1"
    en: "A stud is at most 2.5 times as thick as the plate (EN 1994-1-1 6.6.5.7). At a stud the plate is checked for bearing as at a bolt, and for punching around the shank, both with its yield strength."
    fi: "Tapin halkaisija on enintään 2,5 kertaa levyn paksuus (EN 1994-1-1 6.6.5.7). Levy tarkistetaan tapin kohdalla reunapuristukselle kuten ruuvin kohdalla ja lävistykselle varren ympäri, kumpikin myötölujuudella."
  stud-gap:
    clause: "1.3"
    en: "Unconfirmed: studs keep 50 mm between centres, or 70 mm from a diameter of 19 mm. The figures are second-hand, from ETA-16/0430."
    fi: "Vahvistamaton: tappien keskiöväli on vähintään 50 mm, tai 70 mm halkaisijasta 19 mm alkaen. Luvut ovat toisen käden tietoa arvioinnista ETA-16/0430."
  subgroups:
    clause: "7.2.1.4"
    en: "A group is no stronger than its parts. Each stud alone, and each outer row, is checked for the cone and for pry-out under its own forces. At an edge, a row is no stronger than its end stud allows."
    fi: "Ryhmä ei ole osiaan vahvempi. Jokainen tappi ja jokainen reunarivi tarkistetaan kartiolle ja kampeamiselle omilla voimillaan. Reunassa rivi ei ole vahvempi kuin sen päätytappi sallii."
  torsion-alone:
    clause: "7.2.2.4"
    en: "Each stud must also hold its force from torsion alone by its own pry-out, so that a little shear cannot hide the torsion."
    fi: "Jokaisen tapin on kestettävä omalla kampeamiskestävyydellään myös pelkän väännön voima, jotta pieni leikkaus ei peittäisi vääntöä."
  neighbour-behind:
    clause: "7.2.2.5"
    en: "A neighbour behind the plate breaks the same edge. It is taken as loaded alike, so its nearest row must hold twice the shear toward that edge. Shear bars do not replace this check."
    fi: "Levyn takana oleva viereinen levy murtaa saman reunan. Sen kuorma oletetaan samaksi, joten sen lähimmän rivin on kestettävä kaksinkertainen reunaa kohti suuntautuva leikkaus. Leikkausteräkset eivät korvaa tätä tarkistusta."
  thick-plate:
    clause: "7.2.2.5"
    en: "The edge formula is for plates thinner than h_ef/4. A thicker one is accepted while no concrete edge is used above 0.5."
    fi: "Reunamurtokaava koskee levyjä, joiden paksuus on alle h_ef/4. Paksumpi hyväksytään, kun minkään betonireunan käyttöaste ei ylitä arvoa 0,5."
  both-bars:
    clause: "7.2.3"
    en: "With bars for both tension and shear the ordinary interaction applies (CEN/TS 1992-4-2), if the shear bars hold all the shear along them. Shear that they do not take keeps the exponent 2/3."
    fi: "Kun sekä vedolle että leikkaukselle on lisäteräkset, käytetään tavallista yhteisvaikutusehtoa (CEN/TS 1992-4-2), jos leikkausteräkset kestävät koko suuntaisensa leikkauksen. Leikkaukselle, jota ne eivät ota, eksponentti on edelleen 2/3."
not_checked:
  welds: {kinds: [stud-plate], en: "The attached part, the welds, the concrete member itself, fire and durability.", fi: "Liitettävä osa, hitsit, itse betonirakenne, palo ja säilyvyys."}
  blow-out: {kinds: [concrete-breakout], en: "Blow-out, since the size of the anchors' heads is not published.", fi: "Sivulohkeaminen, koska tartuntojen kantojen kokoa ei ole julkaistu."}
  direction: {kinds: [concrete-breakout], en: "The gain from shear that acts along an edge or away from it.", fi: "Hyöty siitä, että leikkausvoima on reunan suuntainen tai poispäin reunasta."}
exceptions:
  embedment:
    clause: "1.3"
    breaks: [cliff]
    at: [h_ef]
    en: "A thin plate that stays near its studs counts in their depth, and any other does not."
    fi: "Ohut levy, joka pysyy tartuntojensa lähellä, lasketaan niiden syvyyteen, muu levy ei."
  bearing-gain:
    clause: "7.2.1.4"
    breaks: [cliff]
    at: [n_near]
    en: "The gain ψ_M is lost whole once any side is nearer than 1.5h_ef."
    fi: "Korotus ψ_M menetetään kokonaan, kun jokin sivu on lähempänä kuin 1,5h_ef."
  narrow-member:
    clause: "7.2.1.4"
    breaks: [nearer-edge, cliff]
    at: [h_prime_ef, h_sub, c_cut]
    en: "In a narrow member the cone takes the depth h'_ef, which can give more than the same member with an edge further off."
    fi: "Kapeassa rakenteessa kartio lasketaan syvyydellä h'_ef, mikä voi antaa enemmän kuin sama rakenne reunan ollessa kauempana."
  pulled-studs:
    clause: "7.2.1.4"
    breaks: [cliff]
    at: [A_c, e_L, e_B]
    en: "Only studs in tension make the cone, so it steps where a stud starts to pull."
    fi: "Vain vedetyt tartunnat muodostavat kartion, joten se hyppää, kun tartunta alkaa vetää."
  both-forces:
    clause: "7.2.3"
    breaks: [cliff]
    at: [interaction, steel-interaction, beta_s, beta_N, beta_V, beta_NV, u]
    en: "The interaction applies as soon as both forces act. It reaches 1 where the larger ratio alone would."
    fi: "Yhteisvaikutus tulee voimaan heti, kun kumpikin voima vaikuttaa. Se saavuttaa arvon 1 siinä, missä suurempi suhde yksinkin."
  thick-bars:
    clause: "7.2.2.6"
    breaks: [cliff]
    at: [is_sheared, is_linked]
    en: "Bars count only up to 16 mm, and only where they lie and are anchored as the clause asks."
    fi: "Teräkset otetaan huomioon vain 16 mm:iin asti ja vain, kun ne on sijoitettu ja ankkuroitu kohdan vaatimalla tavalla."
  contact:
    clause: "6.2"
    breaks: [weaker-plate, weaker-concrete]
    at: [c_bed]
    up_to: 0.15
    en: "The width that bears, after EN 1993-1-8 6.2.5, grows as the concrete weakens and shrinks with the plate's strength. That moves the lever arm, and with it the studs' forces and ψ_M."
    fi: "Puristusta ottava leveys (EN 1993-1-8 6.2.5) kasvaa betonin heiketessä ja pienenee levyn lujuuden mukana. Se siirtää momenttivartta ja samalla tartuntojen voimia ja kerrointa ψ_M."
  narrow-neighbour:
    clause: "7.2.1.4"
    breaks: [nearer-neighbour, cliff]
    at: [h_prime_ef, h_sub, is_narrow]
    if: k_t_min <= s_cr_0
    en: "A neighbour within 3h_ef ends the use of h'_ef, and the cone of the full depth can be the larger."
    fi: "Naapuri alle 3h_ef:n päässä lopettaa syvyyden h'_ef käytön, ja täyden syvyyden kartio voi olla suurempi."
  stud-steel:
    clause: "4.4.2"
    breaks: [cliff, weaker-studs]
    at: [gamma_Ms_V, k_6]
    en: "Steel above 800 MPa or with a high yield ratio has another partial factor in shear, and steel above 500 MPa a smaller k_6."
    fi: "Yli 800 MPa:n tai myötösuhteeltaan suurella teräksellä on leikkauksessa eri osavarmuusluku ja yli 500 MPa:n teräksellä pienempi k_6."
  strong-studs:
    clause: "1.3"
    breaks: [weaker-studs]
    at: [stud-steel]
    en: "The method ends at steel of 1000 MPa, so a stronger stud is out of scope."
    fi: "Menetelmä päättyy 1000 MPa:n teräkseen, joten lujempi tartunta on soveltamisalan ulkopuolella."
  blow-out:
    clause: "7.2.1.8"
    breaks: [cliff]
    at: [front, c_cb]
    en: "Blow-out is checked only at a side within 0.5h_ef."
    fi: "Sivumurto tarkistetaan vain sivulla, joka on enintään 0,5h_ef:n päässä."
  torsion:
    clause: "7.2.2.4"
    breaks: [cliff]
    at: [is_grouped, psi_T]
    if: V > 0.001
    en: "Once torsion turns a stud's shear against the load, pry-out is checked stud by stud, and an edge takes the factor 0.8."
    fi: "Kun vääntö kääntää tartunnan leikkausvoiman kuormaa vastaan, kampeutuminen tarkistetaan tartunta kerrallaan ja reuna saa kertoimen 0,8."
  far-edge:
    clause: "7.2.2.5"
    breaks: [cliff]
    at: [c_reach]
    if: has(k_A)
    en: "A group of up to four anchors is not checked at an edge beyond 10h_ef and 60d."
    fi: "Enintään neljän tartunnan ryhmää ei tarkisteta reunalla, joka on kauempana kuin 10h_ef ja 60d."
  edge-formula:
    clause: "7.2.2.5"
    breaks: [nearer-edge, nearer-neighbour]
    at: [c_1]
    up_to: 0.1
    en: "In a narrow and thin member the edge formula takes a smaller distance, which can give slightly more where a flank is nearer."
    fi: "Kapeassa ja ohuessa rakenteessa reunakaavassa käytetään pienempää etäisyyttä, mikä voi antaa hieman enemmän, kun sivureuna on lähempänä."
  shallow-studs:
    clause: "7.2.2.4"
    breaks: [cliff]
    at: [k_8]
    en: "Pry-out is twice the cone from a depth of 60 mm, and equal to it below that."
    fi: "Kampeutumiskestävyys on kaksi kertaa kartion kestävyys 60 mm:n syvyydestä alkaen ja sitä matalammilla yhtä suuri."
  edge-steps:
    clause: "7.2.2.5"
    breaks: [cliff]
    at: [l_f, psi_re_V]
    en: "The length that carries shear has another formula above 24 mm, and an edge bar counts only where the studs reach well past it."
    fi: "Leikkausta ottavalla pituudella on eri kaava yli 24 mm:n halkaisijalle, ja reunatanko otetaan huomioon vain, kun tartunnat ulottuvat selvästi sen ohi."
  corner-stud:
    clause: "7.2.1.4"
    breaks: [one-more-load, more-tolerance]
    at: [A_c, e_L, e_B]
    if: abs(M_EdL) > 0 and abs(M_EdB) > 0
    up_to: 0.25
    en: "Under bending about both axes a corner stud can start or stop pulling. That changes the cone's area and eccentricity at once, and no row or single stud covers the step."
    fi: "Kahden akselin taivutuksessa nurkkatartunta voi alkaa tai lakata vetämästä. Kartion pinta-ala ja epäkeskisyys muuttuvat silloin kerralla, eikä mikään rivi tai yksittäinen tartunta kata hyppyä."
  more-shear:
    clause: "7.2.2.4"
    breaks: [one-more-shear]
    at: [is_grouped]
    if: abs(T_Ed) > 0 and n_L > 1 and n_B > 1
    en: "Enough shear turns every stud the same way again, and pry-out is then the group's and not each stud's."
    fi: "Riittävä leikkausvoima kääntää kaikki tartunnat taas samaan suuntaan, jolloin kampeutuminen lasketaan ryhmälle eikä tartunnoittain."
  route-limits:
    clause: "7.2.3"
    breaks: [cliff]
    at: [u_serving]
    en: "A way to count on the bars stands only within the method's limits, and otherwise the next best does."
    fi: "Tapa ottaa lisäteräkset huomioon kelpaa vain menetelmän rajoissa, ja muuten käytetään seuraavaksi parasta."
