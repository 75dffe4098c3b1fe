import { PRESETS, type Preset } from '@cch/core/setup';
import { Button, Group, Radio, SimpleGrid, Stack } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useWords } from '../../../language/words.ts';
import { ChoiceCard } from '../../../ui/choice-card.tsx';
import { isOwnServer } from './draft.ts';
import { addWords } from './words.ts';

const COLUMNS = 'repeat(auto-fill, minmax(min(9rem, 45%), 1fr))';

interface PresetPickerProps {
  initial: Preset | undefined;
  onPick(preset: Preset): void;
}

export function PresetPicker({ initial, onPick }: PresetPickerProps): ReactNode {
  const words = useWords(addWords);
  const [preset, setPreset] = useState(initial ?? PRESETS[0]);
  if (!preset) return null;
  const card = (option: Preset): ReactNode => {
    const { url } = option.endpoints[0];
    const note = !url
      ? words.otherNote
      : isOwnServer(option)
        ? words.ownMachine
        : new URL(url).host.split('.').slice(-2).join('.');
    return <ChoiceCard key={option.id} value={option.id} title={url ? option.name : words.other} note={note} />;
  };

  return (
    <Stack gap="lg">
      <Radio.Group
        name="preset"
        aria-label={words.provider}
        value={preset.id}
        onChange={(id) => setPreset(PRESETS.find((option) => option.id === id))}
      >
        <SimpleGrid spacing="xs" style={{ gridTemplateColumns: COLUMNS }}>
          {PRESETS.map(card)}
        </SimpleGrid>
      </Radio.Group>
      <Group justify="flex-end">
        <Button onClick={() => onPick(preset)}>{words.continue}</Button>
      </Group>
    </Stack>
  );
}
