"""What the advanced form offers, as the profiles' flags have it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from bowu.analyzers.stages import LifeStage
from bowu.mappings.profile import Field, FieldType, Profile
from bowu.portal.advanced.ranges import RANGES, RangeFilter
from bowu.portal.search.filter import Choice, filters_of
from bowu.portal.web.visit import Audience

Options = Sequence[tuple[str, str]]  # Values with their labels.

_GENERAL = ("name", "taxon", "place", "text")
_CHOICES = ("kind", "stage", "month", "status", "has")
_ONE_WORD = re.compile(r"\w+")


@dataclass(frozen=True, slots=True)
class DropDown:
    name: str
    label: str
    options: Options


@dataclass(frozen=True, slots=True)
class AdvancedForm:
    fields: Sequence[tuple[str, Options]]  # In groups, each with its heading.
    coded: Sequence[DropDown]
    choices: Sequence[DropDown]
    ranges: Sequence[RangeFilter]


def advanced_form(audience: Audience, profiles: Sequence[Profile]) -> AdvancedForm:
    general = [(name, audience.t(f"advanced.scope.{name}")) for name in _GENERAL]
    general += [(stage.value, audience.t(f"stage.{stage}")) for stage in _stages(profiles)]
    groups = [(audience.t("advanced.general"), general)]
    groups += [(audience.say(each.label), _fields(audience, each)) for each in profiles]
    roles = {field.role for each in profiles for field in each.fields}
    return AdvancedForm(
        fields=[group for group in groups if group[1]],
        coded=_coded(audience, profiles),
        choices=list(_choices(audience)),
        ranges=[each for each in RANGES if roles & set(each.roles)],
    )


def _stages(profiles: Sequence[Profile]) -> list[LifeStage]:
    described = {field.stage for each in profiles for field in each.fields}
    return [stage for stage in LifeStage if stage in described]


def _fields(audience: Audience, profile: Profile) -> list[tuple[str, str]]:
    return [
        (_typed_name(audience, field), audience.say(field.label))
        for field in _advanced(profile)
        if field.type not in (FieldType.MEDIA, FieldType.URL, FieldType.FLAG)
    ]


def _advanced(profile: Profile) -> list[Field]:
    """A unit or a hemisphere means nothing without its number."""
    completing = {field.completed_by for field in profile.fields}
    return [field for field in profile.fields if field.advanced and field.key not in completing]


def _typed_name(audience: Audience, field: Field) -> str:
    """The query reads best with the field's label, where that can stand before a colon."""
    label = audience.say(field.label)
    return label if _ONE_WORD.fullmatch(label) else field.key


def _coded(audience: Audience, profiles: Sequence[Profile]) -> list[DropDown]:
    """The options come from the code tables, and so say nothing of what any record holds."""
    labels: dict[str, str] = {}
    options: dict[str, dict[str, str]] = {}
    for profile in profiles:
        for field in _advanced(profile):
            for code, label in profile.code_tables.get(field.codes or "", {}).items():
                labels.setdefault(field.key, audience.say(field.label))
                options.setdefault(field.key, {}).setdefault(code, audience.say(label))
    return [DropDown(f"f.{key}", labels[key], list(each.items())) for key, each in options.items()]


def _choices(audience: Audience) -> Iterator[DropDown]:
    filters, language = filters_of(audience.holdings), audience.language
    for each in map(filters.get, _CHOICES):
        if isinstance(each, Choice):
            options = [(value, each.label(value, language)) for value in each.values]
            yield DropDown(each.name, each.title(language), options)
