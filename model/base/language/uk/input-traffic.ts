export const INPUT_TRAFFIC: Readonly<Record<string, string>> = {
  'No more than {0} wagons can be drawn, and day {1} passes that. Ask for fewer days.':
    'Можна згенерувати не більше {0|# вагона|# вагонів|# вагонів}, а на добу {1} їх уже більше. Зменште кількість діб.',
  'is listed twice': 'указано двічі',
  "is not one of the yard's sidings": 'немає серед під’їзних колій станції',
  'its wagons come back for block "{0}", which has no flow':
    'її вагони повертаються з призначенням «{0}», яке не має вагонопотоку',
  'must include the {0} wagons a day that come back from sidings for {1}':
    'має включати {0|# вагон|# вагони|# вагонів} за добу, що повертаються з під’їзних колій із призначенням {1}',
  'must be a clock time, such as 14:20': 'має бути час доби, як-от 14:20',
  'there is already a priority train {0}': 'пріоритетний поїзд {0} уже є',
  'the timetable already has a train {0}; choose another number':
    'у графіку вже є поїзд {0}; виберіть інший номер',
  'trains of {0} wagons do not fit: the longest {1} track holds {2}':
    'состави з {0|# вагона|# вагонів|# вагонів} не вміщуються: найдовша колія {1} вміщує {2}',
  "must be one of the yard's directions: {0}": 'має бути один із напрямків станції: {0}',
  'must be the block of one of the flows': 'має бути призначення одного з вагонопотоків',
};
