import json

import jsonschema
import pytest
from msgspec.structs import replace

from lampgrade.reports.codec import BadResult, decode, encode, merge, schema
from lampgrade.reports.finding import Finding
from lampgrade.reports.record import GroupResult

from .samples import case, every_verdict, hostile, result


@pytest.mark.parametrize("sample", [every_verdict(), hostile(), result()])
def test_a_result_comes_back_whole_and_fits_the_schema(sample):
    data = encode(sample)
    assert decode(data) == sample
    jsonschema.validate(json.loads(data.decode("utf-8")), schema())


def test_the_schema_refuses_an_unknown_verdict():
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(json.loads(encode(result(case(verdict="fine")))), schema())


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_unknown_fields_are_ignored_in_any_unicode_encoding(encoding):
    assert decode('{"format": 1, "score": 0, "max_score": 0, "cases": [], "new": [1]}'.encode(encoding)) == result()


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "line 1, column 1"),
        (b'{"format": 1,\n "score": }', "line 2, column 11"),
        (b'{"a": "\xff"}', "byte 0xff in position 7"),
        (b"[]", "Expected `object`"),
        (b'{"format": 1}', "missing required field `score`"),
        (b'{"format": 1, "score": NaN, "max_score": 0, "cases": []}', "NaN is not a finite"),
        (b'{"format": 1, "score": 1e999, "max_score": 0, "cases": []}', "1e999 is not a finite"),
        (encode(result(case(verdict="fine"))), r"'fine' - at `\$.cases\[0\].verdict`"),
        (encode(replace(result(), format=2)), "format 2 is newer.*upgrade"),
        (b'{"format": 2, "score": "A+"}', "format 2 is newer"),
        (encode(replace(result(), format=0)), "no format 0"),
        pytest.param(b'{"x":' + b"[" * 100_000, "nested too deeply", id="deep"),
    ],
)
def test_a_bad_file_is_refused_with_place_and_cause(data, message):
    with pytest.raises(BadResult, match=message):
        decode(data)


CASES = [case(f"c{n}", "wrong" if n % 3 else "pass", position=n) for n in range(7)]


def shard(index, **fields):
    return result(*CASES[index - 1 :: 3], **{"shard": f"{index}/3"} | fields)


def test_shards_merge_in_any_order():
    assert merge(iter([shard(3), shard(1), shard(2)])) == result(*CASES)


def test_a_whole_result_merges_to_itself():
    assert merge([every_verdict()]) == every_verdict()


def test_merging_keeps_a_fault_and_each_finding_once():
    found = [(Finding("Add", "Subtracts.", "minus", example),) for example in "ab"]
    merged = merge([shard(1, findings=found[0]), shard(2, findings=found[1]), shard(3, status="internal", problem="p")])
    assert (merged.findings, merged.status, merged.problem) == (found[0], "internal", "p")


def test_merging_adds_up_what_one_cause_accounts_for_and_what_was_left_out():
    def finding(program, cases):
        return Finding("Add", "Wrong.", program=program, cases=cases, points=cases / 2)

    found = [(finding("1 + 1", 2),), (finding("1 + 1", 3), finding("0 + 1", 1)), ()]
    merged = merge(shard(n, findings=findings, left_out=n) for n, findings in enumerate(found, 1))
    assert (merged.findings, merged.left_out) == ((finding("1 + 1", 5), finding("0 + 1", 1)), 6)


@pytest.mark.parametrize(
    ("shards", "message"),
    [
        ([], "no results"),
        ([shard(1)], "2/3 is missing"),
        ([shard(1), shard(3)], "2/3 is missing"),
        ([shard(1), shard(2), shard(2), shard(3)], "2/3 is repeated"),
        ([shard(1), shard(2), shard(3, shard="3/4")], "different runs"),
        ([shard(1), shard(2), shard(3, name="other")], "different runs: they differ in `name`"),
        ([shard(1), shard(2), shard(3, assignment_digest="x")], "different runs"),
        ([shard(1), shard(2), shard(1, shard="3/3")], "same position"),
        ([shard(1), result()], "only shards"),
        ([shard(1, shard="4/3")], "only shards"),
        ([shard(1, shard="1/1", groups=(GroupResult("g", 1, 1),))], "groups"),
    ],
)
def test_shards_that_are_not_one_whole_run_are_refused(shards, message):
    with pytest.raises(BadResult, match=message):
        merge(shards)
