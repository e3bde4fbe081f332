"""The pages on which administrators add, change and close accounts."""

from fastapi import APIRouter, Response
from starlette.datastructures import FormData

from bowu.portal.accounts.account import Account, Role
from bowu.portal.accounts.guards import Administrator, Posted, Staff, text_of, texts_of
from bowu.portal.accounts.passwords import check_password
from bowu.portal.accounts.register import open_register
from bowu.portal.web.refusals import NotFound, Refusal

router = APIRouter(include_in_schema=False)


@router.get("/staff/accounts")
def accounts_page(staff: Administrator, saved: bool = False) -> Response:
    return _page(staff, Account("", "", Role.CATALOGUER), is_new=True, saved=saved)


@router.post("/staff/accounts")
def add_account(staff: Administrator, form: Posted) -> Response:
    account = _read(form, text_of(form, "username").strip())
    try:
        with open_register(staff.visit.site.folder) as register:
            register.add(account, text_of(form, "password"))
    except Refusal as refusal:
        return _page(staff, account, is_new=True, refusal=refusal)
    return staff.go("/staff/accounts", {"saved": 1})


@router.get("/staff/accounts/{username}")
def account_page(staff: Administrator, username: str) -> Response:
    return _page(staff, _stored(staff, username), is_new=False)


@router.post("/staff/accounts/{username}")
def change_account(staff: Administrator, form: Posted, username: str) -> Response:
    account, password = _read(form, _stored(staff, username).username), text_of(form, "password")
    try:
        if password:
            check_password(password)
        with open_register(staff.visit.site.folder) as register:
            register.change(account)
            if password:
                register.set_password(username, password)
    except Refusal as refusal:
        return _page(staff, account, is_new=False, refusal=refusal)
    return staff.go("/staff/accounts", {"saved": 1})


def _stored(staff: Staff, username: str) -> Account:
    with open_register(staff.visit.site.folder) as register:
        if account := register.get(username):
            return account
    raise NotFound("accounts.refusal.unknown", username=username)


def _read(form: FormData, username: str) -> Account:
    if text_of(form, "role") not in list(Role):
        raise Refusal("accounts.refusal.role")
    name, position, telephone, email, fax = (
        " ".join(text_of(form, key).split())
        for key in ("name", "position", "telephone", "email", "fax")
    )
    role = Role(text_of(form, "role"))
    theirs = tuple(texts_of(form, "collection")) if role is Role.CATALOGUER else ()
    closed = "closed" in form
    return Account(username, name, role, theirs, position, telephone, email, fax, closed)


def _page(
    staff: Staff,
    account: Account,
    is_new: bool,
    saved: bool = False,
    refusal: Refusal | None = None,
) -> Response:
    visit, site = staff.visit, staff.visit.site
    with open_register(site.folder) as register, site.reading() as store:
        labels = {id: visit.say(profile.label) for id, profile in site.profiles(store).items()}
        accounts = register.all()
    return staff.page(
        "accounts_list.html",
        400 if refusal else 200,
        accounts=accounts,
        account=account,
        is_new=is_new,
        saved=saved,
        roles=list(Role),
        collections={id: id for id in account.collections} | labels,
        error=refusal.say(visit.language) if refusal else "",
    )
