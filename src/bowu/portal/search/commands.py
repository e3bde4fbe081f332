"""`bowu search`."""

from typing import Annotated

import typer

from bowu.portal.terminal import current_site, print_json, read_filter


def register(app: typer.Typer) -> None:
    # So that `bowu search -鳳蝶` is a query, and no unknown option.
    app.command(context_settings={"ignore_unknown_options": True})(search)


def search(
    query: Annotated[str, typer.Argument(help="As typed in the search box.")] = "",
    filters: Annotated[
        list[str] | None,
        typer.Option("--filter", metavar="KEY=VALUE", help="Any parameter of /api/search."),
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the API's answer.")] = False,
) -> None:
    """Search the site."""
    from bowu.portal.search import results
    from bowu.portal.search.answer import search_answer
    from bowu.portal.search.state import read_state
    from bowu.portal.web.messages import DEFAULT_LANGUAGE, read_language
    from bowu.portal.web.visit import Audience, Portal

    parameters = [("q", query)]
    parameters += map(read_filter, filters or ())
    language = read_language(dict(parameters).get("lang")) or DEFAULT_LANGUAGE
    with current_site() as site:
        audience = Audience(Portal.of(site), language)
        state = read_state(parameters, audience.holdings)
        answer = search_answer(audience, results.search(audience.holdings, state))
    if as_json:
        print_json(answer)
        return
    closest = " (none has every word; these are the closest)" if answer["match"] == "any" else ""
    typer.echo(f"{answer['total']:,} found{'' if state.match else closest}")
    for each in answer["question"]:
        typer.echo(f"{each['typed']} → {each['filter']}: {each['label']}")
    for each in answer["respellings"]:
        typer.echo(f"{each['typed']} → {'、'.join(each['read_as'])}")
    for each in answer["names"]:
        accepted = f"{each['chinese_name']} {each['scientific_name']}".strip()
        typer.echo(f"{each['name']} ({each['via']}) → {accepted}")
    for hit in answer["hits"]:
        names = dict.fromkeys(filter(None, (hit["title"], hit["scientific_name"])))
        typer.echo(f"{hit['collection']}/{hit['id']}\t{'  '.join(names)}")
    if answer["suggestions"]:
        typer.echo(f"Did you mean: {', '.join(answer['suggestions'])}")
