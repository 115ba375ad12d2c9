// Loaded into the server under measurement. It answers each message with what the process uses.
process.on('message', (/** @type {{ collect: boolean }} */ { collect }) => {
  if (collect) globalThis.gc?.();
  const { user, system } = process.cpuUsage();
  const { rss, heapUsed, external } = process.memoryUsage();
  process.send?.({
    cpuMs: (user + system) / 1000,
    resident: rss / 2 ** 20,
    live: (heapUsed + external) / 2 ** 20,
  });
});
