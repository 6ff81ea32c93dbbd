"""Counts, the systems of morphisms, and guesses."""

from fractions import Fraction

import pytest

import nerode


def thue_morse(n: int) -> int:
    return bin(n).count("1") % 2


def test_a_count_has_exact_values_and_matrices() -> None:
    prover = nerode.Prover()
    results = prover.run('eval ones n "i<n & T[i]=@1"; linear half "ones - n/2"; terms half 40;')
    expected = [sum(map(thue_morse, range(n))) - Fraction(n, 2) for n in range(40)]
    half = results["half"].count
    assert half is not None
    assert results[-1].values == half.terms(40) == expected
    row = half.start
    for digit in [1, 0, 1, 1]:
        row = [
            sum(entry * own[to] for entry, own in zip(row, half.matrix(digit), strict=True)) for to in range(half.rank)
        ]
    assert sum(left * right for left, right in zip(row, half.end, strict=True)) == half[11] == expected[11]
    assert prover.count("ones")[2**200] == 2**199
    with pytest.raises(nerode.ProverError):
        half.matrix(2)


def test_a_count_in_two_variables() -> None:
    prover = nerode.Prover()
    results = prover.run('eval box m n "?lsd_3 i<m & j<2*n"; linear zero "box(m,n) - box(n,m)";')
    assert prover.count("box").terms(3) == [[2 * m * n for n in range(3)] for m in range(3)]
    assert prover.count("box")[5, 7] == 70
    assert results["zero"].count is not None
    assert results["zero"].count.is_zero


def test_an_unbounded_count_ends_at_a_limit() -> None:
    with pytest.raises(nerode.NerodeError, match="unbounded"):
        nerode.prove('eval c n "i<n"; semigroup W c;')


def test_a_morphism_gives_a_system() -> None:
    prover = nerode.Prover()
    prover.run('morphism h "0->001 1->0"; numeration own W h;')
    assert [prover.word("W")[n] for n in range(7)] == [0, 0, 1, 0, 0, 1, 0]
    assert (7, 2) in prover.predicate("W_1")


def test_a_guess_is_then_proved() -> None:
    prover = nerode.Prover()
    result = prover.guess("G", "msd_2", map(thue_morse, range(100)))
    assert result.confirming is not None
    assert result.confirming > 80
    assert prover.evaluate("An G[n]=T[n]")
    with pytest.raises(nerode.ProverError):
        prover.guess("G", "msd_2", [2**64])
