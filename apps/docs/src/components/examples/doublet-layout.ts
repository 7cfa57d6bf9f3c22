import { traceLens } from '@mtf-kit/rays';
import { doublet } from '../../simulated/doublet';

export const data = traceLens(doublet(4)).layout();
