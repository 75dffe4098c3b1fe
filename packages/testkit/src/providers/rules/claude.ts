import { type ClaudeBody, type ClaudeMessage, claudeShape } from './claude-shape.ts';
import { checkOf, firstReason, haveSameMembers, whyRepeated } from './rule.ts';

const TAKES_SYSTEM_MESSAGES = /opus-(4-8|5)|fable/;
const REFUSES_FORCED_CHOICE = /(opus|sonnet)-5-[5-9]\b|fable-5-1/;
const ALWAYS_THINKS = /fable|(opus|sonnet)-5-[5-9]\b/;

/** 4.5 for `claude-sonnet-4-5-20250929`. Undefined for another vendor's model, which no rule by version binds. */
function versionOf(model: string): number | undefined {
  const [, major, minor = '0'] = /^claude-\D*(\d)(?:-(\d)\b)?/.exec(model) ?? [];
  return major ? Number(`${major}.${minor}`) : undefined;
}

function isFrom(version: number, model: string): boolean {
  return (versionOf(model) ?? 0) >= version;
}

/** Neighbours of one role count as one turn. */
function turnsOf({ messages }: ClaudeBody): ClaudeMessage[] {
  const turns: ClaudeMessage[] = [];
  for (const { role, content } of messages) {
    const last = turns.at(-1);
    if (last?.role === role) last.content.push(...content);
    else turns.push({ role, content: [...content] });
  }
  return turns;
}

function callIds(turn: ClaudeMessage | undefined): string[] {
  return turn?.content.flatMap((block) => (block.type === 'tool_use' ? [block.id] : [])) ?? [];
}

function resultIds(turn: ClaudeMessage | undefined): string[] {
  return turn?.content.flatMap((block) => (block.type === 'tool_result' ? [block.tool_use_id] : [])) ?? [];
}

function isThinking({ thinking }: ClaudeBody): boolean {
  return thinking !== undefined && thinking.type !== 'disabled';
}

function roles(body: ClaudeBody, model: string): string | undefined {
  const turns = turnsOf(body);
  if (turns[0]?.role !== 'user') return 'the first message must use the "user" role';
  if (turns.at(-1)?.role === 'assistant' && (isThinking(body) || isFrom(4.6, model))) {
    return 'the conversation must end with a user message';
  }
  return firstReason(turns, ({ role, content }, index) => {
    if (role === 'assistant') {
      const hasMisfit = content.some(({ type }) => ['tool_result', 'image', 'document'].includes(type));
      return hasMisfit && 'an assistant turn holds no results, images or documents';
    }
    if (content.some(({ type }) => /tool_use|thinking/.test(type))) return 'only the assistant calls tools and thinks';
    if (role === 'user') return undefined;
    if (!TAKES_SYSTEM_MESSAGES.test(model)) return 'role "system" is not supported on this model';
    const isPlaced = turns[index - 1]?.role === 'user' && turns[index + 1]?.role !== 'user';
    return !isPlaced && 'a system message follows a user turn, and is last or before an assistant turn';
  });
}

function callsAreAnswered(body: ClaudeBody): string | undefined {
  const turns = turnsOf(body);
  return firstReason([...turns, undefined], (turn, index) => {
    const results = resultIds(turn);
    if (!haveSameMembers(callIds(turns[index - 1]), results)) {
      return `messages.${index}: each tool_use needs one tool_result in the next message, and each result its call`;
    }
    const isLate = turn?.content.slice(results.length).some(({ type }) => type === 'tool_result');
    return isLate && `messages.${index}: tool_result blocks must come first`;
  });
}

function cacheMarks(body: ClaudeBody): string | false {
  const blocks = body.messages
    .flatMap(({ content }) => content)
    .flatMap((block) => [...('content' in block && Array.isArray(block.content) ? block.content : []), block]);
  const lifetimes = [...body.tools, ...body.system, ...blocks, body].flatMap((holder) =>
    'cache_control' in holder && holder.cache_control ? [holder.cache_control.ttl ?? '5m'] : [],
  );
  if (lifetimes.length > 4) return 'a maximum of 4 blocks with cache_control may be provided';
  return /5m.*1h/.test(lifetimes.join()) && 'a 1h cache_control must not come after a 5m one';
}

function thinkingType({ thinking }: ClaudeBody, model: string): string | false {
  const isRefused =
    (thinking?.type === 'adaptive' && (versionOf(model) ?? 5) <= 4.5) ||
    (thinking?.type === 'enabled' && isFrom(4.7, model)) ||
    (thinking?.type === 'disabled' && ALWAYS_THINKS.test(model));
  return isRefused && `thinking.type "${thinking?.type}" is not supported on this model`;
}

function thinkingBudget(body: ClaudeBody): string | false {
  if (body.thinking?.type !== 'enabled') return false;
  if (body.thinking.budget_tokens >= body.max_tokens) return 'max_tokens must be greater than thinking.budget_tokens';
  const turns = turnsOf(body);
  const asked = turns.findLastIndex((turn) => turn.role === 'user' && resultIds(turn).length === 0);
  const opening = turns.slice(asked).find(({ role }) => role === 'assistant')?.content[0];
  return opening !== undefined && !/thinking/.test(opening.type) && 'the running turn must start with a thinking block';
}

function toolChoice({ tool_choice: choice, tools, thinking }: ClaudeBody, model: string): string | false {
  if (choice?.type !== 'any' && choice?.type !== 'tool') return false;
  if (thinking?.type === 'enabled' || REFUSES_FORCED_CHOICE.test(model)) return 'tool_choice may not force tool use';
  return !tools.some(({ name }) => choice.type === 'any' || name === choice.name) && 'tool_choice names no given tool';
}

function sampling(body: ClaudeBody, model: string): string | false {
  const { temperature = 1, top_p: topP = 1, top_k: topK } = body;
  const isSet = temperature !== 1 || topK !== undefined;
  if (isFrom(4.7, model))
    return (isSet || topP !== 1) && 'temperature, top_p and top_k are not supported on this model';
  return isThinking(body) && (isSet || topP < 0.95) && 'sampling may not be changed while thinking';
}

export const checkClaude = checkOf(claudeShape, [
  roles,
  callsAreAnswered,
  ({ messages }) => whyRepeated('tool_use ids', messages.flatMap(callIds)),
  ({ tools }) =>
    whyRepeated(
      'tool names',
      tools.map(({ name }) => name),
    ),
  cacheMarks,
  thinkingType,
  thinkingBudget,
  toolChoice,
  sampling,
]);
