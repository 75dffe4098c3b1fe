import type { ReceivedRequest } from './request.ts';

/** A step that drops the connection. */
export const CUT = Symbol('cut');
/** A step that goes silent and keeps the connection open. */
export const HANG = Symbol('hang');

/** Text or bytes to write, milliseconds to pause, or a bad end. */
export type Step = string | Buffer | number | typeof CUT | typeof HANG;

export interface ToolCall {
  name: string;
  /** Text is sent as it is, so that it can hold a number that JavaScript would round. */
  args: object | string;
  /** Responses only: the tool's namespace. */
  namespace?: string;
  /** Responses only: a call to a `custom` tool, whose `args` are free text. */
  isFreeForm?: boolean;
}

/** The input buckets never overlap. `output` includes `reasoning`. */
export interface Usage {
  input: number;
  cacheRead: number;
  cacheWrite: number;
  output: number;
  reasoning: number;
}

/** How to answer one request. An empty plan gives a short, ordinary reply. */
export interface Plan {
  text?: string;
  /** Given in the dialect's own form, with a signature that only this provider takes back. */
  reasoning?: string;
  toolCalls?: ToolCall[];
  /** The reply ends at the output limit. */
  isTruncated?: boolean;
  /** Streams, or does not, whatever was asked. */
  isStream?: boolean;
  usage?: Partial<Usage>;
  /** Any but 200 is an error in the dialect's envelope, unless there is a `body`. */
  status?: number;
  /** The error's words. With a `status` of 200, that is an error inside a success. */
  message?: string;
  /** The error's code, in the two dialects of OpenAI. */
  code?: string;
  /** Sent as it is, on any path. */
  body?: string | Buffer | object;
  headers?: Record<string, string>;
  /** A pause before the status line. */
  delayMs?: number;
  /** Edits what follows the headers. A reply that is not streamed is one frame. */
  steps?: (frames: string[]) => Step[];
}

export type Script = Plan | ((request: ReceivedRequest, index: number) => Plan | Promise<Plan>);

export function says(text: string): Plan {
  return { text };
}

export function callsTool(name: string, args: ToolCall['args']): Plan {
  return { toolCalls: [{ name, args }] };
}

export function fails(status: number, message = `The simulated provider answered ${status}.`): Plan {
  return { status, message };
}

/** One plan for each request, in order. The last one repeats. */
export function inTurn(...plans: Plan[]): Script {
  return (_request, index) => plans[index] ?? plans.at(-1) ?? {};
}
