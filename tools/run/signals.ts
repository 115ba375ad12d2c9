import { spawn, type ChildProcess, type ChildProcessByStdio } from 'node:child_process';
import type { Readable, Writable } from 'node:stream';

const RELAYED: NodeJS.Signals[] = [
  'SIGHUP',
  'SIGINT',
  'SIGQUIT',
  'SIGTERM',
  'SIGUSR1',
  'SIGUSR2',
  'SIGALRM',
];

// A signal for the whole process group, such as Ctrl-C, reaches the program without help, and must
// not reach it twice. Node does not say whom a signal was for, so a small shell in the same group
// bears witness: it ends on such a signal, and otherwise still answers. If this process is killed
// outright, the shell's input ends, and it kills the program too.
const WITNESS = `trap exit ${RELAYED.map((signal) => signal.slice(3)).join(' ')}
while read -r _; do echo; done
kill -KILL "$1"`;

type Witness = ChildProcessByStdio<Writable, Readable, null>;

function startWitness(program: ChildProcess): Witness {
  const witness = spawn('/bin/sh', ['-c', WITNESS, 'sh', String(program.pid)], {
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  for (const emitter of [witness, witness.stdin]) emitter.on('error', () => undefined);
  return witness;
}

function survived({ stdin, stdout }: Witness): Promise<boolean> {
  if (stdout.closed) return Promise.resolve(false);
  return new Promise((resolve) => {
    const settle = (answer?: unknown): void => {
      stdout.off('data', settle).off('close', settle);
      resolve(Buffer.isBuffer(answer));
    };
    stdout.on('data', settle).on('close', settle);
    stdin.write('\n');
  });
}

function listen(signals: NodeJS.Signals[], listener: NodeJS.SignalsListener): () => void {
  for (const signal of signals) process.on(signal, listener);
  return () => signals.forEach((signal) => process.off(signal, listener));
}

/** Passes on the signals that this process gets, until the function that it returns is called. */
export function relaySignals(program: ChildProcess): () => void {
  // A Windows console signals all of its processes.
  if (process.platform === 'win32') return listen(['SIGINT', 'SIGBREAK'], () => undefined);

  let witness: Witness | undefined = startWitness(program);
  let queue = Promise.resolve();
  const stopListening = listen(RELAYED, (signal) => {
    queue = queue.then(async () => {
      if (!witness) return;
      if ((await survived(witness)) || witness?.pid === undefined) program.kill(signal);
      else witness = startWitness(program);
    });
  });
  return () => {
    stopListening();
    witness?.kill('SIGKILL');
    witness = undefined;
  };
}
