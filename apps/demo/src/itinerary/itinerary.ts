import { Injectable } from '@nestjs/common';
import { Validator } from '@val/core';
import { remoteCheck } from '@val/fastify';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { sourceOf } from '../panels/source.js';
import { formPage } from '../site/forms.js';
import { card, markup, table, type Html } from '../site/html.js';
import { labelOf, localeOf } from '../site/languages.js';
import { Database } from '../storage/database.js';

const CHECK = '/itinerary/check';

interface Item {
  time: string;
  description?: string | null;
  duration: number;
}

@Injectable()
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

@Injectable()
export class ItemValidator extends Validator<Item> {
  constructor(itinerary: Itinerary) {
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
  }
}

function stops(request: FastifyRequest, items: readonly Item[]): Html {
  const minutes = new Intl.NumberFormat(localeOf(request).code, { style: 'unit', unit: 'minute' });
  const headings = (['time', 'description', 'duration'] as const).map((path) => labelOf(request, path));
  const rows = items.map(({ time, description, duration }) => [
    time,
    markup`<bdi>${description ?? ''}</bdi>`,
    minutes.format(duration),
  ]);
  return card(table('stops', headings, rows));
}

export function itineraryRoutes(site: FastifyInstance, validator: ItemValidator, itinerary: Itinerary): void {
  const listings = [sourceOf('itinerary/itinerary.ts', 'ItemValidator')];
  site.post(CHECK, remoteCheck(validator));
  formPage(site, 'itinerary', {
    rules: (locale) => ({ validator, locale }),
    listings: () => listings,
    options: () => ({ remote: CHECK }),
    above: async (request) => stops(request, await itinerary.items()),
    save: (item) => itinerary.save(item),
  });
}
