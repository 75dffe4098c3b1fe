import { type Edit, type ScannedObject, setField } from '../../json/index.ts';
import type { RequestRules } from '../dialect.ts';
import { MODEL_IN_BODY } from '../model-in-body.ts';

function askForUsage(body: ScannedObject): Edit[] {
  const options = body.object('stream_options');
  if (!options) return [setField(body, 'stream_options', { include_usage: true })];
  return options.value('include_usage') === true ? [] : [setField(options, 'include_usage', true)];
}

export const request: RequestRules = {
  ...MODEL_IN_BODY,
  historyField: 'messages',
  sessionMarker: (body) => body.text('prompt_cache_key'),
  askForUsage,
};
