from bowu.portal.web.parts import Part

SLOTS = [Part("navigation", "stages_navigation.html", order=25)]
