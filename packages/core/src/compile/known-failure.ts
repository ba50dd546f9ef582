import type { Locale } from '../locales/locale.js';
import type { Segment } from '../paths/path.js';
import type { StepPlan } from '../plan/nodes.js';
import { failCheck } from '../run/failures.js';
import { Sink } from '../run/sink.js';
import type { Site } from '../run/site.js';
import { js } from './code.js';
import { emitEnd, emitFailure } from './failures.js';
import { pathCode, siteOf, use, type ValueAt } from './position.js';

/**
 * The failure of one check at one position in the code. Its message is mostly the same each time, so it is worked out by the
 * shared code once, and from then on the failure needs only its path.
 */
class KnownFailure {
  private readonly step: StepPlan<'check'>;
  private locale: Locale | undefined = undefined;
  private message = '';

  constructor(step: StepPlan<'check'>) {
    this.step = step;
  }

  /** Adds the failure if its message is known, and says whether it was. */
  repeat(path: string, segments: Segment[], sink: Sink): boolean {
    if (this.locale !== sink.run.settings.locale || sink.isFull) return false;
    const { code, params } = this.step.template!;
    sink.add({ path, segments, code, message: this.message, params }, 'errors');
    return true;
  }

  learn(site: Site, sink: Sink): void {
    failCheck(this.step, site, sink);
    const { locale } = sink.run.settings;
    const rendered = this.step.template!.rendered;
    if (rendered?.locale !== locale || rendered.text !== sink.errors.at(-1)?.message || hasLabelFromModel(site)) return;
    this.locale = locale;
    this.message = rendered.text;
  }
}

const hasLabelFromModel = (site: Site | undefined): boolean =>
  site !== undefined && (site.place.labels?.labelFrom !== undefined || hasLabelFromModel(site.up));

/** Reports that a pure check has failed. */
export function emitCheckFailure(at: ValueAt, step: StepPlan<'check'>): void {
  const { route, code } = at;
  if (!route || at.giveUp || step.explain || step.node.warning || step.node.state !== undefined)
    return emitFailure(at, step, js`failCheck`);
  const known = use(at, new KnownFailure(step), `${at.name} ${step.node.rule.code}`);
  const segments = route.map((key) => js`${key}`);
  code.if(js`!${known}.repeat(${pathCode(route)}, [${segments}], ${at.sink.opened})`, () =>
    code.do(js`${known}.learn(${siteOf(at)}, ${at.sink.name})`),
  );
  emitEnd(at, step.ends);
}
