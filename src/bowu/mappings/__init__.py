"""Declarations: profiles, code tables, crosswalks and the index schema."""
