import type { DialectName } from '@cch/core/config';
import type { ClientTarget } from '@cch/core/setup';
import type { ModelNeeds } from '../choose-model.ts';

export interface LaunchRequest {
  target: ClientTarget;
  /** The user's own. */
  args: string[];
  dialect: DialectName | undefined;
  /** For this user's eyes alone, and removed when the client ends. */
  folder: string;
}

export interface Launch {
  args: string[];
  variables: Record<string, string>;
}

/** How one client is pointed at the hub without a change to its settings files. */
export interface Launcher extends ModelNeeds {
  npm: string;
  /** The variable with which a user may already have chosen a model. */
  modelVariable?: string;
  /** Variables that would take the client elsewhere, or make it send the user's key for its vendor. */
  rivals: string[];
  prepare(request: LaunchRequest): Launch;
}
