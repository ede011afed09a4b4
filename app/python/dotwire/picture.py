"""Pictures as arrays."""
import struct
import zlib
from typing import Any, Optional

import numpy as np

from ._native import PixelFormat

SCREEN = (144, 160)
BORDER = (224, 256)

# By what follows the height and the width in an array's shape.
FORMATS = {(): PixelFormat.GREY, (3,): PixelFormat.RGB, (4,): PixelFormat.RGBA}
_PNG_COLOR_TYPES = {(): 0, (3,): 2, (4,): 6}


def _chunk(kind: bytes, data: bytes) -> bytes:
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


class Picture(np.ndarray[Any, np.dtype[np.uint8]]):
    """An array of rows that a notebook shows as a picture."""

    def png(self) -> bytes:
        """The content of a PNG file."""
        if not self._is_picture():
            raise ValueError(f"An array of {self.dtype} with the shape {self.shape} is no picture.")
        height, width = self.shape[:2]
        header = struct.pack(">IIBBBBB", width, height, 8, _PNG_COLOR_TYPES[self.shape[2:]], 0, 0, 0)
        rows = b"".join(b"\0" + row.tobytes() for row in self)
        return (b"\x89PNG\r\n\x1a\n" + _chunk(b"IHDR", header) + _chunk(b"IDAT", zlib.compress(rows))
                + _chunk(b"IEND", b""))

    def _repr_png_(self) -> Optional[bytes]:
        return self.png() if self._is_picture() else None

    def _is_picture(self) -> bool:
        return self.dtype == np.uint8 and self.ndim >= 2 and self.size > 0 and self.shape[2:] in FORMATS

    def __array_wrap__(self, result: Any, *_: Any, **__: Any) -> Any:
        # A sum or a mean is a number, as for any other array.
        return result[()] if result.ndim == 0 else result
