import { type HealthChecks, healthReply } from '@cch/runtime';
import Fastify, { type FastifyInstance } from 'fastify';

export function createHealthServer(checks: HealthChecks): FastifyInstance {
  return Fastify({ forceCloseConnections: true }).get('/api/health', async (_request, reply) => {
    const { statusCode, body } = await healthReply(checks);
    return reply.code(statusCode).send(body);
  });
}
