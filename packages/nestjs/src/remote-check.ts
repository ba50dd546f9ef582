import {
  Controller,
  createParamDecorator,
  HttpCode,
  HttpException,
  Inject,
  Post,
  UseGuards,
  type CanActivate,
  type ExecutionContext,
  type OnModuleInit,
  type Type,
} from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { answerRemoteCheck, type RemoteVerdict } from '@val/core/adapter';
import type { ValModuleOptions } from './options.js';
import { concealed } from './pipe/exceptions.js';
import { Call, calls } from './request/call.js';
import { Resolver, supplied, type ValidatorSource } from './validators/resolver.js';

/** Where a remote check is served, and for which rules. `locales` and `context` default to those of `ValModule`. */
export interface RemoteCheckOptions extends Pick<ValModuleOptions, 'locales' | 'context'> {
  readonly path: string;
  /** A validator, a validator class or a DTO. */
  readonly validator: ValidatorSource;
  /** As in `@UseGuards()`. A check such as "is this name taken" tells of the database, so limit who may ask. */
  readonly guards?: readonly (CanActivate | Type<CanActivate>)[];
  readonly ruleSets?: string | readonly string[];
}

// Pipes run on what a custom decorator gives. They leave a function alone, where they might walk or copy an object.
const HostGetter = createParamDecorator((_: unknown, host: ExecutionContext) => () => host);

/**
 * A controller that answers the live checks of a form at `POST path`. Only chains marked `remote()` run.
 *
 * @example
 * \@Module({ controllers: [remoteCheckController({ path: 'signup/check', validator: SignupValidator })] })
 * class SignupModule {}
 */
export function remoteCheckController(options: RemoteCheckOptions): Type {
  const { path, validator, guards = [], ruleSets } = options;

  class RemoteCheckController implements OnModuleInit {
    readonly #resolver: Resolver;

    constructor(container: ModuleRef) {
      this.#resolver = new Resolver(container);
    }

    onModuleInit(): void {
      this.#resolver.demand(validator);
    }

    async check(getHost: () => ExecutionContext): Promise<RemoteVerdict> {
      const host = getHost();
      const call = calls.getStore() ?? new Call(host, { options: {}, resolver: this.#resolver });
      const { locales = call.application.options.locales, context = call.application.options.context } = options;
      try {
        const { status, body } = await answerRemoteCheck(
          await supplied(this.#resolver.demand(validator), call),
          host.switchToHttp().getRequest<{ body?: unknown }>().body,
          { ruleSets, locale: call.locale(locales), context: await call.context(context), signal: call.signal },
        );
        if (status === 200) return body;
        throw new HttpException(body, status);
      } catch (error) {
        throw concealed(error, call);
      }
    }
  }

  const { prototype } = RemoteCheckController;
  const check = Object.getOwnPropertyDescriptor(prototype, 'check')!;
  for (const decorate of [Post(), HttpCode(200)]) decorate(prototype, 'check', check);
  HostGetter()(prototype, 'check', 0);
  Inject(ModuleRef)(RemoteCheckController, undefined, 0);
  UseGuards(...guards)(RemoteCheckController);
  Controller(path)(RemoteCheckController);
  // An OpenAPI operation is named after its controller, and two may not share a name.
  const suffix = path.replace(/\W+/g, '_').replace(/^_|_$/g, '');
  return Object.defineProperty(RemoteCheckController, 'name', { value: `RemoteCheck_${suffix}` });
}
