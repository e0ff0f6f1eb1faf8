"""Published answers and exact solutions, independent of the package."""
