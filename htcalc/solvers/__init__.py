"""Numerical methods on arrays. They know nothing of fluids or units."""
