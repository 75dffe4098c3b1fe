import { Text } from '@mantine/core';
import { useTimeout } from '@mantine/hooks';
import { notifications } from '@mantine/notifications';
import { IconCheck, IconCopy } from '@tabler/icons-react';
import { type ReactNode, useRef, useState } from 'react';
import { useWords } from '../language/words.ts';
import { IconButton } from './icon-button.tsx';
import classes from './ui.module.css';
import { uiWords } from './words.ts';

async function copyTextOf(element: HTMLElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(element.textContent ?? '');
    return true;
  } catch {
    // A page on plain http has no clipboard API, and can copy only what is selected.
    getSelection()?.selectAllChildren(element);
    return document.execCommand('copy');
  }
}

export function CodeBlock({ code, caption }: { code: string; caption: string }): ReactNode {
  const words = useWords(uiWords);
  const text = useRef<HTMLPreElement>(null);
  const [isCopied, setCopied] = useState(false);
  const forget = useTimeout(() => setCopied(false), 2000);
  const copy = async (): Promise<void> => {
    if (text.current && (await copyTextOf(text.current))) {
      setCopied(true);
      forget.start();
    } else notifications.show({ color: 'red', message: words.copyFailed });
  };
  return (
    <div className={classes.code}>
      <Text size="xs" c="dimmed" py={6}>
        {caption}
      </Text>
      <IconButton
        icon={isCopied ? IconCheck : IconCopy}
        color={isCopied ? 'teal' : 'gray'}
        label={isCopied ? words.copied : words.copy}
        onClick={() => void copy()}
      />
      <pre ref={text}>{code}</pre>
    </div>
  );
}
