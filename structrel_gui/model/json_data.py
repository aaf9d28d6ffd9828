"""Typed records as the plain values of JSON. A field's name is its key, unless its metadata says otherwise."""

import math
from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from enum import Enum
from functools import cache
from types import MappingProxyType
from typing import Any

#: A field with this metadata is for the program's own use, and has no key.
NOT_IN_JSON = MappingProxyType({"json": False})
#: A field with this metadata has a key only where its value is not None.
IN_JSON_IF_SET = MappingProxyType({"json": "if set"})


def json_data(value: object) -> Any:
    """JSON has no records, tuples, enums or infinity. A value with a method ``as_json`` chooses its own form."""
    if isinstance(value, float):
        return float(value) if math.isfinite(value) else None
    if value is None or type(value) in (str, int, bool):
        return value
    if hasattr(value, "as_json"):
        return json_data(value.as_json())
    if is_dataclass(value):
        return {name: json_data(item) for name, item in json_fields(value).items()}
    if isinstance(value, list | tuple):
        return [json_data(item) for item in value]
    if isinstance(value, Mapping):
        return {json_data(key): json_data(item) for key, item in value.items()}
    if isinstance(value, Enum):
        return value.value
    return "".join(value) if isinstance(value, str) else value  # a plain string, and no Message


def json_fields(record: Any) -> dict[str, object]:
    """The fields of a dataclass that have a key, with their values as they are."""
    values = ((name, getattr(record, name), only_if_set) for name, only_if_set in _keys(record.__class__))
    return {name: value for name, value, only_if_set in values if value is not None or not only_if_set}


@cache
def _keys(kind: Any) -> list[tuple[str, bool]]:
    return [(field.name, field.metadata == IN_JSON_IF_SET) for field in fields(kind) if field.metadata != NOT_IN_JSON]
