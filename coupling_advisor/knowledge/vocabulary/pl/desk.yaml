email: {sender: [od, nadawca], subject: [temat], recipient: [do, dw, udw]}

fillers: znamionowa, znamionowy, znamionowe, znam, nominalna, nominalny, nominalne, w, wartość, zainstalowana
motor: silnik, silnika, napęd
unrelated: współczynnik mocy
columns:
  power_kw: moc (silnika|napędu|) (p|)
  speed_rpm: (prędkość|prędkość obrotowa|prędkość obr|obroty|liczba obrotów) (silnika|napędu|wału|) (n|)
  torque_nm: moment (obrotowy|obr|) (silnika|napędu|)
  drive_peak_nm: moment rozruchowy, moment (szczytowy|maksymalny) (silnika|napędu)
  drive_peak_nm or load_peak_nm: moment (szczytowy|maksymalny|maks|max)
  drive_inertia_kgm2: (bezwładność|moment bezwładności) (silnika|napędu)
  load_inertia_kgm2: (bezwładność|moment bezwładności) (maszyny|obciążenia)
  drive_inertia_kgm2 or load_inertia_kgm2: bezwładność, moment bezwładności
  application: zastosowanie, aplikacja, maszyna robocza, urządzenie napędzane, rodzaj maszyny napędzanej
  service_factor: (współczynnik|wsp) (pracy|przeciążenia|bezpieczeństwa)
  shock: udar, uderzenia, obciążenia udarowe, rodzaj udarów
  starts_per_hour: (liczba|ilość) (rozruchów|załączeń|włączeń|startów) (na godzinę|na godz|), (rozruchy|rozruchów|załączenia|załączeń|starty) (na godzinę|na godz|)
  reversing: nawrotny, nawroty, rewers
  temperature_c: (maks|max|maksymalna|najwyższa|) (temperatura|temp) (otoczenia|otocz|pracy|)
  min_temperature_c: (min|minimalna|najniższa) (temperatura|temp) (otoczenia|pracy|)
  atex_zone: strefa (atex|ex|zagrożenia|zagrożenia wybuchem|wybuchowa|), zagrożenie wybuchem
  shaft1_mm: (wał|wałek|czop|otwór) (silnika|napędu|napędowy|napędzający|czynny|wejściowy|1) (ø|d1|), (średnica|śr|ø) (wału|wałka|czopa|otworu) (silnika|napędu|napędowego|napędzającego|czynnego|1) (d1|), średnica (1|d1)
  shaft2_mm: (wał|wałek|czop|otwór) (maszyny|pompy|napędzany|bierny|wyjściowy|odbiornika|2) (ø|d2|), (średnica|śr|ø) (wału|wałka|czopa|otworu) (maszyny|pompy|napędzanego|biernego|odbiornika|2) (d2|), średnica (2|d2)
  shaft1_mm or shaft2_mm: wał, wały, wałek, (średnica|śr|ø) (wału|wałów|wałka|otworu), średnica
  keyway: wpust, rowek wpustowy
  shaft_gap_mm: (odległość|rozstaw|odstęp) (wałów|między wałami)
  motor_frame: wielkość (mechaniczna|iec|mechaniczna silnika), korpus silnika
  radial_mm: (przesunięcie|niewspółosiowość) (promieniowe|promieniowa)
  angular_deg: (odchyłka|niewspółosiowość) kątowa, kąt
  axial_mm: przesunięcie osiowe
  family: rodzina sprzęgła
  size: (rozmiar|wielkość) sprzęgła
  element: wkładka
  hub_material: materiał piasty
loose_columns:
  driver or application: napęd
  driver: silnik, (rodzaj|typ) (napędu|silnika)
  application or family: typ, rodzaj
  application: maszyna, urządzenie, odbiornik, (rodzaj|typ|nazwa) (maszyny|urządzenia), opis, nazwa
  family: sprzęgło, typ sprzęgła, seria
  hub_material: materiał
hints:
  atex_zone: wybuch*, przeciwwybuch*, stref*
  temperature_c: otoczeni*
  power_kw or torque_nm: moc, mocy, moment*
  speed_rpm: prędkoś*, obrot*
  shaft1_mm: &shaft wał, wału, wałów, wałek, czop*
  shaft2_mm: *shaft
  starts_per_hour: rozruchy, rozruchów, załącze*
  shock: udar*
"true": tak, t, prawda, wymagane
"false": nie, fałsz, brak
empty: nd, n d, nie dotyczy
unknown: nieznana, nieznany, nie wiem, nie wiadomo, brak danych, b d, bd, do ustalenia
sum: razem, suma, łącznie, ogółem
zone: strefa
safe_area: (strefa|) (bezpieczna|niezagrożona), (bez|brak) (atex|strefy|ex), poza strefą
values:
  driver:
    electric_motor: elektryczny, silnik
    combustion_engine: spalinowy
    hydraulic_motor: hydrauliczny
    servo: serwo
  shock: {light: "lekkie, małe, słabe, lekki", medium: "średnie, umiarkowane, średni", heavy: "silne, duże, ciężkie, silny"}
  hub_material: {cast_iron: żeliwo, stainless_steel: nierdzewna}
  brake: {any: tak, drum: "bęben, bębnowy", disc: "tarcza, tarczowy"}
