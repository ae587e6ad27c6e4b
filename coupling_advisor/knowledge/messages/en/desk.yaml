desk.status: {new: new, open: in progress, waiting: waiting for the customer, closed: closed}
desk.error:
  setting: "{name}: {cause}"
  database: "The database {url} cannot be used: {cause}"
  database_url: "COUPLING_ADVISOR_DATABASE_URL must be like sqlite:////path/desk.sqlite3 or postgresql://user:password@host/name."
  no_driver: "PostgreSQL needs its driver: pip install 'coupling-advisor[postgres]'."
  newer_database: "The database was written by a newer Coupling Advisor (schema {found}; this version knows {known}). Upgrade the program, or restore a backup. Nothing was changed."
  language: "language: “{language}” is not one of {known}."
  no_conversation: This conversation does not exist, or has expired. Please start a new one.
  no_turn: "This conversation has no turn {number}."
  no_case: "There is no case {number}."
  too_long: "{field}: at most {limit} characters."
  message_id_reused: "message_id: it was already used for another message."
  conversation_full: "A conversation holds at most {limit} messages. Please start a new one."
  consent: We need your consent to keep your contact details and this conversation.
  contact: Please give an e-mail address or a phone number.
  status: "status: use one of {known}."
  empty_note: The note is empty.
  erase_whom: Give an e-mail address, a phone number, a case number or a conversation id.
  too_often: "Too many requests. Please try again in {seconds} s."
  email_empty: The e-mail is empty.
  email_too_long: "The e-mail is too long. Paste only the part about the drive: at most {limit} characters."
  email_charset: "The e-mail's encoding, {charset}, is not known. Paste its text instead of its source."
desk.email:
  greeting: Hello,
  greeting_named: "Dear {name},"
  thanks: Thank you for your enquiry.
  understood: "We have worked from these data; please tell us if any is wrong:"
  needed: "To select a product, we still need to know:"
  wanted: "To confirm the choice, please also tell us:"
  engineer: Please do not order before an engineer has confirmed the choice.
  declined: The catalogue does not answer your question, so it needs an engineer.
  sources: "Sources:"
  regards: Kind regards,
desk.report:
  title: Selection report
  customer: "Customer: {name}"
  no_selection: No selection was made.
  result: Result
  preliminary: "{product} is preliminary. Do not order before an engineer has confirmed it."
  order_code: "Order code: {code}"
  missing: Missing data
  warnings: Please note
  duty: Duty
  assumptions: Assumptions
  margins: "Margins of {product}"
  rejected: Why the products do not fit
  calculation: Calculation
  alternatives: Other options
  to_confirm: An engineer must confirm it.
  sources: Sources
  basis: Basis
  version: "Knowledge version: {version}"
  verdict: {pass: passes, fail: fails, unknown: not known, warning: see the note}
  column: {check: Check, required: Required, permitted: Permitted, margin: Margin, verdict: Verdict, step: Step,
    source: Source, product: Product, rating: T_KN, order_code: Order code and notes}
