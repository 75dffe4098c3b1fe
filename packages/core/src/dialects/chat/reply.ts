import { z } from 'zod';
import { parseJson } from '../../json/index.ts';
import type { ReplyRules } from '../dialect.ts';
import { maybe, maybeText } from '../lenient.ts';
import { readProviderError } from '../provider-error.ts';
import { ReplyTap, type ReportedUsage } from '../reply-tap.ts';
import { readUsage } from './usage.ts';

/** Finish reasons by which compatible servers say that they broke off. */
const FAILED_FINISHES = ['error', 'network_error', 'insufficient_system_resource'];

const anything = z.unknown().optional();
const callSchema = maybe(z.object({ name: maybeText, arguments: maybeText }));
const messageSchema = z.object({
  content: maybeText,
  reasoning_content: maybeText,
  reasoning: maybeText,
  refusal: maybeText,
  function_call: callSchema,
  tool_calls: maybe(z.array(z.object({ function: callSchema }))),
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
const chunkSchema = z.object({
  choices: maybe(z.array(choiceSchema)),
  service_tier: maybeText,
  usage: anything,
  x_groq: maybe(z.object({ usage: anything })),
  error: anything,
});
type Chunk = z.infer<typeof chunkSchema>;

class ChatTap extends ReplyTap {
  readonly #openChoices = new Set<unknown>();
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
    this.noteOutput(said?.content ?? text);
    this.noteOutput(said?.reasoning_content ?? said?.reasoning ?? said?.refusal);
    for (const call of said?.tool_calls?.map((tool) => tool.function) ?? [said?.function_call]) {
      this.noteOutput(call?.name);
      this.noteOutput(call?.arguments);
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
}

export const reply: ReplyRules = {
  tap: (hidesUsage) => new ChatTap(hidesUsage),
  // OpenAI's SDK throws on any event that is not a chunk, so this is a comment.
  keepAlive: () => ': keep-alive\n\n',
};
