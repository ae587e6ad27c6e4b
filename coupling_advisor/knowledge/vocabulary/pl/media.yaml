mineral_oil:
  name: olej mineralny
  synonyms: [olej, olej hydrauliczny, olej przekładniowy, olej smarny, olej silnikowy, olej maszynowy, mgła olejowa]
hfa:
  name: HFA (emulsja oleju w wodzie)
  synonyms: [olej HFA, emulsja oleju w wodzie, emulsja olejowo-wodna, ciecz trudnopalna, olej trudnopalny, trudnopalna
      ciecz hydrauliczna, trudnopalny olej hydrauliczny]
hfb:
  name: HFB (emulsja wody w oleju)
  synonyms: [olej HFB, emulsja wody w oleju, ciecz trudnopalna, olej trudnopalny, trudnopalna ciecz hydrauliczna,
    trudnopalny olej hydrauliczny]
hfc:
  name: HFC (wodny roztwór glikolu)
  synonyms: [olej HFC, wodny roztwór glikolu, glikol wodny, wodno-glikolowa, ciecz trudnopalna, olej trudnopalny,
    trudnopalna ciecz hydrauliczna, trudnopalny olej hydrauliczny]
hfd:
  name: HFD (bezwodna ciecz syntetyczna)
  synonyms: [olej HFD, ester kwasu fosforowego, estry kwasu fosforowego, ester fosforanowy, estry fosforanowe, węglowodory
      chlorowane, ciecz trudnopalna, olej trudnopalny, trudnopalna ciecz hydrauliczna, trudnopalny olej hydrauliczny]
hetg:
  name: HETG (olej roślinny)
  synonyms: [olej HETG, olej roślinny, olej rzepakowy, olej słonecznikowy, olej jadalny, olej biodegradowalny, bioolej,
    biodegradowalny olej hydrauliczny, olej hydrauliczny biodegradowalny]
hees:
  name: HEES (ester syntetyczny)
  synonyms: [olej HEES, ester syntetyczny, estry syntetyczne, olej estrowy, olej biodegradowalny, bioolej, biodegradowalny
      olej hydrauliczny, olej hydrauliczny biodegradowalny]
hepg:
  name: HEPG (poliglikol)
  synonyms: [olej HEPG, poliglikol, olej poliglikolowy, olej biodegradowalny, bioolej, biodegradowalny olej hydrauliczny,
    olej hydrauliczny biodegradowalny]
synthetic_oil:
  name: olej syntetyczny
  synonyms: [olej silikonowy, syntetyczny olej hydrauliczny, syntetyczny olej przekładniowy]
hydraulic_fluid:
  name: ciecz hydrauliczna
  synonyms: [płyn hydrauliczny]
grease:
  name: smar
  synonyms: [towot]
petrol:
  name: benzyna
  synonyms: [etylina]
diesel_fuel:
  name: olej napędowy
  synonyms: []
propane_butane:
  name: propan lub butan
  synonyms: [propan, butan, gaz płynny]
natural_gas:
  name: gaz ziemny
  synonyms: [metan]
water:
  name: woda
  synonyms: [deszcz]
salt_water:
  name: słona woda
  synonyms: [woda morska, solanka, mgła solna]
hydrolysis:
  name: hydroliza
  synonyms: []
acids:
  name: kwasy
  synonyms: [kwaśny roztwór]
alkalis:
  name: zasady
  synonyms: [ług, soda kaustyczna, wodorotlenek sodu, soda żrąca, ług sodowy, wodorotlenek potasu, alkalia, alkaliczny,
    roztwór zasadowy, mleko wapienne]
solvents:
  name: rozpuszczalniki
  synonyms: [aceton, rozcieńczalnik, odtłuszczacz]
chemicals:
  name: chemikalia
  synonyms: [chemikaliów, chemikaliami, środki chemiczne]
