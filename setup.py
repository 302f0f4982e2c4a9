"""Declares the compiled kernel. It is optional: with no compiler, the install goes on without it."""

from setuptools import Extension, setup

MODULES = "parseval.brackets._kernel", "parseval.corpus._scanner"

setup(ext_modules=[Extension(name, [f"src/{name.replace('.', '/')}.c"], optional=True) for name in MODULES])
