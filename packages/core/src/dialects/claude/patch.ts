import { type Edit, removeItems, type ScannedObject, setField } from '../../json/index.ts';
import type { PatchContext } from '../dialect.ts';

export function patch(body: ScannedObject, { refuses }: PatchContext): Edit[] {
  if (!refuses) return [];
  return [...body.objectsIn('messages')].flatMap((message) => {
    if (message.text('role') !== 'assistant') return [];
    const blocks = [...message.objectsIn('content')];
    const unwanted = blocks.filter((block) => {
      const type = block.text('type');
      return (
        (type === 'thinking' || type === 'redacted_thinking') &&
        refuses(block.text('signature') ?? block.text('data') ?? '')
      );
    });
    // A message may not be empty.
    if (unwanted.length > 0 && unwanted.length === blocks.length) return [setField(message, 'content', '(No reply.)')];
    return removeItems(blocks, unwanted);
  });
}
