import { Injectable } from '@nestjs/common';
import type { Locale, Validator } from '@val/core';
import type { RuleDocument } from '@val/rules';
import type { Rules } from '../site/forms.js';
import { Database } from '../storage/database.js';
import { localeFor, validatorOf } from './document.js';

/** The rules of the travel request, which are kept in the database. */
@Injectable()
export class StoredRules {
  #loaded: { text: string; document: RuleDocument; validator: Validator<unknown> } | undefined;

  constructor(private readonly database: Database) {}

  async text(): Promise<string> {
    const [row] = await this.database.all<{ document: string }>(
      "SELECT document FROM rule_documents WHERE name = 'request'",
    );
    return row!.document;
  }

  /** Reads the database each time, so that a change is in force at once, and builds a validator only after one. */
  async rules(locale: Locale): Promise<Rules<unknown>> {
    const text = await this.text();
    if (this.#loaded?.text !== text) this.#loaded = { text, document: JSON.parse(text), validator: validatorOf(text) };
    return { validator: this.#loaded.validator, locale: localeFor(this.#loaded.document, locale) };
  }

  /** Takes a document that one of the editors has passed. */
  async save(text: string): Promise<void> {
    await this.database.all("UPDATE rule_documents SET document = ? WHERE name = 'request'", text);
  }
}
