version: 1
title: { en: Dangerous goods, uk: Небезпечні вантажі }
summary:
  en: Special tracks, wagons that may not roll, barrier wagons, and why risk grows with every hour.
  uk: Виділені колії, вагони, які не можна спускати з гірки, прикриття і чому ризик зростає щогодини.
hump: physics

scenario:
  start: '08:00'
  horizonHours: 9
  yard:
    reception:
      tracks:
        - { id: R1, capacityWagons: 30 }
        - { id: R2, capacityWagons: 30, special: yes }
    sorting:
      tracks:
        - { id: 11, capacityWagons: 30, block: A }
        - { id: 12, capacityWagons: 30, block: B }
        - { id: 13, capacityWagons: 30, block: C }
    departure:
      tracks:
        - { id: D1, capacityWagons: 30 }
        - { id: D2, capacityWagons: 30, special: yes }
        - { id: D3, capacityWagons: 30, special: yes }
  norms: { trainMinWagons: 10 }
  trains:
    - { train: 2107, arrival: '08:10' }
  wagons:
    - { train: 2107, block: C, count: 3 }
    - { train: 2107, block: A, count: 8 }
    - { train: 2107, block: B, wagon: 57601239, type: tank, hazardClass: 2.1 }
    - { train: 2107, block: C, count: 2 }
    - { train: 2107, block: A, wagon: 24203457, type: covered, hazardClass: 1.1 }
    - { train: 2107, block: B, count: 4 }
    - { track: 11, block: A, count: 3 }
    - { track: 12, block: B, count: 7 }
  timetable:
    - { train: 3001, departure: '12:00', service: B }
    - { train: 3003, departure: '16:00', service: A }

variants:
  swapped:
    scenario:
      timetable:
        - { train: 3001, departure: '12:00', service: A }
        - { train: 3003, departure: '16:00', service: B }

figures:
  humping: { of: minutes, from: { when: humping, train: 2107 }, to: { when: humped, train: 2107 } }
  plainPull: { of: minutes, from: { when: pull, wagon: 57601239 }, to: { when: pulled, wagon: 57601239 } }
  guardedPull: { of: minutes, from: { when: pull, wagon: 24203457 }, to: { when: pulled, wagon: 24203457 } }
  late: { of: time, at: { when: departure, wagon: 24203457 } }
  early: { of: time, at: { when: departure, wagon: 24203457 }, variant: swapped }
  explosives: { of: wagonExposure, wagon: 24203457 }
  gas: { of: wagonExposure, wagon: 57601239 }
  before: { of: riskExposure }
  after: { of: riskExposure, variant: swapped }
  costBefore: { of: cost }
  costAfter: { of: cost, variant: swapped }
claims:
  - guardedPull > plainPull
  - early < late
  - after < before
  - costAfter = costBefore

steps:
  - at: { when: arrival, train: 2107 }
    until: { when: inspection, train: 2107, plusMin: 2 }
    camera: reception
    select: { wagon: 24203457 }
    caption:
      en: Train 2107 brings a tank of liquefied gas (class 2) and a wagon of explosives (class 1). Track R1 is free, but the train is taken to R2, the special track for dangerous goods.
      uk: У поїзді 2107 є цистерна зі скрапленим газом (клас 2) і вагон з вибуховими матеріалами (клас 1). Колія R1 вільна, але поїзд приймають на R2 — виділену колію для небезпечних вантажів.
  - at: { when: humping, train: 2107 }
    until: { when: humped, train: 2107 }
    camera: hump
    speed: 30
    caption:
      en: Neither wagon may roll, since one hard coupling would be too many. The humping stops twice while the engine sets them on their tracks, so this short train takes {humping} min.
      uk: Жоден із цих вагонів не можна спускати з гірки, бо навіть один сильний удар неприпустимий. Розпуск двічі зупиняють, і локомотив осаджує їх на колії, тож цей короткий состав забирає {humping} хв.
  - camera: sorting
    caption:
      en: The explosives are for block A and the gas for block B. If both were for one block, could they leave in one train?
      uk: Вибухові матеріали мають призначення A, а газ — B. Якби призначення було одне, чи могли б вони піти одним поїздом?
    choices:
      - { en: 'Yes, with three wagons between them', uk: 'Так, якщо між ними три вагони' }
      - { en: 'No, never', uk: 'Ні, ніколи' }
    right: 2
    why:
      - en: Barrier wagons keep explosives from the locomotive and the tail. They do not make gas safe in the same train, since an accident to one could set off the other.
        uk: Вагони прикриття відділяють вибухові матеріали від локомотива та хвоста. Газ у тому самому поїзді вони не убезпечують, бо аварія одного вагона може спричинити вибух іншого.
      - en: An accident to one could set off the other, so they go in different trains.
        uk: Аварія одного вагона може спричинити вибух іншого, тому вони йдуть різними поїздами.
  - at: { when: pull, wagon: 24203457 }
    until: { when: pulled, wagon: 24203457 }
    camera: all
    caption:
      en: Under the rules of this yard explosives never share a train with gases. They also need three barrier wagons from the locomotive and from the tail. Putting those in makes this pull last {guardedPull} min, against {plainPull} for the other train.
      uk: За правилами цієї станції вибухові матеріали ніколи не ставлять в один поїзд із газами. Їм також потрібні по три вагони прикриття від локомотива та від хвоста. Через це формування триває {guardedPull} хв, тоді як іншого состава — {plainPull}.
  - until: { when: departure, wagon: 24203457, plusMin: 2 }
    caption:
      en: Every rule was kept, yet the explosives stood here until {late}. Risk exposure adds up like a radiation dose, as the chance of an accident times its loss, hour by hour. They gathered {explosives} UAH of it, and the gas tank {gas} UAH.
      uk: Усіх правил дотримано, але вибухові матеріали простояли тут до {late}. Експозиція ризику накопичується, як доза опромінення, — імовірність аварії, помножена на збитки, година за годиною. Вони набрали {explosives} грн, а цистерна з газом — {gas} грн.
  - variant: swapped
    at: { when: humped, train: 2107 }
    until: { when: departure, wagon: 24203457, plusMin: 2 }
    caption:
      en: The same day again, with the two slots exchanged. The explosives now leave at {early}, and the gas tank waits in their place.
      uk: Той самий день, але дві нитки графіка поміняно місцями. Тепер вибухові матеріали відправляються о {early}, а замість них чекає цистерна.
  - variant: swapped
    caption:
      en: The yard's exposure falls from {before} to {after} UAH, at no extra cost. The rules say how dangerous wagons are handled. How long they stay is the dispatcher's choice, so send the most dangerous first.
      uk: Експозиція станції падає з {before} до {after} грн, а витрати ті самі. Правила кажуть, як поводитися з небезпечними вагонами. Скільки вони простоять, вирішує диспетчер, тож найнебезпечніші відправляйте першими.
