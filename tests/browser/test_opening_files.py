"""The built site says how it read a file, and its offers work."""

import pytest
from playwright.sync_api import expect

LESSON = '# Week 1\nschubert-lesson = 2\ntitle = "Mine"\n[[step]]\n'


def upload(app, text):
    file = {"name": "mine.txt", "mimeType": "text/plain", "buffer": text.encode()}
    app.open("#rc?w=321")["file"].first.set_input_files(file)


def test_a_labelled_matrix_is_read_and_can_be_had_as_a_log(app):
    upload(app, "1,2,3\n0,1,0\n1,0,0\n0,0,1")
    expect(app["reading"]).to_contain_text("without the table’s labels: w = 21")
    app.click("offer")
    expect(app["reading"]).to_contain_text("Read as a log of 4 tower diagrams")
    app.click("offer").expect_link("#rc?w=21&")


def test_a_lesson_that_looks_like_python_opens_with_its_warning(app):
    upload(app, LESSON + 'text = """Take \\beta\nif you are stuck:\n```\n"""\nanswer = 3\n')
    expect(app["lesson-text"]).to_contain_text("if you are stuck: ```")
    expect(app["file-warning"]).to_be_visible()


@pytest.mark.parametrize(
    ("text", "said", "link"),
    [
        (r"\begin{ytableau} 1 & 3 \\ 2 \end{ytableau}", "a tableau", "mode=file"),
        ("def steps (w):\n    yield w\n", "Python", "code="),
        ('"1,4,3,2"', "one-line", "w=1432"),
        ("code(w) = (0,2,1)", "a code", "w=1432"),
        ("□ ╭─\n╭─┼─", "bumpless", "#bumpless?w=21&"),
        ("o9 = x  + x\n      1    3\n\no9 : QQ[x ..x ]\n         1   3", "polynomial", "algebra"),
    ],
)
def test_a_file_opens_as_what_it_is(app, text, said, link):
    upload(app, text)
    app.expect_link(link)
    expect(app["reading"].first).to_contain_text(said)


def test_asking_whether_a_long_formula_is_python_does_not_overflow_the_stack(app):
    upload(app, "import a\n" + "x+" * 24_000 + "1")
    expect(app["offer"]).to_have_text("Read it as Python")


def test_a_script_with_a_long_polynomial_opens(app):
    terms = " + ".join(f"{k}*x**{k}" for k in range(3_000))
    upload(app, f"def value(x):\n    return {terms}\n")
    expect(app["reading"]).to_contain_text("Read as Python")


def test_a_large_file_arrives_whole_and_a_larger_one_is_refused(app):
    upload(app, "1 2\n" + "\n" * 300_000 + "2 2\n")
    expect(app["step-count"]).to_have_text("0 / 1")
    upload(app, "1 2\n" * 2_000_000)
    app.expect_error("more than 5,000,000 bytes")
