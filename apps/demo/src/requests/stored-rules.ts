import type { Validator } from '@val/core';
import { checkRules, fromRules, type FromRulesOptions, type RulesProblem } from '@val/rules';
import type { Database } from '../storage/database.js';

const OPTIONS: FromRulesOptions = {
  serverOnly: 'refuse',
  lookups: {
    countries: [
      { value: 'FR', label: 'France' },
      { value: 'DE', label: 'Germany' },
      { value: 'JP', label: 'Japan' },
      { value: 'US', label: 'United States' },
    ],
  },
};

/** The rules of the travel request, which are kept in the database. */
export class StoredRules {
  #loaded: { text: string; validator: Validator<unknown> } | undefined;

  constructor(private readonly database: Database) {}

  async text(): Promise<string> {
    const [row] = await this.database.all<{ document: string }>(
      "SELECT document FROM rule_documents WHERE name = 'request'",
    );
    return row!.document;
  }

  /** Reads the database each time, so that a change is in force at once, and builds a validator only after one. */
  async validator(): Promise<Validator<unknown>> {
    const text = await this.text();
    if (this.#loaded?.text !== text) this.#loaded = { text, validator: fromRules(text, OPTIONS) };
    return this.#loaded.validator;
  }

  /** Saves the document, unless it has problems. */
  async save(text: string): Promise<readonly RulesProblem[]> {
    const problems = checkRules(text, OPTIONS);
    if (problems.length === 0)
      await this.database.all("UPDATE rule_documents SET document = ? WHERE name = 'request'", text);
    return problems;
  }
}
