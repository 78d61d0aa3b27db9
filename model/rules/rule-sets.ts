import type { RulesData, RuleSet } from './schema.js';

const ALL_CLASSES = ['1', '2', '3', '4', '5', '6', '7', '8', '9'];

const COMMON_GROUPS: RuleSet['groups'] = {
  dangerous: { classes: ALL_CLASSES },
  explosives: { explosive: true },
  gases: { classes: ['2'] },
  gasTanks: { classes: ['2'], types: ['tank'] },
  // The hazard class does not show how toxic goods are, so all of 6.1 is taken to be highly toxic.
  highlyToxic: { classes: ['6.1'] },
};

export const RULE_SETS: Readonly<Record<RulesData['set'], RuleSet>> = {
  '1520mm': {
    groups: {
      ...COMMON_GROUPS,
      otherClass1: { classes: ['1'], explosive: false },
      otherDangerous: { classes: ALL_CLASSES, explosive: false },
    },
    byEngine: ['explosives', 'gasTanks'],
    specialTrack: ['dangerous'],
    barred: [{ goods: 'explosives', with: ['otherClass1', 'highlyToxic', 'gases'] }],
    barriers: [{ goods: 'explosives', from: ['locomotive', 'tail', 'otherDangerous'], wagons: 3 }],
  },
  // RID 7.5.3: 18 m, two two-axle wagons, or one wagon with four or more axles.
  rid: {
    groups: {
      ...COMMON_GROUPS,
      class1Placards: { classes: ['1.1', '1.2', '1.3', '1.5', '1.6'] },
      flammables: { classes: ['2.1', '3', '4', '5'] },
    },
    byEngine: ['explosives'],
    specialTrack: ['dangerous'],
    barred: [],
    barriers: [{ goods: 'class1Placards', from: ['flammables'], axles: 4, lengthM: 18, anyGoods: true }],
  },
  none: { groups: COMMON_GROUPS, byEngine: [], specialTrack: [], barred: [], barriers: [] },
};
