# Driven machines. A general term is a synonym of every row it may mean.
manoeuvring_winch:
  name: wciągarka manewrująca
  synonyms: [wciągarka manewrowa, kabestan, wciągarka, wyciągarka, kołowrót, maszyna budowlana]
slewing_gear:
  name: mechanizm obrotu żurawia
  synonyms: [mechanizm obrotu, obrót żurawia, dźwig, żuraw, dźwignica, maszyna budowlana]
other_winch:
  name: wciągarka pozostała
  synonyms: [wciągarka, wyciągarka, kołowrót, maszyna budowlana]
screen_cable_winch:
  name: przesiewacz lub wciągarka kabli
  synonyms: [przesiewacz, wciągarka kabli, wciągarka kablowa, sito wibracyjne, przesiewacz wibracyjny, wciągarka,
    wyciągarka, kołowrót, maszyna budowlana]
bucket_excavator:
  name: koparka wielołyżkowa
  synonyms: [koparka wielonaczyniowa, koparka kołowa wielonaczyniowa, pogłębiarka, koparka, maszyna budowlana]
crawler_drive:
  name: napęd gąsienicowy
  synonyms: [napęd gąsienic, maszyna budowlana]
impeller:
  name: wirnik maszyny budowlanej
  synonyms: [wirnik, maszyna budowlana]
cutter_drive:
  name: napęd przecinarki
  synonyms: [przecinarka, maszyna budowlana]
construction_hoist:
  name: podnośnik budowlany
  synonyms: [winda budowlana, dźwig budowlany, podnośnik, maszyna budowlana]
bucket_elevator:
  name: podnośnik kubełkowy
  synonyms: [przenośnik kubełkowy, elewator, podnośnik]
goods_lift:
  name: podnośnik towarowy
  synonyms: [winda towarowa, dźwig towarowy, podnośnik, winda]
mobile_winch:
  name: wciągarka mobilna
  synonyms: [wciągarka, wyciągarka, kołowrót]
apron_conveyor:
  name: przenośnik członowy
  synonyms: [przenośnik, transporter, podajnik]
rubber_belt_conveyor:
  name: przenośnik taśmowy z taśmą gumową
  synonyms: [przenośnik taśmowy do materiałów sypkich, przenośnik, transporter, podajnik, przenośnik taśmowy, taśmociąg,
    transporter taśmowy, podajnik taśmowy]
pocket_conveyor:
  name: przenośnik kieszeniowy z taśmą elastyczną
  synonyms: [przenośnik kieszeniowy, przenośnik, transporter, podajnik]
rotary_conveyor:
  name: przenośnik obrotowy
  synonyms: [przenośnik okrężny, przenośnik, transporter, podajnik]
plate_conveyor:
  name: przenośnik płytowy
  synonyms: [przenośnik, transporter, podajnik]
screw_conveyor:
  name: przenośnik ślimakowy
  synonyms: [podajnik ślimakowy, przenośnik śrubowy, transporter ślimakowy, przenośnik, transporter, podajnik]
steel_belt_conveyor:
  name: przenośnik taśmowy z taśmą stalową
  synonyms: [przenośnik z taśmą stalową, przenośnik, transporter, podajnik, przenośnik taśmowy, taśmociąg, transporter
      taśmowy, podajnik taśmowy]
other_conveyor:
  name: przenośnik pozostały
  synonyms: [przenośnik łańcuchowy, przenośnik rolkowy, przenośnik zgrzebłowy, przenośnik rurowy, redler, przenośnik,
    transporter, podajnik]
piece_goods_conveyor:
  name: przenośnik z taśmą gumową do drobnicy
  synonyms: [przenośnik do drobnicy, przenośnik taśmowy do drobnicy, przenośnik, transporter, podajnik, przenośnik
      taśmowy, taśmociąg, transporter taśmowy, podajnik taśmowy]
inclined_lift:
  name: podnośnik skośny
  synonyms: [wyciąg skipowy, podnośnik]
vibrating_conveyor:
  name: przenośnik wibracyjny
  synonyms: [podajnik wibracyjny, przenośnik wstrząsowy, przenośnik, transporter, podajnik]
frequency_converter:
  name: przemiennik częstotliwości maszynowy
  synonyms: [przetwornica maszynowa]
generator:
  name: generator
  synonyms: [prądnica, agregat prądotwórczy, alternator]
rubber_calender:
  name: kalander do gumy
  synonyms: [kalander, kalandry]
rubber_mixer:
  name: mikser do gumy i tworzyw
  synonyms: [mikser do gumy, mieszarka do gumy, mieszadło do gumy, mikser, mieszarka, mieszalnik, mieszacz]
extruder:
  name: wytłaczarka
  synonyms: [ekstruder]
steelworks_crane:
  name: suwnica mostowa dla przemysłu stalowego
  synonyms: [suwnica hutnicza, dźwig, żuraw, dźwignica, suwnica, suwnica mostowa]
heavy_crane:
  name: dźwig do pracy ciężkiej
  synonyms: [dźwig ciężki, dźwig, żuraw, dźwignica]
travel_gear:
  name: mechanizm jazdy
  synonyms: [mechanizm jazdy suwnicy, jazda suwnicy, jazda żurawia, dźwig, żuraw, dźwignica, suwnica, suwnica mostowa]
hoisting_gear:
  name: mechanizm podnoszenia
  synonyms: [wciągnik, mechanizm podnoszenia suwnicy, dźwig, żuraw, dźwignica, suwnica, suwnica mostowa]
wood_planer:
  name: strugarka do drewna
  synonyms: [heblarka, grubościówka, strugarka, maszyna do obróbki drewna]
debarker:
  name: korowarka
  synonyms: [maszyna do obróbki drewna]
frame_saw:
  name: piła ramowa
  synonyms: [trak, piła, piła taśmowa, piła tarczowa, pilarka, maszyna do obróbki drewna]
centrifugal_compressor:
  name: sprężarka odśrodkowa
  synonyms: [kompresor odśrodkowy, sprężarka promieniowa, sprężarka, kompresor]
rotary_compressor:
  name: sprężarka rotacyjna
  synonyms: [sprężarka śrubowa, kompresor śrubowy, sprężarka łopatkowa, kompresor rotacyjny, sprężarka spiralna,
    sprężarka, kompresor]
turbo_compressor:
  name: turbosprężarka
  synonyms: [turbokompresor, sprężarka osiowa, sprężarka, kompresor]
piston_compressor:
  name: sprężarka tłokowa
  synonyms: [kompresor tłokowy, sprężarka, kompresor]
light_wire_drawing:
  name: ciągarka do drutu lekka
  synonyms: [ciągarka, ciągarka do drutu]
metal_winder:
  name: nawijarka hutnicza
  synonyms: [nawijarka drutu, nawijarka blachy, nawijarka]
winding_drum:
  name: bęben nawijający
  synonyms: [bęben linowy]
heavy_wire_drawing:
  name: ciągarka do drutu ciężka
  synonyms: [ciągarka, ciągarka do drutu]
plate_shears:
  name: nożyce do blach grubych
  synonyms: [nożyce]
pusher:
  name: wypycharka
  synonyms: []
blooming_mill:
  name: zgniatacz
  synonyms: []
descaler:
  name: maszyna do zendrowania
  synonyms: [zbijacz zgorzeliny]
hot_rolling_mill:
  name: walcownia gorąca
  synonyms: [walcarka na gorąco, walcarka, walcownia]
cold_rolling_mill:
  name: walcownia zimna
  synonyms: [walcarka na zimno, walcarka, walcownia]
billet_shears:
  name: nożyce do kęsów
  synonyms: [nożyce]
steelworks_shears:
  name: nożyce hutnicze
  synonyms: [nożyce do złomu, nożyce]
continuous_caster:
  name: maszyna ciągłego odlewania
  synonyms: [ciągłe odlewanie]
billet_transfer:
  name: przesuwacz kęsów
  synonyms: []
heavy_roller_table:
  name: samotok ciężki
  synonyms: [samotok]
constant_density_mixer:
  name: mieszarka, stała gęstość
  synonyms: [mieszarka, mieszalnik, mieszacz]
variable_density_mixer:
  name: mieszarka, zmienna gęstość
  synonyms: [mieszarka, mieszalnik, mieszacz]
centrifugal_mill:
  name: młyn odśrodkowy
  synonyms: [młyn]
beater_mill:
  name: młyn bijakowy
  synonyms: [młyn udarowy, młyn]
autogenous_mill:
  name: młyn samoczynny
  synonyms: [młyn autogeniczny, młyn]
ball_hammer_mill:
  name: młyn kulowy lub młotkowy
  synonyms: [młyn kulowy, młyn młotkowy, młyn]
beet_harvester:
  name: kombajn do buraków cukrowych
  synonyms: [kombajn do buraków, kombajn buraczany]
cane_harvester:
  name: kombajn do trzciny cukrowej
  synonyms: [kombajn do trzciny]
beet_washer:
  name: myjka do buraków cukrowych
  synonyms: [myjka do buraków, płuczka buraków]
kneader:
  name: ugniatarka
  synonyms: [zagniatarka, miesiarka, gniotownik]
cane_crusher:
  name: łamacz trzciny cukrowej
  synonyms: [łamacz trzciny]
beet_mill:
  name: młyn do buraków cukrowych
  synonyms: [młyn do buraków]
filter_press:
  name: prasa filtrująca do parafiny
  synonyms: [prasa filtrująca, prasa filtracyjna, prasa]
rotary_kiln:
  name: piec obrotowy
  synonyms: []
paper_reeler:
  name: zwijarka
  synonyms: [zwijarka papieru, przewijarka, nawijarka, maszyna papiernicza]
paper_calender:
  name: kalander papierniczy
  synonyms: [kalander do papieru, kalander, kalandry, maszyna papiernicza]
wet_press:
  name: prasa na mokro
  synonyms: [prasa mokra, prasa, maszyna papiernicza]
radial_pump:
  name: pompa promieniowa
  synonyms: [pompa, agregat pompowy]
centrifugal_pump_light:
  name: pompa wirowa, ciecz lekka
  synonyms: [pompa ciecz lekka, pompa odśrodkowa ciecz lekka, pompa do wody, pompa wodna, pompa wirowa do wody,
    pompa obiegowa, pompa pożarowa, pompa, agregat pompowy, pompa wirowa, pompa odśrodkowa, pompa wirnikowa, pompa
      procesowa]
centrifugal_pump_viscous:
  name: pompa wirowa, ciecz lepka
  synonyms: [pompa ciecz lepka, pompa odśrodkowa ciecz lepka, pompa szlamowa, pompa, agregat pompowy, pompa wirowa,
    pompa odśrodkowa, pompa wirnikowa, pompa procesowa]
gear_vane_pump:
  name: pompa zębata lub łopatkowa
  synonyms: [pompa zębata, pompka zębata, pompka, pompa łopatkowa, pompa, agregat pompowy, pompa hydrauliczna, zasilacz hydrauliczny, agregat
      hydrauliczny, pompa wyporowa]
piston_pump:
  name: pompa tłokowa lub nurnikowa
  synonyms: [pompa tłokowa, pompa nurnikowa, pompa wielotłoczkowa, pompa tłoczkowa, pompa, agregat pompowy, pompa
      hydrauliczna, zasilacz hydrauliczny, agregat hydrauliczny, pompa wyporowa]
agitator_light:
  name: mieszadło, ciecz lekka
  synonyms: [mieszadło]
agitator_viscous:
  name: mieszadło, ciecz lepka
  synonyms: [mieszadło]
agitator_constant_density:
  name: mieszadło, ciecz o stałej gęstości
  synonyms: [mieszadło stała gęstość, mieszadło]
agitator_variable_density:
  name: mieszadło, ciecz o zmiennej gęstości
  synonyms: [mieszadło zmienna gęstość, mieszadło]
textile_winder:
  name: nawijarka tekstylna
  synonyms: [nawijarka włókiennicza, nawijarka przędzy, nawijarka, maszyna włókiennicza, maszyna tekstylna]
loom_printer:
  name: maszyna do tkania i nadruku
  synonyms: [maszyna do tkania, maszyna tkacka, krosno, maszyna do nadruku, maszyna włókiennicza, maszyna tekstylna]
textile_shredder:
  name: niszczarka
  synonyms: [szarparka, maszyna włókiennicza, maszyna tekstylna]
light_fan:
  name: wentylator lekki
  synonyms: [mały wentylator, wentylator]
large_blower:
  name: dmuchawa duża
  synonyms: [duży wentylator, wentylator górniczy, wentylator kopalniany, dmuchawa]
centrifugal_fan:
  name: wentylator odśrodkowy
  synonyms: [wentylator]
industrial_fan:
  name: wentylator przemysłowy
  synonyms: [wentylator]
rotary_blower:
  name: dmuchawa wirnikowa
  synonyms: [dmuchawa Rootsa, dmuchawa rotacyjna, dmuchawa]
axial_radial_fan:
  name: wentylator osiowy lub promieniowy
  synonyms: [wentylator osiowy, wentylator promieniowy, wentylator]
cooling_tower_fan:
  name: wentylator chłodni kominowej
  synonyms: [chłodnia kominowa, chłodnia wentylatorowa, wentylator]
sewage_scraper:
  name: zgarniacz osadu
  synonyms: [zgarniacz osadnika, zgarniacz w osadniku, zgarniacz radialny]
spiral_pump:
  name: pompa spiralna
  synonyms: [śruba Archimedesa, pompa, agregat pompowy]
thickener:
  name: koncentrator
  synonyms: [zagęszczacz]
sewage_mixer:
  name: mieszalnik ścieków
  synonyms: [mieszarka, mieszalnik, mieszacz]
aerator:
  name: aerator
  synonyms: [napowietrzacz]
machine_tool_shears:
  name: nożyce warsztatowe
  synonyms: [gilotyna, nożyce gilotynowe, nożyce, obrabiarka]
metal_planer:
  name: strugarka do metalu
  synonyms: [strugarka, obrabiarka]
bending_machine:
  name: giętarka
  synonyms: [zaginarka, prasa krawędziowa, obrabiarka]
punching_machine:
  name: dziurkarka
  synonyms: [wykrawarka, prasa, prasa mimośrodowa, obrabiarka]
plate_straightener:
  name: prostownica do blach
  synonyms: [prostownica, prostowarka, obrabiarka]
hammer:
  name: młot
  synonyms: [młot kuźniczy, obrabiarka]
stamping_press:
  name: tłocznia
  synonyms: [prasa do tłoczenia, prasa, prasa mimośrodowa, obrabiarka]
forging_press:
  name: prasa do odkuwek
  synonyms: [prasa kuźnicza, prasa, prasa mimośrodowa, obrabiarka]
passenger_transport:
  name: urządzenie do transportu osób
  synonyms: [transport osób, winda osobowa, dźwig osobowy, schody ruchome, wyciąg narciarski, kolej linowa, podnośnik,
    winda]
rock_crusher:
  name: kruszarka skał
  synonyms: [kruszarka, kruszarka szczękowa, łamacz kamienia]
rolling_mill_drive:
  name: napęd walcarki
  synonyms: [walcarka, walcownia]
wheel_loader:
  name: ładowarka kołowa
  synonyms: [ładowarka na kołach, ładowarka czołowa, ładowarka]
compact_loader:
  name: mała ładowarka
  synonyms: [miniładowarka, ładowarka kompaktowa, ładowarka]
hydraulic_excavator:
  name: koparka hydrauliczna
  synonyms: [minikoparka, koparka]
mobile_crane:
  name: dźwig mobilny
  synonyms: [żuraw samojezdny, dźwig samojezdny, żuraw samochodowy]
grader:
  name: równiarka
  synonyms: []
vibratory_roller:
  name: walec wibracyjny
  synonyms: [walec drogowy]
forklift:
  name: wózek widłowy
  synonyms: [wózki widłowe, widlak]
concrete_mixer:
  name: betoniarka
  synonyms: [betonomieszarka]
concrete_pump:
  name: pompa do betonu
  synonyms: []
asphalt_paver:
  name: wykańczarka do asfaltu
  synonyms: [wykańczarka, rozściełacz, układarka asfaltu]
concrete_cutter:
  name: przecinarka do betonu
  synonyms: [piła do betonu]
road_milling_machine:
  name: frez drogowy
  synonyms: [frezarka drogowa, frezarka do asfaltu]
screw_pump:
  name: pompa śrubowa
  synonyms: [pompa ślimakowa, pompa, agregat pompowy, pompa wyporowa]
centrifuge:
  name: wirówka
  synonyms: [dekanter]
packaging_machine:
  name: maszyna pakująca
  synonyms: [pakowaczka, pakowarka]
marine_drive:
  name: napęd jednostki pływającej
  synonyms: [napęd statku, napęd okrętowy]
wood_chipper:
  name: rozdrabniacz drewna
  synonyms: [rębak]
grinding_machine:
  name: szlifierka
  synonyms: [obrabiarka]
milling_machine:
  name: frezarka
  synonyms: [obrabiarka]
drilling_machine:
  name: wiertarka
  synonyms: [obrabiarka]
ball_screw:
  name: śruba kulowa
  synonyms: [śruba kulowo-toczna, śruba pociągowa]
toothed_belt_axis:
  name: napęd pasa zębatego
  synonyms: [oś z pasem zębatym]
positioning_drive:
  name: napęd pozycjonujący
  synonyms: [oś serwo, oś CNC, napęd posuwu, pozycjonowanie, stół pozycjonujący]
spindle:
  name: wrzeciono obrabiarki
  synonyms: [wrzeciono, wrzeciono frezarki, wrzeciono szlifierki, wrzeciono wiertarki]
servo_gearbox:
  name: przekładnia serwo
  synonyms: [serwoprzekładnia]
servo_hydraulic:
  name: napęd serwohydrauliczny
  synonyms: [serwo hydrauliczny, serwohydrauliczny, serwohydraulika, serwopompa]
encoder:
  name: enkoder
  synonyms: [przetwornik obrotowo-impulsowy, resolwer, prądnica tachometryczna]
