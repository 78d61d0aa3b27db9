/**
 * Each line has a setting's path, its English name and its Ukrainian name. Workbooks are read by these names, so
 * one that has been released must stay readable, and no two settings may share one.
 */
export const SETTING_NAMES = `
version | Version of the format | Версія формату
name | Name of the station | Назва станції
description | Description | Опис
start | Start of the run | Початок розрахунку
timeZone | Time zone | Часовий пояс
horizonHours | Length of the run, h | Тривалість розрахунку, год
warmUpHours | First hours left out of the mean dwell | Перші години, що не входять у середній простій
dateOrder | Order of dates with slashes | Порядок у датах зі скісними рисками
ignoreColumns | Columns that do not matter | Стовпці, що не мають значення
unread | Columns that were not read | Непрочитані стовпці
origins | How the columns were mapped | Як зіставлено стовпці
facts | Facts | Факти
rules.set | Rules for dangerous goods | Правила для небезпечних вантажів

yard.layout | Connections of the tracks | З’єднання колій
yard.sorting.specialisation | Specialisation of the sorting tracks | Спеціалізація сортувальних колій
yard.hump.engines | Hump engines | Гіркових локомотивів
yard.sorting.engines | Pull-back engines | Локомотивів формування
yard.sorting.finishingEngines | Engines only for finishing trains | Окремих локомотивів для закінчення формування
yard.sorting.sidingEngines | Engines only for the sidings | Окремих локомотивів для під’їзних колій
yard.reception.crews | Crews that inspect arriving trains | Бригад огляду в парку приймання
yard.departure.crews | Crews that inspect departing trains | Бригад огляду в парку відправлення
yard.hump.profile | Profile of the hump | Профіль гірки
yard.hump.switches | Switches of the hump | Стрілки гірки
yard.hump.retarders | Retarder positions | Гальмівні позиції
yard.hump.weightClasses | Weight classes of wagons | Вагові категорії вагонів
yard.hump.approachGradientPermille | Rise before the crest, ‰ | Підйом перед вершиною гірки, ‰
yard.hump.pushMps | Speed of pushing, m/s | Швидкість насуву, м/с
yard.hump.couplingLimitKmh | Highest coupling speed, km/h | Допустима швидкість співудару, км/год
yard.hump.carefulCouplingLimitKmh | Highest coupling speed with care, km/h | Допустима швидкість співудару з обережністю, км/год
yard.hump.switchThrowS | Throwing a switch, s | Переведення стрілки, с
yard.hump.retarderForceSpread | Scatter of a retarder's force, share | Розкид зусилля сповільнювача, частка
yard.hump.retarderBiasSpread | Lasting bias of a retarder's force, share | Стале відхилення зусилля сповільнювача, частка
yard.hump.retarderRelease | Retarders open by speed or clock | Розгальмування: швидкість чи час
yard.hump.releaseDelayS | Time for a retarder to let go, s | Час розгальмування сповільнювача, с
yard.hump.radarErrorMps | Error of a measured speed, m/s | Похибка вимірювання швидкості, м/с
yard.hump.trimmingMinPer100M | Closing 100 m of gaps, min | Осаджування на 100 м «вікон», хв
yard.hump.foulingMin | Pushing a cut clear of the switches, min | Проштовхування відчепа зі стрілок, хв
yard.hump.strayMin | Fetching a stray cut, min | Перестановка відчепа з чужої колії, хв

norms.trainMinWagons | Fewest wagons in a train | Найменше вагонів у поїзді
norms.trainMaxWagons | Most wagons in a train | Найбільше вагонів у поїзді
norms.receptionMin | Receiving a train, min | Приймання поїзда, хв
norms.arrivalInspectionMin | Inspection on arrival, min | Огляд після прибуття, хв
norms.humpApproachMin | The engine's approach and push to the crest, min | Заїзд локомотива й насув, хв
norms.humpFixedMin | Fixed part of humping, min | Стала частина розпуску, хв
norms.humpWagonsPerMin | Speed of humping, wagons a minute | Темп розпуску, вагонів за хвилину
norms.setByEngineMin | Setting a cut by engine, min | Постановка відчепа локомотивом, хв
norms.trimmingMinPerWagon | Trimming, min a wagon | Осаджування, хв на вагон
norms.humpIntervalMin | Interval before the next humping, min | Інтервал до наступного розпуску, хв
norms.rehumpDrawMin | Drawing wagons back over the crest, min | Витягування вагонів на повторний розпуск, хв
norms.pullMin | Finishing and pulling out a train, min | Закінчення формування й виставлення состава, хв
norms.pullExtraTrackMin | Pull: each further track, min | Виставлення: кожна додаткова колія, хв
norms.pullMinPerWagon | Pull: min a wagon | Виставлення: хв на вагон
norms.pullMaxWagons | Most wagons that an engine pulls | Найбільше вагонів в одному виставленні
norms.formInPlaceMin | Forming a train on its sorting track, min | Формування на сортувальній колії, хв
norms.engineReturnMin | Return of the pull-back engine, min | Повернення локомотива формування, хв
norms.finishingMin | Finishing as a step of its own, min | Закінчення формування окремою операцією, хв
norms.couplingMin | Coupling up without an engine, min | Зчеплення вагонів без локомотива, хв
norms.sortMinPerCut | Sorting into groups, min a cut | Добірка груп, хв на відчеп
norms.sortMinPerWagon | Sorting into groups, min a wagon | Добірка груп, хв на вагон
norms.barrierShuntMin | Putting in barrier wagons, min | Постановка вагонів прикриття, хв
norms.setAsideMin | Setting a group aside, min | Відставлення групи вагонів, хв
norms.sidingCouplingMin | Coupling a siding trip, min | Причеплення подачі, хв
norms.sidingUncouplingMin | Uncoupling a siding trip, min | Відчеплення подачі, хв
norms.halfRuns | Norms of half-runs | Норми напіврейсів
norms.trainSpeedKmh | Speed of trains in the yard, km/h | Швидкість поїздів у межах станції, км/год
norms.attachMin | An engine couples or uncouples, min | Причеплення чи відчеплення локомотива, хв
norms.brakeTestMin | Brake test, min | Випробування гальм, хв
norms.brakeTestValidMin | A brake test is valid for, min | Чинність випробування гальм, хв
norms.locomotiveTurnMin | Turning a train locomotive round, min | Оборот поїзного локомотива, хв
norms.lightRunMin | Light run to or from the depot, min | Прямування резервом у депо чи з депо, хв
norms.urgentStayHours | Longest stay of an urgent wagon, h | Найдовший простій термінового вагона, год
norms.dangerousStayHours | Longest stay of a dangerous wagon, h | Найдовший простій вагона з небезпечним вантажем, год
norms.priorityToleranceMin | Allowed delay of a priority train, min | Допустиме запізнення пріоритетного поїзда, хв
norms.departureInspectionMin | Inspection before departure, min | Огляд перед відправленням, хв
norms.transitInspectionMin | Inspection of a transit train, min | Огляд транзитного поїзда, хв
norms.detachMin | Setting a group off a train, min | Відчеплення групи від поїзда, хв
norms.attachInspectionMin | Inspection after attaching a group, min | Огляд після причеплення групи, хв
norms.repairInTrainMin | Repairing a wagon in its train, min | Безвідчіпний ремонт вагона, хв
norms.departureHeadwayMin | Interval between departures, min | Інтервал між відправленнями, хв
norms.lateToleranceMin | Allowed delay of a departure, min | Допустиме запізнення відправлення, хв
norms.people | People for each task | Людей на кожну роботу

costs.currency | Currency | Валюта
costs.wagonHour | Price of a wagon-hour | Вартість вагоно-години
costs.locomotiveHour | Price of a train locomotive's hour | Вартість години поїзного локомотива
costs.engineHour | Price of a shunting engine's hour | Вартість години маневрового локомотива
costs.homeSignalTrainHour | Price of a train's hour at the home signal | Вартість години поїзда біля вхідного світлофора
costs.chargeLeftovers | Charge for wagons that are left at the end | Враховувати дальший простій вагонів, що залишилися

disturbances.lateTrainShare | Share of trains that are late | Частка поїздів, що запізнюються
disturbances.lateMeanMin | Mean delay, min | Середнє запізнення, хв
disturbances.lateMaxMin | Longest delay, min | Найбільше запізнення, хв
disturbances.earlyTrainShare | Share of the others that are early | Частка решти поїздів, що прибувають раніше
disturbances.earlyMeanMin | Mean earliness, min | Середнє випередження, хв
disturbances.noticeMin | A delay is known ahead by, min | За скільки відомо про запізнення, хв
disturbances.changedWagonShare | Share of wagons that are not as announced | Частка вагонів, що не збігаються з телеграмою
disturbances.defectiveShare | Share of wagons found defective | Частка несправних вагонів
disturbances.workSpread | Spread of work times, as a share of the norm | Розкид тривалості робіт, частка норми
disturbances.temperatureSpreadC | Spread of the temperature, °C | Розкид температури, °С
disturbances.windSpread | Spread of the wind speed, as a share | Розкид швидкості вітру, частка
disturbances.windAngleSpreadDeg | Spread of the wind angle, degrees | Розкид напрямку вітру, град
disturbances.rolling | Roll every cut on disturbed days | Розраховувати скочування в дні зі збоями

weather.temperatureC | Temperature, °C | Температура, °С
weather.snow | Snow or frost on the tracks | Сніг чи іній на коліях
weather.windMps | Mean wind speed, m/s | Середня швидкість вітру, м/с
weather.windAngleDeg | Where the wind blows from, degrees | Звідки дме вітер, град
weather.gustiness | Gustiness, as a share of the speed | Поривчастість, частка швидкості
weather.swingDeg | Swing of the wind, degrees | Коливання напрямку вітру, град
weather.gustS | Length of a gust, s | Тривалість пориву, с
weather.humpBearingDeg | Bearing in which cuts roll, degrees | Азимут скочування відчепів, град

damage.repairCrews | Repair crews | Відновлювальних бригад
damage.repairSpread | Spread of repair times, as a share | Розкид тривалості відновлення, частка
damage.interruptionMin | Delay of a move that is struck, min | Затримка пересування, що потрапило під удар, хв
damage.lostShare | Share of wagons lost on a struck track | Частка втрачених вагонів на ураженій колії
damage.lossSeed | Seed of the losses | Номер варіанта втрат
damage.widenTracks | Tracks closed on each side of dangerous goods | Колій, закритих обабіч небезпечного вантажу
damage.widenHours | They stay closed for, h | Тривалість закриття сусідніх колій, год
damage.wagonValue | Value of a lost wagon | Вартість втраченого вагона
damage.specialCargoValue | Added value of special cargo | Додаткова вартість спеціального вантажу
damage.maxWagons | Most wagons in the reception and departure parks | Найбільше вагонів у парках приймання й відправлення
damage.maxDangerousWagons | Most dangerous wagons in those parks | Найбільше небезпечних вагонів у цих парках
damage.flatShunting | Sort without the hump while it is out | Сортувати без гірки, поки вона не працює
damage.flatWagonsPerMin | Speed without the hump, wagons a minute | Темп сортування без гірки, вагонів за хвилину
damage.slowdownPerRetarder | Times slower for each lost retarder position | У скільки разів повільніше без гальмівної позиції
damage.generator | A generator keeps the hump working | Гірка має резервний генератор
damage.dieselMin | Delay of a train without power, min | Затримка поїзда без живлення, хв
damage.dieselCostPerTrain | Cost of a train without power | Витрати на поїзд без живлення
damage.divertAfterHours | A train is diverted after waiting, h | Очікування до переспрямування поїзда, год
damage.diversionCostPerWagon | Cost of diverting a wagon | Вартість переспрямування вагона
damage.spreadDangerous | Keep dangerous wagons off adjacent tracks | Не ставити небезпечні вагони на сусідні колії
damage.randomAlerts.perDay | Random alerts a day | Випадкових тривог за добу
damage.randomAlerts.meanMin | Mean length of an alert, min | Середня тривалість тривоги, хв
damage.randomAlerts.dayProfile | Alerts by the time of day | Розподіл тривог протягом доби
damage.kinds.hump.repairHours | Hump: repair, h | Гірка: відновлення, год
damage.kinds.hump.restorationCost | Hump: cost of repair | Гірка: вартість відновлення
damage.kinds.retarder.repairHours | Retarder: repair, h | Сповільнювач: відновлення, год
damage.kinds.retarder.restorationCost | Retarder: cost of repair | Сповільнювач: вартість відновлення
damage.kinds.switch.repairHours | Switch: repair, h | Стрілка: відновлення, год
damage.kinds.switch.restorationCost | Switch: cost of repair | Стрілка: вартість відновлення
damage.kinds.track.repairHours | Track: repair, h | Колія: відновлення, год
damage.kinds.track.restorationCost | Track: cost of repair | Колія: вартість відновлення
damage.kinds.line.repairHours | Line: repair, h | Перегін: відновлення, год
damage.kinds.line.restorationCost | Line: cost of repair | Перегін: вартість відновлення
damage.kinds.engine.repairHours | Engine: repair, h | Локомотив: відновлення, год
damage.kinds.engine.restorationCost | Engine: cost of repair | Локомотив: вартість відновлення
damage.kinds.power.repairHours | Power: repair, h | Живлення: відновлення, год
damage.kinds.power.restorationCost | Power: cost of repair | Живлення: вартість відновлення

risk.accidentsPerWagonHour | Accidents in a wagon-hour | Аварій на вагоно-годину
risk.lossByClass | Loss in an accident, by hazard class | Збитки від аварії за класами небезпеки
risk.constant | The same accident rate at all times | Стала інтенсивність аварій
risk.shiftStarts | Starts of the shifts | Початки змін
risk.nominalCouplingKmh | Coupling speed by the norms, km/h | Швидкість співудару за нормами, км/год

traffic.minWagons | Drawn days: shortest arriving train | Випадкові дні: найкоротший поїзд, вагонів
traffic.maxWagons | Drawn days: longest arriving train | Випадкові дні: найдовший поїзд, вагонів
traffic.meanCutWagons | Drawn days: mean cut, wagons | Випадкові дні: середній відчеп, вагонів
traffic.dailyVariation | Drawn days: variation between days | Випадкові дні: добова нерівномірність
traffic.dayProfile | Drawn days: arrivals by the time of day | Випадкові дні: розподіл прибуттів протягом доби
traffic.intervalVariation | Drawn days: variation of intervals | Випадкові дні: нерівномірність інтервалів
traffic.headwayMin | Drawn days: least interval, min | Випадкові дні: найменший інтервал, хв
traffic.dangerousShare | Drawn days: share of dangerous wagons | Випадкові дні: частка небезпечних вагонів
traffic.hazardClasses | Drawn days: hazard classes | Випадкові дні: класи небезпеки
traffic.wagonTypes | Drawn days: types of wagons | Випадкові дні: роди вагонів
traffic.wagonConditions | Drawn days: conditions of wagons | Випадкові дні: стан вагонів
traffic.emptyShare | Drawn days: share of empty wagons | Випадкові дні: частка порожніх вагонів
traffic.carefulShare | Drawn days: share humped with care | Випадкові дні: частка вагонів з обережним розпуском
traffic.urgentShare | Drawn days: share of urgent wagons | Випадкові дні: частка термінових вагонів
traffic.specialShare | Drawn days: share of special cargo | Випадкові дні: частка спеціальних вантажів
traffic.warmStartDays | Drawn days: earlier days that fill the yard | Випадкові дні: попередніх діб для заповнення станції
traffic.local | Drawn days: local wagons | Випадкові дні: місцеві вагони
traffic.from | Drawn days: where trains come from | Випадкові дні: звідки прибувають поїзди
traffic.transit | Drawn days: transit trains | Випадкові дні: транзитні поїзди
traffic.priority | Drawn days: priority trains | Випадкові дні: пріоритетні поїзди
`;
