export const WORK: Readonly<Record<string, string>> = {
  // The header
  '{0}: live yard': '{0}: жива станція',
  'This yard could not be simulated.': 'Не вдалося змоделювати цю станцію.',
  'Traditional dispatcher': 'Традиційний диспетчер',
  'Working to a plan': 'Робота за планом',
  'Simulating…': 'Моделювання…',
  'Day {0}': 'Доба {0}',
  'Wagons now': 'Вагони зараз',
  'At signal': 'На підході',
  'In reception': 'Приймання',
  'In sorting': 'Сортування',
  'On sidings': 'Під’їзні',
  'To depart': 'Відправлення',
  Gone: 'Вибуло',
  'No violations': 'Без порушень',
  Panels: 'Панелі',
  Charts: 'Графіки',
  Scenario: 'Сценарій',
  Check: 'Перевірка',
  Study: 'Дослідження',

  // Keys
  Keys: 'Клавіші',
  Space: 'Пробіл',
  'Play or pause': 'Пуск або пауза',
  'A minute back or on': 'На хвилину назад або вперед',
  'An hour back or on': 'На годину назад або вперед',
  'The start or the end': 'На початок або в кінець',
  'The previous or the next event': 'Попередня або наступна подія',
  'Faster or slower': 'Швидше або повільніше',
  'Zoom in or out': 'Наблизити або віддалити',
  '+ −, or the wheel': '+ − або коліщатко',
  'Move the view': 'Зсунути схему',
  'Shift and an arrow, or drag': 'Shift зі стрілкою або перетягування',
  'Fit the whole yard': 'Показати всю станцію',
  'Undo or redo': 'Відмінити або повторити дію',
  'Shut the side panel': 'Закрити бічну панель',

  // Opening
  'Open your own files': 'Відкрити власні файли',
  'Drop files or a folder anywhere on the page: a scenario with its tables, a plan, telegrams, an OpenStreetMap file, or just new tables of trains, wagons or facts, whatever they are called. They stay on this computer.':
    'Перетягніть на сторінку файли або теку: сценарій із таблицями, план, натурні листи, карту OpenStreetMap чи лише нові таблиці поїздів, вагонів або фактів, хоч би як вони звалися. Вони не покидають цього комп’ютера.',
  'Choose files…': 'Вибрати файли…',
  'Choose a folder…': 'Вибрати теку…',
  'Reading and simulating…': 'Читання й моделювання…',
  'Open a bundled yard with synthetic traffic': 'Відкрити вбудовану станцію з умовними поїздами',
  'Bundled scenario': 'Вбудований сценарій',
  Open: 'Відкрити',
  'On the screen: {0}': 'На екрані: {0}',
  '{0}, over {1} h': '{0} за {1} год',
  'The hump works': 'Гірка працює',
  'by physics: every cut rolls': 'з розрахунком скочування',
  'by the time norms': 'за нормами часу',
  'The scenario has no hump profile, so cuts roll down a generated hump.':
    'У сценарії немає профілю гірки, тому відчепи скочуються зі згенерованої гірки.',
  'Seed of the random draws': 'Номер варіанта',
  'These files hold no scenario and no plan. Give YAML, CSV, xlsx or zip files.':
    'У цих файлах немає ні сценарію, ні плану. Потрібні файли YAML, CSV, xlsx або zip.',
  'These files were not used: {0}.': 'Ці файли не використано: {0}.',
  '{0}: is not a zip archive, or is damaged': '{0}: це не архів zip, або його пошкоджено',
  '{0} is not among the files; open them all together': 'серед файлів немає {0}; відкрийте їх усі разом',

  // Planning
  'Search for less cost and less risk': 'Пошук менших витрат і меншого ризику',
  'Length of the search': 'Тривалість пошуку',
  Unit: 'Одиниця',
  seconds: 'секунд',
  'generations (repeatable)': 'поколінь (відтворювано)',
  'Run the planner': 'Шукати план',
  'Stop and keep the best': 'Зупинити й узяти найкраще',
  '{0} tried': 'Перевірено {0}',
  '{0} tried. Lower left is better, and ★ is recommended. Click a point to play it, with the hump by the norms.':
    'Перевірено {0}. Краще те, що нижче й лівіше; ★ позначає рекомендований. Клацніть точку, щоб відтворити план із гіркою за нормами.',
  'Trying the best on disturbed days': 'Перевірка найкращих у доби зі збоями',
  'Each met the same {0} with late trains and uneven work times. The figures are means, with their uncertainty. Click a name to play that plan.':
    'Усі пройшли ті самі {0|# добу|# доби|# діб} із запізненнями поїздів і нерівною тривалістю робіт. Наведено середні значення з похибкою. Клацніть назву, щоб відтворити план.',
  'The search was stopped early, so its plans were not tried on disturbed days.':
    'Пошук зупинено достроково, тому плани не перевірено в доби зі збоями.',
  'The plan is tight: be ready to plan anew, under Change, when the day goes otherwise.':
    'План напружений: будьте готові перепланувати на вкладці «Зміни», якщо доба піде інакше.',
  'Zoom to the best plans': 'Наблизити найкращі плани',
  'The best plans found': 'Найкращі знайдені плани',
  'Plan {0}: cost {1}, exposure {2}': 'План {0}: витрати {1}, експозиція {2}',
  'Play the traditional plan': 'Відтворити традиційний план',

  // Checking
  'This run breaks no rule': 'У цьому прогоні порушень немає',
  'Show more ({0} left)': 'Показати ще (лишилося {0})',
  'Cost terms, {0}': 'Складові витрат, {0}',
  'Will it hold when trains are late?': 'Чи встоїть план, коли поїзди запізняться?',
  'Disturbed days to try': 'Кількість діб зі збоями',
  'Compare with the traditional dispatcher': 'Порівняти з традиційним диспетчером',
  'Run the validation': 'Перевірити план',
  'Fails on {0} of days, and first on {1}.': 'Зривається у {0} діб, першим — у {1}.',

  // Studies
  'What does damage cost, and what helps?': 'Скільки коштують пошкодження і що допомагає?',
  'Each run meets other random strikes and alerts. The traditional dispatcher works the yard.':
    'У кожному прогоні — інші випадкові удари й тривоги. Станцією керує традиційний диспетчер.',
  'This scenario has no damage section, so nothing will strike it. The bundled station-s-damage has one.':
    'У цьому сценарії не задано пошкоджень, тому ударів не буде. Їх має вбудована «Станція С з пошкодженнями».',
  'Number of runs': 'Кількість прогонів',
  'Days in a run (empty: as in the scenario)': 'Діб у прогоні (порожньо — як у сценарії)',
  'Compare the mitigations (slower)': 'Порівняти заходи захисту (довше)',
  'Run the study': 'Почати дослідження',
  'The browser stopped the work. It may be short of memory.':
    'Браузер зупинив роботу. Можливо, йому бракує пам’яті.',

  // Saving
  Save: 'Зберегти',
  'Saving…': 'Збереження…',
  'The plan (YAML)': 'План (YAML)',
  'The work order (Excel)': 'Наряд на роботу (Excel)',
  'The report (HTML)': 'Звіт (HTML)',
  'The scenario with your changes (zip)': 'Сценарій із вашими змінами (zip)',
  'Save as a report': 'Зберегти як звіт',

  // The command's files and workers
  '{0}: is an input, and would be overwritten; choose another folder for --out':
    '{0}: це вхідний файл, і його було б перезаписано; виберіть іншу теку для --out',
  '{0}: would be hidden by a {1} beside it; choose another folder for --out':
    '{0}: цей файл перестав би читатися, якби поруч з’явився {1}; виберіть іншу теку для --out',
  '{0}: holds a scenario, whose wagons.csv would be overwritten; choose another folder for --out':
    '{0}: тут лежить сценарій, і його wagons.csv було б перезаписано; виберіть іншу теку для --out',
  '{0}: is a folder, where a file must go': '{0}: це тека, а тут має бути файл',
  'These earlier files could not be given their names back: {0}':
    'Цим попереднім файлам не вдалося повернути їхні назви: {0}',
  'A worker thread ran out of memory. Ask for fewer days, or raise --max-old-space-size (in MB) in NODE_OPTIONS.':
    'Робочому потоку забракло пам’яті. Задайте менше діб або збільште --max-old-space-size (у МБ) в NODE_OPTIONS.',
  'The Redis address must have the form redis://[USER:PASSWORD@]HOST[:PORT][/DATABASE]. In a password, write / as %2F, ? as %3F and # as %23.':
    'Адреса Redis повинна мати вигляд redis://[КОРИСТУВАЧ:ПАРОЛЬ@]ХОСТ[:ПОРТ][/БАЗА]. У паролі пишіть / як %2F, ? як %3F, а # як %23.',
};
