"""Builds the Python package's extension module. The rest is declared in pyproject.toml."""

from glob import glob
from sysconfig import get_config_var

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

# One wheel serves CPython 3.10 and later. Free-threaded builds lack that stable ABI.
STABLE_ABI = not get_config_var("Py_GIL_DISABLED")


class BuildExtension(build_ext):
    def build_extension(self, ext: Extension) -> None:
        if self.compiler.compiler_type == "msvc":
            ext.extra_compile_args = ["/std:c11", "/utf-8"]
        else:
            ext.extra_compile_args = ["-std=c11", "-fvisibility=hidden"]
        super().build_extension(ext)


macros: list[tuple[str, str | None]] = [("TREE_SITTER_HIDE_SYMBOLS", None)]
if STABLE_ABI:
    macros.append(("Py_LIMITED_API", "0x030A0000"))

setup(
    ext_modules=[
        Extension(
            "tree_sitter_python_ideas._binding",
            sources=[
                "bindings/python/tree_sitter_python_ideas/binding.c",
                "src/parser.c",
                "src/scanner.c",
            ],
            # setuptools puts these in the sdist, and compiles again when one has changed.
            depends=sorted(glob("src/**/*.h", recursive=True) + glob("bindings/c/*/*.h")),
            include_dirs=["src", "bindings/c"],
            define_macros=macros,
            py_limited_api=STABLE_ABI,
        )
    ],
    cmdclass={"build_ext": BuildExtension},
    options={"bdist_wheel": {"py_limited_api": "cp310"}} if STABLE_ABI else {},
)
