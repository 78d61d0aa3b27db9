export const CALIBRATION: Readonly<Record<string, string>> = {
  'No fact tells of a train of this scenario, so there is nothing to calibrate from.':
    'Жоден факт не стосується поїздів цього сценарію, тому калібрувати немає за чим.',
  'The first cannot be used: {0}.': 'Перший використати не можна: {0}.',
  'measured ## verdict': 'виміряно',
  'at most ## verdict': 'не більше',
  'confirmed ## verdict': 'підтверджено',
  'cannot tell ## verdict': 'не визначити',
  'too few facts ## verdict': 'замало фактів',
  '"{0}" ## a setting': '«{0}»',
  'Was ## calibration': 'Було',
  'Now ## calibration': 'Стало',
  'Cases ## calibration': 'Випадків',
  'The facts say': 'Висновок',
  "{0} is known only in a sum. Held at the scenario's value: {1}.":
    'Норму {0} видно лише в сумі з іншими. Залишено як у сценарії: {1}.',
  'Cuts roll by physics here, so the speed of humping is that of pushing, in conventional wagons of 14 m, without the stops for stray cuts.':
    'Тут розраховується скочування відчепів, тому темп розпуску означає швидкість насуву в умовних вагонах по 14 м, без зупинок через відчепи на чужих коліях.',
  'Facts of the kind "inspected" would measure the inspections directly.':
    'Факти «оглянуто» дали б змогу виміряти огляди безпосередньо.',
  'Work times': 'Норми часу',
  'A norm is the time of work that waits for nothing. Only those that are measured or bounded are changed.':
    'Норма — це тривалість роботи без очікувань. Змінено лише ті, які виміряно або для яких знайдено верхню межу.',
  "This yard's layout or hump decides these times, so they are not estimated: {0}.":
    'Ці тривалості визначає схема колій або гірка станції, тому їх не оцінено: {0}.',
  'Spread and delays': 'Розкид і запізнення',
  "Delays are counted from the scenario's own arrival times.":
    'Запізнення відлічено від часу прибуття, зазначеного у сценарії.',
  '{0}: dwell on the days held out, h': '{0}: простій у контрольні доби, год',
  'Real ## dwell': 'Фактично',
  'Twin before ## calibration': 'Модель до',
  'Twin after ## calibration': 'Модель після',
  'Error before': 'Похибка до',
  'Error after': 'Похибка після',
  'Whole dwell ## calibration': 'Увесь простій',
  'All wagon-hours of those days, divided by the wagons that came: {0}.':
    'Усі вагоно-години цих діб поділено на кількість вагонів, що прибули: {0}.',
  'For this check the norms were fitted again, on the facts before {0} alone. From the real state of that moment the traditional dispatcher worked on to {1} with the real arrival times, in {2}.':
    'Для цієї перевірки норми оцінено ще раз, лише за фактами до {0}. Від фактичного стану на той момент традиційний диспетчер працював до {1} з фактичним часом прибуття поїздів ({2}).',
  'The real accumulation is an estimate: {0} h is taken off it for wagons that the replay could not find.':
    'Фактичне накопичення оцінено наближено: з нього вирахувано {0} год на вагони, яких не вдалося знайти під час відтворення.',
  'Facts from {0} to {1}: {2} used, {3} set aside. Norms changed: {4}.':
    'Факти з {0} до {1}: використано {2}, відхилено {3}. Змінено норм: {4}.',
  'The twin was not checked against real dwell. That takes at least {0} h of facts, with trains that come in the last of them.':
    'Модель не звірено з фактичним простоєм. Для цього потрібні факти щонайменше за {0} год, і в останні з них мають прибувати поїзди.',
  "The facts have gaps, so the real dwell is partly the twin's own guess, and this check is a rough one.":
    'У фактах є пропуски, тому фактичний простій частково відтворила сама модель, і ця перевірка наближена.',
  'On days that were not fitted on, the real dwell was {0} h. The twin gives {1} h, and gave {2} h before calibration.':
    'У контрольні доби, не використані для оцінювання, фактичний простій становив {0} год. Модель дає {1} год, а до калібрування давала {2} год.',
  "That is within {0} %: the twin is a fair guide to this yard's dwell.":
    'Розбіжність не перевищує {0} %: на модель можна орієнтуватися щодо простою на цій станції.',
  'That is more than {0} % out: use the twin to compare plans, and not to promise a dwell.':
    'Розбіжність перевищує {0} %: порівнюйте за моделлю плани, але не обіцяйте за нею простою.',
  "That is more than {0} % out: do not rely on the twin yet. Look at the element that differs most, and check the scenario's engines, crews and timetable.":
    'Розбіжність перевищує {0} %: покладатися на модель ще зарано. Знайдіть елемент із найбільшою розбіжністю й перевірте локомотиви, бригади та графік у сценарії.',
  'Facts that could not be used': 'Факти, які не вдалося використати',
  'The first of its kind': 'Перший із подібних',
  'Like it ## facts': 'Ще таких',
  'For other reasons: {0}.': 'З інших причин: {0}.',
  'Hours a wagon in each element of its dwell.': 'Годин на вагон за елементами простою.',
  '{0}: calibration': '{0}: калібрування',
  'Measured from facts. The intervals are in {0}.': 'Виміряно за фактами. Інтервали наведено в {0}.',
  'Wrote the calibrated scenario and its report to {0}': 'Відкалібрований сценарій і звіт записано в {0}',
  'Add --out DIR to save the calibrated scenario and its report.':
    'Додайте --out DIR, щоб зберегти відкалібрований сценарій і звіт.',
  'These norms are in use': 'Ці норми застосовано',
  'Use these norms': 'Застосувати ці норми',
  'Save the calibration report': 'Зберегти звіт про калібрування',
  "Calibration measures the yard's norms from its facts. Add a table of facts first, best of a week or more.":
    'Калібрування вимірює норми станції за фактами. Спершу додайте таблицю фактів, найкраще за тиждень або більше.',
  'Calibrate from the facts': 'Відкалібрувати за фактами',
  'Measuring the norms, and replaying the last days': 'Вимірювання норм і відтворення останніх діб',
  'Facts so far: {0}. A week of them gives good estimates.':
    'Фактів зібрано: {0}. Для добрих оцінок потрібні факти за тиждень.',
};
