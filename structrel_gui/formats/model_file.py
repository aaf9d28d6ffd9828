"""Reading and writing the JSON model file."""

import json
import os
import secrets
import shutil
from collections import Counter
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from ..model.checks import check_drawable
from ..model.errors import ModelError
from ..model.schema import Model
from ..model.validation import describe, first_fault

FORMAT = "structrel"
VERSION = 1


def load(path: str | os.PathLike[str]) -> Model:
    """Read a model file, finished or not. Raises ModelError if it is not one."""
    file = Path(path)
    try:
        # Given bytes, the JSON reader detects UTF-8, UTF-16 and UTF-32, and a byte-order mark.
        data = json.loads(file.read_bytes(), object_pairs_hook=_without_repeated_keys)
    except ModelError:
        raise
    except OSError as error:
        raise ModelError(f"Cannot read {file}: {_reason(error)}.") from None
    except UnicodeDecodeError as error:
        line = error.object.count(b"\n", 0, error.start) + 1
        raise ModelError(f"{file.name} is not UTF-8 text (see line {line}); save it as UTF-8.") from None
    except json.JSONDecodeError as error:
        if not error.doc.strip():
            raise ModelError(f"{file.name} is empty.") from None
        cause = error.msg[0].lower() + error.msg[1:].removesuffix(" at")
        raise ModelError(
            f"{file.name} is not valid JSON: {cause} at line {error.lineno}, column {error.colno}."
        ) from None
    except (RecursionError, ValueError):
        raise ModelError(f"{file.name} is not a model file: it holds a value too long or too deep to read.") from None
    return from_data(data, file.name)


def from_data(data: object, source: str = "The file") -> Model:
    """The model that parsed JSON describes."""
    if not isinstance(data, dict) or data.get("format") != FORMAT:
        raise ModelError(f'{source} is not a StructRel model: it lacks "format": "{FORMAT}".')
    version = data.get("version")
    if type(version) is int and version > VERSION:
        raise ModelError(f"{source} has format version {version}, which needs a newer StructRel.")
    if version != VERSION:
        raise ModelError(f'{source} needs "version": {VERSION}.')
    try:
        model = Model.model_validate({key: value for key, value in data.items() if key not in ("format", "version")})
    except ValidationError as error:
        raise ModelError(_sentence(error, data, source)) from None
    check_drawable(model)
    return model


def save(model: Model, path: str | os.PathLike[str]) -> None:
    """Write a model file. If that fails, ModelError is raised and the old file stays whole."""
    file = Path(path).resolve()
    draft = file.parent / f".structrel-{secrets.token_hex(6)}.tmp"
    try:
        try:
            with draft.open("x", encoding="utf-8", errors="backslashreplace", newline="\n") as stream:
                stream.write(to_text(model))
                stream.flush()
                os.fsync(stream.fileno())
            if file.exists():
                shutil.copymode(file, draft)
            os.replace(draft, file)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise ModelError(f"Cannot save {path}: {_reason(error)}.") from None


def to_text(model: Model) -> str:
    """The file's text, with one record on each line so that it reads and compares well."""
    data = {
        "format": FORMAT,
        "version": VERSION,
        "title": model.title,
        "units": model.units.model_dump(),
        "variables": [
            {"name": v.name, "distribution": v.distribution, **v.model_dump(exclude_defaults=True)}
            for v in model.variables
        ],
    }
    for key in ("correlations", "sections", "nodes", "members", "loads"):
        data[key] = [record.model_dump(exclude_defaults=True) for record in getattr(model, key)]

    def entry(value: object) -> str:
        if isinstance(value, list) and value:
            return "[\n" + ",\n".join(f"  {entry(record)}" for record in value) + "\n ]"
        return json.dumps(_with_whole_numbers(value), ensure_ascii=False)

    return "{\n" + ",\n".join(f' "{key}": {entry(value)}' for key, value in data.items()) + "\n}\n"


def _with_whole_numbers(value: object) -> object:
    if isinstance(value, dict):
        return {key: _with_whole_numbers(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_with_whole_numbers(item) for item in value]
    return int(value) if isinstance(value, float) and value.is_integer() and abs(value) < 1e15 else value


def _without_repeated_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    record = dict(pairs)
    if len(record) < len(pairs):
        key = Counter(key for key, _ in pairs).most_common(1)[0][0]
        owner = record.get("id", record.get("name"))
        raise ModelError(f"The key '{key}' is given twice" + (f" for '{owner}'." if owner else " in one object."))
    return record


def _sentence(error: ValidationError, data: dict[str, Any], source: str) -> str:
    fault = first_fault(error)
    match fault["loc"]:
        case (str(key), int(index), *_):
            record = data[key][index]
            name = record.get("id", record.get("name")) if isinstance(record, dict) else None
            return describe(fault, f"{key[:-1].capitalize()} {name or f'number {index + 1}'}", skip=2)
        case ("units", _):
            return describe(fault, "The entry 'units'", skip=1)
    return describe(fault, source)


def _reason(error: OSError) -> str:
    return (error.strerror or "input/output error").lower()
