import { Console } from 'node:console';
import { vi } from 'vitest';

// Commands share the working folder and the standard streams, so they take turns.
let lastTurn = Promise.resolve();

async function runCaptured(folder, words) {
  const { runCommand } = await import('../../dist/program.js');
  const output = { stdout: '', stderr: '' };
  const spies = Object.keys(output).map((stream) =>
    vi.spyOn(process[stream], 'write').mockImplementation((text) => {
      output[stream] += text;
      return true;
    }),
  );
  const before = { folder: process.cwd(), console };
  // Vitest's own console writes to neither stream.
  globalThis.console = new Console(process.stdout, process.stderr);
  process.chdir(folder);
  try {
    return { status: await runCommand(words), ...output };
  } finally {
    process.chdir(before.folder);
    globalThis.console = before.console;
    for (const spy of spies) spy.mockRestore();
  }
}

/** Runs the built command in `folder`. This saves the second that a new process takes to load it. */
export function runInProcess(folder, words) {
  const turn = lastTurn.then(() => runCaptured(folder, words));
  lastTurn = turn.catch(() => undefined);
  return turn;
}
