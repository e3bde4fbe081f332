import re
from pathlib import Path
from string import Formatter

import bowu.portal
from bowu.portal.web.messages import messages

# t("a.b"), say("a.b", …) and Refusal("a.b"); or t("a." ~ b) and t(f"a.{b}"), whose start counts.
USE = re.compile(
    r"""(?<!self\.)\b(?:t|say|Refusal|NotFound)\(\s*f?["']([a-z_]+(?:\.[\w.-]*)?)(["']\s*[,)]|["']\s*~|\{)"""
)


def placeholders(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name is not None}


def test_every_message_has_both_languages_with_the_same_placeholders():
    def is_sound(words):
        if not (isinstance(words, list) and len(words) in (2, 3) and all(words)):
            return False
        chinese, *english = map(placeholders, words)
        # The singular may say "one" in a word.
        return chinese == english[-1] and english[0] | {"count"} == chinese | {"count"}

    assert [key for key, words in messages().items() if not is_sound(words)] == []


def test_every_message_that_a_template_or_the_code_asks_for_exists():
    portal, known = Path(bowu.portal.__file__).parent, messages()
    uses = [
        (path.relative_to(portal).as_posix(), key, ending.endswith(("~", "{")))
        for path in (*portal.rglob("*.html"), *portal.rglob("*.py"))
        for key, ending in USE.findall(path.read_text(encoding="utf-8"))
    ]
    missing = [
        (path, key)
        for path, key, is_a_start in uses
        if not (any(each.startswith(key) for each in known) if is_a_start else key in known)
    ]
    assert len(uses) > 300 and missing == []
