desk.status:
  new: new
  open: in progress
  waiting: waiting for the customer
  closed: closed
desk.error:
  setting: '{name}: {cause}'
  database: 'The database {url} cannot be used: {cause}'
  database_url: COUPLING_ADVISOR_DATABASE_URL must be like sqlite:////path/desk.sqlite3 or postgresql://user:password@host/name.
  no_driver: 'PostgreSQL needs its driver: pip install ''coupling-advisor[postgres]''.'
  newer_database: The database was written by a newer Coupling Advisor (schema {found}; this version knows {known}). Upgrade the program, or restore a backup. Nothing was changed.
  language: 'language: “{language}” is not one of {known}.'
  no_conversation: This conversation does not exist, or has expired. Please start a new one.
  no_turn: This conversation has no turn {number}.
  no_case: There is no case {number}.
  too_long: '{field}: at most {limit} characters.'
  message_id_reused: 'message_id: it was already used for another message.'
  conversation_full: A conversation holds at most {limit} messages. Please start a new one.
  consent: We need your consent to keep your contact details and this conversation.
  contact: Please give an e-mail address or a phone number.
  status: 'status: use one of {known}.'
  empty_note: The note is empty.
  erase_whom: Give an e-mail address, a phone number, a case number or a conversation id.
  too_often: Too many requests. Please try again in {seconds} s.
  email_empty: The e-mail is empty.
  email_too_long: 'The e-mail is too long. Paste only the part about the drive: at most {limit} characters.'
  email_charset: The e-mail's encoding, {charset}, is not known. Paste its text instead of its source.
  unwritable: '{path}: cannot be written: {cause}.'
  list:
    unreadable: 'The file cannot be read: {cause}.'
    empty: The file holds no drives.
    old_excel: This is an old .xls file, or one with a password. Save it as .xlsx or CSV, without a password.
    damaged: The file is damaged, or is not an .xlsx workbook. Save it again as .xlsx or CSV.
    large: The workbook unpacks to more than {limit} MB. Save the list as CSV.
    long_line: A line has more than {limit} characters. Write one drive a line.
    encoding: 'The encoding is unclear. Save the file as “CSV UTF-8” or .xlsx, or name it: --encoding cp1250.'
    unknown_encoding: '{encoding} is not a known encoding.'
    no_header: No header was found. A drive list is CSV, xlsx or JSON Lines, with columns such as “Power [kW]” and “Speed [rpm]”; see the template.
    no_such_sheet: 'There is no sheet “{sheet}”. The sheets are: {sheets}.'
    no_such_column: 'There is no column “{column}”. The columns are: {columns}.'
    no_such_field: 'Column “{column}”: “{field}” is not a field of a duty.'
    ambiguous: 'Column “{column}” is ambiguous: it could be any of {fields}. Rename it, or give --column "{column}={field}".'
    twice: 'Columns “{first}” and “{column}” are ambiguous: both give {field}. Rename or delete one, or set it aside with --column "{column}=".'
    lookalike: 'Column “{column}” is ambiguous: it may mean {fields}. Rename it, or give --column "{column}={field}"; --column "{column}=" sets it aside.'
    unit: 'Column “{column}”: its unit cannot be converted to {unit}.'
    quote: A quotation mark is not closed, or a cell is too long.
    width: The row has {cells} cells, and the header {columns}. A cell that holds the separator, such as 7,5, needs quotation marks.
    json: The line is not valid JSON ({cause}).
    key_twice: '{key}: given twice.'
    number: “{value}” is not one number in a fitting unit
    two_readings: “{value}” may be {whole} or {small}; write it so, or give --decimal
    formula: the formula {value} has no saved result; open the file in a spreadsheet and save it
    cell_error: the cell holds the error {value}
    date: the spreadsheet has made the value a date, {value}; type it again as a number
    bad_bytes: the text has damaged characters; save the file as UTF-8
    failed: The advisor failed on this row ({cause}). Please report it.
    no_file: Name a drive list, or - for standard input. --template writes one to fill in.
    options: --decimal takes a point or a comma, and --column takes HEADING=FIELD.
    out_format: '{path}: the name must end in .xlsx, .csv or .jsonl.'
    same_file: '{path} is the list itself. Choose another name for the results.'
    exists: '{path} already exists. Choose another name for the template.'
  body_too_large: The request is larger than {limit} bytes.
  origin: This site is not allowed to use the advisor.
  token: 'This route needs a staff token, as “Authorization: Bearer …”.'
  staff_closed: 'The staff routes are closed: COUPLING_ADVISOR_API_TOKENS is not set.'
  unavailable: The service cannot reach its database. Please try again shortly.
  not_in_tables: The catalogue's tables do not answer this. Name a product and a property, such as “max bore of ROTEX 42”.
  address: 'Cannot listen on {host}, port {port}: {cause}.'
  unconfirmed: Nothing was erased. Add --yes to erase without being asked.
desk.email:
  greeting: Hello,
  greeting_named: Hello {name},
  thanks: Thank you for your enquiry.
  understood: 'We have worked from these data; please tell us if any is wrong:'
  needed: 'To select a product, we still need to know:'
  wanted: 'To confirm the choice, please also tell us:'
  engineer: Please do not order before an engineer has confirmed the choice.
  declined: The catalogue does not answer your question, so it needs an engineer.
  sources: 'Sources:'
  regards: Kind regards,
desk.report:
  title: Selection report
  customer: 'Customer: {name}'
  no_selection: No selection was made.
  result: Result
  preliminary: '{product} is preliminary. Do not order before an engineer has confirmed it.'
  order_code: 'Order code: {code}'
  missing: Missing data
  warnings: Please note
  duty: Duty
  assumptions: Assumptions
  margins: Margins of {product}
  rejected: Why the products do not fit
  calculation: Calculation
  alternatives: Other options
  to_confirm: An engineer must confirm it.
  sources: Sources
  version: 'Knowledge version: {version}'
  verdict:
    pass: passes
    fail: fails
    unknown: not known
    warning: see the note
  column:
    check: Check
    required: Required
    permitted: Permitted
    margin: Margin
    verdict: Verdict
    step: Step
    source: Source
    product: Product
    rating: T_KN
    order_code: Order code and notes
desk.list:
  carried: 'Carried through, and not used for the selection: {columns}.'
  taken_as: 'Column “{column}” is read as: {field}.'
  unit_assumed: 'Column “{column}” names no unit: a bare number is read in {unit}.'
  title: 'Above the header, and not used: {rows}'
  other_sheets: 'Only sheet “{sheet}” was read. These also look like drive lists (--sheet): {others}.'
  sum: Row {row} is a total, and was left out.
  zone_open: The atmosphere may be explosive. In an ATEX column, give its zone (0, 1, 2, 20, 21 or 22), or write “no”.
  missing: 'Missing: {fields}.'
  preliminary: 'Preliminary: {product}'
  row: 'Row {row}: {text}'
  done: 'Drives: {total} ({counts}).'
  assumed: What a row does not state is assumed, such as no ATEX zone; -o results.xlsx lists the assumptions.
  template_help: Replace the two example rows. Give power and speed, or torque; the other cells may stay empty. A family with a size checks that product.
  example:
    pump: centrifugal pump
    compressor: screw compressor
  sheet:
    drives: Drives
    notes: Notes
  status:
    selected: selected
    needs_input: needs input
    refer: refer to an engineer
    none: nothing fits
    invalid: invalid
  column:
    tag: Tag
    status: Status
    product: Selected product
    order_code: Order code
    tkn: T_KN [Nm]
    required_tkn: Required T_KN [Nm]
    tkmax: T_Kmax [Nm]
    required_tkmax: Required T_Kmax [Nm]
    message: Result
    warnings: Warnings
    assumptions: Assumptions
    alternatives: Other options
    version: Knowledge version
desk.removed:
  found: 'Found: conversations {conversations}, cases {cases}.'
  confirm: Erase them for good?
  done: 'Deleted: conversations {conversations}, cases {cases}.'
