selection.notice: Dane pochodzą z katalogu KTR z 2011 r. i z jego poradnika doboru; sprawdź je w aktualnym wydaniu. Ten doradca nie jest produktem KTR.
trace.text: '{text}'
trace.product: '{text} ({parts})'
trace.about: '{product}: {text}'
trace.compare.pass: '{label}: {required} {unit} mieści się w granicy {permitted} {unit}.'
trace.compare.fail: '{label}: {required} {unit} przekracza granicę {permitted} {unit}.'
trace.compare.warning: '{label}: {required} {unit} przy granicy {permitted} {unit}.'
trace.compare.unknown: '{label}: katalog nie podaje granicy, z którą można porównać {required} {unit}; musi to potwierdzić KTR.'
trace.smaller.fail: Mniejszy rozmiar, {product}, odpada. {reason}
trace.smaller.unknown: Mniejszego rozmiaru, {product}, nie można potwierdzić. {reason}
trace.rejection.fail: '{product} nie pasuje. {reason}'
trace.rejection.unknown: Nie można potwierdzić doboru {product}. {reason}
invalid.unknown_field: nie ma takiego pola
invalid.unknown_field_near: nie ma takiego pola; czy chodziło o {near}?
invalid.gt: musi być większe od {bound}, a podano {value}
invalid.ge: musi wynosić co najmniej {bound}, a podano {value}
invalid.le: może wynosić najwyżej {bound}, a podano {value}
invalid.lt: musi być mniejsze od {bound}, a podano {value}
invalid.choice: „{value}” nie jest jedną z wartości {choices}
invalid.too_long: ma ponad {bound} znaków
invalid.number: musi być skończoną liczbą, a podano „{value}”
invalid.boolean: musi mieć wartość true albo false, a podano „{value}”
invalid.type: nie może mieć wartości „{value}”
invalid.mapping: musi być zbiorem par pole–wartość, a podano „{value}”
invalid.torque: '{torque} Nm nie zgadza się z mocą i prędkością: {power} kW przy {speed} obr/min daje {computed} Nm'
invalid.peak: moment szczytowy {peak} Nm jest mniejszy od znamionowego {rated} Nm
invalid.temperatures: najniższa temperatura, {low} °C, jest wyższa od najwyższej, {high} °C
invalid.name: '„{value}” nie występuje w tabelach katalogu; są w nich: {choices}'
invalid.no_such: „{value}” nie dotyczy tej rodziny
invalid.task: '{family} należy do zadania {task}, a nie {stated}'
invalid.sae: „{value}” nie jest rozmiarem koła zamachowego SAE, np. 7,5 lub 10
material.aluminium: aluminium
material.cast_iron: żeliwo szare
material.nodular_iron: żeliwo sferoidalne
material.steel: stal
material.stainless_steel: stal nierdzewna
material.sintered_steel: stal spiekana
material.polyamide: poliamid
material.t-pur: T-PUR
material.pur: poliuretan
material.hytrel: Hytrel
material.nbr: NBR
material.natural_rubber: kauczuk naturalny
material.pa-cf: poliamid z włóknem węglowym
material.pa-gf: poliamid z włóknem szklanym
material.peek: PEEK
material.composite: kompozyt
material.element: element elastyczny
method.din740: DIN 740-2
method.service_factor: współczynniki pracy
method.servo: napędy bezluzowe
method.encoder: według średnic otworów
method.flange: napędy hydrostatyczne
method.elastic: dobór wstępny wg DIN 740-2
method.none: brak w katalogu
drive_kind.general: napęd ogólnego przeznaczenia
drive_kind.pump: napęd pompy
drive_kind.heavy: napęd ciężki
drive_kind.backlash_free: napęd bezluzowy
drive_kind.stiff: napęd bezluzowy wymagający dużej sztywności
drive_kind.encoder: napęd enkodera
drive_kind.hydrostatic: napęd hydrostatyczny z silnikiem spalinowym
drive_kind.engine: napęd z silnikiem spalinowym
rule.scope.pinned: Zgodnie z życzeniem rozpatrywana jest tylko rodzina {name}.
rule.scope.pinned.no_ratings: Katalog opisuje {name}, ale nie podaje danych znamionowych, więc doboru musi dokonać KTR.
rule.pin.design.other: Nie występuje w wykonaniu {design}.
rule.pin.element.other: Nie występuje z łącznikiem {element}.
rule.pin.size.other: Przy pozostałych wymaganiach nie występuje w rozmiarze {size}.
rule.pin.hub_material.other: 'Katalog nie podaje go z takim materiałem piast: {material}.'
rule.pin.hub: Wykonanie piasty
rule.pin.hub.other: Nie występuje z piastą {hub}.
rule.size.smallest.first: '{product} to najmniejszy rozmiar swojego typoszeregu i żadne sprawdzenie go nie wyklucza.'
rule.size.smallest.named: Sprawdzono wskazany produkt {product}; żadne sprawdzenie go nie wyklucza.
rule.size.smallest.decided: '{product} to najmniejszy pasujący rozmiar swojego typoszeregu. Decyduje: {check}.'
rule.size.smallest.conflict: 'Źródła różnią się co do wartości dla {product}. W druku: {printed}. Przyjęto: {used}.'
rule.size.others.outranked: '{product} również pasuje, ale jest w rankingu za pokazanymi propozycjami.'
rule.size.others.instead: Zamiast niego pasuje {product}.
rule.size.ranking: 'Kolejność według przydatności rodziny do napędu, potem wykonania standardowe przed specjalnymi, potem według wielkości: {products}.'
rule.verdict.refused: Nic z katalogu nie pasuje. {reason}
rule.verdict.needs_input: Potrzeba więcej danych. {reason}
rule.verdict.refer: Musi zdecydować inżynier. {reason}
rule.verdict.selected: 'Dobrano: {product}.'
rule.verdict.selected.named: '{product} spełnia wszystkie warunki.'
rule.verdict.none: Nic z katalogu nie pasuje do tych warunków.
rule.verdict.none.one: 'Nic nie pasuje do tych warunków. Wystarczy złagodzić jeden z nich: {fields}.'
rule.verdict.none.several: 'Nic nie pasuje do tych warunków i jedna zmiana nie wystarczy. Przeszkodą są: {fields}.'
rule.verdict.none.named: 'Nie: {reason}'
rule.pin.hub.named: Jest wykonywane z piastą {hub}, zgodnie z życzeniem.
rule.advice.unused: 'Nie uwzględniono w tym doborze: {fields}.'
