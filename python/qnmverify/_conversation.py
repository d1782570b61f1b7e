"""Runs the library's checks on a worker thread, while the calling thread answers their questions.

The user's solver so stays on the thread that it was called from, where Ctrl+C and the time limit reach it.
"""

import ctypes
import json
import queue
import threading
from collections.abc import Callable
from typing import Any

from ._library import library
from ._native import Export, Handle, _cancel, _cancellation

_SOLVER = ctypes.CFUNCTYPE(ctypes.c_void_p, ctypes.c_void_p, ctypes.c_char_p)
_SECONDS_TO_STOP = 2.0


def converse(verify: Export, request: dict[str, Any], answer: Callable[[str], str]) -> Any:
    """The answer of ``qnm_verify``, with ``answer`` as its solver."""
    questions: queue.SimpleQueue[bytes | None] = queue.SimpleQueue()
    answers: queue.SimpleQueue[bytes | None] = queue.SimpleQueue()
    cancellation, text = Handle(_cancellation), json.dumps(request)
    outcome: list[Any] = []
    last_answer = [b""]

    def relay(_: int, question: bytes) -> int | None:
        questions.put(question)
        if (line := answers.get()) is None:
            answers.put(None)
            return None
        last_answer[0] = line
        return ctypes.cast(ctypes.c_char_p(line), ctypes.c_void_p).value

    def work() -> None:
        report, solver = ctypes.c_void_p(), _SOLVER(relay)
        try:
            verify(ctypes.cast(solver, ctypes.c_void_p), None, text, ctypes.byref(report), cancellation)
            outcome.append(json.loads(ctypes.string_at(report)))
            library().qnm_free(report)
        except BaseException as error:
            outcome.append(error)
        finally:
            questions.put(None)

    cancellation.value()
    worker = threading.Thread(target=work, name="qnmverify", daemon=True)
    try:
        worker.start()
        while (question := _next(questions)) is not None:
            answers.put(answer(question.decode()).encode())
    except BaseException:
        _cancel(cancellation)
        answers.put(None)
        worker.join(_SECONDS_TO_STOP)
        raise
    if isinstance(outcome[0], BaseException):
        raise outcome.pop()
    return outcome[0]


def _next(questions: "queue.SimpleQueue[bytes | None]") -> bytes | None:
    while True:
        try:
            return questions.get(timeout=0.1)  # Windows does not interrupt a wait.
        except queue.Empty:
            pass
