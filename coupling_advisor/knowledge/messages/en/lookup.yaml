lookup:
  line: '{product}: {figures}.'
  figure: '{label} – {value}'
  source: 'Source: {places}.'
  place: '{document}, {pages}'
  document:
    c: KTR catalogue 2011
    g: KTR selection guide
    b: KTR BoWex brochure
    j: KTR precision joints brochure
    r: KTR POLY-NORM and POLY brochure
  key:
    product: product
    size: size
    design: design
    element: element
    springs: disc spring set
    set_torque_nm: set torque
    element_width_mm: drive element width
    hub_material: hub material
    hub: hub
  list:
    size: '{product} is made in sizes {names}.'
    design: '{product} is made in the designs {names}.'
    element: '{product} takes the elements {names}.'
    hub_material: '{product} has hubs of {names}.'
    hub: '{product} has the hub types {names}.'
  size_count: 'Number of sizes: {count}, from {first} to {last}.'
  exists: Yes, the catalogue has {product}.
  no_size: 'The catalogue has no {product} in size {size}. Nearest sizes: {sizes}.'
  size_elsewhere: That size exists as {products}.
  not_made: The catalogue has no {product} with {key} {name}.
  not_stated: 'The tables I hold do not give this for {product}: {labels}.'
  drawings: A dimension that is marked only by a letter may still be on the drawing; I cannot read those.
  not_tabulated: For {product} the catalogue has no entry at {label} {value}. It tabulates {values}.
  substitute: The catalogue does not give the {label} of {product}, only the following.
  no_bore: 'The catalogue has no {product} for a diameter of {bore} mm. The nearest are for {bores} mm.'
  rim_speed: At the diameter of {diameter} mm that limit is reached at about {speed} rpm (calculated).
  balanced: Steel and nodular-iron hubs may run faster when dynamically balanced.
  fluid:
    line: '{product}, {part}, in {fluid}: {rating}.'
    resistant: resistant
    splash_only: stands splashes only
    epdm_seal: stands splashes only; constant contact needs an EPDM seal
    primer: resistant once primed
    coating: resistant once coated
    not_resistant: not resistant
    consult: ask KTR
    unexplained: the table's mark is not explained; ask KTR
  kin: 'I could not place every word ({words}), so here are all the figures that may be meant.'
  offers: 'The tables do give: {labels}. If you meant one of these, ask for it.'
  readings: The question can be read in several ways, so here are all the figures that may be meant.
  other_designs: Other designs of this size differ; name one for its figure.
  by_hub: 'By hub:'
  unbored: A minimum bore of 0 means that the hub is also supplied unbored.
  range: '{product}: {label} from {low} ({lowest}) to {high} ({highest}).'
  name_size: Name a size for its exact figure.
  more_rows: 'Rows not shown: {count}. Name a size, design or hub to narrow the table.'
  stated_range: This is the range stated for the material. The selection tables end short of it, so ask KTR before using it at this temperature.
  as_tabulated: These are the tabulated figures, not adjusted for {conditions}. A selection checks a given duty.
  correction:
    ocr: 'Note on the {label}: the catalogue text is damaged here, and the figure was restored.'
    misprint: 'Note on the {label}: a misprint in the catalogue was corrected.'
    conflict: 'Note on the {label}: KTR''s pages or editions disagree.'
    derived: 'Note on the {label}: the figure is derived, not printed as such.'
    lost: 'Note on the {label}: part of the table is lost from the catalogue text.'
    figures: 'Printed: {printed}; used: {used}.'
  atex:
    caveat: The catalogue certifies to 94/9/EC, replaced by 2014/34/EU in 2016; check the current certificate. Approval
      can depend on the design, hub and material.
    zone: Zone {zone} needs equipment category {category} or better (a lower number).
    nothing: No product in the catalogue has that category.
    zones: Category 2 covers zones 1, 2, 21 and 22; category 3 only zones 2 and 22.
    zone_name: zone {zone}
  found: 'The catalogue''s tables show these for: {conditions}.'
  found_none: 'Nothing in the catalogue''s tables meets this: {conditions}.'
  every: all
  some: some variants
  smallest: 'The smallest for {conditions} is {product}: {figures}.'
  not_a_selection: This compares table limits only, with no service factors. A selection checks the whole duty.
  temperature: temperature
  varies: depends on the variant
  code:
    title: '{code} reads as follows.'
    half: '{label}, side {number}'
    rest: 'Not decoded: {rest}.'
    outside: The bore of {bore} mm is outside the tabulated range of that hub ({low}–{high} mm).
    part: part
    meaning: meaning
  factor:
    temperature_factor: temperature factor S_t
    start_factor: start factor S_Z
    shock_factor: shock factor S_A, S_L
    service_factor: service factor S_B
    direction_factor: direction factor S_R
    angle_factor: angle factor
    viscosity_factor: viscosity factor
    at: '{label} at {argument}'
    up_to: up to {bound}
    below: below {bound}
    any: beyond that
    beyond: outside the table
    step: Between two steps the next one up applies.
    range: Of a range the advisor takes the upper end.
    hydrostatic: hydrostatic drives
  motor:
    name: IEC motor {frame}
    poles: poles
    power: power
    shaft_mm: shaft diameter
    shaft_length_mm: shaft length
    unknown: The catalogue's motor tables have no frame {frame}. They list {frames}.
  value:
    light: light shocks
    medium: medium shocks
    heavy: heavy shocks
    allowed: allowed
    excluded: ruled out
    supported: with a supported spacer
    approved: approved
    no_statement: no statement, so not approved
    no_category: approved, no category stated
    unmarked: not stated for this design; ask KTR
    special_build: special build on request
    pa-cf: polyamide with carbon fibre
    pa-gf: polyamide with glass fibre
    natural_rubber: natural rubber
    nbr: NBR (Perbunan)
    t-pur: T-PUR polyurethane
    pur: polyurethane (PUR)
    peek: PEEK
    hytrel: Hytrel
    hastelloy: Hastelloy
    ceramic: ceramic
    keyed: key
    flange: flange
    spline: spline
    setscrew: set screw
    clamping_ring: clamping ring
    clamping_hub: clamping hub
    taper_bush: taper bush
    clamp: clamp
    keyed_clamp: clamp with key
    clamping_set: clamping set
    plain: plain
    needle: needle
    ratcheting: ratchets
    synchronous: re-engages synchronously
    signal_only: signals without disengaging
    free_running: disengages and runs free
    slip: slips
    sprocket: sprocket
    pulley: pulley
    coupling: coupling
    air: air
    water: water
    salt_water: salt water
    hydraulic: hydraulic
    drum: drum
    disc: disc
    standard: standard
    wire: wire
    black: black
    blue: blue
    orange: orange
    purple: purple
    pale_green: pale green
    yellow: yellow
    red: red
    white_with_green_marks: white with green marks
    green: green
    grey: grey
    body: body
    seal: seal
    positioning: positioning drives
    spindle: spindle drives
    plain_bearings: plain bearings
    needle_bearings: needle bearings
    constant: one direction
    reversing: reversing
  largest_size: The largest size of {family} is {product}.
  smallest_size: The smallest size of {family} is {product}.
  smallest_each: 'The smallest sizes for {conditions}:'
  above: '{value} is above the tabulated limit.'
