version: 1
title: { en: A wagon's way through the yard, uk: Шлях вагона станцією }
summary:
  en: Follow one wagon from the home signal to its departure, and see where its hours go.
  uk: Простежте шлях одного вагона від вхідного світлофора до відправлення й побачте, на що йдуть його години.
hump: physics

scenario:
  start: '08:00'
  horizonHours: 7
  yard:
    reception: { tracks: [{ count: 2, capacityWagons: 30 }] }
    sorting:
      tracks:
        - { id: 11, capacityWagons: 30, block: C }
        - { id: 12, capacityWagons: 30, block: B }
        - { id: 13, capacityWagons: 30, block: A }
    departure: { tracks: [{ count: 2, capacityWagons: 30 }] }
  norms: { trainMinWagons: 20, brakeTestMin: 10 }
  trains:
    - { train: 2107, arrival: '08:10' }
    - { train: 2109, arrival: '10:00' }
    - { train: 2111, arrival: '11:50' }
  wagons:
    - { train: 2107, block: B, count: 3 }
    - { train: 2107, block: C, count: 2, type: hopper }
    - { train: 2107, block: A, wagon: 52364809, type: covered }
    - { train: 2107, block: B, count: 2 }
    - { train: 2107, block: A, count: 3 }
    - { train: 2107, block: C, count: 3, type: flat }
    - { train: 2109, block: A, count: 4 }
    - { train: 2109, block: C, count: 4 }
    - { train: 2109, block: A, count: 3, type: hopper }
    - { train: 2109, block: B, count: 4 }
    - { train: 2111, block: A, count: 5 }
    - { train: 2111, block: B, count: 3, type: covered }
    - { train: 2111, block: A, count: 5 }
  timetable:
    - { train: 3001, departure: '14:00' }

figures:
  arrives: { of: time, at: { when: arrival, train: 2107 } }
  leaves: { of: time, at: { when: departure, wagon: 52364809 } }
  track: { of: sortingTrack, wagon: 52364809 }
  descent: { of: descentS, wagon: 52364809 }
  stay: { of: minutes, from: { when: arrival, train: 2107 }, to: { when: departure, wagon: 52364809 } }
  reception: { of: minutes, from: { when: arrival, train: 2107 }, to: { when: humping, train: 2107 } }
  humping: { of: minutes, from: { when: humping, train: 2107 }, to: { when: humped, train: 2107 } }
  sorting: { of: minutes, from: { when: humped, train: 2107 }, to: { when: pull, wagon: 52364809 } }
  departure: { of: minutes, from: { when: pull, wagon: 52364809 }, to: { when: departure, wagon: 52364809 } }
  rest: { of: difference, between: [stay, sorting] }
claims:
  - sorting > rest

steps:
  - at: { when: arrival, train: 2107 }
    select: { wagon: 52364809 }
    caption:
      en: At {arrives} train 2107 reaches the home signal. Its wagons are bound for three blocks, A, B and C, all mixed up. We follow wagon 52364809, for block A.
      uk: О {arrives} поїзд 2107 підходить до вхідного світлофора. У ньому впереміш стоять вагони трьох призначень — A, B і C. Стежмо за вагоном 52364809 призначення A.
  - until: { when: push, train: 2107 }
    camera: reception
    select: { wagon: 52364809 }
    caption:
      en: The train takes a free track in the reception park and is inspected. With no free track it would stand at the signal and block the line.
      uk: Поїзд приймають на вільну колію парку приймання й оглядають. Без вільної колії він стояв би біля світлофора й займав перегін.
  - until: { when: humping, train: 2107 }
    caption:
      en: The hump engine comes up from behind and pushes the train to the crest. Our wagon has been here for {reception} min by then.
      uk: Гірковий локомотив заїжджає у хвіст і насуває состав на вершину гірки. На цей час наш вагон на станції вже {reception} хв.
  - until: { when: humped, train: 2107, plusMin: 2 }
    camera: hump
    speed: 15
    select: { wagon: 52364809 }
    caption:
      en: Neighbours for one track are uncoupled together, as a cut. Gravity moves it, the switches steer it and three retarder positions slow it. Our wagon takes {descent} s to roll down to track {track}.
      uk: Сусідні вагони на одну колію відчіплюють разом — це відчеп. Його рухає власна вага, спрямовують стрілки, а сповільнюють три гальмівні позиції. Наш вагон буде на колії {track} за {descent} с після відриву.
  - camera: all
    caption:
      en: Where will this wagon spend most of its stay?
      uk: Де цей вагон простоїть найдовше?
    choices:
      - { en: In the reception park, uk: У парку приймання }
      - { en: In the sorting park, uk: У сортувальному парку }
      - { en: In the departure park, uk: У парку відправлення }
    right: 2
    why:
      - en: There it waits only for its inspection and its turn at the hump, {reception} min in all. In the sorting park it must wait for a whole train's worth of other wagons.
        uk: Там він чекає лише на огляд і свою чергу на гірку, загалом {reception} хв. А в сортувальному парку йому доведеться чекати, доки набереться вагонів на цілий состав.
      - en: It cannot leave alone, so it waits for other trains to bring wagons of its block.
        uk: Сам він не поїде, тож чекає, доки інші поїзди привезуть вагони його призначення.
      - en: A train is formed only when its slot draws near, so forming and departure take {departure} min. The long wait comes before that, while the train accumulates.
        uk: Состав формують, лише коли наближається його нитка, тож формування й відправлення забирають {departure} хв. Довге чекання буває раніше, поки состав накопичується.
  - until: { when: pull, wagon: 52364809 }
    caption:
      en: Nothing is done to it for {sorting} min. It waits on track {track} while two more trains bring enough wagons of block A to make a train. This is accumulation.
      uk: Упродовж {sorting} хв з ним нічого не роблять. Він чекає на колії {track}, доки ще два поїзди привезуть досить вагонів призначення A на цілий состав. Це накопичення.
  - until: { when: pulled, wagon: 52364809 }
    caption:
      en: A pull-back engine couples the wagons up and takes the new train to the departure park.
      uk: Маневровий локомотив зчіплює вагони й виставляє новий состав у парк відправлення.
  - until: { when: departure, wagon: 52364809, plusMin: 2 }
    camera: departure
    caption:
      en: The train is inspected, gets its locomotive and a brake test, and leaves in its timetable slot at {leaves}.
      uk: Состав оглядають, подають локомотив, випробовують гальма, і о {leaves} поїзд відправляється за своєю ниткою графіка.
  - camera: all
    caption:
      en: 'Of {stay} min in the yard, reception took {reception}, humping {humping}, accumulation {sorting}, and forming and departure {departure}. A faster hump would save little. Dwell falls when trains are completed sooner and meet their slots.'
      uk: 'Із {stay} хв простою приймання забрало {reception}, розпуск — {humping}, накопичення — {sorting}, формування й відправлення — {departure}. Швидша гірка дала б небагато. Простій меншає, коли состави накопичуються раніше й устигають на свої нитки.'
