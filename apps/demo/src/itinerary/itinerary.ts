import { Validator } from '@val/core';
import { remoteCheck } from '@val/fastify';
import type { FastifyInstance } from 'fastify';
import { formPage } from '../site/forms.js';
import { table } from '../site/html.js';
import { localeOf } from '../site/languages.js';
import { card } from '../site/layout.js';
import type { Database } from '../storage/database.js';

const CHECK = '/itinerary/check';

interface Item {
  time: string;
  description?: string | null;
  duration: number;
}

export class Itinerary {
  constructor(private readonly database: Database) {}

  items(): Promise<Item[]> {
    return this.database.all('SELECT * FROM itinerary ORDER BY time');
  }

  /** A time is free to the stop that has it already, so that entering a stop again changes its duration. */
  async isFree({ time, description }: Pick<Item, 'time' | 'description'>): Promise<boolean> {
    const text = typeof description === 'string' ? description : null;
    return !(await this.database.has(
      'SELECT 1 FROM itinerary WHERE time = ? AND (description = ?) IS NOT TRUE',
      time,
      text,
    ));
  }

  save({ time, description, duration }: Item): Promise<boolean> {
    const sql = `INSERT INTO itinerary VALUES (?, ?, ?)
      ON CONFLICT DO UPDATE SET duration = excluded.duration WHERE description = excluded.description RETURNING 1`;
    return this.database.has(sql, time, description ?? null, duration);
  }
}

export class ItemValidator extends Validator<Item> {
  constructor(itinerary: Pick<Itinerary, 'isFree'>) {
    super();
    this.ruleFor((i) => i.time)
      .required()
      .matches(/^(?:[01]\d|2[0-3]):[0-5]\d$/)
      .mustAsync((_, item) => itinerary.isFree(item))
      .withCode('taken')
      .remote((i) => i.description);
    this.ruleFor((i) => i.description)
      .trim()
      .maxLength(140)
      .plainText()
      .withCode('storable');
    this.ruleFor((i) => i.duration)
      .required()
      .integer()
      .range(1, 120);
    this.templateFor((i) => i.time).dataType('time');
    this.templateFor((i) => i.duration).editorFormat('{value} min');
  }
}

export function itineraryRoutes(site: FastifyInstance, itinerary: Itinerary): void {
  const validator = new ItemValidator(itinerary);
  site.post(CHECK, remoteCheck(validator));
  formPage(site, 'itinerary', {
    validator: () => validator,
    options: () => ({ remote: CHECK }),
    async above(request) {
      const headings = ['time', 'description', 'duration'].map((path) => localeOf(request).labels![path]!);
      return card(
        table(
          headings,
          (await itinerary.items()).map(({ time, description, duration }) => [
            time,
            description ?? '',
            `${duration} min`,
          ]),
        ),
      );
    },
    save: (item) => itinerary.save(item),
  });
}
