export const OSM: Readonly<Record<string, string>> = {
  'No free track leads past one of the parks, so engines are taken to get round it off the map, which flatters the yard. Leave a track of that park without a role if you can.':
    'Повз один із парків немає ходової колії, тому вважається, що локомотиви об’їжджають його поза картою, а це завищує показники. Якщо можна, залиште одну колію цього парку без призначення.',
  'Tracks that break off because the file lacks their next node: {0}.':
    'Колій, що обриваються, бо у файлі немає їхнього наступного вузла: {0}.',
  'hump lead': 'колія насуву',
  'What was guessed:': 'Що припущено:',
  "Points are the map's nodes, in metres from the crest. The keys track, lead and leadsTo are guesses. A track that is named here must be listed in its park in {0}.":
    'Точки — це вузли карти, у метрах від вершини гірки. Ключі track, lead і leadsTo — припущення. Колія, названа тут, має бути в переліку свого парку в {0}.',
  '{0}: has no hump, which is a node tagged railway=hump_yard; export an area that has one, with the tags of its nodes, or tag the crest in a map editor':
    '{0}: немає гірки, тобто вузла з теґом railway=hump_yard; експортуйте ділянку з гіркою разом із теґами вузлів або позначте вершину гірки в редакторі карти',
  '{0}, node {1}: the crest is on no track that leads both to it and away from it':
    '{0}, вузол {1}: вершина гірки не лежить на колії, що веде і до неї, і від неї',
  '{0}: node {1} is not the crest of a hump on a track; the crests are {2}':
    '{0}: вузол {1} не є вершиною гірки на колії; вершини гірок: {2}',
  '{0}, node {1}': '{0}, вузол {1}',
  '{0}: this crest does not lead to two tracks of {1} m or more; check that the map has the whole yard, and that its tracks are joined':
    '{0}: від цієї вершини немає шляху до двох колій завдовжки від {1} м; перевірте, чи на карті вся станція і чи з’єднані її колії',
  '{0}: the tracks below this crest have no way out at their far ends, where trains are pulled from; check that the map has the whole yard':
    '{0}: колії під цією гіркою не мають виходу у хвості парку, звідки виставляють состави; перевірте, чи на карті вся станція',
  '{0}: no line leads to this yard; export a larger area, with the lines at its ends':
    '{0}: до цієї станції не веде жоден підхід; експортуйте більшу ділянку, з перегонами по її кінцях',
  '{0}: no reception and departure tracks were found that trains and engines can get to and from; export a larger area, or give the roles on the page':
    '{0}: не знайдено колій приймання й відправлення, доступних для поїздів і локомотивів; експортуйте більшу ділянку або призначте колії на сторінці',
  '{0}: is neither OSM XML nor Overpass JSON; export the map from openstreetmap.org, or from Overpass Turbo as raw OSM data':
    '{0}: це не OSM XML і не Overpass JSON; експортуйте карту з openstreetmap.org або з Overpass Turbo як сирі дані OSM',
  '{0}: the map is damaged or cut off here; export it again':
    '{0}: тут карта пошкоджена або обірвана; експортуйте її ще раз',
  '{0}: the export did not finish ({1}); export a smaller area':
    '{0}: експорт не завершився ({1}); експортуйте меншу ділянку',
  '{0}, line {1}': '{0}, рядок {1}',
  '{0}, element {1}': '{0}, елемент {1}',
  '{0}: is a packed map, which cannot be read; unpack it, or export the yard as an .osm file from openstreetmap.org':
    '{0}: це стиснена карта, її не можна прочитати; розпакуйте її або експортуйте станцію як файл .osm з openstreetmap.org',
  '{0}: node {1} has no proper latitude and longitude': '{0}: вузол {1} не має правильної широти й довготи',
  '{0}: has no tracks, which are ways tagged railway=rail':
    '{0}: немає колій, тобто ліній із теґом railway=rail',
  '{0}: has tracks but not their nodes; end the Overpass query with "(._;>;); out body;"':
    '{0}: є колії, але немає їхніх вузлів; закінчіть запит Overpass так: "(._;>;); out body;"',
  'They are long tracks that lead to the crest.': 'Це довгі колії, що ведуть до гірки.',
  'They are long tracks beyond the sorting tracks.': 'Це довгі колії за сортувальним парком.',
  'No park in line with the hump would do, so other long tracks were taken, and trains reverse on the way.':
    'Послідовно з гіркою придатного парку немає, тому взято інші довгі колії, і состави переставляють зі зміною напрямку.',
  'No other long tracks would do, so outer sorting tracks were taken.':
    'Інших придатних довгих колій немає, тому взято крайні сортувальні.',
  'Sorting tracks: {0}. Cuts can roll to them from the crest at node {1}.':
    'Сортувальні колії: {0}. На них скочуються відчепи з вершини гірки у вузлі {1}.',
  'Reception tracks: {0}.': 'Колії приймання: {0}.',
  'Departure tracks: {0}.': 'Колії відправлення: {0}.',
  'Other tracks are kept free for engines and passing trains. Trains come and go by the open ends of the running lines, and engines wait on the nearest dead ends.':
    'Решта колій — ходові, для локомотивів і поїздів. Поїзди прибувають і відправляються через відкриті кінці головних колій, а локомотиви чекають у найближчих тупиках.',
  'The crests at nodes {0} lie side by side and are one hump. Only the first is used.':
    'Вершини у вузлах {0} лежать поруч і є однією гіркою. Використано лише першу.',
  'Tracks below the crest that are left out, as dead ends, as roads or for want of a way out: {0}.':
    'Колій під гіркою, не задіяних як тупикові, ходові або без виходу: {0}.',
  'These tracks have no number on the map, or one that is taken, and were given names: {0}.':
    'Ці колії не мають номера на карті або їхній номер зайнятий, тому їм дано назви: {0}.',
  'Single slips, which are crossed only straight on since the map does not say which curve they have: {0}.':
    'Одиночних перехресних переводів, які проходять лише прямо, бо карта не вказує їхньої кривої: {0}.',
  "Retarder positions on the map: {0}. Their types and the hump's gradients are assumed.":
    'Гальмівних позицій на карті: {0}. Типи сповільнювачів і профіль гірки припущено.',
  "The map shows no retarders, so cuts are braked with shoes. The hump's gradients are assumed.":
    'На карті немає сповільнювачів, тому відчепи гальмують башмаками. Профіль гірки припущено.',
  'No free track behind the crest is as long as a sorting track, so there is no overflow track to hump again.':
    'Перед гіркою немає вільної колії завдовжки із сортувальну, тому немає й відсівної колії для повторного розпуску.',
  'All trains, wagons, blocks, engines and work times are made up.':
    'Усі поїзди, вагони, призначення, локомотиви й норми часу умовні.',
  'It is too short: a track needs {0} m between its switches.':
    'Вона закоротка: між стрілками потрібно {0} м.',
  'It is a dead end, and an engine must be able to leave a track at both ends.':
    'Це тупик, а локомотив повинен мати виїзд з обох кінців колії.',
  'A line must have an open end, where trains come on to the map.':
    'Підхід повинен мати відкритий кінець, через який поїзди потрапляють на карту.',
  'No cut can roll to it from the crest.': 'На неї не може скотитися відчеп із гірки.',
  'No train can get to it from a line over free tracks.':
    'На неї не можна прийняти поїзд із перегону вільними коліями.',
  'No train can be pushed from it to the crest over free tracks.':
    'З неї не можна насунути состав на гірку вільними коліями.',
  'No train can be pulled from its far end to a departure track over free tracks.':
    'З її хвоста не можна виставити состав на колію відправлення вільними коліями.',
  'No train can be pulled to it from a sorting track over free tracks.':
    'На неї не можна виставити состав із сортувальної колії вільними коліями.',
  'No train can leave it for a line over free tracks.':
    'З неї не можна відправити поїзд на перегін вільними коліями.',
  'An engine cannot get round to one of its ends. Leave a track beside it without a role, as a road for engines.':
    'Локомотив не може заїхати до одного з її кінців. Залиште поруч одну колію без призначення, як ходову.',
  'The tracks do not fit together: {0}.': 'Колії не узгоджуються між собою: {0}.',
  'The yard needs a reception track.': 'Станції потрібна колія приймання.',
  'The yard needs at least two sorting tracks.': 'Станції потрібні щонайменше дві сортувальні колії.',
  'The yard needs a departure track.': 'Станції потрібна колія відправлення.',
  'The yard needs a line by which trains come and go.':
    'Станції потрібен підхід, яким прибувають і відправляються поїзди.',
  '{0} (real tracks, assumed roles, synthetic traffic)':
    '{0} (справжні колії, припущена спеціалізація, умовні поїзди)',
  'Real tracks from a map, with assumed roles and synthetic traffic. It does not show how the real yard works. Map: {0}.':
    'Справжні колії з карти, з припущеною спеціалізацією та умовними поїздами. Це не показує роботи справжньої станції. Карта: {0}.',
  '{0}: with these roles the yard cannot work even light traffic for a week; give other roles on the page':
    '{0}: з такою спеціалізацією колій станція не витримує тижня навіть із малим вагонопотоком; призначте колії інакше на сторінці',
  'The map has several humps:': 'На карті кілька гірок:',
  'Hump {0}, tracks below it: {1} (node {2})': 'Гірка {0}, колій під нею: {1} (вузол {2})',
  'Choose a role, then click tracks:': 'Виберіть і клацайте колії:',
  'with no number': 'без номера',
  'Track {0}. {1}': 'Колія {0}. {1}',
  "Looking for this hump's tracks…": 'Пошук колій цієї гірки…',
  'Checking the routes…': 'Перевірка маршрутів…',
  'Making up traffic, and trying it for a week…':
    'Складання умовного вагонопотоку й перевірка його за тиждень…',
  'Trains and engines have a way to and from every track.':
    'Поїзди й локомотиви мають маршрути на кожну колію і з неї.',
  'Tracks at fault have a red edge. Change more roles, or undo the last change.':
    'Такі колії обведено червоним. Змініть призначення інших колій або скасуйте останню зміну.',
  'Tracks of {0}': 'Колії з файлу {0}',
  'Close the map': 'Закрити карту',
  'What was guessed': 'Що припущено',
  'Your roles, and what is still guessed': 'Ваша спеціалізація колій і решта припущень',
  'The map gives no roles. These do not make a working yard yet.':
    'Карта не вказує спеціалізації колій. З цією станція ще не може працювати.',
  'Open the yard with made-up traffic': 'Відкрити станцію з умовними поїздами',
  'Back to the guess': 'Повернути припущене',
  'Plan of the tracks. The arrow keys choose a track, and Enter gives it the role.':
    'План колій. Клавіші зі стрілками вибирають колію, а Enter дає їй призначення.',
  'Drag to move the plan, and scroll to zoom. Its width is stretched.':
    'Перетягуйте план, щоб зсунути, і прокручуйте, щоб наблизити. Завширшки його розтягнуто.',
  'Fit the parks': 'Показати парки',
  'Reception track': 'Колія приймання',
  'Sorting track': 'Сортувальна колія',
  'Departure track': 'Колія відправлення',
  'Line in and out': 'Підхід до станції',
  'No role: free to run on': 'Без призначення: ходова',
  'Track with no number': 'Колія без номера',
  '{0}, {1} m. {2}': '{0}, {1} м. {2}',
  'Correct the roles on the map…': 'Виправити спеціалізацію колій на карті…',
};
