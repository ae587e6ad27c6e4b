# Concept: the words and phrases for it, separated by commas. Concept names are the same in every language.

# Parts
spider: łącznik, łącznika, łączniki, łącznik elastyczny, wkładka, wkładek, wkładce, gwiazda, gwiazdka, elastomer,
  elastomerowy, element elastyczny, guma, gumowy, pająk
hub: piasta, piaście, połówka, półsprzęgło
sleeve: tuleja, tulei, tulejka
shaft: wał, wału, wale, wały, wałów, wałem, wałami, wałek, wałka, czop
spacer: element pośredni, wał pośredni, część środkowa, dystans, tuleja dystansowa, przekładka
lamina: lamina, laminy, płytka, płytek, płytki, pakiet, membrana, lamele
disc: tarcza, tarczowy, dysk
disc_coupling: płytkowe, membranowe
bellows: mieszek, mieszka, mieszkowe, harmonijka
jaw: kłowe, kły, kłów, kłami
teeth: ząb, zęby, zębach, zębate, uzębienie
curved: łukowe, zaokrąglone, baryłkowe, beczkowate
pin: bolec, bolce, sworzeń, sworznie, kołek, kołki, palec
screw: śruba, śrub, wkręt
set_screw: wkręt ustalający, wkręt dociskowy
nut: nakrętka, nakrętek
key: wpust, wpustowy, rowek, rowka, rowkiem, klin
keyless: bezwpustowy, bez wpustu, bez rowka, gładki wał
spline: wielowypust, wielowypustowy, wieloklin
taper: stożek, stożkowy, zbieżny
inch: calowy, cale
bore: otwór, otworu, otwory, rozwiercać, roztaczać
flange: kołnierz, kołnierzowe, flansza
clamp: zacisk, zaciskowy, zaciskać
clamping_set: pierścień rozprężno zaciskowy, tuleja rozprężna, zestaw zaciskowy, pierścień rozprężny
split: dzielony, półskorupa
seal: uszczelka, uszczelnienie, uszczelniać, oring, hermetyczny, szczelny
bearing: łożysko, łożyskowany
spring: sprężyna
lining: okładzina, klocki
magnet: magnes, magnetyczne
shroud: osłona, garnek, kubek, przegroda
guard: osłona, osłonić, osłaniać, dotknięcie
boot: osłona, mieszek ochronny, manszeta
cover: pokrywa, dekiel, właz
brake: hamulec, hamulca, hamulcowy, hamowanie
sprocket: koło łańcuchowe, zębatka, łańcuch, łańcuchowy
pulley: koło pasowe, pasowy, pasek
fan: wentylator, dmuchawa
gearbox: przekładnia, reduktor, motoreduktor
engine: spalinowy, diesel, diesla, wysokoprężny
motor: silnik
servo: serwo, serwonapęd, serwosilnik, serwomotor
encoder: enkoder, przetwornik obrotowy
ball_screw: śruba kulowa, śruba pociągowa, napęd śrubowy
machine_tool: obrabiarka, obrabiarek, cnc, frezarka, tokarka
limiter: ogranicznik, ogranicznik momentu, sprzęgło przeciążeniowe, sprzęgło bezpieczeństwa
joint: przegub, kardan, krzyżak
double_cardanic: dwukardanowe, dwuprzegubowe
tank: zbiornik
cooler: chłodnica, wymiennik, chłodzenie, chłodzić, schłodzić
heater: grzałka, grzałek, podgrzewać, podgrzać, podgrzewacz
sensor: czujnik, sonda
switch: wyłącznik, krańcówka, styk
sump: misa, wanna, taca
breather: odpowietrznik, odpowietrzenie

# Materials
material: materiał, tworzywo, z czego, surowiec
steel: stal, stali, stalowy
stainless: nierdzewny, nierdzewka, kwasoodporny, kwasówka, inox
iron: żeliwo, żeliwny
aluminium: aluminium, aluminiowy
polyamide: poliamid, poliamidowy, nylon, plastik, plastikowy
polyurethane: poliuretan, poliuretanowy
nbr: perbunan, nitrylowy
viton: viton, fluorowy
ceramic: ceramiczny, ceramika
composite: kompozyt, kompozytowy, włókno, węglowy
wire: drut, druciany, plecionka
coating: powłoka, lakier, farba, malowany, ocynk, ocynkowany, gruntowany, fosforanowany
colour: kolor, barwa, pomarańczowy, fioletowy, żółty, czerwony, zielony, niebieski
hardness: twardość, twardy, twardszy, miękki, miększy, shore

# Surroundings
temperature: temperatura, temperaturowy, termiczny, ciepło, gorąco, gorący, upał, nagrzewać, mróz, mrozie, zimno
cold: mróz, mrozie, zimno, niska temperatura, zima, chłodnia
atex: atex, wybuch, wybuchowy, przeciwwybuchowy, zagrożenie wybuchem, zagrożonych wybuchem, ex
approval: certyfikat, certyfikowany, atest, dopuszczenie, dopuszczony
standard: norma, zgodny, spełnia
corrosion: korozja, korozyjny, rdza, rdzewieć, agresywny, antykorozyjny
chemical: chemiczny, chemikalia, chemia, kwas, rozpuszczalnik
resist: odporny, odporność, znosi, szkodzi, zaszkodzi, kompatybilny
oil: olej, olejowy, naoliwić, oliwić, olejoodporny
fuel: paliwo, benzyna
fluid: ciecz, płyn, medium, czynnik
seawater: woda morska, morski, słona, statek, statki, okrętowy, łódź
moisture: wilgoć, wilgotny, hydroliza, mokry
food: spożywczy, żywność
insulation: izolować, izoluje, izolacja, izolacyjny, izolujący, przewodzi, przewodzący, elektroizolacyjny
electric: elektryczny, elektrycznie, prąd
noise: hałas, głośny, głośność, cichy, ciszej, wyciszyć, dźwięk, decybel

# Behaviour
misalignment: odchyłka, odchyłek, niewspółosiowość, przesunięcie, nieosiowość, rozosiowanie
align: osiowanie, osiować, wyosiować
compensate: kompensować, kompensacja, wyrównuje, przejmuje
together: jednocześnie, równocześnie, naraz, łącznie, występują razem
radial: promieniowy, promieniowo
angular: kątowy, kąt, kątem
axial: osiowy, osiowo, wzdłuż
vibration: drgania, drgań, wibracje, drga
damping: tłumić, tłumi, tłumienie, tłumiący, amortyzować, pochłania
shock: udar, uderzenie, udarowy, szarpnięcie
backlash: luz, luzu, luzem, luzy, bezluzowy
stiff: sztywny, sztywność, sztywniejszy
flexible: elastyczny, podatny, elastyczność
fail_safe: niezawodny, napędza dalej, dalej przenosi, nadal przenosi, dalej pracuje, bezpieczny w razie awarii
failure: awaria, zniszczenie, zniszczyć, pęknie, pęknięcie, pękać, uszkodzenie, uszkodzić, zerwanie, rozpadnie,
  zepsuje
overload: przeciążenie, przeciążeniowy, przeciążyć, przekroczenie, przekroczyć, zablokowanie
trip: zadziałanie, zadziała, wyzwolenie, wysprzęglenie, rozłączenie
reset: załączyć ponownie, ponownie załączyć, ponowne załączenie, zresetować, zazbroić, resetować
slip: poślizg, ślizga, ślizganie
shiftable: przełączalny, przełączany, rozłączać, rozłączyć, rozłączalny, odłączyć, rozsprzęglić, załączać
standstill: postój, postoju, zatrzymany
wear: zużycie, zużywać, zużyty, wyciera, ścieranie
life: żywotność, trwałość, trwały
maintenance: obsługa, bezobsługowy, konserwacja, konserwować, serwis, serwisować
lubrication: smar, smarować, smarowanie, smaruje, nasmarować, posmarować, dosmarowywać, przesmarować
balancing: wyważanie, wyważenie, wyważać, wyważyć, wyważony, niewyważenie
speed: prędkość, obroty, obrotów, szybkoobrotowy, wysokoobrotowy
peripheral: obwodowa
torque: moment, moment obrotowy, momencie
rated: znamionowy, nominalny
maximum: maksymalny, najwyższy, największy, max
peak: szczyt, szczytowy
reversing: nawrotny, nawroty, rewersyjny, zmiana kierunku, oba kierunki, przemienny
starts: rozruch, rozruchowy, załączeń, uruchomienie
factor: współczynnik, mnożnik
service_factor: współczynnik pracy, współczynnik bezpieczeństwa, współczynnik eksploatacyjny, sb
inertia: bezwładność
pressure: ciśnienie, nacisk, bar, ciśnieniowy
leak: wyciek, przeciek, wyciekać, nieszczelność
accuracy: dokładność, dokładny, precyzja, błąd
measure: mierzyć, mierzy, pomiar, pomiarowy, zmierzyć, momentomierz
output: wyjście, wyjściowy, sygnał
power_supply: zasilanie, napięcie, zasilać
self_centring: samocentrujący, centruje, centrowanie
eddy: prądy wirowe, wirowe

# Actions
mounting: montaż, montować, montuje, zamontować, zamontowany, instalacja, instalować, założyć, zakładać, zabudowa,
  mocować
removal: demontaż, zdemontować, demontować, zdjąć, wyjąć, wyjmować, ściągnąć, poluzować, rozebrać
replace: wymiana, wymienić, wymieniać, zmienić
move: przesuwać, przesunąć, odsuwać, odsunąć, ruszać, rozsuwać, przemieszczać
vertical: pion, pionie, pionowy, pionowo
position: pozycja, położenie, poziomo, pionowo, pionie
tighten: dokręcać, dokręcić, dokręcanie, dokręcenie, dociągać
adjust: nastawa, nastawić, nastawiać, ustawić, ustawiać, ustawienie, regulacja, regulować, wyregulować
clean: czyścić, czyszczenie, wyczyścić, oczyścić, odtłuścić, umyć
drain: spuszczać, spuścić, spust, opróżniać
reuse: ponownie użyć, użyć ponownie, wielokrotny, ponowne użycie, powtórnie
selection: dobór, doboru, dobrać, dobierać, wybrać, wybór, wybierać
calculation: obliczyć, obliczać, obliczenie, policzyć, liczyć, wyliczyć, wzór, przeliczyć, symulacja, analiza
reduce: zmniejszyć, zmniejszać, obniżyć, obniżać, ograniczyć, redukować
connect: łączyć, połączyć, połączenie, podłączyć
transmit: przenosić, przenieść, przenoszenie
protect: chronić, ochrona, zabezpieczać, zabezpieczenie
stack: szeregowo, jeden za drugim, kilka zestawów, kilka pierścieni
distance: odległość, rozstaw, odstęp, oddalony, odległy, daleko, szczelina
telescopic: rozsuwany, teleskopowy, wysuwany
tolerance: tolerancja, pasowanie, h7
roughness: chropowatość, gładkość, szlifować
compact: zwarty, kompaktowy, krótki, mało miejsca
default: domyślny, domyślnie, standardowo
custom: na zamówienie, na życzenie, niestandardowy, nietypowy
data: dane, danych, parametry

# Kinds of question
difference: różnica, różni, różnią, różnić, porównanie, porównaj, odróżnia, vs, kontra
uses: zastosowanie, do czego, służy, stosuje się, przeznaczenie, przeznaczony, branża, przemysł, stosowany, używany
principle: zasada działania, działa, budowa, zbudowany, konstrukcja, działanie, składa się
advantage: zaleta, korzyść, atut, przewaga
meaning: oznacza, skrót, symbol, oznaczenie, definicja

# Matters on which a near miss is no answer
interval: jak często, co ile, interwał, harmonogram, okresy
duration: ile godzin, ile lat, w godzinach, w latach, mtbf, ile miesięcy
lubricant_choice: jaki smar, jakiego smaru, jakim smarem, ile smaru, ilość smaru, marka smaru, gramów
warranty: gwarancja, gwarancyjny, rękojmia, reklamacja
cad: cad, 3d, step, dxf, dwg, pobrać
storage: przechowywanie, przechowywać, składowanie, magazynowanie, magazynować
disposal: recykling, utylizacja, utylizować, ślad węglowy, co2
origin: kraj, kraj pochodzenia, gdzie produkowane, siedziba, prezes, założona, pracowników, kod celny, telefon, adres
regulation: fda, rohs, reach, ul, dnv, iecex, eac, gost, pzh, udt, znak ce, kontakt z żywnością, woda pitna
radiation: promieniowania, radiacja, radioaktywny, jądrowy, reaktor
vacuum: próżnia, próżniowy, kosmos
cryogenic: kriogeniczny, ciekły azot
underwater: pod wodą, zanurzony, podwodny
sunlight: uv, ultrafiolet, słońce, ozon
fire: ogień, palność, palny, pożar, toksyczny
sterile: cleanroom, sterylizacja, autoklaw
repair: naprawa, naprawić, regeneracja, regenerować, remont
welding: spawać, spawanie, przyspawać, spawany
fieldbus: bluetooth, wifi, bezprzewodowy, usb, ethernet, modbus, profibus, profinet, firmware
calibration: kalibracja, wzorcowanie, kalibrować
efficiency: sprawność
other_drive_parts: hydrokinetyczne, oponowe, oldham, falownik, jednokierunkowe, sprzęgło elektromagnetyczne
