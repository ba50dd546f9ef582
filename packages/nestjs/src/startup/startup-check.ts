import type { OnApplicationBootstrap, OnModuleInit } from '@nestjs/common';
import type { ModulesContainer } from '@nestjs/core';
import { ValSetupError } from '../errors.js';
import { handlersOf, type Handler } from '../module/handlers.js';
import { reportRuleless, rulelessMessage } from '../pipe/dto-facts.js';
import { logger } from '../pipe/exceptions.js';
import type { Application } from '../request/call.js';
import { gapsIn } from './gaps.js';
import { uncheckedLists } from './lists.js';
import { lostRulesIn } from './lost-rules.js';
import { nestedClassesIn } from './nested-classes.js';
import { nestPipesBeside, slowPipes, unknownGroups } from './pipes.js';
import { checkArgument, type Verdicts } from './unchecked-arguments.js';
import { Uses } from './uses.js';

/** Finds, before the first request, the ways in which an application would let input through unchecked. */
export class StartupCheck implements OnModuleInit, OnApplicationBootstrap {
  readonly #findings = new Set<string>();
  #handlers: readonly Handler[] = [];

  constructor(
    private readonly application: Application,
    private readonly modules: ModulesContainer,
  ) {}

  onModuleInit(): void {
    this.#handlers = handlersOf(this.modules);
    for (const handler of this.#handlers) {
      const verdicts = this.#verdictsFor(handler);
      for (const argument of handler.args) checkArgument(argument, this.application, verdicts);
    }
  }

  /** To read a validator's rules closes them, and it may add some in its own `onModuleInit`. */
  async onApplicationBootstrap(): Promise<void> {
    const { strict } = this.application.options;
    const uses = new Uses(this.#handlers, this.application);
    const findings = new Set([
      ...this.#findings,
      ...nestPipesBeside(uses),
      ...(await unknownGroups(uses)),
      ...(await nestedClassesIn(uses)),
      ...(await lostRulesIn(uses)),
      ...(strict ? [...uncheckedLists(this.#handlers, this.modules), ...(await gapsIn(uses))] : []),
    ]);
    if (strict && findings.size > 0) {
      const list = [...findings].map((finding) => `\n- ${finding}`).join('');
      throw new ValSetupError('VAL_STRICT', `ValModule is strict, and input could get through unchecked:${list}`);
    }
    for (const message of [...findings, ...slowPipes(uses)]) logger.warn(message);
  }

  #verdictsFor({ name, transport }: Handler): Verdicts {
    // GraphQL's schema has checked a resolver's arguments, so only `strict` refuses one that nothing else checks.
    const isRequired = this.application.options.requireValidator && transport !== 'graphql';
    const refuse = (problem: string): never => {
      throw new ValSetupError('VAL_RULES_SKIPPED', `${name}: ${problem}`);
    };
    const note = (problem: string): void => void this.#findings.add(`${name}: ${problem}`);
    return {
      refuse: transport === 'graphql' ? note : refuse,
      doubt: isRequired ? refuse : note,
      ruleless: (model) =>
        this.application.options.strict ? note(rulelessMessage(model)) : reportRuleless(model, isRequired),
    };
  }
}
