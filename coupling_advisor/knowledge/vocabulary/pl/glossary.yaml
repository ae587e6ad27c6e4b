# Concept: the words and phrases for it, separated by commas. Concept names are the same in every language.

# Parts
spider: łącznik, łącznika, łączniki, łącznik elastyczny, wkładek, wkładce, gwiazda, gwiazdka, element elastyczny,
  guma, gumowy, pająk, wkładk*, wkład, elastomer*, gumk*, amortyzator, poduszka, bufor, gwiazdk*, gwiazdce, gwieździe,
  gwiazdek, pajączek, pajączk*, gumce, gumek, gumie, gumę, słoneczko, rozeta, rozetka, kwiatek, elastyk
hub: piaście, połówka, półsprzęgło, piast*, połówk*, połówek, półsprzęgł*
sleeve: tulei, tulej*, tulejk*, nasuwka
shaft: wał, wału, wale, wały, wałów, wałem, wałami, wałek, wałka, czop, wałk*, wałach, ośka, ośce
spacer: element pośredni, wał pośredni, część środkowa, dystans, tuleja dystansowa, przekładka, wstawka, element
  dystansowy, wał dystansowy, łącznik pośredni, dystanser, część pośrednia, człon pośredni, środkowy kawałek, środkowy
  element, rura pośrednia, przedłużka, wstawk*, wstawce, przekładk*, przekładce
lamina: płytka, płytek, płytki, pakiet, membrana, lamin*, lamel*, blaszk*, pakiet płytek, łącznik płytkowy, blaszek,
  blaszce, listki, płytkach, płytkami
disc: tarcza, tarczowy, dysk
disc_coupling: płytkowe, membranowe
bellows: mieszek, harmonijka, mieszk*, harmonijk*, harmonijce, harmonia, miech, karbowana rurka
jaw: kłowe, kły, kłów, kłami, kieł, kłach, pazury, pazurki, pazurkowe, kłowy
teeth: ząb, zęby, zębach, zębate, zębów, zębami, uzębi*, zazębi*, ząbk*, ząbek, zębom
curved: łukowe, zaokrąglone, baryłkow*, beczkowate, wypukł*, zaokrągl*, łukowat*, obłe, zakrzywi*, beczułk*
pin: bolec, kołek, kołki, palec, bolc*, sworz*, palce, palców, palcach, palcami, trzpień, trzpienie
ball: kulk*, kulek
screw: śrub*, wkręt*, śrubek, imbusy
set_screw: wkręt ustalający, wkręt dociskowy, wkręt bez łba, robaczek, śruba ustalająca, śruba dociskowa, robaczk*,
  śrubka dociskowa, śruba kontrująca, wkręt kontrujący, dociskacz
nut: nakrętka, nakrętek, nakrętk*, nakrętce, mutra
key: rowek, klin, wpust*, rowk*, klinek, klinem, klina, kliny, klinie, kanałek pod klin
keyless: bezwpustowy, bez wpustu, bez rowka, gładki wał, bezwpust*, bez klina, bez klinów, bezklinow*
spline: wieloklin, wielowypust*, wieloklin*, wieloząb, frez na wałku, frezowany wałek
taper: stożek, stożk*, zbieżn*, taper, konus*, taperlock*
inch: calowy, cale, calow*
bore: otwór, roztaczać, otwor*, rozwierc*, dziura, dziurę, dziury, dziurka, roztocz*, roztacz*
flange: flansza, kołnierz*, flansz*, kryza
clamp: zacisk*, zaciśn*, zacisn*
clamping_set: pierścień rozprężno zaciskowy, tuleja rozprężna, zestaw zaciskowy, pierścień rozprężny, pierścień
  rozprężno, tuleja rozprężno zaciskowa, tuleja zaciskowa, pierścień rozporowy, tuleja rozporowa, zacisk stożkowy
split: półskorupa, dzielon*, dwóch połówek, dwie połówki, dwoma połówkami, rozpoławian*, rozbieraln*, z połówek,
  skorupow*
seal: oring, szczelny, uszczel*, hermetycz*, o ring, dławnic*, dławic*, oring*, simering*, zimering*
bearing: łożysk*
spring: sprężyn*, talerzyk*, talerzówk*
lining: klocki, okładzin*, ferodo, ferod*, klocków
magnet: magnes*, magnetycz*
shroud: osłona, garnek, kubek, przegroda, puszka, puszce, kubeczek, garnuszek, kubka, garnka
guard: osłona, osłonić, osłaniać, dotknięcie, zakry*, zasłoni*, zasłania*, obudować
boot: osłona, mieszek ochronny, manszeta, ochraniacz*, mufa, mufy, manszet*, kaptur*, osłonk*
cover: pokrywa, dekiel, właz, klapa, klapka, pokrywk*, wyczystk*, dekla, deklu, deklem, dekle
brake: hamul*, hamow*
sprocket: koło łańcuchowe, zębatka, łańcuch, łańcuchowy, zębatk*, zębatce, łańcuch*
pulley: koło pasowe, kół pasowych, kole pasowym, napęd pasowy, przekładnia pasowa, pasek, pas zębaty
fan: dmuchawa, wentylator*, wiatraczek, śmigło, śmigiełko, wiatraczk*, wiatrak
gearbox: reduktor, motoreduktor, przekładni*, reduktor*, motoreduktor*
engine: spalinowy, diesel, diesla, wysokoprężny, diesl*, dizel, dizl*, spalinówk*, ropniak*
motor: silnik, strona napędu, stronie napędu, motor, motorek, silniczek
servo: serwo*
encoder: przetwornik obrotowy, enkoder*
ball_screw: śruba kulowa, śruba pociągowa, napęd śrubowy, śruba toczna, kulówka
machine_tool: obrabiarka, obrabiarek, cnc, frezarka, tokarka, obrabiar*, frezark*, tokark*, centrum obróbcze
limiter: ogranicznik, ogranicznik momentu, sprzęgło przeciążeniowe, sprzęgło bezpieczeństwa, zabezpieczenie
  przeciążeniowe, sprzęgło poślizgowe, sprzęgło cierne, przeciążeniówk*, przeciążeniówce, bezpiecznik momentu,
  bezpiecznik mechaniczny, limiter*
joint: kardan, krzyżak, przegub*, kardanik*, krzyżak*, kardanek
double_cardanic: dwukardanowe, dwuprzegubowe
tank: zbiornik*, baniak*, zbiorniczek
cooler: wymiennik, schłodzić, chłodnic*, chłodz*, schładz*, ochładz*, ochłodz*, studzi, ostudz*
heater: grzałek, podgrzać, grzałk*, podgrzew*, grzałce, dogrz*, grzejnik*
sensor: sonda, czujnik*, sondę, sondy, sondzie, czujka
switch: wyłącznik, krańcówka, styk, krańcówk*, krańcówce, wyłącznik*, mikrowyłącznik*
sump: misa, wanna, taca, wanna ociekowa, ociekow*, wanienk*, tacka, kuweta, miska, wannę, wannie, wanny, misę, misy
breather: odpowietrznik, odpowietrzenie, odpowietrznik*, oddech

# Materials
material: tworzywo, z czego, surowiec, surowc*, stopu, materiał*, z jakiego tworzywa
steel: stal, stali, stalowy
stainless: kwasoodporny, kwasówka, inox, nierdzew*, kwasówk*, kwasówce, kwasoodporn*
iron: żeliw*
aluminium: alumini*, alu, amelinium, aluminiak*
polyamide: nylon, plastik, plastikowy, poliamid*, plastik*, nylon*, plastyk, plastykowy
polyurethane: poliuretan*
nbr: perbunan, nitrylowy
viton: viton, fluorowy
ceramic: ceramik*, ceramicz*
composite: włókno, węglowy, kompozyt*, wzmocni*, wzmacnia*, zbrojon*, karbon*, carbon*
wire: drut, druciany, plecionka, siatk*, plecion*, drucian*, drucik*
coating: farba, gruntowany, fosforanowany, powło*, powlek*, malow*, pomalow*, lakier*, cynkow*, ocynk*, zagrunt*,
  grunt*, podkład, fosfat*, fosforanow*, pasyw*, katafor*, pokryta, pokryty, pokryte, pokrycie, pokrywa się
colour: barwa, kolor*, fiolet*, liliow*, pomarańcz*, czerwon*, żółt*, zielon*, niebiesk*, na oko, po wyglądzie,
  odcień, ubarwieni*, zabarwieni*
hardness: miększy, shore, tward*, najtward*, miękk*, najmiększ*, najmięk*, sha, shd

# Surroundings
temperature: termiczny, upał, mróz, mrozie, zimno, temperatur*, nagrzew*, grzeje, grzać, przegrz*, rozgrz*, ciepł*,
  gorąc*, nagrza*, ilu stopni, grzeją, grzani*, zagrz*, ukrop, żar, upale
cold: mróz, niska temperatura, zima, chłodnia, mroz*, zimn*, ujemna temperatura, na minusie, poniżej zera, minusow*,
  zimą, zimie
atex: atex, zagrożenie wybuchem, zagrożonych wybuchem, ex, wybuch*, przeciwwybuch*, strefa ex
approval: atest, dopuszczenie, dopuszczony, certyfik*, homologac*, papiery, papier, kwity, kwit, certyfikat*
standard: norma, zgodny, spełnia, dyrektyw*, przepis, przepisy
corrosion: rdza, agresywny, koroz*, korod*, rdzew*, antykoroz*, zardzew*, rdzy, rdzą, rdzę, rudzieje, pordzew*,
  skorod*, ruda
chemical: substancj*, chemiczny, chemikalia, chemia, kwas, rozpuszczalnik, chemią, chemii, chemikali*, żrąc*
resist: znosi, kompatybilny, odporn*, szkodz*, zaszkodz*, wrażliw*, niewrażliw*, boi się, boją się, wytrzymuje
  kontakt, przeszkadza*, rozpuszcza, zżera, zeżre, nadżer*, atakuje, zeżr*, zżer*, zje, zjada, przeżr*, przeżer*,
  szkodliwy dla
oil: olej*, oliw*, naoliw*
fuel: paliwo, benzyna, ropa, ropę, olej napędowy, etylin*, ropie, ropą, ropy, benzyn*, paliw*
fluid: ciecz, płyn, medium, media, mediów, mediami, czynnik, płynem, płynu, cieczą, cieczach
seawater: woda morska, słona, statek, statki, łódź, morsk*, stoczni*, okręt*, morze, morzu, jacht*, łodzi, łódce,
  łódka, kuter, kutrze, statk*
moisture: mokry, wilgo*, hydroliz*, mokro, zawilg*, zamok*
food: spożywczy, żywność
insulation: przewodzi, przewodzący, elektroizolacyjny, izol*, odizol*, galwaniczn*, separacja galwaniczna, prądy
  błądzące, odcina prąd, odciąć prąd, blokuje prąd, przepuszcza prąd, przewodzić, przepuści prąd, prąd przejdzie, prąd
  przechodzi, przeleci prąd, popłynie prąd, płynie prąd, prąd popłynie, prąd płynie, prąd przeleci, przewodzi prąd
electric: elektryczny, elektrycznie, prąd
noise: ciszej, dźwięk, decybel, hałas*, wycisz*, głośn*, cich*, huczy, huk, buczy, buczeć, buczeni*, ucisz*,
  przycisz*, decybel*, hałaśliw*, strasznie wyje, agregat wyje, pompa wyje

# Behaviour
misalignment: przesunięcie, nieosiowość, rozosiowanie, odchył*, niewspółosiow*, przekos*, przekosz*, przesunięte,
  przesunięty, krzywo, nieosiow*, rozosiow*, nie w osi, nie w linii, skos, skosem, przestawione, rozjechan*, odchyle*,
  odchyłek, mijają się
align: osiowanie, osiować, wyosiować, osiowani*, wyosiow*, zosiow*, ustawić w osi, ustawić w linii
compensate: wyrównuje, przejmuje, kompens*, skompens*, wyrówn*, niwel*, zniwel*, skasuje, kasuje
together: jednocześnie, równocześnie, naraz, łącznie, występują razem, jednoczesn*, równoczesn*, łączyć odchyłki, na
  raz, za jednym razem, w tym samym czasie, sumow*, sumuj*, zsumow*
radial: promieniowy, promieniowo, bokiem, w bok, na bok, z boku
angular: kątowy, kąt, kątem
axial: osiowy, osiowo, wzdłuż
vibration: drga*, wibrac*, drży, drżeni*, trzęsie, trząść, telep*, wibruj*, wibrow*
damping: amortyzować, pochłania, tłumi*, wytłum*, stłum*, amortyzuj*, amortyzac*, pochłan*, łagodz*, złagodz*, gasi,
  wygasz*, wygasi*
shock: szarpnięcie, udar*, uderz*, szarp*, kopnięci*, zrywy
backlash: luz, luzu, luzem, luzy, bezluz*, luzie, luzik, martwy ruch
stiff: sztywn*, najsztywn*
flexible: elastyczny, podatny, elastyczność, giętk*, sprężyst*
fail_safe: niezawodny, napędza dalej, dalej przenosi, nadal przenosi, dalej pracuje, bezpieczny w razie awarii, dalej
  napędza, nadal napędza, dalej się kręci, jechać dalej, nadal pracuje, ciągnie dalej, napędzać dalej, przenosi dalej,
  działa dalej, pracuje dalej, kręci dalej, pociągnie, pojedzie dalej, będzie dalej kręcić, dalej kręci, dalej
  ciągnie, dalej chodzi, nadal kręci, dalej jedzie, dalej działa, nadal działa, nadal chodzi
failure: zepsuje, awari*, zniszcz*, pęk*, uszkodz*, zerwa*, rozpad*, rozsyp*, urwa*, złama*, rozlec*, ścięt*, ścięci*,
  ścina*, rozerw*, wytar*, niszcz*, psuje, psują, popsu*, zepsu*, strzeli*, rozwal*, wykrusz*, pokrusz*, rozkrusz*,
  zmiel*, urwie, urywa, szlag, siądzie, nawali*, zetnie, trzaśnie, wysypie, posypie, poszła w drobny mak, strzelą,
  pójdą w drobny mak, popęk*, rozpęk*, skrusz*, połam*, złami*, pourywa*, porwa*, porozrywa*, rozrywa*, ukręc*,
  zajecha*, zajeźdz*, zarżn*, dobije, jak padnie, gdy padnie
overload: przeciąż*, przekrocz*, zablok*, zakleszcz*, zacię*, zabezpieczenie przeciążeniowe, przyblok*, zatnie,
  zacina, zaklin*, przytka*, zapcha*, stanie dęba, przytnie, przytrzaśnie
trip: rozłączenie, zadział*, wysprzęgl*, wyzwol*, zerwanie sprzężenia, wyzwal*, wyskoczy, wyskakuje, przeskoczy,
  przeskakuje, przeskocz*, odskoczy, puści, puszcza
reset: załączyć ponownie, ponownie załączyć, ponowne załączenie, zasprzęgl*, zazbr*, reset*, zreset*, z powrotem,
  ponownie włączyć, przywrócić do pracy, ponowny rozruch, uzbro*, uzbraja*, wskoczy, wskakuje, zazębi się ponownie,
  włączyć ponownie, włączyć z powrotem, załączyć z powrotem
slip: ślizga, ślizganie, poślizg*, ślizgać, ślizga się, ślizgani*, pośliz*, uśliz*, buksu*, buksow*, prześliz*,
  ześliz*
shiftable: załączać, przełącz*, rozłącz*, odłącz*, rozsprzęgl*, rozpiąć, rozpina*, wypiąć, wypina*, rozepn*, zapiąć,
  dołączać, wyczepi*, odczepi*, przerzuca*
standstill: postój, postoju, w ruchu, w biegu, zatrzym*, spoczyn*, na stojącej maszynie, w locie, na chodzie, postoj*
wear: wyciera, zużyw*, zużyc*, zużyt*, ściera*, wycier*, wytrze, zetrze, zdziera*, zedrze, wyrabia się, wyrobi się,
  zużyj*, zjadają się, się zjadają, zjada się, się zjada, się wyrabia, się wyrobi, ściera się, zetrą, wytrą, powycier*
life: trwały, żywotn*, trwałoś*, pożyje, posłuży, długowieczn*, trwalsz*
maintenance: obsługa, bezobsług*, konserw*, serwis*, przegląd*, przy remoncie, podczas remontu, w czasie remontu, przy
  naprawie, podczas naprawy, w remoncie, dogląda*, doglądać, zaglądać, obsługow*, pielęgn*
lubrication: smar*, nasmar*, posmar*, dosmar*, przesmar*, kalamit*, towot*, tawot*, natłu*
balancing: niewyważenie, wyważ*
speed: prędkość, obroty, obrotów, szybkoobrotowy, wysokoobrotowy, obrotach, szybkoobrot*, wysokoobrot*, rpm
peripheral: obwodowa
torque: moment, moment obrotowy, momencie
rated: znamionowy, nominalny
maximum: maksymalny, najwyższy, największy, max
peak: szczyt, szczytowy
reversing: zmiana kierunku, oba kierunki, przemienny, nawrot*, rewers*, zmienny kierunek, zmienia kierunek, prawo
  lewo, lewo prawo, tam i z powrotem, w obie strony, w przód i w tył, raz w lewo, raz w prawo
starts: załączeń, rozruch*, uruchom*, uruchami*, startów, starty, start stop, odpala*, odpale*, włączeń
factor: współczynnik, mnożnik, zapas, zapasu, zapasem, margines*
service_factor: współczynnik pracy, współczynnik bezpieczeństwa, współczynnik eksploatacyjny, sb
inertia: bezwładn*
pressure: nacisk, bar, ciśnieni*, nadciśnieni*, bezciśnieni*
leak: nieszczelność, wyciek*, przeciek*, cieknie, ciekną, cieknąć, ciekło, kapie, kapać, kapiąc*, wyciec, pociek*,
  sączy, wylew*, wyleje, rozlan*, rozleje, nieszczeln*
accuracy: dokładny, błąd, dokładnoś*, precyz*
measure: mierz*, pomiar*, zmierz*
output: wyjście, wyjściowy, sygnał*, sygnaliz*, zasygnaliz*, sterownik*, sterowani*, plc, daje znać, dać znać,
  powiadam*, powiadom*, alarm*
power_supply: zasilanie, napięcie, zasilać, zasilić, zasila, wolt*, volt*
self_centring: samocentr*, centruj*, centrow*, wycentr*, łapie środek, łapią środek, łapać środek, sam się ustawia
eddy: prądy wirowe, wirowe

# Actions
mounting: instalacja, założyć, zakładać, montaż*, montow*, montuj*, zamontow*, instalow*, zainstalow*, składani*,
  złoż*, mocow*, mocuj*, zamocow*, przymocow*, osadz*, zabudow*, skręcanie, skręcaniu, skręcać, składać, nałoż*,
  nasadz*, nasun*, wkłada*, włoż*, zakładani*, zakładaniu, sadza*, posadz*, wstawi*, przytwierdz*, umocow*, wsadz*,
  wsadzi*, założę, zakłada, zakładam, nabić, nabija*, poskład*, zmontować, montażu, nadzia*, nadziew*, wpina*
removal: zdjąć, wyjąć, rozebrać, demont*, zdemont*, zdejm*, zdjęci*, wyjm*, ściąg*, rozbier*, wymontow*, luzow*,
  poluzow*, zluzow*, wyciąg*, odkręc*, wybić, zbić, wycisnąć, zsunąć, ruszyć z wału, zapiek*, zapiecz*, odpiąć,
  odpina*, zdejmę, wyjęci*, wyjmę, zleźć, zlezie, złazi, zejść, zejdzie, schodzi, wydłub*, wywlec, wytarg*, wymontuj*,
  rozkręc*, popuś*, popuszcz*, wykręc*, rozbiór*, uwolni*, zrzuci*, zwalić, zwalani*, zrzuca*
replace: zmienić, wymian*, wymieni*, wymienn*, podmieni*, podmian*, wymien*, przełożyć, podmień
move: przesunąć, ruszać, rozsuwać, przesuw*, odsuw*, odsun*, rozsun*, przemieszcz*, przestawi*, ruszani*, ruszenia,
  odsuń*, odjeżdż*, odjecha*, cofać, cofani*, odstawia*, rozjeżdż*, wędruj*
vertical: pion*, na stojąco, stojąco, na sztorc, do pionu
position: pozycja, położenie, poziomo, pionowo, pionie, poziomie, poziomy, ułożenie, orientacja, do góry nogami, na
  leżąco, na płasko
tighten: dokręc*, dociąg*, przykręc*, dokręt*, dociągnąć, dociśnięcie śrub
adjust: nastaw*, ustawi*, regulac*, regulow*, reguluj*, wyregul*, przeregul*, przestroi*, przestawić moment, zmienić
  moment, podkręc*, doregul*, nastroi*, wyreguluj*, podregul*, poustawia*
clean: umyć, czyszcz*, czyści*, oczyś*, wyczyś*, odtłu*, przepłuk*, wypłuk*, płukani*, myć, mycie, wymyć, przemy*,
  doczyś*, przeczyś*, wypuc*
drain: spust, spuszcz*, spuści*, opróżni*, zlewa*, zlani*, spuszczę, zlać olej
reuse: ponownie użyć, użyć ponownie, ponowne użycie, powtórnie, wielokrotn*, jeszcze raz, drugi raz, ponownie
  wykorzystać, ponownie zamontować, założyć ponownie, ponownie założyć, zamontować ponownie, ponowny montaż, założyć z
  powrotem, po raz drugi, po raz kolejny, kolejny raz, jednorazow*, kilka razy, wiele razy, z odzysku, do wyrzucenia,
  na złom, do kosza
selection: dobór, dobrać, wybrać, wybór, dobor*, dobier*, dobran*, dobral*, wybier*, wybor*
calculation: liczyć, wzór, analiza, oblicz*, wylicz*, przelicz*, policz*, symulac*, rachow*, wyrachow*, kalkul*,
  skalkul*, liczy się, liczenie
reduce: zmniejsz*, obniż*, ogranicza*, ograniczy*, zreduk*, ubyt*, opada*, zmalej*, spada, spadnie, redukuj*, redukc*
connect: łączyć, połączyć, połączenie, podłączyć, spiąć, spina*, sprząc, sprzęgnąć, złączyć, złączon*, złącza,
  podpiąć, podpina*, przyłączyć, łączy się, łączą się, zepnę, sprzęga, połącz*, dopiąć, sparow*, pożeni*, ożeni*
transmit: przenos*, przenie*, przekaz*, przenios*, przeniós*
protect: chroni*, ochron*, zabezpiecz*, uchron*, ratuj*, uratu*, uratow*
stack: szeregowo, jeden za drugim, kilka zestawów, kilka pierścieni, jeden obok drugiego, dwa obok siebie, dwa naraz,
  dwa pierścienie, dwa zestawy, w rzędzie, zdublow*
distance: rozstaw, odstęp, daleko, szczelina, odległ*, oddal*, przerwa, przerwę, szpara, szparę, szpary, prześwit,
  odstęp*, szczelin*, rozstaw*
telescopic: wysuwany, rozsuwan*, teleskop*, zmienna długość, wysuwan*, rozciągany, regulowana długość
tolerance: h7, tolerancj*, pasowani*
roughness: gładkość, chropowat*, szlifow*, gładki, gładko, gładzi*, szorstk*, wyszlifow*, przeszlifow*, szlif,
  polerow*, wypolerow*
compact: zwarty, kompaktowy, krótki, mało miejsca, najkrótsz*, krótsz*, ciasno, ciasn*, kompaktow*, brak miejsca,
  brakuje miejsca, niewiele miejsca
default: domyślny, domyślnie, standardowo, nie podam, nie podano, nie podał, nie określono, nie napisał, z automatu, w
  standardzie, nie napiszę, nie zaznaczę, nie wpiszę, nie określę, nie powiem
custom: na zamówienie, na życzenie, niestandardowy, nietypowy, na wymiar, pod klienta, na specjalne zamówienie, pod
  zamówienie, nietypow*, niestandard*, według rysunku, spoza katalogu, pod rysunek, pod nasz rysunek, według naszego
  rysunku, na życzenie klienta
data: dane, danych, parametry, informacje, formularz, ankieta
gear_coupling: sprzęgło zębate, sprzęgło z zębami
pin_coupling: sprzęgło palcowe, sprzęgło sworzniowe
torque_meter: momentomierz*, czujnik momentu, przetwornik momentu, miernik momentu, wałek pomiarowy, wał pomiarowy
bellhousing: łącznik pompa silnik, dzwon*, klosz*, łącznik pompy, latarnia, kielich*, latarni*, obudowa sprzęgła
  pompy, łącznik silnik pompa
power_unit: zasilacz*, agregat hydrauliczny, stacja hydrauliczna
shrink_disc: pierścień skurczowy, tarcza skurczowa, pierścień zewnętrzny, tarcza zaciskowa
contactless: bezstyk*, bezdotyk*, bezkontakt*, bez styku, bez kontaktu, pierścienie ślizgowe, szczotki, szczotek,
  bezszczotk*
glue: klej*, skle*, przykle*, wklej*
asbestos: azbest*, bezazbest*
harmful: szkodliwe dla zdrowia, zdrowie, zdrowia, coś szkodliwego, coś niebezpiecznego
molybdenum: molibden*, mos2, dwusiarcz*, molykote
preload: wstępne ściśnięcie, ściśnięcie wstępne, napięcie wstępne, wstępne napięcie, naprężenie wstępne, wstępnie
  ściśnięty, zacisk wstępny
compression: ścisk*, ściśn*, zgniat*
deform: odkształc*, deform*, rozszerz*, wybrzusz*, pofalow*, wygię*, pęcz, wygina*, wygną*, pogię*, pokrzyw*,
  wykrzyw*, spłaszcz*, puchnie, spuchn*, rozpycha*, faluj*
room: miejsce, miejsca, przestrzeń, przestrzeni
restoring: siły przywracające, siły reakcji, siły zwrotne, obciążenie łożysk
resonance: rezonans*, częstotliwość własna, drgań własnych, prędkość krytyczna, obroty krytyczne
synchronous: synchron*, zsynchron*, w fazie, to samo położenie, 360
ratchet: niesynchron*, asynchron*, zapadkow*, grzechot*
protrude: wystawa*, wystaj*, wchodzić w, wsunąć, wsuwać, sięgać, wchodzić do, wejść do, wejść w, przechodzić przez,
  wystawać, stercz*, wleźć, wlezie, zachodzić w, włazić w
blind: na ślepo, bezwzrok*, wtykow*, bez widoczności, po omacku, w ciemno, bez patrzenia, nie widząc
tool: narzędz*, klucz*, przyrząd*
hollow: drążon*, wał rurowy, pusty wał, wału rurowego, wał z rury, wał przelotowy, pusty w środku, pustym wale, wałek
  z rury
crosswise: na krzyż, po przekątnej, kolejnoś*, po kolei, na przemian, na zmianę
check: sprawdz*, weryfik*, zweryfik*, kontrol*, skontrol*
consult: konsult*, skonsult*, skontaktow*, zwrócić się, kontaktow*, kontakt z ktr, zapytać ktr, pytać ktr,
  dział techniczny
increase: zwiększ*, podnieś*, podwyższ*, podnosi*, większy moment, wydłuża, przedłuża, podbić, podbija*, wzrasta,
  wzrośnie, rośnie
separate: oddziel*, separ*, odsepar*, rozdziel*
direction: kierun*, w którą stronę, w prawo, w lewo, wskazówek zegara
loose: w częściach, zmontowane, rozmontowane, złożone, przyjedzie w całości, przychodzi w całości, przyjdzie w
  całości, luzem w częściach, w kawałkach, w elementach, poskładane, do złożenia
fluctuation: wahani*, pulsac*, nierównomiern*, tętnieni*
weak: słab*, osłab*, traci*, utrat*, rozmagnes*, tracą siłę, traci siłę, słabną, słabnie, tracą moc
single: pojedyncz*, jednoczęściow*
dirt: brud*, zabrudz*, pył*, kurz*, zanieczyszcz*, zapyl*, syf*, błot*, piach*, ubrudz*, pobrudz*, zakurz*, upapr*
concentric: współosiow*, centryczn*, bicie, koncentryczn*, bicia, biciem
level: poziom oleju, poziom cieczy, stan oleju, ile oleju, ilość oleju
heavy: ciężk*, mocno obciążony, silnie obciążony, trudne warunki
petroleum: naftow*, rafineri*, petrochemi*
ratio: przełożeni*
combination: kombinac*, zestawić, skojarzyć
wind: wiatrow*, wiatrak*
headquarters: siedzib*, centrala, wasz adres
manual: instrukcj*
shelf_life: okres przechowywania, termin przydatności, okres przydatności, czas przechowywania, data ważności
thickness: grubość, grubości, gruby
grade: gatunek, gatunku, 1.4571, 1.4301, 1.4305, 8.8, 6.3, agma
mass: masa, masy, waga, waży, ciężar
diameter: średnic*
pitch: skok, skoku, podziałka
hastelloy: hastelloy*, hasteloj*
force: siła, siłę, siły, siłą, sile
end: koniec wału, końce wałów, końcami wałów, czop*
circuit: obieg*, obwód, obwodzie
ring: pierścień, pierścienia, pierścieniu, pierścienie
vibratory_torque: moment zmienny, zmienny moment, moment przemienny, tkw
hot: wysoka temperatura, wysokie temperatury, bardzo gorąco
dry: na sucho, suchobież*, suchy
support: podpar*, podpor*, podeprz*, podpier*, łożyskowani*
length: długoś*
load: obciąż*
friction: tarci*, ciern*
loss: strat*, spadek ciśnienia
hardened: utwardz*, hartowan*, zahartowan*
packaging: pakując*, pakowar*
conveyor: przenośnik*, taśmociąg*, transporter*, podajnik*
compressor: sprężar*, kompresor*
mixer: mieszad*, mieszalnik*, miksery, mikser
cheap: tani, tanie, tanich, oszczędny, oszczędnej, ekonomiczn*, niedrog*, budżetow*
slit: nacię*, rozcię*, przecięcie, przecię*
restriction: dławi*, przewęż*, zwęż*, kranik, kurek, przydław*, zdław*
quantity: duże ilości, dużych ilościach, seryjn*, produkcja masowa, produkcji masowej, masowa produkcja,
  wielkoseryjn*
filter: filtr*, zaszumi*, szum sygnału
peg: wypustk*
mobile: mobiln*, samojezdn*, pojazd*, ciężarówk*, podwozi*, na aucie, na samochodzie

# Kinds of question
surface: powierzchni*
torsional: skrętn*
rotation: ruch obrotowy, obrót
saving: oszczędza*, oszczędnoś*, zaoszczędz*, obniża koszty, obniżyć koszty, redukcja kosztów, zmniejsza koszty
all_steel: całostalow*, całkowicie stalowe, w całości ze stali
thin_walled: cienkościenn*, cienka ścianka, cieniutk*, cienka piasta, cienkiej piaście
evenly: równomiern*
segment: segment*, dwusegment*
website: strona internetowa, stronie internetowej, online, internet*, www, stronka, stronce, w sieci, w necie, waszej
  stronie
side: której stronie, której strony
version: wersj*, odmian*, wariant*, wykonania, wykonaniach, wykonań
ordering_data: co podać, co trzeba podać, co należy podać, co mam podać, co muszę podać, dane podać, dane trzeba
  podać, dane są potrzebne, o co dopytać, o co zapytać, o co pytać, dane potrzebne, jakich danych, co potrzebujecie,
  czego potrzebujecie, co wam podać, co wam podesłać
besides: z wyjątkiem
alternative: alternatyw*, inny materiał, innego materiału, zamiast, opcja
difference: odróżnia, vs, kontra, różnic*, różni*, porówn*, różne, czym się różni, wypada przy, wypada na tle, ma się
  do, rozróżni*, odstaje od
uses: do czego, służy, stosuje się, branża, przemysł, stosowany, używany, zastosowani*, przeznacz*, do jakich, w
  jakich maszynach, gdzie stosuje, gdzie używa, przy jakich maszynach, gdzie wykorzystuje, sprawdza się, gdzie się
  stosuje, w jakich branżach, do jakich napędów, dla jakich napędów, w jakich napędach, do jakich maszyn, dla jakich
  maszyn, w jakich urządzeniach, gdzie się daje, gdzie się wsadza, gdzie się pakuje, gdzie trafia, w czym się stosuje,
  gdzie się spotyka, do jakiej roboty, w jakim sprzęcie
principle: zasada działania, działa, budowa, działanie, składa się, zbudowan*, konstrukc*, na czym polega, jak
  pracuje, skład, z czego się składa, dzięki czemu, co sprawia, jaką metodą, jakim sposobem, na jakiej zasadzie, co to
  za, co to jest, jaką techniką, jaką technologią, o co chodzi, z czym to się je, co to takiego, cóż to, co za, jak to
  chodzi, jaki patent, jest pomyślany, jest pomyślane, jak jest zrobiony, jak to jest zrobione
advantage: atut, zalet*, korzyś*, przewag*, co daje, lepszy, plusy, co zyskam, co zyskuję, zysk*, jaki sens, jaki
  pożytek, pożytek, co mi daje, mocne strony, co mi to da, na plus
meaning: oznacza, skrót, symbol, oznaczenie, definicja, rozszyfr*, literk*, literek, znaczek, skrót*, kryje się pod,
  kryje się za, się kryje pod, się kryje za

# Matters on which a near miss is no answer
interval: jak często, co ile, interwał, harmonogram, po jakim czasie
duration: ile godzin, ile lat, mtbf, ile miesięcy, na ile starcza, na jak długo wystarcza, jak długo wytrzyma, po ilu
  godzinach, po ilu latach, ile tygodni, ile dni
lubricant_choice: jaki smar, jakiego smaru, jakim smarem, marka smaru, rodzaj smaru, typ smaru, czym smarować
warranty: gwarancj*, gwarancyjn*, rękojm*, reklamac*
cad: cad, 3d, step, dxf, dwg
storage: przechow*, magazynowani*
disposal: odpad*, ślad węglowy, co2, utyliz*, zutyliz*, recykl*
radiation: promieniowania, radiacja, radioaktywny, jądrowy, reaktor
vacuum: próżnia, próżniowy, kosmos
cryogenic: kriogeniczny, ciekły azot
underwater: pod wodą, zanurzony, podwodny
sunlight: uv, ultrafiolet, słońce, ozon
fire: ogień, palny, pożar, toksyczny, palnoś*, niepaln*, trudnopaln*, ul94
sterile: cleanroom, sterylizacja, autoklaw
repair: remont, napraw*, regener*, zregener*
welding: spaw*, przyspaw*, zaspaw*, pospaw*, napaw*, elektrod*, lutować
calibration: kalibr*, wzorcowani*
efficiency: sprawność
