"""Links that people have stored must open in every release. Add to the samples; never edit one."""

import json
from pathlib import Path

import pytest
from headless import Headless

SAMPLES = json.loads((Path(__file__).parents[1] / "samples" / "links-v1.json").read_text("utf-8"))


@pytest.mark.parametrize("link", SAMPLES)
def test_a_stored_link_opens_whole(link):
    page = Headless(link)
    assert page.error is None
    assert {testid: page.text(testid) for testid in SAMPLES[link]} == SAMPLES[link]
