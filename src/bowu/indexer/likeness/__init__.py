"""Descriptors of pictures: numbers that are close where the pictures look alike."""
