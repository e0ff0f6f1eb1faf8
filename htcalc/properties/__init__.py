"""Fluid and material properties."""
