"""The Python side of the lens benchmark. Given a tracer's name, a .zmx file and its indices, it prints a timing as JSON."""

import json
import sys
import time

import numpy as np
from scipy import fft

RAYS = 128
RUNS = 7
FREQUENCY = 30


def parse(text):
    """The entries of the system, and of each surface after the object."""
    sections = [{}]
    for keyword, *words in filter(None, map(str.split, text.splitlines())):
        if keyword == "SURF":
            sections.append({})
        sections[-1].setdefault(keyword, []).append(words)
    return sections[0], sections[2:]


def trace(curvatures, thicknesses, indices, x, y, z, m, n):
    """Takes rays through spheres, and leaves them on the last, with z measured from the image."""
    path, l, before = y * m + z * n, 0.0, 1.0
    for c, thickness, index in zip(curvatures, thicknesses, indices):
        f = c * (x * x + y * y + z * z) - 2 * z
        g = n - c * (x * l + y * m + z * n)
        cosine = np.sqrt(g * g - c * f)
        distance = f / (g + cosine)
        x, y, z, path = x + distance * l, y + distance * m, z + distance * n, path + before * distance
        ratio = before / index
        bend = np.sqrt(1 - ratio * ratio * (1 - cosine * cosine)) - ratio * cosine
        l, m, n = ratio * l - bend * c * x, ratio * m - bend * c * y, ratio * n + bend * (1 - c * z)
        z, before = z - thickness, index
    return x, y, z, l, m, n, path


def pupils(curvatures, thicknesses, indices, stop):
    """The paraxial entrance pupil from the first surface, and the exit pupil from the image."""
    y, nu, before = np.array([1.0, 0.0]), np.array([0.0, 1.0]), 1.0
    for k, (c, thickness, index) in enumerate(zip(curvatures, thicknesses, indices)):
        if k == stop:
            entrance = y[1] / y[0]
        nu = nu - y * c * (index - before)
        y, before = y + thickness * nu / index, index
    return entrance, -(y[1] - entrance * y[0]) / (nu[1] - entrance * nu[0])


def lean_numpy(path, indices):
    """Spheres only, an object at infinity, no ray aiming, and one-dimensional transforms alone."""
    system, surfaces = parse(open(path).read())
    curvatures, thicknesses = ([float(surface[key][0][0]) for surface in surfaces[:-1]] for key in ("CURV", "DISZ"))
    stop = next(k for k, surface in enumerate(surfaces) if "STOP" in surface)
    primary = indices[int(system["PWAV"][0][0]) - 1]
    entrance, exit_ = pupils(curvatures, thicknesses, primary, stop)
    axis = (2 * np.arange(RAYS) + 1) / RAYS - 1
    lit = np.hypot(axis, axis[:, None]) <= 1
    # The four marginal rays come last.
    px, py = (np.append(grid[lit], rim) for grid, rim in zip(np.meshgrid(axis, axis), ([1, -1, 0, 0], [0, 0, 1, -1])))
    radius = float(system["ENPD"][0][0]) / 2
    frequencies = np.linspace(0, 400, 201)
    curves = []
    for angle in np.radians([float(word) for word in system["YFLN"][0]]):
        direction = np.sin(angle), np.cos(angle)
        _, y, z, _, m, n, _ = trace(curvatures, thicknesses, primary, 0.0, 0.0, entrance, *direction)
        height, sphere = y - z * m / n, -exit_ / n
        otfs = np.zeros((2, frequencies.size), complex)
        for (_, wavelength, weight), line in zip(system["WAVM"], indices):
            x, y, z, l, m, n, length = trace(curvatures, thicknesses, line, radius * px, radius * py, entrance, *direction)
            y = y - height
            along = x * l + y * m + z * n
            back = -along - np.sqrt(along * along - (x * x + y * y + z * z) + sphere * sphere)
            per_mm = 1000 / float(wavelength)
            field = np.zeros((RAYS, RAYS), complex)
            field[lit] = np.exp(2j * np.pi * per_mm * (length + back - length[0] - back[0])[:-4])
            widths = np.ptp((y + back * m)[-2:]), np.ptp((x + back * l)[-4:-2])
            for k, width in enumerate(widths):
                spectrum = fft.fft(field, 2 * RAYS, axis=k)
                otf = fft.ifft((spectrum.real**2 + spectrum.imag**2).sum(1 - k))[:RAYS]
                shears = frequencies * RAYS * sphere / (width * per_mm)
                otfs[k] += float(weight) * np.interp(shears, np.arange(RAYS), otf / otf[0], right=0)
        curves += [np.interp(FREQUENCY, frequencies, abs(otf / otf[0])) for otf in otfs]
    return curves


def optiland(path, indices):
    """Its FFT MTF takes one wavelength, so there is a call for each, and no polychromatic answer."""
    from optiland.fileio import load_zemax_file
    from optiland.mtf import FFTMTF

    optic = load_zemax_file(path)
    for wavelength in optic.wavelengths.get_wavelengths():
        FFTMTF(optic, wavelength=wavelength, num_rays=RAYS, grid_size=2 * RAYS)
    return []


def main():
    tracer = {"NumPy": lean_numpy, "Optiland": optiland}[sys.argv[1]]
    # Freeing one large array teaches glibc to keep its memory, sparing each temporary a page fault.
    np.empty(31 << 20, np.uint8)
    times = []
    for _ in range(RUNS):
        start = time.perf_counter()
        answer = tracer(sys.argv[2], json.loads(sys.argv[3]))
        times.append(1000 * (time.perf_counter() - start))
    print(json.dumps({"first": times[0], "warm": np.median(times[1:]), "answer": answer}))


if __name__ == "__main__":
    main()
