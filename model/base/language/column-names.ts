/** As the names of settings, for tables and their columns. A Ukrainian name is also the heading in a workbook. */
export const COLUMN_NAMES = `
settings | Settings | Налаштування
settings.setting | Setting | Параметр
settings.value | Value | Значення
settings.meaning | Meaning | Пояснення

tracks | Tracks | Колії
tracks.park | Park | Парк
tracks.id | Track | Колія
tracks.count | Like tracks | Однакових колій
tracks.capacityWagons | Capacity, wagons | Місткість, вагонів
tracks.lengthM | Useful length, m | Корисна довжина, м
tracks.condition | Condition | Стан
tracks.block | Block | Призначення
tracks.overflow | Overflow | Відсівна
tracks.sends | Trains leave from it | Сортувально-відправна
tracks.special | For dangerous goods | Для небезпечних вантажів

directions | Directions | Напрямки
directions.id | Direction | Напрямок
directions.departures | Departures | Відправлення
directions.locomotives | Locomotives | Локомотиви
directions.maxLengthM | Longest train, m | Норма довжини, м
directions.maxMassT | Heaviest train, t | Вагова норма, т

services | Services | Категорії поїздів
services.id | Service | Категорія поїзда
services.blocks | Blocks | Призначення
services.direction | Direction | Напрямок
services.minWagons | Fewest wagons | Найменше вагонів
services.maxWagons | Most wagons | Найбільше вагонів
services.order | Order of blocks | Порядок груп
services.sharesTrack | On one track | Спільна колія

blocks | Blocks | Призначення
blocks.id | Block | Призначення
blocks.stations | Stations | Коди станцій

flows | Flows | Вагонопотоки
flows.block | Block | Призначення
flows.wagonsPerDay | Wagons a day | Вагонів за добу
flows.dangerousShare | Dangerous share | Частка небезпечних

sidings | Sidings | Під’їзні колії
sidings.id | Siding | Під’їзна колія
sidings.block | Block | Призначення
sidings.distanceM | Distance, m | Відстань, м
sidings.frontWagons | Front, wagons | Фронт, вагонів
sidings.frontM | Front, m | Фронт, м
sidings.workHours | Cargo work, h | Вантажні операції, год
sidings.repairs | Repairs | Ремонтна
sidings.returnBlock | Return block | Зворотне призначення

closures | Closures | Вікна
closures.asset | Asset | Об’єкт
closures.from | From | Початок
closures.to | To | Кінець
closures.sudden | Sudden | Раптове
closures.every | Every week on | День тижня

rosters | Rosters | Бригади
rosters.id | Roster | Бригада
rosters.shifts | Shifts | Зміни
rosters.days | Days | Дні тижня
rosters.people | People | Людей у зміні
rosters.peoplePerDay | People per day | Людей на добу
rosters.parks | Parks | Парки
rosters.tasks | Tasks | Роботи
rosters.breaks | Breaks | Перерви
rosters.handoverMin | Handover, min | Приймання зміни, хв

staffing | Staffing | Чисельність
staffing.roster | Roster | Бригада
staffing.start | Start | Початок
staffing.people | People | Людей

engineStops | Engine stops | Зупинки локомотивів
engineStops.engine | Engine | Локомотив
engineStops.for | For | Причина
engineStops.from | From | Початок
engineStops.to | Begins by | Не пізніше
engineStops.minutes | Minutes | Тривалість, хв

strikes | Strikes | Пошкодження
strikes.at | Time | Час
strikes.asset | Asset | Об’єкт
strikes.takesHours | Really takes, h | Фактичне відновлення, год
strikes.repairHours | Repair, h | Відновлення, год
strikes.restorationCost | Cost of repair | Вартість відновлення
strikes.lostShare | Share of wagons lost | Частка втрачених вагонів

threats | Random strikes | Випадкові пошкодження
threats.asset | Asset | Об’єкт
threats.perDay | Strikes a day | Ударів за добу
threats.dayProfile | By the time of day | Розподіл протягом доби
threats.repairHours | Repair, h | Відновлення, год
threats.restorationCost | Cost of repair | Вартість відновлення
threats.lostShare | Share of wagons lost | Частка втрачених вагонів

trains | Trains | Поїзди
trains.train | Train | Поїзд
trains.arrival | Arrival | Прибуття
trains.date | Date | Дата
trains.kind | Kind | Вид
trains.priority | Priority | Пріоритет
trains.from | From | Звідки
trains.to | To | Куди
trains.outbound | Outbound | Поїзд відправлення
trains.outboundDate | Outbound date | Дата відправлення
trains.track | Track | Колія
trains.ready | Ready | Готовність
trains.inspected | Inspected | Оглянуто
trains.setOff | Set off | Відчеплення
trains.attach | Attach | Причеплення
trains.newMassT | New mass, t | Нова маса, т
trains.listedAs | Listed as | Номер у списку вагонів

wagons | Wagons | Вагони
wagons.wagon | Wagon | Вагон
wagons.block | Block | Призначення
wagons.station | Station | Станція призначення
wagons.train | Train | Поїзд
wagons.track | Track | Колія
wagons.position | Position | Позиція
wagons.arrival | Arrival | Прибуття
wagons.date | Date | Дата
wagons.type | Type | Рід вагона
wagons.lengthM | Length, m | Довжина, м
wagons.massT | Mass, t | Маса брутто, т
wagons.axles | Axles | Осі
wagons.hazardClass | Hazard class | Клас небезпеки
wagons.placards | Placards | Додаткова небезпека
wagons.explosive | Explosive | Вибухові матеріали
wagons.humping | Humping | Розпуск
wagons.outbound | Outbound | Поїзд відправлення
wagons.outboundDate | Outbound date | Дата відправлення
wagons.urgent | Urgent | Терміновий
wagons.special | Special | Спеціальний вантаж
wagons.condition | Condition | Стан
wagons.defective | Defective | Несправний
wagons.returnBlock | Return block | Зворотне призначення
wagons.returnHazardClass | Return hazard class | Зворотний клас небезпеки
wagons.returnPlacards | Return placards | Зворотна додаткова небезпека
wagons.returnMassT | Return mass, t | Зворотна маса, т
wagons.ready | Ready | Готовність
wagons.assumed | Assumed | Припущено
wagons.count | Wagon count | Кількість вагонів
wagons.netT | Net, t | Маса вантажу, т
wagons.tareT | Tare, t | Тара, т
wagons.conventionalLength | Conventional length | Умовна довжина
wagons.unNumber | UN number | Номер ООН
wagons.coverCode | Cover code | Код прикриття

timetable | Timetable | Розклад
timetable.train | Train | Поїзд
timetable.departure | Departure | Відправлення
timetable.date | Date | Дата
timetable.direction | Direction | Напрямок
timetable.service | Service | Категорія поїзда
timetable.daily | Daily | Щодня

wind | Wind | Вітер
wind.time | Time | Час
wind.date | Date | Дата
wind.windMps | Wind, mps | Швидкість вітру, м/с
wind.windAngleDeg | Wind angle, deg | Напрямок вітру, град

alerts | Alerts | Тривоги
alerts.start | Start | Початок
alerts.end | End | Відбій
alerts.date | Date | Дата
`;
