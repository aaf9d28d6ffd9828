"""The flags of the commands that run a method, made from the methods' options classes."""

import argparse
from collections.abc import Sequence
from typing import Any

from pydantic.fields import FieldInfo

from ..methods.core.method import Method
from ..methods.core.options import Options
from ..methods.registry import DEFAULT_METHOD, METHODS


def command_parser(command: str, own_usage: str, description: str) -> argparse.ArgumentParser:
    """A flag that is not given is left out of what it parses, so that the method's own default holds."""
    return argparse.ArgumentParser(
        prog=f"structrel {command}",
        usage=f"structrel {command} {own_usage} [--method NAME] [options of the method]",
        description=description,
        argument_default=argparse.SUPPRESS,
        allow_abbrev=False,
    )


def parse_with_method_flags(
    parser: argparse.ArgumentParser, arguments: Sequence[str], common: type[Options] = Options
) -> dict[str, Any]:
    """``parser`` has the command's own flags. A method's flags cost its import, so they are added only while some
    argument is not understood, the chosen method's first. The help has them all."""
    parser.add_argument("--method", metavar="NAME", help=f"one of those below (default: {DEFAULT_METHOD})")
    _add_group(parser, "every method", None, common.model_fields)
    wants_help = "-h" in arguments or "--help" in arguments
    chosen = None if wants_help else getattr(parser.parse_known_args(arguments)[0], "method", DEFAULT_METHOD)
    listed: set[str] = set()
    for name in sorted(METHODS, key=lambda name: name != chosen):
        if not wants_help and not parser.parse_known_args(arguments)[1]:
            break
        listed.update(_add_method(parser, METHODS[name], common, listed))
    return vars(parser.parse_args(arguments))


def _add_method(parser: argparse.ArgumentParser, method: Method, common: type[Options], listed: set[str]) -> list[str]:
    """The options that are new. One that several methods have is listed under the first of them."""
    own = {name: field for name, field in method.options.model_fields.items() if name not in common.model_fields}
    summary = method.summary
    if listed_above := [_flag(name) for name in own if name in listed]:
        summary += f" It also takes {', '.join(listed_above)}."
    new = {name: field for name, field in own.items() if name not in listed}
    _add_group(parser, f"--method {method.name}", summary, new)
    return list(new)


def _add_group(parser: argparse.ArgumentParser, title: str, summary: str | None, fields: dict[str, FieldInfo]) -> None:
    group = parser.add_argument_group(title, summary)
    for name, field in fields.items():
        default = "" if field.default in (None, "") else f" (default: {field.default})"
        text = f"{field.description}{default}"
        group.add_argument(_flag(name), metavar="VALUE", help=text.replace("%", "%%"))  # argparse formats it with %


def _flag(option: str) -> str:
    return "--" + option.replace("_", "-")
