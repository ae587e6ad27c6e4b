# Drobne słowa pytania o dane z tabel.
units:
  mm: [milimetr*]
  °C: [stopni*|st c|celsjusza]
  °: [stopni*, st]
  rpm: ["obr min?", "obrot* na? minutę|min?"]
  kW: [km, kilowat*]
  V: [wolt*]
  l: [litr*]
  poles: [biegun*]
  1/h: ["rozruch*|załącz*|start*|włącz*|uruchom*? na godz*", rozruch*|załącz* h|godz]
  1/min: [rozruch*|załącz*|start*|włącz* na minutę]
tasks:
  joint: [przegub*]
  torque_limiter: [przeciążeniow*, ogranicznik*]
  clamping_set: [pierście* rozprężn*|zaciskow*]
  torque_meter: [momentomierz*]
  hydraulics: [zbiornik*, chłodnic*, grzał*]
prefixes:
  zone: [stref*]
and: [i, oraz, lub]
what: [jaki, jaka, jaką, jakiego|jakim|jakiej]
having: [z, ze, włącznie]
filler: [jaki, jaka, jaką, jakiego, jakiej, jakim, jakimi, jak, co, czy, czym, jest, są, być, będzie, ma, mają, mam,
  mamy, posiada*, wynosi, wynoszą, dla, do, w, we, z, ze, na, przy, o, od, po, za, pod, a, i, oraz, lub, albo, to, ten,
  ta, te, tego, tej, tym, jego, jej, ich, "on", ona, ono, się, mi, nam, proszę, poproszę, prosze, podaj*, podać,
  powiedz*, pokaż*, sprawdź*, potrzeb*, chc*, wiedzieć, znać, dzień, dobry, witam, cześć, dzięk*, też, także, jeszcze,
  tylko, katalog*, według, wg, wartoś*, dopuszcz*, dozwolon*, możliw*, moż*, mogę, mogą, graniczn*, całkowit*,
  kompletn*, standardow*, zwykł*, robocz*, prac*, wytrzym*, znos*, znies*, przyjm*, pasuj*, zmieści*, wejdzie, wchodzi,
  stosow*, zastosow*, uży*, wykonan*, wykonać, zrobion*, wymaga*, trzeba, należy, certyfik*, kategori*, nadaj*, odporn*,
  typ, typu, model*, gotow*, obrotow*, kręci*, obraca*, między, niż, więcej, większ*, mniejsz*, wyższ*, jedn*, jeden,
  pojedyncz*, olej*, poziom*, pomiar*, zacisk*, napęd*, zbiornik*, chłodnic*, "ogranicznik* momentu?",
  sprzęg* przeciążeniow*, przeciążeniow*, momentomierz*, "miernik* momentu?", pierście*, stref*, zagroż*, stopni*,
  klient*, pyta*, częstoś*, częstotliwoś*, grzew*, sprężyn*, własn*, spełnia*, osiąg*, gdy, jeśli, wersj*, rowk*,
  wpust*, mniej, dokładnie, około, montażow*, zabudow*, powierzchniow*, względn*, podanie, pozdrawiam, pozdrowienia,
  państw*, pan, pani, informacj*, pytani*, uprzejmie, chciał*, interesuj*, powie*, przy maks*|max otwor*, wymiar,
  udźwign*, da, daje, dają, dać, wytwarza*, generuj*, powinien, powinn*, musi, muszę, by, żeby, aby, już, właściw*,
  prawidłow*, katalogow*, użytkow*, użyteczn*, pust*, przegub*, czujnik*, wyłącznik*, zawór, zawor*, grzałk*, wskaźnik*,
  tych, takie*, taki, taka, tam, tu, bo, ale, nasz*, mój, moje*, moim, założy*, osadzi*, wstawi*, wlać, zostawi*,
  zachowa*, duż*, wysoki*|wysoka|wysoką, nisk*, rozprężno, kłow*, zębat*, magnetyczn*, mieszkow*, płytkow*, bezpiecznie,
  obciążyć, obciążać, pomiędzy, dwoma, obu, mieć, sam, sama, samo, samego, samej, cały, cała, całe, całego, całej, mały,
  mała, małe, wymiennik*, rozprężno zaciskow*, wymian* ciepła, najwyżej, znajd*, szuka*, dana, dany, danego, przypada,
  granic*, robi, zrobi*, mniej więcej, fabryczn*, rzeczywist*, faktyczn*, realn*, teoretyczn*, tabelaryczn*,
  deklarowan*, łączn|łączna|łączną, sumaryczn*, netto, dokładny, liczy, ciekawi, zapyta*, dowiedzieć, przypomn*, pomóż*,
  wstępnie, hej, siema, ktoś, wie, jakiś|jakaś, nim, niego, niej, chodzi*, pilnie, znowu, sorry, utrzym*, trzyma*,
  składa*, przez, posiad*, wyda, pociągn*, uciągn*, zapewni*, osiągn*, dysponuj*, charakteryzuj*, wyjdzie, wychodzi,
  pobiera, zajmuje, termostat*, odpowietrz*, rozprężn*, elastyczn*, palcow*, enkoder*, serwo*, jednostk*, agregat*,
  blach*, imbusow*, początk*, odda|oddaje, odbier*, "nie mniej|mniejsz*|niższ* niż|od?", mocując*, przynajmniej,
  toleruj*|tolerow*, wywier*|wywrze, pobier*|pobior*|pobra*, ciągnie, bierze|biorą|weźmie, dostarcza*, uzysk*, oferuje,
  przewid*, podan*, określon*, wskazan*, zmierzon*, stawia, wybacza*, przeżyj*, przetrwa*, miał*, mógł*|mogł*, prosi*,
  prośb*, łaskaw*, uprzejm*, serdeczn*, z góry, dobry wieczór, szanown*, kolega|kolegi|koledzy, ciekaw*, zastanawiam*,
  orientuj*, orientacyjn*, przybliż*, konkretn*, właściwie, w ogóle, normalnie, zwykle, zazwyczaj, typowo, podczas,
  w czasie|trakcie, względem siebie, wtedy, wówczas, razem, wraz, sobie, nią|nich|nimi, jakieś, tak, "no", więc, czyli,
  samym|samą, montażu, napisz*|napisać, przesłać|prześl*, potwierd*, upewni*, idzie, weszł*|wejść, siadł*, przychodzi,
  zaczyna*, po stronie oleju, mowa, bez szkody|uszkodze*, poliuretanow*, zanim, w stanie, jest w stanie, potrafi*,
  zdoln*, zdoła*, przeznaczon*, zaprojektow*, projektowan*, skonstruow*, przystosowan*, dostosowan*, obowiązuj*,
  gwarantuj*|gwarantowan*, znaleźć, znalaz*, nigdzie, odszuka*, doszuka*, pomoż*, pomoc|pomocy, dopyt*, spyta*,
  zweryfik*, ustali*, pamięta*, przeprasza*, kłopot*, wdzięczn*, byłbym|byłabym|bylibyśmy, wskaż*|wskazać, poinform*,
  odpowiedź, odpowiedzi, podpowi*, zdradz*, rzucić okiem, zerkn*, dotycz*, odnośnie, w sprawie|przypadku, jeżeli,
  pozdr*, witaj*, dobrze, ok, otóż, mianowicie, czyż*, akurat, dziś, teraz, obecnie, następuj*|nastąpi*,
  powstaj*|powstan*, działa|działać, przejm*|przejąć|przejąc, emituj*, wydaje, cechuj*, odznacza*, wyposażon*,
  zbudowan*, zawiera*, znajduje, zamocow*, mocować, osadza*, osadzon*, nałożyć, nasadzi*, nasun*, włożyć, wtłocz*,
  nala*, napełni*, zala*, nałoż*, eksploatow*, obsłuż*|obsługuje, radzi sobie, poradzi sobie, sprosta*, podoła*,
  otrzym*, dostan*, liczyć na, spodziewa*, oczekiw*, wypada, równa się, równ|równy|równa|równe, typow*, odpowiedni*,
  właśnie, wogóle, naprawdę, tak naprawdę, zasadniczo, ogólnie, mniejwięcej, wasz*, swoj*|swój, owego, wobec, ci, wam,
  mnie, nas, was, ja, my, wy, wolno, osobno, oddzielnie, przyda*, wpisać, sztuk*, zniweluj*|niweluj*, obejmuj*,
  w sposób, przyjąć, poliamid*, nylon*, całk, dop, wlej*, wlewa*, wybaczy*, po|od stronie|strony olejow*|oleju,
  stron* olejow*, detal*, nikt nie wie|pamięta, gdzie kończą|kończy się]
plain: [standardow*, zwykł*, dwiema|dwoma, obiema, żadn*, typow*, udziału, uwzględnienia]
not_concepts: ["do|dla oblicze*|analiz* drga* skrętn*?", do oblicze*, katalog*, kategori*, momentomierz*, miernik*|ogranicznik*|czujnik* momentu,
  do|dla wysyłki|transportu|rysunku|modelu, "w? nm rad", "w? kw ° c", w l min, list* przewozow*,
  robię|robimy|prowadzę|kończę oblicze*, utrzymani* ruchu, żeby, producent*, da się dostać]
# Nieznane słowo z taką końcówką to czasownik i nie zmienia sensu sąsiedniej wielkości.
verb_endings: [ać, eć, ić, yć, ąć, eść, uje, ują, ają, esz, emy, amy, imy, ymy, źć, ano, ono]
how: [jak]
running: ["przy|na pełn*|maksymaln*|wysok*|znamionow* obrot*|prędkoś*", "przy|pod pełnym obciążeni*"]
denies: ["nie na|po|o|przy?", "nie chodzi mi|nam? o", "nie pytam o", nie potrzebuję, "nie interesuje mnie|nas", zamiast]
without: [bez]
ordinary: [standardow*, zwykł*, typow*, dwie, obie]
whole: [całkowit*, kompletn*, cały|cała|całe|całego|całej|całą, łączna|łączną, całk]
watts: [wat*]
at: [przy]
# Części, które jako mierzone stoją przed nazwą wyrobu.
leading_parts: [piast*, tulej*]
leads_in: [pyta, pytają, pytanie, wiedzieć, ruchu, dokumentacji]
purpose: [potrzeb*]
wishes: [potrzeb*, proszę, poproszę, prosi*, podaj*, szuka*, pyta*, interesuj*, wiedzieć, znać,
  chodzi, brakuje, ile, jak*, sprawdź*]
openers: [potrzeb*, prosi*, proszę, poproszę, pyta*, brakuje, chce|chcę|chcemy|chciał*, interesuje, podaj*, szuka*,
  wymaga|żąda, nikt nie wie|pamięta, przypomnij*]
question_words: ["do|o|na? ile|ilu", "do|przy|z|na? jaki|jaka|jaką|jakie|jakim|jakiej|jakiego"]
no_lead_up: [jak*, ile|ilu, o ile, na ile, do jak*|ilu, przy, gdy, kiedy, jeśli, jeżeli, ze, podczas, pod, po]
meant_for: [dla, do]
for: [dla, na, do, przy]
not_slips: [próbne, próbny, próbna, próbnego, próbnym, prosi, leżeć, osłona, osłonę, stronę, strona, strony, stronie,
  ścina, ścinają]
before_unit: [w, ile, ilu, o ile]
asked_units:
  stiffness linear: [niutonów|niutonach na mm|milimetr]
  pressure: [barach|barów, megapaskal*]
  cooling per_degree: [kw na stopień]
  power: [watach|watów]
  flow: [litrach|litrów na minutę, kubików na godzinę, metrów sześciennych na godzinę]
  force: [niutonach|niutonów, kiloniuton*]
  torque: [niutonometr*]
  rim: [metrach|metrów na sekundę]
  degrees: [stopniach]
  millimetres: [milimetr*]
  percent: [procent*]
