import { profileNameSchema } from '@cch/core/config';
import { NativeSelect, type NativeSelectProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWords } from '../../language/words.ts';
import { providerWords } from './words.ts';

/** Its value is empty for the automatic choice. */
export function ProfileSelect(props: NativeSelectProps): ReactNode {
  const words = useWords(providerWords);
  const data = [{ value: '', label: words.automatic }, ...profileNameSchema.options];
  return <NativeSelect label={words.profile} description={words.profileHint} data={data} {...props} />;
}
