import { accessSync, constants, mkdirSync } from 'node:fs';
import { codeOf, UserError } from './errors.ts';

/** Makes the data folder, for this user's eyes alone, and checks that it can be written to. */
export function prepareDataFolder(dataDir: string): void {
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    accessSync(dataDir, constants.W_OK);
  } catch (error) {
    throw new UserError(
      `${dataDir} is not a folder that this user can write to (${codeOf(error)}). Set CCH_DATA_DIR to one.`,
    );
  }
}
