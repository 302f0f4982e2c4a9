"""Declares the compiled kernel. It is optional: with no compiler, the install goes on without it."""

from setuptools import Extension, setup

setup(ext_modules=[Extension("parseval.brackets._kernel", ["src/parseval/brackets/_kernel.c"], optional=True)])
