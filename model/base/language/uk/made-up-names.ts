/** Names that the bundled yards use, or that we give to what a scenario leaves unnamed. */
export const MADE_UP_NAMES: Readonly<Record<string, string>> = {
  North: 'Північ',
  South: 'Південь',
  East: 'Схід',
  West: 'Захід',
  Depot: 'Депо',
  Elevator: 'Елеватор',
  Refinery: 'Нафтозавод',
  Works: 'Завод',
  main: 'головний',
  transit: 'транзит',
  hump: 'гірка',
  power: 'живлення',

  // The points of a generated layout
  'line in': 'вхід із перегону',
  'home signal': 'вхідний світлофор',
  'entry lead': 'вхідна витяжка',
  'line back': 'вихід назад на перегін',
  'hump road in': 'вхід на ходову колію гірки',
  'hump road out': 'вихід із ходової колії гірки',
  'sorting road in': 'вхід на обхід гірки',
  crest: 'вершина гірки',
  'ladder foot': 'кінець стрілочної вулиці',
  'sidings switch': 'на під’їзні колії',
  'to sidings': 'під’їзні колії',
  'transit in': 'вхід транзиту',
  'transit switch': 'транзитна',
  'pull road in': 'вхід на витяжку',
  'pull road out': 'вихід із витяжки',
  'exit lead': 'вихідна витяжка',
  'line out': 'вихід на перегін',
};

/** Those that are built round a number or another name, which stands for the `#`. */
export const MADE_UP_FORMS: readonly (readonly [RegExp, string])[] = [
  [/^switch (\d+)$/, '№#'],
  [/^retarder (\d)$/, 'гальмівна позиція #'],
  [/^depot switch (\d+)$/, 'деповська #'],
  [/^depot (\d+)$/, 'депо #'],
  [/^ladder (\d+)$/, 'стрілочної вулиці #'],
  [/^(\S+) in$/, '# вх.'],
  [/^(\S+) out$/, '# вих.'],
  [/^(\S+) end$/, '# кін.'],
  [/^train (\S+)$/, 'поїзд #'],
  [/^track (\S+\/\d+)$/, 'колія #'],
  [/^(.+) alone$/, '# окремо'],
];
