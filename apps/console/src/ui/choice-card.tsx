import { Radio, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import classes from './ui.module.css';

/** One choice of a `Radio.Group`. */
export function ChoiceCard({ value, title, note }: { value: string; title: string; note: string }): ReactNode {
  return (
    <Radio.Card value={value} className={classes.choice}>
      <Radio.Indicator size="xs" mt={2} />
      <div>
        <Text fw={560}>{title}</Text>
        <Text size="xs" c="dimmed">
          {note}
        </Text>
      </div>
    </Radio.Card>
  );
}
