// The words that show a column to hold something that matters. A false alarm costs a line of settings, and a
// missed column a dangerous wagon, so they are cast wide.
import { shapeOf } from '../../base/spelling.js';
import type { Unread } from '../../scenario/schema/reading.js';

/** Whole words of a heading. A star stands for any letters, and an underscore parts the words of a phrase. */
function anyOf(words: string): RegExp {
  const pattern = words.trim().split(/\s+/).join('|').replaceAll('*', '[^ ]*').replaceAll('_', ' ');
  return new RegExp(`(^| )(${pattern})( |$)`);
}

export interface Sign {
  readonly key: string;
  readonly subject: Unread['subject'];
  readonly words: RegExp;
  /** Words beside which it means something else. */
  readonly unless?: RegExp;
  /** The greatest number that such a column would hold. */
  readonly most?: number;
}

const MONEY = 'price* cost* revenue profit amount fee цін* цен* варт* стоим* оплат* плата сума сумма грн';
const RATINGS = `${MONEY} capacity limit brak* *підйомн* *подъ*мн* гальм* тормоз* натисн* нажат*`;
const OTHER_THINGS = `${RATINGS} seal* tariff* route* distance container* page* repair* day* hour* dwell axle* customer* purchase*
  work invoice* service* date time owner* consign* пломб* зпп зпу тариф* маршрут* відстан* расстоян* контейнер* ремонт* діб
  днів дней год простій простой осей осі заявк* замовл* заказ* місць мест пробіг* пробег* дата час время переробок переработок
  єтснв етснг гнг власник* собственник* *одержувач* *получател* *відправник* *отправител* приписк*`;

function sign(key: string, subject: Sign['subject'], words: string, unless?: string, most?: number): Sign {
  return { key, subject, words: anyOf(words), unless: unless ? anyOf(unless) : undefined, most };
}

/** The more exact first. */
export const SIGNS: readonly Sign[] = [
  sign('unNumber', 'hazard', 'un unno unnr unnum* uncode undg onu oon оон'),
  sign('coverCode', 'hazard', 'прикр* prikr* cover covercode barrier*'),
  sign('explosive', 'hazard', 'explos* вибух* взрыв* вм розрядн* разрядн*'),
  sign(
    'humping',
    'hazard',
    'hump* гірк* гірц* горк* розпуск* роспуск* особ*_відміт* особ*_отмет* особ*_познач* special_mark*',
    'time start end min час время дата початок кінець начало конец',
  ),
  sign(
    'hazardClass',
    'hazard',
    `haz* *hazard* danger* toxic* flammab* placard* imdg imo rid adr dg dgr kemler gefahr* *niebezp* nebezp* opasn* peligr*
    pericol* небезп* опасн* нв ог ак ав_карт* аварійн* аварийн* отруйн* ядовит* займист* воспламен* клас*_шифр`,
  ),
  sign(
    'hazardClass',
    'hazard',
    'class classe klas klass klasse klasa division risk label labels клас класу класс класса підклас* подкласс* кл знаки категор*_вантаж* категор*_груз*',
    OTHER_THINGS,
  ),
  sign(
    'conventionalLength',
    'length',
    'удл уд ум_дов* умов*_дов* усл*_дл* usl_dl* conv*_len* ум_од ум_ваг* умов*_ваг* усл*_ваг*',
  ),
  sign('tareT', 'mass', 'tare tara тара тари тары'),
  sign(
    'netT',
    'mass',
    'net netto нетто payload load завантаж* загрузк* навантаження нагрузка маса_вантаж* вага_вантаж* вес_груз* масса_груз*',
    RATINGS,
  ),
  sign(
    'netT',
    'mass',
    'вантаж груз cargo',
    `${OTHER_THINGS} код code id name назва название наименование`,
    150,
  ),
  sign(
    'massT',
    'mass',
    'gross* brutto* *weight* *gewicht* poids tonnage mass masse masa massa wt wgt gw waga peso ves брут* мас маса маси масса массы вага ваги вес веса',
    RATINGS,
  ),
  sign('massT', 'mass', 'ton tons tonne tonnes kg t тонн* тон тн кг т', OTHER_THINGS),
  sign(
    'lengthM',
    'length',
    '*length* len *länge* *laenge* longueur długość dlugosc dlina metres meters l_м l_m довж* длин* дл метр*',
    'route* distance маршрут* відстан* расстоян* пробіг* пробег* контейнер* container*',
  ),
  sign(
    'position',
    'order',
    `position* pos seq* order ordre ordinal reihe* rang kolejno* lp npp in_train пор порядк* порядок поз позиц* місце место
    послідовн* последоват* черг* очеред* пп п_п з_п [ув]_склад* [ув]_состав* [ув]_поїзд* в_поезд* з_голови с_головы`,
    `${OTHER_THINGS} id ref`,
    9999,
  ),
  sign(
    'count',
    'count',
    'count cnt qty quantity wagons cars units anzahl nombre nb liczba ilość kol кільк* кіл колич* кол к_во к_сть к_ть ваг вагони вагоны вагонів вагонов шт',
    `${OTHER_THINGS} номер рід род тип код`,
    1000,
  ),
];

/** A heading's words in lower case: as typed, and with Latin letters read as the Cyrillic ones that they look like. */
function spellingsOf(heading: string): string[] {
  // A word may be broken over two lines of its cell.
  const whole = heading.replace(/(?<=\p{L})-\s+(?=\p{Ll})/gu, '');
  const words = whole.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ').match(/\p{L}+/gu) ?? [];
  return [words, words.map(shapeOf)].map((list) => list.join(' ').toLowerCase());
}

export function signsIn(heading: string): Sign[] {
  const spellings = spellingsOf(heading);
  const has = (words: RegExp | undefined): boolean => spellings.some((text) => words?.test(text));
  return SIGNS.filter(({ words, unless }) => has(words) && !has(unless));
}

const NAMES_OR_FIGURES = anyOf(`${OTHER_THINGS} station станці* станци*`);

/** Its cells may look like classes or goods by chance. */
export function isAboutOtherThings(heading: string): boolean {
  return spellingsOf(heading).some((text) => NAMES_OR_FIGURES.test(text));
}

const DANGER_MARKS = String.raw`(UN|ООН)[\s№-]*\d{4}|АК[\s№-]*\d{3}|(class|клас{1,2}|кл\.?) ?[1-9](?!\d)|(ВМ|НВ|ОГ|ЛВЖ|ЛЗР|СУГ|СВГ|LPG|LNG)(?!\p{L})|прикрит|прикрыт|не (с|роз|рас)пускат|not hump`;
const DANGER_WORDS =
  'hazard|dangerous|explosi|toxic|flammable|небезпеч|опасн|вибух|взрыв|отруйн|ядовит|радіоакт|радиоакт';
const DANGEROUS_GOODS =
  String.raw`chlorine|ammonia|propane|butane|petrol|gasoline|diesel|methanol|crude oil|acid|ammunition|хлор(?!ид|ист)|аміак|аммиак|
  (пропан|бутан)(?!\p{L})|бензин|бензол|диз\p{L}*\.? ?(палив|топлив)|керосин|метанол|(нафта|нефть)(?!\p{L})|скраплен|зріджен|сжиженн|кислот|селітр|селитр|тротил|боєприпас|боеприпас`.replace(
    /\n */,
    '',
  );
const DANGER = new RegExp(
  String.raw`(?<!\p{L}|(?<!\p{L})(?:не|not|non)[- ])(${DANGER_MARKS}|${DANGER_WORDS}|${DANGEROUS_GOODS})`,
  'iu',
);

/** Goods and marks that show danger, wherever they are written. */
export function tellsOfDanger(cell: string): boolean {
  return DANGER.test(cell);
}
