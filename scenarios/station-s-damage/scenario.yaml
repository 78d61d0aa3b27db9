# yaml-language-server: $schema=../scenario.schema.json
#
# Station S in wartime. The yard is synthetic, and every figure here is an assumption. See docs/models/damage.md.
extends: ../station-s
name: Station S under damage
description: The synthetic station S for three days, with damage of every kind and air-raid alerts.
drawTraffic: { days: 3, seed: 1 }
traffic:
  specialShare: 0.01

damage:
  maxWagons: 560 # N1
  maxDangerousWagons: 240 # N2
  events: # every run meets these
    - { at: 'day 1 13:00', asset: [sw21, retarder 2], repairHours: 5 }
    - { at: 'day 1 13:00', asset: 18, lostShare: 0.25 }
  random: # a study adds these; by three hours from midnight, most of them at night
    - { asset: hump, perDay: 0.03, dayProfile: &nights [3, 3, 1, 0.5, 0.5, 0.5, 1, 2] }
    - { asset: [retarders, switches], perDay: 0.12, dayProfile: *nights }
    - { asset: [reception, sorting, departure], perDay: 0.25, dayProfile: *nights }
    - { asset: [lines, engines], perDay: 0.08, dayProfile: *nights }
    - { asset: power, perDay: 0.15, dayProfile: *nights }
  randomAlerts: { perDay: 1.5, meanMin: 40, dayProfile: *nights }

alerts:
  - { start: 'day 1 12:40', end: 'day 1 13:30' }
