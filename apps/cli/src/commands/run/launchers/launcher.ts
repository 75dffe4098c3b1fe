import type { ClientTarget } from '@cch/core/setup';

export interface LaunchRequest {
  target: ClientTarget;
  /** The user's own. */
  args: string[];
  /** For this user's eyes alone, and removed when the client ends. */
  folder: string;
}

export interface Launch {
  args: string[];
  variables: Record<string, string>;
}

/** How one client is pointed at the hub without a change to its settings files. */
export interface Launcher {
  npm: string;
  /** The preset whose models the client asks for by itself. */
  ownPreset?: string;
  /** The variable with which a user may already have chosen a model. */
  modelVariable?: string;
  /** Variables that would take the client elsewhere, or make it send the user's key for its vendor. */
  rivals: string[];
  prepare(request: LaunchRequest): Launch;
}
