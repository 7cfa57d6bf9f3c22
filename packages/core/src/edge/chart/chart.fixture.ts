import { DEGREE, normalCdf, paint } from '../image/scene.fixture.js';

/**
 * A grid of slanted squares. A Gaussian blur separates along a square's own axes, so each pixel has a closed form.
 * `sigma(x, y)` gives the blur across the square's near-vertical and near-horizontal sides. `shift` moves the chart
 * to the right and up, and `isShown(x, y)` can leave out the square that has that centre.
 */
export function chartImage(options = {}) {
  const { width = 600, height = 400, columns = 3, rows = 2, side = 100, degrees = 5 } = options;
  const { square = 0.2, ground = 0.8, sigma = () => [1, 1], vignetting = 0, distortion = 0, extra = () => 1 } = options;
  const { shift = [0, 0], isShown = () => true } = options;
  const [cos, sin] = [Math.cos(degrees * DEGREE), Math.sin(degrees * DEGREE)];
  const nearestCentre = (value, size, count) => {
    const cell = Math.max(0, Math.min(count - 1, Math.floor((value / size + 0.5) * count)));
    return ((cell + 0.5) / count - 0.5) * size;
  };
  const within = (distance, blur) => normalCdf((side / 2 - Math.abs(distance)) / blur);
  const shade = (imageX, imageY) => {
    const radius2 = (4 * (imageX ** 2 + imageY ** 2)) / (width ** 2 + height ** 2);
    const [x, y] = [imageX * (1 + distortion * radius2) - shift[0], imageY * (1 + distortion * radius2) - shift[1]];
    const [centreX, centreY] = [nearestCentre(x, width, columns), nearestCentre(y, height, rows)];
    const [dx, dy] = [x - centreX, y - centreY];
    const [blurU, blurV] = sigma(centreX, centreY);
    const cover =
      Number(isShown(centreX, centreY)) * within(dx * cos + dy * sin, blurU) * within(dy * cos - dx * sin, blurV);
    return (ground + (square - ground) * cover) * (1 - vignetting * radius2) * extra(x, y);
  };
  return paint(shade, { ...options, width, height });
}
