export const VERDICT: Readonly<Record<string, string>> = {
  // What was not read
  'Not confirmed: no rule is broken in what was read. Not read: {0}.':
    'Не підтверджено: у прочитаних даних порушень немає. Не прочитано: {0}.',
  'Not confirmed': 'Не підтверджено',
  '{0}: the sheet "{1}" may go on with the table, and was not read.':
    '{0}: аркуш «{1}» може бути продовженням таблиці, але його не прочитано.',
  '{0}: the column "{1}" was not read, and may be a misspelt {2}.':
    '{0}: стовпець «{1}» не прочитано; можливо, це {2} з помилкою в назві.',
  '{0}: the column "{1}" was not read, and may hold {2}.':
    '{0}: стовпець «{1}» не прочитано, а в ньому може бути {2}.',
  'dangerous goods ## may hold': 'позначка небезпечного вантажу',
  'a mass ## may hold': 'маса',
  'a length ## may hold': 'довжина',
  'a number of wagons ## may hold': 'кількість вагонів',
  'the order of the wagons ## may hold': 'порядок вагонів',
  'To read it, put all the rows on one sheet.': 'Щоб прочитати його, зберіть усі рядки на одному аркуші.',
  '{0}: the column "{1}" was not read, because "{2}" was taken for the gross mass. It may be the load alone.':
    '{0}: стовпець «{1}» не прочитано, бо «{2}» узято за масу брутто. Можливо, це лише маса вантажу.',
  'In what was read, no rule is broken on {0} of {1} (95 % interval: {2} to {3}).':
    'Перевірено на {1|# добі|# добах|# добах} зі збоями: у прочитаних даних порушень немає у {0} випадків (95 % інтервал: від {2} до {3}).',
  'To read it, write in the scenario:': 'Щоб прочитати його, запишіть у сценарії:',
  'To read it, change the heading "{0}" to {1}.': 'Щоб прочитати його, змініть заголовок «{0}» на {1}.',
  'To ignore it, write in the scenario:': 'Щоб не зважати на нього, запишіть у сценарії:',
  'It does not matter: ignore it': 'Це неважливо: не зважати',

  // What was inherited
  '{0} for {1} is {2} min over the norm of {3} h at the start.':
    '{0} призначення {1} на початок уже перевищив норму {3} год на {2} хв.',
  "Inherited, and not the plan's fault: {0} {1}": 'Успадковано, план у цьому не винен: {0} {1}',

  // What was assumed
  'Assumptions: {0}.': 'Припущення: {0}.',
  'with assumptions': 'з припущеннями',
  'mass assumed for {0}': 'узято типову масу для {0|# вагона|# вагонів|# вагонів}',
  'tare assumed for {0}': 'узято розрахункову тару для {0|# вагона|# вагонів|# вагонів}',
  'length assumed for {0}': 'узято типову довжину для {0|# вагона|# вагонів|# вагонів}',
  'type assumed for {0}': 'узято типовий рід для {0|# вагона|# вагонів|# вагонів}',
  'gas taken to be in tanks for {0} of unknown type':
    'газ вважається завантаженим у цистерни для {0|# вагона|# вагонів|# вагонів} невідомого роду',
  'class taken from the cover code for {0}':
    'клас небезпеки взято з коду прикриття для {0|# вагона|# вагонів|# вагонів}',
  'ordinary goods assumed for {0} with no sure cover code in a train with dangerous goods':
    'вантаж вважається безпечним для {0|# вагона|# вагонів|# вагонів} без певного коду прикриття в поїзді з небезпечними вантажами',
  'class 1 taken for explosives in {0} without that mark':
    'клас 1 вважається вибуховими матеріалами для {0|# вагона|# вагонів|# вагонів} без позначки ВМ',

  // Telegrams
  'Paste consist telegrams': 'Вставити натурні листи (ТГНЛ)',
  'Messages 02, 902 and 904. Each gives its train these wagons, in place of any that it had.':
    'Повідомлення 02, 902 і 904. Вагони з кожного замінюють ті, що були в його поїзді.',
  'Train {0} arrives at': 'Поїзд {0} прибуває о',
  'Write a time such as 14:20.': 'Вкажіть час, наприклад 14:20.',
  'Add to the yard': 'Додати на станцію',
  'Pasted text': 'Вставлений текст',
};
