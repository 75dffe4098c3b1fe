import { type FileHandle, mkdir, open, rm, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { LedgerBatch } from '@cch/core/ledger';
import { HOUR_MS } from '@cch/core/time';
import { backupsIn, namesIn, syncFolder } from '@cch/db';
import type { Logger } from '@cch/runtime';

const FILE_NAME = /^\d{13}\.ndjson$/;
/** Captured bodies must go when they are deleted. Inside a text these quotes would be escaped, so none matches. */
const CAPTURE = /,"capture":"[\w.-]*"/g;

export const KEPT_LIMITS = {
  fileBytes: 32 << 20,
  totalBytes: 1 << 30,
  /** Less than receipts last, since they keep a replay from adding again what clean-up has removed. */
  ageMs: 28 * 24 * HOUR_MS,
};

/** Where an embedded hub keeps what has happened since its backups. */
export function keptFolder(dataDir: string, hubId: string): string {
  return join(dataDir, 'since-backup', hubId);
}

/** Oldest first. */
export async function keptFiles(folder: string): Promise<string[]> {
  return (await namesIn(folder)).filter((name) => FILE_NAME.test(name)).map((name) => join(folder, name));
}

/**
 * Those that may be replayed onto a backup of that time. It has no receipts for older ones, which would count twice. They
 * are there where a hub was long idle, or has moved to PostgreSQL.
 */
export async function filesToReplay(folder: string, backedUpAt: Date): Promise<string[]> {
  const oldest = backedUpAt.getTime() - KEPT_LIMITS.ageMs;
  return (await keptFiles(folder)).filter((path) => Number.parseInt(basename(path), 10) >= oldest);
}

interface Options {
  dataDir: string;
  backupDir: string;
  hubId: string;
  log: Logger;
  limits?: typeof KEPT_LIMITS;
}

/** A synced copy of the batches that go into a store which syncs nothing, one batch to a line. */
export class KeptJournal {
  readonly #folder: string;
  readonly #limits: typeof KEPT_LIMITS;
  #file: { handle: FileHandle; bytes: number } | undefined;
  #openedAt = 0;
  #turn: Promise<void> = Promise.resolve();
  #isFailing = false;

  constructor(private readonly options: Options) {
    this.#folder = keptFolder(options.dataDir, options.hubId);
    this.#limits = options.limits ?? KEPT_LIMITS;
  }

  /** It never rejects: the ledger goes on without its copy. */
  keep(batch: LedgerBatch): Promise<void> {
    this.#turn = this.#turn
      .then(() => this.#append(batch))
      .catch((error: unknown) => {
        if (!this.#isFailing)
          this.options.log.error({ err: error }, 'The journal since the last backup cannot be kept');
        this.#isFailing = true;
      });
    return this.#turn;
  }

  async close(): Promise<void> {
    await this.#turn;
    await this.#file?.handle.close();
  }

  async #append(batch: LedgerBatch): Promise<void> {
    const isCurrent = Date.now() - this.#openedAt < HOUR_MS;
    const file =
      this.#file && isCurrent && this.#file.bytes < this.#limits.fileBytes ? this.#file : await this.#nextFile();
    // The line's end comes first, so that a write that the disk cut short spoils no other.
    const line = Buffer.from(`\n${JSON.stringify({ ...batch, lines: batch.lines.replace(CAPTURE, '') })}`);
    await file.handle.appendFile(line);
    await file.handle.datasync();
    file.bytes += line.length;
    this.#isFailing = false;
  }

  async #nextFile(): Promise<{ handle: FileHandle; bytes: number }> {
    await this.#file?.handle.close();
    this.#file = undefined;
    await mkdir(this.#folder, { recursive: true, mode: 0o700 });
    await this.#prune();
    this.#openedAt = Math.max(Date.now(), this.#openedAt + 1);
    this.#file = { handle: await open(join(this.#folder, `${this.#openedAt}.ndjson`), 'a', 0o600), bytes: 0 };
    await syncFolder(this.#folder);
    return this.#file;
  }

  /** It reaches back to the backup before the last, in case the last turns out to be of no use. */
  async #prune(): Promise<void> {
    const { backupDir, hubId, log } = this.options;
    const backups = await backupsIn(backupDir, hubId).catch(() => []);
    const coveredUntil = ((backups[1] ?? backups[0])?.createdAt.getTime() ?? 0) - HOUR_MS;
    let bytes = this.#limits.fileBytes;
    for (const path of (await keptFiles(this.#folder)).reverse()) {
      const { size, mtimeMs } = await stat(path);
      bytes += size;
      const isOverLimit = bytes > this.#limits.totalBytes || mtimeMs < Date.now() - this.#limits.ageMs;
      if (mtimeMs >= coveredUntil && !isOverLimit) continue;
      if (mtimeMs > (backups[0]?.createdAt.getTime() ?? 0))
        log.warn('The kept journal is at its limit, and drops records that no backup holds. Run `cch doctor`');
      await rm(path);
    }
  }
}
