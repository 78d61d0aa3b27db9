version: 1
title: { en: Good and bad runners in wind, uk: Хороші й погані бігуни за вітру }
summary:
  en: An empty wagon and a loaded one roll down the same hump in calm air and against the wind.
  uk: Порожній і завантажений вагони скочуються з тієї самої гірки в затишшя та проти вітру.
hump: physics

scenario:
  start: '08:00'
  horizonHours: 1
  weather: { windMps: 0 }
  yard:
    reception: { tracks: [{ count: 1, capacityWagons: 30 }] }
    sorting:
      tracks:
        - { id: 11, capacityWagons: 30, block: A }
        - { id: 12, capacityWagons: 30, block: B }
        - { id: 13, capacityWagons: 30, block: C }
    departure: { tracks: [{ count: 1, capacityWagons: 30 }] }
  trains:
    - { train: 2107, track: R1, inspected: yes }
  wagons:
    - { train: 2107, block: A, wagon: 60112349, massT: 23 }
    - { train: 2107, block: C, wagon: 61405676, massT: 90 }
    - { train: 2107, block: B, count: 3, massT: 70 }
    - { track: 11, block: A, count: 4 }
    - { track: 13, block: C, count: 4 }

variants:
  headwind:
    scenario:
      weather: { windMps: 9, windAngleDeg: 20 }

figures:
  emptyTime: { of: descentS, wagon: 60112349 }
  loadedTime: { of: descentS, wagon: 61405676 }
  emptyBraking: { of: brakingS, wagon: 60112349 }
  loadedBraking: { of: brakingS, wagon: 61405676 }
  emptyRun: { of: rolledM, wagon: 60112349 }
  loadedRun: { of: rolledM, wagon: 61405676 }
  emptyWindRun: { of: rolledM, wagon: 60112349, variant: headwind }
  loadedWindRun: { of: rolledM, wagon: 61405676, variant: headwind }
  emptyWindBraking: { of: brakingS, wagon: 60112349, variant: headwind }
  loadedWindBraking: { of: brakingS, wagon: 61405676, variant: headwind }
  emptyLoss: { of: difference, between: [emptyRun, emptyWindRun] }
  loadedLoss: { of: difference, between: [loadedRun, loadedWindRun] }
  calmGaps: { of: gapsM }
  windGaps: { of: gapsM, variant: headwind }
  incidents: { of: incidents }
claims:
  - incidents = 0
  - emptyBraking < loadedBraking
  - emptyLoss > 100
  - loadedLoss < emptyLoss
  - emptyWindBraking < emptyBraking
  - loadedWindBraking < loadedBraking
  - windGaps > calmGaps

steps:
  - at: { when: humping, train: 2107 }
    camera: hump
    select: { wagon: 60112349 }
    caption:
      en: Two gondolas lead this train, an empty one of 23 t and a loaded one of 90 t. The hump gives every tonne the same energy. Air resistance depends on shape and not on weight, so each tonne of the empty wagon meets about four times as much. It is a bad runner.
      uk: Першими в составі стоять два піввагони — порожній масою 23 т і завантажений масою 90 т. Кожній тонні гірка дає однакову енергію. Опір повітря залежить від форми, а не від ваги, тож на тонну порожнього вагона він майже вчетверо більший. Це поганий бігун.
  - until: { when: humping, train: 2107, plusMin: 1.5 }
    speed: 5
    caption:
      en: First in calm air. Watch the retarders. They hold the loaded wagon, the good runner, for {loadedBraking} s in all, and the empty one for {emptyBraking} s. That evens them out. The loaded one is on its track after {loadedTime} s and the empty one after {emptyTime} s, so the good runner does not catch the bad one up on the switches.
      uk: Спершу в затишшя. Стежте за сповільнювачами. Завантажений вагон, хорошого бігуна, вони тримають загалом {loadedBraking} с, а порожній — {emptyBraking} с. Це їх вирівнює. Завантажений доходить до своєї колії за {loadedTime} с, а порожній — за {emptyTime} с, тож хороший бігун не наздоганяє поганого на стрілках.
  - until: { when: humping, train: 2107, plusMin: 7 }
    camera: sorting
    caption:
      en: The third position aims each cut at the wagons standing on its track. The empty wagon ends {emptyRun} m from the crest, and the loaded one {loadedRun} m.
      uk: Третя позиція прицілює кожен відчеп на вагони, що стоять на його колії. Порожній вагон зупиняється за {emptyRun} м від вершини, а завантажений — за {loadedRun} м.
  - variant: headwind
    at: { when: humping, train: 2107 }
    camera: hump
    caption:
      en: Now the same train meets a headwind of 9 m/s. Which wagon will lose more of its run?
      uk: Тепер той самий состав іде проти вітру 9 м/с. Пробіг якого вагона скоротиться більше?
    choices:
      - { en: The empty one, uk: Порожнього }
      - { en: The loaded one, uk: Завантаженого }
      - { en: Both the same, uk: Обох однаково }
    right: 1
    why:
      - en: The wind pushes both alike, and the empty wagon has a quarter of the mass with which to resist it.
        uk: Вітер тисне на обидва однаково, а маса порожнього вагона вчетверо менша.
      - en: Weight is what carries a wagon through the wind. The loaded one has energy to spare, and the retarders only need to hold it less.
        uk: Саме вага несе вагон проти вітру. Завантажений має запас енергії, і сповільнювачам досить менше його тримати.
      - en: The force of the wind is the same, but it slows 23 t about four times as quickly as 90 t.
        uk: Сила вітру однакова, але 23 т вона сповільнює майже вчетверо швидше, ніж 90 т.
  - variant: headwind
    until: { when: humping, train: 2107, plusMin: 1.5 }
    speed: 5
    caption:
      en: The wind now does part of the braking, so the retarders ease off. The loaded wagon is held for {loadedWindBraking} s and the empty one for {emptyWindBraking} s.
      uk: Частину гальмування тепер виконує вітер, тож сповільнювачі працюють менше. Завантажений вагон тримають {loadedWindBraking} с, а порожній — {emptyWindBraking} с.
  - variant: headwind
    until: { when: humping, train: 2107, plusMin: 7 }
    camera: sorting
    caption:
      en: The loaded wagon had energy to spare and ends at {loadedWindRun} m. The empty one stops at {emptyWindRun} m, which is {emptyLoss} m short of its calm-day run. A retarder can take energy away, but never give it back.
      uk: Завантажений вагон мав запас енергії й доходить до {loadedWindRun} м. Порожній зупиняється на {emptyWindRun} м — на {emptyLoss} м ближче, ніж у затишшя. Сповільнювач може забрати енергію, але не повернути її.
  - variant: headwind
    caption:
      en: Gaps on the tracks have grown from {calmGaps} m to {windGaps} m, and an engine must close them while the hump stands. So read the wind before each train, and against it spare the bad runners from the first position on. Try it in the retarder exercise.
      uk: «Вікна» на коліях зросли з {calmGaps} м до {windGaps} м, і локомотив мусить осаджувати вагони, поки гірка стоїть. Тож зважайте на вітер перед кожним розпуском і за зустрічного вітру бережіть поганих бігунів уже з першої позиції. Спробуйте це у вправі зі сповільнювачами.
