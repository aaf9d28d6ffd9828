"""A result as the terminal shows it."""

from typing import Any

from rich import box
from rich.console import Console
from rich.table import Table as RichTable
from rich.text import Text

from ..methods.core.result import Result
from ..methods.registry import METHODS
from ..model.schema import Model
from .headline import headline_of
from .spelling import in_encoding
from .tables.common import all_tables
from .tables.table import Table

_MOST_ROWS = 20


class _Console(Console):
    """It spells symbols out before it measures them, so that columns stay in line."""

    def render_str(self, text: str, **options: Any) -> Text:
        return super().render_str(in_encoding(text, self.encoding), **options)


def print_summary(result: Result, model: Model) -> None:
    console = _Console(markup=False, highlight=False, emoji=False)
    console.print(": ".join(filter(None, (model.title, METHODS[result.method].title))), style="bold")
    console.print(f"\n{headline_of(result)}".rstrip(), style="bold")
    if result.target is not None:
        console.print(result.target.sentence, style="bold")
    for sentence in (result.meaning, *result.notes):
        console.print(sentence)
    for warning in result.warnings:
        console.print(f"Warning: {warning}", style="yellow")
    tables = all_tables(result, model)
    if result.method == "compare":
        del tables[1:]
    for table in tables:
        console.print(f"\n{table.title}", style="bold")
        console.print(_grid(table))
        if len(table.rows) > _MOST_ROWS:
            console.print(f"… and {len(table.rows) - _MOST_ROWS} more; --json lists them all.")


def print_table(table: Table) -> None:
    _Console(markup=False, highlight=False, emoji=False).print(_grid(table, None))


def _grid(table: Table, most: int | None = _MOST_ROWS) -> RichTable:
    grid = RichTable(box=box.SIMPLE_HEAD, show_edge=False, collapse_padding=True)
    for column, header in enumerate(table.headers):
        if column == table.text_column:  # the one that wraps, and so would be squeezed out by the others
            grid.add_column(header, min_width=len(header), overflow="fold")
        else:
            grid.add_column(header, justify="right", no_wrap=True)
    for row in table.rows[:most]:
        grid.add_row(*row)
    return grid
