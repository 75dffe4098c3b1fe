import { Button, Group, Input, Stack, TextInput } from '@mantine/core';
import { IconArrowRight, IconPlus, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useWords } from '../../../language/words.ts';
import { IconButton } from '../../../ui/icon-button.tsx';
import { providerWords } from '../words.ts';
import type { Redirect } from './values.ts';

interface RedirectsInputProps {
  value?: Redirect[];
  onChange(value: Redirect[]): void;
  error?: ReactNode;
  /** How the form finds a field that is at fault. */
  'data-path'?: string;
}

export function RedirectsInput({ value = [], onChange, error, 'data-path': path }: RedirectsInputProps): ReactNode {
  const words = useWords(providerWords);
  const side = (redirect: Redirect, field: 'from' | 'to', label: string): ReactNode => (
    <TextInput
      flex={1}
      aria-label={label}
      placeholder={label}
      data-path={path}
      value={redirect[field]}
      onChange={({ currentTarget }) =>
        onChange(value.map((other) => (other === redirect ? { ...other, [field]: currentTarget.value } : other)))
      }
    />
  );
  const add = (): void => onChange([...value, { id: (value.at(-1)?.id ?? 0) + 1, from: '', to: '' }]);
  return (
    <Input.Wrapper label={words.redirects} labelElement="div" description={words.redirectsHint} error={error}>
      <Stack gap="xs" mb={6}>
        {value.map((redirect) => (
          <Group key={redirect.id} gap={6} wrap="nowrap">
            {side(redirect, 'from', words.askedFor)}
            <IconArrowRight size={16} aria-hidden />
            {side(redirect, 'to', words.sentAs)}
            <IconButton
              icon={IconX}
              label={words.removeRedirect}
              onClick={() => onChange(value.filter((other) => other !== redirect))}
            />
          </Group>
        ))}
        <Button size="xs" variant="default" mr="auto" leftSection={<IconPlus size={14} />} onClick={add}>
          {words.addRedirect}
        </Button>
      </Stack>
    </Input.Wrapper>
  );
}
