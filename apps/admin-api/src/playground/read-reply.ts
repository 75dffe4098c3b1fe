import type { PlaygroundReply } from '@cch/core/admin';
import { type TranslationOptions, translateWhole } from '@cch/core/convert';
import { DIALECTS } from '@cch/core/dialects';
import { parseJson } from '@cch/core/json';
import { requireReply } from '../providers/diagnosis.ts';

/** The words are read from the reply as the client gets it, so that they show what conversion kept. */
export function readReply(answer: string, options: TranslationOptions, promptEstimate: number): PlaygroundReply {
  const { client, prepared } = options;
  const translated = translateWhole(answer, options, promptEstimate);
  requireReply(translated.tap, prepared.dialect);
  const { usage, isEstimated } = translated.tap.meter(promptEstimate);
  const body = prepared.conversion ? translated.text : answer;

  const said = { text: '', reasoning: '' };
  const reader = DIALECTS[client.dialect].reply.tap(false);
  reader.listener = (event) => {
    if (event.type === 'text' || event.type === 'reasoning') said[event.type] += event.text;
  };
  reader.readWhole(parseJson(body));
  return { ...said, usage, isEstimated, body };
}
