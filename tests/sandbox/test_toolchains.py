import os
import shutil
import sys
import venv

import pytest
from sandbox.bench import Bench, python

from lampgrade.harness.sandbox import choose


def test_what_dune_and_ocamlopt_build_can_be_run_and_removed(confined):
    confined.write("dune-project", "(lang dune 2.0)")
    confined.write("dune", "(executable (name main))")
    confined.write("main.ml", 'let () = print_string "built"')
    assert confined.run(["dune", "build", "--root", ".", "./main.exe"]) == (0, "")
    assert confined.run(["ocamlopt", "main.ml", "-o", "plain.exe"]) == (0, "")
    for program in ("./_build/default/main.exe", "./plain.exe"):
        assert confined.run([program]) == (0, "built")
    shutil.rmtree(confined.folder)
    assert not confined.folder.exists()


def test_a_python_thread_may_have_a_huge_stack(bench):
    code = "import threading; threading.stack_size(512 << 20); threading.Thread(target=print, args=['ran']).start()"
    assert bench.run(python(code)) == (0, "ran\n")


def test_the_graders_python_has_its_packages_but_not_lampgrade(confined):
    outcome = confined.run(["python3", "-c", "import psutil; print('started', flush=True); import lampgrade.harness"])
    assert outcome.output.startswith("started\n")
    assert outcome.output.splitlines()[-1].startswith(("ModuleNotFoundError", "PermissionError"))


def test_the_python_on_path_works_without_the_virtual_environment(kind, tmp_path, monkeypatch):
    others = [folder for folder in os.get_exec_path() if folder != os.path.dirname(sys.executable)]
    monkeypatch.setenv("PATH", os.pathsep.join(others))
    assert Bench(choose([], kind=kind), tmp_path).run(["python3", "-c", "import json; print(1)"]) == (0, "1\n")


@pytest.fixture
def home(tmp_path, monkeypatch):
    """A private home folder with a version manager's shim, a virtual environment and some secrets."""
    home = tmp_path / "home"
    venv.create(home / "env", symlinks=True)
    site = next(home.glob("env/lib/*/site-packages")).relative_to(home)
    for name, text in {
        ".pyenv/shims/tool": f"#!/bin/sh\nexec {home}/.pyenv/libexec/tool\n",
        ".pyenv/libexec/tool": "#!/bin/sh\necho $PYENV_ROOT\n",
        ".cargo/bin/cargo": "#!/bin/sh\n",
        ".cargo/credentials.toml": "private",
        ".local/bin/script": "#!/bin/sh\n",
        ".local/share/keys": "private",
        "notes": "private",
        f"{site}/lampgrade/reference/__init__.py": "private = 1",
        f"{site}/library.py": "",
    }.items():
        (home / name).parent.mkdir(parents=True, exist_ok=True)
        (home / name).write_text(text)
        (home / name).chmod(0o755)
    home.chmod(0o700)
    monkeypatch.setenv("HOME", str(home))
    monkeypatch.delenv("PYENV_ROOT", raising=False)
    for folder in ("", ".pyenv/shims", ".cargo/bin", ".local/bin", "env/bin"):
        monkeypatch.setenv("PATH", str(home / folder), prepend=os.pathsep)
    return home


def test_toolchains_under_a_home_work_and_the_rest_of_it_is_hidden(kind, home, tmp_path):
    bench = Bench(choose([], kind=kind), tmp_path)
    assert bench.run(["tool"]) == (0, f"{home}/.pyenv\n")
    assert bench.run(["sh", "-c", "cargo && script && python -c 'import library'"]) == (0, "")
    assert bench.run(["python", "-c", "from lampgrade.reference import private"]).status == 1
    secrets = [home / ".cargo/credentials.toml", home / ".local/share/keys", home / "notes"]
    assert bench.attempt(*(f"open('{path}')" for path in secrets)) == ["refused"] * 3
