"""Reading back what a document shows: a PDF through poppler, HTML through headless Chromium."""

import html
import json
import os
import re
import shutil
import subprocess
import tempfile

import pytest

_QUIET = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync"
)


def _program(*names):
    return next(filter(None, map(shutil.which, names)), None) or pytest.skip(f"{names[0]} is not on PATH")


def pdf_text(path, page=None):
    """The text in reading order, with single spaces."""
    pages = ["-f", str(page), "-l", str(page)] if page else []
    text = subprocess.check_output([_program("pdftotext"), "-layout", *pages, path, "-"], encoding="utf-8")
    return " ".join(text.split())


def pdf_words(path):
    """Each word with its right edge, in points."""
    boxes = subprocess.check_output([_program("pdftotext"), "-bbox", path, "-"], encoding="utf-8")
    return [(word, float(right)) for right, word in re.findall(r'xMax="([\d.]+)"[^>]*>([^<]*)</word>', boxes)]


def chromium(*arguments):
    program = _program("chromium", "chromium-browser", "google-chrome")
    as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        command = [program, *_QUIET.split(), *as_root, f"--user-data-dir={profile}", *arguments]
        return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=180, check=True).stdout


def browse(path, script):
    """Load the file unchanged in a frame, and return what `script` returns. Its document is `page`."""
    outer = path.with_name("outer.html")
    outer.write_text(
        f"""<meta charset="utf-8"><pre></pre><script>
        function run(page) {{ {script} }}
        function loaded(frame) {{
          let seen;
          try {{ seen = run(frame.contentDocument); }} catch (error) {{ seen = String(error); }}
          document.querySelector("pre").textContent = JSON.stringify(seen);
        }}</script><iframe width="1100" height="800" src="{path.name}" onload="loaded(this)"></iframe>""",
        encoding="utf-8",
    )
    shown = chromium("--allow-file-access-from-files", "--dump-dom", outer.as_uri())
    return json.loads(html.unescape(re.search("<pre>(.*?)</pre>", shown, re.DOTALL)[1]))
