"""CQL text to cql-parser's tree, within limits."""

import re
import threading
from functools import cache
from itertools import accumulate
from typing import Any, NoReturn

from cql.lexer import CQLLexer
from cql.parser import CQLParser12, CQLSearchClause, CQLTriple

from bowu.portal.sru.diagnostics import Code, Diagnostic

LONGEST_QUERY = 2000
DEEPEST_NESTING = 10
MOST_BOOLEANS = 50

Node = CQLSearchClause | CQLTriple

_QUOTED = re.compile(r'"(?:\\.|[^"\\])*"')
# The parser keeps its state in itself.
_ONE_AT_A_TIME = threading.Lock()


class _Lexer(CQLLexer):
    # The library's own rule lets an escaped backslash swallow the closing quotation mark.
    def t_CHAR_STRING2(self, token: Any) -> Any:
        r'''"(?:\\.|[^"\\])*"'''
        token.value = token.value[1:-1]
        return token

    def t_error(self, token: Any) -> NoReturn:
        raise Diagnostic(Code.INVALID_OR_UNSUPPORTED_USE_OF_QUOTES, token.lexpos)


class _Parser(CQLParser12):
    # The library's own writes each visitor's slip to the log as an error.
    def p_error(self, token: Any) -> NoReturn:
        found = f"{token.value} at {token.lexpos}" if token else "the end of the query"
        raise Diagnostic(Code.QUERY_SYNTAX_ERROR, f"unexpected: {found}")


def parse(query: str) -> Node:
    if len(query) > LONGEST_QUERY:
        raise Diagnostic(Code.TOO_MANY_CHARACTERS_IN_QUERY, LONGEST_QUERY)
    text = re.sub(r"\s", " ", query)  # The lexer stops at a full-width space.
    steps = ((each == "(") - (each == ")") for each in _QUOTED.sub("", text))
    if max(accumulate(steps), default=0) > DEEPEST_NESTING:
        advice = f"they nest {DEEPEST_NESTING} deep at most"
        raise Diagnostic(Code.INVALID_OR_UNSUPPORTED_USE_OF_PARENTHESES, advice=advice)
    with _ONE_AT_A_TIME:
        root: Node = _parser().parse(text).root
    nodes = [root]
    for node in nodes:
        nodes += (node.left, node.right) if isinstance(node, CQLTriple) else ()
    if len(nodes) // 2 > MOST_BOOLEANS:
        raise Diagnostic(Code.TOO_MANY_BOOLEAN_OPERATORS_IN_QUERY, MOST_BOOLEANS)
    return root


@cache
def _parser() -> _Parser:
    """`cql.parse` would build the grammar's tables anew for each query."""
    lexer, parser = _Lexer(), _Parser()
    lexer.build()
    parser.build(lexer)  # type: ignore[arg-type]
    return parser
