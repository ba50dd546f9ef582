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
  type OnApplicationBootstrap,
  type OnModuleInit,
  type Type,
} from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { ValError } from '@val/core';
import { answerRemoteCheck, type RemoteVerdict } from '@val/core/adapter';
import { ruleSetsOf } from '@val/core/tree';
import { demand } from './errors.js';
import { merged, type ValModuleOptions } from './options.js';
import { concealed } from './pipe/exceptions.js';
import { readOptions } from './read-options.js';
import { Call, currentCall } from './request/call.js';
import { runDefaultsOf } from './validators/combine.js';
import { Resolver, supplied, withoutContainer, type ValidatorSource } from './validators/resolver.js';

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
export function remoteCheckController(given: RemoteCheckOptions): Type {
  const options = readOptions(given, 'remoteCheckController');
  const { path, validator, guards = [], ruleSets } = options;
  demand(typeof path === 'string', 'remoteCheckController', 'a path');
  if (typeof validator !== 'function') withoutContainer.demand(validator);

  class RemoteCheckController implements OnModuleInit, OnApplicationBootstrap {
    readonly #resolver: Resolver;

    constructor(container: ModuleRef) {
      this.#resolver = new Resolver(container);
    }

    onModuleInit(): void {
      this.#resolver.demand(validator);
    }

    /** A mistyped rule set stops the start, where it would fail each request. */
    onApplicationBootstrap(): void {
      const rules = this.#resolver.demand(validator);
      if (!ruleSets || typeof rules === 'function') return;
      const known = ['*', ...ruleSetsOf(rules)];
      const unknown = [ruleSets].flat().find((name) => !known.includes(name));
      if (unknown !== undefined)
        throw new ValError('VAL_UNKNOWN_RULE_SET', `${path}: there is no rule set "${unknown}".`);
    }

    async check(getHost: () => ExecutionContext): Promise<RemoteVerdict> {
      const host = getHost();
      const call = currentCall() ?? new Call(host, { options: merged(), resolver: this.#resolver });
      const { locales = call.application.options.locales, context = call.application.options.context } = options;
      try {
        const rules = await supplied(this.#resolver.demand(validator), call);
        const defaults = runDefaultsOf(rules);
        const { status, body } = await answerRemoteCheck(rules, call.request?.body, {
          ruleSets: ruleSets ?? defaults.ruleSets,
          locale: locales ? call.locale(locales) : defaults.locale,
          context: context || defaults.context === undefined ? await call.context(context) : defaults.context,
          signal: call.signal,
        });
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
