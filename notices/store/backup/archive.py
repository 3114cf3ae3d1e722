"""Everything in one zip file that does not depend on the kind of database."""

import base64
import io
import json
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from datetime import date, datetime
from pathlib import Path
from typing import IO, Any

from django.apps import apps as present_apps
from django.apps.registry import Apps
from django.conf import settings
from django.contrib.auth.models import Group, User
from django.core.exceptions import ValidationError
from django.db import IntegrityError, connection, models
from django.utils.translation import gettext as _

from notices.folders import CannotRun, replacing
from notices.models import StartingPoint, Submission
from notices.store import rows, upgrade
from notices.store.transactions import snapshot, writing
from notices.t14 import progress

from . import own_tables

FORMAT = 1
_MANIFEST = "t14-backup.json"


def write(path: Path, apps: Apps = present_apps) -> None:
    if path.resolve() == Path(connection.settings_dict["NAME"]).resolve():
        raise CannotRun(_("That is the database itself. Give the backup another name."))
    with (
        snapshot(),
        replacing(path, private=True) as file,
        zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
    ):
        counts = {model: model._default_manager.count() for model in _models(apps)}
        manifest = {
            "format": FORMAT,
            "migrations": upgrade.applied_migrations(),
            "rows": {model._meta.db_table: count for model, count in counts.items()},
        }
        archive.writestr(_MANIFEST, json.dumps(manifest, indent=1))
        for model, count in counts.items():
            _dump(archive, model, count)
        own_tables.add_to(archive)


def has_data() -> bool:
    return Submission.objects.exists() or User.objects.exists() or StartingPoint.objects.exists()


def restore(
    path: Path | IO[bytes], *, overwrite: bool, needs_administrator: bool = False
) -> Path | None:
    """Returns the backup that was made of the data it replaced, if there was any."""
    try:
        with zipfile.ZipFile(path) as archive, ExitStack() as until_committed, writing():
            manifest = json.loads(archive.read(_MANIFEST))
            known = set(upgrade.applied_migrations())
            if manifest["format"] > FORMAT or not known.issuperset(manifest["migrations"]):
                raise CannotRun(
                    _("The backup is from a newer release. Install that release first.")
                )
            contents = own_tables.in_archive(archive)
            if not overwrite:
                contents = {name: text for name, text in contents.items() if text is not None}
            safeguard = _make_room(contents, overwrite=overwrite)
            is_older = known != set(manifest["migrations"])
            for model in _models():
                table = model._meta.db_table
                if is_older and table not in manifest["rows"]:
                    continue  # its release did not have this table
                _load(archive, model, manifest["rows"][table])
            rows.continue_numbering(_models())
            rows.refresh_statistics()
            upgrade.replay_older_registers()
            if needs_administrator:
                _require_administrator()
            until_committed.enter_context(own_tables.exchanged(contents))
    except (
        zipfile.BadZipFile,
        zlib.error,
        EOFError,
        RuntimeError,  # a password, or a kind of compression that no backup has
        KeyError,
        ValueError,
        TypeError,
        ValidationError,
        IntegrityError,
    ):
        raise CannotRun(
            _("%(path)s is damaged or is no backup of T14 Composer. Nothing was changed.")
            % {"path": path}
        ) from None
    return safeguard


def _models(apps: Apps = present_apps) -> list[type[models.Model]]:
    user = apps.get_model("auth", "User")
    accounts = [user, apps.get_model("auth", "Group"), apps.get_model("auth", "User_groups")]
    return [*accounts, *apps.get_app_config("notices").get_models()]


def _require_administrator() -> None:
    if not User.objects.filter(is_superuser=True, is_active=True).exists():
        raise CannotRun(
            _(
                "This backup has no administrator's account, so nobody could manage this server "
                "afterwards. Nothing was changed. On the server, run t14 restore, then t14 adduser."
            )
        )


def _make_room(contents: own_tables.Contents, *, overwrite: bool) -> Path | None:
    other_tables = any(
        own_tables.present(name) not in (None, content) for name, content in contents.items()
    )
    safeguard = None
    if (has_data() or other_tables) and not overwrite:
        raise CannotRun(
            _("There is data here already. Add --overwrite to replace it; it is backed up first.")
        )
    if overwrite:
        safeguard = (
            Path(settings.DATA_DIR) / f"before-restore-{datetime.now():%Y%m%d-%H%M%S-%f}.zip"
        )
        write(safeguard)
    unsaved = [
        "django_session",
        User.user_permissions.through._meta.db_table,
        Group.permissions.through._meta.db_table,
    ]
    with connection.cursor() as cursor:
        for table in [*unsaved, *(model._meta.db_table for model in reversed(_models()))]:
            cursor.execute(f"DELETE FROM {connection.ops.quote_name(table)}")
    return safeguard


def _dump(archive: zipfile.ZipFile, model: type[models.Model], count: int) -> None:
    """A line of column names, then a line a row."""
    columns = [field.attname for field in model._meta.concrete_fields]
    stored = model._default_manager.order_by("pk").values_list(*columns)
    # PostgreSQL has an order of its own for the keys of a JSON column.
    encode = json.JSONEncoder(default=_as_text, sort_keys=True).encode
    with (
        archive.open(f"{model._meta.db_table}.jsonl", "w", force_zip64=True) as raw,
        io.TextIOWrapper(raw, "utf-8", newline="\n") as lines,
    ):
        lines.write(encode(columns) + "\n")
        for number, row in enumerate(stored.iterator(1 if "compressed" in columns else 2000)):
            lines.write(encode(row) + "\n")
            if number % 5000 == 0:
                progress.tell("writing", number, count)


def _load(archive: zipfile.ZipFile, model: type[models.Model], expected: int) -> None:
    with (
        archive.open(f"{model._meta.db_table}.jsonl") as raw,
        io.TextIOWrapper(raw, "utf-8") as lines,
    ):
        fields = {field.attname: field for field in model._meta.concrete_fields}
        chosen = [fields[name] for name in json.loads(next(lines, "null"))]
        readers = {n: reader for n, field in enumerate(chosen) if (reader := _reader_for(field))}

        def read() -> Iterator[list[Any]]:
            for line in lines:
                row = json.loads(line)
                for number, reader in readers.items():
                    row[number] = reader(row[number])
                yield row

        size = 1 if "compressed" in fields else 5000
        for number, chunk in enumerate(rows.chunks(read(), size)):
            progress.tell("storing", number * size, expected)
            rows.insert(model, [str(field.column) for field in chosen], chunk)
    if model._default_manager.count() != expected:
        raise ValueError(model._meta.db_table)


def _reader_for(field: "models.Field[Any, Any]") -> Callable[[Any], Any] | None:
    if isinstance(field, models.BinaryField):
        return base64.b64decode
    if isinstance(field, models.JSONField):
        return json.dumps
    if isinstance(field, models.DateField):
        return lambda text: field.get_db_prep_save(field.to_python(text), connection)
    return None


def _as_text(value: date | bytes | memoryview) -> str:
    return value.isoformat() if isinstance(value, date) else base64.b64encode(value).decode()
