# The syntax is described in the English file.
padding:
  words: a, i, ale, no, więc, to, ten, ta, te, tego, tej, tym, proszę, poproszę, teraz, jeszcze, też, cześć, witam,
    hej, dzień, dobry, dzięki, dziękuję, bardzo, przepraszam, jednak, właśnie, akurat, się, dobrze, może, by, czekaj,
    chwila, oj, aha, hmm, chyba, jakoś, sorry

intents:
  question: ^(jaki*|jaka|jak|który|która|które|którego|której|których|co|czym|czego|czy|ile|ilu|dlaczego|czemu|gdzie|kiedy|kto|skąd),
    ^(do|w|z|na|przy|od|dla|po|za|o) (jaki*|jaka|czego|czym|co|ile|ilu|który*|której), ^macie, ^(dokąd|kogo|komu|czemu),
    ^dzięki czemu, ^(pod|nad|przez|między|według|wg|ze|we) (co|czym|czego|jaki*|jaka|który*|której), ^da się, ^co ile
  describe: opowiedz, ^powiedz, ^opisz, ^wyjaśnij, ^porównaj, ^wymień (wszystkie|rodzaje|typy), ^pokaż, ^podaj, różnic*, (informacje|informacji) o, (chcę|chciałbym|chciałabym) wiedzieć,
    ^(zalety|zaleta|zastosowanie|zastosowania|przeznaczenie|budowa|zasada działania), informacj* (o|na temat),
    pytanie (o|dotyczące), ^interesuje mnie
  listing: ^współczynnik* ~ (dla|przy), ^zakres (temperatur*|moment*|otwor*|prędkości) (dla|łącznik*|sprzęgł*),
    (jakie|które) ~ (łączniki|wkładki|elastomery|rodziny|typy|wykonania|materiały|rozmiary|sprzęgła|tuleje), (który|jaki|jaka|która) (łącznik|wkładka|elastomer|materiał|rodzina),
    ^(łączniki|sprzęgła|wkładki) (do|na|dla), największ*, najmocniejsz*
  manner: ^(jak|dlaczego|czemu|gdzie|kiedy|skąd|kto), ^po co, ^do czego, ^w jaki sposób, ^od czego, ^na czym,
    ^czy ~ (potrzeb*|trzeba|konieczn*|musi*|muszę|wymaga*), co (trzeba|należy|muszę|daje|robi),
    jaki* (dane|danych|informacj*), ^(opisz|wyjaśnij), różni*, zalet*, zasada działania, informacj* (o|na temat),
    opowiedz, po co, do czego
  yes_no: ^czy, ^da się, ^można
  advice: najlepsz*, najlepiej, nadaje, nadają, odpowiedni*, zalecan*, stosuje, przeznaczon*, stosują, używa
  wrong: błęd*, błąd, źle, zła, zły, złe, nie zgadza
  either: czy, albo, lub, lepsz*
  best: (które|który|którą|co) (z nich|) (polecasz|wybrać|najlepsze|jest najlepsze|lepsze)$
  formula: jak ~ (oblicz*|policz*|przelicz*|wylicz*), wzór, (jaki|ile) ~ współczynnik*
  request: (macie|masz|jest|istnieje) (jakieś|) sprzęgło,
    potrzebuj*, potrzebn*, potrzeba, szukam*, poszukuj*, dobierz*, dobrać, dobór sprzęgła do, o dobór, dobranie, poleć*, polecasz, polecacie, zaproponuj*, zaproponować,
    (jakie|które) sprzęgło, jaki (rozmiar|rotex|bowex|ogranicznik|przegub), jaka wielkość, sprzęgło (do|dla), (chcę|chcemy|chciałbym) (kupić|zamówić|połączyć|sprzęgło), co (wybrać|zastosować),
    poproszę, co (pasuje|będzie pasować),
    (chcę|chcemy|chciałbym|chciałabym|chcielibyśmy|muszę|musimy) (mierzyć|zmierzyć|monitorować|ograniczyć|zabezpieczyć|zamocować|chłodzić|schłodzić|podgrzać|podgrzewać),
    (jaką|jaki|jakie|którą|który|które) (wziąć|wybrać|kupić|zastosować|dać)$, dobieracie,
    (jaki|jaką|jakie|który|którą) ~ (polecicie|doradzicie)
  purpose: do, dla, na, z
  for_machine: (jakie|które) sprzęgło ~ (do|dla)
  open_request: (coś|czegoś) (do|dla|co), (polecacie|polecasz|proponujecie|proponujesz) (do|dla),
    (macie|masz) coś (do|dla|na)
  foreign: (jaki|jakie|jaką|jaka|dobrać|dobierz|poleć) (przekrój|) (łożysko|łożyska|kabel|kabla|przewód|przewodu|pasek|falownik|bezpiecznik|stycznik|wąż|silnik|pompę|przekładnię|olej) (do|dla|wlać|zalać|wybrać|dobrać|klinowy|kupić),
    ^jaki ~ prąd (znamionowy|rozruchowy|pobiera), ^ile amperów
  check: wystarcz*, wytrzyma, da radę, nada, nadaje, pasuje, pasować, sprawdź*, sprawdzi*,
    czy ~ (będzie|jest) (ok|dobr*|odpowiedni*), czy (mogę|można|możemy) (użyć|zastosować|zostawić), przeniesie,
    poradzi, zadziała, czy może być, nadał*, nadaw*, (dał|dało|dałby|dałoby) radę, wystarczył*, wytrzymał*, pasował*,
    uciągnie, pociągnie, może być$, będzie (ok|dobr*), się nada, czy (da|udźwignie|zniesie|starczy), starczy, udźwignie,
    podejdzie, podpasuje, zda egzamin, dopuszczalne$, przeżyje, zniesie,
    (mogę|możemy) (go|je|ją) (tu|tutaj|) (użyć|zastosować|założyć|wykorzystać),
    obsłuży, przejdzie, przeszł*, się sprawdzi
  own: mój, moja, moje, mojego, mojej, moim, nasz, nasza, nasze, naszego, naszej, naszym, mam, mamy, posiadam*, u nas, istniejąc*, zamontowan*
  polite: (czy|) (możesz|możecie|mógłbyś|moglibyście|możemy), czy może pan*, czy mogą państwo
  correction: jednak, przepraszam, pomyłka, pomyliłem, pomyliłam, poprawka, korekta, zamiast, miało być, właściwie,
    literówka, chodziło (mi|) o, mój błąd, ma być
  change: zmień*, zmienić, ustaw*, zwiększ*, zmniejsz*, dodaj, popraw*
  same_as_before: jak (poprzednio|wcześniej), reszta ~ (sama|samo|zmian), te same (dane|warunki|parametry), ten sam (silnik|napęd)
  more: więcej, większ*, wyższ*, wyżej, szybciej, cieplej, grubsz*, wzro*, zwiększ*
  less: mniej, mniejsz*, niższ*, niżej, wolniej, zimniej, chłodniej, cieńsz*, spad*, zmniejsz*
  by: o
  also: (mam|mamy|potrzebuję) (też|jeszcze|również), (jeszcze|kolejn*|drug*) (jeden|jedna|jedno)
  selecting: o dobór, dobierz*, (proszę|trzeba) dobrać
  drive_named: silnik*, motoreduktor*
  wish: potrzebuj*, potrzebn*, szukam*, poproszę, czy (macie|jest), brakuje, proszę o

  agree: ^(tak|ok|okej|dobrze|dobra|jasne|pewnie|zgoda|owszem|dokładnie|potwierdzam|super|świetnie|rozumiem), zgadza się, w porządku
  disagree: ^nie, ^źle, nie zgadza się
  neither: żadne, żaden, żadna, żadne z (tych|nich), ani jedno ani drugie
  unknown: nie (wiem|wiemy|znam|znamy|pamiętam), nie mam (pojęcia|danych|tych danych|informacji), brak danych,
    nie jestem pew*, nieznan*, trudno powiedzieć, nie wiadomo, nie (mierzyłem|mierzyliśmy|zmierzyłem|sprawdzałem),
    muszę (sprawdzić|zmierzyć|dopytać)$, nie orientuję, nie mam jak, nie podano, do ustalenia, bladego pojęcia,
    ^(raczej|chyba) nie$,
    (muszę|musimy|trzeba) (je|go|dopiero|) (zmierzyć|pomierzyć|sprawdzić|dopytać) (wały|wał|średnice|)$,
    nie mam ~ (zmierzyć|sprawdzić), nie (mam|mamy) (rysunk*|dokumentacji|wymiarów),
    (zmierzę|sprawdzę|dopytam|podam) (później|jutro|potem),
    (ciężko|nie umiem|nie potrafię) powiedzieć, skąd mam (to|) wiedzieć, (jeszcze|) nie (ustalon*|ustalil*),
    nieustalon*
  skip: ^pomiń$, ^pomińmy, ^dalej$, bez znaczenia, nieważne, obojętn*, wszystko jedno, ^później$, ^dowoln*,
    ^(normaln*|zwykł*|standardow*|typow*) (warunki|temperatura|)$, pokojow* $, nic (szczególnego|specjalnego),
    (przyjmij|załóż) (typow*|standardow*|domyśln*), (przyjmij*|załóż*) (coś|cokolwiek)
  whether: co do,
    czy
  same: (taki|taka|takie|ten|ta|to|tyle) (sam|sama|same|samo), oba, obie, obydwa, identyczn*, jednakow*
  adopt: biorę, bierzemy, wezmę, weźmy, weź, wybieram*, wolę, ^(zastosuj|przyjmij|użyj|przyjmuję|akceptuję), niech będzie,
    zdecydowa* się na, decyduj* się na,
    tak (zróbmy|zrobimy|robimy)$, (zróbmy|zrób|zróbcie) tak$
  keep: nie trzeba$,
    zostaw*, bez zmian, zostaw (jak jest|jak było|moje dane), (dobra|) (tak|) tylko (pytał*|pytam)$

  undo: cofnij*, cofnąć, ^wróć$, ^wstecz, ^anuluj$, krok wstecz, przywróć poprzedni*, (wróć|wróćmy) do poprzedni*,
    jak było$, przywróć, (wycofaj|anuluj) (to|zmianę|ostatni*)$,
    (wycofaj*|wycofać|wycofuję|anuluj*|anulować|odwołaj|odwołuję|usuń|skasuj|zignoruj|pomiń|odkręć) (tę|tą|moją|) (ostatni*|poprzedni*|) (zmian*|krok|poprawk*|korekt*|wiadomość|wpis),
    cofam,
    (wróć*|wrócić|powrót|wracamy) do (poprzedni*|wcześniejsz*|star*) (wartości|danych|stanu|wersji|kroku|ustawień),
    (wróć*|wrócić) do tego co było, przywróć (poprzedni*|wcześniejsz*|star*) (wartoś*|dane|stan|wersję), przywrócić,
    krok (do tyłu|w tył), (tak|) jak było (wcześniej|przedtem|poprzednio), ^wycofaj$,
    (pierwsz*|poprzedni*|wcześniejsz*) (wartość|wersja|liczba|) był* (dobr*|poprawn*|prawidłow*|ok),
    (anuluj|wycofaj|zignoruj|odwołuję|wycofuję) to, (wróć*|wracamy) do (tego co|pierwotn*|wyjściow*|początkow*),
    zapomnij że, ^(nie|) (nie|) (tak|) jak (wcześniej|poprzednio|przedtem)$,
    przywróć (poprzedni*|wcześniejsz*|star*)
  restart: (zacznij*|zacząć|zaczynamy|) od (nowa|początku)$, (zacznij*|zacząć|zaczynamy) od (nowa|początku), ^reset*,
    ^zresetuj,
    (nowa|nowy|nowe|inna|inny|inne|kolejna|kolejny|kolejne|następna|następny) (maszyna|napęd|dobór|zapytanie|przypadek|urządzenie|temat),
    ^(nowy|inny|kolejny) projekt, (innej|kolejnej|nowej|drugiej) maszyny, (inną|kolejną|nową) maszynę,
    (zapomnij|wyczyść|usuń) (o|) wszystk*, (druga maszyna|drugi napęd), ^(teraz|) coś innego$, od zera,
    (nowe|kolejne|następne|osobne) (sprzęgło|zadanie|pytanie), ^zresetow*, (zacznij*|zacząć|zaczynamy) jeszcze raz,
    ^jeszcze raz$, ^od (nowa|początku), drugą maszynę,
    (drugie|inne|kolejne|następne) (zapytanie|zastosowanie|zadanie), mam (kolejne|następne),
    ^(teraz|) pozycja (2|3|druga|trzecia),
    (zróbmy|dobierzmy) (następn*|kolejn*)$, ^wyczyść$, inn* spraw*, (inna|nowa|kolejna|następna) robota,
    (osobn*|odrębn*|oddzieln*) (sprawa|temat|kwestia|rzecz|zapytanie|przypadek), ^(osobno|niezależnie od tego),
    z innej beczki, zmiana tematu, (druga|kolejna|następna|nowa) sprawa
  resume: (wróćmy|wracając|wracamy|wróć) do, ^kontynuuj*, pokaż (wynik|dobór)
  withdraw: zapomnij*, usuń*, usunąć, pomiń, zignoruj, wycofaj, wycofuję, skasuj, wykreśl, nie uwzględniaj, anuluj,
    nieaktualn*, nie (bierz|bierzmy|brać|uwzględniać|licz), pomin*, wywal*, wyrzuć, odpuść, ignoruj,
    wykreśl*, skreśl*, skasow*, zignorow*, wycofać, wyrzucić, wymaż*, zdejmij, zdjąć, odrzuć,
    znosimy, znieś, zdejmuj*, usuwam*, kasuj*, wycofujemy, pomijam*, już nie (jest|są|) (potrzebn*|wymagan*),
    nie (jest|są) już (potrzebn*|wymagan*)
  swap: zamień*, zamienić, zamienion*, odwrotnie, na odwrót, odwróć, pomyliłem (wały|strony|kolejność), w drugą stronę,
    odwrotn* kolejnoś*, zł* kolejnoś*,
    pomyli* ~ ze sobą, pomiesza*, przestawion*, poprzestawia*, przestaw, miejscami
  free_choice: co ~ (zamiast|w zamian), co (polecasz|proponujesz|polecacie|będzie pasować|pasuje)$, dowoln* (rodzina|typ|rozmiar|sprzęgło), dobierz (pasujący|właściwy|odpowiedni|inny|inne), nie musi być,
    dobierz* ~ od nowa, w (to|jego) miejsce$
  person: (rozmawiać|porozmawiać|rozmowa|rozmowę|kontakt|skontaktować|skontaktuj|połącz*) ~ (człowiekiem|inżynierem|konsultantem|doradcą|kimś|specjalistą|handlowcem|osobą|pracownikiem),
    ^(człowiek|konsultant|operator|inżynier)$, (żywy|żywym|żywego|prawdziw*) człowiek*,
    (przekaż*|prześlij) ~ (inżynier*|człowiek*|konsultant*),
    (potrzebuję|chcę|poproszę|proszę o) (inżyniera|konsultanta|człowieka|doradcę), oddzwoń, oddzwońcie, oddzwonić, oddzwonieni*, oddzwoni, oddzwonicie, człowiekiem, człowieka,
    (pogadać|pomówić|gadać) ~ (inżynierem|konsultantem|kimś|doradcą|specjalistą),
    (zadzwoń*|proszę o telefon|proszę o kontakt),
    (kontakt|skontaktow*|połącz*|porozmawiać) ~ (działem|serwisem|technikiem|wsparciem|przedstawicielem),
    (przeka*|prześl*|przesł*|wyślij*|skieruj*|przekieruj*|przełącz*|pokaż*|oddaj*) ~ (inżynier*|człowiek*|konsultant*|specjali*|doradc*|handlow*|technik*|ekspert*|pracownik*|działu|komuś|kogoś),
    (niech|czy może|mógłby|może) ~ (inżynier|ktoś|specjalista|doradca|konsultant) ~ (sprawdz*|spojrz*|zerkn*|zadzwoni*|skontaktuj*|skontaktow*|potwierdz*|odezw*),
    (potrzebuję|chcę|poproszę|proszę o|wolę|daj*|dawaj|poproś|zawołaj) (mi|) (pomoc*|) (inżyniera|konsultanta|doradc*|specjalist*|eksperta|technika|handlowca|operatora),
    (rozmawiać|porozmawiać|pogadać|skonsultować|konsultacj*|omówić) ~ (inżynierem|inżynierami|ekspertem|technikiem|operatorem|specjalistą|doradcą),
    żyw* (osob*|konsultant*), kimś (z|od) (ktr|was|firmy|obsługi),
    ^(doradca|specjalista|handlowiec|obsługa klienta|pomoc techniczna)$, nie z (botem|automatem|maszyną),
    (wolę|wolałbym|wolałabym|chciałbym|chciałabym) ~ z (inżynierem|konsultantem|doradcą|specjalistą|technikiem|kimś),
    kogoś żyw*, ktoś żyw*, do kogo ~ (zadzwonić|napisać|dzwonić),
    numer* telefonu,
    żeby ~ (oddzwonił|zadzwonił) do (mnie|nas), z kimś (porozmawiać|pogadać|pomówić|skontaktować),
    (rozmawiać|porozmawiać|rozmow*|kontakt|skontaktow*|połącz*|mówić|pogadać) ~ (kierownik*|szefem|przełożonym|dyrektorem|menedżerem|managerem|serwisantem|serwisem|właścicielem),
    (poproszę|dajcie|daj|wezwij|zawołaj|chcę) (mi|) (kierownika|szefa|przełożonego|serwisanta),
    jest (tam|tu) (jakiś|) (człowiek|konsultant|doradca|inżynier), (prosić|poproszę|daj*) (mi|) kogoś,
    kogoś z (działu|serwisu), kogoś kto się zna,
    (kontakt|namiar*|telefon|numer) do (handlowca|inżyniera|doradcy|działu|serwisu|przedstawiciela),
    nie chcę (rozmawiać|gadać|) z (botem|automatem),
    ktoś (od was|z ktr|u was) ~ (zerkn*|spojrz*|sprawdz*|rzuci*|przejrz*|potwierdz*),
    z (waszym|państwa) (inżynierem|specjalistą|doradcą|technikiem|konstruktorem|handlowcem)

  why: na pewno$, jesteś pew*, ^(dlaczego|czemu)$,
    ^(dlaczego|czemu) (akurat|właśnie|) (to|ten|ta|taki|takie|tak) (sprzęgło|rozmiar|wybór|duże|duży|)$,
    ^(wyjaśnij|uzasadnij|wytłumacz) (to|wybór|dobór|dlaczego|)$, uzasadni*, (pokaż|wyjaśnij) ~ (obliczeni*|wyliczeni*),
    jak (to|) (policzył*|obliczył*|wyliczył*|dobrał*), skąd (ten|taki) (wynik|wybór|rozmiar),
    (dlaczego|czemu) (wybrał*|polecasz|nic), co zdecydowało, na jakiej podstawie, z czego (to|) wynika, skąd to,
    jak do tego doszł*, czym się kierowa*,
    skąd (taka|ta|takie|to) (wielkość|propozycja|decyzja|sprzęgło), co (przesądziło|zadecydowało|za tym przemawia),
    (dlaczego|czemu) (dobrał*|proponuj*|zaproponował*|padło),
    jak do tego dosz*, co przemawia za, przekonaj, skąd (wiadomo|wiesz|taki pomysł),
    jak to (zostało|jest|było) (policzone|obliczone|wyliczone|dobrane), tok (obliczeń|rozumowania),
    czym ~ podyktowan*,
    co ~ zdecydowało, co (jest|) (tu|) ogranicz(a|eniem)$, na ile to pewne, uwzględni* współczynnik*,
    skąd (akurat|właśnie) (taki*|taka|to|ten|ta)$,
    (dlaczego|czemu) (się|) (zmienił*|wzrósł|urósł|urosł*|skoczył*) (się|) (typ|rozmiar|wielkość|wynik|dobór|wybór|sprzęgło|wykonanie|)$,
    (dlaczego|czemu) (typ|rozmiar|wielkość|wynik|dobór|wybór|sprzęgło) (się|) (zmienił*|wzrósł|urósł),
    skąd (ta|taka|) zmiana$,
    czym się kierowa*, z czego (to|) wynika$, (tok|przebieg|logik*) (doboru|rozumowania), dlaczego (padło|stanęło) na,
    (czym|w czym) (ono|to|) (jest|) lepsze (od|niż) (pozostał*|inn*|reszt*)$
  why_word: ^(dlaczego|czemu)
  why_not: (dlaczego|czemu) nie, (dlaczego|czemu) ~ (odpad*|odrzuc*|nie pasuje|nie nadaje|się nie nadaje), co jest nie tak z
  rather: (dlaczego|czemu) ~ (a nie|zamiast)
  why_asked: (dlaczego|czemu|po co) (o to|) pytasz, po co (ci|to|wam), ^po co$, (czy|jakie) to ma znaczenie, (dlaczego|czemu) to (ważne|potrzebne)
  smaller: za duż*, przewymiarowan*,
    mniejsz*, rozmiar (niżej|mniej|w dół),
    zejść (o|z) (rozmiar*|numer*|jeden|oczko|wielkoś*), (numer|oczko|wielkość|stopień|jeden) (niżej|mniej),
    bardziej kompaktow*, (takie|taki|tak|taka) (duż*|wielk*|ogromn*), za wielk*, niższ* (rozmiar*|wielkoś*),
    poprzedni* (rozmiar*|wielkoś*),
    najmniejsz* (możliw*|jakie|które), ^(czy|) (to|) najmniejsz* $
  larger: większ*, rozmiar (wyżej|w górę)
  what_if: ^(jeśli|jeżeli|gdyby|gdy), co (jeśli|jeżeli|gdyby|gdy),
    co (będzie|by było|się stanie|się zmieni) (jeśli|gdy|gdyby|przy|jeżeli), załóżmy, przypuśćmy, gdyby, jakby,
    (a|co) jak (będzie|by),
    gdybym, gdybyśmy, jakbym, jakbyśmy, powiedzmy że, zakładając,
    ^a jak (wsadzę|dam|założę|wezmę|zastosuję|zmienię)
  supposing: jeśli, jeżeli, gdy, kiedy, w razie, w przypadku, po (zniszczeniu|zużyciu|uszkodzeniu)
  follow_on: ^a, co z, ^(przy|dla|w|z)
  margin: zapas*, margines*, rezerw*, wykorzystani*, na styk, na granicy,
    za słab*, jak (mocno|bardzo) (jest|będzie|) (ono|) obciążon*,
    nadwyż*, luzu (na|zostaje|zostało), (zostaje|zostało) luzu, blisko (granicy|limitu), (do|od) (limitu|granicy),
    ilu procentach, ile jeszcze (wytrzyma|zniesie|przeniesie|uciągnie), wychodzi współczynnik bezpieczeństwa,
    współczynnik bezpieczeństwa wychodzi, ledwo, stopień obciążenia,
    naddat*, ile ~ (dołożyć|dodać|zwiększyć),
    za mał* $, bezpieczny dobór,
    niedociąż*, (o ile|jak bardzo|na ile) ~ (przewymiarowan*|obciążon*|wykorzystan*), wygląda na (mał*|słab*)
  assumptions: założeni*, założył*, założon*, przyjął*, przyjęł*,
    domyśln*, zgadywa*, zakładasz, zakładacie, przyjmujesz, przyjęt* (wartości|dane)
  alternatives: alternatyw*, inne (opcje|możliwości|propozycje|sprzęgł*), co jeszcze, coś innego,
    jedyn* (opcja|możliwość|wybór|propozycja), (całą|pełną) listę, inne (typy|warianty|rozwiązania|rodzaje),
    (jakie|więcej) (mam|są|mamy|) (opcj*|możliwości|wariant*), pozostałe (opcje|propozycje),
    (coś|czegoś) prostszego,
    jakie (są|) jeszcze (są|macie|pasują|)$
  order_code: (kod|numer|oznaczenie|symbol) (zamówieni*|zamówieniow*|katalogow*|do zamówienia), jak (to|je|go|) zamówić, co (mam|) zamówić,
    (kod*|numer*) (zamówieni*|katalogow*), (pełne|dokładne) oznaczenie,
    (wpisać|napisać) (w|na|do) (zamówieni*|zapotrzebowani*),
    jak (złożyć|zrobić) zamówienie
  recap: podsum*, co (już|) (wiesz|masz|podałem|podałam|zrozumiał*), jakie (masz|mamy) dane,
    powtórz* (wynik|dobór), (które|jakie|co) w końcu$, przypomnij (mi|) (co|które|jakie),
    (jaki|jaką|jakie) (wały|moc|obroty|moment|temperaturę|dane|średnice) (ci|wam|) (podał*|wpisał*),
    ^powtórz(cie|)$

  part: łącznik*, wkładk*, sprzęgł*, sprzęgle, elastomer*, gwiazd*, piast*, tulej*, pierście*, gum*, zęby, kły, mieszek, przegub*, ogranicznik*, pająk*
  complaint: ciągle, wciąż, stale, znowu, znów, tak (szybko|często), co (chwilę|tydzień|miesiąc|kilka|parę), już po, nam,
    mi,
    robimy źle, w tym (roku|miesiącu)
  injury: ranny, rann*, wypadek, wypadku, obrażeni*, pożar*, zapaliło
  replace: zamiennik*, odpowiednik*, zastąp*, zastępow*, wymien*, wymian*, zamiast, zamieni*, odpowiada,
    takiego jak, podobn*,
    (odejść|przejść|zrezygnować) (od|z|ze), w miejsce, potrzebuję ktr
  competitor: flendera, lovejoya, mayra, fennera, rexnorda, eupexa, centaflexa,
    bikona, ringfedera, tolloka, ringspanna
  not_a_coupling: (przekładni*|reduktor*|motoreduktor*|silnik*) (flender*|dodge|falk|voith|renold)

  greeting: ^(cześć|witam|witaj|hej|siema), dzień dobry, dobry wieczór,
    ^(siemanko|siemka|uszanowanie|czołem|hejka|halo|serwus|witajcie), ^szanown* (państwo|pan*), ^szczęść boże,
    jest (tam|tu) (kto|ktoś)$, (kto|ktoś) (tam|tu) jest$, jesteś (tam|tu)$
  thanks: dziękuję, dzięki, dziękujemy, wielkie dzięki,
    (dziękuję|dzięki|dziękujemy) (bardzo|) za (pomoc|informacj*|odpowiedź|dobór|radę), pomogł*, pomógł*, zastanowię,
    przemyślę, odezwę,
    dzięks, dziena, podziękowa*
  bye: do widzenia, do zobaczenia, to wszystko, ^pa$, na razie$, żegnam, ^pozdrawiam$,
    (miłego|dobrego|udanego) (dnia|weekendu|wieczoru|tygodnia), miłej (pracy|dniówki),
    nie mam (więcej|już|innych) pytań, do usłyszenia,
    ^pozdrawiam, ^z poważaniem
  help: ^pomoc$, ^pomocy$, co (potrafisz|umiesz), (kim|czym) jesteś, jak (to działa|działasz), w czym (możesz|) pom*, (możesz|czy możesz) (mi|) pomóc$, jesteś (botem|człowiekiem),
    (jesteś|to|czy to) (bot|botem|automat|automatem|robot|robotem) (czy człowiek*|)$, rozmawiam z (botem|automatem)
  not_asking: ^(jakieś|jakies|gdzieś|jakoś) (tak|około|ze|), ^co najmniej,
    ^jak (wcześniej|poprzednio|było|mówiłem|pisałem), ^z tego co, ^(jakiś|jakieś|jakaś|jakąś|jakiegoś),
    ^kiedy ~ (mamy|widzimy|mierzymy|skacze|dochodzi|rośnie|wzrasta|sięga) ~ (nm|knm|stopni|obr)
  grievance: (chcę|chcemy|chciałbym|chciałabym|chcielibyśmy|muszę|musimy|zamierzam*|będziemy) (to|je|ją|go|) (reklamować|zareklamować),
    (chcę|chcemy|chciałbym|chciałabym|chcielibyśmy|muszę|musimy|zamierzam*) (złożyć|zgłosić|wnieść) (reklamację|skargę|zażalenie),
    (składam*|zgłaszam*|wnoszę|wnosimy|mam|mamy) (oficjalną|) (reklamację|skargę|zażalenie), ^(reklamacja|skarga)$,
    reklamuj(ę|emy), (żądam*|domagam*) ~ (zwrotu|odszkodowania|wymiany), (to|) (jest|) skandal,
    to (jest|) niedopuszczalne$,
    (gdzie|komu) (mogę|można|mam|) (złożyć|zgłosić) (reklamację|skargę)

hints:
  amend: (można|mogę|możemy) (prosić|dostać|zamówić|dodać|dać|z|ze|w wersji), (może|mogą|mogłoby|mogłyby) być,
    da się (z|ze|zrobić|dać|dodać), (ma|mają|musi|muszą|powinno|powinna|powinny) (być|mieć),
    (wolę|wolałbym|wolimy|chcę|chcemy|chciałbym|poproszę),
    (wał|wały|wałki|oba) (ma|mają|jest|są), (ono|sprzęgło) (pracuje|będzie|stoi)
  moving_on: ^teraz (dla|do|jeszcze|kolej), ^(następn*|kolejn*), jeszcze (jeden|jedna|jedną),
    (druga|następna|kolejna) pozycja, przejdźmy do
  back_to: (wróć*|wrócić|wracamy|powrót) (do|na), z powrotem, (zostańmy|zostajemy|zostań) przy, przywróć
  needless: niepotrzebn*, zbędn*, nieistotn*, nieważn*, niekonieczn*,
    nie (jest|są|będzie|będą|) (potrzebn*|wymagan*|konieczn*|istotn*|ważn*),
    nie (potrzebuj*|potrzeba|trzeba|chcę|chcemy|dotyczy|będzie|ma), nie (ma znaczenia|gra roli), nie (musi|muszą) być,
    rezygnuj*, zrezygnuj*, obejdzie, bez, bez znaczenia,
    nie (przejmuj*|martw*), odpada, odpadł*, (nas|tu) nie dotyczy, olej (tę|to|ten),
    wypada, wypadł*, zlikwidowa*, obojętn*, dowoln*, nie (montujemy|dajemy|stosujemy|zakładamy)
  ordering: (zapisać|wpisać|podać|opisać|oznaczyć) ~ (zamówieniu|zamówienia), oznaczenie, jak zamówić,
    ^(dobra|ok|) (zamawiam|zamawiamy)$,
    co (dalej|teraz)$, (jaki|jakie) (następny|kolejny|dalsze) krok*,
    (potrzeb*|chcę|chcemy|poproszę) ~ (sztuki|sztuk|szt)$
  decoding: oznacza, znaczy, rozszyfr*, odczyta*, wyjaśni*
  measure: moment, momentu, masa, masę, masy, waga, wagę, wagi, obroty, obrotów, wymiar*, długoś*, średnic*,
    sztywnoś*, dane, danych, parametr*, twardoś*, waży
  hedge: już, nam, mi, tę, tu, tutaj, wcale, w ogóle, z, ze, ostatecznie, w końcu,
    nas, o, przy, na
  found: znalazł*, zmierzy*, pomierzy*, sprawdzi*, odczyta*, okazuje, okazało, tabliczc*, tabliczk*, już, mam, mają,
    ma, jest, są, po, wyszło, wiem,
    według, wg, dokumentacj*, rysun*, karcie, widzę
  both: oba, obie, obydwa, obydwie, obu, obydwu, każdy
  denial: nie, zamiast
  requirement: wymóg, wymaganie, warunek, kwestia
  redo: przelicz*, policz*, licz*, dobierz ponownie
  misread: (źle|błędnie) (odczyta*|przeczyta*|spisa*|wpisa*|poda*), napisał*, wpisał*, podał*,
    źle (spojrzał*|popatrzył*|zmierzył*)
  roughly: mniej więcej, około, plus minus, chyba, bodajże, na oko, teraz
  unavailable: nie, brak, później, jutro, potem, czekam*, doślę, podeślę,
    (musiał*|muszę|trzeba) (by|) (zmierzyć|sprawdzić|dopytać|zapytać)
  puzzled: rozumiem, chodzi, pytałem, pytanie
  choosing: wyb(rać|ierz|ierzcie|ór|oru|orem|rał*|ran*), dob(rać|ierz*|ór|oru|orze|rał*|ran*), zapropon*, propon*,
    polec*, doradz*
  setting: hali, miejsc*, założyć, zamontować, wstawić, użyć, pasow*, demontażu, magazyn*, rozmiar*, wielkoś*,
    napęd, napędu, zakład*, półce
  which: jaki, jakie, jaką, który, które, co
  tentative: może (dojść|być|wzrosnąć|się|za|kiedyś|damy|będzie), w przyszłości, kiedyś, za rok, ewentualnie,
    rozważam*, myślimy o, możliwe że, powiedzmy
  trying_out: na próbę, z ciekawości, dla porównania, teoretycznie, hipotetycznie,
    tak z ciekawości,
    nic nie zmieniaj*
  affecting: wpły*, zmieni*, problem*, chodzić, pracować, wyszło, wyjdzie
  possible: (da|dałoby|dałby) się, można, możliw*, jest szansa
  weighing: przeciw*, pod uwagę, wyklucz*, odrzuci*, lepsz*, gorsz*, wchodzi w grę, rozważa*, spodziewa*, pomin*,
    przemawia
  refusing: nie (akceptuj*|chce*|chcę|lubi*|dopuszcza*|zgadza*), odpada*, unikn*, unika*, zakaz*, poza, oprócz,
    mam* dość
  defining: co to (jest|za|takiego), czym jest
  reasoning: dlaczego, czemu, powod*, powód, logika, argument*, przesłank*, obliczeni*, obliczeń, wyliczeni*,
    wyjaśnieni*,
    wytłumacz* ~ (wybór|dobór)
  taking: zamawiam*, zamówi*, pasuje, podoba, zostańmy, zostaję, ^drug* ~ poproszę, poproszę (drug*|trzeci*|pierwsz*|opcję|numer), dawaj, daj*, kupuj*
  finished: z głowy, jasne, załatwion*, gotow*, to mam, tyle
  staff: inżynier*, ekspert*, specjalist*, człowiek, handlow*, przedstawiciel*, doradc*, konsultant*, technik, ktr,
    ktoś, kimś
  contact: odezw*, przyjecha*, przyjedzie, opini*, zatwierdz*, żeby ~ sprawdzi*, zadzwoni, zadzwonić, kontakt*,
    skontaktu*, telefon*,
    przejąć, przejmie, porozmawiać, pogadać, (żeby|niech) ~ (potwierdzi*|napis*)
  praise: super, świetnie, ekstra, elegancko, doskonale, rewelacja, o to chodziło, wszystko jasne, idealnie, bomba,
    git,
    spoko, fajnie, pięknie
  article: sprzęgło, sprzęgła, sprzęgłem, sprzęgieł*, sprzęgle
  helping: pomóż*, pomoże*, pomóc, pomoc (z|w|przy), o (pomoc|poradę|radę), doradź*, doradzi*,
    nie wiem (jaki*|który|które), jakie by pasowało,
    interesuje (mnie|nas) dobór
  needed_data: (jaki*|czego|co) ~ (potrzebujecie|potrzebujesz|wam potrzebne|państwo potrzebują),
    co (musicie|musisz|chcecie) wiedzieć, co (mam|muszę|mamy) (wam|) (podać|zmierzyć|przesłać), co zmierzyć,
    od czego (mam|) zacząć, jakie (dane|informacje|parametry) (mam|mamy|wam|) (przesłać|wysłać|podesłać)$,
    jakie (dane|informacje|parametry) (są|) (jeszcze|) potrzebne$
  offering: (czy|) (macie|masz|sprzedajecie|dostanę|kupię|mają państwo) (jakiś|jakieś|jakąś|)
  not_understood: nie rozumiem
  verdict: sądzi*, myślicie, myślisz, powiecie, pierwsz* miejsc*, wejdzie, upiera*, dostawca, klient, szef, kupil*,
    też, zamiast,
    ujednolic*, nie pasował*, nie tak, chce, trochę
  altering: zmieni*, przetocz*, stocz*, now*
  deciding: oparto, oparł*, opiera, ustalono, ustalił*, kryteri*, (ten|tego|taki) (wybór|wyboru|dobór|doboru)
  adding: zapomniał*, nie wspomniał*, dodam, sprawdzi* jeszcze raz, sprawdź* jeszcze raz
  joining: (muszę|musimy|chcę|chcemy|trzeba|czym|żeby) (połączyć|sprząc|spiąć) (silnik|wał*|dwa|pompę|motoreduktor)
  recurring: co (dwa|trzy|kilka|parę) (tygodni*|miesiące|miesięcy)
  amount: ile, ilu, jakim, jakiej, jakiego, jakich, jaka
  more_or_less: mniej więcej
  second_thought: czekaj, tfu, znaczy, raczej, wróć, oj, stop, sorry, sory
  appointment: wracam, wrócę, wracamy o, będę, będziemy (o|po|za|do), oddzwon*, zadzwo*, dzwoń*, odezwę, kończę,
    wychodzę, (jutro|dziś|dzisiaj|spotkanie|przerwa|przerwę) (o|po|do|za|od), daj* mi, poczekaj*, do zobaczenia,
    (momencik|chwileczkę|sekundkę), (idę|pójdę) (zmierzyć|sprawdzić|zobaczyć)
  quoting: mówi*, powiedzia*, twierdzi
  telling: że, pisze, napisane, oznaczon*, wyznaczon*, raczej, na pewno, będzie,
    przyjmij*, niech, u nas, tam, gaz*, pył*, wewnątrz
  asserting: to (jest|są|było|były|był|była|w), ^to, (było|były|jest|są) w, chodziło, miał* na myśli, podał*,
    oczywiście
  displaying: pokaż*, podaj*, odpowi*, przelicz*, chcę, wolę, proszę, poproszę, wynik*
  regretting: pomyli*, pomyłk*, pokręci*, pomiesza*, źle, błąd, błędn*,
    nie (te|ta|ten|tak) (dane|liczb*|silnik|wartoś*), bzdur*, nieprawd*, (z|do|od|dla) inn* (maszyn*|silnik*|napęd*|pomp*|wentylator*|zapytani*|projekt*|instalacj*|lini*|urządzeni*),
   
    star* (silnik*|dane|dokumentacj*), nie ~ (aż tak|tak) (gorąco|ciepło|zimno|często|szybko|dużo), tyle nie,
    rozmyśli*, zmieni* zdanie, poprawka, korekta, nie (nie|) tak$, nie zgadzaj*, zmieni* się (dane|parametry),
    (dane|parametry) się zmieni*
  preferring: lepiej, wolę, wolał*, jednak, raczej, niech, dajmy, weźmy
  counting: razy, raza
  at_the_coupling: osłon*, pył*, wiór*, okruch*, przy (rozruchu|starcie), między silnikiem
  confirming: (jest|było|była|są) (dobrze|dobr*|ok|poprawn*), zgadza się, zostaje
  differing: inn*, zmieni*, wymieni*, nie, różni*
  replacing: (wymieni*|zmieni*) na, ^daj, (wymieni*|zmieni*|zamieni*) silnik na
  power_pack: zbiornik* (oleju|hydrauliczn*|), zasilacz* (hydrauliczn*|), agregat* hydrauliczn*, oleju, hydrauliki
  cheaper: tani*, tańsz*
  lifting: znika, zniknął*, dowoln*, bez (ogranicz*|limit*|znaczenia),
    nie (ma|mamy) (już|) (ogranicz*|limit*|znaczenia|problemu), nie (jest|) (już|) (problem*|ogranicz*), nie gra roli,
    odpada, (dużo|sporo|dość|pod dostatkiem) miejsca, miejsca (jest|mamy|) (jednak|) (dużo|sporo|dość|wystarczy),
    zapomnij*, pomiń, nieważn*, obojętn*
  envelope: miejsc*, gabaryt*, średnic(a|ę|y)
  prompting: jakieś (pomysły|propozycje|sugestie)$,
    co (byście|byś) (dali|dał|polecili|polecił|zaproponowali|doradzili|wzięli)$,
    co (proponujecie|proponujesz|polecacie|polecasz|radzicie|doradzicie|powiecie)$,
    (coś|co) (macie|masz|się znajdzie|znajdziecie)$, (macie|masz) coś (takiego|)$, coś ~ (znaleźć|dobrać)$,
    jakie (są|mam|mamy) (opcje|możliwości)$, od czego (mam|) zacząć$, (pomożecie|pomożesz|doradzicie)$,
    co (kupić|wziąć|dać|zamówić|pasuje)$, (jaką|jaki|jakie|którą|który|które) (wziąć|wybrać|kupić|zastosować|dać)$,
    (jaki|jaką|jakie|który|którą|które) ~ (polecacie|polecasz|polecicie|proponujecie|doradzicie)$, co (jest|pasuje)$,
    co (macie|masz) (w to miejsce|w zamian|na to|do tego)$, (jaki|jaką|jakie) (macie|masz),
    (który|która|które) (będzie|będą|) (pasować|pasuje|pasują|się nada)$,
    ^czym (można|mogę|najlepiej|) (zabezpieczyć|zamocować|zmierzyć|mierzyć|schłodzić|podgrzać|ograniczyć)
  linking: połącz*, spiąć, spinać, sprząc, złączyć, między (nie|nimi)
  high_speed: wrzecion*, elektrowrzecion*, turb*, stanowisk*, hamowni*, wirówk*, szlifier*, frezar*, obrabiar*,
    wysokoobrotow*, serwo*
  showing: (pokaż*|daj*) ~ (to samo|wariant*|wersj*|opcj*|zamiast), to samo (na|z|w|dla), przelicz* (to|) (na|dla)
  its_shaft: (jego|jej) (wał|wałek|czop), (wał|wałek) (u niego|u niej)
  insisting: nie (zapomnij*|pomijaj*|znika|odpada|dowoln*), nadal, wciąż, zostaje, nie (ma|mamy) ~ miejsca, wał*
  slip: literówk*, (zero|zera) za dużo, za dużo zer, dodatkowe zero,
    (zgubił*|zjadł*|zabrakło|brakuje|uciekło|zapomniał*) (mi|) (zero|zera|przecin*),
    (zero|przecinek) (mi|) (uciekł*|zgubił*)
  no_slip: (nie|bez|żadna|żaden) (ma|) (literówk*|pomyłk*|błąd|błędu)
  retargeting: (podn*|obniż*|zwiększ*|zmniejsz*|podbi*|zejść) ~ do, (ustaw*|przestaw*) ~ na
  pointing: on, ona, go, jej, niego
  negating: nigdy
  nearby: obok, przy, koło, blisko, niedaleko, w pobliżu, w sąsiedztwie, pod, nad, naprzeciw*, od
  gearbox: przekładni*, reduktor*
  becoming: (jest|są|będzie|wynosi*|ma|wysz*|wychodzi), już,
    (wzros*|zwiększy*|zmniejszy*|zmala*|zmieni*|uros*) (się|) (do|na|), raczej, tylko
  which_one: jaka, jaką, która, którą, (jaki|jaka|jaką|która|którą) (rozmiar|wielkość|z waszych|typ), który, które
  sitting: ono, je, jest, siedzi, będzie, idzie, pójdzie, stoi, ma, być, znajduje, pracuje, (za|)montowan*, montujemy,
    dajemy, damy, przenosimy, przenieś*, bezpośrednio, zaraz, tylko
  your_working: (użył*|wzi(ął|ęł)*|zastosował*|policzył*|obliczył*|uwzględnił*), (wyszedł|wyszło|wyszła), z obliczeń,
    czy to (już|) z
  among: z (nich|tych), (dwa|dwie|trzy) pierwsze, pierwsze (dwa|dwie|trzy), między nimi, te (opcje|warianty)
  pair: dwa, dwie
  speaker: ^(stoi|pracuje|chodzi|obok|tam|tu)
  same_as: (taki sam|tak samo|tyle samo) (jak|co) (na|w|) silnik*
  wanting: szukamy, poszukuj*, chcę, chcemy, chciał*, dobierz*, dobrać, dobór, produkujecie, czy (jest|są), polecicie
  putting: co (byście|byś) (dali|dał|założyli|zastosowali|polecili), co (dać|założyć|zastosować|wstawić) (do|na|w)
  tendering: ofert*, przetarg*, zapytani*
  and: i, oraz, ale
  shaft_word: wał*, czop*, stron*, średnic*
  serving: dobieracie
  document: rysunek, rysunki, rysunku, rysunków, kart* (katalogow*|techniczn*), pdf, broszur*, ulotk*, zdjęci*, szkic,
    dwg, dxf, (plik*|model*) (step|stp|cad|3d), link* do katalogu
  sending: wyślij*, prześlij*, podeślij*, (wysłać|przesłać|podesłać|udostępnić),
    (wyślesz|prześlesz|podeślesz|wyślecie|prześlecie|podeślecie), poproszę, (proszę|prosimy) o, macie, masz,
    czy (jest|są), dostanę, (znajdę|pobiorę|pobrać), potrzebuj(ę|emy), pokaż*
  anyone: (czy|) (może|mógłby) (mi|nam|) ktoś (mi|nam|) (potwierdzić|sprawdzić|podać|powiedzieć|wyjaśnić),
    (czy|) ktoś (może|mógłby) (mi|nam|) (potwierdzić|sprawdzić|podać|powiedzieć|wyjaśnić)
  following: jasne, (z|)rozumiem, zrozumiał*, (to|) ma sens, no tak, aha, racja, faktycznie
  affirming: tak
  surely: na pewno, naprawdę, rzeczywiście, faktycznie, aby
  staying: zosta(je|jemy|ję|ńmy|nie) (przy|), zostaw*, niech, jednak, wracamy do
  own_file: tabliczk*, (mogę|możemy|wam|państwu) (wam|państwu|) (wysłać|przesłać|podesłać)

symptoms:
  heat: topi, topią, topić, stopił*, stopion*, wytapia, wytopił*, roztop*, przegrzew*, przegrzał*, grzeje, spalił*, pali, dymi
  wear: zużywa*, zużył*, zużyt*, wyciera*, wytarł*, kruszy*, wykrusz*, rozpad*, psuje, zepsuł*, niszczy, zniszczon*,
    zniszczył*, uszkodził*, uszkodzon*, pada, padł*, sypie, rozsypa*, awari*, zjada, mieli, zmieli*, rozlatuj*,
    rozleciał*, wyrabia, wyrobił*, nie wytrzymuj*, poszł*,
    siadł*, rozłazi, rozlazł*, (trzeci*|czwart*|piąt*) (wkładka|łącznik|sprzęgło) w, zajecha*, skończył*,
    (pył*|wiór*|okruch*|kawałki|proszek) ~ (pod|spod|w) osłon*,
    (pod|spod) osłon* ~ (pył*|wiór*|okruch*|kawałki|proszek)
  fracture: pęka*, pękł*, pęknięt*, złama*, łamie, urwał*, ścięł*, ścina, zerwał*, rozerwa*,
    strzelił*, porwał*, rozwal*, pęknięci*, w (kawałkach|kawałki), rozerwał*
  noise: hałasuje, stuka*, piszczy, wibruje, drga, terkocze

places:
  1: pierwsz* $, pierwsz* (opcj*|sprzęgł*|propozycj*|pozycj*|wariant*), (opcja|numer|nr|wariant) 1,
    (opcj*|numer*|nr|wariant*|pozycj*) (jeden|1)$, pierwsz* (z|na) (listy|liście|nich)
  2: drugi $, drugie, druga $, drugiego $, drugiej $, drugim $, drug* (opcj*|sprzęgł*|propozycj*|pozycj*|wariant*), (opcja|numer|nr|wariant) 2, ten drugi,
    (opcj*|numer*|wariant*) (dwa|2), drug* (z|na) (listy|liście|nich),
    (to|ta|tego|tej|tym) drug* (ma|jest|waży|jak*|ile)
  3: trzeci* $, trzecie, trzeci* (opcj*|sprzęgł*|propozycj*|pozycj*|wariant*), (opcja|numer|nr|wariant) 3,
    (opcj*|numer*|wariant*) (trzy|3), trzeci* (z|na) (listy|liście|nich),
    (to|ten|ta|tego|tej|tym) trzeci* (ma|jest|waży|jak*)
  4: czwart* $, czwart* (opcj*|sprzęgł*|propozycj*|pozycj*|wariant*), (opcja|numer|nr|wariant) 4
  5: piąt* $, piąt* (opcj*|sprzęgł*|propozycj*|pozycj*|wariant*), (opcja|numer|nr|wariant) 5
  last: ostatni* $, ostatni* (opcj*|sprzęgł*|propozycj*|pozycj*|wariant*)

languages:
  en: po angielsku, na angielski, w języku angielskim, ^angielski$
  pl: po polsku, na polski, w języku polskim, ^polski$
  ru: po rosyjsku, na rosyjski, w języku rosyjskim, ^rosyjski$

topics:
  power_kw: moc, mocy,
    razy mocniejsz*
  speed_rpm: prędkoś*, obrot*, szybciej, wolniej
  torque_nm: moment, momentu, momencie, obciążeni*
  drive_peak_nm+load_peak_nm: szczyt*, momen* szczyt*
  drive_inertia_kgm2+load_inertia_kgm2: bezwładnoś*, momen* bezwładnoś*
  temperature_c+min_temperature_c: temperatur*, upał*, upale, gorąc*, cieplej, goręcej, zimniej
  atex_zone: stref*
  shaft1_mm+shaft2_mm: wał, wały, wałów, wałach, wału, wałki, średnic*
  shaft1_mm: wał* (silnika|napędow*|napędzając*), napędowy, napędzający, ^silnik*,
    (od|po) stron* silnika
  shaft2_mm: wał* (pompy|maszyny|napędzan*), drugi* wał*, napędzany, ^(pomp*|maszyn*),
    wał* (wentylatora|sprężarki|mieszadła|przenośnika|przekładni|reduktora),
    (od|po) stron* (pompy|maszyny|wentylatora|napędzanej)
  shaft_gap_mm: odstęp*, odległoś*, rozstaw*,
    dystans*, (element*|tulej*|część|części) (pośredni*|dystansow*)
  radial_mm+angular_deg+axial_mm: niewspółosiowoś*, odchyłk*, przemieszcze*
  application: zastosowani*
  starts_per_hour: rozruch*
  shock: udar*, uderze*
  backlash_free: bezluzow*
  brake: hamul*, bęben, bębn*, (bęben|bębn*|tarcz*) hamulcow*
  hub_material: materia*,
    (piast*|) (stalow*|aluminiow*|żeliwn*|nierdzewn*), stal, stali
  family: rodzin*
  size: rozmiar*, wielkoś*
  element: łącznik*, wkład*
  angular_deg: kąt, kąta
  max_outer_diameter_mm: (ograniczeni*|limit*) (średnicy|gabaryt*), średnic* zewnętrzn*
  service_factor: współczynnik*
  set_torque_nm: nastaw*, próg, progu

factors:
  2: dwa razy, dwukrotn*, podwo*, podwój*, 2 razy
  3: trzy razy, trzykrotn*, potro*, 3 razy
  0.5: połow*

units:
  mm: milimetr*
  cm: centymetr*
  inch: cale, cali, calach
  W: waty, watów, watach
  kW: kilowat*
  hp: km, konie, koni, koniach
  Nm: niutonometr*
  kNm: kiloniutonometr*
  °C: celsjusz*
  °F: fahrenheita

seats:
  ahead: przed (przekładni*|reduktor*), (między|pomiędzy) silnikiem (a|i) (przekładnią|reduktorem),
    (jest|siedzi|będzie|idzie|sprzęgło) (jednak|) na wejściu (do|) (przekładni|reduktora),
    po (szybkiej|szybkoobrotowej) stronie, po stronie (szybkiej|szybkoobrotowej),
    (przekładnia|reduktor) (jest|) (dopiero|) za (sprzęgłem|nim$)
  behind: za (przekładni*|reduktor*), (między|pomiędzy) (przekładnią|reduktorem) (a|i),
    (jest|siedzi|będzie|idzie|sprzęgło) (jednak|) na wyjściu (z|) (przekładni|reduktora),
    po (wolnej|wolnoobrotowej) stronie, po stronie (wolnej|wolnoobrotowej),
    (przekładnia|reduktor) (jest|) przed (sprzęgłem|nim$)

kinds:
  gearex: zębate, zębatego, zębatym
  radex-n: płytkowe*, lamelowe*, membranowe*
  rotex: kłowe, kłowego
  revolex: sworzniowe*, palcowe*
  toolflex: mieszkowe*
