"""Guided tours that drive the real views."""
