import type { SimulatedDialect } from './dialects/dialect.ts';
import type { Plan, Step } from './plan.ts';
import { EVENT_STREAM_TYPE, JSON_TYPE, jsonReply, type Reply } from './reply.ts';
import type { ReceivedRequest } from './request.ts';
import type { Issued } from './rules/replay.ts';
import { turnOf } from './turn.ts';

/** All that goes on the wire for one request. */
export interface Answer {
  status: number;
  headers: Record<string, string>;
  steps: Step[];
}

function replyTo(request: ReceivedRequest, plan: Plan, dialect: SimulatedDialect, issued: Issued): Reply {
  const { body, status = 200, message } = plan;
  if (typeof body === 'string' || Buffer.isBuffer(body)) {
    const contentType = request.isStream && status === 200 ? EVENT_STREAM_TYPE : JSON_TYPE;
    return { status, contentType, frames: [body.toString()] };
  }
  if (body) return jsonReply(body, status);
  if (status !== 200 || message)
    return jsonReply(dialect.error(status, message ?? 'A simulated failure.', plan.code), status);

  const line = `${request.method} ${request.url.pathname}`;
  const [, route] = dialect.routes.find(([pattern]) => pattern.test(line)) ?? [];
  if (!route) return jsonReply(dialect.error(404, `There is no ${line} here.`), 404);
  return route(turnOf(plan, request, dialect.model, issued));
}

export function answerWith({ status, contentType, frames }: Reply): Answer {
  return { status, headers: { 'content-type': contentType }, steps: frames };
}

export function answerTo(request: ReceivedRequest, plan: Plan, dialect: SimulatedDialect, issued: Issued): Answer {
  const reply = replyTo(request, plan, dialect, issued);
  const { status, headers } = answerWith(reply);
  // Bytes may be compressed, and would not survive as text.
  const unedited = Buffer.isBuffer(plan.body) ? [plan.body] : reply.frames;
  return { status, headers: { ...headers, ...plan.headers }, steps: plan.steps?.(reply.frames) ?? unedited };
}
