export const OWN_YARD: Readonly<Record<string, string>> = {
  // Kept work
  'Yes, delete': 'Так, видалити',
  'No, keep': 'Ні, залишити',
  'This browser refuses to keep your work, so a reload will lose it. Use Save before you close the page.':
    'Цей браузер не дозволяє зберігати вашу роботу, тож після оновлення сторінки вона зникне. Скористайтеся кнопкою «Зберегти», перш ніж закрити сторінку.',
  'Your work is restored: {0}.': 'Вашу роботу відновлено: {0}.',
  'Work that began from other data is kept here: {0}.': 'Тут збережено роботу, розпочату з інших даних: {0}.',
  'The kept work ({0}) is from a newer release, and cannot be opened in this one. It is left as it is.':
    'Збережену роботу ({0}) створено в новішій версії програми, і в цій її не відкрити. Її залишено без змін.',
  'The kept work ({0}) could not be opened, and is left as it is. {1}':
    'Збережену роботу ({0}) не вдалося відкрити, і її залишено без змін. {1}',
  'Go on with it': 'Продовжити її',
  'Hide this notice': 'Сховати це повідомлення',
  'Kept work': 'Збережена робота',
  'The yard, its plan and the news are kept in this browser, and come back after a reload.':
    'Станція, її план і події зберігаються в цьому браузері й повертаються після оновлення сторінки.',
  'Clear my work…': 'Очистити мою роботу…',
  'Delete all the work that began on this page, and go back to the yard that it came with?':
    'Видалити всю роботу, розпочату на цій сторінці, і повернутися до станції, з якою вона відкрилася?',
  'Delete…': 'Видалити…',
  'Delete this kept work?': 'Видалити цю збережену роботу?',

  // The scenario workbook
  '{0}: is already given in {1}': '{0}: це вже задано тут: {1}',
  'is missing; a track of both parks needs a name': 'не задано; приймально-відправній колії потрібен номер',
  '{0}: has no sheet "Settings", so it is no scenario; "humpyard init --excel" writes one':
    '{0}: немає аркуша «Налаштування», тож це не сценарій; зразок створює команда «humpyard init --lang uk»',
  '{0}: ignored this hidden sheet': '{0}: цей прихований аркуш пропущено',
  '{0}: is a second sheet of {1}': '{0}: це вже другий аркуш «{1}»',
  '{0}: is unknown; call it {1} if that is what it holds, or else something less alike':
    '{0}: невідомий аркуш; назвіть його «{1}», якщо в ньому саме це, або дайте менш схожу назву',
  '{0}: ignored this sheet, which is no part of a scenario':
    '{0}: цей аркуш не є частиною сценарію, його пропущено',
  '{0}: is not a known setting; {1}': '{0}: такого параметра немає; {1}',
  '{0}: must be a name such as norms.pullMin':
    '{0}: має бути назва параметра, наприклад «Випробування гальм, хв»',
  '{0}: would hide the workbook beside it; choose another folder for --out':
    '{0}: цей файл заступив би книгу поруч із ним; виберіть для --out іншу теку',
  'Staffing found with --tries {0} --seed {1}': 'Чисельність підібрано з --tries {0} --seed {1}',

  // A first scenario
  'My yard': 'Моя станція',
  'East, West': 'Схід, Захід',
  'A, B, C, D': 'Київ, Львів, Одеса, Харків',
  'R ## reception track': 'П',
  'S ## sorting track': 'С',
  'D ## departure track': 'В',
  'T{0} ## shared track': 'ПВ{0}',
  'Repairs ## a siding': 'Ремонтна',
  'Inspectors ## a roster': 'Оглядачі',
  'Shunters ## a roster': 'Складачі',
  'Left empty, it is {0}.': 'Якщо порожньо, то {0}.',
  'May be left empty.': 'Можна не заповнювати.',
  'Of the file format. Leave it as it is.': 'Не змінюйте.',
  'Shown in reports and on the screen.': 'Її видно у звітах і на екрані.',
  'When the run begins. If your tables have dates, give one here: 2026-12-20 08:00.':
    'Якщо у ваших таблицях є дати, вкажіть дату й тут: 20.12.2026 08:00.',
  'How long it lasts.': 'На скільки годин уперед рахувати.',
  'Ladders that join the tracks. Moves take their routes and times from them.':
    'Від стрілочних вулиць залежать маршрути й тривалість пересувань.',
  'Crews that inspect arriving trains.': 'Оглядають поїзди, що прибули.',
  'Engines that push trains over the hump.': 'Насувають состави на гірку.',
  'Engines that form trains and pull them out.': 'Формують і виставляють состави.',
  'Crews that inspect departing and transit trains.': 'Оглядають сформовані й транзитні поїзди.',
  'The shortest train that may be formed.': 'Найкоротший поїзд, який можна сформувати.',
  'The longest.': 'Найдовший.',
  'Minutes to inspect a train on arrival.': 'На один поїзд, що прибув.',
  'The speed of humping.': 'Скільки вагонів проходить через вершину гірки.',
  'Minutes a wagon to close a train up before its pull.': 'Підтягування вагонів перед виставленням состава.',
  'Minutes to inspect a formed train.': 'На один сформований поїзд.',
  'Of all prices.': 'Для всіх цін.',
  'A wagon stands for an hour.': 'Година простою одного вагона.',
  'A shunting engine works for an hour.': 'Година роботи маневрового локомотива.',
  'A train waits outside for an hour.': 'Година очікування поїзда перед станцією.',
  'The shortest arriving train, on days that are drawn at random.':
    'Найкоротший поїзд, що прибуває, у випадково згенеровані дні.',
  'The share of wagons with dangerous goods on those days, from 0 to 1.':
    'Частка вагонів із небезпечними вантажами в ці дні, від 0 до 1.',
  'A first scenario. Every figure that you did not give is an assumption, and the trains and wagons are made up.':
    'Перший сценарій. Усі числа, яких ви не задали, є припущеннями, а поїзди й вагони вигадано.',
  'Replace them with your own, and run "humpyard check" on this folder after each change.':
    'Замініть їх своїми й після кожної зміни запускайте «humpyard check» для цієї теки.',
  'Each holds one train. Give capacityWagons, lengthM or both.':
    'Кожна вміщує один поїзд. Задайте місткість (capacityWagons), довжину (lengthM) або обидві.',
  'One with no block is open to any. The overflow track takes wagons that find no room.':
    'Колія без призначення приймає будь-яке. Відсівна приймає вагони, яким забракло місця.',
  'Transit trains use these too. One with the id of a reception track is that track.':
    'Сюди ж приймають транзитні поїзди. Колія з номером колії приймання є тією самою колією.',
  'The lines that meet here. Limit their trains with maxLengthM and maxMassT.':
    'Напрямки, що тут сходяться. Норми довжини й маси задають maxLengthM і maxMassT.',
  'Which blocks may leave in one train, and on which line.':
    'Які призначення можуть іти одним поїздом і на який напрямок.',
  'Defective wagons are repaired on this one. Add those of your customers.':
    'На цій колії ремонтують несправні вагони. Додайте колії ваших клієнтів.',
  'Who is on duty when. Work that no roster may do needs nobody.':
    'Хто й коли чергує. Робота, якої не доручено жодній бригаді, людей не потребує.',
  'Every day. With "to", a stop may begin at any time up to then.':
    'Щодня. Якщо задано «to», зупинка може початися будь-коли до цього часу.',
  'An average day, from which "generate" and "study" draw new ones.':
    'Середня доба, за якою «generate» і «study» генерують нові.',
  'Arrivals. Fill in "to" for a transit train.': 'Прибуття. Для транзитного поїзда заповніть «to».',
  'A row for each wagon, with its train, or the sorting track on which it stands at the start.':
    'Рядок на кожен вагон: його поїзд або сортувальна колія, на якій він стоїть на початку.',
  'The slots in which trains may leave.': 'Нитки графіка, якими можна відправляти поїзди.',
  'It must be a name, on one line.': 'Це має бути назва в один рядок.',
  'It must be 1 to {0} different names, parted by commas.':
    'Це мають бути різні назви через кому, від 1 до {0}.',
  'Name of the station': 'Назва станції',
  'Lines that trains leave on': 'Напрямки, на які відправляють поїзди',
  'Blocks (destinations) that it sorts': 'Призначення, за якими сортують вагони',
  'Reception tracks ## how many': 'Колій приймання',
  'Sorting tracks ## how many': 'Сортувальних колій',
  'Departure tracks ## how many': 'Колій відправлення',
  'Wagons that a track holds': 'Місткість колії, вагонів',
  'Wagons humped in a day': 'Переробка за добу, вагонів',
  'Stopped before the last question; nothing was written.':
    'Зупинено до останнього запитання; нічого не записано.',
  'Press Enter to take what is in brackets. Part several names by commas.':
    'Щоб узяти значення в дужках, натисніть клавішу введення. Кілька назв пишіть через кому.',
  '{0}: is already there, and init never overwrites; name another folder':
    '{0}: такий файл уже є, а init нічого не перезаписує; вкажіть іншу теку',
  'Wrote {0}': 'Записано {0}',
  'It runs as it stands, with a made-up day of trains. Put in your own figures, and then:':
    'Сценарій уже працює з вигаданою добою поїздів. Внесіть свої дані, а тоді:',

  // The forms
  'Your own yard': 'Ваша станція',
  'Enter a new yard…': 'Ввести нову станцію…',
  'Change this yard…': 'Змінити цю станцію…',
  'Workbook template': 'Шаблон книги',
  'This yard as a workbook': 'Ця станція як книга',
  'This yard has no wagons yet. Paste consist telegrams below, or add trains and wagons under "Change this yard".':
    'На цій станції ще немає вагонів. Вставте нижче натурні листи або додайте поїзди й вагони кнопкою «Змінити цю станцію».',
  'Main line': 'Головний',
  'The rest ## a block': 'Решта',
  'A new yard': 'Нова станція',
  'Changes to {0}': 'Зміна даних: {0}',
  'What you type stays here if you close the forms.': 'Якщо закрити форми, введене не зникне.',
  'Discard what I typed…': 'Відкинути введене…',
  'Delete all that you typed in these forms?': 'Видалити все, що ви ввели в ці форми?',
  'Close the forms': 'Закрити форми',
  'The yard on the screen has changed since you began. The fields and whole tables that you changed here will take the place of its own.':
    'Відтоді як ви почали, станція на екрані змінилася. Поля й цілі таблиці, які ви тут змінювали, замінять її власні.',
  'Pages of the forms': 'Сторінки форм',
  'Errors and warnings': 'Помилки й застереження',
  'No errors.': 'Помилок немає.',
  'Open this yard': 'Відкрити цю станцію',
  'Apply the changes': 'Застосувати зміни',
  'It takes the place of the yard on the screen.': 'Вона замінить станцію на екрані.',
  'The plan on the screen is dropped.': 'План на екрані буде скинуто.',
  'There is no track in the park "{0}".': 'У парку «{0}» немає жодної колії.',
  '"{0}" ## a field': '«{0}»',
  'row {0} ## of a form': 'рядок {0}',
  'Station ## a page of the forms': 'Станція',
  'Write the start as 20.12.2026 08:00. Then a time with no date, such as 03:15, means the first such time after it. Go through the pages on the left: the tracks, directions and blocks are enough for a first plan.':
    'Початок пишіть так: 20.12.2026 08:00. Тоді час без дати, як-от 03:15, означає перший такий час після початку. Пройдіть сторінки ліворуч: для першого плану досить колій, напрямків і призначень.',
  'Tracks ## a page of the forms': 'Колії',
  'Every track needs a capacity, a useful length or both. A sorting track with no block is open to any, and an overflow track takes wagons that find no room.':
    'Кожній колії потрібна місткість, корисна довжина або обидві. Сортувальна колія без призначення приймає будь-яке, а відсівна приймає вагони, яким забракло місця.',
  'Engines and crews': 'Локомотиви й бригади',
  'Where the crews are left empty, no train waits for one. Rosters are needed only if people limit the work: write their shifts as 08:00-20:00, 20:00-08:00.':
    'Якщо кількість бригад огляду не вказано, поїзди на них не чекають. Таблиця бригад потрібна лише там, де роботу обмежують люди; зміни пишіть так: 08:00-20:00, 20:00-08:00.',
  'Directions ## a page of the forms': 'Напрямки',
  'The lines on which trains leave. Where the locomotives are left empty, one is always there.':
    'Напрямки, на які відправляють поїзди. Якщо кількість поїзних локомотивів не вказано, локомотив є завжди.',
  'Formation plan ## a page of the forms': 'План формування',
  'Give each block its station codes and ranges, such as 45000-45999, 41810, and one block the word "other" for the rest. With several directions, every block needs a service, which says where its trains go. List several blocks with commas.':
    'Кожному призначенню дайте коди станцій або їх діапазони, як-от 45000-45999, 41810, а одному з них слово «інші» для решти. Якщо напрямків кілька, кожному призначенню потрібна категорія поїзда, що вказує його напрямок. Кілька призначень пишіть через кому.',
  'Sidings and closures': 'Під’їзні колії й «вікна»',
  'Both may be left empty. Wagons go to a siding if their block is its name.':
    'Обидві таблиці можна не заповнювати. На під’їзну колію подають вагони, призначення яких збігається з її назвою.',
  'Norms ## a page of the forms': 'Норми',
  "The figures that you do not change are assumptions. Take your own from the station's technological process.":
    'Числа, яких ви не змінили, є припущеннями. Візьміть свої з технологічного процесу станції.',
  'Prices and delays': 'Ціни й запізнення',
  'Plans are compared by these prices, and checked on days with these delays. A share is a number from 0 to 1. The figures that you do not change are assumptions.':
    'За цими цінами плани порівнюють, а на днях із такими запізненнями перевіряють. Частка є числом від 0 до 1. Числа, яких ви не змінили, є припущеннями.',
  'Damage and alerts': 'Пошкодження й тривоги',
  'Leave all of it empty for a day with no damage. An asset is a track, an engine, a direction, or one of the words that its field offers. The figures that you do not change are assumptions.':
    'Для доби без пошкоджень нічого не заповнюйте. Об’єктом може бути колія, локомотив, напрямок або одне зі слів, які підказує поле. Числа, яких ви не змінили, є припущеннями.',
  'Trains ## a page of the forms': 'Поїзди',
  'Arrivals at the home signal. Fill in "To" only for a transit train, and "Track" for one that is already in the yard. You may leave this empty, and paste telegrams once the yard is open.':
    'Прибуття до вхідного світлофора. «Куди» заповнюйте лише для транзитного поїзда, а «Колія» для того, що вже на станції. Таблицю можна не заповнювати, а вставити натурні листи, коли станцію буде відкрито.',
  'Wagons ## a page of the forms': 'Вагони',
  'A row for each wagon, in the order of humping. Give its block or its station, and its train or the sorting track on which it stands. A wagon with no hazard class counts as not dangerous.':
    'Рядок на кожен вагон, у порядку розпуску. Вкажіть призначення або станцію, а також поїзд або сортувальну колію, на якій стоїть вагон. Вагон без класу небезпеки вважається безпечним.',
  'Timetable ## a page of the forms': 'Розклад',
  'The slots in which trains may leave. On a direction with none, trains leave when they are ready.':
    'Нитки графіка, якими можна відправляти поїзди. На напрямок без ниток поїзди відправляють за готовністю.',
  'Add a row': 'Додати рядок',
  'Delete row {0}': 'Видалити рядок {0}',
  'All columns': 'Усі стовпці',
  'Delete all rows…': 'Видалити всі рядки…',
  'Delete all the rows of this table?': 'Видалити всі рядки цієї таблиці?',
  'Find rows': 'Знайти рядки',
  'Earlier rows': 'Попередні рядки',
  'Later rows': 'Наступні рядки',
  '{0} to {1} of {2} ## rows': '{0}–{1} із {2}',
  'Paste rows from a spreadsheet here, with or without headings':
    'Вставте сюди рядки з таблиці, із заголовками чи без',
  'From a file…': 'З файлу…',
  'Rows added: {0}.': 'Додано рядків: {0}.',
  'Trains added with their arrivals: {0}.': 'Додано поїздів із часом прибуття: {0}.',
  'Trains that were already listed keep their arrivals.':
    'Час прибуття поїздів, які вже були в таблиці, не змінено.',
  '"{0}" was not read, and may matter.': 'Стовпець «{0}» не прочитано, а він може бути важливим.',
  'There are no rows in it.': 'Тут немає рядків.',

  // Files and their columns
  'Name the columns': 'Зіставте стовпці',
  'Name the columns of these files…': 'Зіставити стовпці цих файлів…',
  'These files have no table whose columns can be named.':
    'У цих файлах немає таблиці, стовпці якої можна зіставити.',
  'File or sheet': 'Файл або аркуш',
  'It holds': 'У ньому',
  'Nothing that is needed': 'Нічого потрібного',
  'The first row has headings': 'У першому рядку заголовки',
  'Rows: {0}': 'Рядків: {0}',
  'column {0}': 'стовпець {0}',
  'not read ## a column': 'не читати',
  'Above each column that is needed, choose what it holds. Do not leave out one that marks dangerous goods.':
    'Над кожним потрібним стовпцем виберіть, що в ньому. Не пропустіть стовпця з позначками небезпечних вантажів.',
  'Read the table': 'Прочитати таблицю',
  'Do not read it': 'Не читати',
  'Still to choose: {0}': 'Ще треба вибрати: {0}',
  '{0}: was read as the table "{1}", by its headings.': '{0}: за заголовками прочитано як таблицю «{1}».',
  '{0}: new facts: {1}.': '{0}: нових фактів: {1}.',
  'must be empty for a track of this park': 'для колії цього парку не заповнюється',
  'is in no service, so its wagons will have no direction':
    'не входить у жодну категорію поїздів, тож його вагони не матимуть напрямку',
};
