"""A site that is committed to a repository arrives whole, whatever that repository ignores."""

import shutil
import subprocess

#: Patterns that are usual in repositories of Python, Node, Jekyll, R and TeX, and from editors.
IGNORED = """
    dist build lib lib64 bin obj out target node_modules vendor bundle .bundle downloads eggs parts
    sdist var wheels share env venv ENV instance cache tmp temp log logs coverage htmlcov cover
    public docs site _site _build __pycache__ bower_components jspm_packages web_modules packages
    typings static media release debug Release Debug pkg gen generated scripts Scripts include
    .* _* *~ MANIFEST *.manifest *.spec *.egg-info *.py[cod] *.so *.log *.map *.lock *.cache *.tmp
    *.bak *.gz *.tgz *.zip *.tar *.whl *.out *.aux *.idx *.toc *.pdf *.[1-9] *.[1-9][0-9]
""".split()  # noqa: SIM905


def ignored_files(folder):
    (folder.parent / "patterns").write_text("\n".join(IGNORED))
    subprocess.run(["git", "init", "-q", folder], check=True)
    command = ["git", "ls-files", "--others", "--ignored", "--exclude-from=../patterns"]
    return subprocess.check_output(command, cwd=folder, text=True).split()


def test_git_ignores_no_file_of_the_site(site, tmp_path):
    copy = shutil.copytree(site, tmp_path / "copy")
    planted = ["assets/1.11.2/a.css", "assets/dist/a.css"]
    for name in planted:
        (copy / name).parent.mkdir(parents=True)
        (copy / name).touch()
    assert ignored_files(copy) == planted
