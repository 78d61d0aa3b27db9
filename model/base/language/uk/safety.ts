export const SAFETY: Readonly<Record<string, string>> = {
  probably: 'імовірно',
  'probably not': 'імовірно, ні',
  'Cause ## of incidents': 'Причина',
  'Staff ## as a cause': 'Персонал',
  'Other ## causes': 'Інші',
  Operators: 'Оператори',
  Maintenance: 'Утримання',
  Allowed: 'Допустимо',
  'Incidents in 1,000 cuts': 'Інцидентів на 1000 відчепів',
  'By speed, {0} a cut': 'За швидкістю, {0} на відчеп',
  '{0} a day': '{0} за добу',
  '  with nothing faulty': '  коли все справне',
  'Cost, {0} a day': 'Витрати, {0} за добу',
  'Flat, {0} a cut': 'Єдина ціна, {0} на відчеп',
  'the allowed risk of {0} {1} a cut': 'допустимий ризик {0} {1} на відчеп',
  '  Operators:    {0}. {1}': '  Оператори:  {0}. {1}',
  '  Maintenance:  {0}. {1}': '  Утримання:  {0}. {1}',
  '  It costs {0} {1} a day, and leaves {2} {3} a cut.':
    '  Це коштує {0} {1} за добу, а ризик лишається {2} {3} на відчеп.',
  'a cheaper': 'дешевшої',
  'at least one': 'щонайменше однієї',
  'The limit is inside the interval of {0} pair, which more --runs may show to meet it.':
    'Межа лежить в інтервалі {0} пари заходів; більше прогонів (--runs) може показати, що її досить.',
  'No pair meets {0}. The least risk found:':
    'Жодна пара заходів не забезпечує {0}. Найменший знайдений ризик:',
  'The two prices lead to different verdicts.': 'Дві ціни інциденту ведуть до різних висновків.',
  'At the flat price, which is the published one, the present risk is {0} {1} a cut.':
    'За єдиною ціною, тобто за опублікованою формулою, нинішній ризик — {0} {1} на відчеп.',
  'At the price by speed, which is only an assumption, the present risk is {0} {1} a cut.':
    'За ціною за швидкістю, яка є лише припущенням, нинішній ризик — {0} {1} на відчеп.',
  'Rely on the price by speed only if your own records of damage bear it out.':
    'Покладайтеся на ціну за швидкістю, лише якщо її підтверджує ваш облік пошкоджень.',
  meets: 'забезпечує',
  'probably meets': 'імовірно забезпечує',
  'No measure is needed: the hump {0} {1}.': 'Заходи не потрібні: гірка {0} {1}.',
  'The cheapest pair that {0} {1}:': 'Найдешевша пара заходів, що {0} {1}:',
  'This is not certain, since the limit is inside its interval. More --runs will narrow it.':
    'Це не напевно, бо межа лежить у її інтервалі. Більше прогонів (--runs) звузить його.',
  'The cheapest pair whose whole interval is allowed:':
    'Найдешевша пара заходів, увесь інтервал якої допустимий:',
  '{0} under the exit-speed rule, at {1} cuts a day. Intervals are 95 %.':
    '{0} за правилом швидкості виходу; {1|# відчеп|# відчепи|# відчепів} за добу. Довірчі інтервали — 95 %.',
  'The published formula counts a flat {0} {1} an incident. The price by speed is an assumption.':
    'Опублікована формула бере єдину ціну: {0} {1} за інцидент. Ціна за швидкістю — припущення.',
  'The risk for a day and the Allowed column use the flat price.':
    'Ризик за добу та графу про допустимість визначено за єдиною ціною.',
  'The risk for a day and the Allowed column use the price by speed.':
    'Ризик за добу та графу про допустимість визначено за ціною, що залежить від швидкості.',
  'none ## tracks': 'немає',
  'Tracks ## of a block': 'Колії',
  'Present ## specialisation': 'Чинна',
  'Recommended ## specialisation': 'Рекомендована',
  'A day ## in each': 'За добу',
  'Wagons a day': 'Вагонів за добу',
  'They hold': 'Місткість',
  'As given': 'Як задано',
  'Published objective (less is better)': 'Опублікована цільова функція (що менше, то краще)',
  '  As given': '  Як задано',
  '  Genetic algorithm, {0}': '  Генетичний алгоритм, {0}',
  '  Exact optimum': '  Точний оптимум',
  '  Best found, not proven to be the optimum': '  Найкраще зі знайденого, оптимальність не доведено',
  '  Bound that no assignment can beat': '  Нижня межа для будь-якої спеціалізації',
  'Searched on {0} generated days under the traditional dispatcher. On {1} other days:':
    'Пошук вели на {0|# згенерованій добі|# згенерованих добах|# згенерованих добах} із традиційним диспетчером. Перевірка на {1|# іншій добі|# інших добах|# інших добах}:',
  'Without {0}': 'Без {0}',
  'Score, {0}': 'Оцінка, {0}',
  'Wagons to overflow tracks': 'Вагонів на відсівні колії',
  'Wagons to borrowed tracks': 'Вагонів на колії інших призначень',
  'Cuts part, m from the crest': 'Розділення відчепів, м від вершини гірки',
  'The score changes by {0} {1} a day (95 % interval).': 'Зміна оцінки за добу: {0} {1} (інтервал 95 %).',
  'The new specialisation proved better on those days too.':
    'Нова спеціалізація виявилася кращою і на цих добах.',
  'No other specialisation proved better on those days, so the present one stays. More --generations may find one.':
    'Жодна інша спеціалізація не виявилася кращою на цих добах, тому лишається чинна. Більше поколінь (--generations) може дати кращу.',
  'The change in the table is the price of mothballing.': 'Зміна в таблиці — це ціна консервації колій.',
  ' That is by the formula alone; --score twin tries a scenario without them.':
    ' Це лише за формулою; --score twin перевіряє сценарій без них.',
  'Tracks that stay open to any block: {0}.': 'Колії, що лишаються неспеціалізованими: {0}.',
  'Tracks that can be mothballed: {0}.{1}': 'Колії, які можна законсервувати: {0}.{1}',
  'No track can be mothballed.': 'Жодної колії не можна законсервувати.',
};
