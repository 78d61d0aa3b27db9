export const MENDING: Readonly<Record<string, string>> = {
  'Add --mend for the nearest plan that holds, or a sturdier one.':
    'Додайте --mend, щоб отримати найближчий здійсненний план або стійкіший.',
  'Not tried: {0}': 'Не перевірено: {0}',
  'No single change that was tried mends it. Use validate --mend, or "Mend the plan" on the page.':
    'Жодна з перевірених окремих змін цього не виправляє. Скористайтеся validate --mend або кнопкою «Виправити план» на сторінці.',
  'The mend of an earlier violation removes this one too.':
    'Виправлення одного з попередніх порушень усуває і це.',
  'Begin the brake test of train {0} at {1}.': 'Почніть випробування гальм поїзда {0} о {1}.',
  'Form train {0} at {1}.': 'Сформуйте поїзд {0} о {1}.',
  'Begin its brake test at {0}.': 'Випробування гальм почніть о {0}.',
  'Send train {0} in slot {1}, at {2}.': 'Відправте поїзд {0} за ниткою {1}, о {2}.',
  'Keep the locomotive of {0} that is sent away at {1}.':
    'Залиште локомотив напрямку {0}, якого відправляють резервом о {1}.',
  'Send one away at {0}.': 'Відправте один локомотив резервом о {0}.',
  'Call a locomotive for {0} at {1}.': 'Викличте локомотив для напрямку {0} о {1}.',
  'Use track {0}.': 'Використайте колію {0}.',
  'Use engine {0}.': 'Використайте локомотив {0}.',
  'Send the wagons to these tracks: {0}.': 'Спрямуйте вагони на такі колії: {0}.',
  'Take {0}.': 'Візьміть {0}.',
  'Plan it for {0}.': 'Заплануйте це на {0}.',
  'Remove this operation.': 'Вилучіть цю операцію.',
  '{0} at {1}': '{0} о {1}',
  'Move {0} more with them, as validate --mend lists.':
    'Разом із ними перенесіть ще {0}: їх перелічує validate --mend.',
  '{0} from track {1}': '{0} з колії {1}',
  'without {0}': 'без {0}',
  'track {0}': 'колія {0}',
  'not planned': 'не було в плані',
  dropped: 'вилучено',
  Was: 'Було',
  Is: 'Стало',
  'The plan stands: no change pays.': 'План лишається: жодна зміна не окупається.',
  'Changes: {0}. Another time, track or slot for {1} of the {2} operations on trains still to come.':
    'Змін: {0}. Інший час, колію чи нитку мають {1} із {2} майбутніх операцій із поїздами.',
  'to tracks: {0}': 'на колії: {0}',
  'from {0} ## sorting tracks': 'з колій {0}',
  'As planned it has {0}.': 'За планом у нього {0}.',
  'It has {0}, against how the broken plan would really go.':
    'Порівняно з тим, як насправді пішов би план із порушеннями, у нього {0}.',
  'Departures that are dropped: {0}.': 'Вилучені відправлення: {0}.',
  'Train {0} comes at {1}, {2} min late.': 'Поїзд {0} прибуває о {1}, із запізненням на {2} хв.',
  '{0} It was due at {1}, so what was done since then is worked again.':
    '{0} Його чекали о {1}, тож усе зроблене відтоді пораховано заново.',
  '{0} is damaged, and its repair takes {1} h.': '{0}: пошкодження, ремонт триватиме {1} год.',
  'No plan was found near this one that breaks fewer rules. Plan the day anew.':
    'Близького плану з меншою кількістю порушень не знайдено. Сплануйте добу заново.',
  'No sturdier plan was found.': 'Стійкішого плану не знайдено.',
  'A sturdier plan was found. To the letter, it held on {0} of {1} trial days, in place of {2}.':
    'Знайдено стійкіший план. За дослівного виконання пробних діб без порушень {0} із {1}, а було {2}.',
  'A plan that holds was found near this one.': 'Знайдено близький здійсненний план.',
  'No plan was found that holds. The best has {0}, in place of {1}.':
    'Здійсненного плану не знайдено. Найкращий має {0} замість {1}.',
  'It holds on {0} of the same days, in place of {1}, with {2}.':
    'У ті самі доби він здійсненний у {0} випадків замість {1}; {2}.',
  'The mended plan': 'Виправлений план',
  'Mend the plan': 'Виправити план',
  'Make the plan sturdier': 'Зробити план стійкішим',
  'What changes': 'Що змінюється',
  'What was done before {0} stays as it is.': 'Усе, що зроблено до {0}, лишається без змін.',
};
