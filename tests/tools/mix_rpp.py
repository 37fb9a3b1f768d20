"""mix_rpp.py PROJECT.rpp RENDER: mixes a Reaper project's items, and compares their left channel with a render's.

Prints the number of items, and the difference in dB below the render. Fails if two items of a track overlap.
"""

import sys
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import soundfile
from numpy.typing import NDArray
from scipy.interpolate import CubicSpline

Signal = NDArray[np.float64]


@dataclass
class Item:
    track: int
    file: str = ""
    values: dict[str, list[float]] = field(default_factory=dict)
    points: list[tuple[float, float]] = field(default_factory=list)


def read_items(project: Path) -> list[Item]:
    items: list[Item] = []
    track = 0
    for line in project.read_text(encoding="utf-8").splitlines():
        key, _, rest = line.strip().partition(" ")
        if key == "<TRACK":
            track += 1
        elif key == "<ITEM":
            items.append(Item(track))
        elif key == "FILE":
            items[-1].file = rest[1 : rest.index(rest[0], 1)]
        elif key == "PT":
            items[-1].points.append((float(rest.split()[0]), float(rest.split()[1])))
        elif key in ("POSITION", "LENGTH", "FADEIN", "FADEOUT", "MUTE", "VOLPAN", "SOFFS", "PLAYRATE"):
            items[-1].values[key] = [float(word) for word in rest.split()]
    return items


def fade(elapsed: Signal, seconds: float) -> Signal:
    curve: Signal = 0.5 - 0.5 * np.cos(np.pi * np.clip(elapsed / max(seconds, 1e-12), 0, 1))
    return curve


def play(item: Item, folder: Path, times: Signal) -> Signal:
    values = item.values
    sound, rate = soundfile.read(folder / item.file, always_2d=True)
    own = times - values["POSITION"][0]
    take = own * values["PLAYRATE"][0]
    spline = CubicSpline(np.arange(len(sound)) / rate, sound[:, 0], extrapolate=False)
    heard: Signal = np.nan_to_num(spline(values["SOFFS"][0] + take)) * values["VOLPAN"][0] * (1 - values["MUTE"][0])
    heard *= fade(own, values["FADEIN"][1]) * fade(values["LENGTH"][0] - own, values["FADEOUT"][1])
    if item.points:
        heard *= np.interp(take, [time for time, _ in item.points], [gain for _, gain in item.points])
    return heard


def main() -> None:
    project = Path(sys.argv[1])
    render, rate = soundfile.read(sys.argv[2], always_2d=True)
    items = read_items(project)
    for one, following in zip(items, items[1:]):
        end = one.values["POSITION"][0] + one.values["LENGTH"][0]
        if one.track == following.track and end > following.values["POSITION"][0]:
            sys.exit(f"two items of track {one.track} overlap")
    times = np.arange(len(render), dtype=np.float64) / rate
    error = render[:, 0] - sum(play(item, project.parent, times) for item in items)
    print(len(items), f"{10 * np.log10(np.sum(error**2) / np.sum(render[:, 0] ** 2)):.1f}")


if __name__ == "__main__":
    main()
