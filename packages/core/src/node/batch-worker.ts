import { Mtf, MtfError, Pupil, type Lens } from '@mtf-kit/core';
import type { Answer, LensOutput, Task } from './batch-task.js';

function compute({ pupil, focus }: Lens, task: Task): LensOutput {
  const mtf = Mtf.fromPupil(new Pupil(pupil), focus);
  const { cutoff, warnings } = mtf;
  const grid = task.grid && { data: mtf.data, x: mtf.x, y: mtf.y, cutoff, warnings };
  const slices = mtf.slices();
  return { curves: task.slices.map((name) => slices[name]), ...(grid && { grid }), warnings };
}

/** What each worker of the pool runs. Grids are handed over rather than copied. */
export async function run(task: Task): Promise<unknown> {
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
