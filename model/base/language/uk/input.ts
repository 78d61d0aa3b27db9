export const INPUT: Readonly<Record<string, string>> = {
  '{0} MB': '{0} МБ',
  '{0} rows ## limit': '{0|# рядок|# рядки|# рядків}',
  '{0} columns ## limit': '{0|# стовпець|# стовпці|# стовпців}',
  '{0} cells ## limit': '{0|# клітинку|# клітинки|# клітинок}',
  '{0} merged areas': '{0|# об’єднаний діапазон|# об’єднані діапазони|# об’єднаних діапазонів}',
  '{0} tracks ## limit': '{0|# колію|# колії|# колій}',
  '{0} links': '{0|# ділянку|# ділянки|# ділянок}',
  '{0} slots ## limit': '{0|# нитку|# нитки|# ниток}',
  '{0} wagons ## limit': '{0|# вагон|# вагони|# вагонів}',
  '{0} hours ## limit': '{0} год',
  '{0} bases': '{0|# базовий сценарій|# базові сценарії|# базових сценаріїв}',
  '{0} levels deep': '{0|# рівень|# рівні|# рівнів}',
  '{0} of them': '{0}',
  '{0} values': '{0|# значення|# значення|# значень}',
  'more than {0}, which is the limit': 'понад {0}, а більше не можна',
  'text ## must be': 'текст',
  'a number ## must be': 'число',
  'a whole number ## must be': 'ціле число',
  'a list ## must be': 'список',
  'a set of "key: value" lines': 'набір рядків «ключ: значення»',
  'must be {0}': 'має бути {0}',
  '1 entry': '1 елемент',
  '{0} entries': '{0|# елемент|# елементи|# елементів}',
  'must have exactly {0}': 'має містити рівно {0}',
  'must have at least {0}': 'має містити щонайменше {0}',
  'must not be empty': 'не може бути порожнім',
  'must be at least {0}': 'має бути щонайменше {0}',
  'must be more than {0}': 'має бути більше за {0}',
  'must have at most {0}': 'має містити щонайбільше {0}',
  'must be at most {0}': 'має бути щонайбільше {0}',
  'must be less than {0}': 'має бути менше за {0}',
  'cannot have this value': 'таке значення тут не підходить',
  '{0}, not "{1}"': '{0}, а не «{1}»',
  'is missing': 'не вказано',
  'the key {0}': 'ключ: {0}',
  '{0}, without quotation marks': '{0}, без лапок',
  'the keys here are {0}': 'тут можливі ключі {0}',
  'is not a known key; {0}': 'невідомий ключ; {0}',
  'must be a time such as 14:20, "day 2 03:15" or "2026-01-05 14:20"':
    'має бути час, як-от 14:20, «доба 2 03:15» або «05.01.2026 14:20»',
  'could mean {0} or {1}; write it without the comma':
    'може означати {0} або {1}; напишіть ціле число без коми, а дробове — з крапкою',
  'must be yes or no': 'має бути «так» або «ні»',
  'must be a name or a number': 'має бути назва або номер',
  'is a formula with no result ({0}); mend it, or type the value':
    'формула не дає результату ({0}); виправте її або введіть значення',
  '"{0}" is a number that a spreadsheet has shortened; format the column as text and put the numbers in again':
    'електронна таблиця скоротила номер до «{0}»; задайте стовпцю текстовий формат і введіть номери знову',
  'UN number "{0}" is not among the common bulk goods; write its hazard class':
    'номера ООН «{0}» немає серед поширених масових вантажів; укажіть клас небезпеки',
  '"{0}" is a class that Excel has turned into a date; format the column as text and type it again':
    'Excel перетворив клас небезпеки на дату «{0}»; задайте стовпцю текстовий формат і введіть клас знову',
  'must be a hazard class such as 3 or 2.1': 'має бути клас небезпеки, як-от 3 або 2.1',
  'is {0}, a newer format than this release reads (1); update humpyard':
    'формат {0} новіший за той, який читає ця версія програми (1); оновіть humpyard',
  'must be 1': 'має бути 1',
  'did you mean {0}?': 'можливо, ви мали на увазі {0}?',
  'Latin and Cyrillic letters that look alike': 'схожими латинськими й кириличними літерами',
  'letter case': 'великими й малими літерами',
  'spaces or apostrophes': 'пробілами чи апострофами',
  'read "{0}" as "{1}", which differs only in {2}': '«{0}» прочитано як «{1}»: вони різняться лише {2}',
  'is not a time': 'це не час',
  "has a date, so the scenario's start needs a date too":
    'містить дату, тому дата потрібна й у початку сценарію (start)',
  'is away from the start by {0}; check the date': 'віддалено від початку на {0}; перевірте дату',
  'has an offset from UTC, so the scenario needs a timeZone, such as Europe/Kyiv, and a date in its start':
    'містить зсув від UTC, тому в сценарії потрібні часовий пояс (timeZone), як-от Europe/Kyiv, і дата початку (start)',
  '{0} does not exist in {1}: the clocks go forward over it':
    'часу {0} у поясі {1} не існує: тоді годинник переводять уперед',
  '{0} comes twice in {1}, as the clocks go back; write {2} for the first or {3} for the second':
    'час {0} у поясі {1} настає двічі, бо годинник переводять назад; для першого напишіть {2}, для другого — {3}',
  'set dateOrder to dmy or mdy in the scenario, or write the date as 20.12.2026':
    'укажіть у сценарії порядок у датах (dateOrder: dmy чи mdy) або запишіть дату як 20.12.2026',
  '"{0}" could have the day or the month first; {1}': 'у даті «{0}» першим може бути і день, і місяць; {1}',
  '"{0}" could be hours and minutes, or a number of hours or days; write it with a colon, as in 06:30':
    '«{0}» може означати і години з хвилинами, і кількість годин чи діб; напишіть із двокрапкою, як-от 06:30',
  '{0}: holds {1}': '{0}: містить {1}',
  '… and {0} more': '… і ще {0}',
  '{0}, line {1}: the encoding of the text is unclear; save the file as UTF-8':
    '{0}, рядок {1}: не вдалося визначити кодування тексту; збережіть файл в UTF-8',
  '{0}: is not UTF-8, and was read as {1}': '{0}: кодування не UTF-8, тому файл прочитано як {1}',
  '{0}: is not a text file; save a table as CSV, and a scenario or plan as YAML':
    '{0}: це не текстовий файл; збережіть таблицю як CSV, а сценарій чи план — як YAML',
  'must be the path or the bundled name of one scenario':
    'має бути шлях до одного сценарію або назва вбудованого',
  'must be a file or a folder, or a list of them': 'має бути файл, тека або їх список',
  '{0}: goes round in a circle: {1}': '{0}: сценарії посилаються один на одного по колу: {1}',
  ' extends ': ' доповнює ',
  '{0}: makes a chain of {1}': '{0}: ланцюжок має {1}',
  'one case, with the keys runner, startMps and sections':
    'один випадок із ключами runner, startMps і sections',
  'its * aliases cannot be expanded': 'не вдається розгорнути посилання зі знаком *',
  'is nested {0}': 'вкладеність має {0}',
  'a second document starts here; remove the --- line': 'тут починається другий документ; вилучіть рядок ---',
  '{0}: no &{1} ends before this one': '{0}: перед цим місцем немає завершеного &{1}',
  '{0}: there are {1}': '{0}: їх {1}',
  '{0}: they stand for {1}': '{0}: вони замінюють {1}',
  'this key is given twice': 'цей ключ указано двічі',
  'move its rows to a CSV table': 'перенесіть його рядки до таблиці CSV',
  '{0}: is too large for the memory that Node has; {1}, or give Node more memory by raising --max-old-space-size (in MB) in NODE_OPTIONS':
    '{0}: файлу бракує пам’яті, яку має Node; {1} або збільште --max-old-space-size (у МБ) у NODE_OPTIONS',
  'indent with spaces, not tabs': 'робіть відступи пробілами, а не табуляцією',
  'check the indentation here, and put text that contains ": " in quotation marks':
    'перевірте тут відступи, а текст, що містить «: », візьміть у лапки',
  'this is not YAML; check the indentation, colons, brackets and quotation marks here and just above':
    'запис порушує правила YAML; перевірте відступи, двокрапки, дужки й лапки тут і трохи вище',
  '"key: value" lines, the first of them "version: 1"':
    'рядки «ключ: значення», перший із яких — «version: 1»',
  '{0}, line {1}, column {2}': '{0}, рядок {1}, позиція {2}',
  '{0}: must hold {1}': '{0}: файл має містити {1}',
  'day ## before its number': 'доба',
};
