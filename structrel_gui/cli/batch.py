"""``structrel batch`` runs a method on every model file in a folder."""

import json
from collections.abc import Sequence
from pathlib import Path

from ..methods.core.workers import WorkerOptions
from ..methods.registry import DEFAULT_METHOD, on_one_thread
from ..model.errors import ModelError
from ..reporting.folder import Outcomes, analyse_folder, folder_table
from ..reporting.result_files import export_table
from ..reporting.terminal import print_table
from .method_flags import command_parser, parse_with_method_flags
from .progress import with_progress


def run(arguments: Sequence[str]) -> None:
    parser = command_parser("batch", "FOLDER [-o OUT.csv] [--json]", "Analyse every model file in a folder.")
    parser.add_argument("folder", type=Path, metavar="FOLDER", help="with model files")
    parser.add_argument("-o", "--output", type=Path, metavar="OUT", help="write the table to this .csv or .xlsx file")
    parser.add_argument("--json", action="store_true", default=False, help="print each file's result or error as JSON")
    options = parse_with_method_flags(parser, arguments, common=WorkerOptions)
    folder = options.pop("folder")
    method = options.pop("method", DEFAULT_METHOD)
    output = options.pop("output", None)
    as_json = options.pop("json")

    outcomes: Outcomes = {}
    for _ in with_progress(on_one_thread(analyse_folder(folder, method, options, outcomes))):
        pass
    if output:
        export_table(folder_table(outcomes), output)
    if as_json:
        _print_json(outcomes)
    else:
        print_table(folder_table(outcomes))


def _print_json(outcomes: Outcomes) -> None:
    data = {
        name: {"error": str(outcome)} if isinstance(outcome, ModelError) else outcome.to_dict()
        for name, outcome in outcomes.items()
    }
    print(json.dumps(data, allow_nan=False), flush=True)
