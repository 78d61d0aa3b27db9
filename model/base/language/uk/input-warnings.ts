export const INPUT_WARNINGS: Readonly<Record<string, string>> = {
  'the hump ## overworked': 'гірки',
  'the reception crews': 'бригад парку приймання',
  'the pull-back engines': 'локомотивів формування',
  'the departure crews': 'бригад парку відправлення',
  'more traffic than {0} can take: at least {1} of work in {2}':
    'вагонопотік перевищує можливості {0}: щонайменше {1} роботи за {2}',
  'more traffic than the slots to {0} can take: at least {1} trains in {2} h, and the timetable has {3}':
    'у напрямку {0} бракує ниток: поїздів за {2} год щонайменше {1}, а ниток у графіку {3}',
  'service ## cannot fill a train': 'категорія поїзда',
  'block ## cannot fill a train': 'призначення',
  'the sorting tracks that it may use hold {0}': 'доступні сортувальні колії вміщують {0}',
  'the flows bring {0} a day': 'вагонопотік дає {0} за добу',
  'the wagon table has {0} for it': 'у таблиці вагонів їх {0}',
  'block "{0}" has no departure: no slot to {1} is open to it':
    'призначення «{0}» нічим відправити: у напрямку {1} для нього немає нитки',
  '{0} "{1}" cannot fill a train: that takes {2} wagons, and {3}':
    '{0} «{1}» не накопичить состава: потрібно {2|# вагон|# вагони|# вагонів}, а {3}',
  'the timetable has no departure to {0}, so block "{1}" leaves whenever a train is ready; add slots, or set departures to whenReady':
    'у графіку немає ниток у напрямку {0}, тому призначення «{1}» відправляється за готовністю; додайте нитки або вкажіть для напрямку відправлення «за готовністю» (departures: whenReady)',
  'a train of {0} wagons is longer than any departure track, so none will have over {1}':
    'состав із {0|# вагона|# вагонів|# вагонів} довший за всі колії відправлення, тому вагонів у ньому буде не більше {1}',
  'no wagon in the table is of block "{0}"; check its spelling':
    'у таблиці немає вагонів призначення «{0}»; перевірте написання',
  'takes wagons of service {0} to {1}, though that service goes to {2}':
    'везе вагони категорії {0} у напрямку {1}, хоча ця категорія йде в напрямку {2}',
  'is more than {0} allows, so the train is made up to {1} t at most':
    'це більше за вагову норму напрямку {0}, тому поїзд поповнюють щонайбільше до {1} т',
  'its wagons are not all for one siding, so it is humped like any other train':
    'не всі його вагони йдуть на одну під’їзну колію, тому состав розпускають, як звичайний',
  'is not used, since moves take their times from the layout; change halfRuns, or say yard.layout: none':
    'не використовується, бо тривалість пересувань залежить від плану колій; змініть норми напіврейсів (halfRuns) або не враховуйте з’єднання колій (yard.layout: none)',
  'no siding has repairs: yes, so defective wagons are repaired in their trains':
    'жодну під’їзну колію не позначено як ремонтну (repairs), тому несправні вагони ремонтують без відчеплення',
  '{0} takes {1}': '«{0}» потребує {1|# працівника|# працівників|# працівників}',
  'no shift has people enough, so some work is never done: {0}':
    'у жодній зміні немає досить людей, тому частину роботи не буде виконано: {0}',
  'the shift from {0} leaves {1} min for work; check its hours and its breaks':
    'у зміні з {0} на роботу лишається {1} хв; перевірте її години й перерви',
  '{0} is in none of its shifts': 'перерва {0} не припадає на жодну зміну',
  '{0} t on {1} axles is over {2} t an axle; check the mass, or give its axles':
    '{0} т на {1|# вісь|# осі|# осей} — це понад {2} т на вісь; перевірте масу або вкажіть кількість осей',
  '{0} t is less than an empty wagon on {1} axles weighs; give the gross mass, with the tare':
    '{0} т — менше, ніж важить порожній {1}-вісний вагон; укажіть масу брутто, разом із тарою',
  '{0} m is an odd length for a wagon; give metres over the couplers':
    '{0} м — незвична довжина для вагона; укажіть її в метрах по осях автозчепів',
  'wagon {0} ## is taken': 'вагон {0}',
  '{0} wagons ## are taken': '{0|# вагон|# вагони|# вагонів}',
  'siding {0} ## goes to': 'під’їзну колію {0}',
  '{0} is just before the start, so it is read as {1}; write the day to be sure':
    '{0} — це незадовго до початку, тому час прочитано як {1}; для певності вкажіть добу',
  'track {0} starts with more than it is rated for ({1}); it takes no more until there is room':
    'на початку на колії {0} стоїть більше, ніж вона вміщує ({1}); доки не звільниться місце, вагонів на неї не направляють',
  'transit train {0} takes {1} for {2} the wrong way: it leaves to {3}, and that block goes to {4}':
    'транзитний поїзд {0} везе {1} призначення {2} не туди: він іде на {3}, а це призначення — на {4}',
  'train {0} ({1}) is too long for every {2} track': 'поїзд {0} ({1}) не вміщується на жодній колії {2}',
  '{0}, so it will stay at the home signal; list it as two trains, or correct the tracks':
    '{0}, тому стоятиме біля вхідного світлофора; запишіть його як два поїзди або виправте дані колій',
  'block "{0}" has no track or service of its own; is it "{1}"?':
    'призначення «{0}» не має ні своєї колії, ні категорії поїзда; можливо, це «{1}»?',
  'train {0} is due to leave before the wagon arrives, and will wait for it':
    'поїзд {0} за графіком відправляється раніше, ніж прибуде вагон, і чекатиме на нього',
  'no slot to {0} is open to train {1}, so it can never leave':
    'у напрямку {0} немає нитки для поїзда {1}, тому його неможливо відправити',
};
