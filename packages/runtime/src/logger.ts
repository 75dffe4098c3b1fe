import { type Logger, pino } from 'pino';
import { codeOf, messageOf } from './errors.ts';
import type { Settings } from './settings.ts';

export type { Logger };

/** An error's other fields are left out: a driver's may hold the row or the command that failed. */
function describeError(error: unknown): object {
  return { message: messageOf(error), code: codeOf(error), stack: error instanceof Error ? error.stack : undefined };
}

export function createLogger(service: string, level: Settings['logLevel']): Logger {
  return pino({
    level,
    base: { service },
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (label) => ({ level: label }) },
    serializers: { err: describeError },
  });
}
