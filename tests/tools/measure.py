"""Judge rendered audio without using any of the product's code.

  measure.py distance TARGET OUTPUT        mean log-mel error in dB (lower is closer)
  measure.py textbook TARGET SOURCE...     the same for a textbook mosaic made from SOURCE

Each SOURCE is a file or a folder.
Needs Debian's python3-numpy, python3-scipy and python3-soundfile.
"""
import sys
from pathlib import Path

import numpy as np
import soundfile
from numpy.typing import NDArray
from scipy.fft import dct
from scipy.signal import resample_poly

Array = NDArray[np.float64]

RATE, WINDOW = 44100, 2048
HANN = np.hanning(WINDOW + 1)[:-1]
HERTZ = np.fft.rfftfreq(WINDOW, 1 / RATE)
SUFFIXES = {".wav", ".flac", ".aif", ".aiff", ".ogg", ".mp3"}


def mono(path: Path | str) -> Array:
    samples, rate = soundfile.read(str(path), always_2d=True)
    mixed = samples.mean(axis=1)
    return mixed if rate == RATE else resample_poly(mixed, RATE, rate)


def sounds(*paths: Path | str) -> list[Array]:
    found = [f for p in map(Path, paths) for f in (sorted(p.rglob("*")) if p.is_dir() else [p])]
    return [mono(f) for f in found if f.suffix.lower() in SUFFIXES]


def grains(x: Array, hop: int) -> Array:
    padded = np.pad(x, (0, max(0, WINDOW - len(x))))
    return np.lib.stride_tricks.sliding_window_view(padded, WINDOW)[::hop]


def mel_bank() -> Array:
    """40 triangles from 40 Hz to 16 kHz."""
    low, high = 2595 * np.log10(1 + np.array([40, 16000]) / 700)
    edge = 700 * (10 ** (np.linspace(low, high, 42)[:, None] / 2595) - 1)
    rise = (HERTZ - edge[:-2]) / (edge[1:-1] - edge[:-2])
    fall = (edge[2:] - HERTZ) / (edge[2:] - edge[1:-1])
    return np.maximum(0, np.minimum(rise, fall))


MEL = mel_bank()


def power(x: Array, hop: int) -> Array:
    return np.square(np.abs(np.fft.rfft(grains(x, hop) * HANN)))


def mfcc(spectra: Array) -> Array:
    return dct(10 * np.log10(spectra @ MEL.T + 1e-8), norm="ortho")[:, 1:14]


def distance(target: Array, output: Array) -> float:
    """Levels matched, 70 dB of range, best delay up to 93 ms. Missing output counts as silence."""
    wanted = power(target, 512) @ MEL.T
    floor = wanted.max() * 1e-7
    output = np.pad(output, (0, len(target) + 4096))
    errors = []
    for delay in range(0, 4097, 256):
        got = power(output[delay:delay + len(target)], 512) @ MEL.T
        got *= wanted.sum() / max(got.sum(), 1e-30)
        errors.append(np.abs(10 * np.log10((got + floor) / (wanted + floor))).mean())
    return float(min(errors))


def textbook(target: Array, sources: list[Array]) -> Array:
    """100 ms units, nearest mean MFCC, level matched, 5 ms fades."""
    def cut(x: Array) -> list[Array]:
        return [x[i:i + 4410] for i in range(0, len(x) - 4409, 4410)]

    units = [unit for source in sources for unit in cut(source)]
    timbres = np.array([mfcc(power(unit, 512)).mean(axis=0) for unit in units])
    fade = np.minimum(1, np.minimum(np.arange(4410), np.arange(4410)[::-1]) / 220)
    tiles = []
    for piece in cut(np.pad(target, (0, 4409))):
        unit = units[((timbres - mfcc(power(piece, 512)).mean(axis=0)) ** 2).sum(axis=1).argmin()]
        tiles.append(unit * fade * min(16, np.sqrt((piece @ piece) / (unit @ unit + 1e-12))))
    return np.concatenate(tiles)


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["distance", target, output]:
            print(f"{distance(mono(target), mono(output)):.2f} dB")
        case ["textbook", target, *sources] if sources:
            print(f"{distance(mono(target), textbook(mono(target), sounds(*sources))):.2f} dB")
        case _:
            sys.exit(__doc__)
