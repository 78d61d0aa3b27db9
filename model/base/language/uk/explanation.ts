export const EXPLANATION: Readonly<Record<string, string>> = {
  'On a usual day': 'У звичайну добу',
  'Over a usual {0} h': 'Зазвичай за {0} год',
  '{0} this plan saves {1} against {2} ({3})': '{0} цей план заощаджує {1} порівняно з {2} ({3})',
  '{0} this plan costs {1} more than {2} ({3})': '{0} цей план коштує на {1} більше порівняно з {2} ({3})',
  '{0}, which may be chance': '{0}, що може бути випадковістю',
  'The search found no plan that is better than the traditional one. A longer search may.':
    'Пошук не знайшов плану, кращого за традиційний. Довший пошук може знайти.',
  'Compare with the traditional plan': 'Порівняти з традиційним планом',
  '{0}, disturbed days': '{0}, доби зі збоями',
  '{0} at {1} ({2})': '{0} о {1} ({2})',
  'the traditional dispatcher ## compared with': 'традиційним диспетчером',
  'the traditional plan, also kept to the letter ## compared with':
    'традиційним планом, так само виконаним дослівно',
  '{0} of {1} can be counted on': 'надійних відправлень {0} із {1|#|#|#}',
  '{0} at {1} (on time on {2} of days)': '{0} о {1} (вчасно у {2} випадків)',
  '{0}; watch {1}': '{0}; пильнуйте {1}',
  'On a usual day {0}.': 'У звичайну добу {0}.',
  'Where the gain comes from': 'Звідки виграш',
  'Saved as planned': 'Заощаджено за планом',
  'The decisions that earn most (each counts the wagons that it leaves at the end, and others may cost more for it):':
    'Рішення, що дають найбільше (кожне враховує свій залишок вагонів наприкінці, а інші можуть через нього подорожчати):',
  '{0}; most often moved or late: {1}': '{0}; найчастіше переносять або затримують: {1}',
  '{0} It rests on only {1}, so try more.':
    '{0} Діб зі збоями випробувано лише {1|#|#|#}, тож спробуйте більше.',
  'at {0} with {1}': 'о {0} ({1})',
  'No train leaves {0}.': 'Немає відправлення {0}.',
  'Train {0} leaves {1}, and not {2}.': 'Поїзд {0} вирушає {1}, а не {2}.',
  'Train {0} leaves at {1} with {2}, in place of {3}.': 'Поїзд {0} вирушає о {1} і везе {2} замість {3}.',
  'Train {0} leaves {1}.': 'Поїзд {0} вирушає {1}.',
  'Transit train {0} leaves at {1}, in place of {2}.': 'Транзитний поїзд {0} вирушає о {1} замість {2}.',
  'Transit train {0} leaves at {1}, and does not wait for the next day.':
    'Транзитний поїзд {0} вирушає о {1} і не чекає наступної доби.',
  'Transit train {0} waits less.': 'Транзитний поїзд {0} чекає менше.',
  'Locomotives for {0} are called and sent away at other times.':
    'Локомотиви напрямку {0} викликають і відправляють в інший час.',
  'Light runs: {0}, in place of {1}.': 'Рейсів резервом {0} замість {1}.',
  'Siding {0} is served at other times.': 'Під’їзну колію {0} обслуговують в інший час.',
  'Trips: {0}, in place of {1}.': 'Рейсів {0} замість {1}.',
  'Trains in all: {0}, in place of {1}.': 'Усього поїздів {0} замість {1}.',
  'More wagons for {0} stand in formed trains at the end.':
    'Наприкінці більше вагонів призначення {0} стоїть у сформованих поїздах.',
  'Wagons for {0} leave in other trains. The first difference: {1}':
    'Вагони призначення {0} вирушають іншими поїздами. Перша відмінність: {1}',
  'no plan': 'без плану',
  'Days it holds': 'Діб без порушень',
  'Traditional plan, to the letter': 'Традиційний план, дослівно',
  'Kept to the letter on those days, the recommended plan does no better than a dispatcher who reacts live. Follow it flexibly.':
    'Якщо в ці доби виконувати рекомендований план дослівно, він не кращий за диспетчера, який діє за обставинами. Виконуйте його гнучко.',
  'Follow the plan': 'Виконувати план',
  'to the letter': 'дослівно',
  flexibly: 'гнучко',
  'with replanning': 'з переплануванням',
  'Plans are followed to the letter.': 'Плани виконують дослівно.',
  "The plan is followed flexibly: its choices stand and its times float, so only the yard's own rules can be broken.":
    'План виконують гнучко: його рішення лишаються, а час зсувається, тож порушити можна лише правила самої станції.',
  "The rest of the day is planned anew on news and every two hours, so only the yard's own rules can be broken.":
    'Решту доби переплановують після кожної новини й кожні дві години, тож порушити можна лише правила самої станції.',
  'Each day then takes several seconds, so begin with ten.':
    'Тоді кожна доба рахується кілька секунд, тож почніть із десяти.',
  'Of the other trains, {0} are early, by {1} min on average.':
    'З решти поїздів {0} прибувають раніше, у середньому на {1} хв.',
  'A delay is known {0} min before the train is due.':
    'Про запізнення відомо за {0} хв до прибуття за розкладом.',
  '{0} of wagons are not as announced.': '{0} вагонів не відповідають оголошеним.',
  'Pay more for a plan that holds': 'Стійкіший план, хай і дорожчий',
  'The front: {0} to choose from, as planned. Lower left is better. The ideal joins the least cost with the least exposure, and the nadir the greatest of each.':
    'Фронт: {0} на вибір, показники за планом. Що нижче й лівіше, то краще. Ідеал поєднує найменші витрати з найменшою експозицією, а надир — найбільші.',
};
