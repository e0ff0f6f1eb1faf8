"""Case files, CSV rows, flags and units, read into settings."""
