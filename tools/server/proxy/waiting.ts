import { CancellationToken } from 'vscode-languageserver/node.js';

const SETTING = Number(process.env.PYIDEAS_TOOL_TIMEOUT);
/** How long another server may take to start or to answer, before it counts as hung. */
export const TIMEOUT_MS = Math.min((SETTING > 0 ? SETTING : 60) * 1000, 2 ** 31 - 1);

/** How long an answer of our own waits for those of the other servers. */
const OWN_ANSWER_WAIT_MS = 200;
/** How long the answer of one of them waits for the other's. */
const OTHER_ANSWER_WAIT_MS = 1500;
/** How long the first answer is waited for. An editor shows no menu of actions until it has ours. */
const FIRST_ANSWER_WAIT_MS = 15_000;

/** What `work` gives, or undefined if it takes longer than `milliseconds` or is cancelled. */
export async function within<Result>(
  work: Promise<Result>,
  milliseconds: number,
  token: CancellationToken = CancellationToken.None,
): Promise<Result | undefined> {
  let giveUp!: () => void;
  const givenUp = new Promise<undefined>((resolve) => (giveUp = () => resolve(undefined)));
  const timer = setTimeout(giveUp, milliseconds);
  const subscription = token.onCancellationRequested(giveUp);
  try {
    return await Promise.race([work, givenUp]);
  } finally {
    clearTimeout(timer);
    subscription.dispose();
  }
}

/**
 * The answers of several servers, in their order, without those that are null or late. A slow server
 * is waited for longest when nobody else has an answer.
 */
export async function gather<Answer>(
  pending: readonly Promise<Answer | null>[],
  { hasOwnAnswer }: { hasOwnAnswer: boolean },
): Promise<Answer[]> {
  const answers: (Answer | null)[] = pending.map(() => null);
  let noteAnswer!: () => void;
  const firstAnswer = new Promise<void>((resolve) => (noteAnswer = resolve));
  const all = Promise.allSettled(
    pending.map(async (answer, index) => {
      answers[index] = await answer;
      if (answers[index] !== null) noteAnswer();
    }),
  );
  if (!hasOwnAnswer) await within(Promise.race([firstAnswer, all]), FIRST_ANSWER_WAIT_MS);
  await within(all, hasOwnAnswer ? OWN_ANSWER_WAIT_MS : OTHER_ANSWER_WAIT_MS);
  return answers.filter((answer) => answer !== null);
}
