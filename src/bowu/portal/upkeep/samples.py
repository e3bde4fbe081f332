"""Loading the sample collections that ship in the package."""

import tomllib
from pathlib import Path

from bowu.indexer.importing.run import ImportOptions, import_files
from bowu.indexer.progress import Progress, unwatched
from bowu.indexer.site import Site
from bowu.mappings.profile import Label

SAMPLES = Path(__file__).parents[2] / "samples"
_NOTICE = Label(
    zh="示範資料：文字與插圖由語言模型撰繪，標本與觀察紀錄均為虛構，請勿引用。",
    en="Sample data: model-written text and drawings, with invented specimens and "
    "observations. Do not cite it.",
)


def load_samples(site: Site, progress: Progress = unwatched) -> int:
    """Say how many records they hold. Loading them again changes nothing."""
    held = 0
    for sample in tomllib.loads((SAMPLES / "samples.toml").read_text(encoding="utf-8"))["samples"]:
        options = ImportOptions(
            profile=sample["profile"],
            collection=sample["collection"],
            label=Label.model_validate(sample["label"]),
            notice=_NOTICE,
            replace=True,
            confirm=lambda question: True,
        )
        held += import_files(site, [SAMPLES / sample["file"]], options, progress).counts["read"]
    return held
