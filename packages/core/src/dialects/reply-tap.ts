import type { ReplyEvent } from '../conversation/index.ts';
import { NO_USAGE, promptTokens, type ServiceTerms, type Usage } from '../pricing/usage.ts';
import { estimateText } from './estimate.ts';
import type { ProviderError } from './provider-error.ts';

export interface ReportedUsage {
  usage: Usage;
  terms: ServiceTerms;
}

export interface Metered extends ReportedUsage {
  isEstimated: boolean;
}

/** Reads a provider's reply as it goes by: how far it has come, what it used and, for a listener, what it says. */
export abstract class ReplyTap {
  /** Something has come that a user would see. */
  hasOutput = false;
  /** The model has said why it stopped, so the reply is whole. Usage may yet follow. */
  isFinished = false;
  /** The stream's last event has come. */
  isOver = false;
  error: ProviderError | undefined;
  /** Set where the reply is to be written anew for the client. */
  listener: ((event: ReplyEvent) => void) | undefined;
  #outputEstimate = 0;

  /** Reads one frame's data, and says whether the client is to see the frame. */
  abstract readEvent(data: string): boolean;
  /** Reads a reply that came in one piece. */
  abstract readWhole(body: unknown): void;
  protected abstract reported(): ReportedUsage | undefined;

  /** Whether a provider's count covers all of the output. */
  protected get isUsageFinal(): boolean {
    return this.isFinished;
  }

  protected say(event: ReplyEvent): void {
    this.noteOutput('text' in event ? event.text : 'name' in event ? event.name : undefined);
    this.listener?.(event);
  }

  protected sayText(type: 'text' | 'reasoning', text: string | null | undefined): void {
    if (text) this.say({ type, text });
  }

  protected noteOutput(text: string | null | undefined): void {
    if (!text) return;
    this.hasOutput = true;
    this.#outputEstimate += estimateText(text);
  }

  /** What the provider reported, with an estimate for what it left out. */
  meter(promptEstimate: number): Metered {
    const reported = this.reported();
    const { usage, terms } = reported ?? { usage: NO_USAGE, terms: {} };
    const estimate = Math.ceil(this.#outputEstimate);
    const lacksPrompt = promptTokens(usage) === 0 && !(this.isUsageFinal && usage.output > 0);
    const lacksOutput = !reported || !this.isUsageFinal || (usage.output === 0 && estimate > 0);
    if (!lacksPrompt && !lacksOutput) return { usage, terms, isEstimated: false };
    const input = lacksPrompt ? promptEstimate : usage.input;
    const output = lacksOutput ? Math.max(usage.output, estimate) : usage.output;
    return { usage: { ...usage, input, output }, terms, isEstimated: true };
  }
}
