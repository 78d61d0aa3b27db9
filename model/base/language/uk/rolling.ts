export const ROLLING: Readonly<Record<string, string>> = {
  '{0}: braking sheet for train {1}': '{0}: карта гальмування для поїзда {1}',
  '{0}, km/h ## exit speed': '{0}, км/год',
  "Each figure is the speed, in km/h, at which the cut's last wheels should leave that place. Do not brake a cut that would leave more slowly. A blank means that it does not roll there.":
    'Кожне число — швидкість у км/год, з якою останні колеса відчепа мають вийти з позиції. Відчеп, який вийде повільніше, не гальмуйте. Порожня клітинка означає, що він там не котиться.',
  'These speeds caused fewer incidents than the exit-speed rule.':
    'Ці швидкості дали менше інцидентів, ніж правило швидкості виходу.',
  'These speeds are not shown to be safer than the exit-speed rule.':
    'Не доведено, що ці швидкості безпечніші за правило швидкості виходу.',
  'No speeds are printed: those set beforehand caused more incidents, or harder ones, than the exit-speed rule. Brake by the rule, watching each track.':
    'Швидкості не надруковано: задані наперед, вони дали більше інцидентів або тяжчі, ніж правило швидкості виходу. Гальмуйте за правилом, стежачи за кожною колією.',
  'Set speeds against the rule, in {0} simulated humpings that they were not made for: {1} incidents per 100 cuts, {2} if each is weighted by its speed, and {3} against {4} m of gaps a train.':
    'Задані швидкості проти правила на змодельованих розпусках, під які їх не добирали (усього {0}): {1} інцидента на 100 відчепів, {2} з урахуванням швидкості кожного, {3} проти {4} м «вікон» на состав.',
  "Set speeds are the operator's sheet. The last three controls are for comparison: two work by the clock, and feedback needs automatic control.":
    'Задані швидкості — це карта для оператора. Останні три способи наведено для порівняння: два працюють за часом, а корекція потребує автоматичного керування.',
  'Set speeds against the rule, as a difference: {0} incidents per 100 cuts.':
    'Різниця між заданими швидкостями та правилом: {0} інцидента на 100 відчепів.',
  '{0} against {1} ## rule': '{0} проти {1}',
  'by engine': 'локомотивом',
  careful: 'обережно',
  Cut: 'Відчеп',
  'First wagon': 'Перший вагон',
  'Mass, t': 'Маса, т',
  't ## tonnes': 'т',
  'Position {0}': 'Позиція {0}',
  Shoes: 'Башмаки',
  shoe: 'башмак',
  'Fast entry into a retarder or shoes': 'Зашвидкий вхід на сповільнювач або башмак',
  'Retarder {0} ## unit': 'Сповільнювач {0}',
  'Retarder {0} at {1}': 'Сповільнювач позиції {0} перед {1}',
  'Retarder {0} at switch {1}': 'Сповільнювач позиції {0} перед стрілкою {1}',
  'slower humping to {0}': 'повільніший розпуск на колії {0}',
  'Cut {0}, shoes': 'Відчеп {0}, башмаки',
  'Set the speed, in km/h, at which each cut leaves each braking place on its route.':
    'Задайте швидкість виходу кожного відчепа з кожної гальмівної позиції на його маршруті, у км/год.',
  'The run is from the last braking place to the wagons ahead, and the limit is for coupling with them.':
    'Пробіг — це відстань від останньої гальмівної позиції до вагонів попереду, а межа — допустима швидкість зіткнення з ними.',
  'The last braking place aims: a heavy cut loses little speed on its track, and a light one with far to go loses much. Any before it keep cuts apart.':
    'Остання гальмівна позиція — прицільна: важкий відчеп втрачає на колії мало швидкості, а легкий із далеким пробігом — багато. Попередні, якщо вони є, тримають інтервали між відчепами.',
  'The shoes could not take off all that you asked.':
    'Башмаки не змогли погасити стільки швидкості, скільки ви задали.',
  'Cut {0} came to be braked too fast, at {1} km/h.':
    'Відчеп {0} підійшов до місця гальмування зашвидко, зі швидкістю {1} км/год.',
  'Nothing above can slow it: the hump is too high for so good a runner.':
    'Вище його нічим загальмувати: гірка зависока для такого доброго бігуна.',
  'Cut {0} ran onto the shoes too fast, at {1} km/h.':
    'Відчеп {0} наїхав на башмаки зашвидко, зі швидкістю {1} км/год.',
  'Off the shoes you ordered {0} km/h; the optimiser had about {1}.':
    'Після башмаків ви задали {0} км/год; в оптимізатора було близько {1}.',
  'Stop. Do not hump: set by engine': 'Стоп. З гірки не спускати: поставити локомотивом',
  'Exit-speed rule': 'За швидкістю виходу',
  'Mean resistance': 'За середнім опором',
  'Steps and times': 'Ступені й час',
  'Set speeds': 'Задані швидкості',
  'Robust, feedback': 'Стійка, з корекцією',
  'tailwind {0} m/s, crosswind {1} m/s': 'попутний вітер {0} м/с, бічний {1} м/с',
  'headwind {0} m/s, crosswind {1} m/s': 'зустрічний вітер {0} м/с, бічний {1} м/с',
  '{0} in {1}, at the crest at {2}. Push at {3} m/s.':
    '{0} у {1|# відчепі|# відчепах|# відчепах}, на вершині гірки о {2}. Швидкість розпуску {3} м/с.',
  'Made for {0} °C{1}, {2}.': 'Розраховано для таких умов: {0} °C{1}, {2}.',
  snow: 'сніг',
  "The scenario gives no grades, so this is for a generated hump and not for the yard's own.":
    'У сценарії немає ухилів, тому розрахунок зроблено для згенерованої гірки, а не для гірки цієї станції.',
  'The controls on the same {0} draws of wagons, wind and faults':
    'Способи керування на тих самих {0} випадкових наборах вагонів, вітру й відмов',
  'Incidents per 100 cuts': 'Інцидентів на 100 відчепів',
  '95 % interval': '95 % інтервал',
  'Risk by speed, {0} a cut': 'Ризик за швидкістю, {0} на відчеп',
  'Risk at the flat price, {0} a cut': 'Ризик за єдиною ціною, {0} на відчеп',
  'Gaps left, m a train': '«Вікна», м на состав',
  'Trimming, min a train': 'Осаджування, хв на состав',
  'No pushing speed is safe, down to {0}.': 'Жодна швидкість розпуску не є безпечною, навіть {0}.',
  'Fastest safe pushing speed: {0}.': 'Найбільша безпечна швидкість розпуску: {0}.',
  'Fastest safe pushing speed: {0}, the fastest tried.':
    'Найбільша безпечна швидкість розпуску: {0}; вищих не перевіряли.',
  'Robust with feedback against the rule, as a difference: {0} incidents per 100 cuts, {1} min of trimming.':
    'Різниця між стійкою картою з корекцією та правилом: {0} інцидента на 100 відчепів, {1} хв осаджування.',
  'Robust with feedback against mean resistance, as a difference: {0} incidents per 100 cuts, {1} min of trimming.':
    'Різниця між стійкою картою з корекцією та розрахунком за середнім опором: {0} інцидента на 100 відчепів, {1} хв осаджування.',
  'This train is pushed too fast.': 'Цей состав розпускають зашвидко.',
  'Safe means under {0} incidents per 100 cuts on the descent, with 95 % confidence, under robust advice with feedback made for that speed.':
    'Безпечна швидкість дає менш ніж {0|# інцидент|# інциденти|# інцидентів|# інцидента} на 100 відчепів на спускній частині з довірчою ймовірністю 95 %, за стійкою картою з корекцією, складеною для цієї швидкості.',
  'Distance, m': 'Відстань, м',
  "The profile (black) and the energy line (blue). The band between them is the runner's energy height, v²/2g′. Sections are numbered, and any that brake are orange.":
    'Профіль (чорний) і лінія енергетичних висот (синя). Смуга між ними — енергетична висота бігуна, v²/2g′. Ділянки пронумеровано; гальмівні, якщо вони є, позначено помаранчевим.',
  'Height, m': 'Висота, м',
  'Speed.': 'Швидкість.',
  'Speed, m/s': 'Швидкість, м/с',
  'Time from the start.': 'Час від початку скочування.',
  'Time, s': 'Час, с',
  'Speed and time curves': 'Криві швидкості й часу скочування',
  'wind {0} m/s at {1}°': 'вітер {0} м/с під кутом {1}°',
  'no wind': 'без вітру',
  'A gondola wagon': 'Піввагон',
  'A covered wagon': 'Критий вагон',
  'A flat wagon': 'Платформа',
  'A tank wagon': 'Цистерна',
  'A hopper wagon': 'Хопер',
  '{0} of {1} t at {2} N/kN, from {3} m/s. {4} °C, {5}.':
    '{0} масою {1} т, питомий опір {2} Н/кН, початкова швидкість {3} м/с. {4} °C, {5}.',
  '{0} m after {1} s': '{0} м через {1} с',
  'It reaches the end at {0}, at {1} m/s ({2} km/h).':
    'Бігун доходить до кінця, на позначку {0}, зі швидкістю {1} м/с ({2} км/год).',
  'It stops at {0}, in section {1}.': 'Бігун зупиняється на позначці {0}, на ділянці {1}.',
  Section: 'Ділянка',
  'Ends at, m': 'Кінець, м',
  'Gradient, ‰': 'Ухил, ‰',
  'Braking, m': 'Гальмування, м',
};
