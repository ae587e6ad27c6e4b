"""`python -m coupling_advisor`."""

from .cli import main

if __name__ == "__main__":
    main()
