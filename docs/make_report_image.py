"""Makes docs/images/report.png: three pages of an example ship's report. Needs pdftoppm and pdftotext."""

import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image, ImageOps

ROOT = Path(__file__).parent.parent
GAP = 12


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        pdf = Path(folder, "report.pdf")
        options = [ROOT / "examples" / "complete-ship.yaml", "--on", "2026-01-15", "-o", pdf]
        subprocess.run([sys.executable, "-m", "icerules", "report", *options], check=True)
        texts = subprocess.check_output(["pdftotext", pdf, "-"], encoding="utf-8").split("\f")
        wanted = ("PASS", "Hull lengths and angles", "Resistance in the brash ice channel")
        pages = []
        for words in wanted:
            number = str(next(n for n, text in enumerate(texts, 1) if words in text))
            page = ["-f", number, "-l", number, "-singlefile", pdf, Path(folder, number)]
            subprocess.run(["pdftoppm", "-png", "-r", "80", *page], check=True)
            with Image.open(Path(folder, f"{number}.png")) as image:
                pages.append(ImageOps.expand(image, 1, "#b8c0c8"))
    width, height = pages[0].size
    sheet = Image.new("RGB", (len(pages) * (width + GAP) - GAP, height), "white")
    for index, image in enumerate(pages):
        sheet.paste(image, (index * (width + GAP), 0))
    target = ROOT / "docs" / "images" / "report.png"
    sheet.quantize(160, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE).save(target, optimize=True)


if __name__ == "__main__":
    main()
