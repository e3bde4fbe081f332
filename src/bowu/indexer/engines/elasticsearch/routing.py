"""How the client picks a node, and how long it waits for one."""

import random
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

    class Node(Urllib3HttpNode):
        def perform_request(self, *args: Any, **kwargs: Any) -> Any:
            chosen = kwargs.get("request_timeout", DEFAULT)
            read = read_seconds if chosen is DEFAULT else chosen
            kwargs["request_timeout"] = urllib3.Timeout(connect=connect_seconds, read=read)
            try:
                return super().perform_request(*args, **kwargs)
            except ConnectionTimeout as error:
                if isinstance(error.__cause__, urllib3.exceptions.ConnectTimeoutError):
                    raise ConnectionError("The connection was ignored.") from error
                roll_call.take()
                raise

    return Node


def pool_class(roll_call: RollCall) -> type[NodePool]:
    """The client's own pool would try a silent node again within seconds, at a visitor's cost."""

    class Pool(NodePool):
        def get(self) -> BaseNode:
            if not (silent := roll_call.roll.silent):
                return super().get()
            others = [node for node in self.all() if node.base_url not in silent]
            if not others:
                raise ConnectionTimeout("Every node is silent.")
            node = super().get()
            return node if node in others else random.choice(others)

    return Pool
