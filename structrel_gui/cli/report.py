"""``structrel report`` runs a method on a model file, and writes a report with the window's own views."""

from collections.abc import Sequence
from pathlib import Path

from ..io.model_file import load
from ..methods.registry import DEFAULT_METHOD, stream
from .method_flags import command_parser, parse_with_method_flags
from .model_flags import add_model_flags, with_model_flags
from .progress import with_progress
from .qt_check import check_off_screen

_KINDS = "a .pdf or .html report, a .graphml or .dot tree, or the tables as one .xlsx or .csv file or a folder"


def run(arguments: Sequence[str]) -> None:
    parser = command_parser("report", "FILE -o OUT", "Analyse a model file, and write a report.")
    parser.add_argument("file", metavar="FILE", help="the model file")
    add_model_flags(parser)
    parser.add_argument("-o", "--output", required=True, type=Path, metavar="OUT", help=_KINDS)
    parser.add_argument("--full", action="store_true", help="add the working of the likeliest modes, and longer tables")
    options = parse_with_method_flags(parser, arguments)
    model = with_model_flags(load(options.pop("file")), options)
    method = options.pop("method", DEFAULT_METHOD)
    output = options.pop("output")
    in_full = options.pop("full", False)

    # Only now, so that neither the help nor a faulty file waits for Qt.
    check_off_screen()
    from ..ui.reports.report import report_without_window

    report_without_window(model, method, options, with_progress(stream(model, method, **options)), output, in_full)
