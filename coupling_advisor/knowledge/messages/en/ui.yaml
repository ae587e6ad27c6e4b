ui:
  language: Language
  verdict: {pass: passes, fail: fails, unknown: not confirmed, warning: caution}
  card:
    legend: Needed / permitted, share used
    order_code: Order code
    code_open: “…” stands for a value that is still to be given.
    tkn_nm: Rated torque
    tkmax_nm: Maximum torque
    needed: "needed: {value}"
    utilisation: How much of each limit is used
    preliminary: "Preliminary: an engineer must confirm it"
    details: Dimensions and details
    warnings: Please note
    assumptions: Assumed
    others: Other options
  detail:
    balanced: must be balanced
    natural_frequency_hz: natural frequency
    shaft_bore_max_mm: largest bore of the hollow shaft
    hub1: hub, driving side
    hub2: hub, driven side
    bore1_mm: bore, driving side
    bore2_mm: bore, driven side
    hub_min_diameter_mm: least outer diameter of the hub
    design_torque_nm: design torque
    angle_factor: angle factor
    required_cooling_kw_k: required specific cooling power
  trace:
    title: Calculation and reasons
    candidate: Why {product}
    duty: From the duty
    assumed: Assumptions
    rejected: Why not the other families
    outcome: Warnings, ranking and verdict
    margin: margin {share}
    rule: rule {rule}
    version: Knowledge version {version}
  fault: Something went wrong on our side. Please try again.
  time_format: "%Y-%m-%d %H:%M"
  report: Report (PDF)
  starter:
    duty: 15 kW, 1450 rpm, centrifugal pump, shafts 42 and 38 mm
    check: Will a ROTEX 38 do for a 22 kW fan at 1470 rpm?
    figure: What is the maximum bore of ROTEX 42?
    question: Which ROTEX spiders stand 110 °C?
  chat:
    offline: The connection is lost. Reconnecting; your conversation is kept.
    welcome: Which coupling does your drive need?
    invite: "Describe the drive, paste an enquiry or ask about the KTR catalogue. Every selection comes with its calculation and catalogue pages. For example:"
    placeholder: Describe a drive or ask a question
    working: Working it out…
    speak: In English, please
    understood: As I understood it
    edited: Entered in the form
    sources: Sources
    earlier: Earlier messages
    earlier_result: This result in full
    new: New conversation
    contact: "Contact us: {contact}"
  form:
    open: Edit the data
    blank: Fill in a form
    title: Data of the drive
    drive: More about the drive and its surroundings
    needs: What the product must do
    product: A particular product
    not_stated: Not stated
    apply: Select
    not_number: “{value}” is not a number. Enter the figure alone, in the unit shown.
    ambiguous: “{value}” can be read in two ways. Write {whole}, or {fraction} for the fraction.
  handoff:
    open: Contact an engineer
    leave: Leave my contact details
    title: Contact an engineer
    lead: An engineer gets this conversation with its data and calculation, and will get back to you.
    name: Name
    contact: E-mail or phone
    comment: Anything to add?
    comment_given: Comment
    consent: I agree that my contact details and this conversation are stored to answer my request.
    privacy: Privacy policy
    send: Send
    done: Thank you. Your case number is {number}. An engineer will get back to you.
  sign_in:
    password: Staff password
    submit: Sign in
    wrong: The password is wrong.
    out: Sign out
    leaving: After signing out, this browser needs the password again.
  page:
    chat: Chat
    email: E-mail
    cases: Cases
    lists: Drive lists
    gaps: Unanswered
    audit: Audit
  staff:
    candidates: Candidates
    customer_language: Customer's language
    newer: Newer
    older: Older
  email:
    back: Undo the last change
    lead: Paste a customer's enquiry, check what was read, and copy the reply.
    paste: The customer's e-mail
    read: Read it
    another: Another e-mail
    original: The e-mail
    shortened: The e-mail was long, so the earlier messages that it quotes were not read.
    correct: Correct the data
    offer: Offer {product} instead
    reply: Reply
    save: Save as a case
    saved: Saved as case
  cases:
    search: Search
    search_hint: Number, customer, product or any word
    status: Status
    any_status: Any
    none: No cases found.
    back: All cases
    opened: Opened
    consent: Consent given
    result: Selection
    conversation: Conversation
    notes: Notes
    no_selection: This case has no selection. See the conversation.
    note: New note
    author: Your name
    add_note: Add the note
  erase:
    title: Erase a customer's data
    who: E-mail address, phone number or case number (then press Enter)
    nothing: Nothing is stored for this customer.
    found: "For {who}, this erases conversations: {conversations}; cases: {cases}, with their notes. It cannot be undone."
    confirm: Erase for good
    done: "Erased. Conversations: {conversations}; cases: {cases}."
  gaps:
    lead: Questions that the advisor declined, and answers rated as not helpful.
    declined: Declined
    badly_rated: Rated as not helpful
    answer: The answer given
    none: Nothing so far.
  serve:
    public: The chat is at {url} (Ctrl+C stops it).
    staff: The chat and the staff pages are at {url} (Ctrl+C stops it).
    busy: "--port: {port} is in use on {host}. Stop the program that holds it, or choose another port."
    cannot_listen: "--host, --port: cannot listen on {host}, port {port}: {cause}"
    needs_sign_in: "--host: the staff pages start on {host} only with sign-in. Set COUPLING_ADVISOR_STAFF_PASSWORD, or serve the chat alone with --public."
  lists:
    lead: One selection for each row of a spreadsheet. A bad row gets its own message, and the rest go on.
    template: Template ({kind})
    upload: The list, as xlsx, CSV or JSON Lines
    options: How to read the file
    automatic: Automatic
    sheet: Sheet
    encoding: Encoding
    decimal: Decimal mark
    which: Column “{column}” is ambiguous. What does it hold?
    twice: Columns “{first}” and “{column}” give the same value. Set “{column}” aside, or correct the file.
    means: "It is: {field}"
    set_aside: Do not use it for the selection
    found: "Drives found: {total}. The columns are read as:"
    run: Select for all
    progress: "{done} of {total}"
    cancel: Cancel
    results: Results ({kind})
    assumed: What a row does not state is assumed, such as no ATEX zone. The files list each row's assumptions.
    row: Row
    preview: These are the first {shown} rows. The files hold all.
