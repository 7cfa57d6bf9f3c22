import { gridOf } from '../figure/figure.fixture.js';
import { plot2d } from '../map/plot-2d.js';
import { render } from './render.js';

render(plot2d(gridOf([0, 1], [0, 1], (x) => x)), document.getElementById('root'));
