"""pytest's entry point. The hooks are kept apart, so that they cannot break another pytest."""

from importlib import import_module

import pytest

PLUGIN = "python_ideas._pytest_plugin"


def _find_obstacle() -> str:
    if int(pytest.__version__.split(".")[0]) < 8:
        return "they need pytest 8 or later"
    try:
        import_module(PLUGIN)
    except Exception as error:
        return f"the plug-in does not fit this pytest: {error}"
    return ""


OBSTACLE = _find_obstacle()
pytest_plugins = [] if OBSTACLE else [PLUGIN]


def pytest_report_header() -> list[str]:
    return [f"python_ideas: .pyideas tests are not collected: {OBSTACLE}"] if OBSTACLE else []
