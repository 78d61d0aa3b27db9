import { DataError, InputError, type Problem } from '../../model/base/problems.js';

/** A value or an error, as plain data. An error that is sent as it is loses its class on the way. */
export type Reply<Value> =
  | { readonly value: Value }
  | { readonly problems: readonly Problem[] }
  | { readonly badInput: string }
  | { readonly fault: string; readonly stack?: string };

export async function replyOf<Value>(work: () => Value | Promise<Value>): Promise<Reply<Value>> {
  try {
    return { value: await work() };
  } catch (error) {
    if (error instanceof DataError) return { problems: error.problems };
    if (error instanceof InputError) return { badInput: error.message };
    return error instanceof Error ? { fault: error.message, stack: error.stack } : { fault: String(error) };
  }
}

/** Gives the value, or throws the error as the other thread did. */
export function openReply<Value>(reply: Reply<Value>): Value {
  if ('problems' in reply) throw new DataError(reply.problems);
  if ('badInput' in reply) throw new InputError(reply.badInput);
  if ('fault' in reply) throw Object.assign(new Error(reply.fault), reply.stack && { stack: reply.stack });
  return reply.value;
}
