"""Dimensionless laws, as pure array functions."""
