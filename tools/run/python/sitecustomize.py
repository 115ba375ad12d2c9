"""What `pyideas run` has Python do at its start, by putting this folder on PYTHONPATH.

Even Python 2 can read this file, and so report that it is too old.
"""

import os
import sys

if sys.version_info < (3, 9):
    with open(os.path.join(os.environ["PYIDEAS_RUN"], "status"), "w") as status:
        status.write("too old")
    os._exit(1)

from python_ideas import _launch

_launch.leave_search_path(os.path.dirname(__file__))
try:
    _launch.prepare()
finally:
    # This file hides the environment's own. Python ignores the ImportError if there is none.
    del sys.modules["sitecustomize"]
import sitecustomize  # noqa: E402, F401
