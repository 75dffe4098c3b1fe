import type { DialectName } from '@cch/core/config';
import { chat } from './chat.ts';
import { claude } from './claude.ts';
import type { SimulatedDialect } from './dialect.ts';
import { gemini } from './gemini.ts';
import { responses } from './responses.ts';

export const SIMULATED_DIALECTS: Record<DialectName, SimulatedDialect> = { claude, chat, responses, gemini };

export const DIALECTS: readonly DialectName[] = ['claude', 'chat', 'responses', 'gemini'];

/** The frame with which a provider fails in the middle of a stream. */
export function errorFrame(dialect: DialectName, message: string): string {
  return SIMULATED_DIALECTS[dialect].errorFrame(message);
}
