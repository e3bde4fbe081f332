"""`bowu user`."""

import sys
from dataclasses import replace
from typing import Annotated

import typer
from typer import Argument, Option

from bowu.errors import BowuError
from bowu.portal.accounts.account import Account, Role
from bowu.portal.terminal import current_site

Username = Annotated[str, Argument(metavar="NAME", help="The name to sign in with.")]
FromStdin = Annotated[bool, Option("--password-stdin", help="Read the password from a pipe.")]


def register(app: typer.Typer) -> None:
    user = typer.Typer(help="Add, list and close staff accounts.", no_args_is_help=True)
    user.command()(add)
    user.command("list")(list_accounts)
    user.command()(passwd)
    user.command()(close)
    app.add_typer(user, name="user")


def add(
    username: Username,
    role: Annotated[
        Role | None, Option(help="Else cataloguer with --collection, and administrator without.")
    ] = None,
    collection: Annotated[
        list[str] | None, Option(metavar="ID", help="One that a cataloguer may edit. Repeat it.")
    ] = None,
    name: Annotated[str, Option(help="The person's name, with which records are stamped.")] = "",
    position: Annotated[str, Option(help="Department and title.")] = "",
    telephone: str = "",
    email: str = "",
    fax: str = "",
    password_stdin: FromStdin = False,
) -> None:
    """Add an account. There is none until you do."""
    from bowu.portal.accounts.register import open_register

    role = role or (Role.CATALOGUER if collection else Role.ADMINISTRATOR)
    if collection and role is not Role.CATALOGUER:
        raise BowuError(f"--collection is for a cataloguer; the role {role} covers them all.")
    theirs = tuple(collection or ())
    account = Account(username, name or username, role, theirs, position, telephone, email, fax)
    with current_site() as site, open_register(site.folder, create=True) as accounts:
        accounts.add(account, _password(password_stdin))
        with site.reading() as store:
            unknown = [id for id in theirs if id not in store.collections.all()]
    typer.echo(f"Added {username} as {role}. Sign in at /login.")
    if unknown:
        typer.echo(f"This site has no collection {', '.join(unknown)} yet.", err=True)


def list_accounts() -> None:
    """List the accounts."""
    from bowu.portal.accounts.register import open_register

    with current_site() as site, open_register(site.folder) as accounts:
        for each in accounts.all():
            notes = [each.name, *each.collections, *(["(closed)"] if each.closed else [])]
            typer.echo(f"{each.username:<20} {each.role:<14} {'  '.join(notes)}")


def passwd(username: Username, password_stdin: FromStdin = False) -> None:
    """Set a password, and end the account's sessions."""
    from bowu.portal.accounts.register import open_register

    with current_site() as site, open_register(site.folder) as accounts:
        accounts.set_password(accounts.need(username).username, _password(password_stdin))
    typer.echo(f"The password of {username} is changed.")


def close(username: Username) -> None:
    """Close an account, and end its sessions. Its stamps on records stay."""
    from bowu.portal.accounts.register import open_register

    with current_site() as site, open_register(site.folder) as accounts:
        accounts.change(replace(accounts.need(username), closed=True), keep_an_administrator=False)
    typer.echo(f"{username} is closed.")


def _password(from_stdin: bool) -> str:
    if from_stdin or not sys.stdin.isatty():
        return sys.stdin.readline().rstrip("\r\n")
    return str(typer.prompt("Password", hide_input=True, confirmation_prompt=True, err=True))
