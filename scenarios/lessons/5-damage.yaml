version: 1
title: { en: Recovering from damage, uk: Відновлення після пошкоджень }
summary:
  en: The hump and a track are damaged and there is one repair crew. What to mend first, and how to keep working.
  uk: Пошкоджено гірку й колію, а ремонтна бригада одна. Що лагодити першим і як не зупинити роботу.
hump: norms

scenario:
  start: '08:00'
  horizonHours: 12
  yard:
    reception: { tracks: [{ count: 2, capacityWagons: 35 }] }
    sorting:
      engines: 2
      tracks:
        - { id: 11, capacityWagons: 60, block: A }
        - { id: 12, capacityWagons: 60, block: B }
        - { id: 13, capacityWagons: 60, block: C }
    departure: { tracks: [{ count: 4, capacityWagons: 45 }] }
  norms: { trainMinWagons: 25 }
  damage:
    flatShunting: no
    events:
      - { at: '08:56', asset: D4, repairHours: 3 }
      - { at: '08:56', asset: hump, repairHours: 3 }
  trains:
    - { train: 2101, arrival: '08:10' }
    - { train: 2103, arrival: '09:00' }
    - { train: 2105, arrival: '09:50' }
    - { train: 2107, arrival: '10:40' }
    - { train: 2109, arrival: '11:30' }
    - { train: 2111, arrival: '12:20' }
    - { train: 2113, arrival: '13:10' }
  wagons:
    - { train: 2101, block: A, count: 18 }
    - { train: 2101, block: B, count: 12, type: covered }
    - { train: 2103, block: B, count: 18 }
    - { train: 2103, block: C, count: 12, type: hopper }
    - { train: 2105, block: C, count: 18 }
    - { train: 2105, block: A, count: 12, type: flat }
    - { train: 2107, block: A, count: 18 }
    - { train: 2107, block: B, count: 12, type: covered }
    - { train: 2109, block: B, count: 18 }
    - { train: 2109, block: C, count: 12, type: hopper }
    - { train: 2111, block: C, count: 18 }
    - { train: 2111, block: A, count: 12, type: flat }
    - { train: 2113, block: A, count: 18 }
    - { train: 2113, block: B, count: 12, type: covered }

variants:
  trackFirst:
    operations:
      - { at: '08:56', do: repair, asset: D4 }
  flat:
    scenario:
      damage: { flatShunting: yes }

figures:
  struck: { of: time, at: { when: damage } }
  humpBack: { of: time, at: { when: repaired } }
  humpBackLate: { of: time, at: { when: repaired, nth: 2 }, variant: trackFirst }
  queueGone: { of: time, at: { when: reception, train: 2111 } }
  catchingUp: { of: minutes, from: { when: repaired }, to: { when: reception, train: 2111 } }
  lastWait: { of: minutes, from: { when: arrival, train: 2111 }, to: { when: reception, train: 2111 } }
  nextWait: { of: minutes, from: { when: arrival, train: 2113 }, to: { when: reception, train: 2113 } }
  waitTrackFirst: { of: homeSignalTrainHours, variant: trackFirst }
  waitHumpFirst: { of: homeSignalTrainHours }
  waitFlat: { of: homeSignalTrainHours, variant: flat }
  costTrackFirst: { of: cost, variant: trackFirst }
  costHumpFirst: { of: cost }
  costFlat: { of: cost, variant: flat }
  orderSaves: { of: difference, between: [costTrackFirst, costHumpFirst] }
  flatSaves: { of: difference, between: [costHumpFirst, costFlat] }
claims:
  - waitHumpFirst < waitTrackFirst
  - waitFlat < waitHumpFirst
  - lastWait > 0
  - nextWait = 0
  - orderSaves > 0
  - flatSaves > 0

steps:
  - until: { when: damage, plusMin: 1 }
    caption:
      en: Trains come every 50 min and the yard keeps up. At {struck} the hump and departure track D4 are both damaged. The two repairs take equally long, and there is one crew.
      uk: Поїзди прибувають кожні 50 хв, і станція встигає. О {struck} пошкоджено і гірку, і колію відправлення D4. Обидва ремонти тривають однаково, а бригада одна.
  - caption:
      en: Where do you send the crew first?
      uk: Куди ви направите бригаду спершу?
    choices:
      - { en: To track D4, uk: На колію D4 }
      - { en: To the hump, uk: На гірку }
      - { en: It makes no difference, uk: Різниці немає }
    right: 2
    why:
      - en: Three other departure tracks can stand in for D4. Nothing stands in for the hump, and while it waits no wagon is sorted.
        uk: Колію D4 замінять три інші колії відправлення. Гірку не замінить ніщо, і поки вона чекає, жоден вагон не сортують.
      - en: The whole yard waits for the hump, and nothing waits for D4.
        uk: На гірку чекає вся станція, а на D4 — ніхто.
      - en: The repairs end at the same time either way, but the hump is back at {humpBack} if it comes first, and at {humpBackLate} if not. Trains queue all that while.
        uk: Обидва ремонти скінчаться в той самий час, але гірка запрацює о {humpBack}, якщо почати з неї, і о {humpBackLate}, якщо ні. Увесь цей час поїзди стоять у черзі.
  - variant: trackFirst
    until: { when: repaired, nth: 2 }
    caption:
      en: Suppose that the track comes first. Nothing is sorted until {humpBackLate}, so the mended track stands empty. The reception park fills, and trains queue on the line for {waitTrackFirst} train-hours in all.
      uk: Припустімо, спершу лагодять колію. До {humpBackLate} нічого не сортують, тож відремонтована колія стоїть порожня. Парк приймання заповнюється, і поїзди простоюють на підході загалом {waitTrackFirst} поїздо-год.
  - at: { when: damage, plusMin: 1 }
    until: { when: repaired }
    caption:
      en: Now the hump comes first. Other tracks can stand in for D4, but nothing stands in for the hump. It works again at {humpBack}. The wait at the signal falls to {waitHumpFirst} train-hours, which with the wagons' time saves {orderSaves} UAH.
      uk: Тепер спершу гірка. Колію D4 замінять інші, а гірку не замінить ніщо. О {humpBack} вона знову працює. Простій біля світлофора падає до {waitHumpFirst} поїздо-год, що разом із простоєм вагонів заощаджує {orderSaves} грн.
  - until: { when: reception, train: 2111 }
    camera: reception
    caption:
      en: Repaired is not yet recovered. New trains keep coming, and only spare capacity works off the queue. That takes {catchingUp} min more, until {queueGone}. This is why a yard keeps capacity in reserve.
      uk: Відремонтувати — ще не означає відновитися. Нові поїзди прибувають далі, і чергу розбирає лише резерв потужності. На це йде ще {catchingUp} хв, до {queueGone}. Ось навіщо станції резерв.
  - variant: flat
    at: { when: damage, plusMin: 1 }
    until: { when: repaired }
    camera: all
    caption:
      en: Once more, but during the repair an engine sorts the trains on the flat. It is several times slower than the hump, yet it keeps freeing reception tracks.
      uk: Ще раз, але під час ремонту локомотив сортує состави на витяжній колії. Це в кілька разів повільніше за гірку, зате колії приймання звільняються.
  - variant: flat
    caption:
      en: The wait at the signal is now {waitFlat} train-hours, and another {flatSaves} UAH is saved. Mend first what has no substitute, keep working by any slower means, and allow time for the queue after the repair.
      uk: Простій біля світлофора тепер {waitFlat} поїздо-год, і заощаджено ще {flatSaves} грн. Лагодьте першим те, чому немає заміни, працюйте далі хоч і повільніше та закладайте час на чергу після ремонту.
