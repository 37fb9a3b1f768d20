"""Judge rendered audio without using any of the product's code.

  measure.py distance TARGET OUTPUT        mean log-mel error in dB (lower is closer)
  measure.py textbook TARGET SOURCE...     the same for a textbook mosaic made from SOURCE
  measure.py spectral-kl TARGET OUTPUT     KL between their magnitude spectrograms (lower is closer)
  measure.py chroma TARGET OUTPUT          mean correlation of their pitch classes (1 is the same)
  measure.py melody NOTES OUTPUT           the share of the notes (start, end, MIDI pitch) that OUTPUT plays in tune
  measure.py kl REFERENCE SOURCE OUTPUT    symmetric KL of OUTPUT's audio from REFERENCE, as a share
                                           of that of the published greedy method
  measure.py trust TABLE                   1 less the trustworthiness of a map, over 15 neighbours;
                                           each row has x, y and then the unit's descriptors

Each SOURCE and REFERENCE is a file or a folder.
Needs Debian's python3-numpy, python3-scipy and python3-soundfile.
"""
import sys
from pathlib import Path

import numpy as np
import soundfile
from numpy.typing import NDArray
from scipy.fft import dct
from scipy.signal import resample_poly
from scipy.spatial.distance import cdist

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


def delayed_spectra(output: Array, length: int) -> list[Array]:
    """The power spectrogram of that much of the output, at each delay up to 93 ms."""
    padded = np.pad(output, (0, length + 4096))
    return [power(padded[delay:delay + length], 1024) for delay in range(0, 4097, 512)]


def spectral_kl(target: Array, output: Array) -> float:
    """Under 8 kHz, with levels matched, at the best delay."""
    heard = HERTZ < 8000
    p = np.sqrt(power(target, 1024)[:, heard]) + 1e-6
    divergences = []
    for got in delayed_spectra(output, len(target)):
        q = np.sqrt(got[:, heard])
        q = q * p.sum() / max(q.sum(), 1e-30) + 1e-6
        divergences.append((p * np.log(p / q)).sum() / p.sum())
    return float(min(divergences))


def chroma(spectra: Array) -> Array:
    """Per frame, the power in each pitch class from 100 Hz to 3 kHz, centred and scaled to length 1."""
    heard = (HERTZ > 100) & (HERTZ < 3000)
    classes: Array = spectra[:, heard] @ np.eye(12)[np.round(12 * np.log2(HERTZ[heard] / 440)).astype(int) % 12]
    classes -= classes.mean(axis=1, keepdims=True)
    classes /= np.linalg.norm(classes, axis=1, keepdims=True) + 1e-20
    return classes


def chroma_correlation(target: Array, output: Array) -> float:
    wanted = chroma(power(target, 1024))
    return float(max((wanted * chroma(got)).sum(axis=1).mean() for got in delayed_spectra(output, len(target))))


def midi_pitch(x: Array) -> float:
    """By the first strong peak of the autocorrelation, from 60 Hz to 1.2 kHz; 0 where there is none."""
    def correlate(y: Array) -> Array:
        return np.fft.irfft(np.abs(np.fft.rfft(y, 4 * len(y))) ** 2)[:len(y)]

    window, first = np.hanning(len(x)), RATE // 1200
    curve = (correlate(x * window) / np.maximum(correlate(window), 1e-9))[first:min(RATE // 60, len(x) // 2)]
    peaks = 1 + np.flatnonzero((curve[1:-1] > curve[:-2]) & (curve[1:-1] >= curve[2:]) & (curve[1:-1] > 0))
    if len(peaks) == 0:
        return 0
    return float(69 + 12 * np.log2(RATE / (first + peaks[curve[peaks] >= 0.9 * curve[peaks].max()][0]) / 440))


def share_in_tune(notes: Array, output: Array) -> float:
    """Judges the middle half of each note, to half a semitone."""
    middles = [(output[int((0.75 * start + 0.25 * end) * RATE):int((0.25 * start + 0.75 * end) * RATE)], pitch)
               for start, end, pitch in notes]
    return float(np.mean([abs(midi_pitch(x) - pitch) < 0.5 for x, pitch in middles if len(x) >= 1500]))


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


def features(x: Array) -> Array:
    """Per frame: MFCC 1-13, level in dB, centroid, spread."""
    spectra = power(x, WINDOW // 2)
    total = spectra.sum(axis=1) + 1e-12
    centroid = spectra @ HERTZ / total
    spread = np.sqrt(np.maximum(0, spectra @ HERTZ ** 2 / total - centroid ** 2))
    level = 10 * np.log10(((grains(x, WINDOW // 2) * HANN) ** 2).mean(axis=1) + 1e-10)
    return np.c_[mfcc(spectra), level, centroid, spread]


def kl(references: list[Array], sources: list[Array], output: Array) -> tuple[float, float]:
    """(OUTPUT's KL, median KL of five runs of the published Balanced preset), both on audio."""
    references, sources = ([x * 0.99 / np.abs(x).max() for x in xs if x.any()] for xs in (references, sources))
    wanted, offered = (np.vstack([features(x) for x in xs]) for xs in (references, sources))
    low = np.minimum(wanted.min(axis=0), offered.min(axis=0))
    width = (np.maximum(wanted.max(axis=0), offered.max(axis=0)) - low) / 32

    def cells(rows: Array) -> NDArray[np.int64]:
        return np.clip(((rows - low) / width).astype(int), 0, 31) + 32 * np.arange(16)

    def share(counts: NDArray[np.int64], total: int) -> Array:
        return (counts + 1e-6) / (total + 32e-6)

    p = share(np.bincount(cells(wanted).ravel(), minlength=512), len(wanted))

    def terms(counts: NDArray[np.int64], total: int) -> Array:
        q = share(counts, total)
        return (p - q) * np.log(p / q) / 2

    def heard(x: Array) -> float:
        rows = features(x)
        return float(terms(np.bincount(cells(rows).ravel(), minlength=512), len(rows)).sum() / 16)

    stock, stock_cells = np.vstack([grains(x, WINDOW // 2) for x in sources]), cells(offered)

    def greedy(seed: int) -> Array:
        random, counts, mix = np.random.default_rng(seed), np.zeros(512, np.int64), np.zeros(len(output) + WINDOW)
        for step, start in enumerate(range(0, len(output), WINDOW // 2), 1):
            pool = random.integers(len(stock), size=40)
            best = pool[(terms(counts + 1, step) - terms(counts, step))[stock_cells[pool]].sum(axis=1).argmin()]
            counts[stock_cells[best]] += 1
            mix[start:start + WINDOW] += stock[best] * HANN
        return mix[:len(output)]

    return heard(output), float(np.median([heard(greedy(seed)) for seed in range(5)]))


def loss_of_trust(places: Array, descriptors: Array, count: int = 15) -> float:
    """Venna and Kaski's measure: how far down the true ranks lie the units that the map shows as nearest."""
    def order(points: Array) -> NDArray[np.int64]:
        distances = cdist(points, points)
        np.fill_diagonal(distances, np.inf)
        return np.argsort(distances, axis=1)

    size = len(places)
    ranks = np.take_along_axis(np.argsort(order(descriptors), axis=1) + 1, order(places)[:, :count], axis=1)
    return float(np.maximum(0, ranks - count).sum() * 2 / (size * count * (2 * size - 3 * count - 1)))


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["distance", target, output]:
            print(f"{distance(mono(target), mono(output)):.2f} dB")
        case ["textbook", target, *sources] if sources:
            print(f"{distance(mono(target), textbook(mono(target), sounds(*sources))):.2f} dB")
        case ["spectral-kl", target, output]:
            print(f"{spectral_kl(mono(target), mono(output)):.3f}")
        case ["chroma", target, output]:
            print(f"{chroma_correlation(mono(target), mono(output)):.3f}")
        case ["melody", notes, output]:
            print(f"{share_in_tune(np.loadtxt(notes, ndmin=2), mono(output)):.3f}")
        case ["kl", reference, source, output]:
            ours, published = kl(sounds(reference), sounds(source), mono(output))
            print(f"{ours / published:.2f} ({ours:.3f} against {published:.3f})")
        case ["trust", table]:
            rows = np.loadtxt(table)
            print(f"{loss_of_trust(rows[:, :2], rows[:, 2:]):.5f}")
        case _:
            sys.exit(__doc__)
