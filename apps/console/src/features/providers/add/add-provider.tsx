import { type ReactNode, useState } from 'react';
import { api } from '../../../api/client.ts';
import { ConnectForm } from './connect-form.tsx';
import type { PresetChoice } from './draft.ts';
import { PresetPicker } from './preset-picker.tsx';

export function AddProvider({ onAdded }: { onAdded(): void }): ReactNode {
  const [{ choice, isPicked }, setState] = useState<{ choice?: PresetChoice; isPicked?: true }>({});
  if (!choice || !isPicked) {
    return <PresetPicker initial={choice} onPick={(picked) => setState({ choice: picked, isPicked: true })} />;
  }
  return (
    <ConnectForm
      choice={choice}
      save={(body) => api.createProvider({ body })}
      onSaved={onAdded}
      onBack={() => setState({ choice })}
    />
  );
}
