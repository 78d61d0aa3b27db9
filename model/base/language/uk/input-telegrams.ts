export const INPUT_TELEGRAMS: Readonly<Record<string, string>> = {
  '{0}: there is no day {1} in month {2}': '{0}: у місяці {2} немає числа {1}',
  '{0}: {1} does not have the usual {2} digits; check it':
    '{0}: у номері {1} не {2} цифри, як зазвичай; перевірте його',
  '{0}: ignored this file, which holds no consist telegram':
    '{0}: файл пропущено, бо в ньому немає телеграми-натурного листа',
  '{0}: holds no consist telegram; one opens with "(:02", "(:902" or "(:904"':
    '{0}: немає телеграми-натурного листа; вона починається з «(:02», «(:902» або «(:904»',
  '{0}: consist {1} is announced otherwise, with the same time, in {2}; remove one':
    '{0}: на состав {1} є інша телеграма з тим самим часом ({2}); вилучіть одну з них',
  '{0}: ignored this telegram, since consist {1} is announced again in {2}':
    '{0}: телеграму пропущено, бо на состав {1} є повторна ({2})',
  '{0}: {1} is in the train of {2} too; remove the older telegram':
    '{0}: вагон {1} є й в іншому поїзді ({2}); вилучіть старішу телеграму',
  '{0}: train {1} has no arrival; add it to trains, or remove its telegram':
    '{0}: для поїзда {1} немає часу прибуття; додайте його до таблиці поїздів або вилучіть телеграму',
  once: 'один раз',
  '{0} times': '{0|# раз|# рази|# разів}',
  '{0}: train {1} is announced {2} and arrives {3}; give each arrival one telegram':
    '{0}: поїзд {1} трапляється в телеграмах {2}, а прибуває {3}; на кожне прибуття потрібна одна телеграма',
  "{0}: the telegram's time, {1}, is after the arrival of train {2}; check that it is the right one":
    '{0}: час телеграми, {1}, пізніший за прибуття поїзда {2}; перевірте, чи це та телеграма',
  '{0}: {1}; a line is lost or a figure is garbled': '{0}: {1}; загублено рядок або спотворено число',
  'about {0}': 'близько {0}',
  "is {0} t, but the wagons' loads and tares come to {1} t":
    'указано {0} т, а вантаж і тара вагонів дають {1} т',
  'is {0}, but the wagons come to {1}': 'указано {0}, а за вагонами виходить {1}',
  'is {0}, but no wagon has that code': 'указано {0}, але жоден вагон не має такого коду',
  "{0}: {1}; compare the wagons' codes with their papers":
    '{0}: {1}; звірте коди вагонів із перевізними документами',
  '{0}: the meaning of {1} is not known, so such wagons are humped with care':
    '{0}: значення відмітки {1} невідоме, тому такі вагони розпускають з обережністю',
  'destination ## field': 'станція призначення поїзда',
  'day ## field': 'число',
  'month ## field': 'місяць',
  'hour ## field': 'години',
  'minute ## field': 'хвилини',
  'position ## field': 'номер за порядком',
  'bearings ## field': 'відмітка про підшипники',
  'consignee ## field': 'код одержувача',
  'seals ## field': 'кількість пломб',
  'containers ## field': 'контейнери',
  'tare ## field': 'тара',
  'capacity ## field': 'вантажопідйомність',
  'message code': 'код повідомлення',
  '02, 902 or 904': '02, 902 або 904',
  'sending station': 'станція передачі',
  'train number': 'номер поїзда',
  'forming station': 'станція формування',
  'consist number': 'номер состава',
  'listing side': 'ознака списування',
  '1, from the head, or 2, from the tail': '1 (з голови) або 2 (з хвоста)',
  'conventional length': 'умовна довжина',
  'gross mass': 'маса брутто',
  'cover code': 'код прикриття',
  'out-of-gauge index': 'індекс негабаритності',
  'livestock mark': 'відмітка про живність',
  'route mark': 'відмітка про маршрут',
  'wagon number': 'номер вагона',
  'net load': 'маса вантажу',
  'destination station': 'станція призначення',
  'cargo code': 'код вантажу',
  'special mark': 'особлива відмітка',
  'border station': 'прикордонна станція',
  'tare in tenths of a tonne': 'тара в десятих частках тонни',
  '{0}: train {1} has wagons in the wagon table too; keep one of the two':
    '{0}: вагони поїзда {1} є також у таблиці вагонів; залиште щось одне',
  '{0}: takes the place of the wagons that train {1} had':
    '{0}: телеграма замінює попередній перелік вагонів поїзда {1}',
  '{0}, field {1}': '{0}, поле {1}',
  '{0}: the telegram that opens in line {1} is cut off here, with no ":)"':
    '{0}: телеграма, що починається в рядку {1}, тут обривається без «:)»',
  '{0}: is a wagon outside any telegram; a "(:" line is missing above it, or a ":)" came too early':
    '{0}: вагон поза телеграмою; вище бракує рядка з «(:» або «:)» стоїть зарано',
  '{0}: the telegram is empty': '{0}: телеграма порожня',
  '{0}, field {1} ({2})': '{0}, поле {1} ({2})',
  'must be like {0}, not "{1}"': 'має бути на зразок {0}, а не «{1}»',
  '{0}, field {1} (note): is too long; each wagon needs a line of its own':
    '{0}, поле {1} (примітка): задовге; кожен вагон має бути в окремому рядку',
  '{0}, field {1}: the first line has only {2} fields; each wagon needs a line of its own':
    '{0}, поле {1}: службова фраза має лише {2|# поле|# поля|# полів}; кожен вагон має бути в окремому рядку',
  '{0}: the telegram lists no wagons': '{0}: у телеграмі немає вагонів',
  '{0}: is {1}, where {2} is due; a line is lost, repeated or out of order':
    '{0}: указано {1}, а має бути {2}; рядок загублено, повторено або переставлено',
  '{0}: {1} is in line {2} too': '{0}: вагон {1} є також у рядку {2}',
  '{0}: ignored message {1}, which is no consist telegram (02, 902 or 904)':
    '{0}: повідомлення {1} пропущено, бо це не телеграма-натурний лист (02, 902 або 904)',
  '{0} has a wrong check digit: it would end in {1} if the other digits are right':
    'у номері {0} хибна контрольна цифра: якщо решта цифр правильні, він має закінчуватися на {1}',
};
