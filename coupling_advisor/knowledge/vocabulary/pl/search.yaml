# Words that steer the search. docs/search.md describes each key.
stemmer: polish
code_pages: [cp1250, iso-8859-2]

stop: >-
  a aby abym abyście abyśmy aczkolwiek akurat albo albowiem ale ani ano aż bardziej bardzo bo by bym być był była
  byłaby byłby było byłoby były byście byśmy będzie będziemy będą będę chce chcemy chciałabym chciałbym chcę chodzi
  chyba ci ciągu cię co coś czego czemu cześć czy czyj czyli czym czymś czymże czyż da dla dlaczego dlatego do dobry
  dokąd dokładnie dosyć dość dużo dzień dzięki dziękuję gdy gdyby gdyż gdzie gdzieś go hej i ich ile im itp ja jak
  jaka jakaś jakby jaki jakich jakichś jakie jakiego jakiegoś jakiej jakiejkolwiek jakiejś jakiemu jakieś jakikolwiek
  jakim jakimi jakimś jakiś jako jakoś jaką jakąś je jednak jego jej jest jestem jeszcze jeśli jeżeli już katalog
  katalogu każda każde każdego każdy kiedy kiedyś kim kogo komu krótko kto ktoś ktr która które którego której którejś
  któremu który których którym którymi którymś któryś którą ku lecz lub ma macie mają mam mamy mi miał miała mieli
  mieć mimo między mnie mną moglibyśmy mogą mogę mogłbym mogłoby moich moim moimi moja moje mojego mojej mojemu moją
  może możecie możemy można mu musi musimy muszą muszę mógłbym mój na nad należy nam naprawdę nas nasz nasza nasze
  naszego naszej naszych naszym naszą nawet nic nich nie niech niego niej nigdy nim nią niż np o oba obie obok obu od
  ogóle około on ona one oni ono opisz opowiedz oraz oto owszem pan pani państwa państwo po pod podaj podczas pomiędzy
  ponad ponieważ potem powiedz powinien powinienem powinna powinniśmy powinno powinny poza prawie proszę przecież
  przed przez przy pytanie raczej również sam sama samo się skoro skąd sobie sobą spod swoich swoje swoją swój są ta
  tak taka taki takich takie takiego takiej takiemu takim takimi taką także tam te tego tej temat temu ten teraz też
  to trochę trzeba tu tutaj twoje tych tylko tym tymi tą tę u w wam was wasz wasza wasze waszego waszej waszych waszym
  waszą wcale we według wewnątrz wg wiedzieć witam więc wobec wokół wolno wszystkich wszystkie wszystko wszędzie wtedy
  wyjaśnij względem właściwie z za zatem zaś zbyt ze znaczy znowu zostanie zostać został została zostały że żeby żebym
  żebyś żebyście żebyśmy ilu nikt dowiedzieć no noż ej hmm siema siemka halo panowie panie kurczę kurde cholera sorry
  sorki dzięks pozdrawiam pozdro tamten tamta tamto tamte tamtego tamtej owo ów owa toto se tobie ty wy my wami nami
  mym cóż ileż jakże czemuż dlaczegoż czyżby aha okej ok hejka plis pls tudzież tejże tenże niczym jakichkolwiek
  czegokolwiek gdziekolwiek niemu nań mógł mogła mogli mógłbyś możesz masz wiesz weź musiał musieć będziesz byłem
  byłam byliśmy jesteśmy jesteście jeśliby ażeby iż którzy jacy jesteś ciebie tobą twój twoja twoim twoi twojej
  twojego twoją moi nasi naszymi waszymi wasi swego swą swe wszyscy choć niestety przynajmniej nikogo nikomu nikim
  kimś ktokolwiek jakiekolwiek jakiegokolwiek jakimiś jakiemuś którejkolwiek któregoś któraś któreś którąś którychś
  ode przeze zza sprzed pośród wbrew byś jakbym gdybyś gdybyśmy jednakże niemniej otóż ależ oby jemu tzw tzn itd etc
  btw ach och musisz musicie chcesz chcecie mógłby mogłaby mogłyby moglibyście mieliśmy miałem miałam miało miały
  miałby miałaby mając będąc będziecie powinieneś powinnam prosimy poproszę dziękujemy witaj tuż stamtąd indziej

light: >-
  aktualn* aplikacj* bez bezpiecznie bierz* biorą brać błędn* całe całkow* cały cech* cel celu charakter* chcia*
  ciekaw* ciągl* czas czasu czyta* często części część daje dają dawać dać dbać decyduj* dobra dobre dobry dobrze
  dodatkow* dopuszcza dopuszczaln* dorad* dostaję dostanę dostać dostęp* dotychczas* dotycz* dozwol* duż* dwa dwóch
  dziej* dzieli dziś długo dłuższ* efekt* element* etap* ewentualn* faktyczn* firm* funkcj* funkcjon* gorsz* groz*
  gwarantuj* góruj* główn* idzie informacj* inny interes* istniej* iść jeden jedno jednym kilka klasyczn* klient*
  koleg* kolejn* koniecz* konkretn* korzysta* krok* kupi* kwesti* kłopot* lepiej lepsz* leż* liczba liczy maszyn* mał*
  mechanik* metod* mniej mniejsz* model* monter* możliw* myśl* mówi* nadaj* nadaw* nagl* najbardziej najlep* najpierw
  napęd następn* nazywa niewielk* niezbędn* nisk* niższ* normaln* nowe nowsz* nowy obecn* obejm* obowiązk* odpowiada*
  odpowiedni* odróżni* ofer* oferuj* ogólny okoliczno* określ* omów* opcj* opis* opracow* osiąg* osobno otrzym*
  oznacza oznaczać pamięt* panow* pasuj* pełn* pilnow* planuj* podajecie podane podać podczas podstawow* pokaż* polec*
  polega* pomaga* pomoc* pomyśl* pomóc poprawn* poprzedn* porad* poradz* posiada* poszczegól* potrzeb* powiedzcie
  powiedzieć powod* powrot* powsta* powód pozby* pozna* pozostaw* pozostał* pozwal* pozwol* praca pracow* pracuj*
  praktyc* praktyk* prawidłow* problem* procedur* proces producent produkow* produkt produkuj* projektow* proponuj*
  prost* przedstaw* przejś* przestrzeg* przesz* przesła* przychodzi przyczyn* przyjm* przyją* przypad* przyśl* próbuj*
  pyta* później radz* razem razie reguła rekomend* rezultat* robi* rodzaj* rola rolę rozmiar rozpozna* rozumie*
  rozwiązani* ryzyk* rzadk* rzecz* rzeczywi* sens seri* siedz* skut* specjaln* sposob* sposób spowod* sprawa sprawia*
  sprzęgieł sprzęgła sprzęgło staje stanie stanow* stare starego starszy stary stać stosow* stosuje stworz* sugeruj*
  system sytuacj* szczegól* szczegół* szef* sztuk* szuka* szybko służy służą słysz* tradycyjn* trudn* trzy trzyma*
  tworzy typ typow* typu układ umieszcz* umieś* umożliw* unik* urządze* ustalić utrzym* uwaga uwagę uważa* uwzględn*
  uzysk* ułatwi* użyci* użyt* użytkownik* używ* użyć wariant* warto wartość warun* ważny wchodz* wcześniej wejś*
  wersj* wiadomo widzi* wiedz* wiele wiem wiąż* więcej większ* wpływ* wskazów* wychodz* wygląd* wyjaśn* wykon*
  przykład* wykorzyst* wymag* wymień wynika* wyposaż* wyróżnia* wysoki wystarcz* wystąp* występ* wysła* wytrzym*
  wytyczn* wytłumacz* wyższ* wziąć wzię* właściw* zabron* zachow* zadani* zadba* zakaz* zakres zakład zakładzie zalec*
  zależ* zamiast zamierz* zapewn* zapobie* zaprojekt* zapyta* zasad* zastanawia* zastosow* zawiera* zawsze założeni*
  znacz* znajd* znale* znies* zobacz* zosta* zostaw* zrobi* zupełn* zwraca* zwróc* zwyczajn* zwykle zwykł* łatw*
  postaci postać formie forma jutro pojutrze wczoraj dzisiaj technolog* konstruktor* kierownik* przetarg* zamawia*
  słowach oczywiście pewnie wciąż wśród chociaż zaraz związku ostatnio coraz nimi zarówno poprzez fakt bądź zanim
  czegoś przede prawdopodobnie przepraszam zwłaszcza niektór* trakcie powinni zdecydowanie niby spokojnie zdaniem znów
  niczego pewien sporo wypadku zazwyczaj stąd żaden cokolwiek potrafi* codziennie pomimo pewnością dopóki bezpośrednio
  wówczas gdybym ostatecznie gorzej niewiele związan* natychmiast wątpliwoś* najważniejsz* najwięcej mowa spośród
  kontekście wyjątkiem idealn* należą zdarza* którędy spotyka* najczęściej przewidz* oczekuj* dopiln* stawia*
  rozmieszcz* usytuow* wraca* charakterystyczn* cechuj* wyróżni* istot* idea pomysł* kierować skonstru* ograniczenia
  ograniczeń wymogi wymóg zapis skrócie pilnie ekipa dostarcza* przyjś* przyjecha* przyjedzie pasować pasowało pasował
  trzema trzech dwiema dwoma dwie dwu cztery czterech czterema pięć pięciu kilku kilkuset kilkoma paru stosunku
  porównaniu względu wybacz* toleruj* wygod* poręczn* praktyczn* przydat* przyda* opłaca* jakość jakości środowisk*
  otoczeni* nadal ciągle mocno silnie znacznie wyraźnie lekko nieco przysyła* wyśl* dostarcz* napisa* wpisa* zapis*
  znany znane typowo rodzaju wskazan* preferow* korzystn* ważne ważna istotn* szczególn* projekt* budujemy szykuj*
  dostawc* inspektor* utrzymani* latem właśnie dalej tyle wszystkim każdym jedynie natomiast wraz inaczej żadnych
  ramach sumie okazji podobnie całkiem oprócz wyłącznie kolei ponadto poważnie pojęcia wreszcie szczerze świetnie
  prawdziwe doszło tymczasem znalazł kiedykolwiek przypomina póki twierdzi równie wręcz pojawia pozostaje wyszło
  wyjdzie przyjdzie wziął wzięła wzięło zaledwie dosłownie wszelkie bowiem doskonale zresztą kompletnie podejście
  pójdzie pójść niezwykle przeciwieństwie odnośnie bywa dotąd wyjątkowo powszechnie udaje następujące odbywa dodatek
  stosunkowo konsekwencje opiera przeważnie przynosi przebieg czynności pochodzi prowadzi dochodzi zaczyna siebie
  swoim swojego samym prawda wydaje widzę chcą pisze czyni świadczy wymyśl* reaguj* reakcj* radę zajmow* jakoś należy
  zalicza* kategori* eliminuj* wyelimin* traktow* gotow* odznacza* dysponuj* realiz* zrealiz* obywa* zajmuj* pilnuj*
  pełni spełniaj* wygląda* ciekawe powoduj* zawdzięcz* umie zarys* profil usług* narażeni* styczność zetknięci*
  obecnoś* udział* wyrob* wyrób produkcji ogarn* ogarni* kuma* czaj* kojarz* orientuj* podpowie* podpowiedz*
  wytłumaczy* tłumacz* objaśn* przybliż* streś* oświeć* zdradź* zerkn* rzuć gada* pogada* mawia* wspomin* wspomnia*
  usłysz* przeczyta* wyczyta* napisane piszecie piszą podobno ponoć rzekomo serio normalnie generalnie ogólnie
  zasadniczo teoretycznie faktycznie akurat przypadkiem czasem czasami ludzku chłopsku chłopski rozum laik* łopatolog*
  prostu gość gościu gościa facet* chłop chłopaki chłopaków chłopcy majster majstra majstrow* brygadzist* ślusarz*
  kumpel kumpl* znajom* szwagier praktykant* stażyst* uczeń handlow* warsztat* robota robocie roboty robotę fucha
  sprzęt* ustrojstw* patent bajer* cudo cuda cudeńko dziadostw* badziew* graty wichajster* dinks* dyngs* gadżet* myk
  trik sztuczk* haczyk sekret* magia fajn* spoko super git lipa kiepsk* porządn* solidn* sensown* głupie głupi dziwn*
  śmieszn* straszn* okropn* cholern* zwyklak* byle jakkolwiek wszystkiego całego całej cała całą całym całości kawał
  kawałek malutk* maleńk* maluch* wielk* ogromn* spory spore spora olbrzym* bawić bawi męczy* męcz* namęcz* kombinow*
  kombinuj* babra* grzeba* majstrować cacka* pieści* martwi* martw* przejmować boję boimy obawia* obaw* strach bać
  stres* kłóci* sprzecz* upiera* uparł* założyliśmy załóżmy powiedzmy dajmy dam damy dasz dadzą daj dajcie dał dała
  dało dali dałoby dałbym dawa* dajecie robię zrób zróbcie idą pójdą poszło poszedł poszła pójdę chodzić chodzą
  chodził* lata latać leci lecieć poleci śmiga* hula hulać ujdzie przejdzie zda egzamin nada nadadzą lubi lubią
  przeżyj* przeżyć przetrw* zniesie znieść udźwign* uciągn* podoła* wyrobi wyrabia wejdzie wejdą weźmie wezmę weźmiemy
  biorę bierzemy dostaniemy dostaje dostał* dostan* trafi* kupuj* kupow* chciał* wolę woli wolał* trzebaby wypada
  wypadałoby zabra* zabiera* zacząć zaczą* zacznę skończy* kończy się dzieje staną zdarzy* okaże okazuje poznać
  rozezna* połapa* zorientow* zgadza zgadzać pomyli* pomył* myli* mylę źle zły złe złego niedobrze ok porządku
  niechcący celowo specjalnie ciut troszkę troszeczkę odrobin* deczko lekutko bardziej najmniej maks ledwo dopiero
  jeszcze znowu zwykłego rano wieczorem teraz kiedyś dawniej niedawno świeżo starej nowiutk* nówk* fabryk samemu
  samego samej sami same samych samodzielnie własn* swojej swoimi czyms taki tamtych drugi druga drugie drugiej
  drugiego pierwszy pierwsza pierwsze innego innych innej inne inna innym kiego licho diabła komuś kogoś wie wiedzą
  biega postawi* wrzuc* podesła* podeśl* podrzu* marketing* wart warte warta chwili chwilę udało uda udać widać znam
  zna znamy znać znacie podoba szkoda jasne powiem powiesz powiecie wiemy wiecie rację brzmi wrażenie sądzę uważam
  zdaje niemal chętnie osobiście ładnie nieźle niezbyt niekoniecznie zbytnio totalnie absolutnie mega niesamowicie
  najwyraźniej najprawdopodobniej napewno poprostu niekiedy nareszcie niedługo wkrótce niebawem odkąd początku
  początek początkowo mnóstwo reszta resztę kilkanaście kilkadziesiąt wieloma obaj oboje dwaj dwoje zrozum* spróbow*
  spróbuj* zauważ* zapomn* przypomn* spodziew* zastanow* zdecydow* przekona* uwierzy* wierzyć wierzę wątpię potwierdz*
  stwierdz* zaproponow* propozycj* odpowiedzi odpowiedź rozmow* rozmawia* porozmawia* spojrz* spójrz popatrz* patrzę
  patrzeć napisz* mail* mejl* zadzwoni* nadziej* zamiar* ochot* szans* sukces* wyzwani* zjawisk* dojść dojdzie
  nastąpi* wydarzy* pojawi* podlega* odnosi wprowadz* przeprowadz* dokona* podjąć zająć przyszł* przyszedł przychodz*
  wyszedł wyszła weszła wszedł wpadł wpadła pomog* pomoż* pomógł skomplikow* delikatn* popularn* nowoczesn* oczywist*
  słusznie ludzie człowiek* tematy temacie wygrywa* wygra* bije przebija* przewyższa* wpakow* wpakuj* dorzuc* doczepi*
  dołoż* dokłada* walną* wstawia* podejś* kryje kryją krzycz* stoi stoją hala hali regał* regale siarczyst* totaln*
  kompletn* maksa łyknie łyka* złapie załatwi* załatwia* ogarnia* odpuś* odpuszcz* darow* obejść obejdzie obędzie obyć
  olać pomija* pominąć konieczne mus musu wymusza* tabelc* tabelk* katalogow* ulotk* broszur* obrazku widział* oglądam
  natkn* natrafi* ciekawi ciekawości nurtuje intryguj* zaskocz* dziwi* niepok* szukam potrzeba przydałoby chodziło
  konkretnie mianowicie właściwa zwyczajnie uprzejmie grzecznie prośb* szanown* mistrzu kierowniku dopyt* wypyt* prosi
  proszą prosił* przyjeżdż* dojeżdż* dociera dotrze dojdą pojedzie jedzie jadą kręcić kręci kręcą wymagacie zażycz*
  życzy* grama okruch* resztki zajdzie pogubi* zmieści zmieszczą wsadzacie wkładacie

pronouns: on ona ono one go je jego jej ich nim niego niej nich tego ten
pointers: to wtedy wówczas tam tym taki takie takim takiej takich

ours: sprzęgło, sprzęgła, sprzęgieł, ktr

openers: czy, jak, jaki, jaka, jakie, jaką, co, czym, dlaczego, czemu, ile, opisz, opowiedz, wyjaśnij
reporting: >-
  (pyta|pytaj[aą]|pyta[lł][aiy]?|dopytuje|wiedzie[cć]|zastanawia(m|my)? si[eę])( mnie| nas)?[,:]? (?=(\w{1,4} )?(jak\w*|kt[oó]r\w+|czy|co|czym|czego|czemu|dlaczego|ile|gdzie|kiedy|kto)\b)|
  pytanie( (od|z|ze|do) [\w ]{1,30})?[,:] (?=\w)

count: ile, ilu, liczba
who: kto
why: dlaczego czemu skąd
permission: można, wolno, mogę, możemy, da się
reflexive: się, sie
people: ktr, klient, użytkownik, zamawiający

adjective_endings: wy wa we wą ny na ne ną ki ka ką kie ego ej ym ych ymi

endings: a, e, i, o, u, y, ach, ami, em, ie, om, ow

unstemmed: jak, czym, padac, pada, padal, padalo
abbreviations: np, ok, nr, wg, tj, cz, zw, ew, ul, ds, dł, śr

verb_endings: >-
  ać eć ić yć ąć uje ują uję ujemy ujecie ają amy acie emy ecie imy icie ał ała ało ały ali ił iła iło ył yła ąc ony
  ona one any ana ane ano ono ęty ęta ęte ięto iły yły ili yli asz esz isz ysz iej ął ęła ęło ęły ywa iwa szcza adza
  edza odza szczy ączy ńczy cina pina gina ąga iera awia abia odzi adzi nosi ksza jsza ęża niża uca ucą ęca ąca asza
  usza esza ija ęka yka ęli ałem iłem yłem ąłem ałam iłam łbym łby łaby łoby liśmy liście ymy ajcie ijcie ieść eźć
  szła szło szły ędzie adnie ągnie ęknie śnie knie pnie gnie leci ręci uści ieli oczy
noun_endings: osc osci

focus: >-
  jaki, jaka, jakie, jaką, jakim, jakiej, jakiego, ile wynosi, odporny na, odporna na, odporne na, odporność na,
  kontakt z, zgodny z, zgodne z, obsługuje, atest, certyfikat, jaki jest, jaka jest, jakie jest, jakie są, jaki ma,
  jaką ma

specific: >-
  gęstoś*, ciężar właściwy, poisson*, young*, moduł sprężystości, przewodzenia ciepła, rozszerzalnoś*, ciepło
  właściwe, topnieni*, zeszkleni*, wytrzymałość na rozciąganie, wydłużenie przy, pełzani*, rockwell*, hrc, brinell*,
  vickers*, udarnoś*, napięcie przebicia, wytrzymałość dielektryczna, rezystancja izolacji, rezystywnoś*, tesl*,
  gaus*, indukcj*, natężenie pola, rozrusznik* serca, implant*, współczynnik tarcia, skład chemiczny, receptur*,
  lateks*, silikon*, alerg*, halogen*, pfas, ptfe, teflon*, epdm, tytan*, inconel*, mosiądz*, mosiężn*, magnez,
  drewn*, obróbka cieplna, azotow*, nawęgl*, hartować, anodow*, chromow*, niklow*, proszkowo, ral, mgła solna, komora
  solna, amoniak*, aceton*, etanol*, metanol*, alkohol*, toluen*, chlor*, nadtlen*, siarkow*, solny, siarkowod*,
  wodór, wodoru, wodorem, tlen, freon*, czynnik chłodniczy, płyn hamulcowy, adblue, mocznik*, biodiesel*, nafta, para
  wodna, detergent*, myjka ciśnieniowa, myć myjką, bakteri*, pleś*, grzyb*, gryzoni*, szczur*, mysz*, owad*, pęcznie*, nasiąkliw*, chłonność,
  zapach*, fda, rohs, reach, ul, iecex, eac, gost, ukca, pzh, udt, wug, sil, nsf, ehedg, halal, koszer*, nace, asme,
  karta charakterystyki, deklaracja zgodności, świadectwo odbioru, 3.1, dyrektywa maszynowa, kontakt z żywnością, woda
  pitna, klasa temperaturowa, grupa gazów, zapłon*, sejsm*, trzęsieni*, nad poziomem morza, piorun*, lotnic*,
  samolot*, śmigłow*, helikopter*, dron*, wojsk*, motocykl*, rower*, gokart*, medyczn*, bluetooth, wifi, bezprzewod*,
  usb, ethernet*, modbus*, profibus*, profinet*, canopen, ethercat, io link, rs485, rs232, iot, chmur*, firmware,
  labview, python*, linux*, windows*, android*, smartfon*, aplikacja mobilna, aplikacja na telefon, hasło, bateri*,
  pinout, schemat elektryczny, rfid, qr, kod kreskowy, numer seryjny, numer partii, data produkcji, podrób*,
  oryginalnoś*, opakowa*, karton*, kod celny, kod cn, pkwiu, kraj, kraju, prezes*, właściciel*, zatrudni*,
  założyciel*, wynalaz*, godziny otwarcia, rekrutac*, staż, szkoleni*, webinar*, film, wideo, targi, targach,
  ubezpiecz*, wynaj*, wypożycz*, druk 3d, drukarce, laser*, czujnik zegarowy, ściągacz*, palnik*, nagrzewnic*,
  podgrzać piastę, na gorąco, termowiz*, stroboskop*, ultradźwięk*, widmo, awaryjnoś*, dopuszczalne zużycie, graniczne
  zużycie, granica zużycia, moduł uzębienia, kąt przyporu, docierani*, ile razy może, ile cykli, ile zadziałań, czas
  reakcji, hydrokinetyczn*, oponow*, oldham*, sprzęgło jednokierunkowe, sprzęgło elektromagnetyczne, moduł zębów,
  przewodność cieplna, przewodności cieplnej, ilu pracowników, grubość lamin, grubość płytek, grubość mieszka, grubość
  ścianki mieszka, grubość powłoki, nagrzać piastę, nagrzewać piastę, w którym roku, od którego roku, kiedy
  wprowadzono, kto produkuje, ile trwa, jak długo trwa, objaw*, diagnoz*, zdiagnoz*, kod błędu, części zamienne,
  zestaw naprawczy, proces produkcji, wytrzymałość zmęczeniowa, w cyklach, emisj*, zakłóce*, iskr*, grawer*,
  wygrawer*, odpowietrzyć, mleko, dorobić, stuka, stukanie, myć parą, która fabryka, kto jest dostawcą, przychodów,
  roczne przychody, wydrukować, stała czasowa, stałą czasową, impedancj*, indukcyjnoś*, skurczu, opór cieplny, pojemność cieplna, współczynnik
  przenikania, szybkość zużycia, tempo zużycia, koercj*, remanencj*, curie, przenikalnoś*, porowatoś*, toksycznoś*,
  przewodność, jest biodegradowalna, higieniczn*, pasażersk*, której fabryce, temperaturze topi,
  przyjazd serwisu, przyjedzie zamontować, serwisant*, ufarbow*, zabarwić, długość kabla, długość przewodu, jakiej
  firmy, jakiej marki, czyjej produkcji, waszym dostawcą, wykonać samemu, zrobić samemu, smar do łożysk,
  odkształcenie trwałe po, wersja oprogramowania, pole powierzchni

manner: >-
  dlaczego, czemu, po co, w jaki sposób, skąd, co daje, co dają, do czego, jak działa, na czym polega, w jakiej
  kolejności, co się stanie, co się dzieje, po czym poznać, zaleta, zalety, gdzie, do jakich maszyn, do jakich
  napędów, na co uważać, zwrócić uwagę, o czym pamiętać, jaką metodą, jakim sposobem, na jakiej zasadzie, dzięki
  czemu, co sprawia, jaką techniką, jaką technologią, jaki element, który element, jaka część, która część, zamiast,
  co trzyma, co utrzymuje, co podpiera, co chroni, co zapobiega, co zabezpiecza, co ogranicza, co powoduje, tarciem,
  przez tarcie, cierne czy, cierny czy, czy cierne, czy cierny, jest cierne, jest cierny, w stosunku do, jak
  uszczelniony, na co komu, o co chodzi, jaki sens, jakim cudem, w czym lepszy, w czym lepsze, w czym lepsza, co
  zyskam, co będzie, co jeśli, jak poznać, jak rozpoznać, jak odróżnić, z czym to się je, w jakim celu, co mi to da,
  jak zbudowany, jak zbudowana, jak zbudowane, jak jest zbudowany, jak jest zbudowana, jak jest zbudowane, co
  przenosi, co tam przenosi, czym przenosi, którędy

# Patterns over folded words: * ends a word freely, " ... " skips up to six words.
declined:
  except: >-
    (po co|dlaczego|czy warto) ... (dopłac*|płacić więcej), (żeby|aby) ... (taniej|tańsz*), nisk* koszt*, stan* dostawy, zakres* dostawy, program* magazynow*, otwor* magazynow*, kosztem,
    (dowod*|dowód|dokumen*|specyfikacj*) (dostawy|wysyłk*), do wysyłki(?= ... (wag*|waż*|mas[aęy])),
    na (starej |waszej )?fakturze (mam|mamy|jest|stoi|widnieje|wpisano|napisano), (według|wg) faktury, dział* wysyłk*, przed (wysyłką|dostawą),
    (wysyłka|kurier|magazyn) (pyta|prosi|potrzebuje|chce), robacz*
  price: >-
    cen(a|y|ie|ę|ą|ach|ami)?, cennik*, cenow*, koszt*, wycen*, (wyślij*|prześlij*|podeślij*) (mi |nam )?ofert*, rabat*, zniżk*, upust*, promocj*, po ile, zapłac*, płatnoś*, faktur*, tańsz*, najtańsz*,
    droższ*, zł, złotych, netto ... brutto, minimaln*( \w+)? zamówieni*,
    minimum (logistyczn*|zamówieni*), zwrot* (towaru|pieniędzy),
    (odesła*|zwrócić) (go|ją|je|towar), (go|ją|je|towar) (odesła*|zwrócić), (odesła*|zwrócić) sprzęg*, na raty,
    ile ... (bierzecie|weźmiecie|liczycie|policzycie|chcecie|życzycie)( sobie)? za, stawk* (godzinow*|za)
  stock: >-
    magazyn(ie|u|ach|ow(y|e|a|ych|ym|ego))?, na (stanie|składzie), od ręki, dostępnoś*, dostępn* (teraz|dziś|dzisiaj|od zaraz), (gdzie|u kogo) ... (kupi*|naby*|zakupi*|zamówić|zamówię|zamówimy), dystrybutor*,
    przedstawiciel*, sklep*, hurtowni*, wycofan*
  delivery: >-
    dostaw(a|y|ie|ę|ą)?, wysyłk*, wysył(acie|ają), wyśle*(?! (domyśln|standardow)), przesyłk*, kurier*, (czas*|termin*) (realizacji|oczekiwania), (kiedy|jak szybko) ... (dostarcz*|dotrze|dostanę|otrzymam|wysła*),
    dostarcz(ycie|acie) (do|na|w), (ile|długo) ... czeka*, (moje|mojego) zamówieni*
  manual: >-
    rozrusznik* serca, implant*, (wywiercić|przewiercić|wywiercę) (otw*|dziur*) w, (naprawić|wyremontować) (pompę|silnik|przekładnię|siłownik),
    (zmyć|usunąć|zedrzeć) (farb*|lakier*),
    na (jednej )?(euro)?pale(cie|tę), gdzie (się |są |jest )?(produkowan*|produkuj*|wytwarza*|odlewa*),
    (certyfika*|atest*) sil, (ile|ilu) (mm|milimetr*|procent*) ... (zużyci*|wytarci*),
    (jakim|jakiego) (zużyci*|wytarci*) ... wymie*,
    (po ilu|co ile) ... (godzin*|motogodzin*|miesi*|lat|latach|tygodni*|cykl*),
    (jaki*|ile|ilu) ... (luz|luzie|luzu|szczelin*|gruboś*) ... (zużyt*|do wymiany), (graniczn*|dopuszczaln*) luz* ... zużyci*,
    kryteri* (wymiany|zużycia), (temperatur*|stopni) ... (pod|na|roz|o)grz(ać|ewać|ania|ewania) ... piast*,
    (temperatur*|stopni) ... (ją|je) (pod|na|roz|o)grz(ać|ewać) ... (montaż*|zakładani*),
    (temperatur*|stopni) ... piast* ... (pod|na|roz|o)grz(ać|ewać), przedmuch*, sprężon* powietrz*, wyprostow*,
    wyzerow*, grub* ... (pojedyncz*|jedn*|każd*) (blaszk*|płytk*|lamel*|lamin*),
    przyje(cha|dzie)* ... (zamontow*|wyosiow*|uruchomi*|założy*),
    jaki*( \w+)? (klej|klejem|kleju|preparat*|rozpuszczalnikiem|odrdzewiacz*|elektrod*), odrdzewi*, (ile
    amper*|prąd* znamionow*|pobór prądu) ... (silnik*|kw), czas*
    (nagrzewania|rozgrzewania|wygrzewania|stabilizacji), such* (lód|lodem|lodu), (zewnętrzn*|obc*) pol(e|a|em|u),
    smar* ... jakiej (marki|firmy|klasy), (ile|ilu) (gram* )?(smaru|towotu)(?! ... gearex*)
  warranty: gwarancj*, gwarancyjn*, reklamacj*, zareklamow*, rękojmi*, (wymien*|napraw*) ... (za darmo|bezpłatnie),
    (zwróci*|odda*) ... pieniądze, reklamow*, reklamuj*
  other_maker: >-
    konkuren*, inn* (producent*|firm*|mark*), chińsk*, fen(a|y|ie), flender*, lovejoy*, mayr*, rexnord*, sprzęg* siemens*

# What a chat model's answer is checked for.
numbers: {2: dwa dwie dwóch dwoma dwiema dwukrotnie, 3: trzy trzech trzema, 4: cztery czterech czterema, 5: pięć pięciu, 6: sześć sześciu,
  7: siedem, 8: osiem, 9: dziewięć, 10: dziesięć dziesięciu, 20: dwadzieścia, 30: trzydzieści, 40: czterdzieści, 50: pięćdziesiąt,
  100: sto stu, 200: dwieście dwustu, 300: trzysta, 500: pięćset, 1000: tysiąc tysiące tysięcy}
units: {rpm: obr/min, hp: km, h: godzin, years: lat lata, l: litrów}
