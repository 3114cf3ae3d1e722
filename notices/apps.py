from django.apps import AppConfig
from django.core import checks
from django.db.models.signals import post_migrate, pre_migrate

from .languages import django_speaking
from .t14 import i18n, tables
from .t14.i18n.checking import FaultyCatalogue, verify_own_catalogues


class NoticesConfig(AppConfig):
    name = "notices"

    def ready(self) -> None:
        from .store import upgrade
        from .store.backup import automatic

        i18n.use_companion(django_speaking)
        checks.register(check_tables)
        pre_migrate.connect(upgrade.before_migrating, sender=self)
        pre_migrate.connect(automatic.before_migrating, sender=self)
        post_migrate.connect(upgrade.after_migrating, sender=self)


def check_tables(**kwargs: object) -> list[checks.CheckMessage]:
    try:
        tables.verify_replacements()
        verify_own_catalogues()
    except (tables.FaultyTable, FaultyCatalogue) as fault:
        return [checks.Error(str(fault), id="notices.E001")]
    return []
