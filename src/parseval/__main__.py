"""The start of the `parseval` command, and of `python -m parseval`."""

import gc


def main() -> None:
    gc.set_threshold(200_000)  # importing and scoring make millions of objects, and few cycles
    from parseval.cli import app

    app.main()


if __name__ == "__main__":
    main()
