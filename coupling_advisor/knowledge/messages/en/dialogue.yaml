dialogue:
  terminal: Describe your drive or ask about the catalogue. /new starts afresh, Ctrl-D ends.
  too_long: This message is too long; I read up to {limit} characters. Please send just the part about the drive.
  understood: "Understood: {duty}."
  without: "without: {fields}"
  selection:
    preliminary: "Preliminary choice: {product}."
    rating: It is rated {rated} Nm; this duty needs {required} Nm.
    order_code: "Order code: {code}"
    to_confirm: to be confirmed by KTR
    warnings: "Please note:"
    assumptions: "I assumed:"
  column: {place: "No.", other: Other options, rating: Rated torque, note: Note}
  button: {no_atex: No ATEX, zone: "Zone {zone}"}
  ask_choice: "{field}: {options}?"
  ask_amount: "Please give the {field} in {unit}."
  ask_plain: "Please give the {field}."
