import {
  Injectable,
  Optional,
  ParseArrayPipe as NestParseArrayPipe,
  type ArgumentMetadata,
  type HttpException,
  type ParseArrayOptions,
  type ValidationError,
} from '@nestjs/common';
import { demandMetadata } from '../errors.js';
import { merged, type ValidationPipeOptions } from '../options.js';
import { installedTransformer, NO_TRANSFORMER } from '../peers/class-transformer.js';
import { installedValidator, NO_VALIDATOR } from '../peers/class-validator.js';
import { demandKnownStatus, readOptions } from '../read-options.js';
import { currentCall, type Call } from '../request/call.js';
import { isFormBody } from '../request/form-bodies.js';
import { hasRules } from '../validators/resolver.js';
import { failuresOf, OMITTED } from './error-tree.js';
import { forTransport, problemException } from './exceptions.js';
import { ValidationPipe } from './validation-pipe.js';

// Past this many bad items the rest are not checked: a short text splits into a long list.
const MOST_BAD_ITEMS = 1000;

/** Carries the errors of one item out of the inner pipe. */
class ItemErrors {
  constructor(readonly nodes: ValidationError[]) {}
}

/** Nest's pipe builds a stock `ValidationPipe`, which ends the process unless it is given both packages. */
const withEngines = (options: ParseArrayOptions): ParseArrayOptions =>
  merged(options, {
    validatorPackage: options.validatorPackage ?? installedValidator() ?? NO_VALIDATOR,
    transformerPackage: options.transformerPackage ?? installedTransformer() ?? NO_TRANSFORMER,
  });

function parsed(item: unknown): unknown {
  try {
    return typeof item === 'string' ? JSON.parse(item) : item;
  } catch {
    return item;
  }
}

/**
 * Takes the place of Nest's `ParseArrayPipe`, which would pass an item that has Val's rules unchecked.
 *
 * @example
 * createMany(\@Body(new ParseArrayPipe({ items: CreateUser })) users: CreateUser[]) {}
 */
export class ParseArrayPipe extends NestParseArrayPipe {
  readonly #splitter: NestParseArrayPipe;
  readonly #itemPipe: ValidationPipe;

  static {
    Injectable()(this);
    Optional()(this, undefined, 0);
  }

  constructor(given?: ParseArrayOptions) {
    const options = readOptions(given, 'ParseArrayPipe');
    super(withEngines(options));
    demandKnownStatus(options, () => this.exceptionFactory(''));
    this.#splitter = new NestParseArrayPipe(withEngines(merged(options, { items: undefined })));
    // It is the list that may be left out, and not an item.
    const own = { transform: true, validateCustomDecorators: true, ...options, optional: false };
    this.#itemPipe = new ValidationPipe({ ...own, exceptionFactory: (nodes) => new ItemErrors(nodes) });
    // A decorated item may nest a class that has Val's rules. Nest calls every item a query, so coercion is off.
    const exceptionFactory: ParseArrayOptions['exceptionFactory'] = Reflect.get(
      this.validationPipe,
      'exceptionFactory',
    );
    Object.assign(this, { validationPipe: new ValidationPipe({ ...own, coerce: false, exceptionFactory }) });
  }

  // oxlint-disable-next-line typescript/no-explicit-any -- as in Nest's pipe, so that callers still compile
  override transform(value: unknown, metadata: ArgumentMetadata): Promise<any> {
    return hasRules(this.options.items) ? this.#transformItems(value, metadata) : super.transform(value, metadata);
  }

  async #transformItems(value: unknown, metadata: ArgumentMetadata): Promise<unknown> {
    demandMetadata(metadata);
    const { items: metatype, stopAtFirstError } = this.options;
    const call = currentCall();
    const list = (await this.#splitter.transform(value, metadata).catch(async (error: unknown) => {
      throw await forTransport(error, call);
    })) as unknown[] | null | undefined;
    if (list == null) return list;

    const isText = metadata.type === 'query' || metadata.type === 'param' || isFormBody(value, metadata, call);
    const about: ArgumentMetadata = { type: isText ? 'query' : 'body', metatype };
    const bound: unknown[] = [];
    const bad: ValidationError[] = [];
    for (const [index, item] of list.entries()) {
      try {
        // The pipe would check a null as `{}`. As text it gets the error of anything else that is no object.
        bound.push(await this.#itemPipe.transform((isText ? parsed(item) : item) ?? 'null', about));
      } catch (error) {
        if (!(error instanceof ItemErrors)) throw error;
        const whole = error.nodes.find(({ property, constraints }) => property === about.type && constraints?.type);
        bad.push(whole ? { ...whole, property: `${index}` } : { property: `${index}`, children: error.nodes });
        if (stopAtFirstError !== false || bad.length === MOST_BAD_ITEMS) break;
      }
    }
    if (bad.length > 0) throw await forTransport(await this.#refusal(bad, call), call);
    return bound;
  }

  #refusal(bad: ValidationError[], call: Call | undefined): unknown {
    const { exceptionFactory, stopAtFirstError } = this.options;
    const [first] = bad as [ValidationError];
    // A factory of this pipe gets what Nest gives it: one item's tree, or all the messages.
    if (exceptionFactory && stopAtFirstError === false) return exceptionFactory(messagesOf(bad));
    if (exceptionFactory) return exceptionFactory(first.constraints ? [first] : first.children);

    const options = merged<ValidationPipeOptions>(call?.application.options ?? {}, this.options);
    if (options.exceptionFactory) return options.exceptionFactory(bad);
    const plain = new ValidationPipe(options).createExceptionFactory()([]) as HttpException;
    if (options.problemDetails) return problemException(failuresOf(bad), plain, !options.disableErrorMessages, call);
    return options.disableErrorMessages ? plain : Reflect.construct(plain.constructor, [messagesOf(bad)]);
  }
}

/** Nest's wording for a list: `[2] address.City is required`. */
function messagesOf(bad: readonly ValidationError[]): string[] {
  const messages = failuresOf(bad).map(({ segments: [index, ...keys], message }) => {
    const parents = typeof keys.at(-1) === 'number' ? keys : keys.slice(0, -1);
    return `[${index}] ${[...parents, message].join('.')}`;
  });
  return bad.length < MOST_BAD_ITEMS ? messages : [...messages, OMITTED];
}
