export const COMMANDS: Readonly<Record<string, string>> = {
  '{0} (no days can be drawn until this is mended)':
    '{0} (доки це не виправлено, згенерувати нові доби неможливо)',
  'no ## errors': '0',
  'Error: {0}': 'Помилка: {0}',
  'Warning: {0}': 'Попередження: {0}',
  'Note: {0}': 'Примітка: {0}',
  'Found {0} and {1}.': 'Підсумок: {0} і {1}.',
  'Some checks have to wait until the errors are mended, so check again then.':
    'Деякі перевірки можливі лише після виправлення помилок, тож тоді запустіть перевірку ще раз.',
  'Traffic drawn with --days {0} --seed {1}': 'Вагонопотік згенеровано з --days {0} --seed {1}',
  ' (imported)': ' (імпортовано)',
  'tracks below it: {0}': 'колій під нею: {0}',
  'The map has {0} humps, and each is a yard of its own:':
    'На карті {0|# гірка|# гірки|# гірок}, і кожна — окрема станція:',
  'Wrote the scenario to {0}': 'Сценарій записано до {0}',
  'To correct the roles by clicking tracks, run "humpyard start" and drop the map on the page.':
    'Щоб виправити спеціалізацію колій мишею, запустіть «humpyard start» і перетягніть карту на сторінку.',
  '{0}: holds data of its own, and would be overwritten; choose another folder for --out':
    '{0}: тут є власні дані, і їх було б перезаписано; виберіть для --out іншу теку',
  'Wrote {0} and {1} to trains.csv and wagons.csv in {2}':
    'До trains.csv і wagons.csv у теці {2} записано {0} і {1}',
  'A telegram does not say when its train arrives here, so fill in the column arrival of trains.csv.':
    'У телеграмі немає часу прибуття поїзда на цю станцію, тому заповніть стовпець arrival у trains.csv.',
  '--{0} is only for "import osm"': '--{0} діє лише для «import osm»',
  'the scenario has no hump profile, so one is generated':
    'у сценарії немає профілю гірки, тому взято типовий',
  'Run {0} of {1}': 'Прогін {0} з {1}',
  'Trial {0} in the twin': 'Спроба {0} на моделі станції',
  'Tracks specialised with --score {0} --seed {1}': 'Спеціалізацію колій підібрано з --score {0} --seed {1}',
  'Give a scenario, or both --tracks and --flows.':
    'Укажіть сценарій або обидва параметри --tracks і --flows.',
  '--score twin needs a scenario: two tables are not enough to simulate a yard.':
    'Для --score twin потрібен сценарій: двох таблиць замало, щоб змоделювати станцію.',
  'Give a scenario or --tracks and --flows, not both.':
    'Укажіть або сценарій, або --tracks і --flows, але не все разом.',
  'It must be a list with commas and no empty entry.': 'Потрібен список через кому, без порожніх елементів.',
  'A study sweeps one parameter.': 'Дослідження перебирає лише один параметр.',
  'It must have the form PATH=V1,V2, such as traffic.scale=1,1.2,1.4.':
    'Потрібен запис ШЛЯХ=ЗНАЧЕННЯ,ЗНАЧЕННЯ, як-от traffic.scale=1,1.2,1.4.',
  'norms.{0} changes nothing, since moves take their times from the layout; to study it, say yard.layout: none':
    'norms.{0} нічого не змінює, бо тривалість пересувань залежить від плану колій; щоб дослідити цю норму, укажіть yard.layout: none',
  '--workers is ignored with --redis; give it to each `humpyard worker`':
    '--workers не діє разом із --redis; задайте його кожному «humpyard worker»',
  'Worker {0} is ready at {1}, with {2}. Ctrl-C stops it.':
    'Обчислювач {0} готовий до роботи з {1} і має {2}. Щоб зупинити, натисніть Ctrl-C.',
  'Stopped after {0}.': 'Зупинено. Виконано {0}.',
  'use fewer rows': 'зменште кількість рядків',
  'the system reports {0}': 'система повідомляє про помилку {0}',
  'there is no such file': 'такого файлу немає',
  'is a folder, not a file': 'це тека, а не файл',
  'a part of this path is a file, not a folder': 'частина цього шляху — файл, а не тека',
  'is a file, not a folder': 'це файл, а не тека',
  'permission is denied': 'немає дозволу на доступ',
  'permission is denied, or another program has it open':
    'немає дозволу на доступ, або файл відкрито в іншій програмі',
  'another program has it open': 'файл відкрито в іншій програмі',
  'the disk is read-only': 'диск доступний лише для читання',
  'the disk is full': 'на диску немає місця',
  'is in use; choose another with --port': 'зайнято; виберіть інший через --port',
  '{0}: its finished runs are of another scenario, seed, setting or version, so none is used':
    '{0}: завершені прогони належать до іншого сценарію, номера варіанта, налаштувань чи версії, тому їх не використано',
  '{0} of {1} runs are already finished, and are not done again':
    'Прогонів уже завершено: {0} з {1}; повторно їх не виконують',
  'It must be a whole number from {0} to {1}.': 'Потрібне ціле число від {0} до {1}.',
  'It must be a number above 0 and at most {0}.': 'Потрібне число, більше за 0 і не більше за {0}.',
  'A Redis address must follow --redis.': 'Адресу Redis указують після --redis.',
  'It must not be empty.': 'Значення не може бути порожнім.',
  'nothing listens there; check the address, and that Redis is running':
    'за цією адресою ніхто не слухає; перевірте адресу й чи запущено Redis',
  'there is no such host': 'такого вузла немає',
  'the user or password is wrong or missing': 'ім’я користувача чи пароль хибні або не вказані',
  'it does not answer': 'немає відповіді',
  'what answers there is not Redis': 'за цією адресою відповідає не Redis',
  'Redis needs two more packages. Install them beside humpyard: npm install bullmq@6 ioredis@6':
    'Для Redis потрібні ще два пакунки. Установіть їх поруч із humpyard: npm install bullmq@6 ioredis@6',
  'Redis at {0} cannot be reached: {1}.': 'Немає зв’язку з Redis за адресою {0}: {1}.',
  'Redis at {0} has failed: {1}.': 'Збій Redis за адресою {0}: {1}.',
  'Workers of version {0} get no runs, since this is {1}.':
    'Обчислювачі версії {0} не отримують прогонів, бо тут версія {1}.',
  'No worker is connected to {0}. Waiting for one: start `humpyard worker --redis URL`.':
    'До {0} не під’єднано жодного обчислювача. Очікуємо: запустіть «humpyard worker --redis URL».',
  'Lost Redis at {0}. Trying again until it is back.':
    'Утрачено зв’язок із Redis за адресою {0}. Спроби триватимуть, доки він не відновиться.',
  'Redis at {0} is back.': 'Зв’язок із Redis за адресою {0} відновлено.',
  "error: missing required argument '{0}'": 'Помилка: бракує аргументу <{0}>',
  "error: option '{0}' argument missing": 'Помилка: після «{0}» бракує значення',
  "error: required option '{0}' not specified": 'Помилка: потрібно вказати «{0}»',
  "error: option '{0}' cannot be used with option '{1}'": 'Помилка: «{0}» не можна вказувати разом із «{1}»',
  "error: unknown option '{0}'": 'Помилка: невідомий параметр «{0}»',
  "error: unknown command '{0}'": 'Помилка: невідома команда «{0}»',
  'error: too many arguments. Expected {0} but got {1}':
    'Помилка: забагато аргументів. Потрібно {0}, а вказано {1}',
  "error: option '{0}' argument '{1}' is invalid": 'Помилка: значення «{1}» не підходить для «{0}»',
  "error: command-argument value '{0}' is invalid for argument '{1}'":
    'Помилка: значення «{0}» не підходить для аргументу <{1}>',
  'Allowed choices are {0}.': 'Можливі значення: {0}.',
  starting: 'початок',
};
