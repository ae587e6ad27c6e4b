# The format is described in en/reading_contexts.yaml.
contexts:
  starting: rozruch*, rozr, start*, załącz*, zał, włącz*, wł, wyłącz*, uruch*, rusza*, zatrzym*, cykl*, odpala*,
    łączeń
  settled: w porządku, bez (uwag|zarzutu|problemów|zastrzeżeń), (działa|działają|chodzi|chodzą|pracuje|pracują)
    (dobrze|świetnie), już (zamówion*|załatwion*|kupion*), (temat|sprawa) (jest|) (zamknięt*|załatwion*), doszł*,
    dotarł*, nie pytam o, nie dotyczy
  elsewhere: obok (stoi|pracuje|jest|mamy), sąsiedni*, (inn*|drugiej) (lini*|hal*|maszyn*|zakład*|projek*),
    (ostatnim|poprzednim) razem, w zeszłym (roku|miesiącu), do inn*
  in_passing: po przeglądzie, (do|w) (naprawy|naprawie), uderzył*, najechał*, zahaczył*, potrącił*, sprzedan*
  setting: próg, prog*, poślizg* (się|) (przy|od|powyżej|na), odpu*, wyzw*, wysprzęgl*, odłącz*, wyłącz*, rozpi*,
    przesk* przy, zadziałani*, zrywa*, sygna*, przeskak*, przeskocz*, terko*, poślizg, zakres*, regulow*
  supply: falownik*, przemiennik*, transformator*, softstart*, agregat*, zasilacz*
  running: robocz*, pracy, znamionow*, nominaln*, normaln*, przenos*
  immersed: (pracuje|praca|pracować) w, zanurzon*, kąpiel*
  place_before: hal(a|i|ę), wydzia*, dzia(ł|le|łu), rejon*, budyn*, stacj*, fabry*, producent*, zakła(d|dzie|du)
  hollow: drążon*, rurow*
  hub: piast*, piaście
  diameter: zewn*, wewn*, średnic*, fi, piast(a|ę)
  room: miejsc*, maks*, max, najwyżej, zabudow*, zmieś*, wchodz*, wejść
  chatter: biur(ze|o), stołówk*, samoch*, faktur*, urlop*, pogod*, upał*, stron* internetow*, obiad*, parking*, park* (przemysłow*|technologiczn*), w domu, u nas dziś, dziś u nas, za oknem
  ordinary_coupling: (zwykł*|normaln*) sprzęgł*
  journey: od, do (was|państwa|nas), stąd, drogi, dojazd*, jechać
  estate: park* (przemysłow*|technologiczn*)
  bought: kupi(li*|ł*), kupowa*, zamawia*, zamówi(li*|ł*), braliśmy
  on_output: sprzęgło (jest|idzie|siedzi|będzie|) na (wyjści*|wale (wyjściow*|wolnoobrotow*))
  belt: pas, pasy, pasami, pasem, pasek, paski, paskami, pasow*, łańcuch*
  belt_first: (potem|dalej|następnie|dopiero|za nią|za nim|za nimi) (jest|) sprzęgło, przed sprzęgłem,
    (pasy|pasy klinowe|łańcuch) i sprzęgło, za (pasami|pasem|łańcuchem|przekładnią), wa(le|łku) pośredni*,
    sprzęgło (jest|siedzi|) za, (przez|poprzez) (pas*|łańcuch*)
  site: (w|we|naszym) młynie, (w|na|naszym) elewatorze
  refers_back: nim, nią, niego, któr*
  host: do, dla, przez, pod
  displacement: przesunię*, przemieszcze*
  brake: hamul(ec|ca|cem)
  up_to: do
  belt_drive: (pas|pasy|pasami|pasem|paski) klinow*, (przekładni*|napęd*) (pasow*|łańcuchow*)
  then: (a|i|) (za nim|potem|dalej|następnie)
  coupling_first: za sprzęgłem
  of_shaft: dla wału, wału
  reference: zam, zamówieni*, zapytani*, ofert*, faktur*, zleceni*, zgłoszeni*, spraw(a|y), projekt*, rys, rysun*,
    dot, nr
  verb_like_material: stał(a|o|y|e|ej|ą|ym|ych|ego), stali
  data_sheet: kart(a|y|cie), tablicz*, katalog*, dane (silnika|serw*), dtr, specyfikacj*
  no_medium: chemiczn*
  every: co, co (około|ok.|jakieś)
  switching_on: rozruch*, start*, załącz*, włącz*, uruch*, rusza, odpala*
  onto: na
  inside: wewnątrz
  taper: stożek, stożk(a|iem|u), zbieżnoś*, (wał*|czop*|koniec|końc*|otwór) stożkow*, stożkow* (wał*|czop*|koniec)
  steel: stal, stali
  class: klas(a|y|ie), izolacj*, kl
  heats_up: nagrzewa*, grzeje, rozgrzewa*
  spacer_shaft: wał* (pośredni*|dystansow*|łącząc*)

ordinary:
  no_typo: akcelerator*, biednie, biedzie, brednie, chrapie, chłopie, cieszy, cięższ*, cywil*, czyny, czytnik*,
    diametraln*, domownik*, drogiej, długiej, flag*, klasówki, licznik*, magazynk*, miejsk*, morzu, nacięci*,
    napadzie, napadów, obroni*, odbiorze, odbudow*, odciążeni*, opada, oprowadz*, osowa, past*, pies, piszczą,
    piąt*, podwodn*, podwojeni*, pomoce, ponow*, popie, popiera*, poprzedzi*, poradni*, powierza, pożyczon*,
    prawnic*, promieniotw*, przedosta*, przekszta*, przekąs*, przekładzie, przenośni, przerost*, przewożeni*,
    przezwy*, przykładni*, przynos*, przypływ*, przyłożeni*, rafineri*, redaktor*, rozlicz*, rozpacz*, roztacza*,
    serem, sokami, soki, stracie, szarego, szczecin*, szczelni*, szczuci*, tabele, wczesnej, wieloosob*,
    wielość, wiersz*, wiesza, wyjęci*, wykluczeni*, wykonali, wymiennie, właściwe, zablokowali*, zaburz*, zachęci*,
    zacieni*, zagadkow*, zalecan*, zaliczeni*, zamieci*, zamiennik*, zapakow*, zaparkow*, zapałem, zapisem,
    zapięci*, zapytali*, zaćmieni*, zdrowej, zdziała*, ziemi*, zimę, znamieni*, zniekszta*, złamani*, łucznik*,
    śliny, stała, stało, stały, stałe, stałej, stałym
  no_stem: ciężarow*, ciężarów*, dzwonek, dzwoni, dzwonicie, dzwonieni*, dzwonili*, dzwonimy, dzwonisz, dzwonią*,
    dzwonić, dzwonił*, dzwonk*, dzwońcie, pikant*, piknik*, pikow*, wlazł*
  no_name: radę, miesiąc*, prawnic*, pisark*, podatnik*, mieszczą, dzwoń
  interposed: olejow*, hydrauliczn*, stożkow*
