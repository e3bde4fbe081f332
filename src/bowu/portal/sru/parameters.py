"""A request's parameters, from a query string, a form or a SOAP envelope."""

from collections.abc import Sequence
from dataclasses import dataclass
from urllib.parse import parse_qsl

from bowu.portal.sru.diagnostics import Code, Diagnostic

VERSIONS = ("1.1", "1.2")
SOAP = "http://schemas.xmlsoap.org/soap/envelope/"

_PARAMETERS = {
    "explain": "recordPacking",
    "scan": "scanClause responsePosition maximumTerms",
    "searchRetrieve": "query startRecord maximumRecords recordPacking recordSchema "
    "resultSetTTL sortKeys",
}
_REFUSED = {
    "recordXPath": Code.XPATH_RETRIEVAL_UNSUPPORTED,
    "stylesheet": Code.STYLESHEETS_NOT_SUPPORTED,
}
_LONGEST_NUMBER = 12

Pairs = Sequence[tuple[str, str]]


@dataclass(frozen=True)
class Parameters:
    pairs: Pairs

    def get(self, name: str, default: str = "") -> str:
        return next((value for key, value in self.pairs if key == name and value), default)

    @property
    def operation(self) -> str:
        implied = (
            "searchRetrieve" if self.get("query") else "scan" if self.get("scanClause") else ""
        )
        return self.get("operation", implied or "explain")

    @property
    def version(self) -> str:
        """That of the answer."""
        return self.get("version") if self.get("version") in VERSIONS else VERSIONS[-1]

    @property
    def packing(self) -> str:
        packing = self.get("recordPacking", "xml")
        if packing not in ("xml", "string"):
            raise Diagnostic(Code.UNSUPPORTED_RECORD_PACKING, packing)
        return packing

    def check(self) -> None:
        if self.get("version", self.version) != self.version:
            raise Diagnostic(Code.UNSUPPORTED_VERSION, VERSIONS[-1])
        if self.operation not in _PARAMETERS:
            raise Diagnostic(Code.UNSUPPORTED_OPERATION, self.operation)
        known = ("operation", "version", "extraRequestData", *_PARAMETERS[self.operation].split())
        for name, value in self.pairs:
            if not value or name.startswith("x-"):
                continue
            if name not in known:
                raise Diagnostic(_REFUSED.get(name, Code.UNSUPPORTED_PARAMETER), name)
            if value != self.get(name):
                raise Diagnostic(Code.UNSUPPORTED_PARAMETER_VALUE, name, "it is given twice")
            if "\ufffd" in value:
                raise Diagnostic(Code.UNSUPPORTED_PARAMETER_VALUE, name, "it is not UTF-8")

    def required(self, name: str) -> str:
        if not self.get(name).strip():
            raise Diagnostic(Code.MANDATORY_PARAMETER_NOT_SUPPLIED, name)
        return self.get(name)

    def number(self, name: str, default: int, least: int) -> int:
        text = self.get(name, str(default)).strip()
        if not text.isdecimal() or len(text) > _LONGEST_NUMBER or int(text) < least:
            raise Diagnostic(
                Code.UNSUPPORTED_PARAMETER_VALUE, name, f"give a whole number from {least}"
            )
        return int(text)


def read_form(body: bytes, charset: str) -> Pairs:
    """SRU lets a form name its character set, and some library systems still send Big5."""
    try:
        return parse_qsl(body.decode(charset, "replace"), encoding=charset)
    except (LookupError, ValueError):
        raise Diagnostic(Code.UNSUPPORTED_PARAMETER_VALUE, "charset") from None


def read_envelope(body: bytes) -> Pairs:
    """SOAP is what YAZ and the tools built on it send unless told otherwise."""
    from lxml import etree

    parser = etree.XMLParser(
        resolve_entities=False, load_dtd=False, no_network=True, huge_tree=False
    )
    try:
        request = etree.fromstring(body, parser).find(f"{{{SOAP}}}Body/*")
    except etree.XMLSyntaxError:
        request = None
    if request is None:
        raise Diagnostic(Code.UNSUPPORTED_OPERATION, advice="the XML is no SOAP request")
    given = [(etree.QName(each).localname, each.text or "") for each in request.iterfind("*")]
    return [("operation", etree.QName(request).localname.removesuffix("Request")), *given]
