# Słowa o własnym znaczeniu przy niektórych wyrobach. Układ opisuje en/own_words.yaml.
clampex:
  hub: [koło|koła|kole|kołem, koł* pasow*|zębat*|łańcuchow*, zębatk*, bęb*]
  hub bore: [gniazd*]
  pressure: [ścisk*|ściśn*, rozpier*, docisk|docisku|dociska, naciska, "w? n mm", ile n mm]
  force axial: [pcha*, zsun*|zsuw*, ściąg*, wzdłużnie, osiowo, poosiowo, wzdłuż osi|wału, po osi]
  transmit: [utrzyma*, puszcza|puści, obróci, ślizg*, poślizg*]
  tightening: [skręca*|skręci*]
  spanner: [jaki klucz, "jaki klucz płaski? do nakrętk*", "klucz* płask*? do nakrętk*"]
  none: [zanim, bezwpustow*]
  tightening part: [nakrętk*]
clamping-nut:
  screw: [śrub*|wkręt* dociskow*|napinając*]
  preload: ["ściśnie|ściska pakiet?", naciąg*, docisk|docisku]
  none: [nakrętk*, klas*]
  part: [szpilk*|szpilc*]
torque_limiter:
  partner: ["po? stronie? rotex|bowex|toolflex gs?", po stronie sprzęgła]
  wheel: [koło|koła|kole, koł* łańcuchow*|pasow*|zębat*|potrójn*|podwójn*, zębatk*]
  thickness: [jak cienk*]
  stroke: [odskak*|odskocz*, wyskak*|wyskocz*, przesuwa|przesunie, odsuwa|odsunie]
  bore min: [otw* wstępn*, wstępn* otw*]
  none: [zestaw|zestawem|zestawie|zestawu, "pakiet* sprężyn?", talerzow*, między okładzin*]
  part: [okładzin*, tarcza]
dataflex:
  shaft: [czop*]
  breaking: [pęknie|pęka|urwie|ukręci]
  force axial: [wzdłużnie, osiowo, poosiowo, "ciąg? wzdłuż osi|wału", po osi]
  force radial: [promieniowo, poprzecznie, w poprzek, z boku]
minex-s:
  rotor: [piast*, dzwon*, połówk*]
  shroud: [osłon*, "kub*|garn* oddzielając*|separując*?"]
  breakaway: [przeskocz*]
  bears: [trzyma]
  none: [na zimno, z magnesami]
  part: [magnes*]
toolflex:
  axial: [ścisn*|ściśn*, rozciąg*]
  part: [mieszek|mieszka|mieszku|mieszkiem]
bowex rotex:
  shifting: [przełączy*|przełączeni*]
  shifting force: ["sił* trzeba? pchnąć|pchać|nacisnąć|pociągnąć"]
joint:
  none: [z|na łożysk* igiełkow*|ślizgow*, z szybkozłącz*]
  boot: ["osłon* gumow*?", mieszek|mieszk*, manszet*]
  extends: [rozsun*|rozsuw*, rozciąg*]
  retracts: [zsun*]
opc:
  pump: [pomp*]
oac opc pik phe tak tak-t otv:
  flow: [puszcza*|puści*, tłocz*, przetłacza*]
  none: [wodn|wodna|wodnej]
damping-ring-d damping-ring-dt:
  load: [jak ciężk* pomp*]
  bending: [wywracając*|przechylając*]
bowex-elastic bowex-hew-compact:
  power damping: [rozprosz*|rozprasz*]
rotex-gs:
  none: [precyzyjn*]
