import { setImmediate as nextTurn } from 'node:timers/promises';
import { DEFAULT_LONG_CONTEXT_TOKENS, type RoutingRules, type Scenario } from '@cch/core/config';
import { applyEdits } from '@cch/core/json';
import type { Signs } from '@cch/core/routing';
import {
  findSubagentTag,
  imagesIn,
  isLongerThan,
  openingSpans,
  SEARCHES_WEB,
  TAG_MARK,
  THINKS,
} from '@cch/core/scenarios';
import type { Exchange } from '../exchange.ts';
import { asBuffer } from './as-buffer.ts';
import { replaceBody } from './json-request.ts';
import type { ClientRequest } from './request.ts';

export interface RequestSigns extends Signs {
  /** Anywhere in the conversation. It is looked for only where an `image` rule is set. */
  hasImages?: boolean;
}

/** Gives what a subagent's tag names, and takes the tag out of the request. */
export function takeSubagentTag(exchange: Exchange, request: ClientRequest): string | undefined {
  const json = request.body?.json;
  const { historyField } = exchange.dialect.request;
  if (!json || !openingSpans(json, historyField).some((span) => asBuffer(span).includes(TAG_MARK))) return undefined;
  const tag = findSubagentTag(json, historyField);
  if (tag) replaceBody(request, asBuffer(applyEdits(json.bytes, [tag.edit])), exchange);
  return tag?.model;
}

/** Looks only for what some rule asks about. */
export async function readSigns(
  { operation }: Exchange,
  { body }: ClientRequest,
  rules: RoutingRules,
): Promise<RequestSigns> {
  const json = body?.json;
  if (!json) return {};
  const has = (scenario: Scenario): boolean => Boolean(rules.scenarios?.[scenario]?.length);
  const images = has('image') && asBuffer(json.bytes).includes('image') ? imagesIn(json) : 'none';
  const threshold = rules.longContextThreshold ?? DEFAULT_LONG_CONTEXT_TOKENS;
  return {
    isLong: has('longContext') && (await isLongerThan(threshold, json.bytes, nextTurn)),
    hasImages: images !== 'none',
    hasNewImage: images === 'new',
    searchesWeb: has('webSearch') && SEARCHES_WEB[operation.dialect](json),
    thinks: has('think') && THINKS[operation.dialect](json),
  };
}
