"""Links by which browsers and feed readers find the site's search."""

from bowu.portal.web.parts import Part

SLOTS = [
    Part("head", "exchange_opensearch.html"),
    Part("results_head", "exchange_feed.html"),
]
