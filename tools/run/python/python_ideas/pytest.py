"""pytest's entry point. The hooks are kept apart, because an old pytest would fail on them."""

import pytest

IS_SUPPORTED = int(pytest.__version__.split(".")[0]) >= 8

pytest_plugins = ["python_ideas._pytest_plugin"] if IS_SUPPORTED else []


def pytest_report_header() -> list[str]:
    return [] if IS_SUPPORTED else ["python_ideas: .pyideas tests need pytest 8 or later"]
