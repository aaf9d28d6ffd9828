"""``structrel analyze`` runs a method on a model file, and prints the result."""

import json
from collections.abc import Sequence

from ..io.model_file import load, save
from ..methods.registry import DEFAULT_METHOD, stream_without_tree
from ..model.errors import ModelError
from . import progress
from .method_flags import command_parser, parse_with_method_flags
from .model_flags import add_model_flags, with_model_flags


def run(arguments: Sequence[str]) -> None:
    parser = command_parser("analyze", "FILE [--json]", "Analyse a model file without the window.")
    parser.add_argument("file", metavar="FILE", help="the model file")
    add_model_flags(parser)
    parser.add_argument("--json", action="store_true", default=False, help="print the result as one JSON object")
    parser.add_argument("--save-design", metavar="OUT", help="with optimize or calibrate: write the new model here")
    options = parse_with_method_flags(parser, arguments)
    model = with_model_flags(load(options.pop("file")), options)
    method = options.pop("method", DEFAULT_METHOD)
    as_json = options.pop("json")
    design_file = options.pop("save_design", None)
    if design_file and method not in ("optimize", "calibrate"):
        raise ModelError("The option 'save-design' needs --method optimize or calibrate.")

    result = progress.follow(stream_without_tree(model, method, **options))
    if design_file and result.design:
        save(result.design, design_file)
    if as_json:
        print(json.dumps(result.to_dict(), allow_nan=False), flush=True)
    else:
        from ..reporting.terminal import print_summary  # JSON needs none of the tables

        print_summary(result, model)
