import type { AdminClient } from '@cch/core/admin';
import type { SimulatedProvider } from '@cch/testkit/providers';
import { simulateVendor } from './simulated-vendor.ts';
import { sendTraffic, type TrafficOptions } from './traffic.ts';
import { DEMO_VENDORS } from './vendors.ts';

export interface DemoOptions extends Omit<TrafficOptions, 'keys'> {
  admin: AdminClient;
}

export interface Demo {
  /** For the visitor's own requests. The demo's traffic uses other keys. */
  key: string;
  close(): Promise<void>;
}

async function addUserWithKey(admin: AdminClient, name: string): Promise<string> {
  const user = await admin.createUser({ body: { name } });
  return (await admin.createKey({ body: { userId: user.id, name: 'Demo key' } })).key;
}

/** Fills a running hub with simulated providers and demo users, and sends light traffic through it. */
export async function startDemo({ admin, gatewayUrl, log }: DemoOptions): Promise<Demo> {
  const providers: SimulatedProvider[] = [];
  const closeProviders = (): Promise<unknown> => Promise.all(providers.map((provider) => provider.close()));
  try {
    for (const vendor of DEMO_VENDORS) {
      const provider = await simulateVendor(vendor);
      providers.push(provider);
      const { name, allowedModels, priority, models: knownModels } = vendor;
      const { providerType, url, key } = provider;
      await admin.createProvider({ body: { name, providerType, url, key, allowedModels, knownModels, priority } });
    }
    const keys: TrafficOptions['keys'] = [
      await addUserWithKey(admin, 'Demo developer 1'),
      await addUserWithKey(admin, 'Demo developer 2'),
      await addUserWithKey(admin, 'Demo CI'),
    ];
    const key = await addUserWithKey(admin, 'Demo visitor');

    const stopping = new AbortController();
    const traffic = sendTraffic({ gatewayUrl, keys, log }, stopping.signal);
    return {
      key,
      async close() {
        stopping.abort();
        await traffic;
        await closeProviders();
      },
    };
  } catch (error) {
    await closeProviders();
    throw error;
  }
}
