# The groups are explained in the English file.

mention_before:
  - (kupion*|kupowan*|zamawian*|zakupion*) (był* |kiedyś |pierwotnie |)(do|dla|pod), (było|był|była) przeznaczon* (do|dla),
    (zostało|został|została|zostały|pozostało) (nam |)(po|z|ze), dotyczył(|a|o|y), to (było|był|była|były) (do|dla|z|ze|od|o),
    chodziło o
  - (mail|zapytanie|oferta|zamówienie) (był|było|była) (o|do|na|dla), (zapomnijcie|proszę zapomnieć) o,
    (po|z|ze|od) (zlikwidowan*|zezłomowan*|zdemontowan*|wycofan*)
  - wpadł(|a|o|y), dostał(|a|o) się, wciągnęło
contrast: (a |)nie (do|dla)
name_end: i, ale, w, we, na, do, pod, dla, między, któr*, teraz, to, jest, z, ze
mention_after:
  - nie (wchodzi|wchodzą) w zakres, nie (jest|są) (objęt*|przedmiotem), nie ma (tu |)nic do rzeczy,
    nie ma z tym (nic wspólnego|związku), może poczekać, (i |)tam sprzęgło jest (dobre|sprawne|w porządku),
    tylko (rezerwow*|awaryjn*),
    (ma już|już ma) sprzęgło
subject_start: ale, więc, bo, natomiast
fell_in: wpadł(|a|o|y) (do|w|między), dostał(|a|o) się do
has_got: (już mamy|mamy już|już mam|mam już|jest już|są już), (założyliśmy|zamontowaliśmy|kupiliśmy|daliśmy) już,
  już (założyliśmy|zamontowaliśmy|kupiliśmy|daliśmy)
listed_with: i, oraz
removed: usunęliśmy, zdjęliśmy, wyrzuciliśmy, wywaliliśmy, zdemontowaliśmy
put_in: i (założyliśmy|wstawiliśmy|zamontowaliśmy|daliśmy)
is_there: już (jest|są|mamy|mam|kupion*|zamówion*|zamontowan*|założon*|kupiliśmy), (jest|są|mamy|mam) już,
  demontujemy
not_again: (już|więcej|proszę|prosimy) nie (propon*|ofer*|chcemy|chcę), nie (proponujcie|oferujcie)
reply_lead: też, również, także, raczej, oczywiście
replies_no: nie, nie (ma|trzeba|potrzeba|występuje|będzie|potrzebujemy), niepotrzebn*, nigdy
replies_yes: tak, jest, są, owszem, oczywiście, potrzebn*, koniecznie, występuje, będzie
is_it: czy to
either: albo, lub
or_whether: czy
to_select: dobrać, dobierzcie, brakuje
one_more: jeszcze jed*, drug(i|a|ą|ie), większ*, tak(i|a|ą|ie) sam*
swapped_for: (zamieni*|wymieni*|zmieni*) na
tried: próbowaliśmy, próbowałem, już (mieliśmy|miałem), (mieliśmy|miałem) już
wrote_about: (pisał*|pisaliśmy|pytał*|pytaliśmy|dzwonił*) (o|w sprawie), (dziękuję|dziękujemy|dzięki) za (ofertę|dobór|pomoc) (na|do|z|dla)
new_matter: teraz, dziś, dzisiaj, tym razem, (inn*|now*|kolejn*) (temat|sprawa|maszyna|zapytanie)
for_information: informacyjnie, dla informacji
mention: (suwnicą|dźwigiem|żurawiem|wciągarką|wciągnikiem) (odstaw*|zdjąć|zdejm*|podnie*|podnosi*|odsun*|odsuw*|wyciąg*),
  (odstaw*|zdjąć|zdejm*|podnie*|odsun*|odsuw*) (silnik |go |)(suwnicą|dźwigiem|żurawiem|wciągarką|wciągnikiem)
was: był, była, było, miał, miała
we_make: produkujemy
our_own: mamy (własn*|swój|swoją|swoje)
ticked_off: na stanie, jest, mamy
asks_supplier: (możecie|mogą państwo) (zaproponować|dobrać|dostarczyć), macie w ofercie
