- id: gearex.overview
  family: [gearex]
  line: c:5703-5705
  title: What GEARex is and where it is used
  text: GEARex is an all-steel, grease-lubricated curved-tooth gear coupling that takes up axial,
    radial and angular misalignment. It is used wherever high safety margins and long life are needed.
  keywords: [applications, construction, material, how it works]

- id: gearex.agma
  family: [gearex]
  line: c:5707-5709
  title: GEARex and the AGMA standard
  text: GEARex conforms to the AGMA standard (American Gear Manufacturers Association) and is compact
    and light, with low inertia. Special materials can raise its torque.
  keywords: [norm, higher torque, American standard, interchangeable, raise the torque in the same size, raise the
    rating, more torque, American]

- id: gearex.lubrication
  family: [gearex]
  line: c:5713-5715
  title: Lubricating GEARex
  text: GEARex must be greased; the grease cuts tooth friction and almost stops wear. For regular relubrication
    in place, each sleeve half has two opposite nipples, four in all, 90° apart.
  keywords: [maintenance, grease nipple, grease points, top up, without dismantling, maintenance-free, installed,
    where the grease goes, run dry]

- id: gearex.seals
  family: [gearex]
  line: c:5717-5719
  title: GEARex seals
  text: GEARex is sealed with O-rings of NBR, 70 Shore A. When mounting, make sure that grease cannot
    escape along the keyway.
  keywords: [leak, gasket, keep the grease in, retained, leak along the key, keeps the grease in, stops the grease,
    grease coming out, grease thrown out]

- id: gearex.position
  family: [gearex]
  line: c:5705
  title: Can GEARex run vertically?
  text: Standard GEARex is for horizontal mounting. Vertical drives need a special design.
  keywords: [orientation, VD, upright shaft]

- id: gearex.atex
  family: [gearex]
  line: c:5723
  title: GEARex in explosive atmospheres
  text: GEARex is certified to 94/9/EC (ATEX 95) in category 2G/2D, for zones 1, 2, 21 and 22.
  keywords: [hazardous area, Ex]

- id: gearex.starting
  family: [gearex]
  line: c:5753-5755
  title: Starting torque allowed for GEARex
  text: The machine's starting torque should not be more than twice the rated torque of the GEARex
    coupling.
  keywords: [start-up, peak]

- id: gearex.temperature
  family: [gearex]
  line: c:5763
  title: GEARex temperature range
  text: GEARex may be used from -20 °C to +80 °C.
  keywords: [heat, cold]

- id: gearex.fa
  family: [gearex]
  line: c:5811-5820
  title: GEARex FA, FB and FAB
  text: GEARex FA, FB and FAB are double-cardanic designs for general industry, mounted horizontally.
    They come with keyed bores to DIN 6885/1, or with taper or inch bores.
  keywords: [standard design]

- id: gearex.fh
  family: [gearex]
  line: c:5926-5932
  title: GEARex FH and DH for distant shafts
  text: GEARex FH and DH join shafts that are far apart. FH has a standard sleeve and covers sizes
    10 to 70; DH has a split sleeve and covers sizes 80 to 100.
  keywords: [spacer, difference]

- id: gearex.misalignment
  family: [gearex]
  line: c:5990-5999
  title: GEARex misalignment
  text: 'GEARex allows 0.5° of angular misalignment at each hub. The tabulated limits are maxima that
    may not occur together: with both radial and angular misalignment, reduce them.'
  keywords: [combined, angle]

- id: gearex.special
  family: [gearex]
  line: c:6033-6048
  title: Special GEARex designs
  text: GEARex is also made with a brake drum, with a brake disc, and as type VD for vertical operation.
  keywords: [other versions]

- id: gearex.d
  family: [gearex]
  line: c:5878-5919
  title: GEARex DA, DB and DAB
  text: GEARex DA, DB and DAB are the large double-cardanic designs, in sizes 80 to 100. The smaller
    sizes are types FA, FB and FAB.
  keywords: [difference]

- id: gearex.teeth
  family: [gearex]
  line: c:5713
  title: Why GEARex teeth are curved and hardly wear
  text: The curved teeth of GEARex feel no edge pressure, even under angular or radial misalignment. Grease
    lowers their friction as well, so they hardly wear and the coupling lasts long.
  keywords: [crowned, principle]
