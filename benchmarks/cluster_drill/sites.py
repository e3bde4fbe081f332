"""Sites on the drill's nodes, worked through the `bowu` command."""

from collections.abc import Sequence
from pathlib import Path

from benchmarks.cluster_drill.editions import HEADER, Edition
from bowu.indexer.engines.opening import ElasticsearchOptions
from tests.elasticsearch_server import Node
from tests.sites import TrialSite

SHARDS, REPLICAS = 3, 1


def site_on(nodes: Sequence[Node], folder: Path) -> TrialSite:
    site = TrialSite(folder, ElasticsearchOptions(tuple(node.url for node in nodes)))
    site.environment["BOWU_ELASTICSEARCH_SHARDS"] = str(SHARDS)
    site.environment["BOWU_ELASTICSEARCH_REPLICAS"] = str(REPLICAS)
    site.keep_answers(False)  # A kept answer would prove nothing about the cluster.
    return site


def publish(site: TrialSite, edition: Edition) -> None:
    run(site, "import", site.file("specimens.csv", [HEADER, *edition.specimens]))


def run(site: TrialSite, *arguments: object) -> None:
    done = site.run(*arguments)
    if done.returncode:
        raise SystemExit(f"bowu {arguments[0]} failed:\n{done.stdout}{done.stderr}")
