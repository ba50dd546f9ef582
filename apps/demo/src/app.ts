import { Module, type DynamicModule } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import { events } from '@val/core';
import val from '@val/fastify';
import { ValModule } from '@val/nestjs';
import { CustomersController } from './customers/controller.js';
import { Customers } from './customers/customers.js';
import { customerRoutes } from './customers/routes.js';
import { Itinerary, itineraryRoutes } from './itinerary/itinerary.js';
import { jsonBodies } from './json-bodies.js';
import { describeFastifyRoutes, describeNestRoutes } from './openapi.js';
import { questionnaireRoutes } from './questionnaire/questionnaire.js';
import { adminRoutes } from './requests/admin.js';
import { requestRoutes } from './requests/routes.js';
import { StoredRules } from './requests/stored-rules.js';
import { SignupCheckController, SignupValidator, signupRoutes } from './signup/signup.js';
import { locales } from './site/languages.js';
import { setUpSite } from './site/site.js';
import { Database } from './storage/database.js';
import { UsersController } from './users/controller.js';
import { RegistrationValidator } from './users/registration.js';
import { Users } from './users/users.js';
import { webhookRoutes } from './webhooks/routes.js';

export interface AppOptions {
  readonly databaseFile: string;
  /** Gets a line for each property that any validator checks. */
  readonly debug: (line: string) => void;
}

@Module({
  imports: [ValModule.forRoot({ strict: true, whitelist: true, transform: true, locales })],
  controllers: [UsersController, CustomersController, SignupCheckController],
  providers: [Users, Customers, RegistrationValidator, SignupValidator],
})
class AppModule {
  static on(database: Database): DynamicModule {
    return { module: AppModule, providers: [{ provide: Database, useValue: database }] };
  }
}

/** One Fastify server with two halves: Nest's controllers, and plain Fastify routes. */
export async function createApp({ databaseFile, debug }: AppOptions): Promise<NestFastifyApplication> {
  const database = await Database.open(databaseFile);
  const app = await NestFactory.create<NestFastifyApplication>(AppModule.on(database), new FastifyAdapter(), {
    bodyParser: false,
    logger: ['error', 'warn', 'debug'],
  });
  const server = app.getHttpAdapter().getInstance();

  // Never the value, which may be a password.
  const stopLogging = events.afterValidate(({ path, isValid }) =>
    debug(`${path || '(model)'} ${isValid ? 'valid' : 'invalid'}`),
  );
  server.addHook('onClose', async () => {
    stopLogging();
    database.close();
  });

  jsonBodies(server);
  await server.register(val, { strict: true, unknownKeys: 'strip', locales });
  await server.register(async (api) => {
    await describeFastifyRoutes(api);
    webhookRoutes(api, database);
  });
  await server.register(async (site) => {
    await setUpSite(site);
    const rules = new StoredRules(database);
    signupRoutes(site, app.get(SignupValidator), app.get(Users));
    itineraryRoutes(site, new Itinerary(database));
    questionnaireRoutes(site, database);
    customerRoutes(site, app.get(Customers));
    requestRoutes(site, rules, database);
    adminRoutes(site, rules);
  });
  await describeNestRoutes(app);
  return app;
}
