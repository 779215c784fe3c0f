"""Files that hold another: gzip, bzip2, xz, zip and tar, and workbooks, which become CSV."""

import bz2
import gzip
import io
import lzma
import re
import tarfile
import zipfile
import zlib
from collections.abc import Callable
from functools import partial
from pathlib import PurePosixPath
from typing import IO, Any

from colorlab.errors import GraphError
from colorlab.graphs.formats.intake.source import Source
from colorlab.graphs.formats.intake.workbooks import OLD_OFFICE_MARK, is_workbook, sheet_as_csv
from colorlab.graphs.reading import Loss
from colorlab.phrases import excerpt, first_few

_STREAMS: dict[str, tuple[bytes, Callable[[IO[bytes]], Any]]] = {
    "gzip": (rb"\x1f\x8b", gzip.open),
    "bzip2": (rb"BZh[1-9](1AY&SY|\x17rE8P)", bz2.open),
    "xz": (rb"\xfd7zXZ\x00", lzma.open),
}
_REFUSED = {
    b"7z\xbc\xaf": "This is a 7z archive. Unpack it, or pack it as zip.",
    b"Rar!\x1a": "This is a RAR archive. Unpack it, or pack it as zip.",
    b"\x28\xb5\x2f\xfd": "This is a Zstandard file. Unpack it, or pack it with gzip.",
    b"MATLAB 5.0": "This is a MATLAB file. Save the matrix with writematrix, or as Matrix Market.",
    b"%PDF-": "This is a PDF document. Copy the graph out of it as text.",
    b"SQLite format 3": "This is a GeoPackage or SQLite database. Export it as GeoJSON or CSV.",
    b"\x93NUMPY": "This is a NumPy file. Load it with numpy.load, and pass the array.",
    b"PAR1\x15": "This is a Parquet file. Load it with pandas, and pass the DataFrame.",
}
_NO_DATA = re.compile(r"(^|/)(\.|__MACOSX|readme|licen[cs]e)|\.(md|html?|pdf|png|jpe?g)$", re.IGNORECASE)
_DAMAGE = (
    OSError,
    EOFError,
    ValueError,
    RuntimeError,
    zlib.error,
    lzma.LZMAError,
    zipfile.BadZipFile,
    tarfile.TarError,
)
_POLYGON_TYPES = (b"\x05", b"\x0f", b"\x19")
_MAX_LAYERS = 3
_BLOCK = 1 << 22


def unwrap(source: Source) -> None:
    """Put what the source's data holds in its place."""
    for _ in range(_MAX_LAYERS):
        if not _unwrap_once(source):
            break
    for mark, message in _REFUSED.items():
        if source.data.startswith(mark):
            raise GraphError(message)


def _unwrap_once(source: Source) -> bool:
    kind = next((name for name, (mark, _) in _STREAMS.items() if re.match(mark, source.data)), None)
    try:
        if kind is not None:
            source.data = _unpacked(source, partial(_open_stream, kind, source.data))
            source.file_name = re.sub(r"(?i)\.(gz|bz2|xz)$", "", source.file_name)
        elif source.data.startswith(b"PK\x03\x04"):
            kind = "workbook" if source.extension in (".xlsx", ".xlsm", ".ods") else "zip"
            _open_zip(source)
        elif source.data[257:262] == b"ustar":
            kind = "tar"
            with tarfile.open(fileobj=io.BytesIO(source.data), mode="r:") as archive:
                files = {member.name: member for member in archive if member.isfile()}
                _take_member(source, list(files), lambda name: archive.extractfile(files[name]))
        elif source.data.startswith(OLD_OFFICE_MARK):
            sheet_as_csv(source, None)
    except GraphError:
        raise
    except _DAMAGE as error:
        raise GraphError(f"The {kind} file is damaged, cut off or locked: {excerpt(error, 200)}.") from None
    return kind is not None


def _open_stream(kind: str, data: bytes) -> Any:
    return _STREAMS[kind][1](io.BytesIO(data))


def _unpacked(source: Source, open_stream: Callable[[], Any]) -> bytes:
    """A stream's bytes, measured before they are kept, so that a bomb costs no memory."""
    size = 0
    with open_stream() as stream:
        while block := stream.read(_BLOCK):
            source.limits.check_bytes(size := size + len(block), "Unpacked, the file")
    with open_stream() as stream:
        return bytes(stream.read())


def _open_zip(source: Source) -> None:
    with zipfile.ZipFile(io.BytesIO(source.data)) as archive:
        source.limits.check_bytes(sum(item.file_size for item in archive.infolist()), "Unpacked, the file")
        # zipfile unpacks these whole before it looks at the size that the archive states.
        if any(
            item.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
            for item in archive.infolist()
        ):
            raise GraphError("The zip file is packed by an unusual method. Unpack it first.")
        names = [name for name in archive.namelist() if not name.endswith("/")]
        if is_workbook(archive):
            sheet_as_csv(source, archive)
        elif "[Content_Types].xml" in names or "mimetype" in names:
            raise GraphError("This is a document or a presentation. Copy the graph out of it as text.")
        else:
            _take_member(source, names, archive.open)


def _take_member(source: Source, names: list[str], open_member: Callable[[str], Any]) -> None:
    """The file that was asked for, else the one that is likeliest to hold the graph."""
    files = [name for name in names if not _NO_DATA.search(name.removeprefix("./"))]
    chosen = [name for name in files if name.lower().endswith(".shp")] or files
    if source.layer is not None and len(files) > 1:
        asked = [name for name in files if source.layer in (name, PurePosixPath(name).name)]
        chosen = asked[:1] or [name for name in chosen if PurePosixPath(name).stem == source.layer]
        source.layer, files = None, files if len(chosen) != 1 else chosen
    elif len(chosen) > 1 and (likeliest := _likeliest(chosen, open_member)):
        source.layers = [name for name in chosen if name != likeliest and name.lower().endswith(".shp")]
        others = first_few([name for name in chosen if name != likeliest])
        source.notes.append(Loss(f"Read {excerpt(likeliest)}, not {others}. For another, set the layer."))
        chosen = [likeliest]
    if len(chosen) != 1:
        choice = (
            f"Set the layer to one of its files: {first_few(files)}." if files else "It has no file of data."
        )
        raise GraphError(f"Cannot tell which file of the archive to read. {choice}")
    path = PurePosixPath(chosen[0])
    source.data, source.file_name = _unpacked(source, lambda: open_member(chosen[0])), path.name
    beside = {
        PurePosixPath(name).suffix.lower(): _unpacked(source, partial(open_member, name))
        for name in names
        if name.lower() in (f"{chosen[0][:-4]}{suffix}".lower() for suffix in (".dbf", ".cpg", ".prj"))
    }
    source.companion = beside.get


def _likeliest(names: list[str], open_member: Callable[[str], Any]) -> str | None:
    """The largest shapefile of polygons, or the one file that is named for edges."""
    if not names[0].lower().endswith(".shp"):
        found = [name for name in names if re.search("edge|link|enrol", PurePosixPath(name).name.lower())]
        return found[0] if len(found) == 1 else None
    sizes = {}
    for name in names:
        with open_member(name) as stream:
            header = stream.read(36)
        if header[32:33] in _POLYGON_TYPES:
            sizes[name] = header[24:28]  # The length, with its highest byte first.
    return max(sizes, key=sizes.__getitem__, default=None)
