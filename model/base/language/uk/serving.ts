export const SERVING: Readonly<Record<string, string>> = {
  'Add --help to see the usage.': 'Додайте --help, щоб побачити довідку.',
  'This is a fault in humpyard, not in your files. Please report it.':
    'Це помилка в humpyard, а не у ваших файлах. Будь ласка, повідомте про неї.',
  'Wrote {0}, which opens in a browser with no network':
    'Записано {0}; файл відкривається в браузері без мережі',
  '{0}: has no hump profile, so cuts roll down a generated hump':
    '{0}: немає профілю гірки, тому відчепи скочуються з типової гірки',
  '--draw needs a scenario that has a damage section': 'для --draw потрібен сценарій із розділом damage',
  '{0} (made by "npm run build")': '{0} (його створює «npm run build»)',
  'Port {0}': 'Порт {0}',
  'The live yard is at {0}': 'Станцію можна переглянути за адресою {0}',
  'Press Ctrl-C to stop.': 'Щоб зупинити, натисніть Ctrl-C.',
};
