"""The sorts of record to which many features keep a search."""

from bowu.indexer.engines.query import Terms
from bowu.indexer.flatten.facts import ABOUT_A_TAXON
from bowu.mappings.schema import IndexField

ACCOUNTS = Terms(IndexField.KIND, ABOUT_A_TAXON)
PICTURED = Terms(IndexField.STATUS, ("picture",))
# All but a survey's notes that it looked and did not find.
PRESENT = Terms(IndexField.STATUS, ("present",))
