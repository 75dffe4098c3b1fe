import { createDispatcher, type Dispatcher } from '@cch/upstream';
import type { Service } from './service.ts';

export function openUpstream({ settings, closers }: Service, ownPorts: number[]): Dispatcher {
  const dispatcher = createDispatcher({
    ownPorts,
    connections: settings.upstreamConnections,
    keepAliveMs: settings.upstreamKeepAliveMs,
  });
  closers.add(() => dispatcher.destroy());
  return dispatcher;
}

/** The ports of a hub whose services run apart. `cch start` has no worker's port. */
export function allPorts({ settings }: Service): number[] {
  return [settings.port, settings.adminPort, settings.workerPort];
}

export function startPorts({ settings }: Service): number[] {
  return [settings.port, settings.adminPort];
}
