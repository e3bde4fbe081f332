"""Every cataloguing page. Each route names its guard."""

from fastapi import APIRouter

from bowu.portal.catalogue import collections, forms, lookup, quality, uploads, versions

router = APIRouter()
for _pages in (collections, lookup, forms, versions, quality, uploads):
    router.include_router(_pages.router)
