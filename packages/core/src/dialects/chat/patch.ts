import { type Edit, removeFields, renameField, type ScannedObject, setField } from '../../json/index.ts';
import type { PatchContext } from '../dialect.ts';
import { NO_REASONING } from './encode-request.ts';

function patchMessage(message: ScannedObject, { profile, refuses }: PatchContext): Edit[] {
  const role = message.text('role');
  if (role === 'developer' && !profile.takesDeveloperRole) return [setField(message, 'role', 'system')];
  if (role !== 'assistant') return [];
  const seals = [...message.objectsIn('reasoning_details')].map(
    (detail) => detail.text('data') ?? detail.text('signature') ?? '',
  );
  const unwanted = [
    ...(refuses && seals.filter((seal) => refuses(seal)).length > 0 ? ['reasoning_details'] : []),
    ...(profile.reasoningReplay === 'never' ? ['reasoning_content'] : []),
  ];
  const lacksReasoning =
    profile.reasoningReplay === 'required' && message.fields.has('tool_calls') && !message.text('reasoning_content');
  return [
    ...removeFields(message, unwanted),
    ...(lacksReasoning ? [setField(message, 'reasoning_content', NO_REASONING)] : []),
  ];
}

export function patch(body: ScannedObject, context: PatchContext): Edit[] {
  const { profile, refuses } = context;
  const otherLimit = profile.maxTokensField === 'max_tokens' ? 'max_completion_tokens' : 'max_tokens';
  const readsMessages = refuses || !profile.takesDeveloperRole || profile.reasoningReplay !== 'own';
  return [
    ...removeFields(body, profile.refusedFields),
    // Of a server that we do not know, the client may know better.
    ...(profile.hosts && !body.fields.has(profile.maxTokensField)
      ? renameField(body, otherLimit, profile.maxTokensField)
      : []),
    ...(readsMessages ? [...body.objectsIn('messages')].flatMap((message) => patchMessage(message, context)) : []),
  ];
}
