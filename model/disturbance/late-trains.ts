import type { YardModel } from '../scenario/model.js';
import type { Wagon } from '../yard/parts.js';
import { disturbed } from './undisturbed.js';

/** How many seconds late each train is, by its id. A train that is on time need not be listed. */
export type Delays = ReadonlyMap<string, number>;

function delayed(wagon: Wagon, lateS: number): Wagon {
  return { ...wagon, arrivalS: wagon.arrivalS + lateS, next: wagon.next && delayed(wagon.next, lateS) };
}

/**
 * A copy of the model in which trains and their wagons come late. Everything keeps its `index`, so that what is
 * stored by index, such as a genome's genes, still belongs to the same train.
 */
export function withLateTrains(model: YardModel, delays: Delays): YardModel {
  const wagons = [...model.wagons];
  const trains = model.trains.map((train) => {
    const lateS = delays.get(train.id);
    if (!lateS || train.startTrack) return train;
    const own = train.wagons.map((wagon) => (wagons[wagon.index] = delayed(wagon, lateS)));
    return { ...train, arrivalS: train.arrivalS + lateS, wagons: own };
  });
  return disturbed(model, { wagons, trains: trains.sort((a, b) => a.arrivalS - b.arrivalS) });
}
