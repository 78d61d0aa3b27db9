/**
 * Headings from other people's exports, the Russian ones that older systems print among them. Since they may
 * mean something else there, a column is read by one of these only if most of its cells fit.
 */
const LISTS: Readonly<Record<string, string>> = {
  train: 'поезд; № поезда; номер поезда; N поезда; N поїзда; inbound; inbound train',
  arrival: 'прибытие; время прибытия; дата і час прибуття; дата та час прибуття; дата и время прибытия',
  departure:
    'отправление; время отправления; дата і час відправлення; дата та час відправлення; дата и время отправления',
  kind: 'вид поезда; категория; категория поезда',
  priority: 'приоритет; литерный',
  from: 'откуда',
  to: 'куда',
  outbound: 'поезд отправления; outbound train',
  outboundDate: 'дата отправления; outbound day',
  track: 'путь; № пути; номер пути',
  ready: 'готовность; время готовности',
  inspected: 'осмотрен',
  wagon: 'номер вагона; N вагона; інвентарний номер; инвентарный номер; wagon id; car number',
  block: 'назначение; специализация',
  station:
    'код станції призначення; код станции назначения; код ст. призначення; код ст. назначения; ' +
    'станция назначения код; станция назначения; ст. призначення; ст. назначения; destination station; ' +
    'destination station code; destination code; ЄСР призначення; ЕСР назначения',
  position:
    'позиция; позиція в поїзді; позиція у складі; місце в составі; место в составе; № у складі; № в составі; ' +
    '№ в составе; № у поїзді; № в поїзді; № у составі; номер у составі; номер в составе; номер у поїзді; номер в поезде; № в поезде; порядковий номер; порядковый номер; № п/п; № з/п; N п/п; N з/п; ' +
    '№ за порядком; № по порядку; sequence; seq; seq no; pos',
  type: 'род; род вагона; код рода; код роду; род подвижного состава; рід рухомого складу; рід в-на; car type',
  lengthM: 'длина; длина вагона; довжина вагона; довжина вагону; полезная длина; length; wagon length',
  massT:
    'вес брутто; масса брутто; маса вагона брутто; масса вагона брутто; gross; gross mass; gross weight; ' +
    'вес; масса; mass; weight',
  netT:
    'маса вантажу; вага вантажу; маса нетто; вага нетто; нетто; масса груза; вес груза; масса нетто; ' +
    'вес нетто; net; net mass; net weight; cargo mass; cargo weight',
  tareT: 'тара; маса тари; вага тари; тара вагона; масса тары; вес тары; tare; tare mass; tare weight',
  conventionalLength:
    'умовна довжина; ум. довжина; умов. довжина; ум. довж.; умовна довжина вагона; довжина, ум. ваг.; ' +
    'довжина, умовних вагонів; условная длина; усл. длина; усл. дл.; условная длина вагона; длина, усл. ваг.; УДЛ',
  axles: 'оси; количество осей; кол-во осей; к-сть осей',
  count:
    'кількість вагонів; к-сть вагонів; к-ть вагонів; количество вагонов; кол-во вагонов; число вагонов; ' +
    'wagon count; number of wagons; вагонів; вагонов; wagons; кількість; к-сть; количество; кол-во',
  hazardClass:
    'класс опасности; класс опасного груза; клас НВ; класс ОГ; підклас небезпеки; подкласс опасности; ' +
    'danger class; dangerous goods class; DG class; RID class; опасный груз; класс',
  placards:
    'знаки небезпеки; додаткова небезпека; знаки опасности; дополнительная опасность; subsidiary hazard; subsidiary risk',
  unNumber: 'N ООН; номер по списку ООН; UN code; UN nr',
  coverCode: 'код прикриття; прикриття; код прикрытия; прикрытие',
  explosive: 'взрывчатые материалы; explosives',
  humping: 'роспуск',
  urgent: 'срочный',
  special: 'специальный; специальный груз',
  direction: 'направление',
  service: 'назначение поезда',
  daily: 'ежедневно',
  windMps: 'скорость ветра',
  windAngleDeg: 'направление ветра',
  start: 'начало',
  end: 'конец; отбой; окончание',
  stations: 'станции',
  capacityWagons: 'вместимость; ёмкость; емкость',
};

export const USUAL_HEADINGS: Readonly<Partial<Record<string, readonly string[]>>> = Object.fromEntries(
  Object.entries(LISTS).map(([key, list]) => [key, list.split('; ')]),
);
