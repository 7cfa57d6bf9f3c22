import { Mtf, MtfError, Pupil, variantsOf, type Lens } from '@mtf-kit/core';
import type { Answer, LensOutput, Task, TrialsAnswer, TrialsTask } from './batch-task.js';
import { trialErrors } from './trial-errors.js';

function compute({ pupil, focus }: Lens, task: Task): LensOutput {
  const mtf = Mtf.fromPupil(new Pupil(pupil), focus);
  // The x and y slices are cut and judged without the grid, unless it is needed anyway.
  const isAxial = !task.grid && task.slices.length > 0 && task.slices.every((name) => name === 'x' || name === 'y');
  const slices = mtf.slices();
  const { warnings = [] } = isAxial ? slices.x : mtf;
  const grid = task.grid && { data: mtf.data, x: mtf.x, y: mtf.y, cutoff: mtf.cutoff, warnings };
  return { curves: task.slices.map((name) => slices[name]), ...(grid && { grid }), warnings };
}

/** A batch's task. Grids are handed over rather than copied. */
export async function computeLenses(task: Task): Promise<unknown> {
  const answer: Answer = { outputs: [] };
  try {
    for (const lens of task.lenses) answer.outputs.push(compute(lens, task));
  } catch (error) {
    if (!(error instanceof MtfError)) throw error;
    const { code, message, option, suggested } = error;
    answer.failure = { code, message, option, suggested };
  }
  if (!task.grid) return answer;
  // Loaded only here, since it would slow the start of every worker.
  const { move, transferableSymbol, valueSymbol } = await import('piscina');
  const buffers = answer.outputs.flatMap(({ grid }) => (grid ? [grid.data.buffer] : []));
  return move({ [transferableSymbol]: buffers, [valueSymbol]: answer } as unknown as Parameters<typeof move>[0]);
}

/** A Monte Carlo study's task. */
export function computeTrials({ lens, scatter, frequencies, first, count }: TrialsTask): TrialsAnswer {
  const mtfOf = variantsOf(new Pupil(lens.pupil), lens.focus, frequencies);
  const [x, y] = [0, 1].map(() => new Float64Array(count * frequencies.length));
  const warnings = Array.from({ length: count }, (_, i) => {
    const trial = mtfOf(trialErrors(scatter, first + i));
    x.set(trial.x, i * frequencies.length);
    y.set(trial.y, i * frequencies.length);
    return trial.warnings;
  });
  return { x, y, warnings };
}
