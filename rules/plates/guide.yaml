format: 3
name: Plates
title: What the JKL and SBKL manuals have in common
edition:
  en: "Each result cites its own manual's clause"
  fi: "Kukin tulos viittaa oman ohjeensa kohtaan"
shared: true
clauses:
  actions: {status: encoded, en: "How actions are counted.", fi: "Miten voimasuureet otetaan huomioon."}
  attachment: {status: encoded, en: "The attachment must fit on the plate.", fi: "Liitettävän osan on mahduttava levylle."}
  distances: {status: encoded, en: "The distance that counts on each side.", fi: "Kullakin sivulla käytettävä etäisyys."}
  tension-links: {status: encoded, en: "Tension and moments carried by links.", fi: "Lenkkien ottama veto ja momentit."}
  bar-stack: {status: encoded, en: "How many shear bars fit on the anchors.", fi: "Montako leikkausterästä tartuntoja vasten mahtuu."}
  shear-bars: {status: encoded, en: "Shear and torsion carried by bars.", fi: "Lisäterästen ottama leikkaus ja vääntö."}
  eccentricity: {status: encoded, en: "The extra force from the bars' depth.", fi: "Lisäterästen epäkeskisyyden aiheuttama lisävoima."}
  maxima: {status: encoded, en: "Caps on the reinforced values, and the final resistances.", fi: "Lisäraudoitettujen arvojen ylärajat ja lopulliset kestävyydet."}
  limits: {status: encoded, en: "Static loads and the least concrete class.", fi: "Staattiset kuormat ja pienin lujuusluokka."}
  cover: {status: encoded, en: "The anchors' concrete cover at an edge.", fi: "Tartuntojen betonipeite reunassa."}
  least-cover: {status: encoded, en: "Little cover, or none.", fi: "Ohut tai puuttuva betonipeite."}
  bearing-strength: {status: encoded, en: "The concrete's strength under the plate.", fi: "Betonin lujuus levyn alla."}
  compression: {status: encoded, en: "Compression as local bearing.", fi: "Puristus paikallisena puristuksena."}
  along-edge: {status: encoded, en: "A side that the shear bars run along.", fi: "Sivu, jonka suuntaisesti leikkausteräkset kulkevat."}
formulas:
  # The reading link-anchorage: the concrete counts as at most C50/60.
  f_ctk: {clause: tension-links, of: [f_ctk], is: "min(f_ctk, 2.9)"}
  l_1: {clause: tension-links, of: [H, c_b], is: 2 * H / 3 - c_b}
  l_1_min: {clause: tension-links, of: [phi], is: 4 * phi}
tables:
  bar-steel: {clause: tension-links, en: "Steel of the added bars", fi: "Lisäterästen teräslaatu"}
  bar-bond: {clause: shear-bars, also: EN 1992-1-1 8.4.2, en: "Bond of the shear bars", fi: "Leikkausterästen tartunta"}
ranges:
  f_yk: [400, 700]
  eta_1_v: [0.5, 1]
readings:
  cover:
    en: "The least thickness is given for 20 mm of cover, so a larger cover raises it by the excess."
    fi: "Vähimmäispaksuus on annettu 20 mm:n betonipeitteelle, joten suurempi peite kasvattaa sitä ylityksen verran."
  moment-links:
    en: "The manual gives no formula for a moment with links. We count the links at the outer tension row, with the compression at the attachment's edge."
    fi: "Ohje ei anna kaavaa lenkeillä raudoitetun levyn momentille. Laskemme uloimman vetorivin lenkit ja oletamme puristuksen liitettävän osan reunaan."
  torsion-bars:
    en: "The manual gives no formula for torsion with bars. We take a force couple on the anchors, from an even count of bars."
    fi: "Ohje ei anna kaavaa lisäraudoitetun levyn väännölle. Oletamme tartuntoihin voimaparin, johon lasketaan parillinen määrä teräksiä."
  lever-arm:
    en: "The manual limits the depth d to 2H and to twice the edge distance. We also keep it within the member."
    fi: "Ohje rajaa korkeuden d arvoon 2H ja kaksinkertaiseen reunaetäisyyteen. Rajaamme sen lisäksi rakenteen sisään."
  on-concrete:
    en: "A plate must lie wholly on the concrete, and clear of a neighbour that reaches as far past its own anchors."
    fi: "Levyn on oltava kokonaan betonin päällä ja irti viereisestä levystä, jonka oletetaan ulottuvan yhtä paljon tartuntojensa yli."
  link-count:
    en: "Only links that can be placed count: at most three for each anchor, and none if there is less than one for every two anchors."
    fi: "Vain asennettavissa olevat lenkit lasketaan: enintään kolme tartuntaa kohti, eikä yhtään, jos lenkkejä on vähemmän kuin yksi kahta tartuntaa kohti."
  link-cover:
    en: "The link tables are for 20 mm of cover. Under more, a link's value falls with its length inside the cone, l1 = 2H/3 − cover, and below 4φ it is nothing. That length gives SBKL's Table 9; for JKL it is an assumption."
    fi: "Lenkkitaulukot koskevat 20 mm:n betonipeitettä. Suuremmalla peitteellä lenkin arvo pienenee murtokartion sisään jäävän pituuden l1 = 2H/3 − peite suhteessa, ja alle 4φ:n pituudella se on nolla. Tämä pituus antaa SBKL:n taulukon 9; JKL:lle se on oletus."
  link-anchorage:
    en: "Beyond the cone a link needs the basic anchorage length of EN 1992-1-1 8.4.3 at the full strength of B500B, with the tensile strength of its Table 3.1, but at most that of C50/60."
    fi: "Murtokartion ulkopuolella lenkki tarvitsee standardin EN 1992-1-1 kohdan 8.4.3 ankkurointipituuden perusarvon B500B-teräksen täydellä lujuudella; betonin vetolujuus otetaan sen taulukosta 3.1, kuitenkin enintään luokan C50/60 mukaan."
  bar-stack:
    en: "Shear bars stack on the anchors from under the plate and the cover down to 0.75H, and only those that fit there count. Bars that run both ways share the stack."
    fi: "Leikkausteräkset ovat päällekkäin tartuntoja vasten levyn ja betonipeitteen alta syvyyteen 0,75H, ja vain siihen mahtuvat lasketaan. Molempiin suuntiin kulkevat teräkset jakavat saman tilan."
  bearing:
    en: "The bearing stress under a plate may be up to three times f_cd, as far as the member has room to spread it."
    fi: "Puristusjännitys levyn alla saa olla enintään kolminkertainen lujuuteen f_cd nähden, jos rakenteessa on tilaa sen leviämiselle."
  compression:
    en: "The manual gives no resistance to compression. We check it as local bearing (EN 1992-1-1 6.7) over the attachment's outline, widened as far as the plate is stiff (EN 1993-1-8 6.2.5). A moment adds the force of a couple on half of that length."
    fi: "Ohje ei anna puristuskestävyyttä. Tarkistamme puristuksen paikallisena puristuksena (EN 1992-1-1 6.7) liitettävän osan alalla, jota levennetään niin pitkälle kuin levy on jäykkä (EN 1993-1-8 6.2.5). Momentti lisää voimaparin voiman, jonka varsi on puolet tästä pituudesta."
  along-edge:
    en: "Bars that run one way do not cross the crack of a side that they run along. Where the shear is beyond the plain resistance, that side's concrete must hold its row's force along it, by EN 1992-4 with h_ef = c_cr.N/1.5. This check stands outside the manual's interaction."
    fi: "Yhteen suuntaan kulkevat teräkset eivät ylitä suuntaisensa sivun halkeamaa. Kun leikkaus ylittää raudoittamattoman kestävyyden, sivun betonin on kestettävä rivinsä reunan suuntainen voima standardin EN 1992-4 mukaan, kun h_ef = c_cr.N/1,5. Tarkistus ei kuulu ohjeen yhteisvaikutusehtoon."
  bar-anchorage:
    en: "Shear bars that hold one side need the basic anchorage length of EN 1992-1-1 8.4.3 behind the anchors. A warning gives it where the opposite edge is nearer than that."
    fi: "Sivua tukevat leikkausteräkset tarvitsevat tartuntojen takana standardin EN 1992-1-1 kohdan 8.4.3 ankkurointipituuden perusarvon. Varoitus kertoo sen, jos vastakkainen reuna on sitä lähempänä."
exceptions:
  bar-sizes:
    clause: "tension-links"
    breaks: [cliff]
    at: [N_Rd_s, V_Rd_s]
    en: "The manuals give the bars' resistances for four diameters. A bar of any other earns nothing."
    fi: "Ohjeet antavat terästen kestävyydet neljälle halkaisijalle. Muun kokoisesta ei saa hyvitystä."
  least-distance:
    clause: "distances"
    breaks: [cliff]
    at: [is_plain]
    en: "Nearer an edge than the table's least distance, a plate has no resistance without bars."
    fi: "Taulukon vähimmäisetäisyyttä lähempänä reunaa levyllä ei ole kestävyyttä ilman lisäteräksiä."
  whole-bars:
    clause: "shear-bars"
    breaks: [cliff]
    at: [n_v_max]
    en: "Only whole bars fit."
    fi: "Vain kokonaisia teräksiä mahtuu."
