import { z } from 'zod';
import { parseJson } from '../../json/index.ts';
import { namedFrame } from '../../sse/index.ts';
import type { ReplyRules } from '../dialect.ts';
import { maybe, maybeText } from '../lenient.ts';
import { readProviderError } from '../provider-error.ts';
import { ReplyTap, type ReportedUsage } from '../reply-tap.ts';
import { readUsage } from './usage.ts';

const anything = z.unknown().optional();
const parts = maybe(z.array(z.object({ text: maybeText })));
const itemSchema = z.object({
  type: maybeText,
  content: parts,
  summary: parts,
  arguments: maybeText,
  input: maybeText,
  action: maybe(z.object({ type: maybeText })),
});
type Item = z.infer<typeof itemSchema>;

const responseSchema = z.object({
  status: maybeText,
  output: maybe(z.array(itemSchema)),
  service_tier: maybeText,
  usage: anything,
  error: anything,
});
const eventSchema = z.object({
  type: maybeText,
  delta: maybeText,
  item: anything,
  response: anything,
  error: anything,
});

/** Opening a page or finding in it is not charged as a search. */
function isSearch(item: Item | undefined): boolean {
  return item?.type === 'web_search_call' && (item.action?.type ?? 'search') === 'search';
}

class ResponsesTap extends ReplyTap {
  #last: z.infer<typeof responseSchema> | undefined;
  #searches = 0;
  #hasDeltas = false;

  readEvent(data: string): boolean {
    const json = parseJson(data);
    const event = eventSchema.safeParse(json).data;
    if (event?.delta) {
      this.#hasDeltas = true;
      this.noteOutput(event.delta);
    } else if (event?.type === 'response.output_item.done') {
      this.hasOutput = true;
      if (isSearch(itemSchema.safeParse(event.item).data)) this.#searches++;
    } else if (event?.type === 'response.completed' || event?.type === 'response.incomplete') {
      this.readWhole(event.response);
      this.isFinished = this.isOver = true;
    } else if (event?.type === 'response.failed') {
      this.readWhole(event.response);
      this.error ??= readProviderError(event.response);
    } else if (event?.type === 'error' || event?.error) {
      this.error = readProviderError(json);
    }
    return true;
  }

  readWhole(body: unknown): void {
    const response = responseSchema.safeParse(body).data;
    if (response?.error || response?.status === 'failed') this.error = readProviderError({ error: response.error });
    this.#last = response;
    this.isFinished = Boolean(response?.output);
    const items = response?.output ?? [];
    this.#searches = Math.max(this.#searches, items.filter(isSearch).length);
    if (this.#hasDeltas) return;
    for (const item of items) {
      for (const part of [...(item.content ?? []), ...(item.summary ?? [])]) this.noteOutput(part.text);
      this.noteOutput(item.arguments ?? item.input);
    }
  }

  protected reported(): ReportedUsage | undefined {
    const usage = readUsage(this.#last?.usage)?.usage;
    return (
      usage && { usage: { ...usage, searches: this.#searches }, terms: { tier: this.#last?.service_tier ?? undefined } }
    );
  }
}

/** A response object of our own, for the events that the hub itself must send. */
export function ownResponse(requestId: string, status: string): object {
  return { id: `resp_${requestId.replaceAll('-', '')}`, object: 'response', status, output: [] };
}

export const reply: ReplyRules = {
  tap: () => new ResponsesTap(),
  // Codex ignores comment lines, so this must be an event; and the SDK throws unless the first is `created`.
  keepAlive: (requestId, isFirstFrame) =>
    isFirstFrame
      ? namedFrame({ type: 'response.created', response: ownResponse(requestId, 'in_progress') })
      : namedFrame({ type: 'keepalive' }),
};
