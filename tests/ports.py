"""Ports on loopback that nothing listens on."""

import socket
from contextlib import ExitStack


def free_ports(count):
    with ExitStack() as stack:
        held = [stack.enter_context(socket.create_server(("127.0.0.1", 0))) for _ in range(count)]
        return [each.getsockname()[1] for each in held]


def free_port():
    return free_ports(1)[0]
