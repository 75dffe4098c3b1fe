import { z } from 'zod';
import { checkOf, firstReason, haveSameMembers, whyRepeated } from './rule.ts';
import { anyObject, openApiSchema } from './schemas.ts';

const name = z.string().regex(/^[a-zA-Z_][\w.:-]{0,127}$/);
const id = z.string().optional();

const part = z
  .strictObject({
    text: z.string(),
    inlineData: z.object({ mimeType: z.string().min(1), data: z.string().min(1) }),
    fileData: z.object({ fileUri: z.string().min(1) }),
    functionCall: z.strictObject({ id, name, args: anyObject.optional() }),
    functionResponse: z.strictObject({ id, name, response: anyObject, parts: z.array(anyObject).optional() }),
    thought: z.boolean(),
    thoughtSignature: z.string().min(1),
  })
  .partial()
  .refine(
    ({ thought: _thought, thoughtSignature: _signature, ...data }) => Object.keys(data).length === 1,
    'a part holds exactly one kind of data',
  );
const parts = z.array(part).min(1);
const turn = z.strictObject({ role: z.enum(['user', 'model']).default('user'), parts });

const declaration = z
  .object({
    name,
    parameters: openApiSchema.optional(),
    parametersJsonSchema: z.object({ type: z.literal('object') }).optional(),
  })
  .refine((given) => !(given.parameters && given.parametersJsonSchema), 'parametersJsonSchema excludes parameters');

const thinkingConfig = z
  .object({ thinkingBudget: z.int().min(-1), thinkingLevel: z.string().regex(/^(minimal|low|medium|high)$/i) })
  .partial();

const shape = z.strictObject({
  contents: z.array(turn).min(1),
  systemInstruction: z.object({ parts }).optional(),
  tools: z.array(z.object({ functionDeclarations: z.array(declaration).default([]) })).default([]),
  toolConfig: z
    .object({ functionCallingConfig: z.object({ allowedFunctionNames: z.array(name).optional() }).optional() })
    .optional(),
  generationConfig: z
    .object({
      thinkingConfig,
      responseSchema: openApiSchema,
      stopSequences: z.array(z.string()).max(5),
      temperature: z.number().min(0).max(2),
      maxOutputTokens: z.int().min(1),
    })
    .partial()
    .optional(),
  safetySettings: z.array(anyObject).optional(),
  cachedContent: z.string().optional(),
});
type Body = z.infer<typeof shape>;
type Turn = z.infer<typeof turn>;

/** The least and the most that a model thinks, and whether it can be told not to. */
const BUDGETS: [model: RegExp, least: number, most: number, canBeOff: boolean][] = [
  [/2\.5-pro/, 128, 32_768, false],
  [/2\.5-flash-lite/, 512, 24_576, true],
  [/2\.5-flash/, 1, 24_576, true],
];

function versionOf(model: string): number {
  return Number(/^gemini-(\d+(\.\d+)?)/.exec(model)?.[1] ?? 0);
}

function namesOf(kind: 'functionCall' | 'functionResponse', entry: Turn | undefined): string[] {
  return entry?.parts.flatMap((held) => held[kind]?.name ?? []) ?? [];
}

function callsAreAnswered({ contents }: Body): string | undefined {
  return firstReason([...contents, undefined], (entry, index) => {
    const before = contents[index - 1];
    const results = namesOf('functionResponse', entry);
    if (namesOf('functionCall', entry).length > 0 && (entry?.role !== 'model' || before?.role !== 'user')) {
      return `contents.${index}: a function call turn comes right after a user turn or a function response turn`;
    }
    if (results.length > 0 && entry?.role !== 'user') return `contents.${index}: only a user turn holds responses`;
    const isAnswered = haveSameMembers(namesOf('functionCall', before), results);
    return !isAnswered && `contents.${index}: the function responses must match the calls of the turn before`;
  });
}

function runningStepsAreSigned({ contents }: Body, model: string): string | undefined {
  if (versionOf(model) < 3) return undefined;
  const asked = contents.findLastIndex(
    (entry) => entry.role === 'user' && namesOf('functionResponse', entry).length === 0,
  );
  return firstReason(contents.slice(asked + 1), (entry) => {
    const first = entry.parts.find((held) => held.functionCall);
    return first && !first.thoughtSignature && 'Function call is missing a thought_signature in functionCall parts.';
  });
}

function thinking({ generationConfig }: Body, model: string): string | false {
  const { thinkingBudget: budget, thinkingLevel: level } = generationConfig?.thinkingConfig ?? {};
  if (level && budget !== undefined) return 'only one of thinkingLevel and thinkingBudget may be set';
  if (level) return /^gemini-[12]/.test(model) && 'thinkingLevel is not supported on this model';
  const range = BUDGETS.find(([pattern]) => pattern.test(model));
  if (!range || budget === undefined || budget === -1) return false;
  const [, least, most, canBeOff] = range;
  return (budget === 0 ? !canBeOff : budget < least || budget > most) && `the thinking budget ${budget} is invalid`;
}

function declaredNames({ tools }: Body): string[] {
  return tools.flatMap((tool) => tool.functionDeclarations.map((declared) => declared.name));
}

function toolChoice(body: Body): string | undefined {
  const allowed = body.toolConfig?.functionCallingConfig?.allowedFunctionNames ?? [];
  return firstReason(allowed, (chosen) => !declaredNames(body).includes(chosen) && `${chosen} is not declared`);
}

export const checkGemini = checkOf(shape, [
  callsAreAnswered,
  ({ contents }, model) =>
    versionOf(model) >= 3.6 && contents.at(-1)?.role === 'model' && 'a model turn cannot be last',
  runningStepsAreSigned,
  (body) => whyRepeated('function names', declaredNames(body)),
  toolChoice,
  thinking,
]);
