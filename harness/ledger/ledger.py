"""Every hand-in that the folder has seen, with its files as they came, so that any later assignment can grade it."""

import hashlib
import json
import tempfile
from collections.abc import Iterable, Mapping
from pathlib import Path

import msgspec
from msgspec.structs import replace

from lampgrade.harness.ledger.publication import numbered
from lampgrade.harness.lms.systems import system_of
from lampgrade.harness.publishing.hand_ins import HandIn, is_before
from lampgrade.harness.submissions import Refused, Submission, limits
from lampgrade.harness.submissions.entries import Entry, Kind, chunks
from lampgrade.harness.submissions.paths import Parts, is_archive, show
from lampgrade.harness.support.errors import BadInput
from lampgrade.harness.support.files import write_file

_FORMAT = 1


class _File(msgspec.Struct, frozen=True, omit_defaults=True):
    """An Entry, whose bytes are in ledger/files/ under their digest."""

    parts: Parts
    kind: Kind = "file"
    digest: str = ""
    executable: bool = False
    target: str = ""
    fault: str = ""


class _Index(msgspec.Struct):
    format: int = _FORMAT
    hand_ins: dict[str, HandIn] = {}
    files: dict[str, list[_File]] = {}  # by the same keys; a row from an earlier release has none


class Ledger:
    """Changes are made in memory. `save` keeps them, and `roll_back` removes the files that were copied for them."""

    def __init__(self, out: Path) -> None:
        self.folder = out / "ledger"
        self._path, self._copied = self.folder / "hand-ins.json", list[Path]()
        self.is_new = not self._path.exists()
        self._index = _Index() if self.is_new else _read_index(self._path)
        self._is_restarted = False

    @property
    def hand_ins(self) -> list[HandIn]:
        return list(self._index.hand_ins.values())

    def submission(self, hand_in: HandIn) -> Submission | None:
        """None for a row from an earlier release, which kept no files."""
        if (files := self._index.files.get(hand_in.key)) is None:
            return None
        entries = tuple(
            Entry(one.parts, one.kind, str(self._blob(one.digest)), None, one.executable, one.target, fault=one.fault)
            for one in files
        )
        restore_names = system_of(hand_in.student).restore_names
        return Submission(hand_in.student, hand_in.origin, entries, hand_in.notes, restore_names=restore_names)

    def has_most_of(self, submissions: list[Submission]) -> bool:
        known = sum(_key(one, self._copy(one.entries)) in self._index.files for one in submissions)
        return 2 * known > len(submissions)

    def add(self, name: str, submissions: list[Submission], notes: list[str]) -> list[HandIn]:
        """Takes in a download, and gives its hand-ins. One that is here already keeps its place in the order."""
        index, earlier = self._index, self.hand_ins
        copies = [(one, files, _key(one, files)) for one in submissions for files in [self._copy(one.entries)]]
        download = f"{name}#{_digest(sorted(key for _, _, key in copies))[:6]}"
        seen, added = 1 + max((one.seen for one in earlier), default=0), []
        for one, files, key in copies:
            modified = max((entry.modified for entry in one.entries if 0 < entry.modified < 2**40), default=0.0)
            new = HandIn(one.student, key, one.origin, one.title, one.doubt, one.notes, download, seen, float(modified))
            if old := index.hand_ins.get(key):
                kept = {"download": old.download, "seen": old.seen, "listed_time": old.listed_time}
                new = replace(new, doubt=old.doubt and new.doubt, modified=max(old.modified, new.modified), **kept)
            index.hand_ins[key], index.files[key] = new, files
            added.append(new)
        names = {(one.student.id, one.student.source) for one in added}
        for old in earlier:
            if (old.student.id, old.student.source) not in names:
                if now := next((new for new in added if self._is_reread(old, new)), None):
                    notes.append(f"the files of {old.student.id} are now read as {now.student.id}")
                    self._remove(old)
            elif old.key not in index.files and any(_replaces(new, old) for new in added):
                self._remove(old)
        return added

    def add_without_files(self, hand_in: HandIn, result: bytes) -> None:
        """For a row from an earlier release, of which there is only the raw result."""
        self._index.hand_ins[hand_in.key] = hand_in
        write_file(self.released_result(hand_in), result)
        self._copied.append(self.released_result(hand_in))

    def released_result(self, hand_in: HandIn) -> Path:
        return self.folder / "released" / f"{hand_in.key}.json"

    def note_times(self, times: Mapping[str, str]) -> None:
        for key, time in times.items():
            self._index.hand_ins[key] = replace(self._index.hand_ins[key], listed_time=time)

    def restart(self) -> None:
        """For another assignment. The old list goes to history/, and the files that it names stay."""
        self._index, self._is_restarted = _Index(), True

    def save(self) -> None:
        if self._is_restarted and not self.is_new:
            write_file(numbered(self.folder.parent / "history" / self._path.name), self._path.read_bytes())
        write_file(self._path, json.dumps(msgspec.to_builtins(self._index), separators=(",", ":")))
        self._copied.clear()

    def roll_back(self) -> None:
        for path in self._copied:
            path.unlink(missing_ok=True)

    def _remove(self, hand_in: HandIn) -> None:
        del self._index.hand_ins[hand_in.key]
        self._index.files.pop(hand_in.key, None)

    def _is_reread(self, old: HandIn, new: HandIn) -> bool:
        """Whether these are the same files under the same name, read in another layout or cut at another underscore."""
        shorter, longer = sorted((old.origin, new.origin), key=len)
        are_folders = old.student.source == new.student.source == "folder"
        if longer != shorter and (are_folders or not longer.startswith(f"{shorter}_")):
            return False
        ours, theirs = ({file.digest for file in self._index.files.get(one.key, ())} - {""} for one in (old, new))
        return ours <= theirs

    def _blob(self, digest: str) -> Path:
        return self.folder.absolute() / "files" / digest

    def _copy(self, entries: Iterable[Entry]) -> list[_File]:
        """The smallest first, so that a large file which nobody wants costs the student nothing."""
        entries, budget = list(entries), limits.ReadLimit(limits.UNPACKED_BYTES)
        files = [_File(one.parts, one.kind, "", one.executable, one.target) for one in entries]
        for _, place in sorted((one.size, place) for place, one in enumerate(entries) if one.kind == "file"):
            entry = entries[place]
            most = limits.UNPACKED_BYTES if is_archive("".join(entry.parts[-1:])) else limits.TAKEN_BYTES
            try:
                limits.ReadLimit(most).spend(show(entry.parts), entry.size)
                files[place] = replace(files[place], digest=self._store(chunks(entry, budget)))
            except Refused as error:
                files[place] = replace(files[place], fault=str(error))
        return files

    def _store(self, pieces: Iterable[bytes]) -> str:
        digest, folder = hashlib.sha256(), self._blob("")
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.NamedTemporaryFile(dir=folder, prefix=".", suffix=".partial", delete=False) as copy:
            partial = Path(copy.name)
            try:
                for piece in pieces:
                    digest.update(piece)
                    copy.write(piece)
                copy.flush()
                if not (path := self._blob(digest.hexdigest())).exists():
                    partial.chmod(folder.stat().st_mode & 0o666)  # readable by whoever may read the folder
                    self._copied.append(partial.replace(path))
            finally:
                partial.unlink(missing_ok=True)
        return digest.hexdigest()


def _replaces(new: HandIn, without_files: HandIn) -> bool:
    return new.student.id == without_files.student.id and not is_before(new, without_files)


def _key(submission: Submission, files: list[_File]) -> str:
    """The same for a zip and for the folder that it unpacks to."""
    student = submission.student
    contents = sorted((one.parts, one.digest, one.target) for one in files if one.kind not in ("folder", "ignored"))
    return _digest([student.source, student.id, student.submitted, student.attachment, contents])


def _digest(value: object) -> str:
    return hashlib.sha256(ascii(value).encode()).hexdigest()


def _read_index(path: Path) -> _Index:
    try:
        tree = json.loads(path.read_bytes())
        if tree["format"] > _FORMAT:
            raise BadInput(f"{path}: was written by a newer lampgrade; upgrade this one")
        return msgspec.convert(tree, _Index)
    except (ValueError, TypeError, KeyError) as error:
        raise BadInput(f"{path}: is damaged ({error}); delete it, and grade each download again") from None
