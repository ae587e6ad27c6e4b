audit:
  title: Audit of the rules and tables
  version: Knowledge version {version}.
  source: Source
  policy: The project's own choice
  policy_because: 'The project''s own choice: {basis}'
  nothing: None.
  unknown_item: There is no such item. Choose one from the list.
  section:
    analysis: Analysis
    rules: Rules
    tables: Tables
    corrections: Corrections
    ranking: Ranking
    traces: Traces
    maps: Selection maps
    changes: Changing the data
  status:
    selected: selected
    needs_input: needs more data
    refer: an engineer must decide
    none: nothing fits
    invalid: invalid duty
  coverage:
    sized: sized
    partly_sized: partly sized
    lookup: look-up
    described: described
  stage:
    derive: Derivation
    assume: Assumption
    ask: Question
    screen: Screening
    check: Check
    size: Sizing
    advise: Advice
    verdict: Verdict
  stage_does:
    derive: concludes something from the duty
    assume: fills in what was not stated
    ask: names data that are missing or would help
    screen: can exclude a whole series
    check: judges each product that is tried
    size: chooses among the products that pass
    advise: comments on the candidates
    verdict: sets the status of the selection
  rules:
    intro: 'Rules in force: {count}. Each fires at most once in a selection, when its conditions hold.'
    shared: for several tasks
    rule: Rule
    search: Search the meanings
    meaning: Meaning
    stage: Stage
    conditions: Conditions
    task: 'Task:'
    any_task: Any task
    method: 'Only families sized by:'
    known: 'Known:'
    not_known: 'Not known:'
    also_reads: Also reads
    concludes: Concludes
    columns: Reads from the tables
    formula: Formula
    worked: In an example
    stored: Stored cases
    fired: Fired in {count} of {all}
    fed_by: Fed by
    feeds: Feeds
    applied_by: its verdict on each product
    fires: Examples where it fires
    silent: Examples where it is silent
    running: Running the gold cases
  fact:
    atex_category: ATEX category needed
    blocked: data are missing
    candidate_limit: number of candidates
    candidates: the candidates
    corrected_loss_bar: corrected pressure loss
    drive_kind: kind of drive
    families: families considered
    family_order: order of the families
    fluids: hydraulic fluids
    j_l: load inertia J_L
    keep_preliminary: preliminary candidates are kept
    lowest_c: lowest temperature
    machines: driven machines matched
    mass_factor: mass factor
    media: media matched
    method_din740: the DIN 740-2 method applies
    method_elastic: the method for highly flexible couplings applies
    method_encoder: the encoder method applies
    method_flange: the flange coupling method applies
    method_none: the family has no method
    method_service_factor: the service-factor method applies
    method_servo: the backlash-free method applies
    methods: selection methods
    misaligned: misalignment is stated
    per_family: candidates from one family
    referred: an engineer must decide
    refused: no product can do
    required_cooling_kw_k: specific cooling needed
    s_a: shock factor S_A
    s_b: service factor S_B
    s_b_elastomer: S_B of jaw couplings
    s_b_flange: S_B of flange couplings
    s_b_metal: S_B of bellows and disc couplings
    s_r: direction factor S_R
    s_z: starting factor S_Z
    s_z_elastic: S_Z of highly flexible couplings
    s_z_factor: S_Z of the service-factor method
    s_z_servo: S_Z of backlash-free drives
    safe_area: no ATEX zone
    status: status of the selection
    t_an: drive's rated torque T_AN
    t_as: drive's peak torque T_AS
    t_design: design torque
    t_n: rated torque T_N
    t_set: limiter setting
    t_start: starting torque
    t_top: highest torque
    unrated: there are no ratings to size by
    viscosity_factor: viscosity factor
  tables:
    intro: Every figure that the rules use, with the page and line it comes from.
    table: Table
    common: Common tables
    parameters: Factor tables and parameters
    argument: Argument
    factor: Factor
    above: above
    step_up: A value between two steps takes the next step up. Nothing is interpolated.
    read_by: Read by
    row: Row
    applies: Applies to
    values: Values
    all: the whole family
    quoted: The catalogue's own lines stand beside each row.
    unquoted: Ingest your copy of the catalogue to see its lines beside each row.
    marked: A marked figure has a correction.
  corrections:
    intro: Where the data depart from the printed text, or the editions disagree. The selection guide governs
      methods and factors; the 2011 catalogue governs ratings, dimensions and speeds; of two limits the stricter
      holds.
    conflict: Editions or pages disagree
    misprint: Misprints
    ocr: Scanning errors
    derived: Converted or computed
    lost: Lost from the text
    figure: Figure
    printed: Printed
    used: Used
    reason: Reason and source
  ranking:
    intro: Among products that pass every check, the family that suits the drive comes first, then standard
      before special, then the smallest. Families joined by = suit equally. The order is the project's own
      choice.
    kind:
      general: General drive
      pump: Pump
      heavy: Heavy drive
      backlash_free: Backlash-free drive
      stiff: Backlash-free and stiff
      encoder: Encoder
      hydrostatic: Hydrostatic engine drive
      engine: Combustion engine
  traces:
    case: Gold or stored case
    typed: Or type a duty, one field a line
    run: Show the trace
    not_fields: 'Write one field a line, such as “power_kw: 75”, each field once.'
    candidate: Candidate
    download: Save this trace as HTML
    stored: Stored cases
    worked: The catalogue's worked examples
    gold: Other gold cases
    steps: Every step
    original: The original result of {date}, with knowledge version {version}. Replaying never changes it.
    replay:
      none: 'Replayed against today''s knowledge: the same result.'
      figures: 'Replayed against today''s knowledge: the same products, with other figures or warnings.'
      result: 'Replayed against today''s knowledge: the result differs.'
  graph:
    stated: Stated
    derived: Derived and assumed
    checks: Checks
    outcome: Outcome
    legend: Read from left to right. Point at a box to see its links; a dashed box is an assumption.
  analysis:
    run: Run the analysis
    before: The analysis checks the tables and the rules, and builds a duty for every product. It takes about
      a minute.
    trying: Trying every product
    download: Save the whole audit as HTML
    clean: No findings.
    findings: 'Findings: {count}.'
    scope: 'Rules: {rules}; gold cases: {cases}; products: {products}; knowledge version {version}.'
    none: none
    unchecked: not checked
    no_catalogue: 'Cited lines were not checked: COUPLING_ADVISOR_CATALOGUE does not name the catalogue''s
      folder.'
    notes: Known limits that the rules handle
    reach: Which products can be selected
    reach_intro: For each product a few duties are built from its own figures, naming its family, design, element
      and material. One that selects it proves that it can be selected. It does not show that the product would
      ever rank first in an open choice.
    witness: 'Duty for {product}: {duty}'
  fate:
    chosen: chosen by the rules
    named: only when named
    referred: referred by design
    unselectable: no duty found
  fate_means:
    chosen: With the series named, the rules arrive at this size.
    named: Passes when its size is named; otherwise an earlier size did in each duty tried.
    referred: A rule hands it to an engineer, because the catalogue lacks a figure or says to ask. Not a finding.
    unselectable: Rejected in every duty tried, even when named. A finding.
  kind:
    gap: Gaps
    overlap: Overlaps
    never_fires: Rules that never fire
    no_source: Rules without a source
    no_example: Rules without an example
    contradiction: Contradictions
    unselectable: Unselectable products
    irregular: Irregular figures
    uncited: Figures not on their line
    failing_case: Failing gold cases
  looks_for:
    gap: A factor table that ends below a product's limit, lacks a choice, or leaves a range out.
    overlap: Steps out of order, ranges that overlap, rows given twice.
    never_fires: A rule that leaves no step in any gold case.
    no_source: A rule without a meaning, or with neither a catalogue line nor the mark of the project's own
      choice.
    no_example: Each rule needs a case where it fires and one where it is silent.
    contradiction: Two rules that conclude one fact, two rows that disagree, a selection against its own trace.
    unselectable: A product that every duty built for it rejects.
    irregular: A rating or bore that falls with size, an odd T_Kmax / T_KN, a missing figure.
    uncited: A figure that is neither on its cited line nor in a correction. Needs the catalogue's text.
    failing_case: A gold case whose result is not the expected one.
  found:
    text: '{text}'
    short_table: The table ends at {end}, but {family} is rated up to {wanted}.
    cold_end: '{family} is rated down to {stated} °C, but its factor table starts at {start} °C. The stricter
      limit holds.'
    missing_choice: No value for {field} = {missing}.
    range_gap: No row covers {low} to {high}.
    range_overlap: Two rows cover {low} to {high}.
    repeated: 'Rows for {row}: {count}.'
    empty_range: The upper factor of {row} is missing or below its lower one.
    unmet: It waits for {facts}, which no duty or rule can give it.
    untraced: It leaves no step in any gold case.
    no_meaning: It has no sentence of meaning.
    no_source: It cites no catalogue line, and is not marked as the project's own choice.
    no_firing: No case lists it as firing.
    no_silent: No case lists it as silent.
    case: '{name}: {faults}'
    offered_failing: '{product} is offered although it fails this check. Duty: {duty}'
    selected_anyway: 'The rule stops or refers the duty, yet a product is selected. Duty: {duty}'
    raised: 'The selection stops: {error}. Duty: {duty}'
    no_witness: 'No duty built for it selects it. {reason} Last tried: {duty}'
  maps:
    intro: The first candidate in every cell of a grid of duties. What is not stated is assumed, as in any
      selection.
    all_families: All families
    axes: Over
    torque: Torque and temperature
    power: Power and speed
    from: Least load, Nm or kW
    to: Greatest load, Nm or kW
    fixed: Further fields, one a line
    draw: Drawing the map
    hole: 'holes between selections: {count}'
    jump: 'a size is skipped: {count}'
    drop: 'smaller under more load: {count}'
  choose: Choose, or type to search
  changes:
    intro: Edit a copy of the data, and see here what it would change. The product goes on using its own data
      until it is started with COUPLING_ADVISOR_DATA naming the copy.
    download: Download a copy of the data
    folder: Folder of the edited copy, on the computer that runs the app
    check: Check and compare
    full: Also run the whole analysis on the copy
    errors: 'The copy cannot be used:'
    copied: 'Copied to {folder}. Edit it, then run: coupling-advisor audit --data {folder}'
    summary: 'Files edited: {files}. Cases run: {gold} gold, {stored} stored. With another result: {results}.
      With the same products but other figures: {figures}.'
    result: Another result
    figures: The same products, other figures
    before: Before
    after: Now
    through: Through the rule
    outline: '{status}: {products}'
    error: 'error: {error}'
    replay: Replay the stored cases against today's knowledge
    replayed: 'Stored cases replayed: {all}. Differing from their original: {count}.'
    fails: 'This gold case now fails: {fault}'
