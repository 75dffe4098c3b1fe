import type { Preset } from '@cch/core/setup';
import { type ReactNode, useState } from 'react';
import { api } from '../../../api/client.ts';
import { ConnectForm } from './connect-form.tsx';
import { PresetPicker } from './preset-picker.tsx';

export function AddProvider({ onAdded }: { onAdded(): void }): ReactNode {
  const [{ preset, isPicked }, setState] = useState<{ preset?: Preset; isPicked?: true }>({});
  if (!preset || !isPicked) {
    return <PresetPicker initial={preset} onPick={(picked) => setState({ preset: picked, isPicked: true })} />;
  }
  return (
    <ConnectForm
      preset={preset}
      save={(body) => api.createProvider({ body })}
      onSaved={onAdded}
      onBack={() => setState({ preset })}
    />
  );
}
