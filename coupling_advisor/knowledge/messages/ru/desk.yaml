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
  email_empty: Письмо пустое.
  email_too_long: "Письмо слишком длинное. Вставьте только часть о приводе: не более {limit} знаков."
  email_charset: "Кодировка письма ({charset}) неизвестна. Вставьте его текст, а не исходный код."
desk.email:
  greeting: Здравствуйте!
  greeting_named: "Здравствуйте, {name}!"
  thanks: Благодарим за обращение.
  understood: "Мы исходили из следующих данных; сообщите, пожалуйста, если что-то неверно:"
  needed: "Для подбора нам нужно уточнить:"
  wanted: "Чтобы подтвердить выбор, сообщите, пожалуйста:"
  engineer: Пожалуйста, не оформляйте заказ, пока инженер не подтвердит выбор.
  declined: В каталоге нет ответа на ваш вопрос, поэтому его должен рассмотреть инженер.
  sources: "Источники:"
  regards: С уважением,
desk.report:
  title: Отчёт о подборе
  customer: "Заказчик: {name}"
  no_selection: Подбор не выполнялся.
  result: Результат
  preliminary: "{product} — предварительный выбор. Не заказывайте без подтверждения инженера."
  order_code: "Обозначение для заказа: {code}"
  missing: Недостающие данные
  warnings: Примечания
  duty: Исходные данные
  assumptions: Допущения
  margins: "Запасы: {product}"
  rejected: Почему изделия не подходят
  calculation: Расчёт
  alternatives: Другие варианты
  to_confirm: Требует подтверждения инженера.
  sources: Источники
  basis: Основание
  version: "Версия базы знаний: {version}"
  verdict: {pass: выполнено, fail: не выполнено, unknown: нет данных, warning: см. примечания}
  column: {check: Проверка, required: Требуется, permitted: Допускается, margin: Запас, verdict: Оценка, step: Шаг,
    source: Источник, product: Изделие, rating: T_KN, order_code: Обозначение и примечания}
