from hypothesis import given
from hypothesis import strategies as st
from jinja2 import Environment
from markupsafe import Markup

from bowu.portal.web.lean_jinja import LeanEnvironment

SOURCE = """
{% macro cell(text) %}<td title="{{ text }}">{{ caller() }}</td>{% endmacro %}
{% block row %}{% for each in [value, value ~ "<"] %}
{% call cell(each) %}{{ same(each) }}{% endcall %}{% endfor %}{% endblock %}
"""
AWKWARD = st.text("鳳蝶<>&\"' a")


@given(AWKWARD | AWKWARD.map(Markup) | st.integers() | st.none() | st.lists(AWKWARD))
def test_a_template_gives_what_it_does_in_plain_jinja(value):
    lean, plain = (
        kind(autoescape=True).from_string(SOURCE).render(value=value, same=lambda each: each)
        for kind in (LeanEnvironment, Environment)
    )
    assert lean == plain
