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
is_absent: nie (ma|mamy|było|będzie|przewid*|występuj*|stwierdz*|chc*), brak
is_waived: nie (jest |są |będzie |)(nam |mi |już |tu |)(potrzeb*|wymag*|konieczn*), nie (interesuj*|musi), obojętn*
lacking: bez
subordinate: żeby, aby, by, że, co
polite: nie (macie|znajdzie*|polec(icie|iliby*)|doradz(icie|iliby*)), czy nie (ma|mają)
adds_more: co, żeby, aby
