import {
  ConfigurableModuleBuilder,
  Module,
  type ConfigurableModuleAsyncOptions,
  type DynamicModule,
  type OnModuleInit,
  type Provider,
} from '@nestjs/common';
import { APP_INTERCEPTOR, APP_PIPE, ApplicationConfig, ModuleRef, ModulesContainer } from '@nestjs/core';
import type { ValModuleOptions } from '../options.js';
import { pipeFor, type ValidationPipe } from '../pipe/validation-pipe.js';
import { CallInterceptor } from '../request/call-interceptor.js';
import type { Application } from '../request/call.js';
import { Resolver } from '../validators/resolver.js';
import { handlersOf } from './handlers.js';
import { localPipesOf } from './local-pipes.js';
import { guardMessageHandlers } from './message-handlers.js';
import { checkHandlers } from './startup-check.js';

/** `imports` and one of `useFactory` (with `inject`), `useClass` and `useExisting`, whose class has `create()`. */
export type ValModuleAsyncOptions = ConfigurableModuleAsyncOptions<ValModuleOptions>;

export const APPLICATION = Symbol('ValModule');
const { ConfigurableModuleClass, MODULE_OPTIONS_TOKEN } = new ConfigurableModuleBuilder<ValModuleOptions>().build();

const providers: Provider[] = [
  {
    provide: APPLICATION,
    inject: [MODULE_OPTIONS_TOKEN, ModuleRef, ModulesContainer],
    useFactory: (
      options: ValModuleOptions | undefined,
      container: ModuleRef,
      modules: ModulesContainer,
    ): Application => ({
      options: options ?? {},
      resolver: new Resolver(container),
      localPipeOf: localPipesOf(handlersOf(modules)),
    }),
  },
  {
    provide: APP_INTERCEPTOR,
    inject: [APPLICATION],
    useFactory: (application: Application) => new CallInterceptor(application),
  },
  {
    provide: APP_PIPE,
    inject: [APPLICATION, ModulesContainer],
    useFactory: (application: Application, modules: ModulesContainer): ValidationPipe => {
      const pipe = pipeFor(application);
      // `connectMicroservice` reads its handlers before any lifecycle hook.
      guardMessageHandlers(handlersOf(modules), application, pipe);
      return pipe;
    },
  },
  {
    provide: Symbol('ValStartupCheck'),
    inject: [APPLICATION, ModulesContainer, ApplicationConfig],
    useFactory: (application: Application, modules: ModulesContainer, config: ApplicationConfig): OnModuleInit => ({
      onModuleInit: () => checkHandlers(handlersOf(modules), application, config.getGlobalPipes()),
    }),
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

  static forRoot(options: ValModuleOptions = {}): DynamicModule {
    return withProviders(ConfigurableModuleClass.register(options));
  }

  /**
   * @example
   * ValModule.forRootAsync({ inject: [Config], useFactory: (config: Config) => ({ locales: config.locales }) });
   */
  static forRootAsync(options: ValModuleAsyncOptions): DynamicModule {
    return withProviders(ConfigurableModuleClass.registerAsync(options));
  }
}
