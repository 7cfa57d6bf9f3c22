"""The Python side of the benchmark: lean NumPy and SciPy, or prysm. Takes turns as JSON lines on standard input."""

import json
import sys
import time
from functools import lru_cache

import numpy as np
import scipy
from scipy import fft, ndimage

ANSWER_LENGTH = 251
DEFOCUS_MICRONS = np.linspace(-40, 40, 41)


@lru_cache(maxsize=2)
def pupil_tables(n):
    """The samples inside the pupil, and Noll terms 4 to 11 there, in radians a wave."""
    x, y = np.meshgrid(*[np.linspace(-1, 1, n)] * 2)
    inside = x * x + y * y <= 1
    x, y = x[inside], y[inside]
    r2 = x * x + y * y
    modes = [
        3**0.5 * (2 * r2 - 1),
        6**0.5 * 2 * x * y,
        6**0.5 * (x * x - y * y),
        8**0.5 * (3 * r2 - 2) * y,
        8**0.5 * (3 * r2 - 2) * x,
        8**0.5 * (3 * x * x - y * y) * y,
        8**0.5 * (x * x - 3 * y * y) * x,
        5**0.5 * (6 * r2 * r2 - 6 * r2 + 1),
    ]
    return inside, 2 * np.pi * np.array(modes)


def psf_of(wavefront, n):
    """The PSF at Q = 2, its origin in the corner. The rows that are only padding are never transformed."""
    inside, modes = pupil_tables(n)
    phase = np.asarray(wavefront) @ modes
    phasors = np.empty(phase.size, complex)
    np.cos(phase, out=phasors.real)
    np.sin(phase, out=phasors.imag)
    field = np.zeros((n, n), complex)
    field[inside] = phasors
    image = fft.fft(fft.fft(field, 2 * n, axis=0), 2 * n, axis=1, overwrite_x=True)
    parts = image.view(float)
    parts *= parts
    return parts[:, 0::2] + parts[:, 1::2]


def mtf_of(psf):
    """The centred MTF of an even-sized PSF, from a real transform and its mirror image."""
    h = len(psf) // 2
    half = np.abs(fft.rfft2(psf))
    half *= 1 / half[0, 0]
    mtf = np.empty(psf.shape)
    mtf[h:, h:] = half[:h, :h]
    mtf[:h, h:] = half[h:, :h]
    mtf[: h + 1, :h] = half[h::-1, h:0:-1]
    mtf[h + 1 :, :h] = half[:h:-1, h:0:-1]
    return mtf


@lru_cache(maxsize=1)
def polar_table(m):
    radii, angles = np.linspace(0, m // 2, m)[:, None], np.linspace(0, 2 * np.pi, m)
    return np.array([m // 2 + radii * np.sin(angles), m // 2 + radii * np.cos(angles)])


def azimuthal_average(mtf):
    return ndimage.map_coordinates(mtf, polar_table(len(mtf)), order=1, prefilter=False).mean(axis=1)


def through_focus(full, wavefront, n):
    # At f/4 and 0.5 µm, a defocus of d µm is -d / (16 * 4**2 * 0.5) waves of peak-normalised Zernike focus.
    shifted = ([wavefront[0] - d / (128 * 3**0.5), *wavefront[1:]] for d in DEFOCUS_MICRONS)
    return np.array([full(terms, n)[n, n + n // 8] for terms in shifted])


def axis_slices(mtf):
    h = len(mtf) // 2
    return np.concatenate([mtf[h, h:], mtf[h:, h]])


def lean():
    return f"NumPy {np.__version__}, SciPy {scipy.__version__}", lambda w, n: mtf_of(psf_of(w, n)), mtf_of, azimuthal_average


def peer():
    import prysm
    from prysm import otf, polynomials, propagation

    @lru_cache(maxsize=2)
    def tables(n):
        x, y = np.meshgrid(*[np.linspace(-1, 1, n)] * 2)
        r, t = np.hypot(x, y), np.arctan2(y, x)
        modes = [polynomials.zernike_nm(*polynomials.noll_to_nm(j), r, t) for j in range(4, 12)]
        return r <= 1, np.array(modes)

    def full(wavefront, n):
        inside, modes = tables(n)
        nanometres = polynomials.sum_of_2d_modes(modes, 500 * np.asarray(wavefront))
        field = propagation.Wavefront.from_amp_and_phase(inside, nanometres, 0.5, 25 / (n - 1))
        return otf.mtf_from_psf(field.focus(100, Q=2).intensity).data

    return getattr(prysm, "__version__", "from source"), full, lambda psf: otf.mtf_from_psf(psf, 1.0).data, None


def prepare(library, workload, wavefront, size):
    """Sets up a run's input, untimed, and gives the run, or None if the library has no way to do it."""
    _, full, from_psf, azavg = library
    if workload in ("psf", "transform"):
        psf = fft.fftshift(psf_of(wavefront, size // 2))
        return lambda: from_psf(psf)
    if workload == "azavg":
        mtf = mtf_of(psf_of(wavefront, size // 2))
        return azavg and (lambda: azavg(mtf))
    if workload == "focus":
        return lambda: through_focus(full, wavefront, size)
    if workload == "slices":
        return lambda: axis_slices(full(wavefront, size))
    return lambda: full(wavefront, size)


def take_turn(library, workload, size, wavefronts):
    elapsed = 0
    for wavefront in wavefronts:
        run = prepare(library, workload, wavefront, size)
        if run is None:
            return None
        start = time.perf_counter()
        result = run()
        elapsed += time.perf_counter() - start
    answer = result.ravel()[np.arange(ANSWER_LENGTH) * result.size // ANSWER_LENGTH]
    return {"milliseconds": 1000 * elapsed / len(wavefronts), "answer": answer.tolist()}


def main():
    # Freeing one large array teaches glibc to keep its memory, sparing small jobs a page fault on every temporary.
    np.empty(31 << 20, np.uint8)
    library = peer() if sys.argv[1] == "prysm" else lean()
    print(json.dumps(library[0]), flush=True)
    for line in sys.stdin:
        print(json.dumps(take_turn(library, **json.loads(line))), flush=True)


main()
