version: 1
exercise: dispatch
title: { en: Dispatch a shift, uk: Відпрацюйте зміну диспетчером }
summary:
  en: Choose which train to receive, hump and form, and what to mend first after damage, so that trains meet their slots.
  uk: Обирайте, що прийняти, розпустити й сформувати і що лагодити першим після пошкодження, щоб состави встигали на нитки.

scenario:
  start: '07:55'
  horizonHours: 12
  yard:
    reception: { tracks: [{ count: 3, capacityWagons: 40 }] }
    sorting:
      engines: 2
      tracks:
        - { id: 11, capacityWagons: 70, block: A }
        - { id: 12, capacityWagons: 70, block: B }
        - { id: 13, capacityWagons: 70, block: C }
        - { id: 14, capacityWagons: 70, block: D }
    departure: { tracks: [{ count: 4, capacityWagons: 57 }] }
  norms: { trainMinWagons: 35, humpWagonsPerMin: 2 }
  damage:
    lostShare: 0
    flatShunting: no
    events:
      - { at: '12:10', asset: hump, repairHours: 1.5, restorationCost: 0 }
      - { at: '12:10', asset: 12, repairHours: 0.5, restorationCost: 0 }
  trains:
    - { train: 2101, track: R1, arrival: '07:10', ready: '08:00' }
    - { train: 2103, track: R2, arrival: '07:20', ready: '08:00' }
    - { train: 2105, track: R3, arrival: '07:30', ready: '08:00' }
    - { train: 2107, arrival: '08:05' }
    - { train: 2109, arrival: '08:15' }
    - { train: 2111, arrival: '10:30' }
    - { train: 2113, arrival: '11:10' }
    - { train: 2115, arrival: '13:00' }
    - { train: 2117, arrival: '13:10' }
  wagons:
    - { train: 2101, block: C, count: 16 }
    - { train: 2101, block: D, count: 12, type: hopper }
    - { train: 2103, block: A, count: 10, type: covered }
    - { train: 2103, block: D, count: 15 }
    - { train: 2105, block: B, count: 16 }
    - { train: 2105, block: D, count: 10, type: flat }
    - { train: 2107, block: A, count: 20 }
    - { train: 2107, block: B, count: 10, type: hopper }
    - { train: 2109, block: C, count: 15, type: covered }
    - { train: 2109, block: B, count: 14 }
    - { train: 2111, block: D, count: 17 }
    - { train: 2111, block: C, count: 8, type: flat }
    - { train: 2113, block: B, count: 16, type: covered }
    - { train: 2113, block: A, count: 8 }
    - { train: 2115, block: C, count: 16 }
    - { train: 2115, block: D, count: 12, type: hopper }
    - { train: 2117, block: A, count: 14 }
    - { train: 2117, block: C, count: 16, type: flat }
    - { track: 11, block: A, count: 28 }
    - { track: 12, block: B, count: 22 }
    - { track: 13, block: C, count: 8 }
  timetable:
    - { train: 3001, departure: '09:15', service: A }
    - { train: 3003, departure: '09:45', service: B }
    - { train: 3005, departure: '10:40', service: C }
    - { train: 3007, departure: '12:30', service: D }
    - { train: 3009, departure: '14:00', service: B }
    - { train: 3011, departure: '15:30', service: A }
    - { train: 3013, departure: '16:30', service: C }
    - { train: 3015, departure: '18:30', service: B }
    - { train: 3017, departure: '19:00', service: A }
    - { train: 3019, departure: '19:30', service: C }
