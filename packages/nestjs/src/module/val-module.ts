import {
  ConfigurableModuleBuilder,
  Module,
  type ConfigurableModuleAsyncOptions,
  type DynamicModule,
  type Provider,
} from '@nestjs/common';
import {
  APP_INTERCEPTOR,
  APP_PIPE,
  ApplicationConfig,
  HttpAdapterHost,
  ModuleRef,
  ModulesContainer,
} from '@nestjs/core';
import { demand } from '../errors.js';
import type { ValModuleOptions } from '../options.js';
import { pipeFor, type ValidationPipe } from '../pipe/validation-pipe.js';
import { readOptions } from '../read-options.js';
import type { Application } from '../request/call.js';
import { watchMultipartIn } from '../request/form-bodies.js';
import { ApplicationInterceptor } from '../request/interceptors.js';
import { StartupCheck } from '../startup/startup-check.js';
import { Resolver } from '../validators/resolver.js';
import { handlerFinder } from './arguments.js';
import { equipHandlers } from './equip-handlers.js';
import { handlersOf } from './handlers.js';

/** `imports` and one of `useFactory` (with `inject`), `useClass` and `useExisting`, whose class has `create()`. */
export type ValModuleAsyncOptions = ConfigurableModuleAsyncOptions<ValModuleOptions>;

export const APPLICATION = Symbol('ValModule');
const { ConfigurableModuleClass, MODULE_OPTIONS_TOKEN } = new ConfigurableModuleBuilder<ValModuleOptions>().build();

const providers: Provider[] = [
  {
    provide: APPLICATION,
    inject: [MODULE_OPTIONS_TOKEN, ModuleRef, ModulesContainer, ApplicationConfig],
    useFactory: (
      options: ValModuleOptions | undefined,
      container: ModuleRef,
      modules: ModulesContainer,
      config: ApplicationConfig,
    ): Application => ({
      options: readOptions(options, 'ValModule'),
      resolver: new Resolver(container),
      handlerOf: handlerFinder(() => handlersOf(modules)),
      globalPipes: () => config.getGlobalPipes(),
    }),
  },
  {
    provide: APP_INTERCEPTOR,
    inject: [APPLICATION],
    useFactory: (application: Application) => new ApplicationInterceptor(application),
  },
  {
    provide: APP_PIPE,
    inject: [APPLICATION, ModulesContainer],
    useFactory: (application: Application, modules: ModulesContainer): ValidationPipe => {
      const pipe = pipeFor(application);
      // `connectMicroservice` reads its handlers before any lifecycle hook.
      equipHandlers(modules, application, pipe);
      return pipe;
    },
  },
  {
    provide: StartupCheck,
    inject: [APPLICATION, ModulesContainer],
    useFactory: (application: Application, modules: ModulesContainer) => new StartupCheck(application, modules),
  },
  {
    provide: Symbol('ValMultipart'),
    inject: [HttpAdapterHost],
    useFactory: (host: HttpAdapterHost) => ({ onModuleInit: () => watchMultipartIn(host.httpAdapter) }),
  },
];

function withProviders(configured: DynamicModule): DynamicModule {
  return { ...configured, module: ValModule, providers: [...(configured.providers ?? []), ...providers] };
}

/**
 * Installs the pipe for the whole application, and gives every one of Val's pipes the request and Nest's container.
 *
 * @example
 * \@Module({ imports: [ValModule.forRoot({ whitelist: true })], providers: [SignupValidator] })
 * class AppModule {}
 */
export class ValModule {
  static {
    Module({})(this);
  }

  static forRoot(options?: ValModuleOptions): DynamicModule {
    return withProviders(ConfigurableModuleClass.register({ ...readOptions(options, 'ValModule.forRoot') }));
  }

  /**
   * @example
   * ValModule.forRootAsync({ inject: [Config], useFactory: (config: Config) => ({ locales: config.locales }) });
   */
  static forRootAsync(given: ValModuleAsyncOptions): DynamicModule {
    const options = readOptions(given, 'ValModule.forRootAsync');
    const hasSource = options.useFactory ?? options.useClass ?? options.useExisting;
    demand(hasSource, 'ValModule.forRootAsync', 'useFactory, useClass or useExisting');
    return withProviders(ConfigurableModuleClass.registerAsync(options));
  }
}
