/** The work of one kind that a run began, each with its start as `atS`. */
export const worksOf = (events, kind) =>
  events.flatMap(({ type, work, atS }) => (type === 'began' && work.kind === kind ? { ...work, atS } : []));

export const ordersOf = (events, ...kinds) =>
  events.flatMap(({ type, operation }) =>
    type === 'ordered' && kinds.includes(operation.kind) ? operation : [],
  );

/** One word for what happens, such as `began humping` or `departed`. */
export const nameOf = ({ type, work }) => (work ? `${type} ${work.kind}` : type);

/** Whether barrier wagons have been put in: the train is not in the order in which it was drawn. */
export const isRearranged = ({ train, handles }) =>
  handles.flatMap(({ wagons }) => wagons).some((wagon, at) => wagon !== train.wagons[at]);
