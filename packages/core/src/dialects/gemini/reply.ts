import { z } from 'zod';
import { parseJson } from '../../json/index.ts';
import type { ReplyRules } from '../dialect.ts';
import { maybe, maybeText } from '../lenient.ts';
import { readProviderError } from '../provider-error.ts';
import { ReplyTap, type ReportedUsage } from '../reply-tap.ts';
import { readUsage } from './usage.ts';

const anything = z.unknown().optional();
const partSchema = z.object({
  text: maybeText,
  functionCall: anything,
  inlineData: anything,
  executableCode: anything,
});
const candidateSchema = z.object({
  index: anything,
  content: maybe(z.object({ parts: maybe(z.array(partSchema)) })),
  finishReason: maybeText,
  groundingMetadata: maybe(z.object({ webSearchQueries: maybe(z.array(z.unknown())) })),
});
const responseSchema = z.object({
  candidates: maybe(z.array(candidateSchema)),
  promptFeedback: maybe(z.object({ blockReason: maybeText })),
  usageMetadata: anything,
  error: anything,
});

class GeminiTap extends ReplyTap {
  readonly #openCandidates = new Set<unknown>();
  #usage: unknown;
  #searches = 0;

  readEvent(data: string): boolean {
    this.#read(parseJson(data));
    return true;
  }

  readWhole(body: unknown): void {
    for (const response of [body].flat()) this.#read(response);
    this.isFinished ||= this.hasOutput;
  }

  protected reported(): ReportedUsage | undefined {
    const reported = readUsage(this.#usage);
    return reported && { ...reported, usage: { ...reported.usage, searches: this.#searches } };
  }

  #read(json: unknown): void {
    const response = responseSchema.safeParse(json).data;
    if (!response) return;
    if (response.error) this.error = readProviderError(json);
    if (response.promptFeedback?.blockReason) this.isFinished = true;
    this.#usage = response.usageMetadata ?? this.#usage;
    for (const candidate of response.candidates ?? []) this.#readCandidate(candidate);
  }

  #readCandidate({ index = 0, content, finishReason, groundingMetadata }: z.infer<typeof candidateSchema>): void {
    for (const { text, functionCall, executableCode, inlineData } of content?.parts ?? []) {
      this.noteOutput(text ?? JSON.stringify(functionCall ?? executableCode));
      if (inlineData) this.hasOutput = true;
    }
    this.#searches = groundingMetadata?.webSearchQueries?.length ?? this.#searches;
    if (finishReason) {
      this.#openCandidates.delete(index);
      this.isFinished = this.#openCandidates.size === 0;
    } else if (!this.isFinished) {
      this.#openCandidates.add(index);
    }
  }
}

export const reply: ReplyRules = {
  tap: () => new GeminiTap(),
  // The SDK that Gemini CLI pins breaks on a comment or an `event:` line.
  keepAlive: () => '\n\n',
};
