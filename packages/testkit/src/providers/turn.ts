import { randomBytes } from 'node:crypto';
import type { Plan, ToolCall, Usage } from './plan.ts';
import type { ReceivedRequest } from './request.ts';
import type { Issued } from './rules/replay.ts';

const DEFAULT_TEXT = 'Hello from a simulated provider.';
const DEFAULT_USAGE: Usage = { input: 100, cacheRead: 0, cacheWrite: 0, output: 20, reasoning: 0 };

export interface Call extends Omit<ToolCall, 'args'> {
  json: string;
}

/** A plan with its gaps filled, for a dialect to put into words. */
export interface Turn {
  request: ReceivedRequest;
  model: string;
  text: string;
  reasoning: string;
  toolCalls: Call[];
  isTruncated: boolean;
  isStream: boolean;
  issued: Issued;
  usage: Usage;
}

export function turnOf(plan: Plan, request: ReceivedRequest, defaultModel: string, issued: Issued): Turn {
  const toolCalls = (plan.toolCalls ?? []).map(({ args, ...call }) => ({
    ...call,
    json: typeof args === 'string' ? args : JSON.stringify(args),
  }));
  return {
    request,
    model: request.model ?? defaultModel,
    text: plan.text ?? (toolCalls.length > 0 ? '' : DEFAULT_TEXT),
    reasoning: plan.reasoning ?? '',
    toolCalls,
    isTruncated: plan.isTruncated ?? false,
    isStream: plan.isStream ?? request.isStream,
    issued,
    usage: { ...DEFAULT_USAGE, ...plan.usage },
  };
}

/** A new signature for the turn's reasoning, which its provider will know again. */
export function sign({ reasoning, issued }: Turn): string {
  const signature = randomBytes(46).toString('base64');
  issued.set(signature, reasoning);
  return signature;
}

export function promptTokens(usage: Usage): number {
  return usage.input + usage.cacheRead + usage.cacheWrite;
}

export function newId(prefix: string): string {
  return `${prefix}${randomBytes(12).toString('hex')}`;
}

/** The pieces in which a text is streamed: one for each word. */
export function piecesOf(text: string): string[] {
  return text.match(/\s*\S+|\s+/g) ?? [];
}

/** Tool arguments come in two pieces, neither of which is JSON alone. */
export function halvesOf(json: string): string[] {
  const characters = [...json];
  const middle = Math.ceil(characters.length / 2);
  return [characters.slice(0, middle).join(''), characters.slice(middle).join('')];
}

export const EMBEDDING = [0.25, -0.5, 0.125];
