"""Questions about a case, written once for every problem."""
