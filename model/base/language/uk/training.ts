export const TRAINING: Readonly<Record<string, string>> = {
  Training: 'Навчання',
  Lessons: 'Уроки',
  Exercises: 'Вправи',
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
  'The optimiser is still working the same shift…': 'Оптимізатор іще планує цю саму зміну…',
  'Shift cost, {0}': 'Витрати, {0}',
  'Wagons sent ## debrief': 'Відправлено вагонів',
  Retake: 'Переграти',
  'No two trains competed in this shift, so there was nothing to decide.':
    'У цій зміні поїзди не заважали один одному, тож вирішувати було нічого.',
  'The best choice: it saves {0} against first come, first served.':
    'Найкращий вибір: він заощаджує {0} проти черги за прибуттям.',
  'No other choice did better.': 'Кращого вибору не було.',
  'This lost {0}. Better: {1}.': 'Втрачено {0}. Краще: {1}.',
  'The same trains left, but waiting cost more.': 'Відправилися ті самі поїзди, але простій коштував більше.',
  'Then {0} of block {1} could have left at {2}, and not stayed for the next shift.':
    'Тоді {0} призначення {1} можна було б відправити о {2}, а не залишати наступній зміні.',
  'Then {0} of block {1} could have left at {2}, and not at {3}.':
    'Тоді {0} призначення {1} можна було б відправити о {2}, а не о {3}.',
};
