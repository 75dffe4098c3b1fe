import { type BudgetField, budgetFieldSchema } from '@cch/core/config';
import { DAY_MS } from '@cch/core/time';
import { Group, NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { DollarsInput, LocalTimeInput } from '../../forms/inputs.tsx';
import { type RowsField, RowsInput } from '../../forms/rows-input.tsx';
import { toLocalTime } from '../../forms/typed.ts';
import { useWords } from '../../language/words.ts';
import { BUDGETS, type TypedTopUp } from './values.ts';
import { limitWords } from './words.ts';

/** A new row raises the `suggested` budget, for a day. */
export function TopUpsInput({ suggested, ...field }: RowsField<TypedTopUp> & { suggested: BudgetField }): ReactNode {
  const words = useWords(limitWords);
  return (
    <RowsInput
      {...field}
      label={words.topUps}
      description={words.topUpsHint}
      addLabel={words.addTopUp}
      removeLabel={words.removeTopUp}
      blank={(id) => ({ id, limit: suggested, amountUsd: '', expiresAt: toLocalTime(Date.now() + DAY_MS) })}
    >
      {(topUp, change) => (
        <Group gap={6} flex={1}>
          <NativeSelect
            flex="1 1 6rem"
            aria-label={words.topUpBudget}
            data={BUDGETS.map((value) => ({ value, label: words.periods[value] }))}
            value={topUp.limit}
            onChange={({ currentTarget }) => change({ limit: budgetFieldSchema.parse(currentTarget.value) })}
          />
          <DollarsInput
            flex="1 1 6rem"
            aria-label={words.topUpAmount}
            value={topUp.amountUsd}
            onChange={({ currentTarget }) => change({ amountUsd: currentTarget.value })}
          />
          <LocalTimeInput
            flex="1 1 12.5rem"
            aria-label={words.topUpUntil}
            value={topUp.expiresAt}
            onChange={({ currentTarget }) => change({ expiresAt: currentTarget.value })}
          />
        </Group>
      )}
    </RowsInput>
  );
}
