"""The Python side of the benchmark, on the library that is named. Takes turns as JSON lines on standard input."""

import json
import sys
import time
from functools import lru_cache

import numpy as np
from scipy import ndimage

ANSWER_LENGTH = 251
DEFOCUS_MICRONS = np.linspace(-40, 40, 41)
REAL = {"double": np.float64, "single": np.float32}


def scipy_library():
    import scipy
    from scipy import fft

    def plan(source, target, axis):
        return (lambda: fft.rfft2(source)) if axis is None else (lambda: fft.fft(source, axis=axis))

    return f"{scipy.__version__}, NumPy {np.__version__}", plan


def fftw_library():
    import pyfftw

    def plan(source, target, axis):
        # Measuring overwrites both arrays.
        kept = source.copy()
        planned = pyfftw.FFTW(source, target, axes=(0, 1) if axis is None else (axis,), flags=["FFTW_MEASURE"])
        source[...] = kept
        return planned

    return f"pyFFTW {pyfftw.__version__}", plan


def mkl_library():
    import mkl_fft

    def plan(source, target, axis):
        if axis is None:
            return lambda: mkl_fft.rfft2(source, out=target)
        return lambda: mkl_fft.fft(source, axis=axis, out=target)

    return f"mkl_fft {mkl_fft.__version__}", plan


def aligned(shape, dtype):
    """Zeros that start on a cache line, as the widest vector instructions want."""
    size = int(np.prod(shape)) * np.dtype(dtype).itemsize
    raw = np.zeros(size + 64, np.uint8)
    start = -raw.ctypes.data % 64
    return raw[start : start + size].view(dtype).reshape(shape)


def aperture(lens, x, y):
    """The same as LENSES in workloads.ts, in units of the pupil's radius."""
    r2 = x * x + y * y
    if lens == "spider":
        return (r2 <= 1) & (r2 >= 0.3**2) & (np.minimum(abs(x), abs(y)) > 0.02)
    return (r2 <= 1) & (r2 >= (0.2**2 if lens == "obscured" else 0))


@lru_cache(maxsize=2)
def field_maker(lens, n, real):
    """Gives a function that writes a wavefront's field into an array, from tables of Noll terms 4 to 11."""
    x, y = np.meshgrid(*[np.linspace(-1, 1, n)] * 2)
    inside = aperture(lens, x, y)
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
    modes = (2 * np.pi * np.array(modes)).astype(real)
    phasors = np.empty(x.size, np.result_type(real, 1j))

    def write(wavefront, field):
        phase = np.asarray(wavefront, real) @ modes
        phasors.real = np.cos(phase)
        phasors.imag = np.sin(phase)
        field[inside] = phasors
        return field

    return write


class Pipeline:
    """A pupil of n samples to its PSF and MTF at Q = 2. Plans and all arrays but the result are made once."""

    def __init__(self, plan, lens, n, real):
        complex_ = np.result_type(real, 1j)
        self.n, self.real = n, real
        self.write_field = field_maker(lens, n, real)
        self.field = aligned((2 * n, n), complex_)
        self.columns = aligned((2 * n, 2 * n), complex_)
        self.psf = aligned((2 * n, 2 * n), real)
        # The columns that are only padding are never transformed.
        self.along_columns = plan(self.field, self.columns[:, :n], 0)
        self.columns[...] = 0
        self.along_rows = plan(self.columns, aligned((2 * n, 2 * n), complex_), 1)
        self.spectrum = plan(self.psf, aligned((2 * n, n + 1), complex_), None)

    def focus(self, wavefront):
        """Leaves the PSF in self.psf, with its origin in the corner."""
        self.write_field(wavefront, self.field[: self.n])
        columns = self.along_columns()
        if not np.may_share_memory(columns, self.columns):
            self.columns[:, : self.n] = columns
        parts = self.along_rows().view(self.real)
        parts *= parts
        np.add(parts[:, 0::2], parts[:, 1::2], out=self.psf)

    def mtf(self):
        """The centred MTF of self.psf, from a real transform and its mirror image."""
        h = self.n
        half = np.abs(self.spectrum())
        half *= 1 / half[0, 0]
        mtf = np.empty(self.psf.shape, self.real)
        mtf[h:, h:] = half[:h, :h]
        mtf[:h, h:] = half[h:, :h]
        mtf[: h + 1, :h] = half[h::-1, h:0:-1]
        mtf[h + 1 :, :h] = half[:h:-1, h:0:-1]
        return mtf

    def full(self, wavefront):
        self.focus(wavefront)
        return self.mtf()


@lru_cache(maxsize=2)
def pipeline(plan, lens, n, real):
    return Pipeline(plan, lens, n, real)


@lru_cache(maxsize=1)
def polar_table(m):
    radii, angles = np.linspace(0, m // 2, m)[:, None], np.linspace(0, 2 * np.pi, m)
    return np.array([m // 2 + radii * np.sin(angles), m // 2 + radii * np.cos(angles)])


def azimuthal_average(mtf):
    return ndimage.map_coordinates(mtf, polar_table(len(mtf)), order=1, prefilter=False).mean(axis=1)


@lru_cache(maxsize=1)
def focus_ramps(n):
    """Defocus adds to a sheared pupil's phase only a ramp along the shear. At f/4 and 0.5 µm, d µm is -d ρ² / 64 waves."""
    x = np.linspace(-1, 1, n)
    return np.exp(-2j * np.pi * np.outer(DEFOCUS_MICRONS / 64, x[n // 8 :] ** 2 - x[: -(n // 8)] ** 2))


def through_focus(lens, wavefront, n):
    """The MTF at one frequency alone: the overlap of the field with itself, sheared by an eighth of its width."""
    field = field_maker(lens, n, np.float64)(wavefront, np.zeros((n, n), complex))
    overlap = np.einsum("ij,ij->j", field[:, n // 8 :], field[:, : -(n // 8)].conj())
    return np.abs(focus_ramps(n) @ overlap) / np.count_nonzero(field)


def axis_slices(mtf):
    h = len(mtf) // 2
    return np.concatenate([mtf[h, h:], mtf[h:, h]])


def prepare(plan, workload, lens, size, precision, wavefront):
    """Sets up a run's input, untimed, and gives the run."""
    if workload == "focus":
        return lambda: through_focus(lens, wavefront, size)
    line = pipeline(plan, lens, size, REAL[precision])
    if workload in ("psf", "unjudgedPsf", "psfArrays"):
        line.focus(wavefront)
        return line.mtf
    if workload == "azavg":
        mtf = line.full(wavefront)
        return lambda: azimuthal_average(mtf)
    if workload == "slices":
        return lambda: axis_slices(line.full(wavefront))
    return lambda: line.full(wavefront)


def take_turn(plan, wavefronts, **turn):
    elapsed = 0
    for wavefront in wavefronts:
        run = prepare(plan, wavefront=wavefront, **turn)
        start = time.process_time()
        result = run()
        elapsed += time.process_time() - start
    answer = result.ravel()[np.arange(ANSWER_LENGTH) * result.size // ANSWER_LENGTH]
    return {"milliseconds": 1000 * elapsed / len(wavefronts), "answer": answer.tolist()}


def main():
    # Freeing one large array teaches glibc to keep its memory, sparing small jobs a page fault on every temporary.
    np.empty(31 << 20, np.uint8)
    version, plan = {"SciPy": scipy_library, "FFTW": fftw_library, "MKL": mkl_library}[sys.argv[1]]()
    print(json.dumps(version), flush=True)
    for line in sys.stdin:
        print(json.dumps(take_turn(plan, **json.loads(line))), flush=True)


if __name__ == "__main__":
    main()
