const SIGNALS: NodeJS.Signals[] = ['SIGHUP', 'SIGINT', 'SIGTERM'];

const tasks = new Set<() => void>();

/** The latest runs first, so that a tool is ended before the folder that it works in is removed. */
function runTasks(): void {
  for (const task of [...tasks].reverse()) task();
  tasks.clear();
  listen('off');
}

function onSignal(signal: NodeJS.Signals): void {
  // A program with a listener of its own decides for itself whether the signal ends it.
  if (process.listenerCount(signal) > 1) return;
  runTasks();
  process.kill(process.pid, signal);
}

function listen(method: 'on' | 'off'): void {
  process[method]('exit', runTasks);
  for (const signal of SIGNALS) process[method](signal, onSignal);
}

/** Runs `task` when this process exits or a signal ends it. Returns the function that cancels it. */
export function beforeExit(task: () => void): () => void {
  if (tasks.size === 0) listen('on');
  tasks.add(task);
  return () => {
    if (tasks.delete(task) && tasks.size === 0) listen('off');
  };
}
