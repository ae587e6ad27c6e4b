# Concept: the words and phrases for it, separated by commas. Concept names are the same in every language.

# Parts
spider: łącznik, łącznika, łączniki, łącznik elastyczny, wkładek, wkładce, gwiazda, gwiazdka, element elastyczny,
  guma, gumowy, pająk, wkładk*, wkład, elastomer*, gumk*, amortyzator, poduszka, bufor
hub: piaście, połówka, półsprzęgło, piast*
sleeve: tulei, tulej*
shaft: wał, wału, wale, wały, wałów, wałem, wałami, wałek, wałka, czop
spacer: element pośredni, wał pośredni, część środkowa, dystans, tuleja dystansowa, przekładka, wstawka, element
  dystansowy, wał dystansowy, łącznik pośredni
lamina: płytka, płytek, płytki, pakiet, membrana, lamin*, lamel*, blaszk*, pakiet płytek, łącznik płytkowy
disc: tarcza, tarczowy, dysk
disc_coupling: płytkowe, membranowe
bellows: mieszek, harmonijka, mieszk*
jaw: kłowe, kły, kłów, kłami
teeth: ząb, zęby, zębach, zębate, zębów, zębami, uzębi*, zazębi*
curved: łukowe, zaokrąglone, baryłkow*, beczkowate, wypukł*, zaokrągl*
pin: bolec, kołek, kołki, palec, bolc*, sworz*, palce, palców
ball: kulk*, kulek
screw: śrub*, wkręt*
set_screw: wkręt ustalający, wkręt dociskowy, wkręt bez łba, robaczek, śruba ustalająca, śruba dociskowa
nut: nakrętka, nakrętek
key: rowek, klin, wpust*, rowk*
keyless: bezwpustowy, bez wpustu, bez rowka, gładki wał
spline: wieloklin, wielowypust*
taper: stożek, stożk*, zbieżn*, taper
inch: calowy, cale
bore: otwór, roztaczać, otwor*, rozwierc*
flange: flansza, kołnierz*
clamp: zacisk*, zaciśn*
clamping_set: pierścień rozprężno zaciskowy, tuleja rozprężna, zestaw zaciskowy, pierścień rozprężny, pierścień
  rozprężno, tuleja rozprężno zaciskowa
split: półskorupa, dzielon*, dwóch połówek, dwie połówki, dwoma połówkami
seal: oring, szczelny, uszczel*, hermetycz*, o ring, dławnic*, dławic*
bearing: łożysk*
spring: sprężyn*
lining: klocki, okładzin*
magnet: magnes*, magnetycz*
shroud: osłona, garnek, kubek, przegroda
guard: osłona, osłonić, osłaniać, dotknięcie
boot: osłona, mieszek ochronny, manszeta, ochraniacz*, mufa, mufy
cover: pokrywa, dekiel, właz
brake: hamul*, hamow*
sprocket: koło łańcuchowe, zębatka, łańcuch, łańcuchowy
pulley: koło pasowe, kół pasowych, kole pasowym, napęd pasowy, przekładnia pasowa, pasek, pas zębaty
fan: dmuchawa, wentylator*, wiatraczek, śmigło, śmigiełko
gearbox: reduktor, motoreduktor, przekładni*
engine: spalinowy, diesel, diesla, wysokoprężny
motor: silnik, strona napędu, stronie napędu
servo: serwo*
encoder: przetwornik obrotowy, enkoder*
ball_screw: śruba kulowa, śruba pociągowa, napęd śrubowy
machine_tool: obrabiarka, obrabiarek, cnc, frezarka, tokarka
limiter: ogranicznik, ogranicznik momentu, sprzęgło przeciążeniowe, sprzęgło bezpieczeństwa, zabezpieczenie
  przeciążeniowe, sprzęgło poślizgowe, sprzęgło cierne
joint: kardan, krzyżak, przegub*
double_cardanic: dwukardanowe, dwuprzegubowe
tank: zbiornik*
cooler: wymiennik, schłodzić, chłodnic*, chłodz*, schładz*, ochładz*, ochłodz*, studzi, ostudz*
heater: grzałek, podgrzać, grzałk*, podgrzew*
sensor: sonda, czujnik*
switch: wyłącznik, krańcówka, styk
sump: misa, wanna, taca, wanna ociekowa, ociekow*
breather: odpowietrznik, odpowietrzenie

# Materials
material: tworzywo, z czego, surowiec, surowc*, stopu, materiał*, z jakiego tworzywa
steel: stal, stali, stalowy
stainless: kwasoodporny, kwasówka, inox, nierdzew*
iron: żeliw*
aluminium: alumini*
polyamide: nylon, plastik, plastikowy, poliamid*
polyurethane: poliuretan*
nbr: perbunan, nitrylowy
viton: viton, fluorowy
ceramic: ceramik*, ceramicz*
composite: włókno, węglowy, kompozyt*, wzmocni*, wzmacnia*, zbrojon*
wire: drut, druciany, plecionka, siatk*, plecion*
coating: farba, gruntowany, fosforanowany, powło*, powlek*, malow*, pomalow*, lakier*, cynkow*, ocynk*, zagrunt*,
  grunt*, podkład, fosfat*, fosforanow*, pasyw*, katafor*, pokryta, pokryty, pokryte, pokrycie, pokrywa się
colour: barwa, kolor*, fiolet*, liliow*, pomarańcz*, czerwon*, żółt*, zielon*, niebiesk*, na oko, po wyglądzie,
  odcień, ubarwieni*, zabarwieni*
hardness: miększy, shore, tward*, najtward*, miękk*, najmiększ*, najmięk*, sha, shd

# Surroundings
temperature: termiczny, upał, mróz, mrozie, zimno, temperatur*, nagrzew*, grzeje, grzać, przegrz*, rozgrz*, ciepł*,
  gorąc*, nagrza*, ilu stopni
cold: mróz, niska temperatura, zima, chłodnia, mroz*, zimn*, ujemna temperatura
atex: atex, zagrożenie wybuchem, zagrożonych wybuchem, ex, wybuch*, przeciwwybuch*, strefa ex
approval: atest, dopuszczenie, dopuszczony, certyfik*, homologac*
standard: norma, zgodny, spełnia, dyrektyw*, przepis, przepisy
corrosion: rdza, agresywny, koroz*, korod*, rdzew*, antykoroz*, zardzew*
chemical: substancj*, chemiczny, chemikalia, chemia, kwas, rozpuszczalnik
resist: znosi, kompatybilny, odporn*, szkodz*, zaszkodz*, wrażliw*, niewrażliw*,
  boi się, boją się, wytrzymuje kontakt, przeszkadza*, rozpuszcza, zżera, zeżre, nadżer*, atakuje
oil: olej*, oliw*, naoliw*
fuel: paliwo, benzyna, ropa, ropę, olej napędowy, etylin*
fluid: ciecz, płyn, medium, media, mediów, mediami, czynnik
seawater: woda morska, słona, statek, statki, łódź, morsk*, stoczni*, okręt*
moisture: mokry, wilgo*, hydroliz*
food: spożywczy, żywność
insulation: przewodzi, przewodzący, elektroizolacyjny, izol*, odizol*, galwaniczn*, separacja galwaniczna, prądy
  błądzące, odcina prąd, odciąć prąd, blokuje prąd, przepuszcza prąd
electric: elektryczny, elektrycznie, prąd
noise: ciszej, dźwięk, decybel, hałas*, wycisz*, głośn*, cich*

# Behaviour
misalignment: przesunięcie, nieosiowość, rozosiowanie, odchył*, niewspółosiow*, przekos*, przekosz*,
  przesunięte, przesunięty
align: osiowanie, osiować, wyosiować
compensate: wyrównuje, przejmuje, kompens*, skompens*
together: jednocześnie, równocześnie, naraz, łącznie, występują razem, jednoczesn*, równoczesn*, łączyć odchyłki
radial: promieniowy, promieniowo, bokiem, w bok, na bok, z boku
angular: kątowy, kąt, kątem
axial: osiowy, osiowo, wzdłuż
vibration: drga*, wibrac*
damping: amortyzować, pochłania, tłumi*, wytłum*, stłum*
shock: szarpnięcie, udar*, uderz*
backlash: luz, luzu, luzem, luzy, bezluz*
stiff: sztywn*, najsztywn*
flexible: elastyczny, podatny, elastyczność
fail_safe: niezawodny, napędza dalej, dalej przenosi, nadal przenosi, dalej pracuje, bezpieczny w razie awarii,
  dalej napędza, nadal napędza, dalej się kręci, jechać dalej, nadal pracuje, ciągnie dalej, napędzać dalej,
  przenosi dalej, działa dalej, pracuje dalej, kręci dalej
failure: zepsuje, awari*, zniszcz*, pęk*, uszkodz*, zerwa*, rozpad*, rozsyp*, urwa*, złama*, rozlec*, ścięt*, ścięci*,
  ścina*, rozerw*, wytar*, niszcz*, psuje, psują, popsu*, zepsu*
overload: przeciąż*, przekrocz*, zablok*, zakleszcz*, zacię*, zabezpieczenie przeciążeniowe
trip: rozłączenie, zadział*, wysprzęgl*, wyzwol*, zerwanie sprzężenia
reset: załączyć ponownie, ponownie załączyć, ponowne załączenie, zasprzęgl*, zazbr*, reset*, zreset*, z powrotem,
  ponownie włączyć, przywrócić do pracy, ponowny rozruch
slip: ślizga, ślizganie, poślizg*, ślizgać, ślizga się
shiftable: załączać, przełącz*, rozłącz*, odłącz*, rozsprzęgl*, rozpiąć, rozpina*, wypiąć
standstill: postój, postoju, w ruchu, w biegu, zatrzym*, spoczyn*
wear: wyciera, zużyw*, zużyc*, zużyt*, ściera*
life: trwały, żywotn*, trwałoś*
maintenance: obsługa, bezobsług*, konserw*, serwis*, przegląd*,
  przy remoncie, podczas remontu, w czasie remontu, przy naprawie, podczas naprawy, w remoncie
lubrication: smar*, nasmar*, posmar*, dosmar*, przesmar*, kalamit*
balancing: niewyważenie, wyważ*
speed: prędkość, obroty, obrotów, szybkoobrotowy, wysokoobrotowy, obrotach
peripheral: obwodowa
torque: moment, moment obrotowy, momencie
rated: znamionowy, nominalny
maximum: maksymalny, najwyższy, największy, max
peak: szczyt, szczytowy
reversing: zmiana kierunku, oba kierunki, przemienny, nawrot*, rewers*, zmienny kierunek, zmienia kierunek
starts: załączeń, rozruch*, uruchom*, uruchami*
factor: współczynnik, mnożnik, zapas, zapasu, zapasem, margines*
service_factor: współczynnik pracy, współczynnik bezpieczeństwa, współczynnik eksploatacyjny, sb
inertia: bezwładn*
pressure: nacisk, bar, ciśnieni*, nadciśnieni*, bezciśnieni*
leak: nieszczelność, wyciek*, przeciek*
accuracy: dokładny, błąd, dokładnoś*, precyz*
measure: mierz*, pomiar*, zmierz*
output: wyjście, wyjściowy, sygnał*, sygnaliz*, zasygnaliz*, sterownik*, sterowani*, plc, daje znać, dać znać,
  powiadam*, powiadom*, alarm*
power_supply: zasilanie, napięcie, zasilać
self_centring: samocentr*, centruj*, centrow*
eddy: prądy wirowe, wirowe

# Actions
mounting: instalacja, założyć, zakładać, montaż*, montow*, montuj*, zamontow*, instalow*, zainstalow*, składani*,
  złoż*, mocow*, mocuj*, zamocow*, przymocow*, osadz*, zabudow*, skręcanie, skręcaniu, skręcać, składać, nałoż*, nasadz*,
  nasun*, wkłada*, włoż*, zakładani*, zakładaniu, sadza*, posadz*, wstawi*, przytwierdz*, umocow*
removal: zdjąć, wyjąć, rozebrać, demont*, zdemont*, zdejm*, zdjęci*, wyjm*, ściąg*, rozbier*, wymontow*, luzow*,
  poluzow*, zluzow*, zdjąć, wyciąg*, odkręc*, wybić, zbić, wycisnąć, zsunąć, ruszyć z wału, zapiek*, zapiecz*,
  odpiąć, odpina*
replace: zmienić, wymian*, wymieni*, wymienn*, podmieni*, podmian*
move: przesunąć, ruszać, rozsuwać, przesuw*, odsuw*, odsun*, rozsun*, przemieszcz*, przestawi*
vertical: pion*, na stojąco, stojąco, na sztorc
position: pozycja, położenie, poziomo, pionowo, pionie, poziomie, poziomy, ułożenie, orientacja, do góry nogami
tighten: dokręc*, dociąg*, przykręc*
adjust: nastaw*, ustawi*, regulac*, regulow*, reguluj*, wyregul*, przeregul*, przestroi*, przestawić moment,
  zmienić moment
clean: umyć, czyszcz*, czyści*, oczyś*, wyczyś*, odtłu*, przepłuk*, wypłuk*, płukani*, myć, mycie
drain: spust, spuszcz*, spuści*, opróżni*
reuse: ponownie użyć, użyć ponownie, ponowne użycie, powtórnie, wielokrotn*, jeszcze raz, drugi raz, ponownie
  wykorzystać, ponownie zamontować, założyć ponownie, ponownie założyć, zamontować ponownie, ponowny montaż, założyć
  z powrotem
selection: dobór, dobrać, wybrać, wybór, dobor*, dobier*, dobran*, dobral*, wybier*, wybor*
calculation: liczyć, wzór, analiza, oblicz*, wylicz*, przelicz*, policz*, symulac*
reduce: zmniejsz*, obniż*, ogranicza*, ograniczy*, zreduk*, ubyt*, opada*
connect: łączyć, połączyć, połączenie, podłączyć, spiąć, spina*, sprząc, sprzęgnąć, złączyć, złączon*, złącza,
  podpiąć, podpina*, przyłączyć, łączy się, łączą się
transmit: przenos*, przenie*, przekaz*
protect: chroni*, ochron*, zabezpiecz*
stack: szeregowo, jeden za drugim, kilka zestawów, kilka pierścieni
distance: rozstaw, odstęp, daleko, szczelina, odległ*, oddal*
telescopic: wysuwany, rozsuwan*, teleskop*, zmienna długość
tolerance: h7, tolerancj*, pasowani*
roughness: gładkość, chropowat*, szlifow*, gładki
compact: zwarty, kompaktowy, krótki, mało miejsca, najkrótsz*, krótsz*
default: domyślny, domyślnie, standardowo, nie podam, nie podano, nie podał, nie określono, nie napisał
custom: na zamówienie, na życzenie, niestandardowy, nietypowy
data: dane, danych, parametry, informacje, formularz, ankieta
gear_coupling: sprzęgło zębate, sprzęgło z zębami
pin_coupling: sprzęgło palcowe, sprzęgło sworzniowe
torque_meter: momentomierz*, czujnik momentu, przetwornik momentu, miernik momentu
bellhousing: łącznik pompa silnik, dzwon*, klosz*, łącznik pompy, latarnia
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
deform: odkształc*, deform*, rozszerz*, wybrzusz*, pofalow*, wygię*, pęcz
room: miejsce, miejsca, przestrzeń, przestrzeni
restoring: siły przywracające, siły reakcji, siły zwrotne, obciążenie łożysk
resonance: rezonans*, częstotliwość własna, drgań własnych, prędkość krytyczna, obroty krytyczne
synchronous: synchron*, zsynchron*, w fazie, to samo położenie, 360
ratchet: niesynchron*, asynchron*, zapadkow*, grzechot*
protrude: wystawa*, wystaj*, wchodzić w, wsunąć, wsuwać, sięgać, wchodzić do, wejść do, wejść w, przechodzić przez
blind: na ślepo, bezwzrok*, wtykow*, bez widoczności
tool: narzędz*, klucz*, przyrząd*
hollow: drążon*, wał rurowy, pusty wał, wał rurowy, wału rurowego, wał z rury, wał przelotowy
crosswise: na krzyż, po przekątnej, kolejnoś*
check: sprawdz*, weryfik*, zweryfik*, kontrol*, skontrol*
consult: konsult*, skonsult*, skontaktow*, zwrócić się, kontaktow*, kontakt z ktr, zapytać ktr, pytać ktr,
  dział techniczny
increase: zwiększ*, podnieś*, podwyższ*, podnosi*, większy moment, wydłuża, przedłuża
separate: oddziel*, separ*, odsepar*, rozdziel*
direction: kierun*, w którą stronę, w prawo, w lewo, wskazówek zegara
loose: w częściach, zmontowane, rozmontowane, złożone, przyjedzie w całości, przychodzi w całości,
  przyjdzie w całości, luzem w częściach
fluctuation: wahani*, pulsac*, nierównomiern*, tętnieni*
weak: słab*, osłab*, traci*, utrat*, rozmagnes*, tracą siłę, traci siłę, słabną, słabnie, tracą moc
single: pojedyncz*, jednoczęściow*
dirt: brud*, zabrudz*, pył*, kurz*, zanieczyszcz*, zapyl*
concentric: współosiow*, centryczn*, bicie, koncentryczn*
level: poziom oleju, poziom cieczy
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
conveyor: przenośnik*, taśmociąg*, transporter*
compressor: sprężar*, kompresor*
mixer: mieszad*, mieszalnik*
cheap: tani, tanie, tanich, oszczędny, oszczędnej, ekonomiczn*, niedrog*
slit: nacię*, rozcię*, przecięcie
restriction: dławi*, przewęż*, zwęż*
quantity: duże ilości, dużych ilościach, seryjn*, produkcja masowa, produkcji masowej, masowa produkcja,
  wielkoseryjn*
filter: filtr*, zaszumi*, szum sygnału
peg: wypustk*
mobile: mobiln*, samojezdn*

# Kinds of question
surface: powierzchni*
torsional: skrętn*
rotation: ruch obrotowy, obrót
saving: oszczędza*, oszczędnoś*, zaoszczędz*, obniża koszty, obniżyć koszty, redukcja kosztów, zmniejsza koszty
all_steel: całostalow*, całkowicie stalowe, w całości ze stali
thin_walled: cienkościenn*, cienka ścianka
evenly: równomiern*
segment: segment*, dwusegment*
website: strona internetowa, stronie internetowej, online, internet*, www
side: której stronie, której strony
version: wersj*, odmian*, wariant*, wykonania, wykonaniach, wykonań
ordering_data: co podać, co trzeba podać, co należy podać, co mam podać, co muszę podać, dane podać, dane trzeba
  podać, dane są potrzebne
besides: z wyjątkiem
alternative: alternatyw*, inny materiał, innego materiału, zamiast, opcja
difference: odróżnia, vs, kontra, różnic*, różni*, porówn*, różne
uses: do czego, służy, stosuje się, branża, przemysł, stosowany, używany, zastosowani*, przeznacz*, do jakich, w
  jakich maszynach, gdzie stosuje, gdzie używa, przy jakich maszynach, gdzie wykorzystuje, sprawdza się, gdzie się
  stosuje, w jakich branżach, do jakich napędów, dla jakich napędów, w jakich napędach, do jakich maszyn, dla jakich
  maszyn, w jakich urządzeniach
principle: zasada działania, działa, budowa, działanie, składa się, zbudowan*, konstrukc*, na czym polega, jak
  pracuje, skład, z czego się składa, dzięki czemu, co sprawia, jaką metodą, jakim sposobem, na jakiej zasadzie,
  co to za, co to jest, jaką techniką, jaką technologią
advantage: atut, zalet*, korzyś*, przewag*, co daje, lepszy
meaning: oznacza, skrót, symbol, oznaczenie, definicja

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
