import { type DialectName, PROVIDER_TYPES } from '@cch/core/config';
import { matchesGlob } from '@cch/core/routing';
import { PRESETS, type Preset } from '@cch/core/setup';

export interface ModelChoice {
  model?: string | undefined;
  smallModel?: string | undefined;
}

export interface ModelNeeds {
  /** The preset whose models the client asks for by itself. */
  ownPreset?: string;
  dialect?: DialectName;
}

function presetOf(model: string): Preset | undefined {
  return PRESETS.find(({ allowedModels }) => allowedModels.some((glob) => matchesGlob(glob, model)));
}

function speaks({ endpoints }: Preset, dialect: DialectName | undefined): boolean {
  return !dialect || endpoints.some(({ providerType }) => PROVIDER_TYPES[providerType].dialect === dialect);
}

/** For a client whose own models the hub does not list: a preset's default, or else the only model that there is. */
function suggestModel({ ownPreset, dialect }: ModelNeeds, listed: string[]): string | undefined {
  if (ownPreset && listed.some((model) => presetOf(model)?.id === ownPreset)) return undefined;
  const preset = PRESETS.find((candidate) => listed.includes(candidate.defaultModel) && speaks(candidate, dialect));
  return preset?.defaultModel ?? (listed.length === 1 ? listed[0] : undefined);
}

export function chooseModel(asked: string | undefined, needs: ModelNeeds, listed: string[]): ModelChoice {
  const model = asked ?? suggestModel(needs, listed);
  const smallModel = model && presetOf(model)?.smallModel;
  return { model, smallModel: smallModel && listed.includes(smallModel) ? smallModel : undefined };
}

/** The model list does not say what each provider speaks, so this is what the model's preset speaks by default. */
export function usualDialectOf(model: string): DialectName {
  return PROVIDER_TYPES[presetOf(model)?.endpoints[0].providerType ?? 'openai-compatible'].dialect;
}
