type Step = () => unknown;

/** What a process has opened, to be closed in the opposite order. */
export class Closers {
  readonly #steps: Step[] = [];

  add(step: Step): void {
    this.#steps.push(step);
  }

  /** Notes something that has a `close`, and gives it back. */
  own<Resource extends { close(): unknown }>(resource: Resource): Resource {
    this.add(() => resource.close());
    return resource;
  }

  /** Runs every step, even after one fails. */
  async close(onError: (error: unknown) => void): Promise<void> {
    for (let step = this.#steps.pop(); step; step = this.#steps.pop()) {
      try {
        await step();
      } catch (error) {
        onError(error);
      }
    }
  }
}

/** One Ctrl-C can arrive twice: from the terminal, and passed on by npm. */
const ECHO_MS = 1000;

/** Resolves at the first request to stop. A later one ends the process at once. */
export function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    let firstAt: number | undefined;
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
      process.on(signal, () => {
        firstAt ??= Date.now();
        if (Date.now() - firstAt > ECHO_MS) process.exit(1);
        resolve();
      });
    }
  });
}
