"""Declares the compiled kernel. It is optional: with no compiler, the install goes on without it.

It keeps to the limited API of Python 3.10, so one wheel serves that version and all later ones. For the same reason the
C uses no `#` format, such as `y#`, and no `Py_RETURN_` macro: compiled for Python 3.13, the first fail on the earlier
versions, and the second lose a reference there.
"""

import os
import sysconfig
from runpy import run_path

from setuptools import Extension, setup

MODULES = run_path("src/parseval/compiled.py")["MODULES"]
IS_LIMITED = not sysconfig.get_config_var("Py_GIL_DISABLED")  # free-threaded Python has no limited API

setup(
    ext_modules=[
        Extension(
            name,
            [f"src/{name.replace('.', '/')}.c"],
            optional=True,
            py_limited_api=IS_LIMITED,
            define_macros=[("Py_LIMITED_API", "0x030A0000")] if IS_LIMITED else [],
            libraries=["m"] if os.name == "posix" else [],
        )
        for name in MODULES
    ],
    options={"bdist_wheel": {"py_limited_api": "cp310"}} if IS_LIMITED else {},
)
