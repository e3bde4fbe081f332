"""Run as a program: forks a server for each line that it reads, and kills it at the next.

Importing and loading the dictionaries once makes fifty starts affordable. The engine and the store
are opened only after the fork, as in a server that has just started.
"""

import os
import signal
import socket
import sys

import uvicorn
from fastapi.routing import iter_route_contexts

from bowu.analyzers.tokens import index_text
from bowu.indexer.flatten.document import Entry, flatten
from bowu.indexer.flatten.protection import ProtectionRule
from bowu.indexer.publishing.catching_up import analysis_stamp
from bowu.indexer.records.reading import RecordReader
from bowu.indexer.settings import Settings
from bowu.indexer.site import Site
from bowu.indexer.taxonomy.building import build_taxonomy
from bowu.indexer.taxonomy.claims import claims_of
from bowu.mappings.library import ProfileLibrary
from bowu.portal.app import create_app
from bowu.portal.upkeep.serving import prepare
from bowu.portal.web.visit import Portal


def warm_app():
    reader = RecordReader(ProfileLibrary().load("fish-specimens"))
    record = reader.read({"學名": "Prionurus scalprum", "地名": "野柳", "採集日期": "1998-07-18"})
    flatten(Entry("lots", "1", record, {}, ()), ProtectionRule())
    build_taxonomy(claims_of(record))
    index_text("臺灣")
    analysis_stamp()
    app = create_app()
    list(iter_route_contexts(app.routes))
    config = uvicorn.Config(app, lifespan="off", log_level="error")
    config.load()
    return app, config


def serve(app, config):
    site = Site(Settings.from_environment())
    prepare(site)
    app.state.portal = Portal.of(site)
    listening = socket.create_server(("127.0.0.1", 0))
    print(listening.getsockname()[1], flush=True)
    uvicorn.Server(config).run([listening])


def main():
    app, config = warm_app()
    while sys.stdin.readline():
        if not (server := os.fork()):
            try:
                serve(app, config)
            except Exception as error:
                print(repr(error), flush=True)
            os._exit(1)
        sys.stdin.readline()
        os.kill(server, signal.SIGKILL)
        print(os.waitstatus_to_exitcode(os.waitpid(server, 0)[1]), flush=True)


if __name__ == "__main__":
    main()
