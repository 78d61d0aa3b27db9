export const TRAINING: Readonly<Record<string, string>> = {
  Training: 'Навчання',
  Lessons: 'Уроки',
  'Your own lessons': 'Ваші уроки',
  'Open a lesson file…': 'Відкрити файл уроку…',
  'Leave ## training': 'Вийти',
  'Step {0} of {1}': 'Крок {0} з {1}',
  'Previous step': 'Назад',
  'Repeat ## step': 'Повторити',
  'Next step': 'Далі',
  'Finish the lesson': 'Завершити урок',
  'That is right.': 'Правильно.',
  'The right answer is: {0}.': 'Правильна відповідь: {0}.',

  '"{0}" never happens like this in the run; check the train, the wagon and horizonHours':
    'такої події «{0}» у прогоні немає; перевірте поїзд, вагон і horizonHours',
  'nth is {0}, but the run has only {1} of "{2}"': 'nth дорівнює {0}, але подій «{2}» у прогоні лише {1}',
  'is outside the run, which lasts from {0} to {1}': 'поза межами прогону, який триває з {0} до {1}',
  '"{0}" is not defined under figures, above its use': '«{0}» не визначено у figures перед використанням',
  'there is no wagon {0}': 'вагона {0} немає',
  'wagon {0} does not roll down the hump in this run': 'вагон {0} у цьому прогоні не скочується з гірки',
  'a track is not a number': 'колія не є числом',
  'needs "hump: physics"': 'потребує "hump: physics"',
  '"{0}" is not true of the run, which gives {1} and {2}': '«{0}» не справджується: прогін дає {1} і {2}',
  '{0} is not in the scenario': '{0} немає у сценарії',
  'is {0}, before the step begins at {1}': 'це {0}, раніше за початок кроку о {1}',
  'must be a track or one of {0}': 'має бути колією або одним із: {0}',
  '"{0}" is not listed under variants': '«{0}» немає серед variants',

  'Score: {0} of 100': 'Оцінка: {0} зі 100',
  You: 'Ви',
  Optimiser: 'Оптимізатор',
  'Your work': 'Ваша робота',
  Debrief: 'Розбір',
  'Try again ## exercise': 'Ще раз',
  'Watch the optimiser': 'Дивитися роботу оптимізатора',
  'Show ## debrief': 'Показати',

  'Set the speed, in km/h, at which each cut leaves retarder positions I, II and III.':
    'Задайте швидкість виходу кожного відчепа з гальмівних позицій I, II і III, у км/год.',
  'The mean tailwind is {0} m/s.': 'Середній попутний вітер {0} м/с.',
  'The mean headwind is {0} m/s.': 'Середній зустрічний вітер {0} м/с.',
  'Cut {0}, position {1}': 'Відчеп {0}, позиція {1}',
  'Wagons × t': 'Ваг.×т',
  'To track ## cut': 'Колія',
  'Run, m': 'Пробіг, м',
  'Limit, km/h': 'Межа, км/год',
  'Hump the train': 'Почати розпуск',
  'The run is from position III to the wagons ahead, and the limit is for coupling with them.':
    'Пробіг — від позиції III до вагонів попереду, а межа — допустима швидкість зчеплення з ними.',
  'Positions I and II keep cuts apart: let a light cut go fast, and hold back a heavy one behind it. Position III aims: a heavy cut loses little speed on its track, and a light one with far to go loses much.':
    'Позиції I і II тримають інтервали: легкий відчеп випускайте швидко, а важкий за ним притримуйте. Позиція III прицільна: важкий відчеп на колії майже не втрачає швидкості, а легкий із довгим пробігом втрачає багато.',
  'Your cuts are rolling': 'Ваші відчепи скочуються',
  'Go to the debrief': 'Перейти до розбору',
  'Gaps, m ## debrief': '«Вікна», м',
  'Other wagons and gusts': 'Інші вагони й пориви вітру',
  'No incident and no long gap. Well done.': 'Жодного інциденту й жодного великого «вікна». Чудово.',
  'Position {0} could not take off all that you asked, so brake more before it.':
    'Позиція {0} не змогла погасити стільки, скільки ви задали, тож гальмуйте сильніше перед нею.',
  'Cut {0} stopped {1} m short.': 'Відчеп {0} не дійшов {1} м.',
  'It had too little speed for its run, and an engine must close the gap.':
    'Йому забракло швидкості на весь пробіг, і локомотив муситиме осаджувати вагони.',
  'Cut {0} coupled hard, at {1} km/h.': 'Відчеп {0} зчепився з ударом, на {1} км/год.',
  'It had more speed than the way to the wagons ahead could use up.':
    'Він мав більшу швидкість, ніж міг утратити дорогою до вагонів попереду.',
  'Cut {0} entered a retarder too fast, at {1} km/h.':
    'Відчеп {0} увійшов у сповільнювач надто швидко, на {1} км/год.',
  'The position before must bring it below the entry limit.':
    'Попередня позиція має сповільнити його до допустимої швидкості входу.',
  'Cut {0} caught up with the cut ahead.': 'Відчеп {0} наздогнав попередній.',
  'Hold it back more, or let the one ahead go faster.': 'Притримайте його або випустіть попередній швидше.',
  'Cut {0} went to the wrong track.': 'Відчеп {0} пішов на чужу колію.',
  'The switch was not thrown in time. Leave more room behind the cut ahead.':
    'Стрілка не встигла перевестися. Залиште більший інтервал за попереднім відчепом.',
  'Cut {0} stopped on the switches.': 'Відчеп {0} зупинився на стрілках.',
  'It was braked too hard to reach its track.': 'Його загальмували надто сильно, і він не дійшов до колії.',
  'Out of position {0} you ordered {1} km/h; the optimiser had about {2}.':
    'На виході з позиції {0} ви задали {1} км/год; в оптимізатора було близько {2}.',

  'Work the shift at the least cost. Every hour that a wagon or a train waits is paid for, so try to meet each slot.':
    'Відпрацюйте зміну з найменшими витратами. Кожна година простою вагона чи поїзда коштує грошей, тож намагайтеся встигати на кожну нитку графіка.',
  'Give a number from {0} to {1}.': 'Введіть число від {0} до {1}.',
  'No file is opened during an exercise. Leave it first.':
    'Під час вправи файли не відкриваються. Спершу вийдіть із неї.',
  'The shift goes on': 'Зміна триває',
  'Go to the next decision': 'Перейти до наступного рішення',
  '{0}. Its inspection ends within a minute.': '{0}. Огляд закінчиться менш ніж за хвилину.',
  'Decision {0}, at {1}': 'Рішення {0}, о {1}',
  'Keep the hump for train {0}, ready at {1}': 'Притримати гірку для поїзда {0}, готового о {1}',
  'Hump train {0} ## order': 'Розпустити состав {0}',
  'Receive train {0} ## order': 'Прийняти поїзд {0}',
  'Trains that are accumulating': 'Состави, що накопичуються',
  'Wagons sorted': 'Є вагонів',
  'Still needed': 'Бракує',
  'Next slot ## shift': 'Найближча нитка',
  'A train must be complete well before its slot, since it has yet to be formed and inspected. The traditional rules do all the other work.':
    'Состав має накопичитися задовго до нитки, бо його ще треба сформувати й оглянути. Решта роботи йде за традиційними правилами.',
  'Shift cost, {0}': 'Витрати, {0}',
  'Wagons sent ## debrief': 'Відправлено вагонів',
  Retake: 'Переграти',
  'No two trains competed in this shift, so there was nothing to decide.':
    'У цій зміні поїзди не заважали один одному, тож вирішувати було нічого.',
  'No other choice did better.': 'Кращого вибору не було.',
  'This lost {0}. Better: {1}.': 'Втрачено {0}. Краще: {1}.',
  'The same trains left, but waiting cost more.': 'Відправилися ті самі поїзди, але простій коштував більше.',
  'Then {0} of block {1} could have left at {2}, and not stayed for the next shift.':
    'Тоді {0} призначення {1} можна було б відправити о {2}, а не залишати наступній зміні.',
  'Then {0} of block {1} could have left at {2}, and not at {3}.':
    'Тоді {0} призначення {1} можна було б відправити о {2}, а не о {3}.',

  'Exercises, for practice': 'Вправи для тренування',
  Learn: 'Тренування',
  'Work for a mark': 'На оцінку',
  'Mark a class…': 'Оцінити групу…',
  'Preparing…': 'Підготовка…',
  'must be a text, or a list with one for each of the choices':
    'має бути текстом або списком, де є по тексту на кожну відповідь',

  'The like happened in {0} of {1} humpings.': 'Таке сталося в {0} {0|розпуску|розпусках|розпусках} із {1}.',
  'Mean of a humping': 'У середньому за розпуск',
  'Wagons and gusts differ from one humping to the next, so the score is for {0} humpings at your speeds.':
    'Вагони й пориви вітру щоразу інші, тому оцінку виставлено за {0} {0|розпуск|розпуски|розпусків} із вашими швидкостями.',
  'What to change': 'Що змінити',
  "No cut goes wrong much more often than at the optimiser's speeds.":
    'Жоден відчеп не підводить помітно частіше, ніж за швидкостей оптимізатора.',
  'The humping that you saw': 'Розпуск, який ви бачили',

  'A reception track is free. Which train takes it?': 'Колія приймання вільна. Який поїзд на неї прийняти?',
  'A pull-back engine is free. What is it to do?': 'Локомотив формування вільний. Що йому робити?',
  'There is more damage than there are repair crews. What is mended first?':
    'Пошкоджень більше, ніж ремонтних бригад. Що лагодити першим?',
  'The hump is free. What goes over it next?': 'Гірка вільна. Що розпускати далі?',
  'Form the train of block {0} now': 'Сформувати состав призначення {0} зараз',
  'Let block {0} wait for train {1}': 'Притримати призначення {0} до розпуску состава {1}',
  'Mend first: {0}': 'Спершу ремонт: {0}',
  '{0}, ready to leave at {1}, for the slot at {2}': '{0}, готовність о {1}, нитка о {2}',
  '{0}, ready to leave at {1}': '{0}, готовність о {1}',
  'It has {0} of this block, and has yet to be humped':
    'У ньому {0} цього призначення, і його ще треба розпустити',
  'It has {0} of this block, and can be humped from {1}':
    'У ньому {0} цього призначення, розпуск можливий з {1}',
  'The repair takes about {0} min.': 'Ремонт триває близько {0} хв.',
  'Trapped there: {0}.': 'Там заблоковано: {0}.',
  'The best choice: it saves {0} against the traditional rules.':
    'Найкращий вибір: він заощаджує {0} проти традиційних правил.',

  'Your name decides your variant of each exercise. Write it as it stands in the class list.':
    'Ваш варіант кожної вправи залежить від прізвища та імені. Напишіть їх так, як у списку групи.',
  'Your name': 'Прізвище та ім’я',
  'Get my variant': 'Отримати варіант',
  '{0}, variant {1}': '{0}, варіант {1}',
  'Another name': 'Інше ім’я',
  'Each attempt has other trains and wagons. It counts once it is begun, and no decision can be taken back. Your best attempt is your mark.':
    'У кожній спробі інші поїзди й вагони. Спроба зараховується, щойно її розпочато, і жодного рішення не можна відмінити. Оцінкою стає найкраща спроба.',
  'Begin attempt {0} of {1}': 'Почати спробу {0} з {1}',
  'Go on with attempt {0} of {1}': 'Продовжити спробу {0} з {1}',
  'No attempts are left.': 'Спроб більше немає.',
  '{0}: attempt {1} of {2}, for a mark': '{0}: спроба {1} з {2}, на оцінку',
  'This attempt has gone on in another window. Leave it, and take it up again.':
    'Цю спробу продовжено в іншому вікні. Вийдіть і поверніться до неї знову.',
  'When you have finished, save your result and give the file to your instructor.':
    'Коли закінчите, збережіть результат і передайте файл викладачеві.',
  'Save my result': 'Зберегти результат',
  'My attempts': 'Мої спроби',
  'This browser refuses to keep your attempts. Save your result before you close the page.':
    'Цей браузер не зберігає ваших спроб. Збережіть результат, перш ніж закрити сторінку.',

  'Marks of the class': 'Оцінки групи',
  'Add result files…': 'Додати файли результатів…',
  'Save for Excel': 'Зберегти для Excel',
  'Empty the table': 'Очистити таблицю',
  'Back to the yard': 'Назад до станції',
  "Drop the trainees' result files here, or their folder. For an exercise of your own, drop its lesson file too. Every mark is worked out again from the trainee's decisions.":
    'Перетягніть сюди файли результатів слухачів або теку з ними. Для власної вправи додайте також файл уроку. Кожну оцінку буде обчислено заново за рішеннями слухача.',
  'File {0} of {1}': 'Файл {0} з {1}',
  'There is no result here that can be marked.': 'Тут немає результатів, які можна оцінити.',
  'Add --out DIR to save the tables for Excel and for printing.':
    'Додайте --out DIR, щоб зберегти таблиці для Excel і для друку.',
  Trainee: 'Слухач',
  'Variant ## of a trainee': 'Варіант',
  'Mark ## of a trainee': 'Оцінка',
  Attempts: 'Спроб',
  'Attempt {0}': 'Спроба {0}',
  unfinished: 'не завершено',
  'Commonest mistakes': 'Найчастіші помилки',
  'Trainees marked: {0}. Mean mark: {1}.': 'Оцінено слухачів: {0}. Середня оцінка: {1}.',
  'The mark is the best attempt, out of 100. Attempts allowed: {0}.':
    'Оцінка — найкраща спроба, зі 100 балів. Дозволено спроб: {0}.',
  '{0}: the file gives attempt {1} a score of {2}, which its decisions do not earn.':
    '{0}: у файлі за спробу {1} записано оцінку {2}, яка не відповідає її рішенням.',
  '{0}: common mistakes': '{0}: типові помилки',
  'Common mistakes': 'Типові помилки',
  Mistake: 'Помилка',
  'Trainees ## who made it': 'Слухачів',
  'Times ## it was made': 'Разів',
  'What to go over': 'Що повторити',
  'Not marked': 'Не оцінено',
  'File ## not marked': 'Файл',
  'Why ## not marked': 'Причина',

  'Wrong train received': 'Прийнято не той поїзд',
  'Give the free track to the train whose wagons are needed soonest.':
    'Віддавайте вільну колію поїздові, вагони якого потрібні найраніше.',
  'Wrong humping order': 'Хибна черговість розпуску',
  'Hump first the train that completes the most urgent departure.':
    'Першим розпускайте состав, що замикає найтерміновіше відправлення.',
  'Train formed too early': 'Состав сформовано зарано',
  'With time in hand before the slot, wait for the wagons that are already in the reception park.':
    'Якщо до нитки є час, дочекайтеся вагонів, які вже стоять у парку приймання.',
  'Train held too long': 'Состав перетримано',
  'Leave time for forming and inspection before the slot.': 'Залишайте до нитки час на формування й огляд.',
  'Wrong train formed': 'Сформовано не той состав',
  'Form the train with the nearest slot, and let the others accumulate.':
    'Формуйте состав із найближчою ниткою, а інші нехай накопичуються.',
  'Wrong repair first': 'Хибна черговість ремонту',
  'Mend first what holds up the next departure.': 'Лагодьте першим те, що затримує найближче відправлення.',
  'Cut stops short': 'Відчеп не доходить',
  'Let a light cut, or one with far to go, out faster.':
    'Легкий відчеп або відчеп із довгим пробігом випускайте швидше.',
  'Cut couples hard': 'Співудар понад норму',
  'Let a heavy cut, or one with a short run, out slower.':
    'Важкий відчеп або відчеп із коротким пробігом випускайте повільніше.',
  'Cut enters a retarder too fast': 'Зашвидкий вхід у сповільнювач',
  'Brake more at the position before.': 'Гальмуйте сильніше на попередній позиції.',
  'Cut catches up with the one ahead': 'Нагін',
  'Hold back a heavy cut that follows a light one.': 'Притримуйте важкий відчеп, що йде за легким.',
  'Cut goes to the wrong track': 'Відчеп іде на чужу колію',
  'Keep cuts far enough apart for the switch to be thrown.':
    'Тримайте між відчепами інтервал, достатній для переведення стрілки.',
  'Cut stops on the switches': 'Відчеп зупиняється на стрілках',
  'Brake less at the upper positions.': 'Гальмуйте слабше на верхніх позиціях.',

  '"{0}" ## title': '«{0}»',
  'This attempt was begun in another build of the page, and can be finished only there.':
    'Цю спробу розпочато в іншій збірці сторінки, і завершити її можна лише там.',
  "It is not a trainee's result.": 'Це не результат слухача.',
  'It is neither a result nor a sound lesson: {0}': 'Це не результат і не справний урок: {0}',
  'It is damaged or cut short. Ask the trainee to save it again.':
    'Файл пошкоджений або обірваний. Попросіть слухача зберегти його ще раз.',
  'It is damaged, at {0}: {1}.': 'Файл пошкоджений, у {0}: {1}.',
  'must be a date and time such as {0}': 'має бути датою й часом, як-от {0}',
  'must be a choice or a list of speeds': 'має бути рішенням або списком швидкостей',
  'must be a name of at most {0} characters': 'має бути іменем, не довшим за {0} знаків',
  'It is damaged: the decisions of attempt {0} do not fit its variant.':
    'Файл пошкоджений: рішення спроби {0} не відповідають її варіантові.',
  'It is damaged: it has more attempts than the {0} allowed.':
    'Файл пошкоджений: у ньому більше спроб, ніж дозволено ({0}).',
  'It is in a newer format than this release reads. Update humpyard.':
    'Формат файла новіший, ніж читає цей випуск. Оновіть humpyard.',
  'It was made with release {0}, and this is {1}. Mark it in the page that the trainee had.':
    'Файл створено у випуску {0}, а це випуск {1}. Оцініть його на тій сторінці, з якою працював слухач.',
  'It is for another yard. Add the lesson file that the trainee had.':
    'Це результат для іншої станції. Додайте файл уроку, з яким працював слухач.',
  'Attempt {0} is not of the variant that belongs to this name. The file was edited, or comes from another build of the page.':
    'Спроба {0} не з того варіанта, що належить цьому імені. Файл змінено, або він з іншої збірки сторінки.',
  'It repeats {0}.': 'Повторює файл {0}.',
  'It is an earlier copy of {0}.': 'Це давніша копія файла {0}.',
  '{0} has other attempts under the same name, and counts because they were not begun later. The trainee may have started afresh, or has a namesake.':
    'У файлі {0} під тим самим іменем інші спроби, і зараховано їх, бо їх розпочато не пізніше. Можливо, слухач почав спочатку або у групі є двоє з однаковим іменем.',
  'Attempt {0} was begun at the same moment as in {1}, but has other decisions, so one of the two files was edited. The mark is from {2}: ask the trainee.':
    'Спробу {0} розпочато тієї самої миті, що й у файлі {1}, але рішення в ній інші, отже один із двох файлів змінено. Оцінку виставлено за файлом {2}: розпитайте слухача.',
  'It is a copy of {0} in which the score of attempt {1} was edited.':
    'Це копія файла {0}, у якій змінено бали за спробу {1}.',
};
