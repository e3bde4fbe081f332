from bowu.portal.web.parts import Part

SLOTS = [Part("footer", "about_link.html", order=10)]
