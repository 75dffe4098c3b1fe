import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormat } from '../../language/use-format.ts';
import { useWords } from '../../language/words.ts';
import { requestWords } from '../requests/words.ts';
import classes from './playground.module.css';
import type { Turn } from './use-chat.ts';
import { playgroundWords } from './words.ts';

const BUCKETS = ['input', 'cacheRead', 'cacheWrite5m', 'cacheWrite1h', 'output', 'reasoning'] as const;

function Tokens({ turn: { reply, latencyMs } }: { turn: Turn }): ReactNode {
  const { buckets, tokens, estimated } = useWords(requestWords);
  const format = useFormat();
  const counts = BUCKETS.filter((name) => reply.usage[name] > 0).map(
    (name) => `${buckets[name]} ${format.count(reply.usage[name])}`,
  );
  return (
    <Text size="xs" c="dimmed">
      {[tokens, ...counts, reply.isEstimated && estimated, format.duration(latencyMs)].filter(Boolean).join(' · ')}
    </Text>
  );
}

export function Transcript({ turns }: { turns: Turn[] }): ReactNode {
  const words = useWords(playgroundWords);
  return (
    <Stack role="log" aria-label={words.conversation} className={classes.transcript}>
      {turns.map((turn, index) => (
        <Stack key={index} gap="xs">
          <Text className={classes.prompt}>{turn.prompt}</Text>
          {turn.reply.reasoning && (
            <details open className={classes.reasoning}>
              <summary className="mantine-focus-auto">{words.reasoning}</summary>
              {turn.reply.reasoning}
            </details>
          )}
          {turn.reply.text ? <Text>{turn.reply.text}</Text> : <Text c="dimmed">{words.noText}</Text>}
          <Tokens turn={turn} />
        </Stack>
      ))}
    </Stack>
  );
}
