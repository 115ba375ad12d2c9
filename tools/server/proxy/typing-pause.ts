import { within } from './waiting.js';

const TYPING_PAUSE_MS = 150;
/** A server that hangs must not keep the other's diagnostics away for long. */
const LONGEST_HOLD_MS = 3000;

/**
 * Holds work back until the user pauses and waits for no answer. The servers of a project share one,
 * since diagnostics from either of them would take the processor from a completion.
 */
export class TypingPause {
  private readonly deferred = new Set<() => void>();
  private timer: NodeJS.Timeout | undefined;
  private awaitedAnswers = 0;

  /** Runs `work` once in the next pause, however often it is deferred until then. */
  defer(work: () => void): void {
    this.deferred.add(work);
    this.restart();
  }

  /** No pause begins before `answer` has come. Gives the same answer. */
  holdFor<Result>(answer: Promise<Result>): Promise<Result> {
    this.awaitedAnswers++;
    this.restart();
    const release = (): void => {
      this.awaitedAnswers--;
      this.restart();
    };
    within(answer, LONGEST_HOLD_MS).then(release, release);
    return answer;
  }

  private restart(): void {
    clearTimeout(this.timer);
    if (this.awaitedAnswers > 0 || this.deferred.size === 0) return;
    this.timer = setTimeout(() => {
      const due = [...this.deferred];
      this.deferred.clear();
      for (const work of due) work();
    }, TYPING_PAUSE_MS);
  }
}
