export const INPUT_LAYOUT: Readonly<Record<string, string>> = {
  'point "{0}" is listed twice': 'точку «{0}» указано двічі',
  'needs both x and y': 'потрібні обидві координати, x і y',
  'begins and ends at "{0}"; put a point on the way':
    'починається й закінчується в точці «{0}»; додайте проміжну точку',
  'needs lengthM, or coordinates for both its points': 'потрібна довжина (lengthM) або координати обох точок',
  'must be "{0}" or "{1}"': 'має бути «{0}» або «{1}»',
  'no link touches "{0}"': 'до точки «{0}» не підходить жодна ділянка',
  'no move can pass "{0}", since its links all begin there or all end there; list each link in the direction of work':
    'через точку «{0}» не можна проїхати, бо всі її ділянки в ній починаються або всі закінчуються; запишіть кожну ділянку за ходом роботи',
  '"{0}" is no link of "{1}", and no point next to it':
    '«{0}» — не ділянка точки «{1}» і не сусідня з нею точка',
  '"{0}" could be several links of "{1}"; give each an id':
    '«{0}» може означати кілька ділянок точки «{1}»; дайте кожній назву (id)',
  'names the same link twice': 'двічі називає ту саму ділянку',
  'is too short for a stand, which takes {0} m': 'закоротка для стоянки локомотива, якій потрібно {0} м',
  'must be a direction, a siding, lines or depot, or a list of them':
    'має бути напрямок, під’їзна колія, lines, depot або їх список',
  'must be pairs of x and y, such as "10 0, 25.5 3"': 'має бути перелік пар x і y, як-от «10 0, 25.5 3»',
  'the layout has {0}': 'план колій має {0}',
  'must be "generated" or "none", or have a crest and links':
    'має бути «generated», «none» або опис із ключами crest і links',
  'engine {0} has no way between its stand and one end of it':
    'локомотив {0} не має проїзду між своєю стоянкою та одним із її кінців',
  'no way leads from it to a line, or from the depot to its head':
    'з неї немає виходу на перегін або з депо немає заїзду до її голови',
  'no way leads from its far end to a departure track': 'з її хвоста немає проїзду на колію відправлення',
  'no way leads to it from a line': 'на неї немає заїзду з перегону',
  'no way leads from it to the crest': 'з неї немає проїзду на вершину гірки',
  'a locomotive has no way to the depot from one end of it':
    'з одного її кінця поїзний локомотив не має проїзду в депо',
  'wagons that are set off a train there have no way from its tail to the crest':
    'для вагонів, відчеплених там від поїзда, немає проїзду з її хвоста на вершину гірки',
  'No move runs through a track or a stand, so each park needs a free road beside it':
    'Через паркові колії та стоянки не їздять, тому повз кожен парк потрібна ходова колія',
  '. Only one link touches {0}: is a name misspelt?':
    '. До {0} підходить лише одна ділянка: чи немає помилки в назві?',
  'is track {0}, but {1}. {2}': 'це колія {0}, але {1}. {2}',
  'engine {0} has no way from the crest to its stand':
    'локомотив {0} не має проїзду з вершини гірки до своєї стоянки',
  'no way leads from a departure track to {0}': 'з колій відправлення немає виходу в напрямку {0}',
  'no way leads from a sorting track to siding {0}':
    'із сортувальних колій немає проїзду на під’їзну колію {0}',
  'no way leads from siding {0} to a reception track':
    'з під’їзної колії {0} немає проїзду на колію приймання',
  'direction or siding': 'напрямку чи під’їзної колії',
  '"{0}" has another link too': '«{0}» уже має іншу ділянку',
  'can have only one of track, stand and leadsTo': 'може мати лише один із ключів track, stand і leadsTo',
  'is track {0}, which must be open at both ends, but no other link touches "{1}"':
    'це колія {0}, і вона має бути наскрізною, але до точки «{1}» не підходить жодна інша ділянка',
  'needs one end at which no other link goes on': 'потрібен кінець, за яким немає інших ділянок',
  'has no link for track {0}': 'немає ділянки для колії {0}',
  'has no way in or out; give the last link of each line leadsTo: lines':
    'немає ні входу, ні виходу; укажіть для останньої ділянки кожного підходу leadsTo: lines',
  'is "{0}" on every line, but trains must both come and go':
    'на всіх підходах указано «{0}», а поїзди мають і прибувати, і відправлятися',
  'switch "{0}" needs a name of its own, such as sw{1}': 'стрілці «{0}» потрібна власна назва, як-от Стр{1}',
  'is {0} m long, but track {1} needs {2} m: its useful length, and {3} m at each end to keep an engine clear of the switch':
    'має довжину {0} м, а колії {1} потрібно {2} м: корисна довжина і ще по {3} м з кожного кінця, щоб локомотив не займав стрілку',
  'cannot be given with a layout, from which they are taken':
    'не вказують разом із планом колій, бо стрілки беруть із нього',
  '"{0}" must be a point between just two links': 'точка «{0}» має лежати рівно між двома ділянками',
  'no cut can roll from it to track {0}': 'звідси відчеп не може скотитися на колію {0}',
  'has room for {0} m of wagons, but {1} m stand on track {2} at the start':
    'вміщує {0} м вагонів, а на початку на колії {2} стоїть {1} м',
  'climbs from the crest; downhill is positive':
    'це підйом від вершини гірки; спуск записують додатним числом',
  'puts the switch, which is {0} m long, in the retarders from {1} to {2} m':
    'стрілка завдовжки {0} м потрапляє на сповільнювачі, що лежать від {1} до {2} м',
  'must go from the lightest to the heaviest': 'мають іти від найлегшої категорії до найважчої',
  'must rise from step to step, from above liftPressureNPerCm2':
    'мають зростати від ступеня до ступеня й бути більшими за liftPressureNPerCm2',
  'must be "generated" or a list of grades': 'має бути «generated» або список елементів профілю',
  'puts the retarder at {0} to {1} m': 'сповільнювач опиняється між {0} і {1} м',
  '{0}, past switch {1} at {2} m, which it leads to': '{0}, за стрілкою {1} ({2} м), до якої він веде',
  '{0}, before its branch begins at switch {1} at {2} m':
    '{0}, раніше, ніж від стрілки {1} ({2} м) починається його відгалуження',
  'there is no switch or sorting track "{0}"': 'немає стрілки чи сортувальної колії «{0}»',
  'is on one route with the retarder before {0}; a route has one retarder at a position':
    'лежить на одному маршруті зі сповільнювачем перед {0}; на кожній гальмівній позиції маршрут має один сповільнювач',
  'is before the end of the position above, at {0} m':
    'це раніше, ніж закінчується попередня гальмівна позиція ({0} м)',
  '"{0}" is the name of another retarder, a switch or a track':
    'назву «{0}» уже має інший сповільнювач, стрілка чи колія',
  "must be a wagon's figures, or one of {0}": 'має бути опис вагона або один із розрахункових бігунів: {0}',
  'add up to more than {0} m': 'разом довші за {0} м',
  '"{0}" is the name of another switch or a track': 'назву «{0}» уже має інша стрілка чи колія',
  '"{0}" is reached by two ways': 'до «{0}» ведуть два шляхи',
  'must be at least {0} m past switch {1}, which leads to it':
    'має бути щонайменше на {0} м далі від стрілки {1}, яка до неї веде',
  'nothing leads from the crest to {0}': 'від вершини гірки немає шляху до {0}',
};
