import type { ReceivedRequest } from './request.ts';

/** A step that drops the connection. */
export const CUT = Symbol('cut');
/** A step that goes silent and keeps the connection open. */
export const HANG = Symbol('hang');

/** Text or bytes to write, milliseconds to pause, or a bad end. */
export type Step = string | Buffer | number | typeof CUT | typeof HANG;

export interface ToolCall {
  name: string;
  args: object;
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
  toolCalls?: ToolCall[];
  usage?: Partial<Usage>;
  /** Any but 200 is an error in the dialect's envelope, unless there is a `body`. */
  status?: number;
  /** The error's words. With a `status` of 200, that is an error inside a success. */
  message?: string;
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

export function callsTool(name: string, args: object): Plan {
  return { toolCalls: [{ name, args }] };
}

export function fails(status: number, message = `The simulated provider answered ${status}.`): Plan {
  return { status, message };
}

/** One plan for each request, in order. The last one repeats. */
export function inTurn(...plans: Plan[]): Script {
  return (_request, index) => plans[index] ?? plans.at(-1) ?? {};
}
