"""Cuts a KML document into one for each folder, since GDAL parses all of it to read any one."""

from dataclasses import dataclass, field
from xml.parsers import expat

from schemas.common import limits
from service.uploads.grid import too_large

_CONTAINERS = ("kml", "Document", "Folder")


@dataclass
class _Folder:
    start: int  # of the piece in hand
    parent: "_Folder | None"
    name: str = ""
    pieces: list[bytes] = field(default_factory=list)  # all that is in it, less the folders
    schema_ids: dict[str, None] = field(default_factory=dict)

    @property
    def path(self) -> list[str]:
        names, folder = [], self
        while folder.parent:
            names.append(" ".join(folder.name.split()))
            folder = folder.parent
        return [name for name in reversed(names) if name]


class _Cutter:
    """An element starts where the parser says, and ends where the next thing starts."""

    def __init__(self, content: bytes) -> None:
        self._content, self._parser = content, expat.ParserCreate("utf-8")
        self._parser.StartElementHandler, self._parser.EndElementHandler = self._start, self._end
        self.folders: list[_Folder] = []
        self.schemas: dict[str, bytes] = {}
        self._open: list[_Folder] = []
        self._depth = 0  # within the innermost folder
        self._piece: tuple[_Folder, str | None] | None = None  # whose it is, and its id if it is a schema

    def cut(self) -> None:
        self._parser.Parse(self._content, True)

    def _close_piece(self) -> None:
        if self._piece:
            (folder, schema_id), self._piece = self._piece, None
            piece = self._content[folder.start : self._parser.CurrentByteIndex]
            if schema_id is None:
                folder.pieces.append(piece)
            else:
                self.schemas.setdefault(schema_id, piece)

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        if self._depth == 0:
            self._close_piece()
            if name.rpartition(":")[2] in _CONTAINERS:
                if len(self.folders) > limits.KML_FOLDERS:  # the first is the root
                    raise too_large(f"The KML has more than {limits.KML_FOLDERS} folders, the limit.")
                self._open.append(_Folder(0, self._open[-1] if self._open else None))
                self.folders.append(self._open[-1])
                return
            self._open[-1].start = self._parser.CurrentByteIndex
            schema_id = attributes.get("id", attributes.get("name", "")) if name == "Schema" else None
            self._piece = self._open[-1], schema_id
            if name.rpartition(":")[2] == "name":
                self._parser.CharacterDataHandler = self._name
        elif name == "SchemaData":
            self._open[-1].schema_ids[attributes.get("schemaUrl", "").rpartition("#")[2]] = None
        self._depth += 1

    def _name(self, text: str) -> None:
        self._open[-1].name = (self._open[-1].name + text)[: limits.LABEL_LENGTH]

    def _end(self, _: str) -> None:
        self._parser.CharacterDataHandler = None
        if self._depth:
            self._depth -= 1
        else:
            self._close_piece()
            self._open.pop()


def folder_documents(content: bytes) -> list[tuple[list[str], bytes]]:
    """In the file's order, each with its path of folders, and with the schemas that it uses."""
    cutter = _Cutter(content)
    cutter.cut()
    documents, size = [], 0
    for folder in (each for each in cutter.folders if each.pieces):
        schemas = [cutter.schemas.get(name, b"") for name in folder.schema_ids]
        if (size := size + sum(map(len, schemas))) > limits.WHOLE_FILE_BYTES:
            raise MemoryError
        pieces = [b"<kml><Document>", *schemas, *folder.pieces, b"</Document></kml>"]
        documents.append((folder.path, b"".join(pieces)))
    return documents
