import { expose } from 'comlink';
import { setLanguage, type Language } from '../../../model/base/language/language.js';
import { compile } from '../../../model/scenario/compile/compile.js';
import type { Scenario } from '../../../model/scenario/schema/scenario.js';
import { JOBS } from './jobs.js';
import { TRADES, type TradeName } from './team.js';

let workItem: (item: never) => unknown;

const services = {
  setLanguage: (language: Language): void => setLanguage(language),
  run: (job: keyof typeof JOBS, ...values: unknown[]): unknown =>
    (JOBS[job] as (...values: unknown[]) => unknown)(...values),
  learn(trade: TradeName, scenario: Scenario, setting: unknown): void {
    workItem = TRADES[trade](compile(scenario), setting as never);
  },
  work: (items: unknown[]): unknown[] => items.map((item) => workItem(item as never)),
};

export type Services = typeof services;

expose(services);
