- id: company.overview
  family: []
  line: c:27-31
  title: Who KTR is and what it makes
  text: KTR makes shaft couplings, clamping sets, torque limiters, torque meters, hydraulic components
    and heavy brakes. It has over 50 years of experience and builds several million couplings a year,
    for torques from 0.1 to over 750000 Nm and weighing up to 2 tonnes.
  keywords: [product range, portfolio, about the company, years in business, history, how long, firm, how old, been
    around]

- id: company.engineering
  family: []
  line: c:31-37
  title: Custom designs and engineering services
  text: KTR develops over 10000 custom products a year and helps from the planning stage with drawings
    and prototypes. It analyses stiffness by finite elements, calculates the torsional vibration
    of whole drives and tests products in its own research centre.
  keywords: [FEM, special coupling, development]

- id: company.online
  family: []
  line: c:39
  title: Where to find CAD models, mounting instructions and the selection program
  text: KTR offers 3D CAD models, mounting instructions, catalogues and an online selection program
    on its website, www.ktr.com.
  keywords: [manual, download, software, website, drawings, get hold of]

- id: company.quality
  family: []
  line: c:51-53
  title: KTR's quality and environmental certificates
  text: KTR is certified to ISO 9001, which it first obtained in 1993, and to the environmental standard
    ISO 14001.
  keywords: [management system]

- id: company.marine
  family: []
  line: c:55
  title: Marine approvals and classification societies
  text: The catalogue says in general terms that KTR products are approved for shipbuilding by Germanischer
    Lloyd (GL), ABS, DNV and Bureau Veritas. It lists no certificates by product, so ask KTR for
    the one you need.
  keywords: [American Bureau of Shipping, Det Norske Veritas, class]

- id: company.api
  family: []
  line: c:55
  title: Couplings for the API pump standards
  text: The catalogue names API 610, 671 and 685 as pump standards that KTR couplings meet. The disc
    couplings RADEX-N and RIGIFLEX-N are the ones offered to API 610.
  keywords: [refinery, process pump]

- id: company.contact
  family: []
  line: c:15846-15858
  title: KTR's headquarters and contact
  text: KTR Kupplungstechnik GmbH has its headquarters in Rheine, Germany. Current addresses and
    phone numbers are on www.ktr.com.
  keywords: [head office, based, located, whereabouts, come from, German, town, city]
