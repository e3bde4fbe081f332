import pytest


@pytest.mark.parametrize("path", ["/oai", "/sru", "/lists", "/lists/add"])
def test_a_form_far_larger_than_its_use_is_refused_with_or_without_its_length(local_site, path):
    body = "note=蝶".encode() * 50_000
    for content in (body, iter([body])):
        assert local_site.client.post(path, content=content).status_code == 413
