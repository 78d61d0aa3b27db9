import { z } from 'zod';
import { t } from '../../base/language/language.js';
import { between, choice, count, flag, moment, name, numeric, positive, whole } from '../../base/fields.js';
import { alertRowSchema } from '../../damage/schema.js';
import { condition } from '../../risk/schema.js';
import { windRowSchema } from '../../weather/schema.js';
import { placardList } from '../../yard/placards.js';
import { wagonType } from '../../yard/wagon-types.js';

const outboundDate = name
  .optional()
  .describe('The date or day on which its outbound leaves, if that number runs on several.');

/** What a wagon's row may give without knowing it. */
export const ASSUMED = ['mass', 'tare', 'length', 'class', 'cover'] as const;
const ASSUMED_LIST = new RegExp(`^(${ASSUMED.join('|')})( (${ASSUMED.join('|')}))*$`);

export const trainRowSchema = z.strictObject({
  train: name,
  arrival: moment.optional().describe('At the home signal. A train that starts on a track may leave it out.'),
  kind: choice(['hump', 'transit', 'local'], {
    local: ['місцевий', 'местный'],
    hump: [
      'у розформування',
      'розформування',
      'у переробку',
      'в расформирование',
      'расформирование',
      'разборочный',
    ],
    transit: ['транзит', 'транзитний', 'транзитный'],
  })
    .optional()
    .describe(
      'A local train with wagons for one siding may go straight there. Default: transit if it has to or outbound, or stands on a departure track.',
    ),
  priority: flag.optional().describe('It goes first, and a booked one must leave on schedule.'),
  from: name.optional().describe('The direction that it comes from. It waits while that is closed.'),
  to: name.optional().describe('The direction in which a transit train goes on.'),
  outbound: name.optional().describe('The timetable train as which a transit train is booked to leave.'),
  outboundDate,
  track: name.optional().describe('The reception or departure track on which it stands at the start.'),
  ready: moment.optional().describe('When the inspection of a standing train ends. Default: not yet begun.'),
  inspected: flag.optional().describe('A standing train has had its inspection.'),
  setOff: name.optional().describe('The blocks that a transit train leaves here, with commas between.'),
  attach: name.optional().describe('The blocks whose wagons it takes on, as far as its limits allow.'),
  newMassT: positive.optional().describe('The most that it leaves with. Any more is set off from its tail.'),
  listedAs: name.optional().describe('Its number in wagons.csv, if that is not its name here.'),
});

export const wagonRowSchema = z.strictObject({
  wagon: name.optional().describe('Its number. Default: its train or track, and its position there.'),
  block: name,
  station: name
    .optional()
    .describe('Its destination station, from which the formation plan gives its block.'),
  train: name.optional().describe('The train that brings it.'),
  track: name
    .optional()
    .describe('The sorting track or siding on which it stands at the start, in place of a train.'),
  position: count.optional().describe('1 goes over the hump first, or is pulled first. Default: row order.'),
  arrival: moment.optional().describe('When a wagon on a sorting track came to the yard.'),
  date: name
    .optional()
    .describe('The date or day on which its train arrives, if that number runs on several.'),
  type: wagonType.optional().describe('Default: the kind in its number.'),
  lengthM: between(1, 1000).optional().describe('Over the couplers.'),
  massT: between(1, 10_000).optional().describe('Gross mass. Default: 60.'),
  axles: count.optional().describe('Default: 4.'),
  hazardClass: placardList.optional().describe('A class, a division or a UN number.'),
  placards: placardList.optional().describe('Its subsidiary hazards, such as 5.1+8.'),
  explosive: flag
    .optional()
    .describe('The mark ВМ on its papers. A bare class 1 and divisions 1.1, 1.2 and 1.5 count without it.'),
  humping: choice(['normal', 'careful', 'barred'], {
    normal: ['звичайний', 'обычный'],
    careful: ['обережно', 'осторожно'],
    barred: [
      'заборонено',
      'не спускати з гірки',
      'запрещено',
      'не спускать с горки',
      'с горки не спускать',
      'з гірки не спускати',
    ],
  })
    .optional()
    .describe('A mark on the wagon. Its goods may bar it too.'),
  outbound: name.optional().describe('The timetable train on which it is booked.'),
  outboundDate,
  urgent: flag.optional().describe('Its stay is limited by urgentStayHours.'),
  special: flag
    .optional()
    .describe('Special cargo: its train has priority, and its loss a value of its own.'),
  condition,
  defective: choice(['no', 'yes', 'departure'], {
    no: ['false', '0', 'ні', 'нет'],
    yes: ['true', '1', '+', 'так', 'да', 'arrival', 'прибуття'],
    departure: ['відправлення'],
  })
    .optional()
    .describe('Its next inspection finds a defect, or with departure the one before it leaves.'),
  returnBlock: name.optional().describe("Its block when it comes back from a siding. Default: the siding's."),
  returnHazardClass: placardList.optional(),
  returnPlacards: placardList.optional(),
  returnMassT: between(1, 10_000).optional().describe('Default: as it came.'),
  ready: moment
    .optional()
    .describe('When a wagon that starts on a siding can be collected. Default: at once.'),
  assumed: z
    .string()
    .regex(ASSUMED_LIST, { error: () => t`must be some of the words ${ASSUMED.join(', ')}` })
    .optional()
    .describe('Which of its values were worked out on an assumption. Verdicts count them.'),
});

/** The columns of a file that stand in for others, and are gone once it is loaded. */
export const standInSchema = z.object({
  count: whole(0, 1000).optional().describe('The row stands for so many like wagons.'),
  netT: between(0, 10_000).optional().describe('The load, without the tare.'),
  tareT: between(0, 10_000).optional(),
  conventionalLength: numeric(z.number().positive().max(200)).optional().describe('In wagons of 14 m.'),
  unNumber: name.optional(),
  coverCode: whole(0, 9).optional().describe('Stands for a class that is not given.'),
});

/** A wagon with a station or an outbound train needs no block. */
const writtenWagonSchema = wagonRowSchema.extend({ block: name.optional(), ...standInSchema.shape }).meta({
  needs: [
    ['block', 'station', 'outbound'],
    ['train', 'track'],
  ],
});

export const slotRowSchema = z.strictObject({
  train: name.describe('The number under which a train leaves in this slot.'),
  departure: moment,
  direction: name.optional().describe('May be left out when the yard has one direction.'),
  service: name.optional().describe('Keeps the slot for trains of this service.'),
  daily: flag.optional().describe('Repeats every day, as "3001/2" on day 2 and so on.'),
});

export const tableRowSchemas = {
  trains: trainRowSchema,
  wagons: wagonRowSchema,
  timetable: slotRowSchema,
  wind: windRowSchema,
  alerts: alertRowSchema,
};

/** The same as a file may have them. */
export const writtenRowSchemas = {
  ...tableRowSchemas,
  trains: trainRowSchema.meta({ needs: [['arrival', 'track']] }),
  wagons: writtenWagonSchema,
};

export type TableName = keyof typeof tableRowSchemas;
export type TrainRow = z.output<typeof trainRowSchema>;
export type WagonRow = z.output<typeof wagonRowSchema>;
export type SlotRow = z.output<typeof slotRowSchema>;
