import re
from importlib import import_module

from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlmodel import SQLModel

from assistant.records import revisions


def test_revisions_are_numbered_in_one_line():
    files = sorted((revisions.FOLDER / "versions").glob("*.py"))
    for number, file in enumerate(files, start=1):
        source = file.read_text(encoding="utf-8")
        previous = f'"{number - 1:04}"' if number > 1 else "None"
        assert file.name.startswith(f"{number:04}_")
        assert re.search(rf'^revision.* = "{number:04}"$', source, re.MULTILINE), file.name
        assert re.search(rf"^down_revision.* = {previous}$", source, re.MULTILINE), file.name


def test_migrations_build_the_tables_that_the_models_describe(database):
    import_module("assistant.web.app")  # and with it, every table

    def is_modelled(_, name, kind, reflected, model):
        # A search index may exist in the migrations alone.
        return not (reflected and model is None and kind in ("table", "index"))

    with database.reading() as session:
        options = {"include_object": is_modelled, "compare_type": False}
        assert compare_metadata(MigrationContext.configure(session.connection(), opts=options), SQLModel.metadata) == []
