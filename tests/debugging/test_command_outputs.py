"""No command writes its output over its input."""

import pytest

from schubert_viz.cli import main

SOURCE = "from helper import twice\n\ndef climb(w):\n    return twice(len(w))\n"


@pytest.mark.parametrize("out", ["keep.py", "./keep.py", "alias.jsonl", "helper.py"])
def test_record_does_not_write_over_a_program(tmp_path, monkeypatch, capsys, out):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "keep.py").write_text(SOURCE)
    (tmp_path / "helper.py").write_text("def twice(n):\n    return 2 * n\n")
    (tmp_path / "alias.jsonl").symlink_to("keep.py")
    before = (tmp_path / out).read_text()
    assert main(["record", "keep.py:climb", "1432", "-o", out]) == 2
    assert "would be overwritten" in capsys.readouterr().err
    assert (tmp_path / out).read_text() == before


def test_figure_does_not_write_over_the_file_that_it_reads(tmp_path, capsys):
    (path := tmp_path / "w.txt").write_text("1432")
    assert main(["figure", "--file", str(path), "-o", str(path)]) == 2
    assert "would be overwritten" in capsys.readouterr().err
    assert path.read_text() == "1432"


def test_figure_does_not_write_over_its_standard_input(tmp_path, monkeypatch):
    (path := tmp_path / "w.svg").write_text("1432")
    with path.open() as source:
        monkeypatch.setattr("sys.stdin", source)
        assert main(["figure", "--file", "-", "-o", str(path)]) == 2
    assert path.read_text() == "1432"
