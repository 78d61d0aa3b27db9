export const OWN_YARD: Readonly<Record<string, string>> = {
  // Kept work
  'Yes, delete': 'Так, видалити',
  'No, keep': 'Ні, залишити',
  'This browser refuses to keep your work, so a reload will lose it. Use Save before you close the page.':
    'Цей браузер не дозволяє зберігати вашу роботу, тож після оновлення сторінки вона зникне. Скористайтеся кнопкою «Зберегти», перш ніж закрити сторінку.',
  'Your work is restored: {0}.': 'Вашу роботу відновлено: {0}.',
  'Work that began from other data is kept here: {0}.': 'Тут збережено роботу, розпочату з інших даних: {0}.',
  'The kept work ({0}) is from a newer release, and cannot be opened in this one. It is left as it is.':
    'Збережену роботу ({0}) створено в новішій версії програми, і в цій її не відкрити. Її залишено без змін.',
  'The kept work ({0}) could not be opened, and is left as it is. {1}':
    'Збережену роботу ({0}) не вдалося відкрити, і її залишено без змін. {1}',
  'Go on with it': 'Продовжити її',
  'Hide this notice': 'Сховати це повідомлення',
  'Kept work': 'Збережена робота',
  'The yard, its plan and the news are kept in this browser, and come back after a reload.':
    'Станція, її план і події зберігаються в цьому браузері й повертаються після оновлення сторінки.',
  'Clear my work…': 'Очистити мою роботу…',
  'Delete your work, and go back to the yard that the page came with?':
    'Видалити вашу роботу й повернутися до станції, з якою відкрилася сторінка?',
  'Delete…': 'Видалити…',
  'Delete this kept work?': 'Видалити цю збережену роботу?',
};
