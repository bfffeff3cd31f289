"""Files as each release wrote them. They are never edited: a new format adds a folder beside them."""

import shutil
import tomllib
from pathlib import Path

import pytest

import machinewright
from machinewright import _cli

STORED = Path(__file__).with_name("stored")


def name_of(path):
    return path.relative_to(STORED).as_posix()


@pytest.mark.parametrize("path", sorted(STORED.rglob("*.toml")), ids=name_of)
def test_a_design_file_keeps_every_value_and_passes(path):
    stored, design = tomllib.loads(path.read_text()), machinewright.load(path)
    written = tomllib.loads(design.to_toml())
    for table in ("requirements", "pins", "coefficients"):
        assert stored.get(table, {}).items() <= written.get(table, {}).items()
    assert design.size().passes


@pytest.mark.parametrize("folder", sorted(path.parent for path in STORED.rglob("bom.json")), ids=name_of)
def test_an_output_folder_is_compared_with_and_built_over(folder, tmp_path):
    copy = shutil.copytree(folder, tmp_path / "out")
    design = str(folder / "design.toml")
    assert _cli.run(["bom", design, "--against", str(copy), "--out", str(tmp_path / "changes.csv")]) == 0
    assert len((tmp_path / "changes.csv").read_text().splitlines()) == 1

    assert _cli.run(["build", design, "--only", "bom", "--out", str(copy)]) == 0
    assert sorted(path.name for path in copy.iterdir()) == sorted(path.name for path in folder.iterdir())
