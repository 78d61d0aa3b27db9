export const FACTS: Readonly<Record<string, string>> = {
  // Why a fact is set aside
  'train {0} has left in slot {1}': 'ниткою {1} відправлено поїзд {0}',
  'train {0} was on the hump then, at {1}': 'у цей час, {1}, розпускали состав {0}',
  'train {0} was on the hump before that, from {1}': 'ще до того, з {1}, розпускали состав {0}',
  'train {0} stood on track {1} until {2}': 'поїзд {0} стояв на колії {1} до {2}',
  '{0}, so this one is put on another track': '{0}, тому цей состав поставлено на іншу колію',
  'it names no train': 'не вказано поїзд',
  'train {0} is a transit train, and a pull forms a new one':
    'поїзд {0} транзитний, а виставляють щойно сформований состав',
  'the scenario has no train {0}; add it with its wagons, or give its telegram':
    'у сценарії немає поїзда {0}; додайте його з вагонами або надайте його телеграму',
  'there is no track {0}': 'немає колії {0}',
  'track {0} does not take such trains': 'колія {0} не для таких поїздів',
  'train {0} is too long for track {1}': 'поїзд {0} не вміщується на колії {1}',
  'train {0} stands on track {1} from the start': 'поїзд {0} стоїть на колії {1} від самого початку',
  'slot {0} is for {1}, and the train is for {2}':
    'нитка {0} має напрямок {1}, а поїзд прямує на напрямок {2}',
  'there is no engine {0}': 'немає локомотива {0}',
  'there is no service {0}': 'немає категорії поїзда {0}',
  'its arrival': 'прибуття',
  'its reception': 'приймання',
  'the end of its inspection': 'кінець огляду',
  'the start of its humping': 'початок розпуску',
  'the end of its humping': 'кінець розпуску',
  'the start of its pull': 'початок виставлення',
  'the end of its pull': 'кінець виставлення',
  'its departure': 'відправлення',
  'it is earlier than {0}, at {1}': 'це раніше, ніж {0} о {1}',
  'it is later than {0}, at {1}': 'це пізніше, ніж {0} о {1}',
  'no train {0} has come or been formed': 'поїзд {0} не прибував і не був сформований',
  'it names no track': 'не вказано колію',
  "it is before the scenario's start at {0}": 'це раніше за початок сценарію о {0}',
  'there is nothing called {0} to close': 'немає об’єкта {0}, який можна закрити',
  'it does not end after it begins': 'кінець має бути пізніше за початок',
  'no fact has closed {0} before that': 'до того не було факту про закриття об’єкта {0}',
  'there is no sorting track {0}': 'немає сортувальної колії {0}',
  'the scenario has no wagon {0}; add it with its block and its goods':
    'у сценарії немає вагона {0}; додайте його з призначенням і вантажем',
  'wagon {0} is listed twice': 'вагон {0} указано двічі',
  'track {0} does not hold so many wagons': 'колія {0} не вміщує стільки вагонів',
  'its time {0}': 'час {0}',
  "it is after the scenario's end at {0}": 'це пізніше за кінець сценарію о {0}',
  'the timetable has no slot {0}': 'у графіку немає нитки {0}',
  '"{0}" is not a list of tracks such as 11 (20) + 12': '«{0}» не є переліком колій на зразок 11 (20) + 12',
  '"{0}" does not give each block once with its tracks':
    'у «{0}» кожне призначення має стояти один раз, зі своїми коліями',
  'there is no block {0}': 'немає призначення {0}',
  '"{0}" is not a number of wagons': '«{0}» не є кількістю вагонів',
  'the train is not in the yard then': 'у цей час поїзда немає на станції',
  'the twin has no wagons for such a train in the sorting park':
    'у сортувальному парку моделі немає вагонів для такого поїзда',
  'every track that could take the train is reported to be taken':
    'за фактами, усі придатні для цього поїзда колії зайняті',
  'the train has no wagons to set off': 'у поїзді немає вагонів для відчеплення',
  "the twin's sorting park has no room for the train":
    'у сортувальному парку моделі немає місця для цього состава',
  'a train stands on the track, or an engine is at work there': 'на колії стоїть поїзд або працює локомотив',

  // What the twin assumes
  "no start of a pull is reported, so the twin has chosen the train's wagons":
    'про початок виставлення не повідомлено, тому вагони состава дібрала модель',
  'the twin had too few wagons, so its train is short by {0}':
    'моделі забракло вагонів, тому її состав коротший на {0}',
  'the twin had part of the train on other tracks, and took it from there: {0}':
    'частина состава стояла в моделі на інших коліях, звідки її й узято: {0}',
  'engine {0} is reported at other work then, which is taken to have ended':
    'за фактами, локомотив {0} у цей час мав іншу роботу; її вважаємо закінченою',
  'the twin has another train on track {0}, and has put this one on {1}':
    'у моделі на колії {0} стоїть інший поїзд, тому цей поставлено на колію {1}',
  'the train is taken to have left track {0} by {1}, when that was needed':
    'вважаємо, що поїзд звільнив колію {0} до {1}, коли вона знадобилася',
  "these wagons are not in the twin's sorting park, and stay where it has them: {0}":
    'цих вагонів немає в сортувальному парку моделі, і їх залишено там, де вони були: {0}',
  'these wagons were not seen there, and are taken to stand on other tracks: {0}':
    'цих вагонів там не виявилося; вважаємо, що вони на інших коліях: {0}',

  // Obstacles
  'the facts leave no room for it': 'це суперечить фактам',
  'it is reported as held up until {0}': 'повідомлено про затримку до {0}',
  'Report it as a fact, or plan it for later.': 'Повідомте про це як про факт або заплануйте на пізніше.',
  'Plan it for after that time.': 'Заплануйте операцію після цього часу.',

  // Results
  'Due and not reported, so taken to be late: {0}.':
    'Мали прибути, але повідомлень немає, тож вважаємо, що запізнюються: {0}.',
  'Set aside, since they cannot be true': 'Не враховано, бо так не могло бути',
  'Used, with an assumption': 'Враховано з припущенням',
  'Rules broken so far, by the facts and what the twin has filled in':
    'Порушення, що вже сталися, за фактами й доповненнями моделі',
  'Facts reported: {0}, up to {1}. The rest is a forecast.':
    'Повідомлено фактів: {0}, станом на {1}. Далі — прогноз.',
  "the twin's earlier trains were short, so this one takes more: {0}":
    'попереднім составам моделі забракло вагонів, тому в цей додано {0}',
  'it is taken to be about train {0}': 'вважаємо, що йдеться про поїзд {0}',
  'its time may be just before the start at {0}, or a day later; give its day or date':
    'цей час може бути як незадовго до початку о {0}, так і через добу; вкажіть добу або дату',
  'it is hours after the fact before it, at {0}, and sets the present; check its time':
    'це на багато годин пізніше за попередній факт о {0}, і від нього відлічується прогноз; перевірте час',
};
