from django.urls import path, register_converter
from django.urls.converters import IntConverter

from .views import (
    accounts,
    answers,
    assignment,
    bulk,
    changes,
    corrections,
    editor,
    errors,
    export,
    help,
    home,
    lookup,
    maps,
    notice,
    register,
    review,
    rules,
    search,
    series,
    service,
    spelling,
    submission,
    towns,
    upload,
)
from .views.merging import rows as merged_rows
from .views.starting import points, targets
from .views.table import editing as table


class _Number(IntConverter):
    regex = "[0-9]{1,17}"  # what a database's integer can hold


register_converter(_Number, "n")

# fmt: off
urlpatterns = [
    path("", home.home, name="home"),
    path("example/", home.add_example, name="example"),
    path("submissions/new/", submission.new, name="new_submission"),
    path("submissions/<n:number>/", submission.show, name="submission"),
    path("submissions/<n:number>/edit/", submission.edit, name="edit_submission"),
    path("submissions/<n:number>/copy/", submission.copy, name="copy_submission"),
    path("submissions/<n:number>/delete/", submission.delete, name="delete_submission"),
    path("submissions/<n:number>/notices/new/", editor.new, name="new_notice"),
    path("submissions/<n:number>/targets/", targets.offers, name="targets"),
    path("submissions/<n:number>/cells/", table.change_cells, name="cells"),
    path("submissions/<n:number>/review/", review.findings, name="review"),
    path("submissions/<n:number>/repair/", review.repair, name="repair"),
    path("submissions/<n:number>/set-aside/", review.set_errors_aside, name="set_aside"),
    path("submissions/<n:number>/sheet/", review.sheet, name="sheet"),
    path("submissions/<n:number>/export/", export.export, name="export"),
    path("submissions/<n:number>/export.csv", export.spreadsheet, {"kind": "csv"}, name="csv"),
    path("submissions/<n:number>/export.xlsx", export.spreadsheet, {"kind": "xlsx"}, name="xlsx"),
    path("submissions/<n:number>/spelling/", spelling.take_from_file, name="take_spelling"),
    path("submissions/<n:number>/files/", export.kept_files, name="files"),
    path("submissions/<n:number>/sending/", corrections.show, name="sending"),
    path("submissions/<n:number>/sending/date/", corrections.correct_date, name="correct_date"),
    path("submissions/<n:number>/sending/unmark/", corrections.unmark, name="unmark"),
    path("submissions/<n:number>/places/", maps.places, name="places"),
    path("files/<n:number>/", export.kept_file, name="file"),
    path("files/<n:number>/sent/", export.mark_sent, name="mark_sent"),
    path("files/<n:number>/sent-instead/", corrections.tie_to_file, name="tie_to_file"),
    path("answers/", answers.history, name="answers"),
    path("answers/letter/", answers.from_letter, name="letter"),
    path("answers/<n:number>/undo/", answers.undo, name="undo_answer"),
    path("answers/<n:number>/redo/", answers.redo, name="redo_answer"),
    path("notices/", search.find, name="find"),
    path("notices/change/", bulk.change_many, name="bulk"),
    path("notices/<n:number>/", editor.edit, name="notice"),
    path("notices/<n:number>/duplicate/", notice.duplicate, name="duplicate"),
    path("notices/<n:number>/delete/", notice.delete, name="delete_notice"),
    path("notices/<n:number>/next-finding/", notice.next_finding, name="next_finding"),
    path("notices/<n:number>/history/", notice.show_history, name="history"),
    path("notices/<n:number>/history/<n:revision>/", notice.restore, name="restore"),
    path("notices/<n:number>/outcome/", notice.set_outcome, name="outcome"),
    path("notices/<n:number>/redraft/", notice.redraft, name="redraft"),
    path("notices/<n:number>/series/", series.make, name="series"),
    path("notices/<n:number>/rows/", merged_rows.show, name="merged_rows"),
    path("notices/<n:number>/starting-point/", points.save, name="save_starting_point"),
    path("starting-points/<n:number>/remove/", points.remove, name="remove_starting_point"),
    path("changes/", changes.recent, name="changes"),
    path("changes/<n:number>/undo/", changes.undo, name="undo"),
    path("changes/<n:number>/redo/", changes.redo, name="redo"),
    path("import/", upload.import_file, name="import"),
    path("check/", upload.check_file, name="check"),
    path("template.xlsx", export.blank_template, name="template"),
    path("register/", register.assignments, name="register"),
    path("register/export.csv", register.spreadsheet, {"kind": "csv"}, name="register_csv"),
    path("register/export.xlsx", register.spreadsheet, {"kind": "xlsx"}, name="register_xlsx"),
    path("register/places/", maps.register_places, name="register_places"),
    path("register/follow-up/", register.follow_up_many, name="register_follow_up"),
    path("register/<n:number>/", assignment.show, name="assignment"),
    path("register/<n:number>/give-up/", assignment.give_up, name="give_up"),
    path("look-up/", lookup.show, name="look_up"),
    path("look-up/start/", lookup.start_notice, name="start_from_look_up"),
    path("help/", help.page, name="help"),
    path("help/files/<path:name>", help.file, name="help_file"),
    path("help/<slug:name>/", help.page, name="help_page"),
    path("rules/", rules.rules, name="rules"),
    path("map/towns/", towns.offers, name="towns"),
    path("map/place/", maps.place, name="place"),
    path("map/<slug:projection>/<n:zoom>/<n:column>/<n:row>.svg", maps.tile, name="tile"),
    path("login/", accounts.log_in, name="login"),
    path("logout/", accounts.log_out, name="logout"),
    path("password/", accounts.change_password, name="password"),
    path("accounts/", accounts.accounts, name="accounts"),
    path("accounts/new/", accounts.account, name="new_account"),
    path("accounts/<n:number>/", accounts.account, name="account"),
    path("progress/", service.progress, name="progress"),
    path("health/", service.health, name="health"),
]
# fmt: on

handler400 = errors.bad_request
handler403 = errors.forbidden
handler404 = errors.not_found
handler500 = errors.server_error
