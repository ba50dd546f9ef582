import { createValidator } from '@val/core';
import { remoteCheck } from '@val/fastify';
import { phone } from '@val/formats';
import { expr } from '@val/rules';
import type { FastifyInstance } from 'fastify';
import { sourceOf } from '../panels/source.js';
import { formPage } from '../site/forms.js';
import { Html, markup } from '../site/html.js';
import { say } from '../site/languages.js';
import type { Database } from '../storage/database.js';
import { submit } from '../storage/submissions.js';

const CHECK = '/questionnaire/check';

const QUESTIONS = ['q1', 'q2', 'q3', 'q4'] as const;
const CHANNELS = ['byEmail', 'byPhone', 'byText', 'byPost'] as const;

type Answers = Record<(typeof QUESTIONS)[number] | (typeof CHANNELS)[number], boolean> & {
  explanation?: string;
  age?: number;
  phone?: string;
};

export const answersValidator = createValidator<Answers>((v) => {
  for (const question of QUESTIONS) {
    v.ruleFor((a) => a[question])
      .required()
      .withCode('unanswered')
      .boolean();
    v.templateFor(question).uiHint('radio');
  }
  v.ruleFor((a) => a.explanation)
    .required()
    .when(expr('q1 || q2 || q3 || q4'))
    .maxLength(500);
  v.templateFor((a) => a.explanation).dataType('multiline');
  v.ruleFor((a) => a.age)
    .integer()
    .range(0, 120);
  for (const channel of CHANNELS) v.ruleFor((a) => a[channel]).boolean();
  v.atLeastOneOf(...CHANNELS).withPath((a) => a.byPost);
  // The numbering plans are large, so the browser asks the server.
  v.ruleFor((a) => a.phone)
    .trim()
    .use(phone)
    .remote();
});

export function questionnaireRoutes(site: FastifyInstance, database: Database): void {
  const listings = [sourceOf('questionnaire/questionnaire.ts', 'answersValidator')];
  site.post(CHECK, remoteCheck(answersValidator));
  formPage(site, 'questionnaire', {
    rules: (locale) => ({ validator: answersValidator, locale }),
    listings: () => listings,
    options: (request) => ({
      remote: CHECK,
      layout(field) {
        const fields = (names: readonly string[]): Html[] => names.map((name) => new Html(field(name)));
        const contact = markup`<fieldset class="choices"><legend>${say(request, 'contact')}</legend>${fields(CHANNELS)}</fieldset>`;
        return markup`${fields([...QUESTIONS, 'explanation', 'age'])}${contact}${fields(['phone'])}`.text;
      },
    }),
    save: (answers) => submit(database, 'questionnaire', answers),
  });
}
