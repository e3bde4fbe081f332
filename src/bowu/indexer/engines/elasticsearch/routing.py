"""How the client picks a node, and how long it waits for one."""

import random
import threading
from typing import Any

import urllib3
from elastic_transport import BaseNode, NodePool, Urllib3HttpNode
from elastic_transport.client_utils import DEFAULT
from elasticsearch import ConnectionError, ConnectionTimeout

from bowu.indexer.engines.elasticsearch.roll_call import RollCall


def node_class(
    connect_seconds: float, read_seconds: float, roll_call: RollCall
) -> type[Urllib3HttpNode]:
    """The client has one timeout for both connecting and reading; urllib3 can tell them apart."""
    timeout = urllib3.Timeout(connect=connect_seconds, read=read_seconds)

    class Node(Urllib3HttpNode):
        def perform_request(self, *args: Any, **kwargs: Any) -> Any:
            # A write keeps its own long timeout, since that for connecting also bounds sending.
            if kwargs.get("request_timeout", DEFAULT) is DEFAULT:
                kwargs["request_timeout"] = timeout
            try:
                return super().perform_request(*args, **kwargs)
            except ConnectionTimeout as error:
                if isinstance(error.__cause__, urllib3.exceptions.ConnectTimeoutError):
                    raise ConnectionError("The connection was ignored.") from error
                roll_call.take()
                raise

    return Node


class _Tried(threading.local):
    """The nodes that have failed this thread since it last had an answer."""

    nodes: tuple[BaseNode, ...] = ()


def pool_class(roll_call: RollCall) -> type[NodePool]:
    """The client's own pool soon tries a silent node again, and may give a dead one every try."""
    tried = _Tried()

    class Pool(NodePool):
        def get(self) -> BaseNode:
            silent = roll_call.roll.silent
            usable = [node for node in self.all() if node.base_url not in silent]
            if not usable:
                raise ConnectionTimeout("Every node is silent.")
            if all(node in tried.nodes for node in usable):
                tried.nodes = tried.nodes[-1:]
            untried = [node for node in usable if node not in tried.nodes] or usable
            node = super().get()
            return node if node in untried else random.choice(untried)

        def mark_dead(self, node: BaseNode, _now: float | None = None) -> None:
            tried.nodes += (node,)
            super().mark_dead(node, _now)

        def mark_live(self, node: BaseNode) -> None:
            tried.nodes = ()
            super().mark_live(node)

    return Pool
