# Nazwy wyrobów. Składnię i kody typów opisuje en/products.yaml.
plain_letters: {ł: l}
endings: [a, u, em, ie, y, ow, om, ami, ach, owi, owe, owa, owy, owego, iem, i]
not_brands: [refleks, radek, radzie, minie]

families:
  rotex:
    designs:
      taper bush: [tulej*|tulei stożkow*|zbieżn*|taper]
      clamping ring: [pierście* zacisk*]
      clamping hub: [piast*|piaście zaciskow*, "piast*|piaście zaciskow*? typ*? 2.0"]
      A-H: [piast* dzielon*, dzielon* piast*]
      BTAN: [bębn*|bęben hamulc*]
      SBAN: [tarcz* hamulc*]
      SD: [przełączaln*]
    hubs: {1a: [powiększon*], 1b: [przedłużon*, wydłużon*]}
    elements: {PA: [poliamid*], wire: [drut*, druci*]}
  rotex-gs:
    designs:
      ring light|ring steel: [pierście* zacisk*]
      ring light: ["lekk* piast*? z? pierście* zacisk*", pierście* zacisk* light|lekk*]
      A-H: [piast* dzielon*, dzielon* piast*]
  poly-norm:
    designs:
      taper bush: [tulej*|tulei stożkow*|zbieżn*|taper]
      BTA: [bębn*|bęben hamulc*]
      SBA: [tarcz* hamulc*]
  bowex:
    designs: {stainless: ["stal*? nierdzewn*"]}
    elements: {PA-CF: [włókn* węglow*]}
  radex-n:
    designs: {NANA 4 CFK: ["wał*|rur*? kompozytow*", wał*|rur* z kompozytu, wał*|rur* węglow*]}
  toolflex:
    designs: {M miniature|S miniature: [miniaturow*]}
  minex-s:
    designs: {ceramic: [ceramiczn*, ceramik*]}
    elements: {NdFeB: [neodym*], Sm2Co17: [samar*]}
  ruflex:
    designs: {sprocket: [koł* łańcuchow*]}
    elements: {1TF: [jedn*|pojedyncz* sprężyn*], 2TF: [dwie|dwiema|dwoma|podwójn* sprężyn*], 3TF: [trzy|trzema|potrójn* sprężyn*]}
  syntex:
    designs: {sprocket: [koł* łańcuchow*], pulley: [koł* pasow*]}
  clamping-nut: {names: [nakręt* zacisk*|napinając*|mocując*|sprężając*], sized: [nakręt* ktr]}
  joint:
    names: [przegub* precyzyjn*|krzyżakow*|kardan*|cardan*|ktr, precyzyjn*|podwójn*|pojedyncz* przegub*]
    sized: [przegub*, kardan*, krzyżak*]
    designs: {X|XD: ["stal*? nierdzewn*"]}
  dataflex: {sized: [momentomierz*]}
  aluminium-tank: {names: [zbiornik* aluminiow*, aluminiow* zbiornik*, zbiornik* z aluminium]}
  steel-tank: {names: [zbiornik* stalow*, stalow* zbiornik*, zbiornik* ze stali]}
  special-tank: {names: [zbiornik* specjaln*]}
  bellhousing: {names: ["aluminiow*? łącznik* pompa|pompy silnik?", łącznik* silnik pompa, dzwon|dzwonu|dzwony]}
  bellhousing-cast-iron: {names: ["żeliwn* łącznik* pompa|pompy silnik?", łącznik* pompa silnik z żeliwa]}
  bellhousing-nylon: {names: ["nylonow*|poliamidow* łącznik* pompa|pompy silnik?", łącznik* pompa silnik z nylonu|poliamidu]}
  bellhousing-rectangular: {names: ["prostokątn* łącznik* pompa|pompy silnik?"]}
  cleaning-cover: {names: [pokryw* rewizyjn*|wyczystk*|włazow*, pokryw* włazu, właz*]}
  damping-ring-d: {names: ["pierście* tłumiąc* pompy?"], sized: [pierście* d]}
  damping-rod: {names: [listw*|listew|belk*|belek|podkład* tłumiąc*]}
  elastic-flange: {names: [kołnierz* elastyczn*, elastyczn* kołnierz*]}
  foot-flange: {names: [podstaw* łącznik*, łap* mocując*|kołnierzow*, stop* kołnierzow*], sized: [podstaw*]}
  gasket: {names: [uszczelk*]}
  industrial-controller: {names: [regulator* przemysłow*|temperatury, przemysłow* regulator*, regulator* ir]}
  level-gauge: {names: ["wskaźnik* poziomu oleju?", olejowskaz*]}
  level-sensor: {names: ["czujnik* poziomu i? temperatury?"]}
  level-switch: {names: ["wyłącznik*|sygnalizator*|przełącznik* poziomu i? temperatury?"]}
  mounting-flange: {names: [kołnierz* montażow*]}
  oac: {names: [chłodnic* olejowo powietrzn*, chłodnic* powietrzn*, chłodnic* olej powietrze]}
  oil-filler: {names: [wlew* oleju, filtr* wlewow*]}
  oil-sump: {names: [wann*|misk*|misa|misy olejow*|ociekow*]}
  otv: {names: [zawór|zawor* termostatyczn*]}
  phe: {names: [chłodnic*|wymiennik* płytow*, płytow* wymiennik*|chłodnic*]}
  sight-glass: {names: ["wziernik* oleju?"]}
  tak: {names: [chłodnic* olejowo wodn*, chłodnic* wodn*, chłodnic* tak]}
  pik: {names: [łącznik* z chłodnicą, chłodnic* pik]}
  tank-cover: {names: [pokryw* zbiornik*], sized: [pokryw*]}
  tank-heater: {names: [grzałk*|grzałek]}
  temperature-sensor: {names: [czujnik* temperatury]}
  temperature-switch: {names: [wyłącznik*|przełącznik* temperatur*|termiczn*]}

materials:
  steel: [stal, stali, stalą, stalow*]
  stainless_steel: ["stal|stali|stalą? nierdzewn*|kwasoodporn*"]
  sintered_steel: ["stal|stali|stalą? spiek*"]
  cast_iron: ["żeliw* szar*?"]
  nodular_iron: ["żeliw*? sferoid*"]
  aluminium: [aluminiow*]
  polyamide: [poliamid*, tworzyw*]
colours:
  orange: [pomarańczow*]
  purple: [fioletow*, liliow*, purpurow*]
  green: [zielon*, jasnozielon*, bladozielon*]
  yellow: [żółt*]
  red: [czerwon*]
  white: [biał*]
  blue: [niebiesk*]
  grey: [szary|szara|szarym|szarego|szarą|szarej]
  black: [czarn*]

size: [rozmiar*|rozmiarze, rozm, wielkoś*, wielk]
design: [wykonani*, wyk, typ|typu|typie, wersj*, seri*]
noun: [sprzęgło|sprzęgła, podwójn*, pojedyncz*, teleskopow*, przeciążeniow*, szybkozłącz*, cardana, kardana]
hub: [piast*, piaście]
element: [łącznik*, wkład*, gwiazd*, tulej*, elastomer*]
with: [z, ze, w, we]
and: [i, a, lub, albo, oraz, czy, niż, od, kontra]
units: [obr, km, stopni*, kilowat*, niutono*, milimetr*, litr*, cal|cale|cali, szt, sztuk*, rozruch*, załącze*, godz*,
  biegun*, obrotów, obrotach, obrotami]
not_size: [stref*, otwor*|otwór, wał*, średnic*, kategori*, przy, fi, stron*]
not_hub: [wał|wału|wale|wałem|wały|wałów|wałka|wałek, hut*, walcowni*, zbiornik*, tulej*, łącznik*, śrub*, ram*,
  korpus*, konstrukcj*, podstaw*, rur*]
ordinary: [i, a, z, w, o, kot, kos, da]
only_adjoining: [drut*, druci*, poliamid*]
which: [jaka, jaki, jaką, która, który]
asked_units: ["obr min? max|maks*"]
beside: [przy, obok, za, blisko]
it: [gum*, kolor*, nasz|nasza, stary|stara, ten|ta, środk*, element*, sprzęg*]
