"""The start of the `parseval` command, and of `python -m parseval`."""

import gc
import os


def main() -> None:
    gc.set_threshold(200_000)  # importing and scoring make millions of objects, and few cycles
    # Resampling multiplies many small matrices. Threads gain little on those, and crawl if the cores are busy.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    from parseval.cli import app

    app.main()


if __name__ == "__main__":
    main()
