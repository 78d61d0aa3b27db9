export const OBSTACLES: Readonly<Record<string, string>> = {
  'track {0} ## that is closed': 'колію {0}',
  'engine {0} ## that is closed': 'локомотив {0}',
  'siding {0} ## that is closed': 'під’їзну колію {0}',
  'the {0} line ## that is closed': 'перегін на {0}',
  'the hump ## that is closed': 'гірку',
  '{0} is closed from {1} to {2}': '{0} закрито з {1} до {2}',
  'the train is not at the home signal': 'поїзда немає біля вхідного світлофора',
  'the train is not in the reception park': 'поїзда немає в парку приймання',
  'the train is not in the departure park': 'поїзда немає в парку відправлення',
  'its inspection is not over': 'огляд состава не закінчено',
  'track {0} is a reception track': 'колія {0} належить до парку приймання',
  'track {0} is a sorting track': 'колія {0} належить до сортувального парку',
  'track {0} is a departure track': 'колія {0} належить до парку відправлення',
  'track {0} is taken by train {1}': 'колію {0} займає поїзд {1}',
  'track {0} holds {1}, and the train is {2} and {3} m long':
    'колія {0} вміщує {1}, а поїзд має {2} і довжину {3} м',
  'another engine is at work on track {0}': 'на колії {0} працює інший локомотив',
  'no reception track that is long enough is free':
    'у парку приймання немає вільної колії достатньої довжини',
  'no sorting track that is long enough is free':
    'у сортувальному парку немає вільної колії достатньої довжини',
  'no departure track that is long enough is free':
    'у парку відправлення немає вільної колії достатньої довжини',
  'engine {0} is busy': 'локомотив {0} зайнятий',
  'no engine is free': 'немає вільного маневрового локомотива',
  'engine {0} does not do this work': 'локомотив {0} не виконує такої роботи',
  'the hump is busy': 'гірка зайнята',
  'those wagons do not stand there': 'цих вагонів там немає',
  'track {0} has room for {1} and needs {2}': 'на колії {0} є місце на {1}, а потрібно на {2}',
  'no sorting track has room for its wagons for {0}':
    'на жодній сортувальній колії немає місця для вагонів призначенням {0}',
  'track {0} holds wagons for {1} and cannot take those for {2}':
    'на колії {0} стоять вагони призначенням {1}, тож вагони призначенням {2} туди направити не можна',
  'track {0} holds mixed wagons and cannot take those for {1}':
    'на колії {0} стоять вагони різних призначень, тож вагони призначенням {1} туди направити не можна',
  'track {0} is kept for {1} and cannot take {2}': 'колію {0} спеціалізовано для призначення {1}, а не {2}',
  'track {0} has {1} of the {2} needed': 'на колії {0} є {1}, а потрібно {2}',
  'wagon {0} for {1} cannot go in a train of service {2}':
    'вагон {0} призначенням {1} не можна ставити в поїзд категорії {2}',
  'wagon {0} for {1} cannot go in one train with the others':
    'вагон {0} призначенням {1} не можна ставити в один поїзд з рештою',
  'it would have {0}, and service {1} takes {2}': 'у составі було б {0}, а норма для категорії {1} — {2}',
  'there is no free slot to {0}': 'немає вільної нитки графіка на {0}',
  'slot {0} is taken, or is not for this train': 'нитка {0} зайнята або не призначена для цього поїзда',
  'slot {0} is at {1}': 'час нитки {0} — {1}',
  'the line is not clear until {0}': 'перегін зайнятий до {0}',
  'the wagons on track {0} are not finished and coupled':
    'на колії {0} не закінчено формування і вагони не зчеплено',
  'wagon {0} for {1} does not go to siding {2}': 'вагон {0} призначенням {1} не прямує на під’їзну колію {2}',
  'another engine is serving siding {0}': 'під’їзну колію {0} обслуговує інший локомотив',
  'the loading front of siding {0} holds {1}, and has {2} on it':
    'вантажний фронт під’їзної колії {0} вміщує {1}, і там уже є {2|# вагон|# вагони|# вагонів}',
  'siding {0} has {1} ready of the {2} needed': 'на під’їзній колії {0} підготовлено {1}, а потрібно {2}',
  'no locomotive for {0} is on hand': 'немає поїзного локомотива на {0}',
  'it needs no brake test': 'випробування гальм не потрібне',
  'the staff are in shelter': 'працівники в укритті',
  'it is not damaged, or needs no crew': 'пошкодження немає або бригада не потрібна',
  'every repair crew is busy': 'усі ремонтні бригади зайняті',
  'the scenario has no damage section, which prices a diversion':
    'у сценарії немає розділу damage, де задано вартість спрямування на іншу станцію',
  'its brake test is not done': 'випробування гальм не виконано',
  'the operation planned for {0} on the same track has not started':
    'не розпочато операцію, заплановану на цій самій колії на {0}',
};
