"""What the installer, the uninstaller and the portable launcher say themselves."""

from notices.t14.i18n import gettext_noop as _

# By their names in the NSIS scripts.
TEXTS = {
    "WillBeRemoved": _("T14 Composer will be removed. Your notices and backups are kept."),
    # Translators: Quit is our button, and Retry is Windows' own.
    "QuitFirst": _("T14 Composer is running. Open it, press Quit, and then press Retry here."),
    "StillRunning": _("T14 Composer is running. Nothing was changed."),
    "ChooseEmptyFolder": _(
        "%(folder)s holds another program. Start again, and choose an empty folder."
    ),
    "FolderInUse": _("The folder holds another program. Nothing was changed."),
    # Translators: Extract All is a command of Windows Explorer.
    "ExtractFirst": _(
        "T14 Composer cannot start from inside the zip. Right-click the zip, choose Extract All, "
        "and start it from the new folder."
    ),
}
# Translators: The folder's name is data in every language.
PORTABLE_NOTE = _(
    "While this file is here, T14 Composer keeps its data in the folder “data” beside it."
)
