import { z } from 'zod';
import { t } from '../base/language/language.js';
import { count, moment, name } from '../base/fields.js';
import { parkFor } from '../yard/consist.js';
import type { Direction, Duty } from '../yard/parts.js';
import type { Roster } from '../yard/staff.js';
import type { StepNames } from './names.js';

const portion = z.strictObject({ track: name, wagons: count.optional() });

const take = portion.extend({
  leave: z.array(name).optional().describe('Wagons that are set aside, and stay on the track.'),
});

const routes = z
  .record(
    z.string(),
    z.union([name, z.array(portion).min(1)], { error: () => t`must be a track or a list of tracks` }),
  )
  .optional()
  .describe("Each block's track, or its tracks in the order in which they fill. The last takes the rest.");

const at = moment.describe('The operation starts no earlier than this.');

// A track, engine or slot that is left out is chosen by the traditional rules when the time comes.
const open = name.optional();

const crew = name.optional().describe('The roster that is asked first for its people.');

/** How one kind of operation is written in a plan. */
interface StepKind<Schema extends z.ZodType = z.ZodType, Found = object> {
  readonly schema: Schema;
  /** What a work order in Ukrainian may call it. It is written with the first. */
  readonly ukrainian: readonly string[];
  /** Of the engine that does it. */
  readonly duty?: Duty;
  /** Its `train` is a new name: for a train that will leave, or for one that will be humped. */
  readonly makes?: 'outbound' | 'inbound';
  /** Looks its names up. Undefined if one that it cannot do without is wrong. */
  find(step: z.output<Schema>, names: StepNames): Found | undefined;
}

const kind = <Schema extends z.ZodType, Found>(given: StepKind<Schema, Found>): StepKind<Schema, Found> =>
  given;

const KINDS = {
  receive: kind({
    schema: z.strictObject({ at, do: z.literal('receive'), train: name, track: open, crew }),
    ukrainian: ['приймання'],
    find(step, names) {
      const train = names.inbound(step.train);
      if (train?.startTrack)
        names.complain('train', t`train ${train.id} already stands on a track at the start`);
      return train && { trainId: train.id, train, track: names.track(parkFor(train), step.track) };
    },
  }),
  hump: kind({
    schema: z.strictObject({ at, do: z.literal('hump'), train: name, engine: open, crew, to: routes }),
    ukrainian: ['розпуск', 'розформування'],
    duty: 'hump',
    find: (step, names) => ({
      trainId: names.toHump(step.train),
      engine: names.engine(),
      routes: names.routes(step.to),
    }),
  }),
  rehump: kind({
    schema: z.strictObject({
      at,
      do: z.literal('rehump'),
      track: name,
      wagons: count.optional(),
      engine: open,
      crew,
      to: routes,
    }),
    ukrainian: ['повторний розпуск'],
    duty: 'hump',
    find({ track: id, wagons, to }, names) {
      const [track, routes] = [names.track('sorting', id), names.routes(to)];
      return track && { track, wagons, engine: names.engine(), routes };
    },
  }),
  detach: kind({
    schema: z
      .strictObject({
        at,
        do: z.literal('detach'),
        train: name,
        wagons: count.optional().describe('Default: all that it has to set off.'),
        engine: open,
        crew,
        to: routes,
      })
      .describe('Humps the wagons that a train may not leave with.'),
    ukrainian: ['відчеплення', 'відчіпка'],
    duty: 'hump',
    find: ({ train, wagons, to }, names) => ({
      trainId: names.leaving(train),
      wagons,
      engine: names.engine(),
      routes: names.routes(to),
    }),
  }),
  attach: kind({
    schema: z
      .strictObject({
        at,
        do: z.literal('attach'),
        train: name,
        from: z.array(take).min(1),
        engine: open,
        crew,
      })
      .describe('Adds a group to a transit train.'),
    ukrainian: ['причеплення', 'причіпка'],
    duty: 'pull',
    find: (step, names) => ({
      trainId: names.leaving(step.train),
      from: names.sources(step.from),
      engine: names.engine(),
    }),
  }),
  pull: kind({
    schema: z.strictObject({
      at,
      do: z.literal('pull'),
      train: name.describe('A name for the new train.'),
      service: open,
      engine: open,
      crew,
      from: z.array(take).min(1).describe('The first so many wagons of each track. Default: all that fit.'),
      track: open.describe('A departure track, or the one sorting track under from if that sends trains.'),
    }),
    ukrainian: ['виставлення', 'перестановка'],
    duty: 'pull',
    makes: 'outbound',
    find: (step, names) => ({
      trainId: step.train,
      from: names.sources(step.from),
      service: names.service(step.service),
      engine: names.engine(),
      track: names.sendingTrack(step.track),
    }),
  }),
  finish: kind({
    schema: z.strictObject({
      at,
      do: z.literal('finish'),
      from: z.array(portion).min(1),
      engine: open,
      crew,
    }),
    ukrainian: ['закінчення формування'],
    duty: 'finish',
    find(step, names) {
      const from = names.sources(step.from);
      if (names.model.scenario.norms.finishingMin === undefined)
        names.complain('do', t`the scenario's norms have no finishingMin, so the pull includes finishing`);
      return { from, engine: names.engine() };
    },
  }),
  deliver: kind({
    schema: z.strictObject({
      at,
      do: z.literal('deliver'),
      siding: name,
      from: z.array(portion).length(1),
      engine: open,
      crew,
    }),
    ukrainian: ['подавання', 'подача'],
    duty: 'siding',
    find(step, names) {
      const [from, siding] = [names.sources(step.from), names.siding(step.siding)];
      return siding && { siding, from, engine: names.engine() };
    },
  }),
  transfer: kind({
    schema: z
      .strictObject({ at, do: z.literal('transfer'), train: name, engine: open, crew })
      .describe('Takes a local train straight to its siding.'),
    ukrainian: ['подавання состава', 'подача состава'],
    duty: 'siding',
    find(step, names) {
      const train = names.inbound(step.train);
      if (train && !train.siding)
        names.complain('train', t`train ${train.id} is no local train with all its wagons for one siding`);
      return train?.siding && { trainId: train.id, siding: train.siding, engine: names.engine() };
    },
  }),
  collect: kind({
    schema: z.strictObject({
      at,
      do: z.literal('collect'),
      train: name.describe('A name for the wagons that come back.'),
      siding: name,
      wagons: count.optional(),
      engine: open,
      crew,
      track: open,
    }),
    ukrainian: ['забирання'],
    duty: 'siding',
    makes: 'inbound',
    find(step, names) {
      const [siding, track] = [names.siding(step.siding), names.track('reception', step.track)];
      return siding && { trainId: step.train, siding, wagons: step.wagons, engine: names.engine(), track };
    },
  }),
  call: kind({
    schema: z
      .strictObject({ at, do: z.literal('call'), direction: name })
      .describe('Calls a light locomotive.'),
    ukrainian: ['виклик локомотива'],
    find: findDirection,
  }),
  send: kind({
    schema: z
      .strictObject({ at, do: z.literal('send'), direction: name })
      .describe('Sends a locomotive away light.'),
    ukrainian: ['відправлення локомотива'],
    find: findDirection,
  }),
  test: kind({
    schema: z
      .strictObject({ at, do: z.literal('test'), train: name, crew })
      .describe('The brake test, with the locomotive.'),
    ukrainian: ['випробування гальм'],
    find: (step, names) => ({ trainId: names.leaving(step.train) }),
  }),
  stop: kind({
    schema: z
      .strictObject({ at, do: z.literal('stop'), engine: name })
      .describe('Has an engine change its crew or take fuel before it must.'),
    ukrainian: ['зупинка локомотива', 'екіпірування', 'зміна бригади'],
    find(step, names) {
      const engine = names.stoppingEngine(step.engine);
      return engine && { engine };
    },
  }),
  repair: kind({
    schema: z.strictObject({
      at,
      do: z.literal('repair'),
      asset: name.describe('As in the damage events; "R1 #2" for a second strike.'),
    }),
    ukrainian: ['ремонт'],
    find: (step, names) => ({ strike: names.strike(step.asset) }),
  }),
  divert: kind({
    schema: z.strictObject({ at, do: z.literal('divert'), train: name }),
    ukrainian: ['переспрямування', 'відхилення'],
    find(step, names) {
      const train = names.inbound(step.train);
      return train && { trainId: train.id, train };
    },
  }),
  depart: kind({
    schema: z.strictObject({ at, do: z.literal('depart'), train: name, slot: open }),
    ukrainian: ['відправлення'],
    find: (step, names) => ({ trainId: names.leaving(step.train), slot: names.slot(step.slot) }),
  }),
};

function findDirection(step: { direction: string }, names: StepNames): { direction: Direction } | undefined {
  const direction = names.direction(step.direction);
  return direction && { direction };
}

type Kinds = typeof KINDS;

export const STEP_KINDS: { readonly [Word in keyof Kinds]: StepKind } = KINDS;

export type StepSchema = Kinds[keyof Kinds]['schema'];

/** A step of a plan with its names looked up. What the plan leaves open is undefined. */
export type Step = {
  [Word in keyof Kinds]: {
    readonly do: Word;
    readonly atS: number;
    readonly index: number;
    readonly roster?: Roster;
  } & Readonly<NonNullable<ReturnType<Kinds[Word]['find']>>>;
}[keyof Kinds];

export type StepOf<Word extends Step['do']> = Extract<Step, { readonly do: Word }>;
