"""The answers of the C library's `regcomp` for extended expressions, on bytes in the C locale or else in UTF-8."""

import ctypes
import locale
import re
import sys

EXTENDED = 1
ON_BYTES = "bytes" in sys.argv
# These follow the locale, and we keep to that of C.
FOLLOWS_LOCALE = re.compile(rb"\[[:.=]|\\[wWsSbB<>]")
# glibc refuses a range beyond ASCII in C.UTF-8, and loses the anchors of a group when it copies it for a repetition.
ERRATIC = re.compile(rb"[\x80-\xff]-|-[\x80-\xff]|\(.*([$^]|\\[bB<>`']).*\)[*?]*[+{]")

locale.setlocale(locale.LC_ALL, "C" if ON_BYTES else "C.UTF-8")
library = ctypes.CDLL(None)
compiled, span = ctypes.create_string_buffer(256), (ctypes.c_int * 2)()


def answer(pattern: bytes, word: bytes) -> str:
    # Against the standard, glibc lets an anchor hold beside a line feed that the pattern itself reads.
    has_inner_line = b"\n" in word and (b"^" in pattern or b"$" in pattern)
    if has_inner_line or not (ON_BYTES or word.isascii() or not FOLLOWS_LOCALE.search(pattern)):
        return "?"
    if library.regexec(compiled, word, ctypes.c_size_t(1), span, 0):
        return "0"
    return "3" if list(span) == [0, len(word)] else "1"


for line in sys.stdin:
    pattern, *words = (bytes.fromhex(field[1:]) for field in line.split())
    if ERRATIC.search(pattern) or b"\0" in pattern:
        print("open")
    elif library.regcomp(compiled, pattern, EXTENDED):
        print("refused")
    else:
        print("".join(answer(pattern, word) for word in words))
        library.regfree(compiled)
