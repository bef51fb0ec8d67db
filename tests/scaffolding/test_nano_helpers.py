"""The helper functions of the shipped Nano homeworks, on a stand-in starter that has them written and nothing else."""

import shutil

import pytest
import yaml
from commands import ROOT, lampgrade, result_of, write

from lampgrade.harness.scaffolding.courses import homeworks

STARTER = ROOT / "tests/fixtures/starters/nano"
#: For each homework: changes that leave it right, bugs, and the groups that those bugs must cost points in.
CHANGES = {
    "cse114a-04-nano": (
        {"(left == right)": '(case (left, right) of {(VInt _, VBool _) -> error "mixed"; _ -> left == right})'},
        {"<- env,": "<- reverse env,", "((x, v) :)": "(++ [(x, v)])", "(a <= b)": "(a < b)"},
        {"lookupId", "extendEnv", "evalOp"},
    ),
    "cse114a-05-types": (
        {"foldr Forall": "foldl (flip Forall)", "(a, t) : [(b,": "reverse $ (a, apply s t) : [(b,"},
        {
            "filter (/= a) ": "",
            "(removeTVar a s)": "s",
            "apply [(a, t)] u": "u",
            "a `elem` freeTVars t": "False",
            "(freeTVars . snd) env": "(freeTVars . snd) (take 1 env)",
        },
        {"freeTVars of a scheme", "apply to a scheme", "extendSubst", "unifyTVar", "generalize"},
    ),
}


def changed(text, changes):
    for old, new in changes.items():
        assert text.count(old) == 1, old
        text = text.replace(old, new)
    return text


@pytest.mark.slow
@pytest.mark.parametrize("name", CHANGES)
def test_a_bug_in_a_helper_costs_points_in_its_group_alone(tmp_path, name):
    [file], (harmless, bugs, costly) = homeworks()[name].files, CHANGES[name]
    shutil.copytree(STARTER, tmp_path / "starter")
    assert lampgrade("init", "hw", "--starter", "starter", "--course", name, cwd=tmp_path).returncode == 0
    assignment = yaml.safe_load((tmp_path / "hw/assignment.yaml").read_text())
    assignment["groups"] = [group for group in assignment["groups"] if "builtin:" not in str(group)]
    assignment.pop("exclude", None)
    write(tmp_path / "hw/assignment.yaml", yaml.safe_dump(assignment))
    for student, changes in {"other": harmless, "wrong": bugs}.items():
        write(tmp_path / "class" / student / file, changed((STARTER / file).read_text(), changes))
    done = lampgrade("grade", "hw/assignment.yaml", "class", "--out", "out", "-j", "1", cwd=tmp_path)
    assert done.returncode == 0, done.stderr

    def short(student):
        groups = result_of(tmp_path / "out", student)["groups"]
        assert len(groups) == len(assignment["groups"])
        return {group["name"] for group in groups if group["score"] < group["max_score"]}

    assert (short("other"), short("wrong")) == (set(), costly)


def test_a_helper_that_the_starter_does_not_export_is_not_graded():
    def points(start):
        return {group["name"]: group["points"] for group in homeworks()["cse114a-04-nano"].keys_for([start])["groups"]}

    newer, older = points("eval lookupId extendEnv evalOp"), points("eval lookupId")
    assert newer.keys() - older.keys() == {"extendEnv", "evalOp"}
    assert sum(newer.values()) == sum(older.values()) == 100
