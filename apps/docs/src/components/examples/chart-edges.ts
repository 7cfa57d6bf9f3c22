import { chartSfr } from '@mtf-kit/core';
import { testChart } from '../../simulated/test-chart';

export const data = chartSfr(testChart(), { pitch: 4 });
