import { debounced } from '../pacing.js';
import type { JobName, Reply, Request } from './jobs.js';

const TIME_LIMIT_SECONDS = 10;

type Input = Omit<Request, 'job'>;

/** Runs a job in a worker of its own, and drops a reply if the input has changed meanwhile. */
export class JobRunner<Job extends JobName> {
  #worker: Worker | undefined;
  /** Set while the worker is busy. */
  #deadline: ReturnType<typeof setTimeout> | undefined;
  #isOutdated = false;
  readonly #startSoon = debounced(() => this.#start());

  /** `input` gives nothing while the job is not wanted. */
  constructor(
    private readonly job: Job,
    private readonly input: () => Input | undefined,
    private readonly deliver: (reply: Reply<Job>) => void,
  ) {}

  /** Notes that the input has changed. The job runs again when the typing pauses. */
  invalidate(): void {
    this.#isOutdated = true;
    this.#startSoon();
  }

  #start(): void {
    const input = this.#isOutdated && this.#deadline === undefined && this.input();
    if (!input) return;
    this.#isOutdated = false;
    this.#deadline = setTimeout(
      () => this.#abandon(`Stopped after ${TIME_LIMIT_SECONDS} seconds.`),
      TIME_LIMIT_SECONDS * 1000,
    );
    (this.#worker ??= this.#createWorker()).postMessage({ job: this.job, ...input });
  }

  #createWorker(): Worker {
    const worker = new Worker(new URL('playground-worker.js', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Reply<Job>>) => {
      // After an exception the worker's parser may be in any state.
      if ('error' in data) this.#abandon(data.error);
      else this.#finish(data);
    };
    worker.onerror = () =>
      this.#abandon('Cannot load this part of the page. Is its server running?');
    return worker;
  }

  #abandon(error: string): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#finish({ error });
  }

  #finish(reply: Reply<Job>): void {
    clearTimeout(this.#deadline);
    this.#deadline = undefined;
    if (this.#isOutdated) this.#startSoon();
    else this.deliver(reply);
  }
}
