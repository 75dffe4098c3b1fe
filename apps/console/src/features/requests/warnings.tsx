import { Alert } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWords } from '../../language/words.ts';
import { requestWords } from './words.ts';

export function Warnings({ warnings }: { warnings: string[] }): ReactNode {
  const words = useWords(requestWords);
  if (warnings.length === 0) return null;
  return (
    <Alert color="yellow" role="note" title={words.warnings}>
      {warnings.map((warning) => (
        <div key={warning}>{warning}</div>
      ))}
    </Alert>
  );
}
