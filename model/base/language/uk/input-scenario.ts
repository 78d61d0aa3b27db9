export const INPUT_SCENARIO: Readonly<Record<string, string>> = {
  'reception ## of that park': 'парку приймання',
  'sorting ## of that park': 'сортувального парку',
  'departure ## of that park': 'парку відправлення',
  'must be an asset or a list of assets': 'має бути об’єкт або список об’єктів',
  'must not be all zero': 'не можуть усі бути нулями',
  'there is no {0} "{1}"{2}': 'немає {0} «{1}»{2}',
  'needs a {0}{1}': 'не вказано {0}{1}',
  '; choose from {0}': '; виберіть із: {0}',
  'needs a date in start': 'потребує дати в початку сценарію (start)',
  '{0} "{1}" is used twice{2}': '{0} «{1}» трапляється двічі{2}',
  'block ## used twice': 'призначення',
  'track ## there is no': 'колії',
  'direction ## there is no': 'напрямку',
  'siding ## there is no': 'під’їзної колії',
  'the name': 'назва',
  '; every track, engine, direction and siding needs its own':
    '; кожна колія, локомотив, напрямок і під’їзна колія повинні мати власну',
  '; it can go to one siding only': '; воно може йти лише на одну під’їзну колію',
  'is given for another siding too; only one can take defective wagons':
    'указано ще для однієї під’їзної колії; несправні вагони може приймати лише одна',
  'track, {0}engine, direction, siding or park': 'колії, {0}локомотива, напрямку, під’їзної колії чи парку',
  'switch, ': 'стрілки, ',
  'is a retarder, which is put out under damage.events; for maintenance give it restorationCost: 0':
    'це сповільнювач, а його виводять із роботи в таблиці пошкоджень (damage.events); для планового ремонту вкажіть там нульову вартість відновлення',
  'ends at {0}, which is not after its beginning at {1}': 'кінець ({0}) не пізніший за початок ({1})',
  "is weekly, so the scenario's start needs a date":
    'повторюється щотижня, тому в початку сценарію (start) потрібна дата',
  'is weekly, so from and to must be clock times such as 05:00':
    'повторюється щотижня, тому початок і кінець мають бути часом доби, як-от 05:00',
  'a track, switch, engine or direction, retarder 1 to 3 or one of its branches, hump, power, a park, switches, retarders, engines or lines':
    'колію, стрілку, локомотив чи напрямок, гальмівну позицію (від retarder 1 до retarder 3) чи її сповільнювач, парк або одне зі слів hump, power, switches, retarders, engines, lines',
  'there is no asset "{0}"; give {1}': 'немає об’єкта «{0}»; укажіть {1}',
  'is before the start; give damage that is already there the time of the start':
    'це раніше за початок; для вже наявного пошкодження вкажіть час початку',
  'is not after the start at {0}': 'це не пізніше за початок тривоги ({0})',
  "train {0} would set off all its wagons; list it as a train to be humped, or check new_mass_t and its wagons' outbound":
    'від поїзда {0} довелося б відчепити всі вагони; запишіть його як поїзд у розформування або перевірте нову масу й поїзди відправлення його вагонів',
  'block "{0}" goes to siding {1}, not out by train':
    'призначення «{0}» іде на під’їзну колію {1}, а не відправляється поїздом',
  'service ## used twice': 'категорія поїзда',
  'block "{0}" is in another service too, so it needs a track of its own':
    'призначення «{0}» входить і до іншої категорії поїзда, тому потребує окремої колії',
  'block "{0}" is in no service, so it has no direction':
    'призначення «{0}» не входить до жодної категорії поїзда, тому не має напрямку',
  'there is no service "{0}"': 'немає категорії поїзда «{0}»',
  'service {0} goes to {1}, not to {2}': 'поїзди категорії {0} ідуть у напрямку {1}, а не {2}',
  'train {0} has {1} wagons booked; the yard can form {2}':
    'за поїздом {0} закріплено {1|# вагон|# вагони|# вагонів}, а станція може сформувати состав щонайбільше з {2}',
  'a train needs at least {0} wagons, but can have no more than {1}':
    'поїзд повинен мати щонайменше {0|# вагон|# вагони|# вагонів}, але може мати не більше {1}',
  'roster ## used twice': 'бригада',
  'roster ## there is no': 'бригади',
  'engine ## there is no': 'локомотива',
  '{0} belongs to the {1} park, which is not among its parks':
    '«{0}» — робота {1}, а його немає серед парків цієї бригади',
  'must be one number, or one for each of its {0} shifts':
    'має бути одне число або по одному на кожну зміну (їх {0})',
  'come to {0} a day, which is more than its peoplePerDay':
    'разом {0} за добу, а це більше за її «Людей на добу» (peoplePerDay)',
  "are days of the week, so the scenario's start needs a date":
    'це дні тижня, тому в початку сценарію (start) потрібна дата',
  'has two that begin at the same time; give the second a roster of its own':
    'дві зміни починаються одночасно; запишіть другу як окрему бригаду',
  'no shift of roster {0} begins at {1}': 'у бригади {0} немає зміни з початком {1}',
  'gives roster {0} {1} people that day, which is more than its peoplePerDay':
    'тієї доби бригада {0} матиме {1|# працівника|# працівників|# працівників}, а це більше за її «Людей на добу» (peoplePerDay)',
  'comes every day, so from and to must be clock times such as 08:00':
    'повторюється щодня, тому обидві межі мають бути часом доби, як-от 08:00',
  'train ## used twice': 'поїзд',
  'timetable train ## there is no': 'нитки графіка',
  'its daily rows come to {0}': 'щоденні рядки дають {0}',
  'an overflow track cannot also have a block': 'відсівна колія не може мати призначення',
  '"{0}" is a sorting track; to let trains leave from it, give it sends: yes and list it only there':
    '«{0}» — сортувальна колія; щоб із неї відправляли поїзди, позначте її як сортувально-відправну (sends) і запишіть її лише в сортувальному парку',
  'track {0} is in the reception park too, with a {1} of {2}; give the same, or another id if it is another track':
    'колія {0} є й у парку приймання, де {1} дорівнює {2}; укажіть те саме або, якщо це інша колія, дайте їй іншу назву',
  'track ## used twice': 'колія',
  'timetable train ## used twice': 'нитка графіка',
  'train ## there is no': 'поїзда',
  '; it holds one train': '; на ній стоїть лише один поїзд',
  'a train to be humped cannot have "to" or "outbound"':
    'для поїзда в розформування не вказують ні «куди», ні «поїзд відправлення»',
  'is for a transit train; give this one "to", or leave it empty':
    'це лише для транзитного поїзда; укажіть, куди він іде, або залиште клітинку порожньою',
  'train {0} goes to {1}, not to {2}': 'поїзд {0} іде в напрямку {1}, а не {2}',
  'a {0} stands on a {1} track': '{0} має стояти на колії {1}',
  'transit train': 'транзитний поїзд',
  'train to be humped': 'поїзд у розформування',
  'is after the start, yet the train already stands on a track':
    'це пізніше за початок, хоча поїзд уже стоїть на колії',
  'is missing; give it, or the track on which the train stands':
    'не вказано; укажіть час прибуття або колію, на якій стоїть поїзд',
  'is missing; only a standing train can be inspected':
    'не вказано; оглянутим може бути лише поїзд, що стоїть на колії',
  'is after the start, yet the wagon already stands on a track':
    'це пізніше за початок, хоча вагон уже стоїть на колії',
  'the wagon goes to siding {0}, so it or the siding needs a returnBlock':
    'вагон іде на під’їзну колію {0}, тому для нього або для неї потрібне зворотне призначення (returnBlock)',
  'block "{0}" goes to a siding; a wagon must come back to leave':
    'призначення «{0}» іде на під’їзну колію, а вагон має повернутися для відправлення',
  "train {0} is a transit train, which waits for no booked wagon; give it the wagon's block under attach":
    'поїзд {0} транзитний і не чекає на закріплені вагони; укажіть призначення вагона в його стовпці «причеплення»',
  'wagon ## used twice': 'вагон',
  'train {0} has no wagons in the wagon table or in a telegram':
    'для поїзда {0} немає вагонів ні в таблиці вагонів, ні в телеграмі',
  'train {0} ({1} booked) is too long for every departure track':
    'поїзд {0} (закріплено {1}) не вміщується на жодній колії відправлення',
  ', not both': ', але не те й інше разом',
  '; fill one in on every row': '; заповніть одне з двох у кожному рядку',
  'a wagon needs either the train that brings it or its sorting track{0}':
    'для вагона потрібно вказати або поїзд, яким він прибуває, або сортувальну колію{0}',
  'is a {0} track; give the wagon a train that stands there':
    'це колія {0}; укажіть для вагона поїзд, що там стоїть',
  'is missing, though its neighbours have one': 'не вказано, хоча для сусідніх вагонів указано',
  'position {0} is used twice in one train or on one track':
    'позиція {0} трапляється двічі в одному поїзді чи на одній колії',
  '; after a gap of over 12 hours, give the day too': '; після перерви понад 12 годин указуйте й добу',
  'must be later than the row above, at {0}{1}': 'має бути пізніше, ніж у попередньому рядку ({0}){1}',
  'is the only reading; give a steady wind under weather':
    'це єдине вимірювання; сталий вітер укажіть у налаштуваннях погоди (weather)',
  'ends the record before the scenario starts, at {0}':
    'вимірювання закінчуються раніше, ніж починається сценарій ({0})',
  'date ## give the': 'дату',
  'train {0} runs {1}; write which, as in {2}, or give the {3} {4}':
    'поїзд {0} курсує {1}; напишіть, який саме, як-от {2}, або вкажіть {3} {4}',
  'on several days': 'у різні доби',
  'more than once a day': 'кілька разів на добу',
  'date and time': 'дату й час',
  'as outbound_date': 'у стовпці «дата відправлення»',
  'must be a day number, or a date if start has one, not "{0}"':
    'має бути номер доби або дата, якщо вона є в початку сценарію, а не «{0}»',
  'the timetable has no train {0} on that day; it leaves at {1}':
    'тієї доби поїзда {0} у графіку немає; час його відправлення — {1}',
  'on which it arrives': 'його прибуття',
  'must be a station code such as 45001, a range such as 45000-45999, a name, or other':
    'має бути код станції, як-от 45001, діапазон, як-от 45000-45999, назва або «інші»',
  'must be a list of stations, or other': 'має бути список станцій або «інші»',
  '{0} overlaps the stations of block "{1}"': '{0} перетинається зі станціями призначення «{1}»',
  'must go from the shortest to the longest': 'мають іти від найкоротшого до найдовшого',
  'must be a list of headings': 'має бути список заголовків',
  'needs frontWagons or frontM':
    'потрібно вказати місткість фронту у вагонах (frontWagons) або в метрах (frontM)',
  'must be hours such as 08:00-20:00': 'має бути проміжок часу, як-от 08:00-20:00',
  'needs people or peoplePerDay':
    'потрібно вказати кількість людей у зміні (people) або на добу (peoplePerDay)',
  'must be some of the words {0}': 'має бути одне чи кілька зі слів {0}',
  'needs a number above 0': 'потрібне хоча б одне число, більше за 0',
  'needs capacityWagons or lengthM': 'потрібно вказати місткість (capacityWagons) або довжину (lengthM)',
  'the park has {0}': 'парк має {0}',
  'gives no chance of an accident in usual conditions, against which all others are measured':
    'не дає жодної ймовірності аварії за звичайних умов, з якими порівнюють усі інші',
  'the built-in network has no state "{0}" for {1}; choose from {2}':
    'у вбудованій мережі немає стану «{0}» для {1}; виберіть із: {2}',
  'needs more than {0} combinations of states; use fewer parents or states':
    'потребує понад {0} поєднань станів; зменште кількість батьківських вузлів або станів',
  'needs a node "accident" with a state "yes"': 'потрібен вузол «accident» зі станом «yes»',
  '"{0}" is also the name of an input or another node': 'назву «{0}» уже має вхід або інший вузол',
  '"{0}" is listed twice': '«{0}» указано двічі',
  'there is no input or node "{0}"; choose from {1}': 'немає входу чи вузла «{0}»; виберіть із: {1}',
  'form a cycle: {0}': 'утворюють цикл: {0}',
  ' depends on ': ' залежить від ',
  'must go from the lowest "at" to the highest, with none repeated':
    'мають іти за зростанням «at», без повторів',
  'must be a clock time such as 08:00': 'має бути час доби, як-от 08:00',
  'has no row for {0}; a last row without "when" takes all the rest':
    'немає рядка для {0}; останній рядок без «when» охоплює всі інші випадки',
  'never counts, because the rows above take all its cases':
    'ніколи не діє, бо всі його випадки охоплено рядками вище',
  '{0} has no state "{1}"; choose from {2}': '{0} не має стану «{1}»; виберіть із: {2}',
  'is not among the parents of {0}': 'немає серед батьківських вузлів {0}',
  'must add up to 1, not {0}': 'у сумі мають давати 1, а не {0}',
  'there can be {0} at most': 'їх може бути щонайбільше {0}',
  'there is no group "{0}"; choose from {1}': 'немає групи «{0}»; виберіть із: {1}',
  'needs wagons, axles or lengthM':
    'потрібно вказати кількість вагонів (wagons), осей (axles) або довжину (lengthM)',
  'must be a digit from 1 to 9': 'має бути цифра від 1 до 9',
  'must be hazard classes, or none': 'має бути перелік класів небезпеки або none',
  '{0} is used twice': 'номер {0} трапляється двічі',
  '{0}: this folder has no {1} or {2}': '{0}: у цій теці немає ні {1}, ні {2}',
  '{0}: there is no such file, folder or bundled scenario ({1})':
    '{0}: немає такого файлу, теки чи вбудованого сценарію ({1})',
  'must be a time zone such as Europe/Kyiv': 'має бути часовий пояс, як-от Europe/Kyiv',
  'is more than maxWagons ({0})': 'це більше за найдовший поїзд (maxWagons: {0})',
  'block "{0}" already has a flow': 'призначення «{0}» уже має вагонопотік',
  'block "{0}" goes to a siding; list its wagons under local':
    'призначення «{0}» іде на під’їзну колію; запишіть його вагони серед місцевих (local)',
  'lets {0} trains a day come from {1}, but the traffic needs {2}':
    'за такого інтервалу з напрямку {1} може прибути {0|# поїзд|# поїзди|# поїздів} за добу, а вагонопотік потребує {2}',
  'the timetable to {0} has no slot that a transit train may take':
    'у графіку на {0} немає нитки, яку може зайняти транзитний поїзд',
  'is missing; to draw new days, give at least its flows in wagons a day by block':
    'не вказано; щоб генерувати нові доби, задайте хоча б вагонопотоки за призначеннями, у вагонах за добу',
  'The number of days must be a whole number from 1 to {0}, not {1}.':
    'Кількість діб має бути цілим числом від 1 до {0}, а не {1}.',
};
