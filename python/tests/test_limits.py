import multiprocessing
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

import nerode

#: Its minimal DFA has 2^41 states.
BLOW_UP = nerode.generate.nth_from_end(40)

posix_only = pytest.mark.skipif(sys.platform == "win32", reason="it needs signals, fork or resource limits")


def run_python(code: str) -> str:
    return subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, timeout=120, check=True).stdout


@pytest.mark.parametrize(
    ("limits", "kinds"),
    [
        ({"timeout": 0.05}, (nerode.TimeLimitError, TimeoutError)),
        ({"max_memory": "16M"}, (nerode.MemoryLimitError, MemoryError)),
        ({"max_states": 1000}, (nerode.StateLimitError, nerode.LimitError)),
    ],
)
def test_each_limit_raises_its_error(limits: nerode.Limits, kinds: tuple[type[Exception], ...]) -> None:
    with pytest.raises(kinds[0]):
        BLOW_UP.minimal(**limits)
    with nerode.limits(**limits), pytest.raises(kinds[1]):
        assert ~BLOW_UP


def test_limits_nest_and_end() -> None:
    language = nerode.generate.nth_from_end(5)
    with nerode.limits(max_states=10), nerode.limits(timeout=60):
        with pytest.raises(nerode.StateLimitError):
            language.determinize()
        assert language.determinize(max_states=None).num_states == 64
    assert language.determinize().num_states == 64


def test_other_threads_run_during_a_call() -> None:
    ticks, is_done = [], threading.Event()

    def tick() -> None:
        while not is_done.wait(0.001):
            ticks.append(None)

    with ThreadPoolExecutor() as pool:
        pool.submit(tick)
        before = len(ticks)
        with pytest.raises(nerode.TimeLimitError):
            BLOW_UP.minimal(timeout=0.5, threads=1)
        during = len(ticks) - before
        is_done.set()
    assert during > 5


@posix_only
def test_ctrl_c_stops_the_work() -> None:
    code = """
import nerode, os, signal, threading
signal.signal(signal.SIGINT, signal.default_int_handler)
threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
try:
    nerode.generate.nth_from_end(40).minimal(max_memory="2G")
except KeyboardInterrupt as interrupt:
    print("stopped", interrupt.__context__, nerode.regex("a*").minimal().num_states)
"""
    assert run_python(code) == "stopped None 1\n"


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces this limit")
def test_a_blow_up_raises_without_a_limit_being_asked_for() -> None:
    code = """
import nerode, resource
resource.setrlimit(resource.RLIMIT_AS, (400 << 20, 400 << 20))
try:
    nerode.generate.nth_from_end(40).minimal()
except nerode.MemoryLimitError:
    print("stopped", nerode.generate.nth_from_end(15).minimal().num_states)
"""
    assert run_python(code) == "stopped 65536\n"


@pytest.mark.parametrize("seconds", [0.005, 0.1], ids=["before its first look for signals", "later"])
def test_a_daemon_thread_in_a_long_call_lets_the_interpreter_exit(seconds: float) -> None:
    code = f"""
import nerode, sys, threading, time, types
class Slow:
    def __del__(self, sleep=time.sleep):
        sleep(0.3)
sys.modules["slow"] = types.ModuleType("slow")
sys.modules["slow"].shutdown = Slow()
threading.Thread(target=nerode.generate.nth_from_end(40).minimal, daemon=True).start()
time.sleep({seconds})
"""
    ended = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, timeout=60, check=False)
    assert (ended.returncode, ended.stderr) == (0, "")


@posix_only
def test_a_forked_worker_can_compute() -> None:
    language = nerode.generate.nth_from_end(14)
    expected = language.determinize()
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply(nerode.Language.minimal, (language,)).num_states == expected.num_states
