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
  'Delete your work, and go back to the yard that the page came with?':
    'Видалити вашу роботу й повернутися до станції, з якою відкрилася сторінка?',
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
};
