"""The five life stages, and the words that each discipline uses for them."""

from enum import StrEnum


class LifeStage(StrEnum):
    EGG = "egg"
    LARVA = "larva"
    PUPA = "pupa"
    JUVENILE = "juvenile"
    ADULT = "adult"
