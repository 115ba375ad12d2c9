/** A run that ends sooner shows no progress. */
const QUIET_MS = 500;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** A counter on one line of a terminal. On any other stream it writes nothing. */
export class Progress {
  private nextDraw = performance.now() + QUIET_MS;
  private isShown = false;

  constructor(private readonly stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'>) {}

  update(done: number, total: number): void {
    if (!this.stream.isTTY || process.env.TERM === 'dumb' || performance.now() < this.nextDraw)
      return;
    this.nextDraw = performance.now() + REDRAW_MS;
    this.isShown = true;
    this.stream.write(`${CLEAR_LINE}Checking ${done + 1}/${total} files`);
  }

  /** Makes room for other output. */
  clear(): void {
    if (this.isShown) this.stream.write(CLEAR_LINE);
    this.isShown = false;
  }
}
