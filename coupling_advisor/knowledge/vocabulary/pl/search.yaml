# Words that steer the search. docs/search.md describes each key.
stemmer: polish
code_pages: [cp1250, iso-8859-2]

stop: >-
  a aby albo ale ani aż bardziej bardzo bo by być był była było były będzie będą chce chcę chcemy chciałbym chciałabym chodzi ci co coś cię
  czego czemu czy czym czyli cześć da dla dlaczego do dobry dokładnie dzień dziękuję gdy gdyby gdzie go i ich ile im itp ja jak jaka jaki jakich jakie
  jakiego jakiej jakiemu jakim jakimi jaką jakiś jakaś jakieś jakichś jakiegoś jako je jego jej jest jestem jeszcze jeśli jeżeli już katalog katalogu kiedy
  krótko kto ktoś ktr która które którego której który których którym którą którymi ku lub ma macie mają mam mamy mi mieć mnie mogą mogę moja moje mojej moim może
  możemy możecie można mu musi muszą muszę mój na nad nam nas nasz nasza nasze naszej należy naprawdę nawet nich nie niego niej nim niż np o od on ona one oni ono oraz
  pan pani państwo państwa po pod podaj powiedz powinien powinna powinno powinienem proszę przed przez przy pytanie sam sama samo się sobie sobą są ta tak taka taki takie
  takiego także tam te tego tej temu ten też to trzeba tu tych tylko tym tą tę u w wasz wasze waszych we według wg więc wiedzieć witam wolno właściwie wtedy wyjaśnij
  wszystkie z za ze że żeby opowiedz opisz ogóle czymś znaczy

light: >-
  brać wziąć cecha charakteryzuje część dać daje dawać dobrze dobre dopuszczalny dopuszcza dostać dostępny dostępne dotyczy dzieje działać działa element
  firma główny informacja inny istnieje jeden dwa klient konieczny lepiej lepszy liczba maszyna model możliwy możliwość nadaje nadają nadawać napęd nazywa normalny
  nowy odpowiedni oferta oferuje oferujecie ogólny określa opcja opis oznacza oznaczać pamiętać podczas podaje polega poleca polecacie potrzebny potrzeba potrzebuję potrzebuje pozwala
  poradzi praca pracować pracuje problem producent produkt przykład przypadek radzi razie robi robić rodzaj rozmiar rozumieć seria służy służą specjalny sposób sprawdzi sprzęgło sprzęgieł sprzęgła
  stanie stosować stosuje sytuacja system typ typowy układ urządzenie uwaga uwagę uważać użyć używać używa użycie wariant warto wartość ważny wersja wiadomo właściwość wykonanie wykonany
  wymaga wymagać wymagany wymagania wpływa wystarczy występuje występują wytrzyma wytrzymuje zakres zaleca zalecany zależy zasada zastosować zawsze zrobić zrobiony zwykle zwykły zwrócić bez duży mały razem zamiast

pronouns: on ona ono one go je jego jej ich nim niego niej nich tego ten

# Patterns over folded words: * ends a word freely, " ... " skips up to six words.
declined:
  except: >-
    nisk* koszt*, stan* dostawy, zakres* dostawy, program* magazynow*, otwor* magazynow*, kosztem
  price: >-
    cen(a|y|ie|ę|ą|ach|ami)?, cennik*, cenow*, koszt*, wycen*, rabat*, zniżk*, upust*, promocj*, po ile, zapłac*, płatnoś*, faktur*, tańsz*, najtańsz*,
    droższ*, zł, złotych, netto ... brutto, minimaln* zamówieni*, zwrot* (towaru|pieniędzy)
  stock: >-
    magazyn(ie|u|ach|ow*)?, na (stanie|składzie), od ręki, dostępnoś*, dostępn* (teraz|dziś|dzisiaj|od zaraz), gdzie ... (kupi*|naby*|zakupi*), dystrybutor*,
    przedstawiciel*, sklep*, hurtowni*, wycofan*
  delivery: >-
    dostaw(a|y|ie|ę|ą)?, wysyłk*, wysył(acie|ają), wyśle*, przesyłk*, kurier*, (czas*|termin*) (realizacji|oczekiwania), (kiedy|jak szybko) ... (dostarcz*|dotrze|dostanę|otrzymam|wysła*),
    dostarcz(ycie|acie) (do|na|w), (ile|długo) ... czeka*, (moje|mojego) zamówieni*
  other_maker: >-
    konkuren*, inn* (producent*|firm*|mark*), chińsk*, fena, flender*, lovejoy*, mayr*, rexnord*, sprzęg* siemens*

# What a chat model's answer is checked for.
numbers: {2: dwa dwie dwóch dwoma dwiema dwukrotnie, 3: trzy trzech trzema, 4: cztery czterech czterema, 5: pięć pięciu, 6: sześć sześciu,
  7: siedem, 8: osiem, 9: dziewięć, 10: dziesięć dziesięciu, 20: dwadzieścia, 30: trzydzieści, 40: czterdzieści, 50: pięćdziesiąt,
  100: sto stu, 200: dwieście dwustu, 300: trzysta, 500: pięćset, 1000: tysiąc tysiące tysięcy}
units: {rpm: obr/min, hp: km, h: godzin, years: lat lata, l: litrów}
