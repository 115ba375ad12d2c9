import type { ChildProcess } from 'node:child_process';
import { startWitness } from './witness.js';

const RELAYED: NodeJS.Signals[] = [
  'SIGHUP',
  'SIGINT',
  'SIGQUIT',
  'SIGTERM',
  'SIGUSR1',
  'SIGUSR2',
  'SIGALRM',
];

/** Two signals in a row can reach this process as one; the spare report must not hide a later one. */
const REPORT_LIFETIME_MS = 1000;

function listen(signals: NodeJS.Signals[], listener: NodeJS.SignalsListener): () => void {
  for (const signal of signals) process.on(signal, listener);
  return () => signals.forEach((signal) => process.off(signal, listener));
}

/**
 * Passes on the signals that this process gets, until the function that it returns is called. One for
 * the whole process group, such as Ctrl-C, reaches the program without help, and is not repeated.
 */
export function relaySignals(program: ChildProcess): () => void {
  if (program.pid === undefined) return () => undefined;
  // A Windows console signals all of its processes.
  if (process.platform === 'win32') return listen(['SIGINT', 'SIGBREAK'], () => undefined);

  const witness = startWitness(program.pid, RELAYED);
  // Node may handle signals in another order than they came in, so each is matched by its name.
  let reports: { name: string; expiry: number }[] = [];
  let queue = Promise.resolve();
  const stopListening = listen(RELAYED, (signal) => {
    const handledAt = performance.now();
    queue = queue.then(async () => {
      const names = await witness.report();
      const expiry = performance.now() + REPORT_LIFETIME_MS;
      reports = reports.filter((report) => report.expiry > handledAt);
      reports.push(...names.map((name) => ({ name, expiry })));
      const match = reports.findIndex(({ name }) => name === signal);
      if (match < 0) program.kill(signal);
      else reports.splice(match, 1);
    });
  });
  return () => {
    stopListening();
    witness.dismiss();
  };
}
