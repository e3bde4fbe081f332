"""The way in for staff."""

from bowu.portal.web.parts import Part

SLOTS = [Part("footer", "accounts_link.html", order=90)]
