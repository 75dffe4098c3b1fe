import type { Edit, ScannedObject, Spelling } from '../json/index.ts';
import type { Refusal } from './refusal.ts';
import type { ReplyTap, ReportedUsage } from './reply-tap.ts';

/** What all steps need to know of a request. */
export interface RequestFacts {
  model: string;
  isStream: boolean;
}

/** What a request's URL said of it, where the dialect puts it there. */
export type UrlFacts = Partial<RequestFacts>;

export interface RequestRules {
  spelling?: Spelling;
  /** The field that holds the conversation. */
  historyField: string;
  /** Throws a `Refusal` where the request cannot be routed. */
  facts(body: ScannedObject, url: UrlFacts, defaultModel?: string): RequestFacts;
  /** The session that the client names in the body, if it does. */
  sessionMarker(body: ScannedObject): string | undefined;
  /** The edits that make the body ask for `upstreamModel`. */
  redirect(body: ScannedObject, facts: RequestFacts, upstreamModel: string): Edit[];
  /** The edits that make a stream report its usage, where it would not. */
  askForUsage(body: ScannedObject): Edit[];
}

export interface ReplyRules {
  /** With `hidesUsage`, the frame that only `askForUsage` brought is kept from the client. */
  tap(hidesUsage: boolean): ReplyTap;
  /** A frame that holds a silent stream open, and that the dialect's clients pass over. */
  keepAlive(requestId: string, isFirstFrame: boolean): string;
}

export interface ErrorRules {
  body(refusal: Refusal, requestId: string): object;
  /** Ends a stream that already has its 200. */
  frame(refusal: Refusal, requestId: string): string;
  isEnvelope(body: unknown): boolean;
}

export interface Dialect {
  /** Its name in a message to a user. */
  title: string;
  request: RequestRules;
  reply: ReplyRules;
  errors: ErrorRules;
  /** Where a whole reply holds its usage, and how to read that. */
  usage: { field: string; read(usage: unknown): ReportedUsage | undefined };
}
