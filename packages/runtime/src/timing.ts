/** The work's result, or a rejection once `milliseconds` have passed. The work itself is not stopped. */
export async function within<Result>(milliseconds: number, work: Promise<Result>): Promise<Result> {
  let timer: NodeJS.Timeout | undefined;
  const deadline = new Promise<never>((_resolve, reject) => {
    timer = setTimeout(() => reject(new Error(`No answer in ${milliseconds} ms`)), milliseconds);
  });
  try {
    return await Promise.race([work, deadline]);
  } finally {
    clearTimeout(timer);
  }
}

export interface Repeating {
  /** Resolves once a run that is under way has ended. */
  stop(): Promise<void>;
}

/** Runs `task` after each pause of `milliseconds`, so that two runs never overlap. */
export function repeat(milliseconds: number, task: () => Promise<void>, onError: (error: unknown) => void): Repeating {
  let isStopped = false;
  let running: Promise<void> | undefined;
  const timer = setTimeout(() => {
    running = task()
      .catch(onError)
      .then(() => {
        if (!isStopped) timer.refresh();
      });
  }, milliseconds);
  return {
    async stop() {
      isStopped = true;
      clearTimeout(timer);
      await running;
    },
  };
}
