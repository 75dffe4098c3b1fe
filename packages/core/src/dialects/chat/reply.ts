import { z } from 'zod';
import type { StopReason } from '../../conversation/index.ts';
import { parseJson, stringifyExact } from '../../json/index.ts';
import type { ReplyRules } from '../dialect.ts';
import { maybe, maybeText } from '../lenient.ts';
import { readProviderError } from '../provider-error.ts';
import { ReplyTap, type ReportedUsage } from '../reply-tap.ts';
import { replyWriter } from './encode-reply.ts';
import { readUsage } from './usage.ts';

/** Finish reasons by which compatible servers say that they broke off. */
const FAILED_FINISHES = ['error', 'network_error', 'insufficient_system_resource'];
const STOPS: Record<string, StopReason> = { length: 'length', content_filter: 'refusal', sensitive: 'refusal' };

const anything = z.unknown().optional();
const callSchema = maybe(z.object({ name: maybeText, arguments: anything }));
const toolCallSchema = z.object({ index: anything, id: maybeText, function: callSchema });
const detailSchema = z.looseObject({ type: anything, index: anything, text: maybeText, summary: maybeText });
const messageSchema = z.object({
  content: maybeText,
  reasoning_content: maybeText,
  reasoning: maybeText,
  refusal: maybeText,
  function_call: callSchema,
  tool_calls: maybe(z.array(toolCallSchema)),
  reasoning_details: maybe(z.array(detailSchema)),
});
const choiceSchema = z.object({
  index: anything,
  delta: maybe(messageSchema),
  message: maybe(messageSchema),
  text: maybeText,
  finish_reason: maybeText,
  usage: anything,
  error: anything,
});
const chunkSchema = z.compile(
  z.object({
    choices: maybe(z.array(choiceSchema)),
    service_tier: maybeText,
    usage: anything,
    x_groq: maybe(z.object({ usage: anything })),
    error: anything,
  }),
);
type Chunk = z.infer<typeof chunkSchema>;

class ChatTap extends ReplyTap {
  readonly #openChoices = new Set<unknown>();
  /** `held` is the arguments that came before the name. */
  readonly #calls: (z.infer<typeof toolCallSchema> & { held: string })[] = [];
  readonly #details: z.infer<typeof detailSchema>[] = [];
  #usage: unknown;
  #tier: string | undefined;

  constructor(private readonly hidesUsage: boolean) {
    super();
  }

  readEvent(data: string): boolean {
    if (data.trim() === '[DONE]') {
      // With no choice before it, the stream was empty.
      this.isFinished ||= this.#openChoices.size > 0;
      this.isOver = true;
      return true;
    }
    const chunk = this.#read(parseJson(data));
    return !(this.hidesUsage && chunk?.usage && !chunk.choices?.length);
  }

  readWhole(body: unknown): void {
    this.isFinished = Boolean(this.#read(body)?.choices?.length);
  }

  protected reported(): ReportedUsage | undefined {
    const reported = readUsage(this.#usage);
    return reported && { ...reported, terms: { tier: this.#tier } };
  }

  #read(json: unknown): Chunk | undefined {
    const chunk = chunkSchema.safeParse(json).data;
    if (!chunk) return undefined;
    if (chunk.error) this.error = readProviderError(json);
    this.#usage = chunk.usage ?? chunk.x_groq?.usage ?? chunk.choices?.[0]?.usage ?? this.#usage;
    this.#tier = chunk.service_tier ?? this.#tier;
    for (const choice of chunk.choices ?? []) this.#readChoice(choice);
    return chunk;
  }

  #readChoice({ index = 0, delta, message, text, finish_reason: finish, error }: z.infer<typeof choiceSchema>): void {
    const said = delta ?? message;
    const calls = said?.tool_calls ?? (said?.function_call ? [{ id: null, function: said.function_call }] : []);
    const words = said?.content || said?.refusal || text;
    this.sayText('reasoning', said?.reasoning_content || said?.reasoning);
    for (const detail of (this.listener && said?.reasoning_details) || []) this.#addDetail(detail);
    if (words || calls.length > 0) this.#sealReasoning();
    this.sayText('text', words);
    for (const call of calls) this.#readCall(call, !delta);
    if (finish) {
      if (this.#calls.length > 0) this.#sealReasoning();
      this.say({ type: 'stop', reason: STOPS[finish] ?? 'end' });
    }
    if (finish && FAILED_FINISHES.includes(finish)) {
      this.error ??= readProviderError({ error: error ?? `The provider broke off (${finish}).` });
    } else if (finish) {
      this.#openChoices.delete(index);
      this.isFinished = this.#openChoices.size === 0;
    } else if (!this.isFinished) {
      this.#openChoices.add(index);
    }
  }

  /** Servers leave out the index, or give every call the same one, or repeat the id and the name in each piece. */
  #readCall(piece: z.infer<typeof toolCallSchema>, isWhole: boolean): void {
    const { index, id } = piece;
    const { name, arguments: given } = piece.function ?? {};
    const isNumbered = typeof index === 'number';
    const isSame = (known: typeof piece): boolean =>
      (!isNumbered || known.index === index) && (!id || !name || known.id === id);
    let call = isWhole || (name && !id && !isNumbered) ? undefined : this.#calls.findLast(isSame);
    if (!call) {
      call = { index, id, function: null, held: '' };
      this.#calls.push(call);
    }
    if (name && !call.function) {
      call.function = { name };
      this.say({ type: 'call', key: call, id: call.id ?? undefined, name });
    }
    if (given) call.held += typeof given === 'string' ? given : stringifyExact(given);
    if (!call.function || !call.held) return;
    this.say({ type: 'arguments', key: call, text: call.held });
    call.held = '';
  }

  /** OpenRouter streams each detail in pieces, and wants it back whole. */
  #addDetail(detail: z.infer<typeof detailSchema>): void {
    const last = this.#details.at(-1);
    if (!last || last.type !== detail.type || last.index !== detail.index || 'data' in detail) {
      this.#details.push(detail);
      return;
    }
    const joined = (field: 'text' | 'summary'): string | undefined =>
      (last[field] ?? '') + (detail[field] ?? '') || undefined;
    Object.assign(last, detail, {
      text: joined('text'),
      summary: joined('summary'),
      signature: detail.signature || last.signature,
    });
  }

  #sealReasoning(): void {
    if (this.#details.length > 0) this.say({ type: 'seal', seal: JSON.stringify(this.#details.splice(0)) });
  }
}

export const reply: ReplyRules = {
  writer: replyWriter,
  tap: (hidesUsage) => new ChatTap(hidesUsage),
  // OpenAI's SDK throws on any event that is not a chunk, so this is a comment.
  keepAlive: () => ': keep-alive\n\n',
};
