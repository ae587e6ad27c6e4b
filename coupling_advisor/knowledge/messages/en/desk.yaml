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
