from bowu.portal.web.parts import Part

SLOTS = [Part("navigation", "regions_link.html", order=20)]
