import type { Assumption, MtfWarning } from '@mtf-kit/core';
import type { ReadOptions } from './options.js';

type Name = keyof ReadOptions;
type Given<Names extends Name> = { [N in Names]?: NonNullable<ReadOptions[N]> };

/** The name and the limits hold for every file. */
const ALWAYS_APPLIED: readonly Name[] = ['name', 'maxBytes', 'maxPixels', 'maxGrid'];
/** A stated number is rounded, so an option within this share of it says the same. */
const AGREEMENT = 0.005;

/**
 * The options of one reading, with an account of what became of them. A format takes an option through `use`, `pick`
 * or `assume` at the point where it applies it. Whatever no one takes is reported as ignored, so none can be lost.
 */
export class Reading {
  readonly #applied = new Set<string>(ALWAYS_APPLIED);
  readonly #assumed: Assumption[] = [];

  /** `given` is for the limits, and for looking at an option without applying it. */
  constructor(readonly given: Readonly<ReadOptions> = {}) {}

  /** An option that is about to be applied. */
  use<N extends Name>(name: N): ReadOptions[N] {
    this.#applied.add(name);
    return this.given[name];
  }

  /** Several options that are about to be applied, without those that were not given. */
  pick<Names extends Name>(...names: Names[]): Given<Names> {
    const entries = names.map((name) => [name, this.use(name)]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Given<Names>;
  }

  /** An option or, where it was not given, `value`. That is then reported as assumed, in the words of `message`. */
  assume<N extends Name>(name: N, value: NonNullable<ReadOptions[N]>, message: string): NonNullable<ReadOptions[N]> {
    const given = this.use(name);
    if (given === undefined) this.report({ option: name, value: value as Assumption['value'], message });
    return given ?? value;
  }

  /** Adds assumptions that were made elsewhere, as by `chartSfr`. */
  report(...assumptions: readonly Assumption[]): void {
    for (const assumption of assumptions) {
      const isKnown = this.#assumed.some(({ message }) => message === assumption.message);
      if (!isKnown) this.#assumed.push(assumption);
    }
  }

  /** Takes back options that were passed on, as to `chartSfr`, and had no use there. */
  ignore(...names: readonly string[]): void {
    for (const name of names) this.#applied.delete(name);
  }

  /** For an option that has no use because the file states `stated`: a warning if the two disagree. */
  overruled(name: Name, stated: number | string): MtfWarning[] {
    const given = this.given[name];
    const isNear = typeof given === 'number' && Math.abs(given / Number(stated) - 1) < AGREEMENT;
    if (given === undefined || given === stated || isNear) return [];
    const shown = typeof stated === 'number' ? Number(stated.toPrecision(6)) : stated;
    const message = `${name} is ${String(given)}, but the file states ${shown}, which was used.`;
    return [{ code: 'option-ignored', message, option: name }];
  }

  get assumed(): readonly Assumption[] {
    return [...this.#assumed];
  }

  get ignored(): readonly string[] {
    const names = Object.keys(this.given) as Name[];
    return names.filter((name) => this.given[name] !== undefined && !this.#applied.has(name));
  }
}
