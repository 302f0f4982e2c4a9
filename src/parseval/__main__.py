"""`python -m parseval`."""

from parseval.cli.app import main

main()
