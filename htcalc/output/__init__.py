"""Tables, CSV, JSON, explanations, plots and reports, from what a problem declares."""
