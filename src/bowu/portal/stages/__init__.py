"""Browsing from a life stage: “I found an egg, a caterpillar, a pupa.”"""
