"""Lets plainly recursive code go a million frames deep, with no RecursionError and no segfault.

A call is first tried where it stands, which is free. If that overflows, it runs again in a thread with a large stack
and a raised recursion limit. So a function marked `deep` must be safe to start twice. The limit belongs to the
whole interpreter, so one lock lets a single thread in at a time; it also guards ANTLR's shared prediction tables.

Code under `deep` must recurse from Python to Python. A step through C, such as a generator expression, `map` or a
`*args` call, meets a fixed and much lower limit on Python 3.12.
"""

import functools
import gc
import os
import sys
import threading
from collections.abc import Callable
from typing import ParamSpec, TypeVar

from lampgrade.reference import limits
from lampgrade.reference.errors import Exhausted

P = ParamSpec("P")
T = TypeVar("T")

# Before 3.11, every Python frame takes C stack too.
_STACK_BYTES = (1024 if sys.version_info < (3, 11) else 128) * 2**20
_SAFE_LIMIT = 5_000  # frames that fit any thread's own stack

_lock = threading.RLock()
_state = threading.local()


def _reset_lock() -> None:
    global _lock
    _lock = threading.RLock()


os.register_at_fork(after_in_child=_reset_lock)


def deep(function: Callable[P, T]) -> Callable[P, T]:
    """Give `function` room for `limits.FRAMES` frames; past that, it raises Exhausted."""

    @functools.wraps(function)
    def with_room(*args: P.args, **kwargs: P.kwargs) -> T:
        if getattr(_state, "inside", False):
            return function(*args, **kwargs)
        with _lock:
            if sys.getrecursionlimit() <= _SAFE_LIMIT:
                _state.inside = True
                try:
                    return function(*args, **kwargs)
                except RecursionError:
                    pass
                except MemoryError as error:
                    raise _out_of_memory(error) from None
                finally:
                    _state.inside = False
            return _on_large_stack(lambda: function(*args, **kwargs))

    return with_room


def deep_once(work: Callable[[], T]) -> T:
    """Like `deep`, for work that is not safe to start twice: it goes to the large stack at once."""
    if getattr(_state, "inside", False) and sys.getrecursionlimit() >= limits.FRAMES:
        return work()
    with _lock:
        return _on_large_stack(work)


def _on_large_stack(work: Callable[[], T]) -> T:
    results: list[T] = []
    errors: list[BaseException] = []
    running, finished = threading.Event(), threading.Event()

    def run() -> None:
        _state.inside = True
        try:
            running.set()
            results.append(work())
        except RecursionError:
            errors.append(Exhausted("the program recursed too deeply; it may loop for ever"))
        except MemoryError as error:
            errors.append(_out_of_memory(error))
        except BaseException as error:
            errors.append(error.with_traceback(None))
        finally:
            finished.set()

    thread = threading.Thread(target=run, daemon=True)
    limit, stack = sys.getrecursionlimit(), threading.stack_size(_STACK_BYTES)
    thresholds = gc.get_threshold()
    sys.setrecursionlimit(limits.FRAMES)
    gc.set_threshold(2 * limits.FRAMES)  # or the collector walks the whole stack again and again
    try:
        try:
            thread.start()
        except RuntimeError:
            raise Exhausted("the program is deep, and there is not enough memory for its stack") from None
        finished.wait()
    except KeyboardInterrupt:
        if running.wait(timeout=5):  # Ctrl-C may come while the thread is starting, or before
            _interrupt(thread)
            thread.join()
        raise
    finally:
        threading.stack_size(stack)
        sys.setrecursionlimit(limit)
        gc.set_threshold(*thresholds)
    if errors:
        raise errors[0]
    return results[0]


def _out_of_memory(error: MemoryError) -> Exhausted:
    error.__traceback__ = error.__context__ = None  # which hold the frames, and so all that filled the memory
    return Exhausted("the program ran out of memory")


def _interrupt(thread: threading.Thread) -> None:
    import ctypes

    ctypes.pythonapi.PyThreadState_SetAsyncExc(ctypes.c_ulong(thread.ident or 0), ctypes.py_object(KeyboardInterrupt))
