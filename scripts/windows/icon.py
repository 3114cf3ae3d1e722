"""static/icon.svg as a Windows icon. Pillow reads no SVG, so its shapes are drawn again."""

from pathlib import Path

from PIL import Image, ImageDraw

SCALE = 32
STROKE = 2.2


def write(target: Path) -> None:
    image = Image.new("RGBA", (32 * SCALE, 32 * SCALE))
    draw = ImageDraw.Draw(image)
    draw.rounded_rectangle(_around(16, 16, 16), 7 * SCALE, fill="#2b6cb0")
    width = round(STROKE * SCALE)
    draw.line([(16 * SCALE, 15 * SCALE), (16 * SCALE, 27 * SCALE)], "white", width)
    draw.ellipse(_around(16, 14, 2.4), "white")
    for radius in (6.4, 11.4):
        for start in (-45, 135):
            draw.arc(_around(16, 14, radius + STROKE / 2), start, start + 90, "white", width)
    image.save(target, sizes=[(side, side) for side in (16, 24, 32, 48, 256)])


def _around(x: float, y: float, radius: float) -> list[float]:
    return [SCALE * edge for edge in (x - radius, y - radius, x + radius, y + radius)]
