import { TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useWords } from '../language/words.ts';
import { uiWords } from './words.ts';

interface SearchBoxProps {
  label?: string;
  maxLength?: number;
  value: string | undefined;
  /** Called once the typing pauses, with `undefined` for an empty box. */
  onChange(value: string | undefined): void;
}

export function SearchBox({ label, maxLength = 120, value, onChange }: SearchBoxProps): ReactNode {
  const words = useWords(uiWords);
  const [typed, setTyped] = useState<string>();
  const report = useDebouncedCallback((text: string) => onChange(text.trim() || undefined), 250);
  return (
    <TextInput
      type="search"
      w={{ base: '100%', xs: 240 }}
      aria-label={label ?? words.search}
      placeholder={label ?? words.search}
      leftSection={<IconSearch size={16} />}
      maxLength={maxLength}
      value={typed ?? value ?? ''}
      onChange={({ currentTarget }) => {
        setTyped(currentTarget.value);
        report(currentTarget.value);
      }}
      onBlur={() => {
        report.flush();
        setTyped(undefined);
      }}
    />
  );
}
