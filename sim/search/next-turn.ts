/**
 * Resolves once the event loop has turned. A message does that in Node and in browsers alike,
 * whereas `setTimeout` waits 1 to 4 ms, and in a hidden tab a second or more.
 */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    // Node drains a reused port before it looks at timers and signals, hence a new channel each time.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}
