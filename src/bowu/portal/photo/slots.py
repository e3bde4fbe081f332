"""The ways into search by photo: from any stored picture, and from a search."""

from bowu.portal.web.parts import Part

SLOTS = [
    Part("picture_actions", "photo_like_this.html"),
    Part("results_tools", "photo_menu.html", order=70),
]
