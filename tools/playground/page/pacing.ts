/** Work that takes longer than this would be felt between two keys. */
const QUICK_MS = 6;
const PAUSE_MS = 150;

/** Runs `work` once calls have stopped for a while. */
export function debounced(work: () => void, delay = PAUSE_MS): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(work, delay);
  };
}

/** Runs `work` in the next frame while it proves quick, and otherwise when the typing pauses. */
export function paced(work: () => void): () => void {
  let isDue = false;
  let isQuick = true;
  const run = (): void => {
    if (!isDue) return;
    isDue = false;
    const start = performance.now();
    work();
    isQuick = performance.now() - start < QUICK_MS;
  };
  const runAfterPause = debounced(run);
  return () => {
    isDue = true;
    if (isQuick) requestAnimationFrame(run);
    else runAfterPause();
  };
}
