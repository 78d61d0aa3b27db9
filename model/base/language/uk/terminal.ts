export const TERMINAL: Readonly<Record<string, string>> = {
  'the same {0}': '{0} без змін',
  'more {0}': '{0} зростає',
  '{0} % less {1}': '{1} менша на {0} %',
  '{0} % more {1}': '{1} більша на {0} %',
  'cost ## gained': 'сума витрат',
  'risk exposure ## gained': 'експозиція ризику',
  Recommended: 'Рекомендований',
  'The plan does not hold. It has {0}:': 'План нездійсненний. У ньому {0}:',
  'Mend: {0}': 'Як виправити: {0}',
  '… and {0} more, which --json lists': '… та ще {0}; повний перелік дає --json',
  'Incidents on the hump:': 'Інциденти на гірці:',
  'No incident on the hump.': 'Інцидентів на гірці немає.',
  '… and {0} more, which --json and --out list': '… та ще {0}; повний перелік дають --json і --out',
  'Most likely to fail, first causes first, each as it happened on one of the days:':
    'Найімовірніші зриви, починаючи з першопричин, кожен на прикладі однієї з діб:',
  'Fails on {0} of days, and is the first to fail on {1}.': 'Стається у {0} діб, а першим — у {1}.',
  'On time every day: {0} of {1}.': 'Щодоби вчасно: {0} з {1|# відправлення|# відправлень|# відправлень}.',
  '{0} The least sure (--json and the report have all):': '{0} Найменш надійні (усі є в --json і у звіті):',
  'Train {0} is on time on {1} of days.': 'Поїзд {0} відправляється вчасно у {1} діб.',
  'As planned:': 'За планом:',
  'Searching for {0}. Ctrl-C stops early, with the best plans so far.':
    'Пошук: {0}. Ctrl-C зупиняє його раніше й залишає найкращі знайдені плани.',
  'Tried {0} in {1} s.': 'Перевірено {0} за {1} с.',
  'Against the traditional plan: {0}.': 'Порівняно з традиційним планом: {0}.',
  'The traditional plan has {0}.': 'Традиційний план має {0}.',
  'No plan was found that keeps every rule. This is the least bad.':
    'Плану без порушень не знайдено. Цей — найкращий із наявних.',
  'Planned anew from {0}.': 'Сплановано заново з {0}.',
  '{0} is closed for {1} h, until {2}.': '{0}: закриття на {1} год, до {2}.',
  'The plan is tight: be ready to plan anew with --from when the day goes otherwise.':
    'План напружений: якщо доба піде інакше, сплануйте заново з --from.',
  'Worked to the plan {0}.': 'Робота за планом {0}.',
  'Worked by the traditional dispatcher.': 'Робота за традиційними правилами диспетчера.',
  'Hump by physics: every cut rolls.': 'Гірка з розрахунком скочування кожного відчепа.',
  'Hump by norms.': 'Гірка за нормами.',
  'Damage as in run {0} of a study with seed {1}.':
    'Пошкодження — як у прогоні {0} дослідження із зерном {1}.',
  'Wrote {0} to {1}': 'Записано {0} до теки {1}',
  'Add --out DIR to save the plan and a report.': 'Додайте --out DIR, щоб зберегти план і звіт.',
  '{0} of {1} days': '{0} з {1|# доби|# діб|# діб}',
  'Add --runs 200 to try the plan against late trains and varying work times.':
    'Додайте --runs 200, щоб перевірити план на запізнення поїздів і коливання тривалості операцій.',
  'Add --out DIR to save a report and a work order.':
    'Додайте --out DIR, щоб зберегти звіт і наряд на роботу.',
  'Add --out DIR to save the curves and a chart.': 'Додайте --out DIR, щоб зберегти криві та графік.',
  ', which has the median number of cuts. --train chooses another.':
    ', у якого медіанна кількість відчепів. Інший можна вибрати через --train.',
  'Humping train {0} {1} times under each control':
    'Розпуск состава {0}: по {1|# разу|# рази|# разів} за кожного способу керування',
  'Pushing at {0} m/s': 'Швидкість розпуску {0} м/с',
  'Wrote {0} and {1} to {2}': 'Записано {0} і {1} до теки {2}',
  'Add --out DIR to save a printable sheet.': 'Додайте --out DIR, щоб зберегти карту для друку.',
  'The search times the hump by the norms: run {0} --plan {1} --hump norms repeats these figures.':
    'Пошук рахує роботу гірки за нормами: ці показники відтворює команда run {0} --plan {1} --hump norms.',
  'Wrote {0} to {1}, and {2} to choose from under {3}/':
    'Записано {0} до теки {1}, а також {2} на вибір у {3}/',
  '{0} of {1} runs': '{0} з {1|# прогону|# прогонів|# прогонів}',
  'Give the same command to go on.': 'Щоб продовжити, повторіть ту саму команду.',
  'With --out DIR, a stopped study can go on.': 'З --out DIR зупинене дослідження можна продовжити.',
  'Stopped after {0}. {1}': 'Зупинено після {0}. {1}',
  'Wrote {0}, {1} to {2}': 'Записано {0}, {1} до теки {2}',
  'Add --out DIR to save a report and every run.': 'Додайте --out DIR, щоб зберегти звіт і всі прогони.',
};
