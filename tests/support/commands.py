"""Other programs, run as a user would: with nothing of the checkout on their path."""

import os
import subprocess

# The desktop must not call home: no news, no version check, no plugin repository.
_OFFLINE = r"""
[qgis]
checkVersion=false
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
[app]
news-feed\items\httpsfeedqgisorg\disabled=true
plugin_installer\checkOnStart=false
[plugin-manager]
automatically-check-for-updates=false
"""


def command(*arguments, cwd, **variables):
    """The output of a command that must succeed."""
    environment = {k: v for k, v in os.environ.items() if not k.startswith(("PYTHON", "GIT_"))}
    environment |= {"QT_QPA_PLATFORM": "offscreen", **{k: str(v) for k, v in variables.items()}}
    done = subprocess.run(
        arguments, cwd=cwd, env=environment, capture_output=True, text=True, timeout=300
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def real_desktop(script, folder, size="1600x1000", theme="default", **variables):
    """Run a script in QGIS on a virtual screen, with a fresh profile in ``folder``."""
    settings = folder / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir(parents=True, exist_ok=True)
    settings.write_text(f"{_OFFLINE}[UI]\nUITheme={theme}\n")
    no_network = ("unshare", "--net") if os.geteuid() == 0 else ()
    screen = ("xvfb-run", "--auto-servernum", f"--server-args=-screen 0 {size}x24")
    qgis = ("qgis", "--nologo", "--noversioncheck", "--profiles-path", folder, "--code", script)
    return command(*no_network, *screen, *qgis, cwd=folder, QT_QPA_PLATFORM="xcb", **variables)
