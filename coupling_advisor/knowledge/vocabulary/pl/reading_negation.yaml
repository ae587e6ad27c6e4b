# The groups are explained in the English file.

negation: nie, żad(en|na|ne|nego|nej|nych|nym), nigdy, nic, niczego, brak (potrzeby|konieczności|wymogu)
no_denial: nie (tylko|więcej|mniej|wyżej|niżej|wytrzym*|znos*|radzi*|daj* rady|przekr*|zapomn*|wspomn*|napisał*|dodał*),
  nie (mogę|możemy|umiem) (znaleźć|dobrać|dostać), czy nie, nic (specjalnego|szczególnego)
reach_end: ale, lecz, i, oraz, więc, bo, ponieważ, gdyż, tylko, jak*, któr*, gdy, kiedy, przy, przez, do, dla, mimo,
  z powodu, od, niż, oprócz
between: ma, mają, mamy, jest, są, być, był*, będzie, już, tu, tutaj, tam, nam, mi, mnie, nas, u, się, żad*, wał*, z, na,
  w, tym, napędzie, niczego, nic, co, żeby, aby, sprzęgł*, typu, nie, wcale, raczej, też, ono, to
denies: żad(en|na|ne|nego|nej|nych|nym), nigdy, nie (ma|mają|chc*|posiada*|występuj*|stwierdz*|przewid*|spodziewa*)
waives: nie (potrzebuj*|zależy|musi|wymaga*|ma potrzeby), brak (potrzeby|konieczności|wymogu)
is_absent: nie (ma|mamy|było|będzie|przewid*|występuj*|stwierdz*|chc*), brak, nie posiada*
is_waived: nie (jest |są |będzie |)(nam |mi |już |tu |)(potrzeb*|wymag*|konieczn*), nie (interesuj*|musi), obojętn*
lacking: bez
subordinate: żeby, aby, by, że, co
polite: nie (macie|znajdzie*|polec(icie|iliby*)|doradz(icie|iliby*)), czy nie (ma|mają)
adds_more: co, żeby, aby
none_of: nie (dotyczy|dotyczą|występuj*|potrzebuj*|chcemy|chcę|wymagamy|ma|mamy), nie (jest |są |)(wymagan*|potrzebn*),
  niewymagan*, niepotrzebn*, zbędne, wykluczamy, bez
listing: następując*, czego, rzeczy, opcje, tego, na pewno
none_of_these: (nic|żadn*) z (tych rzeczy|tego|tych|powyższych|poniższych), (tego|niczego takiego) nie ma, nic takiego
refuses: zabrania*, zakazuj*, zakaz, wyklucza*, unika*, uniknąć, (złe|zle) doświadczeni* z,
  (mamy|mam) dość, uniemożliwia*, nie (proponow*|oferow*|stosuj*|stosow*|dopuszcza*|akceptuj*|wolno|uznaj*|ufam*),
  zabronion*, zakazan*, eliminuj*, pozbawion*, w odróżnieniu od, zdemontowa*, usunę*, zlikwidowa*
refused: uniknąć, unikamy, niewskazan*, niepożądan*, niemożliw*, uniemożliwion*, zablokowan*, osłabi*,
  (prosimy|proszę|) nie (proponow*|oferow*|wchodzą w grę|stosujemy|chcemy), to (błąd|zły pomysł|przesada),
  mało prawdopodobn*, (za|zbyt) drog*, (za|zbyt) (kruch*|głośn*), zdemontowa*, usuni*, usunę*, zlikwidowa*, wyłączon*,
  wyłączyli*, zaspawa*, pomijaln*, znikom*
turn: ale, lecz, i, a, więc, bo, ponieważ, gdyż, tylko, któr*, gdy, jeśli, żeby, aby, dlatego, stąd
other_matter: wyciek*, iskr*, przest(ój|oj*)
purpose: na, w, przy, dla, podczas, do
placed: na, w, przy, dla, do, z, ze, podczas
complains: (problem*|kłopot*) z
none_such: (nic specjalnego|żadnych dodatków|bez dodatków) (typu|jak|w rodzaju)
says_no: nie, brak, nie dotyczy
just: ale, tylko, jedynie, za to, natomiast
shunned: (nam |mi |u nas |)(nie odpowiada|odpada|nie wchodzi w grę), (jest |)(zabronion*|zakazan*|wykluczon*),
  (prosimy|proszę) nie (proponow*|oferow*)
no_problem: (nie jest|to nie|to żaden) (problem*|kłopot*), nam nie przeszkadza*
echo: to, ich, go, jej, tego, ma, mamy, będzie, u, nas, tu, tutaj, na, razie, jeszcze, ale, teraz, potrzeb*, chcemy,
  trzeba, wcale, ta, ten
unreal: gdyby (był|było|była)
regretted: (dwie|trzy|kilka|ciągłe) awari*, pieniądze w błoto
