import { Button, Group, Stack, Text, Textarea } from '@mantine/core';
import type { KeyboardEvent, ReactNode } from 'react';
import { useWords } from '../../language/words.ts';
import type { Chat } from './use-chat.ts';
import { playgroundWords } from './words.ts';

export function Composer({ chat }: { chat: Chat }): ReactNode {
  const words = useWords(playgroundWords);
  const sendOnEnter = (event: KeyboardEvent): void => {
    // An input method takes Enter to choose its characters.
    if (event.key !== 'Enter' || event.shiftKey || event.nativeEvent.isComposing) return;
    event.preventDefault();
    chat.send();
  };
  return (
    <Stack gap="xs">
      <Textarea
        label={words.message}
        rows={2}
        resize="vertical"
        readOnly={chat.isSending}
        value={chat.draft}
        onChange={({ currentTarget }) => chat.setDraft(currentTarget.value)}
        onKeyDown={sendOnEnter}
      />
      <Group gap="xs">
        <Text size="xs" c="dimmed" flex={1}>
          {words.messageHint}
        </Text>
        <Button variant="default" onClick={chat.startOver}>
          {words.startOver}
        </Button>
        <Button loading={chat.isSending} disabled={!chat.canSend} onClick={chat.send}>
          {words.send}
        </Button>
      </Group>
    </Stack>
  );
}
