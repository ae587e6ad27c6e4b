# Words that steer the search. docs/search.md describes each key.
stemmer: english
code_pages: [cp1252]

stop: >-
  a about above actually after again all also am an and another any anybody anyone anything anyway are aren as at be
  because been before being both briefly but by can cannot catalog catalogue could d dear did didn do does doesn doing
  don done each either else even ever every exactly explain for from further get gets getting give go goes going got had has
  have having he hello her here hey hi him his how i if in into is isn it its itself just kindly know ktr let like ll m may
  maybe me might more most much must my myself need needed needs no nor not now of off oh ok okay on once one ones only onto
  or other our ours out over own per perhaps please put question quite rather re really regarding roughly s said same say says
  shall she should simply so some someone something sort still such sure t tell than thank thanks that the their them
  then there these they thing things this those though through to too under until up upon us ve very via want wanted was we well
  were what whatever when where whether which while who whom whose why will with within won wonder wondering would yes yet you your

light: >-
  able accept acceptable according achieve advice advise affect allow already always amount apart applicable apply appropriate
  around ask attention available away back bad basic basically become best better big boss buy call care case cause certain check
  client colleague come common company concern consider contain cope correct coupling customer deal define definition depend
  describe description detail device drive during easy effect enough equipment especially example exist expect fact family far feature
  find fine first follow found general good great handle happen help idea important include info information inside instead intend
  involve issue job keep kind later least leave less level line list little long look lot machine main make made manage manufacturer many matter mean
  mention method model name necessary never new normal note number offer often old option order part particular people permissible permit
  pick place plan plant point possible prefer present problem product proper property provide purpose range read reason recommend refer
  regular require requirement right role rule run see seem sell series set several short show simple situation size small special specific
  stand start state stay suit suitable supply support suppose survive system take technical tell term thing think time together tolerate
  true try turn two type typical understand unit use useful user usual value variant various version view watch way without withstand word work worry write wrong

pronouns: it its they them their this these those

# Glossary concepts, for every language. An answer may lack a light one, and never a decisive one.
light_concepts: >-
  difference uses principle advantage meaning connect transmit reduce compensate resist approval standard maximum data
decisive: >-
  atex insulation balancing vertical colour noise food seawater interval duration lubricant_choice warranty cad storage
  disposal origin regulation radiation vacuum cryogenic underwater sunlight fire sterile repair welding fieldbus
  calibration efficiency other_drive_parts

# Patterns over folded words: * ends a word freely, " ... " skips up to six words.
declined:
  except: >-
    low(er)? cost, cost (effective|efficient|saving|optimi*), (stock|stocked) (bore*|programme|program|range), rolling stock,
    bar stock, paper stock, stock pump*, delivery (condition|state|rate|pressure|head|flow|pump*), (scope|state) of delivery,
    (on|in|of|for|aboard) (a )?ships?, ships? (drive*|propul*|engine*|building), shipbuilding, (you|catalogue) quotes?
  price: >-
    price*, pricing, costs?, costing, quot(e|es|ation*), discount*, rebate*, how (expensive|cheap), (more|less) expensive, cheaper, cheapest,
    how much (is|are|for) (a|an|one|it|they|two|\d+), how much ... (pay|charge), ^how much (is|are|for) (the )?\w+( \w\w?)? \d+$, invoice*, payment*, pay, vat, euros?, eur, usd, pln, dollars?, budget,
    minimum order, moq, refund*, return policy
  stock: >-
    stock, stocks, stocked, inventory, warehouse, availability, available (now|today|immediately|right now|this week|from stock), on (the shelf|hand),
    off the shelf, where ... (buy|purchase), distributors?, dealers?, resellers?, sales (office*|rep*), discontinued, still (made|produced|sold|in production)
  delivery: >-
    delivery, lead times?, shipping, shipment*, ship (to|it|them|by|today|tomorrow), (you|be) (ship|shipped), dispatch*, courier, freight, incoterms?,
    (when|how soon|how fast|how quickly|how long) ... (deliver*|arrive*|ship), you deliver, deliver* ... (tomorrow|today|week|monday|tuesday|wednesday|thursday|friday),
    my order, track* ... (order|parcel), customs
  other_maker: >-
    lovejoy, flender, (n )?eupex, rupex, arpex, bipex, zapex, elpex, rexnord, falk, steelflex, wrapflex, centa, centaflex, centamax,
    vulkan, mayr, roba*, ringfeder, ringspann, tollok, stieber, r w, voith, renold, fenner, fenaflex, hrc, dodge, para ?flex, tb wood*, sure ?flex, ruland,
    huco, miki pulley, zero max, reich, tschan, nor mex, stromag, periflex, bibby, kop ?flex, john crane, metastream, jaure, sit (spa|coupling*), trasco, comintec,
    chiaravalli, skf, timken, baldor, magnaloy, guardian, desch, hadeflex, nbk, optibelt, bikon, gerwah, jakob, omega coupling*, thomas (disc|coupling*), martin (jaw|coupling*),
    siemens coupling*, competitor*, (other|another|different) (maker|manufacturer|brand|vendor)s?, chinese (cop*|clone*|coupling*|spider*)

# What a chat model's answer is checked for.
numbers: {0: zero, 2: two twice, 3: three, 4: four, 5: five, 6: six, 7: seven, 8: eight, 9: nine, 10: ten, 11: eleven,
  12: twelve, 15: fifteen, 20: twenty, 30: thirty, 40: forty, 50: fifty, 60: sixty, 70: seventy, 80: eighty, 90: ninety,
  100: hundred, 1000: thousand, 1000000: million}
units: {celsius: °c, fahrenheit: °f, degree: °, percent: "% percent", Nm: nm, kNm: knm, mm: mm, cm: cm, m: m metres meters,
  inch: inch inches, kW: kw, hp: hp, rpm: rpm, m/s: m/s, kg: kg, bar: bar, MPa: mpa, l: l litres liters, h: h hours, years: years, V: v}
