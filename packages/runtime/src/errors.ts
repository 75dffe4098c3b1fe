/** A failure that the user can mend. Its message is the one line that they see, with the cause and the cure. */
export class UserError extends Error {
  override readonly name = 'UserError';
}

/** The `code` of a system or driver error. */
export function codeOf(error: unknown): string | undefined {
  return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : undefined;
}

/** A message for any thrown value. An error that gathers several, as a failed connection does, has none of its own. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message || (codeOf(error) ?? error.name) : String(error);
}
