units:
  kW: kilowat*, kilo wat*
  W: wat, waty, watów
  KM: km, koni, konie, kon* mechaniczn*
  rpm: (obr|obrot*|ob)(/| na | )min*, obr, obroty, obrotów, obrotach, obr/m, (orb|bor|obt|obe|ovr|or|br)/min*,
    obr/(mim|mni|mn|nin|imn), obrotw, obrotuw, obortów, obrów
  rev/s: obr/s
  1/min: na (min|minut*)
  starts/min: (rozruch*|załącze*|włącze*|uruchomie*|start*|raz|razy|cykl*)(/| na | w )min*
  1/h: (rozruch*|załącze*|włącze*|uruchomie*|start*|raz|razy|cykl*|zał|)(/| na | w ciągu | w )(h|godz*),
    (wł|włącz|załącz|rozr)/(h|godz*), (łącze*|przełącze*|nawrot*)(/| na )(h|godz*)
  1/day: (rozruch*|załącze*|włącze*|uruchomie*|start*|raz|razy|) (na dobę|na dzień|dziennie),
    (rozruch*|załącze*|start*|raz|razy) w ciągu (doby|dnia)
  1/shift: (rozruch*|załącze*|start*|raz|razy) na zmianę
  Nm: niutonometr*
  mm: milimetr*
  cm: centymetr*
  m: metr, metry, metra, metrów
  in: cal, cala, cale, cali
  °C: (st|stopni*|stopień) (c|celsjusza)
  °F: (st|stopni*) (f|fahrenheita)
  °: st, stopni*, stopień
  t: tony, tona
  bar: bary, barów, barach
  l: litr*
  l/min: litr*(/| na )min*
  s: sek, sekund*
  min: minut*
  h: godz*
  ×: razy, krotn*, x (znamionow*|moment*), znamionowego, nominalnego
  "%": procent*
  poles: biegun*, bieg, (ro|io|cio|u) biegun*
  V: wolt*
  A: amper*
  other: szt, sztuk*, kpl, komplet*, zł, złot*, dni, dzień, tygod*, miesi*, lat, lata, rok*, zmian*, faz*, cylind*, zęb*,
    (h|godz*)(/| na )(dobę|dzień), (h|godz*) dziennie, km (od|stąd|dalej), wypust*,
    miejsc siedząc*
  count: sprzęgła, sprzęgieł, pompy, pomp, silniki, silników
  atm: atmosfer, atmosfery
  1/week: (rozruch*|załącze*|start*|raz|razy) (na tydzień|w tygodniu|tygodniowo)
