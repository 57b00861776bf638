"""A test that needs a missing program is skipped, and the summary says so. Under CI no test may be."""

import os
import shutil

import pytest

from reportgen.typeset.latex.installation import shortfall

NEEDS = {
    "latex": ("XeLaTeX with its packages", lambda: shortfall() is None),
    "poppler": ("poppler", lambda: all(map(shutil.which, ("pdftotext", "pdftoppm", "pdffonts")))),
}


def pytest_runtest_setup(item):
    for marker, (program, present) in NEEDS.items():
        if item.get_closest_marker(marker) and not present():
            pytest.skip(f"needs {program}")


def _left_out(config):
    stats = config.pluginmanager.get_plugin("terminalreporter").stats
    return sum(len(stats.get(kind, ())) for kind in ("skipped", "deselected", "xfailed"))


def _forbidden(config):
    return os.environ.get("CI", "").lower() in ("1", "true") and _left_out(config)


def pytest_sessionfinish(session):
    if not hasattr(session.config, "workerinput") and _forbidden(session.config):
        session.exitstatus = session.exitstatus or pytest.ExitCode.TESTS_FAILED


def pytest_terminal_summary(terminalreporter, config):
    reasons = [report.longrepr[2] for report in terminalreporter.stats.get("skipped", ())]
    for program, _ in NEEDS.values():
        if count := sum(reason.endswith(f"needs {program}") for reason in reasons):
            terminalreporter.line(f"Left out, since {program} is not installed: {count} tests.", yellow=True)
    if count := _forbidden(config):
        terminalreporter.line(f"Under CI every test must run, and {count} did not.", red=True)
