- id: ktr-stop.overview
  title: Czym jest KTR-STOP i gdzie się go stosuje
  text: 'Hamulce KTR-STOP zatrzymują ciężkie maszyny w trudnych warunkach: na morzu, w górnictwie
    i na dźwigach. Uzupełniają je zasilacze hydrauliczne i sterownik IntelliRamp do kontrolowanego
    hamowania. Dane techniczne są w osobnej broszurze, nie w tym katalogu.'
  keywords: [układ hamulcowy, zastosowanie, system sterowania, IntelliRamp]

- id: ktr-stop.benefits
  title: Zalety hamulców KTR-STOP
  text: Hamulce KTR-STOP są szczelne na pogodę, mają wbudowane zgarniacze brudu i pierścienie prowadzące
    zmniejszające zużycie. Jak na swoją moc są lekkie i zwarte, do końca wykorzystują okładziny, służą
    dłużej i rzadziej wymagają przeglądów.
  keywords: [korzyści, deszcz, na dworze, na zewnątrz, klocki]
