"""The query tree in Elasticsearch's query language."""

import re
from typing import Any, assert_never

from bowu.indexer.engines import query as tree
from bowu.indexer.engines.limits import bounds
from bowu.mappings.elasticsearch_mapping import KEY, NOTE

Json = dict[str, Any]

NOTES: Json = {"term": {NOTE: True}}
_NOTHING: Json = {"match_none": {}}
_REGEXP_SYNTAX = re.compile(r"\W")
_WILDCARD_SYNTAX = re.compile(r"[*?\\]")


def unscored(node: tree.Query) -> Json:
    return {"constant_score": {"filter": scored(node)}}


def scored(node: tree.Query) -> Json:
    """Elasticsearch itself skips scoring under `filter` and `must_not`."""
    match node:
        case tree.Everything() | tree.And(()):
            return {"bool": {"must_not": NOTES}}
        case tree.Or(()) | tree.Phrase(_, ()) | tree.Pattern(_, ()):
            return _NOTHING
        case tree.Keys(keys):
            return {"terms": {KEY: keys}}
        case tree.Terms(field, values) | tree.Pattern(field, (_,) as values):
            return {"terms": {field.value: values}}
        case tree.Phrase(field, (token,)):
            return {"term": {field.value: token}}
        case tree.Phrase(field, tokens):
            return {"match_phrase": {field.value: " ".join(tokens)}}
        case tree.Pattern(field, ("", *rest), is_alphabetic=True):
            expression = ".*".join(_REGEXP_SYNTAX.sub(r"\\\g<0>", part) for part in rest)
            return {"regexp": {field.value: f"({tree.WORD_START}.*)?{expression}"}}
        case tree.Pattern(field, parts):
            literals = (_WILDCARD_SYNTAX.sub(r"\\\g<0>", part) for part in parts)
            return {"wildcard": {field.value: "*".join(literals)}}
        case tree.Range(field):
            ends = bounds(node)
            return {"range": {field.value: {"gte": ends[0], "lte": ends[1]}}} if ends else _NOTHING
        case tree.And(parts):
            return {"bool": {"must": [scored(part) for part in parts]}}
        case tree.Or(parts):
            return {"bool": {"should": [scored(part) for part in parts]}}
        case tree.Not(part):
            return {"bool": {"must_not": [scored(part), NOTES]}}
        case tree.Fixed(part, score):
            return {"constant_score": {"filter": scored(part), "boost": score}}
        case tree.Boost(part, factor):
            return {"bool": {"must": scored(part), "boost": factor}}
        case tree.Ranked(part, extras):
            return {"bool": {"must": scored(part), "should": [scored(each) for each in extras]}}
        case _:
            assert_never(node)
