import { Autocomplete, type AutocompleteProps, TagsInput, type TagsInputProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWords } from '../language/words.ts';
import { formWords } from './words.ts';

/** A list of model names or globs. A pasted list is split at its commas and line breaks. */
export function ModelsInput(props: TagsInputProps): ReactNode {
  return (
    <TagsInput
      placeholder={useWords(formWords).patternHint}
      splitChars={[',', '，', '\n']}
      limit={50}
      styles={{ pillsList: { maxHeight: 180, overflowY: 'auto' } }}
      {...props}
    />
  );
}

/** One model's name, with suggestions. A whole name is a choice already made, and does not hide the others. */
export function ModelInput({ models, ...input }: AutocompleteProps & { models: string[] }): ReactNode {
  const isChosen = models.includes(input.value ?? '');
  return (
    <Autocomplete
      data={models}
      limit={100}
      filter={isChosen ? ({ options, limit }) => options.slice(0, limit) : undefined}
      {...input}
    />
  );
}
