"""The profiles and code tables that a site has: the packaged ones, under its own."""

from functools import cache
from pathlib import Path

from pydantic import ValidationError

from bowu.mappings.codelists import code_key
from bowu.mappings.declarations import BadProfile, Table, lay_over, read_toml, validate
from bowu.mappings.profile import Label, Profile

PACKAGED = Path(__file__).parent


class ProfileLibrary:
    """Reads the site's files anew at each call: keep the `Profile` that it gives."""

    def __init__(self, site_folder: Path | None = None) -> None:
        self._folders = (PACKAGED,) if site_folder is None else (PACKAGED, site_folder)

    def names(self) -> list[str]:
        return sorted({path.stem for path in self._files("profiles")})

    def load(self, name: str) -> Profile:
        return self._load(name) if self._has_own_files() else _packaged(name)

    def _has_own_files(self) -> bool:
        folders = (own / kind for own in self._folders[1:] for kind in ("profiles", "codes"))
        return any(any(folder.glob("*.toml")) for folder in folders)

    def _load(self, name: str) -> Profile:
        path = self._find(name)
        return self._resolve(_declared_in(path), str(path), (path,))

    def declaration(self, name: str) -> Table:
        """The site's file of this name, or else the packaged one, as written."""
        path = self._find(name)
        declaration = _declared_in(path)
        self._resolve(declaration, str(path), (path,))
        return declaration

    def read_file(self, path: Path | str) -> Table:
        """The declaration in a file anywhere, checked so that a fault names the file."""
        declaration = _declared_in(Path(path))
        self._resolve(declaration, str(path), ())
        return declaration

    def resolve(self, declaration: Table) -> Profile:
        name = declaration.get("name") or declaration.get("extends")
        return self._resolve(declaration, f'profile "{name}"' if name else "the profile", ())

    def _resolve(self, declaration: Table, where: str, through: tuple[Path, ...]) -> Profile:
        profile = validate(self._flatten(declaration, where, through), where)
        tables = dict(profile.code_tables)
        for name, field in {f.codes: f for f in profile.fields if f.codes}.items():
            paths = self._files("codes", name)
            if not paths and name not in tables:
                cause = f'no code table "{name}"; add codes/{name}.toml to the data folder'
                raise BadProfile(f'{where}: field "{field.key}": {cause}')
            packaged = [_codes_in(path) for path in paths if path.parent.parent == PACKAGED]
            own = [_codes_in(path) for path in paths if path.parent.parent != PACKAGED]
            tables[name] = _join_codes([*packaged, tables.get(name, {}), *own])
        return profile.model_copy(update={"code_tables": tables})

    def _flatten(self, declaration: Table, where: str, through: tuple[Path, ...]) -> Table:
        if (parent := declaration.get("extends")) is None:
            return lay_over({}, declaration, where)
        # A site's file that extends its own name passes over itself, to the packaged one.
        paths = self._files("profiles", str(parent))
        if not paths:
            raise BadProfile(f"{where}: extends: {self._no_such(parent)}")
        if not (unvisited := [path for path in paths if path not in through]):
            raise BadProfile(f'{where}: extends: "{parent}" leads back to this profile')
        path = unvisited[-1]
        base = self._flatten(_declared_in(path), str(path), (*through, path))
        validate(base, str(path))
        return lay_over(base, declaration, where)

    def _find(self, name: str) -> Path:
        if paths := self._files("profiles", name):
            return paths[-1]
        raise BadProfile(self._no_such(name))

    def _no_such(self, name: str) -> str:
        return f'there is no profile "{name}"; choose from {", ".join(self.names())}'

    def _files(self, kind: str, name: str | None = None) -> list[Path]:
        """Packaged first. Names are compared, never joined to a path, so none leads outside."""
        own = (path for folder in self._folders[1:] for path in _listed(folder / kind))
        return [path for stem, path in (*_packaged_files(kind), *own) if name in (None, stem)]


def _listed(folder: Path) -> list[tuple[str, Path]]:
    return [(path.stem, path) for path in folder.glob("[!.]*.toml")]


@cache
def _packaged_files(kind: str) -> list[tuple[str, Path]]:
    return _listed(PACKAGED / kind)


@cache
def _packaged(name: str) -> Profile:
    """Recognising a file tries every profile."""
    return ProfileLibrary()._load(name)


def _declared_in(path: Path) -> Table:
    return {"name": path.stem} | read_toml(path)


def _codes_in(path: Path) -> dict[str, Label]:
    table = {}
    for code, words in read_toml(path).items():
        try:
            table[code] = Label.model_validate(words)
        except ValidationError as error:
            cause = 'must be ["中文", "English"], or one string for both'
            raise BadProfile(f'{path}: code "{code}": {cause}') from error
    return table


def _join_codes(layers: list[dict[str, Label]]) -> dict[str, Label]:
    """A later `4` relabels an earlier `04`, which keeps its spelling as stored records have it."""
    table: dict[str, Label] = {}
    for layer in layers:
        spelt = {code_key(code): code for code in table}
        for code, label in layer.items():
            table[code if code in table else spelt.get(code_key(code), code)] = label
    return table
