import { ping } from '@cch/db';
import { healthReply, newId } from '@cch/runtime';
import cookie from '@fastify/cookie';
import Fastify, { type FastifyError, type FastifyInstance } from 'fastify';
import { serializerCompiler } from 'fastify-type-provider-zod';
import { auditHandlers } from './audit/routes.ts';
import { authHandlers } from './auth/routes.ts';
import { checkInput, MAX_BODY_BYTES } from './bad-input.ts';
import { addSecurityHeaders, registerConsole } from './console-files.ts';
import type { Dependencies } from './dependencies.ts';
import { sendError } from './errors.ts';
import { keyHandlers } from './keys/routes.ts';
import { registerOpenApi } from './openapi.ts';
import { playgroundHandlers } from './playground/routes.ts';
import { priceHandlers } from './prices/routes.ts';
import { providerHandlers } from './providers/routes.ts';
import { registerEndpoints } from './register-endpoints.ts';
import { usageHandlers } from './usage/routes.ts';
import { userHandlers } from './users/routes.ts';

export async function createAdminApi(dependencies: Dependencies): Promise<FastifyInstance> {
  const { db, pingRedis, folders, hub, log } = dependencies;
  const app = Fastify({
    genReqId: () => newId(),
    bodyLimit: MAX_BODY_BYTES,
    forceCloseConnections: true,
    frameworkErrors: (error, _request, reply) => sendError(error, reply, log),
  });
  checkInput(app);
  addSecurityHeaders(app);
  app.setSerializerCompiler(serializerCompiler);
  app.setErrorHandler<FastifyError>((error, _request, reply) => sendError(error, reply, log));
  await app.register(cookie);
  await registerOpenApi(app, dependencies);

  const handlers = {
    ...authHandlers(dependencies),
    ...providerHandlers(dependencies),
    ...playgroundHandlers(dependencies),
    ...userHandlers(dependencies),
    ...keyHandlers(dependencies),
    ...priceHandlers(dependencies),
    ...usageHandlers(dependencies),
    ...auditHandlers(dependencies),
  };
  registerEndpoints(app, handlers, dependencies);
  app.get('/api/health', { schema: { hide: true } }, async (_request, reply) => {
    const { statusCode, body } = await healthReply({ database: () => ping(db), redis: pingRedis });
    return reply.code(statusCode).send(body);
  });
  await registerConsole(app, folders.console, hub.gatewayUrl);
  return app;
}
