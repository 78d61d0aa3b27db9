export const INPUT_STUDIES: Readonly<Record<string, string>> = {
  'give a name, or a place from 0 to {0}': 'укажіть назву або номер від 0 до {0}',
  'it is empty': 'він порожній',
  '{0}: the list has no entry "{1}"; {2}': '{0}: у списку немає елемента «{1}»; {2}',
  '{0}: a single value has no "{1}" in it': '{0}: це одне значення, і «{1}» у ньому немає',
  '{0}: the scenario has no traffic section to scale':
    '{0}: у сценарії немає розділу traffic, який можна було б масштабувати',
  '{0}: must be a number above 0, such as 1.2': '{0}: має бути число, більше за 0, як-от 1.2',
  '{0}: must be the same throughout a study': '{0}: не може змінюватися в межах дослідження',
  'study.mitigations: the id "{0}" is taken': 'study.mitigations: назва «{0}» уже зайнята',
  'study.mitigations: "{0}" changes nothing; give its new values under set':
    'study.mitigations: захід «{0}» нічого не змінює; укажіть нові значення в set',
  'There is nothing to compare: the scenario has no damage and no study.mitigations':
    'Немає чого порівнювати: у сценарії немає ні damage, ні study.mitigations',
  'give {0}': 'укажіть щось із: {0}',
  'There is no mitigation "{0}"; {1}': 'Немає заходу «{0}»; {1}',
  'no cut rolls over the hump before the horizon, so there is nothing to brake':
    'до кінця розрахунку з гірки не скочується жоден відчеп, тож гальмувати нічого',
  'an engine sets all its wagons, so nothing rolls':
    'усі його вагони ставить локомотив, тож ніщо не скочується',
  'is a transit train, and is not humped': 'це транзитний поїзд, його состав не розпускають',
  'is not humped before the horizon': 'його состав не розпускають до кінця розрахунку',
  'there is no such train{0}': 'такого поїзда немає{0}',
  '; these are humped: {0}': '; розпускають состави поїздів {0}',
  'The sweep of {0} needs some values': 'Для перебору {0} потрібні значення',
  'The sweep has {0} twice': 'У переборі двічі вказано {0}',
  'this study draws its trains and wagons; change traffic in their place':
    'у цьому дослідженні поїзди й вагони генеруються; змінюйте натомість traffic',
  'Cannot study {0}: {1}': 'Неможливо дослідити {0}: {1}',
  'the mitigation "{0}"': 'захід «{0}»',
  'The number of days must be a whole number from 1 to {0}, not {1}':
    'Кількість діб має бути цілим числом від 1 до {0}, а не {1}',
  'Cannot study {0} days: the scenario lasts {1} h, and has no traffic section to draw more trains from':
    'Неможливо дослідити {0|# добу|# доби|# діб}: сценарій триває {1} год і не має розділу traffic, за яким можна згенерувати більше поїздів',
  'Cannot draw traffic for this study: the scenario has no traffic section':
    'Неможливо згенерувати вагонопотік для цього дослідження: у сценарії немає розділу traffic',
  'no train is humped before the horizon, so there is no risk to measure':
    'до кінця розрахунку не розпускають жодного состава, тож ризик немає на чому виміряти',
  'there are fewer tracks to specialise ({0}) than blocks ({1}), and each block needs a track of its own; add tracks, or join light blocks into one':
    'колій для спеціалізації ({0}) менше, ніж призначень ({1}), а кожному призначенню потрібна своя; додайте колії або об’єднайте малопотужні призначення',
  'track {0} holds more than {1} wagons; give its real capacity':
    'колія {0} вміщує понад {1|# вагон|# вагони|# вагонів}; укажіть її справжню місткість',
  'Track {0} cannot be mothballed yet: no other track has room for the wagons that start on it.':
    'Колію {0} ще не можна законсервувати: на інших коліях немає місця для вагонів, що стоять на ній на початку.',
  '{0} "{1}" is listed twice': '{0} «{1}» трапляється двічі',
  '"{0}" looks like a sum, not a {1}; remove this row':
    '«{0}» схоже на підсумок, а не на значення стовпця «{1}»; вилучіть цей рядок',
  'lists no blocks': 'немає жодного призначення',
  'there is no block "{0}" in {1}': 'у файлі {1} немає призначення «{0}»',
  'there is no siding "{0}"': 'немає під’їзної колії «{0}»',
  'is missing, and no train brings wagons to hump, so there are no flows to specialise for':
    'не вказано, і жоден поїзд не везе вагонів у розформування, тож немає вагонопотоків для спеціалізації',
  'is missing; list the crews with their shifts and parks':
    'не вказано; перелічіть бригади з їхніми змінами й парками',
};
