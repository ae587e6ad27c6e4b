# The groups are explained in the English file.

label: (zastosowanie|aplikacja|maszyna napędzana|maszyna robocza|urządzenie napędzane|odbiornik|rodzaj maszyny)(:| :| -)
meant_for: do, dla, na, w, przy, od, napęd, napędu, napędzie, napędza*, kręci, mam, mamy, wał, wałek, budujemy, buduję
machine_ending: ark(a|i|ę), arce, ator(|a|ze|em), acz(|a|u|em), ownik(|a|u|iem), alnik(|a|u), ownic(a|y|ę),
  aczk(a|i|ę), aczce, ark(ą|ach), ownicą
loose_ending: nic(a|y|ę), ówk(a|i|ę), nik(|a), ometr(|u), arni(a|ę)
machine_noun: ślimak*, bęben, bębna, sito, sita, piec, pieca, walce, walców, robot, robota, wózek, wózka, bram(a|y),
  karuzel*, pił(a|y|ę), krat(a|y|ę), kracie, rotor(|a|ze), wilk(|a|u), wind(a|y|ę), windzie,
  szczotk(a|i|ę), filtr(|a|u), prasa, sit(em|ie), wał(y|ów) (gniotąc*|ciągnąc*), karuzel*, kurtyn(a|y), zasuw(a|y),
  jaz(|u), rolk(a|i), łamacz*, chwytak*, wywrot(|u), wilk
general_noun: maszyn*, automat, automatu, automacie, lini(a|i|ę), bęben, bębna, stół, stołu, urządzeni(e|a|u),
  agregat(|u), stanowisk(o|a|u), prasa, pras(y|ie), wóz(ek|ka), głowic(a|y)
kind_ending: ąc(y|a|ej|ego|ym|ą), nicz(y|a|ej|ego|ym|ą), arsk(i|a|iej|iego|im|ą), cz(y|a|ej|ego|ym), ln(y|a|ej|ego|ym)
machine_name: maglu, przekrawacz*, (koło|koła|kole) czerpakow*,
  dyspergator*, defibrator*, rafiner*, frez(|u|em) (do asfaltu|drogow*|do pni|glebow*),
  śrub(a|y|ę|ie) (napędow*|okrętow*), trzepar*, międlar*, odszypułkowywacz*, ekstraktor*, emulsyfikator*,
  pras* do (pel(l|)etu|brykietu|słomy|owoców|oleju),
  sieczkar*, młyn(ek|ka|ku|kiem), hydrofor*, ślimak* (podając*|transportow*|dozując*|wybierając*), żmijk*,
  podnośnik* śrubow*, st(ół|ołu) (obrotow*|podnośn*), rozrzutnik*, młocarni*, wialni*, kosiark*, autoklaw*, paszowóz,
  paszowozu, myjk(a|i|ę), myjce, płuczk*, gniotownik*, krajalnic*, krajzeg*, cyrkularka, pulper*, hydropulper*,
  rozwłókniacz*, kuter, kutra, wilk do mięsa, krajark*, obieracz*, odwijar*, rozwijar*, walcar*, polerk*,
  klasyfikator*, flokulator*, zwałowar*, układar*, foliar*, kartoniar*, zakręcar*, nagniatar*, sortowni*, czyszczalni*,
  łuszczar*, łuskar*, wyrówniar*, wielopił*, obrzynar*, wtryskar*, kruszark*, rozsiewacz*,
  śrub* napędow* (łodzi|jachtu), masownic*, wytrząsar*, wstrząsar*, zapadni(a|i|ę), deszczowni*,
  rotor* napowietrzając*, tribometr*, trybometr*, reometr*, wiskozymetr*, flotownik*,
  krat* (schodkow*|mechaniczn*|hakow*|zgrzebłow*|gęst*), kracie (schodkow*|mechaniczn*|hakow*), wygarniacz*,
  odżużlacz*, wyciąg* (orczykow*|narciarsk*|krzesełkow*|szybow*|talerzykow*), kolej* (linow*|gondolow*|krzesełkow*),
  temperów*, temperar*, wywrotnic*, podnośnik*, szarpak*, wind(a|y|ę|zie) (kotwiczn*|cumownicz*|trałow*|sieciow*),
  kabestan*, ster(|u|ze) strumieniow*, pędnik*, maszyn* sterow*, żurawik*, konsz(a|y|ę), dzielar*, miesiar*, wałkowar*,
  nadziewar*, klipsownic*, skórowacz*, odkostniar*, skubar*, szatkownic*, tarkownic*, drylownic*, blanszownik*,
  pasteryzator*, maselnic*, masielnic*, prażar*, odsiewacz*, mlewnik*, obłuskiwacz*, tryjer*, kamiennik*, wybierak*,
  nagarniacz*, rozdrabniar*, dekanter*, sitopiaskownik*, piaskownik*, prasopłucz*, skratkar*, macerator*,
  filtr* (próżniow*|bębnow*|tarczow*|taśmow*), osadzar*, wzbogacalnik*, grudkownik*, ładowar* (zgrzebłow*|bębnow*),
  ruszt(|u|em), narzutnik*, obrotnik*, pozycjoner*, manipulator*, śrutownic*,
  oczyszczar*, profilar*, zwijar*, skręcar*, oplatar*, zgrzeblar*, przędzar*, snowar*, dziewiar(ka|ki|ce), pralnic*,
  magiel, magla, maglownic*, falcer*, bigów*, sztanc(a|y|ę), kaszerów*, sklejar*, zszywar*, zgrzewar*, termoformier*,
  blistrar*, tabletkar*, kapsułkar*, drażerk*, kapslownic*, zamykar*, workownic*, wagopakowacz*, okleiniar*,
  formatyzer*, czopiar*, rębar*, korowar*, glebogryzar*, przetrząsacz*, zgrabiar*, siewnik*, sadzar*, kopacz(ka|ki|ce),
  ścielar*, wóz* paszow*, wozu paszow*, zamiatar*, odśnieżar*, posypywar*, piaskar*, sztankiet*, scen* obrotow*,
  obrotów(ka|ki|ce), diabelski* młyn*, most* zwodzon*, tracker*, ploter*, wypalar*, wycinar*, układnic*, sorter*,
  tunel* (zamrażalnicz*|aerodynamiczn*), bieżni(a|ę), stanowisk* (badawcz*|prób*|testow*), kombajn*, zgarniacz*,
  ślimak* (do osadu|do popiołu|do zboża|do trocin|do paszy|osadu|popiołu|odbierając*|wygarniając*|zasypow*),
  (cylind*|wał*|wal(ec|ca)) (drukarsk*|drukując*|susząc*|rastrow*), motopomp*, maszyn* wyciągow*, wiertnic*, kiwon*,
  chłodnik*, klat(ka|ki|ce|kę) walcownicz*, tekturnic*, kubełkow(iec|ca|cu), dzież(a|y|ę), rozlewacz*, odciąg(|u),
  rozdmuchiwar*, strzępiar*, prasokontener*, central* wentylacyjn*, ssaw(a|y|ę|ie), odpylacz*, ekshaustor*, refuler*,
  barwiar(ka|ki|ce|kę), napawar*, fleksodrukar*, dłutownic*, przeciągar*, honownic*, węz(eł|ła|le) betoniarsk*,
  zagęszczar*, opryskiwacz*, reaktor*, dys(s|)olwer*, armat(ka|ki|ce|kę) śnieżn*, (koło|koła|kole) wodn*, gwinciar*,
  zdmuchiwacz*, przepustnic*, wygarniak*, ruchom* podłog*, wibropras*, st(ół|ołu|ole) wibracyjn*, rolotok*, podawacz*,
  kompaktor*, przecierak*, ceglar(ka|ki|ce|kę), przesuwnic*, dojar(ka|ki|ce|kę), warnik*, ubijacz*, odwadniacz*,
  wyważar*, rozwijak*, nawijak*, bobiniar*, niciar*, mulczer*, wyciskar*, szlamów*, głębinów*, turbodmuchaw*, zakuwar*,
  nitownic*,  wilk(u|a) (do mięsa|masarsk*), maszyn* fleksograficzn*, sekcj* drukując*,
  taśm(a|y|ę|ie) (transport*|sortownicz*|produkcyjn*|odbiorcz*), mieszalnic*, przesiewar*, miodar*,
  odprężar*, bram* (przesuwn*|segmentow*|rolowan*|skrzydłow*|garażow*), taśm(a|y|ę) napędzan*, karuzel(a|e|i|ę),
  skrawar*, pił(a|y|ę|e) (tarczow*|taśmow*), bęb(en|na|nie) (do czyszczenia|czyszcząc*|płucz*|sortując*|korując*),
  sit(o|a|cie) (bębnow*|obrotow*|wibracyjn*), mieszadełk*, tark(a|i|ę) do, pompk(a|i|ę), wentylator(ek|ka)
no_machine: mark(a|i|ę), marce, miark*, suwmiar*, gospodar*, latar*, przeglądar*, wyszukiwar*, spawar*, ciężarów*,
  operator*, administrator*, akumulator*, transformator*, regulator*, kalkulator*, konfigurator*, amortyzator*,
  izolator*, stator*, indykator*, integrator*, kompensator*, koordynator*, spawacz*, palacz*, tłumacz*, zasilacz*,
  wyświetlacz*, wzmacniacz*, uszczelniacz*, zobacz*, oznacz*, wybacz*, zaznacz*, kierowni*, pracowni*, falownik*,
  siłownik*, sterownik*, użytkownik*, ceownik*, kątownik*, dwuteownik*, płaskownik*, prostownik*, słownik*,
  rozpuszczalnik*, paczk*, paczce, taczk*, istniejąc*, pracując*, następując*, napędzając*, stojąc*, będąc*, mając*,
  współpracując*, dotycząc*, bieżąc*, gorąc*, miesiąc*, tysiąc*, zasadnicz*, pomocnicz*, wynosząc*, działając*, brak,
  inne, przemysłow*, ogóln*, nieznan*, praca, nowa, nowy, wariator*, pracownic*, kierownic*, różnic*, granic*,
  średnic*, ćwiartk*, gotówk*, końcówk*, wskazówk*, placówk*, łamigłówk*, krzyżówk*, majówk*, stołówk*, złotówk*,
  krańców*, przejściów*, kwasówk*, przeciążeniówk*, wizytówk*, tabliczk*, silnik*, łącznik*, czynnik*, współczynnik*,
  zbiornik*, czujnik*, wskaźnik*, załącznik*, zamiennik*, odpowiednik*, technik*, mechanik*, cennik*, wynik*,
  poradnik*, miernik*, licznik*, bezpiecznik*, wyłącznik*, przełącznik*, przekaźnik*, stycznik*, przemiennik*,
  ogranicznik*, wymiennik*, wspornik*, składnik*, październik*, dziennik*, rolnik*, górnik*, hutnik*, wspólnik*,
  pośrednik*, urzędnik*, uczestnik*, pomocnik*, przewodnik*, podręcznik*, odbiornik*, przetwornik*, wirnik*, grzejnik*,
  palnik*, ciągnik*, chodnik*, naczelnik*, elektronik*, kierunk*, chłodnic*, dzielnic*, okolic*, piwnic*, rocznic*,
  tajemnic*, dławnic*, prowadnic*, kilometr*, mikrometr*, termometr*, manometr*, piekarni*, mleczarni*, drukarni*,
  stolarni*, cukiern*, masarni*, szklarni*, pieczarkarni*, księgarni*, normaln*, specjaln*, uniwersaln*, centraln*,
  oryginaln*, aktualn*, nominaln*, maksymaln*, minimaln*, idealn*, dowoln*, kontroln*, mobiln*, stabiln*,
  siln(y|a|ej|ego|ym), woln(y|a|ej|ego|ym), doln*, ogóln*, szczeln*, robocz*, pojedyncz*, elektryczn*, unik*, znik*,
  dominik*, spedytor*, inwestor*, audytor*, dystrybutor*, importer*, organizator*, konserwator*, likwidator*,
  armator*, racjonalizator*, badacz*, posiadacz*, działacz*, słuchacz*, buntownik*
coupling_for: sprzęg* (do|dla), napęd
adjective_ending: ow(y|a|e|ej|ego|ym|ą), n(y|a|e|ej|ego|ym|ą), ąc(y|a|ej|ego|ym|ą), sk(i|a|iej|iego), cz(y|a|ej|ego)
spindle: wrzecion*
works: (nasz|naszego|naszym) (młyn*|elewator*), młyn* (zbożow*|gospodarcz*), elewator* zbożow*, pogłębiar*,
  tunel* zamrażalnicz*, przy (starym |dawnym |)młynie, w (starym|dawnym|zabytkowym) młynie,
  sortowni*
owned_machine: odpylacz*, podawacz*, wygarniacz*, ekshaustor*, ssaw(a|y|ę|ie), zgarniacz*
machine_part: ślimaków, ślimaki
belongs_to: (to|jest to) jest, zastosowanie, napędzan*, chodzi o
neighbour: (za|przed|nad|pod) (nim|nią), obok, potem, dalej, następnie
person_does: chce, prosi, mówi, pyta, twierdzi, powiedział*, kazał*, poleca, polecił*, zaleca, napisał*, dzwonił*
other_subject: ale, natomiast
subject_lead: teraz, now*, sam(|a|o), nasz*, drug*
