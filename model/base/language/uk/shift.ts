export const SHIFT: Readonly<Record<string, string>> = {
  // The command
  '{0}: is the inbox too, and the results would be read as news; choose another folder for --out':
    '{0}: це водночас тека вхідних, і результати читалися б як повідомлення; виберіть іншу теку для --out',
  'Going on from the journal in {0}. Its entries: {1}.':
    'Продовжуємо за журналом у теці {0}. Записів у ньому: {1}.',
  'Drop telegrams and tables of facts into {0}. The forecast and the papers are kept in {1}.':
    'Кладіть телеграми й таблиці фактів у теку {0}. Прогноз і документи оновлюються в теці {1}.',
  'News came in while you made that change. Make it again.':
    'Поки ви вносили цю зміну, надійшло нове повідомлення. Внесіть її ще раз.',
  'The folder of results': 'Тека результатів',
  '{0}: cannot be watched: {1}': '{0}: не вдається стежити за текою: {1}',
  '{0}: process {1} is following a yard there already; stop it, or if it is another program, delete {2}':
    '{0}: у цій теці вже веде станцію процес {1}; зупиніть його, а якщо це інша програма, видаліть файл {2}',
  '{0}: is damaged, and is passed over; report its news again':
    '{0}: запис пошкоджено, його пропущено; повідомте це ще раз',
  "{0}: is not a journal of humpyard's; choose another folder for --out":
    '{0}: це не журнал цієї програми; виберіть іншу теку для --out',
  '{0}: is of version {1}, newer than this release reads ({2}); update humpyard':
    '{0}: має версію {1}, новішу за ту, яку читає цей випуск ({2}); оновіть програму',
  '{0}: is the journal of "{1}" from {2}; give that scenario, or choose another folder for --out':
    '{0}: це журнал сценарію «{1}» від {2}; вкажіть той сценарій або виберіть іншу теку для --out',
  '{0}: is neither a table of facts nor a consist telegram':
    '{0}: це не таблиця фактів і не телеграма-натурний лист',
  'Operations that no longer fit the day are left to the traditional rules: {0}.':
    'Операції, що вже не відповідають обстановці, залишено традиційним правилам: {0}.',
  '{0}: telegrams taken for trains {1}': '{0}: прийнято телеграми на поїзди {1}',
  '{0}: new facts taken: {1}': '{0}: прийнято нових фактів: {1}',
  'The telegram of train {0} waits for its arrival time.':
    'Є телеграма на поїзд {0}, але невідомий час його прибуття.',

  // Advice
  'The new plan has {0}.': 'У новому плані {0}.',
  'Changes advised: {0}.': 'Рекомендовано змін: {0}.',
  'Violations: {0}, in place of {1}.': 'Порушень: {0} замість {1}.',
  'Looking for a better plan…': 'Шукаємо кращий план…',
  'Accept the changes': 'Прийняти зміни',
  'Keep the plan': 'Залишити план',

  // The list
  'Shift ## a tab': 'Чергування',
  'Train {0} is over the hump': 'Кінець розпуску состава {0}',
  'Train {0} stands formed': 'Кінець виставлення состава {0}',
  'Explosives in the train': 'У составі вибухові матеріали',
  'Done at': 'Виконано о',
  'or until': 'або до',
  '+{0} min': '+{0} хв',
  'Not reported yet': 'Ще не підтверджено',
  'Planned for {0}': 'За планом о {0}',
  'Done ## a task': 'Виконано',
  'Done at another time': 'Виконано в інший час',
  'At…': 'Час…',
  'Late…': 'Затримка…',
  'To do until {0}': 'Операції до {0}',
  'Nothing is planned for these hours.': 'На ці години нічого не заплановано.',
  'Show later hours': 'Показати наступні години',

  // Other news
  'Take back': 'Відкликати',
  'Reported so far ({0})': 'Журнал фактів ({0})',
  'Save the facts as a table': 'Зберегти факти як таблицю',
  'Expected at': 'Очікується о',
  'is expected': 'очікується',
  'is at the home signal': 'біля вхідного світлофора',
  'will not come': 'не прибуде',
  'at ## a time': 'о',
  'Train ## to choose': 'Поїзд',
  'What has happened': 'Що сталося',
  'is open again at': 'знову відкрито о',
  'is closed until': 'закрито до',
  'Track, engine or line': 'Колія, локомотив або напрямок',
  'as seen at': 'станом на',
  'Sorting track ## to choose': 'Сортувальна колія',
  'Wagons on track {0}': 'Вагони на колії {0}',
  'Wagon numbers, one a line, the first to be pulled first':
    'Номери вагонів, по одному в рядку, починаючи з голови колії',
  'Paste a telegram, or rows of facts with their headings':
    'Вставте телеграму або рядки фактів із заголовками',
  Record: 'Записати',
  "Report a train, a closure, a track's wagons or a telegram":
    'Повідомити про поїзд, закриття, вагони на колії, телеграму',

  // The panel
  'By the forecast no rule is broken.': 'За прогнозом порушень немає.',
  'The forecast has {0}': 'У прогнозі {0}',
  'humpyard is not answering. Start it again: nothing that it has taken is lost.':
    'Програма не відповідає. Запустіть її знову: усе, що вона прийняла, збережено.',
  Dismiss: 'Прибрати',
  'Known up to {0}': 'Станом на {0}',
  'It is now': 'Зараз',
  'The forecast ends at {0}. Hand the shift over, below, to go on beyond that.':
    'Прогноз закінчується о {0}. Щоб працювати далі, здайте чергування кнопкою внизу.',
  'How far to trust the twin': 'Наскільки можна довіряти моделі',
  'Hand the shift over…': 'Здати чергування…',
  'That did not reach humpyard, and is not recorded. Report it again.':
    'Повідомлення не дійшло до програми й не записане. Повторіть його.',
  'The plan of the shift': 'План зміни',
  'Start the next shift from the yard as it is at {0}? Report all that was done before then first: it cannot be added later.':
    'Почати наступну зміну з положення на станції о {0}? Спершу підтвердьте все, що зроблено до цього часу: пізніше додати це не вийде.',
  'Yes, hand over': 'Так, здати',
  'Not yet': 'Ще ні',
  'The telegram of train {0} is NOT used, so the twin does not know its wagons or its dangerous goods:':
    'Телеграму на поїзд {0} НЕ враховано, тому модель не знає ні його вагонів, ні небезпечних вантажів:',
  '{0}: no longer has its row on train {1} at {2}, which still counts; if it was wrong, take it back on the page':
    '{0}: у файлі вже немає рядка про поїзд {1} о {2}, але його й далі враховано; якщо він помилковий, відкличте його на сторінці',
};
