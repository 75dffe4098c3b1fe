import { Switch } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { refreshAfterChange } from '../api/query-client.ts';
import { useCanChange } from '../api/viewer.ts';
import { useWords } from '../language/words.ts';
import { notifyFailure } from './notify.tsx';
import { uiWords } from './words.ts';

interface EnabledSwitchProps {
  row: { id: string; name: string; isEnabled: boolean };
  update(call: { id: string; body: { isEnabled: boolean } }): Promise<unknown>;
  /** For a row that this viewer cannot change, though they can others. */
  isLocked?: boolean;
}

export function EnabledSwitch({ row, update, isLocked }: EnabledSwitchProps): ReactNode {
  const words = useWords(uiWords);
  const canChange = useCanChange();
  const change = useMutation({
    mutationFn: (isEnabled: boolean) => update({ id: row.id, body: { isEnabled } }),
    onSuccess: refreshAfterChange,
    onError: notifyFailure,
  });
  if (isLocked || !canChange) return row.isEnabled ? words.yes : words.no;
  return (
    <Switch
      aria-label={words.enable(row.name)}
      checked={change.isPending ? change.variables : row.isEnabled}
      onChange={(event) => change.mutate(event.currentTarget.checked)}
    />
  );
}
