"""Finds the folders and variables that compilers and interpreters need, starting from PATH."""

import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

_SYSTEM = ("/usr", "/bin", "/sbin", "/lib", "/lib32", "/lib64", "/libx32", "/nix/store", "/var/lib/ghc")
_HARDWARE = ("/sys/devices/system/cpu", "/sys/fs/cgroup", "/sys/kernel/mm/transparent_hugepage")
# Not the whole of /etc: it holds secrets, and the fallback may read past file permissions.
_IN_ETC = (
    *("alternatives", "group", "ld.so.*", "locale.alias", "localtime", "nsswitch.conf", "os-release", "passwd"),
    *("java*", "maven", "mono", "ocaml*", "perl", "python3*", "racket", "ssl/openssl.cnf", "crypto-policies"),
)

# These hold toolchains and nothing else, so each is needed whole. Not so .cargo, which holds credentials.
_MANAGERS = {".asdf", ".elan", ".ghcup", ".nvm", ".opam", "_opam", ".pyenv", ".rbenv", ".rustup", ".sdkman"}
_BESIDE_BIN = ("lib", "lib64", "libexec", "include", "share", "conf", "pyvenv.cfg")

# Variables that name a toolchain's folder, each with the folder under home that it stands for when it is not set.
_FOLDER_VARIABLES = {"PYENV_ROOT": ".pyenv", "OPAMROOT": ".opam", "RUSTUP_HOME": ".rustup", "JAVA_HOME": None}
_OTHER_VARIABLES = (
    *("PYENV_VERSION", "RUSTUP_TOOLCHAIN", "OPAMSWITCH", "OPAM_SWITCH_PREFIX"),
    *("CAML_LD_LIBRARY_PATH", "OCAMLLIB", "OCAMLPATH", "OCAML_TOPLEVEL_PATH"),
)


def environment() -> dict[str, str]:
    """All that a confined program learns of the grader's environment."""
    kept = {name: os.environ[name] for name in (*_FOLDER_VARIABLES, *_OTHER_VARIABLES) if name in os.environ}
    for name, default in _FOLDER_VARIABLES.items():
        if default and os.path.isdir(home() / default):
            kept.setdefault(name, str(home() / default))
    return {**kept, "PATH": os.pathsep.join(map(str, _search_path())), "LANG": "C.UTF-8"}


def folders() -> Iterator[Path]:
    """What must be readable. Some may not exist, and some may be links."""
    yield from map(Path, _SYSTEM + _HARDWARE)
    for pattern in _IN_ETC:
        yield from Path("/etc").glob(pattern)
    yield from (Path(value) for name, value in environment().items() if name in _FOLDER_VARIABLES and value)
    links = [link for folder in {os.path.realpath(entry) for entry in _search_path()} for link in _links(folder)]
    yield from links
    targets = set(map(Path, {os.path.dirname(real_path(link)) for link in links}))
    for folder in {*_search_path(), *(target for target in targets if target.name == "bin")}:
        yield from _toolchain(folder)


def of_program(path: Path) -> Iterator[Path]:
    """The folders that a program in a `bin` runs from, whether or not that is on PATH."""
    for folder in (path.parent, Path(os.path.realpath(path)).parent):
        if folder.name == "bin" and path.is_file():
            yield from _toolchain(folder)


def real_path(path: str | Path) -> str:
    """As os.path.realpath, which is too slow for the hundreds of links on PATH. The kernel follows them at once."""
    with suppress(OSError, AttributeError):
        descriptor = os.open(path, os.O_PATH)
        try:
            return os.readlink(f"/proc/self/fd/{descriptor}")
        finally:
            os.close(descriptor)
    return os.path.realpath(path)


def home() -> Path:
    return Path(os.path.expanduser("~"))


def _search_path() -> list[Path]:
    return [Path(entry) for entry in os.get_exec_path() if os.path.isabs(entry)]


def _links(folder: str) -> list[Path]:
    """The programs in a folder that are links to elsewhere, as a virtual environment's python is."""
    try:
        with os.scandir(folder) as entries:
            links = [entry for entry in entries if entry.is_symlink() and "/" in os.readlink(entry)]
    except OSError:
        return []
    return [Path(link) for link in links if os.path.isfile(link)]


def _toolchain(programs: Path) -> Iterator[Path]:
    """A folder of programs, and the folders that they run from."""
    yield programs
    yield from (parent for parent in programs.parents if parent.name in _MANAGERS)
    prefix = programs.parent
    if programs.name != "bin":
        return
    if prefix in (home(), home() / ".local"):
        yield prefix / "lib"  # its share is private
        return
    yield from (prefix / name for name in _BESIDE_BIN)
    if os.path.isfile(settings := prefix / "pyvenv.cfg"):
        # A virtual environment takes its standard library from the Python that made it.
        for line in settings.read_text(errors="replace").splitlines():
            key, _, value = line.partition("=")
            if key.strip() == "home":
                yield from (Path(value.strip()).parent / name for name in ("lib", "lib64"))
