"""Take the tutorial in the real desktop: count its clicks, and save a picture of each step."""

from __future__ import annotations

import argparse
import tempfile
from pathlib import Path

from support.commands import real_desktop

ROOT = Path(__file__).resolve().parents[1]
_WIDTH, _HEIGHT = 1366, 768


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/tutorial", description=__doc__)
    parser.add_argument("pictures", type=Path, help="the folder for the pictures")
    parser.add_argument("--start", choices=("model", "roads"), default="model")
    parser.add_argument("--dark", action="store_true", help="in the theme Night Mapping")
    parser.add_argument("--scale", type=int, default=1, help="2 for a high-DPI screen")
    options = parser.parse_args()
    options.pictures.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        plugins = Path(folder, "profiles", "default", "python", "plugins")
        plugins.mkdir(parents=True)
        (plugins / "intersection_capacity").symlink_to(ROOT)
        real_desktop(
            ROOT / "tests" / "support" / "tutorial_in_the_desktop.py",
            Path(folder),
            f"{_WIDTH * options.scale}x{_HEIGHT * options.scale}",
            "Night Mapping" if options.dark else "default",
            HOME=folder,
            QT_SCALE_FACTOR=options.scale,
            TESTS=ROOT / "tests",
            PICTURES=options.pictures.resolve(),
            START=options.start,
        )
        print(Path(folder, "outcome.txt").read_text(encoding="utf-8"))


main()
