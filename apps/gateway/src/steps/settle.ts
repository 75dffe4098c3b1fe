import { type ChainLink, CLIENT_LEFT, costOfRecord, type UsageRecord } from '@cch/core/ledger';
import { findPrice, NO_USAGE, promptTokens, ratesFor } from '@cch/core/pricing';
import { clientOf } from '@cch/core/routing';
import type { Attempt, Exchange } from '../exchange.ts';
import type { Identity } from '../guards/auth.ts';
import type { Hub } from '../hub.ts';

const MAX_MESSAGE_LENGTH = 1000;

function brief(message: string | null): string | null {
  return message?.slice(0, MAX_MESSAGE_LENGTH) ?? null;
}

function toLink({ candidate: { provider }, outcome, statusCode, message }: Attempt): ChainLink {
  return { id: provider.id, name: provider.name, outcome, statusCode, message: brief(message) };
}

function recordOf(exchange: Exchange, { caller, snapshot }: Identity): UsageRecord {
  const last = exchange.attempts.at(-1);
  const candidate = last?.candidate;
  // An attempt that failed before its commit point gave the client nothing, and is not charged.
  const isCharged = exchange.firstOutputMs !== null || last?.outcome === 'abandoned';
  const metered = isCharged ? last?.meter?.() : undefined;
  const price = candidate && metered && findPrice(snapshot.pricesByModel, candidate.model);
  return {
    id: exchange.id,
    createdAt: exchange.createdAt,
    teamId: caller.user.teamId,
    userId: caller.user.id,
    keyId: caller.key.id,
    providerId: candidate?.provider.id ?? null,
    credentialId: candidate?.credential.id ?? null,
    sessionId: exchange.sessionId,
    client: clientOf(exchange.http.headers['user-agent']),
    dialect: exchange.operation.dialect,
    endpoint: exchange.operation.name,
    route: exchange.rule,
    source: 'gateway',
    model: exchange.request?.model ?? null,
    upstreamModel: candidate?.model ?? null,
    isStream: exchange.request?.isStream ?? false,
    statusCode: exchange.statusCode,
    durationMs: exchange.elapsedMs,
    firstOutputMs: exchange.firstOutputMs,
    usage: metered?.usage ?? NO_USAGE,
    isEstimated: metered?.isEstimated ?? false,
    rates: price ? ratesFor(price, metered.usage, metered.terms) : null,
    costMultiplier: candidate?.provider.costMultiplier ?? 1,
    errorMessage: brief(exchange.errorMessage),
    warnings: last?.sent.warnings ?? [],
    providerChain: exchange.attempts.map(toLink),
  };
}

/** Runs exactly once, however the request ended: journals its usage, and releases its lease with the charge. */
export async function settle(exchange: Exchange, { ledger, admission, log }: Hub): Promise<void> {
  const { identity, lease, operation } = exchange;
  const last = exchange.attempts.at(-1);
  exchange.stopUpstream();
  // The reply's ending is chosen, and a keep-alive would now open a stream that it does not fit.
  exchange.client.stopKeepAlive();
  if (last?.outcome === 'served' && exchange.statusCode === CLIENT_LEFT) last.outcome = 'abandoned';

  const record = identity && operation.kind !== 'count' ? recordOf(exchange, identity) : undefined;
  if (record) await ledger.append(record);
  if (!lease) return;
  const usage = record?.usage ?? NO_USAGE;
  const costNanos = record ? costOfRecord(record) : 0n;
  admission
    .release(lease, { outcome: last?.outcome ?? 'abandoned', tokens: promptTokens(usage) + usage.output, costNanos })
    .catch((error: unknown) => log.error({ err: error, requestId: exchange.id }, 'A lease was not released'));
}
