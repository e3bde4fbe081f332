"""Links to the help page."""

from bowu.portal.web.parts import Part

SLOTS = [Part("navigation", "help_link.html", order=90), Part("footer", "help_link.html", order=10)]
