"""`python -m htcalc`."""

from htcalc.cli import main

if __name__ == "__main__":
    main()
