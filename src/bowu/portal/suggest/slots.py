from bowu.portal.web.parts import Part

SLOTS = [Part("head", "suggest_head.html")]
