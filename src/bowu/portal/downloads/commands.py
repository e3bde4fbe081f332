"""`bowu export`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from bowu.errors import BowuError
from bowu.portal.terminal import current_site, progress_bars, read_filter

if TYPE_CHECKING:
    from bowu.portal.exchange.union import Fault

_LOCAL = "http://127.0.0.1:8000"
_PRINTED_FAULTS = 50
_FORMATS = (
    "union, csv, xlsx, dwca, dwca-taxa, geojson, ris, bibtex, coldp, species2000, nbn, xml, "
    "jsonld, turtle or rdfxml."
)


def register(app: typer.Typer) -> None:
    app.command()(export)


def export(
    format: Annotated[str, typer.Option("--format", help=_FORMATS)],
    output: Annotated[Path, typer.Option("--output", "-o", help="The file to write.")],
    collections: Annotated[
        list[str] | None, typer.Option("--collection", metavar="ID", help="May be repeated.")
    ] = None,
    query: Annotated[str, typer.Option("--query", "-q", help="As typed in the search box.")] = "",
    filters: Annotated[
        list[str] | None,
        typer.Option("--filter", metavar="KEY=VALUE", help="Any parameter of /api/search."),
    ] = None,
    base_url: Annotated[
        str | None, typer.Option(help="The site's address, in place of the one in site.toml.")
    ] = None,
    report: Annotated[
        Path | None, typer.Option(help="Write the union catalogue's quality report to this CSV.")
    ] = None,
) -> None:
    """Write the public records to a file. Exit 1: the union catalogue would refuse some."""
    from dataclasses import replace

    from bowu.indexer.flatten.media import is_address
    from bowu.portal.downloads.formats import FORMATS
    from bowu.portal.downloads.saving import save_export
    from bowu.portal.search.state import read_state
    from bowu.portal.web.messages import DEFAULT_LANGUAGE, read_language
    from bowu.portal.web.visit import Audience, Portal

    if base_url and not is_address(base_url):
        raise BowuError(f"--base-url takes an http or https address; not “{base_url}”.")
    parameters = [("q", query), *(("collection", id) for id in collections or ())]
    parameters += map(read_filter, filters or ())
    language = read_language(dict(parameters).get("lang")) or DEFAULT_LANGUAGE
    with current_site() as site, progress_bars() as progress:
        portal = Portal.of(site)
        address = base_url or portal.identity.url
        portal = replace(portal, identity=portal.identity.model_copy(update={"url": address}))
        audience = Audience(portal, language, origin=_LOCAL)
        held = audience.holdings.collections
        if unknown := [id for id in collections or () if id not in held]:
            names = ", ".join(held) or "none"
            raise BowuError(f"There is no collection “{unknown[0]}”. This site has: {names}.")
        state = read_state(parameters, audience.holdings)
        saved = save_export(audience, state, format, output, progress)
    _say(f"Wrote {saved.written:,} {'record' if saved.written == 1 else 'records'} to {output}.")
    if saved.are_closest:
        _say("No record has every word; these are the closest.")
    if (left := saved.found - saved.written) > 0:
        _say(f"Left out {left:,}: {format} holds {FORMATS[format].holds}.")
    if not address:
        _say(f"Links begin with {_LOCAL}. Give --base-url, or set url under [site] in site.toml.")
    if format == "union":
        _report(saved.faults, report)


def _report(faults: list["Fault"], path: Path | None) -> None:
    from bowu.portal.downloads.saving import write_whole
    from bowu.portal.spreadsheets import csv_chunks

    causes = {"missing": "mandatory element is missing", "code": "bare code"}
    rows = [(f.collection, f.id, f.subject, causes[f.kind], f.value) for f in faults]
    if path:
        write_whole(
            path, csv_chunks(("collection", "id", "element or field", "fault", "value"), rows)
        )
    for collection, id, subject, cause, value in rows[:_PRINTED_FAULTS]:
        _say(f"{collection}/{id}, {subject}: {cause} {value}".rstrip())
    if len(rows) > _PRINTED_FAULTS:
        _say(f"…and {len(rows) - _PRINTED_FAULTS:,} more. --report faults.csv lists them.")
    if not faults:
        _say("Quality: every record has the six mandatory elements, and no bare code.")
        return
    _say(f"Quality: records with faults: {len({(f.collection, f.id) for f in faults}):,}.")
    raise typer.Exit(1)


def _say(text: str) -> None:
    """On standard error, since the export itself may go to /dev/stdout."""
    typer.echo(text, err=True)
