from tests.commands.conftest import command, empty_folder  # noqa: F401
