import { t } from '../../base/language/language.js';
import type { Problem } from '../../base/problems.js';
import type { YardModel } from '../model.js';
import { listedNames } from '../schema/formation-plan.js';

/** A misspelt block would only look like a day with nothing to exchange. */
function unknownGroups({ scenario: { trains, wagons, sidings } }: YardModel): Problem[] {
  const blocks = new Set([
    ...wagons.flatMap(({ block, returnBlock }) => [block, returnBlock]),
    ...sidings.map(({ returnBlock }) => returnBlock),
  ]);
  return trains.flatMap((train, index) =>
    (['setOff', 'attach'] as const).flatMap((key) =>
      listedNames(train[key] ?? '')
        .filter((block) => !blocks.has(block))
        .map((block) => ({
          path: ['trains', index, key],
          message: t`no wagon in the table is of block "${block}"; check its spelling`,
        })),
    ),
  );
}

function groupsGoingAstray({ trains }: YardModel): Problem[] {
  return trains.flatMap(({ index, exchange, direction }) =>
    (exchange?.attach ?? [])
      .filter(({ services }) => services.length > 0 && services.every((each) => each.direction !== direction))
      .map(({ services: [service] }) => ({
        path: ['trains', index, 'attach'],
        message: t`takes wagons of service ${service.id} to ${direction?.id ?? ''}, though that service goes to ${service.direction.id}`,
      })),
  );
}

function unreachableMasses({ trains, scenario }: YardModel): Problem[] {
  return trains.flatMap(({ index, exchange, direction }) => {
    const isOver = !!direction && 1000 * (scenario.trains[index].newMassT ?? 0) > direction.maxMassKg;
    if (!isOver || !exchange?.attach.length) return [];
    const message = t`is more than ${direction.id} allows, so the train is made up to ${direction.maxMassKg / 1000} t at most`;
    return { path: ['trains', index, 'newMassT'], message };
  });
}

function mixedLocalTrains({ trains, scenario }: YardModel): Problem[] {
  return trains
    .filter(({ index, siding }) => scenario.trains[index].kind === 'local' && !siding)
    .map(({ index }) => ({
      path: ['trains', index, 'kind'],
      message: t`its wagons are not all for one siding, so it is humped like any other train`,
    }));
}

export function exchangeWarnings(model: YardModel): Problem[] {
  return [unknownGroups, groupsGoingAstray, unreachableMasses, mixedLocalTrains].flatMap((find) =>
    find(model),
  );
}
