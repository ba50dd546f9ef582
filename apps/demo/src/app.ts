import cookie from '@fastify/cookie';
import { Module, type DynamicModule } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import { events } from '@val/core';
import val from '@val/fastify';
import { ValModule } from '@val/nestjs';
import { CustomerValidator } from './customers/customer.js';
import { CustomersController } from './customers/controller.js';
import { Customers } from './customers/customers.js';
import { orderRoutes } from './customers/orders.js';
import { customerRoutes } from './customers/routes.js';
import { Itinerary, itineraryRoutes, ItemValidator } from './itinerary/itinerary.js';
import { jsonBodies } from './json-bodies.js';
import { describeFastifyRoutes, describeNestRoutes } from './openapi.js';
import { lastRunRoutes, recordLastRuns } from './panels/last-run.js';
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
  providers: [
    Users,
    RegistrationValidator,
    SignupValidator,
    Itinerary,
    ItemValidator,
    Customers,
    CustomerValidator,
    StoredRules,
  ],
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
  await server.register(cookie);
  recordLastRuns(server);
  await server.register(val, { strict: true, unknownKeys: 'strip', locales });
  await server.register(async (api) => {
    await describeFastifyRoutes(api);
    webhookRoutes(api, database);
    orderRoutes(api, app.get(Customers));
  });
  await server.register(async (site) => {
    await setUpSite(site);
    lastRunRoutes(site);
    signupRoutes(site, app.get(SignupValidator), app.get(Users));
    itineraryRoutes(site, app.get(ItemValidator), app.get(Itinerary));
    questionnaireRoutes(site, database);
    customerRoutes(site, app.get(CustomerValidator), app.get(Customers));
    requestRoutes(site, app.get(StoredRules), database);
    adminRoutes(site, app.get(StoredRules));
  });
  await describeNestRoutes(app);
  return app;
}
