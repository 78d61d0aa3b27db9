version: 1
title: { en: Why humping order matters, uk: Чому важлива черговість розпуску }
summary:
  en: Three trains wait for one hump. The same work in another order saves a departure.
  uk: Три состави чекають на одну гірку. Та сама робота в іншій черговості рятує відправлення.
hump: norms

scenario:
  start: '08:00'
  horizonHours: 8
  yard:
    reception: { tracks: [{ count: 3, capacityWagons: 40 }] }
    sorting:
      tracks:
        - { id: 11, capacityWagons: 45, block: A }
        - { id: 12, capacityWagons: 45, block: B }
        - { id: 13, capacityWagons: 45, block: C }
    departure: { tracks: [{ count: 2, capacityWagons: 45 }] }
  norms: { trainMinWagons: 35, humpWagonsPerMin: 3 }
  trains:
    - { train: 2101, track: R1, arrival: '07:10', inspected: yes }
    - { train: 2103, track: R2, arrival: '07:20', inspected: yes }
    - { train: 2105, track: R3, arrival: '07:30', inspected: yes }
  wagons:
    - { train: 2101, block: B, count: 16 }
    - { train: 2101, block: C, count: 14, type: hopper }
    - { train: 2103, block: C, count: 15, type: covered }
    - { train: 2103, block: B, count: 15 }
    - { train: 2105, block: A, count: 8 }
    - { train: 2105, block: B, count: 8, type: flat }
    - { train: 2105, block: C, count: 10 }
    - { track: 11, block: A, wagon: 52364809 }
    - { track: 11, block: A, count: 29 }
  timetable:
    - { train: 3001, departure: '09:20', service: A }
    - { train: 3003, departure: '11:00', service: B }
    - { train: 3005, departure: '12:00', service: C }
    - { train: 3007, departure: '15:20', service: A }

variants:
  closingFirst:
    operations:
      - { at: '08:00', do: hump, train: 2105 }

figures:
  complete: { of: time, at: { when: humped, train: 2105 } }
  completeSooner: { of: time, at: { when: humped, train: 2105 }, variant: closingFirst }
  late: { of: time, at: { when: departure, wagon: 52364809 } }
  early: { of: time, at: { when: departure, wagon: 52364809 }, variant: closingFirst }
  lastOther: { of: time, at: { when: departure, train: 3005 } }
  lastOtherThen: { of: time, at: { when: departure, train: 3005 }, variant: closingFirst }
  firstOther: { of: time, at: { when: departure, train: 3003 } }
  firstOtherThen: { of: time, at: { when: departure, train: 3003 }, variant: closingFirst }
  before: { of: cost }
  after: { of: cost, variant: closingFirst }
  saving: { of: difference, between: [before, after] }
  dwellBefore: { of: meanDwellHours }
  dwellAfter: { of: meanDwellHours, variant: closingFirst }
claims:
  - early < late
  - firstOther = firstOtherThen
  - lastOther = lastOtherThen
  - saving > 0

steps:
  - camera: all
    caption:
      en: Track 11 holds 30 wagons of block A. A train needs 35, and its slot is at {early}. Three trains are ready for the hump. Only 2105, the last to arrive, has wagons for A. Such wagons, which complete a train, are called the closing group.
      uk: На колії 11 стоять 30 вагонів призначення A. На состав потрібно 35, а його нитка — о {early}. До розпуску готові три состави. Вагони на A є лише у 2105, що прибув останнім. Такі вагони, що завершують накопичення, називають замикальною групою.
  - until: { when: humped, train: 2105 }
    caption:
      en: First come, first served. Trains 2101 and 2103 go over the hump, and the closing group reaches track 11 only at {complete}.
      uk: Спершу — за чергою прибуття. Розпускають 2101 і 2103, а замикальна група потрапляє на колію 11 лише о {complete}.
  - until: { when: departure, wagon: 52364809, plusMin: 2 }
    caption:
      en: That leaves too little time to form and inspect the train. The slot at {early} goes empty, and all the wagons of block A wait until {late}.
      uk: Часу на формування й огляд уже не вистачає. Нитка о {early} пропадає, і всі вагони призначення A чекають до {late}.
  - at: '08:00'
    caption:
      en: Back to the start. If 2105 goes first, the other two are humped later. How much later will blocks B and C leave?
      uk: Повернімося на початок. Якщо першим піде 2105, два інші состави розпустять пізніше. Наскільки пізніше відправляться призначення B і C?
    choices:
      - { en: Later by one humping, uk: Пізніше на один розпуск }
      - { en: Each will miss its slot, uk: Кожне пропустить свою нитку }
      - { en: No later at all, uk: Анітрохи не пізніше }
    right: 3
    why:
      - en: They are humped later, but a train leaves in its slot and not when it is complete. Their slots, at {firstOther} and {lastOther}, are hours away.
        uk: Їх розпустять пізніше, але поїзд відправляється за ниткою, а не щойно накопичиться. До їхніх ниток, о {firstOther} та {lastOther}, ще кілька годин.
      - en: One humping takes minutes, and their slots are not until {firstOther} and {lastOther}. Only block A has no time to spare.
        uk: Один розпуск триває хвилини, а їхні нитки аж о {firstOther} та {lastOther}. Запасу часу немає лише в призначення A.
      - en: Both have time to spare before their slots.
        uk: Обидва мають запас часу до своїх ниток.
  - variant: closingFirst
    until: { when: departure, wagon: 52364809, plusMin: 2 }
    caption:
      en: Now 2105 goes first. Block A is complete at {completeSooner}, is formed while the hump works on, and leaves at {early}.
      uk: Тепер першим іде 2105. Призначення A накопичено о {completeSooner}, состав формують, поки гірка працює далі, і він відправляється о {early}.
  - variant: closingFirst
    until: { when: departure, train: 3005, plusMin: 2 }
    caption:
      en: B and C leave at {firstOther} and {lastOther}, just as before. Their wagons had time to spare, and only waited in another park.
      uk: B і C відправляються о {firstOther} та {lastOther}, як і раніше. Їхні вагони мали запас часу й лише чекали в іншому парку.
  - variant: closingFirst
    caption:
      en: With the same engines and the same work, mean dwell falls from {dwellBefore} h to {dwellAfter} h and the shift saves {saving} UAH. Plan backwards from the slots, and hump first the train that closes the most urgent departure. Try it in the shift exercise.
      uk: Ті самі локомотиви й та сама робота, а середній простій падає з {dwellBefore} год до {dwellAfter} год, і зміна заощаджує {saving} грн. Плануйте від ниток графіка й першим розпускайте состав, що замикає найтерміновіше відправлення. Спробуйте це у вправі зі зміною.
