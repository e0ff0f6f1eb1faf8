"""The Python functions. Import them from `htcalc` itself."""
