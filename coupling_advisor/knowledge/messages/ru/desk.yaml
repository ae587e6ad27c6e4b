desk.status: {new: новое, open: в работе, waiting: ждёт ответа клиента, closed: закрыто}
desk.error:
  setting: "{name}: {cause}"
  database: "База данных {url} недоступна: {cause}"
  database_url: "COUPLING_ADVISOR_DATABASE_URL должен иметь вид sqlite:////path/desk.sqlite3 или postgresql://user:password@host/name."
  no_driver: "Для PostgreSQL нужен драйвер: pip install 'coupling-advisor[postgres]'."
  newer_database: "База данных записана более новой версией Coupling Advisor (схема {found}; эта версия знает {known}). Обновите программу или восстановите резервную копию. Ничего не изменено."
  language: "language: «{language}» нет среди языков {known}."
  no_conversation: Этого диалога нет, или срок его хранения истёк. Пожалуйста, начните новый.
  no_turn: "В этом диалоге нет сообщения № {number}."
  no_case: "Обращения {number} нет."
  too_long: "{field}: наибольшее число знаков — {limit}."
  message_id_reused: "message_id: он уже использован для другого сообщения."
  conversation_full: "Достигнут предел числа сообщений в диалоге ({limit}). Пожалуйста, начните новый."
  consent: Нужно ваше согласие на хранение контактных данных и этого диалога.
  contact: Укажите, пожалуйста, адрес электронной почты или номер телефона.
  status: "status: допустимые значения — {known}."
  empty_note: Заметка пуста.
  erase_whom: Укажите адрес электронной почты, номер телефона, номер обращения или идентификатор диалога.
  too_often: "Слишком много запросов. Повторите через {seconds} с."
