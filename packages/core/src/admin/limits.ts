import { z } from 'zod';
import type { LimitField } from '../config/limits.ts';
import { dollars, dollarsInput } from './fields.ts';

const NOTE = 'Stored, and not yet enforced. Null means no limit.';

const countLimit = z.int().min(0).max(1_000_000_000).nullable().describe(NOTE);
const costLimit = dollars.nullable().describe(NOTE);
const costLimitInput = dollarsInput.nullable().describe(NOTE);

export const limitFields = {
  rpmLimit: countLimit,
  limitConcurrentSessions: countLimit,
  limit5hUsd: costLimit,
  dailyLimitUsd: costLimit,
  limitWeeklyUsd: costLimit,
  limitMonthlyUsd: costLimit,
} satisfies Record<LimitField, z.ZodType>;

export const limitInputFields = {
  ...limitFields,
  limit5hUsd: costLimitInput,
  dailyLimitUsd: costLimitInput,
  limitWeeklyUsd: costLimitInput,
  limitMonthlyUsd: costLimitInput,
};

export type Limits = z.infer<z.ZodObject<typeof limitFields>>;
export type LimitsInput = { [Field in LimitField]?: number | string | null | undefined };
