import { Badge, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormat } from '../language/use-format.ts';
import { useWords } from '../language/words.ts';
import classes from './ui.module.css';
import { uiWords } from './words.ts';

/** A name with a quieter line below it. */
export function TwoLines({ main, note }: { main: string; note?: ReactNode }): ReactNode {
  return (
    <>
      <Text className={classes.name} fw={540} truncate title={main}>
        {main}
      </Text>
      <Text size="xs" c="dimmed" truncate>
        {note}
      </Text>
    </>
  );
}

export function Cost({ dollars }: { dollars: string | null }): ReactNode {
  const words = useWords(uiWords);
  const format = useFormat();
  if (dollars === null) return <Badge color="yellow">{words.unpriced}</Badge>;
  return <span title={format.exactMoney(dollars)}>{format.money(dollars)}</span>;
}
