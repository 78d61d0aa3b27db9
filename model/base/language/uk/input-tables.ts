export const INPUT_TABLES: Readonly<Record<string, string>> = {
  '{0}: there is no column {1}': '{0}: немає стовпця {1}',
  '{0}: lists no wagons': '{0}: немає жодного вагона',
  '{0}, column {1}: {2}': '{0}, стовпець {1}: {2}',
  'must be a day number, from 1': 'має бути номер доби, від 1',
  'must be a clock time, or hours such as 14.5': 'має бути час доби або кількість годин, як-от 14,5',
  'train {0} has another time further up': 'вище поїзд {0} має інший час',
  '{0}: there is no row "{1}"': '{0}: немає рядка «{1}»',
  '{0}: "{1}" is no value for "{2}"': '{0}: «{1}» не може бути значенням для «{2}»',
  '{0}: the yard must have one hump': '{0}: на станції має бути одна гірка',
  '{0}, sheet "{1}"': '{0}, аркуш «{1}»',
  '{0}, row {1}': '{0}, рядок {1}',
  '{0}: no sheet has the heading "{1}", so this is not a RAS 2013 workbook':
    '{0}: на жодному аркуші немає заголовка «{1}», тож це не книга RAS 2013',
  'on the left goes one of {0}': 'ліворуч має стояти одне з: {0}',
  '{0}: is not a column of {1}; {2}': '{0}: у таблиці {1} немає такого стовпця; {2}',
  "{0}: must be a file's name, { file, sheet, columns }, or a list of rows":
    '{0}: має бути назва файлу, запис із ключами file, sheet і columns або список рядків',
  '{0}: needs a file': '{0}: потрібно вказати файл (file)',
  '{0} ## a heading': '«{0}»',
  ' or ': ' або ',
  '; is it "{0}"?': '; можливо, це «{0}»?',
  'there is no column "{0}", which the scenario gives for {1}{2}':
    'немає стовпця «{0}», який сценарій указує для {1}{2}',
  'there is no column {0}{1}': 'немає стовпця {0}{1}',
  'the column "{0}" appears twice': 'стовпець «{0}» трапляється двічі',
  '{0}: ignored the column "{1}", since there is "{2}"': '{0}: стовпець «{1}» пропущено, бо є «{2}»',
  '{0}: ignored this {1}': '{0}: пропущено {1}',
  '{0}, column {1}: "{2}" is beyond the last heading; a value that contains the separator needs quotation marks':
    '{0}, стовпець {1}: «{2}» стоїть за останнім заголовком; значення, що містить роздільник, треба взяти в лапки',
  '{0}, column {1}: {2} is merged down {3} rows; give each row its own count':
    '{0}, стовпець {1}: клітинку зі значенням {2} об’єднано на {3|# рядок|# рядки|# рядків}; укажіть кількість у кожному рядку окремо',
  '{0}, column {1}: the unit must be {2}, not "{3}"; convert the column':
    '{0}, стовпець {1}: одиницею має бути {2}, а не «{3}»; перерахуйте стовпець',
  'row of units': 'рядок з одиницями виміру',
  'row of column numbers': 'рядок із номерами стовпців',
  'row of totals': 'рядок підсумків',
  'line of text': 'рядок тексту',
  '{0}: has no header row; it should name columns out of {1}{2}':
    '{0}: немає рядка заголовків; у ньому мають бути назви стовпців із переліку: {1}{2}',
  '{0}: has {1}': '{0}: має {1}',
  '{0}, row {1}: has {2}': '{0}, рядок {1}: має {2}',
  '{0}, row {1}: a quotation mark is not closed, or text follows it':
    '{0}, рядок {1}: лапки не закрито або після них іде текст',
  ', parted by commas, semicolons or tabs': '; розділяйте їх комами, крапками з комою або табуляцією',
  '{0}: is the table; ignored the other sheets': '{0}: таблицю взято звідси, решту аркушів пропущено',
  '{0}: is hidden, and was read all the same': '{0}: аркуш приховано, але його прочитано',
  '{0}, rows {1}': '{0}, рядки {1}',
  '{0}: hidden or filtered out, and read all the same; delete what is not meant':
    '{0}: приховано чи відфільтровано, але все одно прочитано; зайве видаліть',
  '{0}, row {1}: "{2}" is given twice': '{0}, рядок {1}: «{2}» вказано двічі',
  '{0}, row {1}: is the header; ignored the text above it':
    '{0}, рядок {1}: це заголовки, текст над ними пропущено',
  '{0}, row {1} ({2})': '{0}, рядок {1} ({2})',
  '{0}, column {1}': '{0}, стовпець {1}',
  ' and {0} more': ' і ще {0}',
  '{0}, row {1}: the column "{2}" is unknown; call it {3} if that is what it holds, or else something less alike':
    '{0}, рядок {1}: стовпець «{2}» невідомий; якщо в ньому {3}, так його й назвіть, а якщо ні — дайте менш схожу назву',
  '"{0}" has its day and month the other way round from {1}':
    'у даті «{0}» день і місяць ідуть не в тому порядку, що {1}',
  'dateOrder, which is {0}': 'указано в сценарії (dateOrder: {0})',
  'other dates of the table': 'в інших датах таблиці',
  '{0}: is empty, though a row above has a date': '{0}: порожньо, хоча вище дату вказано',
  '{0}: has no sheet "{1}"; its sheets are {2}': '{0}: немає аркуша «{1}»; є аркуші {2}',
  "as each train's total, since it is the number of its rows":
    'як кількість вагонів у поїзді, бо вона збігається з кількістю його рядків',
  '{0}: is empty, so such a row is read as one wagon; write 0 for none':
    '{0}: порожньо, тому такий рядок вважається одним вагоном; якщо вагонів немає, напишіть 0',
  'as conventional length, in wagons of 14 m': 'як умовну довжину, у вагонах по 14 м',
  'as the load without the tare, since some of it is less than any wagon weighs':
    'як масу вантажу без тари, бо деякі значення менші за масу будь-якого вагона',
  "{0} is too much for one wagon, though other rows seem to give each wagon's; give every row alike":
    '{0} — забагато для одного вагона, хоча інші рядки, схоже, подано на один вагон; заповніть усі рядки однаково',
  "as each group's total, and shared it evenly": 'як суму на групу, і її поділено між вагонами порівну',
  '{0}: read the column "{1}" {2}': '{0}: стовпець «{1}» прочитано {2}',
  "is {0}, but a row with a wagon's number stands for that wagon alone":
    'указано {0}, але рядок із номером вагона означає лише цей вагон',
  'its counts come to {0}': 'разом у таблиці {0}',
  'must be a UN number such as 1203, not "{0}"': 'має бути номер ООН, як-от 1203, а не «{0}»',
  'UN number "{0}" is an explosive, and not among the common bulk goods; write its hazard class':
    'номер ООН «{0}» належить вибуховим матеріалам, і його немає серед поширених масових вантажів; укажіть клас небезпеки',
  'station {0} is in no block; add it under blocks, or give one block "stations: other"':
    'станція {0} не входить до жодного призначення; додайте її до плану формування (blocks) або вкажіть для одного призначення станції «інші»',
  '{0}: train {1} has another arrival above, so this is read as a second train':
    '{0}: вище поїзд {1} має інший час прибуття, тому це вважається другим поїздом',
  'is "{0}", but train {1} has the {2} "{3}" above':
    'указано «{0}», але вище для поїзда {1} у стовпці «{2}» стоїть «{3}»',
  'get a new copy, or open it in a spreadsheet and save it as .xlsx':
    'візьміть нову копію або відкрийте файл в Excel і збережіть як .xlsx',
  'is not an Excel workbook (.xlsx), or is damaged; {0}': 'це не книга Excel (.xlsx), або її пошкоджено; {0}',
  'is cut off before its end; {0}': 'файл обірвано; {0}',
  'is protected by a password; open it in a spreadsheet and save it without one':
    'файл захищено паролем; відкрийте його в Excel і збережіть без пароля',
  'is a web page with no table in it; open it in a spreadsheet and save it as .xlsx':
    'це вебсторінка без таблиці; відкрийте її в Excel і збережіть як .xlsx',
  'delete the stray rows and columns beyond the table': 'видаліть зайві рядки й стовпці за межами таблиці',
  'spans {0} cells, nearly all empty or repeated; {1}':
    'охоплює {0|# клітинку|# клітинки|# клітинок}, і майже всі вони порожні або повторюються; {1}',
  'spans {0}; {1}': 'охоплює {0}; {1}',
  'has {0}; save the table as CSV': 'має {0}; збережіть таблицю як CSV',
  'has {0}; {1}': 'має {0}; {1}',
  'unpacks to {0}; save the table as CSV': 'після розпакування займає {0}; збережіть таблицю як CSV',
  'column {0}': 'стовпець {0}',
  'Table {0}': 'Таблиця {0}',
  '#UNCALCULATED!': '#НЕОБЧИСЛЕНО!',
};
